//! C99 for one cubic Hermite element: its energy, its residual and its tangent stiffness.

use std::collections::BTreeSet;

use rodsmith_input::functions::Function;

use super::program::{Program, Source, harmless, jet};
use crate::error::Result;
use crate::math::legendre::gauss;
use crate::presentation::expression::identifiers::Identifiers;
use crate::presentation::expression::term::{Sum, Term, each, partial, total};
use crate::setup::case::Case;
use rodsmith_input::tree::infix::{Notation, infix, signed};
use rodsmith_input::tree::{Atom, Expr};

/// The part of the file that is the same for every model.
const ELEMENT: &str = include_str!("element.c.txt");
/// A longer sum has a line for each term.
const LONGEST_LINE: usize = 110;
/// No Gauss rule is exact for a coefficient that varies along x, or for a sine of a field. It gets so many
/// more points.
const SPARE_POINTS: usize = 4;
/// The users' functions that math.h lacks.
const HELPERS: [(Function, &str); 3] = [
    (Function::Step, "s < 0.0 ? 0.0 : s > 0.0 ? 1.0 : 0.5"),
    (Function::Sign, "s < 0.0 ? -1.0 : s > 0.0 ? 1.0 : 0.0"),
    (Function::Sinc, "s == 0.0 ? 1.0 : sin(s) / s"),
];
const SINC_DERIVATIVE: &str = "
/* A derivative of sin(s)/s. It is the integral of u^n cos(s u + n pi/2) for u from 0 to 1. */
static double rod_sinc_derivative(int n, double s)
{
    double sum = 0.0;
    for (int i = 0; i < ROD_POINTS_ACROSS; i++) {
        const double u = 0.5 + ROD_ACROSS[i][0];
        sum += ROD_ACROSS[i][1] * pow(u, n) * cos(s * u + n * acos(0.0));
    }
    return sum;
}
";

/// Whether C, math.h, a compiler's own macros or this file may need the name.
fn is_reserved(name: &str) -> bool {
    const WORDS: &str = "auto break case char const continue default do double else enum extern float for goto if inline int long \
        register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while \
        asm typeof typeof_unqual bool true false nullptr constexpr alignas alignof static_assert thread_local linux unix i386 \
        errno math_errhandling NAN INFINITY MAXFLOAT NULL DOMAIN SING OVERFLOW UNDERFLOW TLOSS PLOSS X_TLOSS \
        pow fabs fmin fmax parameters jets gradient hessian means";
    const PREFIXES: [&str; 6] = ["M_", "FP_", "HUGE", "MATH_", "SNAN", "ROD_"];
    // No macro ends with an underscore, so one more always frees a name.
    let has_prefix = PREFIXES.iter().any(|prefix| name.starts_with(prefix)) && !name.ends_with('_');
    has_prefix || Function::named(name).is_some() || WORDS.split(' ').any(|word| word == name)
}

/// The model's names, and the means across the width that have been worked out.
struct C<'a>(&'a Identifiers, &'a [Expr]);

impl Notation for C<'_> {
    fn leaf(&self, expr: &Expr) -> Option<String> {
        Some(match (expr, self.0.get(expr)) {
            (_, Some(identifier)) => identifier.to_owned(),
            (Expr::Leaf(Atom::Integer(number)), _) => format!("{number}.0"),
            // C99 has no name for π.
            (Expr::Leaf(Atom::Name(..)), _) => "ROD_PI".to_owned(),
            (Expr::Mean(_), _) => {
                format!("means[{}]", self.1.iter().position(|mean| mean == expr)?)
            }
            (Expr::Call(function, order, arguments), _) => {
                let arguments: Vec<String> =
                    arguments.iter().map(|part| infix(part, self)).collect();
                let (name, listed) = (function.name(), arguments.join(", "));
                match function {
                    Function::Abs | Function::Min | Function::Max => format!("f{name}({listed})"),
                    _ if *order > 0 => format!("rod_sinc_derivative({order}, {listed})"),
                    _ => format!("{name}({listed})"),
                }
            }
            _ => return None,
        })
    }

    fn power(&self, base: &str, exponent: usize) -> String {
        format!("pow({base}, {exponent})")
    }

    fn operators(&self) -> [&'static str; 2] {
        [" * ", " / "]
    }
}

struct File<'a> {
    program: Program<'a>,
    /// Each jet, and the name of its place among them.
    jets: Vec<(Expr, String)>,
    integrand: Sum,
    /// The means across the width in the integrand and its derivatives, each after those that are in it.
    means: Vec<Expr>,
}

