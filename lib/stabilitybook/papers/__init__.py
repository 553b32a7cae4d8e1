"""What the four papers print, held as data, and how the library recomputes it.

Each subpackage (`kim`, `yokota`, `ono`, `fukasawa`) exposes one `PAPER`.
"""

from stabilitybook.papers.printed import Comparison, Correction, Paper, Place

__all__ = ["Comparison", "Correction", "Paper", "Place"]
