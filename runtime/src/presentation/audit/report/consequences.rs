//! The sections of the audit on what follows from the functional: its equations, its decay and its limits.

use super::super::decay::decay_roots;
use super::super::document::{Block, Line, Side};
use super::super::record::{Equations, Form, Station, Work};
use crate::number::Number;
use crate::presentation::expression::term::each;
use rodsmith_input::tree::Expr;

use super::{Report, bracket, equalities, equality, equation, math, name};

impl Report<'_> {
    pub(super) fn equations(&mut self, form: &Form) {
        if form.equations.is_none() && !form.assumptions.is_empty() {
            return;
        }
        self.heading(1, &format!("Euler-Lagrange equations, {}", form.name));
        let Some(Equations(interior, natural)) = &form.equations else {
            return self.say(
                "They are too long to print. The SymPy form of this audit has a function that expands any one of them, with its natural \
                 conditions.",
            );
        };
        let (model, theory) = (self.case.model(), self.case.rod.theory());
        for ((field, series), (left, right)) in model.0.fields.iter().zip(interior) {
            let is_maximised = series
                .iter()
                .any(|(unknown, ..)| theory.unknowns[*unknown].maximised);
            self.say_with(
                if is_maximised {
                    "Varying {} (compatibility):"
                } else {
                    "Varying {}:"
                },
                [name(field)],
            );
            self.blocks
                .push(Block::Display(vec![Side::rows(each(left)), bracket(right)]));
        }
        for (end, conditions) in ["root", "tip"]
            .into_iter()
            .zip(natural)
            .filter(|(_, conditions)| !conditions.is_empty())
        {
            self.heading(2, &format!("Natural conditions at the {end}"));
            for (jet, sum) in conditions {
                self.say_with("Varying {}:", [math(jet)]);
                self.blocks.push(equation(Expr::zero(), sum));
            }
        }
        if self
            .record
            .loads
            .iter()
            .any(|(_, work)| matches!(work, Work::Couple(..)))
        {
            self.say("From each condition at the tip, also subtract the couple's moment times the derivative of its angle.");
        }
        let is_inner = |(_, work): &(String, Work)| matches!(work, Work::Point(Station::At(_), _));
        if self.record.conditions.len() > 2 || self.record.loads.iter().any(is_inner) {
            self.say("At a station in the span, the same end forces jump by the derivative of the work done there, or by the support's reaction.");
        }
    }

    pub(super) fn profiles(&mut self) {
        if !self.record.profiles.is_empty() {
            self.heading(1, "Profiles");
        }
        for (name, sum) in &self.record.profiles {
            self.say_with("{}:", [Line::words(&name.replace('_', " "))]);
            self.blocks
                .push(Block::Display(vec![Side::rows(each(sum))]));
        }
    }

    pub(super) fn decay(&mut self) {
        let roots = decay_roots(self.case);
        if roots.is_empty() {
            return;
        }
        self.heading(1, "Decay roots of the stress operator");
        let values = self
            .case
            .parameters()
            .into_iter()
            .map(|(name, value)| Line::words(&format!("{name} = {}", Number(value))));
        self.say_with("Without sources, the maximised fields decay as exp(-z x/width). These z are numerical, for {}.", [Line::list(values, ", ")]);
        let rows = roots
            .iter()
            .map(|root| root.map(|part| Line::words(&format!("{part:.9}"))).to_vec());
        self.blocks.push(Block::Table(
            &[("real part", 25), ("imaginary part (+/-)", 25)],
            rows.collect(),
        ));
    }

    pub(super) fn inextensible(&mut self) {
        self.heading(1, "Inextensible rod");
        let Some(cone) = &self.record.cone else {
            let reason = self.case.rod.definition.cone.as_ref().err().unwrap_or(&"");
            return self.say_with("This model has none: {}.", [Line::words(reason)]);
        };
        self.say("With axial curvature $chi$ and transverse curvature $kappa$, and without the term in $kappa''^2$, the energy and the constraint are");
        let bracket = Expr::literal(
            "chi^2 + 2*N*chi*(kappa - kappa0) + B*(kappa - kappa0)^2 + G*gamma*kappa'^2",
        );
        self.blocks
            .push(Block::Display(vec![Side::Inline(Expr::product(vec![
                Expr::literal("S/2"),
                bracket,
            ]))]));
        self.blocks.push(equality(
            Expr::literal("kappa*chi"),
            Expr::literal("gamma*kappa'^2"),
        ));
        self.say_with("where {}.", [equalities(&cone.coefficients)]);
        self.say("The uniform state is stable if the second derivative of the energy over $S$, in the cone's angle, is positive:");
        self.blocks
            .push(equality(Expr::name("H"), cone.hessian.clone()));
    }

    pub(super) fn law(&mut self) {
        let Some(law) = &self.record.law else {
            return;
        };
        self.heading(1, "The section's law");
        self.say_with(
            "In the uniform state with the curvature {} and the twist {}, the section's unknowns can be eliminated. That leaves this energy \
             per length, whose derivatives in the two are the moment and the torque.",
            law.strains.iter().map(|strain| name(strain)),
        );
        self.blocks.push(Block::Display(vec![
            Side::name("W"),
            Side::rows(law.terms.clone()),
        ]));
    }
}
