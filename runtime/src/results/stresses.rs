//! The stresses on the two faces of the strip, and the worst values in its plies.

use super::extremes::{Meshes, Patch, Reading, StressExtreme, Survey, on_grid};
use super::grid::Grid;
use super::outputs::OutputEvaluator;
use super::plies::{Layer, PlyReport, QUANTITIES, SIGNED, stacks};
use crate::model::declared::Expression;
use crate::model::rod::Rod;
use crate::model::settings::Settings;

const VON_MISES: &str = "von_mises";
/// What a face's maps show. Each name ends in that of the face.
pub(super) const COMPONENTS: [&str; 4] = [VON_MISES, "sigma_xx", "sigma_yy", "sigma_xy"];
/// The faces, the one at negative z first.
pub(super) const FACES: [&str; 2] = ["bottom", "top"];

/// The names of the results that a case with these `settings` gains when its stresses are reported.
pub(crate) fn result_names(settings: Option<&Settings>) -> Vec<&'static str> {
    let has_indices = |settings: &Settings| {
        settings.has_strengths() && settings.definition.theory.plies.is_some()
    };
    let indices = QUANTITIES[SIGNED..]
        .iter()
        .copied()
        .filter(|_| settings.is_some_and(has_indices));
    [VON_MISES].into_iter().chain(indices).collect()
}

fn von_mises([xx, yy, xy]: [f64; 3]) -> f64 {
    (xx * xx + yy * yy - xx * yy + 3.0 * xy * xy).sqrt()
}

/// A patch of the surface, with its plies if it has any.
struct Sheet {
    patch: Patch,
    layers: Vec<Layer>,
    expressions: &'static [Expression; 7],
}

impl Sheet {
    fn all(rod: &Rod) -> Vec<Self> {
        let (theory, mut all) = (rod.theory(), Vec::new());
        for (stack, plies) in stacks(rod).into_iter().zip(theory.plies.iter().cycle()) {
            all.push(Self {
                patch: stack.patch,
                layers: stack.layers,
                expressions: plies.strains,
            });
        }
        for (panel, &expressions) in (0..rod.panel_count()).zip(theory.stress.iter().cycle()) {
            if all.iter().all(|sheet| sheet.patch.panel != panel) {
                all.push(Self {
                    patch: Patch {
                        span: [0.0, 1.0],
                        panel,
                    },
                    layers: Vec::new(),
                    expressions,
                });
            }
        }
        all
    }

    /// The height of one of the [`FACES`], and the stress there, from the seven values.
    fn on_face(&self, face: usize, values: [f64; 7]) -> (f64, [f64; 3]) {
        if self.layers.is_empty() {
            let side = [-1.0, 1.0][face];
            return (
                0.5 * side * values[6],
                [0, 1, 2].map(|component| values[component] + side * values[3 + component]),
            );
        }
        let outer = &self.layers[face * (self.layers.len() - 1)];
        (outer.faces[face], outer.stress(values, outer.faces[face]))
    }

    /// The greatest von Mises stress, and then the worst of each failure index among those plies that have strengths.
    fn extremes(&self, meshes: &Meshes<'_>) -> Vec<StressExtreme> {
        let survey = Survey::new(meshes, self.expressions, self.patch);
        let mut extremes = vec![survey.extreme(VON_MISES, |values| {
            let [bottom, top] = [0, 1].map(|face| {
                let (height, stress) = self.on_face(face, values);
                let value = von_mises(stress);
                Reading {
                    value,
                    score: value,
                    height,
                }
            });
            bottom.worse(top)
        })];
        let layers = || self.layers.iter().filter(|layer| layer.ply.has_strengths());
        for quantity in (SIGNED..QUANTITIES.len()).filter(|_| layers().next().is_some()) {
            let worst = |strains| {
                layers()
                    .map(|layer| layer.read(quantity, strains))
                    .reduce(Reading::worse)
                    .expect("there is one")
            };
            extremes.push(
                survey
                    .extreme(QUANTITIES[quantity], worst)
                    .reported(quantity),
            );
        }
        extremes
    }
}

/// The extreme on the whole strip for each of [`result_names`].
pub(super) fn extremes(meshes: &Meshes<'_>) -> Vec<StressExtreme> {
    let mut worst: Vec<StressExtreme> = Vec::new();
    for extreme in Sheet::all(meshes.rod)
        .iter()
        .flat_map(|sheet| sheet.extremes(meshes))
    {
        match worst.iter_mut().find(|known| known.name == extreme.name) {
            Some(known) if extreme.severity() > known.severity() => *known = extreme,
            Some(_) => {}
            None => worst.push(extreme),
        }
    }
    worst
}

/// The extremes of each ply, stack by stack from the root.
pub(super) fn of_plies(meshes: &Meshes<'_>) -> Vec<PlyReport> {
    let mut reports = Vec::new();
    let laminated = Sheet::all(meshes.rod)
        .into_iter()
        .filter(|sheet| !sheet.layers.is_empty());
    for Sheet {
        patch,
        layers,
        expressions,
    } in laminated
    {
        let survey = Survey::new(meshes, expressions, patch);
        for layer in layers {
            let extreme = |quantity: usize| {
                survey
                    .extreme(QUANTITIES[quantity], |strains| {
                        layer.read(quantity, strains)
                    })
                    .reported(quantity)
            };
            reports.push(PlyReport {
                number: layer.number,
                angle: layer.ply.degrees,
                panel: patch.panel_number(meshes.rod),
                span: patch.span.map(|xi| xi * meshes.rod.length()),
                extremes: (0..layer.quantities()).map(extreme).collect(),
            });
        }
    }
    reports
}

/// One of the [`COMPONENTS`] on one of the [`FACES`], at each point of a `grid`.
pub(super) fn map(
    rod: &Rod,
    outputs: &OutputEvaluator<'_>,
    [face, component]: [usize; 2],
    grid: &Grid,
) -> Vec<f64> {
    let (points, mut map) = (
        rod.locate(&grid.across),
        vec![0.0; grid.along.len() * grid.across.len()],
    );
    for sheet in Sheet::all(rod) {
        let [start, end] = sheet.patch.span;
        let is_within =
            |row: &usize| start <= grid.along[*row] && (grid.along[*row] < end || end == 1.0);
        let rows: Vec<usize> = (0..grid.along.len()).filter(is_within).collect();
        let is_on_panel = |column: &usize| points[*column].panel == sheet.patch.panel;
        let columns: Vec<usize> = (0..points.len()).filter(is_on_panel).collect();
        let part = Grid {
            along: rows.iter().map(|&row| grid.along[row]).collect(),
            across: columns.iter().map(|&column| grid.across[column]).collect(),
        };
        for (index, values) in on_grid(outputs, sheet.expressions, &part)
            .into_iter()
            .enumerate()
        {
            let [xx, yy, xy] = sheet.on_face(face, values).1;
            let place = rows[index / columns.len()] * points.len() + columns[index % columns.len()];
            map[place] = [von_mises([xx, yy, xy]), xx, yy, xy][component];
        }
    }
    map
}
