//! Random rigs against an independent beam solver: deflections, reactions, frequencies and stability.
//!
//! For a long run, set `RODSMITH_RANDOM_RIGS` to the number of models and `RODSMITH_RANDOM_DRAWS` to
//! the number of cases of each.

use crate::beam::{Beam, LENGTH};
use rayon::prelude::*;
use rodsmith::{Error, Model, Options, Spectrum};
use rodsmith_test_models::rig::{End, Rig};
use rodsmith_test_models::rigs;

/// The size of the loads. The slopes are then so small that the theories are nearly linear.
const LOAD: f64 = 1e-7;
/// The beam solver's own round-off, as a share of the largest result of its kind.
const ROUND_OFF: f64 = 1e-8;

/// One case of a rig, as rodsmith's parameters and as a beam.
struct Draw {
    random: fastrand::Rng,
    values: Vec<(String, f64)>,
    beam: Beam,
    places: Vec<f64>,
}

impl Draw {
    fn between(&mut self, from: f64, to: f64) -> f64 {
        from + (to - from) * self.random.f64()
    }

    fn set(&mut self, name: String, value: f64) -> f64 {
        self.values.push((name, value));
        value
    }

    /// Zero in one case of four.
    fn size(&mut self, name: String, most: f64) -> f64 {
        let value = self.between(-most, most) * f64::from(self.random.u8(..4) > 0);
        self.set(name, value)
    }

    /// Often a place that is taken already, or one very close to it.
    fn place(&mut self, name: String) -> f64 {
        let other = self.places[self.random.usize(..self.places.len())];
        let x = match self.random.u8(..6) {
            0 => other,
            1 => {
                other
                    + 10.0_f64
                        .powf(self.between(-6.0, -1.0))
                        .copysign(5.0 - other)
            }
            _ => self.between(0.0, LENGTH),
        };
        self.places.push(x);
        self.set(name, x)
    }

    fn new(rig: &Rig, seed: u64) -> Self {
        let thickness_squared = if rig.theory == "naghdi" { 1e-6 } else { 0.0 };
        let mut strip = Self {
            random: fastrand::Rng::with_seed(seed),
            values: Vec::new(),
            beam: Beam {
                thickness_squared,
                ..Beam::default()
            },
            places: vec![0.0, LENGTH],
        };
        for i in 0..rig.supports {
            let x = strip.between(1.0, 4.5) + 4.5 * ((i as u64 + seed) % 2) as f64;
            strip.places.push(x);
            let held = (
                strip.set(format!("s{i}"), x),
                false,
                strip.size(format!("d{i}"), 10.0 * LOAD),
            );
            strip.beam.held.push(held);
        }
        for (i, (end, x)) in rig.ends.into_iter().zip([0.0, LENGTH]).enumerate() {
            if matches!(end, End::Hinged | End::Plate) {
                let value = strip.size(format!("e{i}"), 10.0 * LOAD);
                strip.beam.held.push((x, false, value));
            }
            if matches!(end, End::Guided | End::Plate) {
                let value = strip.size(format!("turn{i}"), 10.0 * LOAD);
                strip.beam.held.push((x, true, value));
            }
        }
        for (count, names, is_moment) in [
            (rig.forces, ["a", "P"], false),
            (rig.moments, ["b", "C"], true),
        ] {
            for i in 0..count {
                let load = (
                    strip.place(format!("{}{i}", names[0])),
                    is_moment,
                    strip.size(format!("{}{i}", names[1]), LOAD),
                );
                strip.beam.loads.push(load);
            }
        }
        for i in 0..rig.patches {
            let (from, width) = (
                strip.place(format!("from{i}")),
                10.0_f64.powf(strip.between(-3.0, 0.5)),
            );
            let patch = (
                from,
                strip.set(format!("to{i}"), from + width),
                strip.size(format!("q{i}"), LOAD / width),
            );
            strip.beam.patches.push(patch);
        }
        for i in 0..rig.steps {
            let factor = strip.between(0.6, 1.6);
            let step = (
                strip.place(format!("j{i}")),
                strip.set(format!("r{i}"), factor),
            );
            strip.beam.steps.push(step);
        }
        strip.place("probe".to_owned());
        if rig.theory != "fvk" {
            strip.preload(rig);
        }
        strip
    }

    /// No force along the strip, a tension, or a share of the compression that buckles it.
    fn preload(&mut self, rig: &Rig) {
        let buckles = |beam: &Beam, compression: f64| {
            let pressed = Beam {
                tension: -compression,
                ..beam.clone()
            };
            pressed.eigenvalues_below(-1e-9) > usize::from(self.can_swing())
        };
        let steps = (0..60).map(|n| 1e-3 * 1.2_f64.powi(n));
        let safe = steps
            .take_while(|&load| !buckles(&self.beam, load))
            .last()
            .unwrap();
        let tension = match self.random.u8(..8) {
            0 | 1 => 0.0,
            2..=4 => self.between(0.01, 0.2),
            // Beyond buckling `naghdi` bends far, and a linear beam has nothing to say.
            5 if rig.theory == "welded" => -safe * self.between(1.3, 2.0),
            _ => -safe * self.between(0.1, 0.9),
        };
        self.beam.tension = self.set("axial".to_owned(), tension);
    }

    fn can_slide(&self) -> bool {
        self.beam.held.iter().all(|support| support.1)
    }

