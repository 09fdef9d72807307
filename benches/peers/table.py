"""Times rodsmith beside its peers, after checking that they agree. Run it through `run`."""

import csv
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import ngsolve
import sympy

import derive_sympy
import rod_skfem
import shell_ngsolve

RODSMITH = "target/release/rodsmith"
TIP_SLOPE_2D = 0.173474
SCRATCH = Path(tempfile.mkdtemp())


def output(command, **options):
    return subprocess.run(command.split(), check=True, capture_output=True, text=True, **options).stdout


def timed(function, *arguments, **options):
    start = time.perf_counter()
    function(*arguments, **options)
    return time.perf_counter() - start


def sweep(words, threads):
    """Returns the wall time and the peak memory in MB, and leaves the rows in a file."""
    with open(SCRATCH / "rows.csv", "w") as rows:
        start = time.perf_counter()
        child = subprocess.Popen([RODSMITH, "sweep", *words.split()], stdout=rows, env={"RAYON_NUM_THREADS": str(threads)})
        # The child's own high-water mark: its resource usage would include this process's.
        peak = 0
        while child.poll() is None:
            status = Path(f"/proc/{child.pid}/status").read_text().split()
            peak = int(status[status.index("VmHWM:") + 1]) / 1024 if "VmHWM:" in status else peak
            time.sleep(0.02)
    assert child.returncode == 0
    return time.perf_counter() - start, peak


def seconds(words, repeats):
    """The median of `seconds` over the same case solved again and again, each time from zero."""
    sweep(f"nu=0.6:0.6:{repeats} {words}", 1)
    return median(float(row["seconds"]) for row in csv.DictReader(open(SCRATCH / "rows.csv")))


def race(ours, theirs):
    """Medians over alternating rounds, so that both see the same machine."""
    return [median(times) for times in zip(*[(ours(), theirs()) for _ in range(9)])]


def row(work, ours, other, result, target, met):
    print(f"| {work} | {ours} | {other} | {result} | {target} | {'yes' if met else 'no'} |", flush=True)


def against(work, peer, ours, theirs, target):
    row(work, f"{ours * 1e3:.3g} ms", f"{peer}, {theirs * 1e3:.0f} ms", f"{theirs / ours:.0f}×", f"{target}×", theirs / ours >= target)


def rod():
    ours = json.loads(output(f"{RODSMITH} solve --elements 40 --json --out {SCRATCH}"))
    nodes = [20 * node for node in json.loads((SCRATCH / "solution.json").read_text())["nodes"]]
    slope, stable = rod_skfem.run(nodes)
    assert abs(slope / ours["tip_slope"] - 1) < 1e-6 and stable == ours["stable"]
    against("`paper`, 40 elements", "scikit-fem", *race(lambda: seconds("--elements 40", 500), lambda: timed(rod_skfem.run, nodes)), 200)


def shell():
    ngsolve.SetNumThreads(1)
    close = lambda slope: abs(slope / TIP_SLOPE_2D - 1) < 1e-3
    assert close(json.loads(output(f"{RODSMITH} solve --model shell --elements 16 --json"))["tip_slope"])
    # The peer gets the cheapest of these meshes that is accurate enough.
    meshes = sorted(((along, across) for along in range(4, 13) for across in (1, 2, 3)), key=lambda mesh: mesh[0] * mesh[1])
    mesh = next(mesh for mesh in meshes if close(shell_ngsolve.run(*mesh)))
    times = race(lambda: seconds("--model shell --elements 16", 100), lambda: timed(shell_ngsolve.run, *mesh))
    against("2D tip slope to 0.1%", f"NGSolve on {mesh[0]}×{mesh[1]} elements", *times, 100)


def derivation(checkout):
    model = SCRATCH / "order5.toml"
    model.write_text(derive_sympy.model_file(5))
    start = time.perf_counter()
    energies = derive_sympy.run(5)
    theirs = time.perf_counter() - start

    audit = output("cargo run --release -- audit --model order5 --json", cwd=checkout, env={**os.environ, "RODSMITH_MODELS": str(model)})
    names = {name: sympy.Symbol(name) for name in ("E", "beta")}
    point = {symbol: sympy.Rational(index + 2, 101) for index, symbol in enumerate(sympy.Add(*energies.values()).free_symbols)}
    for term in json.loads(audit)["terms"]:
        factors = [sympy.Symbol(f"{jet.rstrip(chr(39))}_{jet.count(chr(39))}") for jet in term["factors"]]
        energies[term["energy"]] -= sympy.Mul(sympy.sympify(term["coefficient"], names), *factors)
    assert all(difference.xreplace(point) == 0 for difference in energies.values())

    lines = output(f"cargo bench --profile dev -p rodsmith-derive --bench derive -- {model} {model} {model}").splitlines()
    against("deriving order 5", "SymPy", median(float(line.split()[0]) for line in lines if line.endswith(".toml")), theirs, 20)


def edit(checkout):
    model, run = checkout / "models/paper.toml", lambda: output("cargo run --release -- solve", cwd=checkout)
    original, times = model.read_text(), []
    run()
    for share in (10, 20, 30):
        model.write_text(original.replace("- 1/24", f"+ (y/eps)^4/{share} - 1/24"))
        times.append(timed(run))
    row("editing `paper.toml` to the answer", f"{median(times):.1f} s", "", "", "10 s", median(times) <= 10)


def scaling():
    two, one = race(lambda: sweep("nu=-0.9:0.9:2000", 2)[0], lambda: sweep("nu=-0.9:0.9:2000", 1)[0])
    row("a sweep of 2,000 on 2 threads", f"{two:.2f} s", f"1 thread, {one:.2f} s", f"{one / two:.2f}×", "1.8×", one / two >= 1.8)
    many, few = race(lambda: seconds("--elements 4000", 20), lambda: seconds("--elements 400", 200))
    row("4,000 elements", f"{many * 1e3:.3g} ms", f"400, {few * 1e3:.3g} ms", f"{many / few:.1f}× the time", "12×", many / few <= 12)
    (few, _), (many, memory) = (sweep(f"nu=-0.9:0.9:1000 h=0.01:0.05:{count} --elements 40", 2) for count in (100, 1000))
    row("a million cases of 40 elements", f"{many:.0f} s", f"100,000, {few:.1f} s", f"{many / few:.1f}× the time", "12×", many / few <= 12)
    row("their peak memory", f"{memory:.1f} MB", "", "", "50 MB", memory < 50)


def main():
    # Builds that change a model happen in a copy, which keeps its own target folder.
    checkout = Path("target/peers/checkout").resolve()
    if "--clean-build" in sys.argv:
        shutil.rmtree(checkout, ignore_errors=True)
    shutil.copytree(".", checkout, ignore=shutil.ignore_patterns("target", ".git"), dirs_exist_ok=True)
    output("cargo fetch")
    output("cargo build --release")
    built = timed(output, "cargo build --release", cwd=checkout)

    print("| work | rodsmith | against | result | target | met |\n|---|---|---|---|---|---|")
    rod()
    shell()
    derivation(checkout)
    edit(checkout)
    if "--clean-build" in sys.argv:
        row("a clean release build", f"{built:.0f} s", "", "", "300 s", built <= 300)
    scaling()


try:
    main()
finally:
    shutil.rmtree(SCRATCH)
