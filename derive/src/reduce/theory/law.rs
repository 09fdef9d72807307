//! The uniform state of a strip under an end moment and torque, as the theory's `[law]` forms it.
//!
//! The section at x = 0 is free to take any shape. Each unknown then changes along x at a rate that is
//! linear in the unknowns, and in some *constants*: the curvature χ, the twist τ, and the free ones.
//! Here the constants stand as fields, in that order.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::{Expr, Kind};

use crate::algebra::{Density, Jet, Scalar, X};
use crate::reduce::reading::scope::{Scope, Side};
use crate::sections::find;
use crate::spec;

/// The constants that the user gives.
pub(crate) const GIVEN: [&str; 2] = ["chi", "tau"];

#[derive(Clone)]
pub(crate) struct Law {
    /// The count of constants.
    pub constants: usize,
    /// The first and the second derivative in x of each unknown.
    pub rates: Vec<[Density; 2]>,
    /// What an integration by parts adds to the density.
    pub energy: Option<Density>,
}

impl Scope<'_> {
    pub(crate) fn law(&mut self, law: &spec::Law) -> Result<Law> {
        let names: Vec<&str> = GIVEN
            .into_iter()
            .chain(law.free.iter().map(|constant| constant.name.as_str()))
            .collect();
        // These names have their meaning in [law] alone, so they are given ones that no user can type.
        let hidden = |name: &str| format!("{name} of the law");
        for (index, name) in names.iter().enumerate() {
            let constant = self.symbols.jet(Jet::Field { index, dx: 0 });
            self.placeholders.insert(hidden(name), constant);
        }
        let mut slopes = vec![Density::default(); self.spec.unknowns.len()];
        for entry in &law.rates {
            let span = &entry.value.span;
            let expr = entry.value.with_names(&|name| {
                names.contains(&name).then(|| Expr {
                    kind: Kind::Name(hidden(name)),
                    span: span.clone(),
                })
            });
            let rate = self.plainly(|scope| scope.evaluate(&expr, Side::Theory))?;
            if !rate
                .terms()
                .all(|(jets, coefficient)| self.is_linear_rate(jets, coefficient))
            {
                return Err(span.error(
                    "a term of a rate has at most one of chi, tau and the free constants, and at most one unknown, whose coefficient is free of y",
                    "write it like `stretch - chi*w`",
                ));
            }
            slopes[find(&self.spec.unknowns, "unknown", &entry.name, &entry.span)?] = rate;
        }
        let meanings: BTreeMap<Jet, Density> = slopes
            .iter()
            .enumerate()
            .map(|(index, slope)| {
                (
                    Jet::Unknown {
                        index,
                        dx: 1,
                        dy: 0,
                    },
                    slope.clone(),
                )
            })
            .collect();
        let with_second = |slope: &Density| {
            let second = self.symbols.plain_derivative(slope, X);
            let second = second.filter(|jets| {
                jets.iter()
                    .all(|jet| jet.field().is_none() || jet.dx() == 0)
            });
            [slope.clone(), second.replace(&meanings)]
        };
        let rates = slopes.iter().map(with_second).collect();
        let energy = law
            .energy
            .as_ref()
            .map(|expr| self.plainly(|scope| scope.bounded_order(expr, 2)));
        Ok(Law {
            constants: names.len(),
            rates,
            energy: energy.transpose()?,
        })
    }

    fn is_linear_rate(&self, jets: &[Jet], coefficient: &Scalar) -> bool {
        match jets {
            [] | [Jet::Field { dx: 0, .. }] => true,
            [Jet::Unknown { dx: 0, dy: 0, .. }]
            | [Jet::Field { dx: 0, .. }, Jet::Unknown { dx: 0, dy: 0, .. }] => {
                !self.symbols.scalar_varies_across(coefficient)
            }
            _ => false,
        }
    }
}
