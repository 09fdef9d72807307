//! The calculus of variations in x: Euler–Lagrange equations, natural conditions, total derivatives.

use std::collections::BTreeSet;

use crate::algebra::{Density, Jet, X};
use crate::reduce::{Rod, Theory};
use crate::spec::Load;

/// The equations of a larger functional run to hundreds of pages.
const MOST_TERMS_TO_EXPAND: usize = 2500;

pub(crate) struct Equations {
    /// For each field, what vanishes along the rod.
    pub interior: Vec<Density>,
    /// At the root and at the tip: each free value or slope, and what vanishes for it.
    pub natural: [Vec<(Jet, Density)>; 2],
}

impl Equations {
    pub(crate) fn of(theory: &Theory, rod: &Rod) -> Option<Self> {
        let lines = rod.lines()?;
        if lines.iter().map(|line| line.terms().len()).sum::<usize>() > MOST_TERMS_TO_EXPAND {
            return None;
        }
        let (mut integrand, mut tip_work) = (Density::default(), Density::default());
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
                Load::Tip(work) => tip_work = tip_work.plus(work),
                // Not polynomial: the audit states its share beside the conditions.
                Load::Couple { .. } => {}
            }
        }
        let mut equations = Self {
            interior: Vec::new(),
            natural: [Vec::new(), Vec::new()],
        };
        for index in 0..rod.roles.len() {
            let forces = conjugates(&integrand, index, 2);
            for (end, fixed) in rod.fixed.iter().enumerate() {
                for (dx, force) in forces[1..].iter().enumerate() {
                    let jet = Jet::Field { index, dx };
                    if fixed.contains(&jet) {
                        continue;
                    }
                    let balance = if end == 1 {
                        force.clone().minus(&tip_work.partial(jet))
                    } else {
                        force.clone()
                    };
                    let balance =
                        balance.filter(|jets| !jets.iter().any(|jet| fixed.contains(jet)));
                    if !balance.is_zero() {
                        equations.natural[end].push((jet, balance));
                    }
                }
            }
            equations.interior.extend(forces.into_iter().next());
        }
        Some(equations)
    }
}

/// Entry n is Σ over m ≥ n of (−d/dx)^(m−n) ∂W/∂q⁽ᵐ⁾. Entry 0 is the Euler–Lagrange expression;
/// entry n + 1 multiplies the variation of q⁽ⁿ⁾ at the ends.
fn conjugates(integrand: &Density, index: usize, order: usize) -> Vec<Density> {
    let mut list: Vec<Density> = (0..=order)
        .map(|dx| integrand.partial(Jet::Field { index, dx }))
        .collect();
    for dx in (0..order).rev() {
        list[dx] = std::mem::take(&mut list[dx]).minus(&list[dx + 1].derivative(X));
    }
    list
}

/// The B with dB/dx = `density`, if there is one in the fields alone.
pub(crate) fn boundary_term(density: &Density) -> Option<Density> {
    // By Euler's theorem a part of degree n is (1/n) Σ q⁽ᵐ⁾ ∂W/∂q⁽ᵐ⁾. Integrating that by parts
    // leaves q times the Euler–Lagrange expression, which vanishes for a total derivative.
    let weighted: Density = density
        .terms()
        .map(|(jets, c)| (jets.to_vec(), c * &c.fraction(1, jets.len().max(1) as i64)))
        .collect();
    let order = density.jets().map(Jet::dx).max()?;
    let mut boundary = Density::default();
    for index in density
        .jets()
        .filter_map(Jet::field)
        .collect::<BTreeSet<_>>()
    {
        for (dx, force) in conjugates(&weighted, index, order)[1..].iter().enumerate() {
            boundary.extend(
                force
                    .terms()
                    .map(|(jets, c)| ([jets, &[Jet::Field { index, dx }]].concat(), c.clone())),
            );
        }
    }
    (boundary.derivative(X) == *density).then_some(boundary)
}
