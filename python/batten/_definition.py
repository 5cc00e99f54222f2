"""From the keywords of Curve and interpolate to a solved curve."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TypeAlias

import numpy as np

from . import _checks as checks
from . import _core
from ._checks import Array, PointLike

EndConditions: TypeAlias = str | Iterable[str] | Mapping[str, float | PointLike]


def _spellings(conditions: object, name: str) -> list[str]:
    if conditions is None:
        return []
    if isinstance(conditions, Mapping):
        return [
            f"{checks.word(key, name)}={','.join(map(repr, checks.numbers(value, name).ravel().tolist()))}"
            for key, value in conditions.items()
        ]
    listed = list(conditions) if isinstance(conditions, Iterable) and not isinstance(conditions, str) else [conditions]
    if not all(isinstance(condition, str) for condition in listed):
        raise ValueError(f"{name} must be an end condition such as 'd1=1,0', 'angle=90' or {{'d1': (1, 0)}}.")
    return [checks.word(condition, name) for condition in listed]


def _bulges(bulges: object, points: Array, closed: bool) -> dict[int, float]:
    if bulges is None:
        return {}
    if not isinstance(bulges, Mapping):
        raise ValueError("bulges must be a dict, from the index of a span to its bulge.")
    has_closing_span = closed and not np.array_equal(points[:1], points[-1:])
    spans = max(len(points) - (0 if has_closing_span else 1), 0)
    by_span = {checks.index(span, "bulges", spans): checks.number(bulge, "A bulge") for span, bulge in bulges.items()}
    for span, bulge in by_span.items():
        if bulge != 0 and np.array_equal(points[span], points[(span + 1) % len(points)]):
            raise ValueError(f"The arc from point {span + 1} ends where it starts. A whole circle needs two.")
    return by_span


def _parameters(t: object, count: int, closed: bool) -> tuple[Array, float | None]:
    """A value for each point, and the step that closes a loop."""
    if t is None:
        return np.empty(0), None
    values = checks.row(t, "t")
    if closed and count > 0 and len(values) == count + 1:
        return values[:-1], checks.positive(values[-1] - values[-2], "The last step of t")
    if len(values) != count:
        raise ValueError(f"t must have a value for each of the {count} points, but has {len(values)}.")
    return values, None


def _warn_of_idle_keywords(definition: _core.Definition, given: Mapping[str, object]) -> None:
    method = definition["method"]
    taken = _core.keywords_of(method)
    for keyword, value in given.items():
        if value is None:
            continue
        if keyword not in taken and not (keyword == "corners" and definition["bulges"]):
            checks.warn(f"The method {method} ignores {keyword}.")
        elif keyword in ("start", "end") and definition["closed"]:
            checks.warn(f"A closed curve has no ends, so {keyword} has no effect.")


def define(
    points: Array,
    method: object,
    closed: object,
    options: Mapping[str, object],
    *,
    usual_param: str,
    param: object = None,
    t: object = None,
    start: object = None,
    end: object = None,
    corners: object = None,
    bulges: object = None,
) -> _core.Definition:
    """A keyword that is None was not given. Warns of those that will have no effect."""
    count = len(points)
    is_closed = checks.flag(closed, "closed")
    parameters, closing_step = _parameters(t, count, is_closed)
    joints = [] if corners is None else checks.indices(corners, "corners", count)
    definition: _core.Definition = {
        "points": points,
        "t": parameters,
        "method": checks.word(method, "method"),
        "param": checks.word(param, "param") if param is not None else usual_param if t is None else "given",
        "closed": is_closed,
        "closing_step": closing_step,
        "start": _spellings(start, "start"),
        "end": _spellings(end, "end"),
        "options": {name: checks.number(value, name) for name, value in options.items() if value is not None},
        "joints": {corner: (False, None, None) for corner in joints},
        "bulges": _bulges(bulges, points, is_closed),
        "turns": {},
    }
    kind = definition["param"].strip().lower()
    if t is not None and kind != "given":
        raise ValueError(f"t gives each point its parameter, so param cannot be {kind!r:.40} as well.")
    given = {
        "param": param,
        "t": t,
        "start": definition["start"] or None,
        "end": definition["end"] or None,
        "corners": joints or None,
    }
    _warn_of_idle_keywords(definition, given | dict(options))
    return definition


def solve(definition: _core.Definition) -> _core.Solved:
    solved = _core.solve(definition, True)
    if solved.unsolved_spans():
        checks.warn(" ".join(solved.notes()))
    else:
        for note in solved.notes():
            if note.startswith("The method "):  # It ignores a condition, or cannot close.
                checks.warn(note)
    return solved
