//! By how much two bonded panels have left their angle.
//!
//! Let r be the tangent along the bond, and a and b those across the two panels. Seen along r, the angle from a to b has a
//! sine and a cosine in the ratio of S = r·(a × b) to |r| C, where C = a·b. So
//!
//! ```text
//! g = C₀ S − S₀ |r| C
//! ```
//!
//! is the change of that angle from its value at rest. No rotation changes it, however large.

use nalgebra::{Matrix3, SMatrix, SVector, Vector3};

use crate::model::panels::arc::Point;

/// What r, a and b have gained since the state of rest, each along x, y and z.
pub(super) type Changes = SVector<f64, 9>;
pub(super) type Hessian = SMatrix<f64, 9, 9>;

pub(super) struct BondAngle {
    /// a and b at rest.
    tangents: [Vector3<f64>; 2],
    /// S₀ and C₀.
    sine: f64,
    cosine: f64,
}

fn parts(changes: &Changes) -> [Vector3<f64>; 3] {
    [0, 3, 6].map(|first| changes.fixed_rows::<3>(first).into())
}

impl BondAngle {
    pub(super) fn new([a, b]: [Point; 2]) -> Self {
        Self {
            tangents: [a, b].map(|tangent| Vector3::new(0.0, tangent.x, tangent.y)),
            sine: a.perp(&b),
            cosine: a.dot(&b),
        }
    }

    /// r, a and b.
    fn vectors(&self, changes: &Changes) -> [Vector3<f64>; 3] {
        let [r, a, b] = parts(changes);
        [r + Vector3::x(), a + self.tangents[0], b + self.tangents[1]]
    }

    /// It is written in the changes, so that it keeps its digits when they are tiny.
    pub(super) fn value(&self, changes: &Changes) -> f64 {
        let ([dr, da, db], [r, a, b]) = (parts(changes), self.vectors(changes));
        let of_sine = (self.tangents[0].cross(&db) + da.cross(&b)).x + dr.dot(&a.cross(&b));
        let of_cosine = self.tangents[0].dot(&db) + da.dot(&b);
        let of_length = (2.0 * dr.x + dr.norm_squared()) / (1.0 + r.norm());
        self.cosine * of_sine - self.sine * (of_cosine + of_length * a.dot(&b))
    }

    pub(super) fn gradient(&self, changes: &Changes) -> Changes {
        let [r, a, b] = self.vectors(changes);
        let length = r.norm();
        let rates = [
            self.cosine * a.cross(&b) - self.sine * a.dot(&b) / length * r,
            self.cosine * b.cross(&r) - self.sine * length * b,
            self.cosine * r.cross(&a) - self.sine * length * a,
        ];
        Changes::from_fn(|index, _| rates[index / 3][index % 3])
    }

    pub(super) fn hessian(&self, changes: &Changes) -> Hessian {
        let [r, a, b] = self.vectors(changes);
        let (length, identity) = (r.norm(), Matrix3::identity());
        let along = r / length;
        let of_length = (identity - along * along.transpose()) / length;
        let blocks = [
            (0, 0, -self.sine * a.dot(&b) * of_length),
            (
                0,
                3,
                -self.cosine * b.cross_matrix() - self.sine * along * b.transpose(),
            ),
            (
                0,
                6,
                self.cosine * a.cross_matrix() - self.sine * along * a.transpose(),
            ),
            (
                3,
                6,
                -self.cosine * r.cross_matrix() - self.sine * length * identity,
            ),
        ];
        let mut hessian = Hessian::zeros();
        for (row, column, block) in blocks {
            hessian
                .fixed_view_mut::<3, 3>(column, row)
                .copy_from(&block.transpose());
            hessian
                .fixed_view_mut::<3, 3>(row, column)
                .copy_from(&block);
        }
        hessian
    }
}

#[cfg(test)]
mod tests {
    use nalgebra::Rotation3;

    use super::*;

    fn kink() -> BondAngle {
        BondAngle::new([0.3_f64, 2.2].map(|angle| Point::new(angle.cos(), angle.sin())))
    }

    #[test]
    fn it_is_the_change_of_the_angle_at_any_rotation() {
        let (bond, turn) = (kink(), Rotation3::from_euler_angles(2.0, -0.7, 2.9));
        let opened = Rotation3::from_euler_angles(0.01, 0.0, 0.0) * bond.tangents[1];
        let at_rest = [Vector3::x(), bond.tangents[0], bond.tangents[1]];
        let now = [Vector3::x(), bond.tangents[0], opened].map(|vector| turn * vector);
        let changes = Changes::from_fn(|index, _| (now[index / 3] - at_rest[index / 3])[index % 3]);
        assert!((bond.value(&changes) - 0.01_f64.sin()).abs() < 1e-14);
    }

    #[test]
    fn its_derivatives_are_those_of_its_value() {
        let (bond, step) = (kink(), 1e-6);
        let changes = Changes::from_fn(|index, _| 0.4 * (1.7 * index as f64).cos());
        for index in 0..9 {
            let shift = Changes::from_fn(|other, _| step * f64::from(other == index));
            let [below, above] = [changes - shift, changes + shift];
            let slope = (bond.value(&above) - bond.value(&below)) / (2.0 * step);
            let column = (bond.gradient(&above) - bond.gradient(&below)) / (2.0 * step);
            assert!((slope - bond.gradient(&changes)[index]).abs() < 1e-8);
            assert!((column - bond.hessian(&changes).column(index)).norm() < 1e-8);
        }
    }
}
