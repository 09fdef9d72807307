//! The audit as a Python script, which can also redo the derivation with SymPy.

use rodsmith_input::functions::Function;

use super::record::{Energy, Record, Station, Work};
use crate::model::catalogue::Model;
use crate::presentation::expression::identifiers::{Identifiers, is_python_keyword};
use crate::presentation::expression::term::{Sum, Term, product};
use rodsmith_input::tree::infix::{Notation, infix};
use rodsmith_input::tree::{Atom, Expr};

/// The functions of the script, which are the same for every model.
const FUNCTIONS: &str = include_str!("sympy.py.txt");

/// Whether the script itself needs this name.
fn is_reserved(name: &str) -> bool {
    const OWN: &str = "definitions ansatz surface energies signs loads width fields strains euler_lagrange natural_conditions verify \
        unexpanded conditions essential boundary_conditions law";
    is_python_keyword(name) || OWN.split(' ').any(|reserved| reserved == name)
}

/// The key of one of the theory's unknowns, which a field may have the same name as.
fn unknown(name: &str) -> Expr {
    Expr::applied(name, 0, vec![Expr::name("x"), Expr::name("y")])
}

#[derive(Clone, Copy)]
struct Sympy<'a> {
    identifiers: &'a Identifiers,
    /// Whether names may stand for the theory's unknowns, as `w_xy` does.
    is_on_surface: bool,
}

impl Sympy<'_> {
    fn name(&self, name: &str, primes: usize) -> String {
        let of_theory = |name: &str| {
            self.identifiers
                .get(&unknown(name))
                .filter(|_| self.is_on_surface && primes == 0)
        };
        let (stem, suffix) = name.rsplit_once('_').unwrap_or((name, ""));
        match (
            of_theory(name),
            self.identifiers.get(&Expr::name(name)),
            of_theory(stem),
        ) {
            (Some(identifier), ..) => identifier.to_owned(),
            (_, Some(identifier), _) if primes == 0 => identifier.to_owned(),
            (_, Some(identifier), _) => format!("{identifier}.diff(x, {primes})"),
            (.., Some(identifier)) => format!(
                "{identifier}.diff({})",
                suffix
                    .chars()
                    .map(String::from)
                    .collect::<Vec<_>>()
                    .join(", ")
            ),
            _ => format!("_sympy.{name}"),
        }
    }

    fn call(&self, function: Function, primes: usize, arguments: &[Expr]) -> String {
        let arguments: Vec<String> = arguments.iter().map(|part| infix(part, self)).collect();
        let (name, listed) = (function.name(), arguments.join(", "));
        // SymPy's own `Abs` and `sign` take their argument to be complex.
        match function {
            Function::Step => format!("_sympy.Heaviside({listed})"),
            Function::Sign => format!("(2*_sympy.Heaviside({listed}) - 1)"),
            Function::Abs => format!("_sympy.Max({listed}, -({listed}))"),
            Function::Min => format!("_sympy.Min({listed})"),
            Function::Max => format!("_sympy.Max({listed})"),
            _ if primes > 0 => format!("_sympy.{name}(_s).diff(_s, {primes}).subs(_s, {listed})"),
            _ => format!("_sympy.{name}({listed})"),
        }
    }

    /// A function that the script has declared, or else a value or a mean across the width.
    fn applied(&self, name: &str, primes: usize, arguments: &[Expr]) -> String {
        match self
            .identifiers
            .get(&Expr::applied(name, 0, arguments.to_vec()))
        {
            Some(identifier) if primes == 0 => identifier.to_owned(),
            Some(identifier) => format!("{identifier}.diff(x, {primes})"),
            None => match arguments {
                [inner, place] => format!(
                    "_sympy.sympify({}).subs(y, {})",
                    self.expr(inner),
                    self.expr(place)
                ),
                _ => self.mean(&arguments[0]),
            },
        }
    }

    fn mean(&self, inner: &Expr) -> String {
        format!(
            "(_sympy.Integral({}, (y, -width/2, width/2))/width)",
            self.expr(inner)
        )
    }

    fn expr(&self, expr: &Expr) -> String {
        infix(expr, self)
    }

    /// A sum as a list, because a long chain of `+` overflows Python's parser.
    fn sum(&self, terms: &[Term]) -> String {
        let in_parameters = Self {
            is_on_surface: false,
            ..*self
        };
        let term = |Term(coefficient, factors): &Term| {
            let [coefficient, factors] = [
                in_parameters.expr(coefficient),
                self.expr(&product(factors)),
            ];
            format!("        _sympy.Mul({coefficient}, {factors}),\n")
        };
        format!(
            "_sympy.Add(*[\n{}    ])",
            terms.iter().map(term).collect::<String>()
        )
    }
}

