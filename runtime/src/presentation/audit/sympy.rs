//! The audit as a Python script, which can also redo the derivation with SymPy.

use std::collections::HashMap;

use rodsmith_input::functions::Function;

use super::math::{product, tokens};
use super::record::{Record, Station, Term, Work};
use crate::model::catalogue::Model;

/// Python's keywords, and the names that the script itself uses.
const TAKEN: &str = "False None True and as assert async await break class continue def del elif else except finally for from global if \
    import in is lambda nonlocal not or pass raise return try while with yield definitions ansatz surface energies signs loads \
    width fields strains euler_lagrange natural_conditions verify";

const FUNCTIONS: &str = r#"

def _conjugate(field, order):
    integrand = _sympy.Add(*[signs[name] * energy for name, energy in energies.items()], *[-work for work in loads["line"]])
    terms = [integrand.diff(field.diff(x, n)).diff((x, n - order)) * (-1) ** (n - order) for n in (0, 1, 2) if n >= order]
    return _sympy.expand(_sympy.Add(*terms))


def euler_lagrange(field):
    """What vanishes along the rod when `field` is varied."""
    return _conjugate(field, 0)


def natural_conditions(field):
    """What multiplies the variations of `field` and of its slope at an end, before the work done at the tip."""
    return _conjugate(field, 1), _conjugate(field, 2)


def verify():
    """Integrates the 2D densities again, and returns the energies and strains that then differ from the above.

    Everything but y takes random rational values, so the arithmetic is exact and stays quick for any model."""
    wrong, random = [], _random.Random(1)
    expanded = {name: (density, energies[name]) for name, density in surface.items() if not energies[name].has(_sympy.Integral)}
    for name, (density, stated) in [*expanded.items(), *strains.items()] * 2:
        parts = _sympy.Tuple(density.subs(ansatz).doit(), stated.doit(), width).subs(_builtins.list(definitions.items())[::-1])
        atoms = _builtins.sorted(parts.atoms(_sympy.Derivative, _sympy.Symbol) - {y} | {*fields}, key=_sympy.default_sort_key)
        integrand, stated, size = parts.xreplace({atom: _n(random.randrange(10**4, 10**5)) / 100003 for atom in atoms})
        integral = _sympy.poly(integrand, y).integrate() if integrand.has(y) else _sympy.Poly(integrand * y, y)
        difference = _sympy.expand(integral.eval(size / 2) - integral.eval(-size / 2) - stated)
        if not difference.equals(0) and name not in wrong:
            wrong.append(name)
    return wrong


if __name__ == "__main__":
    for _name, _energy in energies.items():
        _builtins.print(_name, "=", _energy)
    if "--verify" in _sys.argv:
        _wrong = verify()
        _builtins.print("SymPy disagrees on " + ", ".join(_wrong) if _wrong else "SymPy derives the same energies.")
        _sys.exit(1 if _wrong else 0)
"#;

/// SymPy's function for one of ours. Its own `Abs` and `sign` take their argument to be complex.
fn sympy_name(function: &str) -> String {
    match Function::named(function) {
        Some(Function::Step) => "_sympy.Heaviside".to_owned(),
        Some(Function::Sign) => "(lambda _s: 2*_sympy.Heaviside(_s) - 1)".to_owned(),
        Some(Function::Abs) => "(lambda _s: _sympy.Max(_s, -_s))".to_owned(),
        Some(Function::Min) => "_sympy.Min".to_owned(),
        Some(Function::Max) => "_sympy.Max".to_owned(),
        _ => format!("_sympy.{function}"),
    }
}

/// The Python name of each name of the model.
struct Names(HashMap<String, String>);

impl Names {
    fn declare(&mut self, name: &str) -> String {
        let mut python = name.trim_start_matches('2').to_owned();
        while TAKEN.split_whitespace().any(|taken| taken == python)
            || self.0.values().any(|taken| *taken == python)
        {
            python.push('_');
        }
        self.0.insert(name.to_owned(), python.clone());
        python
    }

    /// The theory's unknowns are filed under `2NAME`, apart from any field of the same name.
    fn token(&self, token: &str, surface: bool) -> String {
        let (stem, suffix) = token.rsplit_once('_').unwrap_or((token, ""));
        let unknown = |name: &str| self.0.get(&format!("2{name}")).filter(|_| surface);
        let name = token.trim_end_matches('\'');
        match (unknown(token), unknown(stem), self.0.get(name)) {
            (Some(python), ..) => python.clone(),
            (_, Some(python), None) => {
                format!(
                    "{python}.diff({})",
                    suffix
                        .chars()
                        .map(String::from)
                        .collect::<Vec<_>>()
                        .join(", ")
                )
            }
            (.., Some(python)) if name == token => python.clone(),
            (.., Some(python)) => format!("{python}.diff(x, {})", token.len() - name.len()),
            _ => token.to_owned(),
        }
    }

    fn expression(&self, text: &str, surface: bool) -> String {
        let tokens = tokens(text);
        let convert = |(place, token): (usize, &&str)| match *token {
            "^" => "**".to_owned(),
            "+" | "-" if place > 0 => format!(" {token} "),
            // Python would divide two integers in floating point.
            _ if token.starts_with(|c: char| c.is_ascii_digit())
                && tokens[..place].last() != Some(&"^") =>
            {
                format!("_n({token})")
            }
            _ if tokens.get(place + 1) == Some(&"(") && token.starts_with(char::is_alphabetic) => {
                sympy_name(token)
            }
            "pi" if !self.0.contains_key("pi") => "_sympy.pi".to_owned(),
            _ => self.token(token, surface),
        };
        tokens.iter().enumerate().map(convert).collect()
    }

