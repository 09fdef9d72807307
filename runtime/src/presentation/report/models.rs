//! Models and their parameters.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{heading, table};
use crate::model::catalogue::Model;
use crate::model::declared::Parameter;
use crate::number::Number;
use crate::setup::case::Case;

impl Model {
    /// A line for each of `models`, with its theory, its count of fields and its description.
    pub fn table(models: &[&Self]) -> String {
        let row = |model: &&Self| {
            vec![
                model.name().to_owned(),
                model.theory().to_owned(),
                model.fields().len().to_string(),
                model.description().to_owned(),
            ]
        };
        table(
            &[header(["model", "theory", "fields", ""])]
                .into_iter()
                .chain(models.iter().map(row))
                .collect::<Vec<_>>(),
        )
    }
}

/// What `rodsmith models NAME` prints.
impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text(self))
    }
}

/// Its entry in the object that `rodsmith models --json` prints.
impl Serialize for Model {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        object(self).serialize(serializer)
    }
}

fn header(names: [&str; 4]) -> Vec<String> {
    names.map(str::to_owned).to_vec()
}

fn text(model: &Model) -> String {
    let list = Model::table(&[model]);
    let row = |parameter: &Parameter| {
        vec![
            parameter.name.to_owned(),
            parameter.follows().map_or_else(
                || format!("{:.7}", Number(parameter.default)),
                str::to_owned,
            ),
            parameter.valid().join(", "),
            parameter.meaning.to_owned(),
        ]
    };
    let parameters = table(
        &[header(["parameter", "default", "valid", ""])]
            .into_iter()
            .chain(model.parameters().iter().map(row))
            .collect::<Vec<_>>(),
    );
    format!(
        "{list}\n{parameters}\nFields: {}\nStarts: {}\n",
        model.fields().join(", "),
        starts(model).join(", ")
    )
}

fn starts(model: &Model) -> Vec<&'static str> {
    [vec!["flat"], model.starts()].concat()
}

fn object(model: &Model) -> Value {
    let parameter = |parameter: &Parameter| json!({ "name": parameter.name, "default": parameter.default, "meaning": parameter.meaning, "valid": parameter.valid() });
    json!({
        "name": model.name(),
        "description": model.description(),
        "hash": model.hash(),
        "theory": model.theory(),
        "fields": model.fields(),
        "parameters": model.parameters().iter().map(parameter).collect::<Value>(),
        "starts": starts(model),
        "results": model.result_names(),
    })
}

/// The model's name, and the parameters that are not at their defaults.
impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(heading(self).trim_end())
    }
}
