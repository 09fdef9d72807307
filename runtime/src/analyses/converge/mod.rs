//! How wrong an ansatz is: the same equilibrium at rising orders of the theory's hierarchy.

mod change_of_modes;
pub(crate) mod limit;
pub(crate) mod suggestion;

use self::change_of_modes::with_other_modes;
use self::limit::{Limit, limits};
use self::suggestion::{Suggestion, suggest};
use super::common::options::{Options, TOLERANCES};
use crate::elements::section::legendre_expansion::{as_linear, fitted};
use crate::error::{Error, Result};
use crate::model::hierarchy::Order;
use crate::model::rod::{Modes, Rod};
use crate::numerics::stability::Stability;
use crate::results::solution::Solution;
use crate::setup::case::Case;
use crate::setup::symmetry::is_symmetric;
use crate::wording::Advice;

const DEFAULT_TOLERANCE: f64 = 1e-3;
/// Which orders are solved, and how well.
struct Settings {
    /// The orders that are tried. Each is judged by the several that lie between its half and itself.
    orders: [usize; 13],
    /// Below this order, results can stand still for a few orders far from their limit.
    least_order: usize,
    /// The mesh's share of the tolerance.
    mesh_share: f64,
    /// A state that so many orders in a row lack is not in the 2D theory.
    most_misses: usize,
    /// Stability is judged from this order up, until the lowest eigenvalue has settled.
    first_order_for_stability: usize,
    /// Only the sign of an eigenvalue matters for stability, and refinement makes sure of that at any tolerance.
    tolerance_for_stability: f64,
    /// A share of the state that is only Newton's error.
    negligible_share: f64,
}

const SETTINGS: Settings = Settings {
    orders: [1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24],
    least_order: 6,
    mesh_share: 0.02,
    most_misses: 3,
    first_order_for_stability: 3,
    tolerance_for_stability: 1e-3,
    negligible_share: 1e-6,
};

/// A model's solution beside the 2D theory's; see [`Case::converge`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Convergence {
    /// The model's own solution.
    pub model: Solution,
    /// The same equilibrium at rising orders; see [`Case::order`].
    pub orders: Vec<Solution>,
    /// One for each of [`crate::Model::result_names`].
    pub results: Vec<Limit>,
    /// The count of disturbances that lower the energy in 2D, twisting included.
    pub unstable_modes: usize,
    /// The count of those whose eigenvalue is zero within its error, that of the order included.
    pub neutral_modes: usize,
    /// The further mode that would help most, if any helps.
    pub suggestion: Option<Suggestion>,
}

impl Convergence {
    /// Whether the state is stable in 2D.
    pub fn is_stable(&self) -> bool {
        self.unstable_modes == 0
    }

    /// Whether the model's state is twisted although the 2D state is symmetric.
    fn untwists(&self) -> bool {
        !has_symmetric_state(&self.model) && self.orders.last().is_some_and(has_symmetric_state)
    }

    /// Whether the model and the 2D theory disagree about stability: of this state, or of the
    /// symmetric one that the model buckled away from.
    pub fn overturns_verdict(&self) -> bool {
        self.is_stable() != self.model.is_stable()
            || (self.is_stable() && self.untwists() && !self.model.jumps().is_empty())
    }
}

impl Case {
    /// Solves the case, and then raises the order along that equilibrium's branch until the tip
    /// values and energies are known to the tolerance, or the highest order is reached.
    ///
    /// # Errors
    ///
    /// As for [`Case::solve_with`]; if the options fix the mesh; or if the equilibrium is not there
    /// at higher orders.
    pub fn converge(&self, options: &Options) -> Result<Convergence> {
        if options.elements.is_some() {
            return Err(Error::Input(format!(
                "`converge` refines the mesh at each order, so {} cannot fix it",
                Advice::Elements
            )));
        }
        let tolerance = options.tolerance.unwrap_or(DEFAULT_TOLERANCE);
        let case = options.apply(self)?;
        let options = options
            .without_order()
            .tolerance((SETTINGS.mesh_share * tolerance).max(*TOLERANCES.start()));
        let model = case.solve_with(
            &options.clone().tolerance(
                options
                    .mesh_tolerance()
                    .min(Options::default().mesh_tolerance()),
            ),
        )?;

        let odd = !(is_symmetric(&case.rod, SETTINGS.least_order) && has_symmetric_state(&model));
        let (orders, results) = raise_order(&model, odd, tolerance, &options)?;
        let stability = stability_in_2d(&orders, odd, &options)?;
        let suggestion = suggest(&model, &results, stability.unstable == 0, odd, &options)?;
        Ok(Convergence {
            model,
            orders,
            results,
            unstable_modes: stability.unstable,
            neutral_modes: stability.neutral,
            suggestion,
        })
    }
}

fn has_symmetric_state(solution: &Solution) -> bool {
    let rod = &solution.case().rod;
    let (surface, ansatz) = as_linear(rod, &solution.state);
    let mirror = ansatz.mirrored(rod.theory());
    let image = fitted(rod, &surface, &mirror, &surface.mesh);
    let energy_norm = solution.system_on(&solution.state).energy_norm;
    energy_norm.distance(&solution.state.unknowns, &image)
        <= SETTINGS.negligible_share * energy_norm.norm(&solution.state.unknowns)
}

