"""Every public name and argument that a release had is still there. The first release, 73ac883, had no Python."""

import inspect
import json
from pathlib import Path

import pytest
import rodsmith

RELEASES = {
    release: json.loads(Path(__file__).with_name(f"release-{release}.json").read_text())
    for release in ("5e36759", "6c509df")
}
paper = rodsmith.model("paper")
tape = paper.with_parameters(nu=0.3, h=0.02, ell=5)
# Attributes that are set in a constructor can be seen only on an object.
OBJECTS = {
    "Model": lambda: paper,
    "Audit": paper.audit,
    "Solution": paper.solve,
    "Surface": lambda: paper.solve().surface(),
    "Spectrum": lambda: paper.modes(count=1, order=1, odd=True),
    "Vibration": lambda: paper.solve().lowest_mode(),
    "Trace": lambda: tape.trace("moment", to=1e-7),
    "Boundary": lambda: tape.boundary("moment", to=6e-7, along={"h": 0.021}),
    "Law": tape.law,
    "Sweep": lambda: paper.sweep(nu=[0.3]),
    "Convergence": paper.converge,
    "Comparison": lambda: rodsmith.compare("paper", "quartic"),
    "Inextensible": paper.inextensible,
}


def assert_accepts(function, released):
    now = list(inspect.signature(function).parameters.values())
    named = {parameter.name: parameter for parameter in now}
    for place, (name, kind, is_optional) in enumerate(released):
        assert named[name].kind.name == kind
        assert kind not in ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD") or now[place].name == name
        assert not is_optional or named[name].default is not inspect.Parameter.empty
    added = [parameter for parameter in now if parameter.name not in [name for name, *_ in released]]
    assert all(
        parameter.default is not inspect.Parameter.empty or parameter.kind.name.startswith("VAR") for parameter in added
    )


@pytest.mark.filterwarnings("ignore:slopes are not small")
@pytest.mark.parametrize(("release", "name"), [(release, name) for release in RELEASES for name in RELEASES[release]])
def test_a_released_name_keeps_its_members_and_arguments(release, name):
    item, released = getattr(rodsmith, name), RELEASES[release][name]
    assert name in rodsmith.__all__
    if "arguments" in released:
        assert_accepts(item, released["arguments"])
    for method, arguments in released.get("methods", {}).items():
        assert_accepts(getattr(item, method), arguments)
    known = set(dir(OBJECTS[name]() if name in OBJECTS else item)) | set(getattr(item, "__annotations__", ()))
    assert known.issuperset(released.get("attributes", ()))
