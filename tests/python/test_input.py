"""Any array is taken, and anything else is refused with its cause."""

import gc
import itertools
import pickle
import warnings

import batten
import numpy as np
import pytest
from numpy.testing import assert_array_equal

POINTS = np.array([(0, 0), (2, 3), (5, 4), (9, 1), (12, 2)], float)
CURVE = batten.Curve(POINTS)


def disguises(array):
    yield from (array.astype(kind) for kind in ("u1", "i2", ">i8", "f2", "f4", ">f8", "g", complex, object, "U5"))
    yield array.tolist()
    yield (value for value in array)
    yield np.asfortranarray(array)
    yield array[::-1].copy()[::-1]
    yield np.repeat(array, 3, axis=0)[::3]
    yield np.ma.masked_array(array)
    yield np.frombuffer(b" " + array.tobytes(), offset=1).reshape(array.shape)


def test_any_dtype_and_stride_gives_the_same():
    records = np.rec.fromarrays(POINTS.T, names="x,y")
    for points in (*disguises(POINTS), records, zip(*POINTS.T), dict(POINTS.tolist()).items()):
        assert batten.Curve(points) == CURVE
    t = np.array([3.0, 0, 1])
    for same in disguises(t):
        assert_array_equal(CURVE(same), CURVE(t))
    for x, y in zip(disguises(POINTS[:, 0]), disguises(POINTS[:, 1])):
        assert batten.interpolate(x, y)(4) == batten.interpolate(*POINTS.T)(4)
    assert_array_equal(CURVE(np.broadcast_to(1, (2, 2))), CURVE([[1, 1], [1, 1]]))


@pytest.mark.parametrize("method", batten.METHODS)
def test_what_is_no_number_gives_nan(method):
    curve = batten.Curve(POINTS, method)
    t = np.ma.masked_equal([np.nan, np.inf, -np.inf, 7, 1], 7)
    for each in (curve, curve.curvature, curve.length_at, curve.t_at):
        assert np.isnan(each(t)[:4]).all() and np.isfinite(each(t)[4]).all()
        assert len(each([-1e308, 1e308, 1e20, 5e-324])) == 4
    assert np.isfinite(curve(1, 20)).all()


@pytest.mark.parametrize("points, keywords, cause", [
    ([], {}, "at least two points"),
    ([(1, 1), (1, 1)], {}, "all coincide"),
    ([(0, 0), (1,)], {}, "differ in length"),
    (POINTS.T, {}, r"np\.c_\[x, y\]"),
    (None, {}, "None"),
    ([(0, 0), (1, "one")], {}, "must hold numbers"),
    ([(0, 0), (1, 10**400)], {}, "must hold numbers"),
    ([(0, 0), (1, 1j)], {}, "complex"),
    (POINTS.astype("m8[s]"), {}, "times"),
    ([(0, 0), (1, np.nan)], {}, "point 2"),
    (np.ma.masked_equal(POINTS, 4), {}, "point 3"),
    (POINTS, {"method": "cubik"}, "no method 'cubik'. Choose from cubic, "),
    (POINTS, {"method": 3}, "must be a string"),
    (POINTS, {"param": "\udc80"}, "no parametrization"),
    (POINTS, {"param": "given"}, "a value of t for each point"),
    (POINTS, {"t": [0, 1]}, "each of the 5 points"),
    (POINTS, {"t": [0, 1, 1, 2, 3]}, "point 3"),
    (POINTS, {"t": range(5), "param": "chordal"}, "param cannot"),
    (POINTS, {"closed": "no"}, "True or False"),
    (POINTS, {"start": "d1=1"}, "start: 'd1=1' needs two numbers"),
    (POINTS, {"end": (1, 0)}, "end must be an end condition"),
    (POINTS, {"method": "bspline", "degree": 2.5}, "degree must be a whole number from 1 to 9"),
    (POINTS, {"method": "bspline", "degree": 10**30}, "degree must be"),
    (POINTS, {"method": "gaussian", "sigma": np.nan}, "sigma must be"),
    (POINTS, {"corners": [5]}, "from -5 to 4"),
    (POINTS, {"corners": POINTS[:, 0] > 3}, "flatnonzero"),
    (POINTS, {"bulges": {4: 1}}, "from -4 to 3"),
    ([(0, 0), (0, 0), (1, 1)], {"bulges": {0: 1}}, "ends where it starts"),
    (POINTS, {"bulges": {0: 1e9}}, "limit"),
])
def test_bad_input_names_its_cause(points, keywords, cause):
    with pytest.raises(ValueError, match=cause):
        batten.Curve(points, **keywords)


