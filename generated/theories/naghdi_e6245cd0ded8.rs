use ::rodsmith::generated::*;
/// Each energy per area, the work of the loads, and then the elastic stresses: 58 additions and 81 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..20], &z[..16], &mut out[..16]);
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
            out[5][i] = c[7][i] * eyy + c[13][i] * exx;
            out[6][i] = c[7][i] * exx + c[13][i] * eyy;
            out[7][i] = -c[14][i] * exy;
            out[8][i] = -(c[3][i] * minus_byy + c[15][i] * minus_bxx + c[1][i]);
            out[9][i] = -(c[3][i] * minus_bxx + c[15][i] * minus_byy + c[4][i]);
            out[10][i] = c[16][i] * minus_bxy;
            out[11][i] = c[17][i] * gx;
            out[12][i] = c[17][i] * gy;
            out[13][i] = -c[18][i] * s;
            out[14][i] = c[19][i] * s_x;
            out[15][i] = c[19][i] * s_y;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 365 additions and 538 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..20], &z[..43], &mut out[..136]);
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
            let earlier_stress_exx = z[32][i];
            let earlier_stress_eyy = z[33][i];
            let earlier_stress_exy = z[34][i];
            let earlier_stress_bxx = z[35][i];
            let earlier_stress_byy = z[36][i];
            let earlier_stress_bxy = z[37][i];
            let earlier_stress_gx = z[38][i];
            let earlier_stress_gy = z[39][i];
            let earlier_stress_s = z[40][i];
            let earlier_stress_s_x = z[41][i];
            let earlier_stress_s_y = z[42][i];
            let minus_stress_exx = earlier_stress_exx - (c[7][i] * eyy + c[13][i] * exx);
            let minus_stress_eyy = earlier_stress_eyy - (c[7][i] * exx + c[13][i] * eyy);
            let minus_stress_exy = earlier_stress_exy + c[14][i] * exy;
            let minus_stress_bxx = earlier_stress_bxx
                + (c[3][i] * minus_byy + c[15][i] * minus_bxx + c[1][i]);
            let minus_stress_byy = earlier_stress_byy
                + (c[3][i] * minus_bxx + c[15][i] * minus_byy + c[4][i]);
            let minus_stress_bxy = earlier_stress_bxy - c[16][i] * minus_bxy;
            let minus_stress_gx = earlier_stress_gx - c[17][i] * gx;
            let minus_stress_gy = earlier_stress_gy - c[17][i] * gy;
            let minus_stress_s = earlier_stress_s + c[18][i] * s;
            let minus_stress_s_x = earlier_stress_s_x - c[19][i] * s_x;
            let minus_stress_s_y = earlier_stress_s_y - c[19][i] * s_y;
            let s48 = t3 + 1.0;
            let s49 = u2_y + 1.0;
            let s50 = u1_x + 1.0;
            let s51 = (1.0 / 2.0) * t1_x;
            let s52 = (1.0 / 2.0) * t1_y;
            let s53 = (1.0 / 2.0) * t2_x;
            let s54 = (1.0 / 2.0) * t2_y;
            let s55 = (1.0 / 2.0) * t3_x;
            let s56 = (1.0 / 2.0) * t3_y;
            let s57 = (1.0 / 2.0) * s50;
            let s58 = (1.0 / 2.0) * u1_y;
            let s59 = (1.0 / 2.0) * u2_x;
            let s60 = (1.0 / 2.0) * s49;
            let s61 = (1.0 / 2.0) * u3_x;
            let s62 = (1.0 / 2.0) * u3_y;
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
            let s78 = exx
                - (1.0 / 2.0)
                    * (step_u1_x * step_u1_x + step_u2_x * step_u2_x
                        + step_u3_x * step_u3_x);
            let s79 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s80 = minus_bxx
                - (step_u1_x * step_t1_x + step_u2_x * step_t2_x
                    + step_u3_x * step_t3_x);
            let s81 = minus_byy
                - (step_u1_y * step_t1_y + step_u2_y * step_t2_y
                    + step_u3_y * step_t3_y);
            let minus_carried_exx = earlier_stress_exx
                - (c[7][i] * s79 + c[13][i] * s78);
            let minus_carried_eyy = earlier_stress_eyy
                - (c[7][i] * s78 + c[13][i] * s79);
            let minus_carried_exy = earlier_stress_exy
                + c[14][i]
                    * (exy
                        - (1.0 / 2.0)
                            * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                                + step_u3_y * step_u3_x));
            let minus_carried_bxx = earlier_stress_bxx
                + (c[3][i] * s81 + c[15][i] * s80 + c[1][i]);
            let minus_carried_byy = earlier_stress_byy
                + (c[3][i] * s80 + c[15][i] * s81 + c[4][i]);
            let minus_carried_bxy = earlier_stress_bxy
                - c[16][i]
                    * (minus_bxy
                        - (1.0 / 2.0)
                            * (step_u1_y * step_t1_x + step_u1_x * step_t1_y
                                + step_u2_y * step_t2_x + step_u2_x * step_t2_y
                                + step_u3_y * step_t3_x + step_u3_x * step_t3_y));
            let minus_carried_gx = earlier_stress_gx
                - c[17][i]
                    * (gx
                        - (step_u1_x * step_t1 + step_u2_x * step_t2
                            + step_u3_x * step_t3));
            let minus_carried_gy = earlier_stress_gy
                - c[17][i]
                    * (gy
                        - (step_u1_y * step_t1 + step_u2_y * step_t2
                            + step_u3_y * step_t3));
            let minus_carried_s = earlier_stress_s
                + c[18][i]
                    * (s
                        - (1.0 / 2.0)
                            * (step_t1 * step_t1 + step_t2 * step_t2
                                + step_t3 * step_t3));
            let minus_carried_s_x = earlier_stress_s_x
                - c[19][i]
                    * (s_x
                        - (step_t1 * step_t1_x + step_t2 * step_t2_x
                            + step_t3 * step_t3_x));
            let minus_carried_s_y = earlier_stress_s_y
                - c[19][i]
                    * (s_y
                        - (step_t1 * step_t1_y + step_t2 * step_t2_y
                            + step_t3 * step_t3_y));
            let s93 = (1.0 / 2.0) * minus_carried_exy;
            let s94 = (1.0 / 2.0) * minus_carried_bxy;
            let s95 = c[7][i] * u1_y;
            let s96 = c[13][i] * s50;
            let s97 = c[7][i] * s49;
            let s98 = c[13][i] * u2_x;
            let s99 = c[13][i] * u1_y;
            let s100 = c[7][i] * s50;
            let s101 = c[13][i] * s49;
            let s102 = c[14][i] * s57;
            let s103 = c[14][i] * s58;
            let s104 = c[14][i] * s59;
            let s105 = c[14][i] * s60;
            let s106 = c[14][i] * s61;
            let s107 = c[3][i] * t1_y;
            let s108 = c[15][i] * t1_x;
            let s109 = c[3][i] * t2_y;
            let s110 = c[15][i] * t2_x;
            let s111 = c[3][i] * t3_y;
            let s112 = c[15][i] * t3_x;
            let s113 = c[3][i] * u1_y;
            let s114 = c[15][i] * s50;
            let s115 = c[3][i] * s49;
            let s116 = c[15][i] * u2_x;
            let s117 = c[15][i] * t1_y;
            let s118 = c[3][i] * t1_x;
            let s119 = c[15][i] * t2_y;
            let s120 = c[3][i] * t2_x;
            let s121 = c[15][i] * t3_y;
            let s122 = c[3][i] * t3_x;
            let s123 = c[15][i] * u1_y;
            let s124 = c[3][i] * s50;
            let s125 = c[15][i] * s49;
            let s126 = c[16][i] * s51;
            let s127 = c[16][i] * s52;
            let s128 = c[16][i] * s53;
            let s129 = c[16][i] * s54;
            let s130 = c[16][i] * s55;
            let s131 = c[16][i] * s56;
            let s132 = c[16][i] * s57;
            let s133 = c[16][i] * s58;
            let s134 = c[16][i] * s59;
            let s135 = c[16][i] * s60;
            let s136 = c[16][i] * s61;
            let s137 = c[17][i] * t1;
            let s138 = t1 * s137;
            let s139 = t2 * s137;
            let s140 = s48 * s137;
            let s141 = c[17][i] * t2;
            let s142 = t2 * s141;
            let s143 = s48 * s141;
            let s144 = c[17][i] * s48;
            let s145 = s48 * s144;
            let s146 = c[17][i] * s50;
            let s147 = c[17][i] * u2_x;
            let s148 = c[17][i] * u1_y;
            let s149 = c[17][i] * s49;
            let s150 = c[18][i] * t1;
            let s151 = c[18][i] * t2;
            let s152 = c[19][i] * t1_x;
            let s153 = c[19][i] * t1;
            let s154 = t1 * s153;
            let s155 = t2 * s153;
            let s156 = s48 * s153;
            let s157 = c[19][i] * t2_x;
            let s158 = c[19][i] * t2;
            let s159 = t2 * s158;
            let s160 = s48 * s158;
            let s161 = c[19][i] * t3_x;
            let s162 = s48 * (c[19][i] * s48);
            let s163 = c[19][i] * t1_y;
            let s164 = c[19][i] * t2_y;
            let s165 = c[19][i] * t3_y;
            out[0][i] = -((((t1 * minus_stress_gy - minus_stress_bxy * s51)
                - t1_y * minus_stress_byy) + minus_stress_exy * s57)
                + u1_y * minus_stress_eyy);
            out[1][i] = -((((t1 * minus_stress_gx - minus_stress_bxy * s52)
                - t1_x * minus_stress_bxx) + minus_stress_exy * s58)
                + minus_stress_exx * s50);
            out[2][i] = -((((t2 * minus_stress_gy - minus_stress_bxy * s53)
                - t2_y * minus_stress_byy) + minus_stress_exy * s59)
                + minus_stress_eyy * s49);
            out[3][i] = -((((t2 * minus_stress_gx - minus_stress_bxy * s54)
                - t2_x * minus_stress_bxx) + minus_stress_exy * s60)
                + u2_x * minus_stress_exx);
            out[4][i] = -c[12][i];
            out[5][i] = -((((minus_stress_gy * s48 - minus_stress_bxy * s55)
                - t3_y * minus_stress_byy) + minus_stress_exy * s61)
                + u3_y * minus_stress_eyy);
            out[6][i] = -((((minus_stress_gx * s48 - minus_stress_bxy * s56)
                - t3_x * minus_stress_bxx) + minus_stress_exy * s62)
                + u3_x * minus_stress_exx);
            out[7][i] = -((((t1_y * minus_stress_s_y + t1_x * minus_stress_s_x)
                + t1 * minus_stress_s) + u1_y * minus_stress_gy)
                + minus_stress_gx * s50);
            out[8][i] = -((t1 * minus_stress_s_y - minus_stress_bxy * s57)
                - u1_y * minus_stress_byy);
            out[9][i] = -((t1 * minus_stress_s_x - minus_stress_bxy * s58)
                - minus_stress_bxx * s50);
            out[10][i] = -((((t2_y * minus_stress_s_y + t2_x * minus_stress_s_x)
                + t2 * minus_stress_s) + minus_stress_gy * s49)
                + u2_x * minus_stress_gx);
            out[11][i] = -((t2 * minus_stress_s_y - minus_stress_bxy * s59)
                - minus_stress_byy * s49);
            out[12][i] = -((t2 * minus_stress_s_x - minus_stress_bxy * s60)
                - u2_x * minus_stress_bxx);
            out[13][i] = -((((t3_y * minus_stress_s_y + t3_x * minus_stress_s_x)
                + minus_stress_s * s48) + u3_y * minus_stress_gy)
                + u3_x * minus_stress_gx);
            out[14][i] = -((minus_stress_s_y * s48 - minus_stress_bxy * s61)
                - u3_y * minus_stress_byy);
            out[15][i] = -((minus_stress_s_x * s48 - minus_stress_bxy * s62)
                - u3_x * minus_stress_bxx);
            out[16][i] = -(minus_carried_eyy - u1_y * s99 + s57 * s102 - t1_y * s117
                + s51 * s126 - s138);
            out[17][i] = -(s93 - s50 * s95 + s58 * s102 - t1_x * s107 + s52 * s126);
            out[18][i] = -(minus_carried_exx - s50 * s96 + s58 * s103 - t1_x * s108
                + s52 * s127 - s138);
            out[19][i] = s49 * s99 - s59 * s102 + t2_y * s117 - s53 * s126 + s139;
            out[20][i] = s49 * s100 - s59 * s103 + t2_y * s118 - s53 * s127;
            out[21][i] = -(minus_carried_eyy - s49 * s101 + s59 * s104 - t2_y * s119
                + s53 * s128 - s142);
            out[22][i] = u2_x * s95 - s60 * s102 + t2_x * s107 - s54 * s126;
            out[23][i] = u2_x * s96 - s60 * s103 + t2_x * s108 - s54 * s127 + s139;
            out[24][i] = -(s93 - u2_x * s97 + s60 * s104 - t2_x * s109 + s54 * s128);
            out[25][i] = -(minus_carried_exx - u2_x * s98 + s60 * s105 - t2_x * s110
                + s54 * s129 - s142);
            out[26][i] = u3_y * s99 - s61 * s102 + t3_y * s117 - s55 * s126 + s140;
            out[27][i] = u3_y * s100 - s61 * s103 + t3_y * s118 - s55 * s127;
            out[28][i] = u3_y * s101 - s61 * s104 + t3_y * s119 - s55 * s128 + s143;
            out[29][i] = u3_y * (c[7][i] * u2_x) - s61 * s105 + t3_y * s120 - s55 * s129;
            out[30][i] = -(minus_carried_eyy - u3_y * (c[13][i] * u3_y) + s61 * s106
                - t3_y * s121 + s55 * s130 - s145);
            out[31][i] = u3_x * s95 - s62 * s102 + t3_x * s107 - s56 * s126;
            out[32][i] = u3_x * s96 - s62 * s103 + t3_x * s108 - s56 * s127 + s140;
            out[33][i] = u3_x * s97 - s62 * s104 + t3_x * s109 - s56 * s128;
            out[34][i] = u3_x * s98 - s62 * s105 + t3_x * s110 - s56 * s129 + s143;
            out[35][i] = -(s93 - u3_x * (c[7][i] * u3_y) + s62 * s106 - t3_x * s111
                + s56 * s130);
            out[36][i] = -(minus_carried_exx - u3_x * (c[13][i] * u3_x)
                + s62 * (c[14][i] * s62) - t3_x * s112 + s56 * s131 - s145);
            out[37][i] = -(minus_carried_gy - u1_y * s137);
            out[38][i] = -(minus_carried_gx - s50 * s137);
            out[39][i] = u1_y * s141;
            out[40][i] = s50 * s141;
            out[41][i] = u1_y * s144;
            out[42][i] = s50 * s144;
            out[43][i] = -(minus_carried_s - s50 * s146 - u1_y * s148 + t1 * s150
                - t1_x * s152 - t1_y * s163);
            out[44][i] = minus_carried_byy + u1_y * s117 - s57 * s126;
            out[45][i] = s94 + u1_y * s118 - s57 * s127;
            out[46][i] = u1_y * s119 - s57 * s128;
            out[47][i] = u1_y * s120 - s57 * s129;
            out[48][i] = u1_y * s121 - s57 * s130;
            out[49][i] = u1_y * s122 - s57 * s131;
            out[50][i] = -(minus_carried_s_y - t1 * s163);
            out[51][i] = u1_y * s123 - s57 * s132 + s154;
            out[52][i] = s94 + s50 * s107 - s58 * s126;
            out[53][i] = minus_carried_bxx + s50 * s108 - s58 * s127;
            out[54][i] = s50 * s109 - s58 * s128;
            out[55][i] = s50 * s110 - s58 * s129;
            out[56][i] = s50 * s111 - s58 * s130;
            out[57][i] = s50 * s112 - s58 * s131;
            out[58][i] = -(minus_carried_s_x - t1 * s152);
            out[59][i] = s50 * s113 - s58 * s132;
            out[60][i] = s50 * s114 - s58 * s133 + s154;
            out[61][i] = s49 * s137;
            out[62][i] = u2_x * s137;
            out[63][i] = -(minus_carried_gy - s49 * s141);
            out[64][i] = -(minus_carried_gx - u2_x * s141);
            out[65][i] = s49 * s144;
            out[66][i] = u2_x * s144;
            out[67][i] = u2_x * s146 + s49 * s148 - t2 * s150 + t2_x * s152
                + t2_y * s163;
            out[68][i] = t2_y * s153;
            out[69][i] = t2_x * s153;
            out[70][i] = -(minus_carried_s - u2_x * s147 - s49 * s149 + t2 * s151
                - t2_x * s157 - t2_y * s164);
            out[71][i] = s49 * s117 - s59 * s126;
            out[72][i] = s49 * s118 - s59 * s127;
            out[73][i] = minus_carried_byy + s49 * s119 - s59 * s128;
            out[74][i] = s94 + s49 * s120 - s59 * s129;
            out[75][i] = s49 * s121 - s59 * s130;
            out[76][i] = s49 * s122 - s59 * s131;
            out[77][i] = t2 * s163;
            out[78][i] = s49 * s123 - s59 * s132 + s155;
            out[79][i] = s49 * s124 - s59 * s133;
            out[80][i] = -(minus_carried_s_y - t2 * s164);
            out[81][i] = s49 * s125 - s59 * s134 + s159;
            out[82][i] = u2_x * s107 - s60 * s126;
            out[83][i] = u2_x * s108 - s60 * s127;
            out[84][i] = s94 + u2_x * s109 - s60 * s128;
            out[85][i] = minus_carried_bxx + u2_x * s110 - s60 * s129;
            out[86][i] = u2_x * s111 - s60 * s130;
            out[87][i] = u2_x * s112 - s60 * s131;
            out[88][i] = t2 * s152;
            out[89][i] = u2_x * s113 - s60 * s132;
            out[90][i] = u2_x * s114 - s60 * s133 + s155;
            out[91][i] = -(minus_carried_s_x - t2 * s157);
            out[92][i] = u2_x * s115 - s60 * s134;
            out[93][i] = u2_x * s116 - s60 * s135 + s159;
            out[94][i] = u3_y * s137;
            out[95][i] = u3_x * s137;
            out[96][i] = u3_y * s141;
            out[97][i] = u3_x * s141;
            out[98][i] = -(minus_carried_gy - u3_y * s144);
            out[99][i] = -(minus_carried_gx - u3_x * s144);
            out[100][i] = u3_x * s146 + u3_y * s148 - s48 * s150 + t3_x * s152
                + t3_y * s163;
            out[101][i] = t3_y * s153;
            out[102][i] = t3_x * s153;
            out[103][i] = u3_x * s147 + u3_y * s149 - s48 * s151 + t3_x * s157
                + t3_y * s164;
            out[104][i] = t3_y * s158;
            out[105][i] = t3_x * s158;
            out[106][i] = -(minus_carried_s - u3_x * (c[17][i] * u3_x)
                - u3_y * (c[17][i] * u3_y) + s48 * (c[18][i] * s48) - t3_x * s161
                - t3_y * s165);
            out[107][i] = u3_y * s117 - s61 * s126;
            out[108][i] = u3_y * s118 - s61 * s127;
            out[109][i] = u3_y * s119 - s61 * s128;
            out[110][i] = u3_y * s120 - s61 * s129;
            out[111][i] = minus_carried_byy + u3_y * s121 - s61 * s130;
            out[112][i] = s94 + u3_y * s122 - s61 * s131;
            out[113][i] = s48 * s163;
            out[114][i] = u3_y * s123 - s61 * s132 + s156;
            out[115][i] = u3_y * s124 - s61 * s133;
            out[116][i] = s48 * s164;
            out[117][i] = u3_y * s125 - s61 * s134 + s160;
            out[118][i] = u3_y * (c[3][i] * u2_x) - s61 * s135;
            out[119][i] = -(minus_carried_s_y - s48 * s165);
            out[120][i] = u3_y * (c[15][i] * u3_y) - s61 * s136 + s162;
            out[121][i] = u3_x * s107 - s62 * s126;
            out[122][i] = u3_x * s108 - s62 * s127;
            out[123][i] = u3_x * s109 - s62 * s128;
            out[124][i] = u3_x * s110 - s62 * s129;
            out[125][i] = s94 + u3_x * s111 - s62 * s130;
            out[126][i] = minus_carried_bxx + u3_x * s112 - s62 * s131;
            out[127][i] = s48 * s152;
            out[128][i] = u3_x * s113 - s62 * s132;
            out[129][i] = u3_x * s114 - s62 * s133 + s156;
            out[130][i] = s48 * s157;
            out[131][i] = u3_x * s115 - s62 * s134;
            out[132][i] = u3_x * s116 - s62 * s135 + s160;
            out[133][i] = -(minus_carried_s_x - s48 * s161);
            out[134][i] = u3_x * (c[3][i] * u3_y) - s62 * s136;
            out[135][i] = u3_x * (c[15][i] * u3_x) - s62 * (c[16][i] * s62) + s162;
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
/// tip_mass
const TIP_MASS: usize = 14;
/// tip_inertia
const TIP_INERTIA: usize = 15;
/// D
const D: usize = 16;
/// load_factor
const LOAD_FACTOR: usize = 17;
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
            varying: &[],
            count: 20,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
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
                    out[13] = 12.0 * p[D] / p[H].powi(2);
                    out[14] = -24.0 * p[D] * (1.0 - p[NU]) / p[H].powi(2);
                    out[15] = p[D];
                    out[16] = -2.0 * p[D] * (1.0 - p[NU]);
                    out[17] = 5.0 / 12.0 * p[E] * p[H] / (1.0 + p[NU]);
                    out[18] = -p[E] * p[H] / (1.0 + p[NU]) / (1.0 - p[NU]);
                    out[19] = 1.0 / 24.0 * p[E] * p[H].powi(3) / (1.0 + p[NU]);
                }
                write
            },
        },
        variation: &[],
        carries_stresses: true,
        stresses: 11,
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
    pub const EXPRESSION_5: Expression = Expression {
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
    pub const EXPRESSION_6: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(5, 0, 0))],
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
            shape: &[(0, |p, a| (-a[1])), (1, |p, a| a[0])],
            slope: &[(1, |p, a| 1.0)],
            stiffness: &[],
        },
        Rigid {
            name: "about_y",
            shape: &[(2, |p, a| a[0]), (3, |p, a| (-1.0))],
            slope: &[(2, |p, a| 1.0)],
            stiffness: &[],
        },
        Rigid {
            name: "about_x",
            shape: &[(2, |p, a| a[1]), (4, |p, a| (-1.0))],
            slope: &[],
            stiffness: &[],
        },
    ];
    pub const EXPRESSION_7: Expression = Expression {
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 6,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 2.0 * p[D] * p[K0].powi(2) / p[EPS].powi(2);
                    out[1] = p[D] * p[K0] * p[NU] / p[EPS];
                    out[2] = 1.0 / 2.0 * p[D];
                    out[3] = p[D] * p[NU];
                    out[4] = p[D] * p[K0] / p[EPS];
                    out[5] = -p[D] * (1.0 - p[NU]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[9] + a[3] * a[9] + a[5] * a[11] + a[7] * a[13];
                let minus_byy = a[10] + a[2] * a[8] + a[4] * a[10] + a[6] * a[12];
                let minus_bxy = (1.0 / 2.0)
                    * (a[8] + a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11]
                        + a[5] * a[10] + a[6] * a[13] + a[7] * a[12]);
                a[15] * minus_bxx
                    + a[16] * (minus_bxx * minus_bxx + minus_byy * minus_byy)
                    + a[17] * (minus_bxx * minus_byy) + a[18] * minus_byy
                    - a[19] * (minus_bxy * minus_bxy) + a[14]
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
            Input::Jet(Jet::new(2, 1, 0)),
        ],
        degree: 4,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 6.0 * p[D] / p[H].powi(2);
                    out[1] = 12.0 * p[D] * p[NU] / p[H].powi(2);
                    out[2] = -12.0 * p[D] * (1.0 - p[NU]) / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7]);
                let eyy = a[4] + (1.0 / 2.0) * (a[2] * a[2] + a[4] * a[4] + a[6] * a[6]);
                let exy = (1.0 / 2.0)
                    * (a[2] + a[5] + a[2] * a[3] + a[4] * a[5] + a[6] * a[7]);
                a[8] * (exx * exx + eyy * eyy) + a[9] * (exx * eyy) - a[10] * (exy * exy)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_9: Expression = Expression {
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 5.0 / 24.0 * p[E] * p[H] / (1.0 + p[NU]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let gx = a[7] + a[8] + a[3] * a[8] + a[5] * a[9] + a[7] * a[10];
                let gy = a[6] + a[9] + a[2] * a[8] + a[4] * a[9] + a[6] * a[10];
                a[11] * (gx * gx + gy * gy)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_10: Expression = Expression {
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
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -1.0 / 2.0 * p[E] * p[H] / (1.0 + p[NU]) / (1.0 - p[NU]);
                    out[1] = 1.0 / 48.0 * p[E] * p[H].powi(3) / (1.0 + p[NU]);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s = a[8] + (1.0 / 2.0) * (a[2] * a[2] + a[5] * a[5] + a[8] * a[8]);
                let s_x = a[10] + a[2] * a[4] + a[5] * a[7] + a[8] * a[10];
                let s_y = a[9] + a[2] * a[3] + a[5] * a[6] + a[8] * a[9];
                -(a[11] * (s * s) - a[12] * (s_x * s_x + s_y * s_y))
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
                Tree::Negative(
                    Static(
                        &Tree::Product(
                            Static(
                                &[
                                    Tree::Leaf(Operand::Parameter(D)),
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
                            Tree::Leaf(Operand::Parameter(D)),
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
            density: EXPRESSION_7,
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
                            Tree::Leaf(Operand::Number(12.0)),
                            Tree::Leaf(Operand::Parameter(D)),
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
            density: EXPRESSION_8,
        },
        Energy {
            name: "shear",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(5.0 / 24.0)),
                            Tree::Leaf(Operand::Parameter(E)),
                            Tree::Leaf(Operand::Parameter(H)),
                        ],
                    ),
                    Static(
                        &[
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(1.0)),
                                        Tree::Leaf(Operand::Parameter(NU)),
                                    ],
                                ),
                            ),
                        ],
                    ),
                ),
            ],
            density: EXPRESSION_9,
        },
        Energy {
            name: "stretch",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(E)),
                            Tree::Leaf(Operand::Parameter(H)),
                        ],
                    ),
                    Static(
                        &[
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(1.0)),
                                        Tree::Leaf(Operand::Parameter(NU)),
                                    ],
                                ),
                            ),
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
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 48.0)),
                            Tree::Leaf(Operand::Parameter(E)),
                            Tree::Power(Static(&Tree::Leaf(Operand::Parameter(H))), 3),
                        ],
                    ),
                    Static(
                        &[
                            Tree::Sum(
                                Static(
                                    &[
                                        Tree::Leaf(Operand::Number(1.0)),
                                        Tree::Leaf(Operand::Parameter(NU)),
                                    ],
                                ),
                            ),
                        ],
                    ),
                ),
            ],
            density: EXPRESSION_10,
        },
    ];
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
    /// mean: u3
    pub const MEAN: Input = Input::Mean(&EXPRESSION_11, &[(&[2], 0)]);
    pub const EXPRESSION_12: Expression = Expression {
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
    pub const EXPRESSION_13: Expression = Expression {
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
    /// mean: u1
    pub const MEAN_2: Input = Input::Mean(&EXPRESSION_13, &[(&[0], 0)]);
    pub const EXPRESSION_14: Expression = Expression {
        inputs: &[MEAN_2],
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
    pub const EXPRESSION_15: Expression = Expression {
        inputs: &[],
        degree: 0,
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
    pub const EXPRESSION_16: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(5, 0, 0))],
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
    /// mean: t3
    pub const MEAN_3: Input = Input::Mean(&EXPRESSION_16, &[(&[5], 0)]);
    pub const EXPRESSION_17: Expression = Expression {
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
                a[2] + 1.0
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
    pub const EXPRESSION_18: Expression = Expression {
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
    /// mean: t1
    pub const MEAN_4: Input = Input::Mean(&EXPRESSION_18, &[(&[3], 0)]);
    pub const EXPRESSION_19: Expression = Expression {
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
    pub const EXPRESSION_20: Expression = Expression {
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
    pub const EXPRESSION_21: Expression = Expression {
        inputs: &[],
        degree: 0,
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
    pub const EXPRESSION_22: Expression = Expression {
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
    /// mean: u2_y
    pub const MEAN_5: Input = Input::Mean(&EXPRESSION_22, &[(&[1], -1)]);
    pub const EXPRESSION_23: Expression = Expression {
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
                a[2] + 1.0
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
    /// mean: u3_y
    pub const MEAN_6: Input = Input::Mean(&EXPRESSION_24, &[(&[2], -1)]);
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
    /// mean: u2
    pub const MEAN_7: Input = Input::Mean(&EXPRESSION_26, &[(&[1], 0)]);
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
    pub const EXPRESSION_28: Expression = Expression {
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
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 1.0 / 12.0 * p[H].powi(2);
                    out[1] = 1.0 / 6.0 * p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                (a[2] * a[2] + a[3] * a[3] + a[4] * a[4])
                    + a[8] * (a[5] * a[5] + a[6] * a[6] + a[7] * a[7])
            }
            value
        },
        derivatives: Some((
            &[[0, 0], [1, 1], [2, 2], [3, 3], [4, 4], [5, 5]],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 2.0 * a[2];
                    out[1] = 2.0 * a[3];
                    out[2] = 2.0 * a[4];
                    out[3] = a[9] * a[5];
                    out[4] = a[9] * a[6];
                    out[5] = a[9] * a[7];
                    out[6] = 2.0;
                    out[7] = 2.0;
                    out[8] = 2.0;
                    out[9] = a[9];
                    out[10] = a[9];
                    out[11] = a[9];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_29: Expression = Expression {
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
    pub const EXPRESSION_30: Expression = Expression {
        inputs: &[MEAN_7],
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
    pub const EXPRESSION_32: Expression = Expression {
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
                a[2] + 1.0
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
    pub const EXPRESSION_34: Expression = Expression {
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
    pub const EXPRESSION_35: Expression = Expression {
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
                -(a[5] + a[2] * a[5] + a[3] * a[6] + a[4] * a[7])
            }
            value
        },
        derivatives: None,
    };
    /// mean: -u1_x*t1_x - u2_x*t2_x - u3_x*t3_x - t1_x
    pub const MEAN_8: Input = Input::Mean(
        &EXPRESSION_35,
        &[(&[0, 3], 0), (&[1, 4], 0), (&[2, 5], 0), (&[3], 0)],
    );
    pub const EXPRESSION_36: Expression = Expression {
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
    pub const EXPRESSION_37: Expression = Expression {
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
                -(a[6] + a[2] * a[5] + a[3] * a[6] + a[4] * a[7])
            }
            value
        },
        derivatives: None,
    };
    /// mean: -u1_y*t1_y - u2_y*t2_y - u3_y*t3_y - t2_y
    pub const MEAN_9: Input = Input::Mean(
        &EXPRESSION_37,
        &[(&[0, 3], -2), (&[1, 4], -2), (&[2, 5], -2), (&[4], -1)],
    );
    pub const EXPRESSION_38: Expression = Expression {
        inputs: &[MEAN_9],
        degree: 2,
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
        derivatives: None,
    };
    pub const EXPRESSION_39: Expression = Expression {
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
    pub const EXPRESSION_40: Expression = Expression {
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
    pub const EXPRESSION_41: Expression = Expression {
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
    pub const EXPRESSION_42: Expression = Expression {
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
                let minus_bxx = a[5] + a[2] * a[5] + a[3] * a[6] + a[4] * a[7];
                -minus_bxx
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_43: Expression = Expression {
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
                let minus_byy = a[6] + a[2] * a[5] + a[3] * a[6] + a[4] * a[7];
                -minus_byy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_44: Expression = Expression {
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
                let minus_bxy = (1.0 / 2.0)
                    * (a[8] + a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11]
                        + a[5] * a[10] + a[6] * a[13] + a[7] * a[12]);
                -minus_bxy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_45: Expression = Expression {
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
                let minus_bxx = a[9] + a[3] * a[9] + a[5] * a[11] + a[7] * a[13];
                let minus_byy = a[10] + a[2] * a[8] + a[4] * a[10] + a[6] * a[12];
                let minus_bxy = (1.0 / 2.0)
                    * (a[8] + a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11]
                        + a[5] * a[10] + a[6] * a[13] + a[7] * a[12]);
                let kg = minus_bxx * minus_byy - minus_bxy * minus_bxy;
                kg
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_46: Expression = Expression {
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
                let exx = a[3] + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7]);
                let eyy = a[4] + (1.0 / 2.0) * (a[2] * a[2] + a[4] * a[4] + a[6] * a[6]);
                a[8] * exx + a[9] * eyy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_47: Expression = Expression {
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 12.0 * p[D] * p[NU] / p[H].powi(2);
                    out[1] = 12.0 * p[D] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7]);
                let eyy = a[4] + (1.0 / 2.0) * (a[2] * a[2] + a[4] * a[4] + a[6] * a[6]);
                a[8] * exx + a[9] * eyy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_48: Expression = Expression {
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -12.0 * p[D] * (1.0 - p[NU]) / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exy = (1.0 / 2.0)
                    * (a[2] + a[5] + a[2] * a[3] + a[4] * a[5] + a[6] * a[7]);
                -a[8] * exy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_49: Expression = Expression {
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
    pub const EXPRESSION_50: Expression = Expression {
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
    pub const EXPRESSION_51: Expression = Expression {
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
    pub const EXPRESSION_52: Expression = Expression {
        inputs: &[Input::Jet(Jet::new(5, 0, 0))],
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
    /// at: t3
    pub const AT: Input = Input::At(&EXPRESSION_52, |p| 0.0);
    pub const EXPRESSION_53: Expression = Expression {
        inputs: &[AT],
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
                a[2] + 1.0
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
    pub static PROBED: Expression = EXPRESSION_53;
    pub const EXPRESSION_54: Expression = Expression {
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
    /// at: t1
    pub const AT_2: Input = Input::At(&EXPRESSION_54, |p| 0.0);
    pub const EXPRESSION_55: Expression = Expression {
        inputs: &[AT_2],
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
    pub static PROBED_2: Expression = EXPRESSION_55;
    pub const EXPRESSION_56: Expression = Expression {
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
    pub static PROBED_3: Expression = EXPRESSION_56;
    pub const EXPRESSION_57: Expression = Expression {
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
    pub static PROBED_4: Expression = EXPRESSION_57;
    pub const EXPRESSION_58: Expression = Expression {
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
    pub static PROBED_5: Expression = EXPRESSION_58;
    pub const EXPRESSION_59: Expression = Expression {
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
                -(a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11] + a[5] * a[10]
                    + a[6] * a[13] + a[7] * a[12])
            }
            value
        },
        derivatives: None,
    };
    /// mean: -u1_y*t1_xy - u1_xy*t1_y - u2_y*t2_xy - u2_xy*t2_y - u3_y*t3_xy - u3_xy*t3_y - t2_xy
    pub const MEAN_10: Input = Input::Mean(
        &EXPRESSION_59,
        &[(&[0, 3], -2), (&[1, 4], -2), (&[2, 5], -2), (&[4], -1)],
    );
    pub const EXPRESSION_60: Expression = Expression {
        inputs: &[MEAN_10],
        degree: 2,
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
        derivatives: None,
    };
    pub static PROBED_6: Expression = EXPRESSION_60;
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
    ];
    pub const EXPRESSION_61: Expression = Expression {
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
                let exx = a[3] + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7]);
                let eyy = a[4] + (1.0 / 2.0) * (a[2] * a[2] + a[4] * a[4] + a[6] * a[6]);
                a[8] * exx + a[9] * eyy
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
                    out[1] = 12.0 * p[D] / p[H].powi(3);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[3] + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7]);
                let eyy = a[4] + (1.0 / 2.0) * (a[2] * a[2] + a[4] * a[4] + a[6] * a[6]);
                a[8] * exx + a[9] * eyy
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
                    out[0] = -12.0 * p[D] * (1.0 - p[NU]) / p[H].powi(3);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exy = (1.0 / 2.0)
                    * (a[2] + a[5] + a[2] * a[3] + a[4] * a[5] + a[6] * a[7]);
                -a[8] * exy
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
                let minus_bxx = a[9] + a[3] * a[9] + a[5] * a[11] + a[7] * a[13];
                let minus_byy = a[10] + a[2] * a[8] + a[4] * a[10] + a[6] * a[12];
                a[15] * minus_bxx + a[16] * minus_byy + a[14]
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 3,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = 6.0 * p[D] * p[K0] / p[EPS] / p[H].powi(2);
                    out[1] = 6.0 * p[D] * p[NU] / p[H].powi(2);
                    out[2] = 6.0 * p[D] / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[9] + a[3] * a[9] + a[5] * a[11] + a[7] * a[13];
                let minus_byy = a[10] + a[2] * a[8] + a[4] * a[10] + a[6] * a[12];
                a[15] * minus_bxx + a[16] * minus_byy + a[14]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_66: Expression = Expression {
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
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -6.0 * p[D] * (1.0 - p[NU]) / p[H].powi(2);
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxy = (1.0 / 2.0)
                    * (a[8] + a[11] + a[2] * a[9] + a[3] * a[8] + a[4] * a[11]
                        + a[5] * a[10] + a[6] * a[13] + a[7] * a[12]);
                -a[14] * minus_bxy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_67: Expression = Expression {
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
            "Young's modulus",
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
    joint_slopes: &[],
    judge_of_twisting: None,
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`u1` in the theory `naghdi`",
                    left: EXPRESSION,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`u2 = arc_y - y` in the theory `naghdi`",
                    left: EXPRESSION_2,
                    right: Some(|p, a| {
                        (a[1] * Function::Sinc.of(&[(p[K_ROOT] * a[1] / p[EPS])])
                            + (-a[1]))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`u3 = arc_z` in the theory `naghdi`",
                    left: EXPRESSION_3,
                    right: Some(|p, a| {
                        a[1] * (p[K_ROOT] * a[1] / p[EPS])
                            * Function::Sinc
                                .of(&[(1.0 / 2.0 * p[K_ROOT] * a[1] / p[EPS])])
                                .powi(2) / 2.0
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`t1` in the theory `naghdi`",
                    left: EXPRESSION_4,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`t2 = -sin(arc_angle)` in the theory `naghdi`",
                    left: EXPRESSION_5,
                    right: Some(|p, a| {
                        -Function::Sin.of(&[(p[K_ROOT] * a[1] / p[EPS])])
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`t3 = cos(arc_angle) - 1` in the theory `naghdi`",
                    left: EXPRESSION_6,
                    right: Some(|p, a| {
                        (Function::Cos.of(&[(p[K_ROOT] * a[1] / p[EPS])]) + (-1.0))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
            ],
            parameters: &[2, 10],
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
        varied: K0,
        shape: &[
            (1, |p, a| (a[1] * Function::Sinc.of(&[(p[K0] * a[1] / p[EPS])]) - a[1])),
            (
                2,
                |p, a| {
                    p[K0] * a[1].powi(2)
                        * Function::Sinc
                            .of(&[(1.0 / 2.0 * p[K0] * a[1] / p[EPS])])
                            .powi(2) / p[EPS] / 2.0
                },
            ),
            (4, |p, a| -Function::Sin.of(&[(p[K0] * a[1] / p[EPS])])),
            (5, |p, a| (Function::Cos.of(&[(p[K0] * a[1] / p[EPS])]) - 1.0)),
        ],
    }),
    starts: &[
        (
            "uniform",
            &[
                (
                    0,
                    |p, a| {
                        (a[0]
                            * Function::Sinc
                                .of(
                                    &[
                                        (a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D] / p[EPS]),
                                    ],
                                ) - a[0])
                    },
                ),
                (
                    2,
                    |p, a| {
                        ((p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D]) * a[0].powi(2)
                            * Function::Sinc
                                .of(
                                    &[
                                        (1.0 / 2.0 * a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU])
                                            / p[D] / p[EPS]),
                                    ],
                                )
                                .powi(2) / p[EPS] / 2.0
                    },
                ),
                (
                    3,
                    |p, a| {
                        -Function::Sin
                            .of(
                                &[
                                    (a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D] / p[EPS]),
                                ],
                            )
                    },
                ),
                (
                    5,
                    |p, a| {
                        (Function::Cos
                            .of(
                                &[
                                    (a[0] * (p[MOMENT] + p[D] * p[K0] * p[NU]) / p[D] / p[EPS]),
                                ],
                            ) - 1.0)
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
            work: Work::Point(Station::Tip, EXPRESSION_12),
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
            work: Work::Point(Station::Tip, EXPRESSION_14),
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
                EXPRESSION_15,
                [EXPRESSION_17, EXPRESSION_19],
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
            work: Work::Area(EXPRESSION_20),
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
            work: Work::Couple(
                Station::Tip,
                EXPRESSION_21,
                [EXPRESSION_23, EXPRESSION_25],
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
            work: Work::Point(Station::Tip, EXPRESSION_27),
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
        EXPRESSION_28,
        &[
            (&[0, 0], 0),
            (&[1, 1], 0),
            (&[2, 2], 0),
            (&[3, 3], 0),
            (&[4, 4], 0),
            (&[5, 5], 0),
        ],
    ),
    tip_body: &[
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_29)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_30)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_31)),
        (|p| p[TIP_INERTIA], Coordinate::Angle(&[EXPRESSION_32, EXPRESSION_33])),
    ],
    running: &[],
    position: [EXPRESSION_49, EXPRESSION_50, EXPRESSION_51],
    profiles: &[("v", EXPRESSION_34), ("chi", EXPRESSION_36), ("k", EXPRESSION_38)],
    maps: &[
        ("u", EXPRESSION_39),
        ("v", EXPRESSION_40),
        ("w", EXPRESSION_41),
        ("kappa_xx", EXPRESSION_42),
        ("kappa_yy", EXPRESSION_43),
        ("kappa_xy", EXPRESSION_44),
        ("gaussian_curvature", EXPRESSION_45),
        ("Nxx", EXPRESSION_46),
        ("Nyy", EXPRESSION_47),
        ("Nxy", EXPRESSION_48),
    ],
    results: &[
        Output {
            name: "tip_slope",
            probes: &[Probe::Turn(&PROBED, &PROBED_2)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_deflection",
            probes: &[Probe::Tip(&PROBED_3)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_advance",
            probes: &[Probe::Tip(&PROBED_4)],
            value: |p, a| a[0],
        },
        Output {
            name: "chi_max",
            probes: &[Probe::Max(&PROBED_5)],
            value: |p, a| a[0],
        },
        Output {
            name: "chi_min",
            probes: &[Probe::Min(&PROBED_5)],
            value: |p, a| a[0],
        },
        Output {
            name: "d_star",
            probes: &[Probe::Peak(&PROBED_6)],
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
            name: "the section is deep: above |k0| = 1.5, check the degree of the ansatz",
            probes: &[],
            value: |p, a| Function::Abs.of(&[p[K0]]) > (3.0 / 2.0),
        },
    ],
    data: &[],
    at_stations_only: &[6, 7, 8, 10, 12, 13, 14, 15],
    of_mass: &[2, 3, 4, 11, 14, 15],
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
    angles: &[
        Tree::Product(
            Static(&[Tree::Leaf(Operand::Parameter(K_ROOT)), Tree::Leaf(Operand::Y)]),
            Static(&[Tree::Leaf(Operand::Parameter(EPS))]),
        ),
    ],
    acts_on_loose_slopes: false,
    is_quadratic_in_stresses: true,
    functions_of_y: &[],
    non_polynomial: NON_POLYNOMIAL,
    law: Some(UniformState {
        constants: 6,
        rates: RATES,
        variation: &[],
        energy: None,
    }),
    plies: None,
    stress: Some(
        &[
            EXPRESSION_61,
            EXPRESSION_62,
            EXPRESSION_63,
            EXPRESSION_64,
            EXPRESSION_65,
            EXPRESSION_66,
            EXPRESSION_67,
        ],
    ),
    panels: None,
    frame: None,
};
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
