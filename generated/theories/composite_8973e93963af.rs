use ::rodsmith::generated::*;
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
/// detA
const DETA: usize = 36;
/// detD
const DETD: usize = 37;
/// load factor
const LOAD_FACTOR: usize = 38;
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree; 0] = [];
static FUNCTIONS_OF_Y: [Tree; 0] = [];
/// Each energy per area, then the work of the loads: 35 additions and 58 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..51], &z[..10], &mut out[..5]);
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
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 83 additions and 99 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..51], &z[..20], &mut out[..55]);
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
            let s12 = (1.0 / 2.0) * w_x;
            let s13 = (1.0 / 2.0) * w_y;
            let step_w_y = z[15][i];
            let step_w_x = z[17][i];
            let s16 = exx - (1.0 / 2.0) * (step_w_x * step_w_x);
            let s17 = eyy - (1.0 / 2.0) * (step_w_y * step_w_y);
            let s18 = exy - (1.0 / 2.0) * (step_w_y * step_w_x);
            let stress_w_yy = c[3][i] * w_xy + c[4][i] * w_xx - c[16][i] * exx
                - c[17][i] * eyy - c[18][i] * exy + c[34][i] * w_yy - c[33][i];
            let stress_w_xy = c[3][i] * w_yy + c[7][i] * w_xx - c[18][i] * eyy
                - c[19][i] * exx - c[20][i] * exy + c[37][i] * w_xy - c[36][i];
            let stress_w_xx = c[4][i] * w_yy + c[7][i] * w_xy - c[16][i] * eyy
                - c[19][i] * exy - c[21][i] * exx + c[40][i] * w_xx - c[39][i];
            let s22 = c[16][i] * w_yy;
            let s23 = c[19][i] * w_xy;
            let s24 = c[21][i] * w_xx;
            let stress_exx = c[11][i] * eyy + c[12][i] * exy - s22 - s23 - s24
                + c[43][i] * exx + c[42][i];
            let s26 = c[11][i] * w_y + c[12][i] * s12;
            let s27 = c[43][i] * w_x + c[12][i] * s13;
            let minus_carried_exx = s22 + s23 + s24 - c[11][i] * s17 - c[12][i] * s18
                - c[43][i] * s16 - c[42][i];
            let s29 = c[16][i] * w_xx;
            let s30 = c[17][i] * w_yy;
            let s31 = c[18][i] * w_xy;
            let stress_eyy = c[11][i] * exx + c[14][i] * exy - s29 - s30 - s31
                + c[46][i] * eyy + c[45][i];
            let s33 = c[46][i] * w_y + c[14][i] * s12;
            let minus_carried_eyy = s29 + s30 + s31 - c[11][i] * s16 - c[14][i] * s18
                - c[46][i] * s17 - c[45][i];
            let s35 = c[18][i] * w_yy;
            let s36 = c[19][i] * w_xx;
            let s37 = c[20][i] * w_xy;
            let stress_exy = c[12][i] * exx + c[14][i] * eyy - s35 - s36 - s37
                + c[49][i] * exy + c[48][i];
            let s39 = (1.0 / 2.0) * stress_exy;
            let s40 = c[14][i] * w_y + c[49][i] * s12;
            let minus_carried_exy = s35 + s36 + s37 - c[12][i] * s16 - c[14][i] * s17
                - c[49][i] * s18 - c[48][i];
            let s42 = c[47][i] * w_y + c[15][i] * s12;
            let s43 = c[44][i] * w_x + c[15][i] * s13;
            out[0][i] = s39;
            out[1][i] = stress_exx;
            out[2][i] = stress_eyy;
            out[3][i] = s39;
            out[4][i] = -c[32][i];
            out[5][i] = w_y * stress_eyy + s12 * stress_exy;
            out[6][i] = stress_w_yy;
            out[7][i] = w_x * stress_exx + s13 * stress_exy;
            out[8][i] = stress_w_xy;
            out[9][i] = stress_w_xx;
            out[10][i] = c[50][i];
            out[11][i] = c[44][i];
            out[12][i] = c[43][i];
            out[13][i] = c[47][i];
            out[14][i] = c[11][i];
            out[15][i] = c[46][i];
            out[16][i] = c[50][i];
            out[17][i] = c[44][i];
            out[18][i] = c[47][i];
            out[19][i] = c[50][i];
            out[20][i] = s42;
            out[21][i] = s26;
            out[22][i] = s33;
            out[23][i] = s42;
            out[24][i] = w_y * s33 - minus_carried_eyy + s12 * s40;
            out[25][i] = -c[35][i];
            out[26][i] = -c[16][i];
            out[27][i] = -c[17][i];
            out[28][i] = -c[35][i];
            out[29][i] = -(c[17][i] * w_y + c[18][i] * s12);
            out[30][i] = c[34][i];
            out[31][i] = s43;
            out[32][i] = s27;
            out[33][i] = c[11][i] * w_x + c[14][i] * s13;
            out[34][i] = s43;
            out[35][i] = w_x * s26 + s13 * s40 - (1.0 / 2.0) * minus_carried_exy;
            out[36][i] = -(c[16][i] * w_x + c[18][i] * s13);
            out[37][i] = w_x * s27 - minus_carried_exx
                + s13 * (c[12][i] * w_x + c[49][i] * s13);
            out[38][i] = -c[38][i];
            out[39][i] = -c[19][i];
            out[40][i] = -c[18][i];
            out[41][i] = -c[38][i];
            out[42][i] = -(c[18][i] * w_y + c[20][i] * s12);
            out[43][i] = c[3][i];
            out[44][i] = -(c[19][i] * w_x + c[20][i] * s13);
            out[45][i] = c[37][i];
            out[46][i] = -c[41][i];
            out[47][i] = -c[21][i];
            out[48][i] = -c[16][i];
            out[49][i] = -c[41][i];
            out[50][i] = -(c[16][i] * w_y + c[19][i] * s12);
            out[51][i] = c[4][i];
            out[52][i] = -(c[21][i] * w_x + c[19][i] * s13);
            out[53][i] = c[7][i];
            out[54][i] = c[40][i];
        }
    }
}
const KERNEL: Kernel = Kernel {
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
    coefficients: Coefficients {
        varying: &[],
        count: 51,
        code: |p, a, out| {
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
            out[35] = p[B26];
            out[36] = 2.0 * (p[D26] * p[K0] - p[MT6] * p[DT] * p[EPS]) / p[EPS];
            out[37] = 4.0 * p[D66];
            out[38] = 2.0 * p[B66];
            out[39] = (p[D12] * p[K0] - p[MT1] * p[DT] * p[EPS]) / p[EPS];
            out[40] = p[D11];
            out[41] = p[B16];
            out[42] = (p[B12] * p[K0] - p[NT1] * p[DT] * p[EPS]) / p[EPS];
            out[43] = p[A11];
            out[44] = p[A16];
            out[45] = (p[B22] * p[K0] - p[NT2] * p[DT] * p[EPS]) / p[EPS];
            out[46] = p[A22];
            out[47] = p[A26];
            out[48] = 2.0 * (p[B26] * p[K0] - p[NT6] * p[DT] * p[EPS]) / p[EPS];
            out[49] = 4.0 * p[A66];
            out[50] = p[A66];
        },
    },
    variation: &[],
    carries_stresses: true,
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
        true, true, true, true, true, true, true, true, true, true, false, false, false,
        false, false, true, true, true, true, false, true, false, false, false, false,
        false, false, false, true, true, true, true, false, true, false, true, true,
        true, true, true, false, true, false, true, true,
    ],
    densities: vectorised::<Densities>,
    derivatives: vectorised::<Derivatives>,
};
/// mean: w
const MEAN: Input = Input::Mean(
    &Expression {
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
    &[(&[2], 0)],
);
/// mean: u
const MEAN_2: Input = Input::Mean(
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
const MEAN_3: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(2, 1, 0))],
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
    &[(&[2], 0)],
);
/// mean: w_y
const MEAN_4: Input = Input::Mean(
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
/// mean: v
const MEAN_5: Input = Input::Mean(
    &Expression {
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
    &[(&[1], 0)],
);
/// mean: w_xx
const MEAN_6: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(2, 2, 0))],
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
    &[(&[2], 0)],
);
/// mean: w_yy
const MEAN_7: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(2, 0, 2))],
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
    &[(&[2], -2)],
);
/// mean: w_yy*w_xx - w_xy*w_xy
const MEAN_8: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(2, 0, 2)),
            Input::Jet(Jet::new(2, 1, 1)),
            Input::Jet(Jet::new(2, 2, 0)),
        ],
        degree: 2,
        varies_along: false,
        value: |p, a| { a[2] * a[4] - a[3] * a[3] },
        derivatives: None,
    },
    &[(&[2, 2], -2)],
);
/// mean: w_xyy
const MEAN_9: Input = Input::Mean(
    &Expression {
        inputs: &[Input::Jet(Jet::new(2, 1, 2))],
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
    &[(&[2], -2)],
);
pub static THEORY: Theory = Theory {
    taper: Tree::Number(1.0),
    mass: |p| p[RHO],
    varying: &[],
    parameters: &[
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
            "A11",
            5.0 / 64.0,
            "membrane stiffness along the strip",
            &[
                Range {
                    text: "A11 > 0",
                    left: Tree::Parameter(A11),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "A12",
            3.0 / 64.0,
            "membrane Poisson coupling",
            &[
                Range {
                    text: "A12^2 < A11*A22",
                    left: Tree::Power(&Tree::Parameter(A12), 2),
                    relation: Relation::Less,
                    right: Tree::Product(&[Tree::Parameter(A11), Tree::Parameter(A22)]),
                },
            ],
        ),
        Parameter::new(
            "A22",
            5.0 / 64.0,
            "membrane stiffness across the strip",
            &[
                Range {
                    text: "A22 > 0",
                    left: Tree::Parameter(A22),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new("A16", 0.0, "membrane coupling of x with shear", &[]),
        Parameter::new("A26", 0.0, "membrane coupling of y with shear", &[]),
        Parameter::new(
            "A66",
            1.0 / 64.0,
            "membrane shear stiffness",
            &[
                Range {
                    text: "detA > 0",
                    left: Tree::Parameter(DETA),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "D11",
            1.0 / 61440.0,
            "bending stiffness along the strip",
            &[
                Range {
                    text: "D11 > 0",
                    left: Tree::Parameter(D11),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "D12",
            1.0 / 102400.0,
            "bending Poisson coupling",
            &[
                Range {
                    text: "D12^2 < D11*D22",
                    left: Tree::Power(&Tree::Parameter(D12), 2),
                    relation: Relation::Less,
                    right: Tree::Product(&[Tree::Parameter(D11), Tree::Parameter(D22)]),
                },
            ],
        ),
        Parameter::new(
            "D22",
            1.0 / 61440.0,
            "bending stiffness across the strip",
            &[
                Range {
                    text: "D22 > 0",
                    left: Tree::Parameter(D22),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new("D16", 0.0, "bending coupling of x with shear", &[]),
        Parameter::new("D26", 0.0, "bending coupling of y with shear", &[]),
        Parameter::new(
            "D66",
            1.0 / 307200.0,
            "bending shear stiffness",
            &[
                Range {
                    text: "detD > 0",
                    left: Tree::Parameter(DETD),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new(
            "B11",
            0.0,
            "coupling of stretching with bending",
            &[
                Range {
                    text: "B11^2 < A11*D11",
                    left: Tree::Power(&Tree::Parameter(B11), 2),
                    relation: Relation::Less,
                    right: Tree::Product(&[Tree::Parameter(A11), Tree::Parameter(D11)]),
                },
            ],
        ),
        Parameter::new("B12", 0.0, "coupling of stretching with bending", &[]),
        Parameter::new(
            "B22",
            0.0,
            "coupling of stretching with bending",
            &[
                Range {
                    text: "B22^2 < A22*D22",
                    left: Tree::Power(&Tree::Parameter(B22), 2),
                    relation: Relation::Less,
                    right: Tree::Product(&[Tree::Parameter(A22), Tree::Parameter(D22)]),
                },
            ],
        ),
        Parameter::new("B16", 0.0, "coupling of stretching with bending", &[]),
        Parameter::new("B26", 0.0, "coupling of stretching with bending", &[]),
        Parameter::new(
            "B66",
            0.0,
            "coupling of stretching with bending",
            &[
                Range {
                    text: "B66^2 < A66*D66",
                    left: Tree::Power(&Tree::Parameter(B66), 2),
                    relation: Relation::Less,
                    right: Tree::Product(&[Tree::Parameter(A66), Tree::Parameter(D66)]),
                },
            ],
        ),
        Parameter::new("NT1", 0.0, "thermal force per degree, along the strip", &[]),
        Parameter::new("NT2", 0.0, "thermal force per degree, across the strip", &[]),
        Parameter::new("NT6", 0.0, "thermal force per degree, in shear", &[]),
        Parameter::new("MT1", 0.0, "thermal moment per degree, along the strip", &[]),
        Parameter::new("MT2", 0.0, "thermal moment per degree, across the strip", &[]),
        Parameter::new("MT6", 0.0, "thermal moment per degree, in twist", &[]),
        Parameter::new(
            "dT",
            0.0,
            "change of temperature from the stress-free state",
            &[],
        ),
        Parameter::new("force", 0.0, "transverse force at the tip", &[]),
        Parameter::new(
            "axial",
            0.0,
            "force along x at the tip, positive in tension",
            &[],
        ),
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
            "mass per area",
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
        Parameter::new("lateral", 0.0, "force along y at the tip", &[]),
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
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`u` in the theory `composite`",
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
                    source: "`v = v_root` in the theory `composite`",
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
                        -1.0 / 6.0 * p[K_ROOT].powi(2) * a[1].powi(3) / p[EPS].powi(2)
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`w = w_root` in the theory `composite`",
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
                        -1.0 / 24.0 * p[K_ROOT] * (p[EPS].powi(2) - 12.0 * a[1].powi(2))
                            / p[EPS]
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`w_x` in the theory `composite`",
                    left: Expression {
                        inputs: &[Input::Jet(Jet::new(2, 1, 0))],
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
            conditions: &[],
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
            (1, |p, a| -1.0 / 6.0 * p[K0].powi(2) * a[1].powi(3) / p[EPS].powi(2)),
            (
                2,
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
                        -1.0 / 6.0 * a[0].powi(3) * (p[MOMENT] + p[D12] * p[K0]).powi(2)
                            / p[D11].powi(2) / p[EPS].powi(2)
                    },
                ),
                (
                    2,
                    |p, a| {
                        1.0 / 2.0 * a[0].powi(2) * (p[MOMENT] + p[D12] * p[K0]) / p[D11]
                            / p[EPS]
                    },
                ),
            ],
        ),
    ],
    rigid: &[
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
            name: "along_z",
            shape: &[(2, |p, a| 1.0)],
            slope: &[],
            stiffness: &[],
        },
        Rigid {
            name: "about_z",
            shape: &[(0, |p, a| -a[1]), (1, |p, a| a[0])],
            slope: &[(1, |p, a| 1.0)],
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
                            Tree::Parameter(D22),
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
                            Tree::Parameter(D22),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(D22)],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(D26)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Parameter(D12),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-2.0),
                            Tree::Parameter(D26),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(D66)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(D16)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Parameter(D12),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(D11)],
                    ),
                    functions: &[],
                },
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(2, 0, 2)),
                    Input::Jet(Jet::new(2, 1, 1)),
                    Input::Jet(Jet::new(2, 2, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    -((p[D22] * p[K0] / p[EPS]) * a[2]
                        - (1.0 / 2.0 * p[D22]) * (a[2] * a[2])
                        - (2.0 * p[D26]) * (a[2] * a[3]) - p[D12] * (a[2] * a[4])
                        + (2.0 * p[D26] * p[K0] / p[EPS]) * a[3]
                        - (2.0 * p[D66]) * (a[3] * a[3]) - (2.0 * p[D16]) * (a[3] * a[4])
                        + (p[D12] * p[K0] / p[EPS]) * a[4]
                        - (1.0 / 2.0 * p[D11]) * (a[4] * a[4])
                        - (1.0 / 2.0 * p[D22] * p[K0].powi(2) / p[EPS].powi(2)))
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
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(A11)],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Parameter(A12),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A16)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(1.0 / 2.0), Tree::Parameter(A22)],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A26)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A66)]),
                    functions: &[],
                },
            ],
            density: Expression {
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
                value: |p, a| {
                    let exx = a[3] + (1.0 / 2.0) * (a[7] * a[7]);
                    let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                    let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[7]);
                    (1.0 / 2.0 * p[A11]) * (exx * exx) + p[A12] * (exx * eyy)
                        + (2.0 * p[A16]) * (exx * exy)
                        + (1.0 / 2.0 * p[A22]) * (eyy * eyy)
                        + (2.0 * p[A26]) * (eyy * exy) + (2.0 * p[A66]) * (exy * exy)
                },
                derivatives: None,
            },
        },
        Energy {
            name: "coupling",
            subtracted: false,
            coefficients: &[
                Summand {
                    factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(B12)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(B22)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(B26)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(B16)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B66)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(B11)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Parameter(B12),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Parameter(B22),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(2.0),
                            Tree::Parameter(B26),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
            ],
            density: Expression {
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
                value: |p, a| {
                    let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                    let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                    let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                    -(p[B12] * (a[7] * exx + a[10] * eyy) + p[B22] * (a[7] * eyy)
                        + (2.0 * p[B26]) * (a[7] * exy + a[9] * eyy)
                        + (2.0 * p[B16]) * (a[9] * exx + a[10] * exy)
                        + (4.0 * p[B66]) * (a[9] * exy) + p[B11] * (a[10] * exx)
                        - (p[B12] * p[K0] / p[EPS]) * exx
                        - (p[B22] * p[K0] / p[EPS]) * eyy
                        - (2.0 * p[B26] * p[K0] / p[EPS]) * exy)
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
                            Tree::Parameter(MT2),
                            Tree::Parameter(DT),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Parameter(MT2), Tree::Parameter(DT)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(2.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(&[Tree::Parameter(MT1), Tree::Parameter(DT)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-1.0), Tree::Parameter(NT1), Tree::Parameter(DT)],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-1.0), Tree::Parameter(NT2), Tree::Parameter(DT)],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[Tree::Number(-2.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
                    ),
                    functions: &[],
                },
            ],
            density: Expression {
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
                value: |p, a| {
                    let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                    let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                    let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                    (p[MT2] * p[DT]) * a[7] + (2.0 * p[MT6] * p[DT]) * a[9]
                        + (p[MT1] * p[DT]) * a[10] - (p[NT1] * p[DT]) * exx
                        - (p[NT2] * p[DT]) * eyy - (2.0 * p[NT6] * p[DT]) * exy
                        - (p[MT2] * p[DT] * p[K0] / p[EPS])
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
            name: "axial",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_2],
                    degree: 1,
                    varies_along: false,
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
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_3],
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
                inputs: &[Input::Jet(Jet::new(2, 0, 0))],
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
                    inputs: &[MEAN_4],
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
        Load {
            name: "lateral",
            work: Work::Point(
                Station::Tip,
                Expression {
                    inputs: &[MEAN_5],
                    degree: 1,
                    varies_along: false,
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
            ],
            degree: 2,
            varies_along: false,
            value: |p, a| { a[2] * a[2] + a[3] * a[3] + a[4] * a[4] },
            derivatives: Some((
                &[[0, 0], [1, 1], [2, 2]],
                |p, a, out| {
                    let stress_u = 2.0 * a[2];
                    let stress_v = 2.0 * a[3];
                    let stress_w = 2.0 * a[4];
                    out[0] = stress_u;
                    out[1] = stress_v;
                    out[2] = stress_w;
                    out[3] = 2.0;
                    out[4] = 2.0;
                    out[5] = 2.0;
                },
            )),
        },
        &[(&[0, 0], 0), (&[1, 1], 0), (&[2, 2], 0)],
    ),
    running: &[],
    position: [
        Expression {
            inputs: &[Input::Jet(Jet::new(0, 0, 0))],
            degree: 1,
            varies_along: true,
            value: |p, a| { a[2] + a[0] },
            derivatives: Some((
                &[],
                |p, a, out| {
                    out[0] = 1.0;
                },
            )),
        },
        Expression {
            inputs: &[Input::Jet(Jet::new(1, 0, 0))],
            degree: 1,
            varies_along: false,
            value: |p, a| { a[2] + a[1] },
            derivatives: Some((
                &[],
                |p, a, out| {
                    out[0] = 1.0;
                },
            )),
        },
        Expression {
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
        ),
        (
            "k",
            Expression {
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
            },
        ),
        (
            "twist",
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
            "mean_gaussian_curvature",
            Expression {
                inputs: &[MEAN_8],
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
            "v",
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
        ),
        (
            "w",
            Expression {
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
        ),
        (
            "kappa_xx",
            Expression {
                inputs: &[Input::Jet(Jet::new(2, 2, 0))],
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
                inputs: &[Input::Jet(Jet::new(2, 0, 2))],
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
                inputs: &[Input::Jet(Jet::new(2, 1, 1))],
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
                    Input::Jet(Jet::new(2, 0, 2)),
                    Input::Jet(Jet::new(2, 1, 1)),
                    Input::Jet(Jet::new(2, 2, 0)),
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
                value: |p, a| {
                    let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                    let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                    let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                    -(p[B12] * a[7] + (2.0 * p[B16]) * a[9] + p[B11] * a[10]
                        - p[A11] * exx - p[A12] * eyy - (2.0 * p[A16]) * exy
                        - ((p[B12] * p[K0] - p[NT1] * p[DT] * p[EPS]) / p[EPS]))
                },
                derivatives: None,
            },
        ),
        (
            "Nyy",
            Expression {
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
                value: |p, a| {
                    let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                    let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                    let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                    -(p[B22] * a[7] + (2.0 * p[B26]) * a[9] + p[B12] * a[10]
                        - p[A12] * exx - p[A22] * eyy - (2.0 * p[A26]) * exy
                        - ((p[B22] * p[K0] - p[NT2] * p[DT] * p[EPS]) / p[EPS]))
                },
                derivatives: None,
            },
        ),
        (
            "Nxy",
            Expression {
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
                value: |p, a| {
                    let exx = a[3] + (1.0 / 2.0) * (a[8] * a[8]);
                    let eyy = a[4] + (1.0 / 2.0) * (a[6] * a[6]);
                    let exy = (1.0 / 2.0) * (a[2] + a[5] + a[6] * a[8]);
                    -(p[B26] * a[7] + (2.0 * p[B66]) * a[9] + p[B16] * a[10]
                        - p[A16] * exx - p[A26] * eyy - (2.0 * p[A66]) * exy
                        - ((p[B26] * p[K0] - p[NT6] * p[DT] * p[EPS]) / p[EPS]))
                },
                derivatives: None,
            },
        ),
    ],
    results: &[
        Output {
            name: "tip_slope",
            probes: &[
                Probe::Tip(Expression {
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
            name: "tip_twist",
            probes: &[
                Probe::Tip(Expression {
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
            name: "chi_max",
            probes: &[
                Probe::Max(Expression {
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
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "chi_min",
            probes: &[
                Probe::Min(Expression {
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
                }),
            ],
            value: |p, a| a[0],
        },
        Output {
            name: "d_star",
            probes: &[
                Probe::Peak(Expression {
                    inputs: &[MEAN_9],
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
            name: "the strip is not thin: sqrt(12 D11/A11) is above a tenth of the width",
            probes: &[],
            value: |p, a| {
                Function::Sqrt.of(&[12.0 * p[D11] / p[A11]]) > 1.0 / 10.0 * p[EPS]
            },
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
            name: "slopes are not small: the section turns about the axis by more than 0.5",
            probes: &[
                Probe::Peak(Expression {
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
            value: |p, a| a[0] > 1.0 / 2.0,
        },
        Output {
            name: "slopes are not small: the section curls until its edges slope by more than 1",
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
            value: |p, a| a[0] > 2.0,
        },
    ],
    data: &[],
    prestress: &[27],
    asymmetry: &[
        Summand {
            factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(D26)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(-4.0),
                    Tree::Parameter(D26),
                    Tree::Parameter(K0),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(4.0), Tree::Parameter(D16)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A16)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(A26)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Parameter(A26),
            functions: &[],
        },
        Summand {
            factor: Tree::Parameter(A16),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                &[
                    Tree::Number(2.0),
                    Tree::Parameter(B26),
                    Tree::Parameter(K0),
                    Tree::Power(&Tree::Parameter(EPS), -1),
                ],
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(B26)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-2.0), Tree::Parameter(B16)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B16)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(-4.0), Tree::Parameter(B26)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(-2.0), Tree::Parameter(NT6), Tree::Parameter(DT)],
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(
                &[Tree::Number(4.0), Tree::Parameter(MT6), Tree::Parameter(DT)],
            ),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(TORQUE)]),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(LATERAL)]),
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
        constants: 5,
        rates: &[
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
        ],
        variation: &[],
        energy: None,
    }),
    plies: Some(Plies {
        strains: &[
            Expression {
                inputs: &[Input::Jet(Jet::new(0, 1, 0)), Input::Jet(Jet::new(2, 1, 0))],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let exx = a[2] + (1.0 / 2.0) * (a[3] * a[3]);
                    exx
                },
                derivatives: None,
            },
            Expression {
                inputs: &[Input::Jet(Jet::new(1, 0, 1)), Input::Jet(Jet::new(2, 0, 1))],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let eyy = a[2] + (1.0 / 2.0) * (a[3] * a[3]);
                    eyy
                },
                derivatives: None,
            },
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let exy = (1.0 / 2.0) * (a[2] + a[3] + a[4] * a[5]);
                    exy
                },
                derivatives: None,
            },
            Expression {
                inputs: &[Input::Jet(Jet::new(2, 2, 0))],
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
                inputs: &[Input::Jet(Jet::new(2, 0, 2))],
                degree: 1,
                varies_along: false,
                value: |p, a| { a[2] - (p[K0] / p[EPS]) },
                derivatives: Some((
                    &[],
                    |p, a, out| {
                        out[0] = 1.0;
                    },
                )),
            },
            Expression {
                inputs: &[Input::Jet(Jet::new(2, 1, 1))],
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
                inputs: &[],
                degree: 0,
                varies_along: false,
                value: |p, a| { p[DT] },
                derivatives: Some((&[], |p, a, out| {})),
            },
        ],
        thickness: None,
        density: None,
        replaces: &[],
    }),
    frame: None,
};
