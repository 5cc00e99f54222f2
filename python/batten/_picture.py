"""The picture that a notebook shows."""

from collections.abc import Sequence

import numpy as np

from ._checks import Array
from ._spline import Spline

_WIDTH, _HEIGHT, _MARGIN = 440, 280, 24
_MOST_SAMPLES = 20_000
_MOST_DOTS = 200


def _samples(spline: Spline, most: int) -> Array:
    """Along the spline, with each break among them if there is room, as those may be corners."""
    spans = len(spline.breaks) - 1
    count = spans * min(max(400 // spans, 16), most // spans) or most
    t = np.interp(np.linspace(0, spans, count + 1), np.arange(spans + 1), spline.breaks)
    return spline._solved.evaluate(t, 0, False)


def picture_of(splines: Sequence[Spline]) -> str | None:
    """An SVG, on which graphs are stretched to fill it. Its colours suit a light page and a dark one."""
    if not splines:
        return None
    lines = [_samples(spline, max(_MOST_SAMPLES // len(splines), 16)) for spline in splines]
    points = np.concatenate([spline._points for spline in splines])
    dots = points if len(points) <= _MOST_DOTS else points[:0]
    everything = np.concatenate([*lines, dots])
    low, high = everything.min(axis=0), everything.max(axis=0)
    room = np.array([_WIDTH, _HEIGHT])
    shares = (high - low) / room
    scale = 1 / np.where(shares > 0, shares, 1) if splines[0]._is_graph else 1 / (shares.max() or 1)
    width, height = np.maximum((high - low) * scale, (200, 0)) + 2 * _MARGIN

    def on_page(places: Array) -> list[list[float]]:
        pixels: Array = (places - (low[0], high[1])) * scale * (1, -1) + _MARGIN
        return pixels.round(1).tolist()  # type: ignore[no-any-return]

    paths = "".join("M" + " ".join(f"{x},{y}" for x, y in on_page(line)) for line in lines)
    circles = "".join(f'<circle cx="{x}" cy="{y}" r="2.5"/>' for x, y in on_page(dots))
    shown = np.where(np.abs([low, high]) < 1e-9 * (high - low), 0, [low, high])
    caption = f"x {shown[0, 0]:.5g} to {shown[1, 0]:.5g}, y {shown[0, 1]:.5g} to {shown[1, 1]:.5g}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{max(width, 6.5 * len(caption) + _MARGIN):.0f}" '
        f'height="{height:.0f}"><path d="{paths}" fill="none" stroke="#2f7fe0" stroke-width="1.5" '
        f'stroke-linejoin="round"/><g fill="#e8833a">{circles}</g><text x="{_MARGIN}" y="{height - 5:.0f}" '
        f'font-family="sans-serif" font-size="11" fill="#808080">{caption}</text></svg>'
    )
