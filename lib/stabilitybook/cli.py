"""The `stabilitybook` command.

Each command imports its tools only when it runs: the base install has none of them.
"""

import io
import sys
import tomllib
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from stabilitybook._errors import CommandError
from stabilitybook._working import checkout, is_book, original, working_on
from stabilitybook.publish import sources

JUPYTER_BOOK = "1.0.4.post1"
#: The modules that show whether each extra of pyproject.toml is installed.
TOOLS = {
    "lab": ("jupyterlab", "anywidget", "matplotlib"),
    "build": ("jupyter_book", "py_mini_racer", "sphinx-mathjax-offline", "matplotlib", "ipykernel", "ipywidgets"),
    "homework": ("text2qti", "py_mini_racer", "sphinx-mathjax-offline", "anywidget", "chardet", "openpyxl", "filelock"),
    "pdf": ("playwright", "pypdf"),
    "test": ("pytest", "xdist", "ruff", "mypy"),
}
FOLDER_HELP = (
    "the book's folder; a new one is filled with the notebooks "
    f"(default: the book you are in, else the checkout, else ./{sources.DEFAULT_FOLDER})"
)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError(f"must be a whole number from 0 to 65535, not {text!r}")
    return int(text)


def _version() -> str:
    """A checkout has it before anything is installed."""
    if (root := checkout()) and (project := root / "pyproject.toml").is_file():
        return str(tomllib.loads(project.read_text(encoding="utf-8"))["project"]["version"])
    return version("stabilitybook")


def _parser() -> ArgumentParser:
    parser = ArgumentParser(prog="stabilitybook", description="Read, build and publish the book.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {_version()}")
    commands = parser.add_subparsers(dest="command", title="commands")

    def command(name: str, summary: str, run: Callable[[Namespace], int], *extras: str) -> ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(run=run, extras=extras, pdf=False)
        return added

    lab = command("lab", "open the notebooks in JupyterLab; other --options=values go to JupyterLab", _lab, "lab")
    build = command("build", "build the HTML book in _build/html", _build, "build")
    serve = command("serve", "build the HTML book and serve it on 127.0.0.1", _serve, "build")
    pdf = command("pdf", "print the book as one PDF", _pdf, "build", "pdf")
    _homework_options(command("homework", "give each student a sheet with their own numbers", _homework, "homework"))
    mark = command("mark", "mark the files that a class has handed in", _mark, "homework")
    mark.add_argument("homework", type=Path, metavar="HOMEWORK", help="the folder that `homework` wrote")
    mark.add_argument(
        "handed_in", type=Path, metavar="HANDED_IN", help="a folder or zip of the students' files, or one"
    )
    test = command("test", "run lint, types and tests in a checkout; other arguments go to pytest", _test, *TOOLS)
    test.add_argument("--quick", action="store_true", help="only lint, types and the mechanics")
    for each in (lab, build, serve, pdf):
        each.add_argument("folder", nargs="?", type=Path, metavar="DIR", help=FOLDER_HELP)
    for each in (build, serve, pdf):
        each.add_argument("--allow-warnings", action="store_true", help="accept a build that has warnings")
        each.add_argument("--no-solutions", action="store_true", help="leave out the exercises' solutions")
    for each in (lab, serve):
        each.add_argument("--no-browser", action="store_true", help="do not open a browser")
    lab.add_argument("--port", type=_port, help="default: 8888 or the next free port")
    serve.add_argument("--port", type=_port, default=8000, help="default: 8000; 0 takes any free port")
    pdf.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: _build/stabilitybook.pdf")
    pdf.add_argument("--paper", choices=("A4", "Letter"), default="A4", help="default: A4")
    return parser


def _homework_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--roster", type=Path, metavar="FILE", help="the class list, as CSV or .xlsx")
    add("--chapter", dest="set", action="extend", nargs="+", metavar="NAME", help="such as ono/three-stresses")
    add("--problem", dest="set", action="extend", nargs="+", metavar="NAME", help="one of --list, or your own .py file")
    add("-o", "--output", type=Path, metavar="DIR", help="the folder to write")
    add("--seed", help="any word or number; keep it from the students")
    add("--title", help="heads each sheet; default: the folder's, or Homework")
    add("--due", metavar="TEXT", help="a due date to print, in your own words")
    add("--points", action="extend", nargs="+", metavar="N", help="2 for every part, 1=2 for problem 1's, 1c=3 for one")
    add("--pdf", action="store_true", help="also print each student's sheet as PDF")
    add("--paper", choices=("A4", "Letter"), default="A4", help="default: A4")
    add("--overwrite", "--force", action="store_true", help="move files that would change to DIR/earlier")
    add("--id-column", metavar="HEADING", help="the column of ids, if it is unclear")
    add("--name-column", action="append", default=[], metavar="HEADING", help="the column of names; may be repeated")
    add("--encoding", help="of a class list in CSV, if it is guessed wrongly")
    add("--sheet", metavar="NAME", help="of a workbook, if several hold class lists")
    add("--book", type=Path, metavar="DIR", help="the book whose problems are set; default: as for `lab`")
    add("--list", action="store_true", help="list the book's problems")


