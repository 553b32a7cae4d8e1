"""Set up and start the book, with nothing installed but Python.

    python run.py         open the notebooks in JupyterLab
    python run.py test    lint, types and all tests
    python run.py ...     any other `stabilitybook` command; try --help

The first use of a command installs what it needs into .venv, at the versions in requirements.txt.
"""

# An old Python must be able to read this file as far as the version check: so no f-strings, and type
# comments in place of annotations.
# ruff: noqa: UP031, UP036, E402
import sys

if sys.version_info < (3, 11):
    sys.exit("This book needs Python 3.11 or newer (python.org), but this is Python %d.%d." % sys.version_info[:2])

import contextlib
import hashlib
import os
import re
import shutil
import signal
import subprocess
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if sys.platform == "win32" else "bin")
PYTHON = PROGRAMS / ("python.exe" if sys.platform == "win32" else "python")
# A digest of the folder's path, one of the requirements, and the extras that are installed.
STAMP = VENV / "stabilitybook-installed"
# pip's log, which stays until an install has succeeded. pip downloads everything before it writes this phrase, so
# an install that stops earlier has harmed nothing, and the commands that worked before still do.
LOG, WRITING = VENV / "stabilitybook-installing", "Installing collected packages"
LOCK = VENV / "stabilitybook-lock"
# The extras of pyproject.toml that each command needs.
EXTRAS = {
    "lab": {"lab"},
    "build": {"build"},
    "serve": {"build"},
    "pdf": {"build", "pdf"},
    "homework": {"homework"},
    "mark": {"homework"},
    "test": {"lab", "build", "pdf", "homework", "test"},
}


def digest(*parts):
    # type: (bytes) -> str
    return hashlib.sha256(b"\0".join(parts)).hexdigest()


def read(path):
    # type: (Path) -> str
    return path.read_text("utf-8", "replace") if path.exists() else ""


def python_runs(code):
    # type: (str) -> bool
    """Whether the environment's Python runs `code`. It may be missing, or point to one that was removed."""
    try:
        return subprocess.call([PYTHON, "-c", code], stderr=subprocess.DEVNULL) == 0
    except OSError:
        return False


def wait_for_others(file):
    # type: (int) -> None
    """Lock the open `file`, so that two terminals never install at once."""
    if sys.platform == "win32":
        import msvcrt

        try:
            msvcrt.locking(file, msvcrt.LK_LOCK, 1)
        except OSError:
            sys.exit("Another run.py is installing. Let it finish, and try again.")
    else:
        import fcntl

        with contextlib.suppress(OSError):  # Some network disks have no locks.
            fcntl.flock(file, fcntl.LOCK_EX)


def make_environment():
    # type: () -> None
    """Start from nothing, because pip cannot tell a half-written package from a whole one."""
    if sys.platform == "win32" and Path(sys.prefix).resolve() == VENV:
        sys.exit("Windows cannot renew .venv while it is in use. Run `deactivate`, then try again.")
    LOG.write_text("run.py: %s\n" % WRITING, "utf-8")
    for path in VENV.iterdir():
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        elif path not in (LOG, LOCK):
            path.unlink()
    # The Python behind the environment, in case the one just removed is running us.
    if subprocess.call([getattr(sys, "_base_executable", sys.executable), "-m", "venv", VENV]):
        sys.exit("Could not make .venv. On Debian or Ubuntu run `sudo apt-get install python3-venv` first.")


def cause(log):
    # type: (str) -> str
    """Why pip failed, as far as its log shows."""
    if re.search(r"No space left|not enough space|quota exceeded", log):
        return "The disk is full. Make room, and run the same command again."
    # This comes first, because pip also reports a package that it could not ask for as one that does not exist.
    if re.search(r"Could not fetch URL http\S+ (?!404)|Retry\(total=0|ERROR: .*(HTTP|Connection)|incomplete-down", log):
        return "pip could not download the packages. Check the network, and run the same command again."
    missing = re.findall(r"No matching distribution found for (\S+)|\(constraint\) (\S+)", log)
    if missing and re.search(r"DistributionNotFound|ResolutionImpossible", log):
        return (
            "pip found no wheel of %s for this Python on %s. The book's versions have wheels for Python 3.11 to 3.15 "
            "on 64-bit Linux, macOS and Windows. To change Python, delete .venv."
        ) % ("".join(missing[-1]), sysconfig.get_platform())
    return "pip gives the reason above, and more in %s. Mend that, and run the same command again." % LOG


