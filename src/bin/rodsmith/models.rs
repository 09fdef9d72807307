//! `models`.

use rodsmith::{Model, Number, Parameter};
use serde_json::{Value, json};

use crate::output::{self, Outcome, table};

pub(crate) fn models(name: Option<&str>, json: bool) -> Outcome {
    let chosen = name.map(rodsmith::model).transpose()?;
    chosen
        .iter()
        .flat_map(|model| model.warnings())
        .for_each(|text| output::note("warning", &text));
    let models = chosen.map_or_else(|| rodsmith::models().to_vec(), |model| vec![model]);
    if json {
        return output::json(
            &json!({ "models": models.into_iter().map(object).collect::<Value>() }),
        );
    }
    let header = |names: [&str; 4]| names.map(str::to_owned).to_vec();
    let row = |model: &Model| {
        vec![
            model.name().to_owned(),
            model.theory().to_owned(),
            model.fields().len().to_string(),
            model.description().to_owned(),
        ]
    };
    let list = table(
        &[header(["model", "theory", "fields", ""])]
            .into_iter()
            .chain(models.into_iter().map(row))
            .collect::<Vec<_>>(),
    );
    let Some(model) = chosen else {
        return output::print(&format!(
            "{list}\n`rodsmith models NAME` lists a model's parameters.\n"
        ));
    };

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
    output::print(&format!(
        "{list}\n{parameters}\nFields: {}\nStarts: {}\n",
        model.fields().join(", "),
        starts(model).join(", ")
    ))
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
