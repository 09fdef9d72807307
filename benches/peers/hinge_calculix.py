"""The hinge of cases/hinge.toml in CalculiX's implicit dynamics: folded by a right angle, and let go."""

import math
import re
from pathlib import Path

import numpy as np
from bricks import BRICK, CENTRE, SUPPORTS, TURN, Tape

TAPE = Tape(young=210000, poisson=0.3, thickness=0.1, arc=19 / 15, width=19, length=120, density=7.85e-9)
MASS, INERTIA, DAMPING = 2e-5, 0.1, 50
# A dynamic step needs the energies of the steps before it.
ENERGY = "*EL PRINT, ELSET=BLOCK, TOTALS=ONLY\nELSE"
# The static steps that fold it end at these angles.
ANGLES = np.linspace(0.4, math.pi / 2, 5)


def block() -> list[str]:
    """Half the block, as one brick of unit section that belongs to the tip's rigid body."""
    length = math.sqrt(12 * INERTIA / MASS - 1)
    nodes = [str(node) for node in range(TURN + 1, TURN + 9)]
    places = [(TAPE.length + length * (i - 1) / 2, j / 2, TAPE.mean_height + (k - 1) / 2) for i, j, k in BRICK[:8]]
    return [
        "*NODE, NSET=TIP",
        *(f"{node}, {x:.12g}, {y}, {z:.12g}" for node, (x, y, z) in zip(nodes, places, strict=True)),
        f"*ELEMENT, TYPE=C3D8, ELSET=BLOCK\n{TURN}, {', '.join(nodes)}",
        f"*MATERIAL, NAME=HEAVY\n*ELASTIC\n1, 0\n*DENSITY\n{MASS / 2 / length:.9g}",
        f"*DAMPING, ALPHA={DAMPING}, BETA=0",
        "*SOLID SECTION, ELSET=BLOCK, MATERIAL=HEAVY",
    ]


def turned(angle: float) -> str:
    """The tip at this `angle`, and at the height that keeps a fold of the section's own radius in the middle."""
    radius = TAPE.width / TAPE.arc
    drop = (TAPE.length - radius * angle) / 2 * math.sin(angle) + radius * (1 - math.cos(angle))
    return f"{TURN}, 2, 2, {angle:.12g}\n{CENTRE}, 3, 3, {-drop:.12g}"


def command(folder: Path, along: int, across: int, step: float, until: float) -> str:
    """Writes the input into `folder`, and returns the command that solves it there. `step` is the longest in time."""
    held = SUPPORTS[1].removeprefix("*BOUNDARY")
    rise = TAPE.width / TAPE.arc * (1 - math.cos(TAPE.arc / 2))
    # A static step cannot pass the snap. So the middle is pinched flat first, and stays so until the fold has formed.
    folding = [
        f"*BOUNDARY\nMIDDLE, 3, 3, {TAPE.mean_height:.6g}\nEDGE, 3, 3, {TAPE.mean_height - rise:.6g}",
        f"*BOUNDARY\n{turned(ANGLES[0])}",
        *(f"*BOUNDARY, OP=NEW{held}\n{turned(angle)}" for angle in ANGLES[1:]),
    ]
    lines = [
        *TAPE.lines(along, across),
        *block(),
        *SUPPORTS,
        *(
            f"*STEP, NLGEOM, INC=10000\n*STATIC\n0.1, 1, 1e-6, 0.25\n{change}\n{ENERGY}\n*END STEP"
            for change in folding
        ),
        f"*STEP, NLGEOM, INC=100000\n*DYNAMIC, ALPHA=-0.3\n{step / 1000}, {until}, 1e-9, {step}",
        f"*BOUNDARY, OP=NEW{held}\n*NODE PRINT, NSET=TURN\nU\n*END STEP",
    ]
    (folder / "hinge.inp").write_text("\n".join(lines) + "\n")
    return "ccx -i hinge"


def time_to_lock(folder: Path) -> float:
    """When the block's angle first passes zero in the last run. Each static step has taken the time 1."""
    found = re.findall(r"TURN and time\s+(\S+)\s+\d+\s+\S+\s+(\S+)", (folder / "hinge.dat").read_text())
    times, angles = np.array(found, dtype=float).T
    after = np.flatnonzero(angles < 0)[0]
    return float(np.interp(0, angles[[after, after - 1]], times[[after, after - 1]])) - 1 - len(ANGLES)
