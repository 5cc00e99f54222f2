"""SciPy, SVG, pickles and the notebook's picture."""

import copy
import json
import math
import os
import pickle
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import batten
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import interpolate as scipy

POINTS = np.array([(0, 0), (20, 18), (45, 27), (70, 24), (95, 10), (110, -12), (118, -30), (119, -50)], float)
T = np.array([1, 2, 4, 5, 7, 8, 11, 12], float)
X, Y = POINTS.T
LOOP = np.r_[POINTS[:-1], POINTS[:1]]


def samples(spline):
    return np.linspace(*spline.domain, 211)


@pytest.mark.parametrize("method", batten.METHODS)
@pytest.mark.parametrize("form", ["to_ppoly", "to_bspline"])
def test_every_method_goes_to_scipy(method, form):
    curve = batten.Curve(POINTS, method)
    t = samples(curve)
    assert_allclose(getattr(curve, form)(1e-6)(t), curve(t), rtol=0, atol=1e-9 if curve.degree else 1e-6)


def test_a_function_goes_to_scipy_on_the_scale_of_its_y():
    f = batten.interpolate(X * 100, Y * 1e-4, "gaussian")
    assert_allclose(f.to_ppoly()(samples(f)), f(samples(f)), rtol=0, atol=1e-6 * np.ptp(f(samples(f))))
    cubic = batten.interpolate(X, Y).to_bspline()
    assert (cubic.k, cubic.c.shape) == (3, (10,))


def test_a_loop_is_periodic_in_scipy():
    curve = batten.Curve(POINTS, closed=True)
    t = samples(curve) * 3 - 20
    assert_allclose([curve.to_ppoly()(t), curve.to_bspline()(t)], [curve(t)] * 2, atol=1e-10)


def scipy_splines(values):
    yield scipy.CubicSpline(T, values)
    yield scipy.Akima1DInterpolator(T, values)
    yield scipy.BPoly.from_power_basis(scipy.PchipInterpolator(T, values))
    yield from (scipy.make_interp_spline(T, values, degree) for degree in (1, 2, 3, 5, 7))
    yield scipy.BSpline([0, 1, 2, 3, 4, 4, 4, 5, 6, 7, 8, 9, 10], values, 4)


@pytest.mark.parametrize("kind, values", [(batten.Curve, POINTS), (batten.Function, Y)])
def test_scipys_splines_come_and_go_exactly(kind, values):
    for spline in scipy_splines(values):
        taken = kind.from_scipy(spline)
        t = samples(taken)[:-1]
        assert taken.method is None and not taken.closed
        for same in (taken, taken.to_ppoly(), taken.to_bspline(), pickle.loads(pickle.dumps(taken))):
            for nu in range(2):
                assert_allclose(same(t, nu), spline(t, nu), rtol=0, atol=1e-9)


def test_a_spline_from_scipy_is_measured_and_shaped():
    peer = scipy.CubicSpline(T, LOOP, bc_type="periodic")
    taken, own = batten.Curve.from_scipy(peer), batten.Curve(LOOP[:-1], t=T, closed=True)
    assert taken.closed and taken.curvature_jumps == 0
    assert_allclose(taken.points, LOOP[:-1], atol=1e-12)
    assert_array_equal(taken.t, T[:-1])
    assert (taken.area, taken.offset(3).area) == pytest.approx((own.area, own.offset(3).area), rel=1e-6)
    assert_allclose(taken.fair(2).points, own.fair(2).points, atol=1e-6)
    assert len(taken.to_bspline().t) == len(T) + 6
    assert not batten.Curve.from_scipy(peer, closed=False).closed

    wave = batten.Function.from_scipy(scipy.CubicSpline(T, LOOP[:, 1], bc_type="periodic"))
    assert wave.closed and wave.simplify(1e-9).closed
    assert_allclose(wave.simplify(1e-9)([-30, 3, 40]), peer([-30, 3, 40])[:, 1], atol=1e-8)


def test_fitpacks_splines_are_taken():
    tck, _ = scipy.splprep(LOOP.T.copy(), per=True, s=5)
    curve = batten.Curve.from_scipy(tck)
    assert curve.closed
    assert_allclose(curve(samples(curve)).T, scipy.splev(samples(curve), tck), atol=1e-10)
    for spline in (scipy.splrep(X, Y), scipy.PPoly.from_spline(scipy.splrep(X, Y)), scipy.UnivariateSpline(X, Y, s=0)):
        assert_allclose(batten.Function.from_scipy(spline)(X), Y, atol=1e-11)


@pytest.mark.parametrize("spline, cause", [
    (scipy.PPoly([[1, 1], [0, 5]], [0, 1, 2]), "jumps at 1"),
    (scipy.PPoly([[1, 1]], [0, 1, 2]), "degree"),
    (scipy.PPoly([[1], [np.nan]], [0, 1]), "limit"),
    (scipy.PPoly([[1], [0]], [1, 0]), "increase"),
    (scipy.CubicSpline(T, POINTS), "shape"),
    ("spline", "PPoly"),
])
def test_what_is_no_function_is_refused(spline, cause):
    with pytest.raises(ValueError, match=cause):
        batten.Function.from_scipy(spline)


