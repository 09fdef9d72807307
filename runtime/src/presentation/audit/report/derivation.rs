//! The sections of the audit that lead from the ansatz to the reduced functional.

use super::super::document::{Block, Line, Side};
use super::super::functional::{Functional, Integrand};
use super::super::record::{Step, Strain};
use crate::number::Number;
use crate::presentation::expression::term::{Sum, Term, each, product, total};
use rodsmith_input::tree::Expr;

use super::{Report, bracket, equality, equation, math, means, name, place, work_and_place};

impl Report<'_> {
    pub(super) fn ansatz(&mut self) {
        let (record, model) = (self.record, self.case.model());
        self.heading(1, "Ansatz");
        self.say_with(
            "The strip has length {} and width {}. A prime differentiates a field in $x$ and a shape in $y$; {} is the mean of $p$ over the width.",
            [math(&record.length), math(&record.width), Line::math(Expr::mean(Expr::name("p")))],
        );
        self.blocks.extend(
            model
                .unknowns()
                .iter()
                .map(|unknown| equation(Expr::name(unknown), &record.ansatz(unknown))),
        );
        let shapes = record.shapes();
        if shapes.is_empty() {
            return;
        }
        let rows = shapes
            .iter()
            .map(|shape| vec![name(&shape.name), math(&shape.polynomial)]);
        self.blocks.push(Block::Table(
            &[("shape", 12), ("polynomial", 88)],
            rows.collect(),
        ));
        let rows = shapes.iter().map(|shape| {
            let [values, slopes] = [&shape.edge_values, &shape.edge_slopes]
                .map(|pair| Line::list(pair.iter().map(math), ", "));
            vec![
                name(&shape.name),
                Line::words(&shape.parity),
                math(&shape.mean),
                values,
                slopes,
            ]
        });
        let columns = &[
            ("shape", 12),
            ("parity", 12),
            ("mean", 20),
            ("values at the edges", 28),
            ("slopes at the edges", 28),
        ];
        self.blocks.push(Block::Table(columns, rows.collect()));
    }

    pub(super) fn rest_shape_and_supports(&mut self) {
        let (record, model) = (self.record, self.case.model());
        if !record.frame.is_empty() {
            self.say_with(
                "The frame turns along the centre line at the rates {}, {} and {} about its own three axes. At the root it is the axes $x$, $y$ and $z$.",
                record.frame.iter().map(math),
            );
        }
        if !record.varying.is_empty() {
            self.say("These parameters vary. Everywhere below, a name without (x) stands for the plain parameter.");
            for (name, value) in record
                .varying
                .iter()
                .filter(|(name, value)| *value != Expr::along(name))
            {
                self.blocks.push(equality(
                    Expr::applied(name, 0, vec![Expr::name("x"), Expr::name("y")]),
                    value.clone(),
                ));
            }
            self.blocks.extend(
                record
                    .quantities
                    .iter()
                    .map(|(name, formula)| equality(Expr::along(name), formula.clone())),
            );
        }
        if !record.functions.is_empty() {
            self.say("These functions of $y$ stand in the coefficients by name.");
            self.define(&record.functions);
        }
        for (station, texts) in record
            .conditions
            .iter()
            .filter(|(_, texts)| !texts.is_empty())
        {
            self.say_with(
                "Conditions {}: {}.",
                [place(station), Line::words(&texts.join("; "))],
            );
        }
        for (end, held) in ["root", "tip"]
            .into_iter()
            .zip(&record.held)
            .filter(|(_, held)| !held.is_empty())
        {
            let jet = |(jet, others): &(Expr, Sum)| match others[..] {
                [] => math(jet),
                _ => Line::prose("{} (tied to {})", [math(jet), Line::math(total(others))]),
            };
            self.say_with(
                "Held at the {}: {}.",
                [Line::words(end), Line::list(held.iter().map(jet), ", ")],
            );
        }
        if let Some(judge) = model.0.theory.judge_of_twisting {
            self.say_with(
                "This rod cannot judge twisting, and the model {} can.",
                [Line::words(judge)],
            );
        } else if !model.can_twist() {
            self.say("The modes cannot turn the section about the axis, so verdicts on stability do not cover twisting.");
        }
        if !model.0.represents_rest {
            self.say("Warning: the ansatz cannot represent the stress-free shape.");
        }
    }

    pub(super) fn integrand(&mut self) {
        let parts = self
            .record
            .energies
            .iter()
            .map(|energy| Expr::name(&energy.name).negated_if(energy.subtracted));
        self.say_with(
            "The integrand over $x$ is {}, less the work of the loads.",
            [Line::math(Expr::sum(parts.collect()))],
        );
    }

    pub(super) fn energies(&mut self, functional: &Functional) {
        for (energy_name, _, integrand) in &functional.energies {
            match integrand {
                Integrand::Line(sum) => self
                    .blocks
                    .push(Block::Display(vec![Side::name(energy_name), bracket(sum)])),
                Integrand::Surface(density) => {
                    self.say_with("{} is too large to expand. It is the integral across the width of this function of the strains:", [name(energy_name)]);
                    self.blocks
                        .push(Block::Display(vec![Side::rows(each(density))]));
                }
            }
        }
        self.define(&functional.constants);
    }

    pub(super) fn section_integrals(&mut self) {
        if self.record.integrals.is_empty() {
            return;
        }
        self.heading(1, "Section integrals");
        self.say(
            "These functions of the fields are means across the width. The solver finds them by Gauss quadrature, with an error that it \
             measures and keeps far below the tolerance. All else is exact.",
        );
        let integrals = self.record.integrals.iter();
        self.blocks
            .extend(integrals.map(|(name, mean)| equality(name.clone(), mean.clone())));
    }

    /// Which coefficients are exact, if not all are.
    pub(super) fn quadrature(&mut self) {
        let energies = self
            .record
            .energies
            .iter()
            .filter(|energy| energy.by_quadrature);
        let names: Vec<Line> = energies.map(|energy| name(&energy.name)).collect();
        let row = |(mean, value, error): (Expr, f64, f64)| {
            vec![
                Line::math(mean),
                Line::words(&format!("{:.15}", Number(value))),
                Line::words(&format!("{error:.0e}")),
            ]
        };
        let rows: Vec<Vec<Line>> = means(self.case, self.record).map(row).collect();
        if names.is_empty() && rows.is_empty() {
            return;
        }
        self.heading(1, "Which coefficients are exact");
        if !names.is_empty() {
            self.say_with(
                "These energies are exact as functions of the strains, but are not polynomials in $y$: {}. Their integrals across the width \
                 are found by Gauss quadrature, with an error that the solver measures and keeps far below the tolerance.",
                [Line::list(names, ", ")],
            );
        }
        if !rows.is_empty() {
            self.say(
                "A coefficient that is written out is exact unless it has one of the means below in it. Those are found by Gauss \
                 quadrature, here for the present parameters.",
            );
            self.blocks.push(Block::Table(
                &[("mean", 56), ("value", 28), ("absolute error", 16)],
                rows,
            ));
        }
    }

    pub(super) fn strains(&mut self) {
        if self.record.strains.is_empty() {
            return;
        }
        self.heading(1, "Strains and their width integrals");
        for Strain {
            name,
            surface,
            integral,
        } in &self.record.strains
        {
            self.blocks.push(equation(Expr::name(name), surface));
            let left = Expr::product(vec![
                self.record.width.clone(),
                Expr::mean(Expr::name(name)),
            ]);
            self.blocks
                .extend(integral.as_ref().map(|terms| equation(left, terms)));
        }
    }

    pub(super) fn loads(&mut self) {
        if self.record.loads.is_empty() {
            return;
        }
        self.heading(1, "Work of the loads");
        let rows = self.record.loads.iter().map(|(name, work)| {
            let [work, place] = work_and_place(work);
            vec![Line::words(name), place, work]
        });
        self.blocks.push(Block::Table(
            &[("load", 18), ("acts", 16), ("work", 66)],
            rows.collect(),
        ));
    }

    pub(super) fn provenance(&mut self) {
        if self
            .record
            .energies
            .iter()
            .all(|energy| energy.in_strains.is_some())
        {
            return;
        }
        self.heading(1, "Where each coefficient comes from");
        self.say(
            "A coefficient is the sum of weight times mean over its rows. The weight is the width, times the 2D term's coefficient, times the \
             factors that stand beside the shapes in the ansatz, times the number of ways to pick those modes.",
        );
        for energy in self
            .record
            .energies
            .iter()
            .filter(|energy| energy.in_strains.is_none())
        {
            self.heading(2, &energy.name);
            let mut rows = Vec::new();
            for (Term(coefficient, factors), _, steps) in &energy.terms {
                // Only the first row of a term names it.
                let mut named = vec![Line::math(product(factors)), math(coefficient)];
                for Step(origin, weight, shapes, mean) in steps {
                    let mean = match shapes[..] {
                        [] => math(mean),
                        _ => Line::equality(Expr::mean(product(shapes)), mean.clone()),
                    };
                    let first = std::mem::replace(&mut named, vec![Line::default(); 2]);
                    rows.push(
                        [first, vec![Line::math(origin.expr()), math(weight), mean]].concat(),
                    );
                }
            }
            self.blocks.push(Block::Table(
                &[
                    ("product", 13),
                    ("coefficient", 22),
                    ("2D term", 23),
                    ("weight", 18),
                    ("mean", 24),
                ],
                rows,
            ));
        }
    }
}
