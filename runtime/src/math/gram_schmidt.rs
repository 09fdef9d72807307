//! Gram–Schmidt orthogonalisation, for any kind of vector and any inner product.

use super::vectors::accumulate;

/// A member of a vector space.
pub(crate) trait Vector {
    /// `self += weight · other`
    fn add_scaled(&mut self, weight: f64, other: &Self);
}

impl Vector for Vec<f64> {
    fn add_scaled(&mut self, weight: f64, other: &Self) {
        accumulate(self, weight, other);
    }
}

/// Makes `vector` orthogonal to an orthogonal `basis`, and returns the amount of each basis vector
/// that was taken out. `amount(i, v)` is ⟨bᵢ, v⟩/⟨bᵢ, bᵢ⟩.
///
/// This is modified Gram–Schmidt, v ← v − amount(i, v)·bᵢ for each i in turn. It is done twice,
/// because the second pass removes what round-off left in the first (Parlett, *The Symmetric
/// Eigenvalue Problem*, chapter 6).
pub(crate) fn orthogonalise<V: Vector>(
    vector: &mut V,
    basis: &[V],
    amount: impl Fn(usize, &V) -> f64,
) -> Vec<f64> {
    let mut amounts = take_out(vector, basis, &amount);
    accumulate(&mut amounts, 1.0, &take_out(vector, basis, &amount));
    amounts
}

/// One of those passes. It is enough for a `vector` that is nearly orthogonal already.
pub(crate) fn take_out<V: Vector>(
    vector: &mut V,
    basis: &[V],
    amount: impl Fn(usize, &V) -> f64,
) -> Vec<f64> {
    let remove = |(index, member): (usize, &V)| {
        let along_member = amount(index, vector);
        if along_member != 0.0 {
            vector.add_scaled(-along_member, member);
        }
        along_member
    };
    basis.iter().enumerate().map(remove).collect()
}

#[cfg(test)]
mod tests {
    use super::orthogonalise;
    use crate::math::vectors::dot;

    #[test]
    fn a_nearly_dependent_vector_comes_out_orthogonal() {
        let basis = [vec![0.6, 0.8]];
        let mut vector = vec![0.6 - 0.8e-9, 0.8 + 0.6e-9];
        let amounts = orthogonalise(&mut vector, &basis, |index, rest| dot(&basis[index], rest));
        assert!((amounts[0] - 1.0).abs() < 1e-15);
        // One pass would leave a cosine of about 1e-7.
        assert!(dot(&vector, &basis[0]).abs() < 1e-15 * dot(&vector, &vector).sqrt());
    }
}
