"""Turns what people pass into what the library takes, or says what is wrong with it."""

import math
import operator
import os
import sys
import warnings
from collections.abc import Iterable, ItemsView, Iterator, KeysView, Sequence, ValuesView
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
Point: TypeAlias = tuple[float, float]
PointLike: TypeAlias = Sequence[float] | NDArray[Any]
PointsLike: TypeAlias = ArrayLike | Iterable[PointLike]


class BattenWarning(UserWarning):
    """A keyword had no effect, or a result falls short of what was asked for."""


def warn(message: str) -> None:
    """Points the warning at the first caller outside this package."""
    level = 1
    frame = sys._getframe()
    while frame.f_back and os.path.dirname(frame.f_code.co_filename) in _OWN_FOLDERS:
        frame = frame.f_back
        level += 1
    warnings.warn(message, BattenWarning, stacklevel=level)


_OWN_FOLDERS = {os.path.dirname(__file__), os.path.dirname(warnings.__file__)}  # The second has cached_property.


def place(point: Point) -> str:
    return f"({point[0]:.7g}, {point[1]:.7g})"


def numbers(values: object, name: str) -> Array:
    """Doubles in C order and the same shape. What is masked becomes NaN."""
    if isinstance(values, (Iterator, ItemsView, KeysView, ValuesView)):
        values = list(values)
    try:
        array = np.asanyarray(values)
    except ValueError:
        raise ValueError(f"The rows of {name} differ in length.") from None
    if array.dtype.names:
        return np.stack([numbers(array[field], name) for field in array.dtype.names], axis=-1)
    if array.dtype.kind in "mM":
        raise ValueError(f"{name} holds times, which have no one unit. Divide by one, as in (x - x[0]) / one_second.")
    if array.dtype.kind == "c":
        if array.imag.any():
            raise ValueError(f"{name} holds complex numbers. For points x + iy, pass np.c_[z.real, z.imag].")
        array = array.real
    if array.dtype.kind == "O" and any(value is None for value in array.flat):
        raise ValueError(f"{name} must hold numbers, but has None.")
    try:
        if isinstance(array, np.ma.MaskedArray):
            array = np.where(array.mask, np.nan, array.data)
        doubles = np.asarray(array, np.float64, order="C")
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must hold numbers: {error}.") from None
    return doubles if doubles.flags.aligned else doubles.copy()


def row(values: object, name: str) -> Array:
    array = numbers(values, name)
    if array.ndim != 1:
        raise ValueError(f"{name} must be one row of numbers, but has the shape {array.shape}.")
    return array


def points(values: object) -> Array:
    array = numbers(values, "points")
    if array.size == 0:
        return np.empty((0, 2))
    if array.ndim != 2 or array.shape[1] != 2:
        hint = " If those are x and y, pass np.c_[x, y]." if array.ndim == 2 and len(array) == 2 else ""
        raise ValueError(f"points must have the shape (n, 2), but has {array.shape}.{hint}")
    return array


def point(value: object, name: str) -> Point:
    array = numbers(value, name)
    if array.shape != (2,):
        raise ValueError(f"{name} must be two numbers, (x, y).")
    return number(array[0], name), number(array[1], name)


def number(value: object, name: str) -> float:
    array = numbers(value, name)
    if array.ndim != 0 or not math.isfinite(array) or abs(array) > 1e100:
        raise ValueError(f"{name} must be a number within the limit of 1e100.")
    return float(array)


def positive(value: object, name: str) -> float:
    result = number(value, name)
    if result <= 0:
        raise ValueError(f"{name} must be more than 0, but is {result:g}.")
    return result


def positive_or_none(value: object, name: str) -> float | None:
    return None if value is None else positive(value, name)


def whole(value: Any, name: str, lowest: int, highest: int) -> int:
    try:
        if lowest <= operator.index(value) <= highest:
            return operator.index(value)
    except TypeError:
        pass
    raise ValueError(f"{name} must be a whole number from {lowest:,} to {highest:,}, but is {value!r:.40}.")


def flag(value: object, name: str) -> bool:
    if not isinstance(value, (int, np.integer, np.bool_)):
        raise ValueError(f"{name} must be True or False, but is {value!r:.40}.")
    return bool(value)


def word(value: object, name: str) -> str:
    if not isinstance(value, str):
        raise ValueError(f"{name} must be a string, but is {value!r:.40}.")
    return value.encode(errors="replace").decode()


def index(value: object, name: str, count: int) -> int:
    """One among `count`. A negative one counts from the end."""
    if isinstance(value, (bool, np.bool_)):
        raise ValueError(f"{name} takes indices. For a mask, pass np.flatnonzero(mask).")
    if count == 0:
        raise ValueError(f"{name} names a point, but there are none.")
    return whole(value, f"An index in {name}", -count, count - 1) % count


def indices(values: object, name: str, count: int) -> list[int]:
    """In order, and each once."""
    listed = values.tolist() if isinstance(values, np.ndarray) else values
    return sorted({index(value, name, count) for value in (listed if isinstance(listed, Iterable) else [listed])})


def frozen(values: ArrayLike) -> Array:
    """For an attribute that is kept, so that nobody can change it for the next reader."""
    array = np.asarray(values, np.float64)
    array.flags.writeable = False
    return array
