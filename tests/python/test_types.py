"""The stubs against the compiled module, and a user's script against the annotations."""

import ast
import os
from pathlib import Path

import batten
from batten import _core
from mypy import api

SCRIPT = """
import batten
import numpy as np

curve = batten.Curve(np.zeros((3, 2)), method="cubic", param="chordal", closed=False, start="d1=1,0")
width: float = curve([0.5, 1], nu=1)[0, 0] + curve.length + batten.interpolate([0, 1], np.ones(2))(2.0)
first: batten.Curve = batten.subtract(batten.Curve([(0, 0), (1, 2)]).fair(1), [batten.circle((0, 0), 1)])[0]
curve.offset("wide")
curve.lenght
"""


def test_the_stubs_name_what_the_compiled_module_has():
    def names_in(body):
        return {getattr(node, "name", None) or node.target.id for node in body
                if isinstance(node, (ast.FunctionDef, ast.ClassDef, ast.AnnAssign))}

    def public(names):
        return {name for name in names if not name.startswith("_")} - {"name", "value"}

    stubs = ast.parse(Path(batten.__file__).with_name("_core.pyi").read_text()).body
    assert public(names_in(stubs)) - {"Definition"} == public(vars(_core))
    for node in stubs:
        if isinstance(node, ast.ClassDef) and node.name != "Definition":
            assert names_in(node.body) == public(vars(getattr(_core, node.name)))


def test_mypy_passes_a_sound_script_and_finds_its_faults():
    report, _, _ = api.run(["--strict", "--cache-dir", os.devnull, "--config-file", "", "-c", SCRIPT])
    assert [line.split(":")[1] for line in report.splitlines() if ": error: " in line] == ["8", "9"], report
