import json
import math
import pickle
import warnings
from pathlib import Path

import numpy as np
import pandas
import pytest
import rodsmith

ROOT = Path(__file__).parents[2]
REFERENCE = json.loads((ROOT / "tests/data/reference.json").read_text())
paper = rodsmith.model("paper")


def copied(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.filterwarnings("ignore::rodsmith.RodsmithWarning")
@pytest.mark.parametrize("entry", [e for e in REFERENCE["rod"] if e["model"] in rodsmith.models()])
def test_independent_solutions(entry):
    solution = rodsmith.model(entry["model"]).solve(start=entry["start"], **entry["parameters"])
    assert solution["tip_slope"] == pytest.approx(entry["expect"]["tip_slope"], rel=1e-4)


def test_a_solution_has_arrays_of_the_shape_asked_for():
    solution = paper.solve(nu=0.3, h="eps/20")
    assert solution.stable and solution["stable"] and solution.parameters["h"] == 0.05
    assert solution.profile("chi", 0) == pytest.approx(0.3, rel=1e-3)
    x = np.linspace(0, 20, 6).reshape(2, 3)
    assert solution.field("v", x).shape == (2, 3)
    assert solution.field("v", x)[1, 2] == pytest.approx(solution["tip_deflection"], rel=1e-14)
    surface = solution.surface(9, 5)
    assert surface.position.shape == (9, 5, 3)
    np.testing.assert_array_equal(surface.position[..., 2], solution.map("w", surface.x[:, 0], surface.y[0]))
    np.testing.assert_array_equal(surface.maps["w"], surface.position[..., 2])
    assert solution["lowest_eigenvalue"] == pytest.approx(
        paper.modes(count=1, nu=0.3, order=1, odd=True).eigenvalues[0], rel=1e-3
    )
    assert 0 < solution.errors["tip_slope"] < 1e-6 and "mesh_errors" in dict(solution)


def test_a_sweep_is_a_table_with_the_last_axis_fastest():
    table = pandas.DataFrame(paper.sweep(nu=[0.1, 0.6], eps=np.array([1, 2]), h="eps/20"))
    assert table[["nu", "eps", "h"]].values.tolist() == [[0.1, 1, 0.05], [0.1, 2, 0.1], [0.6, 1, 0.05], [0.6, 2, 0.1]]
    assert table.tip_slope[2] == paper.solve()["tip_slope"]
    assert table.stable.dtype == bool and table.elements.dtype.kind == "i"
    with pytest.warns(rodsmith.RodsmithWarning, match="1 of 2"):
        mixed = paper.sweep(nu=[0.3, 2])
    assert list(mixed["status"]) == ["ok", "invalid"] and math.isnan(mixed["tip_slope"][1])


@pytest.mark.filterwarnings("ignore::rodsmith.RodsmithWarning")
def test_a_trace_has_the_known_folds_and_survives_pickling(tmp_path):
    trace = paper.trace("moment", to=6e-7, nu=0.3, h=0.02, events=2)
    assert [event.kind for event in trace.events] == ["fold", "fold"] and trace.ending == "events"
    assert [event.value for event in trace.events] == pytest.approx([5.41050e-7, 5.09165e-7], rel=2e-6)
    table = pandas.DataFrame(trace)
    assert len(table) == len(trace.points) and table.event[trace.events[0].point] == "fold"
    other = copied(trace)
    assert other.events == trace.events and other._repr_html_() == trace._repr_html_()
    assert pandas.DataFrame(other).equals(table)
    other.export(tmp_path, save_events=True)
    assert (tmp_path / "event_2/solution.json").is_file()


@pytest.mark.filterwarnings("ignore::rodsmith.RodsmithWarning")
def test_a_programme_snaps_up_and_back():
    strip = paper.with_parameters(nu=0.3, ell=5, h=0.055)
    loop = strip.trace("moment", to=[1.2e-5, "0"], snap=True)
    assert [event.kind for event in loop.events] == ["snap", "snap"]
    assert [event.value for event in loop.events] == pytest.approx([1.07277e-5, 1.02677e-5], rel=1e-5)
    assert list(loop["moment"][loop.arrivals]) == [1.2e-5, 0]
    assert copied(loop).energy_lost == pytest.approx(sum(event.released for event in loop.events))
    assert strip.trace("moment", to=1.2e-5, moment=1.05e-5, start="flat", within=(0, 1)).ending == "reached"
    with pytest.raises(ValueError, match="two numbers"):
        strip.trace("moment", to=1e-5, within=1)


@pytest.mark.filterwarnings("ignore::rodsmith.RodsmithWarning")
def test_a_boundary_has_its_cusp(tmp_path):
    strip = paper.with_parameters(nu=0.3, ell=5, h=0.055)
    boundary = strip.boundary("moment", to=1.2e-5, along={"h": "eps/10"})
    [cusp] = copied(boundary).cusps
    assert 0.065 < cusp.along < 0.07 and cusp.solution["tip_slope"] > 0
    assert boundary.ending == "left_interval" and list(boundary["kind"]).count("cusp") == 1
    assert boundary["moment"][-1] == pytest.approx(1.02677e-5, rel=1e-5)
    boundary.export(tmp_path)
    assert (tmp_path / "boundary.svg").read_text() == boundary.picture()
    with pytest.raises(ValueError, match="one parameter"):
        strip.boundary("moment", to=1.2e-5, along="h")


@pytest.mark.filterwarnings("ignore::rodsmith.RodsmithWarning")
def test_equilibria_starts_and_files(tmp_path):
    laminate = rodsmith.model("paper", case=ROOT / "cases/bistable.toml")
    states = laminate.equilibria()
    assert [state.unstable_modes for state in states[:3]] == [0, 0, 1]
    assert not any(state.stable for state in states[3:])
    states[2].save(tmp_path / "saddle.json")
    for start in states[2], tmp_path / "saddle.json", str(tmp_path / "saddle.json"):
        assert laminate.solve(start=start)["tip_slope"] == pytest.approx(states[2]["tip_slope"], rel=1e-5)
    rodsmith.export_all(states, tmp_path)
    assert "unstable" in (tmp_path / "3/strip.svg").read_text()


def test_converge_compare_and_inextensible():
    convergence = copied(paper.converge())
    assert convergence.results["tip_slope"].limit == pytest.approx(0.173474, rel=1e-3)
    assert convergence["results"]["tip_slope"]["ansatz_error"] == pytest.approx(0.074, abs=1e-3)
    assert convergence.stable and convergence.orders[3]["order"] == 4
    comparison = copied(rodsmith.compare("paper", "shell"))
    assert comparison["deviations"]["tip_slope"][0] == pytest.approx(0.186302 / 0.173608 - 1, rel=1e-3)
    assert copied(paper.inextensible())["tip_slope"] == pytest.approx(0.362760, rel=1e-5)


def test_a_flat_strip_has_the_frequency_of_a_beam():
    spectrum = paper.modes(count=2, k0=0, nu=0, order=2, odd=True)
    assert spectrum.frequencies[0] == pytest.approx(1.875104**2 * 0.05 / 12**0.5 / 400 / (2 * math.pi), rel=1e-5)
    shape = spectrum.shape(0)
    name = spectrum.solution.fields[0]
    assert copied(shape).field(name, 20) == shape.field(name, 20) != 0
    assert "<svg" in copied(spectrum)._repr_html_()


@pytest.mark.filterwarnings("ignore::rodsmith.RodsmithWarning")
@pytest.mark.parametrize(
    "name, keywords",
    [
        ("paper", {"order": 3, "odd": True}),
        ("naghdi", {"ell": 3}),
        ("laminate", {"case": ROOT / "cases/angle-ply.toml", "theta": 30}),
    ],
)
def test_a_pickled_solution_is_the_same(name, keywords):
    solution = copied(rodsmith.model(name)).solve(**keywords)
    assert dict(copied(solution)) == dict(solution)
    assert repr(copied(solution)) == repr(solution)


def test_figures(tmp_path):
    rodsmith.figures(tmp_path)
    assert (tmp_path / "index.html").is_file()


def test_stresses_are_results_and_maps():
    beam, at_root = rodsmith.model("paper", k0=0, nu=0, force=1e-10), 6 * 1e-10 * 20 / 0.05**2
    with warnings.catch_warnings():
        # The stress is the same all across the root, so it may be found at a corner.
        warnings.simplefilter("ignore", rodsmith.RodsmithWarning)
        solution, table = copied(beam.solve(stress=True)), beam.sweep(force=[1e-10, 2e-10], stress=True)
    assert solution["von_mises"] == pytest.approx(at_root, rel=1e-6) and solution["stress"]["x"] < 0.01
    assert solution.surface().maps["sigma_xx_bottom"][40, 3] == pytest.approx(at_root / 2, rel=1e-6)
    assert table["von_mises"] == pytest.approx([at_root, 2 * at_root], rel=1e-6)


def test_traces_are_compared():
    traces = [rodsmith.model(name).trace("force", to=1e-9) for name in ["paper", "quartic"]]
    first, last = (trace["tip_slope"][-1] for trace in traces)
    comparison = copied(rodsmith.TraceComparison(traces))
    assert comparison.deviations["end: tip_slope"][0] == pytest.approx(first / last - 1)
