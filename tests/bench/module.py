#!/usr/bin/python3
"""Prints the table of the Python module against SciPy's CubicSpline, from the medians of 25 runs.

Each run solves 100,000 uneven points from NumPy's arrays, and evaluates a million t into a new array. The two take
turns after every five runs and one that is not timed, as that fetches the memory which the others use again.
"""

import statistics
import timeit
from collections.abc import Callable

import batten
import numpy as np
from scipy.interpolate import CubicSpline

RANDOM = np.random.default_rng(1)
HEADINGS = np.cumsum(RANDOM.normal(0, 0.9, 100_000))
STEPS = RANDOM.uniform(3, 30, len(HEADINGS))
POINTS = np.cumsum(np.c_[np.cos(HEADINGS), np.sin(HEADINGS)] * STEPS[:, None], axis=0)
X, Y = np.cumsum(STEPS), POINTS[:, 1].copy()


def curve_with_scipy() -> CubicSpline:
    t = np.r_[0, np.cumsum(np.hypot(*np.diff(POINTS, axis=0).T))]
    return CubicSpline(t, POINTS, bc_type="natural")


def compare(title: str, own: Callable, peer: Callable, t: np.ndarray) -> None:
    assert np.allclose(own()(t), peer()(t), rtol=0, atol=1e-7)
    times: dict[Callable, list[float]] = {own: [], peer: []}
    for _ in range(5):
        for solve, taken in times.items():
            taken += [seconds * 1000 for seconds in timeit.repeat(lambda: solve()(t), number=1, repeat=6)[1:]]
    first, second = map(statistics.median, times.values())
    print(f"| {title} | {first:.3g} ms | {second:.3g} ms | {second / first:.1f} |")


def main() -> None:
    print("| Work | Batten | SciPy | Ratio |\n|---|---|---|---|")
    for kind, own, peer in (
        ("A curve", lambda: batten.Curve(POINTS, param="chordal"), curve_with_scipy),
        ("A function", lambda: batten.interpolate(X, Y), lambda: CubicSpline(X, Y, bc_type="natural")),
    ):
        t = np.linspace(*own().domain, 1_000_000)
        compare(f"{kind}, at sorted t", own, peer, t)
        compare(f"{kind}, at shuffled t", own, peer, RANDOM.permutation(t))


main()
