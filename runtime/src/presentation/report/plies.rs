//! The greatest stress, and the stresses in the plies, as text and as JSON.

use serde::{Serialize, Serializer};
use serde_json::json;

use super::cells::{known, table};
use crate::number::Number;
use crate::results::extremes::PlyExtreme;
use crate::results::plies::PlyReport;
use crate::results::solution::Solution;

/// One entry of `plies` in the object that `rodsmith solve --json` prints.
impl Serialize for PlyReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = json!({ "ply": self.number, "angle": self.angle, "from": self.span[0], "to": self.span[1] });
        if let Some(panel) = self.panel {
            object["panel"] = panel.into();
        }
        for extreme in &self.extremes {
            object[extreme.name] = json!(extreme);
        }
        object.serialize(serializer)
    }
}

/// One quantity of a ply in that object, or its `stress`.
impl Serialize for PlyExtreme {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [x, y, z] = self.place;
        let mut object = json!({ "value": self.value, "error": self.error, "x": x, "y": y, "z": z, "at_corner": self.at_corner });
        if let Some(panel) = self.panel {
            object["panel"] = panel.into();
        }
        object.serialize(serializer)
    }
}

fn on_panel(panel: Option<usize>) -> String {
    panel.map_or_else(String::new, |number| format!(" on panel {number}"))
}

pub(super) fn greatest_stress(solution: &Solution) -> String {
    let Some(greatest) = solution.stress() else {
        return String::new();
    };
    let [x, y, z] = greatest.place.map(Number);
    format!(
        "The von Mises stress is greatest{} at x = {x:.4}, y = {y:.4}, z = {z:.4}.\n",
        on_panel(greatest.panel)
    )
}

/// A table for each stack, and then where each quantity is greatest in any ply.
pub(super) fn text(plies: &[PlyReport]) -> String {
    /// The ansatz's error in a stress leaves no more digits worth printing than this.
    const LEAST_ERROR: f64 = 1e-4;
    let cell = |extreme: &PlyExtreme| {
        known(
            Some(extreme.value).filter(|value| value.is_finite()),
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
    for stack in plies.chunk_by(|a, b| (a.span, a.panel) == (b.span, b.panel)) {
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
            "The worst values in each ply{}, in its own axes, from x = {from:.6} to {to:.6}:\n{}\n",
            on_panel(stack[0].panel),
            table(&rows)
        );
    }

    let mut rows = vec![
        ["", "worst", "ply", "x", "y", "z"]
            .map(str::to_owned)
            .to_vec(),
    ];
    let mut has_corner = false;
    for (index, name) in names.iter().enumerate() {
        let all = plies
            .iter()
            .filter_map(|ply| Some((ply.number, ply.extremes.get(index)?)));
        if let Some((number, worst)) = all.max_by(|a, b| a.1.severity().total_cmp(&b.1.severity()))
        {
            let place = worst
                .place
                .map(|coordinate| format!("{:.4}", Number(coordinate)));
            rows.push(
                [
                    (*name).to_owned(),
                    cell(worst),
                    format!("{number}{}", on_panel(worst.panel)),
                ]
                .into_iter()
                .chain(place)
                .chain(worst.at_corner.then(|| "at a corner".to_owned()))
                .collect(),
            );
            has_corner |= worst.at_corner;
        }
    }
    text += &table(&rows);
    if has_corner {
        text += "At a corner of a support or a step, shell theory need not have a finite stress, and a value changes with the order.\n";
    }
    text + "\n"
}
