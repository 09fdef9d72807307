//! The messages that say why there is no answer.

use crate::error::Error;
use crate::model::rod::Rod;
use crate::number::Number;
use crate::numerics::adaptivity;
use crate::numerics::equations::Failure;
use crate::solver::load_path::Cause;
use crate::solver::progress::Halt;
use crate::solver::refinement::RefinementFailure;
use crate::solver::settle::NoMinimum;

pub(crate) fn halted(halt: Halt) -> Error {
    match halt {
        Halt::Interrupted => Error::Interrupted,
        Halt::OutOfIterations(limit) => Error::NoSolution(format!(
            "the limit of {limit} Newton iterations was reached; `trace` shows how far the branch can be followed"
        )),
    }
}

pub(crate) fn no_minimum(cause: NoMinimum) -> &'static str {
    match cause {
        NoMinimum::Unbounded => "the energy has no minimum: it keeps falling as the state grows",
        NoMinimum::Mechanism | NoMinimum::Stuck(Failure::Singular) => {
            "some motion costs no energy: check that the boundary conditions hold every rigid motion"
        }
        NoMinimum::Stuck(Failure::NotConcave) => {
            "the energy is not concave in the maximised fields"
        }
        NoMinimum::Stuck(Failure::Unstable) => {
            "no stable state was found: every state that the descent came to is a saddle"
        }
        NoMinimum::Stuck(_) => {
            "no stable state was found: Newton's method fails even on the shortest step downhill"
        }
        NoMinimum::OutOfSteps => {
            "no stable state was found: the strip was still creeping downhill when the steps ran out"
        }
    }
}

/// `place` completes a phrase that starts with "at".
pub(crate) fn path_failure(cause: Cause, place: &str) -> Error {
    Error::NoSolution(match cause {
        Cause::BranchEnds => format!("the branch turns back or ends at {place}"),
        Cause::NoMinimum(cause) => {
            format!("stability is lost at {place}, and {}", no_minimum(cause))
        }
        Cause::OutOfSteps => format!("the steps ran out at {place}"),
    })
}

pub(crate) fn refinement_failure(cause: RefinementFailure, tolerance: f64) -> Error {
    Error::NoSolution(match cause {
        RefinementFailure::Vanished => {
            "the equilibrium of the coarse mesh does not persist on a finer one".to_owned()
        }
        RefinementFailure::NoMinimum(cause) => format!(
            "the state is unstable on a finer mesh, and {}",
            no_minimum(cause)
        ),
        RefinementFailure::Eigenvalues => {
            "the eigenvalues lie too close together to be told apart".to_owned()
        }
        RefinementFailure::Tolerance { best, most } => {
            let reached = if best.is_finite() {
                format!("; the best estimate was {:.2}", Number(best))
            } else {
                String::new()
            };
            format!(
                "the tolerance {} was not met within the limit of {most} elements and {} refinements{reached}",
                Number(tolerance),
                adaptivity::Settings::DEFAULT.most_rounds
            )
        }
    })
}

pub(crate) fn not_concave(rod: &Rod) -> Error {
    let maximised = rod
        .theory()
        .unknowns
        .iter()
        .filter(|unknown| unknown.maximised);
    let names: Vec<String> = maximised
        .map(|unknown| format!("`{}`", unknown.name))
        .collect();
    Error::Input(format!(
        "with these parameters the energy is not concave in the maximised {}, so it has no maximum there, and stability means \
         nothing; check the sign of its energy, and its boundary conditions",
        names.join(" and ")
    ))
}

/// `field` is one of the solver's fields. The message names the user's field that has most of it.
pub(crate) fn no_stiffness(rod: &Rod, field: usize) -> Error {
    let (ansatz, unknown) = (&rod.ansatz, rod.ansatz.basis[field].unknown());
    let weights = ansatz.to_given();
    let share = |given: usize| weights[(given, field)].abs() * ansatz.given[given].size(unknown);
    let main_field = (0..rod.fields())
        .max_by(|&a, &b| share(a).total_cmp(&share(b)))
        .unwrap_or(0);
    Error::Input(format!(
        "with these parameters the field `{}` has no stiffness of its own: alone or mixed with other fields, it adds no quadratic \
         term to the energy; remove it, or add an energy that resists it",
        ansatz.names[main_field]
    ))
}
