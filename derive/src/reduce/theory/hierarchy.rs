//! A theory's Legendre hierarchy: the modes that each unknown has at order N.

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::Expr;

use crate::algebra::{Density, Jet, Y};
use crate::limits::{MAX_EXPONENT, MAX_ORDER};
use crate::reduce::reading::scope::{Scope, Side};
use crate::sections::find;
use crate::spec::Role;

/// Every choice of parities is tried for up to this many unknowns.
const MOST_UNKNOWNS_TO_SEARCH: usize = 12;

/// The degree `per_order`·N + `offset`. Degrees compare as they do for large N.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Degree {
    pub per_order: i64,
    pub offset: i64,
}

impl Degree {
    pub(crate) fn at(self, order: usize) -> i64 {
        self.per_order * order as i64 + self.offset
    }
}

/// The modes of one unknown.
#[derive(Clone)]
pub(crate) struct Family {
    pub degree: Degree,
    pub lowest: usize,
    /// Whether the unknown is odd in y while the strip is symmetric about its axis.
    pub odd: bool,
    /// Whether the unknown moves the surface along z.
    pub deflects: bool,
}

/// What the hierarchy is chosen from.
pub(crate) struct Clues<'a> {
    pub energies: Vec<&'a Density>,
    pub position: &'a [Density],
    pub edges: &'a [Density],
}

/// The families as the theory states them, with defaults where it does not.
pub(crate) fn families(scope: &mut Scope<'_>, clues: &Clues<'_>) -> Result<Vec<Family>> {
    let spec = scope.spec;
    let count = spec.unknowns.len();
    let deflects: Vec<bool> = (0..count)
        .map(|unknown| uses(scope, &clues.position[2], unknown))
        .collect();
    let degrees = default_degrees(scope, clues, &deflects);
    let parities = default_parities(scope, clues, count);
    let mut families: Vec<Family> = (0..count)
        .map(|unknown| Family {
            degree: if spec.axial[unknown] {
                Degree {
                    per_order: 0,
                    offset: 0,
                }
            } else {
                degrees[unknown]
            },
            lowest: 0,
            odd: parities[unknown],
            deflects: deflects[unknown],
        })
        .collect();
    for entry in &spec.hierarchy {
        let family = &mut families[find(&spec.unknowns, "unknown", &entry.name, &entry.span)?];
        if let Some(expr) = &entry.value.lowest {
            family.lowest = stated_degree(scope, expr)?.at(1) as usize;
        }
        if let Some(expr) = &entry.value.degree {
            family.degree = stated_degree(scope, expr)?;
        }
        family.odd = entry.value.odd.unwrap_or(family.odd);
    }
    Ok(families)
}

fn uses(scope: &Scope<'_>, value: &Density, unknown: usize) -> bool {
    scope
        .unknown_jets(value)
        .iter()
        .any(|jet| jet.unknown() == Some(unknown))
}

fn stated_degree(scope: &mut Scope<'_>, expr: &Expr) -> Result<Degree> {
    let mut values = [0; 3];
    for (order, value) in (1..).zip(&mut values) {
        scope.order = Some(order);
        let degree = scope.constant(expr, Side::Theory)?;
        *value = match degree.as_fraction() {
            Some((whole, 1)) if (0..=MAX_EXPONENT).contains(&whole) => whole,
            _ => return Err(not_a_degree(&expr.span)),
        };
    }
    scope.order = None;
    let [first, second, third] = values;
    let degree = Degree {
        per_order: second - first,
        offset: 2 * first - second,
    };
    if degree.at(3) != third || degree.per_order < 0 || degree.at(MAX_ORDER) > 2 * MAX_EXPONENT {
        return Err(not_a_degree(&expr.span));
    }
    Ok(degree)
}

fn not_a_degree(span: &Span) -> rodsmith_input::error::Error {
    span.error(
        format!("a degree is a whole number that grows evenly with the order N, to at most {} at order {MAX_ORDER}", 2 * MAX_EXPONENT),
        "write it like \"4*N - 1\"",
    )
}

