"""A pin-ended column of two, three or four chords, joined in every face by lacing or battens."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import broadcast, is_classical, numbers, option
from stabilitybook._plot import Axes
from stabilitybook.built_up import _modes, _plots
from stabilitybook.built_up._layout import Values, plain, racking_divisor, racks
from stabilitybook.built_up._sizes import ColumnSizes
from stabilitybook.built_up.flattening import path_coefficient, stability_limit
from stabilitybook.built_up.warren import warren_path_coefficient

# The theories of flattening, and whether each repairs the paper's reasoning.
_REASONING = {"corrected": "corrected", "full": "corrected", "classical": "corrected", "paper": "paper"}


@dataclass(frozen=True)
class BuiltUpColumn(ColumnSizes):
    """An elastic built-up column with rigid joints and a pin at each end, in any consistent units.

    Areas and inertias are those of one member. The areas of the members that the lacing has are required,
    and members that it lacks are ignored, so one set of sizes serves to compare all lacings. A member whose
    inertia is not given is taken not to bend between its joints, so give all that you know.
    Any size, and the angle, may be an array; results then broadcast.

    Parameters
    ----------
    shape : {"square", "triangle", "two-chord"}
        A chord at each corner of a square or an equilateral triangle, or two whole chords, such as channels,
        joined by two like faces. A two-chord column bends in the plane of its lacing.
    lacing : int or str
        Yokota's type or its name: 1 `"zigzag"` (`"Warren"`), 2 `"battens"`, 3 `"zigzag with struts"`,
        4 `"crosses with struts"`, 5 `"crosses"` (`"X"`). Or `"N"` (`"Pratt"`): parallel diagonals with a strut
        between each and the next; a triangle cannot have it.
    length : float or array
        L, between the pins.
    width : float or array
        h, between chord centres in a face.
    angle_deg : float or array
        θ, between a diagonal and the column's axis. A panel is h cot θ long, with battens too.
    E : float or array
        Young's modulus.
    chord_area : float or array
        Af.
    diagonal_area, strut_area : float or array, optional
        Ad and Ah. Battens and posts count as struts.
    chord_inertia : float or array, optional
        If, for bending in the plane of a face. The critical load of a battened column needs it.
    diagonal_inertia, strut_inertia : float or array, optional
        Id and Ih. A square that racks bends these members out of the plane of their face, while shear bends
        battens in that plane. One inertia serves for both. Give a flat diagonal's smaller one, and a plate
        batten's larger one except for its racking.
    chord_lateral_inertia : float or array, optional
        For two chords only: one chord's inertia for bending out of the plane of the lacing. Without it, the
        column is taken to be braced that way.

    Examples
    --------
    >>> mast = BuiltUpColumn("square", "zigzag", length=12e3, width=500, angle_deg=60, E=210e3,
    ...                      chord_area=900, diagonal_area=200)
    >>> round(mast.critical_load() / mast.euler_load(), 3), round(mast.beta_squared())
    (0.907, 1000000)
    """

    def critical_load(self, *, theory: str = "full") -> Values:
        """The least load at which the column buckles, in any of the ways of `buckling_loads`.

        It may be cautious. Engesser's load stands where the frame is up to 3% stronger, and any greater gain is
        cut by 3%. With `chord_inertia` each column of an array is solved as a frame, in some tens of milliseconds.

        Parameters
        ----------
        theory : {"full", "classical"}
            `"classical"` is Engesser's load of the whole column with its lacing smeared along it, Pe / (1 + Pe/S):
            (83), (85), (88), (90), (95).

        Returns
        -------
        float or ndarray
            The whole compression.
        """
        if is_classical(theory):
            return self._engesser_load
        loads = self.buckling_loads()
        smeared, lateral = loads.pop("smeared"), loads.pop("lateral", np.inf)
        least = np.array(list(loads.values())).min(axis=0)
        most = smeared if self.chord_inertia is None else np.maximum(smeared, least / 1.03)
        return plain(np.minimum(np.minimum(least, most), lateral))

    def buckling_loads(self) -> dict[str, Values]:
        """The load for each way to buckle, as far as the sizes given allow.

        With `chord_inertia` the lowest is that of the frame of `frame_buckling`, in which a bar that has no inertia
        is pinned. The others are estimates, which only show what comes next; infinity stands for none.

        Returns
        -------
        dict of str to float or ndarray
            `"smeared"` is Engesser's load. `"bending"` is the same mode with the length of the panels and the
            chords' own stiffness allowed for. `"chord"` and `"diagonal"` are the buckling of a chord and of a
            lacing bar between joints. `"racking"` is that of a square into a rhombus, `"twisting"` that about the
            axis, and `"lateral"` that of two chords out of the plane of their lacing.
        """
        return {kind: plain(np.copy(load)) for kind, load in self._loads.items()}

    def beta_squared(
        self,
        direction: str = "face",
        theory: str = "corrected",
        *,
        shortening: bool | None = None,
        chord_bending: bool | None = None,
    ) -> Values:
        """β² in M = E I0 κ (1 − β²κ²): how readily the section flattens (46).

        Parallel to a face the lacing gives Af h² cot θ / (nh Ah + nd Ad sin³θ), as in (47)-(51), with half of Af for
        two chords. In N lacing the struts alone count. Chords that bend between joints lj apart add Af lj⁴ / (360 If),
        and in type 3 they also leave more of the squeeze to the struts. Heavy diagonals stretch the chords, which
        counts where it adds more than 3%. Without `chord_inertia` the chords are rigid, and this is the lacing's β².

        Towards a corner a triangle has the same β². A square with rigid joints racks into a rhombus, and
        β² = Af h⁴ cot θ / [24 (nh Ih + nd Id sin³θ)]. For the axial load's part, see `racking_path`.

        Parameters
        ----------
        direction : {"face", "diagonal"}
            Bending parallel to a face, or towards a corner.
        theory : {"corrected", "classical", "paper"}
            The default, also called `"full"`, counts all that the sizes given allow. `"classical"` counts only the
            lacing, by the two formulas above. So does `"paper"`, whose racking is twice as large, as in (53)-(57).
        shortening : bool, optional
            Whether the members' axial shortening adds half the β² of a face to that of racking, whatever the theory.
        chord_bending : bool, optional
            True asks for the chords' bending, whatever the theory. False makes the default theory the classical one.

        Returns
        -------
        float or ndarray
            β², a length squared.
        """
        return self._beta_squared(direction, theory, shortening, chord_bending)

    def beta_squared_towards(
        self, direction_deg: ArrayLike, theory: str = "corrected", *, chord_bending: bool | None = None
    ) -> Values:
        """β² of a square or a triangle for bending in any direction, with the members' shortening included.

        A square has β²(face) × (1 − sin²2ψ / 2) + β²(diagonal) × sin²2ψ. A triangle has one value all round.

        Parameters
        ----------
        direction_deg : float or array
            ψ, measured from a face.
        theory : {"corrected", "classical", "paper"}
            As for `beta_squared`.
        chord_bending : bool, optional
            As for `beta_squared`.

        Returns
        -------
        float or ndarray
            β², a length squared.
        """
        if self.shape == "two-chord":
            raise ValueError("shape must be 'square' or 'triangle': a 'two-chord' column bends only along its faces")
        face = self.beta_squared("face", theory, chord_bending=chord_bending)
        corner = self.beta_squared("diagonal", theory, shortening=True, chord_bending=chord_bending)
        psi, _ = broadcast(direction_deg=numbers("direction_deg", direction_deg), column=np.asarray(corner))
        return plain(face + (corner - face) * np.sin(2 * np.radians(psi)) ** 2)

    def flattening(
        self, direction: str = "face", theory: str = "corrected", *, chord_bending: bool | None = None
    ) -> Values:
        """The number that decides whether the post-buckling path rises.

        Parameters
        ----------
        direction : {"face", "diagonal"}
            Bending parallel to a face, or towards a corner.
        theory : {"corrected", "classical", "paper"}
            As for `beta_squared`.
        chord_bending : bool, optional
            As for `beta_squared`.

        Returns
        -------
        float or ndarray
            b = β²/α², with α = L/π.
        """
        if self._is_full(theory, chord_bending):
            self._check_panels()
        return self.beta_squared(direction, theory, chord_bending=chord_bending) * (np.pi / self.length) ** 2

    def path_rises(
        self, direction: str = "face", theory: str = "corrected", *, chord_bending: bool | None = None
    ) -> bool | np.ndarray:
        """Whether the load rises after the column has bowed in `direction`.

        The default is cautious near the limit. It amplifies the chords' sag as `flattening_under_load` does, counts
        shear where it lowers the limit of a zigzag or of crosses, and is False if a chord buckles first.

        Parameters
        ----------
        direction : {"face", "diagonal"}
            Bending parallel to a face, or towards a corner.
        theory : {"corrected", "classical", "paper"}
            As for `beta_squared`.
        chord_bending : bool, optional
            As for `beta_squared`.

        Returns
        -------
        bool or ndarray
            Whether β²/α² is within the limit: 1/6, or 2/3 for `"paper"`.
        """
        b = self.flattening(direction, theory, chord_bending=chord_bending)
        if not self._is_full(theory, chord_bending):
            return b <= stability_limit(_REASONING[option("theory", theory, _REASONING)])
        straight: bool | np.ndarray = True
        if self.chord_inertia is not None:
            shears = self._lacing.diagonals or self.strut_inertia is not None
            load = self.critical_load(theory="classical") if shears else self.euler_load()
            straight = load < np.minimum(_modes.chord_load(self), self._clamped_load)
            load = np.where(straight, load, 0.0)
            b = self._beta_squared(direction, theory, None, True, load) * (np.pi / self.length) ** 2
        if not self._lacing.struts:
            face = self.flattening(theory="classical")
            b = b + np.maximum(path_coefficient(face) - warren_path_coefficient(face, self.angle_deg), 0) / 0.75
        rises = straight & (b <= stability_limit())
        return rises if np.ndim(rises) else bool(rises)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw one face to scale, lying down. The sizes must be single numbers.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        return _plots.face(self, ax)

    @cached_property
    def _loads(self) -> dict[str, Values]:
        self._check_panels()
        return _modes.solved(self)

    @staticmethod
    def _is_full(theory: str, chord_bending: bool | None) -> bool:
        choice = option("chord_bending", chord_bending, (None, False, True))
        return option("theory", theory, _REASONING) in ("corrected", "full") and choice is not False

    def _beta_squared(
        self, direction: str, theory: str, shortening: bool | None, chord_bending: bool | None, load: Values = 0.0
    ) -> Values:
        """`beta_squared`, while the chords carry `load`."""
        full, shortening = self._is_full(theory, chord_bending), option("shortening", shortening, (None, False, True))
        props, sag = self._across("area"), 0.0 * load
        if chord_bending or (full and self.chord_inertia is not None):
            used, inertia = load / self._clamped_load, self._member("chord_inertia")
            # The squeeze is a uniform load on a chord that is continuous over its joints.
            sag = self.chord_area * self._joint_spacing**4 / (360 * inertia * (1 - used) ** 3)
            if full and self.lacing == 3:
                # At every other joint the squeeze reaches the diagonals only by swaying the chord.
                struts, diagonals = self._member("strut_area"), self._member("diagonal_area")
                diagonals = diagonals * np.sin(self._theta) ** 3
                sway = 24 * self._shape.share * inertia * self.width / self.panel_length**3
                sway = sway * np.maximum(1 - 4 * used, 0)
                props = struts + diagonals * sway / (diagonals + sway)
        squeeze = self._shape.share * self.chord_area * self.width * self.panel_length
        lacing = squeeze / props
        if racks(self.shape, direction):
            divisor = racking_divisor(_REASONING[option("theory", theory, _REASONING)])
            racking = squeeze * self.width**2 / (divisor * self._across("inertia", "to resist racking"))
            lacing = racking + (full if shortening is None else shortening) * lacing / 2
        elif full and self.chord_inertia is not None:
            # Squeezed diagonals stretch the chords. The hand formula stands while that adds less than 3%.
            struts = self._member("strut_area") if self._lacing.struts else 0.0
            stretch = (self.panel_length / np.tan(self._theta)) ** 2 / (2 * squeeze)
            stretched = squeeze / (struts + (props - struts) / (1 + (props - struts) * stretch))
            lacing = np.maximum(lacing, (stretched + sag) / 1.03 - sag)
        return plain(lacing + sag)

    def _check_panels(self) -> None:
        panels = np.asarray(self.length / self.panel_length)
        if (panels < 1 - 1e-4).any():
            raise ValueError(
                f"length holds only {panels.min():.2g} of a panel: check that angle_deg is in degrees and that length "
                'and width have the same unit, or pass theory="classical" for the formula that smears the lacing'
            )
