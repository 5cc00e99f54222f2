"""Curves from curves."""

import math

import batten
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

ANGLES = np.linspace(0, 2 * math.pi, 121)[:-1]
OVAL = np.c_[60 * np.cos(ANGLES), 35 * np.sin(ANGLES)]
NOISY = OVAL + np.random.default_rng(1).normal(0, 0.05, OVAL.shape)


def distances(points, curve):
    """To a polyline that is fine enough for what is asked here."""
    line = curve(np.union1d(curve.even_t(3000), curve.breaks))
    starts, chords = line[:-1], np.diff(line, axis=0)
    ways = points[:, None] - starts
    shares = np.clip((ways * chords).sum(axis=2) / (chords**2).sum(axis=1), 0, 1)
    return np.linalg.norm(ways - shares[..., None] * chords, axis=2).min(axis=1)


def test_fair_moves_only_what_it_may():
    rough = batten.Curve(NOISY, closed=True)
    faired = rough.fair(0.2)
    assert np.hypot(*(faired.points - NOISY).T).max() <= 0.2 + 1e-12
    assert faired.curvature_variation < rough.curvature_variation / 100
    partly = rough.fair(0.2, only=[-1, 3, 4, 3])
    assert np.flatnonzero((partly.points != NOISY).any(axis=1)).tolist() == [3, 4, 119]
    assert rough.fair(0.2, only=[]) == rough


def test_a_bend_is_opened_or_a_warning_says_that_it_was_not():
    hairpin = batten.Curve([(0, 0), (20, 1), (40, 4), (50, 12), (40, 20), (20, 23), (0, 24)])
    assert hairpin.min_radius < 7 <= hairpin.ease(3, 7).min_radius
    with pytest.warns(batten.BattenWarning):
        assert hairpin.fair(0.01, smallest_radius=50).min_radius < 50


@pytest.mark.parametrize("operation", ["simplify", "to_control", "to_arcs"])
def test_a_fit_keeps_to_its_tolerance_with_fewer_points(operation):
    fit = getattr(batten.Curve(OVAL, closed=True), operation)(0.02)
    assert fit.closed and len(fit.points) < 30
    assert distances(OVAL, fit).max() <= 0.0201


def test_a_function_simplifies_in_y():
    x = np.linspace(0, 1000, 400)
    simple = batten.interpolate(x, 1e-3 * np.sin(x / 100)).simplify(1e-6)
    assert len(simple.x) < 40
    assert_allclose(simple(x), 1e-3 * np.sin(x / 100), rtol=0, atol=1e-6)


def test_resampled_points_are_even():
    curve = batten.Curve(OVAL[:50])
    assert_allclose(curve.resample(9).points, curve(curve.even_t(9)), atol=1e-9)
    assert len(curve.resample(spacing=curve.length / 20).points) == 21


def test_offsets_are_at_their_distance():
    plate = batten.rectangle((0, 0), (30, 20))
    assert plate.offset(2).area == pytest.approx(600 + 200 + 4 * math.pi)
    assert plate.offset(2, mitres=True).area == pytest.approx(34 * 24)
    oval = batten.Curve(OVAL, closed=True)
    inner, = oval.offset(-5, tolerance=1e-4)
    assert inner.area < oval.area
    assert_allclose(distances(inner(inner.even_t(50)), oval), 5, atol=3e-4)
    left, = batten.Curve([(0, 0), (10, 0)]).offset(1)
    assert_allclose(left.points, [(0, 1), (10, 1)])


def test_booleans_have_their_known_areas():
    plate, corner, hole = batten.rectangle((0, 0), (30, 20)), batten.circle((30, 20), 5), batten.circle((8, 8), 2)
    part = batten.subtract(plate, [corner, hole])
    assert sorted(part.holes) == [False, True]
    assert part.area == pytest.approx(600 - 25 * math.pi / 4 - 4 * math.pi)
    assert batten.union(plate, corner).area == pytest.approx(600 + 75 * math.pi / 4)
    assert len(batten.union([plate, corner])) == 1
    assert batten.intersect(plate, corner).area == pytest.approx(25 * math.pi / 4)
    assert batten.intersect(hole, corner) == ()
    assert batten.Curves([plate, corner]).area == pytest.approx(600 + 75 * math.pi / 4)
    assert batten.Curves().area == 0
    with pytest.raises(ValueError, match="Curve 2 of b is open"):
        batten.subtract(plate, [hole, batten.Curve(OVAL)])


