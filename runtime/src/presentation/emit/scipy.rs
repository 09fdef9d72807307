//! A Python module that solves the rod's boundary value problem with `scipy.integrate.solve_bvp`.

use rodsmith_input::syntax::parser::parse_comparison;
use rodsmith_input::syntax::tree::Relation;

use super::first_order::FirstOrder;
use super::numpy::{LONGEST_LINE, Numpy, wrapped};
use super::program::{Program, Source, harmless, jet};
use crate::error::Result;
use crate::model::settings::Given;
use crate::number::Number;
use crate::presentation::expression::identifiers::is_python_keyword;
use crate::presentation::expression::term::{Sum, Term, each, partial, total};
use crate::setup::case::Case;
use rodsmith_input::tree::infix::{infix, signed};
use rodsmith_input::tree::{Atom, Expr, as_text};

/// The part of the module that is the same for every model.
const SOLVER: &str = include_str!("scipy.py.txt");
/// The functions that a model with section integrals needs.
const QUADRATURE: &str = include_str!("quadrature.py.txt");
/// A longer chain of `+` would overflow Python's compiler.
const LONGEST_CHAIN: usize = 200;

/// Whether the functions that hold a model's names need this one for themselves.
fn is_reserved(name: &str) -> bool {
    is_python_keyword(name)
        || ["np", "p", "y", "sum", "stiffness", "right_sides", "rates"].contains(&name)
}

struct Module<'a> {
    program: Program<'a>,
    system: FirstOrder,
}

pub(super) fn module(case: &Case) -> Result<String> {
    let mut program = Program::new(case, "emit scipy", is_reserved)?;
    let system = FirstOrder::new(&mut program)?;
    let module = Module { program, system };
    let parts = [
        module.parameters(),
        module.size()?,
        module.integrand()?,
        module.equations()?,
        module.conditions(0)?,
        module.conditions(1)?,
        module.units()?,
        module.stages(),
        SOLVER.to_owned(),
    ];
    let mut head = module.head();
    if ["_mean(", "_sinc_derivative("]
        .iter()
        .any(|call| parts.iter().any(|part| part.contains(call)))
    {
        let points = module.program.rule_across().len();
        head += &format!(
            "\n# The Gauss rule across the width, on -1 < t < 1.\nPOINTS, WEIGHTS = np.polynomial.legendre.leggauss({points})\n\n\n{QUADRATURE}"
        );
    }
    Ok(format!("{head}\n\n{}", parts.join("\n\n")))
}

