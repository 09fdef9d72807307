//! The mirror y → −y, and the parts of a functional that it changes.

use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::reading::scope::Scope;
use crate::reduce::symbolic::elementary::Operator;

/// Takes densities to their mirror images. It writes each mean or value across the width as a sum
/// of those of single terms, so that equal densities are equal as polynomials.
pub(crate) struct Mirror<'a, 'b> {
    scope: &'a Scope<'b>,
    /// Whether each unknown is odd in y while the strip is symmetric.
    odd: Vec<bool>,
    /// What the jets of the means, values and functions stand for in the result.
    atoms: Vec<Atom>,
    /// What must vanish for each strain and argument that has been met to be symmetric or antisymmetric.
    pub conditions: Vec<Density>,
}

#[derive(PartialEq)]
enum Atom {
    /// The place, the power of y, the functions of y, and the jets.
    Across(Option<Scalar>, usize, Box<Scalar>, Vec<Jet>),
    Function(Operator, Density),
}

impl<'a, 'b> Mirror<'a, 'b> {
    pub(crate) fn new(scope: &'a Scope<'b>, odd: Vec<bool>) -> Self {
        Self {
            scope,
            odd,
            atoms: Vec::new(),
            conditions: Vec::new(),
        }
    }

    /// What `value` loses in the mirror. That is zero if it is symmetric.
    pub(crate) fn change(&mut self, value: &Density) -> Density {
        self.image(value, false).minus(&self.image(value, true))
    }

    /// `value` in the atoms, or its mirror image if `is_mirrored`.
    fn image(&mut self, value: &Density, is_mirrored: bool) -> Density {
        let jets = value.distinct_jets().into_iter();
        let meanings = jets.map(|jet| (jet, self.jet(jet, is_mirrored))).collect();

        let reflected = value.map(|coefficient| {
            if is_mirrored {
                self.scope.symbols.reflected(coefficient)
            } else {
                coefficient.clone()
            }
        });
        reflected.replace(&meanings)
    }

    fn jet(&mut self, jet: Jet, is_mirrored: bool) -> Density {
        let (scope, plain) = (self.scope, self.scope.symbols.jet(jet));
        match jet {
            Jet::Unknown { index, dy, .. } if is_mirrored && self.odd[index] != (dy % 2 == 1) => {
                plain.negated()
            }
            Jet::Across { index } => {
                let across = &scope.across[index];
                let place = across
                    .place
                    .as_ref()
                    .map(|y| if is_mirrored { -y } else { y.clone() });
                let mut sum = Density::default();
                for (jets, polynomial) in self.image(&across.argument, is_mirrored).terms() {
                    for (power, functions, coefficient) in scope.symbols.terms_in_y(polynomial) {
                        // The term vanishes if one of its functions does, so those stay in sight.
                        let coefficient = &coefficient * &functions;
                        let atom = self.atom(Atom::Across(
                            place.clone(),
                            power,
                            Box::new(functions),
                            jets.to_vec(),
                        ));
                        sum = sum.plus(&atom.scaled(&coefficient));
                    }
                }
                sum
            }
            Jet::Function { index } => {
                let applied = &scope.symbols.functions[index];
                let argument = if is_mirrored {
                    self.mirrored_argument(&applied.argument)
                } else {
                    self.image(&applied.argument, false)
                };
                self.function(applied.operator, argument)
            }
            Jet::Strain { index } if is_mirrored => {
                let (is_odd, condition) = self.parity(&scope.symbols.strains[index].value);
                self.require(condition);
                if is_odd { plain.negated() } else { plain }
            }
            _ => plain,
        }
    }

    /// Whether `value` is odd in the mirror or else even, and what must vanish for it to be so.
    fn parity(&mut self, value: &Density) -> (bool, Density) {
        let (value, image) = (self.image(value, false), self.image(value, true));
        let (symmetric, antisymmetric) = (value.clone().plus(&image), value.minus(&image));
        if symmetric.is_zero() || never_vanishes(&antisymmetric) {
            (true, symmetric)
        } else {
            (false, antisymmetric)
        }
    }

    fn require(&mut self, condition: Density) {
        if !self.conditions.contains(&condition) {
            self.conditions.push(condition);
        }
    }

    /// The image of a function's `argument`. If some values of the parameters make it even or odd, it is taken to be so.
    fn mirrored_argument(&mut self, argument: &Density) -> Density {
        let (is_odd, condition) = self.parity(argument);
        if never_vanishes(&condition) {
            return self.image(argument, true);
        }
        self.require(condition);
        let plain = self.image(argument, false);
        if is_odd { plain.negated() } else { plain }
    }

    /// Of an argument and its negative, an even or an odd function always gets the same one.
    fn function(&mut self, operator: Operator, argument: Density) -> Density {
        let is_negative = argument
            .terms()
            .next()
            .is_some_and(|(_, first)| first.leads_with_minus());
        match operator.is_odd().filter(|_| is_negative) {
            Some(false) => self.function(operator, argument.negated()),
            Some(true) => self.function(operator, argument.negated()).negated(),
            None => self.atom(Atom::Function(operator, argument)),
        }
    }

    fn atom(&mut self, atom: Atom) -> Density {
        let known = self.atoms.iter().position(|other| *other == atom);
        let index = known.unwrap_or_else(|| {
            self.atoms.push(atom);
            self.atoms.len() - 1
        });
        self.scope.symbols.jet(Jet::Across { index })
    }
}

/// Whether it has a term that no parameter can take away.
fn never_vanishes(value: &Density) -> bool {
    value
        .terms()
        .any(|(_, coefficient)| coefficient.is_number())
}
