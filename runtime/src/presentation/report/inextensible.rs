//! The inextensible rod.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{known, table};
use crate::analyses::inextensible::Inextensible;
use crate::analyses::inextensible::localized::Localized;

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

/// What `rodsmith inextensible` prints.
impl fmt::Display for Inextensible {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text(self))
    }
}

/// The object that `rodsmith inextensible --json` prints.
impl Serialize for Inextensible {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        object(self).serialize(serializer)
    }
}

fn object(rod: &Inextensible) -> Value {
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
    object
}

fn text(rod: &Inextensible) -> String {
    let Some(uniform) = rod.uniform else {
        return "No inextensible solution applies.\n".to_owned();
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
    format!(
        "{}\nThe uniform state has chi = {} and H = {}, so it is {}.\n\
         These are limits for a rigid membrane, and can be far from what `solve` gives for a real thickness.\n",
        table(&rows),
        number(Some(uniform.chi)),
        number(Some(uniform.hessian)),
        if uniform.stable {
            "stable"
        } else {
            "not stable"
        },
    )
}
