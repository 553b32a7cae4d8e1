"""Stability and strength of columns and curved members: the library behind the book."""

from stabilitybook import _working

__all__ = ["StabilityWarning"]
__path__ = _working.search_path(__name__)
_working.follow_edits()


class StabilityWarning(UserWarning):
    """A part of the input does nothing, or is probably not what was meant. The result is right for the input as given.

    The message names the cause and the remedy. `warnings.simplefilter("error", StabilityWarning)` makes it an error.
    """
