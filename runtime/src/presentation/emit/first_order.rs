//! The Euler–Lagrange equations in first-order form.
//!
//! A field q whose second derivative is in the integrand W has the states q, q′, V and M. One with only a first
//! derivative has q and V:
//!
//! ```text
//! M = ∂W/∂q″,     M′ = ∂W/∂q′ − V,     V′ = ∂W/∂q;        or   V = ∂W/∂q′,     V′ = ∂W/∂q.
//! ```
//!
//! The first equation of each field gives its highest derivative. At an end, V and M are the forces that work on
//! q and q′, so the natural conditions are plain. This is Ostrogradsky's form of Hamilton's equations.

use super::program::{Program, jet};
use crate::elements::constraints::supports::Supports;
use crate::elements::problem::Problem;
use crate::error::Result;
use crate::presentation::audit::record::{Station, Work};
use crate::presentation::expression::term::{Sum, Term, partial};
use rodsmith_input::functions::Function;
use rodsmith_input::tree::Expr;

pub(super) struct Field {
    pub name: &'static str,
    /// V and then M, as far as it has them. Their count is the order of its highest derivative.
    pub forces: Vec<Expr>,
}

impl Field {
    pub(super) fn highest(&self) -> Expr {
        jet(self.name, self.forces.len())
    }

    /// Each value or slope among the states, with the force that works on it.
    pub(super) fn pairs(&self) -> impl Iterator<Item = (Expr, &Expr)> {
        self.forces
            .iter()
            .enumerate()
            .map(|(order, force)| (jet(self.name, order), force))
    }
}

pub(super) struct FirstOrder {
    pub fields: Vec<Field>,
    /// The energies less the work of the loads, per length.
    pub integrand: Sum,
    /// The highest derivatives solve `stiffness` × them = `right_sides`.
    pub stiffness: Vec<Vec<Sum>>,
    pub right_sides: Vec<Sum>,
    /// Each state, and its derivative in x.
    pub rates: Vec<(Expr, Sum)>,
    /// At the root and at the tip: what vanishes, and the state that has the same units.
    pub conditions: [Vec<(Expr, Sum)>; 2],
}

fn single(name: &Expr) -> Term {
    Term(Expr::one(), vec![name.clone()])
}

fn negated(terms: &[Term]) -> Sum {
    terms.iter().map(Term::negated).collect()
}

fn has(terms: &[Term], jet: &Expr) -> bool {
    terms
        .iter()
        .flat_map(|term| &term.1)
        .any(|factor| factor.parts().contains(&jet))
}

/// The `work` of some loads, times the load factor.
fn growing(program: &Program<'_>, work: &[Term]) -> Sum {
    let load_factor = Expr::name(&program.record.load_factor);
    work.iter()
        .map(|term| {
            Term(
                term.0.clone(),
                [std::slice::from_ref(&load_factor), &term.1].concat(),
            )
        })
        .collect()
}

impl FirstOrder {
    pub(super) fn new(program: &mut Program<'_>) -> Result<Self> {
        let integrand = [
            program.energy.clone(),
            negated(&growing(program, &program.work)),
        ]
        .concat();
        let mut fields = Vec::new();
        for name in program.case.model().fields() {
            let order = (0..=2)
                .rfind(|&order| has(&integrand, &jet(name, order)))
                .unwrap_or(0);
            // No name in a model file has a space.
            let forces: Vec<Expr> = ["V", "M"][..order]
                .iter()
                .map(|symbol| Expr::name(&format!("{symbol} {name}")))
                .collect();
            for (force, letter) in forces.iter().zip(["V", "M"]) {
                program
                    .identifiers
                    .declare(force.clone(), &format!("{letter}_{name}"));
            }
            fields.push(Field { name, forces });
        }

        let highest: Vec<Expr> = fields.iter().map(Field::highest).collect();
        let has_highest = |terms: &[Term]| highest.iter().any(|jet| has(terms, jet));
        let (mut stiffness, mut right_sides, mut rates) = (Vec::new(), Vec::new(), Vec::new());
        for field in &fields {
            let force = partial(&integrand, &field.highest());
            let row: Vec<Sum> = highest.iter().map(|jet| partial(&force, jet)).collect();
            if row.iter().any(|entry| has_highest(entry)) {
                return program.refused("its energy is not quadratic in the highest derivatives, so the equations have no explicit first-order form; `emit c` can write it");
            }
            if row.iter().all(Vec::is_empty) {
                return program.refused(&format!(
                    "its energy has no square of `{}`, so the equations cannot be solved for that",
                    field.highest()
                ));
            }
            stiffness.push(row);
            let others = force
                .iter()
                .filter(|term| !has_highest(std::slice::from_ref(term)))
                .map(Term::negated);
            right_sides.push(
                field
                    .forces
                    .last()
                    .map(single)
                    .into_iter()
                    .chain(others)
                    .collect(),
            );

            rates.extend((0..field.forces.len()).map(|order| {
                (
                    jet(field.name, order),
                    vec![single(&jet(field.name, order + 1))],
                )
            }));
            for (order, (state, force)) in field.pairs().enumerate() {
                let mut rate = partial(&integrand, &state);
                rate.extend(
                    field.forces[..order]
                        .last()
                        .map(|shear| single(shear).negated()),
                );
                rates.push((force.clone(), rate));
            }
        }
        check_stations(program)?;
        let conditions = [
            conditions(program, &fields, 0)?,
            conditions(program, &fields, 1)?,
        ];
        Ok(Self {
            fields,
            integrand,
            stiffness,
            right_sides,
            rates,
            conditions,
        })
    }
}

