"""run.py, in a stand-in project whose command prints its arguments and the tools that it finds."""

import ast
import os
import shutil
import socket
import sys
import tomllib
import zipfile

import pytest

from publish.small_book import AWKWARD, ROOT, run, succeed

# It builds the project, and the wheels of its tools, with no other package.
BACKEND = r'''
import zipfile

def wheel(folder, name, version, code="", requires=""):
    with zipfile.ZipFile(f"{folder}/{name}-{version}-py3-none-any.whl", "w") as archive:
        archive.writestr(f"{name}/__main__.py", code)
        info = f"{name}-{version}.dist-info"
        archive.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{requires}")
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        archive.writestr(f"{info}/RECORD", "")
    return f"{name}-{version}-py3-none-any.whl"

def build_editable(wheel_directory, config_settings=None, metadata_directory=None):
    code = """import sys, importlib.metadata as m
print(sys.argv[1:], sorted(f"{d.name} {d.version}" for d in m.distributions() if d.name.startswith("for")))
sys.exit(7 * ("--fail" in sys.argv))"""
    requires = "".join(
        f"Provides-Extra: {extra}\nRequires-Dist: for{extra}; extra == '{extra}'\n"
        for extra in ("lab", "build", "homework", "pdf")
    )
    return wheel(wheel_directory, "stabilitybook", 0, code, requires)
'''


@pytest.fixture
def script(tmp_path):
    root = tmp_path / AWKWARD
    root.mkdir()
    return shutil.copy(ROOT / "run.py", root / "run.py")


def test_it_installs_what_each_command_needs_and_says_truly_why_it_cannot(script, tmp_path):
    root = script.parent
    (root / "backend.py").write_text(BACKEND)
    (root / "pyproject.toml").write_text(
        '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]'
    )
    (root / "requirements.txt").write_text("-e .\nforlab==1\nforbuild==1\nforhomework==1\nforpdf==1\n")
    exec(BACKEND, backend := {})
    for name, version in (("forlab", 1), ("forlab", 2), ("forhomework", 1), ("forpdf", 1)):
        backend["wheel"](tmp_path, name, version)
    (tmp_path / "forbuild-1.tar.gz").touch()

    def start(*arguments, **pip):
        own = {"PIP_CONFIG_FILE": os.devnull, "PIP_FIND_LINKS": tmp_path.as_uri(), "PIP_NO_INDEX": "1"}
        result = run(sys.executable, script, *arguments, **own | pip)
        return result.returncode, "Setting up" in result.stdout, result.stdout.splitlines()[-1]

    assert start() == (0, True, "['lab'] ['forlab 1']")

    status, _, said = start("build")
    assert (status, "no wheel of forbuild==1" in said, "network" in said) == (1, True, False)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        index = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        said = start("build", PIP_NO_INDEX="0", PIP_INDEX_URL=index, PIP_EXTRA_INDEX_URL=index, PIP_RETRIES="0")[2]
    assert "Check the network" in said
    # What worked before those two still works, with no install.
    assert start("--fail") == (7, False, "['lab', '--fail'] ['forlab 1']")

    assert start("homework", "--pdf") == (0, True, "['homework', '--pdf'] ['forhomework 1', 'forlab 1', 'forpdf 1']")
    assert start("lab")[:2] == (0, False)

    # An install that stops while it writes may leave a package that pip takes for whole, so all starts afresh.
    with zipfile.ZipFile(tmp_path / backend["wheel"](tmp_path, "forlab", 3), "a") as damaged:
        damaged.writestr("forlab-3.data/nowhere/file", "")
    (root / "requirements.txt").write_text("-e .\nforlab==3\n")
    status, _, said = start()
    assert (status, "reason above" in said) == (1, True)
    (root / "requirements.txt").write_text("-e .\nforlab==2\n")
    assert start() == (0, True, "['lab'] ['forlab 2']")


def test_help_and_the_version_need_no_install(script):
    (script.parent / "_toc.yml").touch()
    shutil.copy(ROOT / "pyproject.toml", script.parent)
    shutil.copytree(ROOT / "lib", script.parent / "lib", ignore=shutil.ignore_patterns("__pycache__"))
    version = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    assert succeed(sys.executable, "-S", script, "--version") == f"stabilitybook {version}\n"
    assert "--roster" in succeed(sys.executable, "-S", script, "homework", "--help")
    assert "invalid choice" in run(sys.executable, "-S", script, "print").stdout
    assert not script.with_name(".venv").exists()


def test_an_old_python_gets_one_line(script):
    ast.parse(script.read_text(), feature_version=(3, 4))
    pretend = "import runpy, sys; sys.version_info = (3, 9, 0); runpy.run_path(sys.argv[1], run_name='__main__')"
    result = run(sys.executable, "-c", pretend, script)
    assert result.returncode == 1
    assert result.stdout.splitlines() == ["This book needs Python 3.11 or newer (python.org), but this is Python 3.9."]
    assert not script.with_name(".venv").exists()
