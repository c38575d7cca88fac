"""The area of a union of triangles, by vertical stripes, in floats.

It reads a count, then x1 y1 x2 y2 x3 y3 for each triangle, and prints the area.
It has one common fault, which docs/test-your-solver.md finds.
"""

import sys
from itertools import combinations

EPS = 1e-9


def crossing_x(first, second):
    """The x at which the lines of two edges meet, if they do."""
    (ax, ay), (bx, by) = first
    (cx, cy), (dx, dy) = second
    turn = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx)
    if abs(turn) < EPS:
        return None
    return ax + (bx - ax) * ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / turn


def covered_height(triangles, x):
    """How much of the vertical line at x the triangles cover."""
    spans = []
    for edges in triangles:
        ys = [
            ay + (by - ay) * (x - ax) / (bx - ax)
            for (ax, ay), (bx, by) in edges
            if (ax < x) != (bx < x)
        ]
        if ys:
            spans.append((min(ys), max(ys)))
    height, reached = 0.0, float("-inf")
    for low, high in sorted(spans):
        height += max(0.0, high - max(low, reached))
        reached = max(reached, high)
    return height


def main():
    numbers = [float(word) for word in sys.stdin.read().split()[1:]]
    points = list(zip(numbers[0::2], numbers[1::2]))
    triangles = [list(combinations(points[i : i + 3], 2)) for i in range(0, len(points), 3)]
    edges = [edge for triangle in triangles for edge in triangle]
    crossings = {crossing_x(a, b) for a, b in combinations(edges, 2)} - {None}
    cuts = sorted(crossings | {x for x, _ in points})
    stripes = zip(cuts, cuts[1:])
    print(sum((b - a) * covered_height(triangles, (a + b) / 2) for a, b in stripes))


main()
