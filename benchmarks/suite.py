"""The whole test command against the same tests one after another, each in a new clone of the last commit."""

import os
import subprocess
import sys
import tempfile
import time
from functools import partial

from benchmarks.result import Result
from stabilitybook.publish.checks import cores
from tests.pages import ROOT


def minutes_to_test(*options: str) -> float:
    with tempfile.TemporaryDirectory() as clone:
        subprocess.run(["git", "clone", "--quiet", ROOT, clone], check=True)
        run = partial(subprocess.run, cwd=clone, env=os.environ | {"CI": "true"}, check=True)
        run([sys.executable, "run.py", "--version"])  # the clone's own environment, which is not timed
        start = time.perf_counter()
        run([sys.executable, "run.py", "test", *options])
        return (time.perf_counter() - start) / 60


def run() -> list[Result]:
    together, in_turn = minutes_to_test(), minutes_to_test("--numprocesses=0")
    ratio, detail = together / in_turn, f"{together:.1f} and {in_turn:.1f} minutes"
    return [Result(f"All tests on {cores()} cores", "one after another", ratio, "at most 0.5", ratio <= 0.5, detail)]
