"""Timing whole processes and functions, side by side."""

import os
import resource
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

ONE_THREAD = {**os.environ, "RAYON_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


def output(command: str, folder: Path | None = None, **variables: str) -> str:
    ran = subprocess.run(command.split(), cwd=folder, env={**os.environ, **variables}, capture_output=True, text=True)
    if ran.returncode:
        raise RuntimeError(f"{command}:\n{ran.stdout[-2000:]}{ran.stderr[-2000:]}")
    return ran.stdout


def timed(function: Callable[..., Any], *arguments: Any) -> float:
    start = time.perf_counter()
    function(*arguments)
    return time.perf_counter() - start


def process(command: str, folder: Path | None = None) -> float:
    """The processor time of a whole process on one thread."""

    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start = spent()
    subprocess.run(command.split(), cwd=folder, env=ONE_THREAD, capture_output=True, check=True)
    return spent() - start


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
    return median(time for time, _ in times), median(other for _, other in times)


def shown(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1e3:.3g} ms"


def row(work: str, ours: str, other: str = "", result: str = "") -> None:
    print(f"| {work} | {ours} | {other} | {result} |", flush=True)


def faster(work: str, peer: str, times: tuple[float, float]) -> None:
    ours, theirs = times
    row(work, shown(ours), f"{peer}, {shown(theirs)}", f"{theirs / ours:.3g}× as fast")


def beside(work: str, other: str, times: tuple[float, float]) -> None:
    ours, theirs = times
    row(work, shown(ours), f"{other}, {shown(theirs)}", f"{ours / theirs:.3g}× the time")


def memory(more: str, less: str) -> None:
    """The row for the memory of two commands."""
    first, second = peak_megabytes(more), peak_megabytes(less)
    row("its memory", f"{first:.1f} MB", f"{second:.1f} MB", f"{first / second:.2g}× as much")
