//! The stacks of plies along a strip, and the parameters of a theory that a stack sets.

use std::sync::Arc;

use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::Expr;

use super::declared::Theory;
use super::material::Material;
use super::plies::{Flexure, NAMES, Ply, SHEAR_NAMES, composite_stiffness, laminate_stiffness};
use super::stack::Angle;
use crate::error::{Error, Result};
use crate::number::Number;

/// The parameter that is the mass per area, in a theory that names none for the density.
const MASS: &str = "rho";

/// No mesh could take many more stretches than this.
pub(crate) const MOST_STRETCHES: usize = 1000;

/// One stack, as it was given.
#[derive(Clone, Debug)]
pub(crate) struct Stack {
    pub plies: Vec<(Material, Angle)>,
    /// The x at which it starts. The first stack starts at the root, and has none.
    pub from: Option<Arc<Expr>>,
    pub span: Span,
}

impl Stack {
    /// The parameters that it sets.
    pub(super) fn parameters(&self, theory: &Theory) -> Vec<usize> {
        let has_density = self
            .plies
            .iter()
            .any(|(material, _)| material.has_density());
        let mass = mass_parameter(theory).filter(|_| has_density);
        parameters(theory).into_iter().chain(mass).collect()
    }
}

fn index_of(theory: &Theory, name: &str) -> Option<usize> {
    theory
        .parameters
        .iter()
        .position(|parameter| parameter.name == name)
}

/// The parameter that the plies' densities set.
pub(super) fn mass_parameter(theory: &Theory) -> Option<usize> {
    theory
        .plies
        .and_then(|plies| plies.density)
        .or(index_of(theory, MASS))
}

/// The parameters of the isotropic material, which have no meaning beside a stack.
pub(super) fn replaced(theory: &Theory) -> impl Iterator<Item = usize> {
    theory
        .plies
        .iter()
        .flat_map(|plies| plies.replaces.iter().copied().chain(plies.thickness))
}

/// The parameters that any stack sets, whether its plies have a density or not.
fn parameters(theory: &Theory) -> Vec<usize> {
    // A theory from before there were transverse shear stiffnesses may use their names for something else.
    let shear = SHEAR_NAMES.into_iter().filter(|_| theory.plies.is_some());
    NAMES
        .into_iter()
        .chain(shear)
        .filter_map(|name| index_of(theory, name))
        .chain(replaced(theory))
        .collect()
}

/// Whether this entry of A or D couples stretching with shear, or bending with twisting. A planar theory has none.
pub(super) fn twists(name: &str) -> bool {
    matches!(name, "A16" | "A26" | "D16" | "D26")
}

/// The value that these `plies` give each of the theory's parameters. It is zero for those that they do
/// not set.
pub(super) fn values(theory: &Theory, plies: &[Ply]) -> Result<Vec<f64>> {
    if plies
        .iter()
        .any(|ply| ply.mass().is_some_and(|mass| mass <= 0.0) && ply.thickness > 0.0)
    {
        return Err(Error::Input("a ply has no positive density".to_owned()));
    }
    let mut entries = if index_of(theory, "B11").is_some() {
        composite_stiffness(plies)?
    } else {
        laminate_stiffness(plies)?
    };
    let is_left_out = |(name, value): &&(&str, f64)| {
        twists(name) && *value != 0.0 && index_of(theory, name).is_none()
    };
    if let Some((name, value)) = entries.iter().find(is_left_out) {
        let other = theory.judge_of_twisting.unwrap_or("laminate");
        return Err(Error::Input(format!(
            "the stack has {name} = {:.4}, so it twists when it is bent or pulled, and this theory cannot follow that; use the model `{other}`, or a stack with A16 = A26 = D16 = D26 = 0, such as [0/90]s",
            Number(*value)
        )));
    }
    entries.extend(
        SHEAR_NAMES
            .into_iter()
            .zip(Flexure::of(plies).shear_parameters()),
    );
    let named = |name: &str| {
        entries
            .iter()
            .find(|(known, _)| *known == name)
            .map_or(0.0, |(_, value)| *value)
    };
    let mut values: Vec<f64> = theory
        .parameters
        .iter()
        .map(|parameter| named(parameter.name))
        .collect();

    let thickness: f64 = plies.iter().map(|ply| ply.thickness).sum();
    if let Some(index) = theory.plies.and_then(|plies| plies.thickness) {
        values[index] = thickness;
    }
    if let Some(index) = mass_parameter(theory) {
        let is_per_volume = theory.plies.is_some_and(|plies| plies.density.is_some());
        values[index] = plies.iter().filter_map(Ply::mass).sum::<f64>()
            / if is_per_volume { thickness } else { 1.0 };
    }
    Ok(values)
}

/// Whether the theory's energies have the transverse shear stiffness of a stack.
pub(crate) fn has_shear(theory: &Theory) -> bool {
    index_of(theory, "A55").is_some_and(|index| !theory.at_stations_only.contains(&index))
}

/// Whether the A, B and D matrices among the parameters `p`, if there are any, could be those of one material.
pub(crate) fn is_homogeneous(theory: &Theory, p: &[f64]) -> bool {
    /// Stiffnesses are typed with few digits.
    const AGREE: f64 = 1e-3;
    let value = |name: &str| index_of(theory, name).map_or(0.0, |index| p[index]);
    let (stretching, bending) = (value("A11"), value("D11"));
    ["11", "12", "22", "16", "26", "66"].iter().all(|entry| {
        let [a, b, d] = ["A", "B", "D"].map(|matrix| value(&format!("{matrix}{entry}")));
        b == 0.0 && (a * bending - d * stretching).abs() <= AGREE * stretching * bending
    })
}

/// Whether the parameters `p` couple stretching with bending.
pub(super) fn is_coupled(theory: &Theory, p: &[f64]) -> bool {
    let couplings = ["B11", "B12", "B22", "B16", "B26", "B66"];
    let mut present = couplings.iter().filter_map(|name| index_of(theory, name));
    present.any(|index| p[index] != 0.0)
}
