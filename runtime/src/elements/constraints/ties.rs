//! The constraints that hold the strip together where its width jumps or kinks, or where the rates of its frame jump.
//!
//! The width modes are functions of y/width, so one surface has different fields on the two sides. Each unknown u
//! and its slope must have the same moments against Legendre polynomials on both:
//!
//! ```text
//! ∫ Pₙ u⁻ dy = ∫ Pₙ u⁺ dy,     ∫ Pₙ u⁻,x dy = ∫ Pₙ u⁺,x dy,
//! ```
//!
//! for as many n as there are fields. That is the mortar method; see Wohlmuth, *Discretization Methods and
//! Iterative Solvers Based on Domain Decomposition* (2001).
//!
//! A displacement is compared over the narrower width, and the narrow side follows the wide one. If the ansatz has
//! every polynomial up to some degree, the surface is then exactly continuous. A stress function is zero beyond the
//! strip's edge, so it is compared over the greater width, and the wide side follows the narrow one. Its first
//! moment is the bending moment that the membrane carries, which therefore passes the step.
//!
//! A theory may name an expression that is continuous in place of a slope. The components of a vector along a frame need
//! that, since their slopes jump with the frame's rates.

use nalgebra::{DMatrix, DVectorView};

use super::constraint::node_dof;
use crate::elements::section::derivatives::Derivatives;
use crate::elements::section::functions::PointEvaluator;
use crate::math::echelon::{Echelon, dot_or_zero};
use crate::math::legendre::{gauss, polynomials};
use crate::model::declared::FieldJet;
use crate::model::rod::Rod;
use crate::model::stations::SAME_PLACE;
use crate::model::width::Across;

/// One side of a tie.
#[derive(Clone, Copy)]
struct Side {
    /// An x on it, right at the tie.
    x: f64,
    /// The taper, and its slope in x.
    width: f64,
    slope: f64,
}

/// One tie. Of each pair of degrees of freedom at its two nodes, one is independent and the other follows.
#[derive(Clone)]
pub(crate) struct Tie {
    /// Where its far node is, as a fraction of the length.
    pub place: f64,
    /// The matrices that give the near node and the far node from the independent degrees of freedom.
    pub nodes: [DMatrix<f64>; 2],
    /// For each degree of freedom, the node at which it is independent: 0 for the near one, and 1 for the far one.
    leading: Vec<usize>,
}

/// The moment of one unknown against the Legendre polynomial of one degree.
#[derive(Clone, Copy)]
struct Moment {
    unknown: usize,
    degree: usize,
}

/// The lowest moments that tell the rod's width modes apart. There is one for each field.
fn moments(rod: &Rod) -> Vec<Moment> {
    let (mut echelon, mut moments) = (Echelon::default(), Vec::new());
    for degree in 0..=rod.degree() {
        for unknown in 0..rod.theory().unknowns.len() {
            let modes = rod.ansatz.basis.iter();
            let row: Vec<f64> = modes
                .map(|mode| mode.0[unknown].get(degree).copied().unwrap_or(0.0))
                .collect();
            let largest = |left: &[f64]| {
                let present = (0..left.len()).filter(|&field| left[field] != 0.0);
                present.max_by(|&a, &b| left[a].abs().total_cmp(&left[b].abs()))
            };
            if moments.len() < rod.fields() && echelon.add(&row, largest).is_none() {
                moments.push(Moment { unknown, degree });
            }
        }
    }
    moments
}

/// The integrals over |y| ≤ `reach` of Pₙ(y/`span`) times an unknown and times its slope, as a matrix on the degrees
/// of freedom of a node. That node is on this `side`.
fn integrals(rod: &Rod, moment: Moment, [reach, span]: [f64; 2], side: Side) -> DMatrix<f64> {
    let Side { x, width, slope } = side;
    let rule = gauss(rod.degree() + 1);
    let weights: Vec<f64> = rule
        .iter()
        .map(|&(t, weight)| {
            reach * weight * polynomials(moment.degree, t * reach / span, 0)[moment.degree]
        })
        .collect();
    let places: Vec<f64> = rule.iter().map(|(t, _)| t * reach / width).collect();
    let [modes, turns] = [0, 1].map(|dy| rod.table(moment.unknown, dy, &places));
    let mut matrix = DMatrix::zeros(2, 2 * rod.fields());
    for (mode, &field) in modes.fields.iter().enumerate() {
        let values: Vec<f64> = (0..places.len())
            .map(|point| modes.at(point)[mode])
            .collect();
        // At a fixed y, a mode changes along x because the width does.
        let drift = |point: usize| {
            -slope / width * 0.5 * rod.width() * places[point] * turns.at(point)[mode]
        };
        let drifts: Vec<f64> = (0..places.len()).map(drift).collect();
        matrix[(0, 2 * field)] = dot_or_zero(&weights, &values);
        matrix[(1, 2 * field + 1)] = matrix[(0, 2 * field)];
        matrix[(1, 2 * field)] = dot_or_zero(&weights, &drifts);
    }
    let mut joint_slopes = rod.theory().joint_slopes.iter();
    if let Some((_, expression)) = joint_slopes.find(|(unknown, _)| *unknown == moment.unknown) {
        let zero = vec![0.0; FieldJet::PER_FIELD * rod.fields()];
        let mut rates = Derivatives::first(zero.len());
        let weights = weights.into_iter().enumerate();
        let points: Vec<Across> = places.iter().map(|&t| Across { panel: 0, t }).collect();
        PointEvaluator::new(rod, expression, &points)
            .section(x, &zero)
            .add_derivatives(weights, &mut rates);
        matrix.row_mut(1).fill(0.0);
        for (jet, rate) in rates.nonzero_gradient() {
            matrix[(1, node_dof(FieldJet::at(jet)))] = rate;
        }
    }
    matrix
}

