//! `inextensible`.

use std::path::Path;

use super::arguments::CaseArguments;
use super::output::{self, Outcome, note};

pub(super) fn inextensible(arguments: &CaseArguments, out: Option<&Path>, json: bool) -> Outcome {
    let case = arguments.case()?;
    let rod = case.inextensible();
    rod.notes.iter().for_each(|text| note("note", text));
    if !json {
        output::print(&format!("{case}\n\n"))?;
    }
    output::deliver(&rod, out, json)
}
