use ::rodsmith::generated::*;
/// Each energy per area, the work of the loads, and then the elastic stresses: 71 additions and 94 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..51], &z[..10], &mut out[..11]);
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
                - c[3][i] * (w_yy * w_xy) - c[4][i] * (w_yy * w_xx) + c[5][i] * w_xy
                - c[6][i] * (w_xy * w_xy) - c[7][i] * (w_xy * w_xx) + c[8][i] * w_xx
                - c[9][i] * (w_xx * w_xx) - c[0][i]);
            out[1][i] = c[10][i] * (exx * exx) + c[11][i] * (exx * eyy)
                + c[12][i] * (exx * exy) + c[13][i] * (eyy * eyy)
                + c[14][i] * (eyy * exy) + c[15][i] * (exy * exy);
            out[2][i] = -(c[16][i] * (w_yy * exx + w_xx * eyy) + c[17][i] * (w_yy * eyy)
                + c[18][i] * (w_yy * exy + w_xy * eyy)
                + c[19][i] * (w_xy * exx + w_xx * exy) + c[20][i] * (w_xy * exy)
                + c[21][i] * (w_xx * exx) - c[22][i] * exx - c[23][i] * eyy
                - c[24][i] * exy);
            out[3][i] = c[26][i] * w_yy + c[27][i] * w_xy + c[28][i] * w_xx
                - c[29][i] * exx - c[30][i] * eyy - c[31][i] * exy - c[25][i];
            out[4][i] = c[32][i] * w;
            out[5][i] = c[3][i] * w_xy + c[4][i] * w_xx - c[16][i] * exx - c[17][i] * eyy
                - c[18][i] * exy + c[34][i] * w_yy - c[33][i];
            out[6][i] = c[3][i] * w_yy + c[7][i] * w_xx - c[18][i] * eyy - c[19][i] * exx
                - c[20][i] * exy + c[36][i] * w_xy - c[35][i];
            out[7][i] = c[4][i] * w_yy + c[7][i] * w_xy - c[16][i] * eyy - c[19][i] * exy
                - c[21][i] * exx + c[38][i] * w_xx - c[37][i];
            out[8][i] = c[11][i] * eyy + c[12][i] * exy - c[16][i] * w_yy
                - c[19][i] * w_xy - c[21][i] * w_xx + c[40][i] * exx + c[39][i];
            out[9][i] = c[11][i] * exx + c[14][i] * exy - c[16][i] * w_xx
                - c[17][i] * w_yy - c[18][i] * w_xy + c[42][i] * eyy + c[41][i];
            out[10][i] = c[12][i] * exx + c[14][i] * eyy - c[18][i] * w_yy
                - c[19][i] * w_xx - c[20][i] * w_xy + c[44][i] * exy + c[43][i];
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 92 additions and 99 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..51], &z[..26], &mut out[..55]);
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
            let s16 = c[16][i] * w_yy;
            let s17 = c[19][i] * w_xy;
            let s18 = c[21][i] * w_xx;
            let earlier_stress_eyy = z[24][i];
            let s20 = c[16][i] * w_xx;
            let s21 = c[17][i] * w_yy;
            let s22 = c[18][i] * w_xy;
            let earlier_stress_exy = z[25][i];
            let s24 = c[18][i] * w_yy;
            let s25 = c[19][i] * w_xx;
            let s26 = c[20][i] * w_xy;
            let minus_stress_exx = earlier_stress_exx
                - (c[11][i] * eyy + c[12][i] * exy - s16 - s17 - s18 + c[40][i] * exx
                    + c[39][i]);
            let minus_stress_eyy = earlier_stress_eyy
                - (c[11][i] * exx + c[14][i] * exy - s20 - s21 - s22 + c[42][i] * eyy
                    + c[41][i]);
            let minus_stress_exy = earlier_stress_exy
                - (c[12][i] * exx + c[14][i] * eyy - s24 - s25 - s26 + c[44][i] * exy
                    + c[43][i]);
            let s30 = (1.0 / 2.0) * minus_stress_exy;
            let s31 = (1.0 / 2.0) * w_x;
            let s32 = (1.0 / 2.0) * w_y;
            let step_w_y = z[15][i];
            let step_w_x = z[17][i];
            let s35 = exx - (1.0 / 2.0) * (step_w_x * step_w_x);
            let s36 = eyy - (1.0 / 2.0) * (step_w_y * step_w_y);
            let s37 = exy - (1.0 / 2.0) * (step_w_y * step_w_x);
            let minus_carried_exx = earlier_stress_exx
                + (s16 + s17 + s18 - c[11][i] * s36 - c[12][i] * s37 - c[40][i] * s35
                    - c[39][i]);
            let minus_carried_eyy = earlier_stress_eyy
                + (s20 + s21 + s22 - c[11][i] * s35 - c[14][i] * s37 - c[42][i] * s36
                    - c[41][i]);
            let minus_carried_exy = earlier_stress_exy
                + (s24 + s25 + s26 - c[12][i] * s35 - c[14][i] * s36 - c[44][i] * s37
                    - c[43][i]);
            let s41 = c[11][i] * w_y + c[12][i] * s31;
            let s42 = c[40][i] * w_x + c[12][i] * s32;
            let s43 = c[42][i] * w_y + c[14][i] * s31;
            let s44 = c[14][i] * w_y + c[44][i] * s31;
            let s45 = c[49][i] * w_y + c[15][i] * s31;
            let s46 = c[48][i] * w_x + c[15][i] * s32;
            out[0][i] = -s30;
            out[1][i] = -minus_stress_exx;
            out[2][i] = -minus_stress_eyy;
            out[3][i] = -s30;
            out[4][i] = -c[32][i];
            out[5][i] = -(minus_stress_exy * s31 + w_y * minus_stress_eyy);
            out[6][i] = -(earlier_stress_w_yy
                - (c[3][i] * w_xy + c[4][i] * w_xx - c[16][i] * exx - c[17][i] * eyy
                    - c[18][i] * exy + c[34][i] * w_yy - c[33][i]));
            out[7][i] = -(minus_stress_exy * s32 + w_x * minus_stress_exx);
            out[8][i] = -(earlier_stress_w_xy
                - (c[3][i] * w_yy + c[7][i] * w_xx - c[18][i] * eyy - c[19][i] * exx
                    - c[20][i] * exy + c[36][i] * w_xy - c[35][i]));
            out[9][i] = -(earlier_stress_w_xx
                - (c[4][i] * w_yy + c[7][i] * w_xy - c[16][i] * eyy - c[19][i] * exy
                    - c[21][i] * exx + c[38][i] * w_xx - c[37][i]));
            out[10][i] = c[50][i];
            out[11][i] = c[48][i];
            out[12][i] = c[40][i];
            out[13][i] = c[49][i];
            out[14][i] = c[11][i];
            out[15][i] = c[42][i];
            out[16][i] = c[50][i];
            out[17][i] = c[48][i];
            out[18][i] = c[49][i];
            out[19][i] = c[50][i];
            out[20][i] = s45;
            out[21][i] = s41;
            out[22][i] = s43;
            out[23][i] = s45;
            out[24][i] = -(minus_carried_eyy - w_y * s43 - s31 * s44);
            out[25][i] = -c[45][i];
            out[26][i] = -c[16][i];
            out[27][i] = -c[17][i];
            out[28][i] = -c[45][i];
            out[29][i] = -(c[17][i] * w_y + c[18][i] * s31);
            out[30][i] = c[34][i];
            out[31][i] = s46;
            out[32][i] = s42;
            out[33][i] = c[11][i] * w_x + c[14][i] * s32;
            out[34][i] = s46;
            out[35][i] = -((1.0 / 2.0) * minus_carried_exy - w_x * s41 - s32 * s44);
            out[36][i] = -(c[16][i] * w_x + c[18][i] * s32);
            out[37][i] = -(minus_carried_exx - w_x * s42
                - s32 * (c[12][i] * w_x + c[44][i] * s32));
            out[38][i] = -c[46][i];
            out[39][i] = -c[19][i];
            out[40][i] = -c[18][i];
            out[41][i] = -c[46][i];
            out[42][i] = -(c[18][i] * w_y + c[20][i] * s31);
            out[43][i] = c[3][i];
            out[44][i] = -(c[19][i] * w_x + c[20][i] * s32);
            out[45][i] = c[36][i];
            out[46][i] = -c[47][i];
            out[47][i] = -c[21][i];
            out[48][i] = -c[16][i];
            out[49][i] = -c[47][i];
            out[50][i] = -(c[16][i] * w_y + c[19][i] * s31);
            out[51][i] = c[4][i];
            out[52][i] = -(c[21][i] * w_x + c[19][i] * s32);
            out[53][i] = c[7][i];
            out[54][i] = c[38][i];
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
/// B11
const B11: usize = 15;
/// B12
const B12: usize = 16;
/// B22
const B22: usize = 17;
/// B16
const B16: usize = 18;
/// B26
const B26: usize = 19;
/// B66
const B66: usize = 20;
/// NT1
const NT1: usize = 21;
/// NT2
const NT2: usize = 22;
/// NT6
const NT6: usize = 23;
/// MT1
const MT1: usize = 24;
/// MT2
const MT2: usize = 25;
/// MT6
const MT6: usize = 26;
/// dT
const DT: usize = 27;
/// force
const FORCE: usize = 28;
/// axial
const AXIAL: usize = 29;
/// moment
const MOMENT: usize = 30;
/// pressure
const PRESSURE: usize = 31;
/// k_root
const K_ROOT: usize = 32;
/// rho
const RHO: usize = 33;
/// torque
const TORQUE: usize = 34;
/// lateral
const LATERAL: usize = 35;
/// tip_mass
const TIP_MASS: usize = 36;
/// tip_inertia
const TIP_INERTIA: usize = 37;
/// detA
const DETA: usize = 38;
/// detD
const DETD: usize = 39;
/// load_factor
const LOAD_FACTOR: usize = 40;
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
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(D22)),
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
                                                    Tree::Leaf(Operand::Parameter(MT2)),
                                                    Tree::Leaf(Operand::Parameter(DT)),
                                                    Tree::Leaf(Operand::Parameter(EPS)),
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
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B12)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B22)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B26)),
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
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(D26)),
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
                                                    Tree::Leaf(Operand::Parameter(MT6)),
                                                    Tree::Leaf(Operand::Parameter(DT)),
                                                    Tree::Leaf(Operand::Parameter(EPS)),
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
                    factor: Tree::Leaf(Operand::Parameter(D66)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(D16)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B16)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B26)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B66)),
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
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(D12)),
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
                                                    Tree::Leaf(Operand::Parameter(MT1)),
                                                    Tree::Leaf(Operand::Parameter(DT)),
                                                    Tree::Leaf(Operand::Parameter(EPS)),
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
                    factor: Tree::Leaf(Operand::Parameter(D11)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B11)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B12)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(B16)),
                    functions: &[],
                },
            ],
        ],
        coefficients: Coefficients {
            varying: &[],
            count: 51,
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
                    out[10] = 1.0 / 2.0 * p[A11];
                    out[11] = p[A12];
                    out[12] = 2.0 * p[A16];
                    out[13] = 1.0 / 2.0 * p[A22];
                    out[14] = 2.0 * p[A26];
                    out[15] = 2.0 * p[A66];
                    out[16] = p[B12];
                    out[17] = p[B22];
                    out[18] = 2.0 * p[B26];
                    out[19] = 2.0 * p[B16];
                    out[20] = 4.0 * p[B66];
                    out[21] = p[B11];
                    out[22] = p[B12] * p[K0] / p[EPS];
                    out[23] = p[B22] * p[K0] / p[EPS];
                    out[24] = 2.0 * p[B26] * p[K0] / p[EPS];
                    out[25] = p[MT2] * p[DT] * p[K0] / p[EPS];
                    out[26] = p[MT2] * p[DT];
                    out[27] = 2.0 * p[MT6] * p[DT];
                    out[28] = p[MT1] * p[DT];
                    out[29] = p[NT1] * p[DT];
                    out[30] = p[NT2] * p[DT];
                    out[31] = 2.0 * p[NT6] * p[DT];
                    out[32] = p[LOAD_FACTOR] * p[PRESSURE];
                    out[33] = (p[D22] * p[K0] - p[MT2] * p[DT] * p[EPS]) / p[EPS];
                    out[34] = p[D22];
                    out[35] = 2.0 * (p[D26] * p[K0] - p[MT6] * p[DT] * p[EPS]) / p[EPS];
                    out[36] = 4.0 * p[D66];
                    out[37] = (p[D12] * p[K0] - p[MT1] * p[DT] * p[EPS]) / p[EPS];
                    out[38] = p[D11];
                    out[39] = (p[B12] * p[K0] - p[NT1] * p[DT] * p[EPS]) / p[EPS];
                    out[40] = p[A11];
                    out[41] = (p[B22] * p[K0] - p[NT2] * p[DT] * p[EPS]) / p[EPS];
                    out[42] = p[A22];
                    out[43] = 2.0 * (p[B26] * p[K0] - p[NT6] * p[DT] * p[EPS]) / p[EPS];
                    out[44] = 4.0 * p[A66];
                    out[45] = p[B26];
                    out[46] = 2.0 * p[B66];
                    out[47] = p[B16];
                    out[48] = p[A16];
                    out[49] = p[A26];
                    out[50] = p[A66];
                }
                write
            },
        },
        variation: &[],
        carries_stresses: true,
        stresses: 6,
        products: &[
            (&[], 0),
            (&[0], 0),
            (&[0, 0], 0),
            (&[0, 1], 0),
            (&[0, 2], 0),
            (&[0, 2, 2], 0),
            (&[1], 0),
            (&[1, 1], 0),
            (&[1, 2], 0),
            (&[1, 2, 2], 0),
            (&[2], 0),
            (&[2, 2], 0),
            (&[2, 2, 2], 0),
            (&[2, 2, 2, 2], 0),
        ],
        pairs: &[
            [0, 0],
            [1, 0],
            [1, 1],
            [2, 0],
            [2, 1],
            [2, 2],
            [3, 0],
            [3, 1],
            [3, 2],
            [3, 3],
            [5, 0],
            [5, 1],
            [5, 2],
            [5, 3],
            [5, 5],
            [6, 0],
            [6, 1],
            [6, 2],
            [6, 3],
            [6, 5],
            [6, 6],
            [7, 0],
            [7, 1],
            [7, 2],
            [7, 3],
            [7, 5],
            [7, 6],
            [7, 7],
            [8, 0],
            [8, 1],
            [8, 2],
            [8, 3],
            [8, 5],
            [8, 6],
            [8, 7],
            [8, 8],
            [9, 0],
            [9, 1],
            [9, 2],
            [9, 3],
            [9, 5],
            [9, 6],
            [9, 7],
            [9, 8],
            [9, 9],
        ],
        is_constant: &[
            true, true, true, true, true, true, true, true, true, true, false, false,
            false, false, false, true, true, true, true, false, true, false, false,
            false, false, false, false, false, true, true, true, true, false, true,
            false, true, true, true, true, true, false, true, false, true, true,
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
            count: 6,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[A11];
                    out[1] = p[A12];
                    out[2] = 2.0 * p[A16];
                    out[3] = 1.0 / 2.0 * p[A22];
                    out[4] = 2.0 * p[A26];
                    out[5] = 2.0 * p[A66];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[7] * a[7]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[7]);
                a[8] * (exx * exx) + a[9] * (exx * eyy) + a[10] * (exx * exy)
                    + a[11] * (eyy * eyy) + a[12] * (eyy * exy) + a[13] * (exy * exy)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_7: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(2, 1, 1)),
            Input::Jet(Jet::new(2, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 9,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[B12];
                    out[1] = p[B22];
                    out[2] = 2.0 * p[B26];
                    out[3] = 2.0 * p[B16];
                    out[4] = 4.0 * p[B66];
                    out[5] = p[B11];
                    out[6] = p[B12] * p[K0] / p[EPS];
                    out[7] = p[B22] * p[K0] / p[EPS];
                    out[8] = 2.0 * p[B26] * p[K0] / p[EPS];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[11] * (a[7] * exx + a[10] * eyy) + a[12] * (a[7] * eyy)
                    + a[13] * (a[7] * exy + a[9] * eyy)
                    + a[14] * (a[9] * exx + a[10] * exy) + a[15] * (a[9] * exy)
                    + a[16] * (a[10] * exx) - a[17] * exx - a[18] * eyy - a[19] * exy)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_8: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = p[MT2] * p[DT] * p[K0] / p[EPS];
                    out[1] = p[MT2] * p[DT];
                    out[2] = 2.0 * p[MT6] * p[DT];
                    out[3] = p[MT1] * p[DT];
                    out[4] = p[NT1] * p[DT];
                    out[5] = p[NT2] * p[DT];
                    out[6] = 2.0 * p[NT6] * p[DT];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11]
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
            density: EXPRESSION_5,
        },
        Energy {
            name: "membrane",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(A11)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Leaf(Operand::Parameter(A12)),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(A16)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(A22)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(A26)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(A66)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_6,
        },
        Energy {
            name: "coupling",
            subtracted: false,
            factors: &[
                Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B12)))),
                Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B22)))),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(2.0)),
                                    Tree::Leaf(Operand::Parameter(B26)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(2.0)),
                                    Tree::Leaf(Operand::Parameter(B16)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(4.0)),
                                    Tree::Leaf(Operand::Parameter(B66)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B11)))),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(B12)),
                            Tree::Leaf(Operand::Parameter(K0)),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(B22)),
                            Tree::Leaf(Operand::Parameter(K0)),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(B26)),
                            Tree::Leaf(Operand::Parameter(K0)),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
            density: EXPRESSION_7,
        },
        Energy {
            name: "thermal",
            subtracted: false,
            factors: &[
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(MT2)),
                                    Tree::Leaf(Operand::Parameter(DT)),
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
                            Tree::Leaf(Operand::Parameter(MT2)),
                            Tree::Leaf(Operand::Parameter(DT)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(MT6)),
                            Tree::Leaf(Operand::Parameter(DT)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(MT1)),
                            Tree::Leaf(Operand::Parameter(DT)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(NT1)),
                                    Tree::Leaf(Operand::Parameter(DT)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(NT2)),
                                    Tree::Leaf(Operand::Parameter(DT)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(2.0)),
                                    Tree::Leaf(Operand::Parameter(NT6)),
                                    Tree::Leaf(Operand::Parameter(DT)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
            ],
            density: EXPRESSION_8,
        },
    ];
    pub const EXPRESSION_9: Expression = Expression {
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
    pub const MEAN: Input = Input::Mean(&EXPRESSION_9, &[(&[2], 0)]);
    pub const EXPRESSION_10: Expression = Expression {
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
    pub const EXPRESSION_11: Expression = Expression {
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
    pub const MEAN_2: Input = Input::Mean(&EXPRESSION_11, &[(&[2], 0)]);
    pub const EXPRESSION_12: Expression = Expression {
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
    pub const EXPRESSION_13: Expression = Expression {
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
    pub const EXPRESSION_14: Expression = Expression {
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
    pub const MEAN_3: Input = Input::Mean(&EXPRESSION_14, &[(&[2], -1)]);
    pub const EXPRESSION_15: Expression = Expression {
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
    pub const EXPRESSION_16: Expression = Expression {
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
    pub const MEAN_4: Input = Input::Mean(&EXPRESSION_16, &[(&[0], 0)]);
    pub const EXPRESSION_17: Expression = Expression {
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
    pub const EXPRESSION_18: Expression = Expression {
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
    pub const MEAN_5: Input = Input::Mean(&EXPRESSION_18, &[(&[1], 0)]);
    pub const EXPRESSION_19: Expression = Expression {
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
    pub const EXPRESSION_20: Expression = Expression {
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
    pub const EXPRESSION_24: Expression = Expression {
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
    pub const EXPRESSION_25: Expression = Expression {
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
    pub const EXPRESSION_26: Expression = Expression {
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
    pub const MEAN_6: Input = Input::Mean(&EXPRESSION_26, &[(&[2], 0)]);
    pub const EXPRESSION_27: Expression = Expression {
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
    pub const EXPRESSION_28: Expression = Expression {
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
    pub const MEAN_7: Input = Input::Mean(&EXPRESSION_28, &[(&[2], -2)]);
    pub const EXPRESSION_29: Expression = Expression {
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
    pub const EXPRESSION_30: Expression = Expression {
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
    pub const EXPRESSION_31: Expression = Expression {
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
    pub const MEAN_8: Input = Input::Mean(&EXPRESSION_31, &[(&[2, 2], -2)]);
    pub const EXPRESSION_32: Expression = Expression {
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
    pub const EXPRESSION_33: Expression = Expression {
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
    pub const EXPRESSION_34: Expression = Expression {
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
    pub const EXPRESSION_35: Expression = Expression {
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
    pub const EXPRESSION_36: Expression = Expression {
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
    pub const EXPRESSION_37: Expression = Expression {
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
    pub const EXPRESSION_38: Expression = Expression {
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
    pub const EXPRESSION_39: Expression = Expression {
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
    pub const EXPRESSION_40: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = (p[B12] * p[K0] - p[NT1] * p[DT] * p[EPS]) / p[EPS];
                    out[1] = p[B12];
                    out[2] = 2.0 * p[B16];
                    out[3] = p[B11];
                    out[4] = p[A11];
                    out[5] = p[A12];
                    out[6] = 2.0 * p[A16];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_41: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = (p[B22] * p[K0] - p[NT2] * p[DT] * p[EPS]) / p[EPS];
                    out[1] = p[B22];
                    out[2] = 2.0 * p[B26];
                    out[3] = p[B12];
                    out[4] = p[A12];
                    out[5] = p[A22];
                    out[6] = 2.0 * p[A26];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_42: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = (p[B26] * p[K0] - p[NT6] * p[DT] * p[EPS]) / p[EPS];
                    out[1] = p[B26];
                    out[2] = 2.0 * p[B66];
                    out[3] = p[B16];
                    out[4] = p[A16];
                    out[5] = p[A26];
                    out[6] = 2.0 * p[A66];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_43: Expression = Expression {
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
    pub const EXPRESSION_44: Expression = Expression {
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
    pub const EXPRESSION_45: Expression = Expression {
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
    pub const EXPRESSION_46: Expression = Expression {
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
    pub static PROBED: Expression = EXPRESSION_46;
    pub const EXPRESSION_47: Expression = Expression {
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
    pub static PROBED_2: Expression = EXPRESSION_47;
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
    pub static PROBED_3: Expression = EXPRESSION_48;
    pub const EXPRESSION_49: Expression = Expression {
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
    pub static PROBED_4: Expression = EXPRESSION_49;
    pub const EXPRESSION_50: Expression = Expression {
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
    pub const MEAN_9: Input = Input::Mean(&EXPRESSION_50, &[(&[2], -2)]);
    pub const EXPRESSION_51: Expression = Expression {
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
    pub static PROBED_5: Expression = EXPRESSION_51;
    pub const EXPRESSION_52: Expression = Expression {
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
    pub static PROBED_6: Expression = EXPRESSION_52;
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
    pub const EXPRESSION_53: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 0)), Input::Jet(Jet::new(2, 1, 0))],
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
                let exx = a[2] + (1.0 / 2.0) * (a[3] * a[3]);
                exx
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_54: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 1)), Input::Jet(Jet::new(2, 0, 1))],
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
                let eyy = a[2] + (1.0 / 2.0) * (a[3] * a[3]);
                eyy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_55: Expression = Expression {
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
            count: 0,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {}
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exy = (1.0 / 2.0) * (a[2] + a[3] + a[4] * a[5]);
                exy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_56: Expression = Expression {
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
    pub const EXPRESSION_57: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 2))],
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
    pub const EXPRESSION_58: Expression = Expression {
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
    pub const EXPRESSION_59: Expression = Expression {
        inputs: &[],
        degree: 0,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[DT];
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
    pub const EXPRESSION_60: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = (p[B12] * p[K0] - p[NT1] * p[DT] * p[EPS]) / p[EPS]
                        / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[1] = p[B12] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[2] = 2.0 * p[B16] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[3] = p[B11] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[4] = p[A11] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[5] = p[A12] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[6] = 2.0 * p[A16] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_61: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = (p[B22] * p[K0] - p[NT2] * p[DT] * p[EPS]) / p[EPS]
                        / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[1] = p[B22] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[2] = 2.0 * p[B26] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[3] = p[B12] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[4] = p[A12] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[5] = p[A22] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[6] = 2.0 * p[A26] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_62: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = (p[B26] * p[K0] - p[NT6] * p[DT] * p[EPS]) / p[EPS]
                        / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[1] = p[B26] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[2] = 2.0 * p[B66] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[3] = p[B16] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[4] = p[A16] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[5] = p[A26] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                    out[6] = 2.0 * p[A66] / Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_63: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = 1.0 / 2.0 * p[A11]
                        * (p[D12] * p[K0] - p[MT1] * p[DT] * p[EPS]) / p[D11] / p[EPS];
                    out[1] = 1.0 / 2.0 * p[A11] * p[D12] / p[D11];
                    out[2] = p[A11] * p[D16] / p[D11];
                    out[3] = 1.0 / 2.0 * p[A11];
                    out[4] = 1.0 / 2.0 * p[A11] * p[B11] / p[D11];
                    out[5] = 1.0 / 2.0 * p[A11] * p[B12] / p[D11];
                    out[6] = p[A11] * p[B16] / p[D11];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_64: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = 1.0 / 2.0 * p[A11]
                        * (p[D22] * p[K0] - p[MT2] * p[DT] * p[EPS]) / p[D11] / p[EPS];
                    out[1] = 1.0 / 2.0 * p[A11] * p[D22] / p[D11];
                    out[2] = p[A11] * p[D26] / p[D11];
                    out[3] = 1.0 / 2.0 * p[A11] * p[D12] / p[D11];
                    out[4] = 1.0 / 2.0 * p[A11] * p[B12] / p[D11];
                    out[5] = 1.0 / 2.0 * p[A11] * p[B22] / p[D11];
                    out[6] = p[A11] * p[B26] / p[D11];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_65: Expression = Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 0)),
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
                    out[0] = 1.0 / 2.0 * p[A11]
                        * (p[D26] * p[K0] - p[MT6] * p[DT] * p[EPS]) / p[D11] / p[EPS];
                    out[1] = 1.0 / 2.0 * p[A11] * p[D26] / p[D11];
                    out[2] = p[A11] * p[D66] / p[D11];
                    out[3] = 1.0 / 2.0 * p[A11] * p[D16] / p[D11];
                    out[4] = 1.0 / 2.0 * p[A11] * p[B16] / p[D11];
                    out[5] = 1.0 / 2.0 * p[A11] * p[B26] / p[D11];
                    out[6] = p[A11] * p[B66] / p[D11];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                -(a[12] * a[7] + a[13] * a[9] + a[14] * a[10] - a[15] * exx - a[16] * eyy
                    - a[17] * exy - a[11])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_66: Expression = Expression {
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
        Parameter::new(
            "B11",
            0.0,
            "coupling of stretching with bending",
            const {
                &[
                    Range {
                        text: "B11^2 < A11*D11",
                        left: Tree::Power(
                            Static(&Tree::Leaf(Operand::Parameter(B11))),
                            2,
                        ),
                        relation: Relation::Less,
                        right: Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(A11)),
                                    Tree::Leaf(Operand::Parameter(D11)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    },
                ]
            },
        ),
        Parameter::new("B12", 0.0, "coupling of stretching with bending", const { &[] }),
        Parameter::new(
            "B22",
            0.0,
            "coupling of stretching with bending",
            const {
                &[
                    Range {
                        text: "B22^2 < A22*D22",
                        left: Tree::Power(
                            Static(&Tree::Leaf(Operand::Parameter(B22))),
                            2,
                        ),
                        relation: Relation::Less,
                        right: Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(A22)),
                                    Tree::Leaf(Operand::Parameter(D22)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    },
                ]
            },
        ),
        Parameter::new("B16", 0.0, "coupling of stretching with bending", const { &[] }),
        Parameter::new("B26", 0.0, "coupling of stretching with bending", const { &[] }),
        Parameter::new(
            "B66",
            0.0,
            "coupling of stretching with bending",
            const {
                &[
                    Range {
                        text: "B66^2 < A66*D66",
                        left: Tree::Power(
                            Static(&Tree::Leaf(Operand::Parameter(B66))),
                            2,
                        ),
                        relation: Relation::Less,
                        right: Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(A66)),
                                    Tree::Leaf(Operand::Parameter(D66)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    },
                ]
            },
        ),
        Parameter::new(
            "NT1",
            0.0,
            "thermal force per degree, along the strip",
            const { &[] },
        ),
        Parameter::new(
            "NT2",
            0.0,
            "thermal force per degree, across the strip",
            const { &[] },
        ),
        Parameter::new("NT6", 0.0, "thermal force per degree, in shear", const { &[] }),
        Parameter::new(
            "MT1",
            0.0,
            "thermal moment per degree, along the strip",
            const { &[] },
        ),
        Parameter::new(
            "MT2",
            0.0,
            "thermal moment per degree, across the strip",
            const { &[] },
        ),
        Parameter::new("MT6", 0.0, "thermal moment per degree, in twist", const { &[] }),
        Parameter::new(
            "dT",
            0.0,
            "change of temperature from the stress-free state",
            const { &[] },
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
                    source: "`u` in the theory `composite`",
                    left: EXPRESSION,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`v = v_root` in the theory `composite`",
                    left: EXPRESSION_2,
                    right: Some(|p, a| {
                        (-1.0 / 6.0 * p[K_ROOT].powi(2) * a[1].powi(3) / p[EPS].powi(2))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`w = w_root` in the theory `composite`",
                    left: EXPRESSION_3,
                    right: Some(|p, a| {
                        (-1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS])
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`w_x` in the theory `composite`",
                    left: EXPRESSION_4,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[1, 32],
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
    clamp: Some(Clamp { parameter: 32, acts: true }),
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
                        (-1.0 / 6.0 * a[0].powi(3) * (p[MOMENT] + p[D12] * p[K0]).powi(2)
                            / p[D11].powi(2) / p[EPS].powi(2))
                    },
                ),
                (
                    2,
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
            work: Work::Point(Station::Tip, EXPRESSION_10),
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
            work: Work::Point(Station::Tip, EXPRESSION_12),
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
            work: Work::Area(EXPRESSION_13),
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
            work: Work::Point(Station::Tip, EXPRESSION_15),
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
            work: Work::Point(Station::Tip, EXPRESSION_17),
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
            work: Work::Point(Station::Tip, EXPRESSION_19),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(LATERAL)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
    ],
    inertia: (EXPRESSION_20, &[(&[0, 0], 0), (&[1, 1], 0), (&[2, 2], 0)]),
    tip_body: &[
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_21)),
        (|p| p[TIP_INERTIA], Coordinate::Value(&EXPRESSION_22)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_23)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_24)),
    ],
    running: &[],
    position: [EXPRESSION_43, EXPRESSION_44, EXPRESSION_45],
    profiles: &[
        ("v", EXPRESSION_25),
        ("chi", EXPRESSION_27),
        ("k", EXPRESSION_29),
        ("twist", EXPRESSION_30),
        ("mean_gaussian_curvature", EXPRESSION_32),
    ],
    maps: &[
        ("u", EXPRESSION_33),
        ("v", EXPRESSION_34),
        ("w", EXPRESSION_35),
        ("kappa_xx", EXPRESSION_36),
        ("kappa_yy", EXPRESSION_37),
        ("kappa_xy", EXPRESSION_38),
        ("gaussian_curvature", EXPRESSION_39),
        ("Nxx", EXPRESSION_40),
        ("Nyy", EXPRESSION_41),
        ("Nxy", EXPRESSION_42),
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
            name: "dT does nothing: give plies with alpha1 and alpha2",
            probes: &[],
            value: |p, a| {
                Function::Abs.of(&[Function::Sign.of(&[p[DT]])])
                    > Function::Sign
                        .of(
                            &[
                                (Function::Abs.of(&[p[NT1]]) + Function::Abs.of(&[p[NT2]])
                                    + Function::Abs.of(&[p[NT6]]) + Function::Abs.of(&[p[MT1]])
                                    + Function::Abs.of(&[p[MT2]]) + Function::Abs.of(&[p[MT6]])),
                            ],
                        )
            },
        },
    ],
    data: &[],
    at_stations_only: &[28, 29, 30, 32, 34, 35, 36, 37],
    of_mass: &[1, 2, 33, 36, 37],
    prestress: &[27],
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
            factor: Tree::Leaf(Operand::Parameter(A16)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(A26)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(B26)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(B16)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TORQUE)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(LATERAL)),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Parameter(NT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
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
                        Tree::Leaf(Operand::Parameter(MT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                    ],
                ),
                Static(&[]),
            ),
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
    plies: Some(Plies {
        strains: &[
            EXPRESSION_53,
            EXPRESSION_54,
            EXPRESSION_55,
            EXPRESSION_56,
            EXPRESSION_57,
            EXPRESSION_58,
            EXPRESSION_59,
        ],
        thickness: None,
        density: None,
        replaces: &[],
    }),
    stress: Some(
        &[
            EXPRESSION_60,
            EXPRESSION_61,
            EXPRESSION_62,
            EXPRESSION_63,
            EXPRESSION_64,
            EXPRESSION_65,
            EXPRESSION_66,
        ],
    ),
    panels: None,
    frame: None,
};
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
