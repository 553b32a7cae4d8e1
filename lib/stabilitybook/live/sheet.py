"""The surface that a figure is drawn on: small panels that stand in a row on a desk and stack on a phone."""

from collections.abc import Sequence
from typing import Any, Protocol

from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from stabilitybook._checks import number
from stabilitybook.live.colours import BLUE, FAINT, GOLD, GREEN, GREY, INK, ORANGE, PAPER, PURPLE

# A phone shows about 360 px, so a wider panel would shrink its text.
MAX_WIDTH = 380

#: The book's settings for matplotlib, to give to `matplotlib.rc_context`.
STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 9,
    "mathtext.fontset": "dejavusans",
    "text.color": INK,
    "axes.prop_cycle": cycler(color=[BLUE, ORANGE, GREEN, PURPLE, GOLD]),
    "axes.edgecolor": GREY,
    "axes.facecolor": "none",
    "axes.labelcolor": INK,
    "axes.labelsize": 9.5,
    "axes.titlesize": 9.5,
    "axes.linewidth": 0.8,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": FAINT,
    "grid.linewidth": 0.6,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "xtick.labelsize": 8.5,
    "ytick.labelsize": 8.5,
    "lines.linewidth": 1.8,
    "lines.markersize": 6,
    "lines.solid_capstyle": "round",
    "patch.edgecolor": INK,
    "hatch.color": GREY,
    "hatch.linewidth": 0.6,
    "legend.facecolor": PAPER,
    "legend.edgecolor": "none",
    "legend.fontsize": 8.5,
    "figure.facecolor": "none",
    "svg.fonttype": "path",
    "svg.hashsalt": "stabilitybook",
}


class Picture(Protocol):
    """A panel that matplotlib does not draw. `static/<painter>.js` and `.css` bring it to life."""

    name: str
    painter: str

    def encode(self, value: Any) -> str:
        """Its value in a frame, or None, as its script takes it."""

    def html(self, encoded: str, uid: str) -> str:
        """Its markup, with `data-name` and `data-painter` on the outer element, and ids that start with `uid`."""

    def png(self, encoded: str) -> bytes:
        """A still, for a saved notebook."""


class Sheet:
    """Handed to a figure's `draw` function. Each call adds one panel; sizes are in CSS pixels."""

    def __init__(self) -> None:
        self.panels: list[Figure] = []
        self._all: list[Figure | Picture] = []
        self._csv_names: dict[Axis, str] = {}

    def add(self, picture: Picture) -> None:
        """Add a panel that draws itself.

        Parameters
        ----------
        picture : View
            Or any object with the attributes and methods of one.
        """
        self._all.append(picture)

    def panel(self, width: float = 350, height: float = 290) -> Figure:
        """Add an empty panel, for several axes that must stay side by side. Set their limits yourself.

        Parameters
        ----------
        width, height : float
            In CSS pixels: from 40 to 380, and from 40 to 900.

        Returns
        -------
        matplotlib.figure.Figure
            With no axes yet.
        """
        size = number("width", width, least=40, most=MAX_WIDTH), number("height", height, least=40, most=900)
        # At 72 dpi, display coordinates are the SVG's own.
        figure = Figure(figsize=(size[0] / 96, size[1] / 96), dpi=72, layout="constrained")
        FigureCanvasSVG(figure)
        self.panels.append(figure)
        self._all.append(figure)
        return figure

    def chart(
        self,
        xlabel: str,
        ylabel: str,
        xlim: Sequence[float],
        ylim: Sequence[float],
        *,
        width: float = 350,
        height: float = 290,
        **settings: Any,
    ) -> Axes:
        """Add a panel with a chart.

        Parameters
        ----------
        xlabel, ylabel : str
            The quantity on each axis, with its unit.
        xlim, ylim : (float, float)
            The limits, which stay the same in every state.
        width, height : float
            In CSS pixels, as for `panel`.
        **settings : object
            Passed to `Axes.set`: `title` or `yscale`, say.

        Returns
        -------
        matplotlib.axes.Axes
            With a grid.
        """
        ax = self.panel(width, height).add_subplot()
        ax.set(xlabel=xlabel, ylabel=ylabel, **settings)
        ax.set(xlim=xlim, ylim=ylim)
        ax.grid(True)
        return ax

    def drawing(
        self,
        xlim: Sequence[float],
        ylim: Sequence[float],
        *,
        width: float = 350,
        height: float = 290,
        title: str = "",
    ) -> Axes:
        """Add a panel for a picture of the structure.

        Parameters
        ----------
        xlim, ylim : (float, float)
            The region to show, in the picture's own units.
        width, height : float
            In CSS pixels, as for `panel`.
        title : str
            Shown above the picture.

        Returns
        -------
        matplotlib.axes.Axes
            Invisible, and with equal scales.
        """
        ax = self.panel(width, height).add_subplot()
        ax.set(xlim=xlim, ylim=ylim, aspect="equal", title=title)
        ax.set_axis_off()
        return ax

    def name_coordinate(self, axis: Axis, name: str) -> None:
        """Say what is really plotted along an axis whose tick labels show something else.

        Parameters
        ----------
        axis : matplotlib.axis.Axis
            `ax.xaxis` or `ax.yaxis` of a chart.
        name : str
            What the figure's CSV file calls that coordinate.
        """
        self._csv_names[axis] = name
