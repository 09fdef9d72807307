//! Sections of panels, against CalculiX, against closed forms, and against the plain strip.

use std::f64::consts::{PI, TAU};

use rodsmith::{Case, EventKind, Options, Settings};
use serde_json::{Value, json};

use crate::common::{assert_close, case, entries, from_file};

const STEEL: [(&str, f64); 3] = [("E", 2e5), ("nu", 0.25), ("rho", 8e-9)];
const SHEAR_MODULUS: f64 = 8e4;

fn section(model: &str, panels: &[Value], values: &[(&str, f64)]) -> Case {
    let mut text = String::new();
    for panel in panels {
        text += "[[panels]]\n";
        for (key, value) in panel.as_object().unwrap() {
            text += &format!("{key} = {value}\n");
        }
    }
    let settings = Settings::parse("case.toml", &text, rodsmith::model(model).unwrap()).unwrap();
    settings.case().unwrap().with(values).unwrap()
}

fn of_steel(model: &str, panels: &[Value], values: &[(&str, f64)]) -> Case {
    section(model, panels, &[&STEEL, values].concat())
}

fn quick() -> Options {
    Options::default().tolerance(1e-4)
}

fn frequencies(case: &Case, count: usize) -> Vec<f64> {
    let modes = case.modes(count, &quick().odd()).unwrap().modes;
    modes.iter().map(|mode| mode.frequency.unwrap()).collect()
}

fn first_bifurcation(case: &Case, load: f64) -> f64 {
    let trace = case.trace("axial", load, &quick().events(1)).unwrap();
    assert_eq!(trace.events[0].kind, EventKind::Branch);
    trace.events[0].value
}

/// Flat panels through these `corners`.
fn polygon(corners: &[[f64; 2]]) -> Vec<Value> {
    let side = |ends: &[[f64; 2]]| {
        let [y, z] = [0, 1].map(|axis| ends[1][axis] - ends[0][axis]);
        json!({ "from": ends[0], "direction": z.atan2(y).to_degrees(), "width": y.hypot(z) })
    };
    corners.windows(2).map(side).collect()
}

/// The same panel, from its last edge to its first.
fn reversed(panel: &Value) -> Value {
    let get = |key: &str| panel[key].as_f64().unwrap_or(0.0);
    let (half, mut other) = (0.5 * get("turn").to_radians(), panel.clone());
    let chord = get("width") * if half == 0.0 { 1.0 } else { half.sin() / half };
    let (sine, cosine) = (get("direction").to_radians() + half).sin_cos();
    let from =
        [0, 1].map(|axis| panel["from"][axis].as_f64().unwrap() + chord * [cosine, sine][axis]);
    other["from"] = json!(from);
    other["direction"] = json!(get("direction") + get("turn") + 180.0);
    other["turn"] = json!(-get("turn"));
    other
}

/// An arc of the width 20 that turns by 1.2 radians, cut at these shares of its width.
fn arc_cut_at(cuts: &[f64]) -> Vec<Value> {
    let (radius, ends) = (20.0 / 1.2, [&[0.0], cuts, &[1.0]].concat());
    let piece = |ends: &[f64]| {
        let (angle, share) = (1.2 * (ends[0] - 0.5), ends[1] - ends[0]);
        json!({
            "from": [radius * angle.sin(), radius * (1.0 - angle.cos())],
            "direction": angle.to_degrees(), "width": 20.0 * share, "turn": (1.2 * share).to_degrees(),
        })
    };
    ends.windows(2).map(piece).collect()
}

fn whole_arc(model: &str, values: &[(&str, f64)]) -> Case {
    case(
        model,
        &[&STEEL, values, &[("eps", 20.0), ("k0", 1.2)]].concat(),
    )
}

