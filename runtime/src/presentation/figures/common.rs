//! What the figures share.

use crate::analyses::common::options::Options;
use crate::analyses::inextensible::localized::Localized;
use crate::error::{Error, Result};
use crate::model::catalogue::{Catalogue, Model};
use crate::setup::case::Case;

/// The width of a panel.
pub(super) const PANEL: f64 = 450.0;

/// The shipped models, and the options that every solve starts from.
#[derive(Clone, Copy)]
pub(super) struct Shipped<'a> {
    pub catalogue: Catalogue,
    pub options: &'a Options,
}

impl Shipped<'_> {
    pub(super) fn find(self, name: &str) -> Result<&'static Model> {
        self.catalogue.find(name)
    }
}

/// The case of the paper's comparisons, in which lengths are in widths and curvatures in k₀/ε.
pub(super) fn isotropic(model: &Model, nu: f64) -> Result<Case> {
    model.case(&[
        ("nu", nu),
        ("k0", 1.0),
        ("eps", 1.0),
        ("h", 0.05),
        ("ell", 20.0),
    ])
}

/// The paper's pointwise solution and the first integral's, for its own rod.
pub(super) fn localized(models: Shipped<'_>, nu: f64) -> Result<[Localized; 2]> {
    let rod = isotropic(models.find("paper")?, nu)?.inextensible();
    rod.pointwise
        .zip(rod.first_integral)
        .map(Into::into)
        .ok_or_else(|| Error::NoSolution(rod.notes.join("; ")))
}
