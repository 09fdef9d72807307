//! What the audit says, section by section.

use dashu_ratio::RBig;

use super::decay::decay_roots;
use super::difference::differing;
use super::document::{Block, Line, Side};
use super::functional::{Functional, Integrand};
use super::record::{
    Equations, Form, Grouped, Pairs, Record, Station, Step, Strain, Verdict, Work,
};
use crate::math::approximation::across_width;
use crate::number::Number;
use crate::presentation::expression::term::{Sum, Term, each, product, total};
use crate::presentation::expression::tree::Expr;
use crate::setup::case::Case;

/// A longer equation has a row for each term.
const LONGEST_ROW: usize = 90;

pub(super) struct Report<'a> {
    pub case: &'a Case,
    pub record: &'a Record,
    pub blocks: Vec<Block>,
}

fn math(expr: &Expr) -> Line {
    Line::math(expr.clone())
}

fn name(name: &str) -> Line {
    Line::math(Expr::name(name))
}

fn equalities(pairs: &Pairs) -> Line {
    Line::list(
        pairs
            .iter()
            .map(|(name, value)| Line::equality(Expr::name(name), value.clone())),
        ", ",
    )
}

fn equality(left: Expr, right: Expr) -> Block {
    Block::Display(vec![Side::Inline(left), Side::Inline(right)])
}

fn equation(left: Expr, sum: &Sum) -> Block {
    if format!("{left} = {}", total(sum)).len() <= LONGEST_ROW {
        return equality(left, total(sum));
    }
    Block::Display(vec![Side::Inline(left), Side::rows(each(sum))])
}

fn bracket(Grouped(factor, sum): &Grouped) -> Side {
    Side::Rows(factor.clone(), each(sum))
}

fn place(station: &Station) -> Line {
    match station {
        Station::Root => Line::words("at the root"),
        Station::Tip => Line::words("at the tip"),
        Station::At(x) => Line::prose("at {}", [Line::equality(Expr::name("x"), x.clone())]),
    }
}

/// A load's work, and where it is done.
fn work_and_place(work: &Work) -> [Line; 2] {
    match work {
        Work::Line(sum) => [Line::math(total(sum)), Line::words("per length")],
        Work::Point(station, sum) => [Line::math(total(sum)), place(station)],
        Work::Couple(station, parts) => {
            let parts = parts.iter().map(|own| Line::math(total(own)));
            [
                Line::prose("{} times the angle of the vector ({}, {})", parts),
                place(station),
            ]
        }
    }
}

