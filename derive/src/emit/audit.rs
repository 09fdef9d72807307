//! The derivation as exact trees, which the runtime typesets.
//!
//! A term is `[coefficient, [factors]]`, and a sum is a list of terms.

mod forms;
mod sums;

use std::collections::BTreeSet;

use rodsmith_input::error::Result;
use rodsmith_input::functions::Function;
use rodsmith_input::tree::Expr;
use serde_json::{Value, json};

use self::sums::{array, by_degree, by_jet, mode, sum, term};
use super::terms::tensor_letter;
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::analyse::{Analysis, Judgement, Verdict};
use crate::reduce::{Contribution, ExactParts, LOAD_FACTOR, Rod, Scope, Symbols, Theory};
use crate::rig::{Load, Station};
use crate::spec::{Claim, Role};

pub(crate) fn audit(
    scope: &mut Scope<'_>,
    theory: &Theory,
    rod: &Rod,
    analysis: &Analysis,
) -> Result<Value> {
    let mut modes = Vec::new();
    for (unknown, of_unknown) in scope.spec.unknowns.iter().zip(&rod.modes) {
        let (width, symbols) = scope.cross_section(&unknown.span)?;
        modes.extend(
            of_unknown
                .iter()
                .map(|width_mode| mode(symbols, width, &unknown.name, width_mode)),
        );
    }
    let law = analysis.law.as_ref().map(|terms| {
        let strains = ["chi", "tau"].map(|name| scope.spec.unused_name(name));
        let terms = with_names(scope, &[(X, &strains[0]), (Y, &strains[1])], |symbols| {
            array(terms.iter().map(|term| symbols.printer.expr(term).into()))
        });
        json!({ "strains": strains, "terms": terms })
    });
    let load_factor = scope.spec.unused_name("load_factor");
    let (spec, symbols) = (scope.spec, &scope.symbols);
    let essential = array(analysis.essential.iter().map(|end| {
        end.as_ref()
            .map_or(Value::Null, |held| by_jet(symbols, held))
    }));
    let record = Record {
        scope,
        symbols,
        theory,
        rod,
    };
    let mut forms = vec![record.form("general", None, analysis.equations.as_ref())?];
    for (case, assumptions) in spec.special_cases.iter().zip(&analysis.special_cases) {
        forms.push(record.form(&case.name, Some(assumptions), analysis.equations.as_ref())?);
    }
    let text = |value: &Scalar| record.text(value);
    let mut audit = json!({
        "stated_width": spec.width.span.text(),
        "width": text(&(&theory.width * &theory.taper)),
        "varying": array(spec.parameters.iter().zip(&scope.varying).filter_map(|(entry, value)| Some(json!([entry.name, text(value.as_ref()?)])))),
        "quantities": array(symbols.quantities.iter().map(|quantity| json!([quantity.name, Value::from(quantity.formula.expr(&symbols.printer))]))),
        "functions": array(symbols.named_functions.iter().map(|(symbol, formula)| json!([symbols.printer.meaning(*symbol).stem(), Value::from(formula)]))),
        "conditions": array((0..spec.supports.len()).map(|index| record.support(index))),
        "length": text(&theory.length),
        "modes": modes,
        "frame": array(symbols.frame_rates.iter().map(|rate| rate.expr(&symbols.printer).into())),
        "components": spec.frame.iter().flat_map(|frame| &frame.names).map(|component| component.name.as_str()).collect::<Value>(),
        "held": array(rod.held.iter().map(|end| by_jet(symbols, &end.bound))),
        "essential": essential,
        "load_factor": load_factor,
        "law": law,
        "energies": array((0..spec.energies.len()).map(|index| record.energy(index))),
        "strains": array(rod.strains.iter().map(|(index, integral)| record.strain(*index, integral.as_ref()))),
        "loads": array(spec.loads.iter().zip(&rod.loads).map(|(entry, load)| record.load(&entry.name, load))),
        "forms": forms,
        "profiles": array(spec.profiles.iter().zip(&rod.profiles).filter_map(|(entry, profile)| Some(json!([entry.name, record.sum(profile.as_ref()?)])))),
        "claims": array(spec.claims.iter().zip(&analysis.claims).map(|(claim, judgement)| record.claim(claim, judgement))),
        "cone": analysis.cone.as_ref().ok().map(|cone| json!({
            "coefficients": [
                ["S", text(&cone.stiffness)], ["N", text(&cone.poisson)], ["B", text(&cone.transverse)],
                ["G", text(&cone.twist)], ["gamma", text(&cone.gamma)], ["kappa0", text(&cone.rest)],
            ],
            "hessian": record.over_root(&cone.hessian, &cone.transverse),
        })),
    });
    let means = symbols
        .uniform_means()
        .filter_map(|function| function.symbol);
    audit["means"] = array(means.map(|symbol| symbols.printer.meaning(symbol).into()));
    let rules = spec
        .parameters
        .iter()
        .zip(&theory.defaults)
        .filter(|(_, default)| !default.is_number());
    audit["rules"] = array(rules.map(|(entry, default)| json!([entry.name, text(default)])));
    audit["plates"] = array(spec.loads.iter().zip(&rod.loads).filter_map(
        |(entry, load)| match load {
            Load::Plate(_, work) => Some(json!([entry.name, record.sum(work)])),
            _ => None,
        },
    ));
    audit["named_strains"] = record.named_strains();
    audit["integrals"] = record.integrals();
    Ok(audit)
}

