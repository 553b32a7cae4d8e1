"""The column workbench: build a column in the page, and watch it buckle. It needs no kernel once it is shown."""

from .output import Workbench

__all__ = ["Workbench"]
