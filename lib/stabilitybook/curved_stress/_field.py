"""The stresses of the solid model, gathered at stations through the depth for any M, N and Q."""

from dataclasses import replace

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_stress import _formulas
from stabilitybook.curved_stress._meshes import Disc, Layers, beyond
from stabilitybook.curved_stress._round import Round
from stabilitybook.curved_stress._solid import POISSON, unit_stresses
from stabilitybook.curved_stress._stack import IntArray, Stack
from stabilitybook.curved_stress.results import Forces, Stresses, plain


def _straightened(values: FloatArray, x: FloatArray, weights: FloatArray) -> FloatArray:
    """The straight line along the last axis that has the same force and moment as `values`."""
    weights = weights / weights.sum(axis=-1, keepdims=True)
    x = x - (weights * x).sum(axis=-1, keepdims=True)
    mean, moment, spread = ((weights * term).sum(axis=-1, keepdims=True) for term in (values, values * x, x * x))
    return mean + x * moment / spread


def _simpson(cuts: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The cuts in each row with their middles, and Simpson's weights."""
    step = np.diff(cuts)
    x, weights = np.repeat(cuts, 2, axis=1)[:, :-1], np.zeros((len(cuts), 2 * cuts.shape[1] - 1))
    x[:, 1::2] += step / 2
    weights[:, 1::2], weights[:, :-1:2] = 4 * step + 1e-30, step
    weights[:, 2::2] += step
    return x, weights / weights.sum(axis=1, keepdims=True)


class Field:
    """One section, solved. Its tables hold two loads: a unit couple, and a unit force through the centre."""

    def __init__(self, stack: Stack | Round, flanges: str) -> None:
        self.stack, self.flat = stack, flanges == "stiffened"
        mesh = Disc(stack) if isinstance(stack, Round) else Layers(stack, flanges)
        h, self.parts = mesh.depth, mesh.parts
        low, high = stack.y[self.parts[:-1], None], stack.y[self.parts[1:], None]
        count = 129 if mesh.smooth else 65
        stations = low + (high - low) * np.sin(np.linspace(0, np.pi / 2, count)) ** 2
        y = np.clip(stations, low + 1e-9 * (high - low), high - 1e-9 * (high - low)).ravel()
        layer = np.searchsorted(stack.y[1:-1], y)
        self.keys = self._key(stations.ravel(), layer)
        z, weights = _simpson(mesh.across(y / h, layer))
        points = np.repeat(y / h, z.shape[1]), z.ravel()
        # Bleich's flange lacks the lateral effect of Poisson's ratio, which is cautious except in a tight bend.
        laws = [mesh.smooth] if mesh.smooth or self.flat or mesh.r1 > 2 else [False, True]
        units = np.array([h**3, h**2])[:, None, None, None]
        solutions = [unit_stresses(mesh, *points, lateral).reshape(2, 6, *z.shape) / units for lateral in laws]

        # The radial and the shear stress follow from equilibrium, as Ono's do. Only their change is tabulated.
        plane = _formulas.curved(stack, y, layer, Forces(np.c_[[1, stack.rg]], np.c_[[0, 1]], 0))
        arm, step = plane.radius ** np.c_[[0, 1]], np.diff(y)
        change = ((solutions[0][:, 0] * weights).sum(axis=-1) - plane.tangential) * plane.width * arm
        sums = np.vstack([change, plane.width])
        sums = np.pad(np.cumsum((sums[:, 1:] + sums[:, :-1]) * step / 2, axis=1), ((0, 0), (1, 0)))
        if not abs(sums[0, -1]) * h < 0.05:  # a couple has no resultant
            raise beyond("layers have proportions at which the solid model loses its accuracy")
        self.flow = (sums[:2] - sums[:2, -1:] * sums[2] / sums[2, -1]) / arm / plane.radius

        tables = []
        for found, lateral in zip(solutions, laws, strict=True):
            cross = 0 * found[:, 0]
            if isinstance(mesh, Disc) and mesh.hole:
                turn = np.arctan2(z, 0.5 - y[:, None] / h)
                cross = (
                    found[:, 1] * np.sin(turn) ** 2 + found[:, 2] * np.cos(turn) ** 2 + found[:, 5] * np.sin(2 * turn)
                )
            elif isinstance(mesh, Layers) and not mesh.smooth:
                # A sharp corner has no finite stress, so each plate gets the nominal stress of its force and moment.
                radial, hollow = (plane.radial + self.flow / plane.width)[..., None], mesh.start[layer, None] > 0
                wall = _straightened(found[:, 1], z, weights) - (found[:, 1] * weights).sum(axis=-1, keepdims=True)
                plates = found[:, 2].reshape(2, *stations.shape, -1).transpose(0, 3, 1, 2)
                plates = _straightened(plates, stations, np.gradient(stations, axis=1))
                found[:, 0] += POISSON * (radial - found[:, 1] - lateral * found[:, 2])
                found[:, 1], found[:, 2] = radial + hollow * wall, plates.transpose(0, 2, 3, 1).reshape(wall.shape)
                found[:, 3:] = 0
                found[1, 3] = radial[1]
                cross = np.where(hollow, wall, found[:, 2])
            tables.append(np.concatenate([found, cross[:, None]], axis=1).transpose(3, 0, 1, 2))
        # Indexed by the place across the width, the load, the stress and the station.
        self.table = np.concatenate(tables)

    def _key(self, y: FloatArray, layer: IntArray) -> FloatArray:
        """A place in the depth that tells the two sides of a step apart."""
        return y / self.stack.y[-1] + np.searchsorted(self.parts[1:], layer, "right")

    @property
    def edges(self) -> FloatArray:
        """The size of the tangential stress of a unit couple on the inner and the outer edge."""
        return abs(self.table[:, 0, 0][:, [0, -1]]).max(axis=0)

    def stresses(self, y: FloatArray, layer: IntArray, forces: Forces) -> Stresses:
        """The stresses at the distance `y` from the inner edge."""
        plane = _formulas.curved(self.stack, y, layer, forces)
        place = np.interp(self._key(y, layer), self.keys, np.arange(len(self.keys)))
        i = np.minimum(place.astype(np.intp), len(self.keys) - 2)

        def here(table: FloatArray) -> FloatArray:
            return table[..., i] * (i + 1 - place) + table[..., i + 1] * (place - i)

        M, N, Q = forces
        tangential = cross = worst = 0 * place
        for column in self.table:
            couple, force = here(column)
            along, radial, lateral, _, _, slip, bending = M * couple + N * (force - self.stack.rg * couple)
            tangential = np.where(abs(along) > abs(tangential), along, tangential)
            cross = np.where(abs(bending) > 1.000001 * abs(cross), bending, cross)  # a wall's two faces tie
            terms = [(along - radial) / 6**0.5, (radial - lateral) / 6**0.5, (lateral - along) / 6**0.5]
            worst = np.maximum(worst, 3**0.5 * np.hypot.reduce([*terms, slip, Q * force[3], Q * force[4]]))
        couple, force = here(self.flow) / _formulas.divisor(np.asarray(plane.width))
        first, rest, shear = M * couple, N * (force - self.stack.rg * couple), Q * force
        if self.flat:
            # Ribs take an unknown share of the radial force off the web, and with it Poisson's effect. So each stress
            # is the greater of two estimates, of which plane sections give the other.
            tangential = tangential - POISSON * (plane.radial + first + rest)
            both = np.array([tangential, plane.tangential])
            tangential = both.max(axis=0, initial=0) + both.min(axis=0, initial=0)
            rises = (first + rest) * np.sign(plane.radial) > 0
            first, rest, shear = first * rises, rest * rises, shear * (shear * np.sign(plane.shear) > 0)
        one, two, three = plane.radial_terms
        return replace(
            plane,
            tangential=plain(tangential),
            radial=plain(plane.radial + first + rest),
            shear=plain(plane.shear + shear),
            radial_terms=(plain(one + first), two, plain(three + rest)),
            cross_bending=plain(cross),
            _worst=plain(worst),
        )
