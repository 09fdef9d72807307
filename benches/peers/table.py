"""Times rodsmith beside its peers and the release, after checking that they agree. Run it through `run`."""

import json
import shutil
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from itertools import product
from pathlib import Path
from statistics import median
from typing import Any

import derive_sympy
import karman_ngsolve
import naghdi_ngsolve
import ngsolve
import numpy as np
import rod_numpy
import sympy
from measure import faster, output, peak_megabytes, per_row, process, race, row, timed, within

WORK = Path("target/peers").resolve()
COMMITS = {"ours": "HEAD", "release": "73ac883"}
OURS, RELEASE = (WORK / name / "target/release/rodsmith" for name in COMMITS)
TAPE = "trace angle --to -0.5 --model tape --case cases/tape.toml --tol 1e-3"


def solved(words: str, binary: Path = OURS) -> Any:
    return json.loads(output(f"{binary} solve --json {words}"))


def check_out(is_clean: bool) -> list[float]:
    """Builds each commit in a folder of its own, and returns the times."""
    times = []
    for name, commit in COMMITS.items():
        folder = WORK / name
        if is_clean:
            shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(exist_ok=True)
        subprocess.run(f"git archive {commit} | tar -x -C '{folder}'", shell=True, check=True)
        output("cargo fetch", folder)
        times.append(timed(output, "cargo build --release", folder))
    return times


def rod() -> None:
    ours = solved(f"--elements 40 --out {WORK}/out")
    nodes = 20 * np.array(json.loads((WORK / "out/solution.json").read_text())["nodes"])
    assert abs(rod_numpy.run(nodes) / ours["tip_slope"] - 1) < 1e-7
    times = race(
        lambda: per_row(OURS, "--elements 40", 3000), lambda: median(timed(rod_numpy.run, nodes) for _ in range(500))
    )
    faster("`paper` on 40 elements", "NumPy", times, 80)


def releases() -> None:
    for model, rows, target in [("paper", 1000, 3), ("naghdi", 2, 10), ("welded", 10, 8)]:
        words = f"--model {model}"
        assert abs(solved(words)["tip_slope"] / solved(words, RELEASE)["tip_slope"] - 1) < 1e-6
        times = race(partial(per_row, OURS, words, rows), partial(per_row, RELEASE, words, rows))
        faster(f"default `solve` of `{model}`", "the release", times, target)
    times = race(*(partial(per_row, OURS, f"--model {model} force=5e-8", 300) for model in ("elastica", "paper")))
    within("`elastica` under a force", "`paper`", times, 3)
    naghdi = partial(process, f"{RELEASE} solve --model naghdi")
    within("the tape's curve to −0.5", "the release's `naghdi`", race(lambda: process(f"{OURS} {TAPE}"), naghdi, 3), 15)
    memory = peak_megabytes(f"{OURS} {TAPE}")
    row("its memory", f"{memory:.0f} MB", "", "", "200 MB", memory < 200)
    within(
        "`converge` on the defaults", "the release's `naghdi`", race(lambda: process(f"{OURS} converge"), naghdi), 0.25
    )


def curved_and_law() -> None:
    for order in (3, 5):
        curved, naghdi = (f"--model {model} k_root=k0 force=1e-7 --order {order}" for model in ("curved", "naghdi"))
        assert abs(solved(curved)["tip_slope"] / solved(naghdi)["tip_slope"] - 1) < 1e-3
        times = race(partial(per_row, OURS, curved, 3), partial(per_row, OURS, naghdi, 3))
        within(f"a straight `curved` strip at order {order}", "`naghdi`", times, 2)
        more, less = (peak_megabytes(f"{OURS} sweep nu=0.6:0.6:3 {words}") for words in (curved, naghdi))
        row("its memory", f"{more:.1f} MB", f"{less:.1f} MB", f"{more / less:.2g}× as much", "2×", more <= 2 * less)
    law, naghdi = f"{OURS} law nu=0.3 h=0.02 chi=-1:1:200 --order 8", partial(per_row, OURS, "--model naghdi", 3)
    within("a law of 200 points at order 8", "a default `solve` of `naghdi`", race(partial(process, law), naghdi), 2)


