import pickle
from pathlib import Path

import matplotlib
import numpy as np
import pytest
import rodsmith
from matplotlib import pyplot

matplotlib.use("agg")
pytestmark = pytest.mark.filterwarnings("ignore::rodsmith.RodsmithWarning")
paper = rodsmith.model("paper")
strip = paper.with_parameters(nu=0.3, h=0.055, ell=5)


@pytest.fixture(autouse=True)
def drawn_and_closed():
    yield
    for number in pyplot.get_fignums():
        pyplot.figure(number).canvas.draw()
    pyplot.close("all")


def styles(ax):
    return [line.get_linestyle() for line in ax.lines if line.get_linestyle() != "None"]


def legend(ax):
    return ax.get_legend_handles_labels()[1]


def test_a_trace_is_dashed_between_its_limit_points():
    trace = strip.trace("moment", to=1.2e-5)
    ax = trace.plot(x="tip_slope", y="moment")
    assert styles(ax) == ["-", "--", "-"] and legend(ax) == ["limit point"]
    assert list(ax.lines[1].get_ydata()[[0, -1]]) == [event.value for event in trace.events]
    assert (ax.get_xlabel(), ax.get_ylabel()) == (r"tip slope $v'({\ell})$", "moment $M$")
    assert trace.plot(x="tip_slope", ax=ax, color="red") is ax and legend(ax) == ["limit point"]
    assert legend(strip.trace("moment", to=[1.2e-5, 0], snap=True).plot()) == ["snap"]
    with pytest.raises(ValueError, match="unknown axis `slope`"):
        trace.plot(x="slope")


def test_a_solution_shows_its_stability_and_its_derivatives():
    stable, _, unstable, *_ = strip.equilibria(moment=1.05e-5)
    assert (styles(stable.plot()), styles(unstable.plot(y="k'"))) == (["-"], ["--"])
    x = np.linspace(0.1, 4.9, 9)
    assert stable.field("v''", x) == pytest.approx(stable.profile("chi", x))
    assert stable.field("v", 5, derivative=1) == pytest.approx(stable["tip_slope"])
    with pytest.raises(ValueError, match="orders 0, 1 and 2"):
        stable.field("v", 1, derivative=3)
    ax = stable.plot_shape()
    assert ax.name == "3d" and legend(ax) == ["at rest"]
    with pytest.raises(ValueError, match="3D axes"):
        stable.plot_shape(ax=stable.plot())


def test_a_sweep_has_a_curve_for_each_other_value_and_no_spike():
    sweep = pickle.loads(pickle.dumps(paper.sweep(nu=np.linspace(0.1, 0.6, 6), h=[0.02, 0.05])))
    assert legend(sweep.plot()) == ["thickness $h$ = 0.02", "thickness $h$ = 0.05"]
    sweep["d_star"][3] = 1e3
    assert sweep.plot(y="d_star").get_ylim()[1] < 10


def test_modes_are_numbered_from_one_and_weigh_little():
    spectrum = paper.modes(count=5, order=2, odd=True)
    assert spectrum.mode(1).eigenvalue == spectrum.shape(0).eigenvalue == spectrum.eigenvalues[0]
    with pytest.raises(ValueError, match="from 1 to 5"):
        spectrum.mode(0)
    assert styles(spectrum.plot()) == ["-"] * 5 and legend(spectrum.plot_shape(2)) == ["equilibrium"]
    assert list(spectrum.plot(y="frequency").lines[0].get_ydata()) == list(spectrum.frequencies)
    for shown in (spectrum, spectrum.solution):
        assert "<svg" in shown._repr_html_() and len(shown._repr_html_()) < 400_000


def test_a_law_and_a_boundary_mark_their_events():
    ax = paper.law(nu=0.3, h=0.02).plot()
    assert styles(ax)[:5] == ["-", "--", "-", "--", "-"] and legend(ax) == ["peak", "Maxwell's line"]
    assert legend(strip.boundary("moment", to=1.2e-5, along={"h": 0.1}).plot()) == ["cusp"]
    laminate = rodsmith.model("twist", case=Path(__file__).parents[2] / "cases/bistable.toml")
    assert styles(laminate.boundary("alpha", to=1.5, along={"nu": 0.5}, start="uniform").plot()) == ["-", "--"]


def test_short_names_of_styles_work_and_labels_suit_tex():
    solution = rodsmith.model("paper").solve()
    [line] = solution.plot(lw=2, ls=":", c="red").lines
    assert (line.get_linewidth(), line.get_linestyle(), line.get_color()) == (2, ":", "red")
    assert solution.plot_shape(lw=0.5).collections[0].get_linewidth() == [0.5]
    with matplotlib.rc_context({"text.usetex": True}):
        labels = [rodsmith._plot.label(name) for name in ["chi", "dT", "eps", "tip_slope", "energy_shear"]]
    assert labels[0] == r"axial curvature ${\chi}$" and labels[-1] == r"energy\_shear"
    assert all(label.isascii() for label in labels)
