"""An exercise states each datum once, so that a lecturer who changes it changes the whole exercise.

A datum is a number in a plain assignment, such as `span, bow = 8, 14`, in the body of a module or of its functions.
"""

import ast
import importlib.util
import re
from pathlib import Path

import pytest

from stabilitybook.exercises import variant
from stabilitybook.exercises._homework import chapter_modules

MODULES = chapter_modules()
NUMBER = r"(?<![\w.^])(?<!\^\{)\d+(?:\.\d+)?"
# A divisor belongs to a formula ("$bt^3/12$ mm⁴"), zero is no datum, and "1 mm" is a strip of unit width.
QUANTITY = rf"(?<!/)(?![01][$ ]){NUMBER}[$ ]+(?:[cm]?m|[kM]?N|[kMG]Pa|kgf?|tonnes?)(?![A-Za-z_^(])"
ANGLE_OR_SHARE = rf"(?!(?:0|90|180|360)°){NUMBER}[°%]"


def literals(node, *kinds):
    return [leaf for leaf in ast.walk(node) if isinstance(leaf, ast.Constant) and type(leaf.value) in kinds]


def typed_quantities(source):
    """Numbers with a unit in any text or sketch, and angles and percentages in a question."""
    tree = ast.parse(source)
    made = [node for node in ast.walk(tree) if isinstance(node, ast.Call) and len(node.args) > 1]
    questions = {call.args[1] for call in made if ast.unparse(call.func) in ("Exercise", "Prediction")}
    for text in literals(tree, str):
        pattern = f"{QUANTITY}|{ANGLE_OR_SHARE}" if text in questions else QUANTITY
        for found in re.findall(pattern, " ".join(text.value.split())):
            yield f"line {text.lineno}: “{found}” is typed into a text"


def data_of(scope):
    plain = (ast.Constant, ast.Tuple, ast.List, ast.UnaryOp, ast.USub, ast.Load)
    values = [node.value for node in scope.body if isinstance(node, ast.Assign)]
    values = [value for value in values if all(isinstance(node, plain) for node in ast.walk(value))]
    return [datum for value in values for datum in literals(value, int, float) if datum.value]


def computes(node):
    """Whether it is a function, and no sketch, whose numbers are coordinates."""
    return isinstance(node, ast.FunctionDef) and "sheet" not in ast.unparse(node.args)


def numbers_in(text):
    text = re.sub(r"\[\(\d+\)\]\(.*?\)|(?<=\d)(\\,|\u202f)(?=\d)", "", text)
    return [float(found) for found in re.findall(NUMBER, text)]


def repeated_data(source):
    """Data that stand again in their function's texts or sums. A small or round number may do so by chance."""
    for function in filter(computes, ast.parse(source).body):
        data = data_of(function)
        telling = {datum.value for datum in data if datum.value > 64} - {90, 100, 180, 360, 1000}
        steps = [step for step in function.body if computes(step) or not isinstance(step, ast.FunctionDef)]
        for leaf in (leaf for step in steps for leaf in literals(step, int, float, str) if leaf not in data):
            for number in telling.intersection(numbers_in(str(leaf.value))):
                yield f"line {leaf.lineno}: {function.name} states its {number:g} again"


class Changeable(ast.NodeTransformer):
    """A chapter's module, compiled once, in which any one datum can be given another value."""

    def __init__(self, module, tree, data):
        self.package, self.data = module.rpartition(".")[0], data
        self.code = compile(ast.fix_missing_locations(self.visit(tree)), module, "exec")

    def visit_Constant(self, node):
        return ast.parse(f"_data[{self.data.index(node)}]", mode="eval").body if node in self.data else node

    def load(self, datum=None, value=None):
        names = {"__package__": self.package, "_data": [value if one is datum else one.value for one in self.data]}
        exec(self.code, names)
        return names


def read(names, name):
    """The question of an exercise, all its texts, and its answers."""
    item = names[name]() if name in names["__all__"] else variant(names[name], 1, 0)
    parts, choices = getattr(item, "parts", ()), getattr(item, "choices", {})
    texts = [item.question, item.sketch.alt if item.sketch else "", *choices, *choices.values()]
    texts += [text for part in parts for text in (part.label, *(reply for _, reply in part.mistakes))]
    texts += [item.why] if hasattr(item, "why") else [item.solution, *item.hints]
    return item.question, " ".join(texts), [part.answer for part in parts]


def stale_data(module, source):
    """Changes each datum in turn, and yields what did not follow."""
    tree = ast.parse(source)
    functions = {node.name: node for node in tree.body if isinstance(node, ast.FunctionDef)}
    owners = {datum: scope for scope in (tree, *filter(computes, tree.body)) for datum in data_of(scope)}
    changeable = Changeable(module, tree, list(owners))
    names = changeable.load()
    for name in (*names["__all__"], *(problem.__name__ for problem in names.get("HOMEWORK", ()))):
        asked, said, answers = read(names, name)
        reached = {name} | {node.id for node in ast.walk(functions[name]) if isinstance(node, ast.Name)}
        data = [datum for datum, scope in owners.items() if scope is tree or scope.name in reached]
        shown, values = numbers_in(said), [datum.value for datum in data]
        for datum in (datum for datum in data if datum.value in shown):
            old = datum.value
            new = old + 1 + old // 50 if isinstance(old, int) else float(f"{1.1 * old:.2g}")
            try:
                asks, says, new_answers = read(changeable.load(datum, new), name)
            except (AssertionError, ValueError):
                continue  # a clear refusal is no false statement
            moved = new_answers != pytest.approx(answers, rel=0.002)
            if moved and asks == asked and numbers_in(asked).count(old) >= values.count(old):
                yield f"{name}: the question does not follow the {old} of line {datum.lineno}"
            elif says == said and (moved or owners[datum] is not tree):  # the module's may be for other exercises
                yield f"{name}: no text follows the {old} of line {datum.lineno}"


def faults(module, source):
    return [*typed_quantities(source), *repeated_data(source), *stale_data(module, source)]


@pytest.mark.parametrize("page", MODULES)
def test_each_datum_is_stated_once(page):
    source = Path(importlib.util.find_spec(MODULES[page]).origin).read_text(encoding="utf-8")
    if found := faults(MODULES[page], source):
        pytest.fail("\n".join(found), pytrace=False)


@pytest.mark.parametrize(
    ("arguments", "fault"),
    [
        ('"Under [[P]] kN, with $k = [[k]]$", "It is [[P]]/[[k]]", answer=P / k', None),
        ('"Under [[P]] kN, with $k = [[k]]$, over 8 m", ""', "“8 m” is typed"),
        ('"Under [[P]] kN, with $k = [[k]]$, at 45°", ""', "“45°” is typed"),
        ('"Under [[P]] kN, with $k = [[k]]$", "It is 800/[[k]]"', "states its 800 again"),
        ('"Under [[P]] kN, with $k = [[k]]$", "", answer=800 / k', "states its 800 again"),
        ('"Under [[P]] kN, with $k = 4$", "It is [[answer]]", answer=P / k', "question does not follow the 4"),
        ('"Under [[P]] kN", "It is [[P]]/4", answer=P / k', "no text follows the 4"),
    ],
)
def test_a_datum_that_is_stated_twice_is_found(arguments, fault):
    source = f"""
from stabilitybook.live import Exercise
__all__ = ["a_spring"]
def a_spring():
    P, k = 800, 4
    return Exercise("A spring", {arguments}, P=P, k=k)
"""
    assert [fault in found for found in faults("chapter", source)] == ([True] if fault else [])
