//! Solutions on disk. A file holds its own modes, so it opens whatever has become of its model.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{read_text, write_whole};
use crate::fem::{Mesh, Section, Shape, State};
use crate::{Case, Error, Model, Result, Solution};

const FORMAT: &str = "rodsmith-solution";
const VERSION: u64 = 1;

/// Version 1 of the file. A later version gets a type of its own, and a conversion from this one.
#[derive(Serialize, Deserialize)]
struct Record {
    format: String,
    version: u64,
    model: String,
    parameters: BTreeMap<String, f64>,
    unknowns: Vec<String>,
    modes: Vec<Shape>,
    /// As fractions of the length.
    nodes: Vec<f64>,
    fields: Vec<Field>,
}

#[derive(Serialize, Deserialize)]
struct Field {
    name: String,
    values: Vec<f64>,
    slopes: Vec<f64>,
}

/// A solution's state and parameters, to keep in a file and to start from.
#[derive(Clone, Debug)]
pub struct SavedSolution {
    model: String,
    parameters: BTreeMap<String, f64>,
    unknowns: Vec<String>,
    fields: Vec<String>,
    modes: Vec<Shape>,
    state: State,
}

impl From<&Solution> for SavedSolution {
    fn from(solution: &Solution) -> Self {
        let case = solution.case();
        Self {
            model: case.model().name().to_owned(),
            parameters: case
                .parameters()
                .into_iter()
                .map(|(name, value)| (name.to_owned(), value))
                .collect(),
            unknowns: case
                .definition()
                .unknowns
                .iter()
                .map(|&name| name.to_owned())
                .collect(),
            fields: case
                .model()
                .fields()
                .into_iter()
                .map(str::to_owned)
                .collect(),
            modes: Section::new(case).shapes,
            state: solution.state().clone(),
        }
    }
}

impl SavedSolution {
    /// The name of the model that was solved.
    pub fn model(&self) -> &str {
        &self.model
    }

    /// The value that a parameter had.
    pub fn parameter(&self, name: &str) -> Option<f64> {
        self.parameters.get(name).copied()
    }

    /// Reads a file that [`SavedSolution::write`] wrote, in this or an earlier release.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is damaged, or comes from a later release.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let fault =
            |cause: &dyn std::fmt::Display| Error::Input(format!("{}: {cause}", path.display()));
        let text = read_text(path)?;
        let header: serde_json::Value = serde_json::from_str(&text)
            .map_err(|cause| fault(&format_args!("not a saved solution: {cause}")))?;
        if header["format"] != FORMAT {
            return Err(fault(
                &"not a saved solution; `solve --out DIR` writes one to DIR/solution.json",
            ));
        }
        if header["version"] != VERSION {
            return Err(fault(&format_args!(
                "its format has version {}, and this rodsmith reads up to {VERSION}",
                header["version"]
            )));
        }
        let record: Record = serde_json::from_str(&text)
            .map_err(|cause| fault(&format_args!("damaged: {cause}")))?;

        let mesh = Mesh::from_nodes(record.nodes)
            .ok_or_else(|| fault(&"damaged: `nodes` must rise from 0 to 1"))?;
        let count = mesh.nodes().len();
        if let Some(field) = record
            .fields
            .iter()
            .find(|field| field.values.len() != count || field.slopes.len() != count)
        {
            return Err(fault(&format_args!(
                "damaged: the field `{}` needs a value and a slope at each node",
                field.name
            )));
        }
        if record.modes.is_empty()
            || record.modes.iter().any(|mode| {
                mode.field >= record.fields.len() || mode.unknown >= record.unknowns.len()
            })
        {
            return Err(fault(
                &"damaged: `modes` must tie the fields to the unknowns",
            ));
        }
        let unknowns = (0..count)
            .flat_map(|node| {
                record
                    .fields
                    .iter()
                    .flat_map(move |field| [field.values[node], field.slopes[node]])
            })
            .collect();
        Ok(Self {
            model: record.model,
            parameters: record.parameters,
            unknowns: record.unknowns,
            fields: record.fields.into_iter().map(|field| field.name).collect(),
            modes: record.modes,
            state: State { mesh, unknowns },
        })
    }

    /// Writes it as JSON, whole or not at all.
    ///
    /// # Errors
    ///
    /// If the file cannot be written.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        let column = |offset: usize| {
            self.state
                .unknowns
                .iter()
                .skip(offset)
                .step_by(2 * self.fields.len())
                .copied()
                .collect()
        };
        let field = |(index, name): (usize, &String)| Field {
            name: name.clone(),
            values: column(2 * index),
            slopes: column(2 * index + 1),
        };
        let record = Record {
            format: FORMAT.to_owned(),
            version: VERSION,
            model: self.model.clone(),
            parameters: self.parameters.clone(),
            unknowns: self.unknowns.clone(),
            modes: self.modes.clone(),
            nodes: self.state.mesh.nodes().to_vec(),
            fields: self.fields.iter().enumerate().map(field).collect(),
        };
        write_whole(
            path.as_ref(),
            (serde_json::to_string_pretty(&record).expect("plain data") + "\n").as_bytes(),
        )
    }

    pub(crate) fn mesh(&self) -> &Mesh {
        &self.state.mesh
    }

    pub(crate) fn check_unknowns(&self, model: &Model) -> Result<()> {
        if self.unknowns == model.0.unknowns {
            return Ok(());
        }
        Err(Error::Input(format!(
            "the saved solution is of the model `{}`, with the unknowns {}; it cannot start `{}`, whose theory has {}",
            self.model,
            self.unknowns.join(", "),
            model.name(),
            model.0.unknowns.join(", ")
        )))
    }

    /// `case`, with the saved value of each parameter that both have.
    pub(crate) fn case_like(&self, case: &Case) -> Result<Case> {
        let values = case
            .parameters()
            .into_iter()
            .map(|(name, value)| self.parameter(name).unwrap_or(value));
        Case::new(*case.model(), values.collect())
            .map_err(|cause| Error::Input(format!("in the saved solution, {cause}")))
    }

    /// The saved surface in the fields of `case`, on `mesh`.
    pub(crate) fn project(&self, case: &Case, mesh: &Mesh) -> Vec<f64> {
        let (section, moved) = (
            Section::new(case),
            State {
                unknowns: self.state.on(mesh, case.length()),
                mesh: mesh.clone(),
            },
        );
        if section.shapes == self.modes && self.fields.len() == case.definition().fields.len() {
            return moved.unknowns;
        }
        section.project(mesh, &|unknown, xi, s| {
            let node = moved.node(mesh.nodes().partition_point(|&other| other < xi));
            let own = || self.modes.iter().filter(|mode| mode.unknown == unknown);
            [0, 1].map(|order| {
                own()
                    .map(|mode| node[2 * mode.field + order] * mode.at(s, 0))
                    .sum()
            })
        })
    }
}
