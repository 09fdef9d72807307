//! What the audit says, section by section.

use super::decay::decay_roots;
use super::document::{Block, Line};
use super::math::{self, signed_terms};
use super::record::{
    Equations, Form, Grouped, Pairs, Record, Station, Step, Strain, Sum, Verdict, Work,
};
use crate::math::approximation::across_width;
use crate::number::Number;
use crate::setup::case::Case;

pub(super) struct Report<'a> {
    pub case: &'a Case,
    pub record: &'a Record,
    pub blocks: Vec<Block>,
}

fn equalities(pairs: &Pairs) -> String {
    pairs
        .iter()
        .map(|(name, value)| format!("{name} = {value}"))
        .collect::<Vec<_>>()
        .join(", ")
}

/// `lead` and then the terms, on one row if they are few.
fn equation(lead: &str, sum: &Sum) -> Block {
    let short = format!("{lead} = {}", math::sum(sum));
    Block::Display(if short.len() <= 90 {
        vec![short]
    } else {
        [vec![format!("{lead} =")], signed_terms(sum)].concat()
    })
}

fn bracket(lead: &str, Grouped(factor, sum): &Grouped) -> Vec<String> {
    match factor.as_str() {
        _ if sum.is_empty() => vec![format!("{lead} 0")],
        "1" => [vec![lead.to_owned()], signed_terms(sum)].concat(),
        _ => [
            vec![format!("{lead} {factor}*[")],
            signed_terms(sum),
            vec!["]".to_owned()],
        ]
        .concat(),
    }
}

