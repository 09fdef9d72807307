//! The law at any curvature and twist.
//!
//! A point is reached by bending first, and then twisting. Twisting warps the section in ways that bending does
//! not, so an ansatz that is symmetric gains the antisymmetric modes of the hierarchy for it.

use std::sync::Arc;

use nalgebra::DVector;

use crate::analyses::common::options::{Options, lowest_order_holding};
use crate::error::{Error, Result};
use crate::model::ansatz::Ansatz;
use crate::model::declared::UniformState;
use crate::model::hierarchy::Order;
use crate::model::rod::{Modes, Rod};
use crate::numerics::stability::Equilibrium;
use crate::solver::progress::{Halt, IterationCounter};
use crate::solver::uniform::curve::Curve;
use crate::solver::uniform::section::{Control, Response, Section};

pub(crate) struct Surface {
    /// The section with the rod's own modes, and its curve at zero twist.
    pub bending: Section,
    pub curve: Curve,
    /// The section with all the modes that twisting needs.
    twisting: Section,
    /// The equilibrium of the first section without curvature and twist.
    straight: Equilibrium,
}

/// How the rod's uniform state is formed, or why it has none.
pub(crate) fn uniform_state(rod: &Rod) -> Result<&'static UniformState> {
    let (theory, name) = (rod.theory(), rod.definition.name);
    let refused = |cause: &str| {
        Err(Error::Input(format!(
            "`{name}` has no uniform state, and so no law: {cause}"
        )))
    };
    let Some(law) = &theory.law else {
        return refused("its theory has no section [law] to say how that state is formed");
    };
    if rod.values.has_stretches() || !rod.values.vanish(law.variation) {
        return refused("its stiffness or its shape at rest varies along x");
    }
    if rod
        .values
        .section()
        .is_some_and(|section| !section.is_connected())
    {
        return refused(
            "some of its panels are joined only at the ends, so nothing keeps them apart in between",
        );
    }
    match theory
        .rigid
        .iter()
        .find(|motion| !rod.values.vanish(motion.stiffness))
    {
        Some(motion) => refused(&format!(
            "one of its energies resists the rigid motion `{}`, as a foundation does",
            motion.name
        )),
        None => Ok(law),
    }
}

/// The `rod` with the antisymmetric modes added, if it has none.
fn with_antisymmetric_modes(rod: &Rod) -> Result<Rod> {
    if !rod.is_symmetric() {
        return Ok(rod.clone());
    }
    let order = Order {
        value: lowest_order_holding(rod)?,
        odd: true,
    };
    if rod.has_panels() {
        return rod.with_modes(Modes::Hierarchy(order));
    }
    let all = order.ansatz(rod.theory(), rod.p())?;
    let added = all
        .names
        .iter()
        .zip(&all.given)
        .filter(|(_, mode)| !mode.is_symmetric(rod.theory()));
    let both = rod.ansatz.names.iter().zip(&rod.ansatz.given).chain(added);
    let (names, modes): (Vec<String>, Vec<_>) = both
        .map(|(&name, mode)| (name.to_owned(), mode.clone()))
        .unzip();
    let ansatz = Arc::new(Ansatz::new(&names, modes)?);
    rod.with_modes(if rod.is_nonlinear() {
        Modes::Extended(ansatz)
    } else {
        Modes::Given(ansatz)
    })
}

impl Surface {
    /// Its curve reaches at least to each of the `curvatures`.
    pub(crate) fn new(rod: &Rod, options: &Options, curvatures: &[f64]) -> Result<Self> {
        let law = uniform_state(rod)?;
        rod.check_smooth_across()?;
        let section = |rod: &Rod| {
            let mut counter = IterationCounter::new(&options.watch, usize::MAX);
            counter.announce("finding the law", None);
            Section::new(rod, law, counter)
        };
        let (mut bending, twisting) = (section(rod), section(&with_antisymmetric_modes(rod)?));
        let wanted =
            [f64::min, f64::max].map(|extreme| curvatures.iter().copied().fold(0.0, extreme));
        let straight = bending.straight();
        let curve = straight
            .as_ref()
            .and_then(|straight| Curve::new(&mut bending, Control::Curvature, straight, wanted));
        match curve.zip(straight) {
            Some((curve, straight)) => Ok(Self { bending, curve, twisting, straight }),
            None if bending.counter.halt.is_some() => Err(Error::Interrupted),
            None => Err(Error::NoSolution(
                "the straight strip has no uniform equilibrium: its section snaps as the prestress grows, or has a motion that costs no energy and is not listed under [rigid]".to_owned(),
            )),
        }
    }

    pub(crate) fn halt(&self) -> Option<Halt> {
        self.bending.counter.halt.or(self.twisting.counter.halt)
    }

    /// The equilibrium `u` of the section that only bends, in the modes of the one that twists.
    fn with_all_modes(&mut self, u: &[f64]) -> Option<Equilibrium> {
        let (fields, constants) = u.split_at(self.bending.rod.fields());
        let fields = self
            .twisting
            .rod
            .ansatz
            .fit_all(&self.bending.rod.ansatz.basis)
            * DVector::from_column_slice(fields);
        self.twisting.relax([fields.as_slice(), constants].concat())
    }

    /// The law at the equilibrium `u` of the section that only bends, with its true stiffness in twisting.
    pub(super) fn free_to_twist(&mut self, u: &[f64]) -> Option<Response> {
        let state = self.with_all_modes(u)?;
        self.twisting.response(&state.u)
    }

    /// The law without curvature and twist, with its true stiffness in twisting.
    pub(super) fn origin(&mut self) -> Option<Response> {
        let response = self.free_to_twist(&self.straight.u.clone())?;
        Some(response.without_round_off(self.bending.reference_energy))
    }

    /// The law at one `curvature` and each of the `twists`, where it can be reached.
    pub(crate) fn across_twists(
        &mut self,
        curvature: f64,
        twists: &[f64],
    ) -> Vec<Option<Response>> {
        let mut found = vec![None; twists.len()];
        let Some((untwisted, response)) =
            self.curve
                .at(&mut self.bending, curvature, self.curve.all())
        else {
            return found;
        };
        let is_symmetric = self.bending.rod.values.is_symmetric();
        if is_symmetric && twists.iter().all(|&twist| twist == 0.0) {
            return vec![Some(response); twists.len()];
        }
        let Some(start) = self.with_all_modes(&untwisted.u) else {
            return found;
        };
        let mut order: Vec<usize> = (0..twists.len()).collect();
        order.sort_by(|&a, &b| twists[a].abs().total_cmp(&twists[b].abs()));
        for is_negative in [true, false] {
            let (mut state, mut twist) = (start.clone(), 0.0);
            for &index in order
                .iter()
                .filter(|&&index| (twists[index] < 0.0) == is_negative)
            {
                if twists[index] != twist {
                    let Some(next) =
                        self.twisting
                            .follow(Control::Twist, [twist, twists[index]], &state)
                    else {
                        break;
                    };
                    (state, twist) = (next, twists[index]);
                }
                found[index] = self.twisting.response(&state.u);
            }
        }
        found
    }
}