pub(super) fn source(case: &Case) -> Result<String> {
    let program = Program::new(case, "emit c", is_reserved)?;
    let jets = case
        .model()
        .fields()
        .into_iter()
        .flat_map(|field| [0, 1, 2].map(|order| jet(field, order)));
    let jets = jets
        .map(|expr| {
            (
                expr.clone(),
                format!("ROD_JET_{}", infix(&expr, &C(&program.identifiers, &[]))),
            )
        })
        .collect();
    let integrand = program
        .energy
        .iter()
        .cloned()
        .chain(program.work.iter().map(Term::negated))
        .collect();
    let mut file = File {
        program,
        jets,
        integrand,
        means: Vec::new(),
    };
    let (integrand, used) = file.integrand()?;
    Ok([
        file.head(&used),
        file.defaults(),
        integrand,
        ELEMENT.to_owned(),
    ]
    .join("\n"))
}

impl File<'_> {
    fn expr(&self, expr: &Expr) -> String {
        infix(expr, &C(&self.program.identifiers, &self.means))
    }

    fn statement(&self, lead: &str, terms: &[Term]) -> String {
        let line = format!("    {lead} {};\n", self.expr(&total(terms)));
        if line.len() <= LONGEST_LINE || terms.len() < 2 {
            return line;
        }
        let (terms, notation) = (each(terms), C(&self.program.identifiers, &self.means));
        let later: String = terms[1..]
            .iter()
            .map(|term| format!("\n        {}", signed(term, &notation)))
            .collect();
        format!("    {lead} {}{later};\n", self.expr(&terms[0]))
    }

    /// The count of Gauss points that is exact for a polynomial integrand, in which a value has the degree three.
    fn points(&self) -> usize {
        let degree = |factor: &Expr| {
            if let Expr::Leaf(Atom::Name(_, order)) = factor {
                3 - order
            } else {
                3
            }
        };
        let highest = self
            .integrand
            .iter()
            .map(|term| term.1.iter().map(degree).sum::<usize>())
            .max()
            .unwrap_or(0);
        let is_polynomial = |Term(coefficient, factors): &Term| {
            !coefficient.parts().contains(&&Expr::name("x"))
                && factors
                    .iter()
                    .all(|factor| matches!(factor, Expr::Leaf(Atom::Name(..))))
        };
        highest / 2
            + 1
            + if self.integrand.iter().all(is_polynomial) {
                0
            } else {
                SPARE_POINTS
            }
    }

    /// `used` has the names and the functions that the integrand needs.
    fn head(&self, used: &BTreeSet<Expr>) -> String {
        let model = self.program.case.model();
        let places = |names: Vec<String>| {
            names
                .iter()
                .map(|name| format!("    {name},\n"))
                .collect::<String>()
        };
        let jets = self.jets.chunks(3).map(|of_field| {
            of_field
                .iter()
                .map(|(_, place)| place.as_str())
                .collect::<Vec<_>>()
                .join(", ")
        });
        let rule = gauss(self.points())
            .iter()
            .map(|(t, weight)| format!("{{{:?}, {weight:?}}}", 0.5 * (1.0 + t)));
        let mut text = format!(
            "/* One element of the rod model `{name}`. It was written by rodsmith {version}.
 *
 * {description}
 *
 * The fields are {fields}. Each is a cubic Hermite polynomial on the element, so the degrees of
 * freedom are ordered by node, then by field, then as value and slope. In the code, q_x is q' and
 * q_xx is q''. The loads at the ends and the boundary conditions are the caller's. Where a
 * coefficient jumps along the strip, the mesh needs a node.
 */

#include <math.h>

enum {{ ROD_FIELDS = {count}, ROD_DOFS = 4 * ROD_FIELDS, ROD_POINTS = {points} }};

/* The place of each parameter. */
enum {{
{parameters}    ROD_PARAMETERS
}};

/* The place of each field's value and derivatives, which are called its jets. */
enum {{
{jets}    ROD_JETS
}};

/* The Gauss points on 0 <= s <= 1, each with its weight. */
static const double ROD_RULE[ROD_POINTS][2] = {{
{rule}}};
",
            name = harmless(model.name()),
            version = env!("CARGO_PKG_VERSION"),
            description = harmless(model.description()),
            fields = model.fields().join(", "),
            count = model.fields().len(),
            points = self.points(),
            parameters = places(
                (0..model.parameters().len())
                    .map(|index| self.parameter(index))
                    .collect()
            ),
            jets = places(jets.collect()),
            rule = places(rule.collect()),
        );
        if used.contains(&Expr::name("pi"))
            && self.program.identifiers.get(&Expr::name("pi")).is_none()
        {
            text += &format!("\nstatic const double ROD_PI = {};\n", std::f64::consts::PI);
        }
        for (function, body) in HELPERS {
            if used
                .iter()
                .any(|expr| matches!(expr, Expr::Call(called, 0, _) if *called == function))
            {
                let name = function.name();
                text += &format!("\nstatic double {name}(double s)\n{{\n    return {body};\n}}\n");
            }
        }
        let has_derivative = used
            .iter()
            .any(|expr| matches!(expr, Expr::Call(_, 1.., _)));
        if has_derivative || !self.means.is_empty() {
            let rule = self.program.rule_across();
            text += &format!(
                "\n/* The Gauss points across the width, as y/width, each with its weight. */
enum {{ ROD_POINTS_ACROSS = {} }};
static const double ROD_ACROSS[ROD_POINTS_ACROSS][2] = {{\n{}}};\n",
                rule.len(),
                places(
                    rule.map(|[share, weight]| format!("{{{share:?}, {weight:?}}}"))
                        .collect()
                )
            );
        }
        if has_derivative {
            text += SINC_DERIVATIVE;
        }
        text
    }

    /// The name of a parameter's place.
    fn parameter(&self, index: usize) -> String {
        format!(
            "ROD_PARAMETER_{}",
            self.program.case.model().parameters()[index].name
        )
    }

    fn defaults(&self) -> String {
        let case = self.program.case;
        let mut text = "/* Writes the default of each of the ROD_PARAMETERS parameters. */\nvoid rod_defaults(double *parameters)\n{\n".to_owned();
        for (index, (parameter, (_, value))) in case
            .model()
            .parameters()
            .iter()
            .zip(case.parameters())
            .enumerate()
        {
            let meaning = Some(harmless(parameter.meaning)).filter(|meaning| !meaning.is_empty());
            text += &format!(
                "    parameters[{}] = {value:?};{}\n",
                self.parameter(index),
                meaning.map_or_else(String::new, |meaning| format!(" /* {meaning} */"))
            );
        }
        text + "}\n"
    }

    /// The statements that work out the means across the width.
    fn means(&self) -> String {
        let (across, width) = (
            self.expr(&Expr::name("y")),
            self.expr(&self.program.record.width),
        );
        let mut text = String::new();
        for (place, mean) in self.means.iter().enumerate() {
            let Expr::Mean(inner) = mean else { continue };
            if place == 0 {
                text += &format!("    double means[{}] = {{0.0}};\n", self.means.len());
            }
            text += &format!(
                "    for (int ROD_I = 0; ROD_I < ROD_POINTS_ACROSS; ROD_I++) {{
        const double {across} = ({width}) * ROD_ACROSS[ROD_I][0];
        means[{place}] += ROD_ACROSS[ROD_I][1] * ({});
    }}\n",
                self.expr(inner)
            );
        }
        text
    }

    /// The function, and the names and functions that it needs.
    fn integrand(&mut self) -> Result<(String, BTreeSet<Expr>)> {
        let (mut gradient, mut hessian) = (Vec::new(), Vec::new());
        for (row, (jet, place)) in self.jets.iter().enumerate() {
            let force = partial(&self.integrand, jet);
            for (other, other_place) in &self.jets[row..] {
                hessian.push((
                    format!("hessian[{place}][{other_place}] ="),
                    partial(&force, other),
                ));
            }
            gradient.push((format!("gradient[{place}] ="), force));
        }
        let all = gradient
            .iter()
            .chain(&hessian)
            .flat_map(|(_, terms)| terms)
            .chain(&self.integrand);
        let (names, used) = self.program.needs(all)?;
        self.means = Vec::from_iter(
            used.iter()
                .filter(|part| matches!(part, Expr::Mean(_)))
                .cloned(),
        );
        self.means.sort_by_key(|mean| mean.parts().len());

        let mut text = "/* The energies with their signs, less the work of the loads, per length. It also writes the entries of the
   gradient, and of the Hessian on and above its diagonal, that are not zero. */
static double rod_integrand(const double *parameters, double x, const double *jets,
                            double *gradient, double hessian[ROD_JETS][ROD_JETS])
{
"
        .to_owned();
        if !names
            .iter()
            .any(|(_, source)| matches!(source, Source::Parameter(..)))
        {
            text += "    (void)parameters;\n";
        }
        for (name, source) in names {
            let value = match source {
                Source::Parameter(index, _) => format!("parameters[{}]", self.parameter(index)),
                Source::Formula(formula) => self.expr(&formula),
            };
            text += &format!("    const double {name} = {value};\n");
        }
        for (jet, place) in self.jets.iter().filter(|(jet, _)| used.contains(jet)) {
            text += &format!("    const double {} = jets[{place}];\n", self.expr(jet));
        }
        text += &self.means();
        if !used.contains(&Expr::name("x")) {
            text += "    (void)x;\n";
        }
        for entries in [gradient, hessian] {
            text += "\n";
            text.extend(
                entries
                    .iter()
                    .filter(|(_, terms)| !terms.is_empty())
                    .map(|(lead, terms)| self.statement(lead, terms)),
            );
        }
        Ok((
            format!("{text}\n{}}}\n", self.statement("return", &self.integrand)),
            used,
        ))
    }
}
