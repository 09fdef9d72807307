//! How a thin-walled section bears a torque, by Saint-Venant's theory.
//!
//! At a unit rate of twist and a unit shear modulus, a wall of width w and thickness h bears the torque w h³/3 by its own
//! twisting. It also has the shear flow q = h (2A − Δψ)/w, where A is the area that it sweeps as seen from the origin, and ψ
//! is the warping at its edges. The flows into each junction balance. So they vanish in an open section, and are Bredt's in
//! a tube.

use nalgebra::{DMatrix, DVector};

use super::arc::CircularArc;
use super::junctions::{Edge, Junction, connected, junction_of};

/// For a unit torque: the shear flow in each of the `walls`, and the torque per width that its own twisting bears.
pub(super) fn under_unit_torque(
    walls: &[(CircularArc, f64)],
    junctions: &[Junction],
) -> Vec<[f64; 2]> {
    let ends = |panel: usize| [0, 1].map(|side| junction_of(junctions, Edge { panel, side }));
    let swept = |(arc, _): &(CircularArc, f64)| {
        arc.width * arc.mean(|t| arc.point(t).perp(&arc.tangent(t)))
    };
    let (twice_areas, count): (Vec<f64>, _) = (walls.iter().map(swept).collect(), junctions.len());
    let (mut matrix, mut inflows) = (
        DMatrix::<f64>::zeros(count, count),
        DVector::<f64>::zeros(count),
    );
    let firsts = connected(walls.len(), junctions);
    for (panel, (arc, h)) in walls.iter().enumerate() {
        let ([first, last], conductance) = (ends(panel), h / arc.width);
        for (here, other, sign) in [(first, last, -1.0), (last, first, 1.0)] {
            matrix[(here, here)] += conductance;
            matrix[(here, other)] -= conductance;
            inflows[here] += sign * conductance * twice_areas[panel];
        }
        // The warping of each connected part is free by a constant, so one junction of it is held.
        if firsts[panel] == panel {
            matrix[(first, first)] += conductance;
        }
    }
    let warping = matrix
        .lu()
        .solve(&inflows)
        .unwrap_or_else(|| DVector::zeros(count));

    let (mut stresses, mut torque) = (Vec::new(), 0.0);
    for (panel, (arc, h)) in walls.iter().enumerate() {
        let [first, last] = ends(panel).map(|junction| warping[junction]);
        let (flow, twisting) = (
            h / arc.width * (twice_areas[panel] - (last - first)),
            h.powi(3) / 3.0,
        );
        torque += flow * twice_areas[panel] + twisting * arc.width;
        stresses.push([flow, twisting]);
    }
    stresses
        .into_iter()
        .map(|pair: [f64; 2]| pair.map(|stress| stress / torque))
        .collect()
}
