"""Markdown on standard output, a row as soon as it is known."""

import statistics


def say(text):
    print(text, end="\n\n", flush=True)


def row(*cells):
    print("| " + " | ".join(str(cell) for cell in cells) + " |", flush=True)


def head(*headings):
    row(*headings)
    print("|" + "---|" * len(headings))


def end():
    print(flush=True)


def duration(seconds):
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def mean(results):
    return statistics.fmean(result.seconds for result in results)


def geometric(results):
    return statistics.geometric_mean(result.seconds for result in results)


def nodes(results):
    return statistics.geometric_mean(max(result.nodes, 1) for result in results)


def worst(results):
    return max(result.seconds for result in results)


def memory(results):
    return f"{max(result.mebibytes for result in results):.0f} MiB"


def all_proved(results):
    return all(result.proved for result in results)


def proved(results):
    return f"{sum(result.proved for result in results)} of {len(results)}"


def timing(results, average=geometric):
    """An average, marked as a lower bound if a run counts at its limit."""
    return ("" if all_proved(results) else "≥ ") + duration(average(results))


def verdict(met):
    return "met" if met else "**missed**"


def speedup(slower, faster, target):
    """The ratio of geometric means, and whether it meets the target."""
    ratio = geometric(slower) / geometric(faster)
    if all_proved(slower):
        return f"{ratio:.1f} times (target {target}: {verdict(ratio >= target)})"
    outcome = "met" if ratio >= target else "not shown within the peers' limit"
    return f"at least {ratio:.1f} times (target {target}: {outcome})"


def fastest(rows, names):
    """For each instance, the result of the quickest of the named solvers."""
    return [min((results[name] for name in names), key=lambda result: result.seconds)
            for results in rows]
