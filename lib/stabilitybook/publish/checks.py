"""`stabilitybook test`: lint, types and tests."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

STEPS = (("ruff", "check"), ("ruff", "format", "--check"), ("mypy",))
ESLINT = "node_modules/eslint/bin/eslint.js"
# What `--quick` leaves out: all that runs the book's pages, a browser or a build.
SLOW = ("book", "browser", "exercises", "homework", "laboratory", "live", "publish", "released", "workbench")
# For processes that share out the cores among themselves: a second thread in each would only spin.
ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL")} | {"VECLIB_MAXIMUM_THREADS": "1"}


def cores() -> int:
    """How many processes to run at once."""
    return min(8, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def run_checks(root: Path, pytest_options: list[str], quick: bool = False) -> int:
    """Run every step in the checkout `root`, even after a failure, and return 1 if any failed."""
    failed = []
    # With work stealing each worker takes a run of neighbouring tests, so a module's fixtures are seldom made twice.
    parallel = ("--numprocesses=logical", f"--maxprocesses={cores()}", "--dist=worksteal")
    left_out = (f"--ignore=tests/{folder}" for folder in SLOW if quick)
    steps = {
        " ".join(step): [sys.executable, "-m", *step]
        for step in (*STEPS, ("pytest", *parallel, *left_out, *pytest_options))
    }
    # Node is no need of a reader's or an author's, so only CI insists on it.
    if (root / ESLINT).is_file() or os.environ.get("CI"):
        steps = {"eslint": [shutil.which("node") or "node", ESLINT]} | steps
    else:
        print("THE JAVASCRIPT IS NOT LINTED. Run `npm install` once to have that too.")
    for name, command in steps.items():
        print(f"\n== {name}", flush=True)
        if subprocess.call(command, cwd=root, env=os.environ | ONE_THREAD):
            failed.append(name)
    if failed:
        print(f"\nFailed: {', '.join(failed)}", file=sys.stderr)
    return int(bool(failed))
