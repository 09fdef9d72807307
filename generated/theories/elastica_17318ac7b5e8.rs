use ::rodsmith::generated::*;
/// Each energy per area, the work of the loads, and then the elastic stresses: 32 additions and 49 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..20], &z[..11], &mut out[..15]);
        for i in 0..LANES {
            let theta = z[0][i];
            let theta_x = z[1][i];
            let w = z[2][i];
            let w_y = z[3][i];
            let w_yy = z[4][i];
            let w_x = z[5][i];
            let w_xy = z[6][i];
            let w_xx = z[7][i];
            let phi_yy = z[8][i];
            let phi_xy = z[9][i];
            let phi_xx = z[10][i];
            let s11 = theta_x + w_xx;
            let strain2 = w_x * w_x;
            let strain3 = w_y * w_y - c[12][i];
            let strain4 = w_y * w_x;
            let s15 = theta_x * w;
            let s16 = c[3][i] * w_yy;
            let s17 = c[4][i] * s11;
            out[0][i] = -(c[1][i] * s11 - c[2][i] * (theta_x * theta_x + w_xx * w_xx)
                - c[3][i] * (theta_x * w_yy + w_yy * w_xx) - c[4][i] * (theta_x * w_xx)
                + c[5][i] * w_yy - c[6][i] * (w_yy * w_yy) + c[7][i] * (w_xy * w_xy)
                - c[0][i]);
            out[1][i] = c[8][i] * (phi_yy * phi_yy) - c[9][i] * (phi_yy * phi_xx)
                + c[10][i] * (phi_xy * phi_xy) + c[11][i] * (phi_xx * phi_xx);
            out[2][i] = -((phi_yy * s15 + phi_xy * strain4)
                - (1.0 / 2.0) * (phi_yy * strain2 + phi_xx * strain3));
            out[3][i] = c[13][i] * (sine_and_cosine(theta)[1] - 1.0)
                - c[14][i] * (sine_and_cosine(theta)[0]);
            out[4][i] = -(w * phi_yy - s16 - s17 + c[1][i]);
            out[5][i] = -theta_x * phi_yy;
            out[6][i] = c[3][i] * s11 + c[15][i] * w_yy - c[5][i];
            out[7][i] = -c[16][i] * w_xy;
            out[8][i] = s16 + s17 - c[1][i];
            out[9][i] = -(s15 - c[9][i] * phi_xx - (1.0 / 2.0) * strain2
                + c[17][i] * phi_yy);
            out[10][i] = -(strain4 + c[18][i] * phi_xy);
            out[11][i] = c[9][i] * phi_yy + (1.0 / 2.0) * strain3 - c[19][i] * phi_xx;
            out[12][i] = (1.0 / 2.0) * phi_yy;
            out[13][i] = (1.0 / 2.0) * phi_xx;
            out[14][i] = -phi_xy;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 30 additions and 34 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..20], &z[..33], &mut out[..33]);
        for i in 0..LANES {
            let theta = z[0][i];
            let theta_x = z[1][i];
            let w = z[2][i];
            let w_y = z[3][i];
            let w_yy = z[4][i];
            let w_x = z[5][i];
            let w_xy = z[6][i];
            let w_xx = z[7][i];
            let phi_yy = z[8][i];
            let phi_xy = z[9][i];
            let phi_xx = z[10][i];
            let s11 = theta_x + w_xx;
            let strain2 = w_x * w_x;
            let strain3 = w_y * w_y - c[12][i];
            let strain4 = w_y * w_x;
            let s15 = sine_and_cosine(theta)[1];
            let s16 = sine_and_cosine(theta)[0];
            let earlier_stress_theta_x = z[22][i];
            let s18 = c[3][i] * w_yy;
            let s19 = c[4][i] * s11;
            let earlier_stress_w = z[23][i];
            let earlier_stress_w_yy = z[24][i];
            let earlier_stress_w_xy = z[25][i];
            let earlier_stress_w_xx = z[26][i];
            let earlier_stress_phi_yy = z[27][i];
            let earlier_stress_phi_xy = z[28][i];
            let earlier_stress_phi_xx = z[29][i];
            let earlier_stress_strain2 = z[30][i];
            let earlier_stress_strain3 = z[31][i];
            let earlier_stress_strain4 = z[32][i];
            let minus_stress_strain2 = earlier_stress_strain2 - (1.0 / 2.0) * phi_yy;
            let minus_stress_strain3 = earlier_stress_strain3 - (1.0 / 2.0) * phi_xx;
            let minus_stress_strain4 = phi_xy + earlier_stress_strain4;
            let s33 = 2.0 * w_y;
            let s34 = 2.0 * w_x;
            out[0][i] = c[13][i] * s16 + c[14][i] * s15;
            out[1][i] = -(earlier_stress_theta_x + (w * phi_yy - s18 - s19 + c[1][i]));
            out[2][i] = -(earlier_stress_w + theta_x * phi_yy);
            out[3][i] = -(w_x * minus_stress_strain4 + minus_stress_strain3 * s33);
            out[4][i] = -(earlier_stress_w_yy
                - (c[3][i] * s11 + c[15][i] * w_yy - c[5][i]));
            out[5][i] = -(w_y * minus_stress_strain4 + minus_stress_strain2 * s34);
            out[6][i] = -(earlier_stress_w_xy + c[16][i] * w_xy);
            out[7][i] = -(earlier_stress_w_xx - (s18 + s19 - c[1][i]));
            out[8][i] = -(earlier_stress_phi_yy
                + (theta_x * w - c[9][i] * phi_xx - (1.0 / 2.0) * strain2
                    + c[17][i] * phi_yy));
            out[9][i] = -(earlier_stress_phi_xy + (strain4 + c[18][i] * phi_xy));
            out[10][i] = -(earlier_stress_phi_xx
                - (c[9][i] * phi_yy + (1.0 / 2.0) * strain3 - c[19][i] * phi_xx));
            out[11][i] = -(c[14][i] * s16 - c[13][i] * s15);
            out[12][i] = c[4][i];
            out[13][i] = -phi_yy;
            out[14][i] = -2.0 * minus_stress_strain3;
            out[15][i] = c[3][i];
            out[16][i] = c[15][i];
            out[17][i] = -minus_stress_strain4;
            out[18][i] = -2.0 * minus_stress_strain2;
            out[19][i] = -c[16][i];
            out[20][i] = c[4][i];
            out[21][i] = c[3][i];
            out[22][i] = c[4][i];
            out[23][i] = -w;
            out[24][i] = -theta_x;
            out[25][i] = (1.0 / 2.0) * s34;
            out[26][i] = -c[17][i];
            out[27][i] = -w_x;
            out[28][i] = -w_y;
            out[29][i] = -c[18][i];
            out[30][i] = (1.0 / 2.0) * s33;
            out[31][i] = c[9][i];
            out[32][i] = -c[19][i];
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
/// axial
const AXIAL: usize = 9;
/// moment
const MOMENT: usize = 10;
/// pressure
const PRESSURE: usize = 11;
/// k_root
const K_ROOT: usize = 12;
/// D
const D: usize = 13;
/// load_factor
const LOAD_FACTOR: usize = 14;
static FUNCTIONS_OF_Y: [Tree<Operand>; 0] = [];
use self::parts::*;
/// The compiler reuses the code of a module in which nothing has changed.
mod parts {
    use super::*;
    pub const KERNEL: Kernel = Kernel {
        inputs: &[
            Jet::new(0, 0, 0),
            Jet::new(0, 1, 0),
            Jet::new(1, 0, 0),
            Jet::new(1, 0, 1),
            Jet::new(1, 0, 2),
            Jet::new(1, 1, 0),
            Jet::new(1, 1, 1),
            Jet::new(1, 2, 0),
            Jet::new(2, 0, 2),
            Jet::new(2, 1, 1),
            Jet::new(2, 2, 0),
        ],
        weights: &[
            &[
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(AXIAL)),
                                Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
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
                                Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(FORCE)),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(ELL)),
                                                        Tree::Leaf(Operand::Parameter(EPS)),
                                                        Tree::Leaf(Operand::Parameter(PRESSURE)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                        ],
                                    ),
                                ),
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
            count: 20,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D] * p[BETA] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D] * p[K0] * p[NU] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D];
                    out[3] = p[D] * p[NU];
                    out[4] = p[D];
                    out[5] = p[D] * p[BETA] * p[K0] / p[EPS];
                    out[6] = 1.0 / 2.0 * p[D] * p[BETA];
                    out[7] = -p[D] * p[ALPHA] * (1.0 - p[NU]);
                    out[8] = 1.0 / 2.0 / p[E] / p[H];
                    out[9] = p[NU] / p[E] / p[BETA] / p[H];
                    out[10] = (p[BETA] - p[NU].powi(2)) / p[E] / p[ALPHA] / p[BETA]
                        / p[H] / (1.0 - p[NU]);
                    out[11] = 1.0 / 2.0 / p[E] / p[BETA] / p[H];
                    out[12] = p[K0].powi(2) * a[1].powi(2) / p[EPS].powi(2);
                    out[13] = p[AXIAL] * p[LOAD_FACTOR] / p[EPS];
                    out[14] = -p[LOAD_FACTOR]
                        * (p[FORCE] + p[ELL] * p[EPS] * p[PRESSURE]
                            - p[EPS] * p[PRESSURE] * a[0]) / p[EPS];
                    out[15] = p[D] * p[BETA];
                    out[16] = -2.0 * p[D] * p[ALPHA] * (1.0 - p[NU]);
                    out[17] = 1.0 / p[E] / p[H];
                    out[18] = 2.0 * (p[BETA] - p[NU].powi(2)) / p[E] / p[ALPHA] / p[BETA]
                        / p[H] / (1.0 - p[NU]);
                    out[19] = 1.0 / p[E] / p[BETA] / p[H];
                }
                write
            },
        },
        variation: &[
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Parameter(FORCE)),
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(ELL)),
                                                    Tree::Leaf(Operand::Parameter(EPS)),
                                                    Tree::Leaf(Operand::Parameter(PRESSURE)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                    ],
                                ),
                            ),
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
                            Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
                            Tree::Leaf(Operand::Parameter(PRESSURE)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[],
            },
        ],
        carries_stresses: false,
        stresses: 11,
        products: &[
            (&[], 0),
            (&[0], 0),
            (&[0, 0], 0),
            (&[0, 1], 0),
            (&[0, 1, 2], -2),
            (&[1], 0),
            (&[1, 1], 0),
            (&[1, 1, 2], -2),
            (&[2], 2),
            (&[2, 2], 0),
        ],
        pairs: &[
            [0, 0],
            [1, 1],
            [2, 1],
            [3, 3],
            [4, 1],
            [4, 4],
            [5, 3],
            [5, 5],
            [6, 6],
            [7, 1],
            [7, 4],
            [7, 7],
            [8, 1],
            [8, 2],
            [8, 5],
            [8, 8],
            [9, 3],
            [9, 5],
            [9, 9],
            [10, 3],
            [10, 8],
            [10, 10],
        ],
        is_constant: &[
            false, true, false, false, true, true, false, false, true, true, true, true,
            false, false, false, true, false, false, true, false, true, true,
        ],
        densities: vectorised::<Densities>,
        derivatives: vectorised::<Derivatives>,
    };
    pub const EXPRESSION: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 0))],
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
        inputs: &[Input::Jet(Jet::new(2, 0, 1))],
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
    pub const EXPRESSION_5: Expression = Expression {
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
    pub const EXPRESSION_6: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 0))],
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
        inputs: &[Input::Jet(Jet::new(2, 1, 0))],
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
        inputs: &[Input::Jet(Jet::new(2, 0, 0))],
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
    pub const EXPRESSION_9: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 1, 0))],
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
            name: "about_y",
            shape: &[(0, |p, a| 1.0)],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "about_x",
            shape: &[(1, |p, a| a[1])],
            slope: &[],
            stiffness: &[],
        },
    ];
    pub const EXPRESSION_10: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 8,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D] * p[BETA] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D] * p[K0] * p[NU] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D];
                    out[3] = p[D] * p[NU];
                    out[4] = p[D];
                    out[5] = p[D] * p[BETA] * p[K0] / p[EPS];
                    out[6] = 1.0 / 2.0 * p[D] * p[BETA];
                    out[7] = -p[D] * p[ALPHA] * (1.0 - p[NU]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[7] * (a[2] + a[5]) - a[8] * (a[2] * a[2] + a[5] * a[5])
                    - a[9] * (a[2] * a[3] + a[3] * a[5]) - a[10] * (a[2] * a[5])
                    + a[11] * a[3] - a[12] * (a[3] * a[3]) + a[13] * (a[4] * a[4])
                    - a[6])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_11: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 1)),
            Input::Jet(Jet::new(2, 2, 0)),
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
    pub const EXPRESSION_12: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 1)),
            Input::Jet(Jet::new(2, 2, 0)),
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
                let strain2 = a[5] * a[5];
                let strain3 = a[4] * a[4] - a[9];
                let strain4 = a[4] * a[5];
                -((a[6] * (a[2] * a[3]) + a[7] * strain4)
                    - (1.0 / 2.0) * (a[6] * strain2 + a[8] * strain3))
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(D)),
                            Tree::Leaf(Operand::Parameter(NU)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Leaf(Operand::Parameter(D)),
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
            ],
            density: EXPRESSION_10,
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
            density: EXPRESSION_11,
        },
        Energy {
            name: "coupling",
            subtracted: false,
            factors: &[
                Tree::Negative(Static(&Tree::Leaf(Operand::Number(1.0)))),
                Tree::Leaf(Operand::Number(1.0 / 2.0)),
            ],
            density: EXPRESSION_12,
        },
    ];
    pub const EXPRESSION_13: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[FORCE] / p[EPS];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * (Function::Sin.of(&[a[2]]))
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_14: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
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
    pub const EXPRESSION_15: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 2,
        varies_along: true,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -p[PRESSURE] * (p[ELL] - a[0]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -a[3] * (Function::Sin.of(&[a[2]]))
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_16: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[AXIAL] / p[EPS];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * (Function::Cos.of(&[a[2]]) - 1.0)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_17: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0)), Input::Jet(Jet::new(1, 0, 0))],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[ELL].powi(2);
                    out[1] = 2.0 * p[ELL].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[3] * a[3] + a[4] * (a[2] * a[2])
            }
            value
        },
        derivatives: Some((
            &[[0, 0], [1, 1]],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5] * a[2];
                    out[1] = 2.0 * a[3];
                    out[2] = a[5];
                    out[3] = 2.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_18: Expression = Expression {
        inputs: &[Input::Running(1)],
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
    pub const EXPRESSION_19: Expression = Expression {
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
    pub const EXPRESSION_20: Expression = Expression {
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
    pub const EXPRESSION_21: Expression = Expression {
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
    /// mean: w_yy
    pub const MEAN: Input = Input::Mean(&EXPRESSION_21, &[(&[1], -2)]);
    pub const EXPRESSION_22: Expression = Expression {
        inputs: &[MEAN],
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
    pub const EXPRESSION_23: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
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
                a[2] * a[3] + a[3] * a[5] - a[4] * a[4]
            }
            value
        },
        derivatives: None,
    };
    /// mean: theta_x*w_yy + w_yy*w_xx - w_xy^2
    pub const MEAN_2: Input = Input::Mean(
        &EXPRESSION_23,
        &[(&[0, 1], -2), (&[1, 1], -2)],
    );
    pub const EXPRESSION_24: Expression = Expression {
        inputs: &[MEAN_2],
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
    pub const EXPRESSION_25: Expression = Expression {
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
    pub const EXPRESSION_26: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 0)), Input::Jet(Jet::new(1, 2, 0))],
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
                a[2] + a[3]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0;
                    out[1] = 1.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_27: Expression = Expression {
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
    pub const EXPRESSION_28: Expression = Expression {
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
    pub const EXPRESSION_29: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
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
                let kg = a[2] * a[3] + a[3] * a[5] - a[4] * a[4];
                kg
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_30: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 2))],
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
        inputs: &[Input::Jet(Jet::new(2, 2, 0))],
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
        inputs: &[Input::Jet(Jet::new(2, 1, 1))],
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
    pub const EXPRESSION_33: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Running(0),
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
                a[4] - a[3] * (Function::Sin.of(&[a[2]]))
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_34: Expression = Expression {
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
    pub const EXPRESSION_35: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Running(1),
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
                a[4] + a[3] * (Function::Cos.of(&[a[2]]))
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_36: Expression = Expression {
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
    pub static PROBED: Expression = EXPRESSION_36;
    pub const EXPRESSION_37: Expression = Expression {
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
                Function::Sin.of(&[a[2]])
            }
            value
        },
        derivatives: None,
    };
    pub static PROBED_2: Expression = EXPRESSION_37;
    pub const EXPRESSION_38: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 4,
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
                let s0 = Function::Sin.of(&[(1.0 / 2.0) * a[2]]);
                -2.0 * (s0 * s0)
            }
            value
        },
        derivatives: None,
    };
    pub static PROBED_3: Expression = EXPRESSION_38;
    pub const EXPRESSION_39: Expression = Expression {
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
    pub static PROBED_4: Expression = EXPRESSION_39;
    pub const EXPRESSION_40: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 1, 2))],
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
    pub const MEAN_3: Input = Input::Mean(&EXPRESSION_40, &[(&[1], -2)]);
    pub const EXPRESSION_41: Expression = Expression {
        inputs: &[MEAN_3],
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
    pub static PROBED_5: Expression = EXPRESSION_41;
    pub const EXPRESSION_42: Expression = Expression {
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
    /// mean: w_y
    pub const MEAN_4: Input = Input::Mean(&EXPRESSION_42, &[(&[1], -1)]);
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
    pub static PROBED_6: Expression = EXPRESSION_43;
    pub const EXPRESSION_44: Expression = Expression {
        inputs: &[MEAN],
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
    pub static PROBED_7: Expression = EXPRESSION_44;
    pub const EXPRESSION_45: Expression = Expression {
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
                Function::Cos.of(&[a[2]])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_46: Expression = Expression {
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
                Function::Sin.of(&[a[2]])
            }
            value
        },
        derivatives: None,
    };
    pub const NON_POLYNOMIAL: Coefficients = Coefficients {
        varying: &[],
        count: 0,
        code: {
            fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
            write
        },
    };
    pub const RATES: &[Rate] = &[
        Rate {
            unknown: 0,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| 1.0,
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| a[1],
        },
    ];
    pub const EXPRESSION_47: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0)), Input::Jet(Jet::new(2, 0, 2))],
        degree: 2,
        varies_along: true,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / p[H];
                    out[1] = p[AXIAL] / p[EPS] / p[H];
                    out[2] = -(p[FORCE] + p[ELL] * p[EPS] * p[PRESSURE]
                        - p[EPS] * p[PRESSURE] * a[0]) / p[EPS] / p[H];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[4] * a[3] + a[5] * (Function::Cos.of(&[a[2]]))
                    - a[6] * (Function::Sin.of(&[a[2]]))
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_48: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 2, 0))],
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
    pub const EXPRESSION_49: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 1, 1))],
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
    pub const EXPRESSION_50: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 2)),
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
                    out[0] = 6.0 * p[D] * p[K0] * p[NU] / p[EPS] / p[H].powi(2);
                    out[1] = 6.0 * p[D] / p[H].powi(2);
                    out[2] = 6.0 * p[D] * p[NU] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[6] * (a[2] + a[4]) + a[7] * a[3] - a[5])
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[6];
                    out[1] = -a[7];
                    out[2] = -a[6];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_51: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 2)),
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
                    out[0] = 6.0 * p[D] * p[BETA] * p[K0] / p[EPS] / p[H].powi(2);
                    out[1] = 6.0 * p[D] * p[NU] / p[H].powi(2);
                    out[2] = 6.0 * p[D] * p[BETA] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[6] * (a[2] + a[4]) + a[7] * a[3] - a[5])
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[6];
                    out[1] = -a[7];
                    out[2] = -a[6];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_52: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 1, 1))],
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
    pub const EXPRESSION_53: Expression = Expression {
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
    mass: |p| 0.0,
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
        Parameter::new(
            "axial",
            0.0,
            "force along x at the tip, positive in tension",
            const { &[] },
        ),
        Parameter::new("moment", 0.0, "bending moment at the tip", const { &[] }),
        Parameter::new("pressure", 0.0, "force along z per area", const { &[] }),
        Parameter::new(
            "k_root",
            0.0,
            "transverse curvature that the clamp imposes, times the width",
            const { &[] },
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
            name: "theta",
            lowest: 0,
            maximised: false,
            odd: false,
            deflects: true,
            twists: false,
            order_in_x: 1,
            degree: [0, 0],
        },
        Unknown {
            name: "w",
            lowest: 1,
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
                    source: "`theta` in the theory `elastica`",
                    left: EXPRESSION_3,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`w = w_root` in the theory `elastica`",
                    left: EXPRESSION_4,
                    right: Some(|p, a| {
                        (-1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS])
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`w_x` in the theory `elastica`",
                    left: EXPRESSION_5,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi` in the theory `elastica`",
                    left: EXPRESSION_6,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi_x` in the theory `elastica`",
                    left: EXPRESSION_7,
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
                    source: "`phi` in the theory `elastica`",
                    left: EXPRESSION_8,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`phi_x` in the theory `elastica`",
                    left: EXPRESSION_9,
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
                1,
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
            &[(0, |p, a| (a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D] / p[EPS]))],
        ),
    ],
    rigid: RIGID,
    kernel: KERNEL,
    energies: ENERGIES,
    loads: &[
        Load {
            name: "force",
            work: Work::Area(EXPRESSION_13),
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
            work: Work::Point(Station::Tip, EXPRESSION_14),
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
            work: Work::Area(EXPRESSION_15),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(PRESSURE)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "axial",
            work: Work::Area(EXPRESSION_16),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(AXIAL)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
    ],
    inertia: (EXPRESSION_17, &[(&[0, 0], 0), (&[1, 1], 0)]),
    tip_body: &[],
    running: &[EXPRESSION_45, EXPRESSION_46],
    position: [EXPRESSION_33, EXPRESSION_34, EXPRESSION_35],
    profiles: &[
        ("v", EXPRESSION_18),
        ("angle", EXPRESSION_19),
        ("chi", EXPRESSION_20),
        ("k", EXPRESSION_22),
        ("mean_gaussian_curvature", EXPRESSION_24),
    ],
    maps: &[
        ("w", EXPRESSION_25),
        ("kappa_xx", EXPRESSION_26),
        ("kappa_yy", EXPRESSION_27),
        ("kappa_xy", EXPRESSION_28),
        ("gaussian_curvature", EXPRESSION_29),
        ("Nxx", EXPRESSION_30),
        ("Nyy", EXPRESSION_31),
        ("Nxy", EXPRESSION_32),
    ],
    results: &[
        Output {
            name: "tip_slope",
            probes: &[Probe::Tip(&PROBED)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_deflection",
            probes: &[Probe::Integral(&PROBED_2)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_advance",
            probes: &[Probe::Integral(&PROBED_3)],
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
            name: "slopes are not small: the section turns about the axis by more than 0.5",
            probes: &[Probe::Peak(&PROBED_6)],
            value: |p, a| a[0] > (1.0 / 2.0),
        },
        Output {
            name: "slopes are not small: the section curls until its edges slope by more than 1",
            probes: &[Probe::Peak(&PROBED_7)],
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
    data: &[
        Datum {
            source: "`pressure*eps*(ell - x)` in the theory `elastica`",
            tree: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Parameter(PRESSURE)),
                        Tree::Leaf(Operand::Parameter(EPS)),
                        Tree::Sum(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(ELL)),
                                    Tree::Negative(Static(&Tree::Leaf(Operand::X))),
                                ],
                            ),
                        ),
                    ],
                ),
                Static(&[]),
            ),
            derivatives: 0,
        },
    ],
    at_stations_only: &[10, 12],
    of_mass: &[2, 4],
    prestress: &[],
    asymmetry: &[],
    angles: &[],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[],
    non_polynomial: NON_POLYNOMIAL,
    law: Some(UniformState {
        constants: 2,
        rates: RATES,
        variation: &[],
        energy: None,
    }),
    plies: None,
    stress: Some(
        &[
            EXPRESSION_47,
            EXPRESSION_48,
            EXPRESSION_49,
            EXPRESSION_50,
            EXPRESSION_51,
            EXPRESSION_52,
            EXPRESSION_53,
        ],
    ),
    panels: None,
    frame: None,
};
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
