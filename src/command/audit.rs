//! `audit`.

use rodsmith::{Error, Format};

use super::arguments::{AuditFormat, AuditRequest};
use super::output::{self, Failure, Outcome};
use super::own_models;

pub(super) fn audit(request: &AuditRequest, json: bool) -> Outcome {
    let conflict = |text: &str| Err(Error::Input(text.to_owned()).into());
    let format = match request.format {
        Some(AuditFormat::Json) => Format::Json,
        None if json => Format::Json,
        Some(_) if json => return conflict("--json and --format ask for different formats"),
        None | Some(AuditFormat::Text) => Format::Text,
        Some(AuditFormat::Markdown) => Format::Markdown,
        Some(AuditFormat::Latex) => Format::Latex,
        Some(AuditFormat::Sympy) if request.against.is_some() || request.tensors => {
            return conflict(
                "the SymPy script holds one model's functional; use another format with --against or --tensors",
            );
        }
        Some(AuditFormat::Sympy) => Format::Sympy,
    };
    let mut audit = request.case.case()?.audit();
    if let Some(other) = &request.against {
        audit = audit.against(own_models::model(other)?);
    }
    if request.tensors {
        audit = audit.with_tensors();
    }
    if request.functional {
        audit = audit.functional_only();
    }
    if let Some(digits) = request.digits {
        if matches!(format, Format::Json | Format::Sympy) {
            return conflict("JSON and SymPy are always exact; use another format with --digits");
        }
        audit = audit.with_digits(digits.into());
    }
    if request.check {
        audit = audit.claims_only();
    }
    // The verdict stands even if the reader has closed the pipe.
    let printed = output::print(&audit.render(format));
    if request.check && !audit.claims_hold() {
        Err(Failure::Check(
            "a claim differs from the derivation, or drops a boundary term that does not vanish"
                .to_owned(),
        ))
    } else {
        printed
    }
}
