"""Functions y(x)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import ArrayLike

from . import _checks as checks
from . import _core
from ._checks import Array
from ._definition import EndConditions, define, solve
from ._picture import picture_of
from ._spline import Spline


class Function(Spline):
    """A spline y(x), from `interpolate` or `Function.from_scipy`. Call it for its values."""

    _is_graph = True
    # A plain cubic is first solved for its values alone, which is all that most callers want.
    _only_values: _core.Values | None = None
    _definition: _core.Definition

    @cached_property
    def _solved(self) -> _core.Solved:  # type: ignore[override]
        return solve(self._definition)

    def _rows(self, t: Array, order: int) -> Array:
        return self._only_values.evaluate(t, order) if self._only_values else super()._rows(t, order)

    def __init__(self, *args: object, **keywords: object) -> None:
        raise TypeError("A Function is made by batten.interpolate(x, y) or by Function.from_scipy(spline).")

    @overload
    def __call__(self, x: float, nu: int = 0) -> float:  # type: ignore[misc]
        ...

    @overload
    def __call__(self, x: ArrayLike, nu: int = 0) -> Array:
        ...

    def __call__(self, x: ArrayLike, nu: int = 0) -> Any:
        """y at each x, or its derivative of the order `nu`, in the shape of x.

        Beyond its points a periodic function repeats, and any other extends its end spans. NaN gives NaN.
        """
        return self._evaluate(x, "x", nu)

    def __repr__(self) -> str:
        low, high = self.domain
        extent = f"x from {low:g} to {high:g}{', periodic' if self.closed else ''}"
        return f"<batten.Function: {self.method or 'from SciPy'}, {len(self.x):,} points, {extent}>"

    def _repr_svg_(self) -> str | None:
        return picture_of([self])

    @property
    def x(self) -> Array:
        """That of each point."""
        return self._points[:, 0]

    @property
    def y(self) -> Array:
        """That of each point."""
        return self._points[:, 1]

    @cached_property
    def _measures(self) -> tuple[Array, Array, Array, float]:
        zeros, minima, maxima, rms_residual = self._solved.graph_measures()
        lows, highs = (checks.frozen([x for x, _ in places]) for places in (minima, maxima))
        return checks.frozen(zeros), lows, highs, rms_residual

    @property
    def zeros(self) -> Array:
        """Each x between the ends at which y is 0, in order. A stretch of zeros counts once, where it starts."""
        return self._measures[0]

    @property
    def minima(self) -> Array:
        """Each x at which y turns from falling to rising."""
        return self._measures[1]

    @property
    def maxima(self) -> Array:
        """Each x at which y turns from rising to falling."""
        return self._measures[2]

    @property
    def rms_residual(self) -> float:
        """How far y is from the points, as the root of the mean square. It is 0 if the method interpolates."""
        return self._measures[3]

    def integral(self, a: float | None = None, b: float | None = None) -> float:
        """∫y dx from a to b, which by default are the first and the last x."""
        first, last = self.domain
        low = first if a is None else checks.number(a, "a")
        high = last if b is None else checks.number(b, "b")
        if not self.closed:
            return self._solved.integral(low, high)
        period = last - first
        before, after = (math.floor((x - first) / period) for x in (low, high))
        within = self._solved.integral(low - before * period, high - after * period)
        return within + (after - before) * self._solved.integral(first, last)

    def simplify(self, tolerance: float) -> Function:
        """A cubic through fewer points, whose y is within `tolerance` of this one's; or this one, if there is none."""
        simple = self._solved.simplify_function(checks.positive(tolerance, "tolerance"))
        return Function._of(simple) if simple else self


def interpolate(
    x: ArrayLike,
    y: ArrayLike,
    method: str = "cubic",
    *,
    param: Literal["x"] = "x",
    closed: bool = False,
    start: EndConditions | None = None,
    end: EndConditions | None = None,
    degree: int | None = None,
    sigma: float | None = None,
    ridge: float | None = None,
    smoothing: float | None = None,
    corners: Iterable[int] | None = None,
) -> Function:
    """The function y(x) through these values, or near them if the method smooths. x must increase.

    The keywords are those of Curve. Here `closed` means periodic, so the last y must be the first, and a derivative is
    one number, as in start="d1=0.5". A method that takes no `param`, such as "spiro", draws only plane curves.
    """
    xs, ys = checks.row(x, "x"), checks.row(y, "y")
    if len(xs) != len(ys):
        raise ValueError(f"x has {len(xs)} values, but y has {len(ys)}.")
    if checks.word(param, "param") != "x":
        checks.warn("The parameter of a function is x, so param has no effect.")
    taken = _core.keywords_of(checks.word(method, "method"))
    if "param" not in taken:
        raise ValueError(f"The method {method} draws only plane curves, and no function y(x). Use batten.Curve.")
    if checks.flag(closed, "closed") and "closed" not in taken:
        raise ValueError(f"The method {method} passes only near its points, so it cannot be periodic.")
    options = {"degree": degree, "sigma": sigma, "ridge": ridge, "smoothing": smoothing}
    points = np.column_stack((xs, ys))
    definition = define(points, method, closed, options, usual_param="x", start=start, end=end, corners=corners)
    settings = definition.copy()
    settings["points"] = points[:0]
    if values := _core.solve_values(settings, xs, ys):
        return Function.__new__(Function)._become(_only_values=values, _definition=definition)
    return Function._of(solve(definition))