#[test]
fn the_sections_that_calculix_solved() {
    for entry in entries("panels") {
        let parameters = entry["parameters"].as_object().unwrap().iter();
        let values: Vec<(&str, f64)> = parameters
            .map(|(name, value)| (&name[..], value.as_f64().unwrap()))
            .collect();
        let case = section(
            entry["model"].as_str().unwrap(),
            entry["panels"].as_array().unwrap(),
            &values,
        );
        let numbers =
            |value: &Value| -> Vec<f64> { serde_json::from_value(value.clone()).unwrap() };
        let (kind, expected) = entry["expect"].as_object().unwrap().iter().next().unwrap();
        let tolerance = entry["tolerance"].as_f64().unwrap();
        let result =
            |case: &Case, name: &str| case.solve_with(&quick()).unwrap().result(name).unwrap();
        let found = match &kind[..] {
            "frequencies" => frequencies(&case, 4),
            "reaction_moments" => {
                let turned = |angle: f64| {
                    result(&case.with(&[("angle", angle)]).unwrap(), "reaction_moment")
                };
                numbers(&entry["angles"]).into_iter().map(turned).collect()
            }
            "tip_u" => ["tip_ux", "tip_uy", "tip_uz"]
                .map(|name| result(&case, name))
                .to_vec(),
            // The reference has shear, which lowers this load: see `a_box_buckles_at_its_free_end`. With 36 by 10 S8R shells
            // on each wall, CalculiX gives −49620. With the two transverse shear moduli a hundred times greater, it gives this.
            "critical_axial" => {
                assert_close(first_bifurcation(&case, -6e4), -51143.0, 5e-3);
                continue;
            }
            other => panic!("{other}"),
        };
        for (found, expected) in found.into_iter().zip(numbers(expected)) {
            assert_close(found, expected, tolerance);
        }
    }
}

/// A long plate whose sides are simply supported buckles at its free loaded end at N = (1 − ν)(3 + ν) π² D/b² (Ishlinskii,
/// 1954). The corners of a box support its walls the more firmly, the thinner those are. In a solid, shear near the free
/// edge lowers that load by a share of about h/b, which no theory without shear has.
#[test]
fn a_box_buckles_at_its_free_end() {
    let walls = polygon(&[
        [0.0, 0.0],
        [40.0, 0.0],
        [40.0, 40.0],
        [0.0, 40.0],
        [0.0, 0.0],
    ]);
    let case = of_steel("koiter", &walls, &[("h", 0.1), ("ell", 200.0), ("nu", 0.0)]);
    let expected = -160.0 * 3.0 * PI * PI * (2e5 * 1e-3 / 12.0) / 1600.0;
    assert_close(first_bifurcation(&case, 1.2 * expected), expected, 2e-3);
}

#[test]
fn a_tube_has_braziers_moment() {
    for count in [1, 3] {
        let panel = json!({ "width": TAU * 20.0 / count as f64, "turn": 360 / count });
        let tube = of_steel("koiter", &vec![panel; count], &[("h", 0.2)]);
        let law = tube.law(&[], &[], &Options::default()).unwrap();
        let greatest = law.peaks.iter().map(|peak| peak.moment).fold(0.0, f64::max);
        assert_close(
            greatest,
            0.9587 * 2e5 * 20.0 * 0.04 / (1.0 - 0.0625_f64).sqrt(),
            1e-3,
        );
    }
}

#[test]
fn a_closed_box_has_bredts_stiffness_and_a_beams() {
    let walls = polygon(&[
        [0.0, 0.0],
        [40.0, 0.0],
        [40.0, 20.0],
        [0.0, 20.0],
        [0.0, 0.0],
    ]);
    let (values, stiffness) = (
        [("h", 0.5), ("ell", 1000.0)],
        SHEAR_MODULUS * 4.0 * 800.0 * 800.0 * 0.5 / 120.0,
    );
    let solved = |model: &str, load: (&str, f64)| {
        let case = of_steel(model, &walls, &[values[0], values[1], load]);
        case.solve_with(&quick()).unwrap()
    };
    let rolled = solved("koiter-tape", ("roll", 1e-3))
        .result("reaction_torque")
        .unwrap();
    assert_close(rolled, stiffness * 1e-6, 3e-3);
    assert_close(
        solved("koiter", ("torque", 1e3))
            .result("mean_tau")
            .unwrap(),
        1e3 / stiffness,
        3e-3,
    );
    let bent = solved("koiter", ("moment", 1e3));
    let curvature = 1e3 / (2e5 * bent.case().section().unwrap().second_moments[0]);
    assert_close(bent.result("mean_chi").unwrap(), curvature, 2e-3);
    assert_close(bent.result("tip_slope").unwrap(), 1000.0 * curvature, 2e-3);
}

/// With both ends kept from warping, T = GJθ/(ℓ − 2 tanh(λℓ/2)/λ), where λ² = GJ/(EΓ).
#[test]
fn a_slit_box_has_vlasovs_stiffness() {
    let corners = [
        [0.02, 0.0],
        [10.0, 0.0],
        [10.0, 20.0],
        [-10.0, 20.0],
        [-10.0, 0.0],
        [-0.02, 0.0],
    ];
    let (h, length) = (0.4_f64, 4000.0);
    let case = of_steel(
        "koiter-tape",
        // The shear centre is then beside the box, and the plate is free to move up and down about it.
        &polygon(&corners.map(|[y, z]| [z, y])),
        &[("h", h), ("ell", length), ("roll", 1e-3)],
    );
    let [torsion, warping] = [
        SHEAR_MODULUS * 79.96 * h.powi(3) / 3.0,
        2e5 * warping_constant(&corners) * h,
    ];
    let rate = (torsion / warping).sqrt();
    let expected = torsion * 1e-3 / (length - 2.0 * (0.5 * rate * length).tanh() / rate);
    assert_close(
        case.solve_with(&quick())
            .unwrap()
            .result("reaction_torque")
            .unwrap(),
        expected,
        5e-3,
    );
}

