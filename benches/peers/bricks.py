"""A tape for CalculiX: half its width, as one layer of twenty-node bricks, with a rigid body at its tip."""

from dataclasses import dataclass
from itertools import product

import numpy as np

# The places of a brick's nodes in half edges, in CalculiX's order: its corners, and then the middles of its edges.
BRICK = [
    *[(i, j, k) for k in (0, 2) for i, j in [(0, 0), (2, 0), (2, 2), (0, 2)]],
    *[(i, j, k) for k in (0, 2) for i, j in [(1, 0), (2, 1), (1, 2), (0, 1)]],
    *[(i, j, 1) for i, j in [(0, 0), (2, 0), (2, 2), (0, 2)]],
]
# The nodes whose displacements are the rigid body's translation and its rotation.
CENTRE, TURN = 90001, 90002


@dataclass(frozen=True)
class Tape:
    young: float
    poisson: float
    thickness: float
    arc: float
    width: float
    length: float
    density: float = 1.0
    apart: float | None = None
    """If it is given, a second tape faces the first, with their middles this far apart."""

    @property
    def mean_height(self) -> float:
        if self.apart is not None:
            return self.apart / 2
        return float(self.width / self.arc * (1 - np.sinc(self.arc / (2 * np.pi))))

    def lines(self, along: int, across: int) -> list[str]:
        """The nodes and elements of `along` by `across` bricks, their material, and the sets of nodes."""
        radius = self.width / self.arc
        # The second tape is the mirror image of the first, so its layers of nodes 3, 4 and 5 are those of 2, 1 and 0.
        cells = product(range(along), range(across), [0] if self.apart is None else [0, 3])
        bricks = [[(2 * a + i, 2 * b + j, first + k) for i, j, k in BRICK] for a, b, first in cells]
        numbers = {place: number for number, place in enumerate(sorted({*sum(bricks, [])}), 1)}

        lines = ["*NODE"]
        for (i, j, k), number in numbers.items():
            # The bricks are narrower towards the free edge, which has a boundary layer.
            share = np.interp(j, 2 * np.arange(across + 1), 1 - np.linspace(1, 0, across + 1) ** 1.3)
            angle, distance = self.arc / 2 * share, radius - self.thickness * (min(k, 5 - k) - 1) / 2
            place = [self.length * i / (2 * along), distance * np.sin(angle), radius - distance * np.cos(angle)]
            if k > 2:
                place[2] = 2 * self.mean_height - place[2]
            lines.append(", ".join([str(number), *(f"{coordinate:.12g}" for coordinate in place)]))
        lines += [f"{node}, {self.length}, 0, {self.mean_height:.12g}" for node in (CENTRE, TURN)]
        lines.append("*ELEMENT, TYPE=C3D20R, ELSET=TAPE")
        for number, brick in enumerate(bricks, 1):
            nodes = [str(numbers[place]) for place in brick]
            lines += [", ".join([str(number), *nodes[:10]]) + ",", ", ".join(nodes[10:])]
        sets = {
            "ROOT": [node for (i, _, _), node in numbers.items() if i == 0],
            "TIP": [node for (i, _, _), node in numbers.items() if i == 2 * along],
            "MIRROR": [node for (i, j, _), node in numbers.items() if j == 0 and i < 2 * along],
            "TURN": [TURN],
            "MIDDLE": [numbers[2 * (along // 2), 0, 0]],
            "EDGE": [numbers[2 * (along // 2), 2 * across, 0]],
        }
        for name, members in sets.items():
            lines += [f"*NSET, NSET={name}", *map(str, members)]
        return [
            *lines,
            f"*MATERIAL, NAME=METAL\n*ELASTIC\n{self.young}, {self.poisson}\n*DENSITY\n{self.density}",
            "*SOLID SECTION, ELSET=TAPE, MATERIAL=METAL",
        ]


# The root is clamped, and the tip is a rigid body that moves in the plane of symmetry.
SUPPORTS = [
    f"*RIGID BODY, NSET=TIP, REF NODE={CENTRE}, ROT NODE={TURN}",
    f"*BOUNDARY\nROOT, 1, 3\nMIRROR, 2\n{CENTRE}, 2\n{TURN}, 1\n{TURN}, 3",
]
