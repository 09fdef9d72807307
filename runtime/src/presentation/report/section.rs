//! A section of panels, as text and as JSON.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{heading, table};
use crate::model::panels::arc::CircularArc;
use crate::model::panels::junctions::{Edge, junction_of};
use crate::number::Number;
use crate::results::section::SectionProperties;

/// One panel, as it is reported.
struct Row {
    /// Its first and last edges, and the numbers of the panels that each is bonded to.
    edges: [[f64; 2]; 2],
    bonded: [Vec<usize>; 2],
    /// Its direction, width, turn and thickness.
    shape: [f64; 4],
}

fn rows(properties: &SectionProperties) -> Vec<Row> {
    let rod = &properties.case.rod;
    let section = rod.values.section().expect("it has properties");
    let row = |(panel, (arc, h))| {
        let edges = [0, 1].map(|side| Edge { panel, side });
        let place = |edge: Edge| {
            let point = edge.point(&section.arcs);
            [point.x, point.y].map(|value| {
                if value.abs() < 1e-13 * rod.width() {
                    0.0
                } else {
                    value
                }
            })
        };
        let bonded = |edge: Edge| {
            let others = section.junctions[junction_of(&section.junctions, edge)].iter();
            others
                .filter(|&&other| other != edge)
                .map(|other| other.panel + 1)
                .collect()
        };
        let CircularArc {
            direction,
            width,
            turn,
            ..
        } = arc;
        Row {
            edges: edges.map(place),
            bonded: edges.map(bonded),
            shape: [direction, width, turn, h],
        }
    };
    let walls = section.walls(rod.theory(), rod.values.parameters());
    walls.into_iter().enumerate().map(row).collect()
}

fn number(value: f64) -> String {
    format!("{:.6}", Number(value))
}

fn place([y, z]: [f64; 2]) -> String {
    format!("[{}, {}]", number(y), number(z))
}

/// What `rodsmith models NAME --case FILE` prints.
impl fmt::Display for SectionProperties {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header = [
            "panel",
            "from",
            "to",
            "direction",
            "width",
            "turn",
            "h",
            "first edge",
            "last edge",
        ];
        let mut lines = vec![header.map(str::to_owned).to_vec()];
        for (index, row) in (1_usize..).zip(rows(self)) {
            let bonds = row.bonded.map(|others| match &others[..] {
                [] => "free".to_owned(),
                _ => format!(
                    "to {}",
                    others
                        .iter()
                        .map(usize::to_string)
                        .collect::<Vec<_>>()
                        .join(", ")
                ),
            });
            lines.push(
                [
                    &[index.to_string()][..],
                    &row.edges.map(place),
                    &row.shape.map(number),
                    &bonds,
                ]
                .concat(),
            );
        }
        let [about_y, about_z, product] = self.second_moments.map(number);
        let properties = [
            ["area".to_owned(), number(self.area)],
            ["centroid".to_owned(), place(self.centroid)],
            ["Iyy = ∫ z² dA".to_owned(), about_y],
            ["Izz = ∫ y² dA".to_owned(), about_z],
            ["Iyz = ∫ yz dA".to_owned(), product],
        ];
        let section = self.case.rod.values.section().expect("it has properties");
        writeln!(
            f,
            "{}\n{}\n{}",
            heading(&self.case),
            table(&lines),
            table(&properties.map(Vec::from))
        )?;
        if !section.is_connected() {
            writeln!(f, "Some panels are joined only by the clamp or the plates.")?;
        }
        let verb = if section.mirror.is_some() {
            "is"
        } else {
            "is not"
        };
        writeln!(
            f,
            "The section's shape {verb} its own mirror image from left to right."
        )
    }
}

/// The `section` in the object that `rodsmith models NAME --case FILE --json` prints.
impl Serialize for SectionProperties {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let panel = |Row {
                         edges,
                         bonded,
                         shape: [direction, width, turn, h],
                     }| {
            json!({ "from": edges[0], "to": edges[1], "direction": direction, "width": width, "turn": turn, "h": h, "bonded": bonded })
        };
        let [about_y, about_z, product] = self.second_moments;
        let section = self.case.rod.values.section().expect("it has properties");
        let object = json!({
            "area": self.area,
            "centroid": self.centroid,
            "Iyy": about_y,
            "Izz": about_z,
            "Iyz": product,
            "symmetric": section.mirror.is_some(),
            "panels": rows(self).into_iter().map(panel).collect::<Value>(),
        });
        object.serialize(serializer)
    }
}