/// For walls of unit thickness that are symmetric in y: the integral of ω², once the part of ω that goes as y is taken out.
fn warping_constant(corners: &[[f64; 2]]) -> f64 {
    let mut sectorial = vec![0.0];
    for ends in corners.windows(2) {
        sectorial.push(
            sectorial[sectorial.len() - 1] + ends[0][0] * ends[1][1] - ends[0][1] * ends[1][0],
        );
    }
    let middle = 0.5 * sectorial[corners.len() - 1];
    let omega: Vec<f64> = sectorial.iter().map(|value| value - middle).collect();
    let y: Vec<f64> = corners.iter().map(|corner| corner[0]).collect();
    let integral = |a: &[f64], b: &[f64]| -> f64 {
        let on_wall = |i: usize| {
            let width =
                (corners[i + 1][0] - corners[i][0]).hypot(corners[i + 1][1] - corners[i][1]);
            width * (a[i] * (2.0 * b[i] + b[i + 1]) + a[i + 1] * (b[i] + 2.0 * b[i + 1])) / 6.0
        };
        (0..corners.len() - 1).map(on_wall).sum()
    };
    integral(&omega, &omega) - integral(&omega, &y).powi(2) / integral(&y, &y)
}

#[test]
fn an_arc_in_pieces_is_the_whole_arc() {
    let values = [
        ("h", 0.1),
        ("ell", 100.0),
        ("force", 0.03),
        ("moment", 0.3),
        ("torque", 0.3),
        ("lateral", 0.3),
    ];
    let options = Options::default().tolerance(1e-5).order(5);
    let whole = whole_arc("koiter", &values).solve_with(&options).unwrap();
    let pieces = arc_cut_at(&[0.3, 0.55]);
    let shuffled = vec![
        reversed(&pieces[2]),
        reversed(&pieces[0]),
        pieces[1].clone(),
    ];
    // So many panels have a sparse matrix.
    let many = arc_cut_at(&[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]);
    for panels in [arc_cut_at(&[]), shuffled, many] {
        let cut = of_steel("koiter", &panels, &values)
            .solve_with(&options)
            .unwrap();
        for name in [
            "tip_ux",
            "tip_uy",
            "tip_uz",
            "left_corner_uz",
            "right_corner_uz",
            "mean_tau",
            "energy_bending",
        ] {
            assert_close(cut.result(name).unwrap(), whole.result(name).unwrap(), 1e-4);
        }
        // A slope at one point of the loaded edge converges slowly with the order.
        assert_close(
            cut.result("tip_slope").unwrap(),
            whole.result("tip_slope").unwrap(),
            3e-3,
        );
    }
}

#[test]
fn a_cut_tape_folds_as_the_whole_one_does() {
    let (values, options) = (
        [("h", 0.2), ("ell", 80.0)],
        Options::default().tolerance(1e-3).snap(),
    );
    let cases = [
        whole_arc("koiter-tape", &values),
        of_steel("koiter-tape", &arc_cut_at(&[0.25, 0.75]), &values),
    ];
    let [whole, cut] = cases.map(|case| case.trace("angle", -1.5, &options).unwrap());
    assert_close(cut.peaks[0].value, whole.peaks[0].value, 1e-3);
    let [whole, cut] = [whole, cut].map(|trace| {
        trace
            .points
            .last()
            .unwrap()
            .result("reaction_moment")
            .unwrap()
    });
    assert_close(cut, whole, 3e-3);
}

