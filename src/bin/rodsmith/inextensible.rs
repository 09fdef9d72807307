//! `inextensible`.

use std::path::Path;

use crate::arguments::CaseArguments;
use crate::output::{self, Outcome, note};

pub(crate) fn inextensible(arguments: &CaseArguments, out: Option<&Path>, json: bool) -> Outcome {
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
