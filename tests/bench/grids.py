"""Generated instances, their known optima, and a check of solutions that owes nothing to owap."""

import csv
import functools
import itertools
from dataclasses import dataclass
from pathlib import Path

REFERENCE = Path(__file__).resolve().parent.parent / "reference"
MASK = (1 << 64) - 1


@dataclass(frozen=True)
class Grid:
    problem: str
    size: int
    costs: int
    weights: str
    seed: int

    def arguments(self):
        return ["--problem", self.problem, "--grid", f"{self.size}x{self.size}", "--objectives",
                self.costs, "--seed", self.seed, "--weights", self.weights]

    def cells(self):
        return [self.problem, f"{self.size}x{self.size}", self.costs, self.weights]


CLASS_HEADINGS = ["Problem", "Grid", "p", "Weights"]


def classes(problems, sizes, costs, alphas, seeds):
    """Yields the instances of each class of the paper's design, as one list a class."""
    for problem, size, count, alpha in itertools.product(problems, sizes, costs, alphas):
        yield [Grid(problem, size, count, f"hurwicz:{alpha}", seed) for seed in seeds]


def reference_rows(table):
    with open(REFERENCE / table, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def grid_of(row, weights):
    return Grid(row["problem"], int(row["grid"].split("x")[0]), int(row["objectives"]), weights,
                int(row["seed"]))


@functools.cache
def known_optima():
    optima = {grid_of(row, "hurwicz:" + row["weights"].split()[0]): float(row["optimum"])
              for row in reference_rows("benchmark_optima.csv")}
    optima.update({grid_of(row, row["weights"].replace(" ", ",")): float(row["optimum"])
                   for row in reference_rows("weight_optima.csv")})
    return optima


def splitmix(seed, place):
    bits = (seed + (place + 1) * 0x9E3779B97F4A7C15) & MASK
    bits = ((bits ^ bits >> 30) * 0xBF58476D1CE4E5B9) & MASK
    bits = ((bits ^ bits >> 27) * 0x94D049BB133111EB) & MASK
    return bits ^ bits >> 31


@functools.lru_cache(maxsize=2)
def edge_numbers(size):
    edges = [(x * size + y + 1, (x + right) * size + y + up + 1)
             for x in range(size) for y in range(size) for right, up in ((0, 1), (1, -1), (1, 0))
             if x + right < size and 0 <= y + up < size]
    return {edge: number for number, edge in enumerate(edges)}


def spans(vertices, edges):
    component = list(range(vertices + 1))
    for one, other in edges:
        joined = component[other]
        component = [component[one] if label == joined else label for label in component]
    return len(edges) == vertices - 1 and len(set(component[1:])) == 1


def is_feasible(grid, edges):
    vertices = grid.size * grid.size
    if grid.problem == "mst":
        return spans(vertices, edges)
    if grid.problem == "pmp":
        return sorted(end for edge in edges for end in edge) == list(range(1, vertices // 2 * 2 + 1))
    return [1] + [edge[1] for edge in edges] == [edge[0] for edge in edges] + [vertices]


def value_of(grid, edges, weights):
    """The OWA of a path, matching or tree, or None if the edges are not one."""
    numbers = edge_numbers(grid.size)
    chosen = [numbers.get(tuple(sorted(edge))) for edge in edges]
    if None in chosen or not is_feasible(grid, edges):
        return None
    outcomes = [sum(1 + splitmix(grid.seed, cost * len(numbers) + edge) % 100 for edge in chosen)
                for cost in range(grid.costs)]
    return sum(w * outcome for w, outcome in zip(weights, sorted(outcomes, reverse=True)))
