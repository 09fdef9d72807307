//! Strips in motion, against an independent solver, closed forms, and the static analyses.

use std::f64::consts::TAU;

use rodsmith::{Case, Ending, EventKind, Motion, Options, Settings};

use crate::common::{assert_close, entries, number};

/// A flat cantilever with EI = 1, a mass of 0.01 per length, and ℓ = 10.
const BEAM: &str = "k0=0 nu=0 h=0.01 E=1.2e7 ell=10";
/// The angular frequency of its lowest mode.
const LOWEST: f64 = 0.351_601_527;

fn with_all(mut settings: Settings, values: &str) -> Case {
    for (name, text) in values.split(' ').map(|pair| pair.split_once('=').unwrap()) {
        settings.set(name, text).unwrap();
    }
    settings.case().unwrap()
}

fn strip(model: &str, values: &str) -> Case {
    with_all(rodsmith::model(model).unwrap().settings(), values)
}

fn beam(model: &str, values: &str) -> Case {
    strip(model, &format!("{BEAM} {values}"))
}

fn hinge(model: &str, values: &str) -> Case {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/cases/hinge.toml");
    with_all(
        Settings::read(path, rodsmith::model(model).unwrap()).unwrap(),
        values,
    )
}

fn frames(count: usize) -> Options {
    Options::default().frames(count)
}

fn values<'a>(motion: &'a Motion, name: &str) -> &'a [f64] {
    &motion.history(name).unwrap().values
}

/// The greatest difference between two histories, as a share of the greatest `expected` value.
fn distance(found: &[f64], expected: &[f64]) -> f64 {
    assert_eq!(found.len(), expected.len());
    let greatest = expected
        .iter()
        .fold(0.0, |greatest, value| value.abs().max(greatest));
    found
        .iter()
        .zip(expected)
        .map(|(a, b)| (a - b).abs() / greatest)
        .fold(0.0, f64::max)
}

fn meets_the_independent_motions(is_chosen: impl Fn(&str) -> bool) {
    for entry in entries("dynamics") {
        let pairs = entry["parameters"].as_object().unwrap().iter();
        let pairs: Vec<String> = pairs
            .map(|(name, value)| format!("{name}={}", value.to_string().replace(['"', ' '], "")))
            .collect();
        let models = entry["models"]
            .as_array()
            .unwrap()
            .iter()
            .map(|model| model.as_str().unwrap());
        for model in models.filter(|model| is_chosen(model)) {
            let options = frames(6).damping(number(&entry["damping"]));
            let motion = strip(model, &pairs.join(" "))
                .simulate(number(&entry["until"]), &options)
                .unwrap();
            assert!(motion.accuracy.estimated_error.unwrap() <= 1e-3);
            for (name, expected) in entry["expect"].as_object().unwrap() {
                let expected: Vec<f64> = expected.as_array().unwrap().iter().map(number).collect();
                let error = distance(&values(&motion, name)[1..], &expected);
                assert!(
                    error < number(&entry["tolerance"]),
                    "{}, {model}, {name}: {error}",
                    entry["name"]
                );
            }
        }
    }
}

#[test]
fn rods_move_as_an_independent_solver_has_it() {
    meets_the_independent_motions(|model| model != "koiter");
}

#[test]
#[ignore = "slow"]
fn so_does_the_shell() {
    meets_the_independent_motions(|model| model == "koiter");
}

#[test]
fn a_tip_mass_equal_to_the_beams_own_has_the_textbook_frequency() {
    for model in ["paper", "welded", "naghdi", "curved", "deep", "koiter"] {
        let spectrum = beam(model, "tip_mass=0.1")
            .modes(1, &Options::default())
            .unwrap();
        assert_close(
            TAU * spectrum.modes[0].frequency.unwrap(),
            0.1 * 1.247_917_f64.powi(2),
            2e-5,
        );
    }
}

#[test]
fn a_small_motion_has_the_frequency_of_its_mode() {
    // The heavy body leaves the other modes almost nothing of the motion.
    for model in ["paper", "deep"] {
        let case = strip(
            model,
            "nu=0.3 h=0.02 ell=5 k_root=k0 tip_mass=300 force=1e-12*step(-t)",
        );
        let frequency = case.modes(1, &Options::default()).unwrap().modes[0]
            .frequency
            .unwrap();
        let motion = case.simulate(2.0 / frequency, &frames(16)).unwrap();
        let found = values(&motion, "tip_deflection");
        let cosine = |time: &f64| found[0] * (TAU * frequency * time).cos();
        assert!(
            distance(found, &Vec::from_iter(motion.times.iter().map(cosine))) < 2e-3,
            "{model}"
        );
        assert!(motion.accuracy.energy_error < 1e-3);
    }
}

#[test]
fn a_steady_vibration_takes_steps_in_proportion_to_its_duration() {
    // A damped strip forgets earlier errors, so a longer motion needs no shorter steps.
    let case = beam("deep", "force=0.01*sin(0.2*pi*t)");
    let options = frames(1).tolerance(1e-2).damping(1.0).viscosity(0.1);
    let [short, long] = [50.0, 500.0].map(|until| case.simulate(until, &options).unwrap().accuracy);
    assert!(long.estimated_error.unwrap() < 1e-2);
    assert!(long.energy_error < 1.5 * short.energy_error);
    assert!(long.steps < 11 * short.steps);
}

