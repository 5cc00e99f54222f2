"""The GIL, Ctrl+C and the end of the process."""

import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import batten
import numpy as np
import pytest
from numpy.testing import assert_array_equal

WALK = np.cumsum(np.random.default_rng(1).normal(size=(3000, 2)), axis=0)


def run_python(script):
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)


def test_other_threads_run_while_it_works():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # Now a thread runs only when another lets go of the GIL.
    try:
        curve, t = batten.Curve(WALK), np.zeros(10_000)
        for work in (lambda: batten.Curve(WALK), lambda: curve(t), lambda: batten.Curve(WALK[:20]).simplify(1)):
            go, ran = threading.Event(), []
            thread = threading.Thread(target=lambda: ran.append(go.wait()))
            thread.start()
            go.set()
            assert any(work() is not None and ran for _ in range(10_000))
            thread.join()
    finally:
        sys.setswitchinterval(interval)


def test_threads_may_share_a_curve():
    curve = batten.Curve(WALK, "bspline")
    t = np.random.default_rng(2).uniform(*curve.domain, 10_000)
    with ThreadPoolExecutor(4) as pool:
        for values, length in pool.map(lambda _: (curve(t), curve.length), range(8)):
            assert_array_equal(values, curve(t))
            assert length == curve.length


# Each would take minutes. The signal comes from a timer, as a Python thread would prove less.
@pytest.mark.parametrize("work", [
    "batten.Curve(wave, 'gaussian')(np.zeros(50_000_000))",
    "batten.Curve(walk[:500] % 5).to_arcs(1e-7)",
    "batten.Curve(walk).to_arcs(1e-4)",
    "batten.Curve(walk, 'spiro').offset(50)",
])
def test_ctrl_c_ends_long_work(work):
    done = run_python(f"""
import batten, signal, numpy as np
wave = np.c_[np.arange(500), np.sin(np.arange(500) / 9)]
walk = np.cumsum(np.random.default_rng(1).normal(size=(300_000, 2)), axis=0)
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.1)
try:
    {work}
except KeyboardInterrupt:
    print(batten.Curve(wave).closed)
""")
    assert (done.returncode, done.stdout, done.stderr) == (0, "False\n", "")


def test_the_interpreter_may_end_while_a_daemon_thread_works():
    done = run_python("""
import batten, threading, time, numpy as np
walk = np.cumsum(np.random.default_rng(1).normal(size=(2000, 2)), axis=0)
def work(count):
    while True:
        batten.Curve(walk[:count], "akima")(walk).sum()
for count in (9, 9, 2000):
    threading.Thread(target=work, args=(count,), daemon=True).start()
time.sleep(0.05)
""")
    assert (done.returncode, done.stderr) == (0, "")


def test_it_needs_neither_qt_nor_scipy():
    done = run_python("""
import batten, sys
batten.Curve([(0, 0), (1, 1)]).offset(1)._repr_svg_()
print("scipy" in sys.modules, sys.platform == "linux" and "libQt" in open("/proc/self/maps").read())
""")
    assert done.stdout == "False False\n"
