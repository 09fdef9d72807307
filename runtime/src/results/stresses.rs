//! The stresses on the two faces of the strip, and the worst values in its plies.

use super::extremes::{Meshes, Reading, StressExtreme, Survey, on_grid};
use super::grid::Grid;
use super::outputs::OutputEvaluator;
use super::plies::{PlyReport, QUANTITIES, SIGNED, Stack, stacks};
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

/// A stretch of the strip: a stack of plies, or else the whole sheet.
struct Stretch {
    stack: Option<Stack>,
    expressions: &'static [Expression; 7],
}

impl Stretch {
    fn all(rod: &Rod) -> Vec<Self> {
        let (theory, stacks) = (rod.theory(), stacks(rod));
        match theory.plies.filter(|_| !stacks.is_empty()) {
            Some(plies) => stacks
                .into_iter()
                .map(|stack| Self {
                    stack: Some(stack),
                    expressions: plies.strains,
                })
                .collect(),
            None => Vec::from_iter(theory.stress.map(|expressions| Self {
                stack: None,
                expressions,
            })),
        }
    }

    fn span(&self) -> [f64; 2] {
        self.stack.as_ref().map_or([0.0, 1.0], |stack| stack.span)
    }

    /// The height of one of the [`FACES`], and the stress there, from the seven values.
    fn on_face(&self, face: usize, values: [f64; 7]) -> (f64, [f64; 3]) {
        let Some(Stack { layers, .. }) = &self.stack else {
            let side = [-1.0, 1.0][face];
            return (
                0.5 * side * values[6],
                [0, 1, 2].map(|component| values[component] + side * values[3 + component]),
            );
        };
        let outer = &layers[face * (layers.len() - 1)];
        (outer.faces[face], outer.stress(values, outer.faces[face]))
    }

    /// The greatest von Mises stress, and then the worst of each failure index among those plies that have strengths.
    fn extremes(&self, meshes: &Meshes<'_>) -> Vec<StressExtreme> {
        let survey = Survey::new(meshes, self.expressions, self.span());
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
        let layers = || {
            self.stack
                .iter()
                .flat_map(|stack| &stack.layers)
                .filter(|layer| layer.ply.has_strengths())
        };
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
    for extreme in Stretch::all(meshes.rod)
        .iter()
        .flat_map(|stretch| stretch.extremes(meshes))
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
    for Stretch { stack, expressions } in Stretch::all(meshes.rod) {
        let Some(Stack { span, layers }) = stack else {
            continue;
        };
        let survey = Survey::new(meshes, expressions, span);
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
                span: span.map(|xi| xi * meshes.rod.length()),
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
    let stretches = Stretch::all(rod);
    let values = on_grid(outputs, stretches[0].expressions, grid);
    let mut map = Vec::new();
    for (&xi, row) in grid
        .along
        .iter()
        .zip(values.chunks(grid.across.len().max(1)))
    {
        let stretch = stretches
            .iter()
            .rfind(|stretch| stretch.span()[0] <= xi)
            .unwrap_or(&stretches[0]);
        map.extend(row.iter().map(|&at_point| {
            let [xx, yy, xy] = stretch.on_face(face, at_point).1;
            [von_mises([xx, yy, xy]), xx, yy, xy][component]
        }));
    }
    map
}
