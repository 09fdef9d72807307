//! The material of a ply as it was given: by numbers, or by expressions that may follow parameters.

use std::sync::Arc;

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::Expr;

use super::plies::Ply;

/// The keys that every material has.
pub(crate) const REQUIRED_KEYS: [&str; 5] = ["E1", "E2", "G12", "nu12", "thickness"];
/// The other keys, in the groups that must be given together.
pub(crate) const OPTIONAL_KEYS: [&[&str]; 5] = [
    &["alpha1", "alpha2"],
    &["density"],
    &["G13"],
    &["G23"],
    &["Xt", "Xc", "Yt", "Yc", "S"],
];

#[derive(Clone, Debug)]
pub(crate) enum Material {
    Fixed(Ply),
    /// The expression for each key. Among them may be the `angle`.
    Written(Arc<Vec<(String, Expr)>>),
}

impl Material {
    pub(super) fn expressions(&self) -> &[(String, Expr)] {
        match self {
            Self::Fixed(_) => &[],
            Self::Written(entries) => entries,
        }
    }

    fn has(&self, key: &str) -> bool {
        self.expressions().iter().any(|(known, _)| known == key)
    }

    pub(super) fn has_density(&self) -> bool {
        matches!(self, Self::Fixed(ply) if ply.mass().is_some()) || self.has("density")
    }

    pub(super) fn has_strengths(&self) -> bool {
        matches!(self, Self::Fixed(ply) if ply.has_strengths()) || self.has("Xt")
    }

    /// The ply, given the `value` of an expression.
    pub(super) fn ply(&self, mut value: impl FnMut(&Expr) -> Result<f64>) -> Result<Ply> {
        if let Self::Fixed(ply) = self {
            return Ok(ply.turned(0.0));
        }
        let mut values = Vec::new();
        for (key, expr) in self.expressions() {
            values.push((key.as_str(), value(expr)?));
        }
        let find = |key: &str| {
            values
                .iter()
                .find(|(known, _)| *known == key)
                .map(|&(_, value)| value)
        };
        let get = |key: &str| find(key).unwrap_or(0.0);
        let [along, across] = ["G13", "G23"].map(|key| find(key).unwrap_or(get("G12")));
        let mut ply = Ply::new(
            [get("E1"), get("E2")],
            get("G12"),
            get("nu12"),
            get("angle"),
            get("thickness"),
        )
        .expanding(get("alpha1"), get("alpha2"))
        .with_transverse_shear(along, across);
        if self.has_density() {
            ply = ply.with_density(get("density"));
        }
        if self.has_strengths() {
            ply = ply.with_strengths([get("Xt"), get("Xc")], [get("Yt"), get("Yc")], get("S"));
        }
        Ok(ply)
    }
}
