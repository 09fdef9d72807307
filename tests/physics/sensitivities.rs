//! Sensitivities, against extrapolated differences of whole solves and against closed forms.

use rodsmith::{Case, Ending, EventKind, Options, Sensitivity, Trace};

use crate::common::{TAPE, assert_close, case, from_file};

/// The tolerance of the solves that are differenced.
const REFERENCE: f64 = 1e-9;

/// Checks the `found` derivatives against those of what `values` gives for them, which is known to a relative `tolerance`.
#[track_caller]
fn assert_agree(
    case: &Case,
    found: &[&Sensitivity],
    tolerance: f64,
    values: impl Fn(&Case) -> Vec<f64>,
) {
    let (parameter, value) = (
        &found[0].parameter,
        case.value(&found[0].parameter).unwrap(),
    );
    let step = 2e-3 * value;
    let [far_below, below, above, far_above] = [-2.0, -1.0, 1.0, 2.0]
        .map(|steps| values(&case.with(&[(parameter, value + steps * step)]).unwrap()));
    for (index, sensitivity) in found.iter().enumerate() {
        let expected = (8.0 * (above[index] - below[index])
            - (far_above[index] - far_below[index]))
            / (12.0 * step);
        let (error, of_reference) = (
            sensitivity.error.unwrap(),
            tolerance * (above[index] / step).abs(),
        );
        assert!(
            (sensitivity.value.unwrap() - expected).abs()
                <= error.max(1e-5 * expected.abs()) + of_reference,
            "{sensitivity:?}: {expected}"
        );
        // An error that is merely large would pass too.
        assert!(
            error < 2e-3 * expected.abs().max((above[index] / value).abs()),
            "{sensitivity:?}"
        );
    }
}

fn in_parameter<'a>(
    all: &'a [Sensitivity],
    parameter: &str,
    names: &[&str],
) -> Vec<&'a Sensitivity> {
    names
        .iter()
        .map(|name| {
            all.iter()
                .find(|known| known.parameter == parameter && known.of == *name)
                .unwrap()
        })
        .collect()
}

#[track_caller]
fn assert_solution_agrees(case: &Case, options: &Options, parameters: &[&str], results: &[&str]) {
    let solution = case
        .solve_with(&options.clone().sensitivities(parameters))
        .unwrap();
    for parameter in parameters {
        assert_agree(
            case,
            &in_parameter(solution.sensitivities(), parameter, results),
            10.0 * REFERENCE,
            |case| {
                let solution = case
                    .solve_with(&options.clone().tolerance(10.0 * REFERENCE))
                    .unwrap();
                results
                    .iter()
                    .map(|name| solution.result(name).unwrap())
                    .collect()
            },
        );
    }
}

#[test]
fn random_cases_of_every_theory() {
    for model in [
        "paper",
        "laminate",
        "welded",
        "naghdi",
        "composite",
        "curved",
        "elastica",
        "deep",
        "koiter",
    ] {
        for seed in 0..2 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut between = |low: f64, high: f64| low + (high - low) * random.f64();
            let (width, plain) = (between(0.5, 2.0), case(model, &[]));
            let (stiffness, mut values) = match plain.value("nu") {
                Some(_) => (
                    "h",
                    vec![
                        ("nu", between(0.1, 0.4)),
                        ("h", width * between(0.03, 0.06)),
                    ],
                ),
                None => (
                    "D11",
                    vec![("D11", plain.value("D11").unwrap() * between(1.0, 2.0))],
                ),
            };
            values.extend([
                ("eps", width),
                ("ell", width * between(3.0, 8.0)),
                ("k0", between(0.2, 0.8)),
                ("force", width * width * between(1e-8, 4e-8)),
            ]);
            let options = if ["naghdi", "curved", "koiter", "composite"].contains(&model) {
                Options::default().order(1)
            } else {
                Options::default()
            };
            let parameters = [[stiffness, "ell", "force"], ["eps", "k0", stiffness]][seed as usize];
            assert_solution_agrees(
                &case(model, &values),
                &options,
                &parameters,
                &["tip_slope", "tip_deflection", "energy_bending"],
            );
        }
    }
}

