use ::rodsmith::generated::*;
/// Each energy per area, the work of the loads, and then the elastic stresses: 24 additions and 44 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..24], &z[..9], &mut out[..15]);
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
            let strain3 = w_y * w_y - c[11][i];
            let strain4 = w_y * w_x;
            out[0][i] = -(c[1][i] * w_yy - c[2][i] * (w_yy * w_yy)
                - c[3][i] * (w_yy * w_xx) + c[4][i] * (w_xy * w_xy) + c[5][i] * w_xx
                - c[6][i] * (w_xx * w_xx) - c[0][i]);
            out[1][i] = c[7][i] * (phi_yy * phi_yy) - c[8][i] * (phi_yy * phi_xx)
                + c[9][i] * (phi_xy * phi_xy) + c[10][i] * (phi_xx * phi_xx);
            out[2][i] = -(phi_xy * strain4
                - (1.0 / 2.0) * (phi_yy * strain2 + phi_xx * strain3));
            out[3][i] = -(c[13][i] * w - c[14][i] * (w * w) - c[12][i]);
            out[4][i] = c[15][i] * w;
            out[5][i] = c[16][i] * w - c[13][i];
            out[6][i] = c[3][i] * w_xx + c[17][i] * w_yy - c[1][i];
            out[7][i] = -c[18][i] * w_xy;
            out[8][i] = c[3][i] * w_yy + c[19][i] * w_xx - c[5][i];
            out[9][i] = c[8][i] * phi_xx + (1.0 / 2.0) * strain2 - c[20][i] * phi_yy;
            out[10][i] = -(strain4 + c[21][i] * phi_xy);
            out[11][i] = c[8][i] * phi_yy + (1.0 / 2.0) * strain3 - c[22][i] * phi_xx;
            out[12][i] = (1.0 / 2.0) * phi_yy;
            out[13][i] = (1.0 / 2.0) * phi_xx;
            out[14][i] = -phi_xy;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 23 additions and 28 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..24], &z[..28], &mut out[..25]);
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
            let strain3 = w_y * w_y - c[11][i];
            let strain4 = w_y * w_x;
            let earlier_stress_w = z[18][i];
            let earlier_stress_w_yy = z[19][i];
            let earlier_stress_w_xy = z[20][i];
            let earlier_stress_w_xx = z[21][i];
            let earlier_stress_phi_yy = z[22][i];
            let earlier_stress_phi_xy = z[23][i];
            let earlier_stress_phi_xx = z[24][i];
            let earlier_stress_strain2 = z[25][i];
            let earlier_stress_strain3 = z[26][i];
            let earlier_stress_strain4 = z[27][i];
            let minus_stress_strain2 = earlier_stress_strain2 - (1.0 / 2.0) * phi_yy;
            let minus_stress_strain3 = earlier_stress_strain3 - (1.0 / 2.0) * phi_xx;
            let minus_stress_strain4 = phi_xy + earlier_stress_strain4;
            let s25 = 2.0 * w_y;
            let s26 = 2.0 * w_x;
            out[0][i] = -(earlier_stress_w - (c[16][i] * w - c[23][i]));
            out[1][i] = -(w_x * minus_stress_strain4 + minus_stress_strain3 * s25);
            out[2][i] = -(earlier_stress_w_yy
                - (c[3][i] * w_xx + c[17][i] * w_yy - c[1][i]));
            out[3][i] = -(w_y * minus_stress_strain4 + minus_stress_strain2 * s26);
            out[4][i] = -(earlier_stress_w_xy + c[18][i] * w_xy);
            out[5][i] = -(earlier_stress_w_xx
                - (c[3][i] * w_yy + c[19][i] * w_xx - c[5][i]));
            out[6][i] = -(earlier_stress_phi_yy
                - (c[8][i] * phi_xx + (1.0 / 2.0) * strain2 - c[20][i] * phi_yy));
            out[7][i] = -(earlier_stress_phi_xy + (strain4 + c[21][i] * phi_xy));
            out[8][i] = -(earlier_stress_phi_xx
                - (c[8][i] * phi_yy + (1.0 / 2.0) * strain3 - c[22][i] * phi_xx));
            out[9][i] = c[16][i];
            out[10][i] = -2.0 * minus_stress_strain3;
            out[11][i] = c[17][i];
            out[12][i] = -minus_stress_strain4;
            out[13][i] = -2.0 * minus_stress_strain2;
            out[14][i] = -c[18][i];
            out[15][i] = c[3][i];
            out[16][i] = c[19][i];
            out[17][i] = (1.0 / 2.0) * s26;
            out[18][i] = -c[20][i];
            out[19][i] = -w_x;
            out[20][i] = -w_y;
            out[21][i] = -c[21][i];
            out[22][i] = (1.0 / 2.0) * s25;
            out[23][i] = c[8][i];
            out[24][i] = -c[22][i];
        }
    }
}
/// nu
const NU: usize = 0;
/// k0
const K0: usize = 1;
/// eps
const EPS: usize = 2;
/// h
const H: usize = 3;
/// ell
const ELL: usize = 4;
/// E
const E: usize = 5;
/// alpha
const ALPHA: usize = 6;
/// beta
const BETA: usize = 7;
/// force
const FORCE: usize = 8;
/// moment
const MOMENT: usize = 9;
/// pressure
const PRESSURE: usize = 10;
/// bed
const BED: usize = 11;
/// k_root
const K_ROOT: usize = 12;
/// rho
const RHO: usize = 13;
/// torque
const TORQUE: usize = 14;
/// tip_mass
const TIP_MASS: usize = 15;
/// tip_inertia
const TIP_INERTIA: usize = 16;
/// D
const D: usize = 17;
/// load_factor
const LOAD_FACTOR: usize = 18;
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
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Number(24.0)),
                                            Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
                                            Tree::Leaf(Operand::Parameter(PRESSURE)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                                Tree::Negative(
                                    Static(
                                        &Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(BED)),
                                                    Tree::Leaf(Operand::Parameter(EPS)),
                                                    Tree::Leaf(Operand::Parameter(K0)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                    ),
                                ),
                            ],
                        ),
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(BED)),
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
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(D)),
                                Tree::Leaf(Operand::Parameter(BETA)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(D)),
                                Tree::Leaf(Operand::Parameter(NU)),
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
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(D)),
                                Tree::Leaf(Operand::Parameter(ALPHA)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Number(1.0)),
                                            Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(NU)))),
                                        ],
                                    ),
                                ),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[],
                },
            ],
            &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D)),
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
                    out[0] = 1.0 / 2.0 * p[D] * p[BETA] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D] * p[BETA] * p[K0] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D] * p[BETA];
                    out[3] = p[D] * p[NU];
                    out[4] = -p[D] * p[ALPHA] * (1.0 - p[NU]);
                    out[5] = p[D] * p[K0] * p[NU] / p[EPS];
                    out[6] = 1.0 / 2.0 * p[D];
                    out[7] = 1.0 / 2.0 / p[E] / p[H];
                    out[8] = p[NU] / p[E] / p[BETA] / p[H];
                    out[9] = (p[BETA] - p[NU].powi(2)) / p[E] / p[ALPHA] / p[BETA] / p[H]
                        / (1.0 - p[NU]);
                    out[10] = 1.0 / 2.0 / p[E] / p[BETA] / p[H];
                    out[11] = p[K0].powi(2) * a[1].powi(2) / p[EPS].powi(2);
                    out[12] = 1.0 / 1152.0 * p[BED] * p[K0].powi(2)
                        * (p[EPS].powi(2) - 12.0 * a[1].powi(2)).powi(2)
                        / p[EPS].powi(2);
                    out[13] = -1.0 / 24.0 * p[BED] * p[K0]
                        * (p[EPS].powi(2) - 12.0 * a[1].powi(2)) / p[EPS];
                    out[14] = 1.0 / 2.0 * p[BED];
                    out[15] = p[LOAD_FACTOR] * p[PRESSURE];
                    out[16] = p[BED];
                    out[17] = p[D] * p[BETA];
                    out[18] = -2.0 * p[D] * p[ALPHA] * (1.0 - p[NU]);
                    out[19] = p[D];
                    out[20] = 1.0 / p[E] / p[H];
                    out[21] = 2.0 * (p[BETA] - p[NU].powi(2)) / p[E] / p[ALPHA] / p[BETA]
                        / p[H] / (1.0 - p[NU]);
                    out[22] = 1.0 / p[E] / p[BETA] / p[H];
                    out[23] = 1.0 / 24.0
                        * (24.0 * p[EPS] * p[LOAD_FACTOR] * p[PRESSURE]
                            - p[BED] * p[EPS].powi(2) * p[K0]
                            + 12.0 * p[BED] * p[K0] * a[1].powi(2)) / p[EPS];
                }
                write
            },
        },
        variation: &[],
        carries_stresses: false,
        stresses: 10,
        products: &[
            (&[], 4),
            (&[0], 2),
            (&[0, 0], 0),
            (&[0, 0, 1], -2),
            (&[1], 2),
            (&[1, 1], 0),
        ],
        pairs: &[
            [0, 0],
            [1, 1],
            [2, 2],
            [3, 1],
            [3, 3],
            [4, 4],
            [5, 2],
            [5, 5],
            [6, 3],
            [6, 6],
            [7, 1],
            [7, 3],
            [7, 7],
            [8, 1],
            [8, 6],
            [8, 8],
        ],
        is_constant: &[
            true, false, true, false, false, true, true, true, false, true, false, false,
            true, false, true, true,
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
            stiffness: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(BED)),
                    functions: &[],
                },
            ],
        },
        Rigid {
            name: "about_y",
            shape: &[(0, |p, a| a[0])],
            slope: &[(0, |p, a| 1.0)],
            stiffness: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(BED)),
                    functions: &[],
                },
            ],
        },
        Rigid {
            name: "about_x",
            shape: &[(0, |p, a| a[1])],
            slope: &[],
            stiffness: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(BED)),
                    functions: &[],
                },
            ],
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
            count: 7,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D] * p[BETA] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D] * p[BETA] * p[K0] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D] * p[BETA];
                    out[3] = p[D] * p[NU];
                    out[4] = -p[D] * p[ALPHA] * (1.0 - p[NU]);
                    out[5] = p[D] * p[K0] * p[NU] / p[EPS];
                    out[6] = 1.0 / 2.0 * p[D];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[6] * a[2] - a[7] * (a[2] * a[2]) - a[8] * (a[2] * a[4])
                    + a[9] * (a[3] * a[3]) + a[10] * a[4] - a[11] * (a[4] * a[4]) - a[5])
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
            count: 4,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 / p[E] / p[H];
                    out[1] = p[NU] / p[E] / p[BETA] / p[H];
                    out[2] = (p[BETA] - p[NU].powi(2)) / p[E] / p[ALPHA] / p[BETA] / p[H]
                        / (1.0 - p[NU]);
                    out[3] = 1.0 / 2.0 / p[E] / p[BETA] / p[H];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * (a[2] * a[2]) - a[6] * (a[2] * a[4]) + a[7] * (a[3] * a[3])
                    + a[8] * (a[4] * a[4])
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
    pub const EXPRESSION_12: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 1152.0 * p[BED] * p[K0].powi(2)
                        * (p[EPS].powi(2) - 12.0 * a[1].powi(2)).powi(2)
                        / p[EPS].powi(2);
                    out[1] = -1.0 / 24.0 * p[BED] * p[K0]
                        * (p[EPS].powi(2) - 12.0 * a[1].powi(2)) / p[EPS];
                    out[2] = 1.0 / 2.0 * p[BED];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[4] * a[2] - a[5] * (a[2] * a[2]) - a[3])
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
                            Tree::Leaf(Operand::Parameter(D)),
                            Tree::Leaf(Operand::Parameter(BETA)),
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
                                    Tree::Leaf(Operand::Parameter(D)),
                                    Tree::Leaf(Operand::Parameter(BETA)),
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
                            Tree::Leaf(Operand::Parameter(D)),
                            Tree::Leaf(Operand::Parameter(BETA)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(D)),
                            Tree::Leaf(Operand::Parameter(NU)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(D)),
                            Tree::Leaf(Operand::Parameter(ALPHA)),
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(1.0)),
                                        Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(NU)))),
                                    ],
                                ),
                            ),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(D)),
                                    Tree::Leaf(Operand::Parameter(K0)),
                                    Tree::Leaf(Operand::Parameter(NU)),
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
                            Tree::Leaf(Operand::Parameter(D)),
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
                    Static(&[Tree::Leaf(Operand::Number(1.0 / 2.0))]),
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(E)),
                            Tree::Leaf(Operand::Parameter(H)),
                        ],
                    ),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(&[Tree::Leaf(Operand::Parameter(NU))]),
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(E)),
                                    Tree::Leaf(Operand::Parameter(BETA)),
                                    Tree::Leaf(Operand::Parameter(H)),
                                ],
                            ),
                        ),
                    ),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Parameter(BETA)),
                                        Tree::Negative(
                                            Static(
                                                &Tree::Power(Static(&Tree::Leaf(Operand::Parameter(NU))), 2),
                                            ),
                                        ),
                                    ],
                                ),
                            ),
                        ],
                    ),
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(E)),
                            Tree::Leaf(Operand::Parameter(ALPHA)),
                            Tree::Leaf(Operand::Parameter(BETA)),
                            Tree::Leaf(Operand::Parameter(H)),
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(1.0)),
                                        Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(NU)))),
                                    ],
                                ),
                            ),
                        ],
                    ),
                ),
                Tree::Product(
                    Static(&[Tree::Leaf(Operand::Number(1.0 / 2.0))]),
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(E)),
                            Tree::Leaf(Operand::Parameter(BETA)),
                            Tree::Leaf(Operand::Parameter(H)),
                        ],
                    ),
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
        Energy {
            name: "foundation",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 1152.0)),
                            Tree::Leaf(Operand::Parameter(BED)),
                            Tree::Power(Static(&Tree::Leaf(Operand::Parameter(EPS))), 2),
                            Tree::Power(Static(&Tree::Leaf(Operand::Parameter(K0))), 2),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(1.0 / 48.0)),
                                    Tree::Leaf(Operand::Parameter(BED)),
                                    Tree::Power(Static(&Tree::Leaf(Operand::Parameter(K0))), 2),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 8.0)),
                            Tree::Leaf(Operand::Parameter(BED)),
                            Tree::Power(Static(&Tree::Leaf(Operand::Parameter(K0))), 2),
                        ],
                    ),
                    Static(
                        &[Tree::Power(Static(&Tree::Leaf(Operand::Parameter(EPS))), 2)],
                    ),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 24.0)),
                            Tree::Leaf(Operand::Parameter(BED)),
                            Tree::Leaf(Operand::Parameter(EPS)),
                            Tree::Leaf(Operand::Parameter(K0)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                    Tree::Leaf(Operand::Parameter(BED)),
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
                            Tree::Leaf(Operand::Parameter(BED)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_12,
        },
    ];
    pub const EXPRESSION_13: Expression = Expression {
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
    pub const MEAN: Input = Input::Mean(&EXPRESSION_13, &[(&[0], 0)]);
    pub const EXPRESSION_14: Expression = Expression {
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
    pub const EXPRESSION_15: Expression = Expression {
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
    pub const MEAN_2: Input = Input::Mean(&EXPRESSION_15, &[(&[0], 0)]);
    pub const EXPRESSION_16: Expression = Expression {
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
    pub const EXPRESSION_17: Expression = Expression {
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
    pub const EXPRESSION_18: Expression = Expression {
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
    pub const MEAN_3: Input = Input::Mean(&EXPRESSION_18, &[(&[0], -1)]);
    pub const EXPRESSION_19: Expression = Expression {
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
    pub const EXPRESSION_20: Expression = Expression {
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
    pub const EXPRESSION_21: Expression = Expression {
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
    pub const EXPRESSION_22: Expression = Expression {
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
    pub const EXPRESSION_23: Expression = Expression {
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
    pub const EXPRESSION_24: Expression = Expression {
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
    pub const MEAN_4: Input = Input::Mean(&EXPRESSION_24, &[(&[0], 0)]);
    pub const EXPRESSION_25: Expression = Expression {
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
    pub const EXPRESSION_26: Expression = Expression {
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
    pub const MEAN_5: Input = Input::Mean(&EXPRESSION_26, &[(&[0], -2)]);
    pub const EXPRESSION_27: Expression = Expression {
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
    pub static PROBED_3: Expression = EXPRESSION_43;
    pub const EXPRESSION_44: Expression = Expression {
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
    pub const MEAN_7: Input = Input::Mean(&EXPRESSION_44, &[(&[0], -2)]);
    pub const EXPRESSION_45: Expression = Expression {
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
    pub static PROBED_4: Expression = EXPRESSION_45;
    pub const EXPRESSION_46: Expression = Expression {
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
        inputs: &[Input::Jet(Jet::new(1, 0, 2))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / p[H];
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
    pub const EXPRESSION_50: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 2, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / p[H];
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
    pub const EXPRESSION_51: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 1, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / p[H];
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
    pub const EXPRESSION_52: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 2)), Input::Jet(Jet::new(0, 2, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 6.0 * p[D] * p[K0] * p[NU] / p[EPS] / p[H].powi(2);
                    out[1] = 6.0 * p[D] * p[NU] / p[H].powi(2);
                    out[2] = 6.0 * p[D] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[5] * a[2] + a[6] * a[3] - a[4])
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[5];
                    out[1] = -a[6];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_53: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 2)), Input::Jet(Jet::new(0, 2, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 6.0 * p[D] * p[BETA] * p[K0] / p[EPS] / p[H].powi(2);
                    out[1] = 6.0 * p[D] * p[BETA] / p[H].powi(2);
                    out[2] = 6.0 * p[D] * p[NU] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[5] * a[2] + a[6] * a[3] - a[4])
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[5];
                    out[1] = -a[6];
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
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -6.0 * p[D] * p[ALPHA] * (1.0 - p[NU]) / p[H].powi(2);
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
    pub const EXPRESSION_55: Expression = Expression {
        inputs: &[],
        degree: 0,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[H];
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
    mass: |p| p[H] * p[RHO],
    varying: &[],
    parameters: &[
        Parameter::new(
            "nu",
            3.0 / 5.0,
            "Poisson ratio",
            const {
                &[
                    Range {
                        text: "nu < 1",
                        left: Tree::Leaf(Operand::Parameter(NU)),
                        relation: Relation::Less,
                        right: Tree::Leaf(Operand::Number(1.0)),
                    },
                    Range {
                        text: "nu^2 < beta",
                        left: Tree::Power(
                            Static(&Tree::Leaf(Operand::Parameter(NU))),
                            2,
                        ),
                        relation: Relation::Less,
                        right: Tree::Leaf(Operand::Parameter(BETA)),
                    },
                ]
            },
        ),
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
            "h",
            1.0 / 20.0,
            "thickness",
            const {
                &[
                    Range {
                        text: "h > 0",
                        left: Tree::Leaf(Operand::Parameter(H)),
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
            "E",
            1.0,
            "Young's modulus along the strip",
            const {
                &[
                    Range {
                        text: "E > 0",
                        left: Tree::Leaf(Operand::Parameter(E)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "alpha",
            1.0,
            "shear stiffness over its isotropic value",
            const {
                &[
                    Range {
                        text: "alpha > 0",
                        left: Tree::Leaf(Operand::Parameter(ALPHA)),
                        relation: Relation::Greater,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "beta",
            1.0,
            "Young's modulus across the strip over E",
            const {
                &[
                    Range {
                        text: "beta > 0",
                        left: Tree::Leaf(Operand::Parameter(BETA)),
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
            "bed",
            1.0 / 1000000.0,
            "foundation modulus: pressure per deflection",
            const {
                &[
                    Range {
                        text: "bed >= 0",
                        left: Tree::Leaf(Operand::Parameter(BED)),
                        relation: Relation::AtLeast,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "k_root",
            0.0,
            "transverse curvature that the clamp imposes, times the width",
            const { &[] },
        ),
        Parameter::new(
            "rho",
            1.0,
            "density",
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
        ("D", |p| 1.0 / 12.0 * p[E] * p[BETA] * p[H].powi(3) / (p[BETA] - p[NU].powi(2))),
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
                    source: "`w = w_root` in the theory `fvk`",
                    left: EXPRESSION_3,
                    right: Some(|p, a| {
                        (-1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS])
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`w_x` in the theory `fvk`",
                    left: EXPRESSION_4,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi` in the theory `fvk`",
                    left: EXPRESSION_5,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi_x` in the theory `fvk`",
                    left: EXPRESSION_6,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[2, 12],
        },
        Support {
            station: Station::Tip,
            conditions: &[
                Condition {
                    source: "`phi` in the theory `fvk`",
                    left: EXPRESSION_7,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi_x` in the theory `fvk`",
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
    clamp: Some(Clamp { parameter: 12, acts: true }),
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
                        (1.0 / 2.0 * a[0].powi(2) * (p[MOMENT] + p[D] * p[K0] * p[NU])
                            / p[D] / p[EPS])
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
            work: Work::Point(Station::Tip, EXPRESSION_14),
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
            work: Work::Point(Station::Tip, EXPRESSION_16),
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
            work: Work::Area(EXPRESSION_17),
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
            work: Work::Point(Station::Tip, EXPRESSION_19),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(TORQUE)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
    ],
    inertia: (EXPRESSION_20, &[(&[0, 0], 0)]),
    tip_body: &[
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_21)),
        (|p| p[TIP_INERTIA], Coordinate::Value(&EXPRESSION_22)),
    ],
    running: &[],
    position: [EXPRESSION_38, EXPRESSION_39, EXPRESSION_40],
    profiles: &[
        ("v", EXPRESSION_23),
        ("chi", EXPRESSION_25),
        ("k", EXPRESSION_27),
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
            name: "chi_max",
            probes: &[Probe::Max(&PROBED_3)],
            value: |p, a| a[0],
        },
        Output {
            name: "chi_min",
            probes: &[Probe::Min(&PROBED_3)],
            value: |p, a| a[0],
        },
        Output {
            name: "d_star",
            probes: &[Probe::Peak(&PROBED_4)],
            value: |p, a| 2.0 * p[K0].powi(2) / (Function::Abs.of(&[p[K0]]) * a[0]),
        },
    ],
    warnings: &[
        Output {
            name: "the strip is not thin: h is above a tenth of the width",
            probes: &[],
            value: |p, a| p[H] > (1.0 / 10.0 * p[EPS]),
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
            probes: &[Probe::Peak(&PROBED_5)],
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
                p[E] * p[H] * p[EPS].powi(3)
                    * (Function::Abs.of(&[p[K_ROOT]]) + Function::Abs.of(&[p[K0]]) / 6.0)
                        .powi(2) / (720.0 * p[D] * p[ELL]) > 1.0
            },
        },
    ],
    data: &[],
    at_stations_only: &[8, 9, 12, 14, 15, 16],
    of_mass: &[2, 3, 4, 13, 15, 16],
    prestress: &[],
    asymmetry: &[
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
    plies: None,
    stress: Some(
        &[
            EXPRESSION_49,
            EXPRESSION_50,
            EXPRESSION_51,
            EXPRESSION_52,
            EXPRESSION_53,
            EXPRESSION_54,
            EXPRESSION_55,
        ],
    ),
    panels: None,
    frame: None,
};
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