impl Report<'_> {
    fn heading(&mut self, level: usize, text: &str) {
        self.blocks.push(Block::Heading(level, Line::words(text)));
    }

    fn say(&mut self, prose: &str) {
        self.say_with(prose, []);
    }

    fn say_with(&mut self, prose: &str, parts: impl IntoIterator<Item = Line>) {
        self.blocks
            .push(Block::Paragraph(Line::prose(prose, parts)));
    }

    fn define(&mut self, pairs: &Pairs) {
        self.blocks.extend(
            pairs
                .iter()
                .map(|(name, value)| equality(Expr::name(name), value.clone())),
        );
    }

    pub(super) fn everything(&mut self) {
        let (model, record) = (self.case.model(), self.record);
        self.heading(0, &format!("Audit of the model {}", model.name()));
        let about = format!("Theory: {}. {}", model.theory(), model.description());
        self.blocks
            .push(Block::Paragraph(Line::words(about.trim())));
        self.ansatz();
        self.rest_shape_and_supports();
        for (index, form) in record.forms.iter().enumerate() {
            self.heading(1, &format!("Reduced functional, {}", form.name));
            let mut functional = Functional::of_form(record, index, Pairs::new());
            functional.constants.clone_from(&form.definitions);
            if form.assumptions.is_empty() {
                self.integrand();
            } else {
                self.say_with("With {}.", [equalities(&form.assumptions)]);
                functional
                    .energies
                    .retain(|(.., own)| matches!(own, Integrand::Line(_)));
            }
            self.energies(&functional);
        }
        self.quadrature();
        self.strains();
        self.loads();
        self.provenance();
        record.forms.iter().for_each(|form| self.equations(form));
        self.profiles();
        self.decay();
        self.inextensible();
        self.law();
        self.claims();
    }

    /// The functional for the parameters that have been set, with no heading.
    pub(super) fn functional_alone(&mut self) {
        let functional = Functional::of_case(self.case, self.record);
        self.integrand();
        if !functional.values.is_empty() {
            self.say_with("With {}.", [equalities(&functional.values)]);
        }
        self.energies(&functional);
        let work = |(name, work): &(String, Work)| {
            Line::prose(
                "{}: {} {}",
                [Line::words(name)].into_iter().chain(work_and_place(work)),
            )
        };
        if !functional.loads.is_empty() {
            self.say_with(
                "The work of the loads is {}.",
                [Line::list(functional.loads.iter().map(work), "; ")],
            );
        }
    }

    fn ansatz(&mut self) {
        let (record, model) = (self.record, self.case.model());
        self.heading(1, "Ansatz");
        self.say_with(
            "The strip has length {} and width {}. A prime differentiates a field in $x$ and a shape in $y$; {} is the mean of $p$ over the width.",
            [math(&record.length), math(&record.width), Line::math(Expr::Mean(Box::new(Expr::name("p"))))],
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

    fn rest_shape_and_supports(&mut self) {
        let (record, model) = (self.record, self.case.model());
        if !record.frame.is_empty() {
            self.say_with(
                "The frame turns along the centre line at the rates {}, {} and {} about its own three axes. At the root it is the axes $x$, $y$ and $z$.",
                record.frame.iter().map(math),
            );
        }
        if !record.varying.is_empty() {
            self.say("These parameters vary. Everywhere below, a name without (x) stands for the plain parameter.");
            let along = |name: &str| Expr::call(name, Expr::name("x"));
            for (name, value) in record
                .varying
                .iter()
                .filter(|(name, value)| *value != along(name))
            {
                self.blocks.push(equality(
                    Expr::Call(name.clone(), 0, vec![Expr::name("x"), Expr::name("y")]),
                    value.clone(),
                ));
            }
            self.blocks.extend(
                record
                    .quantities
                    .iter()
                    .map(|(name, formula)| equality(along(name), formula.clone())),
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
        if !model.can_twist() {
            self.say("The modes cannot turn the section about the axis, so verdicts on stability do not cover twisting.");
        }
        if !model.0.represents_rest {
            self.say("Warning: the ansatz cannot represent the stress-free shape.");
        }
    }

    fn integrand(&mut self) {
        let parts = self
            .record
            .energies
            .iter()
            .map(|own| Expr::name(&own.name).negated_if(own.subtracted));
        self.say_with(
            "The integrand over $x$ is {}, less the work of the loads.",
            [Line::math(Expr::sum(parts.collect()))],
        );
    }

    fn energies(&mut self, functional: &Functional) {
        for (own, _, integrand) in &functional.energies {
            match integrand {
                Integrand::Line(sum) => self
                    .blocks
                    .push(Block::Display(vec![Side::name(own), bracket(sum)])),
                Integrand::Surface(density) => {
                    self.say_with("{} is too large to expand. It is the integral across the width of this function of the strains:", [name(own)]);
                    self.blocks
                        .push(Block::Display(vec![Side::rows(each(density))]));
                }
            }
        }
        self.define(&functional.constants);
    }

    /// Which coefficients are exact, if not all are.
    fn quadrature(&mut self) {
        let energies = self.record.energies.iter().filter(|own| own.by_quadrature);
        let names: Vec<Line> = energies.map(|own| name(&own.name)).collect();
        let row = |(mean, value, error): (Expr, f64, f64)| {
            vec![
                Line::math(mean),
                Line::words(&format!("{:.15}", Number(value))),
                Line::words(&format!("{error:.0e}")),
            ]
        };
        let rows: Vec<Vec<Line>> = means(self.case).map(row).collect();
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
            self.say_with(
                "These energies are exact as functions of the strains, but are not polynomials in $y$: {}. Their integrals across the width \
                 are found by Gauss quadrature. With the present parameters the rule has {} points, which leave only round-off.",
                [Line::list(names, ", "), Line::words(&points.to_string())],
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
            self.blocks.push(equation(Expr::name(name), surface));
            let left = Expr::product(vec![
                self.record.width.clone(),
                Expr::Mean(Box::new(Expr::name(name))),
            ]);
            self.blocks
                .extend(integral.as_ref().map(|own| equation(left, own)));
        }
    }

    fn loads(&mut self) {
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

    fn provenance(&mut self) {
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
                        _ => Line::equality(Expr::Mean(Box::new(product(shapes))), mean.clone()),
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

    fn equations(&mut self, form: &Form) {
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
                self.blocks.push(equation(Expr::ZERO, sum));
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

    fn profiles(&mut self) {
        if !self.record.profiles.is_empty() {
            self.heading(1, "Profiles");
        }
        for (name, sum) in &self.record.profiles {
            self.say_with("{}:", [Line::words(&name.replace('_', " "))]);
            self.blocks
                .push(Block::Display(vec![Side::rows(each(sum))]));
        }
    }

    fn decay(&mut self) {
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

    fn inextensible(&mut self) {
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

    fn law(&mut self) {
        let Some(law) = &self.record.law else {
            return;
        };
        self.heading(1, "The section's law");
        self.say_with(
            "In the uniform state with the curvature {} and the twist {}, the section's unknowns can be eliminated. That leaves this energy \
             per length, whose derivatives in the two are the moment and the torque.",
            law.strains.iter().map(|own| name(own)),
        );
        self.blocks.push(Block::Display(vec![
            Side::name("W"),
            Side::rows(law.terms.clone()),
        ]));
    }

    pub(super) fn claims(&mut self) {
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

    pub(super) fn tensors(&mut self) {
        self.heading(1, "Element tensors");
        self.say_with(
            "On an element of length $l$, each field is a cubic Hermite polynomial with the coefficients ({}). A term adds its \
             coefficient, times a power of $l$, times a reference tensor, to the element tensor it belongs to. A reference tensor is named by the \
             derivatives of its factors, fewest first. A small model runs from these tensors, and any other from its theory's kernel.",
            [Line::list(["q0", "l*q0'", "q1", "l*q1'"].map(|own| Line::math(Expr::literal(own))), ", ")],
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
                    if let Expr::Name(_, primes) = jet {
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

fn tensor_name(orders: &[usize]) -> Line {
    name(
        &orders
            .iter()
            .fold("R".to_owned(), |name, order| format!("{name}{order}")),
    )
}

pub(super) fn fraction(numerator: i64, denominator: i64) -> Expr {
    Expr::scaled(
        &(RBig::from(numerator) / RBig::from(denominator)),
        Vec::new(),
        Vec::new(),
    )
}

/// Each mean across the width that is not exact, with its value and its error.
pub(super) fn means(case: &Case) -> impl Iterator<Item = (Expr, f64, f64)> {
    case.rod.definition.means.iter().map(|(text, tree)| {
        let own = across_width(|s| tree.value(case.rod.p(), 0.0, s));
        (Expr::literal(text), own.series[0], own.error)
    })
}
