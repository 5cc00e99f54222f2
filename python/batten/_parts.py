"""Shapes, and what closed curves enclose."""

from collections.abc import Iterable
from itertools import zip_longest
from typing import TypeAlias

from . import _checks as checks
from . import _core
from ._checks import PointLike
from ._curve import Curve, Curves

Region: TypeAlias = Curve | Iterable[Curve]

_FLAWS = {
    _core.Flaw.CROSSING: "Lines cross at {}. Outlines that cross are cut as one.",
    _core.Flaw.DOUBLED: "A line is doubled from {}. Outlines that share an edge are cut as one.",
    _core.Flaw.NEARLY_DOUBLED: "It nearly doubles the outline round it, from {}, and so is cut as a hole in that.",
    _core.Flaw.VANISHES: "The hole at {} vanishes, as it is no wider than the kerf.",
    _core.Flaw.NARROW: "The gap or notch at {} is narrower than the kerf, and is not cut to its end.",
}
_MOST_WARNINGS = 10


def circle(center: PointLike, radius: float) -> Curve:
    """An exact circle, anticlockwise."""
    return Curve._of(_core.circle(checks.point(center, "center"), checks.positive(radius, "radius")))


def rectangle(corner: PointLike, size: PointLike, *, radius: float = 0) -> Curve:
    """From its lower left corner and its (width, height). A `radius` rounds the corners, at most to a slot."""
    if checks.number(radius, "radius") < 0:
        raise ValueError("radius cannot be negative.")
    extent = checks.point(size, "size")
    return Curve._of(_core.rectangle(checks.point(corner, "corner"), extent, checks.number(radius, "radius")))


def from_svg_path(d: str) -> Curves:
    """A curve for each subpath of SVG's path data, in its own coordinates.

    They are exact, but for arcs of ellipses, which become cubics within 4e-7 of their radius. Only Z closes one.
    """
    return Curves._of(_core.of_path_data(checks.word(d, "d").encode("latin-1", errors="replace")))


def _outlines(region: Region, name: str) -> list[_core.Solved]:
    curves = Curves(region)
    for number, curve in enumerate(curves, 1):
        if not curve._is_loop:
            raise ValueError(f"Curve {number} of {name} is open. Make it with closed=True, or use batten.join.")
    return curves._solved


def _combine(first: list[_core.Solved], second: list[_core.Solved], combination: _core.Combination) -> Curves:
    return Curves._of(_core.combine(first + second, len(first), combination))


def union(*regions: Region) -> Curves:
    """The outlines and holes of what is in any of the regions.

    A region is a closed curve, or several: then one inside another is a hole in it, and those that cross are united.
    So union([disc, bore]) is a ring, and union(disc, bore) is the disc. Lines and arcs stay exact, and cubics keep
    their shape.
    """
    outlines = [_outlines(region, f"region {number}") for number, region in enumerate(regions, 1)]
    while len(outlines) > 2:  # In pairs, so that no curve is worked on more often than it must be.
        pairs = zip_longest(outlines[::2], outlines[1::2], fillvalue=outlines[0][:0])
        outlines = [_combine(a, b, _core.Combination.UNION)._solved for a, b in pairs]
    outlines += [[], []]
    return _combine(outlines[0], outlines[1], _core.Combination.UNION)


def subtract(a: Region, b: Region) -> Curves:
    """The outlines and holes of what is in the region `a` but not in `b`. See union."""
    return _combine(_outlines(a, "a"), _outlines(b, "b"), _core.Combination.DIFFERENCE)


def intersect(a: Region, b: Region) -> Curves:
    """The outlines and holes of what is in both regions. See union."""
    return _combine(_outlines(a, "a"), _outlines(b, "b"), _core.Combination.INTERSECTION)


def kerf(part: Region, width: float) -> Curves:
    """Where a cut of that width must run to leave the part: outlines grow and holes shrink by half of it.

    Each hole comes before the outline round it. A warning names each place that will not be cut as it is drawn.
    """
    solved, flaws = _core.kerf(_outlines(part, "the part"), checks.positive(width, "width"))
    for kind, index, position in flaws[:_MOST_WARNINGS]:
        checks.warn(f"Curve {index + 1}: {_FLAWS[kind].format(checks.place(position))}")
    if len(flaws) > _MOST_WARNINGS:
        checks.warn(f"{len(flaws) - _MOST_WARNINGS} more places will not be cut as they are drawn.")
    return Curves._of(solved)


def join(curves: Curve | Iterable[Curve], gap: float = 0) -> Curves:
    """Chains the curves whose ends are within `gap`, and closes each chain that returns. Such ends become one point.

    A curve that repeats another is dropped. Where three ends meet none is joined, and a warning says so.
    """
    given = Curves(curves)
    chains, parts, repeats, branches = _core.join(given._solved, checks.number(gap, "gap"))
    if branches:
        checks.warn(f"Three or more ends meet at {checks.place(branches[0])}, so they were not joined.")
    used = set(repeats).union(*parts)
    by_place = {index: curve for index, curve in enumerate(given) if index not in used}
    by_place |= {min(indices): Curve._of(chain) for chain, indices in zip(chains, parts)}
    return Curves(by_place[index] for index in sorted(by_place))
