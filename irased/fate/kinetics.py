"""Names that observers use."""

from irased.fate.balance import PROCESSES
from irased.fate.families import Family as Kinetics
from irased.fate.stepping.course import Course, Stretch

__all__ = ["PROCESSES", "Course", "Kinetics", "Stretch"]
