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
/// SA44
const SA44: usize = 59;
/// SA55
const SA55: usize = 60;
/// SN1
const SN1: usize = 61;
/// SN2
const SN2: usize = 62;
/// load_factor
const LOAD_FACTOR: usize = 63;
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
static FUNCTIONS_OF_Y: [Tree<Operand>; 52] = [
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
    Tree::Negative(
        Static(
            &Tree::Sum(
                Static(
                    &[
                        Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(BEND)),
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                                ],
                            ),
                            Static(&[]),
                        ),
                        Tree::Negative(
                            Static(
                                &Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(PLAN)),
                                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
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
            &Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Parameter(TWIST)),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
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
                        Tree::Leaf(Operand::Parameter(TWIST)),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                    ],
                ),
                Static(&[]),
            ),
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
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))),
                                2,
                            ),
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))),
                                2,
                            ),
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))),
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
        Static(&[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[36]))]),
    ),
    Tree::Sum(
        Static(
            &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                        ],
                    ),
                    Static(&[]),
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
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                                    Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                                ],
                            ),
                            Static(&[]),
                        ),
                        Tree::Negative(
                            Static(
                                &Tree::Product(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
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
    Tree::Call(
        Function::Sqrt,
        0,
        Static(
            &[
                Tree::Sum(
                    Static(
                        &[
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))),
                                2,
                            ),
                            Tree::Power(
                                Static(&Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39]))),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[36])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41])),
            ],
        ),
        Static(&[]),
    ),
    Tree::Product(
        Static(&[]),
        Static(&[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))]),
    ),
    Tree::Product(
        Static(
            &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[44])),
            ],
        ),
        Static(&[]),
    ),
    Tree::Negative(
        Static(
            &Tree::Sum(
                Static(
                    &[
                        Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Component(&FRAME, 3)),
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
                                            Tree::Leaf(Operand::Component(&FRAME, 6)),
                                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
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
                                    Tree::Leaf(Operand::Component(&FRAME, 4)),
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
                                            Tree::Leaf(Operand::Component(&FRAME, 7)),
                                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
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
                                    Tree::Leaf(Operand::Component(&FRAME, 5)),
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
                                            Tree::Leaf(Operand::Component(&FRAME, 8)),
                                            Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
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
];
pub static FRAME: Frame = Frame {
    rates: [
        Tree::Leaf(Operand::Parameter(TWIST)),
        Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
        Tree::Leaf(Operand::Parameter(PLAN)),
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
            let minus_byy = (u1_y * t1_y + u2_y * t2_y + u3_y * t3_y) - c[21][i] * u2_y
                - c[22][i] * u3_y + c[23][i] * t2_y + c[24][i] * t3_y;
            let bxy = c[25][i] * u1
                - c[26][i] * (u1 * t2_y - u1_y * t2 - u2 * t1_y + u2_y * t1)
                - c[27][i] * (u1 * t3_y - u1_y * t3 - u3 * t1_y + u3_y * t1)
                - c[28][i] * u1_y
                - (1.0 / 2.0)
                    * (u1_y * t1_x + u1_x * t1_y + u2_y * t2_x + u2_x * t2_y
                        + u3_y * t3_x + u3_x * t3_y) + c[29][i] * u2
                - c[30][i] * (u2 * t3_y - u2_y * t3 - u3 * t2_y + u3_y * t2)
                - c[31][i] * u2_y + c[32][i] * u2_x - c[33][i] * u3 - c[34][i] * u3_y
                + c[35][i] * u3_x - c[36][i] * t1 - c[37][i] * t1_y - c[38][i] * t2
                - c[39][i] * t2_y - c[40][i] * t2_x + c[41][i] * t3 - c[42][i] * t3_y
                - c[43][i] * t3_x;
            let exx = c[2][i] * (u1 * u2) + c[3][i] * (u1 * u2_x - u1_x * u2)
                - c[4][i] * (u1 * u3) + c[5][i] * (u1 * u3_x - u1_x * u3)
                + c[9][i] * (u2 * u3) + c[10][i] * (u2 * u3_x - u2_x * u3)
                + c[15][i] * u1 + c[16][i] * u1_x + c[17][i] * u2 + c[18][i] * u2_x
                - c[19][i] * u3 + c[20][i] * u3_x
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x)
                + c[54][i] * (u1 * u1) + c[55][i] * (u2 * u2) + c[56][i] * (u3 * u3);
            let eyy = c[23][i] * u2_y + c[24][i] * u3_y
                + (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y);
            let exy = c[26][i] * (u1 * u2_y - u1_y * u2)
                + c[27][i] * (u1 * u3_y - u1_y * u3)
                + (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[30][i] * (u2 * u3_y - u2_y * u3) + c[36][i] * u1 + c[37][i] * u1_y
                + c[38][i] * u2 + c[39][i] * u2_y + c[40][i] * u2_x - c[41][i] * u3
                + c[42][i] * u3_y + c[43][i] * u3_x;
            let s30 = exx * exx;
            let s31 = exx * eyy;
            let s32 = exx * exy;
            let s33 = eyy * eyy;
            let s34 = eyy * exy;
            let s35 = exy * exy;
            let gx = (u1_x * t1 + u2_x * t2 + u3_x * t3) + c[3][i] * (s18 - s20)
                + c[5][i] * (s19 - s22) + c[10][i] * (s21 - s23) + c[16][i] * t1
                + c[18][i] * t2 + c[20][i] * t3 + c[23][i] * u3_x - c[24][i] * u2_x
                + c[63][i] * u1 + c[64][i] * u2 + c[65][i] * u3;
            let gy = (u1_y * t1 + u2_y * t2 + u3_y * t3) + c[23][i] * (u3_y + t2)
                - c[24][i] * (u2_y - t3);
            let s = c[23][i] * t3 - c[24][i] * t2
                + (1.0 / 2.0) * (t1 * t1 + t2 * t2 + t3 * t3);
            let s_x = (t1 * t1_x + t2 * t2_x + t3 * t3_x) + c[23][i] * t3_x
                - c[24][i] * t2_x;
            let s_y = (t1 * t1_y + t2 * t2_y + t3 * t3_y) - c[21][i] * t2 - c[22][i] * t3
                + c[23][i] * t3_y - c[24][i] * t2_y;
            out[0][i] = c[45][i] * minus_bxx + c[46][i] * (minus_bxx * minus_bxx)
                + c[47][i] * (minus_bxx * minus_byy) - c[48][i] * (minus_bxx * bxy)
                + c[49][i] * minus_byy + c[50][i] * (minus_byy * minus_byy)
                - c[51][i] * (minus_byy * bxy) - c[52][i] * bxy + c[53][i] * (bxy * bxy)
                + c[44][i];
            out[1][i] = c[57][i] * s30 + c[58][i] * s31 + c[59][i] * s32 + c[60][i] * s33
                + c[61][i] * s34 + c[62][i] * s35;
            out[2][i] = c[66][i] * s30 + c[67][i] * s31 + c[68][i] * s32
                - c[69][i] * (exx * gx) - c[70][i] * (exx * gy) + c[71][i] * s33
                + c[72][i] * s34 - c[73][i] * (eyy * gx) - c[74][i] * (eyy * gy)
                + c[75][i] * s35 - c[76][i] * (exy * gx) - c[77][i] * (exy * gy)
                + c[78][i] * (gx * gx) + c[79][i] * (gx * gy) + c[80][i] * (gy * gy);
            out[3][i] = c[81][i] * (s * s) + c[82][i] * (s_x * s_x + s_y * s_y);
            out[4][i] = c[83][i] * exx + c[84][i] * (minus_bxx * exx)
                + c[85][i] * (minus_byy * exx + minus_bxx * eyy)
                - c[86][i] * (bxy * exx - minus_bxx * exy) + c[87][i] * eyy
                + c[88][i] * (minus_byy * eyy) - c[89][i] * (bxy * eyy - minus_byy * exy)
                + c[90][i] * exy - c[91][i] * (bxy * exy);
            out[5][i] = -(c[93][i] * exx + c[94][i] * eyy + c[95][i] * exy
                + c[96][i] * minus_bxx + c[97][i] * minus_byy - c[98][i] * bxy
                + c[92][i]);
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
            let minus_byy = (u1_y * t1_y + u2_y * t2_y + u3_y * t3_y) - c[21][i] * u2_y
                - c[22][i] * u3_y + c[23][i] * t2_y + c[24][i] * t3_y;
            let bxy = c[25][i] * u1
                - c[26][i] * (u1 * t2_y - u1_y * t2 - u2 * t1_y + u2_y * t1)
                - c[27][i] * (u1 * t3_y - u1_y * t3 - u3 * t1_y + u3_y * t1)
                - c[28][i] * u1_y
                - (1.0 / 2.0)
                    * (u1_y * t1_x + u1_x * t1_y + u2_y * t2_x + u2_x * t2_y
                        + u3_y * t3_x + u3_x * t3_y) + c[29][i] * u2
                - c[30][i] * (u2 * t3_y - u2_y * t3 - u3 * t2_y + u3_y * t2)
                - c[31][i] * u2_y + c[32][i] * u2_x - c[33][i] * u3 - c[34][i] * u3_y
                + c[35][i] * u3_x - c[36][i] * t1 - c[37][i] * t1_y - c[38][i] * t2
                - c[39][i] * t2_y - c[40][i] * t2_x + c[41][i] * t3 - c[42][i] * t3_y
                - c[43][i] * t3_x;
            let exx = c[2][i] * (u1 * u2) + c[3][i] * (u1 * u2_x - u1_x * u2)
                - c[4][i] * (u1 * u3) + c[5][i] * (u1 * u3_x - u1_x * u3)
                + c[9][i] * (u2 * u3) + c[10][i] * (u2 * u3_x - u2_x * u3)
                + c[15][i] * u1 + c[16][i] * u1_x + c[17][i] * u2 + c[18][i] * u2_x
                - c[19][i] * u3 + c[20][i] * u3_x
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x)
                + c[54][i] * (u1 * u1) + c[55][i] * (u2 * u2) + c[56][i] * (u3 * u3);
            let eyy = c[23][i] * u2_y + c[24][i] * u3_y
                + (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y);
            let exy = c[26][i] * (u1 * u2_y - u1_y * u2)
                + c[27][i] * (u1 * u3_y - u1_y * u3)
                + (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[30][i] * (u2 * u3_y - u2_y * u3) + c[36][i] * u1 + c[37][i] * u1_y
                + c[38][i] * u2 + c[39][i] * u2_y + c[40][i] * u2_x - c[41][i] * u3
                + c[42][i] * u3_y + c[43][i] * u3_x;
            let gx = (u1_x * t1 + u2_x * t2 + u3_x * t3) + c[3][i] * (s18 - s20)
                + c[5][i] * (s19 - s22) + c[10][i] * (s21 - s23) + c[16][i] * t1
                + c[18][i] * t2 + c[20][i] * t3 + c[23][i] * u3_x - c[24][i] * u2_x
                + c[63][i] * u1 + c[64][i] * u2 + c[65][i] * u3;
            let gy = (u1_y * t1 + u2_y * t2 + u3_y * t3) + c[23][i] * (u3_y + t2)
                - c[24][i] * (u2_y - t3);
            let s = c[23][i] * t3 - c[24][i] * t2
                + (1.0 / 2.0) * (t1 * t1 + t2 * t2 + t3 * t3);
            let s_x = (t1 * t1_x + t2 * t2_x + t3 * t3_x) + c[23][i] * t3_x
                - c[24][i] * t2_x;
            let s_y = (t1 * t1_y + t2 * t2_y + t3 * t3_y) - c[21][i] * t2 - c[22][i] * t3
                + c[23][i] * t3_y - c[24][i] * t2_y;
            let minus_stress_exx = c[69][i] * gx + c[70][i] * gy - c[84][i] * minus_bxx
                - c[85][i] * minus_byy + c[86][i] * bxy - c[103][i] * exx
                - c[104][i] * eyy - c[105][i] * exy + c[102][i];
            let minus_stress_eyy = c[73][i] * gx + c[74][i] * gy - c[85][i] * minus_bxx
                - c[88][i] * minus_byy + c[89][i] * bxy - c[104][i] * exx
                - c[107][i] * eyy - c[108][i] * exy + c[106][i];
            let minus_stress_exy = c[76][i] * gx + c[77][i] * gy - c[86][i] * minus_bxx
                - c[89][i] * minus_byy + c[91][i] * bxy - c[105][i] * exx
                - c[108][i] * eyy - c[110][i] * exy + c[109][i];
            let minus_stress_bxx = c[47][i] * minus_byy - c[48][i] * bxy + c[84][i] * exx
                + c[85][i] * eyy + c[86][i] * exy + c[112][i] * minus_bxx - c[111][i];
            let minus_stress_byy = c[47][i] * minus_bxx - c[51][i] * bxy + c[85][i] * exx
                + c[88][i] * eyy + c[89][i] * exy + c[114][i] * minus_byy - c[113][i];
            let minus_stress_bxy = c[48][i] * minus_bxx + c[51][i] * minus_byy
                + c[86][i] * exx + c[89][i] * eyy + c[91][i] * exy - c[116][i] * bxy
                - c[115][i];
            let minus_stress_gx = c[69][i] * exx + c[73][i] * eyy + c[76][i] * exy
                - c[79][i] * gy - c[117][i] * gx;
            let minus_stress_gy = c[70][i] * exx + c[74][i] * eyy + c[77][i] * exy
                - c[79][i] * gx - c[118][i] * gy;
            let stress_s = c[119][i] * s;
            let stress_s_x = c[120][i] * s_x;
            let stress_s_y = c[120][i] * s_y;
            let s46 = t2_y - c[21][i];
            let s47 = t2 - c[24][i];
            let s48 = t3_y - c[22][i];
            let s49 = t3 + c[23][i];
            let s50 = u2_y + c[23][i];
            let s51 = u3_y + c[24][i];
            let s52 = c[3][i] * t2;
            let s53 = c[5][i] * t3;
            let s54 = s52 + s53 + c[63][i];
            let s55 = c[3][i] * t1;
            let s56 = c[10][i] * t3;
            let s57 = s55 - s56 - c[64][i];
            let s58 = c[5][i] * t1;
            let s59 = c[10][i] * t2;
            let s60 = s58 + s59 - c[65][i];
            let s61 = u1_x - c[3][i] * u2 - c[5][i] * u3 + c[16][i];
            let s62 = u2_x + c[3][i] * u1 - c[10][i] * u3 + c[18][i];
            let s63 = u3_x + c[5][i] * u1 + c[10][i] * u2 + c[20][i];
            let s64 = c[26][i] * t2_y + c[27][i] * t3_y - c[25][i];
            let s65 = c[26][i] * t2 + c[27][i] * t3 - (1.0 / 2.0) * t1_x - c[28][i];
            let s66 = (1.0 / 2.0) * t1_y;
            let s67 = c[26][i] * t1_y - c[30][i] * t3_y + c[29][i];
            let s68 = c[26][i] * t1 + (1.0 / 2.0) * t2_x - c[30][i] * t3 + c[31][i];
            let s69 = (1.0 / 2.0) * t2_y - c[32][i];
            let s70 = c[27][i] * t1_y + c[30][i] * t2_y - c[33][i];
            let s71 = c[27][i] * t1 + (1.0 / 2.0) * t3_x + c[30][i] * t2 + c[34][i];
            let s72 = (1.0 / 2.0) * t3_y - c[35][i];
            let s73 = c[26][i] * u2_y + c[27][i] * u3_y + c[36][i];
            let s74 = c[26][i] * u2 + c[27][i] * u3 - (1.0 / 2.0) * u1_x - c[37][i];
            let s75 = (1.0 / 2.0) * u1_y;
            let s76 = c[26][i] * u1_y - c[30][i] * u3_y - c[38][i];
            let s77 = c[26][i] * u1 + (1.0 / 2.0) * u2_x - c[30][i] * u3 + c[39][i];
            let s78 = (1.0 / 2.0) * u2_y + c[40][i];
            let s79 = c[27][i] * u1_y + c[30][i] * u2_y + c[41][i];
            let s80 = c[27][i] * u1 + (1.0 / 2.0) * u3_x + c[30][i] * u2 + c[42][i];
            let s81 = (1.0 / 2.0) * u3_y + c[43][i];
            let s82 = c[1][i] * t1 + c[2][i] * t2 + c[3][i] * t2_x - c[4][i] * t3
                + c[5][i] * t3_x + c[0][i];
            let s83 = t1_x - s52 - s53 + c[6][i];
            let s84 = c[2][i] * t1 - c[3][i] * t1_x + c[8][i] * t2 + c[9][i] * t3
                + c[10][i] * t3_x + c[7][i];
            let s85 = t2_x + s55 - s56 + c[11][i];
            let s86 = c[4][i] * t1 + c[5][i] * t1_x - c[9][i] * t2 + c[10][i] * t2_x
                - c[13][i] * t3 + c[12][i];
            let s87 = t3_x + s58 + s59 + c[14][i];
            let s88 = c[1][i] * u1 + c[2][i] * u2 + c[3][i] * u2_x - c[4][i] * u3
                + c[5][i] * u3_x + c[15][i];
            let s89 = c[2][i] * u1 - c[3][i] * u1_x + c[8][i] * u2 + c[9][i] * u3
                + c[10][i] * u3_x + c[17][i];
            let s90 = c[4][i] * u1 + c[5][i] * u1_x - c[9][i] * u2 + c[10][i] * u2_x
                - c[13][i] * u3 + c[19][i];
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
            let s109 = exx
                - (c[2][i] * (step_u1 * step_u2)
                    + c[3][i] * (step_u1 * step_u2_x - step_u1_x * step_u2)
                    - c[4][i] * (step_u1 * step_u3)
                    + c[5][i] * (step_u1 * step_u3_x - step_u1_x * step_u3)
                    + c[9][i] * (step_u2 * step_u3)
                    + c[10][i] * (step_u2 * step_u3_x - step_u2_x * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_x * step_u1_x + step_u2_x * step_u2_x
                            + step_u3_x * step_u3_x) + c[54][i] * (step_u1 * step_u1)
                    + c[55][i] * (step_u2 * step_u2) + c[56][i] * (step_u3 * step_u3));
            let s110 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s111 = exy
                - (c[26][i] * (step_u1 * step_u2_y - step_u1_y * step_u2)
                    + c[27][i] * (step_u1 * step_u3_y - step_u1_y * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                            + step_u3_y * step_u3_x)
                    + c[30][i] * (step_u2 * step_u3_y - step_u2_y * step_u3));
            let s112 = step_u1 * step_t2;
            let s113 = step_u1 * step_t3;
            let s114 = step_u2 * step_t1;
            let s115 = step_u2 * step_t3;
            let s116 = step_u3 * step_t1;
            let s117 = step_u3 * step_t2;
            let s118 = minus_bxx
                - ((step_u1_x * step_t1_x + step_u2_x * step_t2_x
                    + step_u3_x * step_t3_x) + c[1][i] * (step_u1 * step_t1)
                    + c[2][i] * (s112 + s114)
                    + c[3][i]
                        * (step_u1 * step_t2_x - step_u1_x * step_t2
                            - step_u2 * step_t1_x + step_u2_x * step_t1)
                    - c[4][i] * (s113 + s116)
                    + c[5][i]
                        * (step_u1 * step_t3_x - step_u1_x * step_t3
                            - step_u3 * step_t1_x + step_u3_x * step_t1)
                    + c[8][i] * (step_u2 * step_t2) + c[9][i] * (s115 + s117)
                    + c[10][i]
                        * (step_u2 * step_t3_x - step_u2_x * step_t3
                            - step_u3 * step_t2_x + step_u3_x * step_t2)
                    + c[13][i] * (step_u3 * step_t3));
            let s119 = minus_byy
                - (step_u1_y * step_t1_y + step_u2_y * step_t2_y
                    + step_u3_y * step_t3_y);
            let s120 = bxy
                + (c[26][i]
                    * (step_u1 * step_t2_y - step_u1_y * step_t2 - step_u2 * step_t1_y
                        + step_u2_y * step_t1)
                    + c[27][i]
                        * (step_u1 * step_t3_y - step_u1_y * step_t3
                            - step_u3 * step_t1_y + step_u3_y * step_t1)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_t1_x + step_u1_x * step_t1_y
                            + step_u2_y * step_t2_x + step_u2_x * step_t2_y
                            + step_u3_y * step_t3_x + step_u3_x * step_t3_y)
                    + c[30][i]
                        * (step_u2 * step_t3_y - step_u2_y * step_t3
                            - step_u3 * step_t2_y + step_u3_y * step_t2));
            let s121 = gx
                - ((step_u1_x * step_t1 + step_u2_x * step_t2 + step_u3_x * step_t3)
                    + c[3][i] * (s112 - s114) + c[5][i] * (s113 - s116)
                    + c[10][i] * (s115 - s117));
            let s122 = gy
                - (step_u1_y * step_t1 + step_u2_y * step_t2 + step_u3_y * step_t3);
            let minus_carried_exx = c[69][i] * s121 + c[70][i] * s122 - c[84][i] * s118
                - c[85][i] * s119 + c[86][i] * s120 - c[103][i] * s109 - c[104][i] * s110
                - c[105][i] * s111 + c[102][i];
            let minus_carried_eyy = c[73][i] * s121 + c[74][i] * s122 - c[85][i] * s118
                - c[88][i] * s119 + c[89][i] * s120 - c[104][i] * s109 - c[107][i] * s110
                - c[108][i] * s111 + c[106][i];
            let minus_carried_exy = c[76][i] * s121 + c[77][i] * s122 - c[86][i] * s118
                - c[89][i] * s119 + c[91][i] * s120 - c[105][i] * s109 - c[108][i] * s110
                - c[110][i] * s111 + c[109][i];
            let minus_carried_bxx = c[47][i] * s119 - c[48][i] * s120 + c[84][i] * s109
                + c[85][i] * s110 + c[86][i] * s111 + c[112][i] * s118 - c[111][i];
            let minus_carried_byy = c[47][i] * s118 - c[51][i] * s120 + c[85][i] * s109
                + c[88][i] * s110 + c[89][i] * s111 + c[114][i] * s119 - c[113][i];
            let minus_carried_bxy = c[48][i] * s118 + c[51][i] * s119 + c[86][i] * s109
                + c[89][i] * s110 + c[91][i] * s111 - c[116][i] * s120 - c[115][i];
            let minus_carried_gx = c[69][i] * s109 + c[73][i] * s110 + c[76][i] * s111
                - c[79][i] * s122 - c[117][i] * s121;
            let minus_carried_gy = c[70][i] * s109 + c[74][i] * s110 + c[77][i] * s111
                - c[79][i] * s121 - c[118][i] * s122;
            let carried_s = c[119][i]
                * (s
                    - (1.0 / 2.0)
                        * (step_t1 * step_t1 + step_t2 * step_t2 + step_t3 * step_t3));
            let carried_s_x = c[120][i]
                * (s_x
                    - (step_t1 * step_t1_x + step_t2 * step_t2_x + step_t3 * step_t3_x));
            let carried_s_y = c[120][i]
                * (s_y
                    - (step_t1 * step_t1_y + step_t2 * step_t2_y + step_t3 * step_t3_y));
            let s134 = c[3][i] * minus_carried_exx;
            let s135 = c[5][i] * minus_carried_exx;
            let s136 = c[10][i] * minus_carried_exx;
            let s137 = c[26][i] * minus_carried_exy;
            let s138 = c[27][i] * minus_carried_exy;
            let s139 = (1.0 / 2.0) * minus_carried_exy;
            let s140 = c[30][i] * minus_carried_exy;
            let s141 = c[3][i] * minus_carried_bxx;
            let s142 = c[5][i] * minus_carried_bxx;
            let s143 = c[26][i] * minus_carried_bxy;
            let s144 = c[27][i] * minus_carried_bxy;
            let s145 = (1.0 / 2.0) * minus_carried_bxy;
            let s146 = c[103][i] * s88 + c[105][i] * s73 + c[84][i] * s82
                + c[86][i] * s64 - c[69][i] * s54;
            let s147 = c[104][i] * u1_y - c[105][i] * s74 + c[85][i] * t1_y
                - c[86][i] * s65 - c[70][i] * t1;
            let s148 = c[103][i] * s61 + c[105][i] * s75 + c[84][i] * s83
                + c[86][i] * s66 - c[69][i] * t1;
            let s149 = c[103][i] * s89 - c[105][i] * s76 + c[84][i] * s84
                - c[86][i] * s67 + c[69][i] * s57;
            let s150 = c[104][i] * s50 + c[105][i] * s77 + c[85][i] * s46
                + c[86][i] * s68 - c[70][i] * s47;
            let s151 = c[103][i] * s62 + c[105][i] * s78 + c[84][i] * s85
                + c[86][i] * s69 - c[69][i] * s47;
            let s152 = c[103][i] * s90 + c[105][i] * s79 + c[84][i] * s86
                + c[86][i] * s70 - c[69][i] * s60;
            let s153 = c[104][i] * s88 + c[108][i] * s73 + c[85][i] * s82
                + c[89][i] * s64 - c[73][i] * s54;
            let s154 = c[107][i] * u1_y - c[108][i] * s74 + c[88][i] * t1_y
                - c[89][i] * s65 - c[74][i] * t1;
            let s155 = c[104][i] * s61 + c[108][i] * s75 + c[85][i] * s83
                + c[89][i] * s66 - c[73][i] * t1;
            let s156 = c[104][i] * s89 - c[108][i] * s76 + c[85][i] * s84
                - c[89][i] * s67 + c[73][i] * s57;
            let s157 = c[107][i] * s50 + c[108][i] * s77 + c[88][i] * s46
                + c[89][i] * s68 - c[74][i] * s47;
            let s158 = c[105][i] * s88 + c[110][i] * s73 + c[86][i] * s82
                + c[91][i] * s64 - c[76][i] * s54;
            let s159 = c[108][i] * u1_y - c[110][i] * s74 + c[89][i] * t1_y
                - c[91][i] * s65 - c[77][i] * t1;
            let s160 = c[105][i] * s61 + c[110][i] * s75 + c[86][i] * s83
                + c[91][i] * s66 - c[76][i] * t1;
            let s161 = c[105][i] * s89 - c[110][i] * s76 + c[86][i] * s84
                - c[91][i] * s67 + c[76][i] * s57;
            let s162 = c[108][i] * s50 + c[110][i] * s77 + c[89][i] * s46
                + c[91][i] * s68 - c[77][i] * s47;
            let s163 = c[105][i] * s62 + c[110][i] * s78 + c[86][i] * s85
                + c[91][i] * s69 - c[76][i] * s47;
            let s164 = c[105][i] * s90 + c[110][i] * s79 + c[86][i] * s86
                + c[91][i] * s70 - c[76][i] * s60;
            let s165 = c[108][i] * s51 + c[110][i] * s80 + c[89][i] * s48
                + c[91][i] * s71 - c[77][i] * s49;
            let s166 = c[84][i] * s88 + c[86][i] * s73 + c[112][i] * s82
                + c[48][i] * s64;
            let s167 = c[85][i] * u1_y - c[86][i] * s74 + c[47][i] * t1_y
                - c[48][i] * s65;
            let s168 = c[84][i] * s61 + c[86][i] * s75 + c[112][i] * s83
                + c[48][i] * s66;
            let s169 = c[84][i] * s89 - c[86][i] * s76 + c[112][i] * s84
                - c[48][i] * s67;
            let s170 = c[85][i] * s50 + c[86][i] * s77 + c[47][i] * s46 + c[48][i] * s68;
            let s171 = c[84][i] * s62 + c[86][i] * s78 + c[112][i] * s85
                + c[48][i] * s69;
            let s172 = c[84][i] * s90 + c[86][i] * s79 + c[112][i] * s86
                + c[48][i] * s70;
            let s173 = c[85][i] * s51 + c[86][i] * s80 + c[47][i] * s48 + c[48][i] * s71;
            let s174 = c[84][i] * s63 + c[86][i] * s81 + c[112][i] * s87
                + c[48][i] * s72;
            let s175 = c[112][i] * s88 + c[48][i] * s73;
            let s176 = c[85][i] * s88 + c[89][i] * s73 + c[47][i] * s82 + c[51][i] * s64;
            let s177 = c[88][i] * u1_y - c[89][i] * s74 + c[114][i] * t1_y
                - c[51][i] * s65;
            let s178 = c[85][i] * s61 + c[89][i] * s75 + c[47][i] * s83 + c[51][i] * s66;
            let s179 = c[85][i] * s89 - c[89][i] * s76 + c[47][i] * s84 - c[51][i] * s67;
            let s180 = c[88][i] * s50 + c[89][i] * s77 + c[114][i] * s46
                + c[51][i] * s68;
            let s181 = c[85][i] * s62 + c[89][i] * s78 + c[47][i] * s85 + c[51][i] * s69;
            let s182 = c[85][i] * s90 + c[89][i] * s79 + c[47][i] * s86 + c[51][i] * s70;
            let s183 = c[88][i] * s51 + c[89][i] * s80 + c[114][i] * s48
                + c[51][i] * s71;
            let s184 = c[86][i] * s88 + c[91][i] * s73 + c[48][i] * s82
                + c[116][i] * s64;
            let s185 = c[89][i] * u1_y - c[91][i] * s74 + c[51][i] * t1_y
                - c[116][i] * s65;
            let s186 = c[86][i] * s61 + c[91][i] * s75 + c[48][i] * s83
                + c[116][i] * s66;
            let s187 = c[86][i] * s89 - c[91][i] * s76 + c[48][i] * s84
                - c[116][i] * s67;
            let s188 = c[89][i] * s50 + c[91][i] * s77 + c[51][i] * s46
                + c[116][i] * s68;
            let s189 = c[86][i] * s62 + c[91][i] * s78 + c[48][i] * s85
                + c[116][i] * s69;
            let s190 = c[86][i] * s90 + c[91][i] * s79 + c[48][i] * s86
                + c[116][i] * s70;
            let s191 = c[89][i] * s51 + c[91][i] * s80 + c[51][i] * s48
                + c[116][i] * s71;
            let s192 = c[86][i] * s63 + c[91][i] * s81 + c[48][i] * s87
                + c[116][i] * s72;
            let s193 = c[48][i] * s88 + c[116][i] * s73;
            let s194 = c[51][i] * u1_y - c[116][i] * s74;
            let s195 = c[69][i] * s88 + c[76][i] * s73 - c[117][i] * s54;
            let s196 = c[79][i] * t1;
            let s197 = c[73][i] * u1_y - c[76][i] * s74 - s196;
            let s198 = c[69][i] * s61 + c[76][i] * s75 - c[117][i] * t1;
            let s199 = c[69][i] * s89 - c[76][i] * s76 + c[117][i] * s57;
            let s200 = c[79][i] * s47;
            let s201 = c[73][i] * s50 + c[76][i] * s77 - s200;
            let s202 = c[69][i] * s62 + c[76][i] * s78 - c[117][i] * s47;
            let s203 = c[69][i] * s90 + c[76][i] * s79 - c[117][i] * s60;
            let s204 = c[79][i] * s49;
            let s205 = c[73][i] * s51 + c[76][i] * s80 - s204;
            let s206 = c[69][i] * s63 + c[76][i] * s81 - c[117][i] * s49;
            let s207 = c[70][i] * s88 + c[77][i] * s73 - c[79][i] * s54;
            let s208 = c[74][i] * u1_y - c[77][i] * s74 - c[118][i] * t1;
            let s209 = s196 - c[70][i] * s61 - c[77][i] * s75;
            let s210 = c[70][i] * s89 - c[77][i] * s76 + c[79][i] * s57;
            let s211 = c[74][i] * s50 + c[77][i] * s77 - c[118][i] * s47;
            let s212 = s200 - c[70][i] * s62 - c[77][i] * s78;
            let s213 = c[70][i] * s90 + c[77][i] * s79 - c[79][i] * s60;
            let s214 = c[74][i] * s51 + c[77][i] * s80 - c[118][i] * s49;
            let s215 = c[120][i] * t1_x;
            let s216 = c[120][i] * t1_y;
            out[0][i] = -(((((minus_stress_gx * s54 + c[99][i]) - minus_stress_bxy * s64)
                - minus_stress_bxx * s82) + minus_stress_exy * s73)
                + minus_stress_exx * s88);
            out[1][i] = -((((t1 * minus_stress_gy + minus_stress_bxy * s65)
                - t1_y * minus_stress_byy) - minus_stress_exy * s74)
                + u1_y * minus_stress_eyy);
            out[2][i] = -((((t1 * minus_stress_gx - minus_stress_bxy * s66)
                - minus_stress_bxx * s83) + minus_stress_exy * s75)
                + minus_stress_exx * s61);
            out[3][i] = ((((minus_stress_gx * s57 - c[100][i]) - minus_stress_bxy * s67)
                + minus_stress_bxx * s84) + minus_stress_exy * s76)
                - minus_stress_exx * s89;
            out[4][i] = -((((minus_stress_gy * s47 - minus_stress_bxy * s68)
                - minus_stress_byy * s46) + minus_stress_exy * s77)
                + minus_stress_eyy * s50);
            out[5][i] = -((((minus_stress_gx * s47 - minus_stress_bxy * s69)
                - minus_stress_bxx * s85) + minus_stress_exy * s78)
                + minus_stress_exx * s62);
            out[6][i] = ((((minus_stress_gx * s60 - c[101][i]) - minus_stress_bxy * s70)
                - minus_stress_bxx * s86) + minus_stress_exy * s79)
                + minus_stress_exx * s90;
            out[7][i] = -((((minus_stress_gy * s49 - minus_stress_bxy * s71)
                - minus_stress_byy * s48) + minus_stress_exy * s80)
                + minus_stress_eyy * s51);
            out[8][i] = -((((minus_stress_gx * s49 - minus_stress_bxy * s72)
                - minus_stress_bxx * s87) + minus_stress_exy * s81)
                + minus_stress_exx * s63);
            out[9][i] = (((((t1_y * stress_s_y + t1_x * stress_s_x) + t1 * stress_s)
                - u1_y * minus_stress_gy) - minus_stress_gx * s61)
                + minus_stress_bxy * s73) + minus_stress_bxx * s88;
            out[10][i] = (t1 * stress_s_y - minus_stress_bxy * s74)
                + u1_y * minus_stress_byy;
            out[11][i] = (t1 * stress_s_x + minus_stress_bxy * s75)
                + minus_stress_bxx * s61;
            out[12][i] = (((((stress_s_y * s46 + t2_x * stress_s_x) + stress_s * s47)
                - minus_stress_gy * s50) - minus_stress_gx * s62)
                - minus_stress_bxy * s76) + minus_stress_bxx * s89;
            out[13][i] = (stress_s_y * s47 + minus_stress_bxy * s77)
                + minus_stress_byy * s50;
            out[14][i] = (stress_s_x * s47 + minus_stress_bxy * s78)
                + minus_stress_bxx * s62;
            out[15][i] = (((((stress_s_y * s48 + t3_x * stress_s_x) + stress_s * s49)
                - minus_stress_gy * s51) - minus_stress_gx * s63)
                - minus_stress_bxy * s79) - minus_stress_bxx * s90;
            out[16][i] = (stress_s_y * s49 + minus_stress_bxy * s80)
                + minus_stress_byy * s51;
            out[17][i] = (stress_s_x * s49 + minus_stress_bxy * s81)
                + minus_stress_bxx * s63;
            out[18][i] = -(c[1][i] * minus_carried_exx - s88 * s146 - s73 * s158
                - s82 * s166 - s64 * s184 + s54 * s195);
            out[19][i] = u1_y * s153 - s74 * s158 + t1_y * s176 - s65 * s184 - t1 * s207;
            out[20][i] = -(minus_carried_eyy - u1_y * s154 + s74 * s159 - t1_y * s177
                + s65 * s185 + t1 * s208);
            out[21][i] = s61 * s146 + s75 * s158 + s83 * s166 + s66 * s184 - t1 * s195;
            out[22][i] = -(s139 - s61 * s147 - s75 * s159 - s83 * s167 - s66 * s185
                + t1 * s197);
            out[23][i] = -(minus_carried_exx - s61 * s148 - s75 * s160 - s83 * s168
                - s66 * s186 + t1 * s198);
            out[24][i] = -(c[2][i] * minus_carried_exx - s89 * s146 + s76 * s158
                - s84 * s166 + s67 * s184 - s57 * s195);
            out[25][i] = s137 + s89 * s147 - s76 * s159 + s84 * s167 - s67 * s185
                + s57 * s197;
            out[26][i] = s134 + s89 * s148 - s76 * s160 + s84 * s168 - s67 * s186
                + s57 * s198;
            out[27][i] = -(c[8][i] * minus_carried_exx - s89 * s149 + s76 * s161
                - s84 * s169 + s67 * s187 - s57 * s199);
            out[28][i] = -(s137 - s50 * s153 - s77 * s158 - s46 * s176 - s68 * s184
                + s47 * s207);
            out[29][i] = s50 * s154 + s77 * s159 + s46 * s177 + s68 * s185 - s47 * s208;
            out[30][i] = s50 * s155 + s77 * s160 + s46 * s178 + s68 * s186 + s47 * s209;
            out[31][i] = s50 * s156 + s77 * s161 + s46 * s179 + s68 * s187 - s47 * s210;
            out[32][i] = -(minus_carried_eyy - s50 * s157 - s77 * s162 - s46 * s180
                - s68 * s188 + s47 * s211);
            out[33][i] = -(s134 - s62 * s146 - s78 * s158 - s85 * s166 - s69 * s184
                + s47 * s195);
            out[34][i] = s62 * s147 + s78 * s159 + s85 * s167 + s69 * s185 - s47 * s197;
            out[35][i] = s62 * s148 + s78 * s160 + s85 * s168 + s69 * s186 - s47 * s198;
            out[36][i] = s62 * s149 + s78 * s161 + s85 * s169 + s69 * s187 - s47 * s199;
            out[37][i] = -(s139 - s62 * s150 - s78 * s162 - s85 * s170 - s69 * s188
                + s47 * s201);
            out[38][i] = -(minus_carried_exx - s62 * s151 - s78 * s163 - s85 * s171
                - s69 * s189 + s47 * s202);
            out[39][i] = c[4][i] * minus_carried_exx - s90 * s146 - s79 * s158
                - s86 * s166 - s70 * s184 + s60 * s195;
            out[40][i] = s138 - s90 * s147 - s79 * s159 - s86 * s167 - s70 * s185
                + s60 * s197;
            out[41][i] = s135 - s90 * s148 - s79 * s160 - s86 * s168 - s70 * s186
                + s60 * s198;
            out[42][i] = -(c[9][i] * minus_carried_exx + s90 * s149 + s79 * s161
                + s86 * s169 + s70 * s187 - s60 * s199);
            out[43][i] = s140 - s90 * s150 - s79 * s162 - s86 * s170 - s70 * s188
                + s60 * s201;
            out[44][i] = s136 - s90 * s151 - s79 * s163 - s86 * s171 - s70 * s189
                + s60 * s202;
            out[45][i] = -(c[13][i] * minus_carried_exx - s90 * s152 - s79 * s164
                - s86 * s172 - s70 * s190 + s60 * s203);
            out[46][i] = -(s138 - s51 * s153 - s80 * s158 - s48 * s176 - s71 * s184
                + s49 * s207);
            out[47][i] = s51 * s154 + s80 * s159 + s48 * s177 + s71 * s185 - s49 * s208;
            out[48][i] = s51 * s155 + s80 * s160 + s48 * s178 + s71 * s186 + s49 * s209;
            out[49][i] = -(s140 - s51 * s156 - s80 * s161 - s48 * s179 - s71 * s187
                + s49 * s210);
            out[50][i] = s51 * s157 + s80 * s162 + s48 * s180 + s71 * s188 - s49 * s211;
            out[51][i] = s51
                * (c[104][i] * s62 + c[108][i] * s78 + c[85][i] * s85 + c[89][i] * s69
                    - c[73][i] * s47) + s80 * s163 + s48 * s181 + s71 * s189
                + s49 * s212;
            out[52][i] = -(s51
                * (c[104][i] * s90 + c[108][i] * s79 + c[85][i] * s86 + c[89][i] * s70
                    - c[73][i] * s60) + s80 * s164 + s48 * s182 + s71 * s190
                - s49 * s213);
            out[53][i] = -(minus_carried_eyy
                - s51
                    * (c[107][i] * s51 + c[108][i] * s80 + c[88][i] * s48
                        + c[89][i] * s71 - c[74][i] * s49) - s80 * s165 - s48 * s183
                - s71 * s191 + s49 * s214);
            out[54][i] = -(s135 - s63 * s146 - s81 * s158 - s87 * s166 - s72 * s184
                + s49 * s195);
            out[55][i] = s63 * s147 + s81 * s159 + s87 * s167 + s72 * s185 - s49 * s197;
            out[56][i] = s63 * s148 + s81 * s160 + s87 * s168 + s72 * s186 - s49 * s198;
            out[57][i] = -(s136 - s63 * s149 - s81 * s161 - s87 * s169 - s72 * s187
                + s49 * s199);
            out[58][i] = s63 * s150 + s81 * s162 + s87 * s170 + s72 * s188 - s49 * s201;
            out[59][i] = s63 * s151 + s81 * s163 + s87 * s171 + s72 * s189 - s49 * s202;
            out[60][i] = -(s63 * s152 + s81 * s164 + s87 * s172 + s72 * s190
                - s49 * s203);
            out[61][i] = -(s139
                - s63
                    * (c[104][i] * s51 + c[105][i] * s80 + c[85][i] * s48
                        + c[86][i] * s71 - c[70][i] * s49) - s81 * s165 - s87 * s173
                - s72 * s191 + s49 * s205);
            out[62][i] = -(minus_carried_exx
                - s63
                    * (c[103][i] * s63 + c[105][i] * s81 + c[84][i] * s87
                        + c[86][i] * s72 - c[69][i] * s49)
                - s81
                    * (c[105][i] * s63 + c[110][i] * s81 + c[86][i] * s87
                        + c[91][i] * s72 - c[76][i] * s49) - s87 * s174 - s72 * s192
                + s49 * s206);
            out[63][i] = c[1][i] * minus_carried_bxx + s88 * s166 + s73 * s184
                - s61 * s195 - u1_y * s207;
            out[64][i] = -(minus_carried_gy - s88 * s167 - s73 * s185 + s61 * s197
                + u1_y * s208);
            out[65][i] = -(minus_carried_gx - s88 * s168 - s73 * s186 + s61 * s198
                - u1_y * s209);
            out[66][i] = (c[2][i] * minus_carried_bxx + c[3][i] * minus_carried_gx)
                + s88 * s169 + s73 * s187 - s61 * s199 - u1_y * s210;
            out[67][i] = s143 + s88 * s170 + s73 * s188 - s61 * s201 - u1_y * s211;
            out[68][i] = s141 + s88 * s171 + s73 * s189 - s61 * s202 + u1_y * s212;
            out[69][i] = -((c[4][i] * minus_carried_bxx - c[5][i] * minus_carried_gx)
                + s88 * s172 + s73 * s190 - s61 * s203 - u1_y * s213);
            out[70][i] = s144 + s88 * s173 + s73 * s191 - s61 * s205 - u1_y * s214;
            out[71][i] = s142 + s88 * s174 + s73 * s192 - s61 * s206
                + u1_y * (s204 - c[70][i] * s63 - c[77][i] * s81);
            out[72][i] = carried_s + s88 * s175 + s73 * s193
                + s61 * (c[117][i] * s61 + c[79][i] * u1_y)
                + u1_y * (c[79][i] * s61 + c[118][i] * u1_y) + t1 * (c[119][i] * t1)
                + t1_x * s215 + t1_y * s216;
            out[73][i] = u1_y * s176 - s74 * s184;
            out[74][i] = minus_carried_byy + u1_y * s177 - s74 * s185;
            out[75][i] = s145 + u1_y * s178 - s74 * s186;
            out[76][i] = -(s143 - u1_y * s179 + s74 * s187);
            out[77][i] = u1_y * s180 - s74 * s188;
            out[78][i] = u1_y * s181 - s74 * s189;
            out[79][i] = -(s144 + u1_y * s182 - s74 * s190);
            out[80][i] = u1_y * s183 - s74 * s191;
            out[81][i] = u1_y
                * (c[85][i] * s63 + c[89][i] * s81 + c[47][i] * s87 + c[51][i] * s72)
                - s74 * s192;
            out[82][i] = carried_s_y + u1_y * (c[47][i] * s88 + c[51][i] * s73)
                - s74 * s193 + t1 * s216;
            out[83][i] = u1_y * (c[114][i] * u1_y - c[51][i] * s74) - s74 * s194
                + t1 * (c[120][i] * t1);
            out[84][i] = s61 * s166 + s75 * s184;
            out[85][i] = s145 + s61 * s167 + s75 * s185;
            out[86][i] = minus_carried_bxx + s61 * s168 + s75 * s186;
            out[87][i] = -(s141 - s61 * s169 - s75 * s187);
            out[88][i] = s61 * s170 + s75 * s188;
            out[89][i] = s61 * s171 + s75 * s189;
            out[90][i] = -(s142 + s61 * s172 + s75 * s190);
            out[91][i] = s61 * s173 + s75 * s191;
            out[92][i] = s61 * s174 + s75 * s192;
            out[93][i] = carried_s_x + s61 * s175 + s75 * s193 + t1 * s215;
            out[94][i] = s61 * (c[47][i] * u1_y - c[48][i] * s74) + s75 * s194;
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
            let minus_byy = (u1_y * t1_y + u2_y * t2_y + u3_y * t3_y) - c[21][i] * u2_y
                - c[22][i] * u3_y + c[23][i] * t2_y + c[24][i] * t3_y;
            let bxy = c[25][i] * u1
                - c[26][i] * (u1 * t2_y - u1_y * t2 - u2 * t1_y + u2_y * t1)
                - c[27][i] * (u1 * t3_y - u1_y * t3 - u3 * t1_y + u3_y * t1)
                - c[28][i] * u1_y
                - (1.0 / 2.0)
                    * (u1_y * t1_x + u1_x * t1_y + u2_y * t2_x + u2_x * t2_y
                        + u3_y * t3_x + u3_x * t3_y) + c[29][i] * u2
                - c[30][i] * (u2 * t3_y - u2_y * t3 - u3 * t2_y + u3_y * t2)
                - c[31][i] * u2_y + c[32][i] * u2_x - c[33][i] * u3 - c[34][i] * u3_y
                + c[35][i] * u3_x - c[36][i] * t1 - c[37][i] * t1_y - c[38][i] * t2
                - c[39][i] * t2_y - c[40][i] * t2_x + c[41][i] * t3 - c[42][i] * t3_y
                - c[43][i] * t3_x;
            let exx = c[2][i] * (u1 * u2) + c[3][i] * (u1 * u2_x - u1_x * u2)
                - c[4][i] * (u1 * u3) + c[5][i] * (u1 * u3_x - u1_x * u3)
                + c[9][i] * (u2 * u3) + c[10][i] * (u2 * u3_x - u2_x * u3)
                + c[15][i] * u1 + c[16][i] * u1_x + c[17][i] * u2 + c[18][i] * u2_x
                - c[19][i] * u3 + c[20][i] * u3_x
                + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x)
                + c[54][i] * (u1 * u1) + c[55][i] * (u2 * u2) + c[56][i] * (u3 * u3);
            let eyy = c[23][i] * u2_y + c[24][i] * u3_y
                + (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y);
            let exy = c[26][i] * (u1 * u2_y - u1_y * u2)
                + c[27][i] * (u1 * u3_y - u1_y * u3)
                + (1.0 / 2.0) * (u1_y * u1_x + u2_y * u2_x + u3_y * u3_x)
                + c[30][i] * (u2 * u3_y - u2_y * u3) + c[36][i] * u1 + c[37][i] * u1_y
                + c[38][i] * u2 + c[39][i] * u2_y + c[40][i] * u2_x - c[41][i] * u3
                + c[42][i] * u3_y + c[43][i] * u3_x;
            let gx = (u1_x * t1 + u2_x * t2 + u3_x * t3) + c[3][i] * (s18 - s20)
                + c[5][i] * (s19 - s22) + c[10][i] * (s21 - s23) + c[16][i] * t1
                + c[18][i] * t2 + c[20][i] * t3 + c[23][i] * u3_x - c[24][i] * u2_x
                + c[63][i] * u1 + c[64][i] * u2 + c[65][i] * u3;
            let gy = (u1_y * t1 + u2_y * t2 + u3_y * t3) + c[23][i] * (u3_y + t2)
                - c[24][i] * (u2_y - t3);
            let s = c[23][i] * t3 - c[24][i] * t2
                + (1.0 / 2.0) * (t1 * t1 + t2 * t2 + t3 * t3);
            let s_x = (t1 * t1_x + t2 * t2_x + t3 * t3_x) + c[23][i] * t3_x
                - c[24][i] * t2_x;
            let s_y = (t1 * t1_y + t2 * t2_y + t3 * t3_y) - c[21][i] * t2 - c[22][i] * t3
                + c[23][i] * t3_y - c[24][i] * t2_y;
            let s35 = t2_y - c[21][i];
            let s36 = t2 - c[24][i];
            let s37 = t3_y - c[22][i];
            let s38 = t3 + c[23][i];
            let s39 = u2_y + c[23][i];
            let s40 = u3_y + c[24][i];
            let s41 = c[3][i] * t2;
            let s42 = c[5][i] * t3;
            let s43 = s41 + s42 + c[63][i];
            let s44 = c[3][i] * t1;
            let s45 = c[10][i] * t3;
            let s46 = s44 - s45 - c[64][i];
            let s47 = c[5][i] * t1;
            let s48 = c[10][i] * t2;
            let s49 = s47 + s48 - c[65][i];
            let s50 = u1_x - c[3][i] * u2 - c[5][i] * u3 + c[16][i];
            let s51 = u2_x + c[3][i] * u1 - c[10][i] * u3 + c[18][i];
            let s52 = u3_x + c[5][i] * u1 + c[10][i] * u2 + c[20][i];
            let s53 = c[26][i] * t2_y + c[27][i] * t3_y - c[25][i];
            let s54 = c[26][i] * t2 + c[27][i] * t3 - (1.0 / 2.0) * t1_x - c[28][i];
            let s55 = (1.0 / 2.0) * t1_y;
            let s56 = c[26][i] * t1_y - c[30][i] * t3_y + c[29][i];
            let s57 = c[26][i] * t1 + (1.0 / 2.0) * t2_x - c[30][i] * t3 + c[31][i];
            let s58 = (1.0 / 2.0) * t2_y - c[32][i];
            let s59 = c[27][i] * t1_y + c[30][i] * t2_y - c[33][i];
            let s60 = c[27][i] * t1 + (1.0 / 2.0) * t3_x + c[30][i] * t2 + c[34][i];
            let s61 = (1.0 / 2.0) * t3_y - c[35][i];
            let s62 = c[26][i] * u2_y + c[27][i] * u3_y + c[36][i];
            let s63 = c[26][i] * u2 + c[27][i] * u3 - (1.0 / 2.0) * u1_x - c[37][i];
            let s64 = (1.0 / 2.0) * u1_y;
            let s65 = c[26][i] * u1_y - c[30][i] * u3_y - c[38][i];
            let s66 = c[26][i] * u1 + (1.0 / 2.0) * u2_x - c[30][i] * u3 + c[39][i];
            let s67 = (1.0 / 2.0) * u2_y + c[40][i];
            let s68 = c[27][i] * u1_y + c[30][i] * u2_y + c[41][i];
            let s69 = c[27][i] * u1 + (1.0 / 2.0) * u3_x + c[30][i] * u2 + c[42][i];
            let s70 = (1.0 / 2.0) * u3_y + c[43][i];
            let s71 = c[1][i] * t1 + c[2][i] * t2 + c[3][i] * t2_x - c[4][i] * t3
                + c[5][i] * t3_x + c[0][i];
            let s72 = t1_x - s41 - s42 + c[6][i];
            let s73 = c[2][i] * t1 - c[3][i] * t1_x + c[8][i] * t2 + c[9][i] * t3
                + c[10][i] * t3_x + c[7][i];
            let s74 = t2_x + s44 - s45 + c[11][i];
            let s75 = c[4][i] * t1 + c[5][i] * t1_x - c[9][i] * t2 + c[10][i] * t2_x
                - c[13][i] * t3 + c[12][i];
            let s76 = t3_x + s47 + s48 + c[14][i];
            let s77 = c[1][i] * u1 + c[2][i] * u2 + c[3][i] * u2_x - c[4][i] * u3
                + c[5][i] * u3_x + c[15][i];
            let s78 = c[2][i] * u1 - c[3][i] * u1_x + c[8][i] * u2 + c[9][i] * u3
                + c[10][i] * u3_x + c[17][i];
            let s79 = c[4][i] * u1 + c[5][i] * u1_x - c[9][i] * u2 + c[10][i] * u2_x
                - c[13][i] * u3 + c[19][i];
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
            let s98 = exx
                - (c[2][i] * (step_u1 * step_u2)
                    + c[3][i] * (step_u1 * step_u2_x - step_u1_x * step_u2)
                    - c[4][i] * (step_u1 * step_u3)
                    + c[5][i] * (step_u1 * step_u3_x - step_u1_x * step_u3)
                    + c[9][i] * (step_u2 * step_u3)
                    + c[10][i] * (step_u2 * step_u3_x - step_u2_x * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_x * step_u1_x + step_u2_x * step_u2_x
                            + step_u3_x * step_u3_x) + c[54][i] * (step_u1 * step_u1)
                    + c[55][i] * (step_u2 * step_u2) + c[56][i] * (step_u3 * step_u3));
            let s99 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s100 = exy
                - (c[26][i] * (step_u1 * step_u2_y - step_u1_y * step_u2)
                    + c[27][i] * (step_u1 * step_u3_y - step_u1_y * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                            + step_u3_y * step_u3_x)
                    + c[30][i] * (step_u2 * step_u3_y - step_u2_y * step_u3));
            let s101 = step_u1 * step_t2;
            let s102 = step_u1 * step_t3;
            let s103 = step_u2 * step_t1;
            let s104 = step_u2 * step_t3;
            let s105 = step_u3 * step_t1;
            let s106 = step_u3 * step_t2;
            let s107 = minus_bxx
                - ((step_u1_x * step_t1_x + step_u2_x * step_t2_x
                    + step_u3_x * step_t3_x) + c[1][i] * (step_u1 * step_t1)
                    + c[2][i] * (s101 + s103)
                    + c[3][i]
                        * (step_u1 * step_t2_x - step_u1_x * step_t2
                            - step_u2 * step_t1_x + step_u2_x * step_t1)
                    - c[4][i] * (s102 + s105)
                    + c[5][i]
                        * (step_u1 * step_t3_x - step_u1_x * step_t3
                            - step_u3 * step_t1_x + step_u3_x * step_t1)
                    + c[8][i] * (step_u2 * step_t2) + c[9][i] * (s104 + s106)
                    + c[10][i]
                        * (step_u2 * step_t3_x - step_u2_x * step_t3
                            - step_u3 * step_t2_x + step_u3_x * step_t2)
                    + c[13][i] * (step_u3 * step_t3));
            let s108 = minus_byy
                - (step_u1_y * step_t1_y + step_u2_y * step_t2_y
                    + step_u3_y * step_t3_y);
            let s109 = bxy
                + (c[26][i]
                    * (step_u1 * step_t2_y - step_u1_y * step_t2 - step_u2 * step_t1_y
                        + step_u2_y * step_t1)
                    + c[27][i]
                        * (step_u1 * step_t3_y - step_u1_y * step_t3
                            - step_u3 * step_t1_y + step_u3_y * step_t1)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_t1_x + step_u1_x * step_t1_y
                            + step_u2_y * step_t2_x + step_u2_x * step_t2_y
                            + step_u3_y * step_t3_x + step_u3_x * step_t3_y)
                    + c[30][i]
                        * (step_u2 * step_t3_y - step_u2_y * step_t3
                            - step_u3 * step_t2_y + step_u3_y * step_t2));
            let s110 = gx
                - ((step_u1_x * step_t1 + step_u2_x * step_t2 + step_u3_x * step_t3)
                    + c[3][i] * (s101 - s103) + c[5][i] * (s102 - s105)
                    + c[10][i] * (s104 - s106));
            let s111 = gy
                - (step_u1_y * step_t1 + step_u2_y * step_t2 + step_u3_y * step_t3);
            let minus_carried_bxx = c[47][i] * s108 - c[48][i] * s109 + c[84][i] * s98
                + c[85][i] * s99 + c[86][i] * s100 + c[112][i] * s107 - c[111][i];
            let minus_carried_byy = c[47][i] * s107 - c[51][i] * s109 + c[85][i] * s98
                + c[88][i] * s99 + c[89][i] * s100 + c[114][i] * s108 - c[113][i];
            let minus_carried_bxy = c[48][i] * s107 + c[51][i] * s108 + c[86][i] * s98
                + c[89][i] * s99 + c[91][i] * s100 - c[116][i] * s109 - c[115][i];
            let minus_carried_gx = c[69][i] * s98 + c[73][i] * s99 + c[76][i] * s100
                - c[79][i] * s111 - c[117][i] * s110;
            let minus_carried_gy = c[70][i] * s98 + c[74][i] * s99 + c[77][i] * s100
                - c[79][i] * s110 - c[118][i] * s111;
            let carried_s = c[119][i]
                * (s
                    - (1.0 / 2.0)
                        * (step_t1 * step_t1 + step_t2 * step_t2 + step_t3 * step_t3));
            let carried_s_x = c[120][i]
                * (s_x
                    - (step_t1 * step_t1_x + step_t2 * step_t2_x + step_t3 * step_t3_x));
            let carried_s_y = c[120][i]
                * (s_y
                    - (step_t1 * step_t1_y + step_t2 * step_t2_y + step_t3 * step_t3_y));
            let s120 = c[3][i] * minus_carried_bxx;
            let s121 = c[5][i] * minus_carried_bxx;
            let s122 = c[9][i] * minus_carried_bxx;
            let s123 = c[10][i] * minus_carried_bxx;
            let s124 = c[26][i] * minus_carried_bxy;
            let s125 = c[27][i] * minus_carried_bxy;
            let s126 = (1.0 / 2.0) * minus_carried_bxy;
            let s127 = c[30][i] * minus_carried_bxy;
            let s128 = c[10][i] * minus_carried_gx;
            let s129 = c[84][i] * s77 + c[86][i] * s62 + c[112][i] * s71
                + c[48][i] * s53;
            let s130 = c[85][i] * u1_y - c[86][i] * s63 + c[47][i] * t1_y
                - c[48][i] * s54;
            let s131 = c[84][i] * s50 + c[86][i] * s64 + c[112][i] * s72
                + c[48][i] * s55;
            let s132 = c[84][i] * s78 - c[86][i] * s65 + c[112][i] * s73
                - c[48][i] * s56;
            let s133 = c[85][i] * s39 + c[86][i] * s66 + c[47][i] * s35 + c[48][i] * s57;
            let s134 = c[84][i] * s51 + c[86][i] * s67 + c[112][i] * s74
                + c[48][i] * s58;
            let s135 = c[84][i] * s79 + c[86][i] * s68 + c[112][i] * s75
                + c[48][i] * s59;
            let s136 = c[85][i] * s40 + c[86][i] * s69 + c[47][i] * s37 + c[48][i] * s60;
            let s137 = c[84][i] * s52 + c[86][i] * s70 + c[112][i] * s76
                + c[48][i] * s61;
            let s138 = c[112][i] * s77 + c[48][i] * s62;
            let s139 = c[47][i] * u1_y - c[48][i] * s63;
            let s140 = c[112][i] * s50 + c[48][i] * s64;
            let s141 = c[112][i] * s78 - c[48][i] * s65;
            let s142 = c[47][i] * s39 + c[48][i] * s66;
            let s143 = c[112][i] * s51 + c[48][i] * s67;
            let s144 = c[112][i] * s79 + c[48][i] * s68;
            let s145 = c[85][i] * s77 + c[89][i] * s62 + c[47][i] * s71 + c[51][i] * s53;
            let s146 = c[88][i] * u1_y - c[89][i] * s63 + c[114][i] * t1_y
                - c[51][i] * s54;
            let s147 = c[85][i] * s50 + c[89][i] * s64 + c[47][i] * s72 + c[51][i] * s55;
            let s148 = c[85][i] * s78 - c[89][i] * s65 + c[47][i] * s73 - c[51][i] * s56;
            let s149 = c[88][i] * s39 + c[89][i] * s66 + c[114][i] * s35
                + c[51][i] * s57;
            let s150 = c[85][i] * s51 + c[89][i] * s67 + c[47][i] * s74 + c[51][i] * s58;
            let s151 = c[85][i] * s79 + c[89][i] * s68 + c[47][i] * s75 + c[51][i] * s59;
            let s152 = c[88][i] * s40 + c[89][i] * s69 + c[114][i] * s37
                + c[51][i] * s60;
            let s153 = c[85][i] * s52 + c[89][i] * s70 + c[47][i] * s76 + c[51][i] * s61;
            let s154 = c[47][i] * s77 + c[51][i] * s62;
            let s155 = c[114][i] * u1_y - c[51][i] * s63;
            let s156 = c[47][i] * s50 + c[51][i] * s64;
            let s157 = c[47][i] * s78 - c[51][i] * s65;
            let s158 = c[114][i] * s39 + c[51][i] * s66;
            let s159 = c[86][i] * s77 + c[91][i] * s62 + c[48][i] * s71
                + c[116][i] * s53;
            let s160 = c[89][i] * u1_y - c[91][i] * s63 + c[51][i] * t1_y
                - c[116][i] * s54;
            let s161 = c[86][i] * s50 + c[91][i] * s64 + c[48][i] * s72
                + c[116][i] * s55;
            let s162 = c[86][i] * s78 - c[91][i] * s65 + c[48][i] * s73
                - c[116][i] * s56;
            let s163 = c[89][i] * s39 + c[91][i] * s66 + c[51][i] * s35
                + c[116][i] * s57;
            let s164 = c[86][i] * s51 + c[91][i] * s67 + c[48][i] * s74
                + c[116][i] * s58;
            let s165 = c[86][i] * s79 + c[91][i] * s68 + c[48][i] * s75
                + c[116][i] * s59;
            let s166 = c[89][i] * s40 + c[91][i] * s69 + c[51][i] * s37
                + c[116][i] * s60;
            let s167 = c[86][i] * s52 + c[91][i] * s70 + c[48][i] * s76
                + c[116][i] * s61;
            let s168 = c[48][i] * s77 + c[116][i] * s62;
            let s169 = c[51][i] * u1_y - c[116][i] * s63;
            let s170 = c[48][i] * s50 + c[116][i] * s64;
            let s171 = c[48][i] * s78 - c[116][i] * s65;
            let s172 = c[51][i] * s39 + c[116][i] * s66;
            let s173 = c[48][i] * s51 + c[116][i] * s67;
            let s174 = c[48][i] * s79 + c[116][i] * s68;
            let s175 = c[51][i] * s40 + c[116][i] * s69;
            let s176 = c[69][i] * s77 + c[76][i] * s62 - c[117][i] * s43;
            let s177 = c[79][i] * t1;
            let s178 = c[73][i] * u1_y - c[76][i] * s63 - s177;
            let s179 = c[69][i] * s50 + c[76][i] * s64 - c[117][i] * t1;
            let s180 = c[69][i] * s78 - c[76][i] * s65 + c[117][i] * s46;
            let s181 = c[79][i] * s36;
            let s182 = c[73][i] * s39 + c[76][i] * s66 - s181;
            let s183 = c[69][i] * s51 + c[76][i] * s67 - c[117][i] * s36;
            let s184 = c[69][i] * s79 + c[76][i] * s68 - c[117][i] * s49;
            let s185 = c[79][i] * s38;
            let s186 = c[73][i] * s40 + c[76][i] * s69 - s185;
            let s187 = c[69][i] * s52 + c[76][i] * s70 - c[117][i] * s38;
            let s188 = c[117][i] * s50 + c[79][i] * u1_y;
            let s189 = c[117][i] * s51 + c[79][i] * s39;
            let s190 = c[70][i] * s77 + c[77][i] * s62 - c[79][i] * s43;
            let s191 = c[74][i] * u1_y - c[77][i] * s63 - c[118][i] * t1;
            let s192 = s177 - c[70][i] * s50 - c[77][i] * s64;
            let s193 = c[70][i] * s78 - c[77][i] * s65 + c[79][i] * s46;
            let s194 = c[74][i] * s39 + c[77][i] * s66 - c[118][i] * s36;
            let s195 = s181 - c[70][i] * s51 - c[77][i] * s67;
            let s196 = c[70][i] * s79 + c[77][i] * s68 - c[79][i] * s49;
            let s197 = c[74][i] * s40 + c[77][i] * s69 - c[118][i] * s38;
            let s198 = s185 - c[70][i] * s52 - c[77][i] * s70;
            let s199 = c[79][i] * s50 + c[118][i] * u1_y;
            let s200 = c[79][i] * s51 + c[118][i] * s39;
            let s201 = c[119][i] * t1;
            let s202 = c[119][i] * s36;
            let s203 = c[120][i] * t1_x;
            let s204 = c[120][i] * t1;
            let s205 = s36 * s204;
            let s206 = s38 * s204;
            let s207 = c[120][i] * t2_x;
            let s208 = c[120][i] * s36;
            let s209 = s36 * s208;
            let s210 = s38 * s208;
            let s211 = c[120][i] * t3_x;
            let s212 = s38 * (c[120][i] * s38);
            let s213 = c[120][i] * t1_y;
            let s214 = c[120][i] * s35;
            let s215 = c[120][i] * s37;
            out[95][i] = s50 * s140 + s64 * s170 + t1 * s204;
            out[96][i] = (c[2][i] * minus_carried_bxx - c[3][i] * minus_carried_gx)
                + s78 * s129 - s65 * s159 - s51 * s176 - s39 * s190;
            out[97][i] = -(s124 - s78 * s130 + s65 * s160 + s51 * s178 + s39 * s191);
            out[98][i] = -(s120 - s78 * s131 + s65 * s161 + s51 * s179 - s39 * s192);
            out[99][i] = c[8][i] * minus_carried_bxx + s78 * s132 - s65 * s162
                - s51 * s180 - s39 * s193;
            out[100][i] = -(minus_carried_gy - s78 * s133 + s65 * s163 + s51 * s182
                + s39 * s194);
            out[101][i] = -(minus_carried_gx - s78 * s134 + s65 * s164 + s51 * s183
                - s39 * s195);
            out[102][i] = (s122 + s128) - s78 * s135 + s65 * s165 + s51 * s184
                + s39 * s196;
            out[103][i] = s127 + s78 * s136 - s65 * s166 - s51 * s186 - s39 * s197;
            out[104][i] = s123 + s78 * s137 - s65 * s167 - s51 * s187 + s39 * s198;
            out[105][i] = s78 * s138 - s65 * s168 + s51 * s188 + s39 * s199 + s36 * s201
                + t2_x * s203 + s35 * s213;
            out[106][i] = s78 * s139 - s65 * s169 + s35 * s204;
            out[107][i] = s78 * s140 - s65 * s170 + t2_x * s204;
            out[108][i] = carried_s + s78 * s141 - s65 * s171 + s51 * s189 + s39 * s200
                + s36 * s202 + t2_x * s207 + s35 * s214;
            out[109][i] = s124 + s39 * s145 + s66 * s159;
            out[110][i] = s39 * s146 + s66 * s160;
            out[111][i] = s39 * s147 + s66 * s161;
            out[112][i] = s39 * s148 + s66 * s162;
            out[113][i] = minus_carried_byy + s39 * s149 + s66 * s163;
            out[114][i] = s126 + s39 * s150 + s66 * s164;
            out[115][i] = -(s127 + s39 * s151 + s66 * s165);
            out[116][i] = s39 * s152 + s66 * s166;
            out[117][i] = s39 * s153 + s66 * s167;
            out[118][i] = s39 * s154 + s66 * s168 + s36 * s213;
            out[119][i] = s39 * s155 + s66 * s169 + s205;
            out[120][i] = s39 * s156 + s66 * s170;
            out[121][i] = carried_s_y + s39 * s157 + s66 * s171 + s36 * s214;
            out[122][i] = s39 * s158 + s66 * s172 + s209;
            out[123][i] = s120 + s51 * s129 + s67 * s159;
            out[124][i] = s51 * s130 + s67 * s160;
            out[125][i] = s51 * s131 + s67 * s161;
            out[126][i] = s51 * s132 + s67 * s162;
            out[127][i] = s126 + s51 * s133 + s67 * s163;
            out[128][i] = minus_carried_bxx + s51 * s134 + s67 * s164;
            out[129][i] = -(s123 + s51 * s135 + s67 * s165);
            out[130][i] = s51 * s136 + s67 * s166;
            out[131][i] = s51 * s137 + s67 * s167;
            out[132][i] = s51 * s138 + s67 * s168 + s36 * s203;
            out[133][i] = s51 * s139 + s67 * s169;
            out[134][i] = s51 * s140 + s67 * s170 + s205;
            out[135][i] = carried_s_x + s51 * s141 + s67 * s171 + s36 * s207;
            out[136][i] = s51 * s142 + s67 * s172;
            out[137][i] = s51 * s143 + s67 * s173 + s209;
            out[138][i] = -((c[4][i] * minus_carried_bxx + c[5][i] * minus_carried_gx)
                + s79 * s129 + s68 * s159 + s52 * s176 + s40 * s190);
            out[139][i] = -(s125 + s79 * s130 + s68 * s160 + s52 * s178 + s40 * s191);
            out[140][i] = -(s121 + s79 * s131 + s68 * s161 + s52 * s179 - s40 * s192);
            out[141][i] = (s122 - s128) - s79 * s132 - s68 * s162 - s52 * s180
                - s40 * s193;
            out[142][i] = -(s127 + s79 * s133 + s68 * s163 + s52 * s182 + s40 * s194);
            out[143][i] = -(s123 + s79 * s134 + s68 * s164 + s52 * s183 - s40 * s195);
            out[144][i] = c[13][i] * minus_carried_bxx + s79 * s135 + s68 * s165
                + s52 * s184 + s40 * s196;
            out[145][i] = -(minus_carried_gy + s79 * s136 + s68 * s166 + s52 * s186
                + s40 * s197);
            out[146][i] = -(minus_carried_gx + s79 * s137 + s68 * s167 + s52 * s187
                - s40 * s198);
            out[147][i] = -(s79 * s138 + s68 * s168 - s52 * s188 - s40 * s199
                - s38 * s201 - t3_x * s203 - s37 * s213);
            out[148][i] = -(s79 * s139 + s68 * s169 - s37 * s204);
            out[149][i] = -(s79 * s140 + s68 * s170 - t3_x * s204);
            out[150][i] = -(s79 * s141 + s68 * s171 - s52 * s189 - s40 * s200
                - s38 * s202 - t3_x * s207 - s37 * s214);
            out[151][i] = -(s79 * s142 + s68 * s172 - s37 * s208);
            out[152][i] = -(s79 * s143 + s68 * s173 - t3_x * s208);
            out[153][i] = carried_s + s79 * s144 + s68 * s174
                + s52 * (c[117][i] * s52 + c[79][i] * s40)
                + s40 * (c[79][i] * s52 + c[118][i] * s40) + s38 * (c[119][i] * s38)
                + t3_x * s211 + s37 * s215;
            out[154][i] = s125 + s40 * s145 + s69 * s159;
            out[155][i] = s40 * s146 + s69 * s160;
            out[156][i] = s40 * s147 + s69 * s161;
            out[157][i] = s127 + s40 * s148 + s69 * s162;
            out[158][i] = s40 * s149 + s69 * s163;
            out[159][i] = s40 * s150 + s69 * s164;
            out[160][i] = -(s40 * s151 + s69 * s165);
            out[161][i] = minus_carried_byy + s40 * s152 + s69 * s166;
            out[162][i] = s126 + s40 * s153 + s69 * s167;
            out[163][i] = s40 * s154 + s69 * s168 + s38 * s213;
            out[164][i] = s40 * s155 + s69 * s169 + s206;
            out[165][i] = s40 * s156 + s69 * s170;
            out[166][i] = s40 * s157 + s69 * s171 + s38 * s214;
            out[167][i] = s40 * s158 + s69 * s172 + s210;
            out[168][i] = s40 * (c[47][i] * s51 + c[51][i] * s67) + s69 * s173;
            out[169][i] = carried_s_y - s40 * (c[47][i] * s79 + c[51][i] * s68)
                - s69 * s174 + s38 * s215;
            out[170][i] = s40 * (c[114][i] * s40 + c[51][i] * s69) + s69 * s175 + s212;
            out[171][i] = s121 + s52 * s129 + s70 * s159;
            out[172][i] = s52 * s130 + s70 * s160;
            out[173][i] = s52 * s131 + s70 * s161;
            out[174][i] = s123 + s52 * s132 + s70 * s162;
            out[175][i] = s52 * s133 + s70 * s163;
            out[176][i] = s52 * s134 + s70 * s164;
            out[177][i] = -(s52 * s135 + s70 * s165);
            out[178][i] = s126 + s52 * s136 + s70 * s166;
            out[179][i] = minus_carried_bxx + s52 * s137 + s70 * s167;
            out[180][i] = s52 * s138 + s70 * s168 + s38 * s203;
            out[181][i] = s52 * s139 + s70 * s169;
            out[182][i] = s52 * s140 + s70 * s170 + s206;
            out[183][i] = s52 * s141 + s70 * s171 + s38 * s207;
            out[184][i] = s52 * s142 + s70 * s172;
            out[185][i] = s52 * s143 + s70 * s173 + s210;
            out[186][i] = carried_s_x - s52 * s144 - s70 * s174 + s38 * s211;
            out[187][i] = s52 * (c[47][i] * s40 + c[48][i] * s69) + s70 * s175;
            out[188][i] = s52 * (c[112][i] * s52 + c[48][i] * s70)
                + s70 * (c[48][i] * s52 + c[116][i] * s70) + s212;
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
    weights: &[
        &[
            Summand {
                factor: Tree::Leaf(Operand::Parameter(BEND)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
                functions: &[],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(BEND)),
                functions: &[],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Parameter(PLAN)),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
            },
            Summand {
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(BEND)),
                            Tree::Leaf(Operand::Parameter(K0)),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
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
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34]))],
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
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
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
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[],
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
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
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
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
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
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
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
                factor: Tree::Leaf(Operand::Parameter(TWIST)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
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
                factor: Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(K0)),
                            Tree::Leaf(Operand::Parameter(TWIST)),
                        ],
                    ),
                    Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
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
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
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
                factor: Tree::Leaf(Operand::Parameter(PLAN)),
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
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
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
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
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
                factor: Tree::Leaf(Operand::Parameter(TWIST)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[],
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
                                    Tree::Leaf(Operand::Parameter(K0)),
                                    Tree::Leaf(Operand::Parameter(TWIST)),
                                ],
                            ),
                            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                        ),
                    ),
                ),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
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
                factor: Tree::Leaf(Operand::Parameter(TWIST)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34]))],
            },
            Summand {
                factor: Tree::Leaf(Operand::Parameter(BEND)),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))],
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
                factor: Tree::Leaf(Operand::Parameter(BEND)),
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
                factor: Tree::Leaf(Operand::Parameter(TWIST)),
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
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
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
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
            },
            Summand {
                factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(BEND)))),
                functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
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
        count: 121,
        code: |p, a, out| {
            let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f79 = a[1] * _f66;
            let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2) / p[EPS];
            let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
            let _f97 = -p[TWIST] * _f93;
            let _f98 = p[TWIST] * _f79;
            let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
            let _f100 = -p[TWIST] * _f95;
            let _f101 = -p[TWIST] * _f94;
            let _f102 = Function::Sqrt
                .of(&[(f64::powi(_f96, 2) + f64::powi(_f97, 2) + f64::powi(_f98, 2))]);
            let _f103 = f64::recip(_f102);
            let _f104 = (_f94 * _f98 + _f95 * _f97);
            let _f105 = -(_f94 * _f97 - _f95 * _f98);
            let _f106 = Function::Sqrt.of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
            let _f107 = f64::recip(_f106);
            let _f108 = -_f103 * _f104 * _f107;
            let _f109 = _f102 * _f107;
            let _f110 = f64::recip(_f96);
            let _f111 = _f106 * _f110;
            {
                out[0] = (p[BEND] * _f101 + p[PLAN] * _f100);
                out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                out[2] = p[BEND] * p[TWIST];
                out[3] = p[PLAN];
                out[4] = p[PLAN] * p[TWIST];
                out[5] = p[BEND];
                out[6] = _f99;
                out[7] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[9] = p[BEND] * p[PLAN];
                out[10] = p[TWIST];
                out[11] = _f100;
                out[12] = (p[BEND] * _f99 + p[TWIST] * _f100);
                out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                out[14] = _f101;
                out[15] = (p[BEND] * _f98 + p[PLAN] * _f97);
                out[16] = _f96;
                out[17] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                out[18] = _f97;
                out[19] = (p[BEND] * _f96 + p[TWIST] * _f97);
                out[20] = _f98;
                out[21] = p[K0] * _f95 / p[EPS];
                out[22] = p[K0] * _f94 / p[EPS];
                out[23] = _f95;
                out[24] = _f94;
                out[25] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                out[26] = 1.0 / 2.0 * p[PLAN];
                out[27] = 1.0 / 2.0 * p[BEND];
                out[28] = 1.0 / 2.0 * _f99;
                out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                out[30] = 1.0 / 2.0 * p[TWIST];
                out[31] = 1.0 / 2.0 * _f100;
                out[32] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                out[33] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                out[34] = 1.0 / 2.0 * _f101;
                out[35] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                out[36] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                out[37] = 1.0 / 2.0 * _f96;
                out[38] = 1.0 / 2.0 * p[TWIST] * _f94;
                out[39] = 1.0 / 2.0 * _f97;
                out[40] = 1.0 / 2.0 * _f95;
                out[41] = 1.0 / 2.0 * p[TWIST] * _f95;
                out[42] = 1.0 / 2.0 * _f98;
                out[43] = 1.0 / 2.0 * _f94;
                out[44] = 1.0 / 2.0 * _f106
                    * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                        + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                        + p[SD11] * p[PRE_XX].powi(2)
                        + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                        + p[SD22] * p[PRE_YY].powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                out[45] = _f106 * _f111
                    * (2.0 * p[D16] * p[PRE_XX] * _f103 * _f108
                        + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f103, 2)
                        + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f103 * _f108
                        + p[SD11] * p[PRE_XX] * f64::powi(_f103, 2)
                        + p[SD12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[SD12] * p[PRE_YY] * f64::powi(_f103, 2)
                        + p[SD22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f103 * _f108);
                out[46] = 1.0 / 2.0 * _f106 * f64::powi(_f111, 2)
                    * (4.0 * p[D16] * f64::powi(_f103, 3) * _f108
                        + 4.0 * p[D26] * _f103 * f64::powi(_f108, 3)
                        + p[SD11] * f64::powi(_f103, 4)
                        + 2.0 * p[SD12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + p[SD22] * f64::powi(_f108, 4)
                        + 4.0 * p[SD66] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[47] = _f106 * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                    * (2.0 * p[D26] * _f103 * _f108 + p[SD12] * f64::powi(_f103, 2)
                        + p[SD22] * f64::powi(_f108, 2));
                out[48] = 2.0 * _f106 * _f109 * f64::powi(_f111, 2)
                    * (p[D16] * f64::powi(_f103, 3)
                        + 3.0 * p[D26] * _f103 * f64::powi(_f108, 2)
                        + p[SD12] * f64::powi(_f103, 2) * _f108
                        + p[SD22] * f64::powi(_f108, 3)
                        + 2.0 * p[SD66] * f64::powi(_f103, 2) * _f108);
                out[49] = _f106 * f64::powi(_f109, 2) * _f111
                    * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[50] = 1.0 / 2.0 * p[SD22] * _f106 * f64::powi(_f109, 4)
                    * f64::powi(_f111, 2);
                out[51] = 2.0 * _f106 * f64::powi(_f109, 3) * f64::powi(_f111, 2)
                    * (p[D26] * _f103 + p[SD22] * _f108);
                out[52] = 2.0 * _f106 * _f109 * _f111
                    * (p[D16] * p[PRE_XX] * _f103 + 2.0 * p[D26] * p[PRE_XY] * _f108
                        + p[D26] * p[PRE_YY] * _f103 + p[SD12] * p[PRE_XX] * _f108
                        + p[SD22] * p[PRE_YY] * _f108
                        + 2.0 * p[SD66] * p[PRE_XY] * _f103);
                out[53] = 2.0 * _f106 * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                    * (2.0 * p[D26] * _f103 * _f108 + p[SD22] * f64::powi(_f108, 2)
                        + p[SD66] * f64::powi(_f103, 2));
                out[54] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[55] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[56] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[57] = 1.0 / 2.0 * _f106
                    * (4.0 * p[A16] * f64::powi(_f103, 3) * _f108
                        + 4.0 * p[A26] * _f103 * f64::powi(_f108, 3)
                        + p[SA11] * f64::powi(_f103, 4)
                        + 2.0 * p[SA12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + p[SA22] * f64::powi(_f108, 4)
                        + 4.0 * p[SA66] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[58] = _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f103 * _f108 + p[SA12] * f64::powi(_f103, 2)
                        + p[SA22] * f64::powi(_f108, 2));
                out[59] = 2.0 * _f106 * _f109
                    * (p[A16] * f64::powi(_f103, 3)
                        + 3.0 * p[A26] * _f103 * f64::powi(_f108, 2)
                        + p[SA12] * f64::powi(_f103, 2) * _f108
                        + p[SA22] * f64::powi(_f108, 3)
                        + 2.0 * p[SA66] * f64::powi(_f103, 2) * _f108);
                out[60] = 1.0 / 2.0 * p[SA22] * _f106 * f64::powi(_f109, 4);
                out[61] = 2.0 * _f106 * f64::powi(_f109, 3)
                    * (p[A26] * _f103 + p[SA22] * _f108);
                out[62] = 2.0 * _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f103 * _f108 + p[SA22] * f64::powi(_f108, 2)
                        + p[SA66] * f64::powi(_f103, 2));
                out[63] = (p[BEND] * _f95 - p[PLAN] * _f94);
                out[64] = p[TWIST] * _f95;
                out[65] = p[TWIST] * _f94;
                out[66] = 5.0 / 3.0 * f64::powi(_f105, 2) * _f106 * f64::powi(_f111, 2)
                    * f64::powi((f64::powi(_f103, 2) + f64::powi(_f108, 2)), 2)
                    * (2.0 * p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f108, 2)
                        + p[SA55] * f64::powi(_f103, 2));
                out[67] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f108
                    * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                    * (p[A45] * _f103 + p[SA44] * _f108)
                    * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                out[68] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f109
                    * f64::powi(_f111, 2)
                    * (p[A45] * f64::powi(_f103, 3)
                        + 3.0 * p[A45] * _f103 * f64::powi(_f108, 2)
                        + p[SA44] * f64::powi(_f103, 2) * _f108
                        + 2.0 * p[SA44] * f64::powi(_f108, 3)
                        + p[SA55] * f64::powi(_f103, 2) * _f108)
                    * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                out[69] = 5.0 / 3.0 * _f105 * _f106 * f64::powi(_f111, 2)
                    * (2.0 * p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f108, 2)
                        + p[SA55] * f64::powi(_f103, 2))
                    * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                out[70] = 5.0 / 3.0 * _f105 * _f106 * _f109 * f64::powi(_f111, 2)
                    * (p[A45] * _f103 + p[SA44] * _f108)
                    * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                out[71] = 5.0 / 3.0 * p[SA44] * f64::powi(_f105, 2) * _f106
                    * f64::powi(_f108, 2) * f64::powi(_f109, 4) * f64::powi(_f111, 2);
                out[72] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f108
                    * f64::powi(_f109, 3) * f64::powi(_f111, 2)
                    * (p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f103, 2)
                        + 2.0 * p[SA44] * f64::powi(_f108, 2));
                out[73] = 5.0 / 3.0 * _f105 * _f106 * _f108 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2) * (p[A45] * _f103 + p[SA44] * _f108);
                out[74] = 5.0 / 3.0 * p[SA44] * _f105 * _f106 * _f108
                    * f64::powi(_f109, 3) * f64::powi(_f111, 2);
                out[75] = 5.0 / 3.0 * f64::powi(_f105, 2) * _f106 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2)
                    * (2.0 * p[A45] * f64::powi(_f103, 3) * _f108
                        + 4.0 * p[A45] * _f103 * f64::powi(_f108, 3)
                        + p[SA44] * f64::powi(_f103, 4)
                        + 4.0 * p[SA44] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + 4.0 * p[SA44] * f64::powi(_f108, 4)
                        + p[SA55] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[76] = 5.0 / 3.0 * _f105 * _f106 * _f109 * f64::powi(_f111, 2)
                    * (p[A45] * f64::powi(_f103, 3)
                        + 3.0 * p[A45] * _f103 * f64::powi(_f108, 2)
                        + p[SA44] * f64::powi(_f103, 2) * _f108
                        + 2.0 * p[SA44] * f64::powi(_f108, 3)
                        + p[SA55] * f64::powi(_f103, 2) * _f108);
                out[77] = 5.0 / 3.0 * _f105 * _f106 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2)
                    * (p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f103, 2)
                        + 2.0 * p[SA44] * f64::powi(_f108, 2));
                out[78] = 5.0 / 12.0 * _f106 * f64::powi(_f111, 2)
                    * (2.0 * p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f108, 2)
                        + p[SA55] * f64::powi(_f103, 2));
                out[79] = 5.0 / 6.0 * _f106 * _f109 * f64::powi(_f111, 2)
                    * (p[A45] * _f103 + p[SA44] * _f108);
                out[80] = 5.0 / 12.0 * p[SA44] * _f106 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2);
                out[81] = 1.0 / 4.0 * _f106 * (p[SA11] + p[SA22]);
                out[82] = 1.0 / 2.0 * p[SD66] * _f106;
                out[83] = _f106
                    * (p[B11] * p[PRE_XX] * f64::powi(_f103, 2)
                        + p[B12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[B12] * p[PRE_YY] * f64::powi(_f103, 2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f103 * _f108
                        + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f103, 2)
                        + p[B22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f103 * _f108
                        + 4.0 * p[B66] * p[PRE_XY] * _f103 * _f108);
                out[84] = _f106 * _f111
                    * (p[B11] * f64::powi(_f103, 4)
                        + 2.0 * p[B12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + 4.0 * p[B16] * f64::powi(_f103, 3) * _f108
                        + p[B22] * f64::powi(_f108, 4)
                        + 4.0 * p[B26] * _f103 * f64::powi(_f108, 3)
                        + 4.0 * p[B66] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[85] = _f106 * f64::powi(_f109, 2) * _f111
                    * (p[B12] * f64::powi(_f103, 2) + p[B22] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * _f103 * _f108);
                out[86] = 2.0 * _f106 * _f109 * _f111
                    * (p[B12] * f64::powi(_f103, 2) * _f108
                        + p[B16] * f64::powi(_f103, 3) + p[B22] * f64::powi(_f108, 3)
                        + 3.0 * p[B26] * _f103 * f64::powi(_f108, 2)
                        + 2.0 * p[B66] * f64::powi(_f103, 2) * _f108);
                out[87] = _f106 * f64::powi(_f109, 2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                        + 2.0 * p[B26] * p[PRE_XY]);
                out[88] = p[B22] * _f106 * f64::powi(_f109, 4) * _f111;
                out[89] = 2.0 * _f106 * f64::powi(_f109, 3) * _f111
                    * (p[B22] * _f108 + p[B26] * _f103);
                out[90] = 2.0 * _f106 * _f109
                    * (p[B12] * p[PRE_XX] * _f108 + p[B16] * p[PRE_XX] * _f103
                        + p[B22] * p[PRE_YY] * _f108 + 2.0 * p[B26] * p[PRE_XY] * _f108
                        + p[B26] * p[PRE_YY] * _f103 + 2.0 * p[B66] * p[PRE_XY] * _f103);
                out[91] = 4.0 * _f106 * f64::powi(_f109, 2) * _f111
                    * (p[B22] * f64::powi(_f108, 2) + 2.0 * p[B26] * _f103 * _f108
                        + p[B66] * f64::powi(_f103, 2));
                out[92] = p[DT] * _f106
                    * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                        + 2.0 * p[MT6] * p[PRE_XY]);
                out[93] = p[DT] * _f106
                    * (2.0 * p[NT6] * _f103 * _f108 + p[SN1] * f64::powi(_f103, 2)
                        + p[SN2] * f64::powi(_f108, 2));
                out[94] = p[SN2] * p[DT] * _f106 * f64::powi(_f109, 2);
                out[95] = 2.0 * p[DT] * _f106 * _f109
                    * (p[NT6] * _f103 + p[SN2] * _f108);
                out[96] = p[DT] * _f106 * _f111
                    * (p[MT1] * f64::powi(_f103, 2) + p[MT2] * f64::powi(_f108, 2)
                        + 2.0 * p[MT6] * _f103 * _f108);
                out[97] = p[MT2] * p[DT] * _f106 * f64::powi(_f109, 2) * _f111;
                out[98] = 2.0 * p[DT] * _f106 * _f109 * _f111
                    * (p[MT2] * _f108 + p[MT6] * _f103);
                out[99] = p[LOAD_FACTOR] * p[PRESSURE] * a[2] * _f106;
                out[100] = p[LOAD_FACTOR] * p[PRESSURE] * a[3] * _f106;
                out[101] = p[LOAD_FACTOR] * p[PRESSURE] * a[4] * _f106;
                out[102] = -_f106
                    * (p[B11] * p[PRE_XX] * f64::powi(_f103, 2)
                        + p[B12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[B12] * p[PRE_YY] * f64::powi(_f103, 2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f103 * _f108
                        + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f103, 2)
                        + p[B22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f103 * _f108
                        + 4.0 * p[B66] * p[PRE_XY] * _f103 * _f108
                        - 2.0 * p[NT6] * p[DT] * _f103 * _f108
                        - p[SN1] * p[DT] * f64::powi(_f103, 2)
                        - p[SN2] * p[DT] * f64::powi(_f108, 2));
                out[103] = 1.0 / 3.0 * _f106
                    * (12.0 * p[A16] * f64::powi(_f103, 3) * _f108
                        + 12.0 * p[A26] * _f103 * f64::powi(_f108, 3)
                        + 3.0 * p[SA11] * f64::powi(_f103, 4)
                        + 6.0 * p[SA12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + 3.0 * p[SA22] * f64::powi(_f108, 4)
                        + 12.0 * p[SA66] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + 20.0 * p[A45] * f64::powi(_f103, 5) * f64::powi(_f105, 2)
                            * _f108 * f64::powi(_f111, 2)
                        + 40.0 * p[A45] * f64::powi(_f103, 3) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 3) * f64::powi(_f111, 2)
                        + 20.0 * p[A45] * _f103 * f64::powi(_f105, 2)
                            * f64::powi(_f108, 5) * f64::powi(_f111, 2)
                        + 10.0 * p[SA44] * f64::powi(_f103, 4) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 2) * f64::powi(_f111, 2)
                        + 20.0 * p[SA44] * f64::powi(_f103, 2) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 4) * f64::powi(_f111, 2)
                        + 10.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f108, 6)
                            * f64::powi(_f111, 2)
                        + 10.0 * p[SA55] * f64::powi(_f103, 6) * f64::powi(_f105, 2)
                            * f64::powi(_f111, 2)
                        + 20.0 * p[SA55] * f64::powi(_f103, 4) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 2) * f64::powi(_f111, 2)
                        + 10.0 * p[SA55] * f64::powi(_f103, 2) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 4) * f64::powi(_f111, 2));
                out[104] = 1.0 / 3.0 * _f106 * f64::powi(_f109, 2)
                    * (6.0 * p[A26] * _f103 * _f108 + 3.0 * p[SA12] * f64::powi(_f103, 2)
                        + 3.0 * p[SA22] * f64::powi(_f108, 2)
                        + 10.0 * p[A45] * f64::powi(_f103, 3) * f64::powi(_f105, 2)
                            * _f108 * f64::powi(_f111, 2)
                        + 10.0 * p[A45] * _f103 * f64::powi(_f105, 2)
                            * f64::powi(_f108, 3) * f64::powi(_f111, 2)
                        + 10.0 * p[SA44] * f64::powi(_f103, 2) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 2) * f64::powi(_f111, 2)
                        + 10.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f108, 4)
                            * f64::powi(_f111, 2));
                out[105] = 2.0 / 3.0 * _f106 * _f109
                    * (3.0 * p[A16] * f64::powi(_f103, 3)
                        + 9.0 * p[A26] * _f103 * f64::powi(_f108, 2)
                        + 3.0 * p[SA12] * f64::powi(_f103, 2) * _f108
                        + 3.0 * p[SA22] * f64::powi(_f108, 3)
                        + 6.0 * p[SA66] * f64::powi(_f103, 2) * _f108
                        + 5.0 * p[A45] * f64::powi(_f103, 5) * f64::powi(_f105, 2)
                            * f64::powi(_f111, 2)
                        + 20.0 * p[A45] * f64::powi(_f103, 3) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 2) * f64::powi(_f111, 2)
                        + 15.0 * p[A45] * _f103 * f64::powi(_f105, 2)
                            * f64::powi(_f108, 4) * f64::powi(_f111, 2)
                        + 5.0 * p[SA44] * f64::powi(_f103, 4) * f64::powi(_f105, 2)
                            * _f108 * f64::powi(_f111, 2)
                        + 15.0 * p[SA44] * f64::powi(_f103, 2) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 3) * f64::powi(_f111, 2)
                        + 10.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f108, 5)
                            * f64::powi(_f111, 2)
                        + 5.0 * p[SA55] * f64::powi(_f103, 4) * f64::powi(_f105, 2)
                            * _f108 * f64::powi(_f111, 2)
                        + 5.0 * p[SA55] * f64::powi(_f103, 2) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 3) * f64::powi(_f111, 2));
                out[106] = -_f106 * f64::powi(_f109, 2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY] + 2.0 * p[B26] * p[PRE_XY]
                        - p[SN2] * p[DT]);
                out[107] = 1.0 / 3.0 * _f106 * f64::powi(_f109, 4)
                    * (3.0 * p[SA22]
                        + 10.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f108, 2)
                            * f64::powi(_f111, 2));
                out[108] = 2.0 / 3.0 * _f106 * f64::powi(_f109, 3)
                    * (3.0 * p[A26] * _f103 + 3.0 * p[SA22] * _f108
                        + 5.0 * p[A45] * _f103 * f64::powi(_f105, 2)
                            * f64::powi(_f108, 2) * f64::powi(_f111, 2)
                        + 5.0 * p[SA44] * f64::powi(_f103, 2) * f64::powi(_f105, 2)
                            * _f108 * f64::powi(_f111, 2)
                        + 10.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f108, 3)
                            * f64::powi(_f111, 2));
                out[109] = -2.0 * _f106 * _f109
                    * (p[B12] * p[PRE_XX] * _f108 + p[B16] * p[PRE_XX] * _f103
                        + p[B22] * p[PRE_YY] * _f108 + 2.0 * p[B26] * p[PRE_XY] * _f108
                        + p[B26] * p[PRE_YY] * _f103 + 2.0 * p[B66] * p[PRE_XY] * _f103
                        - p[NT6] * p[DT] * _f103 - p[SN2] * p[DT] * _f108);
                out[110] = 2.0 / 3.0 * _f106 * f64::powi(_f109, 2)
                    * (12.0 * p[A26] * _f103 * _f108
                        + 6.0 * p[SA22] * f64::powi(_f108, 2)
                        + 6.0 * p[SA66] * f64::powi(_f103, 2)
                        + 10.0 * p[A45] * f64::powi(_f103, 3) * f64::powi(_f105, 2)
                            * _f108 * f64::powi(_f111, 2)
                        + 20.0 * p[A45] * _f103 * f64::powi(_f105, 2)
                            * f64::powi(_f108, 3) * f64::powi(_f111, 2)
                        + 5.0 * p[SA44] * f64::powi(_f103, 4) * f64::powi(_f105, 2)
                            * f64::powi(_f111, 2)
                        + 20.0 * p[SA44] * f64::powi(_f103, 2) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 2) * f64::powi(_f111, 2)
                        + 20.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f108, 4)
                            * f64::powi(_f111, 2)
                        + 5.0 * p[SA55] * f64::powi(_f103, 2) * f64::powi(_f105, 2)
                            * f64::powi(_f108, 2) * f64::powi(_f111, 2));
                out[111] = -_f106 * _f111
                    * (2.0 * p[D16] * p[PRE_XX] * _f103 * _f108
                        + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f103, 2)
                        + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f103 * _f108
                        - p[MT1] * p[DT] * f64::powi(_f103, 2)
                        - p[MT2] * p[DT] * f64::powi(_f108, 2)
                        - 2.0 * p[MT6] * p[DT] * _f103 * _f108
                        + p[SD11] * p[PRE_XX] * f64::powi(_f103, 2)
                        + p[SD12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[SD12] * p[PRE_YY] * f64::powi(_f103, 2)
                        + p[SD22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f103 * _f108);
                out[112] = _f106 * f64::powi(_f111, 2)
                    * (4.0 * p[D16] * f64::powi(_f103, 3) * _f108
                        + 4.0 * p[D26] * _f103 * f64::powi(_f108, 3)
                        + p[SD11] * f64::powi(_f103, 4)
                        + 2.0 * p[SD12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + p[SD22] * f64::powi(_f108, 4)
                        + 4.0 * p[SD66] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[113] = -_f106 * f64::powi(_f109, 2) * _f111
                    * (2.0 * p[D26] * p[PRE_XY] - p[MT2] * p[DT] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[114] = p[SD22] * _f106 * f64::powi(_f109, 4) * f64::powi(_f111, 2);
                out[115] = -2.0 * _f106 * _f109 * _f111
                    * (p[D16] * p[PRE_XX] * _f103 + 2.0 * p[D26] * p[PRE_XY] * _f108
                        + p[D26] * p[PRE_YY] * _f103 - p[MT2] * p[DT] * _f108
                        - p[MT6] * p[DT] * _f103 + p[SD12] * p[PRE_XX] * _f108
                        + p[SD22] * p[PRE_YY] * _f108
                        + 2.0 * p[SD66] * p[PRE_XY] * _f103);
                out[116] = 4.0 * _f106 * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                    * (2.0 * p[D26] * _f103 * _f108 + p[SD22] * f64::powi(_f108, 2)
                        + p[SD66] * f64::powi(_f103, 2));
                out[117] = 5.0 / 6.0 * _f106 * f64::powi(_f111, 2)
                    * (2.0 * p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f108, 2)
                        + p[SA55] * f64::powi(_f103, 2));
                out[118] = 5.0 / 6.0 * p[SA44] * _f106 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2);
                out[119] = 1.0 / 2.0 * _f106 * (p[SA11] + p[SA22]);
                out[120] = p[SD66] * _f106;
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
/// mean: t3
const MEAN_3: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(5, 0, 0))],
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
    &[(&[5], 0)],
);
/// mean: t1
const MEAN_4: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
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
    &[(&[3], 0)],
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 22,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                let _f97 = -p[TWIST] * _f93;
                let _f98 = p[TWIST] * _f79;
                let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                let _f100 = -p[TWIST] * _f95;
                let _f101 = -p[TWIST] * _f94;
                let _f102 = Function::Sqrt
                    .of(
                        &[(f64::powi(_f96, 2) + f64::powi(_f97, 2) + f64::powi(_f98, 2))],
                    );
                let _f103 = f64::recip(_f102);
                let _f105 = -(_f94 * _f97 - _f95 * _f98);
                let _f106 = Function::Sqrt
                    .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                let _f110 = f64::recip(_f96);
                let _f111 = _f106 * _f110;
                {
                    out[0] = f64::powi(_f103, 2) * _f111
                        * (p[BEND] * _f101 + p[PLAN] * _f100);
                    out[1] = f64::powi(_f103, 2) * _f111
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[2] = p[BEND] * p[TWIST] * f64::powi(_f103, 2) * _f111;
                    out[3] = p[PLAN] * f64::powi(_f103, 2) * _f111;
                    out[4] = p[PLAN] * p[TWIST] * f64::powi(_f103, 2) * _f111;
                    out[5] = p[BEND] * f64::powi(_f103, 2) * _f111;
                    out[6] = _f99 * f64::powi(_f103, 2) * _f111;
                    out[7] = f64::powi(_f103, 2) * _f111;
                    out[8] = -f64::powi(_f103, 2) * _f111
                        * (p[PLAN] * _f99 - p[TWIST] * _f101);
                    out[9] = f64::powi(_f103, 2) * _f111
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[10] = p[BEND] * p[PLAN] * f64::powi(_f103, 2) * _f111;
                    out[11] = p[TWIST] * f64::powi(_f103, 2) * _f111;
                    out[12] = _f100 * f64::powi(_f103, 2) * _f111;
                    out[13] = f64::powi(_f103, 2) * _f111
                        * (p[BEND] * _f99 + p[TWIST] * _f100);
                    out[14] = f64::powi(_f103, 2) * _f111
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[15] = _f101 * f64::powi(_f103, 2) * _f111;
                    out[16] = f64::powi(_f103, 2) * _f111
                        * (p[BEND] * _f98 + p[PLAN] * _f97);
                    out[17] = _f96 * f64::powi(_f103, 2) * _f111;
                    out[18] = -f64::powi(_f103, 2) * _f111
                        * (p[PLAN] * _f96 - p[TWIST] * _f98);
                    out[19] = _f97 * f64::powi(_f103, 2) * _f111;
                    out[20] = f64::powi(_f103, 2) * _f111
                        * (p[BEND] * _f96 + p[TWIST] * _f97);
                    out[21] = _f98 * f64::powi(_f103, 2) * _f111;
                }
            },
        },
        value: |p, a| {
            -(a[14] * a[2] + a[15] * (a[2] * a[8]) + a[16] * (a[2] * a[10] + a[4] * a[8])
                + a[17] * (a[2] * a[11] - a[3] * a[10] - a[4] * a[9] + a[5] * a[8])
                - a[18] * (a[2] * a[12] + a[6] * a[8])
                + a[19] * (a[2] * a[13] - a[3] * a[12] - a[6] * a[9] + a[7] * a[8])
                + a[20] * a[3] + a[21] * (a[3] * a[9] + a[5] * a[11] + a[7] * a[13])
                + a[22] * a[4] + a[23] * (a[4] * a[10])
                + a[24] * (a[4] * a[12] + a[6] * a[10])
                + a[25] * (a[4] * a[13] - a[5] * a[12] - a[6] * a[11] + a[7] * a[10])
                + a[26] * a[5] - a[27] * a[6] + a[28] * (a[6] * a[12]) + a[29] * a[7]
                + a[30] * a[8] + a[31] * a[9] + a[32] * a[10] + a[33] * a[11]
                - a[34] * a[12] + a[35] * a[13])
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 33,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                let _f97 = -p[TWIST] * _f93;
                let _f98 = p[TWIST] * _f79;
                let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                let _f100 = -p[TWIST] * _f95;
                let _f101 = -p[TWIST] * _f94;
                let _f102 = Function::Sqrt
                    .of(
                        &[(f64::powi(_f96, 2) + f64::powi(_f97, 2) + f64::powi(_f98, 2))],
                    );
                let _f103 = f64::recip(_f102);
                let _f104 = (_f94 * _f98 + _f95 * _f97);
                let _f105 = -(_f94 * _f97 - _f95 * _f98);
                let _f106 = Function::Sqrt
                    .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                let _f107 = f64::recip(_f106);
                let _f108 = -_f103 * _f104 * _f107;
                let _f109 = _f102 * _f107;
                let _f110 = f64::recip(_f96);
                let _f111 = _f106 * _f110;
                {
                    out[0] = -_f108 * _f111
                        * (p[BEND] * p[EPS] * _f101 * _f108
                            - p[BEND] * p[K0] * _f94 * _f109
                            + p[EPS] * p[PLAN] * _f100 * _f108
                            - p[K0] * p[PLAN] * _f95 * _f109) / p[EPS];
                    out[1] = f64::powi(_f108, 2) * _f111
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[2] = p[BEND] * p[TWIST] * f64::powi(_f108, 2) * _f111;
                    out[3] = p[PLAN] * _f108 * _f109 * _f111;
                    out[4] = p[PLAN] * f64::powi(_f108, 2) * _f111;
                    out[5] = p[PLAN] * p[TWIST] * f64::powi(_f108, 2) * _f111;
                    out[6] = p[BEND] * _f108 * _f109 * _f111;
                    out[7] = p[BEND] * f64::powi(_f108, 2) * _f111;
                    out[8] = _f99 * _f108 * _f109 * _f111;
                    out[9] = f64::powi(_f109, 2) * _f111;
                    out[10] = _f108 * _f109 * _f111;
                    out[11] = _f99 * f64::powi(_f108, 2) * _f111;
                    out[12] = f64::powi(_f108, 2) * _f111;
                    out[13] = _f108 * _f111
                        * (p[EPS] * p[PLAN] * _f99 * _f108
                            - p[EPS] * p[TWIST] * _f101 * _f108
                            + p[K0] * p[TWIST] * _f94 * _f109) / p[EPS];
                    out[14] = f64::powi(_f108, 2) * _f111
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[15] = p[BEND] * p[PLAN] * f64::powi(_f108, 2) * _f111;
                    out[16] = p[TWIST] * _f108 * _f109 * _f111;
                    out[17] = p[TWIST] * f64::powi(_f108, 2) * _f111;
                    out[18] = -_f109 * _f111
                        * (p[EPS] * _f100 * _f108 - p[K0] * _f95 * _f109) / p[EPS];
                    out[19] = -_f108 * _f111
                        * (p[EPS] * _f100 * _f108 - p[K0] * _f95 * _f109) / p[EPS];
                    out[20] = -_f108 * _f111
                        * (p[BEND] * p[EPS] * _f99 * _f108
                            + p[EPS] * p[TWIST] * _f100 * _f108
                            - p[K0] * p[TWIST] * _f95 * _f109) / p[EPS];
                    out[21] = f64::powi(_f108, 2) * _f111
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[22] = -_f109 * _f111
                        * (p[EPS] * _f101 * _f108 - p[K0] * _f94 * _f109) / p[EPS];
                    out[23] = -_f108 * _f111
                        * (p[EPS] * _f101 * _f108 - p[K0] * _f94 * _f109) / p[EPS];
                    out[24] = _f108 * _f111
                        * (p[BEND] * _f94 * _f109 + p[BEND] * _f98 * _f108
                            + p[PLAN] * _f95 * _f109 + p[PLAN] * _f97 * _f108);
                    out[25] = _f96 * _f108 * _f109 * _f111;
                    out[26] = _f96 * f64::powi(_f108, 2) * _f111;
                    out[27] = -_f108 * _f111
                        * (p[PLAN] * _f96 * _f108 - p[TWIST] * _f94 * _f109
                            - p[TWIST] * _f98 * _f108);
                    out[28] = _f109 * _f111 * (_f95 * _f109 + _f97 * _f108);
                    out[29] = _f108 * _f111 * (_f95 * _f109 + _f97 * _f108);
                    out[30] = _f108 * _f111
                        * (p[BEND] * _f96 * _f108 + p[TWIST] * _f95 * _f109
                            + p[TWIST] * _f97 * _f108);
                    out[31] = _f109 * _f111 * (_f94 * _f109 + _f98 * _f108);
                    out[32] = _f108 * _f111 * (_f94 * _f109 + _f98 * _f108);
                }
            },
        },
        value: |p, a| {
            (a[20] * a[2] - a[21] * (a[2] * a[11])
                - a[22] * (a[2] * a[14] + a[5] * a[11])
                - a[23] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                - a[24] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                + a[25] * (a[2] * a[17] + a[8] * a[11])
                - a[26] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                - a[27] * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                - a[28] * a[3] - a[29] * (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                - a[30]
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) - a[31] * a[4]
                - a[32] * (a[4] * a[13] + a[7] * a[16] + a[10] * a[19]) + a[33] * a[5]
                - a[34] * (a[5] * a[14]) - a[35] * (a[5] * a[17] + a[8] * a[14]))
                + (-a[36] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    - a[37]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[38] * a[6] + a[39] * a[7] - a[40] * a[8] - a[41] * (a[8] * a[17])
                    + a[42] * a[9] + a[43] * a[10] - a[44] * a[11] - a[45] * a[12]
                    - a[46] * a[13] - a[47] * a[14] - a[48] * a[15] - a[49] * a[16]
                    + a[50] * a[17] - a[51] * a[18] - a[52] * a[19])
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 32,
            code: |p, a, out| {
                let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f79 = a[1] * _f66;
                let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                    / p[EPS];
                let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                let _f97 = -p[TWIST] * _f93;
                let _f98 = p[TWIST] * _f79;
                let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                let _f100 = -p[TWIST] * _f95;
                let _f101 = -p[TWIST] * _f94;
                let _f102 = Function::Sqrt
                    .of(
                        &[(f64::powi(_f96, 2) + f64::powi(_f97, 2) + f64::powi(_f98, 2))],
                    );
                let _f103 = f64::recip(_f102);
                let _f104 = (_f94 * _f98 + _f95 * _f97);
                let _f105 = -(_f94 * _f97 - _f95 * _f98);
                let _f106 = Function::Sqrt
                    .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                let _f107 = f64::recip(_f106);
                let _f108 = -_f103 * _f104 * _f107;
                let _f109 = _f102 * _f107;
                let _f110 = f64::recip(_f96);
                let _f111 = _f106 * _f110;
                {
                    out[0] = -1.0 / 2.0 * _f103 * _f111
                        * (2.0 * p[BEND] * p[EPS] * _f101 * _f108
                            - p[BEND] * p[K0] * _f94 * _f109
                            + 2.0 * p[EPS] * p[PLAN] * _f100 * _f108
                            - p[K0] * p[PLAN] * _f95 * _f109) / p[EPS];
                    out[1] = _f103 * _f108 * _f111 * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[2] = p[BEND] * p[TWIST] * _f103 * _f108 * _f111;
                    out[3] = 1.0 / 2.0 * p[PLAN] * _f103 * _f109 * _f111;
                    out[4] = p[PLAN] * _f103 * _f108 * _f111;
                    out[5] = p[PLAN] * p[TWIST] * _f103 * _f108 * _f111;
                    out[6] = 1.0 / 2.0 * p[BEND] * _f103 * _f109 * _f111;
                    out[7] = p[BEND] * _f103 * _f108 * _f111;
                    out[8] = 1.0 / 2.0 * _f99 * _f103 * _f109 * _f111;
                    out[9] = 1.0 / 2.0 * _f103 * _f109 * _f111;
                    out[10] = _f99 * _f103 * _f108 * _f111;
                    out[11] = _f103 * _f108 * _f111;
                    out[12] = 1.0 / 2.0 * _f103 * _f111
                        * (2.0 * p[EPS] * p[PLAN] * _f99 * _f108
                            - 2.0 * p[EPS] * p[TWIST] * _f101 * _f108
                            + p[K0] * p[TWIST] * _f94 * _f109) / p[EPS];
                    out[13] = _f103 * _f108 * _f111
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[14] = p[BEND] * p[PLAN] * _f103 * _f108 * _f111;
                    out[15] = 1.0 / 2.0 * p[TWIST] * _f103 * _f109 * _f111;
                    out[16] = p[TWIST] * _f103 * _f108 * _f111;
                    out[17] = 1.0 / 2.0 * _f100 * _f103 * _f109 * _f111;
                    out[18] = -1.0 / 2.0 * _f103 * _f111
                        * (2.0 * p[EPS] * _f100 * _f108 - p[K0] * _f95 * _f109) / p[EPS];
                    out[19] = -1.0 / 2.0 * _f103 * _f111
                        * (2.0 * p[BEND] * p[EPS] * _f99 * _f108
                            + 2.0 * p[EPS] * p[TWIST] * _f100 * _f108
                            - p[K0] * p[TWIST] * _f95 * _f109) / p[EPS];
                    out[20] = _f103 * _f108 * _f111
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[21] = 1.0 / 2.0 * _f101 * _f103 * _f109 * _f111;
                    out[22] = -1.0 / 2.0 * _f103 * _f111
                        * (2.0 * p[EPS] * _f101 * _f108 - p[K0] * _f94 * _f109) / p[EPS];
                    out[23] = 1.0 / 2.0 * _f103 * _f111
                        * (p[BEND] * _f94 * _f109 + 2.0 * p[BEND] * _f98 * _f108
                            + p[PLAN] * _f95 * _f109 + 2.0 * p[PLAN] * _f97 * _f108);
                    out[24] = 1.0 / 2.0 * _f96 * _f103 * _f109 * _f111;
                    out[25] = _f96 * _f103 * _f108 * _f111;
                    out[26] = -1.0 / 2.0 * _f103 * _f111
                        * (2.0 * p[PLAN] * _f96 * _f108 - p[TWIST] * _f94 * _f109
                            - 2.0 * p[TWIST] * _f98 * _f108);
                    out[27] = 1.0 / 2.0 * _f97 * _f103 * _f109 * _f111;
                    out[28] = 1.0 / 2.0 * _f103 * _f111
                        * (_f95 * _f109 + 2.0 * _f97 * _f108);
                    out[29] = 1.0 / 2.0 * _f103 * _f111
                        * (2.0 * p[BEND] * _f96 * _f108 + p[TWIST] * _f95 * _f109
                            + 2.0 * p[TWIST] * _f97 * _f108);
                    out[30] = 1.0 / 2.0 * _f98 * _f103 * _f109 * _f111;
                    out[31] = 1.0 / 2.0 * _f103 * _f111
                        * (_f94 * _f109 + 2.0 * _f98 * _f108);
                }
            },
        },
        value: |p, a| {
            a[20] * a[2] - a[21] * (a[2] * a[11]) - a[22] * (a[2] * a[14] + a[5] * a[11])
                - a[23] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                - a[24] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                + a[25] * (a[2] * a[17] + a[8] * a[11])
                - a[26] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                - a[27] * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                - a[28] * a[3]
                - a[29]
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) - a[30] * a[4]
                - a[31] * (a[4] * a[13] + a[7] * a[16] + a[10] * a[19]) + a[32] * a[5]
                - a[33] * (a[5] * a[14]) - a[34] * (a[5] * a[17] + a[8] * a[14])
                - a[35] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                - a[36] * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                - a[37] * a[6] + a[38] * a[7] - a[39] * a[8] - a[40] * (a[8] * a[17])
                - a[41] * a[9] + a[42] * a[10] - a[43] * a[11] - a[44] * a[12]
                - a[45] * a[13] - a[46] * a[14] - a[47] * a[15] - a[48] * a[16]
                + a[49] * a[17] - a[50] * a[18] - a[51] * a[19]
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
    |p| 0.0,
);
/// at: t1
const AT_2: Input = Input::At(
    &Expression {
        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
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
    joint_slopes: &[
        (
            0,
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 5,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f110 = f64::recip(_f96);
                        {
                            out[0] = _f104 * _f110;
                            out[1] = _f110;
                            out[2] = p[PLAN] * _f110;
                            out[3] = p[BEND] * _f110;
                            out[4] = _f105 * _f110;
                        }
                    },
                },
                value: |p, a| {
                    -(a[7] * a[2] - a[8] * a[3] + a[9] * a[4] + a[10] * a[5]
                        + a[11] * a[6])
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = -a[7];
                        out[1] = a[8];
                        out[2] = -a[9];
                        out[3] = -a[10];
                        out[4] = -a[11];
                    },
                )),
            },
        ),
        (
            1,
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 5,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f110 = f64::recip(_f96);
                        {
                            out[0] = p[PLAN] * _f110;
                            out[1] = _f104 * _f110;
                            out[2] = _f110;
                            out[3] = p[TWIST] * _f110;
                            out[4] = _f105 * _f110;
                        }
                    },
                },
                value: |p, a| {
                    a[7] * a[2] - a[8] * a[3] + a[9] * a[4] - a[10] * a[5] - a[11] * a[6]
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[7];
                        out[1] = -a[8];
                        out[2] = a[9];
                        out[3] = -a[10];
                        out[4] = -a[11];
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
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 5,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f110 = f64::recip(_f96);
                        {
                            out[0] = p[BEND] * _f110;
                            out[1] = p[TWIST] * _f110;
                            out[2] = _f104 * _f110;
                            out[3] = _f110;
                            out[4] = _f105 * _f110;
                        }
                    },
                },
                value: |p, a| {
                    a[7] * a[2] + a[8] * a[3] - a[9] * a[4] + a[10] * a[5] - a[11] * a[6]
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = a[7];
                        out[1] = a[8];
                        out[2] = -a[9];
                        out[3] = a[10];
                        out[4] = -a[11];
                    },
                )),
            },
        ),
        (
            3,
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 7,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f110 = f64::recip(_f96);
                        {
                            out[0] = (_f94 * _f101 + _f95 * _f100
                                - _f99 * _f104 * _f110);
                            out[1] = _f99 * _f110;
                            out[2] = p[PLAN] * _f99 * _f110;
                            out[3] = p[BEND] * _f99 * _f110;
                            out[4] = _f99 * _f105 * _f110;
                            out[5] = p[PLAN];
                            out[6] = p[BEND];
                        }
                    },
                },
                value: |p, a| {
                    a[7] - a[10] * a[2] - a[11] * a[3] + a[12] * a[4] + a[13] * a[5]
                        + a[14] * a[6] - a[15] * a[8] - a[16] * a[9]
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = -a[10];
                        out[1] = -a[11];
                        out[2] = a[12];
                        out[3] = a[13];
                        out[4] = a[14];
                        out[5] = 1.0;
                        out[6] = -a[15];
                        out[7] = -a[16];
                    },
                )),
            },
        ),
        (
            4,
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 7,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f110 = f64::recip(_f96);
                        {
                            out[0] = p[PLAN] * _f99 * _f110;
                            out[1] = (_f94 * _f101 + _f95 * _f100
                                - _f99 * _f104 * _f110);
                            out[2] = _f99 * _f110;
                            out[3] = p[TWIST] * _f99 * _f110;
                            out[4] = p[PLAN];
                            out[5] = _f99 * _f105 * _f110;
                            out[6] = p[TWIST];
                        }
                    },
                },
                value: |p, a| {
                    a[8] - a[10] * a[2] - a[11] * a[3] - a[12] * a[4] + a[13] * a[5]
                        + a[14] * a[6] + a[15] * a[7] - a[16] * a[9]
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = -a[10];
                        out[1] = -a[11];
                        out[2] = -a[12];
                        out[3] = a[13];
                        out[4] = a[14];
                        out[5] = a[15];
                        out[6] = 1.0;
                        out[7] = -a[16];
                    },
                )),
            },
        ),
        (
            5,
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(1, 0, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 1,
                varies_along: false,
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 7,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f110 = f64::recip(_f96);
                        {
                            out[0] = p[BEND] * _f99 * _f110;
                            out[1] = p[TWIST] * _f99 * _f110;
                            out[2] = (_f94 * _f101 + _f95 * _f100
                                - _f99 * _f104 * _f110);
                            out[3] = _f99 * _f110;
                            out[4] = p[BEND];
                            out[5] = p[TWIST];
                            out[6] = _f99 * _f105 * _f110;
                        }
                    },
                },
                value: |p, a| {
                    a[9] - a[10] * a[2] - a[11] * a[3] - a[12] * a[4] - a[13] * a[5]
                        + a[14] * a[6] + a[15] * a[7] + a[16] * a[8]
                },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = -a[10];
                        out[1] = -a[11];
                        out[2] = -a[12];
                        out[3] = -a[13];
                        out[4] = a[14];
                        out[5] = a[15];
                        out[6] = a[16];
                        out[7] = 1.0;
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
                    source: "`u1` in the theory `curved`",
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
                    source: "`u2 = arc_y - Y0` in the theory `curved`",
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
                    source: "`u3 = arc_z - Z0` in the theory `curved`",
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
                    source: "`t1` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(3, 0, 0))],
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
                    source: "`t2 = sin0 - sin(arc_angle)` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(4, 0, 0))],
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
                        (Function::Sin.of(&[(p[K0] * a[1] / p[EPS])])
                            - Function::Sin.of(&[(p[K_ROOT] * a[1] / p[EPS])]))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`t3 = cos(arc_angle) - cos0` in the theory `curved`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(5, 0, 0))],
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
                        (Function::Cos.of(&[(p[K_ROOT] * a[1] / p[EPS])])
                            - Function::Cos.of(&[(p[K0] * a[1] / p[EPS])]))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[1, 2, 10],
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
            (
                4,
                |p, a| {
                    (Function::Sin.of(&[(p[K0] * a[1] / p[EPS])])
                        - Function::Sin.of(&[(p[K_ROOT] * a[1] / p[EPS])]))
                },
            ),
            (
                5,
                |p, a| {
                    (Function::Cos.of(&[(p[K_ROOT] * a[1] / p[EPS])])
                        - Function::Cos.of(&[(p[K0] * a[1] / p[EPS])]))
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (-(_f53 * _f129 - _f54 * _f128))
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (-(_f56 * _f129 - _f57 * _f128))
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (-(_f59 * _f129 - _f60 * _f128))
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f54 = _frame[1];
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        (-(_f53 * _f126 - _f54 * _f125))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        (-(_f56 * _f126 - _f57 * _f125))
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        (-(_f59 * _f126 - _f60 * _f125))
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (-(p[BEND] * _f59 * _f129 - p[BEND] * _f60 * _f128
                            + p[PLAN] * _f56 * _f129 - p[PLAN] * _f57 * _f128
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (_f53 * _f57 - _f54 * _f56 + p[PLAN] * _f53 * _f129
                            - p[PLAN] * _f54 * _f128 - p[TWIST] * _f59 * _f129
                            + p[TWIST] * _f60 * _f128 - p[BEND] * _f53 * _f57 * _f93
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        (_f53 * _f60 - _f54 * _f59 + p[BEND] * _f53 * _f129
                            - p[BEND] * _f54 * _f128 + p[TWIST] * _f56 * _f129
                            - p[TWIST] * _f57 * _f128 - p[BEND] * _f53 * _f60 * _f93
                            + p[BEND] * _f54 * _f59 * _f93 - p[PLAN] * _f53 * _f60 * _f79
                            + p[PLAN] * _f54 * _f59 * _f79
                            - p[TWIST] * _f56 * _f60 * _f93
                            + p[TWIST] * _f57 * _f59 * _f93)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f54 = _frame[1];
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        (-(p[BEND] * _f59 * _f126 - p[BEND] * _f60 * _f125
                            + p[PLAN] * _f56 * _f126 - p[PLAN] * _f57 * _f125
                            - p[TWIST] * _f53 * _f57 * _f95
                            - p[TWIST] * _f53 * _f60 * _f94
                            + p[TWIST] * _f54 * _f56 * _f95
                            + p[TWIST] * _f54 * _f59 * _f94))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f54 = _frame[1];
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        (p[PLAN] * _f53 * _f126 - p[PLAN] * _f54 * _f125
                            - p[TWIST] * _f59 * _f126 + p[TWIST] * _f60 * _f125
                            - p[BEND] * _f53 * _f57 * _f95 + p[BEND] * _f54 * _f56 * _f95
                            + p[PLAN] * _f53 * _f57 * _f94 - p[PLAN] * _f54 * _f56 * _f94
                            + p[TWIST] * _f56 * _f60 * _f94
                            - p[TWIST] * _f57 * _f59 * _f94)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f54 = _frame[1];
                        let _f56 = _frame[3];
                        let _f57 = _frame[4];
                        let _f59 = _frame[6];
                        let _f60 = _frame[7];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        (p[BEND] * _f53 * _f126 - p[BEND] * _f54 * _f125
                            + p[TWIST] * _f56 * _f126 - p[TWIST] * _f57 * _f125
                            - p[BEND] * _f53 * _f60 * _f95 + p[BEND] * _f54 * _f59 * _f95
                            + p[PLAN] * _f53 * _f60 * _f94 - p[PLAN] * _f54 * _f59 * _f94
                            - p[TWIST] * _f56 * _f60 * _f95
                            + p[TWIST] * _f57 * _f59 * _f95)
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f53 * _f130 - _f55 * _f128))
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f56 * _f130 - _f58 * _f128))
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f59 * _f130 - _f61 * _f128))
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f55 = _frame[2];
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (-(_f53 * _f127 - _f55 * _f125))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (-(_f56 * _f127 - _f58 * _f125))
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (-(_f59 * _f127 - _f61 * _f125))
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(p[BEND] * _f59 * _f130 - p[BEND] * _f61 * _f128
                            + p[PLAN] * _f56 * _f130 - p[PLAN] * _f58 * _f128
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (_f53 * _f58 - _f55 * _f56 + p[PLAN] * _f53 * _f130
                            - p[PLAN] * _f55 * _f128 - p[TWIST] * _f59 * _f130
                            + p[TWIST] * _f61 * _f128 - p[BEND] * _f53 * _f58 * _f93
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
                        let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (_f53 * _f61 - _f55 * _f59 + p[BEND] * _f53 * _f130
                            - p[BEND] * _f55 * _f128 + p[TWIST] * _f56 * _f130
                            - p[TWIST] * _f58 * _f128 - p[BEND] * _f53 * _f61 * _f93
                            + p[BEND] * _f55 * _f59 * _f93 - p[PLAN] * _f53 * _f61 * _f79
                            + p[PLAN] * _f55 * _f59 * _f79
                            - p[TWIST] * _f56 * _f61 * _f93
                            + p[TWIST] * _f58 * _f59 * _f93)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f55 = _frame[2];
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (-(p[BEND] * _f59 * _f127 - p[BEND] * _f61 * _f125
                            + p[PLAN] * _f56 * _f127 - p[PLAN] * _f58 * _f125
                            - p[TWIST] * _f53 * _f58 * _f95
                            - p[TWIST] * _f53 * _f61 * _f94
                            + p[TWIST] * _f55 * _f56 * _f95
                            + p[TWIST] * _f55 * _f59 * _f94))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f55 = _frame[2];
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (p[PLAN] * _f53 * _f127 - p[PLAN] * _f55 * _f125
                            - p[TWIST] * _f59 * _f127 + p[TWIST] * _f61 * _f125
                            - p[BEND] * _f53 * _f58 * _f95 + p[BEND] * _f55 * _f56 * _f95
                            + p[PLAN] * _f53 * _f58 * _f94 - p[PLAN] * _f55 * _f56 * _f94
                            + p[TWIST] * _f56 * _f61 * _f94
                            - p[TWIST] * _f58 * _f59 * _f94)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f53 = _frame[0];
                        let _f55 = _frame[2];
                        let _f56 = _frame[3];
                        let _f58 = _frame[5];
                        let _f59 = _frame[6];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f125 = -(_f56 * _f94 - _f59 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (p[BEND] * _f53 * _f127 - p[BEND] * _f55 * _f125
                            + p[TWIST] * _f56 * _f127 - p[TWIST] * _f58 * _f125
                            - p[BEND] * _f53 * _f61 * _f95 + p[BEND] * _f55 * _f59 * _f95
                            + p[PLAN] * _f53 * _f61 * _f94 - p[PLAN] * _f55 * _f59 * _f94
                            - p[TWIST] * _f56 * _f61 * _f95
                            + p[TWIST] * _f58 * _f59 * _f95)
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
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f54 * _f130 - _f55 * _f129))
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
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f57 * _f130 - _f58 * _f129))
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
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(_f60 * _f130 - _f61 * _f129))
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f55 = _frame[2];
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (-(_f54 * _f127 - _f55 * _f126))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (-(_f57 * _f127 - _f58 * _f126))
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (-(_f60 * _f127 - _f61 * _f126))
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
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (-(p[BEND] * _f60 * _f130 - p[BEND] * _f61 * _f129
                            + p[PLAN] * _f57 * _f130 - p[PLAN] * _f58 * _f129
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
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (_f54 * _f58 - _f55 * _f57 + p[PLAN] * _f54 * _f130
                            - p[PLAN] * _f55 * _f129 - p[TWIST] * _f60 * _f130
                            + p[TWIST] * _f61 * _f129 - p[BEND] * _f54 * _f58 * _f93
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
                        let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                        let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                        (_f54 * _f61 - _f55 * _f60 + p[BEND] * _f54 * _f130
                            - p[BEND] * _f55 * _f129 + p[TWIST] * _f57 * _f130
                            - p[TWIST] * _f58 * _f129 - p[BEND] * _f54 * _f61 * _f93
                            + p[BEND] * _f55 * _f60 * _f93 - p[PLAN] * _f54 * _f61 * _f79
                            + p[PLAN] * _f55 * _f60 * _f79
                            - p[TWIST] * _f57 * _f61 * _f93
                            + p[TWIST] * _f58 * _f60 * _f93)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f55 = _frame[2];
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (-(p[BEND] * _f60 * _f127 - p[BEND] * _f61 * _f126
                            + p[PLAN] * _f57 * _f127 - p[PLAN] * _f58 * _f126
                            - p[TWIST] * _f54 * _f58 * _f95
                            - p[TWIST] * _f54 * _f61 * _f94
                            + p[TWIST] * _f55 * _f57 * _f95
                            + p[TWIST] * _f55 * _f60 * _f94))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f55 = _frame[2];
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (p[PLAN] * _f54 * _f127 - p[PLAN] * _f55 * _f126
                            - p[TWIST] * _f60 * _f127 + p[TWIST] * _f61 * _f126
                            - p[BEND] * _f54 * _f58 * _f95 + p[BEND] * _f55 * _f57 * _f95
                            + p[PLAN] * _f54 * _f58 * _f94 - p[PLAN] * _f55 * _f57 * _f94
                            + p[TWIST] * _f57 * _f61 * _f94
                            - p[TWIST] * _f58 * _f60 * _f94)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f54 = _frame[1];
                        let _f55 = _frame[2];
                        let _f57 = _frame[4];
                        let _f58 = _frame[5];
                        let _f60 = _frame[7];
                        let _f61 = _frame[8];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f126 = -(_f57 * _f94 - _f60 * _f95);
                        let _f127 = -(_f58 * _f94 - _f61 * _f95);
                        (p[BEND] * _f54 * _f127 - p[BEND] * _f55 * _f126
                            + p[TWIST] * _f57 * _f127 - p[TWIST] * _f58 * _f126
                            - p[BEND] * _f54 * _f61 * _f95 + p[BEND] * _f55 * _f60 * _f95
                            + p[PLAN] * _f54 * _f61 * _f94 - p[PLAN] * _f55 * _f60 * _f94
                            - p[TWIST] * _f57 * _f61 * _f95
                            + p[TWIST] * _f58 * _f60 * _f95)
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(SD22)),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(SD12)),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f99;
                            out[7] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f100;
                            out[12] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f101;
                            out[15] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[16] = _f96;
                            out[17] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[18] = _f97;
                            out[19] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[20] = _f98;
                            out[21] = p[K0] * _f95 / p[EPS];
                            out[22] = p[K0] * _f94 / p[EPS];
                            out[23] = _f95;
                            out[24] = _f94;
                            out[25] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[26] = 1.0 / 2.0 * p[PLAN];
                            out[27] = 1.0 / 2.0 * p[BEND];
                            out[28] = 1.0 / 2.0 * _f99;
                            out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[30] = 1.0 / 2.0 * p[TWIST];
                            out[31] = 1.0 / 2.0 * _f100;
                            out[32] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[33] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[34] = 1.0 / 2.0 * _f101;
                            out[35] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[36] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[37] = 1.0 / 2.0 * _f96;
                            out[38] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[39] = 1.0 / 2.0 * _f97;
                            out[40] = 1.0 / 2.0 * _f95;
                            out[41] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[42] = 1.0 / 2.0 * _f98;
                            out[43] = 1.0 / 2.0 * _f94;
                            out[44] = 1.0 / 2.0 * _f106
                                * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                                    + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                                    + p[SD11] * p[PRE_XX].powi(2)
                                    + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                                    + p[SD22] * p[PRE_YY].powi(2)
                                    + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                            out[45] = _f106 * _f111
                                * (2.0 * p[D16] * p[PRE_XX] * _f103 * _f108
                                    + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f103, 2)
                                    + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f108, 2)
                                    + 2.0 * p[D26] * p[PRE_YY] * _f103 * _f108
                                    + p[SD11] * p[PRE_XX] * f64::powi(_f103, 2)
                                    + p[SD12] * p[PRE_XX] * f64::powi(_f108, 2)
                                    + p[SD12] * p[PRE_YY] * f64::powi(_f103, 2)
                                    + p[SD22] * p[PRE_YY] * f64::powi(_f108, 2)
                                    + 4.0 * p[SD66] * p[PRE_XY] * _f103 * _f108);
                            out[46] = 1.0 / 2.0 * _f106 * f64::powi(_f111, 2)
                                * (4.0 * p[D16] * f64::powi(_f103, 3) * _f108
                                    + 4.0 * p[D26] * _f103 * f64::powi(_f108, 3)
                                    + p[SD11] * f64::powi(_f103, 4)
                                    + 2.0 * p[SD12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                                    + p[SD22] * f64::powi(_f108, 4)
                                    + 4.0 * p[SD66] * f64::powi(_f103, 2)
                                        * f64::powi(_f108, 2));
                            out[47] = _f106 * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                                * (2.0 * p[D26] * _f103 * _f108
                                    + p[SD12] * f64::powi(_f103, 2)
                                    + p[SD22] * f64::powi(_f108, 2));
                            out[48] = 2.0 * _f106 * _f109 * f64::powi(_f111, 2)
                                * (p[D16] * f64::powi(_f103, 3)
                                    + 3.0 * p[D26] * _f103 * f64::powi(_f108, 2)
                                    + p[SD12] * f64::powi(_f103, 2) * _f108
                                    + p[SD22] * f64::powi(_f108, 3)
                                    + 2.0 * p[SD66] * f64::powi(_f103, 2) * _f108);
                            out[49] = _f106 * f64::powi(_f109, 2) * _f111
                                * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                                    + p[SD22] * p[PRE_YY]);
                            out[50] = 1.0 / 2.0 * p[SD22] * _f106 * f64::powi(_f109, 4)
                                * f64::powi(_f111, 2);
                            out[51] = 2.0 * _f106 * f64::powi(_f109, 3)
                                * f64::powi(_f111, 2) * (p[D26] * _f103 + p[SD22] * _f108);
                            out[52] = 2.0 * _f106 * _f109 * _f111
                                * (p[D16] * p[PRE_XX] * _f103
                                    + 2.0 * p[D26] * p[PRE_XY] * _f108
                                    + p[D26] * p[PRE_YY] * _f103 + p[SD12] * p[PRE_XX] * _f108
                                    + p[SD22] * p[PRE_YY] * _f108
                                    + 2.0 * p[SD66] * p[PRE_XY] * _f103);
                            out[53] = 2.0 * _f106 * f64::powi(_f109, 2)
                                * f64::powi(_f111, 2)
                                * (2.0 * p[D26] * _f103 * _f108
                                    + p[SD22] * f64::powi(_f108, 2)
                                    + p[SD66] * f64::powi(_f103, 2));
                        }
                    },
                },
                value: |p, a| {
                    let minus_bxx = a[20] * a[2]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[4] + a[27] * a[5]
                        + a[28] * (a[5] * a[14]) + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[7] - a[32] * a[8]
                        + a[33] * (a[8] * a[17]) + a[34] * a[10] + a[35] * a[11]
                        + a[36] * a[13] + a[37] * a[14] + a[38] * a[16] - a[39] * a[17]
                        + a[40] * a[19];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        - a[41] * a[6] - a[42] * a[9] + a[43] * a[15] + a[44] * a[18];
                    let bxy = a[45] * a[2]
                        - a[46]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        - a[47]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        - a[48] * a[3]
                        - (1.0 / 2.0)
                            * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                + a[9] * a[19] + a[10] * a[18]) + a[49] * a[5]
                        - a[50]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        - a[51] * a[6] + a[52] * a[7] - a[53] * a[8] - a[54] * a[9]
                        + a[55] * a[10] - a[56] * a[11] - a[57] * a[12] - a[58] * a[14]
                        - a[59] * a[15] - a[60] * a[16] + a[61] * a[17] - a[62] * a[18]
                        - a[63] * a[19];
                    a[65] * minus_bxx + a[66] * (minus_bxx * minus_bxx)
                        + a[67] * (minus_bxx * minus_byy) - a[68] * (minus_bxx * bxy)
                        + a[69] * minus_byy + a[70] * (minus_byy * minus_byy)
                        - a[71] * (minus_byy * bxy) - a[72] * bxy + a[73] * (bxy * bxy)
                        + a[64]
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                    ],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(SA12)),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = 1.0 / 2.0 * _f106
                                * (4.0 * p[A16] * f64::powi(_f103, 3) * _f108
                                    + 4.0 * p[A26] * _f103 * f64::powi(_f108, 3)
                                    + p[SA11] * f64::powi(_f103, 4)
                                    + 2.0 * p[SA12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                                    + p[SA22] * f64::powi(_f108, 4)
                                    + 4.0 * p[SA66] * f64::powi(_f103, 2)
                                        * f64::powi(_f108, 2));
                            out[29] = _f106 * f64::powi(_f109, 2)
                                * (2.0 * p[A26] * _f103 * _f108
                                    + p[SA12] * f64::powi(_f103, 2)
                                    + p[SA22] * f64::powi(_f108, 2));
                            out[30] = 2.0 * _f106 * _f109
                                * (p[A16] * f64::powi(_f103, 3)
                                    + 3.0 * p[A26] * _f103 * f64::powi(_f108, 2)
                                    + p[SA12] * f64::powi(_f103, 2) * _f108
                                    + p[SA22] * f64::powi(_f108, 3)
                                    + 2.0 * p[SA66] * f64::powi(_f103, 2) * _f108);
                            out[31] = 1.0 / 2.0 * p[SA22] * _f106 * f64::powi(_f109, 4);
                            out[32] = 2.0 * _f106 * f64::powi(_f109, 3)
                                * (p[A26] * _f103 + p[SA22] * _f108);
                            out[33] = 2.0 * _f106 * f64::powi(_f109, 2)
                                * (2.0 * p[A26] * _f103 * _f108
                                    + p[SA22] * f64::powi(_f108, 2)
                                    + p[SA66] * f64::powi(_f103, 2));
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
            name: "shear",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(SA44)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Leaf(Operand::Parameter(SA55)),
                                        ],
                                    ),
                                ),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(20.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(SA44)),
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(2.0)),
                                                        Tree::Leaf(Operand::Parameter(SA55)),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA55)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(20.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(3.0)),
                                                        Tree::Leaf(Operand::Parameter(SA44)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Leaf(Operand::Parameter(SA55)),
                                        ],
                                    ),
                                ),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(40.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(SA44)),
                                            Tree::Leaf(Operand::Parameter(SA55)),
                                        ],
                                    ),
                                ),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(SA44)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(A45)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Sum(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(SA44)),
                                                    Tree::Leaf(Operand::Parameter(SA55)),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(SA55)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(SA44)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(A45)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(SA44)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(A45)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(20.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Product(
                                                Static(
                                                    &[
                                                        Tree::Leaf(Operand::Number(4.0)),
                                                        Tree::Leaf(Operand::Parameter(SA44)),
                                                    ],
                                                ),
                                                Static(&[]),
                                            ),
                                            Tree::Leaf(Operand::Parameter(SA55)),
                                        ],
                                    ),
                                ),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(SA44)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0)),
                                        Tree::Leaf(Operand::Parameter(A45)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Sum(
                                            Static(
                                                &[
                                                    Tree::Leaf(Operand::Parameter(SA44)),
                                                    Tree::Leaf(Operand::Parameter(SA55)),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(
                        Static(
                            &Tree::Product(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                                        Tree::Leaf(Operand::Parameter(SA44)),
                                    ],
                                ),
                                Static(&[]),
                            ),
                        ),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 12.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 6.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 12.0)),
                                Tree::Leaf(Operand::Parameter(SA55)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 6.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 6.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(5.0 / 12.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 46,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f95 - p[PLAN] * _f94);
                            out[29] = p[TWIST] * _f95;
                            out[30] = p[TWIST] * _f94;
                            out[31] = 5.0 / 3.0 * f64::powi(_f105, 2) * _f106
                                * f64::powi(_f111, 2)
                                * f64::powi((f64::powi(_f103, 2) + f64::powi(_f108, 2)), 2)
                                * (2.0 * p[A45] * _f103 * _f108
                                    + p[SA44] * f64::powi(_f108, 2)
                                    + p[SA55] * f64::powi(_f103, 2));
                            out[32] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f108
                                * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                                * (p[A45] * _f103 + p[SA44] * _f108)
                                * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                            out[33] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f109
                                * f64::powi(_f111, 2)
                                * (p[A45] * f64::powi(_f103, 3)
                                    + 3.0 * p[A45] * _f103 * f64::powi(_f108, 2)
                                    + p[SA44] * f64::powi(_f103, 2) * _f108
                                    + 2.0 * p[SA44] * f64::powi(_f108, 3)
                                    + p[SA55] * f64::powi(_f103, 2) * _f108)
                                * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                            out[34] = 5.0 / 3.0 * _f105 * _f106 * f64::powi(_f111, 2)
                                * (2.0 * p[A45] * _f103 * _f108
                                    + p[SA44] * f64::powi(_f108, 2)
                                    + p[SA55] * f64::powi(_f103, 2))
                                * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                            out[35] = 5.0 / 3.0 * _f105 * _f106 * _f109
                                * f64::powi(_f111, 2) * (p[A45] * _f103 + p[SA44] * _f108)
                                * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                            out[36] = 5.0 / 3.0 * p[SA44] * f64::powi(_f105, 2) * _f106
                                * f64::powi(_f108, 2) * f64::powi(_f109, 4)
                                * f64::powi(_f111, 2);
                            out[37] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f108
                                * f64::powi(_f109, 3) * f64::powi(_f111, 2)
                                * (p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f103, 2)
                                    + 2.0 * p[SA44] * f64::powi(_f108, 2));
                            out[38] = 5.0 / 3.0 * _f105 * _f106 * _f108
                                * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                                * (p[A45] * _f103 + p[SA44] * _f108);
                            out[39] = 5.0 / 3.0 * p[SA44] * _f105 * _f106 * _f108
                                * f64::powi(_f109, 3) * f64::powi(_f111, 2);
                            out[40] = 5.0 / 3.0 * f64::powi(_f105, 2) * _f106
                                * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                                * (2.0 * p[A45] * f64::powi(_f103, 3) * _f108
                                    + 4.0 * p[A45] * _f103 * f64::powi(_f108, 3)
                                    + p[SA44] * f64::powi(_f103, 4)
                                    + 4.0 * p[SA44] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                                    + 4.0 * p[SA44] * f64::powi(_f108, 4)
                                    + p[SA55] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                            out[41] = 5.0 / 3.0 * _f105 * _f106 * _f109
                                * f64::powi(_f111, 2)
                                * (p[A45] * f64::powi(_f103, 3)
                                    + 3.0 * p[A45] * _f103 * f64::powi(_f108, 2)
                                    + p[SA44] * f64::powi(_f103, 2) * _f108
                                    + 2.0 * p[SA44] * f64::powi(_f108, 3)
                                    + p[SA55] * f64::powi(_f103, 2) * _f108);
                            out[42] = 5.0 / 3.0 * _f105 * _f106 * f64::powi(_f109, 2)
                                * f64::powi(_f111, 2)
                                * (p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f103, 2)
                                    + 2.0 * p[SA44] * f64::powi(_f108, 2));
                            out[43] = 5.0 / 12.0 * _f106 * f64::powi(_f111, 2)
                                * (2.0 * p[A45] * _f103 * _f108
                                    + p[SA44] * f64::powi(_f108, 2)
                                    + p[SA55] * f64::powi(_f103, 2));
                            out[44] = 5.0 / 6.0 * _f106 * _f109 * f64::powi(_f111, 2)
                                * (p[A45] * _f103 + p[SA44] * _f108);
                            out[45] = 5.0 / 12.0 * p[SA44] * _f106 * f64::powi(_f109, 2)
                                * f64::powi(_f111, 2);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[14] * a[2] + a[15] * (a[2] * a[2])
                        + a[16] * (a[2] * a[5]) + a[17] * (a[2] * a[7] - a[4] * a[5])
                        - a[18] * (a[2] * a[8]) + a[19] * (a[2] * a[10] - a[4] * a[8])
                        + a[20] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[21] * a[5] + a[22] * (a[5] * a[5]) + a[23] * (a[5] * a[8])
                        + a[24] * (a[5] * a[10] - a[7] * a[8]) + a[25] * a[7]
                        - a[26] * a[8] + a[27] * (a[8] * a[8]) + a[28] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[29] * a[6] + a[30] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[31] * a[2] + a[32] * (a[2] * a[6] - a[3] * a[5])
                        + a[33] * (a[2] * a[9] - a[3] * a[8]) + a[34] * a[3]
                        + a[35] * a[5] + a[36] * (a[5] * a[9] - a[6] * a[8])
                        + a[37] * a[6] + a[38] * a[7] - a[39] * a[8] + a[40] * a[9]
                        + a[41] * a[10];
                    let gx = (a[4] * a[11] + a[7] * a[12] + a[10] * a[13])
                        + a[17] * (a[2] * a[12] - a[5] * a[11])
                        + a[19] * (a[2] * a[13] - a[8] * a[11]) + a[20] * a[11]
                        + a[24] * (a[5] * a[13] - a[8] * a[12]) + a[25] * a[12]
                        + a[28] * a[13] + a[29] * a[10] - a[30] * a[7] + a[42] * a[2]
                        + a[43] * a[5] + a[44] * a[8];
                    let gy = (a[3] * a[11] + a[6] * a[12] + a[9] * a[13])
                        + a[29] * (a[9] + a[12]) - a[30] * (a[6] - a[13]);
                    a[45] * (exx * exx) + a[46] * (exx * eyy) + a[47] * (exx * exy)
                        - a[48] * (exx * gx) - a[49] * (exx * gy) + a[50] * (eyy * eyy)
                        + a[51] * (eyy * exy) - a[52] * (eyy * gx) - a[53] * (eyy * gy)
                        + a[54] * (exy * exy) - a[55] * (exy * gx) - a[56] * (exy * gy)
                        + a[57] * (gx * gx) + a[58] * (gx * gy) + a[59] * (gy * gy)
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
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 4.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(SA11)),
                                            Tree::Leaf(Operand::Parameter(SA22)),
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
                    factor: Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(1.0 / 2.0)),
                                Tree::Leaf(Operand::Parameter(SD66)),
                            ],
                        ),
                        Static(&[]),
                    ),
                    functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40]))],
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 6,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        {
                            out[0] = _f94;
                            out[1] = _f95;
                            out[2] = p[K0] * _f95 / p[EPS];
                            out[3] = p[K0] * _f94 / p[EPS];
                            out[4] = 1.0 / 4.0 * _f106 * (p[SA11] + p[SA22]);
                            out[5] = 1.0 / 2.0 * p[SD66] * _f106;
                        }
                    },
                },
                value: |p, a| {
                    let s = (1.0 / 2.0) * (a[2] * a[2] + a[5] * a[5] + a[8] * a[8])
                        - a[11] * a[5] + a[12] * a[8];
                    let s_x = (a[2] * a[4] + a[5] * a[7] + a[8] * a[10]) - a[11] * a[7]
                        + a[12] * a[10];
                    let s_y = (a[2] * a[3] + a[5] * a[6] + a[8] * a[9]) - a[11] * a[6]
                        + a[12] * a[9] - a[13] * a[5] - a[14] * a[8];
                    a[15] * (s * s) + a[16] * (s_x * s_x + s_y * s_y)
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B22)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B11)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B22)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
                    ],
                },
                Summand {
                    factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B12)))),
                    functions: &[
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 56,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = _f106
                                * (p[B11] * p[PRE_XX] * f64::powi(_f103, 2)
                                    + p[B12] * p[PRE_XX] * f64::powi(_f108, 2)
                                    + p[B12] * p[PRE_YY] * f64::powi(_f103, 2)
                                    + 2.0 * p[B16] * p[PRE_XX] * _f103 * _f108
                                    + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f103, 2)
                                    + p[B22] * p[PRE_YY] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * p[PRE_YY] * _f103 * _f108
                                    + 4.0 * p[B66] * p[PRE_XY] * _f103 * _f108);
                            out[48] = _f106 * _f111
                                * (p[B11] * f64::powi(_f103, 4)
                                    + 2.0 * p[B12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                                    + 4.0 * p[B16] * f64::powi(_f103, 3) * _f108
                                    + p[B22] * f64::powi(_f108, 4)
                                    + 4.0 * p[B26] * _f103 * f64::powi(_f108, 3)
                                    + 4.0 * p[B66] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                            out[49] = _f106 * f64::powi(_f109, 2) * _f111
                                * (p[B12] * f64::powi(_f103, 2)
                                    + p[B22] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * _f103 * _f108);
                            out[50] = 2.0 * _f106 * _f109 * _f111
                                * (p[B12] * f64::powi(_f103, 2) * _f108
                                    + p[B16] * f64::powi(_f103, 3)
                                    + p[B22] * f64::powi(_f108, 3)
                                    + 3.0 * p[B26] * _f103 * f64::powi(_f108, 2)
                                    + 2.0 * p[B66] * f64::powi(_f103, 2) * _f108);
                            out[51] = _f106 * f64::powi(_f109, 2)
                                * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                    + 2.0 * p[B26] * p[PRE_XY]);
                            out[52] = p[B22] * _f106 * f64::powi(_f109, 4) * _f111;
                            out[53] = 2.0 * _f106 * f64::powi(_f109, 3) * _f111
                                * (p[B22] * _f108 + p[B26] * _f103);
                            out[54] = 2.0 * _f106 * _f109
                                * (p[B12] * p[PRE_XX] * _f108 + p[B16] * p[PRE_XX] * _f103
                                    + p[B22] * p[PRE_YY] * _f108
                                    + 2.0 * p[B26] * p[PRE_XY] * _f108
                                    + p[B26] * p[PRE_YY] * _f103
                                    + 2.0 * p[B66] * p[PRE_XY] * _f103);
                            out[55] = 4.0 * _f106 * f64::powi(_f109, 2) * _f111
                                * (p[B22] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * _f103 * _f108
                                    + p[B66] * f64::powi(_f103, 2));
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[67] * exx + a[68] * (exx * minus_bxx)
                        + a[69] * (exx * minus_byy + eyy * minus_bxx)
                        + a[70] * (exx * minus_bxy + exy * minus_bxx) + a[71] * eyy
                        + a[72] * (eyy * minus_byy)
                        + a[73] * (eyy * minus_bxy + exy * minus_byy) + a[74] * exy
                        + a[75] * (exy * minus_bxy)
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                        Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = p[DT] * _f106
                                * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                                    + 2.0 * p[MT6] * p[PRE_XY]);
                            out[48] = p[DT] * _f106
                                * (2.0 * p[NT6] * _f103 * _f108
                                    + p[SN1] * f64::powi(_f103, 2)
                                    + p[SN2] * f64::powi(_f108, 2));
                            out[49] = p[SN2] * p[DT] * _f106 * f64::powi(_f109, 2);
                            out[50] = 2.0 * p[DT] * _f106 * _f109
                                * (p[NT6] * _f103 + p[SN2] * _f108);
                            out[51] = p[DT] * _f106 * _f111
                                * (p[MT1] * f64::powi(_f103, 2)
                                    + p[MT2] * f64::powi(_f108, 2)
                                    + 2.0 * p[MT6] * _f103 * _f108);
                            out[52] = p[MT2] * p[DT] * _f106 * f64::powi(_f109, 2)
                                * _f111;
                            out[53] = 2.0 * p[DT] * _f106 * _f109 * _f111
                                * (p[MT2] * _f108 + p[MT6] * _f103);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    -(a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy + a[67])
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
                        inputs: &[MEAN_4],
                        degree: 1,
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
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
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
                Input::Jet(Jet::new(3, 0, 0)),
                Input::Jet(Jet::new(4, 0, 0)),
                Input::Jet(Jet::new(5, 0, 0)),
            ],
            degree: 2,
            varies_along: false,
            has_functions_across: false,
            coefficients: Coefficients {
                varying: &[],
                count: 4,
                code: |p, a, out| {
                    let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f79 = a[1] * _f66;
                    let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                        / p[EPS];
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                    let _f97 = -p[TWIST] * _f93;
                    let _f98 = p[TWIST] * _f79;
                    let _f105 = -(_f94 * _f97 - _f95 * _f98);
                    let _f106 = Function::Sqrt
                        .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                    let _f110 = f64::recip(_f96);
                    let _f111 = _f106 * _f110;
                    {
                        out[0] = _f106;
                        out[1] = 1.0 / 12.0 * p[H].powi(2) * _f106 * f64::powi(_f111, 2);
                        out[2] = 2.0 * _f106;
                        out[3] = 1.0 / 6.0 * p[H].powi(2) * _f106 * f64::powi(_f111, 2);
                    }
                },
            },
            value: |p, a| {
                a[8] * (a[2] * a[2] + a[3] * a[3] + a[4] * a[4])
                    + a[9] * (a[5] * a[5] + a[6] * a[6] + a[7] * a[7])
            },
            derivatives: Some((
                &[[0, 0], [1, 1], [2, 2], [3, 3], [4, 4], [5, 5]],
                |p, a, out| {
                    out[0] = a[10] * a[2];
                    out[1] = a[10] * a[3];
                    out[2] = a[10] * a[4];
                    out[3] = a[11] * a[5];
                    out[4] = a[11] * a[6];
                    out[5] = a[11] * a[7];
                    out[6] = a[10];
                    out[7] = a[10];
                    out[8] = a[10];
                    out[9] = a[11];
                    out[10] = a[11];
                    out[11] = a[11];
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
                    let _f128 = (a[5] + a[3] * _f79 + a[4] * _f93);
                    {
                        out[0] = _f128;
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
                    let _f129 = (a[5] + a[3] * _f79 + a[4] * _f93);
                    {
                        out[0] = _f129;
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
                    let _f130 = (a[5] + a[3] * _f79 + a[4] * _f93);
                    {
                        out[0] = _f130;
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
                degree: 2,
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
                degree: 2,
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
                degree: 2,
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 22,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f99;
                            out[7] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f100;
                            out[12] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f101;
                            out[15] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[16] = _f96;
                            out[17] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[18] = _f97;
                            out[19] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[20] = _f98;
                            out[21] = f64::powi(_f103, 2) * _f111;
                        }
                    },
                },
                value: |p, a| {
                    let minus_bxx = a[14] * a[2]
                        + (a[3] * a[9] + a[5] * a[11] + a[7] * a[13])
                        + a[15] * (a[2] * a[8]) + a[16] * (a[2] * a[10] + a[4] * a[8])
                        + a[17]
                            * (a[2] * a[11] - a[3] * a[10] - a[4] * a[9] + a[5] * a[8])
                        - a[18] * (a[2] * a[12] + a[6] * a[8])
                        + a[19]
                            * (a[2] * a[13] - a[3] * a[12] - a[6] * a[9] + a[7] * a[8])
                        + a[20] * a[3] + a[21] * a[4] + a[22] * (a[4] * a[10])
                        + a[23] * (a[4] * a[12] + a[6] * a[10])
                        + a[24]
                            * (a[4] * a[13] - a[5] * a[12] - a[6] * a[11] + a[7] * a[10])
                        + a[25] * a[5] - a[26] * a[6] + a[27] * (a[6] * a[12])
                        + a[28] * a[7] + a[29] * a[8] + a[30] * a[9] + a[31] * a[10]
                        + a[32] * a[11] - a[33] * a[12] + a[34] * a[13];
                    -a[35] * minus_bxx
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 47,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f99;
                            out[7] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f100;
                            out[12] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f101;
                            out[15] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[16] = _f96;
                            out[17] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[18] = _f97;
                            out[19] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[20] = _f98;
                            out[21] = p[K0] * _f95 / p[EPS];
                            out[22] = p[K0] * _f94 / p[EPS];
                            out[23] = _f95;
                            out[24] = _f94;
                            out[25] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[26] = 1.0 / 2.0 * p[PLAN];
                            out[27] = 1.0 / 2.0 * p[BEND];
                            out[28] = 1.0 / 2.0 * _f99;
                            out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[30] = 1.0 / 2.0 * p[TWIST];
                            out[31] = 1.0 / 2.0 * _f100;
                            out[32] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[33] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[34] = 1.0 / 2.0 * _f101;
                            out[35] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[36] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[37] = 1.0 / 2.0 * _f96;
                            out[38] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[39] = 1.0 / 2.0 * _f97;
                            out[40] = 1.0 / 2.0 * _f95;
                            out[41] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[42] = 1.0 / 2.0 * _f98;
                            out[43] = 1.0 / 2.0 * _f94;
                            out[44] = f64::powi(_f108, 2) * _f111;
                            out[45] = f64::powi(_f109, 2) * _f111;
                            out[46] = 2.0 * _f108 * _f109 * _f111;
                        }
                    },
                },
                value: |p, a| {
                    let minus_bxx = a[20] * a[2]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[4] + a[27] * a[5]
                        + a[28] * (a[5] * a[14]) + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[7] - a[32] * a[8]
                        + a[33] * (a[8] * a[17]) + a[34] * a[10] + a[35] * a[11]
                        + a[36] * a[13] + a[37] * a[14] + a[38] * a[16] - a[39] * a[17]
                        + a[40] * a[19];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        - a[41] * a[6] - a[42] * a[9] + a[43] * a[15] + a[44] * a[18];
                    let bxy = a[45] * a[2]
                        - a[46]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        - a[47]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        - a[48] * a[3]
                        - (1.0 / 2.0)
                            * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                + a[9] * a[19] + a[10] * a[18]) + a[49] * a[5]
                        - a[50]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        - a[51] * a[6] + a[52] * a[7] - a[53] * a[8] - a[54] * a[9]
                        + a[55] * a[10] - a[56] * a[11] - a[57] * a[12] - a[58] * a[14]
                        - a[59] * a[15] - a[60] * a[16] + a[61] * a[17] - a[62] * a[18]
                        - a[63] * a[19];
                    -(a[64] * minus_bxx + a[65] * minus_byy - a[66] * bxy)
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 42,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f99;
                            out[7] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f100;
                            out[12] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f101;
                            out[15] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[16] = _f96;
                            out[17] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[18] = _f97;
                            out[19] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[20] = _f98;
                            out[21] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[22] = 1.0 / 2.0 * p[PLAN];
                            out[23] = 1.0 / 2.0 * p[BEND];
                            out[24] = 1.0 / 2.0 * _f99;
                            out[25] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[26] = 1.0 / 2.0 * p[TWIST];
                            out[27] = 1.0 / 2.0 * _f100;
                            out[28] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[30] = 1.0 / 2.0 * _f101;
                            out[31] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[32] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[33] = 1.0 / 2.0 * _f96;
                            out[34] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[35] = 1.0 / 2.0 * _f97;
                            out[36] = 1.0 / 2.0 * _f95;
                            out[37] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[38] = 1.0 / 2.0 * _f98;
                            out[39] = 1.0 / 2.0 * _f94;
                            out[40] = _f103 * _f108 * _f111;
                            out[41] = _f103 * _f109 * _f111;
                        }
                    },
                },
                value: |p, a| {
                    let minus_bxx = a[20] * a[2]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[4] + a[27] * a[5]
                        + a[28] * (a[5] * a[14]) + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[7] - a[32] * a[8]
                        + a[33] * (a[8] * a[17]) + a[34] * a[10] + a[35] * a[11]
                        + a[36] * a[13] + a[37] * a[14] + a[38] * a[16] - a[39] * a[17]
                        + a[40] * a[19];
                    let bxy = a[41] * a[2]
                        - a[42]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        - a[43]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        - a[44] * a[3]
                        - (1.0 / 2.0)
                            * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                + a[9] * a[19] + a[10] * a[18]) + a[45] * a[5]
                        - a[46]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        - a[47] * a[6] + a[48] * a[7] - a[49] * a[8] - a[50] * a[9]
                        + a[51] * a[10] - a[52] * a[11] - a[53] * a[12] - a[54] * a[14]
                        - a[55] * a[15] - a[56] * a[16] + a[57] * a[17] - a[58] * a[18]
                        - a[59] * a[19];
                    -(a[60] * minus_bxx - a[61] * bxy)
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -(p[B11] * p[PRE_XX] + p[B12] * p[PRE_YY]
                                + 2.0 * p[B16] * p[PRE_XY] - p[SN1] * p[DT]);
                            out[48] = (2.0 * p[A16] * _f103 * _f108
                                + p[SA11] * f64::powi(_f103, 2)
                                + p[SA12] * f64::powi(_f108, 2));
                            out[49] = p[SA12] * f64::powi(_f109, 2);
                            out[50] = 2.0 * _f109 * (p[A16] * _f103 + p[SA12] * _f108);
                            out[51] = _f111
                                * (p[B11] * f64::powi(_f103, 2)
                                    + p[B12] * f64::powi(_f108, 2)
                                    + 2.0 * p[B16] * _f103 * _f108);
                            out[52] = p[B12] * f64::powi(_f109, 2) * _f111;
                            out[53] = 2.0 * _f109 * _f111
                                * (p[B12] * _f108 + p[B16] * _f103);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -(p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                + 2.0 * p[B26] * p[PRE_XY] - p[SN2] * p[DT]);
                            out[48] = (2.0 * p[A26] * _f103 * _f108
                                + p[SA12] * f64::powi(_f103, 2)
                                + p[SA22] * f64::powi(_f108, 2));
                            out[49] = p[SA22] * f64::powi(_f109, 2);
                            out[50] = 2.0 * _f109 * (p[A26] * _f103 + p[SA22] * _f108);
                            out[51] = _f111
                                * (p[B12] * f64::powi(_f103, 2)
                                    + p[B22] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * _f103 * _f108);
                            out[52] = p[B22] * f64::powi(_f109, 2) * _f111;
                            out[53] = 2.0 * _f109 * _f111
                                * (p[B22] * _f108 + p[B26] * _f103);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -(p[B16] * p[PRE_XX] + p[B26] * p[PRE_YY]
                                + 2.0 * p[B66] * p[PRE_XY] - p[NT6] * p[DT]);
                            out[48] = (p[A16] * f64::powi(_f103, 2)
                                + p[A26] * f64::powi(_f108, 2)
                                + 2.0 * p[SA66] * _f103 * _f108);
                            out[49] = p[A26] * f64::powi(_f109, 2);
                            out[50] = 2.0 * _f109 * (p[A26] * _f108 + p[SA66] * _f103);
                            out[51] = _f111
                                * (p[B16] * f64::powi(_f103, 2)
                                    + p[B26] * f64::powi(_f108, 2)
                                    + 2.0 * p[B66] * _f103 * _f108);
                            out[52] = p[B26] * f64::powi(_f109, 2) * _f111;
                            out[53] = 2.0 * _f109 * _f111
                                * (p[B26] * _f108 + p[B66] * _f103);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                        degree: 1,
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
                        degree: 1,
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
                    degree: 2,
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
                    degree: 2,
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
                    degree: 2,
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
                    degree: 2,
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
    at_stations_only: &[6, 7, 8, 10, 12, 13],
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
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(40.0 / 3.0)),
                        Tree::Leaf(Operand::Parameter(SA44)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(20.0)),
                        Tree::Leaf(Operand::Parameter(A45)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(20.0 / 3.0)),
                        Tree::Sum(
                            Static(
                                &[
                                    Tree::Product(
                                        Static(
                                            &[
                                                Tree::Leaf(Operand::Number(3.0)),
                                                Tree::Leaf(Operand::Parameter(SA44)),
                                            ],
                                        ),
                                        Static(&[]),
                                    ),
                                    Tree::Leaf(Operand::Parameter(SA55)),
                                ],
                            ),
                        ),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(80.0 / 3.0)),
                        Tree::Leaf(Operand::Parameter(A45)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(20.0 / 3.0)),
                        Tree::Sum(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(SA44)),
                                    Tree::Leaf(Operand::Parameter(SA55)),
                                ],
                            ),
                        ),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(20.0 / 3.0)),
                        Tree::Leaf(Operand::Parameter(A45)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(20.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Sum(
                                    Static(
                                        &[
                                            Tree::Leaf(Operand::Parameter(SA44)),
                                            Tree::Leaf(Operand::Parameter(SA55)),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA55)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(20.0 / 3.0)),
                        Tree::Leaf(Operand::Parameter(A45)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(20.0 / 3.0)),
                        Tree::Leaf(Operand::Parameter(SA44)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(A45)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(20.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(10.0 / 3.0)),
                                Tree::Leaf(Operand::Parameter(SA44)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                        Tree::Leaf(Operand::Parameter(SA44)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(5.0 / 3.0)),
                        Tree::Leaf(Operand::Parameter(A45)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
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
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(NT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(SN1)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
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
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(K0)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT6)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(K0)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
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
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(NT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(SN1)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                                Tree::Leaf(Operand::Parameter(PLAN)),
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
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(NT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(SN1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                                Tree::Leaf(Operand::Parameter(BEND)),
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
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(BEND)),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(SN2)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(DT)),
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
                        Tree::Leaf(Operand::Parameter(NT6)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(DT)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(MT2)),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(DT)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT6)),
                        Tree::Leaf(Operand::Parameter(BEND)),
                        Tree::Leaf(Operand::Parameter(DT)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(SN2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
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
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(NT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(SN1)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(MT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT1)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(MT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT1)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(SN2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(NT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(SN1)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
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
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(NT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(SN1)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                                Tree::Leaf(Operand::Parameter(TWIST)),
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
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(NT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(SN1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(PLAN)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(SN1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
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
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(K0)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                        Tree::Leaf(Operand::Parameter(K0)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(SN2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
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
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(NT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(SN1)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(MT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT1)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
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
                                Tree::Leaf(Operand::Parameter(SN1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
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
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(K0)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                        Tree::Leaf(Operand::Parameter(K0)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(BEND)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT2)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(4.0)),
                        Tree::Leaf(Operand::Parameter(MT6)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(MT1)),
                        Tree::Leaf(Operand::Parameter(DT)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(4.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT1)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT2)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Number(2.0)),
                                Tree::Leaf(Operand::Parameter(MT6)),
                                Tree::Leaf(Operand::Parameter(DT)),
                            ],
                        ),
                        Static(&[]),
                    ),
                ),
            ),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(TORQUE)),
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
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))],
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
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Number(2.0)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[]),
            ),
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
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(2.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34]))],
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
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(2.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))],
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
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(2.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(2.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
        },
        Summand {
            factor: Tree::Product(
                Static(
                    &[
                        Tree::Leaf(Operand::Parameter(K0)),
                        Tree::Leaf(Operand::Parameter(PLAN)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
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
                        Tree::Leaf(Operand::Parameter(K0)),
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(1.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TWIST)),
            functions: &[],
        },
        Summand {
            factor: Tree::Negative(
                Static(
                    &Tree::Product(
                        Static(
                            &[
                                Tree::Leaf(Operand::Parameter(K0)),
                                Tree::Leaf(Operand::Parameter(TWIST)),
                            ],
                        ),
                        Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
                    ),
                ),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(1.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(PLAN)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(1.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TWIST)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Number(1.0)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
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
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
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
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))],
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
            factor: Tree::Leaf(Operand::Number(2.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(2.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(PLAN)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TWIST)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(1.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(TWIST)))),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(1.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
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
                        Tree::Leaf(Operand::Parameter(TWIST)),
                    ],
                ),
                Static(&[]),
            ),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))],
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
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))],
        },
    ],
    angles: &[
        Tree::Product(
            Static(&[Tree::Leaf(Operand::Parameter(K0)), Tree::Leaf(Operand::Y)]),
            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
        ),
        Tree::Product(
            Static(&[Tree::Leaf(Operand::Y), Tree::Leaf(Operand::Parameter(K0))]),
            Static(&[]),
        ),
        Tree::Product(
            Static(&[Tree::Leaf(Operand::Parameter(K_ROOT)), Tree::Leaf(Operand::Y)]),
            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
        ),
    ],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[
        ("sinc(k0*y/eps)", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[0]))),
        ("Y0", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[13]))),
        ("sinc(k0*y/(2*eps))", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[14]))),
        ("Z0", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[27]))),
        ("sin0", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[28]))),
        ("cos0", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[29]))),
        ("R1", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[30]))),
        ("R2", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))),
        ("R3", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))),
        ("V1", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[33]))),
        ("V2", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34]))),
        ("V3", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))),
        ("metric", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[36]))),
        ("c11", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37]))),
        ("skew", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[38]))),
        ("tilt", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39]))),
        ("area", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40]))),
        ("1/area", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[41]))),
        ("c21", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42]))),
        ("c22", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43]))),
        ("1/R1", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[44]))),
        ("lean", Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45]))),
    ],
    non_polynomial: Coefficients {
        varying: &[
            Tree::Leaf(Operand::Component(&FRAME, 2)),
            Tree::Leaf(Operand::Component(&FRAME, 5)),
            Tree::Leaf(Operand::Component(&FRAME, 8)),
        ],
        count: 209,
        code: |p, a, out| {
            let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
            let _f79 = a[1] * _f66;
            let _f80 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
            let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2) / p[EPS];
            let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
            let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
            let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
            let _f97 = -p[TWIST] * _f93;
            let _f98 = p[TWIST] * _f79;
            let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
            let _f100 = -p[TWIST] * _f95;
            let _f101 = -p[TWIST] * _f94;
            let _f102 = Function::Sqrt
                .of(&[(f64::powi(_f96, 2) + f64::powi(_f97, 2) + f64::powi(_f98, 2))]);
            let _f103 = f64::recip(_f102);
            let _f104 = (_f94 * _f98 + _f95 * _f97);
            let _f105 = -(_f94 * _f97 - _f95 * _f98);
            let _f106 = Function::Sqrt.of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
            let _f107 = f64::recip(_f106);
            let _f108 = -_f103 * _f104 * _f107;
            let _f109 = _f102 * _f107;
            let _f110 = f64::recip(_f96);
            let _f111 = _f106 * _f110;
            {
                out[0] = 1.0 / 2.0 * _f106
                    * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                        + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                        + p[SD11] * p[PRE_XX].powi(2)
                        + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                        + p[SD22] * p[PRE_YY].powi(2)
                        + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                out[1] = -_f106 * _f111
                    * (2.0 * p[D16] * p[PRE_XX] * _f103 * _f108
                        + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f103, 2)
                        + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[D26] * p[PRE_YY] * _f103 * _f108
                        + p[SD11] * p[PRE_XX] * f64::powi(_f103, 2)
                        + p[SD12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[SD12] * p[PRE_YY] * f64::powi(_f103, 2)
                        + p[SD22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 4.0 * p[SD66] * p[PRE_XY] * _f103 * _f108);
                out[2] = 1.0 / 2.0 * _f106 * f64::powi(_f111, 2)
                    * (4.0 * p[D16] * f64::powi(_f103, 3) * _f108
                        + 4.0 * p[D26] * _f103 * f64::powi(_f108, 3)
                        + p[SD11] * f64::powi(_f103, 4)
                        + 2.0 * p[SD12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + p[SD22] * f64::powi(_f108, 4)
                        + 4.0 * p[SD66] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[3] = _f106 * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                    * (2.0 * p[D26] * _f103 * _f108 + p[SD12] * f64::powi(_f103, 2)
                        + p[SD22] * f64::powi(_f108, 2));
                out[4] = 2.0 * _f106 * _f109 * f64::powi(_f111, 2)
                    * (p[D16] * f64::powi(_f103, 3)
                        + 3.0 * p[D26] * _f103 * f64::powi(_f108, 2)
                        + p[SD12] * f64::powi(_f103, 2) * _f108
                        + p[SD22] * f64::powi(_f108, 3)
                        + 2.0 * p[SD66] * f64::powi(_f103, 2) * _f108);
                out[5] = -_f106 * f64::powi(_f109, 2) * _f111
                    * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                        + p[SD22] * p[PRE_YY]);
                out[6] = 1.0 / 2.0 * p[SD22] * _f106 * f64::powi(_f109, 4)
                    * f64::powi(_f111, 2);
                out[7] = 2.0 * _f106 * f64::powi(_f109, 3) * f64::powi(_f111, 2)
                    * (p[D26] * _f103 + p[SD22] * _f108);
                out[8] = -2.0 * _f106 * _f109 * _f111
                    * (p[D16] * p[PRE_XX] * _f103 + 2.0 * p[D26] * p[PRE_XY] * _f108
                        + p[D26] * p[PRE_YY] * _f103 + p[SD12] * p[PRE_XX] * _f108
                        + p[SD22] * p[PRE_YY] * _f108
                        + 2.0 * p[SD66] * p[PRE_XY] * _f103);
                out[9] = 2.0 * _f106 * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                    * (2.0 * p[D26] * _f103 * _f108 + p[SD22] * f64::powi(_f108, 2)
                        + p[SD66] * f64::powi(_f103, 2));
                out[10] = -(p[BEND] * _f101 + p[PLAN] * _f100);
                out[11] = -_f99;
                out[12] = (p[PLAN] * _f99 - p[TWIST] * _f101);
                out[13] = -_f100;
                out[14] = (p[BEND] * _f99 + p[TWIST] * _f100);
                out[15] = -_f101;
                out[16] = -(p[BEND] * _f98 + p[PLAN] * _f97);
                out[17] = -_f96;
                out[18] = (p[PLAN] * _f96 - p[TWIST] * _f98);
                out[19] = -_f97;
                out[20] = (p[BEND] * _f96 + p[TWIST] * _f97);
                out[21] = -_f98;
                out[22] = p[K0] * _f95 / p[EPS];
                out[23] = p[K0] * _f94 / p[EPS];
                out[24] = -_f95;
                out[25] = -_f94;
                out[26] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                out[27] = -1.0 / 2.0 * _f99;
                out[28] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                out[29] = -1.0 / 2.0 * _f100;
                out[30] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                out[31] = -1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                out[32] = -1.0 / 2.0 * _f101;
                out[33] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                out[34] = -1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                out[35] = -1.0 / 2.0 * _f96;
                out[36] = -1.0 / 2.0 * p[TWIST] * _f94;
                out[37] = -1.0 / 2.0 * _f97;
                out[38] = -1.0 / 2.0 * _f95;
                out[39] = 1.0 / 2.0 * p[TWIST] * _f95;
                out[40] = -1.0 / 2.0 * _f98;
                out[41] = -1.0 / 2.0 * _f94;
                out[42] = 1.0 / 2.0 * _f106
                    * (4.0 * p[A16] * f64::powi(_f103, 3) * _f108
                        + 4.0 * p[A26] * _f103 * f64::powi(_f108, 3)
                        + p[SA11] * f64::powi(_f103, 4)
                        + 2.0 * p[SA12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + p[SA22] * f64::powi(_f108, 4)
                        + 4.0 * p[SA66] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[43] = _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f103 * _f108 + p[SA12] * f64::powi(_f103, 2)
                        + p[SA22] * f64::powi(_f108, 2));
                out[44] = 2.0 * _f106 * _f109
                    * (p[A16] * f64::powi(_f103, 3)
                        + 3.0 * p[A26] * _f103 * f64::powi(_f108, 2)
                        + p[SA12] * f64::powi(_f103, 2) * _f108
                        + p[SA22] * f64::powi(_f108, 3)
                        + 2.0 * p[SA66] * f64::powi(_f103, 2) * _f108);
                out[45] = 1.0 / 2.0 * p[SA22] * _f106 * f64::powi(_f109, 4);
                out[46] = 2.0 * _f106 * f64::powi(_f109, 3)
                    * (p[A26] * _f103 + p[SA22] * _f108);
                out[47] = 2.0 * _f106 * f64::powi(_f109, 2)
                    * (2.0 * p[A26] * _f103 * _f108 + p[SA22] * f64::powi(_f108, 2)
                        + p[SA66] * f64::powi(_f103, 2));
                out[48] = (p[BEND] * _f98 + p[PLAN] * _f97);
                out[49] = _f96;
                out[50] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                out[51] = _f97;
                out[52] = -(p[BEND] * _f96 + p[TWIST] * _f97);
                out[53] = _f98;
                out[54] = _f95;
                out[55] = _f94;
                out[56] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                out[57] = 1.0 / 2.0 * _f96;
                out[58] = 1.0 / 2.0 * p[TWIST] * _f94;
                out[59] = 1.0 / 2.0 * _f97;
                out[60] = 1.0 / 2.0 * _f95;
                out[61] = -1.0 / 2.0 * p[TWIST] * _f95;
                out[62] = 1.0 / 2.0 * _f98;
                out[63] = 1.0 / 2.0 * _f94;
                out[64] = 5.0 / 3.0 * f64::powi(_f105, 2) * _f106 * f64::powi(_f111, 2)
                    * f64::powi((f64::powi(_f103, 2) + f64::powi(_f108, 2)), 2)
                    * (2.0 * p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f108, 2)
                        + p[SA55] * f64::powi(_f103, 2));
                out[65] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f108
                    * f64::powi(_f109, 2) * f64::powi(_f111, 2)
                    * (p[A45] * _f103 + p[SA44] * _f108)
                    * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                out[66] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f109
                    * f64::powi(_f111, 2)
                    * (p[A45] * f64::powi(_f103, 3)
                        + 3.0 * p[A45] * _f103 * f64::powi(_f108, 2)
                        + p[SA44] * f64::powi(_f103, 2) * _f108
                        + 2.0 * p[SA44] * f64::powi(_f108, 3)
                        + p[SA55] * f64::powi(_f103, 2) * _f108)
                    * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                out[67] = -5.0 / 3.0 * _f105 * _f106 * f64::powi(_f111, 2)
                    * (2.0 * p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f108, 2)
                        + p[SA55] * f64::powi(_f103, 2))
                    * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                out[68] = -5.0 / 3.0 * _f105 * _f106 * _f109 * f64::powi(_f111, 2)
                    * (p[A45] * _f103 + p[SA44] * _f108)
                    * (f64::powi(_f103, 2) + f64::powi(_f108, 2));
                out[69] = 5.0 / 3.0 * p[SA44] * f64::powi(_f105, 2) * _f106
                    * f64::powi(_f108, 2) * f64::powi(_f109, 4) * f64::powi(_f111, 2);
                out[70] = 10.0 / 3.0 * f64::powi(_f105, 2) * _f106 * _f108
                    * f64::powi(_f109, 3) * f64::powi(_f111, 2)
                    * (p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f103, 2)
                        + 2.0 * p[SA44] * f64::powi(_f108, 2));
                out[71] = -5.0 / 3.0 * _f105 * _f106 * _f108 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2) * (p[A45] * _f103 + p[SA44] * _f108);
                out[72] = -5.0 / 3.0 * p[SA44] * _f105 * _f106 * _f108
                    * f64::powi(_f109, 3) * f64::powi(_f111, 2);
                out[73] = 5.0 / 3.0 * f64::powi(_f105, 2) * _f106 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2)
                    * (2.0 * p[A45] * f64::powi(_f103, 3) * _f108
                        + 4.0 * p[A45] * _f103 * f64::powi(_f108, 3)
                        + p[SA44] * f64::powi(_f103, 4)
                        + 4.0 * p[SA44] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + 4.0 * p[SA44] * f64::powi(_f108, 4)
                        + p[SA55] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[74] = -5.0 / 3.0 * _f105 * _f106 * _f109 * f64::powi(_f111, 2)
                    * (p[A45] * f64::powi(_f103, 3)
                        + 3.0 * p[A45] * _f103 * f64::powi(_f108, 2)
                        + p[SA44] * f64::powi(_f103, 2) * _f108
                        + 2.0 * p[SA44] * f64::powi(_f108, 3)
                        + p[SA55] * f64::powi(_f103, 2) * _f108);
                out[75] = -5.0 / 3.0 * _f105 * _f106 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2)
                    * (p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f103, 2)
                        + 2.0 * p[SA44] * f64::powi(_f108, 2));
                out[76] = 5.0 / 12.0 * _f106 * f64::powi(_f111, 2)
                    * (2.0 * p[A45] * _f103 * _f108 + p[SA44] * f64::powi(_f108, 2)
                        + p[SA55] * f64::powi(_f103, 2));
                out[77] = 5.0 / 6.0 * _f106 * _f109 * f64::powi(_f111, 2)
                    * (p[A45] * _f103 + p[SA44] * _f108);
                out[78] = 5.0 / 12.0 * p[SA44] * _f106 * f64::powi(_f109, 2)
                    * f64::powi(_f111, 2);
                out[79] = (p[BEND] * _f95 - p[PLAN] * _f94);
                out[80] = p[TWIST] * _f95;
                out[81] = p[TWIST] * _f94;
                out[82] = 1.0 / 4.0 * _f106 * (p[SA11] + p[SA22]);
                out[83] = 1.0 / 2.0 * p[SD66] * _f106;
                out[84] = -p[K0] * _f95 / p[EPS];
                out[85] = -p[K0] * _f94 / p[EPS];
                out[86] = _f106
                    * (p[B11] * p[PRE_XX] * f64::powi(_f103, 2)
                        + p[B12] * p[PRE_XX] * f64::powi(_f108, 2)
                        + p[B12] * p[PRE_YY] * f64::powi(_f103, 2)
                        + 2.0 * p[B16] * p[PRE_XX] * _f103 * _f108
                        + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f103, 2)
                        + p[B22] * p[PRE_YY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * p[PRE_YY] * _f103 * _f108
                        + 4.0 * p[B66] * p[PRE_XY] * _f103 * _f108);
                out[87] = -_f106 * _f111
                    * (p[B11] * f64::powi(_f103, 4)
                        + 2.0 * p[B12] * f64::powi(_f103, 2) * f64::powi(_f108, 2)
                        + 4.0 * p[B16] * f64::powi(_f103, 3) * _f108
                        + p[B22] * f64::powi(_f108, 4)
                        + 4.0 * p[B26] * _f103 * f64::powi(_f108, 3)
                        + 4.0 * p[B66] * f64::powi(_f103, 2) * f64::powi(_f108, 2));
                out[88] = -_f106 * f64::powi(_f109, 2) * _f111
                    * (p[B12] * f64::powi(_f103, 2) + p[B22] * f64::powi(_f108, 2)
                        + 2.0 * p[B26] * _f103 * _f108);
                out[89] = -2.0 * _f106 * _f109 * _f111
                    * (p[B12] * f64::powi(_f103, 2) * _f108
                        + p[B16] * f64::powi(_f103, 3) + p[B22] * f64::powi(_f108, 3)
                        + 3.0 * p[B26] * _f103 * f64::powi(_f108, 2)
                        + 2.0 * p[B66] * f64::powi(_f103, 2) * _f108);
                out[90] = _f106 * f64::powi(_f109, 2)
                    * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                        + 2.0 * p[B26] * p[PRE_XY]);
                out[91] = -p[B22] * _f106 * f64::powi(_f109, 4) * _f111;
                out[92] = -2.0 * _f106 * f64::powi(_f109, 3) * _f111
                    * (p[B22] * _f108 + p[B26] * _f103);
                out[93] = 2.0 * _f106 * _f109
                    * (p[B12] * p[PRE_XX] * _f108 + p[B16] * p[PRE_XX] * _f103
                        + p[B22] * p[PRE_YY] * _f108 + 2.0 * p[B26] * p[PRE_XY] * _f108
                        + p[B26] * p[PRE_YY] * _f103 + 2.0 * p[B66] * p[PRE_XY] * _f103);
                out[94] = -4.0 * _f106 * f64::powi(_f109, 2) * _f111
                    * (p[B22] * f64::powi(_f108, 2) + 2.0 * p[B26] * _f103 * _f108
                        + p[B66] * f64::powi(_f103, 2));
                out[95] = -p[DT] * _f106
                    * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                        + 2.0 * p[MT6] * p[PRE_XY]);
                out[96] = -p[DT] * _f106
                    * (2.0 * p[NT6] * _f103 * _f108 + p[SN1] * f64::powi(_f103, 2)
                        + p[SN2] * f64::powi(_f108, 2));
                out[97] = -p[SN2] * p[DT] * _f106 * f64::powi(_f109, 2);
                out[98] = -2.0 * p[DT] * _f106 * _f109
                    * (p[NT6] * _f103 + p[SN2] * _f108);
                out[99] = p[DT] * _f106 * _f111
                    * (p[MT1] * f64::powi(_f103, 2) + p[MT2] * f64::powi(_f108, 2)
                        + 2.0 * p[MT6] * _f103 * _f108);
                out[100] = p[MT2] * p[DT] * _f106 * f64::powi(_f109, 2) * _f111;
                out[101] = 2.0 * p[DT] * _f106 * _f109 * _f111
                    * (p[MT2] * _f108 + p[MT6] * _f103);
                out[102] = p[PRESSURE] * a[2] * _f106;
                out[103] = p[PRESSURE] * a[3] * _f106;
                out[104] = p[PRESSURE] * a[4] * _f106;
                out[105] = -f64::powi(_f103, 2) * _f111
                    * (p[BEND] * _f101 + p[PLAN] * _f100);
                out[106] = -f64::powi(_f103, 2) * _f111
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[107] = -p[BEND] * p[TWIST] * f64::powi(_f103, 2) * _f111;
                out[108] = -p[PLAN] * f64::powi(_f103, 2) * _f111;
                out[109] = p[PLAN] * p[TWIST] * f64::powi(_f103, 2) * _f111;
                out[110] = -p[BEND] * f64::powi(_f103, 2) * _f111;
                out[111] = -_f99 * f64::powi(_f103, 2) * _f111;
                out[112] = -f64::powi(_f103, 2) * _f111;
                out[113] = p[PLAN] * f64::powi(_f103, 2) * _f111;
                out[114] = p[BEND] * f64::powi(_f103, 2) * _f111;
                out[115] = f64::powi(_f103, 2) * _f111
                    * (p[PLAN] * _f99 - p[TWIST] * _f101);
                out[116] = -f64::powi(_f103, 2) * _f111
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[117] = -p[BEND] * p[PLAN] * f64::powi(_f103, 2) * _f111;
                out[118] = -p[TWIST] * f64::powi(_f103, 2) * _f111;
                out[119] = -_f100 * f64::powi(_f103, 2) * _f111;
                out[120] = p[TWIST] * f64::powi(_f103, 2) * _f111;
                out[121] = f64::powi(_f103, 2) * _f111
                    * (p[BEND] * _f99 + p[TWIST] * _f100);
                out[122] = -f64::powi(_f103, 2) * _f111
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[123] = -_f101 * f64::powi(_f103, 2) * _f111;
                out[124] = -f64::powi(_f103, 2) * _f111
                    * (p[BEND] * _f98 + p[PLAN] * _f97);
                out[125] = -_f96 * f64::powi(_f103, 2) * _f111;
                out[126] = f64::powi(_f103, 2) * _f111
                    * (p[PLAN] * _f96 - p[TWIST] * _f98);
                out[127] = -_f97 * f64::powi(_f103, 2) * _f111;
                out[128] = f64::powi(_f103, 2) * _f111
                    * (p[BEND] * _f96 + p[TWIST] * _f97);
                out[129] = -_f98 * f64::powi(_f103, 2) * _f111;
                out[130] = -_f108 * _f111
                    * (p[BEND] * p[EPS] * _f101 * _f108 - p[BEND] * p[K0] * _f94 * _f109
                        + p[EPS] * p[PLAN] * _f100 * _f108
                        - p[K0] * p[PLAN] * _f95 * _f109) / p[EPS];
                out[131] = -f64::powi(_f108, 2) * _f111
                    * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[132] = -p[BEND] * p[TWIST] * f64::powi(_f108, 2) * _f111;
                out[133] = -p[PLAN] * _f108 * _f109 * _f111;
                out[134] = -p[PLAN] * f64::powi(_f108, 2) * _f111;
                out[135] = p[PLAN] * p[TWIST] * f64::powi(_f108, 2) * _f111;
                out[136] = -p[BEND] * _f108 * _f109 * _f111;
                out[137] = -p[BEND] * f64::powi(_f108, 2) * _f111;
                out[138] = -_f99 * _f108 * _f109 * _f111;
                out[139] = -f64::powi(_f109, 2) * _f111;
                out[140] = -_f108 * _f109 * _f111;
                out[141] = p[PLAN] * _f108 * _f109 * _f111;
                out[142] = p[BEND] * _f108 * _f109 * _f111;
                out[143] = -_f99 * f64::powi(_f108, 2) * _f111;
                out[144] = -f64::powi(_f108, 2) * _f111;
                out[145] = p[PLAN] * f64::powi(_f108, 2) * _f111;
                out[146] = p[BEND] * f64::powi(_f108, 2) * _f111;
                out[147] = _f108 * _f111
                    * (p[EPS] * p[PLAN] * _f99 * _f108
                        - p[EPS] * p[TWIST] * _f101 * _f108
                        + p[K0] * p[TWIST] * _f94 * _f109) / p[EPS];
                out[148] = -f64::powi(_f108, 2) * _f111
                    * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[149] = -p[BEND] * p[PLAN] * f64::powi(_f108, 2) * _f111;
                out[150] = -p[TWIST] * _f108 * _f109 * _f111;
                out[151] = -p[TWIST] * f64::powi(_f108, 2) * _f111;
                out[152] = -_f109 * _f111
                    * (p[EPS] * _f100 * _f108 - p[K0] * _f95 * _f109) / p[EPS];
                out[153] = p[TWIST] * _f108 * _f109 * _f111;
                out[154] = -_f108 * _f111
                    * (p[EPS] * _f100 * _f108 - p[K0] * _f95 * _f109) / p[EPS];
                out[155] = p[TWIST] * f64::powi(_f108, 2) * _f111;
                out[156] = _f108 * _f111
                    * (p[BEND] * p[EPS] * _f99 * _f108
                        + p[EPS] * p[TWIST] * _f100 * _f108
                        - p[K0] * p[TWIST] * _f95 * _f109) / p[EPS];
                out[157] = -f64::powi(_f108, 2) * _f111
                    * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[158] = -_f109 * _f111
                    * (p[EPS] * _f101 * _f108 - p[K0] * _f94 * _f109) / p[EPS];
                out[159] = -_f108 * _f111
                    * (p[EPS] * _f101 * _f108 - p[K0] * _f94 * _f109) / p[EPS];
                out[160] = -_f108 * _f111
                    * (p[BEND] * _f94 * _f109 + p[BEND] * _f98 * _f108
                        + p[PLAN] * _f95 * _f109 + p[PLAN] * _f97 * _f108);
                out[161] = -_f96 * _f108 * _f109 * _f111;
                out[162] = -_f96 * f64::powi(_f108, 2) * _f111;
                out[163] = _f108 * _f111
                    * (p[PLAN] * _f96 * _f108 - p[TWIST] * _f94 * _f109
                        - p[TWIST] * _f98 * _f108);
                out[164] = -_f109 * _f111 * (_f95 * _f109 + _f97 * _f108);
                out[165] = -_f108 * _f111 * (_f95 * _f109 + _f97 * _f108);
                out[166] = _f108 * _f111
                    * (p[BEND] * _f96 * _f108 + p[TWIST] * _f95 * _f109
                        + p[TWIST] * _f97 * _f108);
                out[167] = -_f109 * _f111 * (_f94 * _f109 + _f98 * _f108);
                out[168] = -_f108 * _f111 * (_f94 * _f109 + _f98 * _f108);
                out[169] = -1.0 / 2.0 * _f103 * _f111
                    * (2.0 * p[BEND] * p[EPS] * _f101 * _f108
                        - p[BEND] * p[K0] * _f94 * _f109
                        + 2.0 * p[EPS] * p[PLAN] * _f100 * _f108
                        - p[K0] * p[PLAN] * _f95 * _f109) / p[EPS];
                out[170] = -_f103 * _f108 * _f111 * (p[BEND].powi(2) + p[PLAN].powi(2));
                out[171] = -p[BEND] * p[TWIST] * _f103 * _f108 * _f111;
                out[172] = -1.0 / 2.0 * p[PLAN] * _f103 * _f109 * _f111;
                out[173] = -p[PLAN] * _f103 * _f108 * _f111;
                out[174] = p[PLAN] * p[TWIST] * _f103 * _f108 * _f111;
                out[175] = -1.0 / 2.0 * p[BEND] * _f103 * _f109 * _f111;
                out[176] = -p[BEND] * _f103 * _f108 * _f111;
                out[177] = -1.0 / 2.0 * _f99 * _f103 * _f109 * _f111;
                out[178] = -1.0 / 2.0 * _f103 * _f109 * _f111;
                out[179] = 1.0 / 2.0 * p[PLAN] * _f103 * _f109 * _f111;
                out[180] = 1.0 / 2.0 * p[BEND] * _f103 * _f109 * _f111;
                out[181] = -_f99 * _f103 * _f108 * _f111;
                out[182] = -_f103 * _f108 * _f111;
                out[183] = p[PLAN] * _f103 * _f108 * _f111;
                out[184] = p[BEND] * _f103 * _f108 * _f111;
                out[185] = 1.0 / 2.0 * _f103 * _f111
                    * (2.0 * p[EPS] * p[PLAN] * _f99 * _f108
                        - 2.0 * p[EPS] * p[TWIST] * _f101 * _f108
                        + p[K0] * p[TWIST] * _f94 * _f109) / p[EPS];
                out[186] = -_f103 * _f108 * _f111 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                out[187] = -p[BEND] * p[PLAN] * _f103 * _f108 * _f111;
                out[188] = -1.0 / 2.0 * p[TWIST] * _f103 * _f109 * _f111;
                out[189] = -p[TWIST] * _f103 * _f108 * _f111;
                out[190] = -1.0 / 2.0 * _f100 * _f103 * _f109 * _f111;
                out[191] = 1.0 / 2.0 * p[TWIST] * _f103 * _f109 * _f111;
                out[192] = -1.0 / 2.0 * _f103 * _f111
                    * (2.0 * p[EPS] * _f100 * _f108 - p[K0] * _f95 * _f109) / p[EPS];
                out[193] = p[TWIST] * _f103 * _f108 * _f111;
                out[194] = 1.0 / 2.0 * _f103 * _f111
                    * (2.0 * p[BEND] * p[EPS] * _f99 * _f108
                        + 2.0 * p[EPS] * p[TWIST] * _f100 * _f108
                        - p[K0] * p[TWIST] * _f95 * _f109) / p[EPS];
                out[195] = -_f103 * _f108 * _f111 * (p[BEND].powi(2) + p[TWIST].powi(2));
                out[196] = -1.0 / 2.0 * _f101 * _f103 * _f109 * _f111;
                out[197] = -1.0 / 2.0 * _f103 * _f111
                    * (2.0 * p[EPS] * _f101 * _f108 - p[K0] * _f94 * _f109) / p[EPS];
                out[198] = -1.0 / 2.0 * _f103 * _f111
                    * (p[BEND] * _f94 * _f109 + 2.0 * p[BEND] * _f98 * _f108
                        + p[PLAN] * _f95 * _f109 + 2.0 * p[PLAN] * _f97 * _f108);
                out[199] = -1.0 / 2.0 * _f96 * _f103 * _f109 * _f111;
                out[200] = -_f96 * _f103 * _f108 * _f111;
                out[201] = 1.0 / 2.0 * _f103 * _f111
                    * (2.0 * p[PLAN] * _f96 * _f108 - p[TWIST] * _f94 * _f109
                        - 2.0 * p[TWIST] * _f98 * _f108);
                out[202] = -1.0 / 2.0 * _f97 * _f103 * _f109 * _f111;
                out[203] = -1.0 / 2.0 * _f103 * _f111
                    * (_f95 * _f109 + 2.0 * _f97 * _f108);
                out[204] = 1.0 / 2.0 * _f103 * _f111
                    * (2.0 * p[BEND] * _f96 * _f108 + p[TWIST] * _f95 * _f109
                        + 2.0 * p[TWIST] * _f97 * _f108);
                out[205] = -1.0 / 2.0 * _f98 * _f103 * _f109 * _f111;
                out[206] = -1.0 / 2.0 * _f103 * _f111
                    * (_f94 * _f109 + 2.0 * _f98 * _f108);
                out[207] = _f106;
                out[208] = 1.0 / 12.0 * p[H].powi(2) * _f106 * f64::powi(_f111, 2);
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
                    let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f53 * _f130 - _f55 * _f128)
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
                    let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f54 * _f130 - _f55 * _f129)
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
                    let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(_f53 * _f129 - _f54 * _f128)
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
                    let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f56 * _f130 - _f58 * _f128)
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
                    let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f57 * _f130 - _f58 * _f129)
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
                    let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(_f56 * _f129 - _f57 * _f128)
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
                    let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f59 * _f130 - _f61 * _f128)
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
                    let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    let _f130 = (_f64 + _f58 * _f79 + _f61 * _f93);
                    -(_f60 * _f130 - _f61 * _f129)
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
                    let _f128 = (_f62 + _f56 * _f79 + _f59 * _f93);
                    let _f129 = (_f63 + _f57 * _f79 + _f60 * _f93);
                    -(_f59 * _f129 - _f60 * _f128)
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
                unknown: 3,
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
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f125 = -(_f56 * _f94 - _f59 * _f95);
                    let _f127 = -(_f58 * _f94 - _f61 * _f95);
                    -(_f53 * _f127 - _f55 * _f125)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[0],
                source: Some(4),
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
                unknown: 3,
                order: 1,
                constants: &[0],
                source: Some(5),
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
                unknown: 3,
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
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f126 = -(_f57 * _f94 - _f60 * _f95);
                    let _f127 = -(_f58 * _f94 - _f61 * _f95);
                    -(_f54 * _f127 - _f55 * _f126)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[1],
                source: Some(4),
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
                unknown: 3,
                order: 1,
                constants: &[1],
                source: Some(5),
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
                unknown: 3,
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
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f125 = -(_f56 * _f94 - _f59 * _f95);
                    let _f126 = -(_f57 * _f94 - _f60 * _f95);
                    -(_f53 * _f126 - _f54 * _f125)
                },
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[5],
                source: Some(4),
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
                unknown: 3,
                order: 1,
                constants: &[5],
                source: Some(5),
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
                unknown: 4,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f125 = -(_f56 * _f94 - _f59 * _f95);
                    let _f127 = -(_f58 * _f94 - _f61 * _f95);
                    -(_f56 * _f127 - _f58 * _f125)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[0],
                source: Some(3),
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
                unknown: 4,
                order: 1,
                constants: &[0],
                source: Some(5),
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
                unknown: 4,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f126 = -(_f57 * _f94 - _f60 * _f95);
                    let _f127 = -(_f58 * _f94 - _f61 * _f95);
                    -(_f57 * _f127 - _f58 * _f126)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[1],
                source: Some(3),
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
                unknown: 4,
                order: 1,
                constants: &[1],
                source: Some(5),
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
                unknown: 4,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f125 = -(_f56 * _f94 - _f59 * _f95);
                    let _f126 = -(_f57 * _f94 - _f60 * _f95);
                    -(_f56 * _f126 - _f57 * _f125)
                },
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[5],
                source: Some(3),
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
                unknown: 4,
                order: 1,
                constants: &[5],
                source: Some(5),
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
                unknown: 5,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f58 = _frame[5];
                    let _f59 = _frame[6];
                    let _f61 = _frame[8];
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f125 = -(_f56 * _f94 - _f59 * _f95);
                    let _f127 = -(_f58 * _f94 - _f61 * _f95);
                    -(_f59 * _f127 - _f61 * _f125)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[0],
                source: Some(3),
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
                unknown: 5,
                order: 1,
                constants: &[0],
                source: Some(4),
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
                unknown: 5,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f57 = _frame[4];
                    let _f58 = _frame[5];
                    let _f60 = _frame[7];
                    let _f61 = _frame[8];
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f126 = -(_f57 * _f94 - _f60 * _f95);
                    let _f127 = -(_f58 * _f94 - _f61 * _f95);
                    -(_f60 * _f127 - _f61 * _f126)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[1],
                source: Some(3),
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
                unknown: 5,
                order: 1,
                constants: &[1],
                source: Some(4),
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
                unknown: 5,
                order: 1,
                constants: &[5],
                source: None,
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f125 = -(_f56 * _f94 - _f59 * _f95);
                    let _f126 = -(_f57 * _f94 - _f60 * _f95);
                    -(_f59 * _f126 - _f60 * _f125)
                },
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[5],
                source: Some(3),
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
                unknown: 5,
                order: 1,
                constants: &[5],
                source: Some(4),
                coefficient: |p, a| {
                    let _frame = FRAME.at(p, a[0]);
                    let _f56 = _frame[3];
                    let _f57 = _frame[4];
                    let _f59 = _frame[6];
                    let _f60 = _frame[7];
                    (_f56 * _f60 - _f57 * _f59)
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
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = f64::powi(_f103, 2);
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
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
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
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[16] = 1.0 / 2.0 * p[PLAN];
                            out[17] = 1.0 / 2.0 * p[BEND];
                            out[18] = 1.0 / 2.0 * _f96;
                            out[19] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[20] = 1.0 / 2.0 * p[TWIST];
                            out[21] = 1.0 / 2.0 * _f97;
                            out[22] = 1.0 / 2.0 * _f95;
                            out[23] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[24] = 1.0 / 2.0 * _f98;
                            out[25] = 1.0 / 2.0 * _f94;
                            out[26] = _f103 * _f108;
                            out[27] = _f103 * _f109;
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 23,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f99;
                            out[7] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f100;
                            out[12] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f101;
                            out[15] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[16] = _f96;
                            out[17] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[18] = _f97;
                            out[19] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[20] = _f98;
                            out[21] = p[PRE_XX];
                            out[22] = f64::powi(_f103, 2) * _f111;
                        }
                    },
                },
                value: |p, a| {
                    let minus_bxx = a[14] * a[2]
                        + (a[3] * a[9] + a[5] * a[11] + a[7] * a[13])
                        + a[15] * (a[2] * a[8]) + a[16] * (a[2] * a[10] + a[4] * a[8])
                        + a[17]
                            * (a[2] * a[11] - a[3] * a[10] - a[4] * a[9] + a[5] * a[8])
                        - a[18] * (a[2] * a[12] + a[6] * a[8])
                        + a[19]
                            * (a[2] * a[13] - a[3] * a[12] - a[6] * a[9] + a[7] * a[8])
                        + a[20] * a[3] + a[21] * a[4] + a[22] * (a[4] * a[10])
                        + a[23] * (a[4] * a[12] + a[6] * a[10])
                        + a[24]
                            * (a[4] * a[13] - a[5] * a[12] - a[6] * a[11] + a[7] * a[10])
                        + a[25] * a[5] - a[26] * a[6] + a[27] * (a[6] * a[12])
                        + a[28] * a[7] + a[29] * a[8] + a[30] * a[9] + a[31] * a[10]
                        + a[32] * a[11] - a[33] * a[12] + a[34] * a[13];
                    -(a[36] * minus_bxx + a[35])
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 48,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f99;
                            out[7] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f100;
                            out[12] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f101;
                            out[15] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[16] = _f96;
                            out[17] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[18] = _f97;
                            out[19] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[20] = _f98;
                            out[21] = p[K0] * _f95 / p[EPS];
                            out[22] = p[K0] * _f94 / p[EPS];
                            out[23] = _f95;
                            out[24] = _f94;
                            out[25] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[26] = 1.0 / 2.0 * p[PLAN];
                            out[27] = 1.0 / 2.0 * p[BEND];
                            out[28] = 1.0 / 2.0 * _f99;
                            out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[30] = 1.0 / 2.0 * p[TWIST];
                            out[31] = 1.0 / 2.0 * _f100;
                            out[32] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[33] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[34] = 1.0 / 2.0 * _f101;
                            out[35] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[36] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[37] = 1.0 / 2.0 * _f96;
                            out[38] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[39] = 1.0 / 2.0 * _f97;
                            out[40] = 1.0 / 2.0 * _f95;
                            out[41] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[42] = 1.0 / 2.0 * _f98;
                            out[43] = 1.0 / 2.0 * _f94;
                            out[44] = p[PRE_YY];
                            out[45] = f64::powi(_f108, 2) * _f111;
                            out[46] = f64::powi(_f109, 2) * _f111;
                            out[47] = 2.0 * _f108 * _f109 * _f111;
                        }
                    },
                },
                value: |p, a| {
                    let minus_bxx = a[20] * a[2]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[4] + a[27] * a[5]
                        + a[28] * (a[5] * a[14]) + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[7] - a[32] * a[8]
                        + a[33] * (a[8] * a[17]) + a[34] * a[10] + a[35] * a[11]
                        + a[36] * a[13] + a[37] * a[14] + a[38] * a[16] - a[39] * a[17]
                        + a[40] * a[19];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        - a[41] * a[6] - a[42] * a[9] + a[43] * a[15] + a[44] * a[18];
                    let bxy = a[45] * a[2]
                        - a[46]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        - a[47]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        - a[48] * a[3]
                        - (1.0 / 2.0)
                            * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                + a[9] * a[19] + a[10] * a[18]) + a[49] * a[5]
                        - a[50]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        - a[51] * a[6] + a[52] * a[7] - a[53] * a[8] - a[54] * a[9]
                        + a[55] * a[10] - a[56] * a[11] - a[57] * a[12] - a[58] * a[14]
                        - a[59] * a[15] - a[60] * a[16] + a[61] * a[17] - a[62] * a[18]
                        - a[63] * a[19];
                    -(a[65] * minus_bxx + a[66] * minus_byy - a[67] * bxy + a[64])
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 43,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f99;
                            out[7] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f100;
                            out[12] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f101;
                            out[15] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[16] = _f96;
                            out[17] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[18] = _f97;
                            out[19] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[20] = _f98;
                            out[21] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[22] = 1.0 / 2.0 * p[PLAN];
                            out[23] = 1.0 / 2.0 * p[BEND];
                            out[24] = 1.0 / 2.0 * _f99;
                            out[25] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[26] = 1.0 / 2.0 * p[TWIST];
                            out[27] = 1.0 / 2.0 * _f100;
                            out[28] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[30] = 1.0 / 2.0 * _f101;
                            out[31] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[32] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[33] = 1.0 / 2.0 * _f96;
                            out[34] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[35] = 1.0 / 2.0 * _f97;
                            out[36] = 1.0 / 2.0 * _f95;
                            out[37] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[38] = 1.0 / 2.0 * _f98;
                            out[39] = 1.0 / 2.0 * _f94;
                            out[40] = p[PRE_XY];
                            out[41] = _f103 * _f108 * _f111;
                            out[42] = _f103 * _f109 * _f111;
                        }
                    },
                },
                value: |p, a| {
                    let minus_bxx = a[20] * a[2]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[4] + a[27] * a[5]
                        + a[28] * (a[5] * a[14]) + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[7] - a[32] * a[8]
                        + a[33] * (a[8] * a[17]) + a[34] * a[10] + a[35] * a[11]
                        + a[36] * a[13] + a[37] * a[14] + a[38] * a[16] - a[39] * a[17]
                        + a[40] * a[19];
                    let bxy = a[41] * a[2]
                        - a[42]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        - a[43]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        - a[44] * a[3]
                        - (1.0 / 2.0)
                            * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                                + a[9] * a[19] + a[10] * a[18]) + a[45] * a[5]
                        - a[46]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        - a[47] * a[6] + a[48] * a[7] - a[49] * a[8] - a[50] * a[9]
                        + a[51] * a[10] - a[52] * a[11] - a[53] * a[12] - a[54] * a[14]
                        - a[55] * a[15] - a[56] * a[16] + a[57] * a[17] - a[58] * a[18]
                        - a[59] * a[19];
                    -(a[61] * minus_bxx - a[62] * bxy + a[60])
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
    stress: Some(
        &[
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -(p[B11] * p[PRE_XX] + p[B12] * p[PRE_YY]
                                + 2.0 * p[B16] * p[PRE_XY] - p[SN1] * p[DT]) / p[H];
                            out[48] = (2.0 * p[A16] * _f103 * _f108
                                + p[SA11] * f64::powi(_f103, 2)
                                + p[SA12] * f64::powi(_f108, 2)) / p[H];
                            out[49] = p[SA12] * f64::powi(_f109, 2) / p[H];
                            out[50] = 2.0 * _f109 * (p[A16] * _f103 + p[SA12] * _f108)
                                / p[H];
                            out[51] = _f111
                                * (p[B11] * f64::powi(_f103, 2)
                                    + p[B12] * f64::powi(_f108, 2)
                                    + 2.0 * p[B16] * _f103 * _f108) / p[H];
                            out[52] = p[B12] * f64::powi(_f109, 2) * _f111 / p[H];
                            out[53] = 2.0 * _f109 * _f111
                                * (p[B12] * _f108 + p[B16] * _f103) / p[H];
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -(p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                + 2.0 * p[B26] * p[PRE_XY] - p[SN2] * p[DT]) / p[H];
                            out[48] = (2.0 * p[A26] * _f103 * _f108
                                + p[SA12] * f64::powi(_f103, 2)
                                + p[SA22] * f64::powi(_f108, 2)) / p[H];
                            out[49] = p[SA22] * f64::powi(_f109, 2) / p[H];
                            out[50] = 2.0 * _f109 * (p[A26] * _f103 + p[SA22] * _f108)
                                / p[H];
                            out[51] = _f111
                                * (p[B12] * f64::powi(_f103, 2)
                                    + p[B22] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * _f103 * _f108) / p[H];
                            out[52] = p[B22] * f64::powi(_f109, 2) * _f111 / p[H];
                            out[53] = 2.0 * _f109 * _f111
                                * (p[B22] * _f108 + p[B26] * _f103) / p[H];
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -(p[B16] * p[PRE_XX] + p[B26] * p[PRE_YY]
                                + 2.0 * p[B66] * p[PRE_XY] - p[NT6] * p[DT]) / p[H];
                            out[48] = (p[A16] * f64::powi(_f103, 2)
                                + p[A26] * f64::powi(_f108, 2)
                                + 2.0 * p[SA66] * _f103 * _f108) / p[H];
                            out[49] = p[A26] * f64::powi(_f109, 2) / p[H];
                            out[50] = 2.0 * _f109 * (p[A26] * _f108 + p[SA66] * _f103)
                                / p[H];
                            out[51] = _f111
                                * (p[B16] * f64::powi(_f103, 2)
                                    + p[B26] * f64::powi(_f108, 2)
                                    + 2.0 * p[B66] * _f103 * _f108) / p[H];
                            out[52] = p[B26] * f64::powi(_f109, 2) * _f111 / p[H];
                            out[53] = 2.0 * _f109 * _f111
                                * (p[B26] * _f108 + p[B66] * _f103) / p[H];
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -6.0
                                * (2.0 * p[D16] * p[PRE_XY] - p[MT1] * p[DT]
                                    + p[SD11] * p[PRE_XX] + p[SD12] * p[PRE_YY]) / p[H].powi(2);
                            out[48] = 6.0
                                * (p[B11] * f64::powi(_f103, 2)
                                    + p[B12] * f64::powi(_f108, 2)
                                    + 2.0 * p[B16] * _f103 * _f108) / p[H].powi(2);
                            out[49] = 6.0 * p[B12] * f64::powi(_f109, 2) / p[H].powi(2);
                            out[50] = 12.0 * _f109 * (p[B12] * _f108 + p[B16] * _f103)
                                / p[H].powi(2);
                            out[51] = 6.0 * _f111
                                * (2.0 * p[D16] * _f103 * _f108
                                    + p[SD11] * f64::powi(_f103, 2)
                                    + p[SD12] * f64::powi(_f108, 2)) / p[H].powi(2);
                            out[52] = 6.0 * p[SD12] * f64::powi(_f109, 2) * _f111
                                / p[H].powi(2);
                            out[53] = 12.0 * _f109 * _f111
                                * (p[D16] * _f103 + p[SD12] * _f108) / p[H].powi(2);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -6.0
                                * (2.0 * p[D26] * p[PRE_XY] - p[MT2] * p[DT]
                                    + p[SD12] * p[PRE_XX] + p[SD22] * p[PRE_YY]) / p[H].powi(2);
                            out[48] = 6.0
                                * (p[B12] * f64::powi(_f103, 2)
                                    + p[B22] * f64::powi(_f108, 2)
                                    + 2.0 * p[B26] * _f103 * _f108) / p[H].powi(2);
                            out[49] = 6.0 * p[B22] * f64::powi(_f109, 2) / p[H].powi(2);
                            out[50] = 12.0 * _f109 * (p[B22] * _f108 + p[B26] * _f103)
                                / p[H].powi(2);
                            out[51] = 6.0 * _f111
                                * (2.0 * p[D26] * _f103 * _f108
                                    + p[SD12] * f64::powi(_f103, 2)
                                    + p[SD22] * f64::powi(_f108, 2)) / p[H].powi(2);
                            out[52] = 6.0 * p[SD22] * f64::powi(_f109, 2) * _f111
                                / p[H].powi(2);
                            out[53] = 12.0 * _f109 * _f111
                                * (p[D26] * _f103 + p[SD22] * _f108) / p[H].powi(2);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                has_functions_across: false,
                coefficients: Coefficients {
                    varying: &[],
                    count: 54,
                    code: |p, a, out| {
                        let _f66 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f79 = a[1] * _f66;
                        let _f80 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f93 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f80, 2)
                            / p[EPS];
                        let _f94 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f95 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f96 = (1.0 - p[BEND] * _f93 - p[PLAN] * _f79);
                        let _f97 = -p[TWIST] * _f93;
                        let _f98 = p[TWIST] * _f79;
                        let _f99 = -(p[BEND] * _f95 - p[PLAN] * _f94);
                        let _f100 = -p[TWIST] * _f95;
                        let _f101 = -p[TWIST] * _f94;
                        let _f102 = Function::Sqrt
                            .of(
                                &[
                                    (f64::powi(_f96, 2) + f64::powi(_f97, 2)
                                        + f64::powi(_f98, 2)),
                                ],
                            );
                        let _f103 = f64::recip(_f102);
                        let _f104 = (_f94 * _f98 + _f95 * _f97);
                        let _f105 = -(_f94 * _f97 - _f95 * _f98);
                        let _f106 = Function::Sqrt
                            .of(&[(f64::powi(_f96, 2) + f64::powi(_f105, 2))]);
                        let _f107 = f64::recip(_f106);
                        let _f108 = -_f103 * _f104 * _f107;
                        let _f109 = _f102 * _f107;
                        let _f110 = f64::recip(_f96);
                        let _f111 = _f106 * _f110;
                        {
                            out[0] = (p[BEND] * _f98 + p[PLAN] * _f97);
                            out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[2] = p[BEND] * p[TWIST];
                            out[3] = p[PLAN];
                            out[4] = p[PLAN] * p[TWIST];
                            out[5] = p[BEND];
                            out[6] = _f96;
                            out[7] = -(p[PLAN] * _f96 - p[TWIST] * _f98);
                            out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[9] = p[BEND] * p[PLAN];
                            out[10] = p[TWIST];
                            out[11] = _f97;
                            out[12] = (p[BEND] * _f96 + p[TWIST] * _f97);
                            out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[14] = _f98;
                            out[15] = _f95;
                            out[16] = _f94;
                            out[17] = 1.0 / 2.0 * (p[BEND] * _f94 + p[PLAN] * _f95);
                            out[18] = 1.0 / 2.0 * p[PLAN];
                            out[19] = 1.0 / 2.0 * p[BEND];
                            out[20] = 1.0 / 2.0 * _f96;
                            out[21] = 1.0 / 2.0 * p[TWIST] * _f94;
                            out[22] = 1.0 / 2.0 * p[TWIST];
                            out[23] = 1.0 / 2.0 * _f97;
                            out[24] = 1.0 / 2.0 * _f95;
                            out[25] = 1.0 / 2.0 * p[TWIST] * _f95;
                            out[26] = 1.0 / 2.0 * _f98;
                            out[27] = 1.0 / 2.0 * _f94;
                            out[28] = (p[BEND] * _f101 + p[PLAN] * _f100);
                            out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                            out[30] = _f99;
                            out[31] = -(p[PLAN] * _f99 - p[TWIST] * _f101);
                            out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                            out[33] = _f100;
                            out[34] = (p[BEND] * _f99 + p[TWIST] * _f100);
                            out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                            out[36] = _f101;
                            out[37] = p[K0] * _f95 / p[EPS];
                            out[38] = p[K0] * _f94 / p[EPS];
                            out[39] = 1.0 / 2.0 * p[K0]
                                * (p[BEND] * _f94 + p[PLAN] * _f95) / p[EPS];
                            out[40] = 1.0 / 2.0 * _f99;
                            out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f94 / p[EPS];
                            out[42] = 1.0 / 2.0 * _f100;
                            out[43] = 1.0 / 2.0 * p[K0] * _f95 / p[EPS];
                            out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f95 / p[EPS];
                            out[45] = 1.0 / 2.0 * _f101;
                            out[46] = 1.0 / 2.0 * p[K0] * _f94 / p[EPS];
                            out[47] = -6.0
                                * (p[D16] * p[PRE_XX] + p[D26] * p[PRE_YY] - p[MT6] * p[DT]
                                    + 2.0 * p[SD66] * p[PRE_XY]) / p[H].powi(2);
                            out[48] = 6.0
                                * (p[B16] * f64::powi(_f103, 2)
                                    + p[B26] * f64::powi(_f108, 2)
                                    + 2.0 * p[B66] * _f103 * _f108) / p[H].powi(2);
                            out[49] = 6.0 * p[B26] * f64::powi(_f109, 2) / p[H].powi(2);
                            out[50] = 12.0 * _f109 * (p[B26] * _f108 + p[B66] * _f103)
                                / p[H].powi(2);
                            out[51] = 6.0 * _f111
                                * (p[D16] * f64::powi(_f103, 2)
                                    + p[D26] * f64::powi(_f108, 2)
                                    + 2.0 * p[SD66] * _f103 * _f108) / p[H].powi(2);
                            out[52] = 6.0 * p[D26] * f64::powi(_f109, 2) * _f111
                                / p[H].powi(2);
                            out[53] = 12.0 * _f109 * _f111
                                * (p[D26] * _f108 + p[SD66] * _f103) / p[H].powi(2);
                        }
                    },
                },
                value: |p, a| {
                    let exx = a[20] * a[2] + a[21] * (a[2] * a[2])
                        + a[22] * (a[2] * a[5]) + a[23] * (a[2] * a[7] - a[4] * a[5])
                        - a[24] * (a[2] * a[8]) + a[25] * (a[2] * a[10] - a[4] * a[8])
                        + a[26] * a[4]
                        + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                        + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                        + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7]
                        - a[32] * a[8] + a[33] * (a[8] * a[8]) + a[34] * a[10];
                    let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                        + a[35] * a[6] + a[36] * a[9];
                    let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                        + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                        + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3]
                        + a[41] * a[5] + a[42] * (a[5] * a[9] - a[6] * a[8])
                        + a[43] * a[6] + a[44] * a[7] - a[45] * a[8] + a[46] * a[9]
                        + a[47] * a[10];
                    let minus_bxx = a[20] * a[11]
                        + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                        + a[22] * (a[2] * a[14] + a[5] * a[11])
                        + a[23]
                            * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                        - a[24] * (a[2] * a[17] + a[8] * a[11])
                        + a[25]
                            * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13]
                                + a[10] * a[11]) + a[26] * a[13] + a[27] * a[14]
                        + a[29] * (a[5] * a[17] + a[8] * a[14])
                        + a[30]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[31] * a[16] - a[32] * a[17]
                        + a[34] * a[19] + a[48] * a[2] + a[49] * (a[2] * a[11])
                        + a[50] * a[4] + a[51] * a[5] + a[52] * (a[5] * a[14])
                        + a[53] * a[7] - a[54] * a[8] + a[55] * (a[8] * a[17])
                        + a[56] * a[10];
                    let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                        + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                        + a[38]
                            * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                        + a[39]
                            * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                        + a[40] * a[12] + a[41] * a[14]
                        + a[42]
                            * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                        + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                        + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                        - a[66] * a[10];
                    a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                        + a[72] * minus_byy + a[73] * minus_bxy - a[67]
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
                        out[0] = p[H];
                    },
                },
                value: |p, a| { a[2] },
                derivatives: Some((&[], |p, a, out| {})),
            },
        ],
    ),
    frame: Some(&FRAME),
};
