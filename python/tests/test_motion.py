import pickle

import matplotlib
import numpy as np
import pytest
import rodsmith
from matplotlib import pyplot
from rodsmith import _model

matplotlib.use("agg")
beam = rodsmith.model("deep", k0=0, nu=0, h=0.01, E=1.2e7, ell=10, force="0.03*step(-t)")


@pytest.fixture(scope="module")
def swing():
    return beam.simulate(9, frames=3, tol=3e-3)


def test_a_motion_is_a_table_of_arrays(swing):
    assert list(swing["t"]) == [0, 3, 6, 9] and swing.estimated_error < 3e-3
    # From Lagrange's equations for an inextensible elastica.
    assert swing["tip_deflection"][1:] == pytest.approx([3.180953, -3.322486, -5.972451], abs=0.02)
    assert swing.least["tip_deflection"].value <= swing["tip_deflection"].min()
    assert swing.positions(-1)[-1, :, 2] == pytest.approx(swing["tip_deflection"][-1])
    assert swing.profile("chi", [0, 5]).shape == (4, 2)
    with pytest.raises(ValueError, match="there is no frame 4"):
        swing.positions(4)


def test_it_is_pickled_and_exported(swing, tmp_path):
    copy = pickle.loads(pickle.dumps(swing))
    assert repr(copy) == repr(swing) and np.array_equal(copy.positions(2), swing.positions(2))
    copy.export(tmp_path)
    assert (tmp_path / "motion.vtk.series").exists()


def test_it_is_plotted_and_animated(swing):
    assert list(swing.plot().lines[0].get_ydata()) == list(swing["tip_slope"])
    assert swing.animate().to_jshtml().count("data:image/png") == 4
    pyplot.close("all")


def test_a_plate_is_released_by_its_name():
    hinge = rodsmith.model("deep-tape", k0=0, nu=0, h=0.01, E=1.2e7, ell=10, angle=0.01, tip_inertia=1000)
    motion = hinge.simulate(200, frames=1, release="angle", viscosity=0.1)
    # The beam is a spring of stiffness EI/ℓ for the heavy block.
    assert motion.first_zeros["angle"].t == pytest.approx(np.pi / 2 * 100, rel=2e-3)
    with pytest.raises(ValueError, match="`h` cannot be released"):
        hinge.simulate(1, release=["angle", "h"])


def test_the_time_may_be_set_before_the_expression_that_has_it():
    flat = rodsmith.model("deep", k0=0)
    assert flat.solve(t=2, force="1e-9*t")["tip_slope"] == pytest.approx(flat.solve(force=2e-9)["tip_slope"])


def test_an_interrupted_motion_keeps_its_frames(monkeypatch):
    def show(line):
        if line:
            raise KeyboardInterrupt

    monkeypatch.setattr(_model, "show_progress", show)
    with pytest.raises(KeyboardInterrupt) as caught:
        beam.simulate(1e4, frames=10000, force="0.03*sin(t)")
    assert caught.value.motion.ending == "interrupted" and len(caught.value.motion["t"]) > 1
