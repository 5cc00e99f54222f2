"""Smooth curves through points.

>>> import batten
>>> curve = batten.Curve([(0, 0), (30, 40), (60, 0)], param="chordal", start="d1=1,0")
>>> curve(curve.t[1]).tolist()
[30.0, 40.0]
>>> f = batten.interpolate([0, 1, 3], [0, 2, 0])
>>> float(f(2))
1.75

`Curve` is a plane curve, and `interpolate` gives a `Function` y(x). Neither ever changes, so threads may share them.
Bad input raises ValueError. Indices count from 0, but messages count points and curves from 1, as the editor does.
"""

from collections.abc import Mapping
from types import MappingProxyType

from . import _core
from ._checks import BattenWarning
from ._curve import Curve, Curves
from ._function import Function, interpolate
from ._parts import circle, from_svg_path, intersect, join, kerf, rectangle, subtract, union

__version__: str = _core.VERSION

METHODS: Mapping[str, str] = MappingProxyType(_core.METHODS)
"""What each value of `method` does."""

PARAMETRIZATIONS: Mapping[str, str] = MappingProxyType(_core.PARAMETRIZATIONS)
"""What each value of `param` does."""

__all__ = [
    "METHODS",
    "PARAMETRIZATIONS",
    "BattenWarning",
    "Curve",
    "Curves",
    "Function",
    "circle",
    "from_svg_path",
    "interpolate",
    "intersect",
    "join",
    "kerf",
    "rectangle",
    "subtract",
    "union",
]

# Pickles name a class by its module, and the private ones may change.
BattenWarning.__module__ = Curve.__module__ = Curves.__module__ = Function.__module__ = __name__
