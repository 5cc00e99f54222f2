"""SciPy's splines as polynomial pieces. SciPy is imported only by those who convert to it."""

import math
from typing import Any, NamedTuple

import numpy as np

from . import _checks as checks
from . import _core
from ._checks import Array, Point


class Pieces(NamedTuple):
    """coefficients[i, k] is the (x, y) factor of (t - breaks[i]) ** k."""

    breaks: Array
    coefficients: Array
    closed: bool | None
    is_graph: bool

    def reversed(self) -> "Pieces":
        """Over the same range of t."""
        steps = np.diff(self.breaks)[:, None]
        powers = range(self.coefficients.shape[1])
        from_end = [
            (-1) ** k * sum(math.comb(j, k) * self.coefficients[:, j] * steps ** (j - k) for j in powers[k:])
            for k in powers
        ]
        breaks = self.breaks[0] + (self.breaks[-1] - self.breaks[::-1])
        return self._replace(breaks=breaks, coefficients=np.stack(from_end, axis=1)[::-1].copy())

    def transformed(self, x_axis: Point, y_axis: Point, offset: Point) -> "Pieces":
        coefficients = self.coefficients @ np.array([x_axis, y_axis])
        coefficients[:, 0] += offset
        if not (np.abs(coefficients) <= 1e100).all():
            raise ValueError("That would put a point past the limit of 1e100.")
        return self._replace(coefficients=coefficients)

    def solve(self) -> _core.Solved:
        """Finds how smoothly the pieces join, which SciPy does not record."""
        degree = self.coefficients.shape[1] - 1
        values = self.coefficients[:, :, 1:] if self.is_graph else self.coefficients
        joins = np.array([_derivatives_agree(self.breaks, values, order) for order in range(degree)])
        if not joins[0, :-1].all():
            jump = self.breaks[np.argmin(joins[0]) + 1]
            raise ValueError(f"The spline jumps at {jump:g}, so it is no single curve.")
        if self.closed and not joins[0, -1]:
            raise ValueError("The spline does not end as it starts, so it cannot be closed.")
        closed = bool(joins[0, -1]) if self.closed is None else self.closed
        *inner, seam = (joins.cumprod(axis=0).sum(axis=0) - 1).tolist()
        seam = seam if closed else 0
        return _core.of_pieces(self.breaks, self.coefficients, degree, [seam, *inner, seam], closed, self.is_graph)


def _derivatives_agree(breaks: Array, coefficients: Array, order: int) -> Any:
    """For each span, whether that derivative at its end is the one at the start of the next, to rounding."""
    steps = np.diff(breaks)[:, None]
    terms = [coefficients[:, power] * steps ** (power - order) for power in range(coefficients.shape[1])]
    at_end = sum(math.comb(power, order) * term for power, term in enumerate(terms))
    jumps = np.abs(at_end - np.roll(coefficients[:, order], -1, axis=0)).max(axis=1)
    change = sum(np.abs(term) for term in terms[1:]).max(axis=1)  # type: ignore[union-attr]
    rounding = 1e-13 * np.abs(terms[0]).max(axis=1) + change * 1e-14 * np.abs(breaks[1:]) / steps[:, 0]
    allowed = (1e-9 if order == 0 else 1e-11) * change + rounding + 1e-290  # Smaller numbers have lost their digits.
    return jumps <= np.maximum(allowed, np.roll(allowed, -1))


def _as_piecewise(spline: Any) -> tuple[Any, Any, int]:
    """Something to call with t and the order of a derivative; its breaks; and its degree."""
    from scipy.interpolate import BPoly, BSpline, PPoly, UnivariateSpline

    if isinstance(spline, UnivariateSpline):
        knots = spline.get_knots()
        degree = len(spline.get_coeffs()) - len(knots) + 1
        return spline, knots, degree
    if isinstance(spline, (tuple, list)) and len(spline) == 3:
        knots, degree = checks.row(spline[0], "The knots"), checks.whole(spline[2], "The degree of the spline", 1, 9)
        c = checks.numbers(spline[1], "The spline")
        is_by_axis = isinstance(spline[1], list) or c.shape[-1:] != (2,)  # As from splprep, and unlike BSpline.tck.
        spline = BSpline(knots, c.T if is_by_axis else c, degree)
    if isinstance(spline, BSpline):
        return BSpline(spline.t, spline.c, spline.k), spline.t[spline.k:len(spline.t) - spline.k], spline.k
    if not isinstance(spline, (PPoly, BPoly)):
        raise ValueError(f"The spline must be a PPoly, BPoly, BSpline or (t, c, k), but is a {type(spline).__name__}.")
    if spline.x[-1] < spline.x[0]:
        raise ValueError("The breaks of the spline must increase.")
    return type(spline).construct_fast(spline.c, spline.x), spline.x, len(spline.c) - 1


def pieces_of(spline: Any, closed: object, is_graph: bool) -> Pieces:
    function, knots, degree = _as_piecewise(spline)
    degree = checks.whole(degree, "The degree of the spline", 1, 9)
    breaks = np.unique(checks.row(knots, "The knots"))
    starts = breaks[:-1]
    taylor = [checks.numbers(function(starts, k), "The spline") / math.factorial(k) for k in range(degree + 1)]
    coefficients = np.stack(taylor, axis=1)
    if coefficients.shape[2:] != (() if is_graph else (2,)):
        raise ValueError(
            f"The values of the spline have the shape {coefficients.shape[2:]}. A Function takes (), and a Curve (2,)."
        )
    if len(starts) == 0 or not (np.abs(coefficients) <= 1e100).all() or not (np.abs(breaks) <= 1e100).all():
        raise ValueError("The spline must have a span, and all its numbers must be within the limit of 1e100.")
    if is_graph:
        x = np.zeros_like(coefficients)
        x[:, 0], x[:, 1] = starts, 1
        coefficients = np.stack([x, coefficients], axis=-1)
    if closed is None and (is_graph or getattr(spline, "extrapolate", None) == "periodic"):
        closed = getattr(spline, "extrapolate", None) == "periodic"
    return Pieces(breaks, coefficients, None if closed is None else checks.flag(closed, "closed"), is_graph)