def _require_tools(command: str, extras: list[str]) -> None:
    tools = dict.fromkeys(module for extra in extras for module in TOOLS[extra])
    missing = [module for module in tools if find_spec(module) is None]
    with suppress(PackageNotFoundError):
        if "jupyter_book" in tools and not (found := version("jupyter-book")).startswith("1."):
            raise CommandError(
                f"Jupyter Book {found} cannot build this book. Run `pip install jupyter-book=={JUPYTER_BOOK}`, "
                "or keep yours and use `python run.py` in a clone, which makes its own environment."
            )
    if missing:
        raise CommandError(
            f"`{command}` needs tools that are not installed ({', '.join(missing)}). In a clone use `python run.py`. "
            f'Or else pip install "stabilitybook[{",".join(extras)}] @ URL", with the URL of the wheel, or git+ and '
            "that of the repository. stabilitybook[book] has the tools to read, build, print and set homework."
        )


def _edition(args: Namespace) -> dict[str, Any]:
    from stabilitybook.publish.mathjax import require_room

    require_room()  # Before a long build, not after it.
    return {"strict": not args.allow_warnings, "solutions": not args.no_solutions}


def _lab(args: Namespace) -> int:
    from stabilitybook.publish.lab import lab

    return lab(sources.prepare(args.folder, restore=True), args.port, not args.no_browser, args.others)


def _build(args: Namespace) -> int:
    from stabilitybook.publish.build import build

    site = build(sources.prepare(args.folder), **_edition(args))
    print(f"The book is built. Open {site / 'index.html'}")
    return 0


def _serve(args: Namespace) -> int:
    from stabilitybook.publish.build import build
    from stabilitybook.publish.serve import listen, serve

    # The port first, so that a busy one is reported before a long build.
    with listen(sources.locate(args.folder) / "_build" / "html", args.port) as server:
        build(sources.prepare(args.folder), **_edition(args))
        serve(server, not args.no_browser)
    return 0


def _pdf(args: Namespace) -> int:
    from stabilitybook.publish.browser import find_browser, open_browser
    from stabilitybook.publish.build import draft
    from stabilitybook.publish.pdf import write_pdf

    find_browser()  # Before a long build, not after it.
    if args.output and args.output.is_dir():
        raise CommandError(f"{args.output} is a folder. Give --output the name of a file.")
    root = sources.prepare(args.folder)
    target = args.output or root / "_build" / "stabilitybook.pdf"
    site = draft(root, **_edition(args))
    with open_browser() as browser:
        count = write_pdf(browser, root, site, target, args.paper)
    print(f"Wrote {count} pages to {target}")
    return 0


def _homework(args: Namespace) -> int:
    from stabilitybook.homework.command import run

    root = sources.locate(args.book)
    if is_book(root):
        sources.prepare(root)
    elif args.book:
        raise CommandError(f"--book {args.book} is not a book: it must be the folder that holds _toc.yml and book/.")
    else:
        root = original()
    if root != checkout() and not args.list:
        whose = "the shipped book. For your edition, give --book DIR" if root == original() else f"the book in {root}"
        print(f"The problems are those of {whose}.")
    with working_on(root):
        return run(args)


def _mark(args: Namespace) -> int:
    from stabilitybook.homework.marks import run

    return run(args)


def _test(args: Namespace) -> int:
    from stabilitybook.publish.checks import run_checks

    if (root := checkout()) is None:
        raise CommandError("The tests come with the repository. Clone it and run `python run.py test` there.")
    return run_checks(root, args.others, args.quick)


class _Pipe(io.FileIO):
    """An output whose reader may leave early, as `head` does. That is no fault, and must not stop the work."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            return len(data)


def main(argv: list[str] | None = None) -> int:
    """Run one command and return its exit status."""
    for name in ("stdout", "stderr"):
        if (stream := getattr(sys, name)) and stream is getattr(sys, f"__{name}__") and not stream.isatty():
            pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
            setattr(sys, name, stream := io.TextIOWrapper(pipe, stream.encoding))
        if isinstance(stream, io.TextIOWrapper):  # A Greek letter in a path must not stop an old console.
            stream.reconfigure(errors="backslashreplace", line_buffering=True)
    parser = _parser()
    args, others = parser.parse_known_args(argv)
    if others and args.command not in ("lab", "test"):
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    if args.command is None:
        parser.print_help()
        return 0
    args.others = others
    try:
        _require_tools(args.command, [*args.extras, *["pdf"] * args.pdf])
        return args.run(args)
    except CommandError as error:
        print(f"stabilitybook: {error}", file=sys.stderr)
    except OSError as error:
        print(f"stabilitybook: {error}. Check that you can write there, or name another place.", file=sys.stderr)
    except KeyboardInterrupt:
        print("stabilitybook: interrupted.", file=sys.stderr)
        return 130
    return 1
