"""Model files that the installed package did not know. The first test to run builds the deriver and the solver."""

import fcntl
import json
import multiprocessing
import os
import pickle
import shutil
import signal
import subprocess
import sys
import uuid
from pathlib import Path

import pytest
import rodsmith

pytestmark = pytest.mark.filterwarnings("ignore::rodsmith.RodsmithWarning")
ROOT = Path(__file__).parents[2]
COMMAND = Path(sys.executable).with_name("rodsmith")
PARABOLA, QUARTIC = "(y/eps)^2/2 - 1/24", "(y/eps)^2/2 + (y/eps)^4/10 - 103/2400"
SLOPES = {PARABOLA: pytest.approx(0.186302, rel=3e-6), QUARTIC: pytest.approx(0.201502, rel=3e-6)}


def write(path, delta=PARABOLA, theory="fvk", is_new=False):
    """A file that `is_new` is in no cache."""
    path.parent.mkdir(exist_ok=True)
    path.write_text(f"""theory = "{theory}"
fields = ["v", "k", "f"]  # {uuid.uuid4() if is_new else ""}
[ansatz]
w = "v + eps*k*({delta})"
phi = "f*(1 - 4*(y/eps)^2)^2"
""")
    return path


def start(folder, line):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([COMMAND, *line.split()], cwd=folder, **pipes)


def answer(process):
    out, err = process.communicate()
    assert process.returncode == 0, err
    return json.loads(out), err


def test_an_edit_gives_a_new_model_and_the_old_one_still_works(tmp_path, capsys):
    # The name is a shipped model's, as that of a copy would be.
    file = write(tmp_path / "paper.toml")
    old = rodsmith.model(file)
    first = old.solve()
    new = rodsmith.model(str(write(file, QUARTIC)))
    second = new.solve(start=first)
    file.unlink()
    assert (old.solve()["tip_slope"], second["tip_slope"]) == (SLOPES[PARABOLA], SLOPES[QUARTIC])
    assert not old.solve().warnings and "423" in new.audit().render(against="paper")
    assert rodsmith.compare(old, new)["deviations"]["tip_slope"][0] == pytest.approx(0.186302 / 0.201502 - 1, rel=1e-4)
    with pytest.raises(rodsmith.SolveError):
        new.solve(start="uniform", ell=0.5, nu=0.05)

    capsys.readouterr()
    assert rodsmith.model(write(tmp_path / "elsewhere/paper.toml", QUARTIC)).info == new.info
    assert "building" not in capsys.readouterr().err
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.apply(rodsmith.Model.solve, [old])["tip_slope"] == first["tip_slope"]
    assert pickle.loads(pickle.dumps(second))["tip_slope"] == second["tip_slope"]


def test_a_model_may_have_its_own_theory_and_follows_edits_to_it(tmp_path):
    theory = Path(shutil.copy(ROOT / "derive/theories/fvk.toml", tmp_path / "plate.toml"))
    file = write(tmp_path / "with space/mine.toml", theory="../plate.toml")
    assert rodsmith.model(file).solve()["tip_slope"] == SLOPES[PARABOLA]
    theory.write_text(theory.read_text().replace("[parameters]\n", "[parameters]\nnu = 0.3\n"))
    assert rodsmith.model(file).parameters["nu"] == 0.3


def test_a_mistake_is_the_derivers_message(tmp_path):
    with pytest.raises(ValueError, match=r"(?s)unknown name `yy`.*mine.toml:4:") as caught:
        rodsmith.model(write(tmp_path / "mine.toml", "yy^2"))
    assert "argo" not in str(caught.value)
    process = start(tmp_path, "solve --model mine.toml")
    assert "mine.toml:4:" in process.communicate()[1] and process.returncode == 2