#[test]
fn a_ply_angle_a_ply_drop_and_a_reaction() {
    let order = Options::default().order(1);
    assert_solution_agrees(
        &from_file("composite", "ply-drop"),
        &order,
        &["drop"],
        &["tip_deflection"],
    );
    let mut settings = from_file("composite", "cross-ply").settings();
    settings
        .set_stack(
            rodsmith::Ply::new([135e3, 9.5e3], 5e3, 0.3, 0.0, 0.125),
            "[±theta]s",
        )
        .unwrap();
    [("theta", 30.0), ("force", 0.1), ("dT", 0.0)]
        .into_iter()
        .for_each(|(name, value)| settings.set_value(name, value).unwrap());
    assert_solution_agrees(
        &settings.case().unwrap(),
        &order,
        &["theta"],
        &["tip_deflection"],
    );
    let tape = from_file("deep-tape", "tape")
        .with(&[("angle", -0.1)])
        .unwrap();
    assert_solution_agrees(
        &tape,
        &Options::default(),
        &["h", "ell", "angle"],
        &["reaction_moment"],
    );
}

#[test]
fn a_parameter_takes_its_followers_along() {
    // If every length and the root of the force grow alike, so does the deflection.
    let mut settings = rodsmith::model("deep").unwrap().settings();
    for (name, text) in [
        ("h", "eps/50"),
        ("ell", "5*eps"),
        ("force", "3e-7*eps^2"),
        ("eps", "2"),
    ] {
        settings.set(name, text).unwrap();
    }
    let solution = settings
        .case()
        .unwrap()
        .solve_with(&Options::default().sensitivities(&["ε"]))
        .unwrap();
    assert_close(
        solution.sensitivity("tip_deflection", "eps").unwrap(),
        solution.result("tip_deflection").unwrap() / 2.0,
        1e-6,
    );
}

#[test]
fn a_parameter_that_is_zero_or_tiny_has_a_derivative_in_any_units() {
    for (modulus, force) in [(1e-9, 0.0), (1.0, 1e-30), (2e11, 0.0)] {
        let strip = case("paper", &[("E", modulus), ("force", force)]);
        let solution = strip
            .solve_with(&Options::default().sensitivities(&["force"]))
            .unwrap();
        assert_close(
            -solution.sensitivity("energy", "force").unwrap(),
            solution.result("tip_deflection").unwrap(),
            1e-5,
        );
    }
    // Rayleigh's quotient: a small tip mass m lowers a cantilever's frequencies by the share 2m/(its own mass).
    let beam = case(
        "deep",
        &[("k0", 0.0), ("nu", 0.0), ("h", 1e-3), ("rho", 1e-9)],
    );
    let mode = &beam
        .modes(1, &Options::default().sensitivities(&["tip_mass"]))
        .unwrap()
        .modes[0];
    assert_close(
        mode.sensitivities[0].value.unwrap(),
        -2.0 * mode.frequency.unwrap() / (20.0 * 1e-12),
        1e-5,
    );
}

#[test]
fn a_parameter_that_would_twist_the_strip_brings_the_modes_for_that() {
    let beam = case("koiter", &[("k0", 0.0), ("nu", 0.0), ("h", 0.01)]);
    let solution = beam
        .solve_with(&Options::default().sensitivities(&["lateral"]))
        .unwrap();
    assert_close(
        solution.sensitivity("tip_uy", "lateral").unwrap(),
        20.0_f64.powi(3) * 4.0 / 0.01,
        3e-3,
    );
}

#[test]
fn frequencies() {
    let strip = case("paper", &TAPE)
        .with(&[("force", 3e-8), ("tip_mass", 0.01)])
        .unwrap();
    for (index, parameter) in ["h", "ell", "force", "tip_mass"].into_iter().enumerate() {
        let spectrum = strip
            .modes(
                4,
                &Options::default().sensitivities(&["h", "ell", "force", "tip_mass"]),
            )
            .unwrap();
        let found = Vec::from_iter(spectrum.modes.iter().map(|mode| &mode.sensitivities[index]));
        assert_eq!(found[0].parameter, parameter);
        assert_agree(&strip, &found, REFERENCE, |case| {
            let modes = case
                .modes(4, &Options::default().tolerance(REFERENCE))
                .unwrap()
                .modes;
            modes.iter().map(|mode| mode.frequency.unwrap()).collect()
        });
    }
    // A free strip's frequencies go as the root of its density, like any other's.
    let mode = &case("free", &[])
        .modes(1, &Options::default().sensitivities(&["rho"]))
        .unwrap()
        .modes[0];
    assert_close(
        mode.sensitivities[0].value.unwrap() * case("free", &[]).value("rho").unwrap(),
        -0.5 * mode.frequency.unwrap(),
        1e-5,
    );
}

