"""`help()` is enough: every public call describes its arguments and its result, as numpydoc reads them."""

import dataclasses
import importlib
import inspect

import pytest
from numpydoc.docscrape import NumpyDocString

import public_calls

MECHANICS = [*sorted(public_calls.MECHANICS), "columns.kim"]
PACKAGES = [*MECHANICS, "live", "live.solids", "exercises", "workbench", "laboratory", "papers", "figures"]
STARS = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}


def exported(packages):
    for package in packages:
        module = importlib.import_module(f"stabilitybook.{package}")
        for name in module.__all__:
            value = getattr(module, name)
            if inspect.isfunction(value) or inspect.isclass(value):
                yield f"{package}.{name}", value


def documented():
    for name, value in exported(PACKAGES):
        yield name, value
        if inspect.isclass(value):
            for method, member in inspect.getmembers(value, lambda m: inspect.isfunction(m) or inspect.ismethod(m)):
                if not method.startswith("_"):
                    yield f"{name}.{method}", member


def names(entries):
    # numpydoc takes a line without a colon for a type in some sections, and for a name in others.
    return [name.strip() for entry in entries for name in (entry.name or entry.type).split(",")]


def faults(call):
    """What the docstring of `call` lacks, or says that the signature does not."""
    doc, signature = NumpyDocString(inspect.getdoc(call) or ""), inspect.signature(call)
    wanted = [STARS.get(p.kind, "") + name for name, p in signature.parameters.items() if name != "self"]
    found = [] if any(doc["Summary"]) else ["no summary"]
    is_record = dataclasses.is_dataclass(call) or hasattr(call, "_fields")
    if is_record and doc["Attributes"] and not doc["Parameters"]:  # a result, which the library makes
        section, wanted = "Attributes", [name for name in wanted if not name.startswith("_")]
    else:
        section = "Parameters"
    if sorted(listed := names(doc[section])) != sorted(wanted):
        found.append(f"{section} lists {listed}, but the signature has {wanted}")
    if not inspect.isclass(call) and bool(doc["Returns"]) == (signature.return_annotation in (None, "None")):
        found.append("Returns does not match the signature")
    for entry in doc["Parameters"] + doc["Attributes"] + doc["Returns"]:
        if not entry.type or not any(entry.desc):
            found.append(f"{entry.name or entry.type} needs a type and a description")
    return found


@pytest.mark.parametrize("call", [pytest.param(call, id=name) for name, call in documented()])
def test_a_public_call_describes_its_arguments_and_result(call):
    assert faults(call) == []


GOOD = """The area.

Parameters
----------
b, h : float
    The sides.
**options : str
    Ignored.

Returns
-------
float
    Their product.
"""


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("b, h", "b", "the signature has"),
        ("b, h", "b, d", "the signature has"),
        ("b, h", "b, h, t", "the signature has"),
        ("**options", "options", "the signature has"),
        ("Parameters\n----------", "Attributes\n----------", "the signature has"),
        ("b, h : float", "b, h", "needs a type"),
        ("    The sides.\n", "", "needs a type"),
        ("    Their product.\n", "", "needs a type"),
        ("Returns\n-------", "Notes\n-----", "Returns does not match"),
        ("The area.\n\n", "", "no summary"),
    ],
)
def test_a_faulty_docstring_is_caught(old, new, fault):
    def area(b, h, **options) -> float: ...

    area.__doc__ = GOOD
    assert faults(area) == []
    area.__doc__ = GOOD.replace(old, new)
    (found,) = faults(area)
    assert fault in found