#[test]
fn damping_and_viscosity_give_the_damped_oscillator() {
    // An Airy function carries the curved strip's stresses in `paper`, and `deep` has a membrane that is stiff.
    for (model, damping_ratio, viscous_ratio) in [
        ("paper", 0.1_f64, 0.0),
        ("paper", 0.0, 0.1),
        ("deep", 0.05, 0.05),
        ("koiter", 0.0, 0.1),
    ] {
        let case = strip(
            model,
            "nu=0.3 h=0.02 ell=5 k_root=k0 tip_mass=300 force=1e-12*step(-t)",
        );
        let omega = TAU
            * case.modes(1, &Options::default()).unwrap().modes[0]
                .frequency
                .unwrap();
        let options = frames(12)
            .damping(2.0 * damping_ratio * omega)
            .viscosity(2.0 * viscous_ratio / omega);
        let motion = case.simulate(8.0 / omega, &options).unwrap();
        let at_rest = case
            .with(&[("force", 0.0)])
            .unwrap()
            .solve()
            .unwrap()
            .result("tip_slope")
            .unwrap();
        let found: Vec<f64> = values(&motion, "tip_slope")
            .iter()
            .map(|slope| slope - at_rest)
            .collect();
        let ratio = damping_ratio + viscous_ratio;
        let root = (1.0 - ratio * ratio).sqrt();
        let expected = motion.times.iter().map(|time| {
            let (sine, cosine) = (root * omega * time).sin_cos();
            found[0] * (-ratio * omega * time).exp() * (cosine + ratio / root * sine)
        });
        assert!(
            distance(&found, &Vec::from_iter(expected)) < 2e-3,
            "{model}"
        );
        assert!(values(&motion, "energy_dissipated")[12] > 0.0);
    }
}

#[test]
fn the_reaction_at_a_root_includes_inertia() {
    // The root turns with a steady acceleration. Once the vibration has died, its moment is that times mℓ³/3 + Mℓ² + J.
    let case = beam(
        "deep-tape",
        "tip_mass=0.02 tip_inertia=1 root_angle=1e-7*max(t,0)^2/2",
    );
    let motion = case
        .simulate(150.0, &frames(2).release("angle").viscosity(6.0))
        .unwrap();
    assert_close(
        values(&motion, "reaction_root_angle")[2],
        1e-7 * (10.0 / 3.0 + 2.0 + 1.0),
        2e-3,
    );
}

#[test]
fn viscosity_does_not_resist_a_rigid_motion() {
    // The root turns ever faster until t = 60, and then steadily, through several radians in all.
    let case = beam("deep-tape", "root_angle=(max(t,0)^2-max(t-60,0)^2)/6000");
    let motion = case
        .simulate(300.0, &frames(5).release("angle").viscosity(2.0 / LOWEST))
        .unwrap();
    let (moments, dissipated) = (
        values(&motion, "reaction_root_angle"),
        values(&motion, "energy_dissipated"),
    );
    assert!(values(&motion, "angle")[5] > 5.0);
    assert!(moments[5].abs() < 2e-3 * moments[1].abs());
    assert_close(dissipated[5], dissipated[3], 2e-3);
}

#[test]
fn neither_the_frames_nor_the_units_matter() {
    let swing = |case: Case, until: f64, count: usize| {
        let motion = case
            .simulate(until, &frames(count).tolerance(1e-2))
            .unwrap();
        values(&motion, "tip_slope")
            .iter()
            .step_by(count / 4)
            .copied()
            .collect::<Vec<_>>()
    };
    let plain = swing(beam("deep", "force=0.02*step(-t)"), 9.0, 4);
    assert!(distance(&swing(beam("deep", "force=0.02*step(-t)"), 9.0, 52), &plain) < 1e-12);
    // Lengths are times 1e3, forces times 1e-2, and times times 1e-4.
    let scaled = strip(
        "deep",
        "k0=0 nu=0 eps=1e3 h=10 ell=1e4 E=0.12 rho=1e-22 force=2e-4*step(-t)",
    );
    assert!(distance(&swing(scaled, 9e-4, 4), &plain) < 1e-3);
}

#[test]
fn the_reported_errors_cover_the_true_ones() {
    let case = beam("deep", "tip_mass=0.1 force=0.04*sin(t/8)*step(t)");
    let [rough, exact] = [1e-2, 3e-5].map(|tolerance| {
        case.simulate(30.0, &frames(10).viscosity(0.1).tolerance(tolerance))
            .unwrap()
    });
    for name in ["tip_deflection", "tip_advance", "energy_kinetic"] {
        let history = rough.history(name).unwrap();
        let true_error = history
            .values
            .iter()
            .zip(values(&exact, name))
            .map(|(a, b)| (a - b).abs())
            .fold(0.0, f64::max);
        let ratio = history.error.unwrap() / true_error;
        assert!((1.0..4.0).contains(&ratio), "{name}: {ratio}");
    }
}

