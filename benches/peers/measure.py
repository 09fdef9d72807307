"""Timing whole processes and functions, side by side."""

import os
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

ONE_THREAD = {**os.environ, "RAYON_NUM_THREADS": "1"}


def output(command: str, folder: Path | None = None, **variables: str) -> str:
    ran = subprocess.run(command.split(), cwd=folder, env={**os.environ, **variables}, capture_output=True, text=True)
    if ran.returncode:
        raise RuntimeError(f"{command}:\n{ran.stdout[-2000:]}{ran.stderr[-2000:]}")
    return ran.stdout


def timed(function: Callable[..., Any], *arguments: Any) -> float:
    start = time.perf_counter()
    function(*arguments)
    return time.perf_counter() - start


def process(command: str) -> float:
    """The wall time of a whole process on one thread."""
    start = time.perf_counter()
    subprocess.run(command.split(), env=ONE_THREAD, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def per_row(binary: Path, words: str, rows: int) -> float:
    """A whole sweep that solves the same case again and again, each time from nothing, over its rows."""
    return process(f"{binary} sweep nu=0.6:0.6:{rows} {words}") / rows


def peak_megabytes(command: str) -> float:
    """The process's own high-water mark: its resource usage would include this process's."""
    child = subprocess.Popen(command.split(), env=ONE_THREAD, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak = 0.0
    while child.poll() is None:
        status = Path(f"/proc/{child.pid}/status").read_text().split()
        peak = int(status[status.index("VmHWM:") + 1]) / 1024 if "VmHWM:" in status else peak
        time.sleep(0.002)
    return peak


def race(ours: Callable[[], float], theirs: Callable[[], float], rounds: int = 7) -> tuple[float, float]:
    """Medians over alternating rounds, so that both see the same machine."""
    times = [(ours(), theirs()) for _ in range(rounds)]
    return median(own for own, _ in times), median(other for _, other in times)


def shown(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1e3:.3g} ms"


def row(work: str, ours: str, other: str, result: str, target: str, met: bool) -> None:
    print(f"| {work} | {ours} | {other} | {result} | {target} | {'yes' if met else 'no'} |", flush=True)


def faster(work: str, peer: str, times: tuple[float, float], target: float) -> None:
    ours, theirs = times
    row(
        work,
        shown(ours),
        f"{peer}, {shown(theirs)}",
        f"{theirs / ours:.3g}× as fast",
        f"{target}×",
        theirs / ours >= target,
    )


def within(work: str, peer: str, times: tuple[float, float], target: float) -> None:
    ours, theirs = times
    row(
        work,
        shown(ours),
        f"{peer}, {shown(theirs)}",
        f"{ours / theirs:.3g}× the time",
        f"{target}×",
        ours / theirs <= target,
    )