impl Notation for Sympy<'_> {
    fn leaf(&self, expr: &Expr) -> Option<String> {
        Some(match expr {
            // Python would divide two of its own integers in floating point.
            Expr::Leaf(Atom::Integer(number)) => format!("_n({number})"),
            Expr::Leaf(Atom::Name(name, primes)) => self.name(name, *primes),
            Expr::Applied(_, primes, arguments) => self.applied(expr.stem()?, *primes, arguments),
            Expr::Call(function, primes, arguments) => self.call(*function, *primes, arguments),
            Expr::Mean(inner) => self.mean(inner),
            _ => return None,
        })
    }

    fn power(&self, base: &str, exponent: usize) -> String {
        format!("{base}**{exponent}")
    }
}

struct Script<'a> {
    model: &'a Model,
    record: &'a Record,
    identifiers: Identifiers,
    lines: Vec<String>,
}

fn dictionary(name: &str, entries: impl IntoIterator<Item = (String, String)>) -> String {
    format!(
        "{name} = {{\n{}}}",
        entries
            .into_iter()
            .map(|(key, value)| format!("    {key}: {value},\n"))
            .collect::<String>()
    )
}

/// JSON's strings are Python's too, and keep any text on its line.
fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

impl Script<'_> {
    fn notation(&self, is_on_surface: bool) -> Sympy<'_> {
        Sympy {
            identifiers: &self.identifiers,
            is_on_surface,
        }
    }

    fn assign(&mut self, key: Expr, wanted: &str, value: &str) {
        let identifier = self.identifiers.declare(key, wanted);
        self.lines.push(format!("{identifier} = {value}"));
    }

    fn define(&mut self, key: Expr, wanted: &str, formula: &Expr) {
        let value = self.notation(false).expr(formula);
        self.assign(key, wanted, &value);
    }

    fn symbols(&mut self) {
        let (model, record) = (self.model, self.record);
        let constants = record.forms[0]
            .definitions
            .iter()
            .map(|(name, _)| name.as_str());
        for name in ["x", "y"]
            .into_iter()
            .chain(model.parameters().iter().map(|parameter| parameter.name))
            .chain(constants)
        {
            self.assign(
                Expr::name(name),
                name,
                &format!("_sympy.Symbol(\"{name}\")"),
            );
        }
        for name in model.fields() {
            self.assign(
                Expr::name(name),
                name,
                &format!("_sympy.Function(\"{name}\")(x)"),
            );
        }
        for name in model.unknowns() {
            self.assign(
                unknown(name),
                name,
                &format!("_sympy.Function(\"{name}\")(x, y)"),
            );
        }
        for name in &record.components {
            self.assign(
                Expr::along(name),
                name,
                &format!("_sympy.Function(\"{name}\")(x)"),
            );
        }
        for (name, formula) in &record.quantities {
            self.define(Expr::along(name), &format!("{name}_at_x"), formula);
        }
        self.lines.push(format!(
            "width = {}",
            self.notation(false).expr(&record.width)
        ));
        for (name, formula) in &record.functions {
            self.define(Expr::name(name), name, formula);
        }
        for (integral, mean) in &record.integrals {
            self.define(integral.clone(), integral.stem().unwrap_or_default(), mean);
        }
        for strain in &record.strains {
            let value = self.notation(true).sum(&strain.surface);
            self.assign(Expr::name(&strain.name), &strain.name, &value);
        }
        for shape in record.shapes() {
            self.define(Expr::name(&shape.name), &shape.name, &shape.polynomial);
        }
    }

    fn functional(&self) -> Vec<String> {
        let (model, record, [line, surface]) = (
            self.model,
            self.record,
            [false, true].map(|is_surface| self.notation(is_surface)),
        );
        let by_energy = |name: &str, value: &dyn Fn(&Energy) -> String| {
            dictionary(
                name,
                record
                    .energies
                    .iter()
                    .map(|energy| (quoted(&energy.name), value(energy))),
            )
        };
        let per_length = |energy: &Energy| match energy.line() {
            Some(terms) => line.sum(&terms),
            None => format!(
                "_sympy.Integral(surface[{}].subs(ansatz), (y, -width / 2, width / 2))",
                quoted(&energy.name)
            ),
        };
        let strains = record.strains.iter().filter_map(|strain| {
            Some((
                quoted(&strain.name),
                format!(
                    "({}, {})",
                    surface.sum(&strain.surface),
                    line.sum(strain.integral.as_ref()?)
                ),
            ))
        });
        let fields: Vec<String> = model
            .fields()
            .into_iter()
            .map(|field| line.name(field, 0))
            .collect();
        let unexpanded: Vec<String> = record
            .energies
            .iter()
            .filter(|energy| energy.in_strains.is_some())
            .map(|energy| quoted(&energy.name))
            .collect();
        vec![
            format!("\nfields = [{}]", fields.join(", ")),
            dictionary(
                "definitions",
                record.forms[0]
                    .definitions
                    .iter()
                    .map(|(name, value)| (line.name(name, 0), line.expr(value))),
            ),
            dictionary(
                "ansatz",
                model
                    .unknowns()
                    .into_iter()
                    .map(|unknown| (surface.name(unknown, 0), line.sum(&record.ansatz(unknown)))),
            ),
            by_energy("surface", &|energy| surface.sum(&energy.surface)),
            by_energy("energies", &per_length),
            format!("unexpanded = [{}]", unexpanded.join(", ")),
            dictionary("strains", strains),
            by_energy("signs", &|energy| {
                if energy.subtracted { "-1" } else { "1" }.to_owned()
            }),
        ]
    }

    fn loads(&self) -> String {
        let (notation, mut works) = (self.notation(false), <[Vec<String>; 4]>::default());
        for (_, work) in &self.record.loads {
            let (station, work) = match work {
                Work::Line(sum) => (None, notation.sum(sum)),
                Work::Point(station, sum) => (Some(station), notation.sum(sum)),
                Work::Couple(station, parts) => {
                    let [moment, first, second] = parts.each_ref().map(|part| notation.sum(part));
                    (
                        Some(station),
                        format!("{moment}*_sympy.atan2({second}, {first})"),
                    )
                }
            };
            match station {
                None => works[0].push(work),
                Some(Station::Tip) => works[1].push(work),
                Some(Station::Root) => works[2].push(work),
                Some(Station::At(x)) => works[3].push(format!("({}, {work})", notation.expr(x))),
            }
        }
        let kinds = ["line", "tip", "root", "stations"].into_iter().zip(works);
        dictionary(
            "loads",
            kinds.map(|(kind, works)| (quoted(kind), format!("[{}]", works.join(", ")))),
        )
    }

    fn conditions(&self) -> Vec<String> {
        let (record, notation) = (self.record, self.notation(false));
        let load_factor = Expr::name(&record.load_factor);
        let fully_loaded = |Term(coefficient, factors): &Term| {
            Term(
                coefficient.replaced(&|part| (*part == load_factor).then_some(Expr::one())),
                factors.clone(),
            )
        };
        let values = |held: &Vec<(Expr, Sum)>| {
            let entry = |(jet, sum): &(Expr, Sum)| {
                format!(
                    "{}: {}",
                    notation.expr(jet),
                    notation.sum(&sum.iter().map(fully_loaded).collect::<Sum>())
                )
            };
            format!(
                "{{{}}}",
                held.iter().map(entry).collect::<Vec<_>>().join(", ")
            )
        };
        let ends = ["root", "tip"].map(quoted);
        let written = record
            .conditions
            .iter()
            .map(|(_, texts)| serde_json::json!(texts).to_string());
        let essential = record.essential.iter().map(|conditions| {
            conditions
                .as_ref()
                .map_or_else(|| "None".to_owned(), values)
        });
        vec![
            "# The conditions at the ends as the theory writes them, and the value that they give each field and slope that they hold.".to_owned(),
            dictionary("conditions", ends.clone().into_iter().zip(written)),
            dictionary("essential", ends.into_iter().zip(essential)),
        ]
    }

    fn law(&mut self) {
        let Some(law) = &self.record.law else {
            return self.lines.push("law = None".to_owned());
        };
        for name in &law.strains {
            self.assign(
                Expr::name(name),
                name,
                &format!("_sympy.Symbol(\"{name}\")"),
            );
        }
        self.lines.push(format!(
            "law = {}",
            self.notation(false).expr(&Expr::sum(law.terms.clone()))
        ));
    }
}

pub(super) fn script(model: &Model, record: &Record) -> String {
    let lines = vec![
        format!("# The reduced functional of the rodsmith model {}.", quoted(model.name())),
        "# Run it to print the energies; add --verify to have SymPy derive them again.".to_owned(),
        "import builtins as _builtins\nimport random as _random\nimport sys as _sys\n\nimport mpmath as _mpmath\nimport sympy as _sympy\n".to_owned(),
        "_n, _s = _sympy.Integer, _sympy.Dummy()".to_owned(),
    ];
    let mut script = Script {
        model,
        record,
        identifiers: Identifiers::new(is_reserved),
        lines,
    };
    script.symbols();
    let parts = [
        script.functional(),
        vec![script.loads()],
        script.conditions(),
    ]
    .concat();
    script.lines.extend(parts);
    script.law();
    format!("{}\n\n\n{FUNCTIONS}", script.lines.join("\n"))
}
