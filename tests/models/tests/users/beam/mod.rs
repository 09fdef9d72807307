//! A linear beam solver that shares nothing with rodsmith: the exact dynamic stiffness method.
//!
//! The state is (w, θ, M, V, 1), and along the beam
//!
//! ```text
//! w′ = θ + Q/GA,   θ′ = M/EI,   M′ = −Q − μ J θ,   V′ = −q − μ m w,   with Q = V − N w′.
//! ```
//!
//! Transfer matrices solve this exactly across each element, through its steps and loads. The pivots
//! of the assembled stiffness count the eigenvalues below μ (Wittrick and Williams, 1971).

pub(crate) const LENGTH: f64 = 10.0;
/// An element this short, clamped at both ends, has no eigenvalue as low as those that are sought.
const LONGEST_ELEMENT: f64 = 0.5;

type Matrix = [[f64; 5]; 5];

#[derive(Clone, Default, Debug)]
pub(crate) struct Beam {
    /// Zero for a beam without shear or rotary inertia; otherwise the square of its first thickness.
    pub(crate) thickness_squared: f64,
    pub(crate) tension: f64,
    /// The place, whether it is the slope that is held, and the value.
    pub(crate) held: Vec<(f64, bool, f64)>,
    /// The place, whether it is a moment, and the size.
    pub(crate) loads: Vec<(f64, bool, f64)>,
    /// The two ends, and the load per length.
    pub(crate) patches: Vec<(f64, f64, f64)>,
    /// The place, and the factor on the thickness.
    pub(crate) steps: Vec<(f64, f64)>,
}

fn identity() -> Matrix {
    std::array::from_fn(|i| std::array::from_fn(|j| f64::from(i == j)))
}

fn product(a: &Matrix, b: &Matrix) -> Matrix {
    std::array::from_fn(|i| std::array::from_fn(|j| (0..5).map(|k| a[i][k] * b[k][j]).sum()))
}

/// exp(A·length), by its series.
fn exponential(a: &Matrix, length: f64) -> Matrix {
    (1..=18).rev().fold(identity(), |inner, n| {
        let term = product(a, &inner);
        std::array::from_fn(|i| {
            std::array::from_fn(|j| f64::from(i == j) + term[i][j] * length / f64::from(n))
        })
    })
}

/// The state at the start of an element, from w and θ at both ends. `load` is 1, or 0 to leave the
/// loads out.
fn first_state(t: &Matrix, ends: &[f64], load: f64) -> [f64; 5] {
    let [a, b] = [0, 1]
        .map(|row| ends[2 + row] - t[row][0] * ends[0] - t[row][1] * ends[1] - t[row][4] * load);
    let determinant = t[0][2] * t[1][3] - t[0][3] * t[1][2];
    [
        ends[0],
        ends[1],
        (a * t[1][3] - b * t[0][3]) / determinant,
        (b * t[0][2] - a * t[1][2]) / determinant,
        load,
    ]
}

fn times(t: &Matrix, state: &[f64; 5]) -> [f64; 5] {
    t.map(|row| (0..5).map(|k| row[k] * state[k]).sum())
}

/// The forces that hold the ends of an element at these w and θ.
fn end_forces(t: &Matrix, ends: &[f64], load: f64) -> [f64; 4] {
    let first = first_state(t, ends, load);
    let last = times(t, &first);
    [-first[3], -first[2], last[3], last[2]]
}

/// Gaussian elimination of a matrix with three entries on each side of the diagonal.
fn eliminate(matrix: &mut [Vec<f64>], right: &mut [f64]) {
    for k in 0..right.len() {
        let (done, later) = matrix.split_at_mut(k + 1);
        for (offset, row) in later.iter_mut().take(3).enumerate() {
            let share = row[k] / done[k][k];
            (k..right.len().min(k + 4)).for_each(|column| row[column] -= share * done[k][column]);
            right[k + 1 + offset] -= share * right[k];
        }
    }
}

impl Beam {
    fn nodes(&self) -> Vec<f64> {
        let mut fixed: Vec<f64> = self
            .held
            .iter()
            .map(|support| support.0)
            .chain([0.0, LENGTH])
            .collect();
        fixed.sort_by(f64::total_cmp);
        fixed.dedup();
        let mut nodes = Vec::new();
        for ends in fixed.windows(2) {
            let count = ((ends[1] - ends[0]) / LONGEST_ELEMENT).ceil();
            nodes.extend(
                (0..count as u32).map(|i| ends[0] + (ends[1] - ends[0]) * f64::from(i) / count),
            );
        }
        nodes.push(LENGTH);
        nodes
    }

    fn rates(&self, x: f64, mu: f64) -> Matrix {
        let r: f64 = self
            .steps
            .iter()
            .filter(|step| step.0 < x)
            .map(|step| step.1)
            .product();
        let q: f64 = self
            .patches
            .iter()
            .filter(|patch| patch.0 < x && x < patch.1)
            .map(|patch| patch.2)
            .sum();
        // With EI = 1 and ν = 0, GA = 5/6 · Eh/2 = 5/h².
        let (shear, n) = (self.thickness_squared / (5.0 * r), self.tension);
        let [by_angle, by_force] = [1.0, shear].map(|factor| factor / (1.0 + n * shear));
        let rotary = mu * self.thickness_squared * r.powi(3) / 12.0;
        [
            [0.0, by_angle, 0.0, by_force, 0.0],
            [0.0, 0.0, r.powi(-3), 0.0, 0.0],
            [0.0, n * by_angle - rotary, 0.0, n * by_force - 1.0, 0.0],
            [-mu * r, 0.0, 0.0, 0.0, -q],
            [0.0; 5],
        ]
    }

