"""Making annotations: every class of the model by its UML name, and short functions for the common cases."""

from aimgraph.aim.classes import *  # noqa: F403
from aimgraph.aim.parts import finding as finding
from aimgraph.aim.parts import measurement as measurement
from aimgraph.aim.parts import shape as shape
from aimgraph.aim.parts import site as site
from aimgraph.aim.parts import statement as statement
from aimgraph.aim.wholes import annotation as annotation
from aimgraph.aim.wholes import document as document
from aimgraph.aim.wholes import extension as extension