impl Report<'_> {
    pub(super) fn heading(&mut self, level: usize, text: &str) {
        self.blocks.push(Block::Heading(level, Line::words(text)));
    }

    fn say(&mut self, prose: &str) {
        self.blocks.push(Block::Paragraph(Line::prose(prose)));
    }

    pub(super) fn everything(&mut self) {
        let model = self.case.model();
        self.heading(0, &format!("Audit of the model {}", model.name()));
        let about = format!("Theory: {}. {}", model.theory(), model.description());
        self.blocks
            .push(Block::Paragraph(Line::words(about.trim())));
        self.ansatz();
        self.record
            .forms
            .iter()
            .for_each(|form| self.functional(form));
        self.quadrature();
        self.strains();
        self.loads();
        self.provenance();
        self.record
            .forms
            .iter()
            .for_each(|form| self.equations(form));
        self.consequences();
        self.claims();
    }

    /// The general functional, with no heading.
    pub(super) fn functional_alone(&mut self) {
        self.functional(&self.record.forms[0]);
        self.blocks.remove(0);
        let work = |(name, work): &(String, Work)| match work {
            Work::Line(sum) => format!("{name}: ${}$ per length", math::sum(sum)),
            Work::Point(station, sum) => {
                format!("{name}: ${}$ {}", math::sum(sum), station.prose())
            }
            Work::Couple(station, [moment, a, b]) => format!(
                "{name}: ${}$ times the angle of the vector $({}, {})$ {}",
                math::sum(moment),
                math::sum(a),
                math::sum(b),
                station.prose()
            ),
        };
        if !self.record.loads.is_empty() {
            self.say(&format!(
                "The work of the loads is {}.",
                self.record
                    .loads
                    .iter()
                    .map(work)
                    .collect::<Vec<_>>()
                    .join("; ")
            ));
        }
    }

    fn ansatz(&mut self) {
        let (record, model) = (self.record, self.case.model());
        self.heading(1, "Ansatz");
        self.say(&format!(
            "The strip has length ${}$ and width ${}$. A prime differentiates a field in $x$ and a shape in $y$; $<p>$ is the mean of $p$ over the width.",
            record.length, record.width
        ));
        self.blocks.extend(
            model
                .unknowns()
                .iter()
                .map(|unknown| equation(unknown, &record.ansatz(unknown))),
        );
        let shapes = record.shapes();
        if !shapes.is_empty() {
            self.blocks.push(Block::Table(
                &[("shape", 12), ("polynomial", 88)],
                shapes
                    .iter()
                    .map(|s| vec![Line::math(&s.name), Line::math(&s.polynomial)])
                    .collect(),
            ));
            let rows = shapes.iter().map(|shape| {
                let [values, slopes] = [&shape.edge_values, &shape.edge_slopes]
                    .map(|pair| Line::math(pair.join(", ")));
                vec![
                    Line::math(&shape.name),
                    Line::words(&shape.parity),
                    Line::math(&shape.mean),
                    values,
                    slopes,
                ]
            });
            self.blocks.push(Block::Table(
                &[
                    ("shape", 12),
                    ("parity", 12),
                    ("mean", 20),
                    ("values at the edges", 28),
                    ("slopes at the edges", 28),
                ],
                rows.collect(),
            ));
        }
        if let [first, second, third] = &record.frame[..] {
            self.say(&format!("The frame turns along the centre line at the rates ${first}$, ${second}$ and ${third}$ about its own three axes. At the root it is the axes $x$, $y$ and $z$."));
        }
        if !record.varying.is_empty() {
            self.say("These parameters vary. Everywhere below, a name without $(x)$ stands for the plain parameter.");
            let along = record
                .quantities
                .iter()
                .map(|(name, formula)| format!("{name}(x) = {formula}"));
            let others = record
                .varying
                .iter()
                .filter(|(name, value)| *value != format!("{name}(x)"));
            let others = others.map(|(name, value)| format!("{name}(x, y) = {value}"));
            self.blocks
                .extend(others.chain(along).map(|line| Block::Display(vec![line])));
        }
        for (station, texts) in record
            .conditions
            .iter()
            .filter(|(_, texts)| !texts.is_empty())
        {
            self.blocks.push(Block::Paragraph(
                Line::prose(&format!("Conditions {}: ", station.prose()))
                    .then(Line::words(&format!("{}.", texts.join("; ")))),
            ));
        }
        for (end, held) in ["root", "tip"]
            .into_iter()
            .zip(&record.held)
            .filter(|(_, held)| !held.is_empty())
        {
            let jet = |(jet, others): &(String, Sum)| {
                if others.is_empty() {
                    format!("${jet}$")
                } else {
                    format!("${jet}$ (tied to ${}$)", math::sum(others))
                }
            };
            self.say(&format!(
                "Held at the {end}: {}.",
                held.iter().map(jet).collect::<Vec<_>>().join(", ")
            ));
        }
        if !model.can_twist() {
            self.say(
                "The modes cannot turn the section about the axis, so verdicts on stability do not cover twisting.",
            );
        }
        if !model.0.represents_rest {
            self.say("Warning: the ansatz cannot represent the stress-free shape.");
        }
    }

    fn functional(&mut self, form: &Form) {
        self.heading(1, &format!("Reduced functional, {}", form.name));
        if form.assumptions.is_empty() {
            let parts: Vec<String> = self
                .record
                .energies
                .iter()
                .map(|e| format!("{} {}", if e.subtracted { '-' } else { '+' }, e.name))
                .collect();
            self.say(&format!(
                "The integrand over $x$ is ${}$, less the work of the loads.",
                parts.join(" ").trim_start_matches("+ ")
            ));
        } else {
            self.say(&format!("With ${}$.", equalities(&form.assumptions)));
        }
        for (index, energy) in self.record.energies.iter().enumerate() {
            match (
                form.squares[index]
                    .as_ref()
                    .or(form.energies[index].as_ref()),
                &energy.in_strains,
            ) {
                (Some(sum), _) => self
                    .blocks
                    .push(Block::Display(bracket(&format!("{} =", energy.name), sum))),
                (None, Some(density)) if form.assumptions.is_empty() => {
                    self.say(&format!("${}$ is too large to expand. It is the integral across the width of this function of the strains:", energy.name));
                    self.blocks.push(Block::Display(signed_terms(density)));
                }
                (None, _) => {}
            }
        }
        self.blocks.extend(
            form.definitions
                .iter()
                .map(|(name, value)| Block::Display(vec![format!("{name} = {value}")])),
        );
    }

    /// Which coefficients are exact, if not all are.
    fn quadrature(&mut self) {
        let energies = self.record.energies.iter().filter(|own| own.by_quadrature);
        let names: Vec<String> = energies.map(|own| format!("${}$", own.name)).collect();
        let rows: Vec<Vec<Line>> = means(self.case)
            .map(|(text, value, error)| {
                vec![
                    Line::math(text),
                    Line::words(&format!("{:.15}", Number(value))),
                    Line::words(&format!("{error:.0e}")),
                ]
            })
            .collect();
        if names.is_empty() && rows.is_empty() {
            return;
        }
        self.heading(1, "Which coefficients are exact");
        if !names.is_empty() {
            let points = self
                .case
                .rod
                .rule(self.case.rod.theory().kernel.products)
                .len();
            self.say(&format!("These energies are exact as functions of the strains, but are not polynomials in $y$: {}. Their integrals across the width are found by Gauss quadrature. With the present parameters the rule has {points} points, which leave only round-off.", names.join(", ")));
        }
        if !rows.is_empty() {
            self.say("A coefficient that is written out is exact unless it has one of the means below in it. Those are found by Gauss quadrature, here for the present parameters.");
            self.blocks.push(Block::Table(
                &[("mean", 56), ("value", 28), ("absolute error", 16)],
                rows,
            ));
        }
    }

    fn strains(&mut self) {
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
            self.blocks.push(equation(name, surface));
            self.blocks.extend(
                integral
                    .iter()
                    .map(|own| equation(&format!("({})*<{name}>", self.record.width), own)),
            );
        }
    }

    fn loads(&mut self) {
        if self.record.loads.is_empty() {
            return;
        }
        self.heading(1, "Work of the loads");
        let rows = self.record.loads.iter().map(|(name, work)| {
            let (place, work) = match work {
                Work::Line(sum) => ("per length".to_owned(), Line::math(math::sum(sum))),
                Work::Point(station, sum) => (station.prose(), Line::math(math::sum(sum))),
                Work::Couple(station, parts) => {
                    let [moment, first, second] = parts.each_ref().map(|part| math::sum(part));
                    (
                        station.prose(),
                        Line::prose(&format!(
                            "${moment}$ times the angle of the vector $({first}, {second})$"
                        )),
                    )
                }
            };
            vec![Line::words(name), Line::prose(&place), work]
        });
        self.blocks.push(Block::Table(
            &[("load", 18), ("acts", 16), ("work", 66)],
            rows.collect(),
        ));
    }

    fn provenance(&mut self) {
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
            for (term, _, steps) in &energy.terms {
                for (place, Step(origin, weight, shapes, mean)) in steps.iter().enumerate() {
                    let own = if place == 0 {
                        [math::product(&term.1), term.0.clone()].map(Line::math)
                    } else {
                        Default::default()
                    };
                    let mean = if shapes.is_empty() {
                        mean.clone()
                    } else {
                        format!("<{}> = {mean}", math::product(shapes))
                    };
                    rows.push(
                        own.into_iter()
                            .chain([math::term(origin), weight.clone(), mean].map(Line::math))
                            .collect(),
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

    fn equations(&mut self, form: &Form) {
        if form.equations.is_none() && !form.assumptions.is_empty() {
            return;
        }
        self.heading(1, &format!("Euler-Lagrange equations, {}", form.name));
        let Some(Equations(interior, natural)) = &form.equations else {
            return self.say("They are too long to print. The SymPy form of this audit has a function that expands any one of them, with its natural conditions.");
        };
        let (model, theory) = (self.case.model(), self.case.rod.theory());
        for ((name, series), (left, right)) in model.0.fields.iter().zip(interior) {
            let is_maximised = series
                .iter()
                .any(|(unknown, ..)| theory.unknowns[*unknown].maximised);
            let kind = if is_maximised { " (compatibility)" } else { "" };
            self.say(&format!("Varying ${name}${kind}:"));
            self.blocks.push(Block::Display(
                [signed_terms(left), bracket("=", right)].concat(),
            ));
        }
        for (end, conditions) in ["root", "tip"]
            .into_iter()
            .zip(natural)
            .filter(|(_, conditions)| !conditions.is_empty())
        {
            self.heading(2, &format!("Natural conditions at the {end}"));
            for (jet, sum) in conditions {
                self.say(&format!("Varying ${jet}$:"));
                self.blocks.push(equation("0", sum));
            }
        }
        if self
            .record
            .loads
            .iter()
            .any(|(_, work)| matches!(work, Work::Couple(..)))
        {
            self.say(
                "From each condition at the tip, also subtract the couple's moment times the derivative of its angle.",
            );
        }
        let is_inner = |(_, work): &(String, Work)| matches!(work, Work::Point(Station::At(_), _));
        if self.record.conditions.len() > 2 || self.record.loads.iter().any(is_inner) {
            self.say("At a station in the span, the same end forces jump by the derivative of the work done there, or by the support's reaction.");
        }
    }

    fn consequences(&mut self) {
        if !self.record.profiles.is_empty() {
            self.heading(1, "Profiles");
        }
        for (name, sum) in &self.record.profiles {
            self.blocks.extend([
                Block::Paragraph(Line::words(&format!("{}:", name.replace('_', " ")))),
                Block::Display(signed_terms(sum)),
            ]);
        }
        let roots = decay_roots(self.case);
        if !roots.is_empty() {
            self.heading(1, "Decay roots of the stress operator");
            let values: Vec<String> = self
                .case
                .parameters()
                .iter()
                .map(|(name, value)| format!("{name} = {}", Number(*value)))
                .collect();
            self.say(&format!(
                "Without sources, the maximised fields decay as exp(-z x/width). These z are numerical, for {}.",
                values.join(", ")
            ));
            let rows = roots
                .iter()
                .map(|root| root.map(|part| Line::words(&format!("{part:.9}"))).to_vec());
            self.blocks.push(Block::Table(
                &[("real part", 25), ("imaginary part (+/-)", 25)],
                rows.collect(),
            ));
        }
        self.heading(1, "Inextensible rod");
        match (&self.record.cone, &self.case.rod.definition.cone) {
            (Some(cone), _) => {
                self.say(
                    "With axial curvature $chi$ and transverse curvature $kappa$, and without the term in $kappa''^2$, the energy and the constraint are",
                );
                self.blocks.push(Block::Display(vec![
                    "S/2*(chi^2 + 2*N*chi*(kappa - kappa0) + B*(kappa - kappa0)^2 + G*gamma*kappa'^2)".to_owned(),
                ]));
                self.blocks.push(Block::Display(vec![
                    "kappa*chi = gamma*kappa'^2".to_owned(),
                ]));
                self.say(&format!("where ${}$.", equalities(&cone.coefficients)));
                self.say("The uniform state is stable if the second derivative of the energy over $S$, in the cone's angle, is positive:");
                self.blocks
                    .push(Block::Display(vec![format!("H = {}", cone.hessian)]));
            }
            (None, reason) => self.blocks.push(Block::Paragraph(Line::words(&format!(
                "This model has none: {}.",
                reason.as_ref().err().unwrap_or(&"")
            )))),
        }
    }

    pub(super) fn claims(&mut self) {
        self.heading(1, "Claims");
        if self.record.claims.is_empty() {
            self.say("The model makes none.");
        }
        for claim in &self.record.claims {
            let under = if claim.assumptions.is_empty() {
                String::new()
            } else {
                format!(", with ${}$", equalities(&claim.assumptions))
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
                    "INCOMPLETE: equal up to a total derivative. Claimed less derived is $B'$, but the end conditions do not make $B$ vanish. Add $-B$ to the claim's boundary term."
                }
                Verdict::Different { .. } => "DIFFERENT, in these terms:",
            };
            self.blocks
                .push(Block::Paragraph(Line::words(&claim.name).then(
                    Line::prose(&format!(" ({}{under}): {verdict}", claim.energy)),
                )));
            match &claim.verdict {
                Verdict::Identical => {}
                Verdict::TotalDerivative { boundary, .. } => {
                    self.blocks.push(equation("B", boundary))
                }
                Verdict::Different { claimed, derived } => {
                    let rows = super::difference::differing(claimed, derived)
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

    pub(super) fn tensors(&mut self) {
        self.heading(1, "Element tensors");
        self.say(
            "On an element of length $l$, each field is a cubic Hermite polynomial with the coefficients $(q0, l*q0', q1, l*q1')$. A term adds its \
             coefficient, times a power of $l$, times a reference tensor, to the element tensor it belongs to. A reference tensor is named by the \
             derivatives of its factors, fewest first. A small model runs from these tensors, and any other from its theory's kernel.",
        );
        let mut rows = Vec::new();
        for (term, letter) in self
            .record
            .energies
            .iter()
            .flat_map(|energy| &energy.terms)
            .filter_map(|(term, letter, _)| Some((term, letter.as_ref()?)))
        {
            let mut orders: Vec<usize> =
                term.1.iter().map(|jet| jet.matches('\'').count()).collect();
            orders.sort_unstable();
            let scale = match orders.iter().sum() {
                0 => "l".to_owned(),
                1 => "1".to_owned(),
                2 => "1/l".to_owned(),
                sum => format!("1/l^{}", sum - 1_usize),
            };
            rows.push(
                [
                    letter.clone(),
                    math::product(&term.1),
                    term.0.clone(),
                    scale,
                    tensor_name(&orders),
                ]
                .map(Line::math)
                .to_vec(),
            );
        }
        rows.sort_by_cached_key(|row| super::document::text(&[Block::Paragraph(row[0].clone())]));
        self.blocks.push(Block::Table(
            &[
                ("tensor", 10),
                ("product", 22),
                ("coefficient", 44),
                ("scale", 10),
                ("reference", 14),
            ],
            rows,
        ));

        for tensor in self.case.rod.definition.tensors {
            self.say(&format!("${}$:", tensor_name(tensor.orders)));
            let row = |(place, entries): (usize, &[i64; 4])| {
                let indices = [
                    "".to_owned(),
                    format!("{}", place + 1),
                    format!("{}, {}", place / 4 + 1, place % 4 + 1),
                ];
                let label = Line::words(&indices[tensor.orders.len() - 1]);
                [label]
                    .into_iter()
                    .chain(entries.map(|entry| Line::math(fraction(entry, tensor.denominator))))
                    .collect()
            };
            self.blocks.push(Block::Table(
                &[("indices", 12), ("1", 14), ("2", 14), ("3", 14), ("4", 14)],
                tensor.rows.iter().enumerate().map(row).collect(),
            ));
        }
    }
}

fn tensor_name(orders: &[usize]) -> String {
    orders
        .iter()
        .fold("R".to_owned(), |name, order| format!("{name}{order}"))
}

pub(super) fn fraction(numerator: i64, denominator: i64) -> String {
    let (mut common, mut rest) = (denominator, numerator.abs());
    while rest != 0 {
        (common, rest) = (rest, common % rest);
    }
    if common == denominator {
        (numerator / common).to_string()
    } else {
        format!("{}/{}", numerator / common, denominator / common)
    }
}

/// The text, the value and the error of each mean across the width that is not exact.
pub(super) fn means(case: &Case) -> impl Iterator<Item = (&'static str, f64, f64)> {
    case.rod.definition.means.iter().map(|(text, tree)| {
        let own = across_width(|s| tree.value(case.rod.p(), 0.0, s));
        (*text, own.series[0], own.error)
    })
}
