"""A bench test of a steel rule: the rig, simulated readings, and Southwell's plot of a reader's own."""

from .bench import rig, simulated_readings
from .output import SouthwellPlot

__all__ = ["SouthwellPlot", "rig", "simulated_readings"]