def test_a_kerf_grows_outlines_and_cuts_holes_first():
    with pytest.warns(batten.BattenWarning, match="Curve 3: The hole at .* vanishes"):
        cut = batten.kerf([batten.circle((0, 0), 10), batten.circle((0, 0), 2), batten.circle((5, 0), 0.05)], 0.2)
    assert cut.holes == (True, False)
    assert [curve.min_radius for curve in cut] == pytest.approx([1.9, 10.1])


def test_fillets_round_what_has_room():
    assert batten.union(batten.rectangle((0, 0), (30, 20))).fillet(5).area == pytest.approx(600 - (4 - math.pi) * 25)
    with pytest.warns(batten.BattenWarning, match="No room"):
        batten.rectangle((0, 0), (30, 20)).fillet(25)


def test_loose_pieces_join_into_an_outline():
    bow = batten.Curve([(10, 0), (-10, 0)], bulges={0: 1})
    apart = batten.circle((50, 0), 1)
    disc, other = batten.join([bow, apart, batten.Curve([(10, 0), (-10, 0)], "linear"), bow])
    assert other is apart
    assert disc.area == pytest.approx(50 * math.pi)


def test_a_half_is_mirrored_into_a_whole():
    whole = batten.Curve([(0, 0), (5, 2), (6, 8), (0, 10)]).mirror((0, 0), (0, 1))
    assert whole.closed and len(whole.points) == 6
    assert whole.bounds[0] == pytest.approx(-whole.bounds[2])
    assert abs(whole(0, 1)[1]) < 1e-12


def test_a_transform_scales_then_turns_then_moves():
    curve = batten.Curve([(1, 0), (2, 1), (4, 0)], corners=[1])
    moved = curve.transform(scale=2, rotate=90, translate=(10, 0))
    assert_array_equal(moved.points, [(10, 2), (8, 4), (10, 8)])
    assert moved.length == pytest.approx(2 * curve.length) == pytest.approx(2 * (math.sqrt(2) + math.sqrt(5)))
    assert batten.circle((0, 0), 1).transform(scale=(3, -2)).area == pytest.approx(6 * math.pi, rel=1e-6)


@pytest.mark.parametrize("method", batten.METHODS)
@pytest.mark.parametrize("closed", [False, True])
@pytest.mark.filterwarnings("ignore:.*is not closed")
def test_every_method_keeps_its_shape_when_mapped_or_reversed(method, closed):
    curve = batten.Curve(OVAL[[0, 11, 30, 42, 66, 81, 100]], method, closed=closed)
    places = curve(curve.even_t(30))
    turned = (places * (3, 1)) @ np.array([[1, 1], [-1, 1]]) / math.sqrt(2)
    assert distances(turned, curve.transform(scale=(3, 1), rotate=45)).max() < 0.01
    back = curve.reverse()
    assert distances(places, back).max() < 0.01
    assert np.median(back.curvature(back.even_t(30))) <= 0 <= np.median(curve.curvature(curve.even_t(30)))
    assert back.method == method or method not in ("cubic", "spiro", "bspline", "control")
    assert curve.transform(scale=2, translate=(1, 1)).method == method


@pytest.mark.parametrize("method", ["linear", "pchip", "cubic"])
def test_a_simplified_function_holds_between_its_points(method):
    f = batten.interpolate(np.arange(1000), np.arange(1000) > 900, method)
    simple, x = f.simplify(1e-3), np.linspace(880, 920, 20_001)
    assert len(simple.x) < 200
    assert_allclose(simple(x), f(x), rtol=0, atol=1.05e-3)
    few = batten.interpolate([0, 1, 2], [0, 1, 0], method)
    assert few.simplify(1e-9) is few


def test_each_argument_of_union_is_a_region():
    discs = [batten.circle((0, 0), radius) for radius in (3, 10, 5, 1, 2)]
    assert batten.union(*discs).area == pytest.approx(100 * math.pi)
    assert batten.union(discs[:2]).area == pytest.approx(91 * math.pi)
    assert batten.union() == ()
    part = batten.Curves(discs)[:1] + [discs[1]]
    assert part.transform(scale=2).area == pytest.approx(4 * 91 * math.pi)


def test_a_ring_that_repeats_its_first_point_keeps_its_last_arc():
    ring = batten.Curve([(0, 0), (10, 0), (10, 10), (0, 0)], "linear", closed=True, bulges={-1: 1})
    assert ring.area == pytest.approx(50 + 25 * math.pi)
