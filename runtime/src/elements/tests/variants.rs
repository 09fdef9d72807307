//! Two variants of `paper` that reach the terms which no shipped model has.

use super::random_case;
use crate::model::coefficients::Coefficients;
use crate::model::declared::{
    Basis, Definition, Energy, Expression, FieldJet, Input, Jet, OfJets, Theory, Wording,
};
use crate::model::parameters::Values;
use crate::model::rod::{Modes, Rod};

fn rod_of(paper: &Rod, change: impl FnOnce(&mut Definition)) -> Rod {
    let mut definition = Definition {
        terms: None,
        wording: Wording::Order(1, false),
        cone: Err("it is only a test"),
        ..*paper.definition
    };
    change(&mut definition);
    let values = Values::unchecked(
        definition.theory,
        paper.values.parameters().to_vec(),
        Vec::new(),
    )
    .checked()
    .unwrap();
    Rod::new(Box::leak(Box::new(definition)), values, Modes::Own).unwrap()
}

const fn jet(field: usize, order: usize) -> FieldJet {
    FieldJet { field, order }
}

/// A field and its derivatives, as they are. The first two arguments of a formula are x and y.
macro_rules! plain {
    ($field:literal) => {
        [plain!($field, 0), plain!($field, 1), plain!($field, 2)]
    };
    ($field:literal, $order:literal) => {
        OfJets {
            inputs: &[jet($field, $order)],
            value: |_, z| z[2],
            derivatives: (&[], |_, _, out| out[0] = 1.0),
        }
    };
}

/// k², and its two derivatives in x.
const SQUARE: [OfJets; 3] = [
    OfJets {
        inputs: &[jet(1, 0)],
        value: |_, z| z[2] * z[2],
        derivatives: (&[[0, 0]], |_, z, out| {
            out.copy_from_slice(&[2.0 * z[2], 2.0])
        }),
    },
    OfJets {
        inputs: &[jet(1, 0), jet(1, 1)],
        value: |_, z| 2.0 * z[2] * z[3],
        derivatives: (&[[1, 0]], |_, z, out| {
            out.copy_from_slice(&[2.0 * z[3], 2.0 * z[2], 2.0])
        }),
    },
    OfJets {
        inputs: &[jet(1, 0), jet(1, 1), jet(1, 2)],
        value: |_, z| 2.0 * (z[3] * z[3] + z[2] * z[4]),
        derivatives: (&[[1, 1], [2, 0]], |_, z, out| {
            out.copy_from_slice(&[2.0 * z[4], 4.0 * z[3], 2.0 * z[2], 4.0, 2.0]);
        }),
    },
];

/// w = v + k·P₂ + k²·P₄, and φ = f·P₂.
pub(super) fn with_nonlinear_ansatz() -> Rod {
    const AMPLITUDES: &[(usize, Basis, [OfJets; 3])] = &[
        (0, Basis::Legendre(0), plain!(0)),
        (0, Basis::Legendre(2), plain!(1)),
        (0, Basis::Legendre(4), SQUARE),
        (1, Basis::Legendre(2), plain!(2)),
    ];
    let rod = rod_of(&random_case("paper").rod, |definition| {
        definition.amplitudes = AMPLITUDES
    });
    assert!(rod.is_nonlinear());
    rod
}

/// The bending energy gains w,xx · mean(w,x²)/100.
pub(super) fn with_width_mean() -> Rod {
    const NO_COEFFICIENTS: Coefficients = Coefficients {
        varying: &[],
        count: 0,
        code: |_, _, _| {},
    };
    const SLOPE_SQUARED: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 0))],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: NO_COEFFICIENTS,
        value: |_, z| z[2] * z[2],
        derivatives: Some((&[[0, 0]], |_, z, out| {
            out.copy_from_slice(&[2.0 * z[2], 2.0])
        })),
    };
    const DENSITY: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 2, 0)),
            Input::Mean(&SLOPE_SQUARED, &[(&[0, 0], 0)]),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: NO_COEFFICIENTS,
        value: |_, z| 0.01 * z[2] * z[3],
        derivatives: Some((&[[1, 0]], |_, z, out| {
            out.copy_from_slice(&[0.01 * z[3], 0.01 * z[2], 0.01])
        })),
    };
    assert!(!DENSITY.is_local());
    rod_of(&random_case("paper").rod, |definition| {
        let mut energies: Vec<Energy> = definition.theory.energies.to_vec();
        energies[0].density = DENSITY;
        definition.theory = Box::leak(Box::new(Theory {
            energies: energies.leak(),
            taper: definition.theory.taper.clone(),
            ..*definition.theory
        }));
    })
}