impl Module<'_> {
    fn notation(&self, reads_dictionary: bool) -> Numpy<'_> {
        Numpy {
            identifiers: &self.program.identifiers,
            width: &self.program.record.width,
            reads_dictionary,
        }
    }

    fn name(&self, expr: &Expr) -> String {
        infix(expr, &self.notation(false))
    }

    /// A state's name in `STATE`.
    fn label(&self, state: &Expr) -> String {
        let is_force = self
            .system
            .fields
            .iter()
            .any(|field| field.forces.contains(state));
        if is_force {
            self.name(state)
        } else {
            state.to_string()
        }
    }

    /// A statement with the sum of some `terms` between a `lead` and an `end`, at this `depth` of indentation.
    fn statement(&self, depth: usize, lead: &str, terms: &[Term], end: &str) -> String {
        let (indent, notation) = ("    ".repeat(depth), self.notation(false));
        let line = format!("{indent}{lead}{}{end}\n", infix(&total(terms), &notation));
        if line.len() <= LONGEST_LINE || terms.len() < 2 {
            return line;
        }
        let row = |(place, term): (usize, &Expr)| match place {
            _ if terms.len() > LONGEST_CHAIN => {
                format!("{indent}    {},\n", infix(term, &notation))
            }
            0 => format!("{indent}    {}\n", infix(term, &notation)),
            _ => format!("{indent}    {}\n", signed(term, &notation)),
        };
        let rows: String = each(terms).iter().enumerate().map(row).collect();
        let [open, close] = if terms.len() > LONGEST_CHAIN {
            ["sum([", "])"]
        } else {
            ["(", ")"]
        };
        format!("{indent}{lead}{open}\n{rows}{indent}{close}{end}\n")
    }

    /// The lines that give a function the names which its `terms` have.
    fn prelude<'t>(&self, terms: impl IntoIterator<Item = &'t Term>) -> Result<String> {
        let line = |(name, source): (&str, Source)| match source {
            Source::Parameter(_, key) => format!("    {name} = p[\"{key}\"]\n"),
            Source::Formula(formula) => format!("    {name} = {}\n", self.name(&formula)),
        };
        Ok(self.program.needs(terms)?.0.into_iter().map(line).collect())
    }

    /// The line that names the rows of `y`.
    fn states(&self) -> String {
        let names: Vec<String> = self
            .system
            .rates
            .iter()
            .map(|(state, _)| self.name(state))
            .collect();
        format!("    {} = y\n", wrapped(&names, ["(", ")"], 1))
    }

    fn head(&self) -> String {
        let (case, model) = (self.program.case, self.program.case.model());
        let labels: Vec<String> = self
            .system
            .rates
            .iter()
            .map(|(state, _)| format!("\"{}\"", self.label(state)))
            .collect();
        let mut defaults = String::new();
        for (index, (parameter, (name, value))) in
            model.parameters().iter().zip(case.parameters()).enumerate()
        {
            let value = if self.rule(index).is_some() {
                "None".to_owned()
            } else {
                format!("{value:?}")
            };
            let meaning = Some(harmless(parameter.meaning)).filter(|meaning| !meaning.is_empty());
            defaults += &format!(
                "    \"{name}\": {value},{}\n",
                meaning.map_or_else(String::new, |meaning| format!("  # {meaning}"))
            );
        }
        format!(
            r#""""The rod model `{name}`, as a boundary value problem. It was written by rodsmith {version}.

{description}

    found = solve()                                    # or with parameters as keywords
    found.sol(found.x[-1])[STATE.index({first})]        # at the tip

The functional is the integral of `integrand` over x, less the work of the loads at the ends. With W for that
integrand, each field q has the forces M_q = dW/dq'' and V_q = dW/dq' - M_q', and its Euler-Lagrange equation is
V_q' = dW/dq. In the code, q_x is q' and q_xx is q''.
"""

import numpy as np
from scipy.integrate import solve_bvp
from scipy.interpolate import CubicHermiteSpline

# One that is None follows other parameters; see `parameters`.
DEFAULTS = {{
{defaults}}}

# The rows of a state y.
STATE = {states}

# The share of the loads and of the prescribed motions that acts. It is a parameter for the continuation.
LOAD_FACTOR = "{load_factor}"

# No element of the first mesh is longer than this share of the length.
LONGEST_ELEMENT = {longest:.2}
"#,
            name = harmless(model.name()),
            version = env!("CARGO_PKG_VERSION"),
            description = harmless(model.description()),
            first = labels.first().map_or("", String::as_str),
            states = wrapped(&labels, ["[", "]"], 0),
            load_factor = self.program.record.load_factor,
            longest = Number(
                case.rod
                    .cells()
                    .windows(2)
                    .map(|cell| cell[1] - cell[0])
                    .fold(0.05, f64::min)
                    .max(1e-4)
            ),
        )
    }

    /// The expression in other parameters that the one with this index follows, if it does.
    fn rule(&self, index: usize) -> Option<Expr> {
        let case = self.program.case;
        let settings = case.rod.settings.as_ref()?;
        let rule = match settings.given(index) {
            Some(Given::Expression(expr)) => Expr::from_syntax(expr)?,
            None if !settings.is_set(index) => {
                let name = case.model().parameters()[index].name;
                let mut rules = self.program.record.rules.iter();
                rules.find(|(follower, _)| follower == name)?.1.clone()
            }
            _ => return None,
        };
        self.is_in_parameters(&rule).then_some(rule)
    }

    /// Whether `expr` names some parameters, and nothing else.
    fn is_in_parameters(&self, expr: &Expr) -> bool {
        let parameters = self.program.case.model().parameters();
        let is_parameter = |part: &&Expr| {
            parameters
                .iter()
                .any(|parameter| Expr::name(parameter.name) == **part)
        };
        let is_other = |part: &&Expr| match part {
            Expr::Leaf(Atom::Name(name, _)) => !is_parameter(part) && name != "pi",
            Expr::Applied(..) => true,
            _ => false,
        };
        expr.parts().iter().any(is_parameter) && !expr.parts().iter().any(is_other)
    }

    fn parameters(&self) -> String {
        let (parameters, notation) = (self.program.case.model().parameters(), self.notation(true));
        let mut text = r#"def parameters(**given):
    """Every parameter's value: those that are given, and the defaults of the others."""
    for name in given.keys() - DEFAULTS.keys():
        raise TypeError(f"unknown parameter {name!r}; the choices are {', '.join(DEFAULTS)}")
    p = {name: None if value is None else float(value) for name, value in {**DEFAULTS, **given}.items()}
"#
        .to_owned();
        let mut waiting: Vec<(&str, Expr)> = (0..parameters.len())
            .filter_map(|index| Some((parameters[index].name, self.rule(index)?)))
            .collect();
        while let Some(next) = waiting.iter().position(|(_, rule)| {
            waiting
                .iter()
                .all(|(other, _)| !rule.parts().contains(&&Expr::name(other)))
        }) {
            let (name, rule) = waiting.remove(next);
            text += &format!(
                "    if p[\"{name}\"] is None:\n        p[\"{name}\"] = {}\n",
                infix(&rule, &notation)
            );
        }
        for range in parameters
            .iter()
            .flat_map(|parameter| parameter.valid())
            .filter_map(|condition| parse_comparison(&as_text(condition)).ok())
        {
            let [Some(left), Some(right)] = [&range.left, &range.right].map(Expr::from_syntax)
            else {
                continue;
            };
            let relation = match range.relation {
                Relation::Less => "<",
                Relation::AtMost => "<=",
                Relation::Equal => "==",
                Relation::AtLeast => ">=",
                Relation::Greater => ">",
            };
            if self.is_in_parameters(&Expr::sum(vec![left.clone(), right.clone()])) {
                let [first, second] = [&left, &right].map(|side| infix(side, &notation));
                text += &format!(
                    "    if not {first} {relation} {second}:\n        raise ValueError(\"the model needs {left} {relation} {right}\")\n"
                );
            }
        }
        text + "    return {**p, LOAD_FACTOR: 1.0}\n"
    }

    fn size(&self) -> Result<String> {
        let record = &self.program.record;
        let size = [&record.length, &record.width].map(|expr| Term(expr.clone(), Vec::new()));
        let at_root = if record.width.parts().contains(&&Expr::name("x")) {
            "    x = 0.0\n"
        } else {
            ""
        };
        Ok(format!(
            "def _size(p):\n    \"\"\"The length, and the width at the root.\"\"\"\n{at_root}{}    return {}, {}\n",
            self.prelude(&size)?,
            self.name(&record.length),
            self.name(&record.width)
        ))
    }

    fn integrand(&self) -> Result<String> {
        let jets = self.system.fields.iter().flat_map(|field| {
            (0..=field.forces.len()).map(|order| self.name(&jet(field.name, order)))
        });
        let arguments: Vec<String> = ["x".to_owned()]
            .into_iter()
            .chain(jets)
            .chain(["p".to_owned()])
            .collect();
        Ok(format!(
            "def integrand{}:\n    \"\"\"W: the energies with their signs, less the work of the loads, per length.\"\"\"\n{}{}",
            wrapped(&arguments, ["(", ")"], 0),
            self.prelude(&self.system.integrand)?,
            self.statement(1, "return ", &self.system.integrand, "")
        ))
    }

    fn equations(&self) -> Result<String> {
        let FirstOrder {
            fields,
            stiffness,
            right_sides,
            rates,
            ..
        } = &self.system;
        let all = stiffness
            .iter()
            .flatten()
            .chain(right_sides)
            .chain(rates.iter().map(|(_, rate)| rate))
            .flatten();
        let mut text = "def equations(x, y, p):\n    \"\"\"The derivative in x of the states y, which have a column for each x.\"\"\"\n".to_owned();
        text += &(self.prelude(all)? + &self.states());

        let (count, highest): (usize, Vec<String>) = (
            fields.len(),
            fields
                .iter()
                .map(|field| self.name(&field.highest()))
                .collect(),
        );
        text += "\n    # The definitions of the forces are linear equations for the highest derivatives.\n";
        text += &format!("    stiffness = np.zeros((x.size, {count}, {count}))\n");
        for (row, entries) in stiffness.iter().enumerate() {
            for (column, entry) in entries
                .iter()
                .enumerate()
                .skip(row)
                .filter(|(_, entry)| !entry.is_empty())
            {
                let mirrored = if row == column {
                    String::new()
                } else {
                    format!("stiffness[:, {column}, {row}] = ")
                };
                text += &self.statement(
                    1,
                    &format!("stiffness[:, {row}, {column}] = {mirrored}"),
                    entry,
                    "",
                );
            }
        }
        text += &format!("    right_sides = np.zeros((x.size, {count}, 1))\n");
        for (row, entry) in right_sides.iter().enumerate() {
            text += &self.statement(1, &format!("right_sides[:, {row}, 0] = "), entry, "");
        }
        text += &format!(
            "    {} = np.linalg.solve(stiffness, right_sides)[:, :, 0].T\n",
            wrapped(&highest, ["[", "]"], 1)
        );

        text += "\n    rates = np.zeros_like(y)\n";
        for (row, (state, rate)) in rates.iter().enumerate() {
            text += &self.statement(
                1,
                &format!("rates[{row}] = "),
                rate,
                &format!("  # {}'", self.label(state)),
            );
        }
        Ok(text + "    return rates\n")
    }

    fn conditions(&self, end: usize) -> Result<String> {
        let (place, conditions) = (["root", "tip"][end], &self.system.conditions[end]);
        let mut text = format!("def {place}_conditions(x, y, p):\n");
        text += &format!(
            "    \"\"\"What vanishes at the {place}: essential conditions on the fields, and natural ones on the forces.\"\"\"\n"
        );
        text += &(self.prelude(conditions.iter().flat_map(|(_, terms)| terms))?
            + &self.states()
            + "    return {\n");
        for (state, condition) in conditions {
            text += &self.statement(2, &format!("\"{}\": ", self.label(state)), condition, ",");
        }
        Ok(text + "    }\n")
    }

    /// For the scaling: the second derivatives of the integrand in each field's own jets, at rest.
    fn units(&self) -> Result<String> {
        let at_rest = |state: Expr| -> Sum {
            let second = partial(&partial(&self.program.energy, &state), &state);
            let fields = self.program.case.model().fields();
            let zero = |part: &Expr| fields.contains(&part.stem()?).then(Expr::zero);
            let terms = second.into_iter().map(|Term(coefficient, factors)| {
                Term(
                    coefficient,
                    factors
                        .iter()
                        .map(|factor| factor.replaced(&zero))
                        .collect(),
                )
            });
            terms.filter(|term| !term.expr().is_zero()).collect()
        };
        let fields = self
            .system
            .fields
            .iter()
            .filter(|field| !field.forces.is_empty());
        let all: Vec<Vec<Sum>> = fields
            .map(|field| {
                (0..=field.forces.len())
                    .map(|order| at_rest(jet(field.name, order)))
                    .collect()
            })
            .collect();
        let mut text = "def _own_stiffnesses(x, p):\n    \"\"\"For each field q, the second derivatives of W in q, in q' and in any q'', where all fields are zero.\"\"\"\n".to_owned();
        text += &(self.prelude(all.iter().flatten().flatten())? + "    return [\n");
        for of_field in all {
            let entries: Vec<String> = of_field
                .iter()
                .map(|terms| self.name(&total(terms)))
                .collect();
            text += &format!("        {},\n", wrapped(&entries, ["[", "]"], 2));
        }
        Ok(text + "    ]\n")
    }

    /// The way that rodsmith's own `solve` takes, as values of the parameters.
    fn stages(&self) -> String {
        let theory = self.program.case.rod.theory();
        let key = |index: &usize| format!("\"{}\"", theory.parameters[*index].name);
        let zero = |indices: &[usize]| {
            indices
                .iter()
                .map(|index| format!(", {}: 0.0", key(index)))
                .collect::<String>()
        };
        let mut stages = vec![(
            "unloaded",
            format!("**p, LOAD_FACTOR: 0.0{}", zero(theory.ramped)),
        )];
        let mut add = |name: &'static str, changes: String| {
            stages.push((name, format!("**{}{changes}", stages[stages.len() - 1].0)))
        };
        if !theory.prestress.is_empty() {
            add("clamped", zero(theory.prestress));
        }
        if let Some(rest) = &theory.rest {
            let clamp = theory.clamp.map(|clamp| clamp.parameter);
            if let Some(clamp) = &clamp {
                add(
                    "stress_free",
                    format!(", {}: p[{}]", key(clamp), key(&rest.curvature)),
                );
            }
            add(
                "flat",
                zero(
                    &[rest.curvature]
                        .into_iter()
                        .chain(clamp)
                        .collect::<Vec<_>>(),
                ),
            );
        }
        let lines: String = stages
            .iter()
            .map(|(name, entries)| format!("    {name} = {{{entries}}}\n"))
            .collect();
        let names: Vec<&str> = stages.iter().rev().map(|(name, _)| *name).collect();
        format!(
            "def _stages(p):\n    \"\"\"The parameters on the way to `p`: the strip is curved, then clamped, then loaded.\"\"\"\n{lines}    return [{}, p]\n",
            names.join(", ")
        )
    }
}
