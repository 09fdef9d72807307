"""The rod as a product: its law, its equations as code, and its plies."""

import pickle
from pathlib import Path

import numpy as np
import pandas
import pytest
import rodsmith
import sympy

ROOT = Path(__file__).parents[2]
tape = rodsmith.model("paper", nu=0.3, h=0.02)


def test_the_law_has_columns_and_features(tmp_path):
    law = tape.law(chi=np.linspace(-0.3, 0.3, 3), tau=[0, 0.2])
    assert pandas.DataFrame(law).shape == (6, 5)
    assert law["moment"][4] == pytest.approx(3.997571e-7, rel=1e-6)
    assert law.propagation[1].chi == pytest.approx(0.9811844, rel=1e-6)
    assert law.peaks[0].moment < 0 and [state.stable for state in law.states] == [True]
    assert pickle.loads(pickle.dumps(law)).points == law.points
    assert "Maxwell" in law._repr_html_() and "twist τ" in law.picture("energy")
    law.export(tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == {"law.csv", "moment.svg", "energy.svg"}


def test_bad_points_are_refused():
    for chi in ("much", [[1, 2], [3, 4]], np.nan):
        with pytest.raises(ValueError, match="chi|curvature"):
            tape.law(chi=chi)


def test_the_closed_form_is_the_law():
    audit, point = tape.audit(), tape.law(chi=-0.4, tau=0.15).points[0]
    values = {**tape.parameters, "chi": point.chi, "tau": point.tau}
    energy = audit.law.subs(audit.definitions)
    for found, variables in [(point.energy, []), (point.moment, ["chi"]), (point.torque, ["tau"])]:
        exact = energy.diff(*map(sympy.Symbol, variables)) if variables else energy
        assert found == pytest.approx(float(exact.subs({sympy.Symbol(k): v for k, v in values.items()})), rel=1e-10)


def test_the_audit_has_every_boundary_condition():
    audit = rodsmith.model("paper").audit()
    x, k_root, moment, nu, k0, eps, stiffness = sympy.symbols("x k_root moment nu k0 eps D")
    v, k = audit.fields["v"], audit.fields["k"]
    root, tip = audit.boundary_conditions("root"), audit.boundary_conditions("tip")
    assert len(root) == len(tip) == 6 and k - k_root in root
    assert sympy.expand(stiffness * (eps * v.diff(x, 2) + nu * (k - k0)) - moment) in tip


def test_the_emitted_module_solves():
    rod = {}
    exec(tape.emit("scipy"), rod)
    found = rod["solve"](force=1e-9)
    assert found.sol(20.0)[rod["STATE"].index("v'")] == pytest.approx(tape.solve(force=1e-9)["tip_slope"], rel=1e-5)
    with pytest.raises(ValueError, match="h > 0"):
        rod["solve"](h=-1)
    with pytest.raises(ValueError, match="unknown language"):
        tape.emit("fortran")


def test_a_curved_laminate_reports_its_plies():
    solution = rodsmith.model("curved").solve(case=ROOT / "cases/ply-drop.toml", twist=0.002, order=1, tol=1e-3)
    assert len(solution.plies) == 12 and solution["plies"][0]["sigma1"]["value"] > 0
    assert "at rest" in solution.picture() and "plies" not in tape.solve()
    assert pickle.loads(pickle.dumps(solution)).plies == solution.plies
