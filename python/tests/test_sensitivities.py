import pickle

import numpy as np
import pytest
import rodsmith

beam = rodsmith.model("deep", k0=0, nu=0, h=0.01, E=1.2e7, ell=10)
tape = rodsmith.model("deep-tape", E=131000, nu=0.3, k0=1.85, eps=24.605, ell=200, h=0.1)


def test_a_gradient_has_the_order_that_was_asked_for():
    solution = pickle.loads(pickle.dumps(beam.solve(force=1e-7, sensitivities=["ell", "h", "E"])))
    powers = solution.gradient("tip_deflection") * [10, 0.01, 1.2e7] / solution["tip_deflection"]
    assert powers == pytest.approx([3, -3, -1], abs=1e-5)
    assert solution["sensitivities"]["h"]["tip_deflection"] == solution.gradient("tip_deflection")[1]
    with pytest.raises(ValueError, match="unknown result `slope`"):
        solution.gradient("slope")
    with pytest.raises(ValueError, match="no derivatives were asked for"):
        beam.solve().gradient("tip_slope")
    with pytest.raises(ValueError, match="a list of names"):
        beam.solve(sensitivities=3)


def test_a_trace_has_them_at_its_targets_and_at_its_peak():
    trace = pickle.loads(pickle.dumps(tape.trace("angle", to=[-0.05, -0.1, -1], peaks=1, sensitivities="E")))
    assert trace.ending == "peaks" and trace.peaks[0].gradient * 131000 == pytest.approx(trace.peaks[0].value, rel=1e-5)
    moments = trace["reaction_moment"][trace.arrivals]
    assert 131000 * trace.jacobian("reaction_moment") == pytest.approx(moments[:, np.newaxis], rel=1e-5)


@pytest.mark.filterwarnings("ignore:twisting vibrations")
def test_a_spectrum_has_a_row_for_each_mode():
    spectrum = pickle.loads(pickle.dumps(beam.modes(count=3, sensitivities=["rho", "ell"])))
    assert spectrum.jacobian() == pytest.approx(np.outer(spectrum.frequencies, [-0.5, -0.2]), rel=1e-5)


def test_a_missing_derivative_is_nan_with_a_warning():
    with pytest.warns(rodsmith.RodsmithWarning, match="no derivative of .*chi_max.* in force"):
        assert np.isnan(beam.solve(sensitivities="force").gradient("chi_max")[0])
