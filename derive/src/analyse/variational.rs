//! The calculus of variations in x: Euler–Lagrange equations, natural conditions, total derivatives.

use std::collections::BTreeSet;

use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::{Rod, Symbols, Theory};
use crate::rig::{Load, Station};

/// The equations of a larger functional run to hundreds of pages.
const MOST_TERMS_TO_EXPAND: usize = 2500;

pub(crate) struct Equations {
    /// For each field, what vanishes along the rod.
    pub interior: Vec<Density>,
    /// At the root and at the tip: each free value or slope, and what vanishes for it.
    pub natural: [Vec<(Jet, Density)>; 2],
}

impl Equations {
    pub(crate) fn of(symbols: &Symbols, theory: &Theory, rod: &Rod) -> Option<Self> {
        let lines = rod.lines()?;
        if lines.iter().map(|line| line.terms().len()).sum::<usize>() > MOST_TERMS_TO_EXPAND {
            return None;
        }
        let (mut integrand, mut end_work) =
            (Density::default(), [Density::default(), Density::default()]);
        for (energy, line) in theory.energies.iter().zip(lines) {
            integrand = if energy.subtracted {
                integrand.minus(line)
            } else {
                integrand.plus(line)
            };
        }
        for load in &rod.loads {
            match load {
                Load::Area(work) => integrand = integrand.minus(work),
                // The forces at the root act the other way.
                Load::Point(Station::Root, work) | Load::Plate(Station::Root, work) => {
                    end_work[0] = end_work[0].clone().minus(work)
                }
                Load::Point(Station::Tip, work) | Load::Plate(_, work) => {
                    end_work[1] = end_work[1].clone().plus(work)
                }
                // The audit states the share of these beside the conditions.
                Load::Point(Station::At(_), _) | Load::Couple { .. } => {}
            }
        }
        let forces: Vec<Vec<Density>> = (0..rod.roles.len())
            .map(|index| conjugates(symbols, &integrand, index, 2))
            .collect();
        let natural = [0, 1].map(|end| {
            let held = &rod.held[end];
            let force = |jet: Jet| {
                forces[jet.field().expect("a jet of a field")][jet.dx() + 1]
                    .clone()
                    .minus(&symbols.partial(&end_work[end], jet))
            };
            // What is tied to a free jet varies with it.
            let balance = |jet: Jet| {
                let tied = held.bound.iter().filter_map(|(other, rates)| {
                    Some(force(*other).scaled(rates.coefficient(&[jet])?))
                });
                let sum = tied.fold(force(jet), |sum, share| sum.plus(&share));
                (
                    jet,
                    sum.filter(|jets| !jets.iter().any(|jet| held.zero.contains(jet))),
                )
            };
            let jets =
                (0..rod.roles.len()).flat_map(|index| [0, 1].map(|dx| Jet::Field { index, dx }));
            let free = jets.filter(|jet| held.bound.iter().all(|(other, _)| other != jet));
            free.map(balance)
                .filter(|(_, sum)| !sum.is_zero())
                .collect()
        });
        Some(Self {
            interior: forces
                .into_iter()
                .filter_map(|by_order| by_order.into_iter().next())
                .collect(),
            natural,
        })
    }
}

/// Entry n is Σ over m ≥ n of (−d/dx)^(m−n) ∂W/∂q⁽ᵐ⁾. Entry 0 is the Euler–Lagrange expression;
/// entry n + 1 multiplies the variation of q⁽ⁿ⁾ at the ends.
fn conjugates(symbols: &Symbols, integrand: &Density, index: usize, order: usize) -> Vec<Density> {
    let mut list: Vec<Density> = (0..=order)
        .map(|dx| symbols.partial(integrand, Jet::Field { index, dx }))
        .collect();
    for dx in (0..order).rev() {
        list[dx] = std::mem::take(&mut list[dx]).minus(&symbols.slope(&list[dx + 1]));
    }
    list
}

/// The B with dB/dx = `density`, if there is one in the fields alone.
pub(crate) fn boundary_term(symbols: &Symbols, density: &Density) -> Option<Density> {
    // By Euler's theorem a part of degree n is (1/n) Σ q⁽ᵐ⁾ ∂W/∂q⁽ᵐ⁾. Integrating that by parts
    // leaves q times the Euler–Lagrange expression, which vanishes for a total derivative.
    let weighted: Density = density
        .terms()
        .map(|(jets, c)| {
            (
                jets.to_vec(),
                c * &Scalar::fraction(1, jets.len().max(1) as i64),
            )
        })
        .collect();
    let order = density.jets().map(Jet::dx).max()?;
    let mut boundary = Density::default();
    for index in density
        .jets()
        .filter_map(Jet::field)
        .collect::<BTreeSet<_>>()
    {
        for (dx, force) in conjugates(symbols, &weighted, index, order)[1..]
            .iter()
            .enumerate()
        {
            boundary.extend(
                force
                    .terms()
                    .map(|(jets, c)| ([jets, &[Jet::Field { index, dx }]].concat(), c.clone())),
            );
        }
    }
    (symbols.slope(&boundary) == *density).then_some(boundary)
}
