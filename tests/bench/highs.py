"""highs.py MODEL.mps SECONDS: solves a model from `owap export`, with the HiGHS inside SciPy.

It prints the seconds of the solve alone, so that HiGHS is not charged for starting Python.
"""

import sys
import time
from collections import defaultdict

from numpy import inf
from scipy import optimize, sparse


def read_sections(path):
    sections = defaultdict(list)
    with open(path, encoding="utf-8") as file:
        for line in file:
            if line[0].isalpha():
                lines = sections[line.split()[0]]
            elif line[0] == " ":
                lines.append(line.split())
    if sections["RANGES"] or any(line[0] != "UP" for line in sections["BOUNDS"]):
        sys.exit("ranges, and bounds other than upper ones, are not read")
    return sections


def read_columns(lines, rows):
    """Returns the matrix, and for each column's name whether it is whole."""
    whole = {}
    among_whole = False
    matrix = sparse.dok_matrix((len(rows), len(lines)))
    for column, row, value in lines:
        if row == "'MARKER'":
            among_whole = value == "'INTORG'"
        else:
            whole[column] = among_whole
            matrix[rows[row], len(whole) - 1] = float(value)
    return matrix.tocsr()[:, :len(whole)], whole


def main():
    sections = read_sections(sys.argv[1])
    matrix, whole = read_columns(sections["COLUMNS"],
                                 {name: row for row, (_, name) in enumerate(sections["ROWS"])})
    sides = defaultdict(float, {row: float(value) for _, row, value in sections["RHS"]})
    uppers = {column: float(value) for _, _, column, value in sections["BOUNDS"]}
    rows = sections["ROWS"][1:]  # the first is the objective
    constraints = optimize.LinearConstraint(
        matrix[1:], [-inf if kind == "L" else sides[name] for kind, name in rows],
        [inf if kind == "G" else sides[name] for kind, name in rows])
    start = time.perf_counter()
    result = optimize.milp(matrix[0].toarray()[0], integrality=list(whole.values()),
                           bounds=optimize.Bounds(0, [uppers.get(name, inf) for name in whole]),
                           constraints=constraints, options={"time_limit": float(sys.argv[2])})
    if result.success:
        print("Optimal", result.fun, "in", time.perf_counter() - start)
    elif result.status == 1:
        print("Out of time")


if __name__ == "__main__":
    main()
