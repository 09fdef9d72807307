use ::rodsmith::generated::*;
/// Each energy per area, the work of the loads, and then the elastic stresses: 19 additions and 35 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..19], &z[..10], &mut out[..9]);
        for i in 0..LANES {
            let u_y = z[0][i];
            let u_x = z[1][i];
            let v_y = z[2][i];
            let v_x = z[3][i];
            let w = z[4][i];
            let w_y = z[5][i];
            let w_yy = z[6][i];
            let w_x = z[7][i];
            let w_xy = z[8][i];
            let w_xx = z[9][i];
            let exx = u_x + (1.0 / 2.0) * (w_x * w_x);
            let eyy = v_y + (1.0 / 2.0) * (w_y * w_y);
            let exy = (1.0 / 2.0) * (u_y + v_x + w_y * w_x);
            out[0][i] = -(c[1][i] * w_yy - c[2][i] * (w_yy * w_yy)
                - c[3][i] * (w_yy * w_xx) + c[4][i] * (w_xy * w_xy) + c[5][i] * w_xx
                - c[6][i] * (w_xx * w_xx) - c[0][i]);
            out[1][i] = c[7][i] * (exx * exx) + c[8][i] * (exx * eyy)
                + c[9][i] * (eyy * eyy) - c[10][i] * (exy * exy);
            out[2][i] = c[11][i] * w;
            out[3][i] = c[3][i] * w_xx + c[12][i] * w_yy - c[1][i];
            out[4][i] = -c[13][i] * w_xy;
            out[5][i] = c[3][i] * w_yy + c[14][i] * w_xx - c[5][i];
            out[6][i] = c[8][i] * eyy + c[15][i] * exx;
            out[7][i] = c[8][i] * exx + c[16][i] * eyy;
            out[8][i] = -c[17][i] * exy;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 32 additions and 49 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..19], &z[..26], &mut out[..31]);
        for i in 0..LANES {
            let u_y = z[0][i];
            let u_x = z[1][i];
            let v_y = z[2][i];
            let v_x = z[3][i];
            let w_y = z[5][i];
            let w_yy = z[6][i];
            let w_x = z[7][i];
            let w_xy = z[8][i];
            let w_xx = z[9][i];
            let exx = u_x + (1.0 / 2.0) * (w_x * w_x);
            let eyy = v_y + (1.0 / 2.0) * (w_y * w_y);
            let exy = (1.0 / 2.0) * (u_y + v_x + w_y * w_x);
            let earlier_stress_w_yy = z[20][i];
            let earlier_stress_w_xy = z[21][i];
            let earlier_stress_w_xx = z[22][i];
            let earlier_stress_exx = z[23][i];
            let earlier_stress_eyy = z[24][i];
            let earlier_stress_exy = z[25][i];
            let minus_stress_exx = earlier_stress_exx - (c[8][i] * eyy + c[15][i] * exx);
            let minus_stress_eyy = earlier_stress_eyy - (c[8][i] * exx + c[16][i] * eyy);
            let minus_stress_exy = earlier_stress_exy + c[17][i] * exy;
            let s21 = (1.0 / 2.0) * minus_stress_exy;
            let s22 = (1.0 / 2.0) * w_x;
            let s23 = (1.0 / 2.0) * w_y;
            let step_w_y = z[15][i];
            let step_w_x = z[17][i];
            let s26 = exx - (1.0 / 2.0) * (step_w_x * step_w_x);
            let s27 = eyy - (1.0 / 2.0) * (step_w_y * step_w_y);
            let minus_carried_exx = earlier_stress_exx
                - (c[8][i] * s27 + c[15][i] * s26);
            let minus_carried_eyy = earlier_stress_eyy
                - (c[8][i] * s26 + c[16][i] * s27);
            let minus_carried_exy = earlier_stress_exy
                + c[17][i] * (exy - (1.0 / 2.0) * (step_w_y * step_w_x));
            let s31 = c[15][i] * w_x;
            let s32 = c[8][i] * w_y;
            let s33 = c[16][i] * w_y;
            let s34 = c[10][i] * s22;
            let s35 = c[10][i] * s23;
            let s36 = c[17][i] * s22;
            out[0][i] = -s21;
            out[1][i] = -minus_stress_exx;
            out[2][i] = -minus_stress_eyy;
            out[3][i] = -s21;
            out[4][i] = -c[11][i];
            out[5][i] = -(minus_stress_exy * s22 + w_y * minus_stress_eyy);
            out[6][i] = -(earlier_stress_w_yy
                - (c[3][i] * w_xx + c[12][i] * w_yy - c[1][i]));
            out[7][i] = -(minus_stress_exy * s23 + w_x * minus_stress_exx);
            out[8][i] = -(earlier_stress_w_xy + c[13][i] * w_xy);
            out[9][i] = -(earlier_stress_w_xx
                - (c[3][i] * w_yy + c[14][i] * w_xx - c[5][i]));
            out[10][i] = -c[18][i];
            out[11][i] = c[15][i];
            out[12][i] = c[8][i];
            out[13][i] = c[16][i];
            out[14][i] = -c[18][i];
            out[15][i] = -c[18][i];
            out[16][i] = -s34;
            out[17][i] = s32;
            out[18][i] = s33;
            out[19][i] = -s34;
            out[20][i] = -(minus_carried_eyy - w_y * s33 + s22 * s36);
            out[21][i] = c[12][i];
            out[22][i] = -s35;
            out[23][i] = s31;
            out[24][i] = c[8][i] * w_x;
            out[25][i] = -s35;
            out[26][i] = -((1.0 / 2.0) * minus_carried_exy - w_x * s32 + s23 * s36);
            out[27][i] = -(minus_carried_exx - w_x * s31 + s23 * (c[17][i] * s23));
            out[28][i] = -c[13][i];
            out[29][i] = c[3][i];
            out[30][i] = c[14][i];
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
/// rho
const RHO: usize = 13;
/// torque
const TORQUE: usize = 14;
/// lateral
const LATERAL: usize = 15;
/// tip_mass
const TIP_MASS: usize = 16;
/// tip_inertia
const TIP_INERTIA: usize = 17;
/// D
const D: usize = 18;
/// load_factor
const LOAD_FACTOR: usize = 19;
static FUNCTIONS_OF_Y: [Tree<Operand>; 0] = [];
use self::parts::*;
/// The compiler reuses the code of a module in which nothing has changed.
mod parts {
    use super::*;
    pub const KERNEL: Kernel = Kernel {
        inputs: &[
            Jet::new(0, 0, 1),
            Jet::new(0, 1, 0),
            Jet::new(1, 0, 1),
            Jet::new(1, 1, 0),
            Jet::new(2, 0, 0),
            Jet::new(2, 0, 1),
            Jet::new(2, 0, 2),
            Jet::new(2, 1, 0),
            Jet::new(2, 1, 1),
            Jet::new(2, 2, 0),
        ],
        weights: &[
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
                    factor: Tree::Leaf(Operand::Number(1.0)),
                    functions: &[],
                },
            ],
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
        ],
        coefficients: Coefficients {
            varying: &[],
            count: 19,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D] * p[BETA] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D] * p[BETA] * p[K0] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D] * p[BETA];
                    out[3] = p[D] * p[NU];
                    out[4] = -p[D] * p[ALPHA] * (1.0 - p[NU]);
                    out[5] = p[D] * p[K0] * p[NU] / p[EPS];
                    out[6] = 1.0 / 2.0 * p[D];
                    out[7] = 6.0 * p[D] / p[H].powi(2);
                    out[8] = 12.0 * p[D] * p[NU] / p[H].powi(2);
                    out[9] = 6.0 * p[D] * p[BETA] / p[H].powi(2);
                    out[10] = -12.0 * p[D] * p[ALPHA] * (1.0 - p[NU]) / p[H].powi(2);
                    out[11] = p[LOAD_FACTOR] * p[PRESSURE];
                    out[12] = p[D] * p[BETA];
                    out[13] = -2.0 * p[D] * p[ALPHA] * (1.0 - p[NU]);
                    out[14] = p[D];
                    out[15] = 12.0 * p[D] / p[H].powi(2);
                    out[16] = 12.0 * p[D] * p[BETA] / p[H].powi(2);
                    out[17] = -24.0 * p[D] * p[ALPHA] * (1.0 - p[NU]) / p[H].powi(2);
                    out[18] = -6.0 * p[D] * p[ALPHA] * (1.0 - p[NU]) / p[H].powi(2);
                }
                write
            },
        },
        variation: &[],
        carries_stresses: true,
        stresses: 6,
        products: &[
            (&[], 0),
            (&[0, 0], 0),
            (&[0, 1], -1),
            (&[0, 2, 2], 0),
            (&[1, 1], 0),
            (&[1, 2, 2], -1),
            (&[2], 0),
            (&[2, 2], 0),
            (&[2, 2, 2, 2], 0),
        ],
        pairs: &[
            [0, 0],
            [1, 1],
            [2, 1],
            [2, 2],
            [3, 0],
            [3, 3],
            [5, 0],
            [5, 1],
            [5, 2],
            [5, 3],
            [5, 5],
            [6, 6],
            [7, 0],
            [7, 1],
            [7, 2],
            [7, 3],
            [7, 5],
            [7, 7],
            [8, 8],
            [9, 6],
            [9, 9],
        ],
        is_constant: &[
            true, true, true, true, true, true, false, false, false, false, false, true,
            false, false, false, false, false, false, true, true, true,
        ],
        densities: vectorised::<Densities>,
        derivatives: vectorised::<Derivatives>,
    };
    pub const EXPRESSION: Expression = Expression {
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
    pub const EXPRESSION_2: Expression = Expression {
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
    pub const EXPRESSION_3: Expression = Expression {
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
    pub const EXPRESSION_4: Expression = Expression {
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
            name: "along_z",
            shape: &[(2, |p, a| 1.0)],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "about_y",
            shape: &[(2, |p, a| a[0])],
            slope: &[(2, |p, a| 1.0)],
            stiffness: &[],
        },
        Rigid {
            name: "about_x",
            shape: &[(2, |p, a| a[1])],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "along_x",
            shape: &[(0, |p, a| 1.0)],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "along_y",
            shape: &[(1, |p, a| 1.0)],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "about_z",
            shape: &[(0, |p, a| (-a[1])), (1, |p, a| a[0])],
            slope: &[(1, |p, a| 1.0)],
            stiffness: &[],
        },
    ];
    pub const EXPRESSION_5: Expression = Expression {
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
    pub const EXPRESSION_6: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 4,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 4,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 6.0 * p[D] / p[H].powi(2);
                    out[1] = 12.0 * p[D] * p[NU] / p[H].powi(2);
                    out[2] = 6.0 * p[D] * p[BETA] / p[H].powi(2);
                    out[3] = -12.0 * p[D] * p[ALPHA] * (1.0 - p[NU]) / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[7] * a[7]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[7]);
                a[8] * (exx * exx) + a[9] * (exx * eyy) + a[10] * (eyy * eyy)
                    - a[11] * (exy * exy)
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
            density: EXPRESSION_5,
        },
        Energy {
            name: "membrane",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(6.0)),
                            Tree::Leaf(Operand::Parameter(D)),
                        ],
                    ),
                    Static(&[Tree::Power(Static(&Tree::Leaf(Operand::Parameter(H))), 2)]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(12.0)),
                            Tree::Leaf(Operand::Parameter(D)),
                            Tree::Leaf(Operand::Parameter(NU)),
                        ],
                    ),
                    Static(&[Tree::Power(Static(&Tree::Leaf(Operand::Parameter(H))), 2)]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(6.0)),
                            Tree::Leaf(Operand::Parameter(D)),
                            Tree::Leaf(Operand::Parameter(BETA)),
                        ],
                    ),
                    Static(&[Tree::Power(Static(&Tree::Leaf(Operand::Parameter(H))), 2)]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(12.0)),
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
                    Static(&[Tree::Power(Static(&Tree::Leaf(Operand::Parameter(H))), 2)]),
                ),
            ],
            density: EXPRESSION_6,
        },
    ];
    pub const EXPRESSION_7: Expression = Expression {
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
    /// mean: w
    pub const MEAN: Input = Input::Mean(&EXPRESSION_7, &[(&[2], 0)]);
    pub const EXPRESSION_8: Expression = Expression {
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
    /// mean: w_x
    pub const MEAN_2: Input = Input::Mean(&EXPRESSION_9, &[(&[2], 0)]);
    pub const EXPRESSION_10: Expression = Expression {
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
    pub const EXPRESSION_11: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 0))],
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
    pub const EXPRESSION_12: Expression = Expression {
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
    /// mean: w_y
    pub const MEAN_3: Input = Input::Mean(&EXPRESSION_12, &[(&[2], -1)]);
    pub const EXPRESSION_13: Expression = Expression {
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
    pub const EXPRESSION_14: Expression = Expression {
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
    /// mean: u
    pub const MEAN_4: Input = Input::Mean(&EXPRESSION_14, &[(&[0], 0)]);
    pub const EXPRESSION_15: Expression = Expression {
        inputs: &[MEAN_4],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[AXIAL];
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
    /// mean: v
    pub const MEAN_5: Input = Input::Mean(&EXPRESSION_16, &[(&[1], 0)]);
    pub const EXPRESSION_17: Expression = Expression {
        inputs: &[MEAN_5],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[LATERAL];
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
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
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
                a[2] * a[2] + a[3] * a[3] + a[4] * a[4]
            }
            value
        },
        derivatives: Some((
            &[[0, 0], [1, 1], [2, 2]],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 2.0 * a[2];
                    out[1] = 2.0 * a[3];
                    out[2] = 2.0 * a[4];
                    out[3] = 2.0;
                    out[4] = 2.0;
                    out[5] = 2.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_19: Expression = Expression {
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
    pub const EXPRESSION_20: Expression = Expression {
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
    pub const EXPRESSION_21: Expression = Expression {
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
    pub const EXPRESSION_22: Expression = Expression {
        inputs: &[MEAN_5],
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
    /// mean: w_xx
    pub const MEAN_6: Input = Input::Mean(&EXPRESSION_24, &[(&[2], 0)]);
    pub const EXPRESSION_25: Expression = Expression {
        inputs: &[MEAN_6],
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
    /// mean: w_yy
    pub const MEAN_7: Input = Input::Mean(&EXPRESSION_26, &[(&[2], -2)]);
    pub const EXPRESSION_27: Expression = Expression {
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
    pub const EXPRESSION_28: Expression = Expression {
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
    pub const MEAN_8: Input = Input::Mean(&EXPRESSION_28, &[(&[2, 2], -2)]);
    pub const EXPRESSION_29: Expression = Expression {
        inputs: &[MEAN_8],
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
    pub const EXPRESSION_32: Expression = Expression {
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
    pub const EXPRESSION_33: Expression = Expression {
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
    pub const EXPRESSION_34: Expression = Expression {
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
    pub const EXPRESSION_35: Expression = Expression {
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
    pub const EXPRESSION_37: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 12.0 * p[D] / p[H].powi(2);
                    out[1] = 12.0 * p[D] * p[NU] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[2] + (1.0 / 2.0) * (a[5] * a[5]);
                let eyy = a[3] + (1.0 / 2.0) * (a[4] * a[4]);
                a[6] * exx + a[7] * eyy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_38: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 12.0 * p[D] * p[NU] / p[H].powi(2);
                    out[1] = 12.0 * p[D] * p[BETA] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[2] + (1.0 / 2.0) * (a[5] * a[5]);
                let eyy = a[3] + (1.0 / 2.0) * (a[4] * a[4]);
                a[6] * exx + a[7] * eyy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_39: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -12.0 * p[D] * p[ALPHA] * (1.0 - p[NU]) / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exy = (1.0 / 2.0) * (a[2] + a[3] + a[4] * a[5]);
                -a[6] * exy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_40: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
        degree: 1,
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
                a[2] + a[3]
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
        inputs: &[Input::Jet(Jet::new(1, 0, 0))],
        degree: 1,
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
                a[2] + a[3]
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
    pub const EXPRESSION_42: Expression = Expression {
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
    pub const EXPRESSION_43: Expression = Expression {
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
    pub static PROBED: Expression = EXPRESSION_43;
    pub const EXPRESSION_44: Expression = Expression {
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
    pub static PROBED_2: Expression = EXPRESSION_44;
    pub const EXPRESSION_45: Expression = Expression {
        inputs: &[MEAN_6],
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
    pub static PROBED_3: Expression = EXPRESSION_45;
    pub const EXPRESSION_46: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 1, 2))],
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
    pub const MEAN_9: Input = Input::Mean(&EXPRESSION_46, &[(&[2], -2)]);
    pub const EXPRESSION_47: Expression = Expression {
        inputs: &[MEAN_9],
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
    pub static PROBED_4: Expression = EXPRESSION_47;
    pub const EXPRESSION_48: Expression = Expression {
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
    pub static PROBED_5: Expression = EXPRESSION_48;
    pub const EXPRESSION_49: Expression = Expression {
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
    pub static PROBED_6: Expression = EXPRESSION_49;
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
            source: Some(2),
            coefficient: |p, a| -1.0,
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[2],
            source: None,
            coefficient: |p, a| 1.0,
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[4],
            source: None,
            coefficient: |p, a| -a[1],
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[1],
            source: Some(2),
            coefficient: |p, a| -1.0,
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[3],
            source: None,
            coefficient: |p, a| 1.0,
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[4],
            source: None,
            coefficient: |p, a| a[0],
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| a[0],
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| a[1],
        },
        Rate {
            unknown: 2,
            order: 2,
            constants: &[0],
            source: None,
            coefficient: |p, a| 1.0,
        },
    ];
    pub const EXPRESSION_50: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 12.0 * p[D] / p[H].powi(3);
                    out[1] = 12.0 * p[D] * p[NU] / p[H].powi(3);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[2] + (1.0 / 2.0) * (a[5] * a[5]);
                let eyy = a[3] + (1.0 / 2.0) * (a[4] * a[4]);
                a[6] * exx + a[7] * eyy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_51: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 12.0 * p[D] * p[NU] / p[H].powi(3);
                    out[1] = 12.0 * p[D] * p[BETA] / p[H].powi(3);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[2] + (1.0 / 2.0) * (a[5] * a[5]);
                let eyy = a[3] + (1.0 / 2.0) * (a[4] * a[4]);
                a[6] * exx + a[7] * eyy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_52: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -12.0 * p[D] * p[ALPHA] * (1.0 - p[NU]) / p[H].powi(3);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exy = (1.0 / 2.0) * (a[2] + a[3] + a[4] * a[5]);
                -a[6] * exy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_53: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 2)), Input::Jet(Jet::new(2, 2, 0))],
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
    pub const EXPRESSION_54: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 2)), Input::Jet(Jet::new(2, 2, 0))],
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
    pub const EXPRESSION_55: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 1, 1))],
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
    pub const EXPRESSION_56: Expression = Expression {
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
        Parameter::new("lateral", 0.0, "force along y at the tip", const { &[] }),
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
            name: "u",
            lowest: 0,
            maximised: false,
            odd: false,
            deflects: false,
            twists: false,
            order_in_x: 1,
            degree: [2, 0],
        },
        Unknown {
            name: "v",
            lowest: 0,
            maximised: false,
            odd: true,
            deflects: false,
            twists: false,
            order_in_x: 1,
            degree: [4, -1],
        },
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
    ],
    edges: &[],
    joint_slopes: &[],
    judge_of_twisting: None,
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`u` in the theory `welded`",
                    left: EXPRESSION,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`v = v_root` in the theory `welded`",
                    left: EXPRESSION_2,
                    right: Some(|p, a| {
                        (-1.0 / 6.0 * p[K_ROOT].powi(2) * a[1].powi(3) / p[EPS].powi(2))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`w = w_root` in the theory `welded`",
                    left: EXPRESSION_3,
                    right: Some(|p, a| {
                        (-1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS])
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`w_x` in the theory `welded`",
                    left: EXPRESSION_4,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[2, 12],
        },
        Support {
            station: Station::Tip,
            conditions: &[],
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
            (1, |p, a| (-1.0 / 6.0 * p[K0].powi(2) * a[1].powi(3) / p[EPS].powi(2))),
            (
                2,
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
                        (-1.0 / 6.0 * a[0].powi(3)
                            * (p[MOMENT] + p[D] * p[K0] * p[NU]).powi(2) / p[D].powi(2)
                            / p[EPS].powi(2))
                    },
                ),
                (
                    2,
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
            work: Work::Point(Station::Tip, EXPRESSION_8),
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
            work: Work::Point(Station::Tip, EXPRESSION_10),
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
            work: Work::Area(EXPRESSION_11),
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
            work: Work::Point(Station::Tip, EXPRESSION_13),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(TORQUE)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "axial",
            work: Work::Point(Station::Tip, EXPRESSION_15),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(AXIAL)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "lateral",
            work: Work::Point(Station::Tip, EXPRESSION_17),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(LATERAL)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
    ],
    inertia: (EXPRESSION_18, &[(&[0, 0], 0), (&[1, 1], 0), (&[2, 2], 0)]),
    tip_body: &[
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_19)),
        (|p| p[TIP_INERTIA], Coordinate::Value(&EXPRESSION_20)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_21)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_22)),
    ],
    running: &[],
    position: [EXPRESSION_40, EXPRESSION_41, EXPRESSION_42],
    profiles: &[
        ("v", EXPRESSION_23),
        ("chi", EXPRESSION_25),
        ("k", EXPRESSION_27),
        ("mean_gaussian_curvature", EXPRESSION_29),
    ],
    maps: &[
        ("u", EXPRESSION_30),
        ("v", EXPRESSION_31),
        ("w", EXPRESSION_32),
        ("kappa_xx", EXPRESSION_33),
        ("kappa_yy", EXPRESSION_34),
        ("kappa_xy", EXPRESSION_35),
        ("gaussian_curvature", EXPRESSION_36),
        ("Nxx", EXPRESSION_37),
        ("Nyy", EXPRESSION_38),
        ("Nxy", EXPRESSION_39),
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
    ],
    data: &[],
    at_stations_only: &[8, 9, 10, 12, 14, 15, 16, 17],
    of_mass: &[2, 3, 4, 13, 16, 17],
    prestress: &[],
    asymmetry: &[
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TORQUE)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(LATERAL)),
            functions: &[],
        },
    ],
    angles: &[],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[],
    non_polynomial: NON_POLYNOMIAL,
    law: Some(UniformState {
        constants: 5,
        rates: RATES,
        variation: &[],
        energy: None,
    }),
    plies: None,
    stress: Some(
        &[
            EXPRESSION_50,
            EXPRESSION_51,
            EXPRESSION_52,
            EXPRESSION_53,
            EXPRESSION_54,
            EXPRESSION_55,
            EXPRESSION_56,
        ],
    ),
    panels: None,
    frame: None,
};
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
