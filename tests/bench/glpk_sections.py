"""The benchmarks of GLPK with owap's assists. A docstring is the section's title."""

import statistics

import grids
import process
import tables
from grids import CLASS_HEADINGS, Grid
from solvers import PEERS, RECOMMENDED, model_options
from tables import verdict

GLPK = ("--engine", "glpk")
AUTO = (*GLPK, "--formulation", "auto")
RANK_LOWER_Z = model_options("z-r1", "rank-lower-z")

MODELS = (
    (("spp", "pmp"), RANK_LOWER_Z),
    (("spp",), RECOMMENDED["spp"]),
    (("pmp",), RECOMMENDED["pmp"]),
)


def compare_on_model(bench, problems, model):
    """Prints a row for each problem and number of costs, and returns a sentence on them all."""
    options = bench.options
    name = f"{model[1]} + {model[3]}"
    ours, theirs = [], []
    for problem in problems:
        for costs in (4, 7):
            instances = sum(grids.classes((problem,), (10,), (costs,), options.alphas,
                                          options.peer_seeds), [])
            results = [bench.solve_steadily(grid, (*GLPK, *model), options.limit)
                       for grid in instances]
            rows = bench.peers(instances, lambda grid: model)
            ours += results
            theirs += rows
            tables.row(name, problem, costs, tables.timing(results),
                       *(tables.timing([row[peer] for row in rows]) for peer in PEERS))
    return (f"- {name}: against the better of CBC and HiGHS, "
            f"{tables.speedup(tables.fastest(theirs, ('CBC', 'HiGHS')), ours, 5)}; against glpsol, "
            f"{tables.speedup(tables.fastest(theirs, ('glpsol',)), ours, 10)}.")


def models(bench):
    """GLPK with assists against the peers, on the same model of a 10x10 grid"""
    tables.head("Model", "Problem", "p", "owap", *PEERS)
    sentences = [compare_on_model(bench, problems, model) for problems, model in MODELS]
    tables.end()
    tables.say(f"Geometric means; a peer with no proof in {bench.options.peer_limit:g} s counts at "
               "that limit (≥).")
    tables.say("\n".join(sentences))


def classes(bench):
    """GLPK with --formulation auto"""
    options = bench.options
    everything = []
    tables.head(*CLASS_HEADINGS, "Proved", "Mean", "Worst")
    for instances in grids.classes(("spp", "pmp"), (10, 15, 20), (4, 7, 10), options.alphas,
                                   options.glpk_seeds):
        first = instances[0]
        if first.problem == "pmp" and first.costs != 4 and first.size != 10:
            continue
        results = [bench.solve_grid(grid, AUTO, options.limit) for grid in instances]
        everything += results
        tables.row(*first.cells(), tables.proved(results), tables.timing(results, tables.mean),
                   tables.timing(results, tables.worst))
    tables.end()
    met = tables.all_proved(everything) and tables.worst(everything) <= 60
    outcome = verdict(met) if met or options.limit >= 60 else "not shown within this limit"
    tables.say(f"Proved {tables.proved(everything)} within {options.limit:g} s each "
               f"(target 60 s: {outcome}).")


def suites_of(bench, classes, weights="hurwicz:0.6"):
    return [[Grid(problem, size, costs, weights, seed) for seed in bench.options.glpk_seeds]
            for problem, size, costs in classes]


def measure(bench, suites, options):
    return [[bench.solve_steadily(grid, options, bench.options.assist_limit) for grid in suite]
            for suite in suites]


def suite_titles(suites):
    return ("{} {}, p = {}".format(*suite[0].cells()) for suite in suites)


def ratios(results, base):
    return (f"{tables.geometric(results) / tables.geometric(base):.2g}"
            + ("" if tables.all_proved(results) else "+")
            + f" ({tables.nodes(results) / tables.nodes(base):.2g})")


def compare_assists(bench, suites, recipe, choices):
    """A row for each value of --assists, with its ratio to the first."""
    tables.head("Assists", *suite_titles(suites))
    base = measure(bench, suites, (*recipe, "--assists", choices[0]))
    tables.row(choices[0], *(f"{tables.timing(results)} ({tables.nodes(results):.0f} nodes)"
                             for results in base))
    for chosen in choices[1:]:
        measured = measure(bench, suites, (*recipe, "--assists", chosen))
        tables.row(chosen, *(ratios(results, first) for results, first in zip(measured, base)))
    tables.end()


def assists(bench):
    """What each assist is worth"""
    listing = process.run(bench.owap("list", "assists"), 30).output
    names = [line.split()[0] for line in listing.splitlines() if line.strip()]
    recipe = (*GLPK, *RANK_LOWER_Z)
    compare_assists(bench, suites_of(bench, (("spp", 15, 7), ("pmp", 10, 7), ("mst", 8, 4))), recipe,
                    ["all", *(f"all,-{name}" for name in names)])
    compare_assists(bench, suites_of(bench, (("spp", 8, 5), ("pmp", 8, 5), ("mst", 5, 4))), recipe,
                    ["none", *names, "all"])
    tables.say("Geometric means with hurwicz:0.6 and z-r1 + rank-lower-z, and then ratios of time (and "
               f"nodes) to the first row. + means that a run had no proof in "
               f"{bench.options.assist_limit:g} s.")


def recipes(bench):
    """The candidates for --formulation auto"""
    candidates = (("z-r1", "rank-lower-z"), ("z-r2", "rank-lower"), ("s-r2", "rank-lower"),
                  ("s", "rank-lower,subset-all"), ("ksum", "none"))
    assisted = (("spp", 12, 6), ("pmp", 8, 6), ("mst", 6, 6))
    plain = (("spp", 6, 5), ("pmp", 6, 5), ("mst", 4, 5))
    tables.head("Weights", "Assists",
                *(" + ".join(pair).removesuffix(" + none") for pair in candidates))
    for weights, classes, chosen in (("gini", assisted, "all"), ("hurwicz:0.6", assisted, "all"),
                                     ("median", assisted, "all"), ("3,0,4,1,2,2", assisted, "all"),
                                     ("1,2,3,4,5,6", assisted, "all"), ("gini", plain, "none"),
                                     ("hurwicz:0.6", plain, "none"), ("median", plain, "none"),
                                     ("3,0,4,1,2", plain, "none")):
        instances = [sum(suites_of(bench, classes, weights), [])]
        usable = candidates if weights == "gini" else candidates[:-1]
        tables.row(weights, chosen, *(
            tables.timing(*measure(bench, instances,
                                   (*GLPK, *model_options(*pair), "--assists", chosen)))
            for pair in usable), *[""] * (len(candidates) - len(usable)))
    tables.end()
    tables.say("Geometric means over paths, matchings and trees.")


def first(bench):
    """GLPK's incumbent after 0.1 s"""
    tables.head(*CLASS_HEADINGS, "Have one", "Mean excess over the optimum", "")
    for instances in grids.classes(("spp", "pmp"), (20,), (4, 7, 10), (0.6,), bench.options.seeds):
        values = [bench.solve_grid(grid, AUTO, 0.1).objective for grid in instances]
        excesses = [value / bench.optimum(grid) - 1
                    for grid, value in zip(instances, values) if value is not None]
        tables.row(*instances[0].cells(), f"{len(excesses)} of {len(values)}",
                   f"{statistics.fmean(excesses):.2%}" if excesses else "",
                   verdict(len(excesses) == len(values)))
    tables.end()
