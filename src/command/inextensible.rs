//! `inextensible`.

use std::path::Path;

use super::arguments::CaseArguments;
use super::output::{self, Outcome, note};

pub(super) fn inextensible(arguments: &CaseArguments, out: Option<&Path>, json: bool) -> Outcome {
    let case = arguments.case()?;
    let rod = case.inextensible();
    rod.notes.iter().for_each(|text| note("note", text));
    if let Some(folder) = out {
        rod.export(folder)?;
    }
    if json {
        output::json(&rod)
    } else {
        output::print(&format!("{case}\n\n{rod}"))
    }
}