/// The deflection gets 2N, and an unknown that stands beside products of it in a strain gets what
/// it needs to cancel them. Each condition on the long edges uses up two degrees.
fn default_degrees(scope: &Scope<'_>, clues: &Clues<'_>, deflects: &[bool]) -> Vec<Degree> {
    let mut degrees: Vec<Degree> = deflects
        .iter()
        .map(|&deflects| Degree {
            per_order: 2,
            offset: i64::from(!deflects),
        })
        .collect();
    for strain in &scope.symbols.strains {
        let of_deflection = |jets: &[Jet]| {
            jets.len() == 2
                && jets
                    .iter()
                    .all(|jet| jet.unknown().is_some_and(|unknown| deflects[unknown]))
        };
        let products = strain.value.filter(of_deflection);
        let offsets = products
            .terms()
            .map(|(jets, c)| c.degree(Y) as i64 - (jets[0].dy() + jets[1].dy()) as i64);
        // Where other unknowns are squared too, as with large rotations, no degree cancels them all.
        let is_simple = products == strain.value.filter(|jets| jets.len() == 2);
        let Some(offset) = offsets.max().filter(|_| is_simple) else {
            continue;
        };
        for jet in strain.value.filter(|jets| jets.len() == 1).jets() {
            if let Some(unknown) = jet.unknown().filter(|&unknown| !deflects[unknown]) {
                degrees[unknown] = degrees[unknown].max(Degree {
                    per_order: 4,
                    offset: offset + jet.dy() as i64,
                });
            }
        }
    }
    let highest = degrees.iter().copied().max();
    for (unknown, degree) in degrees.iter_mut().enumerate() {
        let conditions = clues
            .edges
            .iter()
            .filter(|edge| uses(scope, edge, unknown))
            .count() as i64;
        if conditions > 0 {
            *degree = Degree {
                per_order: 2,
                offset: 2 * conditions - 2,
            };
        } else if scope.spec.unknowns[unknown].value == Role::Maximised {
            // A stress must feel every mode of the displacements, or that mode has no stiffness.
            *degree = highest.unwrap_or(*degree);
        }
    }
    degrees
}

/// The count of terms that change sign in the mirror y → −y, if the unknowns marked `odd` do.
fn odd_terms(scope: &Scope<'_>, density: &Density, odd: &[bool]) -> usize {
    let changes_of = |&jet: &Jet| match jet {
        Jet::Unknown { index, dy, .. } => usize::from(odd[index]) + dy,
        Jet::Function { index } => {
            let function = &scope.symbols.functions[index];
            usize::from(
                function.operator.is_odd() == Some(true)
                    && odd_terms(scope, &function.argument, odd) > 0,
            )
        }
        _ => 0,
    };
    let mut count = 0;
    for (jets, polynomial) in density.terms() {
        let flips: usize = jets.iter().map(changes_of).sum();
        count += polynomial
            .powers(Y)
            .iter()
            .filter(|(power, _)| (power + flips) % 2 == 1)
            .count();
    }
    count
}

/// The parities that mirror the surface, and among those the ones that change the fewest terms of
/// the energy.
fn default_parities(scope: &Scope<'_>, clues: &Clues<'_>, count: usize) -> Vec<bool> {
    let searched = count.min(MOST_UNKNOWNS_TO_SEARCH);
    let choices = (0..1_usize << searched).map(|bits| {
        (0..count)
            .map(|unknown| unknown < searched && bits >> unknown & 1 == 1)
            .collect::<Vec<_>>()
    });
    let cost = |odd: &Vec<bool>| {
        let [along, across, up] = [0, 1, 2].map(|axis| &clues.position[axis]);
        // The position across the width is odd, so its derivative is even.
        let surface = [along, &across.derivative(Y), up].map(|part| odd_terms(scope, part, odd));
        (
            surface.iter().sum::<usize>(),
            clues
                .energies
                .iter()
                .map(|energy| odd_terms(scope, energy, odd))
                .sum::<usize>(),
        )
    };
    choices
        .min_by_key(cost)
        .expect("there is at least one choice")
}