/// Checks the derivatives of each event's value and of each peak, on the trace of a parameter `to` some targets.
#[track_caller]
fn assert_trace_agrees(
    case: &Case,
    (traced, to): (&str, &[f64]),
    options: &Options,
    parameters: &[&str],
) -> Trace {
    let trace = case
        .trace_through(traced, to, &options.clone().sensitivities(parameters))
        .unwrap();
    let marked = trace
        .events
        .iter()
        .map(|event| (event.point, traced))
        .chain(trace.peaks.iter().map(|peak| (peak.point, peak.result)));
    for parameter in parameters {
        let found = marked.clone().flat_map(|(point, name)| {
            in_parameter(trace.points[point].sensitivities(), parameter, &[name])
        });
        assert_agree(case, &Vec::from_iter(found), 10.0 * REFERENCE, |case| {
            let trace = case
                .trace_through(traced, to, &options.clone().tolerance(10.0 * REFERENCE))
                .unwrap();
            trace
                .events
                .iter()
                .map(|event| event.value)
                .chain(trace.peaks.iter().map(|peak| peak.value))
                .collect()
        });
    }
    trace
}

#[test]
fn limit_points_snaps_and_peaks() {
    let strip = case("paper", &[("nu", 0.3), ("ell", 5.0), ("h", 0.055)]);
    assert_eq!(
        assert_trace_agrees(
            &strip,
            ("moment", &[1.2e-5]),
            &Options::default(),
            &["h", "ell"]
        )
        .events
        .len(),
        2
    );
    let cycle = assert_trace_agrees(
        &strip,
        ("moment", &[1.2e-5, 0.0]),
        &Options::default().snap(),
        &["k0"],
    );
    assert_eq!(cycle.events[1].kind, EventKind::Snap);
    let tape = from_file("deep-tape", "tape");
    let trace = assert_trace_agrees(
        &tape,
        ("angle", &[-0.5]),
        &Options::default().peaks(1),
        &["h", "ell"],
    );
    assert!(
        trace.ending == Ending::Peaks
            && trace.peaks.len() == 1
            && trace.values().last().unwrap().abs() < 0.17
    );
}

#[test]
fn eulers_load_and_its_imperfection() {
    let column = case("deep", &[("k0", 0.0), ("nu", 0.0), ("ell", 10.0)]);
    let trace = column
        .trace(
            "axial",
            -1e-6,
            &Options::default()
                .events(1)
                .sensitivities(&["ell", "force"]),
        )
        .unwrap();
    let (event, critical) = (trace.events[0], &trace.points[trace.events[0].point]);
    assert_close(
        critical.sensitivity("axial", "ell").unwrap(),
        -0.2 * event.value,
        1e-4,
    );
    assert!(
        critical
            .sensitivity("axial", "force")
            .unwrap_err()
            .to_string()
            .contains("breaks the symmetry")
    );
}

#[test]
fn an_extreme_that_changes_its_place_has_no_derivative() {
    // With a moment alone the curvature is the same all along. A force then raises it at the root, or leaves it at the tip.
    let beam = case("deep", &[("k0", 0.0), ("nu", 0.0), ("moment", 1e-7)]);
    let solution = beam
        .solve_with(&Options::default().sensitivities(&["force", "moment"]))
        .unwrap();
    assert!(solution.sensitivity("chi_max", "force").is_err());
    assert!(solution.warnings().iter().any(
        |warning| warning.contains("chi_max") && warning.contains("extreme changes its place")
    ));
    assert_close(
        solution.sensitivity("chi_max", "moment").unwrap(),
        12.0 / 0.05_f64.powi(3),
        1e-5,
    );
}

#[test]
fn two_frequencies_that_cross_have_no_derivative() {
    // A strip as thick as it is wide would sway as it flaps. The thickness is tuned until the two are equal.
    let spectrum = |h: f64| {
        let beam = case("koiter", &[("k0", 0.0), ("nu", 0.0), ("h", h)]);
        beam.modes(2, &Options::default().order(1).odd().sensitivities(&["h"]))
            .unwrap()
    };
    let apart = spectrum(0.9);
    let [flap, sway] = [0, 1].map(|mode| apart.modes[mode].frequency.unwrap());
    assert_close(
        apart.modes[0].sensitivities[0].value.unwrap(),
        flap / 0.9,
        1e-5,
    );
    let crossing = spectrum(0.9 * sway / flap);
    assert!(
        crossing
            .modes
            .iter()
            .all(|mode| mode.sensitivities[0].value.is_none())
    );
    assert!(
        crossing
            .warnings()
            .iter()
            .any(|warning| warning.contains("the eigenvalue is repeated"))
    );
}
