//! The width modes of a section of panels. They keep bonded edges together, and each lies on as few panels as it can.
//!
//! They are those of the p-version of the finite element method, for a beam (Szabó and Babuška):
//!
//! - A junction has three modes, which move it along x, y and z. Each is a Hermite cubic on the panels that meet there.
//! - Each unknown has a cubic for its slope at each edge of a panel.
//! - Its other modes have the second derivatives P₂, P₃, …, and neither move nor turn the edges.
//!
//! Translations replace some of the first kind, so that no stiffness cancels in a beam's deflection. To be symmetric or
//! antisymmetric, a mode is added to its mirror image or subtracted from it.

use super::arc::Point;
use super::junctions::{Edge, connected, junction_of};
use super::modes::{AXES, PanelModes};
use super::section::CrossSection;
use crate::math::echelon::Echelon;
use crate::math::vectors::{accumulate, scaled};
use crate::model::ansatz::{Ansatz, OnPanels, Shape, interned};
use crate::model::declared::Theory;

struct Mode {
    name: String,
    shape: Shape,
    /// The sign with which it is its own image, or zero without a mirror.
    parity: f64,
    /// The edge whose slope it is, if it is one.
    turns: Option<Edge>,
    /// Whether it translates the whole section.
    is_translation: bool,
}

/// The Legendre series of a sum of terms c (Pₙ − Pₙ₋₂), which all vanish at the edges. Each is given as n and c.
fn vanishing_at_edges(terms: [(usize, f64); 2]) -> Vec<f64> {
    let mut series = vec![0.0; terms[0].0.max(terms[1].0) + 1];
    for (degree, coefficient) in terms {
        series[degree] += coefficient;
        series[degree - 2] -= coefficient;
    }
    series
}

/// The cubic in t whose slope is one at an `edge`. Its other slope and its values at the edges are zero.
fn slope_at(edge: Edge) -> Vec<f64> {
    vanishing_at_edges([(3, 0.1), (2, edge.t() / 6.0)])
}

/// The cubic with these values at the two edges, and with no slope there.
fn between([first, last]: [f64; 2]) -> Vec<f64> {
    let mut series = vec![0.5 * (last + first), 0.5 * (last - first), 0.0, 0.0];
    for side in [0, 1] {
        accumulate(
            &mut series,
            -0.5 * (last - first),
            &slope_at(Edge { panel: 0, side }),
        );
    }
    series
}

/// The polynomial of a `degree` above three that neither moves nor turns the edges.
fn interior(degree: usize) -> Vec<f64> {
    let ratio = (2 * degree - 1) as f64 / (2 * degree - 5) as f64;
    vanishing_at_edges([(degree, 1.0), (degree - 2, -ratio)])
}

impl PanelModes {
    pub(crate) fn ansatz(&self, theory: &Theory, section: &CrossSection) -> Ansatz {
        let mut modes = self.of_panels(theory);
        modes.extend(self.of_junctions(section));
        // Each mode follows those of the panels before it along the section, which keeps the matrices banded.
        let groups = self.groups();
        let on_panels = |mode: &Mode| {
            let series = mode.shape.0.chunks(AXES).zip(&groups);
            let moved =
                series.filter(|(of_panel, _)| of_panel.iter().any(|series| !series.is_empty()));
            moved.map(|(_, &group)| group).collect::<Vec<usize>>()
        };
        modes.sort_by_cached_key(|mode| (mode.is_translation, on_panels(mode).into_iter().max()));

        let mut coupled = vec![Vec::new(); groups.iter().max().map_or(0, |last| last + 1)];
        for (field, mode) in modes.iter().enumerate() {
            // The bonds at a junction couple all the slopes there, and count with the first of its panels.
            let bonded = mode
                .turns
                .iter()
                .flat_map(|&edge| &self.junctions[junction_of(&self.junctions, edge)]);
            for group in on_panels(mode)
                .into_iter()
                .chain(bonded.map(|edge| groups[edge.panel]).min())
            {
                if coupled[group].last() != Some(&field) {
                    coupled[group].push(field);
                }
            }
        }
        let known = OnPanels {
            shares: section
                .arcs
                .iter()
                .map(|arc| arc.width / section.width())
                .collect(),
            is_symmetric: modes.iter().map(|mode| mode.parity > 0.0).collect(),
            translations: modes.iter().filter(|mode| mode.is_translation).count(),
            coupled,
            gram: Default::default(),
        };
        let name = |mode: &Mode| {
            interned(&format!(
                "{}{}",
                mode.name,
                if mode.parity < 0.0 { "_odd" } else { "" }
            ))
        };
        let names = modes.iter().map(name).collect();
        Ansatz::on_panels(
            names,
            modes.into_iter().map(|mode| mode.shape).collect(),
            known,
        )
    }

    /// Numbers the panels as a walk from a free edge meets them. A panel and its image share their modes, and their number.
    fn groups(&self) -> Vec<usize> {
        let (mut groups, mut count) = (vec![None; self.degrees.len()], 0);
        let free = self.junctions.iter().filter(|edges| edges.len() == 1);
        let mut waiting: Vec<usize> = (0..groups.len())
            .chain(free.map(|edges| edges[0].panel))
            .collect();
        while let Some(panel) = waiting.pop() {
            if groups[panel].is_some() {
                continue;
            }
            let image = self
                .mirror
                .as_ref()
                .map_or(panel, |images| images[panel].panel);
            (groups[panel], groups[image]) = (Some(count), Some(count));
            count += 1;
            let at_edges = self
                .junctions
                .iter()
                .filter(|edges| edges.iter().any(|edge| edge.panel == panel));
            waiting.extend(at_edges.flatten().map(|edge| edge.panel));
        }
        groups.into_iter().flatten().collect()
    }