    /// It takes in the loads at `from`, and those at `to` only if that is the tip.
    fn transfer(&self, from: f64, to: f64, mu: f64) -> Matrix {
        let mut places: Vec<f64> = self.loads.iter().map(|load| load.0).collect();
        places.extend(self.steps.iter().map(|step| step.0));
        places.extend(self.patches.iter().flat_map(|patch| [patch.0, patch.1]));
        places.retain(|&x| from < x && x < to);
        places.extend([from, to]);
        places.sort_by(f64::total_cmp);
        places.dedup();
        let mut t = identity();
        for (index, &x) in places.iter().enumerate() {
            for &(_, is_moment, size) in self
                .loads
                .iter()
                .filter(|load| load.0 == x && (x < to || x == LENGTH))
            {
                t[3 - usize::from(is_moment)][4] -= size;
            }
            if let Some(next) = places.get(index + 1) {
                t = product(
                    &exponential(&self.rates(0.5 * (x + next), mu), next - x),
                    &t,
                );
            }
        }
        t
    }

    /// The stiffness, and the forces that hold the loaded beam at zero.
    fn assemble(&self, mu: f64) -> (Vec<Vec<f64>>, Vec<f64>) {
        let nodes = self.nodes();
        let (mut matrix, mut forces) = (
            vec![vec![0.0; 2 * nodes.len()]; 2 * nodes.len()],
            vec![0.0; 2 * nodes.len()],
        );
        for (element, ends) in nodes.windows(2).enumerate() {
            let t = self.transfer(ends[0], ends[1], mu);
            for column in 0..4 {
                let of_column = end_forces(&t, &identity()[column], 0.0);
                (0..4).for_each(|row| {
                    matrix[2 * element + row][2 * element + column] += of_column[row]
                });
                forces[2 * element + column] += end_forces(&t, &[0.0; 4], 1.0)[column];
            }
        }
        (matrix, forces)
    }

    fn held_dofs(&self) -> Vec<usize> {
        let nodes = self.nodes();
        let dof = |support: &(f64, bool, f64)| {
            2 * nodes.iter().position(|&x| x == support.0).unwrap() + usize::from(support.1)
        };
        self.held.iter().map(dof).collect()
    }

    /// The triangular equations for the nodal values.
    fn eliminated(&self, mu: f64) -> (Vec<Vec<f64>>, Vec<f64>) {
        let (mut matrix, forces) = self.assemble(mu);
        let mut right: Vec<f64> = forces.iter().map(|force| -force).collect();
        for (dof, support) in self.held_dofs().into_iter().zip(&self.held) {
            matrix[dof].fill(0.0);
            (matrix[dof][dof], right[dof]) = (1.0, support.2);
        }
        eliminate(&mut matrix, &mut right);
        (matrix, right)
    }

    pub(crate) fn eigenvalues_below(&self, mu: f64) -> usize {
        let (matrix, _) = self.eliminated(mu);
        (0..matrix.len()).filter(|&k| matrix[k][k] < 0.0).count()
    }

    /// The eigenvalue with this index from the lowest, by bisection within a hundredth of `guess`.
    pub(crate) fn eigenvalue(&self, index: usize, guess: f64) -> f64 {
        let (mut low, mut high) = (guess - 0.01 * guess.abs(), guess + 0.01 * guess.abs());
        for _ in 0..26 {
            let middle = 0.5 * (low + high);
            if self.eigenvalues_below(middle) > index {
                high = middle
            } else {
                low = middle
            }
        }
        0.5 * (low + high)
    }

    /// Whether the loads do no work in the rigid motions that are free.
    pub(crate) fn is_balanced(&self, can_slide: bool, can_swing: bool) -> bool {
        let pivot = self.held.first().map_or(0.0, |support| support.0);
        let patches = self.patches.iter().map(|&(from, to, q)| {
            (
                0.5 * (from + to.min(LENGTH)),
                false,
                q * (to.min(LENGTH) - from),
            )
        });
        let (mut force, mut moment) = (0.0, 0.0);
        for (x, is_moment, size) in self.loads.iter().copied().chain(patches) {
            force += if is_moment { 0.0 } else { size };
            moment += if is_moment { size } else { size * (x - pivot) };
        }
        (force == 0.0 || !can_slide) && (moment == 0.0 || !can_swing || self.tension != 0.0)
    }

    /// The deflection at `probe`, and then the reaction of each held value; and the size of the motion, as a
    /// slope.
    pub(crate) fn solve(&self, probe: f64) -> (Vec<f64>, f64) {
        let (triangle, mut values) = self.eliminated(0.0);
        for k in (0..values.len()).rev() {
            let known: f64 = (k + 1..values.len().min(k + 4))
                .map(|j| triangle[k][j] * values[j])
                .sum();
            values[k] = (values[k] - known) / triangle[k][k];
        }
        let (nodes, (matrix, forces)) = (self.nodes(), self.assemble(0.0));
        let element = nodes.partition_point(|&x| x <= probe).min(nodes.len() - 1) - 1;
        let first = first_state(
            &self.transfer(nodes[element], nodes[element + 1], 0.0),
            &values[2 * element..],
            1.0,
        );
        let deflection = times(&self.transfer(nodes[element], probe, 0.0), &first)[0];
        let reaction = |dof: usize| {
            forces[dof]
                + matrix[dof]
                    .iter()
                    .zip(&values)
                    .map(|(a, b)| a * b)
                    .sum::<f64>()
        };
        let results = [deflection]
            .into_iter()
            .chain(self.held_dofs().into_iter().map(reaction));
        let slopes = values
            .chunks(2)
            .map(|node| f64::max(node[0].abs() / LENGTH, node[1].abs()));
        (results.collect(), slopes.fold(0.0, f64::max))
    }
}
