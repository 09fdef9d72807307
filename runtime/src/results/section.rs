//! What a section of panels is like at rest.

use crate::model::panels::arc::Moments;
use crate::setup::case::Case;

/// The properties of a section of panels, whose walls are taken as thin; see [`Case::section`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SectionProperties {
    /// The sum of each panel's width times its thickness.
    pub area: f64,
    /// Its y and z.
    pub centroid: [f64; 2],
    /// The integrals of z², y² and yz over the area, about the centroid. The first resists bending about y.
    pub second_moments: [f64; 3],
    pub(crate) case: Case,
}

impl Case {
    /// The properties of the section, if that is given as panels.
    pub fn section(&self) -> Option<SectionProperties> {
        let walls = self
            .rod
            .values
            .section()?
            .walls(self.rod.theory(), self.rod.values.parameters());
        let Moments {
            area,
            centroid,
            second,
        } = Moments::of(&walls);
        // What is this small beside the section's size is the round-off of a zero.
        let kept = |value: f64, size: f64| {
            if value.abs() < 1e-13 * size {
                0.0
            } else {
                value
            }
        };
        Some(SectionProperties {
            area,
            centroid: [centroid.x, centroid.y].map(|value| kept(value, self.width())),
            second_moments: [second.m22, second.m11, kept(second.m12, second.trace())],
            case: self.clone(),
        })
    }
}
