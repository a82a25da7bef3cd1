"""A solver to try with: tropcert fuzz --exec "python3 solver.py" --paper-only

It reads a location problem a line and writes an answer a line. It follows Theorems 5 to 7, so it
is right under the paper's assumptions; without --paper-only, the fuzzer soon finds where it is not.
"""
import json
import sys
from fractions import Fraction


def closure(a):
    """A A*, by Floyd-Warshall, as a dictionary of the finite entries."""
    paths = {(i, j): Fraction(v) for i, row in enumerate(a) for j, v in enumerate(row) if v != "-inf"}
    nodes = range(len(a))
    for k, i, j in ((k, i, j) for k in nodes for i in nodes for j in nodes):
        if (i, k) in paths and (k, j) in paths:
            through = paths[i, k] + paths[k, j]
            paths[i, j] = max(paths.get((i, j), through), through)
    return paths


def solve(problem):
    points = [[Fraction(v) for v in point] for point in problem["points"]]
    addends = [Fraction(v) for v in problem.get("addends", [0] * len(points))]
    nodes = range(len(points[0]))
    p = [max(r[i] + w for r, w in zip(points, addends)) for i in nodes]
    q = [min(r[i] - w for r, w in zip(points, addends)) for i in nodes]

    constraint = problem.get("constraint", {"type": "inequality", "A": []})
    span = closure(constraint["A"])
    if constraint["type"] == "inequality":
        span.update({(i, i): 0 for i in nodes})
    columns = [j for j in nodes if span.get((j, j)) == 0]

    y = {j: min(q[i] - span[i, j] for i in nodes if (i, j) in span) for j in columns}
    g = [max(span[i, j] + y[j] for j in columns if (i, j) in span) for i in nodes]
    delta = max(p[i] - g[i] for i in nodes) / 2
    return {"delta": str(delta), "x": [str(v + delta) for v in g]}


for line in sys.stdin:
    print(json.dumps(solve(json.loads(line))), flush=True)
