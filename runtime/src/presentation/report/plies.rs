//! The stresses in the plies, as text and as JSON.

use serde::{Serialize, Serializer};
use serde_json::json;

use super::cells::{known, table};
use crate::number::Number;
use crate::results::plies::{PlyExtreme, PlyReport};

/// One entry of `plies` in the object that `rodsmith solve --json` prints.
impl Serialize for PlyReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = json!({ "ply": self.number, "angle": self.angle, "from": self.span[0], "to": self.span[1] });
        for &PlyExtreme {
            name,
            value,
            error,
            place: [x, y, z],
        } in &self.extremes
        {
            object[name] = json!({ "value": value, "error": error, "x": x, "y": y, "z": z });
        }
        object.serialize(serializer)
    }
}

/// A table for each stack, and then where each quantity is greatest in any ply.
pub(super) fn text(plies: &[PlyReport]) -> String {
    /// The ansatz's error in a stress leaves no more digits worth printing than this.
    const LEAST_ERROR: f64 = 1e-4;
    let cell = |extreme: &PlyExtreme| {
        known(
            Some(extreme.value),
            extreme
                .error
                .map(|error| error.max(LEAST_ERROR * extreme.value.abs())),
        )
    };
    let Some(fullest) = plies.iter().max_by_key(|ply| ply.extremes.len()) else {
        return String::new();
    };
    let names: Vec<&str> = fullest
        .extremes
        .iter()
        .map(|extreme| extreme.name)
        .collect();

    let mut text = String::new();
    for stack in plies.chunk_by(|a, b| a.span == b.span) {
        let [from, to] = stack[0].span.map(Number);
        let mut rows = vec![
            ["ply", "angle"]
                .iter()
                .chain(&names)
                .map(|&name| name.to_owned())
                .collect(),
        ];
        for ply in stack {
            let first = [ply.number.to_string(), format!("{:.6}", Number(ply.angle))];
            rows.push(
                first
                    .into_iter()
                    .chain(ply.extremes.iter().map(cell))
                    .collect(),
            );
        }
        text += &format!(
            "The largest values in each ply, in its own axes, from x = {from:.6} to {to:.6}:\n{}\n",
            table(&rows)
        );
    }

    let mut rows = vec![
        ["", "largest", "ply", "x", "y", "z"]
            .map(str::to_owned)
            .to_vec(),
    ];
    for (index, name) in names.iter().enumerate() {
        // The Tsai–Wu index is safest where it is negative.
        let size = |extreme: &PlyExtreme| {
            if *name == "tsai_wu" {
                extreme.value
            } else {
                extreme.value.abs()
            }
        };
        let all = plies
            .iter()
            .filter_map(|ply| Some((ply.number, ply.extremes.get(index)?)));
        if let Some((number, worst)) = all.max_by(|a, b| size(a.1).total_cmp(&size(b.1))) {
            let place = worst
                .place
                .map(|coordinate| format!("{:.4}", Number(coordinate)));
            rows.push(
                [(*name).to_owned(), cell(worst), number.to_string()]
                    .into_iter()
                    .chain(place)
                    .collect(),
            );
        }
    }
    text + &table(&rows) + "\n"
}