/// What `write` gives while some symbols go by other `names`.
fn with_names(
    scope: &mut Scope<'_>,
    names: &[(usize, &str)],
    write: impl FnOnce(&Symbols) -> Value,
) -> Value {
    let printer = &mut scope.symbols.printer;
    let usual: Vec<Expr> = names
        .iter()
        .map(|(symbol, _)| printer.meaning(*symbol).clone())
        .collect();
    names
        .iter()
        .for_each(|&(symbol, name)| printer.rename(symbol, Expr::name(name)));
    let written = write(&scope.symbols);
    names
        .iter()
        .zip(usual)
        .for_each(|((symbol, _), name)| scope.symbols.printer.rename(*symbol, name));
    written
}

struct Record<'a> {
    scope: &'a Scope<'a>,
    symbols: &'a Symbols,
    theory: &'a Theory,
    rod: &'a Rod,
}

impl Record<'_> {
    fn text(&self, value: &Scalar) -> Value {
        self.symbols.printer.expr(value).into()
    }

    fn sum(&self, density: &Density) -> Value {
        sum(self.symbols, density)
    }

    /// `value`/√`square`, as one quotient.
    fn over_root(&self, value: &Scalar, square: &Scalar) -> Value {
        let (fraction, above, mut below) = self.symbols.printer.expr(value).unscaled();
        below.push(Expr::call(
            Function::Sqrt,
            vec![self.symbols.printer.expr(square)],
        ));
        Expr::scaled(&fraction, above, below).into()
    }

    fn pairs(&self, pairs: &[(usize, Scalar)]) -> Value {
        array(pairs.iter().map(|(symbol, value)| {
            json!([
                self.symbols.printer.meaning(*symbol).stem(),
                self.text(value)
            ])
        }))
    }

    fn strain(&self, index: usize, integral: Option<&Density>) -> Value {
        let strain = &self.symbols.strains[index];
        json!({ "name": strain.name, "surface": self.sum(&strain.value), "integral": integral.map(|density| self.sum(density)) })
    }

    /// The strains of all the energies and couples, each after those that it has.
    fn named_strains(&self) -> Value {
        let energies = self.theory.energies.iter();
        let variables =
            energies.flat_map(|energy| self.symbols.all_variables(&energy.density.in_strains));
        let of_rod = self.rod.strains.iter().map(|(index, _)| *index);
        let strains: BTreeSet<usize> = variables.filter_map(Jet::strain).chain(of_rod).collect();
        array(strains.into_iter().map(|index| {
            let strain = &self.symbols.strains[index];
            json!([strain.name, self.sum(&strain.value)])
        }))
    }

    /// Each section integral, and the mean that it stands for.
    fn integrals(&self) -> Value {
        let integrals = self
            .symbols
            .integrals
            .borrow()
            .clone()
            .into_iter()
            .enumerate();
        array(integrals.map(|(index, integral)| {
            let mean = Expr::mean(self.symbols.density_expr(&integral.integrand));
            [self.symbols.jet_expr(Jet::Integral { index }), mean]
                .into_iter()
                .collect()
        }))
    }

    fn energy(&self, index: usize) -> Value {
        let (energy, reduced) = (&self.theory.energies[index], &self.rod.energies[index]);
        let mut record = json!({ "name": self.scope.spec.energies[index].name, "subtracted": energy.subtracted, "terms": [] });
        record["surface"] = self.sum(&reduced.surface);
        record["as_written"] = self.sum(&energy.density.in_strains);
        let Some(line) = &reduced.line else {
            // A mean across the width has no name in the audit, but its reduction is in `surface`.
            let density = if energy.density.is_local {
                &energy.density.in_strains
            } else {
                &reduced.surface
            };
            record["in_strains"] = self.sum(density);
            let is_exact =
                self.scope.is_polynomial(density) && self.symbols.other_shapes.is_empty();
            record["by_quadrature"] = (!is_exact).into();
            return record;
        };
        let step = |Contribution {
                        origin: (jets, power, coefficient),
                        weight,
                        shapes,
                        mean,
                    }: &Contribution| {
            Value::Array(vec![
                term(self.symbols, jets, *power, coefficient),
                self.text(weight),
                shapes.iter().cloned().collect(),
                self.text(mean),
            ])
        };
        let terms = by_degree(&line.density)
            .into_iter()
            .map(|(jets, coefficient)| {
                let steps = array(line.provenance[jets].iter().map(step));
                Value::Array(vec![
                    term(self.symbols, jets, 0, coefficient),
                    tensor_letter(jets, &self.rod.roles).into(),
                    steps,
                ])
            });
        record["terms"] = array(terms);
        record
    }

    fn load(&self, name: &str, load: &Load<Density>) -> Value {
        let place = |station: &Station<Density>| match station {
            Station::Root => json!("root"),
            Station::Tip => json!("tip"),
            Station::At(x) => json!({ "at": self.text(&x.constant_term()) }),
        };
        let work = match load {
            Load::Area(work) => json!({ "line": self.sum(work) }),
            Load::Plate(station, work) => {
                let whole = work.try_map(|part| part.substitute(LOAD_FACTOR, &Scalar::integer(1)));
                json!({ "point": [place(station), self.sum(whole.as_ref().unwrap_or(work))] })
            }
            Load::Point(station, work) => json!({ "point": [place(station), self.sum(work)] }),
            Load::Couple {
                station,
                moment,
                direction,
            } => {
                json!({ "couple": [place(station), [self.sum(moment), self.sum(&direction[0]), self.sum(&direction[1])]] })
            }
        };
        json!([name, work])
    }

    /// A support's place, and its conditions as the file writes them.
    fn support(&self, index: usize) -> Value {
        let place = match &self.theory.supports[index].station {
            Station::Root => json!("root"),
            Station::Tip => json!("tip"),
            Station::At(x) => json!({ "at": self.text(x) }),
        };
        let mut texts: Vec<&str> = self.scope.spec.supports[index]
            .conditions
            .iter()
            .map(|condition| condition.span.text())
            .collect();
        texts.dedup();
        json!([place, texts])
    }

    /// `[left, [factor, right]]`. A maximised field's equation is one of compatibility: it is scaled
    /// so that the field itself has coefficient one, with the nonlinear terms on the right.
    fn equation(&self, index: usize, equation: &Density) -> Value {
        let one = Scalar::integer(1);
        let diagonal = equation
            .coefficient(&[Jet::Field { index, dx: 0 }])
            .filter(|_| self.rod.roles[index] == Role::Maximised);
        let Some(scale) = diagonal.and_then(|diagonal| one.over(diagonal)) else {
            return Value::Array(vec![
                self.sum(equation),
                self.grouped(&Density::default(), one),
            ]);
        };
        let left = equation.filter(|jets| jets.len() <= 1).scaled(&scale);
        let right = equation.filter(|jets| jets.len() > 1).scaled(&-&scale);
        let factor = right.terms().next().map_or(one, |(_, first)| first.clone());
        Value::Array(vec![self.sum(&left), self.grouped(&right, factor)])
    }

    fn claim(&self, claim: &Claim, judgement: &Judgement) -> Value {
        let verdict = match &judgement.verdict {
            Verdict::Identical => json!({ "kind": "identical" }),
            Verdict::TotalDerivative {
                boundary,
                vanishes_at_ends,
            } => {
                json!({ "kind": "total_derivative", "boundary": self.sum(boundary), "vanishes_at_ends": vanishes_at_ends })
            }
            Verdict::Different { claimed, derived } => {
                json!({ "kind": "different", "claimed": self.sum(claimed), "derived": self.sum(derived) })
            }
        };
        json!({ "name": claim.name, "energy": claim.energy.value, "assumptions": self.pairs(&judgement.assumptions.values), "verdict": verdict })
    }
}