/// `solve_bvp` takes conditions at two points, and equations that are continuous between them.
fn check_stations(program: &Program<'_>) -> Result<()> {
    let (rod, record) = (&program.case.rod, &program.record);
    let is_inner = |(_, work): &(String, Work)| matches!(work, Work::Point(Station::At(_), _));
    if record.conditions.len() > 2 || record.loads.iter().any(is_inner) {
        return program.refused("it has a support or a load between the ends, and solve_bvp takes conditions at the two ends alone");
    }
    if let Some((name, _)) = record
        .loads
        .iter()
        .find(|(_, work)| matches!(work, Work::Couple(..)))
    {
        return program.refused(&format!("the work of the couple `{name}` is no polynomial"));
    }
    let terms = program
        .energy
        .iter()
        .chain(&program.work)
        .map(|term| &term.0);
    let mut parts = record
        .quantities
        .iter()
        .map(|(_, formula)| formula)
        .chain(terms)
        .flat_map(Expr::parts);
    if parts.any(|part| matches!(part, Expr::Call(Function::Step | Function::Sign, ..) if part.parts().contains(&&Expr::name("x")))) {
        return program.refused("its coefficients jump along the strip, which solve_bvp cannot resolve; smooth the step with tanh, or use `emit c`");
    }
    match Supports::new(&Problem::whole(rod)).free.first() {
        Some(motion) => program.refused(&format!(
            "no support holds the rigid motion `{}`, so the problem has no single solution",
            motion.name
        )),
        None => Ok(()),
    }
}

/// One condition for each value and slope among the states, at the root (0) or the tip (1).
fn conditions(program: &Program<'_>, fields: &[Field], end: usize) -> Result<Vec<(Expr, Sum)>> {
    let place = ["root", "tip"][end];
    let Some(held) = &program.record.essential[end] else {
        return program.refused(&format!("the conditions at the {place} have no exact reduction, because their shape is no polynomial or the model is too large"));
    };
    // The end forces act outwards, so at the root the work counts with the other sign.
    let mut work = Sum::new();
    for (name, load) in &program.record.loads {
        let plate = program
            .record
            .plates
            .iter()
            .find(|(plate, _)| plate == name);
        let grown = |terms: &Sum| match plate {
            Some((_, of_plate)) => of_plate.clone(),
            None => growing(program, terms),
        };
        match (load, end) {
            (Work::Point(Station::Root, terms), 0) => work.extend(grown(terms)),
            (Work::Point(Station::Tip, terms), 1) => work.extend(negated(&grown(terms))),
            _ => {}
        }
    }
    let pairs: Vec<(Expr, &Expr)> = fields.iter().flat_map(Field::pairs).collect();
    let is_used = |state: &Expr| {
        has(&work, state)
            || held
                .iter()
                .any(|(jet, value)| jet == state || has(value, state))
    };
    let mut jets = fields
        .iter()
        .flat_map(|field| (field.forces.len()..2).map(|order| jet(field.name, order)));
    if let Some(used) = jets.find(is_used) {
        return program.refused(&format!(
            "a load or a condition at the {place} acts on `{used}`, which the energy lets jump"
        ));
    }

    let imbalance = |state: &Expr| {
        let (_, force) = pairs
            .iter()
            .find(|(jet, _)| jet == state)
            .expect("it is a state");
        [vec![single(force)], partial(&work, state)].concat()
    };
    let condition = |(state, force): &(Expr, &Expr)| match held.iter().find(|(jet, _)| jet == state)
    {
        Some((_, value)) => (
            state.clone(),
            [vec![single(state)], negated(value)].concat(),
        ),
        None => {
            // What is tied to a free value or slope varies with it.
            let mut sum = imbalance(state);
            for (tied, value) in held {
                for Term(rate, factors) in partial(value, state) {
                    let share = |term: &Term| {
                        Term(
                            Expr::product(vec![rate.clone(), term.0.clone()]),
                            [&factors[..], &term.1].concat(),
                        )
                    };
                    sum.extend(imbalance(tied).iter().map(share));
                }
            }
            ((*force).clone(), sum)
        }
    };
    Ok(pairs.iter().map(condition).collect())
}
