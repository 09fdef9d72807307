//! `law`.

use rodsmith::{Error, Options, Result};

use super::arguments::LawRequest;
use super::case::{assignments, settings};
use super::output::{self, Outcome, note};
use super::own_models;
use super::progress;
use super::sweep::axis;

/// The names of the curvature and of the twist, each in its two spellings.
const STRAINS: [[&str; 2]; 2] = [["chi", "χ"], ["tau", "τ"]];

pub(super) fn law(request: &LawRequest, json: bool) -> Outcome {
    let (model, mut words) = (
        own_models::model(&request.case.model)?,
        assignments(&request.case.words)?,
    );
    let mut texts = [request.chi.as_deref(), request.tau.as_deref()];
    for (names, text) in STRAINS.iter().zip(&mut texts) {
        let is_given = words.iter().any(|(name, _)| names.contains(name));
        if model.settings().spelling(names[0]).is_ok() {
            if is_given && text.is_none() {
                note(
                    "note",
                    &format!(
                        "`{0}` is a parameter of this model; give the law's own with --{0}",
                        names[0]
                    ),
                );
            }
            continue;
        }
        for (_, written) in words.extract_if(.., |(name, _)| names.contains(name)) {
            if text.replace(written).is_some() {
                return Err(Error::Input(format!("{} is given twice", names[0])).into());
            }
        }
    }
    let settings = settings(model, request.case.case.as_deref(), &words)?;
    let values = |which: usize| -> Result<Vec<f64>> {
        texts[which].map_or(Ok(Vec::new()), |text| {
            axis(&settings, &[], STRAINS[which][0], text)?.values()
        })
    };
    let mut options = Options::default().watch(progress::watch);
    if let Some(order) = request.order {
        options = options.order(order);
    }
    if request.odd {
        options = options.odd();
    }
    let law = settings.case()?.law(&values(0)?, &values(1)?, &options)?;
    output::deliver(&law, request.out.as_deref(), json)
}
