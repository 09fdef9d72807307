use ::rodsmith::generated::*;
/// Each energy per area, the work of the loads, and then the elastic stresses: 29 additions and 56 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..23], &z[..14], &mut out[..19]);
        for i in 0..LANES {
            let theta = z[0][i];
            let theta_x = z[1][i];
            let x_x = z[2][i];
            let z_2 = z[3][i];
            let z_x = z[4][i];
            let w_y = z[5][i];
            let w_yy = z[6][i];
            let w_x = z[7][i];
            let w_xy = z[8][i];
            let w_xx = z[9][i];
            let phi_y = z[10][i];
            let phi_yy = z[11][i];
            let phi_xy = z[12][i];
            let phi_xx = z[13][i];
            let s14 = sine_and_cosine(w_y)[1];
            let kxx = w_xx + theta_x * s14;
            let strain7 = w_x * w_x;
            let strain8 = w_y * w_y - c[11][i];
            let strain9 = w_y * w_x;
            let s19 = sine_and_cosine(w_y)[0];
            let s20 = theta_x * phi_y;
            let s21 = sine_and_cosine(theta)[1];
            let s22 = sine_and_cosine(theta)[0];
            let e = s21 + x_x * s21 + z_x * s22 - 1.0;
            let minus_gamma = s22 + x_x * s22 - z_x * s21;
            out[0][i] = -(c[1][i] * w_yy - c[2][i] * (w_yy * w_yy)
                - c[3][i] * (w_yy * kxx) - c[4][i] * (w_xy * w_xy) + c[5][i] * kxx
                - c[6][i] * (kxx * kxx) - c[0][i]);
            out[1][i] = c[7][i] * (phi_yy * phi_yy) - c[8][i] * (phi_yy * phi_xx)
                + c[9][i] * (phi_xy * phi_xy) + c[10][i] * (phi_xx * phi_xx);
            out[2][i] = (s19 * s20 - phi_xy * strain9)
                + (1.0 / 2.0) * (phi_yy * strain7 + phi_xx * strain8);
            out[3][i] = c[12][i] * (e * e) + c[13][i] * (minus_gamma * minus_gamma);
            out[4][i] = c[14][i] * z_2;
            out[5][i] = phi_y * s19;
            out[6][i] = s14 * s20;
            out[7][i] = c[3][i] * kxx + c[15][i] * w_yy - c[1][i];
            out[8][i] = c[16][i] * w_xy;
            out[9][i] = theta_x * s19;
            out[10][i] = c[8][i] * phi_xx + (1.0 / 2.0) * strain7 - c[17][i] * phi_yy;
            out[11][i] = -(strain9 + c[18][i] * phi_xy);
            out[12][i] = c[8][i] * phi_yy + (1.0 / 2.0) * strain8 - c[19][i] * phi_xx;
            out[13][i] = c[3][i] * w_yy + c[20][i] * kxx - c[5][i];
            out[14][i] = c[21][i] * e;
            out[15][i] = -c[22][i] * minus_gamma;
            out[16][i] = (1.0 / 2.0) * phi_yy;
            out[17][i] = (1.0 / 2.0) * phi_xx;
            out[18][i] = -phi_xy;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 85 additions and 98 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..23], &z[..42], &mut out[..43]);
        for i in 0..LANES {
            let theta = z[0][i];
            let theta_x = z[1][i];
            let x_x = z[2][i];
            let z_x = z[4][i];
            let w_y = z[5][i];
            let w_yy = z[6][i];
            let w_x = z[7][i];
            let w_xy = z[8][i];
            let w_xx = z[9][i];
            let phi_y = z[10][i];
            let phi_yy = z[11][i];
            let phi_xy = z[12][i];
            let phi_xx = z[13][i];
            let s13 = sine_and_cosine(w_y)[1];
            let s14 = theta_x * s13;
            let kxx = w_xx + s14;
            let strain7 = w_x * w_x;
            let strain8 = w_y * w_y - c[11][i];
            let strain9 = w_y * w_x;
            let s19 = sine_and_cosine(w_y)[0];
            let s20 = theta_x * phi_y;
            let s21 = sine_and_cosine(theta)[1];
            let s22 = sine_and_cosine(theta)[0];
            let s23 = x_x * s21;
            let s24 = z_x * s22;
            let e = s21 + s23 + s24 - 1.0;
            let minus_gamma = s22 + x_x * s22 - z_x * s21;
            let earlier_stress_theta_x = z[28][i];
            let earlier_stress_w_y = z[29][i];
            let earlier_stress_w_yy = z[30][i];
            let earlier_stress_w_xy = z[31][i];
            let earlier_stress_phi_y = z[32][i];
            let s32 = theta_x * s19;
            let earlier_stress_phi_yy = z[33][i];
            let earlier_stress_phi_xy = z[34][i];
            let earlier_stress_phi_xx = z[35][i];
            let earlier_stress_kxx = z[36][i];
            let s37 = c[3][i] * w_yy;
            let earlier_stress_e = z[37][i];
            let earlier_stress_gamma = z[38][i];
            let earlier_stress_strain7 = z[39][i];
            let earlier_stress_strain8 = z[40][i];
            let earlier_stress_strain9 = z[41][i];
            let minus_stress_kxx = earlier_stress_kxx - (s37 + c[20][i] * kxx - c[5][i]);
            let minus_stress_e = earlier_stress_e - c[21][i] * e;
            let minus_stress_gamma = earlier_stress_gamma + c[22][i] * minus_gamma;
            let minus_stress_strain7 = earlier_stress_strain7 - (1.0 / 2.0) * phi_yy;
            let minus_stress_strain8 = earlier_stress_strain8 - (1.0 / 2.0) * phi_xx;
            let minus_stress_strain9 = phi_xy + earlier_stress_strain9;
            let s49 = 2.0 * w_y;
            let s50 = 2.0 * w_x;
            let s51 = s21 + s23 + s24;
            let step_theta = z[14][i];
            let s53 = theta - step_theta;
            let step_theta_x = z[15][i];
            let s55 = theta_x - step_theta_x;
            let step_x_x = z[16][i];
            let s57 = x_x - step_x_x;
            let step_z_x = z[18][i];
            let s59 = z_x - step_z_x;
            let step_w_y = z[19][i];
            let s61 = w_y - step_w_y;
            let step_w_xx = z[23][i];
            let s63 = sine_and_cosine(s61)[1];
            let s64 = sine_and_cosine(s53)[1];
            let s65 = sine_and_cosine(s53)[0];
            let s66 = s65 + s57 * s65 - s59 * s64;
            let s67 = s57 * s64;
            let s68 = s59 * s65;
            let minus_carried_kxx = earlier_stress_kxx
                - (s37
                    + c[20][i]
                        * ((step_w_xx + step_theta_x * s63
                            - step_w_y * (s55 * (sine_and_cosine(s61)[0])))
                            + ((w_xx - step_w_xx) + s55 * s63)) - c[5][i]);
            let minus_carried_e = earlier_stress_e
                + c[21][i]
                    * ((step_theta * s66 - step_x_x * s64 - step_z_x * s65)
                        - (s64 + s67 + s68 - 1.0));
            let minus_carried_gamma = earlier_stress_gamma
                + c[22][i]
                    * (s66
                        + (step_theta * (s64 + s67 + s68) + step_x_x * s65
                            - step_z_x * s64));
            let s72 = c[20][i] * s13;
            let s73 = c[20][i] * s32;
            let s74 = c[21][i] * minus_gamma;
            let s75 = c[21][i] * s21;
            let s76 = c[22][i] * s51;
            let s77 = c[22][i] * s22;
            out[0][i] = minus_stress_gamma * s51 + minus_gamma * minus_stress_e;
            out[1][i] = -((earlier_stress_theta_x - phi_y * s19)
                + s13 * minus_stress_kxx);
            out[2][i] = s22 * minus_stress_gamma - s21 * minus_stress_e;
            out[3][i] = -c[14][i];
            out[4][i] = -(s21 * minus_stress_gamma + s22 * minus_stress_e);
            out[5][i] = -((((earlier_stress_w_y - s13 * s20)
                + w_x * minus_stress_strain9) + minus_stress_strain8 * s49)
                - s32 * minus_stress_kxx);
            out[6][i] = -(earlier_stress_w_yy
                - (c[3][i] * kxx + c[15][i] * w_yy - c[1][i]));
            out[7][i] = -(w_y * minus_stress_strain9 + minus_stress_strain7 * s50);
            out[8][i] = -(earlier_stress_w_xy - c[16][i] * w_xy);
            out[9][i] = -minus_stress_kxx;
            out[10][i] = -(earlier_stress_phi_y - s32);
            out[11][i] = -(earlier_stress_phi_yy
                - (c[8][i] * phi_xx + (1.0 / 2.0) * strain7 - c[17][i] * phi_yy));
            out[12][i] = -(earlier_stress_phi_xy + (strain9 + c[18][i] * phi_xy));
            out[13][i] = -(earlier_stress_phi_xx
                - (c[8][i] * phi_yy + (1.0 / 2.0) * strain8 - c[19][i] * phi_xx));
            out[14][i] = (s51 * minus_carried_e - minus_gamma * minus_carried_gamma)
                + minus_gamma * s74 + s51 * s76;
            out[15][i] = s13 * s72;
            out[16][i] = (s21 * minus_carried_gamma + s22 * minus_carried_e) - s21 * s74
                + s22 * s76;
            out[17][i] = s21 * s75 + s22 * s77;
            out[18][i] = (s22 * minus_carried_gamma - s21 * minus_carried_e) - s22 * s74
                - s21 * s76;
            out[19][i] = s22 * s75 - s21 * s77;
            out[20][i] = s22 * (c[21][i] * s22) + s21 * (c[22][i] * s21);
            out[21][i] = (s19 * minus_carried_kxx + phi_y * s13) - s32 * s72;
            out[22][i] = -((s19 * s20
                - (s14 * minus_carried_kxx - 2.0 * minus_stress_strain8)) - s32 * s73);
            out[23][i] = c[3][i] * s13;
            out[24][i] = -c[3][i] * s32;
            out[25][i] = c[15][i];
            out[26][i] = -minus_stress_strain9;
            out[27][i] = -2.0 * minus_stress_strain7;
            out[28][i] = c[16][i];
            out[29][i] = s72;
            out[30][i] = -s73;
            out[31][i] = c[3][i];
            out[32][i] = c[20][i];
            out[33][i] = s19;
            out[34][i] = s14;
            out[35][i] = (1.0 / 2.0) * s50;
            out[36][i] = -c[17][i];
            out[37][i] = -w_x;
            out[38][i] = -w_y;
            out[39][i] = -c[18][i];
            out[40][i] = (1.0 / 2.0) * s49;
            out[41][i] = c[8][i];
            out[42][i] = -c[19][i];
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
/// A11
const A11: usize = 14;
/// A12
const A12: usize = 15;
/// A22
const A22: usize = 16;
/// A66
const A66: usize = 17;
/// D11
const D11: usize = 18;
/// D12
const D12: usize = 19;
/// D22
const D22: usize = 20;
/// D66
const D66: usize = 21;
/// angle
const ANGLE: usize = 22;
/// root_angle
const ROOT_ANGLE: usize = 23;
/// tip_mass
const TIP_MASS: usize = 24;
/// tip_inertia
const TIP_INERTIA: usize = 25;
/// D
const D: usize = 26;
/// D1
const D1: usize = 27;
/// D2
const D2: usize = 28;
/// D3
const D3: usize = 29;
/// D6
const D6: usize = 30;
/// C
const C: usize = 31;
/// A1
const A1: usize = 32;
/// A2
const A2: usize = 33;
/// A3
const A3: usize = 34;
/// A6
const A6: usize = 35;
/// Eh
const EH: usize = 36;
/// load_factor
const LOAD_FACTOR: usize = 37;
static FUNCTIONS_OF_Y: [Tree<Operand>; 0] = [];
use self::parts::*;
/// The compiler reuses the code of a module in which nothing has changed.
mod parts {
    use super::*;
    pub const KERNEL: Kernel = Kernel {
        inputs: &[
            Jet::new(0, 0, 0),
            Jet::new(0, 1, 0),
            Jet::new(1, 1, 0),
            Jet::new(2, 0, 0),
            Jet::new(2, 1, 0),
            Jet::new(3, 0, 1),
            Jet::new(3, 0, 2),
            Jet::new(3, 1, 0),
            Jet::new(3, 1, 1),
            Jet::new(3, 2, 0),
            Jet::new(4, 0, 1),
            Jet::new(4, 0, 2),
            Jet::new(4, 1, 1),
            Jet::new(4, 2, 0),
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
                    factor: Tree::Leaf(Operand::Parameter(D2)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D3)),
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
                    factor: Tree::Leaf(Operand::Parameter(D6)),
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
            count: 23,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D2] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D2] * p[K0] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D2];
                    out[3] = p[D3];
                    out[4] = 2.0 * p[D6];
                    out[5] = p[D3] * p[K0] / p[EPS];
                    out[6] = 1.0 / 2.0 * p[D1];
                    out[7] = 1.0 / 2.0 / p[EH];
                    out[8] = p[A3] / p[A2] / p[EH];
                    out[9] = 1.0 / 2.0 / p[A6];
                    out[10] = 1.0 / 2.0 * p[A1] / p[A2] / p[EH];
                    out[11] = p[K0].powi(2) * a[1].powi(2) / p[EPS].powi(2);
                    out[12] = 1.0 / 2.0 * p[EH];
                    out[13] = 5.0 / 12.0 * p[A6];
                    out[14] = p[LOAD_FACTOR] * p[PRESSURE];
                    out[15] = p[D2];
                    out[16] = 4.0 * p[D6];
                    out[17] = 1.0 / p[EH];
                    out[18] = 1.0 / p[A6];
                    out[19] = p[A1] / p[A2] / p[EH];
                    out[20] = p[D1];
                    out[21] = p[EH];
                    out[22] = 5.0 / 6.0 * p[A6];
                }
                write
            },
        },
        variation: &[],
        carries_stresses: true,
        stresses: 14,
        products: &[
            (&[], 0),
            (&[0], 0),
            (&[0, 0], 0),
            (&[0, 0, 1], 0),
            (&[0, 0, 1, 1], 0),
            (&[0, 0, 1, 2], 0),
            (&[0, 0, 2], 0),
            (&[0, 0, 2, 2], 0),
            (&[0, 0, 3, 3], -2),
            (&[0, 1], 0),
            (&[0, 2], 0),
            (&[0, 3], -1),
            (&[0, 3, 3], -1),
            (&[0, 3, 4], -2),
            (&[2], 0),
            (&[3], 0),
            (&[3, 3], 0),
            (&[3, 3, 4], -2),
            (&[4], 2),
            (&[4, 4], 0),
        ],
        pairs: &[
            [0, 0],
            [1, 1],
            [2, 0],
            [2, 2],
            [4, 0],
            [4, 2],
            [4, 4],
            [5, 1],
            [5, 5],
            [6, 1],
            [6, 5],
            [6, 6],
            [7, 5],
            [7, 7],
            [8, 8],
            [9, 1],
            [9, 5],
            [9, 6],
            [9, 9],
            [10, 1],
            [10, 5],
            [11, 7],
            [11, 11],
            [12, 5],
            [12, 7],
            [12, 12],
            [13, 5],
            [13, 11],
            [13, 13],
        ],
        is_constant: &[
            false, false, false, false, false, false, false, false, false, false, false,
            true, false, false, true, false, false, true, true, false, false, false,
            true, false, false, true, false, true, true,
        ],
        densities: vectorised::<Densities>,
        derivatives: vectorised::<Derivatives>,
    };
    pub const EXPRESSION: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(4, 0, 0))],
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
        inputs: &[Input::Jet(Jet::new(4, 0, 1))],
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
    pub const EXPRESSION_8: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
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
        inputs: &[Input::Jet(Jet::new(3, 1, 0))],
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
    pub const EXPRESSION_10: Expression = Expression {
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
    pub const EXPRESSION_11: Expression = Expression {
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
    pub const EXPRESSION_13: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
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
    pub const EXPRESSION_14: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 1, 0))],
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
            shape: &[(0, |p, a| 1.0), (2, |p, a| a[0])],
            slope: &[(2, |p, a| 1.0)],
            stiffness: &[],
        },
        Rigid {
            name: "about_x",
            shape: &[(3, |p, a| a[1])],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "along_x",
            shape: &[(1, |p, a| 1.0)],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "along_z",
            shape: &[(2, |p, a| 1.0)],
            slope: &[],
            stiffness: &[],
        },
    ];
    pub const EXPRESSION_15: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 0, 2)),
            Input::Jet(Jet::new(3, 1, 1)),
            Input::Jet(Jet::new(3, 2, 0)),
        ],
        degree: 6,
        varies_along: false,
        has_functions_across: true,
        coefficients: Coefficients {
            varying: &[],
            count: 7,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D2] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D2] * p[K0] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D2];
                    out[3] = p[D3];
                    out[4] = 2.0 * p[D6];
                    out[5] = p[D3] * p[K0] / p[EPS];
                    out[6] = 1.0 / 2.0 * p[D1];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let kxx = a[6] + a[2] * (Function::Cos.of(&[a[3]]));
                -(a[8] * a[4] - a[9] * (a[4] * a[4]) - a[10] * (a[4] * kxx)
                    - a[11] * (a[5] * a[5]) + a[12] * kxx - a[13] * (kxx * kxx) - a[7])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_16: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(4, 0, 2)),
            Input::Jet(Jet::new(4, 1, 1)),
            Input::Jet(Jet::new(4, 2, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 4,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 / p[EH];
                    out[1] = p[A3] / p[A2] / p[EH];
                    out[2] = 1.0 / 2.0 / p[A6];
                    out[3] = 1.0 / 2.0 * p[A1] / p[A2] / p[EH];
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
    pub const EXPRESSION_17: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 1, 0)),
            Input::Jet(Jet::new(4, 0, 1)),
            Input::Jet(Jet::new(4, 0, 2)),
            Input::Jet(Jet::new(4, 1, 1)),
            Input::Jet(Jet::new(4, 2, 0)),
        ],
        degree: 4,
        varies_along: false,
        has_functions_across: true,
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
                let strain7 = a[4] * a[4];
                let strain8 = a[3] * a[3] - a[9];
                let strain9 = a[3] * a[4];
                ((Function::Sin.of(&[a[3]])) * (a[2] * a[5]) - a[7] * strain9)
                    + (1.0 / 2.0) * (a[6] * strain7 + a[8] * strain8)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_18: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 6,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[EH];
                    out[1] = 5.0 / 12.0 * p[A6];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s0 = Function::Cos.of(&[a[2]]);
                let s1 = Function::Sin.of(&[a[2]]);
                let e = s0 + a[3] * s0 + a[4] * s1 - 1.0;
                let minus_gamma = s1 + a[3] * s1 - a[4] * s0;
                a[5] * (e * e) + a[6] * (minus_gamma * minus_gamma)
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
                            Tree::Leaf(Operand::Parameter(D2)),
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
                                    Tree::Leaf(Operand::Parameter(D2)),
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
                            Tree::Leaf(Operand::Parameter(D2)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Leaf(Operand::Parameter(D3)),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(D6)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(D3)),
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
                            Tree::Leaf(Operand::Parameter(D1)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_15,
        },
        Energy {
            name: "membrane",
            subtracted: true,
            factors: &[
                Tree::Product(
                    Static(&[Tree::Leaf(Operand::Number(1.0 / 2.0))]),
                    Static(&[Tree::Leaf(Operand::Parameter(EH))]),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(&[Tree::Leaf(Operand::Parameter(A3))]),
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(A2)),
                                    Tree::Leaf(Operand::Parameter(EH)),
                                ],
                            ),
                        ),
                    ),
                ),
                Tree::Product(
                    Static(&[Tree::Leaf(Operand::Number(1.0 / 2.0))]),
                    Static(&[Tree::Leaf(Operand::Parameter(A6))]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(A1)),
                        ],
                    ),
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(A2)),
                            Tree::Leaf(Operand::Parameter(EH)),
                        ],
                    ),
                ),
            ],
            density: EXPRESSION_16,
        },
        Energy {
            name: "coupling",
            subtracted: false,
            factors: &[
                Tree::Leaf(Operand::Number(1.0)),
                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                Tree::Negative(Static(&Tree::Leaf(Operand::Number(1.0)))),
            ],
            density: EXPRESSION_17,
        },
        Energy {
            name: "axis",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(EH)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(5.0 / 12.0)),
                            Tree::Leaf(Operand::Parameter(A6)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_18,
        },
    ];
    pub const EXPRESSION_19: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 0))],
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
    pub const EXPRESSION_20: Expression = Expression {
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
    pub const EXPRESSION_21: Expression = Expression {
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
    pub const EXPRESSION_22: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 0))],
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
    pub const EXPRESSION_23: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(4, 1, 0))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * a[1].powi(2) * (p[K0] + p[K_ROOT])
                        * (p[K0] - p[K_ROOT]) / p[EPS].powi(2);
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
    /// mean: -y^2*(k0 + k_root)*(k0 - k_root)/(2*eps^2)*phi_x
    pub const MEAN: Input = Input::Mean(&EXPRESSION_23, &[(&[4], 2)]);
    pub const EXPRESSION_24: Expression = Expression {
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
    pub const EXPRESSION_25: Expression = Expression {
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
    pub const EXPRESSION_26: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(3, 0, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 576.0 * p[K0].powi(2)
                        * (p[EPS].powi(2) - 12.0 * a[1].powi(2)).powi(2)
                        / p[EPS].powi(2);
                    out[1] = 1.0 / 288.0 * p[K0].powi(2)
                        * (p[EPS].powi(2) - 12.0 * a[1].powi(2)).powi(2)
                        / p[EPS].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[6] * (a[2] * a[2]) + (a[3] * a[3] + a[4] * a[4] + a[5] * a[5])
            }
            value
        },
        derivatives: Some((
            &[[0, 0], [1, 1], [2, 2], [3, 3]],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[7] * a[2];
                    out[1] = 2.0 * a[3];
                    out[2] = 2.0 * a[4];
                    out[3] = 2.0 * a[5];
                    out[4] = a[7];
                    out[5] = 2.0;
                    out[6] = 2.0;
                    out[7] = 2.0;
                }
                write
            },
        )),
    };
    pub const EXPRESSION_27: Expression = Expression {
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
    pub const EXPRESSION_28: Expression = Expression {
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
    pub const EXPRESSION_29: Expression = Expression {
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
    pub const EXPRESSION_30: Expression = Expression {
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
    pub const EXPRESSION_31: Expression = Expression {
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
    pub const EXPRESSION_32: Expression = Expression {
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
    pub const EXPRESSION_33: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 2))],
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
    pub const MEAN_2: Input = Input::Mean(&EXPRESSION_33, &[(&[3], -2)]);
    pub const EXPRESSION_34: Expression = Expression {
        inputs: &[MEAN_2],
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
    pub const EXPRESSION_35: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 0, 2)),
            Input::Jet(Jet::new(3, 1, 1)),
            Input::Jet(Jet::new(3, 2, 0)),
        ],
        degree: 4,
        varies_along: false,
        has_functions_across: true,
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
                (Function::Cos.of(&[a[3]])) * (a[2] * a[4]) + a[4] * a[6] - a[5] * a[5]
            }
            value
        },
        derivatives: None,
    };
    /// mean: theta_x*w_yy*cos(w_y) + w_yy*w_xx - w_xy^2
    pub const MEAN_3: Input = Input::Mean(
        &EXPRESSION_35,
        &[(&[0, 3, 3], -3), (&[3, 3], -2)],
    );
    pub const EXPRESSION_36: Expression = Expression {
        inputs: &[MEAN_3],
        degree: 4,
        varies_along: false,
        has_functions_across: true,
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
    pub const EXPRESSION_37: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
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
    pub const EXPRESSION_38: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: true,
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
                a[4] + a[2] * (Function::Cos.of(&[a[3]]))
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_39: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 2))],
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
    pub const EXPRESSION_40: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 1, 1))],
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
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 0, 2)),
            Input::Jet(Jet::new(3, 1, 1)),
            Input::Jet(Jet::new(3, 2, 0)),
        ],
        degree: 4,
        varies_along: false,
        has_functions_across: true,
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
                let kxx = a[6] + a[2] * (Function::Cos.of(&[a[3]]));
                let kg = a[4] * kxx - a[5] * a[5];
                kg
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_42: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(4, 0, 2)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[EH];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s0 = Function::Cos.of(&[a[2]]);
                let e = s0 + a[3] * s0 + a[4] * (Function::Sin.of(&[a[2]])) - 1.0;
                a[5] + a[6] * e
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_43: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(4, 2, 0))],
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
    pub const EXPRESSION_44: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(4, 1, 1))],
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
    pub const EXPRESSION_45: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 1))],
        degree: 5,
        varies_along: false,
        has_functions_across: true,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * a[1];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s0 = Function::Sinc.of(&[(1.0 / 2.0) * a[2]]);
                -a[3] * (a[2] - s0 * (a[2] * s0))
            }
            value
        },
        derivatives: None,
    };
    /// mean: -y/2*w_y + y/2*w_y*sinc(1/2*w_y)^2
    pub const MEAN_4: Input = Input::Mean(
        &EXPRESSION_45,
        &[(&[3], 0), (&[3, 3, 3], -2)],
    );
    pub const EXPRESSION_46: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(3, 0, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            MEAN_4,
        ],
        degree: 7,
        varies_along: true,
        has_functions_across: true,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[0];
                    out[1] = 1.0 / 2.0 * a[1];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s0 = Function::Sin.of(&[a[2]]);
                let s1 = Function::Sinc.of(&[(1.0 / 2.0) * a[5]]);
                let s2 = a[5] * s0;
                (a[3] - a[4] * s0 + a[6] * s0) + a[8] * (s2 - s1 * (s1 * s2)) + a[7]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_47: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 1))],
        degree: 2,
        varies_along: false,
        has_functions_across: true,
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
                a[3] * (Function::Sinc.of(&[a[2]]))
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_48: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(3, 0, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            MEAN_4,
        ],
        degree: 7,
        varies_along: false,
        has_functions_across: true,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * a[1];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s0 = Function::Cos.of(&[a[2]]);
                let s1 = Function::Sinc.of(&[(1.0 / 2.0) * a[5]]);
                let s2 = a[5] * s0;
                (a[3] + a[4] * s0 - a[6] * s0) - a[7] * (s2 - s1 * (s1 * s2))
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_49: Expression = Expression {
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
    pub static PROBED: Expression = EXPRESSION_49;
    pub const EXPRESSION_50: Expression = Expression {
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
    pub static PROBED_2: Expression = EXPRESSION_50;
    pub const EXPRESSION_51: Expression = Expression {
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
    pub static PROBED_3: Expression = EXPRESSION_51;
    pub const EXPRESSION_52: Expression = Expression {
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
    pub static PROBED_4: Expression = EXPRESSION_52;
    pub const EXPRESSION_53: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 1, 2))],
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
    pub const MEAN_5: Input = Input::Mean(&EXPRESSION_53, &[(&[3], -2)]);
    pub const EXPRESSION_54: Expression = Expression {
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
    pub static PROBED_5: Expression = EXPRESSION_54;
    pub const EXPRESSION_55: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 1))],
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
    pub const MEAN_6: Input = Input::Mean(&EXPRESSION_55, &[(&[3], -1)]);
    pub const EXPRESSION_56: Expression = Expression {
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
    pub static PROBED_6: Expression = EXPRESSION_56;
    pub const EXPRESSION_57: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                let s0 = Function::Cos.of(&[a[2]]);
                s0 + a[3] * s0 + a[4] * (Function::Sin.of(&[a[2]])) - 1.0
            }
            value
        },
        derivatives: None,
    };
    pub static PROBED_7: Expression = EXPRESSION_57;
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
            constants: &[0],
            source: Some(2),
            coefficient: |p, a| -1.0,
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[2],
            source: None,
            coefficient: |p, a| 1.0,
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
            constants: &[0],
            source: Some(1),
            coefficient: |p, a| 1.0,
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[3],
            source: None,
            coefficient: |p, a| 1.0,
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| a[1],
        },
    ];
    pub const EXPRESSION_58: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(4, 0, 2)),
            Input::Jet(Jet::new(4, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / p[EH];
                    out[1] = p[A3] / p[A2] / p[EH];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s0 = Function::Cos.of(&[a[2]]);
                let e = s0 + a[3] * s0 + a[4] * (Function::Sin.of(&[a[2]])) - 1.0;
                e + a[7] * a[5] - a[8] * a[6]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_59: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(4, 0, 2)),
            Input::Jet(Jet::new(4, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[A3] / p[A2] / p[EH];
                    out[1] = p[A1] / p[A2] / p[EH];
                    out[2] = p[A3] / p[A2];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s0 = Function::Cos.of(&[a[2]]);
                let e = s0 + a[3] * s0 + a[4] * (Function::Sin.of(&[a[2]])) - 1.0;
                -(a[7] * a[5] - a[8] * a[6] + a[9] * e)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_60: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(4, 1, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 / p[A6];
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
    pub const EXPRESSION_61: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: true,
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
                let kxx = a[4] + a[2] * (Function::Cos.of(&[a[3]]));
                kxx
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_62: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 2))],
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
    pub const EXPRESSION_63: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 1, 1))],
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
    pub const EXPRESSION_64: Expression = Expression {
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
    pub const EXPRESSION_65: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(4, 0, 2)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / p[H];
                    out[1] = p[EH] / p[H];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s0 = Function::Cos.of(&[a[2]]);
                let e = s0 + a[3] * s0 + a[4] * (Function::Sin.of(&[a[2]])) - 1.0;
                a[6] * a[5] + a[7] * e
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_66: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(4, 2, 0))],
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
    pub const EXPRESSION_67: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(4, 1, 1))],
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
    pub const EXPRESSION_68: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 0, 2)),
            Input::Jet(Jet::new(3, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: true,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 6.0 * p[D3] * p[K0] / p[EPS] / p[H].powi(2);
                    out[1] = 6.0 * p[D3] / p[H].powi(2);
                    out[2] = 6.0 * p[D1] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let kxx = a[5] + a[2] * (Function::Cos.of(&[a[3]]));
                -(a[7] * a[4] + a[8] * kxx - a[6])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_69: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 0, 2)),
            Input::Jet(Jet::new(3, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: true,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 6.0 * p[D2] * p[K0] / p[EPS] / p[H].powi(2);
                    out[1] = 6.0 * p[D2] / p[H].powi(2);
                    out[2] = 6.0 * p[D3] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let kxx = a[5] + a[2] * (Function::Cos.of(&[a[3]]));
                -(a[7] * a[4] + a[8] * kxx - a[6])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_70: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(3, 1, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 12.0 * p[D6] / p[H].powi(2);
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
    pub const EXPRESSION_71: Expression = Expression {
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
            "Young's modulus along the strip; a stack of plies sets it to zero",
            const {
                &[
                    Range {
                        text: "E >= 0",
                        left: Tree::Leaf(Operand::Parameter(E)),
                        relation: Relation::AtLeast,
                        right: Tree::Leaf(Operand::Number(0.0)),
                    },
                    Range {
                        text: "E + A11 > 0",
                        left: Tree::Sum(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(A11)),
                                    Tree::Leaf(Operand::Parameter(E)),
                                ],
                            ),
                        ),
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
                1.0,
                "transverse curvature that the clamp imposes, times the width",
                const { &[] },
            )
            .following("k0", &[1], |p| p[K0]),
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
        Parameter::new("A11", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("A12", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("A22", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("A66", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("D11", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new("D12", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new("D22", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new("D66", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new(
            "angle",
            0.0,
            "turn of the tip plate about y; for k0 > 0, negative is the opposite sense",
            const { &[] },
        ),
        Parameter::new(
            "root_angle",
            0.0,
            "turn of the root plate about y",
            const { &[] },
        ),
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
            "D",
            |p| 1.0 / 12.0 * p[E] * p[BETA] * p[H].powi(3) / (p[BETA] - p[NU].powi(2)),
        ),
        ("D1", |p| (p[D] + p[D11])),
        ("D2", |p| (p[D22] + p[D] * p[BETA])),
        ("D3", |p| (p[D12] + p[D] * p[NU])),
        (
            "D6",
            |p| 1.0 / 2.0 * (2.0 * p[D66] + p[D] * p[ALPHA] - p[D] * p[ALPHA] * p[NU]),
        ),
        ("C", |p| p[E] * p[BETA] * p[H] / (p[BETA] - p[NU].powi(2))),
        ("A1", |p| (p[A11] + p[C])),
        ("A2", |p| (p[A22] + p[C] * p[BETA])),
        ("A3", |p| (p[A12] + p[C] * p[NU])),
        (
            "A6",
            |p| 1.0 / 2.0 * (2.0 * p[A66] + p[C] * p[ALPHA] - p[C] * p[ALPHA] * p[NU]),
        ),
        ("Eh", |p| (p[A1] * p[A2] - p[A3].powi(2)) / p[A2]),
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
            name: "X",
            lowest: 0,
            maximised: false,
            odd: false,
            deflects: false,
            twists: false,
            order_in_x: 1,
            degree: [0, 0],
        },
        Unknown {
            name: "Z",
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
    judge_of_twisting: Some("koiter-tape"),
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`{ about_y = \"root_angle\" }` at deep-tape.toml:10:8",
                    left: EXPRESSION_3,
                    right: None,
                    part: Part::Variation,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"root_angle\" }` at deep-tape.toml:10:8",
                    left: EXPRESSION_4,
                    right: None,
                    part: Part::Mean,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"root_angle\" }` at deep-tape.toml:10:8",
                    left: EXPRESSION_5,
                    right: None,
                    part: Part::Variation,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"root_angle\" }` at deep-tape.toml:10:8",
                    left: EXPRESSION_6,
                    right: None,
                    part: Part::Mean,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"root_angle\" }` at deep-tape.toml:10:8",
                    left: EXPRESSION_7,
                    right: Some(|p, a| (p[LOAD_FACTOR] * p[ROOT_ANGLE])),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"root_angle\" }` at deep-tape.toml:10:8",
                    left: EXPRESSION_8,
                    right: Some(|p, a| {
                        (-1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS])
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"root_angle\" }` at deep-tape.toml:10:8",
                    left: EXPRESSION_9,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[2, 12, 23],
        },
        Support {
            station: Station::Tip,
            conditions: &[
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at deep-tape.toml:11:7",
                    left: EXPRESSION_10,
                    right: None,
                    part: Part::Variation,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at deep-tape.toml:11:7",
                    left: EXPRESSION_11,
                    right: None,
                    part: Part::Variation,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at deep-tape.toml:11:7",
                    left: EXPRESSION_12,
                    right: Some(|p, a| (p[ANGLE] * p[LOAD_FACTOR])),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at deep-tape.toml:11:7",
                    left: EXPRESSION_13,
                    right: Some(|p, a| {
                        (-1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS])
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at deep-tape.toml:11:7",
                    left: EXPRESSION_14,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[2, 12, 22],
        },
    ],
    drivers: &[22, 23],
    ramped: &[],
    plate_motions: &[
        Tree::Leaf(Operand::Parameter(ROOT_ANGLE)),
        Tree::Leaf(Operand::Parameter(ANGLE)),
    ],
    clamp: Some(Clamp { parameter: 12, acts: true }),
    rest: Some(Rest {
        curvature: K0,
        varied: K0,
        shape: &[
            (
                3,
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
                (0, |p, a| (a[0] * (p[MOMENT] + p[D3] * p[K0]) / p[D1] / p[EPS])),
                (
                    1,
                    |p, a| {
                        (a[0]
                            * Function::Sinc
                                .of(
                                    &[(a[0] * (p[MOMENT] + p[D3] * p[K0]) / p[D1] / p[EPS])],
                                ) - a[0])
                    },
                ),
                (
                    2,
                    |p, a| {
                        (p[MOMENT] + p[D3] * p[K0]) * a[0].powi(2)
                            * Function::Sinc
                                .of(
                                    &[
                                        (1.0 / 2.0 * a[0] * (p[MOMENT] + p[D3] * p[K0]) / p[D1]
                                            / p[EPS]),
                                    ],
                                )
                                .powi(2) / (p[D1] * p[EPS]) / 2.0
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
            work: Work::Point(Station::Tip, EXPRESSION_19),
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
            work: Work::Point(Station::Tip, EXPRESSION_20),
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
            work: Work::Area(EXPRESSION_21),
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
            work: Work::Point(Station::Tip, EXPRESSION_22),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(AXIAL)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "root plate",
            work: Work::Point(Station::Root, EXPRESSION_24),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(EPS)),
                    functions: &[],
                },
            ],
            is_of_plate: true,
        },
        Load {
            name: "tip plate",
            work: Work::Point(Station::Tip, EXPRESSION_25),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(EPS)),
                    functions: &[],
                },
            ],
            is_of_plate: true,
        },
    ],
    inertia: (EXPRESSION_26, &[(&[0, 0], 4), (&[1, 1], 0), (&[2, 2], 0), (&[3, 3], 0)]),
    tip_body: &[
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_27)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_28)),
        (|p| p[TIP_INERTIA], Coordinate::Value(&EXPRESSION_29)),
    ],
    running: &[],
    position: [EXPRESSION_46, EXPRESSION_47, EXPRESSION_48],
    profiles: &[
        ("v", EXPRESSION_30),
        ("angle", EXPRESSION_31),
        ("chi", EXPRESSION_32),
        ("k", EXPRESSION_34),
        ("mean_gaussian_curvature", EXPRESSION_36),
    ],
    maps: &[
        ("w", EXPRESSION_37),
        ("kappa_xx", EXPRESSION_38),
        ("kappa_yy", EXPRESSION_39),
        ("kappa_xy", EXPRESSION_40),
        ("gaussian_curvature", EXPRESSION_41),
        ("Nxx", EXPRESSION_42),
        ("Nyy", EXPRESSION_43),
        ("Nxy", EXPRESSION_44),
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
            name: "tip_advance",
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
        Output {
            name: "reaction_moment",
            probes: &[Probe::Reaction(22)],
            value: |p, a| a[0],
        },
    ],
    warnings: &[
        Output {
            name: "the strip is not thin: h is above a tenth of the width",
            probes: &[],
            value: |p, a| p[H] > (1.0 / 10.0 * p[EPS]),
        },
        Output {
            name: "slopes are not small: the section turns about the axis by more than 0.5",
            probes: &[Probe::Peak(&PROBED_6)],
            value: |p, a| a[0] > (1.0 / 2.0),
        },
        Output {
            name: "the section is very deep: above |k0| = 3, compare this rod with the model `koiter`",
            probes: &[],
            value: |p, a| Function::Abs.of(&[p[K0]]) > 3.0,
        },
        Output {
            name: "the axial force is large enough to wrinkle or to stiffen the section, which this rod leaves out and the model `koiter` has",
            probes: &[Probe::Peak(&PROBED_7)],
            value: |p, a| {
                p[EH] * a[0]
                    > (Function::Sqrt.of(&[(p[D1] * p[EH])]) * Function::Abs.of(&[p[K0]])
                        / (20.0 * p[EPS]) + (p[D1] / p[EPS].powi(2)))
            },
        },
    ],
    data: &[],
    at_stations_only: &[8, 9, 10, 12, 22, 23, 24, 25],
    of_mass: &[1, 2, 3, 4, 13, 24, 25],
    prestress: &[],
    asymmetry: &[],
    angles: &[],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[],
    non_polynomial: NON_POLYNOMIAL,
    law: Some(UniformState {
        constants: 4,
        rates: RATES,
        variation: &[],
        energy: None,
    }),
    plies: Some(Plies {
        strains: &[
            EXPRESSION_58,
            EXPRESSION_59,
            EXPRESSION_60,
            EXPRESSION_61,
            EXPRESSION_62,
            EXPRESSION_63,
            EXPRESSION_64,
        ],
        thickness: Some(3),
        density: Some(13),
        replaces: &[5, 0],
    }),
    stress: Some(
        &[
            EXPRESSION_65,
            EXPRESSION_66,
            EXPRESSION_67,
            EXPRESSION_68,
            EXPRESSION_69,
            EXPRESSION_70,
            EXPRESSION_71,
        ],
    ),
    panels: None,
    frame: None,
};
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
