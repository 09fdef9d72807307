"""The tape of cases/tape.toml and the hinge of cases/two-tapes.toml in CalculiX, turned to their peak moments."""

import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from bricks import SUPPORTS, TURN, Tape
from numpy.typing import NDArray

TAPE = Tape(young=131000, poisson=0.3, thickness=0.1, arc=1.85, width=24.605, length=200)
# One long increment goes most of the way, and short ones pass the peak. Each pair is an angle and its increments.
STEPS = [(0.12, 1), (0.15, 3)]
TWO_TAPES = Tape(young=210000, poisson=0.3, thickness=0.1, arc=19 / 15, width=19, length=120, apart=16)
STEPS_OF_TWO = [(0.011, 2), (0.0116, 6)]


def deck(tape: Tape, along: int, across: int, steps: list[tuple[float, int]]) -> str:
    """The input for `along` by `across` bricks. The tip is a rigid body, which turns in the opposite sense."""
    lines = [*tape.lines(along, across), *SUPPORTS]
    start = 0.0
    for angle, increments in steps:
        # A step's time is its change of angle, so the total time is the angle.
        period = angle - start
        lines += [
            f"*STEP, NLGEOM\n*STATIC\n{period / increments:.6g}, {period:.6g}, 1e-6, {period / increments:.6g}",
            f"*BOUNDARY\n{TURN}, 2, 2, {angle}\n*NODE PRINT, NSET=TURN\nRF\n*END STEP",
        ]
        start = angle
    return "\n".join(lines) + "\n"


def command(folder: Path, along: int, across: int, steps: list[tuple[float, int]] = STEPS, tape: Tape = TAPE) -> str:
    """Writes the input into `folder`, and returns the command that solves it there."""
    (folder / "tape.inp").write_text(deck(tape, along, across, steps))
    return "ccx -i tape"


def curve(folder: Path) -> NDArray[np.float64]:
    """The angle and the moment on the whole width at each increment of a run, with rodsmith's signs."""
    found = re.findall(r"time\s+(\S+)\s+\d+\s+\S+\s+(\S+)", (folder / "tape.dat").read_text())
    return np.array(found, dtype=float) * [-1, -2]


def peak(folder: Path) -> float:
    """The moment at its peak, from the cubic through the last four increments."""
    angles, moments = curve(folder)[-4:].T
    cubic = np.polynomial.Polynomial.fit(angles, moments, 3)
    return float(cubic(np.linspace(angles[0], angles[-1], 1001)).min())


if __name__ == "__main__":
    # This prints python/examples/moment_rotation.csv.
    with tempfile.TemporaryDirectory() as name:
        subprocess.run(command(Path(name), 40, 6, [(0.15, 10)]).split(), cwd=name, capture_output=True, check=True)
        print("angle,moment", *(f"{angle:.4g},{moment:.5g}" for angle, moment in curve(Path(name))), sep="\n")
