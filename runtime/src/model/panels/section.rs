//! The panels of a section as numbers, and the parameters that each gives the theory.

use nalgebra::Matrix2;

use super::arc::{CircularArc, Moments, Point};
use super::junctions::{self, Edge, Fault, Image, Junction};
use super::torsion::under_unit_torque;
use crate::model::declared::{PanelParameters, Theory};
use crate::number::Number;

/// The most panels that a section may have.
pub(crate) const MOST_PANELS: usize = 40;
/// No panel is narrower than this share of the widest.
const LEAST_WIDTH: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CrossSection {
    pub arcs: Vec<CircularArc>,
    /// For each panel, the index and the value of each parameter that its own thickness or stack sets.
    materials: Vec<Vec<(usize, f64)>>,
    pub junctions: Vec<Junction>,
    /// See [`junctions::as_strip`].
    pub strip: Option<Vec<Edge>>,
    /// That of its shape, whatever the materials are.
    pub mirror: Option<Vec<Image>>,
}

/// The parameters of a theory that takes panels.
pub(crate) fn panel_parameters(theory: &Theory) -> PanelParameters {
    theory.panels.expect("the theory takes panels")
}

/// The parameter that is the thickness, in a theory that takes panels.
pub(crate) fn thickness_parameter(theory: &Theory) -> usize {
    let thickness = theory.plies.and_then(|plies| plies.thickness);
    thickness.expect("the theory takes panels")
}

/// The parameters that are the turn of the section at rest, and of that in a clamp.
pub(crate) fn turn_parameters(theory: &Theory) -> impl Iterator<Item = usize> {
    let rest = theory.rest.iter();
    rest.flat_map(|rest| [rest.curvature, rest.varied])
}

fn check_arcs(arcs: &[CircularArc]) -> Result<(), Fault> {
    let widest = arcs.iter().map(|arc| arc.width).fold(0.0, f64::max);
    for (panel, arc) in arcs.iter().enumerate() {
        let (cause, remedy) = if arc.width <= LEAST_WIDTH * widest {
            (
                format!("has no width: it is {:.6}", Number(arc.width)),
                "give a positive width, of more than a millionth of the widest panel's",
            )
        } else if arc.turn.abs() > 360.0 + 1e-9 {
            (
                format!("turns through {:.10} degrees", Number(arc.turn)),
                "the limit is a full circle, of 360 degrees",
            )
        } else {
            continue;
        };
        return Err(Fault {
            panel,
            cause: format!("panel {} {cause}", panel + 1),
            remedy,
        });
    }
    Ok(())
}

impl CrossSection {
    pub(crate) fn new(
        arcs: Vec<CircularArc>,
        materials: Vec<Vec<(usize, f64)>>,
    ) -> Result<Self, Fault> {
        check_arcs(&arcs)?;
        let junctions = junctions::junctions(&arcs)?;
        Ok(Self {
            strip: junctions::as_strip(&arcs, &junctions),
            mirror: junctions::mirror(&arcs),
            junctions,
            arcs,
            materials,
        })
    }

    /// The sum of the panels' widths.
    pub(crate) fn width(&self) -> f64 {
        self.arcs.iter().map(|arc| arc.width).sum()
    }

    /// Whether bonds join all its panels.
    pub(crate) fn is_connected(&self) -> bool {
        let firsts = junctions::connected(self.arcs.len(), &self.junctions);
        firsts.iter().all(|&first| first == 0)
    }

    /// Each pair of edges that are bonded.
    pub(crate) fn bonds(&self) -> impl Iterator<Item = [Edge; 2]> {
        self.junctions.iter().flat_map(|edges| {
            let with_earlier = |later: usize| (0..later).map(move |earlier| [earlier, later]);
            let pairs = (1..edges.len()).flat_map(with_earlier);
            pairs.map(|pair| pair.map(|index| edges[index]))
        })
    }

    /// The case's `parameters`, with the material of one `panel`.
    pub(crate) fn with_material(&self, panel: usize, parameters: &[f64]) -> Vec<f64> {
        let mut parameters = parameters.to_vec();
        for &(index, value) in &self.materials[panel] {
            parameters[index] = value;
        }
        parameters
    }

    /// Each panel's arc and thickness, in a case with these `parameters`.
    pub(crate) fn walls(&self, theory: &Theory, parameters: &[f64]) -> Vec<(CircularArc, f64)> {
        let thickness = thickness_parameter(theory);
        let wall = |(panel, &arc)| (arc, self.with_material(panel, parameters)[thickness]);
        self.arcs.iter().enumerate().map(wall).collect()
    }

    /// The parameters of each panel, in a case with these `parameters`.
    pub(crate) fn parameters_of_panels(
        &self,
        theory: &Theory,
        parameters: &[f64],
    ) -> Vec<Vec<f64>> {
        let (places, walls) = (panel_parameters(theory), self.walls(theory, parameters));
        let Moments {
            centroid, second, ..
        } = Moments::of(&walls);
        // A unit moment about y causes the axial stress gradient·(point − centroid).
        let gradient = second.try_inverse().unwrap_or_else(Matrix2::zeros) * Point::y();
        let (flange, torsion) = (
            self.weight_of_flange(),
            under_unit_torque(&walls, &self.junctions),
        );
        let of_panel = |(panel, (arc, h)): (usize, (CircularArc, f64))| {
            let mut p = self.with_material(panel, parameters);
            let mut set = |indices: &[usize], values: &[f64]| {
                let pairs = indices.iter().zip(values);
                pairs.for_each(|(&index, &value)| p[index] = value);
            };
            set(&[places.width], &[arc.width]);
            set(
                &Vec::from_iter(turn_parameters(theory)),
                &[arc.turn.to_radians(); 2],
            );
            set(&places.middle, arc.in_own_axes(arc.point(0.0)).as_slice());
            set(&places.tangent, arc.tangent(0.0).as_slice());
            if let Some(walk) = &self.strip {
                let runs_along = walk.contains(&Edge { panel, side: 0 });
                set(&[places.facing], &[if runs_along { 1.0 } else { -1.0 }]);
            } else {
                let lever = self.width() * h * gradient;
                let slopes = arc.in_own_axes(lever);
                let at_middle = lever.dot(&(arc.point(0.0) - centroid));
                set(&places.lever, &[at_middle, slopes.x, slopes.y]);
                set(
                    &places.torsion,
                    &torsion[panel].map(|stress| self.width() * stress),
                );
                set(&[places.facing, places.flange], &[0.0, flange]);
            }
            p
        };
        walls.into_iter().enumerate().map(of_panel).collect()
    }

    /// Bending at the curvature χ curves a wall by χ n, where n is the component of its normal along z. So χ is the mean
    /// of n times that curvature, times this weight.
    fn weight_of_flange(&self) -> f64 {
        let level_width = |arc: &CircularArc| arc.width * arc.mean(|t| arc.normal(t).y.powi(2));
        match self.arcs.iter().map(level_width).sum::<f64>() {
            0.0 => 0.0,
            level => self.width() / level,
        }
    }
}
