"""The fast engine's benchmarks, and loading. A docstring is the section's title."""

import tempfile
from pathlib import Path

import grids
import tables
from grids import CLASS_HEADINGS, Grid
from solvers import FAST, FAST_LIMIT, PEERS, RECOMMENDED
from tables import duration, verdict


def optima(bench):
    """The paper's benchmark, by the fast engine"""
    everything = []
    tables.head(*CLASS_HEADINGS, "Proved", "Mean", "Worst", "Memory")
    for instances in grids.classes(("spp", "pmp"), (10, 15, 20), (4, 7, 10), (0.4, 0.6, 0.8),
                                   bench.options.seeds):
        results = [bench.fast(grid) for grid in instances]
        everything += results
        tables.row(*instances[0].cells(), tables.proved(results), duration(tables.mean(results)),
                   duration(tables.worst(results)), tables.memory(results))
    tables.end()
    times = sorted(result.seconds for result in everything)
    tables.say(f"Proved {tables.proved(everything)} in {duration(sum(times))}; the median took "
               f"{duration(times[len(times) // 2])} ({verdict(tables.all_proved(everything))}).")


def slow(bench):
    """The slowest classes"""
    tables.head(*CLASS_HEADINGS, "Mean", "Worst", "Memory", "Target", "")
    for problem, costs, target in (("spp", 10, 0.03), ("pmp", 7, 0.15), ("pmp", 10, 10)):
        instances = [Grid(problem, 20, costs, "hurwicz:0.8", seed) for seed in bench.options.seeds]
        results = [bench.fast(grid) for grid in instances]
        met = tables.mean(results) <= target and all(run.mebibytes < 2048 for run in results)
        tables.row(*instances[0].cells(), tables.timing(results, tables.mean),
                   duration(tables.worst(results)), tables.memory(results),
                   duration(target) + ", 2 GiB", verdict(met))
    tables.end()


def peers(bench):
    """The fast engine against CBC, HiGHS and glpsol"""
    options = bench.options
    ours, theirs = [], []
    tables.head(*CLASS_HEADINGS, "owap", *PEERS)
    for instances in grids.classes(("spp", "pmp"), (10,), (7, 10), options.alphas,
                                   options.peer_seeds):
        results = [bench.solve_steadily(grid, FAST, FAST_LIMIT) for grid in instances]
        rows = bench.peers(instances, lambda grid: RECOMMENDED[grid.problem])
        ours += results
        theirs += rows
        tables.row(*instances[0].cells(), tables.timing(results),
                   *(tables.timing([row[name] for row in rows]) for name in PEERS))
    tables.end()
    best = tables.fastest(theirs, PEERS)
    tables.say(f"Geometric means; a peer with no proof in {options.peer_limit:g} s counts at that "
               f"limit (≥). owap took {tables.timing(ours)} and each instance's fastest peer "
               f"{tables.timing(best)}, with {tables.proved(best)} proved: "
               f"{tables.speedup(best, ours, 500)}.")


def weights(bench):
    """Other weights"""
    tables.head("Instances", "Mean", "Worst", "Target", "")
    groups = [("Every row of weight_optima.csv", 0.2,
               [grids.grid_of(row, row["weights"].replace(" ", ","))
                for row in grids.reference_rows("weight_optima.csv")])]
    for preset in ("max", "kcentrum:3", "gini", "trimmed:2:2", "median"):
        groups.append((f"spp 20x20, 10 costs, {preset}", 1,
                       [Grid("spp", 20, 10, preset, seed) for seed in bench.options.seeds]))
    for title, target, instances in groups:
        results = [bench.fast(grid) for grid in instances]
        tables.row(title, duration(tables.mean(results)), duration(tables.worst(results)),
                   duration(target), verdict(tables.worst(results) <= target))
    tables.end()


def samples(bench):
    """Paths in other people's files"""
    folder = Path(bench.options.samples)
    if not folder.is_dir():
        tables.say(f"Skipped: there is no folder {folder}.")
        return
    tables.head("File", "Weights", "Time", "Memory", "Within 1 s")
    for row in grids.reference_rows("sample_optima.csv"):
        if row["problem"] != "spp":
            continue
        spec = row["weights"].replace(" ", ",")
        result = bench.solve([folder / row["file"], "--source", row["source"], "--target",
                              row["target"], "--weights", spec, *FAST], FAST_LIMIT,
                             float(row["optimum"]), weigh=True)
        tables.row(row["file"], spec, duration(result.seconds), tables.memory([result]),
                   verdict(result.seconds <= 1))
    tables.end()


def growth(bench):
    """Growth with the grid: 4 costs, hurwicz:0.6"""
    tables.head("Problem", "Grid", "Edges", "Mean", "Worst", "Memory", "Within 2 s")
    sizes = [("spp", size) for size in (20, 50, 100, 150, 200)]
    for problem, size in sizes + [("pmp", size) for size in (20, 30, 40, 50)]:
        results = [bench.fast(Grid(problem, size, 4, "hurwicz:0.6", seed))
                   for seed in bench.options.seeds]
        tables.row(problem, f"{size}x{size}", f"{len(grids.edge_numbers(size)):,}",
                   tables.timing(results, tables.mean), duration(tables.worst(results)),
                   tables.memory(results),
                   verdict(tables.worst(results) <= 2) if size == 100 else "")
    tables.end()


def loading(bench):
    """Loading a CSV file with 4 costs, and one shortest path in it"""
    tables.head("Edges", "File", "Time", "For each edge", "Memory")
    for size in (184, 578):
        grid = Grid("spp", size, 4, "sum", 1)
        edges = len(grids.edge_numbers(size))
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "grid.csv"
            bench.write("generate", "--grid", f"{size}x{size}", "--objectives", 4, "-o", path)
            result = bench.solve([path, "--weights", "sum", *FAST], FAST_LIMIT, bench.optimum(grid),
                                 grid, weigh=True)
            tables.row(f"{edges:,}", f"{path.stat().st_size / 2**20:.1f} MiB",
                       duration(result.seconds), f"{result.seconds / edges * 1e6:.2f} µs",
                       tables.memory([result]))
    tables.end()
