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
/// k_root
const K_ROOT: usize = 11;
/// rho
const RHO: usize = 12;
/// torque
const TORQUE: usize = 13;
/// D
const D: usize = 14;
/// load factor
const LOAD_FACTOR: usize = 15;
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree; 0] = [];
static FUNCTIONS_OF_Y: [Tree; 0] = [];
/// Each energy per area, then the work of the loads: 12 additions and 26 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..19], &z[..9], &mut out[..4]);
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
            let strain1 = w_x * w_x;
            let strain2 = w_y * w_y - c[0][i];
            let strain3 = w_y * w_x;
            out[0][i] = -(c[2][i] * w_yy - c[3][i] * (w_yy * w_yy)
                - c[4][i] * (w_yy * w_xx) + c[5][i] * (w_xy * w_xy) + c[6][i] * w_xx
                - c[7][i] * (w_xx * w_xx) - c[1][i]);
            out[1][i] = c[8][i] * (phi_yy * phi_yy) - c[9][i] * (phi_yy * phi_xx)
                + c[10][i] * (phi_xy * phi_xy) + c[11][i] * (phi_xx * phi_xx);
            out[2][i] = -(phi_xy * strain3
                - (1.0 / 2.0) * (phi_yy * strain1 + phi_xx * strain2));
            out[3][i] = c[12][i] * w;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 12 additions and 27 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..19], &z[..9], &mut out[..24]);
        for i in 0..LANES {
            let w_y = z[1][i];
            let w_yy = z[2][i];
            let w_x = z[3][i];
            let w_xy = z[4][i];
            let w_xx = z[5][i];
            let phi_yy = z[6][i];
            let phi_xy = z[7][i];
            let phi_xx = z[8][i];
            let strain1 = w_x * w_x;
            let strain2 = w_y * w_y - c[0][i];
            let strain3 = w_y * w_x;
            let s11 = 2.0 * w_x;
            let s12 = 2.0 * w_y;
            let stress_w_yy = c[4][i] * w_xx + c[13][i] * w_yy - c[2][i];
            let minus_stress_w_xy = c[14][i] * w_xy;
            let stress_w_xx = c[4][i] * w_yy + c[15][i] * w_xx - c[6][i];
            let stress_phi_yy = c[9][i] * phi_xx + (1.0 / 2.0) * strain1
                - c[16][i] * phi_yy;
            let minus_stress_phi_xy = strain3 + c[17][i] * phi_xy;
            let stress_phi_xx = c[9][i] * phi_yy + (1.0 / 2.0) * strain2
                - c[18][i] * phi_xx;
            let stress_strain1 = (1.0 / 2.0) * phi_yy;
            let stress_strain2 = (1.0 / 2.0) * phi_xx;
            out[0][i] = -c[12][i];
            out[1][i] = s12 * stress_strain2 - w_x * phi_xy;
            out[2][i] = stress_w_yy;
            out[3][i] = s11 * stress_strain1 - w_y * phi_xy;
            out[4][i] = -minus_stress_w_xy;
            out[5][i] = stress_w_xx;
            out[6][i] = stress_phi_yy;
            out[7][i] = -minus_stress_phi_xy;
            out[8][i] = stress_phi_xx;
            out[9][i] = 2.0 * stress_strain2;
            out[10][i] = c[13][i];
            out[11][i] = -phi_xy;
            out[12][i] = 2.0 * stress_strain1;
            out[13][i] = -c[14][i];
            out[14][i] = c[4][i];
            out[15][i] = c[15][i];
            out[16][i] = (1.0 / 2.0) * s11;
            out[17][i] = -c[16][i];
            out[18][i] = -w_x;
            out[19][i] = -w_y;
            out[20][i] = -c[17][i];
            out[21][i] = (1.0 / 2.0) * s12;
            out[22][i] = c[9][i];
            out[23][i] = -c[18][i];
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
        Jet::new(1, 0, 2),
        Jet::new(1, 1, 1),
        Jet::new(1, 2, 0),
    ],
    coefficients: Coefficients {
        varying: &[],
        count: 19,
        code: |p, a, out| {
            out[0] = p[K0].powi(2) * a[1].powi(2) / p[EPS].powi(2);
            out[1] = 1.0 / 2.0 * p[D] * p[BETA] * p[K0].powi(2) / p[EPS].powi(2);
            out[2] = p[D] * p[BETA] * p[K0] / p[EPS];
            out[3] = 1.0 / 2.0 * p[D] * p[BETA];
            out[4] = p[D] * p[NU];
            out[5] = -p[D] * p[ALPHA] * (1.0 - p[NU]);
            out[6] = p[D] * p[K0] * p[NU] / p[EPS];
            out[7] = 1.0 / 2.0 * p[D];
            out[8] = 1.0 / 2.0 / p[E] / p[H];
            out[9] = p[NU] / p[E] / p[BETA] / p[H];
            out[10] = (p[BETA] - p[NU].powi(2)) / p[E] / p[ALPHA] / p[BETA] / p[H]
                / (1.0 - p[NU]);
            out[11] = 1.0 / 2.0 / p[E] / p[BETA] / p[H];
            out[12] = p[LOAD_FACTOR] * p[PRESSURE];
            out[13] = p[D] * p[BETA];
            out[14] = -2.0 * p[D] * p[ALPHA] * (1.0 - p[NU]);
            out[15] = p[D];
            out[16] = 1.0 / p[E] / p[H];
            out[17] = 2.0 * (p[BETA] - p[NU].powi(2)) / p[E] / p[ALPHA] / p[BETA] / p[H]
                / (1.0 - p[NU]);
            out[18] = 1.0 / p[E] / p[BETA] / p[H];
        },
    },
    variation: &[],
    carries_stresses: false,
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
        false, true, false, false, true, true, true, false, true, false, false, true,
        false, true, true,
    ],
    densities: vectorised::<Densities>,
    derivatives: vectorised::<Derivatives>,
};
/// mean: w
const MEAN: Input = Input::Mean(
    &Expression {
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
    &[(&[0], 0)],
);
/// mean: w_x
const MEAN_2: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 0))],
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
    &[(&[0], 0)],
);
/// mean: w_y
const MEAN_3: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 1))],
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
    &[(&[0], -1)],
);
/// mean: w_xx
const MEAN_4: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(0, 2, 0))],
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
    &[(&[0], 0)],
);
/// mean: w_yy
const MEAN_5: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(0, 0, 2))],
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
    &[(&[0], -2)],
);
/// mean: w_yy*w_xx - w_xy*w_xy
const MEAN_6: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 2)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(0, 2, 0)),
        ],
        degree: 2,
        varies_along: false,
        value: |p, a| { a[2] * a[4] - a[3] * a[3] },
        derivatives: None,
    },
    &[(&[0, 0], -2)],
);
/// mean: w_xyy
const MEAN_7: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(0, 1, 2))],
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
    &[(&[0], -2)],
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
                    text: "nu < 1",
                    left: Tree::Parameter(NU),
                    relation: Relation::Less,
                    right: Tree::Number(1.0),
                },
                Range {
                    text: "nu^2 < beta",
                    left: Tree::Power(&Tree::Parameter(NU), 2),
                    relation: Relation::Less,
                    right: Tree::Parameter(BETA),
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
            "Young's modulus along the strip",
            &[
                Range {
                    text: "E > 0",
                    left: Tree::Parameter(E),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "alpha",
            1.0,
            "shear stiffness over its isotropic value",
            &[
                Range {
                    text: "alpha > 0",
                    left: Tree::Parameter(ALPHA),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "beta",
            1.0,
            "Young's modulus across the strip over E",
            &[
                Range {
                    text: "beta > 0",
                    left: Tree::Parameter(BETA),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new("force", 0.0, "transverse force at the tip", &[]),
        Parameter::new("moment", 0.0, "bending moment at the tip", &[]),
        Parameter::new("pressure", 0.0, "transverse force per area", &[]),
        Parameter::new(
            "k_root",
            0.0,
            "transverse curvature that the clamp imposes, times the width",
            &[],
        ),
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
        Parameter::new("torque", 0.0, "moment about x at the tip", &[]),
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
    edges: &[
        Expression {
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
        Expression {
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
    ],
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`w = w_root` in the theory `fvk`",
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
                    right: Some(|p, a| {
                        -1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS]
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`w_x` in the theory `fvk`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(0, 1, 0))],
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
                    source: "`phi` in the theory `fvk`",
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
                    right: None,
                    part: Part::Whole,
                },
                Condition {
                    source: "`phi_x` in the theory `fvk`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(1, 1, 0))],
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
            ],
        },
        Support {
            station: Station::Tip,
            conditions: &[
                Condition {
                    source: "`phi` in the theory `fvk`",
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
                    right: None,
                    part: Part::Whole,
                },
                Condition {
                    source: "`phi_x` in the theory `fvk`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(1, 1, 0))],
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
            ],
        },
    ],
    drivers: &[],
    ramped: &[],
    plate_motions: &[],
    clamp: Some(Clamp { parameter: 11, acts: true }),
    rest: Some(Rest {
        curvature: K0,
        varied: K0,
        shape: &[
            (
                0,
                |p, a| {
                    -1.0 / 24.0 * p[K0] * (p[EPS].powi(2) - 12.0 * a[1].powi(2)) / p[EPS]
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
                        1.0 / 2.0 * a[0].powi(2) * (p[MOMENT] + p[D] * p[K0] * p[NU])
                            / p[D] / p[EPS]
                    },
                ),
            ],
        ),
    ],
    rigid: &[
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
                            Tree::Parameter(D),
                            Tree::Parameter(BETA),
                            Tree::Power(&Tree::Parameter(K0), 2),
                            Tree::Power(&Tree::Parameter(EPS), -2),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Parameter(D),
                            Tree::Parameter(BETA),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(1.0 / 2.0),
                            Tree::Parameter(D),
                            Tree::Parameter(BETA),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Parameter(D), Tree::Parameter(NU)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Parameter(D),
                            Tree::Parameter(ALPHA),
                            Tree::Sum(
                                &[
                                    Tree::Number(1.0),
                                    Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(NU)]),
                                ],
                            ),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Parameter(D),
                            Tree::Parameter(K0),
                            Tree::Parameter(NU),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(D)],
                    ),
                    functions: &[],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    -((p[D] * p[BETA] * p[K0] / p[EPS]) * a[2]
                        - (1.0 / 2.0 * p[D] * p[BETA]) * (a[2] * a[2])
                        - (p[D] * p[NU]) * (a[2] * a[4])
                        + (-p[D] * p[ALPHA] * (1.0 - p[NU])) * (a[3] * a[3])
                        + (p[D] * p[K0] * p[NU] / p[EPS]) * a[4]
                        - (1.0 / 2.0 * p[D]) * (a[4] * a[4])
                        - (1.0 / 2.0 * p[D] * p[BETA] * p[K0].powi(2) / p[EPS].powi(2)))
                },
                derivatives: None,
            },
        },
        Energy {
            name: "membrane",
            subtracted: true,
            coefficients: &[
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(1.0 / 2.0),
                            Tree::Power(&Tree::Parameter(E), -1),
                            Tree::Power(&Tree::Parameter(H), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Parameter(NU),
                            Tree::Power(&Tree::Parameter(E), -1),
                            Tree::Power(&Tree::Parameter(BETA), -1),
                            Tree::Power(&Tree::Parameter(H), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Sum(
                                &[
                                    Tree::Parameter(BETA),
                                    Tree::Product(
                                        &[Tree::Number(-1.0), Tree::Power(&Tree::Parameter(NU), 2)],
                                    ),
                                ],
                            ),
                            Tree::Power(&Tree::Parameter(E), -1),
                            Tree::Power(&Tree::Parameter(ALPHA), -1),
                            Tree::Power(&Tree::Parameter(BETA), -1),
                            Tree::Power(&Tree::Parameter(H), -1),
                            Tree::Power(
                                &Tree::Sum(
                                    &[
                                        Tree::Number(1.0),
                                        Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(NU)]),
                                    ],
                                ),
                                -1,
                            ),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(1.0 / 2.0),
                            Tree::Power(&Tree::Parameter(E), -1),
                            Tree::Power(&Tree::Parameter(BETA), -1),
                            Tree::Power(&Tree::Parameter(H), -1),
                        ],
                    ),
                    functions: &[],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    (1.0 / 2.0 / p[E] / p[H]) * (a[2] * a[2])
                        - (p[NU] / p[E] / p[BETA] / p[H]) * (a[2] * a[4])
                        + ((p[BETA] - p[NU].powi(2)) / p[E] / p[ALPHA] / p[BETA] / p[H]
                            / (1.0 - p[NU])) * (a[3] * a[3])
                        + (1.0 / 2.0 / p[E] / p[BETA] / p[H]) * (a[4] * a[4])
                },
                derivatives: None,
            },
        },
        Energy {
            name: "coupling",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Number(1.0 / 2.0),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Number(-1.0),
                    functions: &[],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 2)),
                    Input::Jet(Jet::new(1, 1, 1)),
                    Input::Jet(Jet::new(1, 2, 0)),
                ],
                degree: 3,
                varies_along: false,
                value: |p, a| {
                    let strain1 = a[3] * a[3];
                    let strain2 = a[2] * a[2]
                        - (p[K0].powi(2) * a[1].powi(2) / p[EPS].powi(2));
                    let strain3 = a[2] * a[3];
                    -(a[5] * strain3 - (1.0 / 2.0) * (a[4] * strain1 + a[6] * strain2))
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
                    varies_along: false,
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
            name: "moment",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_2],
                    degree: 1,
                    varies_along: false,
                    value: |p, a| { p[MOMENT] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = p[MOMENT];
                        },
                    )),
                },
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
                inputs: &[Input::Jet(Jet::new(0, 0, 0))],
                degree: 1,
                varies_along: false,
                value: |p, a| { p[PRESSURE] * a[2] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = p[PRESSURE];
                    },
                )),
            }),
            coefficients: &[
                Summand {
                    factor: Tree::Parameter(PRESSURE),
                    functions: &[],
                },
            ],
        },
        Load {
            name: "torque",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_3],
                    degree: 1,
                    varies_along: false,
                    value: |p, a| { p[TORQUE] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = p[TORQUE];
                        },
                    )),
                },
            ),
            coefficients: &[
                Summand {
                    factor: Tree::Parameter(TORQUE),
                    functions: &[],
                },
            ],
        },
    ],
    inertia: (
        Expression {
            inputs: &[Input::Jet(Jet::new(0, 0, 0))],
            degree: 2,
            varies_along: false,
            value: |p, a| { a[2] * a[2] },
            derivatives: Some((
                &[[0, 0]],
                |p, a, out| {
                    let stress_w = 2.0 * a[2];
                    out[0] = stress_w;
                    out[1] = 2.0;
                },
            )),
        },
        &[(&[0, 0], 0)],
    ),
    running: &[],
    position: [
        Expression {
            inputs: &[],
            degree: 0,
            varies_along: true,
            value: |p, a| { a[0] },
            derivatives: Some((&[], |p, a, out| {})),
        },
        Expression {
            inputs: &[],
            degree: 0,
            varies_along: false,
            value: |p, a| { a[1] },
            derivatives: Some((&[], |p, a, out| {})),
        },
        Expression {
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
    ],
    profiles: &[
        (
            "v",
            Expression {
                inputs: &[MEAN],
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
        ),
        (
            "chi",
            Expression {
                inputs: &[MEAN_4],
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
        ),
        (
            "k",
            Expression {
                inputs: &[MEAN_5],
                degree: 1,
                varies_along: false,
                value: |p, a| { p[EPS] * a[2] },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = p[EPS];
                    },
                )),
            },
        ),
        (
            "mean_gaussian_curvature",
            Expression {
                inputs: &[MEAN_6],
                degree: 2,
                varies_along: false,
                value: |p, a| { a[2] },
                derivatives: None,
            },
        ),
    ],
    maps: &[
        (
            "w",
            Expression {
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
        ),
        (
            "kappa_xx",
            Expression {
                inputs: &[Input::Jet(Jet::new(0, 2, 0))],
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
        ),
        (
            "kappa_yy",
            Expression {
                inputs: &[Input::Jet(Jet::new(0, 0, 2))],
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
        ),
        (
            "kappa_xy",
            Expression {
                inputs: &[Input::Jet(Jet::new(0, 1, 1))],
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
        ),
        (
            "gaussian_curvature",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 2)),
                    Input::Jet(Jet::new(0, 1, 1)),
                    Input::Jet(Jet::new(0, 2, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let kg = a[2] * a[4] - a[3] * a[3];
                    kg
                },
                derivatives: None,
            },
        ),
        (
            "Nxx",
            Expression {
                inputs: &[Input::Jet(Jet::new(1, 0, 2))],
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
        ),
        (
            "Nyy",
            Expression {
                inputs: &[Input::Jet(Jet::new(1, 2, 0))],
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
        ),
        (
            "Nxy",
            Expression {
                inputs: &[Input::Jet(Jet::new(1, 1, 1))],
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
    results: &[
        Output {
            name: "tip_slope",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[MEAN_2],
                    degree: 1,
                    varies_along: false,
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
            name: "tip_deflection",
            probes: &[
                Probe::Tip(Expression {
                    inputs: &[MEAN],
                    degree: 1,
                    varies_along: false,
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
            name: "chi_max",
            probes: &[
                Probe::Max(Expression {
                    inputs: &[MEAN_4],
                    degree: 1,
                    varies_along: false,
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
            name: "chi_min",
            probes: &[
                Probe::Min(Expression {
                    inputs: &[MEAN_4],
                    degree: 1,
                    varies_along: false,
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
            name: "d_star",
            probes: &[
                Probe::Peak(Expression {
                    inputs: &[MEAN_7],
                    degree: 1,
                    varies_along: false,
                    value: |p, a| { p[EPS] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = p[EPS];
                        },
                    )),
                }),
            ],
            value: |p, a| 2.0 * p[K0].powi(2) / (Function::Abs.of(&[p[K0]]) * a[0]),
        },
    ],
    warnings: &[
        Output {
            name: "the strip is not thin: h is above a tenth of the width",
            probes: &[],
            value: |p, a| p[H] > 1.0 / 10.0 * p[EPS],
        },
        Output {
            name: "the section is not shallow: |k0| is above 1.5",
            probes: &[],
            value: |p, a| Function::Abs.of(&[p[K0]]) > 3.0 / 2.0,
        },
        Output {
            name: "slopes are not small: the axis turns by more than 0.5",
            probes: &[
                Probe::Peak(Expression {
                    inputs: &[MEAN_2],
                    degree: 1,
                    varies_along: false,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0] > 1.0 / 2.0,
        },
        Output {
            name: "slopes are not small: the section turns about the axis by more than 0.5",
            probes: &[
                Probe::Peak(Expression {
                    inputs: &[MEAN_3],
                    degree: 1,
                    varies_along: false,
                    value: |p, a| { a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = 1.0;
                        },
                    )),
                }),
            ],
            value: |p, a| a[0] > 1.0 / 2.0,
        },
        Output {
            name: "slopes are not small: the section curls until its edges slope by more than 1",
            probes: &[
                Probe::Peak(Expression {
                    inputs: &[MEAN_5],
                    degree: 1,
                    varies_along: false,
                    value: |p, a| { p[EPS] * a[2] },
                    derivatives: Some((
                        &[],
                        |p, a, out| {
                            out[0] = p[EPS];
                        },
                    )),
                }),
            ],
            value: |p, a| a[0] > 2.0,
        },
    ],
    data: &[],
    prestress: &[],
    asymmetry: &[
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(TORQUE)]),
            functions: &[],
        },
    ],
    angles: &[],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[],
    non_polynomial: Coefficients {
        varying: &[],
        count: 0,
        code: |p, a, out| {},
    },
    law: Some(UniformState {
        constants: 2,
        rates: &[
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
        ],
        variation: &[],
        energy: Some((
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 0)),
                    Input::Jet(Jet::new(0, 2, 0)),
                    Input::Jet(Jet::new(1, 0, 2)),
                ],
                degree: 3,
                varies_along: false,
                value: |p, a| { -a[4] * (a[2] * a[3]) },
                derivatives: Some((
                    &[[1, 0], [2, 0], [2, 1]],
                    |p, a, out| {
                        let minus_stress_phi_yy = a[2] * a[3];
                        let minus_stress_w = a[3] * a[4];
                        let minus_stress_w_xx = a[2] * a[4];
                        out[0] = -minus_stress_w;
                        out[1] = -minus_stress_w_xx;
                        out[2] = -minus_stress_phi_yy;
                        out[3] = -a[4];
                        out[4] = -a[3];
                        out[5] = -a[2];
                    },
                )),
            },
            &[(&[0, 0, 1], -2)],
        )),
    }),
    plies: None,
    frame: None,
};
