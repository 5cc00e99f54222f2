"""Values and measures, against closed forms, SciPy and batten-cli."""

import io
import json
import math
import os
import subprocess

import batten
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import interpolate as scipy

ARCH = np.array([(0, 0), (20, 18), (45, 27), (70, 24), (95, 10), (110, -12), (118, -30)], float)
RING = np.array([(math.cos(a) * 30, math.sin(a) * 20) for a in np.linspace(0, 2 * math.pi, 9)[:-1]])


def run_cli(points, *arguments):
    table = "".join(f"{x!r} {y!r}\n" for x, y in points.tolist())
    command = [os.environ["BATTEN_CLI"], arguments[0], "-", *arguments[1:]]
    return subprocess.run(command, input=table, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("seed", range(3))
def test_a_cubic_is_scipys(seed):
    random = np.random.default_rng(seed)
    points = np.cumsum(random.normal(size=(40, 2)), axis=0)
    t = np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))]
    curve = batten.Curve(points, method="cubic", param="chordal", closed=False, start="d1=1,0")
    peer = scipy.CubicSpline(t, points, bc_type=((1, [1, 0]), (2, [0, 0])))
    assert_allclose(curve.t, t, rtol=1e-14)
    at = random.uniform(-1, t[-1] + 1, 5000)
    for order in (at, np.sort(at)):
        for nu in range(5):
            assert_allclose(curve(order, nu), peer(order, nu), atol=1e-8)


@pytest.mark.parametrize("method", batten.METHODS)
@pytest.mark.parametrize("closed", [False, True])
@pytest.mark.filterwarnings("ignore:.*is not closed")
def test_every_method_agrees_with_the_command_line(method, closed):
    points = RING if closed else ARCH
    options = ["--method", method] + ["--closed"] * closed
    curve = batten.Curve(points, method, closed=closed)
    rows = np.loadtxt(io.StringIO(run_cli(points, "sample", "--count", "20", *options)), delimiter=",", skiprows=1)
    assert curve.domain == (rows[0, 0], rows[-1, 0])
    assert_allclose(curve(rows[:, 0]), rows[:, 1:], atol=1e-11)
    info = json.loads(run_cli(points, "info", "--json", *options))["curves"][0]
    for key in ("method", "closed", "length", "bounds", "area", "max_curvature", "max_curvature_t", "max_curvature_at",
                "bending_energy", "elastic_energy", "curvature_variation", "curvature_jumps", "max_distance",
                "smoothing"):
        assert getattr(curve, key) == pytest.approx(info[key], rel=1e-12), key
    assert curve.min_radius == pytest.approx(info["min_radius"] or math.inf)
    assert (len(curve.inflections), len(curve.self_intersections)) == (info["inflections"], info["self_intersections"])


@pytest.mark.parametrize("param", sorted(set(batten.PARAMETRIZATIONS) - {"given"}))
def test_the_points_are_at_their_own_t(param):
    curve = batten.Curve(ARCH, param=param)
    assert curve.param == param
    assert_allclose(curve(curve.t), ARCH, atol=1e-13)


def test_a_repeated_point_shares_its_t_and_is_noted():
    curve = batten.Curve([(0, 0), (1, 0), (1, 0), (1, 1), (0, 0)], closed=True, param="uniform")
    assert curve.t.tolist() == [0, 1, 1, 2, 3]
    assert len(curve.notes) == 2


def test_given_t_may_say_when_a_loop_returns():
    curve = batten.Curve(RING, t=np.arange(9) * 2 + 5, closed=True)
    peer = scipy.CubicSpline(np.arange(9) * 2 + 5, np.r_[RING, RING[:1]], bc_type="periodic")
    t = np.linspace(-40, 60, 77)
    assert curve.domain == (5, 21)
    assert_allclose(curve(t), peer(t), atol=1e-12)


def test_end_conditions_come_as_words_lists_or_dicts():
    spelled = batten.Curve(ARCH, "bspline", degree=5, start=["d1=3,0", "d2=0,0.5"], end="angle=-90")
    assert spelled == batten.Curve(ARCH, "bspline", degree=5, start={"d1": (3, 0), "d2": [0, 0.5]}, end={"angle": -90})
    assert_allclose([spelled(0, 1), spelled(0, 2)], [(3, 0), (0, 0.5)], atol=1e-12)
    assert spelled.degree == 5


