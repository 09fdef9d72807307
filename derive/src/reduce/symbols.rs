//! The symbols that coefficients are written in, and the names of everything else.

use std::cell::Cell;

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;

use super::elementary::{Applied, Operator};
use super::formula::Formula;
use crate::algebra::{Density, Jet, Printer, Scalar, Y};
use crate::limits::{Budget, MAX_DEGREE, MAX_PRODUCT_TERMS};
use crate::rig::LOAD_FACTOR_NAME;
use crate::sections::Named;
use crate::spec::Spec;

/// The symbol that multiplies the work of all loads in a kernel, and the motions of the plates.
pub(crate) const LOAD_FACTOR: usize = 2;
/// The symbol for y/width, which runs from −½ to ½.
pub(crate) const SHARE_OF_WIDTH: usize = 3;
/// After those come the parameters, the definitions and the functions.
pub(crate) const FIRST_PARAMETER: usize = 4;

/// A polynomial in the jets that an energy is a function of. It is quadratic, except in a kernel.
#[derive(Clone)]
pub(crate) struct Strain {
    pub name: String,
    pub value: Density,
}

/// A function of x from `[varying]`. It is one symbol in the algebra, however long its formula is.
pub(crate) struct Quantity {
    pub name: String,
    pub formula: Formula,
}

pub(crate) struct Symbols {
    pub zero: Scalar,
    pub printer: Printer,
    /// The definitions that stay symbols, as `D` does, each after those it uses.
    pub constants: Vec<(usize, Scalar)>,
    pub strains: Vec<Strain>,
    pub functions: Vec<Applied>,
    pub quantities: Vec<Quantity>,
    /// The rates at which the frame turns, if the theory has one.
    pub frame_rates: Vec<Formula>,
    /// The parts of the width modes that are not polynomials, as functions of y/width.
    pub other_shapes: Vec<Scalar>,
    /// The functions of y that go by the name of a definition: each one's symbol, and its formula.
    pub named_functions: Vec<(usize, String)>,
    /// Each power of y whose mean has been needed, with the width and that mean.
    pub(super) means_of_powers: Vec<(usize, Scalar, Scalar)>,
    pub(super) budget: Budget,
    /// The symbols that are still free for functions, and whether more were wanted.
    pub(super) spare: std::ops::Range<usize>,
    pub ran_out: Cell<bool>,
    fields: Vec<String>,
    frame_names: Vec<String>,
    unknowns: Vec<String>,
}

impl Symbols {
    pub(crate) fn new(spec: &Spec, budget: Budget) -> Result<Self> {
        check_clashes(spec)?;
        let components = spec.frame.as_ref().map_or(0, |frame| frame.names.len());
        let functions =
            budget.functions + components + (budget.derivatives + 1) * spec.varying.len();
        let all = [
            ["x", "y", LOAD_FACTOR_NAME, "(y/width)"]
                .map(str::to_owned)
                .to_vec(),
            names(&spec.parameters),
            names(&spec.definitions),
            // The tilde sorts them after all names.
            (0..functions).map(|place| format!("~{place:03}")).collect(),
        ]
        .concat();
        Ok(Self {
            zero: Scalar::zero_among(all.len()),
            functions: Vec::new(),
            means_of_powers: Vec::new(),
            spare: all.len() - functions..all.len(),
            ran_out: Cell::new(false),
            quantities: Vec::new(),
            frame_rates: Vec::new(),
            other_shapes: Vec::new(),
            named_functions: Vec::new(),
            budget,
            printer: Printer::new(all),
            constants: Vec::new(),
            strains: Vec::new(),
            fields: names(&spec.fields),
            frame_names: spec
                .frame
                .as_ref()
                .map_or_else(Vec::new, |frame| names(&frame.names)),
            unknowns: names(&spec.unknowns),
        })
    }

    /// In the parameters alone, so that equality can be decided. `None` if it divides by zero.
    pub(crate) fn expand(&self, value: &Scalar) -> Option<Scalar> {
        self.constants
            .iter()
            .rev()
            .try_fold(value.clone(), |value, (symbol, meaning)| {
                value.substitute(*symbol, meaning)
            })
    }

    /// Refuses a value whose constants, written out, would pass the limits. Writing them out is what
    /// would take the time, so this only bounds the degree and the count of terms.
    pub(crate) fn check_expansion(&self, value: &Scalar, span: &Span) -> Result<()> {
        let (mut degree, mut terms) = (Vec::new(), Vec::new());
        let measure = |value: &Scalar, degree: &[usize], terms: &[usize]| {
            let (mut highest, mut count) = (value.highest_power(), value.term_count());
            for (place, (symbol, _)) in self.constants[..degree.len()].iter().enumerate() {
                let power = value.power_of(*symbol);
                highest = highest.max(power.saturating_mul(degree[place]));
                count = count.max(multisets(terms[place], power));
            }
            (highest, count)
        };
        for (_, meaning) in &self.constants {
            let (highest, count) = measure(meaning, &degree, &terms);
            degree.push(highest);
            terms.push(count);
        }
        let (degree, terms) = measure(value, &degree, &terms);
        if degree > MAX_DEGREE || terms > MAX_PRODUCT_TERMS {
            let cause = format!(
                "with its definitions written out, this is beyond the limits of degree {MAX_DEGREE} and {MAX_PRODUCT_TERMS} terms"
            );
            return Err(span.error(cause, "lower an exponent, or make a definition a parameter"));
        }
        Ok(())
    }

