//! The audit for scripts. Its keys are a promise, unlike the layout of the record.

use serde_json::{Map, Value, json};

use super::difference::{Change, differing};
use super::math;
use super::record::{
    Equations, Form, Grouped, Pairs, Record, Station, Step, Strain, Term, Verdict, Work,
};
use super::report::{fraction, means};
use crate::model::declared::Tensor;
use crate::setup::case::Case;

fn object(pairs: &Pairs) -> Value {
    pairs.iter().cloned().collect()
}

fn terms(sum: &[Term]) -> Value {
    sum.iter()
        .map(|Term(coefficient, factors)| json!({ "factors": factors, "coefficient": coefficient }))
        .collect()
}

fn grouped(Grouped(factor, sum): &Grouped) -> Value {
    json!({ "factor": factor, "terms": terms(sum) })
}

fn form(case: &Case, record: &Record, form: &Form) -> Value {
    let energies: Map<_, _> = record
        .energies
        .iter()
        .zip(&form.energies)
        .map(|(energy, sum)| (energy.name.clone(), sum.as_ref().map(grouped).into()))
        .collect();
    let equations = form.equations.as_ref().map(|Equations(interior, _)| {
        let equation = |(field, (left, right)): (&str, &(Vec<Term>, Grouped))| json!({ "field": field, "left": terms(left), "right": grouped(right) });
        case.model().fields().into_iter().zip(interior).map(equation).collect::<Value>()
    });
    let natural = form.equations.as_ref().map(|Equations(_, natural)| {
        let end = |end: usize| {
            natural[end]
                .iter()
                .map(|(jet, sum)| (jet.clone(), terms(sum)))
                .collect::<Value>()
        };
        json!({ "root": end(0), "tip": end(1) })
    });
    json!({
        "name": form.name, "assumptions": object(&form.assumptions), "energies": energies, "equations": equations, "natural_conditions": natural,
    })
}

fn claim(claim: &super::record::Claim) -> Value {
    let mut entry = json!({ "name": claim.name, "energy": claim.energy, "assumptions": object(&claim.assumptions), "verdict": "identical" });
    match &claim.verdict {
        Verdict::Identical => {}
        Verdict::TotalDerivative {
            boundary,
            vanishes_at_ends,
        } => {
            (entry["verdict"], entry["boundary_term"]) =
                ("total_derivative".into(), terms(boundary));
            entry["vanishes_at_ends"] = (*vanishes_at_ends).into();
        }
        Verdict::Different { claimed, derived } => {
            let term = |Change {
                            factors,
                            coefficients: [claimed, derived],
                        }| json!({ "factors": factors, "claimed": claimed, "derived": derived });
            (entry["verdict"], entry["terms"]) = (
                "different".into(),
                differing(claimed, derived).into_iter().map(term).collect(),
            );
        }
    }
    entry
}

fn strain(
    Strain {
        name,
        surface,
        integral,
    }: &Strain,
) -> Value {
    json!({ "name": name, "terms": terms(surface), "integral": integral.as_deref().map(terms) })
}

pub(super) fn audit(case: &Case, record: &Record) -> Value {
    let source = |Step(origin, weight, shapes, mean): &Step| json!({ "term": math::term(origin), "weight": weight, "shapes": shapes, "mean": mean });
    let all_terms = record.energies.iter().flat_map(|energy| {
        energy.terms.iter().map(|(Term(coefficient, factors), _, steps)| {
            json!({ "energy": energy.name, "factors": factors, "coefficient": coefficient, "exact": !coefficient.contains("mean("), "sources": steps.iter().map(source).collect::<Value>() })
        })
    });
    let shapes = record.shapes().into_iter().map(|shape| {
        let properties = json!({
            "polynomial": shape.polynomial, "parity": shape.parity, "mean": shape.mean,
            "edge_values": shape.edge_values, "edge_slopes": shape.edge_slopes,
        });
        (shape.name.clone(), properties)
    });
    let loads = record.loads.iter().map(|(name, work)| {
        let work = match work {
            Work::Line(sum) => json!({ "line": terms(sum) }),
            Work::Point(Station::Root, sum) => json!({ "root": terms(sum) }),
            Work::Point(Station::Tip, sum) => json!({ "tip": terms(sum) }),
            Work::Point(Station::At(x), sum) => json!({ "at": x, "work": terms(sum) }),
            Work::Couple(station, [moment, first, second]) => {
                let mut couple =
                    json!({ "couple": terms(moment), "direction": [terms(first), terms(second)] });
                if let Station::At(x) = station {
                    couple["at"] = json!(x);
                }
                couple
            }
        };
        (name.clone(), work)
    });
    let model = case.model();
    json!({
        "model": model.name(),
        "theory": model.theory(),
        "fields": model.fields(),
        "ansatz": model.unknowns().into_iter().map(|unknown| (unknown, math::sum(&record.ansatz(unknown)))).collect::<Value>(),
        "shapes": shapes.collect::<Value>(),
        "terms": all_terms.collect::<Value>(),
        "unexpanded": record.energies.iter().filter_map(|energy| Some((energy.name.clone(), terms(energy.in_strains.as_ref()?)))).collect::<Value>(),
        "by_quadrature": record.energies.iter().filter(|own| own.by_quadrature).map(|own| own.name.clone()).collect::<Value>(),
        "means": means(case).map(|(text, value, error)| json!({ "mean": text, "value": value, "error": error })).collect::<Value>(),
        "strains": record.strains.iter().map(strain).collect::<Value>(),
        "definitions": object(&record.forms[0].definitions),
        "varying": object(&record.varying),
        "signs": record.energies.iter().map(|energy| (energy.name.clone(), if energy.subtracted { -1 } else { 1 })).collect::<Value>(),
        "loads": loads.collect::<Value>(),
        "forms": record.forms.iter().map(|each| form(case, record, each)).collect::<Value>(),
        "profiles": record.profiles.iter().map(|(name, sum)| (name.clone(), terms(sum))).collect::<Value>(),
        "decay_roots": super::decay::decay_roots(case),
        "uniform_hessian": record.cone.as_ref().map(|cone| &cone.hessian),
        "claims": record.claims.iter().map(claim).collect::<Value>(),
    })
}

pub(super) fn tensors(case: &Case) -> Value {
    let tensor = |tensor: &Tensor| {
        let entries: Value = tensor
            .rows
            .as_flattened()
            .iter()
            .map(|&entry| fraction(entry, tensor.denominator))
            .collect();
        json!({ "derivatives": tensor.orders, "entries": entries })
    };
    case.rod.definition.tensors.iter().map(tensor).collect()
}

pub(super) fn against(other: &str, changes: &[(String, Change)]) -> Value {
    let of_kind = |kind: &str| {
        let entry = |(
            energy,
            Change {
                factors,
                coefficients: [own, other],
            },
        ): &(String, Change)| json!({ "energy": energy, "factors": factors, "coefficient": own, "other": other });
        changes
            .iter()
            .filter(|(_, change)| change.kind() == kind)
            .map(entry)
            .collect::<Value>()
    };
    json!({ "model": other, "added": of_kind("added"), "removed": of_kind("removed"), "changed": of_kind("changed") })
}
