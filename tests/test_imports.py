"""Who may import whom. The source is read, so an import inside a function or under TYPE_CHECKING counts too."""

import ast
import importlib
import re
import subprocess
import sys
from collections import defaultdict
from functools import cache
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

from public_calls import MECHANICS
from stabilitybook._working import CODE

ROOT = Path(__file__).resolve().parents[1]
# Beside its own and the private modules at the top, the parts of the library that each may import.
MAY_IMPORT = dict.fromkeys(MECHANICS, MECHANICS) | {"papers": MECHANICS, "live": set()}
# NamedTuple's methods are public, in spite of their names.
OF_NAMED_TUPLES = {"_asdict", "_fields", "_make", "_replace"}


class Module:
    def __init__(self, name, source, is_package=False):
        self.by_kind = defaultdict(list)
        for node in ast.walk(ast.parse(source)):
            self.by_kind[type(node)].append(node)
        self.package = name if is_package else name.rpartition(".")[0]

    def nodes(self, *kinds):
        return [node for kind in kinds for node in self.by_kind[kind]]

    def imports(self):
        """Each (module, name) of `from module import name`, and (module, None) of `import module`."""
        for node in self.nodes(ast.Import, ast.ImportFrom):
            for alias in node.names:
                if isinstance(node, ast.Import):
                    yield alias.name, None
                else:
                    yield resolve_name("." * node.level + (node.module or ""), self.package), alias.name

    def needs(self, known):
        """The modules that it imports. `from package import name` imports a module if `known` has that one."""
        return {f"{module}.{name}" if f"{module}.{name}" in known else module for module, name in self.imports()}

    def attributes(self):
        """The names of the attributes that its classes define."""
        names = {node.attr for node in self.nodes(ast.Attribute) if isinstance(node.ctx, ast.Store)}
        for item in (item for node in self.nodes(ast.ClassDef) for item in node.body):
            if isinstance(item, ast.FunctionDef):
                names.add(item.name)
            for target in [item.target] if isinstance(item, ast.AnnAssign) else getattr(item, "targets", []):
                names |= {node.id for node in ast.walk(target) if isinstance(node, ast.Name)}
        return names


def modules_in(folder, package):
    for path in sorted(folder.rglob("*.py")):
        steps = path.relative_to(folder).with_suffix("").parts
        if not any(step.startswith(".") for step in steps):
            name = ".".join([package, *steps]).removesuffix(".__init__")
            yield name, Module(name, path.read_text(encoding="utf-8"), path.stem == "__init__")


@cache
def library():
    return dict(modules_in(ROOT / "lib/stabilitybook", "stabilitybook"))


@cache
def chapters():
    found = (entry for package, folder in CODE.items() for entry in modules_in(ROOT / "book" / folder, package))
    return {name: module for name, module in found if name not in library()}


def part(name):
    """The package or module directly below stabilitybook."""
    return [*name.split("."), ""][1]


def ours(names):
    return {name for name in names if name.split(".")[0] == "stabilitybook"}


def circle(graph):
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1][::-1]
    return []


def module_graph(modules):
    return {name: ours(module.needs(modules)) - {name} for name, module in modules.items()}


def test_no_modules_import_one_another_in_a_circle():
    assert circle(module_graph(library())) == []


@pytest.mark.parametrize(
    "back",
    [
        "import stabilitybook.a",
        "from stabilitybook import a",
        "from .a import Model",
        "def plot():\n    from stabilitybook.a import Model",
        "if TYPE_CHECKING:\n    from stabilitybook.a import Model",
    ],
)
def test_a_circle_is_found_however_it_is_written(back):
    sources = {"stabilitybook.a": "from stabilitybook.b import plot", "stabilitybook.b": back}
    assert set(circle(module_graph({name: Module(name, text) for name, text in sources.items()}))) == set(sources)


def test_imports_run_one_way():
    uses = defaultdict(set)
    for name, needed in module_graph(library()).items():
        uses[part(name)] |= {part(other) for other in needed} - {part(name), ""}
    assert circle(uses) == []
    assert "homework" not in uses["publish"]
    for user, allowed in MAY_IMPORT.items():
        assert {used for used in uses[user] if not used.startswith("_")} <= allowed, user


