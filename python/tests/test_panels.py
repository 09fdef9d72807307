import pickle
from pathlib import Path

import numpy as np
import pytest
import rodsmith

CASES = Path(__file__).parents[2] / "cases"


def test_a_section_has_its_properties():
    section = rodsmith.model("koiter", case=CASES / "lipped-channel.toml").section(lip=20)
    assert section.area == pytest.approx(1.5 * 240)
    assert section.centroid == pytest.approx((4500 / 240, 50))
    assert "panel 5" in section.picture()
    with pytest.raises(ValueError, match="no .*panels"):
        rodsmith.model("koiter").section()


def test_surfaces_part_the_panels_and_a_solution_is_pickled():
    solution = rodsmith.model("koiter", case=CASES / "trac.toml").solve(force=0.1, R=13, tol=1e-3)
    surface = solution.surface(5, 5)
    assert np.isnan(surface.position[0, :, 0]).sum() == 2
    assert surface.maps["w"].shape == surface.x.shape == surface.y.shape
    assert np.nanmax(surface.position[0, :, 1]) == pytest.approx(13)
    assert np.isfinite(solution.plot_shape().get_zlim()).all()
    assert pickle.loads(pickle.dumps(solution)).results == solution.results


def test_modes_and_motions_of_panels_are_drawn():
    boom = rodsmith.model("koiter", case=CASES / "trac.toml")
    assert np.isfinite(boom.modes(count=1, odd=True, tol=1e-2).plot_shape().get_zlim()).all()
    motion = boom.simulate(force="0.01*step(-t)", until=1e-4, frames=1, tol=1e-2, order=1)
    assert np.isnan(motion.positions(1)[0, :, 0]).sum() == 2
    assert "frames" in motion.animate().to_jshtml()
