#!/usr/bin/python3
"""Times whole processes: batten-cli, SciPy scripts beside it and, given a display and xdotool, the editor's start.

Usage: programs.py BIN_FOLDER
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SHEET = '<svg xmlns="http://www.w3.org/2000/svg" width="4000mm" height="2500mm" viewBox="0 0 4000 2500">'
CIRCLE = '<circle cx="{}" cy="{}" r="3" fill="none" stroke="black"/>\n'

MAKE_TABLE = """
import sys, numpy as np
random = np.random.default_rng(1)
heading = np.cumsum(random.normal(0, 0.9, 1_000_000))
steps = np.c_[np.cos(heading), np.sin(heading)] * random.uniform(3, 30, (len(heading), 1))
np.savetxt(sys.argv[1], np.cumsum(steps, axis=0), fmt="%.6f", delimiter=",")
"""

PEER = """
import sys, numpy as np
from scipy.interpolate import CubicSpline
points = np.loadtxt(sys.argv[1], delimiter=",")
t = np.r_[0, np.cumsum(np.sqrt(np.hypot(*np.diff(points, axis=0).T)))]
at = np.linspace(0, t[-1], 200)
np.savetxt(sys.stdout, np.c_[at, CubicSpline(t, points, bc_type="natural")(at)], delimiter=",", header="t,x,y")
"""

SMOOTHING_PEER = """
import time, numpy as np
from scipy.interpolate import make_smoothing_spline
random = np.random.default_rng(1)
x = np.cumsum(random.uniform(1, 19, 2000)) / 2000
y = np.sin(x) + random.uniform(-0.2, 0.2, len(x))
for name, weight in (("validated", None), ("given", 1.0)):
    start = time.perf_counter()
    make_smoothing_spline(x, y, lam=weight)
    print(f"smooth/scipy/{name}/2000 {time.perf_counter() - start:6.3f} s")
"""


def cost(command):
    """The best time of five runs in seconds, and the peak memory in MiB."""
    times = []
    for _ in range(5):
        start = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
        times.append(time.perf_counter() - start)
        if status != 0:
            sys.exit(f"{command[0]} failed")
    return min(times), usage.ru_maxrss / 1024


def time_to_window(editor, home):
    start = time.perf_counter()
    process = subprocess.Popen([editor], env=os.environ | {"XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home})
    search = ["xdotool", "search", "--all", "--onlyvisible", "--pid", str(process.pid), "--name", "Batten"]
    while subprocess.run(search, capture_output=True).returncode != 0 and process.poll() is None:
        time.sleep(0.005)
    seconds = time.perf_counter() - start
    process.terminate()
    process.wait()
    return seconds


def main():
    programs = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        table = f"{folder}/million.csv"
        subprocess.run([sys.executable, "-c", MAKE_TABLE, table], check=True)
        for name, command in (("batten", [programs / "batten-cli", "sample"]), ("scipy", [sys.executable, "-c", PEER])):
            seconds, memory = cost([*command, table])
            print(f"sample/{name:8} {seconds:6.3f} s {memory:6.0f} MiB")
        drawing = Path(folder, "circles.svg")
        circles = "".join(CIRCLE.format(i % 400 * 10, i // 400 * 10) for i in range(100_000))
        drawing.write_text(f'{SHEET}\n{circles}</svg>\n')
        seconds, memory = cost([programs / "batten-cli", "export", drawing, "-o", drawing.with_suffix(".dxf")])
        print(f"circles/batten  {seconds:6.3f} s {memory:6.0f} MiB")
        subprocess.run([sys.executable, "-c", SMOOTHING_PEER], check=True)
        if os.environ.get("DISPLAY") and shutil.which("xdotool"):
            print(f"start/batten    {min(time_to_window(programs / 'batten', folder) for _ in range(5)):6.3f} s")


main()
