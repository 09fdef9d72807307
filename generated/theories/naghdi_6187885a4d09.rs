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
/// angle
const ANGLE: usize = 10;
/// k_root
const K_ROOT: usize = 11;
/// rho
const RHO: usize = 12;
/// torque
const TORQUE: usize = 13;
/// lateral
const LATERAL: usize = 14;
/// D
const D: usize = 15;
/// load factor
const LOAD_FACTOR: usize = 16;
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree; 0] = [];
static FUNCTIONS_OF_Y: [Tree; 0] = [];
/// Each energy per area, then the work of the loads: 52 additions and 66 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..20], &z[..16], &mut out[..5]);
        for i in 0..LANES {
            let u1_y = z[0][i];
            let u1_x = z[1][i];
            let u2_y = z[2][i];
            let u2_x = z[3][i];
            let u3 = z[4][i];
            let u3_y = z[5][i];
            let u3_x = z[6][i];
            let t1 = z[7][i];
            let t1_y = z[8][i];
            let t1_x = z[9][i];
            let t2 = z[10][i];
            let t2_y = z[11][i];
            let t2_x = z[12][i];
            let t3 = z[13][i];
            let t3_y = z[14][i];
            let t3_x = z[15][i];
            let minus_bxx = t1_x + u1_x * t1_x + u2_x * t2_x + u3_x * t3_x;
            let minus_byy = t2_y + u1_y * t1_y + u2_y * t2_y + u3_y * t3_y;
            let minus_bxy = (1.0 / 2.0)
                * (t1_y + t2_x + u1_y * t1_x + u1_x * t1_y + u2_y * t2_x + u2_x * t2_y
                    + u3_y * t3_x + u3_x * t3_y);
            let exx = u1_x + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x);
            let eyy = u2_y + (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y);
            let exy = (1.0 / 2.0)
                * (u1_y + u2_x + u1_y * u1_x + u2_y * u2_x + u3_y * u3_x);
            let gx = u3_x + t1 + u1_x * t1 + u2_x * t2 + u3_x * t3;
            let gy = u3_y + t2 + u1_y * t1 + u2_y * t2 + u3_y * t3;
            let s = t3 + (1.0 / 2.0) * (t1 * t1 + t2 * t2 + t3 * t3);
            let s_x = t3_x + t1 * t1_x + t2 * t2_x + t3 * t3_x;
            let s_y = t3_y + t1 * t1_y + t2 * t2_y + t3 * t3_y;
            out[0][i] = c[1][i] * minus_bxx
                + c[2][i] * (minus_bxx * minus_bxx + minus_byy * minus_byy)
                + c[3][i] * (minus_bxx * minus_byy) + c[4][i] * minus_byy
                - c[5][i] * (minus_bxy * minus_bxy) + c[0][i];
            out[1][i] = c[6][i] * (exx * exx + eyy * eyy) + c[7][i] * (exx * eyy)
                - c[8][i] * (exy * exy);
            out[2][i] = c[9][i] * (gx * gx + gy * gy);
            out[3][i] = -(c[10][i] * (s * s) - c[11][i] * (s_x * s_x + s_y * s_y));
            out[4][i] = c[12][i] * u3;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 343 additions and 538 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..20], &z[..32], &mut out[..136]);
        for i in 0..LANES {
            let u1_y = z[0][i];
            let u1_x = z[1][i];
            let u2_y = z[2][i];
            let u2_x = z[3][i];
            let u3_y = z[5][i];
            let u3_x = z[6][i];
            let t1 = z[7][i];
            let t1_y = z[8][i];
            let t1_x = z[9][i];
            let t2 = z[10][i];
            let t2_y = z[11][i];
            let t2_x = z[12][i];
            let t3 = z[13][i];
            let t3_y = z[14][i];
            let t3_x = z[15][i];
            let minus_bxx = t1_x + u1_x * t1_x + u2_x * t2_x + u3_x * t3_x;
            let minus_byy = t2_y + u1_y * t1_y + u2_y * t2_y + u3_y * t3_y;
            let minus_bxy = (1.0 / 2.0)
                * (t1_y + t2_x + u1_y * t1_x + u1_x * t1_y + u2_y * t2_x + u2_x * t2_y
                    + u3_y * t3_x + u3_x * t3_y);
            let exx = u1_x + (1.0 / 2.0) * (u1_x * u1_x + u2_x * u2_x + u3_x * u3_x);
            let eyy = u2_y + (1.0 / 2.0) * (u1_y * u1_y + u2_y * u2_y + u3_y * u3_y);
            let exy = (1.0 / 2.0)
                * (u1_y + u2_x + u1_y * u1_x + u2_y * u2_x + u3_y * u3_x);
            let gx = u3_x + t1 + u1_x * t1 + u2_x * t2 + u3_x * t3;
            let gy = u3_y + t2 + u1_y * t1 + u2_y * t2 + u3_y * t3;
            let s = t3 + (1.0 / 2.0) * (t1 * t1 + t2 * t2 + t3 * t3);
            let s_x = t3_x + t1 * t1_x + t2 * t2_x + t3 * t3_x;
            let s_y = t3_y + t1 * t1_y + t2 * t2_y + t3 * t3_y;
            let s26 = u1_x + 1.0;
            let s27 = u2_y + 1.0;
            let s28 = (1.0 / 2.0) * t1_x;
            let s29 = (1.0 / 2.0) * t1_y;
            let s30 = (1.0 / 2.0) * t2_x;
            let s31 = (1.0 / 2.0) * t2_y;
            let s32 = (1.0 / 2.0) * t3_x;
            let s33 = (1.0 / 2.0) * t3_y;
            let s34 = (1.0 / 2.0) * s26;
            let s35 = (1.0 / 2.0) * u1_y;
            let s36 = (1.0 / 2.0) * u2_x;
            let s37 = (1.0 / 2.0) * s27;
            let s38 = (1.0 / 2.0) * u3_x;
            let s39 = (1.0 / 2.0) * u3_y;
            let s40 = t3 + 1.0;
            let step_u1_y = z[16][i];
            let step_u1_x = z[17][i];
            let step_u2_y = z[18][i];
            let step_u2_x = z[19][i];
            let step_u3_y = z[21][i];
            let step_u3_x = z[22][i];
            let step_t1 = z[23][i];
            let step_t1_y = z[24][i];
            let step_t1_x = z[25][i];
            let step_t2 = z[26][i];
            let step_t2_y = z[27][i];
            let step_t2_x = z[28][i];
            let step_t3 = z[29][i];
            let step_t3_y = z[30][i];
            let step_t3_x = z[31][i];
            let s56 = minus_bxx
                - (step_u1_x * step_t1_x + step_u2_x * step_t2_x
                    + step_u3_x * step_t3_x);
            let s57 = minus_byy
                - (step_u1_y * step_t1_y + step_u2_y * step_t2_y
                    + step_u3_y * step_t3_y);
            let s58 = exx
                - (1.0 / 2.0)
                    * (step_u1_x * step_u1_x + step_u2_x * step_u2_x
                        + step_u3_x * step_u3_x);
            let s59 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let minus_stress_bxx = c[3][i] * minus_byy + c[13][i] * minus_bxx + c[1][i];
            let s61 = c[3][i] * t1_y;
            let s62 = c[13][i] * t1_x;
            let s63 = c[3][i] * t2_y;
            let s64 = c[13][i] * t2_x;
            let s65 = c[3][i] * t3_y;
            let s66 = c[13][i] * t3_x;
            let s67 = c[3][i] * u1_y;
            let s68 = c[13][i] * s26;
            let s69 = c[3][i] * s27;
            let s70 = c[13][i] * u2_x;
            let minus_carried_bxx = c[3][i] * s57 + c[13][i] * s56 + c[1][i];
            let minus_stress_byy = c[3][i] * minus_bxx + c[13][i] * minus_byy + c[4][i];
            let s73 = c[13][i] * t1_y;
            let s74 = c[3][i] * t1_x;
            let s75 = c[13][i] * t2_y;
            let s76 = c[3][i] * t2_x;
            let s77 = c[13][i] * t3_y;
            let s78 = c[3][i] * t3_x;
            let s79 = c[13][i] * u1_y;
            let s80 = c[3][i] * s26;
            let s81 = c[13][i] * s27;
            let minus_carried_byy = c[3][i] * s56 + c[13][i] * s57 + c[4][i];
            let stress_bxy = c[14][i] * minus_bxy;
            let s84 = c[14][i] * s28;
            let s85 = c[14][i] * s29;
            let s86 = c[14][i] * s30;
            let s87 = c[14][i] * s31;
            let s88 = c[14][i] * s32;
            let s89 = c[14][i] * s33;
            let s90 = c[14][i] * s34;
            let s91 = c[14][i] * s35;
            let s92 = c[14][i] * s36;
            let s93 = c[14][i] * s37;
            let s94 = c[14][i] * s38;
            let carried_bxy = c[14][i]
                * (minus_bxy
                    - (1.0 / 2.0)
                        * (step_u1_y * step_t1_x + step_u1_x * step_t1_y
                            + step_u2_y * step_t2_x + step_u2_x * step_t2_y
                            + step_u3_y * step_t3_x + step_u3_x * step_t3_y));
            let s96 = (1.0 / 2.0) * carried_bxy;
            let stress_exx = c[7][i] * eyy + c[15][i] * exx;
            let s98 = c[7][i] * u1_y;
            let s99 = c[15][i] * s26;
            let s100 = c[7][i] * s27;
            let s101 = c[15][i] * u2_x;
            let carried_exx = c[7][i] * s59 + c[15][i] * s58;
            let stress_eyy = c[7][i] * exx + c[15][i] * eyy;
            let s104 = c[15][i] * u1_y;
            let s105 = c[7][i] * s26;
            let s106 = c[15][i] * s27;
            let carried_eyy = c[7][i] * s58 + c[15][i] * s59;
            let minus_stress_exy = c[16][i] * exy;
            let s109 = c[16][i] * s34;
            let s110 = c[16][i] * s35;
            let s111 = c[16][i] * s36;
            let s112 = c[16][i] * s37;
            let s113 = c[16][i] * s38;
            let minus_carried_exy = c[16][i]
                * (exy
                    - (1.0 / 2.0)
                        * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                            + step_u3_y * step_u3_x));
            let s115 = (1.0 / 2.0) * minus_carried_exy;
            let stress_gx = c[17][i] * gx;
            let s117 = c[17][i] * t1;
            let s118 = t1 * s117;
            let s119 = t2 * s117;
            let s120 = s40 * s117;
            let s121 = c[17][i] * t2;
            let s122 = t2 * s121;
            let s123 = s40 * s121;
            let s124 = c[17][i] * s40;
            let s125 = s40 * s124;
            let s126 = c[17][i] * s26;
            let s127 = c[17][i] * u2_x;
            let carried_gx = c[17][i]
                * (gx
                    - (step_u1_x * step_t1 + step_u2_x * step_t2 + step_u3_x * step_t3));
            let stress_gy = c[17][i] * gy;
            let s130 = c[17][i] * u1_y;
            let s131 = c[17][i] * s27;
            let carried_gy = c[17][i]
                * (gy
                    - (step_u1_y * step_t1 + step_u2_y * step_t2 + step_u3_y * step_t3));
            let minus_stress_s = c[18][i] * s;
            let s134 = c[18][i] * t1;
            let s135 = c[18][i] * t2;
            let minus_carried_s = c[18][i]
                * (s
                    - (1.0 / 2.0)
                        * (step_t1 * step_t1 + step_t2 * step_t2 + step_t3 * step_t3));
            let stress_s_x = c[19][i] * s_x;
            let s138 = c[19][i] * t1_x;
            let s139 = c[19][i] * t1;
            let s140 = t1 * s139;
            let s141 = t2 * s139;
            let s142 = s40 * s139;
            let s143 = c[19][i] * t2_x;
            let s144 = c[19][i] * t2;
            let s145 = t2 * s144;
            let s146 = s40 * s144;
            let s147 = c[19][i] * t3_x;
            let s148 = s40 * (c[19][i] * s40);
            let carried_s_x = c[19][i]
                * (s_x
                    - (step_t1 * step_t1_x + step_t2 * step_t2_x + step_t3 * step_t3_x));
            let stress_s_y = c[19][i] * s_y;
            let s151 = c[19][i] * t1_y;
            let s152 = c[19][i] * t2_y;
            let s153 = c[19][i] * t3_y;
            let carried_s_y = c[19][i]
                * (s_y
                    - (step_t1 * step_t1_y + step_t2 * step_t2_y + step_t3 * step_t3_y));
            out[0][i] = t1_y * minus_stress_byy - s28 * stress_bxy + u1_y * stress_eyy
                - s34 * minus_stress_exy + t1 * stress_gy;
            out[1][i] = t1_x * minus_stress_bxx - s29 * stress_bxy + s26 * stress_exx
                - s35 * minus_stress_exy + t1 * stress_gx;
            out[2][i] = t2_y * minus_stress_byy - s30 * stress_bxy + s27 * stress_eyy
                - s36 * minus_stress_exy + t2 * stress_gy;
            out[3][i] = t2_x * minus_stress_bxx - s31 * stress_bxy + u2_x * stress_exx
                - s37 * minus_stress_exy + t2 * stress_gx;
            out[4][i] = -c[12][i];
            out[5][i] = t3_y * minus_stress_byy - s32 * stress_bxy + u3_y * stress_eyy
                - s38 * minus_stress_exy + s40 * stress_gy;
            out[6][i] = t3_x * minus_stress_bxx - s33 * stress_bxy + u3_x * stress_exx
                - s39 * minus_stress_exy + s40 * stress_gx;
            out[7][i] = s26 * stress_gx + u1_y * stress_gy - t1 * minus_stress_s
                + t1_x * stress_s_x + t1_y * stress_s_y;
            out[8][i] = u1_y * minus_stress_byy - s34 * stress_bxy + t1 * stress_s_y;
            out[9][i] = s26 * minus_stress_bxx - s35 * stress_bxy + t1 * stress_s_x;
            out[10][i] = u2_x * stress_gx + s27 * stress_gy - t2 * minus_stress_s
                + t2_x * stress_s_x + t2_y * stress_s_y;
            out[11][i] = s27 * minus_stress_byy - s36 * stress_bxy + t2 * stress_s_y;
            out[12][i] = u2_x * minus_stress_bxx - s37 * stress_bxy + t2 * stress_s_x;
            out[13][i] = u3_x * stress_gx + u3_y * stress_gy - s40 * minus_stress_s
                + t3_x * stress_s_x + t3_y * stress_s_y;
            out[14][i] = u3_y * minus_stress_byy - s38 * stress_bxy + s40 * stress_s_y;
            out[15][i] = u3_x * minus_stress_bxx - s39 * stress_bxy + s40 * stress_s_x;
            out[16][i] = t1_y * s73 - s28 * s84 + u1_y * s104 + carried_eyy - s34 * s109
                + s118;
            out[17][i] = t1_x * s61 - s29 * s84 + s26 * s98 - s35 * s109 - s115;
            out[18][i] = t1_x * s62 - s29 * s85 + s26 * s99 + carried_exx - s35 * s110
                + s118;
            out[19][i] = t2_y * s73 - s30 * s84 + s27 * s104 - s36 * s109 + s119;
            out[20][i] = t2_y * s74 - s30 * s85 + s27 * s105 - s36 * s110;
            out[21][i] = t2_y * s75 - s30 * s86 + s27 * s106 + carried_eyy - s36 * s111
                + s122;
            out[22][i] = t2_x * s61 - s31 * s84 + u2_x * s98 - s37 * s109;
            out[23][i] = t2_x * s62 - s31 * s85 + u2_x * s99 - s37 * s110 + s119;
            out[24][i] = t2_x * s63 - s31 * s86 + u2_x * s100 - s37 * s111 - s115;
            out[25][i] = t2_x * s64 - s31 * s87 + u2_x * s101 + carried_exx - s37 * s112
                + s122;
            out[26][i] = t3_y * s73 - s32 * s84 + u3_y * s104 - s38 * s109 + s120;
            out[27][i] = t3_y * s74 - s32 * s85 + u3_y * s105 - s38 * s110;
            out[28][i] = t3_y * s75 - s32 * s86 + u3_y * s106 - s38 * s111 + s123;
            out[29][i] = t3_y * s76 - s32 * s87 + u3_y * (c[7][i] * u2_x) - s38 * s112;
            out[30][i] = t3_y * s77 - s32 * s88 + u3_y * (c[15][i] * u3_y) + carried_eyy
                - s38 * s113 + s125;
            out[31][i] = t3_x * s61 - s33 * s84 + u3_x * s98 - s39 * s109;
            out[32][i] = t3_x * s62 - s33 * s85 + u3_x * s99 - s39 * s110 + s120;
            out[33][i] = t3_x * s63 - s33 * s86 + u3_x * s100 - s39 * s111;
            out[34][i] = t3_x * s64 - s33 * s87 + u3_x * s101 - s39 * s112 + s123;
            out[35][i] = t3_x * s65 - s33 * s88 + u3_x * (c[7][i] * u3_y) - s39 * s113
                - s115;
            out[36][i] = t3_x * s66 - s33 * s89 + u3_x * (c[15][i] * u3_x) + carried_exx
                - s39 * (c[16][i] * s39) + s125;
            out[37][i] = u1_y * s117 + carried_gy;
            out[38][i] = s26 * s117 + carried_gx;
            out[39][i] = u1_y * s121;
            out[40][i] = s26 * s121;
            out[41][i] = u1_y * s124;
            out[42][i] = s26 * s124;
            out[43][i] = s26 * s126 + u1_y * s130 - t1 * s134 - minus_carried_s
                + t1_x * s138 + t1_y * s151;
            out[44][i] = u1_y * s73 + minus_carried_byy - s34 * s84;
            out[45][i] = u1_y * s74 - s34 * s85 - s96;
            out[46][i] = u1_y * s75 - s34 * s86;
            out[47][i] = u1_y * s76 - s34 * s87;
            out[48][i] = u1_y * s77 - s34 * s88;
            out[49][i] = u1_y * s78 - s34 * s89;
            out[50][i] = t1 * s151 + carried_s_y;
            out[51][i] = u1_y * s79 - s34 * s90 + s140;
            out[52][i] = s26 * s61 - s35 * s84 - s96;
            out[53][i] = s26 * s62 + minus_carried_bxx - s35 * s85;
            out[54][i] = s26 * s63 - s35 * s86;
            out[55][i] = s26 * s64 - s35 * s87;
            out[56][i] = s26 * s65 - s35 * s88;
            out[57][i] = s26 * s66 - s35 * s89;
            out[58][i] = t1 * s138 + carried_s_x;
            out[59][i] = s26 * s67 - s35 * s90;
            out[60][i] = s26 * s68 - s35 * s91 + s140;
            out[61][i] = s27 * s117;
            out[62][i] = u2_x * s117;
            out[63][i] = s27 * s121 + carried_gy;
            out[64][i] = u2_x * s121 + carried_gx;
            out[65][i] = s27 * s124;
            out[66][i] = u2_x * s124;
            out[67][i] = u2_x * s126 + s27 * s130 - t2 * s134 + t2_x * s138
                + t2_y * s151;
            out[68][i] = t2_y * s139;
            out[69][i] = t2_x * s139;
            out[70][i] = u2_x * s127 + s27 * s131 - t2 * s135 - minus_carried_s
                + t2_x * s143 + t2_y * s152;
            out[71][i] = s27 * s73 - s36 * s84;
            out[72][i] = s27 * s74 - s36 * s85;
            out[73][i] = s27 * s75 + minus_carried_byy - s36 * s86;
            out[74][i] = s27 * s76 - s36 * s87 - s96;
            out[75][i] = s27 * s77 - s36 * s88;
            out[76][i] = s27 * s78 - s36 * s89;
            out[77][i] = t2 * s151;
            out[78][i] = s27 * s79 - s36 * s90 + s141;
            out[79][i] = s27 * s80 - s36 * s91;
            out[80][i] = t2 * s152 + carried_s_y;
            out[81][i] = s27 * s81 - s36 * s92 + s145;
            out[82][i] = u2_x * s61 - s37 * s84;
            out[83][i] = u2_x * s62 - s37 * s85;
            out[84][i] = u2_x * s63 - s37 * s86 - s96;
            out[85][i] = u2_x * s64 + minus_carried_bxx - s37 * s87;
            out[86][i] = u2_x * s65 - s37 * s88;
            out[87][i] = u2_x * s66 - s37 * s89;
            out[88][i] = t2 * s138;
            out[89][i] = u2_x * s67 - s37 * s90;
            out[90][i] = u2_x * s68 - s37 * s91 + s141;
            out[91][i] = t2 * s143 + carried_s_x;
            out[92][i] = u2_x * s69 - s37 * s92;
            out[93][i] = u2_x * s70 - s37 * s93 + s145;
            out[94][i] = u3_y * s117;
            out[95][i] = u3_x * s117;
            out[96][i] = u3_y * s121;
            out[97][i] = u3_x * s121;
            out[98][i] = u3_y * s124 + carried_gy;
            out[99][i] = u3_x * s124 + carried_gx;
            out[100][i] = u3_x * s126 + u3_y * s130 - s40 * s134 + t3_x * s138
                + t3_y * s151;
            out[101][i] = t3_y * s139;
            out[102][i] = t3_x * s139;
            out[103][i] = u3_x * s127 + u3_y * s131 - s40 * s135 + t3_x * s143
                + t3_y * s152;
            out[104][i] = t3_y * s144;
            out[105][i] = t3_x * s144;
            out[106][i] = u3_x * (c[17][i] * u3_x) + u3_y * (c[17][i] * u3_y)
                - s40 * (c[18][i] * s40) - minus_carried_s + t3_x * s147 + t3_y * s153;
            out[107][i] = u3_y * s73 - s38 * s84;
            out[108][i] = u3_y * s74 - s38 * s85;
            out[109][i] = u3_y * s75 - s38 * s86;
            out[110][i] = u3_y * s76 - s38 * s87;
            out[111][i] = u3_y * s77 + minus_carried_byy - s38 * s88;
            out[112][i] = u3_y * s78 - s38 * s89 - s96;
            out[113][i] = s40 * s151;
            out[114][i] = u3_y * s79 - s38 * s90 + s142;
            out[115][i] = u3_y * s80 - s38 * s91;
            out[116][i] = s40 * s152;
            out[117][i] = u3_y * s81 - s38 * s92 + s146;
            out[118][i] = u3_y * (c[3][i] * u2_x) - s38 * s93;
            out[119][i] = s40 * s153 + carried_s_y;
            out[120][i] = u3_y * (c[13][i] * u3_y) - s38 * s94 + s148;
            out[121][i] = u3_x * s61 - s39 * s84;
            out[122][i] = u3_x * s62 - s39 * s85;
            out[123][i] = u3_x * s63 - s39 * s86;
            out[124][i] = u3_x * s64 - s39 * s87;
            out[125][i] = u3_x * s65 - s39 * s88 - s96;
            out[126][i] = u3_x * s66 + minus_carried_bxx - s39 * s89;
            out[127][i] = s40 * s138;
            out[128][i] = u3_x * s67 - s39 * s90;
            out[129][i] = u3_x * s68 - s39 * s91 + s142;
            out[130][i] = s40 * s143;
            out[131][i] = u3_x * s69 - s39 * s92;
            out[132][i] = u3_x * s70 - s39 * s93 + s146;
            out[133][i] = s40 * s147 + carried_s_x;
            out[134][i] = u3_x * (c[3][i] * u3_y) - s39 * s94;
            out[135][i] = u3_x * (c[13][i] * u3_x) - s39 * (c[14][i] * s39) + s148;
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
        varying: &[],
        count: 20,
        code: |p, a, out| {
            out[0] = 1.0 / 2.0 * p[D] * p[K0].powi(2) / p[EPS].powi(2);
            out[1] = p[D] * p[K0] * p[NU] / p[EPS];
            out[2] = 1.0 / 2.0 * p[D];
            out[3] = p[D] * p[NU];
            out[4] = p[D] * p[K0] / p[EPS];
            out[5] = -p[D] * (1.0 - p[NU]);
            out[6] = 6.0 * p[D] / p[H].powi(2);
            out[7] = 12.0 * p[D] * p[NU] / p[H].powi(2);
            out[8] = -12.0 * p[D] * (1.0 - p[NU]) / p[H].powi(2);
            out[9] = 5.0 / 24.0 * p[E] * p[H] / (1.0 + p[NU]);
            out[10] = -1.0 / 2.0 * p[E] * p[H] / (1.0 + p[NU]) / (1.0 - p[NU]);
            out[11] = 1.0 / 48.0 * p[E] * p[H].powi(3) / (1.0 + p[NU]);
            out[12] = p[LOAD_FACTOR] * p[PRESSURE];
            out[13] = p[D];
            out[14] = -2.0 * p[D] * (1.0 - p[NU]);
            out[15] = 12.0 * p[D] / p[H].powi(2);
            out[16] = -24.0 * p[D] * (1.0 - p[NU]) / p[H].powi(2);
            out[17] = 5.0 / 12.0 * p[E] * p[H] / (1.0 + p[NU]);
            out[18] = -p[E] * p[H] / (1.0 + p[NU]) / (1.0 - p[NU]);
            out[19] = 1.0 / 24.0 * p[E] * p[H].powi(3) / (1.0 + p[NU]);
        },
    },
    variation: &[],
    carries_stresses: true,
    products: &[
        (&[], 0),
        (&[0, 0], 0),
        (&[0, 0, 0], 0),
        (&[0, 0, 0, 0], 0),
        (&[0, 0, 1], -1),
        (&[0, 0, 1, 1], 0),
        (&[0, 0, 2, 2], 0),
        (&[0, 0, 3, 3], 0),
        (&[0, 1], -1),
        (&[0, 1, 1], 0),
        (&[0, 1, 3, 4], 0),
        (&[0, 2, 2], 0),
        (&[0, 2, 3], 0),
        (&[0, 2, 3, 5], 0),
        (&[0, 3], 0),
        (&[0, 3, 3], 0),
        (&[0, 3, 4], -1),
        (&[1, 1], 0),
        (&[1, 1, 1], -1),
        (&[1, 1, 1, 1], 0),
        (&[1, 1, 2, 2], 0),
        (&[1, 1, 4, 4], 0),
        (&[1, 2, 2], -1),
        (&[1, 2, 4], 0),
        (&[1, 2, 4, 5], 0),
        (&[1, 3, 4], 0),
        (&[1, 4], 0),
        (&[1, 4, 4], -1),
        (&[2], 0),
        (&[2, 2], 0),
        (&[2, 2, 2, 2], 0),
        (&[2, 2, 5], 0),
        (&[2, 2, 5, 5], 0),
        (&[2, 3], 0),
        (&[2, 3, 5], 0),
        (&[2, 4], -1),
        (&[2, 4, 5], -1),
        (&[2, 5], 0),
        (&[3], 0),
        (&[3, 3], 0),
        (&[3, 3, 3, 3], 0),
        (&[3, 3, 4, 4], 0),
        (&[3, 3, 5], 0),
        (&[3, 3, 5, 5], 0),
        (&[3, 4], -1),
        (&[4], -1),
        (&[4, 4], 0),
        (&[4, 4, 4, 4], 0),
        (&[4, 4, 5], 0),
        (&[4, 4, 5, 5], 0),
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
        [10, 0],
        [10, 1],
        [10, 2],
        [10, 3],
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
        false, false, false, false, false, false, false, false, false, false,
    ],
    densities: vectorised::<Densities>,
    derivatives: vectorised::<Derivatives>,
};
/// mean: u3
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
/// mean: u1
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
/// mean: u2
const MEAN_7: Input = Input::Mean(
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
/// mean: -u1_x*t1_x - u2_x*t2_x - u3_x*t3_x - t1_x
const MEAN_8: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 1, 0)),
            Input::Jet(Jet::new(1, 1, 0)),
            Input::Jet(Jet::new(2, 1, 0)),
            Input::Jet(Jet::new(3, 1, 0)),
            Input::Jet(Jet::new(4, 1, 0)),
            Input::Jet(Jet::new(5, 1, 0)),
        ],
        degree: 2,
        varies_along: false,
        value: |p, a| { -(a[5] + a[2] * a[5] + a[3] * a[6] + a[4] * a[7]) },
        derivatives: None,
    },
    &[(&[0, 3], 0), (&[1, 4], 0), (&[2, 5], 0), (&[3], 0)],
);
/// mean: -u1_y*t1_y - u2_y*t2_y - u3_y*t3_y - t2_y
const MEAN_9: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(4, 0, 1)),
            Input::Jet(Jet::new(5, 0, 1)),
        ],
        degree: 2,
        varies_along: false,
        value: |p, a| { -(a[6] + a[2] * a[5] + a[3] * a[6] + a[4] * a[7]) },
        derivatives: None,
    },
    &[(&[0, 3], -2), (&[1, 4], -2), (&[2, 5], -2), (&[4], -1)],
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
/// mean: -u1_y*t1_xy - u1_xy*t1_y - u2_y*t2_xy - u2_xy*t2_y - u3_y*t3_xy - u3_xy*t3_y - t2_xy
const MEAN_10: Input = Input::Mean(
    &Expression {
        inputs: &[
            Input::Jet(Jet::new(0, 0, 1)),
            Input::Jet(Jet::new(0, 1, 1)),
            Input::Jet(Jet::new(1, 0, 1)),
            Input::Jet(Jet::new(1, 1, 1)),
            Input::Jet(Jet::new(2, 0, 1)),
            Input::Jet(Jet::new(2, 1, 1)),
            Input::Jet(Jet::new(3, 0, 1)),
            Input::Jet(Jet::new(3, 1, 1)),
            Input::Jet(Jet::new(4, 0, 1)),
            Input::Jet(Jet::new(4, 1, 1)),
            Input::Jet(Jet::new(5, 0, 1)),
            Input::Jet(Jet::new(5, 1, 1)),
        ],
        degree: 2,
        varies_along: false,
        value: |p, a| {
            -(a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11] + a[5] * a[10]
                + a[6] * a[13] + a[7] * a[12])
        },
        derivatives: None,
    },
    &[(&[0, 3], -2), (&[1, 4], -2), (&[2, 5], -2), (&[4], -1)],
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
            "Young's modulus",
            &[
                Range {
                    text: "E > 0",
                    left: Tree::Parameter(E),
                    relation: Relation::Greater,
                    right: Tree::Number(0.0),
                },
            ],
        ),
        Parameter::new("force", 0.0, "force along z at the tip", &[]),
        Parameter::new(
            "axial",
            0.0,
            "force along x at the tip, positive in tension",
            &[],
        ),
        Parameter::new("moment", 0.0, "bending moment at the tip", &[]),
        Parameter::new("pressure", 0.0, "force along z per area", &[]),
        Parameter::new(
            "angle",
            0.0,
            "turn of the tip plate about y; for k0 > 0, negative is the opposite sense",
            &[],
        ),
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
        Parameter::new("torque", 0.0, "moment about x at the tip", &[]),
        Parameter::new("lateral", 0.0, "force along y at the tip", &[]),
    ],
    constants: &[
        ("D", |p| 1.0 / 12.0 * p[E] * p[H].powi(3) / (1.0 + p[NU]) / (1.0 - p[NU])),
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
            deflects: false,
            twists: false,
            order_in_x: 1,
            degree: [2, 1],
        },
        Unknown {
            name: "u2",
            lowest: 0,
            maximised: false,
            odd: true,
            deflects: false,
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
                    source: "`u1` in the theory `naghdi`",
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
                    source: "`u2 = arc_y - y` in the theory `naghdi`",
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
                            + (-a[1]))
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`u3 = arc_z` in the theory `naghdi`",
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
                            )))
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`t1` in the theory `naghdi`",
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
                    source: "`t2 = -sin(arc_angle)` in the theory `naghdi`",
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
                        (-Function::Sin.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`t3 = cos(arc_angle) - 1` in the theory `naghdi`",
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
                        (Function::Cos.of(&[p[K_ROOT] * a[1] / p[EPS]]) + (-1.0))
                    }),
                    part: Part::Whole,
                },
            ],
        },
        Support {
            station: Station::Tip,
            conditions: &[
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at tape.toml:10:7",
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
                        (((-Function::Sin.of(&[p[ANGLE] * p[LOAD_FACTOR]]))
                            * (((a[1] * Function::Sinc.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                                * Function::Sin.of(&[0.0]))
                                + ((a[1] * (p[K_ROOT] * a[1] / p[EPS]) / 2.0
                                    * f64::powi(
                                        Function::Sinc.of(&[1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS]]),
                                        2,
                                    )) * Function::Cos.of(&[0.0])))))
                    }),
                    part: Part::Variation,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at tape.toml:10:7",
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
                        (((a[1] * Function::Sinc.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                            * Function::Cos.of(&[0.0]))
                            - ((a[1] * (p[K_ROOT] * a[1] / p[EPS]) / 2.0
                                * f64::powi(
                                    Function::Sinc.of(&[1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS]]),
                                    2,
                                )) * Function::Sin.of(&[0.0])) + (-a[1]))
                    }),
                    part: Part::Variation,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at tape.toml:10:7",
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
                        (((a[1] * Function::Sinc.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                            * Function::Cos.of(&[0.0]))
                            - ((a[1] * (p[K_ROOT] * a[1] / p[EPS]) / 2.0
                                * f64::powi(
                                    Function::Sinc.of(&[1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS]]),
                                    2,
                                )) * Function::Sin.of(&[0.0])) + (-a[1]))
                    }),
                    part: Part::Mean,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at tape.toml:10:7",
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
                        ((Function::Cos.of(&[p[ANGLE] * p[LOAD_FACTOR]])
                            * (((a[1] * Function::Sinc.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                                * Function::Sin.of(&[0.0]))
                                + ((a[1] * (p[K_ROOT] * a[1] / p[EPS]) / 2.0
                                    * f64::powi(
                                        Function::Sinc.of(&[1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS]]),
                                        2,
                                    )) * Function::Cos.of(&[0.0])))))
                    }),
                    part: Part::Variation,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at tape.toml:10:7",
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
                    right: Some(|p, a| {
                        (((-Function::Sin.of(&[p[ANGLE] * p[LOAD_FACTOR]]))
                            * Function::Cos.of(&[p[K_ROOT] * a[1] / p[EPS]])))
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at tape.toml:10:7",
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
                        (-Function::Sin.of(&[p[K_ROOT] * a[1] / p[EPS]]))
                    }),
                    part: Part::Whole,
                },
                Condition {
                    source: "`{ about_y = \"angle\", x = \"free\", z = \"free\" }` at tape.toml:10:7",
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
                        ((Function::Cos.of(&[p[ANGLE] * p[LOAD_FACTOR]])
                            * Function::Cos.of(&[p[K_ROOT] * a[1] / p[EPS]])) + (-1.0))
                    }),
                    part: Part::Whole,
                },
            ],
        },
    ],
    drivers: &[10],
    ramped: &[],
    plate_motions: &[Tree::Parameter(ANGLE)],
    clamp: Some(Clamp { parameter: 11, acts: true }),
    rest: Some(Rest {
        curvature: K0,
        varied: K0,
        shape: &[
            (1, |p, a| ((a[1] * Function::Sinc.of(&[p[K0] * a[1] / p[EPS]])) - a[1])),
            (
                2,
                |p, a| {
                    p[K0] / p[EPS] * a[1].powi(2) / 2.0
                        * f64::powi(
                            Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]),
                            2,
                        )
                },
            ),
            (4, |p, a| (-Function::Sin.of(&[p[K0] * a[1] / p[EPS]]))),
            (5, |p, a| (Function::Cos.of(&[p[K0] * a[1] / p[EPS]]) - 1.0)),
        ],
    }),
    starts: &[
        (
            "uniform",
            &[
                (
                    0,
                    |p, a| {
                        ((a[0]
                            * Function::Sinc
                                .of(
                                    &[a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D] / p[EPS]],
                                )) - a[0])
                    },
                ),
                (
                    2,
                    |p, a| {
                        ((p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D]) / p[EPS]
                            * a[0].powi(2) / 2.0
                            * f64::powi(
                                Function::Sinc
                                    .of(
                                        &[
                                            1.0 / 2.0 * a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D]
                                                / p[EPS],
                                        ],
                                    ),
                                2,
                            )
                    },
                ),
                (
                    3,
                    |p, a| {
                        (-Function::Sin
                            .of(
                                &[a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D] / p[EPS]],
                            ))
                    },
                ),
                (
                    5,
                    |p, a| {
                        (Function::Cos
                            .of(
                                &[a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D] / p[EPS]],
                            ) - 1.0)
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
            shape: &[(2, |p, a| a[0]), (3, |p, a| -1.0)],
            slope: &[(2, |p, a| 1.0)],
            stiffness: &[],
        },
        Rigid {
            name: "about_x",
            shape: &[(2, |p, a| a[1]), (4, |p, a| -1.0)],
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
                Summand {
                    factor: Tree::Product(&[Tree::Parameter(D), Tree::Parameter(NU)]),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(-1.0),
                            Tree::Parameter(D),
                            Tree::Parameter(K0),
                            Tree::Power(&Tree::Parameter(EPS), -1),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Parameter(D),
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
            ],
            density: Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let minus_bxx = a[9] + a[3] * a[9] + a[5] * a[11] + a[7] * a[13];
                    let minus_byy = a[10] + a[2] * a[8] + a[4] * a[10] + a[6] * a[12];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[8] + a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11]
                            + a[5] * a[10] + a[6] * a[13] + a[7] * a[12]);
                    (p[D] * p[K0] * p[NU] / p[EPS]) * minus_bxx
                        + (1.0 / 2.0 * p[D])
                            * (minus_bxx * minus_bxx + minus_byy * minus_byy)
                        + (p[D] * p[NU]) * (minus_bxx * minus_byy)
                        + (p[D] * p[K0] / p[EPS]) * minus_byy
                        - (-p[D] * (1.0 - p[NU])) * (minus_bxy * minus_bxy)
                        + (1.0 / 2.0 * p[D] * p[K0].powi(2) / p[EPS].powi(2))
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
                        &[
                            Tree::Number(6.0),
                            Tree::Parameter(D),
                            Tree::Power(&Tree::Parameter(H), -2),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(12.0),
                            Tree::Parameter(D),
                            Tree::Parameter(NU),
                            Tree::Power(&Tree::Parameter(H), -2),
                        ],
                    ),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Product(
                        &[
                            Tree::Number(12.0),
                            Tree::Parameter(D),
                            Tree::Sum(
                                &[
                                    Tree::Number(1.0),
                                    Tree::Product(&[Tree::Number(-1.0), Tree::Parameter(NU)]),
                                ],
                            ),
                            Tree::Power(&Tree::Parameter(H), -2),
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
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let exx = a[3]
                        + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7]);
                    let eyy = a[4]
                        + (1.0 / 2.0) * (a[2] * a[2] + a[4] * a[4] + a[6] * a[6]);
                    let exy = (1.0 / 2.0)
                        * (a[2] + a[5] + a[2] * a[3] + a[4] * a[5] + a[6] * a[7]);
                    (6.0 * p[D] / p[H].powi(2)) * (exx * exx + eyy * eyy)
                        + (12.0 * p[D] * p[NU] / p[H].powi(2)) * (exx * eyy)
                        - (-12.0 * p[D] * (1.0 - p[NU]) / p[H].powi(2)) * (exy * exy)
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
                        &[
                            Tree::Number(5.0 / 24.0),
                            Tree::Parameter(E),
                            Tree::Parameter(H),
                            Tree::Power(
                                &Tree::Sum(&[Tree::Number(1.0), Tree::Parameter(NU)]),
                                -1,
                            ),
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
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 0)),
                    Input::Jet(Jet::new(4, 0, 0)),
                    Input::Jet(Jet::new(5, 0, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let gx = a[7] + a[8] + a[3] * a[8] + a[5] * a[9] + a[7] * a[10];
                    let gy = a[6] + a[9] + a[2] * a[8] + a[4] * a[9] + a[6] * a[10];
                    (5.0 / 24.0 * p[E] * p[H] / (1.0 + p[NU])) * (gx * gx + gy * gy)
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
                            Tree::Number(1.0 / 2.0),
                            Tree::Parameter(E),
                            Tree::Parameter(H),
                            Tree::Power(
                                &Tree::Sum(&[Tree::Number(1.0), Tree::Parameter(NU)]),
                                -1,
                            ),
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
                            Tree::Number(1.0 / 48.0),
                            Tree::Parameter(E),
                            Tree::Power(&Tree::Parameter(H), 3),
                            Tree::Power(
                                &Tree::Sum(&[Tree::Number(1.0), Tree::Parameter(NU)]),
                                -1,
                            ),
                        ],
                    ),
                    functions: &[],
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
                    let s = a[8]
                        + (1.0 / 2.0) * (a[2] * a[2] + a[5] * a[5] + a[8] * a[8]);
                    let s_x = a[10] + a[2] * a[4] + a[5] * a[7] + a[8] * a[10];
                    let s_y = a[9] + a[2] * a[3] + a[5] * a[6] + a[8] * a[9];
                    -((-1.0 / 2.0 * p[E] * p[H] / (1.0 + p[NU]) / (1.0 - p[NU]))
                        * (s * s)
                        - (1.0 / 48.0 * p[E] * p[H].powi(3) / (1.0 + p[NU]))
                            * (s_x * s_x + s_y * s_y))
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
                        value: |p, a| { a[2] + 1.0 },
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
                        value: |p, a| { a[2] + 1.0 },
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
                Input::Jet(Jet::new(3, 0, 0)),
                Input::Jet(Jet::new(4, 0, 0)),
                Input::Jet(Jet::new(5, 0, 0)),
            ],
            degree: 2,
            varies_along: false,
            value: |p, a| {
                (a[2] * a[2] + a[3] * a[3] + a[4] * a[4])
                    + (1.0 / 12.0 * p[H].powi(2))
                        * (a[5] * a[5] + a[6] * a[6] + a[7] * a[7])
            },
            derivatives: Some((
                &[[0, 0], [1, 1], [2, 2], [3, 3], [4, 4], [5, 5]],
                |p, a, out| {
                    let stress_u1 = 2.0 * a[2];
                    let stress_u2 = 2.0 * a[3];
                    let stress_u3 = 2.0 * a[4];
                    let stress_t1 = (1.0 / 6.0 * p[H].powi(2)) * a[5];
                    let stress_t2 = (1.0 / 6.0 * p[H].powi(2)) * a[6];
                    let stress_t3 = (1.0 / 6.0 * p[H].powi(2)) * a[7];
                    out[0] = stress_u1;
                    out[1] = stress_u2;
                    out[2] = stress_u3;
                    out[3] = stress_t1;
                    out[4] = stress_t2;
                    out[5] = stress_t3;
                    out[6] = 2.0;
                    out[7] = 2.0;
                    out[8] = 2.0;
                    out[9] = (1.0 / 6.0 * p[H].powi(2));
                    out[10] = (1.0 / 6.0 * p[H].powi(2));
                    out[11] = (1.0 / 6.0 * p[H].powi(2));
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
                value: |p, a| { p[EPS] * a[2] },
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
                inputs: &[
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let minus_bxx = a[5] + a[2] * a[5] + a[3] * a[6] + a[4] * a[7];
                    -minus_bxx
                },
                derivatives: None,
            },
        ),
        (
            "kappa_yy",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(5, 0, 1)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let minus_byy = a[6] + a[2] * a[5] + a[3] * a[6] + a[4] * a[7];
                    -minus_byy
                },
                derivatives: None,
            },
        ),
        (
            "kappa_xy",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let minus_bxy = (1.0 / 2.0)
                        * (a[8] + a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11]
                            + a[5] * a[10] + a[6] * a[13] + a[7] * a[12]);
                    -minus_bxy
                },
                derivatives: None,
            },
        ),
        (
            "gaussian_curvature",
            Expression {
                inputs: &[
                    Input::Jet(Jet::new(0, 0, 1)),
                    Input::Jet(Jet::new(0, 1, 0)),
                    Input::Jet(Jet::new(1, 0, 1)),
                    Input::Jet(Jet::new(1, 1, 0)),
                    Input::Jet(Jet::new(2, 0, 1)),
                    Input::Jet(Jet::new(2, 1, 0)),
                    Input::Jet(Jet::new(3, 0, 1)),
                    Input::Jet(Jet::new(3, 1, 0)),
                    Input::Jet(Jet::new(4, 0, 1)),
                    Input::Jet(Jet::new(4, 1, 0)),
                    Input::Jet(Jet::new(5, 0, 1)),
                    Input::Jet(Jet::new(5, 1, 0)),
                ],
                degree: 4,
                varies_along: false,
                value: |p, a| {
                    let minus_bxx = a[9] + a[3] * a[9] + a[5] * a[11] + a[7] * a[13];
                    let minus_byy = a[10] + a[2] * a[8] + a[4] * a[10] + a[6] * a[12];
                    let minus_bxy = (1.0 / 2.0)
                        * (a[8] + a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11]
                            + a[5] * a[10] + a[6] * a[13] + a[7] * a[12]);
                    minus_bxx * minus_byy - minus_bxy * minus_bxy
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
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let exx = a[3]
                        + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7]);
                    let eyy = a[4]
                        + (1.0 / 2.0) * (a[2] * a[2] + a[4] * a[4] + a[6] * a[6]);
                    (12.0 * p[D] / p[H].powi(2)) * exx
                        + (12.0 * p[D] * p[NU] / p[H].powi(2)) * eyy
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
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let exx = a[3]
                        + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7]);
                    let eyy = a[4]
                        + (1.0 / 2.0) * (a[2] * a[2] + a[4] * a[4] + a[6] * a[6]);
                    (12.0 * p[D] * p[NU] / p[H].powi(2)) * exx
                        + (12.0 * p[D] / p[H].powi(2)) * eyy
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
                    Input::Jet(Jet::new(2, 1, 0)),
                ],
                degree: 2,
                varies_along: false,
                value: |p, a| {
                    let exy = (1.0 / 2.0)
                        * (a[2] + a[5] + a[2] * a[3] + a[4] * a[5] + a[6] * a[7]);
                    -(-12.0 * p[D] * (1.0 - p[NU]) / p[H].powi(2)) * exy
                },
                derivatives: None,
            },
        ),
    ],
    results: &[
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
            name: "tip_advance",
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
        Output {
            name: "d_star",
            probes: &[
                Probe::Peak(Expression {
                    inputs: &[MEAN_10],
                    degree: 2,
                    varies_along: false,
                    value: |p, a| { p[EPS] * a[2] },
                    derivatives: None,
                }),
            ],
            value: |p, a| 2.0 * p[K0].powi(2) / (Function::Abs.of(&[p[K0]]) * a[0]),
        },
        Output {
            name: "reaction_moment",
            probes: &[Probe::Reaction(10)],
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
            value: |p, a| Function::Abs.of(&[p[K0]]) > 16.0 / 5.0,
        },
    ],
    data: &[],
    prestress: &[],
    asymmetry: &[
        Summand {
            factor: Tree::Parameter(TORQUE),
            functions: &[],
        },
        Summand {
            factor: Tree::Product(&[Tree::Number(2.0), Tree::Parameter(LATERAL)]),
            functions: &[],
        },
    ],
    angles: &[
        Tree::Product(
            &[Tree::Parameter(K_ROOT), Tree::Y, Tree::Power(&Tree::Parameter(EPS), -1)],
        ),
        Tree::Product(&[Tree::Parameter(ANGLE), Tree::Parameter(LOAD_FACTOR)]),
        Tree::Number(0.0),
    ],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[],
    non_polynomial: Coefficients {
        varying: &[],
        count: 0,
        code: |p, a, out| {},
    },
    law: Some(UniformState {
        constants: 6,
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
                constants: &[5],
                source: None,
                coefficient: |p, a| -a[1],
            },
            Rate {
                unknown: 0,
                order: 1,
                constants: &[5],
                source: Some(1),
                coefficient: |p, a| -1.0,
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
                constants: &[5],
                source: None,
                coefficient: |p, a| a[0],
            },
            Rate {
                unknown: 1,
                order: 1,
                constants: &[5],
                source: Some(0),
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
                source: Some(0),
                coefficient: |p, a| 1.0,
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
                order: 1,
                constants: &[1],
                source: Some(1),
                coefficient: |p, a| 1.0,
            },
            Rate {
                unknown: 2,
                order: 1,
                constants: &[4],
                source: None,
                coefficient: |p, a| 1.0,
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[0],
                source: None,
                coefficient: |p, a| -1.0,
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[0],
                source: Some(5),
                coefficient: |p, a| -1.0,
            },
            Rate {
                unknown: 3,
                order: 1,
                constants: &[5],
                source: Some(4),
                coefficient: |p, a| -1.0,
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[1],
                source: None,
                coefficient: |p, a| -1.0,
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[1],
                source: Some(5),
                coefficient: |p, a| -1.0,
            },
            Rate {
                unknown: 4,
                order: 1,
                constants: &[5],
                source: Some(3),
                coefficient: |p, a| 1.0,
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[0],
                source: Some(3),
                coefficient: |p, a| 1.0,
            },
            Rate {
                unknown: 5,
                order: 1,
                constants: &[1],
                source: Some(4),
                coefficient: |p, a| 1.0,
            },
        ],
        variation: &[],
        energy: None,
    }),
    plies: None,
    frame: None,
};
