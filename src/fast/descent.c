/* Depth-first search on batches. A level holds a few dozen partial solutions with the same number
 * of arcs. Their children are tested and packed into the next level without a branch that could be
 * mispredicted, and the loads of one test overlap those of the next. */
#include <stdlib.h>

#include "models/memory.h"
#include "src/fast/scan.h"

enum { BATCH = 64, MOST_LEVEL_BYTES = 128 << 20, POLL_NODES = 8192, LEAF_WORK = 200 };

/* How a partial solution came from one of the level above, and where it is now. */
typedef struct {
    int parent, arc, node;
} Trail;

typedef struct {
    Slack *slacks;
    int count, next; /* those before `next` have had their children made */
    Trail trails[BATCH + 1];
} Level;

/* One thread's part of the search. */
typedef struct Walker {
    Descent *descent;
    Level **levels;
    int depth; /* of the level being worked on; -1 at the end */
    int level_count, level_capacity;
    int *arcs;
    int arc_capacity;
    Slack start[MOST_LANES]; /* the root's slack, as the levels have it */
    double cutoff;           /* when that was set */
    long leaves;
    struct Walker *next; /* in the list of those that wait */
} Walker;

struct Descent {
    const Scan *scan;
    Gang gang;
    pthread_mutex_t lock;
    Walker *waiting;
    atomic_long work;
    long pause_at;
    atomic_bool too_deep;
};

static Level *level_at(Walker *walker, int depth) {
    if (depth == walker->level_count) {
        RESERVE(walker->levels, walker->level_capacity, depth + 1);
        Level *level = memory_resized(NULL, 1, sizeof *level);
        level->slacks = lanes_allocate(walker->descent->scan->lanes, BATCH + 1);
        level->count = level->next = 0;
        walker->levels[walker->level_count++] = level;
    }
    return walker->levels[depth];
}

static void walker_free(Walker *walker) {
    for (int depth = 0; depth < walker->level_count; depth++) {
        free(walker->levels[depth]->slacks);
        free(walker->levels[depth]);
    }
    free(walker->levels);
    free(walker->arcs);
    free(walker);
}

/* Offers the solution that ends with this arc from a member of the present level. */
static void reach_end(Walker *walker, int member, int arc) {
    const Scan *scan = walker->descent->scan;
    RESERVE(walker->arcs, walker->arc_capacity, walker->depth + 1);
    walker->arcs[0] = arc;
    for (int depth = walker->depth; depth > 0; depth--) {
        const Trail trail = walker->levels[depth]->trails[member];
        walker->arcs[walker->depth - depth + 1] = trail.arc;
        member = trail.parent;
    }
    network_offer(scan->network, scan->context, walker->arcs, walker->depth + 1);
    walker->leaves++;
}

/* Fills the next level with children of this one. */
INLINED void expand(Walker *walker, Level *level, Level *below, Spend spend, int lanes) {
    const Arc *arcs = walker->descent->scan->network->arcs;
    const Slack *spent = walker->descent->scan->lanes->spent;
    const Slack *slacks = level->slacks;
    Slack *children = below->slacks;
    const int end = level->count;
    int member = level->next;
    int count = 0;
    for (; member < end && count < BATCH; member++) {
        const int first = 2 * level->trails[member].node;
#pragma GCC unroll 2
        for (int way = 0; way < 2; way++) {
            const int arc = first + way;
            const bool fits = spend(slacks + member * lanes, spent + (size_t)arc * (size_t)lanes,
                                    children + count * lanes, lanes);
            const int node = arcs[arc].node;
            below->trails[count] = (Trail){member, arc, node};
            if (__builtin_expect((node | !fits) == END_NODE, 0))
                reach_end(walker, member, arc);
            else
                count += fits;
        }
    }
    level->next = member;
    below->count = count;
    below->next = 0;
}

/* Searches on for a while, and returns the number of partial solutions that it expanded. */
INLINED long advance(Walker *walker, Spend spend, int lanes) {
    /* A walk with more arcs than there are nodes has a cycle, and is no better than without it. */
    const int deepest = walker->descent->scan->network->node_count;
    long nodes = 0;
    while (walker->depth >= 0 && nodes + 64 * walker->leaves < POLL_NODES) {
        Level *level = walker->levels[walker->depth];
        if (level->next == level->count || walker->depth > deepest) {
            walker->depth--;
            continue;
        }
        nodes -= level->next;
        expand(walker, level, level_at(walker, walker->depth + 1), spend, lanes);
        nodes += level->next;
        walker->depth++;
    }
    return nodes;
}

/* A constant number of lanes lets the compiler unroll the test. */
WIDE static long advance_widely(Walker *walker, int lanes) {
    switch (lanes) {
    case 32:
        return advance(walker, spend_widely, 32);
    case 64:
        return advance(walker, spend_widely, 64);
    default:
        return advance(walker, spend_widely, lanes);
    }
}

