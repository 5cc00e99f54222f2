"""The manual's examples run, and it names all that there is."""

import doctest
import inspect
import re
from pathlib import Path

import batten

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "python.md").read_text()
CLASSES = (batten.Curve, batten.Curves, batten.Function)


def public_names():
    yield from ((name, getattr(batten, name)) for name in batten.__all__)
    for kind in CLASSES:
        yield from ((name, getattr(kind, name)) for name in dir(kind) if name[0] != "_" and not hasattr(tuple, name))


def test_the_examples_print_what_they_say(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = "\n".join(re.findall(r"```pycon\n(.*?)```", PAGE + (ROOT / "README.md").read_text(), re.DOTALL))
    for text in (blocks, batten.__doc__):
        results = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "manual", None, 0))
        assert results.attempted > 4 and results.failed == 0


def test_each_name_has_a_docstring_and_is_in_the_manual():
    for name, thing in public_names():
        assert name.isupper() or inspect.getdoc(thing), name
        assert re.search(rf"`(\w+\.)?{name}[`(]", PAGE), name