def test_the_result_has_the_shape_of_t():
    curve, f = batten.Curve(ARCH), batten.interpolate(*ARCH.T)
    for shape in ((), (0,), (3,), (2, 0, 3), (2, 3, 4)):
        t = np.full(shape, 1.5)
        assert curve(t).shape == shape + (2,)
        assert {np.shape(each(t)) for each in (f, curve.curvature, curve.length_at, curve.t_at)} == {shape}
    assert isinstance(f(2), float)


def test_a_circle_has_its_known_measures():
    circle = batten.circle((1, 2), 3)
    assert (circle.length, circle.area) == pytest.approx((6 * math.pi, 9 * math.pi), rel=1e-12)
    assert circle.bounds == pytest.approx((-2, -1, 4, 5))
    assert (circle.min_radius, circle.elastic_energy) == pytest.approx((3, 2 * math.pi / 3))
    assert_allclose(circle.curvature([0.1, 100]), 1 / 3)
    assert_allclose(circle.reverse().curvature(0.1), -1 / 3)
    assert_allclose(circle(circle.t_at([-1.5 * math.pi, 7.5 * math.pi])), [(1, -1), (1, 5)], atol=1e-12)


def test_crossings_and_inflections_are_where_they_are_said_to_be():
    curve = batten.Curve([(0, 0), (4, 3), (2, 5), (1, 3), (5, 0), (8, 2), (10, 0)])
    (first, later), = curve.self_intersections
    assert first < later
    assert_allclose(curve(first), curve(later), atol=1e-9)
    assert len(curve.inflections) > 0
    assert (curve.curvature(curve.inflections - 1e-4) * curve.curvature(curve.inflections + 1e-4) < 0).all()


def test_even_t_is_even_along_the_curve():
    curve = batten.Curve(ARCH, param="uniform")
    t = curve.even_t(11)
    assert (t[0], t[-1]) == curve.domain
    for a, b in zip(t, t[1:]):
        polyline = curve(np.linspace(a, b, 4001))
        assert np.hypot(*np.diff(polyline, axis=0).T).sum() == pytest.approx(curve.length / 10, rel=1e-8)
    assert_allclose(curve.length_at(curve.even_t(spacing=50)), [0, 50, 100, 150, curve.length], atol=1e-11)
    assert len(batten.rectangle((0, 0), (3, 2)).even_t(spacing=0.1)) == 101


@pytest.mark.parametrize("keywords, peer", [
    ({}, lambda x, y: scipy.CubicSpline(x, y, bc_type="natural")),
    ({"start": "not-a-knot", "end": "d1=0.5"}, lambda x, y: scipy.CubicSpline(x, y, bc_type=("not-a-knot", (1, 0.5)))),
    ({"closed": True}, lambda x, y: scipy.CubicSpline(x, y, bc_type="periodic")),
    ({"method": "pchip"}, scipy.PchipInterpolator),
    ({"method": "bspline", "degree": 5}, lambda x, y: scipy.make_interp_spline(x, y, 5)),
    ({"method": "smoothing", "smoothing": 0.3}, lambda x, y: scipy.make_smoothing_spline(x, y, lam=0.3)),
])
def test_a_function_is_scipys(keywords, peer):
    random = np.random.default_rng(4)
    x, y = np.cumsum(random.uniform(0.5, 2, 15)), random.normal(size=15)
    y[-1] = y[0]
    f, wanted = batten.interpolate(x, y, **keywords), peer(x, y)
    at = np.linspace(x[0] - 0.5, x[-1] + 0.5, 99)
    for nu in range(3):
        assert_allclose(f(at, nu), wanted(at, nu), atol=1e-9)
    for a, b in ((x[0], x[-1]), (7.3, 2.1), (-1, 23)):
        assert f.integral(a, b) == pytest.approx(wanted.integrate(a, b), rel=1e-9)
    assert_array_equal([f.x, f.y], [x, y])


def test_a_function_knows_its_zeros_and_extrema():
    x = np.array([-2, -1.4, 0.3, 2.1, 2.5, 3])
    f = batten.interpolate(x, x**3 - 3 * x, start="not-a-knot", end="not-a-knot")
    assert_allclose(f.zeros, [-math.sqrt(3), 0, math.sqrt(3)], atol=1e-12)
    assert_allclose([f.minima, f.maxima], [[1], [-1]], atol=1e-9)
    assert (f.integral(), f.rms_residual) == pytest.approx((8.75, 0))


def test_a_function_keeps_its_own_copy_of_the_points():
    x, y = np.arange(4.0), np.array([0.0, 1, 0, 1])
    f = batten.interpolate(x, y)
    x[:] = y[:] = 0
    assert (f(1), f.y[1], f.integral()) == pytest.approx((1, 1, 1.5))
