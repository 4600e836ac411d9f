"""Making annotations: every class of the model by its UML name, and short functions for the common cases."""

from aimgraph.aim.about import adjudication as adjudication
from aimgraph.aim.about import change as change
from aimgraph.aim.classes import *  # noqa: F403
from aimgraph.aim.parts import finding as finding
from aimgraph.aim.parts import measurement as measurement
from aimgraph.aim.parts import shape as shape
from aimgraph.aim.parts import site as site
from aimgraph.aim.parts import statement as statement
from aimgraph.aim.trial import BASELINE as BASELINE
from aimgraph.aim.trial import EQUIVOCAL as EQUIVOCAL
from aimgraph.aim.trial import FOLLOW_UP as FOLLOW_UP
from aimgraph.aim.trial import NEW as NEW
from aimgraph.aim.trial import NON_CANCER as NON_CANCER
from aimgraph.aim.trial import NON_TARGET as NON_TARGET
from aimgraph.aim.trial import NOT_EVALUABLE as NOT_EVALUABLE
from aimgraph.aim.trial import PRESENT as PRESENT
from aimgraph.aim.trial import PROGRESSED as PROGRESSED
from aimgraph.aim.trial import RESOLVED as RESOLVED
from aimgraph.aim.trial import SCREENING as SCREENING
from aimgraph.aim.trial import TARGET as TARGET
from aimgraph.aim.trial import TOO_SMALL as TOO_SMALL
from aimgraph.aim.trial import time_point as time_point
from aimgraph.aim.wholes import annotation as annotation
from aimgraph.aim.wholes import document as document
from aimgraph.aim.wholes import extension as extension
