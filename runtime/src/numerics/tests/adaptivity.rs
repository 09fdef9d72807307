use crate::numerics::adaptivity::{Refinable, SHARE_OF_CHANGE, Settings, refine};

/// Simpson's rule for the integral of eˣ from 0 to 1, whose error falls as h⁴.
struct Simpson {
    most_panels: usize,
    /// An error that no mesh removes. It changes its sign with each halving.
    noise: f64,
    /// Whether to choose the number of panels for the error that is wanted, or only to halve.
    adapts: bool,
    rounds: usize,
}

const EXACT: f64 = std::f64::consts::E - 1.0;
const PLAIN: Simpson = Simpson {
    most_panels: usize::MAX,
    noise: 0.0,
    adapts: false,
    rounds: 0,
};

impl Simpson {
    fn solve(&self, panels: usize) -> Result<(usize, f64), &'static str> {
        if panels > self.most_panels {
            return Err("too many panels");
        }
        let at = |x: f64| (x / panels as f64).exp();
        let panel = |x: f64| (at(x) + 4.0 * at(x + 0.5) + at(x + 1.0)) / (6 * panels) as f64;
        let integral: f64 = (0..panels).map(|index| panel(index as f64)).sum();
        Ok((
            panels,
            integral + self.noise * (-1.0_f64).powi(panels.ilog2() as i32),
        ))
    }
}

impl Refinable for Simpson {
    type Solution = (usize, f64);
    type Failure = &'static str;

    fn adapt(
        &mut self,
        level: &(usize, f64),
        reduction: Option<f64>,
    ) -> Result<(usize, f64), &'static str> {
        match reduction.filter(|_| self.adapts) {
            Some(reduction) => {
                self.solve((0.5 * level.0 as f64 / reduction.powf(0.25)).ceil() as usize)
            }
            None => Ok(*level),
        }
    }

    fn halve(&mut self, level: &(usize, f64)) -> Result<(usize, f64), &'static str> {
        self.rounds += 1;
        self.solve(2 * level.0)
    }

    fn error(&mut self, coarse: &(usize, f64), fine: &(usize, f64)) -> f64 {
        SHARE_OF_CHANGE * (fine.1 - coarse.1).abs()
    }
}

const SETTINGS: Settings = Settings {
    tolerance: 1e-11,
    stagnation: 0.5,
    ..Settings::DEFAULT
};

#[test]
fn the_true_error_is_within_the_estimate_and_adapting_saves_rounds() {
    let rounds = [false, true].map(|adapts| {
        let mut problem = Simpson { adapts, ..PLAIN };
        let start = problem.solve(1).unwrap();
        let refined = refine(&mut problem, &start, &SETTINGS).ok().unwrap();
        let error = (refined.fine.1 - EXACT).abs();
        assert!(error < refined.error && refined.error < 10.0 * error && refined.error <= 1e-11);
        assert_eq!(refined.fine.0, 2 * refined.coarse.0);
        problem.rounds
    });
    assert_eq!(rounds, [8, 4]);
}

#[test]
fn a_failure_keeps_the_best_round() {
    let mut problem = Simpson {
        most_panels: 20,
        ..PLAIN
    };
    let start = problem.solve(1).unwrap();
    let unfinished = refine(&mut problem, &start, &SETTINGS).unwrap_err();
    assert_eq!(
        (unfinished.failure, unfinished.best.unwrap().fine.0),
        (Some("too many panels"), 16)
    );
}

#[test]
fn it_stops_once_the_error_no_longer_falls() {
    let mut problem = Simpson {
        noise: 1e-6,
        ..PLAIN
    };
    let start = problem.solve(1).unwrap();
    let unfinished = refine(&mut problem, &start, &SETTINGS).unwrap_err();
    assert!(
        unfinished.failure.is_none() && problem.rounds < 7,
        "{}",
        problem.rounds
    );
    assert!(unfinished.best.unwrap().error > 1e-7);
}

#[test]
fn an_error_that_is_not_a_number_never_meets_the_tolerance() {
    let mut problem = Simpson {
        noise: f64::NAN,
        ..PLAIN
    };
    let start = problem.solve(1).unwrap();
    assert!(refine(&mut problem, &start, &SETTINGS).is_err());
}
