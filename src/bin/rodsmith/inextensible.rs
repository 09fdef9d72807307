//! `inextensible`.

use std::path::Path;

use rodsmith::Localized;
use serde_json::{Value, json};

use crate::arguments::CaseArguments;
use crate::output::{self, Outcome, heading, known, note, table};

type Getter = fn(&Localized) -> f64;

const RESULTS: [(&str, Getter); 7] = [
    ("d_star", |state| state.d_star),
    ("chi_root", |state| state.chi_root),
    ("chi_max", |state| state.chi_max),
    ("chi_min", |state| state.chi_min),
    ("tip_slope", |state| state.tip_slope),
    ("energy_integral", |state| state.energy_integral),
    ("energy", |state| state.energy),
];

/// The closed forms and their quadratures are good to every digit that is printed.
fn number(value: Option<f64>) -> String {
    known(value, Some(0.0))
}

pub(crate) fn inextensible(arguments: &CaseArguments, out: Option<&Path>, json: bool) -> Outcome {
    let case = arguments.case()?;
    let rod = case.inextensible();
    rod.notes.iter().for_each(|text| note("note", text));
    if let Some(folder) = out {
        rod.export(folder)?;
    }
    if json {
        let results = |state: Option<&Localized>| {
            RESULTS
                .iter()
                .map(|(name, get)| (*name, state.map(get)))
                .collect::<Value>()
        };
        let mut object = results(rod.pointwise.as_ref());
        object["first_integral"] = rod
            .first_integral
            .as_ref()
            .map(|state| results(Some(state)))
            .into();
        object["uniform_chi"] = rod.uniform.map(|uniform| uniform.chi).into();
        object["uniform_hessian"] = rod.uniform.map(|uniform| uniform.hessian).into();
        object["uniform_stable"] = rod.uniform.map(|uniform| uniform.stable).into();
        object["notes"] = json!(rod.notes);
        return output::json(&object);
    }
    let Some(uniform) = rod.uniform else {
        return output::print("No inextensible solution applies.\n");
    };
    let mut rows = vec![
        [
            "",
            "pointwise (the paper's)",
            "first integral (the minimiser)",
        ]
        .map(str::to_owned)
        .to_vec(),
    ];
    rows.extend(RESULTS.iter().map(|(name, get)| {
        vec![
            (*name).to_owned(),
            number(rod.pointwise.as_ref().map(get)),
            number(rod.first_integral.as_ref().map(get)),
        ]
    }));
    output::print(&format!(
        "{}\n{}\nThe uniform state has chi = {} and H = {}, so it is {}.\n\
         These are limits for a rigid membrane, and can be far from what `solve` gives for a real thickness.\n",
        heading(&case),
        table(&rows),
        number(Some(uniform.chi)),
        number(Some(uniform.hessian)),
        if uniform.stable {
            "stable"
        } else {
            "not stable"
        },
    ))
}
