"""`python -m stabilitybook` is the `stabilitybook` command."""

import sys

from stabilitybook.cli import main

if __name__ == "__main__":
    sys.exit(main())
