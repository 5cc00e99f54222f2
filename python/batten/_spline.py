"""What a Curve and a Function share."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _checks as checks
from . import _core, _scipy
from ._checks import Array

if TYPE_CHECKING:
    from scipy.interpolate import BSpline, PPoly

S = TypeVar("S", bound="Spline")

_PICKLE_VERSION = 1


class Spline:
    _is_graph: ClassVar[bool]
    _solved: _core.Solved
    _pieces: _scipy.Pieces | None = None  # What defines it, if it came from SciPy.
    _more_notes: tuple[str, ...] = ()

    @classmethod
    def _of(cls: type[S], solved: _core.Solved, **more: object) -> S:
        return cls.__new__(cls)._become(_solved=solved, **more)

    def _become(self: S, **attributes: object) -> S:
        vars(self).clear()
        vars(self).update(attributes)
        return self

    @classmethod
    def from_scipy(cls: type[S], spline: Any, *, closed: bool | None = None) -> S:
        """Exactly that spline, with its own t.

        It may be a PPoly (as CubicSpline is), a BPoly, a BSpline, a UnivariateSpline, or the (t, c, k) of splrep or
        splprep; continuous, and of degree 1 to 9. Unless `closed` is given, a Curve is closed if its ends meet, and a
        Function if the spline is periodic.
        """
        return cls._of_pieces(_scipy.pieces_of(spline, closed, cls._is_graph))

    @classmethod
    def _of_pieces(cls: type[S], pieces: _scipy.Pieces) -> S:
        return cls._of(pieces.solve(), _pieces=pieces)

    @property
    def method(self) -> str | None:
        """One of batten.METHODS, or None if it came from SciPy."""
        return None if self._pieces else self._solved.method()

    @property
    def closed(self) -> bool:
        """Whether it goes on from its end to its start: a loop, or a periodic function."""
        return self._solved.repeats()

    @property
    def degree(self) -> int | None:
        """That of its spans, or None if they are no polynomials."""
        return self._solved.degree()

    @property
    def smoothing(self) -> float | None:
        """The λ that the method "smoothing" was given or chose, else None."""
        return self._solved.smoothing()

    @property
    def notes(self) -> tuple[str, ...]:
        """What was done unasked, such as merging repeated points or lowering the degree."""
        return (*self._solved.notes(), *self._more_notes)

    @property
    def domain(self) -> tuple[float, float]:
        """The first and the last value of the parameter, which for a Function is x."""
        return self._solved.domain()

    @cached_property
    def breaks(self) -> Array:
        """The values of the parameter at which spans meet, with both ends."""
        return checks.frozen(self._solved.breaks())

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """The smallest box round it: (left, bottom, right, top)."""
        return self._solved.bounds()

    @cached_property
    def bending_energy(self) -> float:
        """∫|f″(t)|² dt, which a natural cubic makes least."""
        return self._solved.bending_energy()

    def to_ppoly(self, tolerance: float | None = None) -> PPoly:
        """A scipy.interpolate.PPoly with the same parameter.

        It is exact for polynomials up to degree 9. All else becomes cubics within `tolerance`: by default a millionth
        of the size, or of the height of a Function.
        """
        from scipy.interpolate import PPoly

        breaks, factors = self._solved.pieces(checks.positive_or_none(tolerance, "tolerance"))
        by_span = self._values(factors).reshape(len(breaks) - 1, -1, *self._shape_of_value)
        return PPoly(by_span.swapaxes(0, 1)[::-1], breaks, extrapolate=self._extrapolation)

    def to_bspline(self, tolerance: float | None = None) -> BSpline:
        """A scipy.interpolate.BSpline with the same parameter, as exact as to_ppoly."""
        from scipy.interpolate import BSpline

        knots, coefficients, degree = self._solved.bspline(checks.positive_or_none(tolerance, "tolerance"))
        return BSpline(knots, self._values(coefficients), degree, extrapolate=self._extrapolation)

    @property
    def _extrapolation(self) -> bool | str:
        return "periodic" if self.closed else True

    @property
    def _shape_of_value(self) -> tuple[int, ...]:
        return () if self._is_graph else (2,)

    def _values(self, points: Array) -> Array:
        return points[:, 1] if self._is_graph else points

    def _evaluate(self, at: ArrayLike, name: str, nu: object) -> Any:
        t = checks.numbers(at, name)
        return self._rows(t, checks.whole(nu, "nu", 0, 20)).reshape(t.shape + self._shape_of_value)[()]

    def _rows(self, t: Array, order: int) -> Array:
        return self._solved.evaluate(t, order, self._is_graph)

    @cached_property
    def _points(self) -> Array:
        if self._pieces:
            return checks.frozen(self._solved.evaluate(self._t, 0, False))
        return checks.frozen(self._solved.points())

    @cached_property
    def _t(self) -> Array:
        if self._pieces:
            return self.breaks[:-1] if self.closed and not self._is_graph else self.breaks
        return checks.frozen(self._solved.t())

    def _defining_values(self) -> dict[str, Any]:
        return self._pieces._asdict() if self._pieces else dict(self._solved.definition())

    def __getstate__(self) -> dict[str, Any]:
        return {"version": _PICKLE_VERSION, "notes": self._more_notes, **self._defining_values()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state.get("version") != _PICKLE_VERSION:
            raise ValueError("This curve was pickled by a later version of Batten.")
        values: Any = {
            key: checks.numbers(value, key) if isinstance(value, np.ndarray) else value
            for key, value in state.items()
            if key not in ("version", "notes")
        }
        pieces = _scipy.Pieces(**values) if "coefficients" in values else None
        solved = pieces.solve() if pieces else _core.solve(values, False)
        self._become(_solved=solved, _pieces=pieces, _more_notes=tuple(state["notes"]))

    def __copy__(self: S) -> S:
        return self

    def __deepcopy__(self: S, memo: object) -> S:
        return self

    def __setattr__(self, name: str, value: object) -> None:
        if hasattr(type(self), name):
            raise AttributeError(f"A {type(self).__name__} never changes, so {name} cannot be set. Make another.")
        super().__setattr__(name, value)

    def __eq__(self, other: object) -> bool:
        """Whether both have the same points and settings, to the last digit."""
        if not isinstance(other, Spline) or other._is_graph != self._is_graph:
            return NotImplemented
        own, theirs = self._defining_values(), other._defining_values()
        return own.keys() == theirs.keys() and all(
            np.array_equal(value, theirs[key]) if isinstance(value, np.ndarray) else value == theirs[key]
            for key, value in own.items()
        )

    def __hash__(self) -> int:
        return hash((self.method, self.domain, *self._points[0]))
