//! Which width modes a section of panels has. Their [shapes](super::shapes) follow from this choice.

use serde::{Deserialize, Serialize};

use super::junctions::{Image, Junction, connected, is_smooth};
use super::section::CrossSection;
use crate::model::declared::Theory;
use crate::model::hierarchy::Order;

/// The unknowns are the three components of the displacement.
pub(crate) const AXES: usize = 3;
/// A model's own order is taken to suit a strip that turns through up to so many radians.
const USUAL_TURN: f64 = 1.3;
/// Each further radian adds this to a panel's order.
const ORDER_PER_RADIAN: f64 = 1.6;
/// That order also suits the widest of so many sheets. A sheet reaches from one kink, branch or free edge to the next.
const USUAL_SHEETS: f64 = 4.0;
/// However narrow a sheet is, it needs this order to buckle between its edges.
const ORDER_OF_SHEET: f64 = 2.0;
/// From this order on a panel's deflection is cubic, so that each edge can turn on its own.
const LEAST_ORDER: f64 = 1.5;

/// Which modes there are. That stays the same along a path, though the panels may change their shapes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PanelModes {
    pub order: Order,
    /// The degree of each unknown on each panel.
    pub(super) degrees: Vec<[usize; AXES]>,
    pub(super) junctions: Vec<Junction>,
    /// It is there if each mode is paired with its image.
    pub(super) mirror: Option<Vec<Image>>,
}

/// What each panel's order has more than the whole section's, in a model whose own order is `usual`.
fn order_offsets(section: &CrossSection, usual: f64) -> Vec<f64> {
    let arcs = &section.arcs;
    let smooth = section
        .junctions
        .iter()
        .filter(|edges| is_smooth(arcs, edges));
    let (firsts, mut sheets) = (connected(arcs.len(), smooth), vec![0.0; arcs.len()]);
    firsts
        .iter()
        .zip(arcs)
        .for_each(|(&first, arc)| sheets[first] += arc.width);
    let reference = sheets
        .iter()
        .copied()
        .fold(section.width() / USUAL_SHEETS, f64::max);
    let offsets = arcs.iter().zip(firsts).map(|(arc, first)| {
        let turn = arc.turn.to_radians().abs();
        // The error of a polynomial falls with the size of its panel, to the power of its degree.
        let size = f64::max(arc.width / reference, turn / USUAL_TURN).min(1.0);
        let of_sheet = ORDER_OF_SHEET * (arc.width / sheets[first]).sqrt();
        let order = f64::max(usual * size.sqrt(), of_sheet)
            + ORDER_PER_RADIAN * (turn - USUAL_TURN).max(0.0);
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
            let order_of_panel = order.value as f64 + offsets[panel].max(offsets[image]);
            std::array::from_fn(|unknown| {
                let [per_order, offset] = theory.unknowns[unknown].degree.map(f64::from);
                (per_order * order_of_panel.max(LEAST_ORDER) + offset).round() as usize
            })
        };
        Self {
            order: Order {
                odd: order.odd || section.mirror.is_none(),
                ..order
            },
            degrees: (0..section.arcs.len()).map(degrees).collect(),
            junctions: section.junctions.clone(),
            // With all modes there, a sum of two would only lie on twice as many panels.
            mirror: section.mirror.clone().filter(|_| !order.odd),
        }
    }

    /// The same span, with each mode symmetric or antisymmetric if the `section` has a mirror.
    pub(crate) fn by_parity(&self, section: &CrossSection) -> Self {
        Self {
            mirror: section.mirror.clone(),
            ..self.clone()
        }
    }

    /// Whether they serve a `section`: it has the same bonds, and the same mirror if they rely on that.
    pub(crate) fn suit(&self, section: &CrossSection) -> bool {
        self.junctions == section.junctions && (self.order.odd || self.mirror == section.mirror)
    }
}
