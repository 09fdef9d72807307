"""Exact 1D rod models of thin curved strips, and a fast solver for them.

>>> import rodsmith
>>> round(rodsmith.model("paper").solve()["tip_slope"], 5)
0.1863
"""

from ._audit import Audit
from ._boundary import Boundary, BoundaryPoint
from ._comparison import TraceComparison
from ._law import Law, LawPoint, Propagation, UnloadedState
from ._messages import RodsmithWarning, SolveError
from ._model import Model, compare, figures, model, models
from ._motion import Motion, Occurrence
from ._native import VERSION as __version__
from ._panels import Section
from ._reports import Comparison, Convergence, Inextensible, Limit, Spectrum
from ._solution import Solution, Surface, Vibration, export_all
from ._sweep import Sweep
from ._trace import Event, Peak, Trace

__all__ = [
    "Audit",
    "Boundary",
    "BoundaryPoint",
    "Comparison",
    "Convergence",
    "Event",
    "Inextensible",
    "Law",
    "LawPoint",
    "Limit",
    "Model",
    "Motion",
    "Occurrence",
    "Peak",
    "Propagation",
    "RodsmithWarning",
    "Section",
    "Solution",
    "SolveError",
    "Spectrum",
    "Surface",
    "Sweep",
    "Trace",
    "TraceComparison",
    "UnloadedState",
    "Vibration",
    "__version__",
    "compare",
    "export_all",
    "figures",
    "model",
    "models",
]
