"""Stability and strength of columns and curved members: the library behind the book."""

__all__ = ["StabilityWarning"]


class StabilityWarning(UserWarning):
    """A part of the input does nothing, or is probably not what was meant. The result is right for the input as given.

    The message names the cause and the remedy. `warnings.simplefilter("error", StabilityWarning)` makes it an error.
    """
