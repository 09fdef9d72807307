"""The same trace through several models."""

import json
from collections.abc import Sequence
from typing import Any

from ._builds import module_with
from ._solution import Path
from ._trace import Trace


class TraceComparison:
    """Traces beside the last of them. `values` and `deviations` have a list for each row of `rodsmith compare --to`."""

    def __init__(self, traces: Sequence[Trace]) -> None:
        self.traces = list(traces)
        module, models = module_with([trace._recipe.source for trace in traces])
        pairs = zip(traces, models, strict=True)
        self._native = module.compare_traces(
            [trace._recipe.setup_in(module, model).unpack_trace(trace._native.pack()) for trace, model in pairs]
        )
        self._text, described = self._native.describe()
        report = json.loads(described)
        self.models: list[str] = report["models"]
        self.values: dict[str, list[float | None]] = report["values"]
        self.deviations: dict[str, list[float | None]] = report["deviations"]

    def export(self, folder: Path) -> None:
        """Writes the files of `compare --to --out`."""
        self._native.export(folder, False)

    def _repr_svg_(self) -> str:
        return str(self._native.picture([]))

    def __repr__(self) -> str:
        return str(self._text)

    def __reduce__(self) -> tuple[Any, ...]:
        return TraceComparison, (self.traces,)
