"""Plane curves, alone and several together."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, SupportsIndex, overload

import numpy as np
from numpy.typing import ArrayLike

from . import _checks as checks
from . import _core
from ._checks import Array, PointLike, PointsLike
from ._definition import EndConditions, define, solve
from ._picture import picture_of
from ._spline import Spline

_MOST_SAMPLES = 100_000_000
_MOST_POINTS = 5_000_000


def _require_one(count: object, spacing: object) -> None:
    if (count is None) == (spacing is None):
        raise ValueError("Give either count or spacing.")


class Curve(Spline):
    """A plane curve through `points`, which have the shape (n, 2). Call it for its values.

    method: one of batten.METHODS.
    param: how each point gets its t; one of batten.PARAMETRIZATIONS, and by default "centripetal".
    t: a value for each point, in place of `param`. A closed curve may have one more, at which it returns.
    closed: whether it returns to its first point.
    start, end: an end condition, or for "bspline" a list of them: "natural", "not-a-knot", "d1=X,Y", "d2=X,Y",
        "angle=DEGREES", "curvature=K" or "handle=X,Y". A dict takes numbers, as in {"d1": (1, 0)}.
    degree, sigma, ridge, smoothing: for the methods that take them.
    corners: the indices of the points that are corners.
    bulges: the spans that are lines or arcs, each by the index of the point that it leaves. The value is
        tan(sweep / 4): 0 for a line, and 1 for half a circle anticlockwise.

    A keyword that the method ignores gives a BattenWarning.
    """

    _is_graph = False

    def __init__(
        self,
        points: PointsLike,
        method: str = "cubic",
        *,
        param: str | None = None,
        t: ArrayLike | None = None,
        closed: bool = False,
        start: EndConditions | None = None,
        end: EndConditions | None = None,
        degree: int | None = None,
        sigma: float | None = None,
        ridge: float | None = None,
        smoothing: float | None = None,
        corners: Iterable[int] | None = None,
        bulges: Mapping[int, float] | None = None,
    ) -> None:
        options = {"degree": degree, "sigma": sigma, "ridge": ridge, "smoothing": smoothing}
        definition = define(checks.points(points), method, closed, options, usual_param="centripetal", param=param,
                            t=t, start=start, end=end, corners=corners, bulges=bulges)
        self._become(_solved=solve(definition))

    def __call__(self, t: ArrayLike, nu: int = 0) -> Array:
        """The (x, y) at each t, or its derivative of the order `nu`, in the shape of t with a last axis of 2.

        Beyond its domain a closed curve goes round again, and an open one extends its end spans. NaN gives NaN.
        """
        values: Array = self._evaluate(t, "t", nu)
        return values

    def __repr__(self) -> str:
        closed = "closed" if self.closed else "open"
        return f"<batten.Curve: {self.method or 'from SciPy'}, {len(self.points):,} points, {closed}>"

    def _repr_svg_(self) -> str | None:
        return picture_of([self])

    @property
    def points(self) -> Array:
        """Those that define it, in the shape (n, 2)."""
        return self._points

    @property
    def t(self) -> Array:
        """The parameter of each of its points. The whole of a closed curve goes on to domain[1]."""
        return self._t

    @property
    def param(self) -> str:
        """One of batten.PARAMETRIZATIONS."""
        return "given" if self._pieces else self._solved.param()

    # Measures.

    @cached_property
    def _ruler(self) -> _core.Ruler:
        return self._solved.ruler()

    @cached_property
    def _tightest_bend(self) -> tuple[float, float]:
        return self._solved.tightest_bend()

    @cached_property
    def _fairness(self) -> tuple[float, float, int]:
        return self._solved.fairness()

    @property
    def _is_loop(self) -> bool:
        return self.closed and not self._solved.is_graph()

    @property
    def length(self) -> float:
        """Its arc length."""
        return self._ruler.total()

    @cached_property
    def area(self) -> float | None:
        """What a closed curve encloses, else None. If it crosses itself, opposite lobes cancel; see Curves.area."""
        return abs(self._solved.area()) if self._is_loop else None

    @property
    def max_curvature(self) -> float:
        """The size of the curvature at its tightest bend. Corners do not count."""
        return abs(self._tightest_bend[1])

    @property
    def max_curvature_t(self) -> float:
        """Where that is."""
        return self._tightest_bend[0]

    @property
    def max_curvature_at(self) -> Array:
        """Its (x, y)."""
        return self(self.max_curvature_t)

    @property
    def min_radius(self) -> float:
        """The radius there, which for a straight curve is infinite."""
        return 1 / self.max_curvature if self.max_curvature else math.inf

    @property
    def elastic_energy(self) -> float:
        """∫κ² ds, which a bent strip stores."""
        return self._fairness[0]

    @property
    def curvature_variation(self) -> float:
        """∫κ′(s)² ds within the spans. Less is fairer."""
        return self._fairness[1]

    @property
    def curvature_jumps(self) -> int:
        """At how many points the curvature jumps, corners included."""
        return self._fairness[2]

    @cached_property
    def inflections(self) -> Array:
        """Each t at which the curvature changes its sign, other than at a corner."""
        return checks.frozen(self._solved.inflections())

    @cached_property
    def self_intersections(self) -> Array:
        """For each place where it crosses itself, the two values of t: in the shape (n, 2)."""
        pairs, is_cut_short = self._solved.self_intersections()
        if is_cut_short:
            checks.warn("Stopped looking for self-intersections at the limit of a million.")
        return checks.frozen(np.reshape(pairs, (-1, 2)))

    @property
    def unsolved_spans(self) -> tuple[int, ...]:
        """The indices of the spans at which a "spiro" or an "elastica" has no solution, and takes Hobby's shape."""
        return tuple(self._solved.unsolved_spans())

    @cached_property
    def max_distance(self) -> float:
        """The largest distance from a point to the curve. It is 0 if the method interpolates, or is "control"."""
        return self._solved.max_distance()

    def curvature(self, t: ArrayLike) -> Any:
        """1 / radius at each t, positive where it turns left."""
        at = checks.numbers(t, "t")
        return self._solved.curvature(at).reshape(at.shape)[()]

    def length_at(self, t: ArrayLike) -> Any:
        """The arc length from the start to each t. Beyond the ends of an open curve it is that of the end."""
        at = checks.numbers(t, "t")
        return self._ruler.length_at(at).reshape(at.shape)[()]

    def t_at(self, length: ArrayLike) -> Any:
        """The inverse of length_at."""
        lengths = checks.numbers(length, "length")
        return self._ruler.t_at(lengths).reshape(lengths.shape)[()]

    def even_t(self, count: int | None = None, *, spacing: float | None = None) -> Array:
        """Values of t that are evenly spaced along the curve, from its start to its end.

        Give their `count`, or their `spacing`, of which the last may fall short. So curve(curve.even_t(50)) is 50
        points, and on a closed curve the last is the first again.
        """
        _require_one(count, spacing)
        if count is not None:
            lengths = np.linspace(0, self.length, checks.whole(count, "count", 2, _MOST_SAMPLES))
        else:
            step = checks.positive(spacing, "spacing")
            steps = self.length / step * (1 - 1e-12)  # No sliver at the end.
            if steps >= _MOST_SAMPLES:
                raise ValueError("That spacing is past the limit of 100 million samples.")
            lengths = np.append(np.arange(max(math.ceil(steps), 1)) * step, self.length)
        return self._ruler.t_at(lengths)

    # Other curves from this one.

    def fair(
        self, tolerance: float, *, only: Iterable[int] | None = None, smallest_radius: float | None = None
    ) -> Curve:
        """The curve with each point moved by at most `tolerance`, to make the curvature as even as it can be.

        Lines, arcs, ends and corners stay; if `only` gives indices, so do all other points. Bends that are tighter
        than `smallest_radius` are opened as far as the tolerance allows. What could not be done is in its notes.
        """
        moving = [] if only is None else checks.indices(only, "only", len(self.points))
        if only is not None and not moving:
            return self
        radius = checks.positive_or_none(smallest_radius, "smallest_radius")
        return self._faired(tolerance, moving, radius, only_eases=False)

    def ease(self, tolerance: float, smallest_radius: float) -> Curve:
        """As fair, but it moves only the points near bends under `smallest_radius`, and no further than needed."""
        return self._faired(tolerance, [], checks.positive(smallest_radius, "smallest_radius"), only_eases=True)

    def _faired(self, tolerance: float, moving: list[int], radius: float | None, only_eases: bool) -> Curve:
        if self._pieces and (self.degree or 0) > 3:
            raise ValueError("A spline from SciPy above degree 3 has no points to move. Resample it first.")
        solved, notes = self._solved.fair(checks.positive(tolerance, "tolerance"), moving, radius, only_eases)
        faired = Curve._of(solved, _more_notes=tuple(notes))
        if radius is not None and notes and faired.min_radius < radius:
            checks.warn(" ".join(notes))
        return faired

    def simplify(self, tolerance: float) -> Curve:
        """A C² cubic with few spans, within `tolerance` of each point. Lines, arcs, corners and ends are kept."""
        return Curve._of(self._solved.simplify(checks.positive(tolerance, "tolerance")))

    def resample(self, count: int | None = None, *, spacing: float | None = None) -> Curve:
        """A curve through `count` points, or points about `spacing` apart, that are even from corner to corner."""
        _require_one(count, spacing)
        if count is not None:
            return Curve._of(self._solved.resample_to_count(checks.whole(count, "count", 2, _MOST_POINTS)))
        return Curve._of(self._solved.resample_to_spacing(checks.positive(spacing, "spacing")))

    def to_control(self, tolerance: float, *, degree: int = 3) -> Curve:
        """A curve of the method "control" with few points, within `tolerance` of this one."""
        within = checks.positive(tolerance, "tolerance")
        return Curve._of(self._solved.to_control(within, checks.whole(degree, "degree", 1, 9)))

    def to_arcs(self, tolerance: float) -> Curve:
        """Few lines and tangent arcs within `tolerance` of it, for a machine that cuts no splines."""
        return Curve._of(self._solved.to_arcs(checks.positive(tolerance, "tolerance")))

    def offset(self, distance: float, *, tolerance: float | None = None, mitres: bool = False) -> Curves:
        """The curves at `distance`: outside a closed curve or to the left of an open one, unless it is negative.

        What would come nearer is cut away, so there may be several. Lines and arcs are exact, and all else is within
        `tolerance`: by default 1e-5 of the size. Outer corners are rounded, or with `mitres` stay sharp.
        """
        within = checks.positive_or_none(tolerance, "tolerance")
        by = checks.number(distance, "distance")
        return Curves._of(self._solved.offset(by, within, checks.flag(mitres, "mitres")))

    def fillet(self, radius: float) -> Curve:
        """The curve with each corner rounded by a tangent arc. A warning counts those that had no room."""
        solved, left = self._solved.fillet(checks.positive(radius, "radius"))
        if left:
            checks.warn(f"No room for the fillet at {len(left)} of the corners, first at {checks.place(left[0])}.")
        return Curve._of(solved)

    def mirror(self, a: PointLike, b: PointLike) -> Curve:
        """The whole symmetric curve, of which this is one half, about the line through `a` and `b`.

        An end on the line is shared, and if both are, the whole is closed. Of a curve that is closed already, the side
        with more points counts.
        """
        return Curve._of(self._solved.mirror(checks.point(a, "a"), checks.point(b, "b")))

    def reverse(self) -> Curve:
        """The same shape, run the other way. See transform."""
        return Curve._of_pieces(self._pieces.reversed()) if self._pieces else Curve._of(self._solved.reverse())

    def transform(self, *, scale: float | PointLike = 1, rotate: float = 0, translate: PointLike = (0, 0)) -> Curve:
        """The curve scaled by one factor or by (x, y), then turned by degrees anticlockwise, then moved.

        Scaling and turning are about the origin. Where the method would draw another shape through the new points, as
        "pchip" does once they are turned, the result is a "cubic" that keeps the shape, to a millionth of its size.
        """
        factors = checks.numbers(scale, "scale")
        sx, sy = checks.point(np.repeat(factors, 2) if factors.ndim == 0 else factors, "scale")
        if sx == 0 or sy == 0:
            raise ValueError("scale cannot be 0.")
        cos, sin = _core.direction_at(checks.number(rotate, "rotate"))
        mapping = (sx * cos, sx * sin), (-sy * sin, sy * cos), checks.point(translate, "translate")
        if self._pieces:
            return Curve._of_pieces(self._pieces.transformed(*mapping))
        return Curve._of(self._solved.transform(*mapping))

    def to_svg_path(self, tolerance: float | None = None) -> str:
        """SVG's path data, in the curve's own coordinates: so it shows upside down, as SVG has y down.

        Lines, arcs and cubics are exact. All else is within `tolerance`: by default a millionth of the size.
        """
        return self._solved.path_data(checks.positive_or_none(tolerance, "tolerance"), None)

    def to_svg(self, units: str = "mm", *, tolerance: float | None = None) -> str:
        """A whole SVG file, upright and at the real size. See Curves.to_svg."""
        return Curves(self).to_svg(units, tolerance=tolerance)


