//! The generated kernels against the audit's exact record.

use nalgebra::DMatrix;
use rodsmith_input::source::{Source, Span};
use rodsmith_input::syntax::parser::parse;
use rodsmith_input::syntax::tree::{Expr, Kind, Operation, Sign};
use rodsmith_input::table::Text;
use serde_json::Value;

use super::{MODELS, random_case};
use crate::Case;
use crate::elements::assembly::functional::Functional;
use crate::elements::mesh::shape_functions::Degree;
use crate::math::legendre::gauss;
use crate::model::declared::FieldJet;

fn coefficient(term: &Value, case: &Case) -> f64 {
    let source = Source::new(String::new(), term["coefficient"].as_str().unwrap());
    let text = Text {
        value: source.text().to_owned(),
        span: Span::new(&source, 0..0),
    };
    evaluate(&parse(&text).unwrap(), case)
}

/// The value of one of the audit's exact coefficients.
fn evaluate(expr: &Expr, case: &Case) -> f64 {
    match &expr.kind {
        Kind::Number { digits, exponent } => format!("{digits}e{exponent}").parse().unwrap(),
        Kind::Name(name) => case.value(name).unwrap(),
        Kind::Sum(terms) => terms
            .iter()
            .map(
                |(sign, term)| if *sign == Sign::Minus { -1.0 } else { 1.0 } * evaluate(term, case),
            )
            .sum(),
        Kind::Product(factors) => factors
            .iter()
            .map(|(operation, factor)| {
                evaluate(factor, case).powi(if *operation == Operation::Divide {
                    -1
                } else {
                    1
                })
            })
            .product(),
        Kind::Power(base, exponent) => evaluate(base, case).powf(evaluate(exponent, case)),
        other => panic!("{other:?} in a coefficient"),
    }
}

#[test]
fn the_kernel_gives_the_exact_integral_of_every_theory_on_random_states() {
    let mut random = fastrand::Rng::with_seed(2);
    for name in MODELS
        .into_iter()
        .chain(["quartic", "twist", "foundation", "elastica"])
    {
        let case = random_case(name);
        let audit: serde_json::Value =
            serde_json::from_str(&case.audit().render(crate::Format::Json)).unwrap();
        let read = |term: &serde_json::Value| {
            let jet = |factor: &serde_json::Value| {
                let factor = factor.as_str().unwrap();
                let field = case
                    .fields()
                    .iter()
                    .position(|&field| field == factor.trim_end_matches('\''))
                    .unwrap();
                FieldJet {
                    field,
                    order: factor.matches('\'').count(),
                }
                .index()
            };
            let energy = case
                .rod
                .theory()
                .energies
                .iter()
                .position(|energy| term["energy"] == energy.name)
                .unwrap();
            (
                energy,
                coefficient(term, &case),
                term["factors"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(jet)
                    .collect::<Vec<_>>(),
            )
        };
        let terms: Vec<_> = audit["terms"]
            .as_array()
            .unwrap()
            .iter()
            .map(read)
            .collect();
        // On quintics even a small model runs from its theory's kernel.
        let mut functional = Functional::new(&case.rod, 1.0, Degree::Quintic);
        let to_solver = case.rod.ansatz.fit_all(&case.rod.ansatz.given);
        for _ in 0..20 {
            let jets = DMatrix::from_fn(FieldJet::PER_FIELD, case.fields().len(), |_, _| {
                0.2 * (random.f64() - 0.5)
            });
            let sampled = functional.densities(0.0, (&jets * to_solver.transpose()).as_slice());
            for (energy, found) in sampled[..sampled.len() - 1].iter().enumerate() {
                let of_energy = terms.iter().filter(|term| term.0 == energy);
                let parts: Vec<f64> = of_energy
                    .map(|(_, c, factors)| {
                        c * factors.iter().map(|&jet| jets[jet]).product::<f64>()
                    })
                    .collect();
                let (exact, size) = (
                    parts.iter().sum::<f64>(),
                    parts.iter().map(|part| part.abs()).sum::<f64>(),
                );
                assert!(
                    (found - exact).abs() <= 1e-13 * size,
                    "{name}, energy {energy}: {found} against {exact}"
                );
            }
        }
    }
}

/// A sum of the audit's, at t = 2y/width.
fn at_point(terms: &Value, audit: &Value, case: &Case, jets: &[f64], t: f64) -> f64 {
    let factor = |factor: &Value| {
        if let Some(strain) = audit["strains"]
            .as_array()
            .unwrap()
            .iter()
            .find(|strain| strain["name"] == *factor)
        {
            return at_point(&strain["terms"], audit, case, jets, t);
        }
        let text = factor.as_str().unwrap();
        let (name, marks) = text.split_once('_').unwrap_or((text, ""));
        let unknown = case
            .model()
            .unknowns()
            .iter()
            .position(|known| *known == name)
            .unwrap();
        let (table, order) = (
            case.rod.table(unknown, marks.matches('y').count(), &[t]),
            marks.matches('x').count(),
        );
        table
            .fields
            .iter()
            .copied()
            .zip(table.at(0))
            .map(|(field, mode)| mode * jets[FieldJet { field, order }.index()])
            .sum()
    };
    let term = |term: &Value| {
        coefficient(term, case)
            * term["factors"]
                .as_array()
                .unwrap()
                .iter()
                .map(factor)
                .product::<f64>()
    };
    terms.as_array().unwrap().iter().map(term).sum()
}

#[test]
fn a_model_that_is_too_large_to_expand_has_the_energies_of_its_strains() {
    let mut random = fastrand::Rng::with_seed(3);
    let names = ["A16", "D26", "B11", "B16", "B66", "NT1", "MT2", "dT"];
    let values: Vec<_> = names
        .iter()
        .map(|name| (name, 1e-6 * (1.0 + random.f64())))
        .collect();
    let case = crate::model("composite").unwrap().case(&values).unwrap();
    let audit: Value = serde_json::from_str(&case.audit().render(crate::Format::Json)).unwrap();
    let jets: Vec<f64> = (0..FieldJet::PER_FIELD * case.rod.fields())
        .map(|_| 0.02 * (random.f64() - 0.5))
        .collect();
    let sampled = Functional::new(&case.rod, 1.0, Degree::Quintic).densities(0.0, &jets);
    for (energy, found) in case.rod.theory().energies.iter().zip(sampled) {
        let weighted = |&(t, weight): &(f64, f64)| {
            weight
                * case.width()
                * at_point(&audit["unexpanded"][energy.name], &audit, &case, &jets, t)
        };
        let exact: f64 = gauss(20).iter().map(weighted).sum();
        assert!(
            (found / exact - 1.0).abs() < 1e-10,
            "{}: {found} against {exact}",
            energy.name
        );
    }
}
