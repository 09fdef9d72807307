use ::rodsmith::generated::*;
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
/// force
const FORCE: usize = 6;
/// axial
const AXIAL: usize = 7;
/// moment
const MOMENT: usize = 8;
/// pressure
const PRESSURE: usize = 9;
/// k_root
const K_ROOT: usize = 10;
/// rho
const RHO: usize = 11;
/// torque
const TORQUE: usize = 12;
/// lateral
const LATERAL: usize = 13;
/// bend
const BEND: usize = 14;
/// twist
const TWIST: usize = 15;
/// plan
const PLAN: usize = 16;
/// dT
const DT: usize = 17;
/// pre_xx
const PRE_XX: usize = 18;
/// pre_yy
const PRE_YY: usize = 19;
/// pre_xy
const PRE_XY: usize = 20;
/// expansion
const EXPANSION: usize = 21;
/// A11
const A11: usize = 22;
/// A12
const A12: usize = 23;
/// A22
const A22: usize = 24;
/// A16
const A16: usize = 25;
/// A26
const A26: usize = 26;
/// A66
const A66: usize = 27;
/// B11
const B11: usize = 28;
/// B12
const B12: usize = 29;
/// B22
const B22: usize = 30;
/// B16
const B16: usize = 31;
/// B26
const B26: usize = 32;
/// B66
const B66: usize = 33;
/// D11
const D11: usize = 34;
/// D12
const D12: usize = 35;
/// D22
const D22: usize = 36;
/// D16
const D16: usize = 37;
/// D26
const D26: usize = 38;
/// D66
const D66: usize = 39;
/// NT1
const NT1: usize = 40;
/// NT2
const NT2: usize = 41;
/// NT6
const NT6: usize = 42;
/// MT1
const MT1: usize = 43;
/// MT2
const MT2: usize = 44;
/// MT6
const MT6: usize = 45;
/// A44
const A44: usize = 46;
/// A45
const A45: usize = 47;
/// A55
const A55: usize = 48;
/// C
const C: usize = 49;
/// D
const D: usize = 50;
/// SA11
const SA11: usize = 51;
/// SA12
const SA12: usize = 52;
/// SA22
const SA22: usize = 53;
/// SA66
const SA66: usize = 54;
/// SD11
const SD11: usize = 55;
/// SD12
const SD12: usize = 56;
/// SD22
const SD22: usize = 57;
/// SD66
const SD66: usize = 58;
/// SA44
const SA44: usize = 59;
/// SA55
const SA55: usize = 60;
/// SN1
const SN1: usize = 61;
/// SN2
const SN2: usize = 62;
/// load factor
const LOAD_FACTOR: usize = 63;
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree; 0] = [];
static FUNCTIONS_OF_Y: [Tree; 54] = [
    Tree::Call(
        Function::Sinc,
        &[
            Tree::Product(
                &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
            ),
        ],
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        1,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        2,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        3,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        4,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        5,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        6,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        7,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        8,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        9,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        10,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        11,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        12,
    ),
    Tree::Product(&[Tree::Y, Tree::Shared(&FUNCTIONS_OF_Y[0])]),
    Tree::Call(
        Function::Sinc,
        &[
            Tree::Product(
                &[
                    Tree::Number(1.0 / 2.0),
                    Tree::Parameter(K0),
                    Tree::Y,
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
        ],
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        1,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        2,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        3,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        4,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        5,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        6,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        7,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        8,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        9,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        10,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        11,
    ),
    Tree::SincDerivative(
        &Tree::Product(
            &[
                Tree::Number(1.0 / 2.0),
                Tree::Parameter(K0),
                Tree::Y,
                Tree::Power(&Tree::Parameter(EPS), -1),
            ],
        ),
        12,
    ),
    Tree::Product(
        &[
            Tree::Number(1.0 / 2.0),
            Tree::Parameter(K0),
            Tree::Power(&Tree::Y, 2),
            Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[14]), 2),
            Tree::Power(&Tree::Parameter(EPS), -1),
        ],
    ),
    Tree::Call(
        Function::Sin,
        &[
            Tree::Product(
                &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
            ),
        ],
    ),
    Tree::Call(
        Function::Cos,
        &[
            Tree::Product(
                &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
            ),
        ],
    ),
    Tree::Sum(
        &[
            Tree::Number(1.0),
            Tree::Product(
                &[
                    Tree::Number(-1.0),
                    Tree::Parameter(BEND),
                    Tree::Shared(&FUNCTIONS_OF_Y[27]),
                ],
            ),
            Tree::Product(
                &[
                    Tree::Number(-1.0),
                    Tree::Parameter(PLAN),
                    Tree::Shared(&FUNCTIONS_OF_Y[13]),
                ],
            ),
        ],
    ),
    Tree::Product(
        &[Tree::Number(-1.0), Tree::Parameter(TWIST), Tree::Shared(&FUNCTIONS_OF_Y[27])],
    ),
    Tree::Product(&[Tree::Parameter(TWIST), Tree::Shared(&FUNCTIONS_OF_Y[13])]),
    Tree::Product(
        &[
            Tree::Number(-1.0),
            Tree::Sum(
                &[
                    Tree::Product(
                        &[Tree::Parameter(BEND), Tree::Shared(&FUNCTIONS_OF_Y[29])],
                    ),
                    Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Parameter(PLAN),
                            Tree::Shared(&FUNCTIONS_OF_Y[28]),
                        ],
                    ),
                ],
            ),
        ],
    ),
    Tree::Product(
        &[Tree::Number(-1.0), Tree::Parameter(TWIST), Tree::Shared(&FUNCTIONS_OF_Y[29])],
    ),
    Tree::Product(
        &[Tree::Number(-1.0), Tree::Parameter(TWIST), Tree::Shared(&FUNCTIONS_OF_Y[28])],
    ),
    Tree::Call(
        Function::Sqrt,
        &[
            Tree::Sum(
                &[
                    Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[30]), 2),
                    Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[31]), 2),
                    Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[32]), 2),
                ],
            ),
        ],
    ),
    Tree::Power(
        &Tree::Sum(
            &[
                Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[30]), 2),
                Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[31]), 2),
                Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[32]), 2),
            ],
        ),
        -1,
    ),
    Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[36]), -1),
    Tree::Sum(
        &[
            Tree::Product(
                &[Tree::Shared(&FUNCTIONS_OF_Y[28]), Tree::Shared(&FUNCTIONS_OF_Y[32])],
            ),
            Tree::Product(
                &[Tree::Shared(&FUNCTIONS_OF_Y[29]), Tree::Shared(&FUNCTIONS_OF_Y[31])],
            ),
        ],
    ),
    Tree::Product(
        &[
            Tree::Number(-1.0),
            Tree::Sum(
                &[
                    Tree::Product(
                        &[
                            Tree::Shared(&FUNCTIONS_OF_Y[28]),
                            Tree::Shared(&FUNCTIONS_OF_Y[31]),
                        ],
                    ),
                    Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Shared(&FUNCTIONS_OF_Y[29]),
                            Tree::Shared(&FUNCTIONS_OF_Y[32]),
                        ],
                    ),
                ],
            ),
        ],
    ),
    Tree::Call(
        Function::Sqrt,
        &[
            Tree::Sum(
                &[
                    Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[30]), 2),
                    Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[40]), 2),
                ],
            ),
        ],
    ),
    Tree::Power(
        &Tree::Sum(
            &[
                Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[30]), 2),
                Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[40]), 2),
            ],
        ),
        -1,
    ),
    Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[41]), -1),
    Tree::Product(
        &[
            Tree::Number(-1.0),
            Tree::Shared(&FUNCTIONS_OF_Y[38]),
            Tree::Shared(&FUNCTIONS_OF_Y[39]),
            Tree::Shared(&FUNCTIONS_OF_Y[43]),
        ],
    ),
    Tree::Product(
        &[Tree::Shared(&FUNCTIONS_OF_Y[36]), Tree::Shared(&FUNCTIONS_OF_Y[43])],
    ),
    Tree::Power(&Tree::Shared(&FUNCTIONS_OF_Y[30]), -1),
    Tree::Product(
        &[Tree::Shared(&FUNCTIONS_OF_Y[41]), Tree::Shared(&FUNCTIONS_OF_Y[46])],
    ),
    Tree::Product(
        &[
            Tree::Number(-1.0),
            Tree::Sum(
                &[
                    Tree::Product(
                        &[Tree::Frame(&FRAME, 3), Tree::Shared(&FUNCTIONS_OF_Y[28])],
                    ),
                    Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Frame(&FRAME, 6),
                            Tree::Shared(&FUNCTIONS_OF_Y[29]),
                        ],
                    ),
                ],
            ),
        ],
    ),
    Tree::Product(
        &[
            Tree::Number(-1.0),
            Tree::Sum(
                &[
                    Tree::Product(
                        &[Tree::Frame(&FRAME, 4), Tree::Shared(&FUNCTIONS_OF_Y[28])],
                    ),
                    Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Frame(&FRAME, 7),
                            Tree::Shared(&FUNCTIONS_OF_Y[29]),
                        ],
                    ),
                ],
            ),
        ],
    ),
    Tree::Product(
        &[
            Tree::Number(-1.0),
            Tree::Sum(
                &[
                    Tree::Product(
                        &[Tree::Frame(&FRAME, 5), Tree::Shared(&FUNCTIONS_OF_Y[28])],
                    ),
                    Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Frame(&FRAME, 8),
                            Tree::Shared(&FUNCTIONS_OF_Y[29]),
                        ],
                    ),
                ],
            ),
        ],
    ),
    Tree::Sum(
        &[
            Tree::Frame(&FRAME, 9),
            Tree::Product(&[Tree::Frame(&FRAME, 3), Tree::Shared(&FUNCTIONS_OF_Y[13])]),
            Tree::Product(&[Tree::Frame(&FRAME, 6), Tree::Shared(&FUNCTIONS_OF_Y[27])]),
        ],
    ),
    Tree::Sum(
        &[
            Tree::Frame(&FRAME, 10),
            Tree::Product(&[Tree::Frame(&FRAME, 4), Tree::Shared(&FUNCTIONS_OF_Y[13])]),
            Tree::Product(&[Tree::Frame(&FRAME, 7), Tree::Shared(&FUNCTIONS_OF_Y[27])]),
        ],
    ),
    Tree::Sum(
        &[
            Tree::Frame(&FRAME, 11),
            Tree::Product(&[Tree::Frame(&FRAME, 5), Tree::Shared(&FUNCTIONS_OF_Y[13])]),
            Tree::Product(&[Tree::Frame(&FRAME, 8), Tree::Shared(&FUNCTIONS_OF_Y[27])]),
        ],
    ),
];
pub static FRAME: Frame = Frame {
    rates: [
        Tree::Parameter(TWIST),
        Tree::Sum(&[Tree::Negative(&Tree::Parameter(BEND))]),
        Tree::Parameter(PLAN),
    ],
    table: LOAD_FACTOR + 1,
};
/// Each energy per area, then the work of the loads: 199 additions and 268 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..121], &z[..18], &mut out[..7]);
        for i in 0..LANES {
            let u1 = z[0][i];
            let u1_y = z[1][i];
            let u1_x = z[2][i];
            let u2 = z[3][i];
            let u2_y = z[4][i];
            let u2_x = z[5][i];
            let u3 = z[6][i];
            let u3_y = z[7][i];
            let u3_x = z[8][i];
            let t1 = z[9][i];
            let t1_y = z[10][i];
            let t1_x = z[11][i];
            let t2 = z[12][i];
            let t2_y = z[13][i];
            let t2_x = z[14][i];
            let t3 = z[15][i];
            let t3_y = z[16][i];
            let t3_x = z[17][i];
            let s18 = u1 * t2;
            let s19 = u1 * t3;
            let s20 = u2 * t1;
            let s21 = u2 * t3;
            let s22 = u3 * t1;
            let s23 = u3 * t2;
            let minus_bxx = c[0][i] * u1 + (u1_x * t1_x + u2_x * t2_x + u3_x * t3_x)
                + c[1][i] * (u1 * t1) + c[2][i] * (s18 + s20)
                + c[3][i] * (u1 * t2_x - u1_x * t2 - u2 * t1_x + u2_x * t1)
                - c[4][i] * (s19 + s22)
                + c[5][i] * (u1 * t3_x - u1_x * t3 - u3 * t1_x + u3_x * t1)
                + c[6][i] * u1_x + c[7][i] * u2 + c[8][i] * (u2 * t2)
                + c[9][i] * (s21 + s23)
                + c[10][i] * (u2 * t3_x - u2_x * t3 - u3 * t2_x + u3_x * t2)
                + c[11][i] * u2_x - c[12][i] * u3 + c[13][i] * (u3 * t3)
                + c[14][i] * u3_x + c[15][i] * t1 + c[16][i] * t1_x + c[17][i] * t2
                + c[18][i] * t2_x - c[19][i] * t3 + c[20][i] * t3_x;
            let bxy = c[21][i] * u1
                - c[22][i] * (u1 * t2_y - u1_y * t2 - u2 * t1_y + u2_y * t1)
                - c[23][i] * (u1 * t3_y - u1_y * t3 - u3 * t1_y + u3_y * t1)
                - c[24][i] * u1_y
                - (1.0 / 2.0)
                    * (u1_y * t1_x + u1_x * t1_y + u2_y * t2_x + u2_x * t2_y
                        + u3_y * t3_x + u3_x * t3_y) + c[25][i] * u2
                - c[26][i] * (u2 * t3_y - u2_y * t3 - u3 * t2_y + u3_y * t2)
                - c[27][i] * u2_y + c[28][i] * u2_x - c[29][i] * u3 - c[30][i] * u3_y
                + c[31][i] * u3_x - c[32][i] * t1 - c[33][i] * t1_y - c[34][i] * t2
                - c[35][i] * t2_y - c[36][i] * t2_x + c[37][i] * t3 - c[38][i] * t3_y
                - c[39][i] * t3_x;
            let minus_byy = (u1_y * t1_y + u2_y * t2_y + u3_y * t3_y) - c[40][i] * u2_y
                - c[41][i] * u3_y + c[42][i] * t2_y + c[43][i] * t3_y;
            let exx = c[2][i] * (u1 * u2) + c[3][i] * (u1 * u2_x - u1_x * u2)
                - c[4][i] * (u1 * u3) + c[5][i] * (u1 * u3_x - u1_x * u3)
                + c[9][i] * (u2 * u3) + c[10][i] * (u2 * u3_x - u2_x * u3)
                + c[15][i] * u1 + c[16][i] * u1_x + c[17][i] * u2 + c[18][i] * u2_x
                - c[19][i] * u3 + c[20][i] * u3_x
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x)
                + c[44][i] * (u1 * u1) + c[45][i] * (u2 * u2) + c[46][i] * (u3 * u3);
            let exy = c[22][i] * (u1 * u2_y - u1_y * u2)
                + c[23][i] * (u1 * u3_y - u1_y * u3)
                + (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[26][i] * (u2 * u3_y - u2_y * u3) + c[32][i] * u1 + c[33][i] * u1_y
                + c[34][i] * u2 + c[35][i] * u2_y + c[36][i] * u2_x - c[37][i] * u3
                + c[38][i] * u3_y + c[39][i] * u3_x;
            let eyy = (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y)
                + c[42][i] * u2_y + c[43][i] * u3_y;
            let gx = (u1_x * t1 + u2_x * t2 + u3_x * t3) + c[3][i] * (s18 - s20)
                + c[5][i] * (s19 - s22) + c[10][i] * (s21 - s23) + c[16][i] * t1
                + c[18][i] * t2 + c[20][i] * t3 + c[42][i] * u3_x - c[43][i] * u2_x
                + c[47][i] * u1 + c[48][i] * u2 + c[49][i] * u3;
            let gy = (u1_y * t1 + u2_y * t2 + u3_y * t3) + c[42][i] * (u3_y + t2)
                - c[43][i] * (u2_y - t3);
            let s = (1.0 / 2.0) * (t1 * t1 + t2 * t2 + t3 * t3) + c[42][i] * t3
                - c[43][i] * t2;
            let s_x = (t1 * t1_x + t2 * t2_x + t3 * t3_x) + c[42][i] * t3_x
                - c[43][i] * t2_x;
            let s_y = (t1 * t1_y + t2 * t2_y + t3 * t3_y) - c[40][i] * t2 - c[41][i] * t3
                + c[42][i] * t3_y - c[43][i] * t2_y;
            let s35 = exx * exx;
            let s36 = exx * exy;
            let s37 = exx * eyy;
            let s38 = exy * exy;
            let s39 = exy * eyy;
            let s40 = eyy * eyy;
            out[0][i] = c[51][i] * minus_bxx + c[52][i] * (minus_bxx * minus_bxx)
                - c[53][i] * (minus_bxx * bxy) + c[54][i] * (minus_bxx * minus_byy)
                - c[55][i] * bxy + c[56][i] * (bxy * bxy) - c[57][i] * (bxy * minus_byy)
                + c[58][i] * minus_byy + c[59][i] * (minus_byy * minus_byy) + c[50][i];
            out[1][i] = c[60][i] * s35 + c[61][i] * s36 + c[62][i] * s37 + c[63][i] * s38
                + c[64][i] * s39 + c[65][i] * s40;
            out[2][i] = c[66][i] * s35 + c[67][i] * s36 + c[68][i] * s37
                - c[69][i] * (exx * gx) - c[70][i] * (exx * gy) + c[71][i] * s38
                + c[72][i] * s39 - c[73][i] * (exy * gx) - c[74][i] * (exy * gy)
                + c[75][i] * s40 - c[76][i] * (eyy * gx) - c[77][i] * (eyy * gy)
                + c[78][i] * (gx * gx) + c[79][i] * (gx * gy) + c[80][i] * (gy * gy);
            out[3][i] = c[81][i] * (s * s) + c[82][i] * (s_x * s_x + s_y * s_y);
            out[4][i] = c[83][i] * (minus_bxx * exx)
                + c[84][i] * (minus_bxx * exy - bxy * exx)
                + c[85][i] * (minus_bxx * eyy + minus_byy * exx) - c[86][i] * (bxy * exy)
                - c[87][i] * (bxy * eyy - minus_byy * exy) + c[88][i] * (minus_byy * eyy)
                + c[89][i] * exx + c[90][i] * exy + c[91][i] * eyy;
            out[5][i] = -(c[93][i] * minus_bxx - c[94][i] * bxy + c[95][i] * minus_byy
                + c[96][i] * exx + c[97][i] * exy + c[98][i] * eyy + c[92][i]);
            out[6][i] = c[99][i] * u1 + c[100][i] * u2 + c[101][i] * u3;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 1760 additions and 2157 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..121], &z[..36], &mut out[..189]);
        for i in 0..LANES {
            let u1 = z[0][i];
            let u1_y = z[1][i];
            let u1_x = z[2][i];
            let u2 = z[3][i];
            let u2_y = z[4][i];
            let u2_x = z[5][i];
            let u3 = z[6][i];
            let u3_y = z[7][i];
            let u3_x = z[8][i];
            let t1 = z[9][i];
            let t1_y = z[10][i];
            let t1_x = z[11][i];
            let t2 = z[12][i];
            let t2_y = z[13][i];
            let t2_x = z[14][i];
            let t3 = z[15][i];
            let t3_y = z[16][i];
            let t3_x = z[17][i];
            let s18 = u1 * t2;
            let s19 = u1 * t3;
            let s20 = u2 * t1;
            let s21 = u2 * t3;
            let s22 = u3 * t1;
            let s23 = u3 * t2;
            let minus_bxx = c[0][i] * u1 + (u1_x * t1_x + u2_x * t2_x + u3_x * t3_x)
                + c[1][i] * (u1 * t1) + c[2][i] * (s18 + s20)
                + c[3][i] * (u1 * t2_x - u1_x * t2 - u2 * t1_x + u2_x * t1)
                - c[4][i] * (s19 + s22)
                + c[5][i] * (u1 * t3_x - u1_x * t3 - u3 * t1_x + u3_x * t1)
                + c[6][i] * u1_x + c[7][i] * u2 + c[8][i] * (u2 * t2)
                + c[9][i] * (s21 + s23)
                + c[10][i] * (u2 * t3_x - u2_x * t3 - u3 * t2_x + u3_x * t2)
                + c[11][i] * u2_x - c[12][i] * u3 + c[13][i] * (u3 * t3)
                + c[14][i] * u3_x + c[15][i] * t1 + c[16][i] * t1_x + c[17][i] * t2
                + c[18][i] * t2_x - c[19][i] * t3 + c[20][i] * t3_x;
            let bxy = c[21][i] * u1
                - c[22][i] * (u1 * t2_y - u1_y * t2 - u2 * t1_y + u2_y * t1)
                - c[23][i] * (u1 * t3_y - u1_y * t3 - u3 * t1_y + u3_y * t1)
                - c[24][i] * u1_y
                - (1.0 / 2.0)
                    * (u1_y * t1_x + u1_x * t1_y + u2_y * t2_x + u2_x * t2_y
                        + u3_y * t3_x + u3_x * t3_y) + c[25][i] * u2
                - c[26][i] * (u2 * t3_y - u2_y * t3 - u3 * t2_y + u3_y * t2)
                - c[27][i] * u2_y + c[28][i] * u2_x - c[29][i] * u3 - c[30][i] * u3_y
                + c[31][i] * u3_x - c[32][i] * t1 - c[33][i] * t1_y - c[34][i] * t2
                - c[35][i] * t2_y - c[36][i] * t2_x + c[37][i] * t3 - c[38][i] * t3_y
                - c[39][i] * t3_x;
            let minus_byy = (u1_y * t1_y + u2_y * t2_y + u3_y * t3_y) - c[40][i] * u2_y
                - c[41][i] * u3_y + c[42][i] * t2_y + c[43][i] * t3_y;
            let exx = c[2][i] * (u1 * u2) + c[3][i] * (u1 * u2_x - u1_x * u2)
                - c[4][i] * (u1 * u3) + c[5][i] * (u1 * u3_x - u1_x * u3)
                + c[9][i] * (u2 * u3) + c[10][i] * (u2 * u3_x - u2_x * u3)
                + c[15][i] * u1 + c[16][i] * u1_x + c[17][i] * u2 + c[18][i] * u2_x
                - c[19][i] * u3 + c[20][i] * u3_x
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x)
                + c[44][i] * (u1 * u1) + c[45][i] * (u2 * u2) + c[46][i] * (u3 * u3);
            let exy = c[22][i] * (u1 * u2_y - u1_y * u2)
                + c[23][i] * (u1 * u3_y - u1_y * u3)
                + (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[26][i] * (u2 * u3_y - u2_y * u3) + c[32][i] * u1 + c[33][i] * u1_y
                + c[34][i] * u2 + c[35][i] * u2_y + c[36][i] * u2_x - c[37][i] * u3
                + c[38][i] * u3_y + c[39][i] * u3_x;
            let eyy = (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y)
                + c[42][i] * u2_y + c[43][i] * u3_y;
            let gx = (u1_x * t1 + u2_x * t2 + u3_x * t3) + c[3][i] * (s18 - s20)
                + c[5][i] * (s19 - s22) + c[10][i] * (s21 - s23) + c[16][i] * t1
                + c[18][i] * t2 + c[20][i] * t3 + c[42][i] * u3_x - c[43][i] * u2_x
                + c[47][i] * u1 + c[48][i] * u2 + c[49][i] * u3;
            let gy = (u1_y * t1 + u2_y * t2 + u3_y * t3) + c[42][i] * (u3_y + t2)
                - c[43][i] * (u2_y - t3);
            let s = (1.0 / 2.0) * (t1 * t1 + t2 * t2 + t3 * t3) + c[42][i] * t3
                - c[43][i] * t2;
            let s_x = (t1 * t1_x + t2 * t2_x + t3 * t3_x) + c[42][i] * t3_x
                - c[43][i] * t2_x;
            let s_y = (t1 * t1_y + t2 * t2_y + t3 * t3_y) - c[40][i] * t2 - c[41][i] * t3
                + c[42][i] * t3_y - c[43][i] * t2_y;
            let s35 = c[1][i] * t1 + c[2][i] * t2 + c[3][i] * t2_x - c[4][i] * t3
                + c[5][i] * t3_x + c[0][i];
            let s36 = c[3][i] * t2;
            let s37 = c[5][i] * t3;
            let s38 = t1_x - s36 - s37 + c[6][i];
            let s39 = c[2][i] * t1 - c[3][i] * t1_x + c[8][i] * t2 + c[9][i] * t3
                + c[10][i] * t3_x + c[7][i];
            let s40 = c[3][i] * t1;
            let s41 = c[10][i] * t3;
            let s42 = t2_x + s40 - s41 + c[11][i];
            let s43 = c[4][i] * t1 + c[5][i] * t1_x - c[9][i] * t2 + c[10][i] * t2_x
                - c[13][i] * t3 + c[12][i];
            let s44 = c[5][i] * t1;
            let s45 = c[10][i] * t2;
            let s46 = t3_x + s44 + s45 + c[14][i];
            let s47 = c[1][i] * u1 + c[2][i] * u2 + c[3][i] * u2_x - c[4][i] * u3
                + c[5][i] * u3_x + c[15][i];
            let s48 = u1_x - c[3][i] * u2 - c[5][i] * u3 + c[16][i];
            let s49 = c[2][i] * u1 - c[3][i] * u1_x + c[8][i] * u2 + c[9][i] * u3
                + c[10][i] * u3_x + c[17][i];
            let s50 = u2_x + c[3][i] * u1 - c[10][i] * u3 + c[18][i];
            let s51 = c[4][i] * u1 + c[5][i] * u1_x - c[9][i] * u2 + c[10][i] * u2_x
                - c[13][i] * u3 + c[19][i];
            let s52 = u3_x + c[5][i] * u1 + c[10][i] * u2 + c[20][i];
            let s53 = c[22][i] * t2_y + c[23][i] * t3_y - c[21][i];
            let s54 = c[22][i] * t2 + c[23][i] * t3 - (1.0 / 2.0) * t1_x - c[24][i];
            let s55 = (1.0 / 2.0) * t1_y;
            let s56 = c[22][i] * t1_y - c[26][i] * t3_y + c[25][i];
            let s57 = c[22][i] * t1 + (1.0 / 2.0) * t2_x - c[26][i] * t3 + c[27][i];
            let s58 = (1.0 / 2.0) * t2_y - c[28][i];
            let s59 = c[23][i] * t1_y + c[26][i] * t2_y - c[29][i];
            let s60 = c[23][i] * t1 + (1.0 / 2.0) * t3_x + c[26][i] * t2 + c[30][i];
            let s61 = (1.0 / 2.0) * t3_y - c[31][i];
            let s62 = c[22][i] * u2_y + c[23][i] * u3_y + c[32][i];
            let s63 = c[22][i] * u2 + c[23][i] * u3 - (1.0 / 2.0) * u1_x - c[33][i];
            let s64 = (1.0 / 2.0) * u1_y;
            let s65 = c[22][i] * u1_y - c[26][i] * u3_y - c[34][i];
            let s66 = c[22][i] * u1 + (1.0 / 2.0) * u2_x - c[26][i] * u3 + c[35][i];
            let s67 = (1.0 / 2.0) * u2_y + c[36][i];
            let s68 = c[23][i] * u1_y + c[26][i] * u2_y + c[37][i];
            let s69 = c[23][i] * u1 + (1.0 / 2.0) * u3_x + c[26][i] * u2 + c[38][i];
            let s70 = (1.0 / 2.0) * u3_y + c[39][i];
            let s71 = t2_y - c[40][i];
            let s72 = t3_y - c[41][i];
            let s73 = u2_y + c[42][i];
            let s74 = u3_y + c[43][i];
            let s75 = s36 + s37 + c[47][i];
            let s76 = s40 - s41 - c[48][i];
            let s77 = t2 - c[43][i];
            let s78 = s44 + s45 - c[49][i];
            let s79 = t3 + c[42][i];
            let step_u1 = z[18][i];
            let step_u1_y = z[19][i];
            let step_u1_x = z[20][i];
            let step_u2 = z[21][i];
            let step_u2_y = z[22][i];
            let step_u2_x = z[23][i];
            let step_u3 = z[24][i];
            let step_u3_y = z[25][i];
            let step_u3_x = z[26][i];
            let step_t1 = z[27][i];
            let step_t1_y = z[28][i];
            let step_t1_x = z[29][i];
            let step_t2 = z[30][i];
            let step_t2_y = z[31][i];
            let step_t2_x = z[32][i];
            let step_t3 = z[33][i];
            let step_t3_y = z[34][i];
            let step_t3_x = z[35][i];
            let s98 = step_u1 * step_t2;
            let s99 = step_u1 * step_t3;
            let s100 = step_u2 * step_t1;
            let s101 = step_u2 * step_t3;
            let s102 = step_u3 * step_t1;
            let s103 = step_u3 * step_t2;
            let s104 = minus_bxx
                - ((step_u1_x * step_t1_x + step_u2_x * step_t2_x
                    + step_u3_x * step_t3_x) + c[1][i] * (step_u1 * step_t1)
                    + c[2][i] * (s98 + s100)
                    + c[3][i]
                        * (step_u1 * step_t2_x - step_u1_x * step_t2
                            - step_u2 * step_t1_x + step_u2_x * step_t1)
                    - c[4][i] * (s99 + s102)
                    + c[5][i]
                        * (step_u1 * step_t3_x - step_u1_x * step_t3
                            - step_u3 * step_t1_x + step_u3_x * step_t1)
                    + c[8][i] * (step_u2 * step_t2) + c[9][i] * (s101 + s103)
                    + c[10][i]
                        * (step_u2 * step_t3_x - step_u2_x * step_t3
                            - step_u3 * step_t2_x + step_u3_x * step_t2)
                    + c[13][i] * (step_u3 * step_t3));
            let s105 = bxy
                + (c[22][i]
                    * (step_u1 * step_t2_y - step_u1_y * step_t2 - step_u2 * step_t1_y
                        + step_u2_y * step_t1)
                    + c[23][i]
                        * (step_u1 * step_t3_y - step_u1_y * step_t3
                            - step_u3 * step_t1_y + step_u3_y * step_t1)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_t1_x + step_u1_x * step_t1_y
                            + step_u2_y * step_t2_x + step_u2_x * step_t2_y
                            + step_u3_y * step_t3_x + step_u3_x * step_t3_y)
                    + c[26][i]
                        * (step_u2 * step_t3_y - step_u2_y * step_t3
                            - step_u3 * step_t2_y + step_u3_y * step_t2));
            let s106 = minus_byy
                - (step_u1_y * step_t1_y + step_u2_y * step_t2_y
                    + step_u3_y * step_t3_y);
            let s107 = exx
                - (c[2][i] * (step_u1 * step_u2)
                    + c[3][i] * (step_u1 * step_u2_x - step_u1_x * step_u2)
                    - c[4][i] * (step_u1 * step_u3)
                    + c[5][i] * (step_u1 * step_u3_x - step_u1_x * step_u3)
                    + c[9][i] * (step_u2 * step_u3)
                    + c[10][i] * (step_u2 * step_u3_x - step_u2_x * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_x * step_u1_x + step_u2_x * step_u2_x
                            + step_u3_x * step_u3_x) + c[44][i] * (step_u1 * step_u1)
                    + c[45][i] * (step_u2 * step_u2) + c[46][i] * (step_u3 * step_u3));
            let s108 = exy
                - (c[22][i] * (step_u1 * step_u2_y - step_u1_y * step_u2)
                    + c[23][i] * (step_u1 * step_u3_y - step_u1_y * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                            + step_u3_y * step_u3_x)
                    + c[26][i] * (step_u2 * step_u3_y - step_u2_y * step_u3));
            let s109 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s110 = gx
                - ((step_u1_x * step_t1 + step_u2_x * step_t2 + step_u3_x * step_t3)
                    + c[3][i] * (s98 - s100) + c[5][i] * (s99 - s102)
                    + c[10][i] * (s101 - s103));
            let s111 = gy
                - (step_u1_y * step_t1 + step_u2_y * step_t2 + step_u3_y * step_t3);
            let stress_bxx = c[53][i] * bxy - c[54][i] * minus_byy - c[83][i] * exx
                - c[84][i] * exy - c[85][i] * eyy - c[103][i] * minus_bxx + c[102][i];
            let s113 = c[103][i] * s35 + c[53][i] * s53 + c[83][i] * s47
                + c[84][i] * s62;
            let s114 = c[53][i] * s54 - c[54][i] * t1_y + c[84][i] * s63
                - c[85][i] * u1_y;
            let s115 = c[103][i] * s38 + c[53][i] * s55 + c[83][i] * s48
                + c[84][i] * s64;
            let s116 = c[103][i] * s39 - c[53][i] * s56 + c[83][i] * s49
                - c[84][i] * s65;
            let s117 = c[53][i] * s57 + c[54][i] * s71 + c[84][i] * s66 + c[85][i] * s73;
            let s118 = c[103][i] * s42 + c[53][i] * s58 + c[83][i] * s50
                + c[84][i] * s67;
            let s119 = c[103][i] * s43 + c[53][i] * s59 + c[83][i] * s51
                + c[84][i] * s68;
            let s120 = c[53][i] * s60 + c[54][i] * s72 + c[84][i] * s69 + c[85][i] * s74;
            let s121 = c[103][i] * s46 + c[53][i] * s61 + c[83][i] * s52
                + c[84][i] * s70;
            let s122 = c[103][i] * s47 + c[53][i] * s62;
            let carried_bxx = c[53][i] * s105 - c[54][i] * s106 - c[83][i] * s107
                - c[84][i] * s108 - c[85][i] * s109 - c[103][i] * s104 + c[102][i];
            let s124 = c[3][i] * carried_bxx;
            let s125 = c[5][i] * carried_bxx;
            let minus_stress_bxy = c[53][i] * minus_bxx + c[57][i] * minus_byy
                + c[84][i] * exx + c[86][i] * exy + c[87][i] * eyy - c[105][i] * bxy
                - c[104][i];
            let s127 = c[53][i] * s35 + c[105][i] * s53 + c[84][i] * s47
                + c[86][i] * s62;
            let s128 = c[105][i] * s54 - c[57][i] * t1_y + c[86][i] * s63
                - c[87][i] * u1_y;
            let s129 = c[53][i] * s38 + c[105][i] * s55 + c[84][i] * s48
                + c[86][i] * s64;
            let s130 = c[53][i] * s39 - c[105][i] * s56 + c[84][i] * s49
                - c[86][i] * s65;
            let s131 = c[105][i] * s57 + c[57][i] * s71 + c[86][i] * s66
                + c[87][i] * s73;
            let s132 = c[53][i] * s42 + c[105][i] * s58 + c[84][i] * s50
                + c[86][i] * s67;
            let s133 = c[53][i] * s43 + c[105][i] * s59 + c[84][i] * s51
                + c[86][i] * s68;
            let s134 = c[105][i] * s60 + c[57][i] * s72 + c[86][i] * s69
                + c[87][i] * s74;
            let s135 = c[53][i] * s46 + c[105][i] * s61 + c[84][i] * s52
                + c[86][i] * s70;
            let s136 = c[53][i] * s47 + c[105][i] * s62;
            let s137 = c[105][i] * s63 - c[57][i] * u1_y;
            let minus_carried_bxy = c[53][i] * s104 + c[57][i] * s106 + c[84][i] * s107
                + c[86][i] * s108 + c[87][i] * s109 - c[105][i] * s105 - c[104][i];
            let s139 = c[22][i] * minus_carried_bxy;
            let s140 = c[23][i] * minus_carried_bxy;
            let s141 = (1.0 / 2.0) * minus_carried_bxy;
            let minus_stress_byy = c[54][i] * minus_bxx - c[57][i] * bxy + c[85][i] * exx
                + c[87][i] * exy + c[88][i] * eyy + c[107][i] * minus_byy - c[106][i];
            let s143 = c[54][i] * s35 + c[57][i] * s53 + c[85][i] * s47 + c[87][i] * s62;
            let s144 = c[57][i] * s54 - c[107][i] * t1_y + c[87][i] * s63
                - c[88][i] * u1_y;
            let s145 = c[54][i] * s38 + c[57][i] * s55 + c[85][i] * s48 + c[87][i] * s64;
            let s146 = c[54][i] * s39 - c[57][i] * s56 + c[85][i] * s49 - c[87][i] * s65;
            let s147 = c[57][i] * s57 + c[107][i] * s71 + c[87][i] * s66
                + c[88][i] * s73;
            let s148 = c[54][i] * s42 + c[57][i] * s58 + c[85][i] * s50 + c[87][i] * s67;
            let s149 = c[54][i] * s43 + c[57][i] * s59 + c[85][i] * s51 + c[87][i] * s68;
            let s150 = c[57][i] * s60 + c[107][i] * s72 + c[87][i] * s69
                + c[88][i] * s74;
            let minus_carried_byy = c[54][i] * s104 - c[57][i] * s105 + c[85][i] * s107
                + c[87][i] * s108 + c[88][i] * s109 + c[107][i] * s106 - c[106][i];
            let minus_stress_exx = c[69][i] * gx + c[70][i] * gy - c[83][i] * minus_bxx
                + c[84][i] * bxy - c[85][i] * minus_byy - c[109][i] * exx
                - c[110][i] * exy - c[111][i] * eyy + c[108][i];
            let s153 = c[83][i] * s35 + c[84][i] * s53 + c[109][i] * s47
                + c[110][i] * s62 - c[69][i] * s75;
            let s154 = c[84][i] * s54 - c[85][i] * t1_y + c[110][i] * s63
                - c[111][i] * u1_y + c[70][i] * t1;
            let s155 = c[83][i] * s38 + c[84][i] * s55 + c[109][i] * s48
                + c[110][i] * s64 - c[69][i] * t1;
            let s156 = c[83][i] * s39 - c[84][i] * s56 + c[109][i] * s49
                - c[110][i] * s65 + c[69][i] * s76;
            let s157 = c[84][i] * s57 + c[85][i] * s71 + c[110][i] * s66
                + c[111][i] * s73 - c[70][i] * s77;
            let s158 = c[83][i] * s42 + c[84][i] * s58 + c[109][i] * s50
                + c[110][i] * s67 - c[69][i] * s77;
            let s159 = c[83][i] * s43 + c[84][i] * s59 + c[109][i] * s51
                + c[110][i] * s68 - c[69][i] * s78;
            let minus_carried_exx = c[69][i] * s110 + c[70][i] * s111 - c[83][i] * s104
                + c[84][i] * s105 - c[85][i] * s106 - c[109][i] * s107 - c[110][i] * s108
                - c[111][i] * s109 + c[108][i];
            let s161 = c[3][i] * minus_carried_exx;
            let s162 = c[5][i] * minus_carried_exx;
            let s163 = c[10][i] * minus_carried_exx;
            let minus_stress_exy = c[73][i] * gx + c[74][i] * gy - c[84][i] * minus_bxx
                + c[86][i] * bxy - c[87][i] * minus_byy - c[110][i] * exx
                - c[113][i] * exy - c[114][i] * eyy + c[112][i];
            let s165 = c[84][i] * s35 + c[86][i] * s53 + c[110][i] * s47
                + c[113][i] * s62 - c[73][i] * s75;
            let s166 = c[86][i] * s54 - c[87][i] * t1_y + c[113][i] * s63
                - c[114][i] * u1_y + c[74][i] * t1;
            let s167 = c[84][i] * s38 + c[86][i] * s55 + c[110][i] * s48
                + c[113][i] * s64 - c[73][i] * t1;
            let s168 = c[84][i] * s39 - c[86][i] * s56 + c[110][i] * s49
                - c[113][i] * s65 + c[73][i] * s76;
            let s169 = c[86][i] * s57 + c[87][i] * s71 + c[113][i] * s66
                + c[114][i] * s73 - c[74][i] * s77;
            let s170 = c[84][i] * s42 + c[86][i] * s58 + c[110][i] * s50
                + c[113][i] * s67 - c[73][i] * s77;
            let s171 = c[84][i] * s43 + c[86][i] * s59 + c[110][i] * s51
                + c[113][i] * s68 - c[73][i] * s78;
            let s172 = c[86][i] * s60 + c[87][i] * s72 + c[113][i] * s69
                + c[114][i] * s74 - c[74][i] * s79;
            let minus_carried_exy = c[73][i] * s110 + c[74][i] * s111 - c[84][i] * s104
                + c[86][i] * s105 - c[87][i] * s106 - c[110][i] * s107 - c[113][i] * s108
                - c[114][i] * s109 + c[112][i];
            let s174 = c[22][i] * minus_carried_exy;
            let s175 = c[23][i] * minus_carried_exy;
            let s176 = (1.0 / 2.0) * minus_carried_exy;
            let s177 = c[26][i] * minus_carried_exy;
            let minus_stress_eyy = c[76][i] * gx + c[77][i] * gy - c[85][i] * minus_bxx
                + c[87][i] * bxy - c[88][i] * minus_byy - c[111][i] * exx
                - c[114][i] * exy - c[116][i] * eyy + c[115][i];
            let s179 = c[85][i] * s35 + c[87][i] * s53 + c[111][i] * s47
                + c[114][i] * s62 - c[76][i] * s75;
            let s180 = c[87][i] * s54 - c[88][i] * t1_y + c[114][i] * s63
                - c[116][i] * u1_y + c[77][i] * t1;
            let s181 = c[85][i] * s38 + c[87][i] * s55 + c[111][i] * s48
                + c[114][i] * s64 - c[76][i] * t1;
            let s182 = c[85][i] * s39 - c[87][i] * s56 + c[111][i] * s49
                - c[114][i] * s65 + c[76][i] * s76;
            let s183 = c[87][i] * s57 + c[88][i] * s71 + c[114][i] * s66
                + c[116][i] * s73 - c[77][i] * s77;
            let minus_carried_eyy = c[76][i] * s110 + c[77][i] * s111 - c[85][i] * s104
                + c[87][i] * s105 - c[88][i] * s106 - c[111][i] * s107 - c[114][i] * s108
                - c[116][i] * s109 + c[115][i];
            let minus_stress_gx = c[69][i] * exx + c[73][i] * exy + c[76][i] * eyy
                - c[79][i] * gy - c[117][i] * gx;
            let s186 = c[69][i] * s47 + c[73][i] * s62 - c[117][i] * s75;
            let s187 = c[79][i] * t1;
            let s188 = c[73][i] * s63 - c[76][i] * u1_y + s187;
            let s189 = c[69][i] * s48 + c[73][i] * s64 - c[117][i] * t1;
            let s190 = c[69][i] * s49 - c[73][i] * s65 + c[117][i] * s76;
            let s191 = c[79][i] * s77;
            let s192 = c[73][i] * s66 + c[76][i] * s73 - s191;
            let s193 = c[69][i] * s50 + c[73][i] * s67 - c[117][i] * s77;
            let s194 = c[69][i] * s51 + c[73][i] * s68 - c[117][i] * s78;
            let s195 = c[79][i] * s79;
            let s196 = c[73][i] * s69 + c[76][i] * s74 - s195;
            let s197 = c[69][i] * s52 + c[73][i] * s70 - c[117][i] * s79;
            let minus_carried_gx = c[69][i] * s107 + c[73][i] * s108 + c[76][i] * s109
                - c[79][i] * s111 - c[117][i] * s110;
            let minus_stress_gy = c[70][i] * exx + c[74][i] * exy + c[77][i] * eyy
                - c[79][i] * gx - c[118][i] * gy;
            let s200 = c[70][i] * s47 + c[74][i] * s62 - c[79][i] * s75;
            let s201 = c[77][i] * u1_y - c[74][i] * s63 - c[118][i] * t1;
            let s202 = s187 - c[70][i] * s48 - c[74][i] * s64;
            let s203 = c[70][i] * s49 - c[74][i] * s65 + c[79][i] * s76;
            let s204 = c[77][i] * s73 + c[74][i] * s66 - c[118][i] * s77;
            let s205 = s191 - c[70][i] * s50 - c[74][i] * s67;
            let s206 = c[70][i] * s51 + c[74][i] * s68 - c[79][i] * s78;
            let s207 = c[77][i] * s74 + c[74][i] * s69 - c[118][i] * s79;
            let minus_carried_gy = c[70][i] * s107 + c[74][i] * s108 + c[77][i] * s109
                - c[79][i] * s110 - c[118][i] * s111;
            let stress_s = c[119][i] * s;
            let carried_s = c[119][i]
                * (s
                    - (1.0 / 2.0)
                        * (step_t1 * step_t1 + step_t2 * step_t2 + step_t3 * step_t3));
            let stress_s_x = c[120][i] * s_x;
            let s212 = c[120][i] * t1_x;
            let carried_s_x = c[120][i]
                * (s_x
                    - (step_t1 * step_t1_x + step_t2 * step_t2_x + step_t3 * step_t3_x));
            let stress_s_y = c[120][i] * s_y;
            let s215 = c[120][i] * t1_y;
            let carried_s_y = c[120][i]
                * (s_y
                    - (step_t1 * step_t1_y + step_t2 * step_t2_y + step_t3 * step_t3_y));
            out[0][i] = -(s35 * stress_bxx - s53 * minus_stress_bxy
                + s47 * minus_stress_exx + s62 * minus_stress_exy + s75 * minus_stress_gx
                + c[99][i]);
            out[1][i] = -(s54 * minus_stress_bxy - t1_y * minus_stress_byy
                - s63 * minus_stress_exy + u1_y * minus_stress_eyy
                + t1 * minus_stress_gy);
            out[2][i] = -(s38 * stress_bxx - s55 * minus_stress_bxy
                + s48 * minus_stress_exx + s64 * minus_stress_exy
                + t1 * minus_stress_gx);
            out[3][i] = -(s39 * stress_bxx + s56 * minus_stress_bxy
                + s49 * minus_stress_exx - s65 * minus_stress_exy - s76 * minus_stress_gx
                + c[100][i]);
            out[4][i] = s57 * minus_stress_bxy + s71 * minus_stress_byy
                - s66 * minus_stress_exy - s73 * minus_stress_eyy
                - s77 * minus_stress_gy;
            out[5][i] = -(s42 * stress_bxx - s58 * minus_stress_bxy
                + s50 * minus_stress_exx + s67 * minus_stress_exy
                + s77 * minus_stress_gx);
            out[6][i] = s43 * stress_bxx - s59 * minus_stress_bxy
                + s51 * minus_stress_exx + s68 * minus_stress_exy + s78 * minus_stress_gx
                - c[101][i];
            out[7][i] = s60 * minus_stress_bxy + s72 * minus_stress_byy
                - s69 * minus_stress_exy - s74 * minus_stress_eyy
                - s79 * minus_stress_gy;
            out[8][i] = -(s46 * stress_bxx - s61 * minus_stress_bxy
                + s52 * minus_stress_exx + s70 * minus_stress_exy
                + s79 * minus_stress_gx);
            out[9][i] = -(s47 * stress_bxx - s62 * minus_stress_bxy
                + s48 * minus_stress_gx + u1_y * minus_stress_gy - t1 * stress_s
                - t1_x * stress_s_x - t1_y * stress_s_y);
            out[10][i] = -(s63 * minus_stress_bxy - u1_y * minus_stress_byy
                - t1 * stress_s_y);
            out[11][i] = -(s48 * stress_bxx - s64 * minus_stress_bxy - t1 * stress_s_x);
            out[12][i] = -(s49 * stress_bxx + s65 * minus_stress_bxy
                + s50 * minus_stress_gx + s73 * minus_stress_gy - s77 * stress_s
                - t2_x * stress_s_x - s71 * stress_s_y);
            out[13][i] = s66 * minus_stress_bxy + s73 * minus_stress_byy
                + s77 * stress_s_y;
            out[14][i] = -(s50 * stress_bxx - s67 * minus_stress_bxy - s77 * stress_s_x);
            out[15][i] = s51 * stress_bxx - s68 * minus_stress_bxy
                - s52 * minus_stress_gx - s74 * minus_stress_gy + s79 * stress_s
                + t3_x * stress_s_x + s72 * stress_s_y;
            out[16][i] = s69 * minus_stress_bxy + s74 * minus_stress_byy
                + s79 * stress_s_y;
            out[17][i] = -(s52 * stress_bxx - s70 * minus_stress_bxy - s79 * stress_s_x);
            out[18][i] = s35 * s113 + s53 * s127 + s47 * s153
                - c[1][i] * minus_carried_exx + s62 * s165 - s75 * s186;
            out[19][i] = -(s54 * s127 - t1_y * s143 + s63 * s165 - u1_y * s179
                + t1 * s200);
            out[20][i] = s54 * s128 - t1_y * s144 + s63 * s166 - u1_y * s180
                - minus_carried_eyy - t1 * s201;
            out[21][i] = s38 * s113 + s55 * s127 + s48 * s153 + s64 * s165 - t1 * s186;
            out[22][i] = -(s38 * s114 + s55 * s128 + s48 * s154 + s64 * s166 + s176
                - t1 * s188);
            out[23][i] = s38 * s115 + s55 * s129 + s48 * s155 - minus_carried_exx
                + s64 * s167 - t1 * s189;
            out[24][i] = s39 * s113 - s56 * s127 + s49 * s153
                - c[2][i] * minus_carried_exx - s65 * s165 + s76 * s186;
            out[25][i] = -(s39 * s114 - s56 * s128 + s49 * s154 - s65 * s166 - s174
                + s76 * s188);
            out[26][i] = s39 * s115 - s56 * s129 + s49 * s155 + s161 - s65 * s167
                + s76 * s189;
            out[27][i] = s39 * s116 - s56 * s130 + s49 * s156
                - c[8][i] * minus_carried_exx - s65 * s168 + s76 * s190;
            out[28][i] = s57 * s127 + s71 * s143 + s66 * s165 - s174 + s73 * s179
                - s77 * s200;
            out[29][i] = -(s57 * s128 + s71 * s144 + s66 * s166 + s73 * s180
                + s77 * s201);
            out[30][i] = s57 * s129 + s71 * s145 + s66 * s167 + s73 * s181 + s77 * s202;
            out[31][i] = s57 * s130 + s71 * s146 + s66 * s168 + s73 * s182 - s77 * s203;
            out[32][i] = s57 * s131 + s71 * s147 + s66 * s169 + s73 * s183
                - minus_carried_eyy - s77 * s204;
            out[33][i] = s42 * s113 + s58 * s127 + s50 * s153 - s161 + s67 * s165
                - s77 * s186;
            out[34][i] = -(s42 * s114 + s58 * s128 + s50 * s154 + s67 * s166
                - s77 * s188);
            out[35][i] = s42 * s115 + s58 * s129 + s50 * s155 + s67 * s167 - s77 * s189;
            out[36][i] = s42 * s116 + s58 * s130 + s50 * s156 + s67 * s168 - s77 * s190;
            out[37][i] = s42 * s117 + s58 * s131 + s50 * s157 + s67 * s169 - s176
                - s77 * s192;
            out[38][i] = s42 * s118 + s58 * s132 + s50 * s158 - minus_carried_exx
                + s67 * s170 - s77 * s193;
            out[39][i] = -(s43 * s113 + s59 * s127 + s51 * s153
                - c[4][i] * minus_carried_exx + s68 * s165 - s78 * s186);
            out[40][i] = s43 * s114 + s59 * s128 + s51 * s154 + s68 * s166 + s175
                - s78 * s188;
            out[41][i] = -(s43 * s115 + s59 * s129 + s51 * s155 - s162 + s68 * s167
                - s78 * s189);
            out[42][i] = -(s43 * s116 + s59 * s130 + s51 * s156
                + c[9][i] * minus_carried_exx + s68 * s168 - s78 * s190);
            out[43][i] = -(s43 * s117 + s59 * s131 + s51 * s157 + s68 * s169 - s177
                - s78 * s192);
            out[44][i] = -(s43 * s118 + s59 * s132 + s51 * s158 - s163 + s68 * s170
                - s78 * s193);
            out[45][i] = s43 * s119 + s59 * s133 + s51 * s159
                - c[13][i] * minus_carried_exx + s68 * s171 - s78 * s194;
            out[46][i] = s60 * s127 + s72 * s143 + s69 * s165 - s175 + s74 * s179
                - s79 * s200;
            out[47][i] = -(s60 * s128 + s72 * s144 + s69 * s166 + s74 * s180
                + s79 * s201);
            out[48][i] = s60 * s129 + s72 * s145 + s69 * s167 + s74 * s181 + s79 * s202;
            out[49][i] = s60 * s130 + s72 * s146 + s69 * s168 - s177 + s74 * s182
                - s79 * s203;
            out[50][i] = s60 * s131 + s72 * s147 + s69 * s169 + s74 * s183 - s79 * s204;
            out[51][i] = s60 * s132 + s72 * s148 + s69 * s170
                + s74
                    * (c[85][i] * s42 + c[87][i] * s58 + c[111][i] * s50
                        + c[114][i] * s67 - c[76][i] * s77) + s79 * s205;
            out[52][i] = -(s60 * s133 + s72 * s149 + s69 * s171
                + s74
                    * (c[85][i] * s43 + c[87][i] * s59 + c[111][i] * s51
                        + c[114][i] * s68 - c[76][i] * s78) - s79 * s206);
            out[53][i] = s60 * s134 + s72 * s150 + s69 * s172
                + s74
                    * (c[87][i] * s60 + c[88][i] * s72 + c[114][i] * s69
                        + c[116][i] * s74 - c[77][i] * s79) - minus_carried_eyy
                - s79 * s207;
            out[54][i] = s46 * s113 + s61 * s127 + s52 * s153 - s162 + s70 * s165
                - s79 * s186;
            out[55][i] = -(s46 * s114 + s61 * s128 + s52 * s154 + s70 * s166
                - s79 * s188);
            out[56][i] = s46 * s115 + s61 * s129 + s52 * s155 + s70 * s167 - s79 * s189;
            out[57][i] = s46 * s116 + s61 * s130 + s52 * s156 - s163 + s70 * s168
                - s79 * s190;
            out[58][i] = s46 * s117 + s61 * s131 + s52 * s157 + s70 * s169 - s79 * s192;
            out[59][i] = s46 * s118 + s61 * s132 + s52 * s158 + s70 * s170 - s79 * s193;
            out[60][i] = -(s46 * s119 + s61 * s133 + s52 * s159 + s70 * s171
                - s79 * s194);
            out[61][i] = s46 * s120 + s61 * s134
                + s52
                    * (c[84][i] * s60 + c[85][i] * s72 + c[110][i] * s69
                        + c[111][i] * s74 - c[70][i] * s79) + s70 * s172 - s176
                - s79 * s196;
            out[62][i] = s46 * s121 + s61 * s135
                + s52
                    * (c[83][i] * s46 + c[84][i] * s61 + c[109][i] * s52
                        + c[110][i] * s70 - c[69][i] * s79) - minus_carried_exx
                + s70
                    * (c[84][i] * s46 + c[86][i] * s61 + c[110][i] * s52
                        + c[113][i] * s70 - c[73][i] * s79) - s79 * s197;
            out[63][i] = s47 * s113 - c[1][i] * carried_bxx + s62 * s127 - s48 * s186
                - u1_y * s200;
            out[64][i] = -(s47 * s114 + s62 * s128 - s48 * s188 + u1_y * s201
                + minus_carried_gy);
            out[65][i] = s47 * s115 + s62 * s129 - s48 * s189 - minus_carried_gx
                + u1_y * s202;
            out[66][i] = s47 * s116 - c[2][i] * carried_bxx + s62 * s130 - s48 * s190
                + c[3][i] * minus_carried_gx - u1_y * s203;
            out[67][i] = s47 * s117 + s62 * s131 + s139 - s48 * s192 - u1_y * s204;
            out[68][i] = s47 * s118 - s124 + s62 * s132 - s48 * s193 + u1_y * s205;
            out[69][i] = -(s47 * s119 - c[4][i] * carried_bxx + s62 * s133 - s48 * s194
                - c[5][i] * minus_carried_gx - u1_y * s206);
            out[70][i] = s47 * s120 + s62 * s134 + s140 - s48 * s196 - u1_y * s207;
            out[71][i] = s47 * s121 - s125 + s62 * s135 - s48 * s197
                + u1_y * (s195 - c[70][i] * s52 - c[74][i] * s70);
            out[72][i] = s47 * s122 + s62 * s136
                + s48 * (c[117][i] * s48 + c[79][i] * u1_y)
                + u1_y * (c[79][i] * s48 + c[118][i] * u1_y) + t1 * (c[119][i] * t1)
                + carried_s + t1_x * s212 + t1_y * s215;
            out[73][i] = -(s63 * s127 - u1_y * s143);
            out[74][i] = s63 * s128 - u1_y * s144 + minus_carried_byy;
            out[75][i] = -(s63 * s129 - s141 - u1_y * s145);
            out[76][i] = -(s63 * s130 + s139 - u1_y * s146);
            out[77][i] = -(s63 * s131 - u1_y * s147);
            out[78][i] = -(s63 * s132 - u1_y * s148);
            out[79][i] = s63 * s133 - s140 - u1_y * s149;
            out[80][i] = -(s63 * s134 - u1_y * s150);
            out[81][i] = -(s63 * s135
                - u1_y
                    * (c[54][i] * s46 + c[57][i] * s61 + c[85][i] * s52
                        + c[87][i] * s70));
            out[82][i] = -(s63 * s136 - u1_y * (c[54][i] * s47 + c[57][i] * s62)
                - t1 * s215 - carried_s_y);
            out[83][i] = s63 * s137 - u1_y * (c[57][i] * s63 - c[107][i] * u1_y)
                + t1 * (c[120][i] * t1);
            out[84][i] = s48 * s113 + s64 * s127;
            out[85][i] = -(s48 * s114 + s64 * s128 - s141);
            out[86][i] = s48 * s115 - carried_bxx + s64 * s129;
            out[87][i] = s48 * s116 + s124 + s64 * s130;
            out[88][i] = s48 * s117 + s64 * s131;
            out[89][i] = s48 * s118 + s64 * s132;
            out[90][i] = -(s48 * s119 - s125 + s64 * s133);
            out[91][i] = s48 * s120 + s64 * s134;
            out[92][i] = s48 * s121 + s64 * s135;
            out[93][i] = s48 * s122 + s64 * s136 + t1 * s212 + carried_s_x;
            out[94][i] = -(s48 * (c[53][i] * s63 - c[54][i] * u1_y) + s64 * s137);
        }
        for i in 0..LANES {
            let u1 = z[0][i];
            let u1_y = z[1][i];
            let u1_x = z[2][i];
            let u2 = z[3][i];
            let u2_y = z[4][i];
            let u2_x = z[5][i];
            let u3 = z[6][i];
            let u3_y = z[7][i];
            let u3_x = z[8][i];
            let t1 = z[9][i];
            let t1_y = z[10][i];
            let t1_x = z[11][i];
            let t2 = z[12][i];
            let t2_y = z[13][i];
            let t2_x = z[14][i];
            let t3 = z[15][i];
            let t3_y = z[16][i];
            let t3_x = z[17][i];
            let s18 = u1 * t2;
            let s19 = u1 * t3;
            let s20 = u2 * t1;
            let s21 = u2 * t3;
            let s22 = u3 * t1;
            let s23 = u3 * t2;
            let minus_bxx = c[0][i] * u1 + (u1_x * t1_x + u2_x * t2_x + u3_x * t3_x)
                + c[1][i] * (u1 * t1) + c[2][i] * (s18 + s20)
                + c[3][i] * (u1 * t2_x - u1_x * t2 - u2 * t1_x + u2_x * t1)
                - c[4][i] * (s19 + s22)
                + c[5][i] * (u1 * t3_x - u1_x * t3 - u3 * t1_x + u3_x * t1)
                + c[6][i] * u1_x + c[7][i] * u2 + c[8][i] * (u2 * t2)
                + c[9][i] * (s21 + s23)
                + c[10][i] * (u2 * t3_x - u2_x * t3 - u3 * t2_x + u3_x * t2)
                + c[11][i] * u2_x - c[12][i] * u3 + c[13][i] * (u3 * t3)
                + c[14][i] * u3_x + c[15][i] * t1 + c[16][i] * t1_x + c[17][i] * t2
                + c[18][i] * t2_x - c[19][i] * t3 + c[20][i] * t3_x;
            let bxy = c[21][i] * u1
                - c[22][i] * (u1 * t2_y - u1_y * t2 - u2 * t1_y + u2_y * t1)
                - c[23][i] * (u1 * t3_y - u1_y * t3 - u3 * t1_y + u3_y * t1)
                - c[24][i] * u1_y
                - (1.0 / 2.0)
                    * (u1_y * t1_x + u1_x * t1_y + u2_y * t2_x + u2_x * t2_y
                        + u3_y * t3_x + u3_x * t3_y) + c[25][i] * u2
                - c[26][i] * (u2 * t3_y - u2_y * t3 - u3 * t2_y + u3_y * t2)
                - c[27][i] * u2_y + c[28][i] * u2_x - c[29][i] * u3 - c[30][i] * u3_y
                + c[31][i] * u3_x - c[32][i] * t1 - c[33][i] * t1_y - c[34][i] * t2
                - c[35][i] * t2_y - c[36][i] * t2_x + c[37][i] * t3 - c[38][i] * t3_y
                - c[39][i] * t3_x;
            let minus_byy = (u1_y * t1_y + u2_y * t2_y + u3_y * t3_y) - c[40][i] * u2_y
                - c[41][i] * u3_y + c[42][i] * t2_y + c[43][i] * t3_y;
            let exx = c[2][i] * (u1 * u2) + c[3][i] * (u1 * u2_x - u1_x * u2)
                - c[4][i] * (u1 * u3) + c[5][i] * (u1 * u3_x - u1_x * u3)
                + c[9][i] * (u2 * u3) + c[10][i] * (u2 * u3_x - u2_x * u3)
                + c[15][i] * u1 + c[16][i] * u1_x + c[17][i] * u2 + c[18][i] * u2_x
                - c[19][i] * u3 + c[20][i] * u3_x
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x)
                + c[44][i] * (u1 * u1) + c[45][i] * (u2 * u2) + c[46][i] * (u3 * u3);
            let exy = c[22][i] * (u1 * u2_y - u1_y * u2)
                + c[23][i] * (u1 * u3_y - u1_y * u3)
                + (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[26][i] * (u2 * u3_y - u2_y * u3) + c[32][i] * u1 + c[33][i] * u1_y
                + c[34][i] * u2 + c[35][i] * u2_y + c[36][i] * u2_x - c[37][i] * u3
                + c[38][i] * u3_y + c[39][i] * u3_x;
            let eyy = (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y)
                + c[42][i] * u2_y + c[43][i] * u3_y;
            let gx = (u1_x * t1 + u2_x * t2 + u3_x * t3) + c[3][i] * (s18 - s20)
                + c[5][i] * (s19 - s22) + c[10][i] * (s21 - s23) + c[16][i] * t1
                + c[18][i] * t2 + c[20][i] * t3 + c[42][i] * u3_x - c[43][i] * u2_x
                + c[47][i] * u1 + c[48][i] * u2 + c[49][i] * u3;
            let gy = (u1_y * t1 + u2_y * t2 + u3_y * t3) + c[42][i] * (u3_y + t2)
                - c[43][i] * (u2_y - t3);
            let s = (1.0 / 2.0) * (t1 * t1 + t2 * t2 + t3 * t3) + c[42][i] * t3
                - c[43][i] * t2;
            let s_x = (t1 * t1_x + t2 * t2_x + t3 * t3_x) + c[42][i] * t3_x
                - c[43][i] * t2_x;
            let s_y = (t1 * t1_y + t2 * t2_y + t3 * t3_y) - c[40][i] * t2 - c[41][i] * t3
                + c[42][i] * t3_y - c[43][i] * t2_y;
            let s35 = c[1][i] * t1 + c[2][i] * t2 + c[3][i] * t2_x - c[4][i] * t3
                + c[5][i] * t3_x + c[0][i];
            let s36 = c[3][i] * t2;
            let s37 = c[5][i] * t3;
            let s38 = t1_x - s36 - s37 + c[6][i];
            let s39 = c[2][i] * t1 - c[3][i] * t1_x + c[8][i] * t2 + c[9][i] * t3
                + c[10][i] * t3_x + c[7][i];
            let s40 = c[3][i] * t1;
            let s41 = c[10][i] * t3;
            let s42 = t2_x + s40 - s41 + c[11][i];
            let s43 = c[4][i] * t1 + c[5][i] * t1_x - c[9][i] * t2 + c[10][i] * t2_x
                - c[13][i] * t3 + c[12][i];
            let s44 = c[5][i] * t1;
            let s45 = c[10][i] * t2;
            let s46 = t3_x + s44 + s45 + c[14][i];
            let s47 = c[1][i] * u1 + c[2][i] * u2 + c[3][i] * u2_x - c[4][i] * u3
                + c[5][i] * u3_x + c[15][i];
            let s48 = u1_x - c[3][i] * u2 - c[5][i] * u3 + c[16][i];
            let s49 = c[2][i] * u1 - c[3][i] * u1_x + c[8][i] * u2 + c[9][i] * u3
                + c[10][i] * u3_x + c[17][i];
            let s50 = u2_x + c[3][i] * u1 - c[10][i] * u3 + c[18][i];
            let s51 = c[4][i] * u1 + c[5][i] * u1_x - c[9][i] * u2 + c[10][i] * u2_x
                - c[13][i] * u3 + c[19][i];
            let s52 = u3_x + c[5][i] * u1 + c[10][i] * u2 + c[20][i];
            let s53 = c[22][i] * t2_y + c[23][i] * t3_y - c[21][i];
            let s54 = c[22][i] * t2 + c[23][i] * t3 - (1.0 / 2.0) * t1_x - c[24][i];
            let s55 = (1.0 / 2.0) * t1_y;
            let s56 = c[22][i] * t1_y - c[26][i] * t3_y + c[25][i];
            let s57 = c[22][i] * t1 + (1.0 / 2.0) * t2_x - c[26][i] * t3 + c[27][i];
            let s58 = (1.0 / 2.0) * t2_y - c[28][i];
            let s59 = c[23][i] * t1_y + c[26][i] * t2_y - c[29][i];
            let s60 = c[23][i] * t1 + (1.0 / 2.0) * t3_x + c[26][i] * t2 + c[30][i];
            let s61 = (1.0 / 2.0) * t3_y - c[31][i];
            let s62 = c[22][i] * u2_y + c[23][i] * u3_y + c[32][i];
            let s63 = c[22][i] * u2 + c[23][i] * u3 - (1.0 / 2.0) * u1_x - c[33][i];
            let s64 = (1.0 / 2.0) * u1_y;
            let s65 = c[22][i] * u1_y - c[26][i] * u3_y - c[34][i];
            let s66 = c[22][i] * u1 + (1.0 / 2.0) * u2_x - c[26][i] * u3 + c[35][i];
            let s67 = (1.0 / 2.0) * u2_y + c[36][i];
            let s68 = c[23][i] * u1_y + c[26][i] * u2_y + c[37][i];
            let s69 = c[23][i] * u1 + (1.0 / 2.0) * u3_x + c[26][i] * u2 + c[38][i];
            let s70 = (1.0 / 2.0) * u3_y + c[39][i];
            let s71 = t2_y - c[40][i];
            let s72 = t3_y - c[41][i];
            let s73 = u2_y + c[42][i];
            let s74 = u3_y + c[43][i];
            let s75 = s36 + s37 + c[47][i];
            let s76 = s40 - s41 - c[48][i];
            let s77 = t2 - c[43][i];
            let s78 = s44 + s45 - c[49][i];
            let s79 = t3 + c[42][i];
            let step_u1 = z[18][i];
            let step_u1_y = z[19][i];
            let step_u1_x = z[20][i];
            let step_u2 = z[21][i];
            let step_u2_y = z[22][i];
            let step_u2_x = z[23][i];
            let step_u3 = z[24][i];
            let step_u3_y = z[25][i];
            let step_u3_x = z[26][i];
            let step_t1 = z[27][i];
            let step_t1_y = z[28][i];
            let step_t1_x = z[29][i];
            let step_t2 = z[30][i];
            let step_t2_y = z[31][i];
            let step_t2_x = z[32][i];
            let step_t3 = z[33][i];
            let step_t3_y = z[34][i];
            let step_t3_x = z[35][i];
            let s98 = step_u1 * step_t2;
            let s99 = step_u1 * step_t3;
            let s100 = step_u2 * step_t1;
            let s101 = step_u2 * step_t3;
            let s102 = step_u3 * step_t1;
            let s103 = step_u3 * step_t2;
            let s104 = minus_bxx
                - ((step_u1_x * step_t1_x + step_u2_x * step_t2_x
                    + step_u3_x * step_t3_x) + c[1][i] * (step_u1 * step_t1)
                    + c[2][i] * (s98 + s100)
                    + c[3][i]
                        * (step_u1 * step_t2_x - step_u1_x * step_t2
                            - step_u2 * step_t1_x + step_u2_x * step_t1)
                    - c[4][i] * (s99 + s102)
                    + c[5][i]
                        * (step_u1 * step_t3_x - step_u1_x * step_t3
                            - step_u3 * step_t1_x + step_u3_x * step_t1)
                    + c[8][i] * (step_u2 * step_t2) + c[9][i] * (s101 + s103)
                    + c[10][i]
                        * (step_u2 * step_t3_x - step_u2_x * step_t3
                            - step_u3 * step_t2_x + step_u3_x * step_t2)
                    + c[13][i] * (step_u3 * step_t3));
            let s105 = bxy
                + (c[22][i]
                    * (step_u1 * step_t2_y - step_u1_y * step_t2 - step_u2 * step_t1_y
                        + step_u2_y * step_t1)
                    + c[23][i]
                        * (step_u1 * step_t3_y - step_u1_y * step_t3
                            - step_u3 * step_t1_y + step_u3_y * step_t1)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_t1_x + step_u1_x * step_t1_y
                            + step_u2_y * step_t2_x + step_u2_x * step_t2_y
                            + step_u3_y * step_t3_x + step_u3_x * step_t3_y)
                    + c[26][i]
                        * (step_u2 * step_t3_y - step_u2_y * step_t3
                            - step_u3 * step_t2_y + step_u3_y * step_t2));
            let s106 = minus_byy
                - (step_u1_y * step_t1_y + step_u2_y * step_t2_y
                    + step_u3_y * step_t3_y);
            let s107 = exx
                - (c[2][i] * (step_u1 * step_u2)
                    + c[3][i] * (step_u1 * step_u2_x - step_u1_x * step_u2)
                    - c[4][i] * (step_u1 * step_u3)
                    + c[5][i] * (step_u1 * step_u3_x - step_u1_x * step_u3)
                    + c[9][i] * (step_u2 * step_u3)
                    + c[10][i] * (step_u2 * step_u3_x - step_u2_x * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_x * step_u1_x + step_u2_x * step_u2_x
                            + step_u3_x * step_u3_x) + c[44][i] * (step_u1 * step_u1)
                    + c[45][i] * (step_u2 * step_u2) + c[46][i] * (step_u3 * step_u3));
            let s108 = exy
                - (c[22][i] * (step_u1 * step_u2_y - step_u1_y * step_u2)
                    + c[23][i] * (step_u1 * step_u3_y - step_u1_y * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                            + step_u3_y * step_u3_x)
                    + c[26][i] * (step_u2 * step_u3_y - step_u2_y * step_u3));
            let s109 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s110 = gx
                - ((step_u1_x * step_t1 + step_u2_x * step_t2 + step_u3_x * step_t3)
                    + c[3][i] * (s98 - s100) + c[5][i] * (s99 - s102)
                    + c[10][i] * (s101 - s103));
            let s111 = gy
                - (step_u1_y * step_t1 + step_u2_y * step_t2 + step_u3_y * step_t3);
            let s112 = c[103][i] * s35 + c[53][i] * s53 + c[83][i] * s47
                + c[84][i] * s62;
            let s113 = c[53][i] * s54 - c[54][i] * t1_y + c[84][i] * s63
                - c[85][i] * u1_y;
            let s114 = c[103][i] * s38 + c[53][i] * s55 + c[83][i] * s48
                + c[84][i] * s64;
            let s115 = c[103][i] * s39 - c[53][i] * s56 + c[83][i] * s49
                - c[84][i] * s65;
            let s116 = c[53][i] * s57 + c[54][i] * s71 + c[84][i] * s66 + c[85][i] * s73;
            let s117 = c[103][i] * s42 + c[53][i] * s58 + c[83][i] * s50
                + c[84][i] * s67;
            let s118 = c[103][i] * s43 + c[53][i] * s59 + c[83][i] * s51
                + c[84][i] * s68;
            let s119 = c[53][i] * s60 + c[54][i] * s72 + c[84][i] * s69 + c[85][i] * s74;
            let s120 = c[103][i] * s46 + c[53][i] * s61 + c[83][i] * s52
                + c[84][i] * s70;
            let s121 = c[103][i] * s47 + c[53][i] * s62;
            let s122 = c[53][i] * s63 - c[54][i] * u1_y;
            let s123 = c[103][i] * s48 + c[53][i] * s64;
            let s124 = c[103][i] * s49 - c[53][i] * s65;
            let s125 = c[53][i] * s66 + c[54][i] * s73;
            let s126 = c[103][i] * s50 + c[53][i] * s67;
            let s127 = c[103][i] * s51 + c[53][i] * s68;
            let carried_bxx = c[53][i] * s105 - c[54][i] * s106 - c[83][i] * s107
                - c[84][i] * s108 - c[85][i] * s109 - c[103][i] * s104 + c[102][i];
            let s129 = c[3][i] * carried_bxx;
            let s130 = c[5][i] * carried_bxx;
            let s131 = c[9][i] * carried_bxx;
            let s132 = c[10][i] * carried_bxx;
            let s133 = c[53][i] * s35 + c[105][i] * s53 + c[84][i] * s47
                + c[86][i] * s62;
            let s134 = c[105][i] * s54 - c[57][i] * t1_y + c[86][i] * s63
                - c[87][i] * u1_y;
            let s135 = c[53][i] * s38 + c[105][i] * s55 + c[84][i] * s48
                + c[86][i] * s64;
            let s136 = c[53][i] * s39 - c[105][i] * s56 + c[84][i] * s49
                - c[86][i] * s65;
            let s137 = c[105][i] * s57 + c[57][i] * s71 + c[86][i] * s66
                + c[87][i] * s73;
            let s138 = c[53][i] * s42 + c[105][i] * s58 + c[84][i] * s50
                + c[86][i] * s67;
            let s139 = c[53][i] * s43 + c[105][i] * s59 + c[84][i] * s51
                + c[86][i] * s68;
            let s140 = c[105][i] * s60 + c[57][i] * s72 + c[86][i] * s69
                + c[87][i] * s74;
            let s141 = c[53][i] * s46 + c[105][i] * s61 + c[84][i] * s52
                + c[86][i] * s70;
            let s142 = c[53][i] * s47 + c[105][i] * s62;
            let s143 = c[105][i] * s63 - c[57][i] * u1_y;
            let s144 = c[53][i] * s48 + c[105][i] * s64;
            let s145 = c[53][i] * s49 - c[105][i] * s65;
            let s146 = c[105][i] * s66 + c[57][i] * s73;
            let s147 = c[53][i] * s50 + c[105][i] * s67;
            let s148 = c[53][i] * s51 + c[105][i] * s68;
            let s149 = c[105][i] * s69 + c[57][i] * s74;
            let minus_carried_bxy = c[53][i] * s104 + c[57][i] * s106 + c[84][i] * s107
                + c[86][i] * s108 + c[87][i] * s109 - c[105][i] * s105 - c[104][i];
            let s151 = c[22][i] * minus_carried_bxy;
            let s152 = c[23][i] * minus_carried_bxy;
            let s153 = (1.0 / 2.0) * minus_carried_bxy;
            let s154 = c[26][i] * minus_carried_bxy;
            let s155 = c[54][i] * s35 + c[57][i] * s53 + c[85][i] * s47 + c[87][i] * s62;
            let s156 = c[57][i] * s54 - c[107][i] * t1_y + c[87][i] * s63
                - c[88][i] * u1_y;
            let s157 = c[54][i] * s38 + c[57][i] * s55 + c[85][i] * s48 + c[87][i] * s64;
            let s158 = c[54][i] * s39 - c[57][i] * s56 + c[85][i] * s49 - c[87][i] * s65;
            let s159 = c[57][i] * s57 + c[107][i] * s71 + c[87][i] * s66
                + c[88][i] * s73;
            let s160 = c[54][i] * s42 + c[57][i] * s58 + c[85][i] * s50 + c[87][i] * s67;
            let s161 = c[54][i] * s43 + c[57][i] * s59 + c[85][i] * s51 + c[87][i] * s68;
            let s162 = c[57][i] * s60 + c[107][i] * s72 + c[87][i] * s69
                + c[88][i] * s74;
            let s163 = c[54][i] * s46 + c[57][i] * s61 + c[85][i] * s52 + c[87][i] * s70;
            let s164 = c[54][i] * s47 + c[57][i] * s62;
            let s165 = c[57][i] * s63 - c[107][i] * u1_y;
            let s166 = c[54][i] * s48 + c[57][i] * s64;
            let s167 = c[54][i] * s49 - c[57][i] * s65;
            let s168 = c[57][i] * s66 + c[107][i] * s73;
            let minus_carried_byy = c[54][i] * s104 - c[57][i] * s105 + c[85][i] * s107
                + c[87][i] * s108 + c[88][i] * s109 + c[107][i] * s106 - c[106][i];
            let s170 = c[69][i] * s47 + c[73][i] * s62 - c[117][i] * s75;
            let s171 = c[79][i] * t1;
            let s172 = c[73][i] * s63 - c[76][i] * u1_y + s171;
            let s173 = c[69][i] * s48 + c[73][i] * s64 - c[117][i] * t1;
            let s174 = c[69][i] * s49 - c[73][i] * s65 + c[117][i] * s76;
            let s175 = c[79][i] * s77;
            let s176 = c[73][i] * s66 + c[76][i] * s73 - s175;
            let s177 = c[69][i] * s50 + c[73][i] * s67 - c[117][i] * s77;
            let s178 = c[69][i] * s51 + c[73][i] * s68 - c[117][i] * s78;
            let s179 = c[79][i] * s79;
            let s180 = c[73][i] * s69 + c[76][i] * s74 - s179;
            let s181 = c[69][i] * s52 + c[73][i] * s70 - c[117][i] * s79;
            let s182 = c[117][i] * s48 + c[79][i] * u1_y;
            let s183 = c[117][i] * s50 + c[79][i] * s73;
            let minus_carried_gx = c[69][i] * s107 + c[73][i] * s108 + c[76][i] * s109
                - c[79][i] * s111 - c[117][i] * s110;
            let s185 = c[10][i] * minus_carried_gx;
            let s186 = c[70][i] * s47 + c[74][i] * s62 - c[79][i] * s75;
            let s187 = c[77][i] * u1_y - c[74][i] * s63 - c[118][i] * t1;
            let s188 = s171 - c[70][i] * s48 - c[74][i] * s64;
            let s189 = c[70][i] * s49 - c[74][i] * s65 + c[79][i] * s76;
            let s190 = c[77][i] * s73 + c[74][i] * s66 - c[118][i] * s77;
            let s191 = s175 - c[70][i] * s50 - c[74][i] * s67;
            let s192 = c[70][i] * s51 + c[74][i] * s68 - c[79][i] * s78;
            let s193 = c[77][i] * s74 + c[74][i] * s69 - c[118][i] * s79;
            let s194 = s179 - c[70][i] * s52 - c[74][i] * s70;
            let s195 = c[79][i] * s48 + c[118][i] * u1_y;
            let s196 = c[79][i] * s50 + c[118][i] * s73;
            let minus_carried_gy = c[70][i] * s107 + c[74][i] * s108 + c[77][i] * s109
                - c[79][i] * s110 - c[118][i] * s111;
            let s198 = c[119][i] * t1;
            let s199 = c[119][i] * s77;
            let carried_s = c[119][i]
                * (s
                    - (1.0 / 2.0)
                        * (step_t1 * step_t1 + step_t2 * step_t2 + step_t3 * step_t3));
            let s201 = c[120][i] * t1_x;
            let s202 = c[120][i] * t1;
            let s203 = s77 * s202;
            let s204 = s79 * s202;
            let s205 = c[120][i] * t2_x;
            let s206 = c[120][i] * s77;
            let s207 = s77 * s206;
            let s208 = s79 * s206;
            let s209 = c[120][i] * t3_x;
            let s210 = s79 * (c[120][i] * s79);
            let carried_s_x = c[120][i]
                * (s_x
                    - (step_t1 * step_t1_x + step_t2 * step_t2_x + step_t3 * step_t3_x));
            let s212 = c[120][i] * t1_y;
            let s213 = c[120][i] * s71;
            let s214 = c[120][i] * s72;
            let carried_s_y = c[120][i]
                * (s_y
                    - (step_t1 * step_t1_y + step_t2 * step_t2_y + step_t3 * step_t3_y));
            out[95][i] = s48 * s123 + s64 * s144 + t1 * s202;
            out[96][i] = s49 * s112 - c[2][i] * carried_bxx - s65 * s133 - s50 * s170
                - c[3][i] * minus_carried_gx - s73 * s186;
            out[97][i] = -(s49 * s113 - s65 * s134 + s151 - s50 * s172 + s73 * s187);
            out[98][i] = s49 * s114 + s129 - s65 * s135 - s50 * s173 + s73 * s188;
            out[99][i] = s49 * s115 - c[8][i] * carried_bxx - s65 * s136 - s50 * s174
                - s73 * s189;
            out[100][i] = s49 * s116 - s65 * s137 - s50 * s176 - s73 * s190
                - minus_carried_gy;
            out[101][i] = s49 * s117 - s65 * s138 - s50 * s177 - minus_carried_gx
                + s73 * s191;
            out[102][i] = -(s49 * s118 + s131 - s65 * s139 - s50 * s178 - s185
                - s73 * s192);
            out[103][i] = s49 * s119 - s65 * s140 + s154 - s50 * s180 - s73 * s193;
            out[104][i] = s49 * s120 - s132 - s65 * s141 - s50 * s181 + s73 * s194;
            out[105][i] = s49 * s121 - s65 * s142 + s50 * s182 + s73 * s195 + s77 * s198
                + t2_x * s201 + s71 * s212;
            out[106][i] = -(s49 * s122 - s65 * s143 - s71 * s202);
            out[107][i] = s49 * s123 - s65 * s144 + t2_x * s202;
            out[108][i] = s49 * s124 - s65 * s145 + s50 * s183 + s73 * s196 + s77 * s199
                + carried_s + t2_x * s205 + s71 * s213;
            out[109][i] = s66 * s133 + s151 + s73 * s155;
            out[110][i] = -(s66 * s134 + s73 * s156);
            out[111][i] = s66 * s135 + s73 * s157;
            out[112][i] = s66 * s136 + s73 * s158;
            out[113][i] = s66 * s137 + s73 * s159 + minus_carried_byy;
            out[114][i] = s66 * s138 + s153 + s73 * s160;
            out[115][i] = -(s66 * s139 + s154 + s73 * s161);
            out[116][i] = s66 * s140 + s73 * s162;
            out[117][i] = s66 * s141 + s73 * s163;
            out[118][i] = s66 * s142 + s73 * s164 + s77 * s212;
            out[119][i] = -(s66 * s143 + s73 * s165 - s203);
            out[120][i] = s66 * s144 + s73 * s166;
            out[121][i] = s66 * s145 + s73 * s167 + s77 * s213 + carried_s_y;
            out[122][i] = s66 * s146 + s73 * s168 + s207;
            out[123][i] = s50 * s112 - s129 + s67 * s133;
            out[124][i] = -(s50 * s113 + s67 * s134);
            out[125][i] = s50 * s114 + s67 * s135;
            out[126][i] = s50 * s115 + s67 * s136;
            out[127][i] = s50 * s116 + s67 * s137 + s153;
            out[128][i] = s50 * s117 - carried_bxx + s67 * s138;
            out[129][i] = -(s50 * s118 - s132 + s67 * s139);
            out[130][i] = s50 * s119 + s67 * s140;
            out[131][i] = s50 * s120 + s67 * s141;
            out[132][i] = s50 * s121 + s67 * s142 + s77 * s201;
            out[133][i] = -(s50 * s122 + s67 * s143);
            out[134][i] = s50 * s123 + s67 * s144 + s203;
            out[135][i] = s50 * s124 + s67 * s145 + s77 * s205 + carried_s_x;
            out[136][i] = s50 * s125 + s67 * s146;
            out[137][i] = s50 * s126 + s67 * s147 + s207;
            out[138][i] = -(s51 * s112 - c[4][i] * carried_bxx + s68 * s133 + s52 * s170
                + c[5][i] * minus_carried_gx + s74 * s186);
            out[139][i] = s51 * s113 + s68 * s134 - s152 + s52 * s172 - s74 * s187;
            out[140][i] = -(s51 * s114 - s130 + s68 * s135 + s52 * s173 - s74 * s188);
            out[141][i] = -(s51 * s115 + s131 + s68 * s136 + s52 * s174 + s185
                + s74 * s189);
            out[142][i] = -(s51 * s116 + s68 * s137 + s154 + s52 * s176 + s74 * s190);
            out[143][i] = -(s51 * s117 - s132 + s68 * s138 + s52 * s177 - s74 * s191);
            out[144][i] = s51 * s118 - c[13][i] * carried_bxx + s68 * s139 + s52 * s178
                + s74 * s192;
            out[145][i] = -(s51 * s119 + s68 * s140 + s52 * s180 + s74 * s193
                + minus_carried_gy);
            out[146][i] = -(s51 * s120 + s68 * s141 + s52 * s181 + minus_carried_gx
                - s74 * s194);
            out[147][i] = -(s51 * s121 + s68 * s142 - s52 * s182 - s74 * s195
                - s79 * s198 - t3_x * s201 - s72 * s212);
            out[148][i] = s51 * s122 + s68 * s143 + s72 * s202;
            out[149][i] = -(s51 * s123 + s68 * s144 - t3_x * s202);
            out[150][i] = -(s51 * s124 + s68 * s145 - s52 * s183 - s74 * s196
                - s79 * s199 - t3_x * s205 - s72 * s213);
            out[151][i] = -(s51 * s125 + s68 * s146 - s72 * s206);
            out[152][i] = -(s51 * s126 + s68 * s147 - t3_x * s206);
            out[153][i] = s51 * s127 + s68 * s148
                + s52 * (c[117][i] * s52 + c[79][i] * s74)
                + s74 * (c[79][i] * s52 + c[118][i] * s74) + s79 * (c[119][i] * s79)
                + carried_s + t3_x * s209 + s72 * s214;
            out[154][i] = s69 * s133 + s152 + s74 * s155;
            out[155][i] = -(s69 * s134 + s74 * s156);
            out[156][i] = s69 * s135 + s74 * s157;
            out[157][i] = s69 * s136 + s154 + s74 * s158;
            out[158][i] = s69 * s137 + s74 * s159;
            out[159][i] = s69 * s138 + s74 * s160;
            out[160][i] = -(s69 * s139 + s74 * s161);
            out[161][i] = s69 * s140 + s74 * s162 + minus_carried_byy;
            out[162][i] = s69 * s141 + s153 + s74 * s163;
            out[163][i] = s69 * s142 + s74 * s164 + s79 * s212;
            out[164][i] = -(s69 * s143 + s74 * s165 - s204);
            out[165][i] = s69 * s144 + s74 * s166;
            out[166][i] = s69 * s145 + s74 * s167 + s79 * s213;
            out[167][i] = s69 * s146 + s74 * s168 + s208;
            out[168][i] = s69 * s147 + s74 * (c[54][i] * s50 + c[57][i] * s67);
            out[169][i] = -(s69 * s148 + s74 * (c[54][i] * s51 + c[57][i] * s68)
                - s79 * s214 - carried_s_y);
            out[170][i] = s69 * s149 + s74 * (c[57][i] * s69 + c[107][i] * s74) + s210;
            out[171][i] = s52 * s112 - s130 + s70 * s133;
            out[172][i] = -(s52 * s113 + s70 * s134);
            out[173][i] = s52 * s114 + s70 * s135;
            out[174][i] = s52 * s115 - s132 + s70 * s136;
            out[175][i] = s52 * s116 + s70 * s137;
            out[176][i] = s52 * s117 + s70 * s138;
            out[177][i] = -(s52 * s118 + s70 * s139);
            out[178][i] = s52 * s119 + s70 * s140 + s153;
            out[179][i] = s52 * s120 - carried_bxx + s70 * s141;
            out[180][i] = s52 * s121 + s70 * s142 + s79 * s201;
            out[181][i] = -(s52 * s122 + s70 * s143);
            out[182][i] = s52 * s123 + s70 * s144 + s204;
            out[183][i] = s52 * s124 + s70 * s145 + s79 * s205;
            out[184][i] = s52 * s125 + s70 * s146;
            out[185][i] = s52 * s126 + s70 * s147 + s208;
            out[186][i] = -(s52 * s127 + s70 * s148 - s79 * s209 - carried_s_x);
            out[187][i] = s52 * (c[53][i] * s69 + c[54][i] * s74) + s70 * s149;
            out[188][i] = s52 * (c[103][i] * s52 + c[53][i] * s70)
                + s70 * (c[53][i] * s52 + c[105][i] * s70) + s210;
        }
    }
}
const KERNEL: Kernel = Kernel {
    inputs: &[
        Jet::new(0, 0, 0),
        Jet::new(0, 0, 1),
        Jet::new(0, 1, 0),
        Jet::new(1, 0, 0),
        Jet::new(1, 0, 1),
        Jet::new(1, 1, 0),
        Jet::new(2, 0, 0),
        Jet::new(2, 0, 1),
        Jet::new(2, 1, 0),
        Jet::new(3, 0, 0),
        Jet::new(3, 0, 1),
        Jet::new(3, 1, 0),
        Jet::new(4, 0, 0),
        Jet::new(4, 0, 1),
        Jet::new(4, 1, 0),
        Jet::new(5, 0, 0),
        Jet::new(5, 0, 1),
        Jet::new(5, 1, 0),
    ],
    coefficients: Coefficients {
        varying: &[
            Tree::Frame(&FRAME, 2),
            Tree::Frame(&FRAME, 5),
            Tree::Frame(&FRAME, 8),
        ],
        count: 121,
        code: |p, a, out| {
            let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f158 = a[1] * _f145;
            let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
            let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
            let _f176 = -p[TWIST] * _f172;
            let _f177 = p[TWIST] * _f158;
            let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
            let _f179 = -p[TWIST] * _f174;
            let _f180 = -p[TWIST] * _f173;
            let _f181 = Function::Sqrt
                .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
            let _f183 = f64::recip(_f181);
            let _f184 = (_f173 * _f177 + _f174 * _f176);
            let _f185 = -(_f173 * _f176 - _f174 * _f177);
            let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
            let _f188 = f64::recip(_f186);
            let _f189 = -_f183 * _f184 * _f188;
            let _f190 = _f181 * _f188;
            let _f191 = f64::recip(_f175);
            let _f192 = _f186 * _f191;
            {
                out[0] = (p[BEND] * _f180 + p[PLAN] * _f179);
                out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                out[2] = p[BEND] * p[TWIST];
                out[3] = p[PLAN];
                out[4] = p[PLAN] * p[TWIST];
                out[5] = p[BEND];
                out[6] = _f178;
                out[7] = -(p[PLAN] * _f178 - p[TWIST] * _f180);
                out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[9] = p[BEND] * p[PLAN];
                out[10] = p[TWIST];
                out[11] = _f179;
                out[12] = (p[BEND] * _f178 + p[TWIST] * _f179);
                out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                out[14] = _f180;
                out[15] = (p[BEND] * _f177 + p[PLAN] * _f176);
                out[16] = _f175;
                out[17] = -(p[PLAN] * _f175 - p[TWIST] * _f177);
                out[18] = _f176;
                out[19] = (p[BEND] * _f175 + p[TWIST] * _f176);
                out[20] = _f177;
                out[21] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f173 + p[PLAN] * _f174)
                    / p[EPS];
                out[22] = 1.0 / 2.0 * p[PLAN];
                out[23] = 1.0 / 2.0 * p[BEND];
                out[24] = 1.0 / 2.0 * _f178;
                out[25] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS];
                out[26] = 1.0 / 2.0 * p[TWIST];
                out[27] = 1.0 / 2.0 * _f179;
                out[28] = 1.0 / 2.0 * p[K0] * _f174 / p[EPS];
                out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS];
                out[30] = 1.0 / 2.0 * _f180;
                out[31] = 1.0 / 2.0 * p[K0] * _f173 / p[EPS];
                out[32] = 1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174);
                out[33] = 1.0 / 2.0 * _f175;
                out[34] = 1.0 / 2.0 * p[TWIST] * _f173;
                out[35] = 1.0 / 2.0 * _f176;
                out[36] = 1.0 / 2.0 * _f174;
                out[37] = 1.0 / 2.0 * p[TWIST] * _f174;
                out[38] = 1.0 / 2.0 * _f177;
                out[39] = 1.0 / 2.0 * _f173;
                out[40] = p[K0] * _f174 / p[EPS];
                out[41] = p[K0] * _f173 / p[EPS];
                out[42] = _f174;
                out[43] = _f173;
                out[44] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[45] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[46] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[47] = (p[BEND] * _f174 - p[PLAN] * _f173);
                out[48] = p[TWIST] * _f174;
                out[49] = p[TWIST] * _f173;
                out[50] = 1.0 / 2.0 * _f186
                    * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                        + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                        + p[SD11] * p[PRE_XX].powi(2)
                        + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                        + p[SD22] * p[PRE_YY].powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                out[51] = _f186 * _f192
                    * (2.0 * p[D16] * p[PRE_XX] * _f183 * _f189
                        + 2.0 * p[D16] * p[PRE_XY] * _f183.powi(2)
                        + 2.0 * p[D26] * p[PRE_XY] * _f189.powi(2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f183 * _f189
                        + p[SD11] * p[PRE_XX] * _f183.powi(2)
                        + p[SD12] * p[PRE_XX] * _f189.powi(2)
                        + p[SD12] * p[PRE_YY] * _f183.powi(2)
                        + p[SD22] * p[PRE_YY] * _f189.powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f183 * _f189);
                out[52] = 1.0 / 2.0 * _f186 * _f192.powi(2)
                    * (4.0 * p[D16] * _f183.powi(3) * _f189
                        + 4.0 * p[D26] * _f183 * _f189.powi(3) + p[SD11] * _f183.powi(4)
                        + 2.0 * p[SD12] * _f183.powi(2) * _f189.powi(2)
                        + p[SD22] * _f189.powi(4)
                        + 4.0 * p[SD66] * _f183.powi(2) * _f189.powi(2));
                out[53] = 2.0 * _f186 * _f190 * _f192.powi(2)
                    * (p[D16] * _f183.powi(3) + 3.0 * p[D26] * _f183 * _f189.powi(2)
                        + p[SD12] * _f183.powi(2) * _f189 + p[SD22] * _f189.powi(3)
                        + 2.0 * p[SD66] * _f183.powi(2) * _f189);
                out[54] = _f186 * _f190.powi(2) * _f192.powi(2)
                    * (2.0 * p[D26] * _f183 * _f189 + p[SD12] * _f183.powi(2)
                        + p[SD22] * _f189.powi(2));
                out[55] = 2.0 * _f186 * _f190 * _f192
                    * (p[D16] * p[PRE_XX] * _f183 + 2.0 * p[D26] * p[PRE_XY] * _f189
                        + p[D26] * p[PRE_YY] * _f183 + p[SD12] * p[PRE_XX] * _f189
                        + p[SD22] * p[PRE_YY] * _f189
                        + 2.0 * p[SD66] * p[PRE_XY] * _f183);
                out[56] = 2.0 * _f186 * _f190.powi(2) * _f192.powi(2)
                    * (2.0 * p[D26] * _f183 * _f189 + p[SD22] * _f189.powi(2)
                        + p[SD66] * _f183.powi(2));
                out[57] = 2.0 * _f186 * _f190.powi(3) * _f192.powi(2)
                    * (p[D26] * _f183 + p[SD22] * _f189);
                out[58] = _f186 * _f190.powi(2) * _f192
                    * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[59] = 1.0 / 2.0 * p[SD22] * _f186 * _f190.powi(4) * _f192.powi(2);
                out[60] = 1.0 / 2.0 * _f186
                    * (4.0 * p[A16] * _f183.powi(3) * _f189
                        + 4.0 * p[A26] * _f183 * _f189.powi(3) + p[SA11] * _f183.powi(4)
                        + 2.0 * p[SA12] * _f183.powi(2) * _f189.powi(2)
                        + p[SA22] * _f189.powi(4)
                        + 4.0 * p[SA66] * _f183.powi(2) * _f189.powi(2));
                out[61] = 2.0 * _f186 * _f190
                    * (p[A16] * _f183.powi(3) + 3.0 * p[A26] * _f183 * _f189.powi(2)
                        + p[SA12] * _f183.powi(2) * _f189 + p[SA22] * _f189.powi(3)
                        + 2.0 * p[SA66] * _f183.powi(2) * _f189);
                out[62] = _f186 * _f190.powi(2)
                    * (2.0 * p[A26] * _f183 * _f189 + p[SA12] * _f183.powi(2)
                        + p[SA22] * _f189.powi(2));
                out[63] = 2.0 * _f186 * _f190.powi(2)
                    * (2.0 * p[A26] * _f183 * _f189 + p[SA22] * _f189.powi(2)
                        + p[SA66] * _f183.powi(2));
                out[64] = 2.0 * _f186 * _f190.powi(3)
                    * (p[A26] * _f183 + p[SA22] * _f189);
                out[65] = 1.0 / 2.0 * p[SA22] * _f186 * _f190.powi(4);
                out[66] = 5.0 / 3.0 * _f185.powi(2) * _f186 * _f192.powi(2)
                    * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                        + p[SA55] * _f183.powi(2))
                    * (_f183.powi(2) + _f189.powi(2)).powi(2);
                out[67] = 10.0 / 3.0 * _f185.powi(2) * _f186 * _f190 * _f192.powi(2)
                    * (p[A45] * _f183.powi(3) + 3.0 * p[A45] * _f183 * _f189.powi(2)
                        + p[SA44] * _f183.powi(2) * _f189 + 2.0 * p[SA44] * _f189.powi(3)
                        + p[SA55] * _f183.powi(2) * _f189)
                    * (_f183.powi(2) + _f189.powi(2));
                out[68] = 10.0 / 3.0 * _f185.powi(2) * _f186 * _f189 * _f190.powi(2)
                    * _f192.powi(2) * (p[A45] * _f183 + p[SA44] * _f189)
                    * (_f183.powi(2) + _f189.powi(2));
                out[69] = 5.0 / 3.0 * _f185 * _f186 * _f192.powi(2)
                    * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                        + p[SA55] * _f183.powi(2)) * (_f183.powi(2) + _f189.powi(2));
                out[70] = 5.0 / 3.0 * _f185 * _f186 * _f190 * _f192.powi(2)
                    * (p[A45] * _f183 + p[SA44] * _f189)
                    * (_f183.powi(2) + _f189.powi(2));
                out[71] = 5.0 / 3.0 * _f185.powi(2) * _f186 * _f190.powi(2)
                    * _f192.powi(2)
                    * (2.0 * p[A45] * _f183.powi(3) * _f189
                        + 4.0 * p[A45] * _f183 * _f189.powi(3) + p[SA44] * _f183.powi(4)
                        + 4.0 * p[SA44] * _f183.powi(2) * _f189.powi(2)
                        + 4.0 * p[SA44] * _f189.powi(4)
                        + p[SA55] * _f183.powi(2) * _f189.powi(2));
                out[72] = 10.0 / 3.0 * _f185.powi(2) * _f186 * _f189 * _f190.powi(3)
                    * _f192.powi(2)
                    * (p[A45] * _f183 * _f189 + p[SA44] * _f183.powi(2)
                        + 2.0 * p[SA44] * _f189.powi(2));
                out[73] = 5.0 / 3.0 * _f185 * _f186 * _f190 * _f192.powi(2)
                    * (p[A45] * _f183.powi(3) + 3.0 * p[A45] * _f183 * _f189.powi(2)
                        + p[SA44] * _f183.powi(2) * _f189 + 2.0 * p[SA44] * _f189.powi(3)
                        + p[SA55] * _f183.powi(2) * _f189);
                out[74] = 5.0 / 3.0 * _f185 * _f186 * _f190.powi(2) * _f192.powi(2)
                    * (p[A45] * _f183 * _f189 + p[SA44] * _f183.powi(2)
                        + 2.0 * p[SA44] * _f189.powi(2));
                out[75] = 5.0 / 3.0 * p[SA44] * _f185.powi(2) * _f186 * _f189.powi(2)
                    * _f190.powi(4) * _f192.powi(2);
                out[76] = 5.0 / 3.0 * _f185 * _f186 * _f189 * _f190.powi(2)
                    * _f192.powi(2) * (p[A45] * _f183 + p[SA44] * _f189);
                out[77] = 5.0 / 3.0 * p[SA44] * _f185 * _f186 * _f189 * _f190.powi(3)
                    * _f192.powi(2);
                out[78] = 5.0 / 12.0 * _f186 * _f192.powi(2)
                    * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                        + p[SA55] * _f183.powi(2));
                out[79] = 5.0 / 6.0 * _f186 * _f190 * _f192.powi(2)
                    * (p[A45] * _f183 + p[SA44] * _f189);
                out[80] = 5.0 / 12.0 * p[SA44] * _f186 * _f190.powi(2) * _f192.powi(2);
                out[81] = 1.0 / 4.0 * _f186 * (p[SA11] + p[SA22]);
                out[82] = 1.0 / 2.0 * p[SD66] * _f186;
                out[83] = _f186 * _f192
                    * (p[B11] * _f183.powi(4)
                        + 2.0 * p[B12] * _f183.powi(2) * _f189.powi(2)
                        + 4.0 * p[B16] * _f183.powi(3) * _f189 + p[B22] * _f189.powi(4)
                        + 4.0 * p[B26] * _f183 * _f189.powi(3)
                        + 4.0 * p[B66] * _f183.powi(2) * _f189.powi(2));
                out[84] = 2.0 * _f186 * _f190 * _f192
                    * (p[B12] * _f183.powi(2) * _f189 + p[B16] * _f183.powi(3)
                        + p[B22] * _f189.powi(3) + 3.0 * p[B26] * _f183 * _f189.powi(2)
                        + 2.0 * p[B66] * _f183.powi(2) * _f189);
                out[85] = _f186 * _f190.powi(2) * _f192
                    * (p[B12] * _f183.powi(2) + p[B22] * _f189.powi(2)
                        + 2.0 * p[B26] * _f183 * _f189);
                out[86] = 4.0 * _f186 * _f190.powi(2) * _f192
                    * (p[B22] * _f189.powi(2) + 2.0 * p[B26] * _f183 * _f189
                        + p[B66] * _f183.powi(2));
                out[87] = 2.0 * _f186 * _f190.powi(3) * _f192
                    * (p[B22] * _f189 + p[B26] * _f183);
                out[88] = p[B22] * _f186 * _f190.powi(4) * _f192;
                out[89] = _f186
                    * (p[B11] * p[PRE_XX] * _f183.powi(2)
                        + p[B12] * p[PRE_XX] * _f189.powi(2)
                        + p[B12] * p[PRE_YY] * _f183.powi(2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f183 * _f189
                        + 2.0 * p[B16] * p[PRE_XY] * _f183.powi(2)
                        + p[B22] * p[PRE_YY] * _f189.powi(2)
                        + 2.0 * p[B26] * p[PRE_XY] * _f189.powi(2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f183 * _f189
                        + 4.0 * p[B66] * p[PRE_XY] * _f183 * _f189);
                out[90] = 2.0 * _f186 * _f190
                    * (p[B12] * p[PRE_XX] * _f189 + p[B16] * p[PRE_XX] * _f183
                        + p[B22] * p[PRE_YY] * _f189 + 2.0 * p[B26] * p[PRE_XY] * _f189
                        + p[B26] * p[PRE_YY] * _f183 + 2.0 * p[B66] * p[PRE_XY] * _f183);
                out[91] = _f186 * _f190.powi(2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                        + 2.0 * p[B26] * p[PRE_XY]);
                out[92] = p[DT] * _f186
                    * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                        + 2.0 * p[MT6] * p[PRE_XY]);
                out[93] = p[DT] * _f186 * _f192
                    * (p[MT1] * _f183.powi(2) + p[MT2] * _f189.powi(2)
                        + 2.0 * p[MT6] * _f183 * _f189);
                out[94] = 2.0 * p[DT] * _f186 * _f190 * _f192
                    * (p[MT2] * _f189 + p[MT6] * _f183);
                out[95] = p[MT2] * p[DT] * _f186 * _f190.powi(2) * _f192;
                out[96] = p[DT] * _f186
                    * (2.0 * p[NT6] * _f183 * _f189 + p[SN1] * _f183.powi(2)
                        + p[SN2] * _f189.powi(2));
                out[97] = 2.0 * p[DT] * _f186 * _f190
                    * (p[NT6] * _f183 + p[SN2] * _f189);
                out[98] = p[SN2] * p[DT] * _f186 * _f190.powi(2);
                out[99] = p[LOAD_FACTOR] * p[PRESSURE] * a[2] * _f186;
                out[100] = p[LOAD_FACTOR] * p[PRESSURE] * a[3] * _f186;
                out[101] = p[LOAD_FACTOR] * p[PRESSURE] * a[4] * _f186;
                out[102] = -_f186 * _f192
                    * (2.0 * p[D16] * p[PRE_XX] * _f183 * _f189
                        + 2.0 * p[D16] * p[PRE_XY] * _f183.powi(2)
                        + 2.0 * p[D26] * p[PRE_XY] * _f189.powi(2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f183 * _f189
                        - p[MT1] * p[DT] * _f183.powi(2) - p[MT2] * p[DT] * _f189.powi(2)
                        - 2.0 * p[MT6] * p[DT] * _f183 * _f189
                        + p[SD11] * p[PRE_XX] * _f183.powi(2)
                        + p[SD12] * p[PRE_XX] * _f189.powi(2)
                        + p[SD12] * p[PRE_YY] * _f183.powi(2)
                        + p[SD22] * p[PRE_YY] * _f189.powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f183 * _f189);
                out[103] = _f186 * _f192.powi(2)
                    * (4.0 * p[D16] * _f183.powi(3) * _f189
                        + 4.0 * p[D26] * _f183 * _f189.powi(3) + p[SD11] * _f183.powi(4)
                        + 2.0 * p[SD12] * _f183.powi(2) * _f189.powi(2)
                        + p[SD22] * _f189.powi(4)
                        + 4.0 * p[SD66] * _f183.powi(2) * _f189.powi(2));
                out[104] = -2.0 * _f186 * _f190 * _f192
                    * (p[D16] * p[PRE_XX] * _f183 + 2.0 * p[D26] * p[PRE_XY] * _f189
                        + p[D26] * p[PRE_YY] * _f183 - p[MT2] * p[DT] * _f189
                        - p[MT6] * p[DT] * _f183 + p[SD12] * p[PRE_XX] * _f189
                        + p[SD22] * p[PRE_YY] * _f189
                        + 2.0 * p[SD66] * p[PRE_XY] * _f183);
                out[105] = 4.0 * _f186 * _f190.powi(2) * _f192.powi(2)
                    * (2.0 * p[D26] * _f183 * _f189 + p[SD22] * _f189.powi(2)
                        + p[SD66] * _f183.powi(2));
                out[106] = -_f186 * _f190.powi(2) * _f192
                    * (2.0 * p[D26] * p[PRE_XY] - p[MT2] * p[DT] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[107] = p[SD22] * _f186 * _f190.powi(4) * _f192.powi(2);
                out[108] = -_f186
                    * (p[B11] * p[PRE_XX] * _f183.powi(2)
                        + p[B12] * p[PRE_XX] * _f189.powi(2)
                        + p[B12] * p[PRE_YY] * _f183.powi(2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f183 * _f189
                        + 2.0 * p[B16] * p[PRE_XY] * _f183.powi(2)
                        + p[B22] * p[PRE_YY] * _f189.powi(2)
                        + 2.0 * p[B26] * p[PRE_XY] * _f189.powi(2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f183 * _f189
                        + 4.0 * p[B66] * p[PRE_XY] * _f183 * _f189
                        - 2.0 * p[NT6] * p[DT] * _f183 * _f189
                        - p[SN1] * p[DT] * _f183.powi(2)
                        - p[SN2] * p[DT] * _f189.powi(2));
                out[109] = 1.0 / 3.0 * _f186
                    * (12.0 * p[A16] * _f183.powi(3) * _f189
                        + 12.0 * p[A26] * _f183 * _f189.powi(3)
                        + 3.0 * p[SA11] * _f183.powi(4)
                        + 6.0 * p[SA12] * _f183.powi(2) * _f189.powi(2)
                        + 3.0 * p[SA22] * _f189.powi(4)
                        + 12.0 * p[SA66] * _f183.powi(2) * _f189.powi(2)
                        + 20.0 * p[A45] * _f183.powi(5) * _f185.powi(2) * _f189
                            * _f192.powi(2)
                        + 40.0 * p[A45] * _f183.powi(3) * _f185.powi(2) * _f189.powi(3)
                            * _f192.powi(2)
                        + 20.0 * p[A45] * _f183 * _f185.powi(2) * _f189.powi(5)
                            * _f192.powi(2)
                        + 10.0 * p[SA44] * _f183.powi(4) * _f185.powi(2) * _f189.powi(2)
                            * _f192.powi(2)
                        + 20.0 * p[SA44] * _f183.powi(2) * _f185.powi(2) * _f189.powi(4)
                            * _f192.powi(2)
                        + 10.0 * p[SA44] * _f185.powi(2) * _f189.powi(6) * _f192.powi(2)
                        + 10.0 * p[SA55] * _f183.powi(6) * _f185.powi(2) * _f192.powi(2)
                        + 20.0 * p[SA55] * _f183.powi(4) * _f185.powi(2) * _f189.powi(2)
                            * _f192.powi(2)
                        + 10.0 * p[SA55] * _f183.powi(2) * _f185.powi(2) * _f189.powi(4)
                            * _f192.powi(2));
                out[110] = 2.0 / 3.0 * _f186 * _f190
                    * (3.0 * p[A16] * _f183.powi(3)
                        + 9.0 * p[A26] * _f183 * _f189.powi(2)
                        + 3.0 * p[SA12] * _f183.powi(2) * _f189
                        + 3.0 * p[SA22] * _f189.powi(3)
                        + 6.0 * p[SA66] * _f183.powi(2) * _f189
                        + 5.0 * p[A45] * _f183.powi(5) * _f185.powi(2) * _f192.powi(2)
                        + 20.0 * p[A45] * _f183.powi(3) * _f185.powi(2) * _f189.powi(2)
                            * _f192.powi(2)
                        + 15.0 * p[A45] * _f183 * _f185.powi(2) * _f189.powi(4)
                            * _f192.powi(2)
                        + 5.0 * p[SA44] * _f183.powi(4) * _f185.powi(2) * _f189
                            * _f192.powi(2)
                        + 15.0 * p[SA44] * _f183.powi(2) * _f185.powi(2) * _f189.powi(3)
                            * _f192.powi(2)
                        + 10.0 * p[SA44] * _f185.powi(2) * _f189.powi(5) * _f192.powi(2)
                        + 5.0 * p[SA55] * _f183.powi(4) * _f185.powi(2) * _f189
                            * _f192.powi(2)
                        + 5.0 * p[SA55] * _f183.powi(2) * _f185.powi(2) * _f189.powi(3)
                            * _f192.powi(2));
                out[111] = 1.0 / 3.0 * _f186 * _f190.powi(2)
                    * (6.0 * p[A26] * _f183 * _f189 + 3.0 * p[SA12] * _f183.powi(2)
                        + 3.0 * p[SA22] * _f189.powi(2)
                        + 10.0 * p[A45] * _f183.powi(3) * _f185.powi(2) * _f189
                            * _f192.powi(2)
                        + 10.0 * p[A45] * _f183 * _f185.powi(2) * _f189.powi(3)
                            * _f192.powi(2)
                        + 10.0 * p[SA44] * _f183.powi(2) * _f185.powi(2) * _f189.powi(2)
                            * _f192.powi(2)
                        + 10.0 * p[SA44] * _f185.powi(2) * _f189.powi(4)
                            * _f192.powi(2));
                out[112] = -2.0 * _f186 * _f190
                    * (p[B12] * p[PRE_XX] * _f189 + p[B16] * p[PRE_XX] * _f183
                        + p[B22] * p[PRE_YY] * _f189 + 2.0 * p[B26] * p[PRE_XY] * _f189
                        + p[B26] * p[PRE_YY] * _f183 + 2.0 * p[B66] * p[PRE_XY] * _f183
                        - p[NT6] * p[DT] * _f183 - p[SN2] * p[DT] * _f189);
                out[113] = 2.0 / 3.0 * _f186 * _f190.powi(2)
                    * (12.0 * p[A26] * _f183 * _f189 + 6.0 * p[SA22] * _f189.powi(2)
                        + 6.0 * p[SA66] * _f183.powi(2)
                        + 10.0 * p[A45] * _f183.powi(3) * _f185.powi(2) * _f189
                            * _f192.powi(2)
                        + 20.0 * p[A45] * _f183 * _f185.powi(2) * _f189.powi(3)
                            * _f192.powi(2)
                        + 5.0 * p[SA44] * _f183.powi(4) * _f185.powi(2) * _f192.powi(2)
                        + 20.0 * p[SA44] * _f183.powi(2) * _f185.powi(2) * _f189.powi(2)
                            * _f192.powi(2)
                        + 20.0 * p[SA44] * _f185.powi(2) * _f189.powi(4) * _f192.powi(2)
                        + 5.0 * p[SA55] * _f183.powi(2) * _f185.powi(2) * _f189.powi(2)
                            * _f192.powi(2));
                out[114] = 2.0 / 3.0 * _f186 * _f190.powi(3)
                    * (3.0 * p[A26] * _f183 + 3.0 * p[SA22] * _f189
                        + 5.0 * p[A45] * _f183 * _f185.powi(2) * _f189.powi(2)
                            * _f192.powi(2)
                        + 5.0 * p[SA44] * _f183.powi(2) * _f185.powi(2) * _f189
                            * _f192.powi(2)
                        + 10.0 * p[SA44] * _f185.powi(2) * _f189.powi(3)
                            * _f192.powi(2));
                out[115] = -_f186 * _f190.powi(2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY] + 2.0 * p[B26] * p[PRE_XY]
                        - p[SN2] * p[DT]);
                out[116] = 1.0 / 3.0 * _f186 * _f190.powi(4)
                    * (3.0 * p[SA22]
                        + 10.0 * p[SA44] * _f185.powi(2) * _f189.powi(2)
                            * _f192.powi(2));
                out[117] = 5.0 / 6.0 * _f186 * _f192.powi(2)
                    * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                        + p[SA55] * _f183.powi(2));
                out[118] = 5.0 / 6.0 * p[SA44] * _f186 * _f190.powi(2) * _f192.powi(2);
                out[119] = 1.0 / 2.0 * _f186 * (p[SA11] + p[SA22]);
                out[120] = p[SD66] * _f186;
            }
        },
    },
    variation: &[
        Summand {
            factor: Tree::Product(
                &[Tree::Parameter(LOAD_FACTOR), Tree::Parameter(PRESSURE)],
            ),
            functions: &[Tree::Frame(&FRAME, 2), Tree::Shared(&FUNCTIONS_OF_Y[41])],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Parameter(LOAD_FACTOR), Tree::Parameter(PRESSURE)],
            ),
            functions: &[Tree::Frame(&FRAME, 5), Tree::Shared(&FUNCTIONS_OF_Y[41])],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Parameter(LOAD_FACTOR), Tree::Parameter(PRESSURE)],
            ),
            functions: &[Tree::Frame(&FRAME, 8), Tree::Shared(&FUNCTIONS_OF_Y[41])],
        },
    ],
    carries_stresses: true,
    products: &[
        (&[], 0),
        (&[0], 0),
        (&[0, 0], 0),
        (&[0, 0, 0], 0),
        (&[0, 0, 0, 0], 0),
        (&[0, 0, 0, 1], 0),
        (&[0, 0, 0, 2], 0),
        (&[0, 0, 0, 3], 0),
        (&[0, 0, 0, 4], 0),
        (&[0, 0, 0, 5], 0),
        (&[0, 0, 1], 0),
        (&[0, 0, 1, 1], 0),
        (&[0, 0, 1, 2], 0),
        (&[0, 0, 1, 3], 0),
        (&[0, 0, 1, 4], 0),
        (&[0, 0, 1, 5], 0),
        (&[0, 0, 2], 0),
        (&[0, 0, 2, 2], 0),
        (&[0, 0, 2, 3], 0),
        (&[0, 0, 2, 4], 0),
        (&[0, 0, 2, 5], 0),
        (&[0, 0, 3], 0),
        (&[0, 0, 3, 3], 0),
        (&[0, 0, 3, 4], 0),
        (&[0, 0, 3, 5], 0),
        (&[0, 0, 4], 0),
        (&[0, 0, 4, 4], 0),
        (&[0, 0, 4, 5], 0),
        (&[0, 0, 5], 0),
        (&[0, 0, 5, 5], 0),
        (&[0, 1], 0),
        (&[0, 1, 1], 0),
        (&[0, 1, 1, 1], 0),
        (&[0, 1, 1, 2], 0),
        (&[0, 1, 1, 3], 0),
        (&[0, 1, 1, 4], 0),
        (&[0, 1, 1, 5], 0),
        (&[0, 1, 2], 0),
        (&[0, 1, 2, 2], 0),
        (&[0, 1, 2, 3], 0),
        (&[0, 1, 2, 4], 0),
        (&[0, 1, 2, 5], 0),
        (&[0, 1, 3], 0),
        (&[0, 1, 3, 3], 0),
        (&[0, 1, 3, 4], 0),
        (&[0, 1, 3, 5], 0),
        (&[0, 1, 4], 0),
        (&[0, 1, 4, 4], 0),
        (&[0, 1, 4, 5], 0),
        (&[0, 1, 5], 0),
        (&[0, 1, 5, 5], 0),
        (&[0, 2], 0),
        (&[0, 2, 2], 0),
        (&[0, 2, 2, 2], 0),
        (&[0, 2, 2, 3], 0),
        (&[0, 2, 2, 4], 0),
        (&[0, 2, 2, 5], 0),
        (&[0, 2, 3], 0),
        (&[0, 2, 3, 3], 0),
        (&[0, 2, 3, 4], 0),
        (&[0, 2, 3, 5], 0),
        (&[0, 2, 4], 0),
        (&[0, 2, 4, 4], 0),
        (&[0, 2, 4, 5], 0),
        (&[0, 2, 5], 0),
        (&[0, 2, 5, 5], 0),
        (&[0, 3], 0),
        (&[0, 3, 3], 0),
        (&[0, 3, 4], 0),
        (&[0, 3, 5], 0),
        (&[0, 4], 0),
        (&[0, 4, 4], 0),
        (&[0, 4, 5], 0),
        (&[0, 5], 0),
        (&[0, 5, 5], 0),
        (&[1], 0),
        (&[1, 1], 0),
        (&[1, 1, 1], 0),
        (&[1, 1, 1, 1], 0),
        (&[1, 1, 1, 2], 0),
        (&[1, 1, 1, 3], 0),
        (&[1, 1, 1, 4], 0),
        (&[1, 1, 1, 5], 0),
        (&[1, 1, 2], 0),
        (&[1, 1, 2, 2], 0),
        (&[1, 1, 2, 3], 0),
        (&[1, 1, 2, 4], 0),
        (&[1, 1, 2, 5], 0),
        (&[1, 1, 3], 0),
        (&[1, 1, 3, 3], 0),
        (&[1, 1, 3, 4], 0),
        (&[1, 1, 3, 5], 0),
        (&[1, 1, 4], 0),
        (&[1, 1, 4, 4], 0),
        (&[1, 1, 4, 5], 0),
        (&[1, 1, 5], 0),
        (&[1, 1, 5, 5], 0),
        (&[1, 2], 0),
        (&[1, 2, 2], 0),
        (&[1, 2, 2, 2], 0),
        (&[1, 2, 2, 3], 0),
        (&[1, 2, 2, 4], 0),
        (&[1, 2, 2, 5], 0),
        (&[1, 2, 3], 0),
        (&[1, 2, 3, 3], 0),
        (&[1, 2, 3, 4], 0),
        (&[1, 2, 3, 5], 0),
        (&[1, 2, 4], 0),
        (&[1, 2, 4, 4], 0),
        (&[1, 2, 4, 5], 0),
        (&[1, 2, 5], 0),
        (&[1, 2, 5, 5], 0),
        (&[1, 3], 0),
        (&[1, 3, 3], 0),
        (&[1, 3, 4], 0),
        (&[1, 3, 5], 0),
        (&[1, 4], 0),
        (&[1, 4, 4], 0),
        (&[1, 4, 5], 0),
        (&[1, 5], 0),
        (&[1, 5, 5], 0),
        (&[2], 0),
        (&[2, 2], 0),
        (&[2, 2, 2], 0),
        (&[2, 2, 2, 2], 0),
        (&[2, 2, 2, 3], 0),
        (&[2, 2, 2, 4], 0),
        (&[2, 2, 2, 5], 0),
        (&[2, 2, 3], 0),
        (&[2, 2, 3, 3], 0),
        (&[2, 2, 3, 4], 0),
        (&[2, 2, 3, 5], 0),
        (&[2, 2, 4], 0),
        (&[2, 2, 4, 4], 0),
        (&[2, 2, 4, 5], 0),
        (&[2, 2, 5], 0),
        (&[2, 2, 5, 5], 0),
        (&[2, 3], 0),
        (&[2, 3, 3], 0),
        (&[2, 3, 4], 0),
        (&[2, 3, 5], 0),
        (&[2, 4], 0),
        (&[2, 4, 4], 0),
        (&[2, 4, 5], 0),
        (&[2, 5], 0),
        (&[2, 5, 5], 0),
        (&[3], 0),
        (&[3, 3], 0),
        (&[3, 3, 3, 3], 0),
        (&[3, 3, 4], 0),
        (&[3, 3, 4, 4], 0),
        (&[3, 3, 5], 0),
        (&[3, 3, 5, 5], 0),
        (&[3, 4], 0),
        (&[3, 5], 0),
        (&[4], 0),
        (&[4, 4], 0),
        (&[4, 4, 4], 0),
        (&[4, 4, 4, 4], 0),
        (&[4, 4, 5], 0),
        (&[4, 4, 5, 5], 0),
        (&[4, 5], 0),
        (&[4, 5, 5], 0),
        (&[5], 0),
        (&[5, 5], 0),
        (&[5, 5, 5], 0),
        (&[5, 5, 5, 5], 0),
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
        [4, 0],
        [4, 1],
        [4, 2],
        [4, 3],
        [4, 4],
        [5, 0],
        [5, 1],
        [5, 2],
        [5, 3],
        [5, 4],
        [5, 5],
        [6, 0],
        [6, 1],
        [6, 2],
        [6, 3],
        [6, 4],
        [6, 5],
        [6, 6],
        [7, 0],
        [7, 1],
        [7, 2],
        [7, 3],
        [7, 4],
        [7, 5],
        [7, 6],
        [7, 7],
        [8, 0],
        [8, 1],
        [8, 2],
        [8, 3],
        [8, 4],
        [8, 5],
        [8, 6],
        [8, 7],
        [8, 8],
        [9, 0],
        [9, 1],
        [9, 2],
        [9, 3],
        [9, 4],
        [9, 5],
        [9, 6],
        [9, 7],
        [9, 8],
        [9, 9],
        [10, 0],
        [10, 1],
        [10, 2],
        [10, 3],
        [10, 4],
        [10, 5],
        [10, 6],
        [10, 7],
        [10, 8],
        [10, 9],
        [10, 10],
        [11, 0],
        [11, 1],
        [11, 2],
        [11, 3],
        [11, 4],
        [11, 5],
        [11, 6],
        [11, 7],
        [11, 8],
        [11, 9],
        [11, 10],
        [11, 11],
        [12, 0],
        [12, 1],
        [12, 2],
        [12, 3],
        [12, 4],
        [12, 5],
        [12, 6],
        [12, 7],
        [12, 8],
        [12, 9],
        [12, 10],
        [12, 11],
        [12, 12],
        [13, 0],
        [13, 1],
        [13, 2],
        [13, 3],
        [13, 4],
        [13, 5],
        [13, 6],
        [13, 7],
        [13, 8],
        [13, 9],
        [13, 10],
        [13, 11],
        [13, 12],
        [13, 13],
        [14, 0],
        [14, 1],
        [14, 2],
        [14, 3],
        [14, 4],
        [14, 5],
        [14, 6],
        [14, 7],
        [14, 8],
        [14, 9],
        [14, 10],
        [14, 11],
        [14, 12],
        [14, 13],
        [14, 14],
        [15, 0],
        [15, 1],
        [15, 2],
        [15, 3],
        [15, 4],
        [15, 5],
        [15, 6],
        [15, 7],
        [15, 8],
        [15, 9],
        [15, 10],
        [15, 11],
        [15, 12],
        [15, 13],
        [15, 14],
        [15, 15],
        [16, 0],
        [16, 1],
        [16, 2],
        [16, 3],
        [16, 4],
        [16, 5],
        [16, 6],
        [16, 7],
        [16, 8],
        [16, 9],
        [16, 10],
        [16, 11],
        [16, 12],
        [16, 13],
        [16, 14],
        [16, 15],
        [16, 16],
        [17, 0],
        [17, 1],
        [17, 2],
        [17, 3],
        [17, 4],
        [17, 5],
        [17, 6],
        [17, 7],
        [17, 8],
        [17, 9],
        [17, 10],
        [17, 11],
        [17, 12],
        [17, 13],
        [17, 14],
        [17, 15],
        [17, 16],
        [17, 17],
    ],
    is_constant: &[
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false, false, false, false, false, false,
        false, false, false, false, false, false,
    ],
    densities: vectorised::<Densities>,
    derivatives: vectorised::<Derivatives>,
};
/// mean: d1z(x)*u1 + d2z(x)*u2 + d3z(x)*u3
const MEAN: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
        ],
        degree: 1,
        varies_along: true,
        value: |p, a| {
            let _frame = FRAME.at(p, a[0]);
            let _f135 = _frame[2];
            let _f138 = _frame[5];
            let _f141 = _frame[8];
            { _f135 * a[2] + _f138 * a[3] + _f141 * a[4] }
        },
        derivatives: Some((
            &[],
            |p, a, out| {
                let _frame = FRAME.at(p, a[0]);
                let _f135 = _frame[2];
                let _f138 = _frame[5];
                let _f141 = _frame[8];
                {
                    out[0] = _f135;
                    out[1] = _f138;
                    out[2] = _f141;
                }
            },
        )),
    },
    &[(&[0], 0), (&[1], 0), (&[2], 0)],
);
/// mean: d1x(x)*u1 + d2x(x)*u2 + d3x(x)*u3
const MEAN_2: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
        ],
        degree: 1,
        varies_along: true,
        value: |p, a| {
            let _frame = FRAME.at(p, a[0]);
            let _f133 = _frame[0];
            let _f136 = _frame[3];
            let _f139 = _frame[6];
            { _f133 * a[2] + _f136 * a[3] + _f139 * a[4] }
        },
        derivatives: Some((
            &[],
            |p, a, out| {
                let _frame = FRAME.at(p, a[0]);
                let _f133 = _frame[0];
                let _f136 = _frame[3];
                let _f139 = _frame[6];
                {
                    out[0] = _f133;
                    out[1] = _f136;
                    out[2] = _f139;
                }
            },
        )),
    },
    &[(&[0], 0), (&[1], 0), (&[2], 0)],
);
/// mean: t3
const MEAN_3: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(5, 0, 0))],
        degree: 1,
        varies_along: false,
        value: |p, a| { a[2] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = 1.0;
            },
        )),
    },
    &[(&[5], 0)],
);
/// mean: t1
const MEAN_4: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
        degree: 1,
        varies_along: false,
        value: |p, a| { a[2] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = 1.0;
            },
        )),
    },
    &[(&[3], 0)],
);
/// mean: u2_y
const MEAN_5: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 1))],
        degree: 1,
        varies_along: false,
        value: |p, a| { a[2] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = 1.0;
            },
        )),
    },
    &[(&[1], -1)],
);
/// mean: u3_y
const MEAN_6: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 1))],
        degree: 1,
        varies_along: false,
        value: |p, a| { a[2] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = 1.0;
            },
        )),
    },
    &[(&[2], -1)],
);
/// mean: d1y(x)*u1 + d2y(x)*u2 + d3y(x)*u3
const MEAN_7: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
        ],
        degree: 1,
        varies_along: true,
        value: |p, a| {
            let _frame = FRAME.at(p, a[0]);
            let _f134 = _frame[1];
            let _f137 = _frame[4];
            let _f140 = _frame[7];
            { _f134 * a[2] + _f137 * a[3] + _f140 * a[4] }
        },
        derivatives: Some((
            &[],
            |p, a, out| {
                let _frame = FRAME.at(p, a[0]);
                let _f134 = _frame[1];
                let _f137 = _frame[4];
                let _f140 = _frame[7];
                {
                    out[0] = _f134;
                    out[1] = _f137;
                    out[2] = _f140;
                }
            },
        )),
    },
    &[(&[0], 0), (&[1], 0), (&[2], 0)],
);
/// mean: -c11^2*lean*(bend*V3 + plan*V2)*u1 - c11^2*lean*(bend^2 + plan^2)*u1*t1 - bend*twist*c11^2*lean*u1*t2 - plan*c11^2*lean*u1*t2_x + plan*twist*c11^2*lean*u1*t3 - bend*c11^2*lean*u1*t3_x - V1*c11^2*lean*u1_x - c11^2*lean*u1_x*t1_x + plan*c11^2*lean*u1_x*t2 + bend*c11^2*lean*u1_x*t3 + c11^2*lean*(plan*V1 - twist*V3)*u2 - bend*twist*c11^2*lean*u2*t1 + plan*c11^2*lean*u2*t1_x - c11^2*lean*(plan^2 + twist^2)*u2*t2 - bend*plan*c11^2*lean*u2*t3 - twist*c11^2*lean*u2*t3_x - V2*c11^2*lean*u2_x - plan*c11^2*lean*u2_x*t1 - c11^2*lean*u2_x*t2_x + twist*c11^2*lean*u2_x*t3 + c11^2*lean*(bend*V1 + twist*V2)*u3 + plan*twist*c11^2*lean*u3*t1 + bend*c11^2*lean*u3*t1_x - bend*plan*c11^2*lean*u3*t2 + twist*c11^2*lean*u3*t2_x - c11^2*lean*(bend^2 + twist^2)*u3*t3 - V3*c11^2*lean*u3_x - bend*c11^2*lean*u3_x*t1 - twist*c11^2*lean*u3_x*t2 - c11^2*lean*u3_x*t3_x - c11^2*lean*(bend*R3 + plan*R2)*t1 - R1*c11^2*lean*t1_x + c11^2*lean*(plan*R1 - twist*R3)*t2 - R2*c11^2*lean*t2_x + c11^2*lean*(bend*R1 + twist*R2)*t3 - R3*c11^2*lean*t3_x
const MEAN_8: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(3, 0, 0)),
            Input::Jet(Jet::new(3, 1, 0)),
            Input::Jet(Jet::new(4, 0, 0)),
            Input::Jet(Jet::new(4, 1, 0)),
            Input::Jet(Jet::new(5, 0, 0)),
            Input::Jet(Jet::new(5, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        value: |p, a| {
            let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f158 = a[1] * _f145;
            let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
            let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
            let _f176 = -p[TWIST] * _f172;
            let _f177 = p[TWIST] * _f158;
            let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
            let _f179 = -p[TWIST] * _f174;
            let _f180 = -p[TWIST] * _f173;
            let _f181 = Function::Sqrt
                .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
            let _f183 = f64::recip(_f181);
            let _f185 = -(_f173 * _f176 - _f174 * _f177);
            let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
            let _f191 = f64::recip(_f175);
            let _f192 = _f186 * _f191;
            {
                -((_f183.powi(2) * _f192 * (p[BEND] * _f180 + p[PLAN] * _f179)) * a[2]
                    + (_f183.powi(2) * _f192 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                        * (a[2] * a[8])
                    + (p[BEND] * p[TWIST] * _f183.powi(2) * _f192)
                        * (a[2] * a[10] + a[4] * a[8])
                    + (p[PLAN] * _f183.powi(2) * _f192)
                        * (a[2] * a[11] - a[3] * a[10] - a[4] * a[9] + a[5] * a[8])
                    - (p[PLAN] * p[TWIST] * _f183.powi(2) * _f192)
                        * (a[2] * a[12] + a[6] * a[8])
                    + (p[BEND] * _f183.powi(2) * _f192)
                        * (a[2] * a[13] - a[3] * a[12] - a[6] * a[9] + a[7] * a[8])
                    + (_f178 * _f183.powi(2) * _f192) * a[3]
                    + (_f183.powi(2) * _f192)
                        * (a[3] * a[9] + a[5] * a[11] + a[7] * a[13])
                    + (-_f183.powi(2) * _f192 * (p[PLAN] * _f178 - p[TWIST] * _f180))
                        * a[4]
                    + (_f183.powi(2) * _f192 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                        * (a[4] * a[10])
                    + (p[BEND] * p[PLAN] * _f183.powi(2) * _f192)
                        * (a[4] * a[12] + a[6] * a[10])
                    + (p[TWIST] * _f183.powi(2) * _f192)
                        * (a[4] * a[13] - a[5] * a[12] - a[6] * a[11] + a[7] * a[10])
                    + (_f179 * _f183.powi(2) * _f192) * a[5]
                    - (_f183.powi(2) * _f192 * (p[BEND] * _f178 + p[TWIST] * _f179))
                        * a[6]
                    + (_f183.powi(2) * _f192 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                        * (a[6] * a[12]) + (_f180 * _f183.powi(2) * _f192) * a[7]
                    + (_f183.powi(2) * _f192 * (p[BEND] * _f177 + p[PLAN] * _f176))
                        * a[8] + (_f175 * _f183.powi(2) * _f192) * a[9]
                    + (-_f183.powi(2) * _f192 * (p[PLAN] * _f175 - p[TWIST] * _f177))
                        * a[10] + (_f176 * _f183.powi(2) * _f192) * a[11]
                    - (_f183.powi(2) * _f192 * (p[BEND] * _f175 + p[TWIST] * _f176))
                        * a[12] + (_f177 * _f183.powi(2) * _f192) * a[13])
            }
        },
        derivatives: None,
    },
    &[
        (&[0], 0),
        (&[0, 3], 0),
        (&[0, 4], 0),
        (&[0, 5], 0),
        (&[1], 0),
        (&[1, 3], 0),
        (&[1, 4], 0),
        (&[1, 5], 0),
        (&[2], 0),
        (&[2, 3], 0),
        (&[2, 4], 0),
        (&[2, 5], 0),
        (&[3], 0),
        (&[4], 0),
        (&[5], 0),
    ],
);
/// mean: -c21*lean*(bend*eps*V3*c21 - bend*k0*sin0*c22 + eps*plan*V2*c21 - k0*plan*cos0*c22)/eps*u1 - c21^2*lean*(bend^2 + plan^2)*u1*t1 - bend*twist*c21^2*lean*u1*t2 - plan*c21*c22*lean*u1*t2_y - plan*c21^2*lean*u1*t2_x + plan*twist*c21^2*lean*u1*t3 - bend*c21*c22*lean*u1*t3_y - bend*c21^2*lean*u1*t3_x - V1*c21*c22*lean*u1_y - c22^2*lean*u1_y*t1_y - c21*c22*lean*u1_y*t1_x + plan*c21*c22*lean*u1_y*t2 + bend*c21*c22*lean*u1_y*t3 - V1*c21^2*lean*u1_x - c21*c22*lean*u1_x*t1_y - c21^2*lean*u1_x*t1_x + plan*c21^2*lean*u1_x*t2 + bend*c21^2*lean*u1_x*t3 + c21*lean*(eps*plan*V1*c21 - eps*twist*V3*c21 + k0*twist*sin0*c22)/eps*u2 - bend*twist*c21^2*lean*u2*t1 + plan*c21*c22*lean*u2*t1_y + plan*c21^2*lean*u2*t1_x - c21^2*lean*(plan^2 + twist^2)*u2*t2 - bend*plan*c21^2*lean*u2*t3 - twist*c21*c22*lean*u2*t3_y - twist*c21^2*lean*u2*t3_x - c22*lean*(eps*V2*c21 - k0*cos0*c22)/eps*u2_y - plan*c21*c22*lean*u2_y*t1 - c22^2*lean*u2_y*t2_y - c21*c22*lean*u2_y*t2_x + twist*c21*c22*lean*u2_y*t3 - c21*lean*(eps*V2*c21 - k0*cos0*c22)/eps*u2_x - plan*c21^2*lean*u2_x*t1 - c21*c22*lean*u2_x*t2_y - c21^2*lean*u2_x*t2_x + twist*c21^2*lean*u2_x*t3 + c21*lean*(bend*eps*V1*c21 + eps*twist*V2*c21 - k0*twist*cos0*c22)/eps*u3 + plan*twist*c21^2*lean*u3*t1 + bend*c21*c22*lean*u3*t1_y + bend*c21^2*lean*u3*t1_x - bend*plan*c21^2*lean*u3*t2 + twist*c21*c22*lean*u3*t2_y + twist*c21^2*lean*u3*t2_x - c21^2*lean*(bend^2 + twist^2)*u3*t3 - c22*lean*(eps*V3*c21 - k0*sin0*c22)/eps*u3_y - bend*c21*c22*lean*u3_y*t1 - twist*c21*c22*lean*u3_y*t2 - c22^2*lean*u3_y*t3_y - c21*c22*lean*u3_y*t3_x - c21*lean*(eps*V3*c21 - k0*sin0*c22)/eps*u3_x - bend*c21^2*lean*u3_x*t1 - twist*c21^2*lean*u3_x*t2 - c21*c22*lean*u3_x*t3_y - c21^2*lean*u3_x*t3_x - c21*lean*(bend*sin0*c22 + bend*R3*c21 + plan*cos0*c22 + plan*R2*c21)*t1 - R1*c21*c22*lean*t1_y - R1*c21^2*lean*t1_x + c21*lean*(plan*R1*c21 - twist*sin0*c22 - twist*R3*c21)*t2 - c22*lean*(cos0*c22 + R2*c21)*t2_y - c21*lean*(cos0*c22 + R2*c21)*t2_x + c21*lean*(bend*R1*c21 + twist*cos0*c22 + twist*R2*c21)*t3 - c22*lean*(sin0*c22 + R3*c21)*t3_y - c21*lean*(sin0*c22 + R3*c21)*t3_x
const MEAN_9: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(3, 0, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 1, 0)),
            Input::Jet(Jet::new(4, 0, 0)),
            Input::Jet(Jet::new(4, 0, 1)),
            Input::Jet(Jet::new(4, 1, 0)),
            Input::Jet(Jet::new(5, 0, 0)),
            Input::Jet(Jet::new(5, 0, 1)),
            Input::Jet(Jet::new(5, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        value: |p, a| {
            let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f158 = a[1] * _f145;
            let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
            let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
            let _f176 = -p[TWIST] * _f172;
            let _f177 = p[TWIST] * _f158;
            let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
            let _f179 = -p[TWIST] * _f174;
            let _f180 = -p[TWIST] * _f173;
            let _f181 = Function::Sqrt
                .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
            let _f183 = f64::recip(_f181);
            let _f184 = (_f173 * _f177 + _f174 * _f176);
            let _f185 = -(_f173 * _f176 - _f174 * _f177);
            let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
            let _f188 = f64::recip(_f186);
            let _f189 = -_f183 * _f184 * _f188;
            let _f190 = _f181 * _f188;
            let _f191 = f64::recip(_f175);
            let _f192 = _f186 * _f191;
            {
                ((-_f189 * _f192
                    * (p[BEND] * p[EPS] * _f180 * _f189 - p[BEND] * p[K0] * _f173 * _f190
                        + p[EPS] * p[PLAN] * _f179 * _f189
                        - p[K0] * p[PLAN] * _f174 * _f190) / p[EPS]) * a[2]
                    - (_f189.powi(2) * _f192 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                        * (a[2] * a[11])
                    - (p[BEND] * p[TWIST] * _f189.powi(2) * _f192)
                        * (a[2] * a[14] + a[5] * a[11])
                    - (p[PLAN] * _f189 * _f190 * _f192)
                        * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - (p[PLAN] * _f189.powi(2) * _f192)
                        * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    + (p[PLAN] * p[TWIST] * _f189.powi(2) * _f192)
                        * (a[2] * a[17] + a[8] * a[11])
                    - (p[BEND] * _f189 * _f190 * _f192)
                        * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - (p[BEND] * _f189.powi(2) * _f192)
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    - (_f178 * _f189 * _f190 * _f192) * a[3]
                    - (_f190.powi(2) * _f192)
                        * (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    - (_f189 * _f190 * _f192)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18])
                    - (_f178 * _f189.powi(2) * _f192) * a[4]
                    - (_f189.powi(2) * _f192)
                        * (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + (_f189 * _f192
                        * (p[EPS] * p[PLAN] * _f178 * _f189
                            - p[EPS] * p[TWIST] * _f180 * _f189
                            + p[K0] * p[TWIST] * _f173 * _f190) / p[EPS]) * a[5]
                    - (_f189.powi(2) * _f192 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                        * (a[5] * a[14])
                    - (p[BEND] * p[PLAN] * _f189.powi(2) * _f192)
                        * (a[5] * a[17] + a[8] * a[14]))
                    + (-(p[TWIST] * _f189 * _f190 * _f192)
                        * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        - (p[TWIST] * _f189.powi(2) * _f192)
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14])
                        + (-_f190 * _f192
                            * (p[EPS] * _f179 * _f189 - p[K0] * _f174 * _f190) / p[EPS])
                            * a[6]
                        + (-_f189 * _f192
                            * (p[EPS] * _f179 * _f189 - p[K0] * _f174 * _f190) / p[EPS])
                            * a[7]
                        - (-_f189 * _f192
                            * (p[BEND] * p[EPS] * _f178 * _f189
                                + p[EPS] * p[TWIST] * _f179 * _f189
                                - p[K0] * p[TWIST] * _f174 * _f190) / p[EPS]) * a[8]
                        - (_f189.powi(2) * _f192 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                            * (a[8] * a[17])
                        + (-_f190 * _f192
                            * (p[EPS] * _f180 * _f189 - p[K0] * _f173 * _f190) / p[EPS])
                            * a[9]
                        + (-_f189 * _f192
                            * (p[EPS] * _f180 * _f189 - p[K0] * _f173 * _f190) / p[EPS])
                            * a[10]
                        - (_f189 * _f192
                            * (p[BEND] * _f173 * _f190 + p[BEND] * _f177 * _f189
                                + p[PLAN] * _f174 * _f190 + p[PLAN] * _f176 * _f189))
                            * a[11] - (_f175 * _f189 * _f190 * _f192) * a[12]
                        - (_f175 * _f189.powi(2) * _f192) * a[13]
                        - (-_f189 * _f192
                            * (p[PLAN] * _f175 * _f189 - p[TWIST] * _f173 * _f190
                                - p[TWIST] * _f177 * _f189)) * a[14]
                        - (_f190 * _f192 * (_f174 * _f190 + _f176 * _f189)) * a[15]
                        - (_f189 * _f192 * (_f174 * _f190 + _f176 * _f189)) * a[16]
                        + (_f189 * _f192
                            * (p[BEND] * _f175 * _f189 + p[TWIST] * _f174 * _f190
                                + p[TWIST] * _f176 * _f189)) * a[17]
                        - (_f190 * _f192 * (_f173 * _f190 + _f177 * _f189)) * a[18]
                        - (_f189 * _f192 * (_f173 * _f190 + _f177 * _f189)) * a[19])
            }
        },
        derivatives: None,
    },
    &[
        (&[0], 0),
        (&[0, 3], 0),
        (&[0, 4], 0),
        (&[0, 5], 0),
        (&[1], 0),
        (&[1, 3], 0),
        (&[1, 4], 0),
        (&[1, 5], 0),
        (&[2], 0),
        (&[2, 3], 0),
        (&[2, 4], 0),
        (&[2, 5], 0),
        (&[3], 0),
        (&[4], 0),
        (&[5], 0),
    ],
);
/// mean: -c11*lean*(2*bend*eps*V3*c21 - bend*k0*sin0*c22 + 2*eps*plan*V2*c21 - k0*plan*cos0*c22)/(2*eps)*u1 - c11*c21*lean*(bend^2 + plan^2)*u1*t1 - bend*twist*c11*c21*lean*u1*t2 - plan*c11*c22*lean/2*u1*t2_y - plan*c11*c21*lean*u1*t2_x + plan*twist*c11*c21*lean*u1*t3 - bend*c11*c22*lean/2*u1*t3_y - bend*c11*c21*lean*u1*t3_x - V1*c11*c22*lean/2*u1_y - c11*c22*lean/2*u1_y*t1_x + plan*c11*c22*lean/2*u1_y*t2 + bend*c11*c22*lean/2*u1_y*t3 - V1*c11*c21*lean*u1_x - c11*c22*lean/2*u1_x*t1_y - c11*c21*lean*u1_x*t1_x + plan*c11*c21*lean*u1_x*t2 + bend*c11*c21*lean*u1_x*t3 + c11*lean*(2*eps*plan*V1*c21 - 2*eps*twist*V3*c21 + k0*twist*sin0*c22)/(2*eps)*u2 - bend*twist*c11*c21*lean*u2*t1 + plan*c11*c22*lean/2*u2*t1_y + plan*c11*c21*lean*u2*t1_x - c11*c21*lean*(plan^2 + twist^2)*u2*t2 - bend*plan*c11*c21*lean*u2*t3 - twist*c11*c22*lean/2*u2*t3_y - twist*c11*c21*lean*u2*t3_x - V2*c11*c22*lean/2*u2_y - plan*c11*c22*lean/2*u2_y*t1 - c11*c22*lean/2*u2_y*t2_x + twist*c11*c22*lean/2*u2_y*t3 - c11*lean*(2*eps*V2*c21 - k0*cos0*c22)/(2*eps)*u2_x - plan*c11*c21*lean*u2_x*t1 - c11*c22*lean/2*u2_x*t2_y - c11*c21*lean*u2_x*t2_x + twist*c11*c21*lean*u2_x*t3 + c11*lean*(2*bend*eps*V1*c21 + 2*eps*twist*V2*c21 - k0*twist*cos0*c22)/(2*eps)*u3 + plan*twist*c11*c21*lean*u3*t1 + bend*c11*c22*lean/2*u3*t1_y + bend*c11*c21*lean*u3*t1_x - bend*plan*c11*c21*lean*u3*t2 + twist*c11*c22*lean/2*u3*t2_y + twist*c11*c21*lean*u3*t2_x - c11*c21*lean*(bend^2 + twist^2)*u3*t3 - V3*c11*c22*lean/2*u3_y - bend*c11*c22*lean/2*u3_y*t1 - twist*c11*c22*lean/2*u3_y*t2 - c11*c22*lean/2*u3_y*t3_x - c11*lean*(2*eps*V3*c21 - k0*sin0*c22)/(2*eps)*u3_x - bend*c11*c21*lean*u3_x*t1 - twist*c11*c21*lean*u3_x*t2 - c11*c22*lean/2*u3_x*t3_y - c11*c21*lean*u3_x*t3_x - c11*lean*(bend*sin0*c22 + 2*bend*R3*c21 + plan*cos0*c22 + 2*plan*R2*c21)/2*t1 - R1*c11*c22*lean/2*t1_y - R1*c11*c21*lean*t1_x + c11*lean*(2*plan*R1*c21 - twist*sin0*c22 - 2*twist*R3*c21)/2*t2 - R2*c11*c22*lean/2*t2_y - c11*lean*(cos0*c22 + 2*R2*c21)/2*t2_x + c11*lean*(2*bend*R1*c21 + twist*cos0*c22 + 2*twist*R2*c21)/2*t3 - R3*c11*c22*lean/2*t3_y - c11*lean*(sin0*c22 + 2*R3*c21)/2*t3_x
const MEAN_10: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(3, 0, 0)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 1, 0)),
            Input::Jet(Jet::new(4, 0, 0)),
            Input::Jet(Jet::new(4, 0, 1)),
            Input::Jet(Jet::new(4, 1, 0)),
            Input::Jet(Jet::new(5, 0, 0)),
            Input::Jet(Jet::new(5, 0, 1)),
            Input::Jet(Jet::new(5, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        value: |p, a| {
            let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f158 = a[1] * _f145;
            let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
            let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
            let _f176 = -p[TWIST] * _f172;
            let _f177 = p[TWIST] * _f158;
            let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
            let _f179 = -p[TWIST] * _f174;
            let _f180 = -p[TWIST] * _f173;
            let _f181 = Function::Sqrt
                .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
            let _f183 = f64::recip(_f181);
            let _f184 = (_f173 * _f177 + _f174 * _f176);
            let _f185 = -(_f173 * _f176 - _f174 * _f177);
            let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
            let _f188 = f64::recip(_f186);
            let _f189 = -_f183 * _f184 * _f188;
            let _f190 = _f181 * _f188;
            let _f191 = f64::recip(_f175);
            let _f192 = _f186 * _f191;
            {
                (-1.0 / 2.0 * _f183 * _f192
                    * (2.0 * p[BEND] * p[EPS] * _f180 * _f189
                        - p[BEND] * p[K0] * _f173 * _f190
                        + 2.0 * p[EPS] * p[PLAN] * _f179 * _f189
                        - p[K0] * p[PLAN] * _f174 * _f190) / p[EPS]) * a[2]
                    - (_f183 * _f189 * _f192 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                        * (a[2] * a[11])
                    - (p[BEND] * p[TWIST] * _f183 * _f189 * _f192)
                        * (a[2] * a[14] + a[5] * a[11])
                    - (1.0 / 2.0 * p[PLAN] * _f183 * _f190 * _f192)
                        * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - (p[PLAN] * _f183 * _f189 * _f192)
                        * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    + (p[PLAN] * p[TWIST] * _f183 * _f189 * _f192)
                        * (a[2] * a[17] + a[8] * a[11])
                    - (1.0 / 2.0 * p[BEND] * _f183 * _f190 * _f192)
                        * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - (p[BEND] * _f183 * _f189 * _f192)
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    - (1.0 / 2.0 * _f178 * _f183 * _f190 * _f192) * a[3]
                    - (1.0 / 2.0 * _f183 * _f190 * _f192)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18])
                    - (_f178 * _f183 * _f189 * _f192) * a[4]
                    - (_f183 * _f189 * _f192)
                        * (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + (1.0 / 2.0 * _f183 * _f192
                        * (2.0 * p[EPS] * p[PLAN] * _f178 * _f189
                            - 2.0 * p[EPS] * p[TWIST] * _f180 * _f189
                            + p[K0] * p[TWIST] * _f173 * _f190) / p[EPS]) * a[5]
                    - (_f183 * _f189 * _f192 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                        * (a[5] * a[14])
                    - (p[BEND] * p[PLAN] * _f183 * _f189 * _f192)
                        * (a[5] * a[17] + a[8] * a[14])
                    - (1.0 / 2.0 * p[TWIST] * _f183 * _f190 * _f192)
                        * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    - (p[TWIST] * _f183 * _f189 * _f192)
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    - (1.0 / 2.0 * _f179 * _f183 * _f190 * _f192) * a[6]
                    + (-1.0 / 2.0 * _f183 * _f192
                        * (2.0 * p[EPS] * _f179 * _f189 - p[K0] * _f174 * _f190)
                        / p[EPS]) * a[7]
                    - (-1.0 / 2.0 * _f183 * _f192
                        * (2.0 * p[BEND] * p[EPS] * _f178 * _f189
                            + 2.0 * p[EPS] * p[TWIST] * _f179 * _f189
                            - p[K0] * p[TWIST] * _f174 * _f190) / p[EPS]) * a[8]
                    - (_f183 * _f189 * _f192 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                        * (a[8] * a[17])
                    - (1.0 / 2.0 * _f180 * _f183 * _f190 * _f192) * a[9]
                    + (-1.0 / 2.0 * _f183 * _f192
                        * (2.0 * p[EPS] * _f180 * _f189 - p[K0] * _f173 * _f190)
                        / p[EPS]) * a[10]
                    - (1.0 / 2.0 * _f183 * _f192
                        * (p[BEND] * _f173 * _f190 + 2.0 * p[BEND] * _f177 * _f189
                            + p[PLAN] * _f174 * _f190 + 2.0 * p[PLAN] * _f176 * _f189))
                        * a[11] - (1.0 / 2.0 * _f175 * _f183 * _f190 * _f192) * a[12]
                    - (_f175 * _f183 * _f189 * _f192) * a[13]
                    - (-1.0 / 2.0 * _f183 * _f192
                        * (2.0 * p[PLAN] * _f175 * _f189 - p[TWIST] * _f173 * _f190
                            - 2.0 * p[TWIST] * _f177 * _f189)) * a[14]
                    - (1.0 / 2.0 * _f176 * _f183 * _f190 * _f192) * a[15]
                    - (1.0 / 2.0 * _f183 * _f192 * (_f174 * _f190 + 2.0 * _f176 * _f189))
                        * a[16]
                    + (1.0 / 2.0 * _f183 * _f192
                        * (2.0 * p[BEND] * _f175 * _f189 + p[TWIST] * _f174 * _f190
                            + 2.0 * p[TWIST] * _f176 * _f189)) * a[17]
                    - (1.0 / 2.0 * _f177 * _f183 * _f190 * _f192) * a[18]
                    - (1.0 / 2.0 * _f183 * _f192 * (_f173 * _f190 + 2.0 * _f177 * _f189))
                        * a[19]
            }
        },
        derivatives: None,
    },
    &[
        (&[0], 0),
        (&[0, 3], 0),
        (&[0, 4], 0),
        (&[0, 5], 0),
        (&[1], 0),
        (&[1, 3], 0),
        (&[1, 4], 0),
        (&[1, 5], 0),
        (&[2], 0),
        (&[2, 3], 0),
        (&[2, 4], 0),
        (&[2, 5], 0),
        (&[3], 0),
        (&[4], 0),
        (&[5], 0),
    ],
);
/// at: t3
const AT: Input = Input::At(
    &Expression {
        inputs: &[Input::Jet(Jet::new(5, 0, 0))],
        degree: 1,
        varies_along: false,
        value: |p, a| { a[2] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = 1.0;
            },
        )),
    },
    |p| 0.0,
);
/// at: t1
const AT_2: Input = Input::At(
    &Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
        degree: 1,
        varies_along: false,
        value: |p, a| { a[2] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = 1.0;
            },
        )),
    },
    |p| 0.0,
);
/// at: d1z(x)*u1 + d2z(x)*u2 + d3z(x)*u3
const AT_3: Input = Input::At(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
        ],
        degree: 1,
        varies_along: true,
        value: |p, a| {
            let _frame = FRAME.at(p, a[0]);
            let _f135 = _frame[2];
            let _f138 = _frame[5];
            let _f141 = _frame[8];
            { _f135 * a[2] + _f138 * a[3] + _f141 * a[4] }
        },
        derivatives: Some((
            &[],
            |p, a, out| {
                let _frame = FRAME.at(p, a[0]);
                let _f135 = _frame[2];
                let _f138 = _frame[5];
                let _f141 = _frame[8];
                {
                    out[0] = _f135;
                    out[1] = _f138;
                    out[2] = _f141;
                }
            },
        )),
    },
    |p| 1.0 / 2.0 * p[EPS],
);
/// at: d1z(x)*u1 + d2z(x)*u2 + d3z(x)*u3
const AT_4: Input = Input::At(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
        ],
        degree: 1,
        varies_along: true,
        value: |p, a| {
            let _frame = FRAME.at(p, a[0]);
            let _f135 = _frame[2];
            let _f138 = _frame[5];
            let _f141 = _frame[8];
            { _f135 * a[2] + _f138 * a[3] + _f141 * a[4] }
        },
        derivatives: Some((
            &[],
            |p, a, out| {
                let _frame = FRAME.at(p, a[0]);
                let _f135 = _frame[2];
                let _f138 = _frame[5];
                let _f141 = _frame[8];
                {
                    out[0] = _f135;
                    out[1] = _f138;
                    out[2] = _f141;
                }
            },
        )),
    },
    |p| -1.0 / 2.0 * p[EPS],
);
pub static THEORY: Theory = Theory {
    taper: Tree::Number(1.0),
    mass: |p| p[H] * p[RHO],
    varying: &[],
    parameters: &[
        Parameter::new(
            "nu",
            3.0 / 5.0,
            "Poisson ratio",
            &[
                Range {
                    text: "nu^2 < 1",
                    left: Tree::Power(&Tree::Parameter(NU), 2),
                    relation: Relation::Less,
                    right: Tree::Number(1.0),
                },
            ],
        ),
        Parameter::new(
            "k0",
            1.0,
            "stress-free transverse curvature times the width",
            &[],
        ),
        Parameter::new(
            "eps",
            1.0,
            "width",
            &[
                Range {
                    text: "eps > 0",
                    left: Tree::Parameter(EPS),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "h",
            1.0 / 20.0,
            "thickness",
            &[
                Range {
                    text: "h > 0",
                    left: Tree::Parameter(H),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "ell",
            20.0,
            "length",
            &[
                Range {
                    text: "ell > 0",
                    left: Tree::Parameter(ELL),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "E",
            1.0,
            "Young's modulus; a stack of plies sets it to zero",
            &[
                Range {
                    text: "E >= 0",
                    left: Tree::Parameter(E),
                    relation: Relation::AtLeast,
                    right: Tree::Number(0.0),
                },
                Range {
                    text: "E + A11 > 0",
                    left: Tree::Sum(&[Tree::Parameter(A11), Tree::Parameter(E)]),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new("force", 0.0, "force along z at the tip", &[]),
        Parameter::new("axial", 0.0, "force along x at the tip", &[]),
        Parameter::new("moment", 0.0, "bending moment at the tip", &[]),
        Parameter::new("pressure", 0.0, "force along z per area", &[]),
        Parameter::new(
                "k_root",
                1.0,
                "transverse curvature that the clamp imposes, times the width",
                &[],
            )
            .following("k0", &[1], |p| p[K0]),
        Parameter::new(
            "rho",
            1.0,
            "density",
            &[
                Range {
                    text: "rho > 0",
                    left: Tree::Parameter(RHO),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new("torque", 0.0, "twisting moment at the tip", &[]),
        Parameter::new("lateral", 0.0, "force along y at the tip", &[]),
        Parameter::new(
            "bend",
            0.0,
            "curvature of the centre line at rest, out of the strip's plane",
            &[],
        ),
        Parameter::new("twist", 0.0, "twist per length at rest", &[]),
        Parameter::new(
            "plan",
            0.0,
            "curvature in plan; the inner edge must not cross itself",
            &[
                Range {
                    text: "plan*Y0 + bend*Z0 < 1",
                    left: Tree::Sum(
                        &[
                            Tree::Product(
                                &[
                                    Tree::Parameter(PLAN),
                                    Tree::Product(
                                        &[
                                            Tree::Y,
                                            Tree::Call(
                                                Function::Sinc,
                                                &[
                                                    Tree::Product(
                                                        &[
                                                            Tree::Parameter(K0),
                                                            Tree::Y,
                                                            Tree::Power(&Tree::Parameter(EPS), -1),
                                                        ],
                                                    ),
                                                ],
                                            ),
                                        ],
                                    ),
                                ],
                            ),
                            Tree::Product(
                                &[
                                    Tree::Parameter(BEND),
                                    Tree::Product(
                                        &[
                                            Tree::Y,
                                            Tree::Product(
                                                &[
                                                    Tree::Parameter(K0),
                                                    Tree::Y,
                                                    Tree::Power(&Tree::Parameter(EPS), -1),
                                                ],
                                            ),
                                            Tree::Power(&Tree::Number(2.0), -1),
                                            Tree::Power(
                                                &Tree::Call(
                                                    Function::Sinc,
                                                    &[
                                                        Tree::Product(
                                                            &[
                                                                Tree::Number(1.0 / 2.0),
                                                                Tree::Parameter(K0),
                                                                Tree::Y,
                                                                Tree::Power(&Tree::Parameter(EPS), -1),
                                                            ],
                                                        ),
                                                    ],
                                                ),
                                                2,
                                            ),
                                        ],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    relation: Relation::Less,
                    right: Tree::Number(1.0),
                },
            ],
        ),
        Parameter::new(
            "dT",
            0.0,
            "change of temperature from the stress-free state",
            &[],
        ),
        Parameter::new(
            "pre_xx",
            0.0,
            "preferred change of curvature along the strip",
            &[],
        ),
        Parameter::new(
            "pre_yy",
            0.0,
            "preferred change of curvature across the strip",
            &[],
        ),
        Parameter::new("pre_xy", 0.0, "preferred change of twist", &[]),
        Parameter::new(
            "expansion",
            0.0,
            "thermal strain per degree of the isotropic material",
            &[],
        ),
        Parameter::new("A11", 0.0, "from the plies: membrane stiffness", &[]),
        Parameter::new("A12", 0.0, "from the plies: membrane stiffness", &[]),
        Parameter::new("A22", 0.0, "from the plies: membrane stiffness", &[]),
        Parameter::new("A16", 0.0, "from the plies: membrane stiffness", &[]),
        Parameter::new("A26", 0.0, "from the plies: membrane stiffness", &[]),
        Parameter::new("A66", 0.0, "from the plies: membrane stiffness", &[]),
        Parameter::new(
            "B11",
            0.0,
            "from the plies: coupling of stretching with bending",
            &[],
        ),
        Parameter::new(
            "B12",
            0.0,
            "from the plies: coupling of stretching with bending",
            &[],
        ),
        Parameter::new(
            "B22",
            0.0,
            "from the plies: coupling of stretching with bending",
            &[],
        ),
        Parameter::new(
            "B16",
            0.0,
            "from the plies: coupling of stretching with bending",
            &[],
        ),
        Parameter::new(
            "B26",
            0.0,
            "from the plies: coupling of stretching with bending",
            &[],
        ),
        Parameter::new(
            "B66",
            0.0,
            "from the plies: coupling of stretching with bending",
            &[],
        ),
        Parameter::new("D11", 0.0, "from the plies: bending stiffness", &[]),
        Parameter::new("D12", 0.0, "from the plies: bending stiffness", &[]),
        Parameter::new("D22", 0.0, "from the plies: bending stiffness", &[]),
        Parameter::new("D16", 0.0, "from the plies: bending stiffness", &[]),
        Parameter::new("D26", 0.0, "from the plies: bending stiffness", &[]),
        Parameter::new("D66", 0.0, "from the plies: bending stiffness", &[]),
        Parameter::new("NT1", 0.0, "from the plies: thermal force per degree", &[]),
        Parameter::new("NT2", 0.0, "from the plies: thermal force per degree", &[]),
        Parameter::new("NT6", 0.0, "from the plies: thermal force per degree", &[]),
        Parameter::new("MT1", 0.0, "from the plies: thermal moment per degree", &[]),
        Parameter::new("MT2", 0.0, "from the plies: thermal moment per degree", &[]),
        Parameter::new("MT6", 0.0, "from the plies: thermal moment per degree", &[]),
        Parameter::new("A44", 0.0, "from the plies: transverse shear stiffness", &[]),
        Parameter::new("A45", 0.0, "from the plies: transverse shear stiffness", &[]),
        Parameter::new("A55", 0.0, "from the plies: transverse shear stiffness", &[]),
    ],
    constants: &[
        ("C", |p| p[E] * p[H] / (1.0 + p[NU]) / (1.0 - p[NU])),
        ("D", |p| 1.0 / 12.0 * p[E] * p[H].powi(3) / (1.0 + p[NU]) / (1.0 - p[NU])),
        ("SA11", |p| (p[A11] + p[C])),
        ("SA12", |p| (p[A12] + p[C] * p[NU])),
        ("SA22", |p| (p[A22] + p[C])),
        ("SA66", |p| 1.0 / 2.0 * (2.0 * p[A66] + p[C] - p[C] * p[NU])),
        ("SD11", |p| (p[D] + p[D11])),
        ("SD12", |p| (p[D12] + p[D] * p[NU])),
        ("SD22", |p| (p[D] + p[D22])),
        ("SD66", |p| 1.0 / 2.0 * (p[D] + 2.0 * p[D66] - p[D] * p[NU])),
        ("SA44", |p| 1.0 / 2.0 * (2.0 * p[A44] + p[C] - p[C] * p[NU])),
        ("SA55", |p| 1.0 / 2.0 * (2.0 * p[A55] + p[C] - p[C] * p[NU])),
        ("SN1", |p| (p[NT1] + p[C] * p[EXPANSION] + p[C] * p[EXPANSION] * p[NU])),
        ("SN2", |p| (p[NT2] + p[C] * p[EXPANSION] + p[C] * p[EXPANSION] * p[NU])),
    ],
    length: |p| p[ELL],
    width: |p| p[EPS],
    width_text: "eps",
    unknowns: &[
        Unknown {
            name: "u1",
            lowest: 0,
            maximised: false,
            odd: false,
            deflects: true,
            twists: false,
            order_in_x: 1,
            degree: [2, 1],
        },
        Unknown {
            name: "u2",
            lowest: 0,
            maximised: false,
            odd: true,
            deflects: true,
            twists: false,
            order_in_x: 1,
            degree: [2, 1],
        },
        Unknown {
            name: "u3",
            lowest: 0,
            maximised: false,
            odd: false,
            deflects: true,
            twists: false,
            order_in_x: 1,
            degree: [2, 0],
        },
        Unknown {
            name: "t1",
            lowest: 0,
            maximised: false,
            odd: false,
            deflects: false,
            twists: false,
            order_in_x: 1,
            degree: [2, 1],
        },
        Unknown {
            name: "t2",
            lowest: 0,
            maximised: false,
            odd: true,
            deflects: false,
            twists: false,
            order_in_x: 1,
            degree: [2, 1],
        },
        Unknown {
            name: "t3",
            lowest: 0,
            maximised: false,
            odd: false,
            deflects: false,
            twists: false,
            order_in_x: 1,
            degree: [2, 1],
        },
    ],
    edges: &[],
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`u1` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    right: None,
                    part: Part::Whole,
                },
                Condition {
                    source: "`u2 = arc_y - Y0` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(1, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    right: Some(|p, a| {
                        ((a[1] * Function::Sinc.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                            - (a[1] * Function::Sinc.of(&[p[K0] * a[1] / p[EPS]])))
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`u3 = arc_z - Z0` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(2, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    right: Some(|p, a| {
                        ((a[1] * (p[K_ROOT] * a[1] / p[EPS]) / 2.0
                            * f64::powi(
                                Function::Sinc.of(&[1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS]]),
                                2,
                            ))
                            - (a[1] * (p[K0] * a[1] / p[EPS]) / 2.0
                                * f64::powi(
                                    Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]),
                                    2,
                                )))
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`t1` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    right: None,
                    part: Part::Whole,
                },
                Condition {
                    source: "`t2 = sin0 - sin(arc_angle)` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(4, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    right: Some(|p, a| {
                        (Function::Sin.of(&[p[K0] * a[1] / p[EPS]])
                            - Function::Sin.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`t3 = cos(arc_angle) - cos0` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(5, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    right: Some(|p, a| {
                        (Function::Cos.of(&[p[K_ROOT] * a[1] / p[EPS]])
                            - Function::Cos.of(&[p[K0] * a[1] / p[EPS]]))
                    }),
                    part: Part::Whole,
                },
            ],
        },
        Support {
            station: Station::Tip,
            conditions: &[],
        },
    ],
    drivers: &[],
    ramped: &[],
    plate_motions: &[],
    clamp: Some(Clamp { parameter: 10, acts: true }),
    rest: Some(Rest {
        curvature: K0,
        varied: K_ROOT,
        shape: &[
            (
                1,
                |p, a| {
                    ((a[1] * Function::Sinc.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                        - (a[1] * Function::Sinc.of(&[p[K0] * a[1] / p[EPS]])))
                },
            ),
            (
                2,
                |p, a| {
                    ((a[1] * (p[K_ROOT] * a[1] / p[EPS]) / 2.0
                        * f64::powi(
                            Function::Sinc.of(&[1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS]]),
                            2,
                        ))
                        - (a[1] * (p[K0] * a[1] / p[EPS]) / 2.0
                            * f64::powi(
                                Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]),
                                2,
                            )))
                },
            ),
            (
                4,
                |p, a| {
                    (Function::Sin.of(&[p[K0] * a[1] / p[EPS]])
                        - Function::Sin.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                },
            ),
            (
                5,
                |p, a| {
                    (Function::Cos.of(&[p[K_ROOT] * a[1] / p[EPS]])
                        - Function::Cos.of(&[p[K0] * a[1] / p[EPS]]))
                },
            ),
        ],
    }),
    starts: &[],
    rigid: &[
        Rigid {
            name: "along_x",
            shape: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        _f133
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        _f136
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f139 = _frame[6];
                        _f139
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f139 = _frame[6];
                        (p[BEND] * _f139 + p[PLAN] * _f136)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f139 = _frame[6];
                        -(p[PLAN] * _f133 - p[TWIST] * _f139)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f136 = _frame[3];
                        -(p[BEND] * _f133 + p[TWIST] * _f136)
                    },
                ),
            ],
            stiffness: &[],
        },
        Rigid {
            name: "along_y",
            shape: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        _f134
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f137 = _frame[4];
                        _f137
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f140 = _frame[7];
                        _f140
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f137 = _frame[4];
                        let _f140 = _frame[7];
                        (p[BEND] * _f140 + p[PLAN] * _f137)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f140 = _frame[7];
                        -(p[PLAN] * _f134 - p[TWIST] * _f140)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f137 = _frame[4];
                        -(p[BEND] * _f134 + p[TWIST] * _f137)
                    },
                ),
            ],
            stiffness: &[],
        },
        Rigid {
            name: "along_z",
            shape: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f135 = _frame[2];
                        _f135
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f138 = _frame[5];
                        _f138
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f141 = _frame[8];
                        _f141
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f138 = _frame[5];
                        let _f141 = _frame[8];
                        (p[BEND] * _f141 + p[PLAN] * _f138)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f135 = _frame[2];
                        let _f141 = _frame[8];
                        -(p[PLAN] * _f135 - p[TWIST] * _f141)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f135 = _frame[2];
                        let _f138 = _frame[5];
                        -(p[BEND] * _f135 + p[TWIST] * _f138)
                    },
                ),
            ],
            stiffness: &[],
        },
        Rigid {
            name: "about_z",
            shape: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f134 = _frame[1];
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f142 = _frame[9];
                        let _f143 = _frame[10];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        -(_f133 * _f197 - _f134 * _f196)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f142 = _frame[9];
                        let _f143 = _frame[10];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        -(_f136 * _f197 - _f137 * _f196)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f142 = _frame[9];
                        let _f143 = _frame[10];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        -(_f139 * _f197 - _f140 * _f196)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f134 = _frame[1];
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        -(_f133 * _f194 - _f134 * _f193)
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        -(_f136 * _f194 - _f137 * _f193)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        -(_f139 * _f194 - _f140 * _f193)
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f134 = _frame[1];
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f142 = _frame[9];
                        let _f143 = _frame[10];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        -(p[BEND] * _f139 * _f197 - p[BEND] * _f140 * _f196
                            + p[PLAN] * _f136 * _f197 - p[PLAN] * _f137 * _f196
                            - p[TWIST] * _f133 * _f137 * _f172
                            + p[TWIST] * _f133 * _f140 * _f158
                            + p[TWIST] * _f134 * _f136 * _f172
                            - p[TWIST] * _f134 * _f139 * _f158)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f134 = _frame[1];
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f142 = _frame[9];
                        let _f143 = _frame[10];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        (_f133 * _f137 - _f134 * _f136 + p[PLAN] * _f133 * _f197
                            - p[PLAN] * _f134 * _f196 - p[TWIST] * _f139 * _f197
                            + p[TWIST] * _f140 * _f196 - p[BEND] * _f133 * _f137 * _f172
                            + p[BEND] * _f134 * _f136 * _f172
                            - p[PLAN] * _f133 * _f137 * _f158
                            + p[PLAN] * _f134 * _f136 * _f158
                            - p[TWIST] * _f136 * _f140 * _f158
                            + p[TWIST] * _f137 * _f139 * _f158)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f134 = _frame[1];
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f142 = _frame[9];
                        let _f143 = _frame[10];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        (_f133 * _f140 - _f134 * _f139 + p[BEND] * _f133 * _f197
                            - p[BEND] * _f134 * _f196 + p[TWIST] * _f136 * _f197
                            - p[TWIST] * _f137 * _f196 - p[BEND] * _f133 * _f140 * _f172
                            + p[BEND] * _f134 * _f139 * _f172
                            - p[PLAN] * _f133 * _f140 * _f158
                            + p[PLAN] * _f134 * _f139 * _f158
                            - p[TWIST] * _f136 * _f140 * _f172
                            + p[TWIST] * _f137 * _f139 * _f172)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f134 = _frame[1];
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        -(p[BEND] * _f139 * _f194 - p[BEND] * _f140 * _f193
                            + p[PLAN] * _f136 * _f194 - p[PLAN] * _f137 * _f193
                            - p[TWIST] * _f133 * _f137 * _f174
                            - p[TWIST] * _f133 * _f140 * _f173
                            + p[TWIST] * _f134 * _f136 * _f174
                            + p[TWIST] * _f134 * _f139 * _f173)
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f134 = _frame[1];
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        (p[PLAN] * _f133 * _f194 - p[PLAN] * _f134 * _f193
                            - p[TWIST] * _f139 * _f194 + p[TWIST] * _f140 * _f193
                            - p[BEND] * _f133 * _f137 * _f174
                            + p[BEND] * _f134 * _f136 * _f174
                            + p[PLAN] * _f133 * _f137 * _f173
                            - p[PLAN] * _f134 * _f136 * _f173
                            + p[TWIST] * _f136 * _f140 * _f173
                            - p[TWIST] * _f137 * _f139 * _f173)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f134 = _frame[1];
                        let _f136 = _frame[3];
                        let _f137 = _frame[4];
                        let _f139 = _frame[6];
                        let _f140 = _frame[7];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        (p[BEND] * _f133 * _f194 - p[BEND] * _f134 * _f193
                            + p[TWIST] * _f136 * _f194 - p[TWIST] * _f137 * _f193
                            - p[BEND] * _f133 * _f140 * _f174
                            + p[BEND] * _f134 * _f139 * _f174
                            + p[PLAN] * _f133 * _f140 * _f173
                            - p[PLAN] * _f134 * _f139 * _f173
                            - p[TWIST] * _f136 * _f140 * _f174
                            + p[TWIST] * _f137 * _f139 * _f174)
                    },
                ),
            ],
            stiffness: &[],
        },
        Rigid {
            name: "about_y",
            shape: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f135 = _frame[2];
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f142 = _frame[9];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        -(_f133 * _f198 - _f135 * _f196)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f142 = _frame[9];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        -(_f136 * _f198 - _f138 * _f196)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f142 = _frame[9];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        -(_f139 * _f198 - _f141 * _f196)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f135 = _frame[2];
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        -(_f133 * _f195 - _f135 * _f193)
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        -(_f136 * _f195 - _f138 * _f193)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        -(_f139 * _f195 - _f141 * _f193)
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f135 = _frame[2];
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f142 = _frame[9];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        -(p[BEND] * _f139 * _f198 - p[BEND] * _f141 * _f196
                            + p[PLAN] * _f136 * _f198 - p[PLAN] * _f138 * _f196
                            - p[TWIST] * _f133 * _f138 * _f172
                            + p[TWIST] * _f133 * _f141 * _f158
                            + p[TWIST] * _f135 * _f136 * _f172
                            - p[TWIST] * _f135 * _f139 * _f158)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f135 = _frame[2];
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f142 = _frame[9];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        (_f133 * _f138 - _f135 * _f136 + p[PLAN] * _f133 * _f198
                            - p[PLAN] * _f135 * _f196 - p[TWIST] * _f139 * _f198
                            + p[TWIST] * _f141 * _f196 - p[BEND] * _f133 * _f138 * _f172
                            + p[BEND] * _f135 * _f136 * _f172
                            - p[PLAN] * _f133 * _f138 * _f158
                            + p[PLAN] * _f135 * _f136 * _f158
                            - p[TWIST] * _f136 * _f141 * _f158
                            + p[TWIST] * _f138 * _f139 * _f158)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f135 = _frame[2];
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f142 = _frame[9];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        (_f133 * _f141 - _f135 * _f139 + p[BEND] * _f133 * _f198
                            - p[BEND] * _f135 * _f196 + p[TWIST] * _f136 * _f198
                            - p[TWIST] * _f138 * _f196 - p[BEND] * _f133 * _f141 * _f172
                            + p[BEND] * _f135 * _f139 * _f172
                            - p[PLAN] * _f133 * _f141 * _f158
                            + p[PLAN] * _f135 * _f139 * _f158
                            - p[TWIST] * _f136 * _f141 * _f172
                            + p[TWIST] * _f138 * _f139 * _f172)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f135 = _frame[2];
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        -(p[BEND] * _f139 * _f195 - p[BEND] * _f141 * _f193
                            + p[PLAN] * _f136 * _f195 - p[PLAN] * _f138 * _f193
                            - p[TWIST] * _f133 * _f138 * _f174
                            - p[TWIST] * _f133 * _f141 * _f173
                            + p[TWIST] * _f135 * _f136 * _f174
                            + p[TWIST] * _f135 * _f139 * _f173)
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f135 = _frame[2];
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        (p[PLAN] * _f133 * _f195 - p[PLAN] * _f135 * _f193
                            - p[TWIST] * _f139 * _f195 + p[TWIST] * _f141 * _f193
                            - p[BEND] * _f133 * _f138 * _f174
                            + p[BEND] * _f135 * _f136 * _f174
                            + p[PLAN] * _f133 * _f138 * _f173
                            - p[PLAN] * _f135 * _f136 * _f173
                            + p[TWIST] * _f136 * _f141 * _f173
                            - p[TWIST] * _f138 * _f139 * _f173)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f135 = _frame[2];
                        let _f136 = _frame[3];
                        let _f138 = _frame[5];
                        let _f139 = _frame[6];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f193 = -(_f136 * _f173 - _f139 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        (p[BEND] * _f133 * _f195 - p[BEND] * _f135 * _f193
                            + p[TWIST] * _f136 * _f195 - p[TWIST] * _f138 * _f193
                            - p[BEND] * _f133 * _f141 * _f174
                            + p[BEND] * _f135 * _f139 * _f174
                            + p[PLAN] * _f133 * _f141 * _f173
                            - p[PLAN] * _f135 * _f139 * _f173
                            - p[TWIST] * _f136 * _f141 * _f174
                            + p[TWIST] * _f138 * _f139 * _f174)
                    },
                ),
            ],
            stiffness: &[],
        },
        Rigid {
            name: "about_x",
            shape: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f135 = _frame[2];
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f143 = _frame[10];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        -(_f134 * _f198 - _f135 * _f197)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f143 = _frame[10];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        -(_f137 * _f198 - _f138 * _f197)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f143 = _frame[10];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        -(_f140 * _f198 - _f141 * _f197)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f135 = _frame[2];
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        -(_f134 * _f195 - _f135 * _f194)
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        -(_f137 * _f195 - _f138 * _f194)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        -(_f140 * _f195 - _f141 * _f194)
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f135 = _frame[2];
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f143 = _frame[10];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        -(p[BEND] * _f140 * _f198 - p[BEND] * _f141 * _f197
                            + p[PLAN] * _f137 * _f198 - p[PLAN] * _f138 * _f197
                            - p[TWIST] * _f134 * _f138 * _f172
                            + p[TWIST] * _f134 * _f141 * _f158
                            + p[TWIST] * _f135 * _f137 * _f172
                            - p[TWIST] * _f135 * _f140 * _f158)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f135 = _frame[2];
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f143 = _frame[10];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        (_f134 * _f138 - _f135 * _f137 + p[PLAN] * _f134 * _f198
                            - p[PLAN] * _f135 * _f197 - p[TWIST] * _f140 * _f198
                            + p[TWIST] * _f141 * _f197 - p[BEND] * _f134 * _f138 * _f172
                            + p[BEND] * _f135 * _f137 * _f172
                            - p[PLAN] * _f134 * _f138 * _f158
                            + p[PLAN] * _f135 * _f137 * _f158
                            - p[TWIST] * _f137 * _f141 * _f158
                            + p[TWIST] * _f138 * _f140 * _f158)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f135 = _frame[2];
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f143 = _frame[10];
                        let _f144 = _frame[11];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                        let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                        (_f134 * _f141 - _f135 * _f140 + p[BEND] * _f134 * _f198
                            - p[BEND] * _f135 * _f197 + p[TWIST] * _f137 * _f198
                            - p[TWIST] * _f138 * _f197 - p[BEND] * _f134 * _f141 * _f172
                            + p[BEND] * _f135 * _f140 * _f172
                            - p[PLAN] * _f134 * _f141 * _f158
                            + p[PLAN] * _f135 * _f140 * _f158
                            - p[TWIST] * _f137 * _f141 * _f172
                            + p[TWIST] * _f138 * _f140 * _f172)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f135 = _frame[2];
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        -(p[BEND] * _f140 * _f195 - p[BEND] * _f141 * _f194
                            + p[PLAN] * _f137 * _f195 - p[PLAN] * _f138 * _f194
                            - p[TWIST] * _f134 * _f138 * _f174
                            - p[TWIST] * _f134 * _f141 * _f173
                            + p[TWIST] * _f135 * _f137 * _f174
                            + p[TWIST] * _f135 * _f140 * _f173)
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f135 = _frame[2];
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        (p[PLAN] * _f134 * _f195 - p[PLAN] * _f135 * _f194
                            - p[TWIST] * _f140 * _f195 + p[TWIST] * _f141 * _f194
                            - p[BEND] * _f134 * _f138 * _f174
                            + p[BEND] * _f135 * _f137 * _f174
                            + p[PLAN] * _f134 * _f138 * _f173
                            - p[PLAN] * _f135 * _f137 * _f173
                            + p[TWIST] * _f137 * _f141 * _f173
                            - p[TWIST] * _f138 * _f140 * _f173)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f135 = _frame[2];
                        let _f137 = _frame[4];
                        let _f138 = _frame[5];
                        let _f140 = _frame[7];
                        let _f141 = _frame[8];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f194 = -(_f137 * _f173 - _f140 * _f174);
                        let _f195 = -(_f138 * _f173 - _f141 * _f174);
                        (p[BEND] * _f134 * _f195 - p[BEND] * _f135 * _f194
                            + p[TWIST] * _f137 * _f195 - p[TWIST] * _f138 * _f194
                            - p[BEND] * _f134 * _f141 * _f174
                            + p[BEND] * _f135 * _f140 * _f174
                            + p[PLAN] * _f134 * _f141 * _f173
                            - p[PLAN] * _f135 * _f140 * _f173
                            - p[TWIST] * _f137 * _f141 * _f174
                            + p[TWIST] * _f138 * _f140 * _f174)
                    },
                ),
            ],
            stiffness: &[],
        },
    ],
    kernel: KERNEL,
    energies: &[
        Energy {
            name: "bending",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(1.0 / 2.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[
                                            Tree::Number(4.0),
                                            Tree::Parameter(D16),
                                            Tree::Parameter(PRE_XX),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(4.0),
                                            Tree::Parameter(D26),
                                            Tree::Parameter(PRE_XY),
                                            Tree::Parameter(PRE_YY),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Parameter(SD11),
                                            Tree::Power(&Tree::Parameter(PRE_XX), 2),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(SD12),
                                            Tree::Parameter(PRE_XX),
                                            Tree::Parameter(PRE_YY),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Parameter(SD22),
                                            Tree::Power(&Tree::Parameter(PRE_YY), 2),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(4.0),
                                            Tree::Parameter(SD66),
                                            Tree::Power(&Tree::Parameter(PRE_XY), 2),
                                        ],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[Tree::Shared(&FUNCTIONS_OF_Y[41])],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(D26),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(SD12), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(SD22), Tree::Parameter(PRE_YY)],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-2.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[Tree::Parameter(D16), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(D26), Tree::Parameter(PRE_YY)],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(SD66),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(D16),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(SD11), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(SD12), Tree::Parameter(PRE_YY)],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(SD22)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(D26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        &[
                            Tree::Parameter(SD12),
                            Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SD66)]),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(D16)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(SD11)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SD22)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(6.0), Tree::Parameter(D26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(2.0),
                            Tree::Sum(
                                &[
                                    Tree::Parameter(SD12),
                                    Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SD66)]),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(D16)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Parameter(SD22),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(D26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Parameter(SD12),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-2.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(D26),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(SD12), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(SD22), Tree::Parameter(PRE_YY)],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-2.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[Tree::Parameter(D16), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(D26), Tree::Parameter(PRE_YY)],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(SD66),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(D26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SD66)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(D26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(D26),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(SD12), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(SD22), Tree::Parameter(PRE_YY)],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(SD22)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                            - (p[K0] * _f174 / p[EPS]) * a[6]
                            - (p[K0] * _f173 / p[EPS]) * a[9] + _f174 * a[15]
                            + _f173 * a[18];
                        (_f186 * _f192
                            * (2.0 * p[D16] * p[PRE_XX] * _f183 * _f189
                                + 2.0 * p[D16] * p[PRE_XY] * _f183.powi(2)
                                + 2.0 * p[D26] * p[PRE_XY] * _f189.powi(2)
                                + 2.0 * p[D26] * p[PRE_YY] * _f183 * _f189
                                + p[SD11] * p[PRE_XX] * _f183.powi(2)
                                + p[SD12] * p[PRE_XX] * _f189.powi(2)
                                + p[SD12] * p[PRE_YY] * _f183.powi(2)
                                + p[SD22] * p[PRE_YY] * _f189.powi(2)
                                + 4.0 * p[SD66] * p[PRE_XY] * _f183 * _f189)) * minus_bxx
                            + (1.0 / 2.0 * _f186 * _f192.powi(2)
                                * (4.0 * p[D16] * _f183.powi(3) * _f189
                                    + 4.0 * p[D26] * _f183 * _f189.powi(3)
                                    + p[SD11] * _f183.powi(4)
                                    + 2.0 * p[SD12] * _f183.powi(2) * _f189.powi(2)
                                    + p[SD22] * _f189.powi(4)
                                    + 4.0 * p[SD66] * _f183.powi(2) * _f189.powi(2)))
                                * (minus_bxx * minus_bxx)
                            - (2.0 * _f186 * _f190 * _f192.powi(2)
                                * (p[D16] * _f183.powi(3)
                                    + 3.0 * p[D26] * _f183 * _f189.powi(2)
                                    + p[SD12] * _f183.powi(2) * _f189 + p[SD22] * _f189.powi(3)
                                    + 2.0 * p[SD66] * _f183.powi(2) * _f189))
                                * (minus_bxx * bxy)
                            + (_f186 * _f190.powi(2) * _f192.powi(2)
                                * (2.0 * p[D26] * _f183 * _f189 + p[SD12] * _f183.powi(2)
                                    + p[SD22] * _f189.powi(2))) * (minus_bxx * minus_byy)
                            - (2.0 * _f186 * _f190 * _f192
                                * (p[D16] * p[PRE_XX] * _f183
                                    + 2.0 * p[D26] * p[PRE_XY] * _f189
                                    + p[D26] * p[PRE_YY] * _f183 + p[SD12] * p[PRE_XX] * _f189
                                    + p[SD22] * p[PRE_YY] * _f189
                                    + 2.0 * p[SD66] * p[PRE_XY] * _f183)) * bxy
                            + (2.0 * _f186 * _f190.powi(2) * _f192.powi(2)
                                * (2.0 * p[D26] * _f183 * _f189 + p[SD22] * _f189.powi(2)
                                    + p[SD66] * _f183.powi(2))) * (bxy * bxy)
                            - (2.0 * _f186 * _f190.powi(3) * _f192.powi(2)
                                * (p[D26] * _f183 + p[SD22] * _f189)) * (bxy * minus_byy)
                            + (_f186 * _f190.powi(2) * _f192
                                * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                                    + p[SD22] * p[PRE_YY])) * minus_byy
                            + (1.0 / 2.0 * p[SD22] * _f186 * _f190.powi(4)
                                * _f192.powi(2)) * (minus_byy * minus_byy)
                            + (1.0 / 2.0 * _f186
                                * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                                    + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                                    + p[SD11] * p[PRE_XX].powi(2)
                                    + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                                    + p[SD22] * p[PRE_YY].powi(2)
                                    + 4.0 * p[SD66] * p[PRE_XY].powi(2)))
                    }
                },
                derivatives: None,
            },
        },
        Energy {
            name: "membrane",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(SA22)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        &[
                            Tree::Parameter(SA12),
                            Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SA66)]),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A16)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(SA11)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SA22)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(6.0), Tree::Parameter(A26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(2.0),
                            Tree::Sum(
                                &[
                                    Tree::Parameter(SA12),
                                    Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SA66)]),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A16)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Parameter(SA22),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Parameter(SA12),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(A26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SA66)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(SA22)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    {
                        let exx = (p[BEND] * _f177 + p[PLAN] * _f176) * a[2]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2]) + (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8]) + _f175 * a[4]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5]) + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8]) + _f176 * a[7]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]) + _f177 * a[10];
                        let exy = (1.0 / 2.0)
                            * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                            + _f174 * a[6] + _f173 * a[9];
                        (1.0 / 2.0 * _f186
                            * (4.0 * p[A16] * _f183.powi(3) * _f189
                                + 4.0 * p[A26] * _f183 * _f189.powi(3)
                                + p[SA11] * _f183.powi(4)
                                + 2.0 * p[SA12] * _f183.powi(2) * _f189.powi(2)
                                + p[SA22] * _f189.powi(4)
                                + 4.0 * p[SA66] * _f183.powi(2) * _f189.powi(2)))
                            * (exx * exx)
                            + (2.0 * _f186 * _f190
                                * (p[A16] * _f183.powi(3)
                                    + 3.0 * p[A26] * _f183 * _f189.powi(2)
                                    + p[SA12] * _f183.powi(2) * _f189 + p[SA22] * _f189.powi(3)
                                    + 2.0 * p[SA66] * _f183.powi(2) * _f189)) * (exx * exy)
                            + (_f186 * _f190.powi(2)
                                * (2.0 * p[A26] * _f183 * _f189 + p[SA12] * _f183.powi(2)
                                    + p[SA22] * _f189.powi(2))) * (exx * eyy)
                            + (2.0 * _f186 * _f190.powi(2)
                                * (2.0 * p[A26] * _f183 * _f189 + p[SA22] * _f189.powi(2)
                                    + p[SA66] * _f183.powi(2))) * (exy * exy)
                            + (2.0 * _f186 * _f190.powi(3)
                                * (p[A26] * _f183 + p[SA22] * _f189)) * (exy * eyy)
                            + (1.0 / 2.0 * p[SA22] * _f186 * _f190.powi(4)) * (eyy * eyy)
                    }
                },
                derivatives: None,
            },
        },
        Energy {
            name: "shear",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(10.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(5.0 / 3.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SA44)]),
                                    Tree::Parameter(SA55),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(20.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(5.0 / 3.0),
                            Tree::Sum(
                                &[
                                    Tree::Parameter(SA44),
                                    Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SA55)]),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 3.0), Tree::Parameter(SA55)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(20.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(10.0), Tree::Parameter(A45)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(10.0 / 3.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(&[Tree::Number(3.0), Tree::Parameter(SA44)]),
                                    Tree::Parameter(SA55),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(40.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(10.0 / 3.0),
                            Tree::Sum(&[Tree::Parameter(SA44), Tree::Parameter(SA55)]),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(10.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(10.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(10.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(10.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-5.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-10.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-5.0 / 3.0),
                            Tree::Sum(&[Tree::Parameter(SA44), Tree::Parameter(SA55)]),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-5.0 / 3.0), Tree::Parameter(SA55)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-5.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-5.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-5.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-5.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(20.0 / 3.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(5.0 / 3.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(&[Tree::Number(4.0), Tree::Parameter(SA44)]),
                                    Tree::Parameter(SA55),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-10.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-5.0), Tree::Parameter(A45)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-5.0 / 3.0),
                            Tree::Sum(&[Tree::Parameter(SA44), Tree::Parameter(SA55)]),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-5.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 3.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[40]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 12.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 6.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 12.0), Tree::Parameter(SA55)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 6.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 6.0), Tree::Parameter(A45)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(5.0 / 12.0), Tree::Parameter(SA44)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let exx = (p[BEND] * _f177 + p[PLAN] * _f176) * a[2]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2]) + (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8]) + _f175 * a[4]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5]) + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8]) + _f176 * a[7]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]) + _f177 * a[10];
                        let exy = (1.0 / 2.0)
                            * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                            + _f174 * a[6] + _f173 * a[9];
                        let gx = (a[4] * a[11] + a[7] * a[12] + a[10] * a[13])
                            + p[PLAN] * (a[2] * a[12] - a[5] * a[11])
                            + p[BEND] * (a[2] * a[13] - a[8] * a[11]) + _f175 * a[11]
                            + p[TWIST] * (a[5] * a[13] - a[8] * a[12]) + _f176 * a[12]
                            + _f177 * a[13] + _f174 * a[10] - _f173 * a[7]
                            + (p[BEND] * _f174 - p[PLAN] * _f173) * a[2]
                            + (p[TWIST] * _f174) * a[5] + (p[TWIST] * _f173) * a[8];
                        let gy = (a[3] * a[11] + a[6] * a[12] + a[9] * a[13])
                            + _f174 * (a[9] + a[12]) - _f173 * (a[6] - a[13]);
                        (5.0 / 3.0 * _f185.powi(2) * _f186 * _f192.powi(2)
                            * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                                + p[SA55] * _f183.powi(2))
                            * (_f183.powi(2) + _f189.powi(2)).powi(2)) * (exx * exx)
                            + (10.0 / 3.0 * _f185.powi(2) * _f186 * _f190 * _f192.powi(2)
                                * (p[A45] * _f183.powi(3)
                                    + 3.0 * p[A45] * _f183 * _f189.powi(2)
                                    + p[SA44] * _f183.powi(2) * _f189
                                    + 2.0 * p[SA44] * _f189.powi(3)
                                    + p[SA55] * _f183.powi(2) * _f189)
                                * (_f183.powi(2) + _f189.powi(2))) * (exx * exy)
                            + (10.0 / 3.0 * _f185.powi(2) * _f186 * _f189 * _f190.powi(2)
                                * _f192.powi(2) * (p[A45] * _f183 + p[SA44] * _f189)
                                * (_f183.powi(2) + _f189.powi(2))) * (exx * eyy)
                            - (5.0 / 3.0 * _f185 * _f186 * _f192.powi(2)
                                * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                                    + p[SA55] * _f183.powi(2))
                                * (_f183.powi(2) + _f189.powi(2))) * (exx * gx)
                            - (5.0 / 3.0 * _f185 * _f186 * _f190 * _f192.powi(2)
                                * (p[A45] * _f183 + p[SA44] * _f189)
                                * (_f183.powi(2) + _f189.powi(2))) * (exx * gy)
                            + (5.0 / 3.0 * _f185.powi(2) * _f186 * _f190.powi(2)
                                * _f192.powi(2)
                                * (2.0 * p[A45] * _f183.powi(3) * _f189
                                    + 4.0 * p[A45] * _f183 * _f189.powi(3)
                                    + p[SA44] * _f183.powi(4)
                                    + 4.0 * p[SA44] * _f183.powi(2) * _f189.powi(2)
                                    + 4.0 * p[SA44] * _f189.powi(4)
                                    + p[SA55] * _f183.powi(2) * _f189.powi(2))) * (exy * exy)
                            + (10.0 / 3.0 * _f185.powi(2) * _f186 * _f189 * _f190.powi(3)
                                * _f192.powi(2)
                                * (p[A45] * _f183 * _f189 + p[SA44] * _f183.powi(2)
                                    + 2.0 * p[SA44] * _f189.powi(2))) * (exy * eyy)
                            - (5.0 / 3.0 * _f185 * _f186 * _f190 * _f192.powi(2)
                                * (p[A45] * _f183.powi(3)
                                    + 3.0 * p[A45] * _f183 * _f189.powi(2)
                                    + p[SA44] * _f183.powi(2) * _f189
                                    + 2.0 * p[SA44] * _f189.powi(3)
                                    + p[SA55] * _f183.powi(2) * _f189)) * (exy * gx)
                            - (5.0 / 3.0 * _f185 * _f186 * _f190.powi(2) * _f192.powi(2)
                                * (p[A45] * _f183 * _f189 + p[SA44] * _f183.powi(2)
                                    + 2.0 * p[SA44] * _f189.powi(2))) * (exy * gy)
                            + (5.0 / 3.0 * p[SA44] * _f185.powi(2) * _f186
                                * _f189.powi(2) * _f190.powi(4) * _f192.powi(2))
                                * (eyy * eyy)
                            - (5.0 / 3.0 * _f185 * _f186 * _f189 * _f190.powi(2)
                                * _f192.powi(2) * (p[A45] * _f183 + p[SA44] * _f189))
                                * (eyy * gx)
                            - (5.0 / 3.0 * p[SA44] * _f185 * _f186 * _f189
                                * _f190.powi(3) * _f192.powi(2)) * (eyy * gy)
                            + (5.0 / 12.0 * _f186 * _f192.powi(2)
                                * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                                    + p[SA55] * _f183.powi(2))) * (gx * gx)
                            + (5.0 / 6.0 * _f186 * _f190 * _f192.powi(2)
                                * (p[A45] * _f183 + p[SA44] * _f189)) * (gx * gy)
                            + (5.0 / 12.0 * p[SA44] * _f186 * _f190.powi(2)
                                * _f192.powi(2)) * (gy * gy)
                    }
                },
                derivatives: None,
            },
        },
        Energy {
            name: "stretch",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(1.0 / 4.0),
                            Tree::Sum(&[Tree::Parameter(SA11), Tree::Parameter(SA22)]),
                        ],
                    ),
                    functions: &[Tree::Shared(&FUNCTIONS_OF_Y[41])],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(SD66)],
                    ),
                    functions: &[Tree::Shared(&FUNCTIONS_OF_Y[41])],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    {
                        let s = (1.0 / 2.0) * (a[2] * a[2] + a[5] * a[5] + a[8] * a[8])
                            - _f173 * a[5] + _f174 * a[8];
                        let s_x = (a[2] * a[4] + a[5] * a[7] + a[8] * a[10])
                            - _f173 * a[7] + _f174 * a[10];
                        let s_y = (a[2] * a[3] + a[5] * a[6] + a[8] * a[9])
                            - _f173 * a[6] + _f174 * a[9]
                            - (p[K0] * _f174 / p[EPS]) * a[5]
                            - (p[K0] * _f173 / p[EPS]) * a[8];
                        (1.0 / 4.0 * _f186 * (p[SA11] + p[SA22])) * (s * s)
                            + (1.0 / 2.0 * p[SD66] * _f186) * (s_x * s_x + s_y * s_y)
                    }
                },
                derivatives: None,
            },
        },
        Energy {
            name: "coupling",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(B22)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-2.0),
                            Tree::Sum(
                                &[
                                    Tree::Parameter(B12),
                                    Tree::Product(&[Tree::Number(2.0), Tree::Parameter(B66)]),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B16)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(B11)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(B22)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-6.0), Tree::Parameter(B26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-2.0),
                            Tree::Sum(
                                &[
                                    Tree::Parameter(B12),
                                    Tree::Product(&[Tree::Number(2.0), Tree::Parameter(B66)]),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(B16)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(B22)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(B26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(B12)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B22)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-8.0), Tree::Parameter(B26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B66)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(B26)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(B22)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        &[
                            Tree::Product(
                                &[Tree::Parameter(B12), Tree::Parameter(PRE_XX)],
                            ),
                            Tree::Product(
                                &[Tree::Parameter(B22), Tree::Parameter(PRE_YY)],
                            ),
                            Tree::Product(
                                &[
                                    Tree::Number(2.0),
                                    Tree::Parameter(B26),
                                    Tree::Parameter(PRE_XY),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(2.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[Tree::Parameter(B16), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(B26), Tree::Parameter(PRE_YY)],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(B66),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        &[
                            Tree::Product(
                                &[Tree::Parameter(B11), Tree::Parameter(PRE_XX)],
                            ),
                            Tree::Product(
                                &[Tree::Parameter(B12), Tree::Parameter(PRE_YY)],
                            ),
                            Tree::Product(
                                &[
                                    Tree::Number(2.0),
                                    Tree::Parameter(B16),
                                    Tree::Parameter(PRE_XY),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(2.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[Tree::Parameter(B12), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(B22), Tree::Parameter(PRE_YY)],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(B26),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(2.0),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[Tree::Parameter(B16), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(B26), Tree::Parameter(PRE_YY)],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(B66),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        &[
                            Tree::Product(
                                &[Tree::Parameter(B12), Tree::Parameter(PRE_XX)],
                            ),
                            Tree::Product(
                                &[Tree::Parameter(B22), Tree::Parameter(PRE_YY)],
                            ),
                            Tree::Product(
                                &[
                                    Tree::Number(2.0),
                                    Tree::Parameter(B26),
                                    Tree::Parameter(PRE_XY),
                                ],
                            ),
                        ],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                            - (p[K0] * _f174 / p[EPS]) * a[6]
                            - (p[K0] * _f173 / p[EPS]) * a[9] + _f174 * a[15]
                            + _f173 * a[18];
                        let exx = (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8])
                            + (p[BEND] * _f177 + p[PLAN] * _f176) * a[2] + _f175 * a[4]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + _f176 * a[7] - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + _f177 * a[10]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2])
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]);
                        let exy = (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                            + _f174 * a[6] + _f173 * a[9];
                        (_f186 * _f192
                            * (p[B11] * _f183.powi(4)
                                + 2.0 * p[B12] * _f183.powi(2) * _f189.powi(2)
                                + 4.0 * p[B16] * _f183.powi(3) * _f189
                                + p[B22] * _f189.powi(4)
                                + 4.0 * p[B26] * _f183 * _f189.powi(3)
                                + 4.0 * p[B66] * _f183.powi(2) * _f189.powi(2)))
                            * (minus_bxx * exx)
                            + (2.0 * _f186 * _f190 * _f192
                                * (p[B12] * _f183.powi(2) * _f189 + p[B16] * _f183.powi(3)
                                    + p[B22] * _f189.powi(3)
                                    + 3.0 * p[B26] * _f183 * _f189.powi(2)
                                    + 2.0 * p[B66] * _f183.powi(2) * _f189))
                                * (minus_bxx * exy - bxy * exx)
                            + (_f186 * _f190.powi(2) * _f192
                                * (p[B12] * _f183.powi(2) + p[B22] * _f189.powi(2)
                                    + 2.0 * p[B26] * _f183 * _f189))
                                * (minus_bxx * eyy + minus_byy * exx)
                            - (4.0 * _f186 * _f190.powi(2) * _f192
                                * (p[B22] * _f189.powi(2) + 2.0 * p[B26] * _f183 * _f189
                                    + p[B66] * _f183.powi(2))) * (bxy * exy)
                            - (2.0 * _f186 * _f190.powi(3) * _f192
                                * (p[B22] * _f189 + p[B26] * _f183))
                                * (bxy * eyy - minus_byy * exy)
                            + (p[B22] * _f186 * _f190.powi(4) * _f192)
                                * (minus_byy * eyy)
                            + (_f186
                                * (p[B11] * p[PRE_XX] * _f183.powi(2)
                                    + p[B12] * p[PRE_XX] * _f189.powi(2)
                                    + p[B12] * p[PRE_YY] * _f183.powi(2)
                                    + 2.0 * p[B16] * p[PRE_XX] * _f183 * _f189
                                    + 2.0 * p[B16] * p[PRE_XY] * _f183.powi(2)
                                    + p[B22] * p[PRE_YY] * _f189.powi(2)
                                    + 2.0 * p[B26] * p[PRE_XY] * _f189.powi(2)
                                    + 2.0 * p[B26] * p[PRE_YY] * _f183 * _f189
                                    + 4.0 * p[B66] * p[PRE_XY] * _f183 * _f189)) * exx
                            + (2.0 * _f186 * _f190
                                * (p[B12] * p[PRE_XX] * _f189 + p[B16] * p[PRE_XX] * _f183
                                    + p[B22] * p[PRE_YY] * _f189
                                    + 2.0 * p[B26] * p[PRE_XY] * _f189
                                    + p[B26] * p[PRE_YY] * _f183
                                    + 2.0 * p[B66] * p[PRE_XY] * _f183)) * exy
                            + (_f186 * _f190.powi(2)
                                * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                    + 2.0 * p[B26] * p[PRE_XY])) * eyy
                    }
                },
                derivatives: None,
            },
        },
        Energy {
            name: "thermal",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Parameter(DT),
                            Tree::Sum(
                                &[
                                    Tree::Product(
                                        &[Tree::Parameter(MT1), Tree::Parameter(PRE_XX)],
                                    ),
                                    Tree::Product(
                                        &[Tree::Parameter(MT2), Tree::Parameter(PRE_YY)],
                                    ),
                                    Tree::Product(
                                        &[
                                            Tree::Number(2.0),
                                            Tree::Parameter(MT6),
                                            Tree::Parameter(PRE_XY),
                                        ],
                                    ),
                                ],
                            ),
                        ],
                    ),
                    functions: &[Tree::Shared(&FUNCTIONS_OF_Y[41])],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Parameter(MT2), Tree::Parameter(DT)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(2.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Parameter(MT1), Tree::Parameter(DT)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(2.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Parameter(MT2), Tree::Parameter(DT)]),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                        Tree::Shared(&FUNCTIONS_OF_Y[47]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-1.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-2.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-1.0), Tree::Parameter(SN1), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-2.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[44]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-2.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[38]),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-1.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
                    ),
                    functions: &[
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                        Tree::Shared(&FUNCTIONS_OF_Y[45]),
                    ],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                            - (p[K0] * _f174 / p[EPS]) * a[6]
                            - (p[K0] * _f173 / p[EPS]) * a[9] + _f174 * a[15]
                            + _f173 * a[18];
                        let exx = (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8])
                            + (p[BEND] * _f177 + p[PLAN] * _f176) * a[2] + _f175 * a[4]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + _f176 * a[7] - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + _f177 * a[10]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2])
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]);
                        let exy = (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                            + _f174 * a[6] + _f173 * a[9];
                        -((p[DT] * _f186 * _f192
                            * (p[MT1] * _f183.powi(2) + p[MT2] * _f189.powi(2)
                                + 2.0 * p[MT6] * _f183 * _f189)) * minus_bxx
                            - (2.0 * p[DT] * _f186 * _f190 * _f192
                                * (p[MT2] * _f189 + p[MT6] * _f183)) * bxy
                            + (p[MT2] * p[DT] * _f186 * _f190.powi(2) * _f192)
                                * minus_byy
                            + (p[DT] * _f186
                                * (2.0 * p[NT6] * _f183 * _f189 + p[SN1] * _f183.powi(2)
                                    + p[SN2] * _f189.powi(2))) * exx
                            + (2.0 * p[DT] * _f186 * _f190
                                * (p[NT6] * _f183 + p[SN2] * _f189)) * exy
                            + (p[SN2] * p[DT] * _f186 * _f190.powi(2)) * eyy
                            + (p[DT] * _f186
                                * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                                    + 2.0 * p[MT6] * p[PRE_XY])))
                    }
                },
                derivatives: None,
            },
        },
    ],
    loads: &[
        Load {
            name: "force",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { p[FORCE] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = p[FORCE];
                        },
                    )),
                },
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Parameter(FORCE),
                    functions: &[],
                },
            ],
        },
        Load {
            name: "axial",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_2],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { p[AXIAL] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = p[AXIAL];
                        },
                    )),
                },
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Parameter(AXIAL),
                    functions: &[],
                },
            ],
        },
        Load {
            name: "moment",
            work: Work::Couple(
                Station::Tip,
                Expression {
                    inputs: &[],
                    degree: 0,
                    varies_along: false,
                    value: |p, a| { p[MOMENT] },
                    derivatives: Some((&[], |p, a, out| {})),
                },
                [
                    Expression {
                        inputs: &[MEAN_3],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| {
                            a[2] + mean_across(|s| Function::Cos.of(&[s * p[K0]]))
                        },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    Expression {
                        inputs: &[MEAN_4],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { -a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = -1.0;
                            },
                        )),
                    },
                ],
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Parameter(MOMENT),
                    functions: &[],
                },
            ],
        },
        Load {
            name: "pressure",
            work: Work::Area(Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                ],
                degree: 1,
                varies_along: true,
                value: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f135 = _frame[2];
                    let _f138 = _frame[5];
                    let _f141 = _frame[8];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    {
                        (p[PRESSURE] * _f135 * _f186) * a[2]
                            + (p[PRESSURE] * _f138 * _f186) * a[3]
                            + (p[PRESSURE] * _f141 * _f186) * a[4]
                    }
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f135 = _frame[2];
                        let _f138 = _frame[5];
                        let _f141 = _frame[8];
                        let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f158 = a[1] * _f145;
                        let _f159 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                            / p[EPS];
                        let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                        let _f176 = -p[TWIST] * _f172;
                        let _f177 = p[TWIST] * _f158;
                        let _f185 = -(_f173 * _f176 - _f174 * _f177);
                        let _f186 = Function::Sqrt
                            .of(&[(_f175.powi(2) + _f185.powi(2))]);
                        {
                            out[0] = (p[PRESSURE] * _f135 * _f186);
                            out[1] = (p[PRESSURE] * _f138 * _f186);
                            out[2] = (p[PRESSURE] * _f141 * _f186);
                        }
                    },
                )),
            }),
            coefficients: &[
                Summand {
                    factor: Tree::Parameter(PRESSURE),
                    functions: &[
                        Tree::Frame(&FRAME, 2),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                    ],
                },
                Summand {
                    factor: Tree::Parameter(PRESSURE),
                    functions: &[
                        Tree::Frame(&FRAME, 5),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                    ],
                },
                Summand {
                    factor: Tree::Parameter(PRESSURE),
                    functions: &[
                        Tree::Frame(&FRAME, 8),
                        Tree::Shared(&FUNCTIONS_OF_Y[41]),
                    ],
                },
            ],
        },
        Load {
            name: "torque",
            work: Work::Couple(
                Station::Tip,
                Expression {
                    inputs: &[],
                    degree: 0,
                    varies_along: false,
                    value: |p, a| { p[TORQUE] },
                    derivatives: Some((&[], |p, a, out| {})),
                },
                [
                    Expression {
                        inputs: &[MEAN_5],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| {
                            a[2] + mean_across(|s| Function::Cos.of(&[s * p[K0]]))
                        },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    Expression {
                        inputs: &[MEAN_6],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                ],
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Parameter(TORQUE),
                    functions: &[],
                },
            ],
        },
        Load {
            name: "lateral",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_7],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { p[LATERAL] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = p[LATERAL];
                        },
                    )),
                },
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Parameter(LATERAL),
                    functions: &[],
                },
            ],
        },
    ],
    inertia: (
        Expression {
            inputs: &[
                Input::Jet(Jet::new(0, 0, 0)),
                Input::Jet(Jet::new(1, 0, 0)),
                Input::Jet(Jet::new(2, 0, 0)),
                Input::Jet(Jet::new(3, 0, 0)),
                Input::Jet(Jet::new(4, 0, 0)),
                Input::Jet(Jet::new(5, 0, 0)),
            ],
            degree: 2,
            varies_along: false,
            value: |p, a| {
                let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f158 = a[1] * _f145;
                let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
                let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                let _f176 = -p[TWIST] * _f172;
                let _f177 = p[TWIST] * _f158;
                let _f185 = -(_f173 * _f176 - _f174 * _f177);
                let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                let _f191 = f64::recip(_f175);
                let _f192 = _f186 * _f191;
                {
                    _f186 * (a[2] * a[2] + a[3] * a[3] + a[4] * a[4])
                        + (1.0 / 12.0 * p[H].powi(2) * _f186 * _f192.powi(2))
                            * (a[5] * a[5] + a[6] * a[6] + a[7] * a[7])
                }
            },
            derivatives: Some((
                &[[0, 0], [1, 1], [2, 2], [3, 3], [4, 4], [5, 5]],
                |p, a, out| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let stress_u1 = (2.0 * _f186) * a[2];
                        let stress_u2 = (2.0 * _f186) * a[3];
                        let stress_u3 = (2.0 * _f186) * a[4];
                        let stress_t1 = (1.0 / 6.0 * p[H].powi(2) * _f186
                            * _f192.powi(2)) * a[5];
                        let stress_t2 = (1.0 / 6.0 * p[H].powi(2) * _f186
                            * _f192.powi(2)) * a[6];
                        let stress_t3 = (1.0 / 6.0 * p[H].powi(2) * _f186
                            * _f192.powi(2)) * a[7];
                        out[0] = stress_u1;
                        out[1] = stress_u2;
                        out[2] = stress_u3;
                        out[3] = stress_t1;
                        out[4] = stress_t2;
                        out[5] = stress_t3;
                        out[6] = (2.0 * _f186);
                        out[7] = (2.0 * _f186);
                        out[8] = (2.0 * _f186);
                        out[9] = (1.0 / 6.0 * p[H].powi(2) * _f186 * _f192.powi(2));
                        out[10] = (1.0 / 6.0 * p[H].powi(2) * _f186 * _f192.powi(2));
                        out[11] = (1.0 / 6.0 * p[H].powi(2) * _f186 * _f192.powi(2));
                    }
                },
            )),
        },
        &[
            (&[0, 0], 0),
            (&[1, 1], 0),
            (&[2, 2], 0),
            (&[3, 3], 0),
            (&[4, 4], 0),
            (&[5, 5], 0),
        ],
    ),
    running: &[],
    position: [
        Expression {
            inputs: &[
                Input::Jet(Jet::new(0, 0, 0)),
                Input::Jet(Jet::new(1, 0, 0)),
                Input::Jet(Jet::new(2, 0, 0)),
            ],
            degree: 1,
            varies_along: true,
            value: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f133 = _frame[0];
                let _f136 = _frame[3];
                let _f139 = _frame[6];
                let _f142 = _frame[9];
                let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f158 = a[1] * _f145;
                let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
                let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                { _f133 * a[2] + _f136 * a[3] + _f139 * a[4] + _f196 }
            },
            derivatives: Some((
                &[],
                |p, a, out| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f136 = _frame[3];
                    let _f139 = _frame[6];
                    {
                        out[0] = _f133;
                        out[1] = _f136;
                        out[2] = _f139;
                    }
                },
            )),
        },
        Expression {
            inputs: &[
                Input::Jet(Jet::new(0, 0, 0)),
                Input::Jet(Jet::new(1, 0, 0)),
                Input::Jet(Jet::new(2, 0, 0)),
            ],
            degree: 1,
            varies_along: true,
            value: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f134 = _frame[1];
                let _f137 = _frame[4];
                let _f140 = _frame[7];
                let _f143 = _frame[10];
                let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f158 = a[1] * _f145;
                let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
                let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                { _f134 * a[2] + _f137 * a[3] + _f140 * a[4] + _f197 }
            },
            derivatives: Some((
                &[],
                |p, a, out| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f137 = _frame[4];
                    let _f140 = _frame[7];
                    {
                        out[0] = _f134;
                        out[1] = _f137;
                        out[2] = _f140;
                    }
                },
            )),
        },
        Expression {
            inputs: &[
                Input::Jet(Jet::new(0, 0, 0)),
                Input::Jet(Jet::new(1, 0, 0)),
                Input::Jet(Jet::new(2, 0, 0)),
            ],
            degree: 1,
            varies_along: true,
            value: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f135 = _frame[2];
                let _f138 = _frame[5];
                let _f141 = _frame[8];
                let _f144 = _frame[11];
                let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f158 = a[1] * _f145;
                let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
                let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                { _f135 * a[2] + _f138 * a[3] + _f141 * a[4] + _f198 }
            },
            derivatives: Some((
                &[],
                |p, a, out| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f135 = _frame[2];
                    let _f138 = _frame[5];
                    let _f141 = _frame[8];
                    {
                        out[0] = _f135;
                        out[1] = _f138;
                        out[2] = _f141;
                    }
                },
            )),
        },
    ],
    profiles: &[
        (
            "v",
            Expression {
                inputs: &[MEAN],
                degree: 1,
                varies_along: true,
                value: |p, a| { a[2] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = 1.0;
                    },
                )),
            },
        ),
        (
            "chi",
            Expression {
                inputs: &[MEAN_8],
                degree: 2,
                varies_along: false,
                value: |p, a| { a[2] },
                derivatives: None,
            },
        ),
        (
            "k",
            Expression {
                inputs: &[MEAN_9],
                degree: 2,
                varies_along: false,
                value: |p, a| { p[EPS] * a[2] + p[K0] },
                derivatives: None,
            },
        ),
        (
            "tau",
            Expression {
                inputs: &[MEAN_10],
                degree: 2,
                varies_along: false,
                value: |p, a| { a[2] },
                derivatives: None,
            },
        ),
    ],
    maps: &[
        (
            "u",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                ],
                degree: 1,
                varies_along: true,
                value: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f136 = _frame[3];
                    let _f139 = _frame[6];
                    { _f133 * a[2] + _f136 * a[3] + _f139 * a[4] }
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f133 = _frame[0];
                        let _f136 = _frame[3];
                        let _f139 = _frame[6];
                        {
                            out[0] = _f133;
                            out[1] = _f136;
                            out[2] = _f139;
                        }
                    },
                )),
            },
        ),
        (
            "v",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                ],
                degree: 1,
                varies_along: true,
                value: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f137 = _frame[4];
                    let _f140 = _frame[7];
                    { _f134 * a[2] + _f137 * a[3] + _f140 * a[4] }
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f134 = _frame[1];
                        let _f137 = _frame[4];
                        let _f140 = _frame[7];
                        {
                            out[0] = _f134;
                            out[1] = _f137;
                            out[2] = _f140;
                        }
                    },
                )),
            },
        ),
        (
            "w",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                ],
                degree: 1,
                varies_along: true,
                value: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f135 = _frame[2];
                    let _f138 = _frame[5];
                    let _f141 = _frame[8];
                    { _f135 * a[2] + _f138 * a[3] + _f141 * a[4] }
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f135 = _frame[2];
                        let _f138 = _frame[5];
                        let _f141 = _frame[8];
                        {
                            out[0] = _f135;
                            out[1] = _f138;
                            out[2] = _f141;
                        }
                    },
                )),
            },
        ),
        (
            "kappa_xx",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[3] * a[9] + a[5] * a[11] + a[7] * a[13])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[8])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[10] + a[4] * a[8])
                            + p[PLAN]
                                * (a[2] * a[11] - a[3] * a[10] - a[4] * a[9] + a[5] * a[8])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[12] + a[6] * a[8])
                            + p[BEND]
                                * (a[2] * a[13] - a[3] * a[12] - a[6] * a[9] + a[7] * a[8])
                            + _f178 * a[3]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[4]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[4] * a[10])
                            + (p[BEND] * p[PLAN]) * (a[4] * a[12] + a[6] * a[10])
                            + p[TWIST]
                                * (a[4] * a[13] - a[5] * a[12] - a[6] * a[11]
                                    + a[7] * a[10]) + _f179 * a[5]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[6]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[6] * a[12])
                            + _f180 * a[7] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[8]
                            + _f175 * a[9]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[10]
                            + _f176 * a[11]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[12]
                            + _f177 * a[13];
                        -(_f183.powi(2) * _f192) * minus_bxx
                    }
                },
                derivatives: None,
            },
        ),
        (
            "kappa_yy",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                            - (p[K0] * _f174 / p[EPS]) * a[6]
                            - (p[K0] * _f173 / p[EPS]) * a[9] + _f174 * a[15]
                            + _f173 * a[18];
                        -((_f189.powi(2) * _f192) * minus_bxx
                            - (2.0 * _f189 * _f190 * _f192) * bxy
                            + (_f190.powi(2) * _f192) * minus_byy)
                    }
                },
                derivatives: None,
            },
        ),
        (
            "kappa_xy",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        -((_f183 * _f189 * _f192) * minus_bxx
                            - (_f183 * _f190 * _f192) * bxy)
                    }
                },
                derivatives: None,
            },
        ),
        (
            "Nxx",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                            - (p[K0] * _f174 / p[EPS]) * a[6]
                            - (p[K0] * _f173 / p[EPS]) * a[9] + _f174 * a[15]
                            + _f173 * a[18];
                        let exx = (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8])
                            + (p[BEND] * _f177 + p[PLAN] * _f176) * a[2] + _f175 * a[4]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + _f176 * a[7] - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + _f177 * a[10]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2])
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]);
                        let exy = (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                            + _f174 * a[6] + _f173 * a[9];
                        (_f192
                            * (p[B11] * _f183.powi(2) + p[B12] * _f189.powi(2)
                                + 2.0 * p[B16] * _f183 * _f189)) * minus_bxx
                            - (2.0 * _f190 * _f192 * (p[B12] * _f189 + p[B16] * _f183))
                                * bxy + (p[B12] * _f190.powi(2) * _f192) * minus_byy
                            + (2.0 * p[A16] * _f183 * _f189 + p[SA11] * _f183.powi(2)
                                + p[SA12] * _f189.powi(2)) * exx
                            + (2.0 * _f190 * (p[A16] * _f183 + p[SA12] * _f189)) * exy
                            + (p[SA12] * _f190.powi(2)) * eyy
                            - (-(p[B11] * p[PRE_XX] + p[B12] * p[PRE_YY]
                                + 2.0 * p[B16] * p[PRE_XY] - p[SN1] * p[DT]))
                    }
                },
                derivatives: None,
            },
        ),
        (
            "Nyy",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                            - (p[K0] * _f174 / p[EPS]) * a[6]
                            - (p[K0] * _f173 / p[EPS]) * a[9] + _f174 * a[15]
                            + _f173 * a[18];
                        let exx = (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8])
                            + (p[BEND] * _f177 + p[PLAN] * _f176) * a[2] + _f175 * a[4]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + _f176 * a[7] - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + _f177 * a[10]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2])
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]);
                        let exy = (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                            + _f174 * a[6] + _f173 * a[9];
                        (_f192
                            * (p[B12] * _f183.powi(2) + p[B22] * _f189.powi(2)
                                + 2.0 * p[B26] * _f183 * _f189)) * minus_bxx
                            - (2.0 * _f190 * _f192 * (p[B22] * _f189 + p[B26] * _f183))
                                * bxy + (p[B22] * _f190.powi(2) * _f192) * minus_byy
                            + (2.0 * p[A26] * _f183 * _f189 + p[SA12] * _f183.powi(2)
                                + p[SA22] * _f189.powi(2)) * exx
                            + (2.0 * _f190 * (p[A26] * _f183 + p[SA22] * _f189)) * exy
                            + (p[SA22] * _f190.powi(2)) * eyy
                            - (-(p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                + 2.0 * p[B26] * p[PRE_XY] - p[SN2] * p[DT]))
                    }
                },
                derivatives: None,
            },
        ),
        (
            "Nxy",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                            - (p[K0] * _f174 / p[EPS]) * a[6]
                            - (p[K0] * _f173 / p[EPS]) * a[9] + _f174 * a[15]
                            + _f173 * a[18];
                        let exx = (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8])
                            + (p[BEND] * _f177 + p[PLAN] * _f176) * a[2] + _f175 * a[4]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + _f176 * a[7] - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + _f177 * a[10]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2])
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5])
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]);
                        let exy = (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                            + _f174 * a[6] + _f173 * a[9];
                        (_f192
                            * (p[B16] * _f183.powi(2) + p[B26] * _f189.powi(2)
                                + 2.0 * p[B66] * _f183 * _f189)) * minus_bxx
                            - (2.0 * _f190 * _f192 * (p[B26] * _f189 + p[B66] * _f183))
                                * bxy + (p[B26] * _f190.powi(2) * _f192) * minus_byy
                            + (p[A16] * _f183.powi(2) + p[A26] * _f189.powi(2)
                                + 2.0 * p[SA66] * _f183 * _f189) * exx
                            + (2.0 * _f190 * (p[A26] * _f189 + p[SA66] * _f183)) * exy
                            + (p[A26] * _f190.powi(2)) * eyy
                            - (-(p[B16] * p[PRE_XX] + p[B26] * p[PRE_YY]
                                + 2.0 * p[B66] * p[PRE_XY] - p[NT6] * p[DT]))
                    }
                },
                derivatives: None,
            },
        ),
    ],
    results: &[
        Output {
            name: "tip_ux",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[MEAN_2],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_uy",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[MEAN_7],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_uz",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[MEAN],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_slope",
            probes: &[
                Probe::Turn(
                    Expression {
                        inputs: &[AT],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { a[2] + 1.0 },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    Expression {
                        inputs: &[AT_2],
                        degree: 1,
                        varies_along: false,
                        value: |p, a| { -a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = -1.0;
                            },
                        )),
                    },
                ),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_deflection",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[MEAN],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_advance",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[MEAN_2],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "left_corner_uz",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[AT_3],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "right_corner_uz",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[AT_4],
                    degree: 1,
                    varies_along: true,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "mean_chi",
            probes: &[
                Probe::Integral(Expression {
                    inputs: &[MEAN_8],
                    degree: 2,
                    varies_along: false,
                    value: |p, a| { a[2] },
                    derivatives: None,
                }),
            ],
            value: |p, a| a[0] / p[ELL],
        },
        Output {
            name: "mean_tau",
            probes: &[
                Probe::Integral(Expression {
                    inputs: &[MEAN_10],
                    degree: 2,
                    varies_along: false,
                    value: |p, a| { a[2] },
                    derivatives: None,
                }),
            ],
            value: |p, a| a[0] / p[ELL],
        },
        Output {
            name: "chi_max",
            probes: &[
                Probe::Max(Expression {
                    inputs: &[MEAN_8],
                    degree: 2,
                    varies_along: false,
                    value: |p, a| { a[2] },
                    derivatives: None,
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "chi_min",
            probes: &[
                Probe::Min(Expression {
                    inputs: &[MEAN_8],
                    degree: 2,
                    varies_along: false,
                    value: |p, a| { a[2] },
                    derivatives: None,
                }),
            ],
            value: |p, a| a[0],
        },
    ],
    warnings: &[
        Output {
            name: "the strip is not thin: h is above a tenth of the width",
            probes: &[],
            value: |p, a| p[H] > 1.0 / 10.0 * p[EPS],
        },
        Output {
            name: "the section is deep: above |k0| = 1.5, check the degree of the ansatz",
            probes: &[],
            value: |p, a| Function::Abs.of(&[p[K0]]) > 3.0 / 2.0,
        },
        Output {
            name: "dT does nothing: give `expansion`, or plies with alpha1 and alpha2",
            probes: &[],
            value: |p, a| {
                Function::Abs.of(&[Function::Sign.of(&[p[DT]])])
                    > Function::Sign
                        .of(
                            &[
                                (Function::Abs.of(&[p[SN1]]) + Function::Abs.of(&[p[SN2]])
                                    + Function::Abs.of(&[p[NT6]]) + Function::Abs.of(&[p[MT1]])
                                    + Function::Abs.of(&[p[MT2]]) + Function::Abs.of(&[p[MT6]])),
                            ],
                        )
            },
        },
    ],
    data: &[],
    prestress: &[17, 18, 19, 20],
    asymmetry: &[
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(PLAN)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[13])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(PLAN)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[28])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(SD22)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(12.0), Tree::Parameter(D26)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Sum(
                        &[
                            Tree::Parameter(SD12),
                            Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SD66)]),
                        ],
                    ),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(D16)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Sum(
                        &[
                            Tree::Product(
                                &[
                                    Tree::Number(2.0),
                                    Tree::Parameter(D26),
                                    Tree::Parameter(PRE_XY),
                                ],
                            ),
                            Tree::Product(
                                &[Tree::Parameter(SD12), Tree::Parameter(PRE_XX)],
                            ),
                            Tree::Product(
                                &[Tree::Parameter(SD22), Tree::Parameter(PRE_YY)],
                            ),
                        ],
                    ),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Sum(
                        &[
                            Tree::Product(
                                &[Tree::Parameter(D16), Tree::Parameter(PRE_XX)],
                            ),
                            Tree::Product(
                                &[Tree::Parameter(D26), Tree::Parameter(PRE_YY)],
                            ),
                            Tree::Product(
                                &[
                                    Tree::Number(2.0),
                                    Tree::Parameter(SD66),
                                    Tree::Parameter(PRE_XY),
                                ],
                            ),
                        ],
                    ),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(D26)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(SA22)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(12.0), Tree::Parameter(A26)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Sum(
                        &[
                            Tree::Parameter(SA12),
                            Tree::Product(&[Tree::Number(2.0), Tree::Parameter(SA66)]),
                        ],
                    ),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(A16)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(A26)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(40.0 / 3.0), Tree::Parameter(SA44)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(20.0), Tree::Parameter(A45)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(20.0 / 3.0),
                    Tree::Sum(
                        &[
                            Tree::Product(&[Tree::Number(3.0), Tree::Parameter(SA44)]),
                            Tree::Parameter(SA55),
                        ],
                    ),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(80.0 / 3.0), Tree::Parameter(A45)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(20.0 / 3.0),
                    Tree::Sum(&[Tree::Parameter(SA44), Tree::Parameter(SA55)]),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(20.0 / 3.0), Tree::Parameter(A45)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-10.0 / 3.0), Tree::Parameter(SA44)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-20.0 / 3.0), Tree::Parameter(A45)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-10.0 / 3.0),
                    Tree::Sum(&[Tree::Parameter(SA44), Tree::Parameter(SA55)]),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-10.0 / 3.0), Tree::Parameter(SA55)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(20.0 / 3.0), Tree::Parameter(A45)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(20.0 / 3.0), Tree::Parameter(SA44)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-20.0 / 3.0), Tree::Parameter(SA44)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-10.0 / 3.0), Tree::Parameter(A45)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-10.0 / 3.0), Tree::Parameter(SA44)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-10.0 / 3.0), Tree::Parameter(SA44)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[40]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(5.0 / 3.0), Tree::Parameter(SA44)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(5.0 / 3.0), Tree::Parameter(A45)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B22)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-12.0), Tree::Parameter(B26)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Sum(
                        &[
                            Tree::Parameter(B12),
                            Tree::Product(&[Tree::Number(2.0), Tree::Parameter(B66)]),
                        ],
                    ),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B16)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B26)]),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Sum(
                        &[
                            Tree::Product(
                                &[Tree::Parameter(B12), Tree::Parameter(PRE_XX)],
                            ),
                            Tree::Product(
                                &[Tree::Parameter(B22), Tree::Parameter(PRE_YY)],
                            ),
                            Tree::Product(
                                &[
                                    Tree::Number(2.0),
                                    Tree::Parameter(B26),
                                    Tree::Parameter(PRE_XY),
                                ],
                            ),
                        ],
                    ),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Sum(
                        &[
                            Tree::Product(
                                &[Tree::Parameter(B16), Tree::Parameter(PRE_XX)],
                            ),
                            Tree::Product(
                                &[Tree::Parameter(B26), Tree::Parameter(PRE_YY)],
                            ),
                            Tree::Product(
                                &[
                                    Tree::Number(2.0),
                                    Tree::Parameter(B66),
                                    Tree::Parameter(PRE_XY),
                                ],
                            ),
                        ],
                    ),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[35]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[35]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[35]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN1),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(K0),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(K0),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN1),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN1),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[33]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[33]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(SN1),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[33]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[33]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[33]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(SN1),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN1),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(SN1),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[34]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-4.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[34]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT1), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[34]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[31]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-4.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[31]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(SN1), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[31]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[29]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(DT),
                    Tree::Parameter(K0),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[29]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[29]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(K0),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[29]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(SN2),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Parameter(NT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(SN1),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(DT),
                    Tree::Parameter(TWIST),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[35]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-4.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[35]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT1), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[35]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-4.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(SN1), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(SN2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(DT),
                    Tree::Parameter(K0),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(K0),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-2.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(BEND),
                    Tree::Parameter(DT),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT2),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(4.0),
                    Tree::Parameter(MT6),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(MT1),
                    Tree::Parameter(DT),
                    Tree::Parameter(PLAN),
                ],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[30]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[31]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-4.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[31]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT1), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[31]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[29]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[29]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-4.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT1), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[32]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT2), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[44]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[
                Tree::Shared(&FUNCTIONS_OF_Y[28]),
                Tree::Shared(&FUNCTIONS_OF_Y[38]),
                Tree::Shared(&FUNCTIONS_OF_Y[41]),
                Tree::Shared(&FUNCTIONS_OF_Y[45]),
                Tree::Shared(&FUNCTIONS_OF_Y[47]),
            ],
        },
        Summand {
            factor: Tree::Parameter(TORQUE),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(FORCE)]),
            functions: &[Tree::Frame(&FRAME, 5)],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(LATERAL)]),
            functions: &[Tree::Frame(&FRAME, 4)],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(AXIAL)]),
            functions: &[Tree::Frame(&FRAME, 3)],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(PRESSURE)]),
            functions: &[Tree::Frame(&FRAME, 5), Tree::Shared(&FUNCTIONS_OF_Y[41])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(BEND)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[35])],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(BEND), Tree::Parameter(TWIST)],
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(PLAN)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(PLAN)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(PLAN)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[33])],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(BEND), Tree::Parameter(PLAN)],
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(TWIST)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Number(-2.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[34])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(TWIST)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Number(-2.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[35])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(BEND)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[32])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(PLAN)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[30])],
        },
        Summand {
            factor: Tree::Number(-2.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[31])],
        },
        Summand {
            factor: Tree::Number(-2.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[32])],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Parameter(K0),
                    Tree::Parameter(PLAN),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[29])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(PLAN)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Parameter(PLAN),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Parameter(K0),
                    Tree::Parameter(TWIST),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[28])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(TWIST)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Number(-1.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[34])],
        },
        Summand {
            factor: Tree::Parameter(TWIST),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-1.0),
                    Tree::Parameter(K0),
                    Tree::Parameter(TWIST),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[29])],
        },
        Summand {
            factor: Tree::Number(-1.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[35])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(PLAN)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[29])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(TWIST)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[28])],
        },
        Summand {
            factor: Tree::Number(-1.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[31])],
        },
        Summand {
            factor: Tree::Parameter(TWIST),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[29])],
        },
        Summand {
            factor: Tree::Number(-1.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[32])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(BEND)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[32])],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(2.0), Tree::Parameter(BEND), Tree::Parameter(TWIST)],
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(PLAN)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[30])],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(2.0), Tree::Parameter(BEND), Tree::Parameter(PLAN)],
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Number(2.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[31])],
        },
        Summand {
            factor: Tree::Number(2.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[32])],
        },
        Summand {
            factor: Tree::Parameter(PLAN),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[29])],
        },
        Summand {
            factor: Tree::Parameter(TWIST),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[28])],
        },
        Summand {
            factor: Tree::Number(1.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[31])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(TWIST)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[29])],
        },
        Summand {
            factor: Tree::Number(1.0),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[32])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(PLAN)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[28])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(TWIST)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[29])],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(TWIST)]),
            functions: &[Tree::Shared(&FUNCTIONS_OF_Y[28])],
        },
    ],
    angles: &[
        Tree::Product(
            &[Tree::Parameter(K0), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        Tree::Product(&[Tree::Y, Tree::Parameter(K0)]),
        Tree::Product(
            &[Tree::Parameter(K_ROOT), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
    ],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[
        ("sinc(k0*y/eps)", Tree::Shared(&FUNCTIONS_OF_Y[0])),
        ("Y0", Tree::Shared(&FUNCTIONS_OF_Y[13])),
        ("sinc(k0*y/(2*eps))", Tree::Shared(&FUNCTIONS_OF_Y[14])),
        ("Z0", Tree::Shared(&FUNCTIONS_OF_Y[27])),
        ("sin0", Tree::Shared(&FUNCTIONS_OF_Y[28])),
        ("cos0", Tree::Shared(&FUNCTIONS_OF_Y[29])),
        ("R1", Tree::Shared(&FUNCTIONS_OF_Y[30])),
        ("R2", Tree::Shared(&FUNCTIONS_OF_Y[31])),
        ("R3", Tree::Shared(&FUNCTIONS_OF_Y[32])),
        ("V1", Tree::Shared(&FUNCTIONS_OF_Y[33])),
        ("V2", Tree::Shared(&FUNCTIONS_OF_Y[34])),
        ("V3", Tree::Shared(&FUNCTIONS_OF_Y[35])),
        ("metric", Tree::Shared(&FUNCTIONS_OF_Y[36])),
        ("c11", Tree::Shared(&FUNCTIONS_OF_Y[38])),
        ("skew", Tree::Shared(&FUNCTIONS_OF_Y[39])),
        ("tilt", Tree::Shared(&FUNCTIONS_OF_Y[40])),
        ("area", Tree::Shared(&FUNCTIONS_OF_Y[41])),
        ("(1/(area))", Tree::Shared(&FUNCTIONS_OF_Y[43])),
        ("c21", Tree::Shared(&FUNCTIONS_OF_Y[44])),
        ("c22", Tree::Shared(&FUNCTIONS_OF_Y[45])),
        ("(1/(R1))", Tree::Shared(&FUNCTIONS_OF_Y[46])),
        ("lean", Tree::Shared(&FUNCTIONS_OF_Y[47])),
    ],
    non_polynomial: Coefficients {
        varying: &[
            Tree::Frame(&FRAME, 2),
            Tree::Frame(&FRAME, 5),
            Tree::Frame(&FRAME, 8),
        ],
        count: 209,
        code: |p, a, out| {
            let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f158 = a[1] * _f145;
            let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2) / p[EPS];
            let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
            let _f176 = -p[TWIST] * _f172;
            let _f177 = p[TWIST] * _f158;
            let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
            let _f179 = -p[TWIST] * _f174;
            let _f180 = -p[TWIST] * _f173;
            let _f181 = Function::Sqrt
                .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
            let _f183 = f64::recip(_f181);
            let _f184 = (_f173 * _f177 + _f174 * _f176);
            let _f185 = -(_f173 * _f176 - _f174 * _f177);
            let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
            let _f188 = f64::recip(_f186);
            let _f189 = -_f183 * _f184 * _f188;
            let _f190 = _f181 * _f188;
            let _f191 = f64::recip(_f175);
            let _f192 = _f186 * _f191;
            {
                out[0] = 1.0 / 2.0 * _f186
                    * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                        + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                        + p[SD11] * p[PRE_XX].powi(2)
                        + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                        + p[SD22] * p[PRE_YY].powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                out[1] = -_f186 * _f192
                    * (2.0 * p[D16] * p[PRE_XX] * _f183 * _f189
                        + 2.0 * p[D16] * p[PRE_XY] * _f183.powi(2)
                        + 2.0 * p[D26] * p[PRE_XY] * _f189.powi(2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f183 * _f189
                        + p[SD11] * p[PRE_XX] * _f183.powi(2)
                        + p[SD12] * p[PRE_XX] * _f189.powi(2)
                        + p[SD12] * p[PRE_YY] * _f183.powi(2)
                        + p[SD22] * p[PRE_YY] * _f189.powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f183 * _f189);
                out[2] = 1.0 / 2.0 * _f186 * _f192.powi(2)
                    * (4.0 * p[D16] * _f183.powi(3) * _f189
                        + 4.0 * p[D26] * _f183 * _f189.powi(3) + p[SD11] * _f183.powi(4)
                        + 2.0 * p[SD12] * _f183.powi(2) * _f189.powi(2)
                        + p[SD22] * _f189.powi(4)
                        + 4.0 * p[SD66] * _f183.powi(2) * _f189.powi(2));
                out[3] = 2.0 * _f186 * _f190 * _f192.powi(2)
                    * (p[D16] * _f183.powi(3) + 3.0 * p[D26] * _f183 * _f189.powi(2)
                        + p[SD12] * _f183.powi(2) * _f189 + p[SD22] * _f189.powi(3)
                        + 2.0 * p[SD66] * _f183.powi(2) * _f189);
                out[4] = _f186 * _f190.powi(2) * _f192.powi(2)
                    * (2.0 * p[D26] * _f183 * _f189 + p[SD12] * _f183.powi(2)
                        + p[SD22] * _f189.powi(2));
                out[5] = -2.0 * _f186 * _f190 * _f192
                    * (p[D16] * p[PRE_XX] * _f183 + 2.0 * p[D26] * p[PRE_XY] * _f189
                        + p[D26] * p[PRE_YY] * _f183 + p[SD12] * p[PRE_XX] * _f189
                        + p[SD22] * p[PRE_YY] * _f189
                        + 2.0 * p[SD66] * p[PRE_XY] * _f183);
                out[6] = 2.0 * _f186 * _f190.powi(2) * _f192.powi(2)
                    * (2.0 * p[D26] * _f183 * _f189 + p[SD22] * _f189.powi(2)
                        + p[SD66] * _f183.powi(2));
                out[7] = 2.0 * _f186 * _f190.powi(3) * _f192.powi(2)
                    * (p[D26] * _f183 + p[SD22] * _f189);
                out[8] = -_f186 * _f190.powi(2) * _f192
                    * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[9] = 1.0 / 2.0 * p[SD22] * _f186 * _f190.powi(4) * _f192.powi(2);
                out[10] = -(p[BEND] * _f180 + p[PLAN] * _f179);
                out[11] = -_f178;
                out[12] = (p[PLAN] * _f178 - p[TWIST] * _f180);
                out[13] = -_f179;
                out[14] = (p[BEND] * _f178 + p[TWIST] * _f179);
                out[15] = -_f180;
                out[16] = -(p[BEND] * _f177 + p[PLAN] * _f176);
                out[17] = -_f175;
                out[18] = (p[PLAN] * _f175 - p[TWIST] * _f177);
                out[19] = -_f176;
                out[20] = (p[BEND] * _f175 + p[TWIST] * _f176);
                out[21] = -_f177;
                out[22] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f173 + p[PLAN] * _f174)
                    / p[EPS];
                out[23] = -1.0 / 2.0 * _f178;
                out[24] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS];
                out[25] = -1.0 / 2.0 * _f179;
                out[26] = 1.0 / 2.0 * p[K0] * _f174 / p[EPS];
                out[27] = -1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS];
                out[28] = -1.0 / 2.0 * _f180;
                out[29] = 1.0 / 2.0 * p[K0] * _f173 / p[EPS];
                out[30] = -1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174);
                out[31] = -1.0 / 2.0 * _f175;
                out[32] = -1.0 / 2.0 * p[TWIST] * _f173;
                out[33] = -1.0 / 2.0 * _f176;
                out[34] = -1.0 / 2.0 * _f174;
                out[35] = 1.0 / 2.0 * p[TWIST] * _f174;
                out[36] = -1.0 / 2.0 * _f177;
                out[37] = -1.0 / 2.0 * _f173;
                out[38] = p[K0] * _f174 / p[EPS];
                out[39] = p[K0] * _f173 / p[EPS];
                out[40] = -_f174;
                out[41] = -_f173;
                out[42] = 1.0 / 2.0 * _f186
                    * (4.0 * p[A16] * _f183.powi(3) * _f189
                        + 4.0 * p[A26] * _f183 * _f189.powi(3) + p[SA11] * _f183.powi(4)
                        + 2.0 * p[SA12] * _f183.powi(2) * _f189.powi(2)
                        + p[SA22] * _f189.powi(4)
                        + 4.0 * p[SA66] * _f183.powi(2) * _f189.powi(2));
                out[43] = 2.0 * _f186 * _f190
                    * (p[A16] * _f183.powi(3) + 3.0 * p[A26] * _f183 * _f189.powi(2)
                        + p[SA12] * _f183.powi(2) * _f189 + p[SA22] * _f189.powi(3)
                        + 2.0 * p[SA66] * _f183.powi(2) * _f189);
                out[44] = _f186 * _f190.powi(2)
                    * (2.0 * p[A26] * _f183 * _f189 + p[SA12] * _f183.powi(2)
                        + p[SA22] * _f189.powi(2));
                out[45] = 2.0 * _f186 * _f190.powi(2)
                    * (2.0 * p[A26] * _f183 * _f189 + p[SA22] * _f189.powi(2)
                        + p[SA66] * _f183.powi(2));
                out[46] = 2.0 * _f186 * _f190.powi(3)
                    * (p[A26] * _f183 + p[SA22] * _f189);
                out[47] = 1.0 / 2.0 * p[SA22] * _f186 * _f190.powi(4);
                out[48] = (p[BEND] * _f177 + p[PLAN] * _f176);
                out[49] = _f175;
                out[50] = -(p[PLAN] * _f175 - p[TWIST] * _f177);
                out[51] = _f176;
                out[52] = -(p[BEND] * _f175 + p[TWIST] * _f176);
                out[53] = _f177;
                out[54] = 1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174);
                out[55] = 1.0 / 2.0 * _f175;
                out[56] = 1.0 / 2.0 * p[TWIST] * _f173;
                out[57] = 1.0 / 2.0 * _f176;
                out[58] = 1.0 / 2.0 * _f174;
                out[59] = -1.0 / 2.0 * p[TWIST] * _f174;
                out[60] = 1.0 / 2.0 * _f177;
                out[61] = 1.0 / 2.0 * _f173;
                out[62] = _f174;
                out[63] = _f173;
                out[64] = 5.0 / 3.0 * _f185.powi(2) * _f186 * _f192.powi(2)
                    * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                        + p[SA55] * _f183.powi(2))
                    * (_f183.powi(2) + _f189.powi(2)).powi(2);
                out[65] = 10.0 / 3.0 * _f185.powi(2) * _f186 * _f190 * _f192.powi(2)
                    * (p[A45] * _f183.powi(3) + 3.0 * p[A45] * _f183 * _f189.powi(2)
                        + p[SA44] * _f183.powi(2) * _f189 + 2.0 * p[SA44] * _f189.powi(3)
                        + p[SA55] * _f183.powi(2) * _f189)
                    * (_f183.powi(2) + _f189.powi(2));
                out[66] = 10.0 / 3.0 * _f185.powi(2) * _f186 * _f189 * _f190.powi(2)
                    * _f192.powi(2) * (p[A45] * _f183 + p[SA44] * _f189)
                    * (_f183.powi(2) + _f189.powi(2));
                out[67] = -5.0 / 3.0 * _f185 * _f186 * _f192.powi(2)
                    * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                        + p[SA55] * _f183.powi(2)) * (_f183.powi(2) + _f189.powi(2));
                out[68] = -5.0 / 3.0 * _f185 * _f186 * _f190 * _f192.powi(2)
                    * (p[A45] * _f183 + p[SA44] * _f189)
                    * (_f183.powi(2) + _f189.powi(2));
                out[69] = 5.0 / 3.0 * _f185.powi(2) * _f186 * _f190.powi(2)
                    * _f192.powi(2)
                    * (2.0 * p[A45] * _f183.powi(3) * _f189
                        + 4.0 * p[A45] * _f183 * _f189.powi(3) + p[SA44] * _f183.powi(4)
                        + 4.0 * p[SA44] * _f183.powi(2) * _f189.powi(2)
                        + 4.0 * p[SA44] * _f189.powi(4)
                        + p[SA55] * _f183.powi(2) * _f189.powi(2));
                out[70] = 10.0 / 3.0 * _f185.powi(2) * _f186 * _f189 * _f190.powi(3)
                    * _f192.powi(2)
                    * (p[A45] * _f183 * _f189 + p[SA44] * _f183.powi(2)
                        + 2.0 * p[SA44] * _f189.powi(2));
                out[71] = -5.0 / 3.0 * _f185 * _f186 * _f190 * _f192.powi(2)
                    * (p[A45] * _f183.powi(3) + 3.0 * p[A45] * _f183 * _f189.powi(2)
                        + p[SA44] * _f183.powi(2) * _f189 + 2.0 * p[SA44] * _f189.powi(3)
                        + p[SA55] * _f183.powi(2) * _f189);
                out[72] = -5.0 / 3.0 * _f185 * _f186 * _f190.powi(2) * _f192.powi(2)
                    * (p[A45] * _f183 * _f189 + p[SA44] * _f183.powi(2)
                        + 2.0 * p[SA44] * _f189.powi(2));
                out[73] = 5.0 / 3.0 * p[SA44] * _f185.powi(2) * _f186 * _f189.powi(2)
                    * _f190.powi(4) * _f192.powi(2);
                out[74] = -5.0 / 3.0 * _f185 * _f186 * _f189 * _f190.powi(2)
                    * _f192.powi(2) * (p[A45] * _f183 + p[SA44] * _f189);
                out[75] = -5.0 / 3.0 * p[SA44] * _f185 * _f186 * _f189 * _f190.powi(3)
                    * _f192.powi(2);
                out[76] = 5.0 / 12.0 * _f186 * _f192.powi(2)
                    * (2.0 * p[A45] * _f183 * _f189 + p[SA44] * _f189.powi(2)
                        + p[SA55] * _f183.powi(2));
                out[77] = 5.0 / 6.0 * _f186 * _f190 * _f192.powi(2)
                    * (p[A45] * _f183 + p[SA44] * _f189);
                out[78] = 5.0 / 12.0 * p[SA44] * _f186 * _f190.powi(2) * _f192.powi(2);
                out[79] = (p[BEND] * _f174 - p[PLAN] * _f173);
                out[80] = p[TWIST] * _f174;
                out[81] = p[TWIST] * _f173;
                out[82] = 1.0 / 4.0 * _f186 * (p[SA11] + p[SA22]);
                out[83] = 1.0 / 2.0 * p[SD66] * _f186;
                out[84] = -p[K0] * _f174 / p[EPS];
                out[85] = -p[K0] * _f173 / p[EPS];
                out[86] = -_f186 * _f192
                    * (p[B11] * _f183.powi(4)
                        + 2.0 * p[B12] * _f183.powi(2) * _f189.powi(2)
                        + 4.0 * p[B16] * _f183.powi(3) * _f189 + p[B22] * _f189.powi(4)
                        + 4.0 * p[B26] * _f183 * _f189.powi(3)
                        + 4.0 * p[B66] * _f183.powi(2) * _f189.powi(2));
                out[87] = -2.0 * _f186 * _f190 * _f192
                    * (p[B12] * _f183.powi(2) * _f189 + p[B16] * _f183.powi(3)
                        + p[B22] * _f189.powi(3) + 3.0 * p[B26] * _f183 * _f189.powi(2)
                        + 2.0 * p[B66] * _f183.powi(2) * _f189);
                out[88] = -_f186 * _f190.powi(2) * _f192
                    * (p[B12] * _f183.powi(2) + p[B22] * _f189.powi(2)
                        + 2.0 * p[B26] * _f183 * _f189);
                out[89] = -4.0 * _f186 * _f190.powi(2) * _f192
                    * (p[B22] * _f189.powi(2) + 2.0 * p[B26] * _f183 * _f189
                        + p[B66] * _f183.powi(2));
                out[90] = -2.0 * _f186 * _f190.powi(3) * _f192
                    * (p[B22] * _f189 + p[B26] * _f183);
                out[91] = -p[B22] * _f186 * _f190.powi(4) * _f192;
                out[92] = _f186
                    * (p[B11] * p[PRE_XX] * _f183.powi(2)
                        + p[B12] * p[PRE_XX] * _f189.powi(2)
                        + p[B12] * p[PRE_YY] * _f183.powi(2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f183 * _f189
                        + 2.0 * p[B16] * p[PRE_XY] * _f183.powi(2)
                        + p[B22] * p[PRE_YY] * _f189.powi(2)
                        + 2.0 * p[B26] * p[PRE_XY] * _f189.powi(2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f183 * _f189
                        + 4.0 * p[B66] * p[PRE_XY] * _f183 * _f189);
                out[93] = 2.0 * _f186 * _f190
                    * (p[B12] * p[PRE_XX] * _f189 + p[B16] * p[PRE_XX] * _f183
                        + p[B22] * p[PRE_YY] * _f189 + 2.0 * p[B26] * p[PRE_XY] * _f189
                        + p[B26] * p[PRE_YY] * _f183 + 2.0 * p[B66] * p[PRE_XY] * _f183);
                out[94] = _f186 * _f190.powi(2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                        + 2.0 * p[B26] * p[PRE_XY]);
                out[95] = -p[DT] * _f186
                    * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                        + 2.0 * p[MT6] * p[PRE_XY]);
                out[96] = p[DT] * _f186 * _f192
                    * (p[MT1] * _f183.powi(2) + p[MT2] * _f189.powi(2)
                        + 2.0 * p[MT6] * _f183 * _f189);
                out[97] = 2.0 * p[DT] * _f186 * _f190 * _f192
                    * (p[MT2] * _f189 + p[MT6] * _f183);
                out[98] = p[MT2] * p[DT] * _f186 * _f190.powi(2) * _f192;
                out[99] = -p[DT] * _f186
                    * (2.0 * p[NT6] * _f183 * _f189 + p[SN1] * _f183.powi(2)
                        + p[SN2] * _f189.powi(2));
                out[100] = -2.0 * p[DT] * _f186 * _f190
                    * (p[NT6] * _f183 + p[SN2] * _f189);
                out[101] = -p[SN2] * p[DT] * _f186 * _f190.powi(2);
                out[102] = p[PRESSURE] * a[2] * _f186;
                out[103] = p[PRESSURE] * a[3] * _f186;
                out[104] = p[PRESSURE] * a[4] * _f186;
                out[105] = -_f183.powi(2) * _f192 * (p[BEND] * _f180 + p[PLAN] * _f179);
                out[106] = -_f183.powi(2) * _f192 * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[107] = -p[BEND] * p[TWIST] * _f183.powi(2) * _f192;
                out[108] = -p[PLAN] * _f183.powi(2) * _f192;
                out[109] = p[PLAN] * p[TWIST] * _f183.powi(2) * _f192;
                out[110] = -p[BEND] * _f183.powi(2) * _f192;
                out[111] = -_f178 * _f183.powi(2) * _f192;
                out[112] = -_f183.powi(2) * _f192;
                out[113] = p[PLAN] * _f183.powi(2) * _f192;
                out[114] = p[BEND] * _f183.powi(2) * _f192;
                out[115] = _f183.powi(2) * _f192 * (p[PLAN] * _f178 - p[TWIST] * _f180);
                out[116] = -_f183.powi(2) * _f192 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[117] = -p[BEND] * p[PLAN] * _f183.powi(2) * _f192;
                out[118] = -p[TWIST] * _f183.powi(2) * _f192;
                out[119] = -_f179 * _f183.powi(2) * _f192;
                out[120] = p[TWIST] * _f183.powi(2) * _f192;
                out[121] = _f183.powi(2) * _f192 * (p[BEND] * _f178 + p[TWIST] * _f179);
                out[122] = -_f183.powi(2) * _f192 * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[123] = -_f180 * _f183.powi(2) * _f192;
                out[124] = -_f183.powi(2) * _f192 * (p[BEND] * _f177 + p[PLAN] * _f176);
                out[125] = -_f175 * _f183.powi(2) * _f192;
                out[126] = _f183.powi(2) * _f192 * (p[PLAN] * _f175 - p[TWIST] * _f177);
                out[127] = -_f176 * _f183.powi(2) * _f192;
                out[128] = _f183.powi(2) * _f192 * (p[BEND] * _f175 + p[TWIST] * _f176);
                out[129] = -_f177 * _f183.powi(2) * _f192;
                out[130] = -_f189 * _f192
                    * (p[BEND] * p[EPS] * _f180 * _f189 - p[BEND] * p[K0] * _f173 * _f190
                        + p[EPS] * p[PLAN] * _f179 * _f189
                        - p[K0] * p[PLAN] * _f174 * _f190) / p[EPS];
                out[131] = -_f189.powi(2) * _f192 * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[132] = -p[BEND] * p[TWIST] * _f189.powi(2) * _f192;
                out[133] = -p[PLAN] * _f189 * _f190 * _f192;
                out[134] = -p[PLAN] * _f189.powi(2) * _f192;
                out[135] = p[PLAN] * p[TWIST] * _f189.powi(2) * _f192;
                out[136] = -p[BEND] * _f189 * _f190 * _f192;
                out[137] = -p[BEND] * _f189.powi(2) * _f192;
                out[138] = -_f178 * _f189 * _f190 * _f192;
                out[139] = -_f190.powi(2) * _f192;
                out[140] = -_f189 * _f190 * _f192;
                out[141] = p[PLAN] * _f189 * _f190 * _f192;
                out[142] = p[BEND] * _f189 * _f190 * _f192;
                out[143] = -_f178 * _f189.powi(2) * _f192;
                out[144] = -_f189.powi(2) * _f192;
                out[145] = p[PLAN] * _f189.powi(2) * _f192;
                out[146] = p[BEND] * _f189.powi(2) * _f192;
                out[147] = _f189 * _f192
                    * (p[EPS] * p[PLAN] * _f178 * _f189
                        - p[EPS] * p[TWIST] * _f180 * _f189
                        + p[K0] * p[TWIST] * _f173 * _f190) / p[EPS];
                out[148] = -_f189.powi(2) * _f192 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[149] = -p[BEND] * p[PLAN] * _f189.powi(2) * _f192;
                out[150] = -p[TWIST] * _f189 * _f190 * _f192;
                out[151] = -p[TWIST] * _f189.powi(2) * _f192;
                out[152] = -_f190 * _f192
                    * (p[EPS] * _f179 * _f189 - p[K0] * _f174 * _f190) / p[EPS];
                out[153] = p[TWIST] * _f189 * _f190 * _f192;
                out[154] = -_f189 * _f192
                    * (p[EPS] * _f179 * _f189 - p[K0] * _f174 * _f190) / p[EPS];
                out[155] = p[TWIST] * _f189.powi(2) * _f192;
                out[156] = _f189 * _f192
                    * (p[BEND] * p[EPS] * _f178 * _f189
                        + p[EPS] * p[TWIST] * _f179 * _f189
                        - p[K0] * p[TWIST] * _f174 * _f190) / p[EPS];
                out[157] = -_f189.powi(2) * _f192 * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[158] = -_f190 * _f192
                    * (p[EPS] * _f180 * _f189 - p[K0] * _f173 * _f190) / p[EPS];
                out[159] = -_f189 * _f192
                    * (p[EPS] * _f180 * _f189 - p[K0] * _f173 * _f190) / p[EPS];
                out[160] = -_f189 * _f192
                    * (p[BEND] * _f173 * _f190 + p[BEND] * _f177 * _f189
                        + p[PLAN] * _f174 * _f190 + p[PLAN] * _f176 * _f189);
                out[161] = -_f175 * _f189 * _f190 * _f192;
                out[162] = -_f175 * _f189.powi(2) * _f192;
                out[163] = _f189 * _f192
                    * (p[PLAN] * _f175 * _f189 - p[TWIST] * _f173 * _f190
                        - p[TWIST] * _f177 * _f189);
                out[164] = -_f190 * _f192 * (_f174 * _f190 + _f176 * _f189);
                out[165] = -_f189 * _f192 * (_f174 * _f190 + _f176 * _f189);
                out[166] = _f189 * _f192
                    * (p[BEND] * _f175 * _f189 + p[TWIST] * _f174 * _f190
                        + p[TWIST] * _f176 * _f189);
                out[167] = -_f190 * _f192 * (_f173 * _f190 + _f177 * _f189);
                out[168] = -_f189 * _f192 * (_f173 * _f190 + _f177 * _f189);
                out[169] = -1.0 / 2.0 * _f183 * _f192
                    * (2.0 * p[BEND] * p[EPS] * _f180 * _f189
                        - p[BEND] * p[K0] * _f173 * _f190
                        + 2.0 * p[EPS] * p[PLAN] * _f179 * _f189
                        - p[K0] * p[PLAN] * _f174 * _f190) / p[EPS];
                out[170] = -_f183 * _f189 * _f192 * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[171] = -p[BEND] * p[TWIST] * _f183 * _f189 * _f192;
                out[172] = -1.0 / 2.0 * p[PLAN] * _f183 * _f190 * _f192;
                out[173] = -p[PLAN] * _f183 * _f189 * _f192;
                out[174] = p[PLAN] * p[TWIST] * _f183 * _f189 * _f192;
                out[175] = -1.0 / 2.0 * p[BEND] * _f183 * _f190 * _f192;
                out[176] = -p[BEND] * _f183 * _f189 * _f192;
                out[177] = -1.0 / 2.0 * _f178 * _f183 * _f190 * _f192;
                out[178] = -1.0 / 2.0 * _f183 * _f190 * _f192;
                out[179] = 1.0 / 2.0 * p[PLAN] * _f183 * _f190 * _f192;
                out[180] = 1.0 / 2.0 * p[BEND] * _f183 * _f190 * _f192;
                out[181] = -_f178 * _f183 * _f189 * _f192;
                out[182] = -_f183 * _f189 * _f192;
                out[183] = p[PLAN] * _f183 * _f189 * _f192;
                out[184] = p[BEND] * _f183 * _f189 * _f192;
                out[185] = 1.0 / 2.0 * _f183 * _f192
                    * (2.0 * p[EPS] * p[PLAN] * _f178 * _f189
                        - 2.0 * p[EPS] * p[TWIST] * _f180 * _f189
                        + p[K0] * p[TWIST] * _f173 * _f190) / p[EPS];
                out[186] = -_f183 * _f189 * _f192 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[187] = -p[BEND] * p[PLAN] * _f183 * _f189 * _f192;
                out[188] = -1.0 / 2.0 * p[TWIST] * _f183 * _f190 * _f192;
                out[189] = -p[TWIST] * _f183 * _f189 * _f192;
                out[190] = -1.0 / 2.0 * _f179 * _f183 * _f190 * _f192;
                out[191] = 1.0 / 2.0 * p[TWIST] * _f183 * _f190 * _f192;
                out[192] = -1.0 / 2.0 * _f183 * _f192
                    * (2.0 * p[EPS] * _f179 * _f189 - p[K0] * _f174 * _f190) / p[EPS];
                out[193] = p[TWIST] * _f183 * _f189 * _f192;
                out[194] = 1.0 / 2.0 * _f183 * _f192
                    * (2.0 * p[BEND] * p[EPS] * _f178 * _f189
                        + 2.0 * p[EPS] * p[TWIST] * _f179 * _f189
                        - p[K0] * p[TWIST] * _f174 * _f190) / p[EPS];
                out[195] = -_f183 * _f189 * _f192 * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[196] = -1.0 / 2.0 * _f180 * _f183 * _f190 * _f192;
                out[197] = -1.0 / 2.0 * _f183 * _f192
                    * (2.0 * p[EPS] * _f180 * _f189 - p[K0] * _f173 * _f190) / p[EPS];
                out[198] = -1.0 / 2.0 * _f183 * _f192
                    * (p[BEND] * _f173 * _f190 + 2.0 * p[BEND] * _f177 * _f189
                        + p[PLAN] * _f174 * _f190 + 2.0 * p[PLAN] * _f176 * _f189);
                out[199] = -1.0 / 2.0 * _f175 * _f183 * _f190 * _f192;
                out[200] = -_f175 * _f183 * _f189 * _f192;
                out[201] = 1.0 / 2.0 * _f183 * _f192
                    * (2.0 * p[PLAN] * _f175 * _f189 - p[TWIST] * _f173 * _f190
                        - 2.0 * p[TWIST] * _f177 * _f189);
                out[202] = -1.0 / 2.0 * _f176 * _f183 * _f190 * _f192;
                out[203] = -1.0 / 2.0 * _f183 * _f192
                    * (_f174 * _f190 + 2.0 * _f176 * _f189);
                out[204] = 1.0 / 2.0 * _f183 * _f192
                    * (2.0 * p[BEND] * _f175 * _f189 + p[TWIST] * _f174 * _f190
                        + 2.0 * p[TWIST] * _f176 * _f189);
                out[205] = -1.0 / 2.0 * _f177 * _f183 * _f190 * _f192;
                out[206] = -1.0 / 2.0 * _f183 * _f192
                    * (_f173 * _f190 + 2.0 * _f177 * _f189);
                out[207] = _f186;
                out[208] = 1.0 / 12.0 * p[H].powi(2) * _f186 * _f192.powi(2);
            }
        },
    },
    law: Some(UniformState {
        constants: 6,
        rates: &[
            Rate {
                unknown: 0,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    let _f142 = _frame[9];
                    let _f144 = _frame[11];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                    let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                    -(_f133 * _f198 - _f135 * _f196)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    -(_f133 * _f138 - _f135 * _f136)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    -(_f133 * _f141 - _f135 * _f139)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    let _f143 = _frame[10];
                    let _f144 = _frame[11];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                    let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                    -(_f134 * _f198 - _f135 * _f197)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    -(_f134 * _f138 - _f135 * _f137)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    -(_f134 * _f141 - _f135 * _f140)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    _f133
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    _f134
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f135 = _frame[2];
                    _f135
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    let _f142 = _frame[9];
                    let _f143 = _frame[10];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                    let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                    -(_f133 * _f197 - _f134 * _f196)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    -(_f133 * _f137 - _f134 * _f136)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    -(_f133 * _f140 - _f134 * _f139)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    let _f142 = _frame[9];
                    let _f144 = _frame[11];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                    let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                    -(_f136 * _f198 - _f138 * _f196)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    (_f133 * _f138 - _f135 * _f136)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    -(_f136 * _f141 - _f138 * _f139)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    let _f143 = _frame[10];
                    let _f144 = _frame[11];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                    let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                    -(_f137 * _f198 - _f138 * _f197)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    (_f134 * _f138 - _f135 * _f137)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    -(_f137 * _f141 - _f138 * _f140)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    _f136
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    _f137
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f138 = _frame[5];
                    _f138
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    let _f142 = _frame[9];
                    let _f143 = _frame[10];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                    let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                    -(_f136 * _f197 - _f137 * _f196)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    (_f133 * _f137 - _f134 * _f136)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    -(_f136 * _f140 - _f137 * _f139)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    let _f142 = _frame[9];
                    let _f144 = _frame[11];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                    let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                    -(_f139 * _f198 - _f141 * _f196)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    (_f133 * _f141 - _f135 * _f139)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    (_f136 * _f141 - _f138 * _f139)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    let _f143 = _frame[10];
                    let _f144 = _frame[11];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                    let _f198 = (_f144 + _f138 * _f158 + _f141 * _f172);
                    -(_f140 * _f198 - _f141 * _f197)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    (_f134 * _f141 - _f135 * _f140)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    (_f137 * _f141 - _f138 * _f140)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f139 = _frame[6];
                    _f139
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f140 = _frame[7];
                    _f140
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f141 = _frame[8];
                    _f141
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    let _f142 = _frame[9];
                    let _f143 = _frame[10];
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f196 = (_f142 + _f136 * _f158 + _f139 * _f172);
                    let _f197 = (_f143 + _f137 * _f158 + _f140 * _f172);
                    -(_f139 * _f197 - _f140 * _f196)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    (_f133 * _f140 - _f134 * _f139)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    (_f136 * _f140 - _f137 * _f139)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f193 = -(_f136 * _f173 - _f139 * _f174);
                    let _f195 = -(_f138 * _f173 - _f141 * _f174);
                    -(_f133 * _f195 - _f135 * _f193)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[0],
                source: Some(4),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    -(_f133 * _f138 - _f135 * _f136)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[0],
                source: Some(5),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    -(_f133 * _f141 - _f135 * _f139)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f194 = -(_f137 * _f173 - _f140 * _f174);
                    let _f195 = -(_f138 * _f173 - _f141 * _f174);
                    -(_f134 * _f195 - _f135 * _f194)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[1],
                source: Some(4),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    -(_f134 * _f138 - _f135 * _f137)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[1],
                source: Some(5),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    -(_f134 * _f141 - _f135 * _f140)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f193 = -(_f136 * _f173 - _f139 * _f174);
                    let _f194 = -(_f137 * _f173 - _f140 * _f174);
                    -(_f133 * _f194 - _f134 * _f193)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[5],
                source: Some(4),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    -(_f133 * _f137 - _f134 * _f136)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[5],
                source: Some(5),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    -(_f133 * _f140 - _f134 * _f139)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f193 = -(_f136 * _f173 - _f139 * _f174);
                    let _f195 = -(_f138 * _f173 - _f141 * _f174);
                    -(_f136 * _f195 - _f138 * _f193)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[0],
                source: Some(3),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    (_f133 * _f138 - _f135 * _f136)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[0],
                source: Some(5),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    -(_f136 * _f141 - _f138 * _f139)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f194 = -(_f137 * _f173 - _f140 * _f174);
                    let _f195 = -(_f138 * _f173 - _f141 * _f174);
                    -(_f137 * _f195 - _f138 * _f194)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[1],
                source: Some(3),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    (_f134 * _f138 - _f135 * _f137)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[1],
                source: Some(5),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    -(_f137 * _f141 - _f138 * _f140)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f193 = -(_f136 * _f173 - _f139 * _f174);
                    let _f194 = -(_f137 * _f173 - _f140 * _f174);
                    -(_f136 * _f194 - _f137 * _f193)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[5],
                source: Some(3),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    (_f133 * _f137 - _f134 * _f136)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[5],
                source: Some(5),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    -(_f136 * _f140 - _f137 * _f139)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f193 = -(_f136 * _f173 - _f139 * _f174);
                    let _f195 = -(_f138 * _f173 - _f141 * _f174);
                    -(_f139 * _f195 - _f141 * _f193)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[0],
                source: Some(3),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f135 = _frame[2];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    (_f133 * _f141 - _f135 * _f139)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[0],
                source: Some(4),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f138 = _frame[5];
                    let _f139 = _frame[6];
                    let _f141 = _frame[8];
                    (_f136 * _f141 - _f138 * _f139)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f194 = -(_f137 * _f173 - _f140 * _f174);
                    let _f195 = -(_f138 * _f173 - _f141 * _f174);
                    -(_f140 * _f195 - _f141 * _f194)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[1],
                source: Some(3),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f134 = _frame[1];
                    let _f135 = _frame[2];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    (_f134 * _f141 - _f135 * _f140)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[1],
                source: Some(4),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f137 = _frame[4];
                    let _f138 = _frame[5];
                    let _f140 = _frame[7];
                    let _f141 = _frame[8];
                    (_f137 * _f141 - _f138 * _f140)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f193 = -(_f136 * _f173 - _f139 * _f174);
                    let _f194 = -(_f137 * _f173 - _f140 * _f174);
                    -(_f139 * _f194 - _f140 * _f193)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[5],
                source: Some(3),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f133 = _frame[0];
                    let _f134 = _frame[1];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    (_f133 * _f140 - _f134 * _f139)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[5],
                source: Some(4),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f136 = _frame[3];
                    let _f137 = _frame[4];
                    let _f139 = _frame[6];
                    let _f140 = _frame[7];
                    (_f136 * _f140 - _f137 * _f139)
                },
            },
        ],
        variation: &[],
        energy: None,
    }),
    plies: Some(Plies {
        strains: &[
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    {
                        let exx = (p[BEND] * _f177 + p[PLAN] * _f176) * a[2]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2]) + (p[BEND] * p[TWIST]) * (a[2] * a[4])
                            + p[PLAN] * (a[2] * a[5] - a[3] * a[4])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[6])
                            + p[BEND] * (a[2] * a[7] - a[3] * a[6]) + _f175 * a[3]
                            + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7])
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[4]
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[4] * a[4]) + (p[BEND] * p[PLAN]) * (a[4] * a[6])
                            + p[TWIST] * (a[4] * a[7] - a[5] * a[6]) + _f176 * a[5]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[6]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[6] * a[6]) + _f177 * a[7];
                        _f183.powi(2) * exx
                    }
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    {
                        let exx = (p[BEND] * _f177 + p[PLAN] * _f176) * a[2]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2]) + (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8]) + _f175 * a[4]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5]) + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8]) + _f176 * a[7]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]) + _f177 * a[10];
                        let exy = (1.0 / 2.0)
                            * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                            + _f174 * a[6] + _f173 * a[9];
                        _f189.powi(2) * exx + (2.0 * _f189 * _f190) * exy
                            + _f190.powi(2) * eyy
                    }
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    {
                        let exx = (p[BEND] * _f177 + p[PLAN] * _f176) * a[2]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2)))
                                * (a[2] * a[2]) + (p[BEND] * p[TWIST]) * (a[2] * a[5])
                            + p[PLAN] * (a[2] * a[7] - a[4] * a[5])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[8])
                            + p[BEND] * (a[2] * a[10] - a[4] * a[8]) + _f175 * a[4]
                            + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[5]
                            + (1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2)))
                                * (a[5] * a[5]) + (p[BEND] * p[PLAN]) * (a[5] * a[8])
                            + p[TWIST] * (a[5] * a[10] - a[7] * a[8]) + _f176 * a[7]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[8]
                            + (1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2)))
                                * (a[8] * a[8]) + _f177 * a[10];
                        let exy = (1.0 / 2.0)
                            * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                            + (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[2]
                            + (1.0 / 2.0 * p[PLAN]) * (a[2] * a[6] - a[3] * a[5])
                            + (1.0 / 2.0 * p[BEND]) * (a[2] * a[9] - a[3] * a[8])
                            + (1.0 / 2.0 * _f175) * a[3]
                            + (1.0 / 2.0 * p[TWIST] * _f173) * a[5]
                            + (1.0 / 2.0 * p[TWIST]) * (a[5] * a[9] - a[6] * a[8])
                            + (1.0 / 2.0 * _f176) * a[6] + (1.0 / 2.0 * _f174) * a[7]
                            - (1.0 / 2.0 * p[TWIST] * _f174) * a[8]
                            + (1.0 / 2.0 * _f177) * a[9] + (1.0 / 2.0 * _f173) * a[10];
                        (_f183 * _f189) * exx + (_f183 * _f190) * exy
                    }
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[3] * a[9] + a[5] * a[11] + a[7] * a[13])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[8])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[10] + a[4] * a[8])
                            + p[PLAN]
                                * (a[2] * a[11] - a[3] * a[10] - a[4] * a[9] + a[5] * a[8])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[12] + a[6] * a[8])
                            + p[BEND]
                                * (a[2] * a[13] - a[3] * a[12] - a[6] * a[9] + a[7] * a[8])
                            + _f178 * a[3]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[4]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[4] * a[10])
                            + (p[BEND] * p[PLAN]) * (a[4] * a[12] + a[6] * a[10])
                            + p[TWIST]
                                * (a[4] * a[13] - a[5] * a[12] - a[6] * a[11]
                                    + a[7] * a[10]) + _f179 * a[5]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[6]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[6] * a[12])
                            + _f180 * a[7] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[8]
                            + _f175 * a[9]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[10]
                            + _f176 * a[11]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[12]
                            + _f177 * a[13];
                        -((_f183.powi(2) * _f192) * minus_bxx + p[PRE_XX])
                    }
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                            - (p[K0] * _f174 / p[EPS]) * a[6]
                            - (p[K0] * _f173 / p[EPS]) * a[9] + _f174 * a[15]
                            + _f173 * a[18];
                        -((_f189.powi(2) * _f192) * minus_bxx
                            - (2.0 * _f189 * _f190 * _f192) * bxy
                            + (_f190.powi(2) * _f192) * minus_byy + p[PRE_YY])
                    }
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let _f145 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f158 = a[1] * _f145;
                    let _f159 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f172 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * _f159.powi(2)
                        / p[EPS];
                    let _f173 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f174 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f175 = (1.0 - p[BEND] * _f172 - p[PLAN] * _f158);
                    let _f176 = -p[TWIST] * _f172;
                    let _f177 = p[TWIST] * _f158;
                    let _f178 = -(p[BEND] * _f174 - p[PLAN] * _f173);
                    let _f179 = -p[TWIST] * _f174;
                    let _f180 = -p[TWIST] * _f173;
                    let _f181 = Function::Sqrt
                        .of(&[(_f175.powi(2) + _f176.powi(2) + _f177.powi(2))]);
                    let _f183 = f64::recip(_f181);
                    let _f184 = (_f173 * _f177 + _f174 * _f176);
                    let _f185 = -(_f173 * _f176 - _f174 * _f177);
                    let _f186 = Function::Sqrt.of(&[(_f175.powi(2) + _f185.powi(2))]);
                    let _f188 = f64::recip(_f186);
                    let _f189 = -_f183 * _f184 * _f188;
                    let _f190 = _f181 * _f188;
                    let _f191 = f64::recip(_f175);
                    let _f192 = _f186 * _f191;
                    {
                        let minus_bxx = (p[BEND] * _f180 + p[PLAN] * _f179) * a[2]
                            + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                            + (p[BEND].powi(2) + p[PLAN].powi(2)) * (a[2] * a[11])
                            + (p[BEND] * p[TWIST]) * (a[2] * a[14] + a[5] * a[11])
                            + p[PLAN]
                                * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13]
                                    + a[7] * a[11])
                            - (p[PLAN] * p[TWIST]) * (a[2] * a[17] + a[8] * a[11])
                            + p[BEND]
                                * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                    + a[10] * a[11]) + _f178 * a[4]
                            + (-(p[PLAN] * _f178 - p[TWIST] * _f180)) * a[5]
                            + (p[PLAN].powi(2) + p[TWIST].powi(2)) * (a[5] * a[14])
                            + (p[BEND] * p[PLAN]) * (a[5] * a[17] + a[8] * a[14])
                            + p[TWIST]
                                * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                    + a[10] * a[14]) + _f179 * a[7]
                            - (p[BEND] * _f178 + p[TWIST] * _f179) * a[8]
                            + (p[BEND].powi(2) + p[TWIST].powi(2)) * (a[8] * a[17])
                            + _f180 * a[10] + (p[BEND] * _f177 + p[PLAN] * _f176) * a[11]
                            + _f175 * a[13]
                            + (-(p[PLAN] * _f175 - p[TWIST] * _f177)) * a[14]
                            + _f176 * a[16]
                            - (p[BEND] * _f175 + p[TWIST] * _f176) * a[17]
                            + _f177 * a[19];
                        let bxy = (1.0 / 2.0 * p[K0]
                            * (p[BEND] * _f173 + p[PLAN] * _f174) / p[EPS]) * a[2]
                            - (1.0 / 2.0 * p[PLAN])
                                * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12]
                                    + a[6] * a[11])
                            - (1.0 / 2.0 * p[BEND])
                                * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12]
                                    + a[9] * a[11]) - (1.0 / 2.0 * _f178) * a[3]
                            - (1.0 / 2.0)
                                * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                    + a[9] * a[19] + a[10] * a[18])
                            + (1.0 / 2.0 * p[K0] * p[TWIST] * _f173 / p[EPS]) * a[5]
                            - (1.0 / 2.0 * p[TWIST])
                                * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15]
                                    + a[9] * a[14]) - (1.0 / 2.0 * _f179) * a[6]
                            + (1.0 / 2.0 * p[K0] * _f174 / p[EPS]) * a[7]
                            - (1.0 / 2.0 * p[K0] * p[TWIST] * _f174 / p[EPS]) * a[8]
                            - (1.0 / 2.0 * _f180) * a[9]
                            + (1.0 / 2.0 * p[K0] * _f173 / p[EPS]) * a[10]
                            - (1.0 / 2.0 * (p[BEND] * _f173 + p[PLAN] * _f174)) * a[11]
                            - (1.0 / 2.0 * _f175) * a[12]
                            - (1.0 / 2.0 * p[TWIST] * _f173) * a[14]
                            - (1.0 / 2.0 * _f176) * a[15] - (1.0 / 2.0 * _f174) * a[16]
                            + (1.0 / 2.0 * p[TWIST] * _f174) * a[17]
                            - (1.0 / 2.0 * _f177) * a[18] - (1.0 / 2.0 * _f173) * a[19];
                        -((_f183 * _f189 * _f192) * minus_bxx
                            - (_f183 * _f190 * _f192) * bxy + p[PRE_XY])
                    }
                },
                derivatives: None,
            },
            Expression {
                inputs: &[],
                degree: 0,
                varies_along: false,
                value: |p, a| { p[DT] },
                derivatives: Some((&[], |p, a, out| {})),
            },
        ],
        thickness: Some(3),
        density: Some(11),
        replaces: &[5, 0, 21],
    }),
    frame: Some(&FRAME),
};
