"""The IPython extension that the build's kernels load: it notes their reads, and suits matplotlib to web and paper."""

import gc
import logging
import re
from typing import Any

from stabilitybook.publish import reads


def describe(figure: Any) -> str:
    """A text alternative: the figure's label if its author set one, or else what its titles and axes say."""
    if figure.get_label():
        return figure.get_label()
    sentences = [figure.get_suptitle()]
    for axes in figure.axes:
        across, up = axes.get_xlabel(), axes.get_ylabel()
        curves = ", ".join(axes.get_legend_handles_labels()[1])
        plot = f"Plot of {up} against {across}" if up and across else f"Plot of {up or across}".removesuffix(" of ")
        sentences += [axes.get_title(), f"{plot}, showing {curves}" if curves else plot]
    return re.sub(r"\\(?:math\w+|text|rm)\b|[$\\{}]", "", ". ".join(filter(None, sentences)) or "Plot") + "."


def load_ipython_extension(shell: Any) -> None:
    shell.config.InlineBackend.figure_formats = {"retina"}
    shell.display_formatter.mimebundle_formatter.for_type_by_name(
        "matplotlib.figure", "Figure", lambda figure: {"text/plain": describe(figure)}
    )
    # On a new machine this notice would go to standard error, and so fail the first build.
    logging.getLogger("matplotlib.font_manager").addFilter(lambda record: "font cache" not in record.getMessage())
    gc.set_threshold(50_000)  # Figures make many small objects, and the kernel is short-lived.
    reads.record()
