//! The projection of a theory's shapes, which are formulas in x and y, onto the width modes.

use std::sync::Arc;

use super::legendre_expansion::LegendreExpansion;
use crate::elements::mesh::nodes::Mesh;
use crate::elements::mesh::state::State;
use crate::math::echelon::dot_or_zero;
use crate::math::legendre::{gauss, polynomials};
use crate::model::ansatz::Shape;
use crate::model::declared::{FieldJet, Formula, Rest};
use crate::model::parameters::Values;
use crate::model::rod::Rod;

/// So many Gauss points are added to those that the width modes need, for shapes that are not
/// polynomials.
const SPARE_POINTS: usize = 4;
/// The step, in widths, of the central difference that gives a shape's slope. It is exact for a
/// parabola, and otherwise good to about eight digits.
const STEP: f64 = 1e-4;

/// The least-squares fit of one shape by a rod's width modes.
pub(crate) struct Projection<'a> {
    rod: &'a Rod,
    expansion: Option<LegendreExpansion>,
    configuration: &'a [(usize, Formula)],
    panels: Vec<PanelRule>,
}

/// How a function's Legendre series on one panel follows from its values there.
struct PanelRule {
    values: Arc<Values>,
    /// The y of each point across.
    points: Vec<f64>,
    /// For each Legendre coefficient, the weight of the value at each point.
    shares: Vec<Vec<f64>>,
}

impl PanelRule {
    fn new(rod: Rod) -> Self {
        // The degree is at least one, so that a shape which turns the section is seen to do so.
        let degree = rod.degree().max(1);
        let rule = gauss(degree + SPARE_POINTS);
        let at_points: Vec<Vec<f64>> = rule
            .iter()
            .map(|&(t, _)| polynomials(degree, t, 0))
            .collect();
        let shares = |n: usize| {
            rule.iter()
                .zip(&at_points)
                .map(|((_, weight), values)| (2 * n + 1) as f64 * weight * values[n])
                .collect()
        };
        Self {
            points: rule.iter().map(|(t, _)| 0.5 * rod.width() * t).collect(),
            shares: (0..=degree).map(shares).collect(),
            values: rod.values,
        }
    }
}

impl<'a> Projection<'a> {
    pub(crate) fn new(rod: &'a Rod, configuration: &'a [(usize, Formula)]) -> Self {
        Self {
            rod,
            expansion: LegendreExpansion::of(rod),
            configuration,
            panels: rod.panels().map(PanelRule::new).collect(),
        }
    }

    /// The stress-free shape, with another `curvature`. Panels keep their own.
    pub(crate) fn rest(rod: &'a Rod, rest: &Rest, curvature: f64) -> Self {
        let mut this = Self::new(rod, rest.shape);
        if !rod.has_panels() {
            this.panels[0].values = Arc::new(rod.values.changed(|p| p[rest.varied] = curvature));
        }
        this
    }

    pub(crate) fn shape(&self, x: f64) -> Shape {
        let (mut shape, unknowns) = (self.rod.zero_shape(), self.rod.theory().unknowns.len());
        for (index, panel) in self.panels.iter().enumerate() {
            for (unknown, formula) in self.configuration {
                let value = |&y: &f64| formula(panel.values.all(), &[x, y]);
                let values: Vec<f64> = panel.points.iter().map(value).collect();
                for (degree, shares) in panel.shares.iter().enumerate() {
                    shape.add_term(
                        unknowns * index + unknown,
                        degree,
                        dot_or_zero(shares, &values),
                    );
                }
            }
        }
        shape
    }

    /// The value of each field at `x`.
    pub(crate) fn fields(&self, x: f64) -> Vec<f64> {
        match &self.expansion {
            None => self.rod.ansatz.fit(&self.shape(x)).0,
            Some(expansion) => expansion
                .fit(x, &[self.shape(x)])
                .into_iter()
                .step_by(FieldJet::PER_FIELD)
                .collect(),
        }
    }

    /// The fields at `x`, and whether the width modes represent the shape there. They need not do so exactly,
    /// because no polynomial gives the turn of a circular arc.
    pub(crate) fn fit(&self, x: f64) -> (Vec<f64>, bool) {
        /// A share of the shape that is only round-off, and one that may be lost.
        const NOTHING: f64 = 1e-10;
        const LITTLE: f64 = 1e-2;
        let shape = self.shape(x);
        let ansatz = &self.rod.ansatz;
        let (mut fields, left) = ansatz.fit(&shape);
        let [sizes, lost] = [&shape, &left].map(|shape| ansatz.sizes(shape));
        for (field, mode) in fields.iter_mut().zip(&ansatz.basis) {
            if field.abs() * mode.size(mode.unknown()) <= NOTHING * sizes[mode.unknown()] {
                *field = 0.0;
            }
        }
        let mut pairs = lost.into_iter().zip(sizes);
        (fields, pairs.all(|(lost, size)| lost <= LITTLE * size))
    }

    /// Each field's value and slope at the fraction `xi` of the length.
    pub(crate) fn node(&self, xi: f64) -> Vec<f64> {
        let (x, step) = (xi * self.rod.length(), STEP * self.rod.width());
        // The shape may jump with the width, so no difference reaches across a tie.
        let ties = &self.rod.values.stations().ties;
        let is_cut = |from: f64, to: f64| ties.iter().any(|&tie| from < tie && tie <= to);
        let reach = step / self.rod.length();
        let ends = [
            (is_cut(xi - reach, xi), -step),
            (is_cut(xi, xi + reach), step),
        ]
        .map(|(is_cut, step)| if is_cut { x } else { x + step });
        let [before, here, after] = [ends[0], x, ends[1]].map(|x| self.fields(x));
        let distance = (ends[1] - ends[0]).max(step);
        (0..here.len())
            .flat_map(|field| [here[field], (after[field] - before[field]) / distance])
            .collect()
    }

    pub(crate) fn on(&self, mesh: &Mesh) -> Vec<f64> {
        State::interpolate(mesh, self.rod.length(), |xi, node| {
            node.extend(self.node(xi))
        })
    }
}