impl Tie {
    /// The ties of a rod, from the root to the tip.
    pub(crate) fn all(rod: &Rod) -> Vec<Self> {
        let stations = rod.values.stations();
        let tied = stations
            .edges
            .windows(3)
            .filter(|around| stations.ties.contains(&around[1]));
        let tie = |around: &[f64]| {
            let side = |other: f64| {
                let (piece, x) = (
                    0.5 * (other + around[1]) * rod.length(),
                    around[1] * rod.length(),
                );
                let [width, slope] = rod.values.taper_on(piece, x);
                let x = x + (1e-3 * SAME_PLACE * rod.length()).copysign(piece - x);
                Side { x, width, slope }
            };
            Self::new(rod, around[1], [side(around[0]), side(around[2])])
        };
        tied.map(tie).collect()
    }

    /// The `sides` are the one before the tie, and the one behind it.
    fn new(rod: &Rod, place: f64, sides: [Side; 2]) -> Self {
        let (count, narrow) = (
            2 * rod.fields(),
            usize::from(sides[1].width <= sides[0].width),
        );
        let leader = |is_maximised: bool| if is_maximised { narrow } else { 1 - narrow };
        let (mut of_leaders, mut of_followers) =
            (DMatrix::zeros(count, count), DMatrix::zeros(count, count));
        for (index, moment) in moments(rod).into_iter().enumerate() {
            let leading = leader(rod.theory().unknowns[moment.unknown].maximised);
            let (following, reach) = (sides[1 - leading], sides[narrow].width);
            of_leaders.rows_mut(2 * index, 2).copy_from(&integrals(
                rod,
                moment,
                [reach, following.width],
                sides[leading],
            ));
            of_followers.rows_mut(2 * index, 2).copy_from(&integrals(
                rod,
                moment,
                [following.width; 2],
                following,
            ));
        }
        let follow = of_followers
            .lu()
            .solve(&of_leaders)
            .unwrap_or_else(|| DMatrix::from_element(count, count, f64::NAN));
        let leading: Vec<usize> = (0..count)
            .map(|dof| leader(rod.is_maximised(dof / 2)))
            .collect();
        let nodes = [0, 1].map(|node| {
            DMatrix::from_fn(count, count, |row, column| {
                if leading[row] == node {
                    f64::from(row == column)
                } else {
                    follow[(row, column)]
                }
            })
        });
        Self {
            place,
            nodes,
            leading,
        }
    }

    /// Overwrites both `nodes` with what the `independent` degrees of freedom make them.
    pub(crate) fn spread(&self, independent: &[f64], nodes: [&mut [f64]; 2]) {
        let independent = DVectorView::from_slice(independent, independent.len());
        for (matrix, node) in self.nodes.iter().zip(nodes) {
            node.copy_from_slice((matrix * independent).as_slice());
        }
    }

    /// The forces on the independent degrees of freedom that do the same work as `forces` on the two nodes.
    pub(crate) fn gather(&self, forces: [&[f64]; 2]) -> Vec<f64> {
        let [near, far] = [0, 1].map(|node| {
            self.nodes[node].tr_mul(&DVectorView::from_slice(forces[node], self.leading.len()))
        });
        (near + far).data.into()
    }

    /// Makes the degrees of freedom of the tie's `element` meet its constraints.
    pub(crate) fn impose(&self, element: &mut [f64]) {
        let nodes = self.ends(element);
        let independent: Vec<f64> = self
            .leading
            .iter()
            .enumerate()
            .map(|(dof, &node)| nodes[node][dof])
            .collect();
        self.spread(&independent, nodes);
    }

    /// Passes the forces on the following degrees of freedom of the tie's `element` on to those that they follow.
    pub(crate) fn pass_on(&self, element: &mut [f64]) {
        let [near, far] = self.ends(element);
        let forces = self.gather([near, far]);
        for (dof, (force, &node)) in forces.into_iter().zip(&self.leading).enumerate() {
            [near[dof], far[dof]] = if node == 0 {
                [force, 0.0]
            } else {
                [0.0, force]
            };
        }
    }

    /// The two nodes among the degrees of freedom of an element.
    fn ends<'a>(&self, element: &'a mut [f64]) -> [&'a mut [f64]; 2] {
        let (before, far) = element.split_at_mut(element.len() - self.leading.len());
        [&mut before[..self.leading.len()], far]
    }
}