    fn can_swing(&self) -> bool {
        self.beam.held.len() < 2 && self.beam.held.iter().all(|support| !support.1)
    }

    /// Whether nothing resists some rigid motion.
    fn is_mechanism(&self) -> bool {
        self.can_slide() || (self.can_swing() && self.beam.tension == 0.0)
    }
}

/// The largest ratio of a true error to the reported one, or what is wrong.
fn compare(rig: &Rig, draw: &Draw, spectrum: &Spectrum) -> Result<f64, String> {
    let (beam, solution) = (&draw.beam, &spectrum.solution);
    let model = solution.case().model();
    let rigid = solution.free_motions().len();
    if solution.unstable_modes() != beam.eigenvalues_below(-1e-9)
        || (rigid > 0) != draw.is_mechanism()
    {
        return Err(format!("the stability is wrong:\n{solution}"));
    }
    // `naghdi` stretches under its preload, and its large rotations change the lever arms.
    let stretch = beam.thickness_squared * beam.tension.abs() / 12.0;
    let mut worst = 0.0_f64;
    let mut check = |name: &str, [found, error]: [f64; 2], expected: f64, doubt: f64| {
        let excess = (found - expected).abs() - doubt;
        worst = worst.max(excess / error);
        if excess > error {
            return Err(format!(
                "{name} = {found:e} ± {error:.1e}, but the beam has {expected:e}"
            ));
        }
        Ok(())
    };
    for (index, mode) in spectrum.modes.iter().enumerate() {
        let (found, size) = (mode.eigenvalue, mode.eigenvalue.abs());
        let expected = beam.eigenvalue(index + if found < 0.0 { 0 } else { rigid }, found);
        let doubt = (ROUND_OFF + 100.0 * stretch) * size + 1e-11;
        check(
            "an eigenvalue",
            [found, mode.error.unwrap() * size],
            expected,
            doubt,
        )?;
    }
    if draw.is_mechanism() {
        return if beam.is_balanced(draw.can_slide(), draw.can_swing()) {
            Ok(worst)
        } else {
            Err("a mechanism was solved".to_owned())
        };
    }
    let (expected, slope) = beam.solve(solution.case().value("probe").unwrap());
    let nonlinearity = if rig.theory == "naghdi" {
        100.0 * (stretch + slope * slope)
    } else {
        0.0
    };
    let reactions = rig.prescribed().into_iter().map(|name| format!("F_{name}"));
    let largest_force = expected[1..]
        .iter()
        .fold(slope, |most, force| force.abs().max(most));
    let errors = solution.errors();
    for (index, name) in ["deflection".to_owned()]
        .into_iter()
        .chain(reactions)
        .enumerate()
    {
        let (found, error) = (
            solution.result(&name).unwrap(),
            errors[model.result_index(&name).unwrap()].unwrap(),
        );
        let doubt = (ROUND_OFF + nonlinearity)
            * if index == 0 {
                slope * LENGTH
            } else {
                largest_force
            };
        check(&name, [found, error], expected[index], doubt)?;
    }
    Ok(worst)
}

/// The same as `compare`, or `None` for a case that is refused for a true reason.
fn check(model: &Model, rig: &Rig, draw: &Draw) -> Result<Option<f64>, String> {
    match model
        .case(&draw.values)
        .and_then(|case| case.modes(3, &Options::default()))
    {
        Ok(spectrum) => compare(rig, draw, &spectrum).map(Some),
        Err(Error::NoSolution(why)) => {
            let is_unbalanced =
                draw.is_mechanism() && !draw.beam.is_balanced(draw.can_slide(), draw.can_swing());
            let buckles = draw.beam.eigenvalues_below(-1e-9) > usize::from(draw.can_swing());
            let is_true = (is_unbalanced && why.contains("do not balance"))
                || (buckles
                    && (why.contains("stability is lost") || why.contains("turns back or ends")));
            if is_true { Ok(None) } else { Err(why) }
        }
        Err(other) => Err(other.to_string()),
    }
}

#[test]
fn random_rigs_are_right_within_their_errors_or_refused_for_a_true_reason() {
    let draws = std::env::var("RODSMITH_RANDOM_DRAWS").map_or(6, |text| text.parse().unwrap());
    let cases: Vec<_> = rigs()
        .into_iter()
        .flat_map(|(model, seed)| (0..draws).map(move |draw| (model, seed, draw)))
        .collect();
    let outcome = |&(model, seed, number): &(&Model, u64, u64)| {
        let rig = Rig::new(seed);
        let draw = Draw::new(&rig, 1000 * seed + number);
        let words: Vec<String> = draw
            .values
            .iter()
            .map(|(name, value)| format!("{name}={value:e}"))
            .collect();
        check(model, &rig, &draw).map_err(|why| {
            format!(
                "{} ({}) {}: {why}",
                model.name(),
                rig.theory,
                words.join(" ")
            )
        })
    };
    let outcomes: Vec<_> = cases.par_iter().map(outcome).collect();
    let failures: Vec<&str> = outcomes
        .iter()
        .filter_map(|outcome| outcome.as_ref().err().map(String::as_str))
        .collect();
    let solved: Vec<f64> = outcomes.iter().flatten().flatten().copied().collect();
    let worst = solved.iter().copied().fold(0.0, f64::max);
    println!(
        "{} cases, {} solved, {} wrong; the worst error is {worst:.2} of that reported",
        cases.len(),
        solved.len(),
        failures.len()
    );
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(2 * solved.len() > cases.len());
}