def test_the_library_names_no_module_of_the_book():
    known = library() | chapters()
    for name, module in library().items():
        assert ours(module.needs(known)) <= library().keys(), name
        # What a call is given may be imported, as by import_module. Prose and examples may name anything.
        given = [arg.value for call in module.nodes(ast.Call) for arg in call.args if isinstance(arg, ast.Constant)]
        assert not [text for text in given if text in chapters()], name


def test_the_mechanics_needs_only_numpy_and_scipy():
    graph = module_graph(library())
    reached = {name for name in graph if part(name) in MECHANICS}
    while more := {other for name in reached for other in graph[name]} - reached:
        reached |= more
    named = {module.split(".")[0] for name in reached for module, _ in library()[name].imports()}
    assert named - sys.stdlib_module_names == {"stabilitybook", "numpy", "scipy", "matplotlib"}
    # matplotlib is for `plot` alone, so every module must load without it.
    code = f"import sys; sys.modules['matplotlib'] = None; import {', '.join(sorted(reached))}"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr


def is_private(name):
    return bool(re.match("_[^_]", name)) and name not in OF_NAMED_TUPLES


@cache
def is_public(module, name):
    """Whether the module is one for users, and `name` is in its `__all__` or is another such module."""
    if any(map(is_private, module.split("."))) or module not in library():
        return False
    exported = getattr(importlib.import_module(module), "__all__", None)
    return exported is not None and (name is None or name in exported or is_public(f"{module}.{name}", None))


@cache
def private_attributes():
    return set(filter(is_private, set().union(*(module.attributes() for module in library().values()))))


def trespasses(module):
    """What a module of the book takes from the library that is not public."""
    taken = [
        (source, name)
        for source, name in module.imports()
        if ours([source]) and not {source, f"{source}.{name}"} & chapters().keys()
    ]
    # A module that is imported whole must be used by its public names too.
    whole = {
        alias.asname or alias.name: f"{node.module}.{alias.name}" if isinstance(node, ast.ImportFrom) else alias.name
        for node in module.nodes(ast.Import, ast.ImportFrom)
        for alias in node.names
    }
    own, found = module.attributes(), []
    for node in module.nodes(ast.Attribute):
        holder = ast.unparse(node.value)
        if whole.get(holder) in library() and not node.attr.startswith("__"):
            taken.append((whole[holder], node.attr))
        elif node.attr in private_attributes() - own and not re.fullmatch(r"_repr_\w+_", node.attr):
            found.append(f"{holder}.{node.attr}")
    for call in module.nodes(ast.Call):
        if ast.unparse(call.func).endswith(("getattr", "setattr", "__setattr__")):
            found += [ast.unparse(call) for arg in call.args if getattr(arg, "value", "") in private_attributes() - own]
    return found + [f"{source}: {name}" for source, name in taken if not is_public(source, name)]


def test_chapter_code_uses_only_public_names():
    assert len(chapters()) > len(CODE)
    assert {name: found for name, module in chapters().items() if (found := trespasses(module))} == {}


@pytest.mark.parametrize(
    ("source", "allowed"),
    [
        ("from stabilitybook.built_up import Tube\nTube(1, 2, 3, 4).area", True),
        ("from stabilitybook import built_up as b\nb.Tube", True),
        ("class Own:\n    _stack = 1\nOwn()._stack", True),
        ("from stabilitybook._checks import number", False),
        ("from stabilitybook.built_up import _modes", False),
        ("from stabilitybook.built_up.flattening import MOST_POINTS", False),
        ("import stabilitybook.curved_buckling.strips", False),
        ("from stabilitybook import built_up as b\nb.flattening.MOST_POINTS", False),
        ("def f(section):\n    return section._stack", False),
        ("def f(section):\n    return getattr(section, '_stack')", False),
    ],
)
def test_a_trespass_is_found_however_it_is_written(source, allowed):
    assert (trespasses(Module("stabilitybook.figures.mine", source)) == []) == allowed