def install(extras):
    # type: (set[str]) -> None
    """Only from wheels: a reader has no compiler, and should hear of a missing wheel at once."""
    pins = VENV / "stabilitybook-pins.txt"  # Constraints may not name the checkout itself, as requirements.txt does.
    pins.write_text(re.sub(r"(?m)^-e .*", "", read(ROOT / "requirements.txt")), "utf-8")
    pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--only-binary=:all:", "--log", str(LOG)]
    pip += ["--constraint", str(pins.relative_to(ROOT)), "--editable", ".[%s]" % ",".join(sorted(extras))]
    if sysconfig.get_platform() == "win-arm64" and sys.version_info < (3, 12):
        pip += ["--no-binary=pyyaml"]  # It has no wheel there, and builds as plain Python without a compiler.
    if subprocess.call(pip + ["--no-compile"], cwd=ROOT):
        sys.exit("The install failed. " + cause(read(LOG)))
    # pip would also compile the packages' own tests and a debugger, which only take room.
    unused = r"\b(tests|debugpy)\b"
    subprocess.call([PYTHON, "-m", "compileall", "-qq", "-j0", "-x", unused, "."], cwd=VENV, stderr=subprocess.DEVNULL)


def installed(key):
    # type: (list[str]) -> set[str] | None
    """The extras that are there at the right versions, or None if .venv must be made anew."""
    stamp = read(STAMP) or key[0]
    half_written = re.search(r"(?m)^\S+ " + WRITING, read(LOG))  # If indented, it is about pip's own build tools.
    moved = not stamp.startswith(key[0])
    if half_written or moved or not python_runs("import pip, sys; sys.exit(sys.version_info < (3, 11))"):
        return None
    return set(stamp.split()[2:]) if stamp.split()[:2] == key else set()


def set_up(extras):
    # type: (set[str]) -> None
    requirements = [(ROOT / name).read_bytes() for name in ("requirements.txt", "pyproject.toml")]
    key = [digest(os.fsencode(ROOT)), digest(*requirements)]  # An environment holds its path, so it cannot move.
    if extras <= (installed(key) or set()):
        return
    print("Setting up .venv for this command. This takes a few minutes, once.")
    sys.stdout.flush()
    VENV.mkdir(exist_ok=True)
    with LOCK.open("w") as lock:
        wait_for_others(lock.fileno())
        present = installed(key)
        if present is None:
            present = set()
            make_environment()
        else:
            LOG.write_bytes(b"")
        if not extras <= present:
            install(extras)
        STAMP.write_text(" ".join(key + sorted(present | extras)), "ascii")
        LOG.unlink()


def main(arguments):
    # type: (list[str]) -> int
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")):
        arguments = ["lab"] + arguments
    if arguments[0] not in EXTRAS or "-h" in arguments or "--help" in arguments:
        # Help, the version and the word that a command is unknown need nothing installed.
        sys.path.insert(0, str(ROOT / "lib"))
        from stabilitybook import cli

        return cli.main(arguments)
    set_up(EXTRAS[arguments[0]] | ({"pdf"} if "--pdf" in arguments else set()))
    os.environ["PATH"] = str(PROGRAMS) + os.pathsep + os.environ.get("PATH", "")
    command = [str(PYTHON), "-P", "-m", "stabilitybook"] + arguments
    if sys.platform != "win32":
        os.execv(PYTHON, command)
    with subprocess.Popen(command) as child:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the command to handle.
        return child.wait()


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("Interrupted. Run the same command again.")
    except OSError as error:
        sys.exit("Could not set up .venv: %s. Close whatever uses it, or move to a folder you can write in." % error)
