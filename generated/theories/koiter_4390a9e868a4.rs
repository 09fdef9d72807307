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
/// D
const D: usize = 49;
/// C
const C: usize = 50;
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
/// SN1
const SN1: usize = 59;
/// SN2
const SN2: usize = 60;
/// load_factor
const LOAD_FACTOR: usize = 61;
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
static FUNCTIONS_OF_Y: [Tree<Operand>; 50] = [
    Tree::Call(
        Function::Sinc,
        0,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        1,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        2,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        3,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        4,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        5,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        6,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        7,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        8,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        9,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        10,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        11,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        12,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Product(
        Static(
            &[Tree::Leaf(Operand::Y), Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[0]))],
        ),
        Static(&[]),
    ),
    Tree::Call(
        Function::Sinc,
        0,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        1,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        2,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        3,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        4,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        5,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        6,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        7,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        8,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        9,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        10,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        11,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sinc,
        12,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Y),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Product(
        Static(
            &[
                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                Tree::Leaf(Operand::Parameter(K0)),
                Tree::Power(Static(&Tree::Leaf(Operand::Y)), 2),
                Tree::Power(Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[14]))), 2),
            ],
        ),
        Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
    ),
    Tree::Sum(
        Static(
            &[
                Tree::Leaf(Operand::Number(1.0)),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[27])),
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
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[13])),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
            ],
        ),
    ),
    Tree::Negative(
        Static(
            &Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Parameter(TWIST)),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[27])),
                    ],
                ),
                Static(&[]),
            ),
        ),
    ),
    Tree::Product(
        Static(
            &[
                Tree::Leaf(Operand::Parameter(TWIST)),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[13])),
            ],
        ),
        Static(&[]),
    ),
    Tree::Call(
        Function::Cos,
        0,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sin,
        0,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Negative(
        Static(
            &Tree::Sum(
                Static(
                    &[
                        Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                                ],
                            ),
                            Static(&[]),
                        ),
                        Tree::Negative(
                            Static(
                                &Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                            ),
                        ),
                    ],
                ),
            ),
        ),
    ),
    Tree::Negative(
        Static(
            &Tree::Sum(
                Static(
                    &[
                        Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                                ],
                            ),
                            Static(&[]),
                        ),
                        Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ],
                ),
            ),
        ),
    ),
    Tree::Sum(
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(PLAN)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
            ],
        ),
    ),
    Tree::Sum(
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(TWIST)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sqrt,
        0,
        Static(
            &[
                Tree::Sum(
                    Static(
                        &[
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))),
                                2,
                            ),
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))),
                                2,
                            ),
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))),
                                2,
                            ),
                        ],
                    ),
                ),
            ],
        ),
    ),
    Tree::Product(
        Static(&[]),
        Static(&[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37]))]),
    ),
    Tree::Sum(
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sqrt,
        0,
        Static(
            &[
                Tree::Sum(
                    Static(
                        &[
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))),
                                2,
                            ),
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))),
                                2,
                            ),
                        ],
                    ),
                ),
            ],
        ),
    ),
    Tree::Product(
        Static(&[]),
        Static(&[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40]))]),
    ),
    Tree::Negative(
        Static(
            &Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                    ],
                ),
                Static(&[]),
            ),
        ),
    ),
    Tree::Product(
        Static(
            &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
            ],
        ),
        Static(&[]),
    ),
    Tree::Sum(
        Static(
            &[
                Tree::Leaf(Operand::Component(&FRAME, 9)),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Component(&FRAME, 3)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[13])),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Component(&FRAME, 6)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[27])),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
        ),
    ),
    Tree::Sum(
        Static(
            &[
                Tree::Leaf(Operand::Component(&FRAME, 10)),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Component(&FRAME, 4)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[13])),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Component(&FRAME, 7)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[27])),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
        ),
    ),
    Tree::Sum(
        Static(
            &[
                Tree::Leaf(Operand::Component(&FRAME, 11)),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Component(&FRAME, 5)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[13])),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Component(&FRAME, 8)),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[27])),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Cos,
        0,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K_ROOT)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Call(
        Function::Sin,
        0,
        Static(
            &[
                Tree::Product(
                    Static(
                        &[Tree::Leaf(Operand::Parameter(K_ROOT)), Tree::Leaf(Operand::Y)],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
            ],
        ),
    ),
    Tree::Product(
        Static(&[]),
        Static(&[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))]),
    ),
];
pub static FRAME: Frame = Frame {
    rates: [
        Tree::Leaf(Operand::Parameter(TWIST)),
        Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
        Tree::Leaf(Operand::Parameter(PLAN)),
    ],
    table: LOAD_FACTOR + 1,
};
/// Each energy per area, then the work of the loads: 158 additions and 215 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..108], &z[..18], &mut out[..5]);
        for i in 0..LANES {
            let u1 = z[0][i];
            let u1_y = z[1][i];
            let u1_yy = z[2][i];
            let u1_x = z[3][i];
            let u1_xy = z[4][i];
            let u1_xx = z[5][i];
            let u2 = z[6][i];
            let u2_y = z[7][i];
            let u2_yy = z[8][i];
            let u2_x = z[9][i];
            let u2_xy = z[10][i];
            let u2_xx = z[11][i];
            let u3 = z[12][i];
            let u3_y = z[13][i];
            let u3_yy = z[14][i];
            let u3_x = z[15][i];
            let u3_xy = z[16][i];
            let u3_xx = z[17][i];
            let s18 = u1 * u2_y;
            let s19 = u1 * u3_y;
            let s20 = u2 * u2_y;
            let s21 = u3 * u3_y;
            let minus_m1 = c[0][i] * u1 + (u2_y * u3_x - u2_x * u3_y) + c[1][i] * s18
                - c[2][i] * s19 + c[3][i] * u2 + c[4][i] * (s20 + s21) + c[5][i] * u2_y
                - c[6][i] * u2_x + c[7][i] * u3 - c[8][i] * u3_y + c[9][i] * u3_x;
            let s23 = u1 * u1_y;
            let s24 = u1_y * u2;
            let s25 = u2 * u3_y;
            let m2 = (u1_y * u3_x - u1_x * u3_y) + c[1][i] * (s21 + s23) + c[2][i] * s25
                + c[4][i] * s24 + c[5][i] * u1_y - c[6][i] * u1_x + c[10][i] * u2
                + c[11][i] * u3 - c[12][i] * u3_y;
            let s27 = u1_y * u3;
            let s28 = u2_y * u3;
            let minus_m3 = (u1_y * u2_x - u1_x * u2_y) + c[1][i] * s28
                + c[2][i] * (s20 + s23) - c[4][i] * s27 + c[8][i] * u1_y - c[9][i] * u1_x
                - c[12][i] * u2_y + c[13][i] * u2 + c[14][i] * u3;
            let minus_bxx = (u1_xx * minus_m1 - u2_xx * m2 + u3_xx * minus_m3)
                - c[15][i] * u1 - c[16][i] * (u1 * minus_m1)
                + c[17][i] * (u1 * m2 - u2 * minus_m1)
                + c[18][i] * (u1 * minus_m3 + u3 * minus_m1) - c[19][i] * u1_x
                - c[20][i] * (u1_x * m2 + u2_x * minus_m1)
                + c[21][i] * (u1_x * minus_m3 - u3_x * minus_m1) + c[22][i] * u1_xx
                - c[23][i] * u2 + c[24][i] * (u2 * m2)
                - c[25][i] * (u2 * minus_m3 - u3 * m2) - c[26][i] * u2_x
                + c[27][i] * (u2_x * minus_m3 + u3_x * m2) + c[28][i] * u2_xx
                + c[29][i] * u3 - c[30][i] * (u3 * minus_m3) - c[31][i] * u3_x
                - c[32][i] * u3_xx + c[33][i] * minus_m1 - c[34][i] * m2
                + c[35][i] * minus_m3;
            let minus_byy = (u1_yy * minus_m1 - u2_yy * m2 + u3_yy * minus_m3)
                + c[22][i] * u1_yy + c[28][i] * u2_yy - c[32][i] * u3_yy + c[36][i] * m2
                + c[37][i] * minus_m3;
            let minus_bxy = (u1_xy * minus_m1 - u2_xy * m2 + u3_xy * minus_m3)
                + c[1][i] * (u1_y * minus_m3 - u3_y * minus_m1)
                - c[2][i] * (u1_y * m2 + u2_y * minus_m1)
                + c[4][i] * (u2_y * minus_m3 + u3_y * m2) + c[22][i] * u1_xy
                + c[28][i] * u2_xy - c[32][i] * u3_xy - c[38][i] * u1_y - c[39][i] * u2_y
                - c[40][i] * u3_y - c[41][i] * minus_m1 + c[42][i] * m2
                + c[43][i] * minus_m3;
            let exx = c[1][i] * (u1 * u3_x - u1_x * u3)
                + c[2][i] * (u1 * u2_x - u1_x * u2) + c[4][i] * (u2 * u3_x - u2_x * u3)
                + c[5][i] * u3_x + c[8][i] * u2_x + c[12][i] * u1_x
                + c[17][i] * (u1 * u2) - c[18][i] * (u1 * u3) + c[25][i] * (u2 * u3)
                + c[54][i] * u1 + c[55][i] * (u1 * u1)
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x) + c[56][i] * u2
                + c[57][i] * (u2 * u2) - c[58][i] * u3 + c[59][i] * (u3 * u3);
            let eyy = c[6][i] * u3_y + c[9][i] * u2_y
                + (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y);
            let exy = (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[60][i] * u1 + c[61][i] * (s18 - s24) + c[62][i] * (s19 - s27)
                + c[63][i] * u1_y + c[64][i] * u2 + c[65][i] * (s25 - s28)
                + c[66][i] * u2_y + c[67][i] * u2_x - c[68][i] * u3 + c[69][i] * u3_y
                + c[70][i] * u3_x;
            out[0][i] = c[45][i] * minus_bxx + c[46][i] * (minus_bxx * minus_bxx)
                + c[47][i] * (minus_bxx * minus_byy) + c[48][i] * (minus_bxx * minus_bxy)
                + c[49][i] * minus_byy + c[50][i] * (minus_byy * minus_byy)
                + c[51][i] * (minus_byy * minus_bxy) + c[52][i] * minus_bxy
                + c[53][i] * (minus_bxy * minus_bxy) + c[44][i];
            out[1][i] = c[71][i] * (exx * exx) + c[72][i] * (exx * eyy)
                + c[73][i] * (exx * exy) + c[74][i] * (eyy * eyy)
                + c[75][i] * (eyy * exy) + c[76][i] * (exy * exy);
            out[2][i] = c[77][i] * exx + c[78][i] * (minus_bxx * exx)
                + c[79][i] * (minus_byy * exx + minus_bxx * eyy)
                + c[80][i] * (minus_bxy * exx + minus_bxx * exy) + c[81][i] * eyy
                + c[82][i] * (minus_byy * eyy)
                + c[83][i] * (minus_bxy * eyy + minus_byy * exy) + c[84][i] * exy
                + c[85][i] * (minus_bxy * exy);
            out[3][i] = -(c[87][i] * exx + c[88][i] * eyy + c[89][i] * exy
                + c[90][i] * minus_bxx + c[91][i] * minus_byy + c[92][i] * minus_bxy
                + c[86][i]);
            out[4][i] = c[93][i] * u1 + c[94][i] * u2 + c[95][i] * u3;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 2078 additions and 2388 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..108], &z[..36], &mut out[..189]);
        for i in 0..LANES {
            let u1 = z[0][i];
            let u1_y = z[1][i];
            let u1_yy = z[2][i];
            let u1_x = z[3][i];
            let u1_xy = z[4][i];
            let u1_xx = z[5][i];
            let u2 = z[6][i];
            let u2_y = z[7][i];
            let u2_yy = z[8][i];
            let u2_x = z[9][i];
            let u2_xy = z[10][i];
            let u2_xx = z[11][i];
            let u3 = z[12][i];
            let u3_y = z[13][i];
            let u3_yy = z[14][i];
            let u3_x = z[15][i];
            let u3_xy = z[16][i];
            let u3_xx = z[17][i];
            let s18 = u1 * u2_y;
            let s19 = u1 * u3_y;
            let s20 = u2 * u2_y;
            let s21 = u3 * u3_y;
            let minus_m1 = c[0][i] * u1 + (u2_y * u3_x - u2_x * u3_y) + c[1][i] * s18
                - c[2][i] * s19 + c[3][i] * u2 + c[4][i] * (s20 + s21) + c[5][i] * u2_y
                - c[6][i] * u2_x + c[7][i] * u3 - c[8][i] * u3_y + c[9][i] * u3_x;
            let s23 = u1 * u1_y;
            let s24 = u1_y * u2;
            let s25 = u2 * u3_y;
            let m2 = (u1_y * u3_x - u1_x * u3_y) + c[1][i] * (s21 + s23) + c[2][i] * s25
                + c[4][i] * s24 + c[5][i] * u1_y - c[6][i] * u1_x + c[10][i] * u2
                + c[11][i] * u3 - c[12][i] * u3_y;
            let s27 = u1_y * u3;
            let s28 = u2_y * u3;
            let minus_m3 = (u1_y * u2_x - u1_x * u2_y) + c[1][i] * s28
                + c[2][i] * (s20 + s23) - c[4][i] * s27 + c[8][i] * u1_y - c[9][i] * u1_x
                - c[12][i] * u2_y + c[13][i] * u2 + c[14][i] * u3;
            let minus_bxx = (u1_xx * minus_m1 - u2_xx * m2 + u3_xx * minus_m3)
                - c[15][i] * u1 - c[16][i] * (u1 * minus_m1)
                + c[17][i] * (u1 * m2 - u2 * minus_m1)
                + c[18][i] * (u1 * minus_m3 + u3 * minus_m1) - c[19][i] * u1_x
                - c[20][i] * (u1_x * m2 + u2_x * minus_m1)
                + c[21][i] * (u1_x * minus_m3 - u3_x * minus_m1) + c[22][i] * u1_xx
                - c[23][i] * u2 + c[24][i] * (u2 * m2)
                - c[25][i] * (u2 * minus_m3 - u3 * m2) - c[26][i] * u2_x
                + c[27][i] * (u2_x * minus_m3 + u3_x * m2) + c[28][i] * u2_xx
                + c[29][i] * u3 - c[30][i] * (u3 * minus_m3) - c[31][i] * u3_x
                - c[32][i] * u3_xx + c[33][i] * minus_m1 - c[34][i] * m2
                + c[35][i] * minus_m3;
            let minus_byy = (u1_yy * minus_m1 - u2_yy * m2 + u3_yy * minus_m3)
                + c[22][i] * u1_yy + c[28][i] * u2_yy - c[32][i] * u3_yy + c[36][i] * m2
                + c[37][i] * minus_m3;
            let minus_bxy = (u1_xy * minus_m1 - u2_xy * m2 + u3_xy * minus_m3)
                + c[1][i] * (u1_y * minus_m3 - u3_y * minus_m1)
                - c[2][i] * (u1_y * m2 + u2_y * minus_m1)
                + c[4][i] * (u2_y * minus_m3 + u3_y * m2) + c[22][i] * u1_xy
                + c[28][i] * u2_xy - c[32][i] * u3_xy - c[38][i] * u1_y - c[39][i] * u2_y
                - c[40][i] * u3_y - c[41][i] * minus_m1 + c[42][i] * m2
                + c[43][i] * minus_m3;
            let exx = c[1][i] * (u1 * u3_x - u1_x * u3)
                + c[2][i] * (u1 * u2_x - u1_x * u2) + c[4][i] * (u2 * u3_x - u2_x * u3)
                + c[5][i] * u3_x + c[8][i] * u2_x + c[12][i] * u1_x
                + c[17][i] * (u1 * u2) - c[18][i] * (u1 * u3) + c[25][i] * (u2 * u3)
                + c[54][i] * u1 + c[55][i] * (u1 * u1)
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x) + c[56][i] * u2
                + c[57][i] * (u2 * u2) - c[58][i] * u3 + c[59][i] * (u3 * u3);
            let eyy = c[6][i] * u3_y + c[9][i] * u2_y
                + (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y);
            let exy = (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[60][i] * u1 + c[61][i] * (s18 - s24) + c[62][i] * (s19 - s27)
                + c[63][i] * u1_y + c[64][i] * u2 + c[65][i] * (s25 - s28)
                + c[66][i] * u2_y + c[67][i] * u2_x - c[68][i] * u3 + c[69][i] * u3_y
                + c[70][i] * u3_x;
            let stress_exx = c[72][i] * eyy + c[73][i] * exy + c[78][i] * minus_bxx
                + c[79][i] * minus_byy + c[80][i] * minus_bxy + c[97][i] * exx
                - c[96][i];
            let stress_eyy = c[72][i] * exx + c[75][i] * exy + c[79][i] * minus_bxx
                + c[82][i] * minus_byy + c[83][i] * minus_bxy + c[99][i] * eyy
                - c[98][i];
            let stress_exy = c[73][i] * exx + c[75][i] * eyy + c[80][i] * minus_bxx
                + c[83][i] * minus_byy + c[85][i] * minus_bxy + c[101][i] * exy
                - c[100][i];
            let minus_stress_bxx = c[47][i] * minus_byy + c[48][i] * minus_bxy
                + c[78][i] * exx + c[79][i] * eyy + c[80][i] * exy
                + c[103][i] * minus_bxx - c[102][i];
            let minus_stress_byy = c[47][i] * minus_bxx + c[51][i] * minus_bxy
                + c[79][i] * exx + c[82][i] * eyy + c[83][i] * exy
                + c[105][i] * minus_byy - c[104][i];
            let minus_stress_bxy = c[48][i] * minus_bxx + c[51][i] * minus_byy
                + c[80][i] * exx + c[83][i] * eyy + c[85][i] * exy
                + c[107][i] * minus_bxy - c[106][i];
            let s42 = c[1][i] * minus_m3 - c[2][i] * m2 - c[38][i];
            let s43 = minus_m1 + c[22][i];
            let s44 = c[2][i] * minus_m1 - c[4][i] * minus_m3 + c[39][i];
            let s45 = m2 - c[28][i];
            let s46 = minus_m3 - c[32][i];
            let s47 = c[1][i] * u3_y;
            let s48 = c[2][i] * u2_y;
            let s49 = u1_xy - s47 - s48 - c[41][i];
            let s50 = c[2][i] * u1_y;
            let s51 = c[4][i] * u3_y;
            let s52 = u2_xy + s50 - s51 - c[42][i];
            let s53 = c[1][i] * u1_y;
            let s54 = c[4][i] * u2_y;
            let s55 = u3_xy + s53 + s54 + c[43][i];
            let s56 = u2_yy - c[36][i];
            let s57 = u3_yy + c[37][i];
            let s58 = c[16][i] * minus_m1 - c[17][i] * m2 - c[18][i] * minus_m3
                + c[15][i];
            let s59 = c[20][i] * m2 - c[21][i] * minus_m3 + c[19][i];
            let s60 = c[17][i] * minus_m1 - c[24][i] * m2 + c[25][i] * minus_m3
                + c[23][i];
            let s61 = c[20][i] * minus_m1 - c[27][i] * minus_m3 + c[26][i];
            let s62 = c[16][i] * u1;
            let s63 = c[17][i] * u2;
            let s64 = c[18][i] * u3;
            let s65 = u1_xx - s62 - s63 + s64 - c[20][i] * u2_x - c[21][i] * u3_x
                + c[33][i];
            let minus_stress_m1 = (minus_stress_bxy * s49 + u1_yy * minus_stress_byy)
                + minus_stress_bxx * s65;
            let s67 = c[17][i] * u1;
            let s68 = c[24][i] * u2;
            let s69 = c[25][i] * u3;
            let s70 = u2_xx - s67 + c[20][i] * u1_x - s68 - s69 - c[27][i] * u3_x
                + c[34][i];
            let minus_stress_m2 = (minus_stress_bxy * s52 + minus_stress_byy * s56)
                + minus_stress_bxx * s70;
            let s72 = c[18][i] * u1;
            let s73 = c[25][i] * u2;
            let s74 = c[30][i] * u3;
            let s75 = u3_xx + s72 + c[21][i] * u1_x - s73 + c[27][i] * u2_x - s74
                + c[35][i];
            let minus_stress_m3 = (minus_stress_bxy * s55 + minus_stress_byy * s57)
                + minus_stress_bxx * s75;
            let s77 = u2_x + c[2][i] * u1 - c[4][i] * u3 + c[8][i];
            let s78 = u2_y + c[9][i];
            let s79 = s48 + c[13][i];
            let s80 = u1_x - c[1][i] * u3 - c[2][i] * u2 + c[12][i];
            let s81 = c[1][i] * u2_y;
            let s82 = c[4][i] * u1_y;
            let s83 = u3_x + c[1][i] * u1 + c[4][i] * u2 + c[5][i];
            let s84 = u3_y + c[6][i];
            let s85 = c[2][i] * u3_y;
            let s86 = s82 + s85 + c[10][i];
            let s87 = s81 - s85 + c[0][i];
            let s88 = s54 + c[3][i];
            let s89 = c[61][i] * u2_y + c[62][i] * u3_y + c[60][i];
            let s90 = (1.0 / 2.0) * u1_x - c[61][i] * u2 - c[62][i] * u3 + c[63][i];
            let s91 = (1.0 / 2.0) * u1_y;
            let s92 = c[61][i] * u1_y - c[65][i] * u3_y - c[64][i];
            let s93 = (1.0 / 2.0) * u2_x + c[61][i] * u1 - c[65][i] * u3 + c[66][i];
            let s94 = (1.0 / 2.0) * u2_y + c[67][i];
            let s95 = s62 + s63 - s64 + c[1][i] * u3_x + c[2][i] * u2_x + c[54][i];
            let s96 = s67 + s68 + s69 - c[2][i] * u1_x + c[4][i] * u3_x + c[56][i];
            let step_u1 = z[18][i];
            let s98 = u1 - step_u1;
            let step_u1_y = z[19][i];
            let s100 = u1_y - step_u1_y;
            let step_u1_yy = z[20][i];
            let s102 = u1_yy - step_u1_yy;
            let step_u1_x = z[21][i];
            let s104 = u1_x - step_u1_x;
            let step_u1_xy = z[22][i];
            let s106 = u1_xy - step_u1_xy;
            let step_u1_xx = z[23][i];
            let s108 = u1_xx - step_u1_xx;
            let step_u2 = z[24][i];
            let s110 = u2 - step_u2;
            let step_u2_y = z[25][i];
            let s112 = u2_y - step_u2_y;
            let step_u2_yy = z[26][i];
            let s114 = u2_yy - step_u2_yy;
            let step_u2_x = z[27][i];
            let s116 = u2_x - step_u2_x;
            let step_u2_xy = z[28][i];
            let s118 = u2_xy - step_u2_xy;
            let step_u2_xx = z[29][i];
            let s120 = u2_xx - step_u2_xx;
            let step_u3 = z[30][i];
            let s122 = u3 - step_u3;
            let step_u3_y = z[31][i];
            let s124 = u3_y - step_u3_y;
            let step_u3_yy = z[32][i];
            let s126 = u3_yy - step_u3_yy;
            let step_u3_x = z[33][i];
            let s128 = u3_x - step_u3_x;
            let step_u3_xy = z[34][i];
            let s130 = u3_xy - step_u3_xy;
            let step_u3_xx = z[35][i];
            let s132 = u3_xx - step_u3_xx;
            let s133 = s104 - c[1][i] * s122 - c[2][i] * s110 + c[12][i];
            let s134 = s116 + c[2][i] * s98 - c[4][i] * s122 + c[8][i];
            let s135 = s128 + c[1][i] * s98 + c[4][i] * s110 + c[5][i];
            let s136 = exx
                - (c[1][i] * (step_u1 * step_u3_x - step_u1_x * step_u3)
                    + c[2][i] * (step_u1 * step_u2_x - step_u1_x * step_u2)
                    + c[4][i] * (step_u2 * step_u3_x - step_u2_x * step_u3)
                    + c[17][i] * (step_u1 * step_u2) - c[18][i] * (step_u1 * step_u3)
                    + c[25][i] * (step_u2 * step_u3) + c[55][i] * (step_u1 * step_u1)
                    + (1.0 / 2.0)
                        * (step_u1_x * step_u1_x + step_u2_x * step_u2_x
                            + step_u3_x * step_u3_x) + c[57][i] * (step_u2 * step_u2)
                    + c[59][i] * (step_u3 * step_u3));
            let s137 = s112 + c[9][i];
            let s138 = s124 + c[6][i];
            let s139 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s140 = exy
                - ((1.0 / 2.0)
                    * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                        + step_u3_y * step_u3_x)
                    + c[61][i] * (step_u1 * step_u2_y - step_u1_y * step_u2)
                    + c[62][i] * (step_u1 * step_u3_y - step_u1_y * step_u3)
                    + c[65][i] * (step_u2 * step_u3_y - step_u2_y * step_u3));
            let s141 = c[1][i] * s112;
            let s142 = c[2][i] * s124;
            let s143 = c[4][i] * s112;
            let s144 = c[4][i] * s124;
            let s145 = step_u1 * (s141 - s142 + c[0][i]) + step_u2 * (s143 + c[3][i])
                + step_u2_y * s135 - step_u2_x * s138 + step_u3 * (s144 + c[7][i])
                - step_u3_y * s134 + step_u3_x * s137;
            let s146 = c[1][i] * s100;
            let s147 = c[4][i] * s100;
            let s148 = c[1][i] * s124;
            let s149 = step_u1 * s146 + step_u1_y * s135 - step_u1_x * s138
                + step_u2 * (s142 + s147 + c[10][i]) + step_u3 * (s148 + c[11][i])
                - step_u3_y * s133 + s100 * step_u3_x;
            let s150 = c[2][i] * s100;
            let s151 = c[2][i] * s112;
            let s152 = step_u1 * s150 + step_u1_y * s134 - step_u1_x * s137
                + step_u2 * (s151 + c[13][i]) - step_u2_y * s133 + s100 * step_u2_x
                + step_u3 * (s141 - s147 + c[14][i]);
            let s153 = s110 * s112;
            let s154 = s122 * s124;
            let minus_m1_2 = c[0][i] * s98 + (s112 * s128 - s116 * s124)
                + c[1][i] * (s98 * s112) - c[2][i] * (s98 * s124) + c[3][i] * s110
                + c[4][i] * (s153 + s154) + c[5][i] * s112 - c[6][i] * s116
                + c[7][i] * s122 - c[8][i] * s124 + c[9][i] * s128;
            let s156 = s98 * s100;
            let m2_2 = (s100 * s128 - s104 * s124) + c[1][i] * (s154 + s156)
                + c[2][i] * (s110 * s124) + c[4][i] * (s100 * s110) + c[5][i] * s100
                - c[6][i] * s104 + c[10][i] * s110 + c[11][i] * s122 - c[12][i] * s124;
            let minus_m3_2 = (s100 * s116 - s104 * s112) + c[1][i] * (s112 * s122)
                + c[2][i] * (s153 + s156) - c[4][i] * (s100 * s122) + c[8][i] * s100
                - c[9][i] * s104 - c[12][i] * s112 + c[13][i] * s110 + c[14][i] * s122;
            let s159 = minus_m1_2 + c[22][i];
            let s160 = m2_2 - c[28][i];
            let s161 = minus_m3_2 - c[32][i];
            let s162 = (step_u1
                * (c[16][i] * minus_m1_2 - c[17][i] * m2_2 - c[18][i] * minus_m3_2
                    + c[15][i])
                + step_u1_x * (c[20][i] * m2_2 - c[21][i] * minus_m3_2 + c[19][i])
                - step_u1_xx * s159
                + step_u2
                    * (c[17][i] * minus_m1_2 - c[24][i] * m2_2 + c[25][i] * minus_m3_2
                        + c[23][i])
                + step_u2_x * (c[20][i] * minus_m1_2 - c[27][i] * minus_m3_2 + c[26][i])
                + step_u2_xx * s160
                - step_u3
                    * (c[18][i] * minus_m1_2 + c[25][i] * m2_2 - c[30][i] * minus_m3_2
                        + c[29][i])
                + step_u3_x * (c[21][i] * minus_m1_2 - c[27][i] * m2_2 + c[31][i])
                - step_u3_xx * s161
                - s145
                    * (s108 - c[16][i] * s98 - c[17][i] * s110 + c[18][i] * s122
                        - c[20][i] * s116 - c[21][i] * s128 + c[33][i])
                + s149
                    * (s120 - c[17][i] * s98 - c[24][i] * s110 - c[25][i] * s122
                        + c[20][i] * s104 - c[27][i] * s128 + c[34][i])
                - s152
                    * (s132 + c[18][i] * s98 - c[25][i] * s110 - c[30][i] * s122
                        + c[21][i] * s104 + c[27][i] * s116 + c[35][i]))
                - ((s108 * minus_m1_2 - s120 * m2_2 + s132 * minus_m3_2) - c[15][i] * s98
                    - c[16][i] * (s98 * minus_m1_2)
                    + c[17][i] * (s98 * m2_2 - s110 * minus_m1_2)
                    + c[18][i] * (s98 * minus_m3_2 + s122 * minus_m1_2) - c[19][i] * s104
                    - c[20][i] * (s104 * m2_2 + s116 * minus_m1_2)
                    + c[21][i] * (s104 * minus_m3_2 - s128 * minus_m1_2)
                    + c[22][i] * s108 - c[23][i] * s110 + c[24][i] * (s110 * m2_2)
                    - c[25][i] * (s110 * minus_m3_2 - s122 * m2_2) - c[26][i] * s116
                    + c[27][i] * (s116 * minus_m3_2 + s128 * m2_2) + c[28][i] * s120
                    + c[29][i] * s122 - c[30][i] * (s122 * minus_m3_2) - c[31][i] * s128
                    - c[32][i] * s132 + c[33][i] * minus_m1_2 - c[34][i] * m2_2
                    + c[35][i] * minus_m3_2);
            let s163 = (step_u1_yy * s159 - step_u2_yy * s160 + step_u3_yy * s161
                + s102 * s145 - s149 * (s114 - c[36][i]) + s152 * (s126 + c[37][i]))
                + ((s102 * minus_m1_2 - s114 * m2_2 + s126 * minus_m3_2)
                    + c[22][i] * s102 + c[28][i] * s114 - c[32][i] * s126
                    + c[36][i] * m2_2 + c[37][i] * minus_m3_2);
            let s164 = (step_u1_y * (c[1][i] * minus_m3_2 - c[2][i] * m2_2 - c[38][i])
                + step_u1_xy * s159
                - step_u2_y * (c[2][i] * minus_m1_2 - c[4][i] * minus_m3_2 + c[39][i])
                - step_u2_xy * s160
                - step_u3_y * (c[1][i] * minus_m1_2 - c[4][i] * m2_2 + c[40][i])
                + step_u3_xy * s161 + s145 * (s106 - s148 - s151 - c[41][i])
                - s149 * (s118 - s144 + s150 - c[42][i])
                + s152 * (s130 + s143 + s146 + c[43][i]))
                + ((s106 * minus_m1_2 - s118 * m2_2 + s130 * minus_m3_2)
                    + c[1][i] * (s100 * minus_m3_2 - s124 * minus_m1_2)
                    - c[2][i] * (s100 * m2_2 + s112 * minus_m1_2)
                    + c[4][i] * (s112 * minus_m3_2 + s124 * m2_2) + c[22][i] * s106
                    + c[28][i] * s118 - c[32][i] * s130 - c[38][i] * s100
                    - c[39][i] * s112 - c[40][i] * s124 - c[41][i] * minus_m1_2
                    + c[42][i] * m2_2 + c[43][i] * minus_m3_2);
            let carried_exx = c[72][i] * s139 + c[73][i] * s140 - c[78][i] * s162
                + c[79][i] * s163 + c[80][i] * s164 + c[97][i] * s136 - c[96][i];
            let carried_eyy = c[72][i] * s136 + c[75][i] * s140 - c[79][i] * s162
                + c[82][i] * s163 + c[83][i] * s164 + c[99][i] * s139 - c[98][i];
            let carried_exy = c[73][i] * s136 + c[75][i] * s139 - c[80][i] * s162
                + c[83][i] * s163 + c[85][i] * s164 + c[101][i] * s140 - c[100][i];
            let minus_carried_bxx = c[47][i] * s163 + c[48][i] * s164 + c[78][i] * s136
                + c[79][i] * s139 + c[80][i] * s140 - c[103][i] * s162 - c[102][i];
            let carried_byy = c[47][i] * s162 - c[51][i] * s164 - c[79][i] * s136
                - c[82][i] * s139 - c[83][i] * s140 - c[105][i] * s163 + c[104][i];
            let carried_bxy = c[48][i] * s162 - c[51][i] * s163 - c[80][i] * s136
                - c[83][i] * s139 - c[85][i] * s140 - c[107][i] * s164 + c[106][i];
            let carried_m1 = (s49 * carried_bxy + u1_yy * carried_byy)
                - s65 * minus_carried_bxx;
            let carried_m2 = (s52 * carried_bxy + s56 * carried_byy)
                - s70 * minus_carried_bxx;
            let carried_m3 = (s55 * carried_bxy + s57 * carried_byy)
                - s75 * minus_carried_bxx;
            let s174 = s58 - s65 * s87 + s53 * s70 - s50 * s75;
            let s175 = s70 * s83 - s75 * s77;
            let s176 = s59 - s70 * s84 + s75 * s78;
            let s177 = s60 - s65 * s88 + s70 * s86 - s75 * s79;
            let s178 = s65 * s83 - s75 * s80;
            let s179 = s61 + s65 * s84 - u1_y * s75;
            let s180 = u1_yy * s87 - s53 * s56 + s50 * s57;
            let s181 = s56 * s83 - s57 * s77;
            let s182 = s56 * s84 - s57 * s78;
            let s183 = u1_yy * s88 - s56 * s86 + s57 * s79;
            let s184 = u1_yy * s83 - s57 * s80;
            let s185 = u1_yy * s84 - u1_y * s57;
            let s186 = s49 * s87 - s52 * s53 + s50 * s55;
            let s187 = s42 - s52 * s83 + s55 * s77;
            let s188 = s52 * s84 - s55 * s78;
            let s189 = s49 * s88 - s52 * s86 + s55 * s79;
            let s190 = s44 - s49 * s83 + s55 * s80;
            let s191 = s49 * s84 - u1_y * s55;
            let s192 = c[2][i] * carried_exx;
            let s193 = c[61][i] * carried_exy;
            let s194 = (1.0 / 2.0) * carried_exy;
            let s195 = c[2][i] * carried_m3;
            let s196 = c[16][i] * minus_carried_bxx;
            let s197 = c[17][i] * minus_carried_bxx;
            let s198 = c[18][i] * minus_carried_bxx;
            let s199 = c[20][i] * minus_carried_bxx;
            let s200 = c[21][i] * minus_carried_bxx;
            let s201 = c[24][i] * minus_carried_bxx;
            let s202 = c[25][i] * minus_carried_bxx;
            let s203 = c[27][i] * minus_carried_bxx;
            let s204 = c[2][i] * carried_bxy;
            let s205 = c[1][i] * carried_bxy;
            let s206 = c[4][i] * carried_bxy;
            let s207 = s87 * s196;
            let s208 = s53 * s197;
            let s209 = s50 * s198;
            let s210 = s83 * s197;
            let s211 = s84 * s197;
            let s212 = s83 * s204;
            let s213 = s77 * s205;
            let s214 = s84 * s204;
            let s215 = s83 * carried_byy;
            let s216 = s84 * carried_byy;
            let s217 = s83 * s199;
            let s218 = s84 * s199;
            let s219 = s78 * s200;
            let s220 = s83 * carried_bxy;
            let s221 = s84 * carried_bxy;
            let s222 = s83 * minus_carried_bxx;
            let s223 = s84 * minus_carried_bxx;
            let s224 = s88 * s197;
            let s225 = s86 * s201;
            let s226 = s79 * s202;
            let s227 = s80 * s206;
            let s228 = u1_y * s203;
            let s229 = c[97][i] * s95 + c[73][i] * s89 - c[78][i] * s174
                + c[79][i] * s180 + c[80][i] * s186;
            let s230 = c[72][i] * u1_y + c[73][i] * s90 - c[78][i] * s175
                - c[79][i] * s181 + c[80][i] * s187;
            let s231 = c[79][i] * s43;
            let s232 = c[97][i] * s80 + c[73][i] * s91 - c[78][i] * s176
                + c[79][i] * s182 + c[80][i] * s188;
            let s233 = c[80][i] * s43;
            let s234 = c[78][i] * s43;
            let s235 = c[97][i] * s96 - c[73][i] * s92 - c[78][i] * s177
                + c[79][i] * s183 + c[80][i] * s189;
            let s236 = c[72][i] * s95 + c[75][i] * s89 - c[79][i] * s174
                + c[82][i] * s180 + c[83][i] * s186;
            let s237 = c[99][i] * u1_y + c[75][i] * s90 - c[79][i] * s175
                - c[82][i] * s181 + c[83][i] * s187;
            let s238 = c[83][i] * s43;
            let s239 = c[73][i] * s95 + c[101][i] * s89 - c[80][i] * s174
                + c[83][i] * s180 + c[85][i] * s186;
            let s240 = c[75][i] * u1_y + c[101][i] * s90 - c[80][i] * s175
                - c[83][i] * s181 + c[85][i] * s187;
            let s241 = c[73][i] * s80 + c[101][i] * s91 - c[80][i] * s176
                + c[83][i] * s182 + c[85][i] * s188;
            let s242 = c[85][i] * s43;
            let s243 = c[73][i] * s96 - c[101][i] * s92 - c[80][i] * s177
                + c[83][i] * s183 + c[85][i] * s189;
            let s244 = c[75][i] * s78 + c[101][i] * s93 + c[80][i] * s178
                + c[83][i] * s184 - c[85][i] * s190;
            let s245 = c[78][i] * s95 + c[80][i] * s89 - c[103][i] * s174
                + c[47][i] * s180 + c[48][i] * s186;
            let s246 = c[79][i] * u1_y + c[80][i] * s90 - c[103][i] * s175
                - c[47][i] * s181 + c[48][i] * s187;
            let s247 = c[47][i] * s43;
            let s248 = s45 * s247;
            let s249 = c[78][i] * s80 + c[80][i] * s91 - c[103][i] * s176
                + c[47][i] * s182 + c[48][i] * s188;
            let s250 = c[48][i] * s43;
            let s251 = s45 * s250;
            let s252 = c[103][i] * s43;
            let s253 = c[78][i] * s96 - c[80][i] * s92 - c[103][i] * s177
                + c[47][i] * s183 + c[48][i] * s189;
            let s254 = c[79][i] * s78 + c[80][i] * s93 + c[103][i] * s178
                + c[47][i] * s184 - c[48][i] * s190;
            let s255 = c[47][i] * s45;
            let s256 = c[78][i] * s77 + c[80][i] * s94 - c[103][i] * s179
                - c[47][i] * s185 - c[48][i] * s191;
            let s257 = c[79][i] * s95 + c[83][i] * s89 - c[47][i] * s174
                + c[105][i] * s180 + c[51][i] * s186;
            let s258 = c[82][i] * u1_y + c[83][i] * s90 - c[47][i] * s175
                - c[105][i] * s181 + c[51][i] * s187;
            let s259 = c[105][i] * s43;
            let s260 = c[79][i] * s80 + c[83][i] * s91 - c[47][i] * s176
                + c[105][i] * s182 + c[51][i] * s188;
            let s261 = c[51][i] * s43;
            let s262 = s45 * s261;
            let s263 = c[79][i] * s96 - c[83][i] * s92 - c[47][i] * s177
                + c[105][i] * s183 + c[51][i] * s189;
            let s264 = c[82][i] * s78 + c[83][i] * s93 + c[47][i] * s178
                + c[105][i] * s184 - c[51][i] * s190;
            let s265 = c[105][i] * s45;
            let s266 = c[51][i] * s45;
            let s267 = c[80][i] * s95 + c[85][i] * s89 - c[48][i] * s174
                + c[51][i] * s180 + c[107][i] * s186;
            let s268 = c[83][i] * u1_y + c[85][i] * s90 - c[48][i] * s175
                - c[51][i] * s181 + c[107][i] * s187;
            let s269 = c[80][i] * s80 + c[85][i] * s91 - c[48][i] * s176
                + c[51][i] * s182 + c[107][i] * s188;
            let s270 = c[107][i] * s43;
            let s271 = c[80][i] * s96 - c[85][i] * s92 - c[48][i] * s177
                + c[51][i] * s183 + c[107][i] * s189;
            let s272 = c[83][i] * s78 + c[85][i] * s93 + c[48][i] * s178
                + c[51][i] * s184 - c[107][i] * s190;
            let s273 = c[80][i] * s77 + c[85][i] * s94 - c[48][i] * s179
                - c[51][i] * s185 - c[107][i] * s191;
            out[0][i] = -((((((minus_stress_bxx * s58 + c[93][i])
                - s50 * minus_stress_m3) + s53 * minus_stress_m2)
                - minus_stress_m1 * s87) - stress_exy * s89) - stress_exx * s95);
            out[1][i] = (((minus_stress_bxy * s42 + minus_stress_m3 * s77)
                - minus_stress_m2 * s83) + stress_exy * s90) + u1_y * stress_eyy;
            out[2][i] = minus_stress_byy * s43;
            out[3][i] = -((((minus_stress_bxx * s59 + minus_stress_m3 * s78)
                - minus_stress_m2 * s84) - stress_exy * s91) - stress_exx * s80);
            out[4][i] = minus_stress_bxy * s43;
            out[5][i] = minus_stress_bxx * s43;
            out[6][i] = -((((((minus_stress_bxx * s60 + c[94][i])
                - minus_stress_m3 * s79) + minus_stress_m2 * s86)
                - minus_stress_m1 * s88) + stress_exy * s92) - stress_exx * s96);
            out[7][i] = -((((minus_stress_bxy * s44 + minus_stress_m3 * s80)
                - minus_stress_m1 * s83) - stress_exy * s93) - stress_eyy * s78);
            out[8][i] = -minus_stress_byy * s45;
            out[9][i] = -((((minus_stress_bxx * s61 - u1_y * minus_stress_m3)
                + minus_stress_m1 * s84) - stress_exy * s94) - stress_exx * s77);
            out[10][i] = -minus_stress_bxy * s45;
            out[11][i] = -minus_stress_bxx * s45;
            out[12][i] = (((((minus_stress_bxx
                * (c[18][i] * minus_m1 + c[25][i] * m2 - c[30][i] * minus_m3 + c[29][i])
                - c[95][i]) + minus_stress_m3 * (s81 - s82 + c[14][i]))
                - minus_stress_m2 * (s47 + c[11][i]))
                + minus_stress_m1 * (s51 + c[7][i]))
                - stress_exy * (c[62][i] * u1_y + c[65][i] * u2_y + c[68][i]))
                - stress_exx
                    * (s72 - s73 - s74 + c[1][i] * u1_x + c[4][i] * u2_x + c[58][i]);
            out[13][i] = -((((minus_stress_bxy
                * (c[1][i] * minus_m1 - c[4][i] * m2 + c[40][i]) - minus_stress_m2 * s80)
                + minus_stress_m1 * s77)
                - stress_exy
                    * ((1.0 / 2.0) * u3_x + c[62][i] * u1 + c[65][i] * u2 + c[69][i]))
                - stress_eyy * s84);
            out[14][i] = minus_stress_byy * s46;
            out[15][i] = -((((minus_stress_bxx
                * (c[21][i] * minus_m1 - c[27][i] * m2 + c[31][i])
                + u1_y * minus_stress_m2) - minus_stress_m1 * s78)
                - stress_exy * ((1.0 / 2.0) * u3_y + c[70][i])) - stress_exx * s83);
            out[16][i] = minus_stress_bxy * s46;
            out[17][i] = minus_stress_bxx * s46;
            out[18][i] = -(s207 - s208 - s209
                - (c[16][i] * carried_exx - s207 + s208 + s209) - s95 * s229 - s89 * s239
                + s174 * s245 - s180 * s257 - s186 * s267);
            out[19][i] = s210 + s77 * s198
                + ((c[1][i] * carried_m2 - s195) + s53 * s204 - s50 * s205) + u1_y * s236
                + s90 * s239 - s175 * s245 - s181 * s257 + s187 * s267;
            out[20][i] = s212 - s213 + (carried_eyy + s212 - s213) + u1_y * s237
                + s90 * s240 - s175 * s246 - s181 * s258 + s187 * s268;
            out[21][i] = -(s87 * carried_byy - s43 * s257);
            out[22][i] = s43 * s258;
            out[23][i] = s43 * s259;
            out[24][i] = -(s211 + s78 * s198 + (s53 * s199 - s50 * s200) - s80 * s229
                - s91 * s239 + s176 * s245 - s182 * s257 - s188 * s267);
            out[25][i] = -(s214 - s78 * s205 - (s194 - s217 + s77 * s200) - s80 * s230
                - s91 * s240 + s176 * s246 - s182 * s258 - s188 * s268);
            out[26][i] = s80 * s231 + s91 * s238 - s176 * s247 + s182 * s259
                + s188 * s261;
            out[27][i] = s218 - s219 + (carried_exx + s218 - s219) + s80 * s232
                + s91 * s241 - s176 * s249 + s182 * s260 + s188 * s269;
            out[28][i] = -(s87 * carried_bxy - s43 * s267);
            out[29][i] = s43 * s268;
            out[30][i] = s43 * s261;
            out[31][i] = s43 * s269;
            out[32][i] = s43 * s270;
            out[33][i] = s87 * minus_carried_bxx + s43 * s245;
            out[34][i] = s43 * s246;
            out[35][i] = s43 * s247;
            out[36][i] = s43 * s249;
            out[37][i] = s43 * s250;
            out[38][i] = s43 * s252;
            out[39][i] = -(s88 * s196 - s86 * s197 - s79 * s198
                - (c[17][i] * carried_exx - s87 * s197 + s53 * s201 - s50 * s202)
                - s96 * s229 + s92 * s239 + s177 * s245 - s183 * s257 - s189 * s267);
            out[40][i] = s86 * s204 - s79 * s205
                - ((s193 - c[4][i] * carried_m2) - s83 * s201 + s77 * s202) + s96 * s230
                - s92 * s240 - s177 * s246 + s183 * s258 + s189 * s268;
            out[41][i] = -(s88 * carried_byy - s96 * s231 + s92 * s238 + s177 * s247
                - s183 * s259 - s189 * s261);
            out[42][i] = -(s86 * s199 - s79 * s200 + (s192 + s84 * s201 - s78 * s202)
                - s96 * s232 + s92 * s241 + s177 * s249 - s183 * s260 - s189 * s269);
            out[43][i] = -(s88 * carried_bxy - s96 * s233 + s92 * s242 + s177 * s250
                - s183 * s261 - s189 * s270);
            out[44][i] = s88 * minus_carried_bxx + s96 * s234 - s92 * s233 - s177 * s252
                + s183 * s247 + s189 * s250;
            out[45][i] = -(s224 - s225 + s226
                - (c[24][i] * carried_exx - s224 + s225 - s226) - s96 * s235 + s92 * s243
                + s177 * s253 - s183 * s263 - s189 * s271);
            out[46][i] = -(s83 * s196 + s80 * s198
                - ((s193 - c[1][i] * carried_m1) + s87 * s204 - s50 * s206) - s78 * s236
                - s93 * s239 - s178 * s245 - s184 * s257 + s190 * s267);
            out[47][i] = s80 * s205 - s77 * s206 + s78 * s237 + s93 * s240 + s178 * s246
                + s184 * s258 - s190 * s268;
            out[48][i] = -(s215 - s78 * (c[82][i] * s43) - s93 * s238 - s178 * s247
                - s184 * s259 + s190 * s261);
            out[49][i] = -(s80 * s200 - (carried_m3 + s78 * s206)
                - s78
                    * (c[72][i] * s80 + c[75][i] * s91 - c[79][i] * s176
                        + c[82][i] * s182 + c[83][i] * s188) - s93 * s241 - s178 * s249
                - s184 * s260 + s190 * s269);
            out[50][i] = -(s220 - s78 * s238 - s93 * s242 - s178 * s250 - s184 * s261
                + s190 * s270);
            out[51][i] = s222 + s78 * s231 + s93 * s233 + s178 * s252 + s184 * s247
                - s190 * s250;
            out[52][i] = -(s210 - s80 * s202
                + ((c[4][i] * carried_m1 + s195) - s88 * s204 + s79 * s206)
                - s78
                    * (c[72][i] * s96 - c[75][i] * s92 - c[79][i] * s177
                        + c[82][i] * s183 + c[83][i] * s189) - s93 * s243 - s178 * s253
                - s184 * s263 + s190 * s271);
            out[53][i] = s212 + s227 + (carried_eyy + s212 + s227)
                + s78
                    * (c[99][i] * s78 + c[75][i] * s93 + c[79][i] * s178
                        + c[82][i] * s184 - c[83][i] * s190) + s93 * s244 + s178 * s254
                + s184 * s264 - s190 * s272;
            out[54][i] = s53 * carried_byy - s45 * s257;
            out[55][i] = s215 - s45 * s258;
            out[56][i] = -s45 * s259;
            out[57][i] = -(s216 + s45 * s260);
            out[58][i] = -s262;
            out[59][i] = -s248;
            out[60][i] = s86 * carried_byy - s45 * s263;
            out[61][i] = -s45 * s264;
            out[62][i] = s45 * s265;
            out[63][i] = s84 * s196 + u1_y * s198 + (s192 - s87 * s199 + s50 * s203)
                + s77 * s229 + s94 * s239 - s179 * s245 - s185 * s257 - s191 * s267;
            out[64][i] = -(u1_y * s205 + (carried_m3 - s77 * s203) - s77 * s230
                - s94 * s240 + s179 * s246 + s185 * s258 + s191 * s268);
            out[65][i] = s216 + s77 * s231 + s94 * s238 - s179 * s247 - s185 * s259
                - s191 * s261;
            out[66][i] = u1_y * s200 - s78 * s203 + s77 * s232 + s94 * s241 - s179 * s249
                - s185 * s260 - s191 * s269;
            out[67][i] = s221 + s77 * s233 + s94 * s242 - s179 * s250 - s185 * s261
                - s191 * s270;
            out[68][i] = -(s223 - s77 * s234 - s94 * s233 + s179 * s252 + s185 * s247
                + s191 * s250);
            out[69][i] = s211 - u1_y * s202 - (s88 * s199 - s79 * s203) + s77 * s235
                + s94 * s243 - s179 * s253 - s185 * s263 - s191 * s271;
            out[70][i] = -(s214 + u1_y * s206 - (s194 - s217 - s80 * s203)
                - s77
                    * (c[72][i] * s78 + c[73][i] * s93 + c[78][i] * s178
                        + c[79][i] * s184 - c[80][i] * s190) - s94 * s244 + s179 * s254
                + s185 * s264 + s191 * s272);
            out[71][i] = -(s77 * (c[79][i] * s45) + s94 * (c[83][i] * s45) - s179 * s255
                - s185 * s265 - s191 * s266);
            out[72][i] = s218 + s228 + (carried_exx + s218 + s228)
                + s77
                    * (c[97][i] * s77 + c[73][i] * s94 - c[78][i] * s179
                        - c[79][i] * s185 - c[80][i] * s191)
                + s94
                    * (c[73][i] * s77 + c[101][i] * s94 - c[80][i] * s179
                        - c[83][i] * s185 - c[85][i] * s191) - s179 * s256
                - s185
                    * (c[79][i] * s77 + c[83][i] * s94 - c[47][i] * s179
                        - c[105][i] * s185 - c[51][i] * s191) - s191 * s273;
            out[73][i] = s53 * carried_bxy - s45 * s267;
            out[74][i] = s220 - s45 * s268;
            out[75][i] = -s262;
            out[76][i] = -(s221 + s45 * s269);
            out[77][i] = -s45 * s270;
            out[78][i] = -s251;
            out[79][i] = s86 * carried_bxy - s45 * s271;
            out[80][i] = -s45 * s272;
            out[81][i] = s45 * s266;
            out[82][i] = -s45 * s273;
            out[83][i] = s45 * (c[107][i] * s45);
            out[84][i] = -(s53 * minus_carried_bxx + s45 * s245);
            out[85][i] = -(s222 + s45 * s246);
            out[86][i] = -s248;
            out[87][i] = s223 - s45 * s249;
            out[88][i] = -s251;
            out[89][i] = -s45 * s252;
            out[90][i] = -(s86 * minus_carried_bxx + s45 * s253);
            out[91][i] = -s45 * s254;
            out[92][i] = s45 * s255;
            out[93][i] = -s45 * s256;
            out[94][i] = s45 * (c[48][i] * s45);
        }
        for i in 0..LANES {
            let u1 = z[0][i];
            let u1_y = z[1][i];
            let u1_yy = z[2][i];
            let u1_x = z[3][i];
            let u1_xy = z[4][i];
            let u1_xx = z[5][i];
            let u2 = z[6][i];
            let u2_y = z[7][i];
            let u2_yy = z[8][i];
            let u2_x = z[9][i];
            let u2_xy = z[10][i];
            let u2_xx = z[11][i];
            let u3 = z[12][i];
            let u3_y = z[13][i];
            let u3_yy = z[14][i];
            let u3_x = z[15][i];
            let u3_xy = z[16][i];
            let u3_xx = z[17][i];
            let s18 = u1 * u2_y;
            let s19 = u1 * u3_y;
            let s20 = u2 * u2_y;
            let s21 = u3 * u3_y;
            let minus_m1 = c[0][i] * u1 + (u2_y * u3_x - u2_x * u3_y) + c[1][i] * s18
                - c[2][i] * s19 + c[3][i] * u2 + c[4][i] * (s20 + s21) + c[5][i] * u2_y
                - c[6][i] * u2_x + c[7][i] * u3 - c[8][i] * u3_y + c[9][i] * u3_x;
            let s23 = u1 * u1_y;
            let s24 = u1_y * u2;
            let s25 = u2 * u3_y;
            let m2 = (u1_y * u3_x - u1_x * u3_y) + c[1][i] * (s21 + s23) + c[2][i] * s25
                + c[4][i] * s24 + c[5][i] * u1_y - c[6][i] * u1_x + c[10][i] * u2
                + c[11][i] * u3 - c[12][i] * u3_y;
            let s27 = u1_y * u3;
            let s28 = u2_y * u3;
            let minus_m3 = (u1_y * u2_x - u1_x * u2_y) + c[1][i] * s28
                + c[2][i] * (s20 + s23) - c[4][i] * s27 + c[8][i] * u1_y - c[9][i] * u1_x
                - c[12][i] * u2_y + c[13][i] * u2 + c[14][i] * u3;
            let exx = c[1][i] * (u1 * u3_x - u1_x * u3)
                + c[2][i] * (u1 * u2_x - u1_x * u2) + c[4][i] * (u2 * u3_x - u2_x * u3)
                + c[5][i] * u3_x + c[8][i] * u2_x + c[12][i] * u1_x
                + c[17][i] * (u1 * u2) - c[18][i] * (u1 * u3) + c[25][i] * (u2 * u3)
                + c[54][i] * u1 + c[55][i] * (u1 * u1)
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x) + c[56][i] * u2
                + c[57][i] * (u2 * u2) - c[58][i] * u3 + c[59][i] * (u3 * u3);
            let eyy = c[6][i] * u3_y + c[9][i] * u2_y
                + (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y);
            let exy = (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[60][i] * u1 + c[61][i] * (s18 - s24) + c[62][i] * (s19 - s27)
                + c[63][i] * u1_y + c[64][i] * u2 + c[65][i] * (s25 - s28)
                + c[66][i] * u2_y + c[67][i] * u2_x - c[68][i] * u3 + c[69][i] * u3_y
                + c[70][i] * u3_x;
            let s33 = minus_m1 + c[22][i];
            let s34 = m2 - c[28][i];
            let s35 = minus_m3 - c[32][i];
            let s36 = c[1][i] * u3_y;
            let s37 = c[2][i] * u2_y;
            let s38 = u1_xy - s36 - s37 - c[41][i];
            let s39 = c[2][i] * u1_y;
            let s40 = c[4][i] * u3_y;
            let s41 = u2_xy + s39 - s40 - c[42][i];
            let s42 = c[1][i] * u1_y;
            let s43 = c[4][i] * u2_y;
            let s44 = u3_xy + s42 + s43 + c[43][i];
            let s45 = u2_yy - c[36][i];
            let s46 = u3_yy + c[37][i];
            let s47 = c[16][i] * u1;
            let s48 = c[17][i] * u2;
            let s49 = c[18][i] * u3;
            let s50 = u1_xx - s47 - s48 + s49 - c[20][i] * u2_x - c[21][i] * u3_x
                + c[33][i];
            let s51 = c[17][i] * u1;
            let s52 = c[24][i] * u2;
            let s53 = c[25][i] * u3;
            let s54 = u2_xx - s51 + c[20][i] * u1_x - s52 - s53 - c[27][i] * u3_x
                + c[34][i];
            let s55 = c[18][i] * u1;
            let s56 = c[25][i] * u2;
            let s57 = c[30][i] * u3;
            let s58 = u3_xx + s55 + c[21][i] * u1_x - s56 + c[27][i] * u2_x - s57
                + c[35][i];
            let s59 = u2_x + c[2][i] * u1 - c[4][i] * u3 + c[8][i];
            let s60 = u2_y + c[9][i];
            let s61 = s37 + c[13][i];
            let s62 = u1_x - c[1][i] * u3 - c[2][i] * u2 + c[12][i];
            let s63 = c[1][i] * u2_y;
            let s64 = c[4][i] * u1_y;
            let s65 = s63 - s64 + c[14][i];
            let s66 = u3_x + c[1][i] * u1 + c[4][i] * u2 + c[5][i];
            let s67 = u3_y + c[6][i];
            let s68 = c[2][i] * u3_y;
            let s69 = s64 + s68 + c[10][i];
            let s70 = s36 + c[11][i];
            let s71 = s63 - s68 + c[0][i];
            let s72 = s43 + c[3][i];
            let s73 = s40 + c[7][i];
            let s74 = c[61][i] * u2_y + c[62][i] * u3_y + c[60][i];
            let s75 = (1.0 / 2.0) * u1_x - c[61][i] * u2 - c[62][i] * u3 + c[63][i];
            let s76 = (1.0 / 2.0) * u1_y;
            let s77 = c[61][i] * u1_y - c[65][i] * u3_y - c[64][i];
            let s78 = (1.0 / 2.0) * u2_x + c[61][i] * u1 - c[65][i] * u3 + c[66][i];
            let s79 = (1.0 / 2.0) * u2_y + c[67][i];
            let s80 = c[62][i] * u1_y + c[65][i] * u2_y + c[68][i];
            let s81 = (1.0 / 2.0) * u3_x + c[62][i] * u1 + c[65][i] * u2 + c[69][i];
            let s82 = (1.0 / 2.0) * u3_y + c[70][i];
            let s83 = s47 + s48 - s49 + c[1][i] * u3_x + c[2][i] * u2_x + c[54][i];
            let s84 = s51 + s52 + s53 - c[2][i] * u1_x + c[4][i] * u3_x + c[56][i];
            let s85 = s55 - s56 - s57 + c[1][i] * u1_x + c[4][i] * u2_x + c[58][i];
            let step_u1 = z[18][i];
            let s87 = u1 - step_u1;
            let step_u1_y = z[19][i];
            let s89 = u1_y - step_u1_y;
            let step_u1_yy = z[20][i];
            let s91 = u1_yy - step_u1_yy;
            let step_u1_x = z[21][i];
            let s93 = u1_x - step_u1_x;
            let step_u1_xy = z[22][i];
            let s95 = u1_xy - step_u1_xy;
            let step_u1_xx = z[23][i];
            let s97 = u1_xx - step_u1_xx;
            let step_u2 = z[24][i];
            let s99 = u2 - step_u2;
            let step_u2_y = z[25][i];
            let s101 = u2_y - step_u2_y;
            let step_u2_yy = z[26][i];
            let s103 = u2_yy - step_u2_yy;
            let step_u2_x = z[27][i];
            let s105 = u2_x - step_u2_x;
            let step_u2_xy = z[28][i];
            let s107 = u2_xy - step_u2_xy;
            let step_u2_xx = z[29][i];
            let s109 = u2_xx - step_u2_xx;
            let step_u3 = z[30][i];
            let s111 = u3 - step_u3;
            let step_u3_y = z[31][i];
            let s113 = u3_y - step_u3_y;
            let step_u3_yy = z[32][i];
            let s115 = u3_yy - step_u3_yy;
            let step_u3_x = z[33][i];
            let s117 = u3_x - step_u3_x;
            let step_u3_xy = z[34][i];
            let s119 = u3_xy - step_u3_xy;
            let step_u3_xx = z[35][i];
            let s121 = u3_xx - step_u3_xx;
            let s122 = s93 - c[1][i] * s111 - c[2][i] * s99 + c[12][i];
            let s123 = s105 + c[2][i] * s87 - c[4][i] * s111 + c[8][i];
            let s124 = s117 + c[1][i] * s87 + c[4][i] * s99 + c[5][i];
            let s125 = exx
                - (c[1][i] * (step_u1 * step_u3_x - step_u1_x * step_u3)
                    + c[2][i] * (step_u1 * step_u2_x - step_u1_x * step_u2)
                    + c[4][i] * (step_u2 * step_u3_x - step_u2_x * step_u3)
                    + c[17][i] * (step_u1 * step_u2) - c[18][i] * (step_u1 * step_u3)
                    + c[25][i] * (step_u2 * step_u3) + c[55][i] * (step_u1 * step_u1)
                    + (1.0 / 2.0)
                        * (step_u1_x * step_u1_x + step_u2_x * step_u2_x
                            + step_u3_x * step_u3_x) + c[57][i] * (step_u2 * step_u2)
                    + c[59][i] * (step_u3 * step_u3));
            let s126 = s101 + c[9][i];
            let s127 = s113 + c[6][i];
            let s128 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s129 = exy
                - ((1.0 / 2.0)
                    * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                        + step_u3_y * step_u3_x)
                    + c[61][i] * (step_u1 * step_u2_y - step_u1_y * step_u2)
                    + c[62][i] * (step_u1 * step_u3_y - step_u1_y * step_u3)
                    + c[65][i] * (step_u2 * step_u3_y - step_u2_y * step_u3));
            let s130 = c[1][i] * s101;
            let s131 = c[2][i] * s113;
            let s132 = c[4][i] * s101;
            let s133 = c[4][i] * s113;
            let s134 = step_u1 * (s130 - s131 + c[0][i]) + step_u2 * (s132 + c[3][i])
                + step_u2_y * s124 - step_u2_x * s127 + step_u3 * (s133 + c[7][i])
                - step_u3_y * s123 + step_u3_x * s126;
            let s135 = c[1][i] * s89;
            let s136 = c[4][i] * s89;
            let s137 = c[1][i] * s113;
            let s138 = step_u1 * s135 + step_u1_y * s124 - step_u1_x * s127
                + step_u2 * (s131 + s136 + c[10][i]) + step_u3 * (s137 + c[11][i])
                - step_u3_y * s122 + s89 * step_u3_x;
            let s139 = c[2][i] * s89;
            let s140 = c[2][i] * s101;
            let s141 = step_u1 * s139 + step_u1_y * s123 - step_u1_x * s126
                + step_u2 * (s140 + c[13][i]) - step_u2_y * s122 + s89 * step_u2_x
                + step_u3 * (s130 - s136 + c[14][i]);
            let s142 = s99 * s101;
            let s143 = s111 * s113;
            let minus_m1_2 = c[0][i] * s87 + (s101 * s117 - s105 * s113)
                + c[1][i] * (s87 * s101) - c[2][i] * (s87 * s113) + c[3][i] * s99
                + c[4][i] * (s142 + s143) + c[5][i] * s101 - c[6][i] * s105
                + c[7][i] * s111 - c[8][i] * s113 + c[9][i] * s117;
            let s145 = s87 * s89;
            let m2_2 = (s89 * s117 - s93 * s113) + c[1][i] * (s143 + s145)
                + c[2][i] * (s99 * s113) + c[4][i] * (s89 * s99) + c[5][i] * s89
                - c[6][i] * s93 + c[10][i] * s99 + c[11][i] * s111 - c[12][i] * s113;
            let minus_m3_2 = (s89 * s105 - s93 * s101) + c[1][i] * (s101 * s111)
                + c[2][i] * (s142 + s145) - c[4][i] * (s89 * s111) + c[8][i] * s89
                - c[9][i] * s93 - c[12][i] * s101 + c[13][i] * s99 + c[14][i] * s111;
            let s148 = minus_m1_2 + c[22][i];
            let s149 = m2_2 - c[28][i];
            let s150 = minus_m3_2 - c[32][i];
            let s151 = (step_u1
                * (c[16][i] * minus_m1_2 - c[17][i] * m2_2 - c[18][i] * minus_m3_2
                    + c[15][i])
                + step_u1_x * (c[20][i] * m2_2 - c[21][i] * minus_m3_2 + c[19][i])
                - step_u1_xx * s148
                + step_u2
                    * (c[17][i] * minus_m1_2 - c[24][i] * m2_2 + c[25][i] * minus_m3_2
                        + c[23][i])
                + step_u2_x * (c[20][i] * minus_m1_2 - c[27][i] * minus_m3_2 + c[26][i])
                + step_u2_xx * s149
                - step_u3
                    * (c[18][i] * minus_m1_2 + c[25][i] * m2_2 - c[30][i] * minus_m3_2
                        + c[29][i])
                + step_u3_x * (c[21][i] * minus_m1_2 - c[27][i] * m2_2 + c[31][i])
                - step_u3_xx * s150
                - s134
                    * (s97 - c[16][i] * s87 - c[17][i] * s99 + c[18][i] * s111
                        - c[20][i] * s105 - c[21][i] * s117 + c[33][i])
                + s138
                    * (s109 - c[17][i] * s87 - c[24][i] * s99 - c[25][i] * s111
                        + c[20][i] * s93 - c[27][i] * s117 + c[34][i])
                - s141
                    * (s121 + c[18][i] * s87 - c[25][i] * s99 - c[30][i] * s111
                        + c[21][i] * s93 + c[27][i] * s105 + c[35][i]))
                - ((s97 * minus_m1_2 - s109 * m2_2 + s121 * minus_m3_2) - c[15][i] * s87
                    - c[16][i] * (s87 * minus_m1_2)
                    + c[17][i] * (s87 * m2_2 - s99 * minus_m1_2)
                    + c[18][i] * (s87 * minus_m3_2 + s111 * minus_m1_2) - c[19][i] * s93
                    - c[20][i] * (s93 * m2_2 + s105 * minus_m1_2)
                    + c[21][i] * (s93 * minus_m3_2 - s117 * minus_m1_2) + c[22][i] * s97
                    - c[23][i] * s99 + c[24][i] * (s99 * m2_2)
                    - c[25][i] * (s99 * minus_m3_2 - s111 * m2_2) - c[26][i] * s105
                    + c[27][i] * (s105 * minus_m3_2 + s117 * m2_2) + c[28][i] * s109
                    + c[29][i] * s111 - c[30][i] * (s111 * minus_m3_2) - c[31][i] * s117
                    - c[32][i] * s121 + c[33][i] * minus_m1_2 - c[34][i] * m2_2
                    + c[35][i] * minus_m3_2);
            let s152 = (step_u1_yy * s148 - step_u2_yy * s149 + step_u3_yy * s150
                + s91 * s134 - s138 * (s103 - c[36][i]) + s141 * (s115 + c[37][i]))
                + ((s91 * minus_m1_2 - s103 * m2_2 + s115 * minus_m3_2) + c[22][i] * s91
                    + c[28][i] * s103 - c[32][i] * s115 + c[36][i] * m2_2
                    + c[37][i] * minus_m3_2);
            let s153 = (step_u1_y * (c[1][i] * minus_m3_2 - c[2][i] * m2_2 - c[38][i])
                + step_u1_xy * s148
                - step_u2_y * (c[2][i] * minus_m1_2 - c[4][i] * minus_m3_2 + c[39][i])
                - step_u2_xy * s149
                - step_u3_y * (c[1][i] * minus_m1_2 - c[4][i] * m2_2 + c[40][i])
                + step_u3_xy * s150 + s134 * (s95 - s137 - s140 - c[41][i])
                - s138 * (s107 - s133 + s139 - c[42][i])
                + s141 * (s119 + s132 + s135 + c[43][i]))
                + ((s95 * minus_m1_2 - s107 * m2_2 + s119 * minus_m3_2)
                    + c[1][i] * (s89 * minus_m3_2 - s113 * minus_m1_2)
                    - c[2][i] * (s89 * m2_2 + s101 * minus_m1_2)
                    + c[4][i] * (s101 * minus_m3_2 + s113 * m2_2) + c[22][i] * s95
                    + c[28][i] * s107 - c[32][i] * s119 - c[38][i] * s89
                    - c[39][i] * s101 - c[40][i] * s113 - c[41][i] * minus_m1_2
                    + c[42][i] * m2_2 + c[43][i] * minus_m3_2);
            let carried_exx = c[72][i] * s128 + c[73][i] * s129 - c[78][i] * s151
                + c[79][i] * s152 + c[80][i] * s153 + c[97][i] * s125 - c[96][i];
            let carried_eyy = c[72][i] * s125 + c[75][i] * s129 - c[79][i] * s151
                + c[82][i] * s152 + c[83][i] * s153 + c[99][i] * s128 - c[98][i];
            let carried_exy = c[73][i] * s125 + c[75][i] * s128 - c[80][i] * s151
                + c[83][i] * s152 + c[85][i] * s153 + c[101][i] * s129 - c[100][i];
            let minus_carried_bxx = c[47][i] * s152 + c[48][i] * s153 + c[78][i] * s125
                + c[79][i] * s128 + c[80][i] * s129 - c[103][i] * s151 - c[102][i];
            let carried_byy = c[47][i] * s151 - c[51][i] * s153 - c[79][i] * s125
                - c[82][i] * s128 - c[83][i] * s129 - c[105][i] * s152 + c[104][i];
            let carried_bxy = c[48][i] * s151 - c[51][i] * s152 - c[80][i] * s125
                - c[83][i] * s128 - c[85][i] * s129 - c[107][i] * s153 + c[106][i];
            let carried_m1 = (s38 * carried_bxy + u1_yy * carried_byy)
                - s50 * minus_carried_bxx;
            let carried_m2 = (s41 * carried_bxy + s45 * carried_byy)
                - s54 * minus_carried_bxx;
            let carried_m3 = (s44 * carried_bxy + s46 * carried_byy)
                - s58 * minus_carried_bxx;
            let s163 = (c[16][i] * minus_m1 - c[17][i] * m2 - c[18][i] * minus_m3
                + c[15][i]) - s50 * s71 + s42 * s54 - s39 * s58;
            let s164 = s54 * s66 - s58 * s59;
            let s165 = (c[20][i] * m2 - c[21][i] * minus_m3 + c[19][i]) - s54 * s67
                + s58 * s60;
            let s166 = (c[17][i] * minus_m1 - c[24][i] * m2 + c[25][i] * minus_m3
                + c[23][i]) - s50 * s72 + s54 * s69 - s58 * s61;
            let s167 = s50 * s66 - s58 * s62;
            let s168 = (c[20][i] * minus_m1 - c[27][i] * minus_m3 + c[26][i]) + s50 * s67
                - u1_y * s58;
            let s169 = (c[18][i] * minus_m1 + c[25][i] * m2 - c[30][i] * minus_m3
                + c[29][i]) + s50 * s73 - s54 * s70 + s58 * s65;
            let s170 = s50 * s59 - s54 * s62;
            let s171 = (c[21][i] * minus_m1 - c[27][i] * m2 + c[31][i]) - s50 * s60
                + u1_y * s54;
            let s172 = u1_yy * s71 - s42 * s45 + s39 * s46;
            let s173 = s45 * s66 - s46 * s59;
            let s174 = s45 * s67 - s46 * s60;
            let s175 = u1_yy * s72 - s45 * s69 + s46 * s61;
            let s176 = u1_yy * s66 - s46 * s62;
            let s177 = u1_yy * s67 - u1_y * s46;
            let s178 = u1_yy * s73 - s45 * s70 + s46 * s65;
            let s179 = u1_yy * s59 - s45 * s62;
            let s180 = u1_yy * s60 - u1_y * s45;
            let s181 = s38 * s71 - s41 * s42 + s39 * s44;
            let s182 = (c[1][i] * minus_m3 - c[2][i] * m2 - c[38][i]) - s41 * s66
                + s44 * s59;
            let s183 = s41 * s67 - s44 * s60;
            let s184 = s38 * s72 - s41 * s69 + s44 * s61;
            let s185 = (c[2][i] * minus_m1 - c[4][i] * minus_m3 + c[39][i]) - s38 * s66
                + s44 * s62;
            let s186 = s38 * s67 - u1_y * s44;
            let s187 = s38 * s73 - s41 * s70 + s44 * s65;
            let s188 = (c[1][i] * minus_m1 - c[4][i] * m2 + c[40][i]) + s38 * s59
                - s41 * s62;
            let s189 = s38 * s60 - u1_y * s41;
            let s190 = c[1][i] * carried_exx;
            let s191 = c[4][i] * carried_exx;
            let s192 = c[62][i] * carried_exy;
            let s193 = c[65][i] * carried_exy;
            let s194 = c[16][i] * minus_carried_bxx;
            let s195 = c[17][i] * minus_carried_bxx;
            let s196 = c[18][i] * minus_carried_bxx;
            let s197 = c[20][i] * minus_carried_bxx;
            let s198 = c[21][i] * minus_carried_bxx;
            let s199 = c[24][i] * minus_carried_bxx;
            let s200 = c[25][i] * minus_carried_bxx;
            let s201 = c[27][i] * minus_carried_bxx;
            let s202 = c[30][i] * minus_carried_bxx;
            let s203 = c[2][i] * carried_bxy;
            let s204 = c[1][i] * carried_bxy;
            let s205 = c[4][i] * carried_bxy;
            let s206 = s59 * s204;
            let s207 = s59 * carried_byy;
            let s208 = s60 * carried_byy;
            let s209 = s60 * s198;
            let s210 = s59 * carried_bxy;
            let s211 = s60 * carried_bxy;
            let s212 = s59 * minus_carried_bxx;
            let s213 = s60 * minus_carried_bxx;
            let s214 = s62 * s205;
            let s215 = s62 * carried_byy;
            let s216 = u1_y * carried_byy;
            let s217 = u1_y * s201;
            let s218 = s62 * carried_bxy;
            let s219 = u1_y * carried_bxy;
            let s220 = s62 * minus_carried_bxx;
            let s221 = u1_y * minus_carried_bxx;
            let s222 = s73 * s196;
            let s223 = s70 * s200;
            let s224 = s65 * s202;
            let s225 = c[97][i] * s83 + c[73][i] * s74 - c[78][i] * s163
                + c[79][i] * s172 + c[80][i] * s181;
            let s226 = c[72][i] * u1_y + c[73][i] * s75 - c[78][i] * s164
                - c[79][i] * s173 + c[80][i] * s182;
            let s227 = c[79][i] * s33;
            let s228 = c[97][i] * s62 + c[73][i] * s76 - c[78][i] * s165
                + c[79][i] * s174 + c[80][i] * s183;
            let s229 = c[80][i] * s33;
            let s230 = c[78][i] * s33;
            let s231 = c[97][i] * s84 - c[73][i] * s77 - c[78][i] * s166
                + c[79][i] * s175 + c[80][i] * s184;
            let s232 = c[72][i] * s60 + c[73][i] * s78 + c[78][i] * s167
                + c[79][i] * s176 - c[80][i] * s185;
            let s233 = c[79][i] * s34;
            let s234 = c[97][i] * s59 + c[73][i] * s79 - c[78][i] * s168
                - c[79][i] * s177 - c[80][i] * s186;
            let s235 = c[80][i] * s34;
            let s236 = c[78][i] * s34;
            let s237 = c[97][i] * s85 + c[73][i] * s80 - c[78][i] * s169
                - c[79][i] * s178 - c[80][i] * s187;
            let s238 = c[83][i] * s33;
            let s239 = c[83][i] * s34;
            let s240 = c[73][i] * s83 + c[101][i] * s74 - c[80][i] * s163
                + c[83][i] * s172 + c[85][i] * s181;
            let s241 = c[75][i] * u1_y + c[101][i] * s75 - c[80][i] * s164
                - c[83][i] * s173 + c[85][i] * s182;
            let s242 = c[73][i] * s62 + c[101][i] * s76 - c[80][i] * s165
                + c[83][i] * s174 + c[85][i] * s183;
            let s243 = c[85][i] * s33;
            let s244 = c[73][i] * s84 - c[101][i] * s77 - c[80][i] * s166
                + c[83][i] * s175 + c[85][i] * s184;
            let s245 = c[75][i] * s60 + c[101][i] * s78 + c[80][i] * s167
                + c[83][i] * s176 - c[85][i] * s185;
            let s246 = c[73][i] * s59 + c[101][i] * s79 - c[80][i] * s168
                - c[83][i] * s177 - c[85][i] * s186;
            let s247 = c[85][i] * s34;
            let s248 = c[73][i] * s85 + c[101][i] * s80 - c[80][i] * s169
                - c[83][i] * s178 - c[85][i] * s187;
            let s249 = c[75][i] * s67 + c[101][i] * s81 - c[80][i] * s170
                - c[83][i] * s179 - c[85][i] * s188;
            let s250 = c[78][i] * s83 + c[80][i] * s74 - c[103][i] * s163
                + c[47][i] * s172 + c[48][i] * s181;
            let s251 = c[79][i] * u1_y + c[80][i] * s75 - c[103][i] * s164
                - c[47][i] * s173 + c[48][i] * s182;
            let s252 = c[47][i] * s33;
            let s253 = s35 * s252;
            let s254 = c[78][i] * s62 + c[80][i] * s76 - c[103][i] * s165
                + c[47][i] * s174 + c[48][i] * s183;
            let s255 = c[48][i] * s33;
            let s256 = s35 * s255;
            let s257 = c[103][i] * s33;
            let s258 = c[78][i] * s84 - c[80][i] * s77 - c[103][i] * s166
                + c[47][i] * s175 + c[48][i] * s184;
            let s259 = c[79][i] * s60 + c[80][i] * s78 + c[103][i] * s167
                + c[47][i] * s176 - c[48][i] * s185;
            let s260 = c[47][i] * s34;
            let s261 = s35 * s260;
            let s262 = c[78][i] * s59 + c[80][i] * s79 - c[103][i] * s168
                - c[47][i] * s177 - c[48][i] * s186;
            let s263 = c[48][i] * s34;
            let s264 = s35 * s263;
            let s265 = c[103][i] * s34;
            let s266 = c[78][i] * s85 + c[80][i] * s80 - c[103][i] * s169
                - c[47][i] * s178 - c[48][i] * s187;
            let s267 = c[79][i] * s67 + c[80][i] * s81 - c[103][i] * s170
                - c[47][i] * s179 - c[48][i] * s188;
            let s268 = c[47][i] * s35;
            let s269 = c[78][i] * s66 + c[80][i] * s82 - c[103][i] * s171
                + c[47][i] * s180 + c[48][i] * s189;
            let s270 = c[79][i] * s83 + c[83][i] * s74 - c[47][i] * s163
                + c[105][i] * s172 + c[51][i] * s181;
            let s271 = c[82][i] * u1_y + c[83][i] * s75 - c[47][i] * s164
                - c[105][i] * s173 + c[51][i] * s182;
            let s272 = c[105][i] * s33;
            let s273 = c[79][i] * s62 + c[83][i] * s76 - c[47][i] * s165
                + c[105][i] * s174 + c[51][i] * s183;
            let s274 = c[51][i] * s33;
            let s275 = s35 * s274;
            let s276 = c[79][i] * s84 - c[83][i] * s77 - c[47][i] * s166
                + c[105][i] * s175 + c[51][i] * s184;
            let s277 = c[82][i] * s60 + c[83][i] * s78 + c[47][i] * s167
                + c[105][i] * s176 - c[51][i] * s185;
            let s278 = c[105][i] * s34;
            let s279 = c[79][i] * s59 + c[83][i] * s79 - c[47][i] * s168
                - c[105][i] * s177 - c[51][i] * s186;
            let s280 = c[51][i] * s34;
            let s281 = s35 * s280;
            let s282 = c[79][i] * s85 + c[83][i] * s80 - c[47][i] * s169
                - c[105][i] * s178 - c[51][i] * s187;
            let s283 = c[82][i] * s67 + c[83][i] * s81 - c[47][i] * s170
                - c[105][i] * s179 - c[51][i] * s188;
            let s284 = c[105][i] * s35;
            let s285 = c[51][i] * s35;
            let s286 = c[80][i] * s83 + c[85][i] * s74 - c[48][i] * s163
                + c[51][i] * s172 + c[107][i] * s181;
            let s287 = c[83][i] * u1_y + c[85][i] * s75 - c[48][i] * s164
                - c[51][i] * s173 + c[107][i] * s182;
            let s288 = c[80][i] * s62 + c[85][i] * s76 - c[48][i] * s165
                + c[51][i] * s174 + c[107][i] * s183;
            let s289 = c[107][i] * s33;
            let s290 = c[80][i] * s84 - c[85][i] * s77 - c[48][i] * s166
                + c[51][i] * s175 + c[107][i] * s184;
            let s291 = c[83][i] * s60 + c[85][i] * s78 + c[48][i] * s167
                + c[51][i] * s176 - c[107][i] * s185;
            let s292 = c[80][i] * s59 + c[85][i] * s79 - c[48][i] * s168
                - c[51][i] * s177 - c[107][i] * s186;
            let s293 = c[107][i] * s34;
            let s294 = c[80][i] * s85 + c[85][i] * s80 - c[48][i] * s169
                - c[51][i] * s178 - c[107][i] * s187;
            let s295 = c[83][i] * s67 + c[85][i] * s81 - c[48][i] * s170
                - c[51][i] * s179 - c[107][i] * s188;
            let s296 = c[80][i] * s66 + c[85][i] * s82 - c[48][i] * s171
                + c[51][i] * s180 + c[107][i] * s189;
            out[95][i] = s34 * s265;
            out[96][i] = -(s73 * s194 - s70 * s195 - s65 * s196
                + (c[18][i] * carried_exx - s71 * s196 - s42 * s200 + s39 * s202)
                + s85 * s225 + s80 * s240 - s169 * s250 - s178 * s270 - s187 * s286);
            out[97][i] = s70 * s203 - s65 * s204
                - ((s192 - c[4][i] * carried_m3) - s66 * s200 + s59 * s202) - s85 * s226
                - s80 * s241 + s169 * s251 + s178 * s271 + s187 * s287;
            out[98][i] = -(s73 * carried_byy + s85 * s227 + s80 * s238 - s169 * s252
                - s178 * s272 - s187 * s274);
            out[99][i] = -(s70 * s197 - s65 * s198 + (s190 + s67 * s200 - s60 * s202)
                + s85 * s228 + s80 * s242 - s169 * s254 - s178 * s273 - s187 * s288);
            out[100][i] = -(s73 * carried_bxy + s85 * s229 + s80 * s243 - s169 * s255
                - s178 * s274 - s187 * s289);
            out[101][i] = s73 * minus_carried_bxx - s85 * s230 - s80 * s229 + s169 * s257
                + s178 * s252 + s187 * s255;
            out[102][i] = -(s73 * s195 - s70 * s199 + s65 * s200
                - (c[25][i] * carried_exx + s72 * s196 + s69 * s200 - s61 * s202)
                + s85 * s231 + s80 * s244 - s169 * s258 - s178 * s276 - s187 * s290);
            out[103][i] = s73 * s203 - s65 * s205
                - ((s193 + c[1][i] * carried_m3) - s66 * s196 - s62 * s202) - s85 * s232
                - s80 * s245 + s169 * s259 + s178 * s277 + s187 * s291;
            out[104][i] = s70 * carried_byy + s85 * s233 + s80 * s239 - s169 * s260
                - s178 * s278 - s187 * s280;
            out[105][i] = -(s73 * s197 - s65 * s201 + (s191 + s67 * s196 + u1_y * s202)
                + s85 * s234 + s80 * s246 - s169 * s262 - s178 * s279 - s187 * s292);
            out[106][i] = s70 * carried_bxy + s85 * s235 + s80 * s247 - s169 * s263
                - s178 * s280 - s187 * s293;
            out[107][i] = -(s70 * minus_carried_bxx - s85 * s236 - s80 * s235
                + s169 * s265 + s178 * s260 + s187 * s263);
            out[108][i] = s222 + s223 - s224
                + (c[30][i] * carried_exx + s222 + s223 - s224) + s85 * s237 + s80 * s248
                - s169 * s266 - s178 * s282 - s187 * s294;
            out[109][i] = s59 * s194 - s62 * s195
                + ((s192 + c[2][i] * carried_m1) + s71 * s204 - s42 * s205)
                + s67
                    * (c[72][i] * s83 + c[75][i] * s74 - c[79][i] * s163
                        + c[82][i] * s172 + c[83][i] * s181) + s81 * s240 - s170 * s250
                - s179 * s270 - s188 * s286;
            out[110][i] = -(s62 * s203 + s66 * s205
                - s67
                    * (c[99][i] * u1_y + c[75][i] * s75 - c[79][i] * s164
                        - c[82][i] * s173 + c[83][i] * s182) - s81 * s241 + s170 * s251
                + s179 * s271 + s188 * s287);
            out[111][i] = s207 + s67 * (c[82][i] * s33) + s81 * s238 - s170 * s252
                - s179 * s272 - s188 * s274;
            out[112][i] = s62 * s197 - (carried_m2 - s67 * s205)
                + s67
                    * (c[72][i] * s62 + c[75][i] * s76 - c[79][i] * s165
                        + c[82][i] * s174 + c[83][i] * s183) + s81 * s242 - s170 * s254
                - s179 * s273 - s188 * s288;
            out[113][i] = s210 + s67 * s238 + s81 * s243 - s170 * s255 - s179 * s274
                - s188 * s289;
            out[114][i] = -(s212 - s67 * s227 - s81 * s229 + s170 * s257 + s179 * s252
                + s188 * s255);
            out[115][i] = s59 * s195 - s62 * s199
                + ((s193 + c[2][i] * carried_m2) + s72 * s204 - s69 * s205)
                + s67
                    * (c[72][i] * s84 - c[75][i] * s77 - c[79][i] * s166
                        + c[82][i] * s175 + c[83][i] * s184) + s81 * s244 - s170 * s258
                - s179 * s276 - s188 * s290;
            out[116][i] = -(s59 * s203 - s66 * s204
                - s67
                    * (c[99][i] * s60 + c[75][i] * s78 + c[79][i] * s167
                        + c[82][i] * s176 - c[83][i] * s185) - s81 * s245 + s170 * s259
                + s179 * s277 + s188 * s291);
            out[117][i] = -(s215 + s67 * (c[82][i] * s34) + s81 * s239 - s170 * s260
                - s179 * s278 - s188 * s280);
            out[118][i] = s59 * s197 + (carried_m1 - s67 * s204)
                + s67
                    * (c[72][i] * s59 + c[75][i] * s79 - c[79][i] * s168
                        - c[82][i] * s177 - c[83][i] * s186) + s81 * s246 - s170 * s262
                - s179 * s279 - s188 * s292;
            out[119][i] = -(s218 + s67 * s239 + s81 * s247 - s170 * s263 - s179 * s280
                - s188 * s293);
            out[120][i] = s220 - s67 * s233 - s81 * s235 + s170 * s265 + s179 * s260
                + s188 * s263;
            out[121][i] = -(s59 * s196 + s62 * s200
                + ((c[4][i] * carried_m1 - c[1][i] * carried_m2) - s73 * s204
                    + s70 * s205)
                + s67
                    * (c[72][i] * s85 + c[75][i] * s80 - c[79][i] * s169
                        - c[82][i] * s178 - c[83][i] * s187) + s81 * s248 - s170 * s266
                - s179 * s282 - s188 * s294);
            out[122][i] = -(s206 - s214 - (carried_eyy - s206 + s214)
                - s67
                    * (c[99][i] * s67 + c[75][i] * s81 - c[79][i] * s170
                        - c[82][i] * s179 - c[83][i] * s188) - s81 * s249 + s170 * s267
                + s179 * s283 + s188 * s295);
            out[123][i] = -(s39 * carried_byy - s35 * s270);
            out[124][i] = -(s207 - s35 * s271);
            out[125][i] = s35 * s272;
            out[126][i] = s208 + s35 * s273;
            out[127][i] = s275;
            out[128][i] = s253;
            out[129][i] = -(s61 * carried_byy - s35 * s276);
            out[130][i] = s215 + s35 * s277;
            out[131][i] = -s35 * s278;
            out[132][i] = -(s216 - s35 * s279);
            out[133][i] = -s281;
            out[134][i] = -s261;
            out[135][i] = -(s65 * carried_byy + s35 * s282);
            out[136][i] = s35 * s283;
            out[137][i] = s35 * s284;
            out[138][i] = -(s60 * s194 - u1_y * s195 - (s190 - s71 * s198 + s42 * s201)
                - s66 * s225 - s82 * s240 + s171 * s250 - s180 * s270 - s189 * s286);
            out[139][i] = u1_y * s203 + (carried_m2 + s66 * s201) + s66 * s226
                + s82 * s241 - s171 * s251 + s180 * s271 + s189 * s287;
            out[140][i] = -(s208 - s66 * s227 - s82 * s238 + s171 * s252 - s180 * s272
                - s189 * s274);
            out[141][i] = -(u1_y * s197 + s67 * s201 - s66 * s228 - s82 * s242
                + s171 * s254 - s180 * s273 - s189 * s288);
            out[142][i] = -(s211 - s66 * s229 - s82 * s243 + s171 * s255 - s180 * s274
                - s189 * s289);
            out[143][i] = s213 + s66 * s230 + s82 * s229 - s171 * s257 + s180 * s252
                + s189 * s255;
            out[144][i] = -(s60 * s195 - u1_y * s199 - (s191 - s72 * s198 + s69 * s201)
                - s66 * s231 - s82 * s244 + s171 * s258 - s180 * s276 - s189 * s290);
            out[145][i] = s60 * s203 - (carried_m1 + s66 * s198) + s66 * s232
                + s82 * s245 - s171 * s259 + s180 * s277 + s189 * s291;
            out[146][i] = s216 - s66 * s233 - s82 * s239 + s171 * s260 - s180 * s278
                - s189 * s280;
            out[147][i] = -(s60 * s197 - s67 * s198 - s66 * s234 - s82 * s246
                + s171 * s262 - s180 * s279 - s189 * s292);
            out[148][i] = s219 - s66 * s235 - s82 * s247 + s171 * s263 - s180 * s280
                - s189 * s293;
            out[149][i] = -(s221 + s66 * s236 + s82 * s235 - s171 * s265 + s180 * s260
                + s189 * s263);
            out[150][i] = s60 * s196 + u1_y * s200 - (s73 * s198 - s70 * s201)
                - s66 * s237 - s82 * s248 + s171 * s266 - s180 * s282 - s189 * s294;
            out[151][i] = s60 * s204 - u1_y * s205
                + ((1.0 / 2.0) * carried_exy + s59 * s198 - s62 * s201)
                + s66
                    * (c[72][i] * s67 + c[73][i] * s81 - c[78][i] * s170
                        - c[79][i] * s179 - c[80][i] * s188) + s82 * s249 - s171 * s267
                + s180 * s283 + s189 * s295;
            out[152][i] = s66 * (c[79][i] * s35) + s82 * (c[83][i] * s35) - s171 * s268
                + s180 * s284 + s189 * s285;
            out[153][i] = -(s209 - s217 - (carried_exx - s209 + s217)
                - s66
                    * (c[97][i] * s66 + c[73][i] * s82 - c[78][i] * s171
                        + c[79][i] * s180 + c[80][i] * s189)
                - s82
                    * (c[73][i] * s66 + c[101][i] * s82 - c[80][i] * s171
                        + c[83][i] * s180 + c[85][i] * s189) + s171 * s269
                - s180
                    * (c[79][i] * s66 + c[83][i] * s82 - c[47][i] * s171
                        + c[105][i] * s180 + c[51][i] * s189) - s189 * s296);
            out[154][i] = -(s39 * carried_bxy - s35 * s286);
            out[155][i] = -(s210 - s35 * s287);
            out[156][i] = s275;
            out[157][i] = s211 + s35 * s288;
            out[158][i] = s35 * s289;
            out[159][i] = s256;
            out[160][i] = -(s61 * carried_bxy - s35 * s290);
            out[161][i] = s218 + s35 * s291;
            out[162][i] = -s281;
            out[163][i] = -(s219 - s35 * s292);
            out[164][i] = -s35 * s293;
            out[165][i] = -s264;
            out[166][i] = -(s65 * carried_bxy + s35 * s294);
            out[167][i] = s35 * s295;
            out[168][i] = s35 * s285;
            out[169][i] = s35 * s296;
            out[170][i] = s35 * (c[107][i] * s35);
            out[171][i] = s39 * minus_carried_bxx + s35 * s250;
            out[172][i] = s212 + s35 * s251;
            out[173][i] = s253;
            out[174][i] = -(s213 - s35 * s254);
            out[175][i] = s256;
            out[176][i] = s35 * s257;
            out[177][i] = s61 * minus_carried_bxx + s35 * s258;
            out[178][i] = -(s220 - s35 * s259);
            out[179][i] = -s261;
            out[180][i] = s221 + s35 * s262;
            out[181][i] = -s264;
            out[182][i] = -s35 * s265;
            out[183][i] = s65 * minus_carried_bxx - s35 * s266;
            out[184][i] = s35 * s267;
            out[185][i] = s35 * s268;
            out[186][i] = s35 * s269;
            out[187][i] = s35 * (c[48][i] * s35);
            out[188][i] = s35 * (c[103][i] * s35);
        }
    }
}
const KERNEL: Kernel = Kernel {
    inputs: &[
        Jet::new(0, 0, 0),
        Jet::new(0, 0, 1),
        Jet::new(0, 0, 2),
        Jet::new(0, 1, 0),
        Jet::new(0, 1, 1),
        Jet::new(0, 2, 0),
        Jet::new(1, 0, 0),
        Jet::new(1, 0, 1),
        Jet::new(1, 0, 2),
        Jet::new(1, 1, 0),
        Jet::new(1, 1, 1),
        Jet::new(1, 2, 0),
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
                factor: Tree::Sum(
                    Static(
                        &[
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Parameter(BEND))),
                                2,
                            ),
                            Tree::Power(Static(&Tree::Leaf(Operand::Parameter(PLAN))), 2),
                        ],
                    ),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                ],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(PLAN)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                ],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Sum(
                            Static(
                                &[
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(BEND))),
                                        2,
                                    ),
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(PLAN))),
                                        2,
                                    ),
                                ],
                            ),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(PLAN)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(BEND)),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
                functions: &[],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(BEND)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(PLAN)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(PLAN)),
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
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(BEND)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(BEND)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Power(
                                            Static(&Tree::Leaf(Operand::Parameter(BEND))),
                                            2,
                                        ),
                                        Tree::Power(
                                            Static(&Tree::Leaf(Operand::Parameter(PLAN))),
                                            2,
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
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
                                    Tree::Leaf(Operand::Parameter(PRESSURE)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[
                    Tree::Leaf(Operand::Component(&FRAME, 2)),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                ],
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
        &[
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
            },
            Summand {
                factor: Tree::Sum(
                    Static(
                        &[
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Parameter(PLAN))),
                                2,
                            ),
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Parameter(TWIST))),
                                2,
                            ),
                        ],
                    ),
                ),
                functions: &[
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                ],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                ],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Sum(
                            Static(
                                &[
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(PLAN))),
                                        2,
                                    ),
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(TWIST))),
                                        2,
                                    ),
                                ],
                            ),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(TWIST)),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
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
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(TWIST)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Power(
                                            Static(&Tree::Leaf(Operand::Parameter(PLAN))),
                                            2,
                                        ),
                                        Tree::Power(
                                            Static(&Tree::Leaf(Operand::Parameter(TWIST))),
                                            2,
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
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Parameter(PLAN)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
                                    Tree::Leaf(Operand::Parameter(PRESSURE)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[
                    Tree::Leaf(Operand::Component(&FRAME, 5)),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                ],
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
        &[
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Parameter(PLAN)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                ],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Sum(
                            Static(
                                &[
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(BEND))),
                                        2,
                                    ),
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(TWIST))),
                                        2,
                                    ),
                                ],
                            ),
                        ),
                    ),
                ),
                functions: &[
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                ],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(PLAN)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Sum(
                            Static(
                                &[
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(BEND))),
                                        2,
                                    ),
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(TWIST))),
                                        2,
                                    ),
                                ],
                            ),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(TWIST)),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(BEND)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(BEND)),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
            },
            Summand {
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(PLAN)),
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Parameter(PLAN)),
                        ],
                    ),
                    Static(&[]),
                ),
                functions: &[],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Power(
                                            Static(&Tree::Leaf(Operand::Parameter(BEND))),
                                            2,
                                        ),
                                        Tree::Power(
                                            Static(&Tree::Leaf(Operand::Parameter(TWIST))),
                                            2,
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
                factor: Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(LOAD_FACTOR)),
                                    Tree::Leaf(Operand::Parameter(PRESSURE)),
                                ],
                            ),
                            Static(&[]),
                        ),
                    ),
                ),
                functions: &[
                    Tree::Leaf(Operand::Component(&FRAME, 8)),
                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                ],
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
        varying: &[
            Tree::Leaf(Operand::Component(&FRAME, 2)),
            Tree::Leaf(Operand::Component(&FRAME, 5)),
            Tree::Leaf(Operand::Component(&FRAME, 8)),
        ],
        count: 108,
        code: |p, a, out| {
            let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
            let _f79 = a[1] * _f66;
            let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
            let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2) / p[EPS];
            let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
            let _f95 = -p[TWIST] * _f93;
            let _f96 = p[TWIST] * _f79;
            let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f99 = -(_f95 * _f98 - _f96 * _f97);
            let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
            let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
            let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
            let _f103 = Function::Sqrt
                .of(&[(f64::powi(_f94, 2) + f64::powi(_f95, 2) + f64::powi(_f96, 2))]);
            let _f104 = f64::recip(_f103);
            let _f105 = (_f95 * _f97 + _f96 * _f98);
            let _f106 = Function::Sqrt.of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
            let _f107 = f64::recip(_f106);
            let _f108 = -_f104 * _f105 * _f107;
            let _f109 = _f103 * _f107;
            {
                out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                out[1] = p[BEND];
                out[2] = p[PLAN];
                out[3] = p[TWIST] * _f97;
                out[4] = p[TWIST];
                out[5] = _f96;
                out[6] = _f98;
                out[7] = p[TWIST] * _f98;
                out[8] = _f95;
                out[9] = _f97;
                out[10] = p[PLAN] * _f98;
                out[11] = p[BEND] * _f98;
                out[12] = _f94;
                out[13] = p[PLAN] * _f97;
                out[14] = p[BEND] * _f97;
                out[15] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                    + p[BEND] * p[TWIST] * _f94 * _f98
                    + p[PLAN] * p[TWIST] * _f94 * _f97);
                out[16] = (p[BEND].powi(2) + p[PLAN].powi(2));
                out[17] = p[BEND] * p[TWIST];
                out[18] = p[PLAN] * p[TWIST];
                out[19] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[20] = 2.0 * p[PLAN];
                out[21] = 2.0 * p[BEND];
                out[22] = _f99;
                out[23] = (p[BEND] * p[TWIST] * _f99 - p[BEND] * p[PLAN] * _f94 * _f97
                    + p[PLAN].powi(2) * _f94 * _f98 + p[TWIST].powi(2) * _f94 * _f98);
                out[24] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[25] = p[BEND] * p[PLAN];
                out[26] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                out[27] = 2.0 * p[TWIST];
                out[28] = _f94 * _f98;
                out[29] = (p[PLAN] * p[TWIST] * _f99 + p[BEND].powi(2) * _f94 * _f97
                    - p[BEND] * p[PLAN] * _f94 * _f98 + p[TWIST].powi(2) * _f94 * _f97);
                out[30] = (p[BEND].powi(2) + p[TWIST].powi(2));
                out[31] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                out[32] = _f94 * _f97;
                out[33] = _f100;
                out[34] = _f101;
                out[35] = _f102;
                out[36] = p[K0] * _f98 / p[EPS];
                out[37] = p[K0] * _f97 / p[EPS];
                out[38] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[39] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                out[40] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                out[41] = 1.0 / 2.0
                    * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                        + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                        + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                    / p[EPS].powi(2);
                out[42] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                    * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81) / p[EPS].powi(2);
                out[43] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67) / p[EPS];
                out[44] = 1.0 / 2.0 * _f106
                    * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                        + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                        + p[SD11] * p[PRE_XX].powi(2)
                        + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                        + p[SD22] * p[PRE_YY].powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                out[45] = _f106 * _f107
                    * (2.0 * p[D16] * p[PRE_XX] * _f104 * _f108
                        + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f104, 2)
                        + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f104 * _f108
                        + p[SD11] * p[PRE_XX] * f64::powi(_f104, 2)
                        + p[SD12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[SD12] * p[PRE_YY] * f64::powi(_f104, 2)
                        + p[SD22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f104 * _f108);
                out[46] = 1.0 / 2.0 * _f106 * f64::powi(_f107, 2)
                    * (4.0 * p[D16] * f64::powi(_f104, 3) * _f108
                        + 4.0 * p[D26] * _f104 * f64::powi(_f108, 3)
                        + p[SD11] * f64::powi(_f104, 4)
                        + 2.0 * p[SD12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                        + p[SD22] * f64::powi(_f108, 4)
                        + 4.0 * p[SD66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                out[47] = _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 2)
                    * (2.0 * p[D26] * _f104 * _f108 + p[SD12] * f64::powi(_f104, 2)
                        + p[SD22] * f64::powi(_f108, 2));
                out[48] = 2.0 * _f106 * f64::powi(_f107, 2) * _f109
                    * (p[D16] * f64::powi(_f104, 3)
                        + 3.0 * p[D26] * _f104 * f64::powi(_f108, 2)
                        + p[SD12] * f64::powi(_f104, 2) * _f108
                        + p[SD22] * f64::powi(_f108, 3)
                        + 2.0 * p[SD66] * f64::powi(_f104, 2) * _f108);
                out[49] = _f106 * _f107 * f64::powi(_f109, 2)
                    * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[50] = 1.0 / 2.0 * p[SD22] * _f106 * f64::powi(_f107, 2)
                    * f64::powi(_f109, 4);
                out[51] = 2.0 * _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 3)
                    * (p[D26] * _f104 + p[SD22] * _f108);
                out[52] = 2.0 * _f106 * _f107 * _f109
                    * (p[D16] * p[PRE_XX] * _f104 + 2.0 * p[D26] * p[PRE_XY] * _f108
                        + p[D26] * p[PRE_YY] * _f104 + p[SD12] * p[PRE_XX] * _f108
                        + p[SD22] * p[PRE_YY] * _f108
                        + 2.0 * p[SD66] * p[PRE_XY] * _f104);
                out[53] = 2.0 * _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 2)
                    * (2.0 * p[D26] * _f104 * _f108 + p[SD22] * f64::powi(_f108, 2)
                        + p[SD66] * f64::powi(_f104, 2));
                out[54] = (p[BEND] * _f96 + p[PLAN] * _f95);
                out[55] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[56] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                out[57] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[58] = (p[BEND] * _f94 + p[TWIST] * _f95);
                out[59] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[60] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                out[61] = 1.0 / 2.0 * p[PLAN];
                out[62] = 1.0 / 2.0 * p[BEND];
                out[63] = 1.0 / 2.0 * _f94;
                out[64] = 1.0 / 2.0 * p[TWIST] * _f98;
                out[65] = 1.0 / 2.0 * p[TWIST];
                out[66] = 1.0 / 2.0 * _f95;
                out[67] = 1.0 / 2.0 * _f97;
                out[68] = 1.0 / 2.0 * p[TWIST] * _f97;
                out[69] = 1.0 / 2.0 * _f96;
                out[70] = 1.0 / 2.0 * _f98;
                out[71] = 1.0 / 2.0 * _f106
                    * (4.0 * p[A16] * f64::powi(_f104, 3) * _f108
                        + 4.0 * p[A26] * _f104 * f64::powi(_f108, 3)
                        + p[SA11] * f64::powi(_f104, 4)
                        + 2.0 * p[SA12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                        + p[SA22] * f64::powi(_f108, 4)
                        + 4.0 * p[SA66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                out[72] = _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f104 * _f108 + p[SA12] * f64::powi(_f104, 2)
                        + p[SA22] * f64::powi(_f108, 2));
                out[73] = 2.0 * _f106 * _f109
                    * (p[A16] * f64::powi(_f104, 3)
                        + 3.0 * p[A26] * _f104 * f64::powi(_f108, 2)
                        + p[SA12] * f64::powi(_f104, 2) * _f108
                        + p[SA22] * f64::powi(_f108, 3)
                        + 2.0 * p[SA66] * f64::powi(_f104, 2) * _f108);
                out[74] = 1.0 / 2.0 * p[SA22] * _f106 * f64::powi(_f109, 4);
                out[75] = 2.0 * _f106 * f64::powi(_f109, 3)
                    * (p[A26] * _f104 + p[SA22] * _f108);
                out[76] = 2.0 * _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f104 * _f108 + p[SA22] * f64::powi(_f108, 2)
                        + p[SA66] * f64::powi(_f104, 2));
                out[77] = _f106
                    * (p[B11] * p[PRE_XX] * f64::powi(_f104, 2)
                        + p[B12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[B12] * p[PRE_YY] * f64::powi(_f104, 2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f104 * _f108
                        + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f104, 2)
                        + p[B22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f104 * _f108
                        + 4.0 * p[B66] * p[PRE_XY] * _f104 * _f108);
                out[78] = _f106 * _f107
                    * (p[B11] * f64::powi(_f104, 4)
                        + 2.0 * p[B12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                        + 4.0 * p[B16] * f64::powi(_f104, 3) * _f108
                        + p[B22] * f64::powi(_f108, 4)
                        + 4.0 * p[B26] * _f104 * f64::powi(_f108, 3)
                        + 4.0 * p[B66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                out[79] = _f106 * _f107 * f64::powi(_f109, 2)
                    * (p[B12] * f64::powi(_f104, 2) + p[B22] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * _f104 * _f108);
                out[80] = 2.0 * _f106 * _f107 * _f109
                    * (p[B12] * f64::powi(_f104, 2) * _f108
                        + p[B16] * f64::powi(_f104, 3) + p[B22] * f64::powi(_f108, 3)
                        + 3.0 * p[B26] * _f104 * f64::powi(_f108, 2)
                        + 2.0 * p[B66] * f64::powi(_f104, 2) * _f108);
                out[81] = _f106 * f64::powi(_f109, 2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                        + 2.0 * p[B26] * p[PRE_XY]);
                out[82] = p[B22] * _f106 * _f107 * f64::powi(_f109, 4);
                out[83] = 2.0 * _f106 * _f107 * f64::powi(_f109, 3)
                    * (p[B22] * _f108 + p[B26] * _f104);
                out[84] = 2.0 * _f106 * _f109
                    * (p[B12] * p[PRE_XX] * _f108 + p[B16] * p[PRE_XX] * _f104
                        + p[B22] * p[PRE_YY] * _f108 + 2.0 * p[B26] * p[PRE_XY] * _f108
                        + p[B26] * p[PRE_YY] * _f104 + 2.0 * p[B66] * p[PRE_XY] * _f104);
                out[85] = 4.0 * _f106 * _f107 * f64::powi(_f109, 2)
                    * (p[B22] * f64::powi(_f108, 2) + 2.0 * p[B26] * _f104 * _f108
                        + p[B66] * f64::powi(_f104, 2));
                out[86] = p[DT] * _f106
                    * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                        + 2.0 * p[MT6] * p[PRE_XY]);
                out[87] = p[DT] * _f106
                    * (2.0 * p[NT6] * _f104 * _f108 + p[SN1] * f64::powi(_f104, 2)
                        + p[SN2] * f64::powi(_f108, 2));
                out[88] = p[SN2] * p[DT] * _f106 * f64::powi(_f109, 2);
                out[89] = 2.0 * p[DT] * _f106 * _f109
                    * (p[NT6] * _f104 + p[SN2] * _f108);
                out[90] = p[DT] * _f106 * _f107
                    * (p[MT1] * f64::powi(_f104, 2) + p[MT2] * f64::powi(_f108, 2)
                        + 2.0 * p[MT6] * _f104 * _f108);
                out[91] = p[MT2] * p[DT] * _f106 * _f107 * f64::powi(_f109, 2);
                out[92] = 2.0 * p[DT] * _f106 * _f107 * _f109
                    * (p[MT2] * _f108 + p[MT6] * _f104);
                out[93] = p[LOAD_FACTOR] * p[PRESSURE] * a[2] * _f106;
                out[94] = p[LOAD_FACTOR] * p[PRESSURE] * a[3] * _f106;
                out[95] = p[LOAD_FACTOR] * p[PRESSURE] * a[4] * _f106;
                out[96] = -_f106
                    * (p[B11] * p[PRE_XX] * f64::powi(_f104, 2)
                        + p[B12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[B12] * p[PRE_YY] * f64::powi(_f104, 2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f104 * _f108
                        + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f104, 2)
                        + p[B22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f104 * _f108
                        + 4.0 * p[B66] * p[PRE_XY] * _f104 * _f108
                        - 2.0 * p[NT6] * p[DT] * _f104 * _f108
                        - p[SN1] * p[DT] * f64::powi(_f104, 2)
                        - p[SN2] * p[DT] * f64::powi(_f108, 2));
                out[97] = _f106
                    * (4.0 * p[A16] * f64::powi(_f104, 3) * _f108
                        + 4.0 * p[A26] * _f104 * f64::powi(_f108, 3)
                        + p[SA11] * f64::powi(_f104, 4)
                        + 2.0 * p[SA12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                        + p[SA22] * f64::powi(_f108, 4)
                        + 4.0 * p[SA66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                out[98] = -_f106 * f64::powi(_f109, 2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY] + 2.0 * p[B26] * p[PRE_XY]
                        - p[SN2] * p[DT]);
                out[99] = p[SA22] * _f106 * f64::powi(_f109, 4);
                out[100] = -2.0 * _f106 * _f109
                    * (p[B12] * p[PRE_XX] * _f108 + p[B16] * p[PRE_XX] * _f104
                        + p[B22] * p[PRE_YY] * _f108 + 2.0 * p[B26] * p[PRE_XY] * _f108
                        + p[B26] * p[PRE_YY] * _f104 + 2.0 * p[B66] * p[PRE_XY] * _f104
                        - p[NT6] * p[DT] * _f104 - p[SN2] * p[DT] * _f108);
                out[101] = 4.0 * _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f104 * _f108 + p[SA22] * f64::powi(_f108, 2)
                        + p[SA66] * f64::powi(_f104, 2));
                out[102] = -_f106 * _f107
                    * (2.0 * p[D16] * p[PRE_XX] * _f104 * _f108
                        + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f104, 2)
                        + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f104 * _f108
                        - p[MT1] * p[DT] * f64::powi(_f104, 2)
                        - p[MT2] * p[DT] * f64::powi(_f108, 2)
                        - 2.0 * p[MT6] * p[DT] * _f104 * _f108
                        + p[SD11] * p[PRE_XX] * f64::powi(_f104, 2)
                        + p[SD12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[SD12] * p[PRE_YY] * f64::powi(_f104, 2)
                        + p[SD22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f104 * _f108);
                out[103] = _f106 * f64::powi(_f107, 2)
                    * (4.0 * p[D16] * f64::powi(_f104, 3) * _f108
                        + 4.0 * p[D26] * _f104 * f64::powi(_f108, 3)
                        + p[SD11] * f64::powi(_f104, 4)
                        + 2.0 * p[SD12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                        + p[SD22] * f64::powi(_f108, 4)
                        + 4.0 * p[SD66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                out[104] = -_f106 * _f107 * f64::powi(_f109, 2)
                    * (2.0 * p[D26] * p[PRE_XY] - p[MT2] * p[DT] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[105] = p[SD22] * _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 4);
                out[106] = -2.0 * _f106 * _f107 * _f109
                    * (p[D16] * p[PRE_XX] * _f104 + 2.0 * p[D26] * p[PRE_XY] * _f108
                        + p[D26] * p[PRE_YY] * _f104 - p[MT2] * p[DT] * _f108
                        - p[MT6] * p[DT] * _f104 + p[SD12] * p[PRE_XX] * _f108
                        + p[SD22] * p[PRE_YY] * _f108
                        + 2.0 * p[SD66] * p[PRE_XY] * _f104);
                out[107] = 4.0 * _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 2)
                    * (2.0 * p[D26] * _f104 * _f108 + p[SD22] * f64::powi(_f108, 2)
                        + p[SD66] * f64::powi(_f104, 2));
            }
        },
    },
    variation: &[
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
            functions: &[
                Tree::Leaf(Operand::Component(&FRAME, 2)),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
            ],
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
            functions: &[
                Tree::Leaf(Operand::Component(&FRAME, 5)),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
            ],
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
            functions: &[
                Tree::Leaf(Operand::Component(&FRAME, 8)),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
            ],
        },
    ],
    carries_stresses: true,
    products: &[
        (&[], 0),
        (&[0], 0),
        (&[0, 0], 0),
        (&[0, 0, 0], 0),
        (&[0, 0, 0, 0], 0),
        (&[0, 0, 0, 0, 0], -1),
        (&[0, 0, 0, 0, 0, 0], -2),
        (&[0, 0, 0, 0, 0, 1], -2),
        (&[0, 0, 0, 0, 0, 2], -2),
        (&[0, 0, 0, 0, 1], -1),
        (&[0, 0, 0, 0, 1, 1], -2),
        (&[0, 0, 0, 0, 1, 2], -2),
        (&[0, 0, 0, 0, 2], -1),
        (&[0, 0, 0, 0, 2, 2], -2),
        (&[0, 0, 0, 1], 0),
        (&[0, 0, 0, 1, 1], -1),
        (&[0, 0, 0, 1, 1, 1], -2),
        (&[0, 0, 0, 1, 1, 2], -2),
        (&[0, 0, 0, 1, 2], -1),
        (&[0, 0, 0, 1, 2, 2], -2),
        (&[0, 0, 0, 2], 0),
        (&[0, 0, 0, 2, 2], -1),
        (&[0, 0, 0, 2, 2, 2], -2),
        (&[0, 0, 1], 0),
        (&[0, 0, 1, 1], 0),
        (&[0, 0, 1, 1, 1], -1),
        (&[0, 0, 1, 1, 1, 1], -2),
        (&[0, 0, 1, 1, 1, 2], -2),
        (&[0, 0, 1, 1, 2], -1),
        (&[0, 0, 1, 1, 2, 2], -2),
        (&[0, 0, 1, 2], 0),
        (&[0, 0, 1, 2, 2], -1),
        (&[0, 0, 1, 2, 2, 2], -2),
        (&[0, 0, 2], 0),
        (&[0, 0, 2, 2], 0),
        (&[0, 0, 2, 2, 2], -1),
        (&[0, 0, 2, 2, 2, 2], -2),
        (&[0, 1], 0),
        (&[0, 1, 1], 0),
        (&[0, 1, 1, 1], 0),
        (&[0, 1, 1, 1, 1], -1),
        (&[0, 1, 1, 1, 1, 1], -2),
        (&[0, 1, 1, 1, 1, 2], -2),
        (&[0, 1, 1, 1, 2], -1),
        (&[0, 1, 1, 1, 2, 2], -2),
        (&[0, 1, 1, 2], 0),
        (&[0, 1, 1, 2, 2], -1),
        (&[0, 1, 1, 2, 2, 2], -2),
        (&[0, 1, 2], 0),
        (&[0, 1, 2, 2], 0),
        (&[0, 1, 2, 2, 2], -1),
        (&[0, 1, 2, 2, 2, 2], -2),
        (&[0, 2], 0),
        (&[0, 2, 2], 0),
        (&[0, 2, 2, 2], 0),
        (&[0, 2, 2, 2, 2], -1),
        (&[0, 2, 2, 2, 2, 2], -2),
        (&[1], 0),
        (&[1, 1], 0),
        (&[1, 1, 1], 0),
        (&[1, 1, 1, 1], 0),
        (&[1, 1, 1, 1, 1], -1),
        (&[1, 1, 1, 1, 1, 1], -2),
        (&[1, 1, 1, 1, 1, 2], -2),
        (&[1, 1, 1, 1, 2], -1),
        (&[1, 1, 1, 1, 2, 2], -2),
        (&[1, 1, 1, 2], 0),
        (&[1, 1, 1, 2, 2], -1),
        (&[1, 1, 1, 2, 2, 2], -2),
        (&[1, 1, 2], 0),
        (&[1, 1, 2, 2], 0),
        (&[1, 1, 2, 2, 2], -1),
        (&[1, 1, 2, 2, 2, 2], -2),
        (&[1, 2], 0),
        (&[1, 2, 2], 0),
        (&[1, 2, 2, 2], 0),
        (&[1, 2, 2, 2, 2], -1),
        (&[1, 2, 2, 2, 2, 2], -2),
        (&[2], 0),
        (&[2, 2], 0),
        (&[2, 2, 2], 0),
        (&[2, 2, 2, 2], 0),
        (&[2, 2, 2, 2, 2], -1),
        (&[2, 2, 2, 2, 2, 2], -2),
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[
                Tree::Leaf(Operand::Component(&FRAME, 2)),
                Tree::Leaf(Operand::Component(&FRAME, 5)),
                Tree::Leaf(Operand::Component(&FRAME, 8)),
            ],
            count: 3,
            code: |p, a, out| {
                out[0] = a[2];
                out[1] = a[3];
                out[2] = a[4];
            },
        },
        value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = a[5];
                out[1] = a[6];
                out[2] = a[7];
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[
                Tree::Leaf(Operand::Component(&FRAME, 0)),
                Tree::Leaf(Operand::Component(&FRAME, 3)),
                Tree::Leaf(Operand::Component(&FRAME, 6)),
            ],
            count: 3,
            code: |p, a, out| {
                out[0] = a[2];
                out[1] = a[3];
                out[2] = a[4];
            },
        },
        value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = a[5];
                out[1] = a[6];
                out[2] = a[7];
            },
        )),
    },
    &[(&[0], 0), (&[1], 0), (&[2], 0)],
);
/// mean: -plan*u1*u1_y - R2*u1_y - u1_y*u2_x + twist*u1_y*u3 + cos0*u1_x + u1_x*u2_y - plan*cos0*u2 - plan*u2*u2_y + R1*u2_y - bend*u2_y*u3 - bend*cos0*u3
const MEAN_3: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 8,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                let _f95 = -p[TWIST] * _f93;
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                {
                    out[0] = p[PLAN];
                    out[1] = _f95;
                    out[2] = p[TWIST];
                    out[3] = _f97;
                    out[4] = p[PLAN] * _f97;
                    out[5] = _f94;
                    out[6] = p[BEND];
                    out[7] = p[BEND] * _f97;
                }
            },
        },
        value: |p, a| {
            -(a[9] * (a[2] * a[3] + a[5] * a[6]) + (a[3] * a[7] - a[4] * a[6])
                + a[10] * a[3] - a[11] * (a[3] * a[8]) - a[12] * a[4] + a[13] * a[5]
                - a[14] * a[6] + a[15] * (a[6] * a[8]) + a[16] * a[8])
        },
        derivatives: Some((
            &[[1, 0], [4, 2], [4, 3], [5, 1], [6, 1], [6, 4]],
            |p, a, out| {
                out[0] = -a[9] * a[3];
                out[1] = -(a[7] + a[9] * a[2] - a[11] * a[8] + a[10]);
                out[2] = a[6] + a[12];
                out[3] = -(a[9] * a[6] + a[13]);
                out[4] = a[4] - a[9] * a[5] - a[15] * a[8] + a[14];
                out[5] = -a[3];
                out[6] = a[11] * a[3] - a[15] * a[6] - a[16];
                out[7] = -a[9];
                out[8] = 1.0;
                out[9] = -a[9];
                out[10] = -1.0;
                out[11] = a[11];
                out[12] = -a[15];
            },
        )),
    },
    &[
        (&[0], 0),
        (&[0, 0], -1),
        (&[0, 1], -1),
        (&[0, 2], -1),
        (&[1], 0),
        (&[1, 1], -1),
        (&[1, 2], -1),
        (&[2], 0),
    ],
);
/// mean: -(bend*cos0 - plan*sin0)*u1 - bend*u1*u2_y + plan*u1*u3_y - twist*cos0*u2 - twist*u2*u2_y - R3*u2_y - u2_y*u3_x + sin0*u2_x + u2_x*u3_y - twist*sin0*u3 - twist*u3*u3_y + R2*u3_y - cos0*u3_x
const MEAN_4: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 10,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f95 = -p[TWIST] * _f93;
                let _f96 = p[TWIST] * _f79;
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                {
                    out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[1] = p[BEND];
                    out[2] = p[PLAN];
                    out[3] = p[TWIST] * _f97;
                    out[4] = p[TWIST];
                    out[5] = _f96;
                    out[6] = _f98;
                    out[7] = p[TWIST] * _f98;
                    out[8] = _f95;
                    out[9] = _f97;
                }
            },
        },
        value: |p, a| {
            -(a[9] * a[2] + (a[4] * a[8] - a[5] * a[7]) + a[10] * (a[2] * a[4])
                - a[11] * (a[2] * a[7]) + a[12] * a[3]
                + a[13] * (a[3] * a[4] + a[6] * a[7]) + a[14] * a[4] - a[15] * a[5]
                + a[16] * a[6] - a[17] * a[7] + a[18] * a[8])
        },
        derivatives: Some((
            &[[2, 0], [2, 1], [5, 0], [5, 3], [5, 4], [6, 2]],
            |p, a, out| {
                out[0] = -(a[10] * a[4] - a[11] * a[7] + a[9]);
                out[1] = -(a[13] * a[4] + a[12]);
                out[2] = -(a[8] + a[10] * a[2] + a[13] * a[3] + a[14]);
                out[3] = a[7] + a[15];
                out[4] = -(a[13] * a[7] + a[16]);
                out[5] = a[5] + a[11] * a[2] - a[13] * a[6] + a[17];
                out[6] = -(a[4] + a[18]);
                out[7] = -a[10];
                out[8] = -a[13];
                out[9] = a[11];
                out[10] = 1.0;
                out[11] = -a[13];
                out[12] = -1.0;
            },
        )),
    },
    &[
        (&[0], 0),
        (&[0, 1], -1),
        (&[0, 2], -1),
        (&[1], 0),
        (&[1, 1], -1),
        (&[1, 2], -1),
        (&[2], 0),
        (&[2, 2], -1),
    ],
);
/// mean: u2_y
const MEAN_5: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(1, 0, 1))],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: |p, a, out| {},
        },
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 0,
            code: |p, a, out| {},
        },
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[
                Tree::Leaf(Operand::Component(&FRAME, 1)),
                Tree::Leaf(Operand::Component(&FRAME, 4)),
                Tree::Leaf(Operand::Component(&FRAME, 7)),
            ],
            count: 3,
            code: |p, a, out| {
                out[0] = a[2];
                out[1] = a[3];
                out[2] = a[4];
            },
        },
        value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = a[5];
                out[1] = a[6];
                out[2] = a[7];
            },
        )),
    },
    &[(&[0], 0), (&[1], 0), (&[2], 0)],
);
/// mean: c11^2*lean*(bend^2*tilt - bend*cos0*V1 + plan^2*tilt + plan*sin0*V1 + bend*twist*R1*sin0 + plan*twist*R1*cos0)*u1 + c11^2*lean*(bend*cos0 - plan*sin0)*(bend^2 + plan^2)*u1*u1 - twist*c11^2*lean*(bend^2 + plan^2)*u1*u1*u1_y + bend*c11^2*lean*(bend^2 + plan^2)*u1*u1*u2_y - plan*c11^2*lean*(bend^2 + plan^2)*u1*u1*u3_y + c11^2*lean*(bend*V2 - plan*V3 - bend*twist*R3 - plan*twist*R2)*u1*u1_y - 2*bend*twist^2*c11^2*lean*u1*u1_y*u2 - 3*plan*twist*c11^2*lean*u1*u1_y*u2_x + bend*c11^2*lean*u1*u1_y*u2_xx + 2*plan*twist^2*c11^2*lean*u1*u1_y*u3 - 3*bend*twist*c11^2*lean*u1*u1_y*u3_x - plan*c11^2*lean*u1*u1_y*u3_xx + twist*c11^2*lean*(bend*sin0 + plan*cos0)*u1*u1_x + plan*twist*c11^2*lean*u1*u1_x*u2_y + bend*twist*c11^2*lean*u1*u1_x*u3_y - c11^2*lean*(bend*cos0 - plan*sin0)*u1*u1_xx - bend*c11^2*lean*u1*u1_xx*u2_y + plan*c11^2*lean*u1*u1_xx*u3_y + 2*bend*twist*c11^2*lean*(bend*cos0 - plan*sin0)*u1*u2 + 2*bend^2*twist*c11^2*lean*u1*u2*u2_y - 2*bend*plan*twist*c11^2*lean*u1*u2*u3_y - c11^2*lean*(bend*V1 - bend^2*R3 - plan^2*R3 - plan*twist*R1)*u1*u2_y + 2*bend*plan*c11^2*lean*u1*u2_y*u2_x - 2*bend*plan*twist*c11^2*lean*u1*u2_y*u3 + c11^2*lean*(3*bend^2 + plan^2)*u1*u2_y*u3_x - c11^2*lean*(bend^2*sin0 - 2*bend*plan*cos0 + 3*plan^2*sin0)*u1*u2_x - c11^2*lean*(bend^2 + 3*plan^2)*u1*u2_x*u3_y - 2*plan*twist*c11^2*lean*(bend*cos0 - plan*sin0)*u1*u3 + 2*plan^2*twist*c11^2*lean*u1*u3*u3_y + c11^2*lean*(plan*V1 - bend^2*R2 + bend*twist*R1 - plan^2*R2)*u1*u3_y - 2*bend*plan*c11^2*lean*u1*u3_y*u3_x + c11^2*lean*(3*bend^2*cos0 - 2*bend*plan*sin0 + plan^2*cos0)*u1*u3_x - c11^2*lean*(R2*V3 - R3*V2)*u1_y - 2*c11^2*lean*(bend*R2 - plan*R3)*u1_y*u1_x + 2*plan*twist*c11^2*lean*u1_y*u1_x*u2 - 2*bend*c11^2*lean*u1_y*u1_x*u2_x + 2*bend*twist*c11^2*lean*u1_y*u1_x*u3 + 2*plan*c11^2*lean*u1_y*u1_x*u3_x + c11^2*lean*(twist*V2 + bend*plan*R2 - plan^2*R3 - twist^2*R3)*u1_y*u2 - twist*c11^2*lean*(plan^2 + twist^2)*u1_y*u2*u2 + bend*plan*c11^2*lean*u1_y*u2*u2_x + twist*c11^2*lean*u1_y*u2*u2_xx - 2*bend*plan*twist*c11^2*lean*u1_y*u2*u3 - c11^2*lean*(plan^2 + 3*twist^2)*u1_y*u2*u3_x - c11^2*lean*(V3 + 2*twist*R2)*u1_y*u2_x - 2*twist*c11^2*lean*u1_y*u2_x*u2_x + c11^2*lean*(bend^2 + 3*twist^2)*u1_y*u2_x*u3 - c11^2*lean*u1_y*u2_x*u3_xx + R3*c11^2*lean*u1_y*u2_xx + c11^2*lean*u1_y*u2_xx*u3_x + c11^2*lean*(twist*V3 + bend^2*R2 - bend*plan*R3 + twist^2*R2)*u1_y*u3 - twist*c11^2*lean*(bend^2 + twist^2)*u1_y*u3*u3 - bend*plan*c11^2*lean*u1_y*u3*u3_x + twist*c11^2*lean*u1_y*u3*u3_xx + c11^2*lean*(V2 - 2*twist*R3)*u1_y*u3_x - 2*twist*c11^2*lean*u1_y*u3_x*u3_x - R2*c11^2*lean*u1_y*u3_xx + c11^2*lean*(cos0*V3 - sin0*V2 + 2*bend*R1*cos0 - 2*plan*R1*sin0)*u1_x + 2*c11^2*lean*(bend*cos0 - plan*sin0)*u1_x*u1_x + 2*bend*c11^2*lean*u1_x*u1_x*u2_y - 2*plan*c11^2*lean*u1_x*u1_x*u3_y - c11^2*lean*(3*bend*plan*cos0 - 3*plan^2*sin0 - twist^2*sin0)*u1_x*u2 - 3*bend*plan*c11^2*lean*u1_x*u2*u2_y + c11^2*lean*(3*plan^2 + twist^2)*u1_x*u2*u3_y + c11^2*lean*(V3 + 2*bend*R1)*u1_x*u2_y + 2*twist*c11^2*lean*u1_x*u2_y*u2_x - c11^2*lean*(3*bend^2 + twist^2)*u1_x*u2_y*u3 + c11^2*lean*u1_x*u2_y*u3_xx + 2*twist*cos0*c11^2*lean*u1_x*u2_x - sin0*c11^2*lean*u1_x*u2_xx - c11^2*lean*u1_x*u2_xx*u3_y - c11^2*lean*(3*bend^2*cos0 - 3*bend*plan*sin0 + twist^2*cos0)*u1_x*u3 + 3*bend*plan*c11^2*lean*u1_x*u3*u3_y - c11^2*lean*(V2 + 2*plan*R1)*u1_x*u3_y + 2*twist*c11^2*lean*u1_x*u3_y*u3_x + 2*twist*sin0*c11^2*lean*u1_x*u3_x + cos0*c11^2*lean*u1_x*u3_xx - tilt*c11^2*lean*u1_xx - twist*cos0*c11^2*lean*u1_xx*u2 - twist*c11^2*lean*u1_xx*u2*u2_y - R3*c11^2*lean*u1_xx*u2_y - c11^2*lean*u1_xx*u2_y*u3_x + sin0*c11^2*lean*u1_xx*u2_x + c11^2*lean*u1_xx*u2_x*u3_y - twist*sin0*c11^2*lean*u1_xx*u3 - twist*c11^2*lean*u1_xx*u3*u3_y + R2*c11^2*lean*u1_xx*u3_y - cos0*c11^2*lean*u1_xx*u3_x + c11^2*lean*(bend*twist*tilt - plan*cos0*V3 + plan*sin0*V2 - twist*cos0*V1 - bend*plan*R1*cos0 + plan^2*R1*sin0 + twist^2*R1*sin0)*u2 + c11^2*lean*(bend*cos0 - plan*sin0)*(plan^2 + twist^2)*u2*u2 + bend*c11^2*lean*(plan^2 + twist^2)*u2*u2*u2_y - plan*c11^2*lean*(plan^2 + twist^2)*u2*u2*u3_y - c11^2*lean*(plan*V3 + twist*V1 + bend*plan*R1 - bend*twist*R3)*u2*u2_y + 2*bend^2*plan*c11^2*lean*u2*u2_y*u3 + 3*bend*twist*c11^2*lean*u2*u2_y*u3_x - plan*c11^2*lean*u2*u2_y*u3_xx - bend*twist*sin0*c11^2*lean*u2*u2_x - bend*twist*c11^2*lean*u2*u2_x*u3_y + plan*sin0*c11^2*lean*u2*u2_xx + plan*c11^2*lean*u2*u2_xx*u3_y + 2*bend*plan*c11^2*lean*(bend*cos0 - plan*sin0)*u2*u3 - 2*bend*plan^2*c11^2*lean*u2*u3*u3_y + c11^2*lean*(plan*V2 - bend*twist*R2 + plan^2*R1 + twist^2*R1)*u2*u3_y - 2*plan*twist*c11^2*lean*u2*u3_y*u3_x + twist*c11^2*lean*(3*bend*cos0 - 2*plan*sin0)*u2*u3_x - plan*cos0*c11^2*lean*u2*u3_xx + c11^2*lean*(R1*V3 - R3*V1)*u2_y + 2*c11^2*lean*(plan*R3 + twist*R1)*u2_y*u2_x - 2*bend*twist*c11^2*lean*u2_y*u2_x*u3 + 2*plan*c11^2*lean*u2_y*u2_x*u3_x - c11^2*lean*(bend*V3 + bend^2*R1 + plan*twist*R3 + twist^2*R1)*u2_y*u3 + bend*c11^2*lean*(bend^2 + twist^2)*u2_y*u3*u3 - plan*twist*c11^2*lean*u2_y*u3*u3_x - bend*c11^2*lean*u2_y*u3*u3_xx - c11^2*lean*(V1 - 2*bend*R3)*u2_y*u3_x + 2*bend*c11^2*lean*u2_y*u3_x*u3_x + R1*c11^2*lean*u2_y*u3_xx + c11^2*lean*(2*plan*tilt + sin0*V1 + 2*twist*R1*cos0)*u2_x - 2*plan*sin0*c11^2*lean*u2_x*u2_x - 2*plan*c11^2*lean*u2_x*u2_x*u3_y - twist*c11^2*lean*(2*bend*cos0 - 3*plan*sin0)*u2_x*u3 + 3*plan*twist*c11^2*lean*u2_x*u3*u3_y + c11^2*lean*(V1 - 2*plan*R2)*u2_x*u3_y - 2*bend*c11^2*lean*u2_x*u3_y*u3_x - 2*c11^2*lean*(bend*sin0 - plan*cos0)*u2_x*u3_x - R1*sin0*c11^2*lean*u2_xx + bend*sin0*c11^2*lean*u2_xx*u3 + bend*c11^2*lean*u2_xx*u3*u3_y - R1*c11^2*lean*u2_xx*u3_y - c11^2*lean*(bend*cos0*V3 - bend*sin0*V2 + plan*twist*tilt + twist*sin0*V1 + bend^2*R1*cos0 - bend*plan*R1*sin0 + twist^2*R1*cos0)*u3 + c11^2*lean*(bend*cos0 - plan*sin0)*(bend^2 + twist^2)*u3*u3 - plan*c11^2*lean*(bend^2 + twist^2)*u3*u3*u3_y + c11^2*lean*(bend*V2 - twist*V1 + bend*plan*R1 + plan*twist*R2)*u3*u3_y - plan*twist*cos0*c11^2*lean*u3*u3_x - bend*cos0*c11^2*lean*u3*u3_xx - c11^2*lean*(R1*V2 - R2*V1)*u3_y - 2*c11^2*lean*(bend*R2 - twist*R1)*u3_y*u3_x + c11^2*lean*(2*bend*tilt - cos0*V1 + 2*twist*R1*sin0)*u3_x + 2*bend*cos0*c11^2*lean*u3_x*u3_x + R1*cos0*c11^2*lean*u3_xx
const MEAN_8: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(0, 2, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(1, 2, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(2, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 101,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                let _f95 = -p[TWIST] * _f93;
                let _f96 = p[TWIST] * _f79;
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f99 = -(_f95 * _f98 - _f96 * _f97);
                let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                let _f103 = Function::Sqrt
                    .of(
                        &[(f64::powi(_f94, 2) + f64::powi(_f95, 2) + f64::powi(_f96, 2))],
                    );
                let _f104 = f64::recip(_f103);
                let _f106 = Function::Sqrt
                    .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                let _f107 = f64::recip(_f106);
                {
                    out[0] = f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) * _f99 - p[BEND] * _f97 * _f100
                            + p[PLAN].powi(2) * _f99 + p[PLAN] * _f98 * _f100
                            + p[BEND] * p[TWIST] * _f94 * _f98
                            + p[PLAN] * p[TWIST] * _f94 * _f97);
                    out[1] = f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[2] = p[TWIST] * f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[3] = p[BEND] * f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[4] = p[PLAN] * f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[5] = -f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f101 - p[PLAN] * _f102 - p[BEND] * p[TWIST] * _f96
                            - p[PLAN] * p[TWIST] * _f95);
                    out[6] = 2.0 * p[BEND] * p[TWIST].powi(2) * f64::powi(_f104, 2)
                        * _f107;
                    out[7] = 3.0 * p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                    out[8] = p[BEND] * f64::powi(_f104, 2) * _f107;
                    out[9] = 2.0 * p[PLAN] * p[TWIST].powi(2) * f64::powi(_f104, 2)
                        * _f107;
                    out[10] = 3.0 * p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                    out[11] = p[PLAN] * f64::powi(_f104, 2) * _f107;
                    out[12] = p[TWIST] * f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f98 + p[PLAN] * _f97);
                    out[13] = p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                    out[14] = p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                    out[15] = f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[16] = 2.0 * p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[17] = 2.0 * p[BEND].powi(2) * p[TWIST] * f64::powi(_f104, 2)
                        * _f107;
                    out[18] = 2.0 * p[BEND] * p[PLAN] * p[TWIST] * f64::powi(_f104, 2)
                        * _f107;
                    out[19] = -f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f100 - p[BEND].powi(2) * _f96
                            - p[PLAN].powi(2) * _f96 - p[PLAN] * p[TWIST] * _f94);
                    out[20] = 2.0 * p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                    out[21] = f64::powi(_f104, 2) * _f107
                        * (3.0 * p[BEND].powi(2) + p[PLAN].powi(2));
                    out[22] = f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) * _f98 - 2.0 * p[BEND] * p[PLAN] * _f97
                            + 3.0 * p[PLAN].powi(2) * _f98);
                    out[23] = f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) + 3.0 * p[PLAN].powi(2));
                    out[24] = 2.0 * p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[25] = 2.0 * p[PLAN].powi(2) * p[TWIST] * f64::powi(_f104, 2)
                        * _f107;
                    out[26] = -f64::powi(_f104, 2) * _f107
                        * (p[PLAN] * _f100 - p[BEND].powi(2) * _f95
                            + p[BEND] * p[TWIST] * _f94 - p[PLAN].powi(2) * _f95);
                    out[27] = f64::powi(_f104, 2) * _f107
                        * (3.0 * p[BEND].powi(2) * _f97 - 2.0 * p[BEND] * p[PLAN] * _f98
                            + p[PLAN].powi(2) * _f97);
                    out[28] = f64::powi(_f104, 2) * _f107
                        * (_f95 * _f102 - _f96 * _f101);
                    out[29] = 2.0 * f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f95 - p[PLAN] * _f96);
                    out[30] = 2.0 * p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                    out[31] = 2.0 * p[BEND] * f64::powi(_f104, 2) * _f107;
                    out[32] = 2.0 * p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                    out[33] = 2.0 * p[PLAN] * f64::powi(_f104, 2) * _f107;
                    out[34] = f64::powi(_f104, 2) * _f107
                        * (p[TWIST] * _f101 + p[BEND] * p[PLAN] * _f95
                            - p[PLAN].powi(2) * _f96 - p[TWIST].powi(2) * _f96);
                    out[35] = p[TWIST] * f64::powi(_f104, 2) * _f107
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[36] = p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                    out[37] = p[TWIST] * f64::powi(_f104, 2) * _f107;
                    out[38] = f64::powi(_f104, 2) * _f107
                        * (p[PLAN].powi(2) + 3.0 * p[TWIST].powi(2));
                    out[39] = f64::powi(_f104, 2) * _f107
                        * (_f102 + 2.0 * p[TWIST] * _f95);
                    out[40] = 2.0 * p[TWIST] * f64::powi(_f104, 2) * _f107;
                    out[41] = f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) + 3.0 * p[TWIST].powi(2));
                    out[42] = f64::powi(_f104, 2) * _f107;
                    out[43] = _f96 * f64::powi(_f104, 2) * _f107;
                    out[44] = f64::powi(_f104, 2) * _f107
                        * (p[TWIST] * _f102 + p[BEND].powi(2) * _f95
                            - p[BEND] * p[PLAN] * _f96 + p[TWIST].powi(2) * _f95);
                    out[45] = p[TWIST] * f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[46] = -f64::powi(_f104, 2) * _f107
                        * (_f101 - 2.0 * p[TWIST] * _f96);
                    out[47] = _f95 * f64::powi(_f104, 2) * _f107;
                    out[48] = f64::powi(_f104, 2) * _f107
                        * (_f97 * _f102 - _f98 * _f101 + 2.0 * p[BEND] * _f94 * _f97
                            - 2.0 * p[PLAN] * _f94 * _f98);
                    out[49] = 2.0 * f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[50] = f64::powi(_f104, 2) * _f107
                        * (3.0 * p[BEND] * p[PLAN] * _f97 - 3.0 * p[PLAN].powi(2) * _f98
                            - p[TWIST].powi(2) * _f98);
                    out[51] = 3.0 * p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                    out[52] = f64::powi(_f104, 2) * _f107
                        * (3.0 * p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[53] = f64::powi(_f104, 2) * _f107
                        * (_f102 + 2.0 * p[BEND] * _f94);
                    out[54] = f64::powi(_f104, 2) * _f107
                        * (3.0 * p[BEND].powi(2) + p[TWIST].powi(2));
                    out[55] = 2.0 * p[TWIST] * _f97 * f64::powi(_f104, 2) * _f107;
                    out[56] = _f98 * f64::powi(_f104, 2) * _f107;
                    out[57] = f64::powi(_f104, 2) * _f107
                        * (3.0 * p[BEND].powi(2) * _f97 - 3.0 * p[BEND] * p[PLAN] * _f98
                            + p[TWIST].powi(2) * _f97);
                    out[58] = f64::powi(_f104, 2) * _f107
                        * (_f101 + 2.0 * p[PLAN] * _f94);
                    out[59] = 2.0 * p[TWIST] * _f98 * f64::powi(_f104, 2) * _f107;
                    out[60] = _f97 * f64::powi(_f104, 2) * _f107;
                    out[61] = _f99 * f64::powi(_f104, 2) * _f107;
                    out[62] = p[TWIST] * _f97 * f64::powi(_f104, 2) * _f107;
                    out[63] = p[TWIST] * _f98 * f64::powi(_f104, 2) * _f107;
                    out[64] = f64::powi(_f104, 2) * _f107
                        * (p[BEND] * p[TWIST] * _f99 - p[PLAN] * _f97 * _f102
                            + p[PLAN] * _f98 * _f101 - p[TWIST] * _f97 * _f100
                            - p[BEND] * p[PLAN] * _f94 * _f97
                            + p[PLAN].powi(2) * _f94 * _f98
                            + p[TWIST].powi(2) * _f94 * _f98);
                    out[65] = f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[66] = p[BEND] * f64::powi(_f104, 2) * _f107
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[67] = p[PLAN] * f64::powi(_f104, 2) * _f107
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[68] = -f64::powi(_f104, 2) * _f107
                        * (p[PLAN] * _f102 + p[TWIST] * _f100 + p[BEND] * p[PLAN] * _f94
                            - p[BEND] * p[TWIST] * _f96);
                    out[69] = 2.0 * p[BEND].powi(2) * p[PLAN] * f64::powi(_f104, 2)
                        * _f107;
                    out[70] = p[BEND] * p[TWIST] * _f98 * f64::powi(_f104, 2) * _f107;
                    out[71] = p[PLAN] * _f98 * f64::powi(_f104, 2) * _f107;
                    out[72] = 2.0 * p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[73] = 2.0 * p[BEND] * p[PLAN].powi(2) * f64::powi(_f104, 2)
                        * _f107;
                    out[74] = -f64::powi(_f104, 2) * _f107
                        * (p[PLAN] * _f101 - p[BEND] * p[TWIST] * _f95
                            + p[PLAN].powi(2) * _f94 + p[TWIST].powi(2) * _f94);
                    out[75] = p[TWIST] * f64::powi(_f104, 2) * _f107
                        * (3.0 * p[BEND] * _f97 - 2.0 * p[PLAN] * _f98);
                    out[76] = p[PLAN] * _f97 * f64::powi(_f104, 2) * _f107;
                    out[77] = f64::powi(_f104, 2) * _f107
                        * (_f94 * _f102 - _f96 * _f100);
                    out[78] = 2.0 * f64::powi(_f104, 2) * _f107
                        * (p[PLAN] * _f96 + p[TWIST] * _f94);
                    out[79] = f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f102 + p[BEND].powi(2) * _f94
                            + p[PLAN] * p[TWIST] * _f96 + p[TWIST].powi(2) * _f94);
                    out[80] = p[BEND] * f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[81] = -f64::powi(_f104, 2) * _f107
                        * (_f100 - 2.0 * p[BEND] * _f96);
                    out[82] = _f94 * f64::powi(_f104, 2) * _f107;
                    out[83] = f64::powi(_f104, 2) * _f107
                        * (2.0 * p[PLAN] * _f99 + _f98 * _f100
                            + 2.0 * p[TWIST] * _f94 * _f97);
                    out[84] = 2.0 * p[PLAN] * _f98 * f64::powi(_f104, 2) * _f107;
                    out[85] = p[TWIST] * f64::powi(_f104, 2) * _f107
                        * (2.0 * p[BEND] * _f97 - 3.0 * p[PLAN] * _f98);
                    out[86] = -f64::powi(_f104, 2) * _f107
                        * (_f100 - 2.0 * p[PLAN] * _f95);
                    out[87] = 2.0 * f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f98 - p[PLAN] * _f97);
                    out[88] = _f94 * _f98 * f64::powi(_f104, 2) * _f107;
                    out[89] = p[BEND] * _f98 * f64::powi(_f104, 2) * _f107;
                    out[90] = f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 * _f102 - p[BEND] * _f98 * _f101
                            + p[PLAN] * p[TWIST] * _f99 + p[TWIST] * _f98 * _f100
                            + p[BEND].powi(2) * _f94 * _f97
                            - p[BEND] * p[PLAN] * _f94 * _f98
                            + p[TWIST].powi(2) * _f94 * _f97);
                    out[91] = f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[92] = p[PLAN] * f64::powi(_f104, 2) * _f107
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[93] = f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f101 - p[TWIST] * _f100 + p[BEND] * p[PLAN] * _f94
                            + p[PLAN] * p[TWIST] * _f95);
                    out[94] = p[PLAN] * p[TWIST] * _f97 * f64::powi(_f104, 2) * _f107;
                    out[95] = p[BEND] * _f97 * f64::powi(_f104, 2) * _f107;
                    out[96] = f64::powi(_f104, 2) * _f107
                        * (_f94 * _f101 - _f95 * _f100);
                    out[97] = 2.0 * f64::powi(_f104, 2) * _f107
                        * (p[BEND] * _f95 - p[TWIST] * _f94);
                    out[98] = f64::powi(_f104, 2) * _f107
                        * (2.0 * p[BEND] * _f99 - _f97 * _f100
                            + 2.0 * p[TWIST] * _f94 * _f98);
                    out[99] = 2.0 * p[BEND] * _f97 * f64::powi(_f104, 2) * _f107;
                    out[100] = _f94 * _f97 * f64::powi(_f104, 2) * _f107;
                }
            },
        },
        value: |p, a| {
            let s0 = a[2] * a[2];
            let s1 = a[2] * a[3];
            let s2 = a[2] * a[4];
            let s3 = a[2] * a[5];
            let s4 = a[2] * a[6];
            let s5 = a[2] * a[7];
            let s6 = a[2] * a[8];
            let s7 = a[2] * a[10];
            let s8 = a[2] * a[11];
            let s9 = a[3] * a[4];
            let s10 = a[3] * a[6];
            let s11 = a[3] * a[8];
            let s12 = a[3] * a[9];
            let s13 = a[3] * a[10];
            let s14 = a[3] * a[12];
            let s15 = a[4] * a[4];
            let s16 = a[4] * a[6];
            let s17 = a[4] * a[7];
            let s18 = a[4] * a[9];
            let s19 = a[4] * a[10];
            let s20 = a[4] * a[11];
            let s21 = a[5] * a[6];
            let s22 = a[5] * a[7];
            let s23 = a[5] * a[8];
            let s24 = a[5] * a[10];
            let s25 = a[6] * a[6];
            let s26 = a[6] * a[7];
            let s27 = a[6] * a[8];
            let s28 = a[6] * a[9];
            let s29 = a[6] * a[10];
            let s30 = a[6] * a[11];
            let s31 = a[7] * a[8];
            let s32 = a[7] * a[10];
            let s33 = a[7] * a[12];
            let s34 = a[8] * a[8];
            let s35 = a[8] * a[10];
            let s36 = a[8] * a[11];
            let s37 = a[9] * a[10];
            let s38 = a[10] * a[10];
            ((a[14] * a[2] + a[15] * s0 - a[16] * (a[3] * s0) + a[17] * (a[7] * s0)
                - a[18] * (a[11] * s0) - a[19] * s1 - a[20] * (a[6] * s1)
                - a[21] * (a[8] * s1 - a[11] * s35)
                + a[22] * (a[9] * s1 - a[7] * s3 - a[13] * s32 + a[11] * s37)
                + a[23] * (a[10] * s1) - a[24] * (a[12] * s1 - a[12] * s26)
                - a[25] * (a[13] * s1 - a[11] * s3 + a[13] * s26 - a[11] * s28)
                + a[26] * s2 + a[27] * (a[7] * s2 - a[12] * s32)
                + a[28] * (a[11] * s2 - a[11] * s27) - a[29] * s3 + a[30] * s4
                + a[31] * (a[7] * s4) - a[32] * (a[11] * s4 + a[10] * s5 + a[10] * s10)
                + a[33] * s5 + a[34] * (a[8] * s5 - a[12] * s8) + a[35] * (a[12] * s5)
                - a[36] * s6 - a[37] * (a[11] * s6) - a[38] * s7)
                + (a[39] * (a[11] * s7) - a[40] * s8 + a[41] * (a[2] * a[12])
                    - a[42] * a[3] - a[43] * s9 + a[44] * (a[6] * s9 - a[12] * s30)
                    - a[45] * (a[8] * s9 - a[7] * s15 - a[12] * s33 + a[12] * s36)
                    + a[46] * (a[10] * s9 - a[10] * s31)
                    + a[47] * (a[12] * s9 - a[11] * s15 + a[12] * s31 - a[11] * s34)
                    + a[48] * s10 - a[49] * (a[6] * s10)
                    + a[50] * (a[8] * s10 - a[12] * s13)
                    + a[51] * (a[9] * s10 + a[13] * s13 - a[7] * s21 - a[11] * s24)
                    - a[52] * (a[12] * s10) - a[53] * s11
                    - a[54] * (a[8] * s11 + a[12] * s14 - a[8] * s17 - a[12] * s20)
                    + a[55] * (a[10] * s11)
                    - a[56]
                        * (a[13] * s11 - a[12] * s12 - a[13] * s17 + a[11] * s18
                            + a[12] * s22 - a[11] * s23) + a[57] * (s12 - s22)
                    + a[58] * s13 - a[59] * (a[10] * s13) - a[60] * s14
                    - a[61] * (a[3] * a[13] - a[5] * a[11]) + a[62] * a[4]
                    + a[63] * s15))
                + ((-a[64] * s16 - a[65] * (a[7] * s16 - a[11] * s19)
                    + a[66] * (a[11] * s16) + a[67] * s17 - a[68] * (a[10] * s17)
                    + a[69] * (a[4] * a[8]) - a[70] * (s18 - s23) - a[71] * s19
                    - a[72] * s20 + a[73] * (a[4] * a[12])
                    + a[74] * (a[4] * a[13] - a[5] * a[12]) - a[75] * a[5] - a[76] * s21
                    - a[77] * s24 + a[78] * a[6] + a[79] * s25 + a[80] * (a[7] * s25)
                    - a[81] * (a[11] * s25) + a[82] * s26 + a[83] * (a[10] * s26)
                    - a[84] * s27 + a[85] * s28 + a[86] * s29 - a[87] * (a[11] * s29)
                    - a[88] * s30)
                    + (a[89] * (a[6] * a[12]) - a[90] * (a[6] * a[13]) + a[91] * a[7]
                        + a[92] * s31 - a[93] * s32 + a[94] * (a[10] * s32) + a[95] * s33
                        + a[96] * (a[7] * a[13] - a[9] * a[11]) + a[97] * a[8]
                        - a[98] * s34 - a[99] * s35 - a[100] * s36
                        - a[101] * (a[8] * a[12]) - a[102] * a[9] + a[103] * s37
                        - a[104] * a[10] + a[105] * s38 - a[106] * (a[11] * s38)
                        + a[107] * (a[10] * a[11]) - a[108] * (a[10] * a[12])
                        - a[109] * (a[10] * a[13]) - a[110] * a[11]
                        - a[111] * (a[11] * a[12]) + a[112] * a[12]
                        + a[113] * (a[12] * a[12]) + a[114] * a[13]))
        },
        derivatives: None,
    },
    &[
        (&[0], 0),
        (&[0, 0], 0),
        (&[0, 0, 0], -1),
        (&[0, 0, 1], -1),
        (&[0, 0, 2], -1),
        (&[0, 1], 0),
        (&[0, 1, 1], -1),
        (&[0, 1, 2], -1),
        (&[0, 2], 0),
        (&[0, 2, 2], -1),
        (&[1], 0),
        (&[1, 1], 0),
        (&[1, 1, 1], -1),
        (&[1, 1, 2], -1),
        (&[1, 2], 0),
        (&[1, 2, 2], -1),
        (&[2], 0),
        (&[2, 2], 0),
        (&[2, 2, 2], -1),
    ],
);
/// mean: (bend^2*eps^2*tilt*lean*c21^2 - bend*eps^2*cos0*V1*lean*c21^2 + eps^2*plan^2*tilt*lean*c21^2 + eps^2*plan*sin0*V1*lean*c21^2 + 2*bend*eps^2*plan*sinc(k0*y/eps)*cos0*lean*c21*c22 + bend*eps^2*twist*R1*sin0*lean*c21^2 - 2*eps^2*plan^2*sinc(k0*y/eps)*sin0*lean*c21*c22 + eps^2*plan*twist*R1*cos0*lean*c21^2 + 2*bend*eps*k0*plan*y*sinc'(k0*y/eps)*cos0*lean*c21*c22 - 2*eps*k0*plan^2*y*sinc'(k0*y/eps)*sin0*lean*c21*c22 + 2*bend^2*eps*k0*y*sinc(k0*y/(2*eps))^2*cos0*lean*c21*c22 - 2*bend*eps*k0*plan*y*sinc(k0*y/(2*eps))^2*sin0*lean*c21*c22 + bend^2*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*cos0*lean*c21*c22 - bend*k0^2*plan*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*sin0*lean*c21*c22)/eps^2*u1 + lean*c21^2*(bend*cos0 - plan*sin0)*(bend^2 + plan^2)*u1*u1 - twist*lean*c21^2*(bend^2 + plan^2)*u1*u1*u1_y + bend*lean*c21^2*(bend^2 + plan^2)*u1*u1*u2_y - plan*lean*c21^2*(bend^2 + plan^2)*u1*u1*u3_y + lean*(bend*eps^2*V2*c21^2 - bend*eps*k0*sin0*c22^2 - eps^2*plan*V3*c21^2 - eps*k0*plan*cos0*c22^2 - bend*eps^2*twist*R3*c21^2 - 2*eps^2*plan*twist*sinc(k0*y/eps)*c21*c22 - eps^2*plan*twist*R2*c21^2 - 2*eps*k0*plan*twist*y*sinc'(k0*y/eps)*c21*c22 - 2*bend*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*c21*c22 - bend*k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c21*c22)/eps^2*u1*u1_y - 2*bend*twist^2*lean*c21^2*u1*u1_y*u2 - 2*plan*twist*lean*c21*c22*u1*u1_y*u2_y + bend*lean*c22^2*u1*u1_y*u2_yy - 3*plan*twist*lean*c21^2*u1*u1_y*u2_x + 2*bend*lean*c21*c22*u1*u1_y*u2_xy + bend*lean*c21^2*u1*u1_y*u2_xx + 2*plan*twist^2*lean*c21^2*u1*u1_y*u3 - 2*bend*twist*lean*c21*c22*u1*u1_y*u3_y - plan*lean*c22^2*u1*u1_y*u3_yy - 3*bend*twist*lean*c21^2*u1*u1_y*u3_x - 2*plan*lean*c21*c22*u1*u1_y*u3_xy - plan*lean*c21^2*u1*u1_y*u3_xx - lean*c22^2*(bend*cos0 - plan*sin0)*u1*u1_yy - bend*lean*c22^2*u1*u1_yy*u2_y + plan*lean*c22^2*u1*u1_yy*u3_y + twist*lean*c21^2*(bend*sin0 + plan*cos0)*u1*u1_x + plan*twist*lean*c21^2*u1*u1_x*u2_y + bend*twist*lean*c21^2*u1*u1_x*u3_y - 2*lean*c21*c22*(bend*cos0 - plan*sin0)*u1*u1_xy - 2*bend*lean*c21*c22*u1*u1_xy*u2_y + 2*plan*lean*c21*c22*u1*u1_xy*u3_y - lean*c21^2*(bend*cos0 - plan*sin0)*u1*u1_xx - bend*lean*c21^2*u1*u1_xx*u2_y + plan*lean*c21^2*u1*u1_xx*u3_y + 2*bend*twist*lean*c21^2*(bend*cos0 - plan*sin0)*u1*u2 + 2*bend^2*twist*lean*c21^2*u1*u2*u2_y - 2*bend*plan*twist*lean*c21^2*u1*u2*u3_y - (bend*eps^2*V1*lean*c21^2 - bend^2*eps^2*R3*lean*c21^2 - 2*bend*eps^2*plan*sinc(k0*y/eps)*lean*c21*c22 - 2*bend*eps^2*plan*cos0*lean*c21*c22 - eps^2*plan^2*R3*lean*c21^2 + 2*eps^2*plan^2*sin0*lean*c21*c22 - eps^2*plan*twist*R1*lean*c21^2 - 2*bend*eps*k0*plan*y*sinc'(k0*y/eps)*lean*c21*c22 - 2*bend^2*eps*k0*y*sinc(k0*y/(2*eps))^2*lean*c21*c22 - bend^2*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*lean*c21*c22)/eps^2*u1*u2_y + 2*bend*plan*lean*c21*c22*u1*u2_y*u2_y + 2*bend*plan*lean*c21^2*u1*u2_y*u2_x - 2*bend*plan*twist*lean*c21^2*u1*u2_y*u3 + 2*lean*c21*c22*(bend + plan)*(bend - plan)*u1*u2_y*u3_y + lean*c21^2*(3*bend^2 + plan^2)*u1*u2_y*u3_x - lean*c21^2*(bend^2*sin0 - 2*bend*plan*cos0 + 3*plan^2*sin0)*u1*u2_x - lean*c21^2*(bend^2 + 3*plan^2)*u1*u2_x*u3_y - 2*plan*twist*lean*c21^2*(bend*cos0 - plan*sin0)*u1*u3 + 2*plan^2*twist*lean*c21^2*u1*u3*u3_y + (eps^2*plan*V1*lean*c21^2 - bend^2*eps^2*R2*lean*c21^2 + 2*bend^2*eps^2*cos0*lean*c21*c22 - 2*bend*eps^2*plan*sin0*lean*c21*c22 + bend*eps^2*twist*R1*lean*c21^2 - 2*eps^2*plan^2*sinc(k0*y/eps)*lean*c21*c22 - eps^2*plan^2*R2*lean*c21^2 - 2*eps*k0*plan^2*y*sinc'(k0*y/eps)*lean*c21*c22 - 2*bend*eps*k0*plan*y*sinc(k0*y/(2*eps))^2*lean*c21*c22 - bend*k0^2*plan*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*lean*c21*c22)/eps^2*u1*u3_y - 2*bend*plan*lean*c21*c22*u1*u3_y*u3_y - 2*bend*plan*lean*c21^2*u1*u3_y*u3_x + lean*c21^2*(3*bend^2*cos0 - 2*bend*plan*sin0 + plan^2*cos0)*u1*u3_x - lean*(eps^2*R2*V3*c21^2 - eps^2*R3*V2*c21^2 + eps*k0*R2*cos0*c22^2 + eps*k0*R3*sin0*c22^2 - 2*bend*eps^2*R1*cos0*c21*c22 + 2*eps^2*plan*R1*sin0*c21*c22 + 2*eps^2*twist*sinc(k0*y/eps)*R2*c21*c22 + 2*eps*k0*twist*y*sinc'(k0*y/eps)*R2*c21*c22 + 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*R3*c21*c22 + k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*R3*c21*c22)/eps^2*u1_y - 2*lean*c21*c22*(bend*R2 - plan*R3)*u1_y*u1_y + 2*plan*twist*lean*c21*c22*u1_y*u1_y*u2 - 2*bend*lean*c21*c22*u1_y*u1_y*u2_x + 2*bend*twist*lean*c21*c22*u1_y*u1_y*u3 + 2*plan*lean*c21*c22*u1_y*u1_y*u3_x - 2*lean*c21*(bend*R2*c21 - bend*cos0*c22 - plan*R3*c21 + plan*sin0*c22)*u1_y*u1_x + 2*plan*twist*lean*c21^2*u1_y*u1_x*u2 + 2*bend*lean*c21*c22*u1_y*u1_x*u2_y - 2*bend*lean*c21^2*u1_y*u1_x*u2_x + 2*bend*twist*lean*c21^2*u1_y*u1_x*u3 - 2*plan*lean*c21*c22*u1_y*u1_x*u3_y + 2*plan*lean*c21^2*u1_y*u1_x*u3_x + (eps^2*twist*V2*lean*c21^2 - eps*k0*twist*sin0*lean*c22^2 + bend*eps^2*plan*R2*lean*c21^2 - 2*bend*eps^2*plan*cos0*lean*c21*c22 - eps^2*plan^2*R3*lean*c21^2 + 2*eps^2*plan^2*sin0*lean*c21*c22 - eps^2*twist^2*R3*lean*c21^2 - 2*eps*k0*twist^2*y*sinc(k0*y/(2*eps))^2*lean*c21*c22 - k0^2*twist^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*lean*c21*c22)/eps^2*u1_y*u2 - twist*lean*c21^2*(plan^2 + twist^2)*u1_y*u2*u2 - 2*bend*plan*lean*c21*c22*u1_y*u2*u2_y + twist*lean*c22^2*u1_y*u2*u2_yy + bend*plan*lean*c21^2*u1_y*u2*u2_x + 2*twist*lean*c21*c22*u1_y*u2*u2_xy + twist*lean*c21^2*u1_y*u2*u2_xx - 2*bend*plan*twist*lean*c21^2*u1_y*u2*u3 + 2*lean*c21*c22*(plan + twist)*(plan - twist)*u1_y*u2*u3_y - lean*c21^2*(plan^2 + 3*twist^2)*u1_y*u2*u3_x + 2*lean*c21*c22*(bend*R1 - twist*R2)*u1_y*u2_y - 2*twist*lean*c21*c22*u1_y*u2_y*u2_x - 2*lean*c21*c22*(bend + twist)*(bend - twist)*u1_y*u2_y*u3 + R3*lean*c22^2*u1_y*u2_yy + lean*c22^2*u1_y*u2_yy*u3_x - lean*(eps*V3*c21^2 + k0*cos0*c22^2 + 2*eps*twist*sinc(k0*y/eps)*c21*c22 + 2*eps*twist*R2*c21^2 + 2*k0*twist*y*sinc'(k0*y/eps)*c21*c22)/eps*u1_y*u2_x - 2*twist*lean*c21^2*u1_y*u2_x*u2_x + lean*c21^2*(bend^2 + 3*twist^2)*u1_y*u2_x*u3 - lean*c22^2*u1_y*u2_x*u3_yy - 2*lean*c21*c22*u1_y*u2_x*u3_xy - lean*c21^2*u1_y*u2_x*u3_xx + 2*R3*lean*c21*c22*u1_y*u2_xy + 2*lean*c21*c22*u1_y*u2_xy*u3_x + R3*lean*c21^2*u1_y*u2_xx + lean*c21^2*u1_y*u2_xx*u3_x + lean*(eps*twist*V3*c21^2 + k0*twist*cos0*c22^2 + bend^2*eps*R2*c21^2 - 2*bend^2*eps*cos0*c21*c22 - bend*eps*plan*R3*c21^2 + 2*bend*eps*plan*sin0*c21*c22 + 2*eps*twist^2*sinc(k0*y/eps)*c21*c22 + eps*twist^2*R2*c21^2 + 2*k0*twist^2*y*sinc'(k0*y/eps)*c21*c22)/eps*u1_y*u3 - twist*lean*c21^2*(bend^2 + twist^2)*u1_y*u3*u3 + 2*bend*plan*lean*c21*c22*u1_y*u3*u3_y + twist*lean*c22^2*u1_y*u3*u3_yy - bend*plan*lean*c21^2*u1_y*u3*u3_x + 2*twist*lean*c21*c22*u1_y*u3*u3_xy + twist*lean*c21^2*u1_y*u3*u3_xx - 2*lean*c21*c22*(plan*R1 + twist*R3)*u1_y*u3_y - 2*twist*lean*c21*c22*u1_y*u3_y*u3_x - R2*lean*c22^2*u1_y*u3_yy + lean*(eps^2*V2*c21^2 - eps*k0*sin0*c22^2 - 2*eps^2*twist*R3*c21^2 - 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*c21*c22 - k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c21*c22)/eps^2*u1_y*u3_x - 2*twist*lean*c21^2*u1_y*u3_x*u3_x - 2*R2*lean*c21*c22*u1_y*u3_xy - R2*lean*c21^2*u1_y*u3_xx - tilt*lean*c22^2*u1_yy - twist*cos0*lean*c22^2*u1_yy*u2 - twist*lean*c22^2*u1_yy*u2*u2_y - R3*lean*c22^2*u1_yy*u2_y - lean*c22^2*u1_yy*u2_y*u3_x + sin0*lean*c22^2*u1_yy*u2_x + lean*c22^2*u1_yy*u2_x*u3_y - twist*sin0*lean*c22^2*u1_yy*u3 - twist*lean*c22^2*u1_yy*u3*u3_y + R2*lean*c22^2*u1_yy*u3_y - cos0*lean*c22^2*u1_yy*u3_x + (eps^2*cos0*V3*lean*c21^2 - eps^2*sin0*V2*lean*c21^2 + eps*k0*cos0^2*lean*c22^2 + eps*k0*sin0^2*lean*c22^2 + 2*bend*eps^2*R1*cos0*lean*c21^2 - 2*eps^2*plan*R1*sin0*lean*c21^2 + 2*eps^2*twist*sinc(k0*y/eps)*cos0*lean*c21*c22 + 2*eps*k0*twist*y*sinc'(k0*y/eps)*cos0*lean*c21*c22 + 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*sin0*lean*c21*c22 + k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*sin0*lean*c21*c22)/eps^2*u1_x + 2*lean*c21^2*(bend*cos0 - plan*sin0)*u1_x*u1_x + 2*bend*lean*c21^2*u1_x*u1_x*u2_y - 2*plan*lean*c21^2*u1_x*u1_x*u3_y - lean*c21^2*(3*bend*plan*cos0 - 3*plan^2*sin0 - twist^2*sin0)*u1_x*u2 - 3*bend*plan*lean*c21^2*u1_x*u2*u2_y + lean*c21^2*(3*plan^2 + twist^2)*u1_x*u2*u3_y + lean*(eps*V3*c21^2 + k0*cos0*c22^2 + 2*bend*eps*R1*c21^2 + 2*eps*twist*sinc(k0*y/eps)*c21*c22 + 2*eps*twist*cos0*c21*c22 + 2*k0*twist*y*sinc'(k0*y/eps)*c21*c22)/eps*u1_x*u2_y + 2*twist*lean*c21*c22*u1_x*u2_y*u2_y + 2*twist*lean*c21^2*u1_x*u2_y*u2_x - lean*c21^2*(3*bend^2 + twist^2)*u1_x*u2_y*u3 + lean*c22^2*u1_x*u2_y*u3_yy + 2*lean*c21*c22*u1_x*u2_y*u3_xy + lean*c21^2*u1_x*u2_y*u3_xx - sin0*lean*c22^2*u1_x*u2_yy - lean*c22^2*u1_x*u2_yy*u3_y + 2*twist*cos0*lean*c21^2*u1_x*u2_x - 2*sin0*lean*c21*c22*u1_x*u2_xy - 2*lean*c21*c22*u1_x*u2_xy*u3_y - sin0*lean*c21^2*u1_x*u2_xx - lean*c21^2*u1_x*u2_xx*u3_y - lean*c21^2*(3*bend^2*cos0 - 3*bend*plan*sin0 + twist^2*cos0)*u1_x*u3 + 3*bend*plan*lean*c21^2*u1_x*u3*u3_y - lean*(eps^2*V2*c21^2 - eps*k0*sin0*c22^2 + 2*eps^2*plan*R1*c21^2 - 2*eps^2*twist*sin0*c21*c22 - 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*c21*c22 - k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c21*c22)/eps^2*u1_x*u3_y + 2*twist*lean*c21*c22*u1_x*u3_y*u3_y + 2*twist*lean*c21^2*u1_x*u3_y*u3_x + cos0*lean*c22^2*u1_x*u3_yy + 2*twist*sin0*lean*c21^2*u1_x*u3_x + 2*cos0*lean*c21*c22*u1_x*u3_xy + cos0*lean*c21^2*u1_x*u3_xx - 2*tilt*lean*c21*c22*u1_xy - 2*twist*cos0*lean*c21*c22*u1_xy*u2 - 2*twist*lean*c21*c22*u1_xy*u2*u2_y - 2*R3*lean*c21*c22*u1_xy*u2_y - 2*lean*c21*c22*u1_xy*u2_y*u3_x + 2*sin0*lean*c21*c22*u1_xy*u2_x + 2*lean*c21*c22*u1_xy*u2_x*u3_y - 2*twist*sin0*lean*c21*c22*u1_xy*u3 - 2*twist*lean*c21*c22*u1_xy*u3*u3_y + 2*R2*lean*c21*c22*u1_xy*u3_y - 2*cos0*lean*c21*c22*u1_xy*u3_x - tilt*lean*c21^2*u1_xx - twist*cos0*lean*c21^2*u1_xx*u2 - twist*lean*c21^2*u1_xx*u2*u2_y - R3*lean*c21^2*u1_xx*u2_y - lean*c21^2*u1_xx*u2_y*u3_x + sin0*lean*c21^2*u1_xx*u2_x + lean*c21^2*u1_xx*u2_x*u3_y - twist*sin0*lean*c21^2*u1_xx*u3 - twist*lean*c21^2*u1_xx*u3*u3_y + R2*lean*c21^2*u1_xx*u3_y - cos0*lean*c21^2*u1_xx*u3_x + (bend*eps^2*twist*tilt*lean*c21^2 - eps^2*plan*cos0*V3*lean*c21^2 + eps^2*plan*sin0*V2*lean*c21^2 - eps^2*twist*cos0*V1*lean*c21^2 - eps*k0*plan*cos0^2*lean*c22^2 - eps*k0*plan*sin0^2*lean*c22^2 - bend*eps^2*plan*R1*cos0*lean*c21^2 + eps^2*plan^2*R1*sin0*lean*c21^2 + eps^2*twist^2*R1*sin0*lean*c21^2 + 2*bend*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*cos0*lean*c21*c22 - 2*eps*k0*plan*twist*y*sinc(k0*y/(2*eps))^2*sin0*lean*c21*c22 + bend*k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*cos0*lean*c21*c22 - k0^2*plan*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*sin0*lean*c21*c22)/eps^2*u2 + lean*c21^2*(bend*cos0 - plan*sin0)*(plan^2 + twist^2)*u2*u2 + bend*lean*c21^2*(plan^2 + twist^2)*u2*u2*u2_y - plan*lean*c21^2*(plan^2 + twist^2)*u2*u2*u3_y - lean*(eps^2*plan*V3*c21^2 + eps^2*twist*V1*c21^2 + eps*k0*plan*cos0*c22^2 + bend*eps^2*plan*R1*c21^2 - bend*eps^2*twist*R3*c21^2 - 2*bend*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*c21*c22 - bend*k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c21*c22)/eps^2*u2*u2_y + 2*bend^2*plan*lean*c21^2*u2*u2_y*u3 + 2*bend*twist*lean*c21*c22*u2*u2_y*u3_y - plan*lean*c22^2*u2*u2_y*u3_yy + 3*bend*twist*lean*c21^2*u2*u2_y*u3_x - 2*plan*lean*c21*c22*u2*u2_y*u3_xy - plan*lean*c21^2*u2*u2_y*u3_xx + plan*sin0*lean*c22^2*u2*u2_yy + plan*lean*c22^2*u2*u2_yy*u3_y - bend*twist*sin0*lean*c21^2*u2*u2_x - bend*twist*lean*c21^2*u2*u2_x*u3_y + 2*plan*sin0*lean*c21*c22*u2*u2_xy + 2*plan*lean*c21*c22*u2*u2_xy*u3_y + plan*sin0*lean*c21^2*u2*u2_xx + plan*lean*c21^2*u2*u2_xx*u3_y + 2*bend*plan*lean*c21^2*(bend*cos0 - plan*sin0)*u2*u3 - 2*bend*plan^2*lean*c21^2*u2*u3*u3_y + (eps^2*plan*V2*lean*c21^2 - eps*k0*plan*sin0*lean*c22^2 - bend*eps^2*twist*R2*lean*c21^2 + 2*bend*eps^2*twist*cos0*lean*c21*c22 + eps^2*plan^2*R1*lean*c21^2 - 2*eps^2*plan*twist*sin0*lean*c21*c22 + eps^2*twist^2*R1*lean*c21^2 - 2*eps*k0*plan*twist*y*sinc(k0*y/(2*eps))^2*lean*c21*c22 - k0^2*plan*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*lean*c21*c22)/eps^2*u2*u3_y - 2*plan*twist*lean*c21*c22*u2*u3_y*u3_y - 2*plan*twist*lean*c21^2*u2*u3_y*u3_x - plan*cos0*lean*c22^2*u2*u3_yy + twist*lean*c21^2*(3*bend*cos0 - 2*plan*sin0)*u2*u3_x - 2*plan*cos0*lean*c21*c22*u2*u3_xy - plan*cos0*lean*c21^2*u2*u3_xx + lean*(2*eps^2*plan*tilt*c21*c22 + eps^2*R1*V3*c21^2 - eps^2*R3*V1*c21^2 + eps*k0*R1*cos0*c22^2 + 2*eps^2*plan*sinc(k0*y/eps)*R3*c21*c22 + 2*eps^2*twist*sinc(k0*y/eps)*R1*c21*c22 + 2*eps^2*twist*R1*cos0*c21*c22 + 2*eps*k0*plan*y*sinc'(k0*y/eps)*R3*c21*c22 + 2*eps*k0*twist*y*sinc'(k0*y/eps)*R1*c21*c22 + 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*R3*c21*c22 + bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*R3*c21*c22)/eps^2*u2_y + 2*lean*c21*c22*(plan*R3 + twist*R1)*u2_y*u2_y - 2*bend*twist*lean*c21*c22*u2_y*u2_y*u3 + 2*plan*lean*c21*c22*u2_y*u2_y*u3_x + 2*lean*c21*(plan*R3*c21 - plan*sin0*c22 + twist*R1*c21)*u2_y*u2_x - 2*bend*twist*lean*c21^2*u2_y*u2_x*u3 - 2*plan*lean*c21*c22*u2_y*u2_x*u3_y + 2*plan*lean*c21^2*u2_y*u2_x*u3_x - lean*(bend*eps*V3*c21^2 + bend*k0*cos0*c22^2 + bend^2*eps*R1*c21^2 + 2*bend*eps*twist*sinc(k0*y/eps)*c21*c22 + 2*bend*eps*twist*cos0*c21*c22 + eps*plan*twist*R3*c21^2 - 2*eps*plan*twist*sin0*c21*c22 + eps*twist^2*R1*c21^2 + 2*bend*k0*twist*y*sinc'(k0*y/eps)*c21*c22)/eps*u2_y*u3 + bend*lean*c21^2*(bend^2 + twist^2)*u2_y*u3*u3 + 2*plan*twist*lean*c21*c22*u2_y*u3*u3_y - bend*lean*c22^2*u2_y*u3*u3_yy - plan*twist*lean*c21^2*u2_y*u3*u3_x - 2*bend*lean*c21*c22*u2_y*u3*u3_xy - bend*lean*c21^2*u2_y*u3*u3_xx + 2*lean*c21*c22*(bend*R3 - plan*R2)*u2_y*u3_y + 2*bend*lean*c21*c22*u2_y*u3_y*u3_x + R1*lean*c22^2*u2_y*u3_yy - lean*c21*(eps^2*V1*c21 - 2*bend*eps^2*R3*c21 - 2*eps^2*plan*sinc(k0*y/eps)*c22 - 2*eps^2*plan*cos0*c22 - 2*eps*k0*plan*y*sinc'(k0*y/eps)*c22 - 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*c22 - bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/eps^2*u2_y*u3_x + 2*bend*lean*c21^2*u2_y*u3_x*u3_x + 2*R1*lean*c21*c22*u2_y*u3_xy + R1*lean*c21^2*u2_y*u3_xx - R1*sin0*lean*c22^2*u2_yy + bend*sin0*lean*c22^2*u2_yy*u3 + bend*lean*c22^2*u2_yy*u3*u3_y - R1*lean*c22^2*u2_yy*u3_y + lean*c21*(2*eps^2*plan*tilt*c21 + eps^2*sin0*V1*c21 - 2*eps^2*plan*sinc(k0*y/eps)*sin0*c22 + 2*eps^2*twist*R1*cos0*c21 - 2*eps*k0*plan*y*sinc'(k0*y/eps)*sin0*c22 - 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*sin0*c22 - bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*sin0*c22)/eps^2*u2_x - 2*plan*sin0*lean*c21^2*u2_x*u2_x - 2*plan*lean*c21^2*u2_x*u2_x*u3_y - twist*lean*c21^2*(2*bend*cos0 - 3*plan*sin0)*u2_x*u3 + 3*plan*twist*lean*c21^2*u2_x*u3*u3_y + lean*c21*(eps^2*V1*c21 - 2*bend*eps^2*sin0*c22 - 2*eps^2*plan*sinc(k0*y/eps)*c22 - 2*eps^2*plan*R2*c21 - 2*eps*k0*plan*y*sinc'(k0*y/eps)*c22 - 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*c22 - bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/eps^2*u2_x*u3_y - 2*bend*lean*c21*c22*u2_x*u3_y*u3_y - 2*bend*lean*c21^2*u2_x*u3_y*u3_x - 2*lean*c21^2*(bend*sin0 - plan*cos0)*u2_x*u3_x - 2*R1*sin0*lean*c21*c22*u2_xy + 2*bend*sin0*lean*c21*c22*u2_xy*u3 + 2*bend*lean*c21*c22*u2_xy*u3*u3_y - 2*R1*lean*c21*c22*u2_xy*u3_y - R1*sin0*lean*c21^2*u2_xx + bend*sin0*lean*c21^2*u2_xx*u3 + bend*lean*c21^2*u2_xx*u3*u3_y - R1*lean*c21^2*u2_xx*u3_y - lean*(bend*eps*cos0*V3*c21^2 - bend*eps*sin0*V2*c21^2 + bend*k0*cos0^2*c22^2 + bend*k0*sin0^2*c22^2 + eps*plan*twist*tilt*c21^2 + eps*twist*sin0*V1*c21^2 + bend^2*eps*R1*cos0*c21^2 - bend*eps*plan*R1*sin0*c21^2 + 2*bend*eps*twist*sinc(k0*y/eps)*cos0*c21*c22 - 2*eps*plan*twist*sinc(k0*y/eps)*sin0*c21*c22 + eps*twist^2*R1*cos0*c21^2 + 2*bend*k0*twist*y*sinc'(k0*y/eps)*cos0*c21*c22 - 2*k0*plan*twist*y*sinc'(k0*y/eps)*sin0*c21*c22)/eps*u3 + lean*c21^2*(bend*cos0 - plan*sin0)*(bend^2 + twist^2)*u3*u3 - plan*lean*c21^2*(bend^2 + twist^2)*u3*u3*u3_y + lean*(bend*eps*V2*c21^2 - bend*k0*sin0*c22^2 - eps*twist*V1*c21^2 + bend*eps*plan*R1*c21^2 + 2*eps*plan*twist*sinc(k0*y/eps)*c21*c22 + eps*plan*twist*R2*c21^2 + 2*k0*plan*twist*y*sinc'(k0*y/eps)*c21*c22)/eps*u3*u3_y - bend*cos0*lean*c22^2*u3*u3_yy - plan*twist*cos0*lean*c21^2*u3*u3_x - 2*bend*cos0*lean*c21*c22*u3*u3_xy - bend*cos0*lean*c21^2*u3*u3_xx + lean*(2*bend*eps^2*tilt*c21*c22 - eps^2*R1*V2*c21^2 + eps^2*R2*V1*c21^2 + eps*k0*R1*sin0*c22^2 - 2*eps^2*plan*sinc(k0*y/eps)*R2*c21*c22 + 2*eps^2*twist*R1*sin0*c21*c22 - 2*eps*k0*plan*y*sinc'(k0*y/eps)*R2*c21*c22 - 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*R2*c21*c22 + 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*R1*c21*c22 - bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*R2*c21*c22 + k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*R1*c21*c22)/eps^2*u3_y - 2*lean*c21*c22*(bend*R2 - twist*R1)*u3_y*u3_y - 2*lean*c21*(bend*R2*c21 - bend*cos0*c22 - twist*R1*c21)*u3_y*u3_x + R1*cos0*lean*c22^2*u3_yy + lean*c21*(2*bend*eps^2*tilt*c21 - eps^2*cos0*V1*c21 + 2*eps^2*plan*sinc(k0*y/eps)*cos0*c22 + 2*eps^2*twist*R1*sin0*c21 + 2*eps*k0*plan*y*sinc'(k0*y/eps)*cos0*c22 + 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*cos0*c22 + bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*cos0*c22)/eps^2*u3_x + 2*bend*cos0*lean*c21^2*u3_x*u3_x + 2*R1*cos0*lean*c21*c22*u3_xy + R1*cos0*lean*c21^2*u3_xx
const MEAN_9: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 0, 2)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 0, 2)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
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
            count: 151,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                let _f95 = -p[TWIST] * _f93;
                let _f96 = p[TWIST] * _f79;
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f99 = -(_f95 * _f98 - _f96 * _f97);
                let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                let _f103 = Function::Sqrt
                    .of(
                        &[(f64::powi(_f94, 2) + f64::powi(_f95, 2) + f64::powi(_f96, 2))],
                    );
                let _f104 = f64::recip(_f103);
                let _f105 = (_f95 * _f97 + _f96 * _f98);
                let _f106 = Function::Sqrt
                    .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                let _f107 = f64::recip(_f106);
                let _f108 = -_f104 * _f105 * _f107;
                let _f109 = _f103 * _f107;
                {
                    out[0] = (p[BEND].powi(2) * p[EPS].powi(2) * _f99 * _f107
                        * f64::powi(_f108, 2)
                        - p[BEND] * p[EPS].powi(2) * _f97 * _f100 * _f107
                            * f64::powi(_f108, 2)
                        + p[EPS].powi(2) * p[PLAN].powi(2) * _f99 * _f107
                            * f64::powi(_f108, 2)
                        + p[EPS].powi(2) * p[PLAN] * _f98 * _f100 * _f107
                            * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f66 * _f97 * _f107
                            * _f108 * _f109
                        + p[BEND] * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f66 * _f98 * _f107
                            * _f108 * _f109
                        + p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f94 * _f97 * _f107
                            * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f97
                            * _f107 * _f108 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[PLAN].powi(2) * a[1] * _f67 * _f98
                            * _f107 * _f108 * _f109
                        + 2.0 * p[BEND].powi(2) * p[EPS] * p[K0] * a[1]
                            * f64::powi(_f80, 2) * _f97 * _f107 * _f108 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1]
                            * f64::powi(_f80, 2) * _f98 * _f107 * _f108 * _f109
                        + p[BEND].powi(2) * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                            * _f97 * _f107 * _f108 * _f109
                        - p[BEND] * p[K0].powi(2) * p[PLAN] * a[1].powi(2) * _f80 * _f81
                            * _f98 * _f107 * _f108 * _f109) / p[EPS].powi(2);
                    out[1] = _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[2] = p[TWIST] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[3] = p[BEND] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[4] = p[PLAN] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[5] = -_f107
                        * (p[BEND] * p[EPS].powi(2) * _f101 * f64::powi(_f108, 2)
                            - p[BEND] * p[EPS] * p[K0] * _f98 * f64::powi(_f109, 2)
                            - p[EPS].powi(2) * p[PLAN] * _f102 * f64::powi(_f108, 2)
                            - p[EPS] * p[K0] * p[PLAN] * _f97 * f64::powi(_f109, 2)
                            - p[BEND] * p[EPS].powi(2) * p[TWIST] * _f96
                                * f64::powi(_f108, 2)
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f66 * _f108
                                * _f109
                            - p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f95
                                * f64::powi(_f108, 2)
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67
                                * _f108 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                                * f64::powi(_f80, 2) * _f108 * _f109
                            - p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80
                                * _f81 * _f108 * _f109) / p[EPS].powi(2);
                    out[6] = 2.0 * p[BEND] * p[TWIST].powi(2) * _f107
                        * f64::powi(_f108, 2);
                    out[7] = 2.0 * p[PLAN] * p[TWIST] * _f107 * _f108 * _f109;
                    out[8] = p[BEND] * _f107 * f64::powi(_f109, 2);
                    out[9] = 3.0 * p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                    out[10] = 2.0 * p[BEND] * _f107 * _f108 * _f109;
                    out[11] = p[BEND] * _f107 * f64::powi(_f108, 2);
                    out[12] = 2.0 * p[PLAN] * p[TWIST].powi(2) * _f107
                        * f64::powi(_f108, 2);
                    out[13] = 2.0 * p[BEND] * p[TWIST] * _f107 * _f108 * _f109;
                    out[14] = p[PLAN] * _f107 * f64::powi(_f109, 2);
                    out[15] = 3.0 * p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                    out[16] = 2.0 * p[PLAN] * _f107 * _f108 * _f109;
                    out[17] = p[PLAN] * _f107 * f64::powi(_f108, 2);
                    out[18] = _f107 * f64::powi(_f109, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[19] = p[TWIST] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f98 + p[PLAN] * _f97);
                    out[20] = p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                    out[21] = p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                    out[22] = 2.0 * _f107 * _f108 * _f109
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[23] = _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[24] = 2.0 * p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[25] = 2.0 * p[BEND].powi(2) * p[TWIST] * _f107
                        * f64::powi(_f108, 2);
                    out[26] = 2.0 * p[BEND] * p[PLAN] * p[TWIST] * _f107
                        * f64::powi(_f108, 2);
                    out[27] = -(p[BEND] * p[EPS].powi(2) * _f100 * _f107
                        * f64::powi(_f108, 2)
                        - p[BEND].powi(2) * p[EPS].powi(2) * _f96 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f66 * _f107 * _f108
                            * _f109
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f97 * _f107 * _f108
                            * _f109
                        - p[EPS].powi(2) * p[PLAN].powi(2) * _f96 * _f107
                            * f64::powi(_f108, 2)
                        + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f98 * _f107 * _f108
                            * _f109
                        - p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f94 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f107
                            * _f108 * _f109
                        - 2.0 * p[BEND].powi(2) * p[EPS] * p[K0] * a[1]
                            * f64::powi(_f80, 2) * _f107 * _f108 * _f109
                        - p[BEND].powi(2) * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                            * _f107 * _f108 * _f109) / p[EPS].powi(2);
                    out[28] = 2.0 * p[BEND] * p[PLAN] * _f107 * _f108 * _f109;
                    out[29] = 2.0 * p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                    out[30] = 2.0 * _f107 * _f108 * _f109 * (p[BEND] + p[PLAN])
                        * (p[BEND] - p[PLAN]);
                    out[31] = _f107 * f64::powi(_f108, 2)
                        * (3.0 * p[BEND].powi(2) + p[PLAN].powi(2));
                    out[32] = _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) * _f98 - 2.0 * p[BEND] * p[PLAN] * _f97
                            + 3.0 * p[PLAN].powi(2) * _f98);
                    out[33] = _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) + 3.0 * p[PLAN].powi(2));
                    out[34] = 2.0 * p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[35] = 2.0 * p[PLAN].powi(2) * p[TWIST] * _f107
                        * f64::powi(_f108, 2);
                    out[36] = -(p[EPS].powi(2) * p[PLAN] * _f100 * _f107
                        * f64::powi(_f108, 2)
                        - p[BEND].powi(2) * p[EPS].powi(2) * _f95 * _f107
                            * f64::powi(_f108, 2)
                        + 2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f97 * _f107 * _f108
                            * _f109
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f98 * _f107 * _f108
                            * _f109
                        + p[BEND] * p[EPS].powi(2) * p[TWIST] * _f94 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f66 * _f107 * _f108
                            * _f109
                        - p[EPS].powi(2) * p[PLAN].powi(2) * _f95 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS] * p[K0] * p[PLAN].powi(2) * a[1] * _f67 * _f107
                            * _f108 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1]
                            * f64::powi(_f80, 2) * _f107 * _f108 * _f109
                        - p[BEND] * p[K0].powi(2) * p[PLAN] * a[1].powi(2) * _f80 * _f81
                            * _f107 * _f108 * _f109) / p[EPS].powi(2);
                    out[37] = _f107 * f64::powi(_f108, 2)
                        * (3.0 * p[BEND].powi(2) * _f97 - 2.0 * p[BEND] * p[PLAN] * _f98
                            + p[PLAN].powi(2) * _f97);
                    out[38] = _f107
                        * (p[EPS].powi(2) * _f95 * _f102 * f64::powi(_f108, 2)
                            - p[EPS].powi(2) * _f96 * _f101 * f64::powi(_f108, 2)
                            + p[EPS] * p[K0] * _f95 * _f97 * f64::powi(_f109, 2)
                            + p[EPS] * p[K0] * _f96 * _f98 * f64::powi(_f109, 2)
                            - 2.0 * p[BEND] * p[EPS].powi(2) * _f94 * _f97 * _f108
                                * _f109
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f98 * _f108
                                * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f95 * _f108
                                * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f95
                                * _f108 * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f96 * _f108 * _f109
                            + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f96 * _f108 * _f109) / p[EPS].powi(2);
                    out[39] = 2.0 * _f107 * _f108 * _f109
                        * (p[BEND] * _f95 - p[PLAN] * _f96);
                    out[40] = 2.0 * _f107 * _f108
                        * (p[BEND] * _f95 * _f108 - p[BEND] * _f97 * _f109
                            - p[PLAN] * _f96 * _f108 + p[PLAN] * _f98 * _f109);
                    out[41] = 2.0 * p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                    out[42] = 2.0 * p[BEND] * _f107 * f64::powi(_f108, 2);
                    out[43] = 2.0 * p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                    out[44] = 2.0 * p[PLAN] * _f107 * f64::powi(_f108, 2);
                    out[45] = -(p[EPS].powi(2) * p[TWIST] * _f101 * _f107
                        * f64::powi(_f108, 2)
                        - p[EPS] * p[K0] * p[TWIST] * _f98 * _f107 * f64::powi(_f109, 2)
                        + p[BEND] * p[EPS].powi(2) * p[PLAN] * _f95 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f97 * _f107 * _f108
                            * _f109
                        - p[EPS].powi(2) * p[PLAN].powi(2) * _f96 * _f107
                            * f64::powi(_f108, 2)
                        + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f98 * _f107 * _f108
                            * _f109
                        - p[EPS].powi(2) * p[TWIST].powi(2) * _f96 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS] * p[K0] * p[TWIST].powi(2) * a[1]
                            * f64::powi(_f80, 2) * _f107 * _f108 * _f109
                        - p[K0].powi(2) * p[TWIST].powi(2) * a[1].powi(2) * _f80 * _f81
                            * _f107 * _f108 * _f109) / p[EPS].powi(2);
                    out[46] = p[TWIST] * _f107 * f64::powi(_f108, 2)
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[47] = p[TWIST] * _f107 * f64::powi(_f109, 2);
                    out[48] = p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                    out[49] = 2.0 * p[TWIST] * _f107 * _f108 * _f109;
                    out[50] = p[TWIST] * _f107 * f64::powi(_f108, 2);
                    out[51] = -2.0 * _f107 * _f108 * _f109 * (p[PLAN] + p[TWIST])
                        * (p[PLAN] - p[TWIST]);
                    out[52] = _f107 * f64::powi(_f108, 2)
                        * (p[PLAN].powi(2) + 3.0 * p[TWIST].powi(2));
                    out[53] = 2.0 * _f107 * _f108 * _f109
                        * (p[BEND] * _f94 - p[TWIST] * _f95);
                    out[54] = 2.0 * _f107 * _f108 * _f109 * (p[BEND] + p[TWIST])
                        * (p[BEND] - p[TWIST]);
                    out[55] = _f96 * _f107 * f64::powi(_f109, 2);
                    out[56] = _f107 * f64::powi(_f109, 2);
                    out[57] = _f107
                        * (p[EPS] * _f102 * f64::powi(_f108, 2)
                            + p[K0] * _f97 * f64::powi(_f109, 2)
                            + 2.0 * p[EPS] * p[TWIST] * _f66 * _f108 * _f109
                            + 2.0 * p[EPS] * p[TWIST] * _f95 * f64::powi(_f108, 2)
                            + 2.0 * p[K0] * p[TWIST] * a[1] * _f67 * _f108 * _f109)
                        / p[EPS];
                    out[58] = 2.0 * p[TWIST] * _f107 * f64::powi(_f108, 2);
                    out[59] = _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) + 3.0 * p[TWIST].powi(2));
                    out[60] = 2.0 * _f107 * _f108 * _f109;
                    out[61] = _f107 * f64::powi(_f108, 2);
                    out[62] = 2.0 * _f96 * _f107 * _f108 * _f109;
                    out[63] = _f96 * _f107 * f64::powi(_f108, 2);
                    out[64] = _f107
                        * (p[EPS] * p[TWIST] * _f102 * f64::powi(_f108, 2)
                            + p[K0] * p[TWIST] * _f97 * f64::powi(_f109, 2)
                            + p[BEND].powi(2) * p[EPS] * _f95 * f64::powi(_f108, 2)
                            - 2.0 * p[BEND].powi(2) * p[EPS] * _f97 * _f108 * _f109
                            - p[BEND] * p[EPS] * p[PLAN] * _f96 * f64::powi(_f108, 2)
                            + 2.0 * p[BEND] * p[EPS] * p[PLAN] * _f98 * _f108 * _f109
                            + 2.0 * p[EPS] * p[TWIST].powi(2) * _f66 * _f108 * _f109
                            + p[EPS] * p[TWIST].powi(2) * _f95 * f64::powi(_f108, 2)
                            + 2.0 * p[K0] * p[TWIST].powi(2) * a[1] * _f67 * _f108
                                * _f109) / p[EPS];
                    out[65] = p[TWIST] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[66] = 2.0 * _f107 * _f108 * _f109
                        * (p[PLAN] * _f94 + p[TWIST] * _f96);
                    out[67] = _f95 * _f107 * f64::powi(_f109, 2);
                    out[68] = -_f107
                        * (p[EPS].powi(2) * _f101 * f64::powi(_f108, 2)
                            - p[EPS] * p[K0] * _f98 * f64::powi(_f109, 2)
                            - 2.0 * p[EPS].powi(2) * p[TWIST] * _f96
                                * f64::powi(_f108, 2)
                            - 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f108 * _f109
                            - p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f108 * _f109) / p[EPS].powi(2);
                    out[69] = 2.0 * _f95 * _f107 * _f108 * _f109;
                    out[70] = _f95 * _f107 * f64::powi(_f108, 2);
                    out[71] = _f99 * _f107 * f64::powi(_f109, 2);
                    out[72] = p[TWIST] * _f97 * _f107 * f64::powi(_f109, 2);
                    out[73] = _f98 * _f107 * f64::powi(_f109, 2);
                    out[74] = p[TWIST] * _f98 * _f107 * f64::powi(_f109, 2);
                    out[75] = _f97 * _f107 * f64::powi(_f109, 2);
                    out[76] = (p[EPS].powi(2) * _f97 * _f102 * _f107
                        * f64::powi(_f108, 2)
                        - p[EPS].powi(2) * _f98 * _f101 * _f107 * f64::powi(_f108, 2)
                        + p[EPS] * p[K0] * f64::powi(_f97, 2) * _f107
                            * f64::powi(_f109, 2)
                        + p[EPS] * p[K0] * f64::powi(_f98, 2) * _f107
                            * f64::powi(_f109, 2)
                        + 2.0 * p[BEND] * p[EPS].powi(2) * _f94 * _f97 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f98 * _f107
                            * f64::powi(_f108, 2)
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f97 * _f107 * _f108
                            * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f97 * _f107
                            * _f108 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f98 * _f107 * _f108 * _f109
                        + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f98
                            * _f107 * _f108 * _f109) / p[EPS].powi(2);
                    out[77] = 2.0 * _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[78] = _f107 * f64::powi(_f108, 2)
                        * (3.0 * p[BEND] * p[PLAN] * _f97 - 3.0 * p[PLAN].powi(2) * _f98
                            - p[TWIST].powi(2) * _f98);
                    out[79] = 3.0 * p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                    out[80] = _f107 * f64::powi(_f108, 2)
                        * (3.0 * p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[81] = _f107
                        * (p[EPS] * _f102 * f64::powi(_f108, 2)
                            + p[K0] * _f97 * f64::powi(_f109, 2)
                            + 2.0 * p[BEND] * p[EPS] * _f94 * f64::powi(_f108, 2)
                            + 2.0 * p[EPS] * p[TWIST] * _f66 * _f108 * _f109
                            + 2.0 * p[EPS] * p[TWIST] * _f97 * _f108 * _f109
                            + 2.0 * p[K0] * p[TWIST] * a[1] * _f67 * _f108 * _f109)
                        / p[EPS];
                    out[82] = _f107 * f64::powi(_f108, 2)
                        * (3.0 * p[BEND].powi(2) + p[TWIST].powi(2));
                    out[83] = 2.0 * p[TWIST] * _f97 * _f107 * f64::powi(_f108, 2);
                    out[84] = 2.0 * _f98 * _f107 * _f108 * _f109;
                    out[85] = _f98 * _f107 * f64::powi(_f108, 2);
                    out[86] = _f107 * f64::powi(_f108, 2)
                        * (3.0 * p[BEND].powi(2) * _f97 - 3.0 * p[BEND] * p[PLAN] * _f98
                            + p[TWIST].powi(2) * _f97);
                    out[87] = -_f107
                        * (p[EPS].powi(2) * _f101 * f64::powi(_f108, 2)
                            - p[EPS] * p[K0] * _f98 * f64::powi(_f109, 2)
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f94 * f64::powi(_f108, 2)
                            - 2.0 * p[EPS].powi(2) * p[TWIST] * _f98 * _f108 * _f109
                            - 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f108 * _f109
                            - p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f108 * _f109) / p[EPS].powi(2);
                    out[88] = 2.0 * p[TWIST] * _f98 * _f107 * f64::powi(_f108, 2);
                    out[89] = 2.0 * _f97 * _f107 * _f108 * _f109;
                    out[90] = _f97 * _f107 * f64::powi(_f108, 2);
                    out[91] = 2.0 * _f99 * _f107 * _f108 * _f109;
                    out[92] = 2.0 * p[TWIST] * _f97 * _f107 * _f108 * _f109;
                    out[93] = 2.0 * p[TWIST] * _f98 * _f107 * _f108 * _f109;
                    out[94] = _f99 * _f107 * f64::powi(_f108, 2);
                    out[95] = p[TWIST] * _f97 * _f107 * f64::powi(_f108, 2);
                    out[96] = p[TWIST] * _f98 * _f107 * f64::powi(_f108, 2);
                    out[97] = (p[BEND] * p[EPS].powi(2) * p[TWIST] * _f99 * _f107
                        * f64::powi(_f108, 2)
                        - p[EPS].powi(2) * p[PLAN] * _f97 * _f102 * _f107
                            * f64::powi(_f108, 2)
                        + p[EPS].powi(2) * p[PLAN] * _f98 * _f101 * _f107
                            * f64::powi(_f108, 2)
                        - p[EPS].powi(2) * p[TWIST] * _f97 * _f100 * _f107
                            * f64::powi(_f108, 2)
                        - p[EPS] * p[K0] * p[PLAN] * f64::powi(_f97, 2) * _f107
                            * f64::powi(_f109, 2)
                        - p[EPS] * p[K0] * p[PLAN] * f64::powi(_f98, 2) * _f107
                            * f64::powi(_f109, 2)
                        - p[BEND] * p[EPS].powi(2) * p[PLAN] * _f94 * _f97 * _f107
                            * f64::powi(_f108, 2)
                        + p[EPS].powi(2) * p[PLAN].powi(2) * _f94 * _f98 * _f107
                            * f64::powi(_f108, 2)
                        + p[EPS].powi(2) * p[TWIST].powi(2) * _f94 * _f98 * _f107
                            * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f97 * _f107 * _f108 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f98 * _f107 * _f108 * _f109
                        + p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f97 * _f107 * _f108 * _f109
                        - p[K0].powi(2) * p[PLAN] * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f98 * _f107 * _f108 * _f109) / p[EPS].powi(2);
                    out[98] = _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[99] = p[BEND] * _f107 * f64::powi(_f108, 2)
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[100] = p[PLAN] * _f107 * f64::powi(_f108, 2)
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[101] = -_f107
                        * (p[EPS].powi(2) * p[PLAN] * _f102 * f64::powi(_f108, 2)
                            + p[EPS].powi(2) * p[TWIST] * _f100 * f64::powi(_f108, 2)
                            + p[EPS] * p[K0] * p[PLAN] * _f97 * f64::powi(_f109, 2)
                            + p[BEND] * p[EPS].powi(2) * p[PLAN] * _f94
                                * f64::powi(_f108, 2)
                            - p[BEND] * p[EPS].powi(2) * p[TWIST] * _f96
                                * f64::powi(_f108, 2)
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                                * f64::powi(_f80, 2) * _f108 * _f109
                            - p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80
                                * _f81 * _f108 * _f109) / p[EPS].powi(2);
                    out[102] = 2.0 * p[BEND].powi(2) * p[PLAN] * _f107
                        * f64::powi(_f108, 2);
                    out[103] = p[PLAN] * _f98 * _f107 * f64::powi(_f109, 2);
                    out[104] = p[BEND] * p[TWIST] * _f98 * _f107 * f64::powi(_f108, 2);
                    out[105] = 2.0 * p[PLAN] * _f98 * _f107 * _f108 * _f109;
                    out[106] = p[PLAN] * _f98 * _f107 * f64::powi(_f108, 2);
                    out[107] = 2.0 * p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[108] = 2.0 * p[BEND] * p[PLAN].powi(2) * _f107
                        * f64::powi(_f108, 2);
                    out[109] = -(p[EPS].powi(2) * p[PLAN] * _f101 * _f107
                        * f64::powi(_f108, 2)
                        - p[EPS] * p[K0] * p[PLAN] * _f98 * _f107 * f64::powi(_f109, 2)
                        - p[BEND] * p[EPS].powi(2) * p[TWIST] * _f95 * _f107
                            * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f97 * _f107
                            * _f108 * _f109
                        + p[EPS].powi(2) * p[PLAN].powi(2) * _f94 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f98 * _f107
                            * _f108 * _f109
                        + p[EPS].powi(2) * p[TWIST].powi(2) * _f94 * _f107
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f107 * _f108 * _f109
                        - p[K0].powi(2) * p[PLAN] * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f107 * _f108 * _f109) / p[EPS].powi(2);
                    out[110] = p[PLAN] * _f97 * _f107 * f64::powi(_f109, 2);
                    out[111] = p[TWIST] * _f107 * f64::powi(_f108, 2)
                        * (3.0 * p[BEND] * _f97 - 2.0 * p[PLAN] * _f98);
                    out[112] = 2.0 * p[PLAN] * _f97 * _f107 * _f108 * _f109;
                    out[113] = p[PLAN] * _f97 * _f107 * f64::powi(_f108, 2);
                    out[114] = _f107
                        * (2.0 * p[EPS].powi(2) * p[PLAN] * _f99 * _f108 * _f109
                            + p[EPS].powi(2) * _f94 * _f102 * f64::powi(_f108, 2)
                            - p[EPS].powi(2) * _f96 * _f100 * f64::powi(_f108, 2)
                            + p[EPS] * p[K0] * _f94 * _f97 * f64::powi(_f109, 2)
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f96 * _f108
                                * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f94 * _f108
                                * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f97 * _f108
                                * _f109
                            + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f96 * _f108
                                * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f94
                                * _f108 * _f109
                            + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f96 * _f108 * _f109
                            + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f96
                                * _f108 * _f109) / p[EPS].powi(2);
                    out[115] = 2.0 * _f107 * _f108 * _f109
                        * (p[PLAN] * _f96 + p[TWIST] * _f94);
                    out[116] = 2.0 * _f107 * _f108
                        * (p[PLAN] * _f96 * _f108 - p[PLAN] * _f98 * _f109
                            + p[TWIST] * _f94 * _f108);
                    out[117] = _f107
                        * (p[BEND] * p[EPS] * _f102 * f64::powi(_f108, 2)
                            + p[BEND] * p[K0] * _f97 * f64::powi(_f109, 2)
                            + p[BEND].powi(2) * p[EPS] * _f94 * f64::powi(_f108, 2)
                            + 2.0 * p[BEND] * p[EPS] * p[TWIST] * _f66 * _f108 * _f109
                            + 2.0 * p[BEND] * p[EPS] * p[TWIST] * _f97 * _f108 * _f109
                            + p[EPS] * p[PLAN] * p[TWIST] * _f96 * f64::powi(_f108, 2)
                            - 2.0 * p[EPS] * p[PLAN] * p[TWIST] * _f98 * _f108 * _f109
                            + p[EPS] * p[TWIST].powi(2) * _f94 * f64::powi(_f108, 2)
                            + 2.0 * p[BEND] * p[K0] * p[TWIST] * a[1] * _f67 * _f108
                                * _f109) / p[EPS];
                    out[118] = p[BEND] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[119] = 2.0 * _f107 * _f108 * _f109
                        * (p[BEND] * _f96 - p[PLAN] * _f95);
                    out[120] = _f94 * _f107 * f64::powi(_f109, 2);
                    out[121] = -_f107 * _f108
                        * (p[EPS].powi(2) * _f100 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * _f96 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f97 * _f109
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f109
                            - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                                * _f109) / p[EPS].powi(2);
                    out[122] = 2.0 * _f94 * _f107 * _f108 * _f109;
                    out[123] = _f94 * _f107 * f64::powi(_f108, 2);
                    out[124] = _f94 * _f98 * _f107 * f64::powi(_f109, 2);
                    out[125] = p[BEND] * _f98 * _f107 * f64::powi(_f109, 2);
                    out[126] = -_f107 * _f108
                        * (2.0 * p[EPS].powi(2) * p[PLAN] * _f99 * _f108
                            + p[EPS].powi(2) * _f98 * _f100 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f98 * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f97 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f98 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f98 * _f109
                            - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f98
                                * _f109) / p[EPS].powi(2);
                    out[127] = 2.0 * p[PLAN] * _f98 * _f107 * f64::powi(_f108, 2);
                    out[128] = p[TWIST] * _f107 * f64::powi(_f108, 2)
                        * (2.0 * p[BEND] * _f97 - 3.0 * p[PLAN] * _f98);
                    out[129] = -_f107 * _f108
                        * (p[EPS].powi(2) * _f100 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * _f98 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f95 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f109
                            - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                                * _f109) / p[EPS].powi(2);
                    out[130] = 2.0 * _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f98 - p[PLAN] * _f97);
                    out[131] = 2.0 * _f94 * _f98 * _f107 * _f108 * _f109;
                    out[132] = 2.0 * p[BEND] * _f98 * _f107 * _f108 * _f109;
                    out[133] = _f94 * _f98 * _f107 * f64::powi(_f108, 2);
                    out[134] = p[BEND] * _f98 * _f107 * f64::powi(_f108, 2);
                    out[135] = _f107
                        * (p[BEND] * p[EPS] * _f97 * _f102 * f64::powi(_f108, 2)
                            - p[BEND] * p[EPS] * _f98 * _f101 * f64::powi(_f108, 2)
                            + p[BEND] * p[K0] * f64::powi(_f97, 2) * f64::powi(_f109, 2)
                            + p[BEND] * p[K0] * f64::powi(_f98, 2) * f64::powi(_f109, 2)
                            + p[EPS] * p[PLAN] * p[TWIST] * _f99 * f64::powi(_f108, 2)
                            + p[EPS] * p[TWIST] * _f98 * _f100 * f64::powi(_f108, 2)
                            + p[BEND].powi(2) * p[EPS] * _f94 * _f97
                                * f64::powi(_f108, 2)
                            - p[BEND] * p[EPS] * p[PLAN] * _f94 * _f98
                                * f64::powi(_f108, 2)
                            + 2.0 * p[BEND] * p[EPS] * p[TWIST] * _f66 * _f97 * _f108
                                * _f109
                            - 2.0 * p[EPS] * p[PLAN] * p[TWIST] * _f66 * _f98 * _f108
                                * _f109
                            + p[EPS] * p[TWIST].powi(2) * _f94 * _f97
                                * f64::powi(_f108, 2)
                            + 2.0 * p[BEND] * p[K0] * p[TWIST] * a[1] * _f67 * _f97
                                * _f108 * _f109
                            - 2.0 * p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f98
                                * _f108 * _f109) / p[EPS];
                    out[136] = _f107 * f64::powi(_f108, 2)
                        * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[137] = p[PLAN] * _f107 * f64::powi(_f108, 2)
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[138] = _f107
                        * (p[BEND] * p[EPS] * _f101 * f64::powi(_f108, 2)
                            - p[BEND] * p[K0] * _f98 * f64::powi(_f109, 2)
                            - p[EPS] * p[TWIST] * _f100 * f64::powi(_f108, 2)
                            + p[BEND] * p[EPS] * p[PLAN] * _f94 * f64::powi(_f108, 2)
                            + 2.0 * p[EPS] * p[PLAN] * p[TWIST] * _f66 * _f108 * _f109
                            + p[EPS] * p[PLAN] * p[TWIST] * _f95 * f64::powi(_f108, 2)
                            + 2.0 * p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f108
                                * _f109) / p[EPS];
                    out[139] = p[BEND] * _f97 * _f107 * f64::powi(_f109, 2);
                    out[140] = p[PLAN] * p[TWIST] * _f97 * _f107 * f64::powi(_f108, 2);
                    out[141] = 2.0 * p[BEND] * _f97 * _f107 * _f108 * _f109;
                    out[142] = p[BEND] * _f97 * _f107 * f64::powi(_f108, 2);
                    out[143] = -_f107
                        * (2.0 * p[BEND] * p[EPS].powi(2) * _f99 * _f108 * _f109
                            - p[EPS].powi(2) * _f94 * _f101 * f64::powi(_f108, 2)
                            + p[EPS].powi(2) * _f95 * _f100 * f64::powi(_f108, 2)
                            + p[EPS] * p[K0] * _f94 * _f98 * f64::powi(_f109, 2)
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f95 * _f108
                                * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f108
                                * _f109
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f95 * _f108
                                * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f95 * _f108 * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f94 * _f108 * _f109
                            - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f95
                                * _f108 * _f109
                            + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f94 * _f108 * _f109) / p[EPS].powi(2);
                    out[144] = 2.0 * _f107 * _f108 * _f109
                        * (p[BEND] * _f95 - p[TWIST] * _f94);
                    out[145] = 2.0 * _f107 * _f108
                        * (p[BEND] * _f95 * _f108 - p[BEND] * _f97 * _f109
                            - p[TWIST] * _f94 * _f108);
                    out[146] = _f94 * _f97 * _f107 * f64::powi(_f109, 2);
                    out[147] = _f107 * _f108
                        * (2.0 * p[BEND] * p[EPS].powi(2) * _f99 * _f108
                            - p[EPS].powi(2) * _f97 * _f100 * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f97 * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f108
                            + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f97 * _f109
                            + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f97 * _f109
                            + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f97
                                * _f109) / p[EPS].powi(2);
                    out[148] = 2.0 * p[BEND] * _f97 * _f107 * f64::powi(_f108, 2);
                    out[149] = 2.0 * _f94 * _f97 * _f107 * _f108 * _f109;
                    out[150] = _f94 * _f97 * _f107 * f64::powi(_f108, 2);
                }
            },
        },
        value: |p, a| {
            let s0 = a[2] * a[2];
            let s1 = a[2] * a[3];
            let s2 = a[2] * a[4];
            let s3 = a[2] * a[5];
            let s4 = a[2] * a[6];
            let s5 = a[2] * a[7];
            let s6 = a[2] * a[8];
            let s7 = a[2] * a[9];
            let s8 = a[2] * a[11];
            let s9 = a[2] * a[14];
            let s10 = a[2] * a[15];
            let s11 = a[3] * a[3];
            let s12 = a[3] * a[5];
            let s13 = a[3] * a[8];
            let s14 = a[3] * a[9];
            let s15 = a[3] * a[10];
            let s16 = a[3] * a[11];
            let s17 = a[3] * a[12];
            let s18 = a[3] * a[13];
            let s19 = a[3] * a[14];
            let s20 = a[3] * a[15];
            let s21 = a[3] * a[17];
            let s22 = a[4] * a[8];
            let s23 = a[4] * a[9];
            let s24 = a[4] * a[11];
            let s25 = a[4] * a[14];
            let s26 = a[5] * a[5];
            let s27 = a[5] * a[8];
            let s28 = a[5] * a[9];
            let s29 = a[5] * a[10];
            let s30 = a[5] * a[12];
            let s31 = a[5] * a[13];
            let s32 = a[5] * a[14];
            let s33 = a[5] * a[15];
            let s34 = a[6] * a[8];
            let s35 = a[6] * a[9];
            let s36 = a[6] * a[11];
            let s37 = a[6] * a[14];
            let s38 = a[7] * a[8];
            let s39 = a[7] * a[9];
            let s40 = a[7] * a[11];
            let s41 = a[7] * a[14];
            let s42 = a[8] * a[8];
            let s43 = a[8] * a[9];
            let s44 = a[8] * a[10];
            let s45 = a[8] * a[11];
            let s46 = a[8] * a[12];
            let s47 = a[8] * a[13];
            let s48 = a[8] * a[14];
            let s49 = a[8] * a[15];
            let s50 = a[9] * a[9];
            let s51 = a[9] * a[11];
            let s52 = a[9] * a[14];
            let s53 = a[9] * a[15];
            let s54 = a[9] * a[17];
            let s55 = a[10] * a[14];
            let s56 = a[11] * a[11];
            let s57 = a[11] * a[14];
            let s58 = a[11] * a[15];
            let s59 = a[12] * a[14];
            let s60 = a[13] * a[14];
            let s61 = a[14] * a[14];
            (((a[20] * a[2] + a[21] * s0 - a[22] * (a[3] * s0) + a[23] * (a[9] * s0)
                - a[24] * (a[15] * s0) - a[25] * s1 - a[26] * (a[8] * s1)
                - a[27] * (a[9] * s1 - a[8] * s11 + a[15] * s49 - a[15] * s52)
                + a[28] * (a[10] * s1 - a[9] * s2 - a[16] * s52 + a[15] * s55)
                - a[29] * (a[11] * s1 - a[15] * s57)
                + a[30]
                    * (a[12] * s1 - a[9] * s4 - a[11] * s11 + a[9] * s12 - a[18] * s52
                        + a[17] * s53 - a[15] * s58 + a[15] * s59)
                + a[31] * (a[13] * s1 - a[9] * s5 - a[19] * s52 + a[15] * s60)
                + a[32] * (a[14] * s1)
                - a[33] * (a[15] * s1 - a[14] * s11 - a[15] * s43 + a[14] * s50)
                - a[34] * (a[16] * s1 - a[15] * s2 + a[16] * s43 - a[15] * s44)
                - a[35] * (a[17] * s1 - a[17] * s43)
                - a[36]
                    * (a[18] * s1 - a[15] * s4 - a[17] * s11 + a[15] * s12 + a[18] * s43
                        - a[15] * s46 - a[17] * s50 + a[15] * s51)
                - a[37] * (a[19] * s1 - a[15] * s5 + a[19] * s43 - a[15] * s47))
                + (-a[38] * s2 + a[39] * s3 + a[40] * (a[9] * s3 - a[17] * s52)
                    + a[41] * (a[15] * s3 - a[15] * s45) - a[42] * s4 - a[43] * s5
                    + a[44] * s6 + a[45] * (a[9] * s6)
                    - a[46] * (a[15] * s6 + a[14] * s7 + a[14] * s13) + a[47] * s7
                    + a[48] * (a[9] * s7 - a[15] * s10 - a[9] * s13 + a[15] * s19)
                    + a[49] * (a[11] * s7 - a[17] * s10) + a[50] * (a[15] * s7)
                    + a[51] * (a[17] * s7) - a[52] * s8 - a[53] * (a[15] * s8)
                    - a[54] * s9 + a[55] * (a[15] * s9) - a[56] * s10))
                + ((a[57] * (a[2] * a[17]) - a[58] * a[3] - a[59] * s11 - a[60] * s12
                    + a[61] * (a[8] * s12 - a[17] * s49)
                    - a[62] * (a[11] * s12 - a[9] * s26 - a[17] * s54 + a[17] * s58)
                    + a[63] * (a[14] * s12 - a[14] * s51)
                    + a[64] * (a[17] * s12 - a[15] * s26 + a[17] * s51 - a[15] * s56)
                    - a[65] * s13 - a[66] * (a[8] * s13)
                    + a[67] * (a[10] * s13 + a[16] * s19 - a[9] * s22 - a[15] * s25)
                    + a[68] * (a[11] * s13 - a[17] * s19)
                    + a[69]
                        * (a[12] * s13 - a[11] * s14 + a[18] * s19 - a[17] * s20
                            + a[9] * s28 + a[15] * s33 - a[9] * s34 - a[15] * s37)
                    + a[70] * (a[13] * s13 + a[19] * s19 - a[9] * s38 - a[15] * s41)
                    - a[71] * (a[15] * s13) - a[72] * (a[17] * s13) + a[73] * s14
                    - a[74] * (a[14] * s14) + a[75] * (s15 - s23))
                    + (a[76]
                        * (a[17] * s15 - a[16] * s16 - a[17] * s23 + a[15] * s24
                            + a[16] * s28 - a[15] * s29) - a[77] * s16
                        - a[78] * (a[11] * s16 + a[17] * s21 - a[11] * s28 - a[17] * s33)
                        + a[79] * (a[14] * s16)
                        - a[80]
                            * (a[18] * s16 - a[17] * s17 - a[18] * s28 + a[15] * s30
                                + a[17] * s35 - a[15] * s36)
                        - a[81]
                            * (a[19] * s16 - a[17] * s18 - a[19] * s28 + a[15] * s31
                                + a[17] * s39 - a[15] * s40) + a[82] * (s17 - s35)
                        + a[83] * (s18 - s39) + a[84] * s19 - a[85] * (a[14] * s19)
                        - a[86] * s20 - a[87] * (a[3] * a[16] - a[4] * a[15])
                        - a[88] * s21 - a[89] * (a[3] * a[18] - a[6] * a[15])
                        - a[90] * (a[3] * a[19] - a[7] * a[15]) - a[91] * a[4]
                        - a[92] * s22 + a[93] * (s24 - s29) - a[94] * s25)))
                + (((-a[95] * (a[4] * a[17] - a[5] * a[16]) + a[96] * a[5] + a[97] * s26
                    - a[98] * s27 - a[99] * (a[9] * s27 - a[15] * s32)
                    + a[100] * (a[15] * s27) + a[101] * s28 - a[102] * (a[14] * s28)
                    + a[103] * (a[5] * a[11]) - a[104] * (s30 - s36)
                    - a[105] * (s31 - s40) - a[106] * s32 + a[107] * s33
                    + a[108] * (a[5] * a[17]) + a[109] * (a[5] * a[18] - a[6] * a[17])
                    + a[110] * (a[5] * a[19] - a[7] * a[17]) - a[111] * a[6]
                    - a[112] * s34 - a[113] * s37)
                    + (-a[114] * a[7] - a[115] * s38 - a[116] * s41 + a[117] * a[8]
                        + a[118] * s42 + a[119] * (a[9] * s42) - a[120] * (a[15] * s42)
                        + a[121] * s43 + a[122] * (a[14] * s43) + a[123] * s44
                        - a[124] * s45 + a[125] * s46 + a[126] * s47 + a[127] * s48
                        - a[128] * (a[15] * s48) - a[129] * s49 - a[130] * (a[8] * a[16])
                        + a[131] * (a[8] * a[17]) - a[132] * (a[8] * a[18])))
                    + ((-a[133] * (a[8] * a[19]) + a[134] * a[9] + a[135] * s50
                        + a[136] * s51 - a[137] * s52 + a[138] * (a[14] * s52)
                        + a[139] * s53 + a[140] * (a[9] * a[16] - a[10] * a[15])
                        + a[141] * s54 + a[142] * (a[9] * a[18] - a[12] * a[15])
                        + a[143] * (a[9] * a[19] - a[13] * a[15]) - a[144] * a[10]
                        + a[145] * s55 - a[146] * a[11] - a[147] * s56 - a[148] * s57
                        - a[149] * s58 - a[150] * (a[11] * a[17]) - a[151] * a[12])
                        + (a[152] * s59 - a[153] * a[13] + a[154] * s60 - a[155] * a[14]
                            + a[156] * s61 - a[157] * (a[15] * s61)
                            + a[158] * (a[14] * a[15]) - a[159] * (a[14] * a[16])
                            - a[160] * (a[14] * a[17]) - a[161] * (a[14] * a[18])
                            - a[162] * (a[14] * a[19]) - a[163] * a[15]
                            - a[164] * (a[15] * a[15]) - a[165] * (a[15] * a[17])
                            + a[166] * a[16] + a[167] * a[17] + a[168] * (a[17] * a[17])
                            + a[169] * a[18] + a[170] * a[19])))
        },
        derivatives: None,
    },
    &[
        (&[0], 0),
        (&[0, 0], 0),
        (&[0, 0, 0], -1),
        (&[0, 0, 1], -1),
        (&[0, 0, 2], -1),
        (&[0, 1], 0),
        (&[0, 1, 1], -1),
        (&[0, 1, 2], -1),
        (&[0, 2], 0),
        (&[0, 2, 2], -1),
        (&[1], 0),
        (&[1, 1], 0),
        (&[1, 1, 1], -1),
        (&[1, 1, 2], -1),
        (&[1, 2], 0),
        (&[1, 2, 2], -1),
        (&[2], 0),
        (&[2, 2], 0),
        (&[2, 2, 2], -1),
    ],
);
/// mean: c11*lean*(2*bend^2*eps^2*tilt*c21 - 2*bend*eps^2*cos0*V1*c21 + 2*eps^2*plan^2*tilt*c21 + 2*eps^2*plan*sin0*V1*c21 + 2*bend*eps^2*plan*sinc(k0*y/eps)*cos0*c22 + 2*bend*eps^2*twist*R1*sin0*c21 - 2*eps^2*plan^2*sinc(k0*y/eps)*sin0*c22 + 2*eps^2*plan*twist*R1*cos0*c21 + 2*bend*eps*k0*plan*y*sinc'(k0*y/eps)*cos0*c22 - 2*eps*k0*plan^2*y*sinc'(k0*y/eps)*sin0*c22 + 2*bend^2*eps*k0*y*sinc(k0*y/(2*eps))^2*cos0*c22 - 2*bend*eps*k0*plan*y*sinc(k0*y/(2*eps))^2*sin0*c22 + bend^2*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*cos0*c22 - bend*k0^2*plan*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*sin0*c22)/(2*eps^2)*u1 + c11*lean*c21*(bend*cos0 - plan*sin0)*(bend^2 + plan^2)*u1*u1 - twist*c11*lean*c21*(bend^2 + plan^2)*u1*u1*u1_y + bend*c11*lean*c21*(bend^2 + plan^2)*u1*u1*u2_y - plan*c11*lean*c21*(bend^2 + plan^2)*u1*u1*u3_y + c11*lean*(2*bend*eps^2*V2*c21 - 2*eps^2*plan*V3*c21 - 2*bend*eps^2*twist*R3*c21 - 2*eps^2*plan*twist*sinc(k0*y/eps)*c22 - 2*eps^2*plan*twist*R2*c21 - 2*eps*k0*plan*twist*y*sinc'(k0*y/eps)*c22 - 2*bend*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*c22 - bend*k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u1*u1_y - 2*bend*twist^2*c11*lean*c21*u1*u1_y*u2 - plan*twist*c11*lean*c22*u1*u1_y*u2_y - 3*plan*twist*c11*lean*c21*u1*u1_y*u2_x + bend*c11*lean*c22*u1*u1_y*u2_xy + bend*c11*lean*c21*u1*u1_y*u2_xx + 2*plan*twist^2*c11*lean*c21*u1*u1_y*u3 - bend*twist*c11*lean*c22*u1*u1_y*u3_y - 3*bend*twist*c11*lean*c21*u1*u1_y*u3_x - plan*c11*lean*c22*u1*u1_y*u3_xy - plan*c11*lean*c21*u1*u1_y*u3_xx + twist*c11*lean*c21*(bend*sin0 + plan*cos0)*u1*u1_x + plan*twist*c11*lean*c21*u1*u1_x*u2_y + bend*twist*c11*lean*c21*u1*u1_x*u3_y - c11*lean*c22*(bend*cos0 - plan*sin0)*u1*u1_xy - bend*c11*lean*c22*u1*u1_xy*u2_y + plan*c11*lean*c22*u1*u1_xy*u3_y - c11*lean*c21*(bend*cos0 - plan*sin0)*u1*u1_xx - bend*c11*lean*c21*u1*u1_xx*u2_y + plan*c11*lean*c21*u1*u1_xx*u3_y + 2*bend*twist*c11*lean*c21*(bend*cos0 - plan*sin0)*u1*u2 + 2*bend^2*twist*c11*lean*c21*u1*u2*u2_y - 2*bend*plan*twist*c11*lean*c21*u1*u2*u3_y - c11*lean*(2*bend*eps^2*V1*c21 - 2*bend^2*eps^2*R3*c21 - 2*bend*eps^2*plan*sinc(k0*y/eps)*c22 - 2*bend*eps^2*plan*cos0*c22 - 2*eps^2*plan^2*R3*c21 + 2*eps^2*plan^2*sin0*c22 - 2*eps^2*plan*twist*R1*c21 - 2*bend*eps*k0*plan*y*sinc'(k0*y/eps)*c22 - 2*bend^2*eps*k0*y*sinc(k0*y/(2*eps))^2*c22 - bend^2*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u1*u2_y + bend*plan*c11*lean*c22*u1*u2_y*u2_y + 2*bend*plan*c11*lean*c21*u1*u2_y*u2_x - 2*bend*plan*twist*c11*lean*c21*u1*u2_y*u3 + c11*lean*c22*(bend + plan)*(bend - plan)*u1*u2_y*u3_y + c11*lean*c21*(3*bend^2 + plan^2)*u1*u2_y*u3_x - c11*lean*c21*(bend^2*sin0 - 2*bend*plan*cos0 + 3*plan^2*sin0)*u1*u2_x - c11*lean*c21*(bend^2 + 3*plan^2)*u1*u2_x*u3_y - 2*plan*twist*c11*lean*c21*(bend*cos0 - plan*sin0)*u1*u3 + 2*plan^2*twist*c11*lean*c21*u1*u3*u3_y + c11*lean*(2*eps^2*plan*V1*c21 - 2*bend^2*eps^2*R2*c21 + 2*bend^2*eps^2*cos0*c22 - 2*bend*eps^2*plan*sin0*c22 + 2*bend*eps^2*twist*R1*c21 - 2*eps^2*plan^2*sinc(k0*y/eps)*c22 - 2*eps^2*plan^2*R2*c21 - 2*eps*k0*plan^2*y*sinc'(k0*y/eps)*c22 - 2*bend*eps*k0*plan*y*sinc(k0*y/(2*eps))^2*c22 - bend*k0^2*plan*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u1*u3_y - bend*plan*c11*lean*c22*u1*u3_y*u3_y - 2*bend*plan*c11*lean*c21*u1*u3_y*u3_x + c11*lean*c21*(3*bend^2*cos0 - 2*bend*plan*sin0 + plan^2*cos0)*u1*u3_x - c11*lean*(2*eps^2*R2*V3*c21 - 2*eps^2*R3*V2*c21 - 2*bend*eps^2*R1*cos0*c22 + 2*eps^2*plan*R1*sin0*c22 + 2*eps^2*twist*sinc(k0*y/eps)*R2*c22 + 2*eps*k0*twist*y*sinc'(k0*y/eps)*R2*c22 + 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*R3*c22 + k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*R3*c22)/(2*eps^2)*u1_y - c11*lean*c22*(bend*R2 - plan*R3)*u1_y*u1_y + plan*twist*c11*lean*c22*u1_y*u1_y*u2 - bend*c11*lean*c22*u1_y*u1_y*u2_x + bend*twist*c11*lean*c22*u1_y*u1_y*u3 + plan*c11*lean*c22*u1_y*u1_y*u3_x - c11*lean*(2*bend*R2*c21 - bend*cos0*c22 - 2*plan*R3*c21 + plan*sin0*c22)*u1_y*u1_x + 2*plan*twist*c11*lean*c21*u1_y*u1_x*u2 + bend*c11*lean*c22*u1_y*u1_x*u2_y - 2*bend*c11*lean*c21*u1_y*u1_x*u2_x + 2*bend*twist*c11*lean*c21*u1_y*u1_x*u3 - plan*c11*lean*c22*u1_y*u1_x*u3_y + 2*plan*c11*lean*c21*u1_y*u1_x*u3_x + c11*lean*(2*eps^2*twist*V2*c21 + 2*bend*eps^2*plan*R2*c21 - 2*bend*eps^2*plan*cos0*c22 - 2*eps^2*plan^2*R3*c21 + 2*eps^2*plan^2*sin0*c22 - 2*eps^2*twist^2*R3*c21 - 2*eps*k0*twist^2*y*sinc(k0*y/(2*eps))^2*c22 - k0^2*twist^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u1_y*u2 - twist*c11*lean*c21*(plan^2 + twist^2)*u1_y*u2*u2 - bend*plan*c11*lean*c22*u1_y*u2*u2_y + bend*plan*c11*lean*c21*u1_y*u2*u2_x + twist*c11*lean*c22*u1_y*u2*u2_xy + twist*c11*lean*c21*u1_y*u2*u2_xx - 2*bend*plan*twist*c11*lean*c21*u1_y*u2*u3 + c11*lean*c22*(plan + twist)*(plan - twist)*u1_y*u2*u3_y - c11*lean*c21*(plan^2 + 3*twist^2)*u1_y*u2*u3_x + c11*lean*c22*(bend*R1 - twist*R2)*u1_y*u2_y - twist*c11*lean*c22*u1_y*u2_y*u2_x - c11*lean*c22*(bend + twist)*(bend - twist)*u1_y*u2_y*u3 - c11*lean*(eps*V3*c21 + eps*twist*sinc(k0*y/eps)*c22 + 2*eps*twist*R2*c21 + k0*twist*y*sinc'(k0*y/eps)*c22)/eps*u1_y*u2_x - 2*twist*c11*lean*c21*u1_y*u2_x*u2_x + c11*lean*c21*(bend^2 + 3*twist^2)*u1_y*u2_x*u3 - c11*lean*c22*u1_y*u2_x*u3_xy - c11*lean*c21*u1_y*u2_x*u3_xx + R3*c11*lean*c22*u1_y*u2_xy + c11*lean*c22*u1_y*u2_xy*u3_x + R3*c11*lean*c21*u1_y*u2_xx + c11*lean*c21*u1_y*u2_xx*u3_x + c11*lean*(eps*twist*V3*c21 + bend^2*eps*R2*c21 - bend^2*eps*cos0*c22 - bend*eps*plan*R3*c21 + bend*eps*plan*sin0*c22 + eps*twist^2*sinc(k0*y/eps)*c22 + eps*twist^2*R2*c21 + k0*twist^2*y*sinc'(k0*y/eps)*c22)/eps*u1_y*u3 - twist*c11*lean*c21*(bend^2 + twist^2)*u1_y*u3*u3 + bend*plan*c11*lean*c22*u1_y*u3*u3_y - bend*plan*c11*lean*c21*u1_y*u3*u3_x + twist*c11*lean*c22*u1_y*u3*u3_xy + twist*c11*lean*c21*u1_y*u3*u3_xx - c11*lean*c22*(plan*R1 + twist*R3)*u1_y*u3_y - twist*c11*lean*c22*u1_y*u3_y*u3_x + c11*lean*(2*eps^2*V2*c21 - 4*eps^2*twist*R3*c21 - 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*c22 - k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u1_y*u3_x - 2*twist*c11*lean*c21*u1_y*u3_x*u3_x - R2*c11*lean*c22*u1_y*u3_xy - R2*c11*lean*c21*u1_y*u3_xx + c11*lean*(2*eps^2*cos0*V3*c21 - 2*eps^2*sin0*V2*c21 + 4*bend*eps^2*R1*cos0*c21 - 4*eps^2*plan*R1*sin0*c21 + 2*eps^2*twist*sinc(k0*y/eps)*cos0*c22 + 2*eps*k0*twist*y*sinc'(k0*y/eps)*cos0*c22 + 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*sin0*c22 + k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*sin0*c22)/(2*eps^2)*u1_x + 2*c11*lean*c21*(bend*cos0 - plan*sin0)*u1_x*u1_x + 2*bend*c11*lean*c21*u1_x*u1_x*u2_y - 2*plan*c11*lean*c21*u1_x*u1_x*u3_y - c11*lean*c21*(3*bend*plan*cos0 - 3*plan^2*sin0 - twist^2*sin0)*u1_x*u2 - 3*bend*plan*c11*lean*c21*u1_x*u2*u2_y + c11*lean*c21*(3*plan^2 + twist^2)*u1_x*u2*u3_y + c11*lean*(eps*V3*c21 + 2*bend*eps*R1*c21 + eps*twist*sinc(k0*y/eps)*c22 + eps*twist*cos0*c22 + k0*twist*y*sinc'(k0*y/eps)*c22)/eps*u1_x*u2_y + twist*c11*lean*c22*u1_x*u2_y*u2_y + 2*twist*c11*lean*c21*u1_x*u2_y*u2_x - c11*lean*c21*(3*bend^2 + twist^2)*u1_x*u2_y*u3 + c11*lean*c22*u1_x*u2_y*u3_xy + c11*lean*c21*u1_x*u2_y*u3_xx + 2*twist*cos0*c11*lean*c21*u1_x*u2_x - sin0*c11*lean*c22*u1_x*u2_xy - c11*lean*c22*u1_x*u2_xy*u3_y - sin0*c11*lean*c21*u1_x*u2_xx - c11*lean*c21*u1_x*u2_xx*u3_y - c11*lean*c21*(3*bend^2*cos0 - 3*bend*plan*sin0 + twist^2*cos0)*u1_x*u3 + 3*bend*plan*c11*lean*c21*u1_x*u3*u3_y - c11*lean*(2*eps^2*V2*c21 + 4*eps^2*plan*R1*c21 - 2*eps^2*twist*sin0*c22 - 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*c22 - k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u1_x*u3_y + twist*c11*lean*c22*u1_x*u3_y*u3_y + 2*twist*c11*lean*c21*u1_x*u3_y*u3_x + 2*twist*sin0*c11*lean*c21*u1_x*u3_x + cos0*c11*lean*c22*u1_x*u3_xy + cos0*c11*lean*c21*u1_x*u3_xx - tilt*c11*lean*c22*u1_xy - twist*cos0*c11*lean*c22*u1_xy*u2 - twist*c11*lean*c22*u1_xy*u2*u2_y - R3*c11*lean*c22*u1_xy*u2_y - c11*lean*c22*u1_xy*u2_y*u3_x + sin0*c11*lean*c22*u1_xy*u2_x + c11*lean*c22*u1_xy*u2_x*u3_y - twist*sin0*c11*lean*c22*u1_xy*u3 - twist*c11*lean*c22*u1_xy*u3*u3_y + R2*c11*lean*c22*u1_xy*u3_y - cos0*c11*lean*c22*u1_xy*u3_x - tilt*c11*lean*c21*u1_xx - twist*cos0*c11*lean*c21*u1_xx*u2 - twist*c11*lean*c21*u1_xx*u2*u2_y - R3*c11*lean*c21*u1_xx*u2_y - c11*lean*c21*u1_xx*u2_y*u3_x + sin0*c11*lean*c21*u1_xx*u2_x + c11*lean*c21*u1_xx*u2_x*u3_y - twist*sin0*c11*lean*c21*u1_xx*u3 - twist*c11*lean*c21*u1_xx*u3*u3_y + R2*c11*lean*c21*u1_xx*u3_y - cos0*c11*lean*c21*u1_xx*u3_x + c11*lean*(2*bend*eps^2*twist*tilt*c21 - 2*eps^2*plan*cos0*V3*c21 + 2*eps^2*plan*sin0*V2*c21 - 2*eps^2*twist*cos0*V1*c21 - 2*bend*eps^2*plan*R1*cos0*c21 + 2*eps^2*plan^2*R1*sin0*c21 + 2*eps^2*twist^2*R1*sin0*c21 + 2*bend*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*cos0*c22 - 2*eps*k0*plan*twist*y*sinc(k0*y/(2*eps))^2*sin0*c22 + bend*k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*cos0*c22 - k0^2*plan*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*sin0*c22)/(2*eps^2)*u2 + c11*lean*c21*(bend*cos0 - plan*sin0)*(plan^2 + twist^2)*u2*u2 + bend*c11*lean*c21*(plan^2 + twist^2)*u2*u2*u2_y - plan*c11*lean*c21*(plan^2 + twist^2)*u2*u2*u3_y - c11*lean*(2*eps^2*plan*V3*c21 + 2*eps^2*twist*V1*c21 + 2*bend*eps^2*plan*R1*c21 - 2*bend*eps^2*twist*R3*c21 - 2*bend*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*c22 - bend*k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u2*u2_y + 2*bend^2*plan*c11*lean*c21*u2*u2_y*u3 + bend*twist*c11*lean*c22*u2*u2_y*u3_y + 3*bend*twist*c11*lean*c21*u2*u2_y*u3_x - plan*c11*lean*c22*u2*u2_y*u3_xy - plan*c11*lean*c21*u2*u2_y*u3_xx - bend*twist*sin0*c11*lean*c21*u2*u2_x - bend*twist*c11*lean*c21*u2*u2_x*u3_y + plan*sin0*c11*lean*c22*u2*u2_xy + plan*c11*lean*c22*u2*u2_xy*u3_y + plan*sin0*c11*lean*c21*u2*u2_xx + plan*c11*lean*c21*u2*u2_xx*u3_y + 2*bend*plan*c11*lean*c21*(bend*cos0 - plan*sin0)*u2*u3 - 2*bend*plan^2*c11*lean*c21*u2*u3*u3_y + c11*lean*(2*eps^2*plan*V2*c21 - 2*bend*eps^2*twist*R2*c21 + 2*bend*eps^2*twist*cos0*c22 + 2*eps^2*plan^2*R1*c21 - 2*eps^2*plan*twist*sin0*c22 + 2*eps^2*twist^2*R1*c21 - 2*eps*k0*plan*twist*y*sinc(k0*y/(2*eps))^2*c22 - k0^2*plan*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u2*u3_y - plan*twist*c11*lean*c22*u2*u3_y*u3_y - 2*plan*twist*c11*lean*c21*u2*u3_y*u3_x + twist*c11*lean*c21*(3*bend*cos0 - 2*plan*sin0)*u2*u3_x - plan*cos0*c11*lean*c22*u2*u3_xy - plan*cos0*c11*lean*c21*u2*u3_xx + c11*lean*(2*eps^2*plan*tilt*c22 + 2*eps^2*R1*V3*c21 - 2*eps^2*R3*V1*c21 + 2*eps^2*plan*sinc(k0*y/eps)*R3*c22 + 2*eps^2*twist*sinc(k0*y/eps)*R1*c22 + 2*eps^2*twist*R1*cos0*c22 + 2*eps*k0*plan*y*sinc'(k0*y/eps)*R3*c22 + 2*eps*k0*twist*y*sinc'(k0*y/eps)*R1*c22 + 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*R3*c22 + bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*R3*c22)/(2*eps^2)*u2_y + c11*lean*c22*(plan*R3 + twist*R1)*u2_y*u2_y - bend*twist*c11*lean*c22*u2_y*u2_y*u3 + plan*c11*lean*c22*u2_y*u2_y*u3_x + c11*lean*(2*plan*R3*c21 - plan*sin0*c22 + 2*twist*R1*c21)*u2_y*u2_x - 2*bend*twist*c11*lean*c21*u2_y*u2_x*u3 - plan*c11*lean*c22*u2_y*u2_x*u3_y + 2*plan*c11*lean*c21*u2_y*u2_x*u3_x - c11*lean*(bend*eps*V3*c21 + bend^2*eps*R1*c21 + bend*eps*twist*sinc(k0*y/eps)*c22 + bend*eps*twist*cos0*c22 + eps*plan*twist*R3*c21 - eps*plan*twist*sin0*c22 + eps*twist^2*R1*c21 + bend*k0*twist*y*sinc'(k0*y/eps)*c22)/eps*u2_y*u3 + bend*c11*lean*c21*(bend^2 + twist^2)*u2_y*u3*u3 + plan*twist*c11*lean*c22*u2_y*u3*u3_y - plan*twist*c11*lean*c21*u2_y*u3*u3_x - bend*c11*lean*c22*u2_y*u3*u3_xy - bend*c11*lean*c21*u2_y*u3*u3_xx + c11*lean*c22*(bend*R3 - plan*R2)*u2_y*u3_y + bend*c11*lean*c22*u2_y*u3_y*u3_x - c11*lean*(2*eps^2*V1*c21 - 4*bend*eps^2*R3*c21 - 2*eps^2*plan*sinc(k0*y/eps)*c22 - 2*eps^2*plan*cos0*c22 - 2*eps*k0*plan*y*sinc'(k0*y/eps)*c22 - 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*c22 - bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u2_y*u3_x + 2*bend*c11*lean*c21*u2_y*u3_x*u3_x + R1*c11*lean*c22*u2_y*u3_xy + R1*c11*lean*c21*u2_y*u3_xx + c11*lean*(4*eps^2*plan*tilt*c21 + 2*eps^2*sin0*V1*c21 - 2*eps^2*plan*sinc(k0*y/eps)*sin0*c22 + 4*eps^2*twist*R1*cos0*c21 - 2*eps*k0*plan*y*sinc'(k0*y/eps)*sin0*c22 - 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*sin0*c22 - bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*sin0*c22)/(2*eps^2)*u2_x - 2*plan*sin0*c11*lean*c21*u2_x*u2_x - 2*plan*c11*lean*c21*u2_x*u2_x*u3_y - twist*c11*lean*c21*(2*bend*cos0 - 3*plan*sin0)*u2_x*u3 + 3*plan*twist*c11*lean*c21*u2_x*u3*u3_y + c11*lean*(2*eps^2*V1*c21 - 2*bend*eps^2*sin0*c22 - 2*eps^2*plan*sinc(k0*y/eps)*c22 - 4*eps^2*plan*R2*c21 - 2*eps*k0*plan*y*sinc'(k0*y/eps)*c22 - 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*c22 - bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*c22)/(2*eps^2)*u2_x*u3_y - bend*c11*lean*c22*u2_x*u3_y*u3_y - 2*bend*c11*lean*c21*u2_x*u3_y*u3_x - 2*c11*lean*c21*(bend*sin0 - plan*cos0)*u2_x*u3_x - R1*sin0*c11*lean*c22*u2_xy + bend*sin0*c11*lean*c22*u2_xy*u3 + bend*c11*lean*c22*u2_xy*u3*u3_y - R1*c11*lean*c22*u2_xy*u3_y - R1*sin0*c11*lean*c21*u2_xx + bend*sin0*c11*lean*c21*u2_xx*u3 + bend*c11*lean*c21*u2_xx*u3*u3_y - R1*c11*lean*c21*u2_xx*u3_y - c11*lean*(bend*eps*cos0*V3*c21 - bend*eps*sin0*V2*c21 + eps*plan*twist*tilt*c21 + eps*twist*sin0*V1*c21 + bend^2*eps*R1*cos0*c21 - bend*eps*plan*R1*sin0*c21 + bend*eps*twist*sinc(k0*y/eps)*cos0*c22 - eps*plan*twist*sinc(k0*y/eps)*sin0*c22 + eps*twist^2*R1*cos0*c21 + bend*k0*twist*y*sinc'(k0*y/eps)*cos0*c22 - k0*plan*twist*y*sinc'(k0*y/eps)*sin0*c22)/eps*u3 + c11*lean*c21*(bend*cos0 - plan*sin0)*(bend^2 + twist^2)*u3*u3 - plan*c11*lean*c21*(bend^2 + twist^2)*u3*u3*u3_y + c11*lean*(bend*eps*V2*c21 - eps*twist*V1*c21 + bend*eps*plan*R1*c21 + eps*plan*twist*sinc(k0*y/eps)*c22 + eps*plan*twist*R2*c21 + k0*plan*twist*y*sinc'(k0*y/eps)*c22)/eps*u3*u3_y - plan*twist*cos0*c11*lean*c21*u3*u3_x - bend*cos0*c11*lean*c22*u3*u3_xy - bend*cos0*c11*lean*c21*u3*u3_xx + c11*lean*(2*bend*eps^2*tilt*c22 - 2*eps^2*R1*V2*c21 + 2*eps^2*R2*V1*c21 - 2*eps^2*plan*sinc(k0*y/eps)*R2*c22 + 2*eps^2*twist*R1*sin0*c22 - 2*eps*k0*plan*y*sinc'(k0*y/eps)*R2*c22 - 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*R2*c22 + 2*eps*k0*twist*y*sinc(k0*y/(2*eps))^2*R1*c22 - bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*R2*c22 + k0^2*twist*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*R1*c22)/(2*eps^2)*u3_y - c11*lean*c22*(bend*R2 - twist*R1)*u3_y*u3_y - c11*lean*(2*bend*R2*c21 - bend*cos0*c22 - 2*twist*R1*c21)*u3_y*u3_x + c11*lean*(4*bend*eps^2*tilt*c21 - 2*eps^2*cos0*V1*c21 + 2*eps^2*plan*sinc(k0*y/eps)*cos0*c22 + 4*eps^2*twist*R1*sin0*c21 + 2*eps*k0*plan*y*sinc'(k0*y/eps)*cos0*c22 + 2*bend*eps*k0*y*sinc(k0*y/(2*eps))^2*cos0*c22 + bend*k0^2*y^2*sinc(k0*y/(2*eps))*sinc'(k0*y/(2*eps))*cos0*c22)/(2*eps^2)*u3_x + 2*bend*cos0*c11*lean*c21*u3_x*u3_x + R1*cos0*c11*lean*c22*u3_xy + R1*cos0*c11*lean*c21*u3_xx
const MEAN_10: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(1, 2, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(2, 1, 1)),
            Input::Jet(Jet::new(2, 2, 0)),
        ],
        degree: 3,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 132,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                let _f95 = -p[TWIST] * _f93;
                let _f96 = p[TWIST] * _f79;
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f99 = -(_f95 * _f98 - _f96 * _f97);
                let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                let _f103 = Function::Sqrt
                    .of(
                        &[(f64::powi(_f94, 2) + f64::powi(_f95, 2) + f64::powi(_f96, 2))],
                    );
                let _f104 = f64::recip(_f103);
                let _f105 = (_f95 * _f97 + _f96 * _f98);
                let _f106 = Function::Sqrt
                    .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                let _f107 = f64::recip(_f106);
                let _f108 = -_f104 * _f105 * _f107;
                let _f109 = _f103 * _f107;
                {
                    out[0] = 1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f99 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * _f97 * _f100 * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f99 * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f98 * _f100 * _f108
                            + 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f66 * _f97
                                * _f109
                            + 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f94 * _f98
                                * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f66 * _f98
                                * _f109
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f94 * _f97
                                * _f108
                            + 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                * _f97 * _f109
                            - 2.0 * p[EPS] * p[K0] * p[PLAN].powi(2) * a[1] * _f67 * _f98
                                * _f109
                            + 2.0 * p[BEND].powi(2) * p[EPS] * p[K0] * a[1]
                                * f64::powi(_f80, 2) * _f97 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1]
                                * f64::powi(_f80, 2) * _f98 * _f109
                            + p[BEND].powi(2) * p[K0].powi(2) * a[1].powi(2) * _f80
                                * _f81 * _f97 * _f109
                            - p[BEND] * p[K0].powi(2) * p[PLAN] * a[1].powi(2) * _f80
                                * _f81 * _f98 * _f109) / p[EPS].powi(2);
                    out[1] = _f104 * _f107 * _f108 * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[2] = p[TWIST] * _f104 * _f107 * _f108
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[3] = p[BEND] * _f104 * _f107 * _f108
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[4] = p[PLAN] * _f104 * _f107 * _f108
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[5] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[BEND] * p[EPS].powi(2) * _f101 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f102 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f96 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f66 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f95 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67
                                * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                                * f64::powi(_f80, 2) * _f109
                            - p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80
                                * _f81 * _f109) / p[EPS].powi(2);
                    out[6] = 2.0 * p[BEND] * p[TWIST].powi(2) * _f104 * _f107 * _f108;
                    out[7] = p[PLAN] * p[TWIST] * _f104 * _f107 * _f109;
                    out[8] = 3.0 * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                    out[9] = p[BEND] * _f104 * _f107 * _f109;
                    out[10] = p[BEND] * _f104 * _f107 * _f108;
                    out[11] = 2.0 * p[PLAN] * p[TWIST].powi(2) * _f104 * _f107 * _f108;
                    out[12] = p[BEND] * p[TWIST] * _f104 * _f107 * _f109;
                    out[13] = 3.0 * p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                    out[14] = p[PLAN] * _f104 * _f107 * _f109;
                    out[15] = p[PLAN] * _f104 * _f107 * _f108;
                    out[16] = p[TWIST] * _f104 * _f107 * _f108
                        * (p[BEND] * _f98 + p[PLAN] * _f97);
                    out[17] = p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                    out[18] = p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                    out[19] = _f104 * _f107 * _f109 * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[20] = _f104 * _f107 * _f108 * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[21] = 2.0 * p[BEND] * p[TWIST] * _f104 * _f107 * _f108
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[22] = 2.0 * p[BEND].powi(2) * p[TWIST] * _f104 * _f107 * _f108;
                    out[23] = 2.0 * p[BEND] * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                    out[24] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[BEND] * p[EPS].powi(2) * _f100 * _f108
                            - 2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f96 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                            - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f97 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f96 * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f98 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f94 * _f108
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                * _f109
                            - 2.0 * p[BEND].powi(2) * p[EPS] * p[K0] * a[1]
                                * f64::powi(_f80, 2) * _f109
                            - p[BEND].powi(2) * p[K0].powi(2) * a[1].powi(2) * _f80
                                * _f81 * _f109) / p[EPS].powi(2);
                    out[25] = p[BEND] * p[PLAN] * _f104 * _f107 * _f109;
                    out[26] = 2.0 * p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                    out[27] = _f104 * _f107 * _f109 * (p[BEND] + p[PLAN])
                        * (p[BEND] - p[PLAN]);
                    out[28] = _f104 * _f107 * _f108
                        * (3.0 * p[BEND].powi(2) + p[PLAN].powi(2));
                    out[29] = _f104 * _f107 * _f108
                        * (p[BEND].powi(2) * _f98 - 2.0 * p[BEND] * p[PLAN] * _f97
                            + 3.0 * p[PLAN].powi(2) * _f98);
                    out[30] = _f104 * _f107 * _f108
                        * (p[BEND].powi(2) + 3.0 * p[PLAN].powi(2));
                    out[31] = 2.0 * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[32] = 2.0 * p[PLAN].powi(2) * p[TWIST] * _f104 * _f107 * _f108;
                    out[33] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * p[PLAN] * _f100 * _f108
                            - 2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f95 * _f108
                            + 2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f97 * _f109
                            - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f98 * _f109
                            + 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f94 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f66 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f95 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[PLAN].powi(2) * a[1] * _f67
                                * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1]
                                * f64::powi(_f80, 2) * _f109
                            - p[BEND] * p[K0].powi(2) * p[PLAN] * a[1].powi(2) * _f80
                                * _f81 * _f109) / p[EPS].powi(2);
                    out[34] = _f104 * _f107 * _f108
                        * (3.0 * p[BEND].powi(2) * _f97 - 2.0 * p[BEND] * p[PLAN] * _f98
                            + p[PLAN].powi(2) * _f97);
                    out[35] = 1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * _f95 * _f102 * _f108
                            - 2.0 * p[EPS].powi(2) * _f96 * _f101 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * _f94 * _f97 * _f109
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f98 * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f95 * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f95
                                * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f96 * _f109
                            + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f96 * _f109) / p[EPS].powi(2);
                    out[36] = _f104 * _f107 * _f109 * (p[BEND] * _f95 - p[PLAN] * _f96);
                    out[37] = _f104 * _f107
                        * (2.0 * p[BEND] * _f95 * _f108 - p[BEND] * _f97 * _f109
                            - 2.0 * p[PLAN] * _f96 * _f108 + p[PLAN] * _f98 * _f109);
                    out[38] = 2.0 * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                    out[39] = 2.0 * p[BEND] * _f104 * _f107 * _f108;
                    out[40] = 2.0 * p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                    out[41] = 2.0 * p[PLAN] * _f104 * _f107 * _f108;
                    out[42] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * p[TWIST] * _f101 * _f108
                            + 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f95 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f97 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f96 * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f98 * _f109
                            - 2.0 * p[EPS].powi(2) * p[TWIST].powi(2) * _f96 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[TWIST].powi(2) * a[1]
                                * f64::powi(_f80, 2) * _f109
                            - p[K0].powi(2) * p[TWIST].powi(2) * a[1].powi(2) * _f80
                                * _f81 * _f109) / p[EPS].powi(2);
                    out[43] = p[TWIST] * _f104 * _f107 * _f108
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[44] = p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                    out[45] = p[TWIST] * _f104 * _f107 * _f109;
                    out[46] = p[TWIST] * _f104 * _f107 * _f108;
                    out[47] = -_f104 * _f107 * _f109 * (p[PLAN] + p[TWIST])
                        * (p[PLAN] - p[TWIST]);
                    out[48] = _f104 * _f107 * _f108
                        * (p[PLAN].powi(2) + 3.0 * p[TWIST].powi(2));
                    out[49] = _f104 * _f107 * _f109 * (p[BEND] * _f94 - p[TWIST] * _f95);
                    out[50] = _f104 * _f107 * _f109 * (p[BEND] + p[TWIST])
                        * (p[BEND] - p[TWIST]);
                    out[51] = _f104 * _f107
                        * (p[EPS] * _f102 * _f108 + p[EPS] * p[TWIST] * _f66 * _f109
                            + 2.0 * p[EPS] * p[TWIST] * _f95 * _f108
                            + p[K0] * p[TWIST] * a[1] * _f67 * _f109) / p[EPS];
                    out[52] = 2.0 * p[TWIST] * _f104 * _f107 * _f108;
                    out[53] = _f104 * _f107 * _f108
                        * (p[BEND].powi(2) + 3.0 * p[TWIST].powi(2));
                    out[54] = _f104 * _f107 * _f109;
                    out[55] = _f104 * _f107 * _f108;
                    out[56] = _f96 * _f104 * _f107 * _f109;
                    out[57] = _f96 * _f104 * _f107 * _f108;
                    out[58] = _f104 * _f107
                        * (p[EPS] * p[TWIST] * _f102 * _f108
                            + p[BEND].powi(2) * p[EPS] * _f95 * _f108
                            - p[BEND].powi(2) * p[EPS] * _f97 * _f109
                            - p[BEND] * p[EPS] * p[PLAN] * _f96 * _f108
                            + p[BEND] * p[EPS] * p[PLAN] * _f98 * _f109
                            + p[EPS] * p[TWIST].powi(2) * _f66 * _f109
                            + p[EPS] * p[TWIST].powi(2) * _f95 * _f108
                            + p[K0] * p[TWIST].powi(2) * a[1] * _f67 * _f109) / p[EPS];
                    out[59] = p[TWIST] * _f104 * _f107 * _f108
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[60] = _f104 * _f107 * _f109 * (p[PLAN] * _f94 + p[TWIST] * _f96);
                    out[61] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * _f101 * _f108
                            - 4.0 * p[EPS].powi(2) * p[TWIST] * _f96 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f109
                            - p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f109) / p[EPS].powi(2);
                    out[62] = _f95 * _f104 * _f107 * _f109;
                    out[63] = _f95 * _f104 * _f107 * _f108;
                    out[64] = 1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * _f97 * _f102 * _f108
                            - 2.0 * p[EPS].powi(2) * _f98 * _f101 * _f108
                            + 4.0 * p[BEND] * p[EPS].powi(2) * _f94 * _f97 * _f108
                            - 4.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f98 * _f108
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f97 * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f97
                                * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f98 * _f109
                            + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f98 * _f109) / p[EPS].powi(2);
                    out[65] = 2.0 * _f104 * _f107 * _f108
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[66] = _f104 * _f107 * _f108
                        * (3.0 * p[BEND] * p[PLAN] * _f97 - 3.0 * p[PLAN].powi(2) * _f98
                            - p[TWIST].powi(2) * _f98);
                    out[67] = 3.0 * p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                    out[68] = _f104 * _f107 * _f108
                        * (3.0 * p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[69] = _f104 * _f107
                        * (p[EPS] * _f102 * _f108 + 2.0 * p[BEND] * p[EPS] * _f94 * _f108
                            + p[EPS] * p[TWIST] * _f66 * _f109
                            + p[EPS] * p[TWIST] * _f97 * _f109
                            + p[K0] * p[TWIST] * a[1] * _f67 * _f109) / p[EPS];
                    out[70] = _f104 * _f107 * _f108
                        * (3.0 * p[BEND].powi(2) + p[TWIST].powi(2));
                    out[71] = 2.0 * p[TWIST] * _f97 * _f104 * _f107 * _f108;
                    out[72] = _f98 * _f104 * _f107 * _f109;
                    out[73] = _f98 * _f104 * _f107 * _f108;
                    out[74] = _f104 * _f107 * _f108
                        * (3.0 * p[BEND].powi(2) * _f97 - 3.0 * p[BEND] * p[PLAN] * _f98
                            + p[TWIST].powi(2) * _f97);
                    out[75] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * _f101 * _f108
                            + 4.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f108
                            - 2.0 * p[EPS].powi(2) * p[TWIST] * _f98 * _f109
                            - 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f109
                            - p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f109) / p[EPS].powi(2);
                    out[76] = 2.0 * p[TWIST] * _f98 * _f104 * _f107 * _f108;
                    out[77] = _f97 * _f104 * _f107 * _f109;
                    out[78] = _f97 * _f104 * _f107 * _f108;
                    out[79] = _f99 * _f104 * _f107 * _f109;
                    out[80] = p[TWIST] * _f97 * _f104 * _f107 * _f109;
                    out[81] = p[TWIST] * _f98 * _f104 * _f107 * _f109;
                    out[82] = _f99 * _f104 * _f107 * _f108;
                    out[83] = p[TWIST] * _f97 * _f104 * _f107 * _f108;
                    out[84] = p[TWIST] * _f98 * _f104 * _f107 * _f108;
                    out[85] = 1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f99 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f97 * _f102 * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f98 * _f101 * _f108
                            - 2.0 * p[EPS].powi(2) * p[TWIST] * _f97 * _f100 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f94 * _f97
                                * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f94 * _f98
                                * _f108
                            + 2.0 * p[EPS].powi(2) * p[TWIST].powi(2) * _f94 * _f98
                                * _f108
                            + 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                                * f64::powi(_f80, 2) * _f97 * _f109
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1]
                                * f64::powi(_f80, 2) * _f98 * _f109
                            + p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80
                                * _f81 * _f97 * _f109
                            - p[K0].powi(2) * p[PLAN] * p[TWIST] * a[1].powi(2) * _f80
                                * _f81 * _f98 * _f109) / p[EPS].powi(2);
                    out[86] = _f104 * _f107 * _f108 * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[87] = p[BEND] * _f104 * _f107 * _f108
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[88] = p[PLAN] * _f104 * _f107 * _f108
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[89] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * p[PLAN] * _f102 * _f108
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f100 * _f108
                            + 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f94 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f96 * _f108
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                                * f64::powi(_f80, 2) * _f109
                            - p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80
                                * _f81 * _f109) / p[EPS].powi(2);
                    out[90] = 2.0 * p[BEND].powi(2) * p[PLAN] * _f104 * _f107 * _f108;
                    out[91] = p[BEND] * p[TWIST] * _f98 * _f104 * _f107 * _f108;
                    out[92] = p[PLAN] * _f98 * _f104 * _f107 * _f109;
                    out[93] = p[PLAN] * _f98 * _f104 * _f107 * _f108;
                    out[94] = 2.0 * p[BEND] * p[PLAN] * _f104 * _f107 * _f108
                        * (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[95] = 2.0 * p[BEND] * p[PLAN].powi(2) * _f104 * _f107 * _f108;
                    out[96] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * p[PLAN] * _f101 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f95 * _f108
                            + 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f97 * _f109
                            + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f94 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f98 * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST].powi(2) * _f94 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1]
                                * f64::powi(_f80, 2) * _f109
                            - p[K0].powi(2) * p[PLAN] * p[TWIST] * a[1].powi(2) * _f80
                                * _f81 * _f109) / p[EPS].powi(2);
                    out[97] = p[TWIST] * _f104 * _f107 * _f108
                        * (3.0 * p[BEND] * _f97 - 2.0 * p[PLAN] * _f98);
                    out[98] = p[PLAN] * _f97 * _f104 * _f107 * _f109;
                    out[99] = p[PLAN] * _f97 * _f104 * _f107 * _f108;
                    out[100] = 1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * p[PLAN] * _f99 * _f109
                            + 2.0 * p[EPS].powi(2) * _f94 * _f102 * _f108
                            - 2.0 * p[EPS].powi(2) * _f96 * _f100 * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f96 * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f94 * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f97 * _f109
                            + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f96 * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f94
                                * _f109
                            + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f96 * _f109
                            + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f96
                                * _f109) / p[EPS].powi(2);
                    out[101] = _f104 * _f107 * _f109
                        * (p[PLAN] * _f96 + p[TWIST] * _f94);
                    out[102] = _f104 * _f107
                        * (2.0 * p[PLAN] * _f96 * _f108 - p[PLAN] * _f98 * _f109
                            + 2.0 * p[TWIST] * _f94 * _f108);
                    out[103] = _f104 * _f107
                        * (p[BEND] * p[EPS] * _f102 * _f108
                            + p[BEND].powi(2) * p[EPS] * _f94 * _f108
                            + p[BEND] * p[EPS] * p[TWIST] * _f66 * _f109
                            + p[BEND] * p[EPS] * p[TWIST] * _f97 * _f109
                            + p[EPS] * p[PLAN] * p[TWIST] * _f96 * _f108
                            - p[EPS] * p[PLAN] * p[TWIST] * _f98 * _f109
                            + p[EPS] * p[TWIST].powi(2) * _f94 * _f108
                            + p[BEND] * p[K0] * p[TWIST] * a[1] * _f67 * _f109) / p[EPS];
                    out[104] = p[BEND] * _f104 * _f107 * _f108
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[105] = _f104 * _f107 * _f109 * (p[BEND] * _f96 - p[PLAN] * _f95);
                    out[106] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * _f100 * _f108
                            - 4.0 * p[BEND] * p[EPS].powi(2) * _f96 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f97 * _f109
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f109
                            - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                                * _f109) / p[EPS].powi(2);
                    out[107] = _f94 * _f104 * _f107 * _f109;
                    out[108] = _f94 * _f104 * _f107 * _f108;
                    out[109] = -1.0 / 2.0 * _f104 * _f107
                        * (4.0 * p[EPS].powi(2) * p[PLAN] * _f99 * _f108
                            + 2.0 * p[EPS].powi(2) * _f98 * _f100 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f98 * _f109
                            + 4.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f97 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f98 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f98 * _f109
                            - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f98
                                * _f109) / p[EPS].powi(2);
                    out[110] = 2.0 * p[PLAN] * _f98 * _f104 * _f107 * _f108;
                    out[111] = p[TWIST] * _f104 * _f107 * _f108
                        * (2.0 * p[BEND] * _f97 - 3.0 * p[PLAN] * _f98);
                    out[112] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[EPS].powi(2) * _f100 * _f108
                            - 2.0 * p[BEND] * p[EPS].powi(2) * _f98 * _f109
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                            - 4.0 * p[EPS].powi(2) * p[PLAN] * _f95 * _f108
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f109
                            - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                                * _f109) / p[EPS].powi(2);
                    out[113] = 2.0 * _f104 * _f107 * _f108
                        * (p[BEND] * _f98 - p[PLAN] * _f97);
                    out[114] = _f94 * _f98 * _f104 * _f107 * _f109;
                    out[115] = p[BEND] * _f98 * _f104 * _f107 * _f109;
                    out[116] = _f94 * _f98 * _f104 * _f107 * _f108;
                    out[117] = p[BEND] * _f98 * _f104 * _f107 * _f108;
                    out[118] = _f104 * _f107
                        * (p[BEND] * p[EPS] * _f97 * _f102 * _f108
                            - p[BEND] * p[EPS] * _f98 * _f101 * _f108
                            + p[EPS] * p[PLAN] * p[TWIST] * _f99 * _f108
                            + p[EPS] * p[TWIST] * _f98 * _f100 * _f108
                            + p[BEND].powi(2) * p[EPS] * _f94 * _f97 * _f108
                            - p[BEND] * p[EPS] * p[PLAN] * _f94 * _f98 * _f108
                            + p[BEND] * p[EPS] * p[TWIST] * _f66 * _f97 * _f109
                            - p[EPS] * p[PLAN] * p[TWIST] * _f66 * _f98 * _f109
                            + p[EPS] * p[TWIST].powi(2) * _f94 * _f97 * _f108
                            + p[BEND] * p[K0] * p[TWIST] * a[1] * _f67 * _f97 * _f109
                            - p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f98 * _f109)
                        / p[EPS];
                    out[119] = _f104 * _f107 * _f108 * (p[BEND] * _f97 - p[PLAN] * _f98)
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[120] = p[PLAN] * _f104 * _f107 * _f108
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[121] = _f104 * _f107
                        * (p[BEND] * p[EPS] * _f101 * _f108
                            - p[EPS] * p[TWIST] * _f100 * _f108
                            + p[BEND] * p[EPS] * p[PLAN] * _f94 * _f108
                            + p[EPS] * p[PLAN] * p[TWIST] * _f66 * _f109
                            + p[EPS] * p[PLAN] * p[TWIST] * _f95 * _f108
                            + p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f109) / p[EPS];
                    out[122] = p[PLAN] * p[TWIST] * _f97 * _f104 * _f107 * _f108;
                    out[123] = p[BEND] * _f97 * _f104 * _f107 * _f109;
                    out[124] = p[BEND] * _f97 * _f104 * _f107 * _f108;
                    out[125] = -1.0 / 2.0 * _f104 * _f107
                        * (2.0 * p[BEND] * p[EPS].powi(2) * _f99 * _f109
                            - 2.0 * p[EPS].powi(2) * _f94 * _f101 * _f108
                            + 2.0 * p[EPS].powi(2) * _f95 * _f100 * _f108
                            - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f95 * _f109
                            + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f109
                            - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f95 * _f109
                            - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f95 * _f109
                            + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                                * _f94 * _f109
                            - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f95
                                * _f109
                            + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                                * _f94 * _f109) / p[EPS].powi(2);
                    out[126] = _f104 * _f107 * _f109
                        * (p[BEND] * _f95 - p[TWIST] * _f94);
                    out[127] = _f104 * _f107
                        * (2.0 * p[BEND] * _f95 * _f108 - p[BEND] * _f97 * _f109
                            - 2.0 * p[TWIST] * _f94 * _f108);
                    out[128] = 1.0 / 2.0 * _f104 * _f107
                        * (4.0 * p[BEND] * p[EPS].powi(2) * _f99 * _f108
                            - 2.0 * p[EPS].powi(2) * _f97 * _f100 * _f108
                            + 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f97 * _f109
                            + 4.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f108
                            + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f97 * _f109
                            + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                * _f97 * _f109
                            + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f97
                                * _f109) / p[EPS].powi(2);
                    out[129] = 2.0 * p[BEND] * _f97 * _f104 * _f107 * _f108;
                    out[130] = _f94 * _f97 * _f104 * _f107 * _f109;
                    out[131] = _f94 * _f97 * _f104 * _f107 * _f108;
                }
            },
        },
        value: |p, a| {
            let s0 = a[2] * a[2];
            let s1 = a[2] * a[3];
            let s2 = a[2] * a[4];
            let s3 = a[2] * a[5];
            let s4 = a[2] * a[6];
            let s5 = a[2] * a[7];
            let s6 = a[2] * a[8];
            let s7 = a[2] * a[9];
            let s8 = a[2] * a[12];
            let s9 = a[2] * a[13];
            let s10 = a[3] * a[3];
            let s11 = a[3] * a[4];
            let s12 = a[3] * a[7];
            let s13 = a[3] * a[8];
            let s14 = a[3] * a[9];
            let s15 = a[3] * a[10];
            let s16 = a[3] * a[11];
            let s17 = a[3] * a[12];
            let s18 = a[3] * a[13];
            let s19 = a[3] * a[14];
            let s20 = a[4] * a[4];
            let s21 = a[4] * a[7];
            let s22 = a[4] * a[8];
            let s23 = a[4] * a[10];
            let s24 = a[4] * a[11];
            let s25 = a[4] * a[12];
            let s26 = a[4] * a[13];
            let s27 = a[5] * a[7];
            let s28 = a[5] * a[8];
            let s29 = a[5] * a[9];
            let s30 = a[5] * a[12];
            let s31 = a[6] * a[7];
            let s32 = a[6] * a[8];
            let s33 = a[6] * a[9];
            let s34 = a[6] * a[12];
            let s35 = a[7] * a[7];
            let s36 = a[7] * a[8];
            let s37 = a[7] * a[9];
            let s38 = a[7] * a[10];
            let s39 = a[7] * a[11];
            let s40 = a[7] * a[12];
            let s41 = a[7] * a[13];
            let s42 = a[8] * a[8];
            let s43 = a[8] * a[9];
            let s44 = a[8] * a[12];
            let s45 = a[8] * a[13];
            let s46 = a[8] * a[14];
            let s47 = a[9] * a[9];
            let s48 = a[9] * a[12];
            let s49 = a[9] * a[13];
            let s50 = a[10] * a[12];
            let s51 = a[11] * a[12];
            let s52 = a[12] * a[12];
            (((a[17] * a[2] + a[18] * s0 - a[19] * (a[3] * s0) + a[20] * (a[8] * s0)
                - a[21] * (a[13] * s0) - a[22] * s1 - a[23] * (a[7] * s1)
                - a[24] * (a[8] * s1 - a[7] * s10 + a[13] * s41 - a[13] * s44)
                - a[25] * (a[9] * s1 - a[13] * s48)
                + a[26]
                    * (a[10] * s1 - a[8] * s3 - a[9] * s10 + a[8] * s11 - a[15] * s44
                        + a[14] * s45 - a[13] * s49 + a[13] * s50)
                + a[27] * (a[11] * s1 - a[8] * s4 - a[16] * s44 + a[13] * s51)
                + a[28] * (a[12] * s1)
                - a[29] * (a[13] * s1 - a[12] * s10 - a[13] * s36 + a[12] * s42)
                - a[30] * (a[14] * s1 - a[14] * s36)
                - a[31]
                    * (a[15] * s1 - a[13] * s3 - a[14] * s10 + a[13] * s11 + a[15] * s36
                        - a[13] * s38 - a[14] * s42 + a[13] * s43)
                - a[32] * (a[16] * s1 - a[13] * s4 + a[16] * s36 - a[13] * s39))
                + (a[33] * s2 + a[34] * (a[8] * s2 - a[14] * s44)
                    + a[35] * (a[13] * s2 - a[13] * s37) - a[36] * s3 - a[37] * s4
                    + a[38] * s5 + a[39] * (a[8] * s5)
                    - a[40] * (a[13] * s5 + a[12] * s6 + a[12] * s12) + a[41] * s6
                    + a[42] * (a[8] * s6 - a[13] * s9 - a[8] * s12 + a[13] * s17)
                    + a[43] * (a[9] * s6 - a[14] * s9) + a[44] * (a[13] * s6)
                    + a[45] * (a[14] * s6) - a[46] * s7 - a[47] * (a[13] * s7)
                    - a[48] * s8 + a[49] * (a[13] * s8)))
                + ((-a[50] * s9 + a[51] * (a[2] * a[14]) - a[52] * a[3] - a[53] * s10
                    - a[54] * s11 + a[55] * (a[7] * s11 - a[14] * s41)
                    - a[56] * (a[9] * s11 - a[8] * s20 - a[14] * s46 + a[14] * s49)
                    + a[57] * (a[12] * s11 - a[12] * s43)
                    + a[58] * (a[14] * s11 - a[13] * s20 + a[14] * s43 - a[13] * s47)
                    - a[59] * s12 - a[60] * (a[7] * s12)
                    + a[61] * (a[9] * s12 - a[14] * s17)
                    + a[62]
                        * (a[10] * s12 - a[9] * s13 + a[15] * s17 - a[14] * s18
                            + a[8] * s22 + a[13] * s26 - a[8] * s27 - a[13] * s30)
                    + a[63] * (a[11] * s12 + a[16] * s17 - a[8] * s31 - a[13] * s34)
                    - a[64] * (a[13] * s12) - a[65] * (a[14] * s12))
                    + (a[66] * s13 - a[67] * (a[12] * s13) - a[68] * s14
                        - a[69] * (a[9] * s14 + a[14] * s19 - a[9] * s22 - a[14] * s26)
                        + a[70] * (a[12] * s14)
                        - a[71]
                            * (a[15] * s14 - a[14] * s15 - a[15] * s22 + a[13] * s23
                                + a[14] * s28 - a[13] * s29)
                        - a[72]
                            * (a[16] * s14 - a[14] * s16 - a[16] * s22 + a[13] * s24
                                + a[14] * s32 - a[13] * s33) + a[73] * (s15 - s28)
                        + a[74] * (s16 - s32) + a[75] * s17 - a[76] * (a[12] * s17)
                        - a[77] * s18 - a[78] * s19
                        - a[79] * (a[3] * a[15] - a[5] * a[13])
                        - a[80] * (a[3] * a[16] - a[6] * a[13]) + a[81] * a[4]
                        + a[82] * s20)))
                + (((-a[83] * s21 - a[84] * (a[8] * s21 - a[13] * s25)
                    + a[85] * (a[13] * s21) + a[86] * s22 - a[87] * (a[12] * s22)
                    + a[88] * (a[4] * a[9]) - a[89] * (s23 - s29) - a[90] * (s24 - s33)
                    - a[91] * s25 + a[92] * s26 + a[93] * (a[4] * a[14])
                    + a[94] * (a[4] * a[15] - a[5] * a[14])
                    + a[95] * (a[4] * a[16] - a[6] * a[14]) - a[96] * a[5] - a[97] * s27
                    - a[98] * s30)
                    + (-a[99] * a[6] - a[100] * s31 - a[101] * s34 + a[102] * a[7]
                        + a[103] * s35 + a[104] * (a[8] * s35) - a[105] * (a[13] * s35)
                        + a[106] * s36 + a[107] * (a[12] * s36) - a[108] * s37
                        + a[109] * s38 + a[110] * s39 + a[111] * s40
                        - a[112] * (a[13] * s40) - a[113] * s41 + a[114] * (a[7] * a[14])
                        - a[115] * (a[7] * a[15])))
                    + ((-a[116] * (a[7] * a[16]) + a[117] * a[8] + a[118] * s42
                        + a[119] * s43 - a[120] * s44 + a[121] * (a[12] * s44)
                        + a[122] * s45 + a[123] * s46
                        + a[124] * (a[8] * a[15] - a[10] * a[13])
                        + a[125] * (a[8] * a[16] - a[11] * a[13]) - a[126] * a[9]
                        - a[127] * s47 - a[128] * s48 - a[129] * s49
                        - a[130] * (a[9] * a[14]) - a[131] * a[10])
                        + (a[132] * s50 - a[133] * a[11] + a[134] * s51 - a[135] * a[12]
                            + a[136] * s52 - a[137] * (a[13] * s52)
                            + a[138] * (a[12] * a[13]) - a[139] * (a[12] * a[14])
                            - a[140] * (a[12] * a[15]) - a[141] * (a[12] * a[16])
                            - a[142] * a[13] - a[143] * (a[13] * a[13])
                            - a[144] * (a[13] * a[14]) + a[145] * a[14]
                            + a[146] * (a[14] * a[14]) + a[147] * a[15]
                            + a[148] * a[16])))
        },
        derivatives: None,
    },
    &[
        (&[0], 0),
        (&[0, 0], 0),
        (&[0, 0, 0], -1),
        (&[0, 0, 1], -1),
        (&[0, 0, 2], -1),
        (&[0, 1], 0),
        (&[0, 1, 1], -1),
        (&[0, 1, 2], -1),
        (&[0, 2], 0),
        (&[0, 2, 2], -1),
        (&[1], 0),
        (&[1, 1], 0),
        (&[1, 1, 1], -1),
        (&[1, 1, 2], -1),
        (&[1, 2], 0),
        (&[1, 2, 2], -1),
        (&[2], 0),
        (&[2, 2], 0),
        (&[2, 2, 2], -1),
    ],
);
/// at: -plan*u1*u1_y - R2*u1_y - u1_y*u2_x + twist*u1_y*u3 + cos0*u1_x + u1_x*u2_y - plan*cos0*u2 - plan*u2*u2_y + R1*u2_y - bend*u2_y*u3 - bend*cos0*u3
const AT: Input = Input::At(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 8,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                let _f95 = -p[TWIST] * _f93;
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                {
                    out[0] = p[PLAN];
                    out[1] = _f95;
                    out[2] = p[TWIST];
                    out[3] = _f97;
                    out[4] = p[PLAN] * _f97;
                    out[5] = _f94;
                    out[6] = p[BEND];
                    out[7] = p[BEND] * _f97;
                }
            },
        },
        value: |p, a| {
            -(a[9] * (a[2] * a[3] + a[5] * a[6]) + (a[3] * a[7] - a[4] * a[6])
                + a[10] * a[3] - a[11] * (a[3] * a[8]) - a[12] * a[4] + a[13] * a[5]
                - a[14] * a[6] + a[15] * (a[6] * a[8]) + a[16] * a[8])
        },
        derivatives: Some((
            &[[1, 0], [4, 2], [4, 3], [5, 1], [6, 1], [6, 4]],
            |p, a, out| {
                out[0] = -a[9] * a[3];
                out[1] = -(a[7] + a[9] * a[2] - a[11] * a[8] + a[10]);
                out[2] = a[6] + a[12];
                out[3] = -(a[9] * a[6] + a[13]);
                out[4] = a[4] - a[9] * a[5] - a[15] * a[8] + a[14];
                out[5] = -a[3];
                out[6] = a[11] * a[3] - a[15] * a[6] - a[16];
                out[7] = -a[9];
                out[8] = 1.0;
                out[9] = -a[9];
                out[10] = -1.0;
                out[11] = a[11];
                out[12] = -a[15];
            },
        )),
    },
    |p| 0.0,
);
/// at: -(bend*cos0 - plan*sin0)*u1 - bend*u1*u2_y + plan*u1*u3_y - twist*cos0*u2 - twist*u2*u2_y - R3*u2_y - u2_y*u3_x + sin0*u2_x + u2_x*u3_y - twist*sin0*u3 - twist*u3*u3_y + R2*u3_y - cos0*u3_x
const AT_2: Input = Input::At(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 0)),
            Input::Jet(Jet::new(1, 0, 0)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 0, 0)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 10,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f95 = -p[TWIST] * _f93;
                let _f96 = p[TWIST] * _f79;
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                {
                    out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                    out[1] = p[BEND];
                    out[2] = p[PLAN];
                    out[3] = p[TWIST] * _f97;
                    out[4] = p[TWIST];
                    out[5] = _f96;
                    out[6] = _f98;
                    out[7] = p[TWIST] * _f98;
                    out[8] = _f95;
                    out[9] = _f97;
                }
            },
        },
        value: |p, a| {
            -(a[9] * a[2] + (a[4] * a[8] - a[5] * a[7]) + a[10] * (a[2] * a[4])
                - a[11] * (a[2] * a[7]) + a[12] * a[3]
                + a[13] * (a[3] * a[4] + a[6] * a[7]) + a[14] * a[4] - a[15] * a[5]
                + a[16] * a[6] - a[17] * a[7] + a[18] * a[8])
        },
        derivatives: Some((
            &[[2, 0], [2, 1], [5, 0], [5, 3], [5, 4], [6, 2]],
            |p, a, out| {
                out[0] = -(a[10] * a[4] - a[11] * a[7] + a[9]);
                out[1] = -(a[13] * a[4] + a[12]);
                out[2] = -(a[8] + a[10] * a[2] + a[13] * a[3] + a[14]);
                out[3] = a[7] + a[15];
                out[4] = -(a[13] * a[7] + a[16]);
                out[5] = a[5] + a[11] * a[2] - a[13] * a[6] + a[17];
                out[6] = -(a[4] + a[18]);
                out[7] = -a[10];
                out[8] = -a[13];
                out[9] = a[11];
                out[10] = 1.0;
                out[11] = -a[13];
                out[12] = -1.0;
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[
                Tree::Leaf(Operand::Component(&FRAME, 2)),
                Tree::Leaf(Operand::Component(&FRAME, 5)),
                Tree::Leaf(Operand::Component(&FRAME, 8)),
            ],
            count: 3,
            code: |p, a, out| {
                out[0] = a[2];
                out[1] = a[3];
                out[2] = a[4];
            },
        },
        value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = a[5];
                out[1] = a[6];
                out[2] = a[7];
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[
                Tree::Leaf(Operand::Component(&FRAME, 2)),
                Tree::Leaf(Operand::Component(&FRAME, 5)),
                Tree::Leaf(Operand::Component(&FRAME, 8)),
            ],
            count: 3,
            code: |p, a, out| {
                out[0] = a[2];
                out[1] = a[3];
                out[2] = a[4];
            },
        },
        value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
        derivatives: Some((
            &[],
            |p, a, out| {
                out[0] = a[5];
                out[1] = a[6];
                out[2] = a[7];
            },
        )),
    },
    |p| -1.0 / 2.0 * p[EPS],
);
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
                        text: "nu^2 < 1",
                        left: Tree::Power(
                            Static(&Tree::Leaf(Operand::Parameter(NU))),
                            2,
                        ),
                        relation: Relation::Less,
                        right: Tree::Leaf(Operand::Number(1.0)),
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
            "Young's modulus; a stack of plies sets it to zero",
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
        Parameter::new("force", 0.0, "force along z at the tip", const { &[] }),
        Parameter::new("axial", 0.0, "force along x at the tip", const { &[] }),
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
        Parameter::new("torque", 0.0, "twisting moment at the tip", const { &[] }),
        Parameter::new("lateral", 0.0, "force along y at the tip", const { &[] }),
        Parameter::new(
            "bend",
            0.0,
            "curvature of the centre line at rest, out of the strip's plane",
            const { &[] },
        ),
        Parameter::new("twist", 0.0, "twist per length at rest", const { &[] }),
        Parameter::new(
            "plan",
            0.0,
            "curvature in plan; the inner edge must not cross itself",
            const {
                &[
                    Range {
                        text: "plan*Y0 + bend*Z0 < 1",
                        left: Tree::Sum(
                            Static(
                                &[
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Parameter(PLAN)),
                                                Tree::Product(
                                                    Static(
                                                        &[
                                                            Tree::Leaf(Operand::Y),
                                                            Tree::Call(
                                                                Function::Sinc,
                                                                0,
                                                                Static(
                                                                    &[
                                                                        Tree::Product(
                                                                            Static(
                                                                                &[
                                                                                    Tree::Leaf(Operand::Parameter(K0)),
                                                                                    Tree::Leaf(Operand::Y),
                                                                                ],
                                                                            ),
                                                                            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                                                                        ),
                                                                    ],
                                                                ),
                                                            ),
                                                        ],
                                                    ),
                                                    Static(&[]),
                                                ),
                                            ],
                                        ),
                                        Static(&[]),
                                    ),
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Parameter(BEND)),
                                                Tree::Product(
                                                    Static(
                                                        &[
                                                            Tree::Leaf(Operand::Y),
                                                            Tree::Product(
                                                                Static(
                                                                    &[
                                                                        Tree::Leaf(Operand::Parameter(K0)),
                                                                        Tree::Leaf(Operand::Y),
                                                                    ],
                                                                ),
                                                                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                                                            ),
                                                            Tree::Power(
                                                                Static(
                                                                    &Tree::Call(
                                                                        Function::Sinc,
                                                                        0,
                                                                        Static(
                                                                            &[
                                                                                Tree::Product(
                                                                                    Static(
                                                                                        &[
                                                                                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                                                                            Tree::Leaf(Operand::Parameter(K0)),
                                                                                            Tree::Leaf(Operand::Y),
                                                                                        ],
                                                                                    ),
                                                                                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                                                                                ),
                                                                            ],
                                                                        ),
                                                                    ),
                                                                ),
                                                                2,
                                                            ),
                                                        ],
                                                    ),
                                                    Static(&[Tree::Leaf(Operand::Number(2.0))]),
                                                ),
                                            ],
                                        ),
                                        Static(&[]),
                                    ),
                                ],
                            ),
                        ),
                        relation: Relation::Less,
                        right: Tree::Leaf(Operand::Number(1.0)),
                    },
                ]
            },
        ),
        Parameter::new(
            "dT",
            0.0,
            "change of temperature from the stress-free state",
            const { &[] },
        ),
        Parameter::new(
            "pre_xx",
            0.0,
            "preferred change of curvature along the strip",
            const { &[] },
        ),
        Parameter::new(
            "pre_yy",
            0.0,
            "preferred change of curvature across the strip",
            const { &[] },
        ),
        Parameter::new("pre_xy", 0.0, "preferred change of twist", const { &[] }),
        Parameter::new(
            "expansion",
            0.0,
            "thermal strain per degree of the isotropic material",
            const { &[] },
        ),
        Parameter::new("A11", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("A12", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("A22", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("A16", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("A26", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new("A66", 0.0, "from the plies: membrane stiffness", const { &[] }),
        Parameter::new(
            "B11",
            0.0,
            "from the plies: coupling of stretching with bending",
            const { &[] },
        ),
        Parameter::new(
            "B12",
            0.0,
            "from the plies: coupling of stretching with bending",
            const { &[] },
        ),
        Parameter::new(
            "B22",
            0.0,
            "from the plies: coupling of stretching with bending",
            const { &[] },
        ),
        Parameter::new(
            "B16",
            0.0,
            "from the plies: coupling of stretching with bending",
            const { &[] },
        ),
        Parameter::new(
            "B26",
            0.0,
            "from the plies: coupling of stretching with bending",
            const { &[] },
        ),
        Parameter::new(
            "B66",
            0.0,
            "from the plies: coupling of stretching with bending",
            const { &[] },
        ),
        Parameter::new("D11", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new("D12", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new("D22", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new("D16", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new("D26", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new("D66", 0.0, "from the plies: bending stiffness", const { &[] }),
        Parameter::new(
            "NT1",
            0.0,
            "from the plies: thermal force per degree",
            const { &[] },
        ),
        Parameter::new(
            "NT2",
            0.0,
            "from the plies: thermal force per degree",
            const { &[] },
        ),
        Parameter::new(
            "NT6",
            0.0,
            "from the plies: thermal force per degree",
            const { &[] },
        ),
        Parameter::new(
            "MT1",
            0.0,
            "from the plies: thermal moment per degree",
            const { &[] },
        ),
        Parameter::new(
            "MT2",
            0.0,
            "from the plies: thermal moment per degree",
            const { &[] },
        ),
        Parameter::new(
            "MT6",
            0.0,
            "from the plies: thermal moment per degree",
            const { &[] },
        ),
        Parameter::new(
            "A44",
            0.0,
            "from the plies: transverse shear stiffness",
            const { &[] },
        ),
        Parameter::new(
            "A45",
            0.0,
            "from the plies: transverse shear stiffness",
            const { &[] },
        ),
        Parameter::new(
            "A55",
            0.0,
            "from the plies: transverse shear stiffness",
            const { &[] },
        ),
    ],
    constants: &[
        ("D", |p| 1.0 / 12.0 * p[E] * p[H].powi(3) / (1.0 + p[NU]) / (1.0 - p[NU])),
        ("C", |p| p[E] * p[H] / (1.0 + p[NU]) / (1.0 - p[NU])),
        ("SA11", |p| (p[A11] + p[C])),
        ("SA12", |p| (p[A12] + p[C] * p[NU])),
        ("SA22", |p| (p[A22] + p[C])),
        ("SA66", |p| 1.0 / 2.0 * (2.0 * p[A66] + p[C] - p[C] * p[NU])),
        ("SD11", |p| (p[D] + p[D11])),
        ("SD12", |p| (p[D12] + p[D] * p[NU])),
        ("SD22", |p| (p[D] + p[D22])),
        ("SD66", |p| 1.0 / 2.0 * (p[D] + 2.0 * p[D66] - p[D] * p[NU])),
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
            order_in_x: 2,
            degree: [2, 1],
        },
        Unknown {
            name: "u2",
            lowest: 0,
            maximised: false,
            odd: true,
            deflects: true,
            twists: false,
            order_in_x: 2,
            degree: [2, 3],
        },
        Unknown {
            name: "u3",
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
    joint_slopes: &[
        (
            0,
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 3,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f131 = f64::recip(_f94);
                        {
                            out[0] = _f131;
                            out[1] = p[PLAN] * _f131;
                            out[2] = p[BEND] * _f131;
                        }
                    },
                },
                value: |p, a| { a[5] * a[2] - a[6] * a[3] - a[7] * a[4] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[5];
                        out[1] = -a[6];
                        out[2] = -a[7];
                    },
                )),
            },
        ),
        (
            1,
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 3,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f131 = f64::recip(_f94);
                        {
                            out[0] = p[PLAN] * _f131;
                            out[1] = _f131;
                            out[2] = p[TWIST] * _f131;
                        }
                    },
                },
                value: |p, a| { a[5] * a[2] + a[6] * a[3] - a[7] * a[4] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[5];
                        out[1] = a[6];
                        out[2] = -a[7];
                    },
                )),
            },
        ),
        (
            2,
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 3,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f131 = f64::recip(_f94);
                        {
                            out[0] = p[BEND] * _f131;
                            out[1] = p[TWIST] * _f131;
                            out[2] = _f131;
                        }
                    },
                },
                value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[5];
                        out[1] = a[6];
                        out[2] = a[7];
                    },
                )),
            },
        ),
    ],
    judge_of_twisting: None,
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`u1` in the theory `koiter`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(0, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 0,
                            code: |p, a, out| {},
                        },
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
                    weights: None,
                },
                Condition {
                    source: "`u2 = arc_y - Y0` in the theory `koiter`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(1, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 0,
                            code: |p, a, out| {},
                        },
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    right: Some(|p, a| {
                        (a[1] * Function::Sinc.of(&[(p[K_ROOT] * a[1] / p[EPS])])
                            - a[1] * Function::Sinc.of(&[(p[K0] * a[1] / p[EPS])]))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`u3 = arc_z - Z0` in the theory `koiter`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(2, 0, 0))],
                        degree: 1,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 0,
                            code: |p, a, out| {},
                        },
                        value: |p, a| { a[2] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    right: Some(|p, a| {
                        (a[1] * (p[K_ROOT] * a[1] / p[EPS])
                            * Function::Sinc
                                .of(&[(1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS])])
                                .powi(2) / 2.0
                            - a[1] * (p[K0] * a[1] / p[EPS])
                                * Function::Sinc
                                    .of(&[(1.0 / 2.0 * p[K0] * a[1] / p[EPS])])
                                    .powi(2) / 2.0)
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`R1*((R3 + U3)*cos(arc_angle) - (R2 + U2)*sin(arc_angle)) = tilt*(R1 + U1)` in the theory `koiter`",
                    left: Expression {
                        inputs: &[
                            Input::Jet(Jet::new(0, 0, 0)),
                            Input::Jet(Jet::new(0, 1, 0)),
                            Input::Jet(Jet::new(1, 0, 0)),
                            Input::Jet(Jet::new(1, 1, 0)),
                            Input::Jet(Jet::new(2, 0, 0)),
                            Input::Jet(Jet::new(2, 1, 0)),
                        ],
                        degree: 1,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 6,
                            code: |p, a, out| {
                                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                                let _f79 = a[1] * _f66;
                                let _f80 = Function::Sinc
                                    .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2)
                                    * f64::powi(_f80, 2) / p[EPS];
                                let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                                let _f95 = -p[TWIST] * _f93;
                                let _f96 = p[TWIST] * _f79;
                                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                                let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                                let _f99 = -(_f95 * _f98 - _f96 * _f97);
                                let _f124 = Function::Cos.of(&[p[K_ROOT] * a[1] / p[EPS]]);
                                let _f125 = Function::Sin.of(&[p[K_ROOT] * a[1] / p[EPS]]);
                                {
                                    out[0] = _f94 * (p[BEND] * _f124 - p[PLAN] * _f125);
                                    out[1] = _f99;
                                    out[2] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f124);
                                    out[3] = _f94 * _f125;
                                    out[4] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f125);
                                    out[5] = _f94 * _f124;
                                }
                            },
                        },
                        value: |p, a| {
                            a[8] * a[2] - a[9] * a[3] + a[10] * a[4] - a[11] * a[5]
                                + a[12] * a[6] + a[13] * a[7]
                        },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = a[8];
                                out[1] = -a[9];
                                out[2] = a[10];
                                out[3] = -a[11];
                                out[4] = a[12];
                                out[5] = a[13];
                            },
                        )),
                    },
                    right: Some(|p, a| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f124 = Function::Cos.of(&[p[K_ROOT] * a[1] / p[EPS]]);
                        let _f125 = Function::Sin.of(&[p[K_ROOT] * a[1] / p[EPS]]);
                        (_f94 * (_f99 + _f95 * _f125 - _f96 * _f124))
                    }),
                    part: Part::Whole,
                    weights: Some(2),
                },
            ],
            parameters: &[1, 2, 10, 14, 15, 16],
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
    clamp: Some(Clamp { parameter: 10, acts: true }),
    rest: Some(Rest {
        curvature: K0,
        varied: K_ROOT,
        shape: &[
            (
                1,
                |p, a| {
                    (a[1] * Function::Sinc.of(&[(p[K_ROOT] * a[1] / p[EPS])])
                        - a[1] * Function::Sinc.of(&[(p[K0] * a[1] / p[EPS])]))
                },
            ),
            (
                2,
                |p, a| {
                    (a[1] * (p[K_ROOT] * a[1] / p[EPS])
                        * Function::Sinc
                            .of(&[(1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS])])
                            .powi(2) / 2.0
                        - a[1] * (p[K0] * a[1] / p[EPS])
                            * Function::Sinc
                                .of(&[(1.0 / 2.0 * p[K0] * a[1] / p[EPS])])
                                .powi(2) / 2.0)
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
                        let _f53 = _frame[0];
                        _f53
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        _f56
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f59 = _frame[6];
                        _f59
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f59 = _frame[6];
                        (p[BEND] * _f59 + p[PLAN] * _f56)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f59 = _frame[6];
                        (-(p[PLAN] * _f53 - p[TWIST] * _f59))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f56 = _frame[3];
                        (-(p[BEND] * _f53 + p[TWIST] * _f56))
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
                        let _f54 = _frame[1];
                        _f54
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f57 = _frame[4];
                        _f57
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f60 = _frame[7];
                        _f60
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f57 = _frame[4];
                        let _f60 = _frame[7];
                        (p[BEND] * _f60 + p[PLAN] * _f57)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f60 = _frame[7];
                        (-(p[PLAN] * _f54 - p[TWIST] * _f60))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f57 = _frame[4];
                        (-(p[BEND] * _f54 + p[TWIST] * _f57))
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
                        let _f55 = _frame[2];
                        _f55
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[5];
                        _f58
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f61 = _frame[8];
                        _f61
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[5];
                        let _f61 = _frame[8];
                        (p[BEND] * _f61 + p[PLAN] * _f58)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[2];
                        let _f61 = _frame[8];
                        (-(p[PLAN] * _f55 - p[TWIST] * _f61))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[2];
                        let _f58 = _frame[5];
                        (-(p[BEND] * _f55 + p[TWIST] * _f58))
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
                        let _f53 = _frame[0];
                        let _f54 = _frame[1];
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f62 = _frame[9];
                        let _f63 = _frame[10];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (-(_f53 * _f122 - _f54 * _f121))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f62 = _frame[9];
                        let _f63 = _frame[10];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (-(_f56 * _f122 - _f57 * _f121))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f62 = _frame[9];
                        let _f63 = _frame[10];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (-(_f59 * _f122 - _f60 * _f121))
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f54 = _frame[1];
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f62 = _frame[9];
                        let _f63 = _frame[10];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (-(p[BEND] * _f59 * _f122 - p[BEND] * _f60 * _f121
                            + p[PLAN] * _f56 * _f122 - p[PLAN] * _f57 * _f121
                            - p[TWIST] * _f53 * _f57 * _f93
                            + p[TWIST] * _f53 * _f60 * _f79
                            + p[TWIST] * _f54 * _f56 * _f93
                            - p[TWIST] * _f54 * _f59 * _f79))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f54 = _frame[1];
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f62 = _frame[9];
                        let _f63 = _frame[10];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (_f53 * _f57 - _f54 * _f56 + p[PLAN] * _f53 * _f122
                            - p[PLAN] * _f54 * _f121 - p[TWIST] * _f59 * _f122
                            + p[TWIST] * _f60 * _f121 - p[BEND] * _f53 * _f57 * _f93
                            + p[BEND] * _f54 * _f56 * _f93 - p[PLAN] * _f53 * _f57 * _f79
                            + p[PLAN] * _f54 * _f56 * _f79
                            - p[TWIST] * _f56 * _f60 * _f79
                            + p[TWIST] * _f57 * _f59 * _f79)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f54 = _frame[1];
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f62 = _frame[9];
                        let _f63 = _frame[10];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (_f53 * _f60 - _f54 * _f59 + p[BEND] * _f53 * _f122
                            - p[BEND] * _f54 * _f121 + p[TWIST] * _f56 * _f122
                            - p[TWIST] * _f57 * _f121 - p[BEND] * _f53 * _f60 * _f93
                            + p[BEND] * _f54 * _f59 * _f93 - p[PLAN] * _f53 * _f60 * _f79
                            + p[PLAN] * _f54 * _f59 * _f79
                            - p[TWIST] * _f56 * _f60 * _f93
                            + p[TWIST] * _f57 * _f59 * _f93)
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
                        let _f53 = _frame[0];
                        let _f55 = _frame[2];
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f62 = _frame[9];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f53 * _f123 - _f55 * _f121))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f62 = _frame[9];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f56 * _f123 - _f58 * _f121))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f62 = _frame[9];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f59 * _f123 - _f61 * _f121))
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f55 = _frame[2];
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f62 = _frame[9];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(p[BEND] * _f59 * _f123 - p[BEND] * _f61 * _f121
                            + p[PLAN] * _f56 * _f123 - p[PLAN] * _f58 * _f121
                            - p[TWIST] * _f53 * _f58 * _f93
                            + p[TWIST] * _f53 * _f61 * _f79
                            + p[TWIST] * _f55 * _f56 * _f93
                            - p[TWIST] * _f55 * _f59 * _f79))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f55 = _frame[2];
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f62 = _frame[9];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (_f53 * _f58 - _f55 * _f56 + p[PLAN] * _f53 * _f123
                            - p[PLAN] * _f55 * _f121 - p[TWIST] * _f59 * _f123
                            + p[TWIST] * _f61 * _f121 - p[BEND] * _f53 * _f58 * _f93
                            + p[BEND] * _f55 * _f56 * _f93 - p[PLAN] * _f53 * _f58 * _f79
                            + p[PLAN] * _f55 * _f56 * _f79
                            - p[TWIST] * _f56 * _f61 * _f79
                            + p[TWIST] * _f58 * _f59 * _f79)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f55 = _frame[2];
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f62 = _frame[9];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (_f53 * _f61 - _f55 * _f59 + p[BEND] * _f53 * _f123
                            - p[BEND] * _f55 * _f121 + p[TWIST] * _f56 * _f123
                            - p[TWIST] * _f58 * _f121 - p[BEND] * _f53 * _f61 * _f93
                            + p[BEND] * _f55 * _f59 * _f93 - p[PLAN] * _f53 * _f61 * _f79
                            + p[PLAN] * _f55 * _f59 * _f79
                            - p[TWIST] * _f56 * _f61 * _f93
                            + p[TWIST] * _f58 * _f59 * _f93)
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
                        let _f54 = _frame[1];
                        let _f55 = _frame[2];
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f63 = _frame[10];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f54 * _f123 - _f55 * _f122))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f63 = _frame[10];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f57 * _f123 - _f58 * _f122))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f63 = _frame[10];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f60 * _f123 - _f61 * _f122))
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f55 = _frame[2];
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f63 = _frame[10];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(p[BEND] * _f60 * _f123 - p[BEND] * _f61 * _f122
                            + p[PLAN] * _f57 * _f123 - p[PLAN] * _f58 * _f122
                            - p[TWIST] * _f54 * _f58 * _f93
                            + p[TWIST] * _f54 * _f61 * _f79
                            + p[TWIST] * _f55 * _f57 * _f93
                            - p[TWIST] * _f55 * _f60 * _f79))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f55 = _frame[2];
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f63 = _frame[10];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (_f54 * _f58 - _f55 * _f57 + p[PLAN] * _f54 * _f123
                            - p[PLAN] * _f55 * _f122 - p[TWIST] * _f60 * _f123
                            + p[TWIST] * _f61 * _f122 - p[BEND] * _f54 * _f58 * _f93
                            + p[BEND] * _f55 * _f57 * _f93 - p[PLAN] * _f54 * _f58 * _f79
                            + p[PLAN] * _f55 * _f57 * _f79
                            - p[TWIST] * _f57 * _f61 * _f79
                            + p[TWIST] * _f58 * _f60 * _f79)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f55 = _frame[2];
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f63 = _frame[10];
                        let _f64 = _frame[11];
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (_f54 * _f61 - _f55 * _f60 + p[BEND] * _f54 * _f123
                            - p[BEND] * _f55 * _f122 + p[TWIST] * _f57 * _f123
                            - p[TWIST] * _f58 * _f122 - p[BEND] * _f54 * _f61 * _f93
                            + p[BEND] * _f55 * _f60 * _f93 - p[PLAN] * _f54 * _f61 * _f79
                            + p[PLAN] * _f55 * _f60 * _f79
                            - p[TWIST] * _f57 * _f61 * _f93
                            + p[TWIST] * _f58 * _f60 * _f93)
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
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(4.0)),
                                                        Tree::Leaf(Operand::Parameter(D16)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XY)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(4.0)),
                                                        Tree::Leaf(Operand::Parameter(D26)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XY)),
                                                        Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(SD11)),
                                                        Tree::Power(
                                                            Static(&Tree::Leaf(Operand::Parameter(PRE_XX))),
                                                            2,
                                                        ),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(SD12)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                        Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(SD22)),
                                                        Tree::Power(
                                                            Static(&Tree::Leaf(Operand::Parameter(PRE_YY))),
                                                            2,
                                                        ),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(4.0)),
                                                        Tree::Leaf(Operand::Parameter(SD66)),
                                                        Tree::Power(
                                                            Static(&Tree::Leaf(Operand::Parameter(PRE_XY))),
                                                            2,
                                                        ),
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
                    functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40]))],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Sum(
                                Static(
                                    &[
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Number(2.0)),
                                                    Tree::Leaf(Operand::Parameter(D26)),
                                                    Tree::Leaf(Operand::Parameter(PRE_XY)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(SD12)),
                                                    Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(SD22)),
                                                    Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                    ],
                                ),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(2.0)),
                                        Tree::Sum(
                                            Static(
                                                &[
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Parameter(D16)),
                                                                Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                            ],
                                                        ),
                                                        Static(&[]),
                                                    ),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Parameter(D26)),
                                                                Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                            ],
                                                        ),
                                                        Static(&[]),
                                                    ),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Number(2.0)),
                                                                Tree::Leaf(Operand::Parameter(SD66)),
                                                                Tree::Leaf(Operand::Parameter(PRE_XY)),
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
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Sum(
                                Static(
                                    &[
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Number(2.0)),
                                                    Tree::Leaf(Operand::Parameter(D16)),
                                                    Tree::Leaf(Operand::Parameter(PRE_XY)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(SD11)),
                                                    Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(SD12)),
                                                    Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                    ],
                                ),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                Tree::Leaf(Operand::Parameter(SD22)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(D26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(SD12)),
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Number(2.0)),
                                            Tree::Leaf(Operand::Parameter(SD66)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                            ],
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(D16)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                Tree::Leaf(Operand::Parameter(SD11)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(SD22)),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(D26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(SD12)),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(SD22)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(6.0)),
                                Tree::Leaf(Operand::Parameter(D26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(SD12)),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(SD66)),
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(D16)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Sum(
                                Static(
                                    &[
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Number(2.0)),
                                                    Tree::Leaf(Operand::Parameter(D26)),
                                                    Tree::Leaf(Operand::Parameter(PRE_XY)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(SD12)),
                                                    Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                        Tree::Product(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(SD22)),
                                                    Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                ],
                                            ),
                                            Static(&[]),
                                        ),
                                    ],
                                ),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                Tree::Leaf(Operand::Parameter(SD22)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(D26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(2.0)),
                                        Tree::Sum(
                                            Static(
                                                &[
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Number(2.0)),
                                                                Tree::Leaf(Operand::Parameter(D26)),
                                                                Tree::Leaf(Operand::Parameter(PRE_XY)),
                                                            ],
                                                        ),
                                                        Static(&[]),
                                                    ),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Parameter(SD12)),
                                                                Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                            ],
                                                        ),
                                                        Static(&[]),
                                                    ),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Parameter(SD22)),
                                                                Tree::Leaf(Operand::Parameter(PRE_YY)),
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
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(2.0)),
                                        Tree::Sum(
                                            Static(
                                                &[
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Parameter(D16)),
                                                                Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                            ],
                                                        ),
                                                        Static(&[]),
                                                    ),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Parameter(D26)),
                                                                Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                            ],
                                                        ),
                                                        Static(&[]),
                                                    ),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Number(2.0)),
                                                                Tree::Leaf(Operand::Parameter(SD66)),
                                                                Tree::Leaf(Operand::Parameter(PRE_XY)),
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
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(D26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(SD66)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 0, 2)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(2, 1, 1)),
                    Input::Jet(Jet::new(2, 2, 0)),
                ],
                degree: 6,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[1] = p[BEND];
                            out[2] = p[PLAN];
                            out[3] = p[TWIST] * _f97;
                            out[4] = p[TWIST];
                            out[5] = _f96;
                            out[6] = _f98;
                            out[7] = p[TWIST] * _f98;
                            out[8] = _f95;
                            out[9] = _f97;
                            out[10] = p[PLAN] * _f98;
                            out[11] = p[BEND] * _f98;
                            out[12] = _f94;
                            out[13] = p[PLAN] * _f97;
                            out[14] = p[BEND] * _f97;
                            out[15] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[16] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[17] = p[BEND] * p[TWIST];
                            out[18] = p[PLAN] * p[TWIST];
                            out[19] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[20] = 2.0 * p[PLAN];
                            out[21] = 2.0 * p[BEND];
                            out[22] = _f99;
                            out[23] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[24] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[25] = p[BEND] * p[PLAN];
                            out[26] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[27] = 2.0 * p[TWIST];
                            out[28] = _f94 * _f98;
                            out[29] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[30] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[31] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[32] = _f94 * _f97;
                            out[33] = _f100;
                            out[34] = _f101;
                            out[35] = _f102;
                            out[36] = p[K0] * _f98 / p[EPS];
                            out[37] = p[K0] * _f97 / p[EPS];
                            out[38] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[39] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[40] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[41] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[42] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[43] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[44] = 1.0 / 2.0 * _f106
                                * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                                    + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                                    + p[SD11] * p[PRE_XX].powi(2)
                                    + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                                    + p[SD22] * p[PRE_YY].powi(2)
                                    + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                            out[45] = _f106 * _f107
                                * (2.0 * p[D16] * p[PRE_XX] * _f104 * _f108
                                    + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f104, 2)
                                    + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f108, 2)
                                    + 2.0 * p[D26] * p[PRE_YY] * _f104 * _f108
                                    + p[SD11] * p[PRE_XX] * f64::powi(_f104, 2)
                                    + p[SD12] * p[PRE_XX] * f64::powi(_f108, 2)
                                    + p[SD12] * p[PRE_YY] * f64::powi(_f104, 2)
                                    + p[SD22] * p[PRE_YY] * f64::powi(_f108, 2)
                                    + 4.0 * p[SD66] * p[PRE_XY] * _f104 * _f108);
                            out[46] = 1.0 / 2.0 * _f106 * f64::powi(_f107, 2)
                                * (4.0 * p[D16] * f64::powi(_f104, 3) * _f108
                                    + 4.0 * p[D26] * _f104 * f64::powi(_f108, 3)
                                    + p[SD11] * f64::powi(_f104, 4)
                                    + 2.0 * p[SD12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                                    + p[SD22] * f64::powi(_f108, 4)
                                    + 4.0 * p[SD66] * f64::powi(_f104, 2)
                                        * f64::powi(_f108, 2));
                            out[47] = _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 2)
                                * (2.0 * p[D26] * _f104 * _f108
                                    + p[SD12] * f64::powi(_f104, 2)
                                    + p[SD22] * f64::powi(_f108, 2));
                            out[48] = 2.0 * _f106 * f64::powi(_f107, 2) * _f109
                                * (p[D16] * f64::powi(_f104, 3)
                                    + 3.0 * p[D26] * _f104 * f64::powi(_f108, 2)
                                    + p[SD12] * f64::powi(_f104, 2) * _f108
                                    + p[SD22] * f64::powi(_f108, 3)
                                    + 2.0 * p[SD66] * f64::powi(_f104, 2) * _f108);
                            out[49] = _f106 * _f107 * f64::powi(_f109, 2)
                                * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                                    + p[SD22] * p[PRE_YY]);
                            out[50] = 1.0 / 2.0 * p[SD22] * _f106 * f64::powi(_f107, 2)
                                * f64::powi(_f109, 4);
                            out[51] = 2.0 * _f106 * f64::powi(_f107, 2)
                                * f64::powi(_f109, 3) * (p[D26] * _f104 + p[SD22] * _f108);
                            out[52] = 2.0 * _f106 * _f107 * _f109
                                * (p[D16] * p[PRE_XX] * _f104
                                    + 2.0 * p[D26] * p[PRE_XY] * _f108
                                    + p[D26] * p[PRE_YY] * _f104 + p[SD12] * p[PRE_XX] * _f108
                                    + p[SD22] * p[PRE_YY] * _f108
                                    + 2.0 * p[SD66] * p[PRE_XY] * _f104);
                            out[53] = 2.0 * _f106 * f64::powi(_f107, 2)
                                * f64::powi(_f109, 2)
                                * (2.0 * p[D26] * _f104 * _f108
                                    + p[SD22] * f64::powi(_f108, 2)
                                    + p[SD66] * f64::powi(_f104, 2));
                        }
                    },
                },
                value: |p, a| {
                    let s0 = a[8] * a[9];
                    let s1 = a[14] * a[15];
                    let minus_m1 = a[20] * a[2] + (a[9] * a[17] - a[11] * a[15])
                        + a[21] * (a[2] * a[9]) - a[22] * (a[2] * a[15]) + a[23] * a[8]
                        + a[24] * (s0 + s1) + a[25] * a[9] - a[26] * a[11]
                        + a[27] * a[14] - a[28] * a[15] + a[29] * a[17];
                    let s3 = a[2] * a[3];
                    let m2 = (a[3] * a[17] - a[5] * a[15]) + a[21] * (s1 + s3)
                        + a[22] * (a[8] * a[15]) + a[24] * (a[3] * a[8]) + a[25] * a[3]
                        - a[26] * a[5] + a[30] * a[8] + a[31] * a[14] - a[32] * a[15];
                    let minus_m3 = (a[3] * a[11] - a[5] * a[9]) + a[21] * (a[9] * a[14])
                        + a[22] * (s0 + s3) - a[24] * (a[3] * a[14]) + a[28] * a[3]
                        - a[29] * a[5] - a[32] * a[9] + a[33] * a[8] + a[34] * a[14];
                    let minus_bxx = (a[7] * minus_m1 - a[13] * m2 + a[19] * minus_m3)
                        - a[35] * a[2] - a[36] * (a[2] * minus_m1)
                        + a[37] * (a[2] * m2 - a[8] * minus_m1)
                        + a[38] * (a[2] * minus_m3 + a[14] * minus_m1) - a[39] * a[5]
                        - a[40] * (a[5] * m2 + a[11] * minus_m1)
                        + a[41] * (a[5] * minus_m3 - a[17] * minus_m1) + a[42] * a[7]
                        - a[43] * a[8] + a[44] * (a[8] * m2)
                        - a[45] * (a[8] * minus_m3 - a[14] * m2) - a[46] * a[11]
                        + a[47] * (a[11] * minus_m3 + a[17] * m2) + a[48] * a[13]
                        + a[49] * a[14] - a[50] * (a[14] * minus_m3) - a[51] * a[17]
                        - a[52] * a[19] + a[53] * minus_m1 - a[54] * m2
                        + a[55] * minus_m3;
                    let minus_byy = (a[4] * minus_m1 - a[10] * m2 + a[16] * minus_m3)
                        + a[42] * a[4] + a[48] * a[10] - a[52] * a[16] + a[56] * m2
                        + a[57] * minus_m3;
                    let minus_bxy = (a[6] * minus_m1 - a[12] * m2 + a[18] * minus_m3)
                        + a[21] * (a[3] * minus_m3 - a[15] * minus_m1)
                        - a[22] * (a[3] * m2 + a[9] * minus_m1)
                        + a[24] * (a[9] * minus_m3 + a[15] * m2) + a[42] * a[6]
                        + a[48] * a[12] - a[52] * a[18] - a[58] * a[3] - a[59] * a[9]
                        - a[60] * a[15] - a[61] * minus_m1 + a[62] * m2
                        + a[63] * minus_m3;
                    a[65] * minus_bxx + a[66] * (minus_bxx * minus_bxx)
                        + a[67] * (minus_bxx * minus_byy)
                        + a[68] * (minus_bxx * minus_bxy) + a[69] * minus_byy
                        + a[70] * (minus_byy * minus_byy)
                        + a[71] * (minus_byy * minus_bxy) + a[72] * minus_bxy
                        + a[73] * (minus_bxy * minus_bxy) + a[64]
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
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                Tree::Leaf(Operand::Parameter(SA22)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(A26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(SA12)),
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Number(2.0)),
                                            Tree::Leaf(Operand::Parameter(SA66)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                            ],
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(A16)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                Tree::Leaf(Operand::Parameter(SA11)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(SA22)),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(A26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(SA12)),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(SA22)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(6.0)),
                                Tree::Leaf(Operand::Parameter(A26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(SA12)),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(SA66)),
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(A16)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                Tree::Leaf(Operand::Parameter(SA22)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(A26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(A26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(SA66)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 34,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = _f97;
                            out[16] = _f98;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f94;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f98;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f95;
                            out[24] = 1.0 / 2.0 * _f97;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                            out[26] = 1.0 / 2.0 * _f96;
                            out[27] = 1.0 / 2.0 * _f98;
                            out[28] = 1.0 / 2.0 * _f106
                                * (4.0 * p[A16] * f64::powi(_f104, 3) * _f108
                                    + 4.0 * p[A26] * _f104 * f64::powi(_f108, 3)
                                    + p[SA11] * f64::powi(_f104, 4)
                                    + 2.0 * p[SA12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                                    + p[SA22] * f64::powi(_f108, 4)
                                    + 4.0 * p[SA66] * f64::powi(_f104, 2)
                                        * f64::powi(_f108, 2));
                            out[29] = _f106 * f64::powi(_f109, 2)
                                * (2.0 * p[A26] * _f104 * _f108
                                    + p[SA12] * f64::powi(_f104, 2)
                                    + p[SA22] * f64::powi(_f108, 2));
                            out[30] = 2.0 * _f106 * _f109
                                * (p[A16] * f64::powi(_f104, 3)
                                    + 3.0 * p[A26] * _f104 * f64::powi(_f108, 2)
                                    + p[SA12] * f64::powi(_f104, 2) * _f108
                                    + p[SA22] * f64::powi(_f108, 3)
                                    + 2.0 * p[SA66] * f64::powi(_f104, 2) * _f108);
                            out[31] = 1.0 / 2.0 * p[SA22] * _f106 * f64::powi(_f109, 4);
                            out[32] = 2.0 * _f106 * f64::powi(_f109, 3)
                                * (p[A26] * _f104 + p[SA22] * _f108);
                            out[33] = 2.0 * _f106 * f64::powi(_f109, 2)
                                * (2.0 * p[A26] * _f104 * _f108
                                    + p[SA22] * f64::powi(_f108, 2)
                                    + p[SA66] * f64::powi(_f104, 2));
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[11] * a[2] + a[12] * (a[2] * a[2])
                        + a[13] * (a[2] * a[5]) + a[14] * (a[2] * a[7] - a[4] * a[5])
                        - a[15] * (a[2] * a[8]) + a[16] * (a[2] * a[10] - a[4] * a[8])
                        + a[17] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[18] * a[5] + a[19] * (a[5] * a[5]) + a[20] * (a[5] * a[8])
                        + a[21] * (a[5] * a[10] - a[7] * a[8]) + a[22] * a[7]
                        - a[23] * a[8] + a[24] * (a[8] * a[8]) + a[25] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[26] * a[6] + a[27] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[28] * a[2] + a[29] * (a[2] * a[6] - a[3] * a[5])
                        + a[30] * (a[2] * a[9] - a[3] * a[8]) + a[31] * a[3]
                        + a[32] * a[5] + a[33] * (a[5] * a[9] - a[6] * a[8])
                        + a[34] * a[6] + a[35] * a[7] - a[36] * a[8] + a[37] * a[9]
                        + a[38] * a[10];
                    a[39] * (exx * exx) + a[40] * (exx * eyy) + a[41] * (exx * exy)
                        + a[42] * (eyy * eyy) + a[43] * (eyy * exy) + a[44] * (exy * exy)
                },
                derivatives: None,
            },
        },
        Energy {
            name: "coupling",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(B12)),
                                            Tree::Leaf(Operand::Parameter(PRE_XX)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(B22)),
                                            Tree::Leaf(Operand::Parameter(PRE_YY)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Number(2.0)),
                                            Tree::Leaf(Operand::Parameter(B26)),
                                            Tree::Leaf(Operand::Parameter(PRE_XY)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                            ],
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(B16)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(B26)),
                                                        Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(B66)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XY)),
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(B11)),
                                            Tree::Leaf(Operand::Parameter(PRE_XX)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(B12)),
                                            Tree::Leaf(Operand::Parameter(PRE_YY)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Number(2.0)),
                                            Tree::Leaf(Operand::Parameter(B16)),
                                            Tree::Leaf(Operand::Parameter(PRE_XY)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                            ],
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B22)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(4.0)),
                                        Tree::Leaf(Operand::Parameter(B26)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(2.0)),
                                        Tree::Sum(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(B12)),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Number(2.0)),
                                                                Tree::Leaf(Operand::Parameter(B66)),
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
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(4.0)),
                                        Tree::Leaf(Operand::Parameter(B16)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B11)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B22)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B12)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(2.0)),
                                        Tree::Leaf(Operand::Parameter(B22)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(6.0)),
                                        Tree::Leaf(Operand::Parameter(B26)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(2.0)),
                                        Tree::Sum(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(B12)),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Number(2.0)),
                                                                Tree::Leaf(Operand::Parameter(B66)),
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
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Sum(
                        Static(
                            &[
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(B12)),
                                            Tree::Leaf(Operand::Parameter(PRE_XX)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(B22)),
                                            Tree::Leaf(Operand::Parameter(PRE_YY)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                                Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Number(2.0)),
                                            Tree::Leaf(Operand::Parameter(B26)),
                                            Tree::Leaf(Operand::Parameter(PRE_XY)),
                                        ],
                                    ),
                                    Static(&[]),
                                ),
                            ],
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B22)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(B12)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(B22)),
                                                        Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(B26)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XY)),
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(B16)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(B26)),
                                                        Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(B66)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XY)),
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(4.0)),
                                        Tree::Leaf(Operand::Parameter(B22)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(8.0)),
                                        Tree::Leaf(Operand::Parameter(B26)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 0, 2)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(2, 1, 1)),
                    Input::Jet(Jet::new(2, 2, 0)),
                ],
                degree: 5,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 70,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = _f97;
                            out[16] = _f98;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f94;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f98;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f95;
                            out[24] = 1.0 / 2.0 * _f97;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                            out[26] = 1.0 / 2.0 * _f96;
                            out[27] = 1.0 / 2.0 * _f98;
                            out[28] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[29] = p[TWIST] * _f97;
                            out[30] = p[TWIST] * _f98;
                            out[31] = p[PLAN] * _f98;
                            out[32] = p[BEND] * _f98;
                            out[33] = p[PLAN] * _f97;
                            out[34] = p[BEND] * _f97;
                            out[35] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[36] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[37] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[38] = 2.0 * p[PLAN];
                            out[39] = 2.0 * p[BEND];
                            out[40] = _f99;
                            out[41] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[42] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[43] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[44] = 2.0 * p[TWIST];
                            out[45] = _f94 * _f98;
                            out[46] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[47] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[48] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[49] = _f94 * _f97;
                            out[50] = _f100;
                            out[51] = _f101;
                            out[52] = _f102;
                            out[53] = p[K0] * _f98 / p[EPS];
                            out[54] = p[K0] * _f97 / p[EPS];
                            out[55] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[56] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[57] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[58] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[59] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[60] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[61] = _f106
                                * (p[B11] * p[PRE_XX] * f64::powi(_f104, 2)
                                    + p[B12] * p[PRE_XX] * f64::powi(_f108, 2)
                                    + p[B12] * p[PRE_YY] * f64::powi(_f104, 2)
                                    + 2.0 * p[B16] * p[PRE_XX] * _f104 * _f108
                                    + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f104, 2)
                                    + p[B22] * p[PRE_YY] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * p[PRE_YY] * _f104 * _f108
                                    + 4.0 * p[B66] * p[PRE_XY] * _f104 * _f108);
                            out[62] = _f106 * _f107
                                * (p[B11] * f64::powi(_f104, 4)
                                    + 2.0 * p[B12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                                    + 4.0 * p[B16] * f64::powi(_f104, 3) * _f108
                                    + p[B22] * f64::powi(_f108, 4)
                                    + 4.0 * p[B26] * _f104 * f64::powi(_f108, 3)
                                    + 4.0 * p[B66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                            out[63] = _f106 * _f107 * f64::powi(_f109, 2)
                                * (p[B12] * f64::powi(_f104, 2)
                                    + p[B22] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * _f104 * _f108);
                            out[64] = 2.0 * _f106 * _f107 * _f109
                                * (p[B12] * f64::powi(_f104, 2) * _f108
                                    + p[B16] * f64::powi(_f104, 3)
                                    + p[B22] * f64::powi(_f108, 3)
                                    + 3.0 * p[B26] * _f104 * f64::powi(_f108, 2)
                                    + 2.0 * p[B66] * f64::powi(_f104, 2) * _f108);
                            out[65] = _f106 * f64::powi(_f109, 2)
                                * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                    + 2.0 * p[B26] * p[PRE_XY]);
                            out[66] = p[B22] * _f106 * _f107 * f64::powi(_f109, 4);
                            out[67] = 2.0 * _f106 * _f107 * f64::powi(_f109, 3)
                                * (p[B22] * _f108 + p[B26] * _f104);
                            out[68] = 2.0 * _f106 * _f109
                                * (p[B12] * p[PRE_XX] * _f108 + p[B16] * p[PRE_XX] * _f104
                                    + p[B22] * p[PRE_YY] * _f108
                                    + 2.0 * p[B26] * p[PRE_XY] * _f108
                                    + p[B26] * p[PRE_YY] * _f104
                                    + 2.0 * p[B66] * p[PRE_XY] * _f104);
                            out[69] = 4.0 * _f106 * _f107 * f64::powi(_f109, 2)
                                * (p[B22] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * _f104 * _f108
                                    + p[B66] * f64::powi(_f104, 2));
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[8]) + a[23] * (a[2] * a[11] - a[5] * a[8])
                        - a[24] * (a[2] * a[14]) + a[25] * (a[2] * a[17] - a[5] * a[14])
                        + a[26] * a[5]
                        + (1.0 / 2.0) * (a[5] * a[5] + a[11] * a[11] + a[17] * a[17])
                        + a[27] * a[8] + a[28] * (a[8] * a[8]) + a[29] * (a[8] * a[14])
                        + a[30] * (a[8] * a[17] - a[11] * a[14]) + a[31] * a[11]
                        - a[32] * a[14] + a[33] * (a[14] * a[14]) + a[34] * a[17];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[9] * a[9] + a[15] * a[15])
                        + a[35] * a[9] + a[36] * a[15];
                    let s2 = a[2] * a[9];
                    let s3 = a[2] * a[15];
                    let s4 = a[3] * a[8];
                    let s5 = a[3] * a[14];
                    let s6 = a[8] * a[15];
                    let s7 = a[9] * a[14];
                    let exy = (1.0 / 2.0) * (a[3] * a[5] + a[9] * a[11] + a[15] * a[17])
                        + a[37] * a[2] + a[38] * (s2 - s4) + a[39] * (s3 - s5)
                        + a[40] * a[3] + a[41] * a[8] + a[42] * (s6 - s7) + a[43] * a[9]
                        + a[44] * a[11] - a[45] * a[14] + a[46] * a[15] + a[47] * a[17];
                    let s9 = a[8] * a[9];
                    let s10 = a[14] * a[15];
                    let minus_m1 = (a[9] * a[17] - a[11] * a[15]) - a[23] * s3
                        + a[25] * s2 + a[30] * (s9 + s10) - a[31] * a[15] + a[34] * a[9]
                        + a[35] * a[17] - a[36] * a[11] + a[48] * a[2] + a[49] * a[8]
                        + a[50] * a[14];
                    let s12 = a[2] * a[3];
                    let m2 = (a[3] * a[17] - a[5] * a[15]) + a[23] * s6
                        + a[25] * (s10 + s12) - a[26] * a[15] + a[30] * s4 + a[34] * a[3]
                        - a[36] * a[5] + a[51] * a[8] + a[52] * a[14];
                    let minus_m3 = (a[3] * a[11] - a[5] * a[9]) + a[23] * (s9 + s12)
                        + a[25] * s7 - a[26] * a[9] - a[30] * s5 + a[31] * a[3]
                        - a[35] * a[5] + a[53] * a[8] + a[54] * a[14];
                    let minus_bxx = (a[7] * minus_m1 - a[13] * m2 + a[19] * minus_m3)
                        + a[22] * (a[2] * m2 - a[8] * minus_m1)
                        + a[24] * (a[2] * minus_m3 + a[14] * minus_m1)
                        - a[29] * (a[8] * minus_m3 - a[14] * m2) - a[55] * a[2]
                        - a[56] * (a[2] * minus_m1) - a[57] * a[5]
                        - a[58] * (a[5] * m2 + a[11] * minus_m1)
                        + a[59] * (a[5] * minus_m3 - a[17] * minus_m1) + a[60] * a[7]
                        - a[61] * a[8] + a[62] * (a[8] * m2) - a[63] * a[11]
                        + a[64] * (a[11] * minus_m3 + a[17] * m2) + a[65] * a[13]
                        + a[66] * a[14] - a[67] * (a[14] * minus_m3) - a[68] * a[17]
                        - a[69] * a[19] + a[70] * minus_m1 - a[71] * m2
                        + a[72] * minus_m3;
                    let minus_byy = (a[4] * minus_m1 - a[10] * m2 + a[16] * minus_m3)
                        + a[60] * a[4] + a[65] * a[10] - a[69] * a[16] + a[73] * m2
                        + a[74] * minus_m3;
                    let minus_bxy = (a[6] * minus_m1 - a[12] * m2 + a[18] * minus_m3)
                        - a[23] * (a[3] * m2 + a[9] * minus_m1)
                        + a[25] * (a[3] * minus_m3 - a[15] * minus_m1)
                        + a[30] * (a[9] * minus_m3 + a[15] * m2) + a[60] * a[6]
                        + a[65] * a[12] - a[69] * a[18] - a[75] * a[3] - a[76] * a[9]
                        - a[77] * a[15] - a[78] * minus_m1 + a[79] * m2
                        + a[80] * minus_m3;
                    a[81] * exx + a[82] * (exx * minus_bxx)
                        + a[83] * (exx * minus_byy + eyy * minus_bxx)
                        + a[84] * (exx * minus_bxy + exy * minus_bxx) + a[85] * eyy
                        + a[86] * (eyy * minus_byy)
                        + a[87] * (eyy * minus_bxy + exy * minus_byy) + a[88] * exy
                        + a[89] * (exy * minus_bxy)
                },
                derivatives: None,
            },
        },
        Energy {
            name: "thermal",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Parameter(DT)),
                                        Tree::Sum(
                                            Static(
                                                &[
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Parameter(MT1)),
                                                                Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                            ],
                                                        ),
                                                        Static(&[]),
                                                    ),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Parameter(MT2)),
                                                                Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                            ],
                                                        ),
                                                        Static(&[]),
                                                    ),
                                                    Tree::Product(
                                                        Static(
                                                            &[
                                                                Tree::Leaf(Operand::Number(2.0)),
                                                                Tree::Leaf(Operand::Parameter(MT6)),
                                                                Tree::Leaf(Operand::Parameter(PRE_XY)),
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
                        ),
                    ),
                    functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40]))],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Parameter(SN2)),
                                        Tree::Leaf(Operand::Parameter(DT)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Parameter(SN1)),
                                        Tree::Leaf(Operand::Parameter(DT)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Parameter(SN2)),
                                        Tree::Leaf(Operand::Parameter(DT)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(2.0)),
                                        Tree::Leaf(Operand::Parameter(SN2)),
                                        Tree::Leaf(Operand::Parameter(DT)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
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
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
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
                    count: 68,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = _f97;
                            out[16] = _f98;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f94;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f98;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f95;
                            out[24] = 1.0 / 2.0 * _f97;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                            out[26] = 1.0 / 2.0 * _f96;
                            out[27] = 1.0 / 2.0 * _f98;
                            out[28] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[29] = p[TWIST] * _f97;
                            out[30] = p[TWIST] * _f98;
                            out[31] = p[PLAN] * _f98;
                            out[32] = p[BEND] * _f98;
                            out[33] = p[PLAN] * _f97;
                            out[34] = p[BEND] * _f97;
                            out[35] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[36] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[37] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[38] = 2.0 * p[PLAN];
                            out[39] = 2.0 * p[BEND];
                            out[40] = _f99;
                            out[41] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[42] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[43] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[44] = 2.0 * p[TWIST];
                            out[45] = _f94 * _f98;
                            out[46] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[47] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[48] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[49] = _f94 * _f97;
                            out[50] = _f100;
                            out[51] = _f101;
                            out[52] = _f102;
                            out[53] = p[K0] * _f98 / p[EPS];
                            out[54] = p[K0] * _f97 / p[EPS];
                            out[55] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[56] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[57] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[58] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[59] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[60] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[61] = p[DT] * _f106
                                * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                                    + 2.0 * p[MT6] * p[PRE_XY]);
                            out[62] = p[DT] * _f106
                                * (2.0 * p[NT6] * _f104 * _f108
                                    + p[SN1] * f64::powi(_f104, 2)
                                    + p[SN2] * f64::powi(_f108, 2));
                            out[63] = p[SN2] * p[DT] * _f106 * f64::powi(_f109, 2);
                            out[64] = 2.0 * p[DT] * _f106 * _f109
                                * (p[NT6] * _f104 + p[SN2] * _f108);
                            out[65] = p[DT] * _f106 * _f107
                                * (p[MT1] * f64::powi(_f104, 2)
                                    + p[MT2] * f64::powi(_f108, 2)
                                    + 2.0 * p[MT6] * _f104 * _f108);
                            out[66] = p[MT2] * p[DT] * _f106 * _f107
                                * f64::powi(_f109, 2);
                            out[67] = 2.0 * p[DT] * _f106 * _f107 * _f109
                                * (p[MT2] * _f108 + p[MT6] * _f104);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[8]) + a[23] * (a[2] * a[11] - a[5] * a[8])
                        - a[24] * (a[2] * a[14]) + a[25] * (a[2] * a[17] - a[5] * a[14])
                        + a[26] * a[5]
                        + (1.0 / 2.0) * (a[5] * a[5] + a[11] * a[11] + a[17] * a[17])
                        + a[27] * a[8] + a[28] * (a[8] * a[8]) + a[29] * (a[8] * a[14])
                        + a[30] * (a[8] * a[17] - a[11] * a[14]) + a[31] * a[11]
                        - a[32] * a[14] + a[33] * (a[14] * a[14]) + a[34] * a[17];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[9] * a[9] + a[15] * a[15])
                        + a[35] * a[9] + a[36] * a[15];
                    let s2 = a[2] * a[9];
                    let s3 = a[2] * a[15];
                    let s4 = a[3] * a[8];
                    let s5 = a[3] * a[14];
                    let s6 = a[8] * a[15];
                    let s7 = a[9] * a[14];
                    let exy = (1.0 / 2.0) * (a[3] * a[5] + a[9] * a[11] + a[15] * a[17])
                        + a[37] * a[2] + a[38] * (s2 - s4) + a[39] * (s3 - s5)
                        + a[40] * a[3] + a[41] * a[8] + a[42] * (s6 - s7) + a[43] * a[9]
                        + a[44] * a[11] - a[45] * a[14] + a[46] * a[15] + a[47] * a[17];
                    let s9 = a[8] * a[9];
                    let s10 = a[14] * a[15];
                    let minus_m1 = (a[9] * a[17] - a[11] * a[15]) - a[23] * s3
                        + a[25] * s2 + a[30] * (s9 + s10) - a[31] * a[15] + a[34] * a[9]
                        + a[35] * a[17] - a[36] * a[11] + a[48] * a[2] + a[49] * a[8]
                        + a[50] * a[14];
                    let s12 = a[2] * a[3];
                    let m2 = (a[3] * a[17] - a[5] * a[15]) + a[23] * s6
                        + a[25] * (s10 + s12) - a[26] * a[15] + a[30] * s4 + a[34] * a[3]
                        - a[36] * a[5] + a[51] * a[8] + a[52] * a[14];
                    let minus_m3 = (a[3] * a[11] - a[5] * a[9]) + a[23] * (s9 + s12)
                        + a[25] * s7 - a[26] * a[9] - a[30] * s5 + a[31] * a[3]
                        - a[35] * a[5] + a[53] * a[8] + a[54] * a[14];
                    let minus_bxx = (a[7] * minus_m1 - a[13] * m2 + a[19] * minus_m3)
                        + a[22] * (a[2] * m2 - a[8] * minus_m1)
                        + a[24] * (a[2] * minus_m3 + a[14] * minus_m1)
                        - a[29] * (a[8] * minus_m3 - a[14] * m2) - a[55] * a[2]
                        - a[56] * (a[2] * minus_m1) - a[57] * a[5]
                        - a[58] * (a[5] * m2 + a[11] * minus_m1)
                        + a[59] * (a[5] * minus_m3 - a[17] * minus_m1) + a[60] * a[7]
                        - a[61] * a[8] + a[62] * (a[8] * m2) - a[63] * a[11]
                        + a[64] * (a[11] * minus_m3 + a[17] * m2) + a[65] * a[13]
                        + a[66] * a[14] - a[67] * (a[14] * minus_m3) - a[68] * a[17]
                        - a[69] * a[19] + a[70] * minus_m1 - a[71] * m2
                        + a[72] * minus_m3;
                    let minus_byy = (a[4] * minus_m1 - a[10] * m2 + a[16] * minus_m3)
                        + a[60] * a[4] + a[65] * a[10] - a[69] * a[16] + a[73] * m2
                        + a[74] * minus_m3;
                    let minus_bxy = (a[6] * minus_m1 - a[12] * m2 + a[18] * minus_m3)
                        - a[23] * (a[3] * m2 + a[9] * minus_m1)
                        + a[25] * (a[3] * minus_m3 - a[15] * minus_m1)
                        + a[30] * (a[9] * minus_m3 + a[15] * m2) + a[60] * a[6]
                        + a[65] * a[12] - a[69] * a[18] - a[75] * a[3] - a[76] * a[9]
                        - a[77] * a[15] - a[78] * minus_m1 + a[79] * m2
                        + a[80] * minus_m3;
                    -(a[82] * exx + a[83] * eyy + a[84] * exy + a[85] * minus_bxx
                        + a[86] * minus_byy + a[87] * minus_bxy + a[81])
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
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 1,
                        code: |p, a, out| {
                            out[0] = p[FORCE];
                        },
                    },
                    value: |p, a| { a[3] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = a[3];
                        },
                    )),
                },
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(FORCE)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "axial",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_2],
                    degree: 1,
                    varies_along: true,
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 1,
                        code: |p, a, out| {
                            out[0] = p[AXIAL];
                        },
                    },
                    value: |p, a| { a[3] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = a[3];
                        },
                    )),
                },
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(AXIAL)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "moment",
            work: Work::Couple(
                Station::Tip,
                Expression {
                    inputs: &[],
                    degree: 0,
                    varies_along: false,
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 1,
                        code: |p, a, out| {
                            out[0] = p[MOMENT];
                        },
                    },
                    value: |p, a| { a[2] },
                    derivatives: Some((&[], |p, a, out| {})),
                },
                [
                    Expression {
                        inputs: &[MEAN_3],
                        degree: 2,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 1,
                            code: |p, a, out| {
                                out[0] = mean_across(|s| {
                                    1.0 / 2.0 * Function::Cos.of(&[s * p[K0]])
                                        * (2.0
                                            - 2.0 * s * p[EPS] * p[PLAN]
                                                * Function::Sinc.of(&[s * p[K0]])
                                            - f64::powi(s, 2) * p[BEND] * p[EPS] * p[K0]
                                                * Function::Sinc.of(&[1.0 / 2.0 * s * p[K0]]).powi(2))
                                });
                            },
                        },
                        value: |p, a| { a[2] + a[3] },
                        derivatives: Some((
                            &[],
                            |p, a, out| {
                                out[0] = 1.0;
                            },
                        )),
                    },
                    Expression {
                        inputs: &[MEAN_4],
                        degree: 2,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 0,
                            code: |p, a, out| {},
                        },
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
                    factor: Tree::Leaf(Operand::Parameter(MOMENT)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[
                        Tree::Leaf(Operand::Component(&FRAME, 2)),
                        Tree::Leaf(Operand::Component(&FRAME, 5)),
                        Tree::Leaf(Operand::Component(&FRAME, 8)),
                    ],
                    count: 3,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        {
                            out[0] = p[PRESSURE] * a[2] * _f106;
                            out[1] = p[PRESSURE] * a[3] * _f106;
                            out[2] = p[PRESSURE] * a[4] * _f106;
                        }
                    },
                },
                value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[5];
                        out[1] = a[6];
                        out[2] = a[7];
                    },
                )),
            }),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(PRESSURE)),
                    functions: &[
                        Tree::Leaf(Operand::Component(&FRAME, 2)),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(PRESSURE)),
                    functions: &[
                        Tree::Leaf(Operand::Component(&FRAME, 5)),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(PRESSURE)),
                    functions: &[
                        Tree::Leaf(Operand::Component(&FRAME, 8)),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                    ],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "torque",
            work: Work::Couple(
                Station::Tip,
                Expression {
                    inputs: &[],
                    degree: 0,
                    varies_along: false,
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 1,
                        code: |p, a, out| {
                            out[0] = p[TORQUE];
                        },
                    },
                    value: |p, a| { a[2] },
                    derivatives: Some((&[], |p, a, out| {})),
                },
                [
                    Expression {
                        inputs: &[MEAN_5],
                        degree: 1,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 1,
                            code: |p, a, out| {
                                out[0] = mean_across(|s| Function::Cos.of(&[s * p[K0]]));
                            },
                        },
                        value: |p, a| { a[2] + a[3] },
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
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 0,
                            code: |p, a, out| {},
                        },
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
                    factor: Tree::Leaf(Operand::Parameter(TORQUE)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
        Load {
            name: "lateral",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_7],
                    degree: 1,
                    varies_along: true,
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 1,
                        code: |p, a, out| {
                            out[0] = p[LATERAL];
                        },
                    },
                    value: |p, a| { a[3] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = a[3];
                        },
                    )),
                },
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(LATERAL)),
                    functions: &[],
                },
            ],
            is_of_plate: false,
        },
    ],
    inertia: (
        Expression {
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
                count: 2,
                code: |p, a, out| {
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                    let _f95 = -p[TWIST] * _f93;
                    let _f96 = p[TWIST] * _f79;
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f99 = -(_f95 * _f98 - _f96 * _f97);
                    let _f106 = Function::Sqrt
                        .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                    {
                        out[0] = _f106;
                        out[1] = 2.0 * _f106;
                    }
                },
            },
            value: |p, a| { a[5] * (a[2] * a[2] + a[3] * a[3] + a[4] * a[4]) },
            derivatives: Some((
                &[[0, 0], [1, 1], [2, 2]],
                |p, a, out| {
                    out[0] = a[6] * a[2];
                    out[1] = a[6] * a[3];
                    out[2] = a[6] * a[4];
                    out[3] = a[6];
                    out[4] = a[6];
                    out[5] = a[6];
                },
            )),
        },
        &[(&[0, 0], 0), (&[1, 1], 0), (&[2, 2], 0)],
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
            has_functions_across: false,
            coefficients: Coefficients {
                varying: &[
                    Tree::Leaf(Operand::Component(&FRAME, 0)),
                    Tree::Leaf(Operand::Component(&FRAME, 3)),
                    Tree::Leaf(Operand::Component(&FRAME, 6)),
                    Tree::Leaf(Operand::Component(&FRAME, 9)),
                ],
                count: 4,
                code: |p, a, out| {
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (a[5] + a[3] * _f79 + a[4] * _f93);
                    {
                        out[0] = _f121;
                        out[1] = a[2];
                        out[2] = a[3];
                        out[3] = a[4];
                    }
                },
            },
            value: |p, a| { a[6] * a[2] + a[7] * a[3] + a[8] * a[4] + a[5] },
            derivatives: Some((
                &[],
                |p, a, out| {
                    out[0] = a[6];
                    out[1] = a[7];
                    out[2] = a[8];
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
            has_functions_across: false,
            coefficients: Coefficients {
                varying: &[
                    Tree::Leaf(Operand::Component(&FRAME, 1)),
                    Tree::Leaf(Operand::Component(&FRAME, 4)),
                    Tree::Leaf(Operand::Component(&FRAME, 7)),
                    Tree::Leaf(Operand::Component(&FRAME, 10)),
                ],
                count: 4,
                code: |p, a, out| {
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (a[5] + a[3] * _f79 + a[4] * _f93);
                    {
                        out[0] = _f122;
                        out[1] = a[2];
                        out[2] = a[3];
                        out[3] = a[4];
                    }
                },
            },
            value: |p, a| { a[6] * a[2] + a[7] * a[3] + a[8] * a[4] + a[5] },
            derivatives: Some((
                &[],
                |p, a, out| {
                    out[0] = a[6];
                    out[1] = a[7];
                    out[2] = a[8];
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
            has_functions_across: false,
            coefficients: Coefficients {
                varying: &[
                    Tree::Leaf(Operand::Component(&FRAME, 2)),
                    Tree::Leaf(Operand::Component(&FRAME, 5)),
                    Tree::Leaf(Operand::Component(&FRAME, 8)),
                    Tree::Leaf(Operand::Component(&FRAME, 11)),
                ],
                count: 4,
                code: |p, a, out| {
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f123 = (a[5] + a[3] * _f79 + a[4] * _f93);
                    {
                        out[0] = _f123;
                        out[1] = a[2];
                        out[2] = a[3];
                        out[3] = a[4];
                    }
                },
            },
            value: |p, a| { a[6] * a[2] + a[7] * a[3] + a[8] * a[4] + a[5] },
            derivatives: Some((
                &[],
                |p, a, out| {
                    out[0] = a[6];
                    out[1] = a[7];
                    out[2] = a[8];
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 0,
                    code: |p, a, out| {},
                },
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
                degree: 3,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 0,
                    code: |p, a, out| {},
                },
                value: |p, a| { a[2] },
                derivatives: None,
            },
        ),
        (
            "k",
            Expression {
                inputs: &[MEAN_9],
                degree: 3,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 2,
                    code: |p, a, out| {
                        out[0] = p[K0];
                        out[1] = p[EPS];
                    },
                },
                value: |p, a| { a[4] * a[2] + a[3] },
                derivatives: None,
            },
        ),
        (
            "tau",
            Expression {
                inputs: &[MEAN_10],
                degree: 3,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 0,
                    code: |p, a, out| {},
                },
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[
                        Tree::Leaf(Operand::Component(&FRAME, 0)),
                        Tree::Leaf(Operand::Component(&FRAME, 3)),
                        Tree::Leaf(Operand::Component(&FRAME, 6)),
                    ],
                    count: 3,
                    code: |p, a, out| {
                        out[0] = a[2];
                        out[1] = a[3];
                        out[2] = a[4];
                    },
                },
                value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[5];
                        out[1] = a[6];
                        out[2] = a[7];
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[
                        Tree::Leaf(Operand::Component(&FRAME, 1)),
                        Tree::Leaf(Operand::Component(&FRAME, 4)),
                        Tree::Leaf(Operand::Component(&FRAME, 7)),
                    ],
                    count: 3,
                    code: |p, a, out| {
                        out[0] = a[2];
                        out[1] = a[3];
                        out[2] = a[4];
                    },
                },
                value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[5];
                        out[1] = a[6];
                        out[2] = a[7];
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[
                        Tree::Leaf(Operand::Component(&FRAME, 2)),
                        Tree::Leaf(Operand::Component(&FRAME, 5)),
                        Tree::Leaf(Operand::Component(&FRAME, 8)),
                    ],
                    count: 3,
                    code: |p, a, out| {
                        out[0] = a[2];
                        out[1] = a[3];
                        out[2] = a[4];
                    },
                },
                value: |p, a| { a[5] * a[2] + a[6] * a[3] + a[7] * a[4] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[5];
                        out[1] = a[6];
                        out[2] = a[7];
                    },
                )),
            },
        ),
        (
            "kappa_xx",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(2, 2, 0)),
                ],
                degree: 3,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 37,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        {
                            out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[1] = p[BEND];
                            out[2] = p[PLAN];
                            out[3] = p[TWIST] * _f97;
                            out[4] = p[TWIST];
                            out[5] = _f96;
                            out[6] = _f98;
                            out[7] = p[TWIST] * _f98;
                            out[8] = _f95;
                            out[9] = _f97;
                            out[10] = p[PLAN] * _f98;
                            out[11] = p[BEND] * _f98;
                            out[12] = _f94;
                            out[13] = p[PLAN] * _f97;
                            out[14] = p[BEND] * _f97;
                            out[15] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[16] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[17] = p[BEND] * p[TWIST];
                            out[18] = p[PLAN] * p[TWIST];
                            out[19] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[20] = 2.0 * p[PLAN];
                            out[21] = 2.0 * p[BEND];
                            out[22] = _f99;
                            out[23] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[24] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[25] = p[BEND] * p[PLAN];
                            out[26] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[27] = 2.0 * p[TWIST];
                            out[28] = _f94 * _f98;
                            out[29] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[30] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[31] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[32] = _f94 * _f97;
                            out[33] = _f100;
                            out[34] = _f101;
                            out[35] = _f102;
                            out[36] = f64::powi(_f104, 2) * _f107;
                        }
                    },
                },
                value: |p, a| {
                    let s0 = a[6] * a[7];
                    let s1 = a[10] * a[11];
                    let minus_m1 = a[14] * a[2] + (a[7] * a[12] - a[8] * a[11])
                        + a[15] * (a[2] * a[7]) - a[16] * (a[2] * a[11]) + a[17] * a[6]
                        + a[18] * (s0 + s1) + a[19] * a[7] - a[20] * a[8] + a[21] * a[10]
                        - a[22] * a[11] + a[23] * a[12];
                    let s3 = a[2] * a[3];
                    let m2 = (a[3] * a[12] - a[4] * a[11]) + a[15] * (s1 + s3)
                        + a[16] * (a[6] * a[11]) + a[18] * (a[3] * a[6]) + a[19] * a[3]
                        - a[20] * a[4] + a[24] * a[6] + a[25] * a[10] - a[26] * a[11];
                    let minus_m3 = (a[3] * a[8] - a[4] * a[7]) + a[15] * (a[7] * a[10])
                        + a[16] * (s0 + s3) - a[18] * (a[3] * a[10]) + a[22] * a[3]
                        - a[23] * a[4] - a[26] * a[7] + a[27] * a[6] + a[28] * a[10];
                    let minus_bxx = (a[5] * minus_m1 - a[9] * m2 + a[13] * minus_m3)
                        - a[29] * a[2] - a[30] * (a[2] * minus_m1)
                        + a[31] * (a[2] * m2 - a[6] * minus_m1)
                        + a[32] * (a[2] * minus_m3 + a[10] * minus_m1) - a[33] * a[4]
                        - a[34] * (a[4] * m2 + a[8] * minus_m1)
                        + a[35] * (a[4] * minus_m3 - a[12] * minus_m1) + a[36] * a[5]
                        - a[37] * a[6] + a[38] * (a[6] * m2)
                        - a[39] * (a[6] * minus_m3 - a[10] * m2) - a[40] * a[8]
                        + a[41] * (a[8] * minus_m3 + a[12] * m2) + a[42] * a[9]
                        + a[43] * a[10] - a[44] * (a[10] * minus_m3) - a[45] * a[12]
                        - a[46] * a[13] + a[47] * minus_m1 - a[48] * m2
                        + a[49] * minus_m3;
                    -a[50] * minus_bxx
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
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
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
                    count: 47,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[1] = p[BEND];
                            out[2] = p[PLAN];
                            out[3] = p[TWIST] * _f97;
                            out[4] = p[TWIST];
                            out[5] = _f96;
                            out[6] = _f98;
                            out[7] = p[TWIST] * _f98;
                            out[8] = _f95;
                            out[9] = _f97;
                            out[10] = p[PLAN] * _f98;
                            out[11] = p[BEND] * _f98;
                            out[12] = _f94;
                            out[13] = p[PLAN] * _f97;
                            out[14] = p[BEND] * _f97;
                            out[15] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[16] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[17] = p[BEND] * p[TWIST];
                            out[18] = p[PLAN] * p[TWIST];
                            out[19] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[20] = 2.0 * p[PLAN];
                            out[21] = 2.0 * p[BEND];
                            out[22] = _f99;
                            out[23] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[24] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[25] = p[BEND] * p[PLAN];
                            out[26] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[27] = 2.0 * p[TWIST];
                            out[28] = _f94 * _f98;
                            out[29] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[30] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[31] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[32] = _f94 * _f97;
                            out[33] = _f100;
                            out[34] = _f101;
                            out[35] = _f102;
                            out[36] = p[K0] * _f98 / p[EPS];
                            out[37] = p[K0] * _f97 / p[EPS];
                            out[38] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[39] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[40] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[41] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[42] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[43] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[44] = _f107 * f64::powi(_f108, 2);
                            out[45] = _f107 * f64::powi(_f109, 2);
                            out[46] = 2.0 * _f107 * _f108 * _f109;
                        }
                    },
                },
                value: |p, a| {
                    let s0 = a[8] * a[9];
                    let s1 = a[14] * a[15];
                    let minus_m1 = a[20] * a[2] + (a[9] * a[17] - a[11] * a[15])
                        + a[21] * (a[2] * a[9]) - a[22] * (a[2] * a[15]) + a[23] * a[8]
                        + a[24] * (s0 + s1) + a[25] * a[9] - a[26] * a[11]
                        + a[27] * a[14] - a[28] * a[15] + a[29] * a[17];
                    let s3 = a[2] * a[3];
                    let m2 = (a[3] * a[17] - a[5] * a[15]) + a[21] * (s1 + s3)
                        + a[22] * (a[8] * a[15]) + a[24] * (a[3] * a[8]) + a[25] * a[3]
                        - a[26] * a[5] + a[30] * a[8] + a[31] * a[14] - a[32] * a[15];
                    let minus_m3 = (a[3] * a[11] - a[5] * a[9]) + a[21] * (a[9] * a[14])
                        + a[22] * (s0 + s3) - a[24] * (a[3] * a[14]) + a[28] * a[3]
                        - a[29] * a[5] - a[32] * a[9] + a[33] * a[8] + a[34] * a[14];
                    let minus_bxx = (a[7] * minus_m1 - a[13] * m2 + a[19] * minus_m3)
                        - a[35] * a[2] - a[36] * (a[2] * minus_m1)
                        + a[37] * (a[2] * m2 - a[8] * minus_m1)
                        + a[38] * (a[2] * minus_m3 + a[14] * minus_m1) - a[39] * a[5]
                        - a[40] * (a[5] * m2 + a[11] * minus_m1)
                        + a[41] * (a[5] * minus_m3 - a[17] * minus_m1) + a[42] * a[7]
                        - a[43] * a[8] + a[44] * (a[8] * m2)
                        - a[45] * (a[8] * minus_m3 - a[14] * m2) - a[46] * a[11]
                        + a[47] * (a[11] * minus_m3 + a[17] * m2) + a[48] * a[13]
                        + a[49] * a[14] - a[50] * (a[14] * minus_m3) - a[51] * a[17]
                        - a[52] * a[19] + a[53] * minus_m1 - a[54] * m2
                        + a[55] * minus_m3;
                    let minus_byy = (a[4] * minus_m1 - a[10] * m2 + a[16] * minus_m3)
                        + a[42] * a[4] + a[48] * a[10] - a[52] * a[16] + a[56] * m2
                        + a[57] * minus_m3;
                    let minus_bxy = (a[6] * minus_m1 - a[12] * m2 + a[18] * minus_m3)
                        + a[21] * (a[3] * minus_m3 - a[15] * minus_m1)
                        - a[22] * (a[3] * m2 + a[9] * minus_m1)
                        + a[24] * (a[9] * minus_m3 + a[15] * m2) + a[42] * a[6]
                        + a[48] * a[12] - a[52] * a[18] - a[58] * a[3] - a[59] * a[9]
                        - a[60] * a[15] - a[61] * minus_m1 + a[62] * m2
                        + a[63] * minus_m3;
                    -(a[64] * minus_bxx + a[65] * minus_byy + a[66] * minus_bxy)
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
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(2, 1, 1)),
                    Input::Jet(Jet::new(2, 2, 0)),
                ],
                degree: 3,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 44,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[1] = p[BEND];
                            out[2] = p[PLAN];
                            out[3] = p[TWIST] * _f97;
                            out[4] = p[TWIST];
                            out[5] = _f96;
                            out[6] = _f98;
                            out[7] = p[TWIST] * _f98;
                            out[8] = _f95;
                            out[9] = _f97;
                            out[10] = p[PLAN] * _f98;
                            out[11] = p[BEND] * _f98;
                            out[12] = _f94;
                            out[13] = p[PLAN] * _f97;
                            out[14] = p[BEND] * _f97;
                            out[15] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[16] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[17] = p[BEND] * p[TWIST];
                            out[18] = p[PLAN] * p[TWIST];
                            out[19] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[20] = 2.0 * p[PLAN];
                            out[21] = 2.0 * p[BEND];
                            out[22] = _f99;
                            out[23] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[24] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[25] = p[BEND] * p[PLAN];
                            out[26] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[27] = 2.0 * p[TWIST];
                            out[28] = _f94 * _f98;
                            out[29] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[30] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[31] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[32] = _f94 * _f97;
                            out[33] = _f100;
                            out[34] = _f101;
                            out[35] = _f102;
                            out[36] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[37] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[38] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[39] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[40] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[41] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[42] = _f104 * _f107 * _f108;
                            out[43] = _f104 * _f107 * _f109;
                        }
                    },
                },
                value: |p, a| {
                    let s0 = a[7] * a[8];
                    let s1 = a[12] * a[13];
                    let minus_m1 = a[17] * a[2] + (a[8] * a[14] - a[9] * a[13])
                        + a[18] * (a[2] * a[8]) - a[19] * (a[2] * a[13]) + a[20] * a[7]
                        + a[21] * (s0 + s1) + a[22] * a[8] - a[23] * a[9] + a[24] * a[12]
                        - a[25] * a[13] + a[26] * a[14];
                    let s3 = a[2] * a[3];
                    let m2 = (a[3] * a[14] - a[4] * a[13]) + a[18] * (s1 + s3)
                        + a[19] * (a[7] * a[13]) + a[21] * (a[3] * a[7]) + a[22] * a[3]
                        - a[23] * a[4] + a[27] * a[7] + a[28] * a[12] - a[29] * a[13];
                    let minus_m3 = (a[3] * a[9] - a[4] * a[8]) + a[18] * (a[8] * a[12])
                        + a[19] * (s0 + s3) - a[21] * (a[3] * a[12]) + a[25] * a[3]
                        - a[26] * a[4] - a[29] * a[8] + a[30] * a[7] + a[31] * a[12];
                    let minus_bxx = (a[6] * minus_m1 - a[11] * m2 + a[16] * minus_m3)
                        - a[32] * a[2] - a[33] * (a[2] * minus_m1)
                        + a[34] * (a[2] * m2 - a[7] * minus_m1)
                        + a[35] * (a[2] * minus_m3 + a[12] * minus_m1) - a[36] * a[4]
                        - a[37] * (a[4] * m2 + a[9] * minus_m1)
                        + a[38] * (a[4] * minus_m3 - a[14] * minus_m1) + a[39] * a[6]
                        - a[40] * a[7] + a[41] * (a[7] * m2)
                        - a[42] * (a[7] * minus_m3 - a[12] * m2) - a[43] * a[9]
                        + a[44] * (a[9] * minus_m3 + a[14] * m2) + a[45] * a[11]
                        + a[46] * a[12] - a[47] * (a[12] * minus_m3) - a[48] * a[14]
                        - a[49] * a[16] + a[50] * minus_m1 - a[51] * m2
                        + a[52] * minus_m3;
                    let minus_bxy = (a[5] * minus_m1 - a[10] * m2 + a[15] * minus_m3)
                        + a[18] * (a[3] * minus_m3 - a[13] * minus_m1)
                        - a[19] * (a[3] * m2 + a[8] * minus_m1)
                        + a[21] * (a[8] * minus_m3 + a[13] * m2) + a[39] * a[5]
                        + a[45] * a[10] - a[49] * a[15] - a[53] * a[3] - a[54] * a[8]
                        - a[55] * a[13] - a[56] * minus_m1 + a[57] * m2
                        + a[58] * minus_m3;
                    -(a[59] * minus_bxx + a[60] * minus_bxy)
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
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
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
                    count: 68,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = _f97;
                            out[16] = _f98;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f94;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f98;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f95;
                            out[24] = 1.0 / 2.0 * _f97;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                            out[26] = 1.0 / 2.0 * _f96;
                            out[27] = 1.0 / 2.0 * _f98;
                            out[28] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[29] = p[TWIST] * _f97;
                            out[30] = p[TWIST] * _f98;
                            out[31] = p[PLAN] * _f98;
                            out[32] = p[BEND] * _f98;
                            out[33] = p[PLAN] * _f97;
                            out[34] = p[BEND] * _f97;
                            out[35] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[36] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[37] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[38] = 2.0 * p[PLAN];
                            out[39] = 2.0 * p[BEND];
                            out[40] = _f99;
                            out[41] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[42] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[43] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[44] = 2.0 * p[TWIST];
                            out[45] = _f94 * _f98;
                            out[46] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[47] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[48] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[49] = _f94 * _f97;
                            out[50] = _f100;
                            out[51] = _f101;
                            out[52] = _f102;
                            out[53] = p[K0] * _f98 / p[EPS];
                            out[54] = p[K0] * _f97 / p[EPS];
                            out[55] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[56] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[57] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[58] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[59] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[60] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[61] = -(p[B11] * p[PRE_XX] + p[B12] * p[PRE_YY]
                                + 2.0 * p[B16] * p[PRE_XY] - p[SN1] * p[DT]);
                            out[62] = (2.0 * p[A16] * _f104 * _f108
                                + p[SA11] * f64::powi(_f104, 2)
                                + p[SA12] * f64::powi(_f108, 2));
                            out[63] = p[SA12] * f64::powi(_f109, 2);
                            out[64] = 2.0 * _f109 * (p[A16] * _f104 + p[SA12] * _f108);
                            out[65] = _f107
                                * (p[B11] * f64::powi(_f104, 2)
                                    + p[B12] * f64::powi(_f108, 2)
                                    + 2.0 * p[B16] * _f104 * _f108);
                            out[66] = p[B12] * _f107 * f64::powi(_f109, 2);
                            out[67] = 2.0 * _f107 * _f109
                                * (p[B12] * _f108 + p[B16] * _f104);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[8]) + a[23] * (a[2] * a[11] - a[5] * a[8])
                        - a[24] * (a[2] * a[14]) + a[25] * (a[2] * a[17] - a[5] * a[14])
                        + a[26] * a[5]
                        + (1.0 / 2.0) * (a[5] * a[5] + a[11] * a[11] + a[17] * a[17])
                        + a[27] * a[8] + a[28] * (a[8] * a[8]) + a[29] * (a[8] * a[14])
                        + a[30] * (a[8] * a[17] - a[11] * a[14]) + a[31] * a[11]
                        - a[32] * a[14] + a[33] * (a[14] * a[14]) + a[34] * a[17];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[9] * a[9] + a[15] * a[15])
                        + a[35] * a[9] + a[36] * a[15];
                    let s2 = a[2] * a[9];
                    let s3 = a[2] * a[15];
                    let s4 = a[3] * a[8];
                    let s5 = a[3] * a[14];
                    let s6 = a[8] * a[15];
                    let s7 = a[9] * a[14];
                    let exy = (1.0 / 2.0) * (a[3] * a[5] + a[9] * a[11] + a[15] * a[17])
                        + a[37] * a[2] + a[38] * (s2 - s4) + a[39] * (s3 - s5)
                        + a[40] * a[3] + a[41] * a[8] + a[42] * (s6 - s7) + a[43] * a[9]
                        + a[44] * a[11] - a[45] * a[14] + a[46] * a[15] + a[47] * a[17];
                    let s9 = a[8] * a[9];
                    let s10 = a[14] * a[15];
                    let minus_m1 = (a[9] * a[17] - a[11] * a[15]) - a[23] * s3
                        + a[25] * s2 + a[30] * (s9 + s10) - a[31] * a[15] + a[34] * a[9]
                        + a[35] * a[17] - a[36] * a[11] + a[48] * a[2] + a[49] * a[8]
                        + a[50] * a[14];
                    let s12 = a[2] * a[3];
                    let m2 = (a[3] * a[17] - a[5] * a[15]) + a[23] * s6
                        + a[25] * (s10 + s12) - a[26] * a[15] + a[30] * s4 + a[34] * a[3]
                        - a[36] * a[5] + a[51] * a[8] + a[52] * a[14];
                    let minus_m3 = (a[3] * a[11] - a[5] * a[9]) + a[23] * (s9 + s12)
                        + a[25] * s7 - a[26] * a[9] - a[30] * s5 + a[31] * a[3]
                        - a[35] * a[5] + a[53] * a[8] + a[54] * a[14];
                    let minus_bxx = (a[7] * minus_m1 - a[13] * m2 + a[19] * minus_m3)
                        + a[22] * (a[2] * m2 - a[8] * minus_m1)
                        + a[24] * (a[2] * minus_m3 + a[14] * minus_m1)
                        - a[29] * (a[8] * minus_m3 - a[14] * m2) - a[55] * a[2]
                        - a[56] * (a[2] * minus_m1) - a[57] * a[5]
                        - a[58] * (a[5] * m2 + a[11] * minus_m1)
                        + a[59] * (a[5] * minus_m3 - a[17] * minus_m1) + a[60] * a[7]
                        - a[61] * a[8] + a[62] * (a[8] * m2) - a[63] * a[11]
                        + a[64] * (a[11] * minus_m3 + a[17] * m2) + a[65] * a[13]
                        + a[66] * a[14] - a[67] * (a[14] * minus_m3) - a[68] * a[17]
                        - a[69] * a[19] + a[70] * minus_m1 - a[71] * m2
                        + a[72] * minus_m3;
                    let minus_byy = (a[4] * minus_m1 - a[10] * m2 + a[16] * minus_m3)
                        + a[60] * a[4] + a[65] * a[10] - a[69] * a[16] + a[73] * m2
                        + a[74] * minus_m3;
                    let minus_bxy = (a[6] * minus_m1 - a[12] * m2 + a[18] * minus_m3)
                        - a[23] * (a[3] * m2 + a[9] * minus_m1)
                        + a[25] * (a[3] * minus_m3 - a[15] * minus_m1)
                        + a[30] * (a[9] * minus_m3 + a[15] * m2) + a[60] * a[6]
                        + a[65] * a[12] - a[69] * a[18] - a[75] * a[3] - a[76] * a[9]
                        - a[77] * a[15] - a[78] * minus_m1 + a[79] * m2
                        + a[80] * minus_m3;
                    a[82] * exx + a[83] * eyy + a[84] * exy + a[85] * minus_bxx
                        + a[86] * minus_byy + a[87] * minus_bxy - a[81]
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
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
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
                    count: 68,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = _f97;
                            out[16] = _f98;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f94;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f98;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f95;
                            out[24] = 1.0 / 2.0 * _f97;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                            out[26] = 1.0 / 2.0 * _f96;
                            out[27] = 1.0 / 2.0 * _f98;
                            out[28] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[29] = p[TWIST] * _f97;
                            out[30] = p[TWIST] * _f98;
                            out[31] = p[PLAN] * _f98;
                            out[32] = p[BEND] * _f98;
                            out[33] = p[PLAN] * _f97;
                            out[34] = p[BEND] * _f97;
                            out[35] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[36] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[37] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[38] = 2.0 * p[PLAN];
                            out[39] = 2.0 * p[BEND];
                            out[40] = _f99;
                            out[41] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[42] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[43] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[44] = 2.0 * p[TWIST];
                            out[45] = _f94 * _f98;
                            out[46] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[47] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[48] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[49] = _f94 * _f97;
                            out[50] = _f100;
                            out[51] = _f101;
                            out[52] = _f102;
                            out[53] = p[K0] * _f98 / p[EPS];
                            out[54] = p[K0] * _f97 / p[EPS];
                            out[55] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[56] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[57] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[58] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[59] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[60] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[61] = -(p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                + 2.0 * p[B26] * p[PRE_XY] - p[SN2] * p[DT]);
                            out[62] = (2.0 * p[A26] * _f104 * _f108
                                + p[SA12] * f64::powi(_f104, 2)
                                + p[SA22] * f64::powi(_f108, 2));
                            out[63] = p[SA22] * f64::powi(_f109, 2);
                            out[64] = 2.0 * _f109 * (p[A26] * _f104 + p[SA22] * _f108);
                            out[65] = _f107
                                * (p[B12] * f64::powi(_f104, 2)
                                    + p[B22] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * _f104 * _f108);
                            out[66] = p[B22] * _f107 * f64::powi(_f109, 2);
                            out[67] = 2.0 * _f107 * _f109
                                * (p[B22] * _f108 + p[B26] * _f104);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[8]) + a[23] * (a[2] * a[11] - a[5] * a[8])
                        - a[24] * (a[2] * a[14]) + a[25] * (a[2] * a[17] - a[5] * a[14])
                        + a[26] * a[5]
                        + (1.0 / 2.0) * (a[5] * a[5] + a[11] * a[11] + a[17] * a[17])
                        + a[27] * a[8] + a[28] * (a[8] * a[8]) + a[29] * (a[8] * a[14])
                        + a[30] * (a[8] * a[17] - a[11] * a[14]) + a[31] * a[11]
                        - a[32] * a[14] + a[33] * (a[14] * a[14]) + a[34] * a[17];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[9] * a[9] + a[15] * a[15])
                        + a[35] * a[9] + a[36] * a[15];
                    let s2 = a[2] * a[9];
                    let s3 = a[2] * a[15];
                    let s4 = a[3] * a[8];
                    let s5 = a[3] * a[14];
                    let s6 = a[8] * a[15];
                    let s7 = a[9] * a[14];
                    let exy = (1.0 / 2.0) * (a[3] * a[5] + a[9] * a[11] + a[15] * a[17])
                        + a[37] * a[2] + a[38] * (s2 - s4) + a[39] * (s3 - s5)
                        + a[40] * a[3] + a[41] * a[8] + a[42] * (s6 - s7) + a[43] * a[9]
                        + a[44] * a[11] - a[45] * a[14] + a[46] * a[15] + a[47] * a[17];
                    let s9 = a[8] * a[9];
                    let s10 = a[14] * a[15];
                    let minus_m1 = (a[9] * a[17] - a[11] * a[15]) - a[23] * s3
                        + a[25] * s2 + a[30] * (s9 + s10) - a[31] * a[15] + a[34] * a[9]
                        + a[35] * a[17] - a[36] * a[11] + a[48] * a[2] + a[49] * a[8]
                        + a[50] * a[14];
                    let s12 = a[2] * a[3];
                    let m2 = (a[3] * a[17] - a[5] * a[15]) + a[23] * s6
                        + a[25] * (s10 + s12) - a[26] * a[15] + a[30] * s4 + a[34] * a[3]
                        - a[36] * a[5] + a[51] * a[8] + a[52] * a[14];
                    let minus_m3 = (a[3] * a[11] - a[5] * a[9]) + a[23] * (s9 + s12)
                        + a[25] * s7 - a[26] * a[9] - a[30] * s5 + a[31] * a[3]
                        - a[35] * a[5] + a[53] * a[8] + a[54] * a[14];
                    let minus_bxx = (a[7] * minus_m1 - a[13] * m2 + a[19] * minus_m3)
                        + a[22] * (a[2] * m2 - a[8] * minus_m1)
                        + a[24] * (a[2] * minus_m3 + a[14] * minus_m1)
                        - a[29] * (a[8] * minus_m3 - a[14] * m2) - a[55] * a[2]
                        - a[56] * (a[2] * minus_m1) - a[57] * a[5]
                        - a[58] * (a[5] * m2 + a[11] * minus_m1)
                        + a[59] * (a[5] * minus_m3 - a[17] * minus_m1) + a[60] * a[7]
                        - a[61] * a[8] + a[62] * (a[8] * m2) - a[63] * a[11]
                        + a[64] * (a[11] * minus_m3 + a[17] * m2) + a[65] * a[13]
                        + a[66] * a[14] - a[67] * (a[14] * minus_m3) - a[68] * a[17]
                        - a[69] * a[19] + a[70] * minus_m1 - a[71] * m2
                        + a[72] * minus_m3;
                    let minus_byy = (a[4] * minus_m1 - a[10] * m2 + a[16] * minus_m3)
                        + a[60] * a[4] + a[65] * a[10] - a[69] * a[16] + a[73] * m2
                        + a[74] * minus_m3;
                    let minus_bxy = (a[6] * minus_m1 - a[12] * m2 + a[18] * minus_m3)
                        - a[23] * (a[3] * m2 + a[9] * minus_m1)
                        + a[25] * (a[3] * minus_m3 - a[15] * minus_m1)
                        + a[30] * (a[9] * minus_m3 + a[15] * m2) + a[60] * a[6]
                        + a[65] * a[12] - a[69] * a[18] - a[75] * a[3] - a[76] * a[9]
                        - a[77] * a[15] - a[78] * minus_m1 + a[79] * m2
                        + a[80] * minus_m3;
                    a[82] * exx + a[83] * eyy + a[84] * exy + a[85] * minus_bxx
                        + a[86] * minus_byy + a[87] * minus_bxy - a[81]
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
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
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
                    count: 68,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = _f97;
                            out[16] = _f98;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f94;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f98;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f95;
                            out[24] = 1.0 / 2.0 * _f97;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                            out[26] = 1.0 / 2.0 * _f96;
                            out[27] = 1.0 / 2.0 * _f98;
                            out[28] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[29] = p[TWIST] * _f97;
                            out[30] = p[TWIST] * _f98;
                            out[31] = p[PLAN] * _f98;
                            out[32] = p[BEND] * _f98;
                            out[33] = p[PLAN] * _f97;
                            out[34] = p[BEND] * _f97;
                            out[35] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[36] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[37] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[38] = 2.0 * p[PLAN];
                            out[39] = 2.0 * p[BEND];
                            out[40] = _f99;
                            out[41] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[42] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[43] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[44] = 2.0 * p[TWIST];
                            out[45] = _f94 * _f98;
                            out[46] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[47] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[48] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[49] = _f94 * _f97;
                            out[50] = _f100;
                            out[51] = _f101;
                            out[52] = _f102;
                            out[53] = p[K0] * _f98 / p[EPS];
                            out[54] = p[K0] * _f97 / p[EPS];
                            out[55] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[56] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[57] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[58] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[59] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[60] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[61] = -(p[B16] * p[PRE_XX] + p[B26] * p[PRE_YY]
                                + 2.0 * p[B66] * p[PRE_XY] - p[NT6] * p[DT]);
                            out[62] = (p[A16] * f64::powi(_f104, 2)
                                + p[A26] * f64::powi(_f108, 2)
                                + 2.0 * p[SA66] * _f104 * _f108);
                            out[63] = p[A26] * f64::powi(_f109, 2);
                            out[64] = 2.0 * _f109 * (p[A26] * _f108 + p[SA66] * _f104);
                            out[65] = _f107
                                * (p[B16] * f64::powi(_f104, 2)
                                    + p[B26] * f64::powi(_f108, 2)
                                    + 2.0 * p[B66] * _f104 * _f108);
                            out[66] = p[B26] * _f107 * f64::powi(_f109, 2);
                            out[67] = 2.0 * _f107 * _f109
                                * (p[B26] * _f108 + p[B66] * _f104);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[8]) + a[23] * (a[2] * a[11] - a[5] * a[8])
                        - a[24] * (a[2] * a[14]) + a[25] * (a[2] * a[17] - a[5] * a[14])
                        + a[26] * a[5]
                        + (1.0 / 2.0) * (a[5] * a[5] + a[11] * a[11] + a[17] * a[17])
                        + a[27] * a[8] + a[28] * (a[8] * a[8]) + a[29] * (a[8] * a[14])
                        + a[30] * (a[8] * a[17] - a[11] * a[14]) + a[31] * a[11]
                        - a[32] * a[14] + a[33] * (a[14] * a[14]) + a[34] * a[17];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[9] * a[9] + a[15] * a[15])
                        + a[35] * a[9] + a[36] * a[15];
                    let s2 = a[2] * a[9];
                    let s3 = a[2] * a[15];
                    let s4 = a[3] * a[8];
                    let s5 = a[3] * a[14];
                    let s6 = a[8] * a[15];
                    let s7 = a[9] * a[14];
                    let exy = (1.0 / 2.0) * (a[3] * a[5] + a[9] * a[11] + a[15] * a[17])
                        + a[37] * a[2] + a[38] * (s2 - s4) + a[39] * (s3 - s5)
                        + a[40] * a[3] + a[41] * a[8] + a[42] * (s6 - s7) + a[43] * a[9]
                        + a[44] * a[11] - a[45] * a[14] + a[46] * a[15] + a[47] * a[17];
                    let s9 = a[8] * a[9];
                    let s10 = a[14] * a[15];
                    let minus_m1 = (a[9] * a[17] - a[11] * a[15]) - a[23] * s3
                        + a[25] * s2 + a[30] * (s9 + s10) - a[31] * a[15] + a[34] * a[9]
                        + a[35] * a[17] - a[36] * a[11] + a[48] * a[2] + a[49] * a[8]
                        + a[50] * a[14];
                    let s12 = a[2] * a[3];
                    let m2 = (a[3] * a[17] - a[5] * a[15]) + a[23] * s6
                        + a[25] * (s10 + s12) - a[26] * a[15] + a[30] * s4 + a[34] * a[3]
                        - a[36] * a[5] + a[51] * a[8] + a[52] * a[14];
                    let minus_m3 = (a[3] * a[11] - a[5] * a[9]) + a[23] * (s9 + s12)
                        + a[25] * s7 - a[26] * a[9] - a[30] * s5 + a[31] * a[3]
                        - a[35] * a[5] + a[53] * a[8] + a[54] * a[14];
                    let minus_bxx = (a[7] * minus_m1 - a[13] * m2 + a[19] * minus_m3)
                        + a[22] * (a[2] * m2 - a[8] * minus_m1)
                        + a[24] * (a[2] * minus_m3 + a[14] * minus_m1)
                        - a[29] * (a[8] * minus_m3 - a[14] * m2) - a[55] * a[2]
                        - a[56] * (a[2] * minus_m1) - a[57] * a[5]
                        - a[58] * (a[5] * m2 + a[11] * minus_m1)
                        + a[59] * (a[5] * minus_m3 - a[17] * minus_m1) + a[60] * a[7]
                        - a[61] * a[8] + a[62] * (a[8] * m2) - a[63] * a[11]
                        + a[64] * (a[11] * minus_m3 + a[17] * m2) + a[65] * a[13]
                        + a[66] * a[14] - a[67] * (a[14] * minus_m3) - a[68] * a[17]
                        - a[69] * a[19] + a[70] * minus_m1 - a[71] * m2
                        + a[72] * minus_m3;
                    let minus_byy = (a[4] * minus_m1 - a[10] * m2 + a[16] * minus_m3)
                        + a[60] * a[4] + a[65] * a[10] - a[69] * a[16] + a[73] * m2
                        + a[74] * minus_m3;
                    let minus_bxy = (a[6] * minus_m1 - a[12] * m2 + a[18] * minus_m3)
                        - a[23] * (a[3] * m2 + a[9] * minus_m1)
                        + a[25] * (a[3] * minus_m3 - a[15] * minus_m1)
                        + a[30] * (a[9] * minus_m3 + a[15] * m2) + a[60] * a[6]
                        + a[65] * a[12] - a[69] * a[18] - a[75] * a[3] - a[76] * a[9]
                        - a[77] * a[15] - a[78] * minus_m1 + a[79] * m2
                        + a[80] * minus_m3;
                    a[82] * exx + a[83] * eyy + a[84] * exy + a[85] * minus_bxx
                        + a[86] * minus_byy + a[87] * minus_bxy - a[81]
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
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                        degree: 2,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 0,
                            code: |p, a, out| {},
                        },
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
                        degree: 2,
                        varies_along: false,
                        has_functions_across: false,
                        coefficients: Coefficients {
                            varying: &[],
                            count: 0,
                            code: |p, a, out| {},
                        },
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
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    degree: 3,
                    varies_along: false,
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    degree: 3,
                    varies_along: false,
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    degree: 3,
                    varies_along: false,
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
                    degree: 3,
                    varies_along: false,
                    has_functions_across: false,
                    coefficients: Coefficients {
                        varying: &[],
                        count: 0,
                        code: |p, a, out| {},
                    },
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
            value: |p, a| p[H] > (1.0 / 10.0 * p[EPS]),
        },
        Output {
            name: "the section is deep: above |k0| = 1.5, check the degree of the ansatz",
            probes: &[],
            value: |p, a| Function::Abs.of(&[p[K0]]) > (3.0 / 2.0),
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
    at_stations_only: &[6, 7, 8, 10, 12, 13, 46, 47, 48],
    prestress: &[17, 18, 19, 20],
    asymmetry: &[
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[13]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(SD22)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(12.0)),
                        Tree::Leaf(Operand::Parameter(D26)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Sum(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(SD12)),
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Number(2.0)),
                                                Tree::Leaf(Operand::Parameter(SD66)),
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
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(D16)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(D26)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(D26)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XY)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(SD12)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(SD22)),
                                                        Tree::Leaf(Operand::Parameter(PRE_YY)),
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
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(D16)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XX)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Parameter(D26)),
                                                        Tree::Leaf(Operand::Parameter(PRE_YY)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(SD66)),
                                                        Tree::Leaf(Operand::Parameter(PRE_XY)),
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
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(SA22)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(12.0)),
                        Tree::Leaf(Operand::Parameter(A26)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Sum(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(SA12)),
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Number(2.0)),
                                                Tree::Leaf(Operand::Parameter(SA66)),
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
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(A16)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(A26)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(B22)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(12.0)),
                                Tree::Leaf(Operand::Parameter(B26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(B12)),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(B66)),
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
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(B16)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(B26)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Sum(
                            Static(
                                &[
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Parameter(B12)),
                                                Tree::Leaf(Operand::Parameter(PRE_XX)),
                                            ],
                                        ),
                                        Static(&[]),
                                    ),
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Parameter(B22)),
                                                Tree::Leaf(Operand::Parameter(PRE_YY)),
                                            ],
                                        ),
                                        Static(&[]),
                                    ),
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Number(2.0)),
                                                Tree::Leaf(Operand::Parameter(B26)),
                                                Tree::Leaf(Operand::Parameter(PRE_XY)),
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
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Sum(
                            Static(
                                &[
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Parameter(B16)),
                                                Tree::Leaf(Operand::Parameter(PRE_XX)),
                                            ],
                                        ),
                                        Static(&[]),
                                    ),
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Parameter(B26)),
                                                Tree::Leaf(Operand::Parameter(PRE_YY)),
                                            ],
                                        ),
                                        Static(&[]),
                                    ),
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Number(2.0)),
                                                Tree::Leaf(Operand::Parameter(B66)),
                                                Tree::Leaf(Operand::Parameter(PRE_XY)),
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
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(SN2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(NT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(MT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(MOMENT)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TORQUE)),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(FORCE)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Component(&FRAME, 5))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(LATERAL)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Component(&FRAME, 4))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(AXIAL)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Component(&FRAME, 3))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(PRESSURE)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Component(&FRAME, 5)),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(2.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(2.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(2.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(2.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Sum(
                            Static(
                                &[
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(BEND))),
                                        2,
                                    ),
                                    Tree::Power(
                                        Static(&Tree::Leaf(Operand::Parameter(PLAN))),
                                        2,
                                    ),
                                ],
                            ),
                        ),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(2.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(2.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[0]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(K0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[1]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(K0)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[14]))],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Power(Static(&Tree::Leaf(Operand::Parameter(K0))), 2),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(
                            &[
                                Tree::Power(Static(&Tree::Leaf(Operand::Parameter(EPS))), 2),
                            ],
                        ),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[14])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[15])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[0]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(K0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[1]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(PLAN)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(PLAN)),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TWIST)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TWIST)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(1.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(1.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
        },
    ],
    angles: &[
        Tree::Product(
            Static(&[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)]),
            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
        ),
        Tree::Product(
            Static(&[Tree::Leaf(Operand::Parameter(K_ROOT)), Tree::Leaf(Operand::Y)]),
            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
        ),
        Tree::Product(
            Static(&[Tree::Leaf(Operand::Y), Tree::Leaf(Operand::Parameter(K0))]),
            Static(&[]),
        ),
    ],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[
        ("sinc(k0*y/eps)", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[0]))),
        ("sinc'(k0*y/eps)", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[1]))),
        ("Y0", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[13]))),
        ("sinc(k0*y/(2*eps))", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[14]))),
        ("sinc'(k0*y/(2*eps))", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[15]))),
        ("Z0", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[27]))),
        ("R1", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))),
        ("R2", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))),
        ("R3", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))),
        ("cos0", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))),
        ("sin0", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))),
        ("tilt", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))),
        ("V1", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34]))),
        ("V2", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))),
        ("V3", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[36]))),
        ("metric", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37]))),
        ("c11", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38]))),
        ("skew", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39]))),
        ("area", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40]))),
        ("lean", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41]))),
        ("c21", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42]))),
        ("c22", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43]))),
    ],
    non_polynomial: Coefficients {
        varying: &[
            Tree::Leaf(Operand::Component(&FRAME, 2)),
            Tree::Leaf(Operand::Component(&FRAME, 5)),
            Tree::Leaf(Operand::Component(&FRAME, 8)),
        ],
        count: 564,
        code: |p, a, out| {
            let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
            let _f79 = a[1] * _f66;
            let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
            let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2) / p[EPS];
            let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
            let _f95 = -p[TWIST] * _f93;
            let _f96 = p[TWIST] * _f79;
            let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f99 = -(_f95 * _f98 - _f96 * _f97);
            let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
            let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
            let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
            let _f103 = Function::Sqrt
                .of(&[(f64::powi(_f94, 2) + f64::powi(_f95, 2) + f64::powi(_f96, 2))]);
            let _f104 = f64::recip(_f103);
            let _f105 = (_f95 * _f97 + _f96 * _f98);
            let _f106 = Function::Sqrt.of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
            let _f107 = f64::recip(_f106);
            let _f108 = -_f104 * _f105 * _f107;
            let _f109 = _f103 * _f107;
            {
                out[0] = 1.0 / 2.0 * _f106
                    * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                        + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                        + p[SD11] * p[PRE_XX].powi(2)
                        + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                        + p[SD22] * p[PRE_YY].powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                out[1] = -_f106 * _f107
                    * (2.0 * p[D16] * p[PRE_XX] * _f104 * _f108
                        + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f104, 2)
                        + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f104 * _f108
                        + p[SD11] * p[PRE_XX] * f64::powi(_f104, 2)
                        + p[SD12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[SD12] * p[PRE_YY] * f64::powi(_f104, 2)
                        + p[SD22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f104 * _f108);
                out[2] = 1.0 / 2.0 * _f106 * f64::powi(_f107, 2)
                    * (4.0 * p[D16] * f64::powi(_f104, 3) * _f108
                        + 4.0 * p[D26] * _f104 * f64::powi(_f108, 3)
                        + p[SD11] * f64::powi(_f104, 4)
                        + 2.0 * p[SD12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                        + p[SD22] * f64::powi(_f108, 4)
                        + 4.0 * p[SD66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                out[3] = _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 2)
                    * (2.0 * p[D26] * _f104 * _f108 + p[SD12] * f64::powi(_f104, 2)
                        + p[SD22] * f64::powi(_f108, 2));
                out[4] = 2.0 * _f106 * f64::powi(_f107, 2) * _f109
                    * (p[D16] * f64::powi(_f104, 3)
                        + 3.0 * p[D26] * _f104 * f64::powi(_f108, 2)
                        + p[SD12] * f64::powi(_f104, 2) * _f108
                        + p[SD22] * f64::powi(_f108, 3)
                        + 2.0 * p[SD66] * f64::powi(_f104, 2) * _f108);
                out[5] = -_f106 * _f107 * f64::powi(_f109, 2)
                    * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[6] = 1.0 / 2.0 * p[SD22] * _f106 * f64::powi(_f107, 2)
                    * f64::powi(_f109, 4);
                out[7] = 2.0 * _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 3)
                    * (p[D26] * _f104 + p[SD22] * _f108);
                out[8] = -2.0 * _f106 * _f107 * _f109
                    * (p[D16] * p[PRE_XX] * _f104 + 2.0 * p[D26] * p[PRE_XY] * _f108
                        + p[D26] * p[PRE_YY] * _f104 + p[SD12] * p[PRE_XX] * _f108
                        + p[SD22] * p[PRE_YY] * _f108
                        + 2.0 * p[SD66] * p[PRE_XY] * _f104);
                out[9] = 2.0 * _f106 * f64::powi(_f107, 2) * f64::powi(_f109, 2)
                    * (2.0 * p[D26] * _f104 * _f108 + p[SD22] * f64::powi(_f108, 2)
                        + p[SD66] * f64::powi(_f104, 2));
                out[10] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                    + p[BEND] * p[TWIST] * _f94 * _f98
                    + p[PLAN] * p[TWIST] * _f94 * _f97);
                out[11] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[12] = -_f99;
                out[13] = (p[BEND] * p[TWIST] * _f99 - p[BEND] * p[PLAN] * _f94 * _f97
                    + p[PLAN].powi(2) * _f94 * _f98 + p[TWIST].powi(2) * _f94 * _f98);
                out[14] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                out[15] = -_f94 * _f98;
                out[16] = -(p[PLAN] * p[TWIST] * _f99 + p[BEND].powi(2) * _f94 * _f97
                    - p[BEND] * p[PLAN] * _f94 * _f98 + p[TWIST].powi(2) * _f94 * _f97);
                out[17] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                out[18] = _f94 * _f97;
                out[19] = _f100;
                out[20] = _f101;
                out[21] = _f102;
                out[22] = -(p[BEND] * _f97 - p[PLAN] * _f98);
                out[23] = -p[TWIST] * _f97;
                out[24] = -_f96;
                out[25] = _f98;
                out[26] = -p[TWIST] * _f98;
                out[27] = _f95;
                out[28] = -_f97;
                out[29] = _f96;
                out[30] = -_f98;
                out[31] = p[PLAN] * _f98;
                out[32] = p[BEND] * _f98;
                out[33] = -_f94;
                out[34] = -_f95;
                out[35] = _f97;
                out[36] = -p[PLAN] * _f97;
                out[37] = _f94;
                out[38] = -p[BEND] * _f97;
                out[39] = -p[K0] * _f98 / p[EPS];
                out[40] = p[K0] * _f97 / p[EPS];
                out[41] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[42] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                out[43] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                out[44] = -1.0 / 2.0
                    * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                        + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                        + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                    / p[EPS].powi(2);
                out[45] = -1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                    * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81) / p[EPS].powi(2);
                out[46] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67) / p[EPS];
                out[47] = 1.0 / 2.0 * _f106
                    * (4.0 * p[A16] * f64::powi(_f104, 3) * _f108
                        + 4.0 * p[A26] * _f104 * f64::powi(_f108, 3)
                        + p[SA11] * f64::powi(_f104, 4)
                        + 2.0 * p[SA12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                        + p[SA22] * f64::powi(_f108, 4)
                        + 4.0 * p[SA66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                out[48] = _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f104 * _f108 + p[SA12] * f64::powi(_f104, 2)
                        + p[SA22] * f64::powi(_f108, 2));
                out[49] = 2.0 * _f106 * _f109
                    * (p[A16] * f64::powi(_f104, 3)
                        + 3.0 * p[A26] * _f104 * f64::powi(_f108, 2)
                        + p[SA12] * f64::powi(_f104, 2) * _f108
                        + p[SA22] * f64::powi(_f108, 3)
                        + 2.0 * p[SA66] * f64::powi(_f104, 2) * _f108);
                out[50] = 1.0 / 2.0 * p[SA22] * _f106 * f64::powi(_f109, 4);
                out[51] = 2.0 * _f106 * f64::powi(_f109, 3)
                    * (p[A26] * _f104 + p[SA22] * _f108);
                out[52] = 2.0 * _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f104 * _f108 + p[SA22] * f64::powi(_f108, 2)
                        + p[SA66] * f64::powi(_f104, 2));
                out[53] = (p[BEND] * _f96 + p[PLAN] * _f95);
                out[54] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                out[55] = -(p[BEND] * _f94 + p[TWIST] * _f95);
                out[56] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                out[57] = 1.0 / 2.0 * _f94;
                out[58] = 1.0 / 2.0 * p[TWIST] * _f98;
                out[59] = 1.0 / 2.0 * _f95;
                out[60] = 1.0 / 2.0 * _f97;
                out[61] = -1.0 / 2.0 * p[TWIST] * _f97;
                out[62] = 1.0 / 2.0 * _f96;
                out[63] = 1.0 / 2.0 * _f98;
                out[64] = _f106
                    * (p[B11] * p[PRE_XX] * f64::powi(_f104, 2)
                        + p[B12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[B12] * p[PRE_YY] * f64::powi(_f104, 2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f104 * _f108
                        + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f104, 2)
                        + p[B22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f104 * _f108
                        + 4.0 * p[B66] * p[PRE_XY] * _f104 * _f108);
                out[65] = -_f106 * _f107
                    * (p[B11] * f64::powi(_f104, 4)
                        + 2.0 * p[B12] * f64::powi(_f104, 2) * f64::powi(_f108, 2)
                        + 4.0 * p[B16] * f64::powi(_f104, 3) * _f108
                        + p[B22] * f64::powi(_f108, 4)
                        + 4.0 * p[B26] * _f104 * f64::powi(_f108, 3)
                        + 4.0 * p[B66] * f64::powi(_f104, 2) * f64::powi(_f108, 2));
                out[66] = -_f106 * _f107 * f64::powi(_f109, 2)
                    * (p[B12] * f64::powi(_f104, 2) + p[B22] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * _f104 * _f108);
                out[67] = -2.0 * _f106 * _f107 * _f109
                    * (p[B12] * f64::powi(_f104, 2) * _f108
                        + p[B16] * f64::powi(_f104, 3) + p[B22] * f64::powi(_f108, 3)
                        + 3.0 * p[B26] * _f104 * f64::powi(_f108, 2)
                        + 2.0 * p[B66] * f64::powi(_f104, 2) * _f108);
                out[68] = _f106 * f64::powi(_f109, 2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                        + 2.0 * p[B26] * p[PRE_XY]);
                out[69] = -p[B22] * _f106 * _f107 * f64::powi(_f109, 4);
                out[70] = -2.0 * _f106 * _f107 * f64::powi(_f109, 3)
                    * (p[B22] * _f108 + p[B26] * _f104);
                out[71] = 2.0 * _f106 * _f109
                    * (p[B12] * p[PRE_XX] * _f108 + p[B16] * p[PRE_XX] * _f104
                        + p[B22] * p[PRE_YY] * _f108 + 2.0 * p[B26] * p[PRE_XY] * _f108
                        + p[B26] * p[PRE_YY] * _f104 + 2.0 * p[B66] * p[PRE_XY] * _f104);
                out[72] = -4.0 * _f106 * _f107 * f64::powi(_f109, 2)
                    * (p[B22] * f64::powi(_f108, 2) + 2.0 * p[B26] * _f104 * _f108
                        + p[B66] * f64::powi(_f104, 2));
                out[73] = -p[DT] * _f106
                    * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                        + 2.0 * p[MT6] * p[PRE_XY]);
                out[74] = -p[DT] * _f106
                    * (2.0 * p[NT6] * _f104 * _f108 + p[SN1] * f64::powi(_f104, 2)
                        + p[SN2] * f64::powi(_f108, 2));
                out[75] = -p[SN2] * p[DT] * _f106 * f64::powi(_f109, 2);
                out[76] = -2.0 * p[DT] * _f106 * _f109
                    * (p[NT6] * _f104 + p[SN2] * _f108);
                out[77] = p[DT] * _f106 * _f107
                    * (p[MT1] * f64::powi(_f104, 2) + p[MT2] * f64::powi(_f108, 2)
                        + 2.0 * p[MT6] * _f104 * _f108);
                out[78] = p[MT2] * p[DT] * _f106 * _f107 * f64::powi(_f109, 2);
                out[79] = 2.0 * p[DT] * _f106 * _f107 * _f109
                    * (p[MT2] * _f108 + p[MT6] * _f104);
                out[80] = p[PRESSURE] * a[2] * _f106;
                out[81] = p[PRESSURE] * a[3] * _f106;
                out[82] = p[PRESSURE] * a[4] * _f106;
                out[83] = f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) * _f99 - p[BEND] * _f97 * _f100
                        + p[PLAN].powi(2) * _f99 + p[PLAN] * _f98 * _f100
                        + p[BEND] * p[TWIST] * _f94 * _f98
                        + p[PLAN] * p[TWIST] * _f94 * _f97);
                out[84] = f64::powi(_f104, 2) * _f107 * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[85] = -p[TWIST] * f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[86] = p[BEND] * f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[87] = -p[PLAN] * f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[88] = f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f101 - p[PLAN] * _f102 - p[BEND] * p[TWIST] * _f96
                        - p[PLAN] * p[TWIST] * _f95);
                out[89] = -2.0 * p[BEND] * p[TWIST].powi(2) * f64::powi(_f104, 2)
                    * _f107;
                out[90] = -3.0 * p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[91] = p[BEND] * f64::powi(_f104, 2) * _f107;
                out[92] = 2.0 * p[PLAN] * p[TWIST].powi(2) * f64::powi(_f104, 2) * _f107;
                out[93] = -3.0 * p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[94] = -p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[95] = p[TWIST] * f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f98 + p[PLAN] * _f97);
                out[96] = p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[97] = p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[98] = -f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[99] = -p[BEND] * f64::powi(_f104, 2) * _f107;
                out[100] = p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[101] = 2.0 * p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[102] = 2.0 * p[BEND].powi(2) * p[TWIST] * f64::powi(_f104, 2)
                    * _f107;
                out[103] = -2.0 * p[BEND] * p[PLAN] * p[TWIST] * f64::powi(_f104, 2)
                    * _f107;
                out[104] = -f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f100 - p[BEND].powi(2) * _f96 - p[PLAN].powi(2) * _f96
                        - p[PLAN] * p[TWIST] * _f94);
                out[105] = 2.0 * p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[106] = f64::powi(_f104, 2) * _f107
                    * (3.0 * p[BEND].powi(2) + p[PLAN].powi(2));
                out[107] = -f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) * _f98 - 2.0 * p[BEND] * p[PLAN] * _f97
                        + 3.0 * p[PLAN].powi(2) * _f98);
                out[108] = -f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) + 3.0 * p[PLAN].powi(2));
                out[109] = -2.0 * p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[110] = 2.0 * p[PLAN].powi(2) * p[TWIST] * f64::powi(_f104, 2)
                    * _f107;
                out[111] = f64::powi(_f104, 2) * _f107
                    * (p[PLAN] * _f100 - p[BEND].powi(2) * _f95
                        + p[BEND] * p[TWIST] * _f94 - p[PLAN].powi(2) * _f95);
                out[112] = -2.0 * p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[113] = f64::powi(_f104, 2) * _f107
                    * (3.0 * p[BEND].powi(2) * _f97 - 2.0 * p[BEND] * p[PLAN] * _f98
                        + p[PLAN].powi(2) * _f97);
                out[114] = -f64::powi(_f104, 2) * _f107 * (_f95 * _f102 - _f96 * _f101);
                out[115] = -2.0 * f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f95 - p[PLAN] * _f96);
                out[116] = 2.0 * p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[117] = -2.0 * p[BEND] * f64::powi(_f104, 2) * _f107;
                out[118] = 2.0 * p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[119] = 2.0 * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[120] = f64::powi(_f104, 2) * _f107
                    * (p[TWIST] * _f101 + p[BEND] * p[PLAN] * _f95
                        - p[PLAN].powi(2) * _f96 - p[TWIST].powi(2) * _f96);
                out[121] = -p[TWIST] * f64::powi(_f104, 2) * _f107
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[122] = p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[123] = p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[124] = -f64::powi(_f104, 2) * _f107
                    * (p[PLAN].powi(2) + 3.0 * p[TWIST].powi(2));
                out[125] = -f64::powi(_f104, 2) * _f107
                    * (_f102 + 2.0 * p[TWIST] * _f95);
                out[126] = -2.0 * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[127] = f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) + 3.0 * p[TWIST].powi(2));
                out[128] = -f64::powi(_f104, 2) * _f107;
                out[129] = _f96 * f64::powi(_f104, 2) * _f107;
                out[130] = f64::powi(_f104, 2) * _f107;
                out[131] = f64::powi(_f104, 2) * _f107
                    * (p[TWIST] * _f102 + p[BEND].powi(2) * _f95
                        - p[BEND] * p[PLAN] * _f96 + p[TWIST].powi(2) * _f95);
                out[132] = -p[TWIST] * f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[133] = -p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[134] = f64::powi(_f104, 2) * _f107 * (_f101 - 2.0 * p[TWIST] * _f96);
                out[135] = -_f95 * f64::powi(_f104, 2) * _f107;
                out[136] = f64::powi(_f104, 2) * _f107
                    * (_f97 * _f102 - _f98 * _f101 + 2.0 * p[BEND] * _f94 * _f97
                        - 2.0 * p[PLAN] * _f94 * _f98);
                out[137] = 2.0 * f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[138] = 2.0 * p[BEND] * f64::powi(_f104, 2) * _f107;
                out[139] = -2.0 * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[140] = -f64::powi(_f104, 2) * _f107
                    * (3.0 * p[BEND] * p[PLAN] * _f97 - 3.0 * p[PLAN].powi(2) * _f98
                        - p[TWIST].powi(2) * _f98);
                out[141] = -3.0 * p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[142] = f64::powi(_f104, 2) * _f107
                    * (3.0 * p[PLAN].powi(2) + p[TWIST].powi(2));
                out[143] = f64::powi(_f104, 2) * _f107 * (_f102 + 2.0 * p[BEND] * _f94);
                out[144] = 2.0 * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[145] = -f64::powi(_f104, 2) * _f107
                    * (3.0 * p[BEND].powi(2) + p[TWIST].powi(2));
                out[146] = 2.0 * p[TWIST] * _f97 * f64::powi(_f104, 2) * _f107;
                out[147] = -_f98 * f64::powi(_f104, 2) * _f107;
                out[148] = -f64::powi(_f104, 2) * _f107
                    * (3.0 * p[BEND].powi(2) * _f97 - 3.0 * p[BEND] * p[PLAN] * _f98
                        + p[TWIST].powi(2) * _f97);
                out[149] = 3.0 * p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[150] = -f64::powi(_f104, 2) * _f107 * (_f101 + 2.0 * p[PLAN] * _f94);
                out[151] = 2.0 * p[TWIST] * _f98 * f64::powi(_f104, 2) * _f107;
                out[152] = _f97 * f64::powi(_f104, 2) * _f107;
                out[153] = -_f99 * f64::powi(_f104, 2) * _f107;
                out[154] = -p[TWIST] * _f97 * f64::powi(_f104, 2) * _f107;
                out[155] = -p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[156] = -_f96 * f64::powi(_f104, 2) * _f107;
                out[157] = _f98 * f64::powi(_f104, 2) * _f107;
                out[158] = -p[TWIST] * _f98 * f64::powi(_f104, 2) * _f107;
                out[159] = _f95 * f64::powi(_f104, 2) * _f107;
                out[160] = -_f97 * f64::powi(_f104, 2) * _f107;
                out[161] = f64::powi(_f104, 2) * _f107
                    * (p[BEND] * p[TWIST] * _f99 - p[PLAN] * _f97 * _f102
                        + p[PLAN] * _f98 * _f101 - p[TWIST] * _f97 * _f100
                        - p[BEND] * p[PLAN] * _f94 * _f97 + p[PLAN].powi(2) * _f94 * _f98
                        + p[TWIST].powi(2) * _f94 * _f98);
                out[162] = f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[163] = p[BEND] * f64::powi(_f104, 2) * _f107
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[164] = -p[PLAN] * f64::powi(_f104, 2) * _f107
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[165] = -f64::powi(_f104, 2) * _f107
                    * (p[PLAN] * _f102 + p[TWIST] * _f100 + p[BEND] * p[PLAN] * _f94
                        - p[BEND] * p[TWIST] * _f96);
                out[166] = 2.0 * p[BEND].powi(2) * p[PLAN] * f64::powi(_f104, 2) * _f107;
                out[167] = 3.0 * p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[168] = -p[BEND] * p[TWIST] * _f98 * f64::powi(_f104, 2) * _f107;
                out[169] = -p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[170] = p[PLAN] * _f98 * f64::powi(_f104, 2) * _f107;
                out[171] = 2.0 * p[BEND] * p[PLAN] * f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[172] = -2.0 * p[BEND] * p[PLAN].powi(2) * f64::powi(_f104, 2)
                    * _f107;
                out[173] = f64::powi(_f104, 2) * _f107
                    * (p[PLAN] * _f101 - p[BEND] * p[TWIST] * _f95
                        + p[PLAN].powi(2) * _f94 + p[TWIST].powi(2) * _f94);
                out[174] = -2.0 * p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[175] = p[TWIST] * f64::powi(_f104, 2) * _f107
                    * (3.0 * p[BEND] * _f97 - 2.0 * p[PLAN] * _f98);
                out[176] = -p[PLAN] * _f97 * f64::powi(_f104, 2) * _f107;
                out[177] = f64::powi(_f104, 2) * _f107 * (_f94 * _f102 - _f96 * _f100);
                out[178] = 2.0 * f64::powi(_f104, 2) * _f107
                    * (p[PLAN] * _f96 + p[TWIST] * _f94);
                out[179] = -2.0 * p[BEND] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[180] = -f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f102 + p[BEND].powi(2) * _f94
                        + p[PLAN] * p[TWIST] * _f96 + p[TWIST].powi(2) * _f94);
                out[181] = p[BEND] * f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[182] = -p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[183] = -f64::powi(_f104, 2) * _f107 * (_f100 - 2.0 * p[BEND] * _f96);
                out[184] = _f94 * f64::powi(_f104, 2) * _f107;
                out[185] = f64::powi(_f104, 2) * _f107
                    * (2.0 * p[PLAN] * _f99 + _f98 * _f100
                        + 2.0 * p[TWIST] * _f94 * _f97);
                out[186] = -2.0 * p[PLAN] * _f98 * f64::powi(_f104, 2) * _f107;
                out[187] = -p[TWIST] * f64::powi(_f104, 2) * _f107
                    * (2.0 * p[BEND] * _f97 - 3.0 * p[PLAN] * _f98);
                out[188] = 3.0 * p[PLAN] * p[TWIST] * f64::powi(_f104, 2) * _f107;
                out[189] = f64::powi(_f104, 2) * _f107 * (_f100 - 2.0 * p[PLAN] * _f95);
                out[190] = -2.0 * f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f98 - p[PLAN] * _f97);
                out[191] = -_f94 * _f98 * f64::powi(_f104, 2) * _f107;
                out[192] = p[BEND] * _f98 * f64::powi(_f104, 2) * _f107;
                out[193] = -_f94 * f64::powi(_f104, 2) * _f107;
                out[194] = -f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f97 * _f102 - p[BEND] * _f98 * _f101
                        + p[PLAN] * p[TWIST] * _f99 + p[TWIST] * _f98 * _f100
                        + p[BEND].powi(2) * _f94 * _f97 - p[BEND] * p[PLAN] * _f94 * _f98
                        + p[TWIST].powi(2) * _f94 * _f97);
                out[195] = f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[196] = -p[PLAN] * f64::powi(_f104, 2) * _f107
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[197] = f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f101 - p[TWIST] * _f100 + p[BEND] * p[PLAN] * _f94
                        + p[PLAN] * p[TWIST] * _f95);
                out[198] = -p[PLAN] * p[TWIST] * _f97 * f64::powi(_f104, 2) * _f107;
                out[199] = -p[BEND] * _f97 * f64::powi(_f104, 2) * _f107;
                out[200] = -f64::powi(_f104, 2) * _f107 * (_f94 * _f101 - _f95 * _f100);
                out[201] = -2.0 * f64::powi(_f104, 2) * _f107
                    * (p[BEND] * _f95 - p[TWIST] * _f94);
                out[202] = f64::powi(_f104, 2) * _f107
                    * (2.0 * p[BEND] * _f99 - _f97 * _f100
                        + 2.0 * p[TWIST] * _f94 * _f98);
                out[203] = 2.0 * p[BEND] * _f97 * f64::powi(_f104, 2) * _f107;
                out[204] = _f94 * _f97 * f64::powi(_f104, 2) * _f107;
                out[205] = (p[BEND].powi(2) * p[EPS].powi(2) * _f99 * _f107
                    * f64::powi(_f108, 2)
                    - p[BEND] * p[EPS].powi(2) * _f97 * _f100 * _f107
                        * f64::powi(_f108, 2)
                    + p[EPS].powi(2) * p[PLAN].powi(2) * _f99 * _f107
                        * f64::powi(_f108, 2)
                    + p[EPS].powi(2) * p[PLAN] * _f98 * _f100 * _f107
                        * f64::powi(_f108, 2)
                    + 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f66 * _f97 * _f107
                        * _f108 * _f109
                    + p[BEND] * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f66 * _f98 * _f107
                        * _f108 * _f109
                    + p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f94 * _f97 * _f107
                        * f64::powi(_f108, 2)
                    + 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f97
                        * _f107 * _f108 * _f109
                    - 2.0 * p[EPS] * p[K0] * p[PLAN].powi(2) * a[1] * _f67 * _f98 * _f107
                        * _f108 * _f109
                    + 2.0 * p[BEND].powi(2) * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                        * _f97 * _f107 * _f108 * _f109
                    - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1]
                        * f64::powi(_f80, 2) * _f98 * _f107 * _f108 * _f109
                    + p[BEND].powi(2) * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f97
                        * _f107 * _f108 * _f109
                    - p[BEND] * p[K0].powi(2) * p[PLAN] * a[1].powi(2) * _f80 * _f81
                        * _f98 * _f107 * _f108 * _f109) / p[EPS].powi(2);
                out[206] = _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[207] = -p[TWIST] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[208] = p[BEND] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[209] = -p[PLAN] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[210] = _f107
                    * (p[BEND] * p[EPS].powi(2) * _f101 * f64::powi(_f108, 2)
                        - p[BEND] * p[EPS] * p[K0] * _f98 * f64::powi(_f109, 2)
                        - p[EPS].powi(2) * p[PLAN] * _f102 * f64::powi(_f108, 2)
                        - p[EPS] * p[K0] * p[PLAN] * _f97 * f64::powi(_f109, 2)
                        - p[BEND] * p[EPS].powi(2) * p[TWIST] * _f96
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f66 * _f108
                            * _f109
                        - p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f95
                            * f64::powi(_f108, 2)
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f108
                            * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f108 * _f109
                        - p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f108 * _f109) / p[EPS].powi(2);
                out[211] = -2.0 * p[BEND] * p[TWIST].powi(2) * _f107
                    * f64::powi(_f108, 2);
                out[212] = -2.0 * p[PLAN] * p[TWIST] * _f107 * _f108 * _f109;
                out[213] = p[BEND] * _f107 * f64::powi(_f109, 2);
                out[214] = -3.0 * p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[215] = 2.0 * p[BEND] * _f107 * _f108 * _f109;
                out[216] = p[BEND] * _f107 * f64::powi(_f108, 2);
                out[217] = 2.0 * p[PLAN] * p[TWIST].powi(2) * _f107
                    * f64::powi(_f108, 2);
                out[218] = -2.0 * p[BEND] * p[TWIST] * _f107 * _f108 * _f109;
                out[219] = -p[PLAN] * _f107 * f64::powi(_f109, 2);
                out[220] = -3.0 * p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[221] = -2.0 * p[PLAN] * _f107 * _f108 * _f109;
                out[222] = -p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[223] = -_f107 * f64::powi(_f109, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[224] = -p[BEND] * _f107 * f64::powi(_f109, 2);
                out[225] = p[PLAN] * _f107 * f64::powi(_f109, 2);
                out[226] = p[TWIST] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f98 + p[PLAN] * _f97);
                out[227] = p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[228] = p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[229] = -2.0 * _f107 * _f108 * _f109
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[230] = -2.0 * p[BEND] * _f107 * _f108 * _f109;
                out[231] = 2.0 * p[PLAN] * _f107 * _f108 * _f109;
                out[232] = -_f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[233] = -p[BEND] * _f107 * f64::powi(_f108, 2);
                out[234] = p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[235] = 2.0 * p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[236] = 2.0 * p[BEND].powi(2) * p[TWIST] * _f107
                    * f64::powi(_f108, 2);
                out[237] = -2.0 * p[BEND] * p[PLAN] * p[TWIST] * _f107
                    * f64::powi(_f108, 2);
                out[238] = -(p[BEND] * p[EPS].powi(2) * _f100 * _f107
                    * f64::powi(_f108, 2)
                    - p[BEND].powi(2) * p[EPS].powi(2) * _f96 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f66 * _f107 * _f108
                        * _f109
                    - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f97 * _f107 * _f108
                        * _f109
                    - p[EPS].powi(2) * p[PLAN].powi(2) * _f96 * _f107
                        * f64::powi(_f108, 2)
                    + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f98 * _f107 * _f108
                        * _f109
                    - p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f94 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f107
                        * _f108 * _f109
                    - 2.0 * p[BEND].powi(2) * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                        * _f107 * _f108 * _f109
                    - p[BEND].powi(2) * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                        * _f107 * _f108 * _f109) / p[EPS].powi(2);
                out[239] = 2.0 * p[BEND] * p[PLAN] * _f107 * _f108 * _f109;
                out[240] = 2.0 * p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[241] = 2.0 * _f107 * _f108 * _f109 * (p[BEND] + p[PLAN])
                    * (p[BEND] - p[PLAN]);
                out[242] = _f107 * f64::powi(_f108, 2)
                    * (3.0 * p[BEND].powi(2) + p[PLAN].powi(2));
                out[243] = -_f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) * _f98 - 2.0 * p[BEND] * p[PLAN] * _f97
                        + 3.0 * p[PLAN].powi(2) * _f98);
                out[244] = -_f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) + 3.0 * p[PLAN].powi(2));
                out[245] = -2.0 * p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[246] = 2.0 * p[PLAN].powi(2) * p[TWIST] * _f107
                    * f64::powi(_f108, 2);
                out[247] = (p[EPS].powi(2) * p[PLAN] * _f100 * _f107
                    * f64::powi(_f108, 2)
                    - p[BEND].powi(2) * p[EPS].powi(2) * _f95 * _f107
                        * f64::powi(_f108, 2)
                    + 2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f97 * _f107 * _f108
                        * _f109
                    - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f98 * _f107 * _f108
                        * _f109
                    + p[BEND] * p[EPS].powi(2) * p[TWIST] * _f94 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f66 * _f107 * _f108
                        * _f109
                    - p[EPS].powi(2) * p[PLAN].powi(2) * _f95 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[EPS] * p[K0] * p[PLAN].powi(2) * a[1] * _f67 * _f107
                        * _f108 * _f109
                    - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1]
                        * f64::powi(_f80, 2) * _f107 * _f108 * _f109
                    - p[BEND] * p[K0].powi(2) * p[PLAN] * a[1].powi(2) * _f80 * _f81
                        * _f107 * _f108 * _f109) / p[EPS].powi(2);
                out[248] = -2.0 * p[BEND] * p[PLAN] * _f107 * _f108 * _f109;
                out[249] = -2.0 * p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[250] = _f107 * f64::powi(_f108, 2)
                    * (3.0 * p[BEND].powi(2) * _f97 - 2.0 * p[BEND] * p[PLAN] * _f98
                        + p[PLAN].powi(2) * _f97);
                out[251] = -_f107
                    * (p[EPS].powi(2) * _f95 * _f102 * f64::powi(_f108, 2)
                        - p[EPS].powi(2) * _f96 * _f101 * f64::powi(_f108, 2)
                        + p[EPS] * p[K0] * _f95 * _f97 * f64::powi(_f109, 2)
                        + p[EPS] * p[K0] * _f96 * _f98 * f64::powi(_f109, 2)
                        - 2.0 * p[BEND] * p[EPS].powi(2) * _f94 * _f97 * _f108 * _f109
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f98 * _f108 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f95 * _f108 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f95 * _f108
                            * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f96 * _f108 * _f109
                        + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f96
                            * _f108 * _f109) / p[EPS].powi(2);
                out[252] = -2.0 * _f107 * _f108 * _f109
                    * (p[BEND] * _f95 - p[PLAN] * _f96);
                out[253] = 2.0 * p[PLAN] * p[TWIST] * _f107 * _f108 * _f109;
                out[254] = 2.0 * p[BEND] * p[TWIST] * _f107 * _f108 * _f109;
                out[255] = -2.0 * _f107 * _f108
                    * (p[BEND] * _f95 * _f108 - p[BEND] * _f97 * _f109
                        - p[PLAN] * _f96 * _f108 + p[PLAN] * _f98 * _f109);
                out[256] = 2.0 * p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[257] = -2.0 * p[BEND] * _f107 * f64::powi(_f108, 2);
                out[258] = 2.0 * p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[259] = 2.0 * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[260] = (p[EPS].powi(2) * p[TWIST] * _f101 * _f107
                    * f64::powi(_f108, 2)
                    - p[EPS] * p[K0] * p[TWIST] * _f98 * _f107 * f64::powi(_f109, 2)
                    + p[BEND] * p[EPS].powi(2) * p[PLAN] * _f95 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f97 * _f107 * _f108
                        * _f109
                    - p[EPS].powi(2) * p[PLAN].powi(2) * _f96 * _f107
                        * f64::powi(_f108, 2)
                    + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f98 * _f107 * _f108
                        * _f109
                    - p[EPS].powi(2) * p[TWIST].powi(2) * _f96 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[EPS] * p[K0] * p[TWIST].powi(2) * a[1] * f64::powi(_f80, 2)
                        * _f107 * _f108 * _f109
                    - p[K0].powi(2) * p[TWIST].powi(2) * a[1].powi(2) * _f80 * _f81
                        * _f107 * _f108 * _f109) / p[EPS].powi(2);
                out[261] = -p[TWIST] * _f107 * f64::powi(_f108, 2)
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[262] = p[TWIST] * _f107 * f64::powi(_f109, 2);
                out[263] = p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[264] = 2.0 * p[TWIST] * _f107 * _f108 * _f109;
                out[265] = p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[266] = 2.0 * _f107 * _f108 * _f109 * (p[PLAN] + p[TWIST])
                    * (p[PLAN] - p[TWIST]);
                out[267] = -_f107 * f64::powi(_f108, 2)
                    * (p[PLAN].powi(2) + 3.0 * p[TWIST].powi(2));
                out[268] = 2.0 * _f107 * _f108 * _f109
                    * (p[BEND] * _f94 - p[TWIST] * _f95);
                out[269] = -2.0 * p[TWIST] * _f107 * _f108 * _f109;
                out[270] = -2.0 * _f107 * _f108 * _f109 * (p[BEND] + p[TWIST])
                    * (p[BEND] - p[TWIST]);
                out[271] = _f96 * _f107 * f64::powi(_f109, 2);
                out[272] = _f107 * f64::powi(_f109, 2);
                out[273] = -_f107
                    * (p[EPS] * _f102 * f64::powi(_f108, 2)
                        + p[K0] * _f97 * f64::powi(_f109, 2)
                        + 2.0 * p[EPS] * p[TWIST] * _f66 * _f108 * _f109
                        + 2.0 * p[EPS] * p[TWIST] * _f95 * f64::powi(_f108, 2)
                        + 2.0 * p[K0] * p[TWIST] * a[1] * _f67 * _f108 * _f109) / p[EPS];
                out[274] = -2.0 * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[275] = _f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) + 3.0 * p[TWIST].powi(2));
                out[276] = -_f107 * f64::powi(_f109, 2);
                out[277] = -2.0 * _f107 * _f108 * _f109;
                out[278] = -_f107 * f64::powi(_f108, 2);
                out[279] = 2.0 * _f96 * _f107 * _f108 * _f109;
                out[280] = 2.0 * _f107 * _f108 * _f109;
                out[281] = _f96 * _f107 * f64::powi(_f108, 2);
                out[282] = _f107 * f64::powi(_f108, 2);
                out[283] = _f107
                    * (p[EPS] * p[TWIST] * _f102 * f64::powi(_f108, 2)
                        + p[K0] * p[TWIST] * _f97 * f64::powi(_f109, 2)
                        + p[BEND].powi(2) * p[EPS] * _f95 * f64::powi(_f108, 2)
                        - 2.0 * p[BEND].powi(2) * p[EPS] * _f97 * _f108 * _f109
                        - p[BEND] * p[EPS] * p[PLAN] * _f96 * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[EPS] * p[PLAN] * _f98 * _f108 * _f109
                        + 2.0 * p[EPS] * p[TWIST].powi(2) * _f66 * _f108 * _f109
                        + p[EPS] * p[TWIST].powi(2) * _f95 * f64::powi(_f108, 2)
                        + 2.0 * p[K0] * p[TWIST].powi(2) * a[1] * _f67 * _f108 * _f109)
                    / p[EPS];
                out[284] = -p[TWIST] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[285] = -p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[286] = -2.0 * _f107 * _f108 * _f109
                    * (p[PLAN] * _f94 + p[TWIST] * _f96);
                out[287] = -_f95 * _f107 * f64::powi(_f109, 2);
                out[288] = _f107
                    * (p[EPS].powi(2) * _f101 * f64::powi(_f108, 2)
                        - p[EPS] * p[K0] * _f98 * f64::powi(_f109, 2)
                        - 2.0 * p[EPS].powi(2) * p[TWIST] * _f96 * f64::powi(_f108, 2)
                        - 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f108 * _f109
                        - p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f108
                            * _f109) / p[EPS].powi(2);
                out[289] = -2.0 * _f95 * _f107 * _f108 * _f109;
                out[290] = -_f95 * _f107 * f64::powi(_f108, 2);
                out[291] = -_f99 * _f107 * f64::powi(_f109, 2);
                out[292] = -p[TWIST] * _f97 * _f107 * f64::powi(_f109, 2);
                out[293] = -p[TWIST] * _f107 * f64::powi(_f109, 2);
                out[294] = -_f96 * _f107 * f64::powi(_f109, 2);
                out[295] = _f98 * _f107 * f64::powi(_f109, 2);
                out[296] = -p[TWIST] * _f98 * _f107 * f64::powi(_f109, 2);
                out[297] = _f95 * _f107 * f64::powi(_f109, 2);
                out[298] = -_f97 * _f107 * f64::powi(_f109, 2);
                out[299] = (p[EPS].powi(2) * _f97 * _f102 * _f107 * f64::powi(_f108, 2)
                    - p[EPS].powi(2) * _f98 * _f101 * _f107 * f64::powi(_f108, 2)
                    + p[EPS] * p[K0] * f64::powi(_f97, 2) * _f107 * f64::powi(_f109, 2)
                    + p[EPS] * p[K0] * f64::powi(_f98, 2) * _f107 * f64::powi(_f109, 2)
                    + 2.0 * p[BEND] * p[EPS].powi(2) * _f94 * _f97 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f98 * _f107
                        * f64::powi(_f108, 2)
                    + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f97 * _f107 * _f108
                        * _f109
                    + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f97 * _f107
                        * _f108 * _f109
                    + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2) * _f98
                        * _f107 * _f108 * _f109
                    + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f98
                        * _f107 * _f108 * _f109) / p[EPS].powi(2);
                out[300] = 2.0 * _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[301] = 2.0 * p[BEND] * _f107 * f64::powi(_f108, 2);
                out[302] = -2.0 * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[303] = -_f107 * f64::powi(_f108, 2)
                    * (3.0 * p[BEND] * p[PLAN] * _f97 - 3.0 * p[PLAN].powi(2) * _f98
                        - p[TWIST].powi(2) * _f98);
                out[304] = -3.0 * p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[305] = _f107 * f64::powi(_f108, 2)
                    * (3.0 * p[PLAN].powi(2) + p[TWIST].powi(2));
                out[306] = _f107
                    * (p[EPS] * _f102 * f64::powi(_f108, 2)
                        + p[K0] * _f97 * f64::powi(_f109, 2)
                        + 2.0 * p[BEND] * p[EPS] * _f94 * f64::powi(_f108, 2)
                        + 2.0 * p[EPS] * p[TWIST] * _f66 * _f108 * _f109
                        + 2.0 * p[EPS] * p[TWIST] * _f97 * _f108 * _f109
                        + 2.0 * p[K0] * p[TWIST] * a[1] * _f67 * _f108 * _f109) / p[EPS];
                out[307] = 2.0 * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[308] = -_f107 * f64::powi(_f108, 2)
                    * (3.0 * p[BEND].powi(2) + p[TWIST].powi(2));
                out[309] = -_f98 * _f107 * f64::powi(_f109, 2);
                out[310] = 2.0 * p[TWIST] * _f97 * _f107 * f64::powi(_f108, 2);
                out[311] = -2.0 * _f98 * _f107 * _f108 * _f109;
                out[312] = -_f98 * _f107 * f64::powi(_f108, 2);
                out[313] = -_f107 * f64::powi(_f108, 2)
                    * (3.0 * p[BEND].powi(2) * _f97 - 3.0 * p[BEND] * p[PLAN] * _f98
                        + p[TWIST].powi(2) * _f97);
                out[314] = 3.0 * p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[315] = -_f107
                    * (p[EPS].powi(2) * _f101 * f64::powi(_f108, 2)
                        - p[EPS] * p[K0] * _f98 * f64::powi(_f109, 2)
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f94 * f64::powi(_f108, 2)
                        - 2.0 * p[EPS].powi(2) * p[TWIST] * _f98 * _f108 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f108 * _f109
                        - p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f108
                            * _f109) / p[EPS].powi(2);
                out[316] = _f97 * _f107 * f64::powi(_f109, 2);
                out[317] = 2.0 * p[TWIST] * _f98 * _f107 * f64::powi(_f108, 2);
                out[318] = 2.0 * _f97 * _f107 * _f108 * _f109;
                out[319] = _f97 * _f107 * f64::powi(_f108, 2);
                out[320] = -2.0 * _f99 * _f107 * _f108 * _f109;
                out[321] = -2.0 * p[TWIST] * _f97 * _f107 * _f108 * _f109;
                out[322] = -2.0 * _f96 * _f107 * _f108 * _f109;
                out[323] = 2.0 * _f98 * _f107 * _f108 * _f109;
                out[324] = -2.0 * p[TWIST] * _f98 * _f107 * _f108 * _f109;
                out[325] = 2.0 * _f95 * _f107 * _f108 * _f109;
                out[326] = -2.0 * _f97 * _f107 * _f108 * _f109;
                out[327] = -_f99 * _f107 * f64::powi(_f108, 2);
                out[328] = -p[TWIST] * _f97 * _f107 * f64::powi(_f108, 2);
                out[329] = -p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[330] = -_f96 * _f107 * f64::powi(_f108, 2);
                out[331] = _f98 * _f107 * f64::powi(_f108, 2);
                out[332] = -p[TWIST] * _f98 * _f107 * f64::powi(_f108, 2);
                out[333] = _f95 * _f107 * f64::powi(_f108, 2);
                out[334] = -_f97 * _f107 * f64::powi(_f108, 2);
                out[335] = (p[BEND] * p[EPS].powi(2) * p[TWIST] * _f99 * _f107
                    * f64::powi(_f108, 2)
                    - p[EPS].powi(2) * p[PLAN] * _f97 * _f102 * _f107
                        * f64::powi(_f108, 2)
                    + p[EPS].powi(2) * p[PLAN] * _f98 * _f101 * _f107
                        * f64::powi(_f108, 2)
                    - p[EPS].powi(2) * p[TWIST] * _f97 * _f100 * _f107
                        * f64::powi(_f108, 2)
                    - p[EPS] * p[K0] * p[PLAN] * f64::powi(_f97, 2) * _f107
                        * f64::powi(_f109, 2)
                    - p[EPS] * p[K0] * p[PLAN] * f64::powi(_f98, 2) * _f107
                        * f64::powi(_f109, 2)
                    - p[BEND] * p[EPS].powi(2) * p[PLAN] * _f94 * _f97 * _f107
                        * f64::powi(_f108, 2)
                    + p[EPS].powi(2) * p[PLAN].powi(2) * _f94 * _f98 * _f107
                        * f64::powi(_f108, 2)
                    + p[EPS].powi(2) * p[TWIST].powi(2) * _f94 * _f98 * _f107
                        * f64::powi(_f108, 2)
                    + 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                        * f64::powi(_f80, 2) * _f97 * _f107 * _f108 * _f109
                    - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1]
                        * f64::powi(_f80, 2) * _f98 * _f107 * _f108 * _f109
                    + p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                        * _f97 * _f107 * _f108 * _f109
                    - p[K0].powi(2) * p[PLAN] * p[TWIST] * a[1].powi(2) * _f80 * _f81
                        * _f98 * _f107 * _f108 * _f109) / p[EPS].powi(2);
                out[336] = _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[337] = p[BEND] * _f107 * f64::powi(_f108, 2)
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[338] = -p[PLAN] * _f107 * f64::powi(_f108, 2)
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[339] = -_f107
                    * (p[EPS].powi(2) * p[PLAN] * _f102 * f64::powi(_f108, 2)
                        + p[EPS].powi(2) * p[TWIST] * _f100 * f64::powi(_f108, 2)
                        + p[EPS] * p[K0] * p[PLAN] * _f97 * f64::powi(_f109, 2)
                        + p[BEND] * p[EPS].powi(2) * p[PLAN] * _f94 * f64::powi(_f108, 2)
                        - p[BEND] * p[EPS].powi(2) * p[TWIST] * _f96
                            * f64::powi(_f108, 2)
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f108 * _f109
                        - p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f108 * _f109) / p[EPS].powi(2);
                out[340] = 2.0 * p[BEND].powi(2) * p[PLAN] * _f107 * f64::powi(_f108, 2);
                out[341] = 3.0 * p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[342] = p[PLAN] * _f98 * _f107 * f64::powi(_f109, 2);
                out[343] = -p[BEND] * p[TWIST] * _f98 * _f107 * f64::powi(_f108, 2);
                out[344] = -p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[345] = 2.0 * p[PLAN] * _f98 * _f107 * _f108 * _f109;
                out[346] = p[PLAN] * _f98 * _f107 * f64::powi(_f108, 2);
                out[347] = 2.0 * p[BEND] * p[PLAN] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[348] = -2.0 * p[BEND] * p[PLAN].powi(2) * _f107
                    * f64::powi(_f108, 2);
                out[349] = (p[EPS].powi(2) * p[PLAN] * _f101 * _f107
                    * f64::powi(_f108, 2)
                    - p[EPS] * p[K0] * p[PLAN] * _f98 * _f107 * f64::powi(_f109, 2)
                    - p[BEND] * p[EPS].powi(2) * p[TWIST] * _f95 * _f107
                        * f64::powi(_f108, 2)
                    + 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f97 * _f107 * _f108
                        * _f109
                    + p[EPS].powi(2) * p[PLAN].powi(2) * _f94 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f98 * _f107 * _f108
                        * _f109
                    + p[EPS].powi(2) * p[TWIST].powi(2) * _f94 * _f107
                        * f64::powi(_f108, 2)
                    - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1]
                        * f64::powi(_f80, 2) * _f107 * _f108 * _f109
                    - p[K0].powi(2) * p[PLAN] * p[TWIST] * a[1].powi(2) * _f80 * _f81
                        * _f107 * _f108 * _f109) / p[EPS].powi(2);
                out[350] = -2.0 * p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[351] = -p[PLAN] * _f97 * _f107 * f64::powi(_f109, 2);
                out[352] = p[TWIST] * _f107 * f64::powi(_f108, 2)
                    * (3.0 * p[BEND] * _f97 - 2.0 * p[PLAN] * _f98);
                out[353] = -2.0 * p[PLAN] * _f97 * _f107 * _f108 * _f109;
                out[354] = -p[PLAN] * _f97 * _f107 * f64::powi(_f108, 2);
                out[355] = _f107
                    * (2.0 * p[EPS].powi(2) * p[PLAN] * _f99 * _f108 * _f109
                        + p[EPS].powi(2) * _f94 * _f102 * f64::powi(_f108, 2)
                        - p[EPS].powi(2) * _f96 * _f100 * f64::powi(_f108, 2)
                        + p[EPS] * p[K0] * _f94 * _f97 * f64::powi(_f109, 2)
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f96 * _f108 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f94 * _f108 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f97 * _f108 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f96 * _f108
                            * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f94 * _f108
                            * _f109
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f96 * _f108 * _f109
                        + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f96
                            * _f108 * _f109) / p[EPS].powi(2);
                out[356] = 2.0 * _f107 * _f108 * _f109
                    * (p[PLAN] * _f96 + p[TWIST] * _f94);
                out[357] = 2.0 * _f107 * _f108
                    * (p[PLAN] * _f96 * _f108 - p[PLAN] * _f98 * _f109
                        + p[TWIST] * _f94 * _f108);
                out[358] = -2.0 * p[BEND] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[359] = -_f107
                    * (p[BEND] * p[EPS] * _f102 * f64::powi(_f108, 2)
                        + p[BEND] * p[K0] * _f97 * f64::powi(_f109, 2)
                        + p[BEND].powi(2) * p[EPS] * _f94 * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[EPS] * p[TWIST] * _f66 * _f108 * _f109
                        + 2.0 * p[BEND] * p[EPS] * p[TWIST] * _f97 * _f108 * _f109
                        + p[EPS] * p[PLAN] * p[TWIST] * _f96 * f64::powi(_f108, 2)
                        - 2.0 * p[EPS] * p[PLAN] * p[TWIST] * _f98 * _f108 * _f109
                        + p[EPS] * p[TWIST].powi(2) * _f94 * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[K0] * p[TWIST] * a[1] * _f67 * _f108 * _f109)
                    / p[EPS];
                out[360] = p[BEND] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[361] = -p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[362] = 2.0 * _f107 * _f108 * _f109
                    * (p[BEND] * _f96 - p[PLAN] * _f95);
                out[363] = _f94 * _f107 * f64::powi(_f109, 2);
                out[364] = -_f107 * _f108
                    * (p[EPS].powi(2) * _f100 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * _f96 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f97 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f109
                        - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f109)
                    / p[EPS].powi(2);
                out[365] = 2.0 * _f94 * _f107 * _f108 * _f109;
                out[366] = _f94 * _f107 * f64::powi(_f108, 2);
                out[367] = -_f94 * _f98 * _f107 * f64::powi(_f109, 2);
                out[368] = p[BEND] * _f98 * _f107 * f64::powi(_f109, 2);
                out[369] = -_f94 * _f107 * f64::powi(_f109, 2);
                out[370] = _f107 * _f108
                    * (2.0 * p[EPS].powi(2) * p[PLAN] * _f99 * _f108
                        + p[EPS].powi(2) * _f98 * _f100 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f98 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f97 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f98 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f98 * _f109
                        - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f98
                            * _f109) / p[EPS].powi(2);
                out[371] = -2.0 * p[PLAN] * _f98 * _f107 * f64::powi(_f108, 2);
                out[372] = -p[TWIST] * _f107 * f64::powi(_f108, 2)
                    * (2.0 * p[BEND] * _f97 - 3.0 * p[PLAN] * _f98);
                out[373] = 3.0 * p[PLAN] * p[TWIST] * _f107 * f64::powi(_f108, 2);
                out[374] = _f107 * _f108
                    * (p[EPS].powi(2) * _f100 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * _f98 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f95 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f109
                        - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f109)
                    / p[EPS].powi(2);
                out[375] = -2.0 * _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f98 - p[PLAN] * _f97);
                out[376] = -2.0 * _f94 * _f98 * _f107 * _f108 * _f109;
                out[377] = 2.0 * p[BEND] * _f98 * _f107 * _f108 * _f109;
                out[378] = -2.0 * _f94 * _f107 * _f108 * _f109;
                out[379] = -_f94 * _f98 * _f107 * f64::powi(_f108, 2);
                out[380] = p[BEND] * _f98 * _f107 * f64::powi(_f108, 2);
                out[381] = -_f94 * _f107 * f64::powi(_f108, 2);
                out[382] = -_f107
                    * (p[BEND] * p[EPS] * _f97 * _f102 * f64::powi(_f108, 2)
                        - p[BEND] * p[EPS] * _f98 * _f101 * f64::powi(_f108, 2)
                        + p[BEND] * p[K0] * f64::powi(_f97, 2) * f64::powi(_f109, 2)
                        + p[BEND] * p[K0] * f64::powi(_f98, 2) * f64::powi(_f109, 2)
                        + p[EPS] * p[PLAN] * p[TWIST] * _f99 * f64::powi(_f108, 2)
                        + p[EPS] * p[TWIST] * _f98 * _f100 * f64::powi(_f108, 2)
                        + p[BEND].powi(2) * p[EPS] * _f94 * _f97 * f64::powi(_f108, 2)
                        - p[BEND] * p[EPS] * p[PLAN] * _f94 * _f98 * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[EPS] * p[TWIST] * _f66 * _f97 * _f108 * _f109
                        - 2.0 * p[EPS] * p[PLAN] * p[TWIST] * _f66 * _f98 * _f108 * _f109
                        + p[EPS] * p[TWIST].powi(2) * _f94 * _f97 * f64::powi(_f108, 2)
                        + 2.0 * p[BEND] * p[K0] * p[TWIST] * a[1] * _f67 * _f97 * _f108
                            * _f109
                        - 2.0 * p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f98 * _f108
                            * _f109) / p[EPS];
                out[383] = _f107 * f64::powi(_f108, 2)
                    * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[384] = -p[PLAN] * _f107 * f64::powi(_f108, 2)
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[385] = _f107
                    * (p[BEND] * p[EPS] * _f101 * f64::powi(_f108, 2)
                        - p[BEND] * p[K0] * _f98 * f64::powi(_f109, 2)
                        - p[EPS] * p[TWIST] * _f100 * f64::powi(_f108, 2)
                        + p[BEND] * p[EPS] * p[PLAN] * _f94 * f64::powi(_f108, 2)
                        + 2.0 * p[EPS] * p[PLAN] * p[TWIST] * _f66 * _f108 * _f109
                        + p[EPS] * p[PLAN] * p[TWIST] * _f95 * f64::powi(_f108, 2)
                        + 2.0 * p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f108 * _f109)
                    / p[EPS];
                out[386] = -p[BEND] * _f97 * _f107 * f64::powi(_f109, 2);
                out[387] = -p[PLAN] * p[TWIST] * _f97 * _f107 * f64::powi(_f108, 2);
                out[388] = -2.0 * p[BEND] * _f97 * _f107 * _f108 * _f109;
                out[389] = -p[BEND] * _f97 * _f107 * f64::powi(_f108, 2);
                out[390] = _f107
                    * (2.0 * p[BEND] * p[EPS].powi(2) * _f99 * _f108 * _f109
                        - p[EPS].powi(2) * _f94 * _f101 * f64::powi(_f108, 2)
                        + p[EPS].powi(2) * _f95 * _f100 * f64::powi(_f108, 2)
                        + p[EPS] * p[K0] * _f94 * _f98 * f64::powi(_f109, 2)
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f95 * _f108 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f108 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f95 * _f108
                            * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f95 * _f108 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f94 * _f108 * _f109
                        - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f95
                            * _f108 * _f109
                        + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f94
                            * _f108 * _f109) / p[EPS].powi(2);
                out[391] = -2.0 * _f107 * _f108 * _f109
                    * (p[BEND] * _f95 - p[TWIST] * _f94);
                out[392] = -2.0 * _f107 * _f108
                    * (p[BEND] * _f95 * _f108 - p[BEND] * _f97 * _f109
                        - p[TWIST] * _f94 * _f108);
                out[393] = _f94 * _f97 * _f107 * f64::powi(_f109, 2);
                out[394] = _f107 * _f108
                    * (2.0 * p[BEND] * p[EPS].powi(2) * _f99 * _f108
                        - p[EPS].powi(2) * _f97 * _f100 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f97 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f108
                        + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f97 * _f109
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f97 * _f109
                        + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f97
                            * _f109) / p[EPS].powi(2);
                out[395] = 2.0 * p[BEND] * _f97 * _f107 * f64::powi(_f108, 2);
                out[396] = 2.0 * _f94 * _f97 * _f107 * _f108 * _f109;
                out[397] = _f94 * _f97 * _f107 * f64::powi(_f108, 2);
                out[398] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f99 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * _f97 * _f100 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f99 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f98 * _f100 * _f108
                        + 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f66 * _f97 * _f109
                        + 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f66 * _f98 * _f109
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f94 * _f97 * _f108
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f97
                            * _f109
                        - 2.0 * p[EPS] * p[K0] * p[PLAN].powi(2) * a[1] * _f67 * _f98
                            * _f109
                        + 2.0 * p[BEND].powi(2) * p[EPS] * p[K0] * a[1]
                            * f64::powi(_f80, 2) * _f97 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1]
                            * f64::powi(_f80, 2) * _f98 * _f109
                        + p[BEND].powi(2) * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                            * _f97 * _f109
                        - p[BEND] * p[K0].powi(2) * p[PLAN] * a[1].powi(2) * _f80 * _f81
                            * _f98 * _f109) / p[EPS].powi(2);
                out[399] = _f104 * _f107 * _f108 * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[400] = -p[TWIST] * _f104 * _f107 * _f108
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[401] = p[BEND] * _f104 * _f107 * _f108
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[402] = -p[PLAN] * _f104 * _f107 * _f108
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[403] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[BEND] * p[EPS].powi(2) * _f101 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f102 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f96 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f66 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f95 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f109
                        - p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f109) / p[EPS].powi(2);
                out[404] = -2.0 * p[BEND] * p[TWIST].powi(2) * _f104 * _f107 * _f108;
                out[405] = -p[PLAN] * p[TWIST] * _f104 * _f107 * _f109;
                out[406] = -3.0 * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                out[407] = p[BEND] * _f104 * _f107 * _f109;
                out[408] = p[BEND] * _f104 * _f107 * _f108;
                out[409] = 2.0 * p[PLAN] * p[TWIST].powi(2) * _f104 * _f107 * _f108;
                out[410] = -p[BEND] * p[TWIST] * _f104 * _f107 * _f109;
                out[411] = -3.0 * p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                out[412] = -p[PLAN] * _f104 * _f107 * _f109;
                out[413] = -p[PLAN] * _f104 * _f107 * _f108;
                out[414] = p[TWIST] * _f104 * _f107 * _f108
                    * (p[BEND] * _f98 + p[PLAN] * _f97);
                out[415] = p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                out[416] = p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                out[417] = -_f104 * _f107 * _f109 * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[418] = -p[BEND] * _f104 * _f107 * _f109;
                out[419] = p[PLAN] * _f104 * _f107 * _f109;
                out[420] = -_f104 * _f107 * _f108 * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[421] = -p[BEND] * _f104 * _f107 * _f108;
                out[422] = p[PLAN] * _f104 * _f107 * _f108;
                out[423] = 2.0 * p[BEND] * p[TWIST] * _f104 * _f107 * _f108
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[424] = 2.0 * p[BEND].powi(2) * p[TWIST] * _f104 * _f107 * _f108;
                out[425] = -2.0 * p[BEND] * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                out[426] = -1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[BEND] * p[EPS].powi(2) * _f100 * _f108
                        - 2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f96 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f97 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f96 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f98 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f94 * _f108
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                        - 2.0 * p[BEND].powi(2) * p[EPS] * p[K0] * a[1]
                            * f64::powi(_f80, 2) * _f109
                        - p[BEND].powi(2) * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81
                            * _f109) / p[EPS].powi(2);
                out[427] = p[BEND] * p[PLAN] * _f104 * _f107 * _f109;
                out[428] = 2.0 * p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                out[429] = _f104 * _f107 * _f109 * (p[BEND] + p[PLAN])
                    * (p[BEND] - p[PLAN]);
                out[430] = _f104 * _f107 * _f108
                    * (3.0 * p[BEND].powi(2) + p[PLAN].powi(2));
                out[431] = -_f104 * _f107 * _f108
                    * (p[BEND].powi(2) * _f98 - 2.0 * p[BEND] * p[PLAN] * _f97
                        + 3.0 * p[PLAN].powi(2) * _f98);
                out[432] = -_f104 * _f107 * _f108
                    * (p[BEND].powi(2) + 3.0 * p[PLAN].powi(2));
                out[433] = -2.0 * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[434] = 2.0 * p[PLAN].powi(2) * p[TWIST] * _f104 * _f107 * _f108;
                out[435] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * p[PLAN] * _f100 * _f108
                        - 2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f95 * _f108
                        + 2.0 * p[BEND].powi(2) * p[EPS].powi(2) * _f97 * _f109
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f98 * _f109
                        + 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f94 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f66 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f95 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[PLAN].powi(2) * a[1] * _f67 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[PLAN] * a[1]
                            * f64::powi(_f80, 2) * _f109
                        - p[BEND] * p[K0].powi(2) * p[PLAN] * a[1].powi(2) * _f80 * _f81
                            * _f109) / p[EPS].powi(2);
                out[436] = -p[BEND] * p[PLAN] * _f104 * _f107 * _f109;
                out[437] = -2.0 * p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                out[438] = _f104 * _f107 * _f108
                    * (3.0 * p[BEND].powi(2) * _f97 - 2.0 * p[BEND] * p[PLAN] * _f98
                        + p[PLAN].powi(2) * _f97);
                out[439] = -1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * _f95 * _f102 * _f108
                        - 2.0 * p[EPS].powi(2) * _f96 * _f101 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * _f94 * _f97 * _f109
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f98 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f95 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f95 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f96 * _f109
                        + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f96
                            * _f109) / p[EPS].powi(2);
                out[440] = -_f104 * _f107 * _f109 * (p[BEND] * _f95 - p[PLAN] * _f96);
                out[441] = p[PLAN] * p[TWIST] * _f104 * _f107 * _f109;
                out[442] = p[BEND] * p[TWIST] * _f104 * _f107 * _f109;
                out[443] = -_f104 * _f107
                    * (2.0 * p[BEND] * _f95 * _f108 - p[BEND] * _f97 * _f109
                        - 2.0 * p[PLAN] * _f96 * _f108 + p[PLAN] * _f98 * _f109);
                out[444] = 2.0 * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                out[445] = -2.0 * p[BEND] * _f104 * _f107 * _f108;
                out[446] = 2.0 * p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                out[447] = 2.0 * p[PLAN] * _f104 * _f107 * _f108;
                out[448] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * p[TWIST] * _f101 * _f108
                        + 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f95 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f97 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f96 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f98 * _f109
                        - 2.0 * p[EPS].powi(2) * p[TWIST].powi(2) * _f96 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[TWIST].powi(2) * a[1]
                            * f64::powi(_f80, 2) * _f109
                        - p[K0].powi(2) * p[TWIST].powi(2) * a[1].powi(2) * _f80 * _f81
                            * _f109) / p[EPS].powi(2);
                out[449] = -p[TWIST] * _f104 * _f107 * _f108
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[450] = p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                out[451] = p[TWIST] * _f104 * _f107 * _f109;
                out[452] = p[TWIST] * _f104 * _f107 * _f108;
                out[453] = _f104 * _f107 * _f109 * (p[PLAN] + p[TWIST])
                    * (p[PLAN] - p[TWIST]);
                out[454] = -_f104 * _f107 * _f108
                    * (p[PLAN].powi(2) + 3.0 * p[TWIST].powi(2));
                out[455] = _f104 * _f107 * _f109 * (p[BEND] * _f94 - p[TWIST] * _f95);
                out[456] = -p[TWIST] * _f104 * _f107 * _f109;
                out[457] = -_f104 * _f107 * _f109 * (p[BEND] + p[TWIST])
                    * (p[BEND] - p[TWIST]);
                out[458] = -_f104 * _f107
                    * (p[EPS] * _f102 * _f108 + p[EPS] * p[TWIST] * _f66 * _f109
                        + 2.0 * p[EPS] * p[TWIST] * _f95 * _f108
                        + p[K0] * p[TWIST] * a[1] * _f67 * _f109) / p[EPS];
                out[459] = -2.0 * p[TWIST] * _f104 * _f107 * _f108;
                out[460] = _f104 * _f107 * _f108
                    * (p[BEND].powi(2) + 3.0 * p[TWIST].powi(2));
                out[461] = -_f104 * _f107 * _f109;
                out[462] = -_f104 * _f107 * _f108;
                out[463] = _f96 * _f104 * _f107 * _f109;
                out[464] = _f104 * _f107 * _f109;
                out[465] = _f96 * _f104 * _f107 * _f108;
                out[466] = _f104 * _f107 * _f108;
                out[467] = _f104 * _f107
                    * (p[EPS] * p[TWIST] * _f102 * _f108
                        + p[BEND].powi(2) * p[EPS] * _f95 * _f108
                        - p[BEND].powi(2) * p[EPS] * _f97 * _f109
                        - p[BEND] * p[EPS] * p[PLAN] * _f96 * _f108
                        + p[BEND] * p[EPS] * p[PLAN] * _f98 * _f109
                        + p[EPS] * p[TWIST].powi(2) * _f66 * _f109
                        + p[EPS] * p[TWIST].powi(2) * _f95 * _f108
                        + p[K0] * p[TWIST].powi(2) * a[1] * _f67 * _f109) / p[EPS];
                out[468] = -p[TWIST] * _f104 * _f107 * _f108
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[469] = -p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                out[470] = -_f104 * _f107 * _f109 * (p[PLAN] * _f94 + p[TWIST] * _f96);
                out[471] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * _f101 * _f108
                        - 4.0 * p[EPS].powi(2) * p[TWIST] * _f96 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f109
                        - p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f109)
                    / p[EPS].powi(2);
                out[472] = -_f95 * _f104 * _f107 * _f109;
                out[473] = -_f95 * _f104 * _f107 * _f108;
                out[474] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * _f97 * _f102 * _f108
                        - 2.0 * p[EPS].powi(2) * _f98 * _f101 * _f108
                        + 4.0 * p[BEND] * p[EPS].powi(2) * _f94 * _f97 * _f108
                        - 4.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f98 * _f108
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f97 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f97 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f98 * _f109
                        + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f98
                            * _f109) / p[EPS].powi(2);
                out[475] = 2.0 * _f104 * _f107 * _f108
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[476] = 2.0 * p[BEND] * _f104 * _f107 * _f108;
                out[477] = -2.0 * p[PLAN] * _f104 * _f107 * _f108;
                out[478] = -_f104 * _f107 * _f108
                    * (3.0 * p[BEND] * p[PLAN] * _f97 - 3.0 * p[PLAN].powi(2) * _f98
                        - p[TWIST].powi(2) * _f98);
                out[479] = -3.0 * p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                out[480] = _f104 * _f107 * _f108
                    * (3.0 * p[PLAN].powi(2) + p[TWIST].powi(2));
                out[481] = _f104 * _f107
                    * (p[EPS] * _f102 * _f108 + 2.0 * p[BEND] * p[EPS] * _f94 * _f108
                        + p[EPS] * p[TWIST] * _f66 * _f109
                        + p[EPS] * p[TWIST] * _f97 * _f109
                        + p[K0] * p[TWIST] * a[1] * _f67 * _f109) / p[EPS];
                out[482] = 2.0 * p[TWIST] * _f104 * _f107 * _f108;
                out[483] = -_f104 * _f107 * _f108
                    * (3.0 * p[BEND].powi(2) + p[TWIST].powi(2));
                out[484] = 2.0 * p[TWIST] * _f97 * _f104 * _f107 * _f108;
                out[485] = -_f98 * _f104 * _f107 * _f109;
                out[486] = -_f98 * _f104 * _f107 * _f108;
                out[487] = -_f104 * _f107 * _f108
                    * (3.0 * p[BEND].powi(2) * _f97 - 3.0 * p[BEND] * p[PLAN] * _f98
                        + p[TWIST].powi(2) * _f97);
                out[488] = 3.0 * p[BEND] * p[PLAN] * _f104 * _f107 * _f108;
                out[489] = -1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * _f101 * _f108
                        + 4.0 * p[EPS].powi(2) * p[PLAN] * _f94 * _f108
                        - 2.0 * p[EPS].powi(2) * p[TWIST] * _f98 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f109
                        - p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f109)
                    / p[EPS].powi(2);
                out[490] = 2.0 * p[TWIST] * _f98 * _f104 * _f107 * _f108;
                out[491] = _f97 * _f104 * _f107 * _f109;
                out[492] = _f97 * _f104 * _f107 * _f108;
                out[493] = -_f99 * _f104 * _f107 * _f109;
                out[494] = -p[TWIST] * _f97 * _f104 * _f107 * _f109;
                out[495] = -_f96 * _f104 * _f107 * _f109;
                out[496] = _f98 * _f104 * _f107 * _f109;
                out[497] = -p[TWIST] * _f98 * _f104 * _f107 * _f109;
                out[498] = _f95 * _f104 * _f107 * _f109;
                out[499] = -_f97 * _f104 * _f107 * _f109;
                out[500] = -_f99 * _f104 * _f107 * _f108;
                out[501] = -p[TWIST] * _f97 * _f104 * _f107 * _f108;
                out[502] = -p[TWIST] * _f104 * _f107 * _f108;
                out[503] = -_f96 * _f104 * _f107 * _f108;
                out[504] = _f98 * _f104 * _f107 * _f108;
                out[505] = -p[TWIST] * _f98 * _f104 * _f107 * _f108;
                out[506] = _f95 * _f104 * _f107 * _f108;
                out[507] = -_f97 * _f104 * _f107 * _f108;
                out[508] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f99 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f97 * _f102 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f98 * _f101 * _f108
                        - 2.0 * p[EPS].powi(2) * p[TWIST] * _f97 * _f100 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f94 * _f97 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f94 * _f98 * _f108
                        + 2.0 * p[EPS].powi(2) * p[TWIST].powi(2) * _f94 * _f98 * _f108
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f97 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f98 * _f109
                        + p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f97 * _f109
                        - p[K0].powi(2) * p[PLAN] * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f98 * _f109) / p[EPS].powi(2);
                out[509] = _f104 * _f107 * _f108 * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[510] = p[BEND] * _f104 * _f107 * _f108
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[511] = -p[PLAN] * _f104 * _f107 * _f108
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[512] = -1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * p[PLAN] * _f102 * _f108
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f100 * _f108
                        + 2.0 * p[BEND] * p[EPS].powi(2) * p[PLAN] * _f94 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f96 * _f108
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f109
                        - p[BEND] * p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f109) / p[EPS].powi(2);
                out[513] = 2.0 * p[BEND].powi(2) * p[PLAN] * _f104 * _f107 * _f108;
                out[514] = 3.0 * p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                out[515] = -p[BEND] * p[TWIST] * _f98 * _f104 * _f107 * _f108;
                out[516] = -p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                out[517] = p[PLAN] * _f98 * _f104 * _f107 * _f109;
                out[518] = p[PLAN] * _f98 * _f104 * _f107 * _f108;
                out[519] = 2.0 * p[BEND] * p[PLAN] * _f104 * _f107 * _f108
                    * (p[BEND] * _f97 - p[PLAN] * _f98);
                out[520] = -2.0 * p[BEND] * p[PLAN].powi(2) * _f104 * _f107 * _f108;
                out[521] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * p[PLAN] * _f101 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f95 * _f108
                        + 2.0 * p[BEND] * p[EPS].powi(2) * p[TWIST] * _f97 * _f109
                        + 2.0 * p[EPS].powi(2) * p[PLAN].powi(2) * _f94 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * p[TWIST] * _f98 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST].powi(2) * _f94 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * p[TWIST] * a[1]
                            * f64::powi(_f80, 2) * _f109
                        - p[K0].powi(2) * p[PLAN] * p[TWIST] * a[1].powi(2) * _f80 * _f81
                            * _f109) / p[EPS].powi(2);
                out[522] = -2.0 * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                out[523] = p[TWIST] * _f104 * _f107 * _f108
                    * (3.0 * p[BEND] * _f97 - 2.0 * p[PLAN] * _f98);
                out[524] = -p[PLAN] * _f97 * _f104 * _f107 * _f109;
                out[525] = -p[PLAN] * _f97 * _f104 * _f107 * _f108;
                out[526] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * p[PLAN] * _f99 * _f109
                        + 2.0 * p[EPS].powi(2) * _f94 * _f102 * _f108
                        - 2.0 * p[EPS].powi(2) * _f96 * _f100 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f96 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f66 * _f94 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f97 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f96 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * _f67 * _f94 * _f109
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f96 * _f109
                        + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f96
                            * _f109) / p[EPS].powi(2);
                out[527] = _f104 * _f107 * _f109 * (p[PLAN] * _f96 + p[TWIST] * _f94);
                out[528] = _f104 * _f107
                    * (2.0 * p[PLAN] * _f96 * _f108 - p[PLAN] * _f98 * _f109
                        + 2.0 * p[TWIST] * _f94 * _f108);
                out[529] = -2.0 * p[BEND] * p[TWIST] * _f104 * _f107 * _f108;
                out[530] = -_f104 * _f107
                    * (p[BEND] * p[EPS] * _f102 * _f108
                        + p[BEND].powi(2) * p[EPS] * _f94 * _f108
                        + p[BEND] * p[EPS] * p[TWIST] * _f66 * _f109
                        + p[BEND] * p[EPS] * p[TWIST] * _f97 * _f109
                        + p[EPS] * p[PLAN] * p[TWIST] * _f96 * _f108
                        - p[EPS] * p[PLAN] * p[TWIST] * _f98 * _f109
                        + p[EPS] * p[TWIST].powi(2) * _f94 * _f108
                        + p[BEND] * p[K0] * p[TWIST] * a[1] * _f67 * _f109) / p[EPS];
                out[531] = p[BEND] * _f104 * _f107 * _f108
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[532] = -p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                out[533] = _f104 * _f107 * _f109 * (p[BEND] * _f96 - p[PLAN] * _f95);
                out[534] = -1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * _f100 * _f108
                        - 4.0 * p[BEND] * p[EPS].powi(2) * _f96 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f97 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f109
                        - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f109)
                    / p[EPS].powi(2);
                out[535] = _f94 * _f104 * _f107 * _f109;
                out[536] = _f94 * _f104 * _f107 * _f108;
                out[537] = 1.0 / 2.0 * _f104 * _f107
                    * (4.0 * p[EPS].powi(2) * p[PLAN] * _f99 * _f108
                        + 2.0 * p[EPS].powi(2) * _f98 * _f100 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f98 * _f109
                        + 4.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f97 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f98 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f98 * _f109
                        - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f98
                            * _f109) / p[EPS].powi(2);
                out[538] = -2.0 * p[PLAN] * _f98 * _f104 * _f107 * _f108;
                out[539] = -p[TWIST] * _f104 * _f107 * _f108
                    * (2.0 * p[BEND] * _f97 - 3.0 * p[PLAN] * _f98);
                out[540] = 3.0 * p[PLAN] * p[TWIST] * _f104 * _f107 * _f108;
                out[541] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[EPS].powi(2) * _f100 * _f108
                        - 2.0 * p[BEND] * p[EPS].powi(2) * _f98 * _f109
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f109
                        - 4.0 * p[EPS].powi(2) * p[PLAN] * _f95 * _f108
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f109
                        - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f109)
                    / p[EPS].powi(2);
                out[542] = -2.0 * _f104 * _f107 * _f108
                    * (p[BEND] * _f98 - p[PLAN] * _f97);
                out[543] = -_f94 * _f98 * _f104 * _f107 * _f109;
                out[544] = p[BEND] * _f98 * _f104 * _f107 * _f109;
                out[545] = -_f94 * _f104 * _f107 * _f109;
                out[546] = -_f94 * _f98 * _f104 * _f107 * _f108;
                out[547] = p[BEND] * _f98 * _f104 * _f107 * _f108;
                out[548] = -_f94 * _f104 * _f107 * _f108;
                out[549] = -_f104 * _f107
                    * (p[BEND] * p[EPS] * _f97 * _f102 * _f108
                        - p[BEND] * p[EPS] * _f98 * _f101 * _f108
                        + p[EPS] * p[PLAN] * p[TWIST] * _f99 * _f108
                        + p[EPS] * p[TWIST] * _f98 * _f100 * _f108
                        + p[BEND].powi(2) * p[EPS] * _f94 * _f97 * _f108
                        - p[BEND] * p[EPS] * p[PLAN] * _f94 * _f98 * _f108
                        + p[BEND] * p[EPS] * p[TWIST] * _f66 * _f97 * _f109
                        - p[EPS] * p[PLAN] * p[TWIST] * _f66 * _f98 * _f109
                        + p[EPS] * p[TWIST].powi(2) * _f94 * _f97 * _f108
                        + p[BEND] * p[K0] * p[TWIST] * a[1] * _f67 * _f97 * _f109
                        - p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f98 * _f109)
                    / p[EPS];
                out[550] = _f104 * _f107 * _f108 * (p[BEND] * _f97 - p[PLAN] * _f98)
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[551] = -p[PLAN] * _f104 * _f107 * _f108
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[552] = _f104 * _f107
                    * (p[BEND] * p[EPS] * _f101 * _f108
                        - p[EPS] * p[TWIST] * _f100 * _f108
                        + p[BEND] * p[EPS] * p[PLAN] * _f94 * _f108
                        + p[EPS] * p[PLAN] * p[TWIST] * _f66 * _f109
                        + p[EPS] * p[PLAN] * p[TWIST] * _f95 * _f108
                        + p[K0] * p[PLAN] * p[TWIST] * a[1] * _f67 * _f109) / p[EPS];
                out[553] = -p[PLAN] * p[TWIST] * _f97 * _f104 * _f107 * _f108;
                out[554] = -p[BEND] * _f97 * _f104 * _f107 * _f109;
                out[555] = -p[BEND] * _f97 * _f104 * _f107 * _f108;
                out[556] = 1.0 / 2.0 * _f104 * _f107
                    * (2.0 * p[BEND] * p[EPS].powi(2) * _f99 * _f109
                        - 2.0 * p[EPS].powi(2) * _f94 * _f101 * _f108
                        + 2.0 * p[EPS].powi(2) * _f95 * _f100 * _f108
                        - 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f95 * _f109
                        + 2.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f109
                        - 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f95 * _f109
                        - 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f95 * _f109
                        + 2.0 * p[EPS] * p[K0] * p[TWIST] * a[1] * f64::powi(_f80, 2)
                            * _f94 * _f109
                        - p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f95
                            * _f109
                        + p[K0].powi(2) * p[TWIST] * a[1].powi(2) * _f80 * _f81 * _f94
                            * _f109) / p[EPS].powi(2);
                out[557] = -_f104 * _f107 * _f109 * (p[BEND] * _f95 - p[TWIST] * _f94);
                out[558] = -_f104 * _f107
                    * (2.0 * p[BEND] * _f95 * _f108 - p[BEND] * _f97 * _f109
                        - 2.0 * p[TWIST] * _f94 * _f108);
                out[559] = 1.0 / 2.0 * _f104 * _f107
                    * (4.0 * p[BEND] * p[EPS].powi(2) * _f99 * _f108
                        - 2.0 * p[EPS].powi(2) * _f97 * _f100 * _f108
                        + 2.0 * p[EPS].powi(2) * p[PLAN] * _f66 * _f97 * _f109
                        + 4.0 * p[EPS].powi(2) * p[TWIST] * _f94 * _f98 * _f108
                        + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67 * _f97 * _f109
                        + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                            * _f97 * _f109
                        + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81 * _f97
                            * _f109) / p[EPS].powi(2);
                out[560] = 2.0 * p[BEND] * _f97 * _f104 * _f107 * _f108;
                out[561] = _f94 * _f97 * _f104 * _f107 * _f109;
                out[562] = _f94 * _f97 * _f104 * _f107 * _f108;
                out[563] = _f106;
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
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f53 * _f123 - _f55 * _f121)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    -(_f53 * _f58 - _f55 * _f56)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(_f53 * _f61 - _f55 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f54 * _f123 - _f55 * _f122)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    -(_f54 * _f58 - _f55 * _f57)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f54 * _f61 - _f55 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    _f53
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    _f54
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f55 = _frame[2];
                    _f55
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(_f53 * _f122 - _f54 * _f121)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    -(_f53 * _f57 - _f54 * _f56)
                },
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(_f53 * _f60 - _f54 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(p[BEND] * _f59 * _f123 - p[BEND] * _f61 * _f121
                        + p[PLAN] * _f56 * _f123 - p[PLAN] * _f58 * _f121
                        - p[TWIST] * _f53 * _f58 * _f93 + p[TWIST] * _f53 * _f61 * _f79
                        + p[TWIST] * _f55 * _f56 * _f93 - p[TWIST] * _f55 * _f59 * _f79)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f53 * _f56 * _f58 * _f123 - _f53 * f64::powi(_f58, 2) * _f121
                        + _f53 * _f59 * _f61 * _f123 - _f53 * f64::powi(_f61, 2) * _f121
                        - _f55 * f64::powi(_f56, 2) * _f123 + _f55 * _f56 * _f58 * _f121
                        - _f55 * f64::powi(_f59, 2) * _f123 + _f55 * _f59 * _f61 * _f121)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(f64::powi(_f53, 2) * f64::powi(_f58, 2)
                        + f64::powi(_f53, 2) * f64::powi(_f61, 2)
                        - 2.0 * _f53 * _f55 * _f56 * _f58
                        - 2.0 * _f53 * _f55 * _f59 * _f61
                        + f64::powi(_f55, 2) * f64::powi(_f56, 2)
                        + f64::powi(_f55, 2) * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(_f53 * _f61 - _f55 * _f59) * (_f56 * _f61 - _f58 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (_f53 * _f58 - _f55 * _f56) * (_f56 * _f61 - _f58 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f53 * _f57 * _f58 * _f123 - _f53 * f64::powi(_f58, 2) * _f122
                        + _f53 * _f60 * _f61 * _f123 - _f53 * f64::powi(_f61, 2) * _f122
                        + _f54 * _f56 * _f58 * _f123 - _f54 * f64::powi(_f58, 2) * _f121
                        + _f54 * _f59 * _f61 * _f123 - _f54 * f64::powi(_f61, 2) * _f121
                        - 2.0 * _f55 * _f56 * _f57 * _f123 + _f55 * _f56 * _f58 * _f122
                        + _f55 * _f57 * _f58 * _f121 - 2.0 * _f55 * _f59 * _f60 * _f123
                        + _f55 * _f59 * _f61 * _f122 + _f55 * _f60 * _f61 * _f121)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (_f53 * _f54 * f64::powi(_f58, 2)
                            + _f53 * _f54 * f64::powi(_f61, 2)
                            - _f53 * _f55 * _f57 * _f58 - _f53 * _f55 * _f60 * _f61
                            - _f54 * _f55 * _f56 * _f58 - _f54 * _f55 * _f59 * _f61
                            + f64::powi(_f55, 2) * _f56 * _f57
                            + f64::powi(_f55, 2) * _f59 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f53 * _f57 * f64::powi(_f61, 2) - _f53 * _f58 * _f60 * _f61
                        + _f54 * _f56 * f64::powi(_f61, 2) - _f54 * _f58 * _f59 * _f61
                        - _f55 * _f56 * _f60 * _f61 - _f55 * _f57 * _f59 * _f61
                        + 2.0 * _f55 * _f58 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * _f57 * _f58 * _f61 - _f53 * f64::powi(_f58, 2) * _f60
                        + _f54 * _f56 * _f58 * _f61 - _f54 * f64::powi(_f58, 2) * _f59
                        - 2.0 * _f55 * _f56 * _f57 * _f61 + _f55 * _f56 * _f58 * _f60
                        + _f55 * _f57 * _f58 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(_f53 * _f56 * _f58 + _f53 * _f59 * _f61 - _f55 * f64::powi(_f56, 2)
                        - _f55 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f53 * _f57 * _f58 + _f53 * _f60 * _f61 - _f55 * _f56 * _f57
                        - _f55 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(_f53 * f64::powi(_f58, 2) + _f53 * f64::powi(_f61, 2)
                        - _f55 * _f56 * _f58 - _f55 * _f59 * _f61)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f53 * _f56 * _f57 * _f123 + _f53 * _f56 * _f58 * _f122
                        - 2.0 * _f53 * _f57 * _f58 * _f121 + _f53 * _f59 * _f60 * _f123
                        + _f53 * _f59 * _f61 * _f122 - 2.0 * _f53 * _f60 * _f61 * _f121
                        - _f54 * f64::powi(_f56, 2) * _f123 + _f54 * _f56 * _f58 * _f121
                        - _f54 * f64::powi(_f59, 2) * _f123 + _f54 * _f59 * _f61 * _f121
                        - _f55 * f64::powi(_f56, 2) * _f122 + _f55 * _f56 * _f57 * _f121
                        - _f55 * f64::powi(_f59, 2) * _f122 + _f55 * _f59 * _f60 * _f121)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (f64::powi(_f53, 2) * _f57 * _f58
                            + f64::powi(_f53, 2) * _f60 * _f61
                            - _f53 * _f54 * _f56 * _f58 - _f53 * _f54 * _f59 * _f61
                            - _f53 * _f55 * _f56 * _f57 - _f53 * _f55 * _f59 * _f60
                            + _f54 * _f55 * f64::powi(_f56, 2)
                            + _f54 * _f55 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(2.0 * _f53 * _f56 * _f60 * _f61 - _f53 * _f57 * _f59 * _f61
                        - _f53 * _f58 * _f59 * _f60 - _f54 * _f56 * _f59 * _f61
                        + _f54 * _f58 * f64::powi(_f59, 2) - _f55 * _f56 * _f59 * _f60
                        + _f55 * _f57 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * _f56 * _f57 * _f61 + _f53 * _f56 * _f58 * _f60
                        - 2.0 * _f53 * _f57 * _f58 * _f59
                        - _f54 * f64::powi(_f56, 2) * _f61 + _f54 * _f56 * _f58 * _f59
                        - _f55 * f64::powi(_f56, 2) * _f60 + _f55 * _f56 * _f57 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (p[BEND] * _f56 * _f61 - p[BEND] * _f58 * _f59
                        - p[TWIST] * _f53 * _f61 + p[TWIST] * _f55 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(p[PLAN] * _f56 * _f61 - p[PLAN] * _f58 * _f59
                        - p[TWIST] * _f53 * _f58 + p[TWIST] * _f55 * _f56)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(p[BEND] * _f60 * _f123 - p[BEND] * _f61 * _f122
                        + p[PLAN] * _f57 * _f123 - p[PLAN] * _f58 * _f122
                        - p[TWIST] * _f54 * _f58 * _f93 + p[TWIST] * _f54 * _f61 * _f79
                        + p[TWIST] * _f55 * _f57 * _f93 - p[TWIST] * _f55 * _f60 * _f79)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f54 * _f57 * _f58 * _f123 - _f54 * f64::powi(_f58, 2) * _f122
                        + _f54 * _f60 * _f61 * _f123 - _f54 * f64::powi(_f61, 2) * _f122
                        - _f55 * f64::powi(_f57, 2) * _f123 + _f55 * _f57 * _f58 * _f122
                        - _f55 * f64::powi(_f60, 2) * _f123 + _f55 * _f60 * _f61 * _f122)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(f64::powi(_f54, 2) * f64::powi(_f58, 2)
                        + f64::powi(_f54, 2) * f64::powi(_f61, 2)
                        - 2.0 * _f54 * _f55 * _f57 * _f58
                        - 2.0 * _f54 * _f55 * _f60 * _f61
                        + f64::powi(_f55, 2) * f64::powi(_f57, 2)
                        + f64::powi(_f55, 2) * f64::powi(_f60, 2))
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f54 * _f61 - _f55 * _f60) * (_f57 * _f61 - _f58 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f54 * _f58 - _f55 * _f57) * (_f57 * _f61 - _f58 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f54 * _f56 * _f58 + _f54 * _f59 * _f61 - _f55 * _f56 * _f57
                        - _f55 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f54 * _f57 * _f58 + _f54 * _f60 * _f61 - _f55 * f64::powi(_f57, 2)
                        - _f55 * f64::powi(_f60, 2))
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f54 * f64::powi(_f58, 2) + _f54 * f64::powi(_f61, 2)
                        - _f55 * _f57 * _f58 - _f55 * _f60 * _f61)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f53 * f64::powi(_f57, 2) * _f123 - _f53 * _f57 * _f58 * _f122
                        + _f53 * f64::powi(_f60, 2) * _f123 - _f53 * _f60 * _f61 * _f122
                        - _f54 * _f56 * _f57 * _f123 + 2.0 * _f54 * _f56 * _f58 * _f122
                        - _f54 * _f57 * _f58 * _f121 - _f54 * _f59 * _f60 * _f123
                        + 2.0 * _f54 * _f59 * _f61 * _f122 - _f54 * _f60 * _f61 * _f121
                        - _f55 * _f56 * _f57 * _f122 + _f55 * f64::powi(_f57, 2) * _f121
                        - _f55 * _f59 * _f60 * _f122 + _f55 * f64::powi(_f60, 2) * _f121)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (_f53 * _f54 * _f57 * _f58 + _f53 * _f54 * _f60 * _f61
                            - _f53 * _f55 * f64::powi(_f57, 2)
                            - _f53 * _f55 * f64::powi(_f60, 2)
                            - f64::powi(_f54, 2) * _f56 * _f58
                            - f64::powi(_f54, 2) * _f59 * _f61
                            + _f54 * _f55 * _f56 * _f57 + _f54 * _f55 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f53 * _f57 * _f60 * _f61 - _f53 * _f58 * f64::powi(_f60, 2)
                        + _f54 * _f56 * _f60 * _f61 - 2.0 * _f54 * _f57 * _f59 * _f61
                        + _f54 * _f58 * _f59 * _f60 - _f55 * _f56 * f64::powi(_f60, 2)
                        + _f55 * _f57 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * f64::powi(_f57, 2) * _f61 - _f53 * _f57 * _f58 * _f60
                        - _f54 * _f56 * _f57 * _f61 + 2.0 * _f54 * _f56 * _f58 * _f60
                        - _f54 * _f57 * _f58 * _f59 - _f55 * _f56 * _f57 * _f60
                        + _f55 * f64::powi(_f57, 2) * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (p[BEND] * _f57 * _f61 - p[BEND] * _f58 * _f60
                        - p[TWIST] * _f54 * _f61 + p[TWIST] * _f55 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(p[PLAN] * _f57 * _f61 - p[PLAN] * _f58 * _f60
                        - p[TWIST] * _f54 * _f58 + p[TWIST] * _f55 * _f57)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f59 = _frame[6];
                    (p[BEND] * _f59 + p[PLAN] * _f56)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[2, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(_f53 * _f56 * _f57 + _f53 * _f59 * _f60 - _f54 * f64::powi(_f56, 2)
                        - _f54 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f57 = _frame[4];
                    let _f60 = _frame[7];
                    (p[BEND] * _f60 + p[PLAN] * _f57)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[3, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(_f53 * f64::powi(_f57, 2) + _f53 * f64::powi(_f60, 2)
                        - _f54 * _f56 * _f57 - _f54 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f58 = _frame[5];
                    let _f61 = _frame[8];
                    (p[BEND] * _f61 + p[PLAN] * _f58)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[4, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f53 * _f57 * _f58 + _f53 * _f60 * _f61 - _f54 * _f56 * _f58
                        - _f54 * _f59 * _f61)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(p[BEND] * _f59 * _f122 - p[BEND] * _f60 * _f121
                        + p[PLAN] * _f56 * _f122 - p[PLAN] * _f57 * _f121
                        - p[TWIST] * _f53 * _f57 * _f93 + p[TWIST] * _f53 * _f60 * _f79
                        + p[TWIST] * _f54 * _f56 * _f93 - p[TWIST] * _f54 * _f59 * _f79)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[5, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    (_f53 * _f56 * _f57 * _f122 - _f53 * f64::powi(_f57, 2) * _f121
                        + _f53 * _f59 * _f60 * _f122 - _f53 * f64::powi(_f60, 2) * _f121
                        - _f54 * f64::powi(_f56, 2) * _f122 + _f54 * _f56 * _f57 * _f121
                        - _f54 * f64::powi(_f59, 2) * _f122 + _f54 * _f59 * _f60 * _f121)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[5, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(f64::powi(_f53, 2) * f64::powi(_f57, 2)
                        + f64::powi(_f53, 2) * f64::powi(_f60, 2)
                        - 2.0 * _f53 * _f54 * _f56 * _f57
                        - 2.0 * _f53 * _f54 * _f59 * _f60
                        + f64::powi(_f54, 2) * f64::powi(_f56, 2)
                        + f64::powi(_f54, 2) * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[5, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(_f53 * _f60 - _f54 * _f59) * (_f56 * _f60 - _f57 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[5, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (_f53 * _f57 - _f54 * _f56) * (_f56 * _f60 - _f57 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (p[BEND] * _f56 * _f60 - p[BEND] * _f57 * _f59
                        - p[TWIST] * _f53 * _f60 + p[TWIST] * _f54 * _f59)
                },
            },
            Rate {
                unknown: 0,
                order: 2,
                constants: &[5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(p[PLAN] * _f56 * _f60 - p[PLAN] * _f57 * _f59
                        - p[TWIST] * _f53 * _f57 + p[TWIST] * _f54 * _f56)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f56 * _f123 - _f58 * _f121)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    (_f53 * _f58 - _f55 * _f56)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(_f56 * _f61 - _f58 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f57 * _f123 - _f58 * _f122)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    (_f54 * _f58 - _f55 * _f57)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f57 * _f61 - _f58 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    _f56
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f57 = _frame[4];
                    _f57
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f58 = _frame[5];
                    _f58
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(_f56 * _f122 - _f57 * _f121)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    (_f53 * _f57 - _f54 * _f56)
                },
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(_f56 * _f60 - _f57 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f53 * _f58 - _f55 * _f56 + p[PLAN] * _f53 * _f123
                        - p[PLAN] * _f55 * _f121 - p[TWIST] * _f59 * _f123
                        + p[TWIST] * _f61 * _f121 - p[BEND] * _f53 * _f58 * _f93
                        + p[BEND] * _f55 * _f56 * _f93 - p[PLAN] * _f53 * _f58 * _f79
                        + p[PLAN] * _f55 * _f56 * _f79 - p[TWIST] * _f56 * _f61 * _f79
                        + p[TWIST] * _f58 * _f59 * _f79)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(f64::powi(_f53, 2) * _f58 * _f123 - _f53 * _f55 * _f56 * _f123
                        - _f53 * _f55 * _f58 * _f121 + f64::powi(_f55, 2) * _f56 * _f121
                        - _f56 * _f59 * _f61 * _f123 + _f56 * f64::powi(_f61, 2) * _f121
                        + _f58 * f64::powi(_f59, 2) * _f123 - _f58 * _f59 * _f61 * _f121)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(_f53 * _f61 - _f55 * _f59) * (_f56 * _f61 - _f58 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(f64::powi(_f53, 2) * f64::powi(_f58, 2)
                        - 2.0 * _f53 * _f55 * _f56 * _f58
                        + f64::powi(_f55, 2) * f64::powi(_f56, 2)
                        + f64::powi(_f56, 2) * f64::powi(_f61, 2)
                        - 2.0 * _f56 * _f58 * _f59 * _f61
                        + f64::powi(_f58, 2) * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(_f53 * _f58 - _f55 * _f56) * (_f53 * _f61 - _f55 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(2.0 * _f53 * _f54 * _f58 * _f123 - _f53 * _f55 * _f57 * _f123
                        - _f53 * _f55 * _f58 * _f122 - _f54 * _f55 * _f56 * _f123
                        - _f54 * _f55 * _f58 * _f121 + f64::powi(_f55, 2) * _f56 * _f122
                        + f64::powi(_f55, 2) * _f57 * _f121 - _f56 * _f60 * _f61 * _f123
                        + _f56 * f64::powi(_f61, 2) * _f122 - _f57 * _f59 * _f61 * _f123
                        + _f57 * f64::powi(_f61, 2) * _f121
                        + 2.0 * _f58 * _f59 * _f60 * _f123 - _f58 * _f59 * _f61 * _f122
                        - _f58 * _f60 * _f61 * _f121)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f53 * _f57 * f64::powi(_f61, 2) - _f53 * _f58 * _f60 * _f61
                        + _f54 * _f56 * f64::powi(_f61, 2) - _f54 * _f58 * _f59 * _f61
                        - _f55 * _f56 * _f60 * _f61 - _f55 * _f57 * _f59 * _f61
                        + 2.0 * _f55 * _f58 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (_f53 * _f54 * f64::powi(_f58, 2) - _f53 * _f55 * _f57 * _f58
                            - _f54 * _f55 * _f56 * _f58
                            + f64::powi(_f55, 2) * _f56 * _f57
                            + _f56 * _f57 * f64::powi(_f61, 2)
                            - _f56 * _f58 * _f60 * _f61 - _f57 * _f58 * _f59 * _f61
                            + f64::powi(_f58, 2) * _f59 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(2.0 * _f53 * _f54 * _f58 * _f61 - _f53 * _f55 * _f57 * _f61
                        - _f53 * _f55 * _f58 * _f60 - _f54 * _f55 * _f56 * _f61
                        - _f54 * _f55 * _f58 * _f59 + f64::powi(_f55, 2) * _f56 * _f60
                        + f64::powi(_f55, 2) * _f57 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (f64::powi(_f53, 2) * _f58 - _f53 * _f55 * _f56 - _f56 * _f59 * _f61
                        + _f58 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * _f54 * _f58 - _f54 * _f55 * _f56 - _f56 * _f60 * _f61
                        + _f58 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (_f53 * _f55 * _f58 - f64::powi(_f55, 2) * _f56
                        - _f56 * f64::powi(_f61, 2) + _f58 * _f59 * _f61)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(f64::powi(_f53, 2) * _f57 * _f123
                        + f64::powi(_f53, 2) * _f58 * _f122 - _f53 * _f54 * _f56 * _f123
                        - _f53 * _f54 * _f58 * _f121 - _f53 * _f55 * _f56 * _f122
                        - _f53 * _f55 * _f57 * _f121 + 2.0 * _f54 * _f55 * _f56 * _f121
                        - _f56 * _f59 * _f60 * _f123 - _f56 * _f59 * _f61 * _f122
                        + 2.0 * _f56 * _f60 * _f61 * _f121
                        + _f57 * f64::powi(_f59, 2) * _f123 - _f57 * _f59 * _f61 * _f121
                        + _f58 * f64::powi(_f59, 2) * _f122 - _f58 * _f59 * _f60 * _f121)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(2.0 * _f53 * _f56 * _f60 * _f61 - _f53 * _f57 * _f59 * _f61
                        - _f53 * _f58 * _f59 * _f60 - _f54 * _f56 * _f59 * _f61
                        + _f54 * _f58 * f64::powi(_f59, 2) - _f55 * _f56 * _f59 * _f60
                        + _f55 * _f57 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (f64::powi(_f53, 2) * _f57 * _f58 - _f53 * _f54 * _f56 * _f58
                            - _f53 * _f55 * _f56 * _f57
                            + _f54 * _f55 * f64::powi(_f56, 2)
                            + f64::powi(_f56, 2) * _f60 * _f61
                            - _f56 * _f57 * _f59 * _f61 - _f56 * _f58 * _f59 * _f60
                            + _f57 * _f58 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(f64::powi(_f53, 2) * _f57 * _f61 + f64::powi(_f53, 2) * _f58 * _f60
                        - _f53 * _f54 * _f56 * _f61 - _f53 * _f54 * _f58 * _f59
                        - _f53 * _f55 * _f56 * _f60 - _f53 * _f55 * _f57 * _f59
                        + 2.0 * _f54 * _f55 * _f56 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(p[BEND] * _f56 * _f61 - p[BEND] * _f58 * _f59
                        - p[TWIST] * _f53 * _f61 + p[TWIST] * _f55 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(p[BEND] * _f53 * _f58 - p[BEND] * _f55 * _f56
                        - p[PLAN] * _f53 * _f61 + p[PLAN] * _f55 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f54 * _f58 - _f55 * _f57 + p[PLAN] * _f54 * _f123
                        - p[PLAN] * _f55 * _f122 - p[TWIST] * _f60 * _f123
                        + p[TWIST] * _f61 * _f122 - p[BEND] * _f54 * _f58 * _f93
                        + p[BEND] * _f55 * _f57 * _f93 - p[PLAN] * _f54 * _f58 * _f79
                        + p[PLAN] * _f55 * _f57 * _f79 - p[TWIST] * _f57 * _f61 * _f79
                        + p[TWIST] * _f58 * _f60 * _f79)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(f64::powi(_f54, 2) * _f58 * _f123 - _f54 * _f55 * _f57 * _f123
                        - _f54 * _f55 * _f58 * _f122 + f64::powi(_f55, 2) * _f57 * _f122
                        - _f57 * _f60 * _f61 * _f123 + _f57 * f64::powi(_f61, 2) * _f122
                        + _f58 * f64::powi(_f60, 2) * _f123 - _f58 * _f60 * _f61 * _f122)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f54 * _f61 - _f55 * _f60) * (_f57 * _f61 - _f58 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(f64::powi(_f54, 2) * f64::powi(_f58, 2)
                        - 2.0 * _f54 * _f55 * _f57 * _f58
                        + f64::powi(_f55, 2) * f64::powi(_f57, 2)
                        + f64::powi(_f57, 2) * f64::powi(_f61, 2)
                        - 2.0 * _f57 * _f58 * _f60 * _f61
                        + f64::powi(_f58, 2) * f64::powi(_f60, 2))
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f54 * _f58 - _f55 * _f57) * (_f54 * _f61 - _f55 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * _f54 * _f58 - _f53 * _f55 * _f57 - _f57 * _f59 * _f61
                        + _f58 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (f64::powi(_f54, 2) * _f58 - _f54 * _f55 * _f57 - _f57 * _f60 * _f61
                        + _f58 * f64::powi(_f60, 2))
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f54 * _f55 * _f58 - f64::powi(_f55, 2) * _f57
                        - _f57 * f64::powi(_f61, 2) + _f58 * _f60 * _f61)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f53 * _f54 * _f57 * _f123 + _f53 * _f54 * _f58 * _f122
                        - 2.0 * _f53 * _f55 * _f57 * _f122
                        - f64::powi(_f54, 2) * _f56 * _f123
                        - f64::powi(_f54, 2) * _f58 * _f121 + _f54 * _f55 * _f56 * _f122
                        + _f54 * _f55 * _f57 * _f121 - _f56 * f64::powi(_f60, 2) * _f123
                        + _f56 * _f60 * _f61 * _f122 + _f57 * _f59 * _f60 * _f123
                        - 2.0 * _f57 * _f59 * _f61 * _f122 + _f57 * _f60 * _f61 * _f121
                        + _f58 * _f59 * _f60 * _f122 - _f58 * f64::powi(_f60, 2) * _f121)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f53 * _f57 * _f60 * _f61 - _f53 * _f58 * f64::powi(_f60, 2)
                        + _f54 * _f56 * _f60 * _f61 - 2.0 * _f54 * _f57 * _f59 * _f61
                        + _f54 * _f58 * _f59 * _f60 - _f55 * _f56 * f64::powi(_f60, 2)
                        + _f55 * _f57 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (_f53 * _f54 * _f57 * _f58 - _f53 * _f55 * f64::powi(_f57, 2)
                            - f64::powi(_f54, 2) * _f56 * _f58
                            + _f54 * _f55 * _f56 * _f57 + _f56 * _f57 * _f60 * _f61
                            - _f56 * _f58 * f64::powi(_f60, 2)
                            - f64::powi(_f57, 2) * _f59 * _f61
                            + _f57 * _f58 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f53 * _f54 * _f57 * _f61 + _f53 * _f54 * _f58 * _f60
                        - 2.0 * _f53 * _f55 * _f57 * _f60
                        - f64::powi(_f54, 2) * _f56 * _f61
                        - f64::powi(_f54, 2) * _f58 * _f59 + _f54 * _f55 * _f56 * _f60
                        + _f54 * _f55 * _f57 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(p[BEND] * _f57 * _f61 - p[BEND] * _f58 * _f60
                        - p[TWIST] * _f54 * _f61 + p[TWIST] * _f55 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(p[BEND] * _f54 * _f58 - p[BEND] * _f55 * _f57
                        - p[PLAN] * _f54 * _f61 + p[PLAN] * _f55 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f59 = _frame[6];
                    -(p[PLAN] * _f53 - p[TWIST] * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[2, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (f64::powi(_f53, 2) * _f57 - _f53 * _f54 * _f56 - _f56 * _f59 * _f60
                        + _f57 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f60 = _frame[7];
                    -(p[PLAN] * _f54 - p[TWIST] * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[3, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (_f53 * _f54 * _f57 - f64::powi(_f54, 2) * _f56
                        - _f56 * f64::powi(_f60, 2) + _f57 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f55 = _frame[2];
                    let _f61 = _frame[8];
                    -(p[PLAN] * _f55 - p[TWIST] * _f61)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[4, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * _f55 * _f57 - _f54 * _f55 * _f56 - _f56 * _f60 * _f61
                        + _f57 * _f59 * _f61)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    (_f53 * _f57 - _f54 * _f56 + p[PLAN] * _f53 * _f122
                        - p[PLAN] * _f54 * _f121 - p[TWIST] * _f59 * _f122
                        + p[TWIST] * _f60 * _f121 - p[BEND] * _f53 * _f57 * _f93
                        + p[BEND] * _f54 * _f56 * _f93 - p[PLAN] * _f53 * _f57 * _f79
                        + p[PLAN] * _f54 * _f56 * _f79 - p[TWIST] * _f56 * _f60 * _f79
                        + p[TWIST] * _f57 * _f59 * _f79)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[5, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(f64::powi(_f53, 2) * _f57 * _f122 - _f53 * _f54 * _f56 * _f122
                        - _f53 * _f54 * _f57 * _f121 + f64::powi(_f54, 2) * _f56 * _f121
                        - _f56 * _f59 * _f60 * _f122 + _f56 * f64::powi(_f60, 2) * _f121
                        + _f57 * f64::powi(_f59, 2) * _f122 - _f57 * _f59 * _f60 * _f121)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[5, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(_f53 * _f60 - _f54 * _f59) * (_f56 * _f60 - _f57 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[5, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(f64::powi(_f53, 2) * f64::powi(_f57, 2)
                        - 2.0 * _f53 * _f54 * _f56 * _f57
                        + f64::powi(_f54, 2) * f64::powi(_f56, 2)
                        + f64::powi(_f56, 2) * f64::powi(_f60, 2)
                        - 2.0 * _f56 * _f57 * _f59 * _f60
                        + f64::powi(_f57, 2) * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[5, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(_f53 * _f57 - _f54 * _f56) * (_f53 * _f60 - _f54 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(p[BEND] * _f56 * _f60 - p[BEND] * _f57 * _f59
                        - p[TWIST] * _f53 * _f60 + p[TWIST] * _f54 * _f59)
                },
            },
            Rate {
                unknown: 1,
                order: 2,
                constants: &[5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(p[BEND] * _f53 * _f57 - p[BEND] * _f54 * _f56
                        - p[PLAN] * _f53 * _f60 + p[PLAN] * _f54 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f59 * _f123 - _f61 * _f121)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (_f53 * _f61 - _f55 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (_f56 * _f61 - _f58 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f60 * _f123 - _f61 * _f122)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f54 * _f61 - _f55 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f57 * _f61 - _f58 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f59 = _frame[6];
                    _f59
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f60 = _frame[7];
                    _f60
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f61 = _frame[8];
                    _f61
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(_f59 * _f122 - _f60 * _f121)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (_f53 * _f60 - _f54 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (_f56 * _f60 - _f57 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f53 * _f61 - _f55 * _f59 + p[BEND] * _f53 * _f123
                        - p[BEND] * _f55 * _f121 + p[TWIST] * _f56 * _f123
                        - p[TWIST] * _f58 * _f121 - p[BEND] * _f53 * _f61 * _f93
                        + p[BEND] * _f55 * _f59 * _f93 - p[PLAN] * _f53 * _f61 * _f79
                        + p[PLAN] * _f55 * _f59 * _f79 - p[TWIST] * _f56 * _f61 * _f93
                        + p[TWIST] * _f58 * _f59 * _f93)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(f64::powi(_f53, 2) * _f61 * _f123 - _f53 * _f55 * _f59 * _f123
                        - _f53 * _f55 * _f61 * _f121 + f64::powi(_f55, 2) * _f59 * _f121
                        + f64::powi(_f56, 2) * _f61 * _f123 - _f56 * _f58 * _f59 * _f123
                        - _f56 * _f58 * _f61 * _f121 + f64::powi(_f58, 2) * _f59 * _f121)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (_f53 * _f58 - _f55 * _f56) * (_f56 * _f61 - _f58 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(_f53 * _f58 - _f55 * _f56) * (_f53 * _f61 - _f55 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 0],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    -(f64::powi(_f53, 2) * f64::powi(_f61, 2)
                        - 2.0 * _f53 * _f55 * _f59 * _f61
                        + f64::powi(_f55, 2) * f64::powi(_f59, 2)
                        + f64::powi(_f56, 2) * f64::powi(_f61, 2)
                        - 2.0 * _f56 * _f58 * _f59 * _f61
                        + f64::powi(_f58, 2) * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(2.0 * _f53 * _f54 * _f61 * _f123 - _f53 * _f55 * _f60 * _f123
                        - _f53 * _f55 * _f61 * _f122 - _f54 * _f55 * _f59 * _f123
                        - _f54 * _f55 * _f61 * _f121 + f64::powi(_f55, 2) * _f59 * _f122
                        + f64::powi(_f55, 2) * _f60 * _f121
                        + 2.0 * _f56 * _f57 * _f61 * _f123 - _f56 * _f58 * _f60 * _f123
                        - _f56 * _f58 * _f61 * _f122 - _f57 * _f58 * _f59 * _f123
                        - _f57 * _f58 * _f61 * _f121 + f64::powi(_f58, 2) * _f59 * _f122
                        + f64::powi(_f58, 2) * _f60 * _f121)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * _f57 * _f58 * _f61 - _f53 * f64::powi(_f58, 2) * _f60
                        + _f54 * _f56 * _f58 * _f61 - _f54 * f64::powi(_f58, 2) * _f59
                        - 2.0 * _f55 * _f56 * _f57 * _f61 + _f55 * _f56 * _f58 * _f60
                        + _f55 * _f57 * _f58 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(2.0 * _f53 * _f54 * _f58 * _f61 - _f53 * _f55 * _f57 * _f61
                        - _f53 * _f55 * _f58 * _f60 - _f54 * _f55 * _f56 * _f61
                        - _f54 * _f55 * _f58 * _f59 + f64::powi(_f55, 2) * _f56 * _f60
                        + f64::powi(_f55, 2) * _f57 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (_f53 * _f54 * f64::powi(_f61, 2) - _f53 * _f55 * _f60 * _f61
                            - _f54 * _f55 * _f59 * _f61
                            + f64::powi(_f55, 2) * _f59 * _f60
                            + _f56 * _f57 * f64::powi(_f61, 2)
                            - _f56 * _f58 * _f60 * _f61 - _f57 * _f58 * _f59 * _f61
                            + f64::powi(_f58, 2) * _f59 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (f64::powi(_f53, 2) * _f61 - _f53 * _f55 * _f59
                        + f64::powi(_f56, 2) * _f61 - _f56 * _f58 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (_f53 * _f54 * _f61 - _f54 * _f55 * _f59 + _f56 * _f57 * _f61
                        - _f57 * _f58 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (_f53 * _f55 * _f61 - f64::powi(_f55, 2) * _f59 + _f56 * _f58 * _f61
                        - f64::powi(_f58, 2) * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(f64::powi(_f53, 2) * _f60 * _f123
                        + f64::powi(_f53, 2) * _f61 * _f122 - _f53 * _f54 * _f59 * _f123
                        - _f53 * _f54 * _f61 * _f121 - _f53 * _f55 * _f59 * _f122
                        - _f53 * _f55 * _f60 * _f121 + 2.0 * _f54 * _f55 * _f59 * _f121
                        + f64::powi(_f56, 2) * _f60 * _f123
                        + f64::powi(_f56, 2) * _f61 * _f122 - _f56 * _f57 * _f59 * _f123
                        - _f56 * _f57 * _f61 * _f121 - _f56 * _f58 * _f59 * _f122
                        - _f56 * _f58 * _f60 * _f121 + 2.0 * _f57 * _f58 * _f59 * _f121)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * _f56 * _f57 * _f61 + _f53 * _f56 * _f58 * _f60
                        - 2.0 * _f53 * _f57 * _f58 * _f59
                        - _f54 * f64::powi(_f56, 2) * _f61 + _f54 * _f56 * _f58 * _f59
                        - _f55 * f64::powi(_f56, 2) * _f60 + _f55 * _f56 * _f57 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(f64::powi(_f53, 2) * _f57 * _f61 + f64::powi(_f53, 2) * _f58 * _f60
                        - _f53 * _f54 * _f56 * _f61 - _f53 * _f54 * _f58 * _f59
                        - _f53 * _f55 * _f56 * _f60 - _f53 * _f55 * _f57 * _f59
                        + 2.0 * _f54 * _f55 * _f56 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (f64::powi(_f53, 2) * _f60 * _f61 - _f53 * _f54 * _f59 * _f61
                            - _f53 * _f55 * _f59 * _f60
                            + _f54 * _f55 * f64::powi(_f59, 2)
                            + f64::powi(_f56, 2) * _f60 * _f61
                            - _f56 * _f57 * _f59 * _f61 - _f56 * _f58 * _f59 * _f60
                            + _f57 * _f58 * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (p[PLAN] * _f56 * _f61 - p[PLAN] * _f58 * _f59
                        - p[TWIST] * _f53 * _f58 + p[TWIST] * _f55 * _f56)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[0],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    (p[BEND] * _f53 * _f58 - p[BEND] * _f55 * _f56
                        - p[PLAN] * _f53 * _f61 + p[PLAN] * _f55 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    (_f54 * _f61 - _f55 * _f60 + p[BEND] * _f54 * _f123
                        - p[BEND] * _f55 * _f122 + p[TWIST] * _f57 * _f123
                        - p[TWIST] * _f58 * _f122 - p[BEND] * _f54 * _f61 * _f93
                        + p[BEND] * _f55 * _f60 * _f93 - p[PLAN] * _f54 * _f61 * _f79
                        + p[PLAN] * _f55 * _f60 * _f79 - p[TWIST] * _f57 * _f61 * _f93
                        + p[TWIST] * _f58 * _f60 * _f93)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(f64::powi(_f54, 2) * _f61 * _f123 - _f54 * _f55 * _f60 * _f123
                        - _f54 * _f55 * _f61 * _f122 + f64::powi(_f55, 2) * _f60 * _f122
                        + f64::powi(_f57, 2) * _f61 * _f123 - _f57 * _f58 * _f60 * _f123
                        - _f57 * _f58 * _f61 * _f122 + f64::powi(_f58, 2) * _f60 * _f122)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f54 * _f58 - _f55 * _f57) * (_f57 * _f61 - _f58 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f54 * _f58 - _f55 * _f57) * (_f54 * _f61 - _f55 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 1],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(f64::powi(_f54, 2) * f64::powi(_f61, 2)
                        - 2.0 * _f54 * _f55 * _f60 * _f61
                        + f64::powi(_f55, 2) * f64::powi(_f60, 2)
                        + f64::powi(_f57, 2) * f64::powi(_f61, 2)
                        - 2.0 * _f57 * _f58 * _f60 * _f61
                        + f64::powi(_f58, 2) * f64::powi(_f60, 2))
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * _f54 * _f61 - _f53 * _f55 * _f60 + _f56 * _f57 * _f61
                        - _f56 * _f58 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (f64::powi(_f54, 2) * _f61 - _f54 * _f55 * _f60
                        + f64::powi(_f57, 2) * _f61 - _f57 * _f58 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f54 * _f55 * _f61 - f64::powi(_f55, 2) * _f60 + _f57 * _f58 * _f61
                        - f64::powi(_f58, 2) * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f64 = _frame[11];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f123 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f53 * _f54 * _f60 * _f123 + _f53 * _f54 * _f61 * _f122
                        - 2.0 * _f53 * _f55 * _f60 * _f122
                        - f64::powi(_f54, 2) * _f59 * _f123
                        - f64::powi(_f54, 2) * _f61 * _f121 + _f54 * _f55 * _f59 * _f122
                        + _f54 * _f55 * _f60 * _f121 + _f56 * _f57 * _f60 * _f123
                        + _f56 * _f57 * _f61 * _f122 - 2.0 * _f56 * _f58 * _f60 * _f122
                        - f64::powi(_f57, 2) * _f59 * _f123
                        - f64::powi(_f57, 2) * _f61 * _f121 + _f57 * _f58 * _f59 * _f122
                        + _f57 * _f58 * _f60 * _f121)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (_f53 * f64::powi(_f57, 2) * _f61 - _f53 * _f57 * _f58 * _f60
                        - _f54 * _f56 * _f57 * _f61 + 2.0 * _f54 * _f56 * _f58 * _f60
                        - _f54 * _f57 * _f58 * _f59 - _f55 * _f56 * _f57 * _f60
                        + _f55 * f64::powi(_f57, 2) * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -(_f53 * _f54 * _f57 * _f61 + _f53 * _f54 * _f58 * _f60
                        - 2.0 * _f53 * _f55 * _f57 * _f60
                        - f64::powi(_f54, 2) * _f56 * _f61
                        - f64::powi(_f54, 2) * _f58 * _f59 + _f54 * _f55 * _f56 * _f60
                        + _f54 * _f55 * _f57 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    -2.0
                        * (_f53 * _f54 * _f60 * _f61 - _f53 * _f55 * f64::powi(_f60, 2)
                            - f64::powi(_f54, 2) * _f59 * _f61
                            + _f54 * _f55 * _f59 * _f60 + _f56 * _f57 * _f60 * _f61
                            - _f56 * _f58 * f64::powi(_f60, 2)
                            - f64::powi(_f57, 2) * _f59 * _f61
                            + _f57 * _f58 * _f59 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (p[PLAN] * _f57 * _f61 - p[PLAN] * _f58 * _f60
                        - p[TWIST] * _f54 * _f58 + p[TWIST] * _f55 * _f57)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[1],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    (p[BEND] * _f54 * _f58 - p[BEND] * _f55 * _f57
                        - p[PLAN] * _f54 * _f61 + p[PLAN] * _f55 * _f60)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[2],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f56 = _frame[3];
                    -(p[BEND] * _f53 + p[TWIST] * _f56)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[2, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (f64::powi(_f53, 2) * _f60 - _f53 * _f54 * _f59
                        + f64::powi(_f56, 2) * _f60 - _f56 * _f57 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[3],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f54 = _frame[1];
                    let _f57 = _frame[4];
                    -(p[BEND] * _f54 + p[TWIST] * _f57)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[3, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (_f53 * _f54 * _f60 - f64::powi(_f54, 2) * _f59 + _f56 * _f57 * _f60
                        - f64::powi(_f57, 2) * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[4],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f55 = _frame[2];
                    let _f58 = _frame[5];
                    -(p[BEND] * _f55 + p[TWIST] * _f58)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[4, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f55 = _frame[2];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (_f53 * _f55 * _f60 - _f54 * _f55 * _f59 + _f56 * _f58 * _f60
                        - _f57 * _f58 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    (_f53 * _f60 - _f54 * _f59 + p[BEND] * _f53 * _f122
                        - p[BEND] * _f54 * _f121 + p[TWIST] * _f56 * _f122
                        - p[TWIST] * _f57 * _f121 - p[BEND] * _f53 * _f60 * _f93
                        + p[BEND] * _f54 * _f59 * _f93 - p[PLAN] * _f53 * _f60 * _f79
                        + p[PLAN] * _f54 * _f59 * _f79 - p[TWIST] * _f56 * _f60 * _f93
                        + p[TWIST] * _f57 * _f59 * _f93)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[5, 5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f62 = _frame[9];
                    let _f63 = _frame[10];
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f121 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f122 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(f64::powi(_f53, 2) * _f60 * _f122 - _f53 * _f54 * _f59 * _f122
                        - _f53 * _f54 * _f60 * _f121 + f64::powi(_f54, 2) * _f59 * _f121
                        + f64::powi(_f56, 2) * _f60 * _f122 - _f56 * _f57 * _f59 * _f122
                        - _f56 * _f57 * _f60 * _f121 + f64::powi(_f57, 2) * _f59 * _f121)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[5, 5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (_f53 * _f57 - _f54 * _f56) * (_f56 * _f60 - _f57 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[5, 5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(_f53 * _f57 - _f54 * _f56) * (_f53 * _f60 - _f54 * _f59)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[5, 5],
                source: Some(2),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    -(f64::powi(_f53, 2) * f64::powi(_f60, 2)
                        - 2.0 * _f53 * _f54 * _f59 * _f60
                        + f64::powi(_f54, 2) * f64::powi(_f59, 2)
                        + f64::powi(_f56, 2) * f64::powi(_f60, 2)
                        - 2.0 * _f56 * _f57 * _f59 * _f60
                        + f64::powi(_f57, 2) * f64::powi(_f59, 2))
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[5],
                source: Some(0),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (p[PLAN] * _f56 * _f60 - p[PLAN] * _f57 * _f59
                        - p[TWIST] * _f53 * _f57 + p[TWIST] * _f54 * _f56)
                },
            },
            Rate {
                unknown: 2,
                order: 2,
                constants: &[5],
                source: Some(1),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f53 = _frame[0];
                    let _f54 = _frame[1];
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (p[BEND] * _f53 * _f57 - p[BEND] * _f54 * _f56
                        - p[PLAN] * _f53 * _f60 + p[PLAN] * _f54 * _f59)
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 16,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = f64::powi(_f104, 2);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[8] * a[2] + a[9] * (a[2] * a[2]) + a[10] * (a[2] * a[4])
                        + a[11] * (a[2] * a[5] - a[3] * a[4]) - a[12] * (a[2] * a[6])
                        + a[13] * (a[2] * a[7] - a[3] * a[6]) + a[14] * a[3]
                        + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7])
                        + a[15] * a[4] + a[16] * (a[4] * a[4]) + a[17] * (a[4] * a[6])
                        + a[18] * (a[4] * a[7] - a[5] * a[6]) + a[19] * a[5]
                        - a[20] * a[6] + a[21] * (a[6] * a[6]) + a[22] * a[7];
                    a[23] * exx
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 31,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = _f97;
                            out[16] = _f98;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f94;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f98;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f95;
                            out[24] = 1.0 / 2.0 * _f97;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                            out[26] = 1.0 / 2.0 * _f96;
                            out[27] = 1.0 / 2.0 * _f98;
                            out[28] = f64::powi(_f108, 2);
                            out[29] = f64::powi(_f109, 2);
                            out[30] = 2.0 * _f108 * _f109;
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[11] * a[2] + a[12] * (a[2] * a[2])
                        + a[13] * (a[2] * a[5]) + a[14] * (a[2] * a[7] - a[4] * a[5])
                        - a[15] * (a[2] * a[8]) + a[16] * (a[2] * a[10] - a[4] * a[8])
                        + a[17] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[18] * a[5] + a[19] * (a[5] * a[5]) + a[20] * (a[5] * a[8])
                        + a[21] * (a[5] * a[10] - a[7] * a[8]) + a[22] * a[7]
                        - a[23] * a[8] + a[24] * (a[8] * a[8]) + a[25] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[26] * a[6] + a[27] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[28] * a[2] + a[29] * (a[2] * a[6] - a[3] * a[5])
                        + a[30] * (a[2] * a[9] - a[3] * a[8]) + a[31] * a[3]
                        + a[32] * a[5] + a[33] * (a[5] * a[9] - a[6] * a[8])
                        + a[34] * a[6] + a[35] * a[7] - a[36] * a[8] + a[37] * a[9]
                        + a[38] * a[10];
                    a[39] * exx + a[40] * eyy + a[41] * exy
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 28,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f96 + p[PLAN] * _f95);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f94;
                            out[7] = -(p[PLAN] * _f94 - p[TWIST] * _f96);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f95;
                            out[12] = (p[BEND] * _f94 + p[TWIST] * _f95);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f96;
                            out[15] = 1.0 / 2.0 * (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[16] = 1.0 / 2.0 * p[PLAN];
                            out[17] = 1.0 / 2.0 * p[BEND];
                            out[18] = 1.0 / 2.0 * _f94;
                            out[19] = 1.0 / 2.0 * p[TWIST] * _f98;
                            out[20] = 1.0 / 2.0 * p[TWIST];
                            out[21] = 1.0 / 2.0 * _f95;
                            out[22] = 1.0 / 2.0 * _f97;
                            out[23] = 1.0 / 2.0 * p[TWIST] * _f97;
                            out[24] = 1.0 / 2.0 * _f96;
                            out[25] = 1.0 / 2.0 * _f98;
                            out[26] = _f104 * _f108;
                            out[27] = _f104 * _f109;
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[11] * a[2] + a[12] * (a[2] * a[2])
                        + a[13] * (a[2] * a[5]) + a[14] * (a[2] * a[7] - a[4] * a[5])
                        - a[15] * (a[2] * a[8]) + a[16] * (a[2] * a[10] - a[4] * a[8])
                        + a[17] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[18] * a[5] + a[19] * (a[5] * a[5]) + a[20] * (a[5] * a[8])
                        + a[21] * (a[5] * a[10] - a[7] * a[8]) + a[22] * a[7]
                        - a[23] * a[8] + a[24] * (a[8] * a[8]) + a[25] * a[10];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[26] * a[2] + a[27] * (a[2] * a[6] - a[3] * a[5])
                        + a[28] * (a[2] * a[9] - a[3] * a[8]) + a[29] * a[3]
                        + a[30] * a[5] + a[31] * (a[5] * a[9] - a[6] * a[8])
                        + a[32] * a[6] + a[33] * a[7] - a[34] * a[8] + a[35] * a[9]
                        + a[36] * a[10];
                    a[37] * exx + a[38] * exy
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(2, 2, 0)),
                ],
                degree: 3,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 38,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        {
                            out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[1] = p[BEND];
                            out[2] = p[PLAN];
                            out[3] = p[TWIST] * _f97;
                            out[4] = p[TWIST];
                            out[5] = _f96;
                            out[6] = _f98;
                            out[7] = p[TWIST] * _f98;
                            out[8] = _f95;
                            out[9] = _f97;
                            out[10] = p[PLAN] * _f98;
                            out[11] = p[BEND] * _f98;
                            out[12] = _f94;
                            out[13] = p[PLAN] * _f97;
                            out[14] = p[BEND] * _f97;
                            out[15] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[16] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[17] = p[BEND] * p[TWIST];
                            out[18] = p[PLAN] * p[TWIST];
                            out[19] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[20] = 2.0 * p[PLAN];
                            out[21] = 2.0 * p[BEND];
                            out[22] = _f99;
                            out[23] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[24] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[25] = p[BEND] * p[PLAN];
                            out[26] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[27] = 2.0 * p[TWIST];
                            out[28] = _f94 * _f98;
                            out[29] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[30] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[31] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[32] = _f94 * _f97;
                            out[33] = _f100;
                            out[34] = _f101;
                            out[35] = _f102;
                            out[36] = p[PRE_XX];
                            out[37] = f64::powi(_f104, 2) * _f107;
                        }
                    },
                },
                value: |p, a| {
                    let s0 = a[6] * a[7];
                    let s1 = a[10] * a[11];
                    let minus_m1 = a[14] * a[2] + (a[7] * a[12] - a[8] * a[11])
                        + a[15] * (a[2] * a[7]) - a[16] * (a[2] * a[11]) + a[17] * a[6]
                        + a[18] * (s0 + s1) + a[19] * a[7] - a[20] * a[8] + a[21] * a[10]
                        - a[22] * a[11] + a[23] * a[12];
                    let s3 = a[2] * a[3];
                    let m2 = (a[3] * a[12] - a[4] * a[11]) + a[15] * (s1 + s3)
                        + a[16] * (a[6] * a[11]) + a[18] * (a[3] * a[6]) + a[19] * a[3]
                        - a[20] * a[4] + a[24] * a[6] + a[25] * a[10] - a[26] * a[11];
                    let minus_m3 = (a[3] * a[8] - a[4] * a[7]) + a[15] * (a[7] * a[10])
                        + a[16] * (s0 + s3) - a[18] * (a[3] * a[10]) + a[22] * a[3]
                        - a[23] * a[4] - a[26] * a[7] + a[27] * a[6] + a[28] * a[10];
                    let minus_bxx = (a[5] * minus_m1 - a[9] * m2 + a[13] * minus_m3)
                        - a[29] * a[2] - a[30] * (a[2] * minus_m1)
                        + a[31] * (a[2] * m2 - a[6] * minus_m1)
                        + a[32] * (a[2] * minus_m3 + a[10] * minus_m1) - a[33] * a[4]
                        - a[34] * (a[4] * m2 + a[8] * minus_m1)
                        + a[35] * (a[4] * minus_m3 - a[12] * minus_m1) + a[36] * a[5]
                        - a[37] * a[6] + a[38] * (a[6] * m2)
                        - a[39] * (a[6] * minus_m3 - a[10] * m2) - a[40] * a[8]
                        + a[41] * (a[8] * minus_m3 + a[12] * m2) + a[42] * a[9]
                        + a[43] * a[10] - a[44] * (a[10] * minus_m3) - a[45] * a[12]
                        - a[46] * a[13] + a[47] * minus_m1 - a[48] * m2
                        + a[49] * minus_m3;
                    -(a[51] * minus_bxx + a[50])
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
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
                    count: 48,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[1] = p[BEND];
                            out[2] = p[PLAN];
                            out[3] = p[TWIST] * _f97;
                            out[4] = p[TWIST];
                            out[5] = _f96;
                            out[6] = _f98;
                            out[7] = p[TWIST] * _f98;
                            out[8] = _f95;
                            out[9] = _f97;
                            out[10] = p[PLAN] * _f98;
                            out[11] = p[BEND] * _f98;
                            out[12] = _f94;
                            out[13] = p[PLAN] * _f97;
                            out[14] = p[BEND] * _f97;
                            out[15] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[16] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[17] = p[BEND] * p[TWIST];
                            out[18] = p[PLAN] * p[TWIST];
                            out[19] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[20] = 2.0 * p[PLAN];
                            out[21] = 2.0 * p[BEND];
                            out[22] = _f99;
                            out[23] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[24] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[25] = p[BEND] * p[PLAN];
                            out[26] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[27] = 2.0 * p[TWIST];
                            out[28] = _f94 * _f98;
                            out[29] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[30] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[31] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[32] = _f94 * _f97;
                            out[33] = _f100;
                            out[34] = _f101;
                            out[35] = _f102;
                            out[36] = p[K0] * _f98 / p[EPS];
                            out[37] = p[K0] * _f97 / p[EPS];
                            out[38] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[39] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[40] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[41] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[42] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[43] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[44] = p[PRE_YY];
                            out[45] = _f107 * f64::powi(_f108, 2);
                            out[46] = _f107 * f64::powi(_f109, 2);
                            out[47] = 2.0 * _f107 * _f108 * _f109;
                        }
                    },
                },
                value: |p, a| {
                    let s0 = a[8] * a[9];
                    let s1 = a[14] * a[15];
                    let minus_m1 = a[20] * a[2] + (a[9] * a[17] - a[11] * a[15])
                        + a[21] * (a[2] * a[9]) - a[22] * (a[2] * a[15]) + a[23] * a[8]
                        + a[24] * (s0 + s1) + a[25] * a[9] - a[26] * a[11]
                        + a[27] * a[14] - a[28] * a[15] + a[29] * a[17];
                    let s3 = a[2] * a[3];
                    let m2 = (a[3] * a[17] - a[5] * a[15]) + a[21] * (s1 + s3)
                        + a[22] * (a[8] * a[15]) + a[24] * (a[3] * a[8]) + a[25] * a[3]
                        - a[26] * a[5] + a[30] * a[8] + a[31] * a[14] - a[32] * a[15];
                    let minus_m3 = (a[3] * a[11] - a[5] * a[9]) + a[21] * (a[9] * a[14])
                        + a[22] * (s0 + s3) - a[24] * (a[3] * a[14]) + a[28] * a[3]
                        - a[29] * a[5] - a[32] * a[9] + a[33] * a[8] + a[34] * a[14];
                    let minus_bxx = (a[7] * minus_m1 - a[13] * m2 + a[19] * minus_m3)
                        - a[35] * a[2] - a[36] * (a[2] * minus_m1)
                        + a[37] * (a[2] * m2 - a[8] * minus_m1)
                        + a[38] * (a[2] * minus_m3 + a[14] * minus_m1) - a[39] * a[5]
                        - a[40] * (a[5] * m2 + a[11] * minus_m1)
                        + a[41] * (a[5] * minus_m3 - a[17] * minus_m1) + a[42] * a[7]
                        - a[43] * a[8] + a[44] * (a[8] * m2)
                        - a[45] * (a[8] * minus_m3 - a[14] * m2) - a[46] * a[11]
                        + a[47] * (a[11] * minus_m3 + a[17] * m2) + a[48] * a[13]
                        + a[49] * a[14] - a[50] * (a[14] * minus_m3) - a[51] * a[17]
                        - a[52] * a[19] + a[53] * minus_m1 - a[54] * m2
                        + a[55] * minus_m3;
                    let minus_byy = (a[4] * minus_m1 - a[10] * m2 + a[16] * minus_m3)
                        + a[42] * a[4] + a[48] * a[10] - a[52] * a[16] + a[56] * m2
                        + a[57] * minus_m3;
                    let minus_bxy = (a[6] * minus_m1 - a[12] * m2 + a[18] * minus_m3)
                        + a[21] * (a[3] * minus_m3 - a[15] * minus_m1)
                        - a[22] * (a[3] * m2 + a[9] * minus_m1)
                        + a[24] * (a[9] * minus_m3 + a[15] * m2) + a[42] * a[6]
                        + a[48] * a[12] - a[52] * a[18] - a[58] * a[3] - a[59] * a[9]
                        - a[60] * a[15] - a[61] * minus_m1 + a[62] * m2
                        + a[63] * minus_m3;
                    -(a[65] * minus_bxx + a[66] * minus_byy + a[67] * minus_bxy + a[64])
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(2, 1, 1)),
                    Input::Jet(Jet::new(2, 2, 0)),
                ],
                degree: 3,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 45,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f67 = sinc_derivative(1, p[K0] * a[1] / p[EPS]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f81 = sinc_derivative(1, 1.0 / 2.0 * p[K0] * a[1] / p[EPS]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f95 = -p[TWIST] * _f93;
                        let _f96 = p[TWIST] * _f79;
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f98 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f99 = -(_f95 * _f98 - _f96 * _f97);
                        let _f100 = -(p[BEND] * _f96 + p[PLAN] * _f95);
                        let _f101 = (p[PLAN] * _f94 - p[TWIST] * _f96);
                        let _f102 = (p[BEND] * _f94 + p[TWIST] * _f95);
                        let _f103 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f94, 2) + f64::powi(_f95, 2)
                                        + f64::powi(_f96, 2)),
                                ],
                            );
                        let _f104 = f64::recip(_f103);
                        let _f105 = (_f95 * _f97 + _f96 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f94, 2) + f64::powi(_f99, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f104 * _f105 * _f107;
                        let _f109 = _f103 * _f107;
                        {
                            out[0] = (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[1] = p[BEND];
                            out[2] = p[PLAN];
                            out[3] = p[TWIST] * _f97;
                            out[4] = p[TWIST];
                            out[5] = _f96;
                            out[6] = _f98;
                            out[7] = p[TWIST] * _f98;
                            out[8] = _f95;
                            out[9] = _f97;
                            out[10] = p[PLAN] * _f98;
                            out[11] = p[BEND] * _f98;
                            out[12] = _f94;
                            out[13] = p[PLAN] * _f97;
                            out[14] = p[BEND] * _f97;
                            out[15] = (p[BEND].powi(2) * _f99 + p[PLAN].powi(2) * _f99
                                + p[BEND] * p[TWIST] * _f94 * _f98
                                + p[PLAN] * p[TWIST] * _f94 * _f97);
                            out[16] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[17] = p[BEND] * p[TWIST];
                            out[18] = p[PLAN] * p[TWIST];
                            out[19] = 2.0 * _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[20] = 2.0 * p[PLAN];
                            out[21] = 2.0 * p[BEND];
                            out[22] = _f99;
                            out[23] = (p[BEND] * p[TWIST] * _f99
                                - p[BEND] * p[PLAN] * _f94 * _f97
                                + p[PLAN].powi(2) * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f98);
                            out[24] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[25] = p[BEND] * p[PLAN];
                            out[26] = 2.0 * (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[27] = 2.0 * p[TWIST];
                            out[28] = _f94 * _f98;
                            out[29] = (p[PLAN] * p[TWIST] * _f99
                                + p[BEND].powi(2) * _f94 * _f97
                                - p[BEND] * p[PLAN] * _f94 * _f98
                                + p[TWIST].powi(2) * _f94 * _f97);
                            out[30] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[31] = 2.0 * (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[32] = _f94 * _f97;
                            out[33] = _f100;
                            out[34] = _f101;
                            out[35] = _f102;
                            out[36] = _f94 * (p[BEND] * _f97 - p[PLAN] * _f98);
                            out[37] = (p[PLAN] * _f99 + p[TWIST] * _f94 * _f97);
                            out[38] = (p[BEND] * _f99 + p[TWIST] * _f94 * _f98);
                            out[39] = 1.0 / 2.0
                                * (2.0 * p[EPS].powi(2) * p[PLAN] * _f66
                                    + 2.0 * p[EPS] * p[K0] * p[PLAN] * a[1] * _f67
                                    + 2.0 * p[BEND] * p[EPS] * p[K0] * a[1] * f64::powi(_f80, 2)
                                    + p[BEND] * p[K0].powi(2) * a[1].powi(2) * _f80 * _f81)
                                / p[EPS].powi(2);
                            out[40] = 1.0 / 2.0 * p[K0] * p[TWIST] * a[1] * _f80
                                * (2.0 * p[EPS] * _f80 + p[K0] * a[1] * _f81)
                                / p[EPS].powi(2);
                            out[41] = p[TWIST] * (p[EPS] * _f66 + p[K0] * a[1] * _f67)
                                / p[EPS];
                            out[42] = p[PRE_XY];
                            out[43] = _f104 * _f107 * _f108;
                            out[44] = _f104 * _f107 * _f109;
                        }
                    },
                },
                value: |p, a| {
                    let s0 = a[7] * a[8];
                    let s1 = a[12] * a[13];
                    let minus_m1 = a[17] * a[2] + (a[8] * a[14] - a[9] * a[13])
                        + a[18] * (a[2] * a[8]) - a[19] * (a[2] * a[13]) + a[20] * a[7]
                        + a[21] * (s0 + s1) + a[22] * a[8] - a[23] * a[9] + a[24] * a[12]
                        - a[25] * a[13] + a[26] * a[14];
                    let s3 = a[2] * a[3];
                    let m2 = (a[3] * a[14] - a[4] * a[13]) + a[18] * (s1 + s3)
                        + a[19] * (a[7] * a[13]) + a[21] * (a[3] * a[7]) + a[22] * a[3]
                        - a[23] * a[4] + a[27] * a[7] + a[28] * a[12] - a[29] * a[13];
                    let minus_m3 = (a[3] * a[9] - a[4] * a[8]) + a[18] * (a[8] * a[12])
                        + a[19] * (s0 + s3) - a[21] * (a[3] * a[12]) + a[25] * a[3]
                        - a[26] * a[4] - a[29] * a[8] + a[30] * a[7] + a[31] * a[12];
                    let minus_bxx = (a[6] * minus_m1 - a[11] * m2 + a[16] * minus_m3)
                        - a[32] * a[2] - a[33] * (a[2] * minus_m1)
                        + a[34] * (a[2] * m2 - a[7] * minus_m1)
                        + a[35] * (a[2] * minus_m3 + a[12] * minus_m1) - a[36] * a[4]
                        - a[37] * (a[4] * m2 + a[9] * minus_m1)
                        + a[38] * (a[4] * minus_m3 - a[14] * minus_m1) + a[39] * a[6]
                        - a[40] * a[7] + a[41] * (a[7] * m2)
                        - a[42] * (a[7] * minus_m3 - a[12] * m2) - a[43] * a[9]
                        + a[44] * (a[9] * minus_m3 + a[14] * m2) + a[45] * a[11]
                        + a[46] * a[12] - a[47] * (a[12] * minus_m3) - a[48] * a[14]
                        - a[49] * a[16] + a[50] * minus_m1 - a[51] * m2
                        + a[52] * minus_m3;
                    let minus_bxy = (a[5] * minus_m1 - a[10] * m2 + a[15] * minus_m3)
                        + a[18] * (a[3] * minus_m3 - a[13] * minus_m1)
                        - a[19] * (a[3] * m2 + a[8] * minus_m1)
                        + a[21] * (a[8] * minus_m3 + a[13] * m2) + a[39] * a[5]
                        + a[45] * a[10] - a[49] * a[15] - a[53] * a[3] - a[54] * a[8]
                        - a[55] * a[13] - a[56] * minus_m1 + a[57] * m2
                        + a[58] * minus_m3;
                    -(a[60] * minus_bxx + a[61] * minus_bxy + a[59])
                },
                derivatives: None,
            },
            Expression {
                inputs: &[],
                degree: 0,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 1,
                    code: |p, a, out| {
                        out[0] = p[DT];
                    },
                },
                value: |p, a| { a[2] },
                derivatives: Some((&[], |p, a, out| {})),
            },
        ],
        thickness: Some(3),
        density: Some(11),
        replaces: &[5, 0, 21],
    }),
    frame: Some(&FRAME),
};
