use ::rodsmith::generated::*;
/// Each energy per area, the work of the loads, and then the elastic stresses: 35 additions and 57 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..24], &z[..9], &mut out[..13]);
        for i in 0..LANES {
            let w = z[0][i];
            let w_y = z[1][i];
            let w_yy = z[2][i];
            let w_x = z[3][i];
            let w_xy = z[4][i];
            let w_xx = z[5][i];
            let phi_yy = z[6][i];
            let phi_xy = z[7][i];
            let phi_xx = z[8][i];
            let strain2 = w_x * w_x;
            let strain3 = w_y * w_y - c[16][i];
            let strain4 = w_y * w_x;
            out[0][i] = -(c[1][i] * w_yy - c[2][i] * (w_yy * w_yy)
                - c[3][i] * (w_yy * w_xy) - c[4][i] * (w_yy * w_xx) + c[5][i] * w_xy
                - c[6][i] * (w_xy * w_xy) - c[7][i] * (w_xy * w_xx) + c[8][i] * w_xx
                - c[9][i] * (w_xx * w_xx) - c[0][i]);
            out[1][i] = c[10][i] * (phi_yy * phi_yy) - c[11][i] * (phi_yy * phi_xy)
                + c[12][i] * (phi_yy * phi_xx) + c[13][i] * (phi_xy * phi_xy)
                - c[14][i] * (phi_xy * phi_xx) + c[15][i] * (phi_xx * phi_xx);
            out[2][i] = -(phi_xy * strain4
                - (1.0 / 2.0) * (phi_yy * strain2 + phi_xx * strain3));
            out[3][i] = c[17][i] * w;
            out[4][i] = c[3][i] * w_xy + c[4][i] * w_xx + c[18][i] * w_yy - c[1][i];
            out[5][i] = c[3][i] * w_yy + c[7][i] * w_xx + c[19][i] * w_xy - c[5][i];
            out[6][i] = c[4][i] * w_yy + c[7][i] * w_xy + c[20][i] * w_xx - c[8][i];
            out[7][i] = c[11][i] * phi_xy - c[12][i] * phi_xx + (1.0 / 2.0) * strain2
                - c[21][i] * phi_yy;
            out[8][i] = -(strain4 - c[11][i] * phi_yy - c[14][i] * phi_xx
                + c[22][i] * phi_xy);
            out[9][i] = -(c[12][i] * phi_yy - c[14][i] * phi_xy - (1.0 / 2.0) * strain3
                + c[23][i] * phi_xx);
            out[10][i] = (1.0 / 2.0) * phi_yy;
            out[11][i] = (1.0 / 2.0) * phi_xx;
            out[12][i] = -phi_xy;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 30 additions and 35 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..24], &z[..27], &mut out[..28]);
        for i in 0..LANES {
            let w_y = z[1][i];
            let w_yy = z[2][i];
            let w_x = z[3][i];
            let w_xy = z[4][i];
            let w_xx = z[5][i];
            let phi_yy = z[6][i];
            let phi_xy = z[7][i];
            let phi_xx = z[8][i];
            let strain2 = w_x * w_x;
            let strain3 = w_y * w_y - c[16][i];
            let strain4 = w_y * w_x;
            let earlier_stress_w_yy = z[18][i];
            let earlier_stress_w_xy = z[19][i];
            let earlier_stress_w_xx = z[20][i];
            let earlier_stress_phi_yy = z[21][i];
            let earlier_stress_phi_xy = z[22][i];
            let earlier_stress_phi_xx = z[23][i];
            let earlier_stress_strain2 = z[24][i];
            let earlier_stress_strain3 = z[25][i];
            let earlier_stress_strain4 = z[26][i];
            let minus_stress_strain2 = earlier_stress_strain2 - (1.0 / 2.0) * phi_yy;
            let minus_stress_strain3 = earlier_stress_strain3 - (1.0 / 2.0) * phi_xx;
            let minus_stress_strain4 = phi_xy + earlier_stress_strain4;
            let s23 = 2.0 * w_y;
            let s24 = 2.0 * w_x;
            out[0][i] = -c[17][i];
            out[1][i] = -(w_x * minus_stress_strain4 + minus_stress_strain3 * s23);
            out[2][i] = -(earlier_stress_w_yy
                - (c[3][i] * w_xy + c[4][i] * w_xx + c[18][i] * w_yy - c[1][i]));
            out[3][i] = -(w_y * minus_stress_strain4 + minus_stress_strain2 * s24);
            out[4][i] = -(earlier_stress_w_xy
                - (c[3][i] * w_yy + c[7][i] * w_xx + c[19][i] * w_xy - c[5][i]));
            out[5][i] = -(earlier_stress_w_xx
                - (c[4][i] * w_yy + c[7][i] * w_xy + c[20][i] * w_xx - c[8][i]));
            out[6][i] = -(earlier_stress_phi_yy
                - (c[11][i] * phi_xy - c[12][i] * phi_xx + (1.0 / 2.0) * strain2
                    - c[21][i] * phi_yy));
            out[7][i] = -(earlier_stress_phi_xy
                + (strain4 - c[11][i] * phi_yy - c[14][i] * phi_xx + c[22][i] * phi_xy));
            out[8][i] = -(earlier_stress_phi_xx
                + (c[12][i] * phi_yy - c[14][i] * phi_xy - (1.0 / 2.0) * strain3
                    + c[23][i] * phi_xx));
            out[9][i] = -2.0 * minus_stress_strain3;
            out[10][i] = c[18][i];
            out[11][i] = -minus_stress_strain4;
            out[12][i] = -2.0 * minus_stress_strain2;
            out[13][i] = c[3][i];
            out[14][i] = c[19][i];
            out[15][i] = c[4][i];
            out[16][i] = c[7][i];
            out[17][i] = c[20][i];
            out[18][i] = (1.0 / 2.0) * s24;
            out[19][i] = -c[21][i];
            out[20][i] = -w_x;
            out[21][i] = -w_y;
            out[22][i] = c[11][i];
            out[23][i] = -c[22][i];
            out[24][i] = (1.0 / 2.0) * s23;
            out[25][i] = -c[12][i];
            out[26][i] = c[14][i];
            out[27][i] = -c[23][i];
        }
    }
}
/// k0
const K0: usize = 0;
/// eps
const EPS: usize = 1;
/// ell
const ELL: usize = 2;
/// A11
const A11: usize = 3;
/// A12
const A12: usize = 4;
/// A22
const A22: usize = 5;
/// A16
const A16: usize = 6;
/// A26
const A26: usize = 7;
/// A66
const A66: usize = 8;
/// D11
const D11: usize = 9;
/// D12
const D12: usize = 10;
/// D22
const D22: usize = 11;
/// D16
const D16: usize = 12;
/// D26
const D26: usize = 13;
/// D66
const D66: usize = 14;
/// force
const FORCE: usize = 15;
/// moment
const MOMENT: usize = 16;
/// pressure
const PRESSURE: usize = 17;
/// k_root
const K_ROOT: usize = 18;
/// rho
const RHO: usize = 19;
/// torque
const TORQUE: usize = 20;
/// tip_mass
const TIP_MASS: usize = 21;
/// tip_inertia
const TIP_INERTIA: usize = 22;
/// detA
const DETA: usize = 23;
/// detD
const DETD: usize = 24;
/// S11
const S11: usize = 25;
/// S12
const S12: usize = 26;
/// S22
const S22: usize = 27;
/// S16
const S16: usize = 28;
/// S26
const S26: usize = 29;
/// S66
const S66: usize = 30;
/// load_factor
const LOAD_FACTOR: usize = 31;
static FUNCTIONS_OF_Y: [Tree<Operand>; 0] = [];
use self::parts::*;
/// The compiler reuses the code of a module in which nothing has changed.
mod parts {
    use super::*;
    pub const KERNEL: Kernel = Kernel {
        inputs: &[
            Jet::new(0, 0, 0),
            Jet::new(0, 0, 1),
            Jet::new(0, 0, 2),
            Jet::new(0, 1, 0),
            Jet::new(0, 1, 1),
            Jet::new(0, 2, 0),
            Jet::new(1, 0, 2),
            Jet::new(1, 1, 1),
            Jet::new(1, 2, 0),
        ],
        weights: &[
            &[
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
                                Tree::Leaf(Operand::Parameter(PRESSURE)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Number(1.0)),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D22)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D26)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D12)),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Number(1.0)),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D26)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D66)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D16)),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D12)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D16)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D11)),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Number(1.0)),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Number(1.0)),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Number(1.0)),
                    functions: &[],
                },
            ],
        ],
        coefficients: Coefficients {
            varying: &[],
            count: 24,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D22] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D22] * p[K0] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D22];
                    out[3] = 2.0 * p[D26];
                    out[4] = p[D12];
                    out[5] = 2.0 * p[D26] * p[K0] / p[EPS];
                    out[6] = 2.0 * p[D66];
                    out[7] = 2.0 * p[D16];
                    out[8] = p[D12] * p[K0] / p[EPS];
                    out[9] = 1.0 / 2.0 * p[D11];
                    out[10] = 1.0 / 2.0 * p[S11];
                    out[11] = p[S16];
                    out[12] = p[S12];
                    out[13] = 1.0 / 2.0 * p[S66];
                    out[14] = p[S26];
                    out[15] = 1.0 / 2.0 * p[S22];
                    out[16] = p[K0].powi(2) * a[1].powi(2) / p[EPS].powi(2);
                    out[17] = p[LOAD_FACTOR] * p[PRESSURE];
                    out[18] = p[D22];
                    out[19] = 4.0 * p[D66];
                    out[20] = p[D11];
                    out[21] = p[S11];
                    out[22] = p[S66];
                    out[23] = p[S22];
                }
                write
            },
        },
        variation: &[],
        carries_stresses: false,
        stresses: 9,
        products: &[
            (&[], 0),
            (&[0], 0),
            (&[0, 0], 0),
            (&[0, 0, 1], -2),
            (&[1], 2),
            (&[1, 1], 0),
        ],
        pairs: &[
            [1, 1],
            [2, 2],
            [3, 1],
            [3, 3],
            [4, 2],
            [4, 4],
            [5, 2],
            [5, 4],
            [5, 5],
            [6, 3],
            [6, 6],
            [7, 1],
            [7, 3],
            [7, 6],
            [7, 7],
            [8, 1],
            [8, 6],
            [8, 7],
            [8, 8],
        ],
        is_constant: &[
            false, true, false, false, true, true, true, true, true, false, true, false,
            false, true, true, false, true, true, true,
        ],
        densities: vectorised::<Densities>,
        derivatives: vectorised::<Derivatives>,
    };
    pub const EXPRESSION: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_2: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_3: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_4: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_5: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_6: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 1, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_7: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_8: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 1, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const RIGID: &[Rigid] = &[
        Rigid {
            name: "along_z",
            shape: &[(0, |p, a| 1.0)],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "about_y",
            shape: &[(0, |p, a| a[0])],
            slope: &[(0, |p, a| 1.0)],
            stiffness: &[],
        },
        Rigid {
            name: "about_x",
            shape: &[(0, |p, a| a[1])],
            slope: &[],
            stiffness: &[],
        },
    ];
    pub const EXPRESSION_9: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 2)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 10,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D22] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D22] * p[K0] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D22];
                    out[3] = 2.0 * p[D26];
                    out[4] = p[D12];
                    out[5] = 2.0 * p[D26] * p[K0] / p[EPS];
                    out[6] = 2.0 * p[D66];
                    out[7] = 2.0 * p[D16];
                    out[8] = p[D12] * p[K0] / p[EPS];
                    out[9] = 1.0 / 2.0 * p[D11];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[6] * a[2] - a[7] * (a[2] * a[2]) - a[8] * (a[2] * a[3])
                    - a[9] * (a[2] * a[4]) + a[10] * a[3] - a[11] * (a[3] * a[3])
                    - a[12] * (a[3] * a[4]) + a[13] * a[4] - a[14] * (a[4] * a[4])
                    - a[5])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_10: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 6,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[S11];
                    out[1] = p[S16];
                    out[2] = p[S12];
                    out[3] = 1.0 / 2.0 * p[S66];
                    out[4] = p[S26];
                    out[5] = 1.0 / 2.0 * p[S22];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * (a[2] * a[2]) - a[6] * (a[2] * a[3]) + a[7] * (a[2] * a[4])
                    + a[8] * (a[3] * a[3]) - a[9] * (a[3] * a[4]) + a[10] * (a[4] * a[4])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_11: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[K0].powi(2) * a[1].powi(2) / p[EPS].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let strain2 = a[3] * a[3];
                let strain3 = a[2] * a[2] - a[7];
                let strain4 = a[2] * a[3];
                -(a[5] * strain4 - (1.0 / 2.0) * (a[4] * strain2 + a[6] * strain3))
            }
            value
        },
        derivatives: None,
    };
    pub const ENERGIES: &[Energy] = &[
        Energy {
            name: "bending",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(D22)),
                            Tree::Power(Static(&Tree::Leaf(Operand::Parameter(K0))), 2),
                        ],
                    ),
                    Static(
                        &[Tree::Power(Static(&Tree::Leaf(Operand::Parameter(EPS))), 2)],
                    ),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(D22)),
                                    Tree::Leaf(Operand::Parameter(K0)),
                                ],
                            ),
                            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                        ),
                    ),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(D22)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(D26)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Leaf(Operand::Parameter(D12)),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(2.0)),
                                    Tree::Leaf(Operand::Parameter(D26)),
                                    Tree::Leaf(Operand::Parameter(K0)),
                                ],
                            ),
                            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                        ),
                    ),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(D66)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(D16)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(D12)),
                                    Tree::Leaf(Operand::Parameter(K0)),
                                ],
                            ),
                            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                        ),
                    ),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(D11)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_9,
        },
        Energy {
            name: "membrane",
            subtracted: true,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(S11)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(S16)))),
                Tree::Leaf(Operand::Parameter(S12)),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(S66)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(S26)))),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(S22)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_10,
        },
        Energy {
            name: "coupling",
            subtracted: false,
            factors: &[
                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                Tree::Negative(Static(&Tree::Leaf(Operand::Number(1.0)))),
            ],
            density: EXPRESSION_11,
        },
    ];
    pub const EXPRESSION_12: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    /// mean: w
    pub const MEAN: Input = Input::Mean(&EXPRESSION_12, &[(&[0], 0)]);
    pub const EXPRESSION_13: Expression = Expression {
        inputs: &[MEAN],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[FORCE];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_14: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    /// mean: w_x
    pub const MEAN_2: Input = Input::Mean(&EXPRESSION_14, &[(&[0], 0)]);
    pub const EXPRESSION_15: Expression = Expression {
        inputs: &[MEAN_2],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[MOMENT];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_16: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[PRESSURE];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_17: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    /// mean: w_y
    pub const MEAN_3: Input = Input::Mean(&EXPRESSION_17, &[(&[0], -1)]);
    pub const EXPRESSION_18: Expression = Expression {
        inputs: &[MEAN_3],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[TORQUE];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_19: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2] * a[2]
            }
            value
        },
        derivatives: Some((
            &[[0, 0]],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 2.0 * a[2];
                    out[1] = 2.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_20: Expression = Expression {
        inputs: &[MEAN],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_21: Expression = Expression {
        inputs: &[MEAN_2],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_22: Expression = Expression {
        inputs: &[MEAN],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_23: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 2, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    /// mean: w_xx
    pub const MEAN_4: Input = Input::Mean(&EXPRESSION_23, &[(&[0], 0)]);
    pub const EXPRESSION_24: Expression = Expression {
        inputs: &[MEAN_4],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_25: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 2))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    /// mean: w_yy
    pub const MEAN_5: Input = Input::Mean(&EXPRESSION_25, &[(&[0], -2)]);
    pub const EXPRESSION_26: Expression = Expression {
        inputs: &[MEAN_5],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[EPS];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_27: Expression = Expression {
        inputs: &[MEAN_3],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_28: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 2)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2] * a[4] - a[3] * a[3]
            }
            value
        },
        derivatives: None,
    };
    /// mean: w_yy*w_xx - w_xy^2
    pub const MEAN_6: Input = Input::Mean(&EXPRESSION_28, &[(&[0, 0], -2)]);
    pub const EXPRESSION_29: Expression = Expression {
        inputs: &[MEAN_6],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_30: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_31: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 2, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_32: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 2))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_33: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_34: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 2)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let kg = a[2] * a[4] - a[3] * a[3];
                kg
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_35: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 2))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_36: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 2, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_37: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 1, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_38: Expression = Expression {
        inputs: &[],
        degree: 0,
        varies_along: true,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[0];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        )),
    };
    pub const EXPRESSION_39: Expression = Expression {
        inputs: &[],
        degree: 0,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[1];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        )),
    };
    pub const EXPRESSION_40: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_41: Expression = Expression {
        inputs: &[MEAN_2],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub static PROBED: Expression = EXPRESSION_41;
    pub const EXPRESSION_42: Expression = Expression {
        inputs: &[MEAN],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub static PROBED_2: Expression = EXPRESSION_42;
    pub const EXPRESSION_43: Expression = Expression {
        inputs: &[MEAN_3],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub static PROBED_3: Expression = EXPRESSION_43;
    pub const EXPRESSION_44: Expression = Expression {
        inputs: &[MEAN_4],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub static PROBED_4: Expression = EXPRESSION_44;
    pub const EXPRESSION_45: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 2))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    /// mean: w_xyy
    pub const MEAN_7: Input = Input::Mean(&EXPRESSION_45, &[(&[0], -2)]);
    pub const EXPRESSION_46: Expression = Expression {
        inputs: &[MEAN_7],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[EPS];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub static PROBED_5: Expression = EXPRESSION_46;
    pub const EXPRESSION_47: Expression = Expression {
        inputs: &[MEAN_5],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[EPS];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub static PROBED_6: Expression = EXPRESSION_47;
    pub const NON_POLYNOMIAL: Coefficients = Coefficients {
        varying: &[],
        count: 0,
        code: {
            fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
            write
        },
    };
    pub const EXPRESSION_48: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 2, 0)),
            Input::Jet(Jet::new(1, 0, 2)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -a[4] * (a[2] * a[3])
            }
            value
        },
        derivatives: Some((
            &[[1, 0], [2, 0], [2, 1]],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[3] * a[4];
                    out[1] = -a[2] * a[4];
                    out[2] = -a[2] * a[3];
                    out[3] = -a[4];
                    out[4] = -a[3];
                    out[5] = -a[2];
                }
                write
            },
        )),
    };
    pub const RATES: &[Rate] = &[
        Rate {
            unknown: 0,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| a[0],
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| a[1],
        },
        Rate {
            unknown: 0,
            order: 2,
            constants: &[0],
            source: None,
            coefficient: |p, a| 1.0,
        },
    ];
    pub const EXPRESSION_49: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
        ],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[S11];
                    out[1] = p[S16];
                    out[2] = p[S12];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] - a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = -a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_50: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
        ],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[S12];
                    out[1] = p[S26];
                    out[2] = p[S22];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] - a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = -a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_51: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
        ],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[S16];
                    out[1] = 1.0 / 2.0 * p[S66];
                    out[2] = 1.0 / 2.0 * p[S26];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] - a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = -a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_52: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 2, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_53: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 2))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[K0] / p[EPS];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2] - a[3]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_54: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_55: Expression = Expression {
        inputs: &[],
        degree: 0,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                0.0
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        )),
    };
    pub const EXPRESSION_56: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 2))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_57: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 2, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[3];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_58: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 1, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -a[3] * a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[3];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_59: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 2)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
        ],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 4,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[A11] * p[D12] * p[K0] / p[D11] / p[EPS];
                    out[1] = 1.0 / 2.0 * p[A11] * p[D12] / p[D11];
                    out[2] = p[A11] * p[D16] / p[D11];
                    out[3] = 1.0 / 2.0 * p[A11];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[6] * a[2] + a[7] * a[3] + a[8] * a[4] - a[5])
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[6];
                    out[1] = -a[7];
                    out[2] = -a[8];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_60: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 2)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
        ],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 4,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[A11] * p[D22] * p[K0] / p[D11] / p[EPS];
                    out[1] = 1.0 / 2.0 * p[A11] * p[D22] / p[D11];
                    out[2] = p[A11] * p[D26] / p[D11];
                    out[3] = 1.0 / 2.0 * p[A11] * p[D12] / p[D11];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[6] * a[2] + a[7] * a[3] + a[8] * a[4] - a[5])
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[6];
                    out[1] = -a[7];
                    out[2] = -a[8];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_61: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 2)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
        ],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 4,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[A11] * p[D26] * p[K0] / p[D11] / p[EPS];
                    out[1] = 1.0 / 2.0 * p[A11] * p[D26] / p[D11];
                    out[2] = p[A11] * p[D66] / p[D11];
                    out[3] = 1.0 / 2.0 * p[A11] * p[D16] / p[D11];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[6] * a[2] + a[7] * a[3] + a[8] * a[4] - a[5])
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[6];
                    out[1] = -a[7];
                    out[2] = -a[8];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_62: Expression = Expression {
        inputs: &[],
        degree: 0,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[2]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        )),
    };
}
pub static THEORY: Theory = Theory {
    taper: Tree::Leaf(Operand::Number(1.0)),
    mass: |p| p[RHO],
    varying: &[],
    parameters: &[
        Parameter::new(
            "k0",
            1.0,
            "stress-free transverse curvature times the width",
            const { &[] },
        ),
        Parameter::new(
            "eps",
            1.0,
            "width",
            const {
                &[
                    Range {
                        text: "eps > 0",
                        left: Tree::Leaf(Operand::Parameter(EPS)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "ell",
            20.0,
            "length",
            const {
                &[
                    Range {
                        text: "ell > 0",
                        left: Tree::Leaf(Operand::Parameter(ELL)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "A11",
            5.0 / 64.0,
            "membrane stiffness along the strip",
            const {
                &[
                    Range {
                        text: "A11 > 0",
                        left: Tree::Leaf(Operand::Parameter(A11)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "A12",
            3.0 / 64.0,
            "membrane Poisson coupling",
            const {
                &[
                    Range {
                        text: "A12^2 < A11*A22",
                        left: Tree::Power(
                            Static(&Tree::Leaf(Operand::Parameter(A12))),
                            2,
                        ),
                        relation: Relation::Less,
                        right: Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(A11)),
                                    Tree::Leaf(Operand::Parameter(A22)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    },
                ]
            },
        ),
        Parameter::new(
            "A22",
            5.0 / 64.0,
            "membrane stiffness across the strip",
            const {
                &[
                    Range {
                        text: "A22 > 0",
                        left: Tree::Leaf(Operand::Parameter(A22)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new("A16", 0.0, "membrane coupling of x with shear", const { &[] }),
        Parameter::new("A26", 0.0, "membrane coupling of y with shear", const { &[] }),
        Parameter::new(
            "A66",
            1.0 / 64.0,
            "membrane shear stiffness",
            const {
                &[
                    Range {
                        text: "detA > 0",
                        left: Tree::Leaf(Operand::Parameter(DETA)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "D11",
            1.0 / 61440.0,
            "bending stiffness along the strip",
            const {
                &[
                    Range {
                        text: "D11 > 0",
                        left: Tree::Leaf(Operand::Parameter(D11)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "D12",
            1.0 / 102400.0,
            "bending Poisson coupling",
            const {
                &[
                    Range {
                        text: "D12^2 < D11*D22",
                        left: Tree::Power(
                            Static(&Tree::Leaf(Operand::Parameter(D12))),
                            2,
                        ),
                        relation: Relation::Less,
                        right: Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(D11)),
                                    Tree::Leaf(Operand::Parameter(D22)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    },
                ]
            },
        ),
        Parameter::new(
            "D22",
            1.0 / 61440.0,
            "bending stiffness across the strip",
            const {
                &[
                    Range {
                        text: "D22 > 0",
                        left: Tree::Leaf(Operand::Parameter(D22)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new("D16", 0.0, "bending coupling of x with shear", const { &[] }),
        Parameter::new("D26", 0.0, "bending coupling of y with shear", const { &[] }),
        Parameter::new(
            "D66",
            1.0 / 307200.0,
            "bending shear stiffness",
            const {
                &[
                    Range {
                        text: "detD > 0",
                        left: Tree::Leaf(Operand::Parameter(DETD)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new("force", 0.0, "force along z at the tip", const { &[] }),
        Parameter::new("moment", 0.0, "bending moment at the tip", const { &[] }),
        Parameter::new("pressure", 0.0, "force along z per area", const { &[] }),
        Parameter::new(
            "k_root",
            0.0,
            "transverse curvature that the clamp imposes, times the width",
            const { &[] },
        ),
        Parameter::new(
            "rho",
            1.0,
            "mass per area",
            const {
                &[
                    Range {
                        text: "rho > 0",
                        left: Tree::Leaf(Operand::Parameter(RHO)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new("torque", 0.0, "moment about x at the tip", const { &[] }),
        Parameter::new(
            "tip_mass",
            0.0,
            "mass of a body at the tip",
            const {
                &[
                    Range {
                        text: "tip_mass >= 0",
                        left: Tree::Leaf(Operand::Parameter(TIP_MASS)),
                        relation: Relation::AtLeast,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "tip_inertia",
            0.0,
            "that body's moment of inertia about y",
            const {
                &[
                    Range {
                        text: "tip_inertia >= 0",
                        left: Tree::Leaf(Operand::Parameter(TIP_INERTIA)),
                        relation: Relation::AtLeast,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
    ],
    constants: &[
        (
            "detA",
            |p| {
                (p[A11] * p[A22] * p[A66] - p[A11] * p[A26].powi(2)
                    - p[A12].powi(2) * p[A66] + 2.0 * p[A12] * p[A16] * p[A26]
                    - p[A16].powi(2) * p[A22])
            },
        ),
        (
            "detD",
            |p| {
                (p[D11] * p[D22] * p[D66] - p[D11] * p[D26].powi(2)
                    - p[D12].powi(2) * p[D66] + 2.0 * p[D12] * p[D16] * p[D26]
                    - p[D16].powi(2) * p[D22])
            },
        ),
        ("S11", |p| (p[A22] * p[A66] - p[A26].powi(2)) / p[DETA]),
        ("S12", |p| -(p[A12] * p[A66] - p[A16] * p[A26]) / p[DETA]),
        ("S22", |p| (p[A11] * p[A66] - p[A16].powi(2)) / p[DETA]),
        ("S16", |p| (p[A12] * p[A26] - p[A16] * p[A22]) / p[DETA]),
        ("S26", |p| -(p[A11] * p[A26] - p[A12] * p[A16]) / p[DETA]),
        ("S66", |p| (p[A11] * p[A22] - p[A12].powi(2)) / p[DETA]),
    ],
    length: |p| p[ELL],
    width: |p| p[EPS],
    width_text: "eps",
    unknowns: &[
        Unknown {
            name: "w",
            lowest: 0,
            maximised: false,
            odd: false,
            deflects: true,
            twists: false,
            order_in_x: 2,
            degree: [2, 0],
        },
        Unknown {
            name: "phi",
            lowest: 0,
            maximised: true,
            odd: false,
            deflects: false,
            twists: false,
            order_in_x: 2,
            degree: [2, 2],
        },
    ],
    edges: &[EXPRESSION, EXPRESSION_2],
    joint_slopes: &[],
    judge_of_twisting: None,
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`w = w_root` in the theory `laminate`",
                    left: EXPRESSION_3,
                    right: Some(|p, a| {
                        (-1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS])
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`w_x` in the theory `laminate`",
                    left: EXPRESSION_4,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi` in the theory `laminate`",
                    left: EXPRESSION_5,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi_x` in the theory `laminate`",
                    left: EXPRESSION_6,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[1, 18],
        },
        Support {
            station: Station::Tip,
            conditions: &[
                Condition {
                    source: "`phi` in the theory `laminate`",
                    left: EXPRESSION_7,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi_x` in the theory `laminate`",
                    left: EXPRESSION_8,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[],
        },
    ],
    drivers: &[],
    ramped: &[],
    plate_motions: &[],
    clamp: Some(Clamp { parameter: 18, acts: true }),
    rest: Some(Rest {
        curvature: K0,
        varied: K0,
        shape: &[
            (
                0,
                |p, a| {
                    (-1.0 / 24.0 * p[K0] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                        / p[EPS])
                },
            ),
        ],
    }),
    starts: &[
        (
            "uniform",
            &[
                (
                    0,
                    |p, a| {
                        (1.0 / 2.0 * a[0].powi(2) * (p[MOMENT] + p[D12] * p[K0]) / p[D11]
                            / p[EPS])
                    },
                ),
            ],
        ),
    ],
    rigid: RIGID,
    kernel: KERNEL,
    energies: ENERGIES,
    loads: &[
        Load {
            name: "force",
            work: Work::Point(Station::Tip, EXPRESSION_13),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(FORCE)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "moment",
            work: Work::Point(Station::Tip, EXPRESSION_15),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(MOMENT)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "pressure",
            work: Work::Area(EXPRESSION_16),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(PRESSURE)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "torque",
            work: Work::Point(Station::Tip, EXPRESSION_18),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(TORQUE)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
    ],
    inertia: (EXPRESSION_19, &[(&[0, 0], 0)]),
    tip_body: &[
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_20)),
        (|p| p[TIP_INERTIA], Coordinate::Value(&EXPRESSION_21)),
    ],
    running: &[],
    position: [EXPRESSION_38, EXPRESSION_39, EXPRESSION_40],
    profiles: &[
        ("v", EXPRESSION_22),
        ("chi", EXPRESSION_24),
        ("k", EXPRESSION_26),
        ("twist", EXPRESSION_27),
        ("mean_gaussian_curvature", EXPRESSION_29),
    ],
    maps: &[
        ("w", EXPRESSION_30),
        ("kappa_xx", EXPRESSION_31),
        ("kappa_yy", EXPRESSION_32),
        ("kappa_xy", EXPRESSION_33),
        ("gaussian_curvature", EXPRESSION_34),
        ("Nxx", EXPRESSION_35),
        ("Nyy", EXPRESSION_36),
        ("Nxy", EXPRESSION_37),
    ],
    results: &[
        Output {
            name: "tip_slope",
            probes: &[Probe::Tip(&PROBED)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_deflection",
            probes: &[Probe::Tip(&PROBED_2)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_twist",
            probes: &[Probe::Tip(&PROBED_3)],
            value: |p, a| a[0],
        },
        Output {
            name: "chi_max",
            probes: &[Probe::Max(&PROBED_4)],
            value: |p, a| a[0],
        },
        Output {
            name: "chi_min",
            probes: &[Probe::Min(&PROBED_4)],
            value: |p, a| a[0],
        },
        Output {
            name: "d_star",
            probes: &[Probe::Peak(&PROBED_5)],
            value: |p, a| 2.0 * p[K0].powi(2) / (Function::Abs.of(&[p[K0]]) * a[0]),
        },
    ],
    warnings: &[
        Output {
            name: "the strip is not thin: sqrt(12 D11/A11) is above a tenth of the width",
            probes: &[],
            value: |p, a| {
                Function::Sqrt.of(&[(12.0 * p[D11] / p[A11])]) > (1.0 / 10.0 * p[EPS])
            },
        },
        Output {
            name: "the section is not shallow: |k0| is above 1.5",
            probes: &[],
            value: |p, a| Function::Abs.of(&[p[K0]]) > (3.0 / 2.0),
        },
        Output {
            name: "slopes are not small: the axis turns by more than 0.5",
            probes: &[Probe::Peak(&PROBED)],
            value: |p, a| a[0] > (1.0 / 2.0),
        },
        Output {
            name: "slopes are not small: the section turns about the axis by more than 0.5",
            probes: &[Probe::Peak(&PROBED_3)],
            value: |p, a| a[0] > (1.0 / 2.0),
        },
        Output {
            name: "slopes are not small: the section curls until its edges slope by more than 1",
            probes: &[Probe::Peak(&PROBED_6)],
            value: |p, a| a[0] > 2.0,
        },
        Output {
            name: "this root slides in its plane, which makes a thin curved strip far softer than one that is held; the model `deep` holds it",
            probes: &[],
            value: |p, a| {
                (1.0 / 720.0 * p[EPS].powi(3) * p[K_ROOT].powi(2) / p[D11] / p[S11]
                    / p[ELL]) > 1.0
            },
        },
    ],
    data: &[],
    at_stations_only: &[15, 16, 18, 20, 21, 22],
    of_mass: &[1, 2, 19, 21, 22],
    prestress: &[],
    asymmetry: &[
        Summand {
            factor: Tree::Leaf(Operand::Parameter(D26)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(D16)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(S16)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(S26)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TORQUE)),
            functions: &[],
        },
    ],
    angles: &[],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[],
    non_polynomial: NON_POLYNOMIAL,
    law: Some(UniformState {
        constants: 2,
        rates: RATES,
        variation: &[],
        energy: Some((EXPRESSION_48, &[(&[0, 0, 1], -2)])),
    }),
    plies: Some(Plies {
        strains: &[
            EXPRESSION_49,
            EXPRESSION_50,
            EXPRESSION_51,
            EXPRESSION_52,
            EXPRESSION_53,
            EXPRESSION_54,
            EXPRESSION_55,
        ],
        thickness: None,
        density: None,
        replaces: &[],
    }),
    stress: Some(
        &[
            EXPRESSION_56,
            EXPRESSION_57,
            EXPRESSION_58,
            EXPRESSION_59,
            EXPRESSION_60,
            EXPRESSION_61,
            EXPRESSION_62,
        ],
    ),
    panels: None,
    frame: None,
};
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