/* Takes the slack that a better incumbent has cost off every partial solution. */
static void follow_cutoff(Walker *walker) {
    const Scan *scan = walker->descent->scan;
    const int lanes = scan->lanes->count;
    const double cutoff = context_cutoff(scan->context);
    if (cutoff == walker->cutoff)
        return;
    Slack start[MOST_LANES];
    scan_start(scan, start);
    for (int depth = 0; depth <= walker->depth; depth++) {
        const Level *level = walker->levels[depth];
        for (int member = level->next; member < level->count; member++)
            for (int k = 0; k < lanes; k++) {
                const int left = level->slacks[member * lanes + k] - walker->start[k] + start[k];
                level->slacks[member * lanes + k] = (Slack)(left < 0 ? -1 : left);
            }
    }
    memcpy(walker->start, start, sizeof start);
    walker->cutoff = cutoff;
}

/* Gives a new walker half of what is left of the highest level that has anything left. */
static Walker *split(Walker *walker) {
    int depth = 0;
    while (depth < walker->depth && walker->levels[depth]->next == walker->levels[depth]->count)
        depth++;
    if (depth >= walker->depth)
        return NULL;
    Walker *other = NEW(Walker, 1);
    *other = (Walker){.descent = walker->descent, .depth = depth, .cutoff = walker->cutoff};
    memcpy(other->start, walker->start, sizeof other->start);
    for (int above = 0; above <= depth; above++)
        memcpy(level_at(other, above)->trails, walker->levels[above]->trails,
               sizeof walker->levels[above]->trails);
    Level *own = walker->levels[depth];
    Level *given = other->levels[depth];
    memcpy(given->slacks, own->slacks,
           (size_t)(own->count * walker->descent->scan->lanes->count) * sizeof(Slack));
    given->count = own->count;
    given->next = own->count = (own->next + own->count) / 2;
    return other;
}

static void park(Descent *descent, Walker *walker) {
    pthread_mutex_lock(&descent->lock);
    walker->next = descent->waiting;
    descent->waiting = walker;
    pthread_mutex_unlock(&descent->lock);
}

static Walker *unpark(Descent *descent) {
    pthread_mutex_lock(&descent->lock);
    Walker *walker = descent->waiting;
    if (walker)
        descent->waiting = walker->next;
    pthread_mutex_unlock(&descent->lock);
    return walker;
}

static void work_on(void *argument);

static void share_work(Walker *walker) {
    Descent *descent = walker->descent;
    Walker *other = unpark(descent);
    if (!other && !(other = split(walker)))
        return;
    park(descent, other);
    gang_start(&descent->gang, work_on, descent);
}

/* Returns false if the walker had to pause. */
static bool walk(Walker *walker) {
    Descent *descent = walker->descent;
    Context *context = descent->scan->context;
    const int lanes = descent->scan->lanes->count;
    for (int polls = 1; walker->depth >= 0; polls++) {
        if (descent->work >= descent->pause_at || descent->too_deep || context->halted)
            return false;
        follow_cutoff(walker);
        const long nodes = has_wide_vectors() ? advance_widely(walker, lanes)
                                              : advance(walker, spend_plainly, lanes);
        const long work = nodes * (3 + lanes / LANE_BLOCK) + walker->leaves * LEAF_WORK;
        walker->leaves = 0;
        descent->work += work;
        context_poll(context, nodes, work);
        if ((size_t)walker->depth * BATCH * (size_t)lanes * sizeof(Slack) > MOST_LEVEL_BYTES)
            descent->too_deep = true;
        if (polls % 8 == 0 && crew_has_idle_core(&context->crew))
            share_work(walker);
    }
    return true;
}

static void work_on(void *argument) {
    Descent *descent = argument;
    for (Walker *walker; (walker = unpark(descent));) {
        if (!walk(walker)) {
            park(descent, walker);
            return;
        }
        walker_free(walker);
    }
}

Descent *descent_new(const Scan *scan) {
    Descent *descent = NEW(Descent, 1);
    Walker *walker = NEW(Walker, 1);
    descent->scan = scan;
    descent->waiting = walker;
    pthread_mutex_init(&descent->lock, NULL);
    walker->descent = descent;
    walker->cutoff = context_cutoff(scan->context);
    scan_start(scan, walker->start);
    Level *root = level_at(walker, 0);
    memcpy(root->slacks, walker->start, (size_t)scan->lanes->count * sizeof(Slack));
    root->trails[root->count++] = (Trail){.node = scan->network->root.node};
    return descent;
}

ScanStatus descent_run(Descent *descent, long budget) {
    descent->pause_at = descent->work + budget;
    gang_init(&descent->gang, &descent->scan->context->crew);
    work_on(descent);
    gang_finish(&descent->gang);
    return !descent->waiting ? SCAN_DONE : descent->too_deep ? SCAN_TOO_LARGE : SCAN_PAUSED;
}

long descent_work(const Descent *descent) {
    return descent->work;
}

void descent_free(Descent *descent) {
    for (Walker *walker; (walker = unpark(descent));)
        walker_free(walker);
    pthread_mutex_destroy(&descent->lock);
    free(descent);
}