@pytest.mark.parametrize("x, y, keywords, cause", [
    ([0, 2, 1], [0, 1, 2], {}, "point 3"),
    ([0, 1, 2], [0, np.inf, 2], {}, "point 2"),
    ([0, 1], [0, 1, 2], {}, "x has 2 values, but y has 3"),
    ([0], [0], {}, "at least two"),
    ([0, 1], [[0, 1], [1, 2]], {}, "one row"),
    ([0, 1, 2], [0, 1, 2], {"closed": True}, "periodic"),
    ([0, 1, 2], [0, 1, 0], {"method": "least-squares", "closed": True}, "periodic"),
    ([0, 1, 2], [0, 1, 2], {"method": "spiro"}, "function"),
])
def test_a_bad_function_is_refused_at_once(x, y, keywords, cause):
    with pytest.raises(ValueError, match=cause):
        batten.interpolate(x, y, **keywords)


@pytest.mark.parametrize("keywords", [
    {"degree": 5}, {"method": "linear", "start": "natural"}, {"method": "hobby", "param": "uniform"},
    {"closed": True, "end": "angle=0"}, {"method": "pchip", "corners": [2]},
    {"start": "curvature=1"}, {"method": "hobby", "end": "d2=1,0"}, {"method": "least-squares", "closed": True},
])
def test_an_idle_keyword_warns_at_the_callers_line(keywords):
    with pytest.warns(batten.BattenWarning, match=list(keywords)[-1]) as caught:
        batten.Curve(POINTS, **keywords)
    assert [warning.filename for warning in caught] == [__file__]


def test_a_strip_without_a_solution_warns():
    with pytest.warns(batten.BattenWarning, match="Hobby"):
        batten.Curve([(0, 0), (10, 0), (0, 0.5), (10, 1)], "elastica")


def test_no_argument_does_worse_than_raise_value_error():
    odd = [None, -1, 0, 1.5, 10**30, -1e300, 1e-300, np.nan, np.inf, "x", (), (1, 2), [[1, 2]], {1: 2}, object(), CURVE]
    loop, f = batten.Curve(POINTS, closed=True), batten.interpolate(*POINTS.T)
    calls = [getattr(curve, name) for curve in (CURVE, loop) for name in (
        "__call__", "curvature", "length_at", "t_at", "even_t", "fair", "simplify", "resample", "to_control", "to_arcs",
        "offset", "fillet", "to_svg_path", "to_svg", "to_ppoly", "to_bspline")]
    calls += [f, f.integral, f.simplify, batten.Curve, batten.Curves, batten.Curve.from_scipy, batten.from_svg_path]
    calls += [lambda value, name=name: batten.Curve(POINTS, "bspline", **{name: value})
              for name in ("param", "t", "closed", "start", "degree", "sigma", "corners", "bulges")]
    calls += [lambda value, name=name: CURVE.transform(**{name: value}) for name in ("scale", "rotate", "translate")]
    calls += [lambda value: CURVE.fair(1, only=value), lambda value: CURVE.even_t(spacing=value),
              lambda value: CURVE.resample(spacing=value), lambda value: batten.kerf(loop, value)]
    pairs = [CURVE, CURVE.mirror, CURVE.ease, f.integral, batten.circle, batten.rectangle, batten.union, batten.join]
    refused = 0
    warnings.simplefilter("ignore", batten.BattenWarning)
    for call, *arguments in (*itertools.product(calls, odd), *itertools.product(pairs, odd, odd)):
        try:
            call(*arguments)
        except ValueError:
            refused += 1
    assert refused > 2000


def test_what_a_curve_hands_out_outlives_it_and_cannot_change_it():
    given = POINTS.copy()
    curve = batten.Curve(given)
    given[:] = 0
    points, t, t_at, peer = curve.points, curve.t, curve.t_at, curve.to_ppoly()
    with pytest.raises(ValueError):
        points[0] = 1
    for name in ("points", "closed", "bounds"):
        with pytest.raises(AttributeError):
            setattr(curve, name, None)
    curve.__init__([(0, 0), (1, 1)])
    assert curve.length == pytest.approx(2**0.5)
    del curve
    gc.collect()
    assert_array_equal(points, POINTS)
    assert_array_equal(peer(t[:-1]), POINTS[:-1])
    assert t_at(0) == 0


def test_a_tampered_pickle_is_refused():
    for change in ({"joints": {99: (True, None, None)}}, {"bulges": {99: 0.0}}, {"t": np.zeros(2), "param": "given"},
                   {"points": np.zeros(1)}, {"version": 2}):
        with pytest.raises(ValueError):
            pickle.loads(pickle.dumps(CURVE)).__setstate__(CURVE.__getstate__() | change)