class Curves(tuple[Curve, ...]):
    """A tuple of curves, such as the outlines and the holes of a part, that can be shown and written as one."""

    __slots__ = ()

    def __new__(cls, curves: Curve | Iterable[Curve] = ()) -> Curves:
        listed = tuple(curves) if isinstance(curves, Iterable) else (curves,)
        for number, curve in enumerate(listed, 1):
            if not isinstance(curve, Curve):
                raise ValueError(f"Curve {number} is a {type(curve).__name__}, but must be a batten.Curve.")
        return super().__new__(cls, listed)  # type: ignore[arg-type]

    @classmethod
    def _of(cls, solved: Iterable[_core.Solved]) -> Curves:
        return cls(map(Curve._of, solved))

    @property
    def _solved(self) -> list[_core.Solved]:
        return [curve._solved for curve in self]

    @overload  # type: ignore[override]
    def __getitem__(self, key: SupportsIndex) -> Curve:
        ...

    @overload
    def __getitem__(self, key: slice) -> Curves:
        ...

    def __getitem__(self, key: SupportsIndex | slice) -> Curve | Curves:
        return Curves(super().__getitem__(key)) if isinstance(key, slice) else super().__getitem__(key)

    def __add__(self, other: Iterable[Curve]) -> Curves:  # type: ignore[override]
        return Curves((*self, *Curves(other)))

    def __repr__(self) -> str:
        return f"batten.Curves({list(self)})"

    def _repr_svg_(self) -> str | None:
        return picture_of(self)

    @property
    def holes(self) -> tuple[bool, ...]:
        """For each curve, whether it is a hole: a closed one inside an odd number of others."""
        return tuple(depth % 2 == 1 for depth in _core.depths(self._solved))

    @property
    def area(self) -> float:
        """What the closed curves enclose, less their holes. Where outlines overlap, that counts once."""
        region = Curves._of(_core.combine(self._solved, len(self), _core.Combination.UNION))
        return math.fsum((curve.area or 0) * (-1 if is_hole else 1) for curve, is_hole in zip(region, region.holes))

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """The smallest box round them all: (left, bottom, right, top)."""
        if not self:
            raise ValueError("There are no curves.")
        lefts, bottoms, rights, tops = zip(*(curve.bounds for curve in self))
        return min(lefts), min(bottoms), max(rights), max(tops)

    def fillet(self, radius: float) -> Curves:
        """Each curve as Curve.fillet gives it."""
        return Curves(curve.fillet(radius) for curve in self)

    def transform(self, *, scale: float | PointLike = 1, rotate: float = 0, translate: PointLike = (0, 0)) -> Curves:
        """Each curve as Curve.transform gives it."""
        return Curves(curve.transform(scale=scale, rotate=rotate, translate=translate) for curve in self)

    def to_svg_path(self, tolerance: float | None = None) -> str:
        """The path data of them all, as Curve.to_svg_path gives it. To fill it, use the rule "evenodd"."""
        return " ".join(curve.to_svg_path(tolerance) for curve in self)

    def to_svg(self, units: str = "mm", *, tolerance: float | None = None) -> str:
        """A whole SVG file, upright and at the real size: `units` is "mm", "cm", "m", "in" or "px".

        The editor and batten-cli read it at the same place, and can write it as DXF or PDF.
        """
        if checks.word(units, "units") not in ("mm", "cm", "m", "in", "px"):
            raise ValueError(f"There is no unit {units!r:.40}. Choose from mm, cm, m, in, px.")
        within = checks.positive_or_none(tolerance, "tolerance")
        left, bottom, right, top = self.bounds
        margin = math.hypot(right - left, top - bottom) / 50
        corner = (left - margin, top + margin)
        width, height = right - left + 2 * margin, top - bottom + 2 * margin
        factor, unit = (1000, "mm") if units == "m" else (1, units)  # SVG has no metres.
        size = f'width="{width * factor!r}{unit}" height="{height * factor!r}{unit}"'
        look = f'fill="none" stroke="#000000" stroke-width="{margin / 10:.2g}"'
        paths = "".join(f'  <path {look} d="{solved.path_data(within, corner)}"/>\n' for solved in self._solved)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} '
            f'viewBox="0 0 {width!r} {height!r}"\n     data-batten-origin="{corner[0]!r} {corner[1]!r}" '
            f'data-batten-units="{units}">\n{paths}</svg>\n'
        )