    /// A sum in Python. It is written as a list, because a long chain of `+` overflows Python's
    /// parser.
    fn sum(&self, terms: &[Term], surface: bool) -> String {
        let term = |Term(coefficient, factors): &Term| {
            format!(
                "        {}*{},\n",
                self.expression(coefficient, false),
                self.expression(&product(factors), surface)
            )
        };
        format!(
            "_sympy.Add(*[\n{}    ])",
            terms.iter().map(term).collect::<String>()
        )
    }
}

pub(super) fn script(model: &Model, record: &Record) -> String {
    let mut names = Names(HashMap::new());
    // JSON's strings are Python's too, and keep the name on its line.
    let mut lines = vec![
        format!("# The reduced functional of the rodsmith model {}.", serde_json::Value::from(model.name())),
        "# Run it to print the energies; add --verify to have SymPy derive them again.".to_owned(),
        "import builtins as _builtins\nimport random as _random\nimport sys as _sys\n\nimport sympy as _sympy\n\n_n = _sympy.Integer".to_owned(),
    ];
    let definitions = &record.forms[0].definitions;
    let symbols = ["x", "y"]
        .into_iter()
        .chain(model.parameters().iter().map(|parameter| parameter.name))
        .chain(definitions.iter().map(|(name, _)| name.as_str()));
    lines
        .extend(symbols.map(|name| format!("{} = _sympy.Symbol(\"{name}\")", names.declare(name))));
    lines.extend(
        model
            .fields()
            .into_iter()
            .map(|name| format!("{} = _sympy.Function(\"{name}\")(x)", names.declare(name))),
    );
    lines.extend(model.unknowns().iter().map(|name| {
        format!(
            "{} = _sympy.Function(\"{name}\")(x, y)",
            names.declare(&format!("2{name}"))
        )
    }));
    for shape in record.shapes() {
        let polynomial = names.expression(&shape.polynomial, false);
        lines.push(format!("{} = {polynomial}", names.declare(&shape.name)));
    }
    lines.push(format!(
        "\nwidth = {}\nfields = [{}]",
        names.expression(&record.width, false),
        names.expression(&model.fields().join(","), false)
    ));

    let mut dictionary = |name: &str, entries: Vec<(String, String)>| {
        lines.push(format!(
            "{name} = {{\n{}}}",
            entries
                .iter()
                .map(|(key, value)| format!("    {key}: {value},\n"))
                .collect::<String>()
        ));
    };
    let by_energy = |value: &dyn Fn(&super::record::Energy) -> String| {
        record
            .energies
            .iter()
            .map(|energy| (format!("\"{}\"", energy.name), value(energy)))
            .collect()
    };
    dictionary(
        "definitions",
        definitions
            .iter()
            .map(|(name, value)| (names.token(name, false), names.expression(value, false)))
            .collect(),
    );
    dictionary(
        "ansatz",
        model
            .unknowns()
            .iter()
            .map(|name| {
                (
                    names.token(name, true),
                    names.sum(&record.ansatz(name), false),
                )
            })
            .collect(),
    );
    dictionary(
        "surface",
        by_energy(&|energy| names.sum(&energy.surface, true)),
    );
    let line = |energy: &super::record::Energy| match energy.in_strains {
        Some(_) => format!(
            "_sympy.Integral(surface[\"{}\"].subs(ansatz), (y, -width / 2, width / 2))",
            energy.name
        ),
        None => names.sum(
            &energy
                .terms
                .iter()
                .map(|(term, ..)| term.clone())
                .collect::<Vec<_>>(),
            false,
        ),
    };
    dictionary("energies", by_energy(&line));
    let strain = |own: &super::record::Strain| {
        (
            format!("\"{}\"", own.name),
            format!(
                "({}, {})",
                names.sum(&own.surface, true),
                names.sum(own.integral.as_deref().unwrap_or_default(), false)
            ),
        )
    };
    dictionary("strains", record.strains.iter().map(strain).collect());
    dictionary(
        "signs",
        by_energy(&|energy| if energy.subtracted { "-1" } else { "1" }.to_owned()),
    );
    let mut works: [Vec<String>; 4] = Default::default();
    for (_, work) in &record.loads {
        let (station, work) = match work {
            Work::Line(sum) => (None, names.sum(sum, false)),
            Work::Point(station, sum) => (Some(station), names.sum(sum, false)),
            Work::Couple(station, parts) => {
                let [moment, first, second] = parts.each_ref().map(|part| names.sum(part, false));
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
            Some(Station::At(x)) => {
                works[3].push(format!("({}, {work})", names.expression(x, false)))
            }
        }
    }
    let kinds = ["line", "tip", "root", "stations"].into_iter().zip(works);
    dictionary(
        "loads",
        kinds
            .map(|(kind, works)| (format!("\"{kind}\""), format!("[{}]", works.join(", "))))
            .collect(),
    );
    lines.join("\n") + "\n" + FUNCTIONS
}
