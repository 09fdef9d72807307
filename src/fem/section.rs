//! The modes across the width as numbers, to go between the 1D fields and the 2D unknowns.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use super::{Mesh, gauss_legendre};
use crate::generated::{Configuration, Variable};
use crate::{Case, Error, Result};

/// Below this, a mode is a mix of the others to within round-off in the Hessian.
const LEAST_INDEPENDENCE: f64 = 1e-14;

/// What one field adds to one unknown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shape {
    pub unknown: usize,
    pub field: usize,
    /// Of 1, s, s², …, with s = y/width.
    pub coefficients: Vec<f64>,
}

impl Shape {
    /// The derivative of the given order with respect to s.
    pub(crate) fn at(&self, s: f64, order: usize) -> f64 {
        let falling = |power: usize| {
            (0..order)
                .map(|step| (power - step) as f64)
                .product::<f64>()
        };
        self.coefficients
            .iter()
            .enumerate()
            .skip(order)
            .rev()
            .fold(0.0, |sum, (power, coefficient)| {
                sum * s + coefficient * falling(power)
            })
    }
}

pub(crate) struct Section<'a> {
    case: &'a Case,
    pub shapes: Vec<Shape>,
}

impl<'a> Section<'a> {
    pub(crate) fn new(case: &'a Case) -> Self {
        let shapes = case.definition().modes.iter().map(|mode| {
            let mut coefficients = vec![0.0; mode.powers.last().map_or(0, |(power, _)| power + 1)];
            mode.powers
                .iter()
                .for_each(|(power, coefficient)| coefficients[*power] = coefficient(case.values()));
            Shape {
                unknown: mode.unknown,
                field: mode.field,
                coefficients,
            }
        });
        Self {
            case,
            shapes: shapes.collect(),
        }
    }

    /// Completes `point`, which starts with the fields' jets at `x`, with the variables of the surface at s.
    pub(crate) fn fill(&self, x: f64, s: f64, point: &mut [f64]) {
        let (definition, width) = (self.case.definition(), self.case.width());
        let (jets, extra) = point.split_at_mut(3 * definition.fields.len());
        for (slot, variable) in extra.iter_mut().zip(definition.variables) {
            *slot = match *variable {
                Variable::X => x,
                Variable::Y => s * width,
                Variable::Unknown(unknown, dx, dy) => {
                    let own = self.shapes.iter().filter(|shape| shape.unknown == unknown);
                    own.map(|shape| jets[3 * shape.field + dx] * shape.at(s, dy))
                        .sum::<f64>()
                        / width.powi(dy as i32)
                }
            };
        }
    }

    /// Points across the width, and the modes there times the roots of the weights: one row for
    /// each unknown and point, one column for each field.
    fn sampled(&self) -> (Vec<(f64, f64)>, DMatrix<f64>) {
        let definition = self.case.definition();
        let count = self
            .shapes
            .iter()
            .map(|shape| shape.coefficients.len())
            .max()
            .unwrap_or(0)
            + 3;
        let points: Vec<(f64, f64)> = gauss_legendre(count)
            .into_iter()
            .map(|(t, weight)| (t - 0.5, weight.sqrt()))
            .collect();
        let mut modes = DMatrix::zeros(definition.unknowns.len() * count, definition.fields.len());
        for shape in &self.shapes {
            for (index, (s, root)) in points.iter().enumerate() {
                modes[(shape.unknown * count + index, shape.field)] = root * shape.at(*s, 0);
            }
        }
        (points, modes)
    }

    /// The build checked this in general; a model's own parameters can still make modes coincide.
    pub(crate) fn check_independence(&self) -> Result<()> {
        let (_, modes) = self.sampled();
        let sizes: Vec<f64> = modes.column_iter().map(|mode| mode.norm()).collect();
        let triangle = modes.qr().unpack_r();
        let independent =
            |field: usize| (triangle[(field, field)] / sizes[field]).powi(2) > LEAST_INDEPENDENCE;
        match (0..sizes.len()).find(|&field| !independent(field)) {
            None => Ok(()),
            Some(field) => Err(Error::Input(format!(
                "with these parameters the mode of `{}` is zero, not finite, or linearly dependent on the others",
                self.case.definition().fields[field].name
            ))),
        }
    }

    /// The nodal unknowns that fit a surface best, section by section. `surface` gives an
    /// unknown's value and x-derivative at a fraction of the length and at s.
    pub(crate) fn project(
        &self,
        mesh: &Mesh,
        surface: &dyn Fn(usize, f64, f64) -> [f64; 2],
    ) -> Vec<f64> {
        let (points, modes) = self.sampled();
        let (q, triangle) = modes.qr().unpack();
        let mut unknowns = Vec::new();
        for &xi in mesh.nodes() {
            let sample = |row: usize| {
                let (s, root) = points[row % points.len()];
                surface(row / points.len(), xi, s).map(|value| root * value)
            };
            let samples: Vec<[f64; 2]> = (0..q.nrows()).map(sample).collect();
            let [values, slopes] = [0, 1].map(|order| {
                let mut fit = q.tr_mul(&DVector::from_iterator(
                    samples.len(),
                    samples.iter().map(|sample| sample[order]),
                ));
                triangle.solve_upper_triangular_unchecked_mut(&mut fit);
                fit
            });
            unknowns.extend(
                values
                    .iter()
                    .zip(&slopes)
                    .flat_map(|(&value, &slope)| [value, slope]),
            );
        }
        unknowns
    }

    /// Projects one of the theory's shapes, evaluated with the values `p`.
    pub(crate) fn project_configuration(
        &self,
        mesh: &Mesh,
        configuration: Configuration,
        p: &[f64],
    ) -> Vec<f64> {
        let (length, width) = (self.case.length(), self.case.width());
        let step = 1e-4 * width;
        self.project(mesh, &|unknown, xi, s| {
            let Some((_, formula)) = configuration.iter().find(|(own, _)| *own == unknown) else {
                return [0.0; 2];
            };
            let at = |shift: f64| formula(p, &[xi * length + shift, s * width]);
            [at(0.0), (at(step) - at(-step)) / (2.0 * step)]
        })
    }
}
