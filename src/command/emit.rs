//! `emit`.

use std::path::Path;

use rodsmith::Language;
use serde_json::json;

use super::arguments::{CaseArguments, EmitLanguage};
use super::output::{self, Outcome};

pub(super) fn emit(
    language: EmitLanguage,
    case: &CaseArguments,
    out: Option<&Path>,
    json: bool,
) -> Outcome {
    let (language, usual_name) = match language {
        EmitLanguage::Scipy => (Language::Scipy, "rod.py"),
        EmitLanguage::C => (Language::C, "rod.c"),
    };
    let code = case.case()?.emit(language)?;
    if let Some(path) = out {
        let is_folder = path.is_dir() || path.extension().is_none();
        let file = if is_folder {
            &path.join(usual_name)
        } else {
            path
        };
        output::write_file(file, &code)?;
    }
    match (json, out) {
        (true, _) => output::json(&json!({ "code": code })),
        (false, None) => output::print(&code),
        (false, Some(_)) => Ok(()),
    }
}
