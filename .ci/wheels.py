"""Check that requirements.txt is whole, and installs without a compiler on every supported Python and platform."""

import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PYTHONS = ("3.11", "3.12", "3.13", "3.14", "3.15")
SYSTEMS = ("manylinux_2_28", "apple-darwin", "pc-windows-msvc")
PLATFORMS = [f"{machine}-{system}" for machine, system in product(("x86_64", "aarch64"), SYSTEMS)]
#: No version has a wheel here, so run.py builds it, as plain Python.
FROM_SOURCE = {("3.11", "aarch64-pc-windows-msvc"): "pyyaml=="}


def resolves(*options: str, given: str = "") -> bool:
    command = [sys.executable, "-m", "uv", "pip", "compile", "--quiet", "--no-header", "--no-annotate", *options]
    return subprocess.run(command, input=given, text=True, stdout=subprocess.DEVNULL, cwd=ROOT).returncode == 0


def main() -> str | None:
    committed = (ROOT / "requirements.txt").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        # uv keeps the versions that it finds in its output, so this changes only what does not fit pyproject.toml.
        (renewed := Path(folder, "requirements.txt")).write_text(committed, encoding="utf-8")
        if not resolves("requirements.in", "--universal", f"--python-version={PYTHONS[0]}", f"--output-file={renewed}"):
            return "The requirements could not be resolved: see above."
        if renewed.read_text(encoding="utf-8") != committed:
            return "requirements.txt does not match pyproject.toml. requirements.in says how to renew it."

    failed = []
    for python, platform in product(PYTHONS, PLATFORMS):
        left_out = ("-e", FROM_SOURCE.get((python, platform), "-e"))
        pins = "\n".join(line for line in committed.splitlines() if not line.startswith(left_out))
        # The list is whole, so each pin can be judged alone, and uv has just cached every package's list of files.
        target = f"--python-version={python}", f"--python-platform={platform}"
        if not resolves("-", "--no-deps", "--offline", "--only-binary=:all:", *target, given=pins):
            failed.append(f"{python} on {platform}")
    return f"A pin has no wheel for Python {', '.join(failed)}: see above." if failed else None


if __name__ == "__main__":
    sys.exit(main())