/// The order whose deflection has the degree of the rod's.
fn own_order(rod: &Rod) -> usize {
    if let Some(order) = rod.order().filter(|_| rod.has_panels()) {
        return order.value;
    }
    let theory = rod.theory();
    let has_all = |&value: &usize| {
        let mut deflections =
            (0..theory.unknowns.len()).filter(|&unknown| theory.unknowns[unknown].deflects);
        deflections.all(|unknown| {
            Order { value, odd: true }.degree(theory, unknown) >= rod.ansatz.degree(unknown)
        })
    };
    SETTINGS
        .orders
        .into_iter()
        .find(has_all)
        .unwrap_or(SETTINGS.orders[SETTINGS.orders.len() - 1])
}

/// The same equilibrium at rising orders, and the limit of each result.
fn raise_order(
    model: &Solution,
    odd: bool,
    tolerance: f64,
    options: &Options,
) -> Result<(Vec<Solution>, Vec<Limit>)> {
    let (rod, model_order) = (&model.case().rod, own_order(&model.case().rod));
    let (mut orders, mut results, mut missed): (Vec<Solution>, _, Vec<usize>) =
        (Vec::new(), Vec::new(), Vec::new());
    for value in SETTINGS
        .orders
        .into_iter()
        .filter(|&value| 4 * value >= model_order)
    {
        let higher = rod.with_modes(Modes::Hierarchy(Order { value, odd }))?;
        if options.check_memory(&higher).is_err() {
            break;
        }
        let source = orders
            .last()
            .filter(|_| value > model_order)
            .unwrap_or(model);
        match with_other_modes(source, &higher, options) {
            Ok(solution) => {
                orders.push(solution);
                missed.clear();
            }
            Err(Error::NoSolution(_)) if value < model_order => continue,
            Err(Error::NoSolution(_)) if missed.len() + 1 < SETTINGS.most_misses => {
                missed.push(value);
                continue;
            }
            Err(Error::NoSolution(why)) => {
                let missed: Vec<String> = missed.iter().map(usize::to_string).collect();
                return Err(Error::NoSolution(format!(
                    "the model's equilibrium is not there at the orders {} and {value}, so its theory does not seem to have it: {why}",
                    missed.join(", ")
                )));
            }
            Err(other) => return Err(other),
        }
        results = limits(model, &orders, tolerance);
        let is_done = |(index, limit): (usize, &Limit)| {
            limit.converged || limit.highest.is_none() || !model.case().model().is_smooth(index)
        };
        if value >= SETTINGS.least_order.max(model_order) && results.iter().enumerate().all(is_done)
        {
            break;
        }
    }
    if orders.is_empty() {
        return Err(Error::NoSolution(
            "no order of the hierarchy could be solved within the limit of memory".to_owned(),
        ));
    }
    Ok((orders, results))
}

/// The stability in 2D, with the antisymmetric width modes. The order rises until the count of
/// unstable modes is that of the order before, and the eigenvalue nearest zero has changed by less
/// than a quarter.
fn stability_in_2d(orders: &[Solution], odd: bool, options: &Options) -> Result<Stability> {
    let highest = &orders[orders.len() - 1];
    if odd {
        return Ok(highest.stability);
    }
    let (options, mut last) = (
        options.clone().tolerance(SETTINGS.tolerance_for_stability),
        None,
    );
    let mut changes_sign = false;
    for symmetric in orders.iter().filter(|solution| {
        solution.case().order() >= Some(SETTINGS.first_order_for_stability)
            || std::ptr::eq(*solution, highest)
    }) {
        let value = symmetric.case().order().expect("it is of the hierarchy");
        let rod = symmetric
            .case()
            .rod
            .with_modes(Modes::Hierarchy(Order { value, odd: true }))?;
        if options.check_memory(&rod).is_err() {
            break;
        }
        let whole = with_other_modes(symmetric, &rod, &options)?;
        let eigenvalue = whole.eigenvalue_nearest_zero();
        let before: Option<(Stability, f64)> = last.replace((whole.stability, eigenvalue));
        let Some((earlier, earlier_value)) = before else {
            continue;
        };
        changes_sign = earlier.unstable != whole.stability.unstable;
        let is_steady = (eigenvalue - earlier_value).abs() < 0.25 * eigenvalue.abs()
            || whole.stability.neutral > 0;
        if !changes_sign && is_steady && symmetric.stability == highest.stability {
            break;
        }
    }
    let (mut stability, _) = last.ok_or_else(|| {
        Error::NoSolution(
            "with its odd modes the limit of the hierarchy is beyond the limit of memory"
                .to_owned(),
        )
    })?;
    if changes_sign {
        stability = Stability {
            unstable: stability.unstable.saturating_sub(1),
            neutral: stability.neutral + 1,
        };
    }
    Ok(stability)
}
