//! Showing the derivation, so that a reader can check it by hand.

mod decay;
mod difference;
mod document;
mod fragment;
pub(super) mod functional;
mod json;
mod latex;
pub(super) mod record;
mod report;
mod shortening;
mod sympy;

use self::document::Block;
use self::functional::Functional;
use self::record::{Record, Verdict};
use self::report::Report;
use crate::model::catalogue::Model;
use crate::presentation::expression::rounding::rounded;
use crate::setup::case::Case;

/// How an [`Audit`] is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For a terminal.
    Text,
    /// With expressions as code.
    Markdown,
    /// A whole document for pdfLaTeX.
    Latex,
    /// A Python script that defines the functional, whatever else the audit was asked to show.
    Sympy,
    /// One object, which always has the whole audit.
    Json,
}

/// The derivation of a model. Make one with [`Case::audit`].
#[derive(Debug)]
#[must_use]
pub struct Audit {
    case: Case,
    record: Record,
    tensors: bool,
    claims_only: bool,
    functional_only: bool,
    other: Option<Model>,
    digits: Option<usize>,
}

impl Case {
    /// The derivation of this case's model. It is exact and in symbols: only the decay roots, the
    /// means by quadrature and [`Audit::functional_only`] use the parameters' values.
    pub fn audit(&self) -> Audit {
        Audit {
            case: self.clone(),
            record: Record::of(self.model()),
            tensors: false,
            claims_only: false,
            functional_only: false,
            other: None,
            digits: None,
        }
    }
}

impl Audit {
    /// Also shows the element tensors.
    pub fn with_tensors(self) -> Self {
        Self {
            tensors: true,
            ..self
        }
    }

    /// Shows the verdicts on the model's claims in place of the derivation.
    pub fn claims_only(self) -> Self {
        Self {
            claims_only: true,
            ..self
        }
    }

    /// Shows the reduced functional alone, with the parameters that have been set substituted exactly. In LaTeX
    /// that is a fragment to `\input`, which needs `amsmath` and fits one of two columns.
    pub fn functional_only(self) -> Self {
        Self {
            functional_only: true,
            ..self
        }
    }

    /// Rounds the coefficients to so many significant `digits`, from 1 to 17. JSON and SymPy stay exact.
    pub fn with_digits(self, digits: usize) -> Self {
        Self {
            digits: Some(digits.clamp(1, 17)),
            ..self
        }
    }

    /// Shows the terms added, removed and changed since `other` in place of the derivation.
    pub fn against(self, other: &Model) -> Self {
        Self {
            other: Some(*other),
            ..self
        }
    }

    /// Whether every claim is identical to what was derived, or equal up to a boundary term that the
    /// boundary conditions remove.
    pub fn claims_hold(&self) -> bool {
        let holds = |verdict: &Verdict| {
            matches!(
                verdict,
                Verdict::Identical
                    | Verdict::TotalDerivative {
                        vanishes_at_ends: true,
                        ..
                    }
            )
        };
        self.record.claims.iter().all(|claim| holds(&claim.verdict))
    }

    /// The z, as real and imaginary parts, for which the maximised fields decay as
    /// exp(−z x/width): slowest first, one of each conjugate pair.
    pub fn decay_roots(&self) -> Vec<[f64; 2]> {
        decay::decay_roots(&self.case)
    }

    /// The audit as text.
    pub fn render(&self, format: Format) -> String {
        let other = self.other.map(|model| (model.name(), Record::of(&model)));
        let changes = other
            .as_ref()
            .map(|(name, record)| (*name, difference::changes(&self.record, record)));
        let typeset = match format {
            Format::Text => document::text,
            Format::Markdown => document::markdown,
            Format::Latex
                if self.functional_only
                    && !(self.tensors || self.claims_only)
                    && other.is_none() =>
            {
                return fragment::fragment(
                    self.case.model(),
                    &Functional::of_case(&self.case, &self.record).shortened(),
                    self.digits,
                );
            }
            Format::Latex => latex::document,
            Format::Sympy => {
                return sympy::script(self.case.model(), &self.record);
            }
            Format::Json => {
                let mut object = json::audit(&self.case, &self.record);
                if self.tensors {
                    object["tensors"] = json::tensors(&self.case);
                }
                if let Some((name, changes)) = &changes {
                    object["against"] = json::against(name, changes);
                }
                return format!("{object}\n");
            }
        };
        let blocks = changes
            .as_ref()
            .map(|(name, changes)| difference::blocks([self.case.model().name(), name], changes));
        let mut report = Report {
            case: &self.case,
            record: &self.record,
            blocks: blocks.unwrap_or_default(),
        };
        if self.claims_only {
            report.claims();
        } else if self.functional_only {
            report.functional_alone();
        } else if changes.is_none() {
            report.everything();
        }
        if self.tensors {
            report.tensors();
        }
        if let Some(digits) = self.digits {
            for expr in report.blocks.iter_mut().flat_map(Block::expressions) {
                *expr = rounded(expr, digits);
            }
        }
        typeset(&report.blocks)
    }
}
