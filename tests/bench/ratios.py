#!/usr/bin/python3
"""Prints the table of solving and evaluating against GSL, from the medians of nine interleaved runs.

Usage: ratios.py BIN_FOLDER
"""

import json
import subprocess
import sys
from pathlib import Path

ROWS = [
    ("Solve 1,000 points", "solve/batten/1000", "solve/gsl/1000"),
    ("Solve 100,000", "solve/batten/100000", "solve/gsl/100000"),
    ("Solve a million", "solve/batten/1000000", "solve/gsl/1000000"),
    ("A loop of 100,000", "solve/closed/batten/100000", "solve/closed/gsl/100000"),
    ("A loop of a million", "solve/closed/batten/1000000", "solve/closed/gsl/1000000"),
    ("A function of 100,000, by `fitFunction`", "solve/function/batten/100000", "solve/function/gsl/100000"),
    ("A function of a million", "solve/function/batten/1000000", "solve/function/gsl/1000000"),
    ("A function of 100,000, as a `Curve`", "solve/graph/batten/100000", "solve/function/gsl/100000"),
    ("100,000 points at 4 million sorted t, in one call", "evaluate/batten", "evaluate/gsl"),
    ("The same, one call for each t", "evaluate/one-at-a-time", "evaluate/gsl"),
    ("A million points at 2 million sorted t, in one call", "evaluate/sorted/batten", "evaluate/sorted/gsl"),
    ("The same, one call for each t", "evaluate/sorted/one-at-a-time", "evaluate/sorted/gsl"),
    ("The same t shuffled, in one call", "evaluate/shuffled/batten", "evaluate/shuffled/gsl"),
    ("The same, one call for each t", "evaluate/shuffled/one-at-a-time", "evaluate/shuffled/gsl"),
]


def medians(program: Path) -> dict[str, float]:
    options = ["filter=^(solve|evaluate)/", "repetitions=9", "enable_random_interleaving=true", "min_time=0.1",
               "format=json"]
    output = subprocess.check_output([str(program), *(f"--benchmark_{option}" for option in options)])
    runs = json.loads(output)["benchmarks"]
    return {run["run_name"]: run["real_time"] for run in runs if run.get("aggregate_name") == "median"}


def main() -> None:
    times = medians(Path(sys.argv[1], "batten-bench"))
    print("| Work | Batten | GSL `cspline` | Ratio |\n|---|---|---|---|")
    for title, own, peer in ROWS:
        print(f"| {title} | {times[own]:.3g} ms | {times[peer]:.3g} ms | {times[peer] / times[own]:.1f} |")


main()