    /// In the parameters alone, or `value` itself if that divides by zero.
    pub(crate) fn expanded(&self, value: &Scalar) -> Scalar {
        self.expand(value).unwrap_or_else(|| value.clone())
    }

    pub(crate) fn jet(&self, jet: Jet) -> Density {
        Density::term(vec![jet], self.zero.integer(1))
    }

    pub(crate) fn vanishes(&self, value: &Scalar) -> bool {
        self.expand(value).is_some_and(|value| value.is_zero())
    }

    /// `k''` or `w_xy`.
    pub(crate) fn jet_name(&self, jet: Jet) -> String {
        match jet {
            Jet::Across { index } => format!("across{index}"),
            Jet::Running { index } => format!("running{index}"),
            Jet::Function { index } => {
                let function = &self.functions[index];
                self.applied_text(function.operator, &function.argument)
            }
            Jet::Strain { index } => self.strains[index].name.clone(),
            Jet::Field { index, dx } => format!("{}{}", self.fields[index], "'".repeat(dx)),
            Jet::Unknown {
                index,
                dx: 0,
                dy: 0,
            } => self.unknowns[index].clone(),
            Jet::Unknown { index, dx, dy } => format!(
                "{}_{}{}",
                self.unknowns[index],
                "x".repeat(dx),
                "y".repeat(dy)
            ),
        }
    }

    /// `sin(2*x)` or `h'(x)`.
    pub(super) fn applied_text(&self, operator: Operator, argument: &Density) -> String {
        let argument = self.density_text(argument);
        match operator {
            Operator::Function(function) => format!("{}({argument})", function.name()),
            Operator::Inverse => format!("(1/({argument}))"),
            Operator::Identity => format!("({argument})"),
            Operator::Pi => "pi".to_owned(),
            Operator::SincDerivative(order) => format!("sinc{}({argument})", "'".repeat(order)),
            Operator::Mean => format!("mean({argument})"),
            Operator::Frame(component) => format!("{}(x)", self.frame_names[component]),
            Operator::Varying { index, order } => {
                format!("{}{}(x)", self.quantities[index].name, "'".repeat(order))
            }
        }
    }

    /// A polynomial in y, power by power.
    pub(crate) fn polynomial_text(&self, value: &Scalar) -> String {
        let term = |(power, coefficient): (usize, Scalar)| {
            self.printer
                .text(&(&coefficient * &self.zero.symbol(Y).pow(power)))
        };
        Printer::join(value.powers(Y).into_iter().rev().map(term))
    }

    pub(crate) fn density_text(&self, density: &Density) -> String {
        Printer::join(density.terms().map(|(jets, coefficient)| {
            let product = jets
                .iter()
                .map(|&jet| self.jet_name(jet))
                .collect::<Vec<_>>()
                .join("*");
            match self.printer.text(coefficient) {
                text if jets.is_empty() => text,
                text if text == "1" || text == "-1" => text.replace('1', &product),
                text => format!("{text}*{product}"),
            }
        }))
    }
}

/// The most terms that a sum of `terms` has when raised to `power`, or more than the limit.
fn multisets(terms: usize, power: usize) -> usize {
    (0..power).fold(1, |count: usize, k| {
        if count > MAX_PRODUCT_TERMS {
            count
        } else {
            count.saturating_mul(terms.saturating_add(k)) / (k + 1)
        }
    })
}

fn names<T>(entries: &[Named<T>]) -> Vec<String> {
    entries.iter().map(|entry| entry.name.clone()).collect()
}

/// The theory's names and the model's are separate, but both see the coordinates and parameters.
fn check_clashes(spec: &Spec) -> Result<()> {
    fn declare<'a, T>(
        taken: &mut Vec<(&'a str, &'a str)>,
        entries: &'a [Named<T>],
        kind: &'a str,
    ) -> Result<()> {
        for Named { name, span, .. } in entries {
            if let Some((_, owner)) = taken.iter().find(|(other, _)| other == name) {
                return Err(span.error(
                    format!("`{name}` is already {owner}"),
                    format!("choose another name for {kind}"),
                ));
            }
            taken.push((name, kind));
        }
        Ok(())
    }
    let mut model = vec![("x", "a coordinate"), ("y", "a coordinate")];
    declare(&mut model, &spec.parameters, "a parameter")?;
    let mut theory = model.clone();
    if let Some(frame) = &spec.frame {
        declare(&mut theory, &frame.names, "a component of the frame")?;
    }
    declare(&mut theory, &spec.unknowns, "an unknown")?;
    declare(&mut theory, &spec.definitions, "a definition")?;
    declare(&mut model, &spec.fields, "a field")?;
    declare(&mut model, &spec.shapes, "a shape")
}
