//! The sections of the audit that can be asked for alone: the model's claims, and the element tensors.

use super::super::difference::differing;
use super::super::document::{Block, Line};
use super::super::record::Verdict;
use crate::presentation::expression::term::{Term, product};
use rodsmith_input::tree::{Atom, Expr};

use super::{Report, equalities, equation, fraction, math, name, tensor_name};

impl Report<'_> {
    pub(in super::super) fn claims(&mut self) {
        self.heading(1, "Claims");
        if self.record.claims.is_empty() {
            self.say("The model makes none.");
        }
        for claim in &self.record.claims {
            let under = match claim.assumptions[..] {
                [] => Line::default(),
                _ => Line::prose(", with {}", [equalities(&claim.assumptions)]),
            };
            let verdict = match &claim.verdict {
                Verdict::Identical => "identical.",
                Verdict::TotalDerivative {
                    vanishes_at_ends: true,
                    ..
                } => {
                    "equal up to a total derivative. Claimed less derived is $B'$, and the end conditions make $B$ vanish at both ends."
                }
                Verdict::TotalDerivative { .. } => {
                    "INCOMPLETE: equal up to a total derivative. Claimed less derived is $B'$, but the end conditions do not make $B$ vanish. \
                     Add $-B$ to the claim's boundary term."
                }
                Verdict::Different { .. } => "DIFFERENT, in these terms:",
            };
            self.say_with(
                "{} ({}{}): {}",
                [
                    Line::words(&claim.name),
                    Line::words(&claim.energy),
                    under,
                    Line::prose(verdict, []),
                ],
            );
            match &claim.verdict {
                Verdict::Identical => {}
                Verdict::TotalDerivative { boundary, .. } => {
                    self.blocks.push(equation(Expr::name("B"), boundary))
                }
                Verdict::Different { claimed, derived } => {
                    let rows = differing(claimed, derived)
                        .into_iter()
                        .map(|change| change.cells());
                    self.blocks.push(Block::Table(
                        &[("product", 20), ("claimed", 40), ("derived", 40)],
                        rows.collect(),
                    ));
                }
            }
        }
    }

    pub(in super::super) fn tensors(&mut self) {
        self.heading(1, "Element tensors");
        self.say_with(
            "On an element of length $l$, each field is a cubic Hermite polynomial with the coefficients ({}). A term adds its \
             coefficient, times a power of $l$, times a reference tensor, to the element tensor it belongs to. A reference tensor is named by the \
             derivatives of its factors, fewest first. A small model runs from these tensors, and any other from its theory's kernel.",
            [Line::list(["q0", "l*q0'", "q1", "l*q1'"].map(|dof| Line::math(Expr::literal(dof))), ", ")],
        );
        let terms = self.record.energies.iter().flat_map(|energy| &energy.terms);
        let mut terms: Vec<(&String, &Term)> = terms
            .filter_map(|(term, letter, _)| Some((letter.as_ref()?, term)))
            .collect();
        terms.sort_by_key(|(letter, _)| *letter);
        let row = |(letter, Term(coefficient, factors)): (&String, &Term)| {
            let mut orders: Vec<usize> = factors
                .iter()
                .map(|jet| {
                    if let Expr::Leaf(Atom::Name(_, primes)) = jet {
                        *primes
                    } else {
                        0
                    }
                })
                .collect();
            orders.sort_unstable();
            let scale = match orders.iter().sum::<usize>() {
                0 => Expr::name("l"),
                sum => Expr::quotient(Vec::new(), vec![Expr::name("l").power(sum - 1)]),
            };
            vec![
                name(letter),
                Line::math(product(factors)),
                math(coefficient),
                Line::math(scale),
                tensor_name(&orders),
            ]
        };
        let columns = &[
            ("tensor", 10),
            ("product", 22),
            ("coefficient", 44),
            ("scale", 10),
            ("reference", 14),
        ];
        self.blocks
            .push(Block::Table(columns, terms.into_iter().map(row).collect()));

        for tensor in self.case.rod.definition.tensors {
            self.say_with("{}:", [tensor_name(tensor.orders)]);
            let row = |(place, entries): (usize, &[i64; 4])| {
                let indices = [
                    String::new(),
                    format!("{}", place + 1),
                    format!("{}, {}", place / 4 + 1, place % 4 + 1),
                ];
                let label = Line::words(&indices[tensor.orders.len() - 1]);
                [label]
                    .into_iter()
                    .chain(entries.map(|entry| Line::math(fraction(entry, tensor.denominator))))
                    .collect()
            };
            let columns = &[("indices", 12), ("1", 14), ("2", 14), ("3", 14), ("4", 14)];
            self.blocks.push(Block::Table(
                columns,
                tensor.rows.iter().enumerate().map(row).collect(),
            ));
        }
    }
}
