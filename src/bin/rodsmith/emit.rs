//! `emit`.

use rodsmith::Language;
use serde_json::json;

use crate::arguments::{CaseArguments, EmitLanguage};
use crate::output::{self, Outcome};

pub(crate) fn emit(language: EmitLanguage, case: &CaseArguments, json: bool) -> Outcome {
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
