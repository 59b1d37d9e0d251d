#include "src/mip/recipe.h"

Plan plan_for(const Request *request) {
    Recipe recipe = request->recipe;
    const bool needs_ranking = recipe.inequalities != 0 || recipe.eliminate;
    if (!recipe.formulation && !needs_ranking &&
        weights_never_increase(&request->problem.weights)) {
        recipe.formulation = formulation_find("ksum");
    } else if (!recipe.formulation) {
        recipe.formulation = formulation_find("z-r1");
        if (recipe.auto_inequalities)
            recipe.inequalities = inequality_bit(inequality_find("rank-lower-z"));
    }
    recipe.auto_inequalities = false;
    return (Plan){.engine = ENGINE_GLPK, .recipe = recipe, .assists = request->assists};
}
