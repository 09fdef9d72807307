//! `models`.

use rodsmith::Model;
use serde_json::json;

use super::output::{self, Outcome};
use super::own_models;

pub(super) fn models(name: Option<&str>, json: bool) -> Outcome {
    let chosen = name.map(own_models::model).transpose()?;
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