    /// The signs with which a mode's image is added to it.
    fn parities(&self) -> &'static [f64] {
        match (&self.mirror, self.order.odd) {
            (None, _) => &[0.0],
            (Some(_), false) => &[1.0],
            (Some(_), true) => &[1.0, -1.0],
        }
    }

    /// The shape that has these Legendre series, each for a panel and an unknown.
    fn shape(&self, parts: impl IntoIterator<Item = ([usize; 2], Vec<f64>)>) -> Shape {
        let mut shape = Shape(vec![Vec::new(); AXES * self.degrees.len()]);
        for ([panel, unknown], series) in parts {
            for (degree, value) in series
                .into_iter()
                .enumerate()
                .filter(|(_, value)| *value != 0.0)
            {
                shape.add_term(AXES * panel + unknown, degree, value);
            }
        }
        shape
    }

    /// The modes that leave all edges in place.
    fn of_panels(&self, theory: &Theory) -> Vec<Mode> {
        let mut modes = Vec::new();
        for (panel, degrees) in self.degrees.iter().enumerate() {
            let image = self.mirror.as_ref().map(|images| images[panel]);
            for (unknown, &highest) in degrees.iter().enumerate() {
                let edges = [0, 1].map(|side| Edge { panel, side }).into_iter();
                let slopes = edges.map(|edge| {
                    (
                        ["first", "last"][edge.side].to_owned(),
                        slope_at(edge),
                        Some(edge),
                    )
                });
                let others =
                    (4..=highest).map(|degree| (degree.to_string(), interior(degree), None));
                for (ending, series, turns) in slopes.chain(others) {
                    // A mode and its image give the same sum, so only the earlier of the two counts.
                    let side = turns.map_or(0, |edge| edge.side);
                    let image_side = image
                        .zip(turns)
                        .map_or(0, |(image, _)| image.edge(side).side);
                    if image.is_some_and(|image| (image.panel, image_side) < (panel, side)) {
                        continue;
                    }
                    for &parity in self.parities() {
                        let shape = self.with_image([panel, unknown], &series, parity);
                        if shape.terms().next().is_some() {
                            modes.push(Mode {
                                name: format!(
                                    "{}_{ending}_of_{}",
                                    theory.unknowns[unknown].name,
                                    panel + 1
                                ),
                                shape,
                                parity,
                                turns,
                                is_translation: false,
                            });
                        }
                    }
                }
            }
        }
        modes
    }

    /// One `series` on a panel, plus its image times the `parity`.
    fn with_image(&self, [panel, unknown]: [usize; 2], series: &[f64], parity: f64) -> Shape {
        let image = self.mirror.as_ref().map(|images| {
            let image = images[panel];
            // The mirror reverses either the panel's tangent, and t with it, or else its normal.
            let mirrored = |(degree, value): (usize, &f64)| {
                let flips = if image.is_reversed {
                    (unknown == 1) != (degree % 2 == 1)
                } else {
                    unknown == 2
                };
                parity * if flips { -value } else { *value }
            };
            (
                [image.panel, unknown],
                series.iter().enumerate().map(mirrored).collect(),
            )
        });
        self.shape(
            [([panel, unknown], series.to_vec())]
                .into_iter()
                .chain(image),
        )
    }

    /// The modes that move junctions.
    fn of_junctions(&self, section: &CrossSection) -> Vec<Mode> {
        let count = self.junctions.len();
        let parts = connected(self.degrees.len(), &self.junctions);
        // Each set of junctions moves as one: all of them, then those of each connected part, and then each alone.
        let mut sets: Vec<(String, Vec<usize>)> = vec![(String::new(), (0..count).collect())];
        for first in (0..parts.len()).filter(|&panel| parts[panel] == panel) {
            let is_in_part = |junction: &usize| parts[self.junctions[*junction][0].panel] == first;
            sets.push((
                format!("_of_{}", first + 1),
                (0..count).filter(is_in_part).collect(),
            ));
        }
        sets.extend((0..count).map(|junction| (format!("_at_{}", junction + 1), vec![junction])));

        let (mut modes, mut earlier) = (Vec::new(), <[Echelon; AXES]>::default());
        for (ending, set) in &sets {
            for (axis, name) in ["ux", "uy", "uz"].into_iter().enumerate() {
                for &parity in self.parities() {
                    let amounts =
                        self.moved_with_image(set, if axis == 1 { -parity } else { parity });
                    let first_left = |left: &[f64]| left.iter().position(|&entry| entry != 0.0);
                    if earlier[axis].add(&amounts, first_left).is_none() {
                        modes.push(Mode {
                            name: format!("{name}{ending}"),
                            shape: self.moving_junctions(section, axis, &amounts),
                            parity,
                            turns: None,
                            is_translation: ending.is_empty(),
                        });
                    }
                }
            }
        }
        modes
    }

    /// How far each junction moves, if a `set` of them moves by one, and its image by `sign`.
    fn moved_with_image(&self, set: &[usize], sign: f64) -> Vec<f64> {
        let mut amounts = vec![0.0; self.junctions.len()];
        for &junction in set {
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
        let mut parts = Vec::new();
        for (panel, (arc, values)) in section.arcs.iter().zip(at_edges).enumerate() {
            let across = arc.in_own_axes(Point::new(f64::from(axis == 1), f64::from(axis == 2)));
            for (unknown, component) in [f64::from(axis == 0), across.x, across.y]
                .into_iter()
                .enumerate()
            {
                parts.push(([panel, unknown], scaled(component, &between(values))));
            }
        }
        self.shape(parts)
    }
}
