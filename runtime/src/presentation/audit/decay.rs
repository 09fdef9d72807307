//! How fast a disturbance of the maximised fields dies away along the rod.

use nalgebra::DMatrix;

use crate::elements::assembly::functional::Functional;
use crate::elements::mesh::shape_functions::Degree;
use crate::model::declared::FieldJet;
use crate::setup::case::Case;

/// The z with positive real part for which exp(−z x/width) solves the linear equations of the
/// maximised fields alone, slowest first, one of each conjugate pair.
pub(super) fn decay_roots(case: &Case) -> Vec<[f64; 2]> {
    let rod = &case.rod;
    let stresses: Vec<usize> = (0..rod.fields())
        .filter(|&field| rod.is_maximised(field))
        .collect();
    let n = stresses.len();
    // Only a uniform strip has exponential solutions.
    if n == 0 || rod.values.varies() {
        return Vec::new();
    }
    // The operator is Σ zᵖ powers[p].
    let mut powers = vec![DMatrix::<f64>::zeros(n, n); 5];
    let at_rest = vec![0.0; FieldJet::PER_FIELD * rod.fields()];
    let section = Functional::new(rod, 0.0, Degree::Cubic).section(0.0, &at_rest);
    let jets = || (0..FieldJet::PER_FIELD * n).map(FieldJet::at);
    for (row, column) in jets().flat_map(|row| jets().map(move |column| (row, column))) {
        let [down, across] = [row, column].map(|jet| FieldJet {
            field: stresses[jet.field],
            ..jet
        });
        let power = row.order + column.order;
        let sign = if column.order == 1 { -1.0 } else { 1.0 };
        powers[power][(row.field, column.field)] +=
            sign * section.hessian(down, across) / rod.width().powi(power as i32);
    }
    // Scaling by the Cholesky factor makes fields of any size or mix alike. The companion matrix is
    // that for 1/z, in which the slowest roots are the largest.
    let sign = powers[0][(0, 0)].signum();
    let Some(cholesky) = (&powers[0] * sign).cholesky() else {
        return Vec::new();
    };
    let halfway = |matrix: DMatrix<f64>| {
        cholesky
            .l_dirty()
            .solve_lower_triangular_unchecked(&matrix)
            .transpose()
    };
    // The roots are of this order, so scaling by it keeps the blocks of the companion matrix alike
    // in size.
    const UNIT: f64 = 8.0;
    let mut companion = DMatrix::zeros(4 * n, 4 * n);
    for (place, power) in powers[1..].iter().enumerate() {
        companion
            .view_mut((0, place * n), (n, n))
            .copy_from(&halfway(halfway(
                power * (-sign * UNIT.powi(place as i32 + 1)),
            )));
    }
    companion
        .view_mut((n, 0), (3 * n, 3 * n))
        .fill_with_identity();

    // Roots come in pairs ±z, on which the QR iteration can stall unless a shift breaks the tie.
    let shifted = |shift: f64| {
        Some((
            shift,
            (&companion + DMatrix::identity(4 * n, 4 * n) * shift).try_schur(f64::EPSILON, 5000)?,
        ))
    };
    let Some((shift, schur)) = [0.37, 1.13, -2.9].into_iter().find_map(shifted) else {
        return Vec::new();
    };
    let inverses = schur.complex_eigenvalues();
    let finite = inverses
        .iter()
        .map(|inverse| inverse - shift)
        .filter(|inverse| inverse.norm_sqr() > 1e-8);
    let mut roots: Vec<[f64; 2]> = finite
        .map(|inverse| UNIT / inverse)
        .filter(|z| z.re > 0.0 && z.im >= 0.0)
        .map(|z| [z.re, z.im.abs()])
        .collect();
    roots.sort_by(|a, b| a[0].total_cmp(&b[0]));
    roots
}
