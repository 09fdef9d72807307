//! The symbols that coefficients are written in, and the names of everything else.

use std::cell::{OnceCell, RefCell};

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;
use rodsmith_input::tree::Expr;

use super::elementary::{Applied, Integral};
use super::formula::Formula;
use crate::algebra::{Density, Jet, Printer, Scalar};
use crate::limits::{MAX_DEGREE, MAX_FUNCTION_DERIVATIVE, MAX_FUNCTIONS, MAX_PRODUCT_TERMS};
use crate::sections::Named;
use crate::spec::Spec;

/// The symbol that multiplies the work of all loads in a kernel, and the motions of the plates.
pub(crate) const LOAD_FACTOR: usize = 2;
/// The symbol for y/width, which runs from −½ to ½.
pub(crate) const SHARE_OF_WIDTH: usize = 3;
/// After those come the parameters, and then the constants and the functions as they are met.
pub(crate) const FIRST_PARAMETER: usize = 4;

/// What an energy is a function of: a definition or a bracket that is not linear. It may have earlier strains in it.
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

/// What the jets are called.
pub(crate) struct Names {
    pub fields: Vec<String>,
    pub unknowns: Vec<String>,
    pub frame: Vec<String>,
    /// Each mean or value across the width, written out.
    pub across: Vec<Expr>,
    /// What stands before the number of a section integral.
    pub integral: String,
}

pub(crate) struct Symbols {
    pub names: Names,
    pub printer: Printer,
    /// The definitions that stay symbols, as `D` does, each after those it uses.
    pub constants: Vec<(usize, Scalar)>,
    pub strains: Vec<Strain>,
    pub functions: Vec<Applied>,
    /// Differentiating one makes others, so this table grows even while the rest is only read.
    pub integrals: RefCell<Vec<Integral>>,
    pub quantities: Vec<Quantity>,
    /// The rates at which the frame turns, if the theory has one.
    pub frame_rates: Vec<Formula>,
    /// The parts of the width modes that are not polynomials, as functions of y/width.
    pub other_shapes: Vec<Scalar>,
    /// The functions of y that go by the name of a definition: each one's symbol, and its formula.
    pub named_functions: Vec<(usize, Expr)>,
    /// Each power of y whose mean has been needed, with the width and that mean.
    pub(crate) means_of_powers: Vec<(usize, Scalar, Scalar)>,
    /// The first function whose derivative was wanted, though it has none here.
    pub(crate) underivable: OnceCell<Expr>,
}

impl Symbols {
    pub(crate) fn new(spec: &Spec) -> Result<Self> {
        check_clashes(spec)?;
        let mut printer = Printer::default();
        let coordinates =
            ["x", "y", &spec.unused_name("load_factor"), "(y/width)"].map(str::to_owned);
        for name in coordinates.into_iter().chain(names(&spec.parameters)) {
            printer.add_name(&name);
        }
        Ok(Self {
            names: Names {
                fields: names(&spec.fields),
                unknowns: names(&spec.unknowns),
                frame: spec
                    .frame
                    .as_ref()
                    .map_or_else(Vec::new, |frame| names(&frame.names)),
                across: Vec::new(),
                integral: spec.unused_prefix("I"),
            },
            printer,
            constants: Vec::new(),
            strains: Vec::new(),
            functions: Vec::new(),
            integrals: RefCell::default(),
            quantities: Vec::new(),
            frame_rates: Vec::new(),
            other_shapes: Vec::new(),
            named_functions: Vec::new(),
            means_of_powers: Vec::new(),
            underivable: OnceCell::new(),
        })
    }

    /// Fails at `span` if the functions have passed their limits.
    pub(crate) fn check_functions(&self, span: &Span) -> Result<()> {
        let counts =
            |function: &&Applied| function.symbol.is_some() && !function.operator.is_derivative();
        if self.functions.iter().filter(counts).count() > MAX_FUNCTIONS {
            return Err(span.error(
                format!("more functions of the parameters than the limit of {MAX_FUNCTIONS}"),
                "make some of them parameters, and give those that depend on x under [varying]",
            ));
        }
        self.underivable.get().map_or(Ok(()), |function| {
            Err(span.error(
                format!("the derivative of `{function}` is needed, but a mean by quadrature has none, and no function has more than {MAX_FUNCTION_DERIVATIVE}"),
                "use a polynomial in its place",
            ))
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
        Density::term(vec![jet], Scalar::integer(1))
    }

    pub(crate) fn vanishes(&self, value: &Scalar) -> bool {
        self.expand(value).is_some_and(|value| value.is_zero())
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