def test_path_data_is_exact_both_ways():
    d = "M 0,0 L 10,0 A 5 5 0 0 1 10,10 C 7,13 3,7 0,10 Z"
    curve, = batten.from_svg_path(d)
    assert curve.closed and curve.bounds[2] == pytest.approx(15)
    assert curve.to_svg_path() == d
    square, bow = batten.from_svg_path("m1 1h2v2h-2zM0 0q1 2 2 0")
    assert square.area == pytest.approx(4)
    assert bow.bounds == pytest.approx((0, 0, 2, 1))
    spiro = batten.Curve(POINTS, "spiro")
    assert batten.from_svg_path(spiro.to_svg_path(1e-6))[0].length == pytest.approx(spiro.length, abs=1e-5)
    assert batten.from_svg_path("") == ()
    with pytest.raises(ValueError, match="a number at character 10, but found 'é'"):
        batten.from_svg_path("M0 0 L 1 é")


@pytest.mark.parametrize("units, millimetres", [("in", 25.4), ("m", 1000)])
def test_an_svg_file_has_the_real_size_and_place(tmp_path, units, millimetres):
    part = batten.subtract(batten.rectangle((1, 2), (3, 4)), [batten.circle((2, 3), 0.25), batten.circle((4, 6), 1)])
    (tmp_path / "part.svg").write_text(part.to_svg(units))
    info = json.loads(subprocess.check_output([os.environ["BATTEN_CLI"], "info", "--json", tmp_path / "part.svg"]))
    assert info["units"] == "mm"
    for read, curve in zip(info["curves"], part, strict=True):
        assert_allclose(read["bounds"], np.multiply(curve.bounds, millimetres))
        assert_allclose(read["area"], curve.area * millimetres**2)


def varied_curves():
    yield from (batten.Curve(POINTS, method) for method in batten.METHODS)
    yield batten.Curve([(0, 0), (10, 0), (0, 1), (10, 3), (9, -4)], "spiro")
    yield batten.Curve(POINTS, "bspline", degree=5, start=["d1=0.1,0.3", "d2=0,0"], end="angle=10", param="foley")
    yield batten.Curve(LOOP[:-1], t=T, closed=True, corners=[2], bulges={4: 0.2})
    yield batten.Curve(POINTS).offset(3)[0]
    yield batten.interpolate(X, Y, start="d1=2")
    yield batten.interpolate(X, Y, "smoothing", smoothing=7)


def test_a_pickle_gives_the_same_bits():
    curves = list(varied_curves())
    assert len(set(curves)) == len(curves)
    for curve in curves:
        for protocol in (2, pickle.HIGHEST_PROTOCOL):
            back = pickle.loads(pickle.dumps(curve, protocol))
            assert back == curve == copy.deepcopy(curve) and hash(back) == hash(curve)
            assert_array_equal(back(samples(curve)), curve(samples(curve)))
    part = batten.Curves(curves[:2])
    assert type(pickle.loads(pickle.dumps(part))) is batten.Curves and pickle.loads(pickle.dumps(part)) == part


def test_a_pickle_of_version_1_still_loads():
    part, f, taken = pickle.loads((Path(__file__).parents[1] / "data" / "version-1.pickle").read_bytes())
    assert part.area == pytest.approx(600 - 4 * math.pi)
    assert (f(2), taken(2)) == pytest.approx((1.75, 1.75))


@pytest.mark.parametrize("shown", [
    batten.Curve(POINTS + 1e9),
    batten.Curve([(0, 0), (0, 1)]),
    batten.interpolate([0, 1], [2, 2]),
    batten.interpolate(np.arange(50_000), np.sin(np.arange(50_000) / 999)),
    batten.Curves([batten.circle((0, 0), 1), batten.rectangle((0, 0), (9, 1))]),
], ids=repr)
def test_a_notebook_gets_a_small_picture_that_holds_the_curve(shown):
    text = shown._repr_svg_()
    svg = ElementTree.fromstring(text)
    corners = np.array([pair.split(",") for pair in svg[0].get("d").replace("M", " ").split()], float)
    assert len(text) < 300_000
    assert (corners > 0).all() and (corners < (float(svg.get("width")), float(svg.get("height")))).all()
    assert np.ptp(corners, axis=0).max() >= 280


def test_ringing_that_dies_away_is_no_jump():
    x, y = np.linspace(0, 10, 1000), np.arange(1000) == 0
    for spline in (scipy.CubicSpline(x, y), batten.interpolate(x, y).to_bspline()):
        assert_allclose(batten.Function.from_scipy(spline)(x), y, atol=1e-13)


def test_a_spline_from_scipy_keeps_its_t_and_degree_when_mapped():
    spline = scipy.make_interp_spline(T, POINTS, 5)
    curve, t = batten.Curve.from_scipy(spline.tck), np.linspace(1, 12, 50)
    assert_allclose(curve.transform(rotate=90, translate=(1, 0))(t), spline(t)[:, ::-1] * (-1, 1) + (1, 0), atol=1e-10)
    assert_allclose(curve.reverse()(t), spline(t[::-1]), atol=1e-10)
    assert curve.reverse().degree == 5
    with pytest.raises(ValueError, match="Resample"):
        curve.fair(1)
    line = batten.Curve.from_scipy(scipy.make_interp_spline([0, 1], [(0, 0), (3, 7)], 1).tck)
    assert line(1).tolist() == [3, 7]
