//! `models`.

use std::path::Path;

use rodsmith::{Error, Model};
use serde_json::json;

use super::arguments::ModelsRequest;
use super::case::{assignments, build_case};
use super::output::{self, Outcome};
use super::own_models;

pub(super) fn models(request: &ModelsRequest, json: bool) -> Outcome {
    if let Some(file) = &request.case {
        return section(request, file, json);
    }
    let chosen = request.name.as_deref().map(own_models::model).transpose()?;
    chosen
        .iter()
        .flat_map(|model| model.warnings())
        .for_each(|text| output::note("warning", &text));
    let models = chosen.map_or_else(|| rodsmith::models().to_vec(), |model| vec![model]);
    if json {
        return output::json(&json!({ "models": models }));
    }
    output::print(&match chosen {
        Some(model) => model.to_string(),
        None => format!(
            "{}\n`rodsmith models NAME` lists a model's parameters.\n",
            Model::table(&models)
        ),
    })
}

fn section(request: &ModelsRequest, file: &Path, json: bool) -> Outcome {
    let model = own_models::model(request.name.as_deref().unwrap_or("koiter"))?;
    let case = build_case(model, Some(file), &assignments(&request.words)?)?;
    let section = case.section().ok_or_else(|| {
        Error::Input(format!(
            "{} has no [[panels]] to describe: leave out --case to see the model",
            file.display()
        ))
    })?;
    output::deliver(&section, request.out.as_deref(), json)
}
