//! The adaptive loop: solve, estimate, refine.
//!
//! Each round solves on a mesh, and again on that mesh with every element halved. If a quantity
//! converges as hᵖ, then Richardson's estimate of its error on the finer mesh is
//!
//! ```text
//! |q(h/2) − q(h)| / (2ᵖ − 1).
//! ```
//!
//! While the error is above the tolerance, the next round starts from a better mesh. See
//! Zienkiewicz, Taylor and Zhu, *The Finite Element Method: Its Basis and Fundamentals*, the
//! chapters on error estimates and adaptive refinement.

/// The error is taken as this share of the change on halving. The quantities that are controlled
/// have p ≥ 4, for which 1/15 would do. The rest allows for layers that are barely resolved.
pub(crate) const SHARE_OF_CHANGE: f64 = 1.0 / 3.0;

/// The settings of the adaptive loop.
#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub tolerance: f64,
    pub most_rounds: usize,
    /// A new mesh aims at this share of the tolerance…
    pub aim: f64,
    /// …but at cutting the error by no less than the first of these factors, and no more than the
    /// second.
    pub least_reduction: f64,
    pub most_reduction: f64,
    /// The loop stops if a round leaves more than this share of the error, which is then not the
    /// mesh's.
    pub stagnation: f64,
}

impl Settings {
    pub(crate) const DEFAULT: Self = Self {
        tolerance: 1e-6,
        most_rounds: 10,
        aim: 0.5,
        least_reduction: 0.5,
        most_reduction: 1e-3,
        stagnation: f64::INFINITY,
    };
}

/// A problem that can be solved on finer and finer meshes.
pub(crate) trait Refinable {
    /// A solution, together with its mesh.
    type Solution: Clone;
    type Failure;

    /// The solution on a mesh that is fitted to it. Unless this is the first round, the error
    /// should then fall by the factor `reduction`. By default the mesh stays, and is only halved.
    fn adapt(
        &mut self,
        solution: &Self::Solution,
        _reduction: Option<f64>,
    ) -> Result<Self::Solution, Self::Failure> {
        Ok(solution.clone())
    }

    /// The solution on its own mesh with every element halved.
    fn halve(&mut self, solution: &Self::Solution) -> Result<Self::Solution, Self::Failure>;

    /// The error of `fine`, in the quantity that the tolerance applies to.
    fn error(&mut self, coarse: &Self::Solution, fine: &Self::Solution) -> f64;
}

/// The outcome of one round.
#[derive(Clone, Debug)]
pub(crate) struct Refined<T> {
    pub coarse: T,
    pub fine: T,
    pub error: f64,
}

/// A refinement that did not meet the tolerance.
pub(crate) struct Unfinished<P: Refinable> {
    /// The round with the least error, if any was completed.
    pub best: Option<Box<Refined<P::Solution>>>,
    /// What went wrong, unless the rounds ran out or the error stopped falling.
    pub failure: Option<P::Failure>,
}

/// Refines from `start` until the error is within the tolerance.
pub(crate) fn refine<P: Refinable>(
    problem: &mut P,
    start: &P::Solution,
    settings: &Settings,
) -> Result<Refined<P::Solution>, Unfinished<P>> {
    let mut best: Option<Box<Refined<P::Solution>>> = None;
    let mut last: Option<(P::Solution, f64)> = None;
    for _ in 0..settings.most_rounds {
        let (from, reduction) = match &last {
            None => (start, None),
            Some((fine, error)) => {
                let wanted = settings.aim * settings.tolerance / error;
                let reduction = wanted
                    .min(settings.least_reduction)
                    .max(settings.most_reduction);
                (fine, Some(reduction))
            }
        };
        let round = match solve_twice(problem, from, reduction) {
            Ok(round) if round.error <= settings.tolerance => return Ok(round),
            Ok(round) => round,
            Err(failure) => {
                let failure = Some(failure);
                return Err(Unfinished { best, failure });
            }
        };
        let is_stagnant = last.is_some_and(|(_, error)| round.error > settings.stagnation * error);
        last = Some((round.fine.clone(), round.error));
        if best.as_ref().is_none_or(|best| round.error <= best.error) {
            best = Some(Box::new(round));
        }
        if is_stagnant {
            break;
        }
    }
    Err(Unfinished {
        best,
        failure: None,
    })
}

fn solve_twice<P: Refinable>(
    problem: &mut P,
    from: &P::Solution,
    reduction: Option<f64>,
) -> Result<Refined<P::Solution>, P::Failure> {
    let coarse = problem.adapt(from, reduction)?;
    let fine = problem.halve(&coarse)?;
    let error = problem.error(&coarse, &fine);
    Ok(Refined {
        coarse,
        fine,
        error,
    })
}
