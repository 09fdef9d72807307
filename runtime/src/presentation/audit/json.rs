//! The audit for scripts. Its keys are a promise, unlike the layout of the record.

use serde_json::{Map, Value, json};

use super::difference::{Change, differing};
use super::record::{
    Claim, Equations, Form, Grouped, Pairs, Record, Shape, Station, Step, Strain, Verdict, Work,
};
use super::report::{fraction, means};
use crate::model::declared::Tensor;
use crate::presentation::expression::term::{Sum, Term, total};
use crate::setup::case::Case;
use rodsmith_input::tree::Expr;

struct Writer<'a> {
    case: &'a Case,
    record: &'a Record,
}

pub(super) fn audit(case: &Case, record: &Record) -> Value {
    Writer { case, record }.everything()
}

impl Writer<'_> {
    /// Each varying quantity is replaced by its formula, so that a script gets an expression in x, y and the
    /// parameters.
    fn written_out(&self, expr: &Expr) -> Expr {
        expr.replaced(&|part| {
            if let Expr::Mean(inner) = part {
                return Some(Expr::applied("mean", 0, vec![self.written_out(inner)]));
            }
            let (formula, order) = self.record.quantity(part)?;
            let formula = self.written_out(formula);
            Some(match order {
                0 => formula,
                _ => Expr::applied(
                    "diff",
                    0,
                    vec![formula, Expr::name("x"), Expr::integer(order)],
                ),
            })
        })
    }

    fn text(&self, expr: &Expr) -> Value {
        self.written_out(expr).to_string().into()
    }

    fn texts(&self, all: &[Expr]) -> Value {
        all.iter().map(|expr| self.text(expr)).collect()
    }

    fn object(&self, pairs: &Pairs) -> Value {
        pairs
            .iter()
            .map(|(name, value)| (name.clone(), self.text(value)))
            .collect()
    }

    fn terms(&self, sum: &[Term]) -> Value {
        let term = |Term(coefficient, factors): &Term| json!({ "factors": self.texts(factors), "coefficient": self.text(coefficient) });
        sum.iter().map(term).collect()
    }

    fn by_jet(&self, sums: &[(Expr, Sum)]) -> Value {
        sums.iter()
            .map(|(jet, sum)| (jet.to_string(), self.terms(sum)))
            .collect()
    }

    fn grouped(&self, Grouped(factor, sum): &Grouped) -> Value {
        json!({ "factor": self.text(factor), "terms": self.terms(sum) })
    }

    fn form(&self, form: &Form) -> Value {
        let energies = self.record.energies.iter().zip(&form.energies);
        let energies: Map<_, _> = energies
            .map(|(energy, sum)| {
                (
                    energy.name.clone(),
                    sum.as_ref().map(|terms| self.grouped(terms)).into(),
                )
            })
            .collect();
        let equations = form.equations.as_ref().map(|Equations(interior, _)| {
            let equation = |(field, (left, right)): (&str, &(Sum, Grouped))| {
                json!({ "field": field, "left": self.terms(left), "right": self.grouped(right) })
            };
            self.case.model().fields().into_iter().zip(interior).map(equation).collect::<Value>()
        });
        let natural = form.equations.as_ref().map(|Equations(_, [root, tip])| json!({ "root": self.by_jet(root), "tip": self.by_jet(tip) }));
        json!({
            "name": form.name,
            "assumptions": self.object(&form.assumptions),
            "energies": energies,
            "equations": equations,
            "natural_conditions": natural,
        })
    }

    fn claim(&self, claim: &Claim) -> Value {
        let mut entry = json!({ "name": claim.name, "energy": claim.energy, "assumptions": self.object(&claim.assumptions) });
        match &claim.verdict {
            Verdict::Identical => entry["verdict"] = "identical".into(),
            Verdict::TotalDerivative {
                boundary,
                vanishes_at_ends,
            } => {
                entry["verdict"] = "total_derivative".into();
                entry["boundary_term"] = self.terms(boundary);
                entry["vanishes_at_ends"] = (*vanishes_at_ends).into();
            }
            Verdict::Different { claimed, derived } => {
                let term = |Change {
                                factors,
                                coefficients,
                            }| {
                    let [claimed, derived] =
                        coefficients.map(|coefficient| coefficient.map(|expr| self.text(&expr)));
                    json!({ "factors": self.texts(&factors), "claimed": claimed, "derived": derived })
                };
                entry["verdict"] = "different".into();
                entry["terms"] = differing(claimed, derived).into_iter().map(term).collect();
            }
        }
        entry
    }

    fn strain(
        &self,
        Strain {
            name,
            surface,
            integral,
        }: &Strain,
    ) -> Value {
        json!({ "name": name, "terms": self.terms(surface), "integral": integral.as_ref().map(|terms| self.terms(terms)) })
    }

    fn shape(&self, shape: &Shape) -> Value {
        json!({
            "polynomial": self.text(&shape.polynomial),
            "parity": shape.parity,
            "mean": self.text(&shape.mean),
            "edge_values": self.texts(&shape.edge_values),
            "edge_slopes": self.texts(&shape.edge_slopes),
        })
    }

    fn work(&self, work: &Work) -> Value {
        match work {
            Work::Line(sum) => json!({ "line": self.terms(sum) }),
            Work::Point(Station::Root, sum) => json!({ "root": self.terms(sum) }),
            Work::Point(Station::Tip, sum) => json!({ "tip": self.terms(sum) }),
            Work::Point(Station::At(x), sum) => {
                json!({ "at": self.text(x), "work": self.terms(sum) })
            }
            Work::Couple(station, parts) => {
                let [moment, first, second] = parts.each_ref().map(|part| self.terms(part));
                let mut couple = json!({ "couple": moment, "direction": [first, second] });
                if let Station::At(x) = station {
                    couple["at"] = self.text(x);
                }
                couple
            }
        }
    }

    /// Each term of each energy, with where it comes from.
    fn all_terms(&self) -> Value {
        let source = |Step(origin, weight, shapes, mean): &Step| json!({ "term": self.text(&origin.expr()), "weight": self.text(weight), "shapes": self.texts(shapes), "mean": self.text(mean) });
        let is_mean =
            |part: &&Expr| matches!(part, Expr::Applied(..)) && part.stem() == Some("mean");
        let is_integral =
            |factor: &Expr| self.record.integrals.iter().any(|(name, _)| name == factor);
        let mut all = Vec::new();
        for energy in &self.record.energies {
            all.extend(
                energy
                    .terms
                    .iter()
                    .map(|(Term(coefficient, factors), _, steps)| {
                        json!({
                            "energy": energy.name,
                            "factors": self.texts(factors),
                            "coefficient": self.text(coefficient),
                            "exact": !coefficient.parts().iter().any(is_mean) && !factors.iter().any(is_integral),
                            "sources": steps.iter().map(source).collect::<Value>(),
                        })
                    }),
            );
        }
        all.into()
    }

    fn everything(&self) -> Value {
        let (record, model) = (self.record, self.case.model());
        let energies = || record.energies.iter();
        let ansatz = model
            .unknowns()
            .into_iter()
            .map(|unknown| (unknown, self.text(&total(&record.ansatz(unknown)))));
        let unexpanded = energies().filter_map(|energy| {
            Some((energy.name.clone(), self.terms(energy.in_strains.as_ref()?)))
        });
        let means = means(self.case, record).map(|(mean, value, error)| json!({ "mean": self.text(&mean), "value": value, "error": error }));
        let [root, tip] = record
            .essential
            .each_ref()
            .map(|conditions| conditions.as_ref().map(|held| self.by_jet(held)));
        json!({
            "model": model.name(),
            "theory": model.theory(),
            "fields": model.fields(),
            "ansatz": ansatz.collect::<Value>(),
            "shapes": record.shapes().into_iter().map(|shape| (shape.name.clone(), self.shape(shape))).collect::<Value>(),
            "terms": self.all_terms(),
            "unexpanded": unexpanded.collect::<Value>(),
            "by_quadrature": energies().filter(|energy| energy.by_quadrature).map(|energy| energy.name.clone()).collect::<Value>(),
            "integrals": record.integrals.iter().map(|(name, mean)| (name.to_string(), self.text(mean))).collect::<Value>(),
            "means": means.collect::<Value>(),
            "strains": record.strains.iter().map(|strain| self.strain(strain)).collect::<Value>(),
            "definitions": self.object(&record.forms[0].definitions),
            "functions": self.object(&record.functions),
            "varying": self.object(&record.varying),
            "signs": energies().map(|energy| (energy.name.clone(), if energy.subtracted { -1 } else { 1 })).collect::<Value>(),
            "loads": record.loads.iter().map(|(name, work)| (name.clone(), self.work(work))).collect::<Value>(),
            "forms": record.forms.iter().map(|form| self.form(form)).collect::<Value>(),
            "essential_conditions": { "root": root, "tip": tip },
            "profiles": record.profiles.iter().map(|(name, sum)| (name.clone(), self.terms(sum))).collect::<Value>(),
            "decay_roots": super::decay::decay_roots(self.case),
            "uniform_hessian": record.cone.as_ref().map(|cone| self.text(&cone.hessian)),
            "law": record.law.as_ref().map(|law| self.text(&Expr::sum(law.terms.clone()))),
            "claims": record.claims.iter().map(|claim| self.claim(claim)).collect::<Value>(),
        })
    }
}

pub(super) fn tensors(case: &Case) -> Value {
    let tensor = |tensor: &Tensor| {
        let entries = tensor
            .rows
            .as_flattened()
            .iter()
            .map(|&entry| fraction(entry, tensor.denominator).to_string());
        json!({ "derivatives": tensor.orders, "entries": entries.collect::<Value>() })
    };
    case.rod.definition.tensors.iter().map(tensor).collect()
}

pub(super) fn against(other: &str, changes: &[(String, Change)]) -> Value {
    let entry = |(
        energy,
        Change {
            factors,
            coefficients,
        },
    ): &(String, Change)| {
        let [here, other] = coefficients
            .each_ref()
            .map(|coefficient| coefficient.as_ref().map(Expr::to_string));
        let factors: Vec<String> = factors.iter().map(Expr::to_string).collect();
        json!({ "energy": energy, "factors": factors, "coefficient": here, "other": other })
    };
    let of_kind = |kind: &str| {
        changes
            .iter()
            .filter(|(_, change)| change.kind() == kind)
            .map(entry)
            .collect::<Value>()
    };
    json!({ "model": other, "added": of_kind("added"), "removed": of_kind("removed"), "changed": of_kind("changed") })
}
