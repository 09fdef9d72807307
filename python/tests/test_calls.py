import multiprocessing
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
import rodsmith
from rodsmith import _model, _native

paper = rodsmith.model("paper")
TAPE = Path(__file__).parents[2] / "cases/tape.toml"
tape = rodsmith.model("tape", case=TAPE)


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: rodsmith.model("papr"), "Did you mean `paper`"),
        (lambda: paper.solve(nuu=0.3), "Did you mean `nu`"),
        (lambda: paper.solve(h=-1), "h > 0"),
        (lambda: paper.solve(h=float("nan")), "finite"),
        (lambda: paper.solve(h="eps", eps="h"), "circle"),
        (lambda: paper.solve(h=[1, 2]), "sweep"),
        (lambda: paper.solve(h=None), "not a number"),
        (lambda: paper.solve({"ν": 0.1}, nu=0.2), "twice"),
        (lambda: paper.solve(elements=-3), "whole number"),
        (lambda: paper.solve(order=10**6), "limit"),
        (lambda: paper.solve(tol="fine"), "not a number"),
        (lambda: paper.solve(start=3), "start"),
        (lambda: paper.solve(case="missing.toml"), "missing.toml"),
        (lambda: paper.solve().profile("chi", [21]), "off the strip"),
        (lambda: paper.solve().profile("chi", [float("nan")]), "off the strip"),
        (lambda: paper.sweep(nu=[]), "one value or more"),
        (lambda: paper.sweep(nu=[[1, 2]]), "flat list"),
        (lambda: paper.trace("nu", to=0.6), "no interval"),
        (lambda: paper.modes(count=0), "limits"),
        (lambda: paper.audit().render("pdf"), "unknown format"),
        (lambda: _native.Setup("shell", None, []).unpack(paper.solve()._native.pack()), "present build"),
    ],
)
def test_bad_input_is_a_value_error(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_messages_name_arguments_and_not_flags():
    with pytest.warns(rodsmith.RodsmithWarning) as caught:
        texts = [repr(paper.solve(elements=2, order=1)), repr(paper.modes(count=1)), repr(paper.law(chi=0.1))]
        texts.append(repr(paper.solve(torque=1e-9)))
    with pytest.raises(ValueError) as refused:
        paper.converge(elements=10)
    texts += [str(refused.value), *(str(warning.message) for warning in caught)]
    assert "odd=True" in "".join(texts) and not any(" --" in text for text in texts)


def test_a_model_does_not_follow_its_case_file(tmp_path):
    file = tmp_path / "case.toml"
    file.write_text("nu = 0.3")
    model = rodsmith.model("paper", case=file)
    file.write_text("nu = 0.1")
    for same in (model, pickle.loads(pickle.dumps(model)), model.with_modes(w={"v": 1})):
        assert same.parameters["nu"] == 0.3
    model.info["fields"].clear()
    assert model.law(chi=0.1)["moment"] == paper.law(chi=0.1, nu=0.3)["moment"] and model.info["fields"]


def test_a_failed_solve_has_its_own_exception():
    with pytest.raises(rodsmith.SolveError, match="no equilibrium was found near") as caught:
        paper.solve(start="uniform", ell=0.5, nu=0.05)
    assert not isinstance(caught.value, ValueError)


def test_a_snap_is_warned_of_at_the_callers_line():
    with pytest.warns(rodsmith.RodsmithWarning) as caught:
        paper.solve(nu=0.3, h=0.02, ell=5, moment=6e-7)
    assert "snapped" in str(caught[0].message) and caught[0].filename == __file__


# Left alone, each of these would run for hours. A call that ignored Ctrl-C would still raise KeyboardInterrupt when
# it returned, so only a call that does not return by itself can show that it was stopped.
ENDLESS = {
    "solve": "angle=-3, order=12",
    "trace": "'angle', to=-3, order=12, events=1000",
    "sweep": "angle=[-3, -2.9] * 500, order=12",
    "converge": "angle=-3, order=12, tol=1e-9",
    "equilibria": "angle=-3, order=12",
}
INTERRUPTED = """
import signal, sys, threading, rodsmith

# A shell's background job starts with the signal ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)
tape = rodsmith.model("tape", case=sys.argv[1], ell=2000)
# The timer's thread can fire only if the call has released the interpreter's lock.
threading.Timer(0.5, signal.raise_signal, [signal.SIGINT]).start()
try:
    # Without progress reports no Python code runs during the call, so the solver itself must look for the signal.
    tape.{name}({arguments}, progress=False)
except KeyboardInterrupt:
    print("stopped")
"""


@pytest.mark.parametrize("name", ENDLESS)
def test_another_thread_runs_and_its_ctrl_c_stops_the_call(name):
    script = INTERRUPTED.format(name=name, arguments=ENDLESS[name])
    ran = subprocess.run([sys.executable, "-c", script, TAPE], capture_output=True, text=True, timeout=120)
    assert ran.stdout == "stopped\n", ran.stderr


def test_progress_is_shown_and_an_interrupted_trace_keeps_its_points(monkeypatch):
    lines = []

    def show(line):
        lines.append(line)
        if line and line.startswith("tracing at -"):
            raise KeyboardInterrupt

    monkeypatch.setattr(_model, "show_progress", show)
    with pytest.raises(KeyboardInterrupt) as caught:
        tape.trace("angle", to=-1, order=8)
    assert lines[-1] is None and "elements, after" in lines[0]
    assert caught.value.trace.ending == "interrupted" and len(caught.value.trace.points) > 1


def in_worker(model):
    return model.solve(), model.sweep(h=[0.05])["tip_slope"][0]


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_multiprocessing_also_after_a_sweep(method):
    expected = paper.sweep(nu=[0.1, 0.2])["tip_slope"]
    with multiprocessing.get_context(method).Pool(2) as pool:
        found = pool.map_async(in_worker, [paper.with_parameters(nu=nu) for nu in (0.1, 0.2)]).get(120)
    assert [(solution["tip_slope"], swept) for solution, swept in found] == [(slope, slope) for slope in expected]


FIGURES = """
import multiprocessing, signal, sys, threading, rodsmith

signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
try:
    rodsmith.figures(sys.argv[1] + "/stopped", naghdi=True, progress=False)
except KeyboardInterrupt:
    print("stopped")
child = multiprocessing.get_context("fork").Process(target=rodsmith.figures, args=[sys.argv[1] + "/forked"])
child.start()
child.join()
"""


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="there is no fork")
def test_figures_stop_at_ctrl_c_and_work_after_a_fork(tmp_path):
    ran = subprocess.run([sys.executable, "-c", FIGURES, tmp_path], capture_output=True, text=True, timeout=300)
    assert ran.stdout == "stopped\n", ran.stderr
    assert [page.parent.name for page in tmp_path.glob("*/index.html")] == ["forked"]


def test_the_module_has_no_symbolica_and_the_stable_abi():
    binary = Path(_native.__file__)
    assert b"symbolica::" not in binary.read_bytes() and b"9symbolica" not in binary.read_bytes()
    assert binary.suffix == ".pyd" or ".abi3." in binary.name