def shell(name: str, words: str, peer: Callable[..., Callable[[], float]], target: int) -> None:
    """Each side gets the quickest of its discretisations that is within 0.1% of the limit."""
    limit = json.loads(output(f"{OURS} converge --json --tol 2e-4 {words}"))["results"]["tip_slope"]["limit"]
    assert abs(peer(6, 12, 4)() / limit - 1) < 2e-4

    def peer_slope(mesh: tuple[int, int, int]) -> float:
        try:
            return peer(*mesh)()
        except ArithmeticError:
            return 0

    def quickest(choices: list[Any], slope: Callable[[Any], float], time: Callable[[Any], float]) -> Any:
        def is_close(one: Any) -> bool:
            return abs(slope(one) / limit - 1) < 1e-3

        # Along each list the mesh gets finer. Unless its last is close too, two errors have only cancelled.
        firsts = [next(filter(is_close, own)) for own in choices if is_close(own[-1])]
        return min(firsts, key=lambda one: min(time(one) for _ in range(3)))

    meshes = [[(order, along, across) for along in range(3, 11)] for order, across in product(range(3, 7), (1, 2, 3))]
    mesh = quickest(meshes, peer_slope, lambda mesh: timed(peer(*mesh)))
    compiled = peer(*mesh, to_machine_code=True)
    assert abs(compiled() / limit - 1) < 1e-3
    options = [[f"--order {order} --elements {count}" for count in (6, 7, 8, 10, 12, 16, 24)] for order in range(2, 9)]
    best = quickest(
        options, lambda one: solved(f"{words} {one}")["tip_slope"], lambda one: per_row(OURS, f"{words} {one}", 20)
    )
    times = race(lambda: per_row(OURS, f"{words} {best}", 100), lambda: timed(compiled))
    faster(f"{name} to 0.1%, `{best}`", "NGSolve, order {} on {}×{}".format(*mesh), times, target)


def derivation() -> None:
    model, folder = WORK / "order5.toml", WORK / "ours"
    model.write_text(derive_sympy.model_file(5))
    audit = json.loads(output("cargo run --release -- audit --model order5 --json", folder, RODSMITH_MODELS=str(model)))
    values = {"eps": 3, "k0": 5, "nu": sympy.Rational(2, 7), "alpha": 11, "beta": 13, "D": 17, "E": 19, "h": 23}
    nu, beta, stiffness = values["nu"], values["beta"], values["E"] * values["h"]
    shear = 2 * (1 - nu**2 / beta) / (values["alpha"] * (1 - nu))
    compliances = {"Cxx": sympy.Integer(1), "Cxy": -nu / beta, "Cyy": sympy.Rational(1, beta), "Css": shear}
    point = {
        **values,
        "s": 0,
        "r": sympy.Rational(1, 3),
        **{name: own / stiffness for name, own in compliances.items()},
    }
    for name, energy in derive_sympy.run(5).items():
        point |= {str(jet): index + 2 for index, jet in enumerate(energy.ring.symbols) if str(jet) not in point}
        ours = sum(
            sympy.sympify(term["coefficient"], {key: sympy.sympify(value) for key, value in values.items()})
            * sympy.prod(point[jet.rstrip("'") + "_" + str(jet.count("'"))] for jet in term["factors"])
            for term in audit["terms"]
            if term["energy"] == name
        )
        assert ours == values["eps"] * energy(*(point[str(symbol)] for symbol in energy.ring.symbols))

    def ours_once() -> float:
        lines = output(f"cargo bench --profile dev -p rodsmith-derive --bench derive -- {model}").splitlines()
        return next(float(line.split()[0]) for line in lines if line.endswith(".toml"))

    faster("deriving order 5", "SymPy's `ring`", race(ours_once, lambda: timed(derive_sympy.run, 5), 3), 1)


def edit(folder: Path) -> float:
    model = folder / "models/paper.toml"
    original = model.read_text()
    output("cargo build --release", folder)
    model.write_text(original.replace("- 1/24", f"+ (y/eps)^4/{np.random.randint(10, 1000)} - 1/24"))
    time = timed(output, "cargo run --release -- solve", folder)
    model.write_text(original)
    return time


def scaling() -> None:
    for work, many, few in [
        ("4,000 elements", "nu=0.6:0.6:100 --elements 4000", "nu=0.6:0.6:100 --elements 400"),
        ("50,000 cases", "nu=-0.9:0.9:50000 --elements 40", "nu=-0.9:0.9:5000 --elements 40"),
    ]:
        large, small = (f"{OURS} sweep {words}" for words in (many, few))
        within(f"a sweep with {work}", "a tenth of them", race(partial(process, large), partial(process, small), 3), 12)
        more, less = peak_megabytes(large), peak_megabytes(small)
        row("its memory", f"{more:.1f} MB", f"{less:.1f} MB", f"{more / less:.2g}× as much", "10×", more <= 10 * less)


def main() -> None:
    is_clean = "--clean-build" in sys.argv
    ours, theirs = check_out(is_clean)
    ngsolve.SetNumThreads(1)
    print("| work | rodsmith | against | result | target | met |\n|---|---|---|---|---|---|")
    if is_clean:
        within("a clean release build", "the release", (ours, theirs), 1.15)
    rod()
    releases()
    curved_and_law()
    shell("von Kármán's tip slope", "--model paper", karman_ngsolve.prepare, 500)
    shell("Naghdi's", "--model naghdi ell=6", naghdi_ngsolve.prepare, 10)
    scaling()
    derivation()
    within(
        "editing `paper.toml` to the answer",
        "the release",
        race(*(partial(edit, WORK / name) for name in COMMITS), 3),
        1,
    )
    if is_clean:
        ours, theirs = (timed(output, "cargo test --workspace", WORK / name) for name in COMMITS)
        within("`cargo test --workspace`, with its build", "the release", (ours, theirs), 1.5)


if __name__ == "__main__":
    main()