#[test]
fn a_slow_ramp_snaps_where_a_trace_does() {
    let case = strip(
        "paper",
        "nu=0.3 ell=5 h=0.055 moment=1.2e-5*(1-abs(t/1e7-1))*step(t)",
    );
    let trace = case.trace("t", 2e7, &Options::default().snap()).unwrap();
    let motion = case
        .simulate(2e7, &frames(400).viscosity(300.0).tolerance(1e-2))
        .unwrap();
    let slopes = values(&motion, "tip_slope");
    assert_eq!(trace.events.len(), 2);
    for event in &trace.events {
        assert_eq!(event.kind, EventKind::Snap);
        let [before, after] = [0, 1].map(|next| {
            trace.points[event.point + next]
                .result("tip_slope")
                .unwrap()
        });
        let frame = (event.value / 5e4) as usize;
        let share = |frame: usize| (slopes[frame] - before) / (after - before);
        assert!(share(frame) < 0.1 && share(frame + 3) > 0.9);
    }
}

#[test]
fn stages_end_where_their_loads_do() {
    let case = beam(
        "deep",
        "force=0.01*min(t,1)+0.01*step(t-2.5) moment=0.1*max(t-2,0)",
    );
    let trace = case
        .trace_through("t", &[3.0, 0.0], &Options::default())
        .unwrap();
    assert_eq!(trace.ending, Ending::Reached);
    let direct = beam("deep", "force=0.02 moment=0.1").solve().unwrap();
    let slope = |arrival: usize| {
        trace.points[trace.arrivals[arrival]]
            .result("tip_slope")
            .unwrap()
    };
    assert_close(slope(0), direct.result("tip_slope").unwrap(), 1e-5);
    assert!(slope(1).abs() < 1e-12);
    assert!(trace.points.iter().all(|point| point.warnings().is_empty()));
    for kink in [1.0, 2.0, 2.5] {
        assert!(
            trace
                .points
                .iter()
                .any(|point| (point.case().value("t").unwrap() - kink).abs() < 1e-12)
        );
    }
}

#[test]
fn a_heavy_block_is_turned_by_the_static_moment() {
    let (case, inertia) = (hinge("deep-tape", "tip_mass=0 tip_inertia=10"), 10.0);
    let motion = case
        .simulate(
            0.8,
            &frames(8).release("angle").viscosity(1e-5).tolerance(1e-2),
        )
        .unwrap();
    let angles = values(&motion, "angle");
    for frame in [2, 6] {
        let acceleration = (angles[frame + 1] - 2.0 * angles[frame] + angles[frame - 1]) / 0.01;
        let held = case
            .with(&[("angle", angles[frame])])
            .unwrap()
            .solve_with(&Options::default().tolerance(1e-4));
        assert_close(
            inertia * acceleration,
            -held.unwrap().result("reaction_moment").unwrap(),
            2e-2,
        );
    }
}

#[test]
#[ignore = "slow"]
fn the_rod_and_the_shell_lock_a_hinge_at_the_same_time() {
    let [rod, shell] = ["deep-tape", "koiter-tape"].map(|model| {
        let options = frames(1)
            .release("angle")
            .damping(50.0)
            .viscosity(1e-5)
            .tolerance(3e-2);
        let motion = hinge(model, "angle=-pi/2")
            .simulate(0.55, &options)
            .unwrap();
        motion.history("angle").unwrap().first_zero.unwrap().t
    });
    assert_close(rod, shell, 0.05);
}

#[test]
fn a_chaotic_motion_is_good_only_for_a_while() {
    // A buckled column that is shaken jumps between its two sides without any period, as Duffing's oscillator does.
    let case = beam(
        "deep",
        "tip_mass=10 axial=-0.0275 force=1.1e-3*cos(0.0075*t)*step(t)+1e-6",
    );
    let motion = case
        .simulate(6e4, &frames(4).damping(1e-3).viscosity(1.0).tolerance(3e-2))
        .unwrap();
    let good_until = motion.accuracy.good_until.unwrap();
    assert!(motion.ending == Ending::Reached && good_until > 1e3 && good_until < 6e4);
    assert!(
        motion
            .warnings()
            .iter()
            .any(|warning| warning.starts_with("the tolerance is met only up to"))
    );
}

#[test]
fn a_strip_that_passes_through_itself_is_told_of() {
    // The force draws the loop of a rolled strip aside, so that its end crosses it.
    for (model, moment, crosses) in [
        ("deep", 0.5, false),
        ("deep", 0.9, true),
        ("koiter", 0.9, true),
    ] {
        let solution = beam(model, &format!("moment={moment} force=0.02"))
            .solve_with(&Options::default().tolerance(1e-3));
        let warnings = solution.unwrap().warnings();
        assert_eq!(
            warnings
                .iter()
                .any(|warning| warning.contains("through itself")),
            crosses,
            "{model}: {warnings:?}"
        );
    }
}
