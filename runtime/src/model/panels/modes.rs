//! The width modes of a section of panels. They keep bonded edges together, and each lies on as few panels as it can.
//!
//! They are those of the p-version of the finite element method (Szabó and Babuška). A junction has three modes, which move it
//! along x, y and z, and fall linearly to zero across the panels that meet there. A panel has the modes Pₙ − Pₙ₋₂, which
//! leave its edges in place. Translations replace some of the first kind, so that no stiffness cancels in a beam's deflection.
//!
//! If the section has a mirror, each mode is added to its image or subtracted from it. It is then symmetric or antisymmetric.

use serde::{Deserialize, Serialize};

use super::arc::Point;
use super::junctions::{Edge, Image, Junction, connected, is_smooth, junction_of};
use super::section::CrossSection;
use crate::math::echelon::Echelon;
use crate::model::ansatz::{Ansatz, OnPanels, Shape, interned};
use crate::model::declared::Theory;
use crate::model::hierarchy::Order;

/// The unknowns are the three components of the displacement.
pub(crate) const AXES: usize = 3;
/// A model's own order is taken to suit a strip that turns through up to so many radians.
const USUAL_TURN: f64 = 1.3;
/// Each further radian adds this to a panel's order.
const ORDER_PER_RADIAN: f64 = 1.6;
/// From this order on a panel's deflection is cubic, so that each edge can turn on its own.
const LEAST_ORDER: f64 = 1.5;

/// Which modes there are. That stays the same along a path, though the panels may change their shapes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PanelModes {
    pub order: Order,
    /// The degree of each unknown on each panel.
    degrees: Vec<[usize; AXES]>,
    junctions: Vec<Junction>,
    mirror: Option<Vec<Image>>,
}

/// One mode.
struct Mode {
    name: String,
    shape: Shape,
    is_symmetric: bool,
}

/// What each panel's order has more than the whole section's, in a model whose own order is `usual`.
fn order_offsets(section: &CrossSection, usual: f64) -> Vec<f64> {
    let arcs = &section.arcs;
    let smooth = section
        .junctions
        .iter()
        .filter(|edges| is_smooth(arcs, edges));
    let mut sheets = vec![0.0; arcs.len()];
    for (first, arc) in connected(arcs.len(), smooth).into_iter().zip(arcs) {
        sheets[first] += arc.width;
    }
    let widest = sheets.into_iter().fold(0.0, f64::max);
    let offsets = arcs.iter().map(|arc| {
        let turn = arc.turn.to_radians().abs();
        // The error of a polynomial falls with the size of its panel, to the power of its degree.
        let size = f64::max(arc.width / widest, turn / USUAL_TURN).min(1.0);
        let order = usual * size.sqrt() + ORDER_PER_RADIAN * (turn - USUAL_TURN).max(0.0);
        order.max(LEAST_ORDER) - usual
    });
    offsets.collect()
}

impl PanelModes {
    /// Those of this `order`, in a model whose own order is `usual`. Without a mirror, there are no modes to leave out.
    pub(crate) fn new(theory: &Theory, section: &CrossSection, order: Order, usual: usize) -> Self {
        let offsets = order_offsets(section, usual as f64);
        let degrees = |panel: usize| {
            let image = section
                .mirror
                .as_ref()
                .map_or(panel, |images| images[panel].panel);
            let own = order.value as f64 + offsets[panel].max(offsets[image]);
            std::array::from_fn(|unknown| {
                let [per_order, offset] = theory.unknowns[unknown].degree.map(f64::from);
                (per_order * own.max(LEAST_ORDER) + offset).round() as usize
            })
        };
        Self {
            order: Order {
                odd: order.odd || section.mirror.is_none(),
                ..order
            },
            degrees: (0..section.arcs.len()).map(degrees).collect(),
            junctions: section.junctions.clone(),
            mirror: section.mirror.clone(),
        }
    }

    /// Whether they serve a `section`: it has the same bonds, and the same mirror if they rely on that.
    pub(crate) fn suit(&self, section: &CrossSection) -> bool {
        self.junctions == section.junctions && (self.order.odd || self.mirror == section.mirror)
    }