#[test]
fn no_result_depends_on_the_order_or_the_directions_of_the_panels() {
    let panels = vec![
        json!({ "from": [1, -8], "direction": 90, "width": 8, "h": 0.5 }),
        json!({ "from": [1, 0], "direction": 70, "width": 12, "turn": 60 }),
        json!({ "from": [1, 0], "direction": 10, "width": 9, "turn": -30, "h": 0.4 }),
    ];
    let others = vec![
        reversed(&panels[2]),
        panels[0].clone(),
        reversed(&panels[1]),
    ];
    let values = [
        ("h", 0.3),
        ("ell", 150.0),
        ("force", 3.0),
        ("moment", 50.0),
        ("torque", 5.0),
        ("pressure", 1e-3),
    ];
    let cases = [&panels, &others].map(|panels| of_steel("koiter", panels, &values));
    let [first, second] = cases
        .each_ref()
        .map(|case| case.solve_with(&quick().stress()).unwrap());
    let errors = first.errors();
    for (index, name) in cases[0].result_names().iter().enumerate() {
        let [a, b] = [&first, &second].map(|solution| solution.result(name).unwrap());
        assert!(
            (a - b).abs() <= 2.0 * errors[index].unwrap(),
            "{name}: {a}, {b}"
        );
    }
    assert_close(
        second.result("von_mises").unwrap(),
        first.result("von_mises").unwrap(),
        1e-2,
    );
}

#[test]
fn bonds_keep_their_angles_through_a_half_turn() {
    let (walls, length) = (polygon(&[[-5.0, 1.0], [0.0, 0.0], [5.0, 1.0]]), 1000.0);
    let case = of_steel(
        "koiter-tape",
        &walls,
        &[("h", 0.5), ("ell", length), ("angle", PI)],
    );
    let solution = case.solve_with(&quick()).unwrap();
    let row = solution
        .positions(&[0.5 * length], &[-1e-4, 0.0, 1e-4])
        .unwrap();
    let [left, right] = [0, 2].map(|side| [0, 1, 2].map(|axis| row[side][axis] - row[1][axis]));
    let dot = |a: [f64; 3], b: [f64; 3]| (0..3).map(|axis| a[axis] * b[axis]).sum::<f64>();
    let angle = (dot(left, right) / (dot(left, left) * dot(right, right)).sqrt()).acos();
    assert!(
        (angle - (PI - 2.0 * 0.2_f64.atan())).abs() < 1e-5,
        "{angle}"
    );
}

#[test]
fn each_panel_has_its_own_stack() {
    let text = "ell = 2000\naxial = 1\n\
        material = { E1 = 135000, E2 = 9500, G12 = 5000, nu12 = 0, thickness = 0.125 }\n\
        panels = [{ width = 5, stack = \"[90]2\" }, { width = 10, stack = \"[0]4\" }, { width = 5, stack = \"[90]2\" }]";
    let case = Settings::parse("case.toml", text, rodsmith::model("koiter").unwrap())
        .unwrap()
        .case()
        .unwrap();
    let solution = case.solve_with(&quick().stress()).unwrap();
    let strain = 1.0 / (10.0 * 0.5 * 135e3 + 10.0 * 0.25 * 9500.0);
    let stresses = solution
        .map("sigma_xx_top", &[1000.0], &[-7.0, 0.0])
        .unwrap();
    assert_close(stresses[0], 9500.0 * strain, 1e-4);
    assert_close(stresses[1], 135e3 * strain, 1e-4);
    let panels: Vec<usize> = solution
        .plies()
        .iter()
        .map(|ply| ply.panel.unwrap())
        .collect();
    assert_eq!(panels, [1, 1, 2, 2, 2, 2, 3, 3]);
}

#[test]
fn derivatives_in_a_panels_shape() {
    let boom = from_file("koiter", "trac").with(&[("force", 0.5)]).unwrap();
    let solution = boom
        .solve_with(&quick().sensitivities(&["R", "flare"]))
        .unwrap();
    for name in ["R", "flare"] {
        let value = boom.value(name).unwrap();
        let [below, above] = [0.999, 1.001].map(|factor| {
            let changed = boom.with(&[(name, factor * value)]).unwrap();
            changed.solve().unwrap().result("tip_uz").unwrap()
        });
        assert_close(
            solution.sensitivity("tip_uz", name).unwrap(),
            (above - below) / (0.002 * value),
            1e-3,
        );
    }
}

#[test]
fn a_cut_arc_moves_as_the_whole_one_does() {
    let values = [("h", 0.2), ("ell", 100.0)];
    let cases = [
        whole_arc("koiter", &values),
        of_steel("koiter", &arc_cut_at(&[0.5]), &values),
    ];
    let [whole, cut] = cases.map(|case| {
        let mut settings = case.settings();
        settings.set("force", "0.2*step(-t)").unwrap();
        let options = Options::default().tolerance(1e-3).viscosity(2e-5).frames(1);
        let motion = settings.case().unwrap().simulate(2e-3, &options).unwrap();
        motion.history("tip_uz").unwrap().values.clone()
    });
    assert!(
        (cut[1] - whole[1]).abs() < 3e-3 * whole[0],
        "{cut:?}, {whole:?}"
    );
}
