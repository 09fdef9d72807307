//! `emit`.

use rodsmith::Language;
use serde_json::json;

use super::arguments::{CaseArguments, EmitLanguage};
use super::output::{self, Outcome};

pub(super) fn emit(language: EmitLanguage, case: &CaseArguments, json: bool) -> Outcome {
    let code = case.case()?.emit(match language {
        EmitLanguage::Scipy => Language::Scipy,
        EmitLanguage::C => Language::C,
    })?;
    if json {
        output::json(&json!({ "code": code }))
    } else {
        output::print(&code)
    }
}