    /// The signs with which a mode's image is added to it.
    fn parities(&self) -> &'static [f64] {
        match (&self.mirror, self.order.odd) {
            (None, _) => &[0.0],
            (Some(_), false) => &[1.0],
            (Some(_), true) => &[1.0, -1.0],
        }
    }

    pub(crate) fn ansatz(&self, theory: &Theory, section: &CrossSection) -> Ansatz {
        let (mut modes, translations) = self.of_junctions(section);
        for (panel, degrees) in self.degrees.iter().enumerate() {
            for (unknown, &highest) in degrees.iter().enumerate() {
                for degree in 2..=highest {
                    let name = format!(
                        "{}_{degree}_of_{}",
                        theory.unknowns[unknown].name,
                        panel + 1
                    );
                    let parities = self.parities().iter();
                    modes.extend(parities.filter_map(|&parity| {
                        let shape = self.interior([panel, unknown, degree], parity)?;
                        Some(Mode::new(&name, shape, parity))
                    }));
                }
            }
        }
        let on_panels = OnPanels::new(
            section
                .arcs
                .iter()
                .map(|arc| arc.width / section.width())
                .collect(),
            modes.iter().map(|mode| mode.is_symmetric).collect(),
            translations,
        );
        let names = modes.iter().map(|mode| interned(&mode.name)).collect();
        let shapes = modes.into_iter().map(|mode| mode.shape).collect();
        Ansatz::on_panels(names, shapes, on_panels)
    }

    fn zero(&self) -> Shape {
        Shape(vec![Vec::new(); AXES * self.degrees.len()])
    }

    /// A mode within a panel, plus its image times the `parity`. `None` if that is zero, or if an earlier panel has it.
    fn interior(&self, [panel, unknown, degree]: [usize; 3], parity: f64) -> Option<Shape> {
        let mut amounts = vec![(panel, 1.0)];
        if let Some(image) = self.mirror.as_ref().map(|images| images[panel]) {
            // The mirror reverses either the panel's tangent, and t with it, or else its normal.
            let flips = match image.is_reversed {
                true => (unknown == 1) != (degree % 2 == 1),
                false => unknown == 2,
            };
            let sign = if flips { -parity } else { parity };
            if image.panel > panel {
                amounts.push((image.panel, sign));
            } else if image.panel < panel || sign < 0.0 {
                return None;
            }
        }
        let mut shape = self.zero();
        for (panel, amount) in amounts {
            shape.add_term(AXES * panel + unknown, degree, amount);
            shape.add_term(AXES * panel + unknown, degree - 2, -amount);
        }
        Some(shape)
    }

    /// The modes that move junctions. The count is that of the first ones, which translate the whole section.
    fn of_junctions(&self, section: &CrossSection) -> (Vec<Mode>, usize) {
        let count = self.junctions.len();
        let parts = connected(self.degrees.len(), &self.junctions);
        // Each group of junctions moves as one: all of them, then those of each connected part, and then each alone.
        let mut groups: Vec<(String, Vec<usize>)> = vec![(String::new(), (0..count).collect())];
        for first in (0..parts.len()).filter(|&panel| parts[panel] == panel) {
            let is_in_part = |junction: &usize| parts[self.junctions[*junction][0].panel] == first;
            groups.push((
                format!("_of_{}", first + 1),
                (0..count).filter(is_in_part).collect(),
            ));
        }
        groups.extend((0..count).map(|junction| (format!("_at_{}", junction + 1), vec![junction])));

        let (mut modes, mut translations) = (Vec::new(), 0);
        let mut earlier: [Echelon; AXES] = Default::default();
        for (ending, group) in &groups {
            for (axis, name) in ["ux", "uy", "uz"].into_iter().enumerate() {
                for &parity in self.parities() {
                    let amounts = self.with_image(group, if axis == 1 { -parity } else { parity });
                    let first_left = |left: &[f64]| left.iter().position(|&entry| entry != 0.0);
                    if earlier[axis].add(&amounts, first_left).is_none() {
                        let shape = self.moving_junctions(section, axis, &amounts);
                        modes.push(Mode::new(&format!("{name}{ending}"), shape, parity));
                        translations += usize::from(ending.is_empty());
                    }
                }
            }
        }
        (modes, translations)
    }

    /// How far each junction moves, if a `group` of them moves by one, and its image by `sign`.
    fn with_image(&self, group: &[usize], sign: f64) -> Vec<f64> {
        let mut amounts = vec![0.0; self.junctions.len()];
        for &junction in group {
            amounts[junction] += 1.0;
            if let Some(images) = &self.mirror {
                let Edge { panel, side } = self.junctions[junction][0];
                amounts[junction_of(&self.junctions, images[panel].edge(side))] += sign;
            }
        }
        amounts
            .iter()
            .map(|amount| f64::clamp(*amount, -1.0, 1.0))
            .collect()
    }

    /// The shape in which the junctions move along an `axis` of the section by these `amounts`.
    fn moving_junctions(&self, section: &CrossSection, axis: usize, amounts: &[f64]) -> Shape {
        let mut at_edges = vec![[0.0; 2]; section.arcs.len()];
        for (edges, &amount) in self.junctions.iter().zip(amounts) {
            edges
                .iter()
                .for_each(|edge| at_edges[edge.panel][edge.side] = amount);
        }
        let mut shape = self.zero();
        for (panel, (arc, [first, last])) in section.arcs.iter().zip(at_edges).enumerate() {
            let across = arc.in_own_axes(Point::new(f64::from(axis == 1), f64::from(axis == 2)));
            for (unknown, component) in [f64::from(axis == 0), across.x, across.y]
                .into_iter()
                .enumerate()
            {
                for (degree, coefficient) in [last + first, last - first].into_iter().enumerate() {
                    if component * coefficient != 0.0 {
                        shape.add_term(
                            AXES * panel + unknown,
                            degree,
                            0.5 * component * coefficient,
                        );
                    }
                }
            }
        }
        shape
    }
}

impl Mode {
    fn new(name: &str, shape: Shape, parity: f64) -> Self {
        Self {
            name: format!("{name}{}", if parity < 0.0 { "_odd" } else { "" }),
            shape,
            is_symmetric: parity > 0.0,
        }
    }
}