def test_the_command_builds_once_for_two_processes_and_survives_an_interruption(tmp_path):
    assert answer(start(tmp_path, "solve --json"))[0]["tip_slope"] == SLOPES[PARABOLA]
    write(tmp_path / "mine.toml", QUARTIC, is_new=True)
    line = "solve --model mine.toml --json"
    for stop, status in [(signal.SIGTERM, 130), (signal.SIGKILL, -signal.SIGKILL)]:
        stopped = start(tmp_path, line)
        assert "building mine.toml" in stopped.stderr.readline()
        stopped.send_signal(stop)
        stopped.communicate()
        assert stopped.returncode == status

    both = [answer(process) for process in [start(tmp_path, line), start(tmp_path, line)]]
    assert [found["tip_slope"] for found, _ in both] == [SLOPES[QUARTIC]] * 2
    assert sum("building" in err for _, err in both) == 1
    assert "building" not in answer(start(tmp_path, line))[1]

    latest = max(Path(os.environ["RODSMITH_CACHE"]).glob("*/built/*/rodsmith"), key=os.path.getmtime)
    latest.write_text("#!/bin/sh\necho damaged")
    assert answer(start(tmp_path, line))[0]["tip_slope"] == SLOPES[QUARTIC]
    compared, _ = answer(start(tmp_path, "compare mine.toml paper --json"))
    assert [solution["tip_slope"] for solution in compared["solutions"]] == [SLOPES[QUARTIC], SLOPES[PARABOLA]]


def test_a_purged_derivation_is_repaired(tmp_path):
    write(tmp_path / "purged.toml", is_new=True)
    line, cache = "solve --model purged.toml --json", Path(os.environ["RODSMITH_CACHE"])
    answer(start(tmp_path, line))
    max(cache.glob("*/derived/*/models/purged.rs"), key=os.path.getmtime).unlink()
    shutil.rmtree(max(cache.glob("*/built/*"), key=os.path.getmtime))
    assert answer(start(tmp_path, line))[0]["tip_slope"] == SLOPES[PARABOLA]


def with_fake_cargo(tmp_path, monkeypatch, script):
    """Starts a build in a cache of its own, with a Cargo that runs `script` in place of building."""
    cargo = tmp_path / "bin/cargo"
    cargo.parent.mkdir(exist_ok=True)
    cargo.write_text(f'#!/bin/sh\n[ "$1" = --version ] && echo cargo 1.999.0 && exit\n{script}\n')
    cargo.chmod(0o700)
    monkeypatch.setenv("PATH", str(cargo.parent), prepend=os.pathsep)
    monkeypatch.setenv("RODSMITH_CACHE", str(tmp_path / "cache"))
    write(tmp_path / "mine.toml")
    return start(tmp_path, "solve --model mine.toml")


def test_cargo_is_told_the_target_and_obeys_no_file_above_the_cache(tmp_path, monkeypatch):
    for flags in ["", "-Ctarget-cpu=native"]:
        monkeypatch.setenv("RUSTFLAGS", flags)
        report = with_fake_cargo(tmp_path, monkeypatch, 'echo "in $PWD: $*" >&2; exit 1').communicate()[1]
        assert "in /: build" in report and " --target " in report
    assert len(list((tmp_path / "cache").iterdir())) == 2

    tmp_path.chmod(0o777)
    assert "other users can write" in with_fake_cargo(tmp_path, monkeypatch, "exit 1").communicate()[1]


def test_the_cargo_of_a_killed_build_keeps_the_lock(tmp_path, monkeypatch):
    os.mkfifo(tmp_path / "pipe")
    process = with_fake_cargo(tmp_path, monkeypatch, f"cat {tmp_path}/pipe")
    # This opens only once Cargo is running, and Cargo ends when it is closed.
    with open(tmp_path / "pipe", "w"):
        process.kill()
        process.communicate()
        with next((tmp_path / "cache").glob("*/lock")).open() as lock, pytest.raises(BlockingIOError):
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)


def test_a_free_threaded_python_is_refused_before_the_build(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("sysconfig.get_config_var", {"Py_GIL_DISABLED": 1}.get)
    with pytest.raises(RuntimeError, match="free-threaded"):
        rodsmith.model(write(tmp_path / "mine.toml", is_new=True))
    assert "building" not in capsys.readouterr().err
