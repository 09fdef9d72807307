use ::rodsmith::generated::*;
/// Each energy per area, the work of the loads, and then the elastic stresses: 249 additions and 323 multiplications a point.
struct Densities;
impl Arithmetic for Densities {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..121], &z[..18], &mut out[..18]);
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
            out[7][i] = -(c[69][i] * gx + c[70][i] * gy - c[84][i] * minus_bxx
                - c[85][i] * minus_byy + c[86][i] * bxy - c[103][i] * exx
                - c[104][i] * eyy - c[105][i] * exy + c[102][i]);
            out[8][i] = -(c[73][i] * gx + c[74][i] * gy - c[85][i] * minus_bxx
                - c[88][i] * minus_byy + c[89][i] * bxy - c[104][i] * exx
                - c[107][i] * eyy - c[108][i] * exy + c[106][i]);
            out[9][i] = -(c[76][i] * gx + c[77][i] * gy - c[86][i] * minus_bxx
                - c[89][i] * minus_byy + c[91][i] * bxy - c[105][i] * exx
                - c[108][i] * eyy - c[110][i] * exy + c[109][i]);
            out[10][i] = -(c[47][i] * minus_byy - c[48][i] * bxy + c[84][i] * exx
                + c[85][i] * eyy + c[86][i] * exy + c[112][i] * minus_bxx - c[111][i]);
            out[11][i] = -(c[47][i] * minus_bxx - c[51][i] * bxy + c[85][i] * exx
                + c[88][i] * eyy + c[89][i] * exy + c[114][i] * minus_byy - c[113][i]);
            out[12][i] = -(c[48][i] * minus_bxx + c[51][i] * minus_byy + c[86][i] * exx
                + c[89][i] * eyy + c[91][i] * exy - c[116][i] * bxy - c[115][i]);
            out[13][i] = -(c[69][i] * exx + c[73][i] * eyy + c[76][i] * exy
                - c[79][i] * gy - c[117][i] * gx);
            out[14][i] = -(c[70][i] * exx + c[74][i] * eyy + c[77][i] * exy
                - c[79][i] * gx - c[118][i] * gy);
            out[15][i] = c[119][i] * s;
            out[16][i] = c[120][i] * s_x;
            out[17][i] = c[120][i] * s_y;
        }
    }
}
/// The functional's gradient, then its Hessian at `pairs`: 1790 additions and 2157 multiplications a point.
struct Derivatives;
impl Arithmetic for Derivatives {
    #[inline(always)]
    fn run(c: &[Lanes], z: &[Lanes], out: &mut [Lanes]) {
        let (c, z, out) = (&c[..121], &z[..47], &mut out[..189]);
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
            let earlier_stress_exx = z[36][i];
            let earlier_stress_eyy = z[37][i];
            let earlier_stress_exy = z[38][i];
            let earlier_stress_bxx = z[39][i];
            let earlier_stress_byy = z[40][i];
            let earlier_stress_bxy = z[41][i];
            let earlier_stress_gx = z[42][i];
            let earlier_stress_gy = z[43][i];
            let earlier_stress_s = z[44][i];
            let earlier_stress_s_x = z[45][i];
            let earlier_stress_s_y = z[46][i];
            let minus_stress_exx = earlier_stress_exx
                + (c[69][i] * gx + c[70][i] * gy - c[84][i] * minus_bxx
                    - c[85][i] * minus_byy + c[86][i] * bxy - c[103][i] * exx
                    - c[104][i] * eyy - c[105][i] * exy + c[102][i]);
            let minus_stress_eyy = earlier_stress_eyy
                + (c[73][i] * gx + c[74][i] * gy - c[85][i] * minus_bxx
                    - c[88][i] * minus_byy + c[89][i] * bxy - c[104][i] * exx
                    - c[107][i] * eyy - c[108][i] * exy + c[106][i]);
            let minus_stress_exy = earlier_stress_exy
                + (c[76][i] * gx + c[77][i] * gy - c[86][i] * minus_bxx
                    - c[89][i] * minus_byy + c[91][i] * bxy - c[105][i] * exx
                    - c[108][i] * eyy - c[110][i] * exy + c[109][i]);
            let minus_stress_bxx = earlier_stress_bxx
                + (c[47][i] * minus_byy - c[48][i] * bxy + c[84][i] * exx
                    + c[85][i] * eyy + c[86][i] * exy + c[112][i] * minus_bxx
                    - c[111][i]);
            let minus_stress_byy = earlier_stress_byy
                + (c[47][i] * minus_bxx - c[51][i] * bxy + c[85][i] * exx
                    + c[88][i] * eyy + c[89][i] * exy + c[114][i] * minus_byy
                    - c[113][i]);
            let minus_stress_bxy = earlier_stress_bxy
                + (c[48][i] * minus_bxx + c[51][i] * minus_byy + c[86][i] * exx
                    + c[89][i] * eyy + c[91][i] * exy - c[116][i] * bxy - c[115][i]);
            let minus_stress_gx = earlier_stress_gx
                + (c[69][i] * exx + c[73][i] * eyy + c[76][i] * exy - c[79][i] * gy
                    - c[117][i] * gx);
            let minus_stress_gy = earlier_stress_gy
                + (c[70][i] * exx + c[74][i] * eyy + c[77][i] * exy - c[79][i] * gx
                    - c[118][i] * gy);
            let minus_stress_s = earlier_stress_s - c[119][i] * s;
            let minus_stress_s_x = earlier_stress_s_x - c[120][i] * s_x;
            let minus_stress_s_y = earlier_stress_s_y - c[120][i] * s_y;
            let s57 = t2_y - c[21][i];
            let s58 = t2 - c[24][i];
            let s59 = t3_y - c[22][i];
            let s60 = t3 + c[23][i];
            let s61 = u2_y + c[23][i];
            let s62 = u3_y + c[24][i];
            let s63 = c[3][i] * t2;
            let s64 = c[5][i] * t3;
            let s65 = s63 + s64 + c[63][i];
            let s66 = c[3][i] * t1;
            let s67 = c[10][i] * t3;
            let s68 = s66 - s67 - c[64][i];
            let s69 = c[5][i] * t1;
            let s70 = c[10][i] * t2;
            let s71 = s69 + s70 - c[65][i];
            let s72 = u1_x - c[3][i] * u2 - c[5][i] * u3 + c[16][i];
            let s73 = u2_x + c[3][i] * u1 - c[10][i] * u3 + c[18][i];
            let s74 = u3_x + c[5][i] * u1 + c[10][i] * u2 + c[20][i];
            let s75 = c[26][i] * t2_y + c[27][i] * t3_y - c[25][i];
            let s76 = c[26][i] * t2 + c[27][i] * t3 - (1.0 / 2.0) * t1_x - c[28][i];
            let s77 = (1.0 / 2.0) * t1_y;
            let s78 = c[26][i] * t1_y - c[30][i] * t3_y + c[29][i];
            let s79 = c[26][i] * t1 + (1.0 / 2.0) * t2_x - c[30][i] * t3 + c[31][i];
            let s80 = (1.0 / 2.0) * t2_y - c[32][i];
            let s81 = c[27][i] * t1_y + c[30][i] * t2_y - c[33][i];
            let s82 = c[27][i] * t1 + (1.0 / 2.0) * t3_x + c[30][i] * t2 + c[34][i];
            let s83 = (1.0 / 2.0) * t3_y - c[35][i];
            let s84 = c[26][i] * u2_y + c[27][i] * u3_y + c[36][i];
            let s85 = c[26][i] * u2 + c[27][i] * u3 - (1.0 / 2.0) * u1_x - c[37][i];
            let s86 = (1.0 / 2.0) * u1_y;
            let s87 = c[26][i] * u1_y - c[30][i] * u3_y - c[38][i];
            let s88 = c[26][i] * u1 + (1.0 / 2.0) * u2_x - c[30][i] * u3 + c[39][i];
            let s89 = (1.0 / 2.0) * u2_y + c[40][i];
            let s90 = c[27][i] * u1_y + c[30][i] * u2_y + c[41][i];
            let s91 = c[27][i] * u1 + (1.0 / 2.0) * u3_x + c[30][i] * u2 + c[42][i];
            let s92 = (1.0 / 2.0) * u3_y + c[43][i];
            let s93 = c[1][i] * t1 + c[2][i] * t2 + c[3][i] * t2_x - c[4][i] * t3
                + c[5][i] * t3_x + c[0][i];
            let s94 = t1_x - s63 - s64 + c[6][i];
            let s95 = c[2][i] * t1 - c[3][i] * t1_x + c[8][i] * t2 + c[9][i] * t3
                + c[10][i] * t3_x + c[7][i];
            let s96 = t2_x + s66 - s67 + c[11][i];
            let s97 = c[4][i] * t1 + c[5][i] * t1_x - c[9][i] * t2 + c[10][i] * t2_x
                - c[13][i] * t3 + c[12][i];
            let s98 = t3_x + s69 + s70 + c[14][i];
            let s99 = c[1][i] * u1 + c[2][i] * u2 + c[3][i] * u2_x - c[4][i] * u3
                + c[5][i] * u3_x + c[15][i];
            let s100 = c[2][i] * u1 - c[3][i] * u1_x + c[8][i] * u2 + c[9][i] * u3
                + c[10][i] * u3_x + c[17][i];
            let s101 = c[4][i] * u1 + c[5][i] * u1_x - c[9][i] * u2 + c[10][i] * u2_x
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
            let s120 = exx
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
            let s121 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s122 = exy
                - (c[26][i] * (step_u1 * step_u2_y - step_u1_y * step_u2)
                    + c[27][i] * (step_u1 * step_u3_y - step_u1_y * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                            + step_u3_y * step_u3_x)
                    + c[30][i] * (step_u2 * step_u3_y - step_u2_y * step_u3));
            let s123 = step_u1 * step_t2;
            let s124 = step_u1 * step_t3;
            let s125 = step_u2 * step_t1;
            let s126 = step_u2 * step_t3;
            let s127 = step_u3 * step_t1;
            let s128 = step_u3 * step_t2;
            let s129 = minus_bxx
                - ((step_u1_x * step_t1_x + step_u2_x * step_t2_x
                    + step_u3_x * step_t3_x) + c[1][i] * (step_u1 * step_t1)
                    + c[2][i] * (s123 + s125)
                    + c[3][i]
                        * (step_u1 * step_t2_x - step_u1_x * step_t2
                            - step_u2 * step_t1_x + step_u2_x * step_t1)
                    - c[4][i] * (s124 + s127)
                    + c[5][i]
                        * (step_u1 * step_t3_x - step_u1_x * step_t3
                            - step_u3 * step_t1_x + step_u3_x * step_t1)
                    + c[8][i] * (step_u2 * step_t2) + c[9][i] * (s126 + s128)
                    + c[10][i]
                        * (step_u2 * step_t3_x - step_u2_x * step_t3
                            - step_u3 * step_t2_x + step_u3_x * step_t2)
                    + c[13][i] * (step_u3 * step_t3));
            let s130 = minus_byy
                - (step_u1_y * step_t1_y + step_u2_y * step_t2_y
                    + step_u3_y * step_t3_y);
            let s131 = bxy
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
            let s132 = gx
                - ((step_u1_x * step_t1 + step_u2_x * step_t2 + step_u3_x * step_t3)
                    + c[3][i] * (s123 - s125) + c[5][i] * (s124 - s127)
                    + c[10][i] * (s126 - s128));
            let s133 = gy
                - (step_u1_y * step_t1 + step_u2_y * step_t2 + step_u3_y * step_t3);
            let minus_carried_exx = earlier_stress_exx
                + (c[69][i] * s132 + c[70][i] * s133 - c[84][i] * s129 - c[85][i] * s130
                    + c[86][i] * s131 - c[103][i] * s120 - c[104][i] * s121
                    - c[105][i] * s122 + c[102][i]);
            let minus_carried_eyy = earlier_stress_eyy
                + (c[73][i] * s132 + c[74][i] * s133 - c[85][i] * s129 - c[88][i] * s130
                    + c[89][i] * s131 - c[104][i] * s120 - c[107][i] * s121
                    - c[108][i] * s122 + c[106][i]);
            let minus_carried_exy = earlier_stress_exy
                + (c[76][i] * s132 + c[77][i] * s133 - c[86][i] * s129 - c[89][i] * s130
                    + c[91][i] * s131 - c[105][i] * s120 - c[108][i] * s121
                    - c[110][i] * s122 + c[109][i]);
            let minus_carried_bxx = earlier_stress_bxx
                + (c[47][i] * s130 - c[48][i] * s131 + c[84][i] * s120 + c[85][i] * s121
                    + c[86][i] * s122 + c[112][i] * s129 - c[111][i]);
            let minus_carried_byy = earlier_stress_byy
                + (c[47][i] * s129 - c[51][i] * s131 + c[85][i] * s120 + c[88][i] * s121
                    + c[89][i] * s122 + c[114][i] * s130 - c[113][i]);
            let minus_carried_bxy = earlier_stress_bxy
                + (c[48][i] * s129 + c[51][i] * s130 + c[86][i] * s120 + c[89][i] * s121
                    + c[91][i] * s122 - c[116][i] * s131 - c[115][i]);
            let minus_carried_gx = earlier_stress_gx
                + (c[69][i] * s120 + c[73][i] * s121 + c[76][i] * s122 - c[79][i] * s133
                    - c[117][i] * s132);
            let minus_carried_gy = earlier_stress_gy
                + (c[70][i] * s120 + c[74][i] * s121 + c[77][i] * s122 - c[79][i] * s132
                    - c[118][i] * s133);
            let minus_carried_s = earlier_stress_s
                - c[119][i]
                    * (s
                        - (1.0 / 2.0)
                            * (step_t1 * step_t1 + step_t2 * step_t2
                                + step_t3 * step_t3));
            let minus_carried_s_x = earlier_stress_s_x
                - c[120][i]
                    * (s_x
                        - (step_t1 * step_t1_x + step_t2 * step_t2_x
                            + step_t3 * step_t3_x));
            let minus_carried_s_y = earlier_stress_s_y
                - c[120][i]
                    * (s_y
                        - (step_t1 * step_t1_y + step_t2 * step_t2_y
                            + step_t3 * step_t3_y));
            let s145 = c[3][i] * minus_carried_exx;
            let s146 = c[5][i] * minus_carried_exx;
            let s147 = c[10][i] * minus_carried_exx;
            let s148 = c[26][i] * minus_carried_exy;
            let s149 = c[27][i] * minus_carried_exy;
            let s150 = (1.0 / 2.0) * minus_carried_exy;
            let s151 = c[30][i] * minus_carried_exy;
            let s152 = c[3][i] * minus_carried_bxx;
            let s153 = c[5][i] * minus_carried_bxx;
            let s154 = c[26][i] * minus_carried_bxy;
            let s155 = c[27][i] * minus_carried_bxy;
            let s156 = (1.0 / 2.0) * minus_carried_bxy;
            let s157 = c[103][i] * s99 + c[105][i] * s84 + c[84][i] * s93
                + c[86][i] * s75 - c[69][i] * s65;
            let s158 = c[104][i] * u1_y - c[105][i] * s85 + c[85][i] * t1_y
                - c[86][i] * s76 - c[70][i] * t1;
            let s159 = c[103][i] * s72 + c[105][i] * s86 + c[84][i] * s94
                + c[86][i] * s77 - c[69][i] * t1;
            let s160 = c[103][i] * s100 - c[105][i] * s87 + c[84][i] * s95
                - c[86][i] * s78 + c[69][i] * s68;
            let s161 = c[104][i] * s61 + c[105][i] * s88 + c[85][i] * s57
                + c[86][i] * s79 - c[70][i] * s58;
            let s162 = c[103][i] * s73 + c[105][i] * s89 + c[84][i] * s96
                + c[86][i] * s80 - c[69][i] * s58;
            let s163 = c[103][i] * s101 + c[105][i] * s90 + c[84][i] * s97
                + c[86][i] * s81 - c[69][i] * s71;
            let s164 = c[104][i] * s99 + c[108][i] * s84 + c[85][i] * s93
                + c[89][i] * s75 - c[73][i] * s65;
            let s165 = c[107][i] * u1_y - c[108][i] * s85 + c[88][i] * t1_y
                - c[89][i] * s76 - c[74][i] * t1;
            let s166 = c[104][i] * s72 + c[108][i] * s86 + c[85][i] * s94
                + c[89][i] * s77 - c[73][i] * t1;
            let s167 = c[104][i] * s100 - c[108][i] * s87 + c[85][i] * s95
                - c[89][i] * s78 + c[73][i] * s68;
            let s168 = c[107][i] * s61 + c[108][i] * s88 + c[88][i] * s57
                + c[89][i] * s79 - c[74][i] * s58;
            let s169 = c[105][i] * s99 + c[110][i] * s84 + c[86][i] * s93
                + c[91][i] * s75 - c[76][i] * s65;
            let s170 = c[108][i] * u1_y - c[110][i] * s85 + c[89][i] * t1_y
                - c[91][i] * s76 - c[77][i] * t1;
            let s171 = c[105][i] * s72 + c[110][i] * s86 + c[86][i] * s94
                + c[91][i] * s77 - c[76][i] * t1;
            let s172 = c[105][i] * s100 - c[110][i] * s87 + c[86][i] * s95
                - c[91][i] * s78 + c[76][i] * s68;
            let s173 = c[108][i] * s61 + c[110][i] * s88 + c[89][i] * s57
                + c[91][i] * s79 - c[77][i] * s58;
            let s174 = c[105][i] * s73 + c[110][i] * s89 + c[86][i] * s96
                + c[91][i] * s80 - c[76][i] * s58;
            let s175 = c[105][i] * s101 + c[110][i] * s90 + c[86][i] * s97
                + c[91][i] * s81 - c[76][i] * s71;
            let s176 = c[108][i] * s62 + c[110][i] * s91 + c[89][i] * s59
                + c[91][i] * s82 - c[77][i] * s60;
            let s177 = c[84][i] * s99 + c[86][i] * s84 + c[112][i] * s93
                + c[48][i] * s75;
            let s178 = c[85][i] * u1_y - c[86][i] * s85 + c[47][i] * t1_y
                - c[48][i] * s76;
            let s179 = c[84][i] * s72 + c[86][i] * s86 + c[112][i] * s94
                + c[48][i] * s77;
            let s180 = c[84][i] * s100 - c[86][i] * s87 + c[112][i] * s95
                - c[48][i] * s78;
            let s181 = c[85][i] * s61 + c[86][i] * s88 + c[47][i] * s57 + c[48][i] * s79;
            let s182 = c[84][i] * s73 + c[86][i] * s89 + c[112][i] * s96
                + c[48][i] * s80;
            let s183 = c[84][i] * s101 + c[86][i] * s90 + c[112][i] * s97
                + c[48][i] * s81;
            let s184 = c[85][i] * s62 + c[86][i] * s91 + c[47][i] * s59 + c[48][i] * s82;
            let s185 = c[84][i] * s74 + c[86][i] * s92 + c[112][i] * s98
                + c[48][i] * s83;
            let s186 = c[112][i] * s99 + c[48][i] * s84;
            let s187 = c[85][i] * s99 + c[89][i] * s84 + c[47][i] * s93 + c[51][i] * s75;
            let s188 = c[88][i] * u1_y - c[89][i] * s85 + c[114][i] * t1_y
                - c[51][i] * s76;
            let s189 = c[85][i] * s72 + c[89][i] * s86 + c[47][i] * s94 + c[51][i] * s77;
            let s190 = c[85][i] * s100 - c[89][i] * s87 + c[47][i] * s95
                - c[51][i] * s78;
            let s191 = c[88][i] * s61 + c[89][i] * s88 + c[114][i] * s57
                + c[51][i] * s79;
            let s192 = c[85][i] * s73 + c[89][i] * s89 + c[47][i] * s96 + c[51][i] * s80;
            let s193 = c[85][i] * s101 + c[89][i] * s90 + c[47][i] * s97
                + c[51][i] * s81;
            let s194 = c[88][i] * s62 + c[89][i] * s91 + c[114][i] * s59
                + c[51][i] * s82;
            let s195 = c[86][i] * s99 + c[91][i] * s84 + c[48][i] * s93
                + c[116][i] * s75;
            let s196 = c[89][i] * u1_y - c[91][i] * s85 + c[51][i] * t1_y
                - c[116][i] * s76;
            let s197 = c[86][i] * s72 + c[91][i] * s86 + c[48][i] * s94
                + c[116][i] * s77;
            let s198 = c[86][i] * s100 - c[91][i] * s87 + c[48][i] * s95
                - c[116][i] * s78;
            let s199 = c[89][i] * s61 + c[91][i] * s88 + c[51][i] * s57
                + c[116][i] * s79;
            let s200 = c[86][i] * s73 + c[91][i] * s89 + c[48][i] * s96
                + c[116][i] * s80;
            let s201 = c[86][i] * s101 + c[91][i] * s90 + c[48][i] * s97
                + c[116][i] * s81;
            let s202 = c[89][i] * s62 + c[91][i] * s91 + c[51][i] * s59
                + c[116][i] * s82;
            let s203 = c[86][i] * s74 + c[91][i] * s92 + c[48][i] * s98
                + c[116][i] * s83;
            let s204 = c[48][i] * s99 + c[116][i] * s84;
            let s205 = c[51][i] * u1_y - c[116][i] * s85;
            let s206 = c[69][i] * s99 + c[76][i] * s84 - c[117][i] * s65;
            let s207 = c[79][i] * t1;
            let s208 = c[73][i] * u1_y - c[76][i] * s85 - s207;
            let s209 = c[69][i] * s72 + c[76][i] * s86 - c[117][i] * t1;
            let s210 = c[69][i] * s100 - c[76][i] * s87 + c[117][i] * s68;
            let s211 = c[79][i] * s58;
            let s212 = c[73][i] * s61 + c[76][i] * s88 - s211;
            let s213 = c[69][i] * s73 + c[76][i] * s89 - c[117][i] * s58;
            let s214 = c[69][i] * s101 + c[76][i] * s90 - c[117][i] * s71;
            let s215 = c[79][i] * s60;
            let s216 = c[73][i] * s62 + c[76][i] * s91 - s215;
            let s217 = c[69][i] * s74 + c[76][i] * s92 - c[117][i] * s60;
            let s218 = c[70][i] * s99 + c[77][i] * s84 - c[79][i] * s65;
            let s219 = c[74][i] * u1_y - c[77][i] * s85 - c[118][i] * t1;
            let s220 = s207 - c[70][i] * s72 - c[77][i] * s86;
            let s221 = c[70][i] * s100 - c[77][i] * s87 + c[79][i] * s68;
            let s222 = c[74][i] * s61 + c[77][i] * s88 - c[118][i] * s58;
            let s223 = s211 - c[70][i] * s73 - c[77][i] * s89;
            let s224 = c[70][i] * s101 + c[77][i] * s90 - c[79][i] * s71;
            let s225 = c[74][i] * s62 + c[77][i] * s91 - c[118][i] * s60;
            let s226 = c[120][i] * t1_x;
            let s227 = c[120][i] * t1_y;
            out[0][i] = -(((((minus_stress_gx * s65 + c[99][i]) - minus_stress_bxy * s75)
                - minus_stress_bxx * s93) + minus_stress_exy * s84)
                + minus_stress_exx * s99);
            out[1][i] = -((((t1 * minus_stress_gy + minus_stress_bxy * s76)
                - t1_y * minus_stress_byy) - minus_stress_exy * s85)
                + u1_y * minus_stress_eyy);
            out[2][i] = -((((t1 * minus_stress_gx - minus_stress_bxy * s77)
                - minus_stress_bxx * s94) + minus_stress_exy * s86)
                + minus_stress_exx * s72);
            out[3][i] = ((((minus_stress_gx * s68 - c[100][i]) - minus_stress_bxy * s78)
                + minus_stress_bxx * s95) + minus_stress_exy * s87)
                - minus_stress_exx * s100;
            out[4][i] = -((((minus_stress_gy * s58 - minus_stress_bxy * s79)
                - minus_stress_byy * s57) + minus_stress_exy * s88)
                + minus_stress_eyy * s61);
            out[5][i] = -((((minus_stress_gx * s58 - minus_stress_bxy * s80)
                - minus_stress_bxx * s96) + minus_stress_exy * s89)
                + minus_stress_exx * s73);
            out[6][i] = ((((minus_stress_gx * s71 - c[101][i]) - minus_stress_bxy * s81)
                - minus_stress_bxx * s97) + minus_stress_exy * s90)
                + minus_stress_exx * s101;
            out[7][i] = -((((minus_stress_gy * s60 - minus_stress_bxy * s82)
                - minus_stress_byy * s59) + minus_stress_exy * s91)
                + minus_stress_eyy * s62);
            out[8][i] = -((((minus_stress_gx * s60 - minus_stress_bxy * s83)
                - minus_stress_bxx * s98) + minus_stress_exy * s92)
                + minus_stress_exx * s74);
            out[9][i] = -((((((t1_y * minus_stress_s_y + t1_x * minus_stress_s_x)
                + t1 * minus_stress_s) + u1_y * minus_stress_gy) + minus_stress_gx * s72)
                - minus_stress_bxy * s84) - minus_stress_bxx * s99);
            out[10][i] = -((t1 * minus_stress_s_y + minus_stress_bxy * s85)
                - u1_y * minus_stress_byy);
            out[11][i] = -((t1 * minus_stress_s_x - minus_stress_bxy * s86)
                - minus_stress_bxx * s72);
            out[12][i] = -((((((minus_stress_s_y * s57 + t2_x * minus_stress_s_x)
                + minus_stress_s * s58) + minus_stress_gy * s61) + minus_stress_gx * s73)
                + minus_stress_bxy * s87) - minus_stress_bxx * s100);
            out[13][i] = -((minus_stress_s_y * s58 - minus_stress_bxy * s88)
                - minus_stress_byy * s61);
            out[14][i] = -((minus_stress_s_x * s58 - minus_stress_bxy * s89)
                - minus_stress_bxx * s73);
            out[15][i] = -((((((minus_stress_s_y * s59 + t3_x * minus_stress_s_x)
                + minus_stress_s * s60) + minus_stress_gy * s62) + minus_stress_gx * s74)
                + minus_stress_bxy * s90) + minus_stress_bxx * s101);
            out[16][i] = -((minus_stress_s_y * s60 - minus_stress_bxy * s91)
                - minus_stress_byy * s62);
            out[17][i] = -((minus_stress_s_x * s60 - minus_stress_bxy * s92)
                - minus_stress_bxx * s74);
            out[18][i] = -(c[1][i] * minus_carried_exx - s99 * s157 - s84 * s169
                - s93 * s177 - s75 * s195 + s65 * s206);
            out[19][i] = u1_y * s164 - s85 * s169 + t1_y * s187 - s76 * s195 - t1 * s218;
            out[20][i] = -(minus_carried_eyy - u1_y * s165 + s85 * s170 - t1_y * s188
                + s76 * s196 + t1 * s219);
            out[21][i] = s72 * s157 + s86 * s169 + s94 * s177 + s77 * s195 - t1 * s206;
            out[22][i] = -(s150 - s72 * s158 - s86 * s170 - s94 * s178 - s77 * s196
                + t1 * s208);
            out[23][i] = -(minus_carried_exx - s72 * s159 - s86 * s171 - s94 * s179
                - s77 * s197 + t1 * s209);
            out[24][i] = -(c[2][i] * minus_carried_exx - s100 * s157 + s87 * s169
                - s95 * s177 + s78 * s195 - s68 * s206);
            out[25][i] = s148 + s100 * s158 - s87 * s170 + s95 * s178 - s78 * s196
                + s68 * s208;
            out[26][i] = s145 + s100 * s159 - s87 * s171 + s95 * s179 - s78 * s197
                + s68 * s209;
            out[27][i] = -(c[8][i] * minus_carried_exx - s100 * s160 + s87 * s172
                - s95 * s180 + s78 * s198 - s68 * s210);
            out[28][i] = -(s148 - s61 * s164 - s88 * s169 - s57 * s187 - s79 * s195
                + s58 * s218);
            out[29][i] = s61 * s165 + s88 * s170 + s57 * s188 + s79 * s196 - s58 * s219;
            out[30][i] = s61 * s166 + s88 * s171 + s57 * s189 + s79 * s197 + s58 * s220;
            out[31][i] = s61 * s167 + s88 * s172 + s57 * s190 + s79 * s198 - s58 * s221;
            out[32][i] = -(minus_carried_eyy - s61 * s168 - s88 * s173 - s57 * s191
                - s79 * s199 + s58 * s222);
            out[33][i] = -(s145 - s73 * s157 - s89 * s169 - s96 * s177 - s80 * s195
                + s58 * s206);
            out[34][i] = s73 * s158 + s89 * s170 + s96 * s178 + s80 * s196 - s58 * s208;
            out[35][i] = s73 * s159 + s89 * s171 + s96 * s179 + s80 * s197 - s58 * s209;
            out[36][i] = s73 * s160 + s89 * s172 + s96 * s180 + s80 * s198 - s58 * s210;
            out[37][i] = -(s150 - s73 * s161 - s89 * s173 - s96 * s181 - s80 * s199
                + s58 * s212);
            out[38][i] = -(minus_carried_exx - s73 * s162 - s89 * s174 - s96 * s182
                - s80 * s200 + s58 * s213);
            out[39][i] = c[4][i] * minus_carried_exx - s101 * s157 - s90 * s169
                - s97 * s177 - s81 * s195 + s71 * s206;
            out[40][i] = s149 - s101 * s158 - s90 * s170 - s97 * s178 - s81 * s196
                + s71 * s208;
            out[41][i] = s146 - s101 * s159 - s90 * s171 - s97 * s179 - s81 * s197
                + s71 * s209;
            out[42][i] = -(c[9][i] * minus_carried_exx + s101 * s160 + s90 * s172
                + s97 * s180 + s81 * s198 - s71 * s210);
            out[43][i] = s151 - s101 * s161 - s90 * s173 - s97 * s181 - s81 * s199
                + s71 * s212;
            out[44][i] = s147 - s101 * s162 - s90 * s174 - s97 * s182 - s81 * s200
                + s71 * s213;
            out[45][i] = -(c[13][i] * minus_carried_exx - s101 * s163 - s90 * s175
                - s97 * s183 - s81 * s201 + s71 * s214);
            out[46][i] = -(s149 - s62 * s164 - s91 * s169 - s59 * s187 - s82 * s195
                + s60 * s218);
            out[47][i] = s62 * s165 + s91 * s170 + s59 * s188 + s82 * s196 - s60 * s219;
            out[48][i] = s62 * s166 + s91 * s171 + s59 * s189 + s82 * s197 + s60 * s220;
            out[49][i] = -(s151 - s62 * s167 - s91 * s172 - s59 * s190 - s82 * s198
                + s60 * s221);
            out[50][i] = s62 * s168 + s91 * s173 + s59 * s191 + s82 * s199 - s60 * s222;
            out[51][i] = s62
                * (c[104][i] * s73 + c[108][i] * s89 + c[85][i] * s96 + c[89][i] * s80
                    - c[73][i] * s58) + s91 * s174 + s59 * s192 + s82 * s200
                + s60 * s223;
            out[52][i] = -(s62
                * (c[104][i] * s101 + c[108][i] * s90 + c[85][i] * s97 + c[89][i] * s81
                    - c[73][i] * s71) + s91 * s175 + s59 * s193 + s82 * s201
                - s60 * s224);
            out[53][i] = -(minus_carried_eyy
                - s62
                    * (c[107][i] * s62 + c[108][i] * s91 + c[88][i] * s59
                        + c[89][i] * s82 - c[74][i] * s60) - s91 * s176 - s59 * s194
                - s82 * s202 + s60 * s225);
            out[54][i] = -(s146 - s74 * s157 - s92 * s169 - s98 * s177 - s83 * s195
                + s60 * s206);
            out[55][i] = s74 * s158 + s92 * s170 + s98 * s178 + s83 * s196 - s60 * s208;
            out[56][i] = s74 * s159 + s92 * s171 + s98 * s179 + s83 * s197 - s60 * s209;
            out[57][i] = -(s147 - s74 * s160 - s92 * s172 - s98 * s180 - s83 * s198
                + s60 * s210);
            out[58][i] = s74 * s161 + s92 * s173 + s98 * s181 + s83 * s199 - s60 * s212;
            out[59][i] = s74 * s162 + s92 * s174 + s98 * s182 + s83 * s200 - s60 * s213;
            out[60][i] = -(s74 * s163 + s92 * s175 + s98 * s183 + s83 * s201
                - s60 * s214);
            out[61][i] = -(s150
                - s74
                    * (c[104][i] * s62 + c[105][i] * s91 + c[85][i] * s59
                        + c[86][i] * s82 - c[70][i] * s60) - s92 * s176 - s98 * s184
                - s83 * s202 + s60 * s216);
            out[62][i] = -(minus_carried_exx
                - s74
                    * (c[103][i] * s74 + c[105][i] * s92 + c[84][i] * s98
                        + c[86][i] * s83 - c[69][i] * s60)
                - s92
                    * (c[105][i] * s74 + c[110][i] * s92 + c[86][i] * s98
                        + c[91][i] * s83 - c[76][i] * s60) - s98 * s185 - s83 * s203
                + s60 * s217);
            out[63][i] = c[1][i] * minus_carried_bxx + s99 * s177 + s84 * s195
                - s72 * s206 - u1_y * s218;
            out[64][i] = -(minus_carried_gy - s99 * s178 - s84 * s196 + s72 * s208
                + u1_y * s219);
            out[65][i] = -(minus_carried_gx - s99 * s179 - s84 * s197 + s72 * s209
                - u1_y * s220);
            out[66][i] = (c[2][i] * minus_carried_bxx + c[3][i] * minus_carried_gx)
                + s99 * s180 + s84 * s198 - s72 * s210 - u1_y * s221;
            out[67][i] = s154 + s99 * s181 + s84 * s199 - s72 * s212 - u1_y * s222;
            out[68][i] = s152 + s99 * s182 + s84 * s200 - s72 * s213 + u1_y * s223;
            out[69][i] = -((c[4][i] * minus_carried_bxx - c[5][i] * minus_carried_gx)
                + s99 * s183 + s84 * s201 - s72 * s214 - u1_y * s224);
            out[70][i] = s155 + s99 * s184 + s84 * s202 - s72 * s216 - u1_y * s225;
            out[71][i] = s153 + s99 * s185 + s84 * s203 - s72 * s217
                + u1_y * (s215 - c[70][i] * s74 - c[77][i] * s92);
            out[72][i] = -(minus_carried_s - s99 * s186 - s84 * s204
                - s72 * (c[117][i] * s72 + c[79][i] * u1_y)
                - u1_y * (c[79][i] * s72 + c[118][i] * u1_y) - t1 * (c[119][i] * t1)
                - t1_x * s226 - t1_y * s227);
            out[73][i] = u1_y * s187 - s85 * s195;
            out[74][i] = minus_carried_byy + u1_y * s188 - s85 * s196;
            out[75][i] = s156 + u1_y * s189 - s85 * s197;
            out[76][i] = -(s154 - u1_y * s190 + s85 * s198);
            out[77][i] = u1_y * s191 - s85 * s199;
            out[78][i] = u1_y * s192 - s85 * s200;
            out[79][i] = -(s155 + u1_y * s193 - s85 * s201);
            out[80][i] = u1_y * s194 - s85 * s202;
            out[81][i] = u1_y
                * (c[85][i] * s74 + c[89][i] * s92 + c[47][i] * s98 + c[51][i] * s83)
                - s85 * s203;
            out[82][i] = -(minus_carried_s_y - u1_y * (c[47][i] * s99 + c[51][i] * s84)
                + s85 * s204 - t1 * s227);
            out[83][i] = u1_y * (c[114][i] * u1_y - c[51][i] * s85) - s85 * s205
                + t1 * (c[120][i] * t1);
            out[84][i] = s72 * s177 + s86 * s195;
            out[85][i] = s156 + s72 * s178 + s86 * s196;
            out[86][i] = minus_carried_bxx + s72 * s179 + s86 * s197;
            out[87][i] = -(s152 - s72 * s180 - s86 * s198);
            out[88][i] = s72 * s181 + s86 * s199;
            out[89][i] = s72 * s182 + s86 * s200;
            out[90][i] = -(s153 + s72 * s183 + s86 * s201);
            out[91][i] = s72 * s184 + s86 * s202;
            out[92][i] = s72 * s185 + s86 * s203;
            out[93][i] = -(minus_carried_s_x - s72 * s186 - s86 * s204 - t1 * s226);
            out[94][i] = s72 * (c[47][i] * u1_y - c[48][i] * s85) + s86 * s205;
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
            let earlier_stress_bxx = z[39][i];
            let earlier_stress_byy = z[40][i];
            let earlier_stress_bxy = z[41][i];
            let earlier_stress_gx = z[42][i];
            let earlier_stress_gy = z[43][i];
            let earlier_stress_s = z[44][i];
            let earlier_stress_s_x = z[45][i];
            let earlier_stress_s_y = z[46][i];
            let s43 = t2_y - c[21][i];
            let s44 = t2 - c[24][i];
            let s45 = t3_y - c[22][i];
            let s46 = t3 + c[23][i];
            let s47 = u2_y + c[23][i];
            let s48 = u3_y + c[24][i];
            let s49 = c[3][i] * t2;
            let s50 = c[5][i] * t3;
            let s51 = s49 + s50 + c[63][i];
            let s52 = c[3][i] * t1;
            let s53 = c[10][i] * t3;
            let s54 = s52 - s53 - c[64][i];
            let s55 = c[5][i] * t1;
            let s56 = c[10][i] * t2;
            let s57 = s55 + s56 - c[65][i];
            let s58 = u1_x - c[3][i] * u2 - c[5][i] * u3 + c[16][i];
            let s59 = u2_x + c[3][i] * u1 - c[10][i] * u3 + c[18][i];
            let s60 = u3_x + c[5][i] * u1 + c[10][i] * u2 + c[20][i];
            let s61 = c[26][i] * t2_y + c[27][i] * t3_y - c[25][i];
            let s62 = c[26][i] * t2 + c[27][i] * t3 - (1.0 / 2.0) * t1_x - c[28][i];
            let s63 = (1.0 / 2.0) * t1_y;
            let s64 = c[26][i] * t1_y - c[30][i] * t3_y + c[29][i];
            let s65 = c[26][i] * t1 + (1.0 / 2.0) * t2_x - c[30][i] * t3 + c[31][i];
            let s66 = (1.0 / 2.0) * t2_y - c[32][i];
            let s67 = c[27][i] * t1_y + c[30][i] * t2_y - c[33][i];
            let s68 = c[27][i] * t1 + (1.0 / 2.0) * t3_x + c[30][i] * t2 + c[34][i];
            let s69 = (1.0 / 2.0) * t3_y - c[35][i];
            let s70 = c[26][i] * u2_y + c[27][i] * u3_y + c[36][i];
            let s71 = c[26][i] * u2 + c[27][i] * u3 - (1.0 / 2.0) * u1_x - c[37][i];
            let s72 = (1.0 / 2.0) * u1_y;
            let s73 = c[26][i] * u1_y - c[30][i] * u3_y - c[38][i];
            let s74 = c[26][i] * u1 + (1.0 / 2.0) * u2_x - c[30][i] * u3 + c[39][i];
            let s75 = (1.0 / 2.0) * u2_y + c[40][i];
            let s76 = c[27][i] * u1_y + c[30][i] * u2_y + c[41][i];
            let s77 = c[27][i] * u1 + (1.0 / 2.0) * u3_x + c[30][i] * u2 + c[42][i];
            let s78 = (1.0 / 2.0) * u3_y + c[43][i];
            let s79 = c[1][i] * t1 + c[2][i] * t2 + c[3][i] * t2_x - c[4][i] * t3
                + c[5][i] * t3_x + c[0][i];
            let s80 = t1_x - s49 - s50 + c[6][i];
            let s81 = c[2][i] * t1 - c[3][i] * t1_x + c[8][i] * t2 + c[9][i] * t3
                + c[10][i] * t3_x + c[7][i];
            let s82 = t2_x + s52 - s53 + c[11][i];
            let s83 = c[4][i] * t1 + c[5][i] * t1_x - c[9][i] * t2 + c[10][i] * t2_x
                - c[13][i] * t3 + c[12][i];
            let s84 = t3_x + s55 + s56 + c[14][i];
            let s85 = c[1][i] * u1 + c[2][i] * u2 + c[3][i] * u2_x - c[4][i] * u3
                + c[5][i] * u3_x + c[15][i];
            let s86 = c[2][i] * u1 - c[3][i] * u1_x + c[8][i] * u2 + c[9][i] * u3
                + c[10][i] * u3_x + c[17][i];
            let s87 = c[4][i] * u1 + c[5][i] * u1_x - c[9][i] * u2 + c[10][i] * u2_x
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
            let s106 = exx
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
            let s107 = eyy
                - (1.0 / 2.0)
                    * (step_u1_y * step_u1_y + step_u2_y * step_u2_y
                        + step_u3_y * step_u3_y);
            let s108 = exy
                - (c[26][i] * (step_u1 * step_u2_y - step_u1_y * step_u2)
                    + c[27][i] * (step_u1 * step_u3_y - step_u1_y * step_u3)
                    + (1.0 / 2.0)
                        * (step_u1_y * step_u1_x + step_u2_y * step_u2_x
                            + step_u3_y * step_u3_x)
                    + c[30][i] * (step_u2 * step_u3_y - step_u2_y * step_u3));
            let s109 = step_u1 * step_t2;
            let s110 = step_u1 * step_t3;
            let s111 = step_u2 * step_t1;
            let s112 = step_u2 * step_t3;
            let s113 = step_u3 * step_t1;
            let s114 = step_u3 * step_t2;
            let s115 = minus_bxx
                - ((step_u1_x * step_t1_x + step_u2_x * step_t2_x
                    + step_u3_x * step_t3_x) + c[1][i] * (step_u1 * step_t1)
                    + c[2][i] * (s109 + s111)
                    + c[3][i]
                        * (step_u1 * step_t2_x - step_u1_x * step_t2
                            - step_u2 * step_t1_x + step_u2_x * step_t1)
                    - c[4][i] * (s110 + s113)
                    + c[5][i]
                        * (step_u1 * step_t3_x - step_u1_x * step_t3
                            - step_u3 * step_t1_x + step_u3_x * step_t1)
                    + c[8][i] * (step_u2 * step_t2) + c[9][i] * (s112 + s114)
                    + c[10][i]
                        * (step_u2 * step_t3_x - step_u2_x * step_t3
                            - step_u3 * step_t2_x + step_u3_x * step_t2)
                    + c[13][i] * (step_u3 * step_t3));
            let s116 = minus_byy
                - (step_u1_y * step_t1_y + step_u2_y * step_t2_y
                    + step_u3_y * step_t3_y);
            let s117 = bxy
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
            let s118 = gx
                - ((step_u1_x * step_t1 + step_u2_x * step_t2 + step_u3_x * step_t3)
                    + c[3][i] * (s109 - s111) + c[5][i] * (s110 - s113)
                    + c[10][i] * (s112 - s114));
            let s119 = gy
                - (step_u1_y * step_t1 + step_u2_y * step_t2 + step_u3_y * step_t3);
            let minus_carried_bxx = earlier_stress_bxx
                + (c[47][i] * s116 - c[48][i] * s117 + c[84][i] * s106 + c[85][i] * s107
                    + c[86][i] * s108 + c[112][i] * s115 - c[111][i]);
            let minus_carried_byy = earlier_stress_byy
                + (c[47][i] * s115 - c[51][i] * s117 + c[85][i] * s106 + c[88][i] * s107
                    + c[89][i] * s108 + c[114][i] * s116 - c[113][i]);
            let minus_carried_bxy = earlier_stress_bxy
                + (c[48][i] * s115 + c[51][i] * s116 + c[86][i] * s106 + c[89][i] * s107
                    + c[91][i] * s108 - c[116][i] * s117 - c[115][i]);
            let minus_carried_gx = earlier_stress_gx
                + (c[69][i] * s106 + c[73][i] * s107 + c[76][i] * s108 - c[79][i] * s119
                    - c[117][i] * s118);
            let minus_carried_gy = earlier_stress_gy
                + (c[70][i] * s106 + c[74][i] * s107 + c[77][i] * s108 - c[79][i] * s118
                    - c[118][i] * s119);
            let minus_carried_s = earlier_stress_s
                - c[119][i]
                    * (s
                        - (1.0 / 2.0)
                            * (step_t1 * step_t1 + step_t2 * step_t2
                                + step_t3 * step_t3));
            let minus_carried_s_x = earlier_stress_s_x
                - c[120][i]
                    * (s_x
                        - (step_t1 * step_t1_x + step_t2 * step_t2_x
                            + step_t3 * step_t3_x));
            let minus_carried_s_y = earlier_stress_s_y
                - c[120][i]
                    * (s_y
                        - (step_t1 * step_t1_y + step_t2 * step_t2_y
                            + step_t3 * step_t3_y));
            let s128 = c[3][i] * minus_carried_bxx;
            let s129 = c[5][i] * minus_carried_bxx;
            let s130 = c[9][i] * minus_carried_bxx;
            let s131 = c[10][i] * minus_carried_bxx;
            let s132 = c[26][i] * minus_carried_bxy;
            let s133 = c[27][i] * minus_carried_bxy;
            let s134 = (1.0 / 2.0) * minus_carried_bxy;
            let s135 = c[30][i] * minus_carried_bxy;
            let s136 = c[10][i] * minus_carried_gx;
            let s137 = c[84][i] * s85 + c[86][i] * s70 + c[112][i] * s79
                + c[48][i] * s61;
            let s138 = c[85][i] * u1_y - c[86][i] * s71 + c[47][i] * t1_y
                - c[48][i] * s62;
            let s139 = c[84][i] * s58 + c[86][i] * s72 + c[112][i] * s80
                + c[48][i] * s63;
            let s140 = c[84][i] * s86 - c[86][i] * s73 + c[112][i] * s81
                - c[48][i] * s64;
            let s141 = c[85][i] * s47 + c[86][i] * s74 + c[47][i] * s43 + c[48][i] * s65;
            let s142 = c[84][i] * s59 + c[86][i] * s75 + c[112][i] * s82
                + c[48][i] * s66;
            let s143 = c[84][i] * s87 + c[86][i] * s76 + c[112][i] * s83
                + c[48][i] * s67;
            let s144 = c[85][i] * s48 + c[86][i] * s77 + c[47][i] * s45 + c[48][i] * s68;
            let s145 = c[84][i] * s60 + c[86][i] * s78 + c[112][i] * s84
                + c[48][i] * s69;
            let s146 = c[112][i] * s85 + c[48][i] * s70;
            let s147 = c[47][i] * u1_y - c[48][i] * s71;
            let s148 = c[112][i] * s58 + c[48][i] * s72;
            let s149 = c[112][i] * s86 - c[48][i] * s73;
            let s150 = c[47][i] * s47 + c[48][i] * s74;
            let s151 = c[112][i] * s59 + c[48][i] * s75;
            let s152 = c[112][i] * s87 + c[48][i] * s76;
            let s153 = c[85][i] * s85 + c[89][i] * s70 + c[47][i] * s79 + c[51][i] * s61;
            let s154 = c[88][i] * u1_y - c[89][i] * s71 + c[114][i] * t1_y
                - c[51][i] * s62;
            let s155 = c[85][i] * s58 + c[89][i] * s72 + c[47][i] * s80 + c[51][i] * s63;
            let s156 = c[85][i] * s86 - c[89][i] * s73 + c[47][i] * s81 - c[51][i] * s64;
            let s157 = c[88][i] * s47 + c[89][i] * s74 + c[114][i] * s43
                + c[51][i] * s65;
            let s158 = c[85][i] * s59 + c[89][i] * s75 + c[47][i] * s82 + c[51][i] * s66;
            let s159 = c[85][i] * s87 + c[89][i] * s76 + c[47][i] * s83 + c[51][i] * s67;
            let s160 = c[88][i] * s48 + c[89][i] * s77 + c[114][i] * s45
                + c[51][i] * s68;
            let s161 = c[85][i] * s60 + c[89][i] * s78 + c[47][i] * s84 + c[51][i] * s69;
            let s162 = c[47][i] * s85 + c[51][i] * s70;
            let s163 = c[114][i] * u1_y - c[51][i] * s71;
            let s164 = c[47][i] * s58 + c[51][i] * s72;
            let s165 = c[47][i] * s86 - c[51][i] * s73;
            let s166 = c[114][i] * s47 + c[51][i] * s74;
            let s167 = c[86][i] * s85 + c[91][i] * s70 + c[48][i] * s79
                + c[116][i] * s61;
            let s168 = c[89][i] * u1_y - c[91][i] * s71 + c[51][i] * t1_y
                - c[116][i] * s62;
            let s169 = c[86][i] * s58 + c[91][i] * s72 + c[48][i] * s80
                + c[116][i] * s63;
            let s170 = c[86][i] * s86 - c[91][i] * s73 + c[48][i] * s81
                - c[116][i] * s64;
            let s171 = c[89][i] * s47 + c[91][i] * s74 + c[51][i] * s43
                + c[116][i] * s65;
            let s172 = c[86][i] * s59 + c[91][i] * s75 + c[48][i] * s82
                + c[116][i] * s66;
            let s173 = c[86][i] * s87 + c[91][i] * s76 + c[48][i] * s83
                + c[116][i] * s67;
            let s174 = c[89][i] * s48 + c[91][i] * s77 + c[51][i] * s45
                + c[116][i] * s68;
            let s175 = c[86][i] * s60 + c[91][i] * s78 + c[48][i] * s84
                + c[116][i] * s69;
            let s176 = c[48][i] * s85 + c[116][i] * s70;
            let s177 = c[51][i] * u1_y - c[116][i] * s71;
            let s178 = c[48][i] * s58 + c[116][i] * s72;
            let s179 = c[48][i] * s86 - c[116][i] * s73;
            let s180 = c[51][i] * s47 + c[116][i] * s74;
            let s181 = c[48][i] * s59 + c[116][i] * s75;
            let s182 = c[48][i] * s87 + c[116][i] * s76;
            let s183 = c[51][i] * s48 + c[116][i] * s77;
            let s184 = c[69][i] * s85 + c[76][i] * s70 - c[117][i] * s51;
            let s185 = c[79][i] * t1;
            let s186 = c[73][i] * u1_y - c[76][i] * s71 - s185;
            let s187 = c[69][i] * s58 + c[76][i] * s72 - c[117][i] * t1;
            let s188 = c[69][i] * s86 - c[76][i] * s73 + c[117][i] * s54;
            let s189 = c[79][i] * s44;
            let s190 = c[73][i] * s47 + c[76][i] * s74 - s189;
            let s191 = c[69][i] * s59 + c[76][i] * s75 - c[117][i] * s44;
            let s192 = c[69][i] * s87 + c[76][i] * s76 - c[117][i] * s57;
            let s193 = c[79][i] * s46;
            let s194 = c[73][i] * s48 + c[76][i] * s77 - s193;
            let s195 = c[69][i] * s60 + c[76][i] * s78 - c[117][i] * s46;
            let s196 = c[117][i] * s58 + c[79][i] * u1_y;
            let s197 = c[117][i] * s59 + c[79][i] * s47;
            let s198 = c[70][i] * s85 + c[77][i] * s70 - c[79][i] * s51;
            let s199 = c[74][i] * u1_y - c[77][i] * s71 - c[118][i] * t1;
            let s200 = s185 - c[70][i] * s58 - c[77][i] * s72;
            let s201 = c[70][i] * s86 - c[77][i] * s73 + c[79][i] * s54;
            let s202 = c[74][i] * s47 + c[77][i] * s74 - c[118][i] * s44;
            let s203 = s189 - c[70][i] * s59 - c[77][i] * s75;
            let s204 = c[70][i] * s87 + c[77][i] * s76 - c[79][i] * s57;
            let s205 = c[74][i] * s48 + c[77][i] * s77 - c[118][i] * s46;
            let s206 = s193 - c[70][i] * s60 - c[77][i] * s78;
            let s207 = c[79][i] * s58 + c[118][i] * u1_y;
            let s208 = c[79][i] * s59 + c[118][i] * s47;
            let s209 = c[119][i] * t1;
            let s210 = c[119][i] * s44;
            let s211 = c[120][i] * t1_x;
            let s212 = c[120][i] * t1;
            let s213 = s44 * s212;
            let s214 = s46 * s212;
            let s215 = c[120][i] * t2_x;
            let s216 = c[120][i] * s44;
            let s217 = s44 * s216;
            let s218 = s46 * s216;
            let s219 = c[120][i] * t3_x;
            let s220 = s46 * (c[120][i] * s46);
            let s221 = c[120][i] * t1_y;
            let s222 = c[120][i] * s43;
            let s223 = c[120][i] * s45;
            out[95][i] = s58 * s148 + s72 * s178 + t1 * s212;
            out[96][i] = (c[2][i] * minus_carried_bxx - c[3][i] * minus_carried_gx)
                + s86 * s137 - s73 * s167 - s59 * s184 - s47 * s198;
            out[97][i] = -(s132 - s86 * s138 + s73 * s168 + s59 * s186 + s47 * s199);
            out[98][i] = -(s128 - s86 * s139 + s73 * s169 + s59 * s187 - s47 * s200);
            out[99][i] = c[8][i] * minus_carried_bxx + s86 * s140 - s73 * s170
                - s59 * s188 - s47 * s201;
            out[100][i] = -(minus_carried_gy - s86 * s141 + s73 * s171 + s59 * s190
                + s47 * s202);
            out[101][i] = -(minus_carried_gx - s86 * s142 + s73 * s172 + s59 * s191
                - s47 * s203);
            out[102][i] = (s130 + s136) - s86 * s143 + s73 * s173 + s59 * s192
                + s47 * s204;
            out[103][i] = s135 + s86 * s144 - s73 * s174 - s59 * s194 - s47 * s205;
            out[104][i] = s131 + s86 * s145 - s73 * s175 - s59 * s195 + s47 * s206;
            out[105][i] = s86 * s146 - s73 * s176 + s59 * s196 + s47 * s207 + s44 * s209
                + t2_x * s211 + s43 * s221;
            out[106][i] = s86 * s147 - s73 * s177 + s43 * s212;
            out[107][i] = s86 * s148 - s73 * s178 + t2_x * s212;
            out[108][i] = -(minus_carried_s - s86 * s149 + s73 * s179 - s59 * s197
                - s47 * s208 - s44 * s210 - t2_x * s215 - s43 * s222);
            out[109][i] = s132 + s47 * s153 + s74 * s167;
            out[110][i] = s47 * s154 + s74 * s168;
            out[111][i] = s47 * s155 + s74 * s169;
            out[112][i] = s47 * s156 + s74 * s170;
            out[113][i] = minus_carried_byy + s47 * s157 + s74 * s171;
            out[114][i] = s134 + s47 * s158 + s74 * s172;
            out[115][i] = -(s135 + s47 * s159 + s74 * s173);
            out[116][i] = s47 * s160 + s74 * s174;
            out[117][i] = s47 * s161 + s74 * s175;
            out[118][i] = s47 * s162 + s74 * s176 + s44 * s221;
            out[119][i] = s47 * s163 + s74 * s177 + s213;
            out[120][i] = s47 * s164 + s74 * s178;
            out[121][i] = -(minus_carried_s_y - s47 * s165 - s74 * s179 - s44 * s222);
            out[122][i] = s47 * s166 + s74 * s180 + s217;
            out[123][i] = s128 + s59 * s137 + s75 * s167;
            out[124][i] = s59 * s138 + s75 * s168;
            out[125][i] = s59 * s139 + s75 * s169;
            out[126][i] = s59 * s140 + s75 * s170;
            out[127][i] = s134 + s59 * s141 + s75 * s171;
            out[128][i] = minus_carried_bxx + s59 * s142 + s75 * s172;
            out[129][i] = -(s131 + s59 * s143 + s75 * s173);
            out[130][i] = s59 * s144 + s75 * s174;
            out[131][i] = s59 * s145 + s75 * s175;
            out[132][i] = s59 * s146 + s75 * s176 + s44 * s211;
            out[133][i] = s59 * s147 + s75 * s177;
            out[134][i] = s59 * s148 + s75 * s178 + s213;
            out[135][i] = -(minus_carried_s_x - s59 * s149 - s75 * s179 - s44 * s215);
            out[136][i] = s59 * s150 + s75 * s180;
            out[137][i] = s59 * s151 + s75 * s181 + s217;
            out[138][i] = -((c[4][i] * minus_carried_bxx + c[5][i] * minus_carried_gx)
                + s87 * s137 + s76 * s167 + s60 * s184 + s48 * s198);
            out[139][i] = -(s133 + s87 * s138 + s76 * s168 + s60 * s186 + s48 * s199);
            out[140][i] = -(s129 + s87 * s139 + s76 * s169 + s60 * s187 - s48 * s200);
            out[141][i] = (s130 - s136) - s87 * s140 - s76 * s170 - s60 * s188
                - s48 * s201;
            out[142][i] = -(s135 + s87 * s141 + s76 * s171 + s60 * s190 + s48 * s202);
            out[143][i] = -(s131 + s87 * s142 + s76 * s172 + s60 * s191 - s48 * s203);
            out[144][i] = c[13][i] * minus_carried_bxx + s87 * s143 + s76 * s173
                + s60 * s192 + s48 * s204;
            out[145][i] = -(minus_carried_gy + s87 * s144 + s76 * s174 + s60 * s194
                + s48 * s205);
            out[146][i] = -(minus_carried_gx + s87 * s145 + s76 * s175 + s60 * s195
                - s48 * s206);
            out[147][i] = -(s87 * s146 + s76 * s176 - s60 * s196 - s48 * s207
                - s46 * s209 - t3_x * s211 - s45 * s221);
            out[148][i] = -(s87 * s147 + s76 * s177 - s45 * s212);
            out[149][i] = -(s87 * s148 + s76 * s178 - t3_x * s212);
            out[150][i] = -(s87 * s149 + s76 * s179 - s60 * s197 - s48 * s208
                - s46 * s210 - t3_x * s215 - s45 * s222);
            out[151][i] = -(s87 * s150 + s76 * s180 - s45 * s216);
            out[152][i] = -(s87 * s151 + s76 * s181 - t3_x * s216);
            out[153][i] = -(minus_carried_s - s87 * s152 - s76 * s182
                - s60 * (c[117][i] * s60 + c[79][i] * s48)
                - s48 * (c[79][i] * s60 + c[118][i] * s48) - s46 * (c[119][i] * s46)
                - t3_x * s219 - s45 * s223);
            out[154][i] = s133 + s48 * s153 + s77 * s167;
            out[155][i] = s48 * s154 + s77 * s168;
            out[156][i] = s48 * s155 + s77 * s169;
            out[157][i] = s135 + s48 * s156 + s77 * s170;
            out[158][i] = s48 * s157 + s77 * s171;
            out[159][i] = s48 * s158 + s77 * s172;
            out[160][i] = -(s48 * s159 + s77 * s173);
            out[161][i] = minus_carried_byy + s48 * s160 + s77 * s174;
            out[162][i] = s134 + s48 * s161 + s77 * s175;
            out[163][i] = s48 * s162 + s77 * s176 + s46 * s221;
            out[164][i] = s48 * s163 + s77 * s177 + s214;
            out[165][i] = s48 * s164 + s77 * s178;
            out[166][i] = s48 * s165 + s77 * s179 + s46 * s222;
            out[167][i] = s48 * s166 + s77 * s180 + s218;
            out[168][i] = s48 * (c[47][i] * s59 + c[51][i] * s75) + s77 * s181;
            out[169][i] = -(minus_carried_s_y + s48 * (c[47][i] * s87 + c[51][i] * s76)
                + s77 * s182 - s46 * s223);
            out[170][i] = s48 * (c[114][i] * s48 + c[51][i] * s77) + s77 * s183 + s220;
            out[171][i] = s129 + s60 * s137 + s78 * s167;
            out[172][i] = s60 * s138 + s78 * s168;
            out[173][i] = s60 * s139 + s78 * s169;
            out[174][i] = s131 + s60 * s140 + s78 * s170;
            out[175][i] = s60 * s141 + s78 * s171;
            out[176][i] = s60 * s142 + s78 * s172;
            out[177][i] = -(s60 * s143 + s78 * s173);
            out[178][i] = s134 + s60 * s144 + s78 * s174;
            out[179][i] = minus_carried_bxx + s60 * s145 + s78 * s175;
            out[180][i] = s60 * s146 + s78 * s176 + s46 * s211;
            out[181][i] = s60 * s147 + s78 * s177;
            out[182][i] = s60 * s148 + s78 * s178 + s214;
            out[183][i] = s60 * s149 + s78 * s179 + s46 * s215;
            out[184][i] = s60 * s150 + s78 * s180;
            out[185][i] = s60 * s151 + s78 * s181 + s218;
            out[186][i] = -(minus_carried_s_x + s60 * s152 + s78 * s182 - s46 * s219);
            out[187][i] = s60 * (c[47][i] * s48 + c[48][i] * s77) + s78 * s183;
            out[188][i] = s60 * (c[112][i] * s60 + c[48][i] * s78)
                + s78 * (c[48][i] * s60 + c[116][i] * s78) + s220;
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
/// tip_mass
const TIP_MASS: usize = 49;
/// tip_inertia
const TIP_INERTIA: usize = 50;
/// D
const D: usize = 51;
/// C
const C: usize = 52;
/// SA11
const SA11: usize = 53;
/// SA12
const SA12: usize = 54;
/// SA22
const SA22: usize = 55;
/// SA66
const SA66: usize = 56;
/// SD11
const SD11: usize = 57;
/// SD12
const SD12: usize = 58;
/// SD22
const SD22: usize = 59;
/// SD66
const SD66: usize = 60;
/// SA44
const SA44: usize = 61;
/// SA55
const SA55: usize = 62;
/// SN1
const SN1: usize = 63;
/// SN2
const SN2: usize = 64;
/// load_factor
const LOAD_FACTOR: usize = 65;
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
use self::parts::*;
/// The compiler reuses the code of a module in which nothing has changed.
mod parts {
    use super::*;
    pub const KERNEL: Kernel = Kernel {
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
                    factor: Tree::Leaf(Operand::Parameter(PLAN)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(BEND)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Sum(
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
                    functions: &[],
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
                    factor: Tree::Leaf(Operand::Parameter(PLAN)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(TWIST)),
                    functions: &[],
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
                    functions: &[],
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
                    factor: Tree::Leaf(Operand::Parameter(BEND)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Leaf(Operand::Parameter(TWIST)),
                    functions: &[],
                },
                Summand {
                    factor: Tree::Sum(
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
                    functions: &[],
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f101;
                        out[7] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f102;
                        out[12] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f103;
                        out[15] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[16] = _f98;
                        out[17] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[18] = _f99;
                        out[19] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[20] = _f100;
                        out[21] = p[K0] * _f97 / p[EPS];
                        out[22] = p[K0] * _f96 / p[EPS];
                        out[23] = _f97;
                        out[24] = _f96;
                        out[25] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[26] = 1.0 / 2.0 * p[PLAN];
                        out[27] = 1.0 / 2.0 * p[BEND];
                        out[28] = 1.0 / 2.0 * _f101;
                        out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[30] = 1.0 / 2.0 * p[TWIST];
                        out[31] = 1.0 / 2.0 * _f102;
                        out[32] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[33] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[34] = 1.0 / 2.0 * _f103;
                        out[35] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[36] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[37] = 1.0 / 2.0 * _f98;
                        out[38] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[39] = 1.0 / 2.0 * _f99;
                        out[40] = 1.0 / 2.0 * _f97;
                        out[41] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[42] = 1.0 / 2.0 * _f100;
                        out[43] = 1.0 / 2.0 * _f96;
                        out[44] = 1.0 / 2.0 * _f108
                            * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                                + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                                + p[SD11] * p[PRE_XX].powi(2)
                                + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                                + p[SD22] * p[PRE_YY].powi(2)
                                + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                        out[45] = _f108 * _f113
                            * (2.0 * p[D16] * p[PRE_XX] * _f105 * _f110
                                + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f105, 2)
                                + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f110, 2)
                                + 2.0 * p[D26] * p[PRE_YY] * _f105 * _f110
                                + p[SD11] * p[PRE_XX] * f64::powi(_f105, 2)
                                + p[SD12] * p[PRE_XX] * f64::powi(_f110, 2)
                                + p[SD12] * p[PRE_YY] * f64::powi(_f105, 2)
                                + p[SD22] * p[PRE_YY] * f64::powi(_f110, 2)
                                + 4.0 * p[SD66] * p[PRE_XY] * _f105 * _f110);
                        out[46] = 1.0 / 2.0 * _f108 * f64::powi(_f113, 2)
                            * (4.0 * p[D16] * f64::powi(_f105, 3) * _f110
                                + 4.0 * p[D26] * _f105 * f64::powi(_f110, 3)
                                + p[SD11] * f64::powi(_f105, 4)
                                + 2.0 * p[SD12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + p[SD22] * f64::powi(_f110, 4)
                                + 4.0 * p[SD66] * f64::powi(_f105, 2)
                                    * f64::powi(_f110, 2));
                        out[47] = _f108 * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                            * (2.0 * p[D26] * _f105 * _f110
                                + p[SD12] * f64::powi(_f105, 2)
                                + p[SD22] * f64::powi(_f110, 2));
                        out[48] = 2.0 * _f108 * _f111 * f64::powi(_f113, 2)
                            * (p[D16] * f64::powi(_f105, 3)
                                + 3.0 * p[D26] * _f105 * f64::powi(_f110, 2)
                                + p[SD12] * f64::powi(_f105, 2) * _f110
                                + p[SD22] * f64::powi(_f110, 3)
                                + 2.0 * p[SD66] * f64::powi(_f105, 2) * _f110);
                        out[49] = _f108 * f64::powi(_f111, 2) * _f113
                            * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                                + p[SD22] * p[PRE_YY]);
                        out[50] = 1.0 / 2.0 * p[SD22] * _f108 * f64::powi(_f111, 4)
                            * f64::powi(_f113, 2);
                        out[51] = 2.0 * _f108 * f64::powi(_f111, 3) * f64::powi(_f113, 2)
                            * (p[D26] * _f105 + p[SD22] * _f110);
                        out[52] = 2.0 * _f108 * _f111 * _f113
                            * (p[D16] * p[PRE_XX] * _f105
                                + 2.0 * p[D26] * p[PRE_XY] * _f110
                                + p[D26] * p[PRE_YY] * _f105 + p[SD12] * p[PRE_XX] * _f110
                                + p[SD22] * p[PRE_YY] * _f110
                                + 2.0 * p[SD66] * p[PRE_XY] * _f105);
                        out[53] = 2.0 * _f108 * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                            * (2.0 * p[D26] * _f105 * _f110
                                + p[SD22] * f64::powi(_f110, 2)
                                + p[SD66] * f64::powi(_f105, 2));
                        out[54] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[55] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[56] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[57] = 1.0 / 2.0 * _f108
                            * (4.0 * p[A16] * f64::powi(_f105, 3) * _f110
                                + 4.0 * p[A26] * _f105 * f64::powi(_f110, 3)
                                + p[SA11] * f64::powi(_f105, 4)
                                + 2.0 * p[SA12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + p[SA22] * f64::powi(_f110, 4)
                                + 4.0 * p[SA66] * f64::powi(_f105, 2)
                                    * f64::powi(_f110, 2));
                        out[58] = _f108 * f64::powi(_f111, 2)
                            * (2.0 * p[A26] * _f105 * _f110
                                + p[SA12] * f64::powi(_f105, 2)
                                + p[SA22] * f64::powi(_f110, 2));
                        out[59] = 2.0 * _f108 * _f111
                            * (p[A16] * f64::powi(_f105, 3)
                                + 3.0 * p[A26] * _f105 * f64::powi(_f110, 2)
                                + p[SA12] * f64::powi(_f105, 2) * _f110
                                + p[SA22] * f64::powi(_f110, 3)
                                + 2.0 * p[SA66] * f64::powi(_f105, 2) * _f110);
                        out[60] = 1.0 / 2.0 * p[SA22] * _f108 * f64::powi(_f111, 4);
                        out[61] = 2.0 * _f108 * f64::powi(_f111, 3)
                            * (p[A26] * _f105 + p[SA22] * _f110);
                        out[62] = 2.0 * _f108 * f64::powi(_f111, 2)
                            * (2.0 * p[A26] * _f105 * _f110
                                + p[SA22] * f64::powi(_f110, 2)
                                + p[SA66] * f64::powi(_f105, 2));
                        out[63] = (p[BEND] * _f97 - p[PLAN] * _f96);
                        out[64] = p[TWIST] * _f97;
                        out[65] = p[TWIST] * _f96;
                        out[66] = 5.0 / 3.0 * f64::powi(_f107, 2) * _f108
                            * f64::powi(_f113, 2)
                            * f64::powi((f64::powi(_f105, 2) + f64::powi(_f110, 2)), 2)
                            * (2.0 * p[A45] * _f105 * _f110
                                + p[SA44] * f64::powi(_f110, 2)
                                + p[SA55] * f64::powi(_f105, 2));
                        out[67] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f110
                            * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                            * (p[A45] * _f105 + p[SA44] * _f110)
                            * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                        out[68] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f111
                            * f64::powi(_f113, 2)
                            * (p[A45] * f64::powi(_f105, 3)
                                + 3.0 * p[A45] * _f105 * f64::powi(_f110, 2)
                                + p[SA44] * f64::powi(_f105, 2) * _f110
                                + 2.0 * p[SA44] * f64::powi(_f110, 3)
                                + p[SA55] * f64::powi(_f105, 2) * _f110)
                            * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                        out[69] = 5.0 / 3.0 * _f107 * _f108 * f64::powi(_f113, 2)
                            * (2.0 * p[A45] * _f105 * _f110
                                + p[SA44] * f64::powi(_f110, 2)
                                + p[SA55] * f64::powi(_f105, 2))
                            * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                        out[70] = 5.0 / 3.0 * _f107 * _f108 * _f111 * f64::powi(_f113, 2)
                            * (p[A45] * _f105 + p[SA44] * _f110)
                            * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                        out[71] = 5.0 / 3.0 * p[SA44] * f64::powi(_f107, 2) * _f108
                            * f64::powi(_f110, 2) * f64::powi(_f111, 4)
                            * f64::powi(_f113, 2);
                        out[72] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f110
                            * f64::powi(_f111, 3) * f64::powi(_f113, 2)
                            * (p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f105, 2)
                                + 2.0 * p[SA44] * f64::powi(_f110, 2));
                        out[73] = 5.0 / 3.0 * _f107 * _f108 * _f110 * f64::powi(_f111, 2)
                            * f64::powi(_f113, 2) * (p[A45] * _f105 + p[SA44] * _f110);
                        out[74] = 5.0 / 3.0 * p[SA44] * _f107 * _f108 * _f110
                            * f64::powi(_f111, 3) * f64::powi(_f113, 2);
                        out[75] = 5.0 / 3.0 * f64::powi(_f107, 2) * _f108
                            * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                            * (2.0 * p[A45] * f64::powi(_f105, 3) * _f110
                                + 4.0 * p[A45] * _f105 * f64::powi(_f110, 3)
                                + p[SA44] * f64::powi(_f105, 4)
                                + 4.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + 4.0 * p[SA44] * f64::powi(_f110, 4)
                                + p[SA55] * f64::powi(_f105, 2) * f64::powi(_f110, 2));
                        out[76] = 5.0 / 3.0 * _f107 * _f108 * _f111 * f64::powi(_f113, 2)
                            * (p[A45] * f64::powi(_f105, 3)
                                + 3.0 * p[A45] * _f105 * f64::powi(_f110, 2)
                                + p[SA44] * f64::powi(_f105, 2) * _f110
                                + 2.0 * p[SA44] * f64::powi(_f110, 3)
                                + p[SA55] * f64::powi(_f105, 2) * _f110);
                        out[77] = 5.0 / 3.0 * _f107 * _f108 * f64::powi(_f111, 2)
                            * f64::powi(_f113, 2)
                            * (p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f105, 2)
                                + 2.0 * p[SA44] * f64::powi(_f110, 2));
                        out[78] = 5.0 / 12.0 * _f108 * f64::powi(_f113, 2)
                            * (2.0 * p[A45] * _f105 * _f110
                                + p[SA44] * f64::powi(_f110, 2)
                                + p[SA55] * f64::powi(_f105, 2));
                        out[79] = 5.0 / 6.0 * _f108 * _f111 * f64::powi(_f113, 2)
                            * (p[A45] * _f105 + p[SA44] * _f110);
                        out[80] = 5.0 / 12.0 * p[SA44] * _f108 * f64::powi(_f111, 2)
                            * f64::powi(_f113, 2);
                        out[81] = 1.0 / 4.0 * _f108 * (p[SA11] + p[SA22]);
                        out[82] = 1.0 / 2.0 * p[SD66] * _f108;
                        out[83] = _f108
                            * (p[B11] * p[PRE_XX] * f64::powi(_f105, 2)
                                + p[B12] * p[PRE_XX] * f64::powi(_f110, 2)
                                + p[B12] * p[PRE_YY] * f64::powi(_f105, 2)
                                + 2.0 * p[B16] * p[PRE_XX] * _f105 * _f110
                                + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f105, 2)
                                + p[B22] * p[PRE_YY] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * p[PRE_YY] * _f105 * _f110
                                + 4.0 * p[B66] * p[PRE_XY] * _f105 * _f110);
                        out[84] = _f108 * _f113
                            * (p[B11] * f64::powi(_f105, 4)
                                + 2.0 * p[B12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + 4.0 * p[B16] * f64::powi(_f105, 3) * _f110
                                + p[B22] * f64::powi(_f110, 4)
                                + 4.0 * p[B26] * _f105 * f64::powi(_f110, 3)
                                + 4.0 * p[B66] * f64::powi(_f105, 2) * f64::powi(_f110, 2));
                        out[85] = _f108 * f64::powi(_f111, 2) * _f113
                            * (p[B12] * f64::powi(_f105, 2)
                                + p[B22] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * _f105 * _f110);
                        out[86] = 2.0 * _f108 * _f111 * _f113
                            * (p[B12] * f64::powi(_f105, 2) * _f110
                                + p[B16] * f64::powi(_f105, 3)
                                + p[B22] * f64::powi(_f110, 3)
                                + 3.0 * p[B26] * _f105 * f64::powi(_f110, 2)
                                + 2.0 * p[B66] * f64::powi(_f105, 2) * _f110);
                        out[87] = _f108 * f64::powi(_f111, 2)
                            * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                + 2.0 * p[B26] * p[PRE_XY]);
                        out[88] = p[B22] * _f108 * f64::powi(_f111, 4) * _f113;
                        out[89] = 2.0 * _f108 * f64::powi(_f111, 3) * _f113
                            * (p[B22] * _f110 + p[B26] * _f105);
                        out[90] = 2.0 * _f108 * _f111
                            * (p[B12] * p[PRE_XX] * _f110 + p[B16] * p[PRE_XX] * _f105
                                + p[B22] * p[PRE_YY] * _f110
                                + 2.0 * p[B26] * p[PRE_XY] * _f110
                                + p[B26] * p[PRE_YY] * _f105
                                + 2.0 * p[B66] * p[PRE_XY] * _f105);
                        out[91] = 4.0 * _f108 * f64::powi(_f111, 2) * _f113
                            * (p[B22] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * _f105 * _f110
                                + p[B66] * f64::powi(_f105, 2));
                        out[92] = p[DT] * _f108
                            * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                                + 2.0 * p[MT6] * p[PRE_XY]);
                        out[93] = p[DT] * _f108
                            * (2.0 * p[NT6] * _f105 * _f110
                                + p[SN1] * f64::powi(_f105, 2)
                                + p[SN2] * f64::powi(_f110, 2));
                        out[94] = p[SN2] * p[DT] * _f108 * f64::powi(_f111, 2);
                        out[95] = 2.0 * p[DT] * _f108 * _f111
                            * (p[NT6] * _f105 + p[SN2] * _f110);
                        out[96] = p[DT] * _f108 * _f113
                            * (p[MT1] * f64::powi(_f105, 2)
                                + p[MT2] * f64::powi(_f110, 2)
                                + 2.0 * p[MT6] * _f105 * _f110);
                        out[97] = p[MT2] * p[DT] * _f108 * f64::powi(_f111, 2) * _f113;
                        out[98] = 2.0 * p[DT] * _f108 * _f111 * _f113
                            * (p[MT2] * _f110 + p[MT6] * _f105);
                        out[99] = p[LOAD_FACTOR] * p[PRESSURE] * a[2] * _f108;
                        out[100] = p[LOAD_FACTOR] * p[PRESSURE] * a[3] * _f108;
                        out[101] = p[LOAD_FACTOR] * p[PRESSURE] * a[4] * _f108;
                        out[102] = -_f108
                            * (p[B11] * p[PRE_XX] * f64::powi(_f105, 2)
                                + p[B12] * p[PRE_XX] * f64::powi(_f110, 2)
                                + p[B12] * p[PRE_YY] * f64::powi(_f105, 2)
                                + 2.0 * p[B16] * p[PRE_XX] * _f105 * _f110
                                + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f105, 2)
                                + p[B22] * p[PRE_YY] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * p[PRE_YY] * _f105 * _f110
                                + 4.0 * p[B66] * p[PRE_XY] * _f105 * _f110
                                - 2.0 * p[NT6] * p[DT] * _f105 * _f110
                                - p[SN1] * p[DT] * f64::powi(_f105, 2)
                                - p[SN2] * p[DT] * f64::powi(_f110, 2));
                        out[103] = 1.0 / 3.0 * _f108
                            * (12.0 * p[A16] * f64::powi(_f105, 3) * _f110
                                + 12.0 * p[A26] * _f105 * f64::powi(_f110, 3)
                                + 3.0 * p[SA11] * f64::powi(_f105, 4)
                                + 6.0 * p[SA12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + 3.0 * p[SA22] * f64::powi(_f110, 4)
                                + 12.0 * p[SA66] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + 20.0 * p[A45] * f64::powi(_f105, 5) * f64::powi(_f107, 2)
                                    * _f110 * f64::powi(_f113, 2)
                                + 40.0 * p[A45] * f64::powi(_f105, 3) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 3) * f64::powi(_f113, 2)
                                + 20.0 * p[A45] * _f105 * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 5) * f64::powi(_f113, 2)
                                + 10.0 * p[SA44] * f64::powi(_f105, 4) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 2) * f64::powi(_f113, 2)
                                + 20.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 4) * f64::powi(_f113, 2)
                                + 10.0 * p[SA44] * f64::powi(_f107, 2) * f64::powi(_f110, 6)
                                    * f64::powi(_f113, 2)
                                + 10.0 * p[SA55] * f64::powi(_f105, 6) * f64::powi(_f107, 2)
                                    * f64::powi(_f113, 2)
                                + 20.0 * p[SA55] * f64::powi(_f105, 4) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 2) * f64::powi(_f113, 2)
                                + 10.0 * p[SA55] * f64::powi(_f105, 2) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 4) * f64::powi(_f113, 2));
                        out[104] = 1.0 / 3.0 * _f108 * f64::powi(_f111, 2)
                            * (6.0 * p[A26] * _f105 * _f110
                                + 3.0 * p[SA12] * f64::powi(_f105, 2)
                                + 3.0 * p[SA22] * f64::powi(_f110, 2)
                                + 10.0 * p[A45] * f64::powi(_f105, 3) * f64::powi(_f107, 2)
                                    * _f110 * f64::powi(_f113, 2)
                                + 10.0 * p[A45] * _f105 * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 3) * f64::powi(_f113, 2)
                                + 10.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 2) * f64::powi(_f113, 2)
                                + 10.0 * p[SA44] * f64::powi(_f107, 2) * f64::powi(_f110, 4)
                                    * f64::powi(_f113, 2));
                        out[105] = 2.0 / 3.0 * _f108 * _f111
                            * (3.0 * p[A16] * f64::powi(_f105, 3)
                                + 9.0 * p[A26] * _f105 * f64::powi(_f110, 2)
                                + 3.0 * p[SA12] * f64::powi(_f105, 2) * _f110
                                + 3.0 * p[SA22] * f64::powi(_f110, 3)
                                + 6.0 * p[SA66] * f64::powi(_f105, 2) * _f110
                                + 5.0 * p[A45] * f64::powi(_f105, 5) * f64::powi(_f107, 2)
                                    * f64::powi(_f113, 2)
                                + 20.0 * p[A45] * f64::powi(_f105, 3) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 2) * f64::powi(_f113, 2)
                                + 15.0 * p[A45] * _f105 * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 4) * f64::powi(_f113, 2)
                                + 5.0 * p[SA44] * f64::powi(_f105, 4) * f64::powi(_f107, 2)
                                    * _f110 * f64::powi(_f113, 2)
                                + 15.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 3) * f64::powi(_f113, 2)
                                + 10.0 * p[SA44] * f64::powi(_f107, 2) * f64::powi(_f110, 5)
                                    * f64::powi(_f113, 2)
                                + 5.0 * p[SA55] * f64::powi(_f105, 4) * f64::powi(_f107, 2)
                                    * _f110 * f64::powi(_f113, 2)
                                + 5.0 * p[SA55] * f64::powi(_f105, 2) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 3) * f64::powi(_f113, 2));
                        out[106] = -_f108 * f64::powi(_f111, 2)
                            * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                + 2.0 * p[B26] * p[PRE_XY] - p[SN2] * p[DT]);
                        out[107] = 1.0 / 3.0 * _f108 * f64::powi(_f111, 4)
                            * (3.0 * p[SA22]
                                + 10.0 * p[SA44] * f64::powi(_f107, 2) * f64::powi(_f110, 2)
                                    * f64::powi(_f113, 2));
                        out[108] = 2.0 / 3.0 * _f108 * f64::powi(_f111, 3)
                            * (3.0 * p[A26] * _f105 + 3.0 * p[SA22] * _f110
                                + 5.0 * p[A45] * _f105 * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 2) * f64::powi(_f113, 2)
                                + 5.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f107, 2)
                                    * _f110 * f64::powi(_f113, 2)
                                + 10.0 * p[SA44] * f64::powi(_f107, 2) * f64::powi(_f110, 3)
                                    * f64::powi(_f113, 2));
                        out[109] = -2.0 * _f108 * _f111
                            * (p[B12] * p[PRE_XX] * _f110 + p[B16] * p[PRE_XX] * _f105
                                + p[B22] * p[PRE_YY] * _f110
                                + 2.0 * p[B26] * p[PRE_XY] * _f110
                                + p[B26] * p[PRE_YY] * _f105
                                + 2.0 * p[B66] * p[PRE_XY] * _f105 - p[NT6] * p[DT] * _f105
                                - p[SN2] * p[DT] * _f110);
                        out[110] = 2.0 / 3.0 * _f108 * f64::powi(_f111, 2)
                            * (12.0 * p[A26] * _f105 * _f110
                                + 6.0 * p[SA22] * f64::powi(_f110, 2)
                                + 6.0 * p[SA66] * f64::powi(_f105, 2)
                                + 10.0 * p[A45] * f64::powi(_f105, 3) * f64::powi(_f107, 2)
                                    * _f110 * f64::powi(_f113, 2)
                                + 20.0 * p[A45] * _f105 * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 3) * f64::powi(_f113, 2)
                                + 5.0 * p[SA44] * f64::powi(_f105, 4) * f64::powi(_f107, 2)
                                    * f64::powi(_f113, 2)
                                + 20.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 2) * f64::powi(_f113, 2)
                                + 20.0 * p[SA44] * f64::powi(_f107, 2) * f64::powi(_f110, 4)
                                    * f64::powi(_f113, 2)
                                + 5.0 * p[SA55] * f64::powi(_f105, 2) * f64::powi(_f107, 2)
                                    * f64::powi(_f110, 2) * f64::powi(_f113, 2));
                        out[111] = -_f108 * _f113
                            * (2.0 * p[D16] * p[PRE_XX] * _f105 * _f110
                                + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f105, 2)
                                + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f110, 2)
                                + 2.0 * p[D26] * p[PRE_YY] * _f105 * _f110
                                - p[MT1] * p[DT] * f64::powi(_f105, 2)
                                - p[MT2] * p[DT] * f64::powi(_f110, 2)
                                - 2.0 * p[MT6] * p[DT] * _f105 * _f110
                                + p[SD11] * p[PRE_XX] * f64::powi(_f105, 2)
                                + p[SD12] * p[PRE_XX] * f64::powi(_f110, 2)
                                + p[SD12] * p[PRE_YY] * f64::powi(_f105, 2)
                                + p[SD22] * p[PRE_YY] * f64::powi(_f110, 2)
                                + 4.0 * p[SD66] * p[PRE_XY] * _f105 * _f110);
                        out[112] = _f108 * f64::powi(_f113, 2)
                            * (4.0 * p[D16] * f64::powi(_f105, 3) * _f110
                                + 4.0 * p[D26] * _f105 * f64::powi(_f110, 3)
                                + p[SD11] * f64::powi(_f105, 4)
                                + 2.0 * p[SD12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + p[SD22] * f64::powi(_f110, 4)
                                + 4.0 * p[SD66] * f64::powi(_f105, 2)
                                    * f64::powi(_f110, 2));
                        out[113] = -_f108 * f64::powi(_f111, 2) * _f113
                            * (2.0 * p[D26] * p[PRE_XY] - p[MT2] * p[DT]
                                + p[SD12] * p[PRE_XX] + p[SD22] * p[PRE_YY]);
                        out[114] = p[SD22] * _f108 * f64::powi(_f111, 4)
                            * f64::powi(_f113, 2);
                        out[115] = -2.0 * _f108 * _f111 * _f113
                            * (p[D16] * p[PRE_XX] * _f105
                                + 2.0 * p[D26] * p[PRE_XY] * _f110
                                + p[D26] * p[PRE_YY] * _f105 - p[MT2] * p[DT] * _f110
                                - p[MT6] * p[DT] * _f105 + p[SD12] * p[PRE_XX] * _f110
                                + p[SD22] * p[PRE_YY] * _f110
                                + 2.0 * p[SD66] * p[PRE_XY] * _f105);
                        out[116] = 4.0 * _f108 * f64::powi(_f111, 2)
                            * f64::powi(_f113, 2)
                            * (2.0 * p[D26] * _f105 * _f110
                                + p[SD22] * f64::powi(_f110, 2)
                                + p[SD66] * f64::powi(_f105, 2));
                        out[117] = 5.0 / 6.0 * _f108 * f64::powi(_f113, 2)
                            * (2.0 * p[A45] * _f105 * _f110
                                + p[SA44] * f64::powi(_f110, 2)
                                + p[SA55] * f64::powi(_f105, 2));
                        out[118] = 5.0 / 6.0 * p[SA44] * _f108 * f64::powi(_f111, 2)
                            * f64::powi(_f113, 2);
                        out[119] = 1.0 / 2.0 * _f108 * (p[SA11] + p[SA22]);
                        out[120] = p[SD66] * _f108;
                    }
                }
                write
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
        stresses: 11,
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
    pub const EXPRESSION: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f112 = f64::recip(_f98);
                    {
                        out[0] = _f106 * _f112;
                        out[1] = _f112;
                        out[2] = p[PLAN] * _f112;
                        out[3] = p[BEND] * _f112;
                        out[4] = _f107 * _f112;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[7] * a[2] - a[8] * a[3] + a[9] * a[4] + a[10] * a[5] + a[11] * a[6])
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[7];
                    out[1] = a[8];
                    out[2] = -a[9];
                    out[3] = -a[10];
                    out[4] = -a[11];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_2: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f112 = f64::recip(_f98);
                    {
                        out[0] = p[PLAN] * _f112;
                        out[1] = _f106 * _f112;
                        out[2] = _f112;
                        out[3] = p[TWIST] * _f112;
                        out[4] = _f107 * _f112;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[7] * a[2] - a[8] * a[3] + a[9] * a[4] - a[10] * a[5] - a[11] * a[6]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[7];
                    out[1] = -a[8];
                    out[2] = a[9];
                    out[3] = -a[10];
                    out[4] = -a[11];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_3: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f112 = f64::recip(_f98);
                    {
                        out[0] = p[BEND] * _f112;
                        out[1] = p[TWIST] * _f112;
                        out[2] = _f106 * _f112;
                        out[3] = _f112;
                        out[4] = _f107 * _f112;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[7] * a[2] + a[8] * a[3] - a[9] * a[4] + a[10] * a[5] - a[11] * a[6]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[7];
                    out[1] = a[8];
                    out[2] = -a[9];
                    out[3] = a[10];
                    out[4] = -a[11];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_4: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f112 = f64::recip(_f98);
                    {
                        out[0] = (_f96 * _f103 + _f97 * _f102 - _f101 * _f106 * _f112);
                        out[1] = _f101 * _f112;
                        out[2] = p[PLAN] * _f101 * _f112;
                        out[3] = p[BEND] * _f101 * _f112;
                        out[4] = _f101 * _f107 * _f112;
                        out[5] = p[PLAN];
                        out[6] = p[BEND];
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[7] - a[10] * a[2] - a[11] * a[3] + a[12] * a[4] + a[13] * a[5]
                    + a[14] * a[6] - a[15] * a[8] - a[16] * a[9]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[10];
                    out[1] = -a[11];
                    out[2] = a[12];
                    out[3] = a[13];
                    out[4] = a[14];
                    out[5] = 1.0;
                    out[6] = -a[15];
                    out[7] = -a[16];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_5: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f112 = f64::recip(_f98);
                    {
                        out[0] = p[PLAN] * _f101 * _f112;
                        out[1] = (_f96 * _f103 + _f97 * _f102 - _f101 * _f106 * _f112);
                        out[2] = _f101 * _f112;
                        out[3] = p[TWIST] * _f101 * _f112;
                        out[4] = p[PLAN];
                        out[5] = _f101 * _f107 * _f112;
                        out[6] = p[TWIST];
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[8] - a[10] * a[2] - a[11] * a[3] - a[12] * a[4] + a[13] * a[5]
                    + a[14] * a[6] + a[15] * a[7] - a[16] * a[9]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[10];
                    out[1] = -a[11];
                    out[2] = -a[12];
                    out[3] = a[13];
                    out[4] = a[14];
                    out[5] = a[15];
                    out[6] = 1.0;
                    out[7] = -a[16];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_6: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f112 = f64::recip(_f98);
                    {
                        out[0] = p[BEND] * _f101 * _f112;
                        out[1] = p[TWIST] * _f101 * _f112;
                        out[2] = (_f96 * _f103 + _f97 * _f102 - _f101 * _f106 * _f112);
                        out[3] = _f101 * _f112;
                        out[4] = p[BEND];
                        out[5] = p[TWIST];
                        out[6] = _f101 * _f107 * _f112;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[9] - a[10] * a[2] - a[11] * a[3] - a[12] * a[4] - a[13] * a[5]
                    + a[14] * a[6] + a[15] * a[7] + a[16] * a[8]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = -a[10];
                    out[1] = -a[11];
                    out[2] = -a[12];
                    out[3] = -a[13];
                    out[4] = a[14];
                    out[5] = a[15];
                    out[6] = a[16];
                    out[7] = 1.0;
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
    pub const EXPRESSION_10: Expression = Expression {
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
    pub const EXPRESSION_11: Expression = Expression {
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
    pub const EXPRESSION_12: Expression = Expression {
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
            shape: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        _f55
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        _f58
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f61 = _frame[6];
                        _f61
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f61 = _frame[6];
                        (p[BEND] * _f61 + p[PLAN] * _f58)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f61 = _frame[6];
                        (-(p[PLAN] * _f55 - p[TWIST] * _f61))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f58 = _frame[3];
                        (-(p[BEND] * _f55 + p[TWIST] * _f58))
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
                        let _f56 = _frame[1];
                        _f56
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f59 = _frame[4];
                        _f59
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f62 = _frame[7];
                        _f62
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f59 = _frame[4];
                        let _f62 = _frame[7];
                        (p[BEND] * _f62 + p[PLAN] * _f59)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f62 = _frame[7];
                        (-(p[PLAN] * _f56 - p[TWIST] * _f62))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f59 = _frame[4];
                        (-(p[BEND] * _f56 + p[TWIST] * _f59))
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
                        let _f57 = _frame[2];
                        _f57
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f60 = _frame[5];
                        _f60
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f63 = _frame[8];
                        _f63
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f60 = _frame[5];
                        let _f63 = _frame[8];
                        (p[BEND] * _f63 + p[PLAN] * _f60)
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f57 = _frame[2];
                        let _f63 = _frame[8];
                        (-(p[PLAN] * _f57 - p[TWIST] * _f63))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f57 = _frame[2];
                        let _f60 = _frame[5];
                        (-(p[BEND] * _f57 + p[TWIST] * _f60))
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
                        let _f55 = _frame[0];
                        let _f56 = _frame[1];
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f64 = _frame[9];
                        let _f65 = _frame[10];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        (-(_f55 * _f131 - _f56 * _f130))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f64 = _frame[9];
                        let _f65 = _frame[10];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        (-(_f58 * _f131 - _f59 * _f130))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f64 = _frame[9];
                        let _f65 = _frame[10];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        (-(_f61 * _f131 - _f62 * _f130))
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f56 = _frame[1];
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        (-(_f55 * _f128 - _f56 * _f127))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        (-(_f58 * _f128 - _f59 * _f127))
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        (-(_f61 * _f128 - _f62 * _f127))
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f56 = _frame[1];
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f64 = _frame[9];
                        let _f65 = _frame[10];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        (-(p[BEND] * _f61 * _f131 - p[BEND] * _f62 * _f130
                            + p[PLAN] * _f58 * _f131 - p[PLAN] * _f59 * _f130
                            - p[TWIST] * _f55 * _f59 * _f95
                            + p[TWIST] * _f55 * _f62 * _f81
                            + p[TWIST] * _f56 * _f58 * _f95
                            - p[TWIST] * _f56 * _f61 * _f81))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f56 = _frame[1];
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f64 = _frame[9];
                        let _f65 = _frame[10];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        (_f55 * _f59 - _f56 * _f58 + p[PLAN] * _f55 * _f131
                            - p[PLAN] * _f56 * _f130 - p[TWIST] * _f61 * _f131
                            + p[TWIST] * _f62 * _f130 - p[BEND] * _f55 * _f59 * _f95
                            + p[BEND] * _f56 * _f58 * _f95 - p[PLAN] * _f55 * _f59 * _f81
                            + p[PLAN] * _f56 * _f58 * _f81
                            - p[TWIST] * _f58 * _f62 * _f81
                            + p[TWIST] * _f59 * _f61 * _f81)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f56 = _frame[1];
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f64 = _frame[9];
                        let _f65 = _frame[10];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        (_f55 * _f62 - _f56 * _f61 + p[BEND] * _f55 * _f131
                            - p[BEND] * _f56 * _f130 + p[TWIST] * _f58 * _f131
                            - p[TWIST] * _f59 * _f130 - p[BEND] * _f55 * _f62 * _f95
                            + p[BEND] * _f56 * _f61 * _f95 - p[PLAN] * _f55 * _f62 * _f81
                            + p[PLAN] * _f56 * _f61 * _f81
                            - p[TWIST] * _f58 * _f62 * _f95
                            + p[TWIST] * _f59 * _f61 * _f95)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f56 = _frame[1];
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        (-(p[BEND] * _f61 * _f128 - p[BEND] * _f62 * _f127
                            + p[PLAN] * _f58 * _f128 - p[PLAN] * _f59 * _f127
                            - p[TWIST] * _f55 * _f59 * _f97
                            - p[TWIST] * _f55 * _f62 * _f96
                            + p[TWIST] * _f56 * _f58 * _f97
                            + p[TWIST] * _f56 * _f61 * _f96))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f56 = _frame[1];
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        (p[PLAN] * _f55 * _f128 - p[PLAN] * _f56 * _f127
                            - p[TWIST] * _f61 * _f128 + p[TWIST] * _f62 * _f127
                            - p[BEND] * _f55 * _f59 * _f97 + p[BEND] * _f56 * _f58 * _f97
                            + p[PLAN] * _f55 * _f59 * _f96 - p[PLAN] * _f56 * _f58 * _f96
                            + p[TWIST] * _f58 * _f62 * _f96
                            - p[TWIST] * _f59 * _f61 * _f96)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f56 = _frame[1];
                        let _f58 = _frame[3];
                        let _f59 = _frame[4];
                        let _f61 = _frame[6];
                        let _f62 = _frame[7];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        (p[BEND] * _f55 * _f128 - p[BEND] * _f56 * _f127
                            + p[TWIST] * _f58 * _f128 - p[TWIST] * _f59 * _f127
                            - p[BEND] * _f55 * _f62 * _f97 + p[BEND] * _f56 * _f61 * _f97
                            + p[PLAN] * _f55 * _f62 * _f96 - p[PLAN] * _f56 * _f61 * _f96
                            - p[TWIST] * _f58 * _f62 * _f97
                            + p[TWIST] * _f59 * _f61 * _f97)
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
                        let _f55 = _frame[0];
                        let _f57 = _frame[2];
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f64 = _frame[9];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (-(_f55 * _f132 - _f57 * _f130))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f64 = _frame[9];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (-(_f58 * _f132 - _f60 * _f130))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f64 = _frame[9];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (-(_f61 * _f132 - _f63 * _f130))
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f57 = _frame[2];
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (-(_f55 * _f129 - _f57 * _f127))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (-(_f58 * _f129 - _f60 * _f127))
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (-(_f61 * _f129 - _f63 * _f127))
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f57 = _frame[2];
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f64 = _frame[9];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (-(p[BEND] * _f61 * _f132 - p[BEND] * _f63 * _f130
                            + p[PLAN] * _f58 * _f132 - p[PLAN] * _f60 * _f130
                            - p[TWIST] * _f55 * _f60 * _f95
                            + p[TWIST] * _f55 * _f63 * _f81
                            + p[TWIST] * _f57 * _f58 * _f95
                            - p[TWIST] * _f57 * _f61 * _f81))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f57 = _frame[2];
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f64 = _frame[9];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (_f55 * _f60 - _f57 * _f58 + p[PLAN] * _f55 * _f132
                            - p[PLAN] * _f57 * _f130 - p[TWIST] * _f61 * _f132
                            + p[TWIST] * _f63 * _f130 - p[BEND] * _f55 * _f60 * _f95
                            + p[BEND] * _f57 * _f58 * _f95 - p[PLAN] * _f55 * _f60 * _f81
                            + p[PLAN] * _f57 * _f58 * _f81
                            - p[TWIST] * _f58 * _f63 * _f81
                            + p[TWIST] * _f60 * _f61 * _f81)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f57 = _frame[2];
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f64 = _frame[9];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (_f55 * _f63 - _f57 * _f61 + p[BEND] * _f55 * _f132
                            - p[BEND] * _f57 * _f130 + p[TWIST] * _f58 * _f132
                            - p[TWIST] * _f60 * _f130 - p[BEND] * _f55 * _f63 * _f95
                            + p[BEND] * _f57 * _f61 * _f95 - p[PLAN] * _f55 * _f63 * _f81
                            + p[PLAN] * _f57 * _f61 * _f81
                            - p[TWIST] * _f58 * _f63 * _f95
                            + p[TWIST] * _f60 * _f61 * _f95)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f57 = _frame[2];
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (-(p[BEND] * _f61 * _f129 - p[BEND] * _f63 * _f127
                            + p[PLAN] * _f58 * _f129 - p[PLAN] * _f60 * _f127
                            - p[TWIST] * _f55 * _f60 * _f97
                            - p[TWIST] * _f55 * _f63 * _f96
                            + p[TWIST] * _f57 * _f58 * _f97
                            + p[TWIST] * _f57 * _f61 * _f96))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f57 = _frame[2];
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (p[PLAN] * _f55 * _f129 - p[PLAN] * _f57 * _f127
                            - p[TWIST] * _f61 * _f129 + p[TWIST] * _f63 * _f127
                            - p[BEND] * _f55 * _f60 * _f97 + p[BEND] * _f57 * _f58 * _f97
                            + p[PLAN] * _f55 * _f60 * _f96 - p[PLAN] * _f57 * _f58 * _f96
                            + p[TWIST] * _f58 * _f63 * _f96
                            - p[TWIST] * _f60 * _f61 * _f96)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f55 = _frame[0];
                        let _f57 = _frame[2];
                        let _f58 = _frame[3];
                        let _f60 = _frame[5];
                        let _f61 = _frame[6];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f127 = -(_f58 * _f96 - _f61 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (p[BEND] * _f55 * _f129 - p[BEND] * _f57 * _f127
                            + p[TWIST] * _f58 * _f129 - p[TWIST] * _f60 * _f127
                            - p[BEND] * _f55 * _f63 * _f97 + p[BEND] * _f57 * _f61 * _f97
                            + p[PLAN] * _f55 * _f63 * _f96 - p[PLAN] * _f57 * _f61 * _f96
                            - p[TWIST] * _f58 * _f63 * _f97
                            + p[TWIST] * _f60 * _f61 * _f97)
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
                        let _f56 = _frame[1];
                        let _f57 = _frame[2];
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f65 = _frame[10];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (-(_f56 * _f132 - _f57 * _f131))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f65 = _frame[10];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (-(_f59 * _f132 - _f60 * _f131))
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f65 = _frame[10];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (-(_f62 * _f132 - _f63 * _f131))
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f57 = _frame[2];
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (-(_f56 * _f129 - _f57 * _f128))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (-(_f59 * _f129 - _f60 * _f128))
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (-(_f62 * _f129 - _f63 * _f128))
                    },
                ),
            ],
            slope: &[
                (
                    0,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f57 = _frame[2];
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f65 = _frame[10];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (-(p[BEND] * _f62 * _f132 - p[BEND] * _f63 * _f131
                            + p[PLAN] * _f59 * _f132 - p[PLAN] * _f60 * _f131
                            - p[TWIST] * _f56 * _f60 * _f95
                            + p[TWIST] * _f56 * _f63 * _f81
                            + p[TWIST] * _f57 * _f59 * _f95
                            - p[TWIST] * _f57 * _f62 * _f81))
                    },
                ),
                (
                    1,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f57 = _frame[2];
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f65 = _frame[10];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (_f56 * _f60 - _f57 * _f59 + p[PLAN] * _f56 * _f132
                            - p[PLAN] * _f57 * _f131 - p[TWIST] * _f62 * _f132
                            + p[TWIST] * _f63 * _f131 - p[BEND] * _f56 * _f60 * _f95
                            + p[BEND] * _f57 * _f59 * _f95 - p[PLAN] * _f56 * _f60 * _f81
                            + p[PLAN] * _f57 * _f59 * _f81
                            - p[TWIST] * _f59 * _f63 * _f81
                            + p[TWIST] * _f60 * _f62 * _f81)
                    },
                ),
                (
                    2,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f57 = _frame[2];
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f65 = _frame[10];
                        let _f66 = _frame[11];
                        let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f81 = a[1] * _f68;
                        let _f82 = Function::Sinc
                            .of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                        let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                            / p[EPS];
                        let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                        let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                        (_f56 * _f63 - _f57 * _f62 + p[BEND] * _f56 * _f132
                            - p[BEND] * _f57 * _f131 + p[TWIST] * _f59 * _f132
                            - p[TWIST] * _f60 * _f131 - p[BEND] * _f56 * _f63 * _f95
                            + p[BEND] * _f57 * _f62 * _f95 - p[PLAN] * _f56 * _f63 * _f81
                            + p[PLAN] * _f57 * _f62 * _f81
                            - p[TWIST] * _f59 * _f63 * _f95
                            + p[TWIST] * _f60 * _f62 * _f95)
                    },
                ),
                (
                    3,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f57 = _frame[2];
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (-(p[BEND] * _f62 * _f129 - p[BEND] * _f63 * _f128
                            + p[PLAN] * _f59 * _f129 - p[PLAN] * _f60 * _f128
                            - p[TWIST] * _f56 * _f60 * _f97
                            - p[TWIST] * _f56 * _f63 * _f96
                            + p[TWIST] * _f57 * _f59 * _f97
                            + p[TWIST] * _f57 * _f62 * _f96))
                    },
                ),
                (
                    4,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f57 = _frame[2];
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (p[PLAN] * _f56 * _f129 - p[PLAN] * _f57 * _f128
                            - p[TWIST] * _f62 * _f129 + p[TWIST] * _f63 * _f128
                            - p[BEND] * _f56 * _f60 * _f97 + p[BEND] * _f57 * _f59 * _f97
                            + p[PLAN] * _f56 * _f60 * _f96 - p[PLAN] * _f57 * _f59 * _f96
                            + p[TWIST] * _f59 * _f63 * _f96
                            - p[TWIST] * _f60 * _f62 * _f96)
                    },
                ),
                (
                    5,
                    |p, a| {
                        let _frame = FRAME.at(p, a[0]);
                        let _f56 = _frame[1];
                        let _f57 = _frame[2];
                        let _f59 = _frame[4];
                        let _f60 = _frame[5];
                        let _f62 = _frame[7];
                        let _f63 = _frame[8];
                        let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                        let _f128 = -(_f59 * _f96 - _f62 * _f97);
                        let _f129 = -(_f60 * _f96 - _f63 * _f97);
                        (p[BEND] * _f56 * _f129 - p[BEND] * _f57 * _f128
                            + p[TWIST] * _f59 * _f129 - p[TWIST] * _f60 * _f128
                            - p[BEND] * _f56 * _f63 * _f97 + p[BEND] * _f57 * _f62 * _f97
                            + p[PLAN] * _f56 * _f63 * _f96 - p[PLAN] * _f57 * _f62 * _f96
                            - p[TWIST] * _f59 * _f63 * _f97
                            + p[TWIST] * _f60 * _f62 * _f97)
                    },
                ),
            ],
            stiffness: &[],
        },
    ];
    pub const EXPRESSION_13: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f101;
                        out[7] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f102;
                        out[12] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f103;
                        out[15] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[16] = _f98;
                        out[17] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[18] = _f99;
                        out[19] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[20] = _f100;
                        out[21] = p[K0] * _f97 / p[EPS];
                        out[22] = p[K0] * _f96 / p[EPS];
                        out[23] = _f97;
                        out[24] = _f96;
                        out[25] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[26] = 1.0 / 2.0 * p[PLAN];
                        out[27] = 1.0 / 2.0 * p[BEND];
                        out[28] = 1.0 / 2.0 * _f101;
                        out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[30] = 1.0 / 2.0 * p[TWIST];
                        out[31] = 1.0 / 2.0 * _f102;
                        out[32] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[33] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[34] = 1.0 / 2.0 * _f103;
                        out[35] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[36] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[37] = 1.0 / 2.0 * _f98;
                        out[38] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[39] = 1.0 / 2.0 * _f99;
                        out[40] = 1.0 / 2.0 * _f97;
                        out[41] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[42] = 1.0 / 2.0 * _f100;
                        out[43] = 1.0 / 2.0 * _f96;
                        out[44] = 1.0 / 2.0 * _f108
                            * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                                + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                                + p[SD11] * p[PRE_XX].powi(2)
                                + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                                + p[SD22] * p[PRE_YY].powi(2)
                                + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                        out[45] = _f108 * _f113
                            * (2.0 * p[D16] * p[PRE_XX] * _f105 * _f110
                                + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f105, 2)
                                + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f110, 2)
                                + 2.0 * p[D26] * p[PRE_YY] * _f105 * _f110
                                + p[SD11] * p[PRE_XX] * f64::powi(_f105, 2)
                                + p[SD12] * p[PRE_XX] * f64::powi(_f110, 2)
                                + p[SD12] * p[PRE_YY] * f64::powi(_f105, 2)
                                + p[SD22] * p[PRE_YY] * f64::powi(_f110, 2)
                                + 4.0 * p[SD66] * p[PRE_XY] * _f105 * _f110);
                        out[46] = 1.0 / 2.0 * _f108 * f64::powi(_f113, 2)
                            * (4.0 * p[D16] * f64::powi(_f105, 3) * _f110
                                + 4.0 * p[D26] * _f105 * f64::powi(_f110, 3)
                                + p[SD11] * f64::powi(_f105, 4)
                                + 2.0 * p[SD12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + p[SD22] * f64::powi(_f110, 4)
                                + 4.0 * p[SD66] * f64::powi(_f105, 2)
                                    * f64::powi(_f110, 2));
                        out[47] = _f108 * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                            * (2.0 * p[D26] * _f105 * _f110
                                + p[SD12] * f64::powi(_f105, 2)
                                + p[SD22] * f64::powi(_f110, 2));
                        out[48] = 2.0 * _f108 * _f111 * f64::powi(_f113, 2)
                            * (p[D16] * f64::powi(_f105, 3)
                                + 3.0 * p[D26] * _f105 * f64::powi(_f110, 2)
                                + p[SD12] * f64::powi(_f105, 2) * _f110
                                + p[SD22] * f64::powi(_f110, 3)
                                + 2.0 * p[SD66] * f64::powi(_f105, 2) * _f110);
                        out[49] = _f108 * f64::powi(_f111, 2) * _f113
                            * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                                + p[SD22] * p[PRE_YY]);
                        out[50] = 1.0 / 2.0 * p[SD22] * _f108 * f64::powi(_f111, 4)
                            * f64::powi(_f113, 2);
                        out[51] = 2.0 * _f108 * f64::powi(_f111, 3) * f64::powi(_f113, 2)
                            * (p[D26] * _f105 + p[SD22] * _f110);
                        out[52] = 2.0 * _f108 * _f111 * _f113
                            * (p[D16] * p[PRE_XX] * _f105
                                + 2.0 * p[D26] * p[PRE_XY] * _f110
                                + p[D26] * p[PRE_YY] * _f105 + p[SD12] * p[PRE_XX] * _f110
                                + p[SD22] * p[PRE_YY] * _f110
                                + 2.0 * p[SD66] * p[PRE_XY] * _f105);
                        out[53] = 2.0 * _f108 * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                            * (2.0 * p[D26] * _f105 * _f110
                                + p[SD22] * f64::powi(_f110, 2)
                                + p[SD66] * f64::powi(_f105, 2));
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[20] * a[2]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[4] + a[27] * a[5] + a[28] * (a[5] * a[14])
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[7] - a[32] * a[8] + a[33] * (a[8] * a[17])
                    + a[34] * a[10] + a[35] * a[11] + a[36] * a[13] + a[37] * a[14]
                    + a[38] * a[16] - a[39] * a[17] + a[40] * a[19];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    - a[41] * a[6] - a[42] * a[9] + a[43] * a[15] + a[44] * a[18];
                let bxy = a[45] * a[2]
                    - a[46] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - a[47] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - a[48] * a[3]
                    - (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[49] * a[5]
                    - a[50] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    - a[51] * a[6] + a[52] * a[7] - a[53] * a[8] - a[54] * a[9]
                    + a[55] * a[10] - a[56] * a[11] - a[57] * a[12] - a[58] * a[14]
                    - a[59] * a[15] - a[60] * a[16] + a[61] * a[17] - a[62] * a[18]
                    - a[63] * a[19];
                a[65] * minus_bxx + a[66] * (minus_bxx * minus_bxx)
                    + a[67] * (minus_bxx * minus_byy) - a[68] * (minus_bxx * bxy)
                    + a[69] * minus_byy + a[70] * (minus_byy * minus_byy)
                    - a[71] * (minus_byy * bxy) - a[72] * bxy + a[73] * (bxy * bxy)
                    + a[64]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_14: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = 1.0 / 2.0 * _f108
                            * (4.0 * p[A16] * f64::powi(_f105, 3) * _f110
                                + 4.0 * p[A26] * _f105 * f64::powi(_f110, 3)
                                + p[SA11] * f64::powi(_f105, 4)
                                + 2.0 * p[SA12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + p[SA22] * f64::powi(_f110, 4)
                                + 4.0 * p[SA66] * f64::powi(_f105, 2)
                                    * f64::powi(_f110, 2));
                        out[29] = _f108 * f64::powi(_f111, 2)
                            * (2.0 * p[A26] * _f105 * _f110
                                + p[SA12] * f64::powi(_f105, 2)
                                + p[SA22] * f64::powi(_f110, 2));
                        out[30] = 2.0 * _f108 * _f111
                            * (p[A16] * f64::powi(_f105, 3)
                                + 3.0 * p[A26] * _f105 * f64::powi(_f110, 2)
                                + p[SA12] * f64::powi(_f105, 2) * _f110
                                + p[SA22] * f64::powi(_f110, 3)
                                + 2.0 * p[SA66] * f64::powi(_f105, 2) * _f110);
                        out[31] = 1.0 / 2.0 * p[SA22] * _f108 * f64::powi(_f111, 4);
                        out[32] = 2.0 * _f108 * f64::powi(_f111, 3)
                            * (p[A26] * _f105 + p[SA22] * _f110);
                        out[33] = 2.0 * _f108 * f64::powi(_f111, 2)
                            * (2.0 * p[A26] * _f105 * _f110
                                + p[SA22] * f64::powi(_f110, 2)
                                + p[SA66] * f64::powi(_f105, 2));
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[11] * a[2] + a[12] * (a[2] * a[2]) + a[13] * (a[2] * a[5])
                    + a[14] * (a[2] * a[7] - a[4] * a[5]) - a[15] * (a[2] * a[8])
                    + a[16] * (a[2] * a[10] - a[4] * a[8]) + a[17] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[18] * a[5] + a[19] * (a[5] * a[5]) + a[20] * (a[5] * a[8])
                    + a[21] * (a[5] * a[10] - a[7] * a[8]) + a[22] * a[7] - a[23] * a[8]
                    + a[24] * (a[8] * a[8]) + a[25] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[26] * a[6] + a[27] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[28] * a[2] + a[29] * (a[2] * a[6] - a[3] * a[5])
                    + a[30] * (a[2] * a[9] - a[3] * a[8]) + a[31] * a[3] + a[32] * a[5]
                    + a[33] * (a[5] * a[9] - a[6] * a[8]) + a[34] * a[6] + a[35] * a[7]
                    - a[36] * a[8] + a[37] * a[9] + a[38] * a[10];
                a[39] * (exx * exx) + a[40] * (exx * eyy) + a[41] * (exx * exy)
                    + a[42] * (eyy * eyy) + a[43] * (eyy * exy) + a[44] * (exy * exy)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_15: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f97 - p[PLAN] * _f96);
                        out[29] = p[TWIST] * _f97;
                        out[30] = p[TWIST] * _f96;
                        out[31] = 5.0 / 3.0 * f64::powi(_f107, 2) * _f108
                            * f64::powi(_f113, 2)
                            * f64::powi((f64::powi(_f105, 2) + f64::powi(_f110, 2)), 2)
                            * (2.0 * p[A45] * _f105 * _f110
                                + p[SA44] * f64::powi(_f110, 2)
                                + p[SA55] * f64::powi(_f105, 2));
                        out[32] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f110
                            * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                            * (p[A45] * _f105 + p[SA44] * _f110)
                            * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                        out[33] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f111
                            * f64::powi(_f113, 2)
                            * (p[A45] * f64::powi(_f105, 3)
                                + 3.0 * p[A45] * _f105 * f64::powi(_f110, 2)
                                + p[SA44] * f64::powi(_f105, 2) * _f110
                                + 2.0 * p[SA44] * f64::powi(_f110, 3)
                                + p[SA55] * f64::powi(_f105, 2) * _f110)
                            * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                        out[34] = 5.0 / 3.0 * _f107 * _f108 * f64::powi(_f113, 2)
                            * (2.0 * p[A45] * _f105 * _f110
                                + p[SA44] * f64::powi(_f110, 2)
                                + p[SA55] * f64::powi(_f105, 2))
                            * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                        out[35] = 5.0 / 3.0 * _f107 * _f108 * _f111 * f64::powi(_f113, 2)
                            * (p[A45] * _f105 + p[SA44] * _f110)
                            * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                        out[36] = 5.0 / 3.0 * p[SA44] * f64::powi(_f107, 2) * _f108
                            * f64::powi(_f110, 2) * f64::powi(_f111, 4)
                            * f64::powi(_f113, 2);
                        out[37] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f110
                            * f64::powi(_f111, 3) * f64::powi(_f113, 2)
                            * (p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f105, 2)
                                + 2.0 * p[SA44] * f64::powi(_f110, 2));
                        out[38] = 5.0 / 3.0 * _f107 * _f108 * _f110 * f64::powi(_f111, 2)
                            * f64::powi(_f113, 2) * (p[A45] * _f105 + p[SA44] * _f110);
                        out[39] = 5.0 / 3.0 * p[SA44] * _f107 * _f108 * _f110
                            * f64::powi(_f111, 3) * f64::powi(_f113, 2);
                        out[40] = 5.0 / 3.0 * f64::powi(_f107, 2) * _f108
                            * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                            * (2.0 * p[A45] * f64::powi(_f105, 3) * _f110
                                + 4.0 * p[A45] * _f105 * f64::powi(_f110, 3)
                                + p[SA44] * f64::powi(_f105, 4)
                                + 4.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + 4.0 * p[SA44] * f64::powi(_f110, 4)
                                + p[SA55] * f64::powi(_f105, 2) * f64::powi(_f110, 2));
                        out[41] = 5.0 / 3.0 * _f107 * _f108 * _f111 * f64::powi(_f113, 2)
                            * (p[A45] * f64::powi(_f105, 3)
                                + 3.0 * p[A45] * _f105 * f64::powi(_f110, 2)
                                + p[SA44] * f64::powi(_f105, 2) * _f110
                                + 2.0 * p[SA44] * f64::powi(_f110, 3)
                                + p[SA55] * f64::powi(_f105, 2) * _f110);
                        out[42] = 5.0 / 3.0 * _f107 * _f108 * f64::powi(_f111, 2)
                            * f64::powi(_f113, 2)
                            * (p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f105, 2)
                                + 2.0 * p[SA44] * f64::powi(_f110, 2));
                        out[43] = 5.0 / 12.0 * _f108 * f64::powi(_f113, 2)
                            * (2.0 * p[A45] * _f105 * _f110
                                + p[SA44] * f64::powi(_f110, 2)
                                + p[SA55] * f64::powi(_f105, 2));
                        out[44] = 5.0 / 6.0 * _f108 * _f111 * f64::powi(_f113, 2)
                            * (p[A45] * _f105 + p[SA44] * _f110);
                        out[45] = 5.0 / 12.0 * p[SA44] * _f108 * f64::powi(_f111, 2)
                            * f64::powi(_f113, 2);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[14] * a[2] + a[15] * (a[2] * a[2]) + a[16] * (a[2] * a[5])
                    + a[17] * (a[2] * a[7] - a[4] * a[5]) - a[18] * (a[2] * a[8])
                    + a[19] * (a[2] * a[10] - a[4] * a[8]) + a[20] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[21] * a[5] + a[22] * (a[5] * a[5]) + a[23] * (a[5] * a[8])
                    + a[24] * (a[5] * a[10] - a[7] * a[8]) + a[25] * a[7] - a[26] * a[8]
                    + a[27] * (a[8] * a[8]) + a[28] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[29] * a[6] + a[30] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[31] * a[2] + a[32] * (a[2] * a[6] - a[3] * a[5])
                    + a[33] * (a[2] * a[9] - a[3] * a[8]) + a[34] * a[3] + a[35] * a[5]
                    + a[36] * (a[5] * a[9] - a[6] * a[8]) + a[37] * a[6] + a[38] * a[7]
                    - a[39] * a[8] + a[40] * a[9] + a[41] * a[10];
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
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_16: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    {
                        out[0] = _f96;
                        out[1] = _f97;
                        out[2] = p[K0] * _f97 / p[EPS];
                        out[3] = p[K0] * _f96 / p[EPS];
                        out[4] = 1.0 / 4.0 * _f108 * (p[SA11] + p[SA22]);
                        out[5] = 1.0 / 2.0 * p[SD66] * _f108;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let s = (1.0 / 2.0) * (a[2] * a[2] + a[5] * a[5] + a[8] * a[8])
                    - a[11] * a[5] + a[12] * a[8];
                let s_x = (a[2] * a[4] + a[5] * a[7] + a[8] * a[10]) - a[11] * a[7]
                    + a[12] * a[10];
                let s_y = (a[2] * a[3] + a[5] * a[6] + a[8] * a[9]) - a[11] * a[6]
                    + a[12] * a[9] - a[13] * a[5] - a[14] * a[8];
                a[15] * (s * s) + a[16] * (s_x * s_x + s_y * s_y)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_17: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = _f108
                            * (p[B11] * p[PRE_XX] * f64::powi(_f105, 2)
                                + p[B12] * p[PRE_XX] * f64::powi(_f110, 2)
                                + p[B12] * p[PRE_YY] * f64::powi(_f105, 2)
                                + 2.0 * p[B16] * p[PRE_XX] * _f105 * _f110
                                + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f105, 2)
                                + p[B22] * p[PRE_YY] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * p[PRE_YY] * _f105 * _f110
                                + 4.0 * p[B66] * p[PRE_XY] * _f105 * _f110);
                        out[48] = _f108 * _f113
                            * (p[B11] * f64::powi(_f105, 4)
                                + 2.0 * p[B12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                                + 4.0 * p[B16] * f64::powi(_f105, 3) * _f110
                                + p[B22] * f64::powi(_f110, 4)
                                + 4.0 * p[B26] * _f105 * f64::powi(_f110, 3)
                                + 4.0 * p[B66] * f64::powi(_f105, 2) * f64::powi(_f110, 2));
                        out[49] = _f108 * f64::powi(_f111, 2) * _f113
                            * (p[B12] * f64::powi(_f105, 2)
                                + p[B22] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * _f105 * _f110);
                        out[50] = 2.0 * _f108 * _f111 * _f113
                            * (p[B12] * f64::powi(_f105, 2) * _f110
                                + p[B16] * f64::powi(_f105, 3)
                                + p[B22] * f64::powi(_f110, 3)
                                + 3.0 * p[B26] * _f105 * f64::powi(_f110, 2)
                                + 2.0 * p[B66] * f64::powi(_f105, 2) * _f110);
                        out[51] = _f108 * f64::powi(_f111, 2)
                            * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                                + 2.0 * p[B26] * p[PRE_XY]);
                        out[52] = p[B22] * _f108 * f64::powi(_f111, 4) * _f113;
                        out[53] = 2.0 * _f108 * f64::powi(_f111, 3) * _f113
                            * (p[B22] * _f110 + p[B26] * _f105);
                        out[54] = 2.0 * _f108 * _f111
                            * (p[B12] * p[PRE_XX] * _f110 + p[B16] * p[PRE_XX] * _f105
                                + p[B22] * p[PRE_YY] * _f110
                                + 2.0 * p[B26] * p[PRE_XY] * _f110
                                + p[B26] * p[PRE_YY] * _f105
                                + 2.0 * p[B66] * p[PRE_XY] * _f105);
                        out[55] = 4.0 * _f108 * f64::powi(_f111, 2) * _f113
                            * (p[B22] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * _f105 * _f110
                                + p[B66] * f64::powi(_f105, 2));
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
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
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_18: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = p[DT] * _f108
                            * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                                + 2.0 * p[MT6] * p[PRE_XY]);
                        out[48] = p[DT] * _f108
                            * (2.0 * p[NT6] * _f105 * _f110
                                + p[SN1] * f64::powi(_f105, 2)
                                + p[SN2] * f64::powi(_f110, 2));
                        out[49] = p[SN2] * p[DT] * _f108 * f64::powi(_f111, 2);
                        out[50] = 2.0 * p[DT] * _f108 * _f111
                            * (p[NT6] * _f105 + p[SN2] * _f110);
                        out[51] = p[DT] * _f108 * _f113
                            * (p[MT1] * f64::powi(_f105, 2)
                                + p[MT2] * f64::powi(_f110, 2)
                                + 2.0 * p[MT6] * _f105 * _f110);
                        out[52] = p[MT2] * p[DT] * _f108 * f64::powi(_f111, 2) * _f113;
                        out[53] = 2.0 * p[DT] * _f108 * _f111 * _f113
                            * (p[MT2] * _f110 + p[MT6] * _f105);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                -(a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy + a[67])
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(SD22)),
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(D16)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(SD11)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Leaf(Operand::Parameter(SD22)),
                Tree::Leaf(Operand::Parameter(SD12)),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(SD22)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(6.0)),
                            Tree::Leaf(Operand::Parameter(D26)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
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
                Tree::Negative(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(4.0)),
                            Tree::Leaf(Operand::Parameter(D26)),
                        ],
                    ),
                    Static(&[]),
                ),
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
            density: EXPRESSION_13,
        },
        Energy {
            name: "membrane",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(SA22)),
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
                            Tree::Leaf(Operand::Parameter(SA11)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Leaf(Operand::Parameter(SA22)),
                Tree::Leaf(Operand::Parameter(SA12)),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(SA22)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(6.0)),
                            Tree::Leaf(Operand::Parameter(A26)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(4.0)),
                            Tree::Leaf(Operand::Parameter(A26)),
                        ],
                    ),
                    Static(&[]),
                ),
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
            density: EXPRESSION_14,
        },
        Energy {
            name: "shear",
            subtracted: false,
            factors: &[
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(5.0 / 3.0)),
                            Tree::Leaf(Operand::Parameter(SA44)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(10.0 / 3.0)),
                            Tree::Leaf(Operand::Parameter(A45)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(20.0 / 3.0)),
                            Tree::Leaf(Operand::Parameter(A45)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(5.0 / 3.0)),
                            Tree::Leaf(Operand::Parameter(SA55)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(10.0 / 3.0)),
                            Tree::Leaf(Operand::Parameter(SA44)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(20.0 / 3.0)),
                            Tree::Leaf(Operand::Parameter(SA44)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(10.0)),
                            Tree::Leaf(Operand::Parameter(A45)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(40.0 / 3.0)),
                            Tree::Leaf(Operand::Parameter(A45)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Product(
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(5.0 / 12.0)),
                            Tree::Leaf(Operand::Parameter(SA44)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(5.0 / 6.0)),
                            Tree::Leaf(Operand::Parameter(A45)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(5.0 / 12.0)),
                            Tree::Leaf(Operand::Parameter(SA55)),
                        ],
                    ),
                    Static(&[]),
                ),
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(5.0 / 6.0)),
                            Tree::Leaf(Operand::Parameter(SA44)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_15,
        },
        Energy {
            name: "stretch",
            subtracted: false,
            factors: &[
                Tree::Product(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(1.0 / 2.0)),
                            Tree::Leaf(Operand::Parameter(SD66)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_16,
        },
        Energy {
            name: "coupling",
            subtracted: false,
            factors: &[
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
                Tree::Product(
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
                Tree::Sum(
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
                Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B22)))),
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B11)))),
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
                Tree::Negative(Static(&Tree::Leaf(Operand::Parameter(B12)))),
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Product(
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
                Tree::Negative(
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
                Tree::Negative(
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
            ],
            density: EXPRESSION_17,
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Negative(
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
                Tree::Product(
                    Static(
                        &[
                            Tree::Leaf(Operand::Number(2.0)),
                            Tree::Leaf(Operand::Parameter(MT2)),
                            Tree::Leaf(Operand::Parameter(DT)),
                        ],
                    ),
                    Static(&[]),
                ),
            ],
            density: EXPRESSION_18,
        },
    ];
    pub const EXPRESSION_19: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[2];
                    out[1] = a[3];
                    out[2] = a[4];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    /// mean: d1z(x)*u1 + d2z(x)*u2 + d3z(x)*u3
    pub const MEAN: Input = Input::Mean(
        &EXPRESSION_19,
        &[(&[0], 0), (&[1], 0), (&[2], 0)],
    );
    pub const EXPRESSION_20: Expression = Expression {
        inputs: &[MEAN],
        degree: 1,
        varies_along: true,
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
    pub const EXPRESSION_21: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[2];
                    out[1] = a[3];
                    out[2] = a[4];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    /// mean: d1x(x)*u1 + d2x(x)*u2 + d3x(x)*u3
    pub const MEAN_2: Input = Input::Mean(
        &EXPRESSION_21,
        &[(&[0], 0), (&[1], 0), (&[2], 0)],
    );
    pub const EXPRESSION_22: Expression = Expression {
        inputs: &[MEAN_2],
        degree: 1,
        varies_along: true,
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
    pub const EXPRESSION_24: Expression = Expression {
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
    pub const MEAN_3: Input = Input::Mean(&EXPRESSION_24, &[(&[5], 0)]);
    pub const EXPRESSION_25: Expression = Expression {
        inputs: &[MEAN_3],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = mean_across(|s| Function::Cos.of(&[s * p[K0]]));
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
    pub const EXPRESSION_26: Expression = Expression {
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
    pub const MEAN_4: Input = Input::Mean(&EXPRESSION_26, &[(&[3], 0)]);
    pub const EXPRESSION_27: Expression = Expression {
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
    pub const EXPRESSION_28: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    {
                        out[0] = p[PRESSURE] * a[2] * _f108;
                        out[1] = p[PRESSURE] * a[3] * _f108;
                        out[2] = p[PRESSURE] * a[4] * _f108;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_29: Expression = Expression {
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
    pub const EXPRESSION_30: Expression = Expression {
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
    pub const MEAN_5: Input = Input::Mean(&EXPRESSION_30, &[(&[1], -1)]);
    pub const EXPRESSION_31: Expression = Expression {
        inputs: &[MEAN_5],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = mean_across(|s| Function::Cos.of(&[s * p[K0]]));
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
    pub const EXPRESSION_32: Expression = Expression {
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
    pub const MEAN_6: Input = Input::Mean(&EXPRESSION_32, &[(&[2], -1)]);
    pub const EXPRESSION_33: Expression = Expression {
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
    pub const EXPRESSION_34: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[2];
                    out[1] = a[3];
                    out[2] = a[4];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    /// mean: d1y(x)*u1 + d2y(x)*u2 + d3y(x)*u3
    pub const MEAN_7: Input = Input::Mean(
        &EXPRESSION_34,
        &[(&[0], 0), (&[1], 0), (&[2], 0)],
    );
    pub const EXPRESSION_35: Expression = Expression {
        inputs: &[MEAN_7],
        degree: 1,
        varies_along: true,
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
    pub const EXPRESSION_36: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = _f108;
                        out[1] = 1.0 / 12.0 * p[H].powi(2) * _f108 * f64::powi(_f113, 2);
                        out[2] = 2.0 * _f108;
                        out[3] = 1.0 / 6.0 * p[H].powi(2) * _f108 * f64::powi(_f113, 2);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[8] * (a[2] * a[2] + a[3] * a[3] + a[4] * a[4])
                    + a[9] * (a[5] * a[5] + a[6] * a[6] + a[7] * a[7])
            }
            value
        },
        derivatives: Some((
            &[[0, 0], [1, 1], [2, 2], [3, 3], [4, 4], [5, 5]],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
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
                }
                write
            },
        )),
    };
    pub const EXPRESSION_37: Expression = Expression {
        inputs: &[MEAN_2],
        degree: 1,
        varies_along: true,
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
        inputs: &[MEAN_7],
        degree: 1,
        varies_along: true,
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
        inputs: &[MEAN],
        degree: 1,
        varies_along: true,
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
        inputs: &[MEAN_3],
        degree: 1,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 1,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = mean_across(|s| Function::Cos.of(&[s * p[K0]]));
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
    pub const EXPRESSION_42: Expression = Expression {
        inputs: &[MEAN],
        degree: 1,
        varies_along: true,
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = f64::powi(_f105, 2) * _f113
                            * (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = f64::powi(_f105, 2) * _f113
                            * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST] * f64::powi(_f105, 2) * _f113;
                        out[3] = p[PLAN] * f64::powi(_f105, 2) * _f113;
                        out[4] = p[PLAN] * p[TWIST] * f64::powi(_f105, 2) * _f113;
                        out[5] = p[BEND] * f64::powi(_f105, 2) * _f113;
                        out[6] = _f101 * f64::powi(_f105, 2) * _f113;
                        out[7] = f64::powi(_f105, 2) * _f113;
                        out[8] = -f64::powi(_f105, 2) * _f113
                            * (p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[9] = f64::powi(_f105, 2) * _f113
                            * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[10] = p[BEND] * p[PLAN] * f64::powi(_f105, 2) * _f113;
                        out[11] = p[TWIST] * f64::powi(_f105, 2) * _f113;
                        out[12] = _f102 * f64::powi(_f105, 2) * _f113;
                        out[13] = f64::powi(_f105, 2) * _f113
                            * (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[14] = f64::powi(_f105, 2) * _f113
                            * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[15] = _f103 * f64::powi(_f105, 2) * _f113;
                        out[16] = f64::powi(_f105, 2) * _f113
                            * (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[17] = _f98 * f64::powi(_f105, 2) * _f113;
                        out[18] = -f64::powi(_f105, 2) * _f113
                            * (p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[19] = _f99 * f64::powi(_f105, 2) * _f113;
                        out[20] = f64::powi(_f105, 2) * _f113
                            * (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[21] = _f100 * f64::powi(_f105, 2) * _f113;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                -(a[14] * a[2] + a[15] * (a[2] * a[8])
                    + a[16] * (a[2] * a[10] + a[4] * a[8])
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
            }
            value
        },
        derivatives: None,
    };
    /// mean: -c11^2*lean*(bend*V3 + plan*V2)*u1 - c11^2*lean*(bend^2 + plan^2)*u1*t1 - bend*twist*c11^2*lean*u1*t2 - plan*c11^2*lean*u1*t2_x + plan*twist*c11^2*lean*u1*t3 - bend*c11^2*lean*u1*t3_x - V1*c11^2*lean*u1_x - c11^2*lean*u1_x*t1_x + plan*c11^2*lean*u1_x*t2 + bend*c11^2*lean*u1_x*t3 + c11^2*lean*(plan*V1 - twist*V3)*u2 - bend*twist*c11^2*lean*u2*t1 + plan*c11^2*lean*u2*t1_x - c11^2*lean*(plan^2 + twist^2)*u2*t2 - bend*plan*c11^2*lean*u2*t3 - twist*c11^2*lean*u2*t3_x - V2*c11^2*lean*u2_x - plan*c11^2*lean*u2_x*t1 - c11^2*lean*u2_x*t2_x + twist*c11^2*lean*u2_x*t3 + c11^2*lean*(bend*V1 + twist*V2)*u3 + plan*twist*c11^2*lean*u3*t1 + bend*c11^2*lean*u3*t1_x - bend*plan*c11^2*lean*u3*t2 + twist*c11^2*lean*u3*t2_x - c11^2*lean*(bend^2 + twist^2)*u3*t3 - V3*c11^2*lean*u3_x - bend*c11^2*lean*u3_x*t1 - twist*c11^2*lean*u3_x*t2 - c11^2*lean*u3_x*t3_x - c11^2*lean*(bend*R3 + plan*R2)*t1 - R1*c11^2*lean*t1_x + c11^2*lean*(plan*R1 - twist*R3)*t2 - R2*c11^2*lean*t2_x + c11^2*lean*(bend*R1 + twist*R2)*t3 - R3*c11^2*lean*t3_x
    pub const MEAN_8: Input = Input::Mean(
        &EXPRESSION_43,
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
    pub const EXPRESSION_44: Expression = Expression {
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
    pub const EXPRESSION_45: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = -_f110 * _f113
                            * (p[BEND] * p[EPS] * _f103 * _f110
                                - p[BEND] * p[K0] * _f96 * _f111
                                + p[EPS] * p[PLAN] * _f102 * _f110
                                - p[K0] * p[PLAN] * _f97 * _f111) / p[EPS];
                        out[1] = f64::powi(_f110, 2) * _f113
                            * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST] * f64::powi(_f110, 2) * _f113;
                        out[3] = p[PLAN] * _f110 * _f111 * _f113;
                        out[4] = p[PLAN] * f64::powi(_f110, 2) * _f113;
                        out[5] = p[PLAN] * p[TWIST] * f64::powi(_f110, 2) * _f113;
                        out[6] = p[BEND] * _f110 * _f111 * _f113;
                        out[7] = p[BEND] * f64::powi(_f110, 2) * _f113;
                        out[8] = _f101 * _f110 * _f111 * _f113;
                        out[9] = f64::powi(_f111, 2) * _f113;
                        out[10] = _f110 * _f111 * _f113;
                        out[11] = _f101 * f64::powi(_f110, 2) * _f113;
                        out[12] = f64::powi(_f110, 2) * _f113;
                        out[13] = _f110 * _f113
                            * (p[EPS] * p[PLAN] * _f101 * _f110
                                - p[EPS] * p[TWIST] * _f103 * _f110
                                + p[K0] * p[TWIST] * _f96 * _f111) / p[EPS];
                        out[14] = f64::powi(_f110, 2) * _f113
                            * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[15] = p[BEND] * p[PLAN] * f64::powi(_f110, 2) * _f113;
                        out[16] = p[TWIST] * _f110 * _f111 * _f113;
                        out[17] = p[TWIST] * f64::powi(_f110, 2) * _f113;
                        out[18] = -_f111 * _f113
                            * (p[EPS] * _f102 * _f110 - p[K0] * _f97 * _f111) / p[EPS];
                        out[19] = -_f110 * _f113
                            * (p[EPS] * _f102 * _f110 - p[K0] * _f97 * _f111) / p[EPS];
                        out[20] = -_f110 * _f113
                            * (p[BEND] * p[EPS] * _f101 * _f110
                                + p[EPS] * p[TWIST] * _f102 * _f110
                                - p[K0] * p[TWIST] * _f97 * _f111) / p[EPS];
                        out[21] = f64::powi(_f110, 2) * _f113
                            * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[22] = -_f111 * _f113
                            * (p[EPS] * _f103 * _f110 - p[K0] * _f96 * _f111) / p[EPS];
                        out[23] = -_f110 * _f113
                            * (p[EPS] * _f103 * _f110 - p[K0] * _f96 * _f111) / p[EPS];
                        out[24] = _f110 * _f113
                            * (p[BEND] * _f96 * _f111 + p[BEND] * _f100 * _f110
                                + p[PLAN] * _f97 * _f111 + p[PLAN] * _f99 * _f110);
                        out[25] = _f98 * _f110 * _f111 * _f113;
                        out[26] = _f98 * f64::powi(_f110, 2) * _f113;
                        out[27] = -_f110 * _f113
                            * (p[PLAN] * _f98 * _f110 - p[TWIST] * _f96 * _f111
                                - p[TWIST] * _f100 * _f110);
                        out[28] = _f111 * _f113 * (_f97 * _f111 + _f99 * _f110);
                        out[29] = _f110 * _f113 * (_f97 * _f111 + _f99 * _f110);
                        out[30] = _f110 * _f113
                            * (p[BEND] * _f98 * _f110 + p[TWIST] * _f97 * _f111
                                + p[TWIST] * _f99 * _f110);
                        out[31] = _f111 * _f113 * (_f96 * _f111 + _f100 * _f110);
                        out[32] = _f110 * _f113 * (_f96 * _f111 + _f100 * _f110);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                (a[20] * a[2] - a[21] * (a[2] * a[11])
                    - a[22] * (a[2] * a[14] + a[5] * a[11])
                    - a[23] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - a[24] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    + a[25] * (a[2] * a[17] + a[8] * a[11])
                    - a[26] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - a[27]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    - a[28] * a[3] - a[29] * (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    - a[30]
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) - a[31] * a[4]
                    - a[32] * (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[33] * a[5] - a[34] * (a[5] * a[14])
                    - a[35] * (a[5] * a[17] + a[8] * a[14]))
                    + (-a[36]
                        * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                        - a[37]
                            * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16]
                                + a[10] * a[14]) + a[38] * a[6] + a[39] * a[7]
                        - a[40] * a[8] - a[41] * (a[8] * a[17]) + a[42] * a[9]
                        + a[43] * a[10] - a[44] * a[11] - a[45] * a[12] - a[46] * a[13]
                        - a[47] * a[14] - a[48] * a[15] - a[49] * a[16] + a[50] * a[17]
                        - a[51] * a[18] - a[52] * a[19])
            }
            value
        },
        derivatives: None,
    };
    /// mean: -c21*lean*(bend*eps*V3*c21 - bend*k0*sin0*c22 + eps*plan*V2*c21 - k0*plan*cos0*c22)/eps*u1 - c21^2*lean*(bend^2 + plan^2)*u1*t1 - bend*twist*c21^2*lean*u1*t2 - plan*c21*c22*lean*u1*t2_y - plan*c21^2*lean*u1*t2_x + plan*twist*c21^2*lean*u1*t3 - bend*c21*c22*lean*u1*t3_y - bend*c21^2*lean*u1*t3_x - V1*c21*c22*lean*u1_y - c22^2*lean*u1_y*t1_y - c21*c22*lean*u1_y*t1_x + plan*c21*c22*lean*u1_y*t2 + bend*c21*c22*lean*u1_y*t3 - V1*c21^2*lean*u1_x - c21*c22*lean*u1_x*t1_y - c21^2*lean*u1_x*t1_x + plan*c21^2*lean*u1_x*t2 + bend*c21^2*lean*u1_x*t3 + c21*lean*(eps*plan*V1*c21 - eps*twist*V3*c21 + k0*twist*sin0*c22)/eps*u2 - bend*twist*c21^2*lean*u2*t1 + plan*c21*c22*lean*u2*t1_y + plan*c21^2*lean*u2*t1_x - c21^2*lean*(plan^2 + twist^2)*u2*t2 - bend*plan*c21^2*lean*u2*t3 - twist*c21*c22*lean*u2*t3_y - twist*c21^2*lean*u2*t3_x - c22*lean*(eps*V2*c21 - k0*cos0*c22)/eps*u2_y - plan*c21*c22*lean*u2_y*t1 - c22^2*lean*u2_y*t2_y - c21*c22*lean*u2_y*t2_x + twist*c21*c22*lean*u2_y*t3 - c21*lean*(eps*V2*c21 - k0*cos0*c22)/eps*u2_x - plan*c21^2*lean*u2_x*t1 - c21*c22*lean*u2_x*t2_y - c21^2*lean*u2_x*t2_x + twist*c21^2*lean*u2_x*t3 + c21*lean*(bend*eps*V1*c21 + eps*twist*V2*c21 - k0*twist*cos0*c22)/eps*u3 + plan*twist*c21^2*lean*u3*t1 + bend*c21*c22*lean*u3*t1_y + bend*c21^2*lean*u3*t1_x - bend*plan*c21^2*lean*u3*t2 + twist*c21*c22*lean*u3*t2_y + twist*c21^2*lean*u3*t2_x - c21^2*lean*(bend^2 + twist^2)*u3*t3 - c22*lean*(eps*V3*c21 - k0*sin0*c22)/eps*u3_y - bend*c21*c22*lean*u3_y*t1 - twist*c21*c22*lean*u3_y*t2 - c22^2*lean*u3_y*t3_y - c21*c22*lean*u3_y*t3_x - c21*lean*(eps*V3*c21 - k0*sin0*c22)/eps*u3_x - bend*c21^2*lean*u3_x*t1 - twist*c21^2*lean*u3_x*t2 - c21*c22*lean*u3_x*t3_y - c21^2*lean*u3_x*t3_x - c21*lean*(bend*sin0*c22 + bend*R3*c21 + plan*cos0*c22 + plan*R2*c21)*t1 - R1*c21*c22*lean*t1_y - R1*c21^2*lean*t1_x + c21*lean*(plan*R1*c21 - twist*sin0*c22 - twist*R3*c21)*t2 - c22*lean*(cos0*c22 + R2*c21)*t2_y - c21*lean*(cos0*c22 + R2*c21)*t2_x + c21*lean*(bend*R1*c21 + twist*cos0*c22 + twist*R2*c21)*t3 - c22*lean*(sin0*c22 + R3*c21)*t3_y - c21*lean*(sin0*c22 + R3*c21)*t3_x
    pub const MEAN_9: Input = Input::Mean(
        &EXPRESSION_45,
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
    pub const EXPRESSION_46: Expression = Expression {
        inputs: &[MEAN_9],
        degree: 2,
        varies_along: false,
        has_functions_across: false,
        coefficients: Coefficients {
            varying: &[],
            count: 2,
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = p[K0];
                    out[1] = p[EPS];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[4] * a[2] + a[3]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_47: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = -1.0 / 2.0 * _f105 * _f113
                            * (2.0 * p[BEND] * p[EPS] * _f103 * _f110
                                - p[BEND] * p[K0] * _f96 * _f111
                                + 2.0 * p[EPS] * p[PLAN] * _f102 * _f110
                                - p[K0] * p[PLAN] * _f97 * _f111) / p[EPS];
                        out[1] = _f105 * _f110 * _f113
                            * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST] * _f105 * _f110 * _f113;
                        out[3] = 1.0 / 2.0 * p[PLAN] * _f105 * _f111 * _f113;
                        out[4] = p[PLAN] * _f105 * _f110 * _f113;
                        out[5] = p[PLAN] * p[TWIST] * _f105 * _f110 * _f113;
                        out[6] = 1.0 / 2.0 * p[BEND] * _f105 * _f111 * _f113;
                        out[7] = p[BEND] * _f105 * _f110 * _f113;
                        out[8] = 1.0 / 2.0 * _f101 * _f105 * _f111 * _f113;
                        out[9] = 1.0 / 2.0 * _f105 * _f111 * _f113;
                        out[10] = _f101 * _f105 * _f110 * _f113;
                        out[11] = _f105 * _f110 * _f113;
                        out[12] = 1.0 / 2.0 * _f105 * _f113
                            * (2.0 * p[EPS] * p[PLAN] * _f101 * _f110
                                - 2.0 * p[EPS] * p[TWIST] * _f103 * _f110
                                + p[K0] * p[TWIST] * _f96 * _f111) / p[EPS];
                        out[13] = _f105 * _f110 * _f113
                            * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[14] = p[BEND] * p[PLAN] * _f105 * _f110 * _f113;
                        out[15] = 1.0 / 2.0 * p[TWIST] * _f105 * _f111 * _f113;
                        out[16] = p[TWIST] * _f105 * _f110 * _f113;
                        out[17] = 1.0 / 2.0 * _f102 * _f105 * _f111 * _f113;
                        out[18] = -1.0 / 2.0 * _f105 * _f113
                            * (2.0 * p[EPS] * _f102 * _f110 - p[K0] * _f97 * _f111)
                            / p[EPS];
                        out[19] = -1.0 / 2.0 * _f105 * _f113
                            * (2.0 * p[BEND] * p[EPS] * _f101 * _f110
                                + 2.0 * p[EPS] * p[TWIST] * _f102 * _f110
                                - p[K0] * p[TWIST] * _f97 * _f111) / p[EPS];
                        out[20] = _f105 * _f110 * _f113
                            * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[21] = 1.0 / 2.0 * _f103 * _f105 * _f111 * _f113;
                        out[22] = -1.0 / 2.0 * _f105 * _f113
                            * (2.0 * p[EPS] * _f103 * _f110 - p[K0] * _f96 * _f111)
                            / p[EPS];
                        out[23] = 1.0 / 2.0 * _f105 * _f113
                            * (p[BEND] * _f96 * _f111 + 2.0 * p[BEND] * _f100 * _f110
                                + p[PLAN] * _f97 * _f111 + 2.0 * p[PLAN] * _f99 * _f110);
                        out[24] = 1.0 / 2.0 * _f98 * _f105 * _f111 * _f113;
                        out[25] = _f98 * _f105 * _f110 * _f113;
                        out[26] = -1.0 / 2.0 * _f105 * _f113
                            * (2.0 * p[PLAN] * _f98 * _f110 - p[TWIST] * _f96 * _f111
                                - 2.0 * p[TWIST] * _f100 * _f110);
                        out[27] = 1.0 / 2.0 * _f99 * _f105 * _f111 * _f113;
                        out[28] = 1.0 / 2.0 * _f105 * _f113
                            * (_f97 * _f111 + 2.0 * _f99 * _f110);
                        out[29] = 1.0 / 2.0 * _f105 * _f113
                            * (2.0 * p[BEND] * _f98 * _f110 + p[TWIST] * _f97 * _f111
                                + 2.0 * p[TWIST] * _f99 * _f110);
                        out[30] = 1.0 / 2.0 * _f100 * _f105 * _f111 * _f113;
                        out[31] = 1.0 / 2.0 * _f105 * _f113
                            * (_f96 * _f111 + 2.0 * _f100 * _f110);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[20] * a[2] - a[21] * (a[2] * a[11])
                    - a[22] * (a[2] * a[14] + a[5] * a[11])
                    - a[23] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - a[24] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    + a[25] * (a[2] * a[17] + a[8] * a[11])
                    - a[26] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - a[27]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    - a[28] * a[3]
                    - a[29]
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) - a[30] * a[4]
                    - a[31] * (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[32] * a[5] - a[33] * (a[5] * a[14])
                    - a[34] * (a[5] * a[17] + a[8] * a[14])
                    - a[35] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    - a[36]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    - a[37] * a[6] + a[38] * a[7] - a[39] * a[8] - a[40] * (a[8] * a[17])
                    - a[41] * a[9] + a[42] * a[10] - a[43] * a[11] - a[44] * a[12]
                    - a[45] * a[13] - a[46] * a[14] - a[47] * a[15] - a[48] * a[16]
                    + a[49] * a[17] - a[50] * a[18] - a[51] * a[19]
            }
            value
        },
        derivatives: None,
    };
    /// mean: -c11*lean*(2*bend*eps*V3*c21 - bend*k0*sin0*c22 + 2*eps*plan*V2*c21 - k0*plan*cos0*c22)/(2*eps)*u1 - c11*c21*lean*(bend^2 + plan^2)*u1*t1 - bend*twist*c11*c21*lean*u1*t2 - plan*c11*c22*lean/2*u1*t2_y - plan*c11*c21*lean*u1*t2_x + plan*twist*c11*c21*lean*u1*t3 - bend*c11*c22*lean/2*u1*t3_y - bend*c11*c21*lean*u1*t3_x - V1*c11*c22*lean/2*u1_y - c11*c22*lean/2*u1_y*t1_x + plan*c11*c22*lean/2*u1_y*t2 + bend*c11*c22*lean/2*u1_y*t3 - V1*c11*c21*lean*u1_x - c11*c22*lean/2*u1_x*t1_y - c11*c21*lean*u1_x*t1_x + plan*c11*c21*lean*u1_x*t2 + bend*c11*c21*lean*u1_x*t3 + c11*lean*(2*eps*plan*V1*c21 - 2*eps*twist*V3*c21 + k0*twist*sin0*c22)/(2*eps)*u2 - bend*twist*c11*c21*lean*u2*t1 + plan*c11*c22*lean/2*u2*t1_y + plan*c11*c21*lean*u2*t1_x - c11*c21*lean*(plan^2 + twist^2)*u2*t2 - bend*plan*c11*c21*lean*u2*t3 - twist*c11*c22*lean/2*u2*t3_y - twist*c11*c21*lean*u2*t3_x - V2*c11*c22*lean/2*u2_y - plan*c11*c22*lean/2*u2_y*t1 - c11*c22*lean/2*u2_y*t2_x + twist*c11*c22*lean/2*u2_y*t3 - c11*lean*(2*eps*V2*c21 - k0*cos0*c22)/(2*eps)*u2_x - plan*c11*c21*lean*u2_x*t1 - c11*c22*lean/2*u2_x*t2_y - c11*c21*lean*u2_x*t2_x + twist*c11*c21*lean*u2_x*t3 + c11*lean*(2*bend*eps*V1*c21 + 2*eps*twist*V2*c21 - k0*twist*cos0*c22)/(2*eps)*u3 + plan*twist*c11*c21*lean*u3*t1 + bend*c11*c22*lean/2*u3*t1_y + bend*c11*c21*lean*u3*t1_x - bend*plan*c11*c21*lean*u3*t2 + twist*c11*c22*lean/2*u3*t2_y + twist*c11*c21*lean*u3*t2_x - c11*c21*lean*(bend^2 + twist^2)*u3*t3 - V3*c11*c22*lean/2*u3_y - bend*c11*c22*lean/2*u3_y*t1 - twist*c11*c22*lean/2*u3_y*t2 - c11*c22*lean/2*u3_y*t3_x - c11*lean*(2*eps*V3*c21 - k0*sin0*c22)/(2*eps)*u3_x - bend*c11*c21*lean*u3_x*t1 - twist*c11*c21*lean*u3_x*t2 - c11*c22*lean/2*u3_x*t3_y - c11*c21*lean*u3_x*t3_x - c11*lean*(bend*sin0*c22 + 2*bend*R3*c21 + plan*cos0*c22 + 2*plan*R2*c21)/2*t1 - R1*c11*c22*lean/2*t1_y - R1*c11*c21*lean*t1_x + c11*lean*(2*plan*R1*c21 - twist*sin0*c22 - 2*twist*R3*c21)/2*t2 - R2*c11*c22*lean/2*t2_y - c11*lean*(cos0*c22 + 2*R2*c21)/2*t2_x + c11*lean*(2*bend*R1*c21 + twist*cos0*c22 + 2*twist*R2*c21)/2*t3 - R3*c11*c22*lean/2*t3_y - c11*lean*(sin0*c22 + 2*R3*c21)/2*t3_x
    pub const MEAN_10: Input = Input::Mean(
        &EXPRESSION_47,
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
    pub const EXPRESSION_48: Expression = Expression {
        inputs: &[MEAN_10],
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
    pub const EXPRESSION_49: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[2];
                    out[1] = a[3];
                    out[2] = a[4];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_50: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[2];
                    out[1] = a[3];
                    out[2] = a[4];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_51: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[2];
                    out[1] = a[3];
                    out[2] = a[4];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_52: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f101;
                        out[7] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f102;
                        out[12] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f103;
                        out[15] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[16] = _f98;
                        out[17] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[18] = _f99;
                        out[19] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[20] = _f100;
                        out[21] = f64::powi(_f105, 2) * _f113;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[14] * a[2]
                    + (a[3] * a[9] + a[5] * a[11] + a[7] * a[13]) + a[15] * (a[2] * a[8])
                    + a[16] * (a[2] * a[10] + a[4] * a[8])
                    + a[17] * (a[2] * a[11] - a[3] * a[10] - a[4] * a[9] + a[5] * a[8])
                    - a[18] * (a[2] * a[12] + a[6] * a[8])
                    + a[19] * (a[2] * a[13] - a[3] * a[12] - a[6] * a[9] + a[7] * a[8])
                    + a[20] * a[3] + a[21] * a[4] + a[22] * (a[4] * a[10])
                    + a[23] * (a[4] * a[12] + a[6] * a[10])
                    + a[24] * (a[4] * a[13] - a[5] * a[12] - a[6] * a[11] + a[7] * a[10])
                    + a[25] * a[5] - a[26] * a[6] + a[27] * (a[6] * a[12]) + a[28] * a[7]
                    + a[29] * a[8] + a[30] * a[9] + a[31] * a[10] + a[32] * a[11]
                    - a[33] * a[12] + a[34] * a[13];
                -a[35] * minus_bxx
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_53: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f101;
                        out[7] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f102;
                        out[12] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f103;
                        out[15] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[16] = _f98;
                        out[17] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[18] = _f99;
                        out[19] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[20] = _f100;
                        out[21] = p[K0] * _f97 / p[EPS];
                        out[22] = p[K0] * _f96 / p[EPS];
                        out[23] = _f97;
                        out[24] = _f96;
                        out[25] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[26] = 1.0 / 2.0 * p[PLAN];
                        out[27] = 1.0 / 2.0 * p[BEND];
                        out[28] = 1.0 / 2.0 * _f101;
                        out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[30] = 1.0 / 2.0 * p[TWIST];
                        out[31] = 1.0 / 2.0 * _f102;
                        out[32] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[33] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[34] = 1.0 / 2.0 * _f103;
                        out[35] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[36] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[37] = 1.0 / 2.0 * _f98;
                        out[38] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[39] = 1.0 / 2.0 * _f99;
                        out[40] = 1.0 / 2.0 * _f97;
                        out[41] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[42] = 1.0 / 2.0 * _f100;
                        out[43] = 1.0 / 2.0 * _f96;
                        out[44] = f64::powi(_f110, 2) * _f113;
                        out[45] = f64::powi(_f111, 2) * _f113;
                        out[46] = 2.0 * _f110 * _f111 * _f113;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[20] * a[2]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[4] + a[27] * a[5] + a[28] * (a[5] * a[14])
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[7] - a[32] * a[8] + a[33] * (a[8] * a[17])
                    + a[34] * a[10] + a[35] * a[11] + a[36] * a[13] + a[37] * a[14]
                    + a[38] * a[16] - a[39] * a[17] + a[40] * a[19];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    - a[41] * a[6] - a[42] * a[9] + a[43] * a[15] + a[44] * a[18];
                let bxy = a[45] * a[2]
                    - a[46] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - a[47] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - a[48] * a[3]
                    - (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[49] * a[5]
                    - a[50] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    - a[51] * a[6] + a[52] * a[7] - a[53] * a[8] - a[54] * a[9]
                    + a[55] * a[10] - a[56] * a[11] - a[57] * a[12] - a[58] * a[14]
                    - a[59] * a[15] - a[60] * a[16] + a[61] * a[17] - a[62] * a[18]
                    - a[63] * a[19];
                -(a[64] * minus_bxx + a[65] * minus_byy - a[66] * bxy)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_54: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f101;
                        out[7] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f102;
                        out[12] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f103;
                        out[15] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[16] = _f98;
                        out[17] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[18] = _f99;
                        out[19] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[20] = _f100;
                        out[21] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[22] = 1.0 / 2.0 * p[PLAN];
                        out[23] = 1.0 / 2.0 * p[BEND];
                        out[24] = 1.0 / 2.0 * _f101;
                        out[25] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[26] = 1.0 / 2.0 * p[TWIST];
                        out[27] = 1.0 / 2.0 * _f102;
                        out[28] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[30] = 1.0 / 2.0 * _f103;
                        out[31] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[32] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[33] = 1.0 / 2.0 * _f98;
                        out[34] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[35] = 1.0 / 2.0 * _f99;
                        out[36] = 1.0 / 2.0 * _f97;
                        out[37] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[38] = 1.0 / 2.0 * _f100;
                        out[39] = 1.0 / 2.0 * _f96;
                        out[40] = _f105 * _f110 * _f113;
                        out[41] = _f105 * _f111 * _f113;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[20] * a[2]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[4] + a[27] * a[5] + a[28] * (a[5] * a[14])
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[7] - a[32] * a[8] + a[33] * (a[8] * a[17])
                    + a[34] * a[10] + a[35] * a[11] + a[36] * a[13] + a[37] * a[14]
                    + a[38] * a[16] - a[39] * a[17] + a[40] * a[19];
                let bxy = a[41] * a[2]
                    - a[42] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - a[43] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - a[44] * a[3]
                    - (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[45] * a[5]
                    - a[46] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    - a[47] * a[6] + a[48] * a[7] - a[49] * a[8] - a[50] * a[9]
                    + a[51] * a[10] - a[52] * a[11] - a[53] * a[12] - a[54] * a[14]
                    - a[55] * a[15] - a[56] * a[16] + a[57] * a[17] - a[58] * a[18]
                    - a[59] * a[19];
                -(a[60] * minus_bxx - a[61] * bxy)
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_55: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -(p[B11] * p[PRE_XX] + p[B12] * p[PRE_YY]
                            + 2.0 * p[B16] * p[PRE_XY] - p[SN1] * p[DT]);
                        out[48] = (2.0 * p[A16] * _f105 * _f110
                            + p[SA11] * f64::powi(_f105, 2)
                            + p[SA12] * f64::powi(_f110, 2));
                        out[49] = p[SA12] * f64::powi(_f111, 2);
                        out[50] = 2.0 * _f111 * (p[A16] * _f105 + p[SA12] * _f110);
                        out[51] = _f113
                            * (p[B11] * f64::powi(_f105, 2)
                                + p[B12] * f64::powi(_f110, 2)
                                + 2.0 * p[B16] * _f105 * _f110);
                        out[52] = p[B12] * f64::powi(_f111, 2) * _f113;
                        out[53] = 2.0 * _f111 * _f113
                            * (p[B12] * _f110 + p[B16] * _f105);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_56: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -(p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                            + 2.0 * p[B26] * p[PRE_XY] - p[SN2] * p[DT]);
                        out[48] = (2.0 * p[A26] * _f105 * _f110
                            + p[SA12] * f64::powi(_f105, 2)
                            + p[SA22] * f64::powi(_f110, 2));
                        out[49] = p[SA22] * f64::powi(_f111, 2);
                        out[50] = 2.0 * _f111 * (p[A26] * _f105 + p[SA22] * _f110);
                        out[51] = _f113
                            * (p[B12] * f64::powi(_f105, 2)
                                + p[B22] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * _f105 * _f110);
                        out[52] = p[B22] * f64::powi(_f111, 2) * _f113;
                        out[53] = 2.0 * _f111 * _f113
                            * (p[B22] * _f110 + p[B26] * _f105);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_57: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -(p[B16] * p[PRE_XX] + p[B26] * p[PRE_YY]
                            + 2.0 * p[B66] * p[PRE_XY] - p[NT6] * p[DT]);
                        out[48] = (p[A16] * f64::powi(_f105, 2)
                            + p[A26] * f64::powi(_f110, 2)
                            + 2.0 * p[SA66] * _f105 * _f110);
                        out[49] = p[A26] * f64::powi(_f111, 2);
                        out[50] = 2.0 * _f111 * (p[A26] * _f110 + p[SA66] * _f105);
                        out[51] = _f113
                            * (p[B16] * f64::powi(_f105, 2)
                                + p[B26] * f64::powi(_f110, 2)
                                + 2.0 * p[B66] * _f105 * _f110);
                        out[52] = p[B26] * f64::powi(_f111, 2) * _f113;
                        out[53] = 2.0 * _f111 * _f113
                            * (p[B26] * _f110 + p[B66] * _f105);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_58: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f130 = (a[5] + a[3] * _f81 + a[4] * _f95);
                    {
                        out[0] = _f130;
                        out[1] = a[2];
                        out[2] = a[3];
                        out[3] = a[4];
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[6] * a[2] + a[7] * a[3] + a[8] * a[4] + a[5]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[6];
                    out[1] = a[7];
                    out[2] = a[8];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_59: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f131 = (a[5] + a[3] * _f81 + a[4] * _f95);
                    {
                        out[0] = _f131;
                        out[1] = a[2];
                        out[2] = a[3];
                        out[3] = a[4];
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[6] * a[2] + a[7] * a[3] + a[8] * a[4] + a[5]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[6];
                    out[1] = a[7];
                    out[2] = a[8];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_60: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f132 = (a[5] + a[3] * _f81 + a[4] * _f95);
                    {
                        out[0] = _f132;
                        out[1] = a[2];
                        out[2] = a[3];
                        out[3] = a[4];
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[6] * a[2] + a[7] * a[3] + a[8] * a[4] + a[5]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[6];
                    out[1] = a[7];
                    out[2] = a[8];
                }
                write
            },
        )),
    };
    pub const EXPRESSION_61: Expression = Expression {
        inputs: &[MEAN_2],
        degree: 1,
        varies_along: true,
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
    pub static PROBED: Expression = EXPRESSION_61;
    pub const EXPRESSION_62: Expression = Expression {
        inputs: &[MEAN_7],
        degree: 1,
        varies_along: true,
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
    pub static PROBED_2: Expression = EXPRESSION_62;
    pub const EXPRESSION_63: Expression = Expression {
        inputs: &[MEAN],
        degree: 1,
        varies_along: true,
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
    pub static PROBED_3: Expression = EXPRESSION_63;
    pub const EXPRESSION_64: Expression = Expression {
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
    pub const AT: Input = Input::At(&EXPRESSION_64, |p| 0.0);
    pub const EXPRESSION_65: Expression = Expression {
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
    pub static PROBED_4: Expression = EXPRESSION_65;
    pub const EXPRESSION_66: Expression = Expression {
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
    pub const AT_2: Input = Input::At(&EXPRESSION_66, |p| 0.0);
    pub const EXPRESSION_67: Expression = Expression {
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
    pub static PROBED_5: Expression = EXPRESSION_67;
    pub const EXPRESSION_68: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[2];
                    out[1] = a[3];
                    out[2] = a[4];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    /// at: d1z(x)*u1 + d2z(x)*u2 + d3z(x)*u3
    pub const AT_3: Input = Input::At(&EXPRESSION_68, |p| 1.0 / 2.0 * p[EPS]);
    pub const EXPRESSION_69: Expression = Expression {
        inputs: &[AT_3],
        degree: 1,
        varies_along: true,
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
    pub static PROBED_6: Expression = EXPRESSION_69;
    pub const EXPRESSION_70: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[2];
                    out[1] = a[3];
                    out[2] = a[4];
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                a[5] * a[2] + a[6] * a[3] + a[7] * a[4]
            }
            value
        },
        derivatives: Some((
            &[],
            {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    out[0] = a[5];
                    out[1] = a[6];
                    out[2] = a[7];
                }
                write
            },
        )),
    };
    /// at: d1z(x)*u1 + d2z(x)*u2 + d3z(x)*u3
    pub const AT_4: Input = Input::At(&EXPRESSION_70, |p| -1.0 / 2.0 * p[EPS]);
    pub const EXPRESSION_71: Expression = Expression {
        inputs: &[AT_4],
        degree: 1,
        varies_along: true,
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
    pub static PROBED_7: Expression = EXPRESSION_71;
    pub const EXPRESSION_72: Expression = Expression {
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
    pub static PROBED_8: Expression = EXPRESSION_72;
    pub const EXPRESSION_73: Expression = Expression {
        inputs: &[MEAN_10],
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
    pub static PROBED_9: Expression = EXPRESSION_73;
    pub const NON_POLYNOMIAL: Coefficients = Coefficients {
        varying: &[
            Tree::Leaf(Operand::Component(&FRAME, 2)),
            Tree::Leaf(Operand::Component(&FRAME, 5)),
            Tree::Leaf(Operand::Component(&FRAME, 8)),
        ],
        count: 209,
        code: {
            fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                let _f99 = -p[TWIST] * _f95;
                let _f100 = p[TWIST] * _f81;
                let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                let _f102 = -p[TWIST] * _f97;
                let _f103 = -p[TWIST] * _f96;
                let _f104 = Function::Sqrt
                    .of(
                        &[
                            (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                + f64::powi(_f100, 2)),
                        ],
                    );
                let _f105 = f64::recip(_f104);
                let _f106 = (_f96 * _f100 + _f97 * _f99);
                let _f107 = -(_f96 * _f99 - _f97 * _f100);
                let _f108 = Function::Sqrt
                    .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                let _f109 = f64::recip(_f108);
                let _f110 = -_f105 * _f106 * _f109;
                let _f111 = _f104 * _f109;
                let _f112 = f64::recip(_f98);
                let _f113 = _f108 * _f112;
                {
                    out[0] = 1.0 / 2.0 * _f108
                        * (4.0 * p[D16] * p[PRE_XX] * p[PRE_XY]
                            + 4.0 * p[D26] * p[PRE_XY] * p[PRE_YY]
                            + p[SD11] * p[PRE_XX].powi(2)
                            + 2.0 * p[SD12] * p[PRE_XX] * p[PRE_YY]
                            + p[SD22] * p[PRE_YY].powi(2)
                            + 4.0 * p[SD66] * p[PRE_XY].powi(2));
                    out[1] = -_f108 * _f113
                        * (2.0 * p[D16] * p[PRE_XX] * _f105 * _f110
                            + 2.0 * p[D16] * p[PRE_XY] * f64::powi(_f105, 2)
                            + 2.0 * p[D26] * p[PRE_XY] * f64::powi(_f110, 2)
                            + 2.0 * p[D26] * p[PRE_YY] * _f105 * _f110
                            + p[SD11] * p[PRE_XX] * f64::powi(_f105, 2)
                            + p[SD12] * p[PRE_XX] * f64::powi(_f110, 2)
                            + p[SD12] * p[PRE_YY] * f64::powi(_f105, 2)
                            + p[SD22] * p[PRE_YY] * f64::powi(_f110, 2)
                            + 4.0 * p[SD66] * p[PRE_XY] * _f105 * _f110);
                    out[2] = 1.0 / 2.0 * _f108 * f64::powi(_f113, 2)
                        * (4.0 * p[D16] * f64::powi(_f105, 3) * _f110
                            + 4.0 * p[D26] * _f105 * f64::powi(_f110, 3)
                            + p[SD11] * f64::powi(_f105, 4)
                            + 2.0 * p[SD12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                            + p[SD22] * f64::powi(_f110, 4)
                            + 4.0 * p[SD66] * f64::powi(_f105, 2) * f64::powi(_f110, 2));
                    out[3] = _f108 * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                        * (2.0 * p[D26] * _f105 * _f110 + p[SD12] * f64::powi(_f105, 2)
                            + p[SD22] * f64::powi(_f110, 2));
                    out[4] = 2.0 * _f108 * _f111 * f64::powi(_f113, 2)
                        * (p[D16] * f64::powi(_f105, 3)
                            + 3.0 * p[D26] * _f105 * f64::powi(_f110, 2)
                            + p[SD12] * f64::powi(_f105, 2) * _f110
                            + p[SD22] * f64::powi(_f110, 3)
                            + 2.0 * p[SD66] * f64::powi(_f105, 2) * _f110);
                    out[5] = -_f108 * f64::powi(_f111, 2) * _f113
                        * (2.0 * p[D26] * p[PRE_XY] + p[SD12] * p[PRE_XX]
                            + p[SD22] * p[PRE_YY]);
                    out[6] = 1.0 / 2.0 * p[SD22] * _f108 * f64::powi(_f111, 4)
                        * f64::powi(_f113, 2);
                    out[7] = 2.0 * _f108 * f64::powi(_f111, 3) * f64::powi(_f113, 2)
                        * (p[D26] * _f105 + p[SD22] * _f110);
                    out[8] = -2.0 * _f108 * _f111 * _f113
                        * (p[D16] * p[PRE_XX] * _f105 + 2.0 * p[D26] * p[PRE_XY] * _f110
                            + p[D26] * p[PRE_YY] * _f105 + p[SD12] * p[PRE_XX] * _f110
                            + p[SD22] * p[PRE_YY] * _f110
                            + 2.0 * p[SD66] * p[PRE_XY] * _f105);
                    out[9] = 2.0 * _f108 * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                        * (2.0 * p[D26] * _f105 * _f110 + p[SD22] * f64::powi(_f110, 2)
                            + p[SD66] * f64::powi(_f105, 2));
                    out[10] = -(p[BEND] * _f103 + p[PLAN] * _f102);
                    out[11] = -_f101;
                    out[12] = (p[PLAN] * _f101 - p[TWIST] * _f103);
                    out[13] = -_f102;
                    out[14] = (p[BEND] * _f101 + p[TWIST] * _f102);
                    out[15] = -_f103;
                    out[16] = -(p[BEND] * _f100 + p[PLAN] * _f99);
                    out[17] = -_f98;
                    out[18] = (p[PLAN] * _f98 - p[TWIST] * _f100);
                    out[19] = -_f99;
                    out[20] = (p[BEND] * _f98 + p[TWIST] * _f99);
                    out[21] = -_f100;
                    out[22] = p[K0] * _f97 / p[EPS];
                    out[23] = p[K0] * _f96 / p[EPS];
                    out[24] = -_f97;
                    out[25] = -_f96;
                    out[26] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                        / p[EPS];
                    out[27] = -1.0 / 2.0 * _f101;
                    out[28] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                    out[29] = -1.0 / 2.0 * _f102;
                    out[30] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                    out[31] = -1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                    out[32] = -1.0 / 2.0 * _f103;
                    out[33] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                    out[34] = -1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                    out[35] = -1.0 / 2.0 * _f98;
                    out[36] = -1.0 / 2.0 * p[TWIST] * _f96;
                    out[37] = -1.0 / 2.0 * _f99;
                    out[38] = -1.0 / 2.0 * _f97;
                    out[39] = 1.0 / 2.0 * p[TWIST] * _f97;
                    out[40] = -1.0 / 2.0 * _f100;
                    out[41] = -1.0 / 2.0 * _f96;
                    out[42] = 1.0 / 2.0 * _f108
                        * (4.0 * p[A16] * f64::powi(_f105, 3) * _f110
                            + 4.0 * p[A26] * _f105 * f64::powi(_f110, 3)
                            + p[SA11] * f64::powi(_f105, 4)
                            + 2.0 * p[SA12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                            + p[SA22] * f64::powi(_f110, 4)
                            + 4.0 * p[SA66] * f64::powi(_f105, 2) * f64::powi(_f110, 2));
                    out[43] = _f108 * f64::powi(_f111, 2)
                        * (2.0 * p[A26] * _f105 * _f110 + p[SA12] * f64::powi(_f105, 2)
                            + p[SA22] * f64::powi(_f110, 2));
                    out[44] = 2.0 * _f108 * _f111
                        * (p[A16] * f64::powi(_f105, 3)
                            + 3.0 * p[A26] * _f105 * f64::powi(_f110, 2)
                            + p[SA12] * f64::powi(_f105, 2) * _f110
                            + p[SA22] * f64::powi(_f110, 3)
                            + 2.0 * p[SA66] * f64::powi(_f105, 2) * _f110);
                    out[45] = 1.0 / 2.0 * p[SA22] * _f108 * f64::powi(_f111, 4);
                    out[46] = 2.0 * _f108 * f64::powi(_f111, 3)
                        * (p[A26] * _f105 + p[SA22] * _f110);
                    out[47] = 2.0 * _f108 * f64::powi(_f111, 2)
                        * (2.0 * p[A26] * _f105 * _f110 + p[SA22] * f64::powi(_f110, 2)
                            + p[SA66] * f64::powi(_f105, 2));
                    out[48] = (p[BEND] * _f100 + p[PLAN] * _f99);
                    out[49] = _f98;
                    out[50] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                    out[51] = _f99;
                    out[52] = -(p[BEND] * _f98 + p[TWIST] * _f99);
                    out[53] = _f100;
                    out[54] = _f97;
                    out[55] = _f96;
                    out[56] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                    out[57] = 1.0 / 2.0 * _f98;
                    out[58] = 1.0 / 2.0 * p[TWIST] * _f96;
                    out[59] = 1.0 / 2.0 * _f99;
                    out[60] = 1.0 / 2.0 * _f97;
                    out[61] = -1.0 / 2.0 * p[TWIST] * _f97;
                    out[62] = 1.0 / 2.0 * _f100;
                    out[63] = 1.0 / 2.0 * _f96;
                    out[64] = 5.0 / 3.0 * f64::powi(_f107, 2) * _f108
                        * f64::powi(_f113, 2)
                        * f64::powi((f64::powi(_f105, 2) + f64::powi(_f110, 2)), 2)
                        * (2.0 * p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f110, 2)
                            + p[SA55] * f64::powi(_f105, 2));
                    out[65] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f110
                        * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                        * (p[A45] * _f105 + p[SA44] * _f110)
                        * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                    out[66] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f111
                        * f64::powi(_f113, 2)
                        * (p[A45] * f64::powi(_f105, 3)
                            + 3.0 * p[A45] * _f105 * f64::powi(_f110, 2)
                            + p[SA44] * f64::powi(_f105, 2) * _f110
                            + 2.0 * p[SA44] * f64::powi(_f110, 3)
                            + p[SA55] * f64::powi(_f105, 2) * _f110)
                        * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                    out[67] = -5.0 / 3.0 * _f107 * _f108 * f64::powi(_f113, 2)
                        * (2.0 * p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f110, 2)
                            + p[SA55] * f64::powi(_f105, 2))
                        * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                    out[68] = -5.0 / 3.0 * _f107 * _f108 * _f111 * f64::powi(_f113, 2)
                        * (p[A45] * _f105 + p[SA44] * _f110)
                        * (f64::powi(_f105, 2) + f64::powi(_f110, 2));
                    out[69] = 5.0 / 3.0 * p[SA44] * f64::powi(_f107, 2) * _f108
                        * f64::powi(_f110, 2) * f64::powi(_f111, 4)
                        * f64::powi(_f113, 2);
                    out[70] = 10.0 / 3.0 * f64::powi(_f107, 2) * _f108 * _f110
                        * f64::powi(_f111, 3) * f64::powi(_f113, 2)
                        * (p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f105, 2)
                            + 2.0 * p[SA44] * f64::powi(_f110, 2));
                    out[71] = -5.0 / 3.0 * _f107 * _f108 * _f110 * f64::powi(_f111, 2)
                        * f64::powi(_f113, 2) * (p[A45] * _f105 + p[SA44] * _f110);
                    out[72] = -5.0 / 3.0 * p[SA44] * _f107 * _f108 * _f110
                        * f64::powi(_f111, 3) * f64::powi(_f113, 2);
                    out[73] = 5.0 / 3.0 * f64::powi(_f107, 2) * _f108
                        * f64::powi(_f111, 2) * f64::powi(_f113, 2)
                        * (2.0 * p[A45] * f64::powi(_f105, 3) * _f110
                            + 4.0 * p[A45] * _f105 * f64::powi(_f110, 3)
                            + p[SA44] * f64::powi(_f105, 4)
                            + 4.0 * p[SA44] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                            + 4.0 * p[SA44] * f64::powi(_f110, 4)
                            + p[SA55] * f64::powi(_f105, 2) * f64::powi(_f110, 2));
                    out[74] = -5.0 / 3.0 * _f107 * _f108 * _f111 * f64::powi(_f113, 2)
                        * (p[A45] * f64::powi(_f105, 3)
                            + 3.0 * p[A45] * _f105 * f64::powi(_f110, 2)
                            + p[SA44] * f64::powi(_f105, 2) * _f110
                            + 2.0 * p[SA44] * f64::powi(_f110, 3)
                            + p[SA55] * f64::powi(_f105, 2) * _f110);
                    out[75] = -5.0 / 3.0 * _f107 * _f108 * f64::powi(_f111, 2)
                        * f64::powi(_f113, 2)
                        * (p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f105, 2)
                            + 2.0 * p[SA44] * f64::powi(_f110, 2));
                    out[76] = 5.0 / 12.0 * _f108 * f64::powi(_f113, 2)
                        * (2.0 * p[A45] * _f105 * _f110 + p[SA44] * f64::powi(_f110, 2)
                            + p[SA55] * f64::powi(_f105, 2));
                    out[77] = 5.0 / 6.0 * _f108 * _f111 * f64::powi(_f113, 2)
                        * (p[A45] * _f105 + p[SA44] * _f110);
                    out[78] = 5.0 / 12.0 * p[SA44] * _f108 * f64::powi(_f111, 2)
                        * f64::powi(_f113, 2);
                    out[79] = (p[BEND] * _f97 - p[PLAN] * _f96);
                    out[80] = p[TWIST] * _f97;
                    out[81] = p[TWIST] * _f96;
                    out[82] = 1.0 / 4.0 * _f108 * (p[SA11] + p[SA22]);
                    out[83] = 1.0 / 2.0 * p[SD66] * _f108;
                    out[84] = -p[K0] * _f97 / p[EPS];
                    out[85] = -p[K0] * _f96 / p[EPS];
                    out[86] = _f108
                        * (p[B11] * p[PRE_XX] * f64::powi(_f105, 2)
                            + p[B12] * p[PRE_XX] * f64::powi(_f110, 2)
                            + p[B12] * p[PRE_YY] * f64::powi(_f105, 2)
                            + 2.0 * p[B16] * p[PRE_XX] * _f105 * _f110
                            + 2.0 * p[B16] * p[PRE_XY] * f64::powi(_f105, 2)
                            + p[B22] * p[PRE_YY] * f64::powi(_f110, 2)
                            + 2.0 * p[B26] * p[PRE_XY] * f64::powi(_f110, 2)
                            + 2.0 * p[B26] * p[PRE_YY] * _f105 * _f110
                            + 4.0 * p[B66] * p[PRE_XY] * _f105 * _f110);
                    out[87] = -_f108 * _f113
                        * (p[B11] * f64::powi(_f105, 4)
                            + 2.0 * p[B12] * f64::powi(_f105, 2) * f64::powi(_f110, 2)
                            + 4.0 * p[B16] * f64::powi(_f105, 3) * _f110
                            + p[B22] * f64::powi(_f110, 4)
                            + 4.0 * p[B26] * _f105 * f64::powi(_f110, 3)
                            + 4.0 * p[B66] * f64::powi(_f105, 2) * f64::powi(_f110, 2));
                    out[88] = -_f108 * f64::powi(_f111, 2) * _f113
                        * (p[B12] * f64::powi(_f105, 2) + p[B22] * f64::powi(_f110, 2)
                            + 2.0 * p[B26] * _f105 * _f110);
                    out[89] = -2.0 * _f108 * _f111 * _f113
                        * (p[B12] * f64::powi(_f105, 2) * _f110
                            + p[B16] * f64::powi(_f105, 3) + p[B22] * f64::powi(_f110, 3)
                            + 3.0 * p[B26] * _f105 * f64::powi(_f110, 2)
                            + 2.0 * p[B66] * f64::powi(_f105, 2) * _f110);
                    out[90] = _f108 * f64::powi(_f111, 2)
                        * (p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                            + 2.0 * p[B26] * p[PRE_XY]);
                    out[91] = -p[B22] * _f108 * f64::powi(_f111, 4) * _f113;
                    out[92] = -2.0 * _f108 * f64::powi(_f111, 3) * _f113
                        * (p[B22] * _f110 + p[B26] * _f105);
                    out[93] = 2.0 * _f108 * _f111
                        * (p[B12] * p[PRE_XX] * _f110 + p[B16] * p[PRE_XX] * _f105
                            + p[B22] * p[PRE_YY] * _f110
                            + 2.0 * p[B26] * p[PRE_XY] * _f110
                            + p[B26] * p[PRE_YY] * _f105
                            + 2.0 * p[B66] * p[PRE_XY] * _f105);
                    out[94] = -4.0 * _f108 * f64::powi(_f111, 2) * _f113
                        * (p[B22] * f64::powi(_f110, 2) + 2.0 * p[B26] * _f105 * _f110
                            + p[B66] * f64::powi(_f105, 2));
                    out[95] = -p[DT] * _f108
                        * (p[MT1] * p[PRE_XX] + p[MT2] * p[PRE_YY]
                            + 2.0 * p[MT6] * p[PRE_XY]);
                    out[96] = -p[DT] * _f108
                        * (2.0 * p[NT6] * _f105 * _f110 + p[SN1] * f64::powi(_f105, 2)
                            + p[SN2] * f64::powi(_f110, 2));
                    out[97] = -p[SN2] * p[DT] * _f108 * f64::powi(_f111, 2);
                    out[98] = -2.0 * p[DT] * _f108 * _f111
                        * (p[NT6] * _f105 + p[SN2] * _f110);
                    out[99] = p[DT] * _f108 * _f113
                        * (p[MT1] * f64::powi(_f105, 2) + p[MT2] * f64::powi(_f110, 2)
                            + 2.0 * p[MT6] * _f105 * _f110);
                    out[100] = p[MT2] * p[DT] * _f108 * f64::powi(_f111, 2) * _f113;
                    out[101] = 2.0 * p[DT] * _f108 * _f111 * _f113
                        * (p[MT2] * _f110 + p[MT6] * _f105);
                    out[102] = p[PRESSURE] * a[2] * _f108;
                    out[103] = p[PRESSURE] * a[3] * _f108;
                    out[104] = p[PRESSURE] * a[4] * _f108;
                    out[105] = -f64::powi(_f105, 2) * _f113
                        * (p[BEND] * _f103 + p[PLAN] * _f102);
                    out[106] = -f64::powi(_f105, 2) * _f113
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[107] = -p[BEND] * p[TWIST] * f64::powi(_f105, 2) * _f113;
                    out[108] = -p[PLAN] * f64::powi(_f105, 2) * _f113;
                    out[109] = p[PLAN] * p[TWIST] * f64::powi(_f105, 2) * _f113;
                    out[110] = -p[BEND] * f64::powi(_f105, 2) * _f113;
                    out[111] = -_f101 * f64::powi(_f105, 2) * _f113;
                    out[112] = -f64::powi(_f105, 2) * _f113;
                    out[113] = p[PLAN] * f64::powi(_f105, 2) * _f113;
                    out[114] = p[BEND] * f64::powi(_f105, 2) * _f113;
                    out[115] = f64::powi(_f105, 2) * _f113
                        * (p[PLAN] * _f101 - p[TWIST] * _f103);
                    out[116] = -f64::powi(_f105, 2) * _f113
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[117] = -p[BEND] * p[PLAN] * f64::powi(_f105, 2) * _f113;
                    out[118] = -p[TWIST] * f64::powi(_f105, 2) * _f113;
                    out[119] = -_f102 * f64::powi(_f105, 2) * _f113;
                    out[120] = p[TWIST] * f64::powi(_f105, 2) * _f113;
                    out[121] = f64::powi(_f105, 2) * _f113
                        * (p[BEND] * _f101 + p[TWIST] * _f102);
                    out[122] = -f64::powi(_f105, 2) * _f113
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[123] = -_f103 * f64::powi(_f105, 2) * _f113;
                    out[124] = -f64::powi(_f105, 2) * _f113
                        * (p[BEND] * _f100 + p[PLAN] * _f99);
                    out[125] = -_f98 * f64::powi(_f105, 2) * _f113;
                    out[126] = f64::powi(_f105, 2) * _f113
                        * (p[PLAN] * _f98 - p[TWIST] * _f100);
                    out[127] = -_f99 * f64::powi(_f105, 2) * _f113;
                    out[128] = f64::powi(_f105, 2) * _f113
                        * (p[BEND] * _f98 + p[TWIST] * _f99);
                    out[129] = -_f100 * f64::powi(_f105, 2) * _f113;
                    out[130] = -_f110 * _f113
                        * (p[BEND] * p[EPS] * _f103 * _f110
                            - p[BEND] * p[K0] * _f96 * _f111
                            + p[EPS] * p[PLAN] * _f102 * _f110
                            - p[K0] * p[PLAN] * _f97 * _f111) / p[EPS];
                    out[131] = -f64::powi(_f110, 2) * _f113
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[132] = -p[BEND] * p[TWIST] * f64::powi(_f110, 2) * _f113;
                    out[133] = -p[PLAN] * _f110 * _f111 * _f113;
                    out[134] = -p[PLAN] * f64::powi(_f110, 2) * _f113;
                    out[135] = p[PLAN] * p[TWIST] * f64::powi(_f110, 2) * _f113;
                    out[136] = -p[BEND] * _f110 * _f111 * _f113;
                    out[137] = -p[BEND] * f64::powi(_f110, 2) * _f113;
                    out[138] = -_f101 * _f110 * _f111 * _f113;
                    out[139] = -f64::powi(_f111, 2) * _f113;
                    out[140] = -_f110 * _f111 * _f113;
                    out[141] = p[PLAN] * _f110 * _f111 * _f113;
                    out[142] = p[BEND] * _f110 * _f111 * _f113;
                    out[143] = -_f101 * f64::powi(_f110, 2) * _f113;
                    out[144] = -f64::powi(_f110, 2) * _f113;
                    out[145] = p[PLAN] * f64::powi(_f110, 2) * _f113;
                    out[146] = p[BEND] * f64::powi(_f110, 2) * _f113;
                    out[147] = _f110 * _f113
                        * (p[EPS] * p[PLAN] * _f101 * _f110
                            - p[EPS] * p[TWIST] * _f103 * _f110
                            + p[K0] * p[TWIST] * _f96 * _f111) / p[EPS];
                    out[148] = -f64::powi(_f110, 2) * _f113
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[149] = -p[BEND] * p[PLAN] * f64::powi(_f110, 2) * _f113;
                    out[150] = -p[TWIST] * _f110 * _f111 * _f113;
                    out[151] = -p[TWIST] * f64::powi(_f110, 2) * _f113;
                    out[152] = -_f111 * _f113
                        * (p[EPS] * _f102 * _f110 - p[K0] * _f97 * _f111) / p[EPS];
                    out[153] = p[TWIST] * _f110 * _f111 * _f113;
                    out[154] = -_f110 * _f113
                        * (p[EPS] * _f102 * _f110 - p[K0] * _f97 * _f111) / p[EPS];
                    out[155] = p[TWIST] * f64::powi(_f110, 2) * _f113;
                    out[156] = _f110 * _f113
                        * (p[BEND] * p[EPS] * _f101 * _f110
                            + p[EPS] * p[TWIST] * _f102 * _f110
                            - p[K0] * p[TWIST] * _f97 * _f111) / p[EPS];
                    out[157] = -f64::powi(_f110, 2) * _f113
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[158] = -_f111 * _f113
                        * (p[EPS] * _f103 * _f110 - p[K0] * _f96 * _f111) / p[EPS];
                    out[159] = -_f110 * _f113
                        * (p[EPS] * _f103 * _f110 - p[K0] * _f96 * _f111) / p[EPS];
                    out[160] = -_f110 * _f113
                        * (p[BEND] * _f96 * _f111 + p[BEND] * _f100 * _f110
                            + p[PLAN] * _f97 * _f111 + p[PLAN] * _f99 * _f110);
                    out[161] = -_f98 * _f110 * _f111 * _f113;
                    out[162] = -_f98 * f64::powi(_f110, 2) * _f113;
                    out[163] = _f110 * _f113
                        * (p[PLAN] * _f98 * _f110 - p[TWIST] * _f96 * _f111
                            - p[TWIST] * _f100 * _f110);
                    out[164] = -_f111 * _f113 * (_f97 * _f111 + _f99 * _f110);
                    out[165] = -_f110 * _f113 * (_f97 * _f111 + _f99 * _f110);
                    out[166] = _f110 * _f113
                        * (p[BEND] * _f98 * _f110 + p[TWIST] * _f97 * _f111
                            + p[TWIST] * _f99 * _f110);
                    out[167] = -_f111 * _f113 * (_f96 * _f111 + _f100 * _f110);
                    out[168] = -_f110 * _f113 * (_f96 * _f111 + _f100 * _f110);
                    out[169] = -1.0 / 2.0 * _f105 * _f113
                        * (2.0 * p[BEND] * p[EPS] * _f103 * _f110
                            - p[BEND] * p[K0] * _f96 * _f111
                            + 2.0 * p[EPS] * p[PLAN] * _f102 * _f110
                            - p[K0] * p[PLAN] * _f97 * _f111) / p[EPS];
                    out[170] = -_f105 * _f110 * _f113
                        * (p[BEND].powi(2) + p[PLAN].powi(2));
                    out[171] = -p[BEND] * p[TWIST] * _f105 * _f110 * _f113;
                    out[172] = -1.0 / 2.0 * p[PLAN] * _f105 * _f111 * _f113;
                    out[173] = -p[PLAN] * _f105 * _f110 * _f113;
                    out[174] = p[PLAN] * p[TWIST] * _f105 * _f110 * _f113;
                    out[175] = -1.0 / 2.0 * p[BEND] * _f105 * _f111 * _f113;
                    out[176] = -p[BEND] * _f105 * _f110 * _f113;
                    out[177] = -1.0 / 2.0 * _f101 * _f105 * _f111 * _f113;
                    out[178] = -1.0 / 2.0 * _f105 * _f111 * _f113;
                    out[179] = 1.0 / 2.0 * p[PLAN] * _f105 * _f111 * _f113;
                    out[180] = 1.0 / 2.0 * p[BEND] * _f105 * _f111 * _f113;
                    out[181] = -_f101 * _f105 * _f110 * _f113;
                    out[182] = -_f105 * _f110 * _f113;
                    out[183] = p[PLAN] * _f105 * _f110 * _f113;
                    out[184] = p[BEND] * _f105 * _f110 * _f113;
                    out[185] = 1.0 / 2.0 * _f105 * _f113
                        * (2.0 * p[EPS] * p[PLAN] * _f101 * _f110
                            - 2.0 * p[EPS] * p[TWIST] * _f103 * _f110
                            + p[K0] * p[TWIST] * _f96 * _f111) / p[EPS];
                    out[186] = -_f105 * _f110 * _f113
                        * (p[PLAN].powi(2) + p[TWIST].powi(2));
                    out[187] = -p[BEND] * p[PLAN] * _f105 * _f110 * _f113;
                    out[188] = -1.0 / 2.0 * p[TWIST] * _f105 * _f111 * _f113;
                    out[189] = -p[TWIST] * _f105 * _f110 * _f113;
                    out[190] = -1.0 / 2.0 * _f102 * _f105 * _f111 * _f113;
                    out[191] = 1.0 / 2.0 * p[TWIST] * _f105 * _f111 * _f113;
                    out[192] = -1.0 / 2.0 * _f105 * _f113
                        * (2.0 * p[EPS] * _f102 * _f110 - p[K0] * _f97 * _f111) / p[EPS];
                    out[193] = p[TWIST] * _f105 * _f110 * _f113;
                    out[194] = 1.0 / 2.0 * _f105 * _f113
                        * (2.0 * p[BEND] * p[EPS] * _f101 * _f110
                            + 2.0 * p[EPS] * p[TWIST] * _f102 * _f110
                            - p[K0] * p[TWIST] * _f97 * _f111) / p[EPS];
                    out[195] = -_f105 * _f110 * _f113
                        * (p[BEND].powi(2) + p[TWIST].powi(2));
                    out[196] = -1.0 / 2.0 * _f103 * _f105 * _f111 * _f113;
                    out[197] = -1.0 / 2.0 * _f105 * _f113
                        * (2.0 * p[EPS] * _f103 * _f110 - p[K0] * _f96 * _f111) / p[EPS];
                    out[198] = -1.0 / 2.0 * _f105 * _f113
                        * (p[BEND] * _f96 * _f111 + 2.0 * p[BEND] * _f100 * _f110
                            + p[PLAN] * _f97 * _f111 + 2.0 * p[PLAN] * _f99 * _f110);
                    out[199] = -1.0 / 2.0 * _f98 * _f105 * _f111 * _f113;
                    out[200] = -_f98 * _f105 * _f110 * _f113;
                    out[201] = 1.0 / 2.0 * _f105 * _f113
                        * (2.0 * p[PLAN] * _f98 * _f110 - p[TWIST] * _f96 * _f111
                            - 2.0 * p[TWIST] * _f100 * _f110);
                    out[202] = -1.0 / 2.0 * _f99 * _f105 * _f111 * _f113;
                    out[203] = -1.0 / 2.0 * _f105 * _f113
                        * (_f97 * _f111 + 2.0 * _f99 * _f110);
                    out[204] = 1.0 / 2.0 * _f105 * _f113
                        * (2.0 * p[BEND] * _f98 * _f110 + p[TWIST] * _f97 * _f111
                            + 2.0 * p[TWIST] * _f99 * _f110);
                    out[205] = -1.0 / 2.0 * _f100 * _f105 * _f111 * _f113;
                    out[206] = -1.0 / 2.0 * _f105 * _f113
                        * (_f96 * _f111 + 2.0 * _f100 * _f110);
                    out[207] = _f108;
                    out[208] = 1.0 / 12.0 * p[H].powi(2) * _f108 * f64::powi(_f113, 2);
                }
            }
            write
        },
    };
    pub const RATES: &[Rate] = &[
        Rate {
            unknown: 0,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                let _f64 = _frame[9];
                let _f66 = _frame[11];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                -(_f55 * _f132 - _f57 * _f130)
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[0],
            source: Some(1),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                -(_f55 * _f60 - _f57 * _f58)
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[0],
            source: Some(2),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                -(_f55 * _f63 - _f57 * _f61)
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                let _f65 = _frame[10];
                let _f66 = _frame[11];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                -(_f56 * _f132 - _f57 * _f131)
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[1],
            source: Some(1),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                -(_f56 * _f60 - _f57 * _f59)
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[1],
            source: Some(2),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                -(_f56 * _f63 - _f57 * _f62)
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[2],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                _f55
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[3],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                _f56
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[4],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f57 = _frame[2];
                _f57
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[5],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                let _f64 = _frame[9];
                let _f65 = _frame[10];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                -(_f55 * _f131 - _f56 * _f130)
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[5],
            source: Some(1),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                -(_f55 * _f59 - _f56 * _f58)
            },
        },
        Rate {
            unknown: 0,
            order: 1,
            constants: &[5],
            source: Some(2),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                -(_f55 * _f62 - _f56 * _f61)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                let _f64 = _frame[9];
                let _f66 = _frame[11];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                -(_f58 * _f132 - _f60 * _f130)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[0],
            source: Some(0),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                (_f55 * _f60 - _f57 * _f58)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[0],
            source: Some(2),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                -(_f58 * _f63 - _f60 * _f61)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                let _f65 = _frame[10];
                let _f66 = _frame[11];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                -(_f59 * _f132 - _f60 * _f131)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[1],
            source: Some(0),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                (_f56 * _f60 - _f57 * _f59)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[1],
            source: Some(2),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                -(_f59 * _f63 - _f60 * _f62)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[2],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                _f58
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[3],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                _f59
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[4],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f60 = _frame[5];
                _f60
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[5],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                let _f64 = _frame[9];
                let _f65 = _frame[10];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                -(_f58 * _f131 - _f59 * _f130)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[5],
            source: Some(0),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                (_f55 * _f59 - _f56 * _f58)
            },
        },
        Rate {
            unknown: 1,
            order: 1,
            constants: &[5],
            source: Some(2),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                -(_f58 * _f62 - _f59 * _f61)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                let _f64 = _frame[9];
                let _f66 = _frame[11];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                -(_f61 * _f132 - _f63 * _f130)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[0],
            source: Some(0),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                (_f55 * _f63 - _f57 * _f61)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[0],
            source: Some(1),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                (_f58 * _f63 - _f60 * _f61)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                let _f65 = _frame[10];
                let _f66 = _frame[11];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                let _f132 = (_f66 + _f60 * _f81 + _f63 * _f95);
                -(_f62 * _f132 - _f63 * _f131)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[1],
            source: Some(0),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                (_f56 * _f63 - _f57 * _f62)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[1],
            source: Some(1),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                (_f59 * _f63 - _f60 * _f62)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[2],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f61 = _frame[6];
                _f61
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[3],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f62 = _frame[7];
                _f62
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[4],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f63 = _frame[8];
                _f63
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[5],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                let _f64 = _frame[9];
                let _f65 = _frame[10];
                let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                let _f81 = a[1] * _f68;
                let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                    / p[EPS];
                let _f130 = (_f64 + _f58 * _f81 + _f61 * _f95);
                let _f131 = (_f65 + _f59 * _f81 + _f62 * _f95);
                -(_f61 * _f131 - _f62 * _f130)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[5],
            source: Some(0),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                (_f55 * _f62 - _f56 * _f61)
            },
        },
        Rate {
            unknown: 2,
            order: 1,
            constants: &[5],
            source: Some(1),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                (_f58 * _f62 - _f59 * _f61)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f127 = -(_f58 * _f96 - _f61 * _f97);
                let _f129 = -(_f60 * _f96 - _f63 * _f97);
                -(_f55 * _f129 - _f57 * _f127)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[0],
            source: Some(4),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                -(_f55 * _f60 - _f57 * _f58)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[0],
            source: Some(5),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                -(_f55 * _f63 - _f57 * _f61)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f128 = -(_f59 * _f96 - _f62 * _f97);
                let _f129 = -(_f60 * _f96 - _f63 * _f97);
                -(_f56 * _f129 - _f57 * _f128)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[1],
            source: Some(4),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                -(_f56 * _f60 - _f57 * _f59)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[1],
            source: Some(5),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                -(_f56 * _f63 - _f57 * _f62)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[5],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f127 = -(_f58 * _f96 - _f61 * _f97);
                let _f128 = -(_f59 * _f96 - _f62 * _f97);
                -(_f55 * _f128 - _f56 * _f127)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[5],
            source: Some(4),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                -(_f55 * _f59 - _f56 * _f58)
            },
        },
        Rate {
            unknown: 3,
            order: 1,
            constants: &[5],
            source: Some(5),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                -(_f55 * _f62 - _f56 * _f61)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f127 = -(_f58 * _f96 - _f61 * _f97);
                let _f129 = -(_f60 * _f96 - _f63 * _f97);
                -(_f58 * _f129 - _f60 * _f127)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[0],
            source: Some(3),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                (_f55 * _f60 - _f57 * _f58)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[0],
            source: Some(5),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                -(_f58 * _f63 - _f60 * _f61)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f128 = -(_f59 * _f96 - _f62 * _f97);
                let _f129 = -(_f60 * _f96 - _f63 * _f97);
                -(_f59 * _f129 - _f60 * _f128)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[1],
            source: Some(3),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                (_f56 * _f60 - _f57 * _f59)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[1],
            source: Some(5),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                -(_f59 * _f63 - _f60 * _f62)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[5],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f127 = -(_f58 * _f96 - _f61 * _f97);
                let _f128 = -(_f59 * _f96 - _f62 * _f97);
                -(_f58 * _f128 - _f59 * _f127)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[5],
            source: Some(3),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                (_f55 * _f59 - _f56 * _f58)
            },
        },
        Rate {
            unknown: 4,
            order: 1,
            constants: &[5],
            source: Some(5),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                -(_f58 * _f62 - _f59 * _f61)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[0],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f127 = -(_f58 * _f96 - _f61 * _f97);
                let _f129 = -(_f60 * _f96 - _f63 * _f97);
                -(_f61 * _f129 - _f63 * _f127)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[0],
            source: Some(3),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f57 = _frame[2];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                (_f55 * _f63 - _f57 * _f61)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[0],
            source: Some(4),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f60 = _frame[5];
                let _f61 = _frame[6];
                let _f63 = _frame[8];
                (_f58 * _f63 - _f60 * _f61)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[1],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f128 = -(_f59 * _f96 - _f62 * _f97);
                let _f129 = -(_f60 * _f96 - _f63 * _f97);
                -(_f62 * _f129 - _f63 * _f128)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[1],
            source: Some(3),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f56 = _frame[1];
                let _f57 = _frame[2];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                (_f56 * _f63 - _f57 * _f62)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[1],
            source: Some(4),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f59 = _frame[4];
                let _f60 = _frame[5];
                let _f62 = _frame[7];
                let _f63 = _frame[8];
                (_f59 * _f63 - _f60 * _f62)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[5],
            source: None,
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                let _f127 = -(_f58 * _f96 - _f61 * _f97);
                let _f128 = -(_f59 * _f96 - _f62 * _f97);
                -(_f61 * _f128 - _f62 * _f127)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[5],
            source: Some(3),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f55 = _frame[0];
                let _f56 = _frame[1];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                (_f55 * _f62 - _f56 * _f61)
            },
        },
        Rate {
            unknown: 5,
            order: 1,
            constants: &[5],
            source: Some(4),
            coefficient: |p, a| {
                let _frame = FRAME.at(p, a[0]);
                let _f58 = _frame[3];
                let _f59 = _frame[4];
                let _f61 = _frame[6];
                let _f62 = _frame[7];
                (_f58 * _f62 - _f59 * _f61)
            },
        },
    ];
    pub const EXPRESSION_74: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = f64::powi(_f105, 2);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[8] * a[2] + a[9] * (a[2] * a[2]) + a[10] * (a[2] * a[4])
                    + a[11] * (a[2] * a[5] - a[3] * a[4]) - a[12] * (a[2] * a[6])
                    + a[13] * (a[2] * a[7] - a[3] * a[6]) + a[14] * a[3]
                    + (1.0 / 2.0) * (a[3] * a[3] + a[5] * a[5] + a[7] * a[7])
                    + a[15] * a[4] + a[16] * (a[4] * a[4]) + a[17] * (a[4] * a[6])
                    + a[18] * (a[4] * a[7] - a[5] * a[6]) + a[19] * a[5] - a[20] * a[6]
                    + a[21] * (a[6] * a[6]) + a[22] * a[7];
                a[23] * exx
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_75: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = f64::powi(_f110, 2);
                        out[29] = f64::powi(_f111, 2);
                        out[30] = 2.0 * _f110 * _f111;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[11] * a[2] + a[12] * (a[2] * a[2]) + a[13] * (a[2] * a[5])
                    + a[14] * (a[2] * a[7] - a[4] * a[5]) - a[15] * (a[2] * a[8])
                    + a[16] * (a[2] * a[10] - a[4] * a[8]) + a[17] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[18] * a[5] + a[19] * (a[5] * a[5]) + a[20] * (a[5] * a[8])
                    + a[21] * (a[5] * a[10] - a[7] * a[8]) + a[22] * a[7] - a[23] * a[8]
                    + a[24] * (a[8] * a[8]) + a[25] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[26] * a[6] + a[27] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[28] * a[2] + a[29] * (a[2] * a[6] - a[3] * a[5])
                    + a[30] * (a[2] * a[9] - a[3] * a[8]) + a[31] * a[3] + a[32] * a[5]
                    + a[33] * (a[5] * a[9] - a[6] * a[8]) + a[34] * a[6] + a[35] * a[7]
                    - a[36] * a[8] + a[37] * a[9] + a[38] * a[10];
                a[39] * exx + a[40] * eyy + a[41] * exy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_76: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[16] = 1.0 / 2.0 * p[PLAN];
                        out[17] = 1.0 / 2.0 * p[BEND];
                        out[18] = 1.0 / 2.0 * _f98;
                        out[19] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[20] = 1.0 / 2.0 * p[TWIST];
                        out[21] = 1.0 / 2.0 * _f99;
                        out[22] = 1.0 / 2.0 * _f97;
                        out[23] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[24] = 1.0 / 2.0 * _f100;
                        out[25] = 1.0 / 2.0 * _f96;
                        out[26] = _f105 * _f110;
                        out[27] = _f105 * _f111;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[11] * a[2] + a[12] * (a[2] * a[2]) + a[13] * (a[2] * a[5])
                    + a[14] * (a[2] * a[7] - a[4] * a[5]) - a[15] * (a[2] * a[8])
                    + a[16] * (a[2] * a[10] - a[4] * a[8]) + a[17] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[18] * a[5] + a[19] * (a[5] * a[5]) + a[20] * (a[5] * a[8])
                    + a[21] * (a[5] * a[10] - a[7] * a[8]) + a[22] * a[7] - a[23] * a[8]
                    + a[24] * (a[8] * a[8]) + a[25] * a[10];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[26] * a[2] + a[27] * (a[2] * a[6] - a[3] * a[5])
                    + a[28] * (a[2] * a[9] - a[3] * a[8]) + a[29] * a[3] + a[30] * a[5]
                    + a[31] * (a[5] * a[9] - a[6] * a[8]) + a[32] * a[6] + a[33] * a[7]
                    - a[34] * a[8] + a[35] * a[9] + a[36] * a[10];
                a[37] * exx + a[38] * exy
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_77: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f101;
                        out[7] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f102;
                        out[12] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f103;
                        out[15] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[16] = _f98;
                        out[17] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[18] = _f99;
                        out[19] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[20] = _f100;
                        out[21] = p[PRE_XX];
                        out[22] = f64::powi(_f105, 2) * _f113;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[14] * a[2]
                    + (a[3] * a[9] + a[5] * a[11] + a[7] * a[13]) + a[15] * (a[2] * a[8])
                    + a[16] * (a[2] * a[10] + a[4] * a[8])
                    + a[17] * (a[2] * a[11] - a[3] * a[10] - a[4] * a[9] + a[5] * a[8])
                    - a[18] * (a[2] * a[12] + a[6] * a[8])
                    + a[19] * (a[2] * a[13] - a[3] * a[12] - a[6] * a[9] + a[7] * a[8])
                    + a[20] * a[3] + a[21] * a[4] + a[22] * (a[4] * a[10])
                    + a[23] * (a[4] * a[12] + a[6] * a[10])
                    + a[24] * (a[4] * a[13] - a[5] * a[12] - a[6] * a[11] + a[7] * a[10])
                    + a[25] * a[5] - a[26] * a[6] + a[27] * (a[6] * a[12]) + a[28] * a[7]
                    + a[29] * a[8] + a[30] * a[9] + a[31] * a[10] + a[32] * a[11]
                    - a[33] * a[12] + a[34] * a[13];
                -(a[36] * minus_bxx + a[35])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_78: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f101;
                        out[7] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f102;
                        out[12] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f103;
                        out[15] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[16] = _f98;
                        out[17] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[18] = _f99;
                        out[19] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[20] = _f100;
                        out[21] = p[K0] * _f97 / p[EPS];
                        out[22] = p[K0] * _f96 / p[EPS];
                        out[23] = _f97;
                        out[24] = _f96;
                        out[25] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[26] = 1.0 / 2.0 * p[PLAN];
                        out[27] = 1.0 / 2.0 * p[BEND];
                        out[28] = 1.0 / 2.0 * _f101;
                        out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[30] = 1.0 / 2.0 * p[TWIST];
                        out[31] = 1.0 / 2.0 * _f102;
                        out[32] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[33] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[34] = 1.0 / 2.0 * _f103;
                        out[35] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[36] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[37] = 1.0 / 2.0 * _f98;
                        out[38] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[39] = 1.0 / 2.0 * _f99;
                        out[40] = 1.0 / 2.0 * _f97;
                        out[41] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[42] = 1.0 / 2.0 * _f100;
                        out[43] = 1.0 / 2.0 * _f96;
                        out[44] = p[PRE_YY];
                        out[45] = f64::powi(_f110, 2) * _f113;
                        out[46] = f64::powi(_f111, 2) * _f113;
                        out[47] = 2.0 * _f110 * _f111 * _f113;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[20] * a[2]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[4] + a[27] * a[5] + a[28] * (a[5] * a[14])
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[7] - a[32] * a[8] + a[33] * (a[8] * a[17])
                    + a[34] * a[10] + a[35] * a[11] + a[36] * a[13] + a[37] * a[14]
                    + a[38] * a[16] - a[39] * a[17] + a[40] * a[19];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    - a[41] * a[6] - a[42] * a[9] + a[43] * a[15] + a[44] * a[18];
                let bxy = a[45] * a[2]
                    - a[46] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - a[47] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - a[48] * a[3]
                    - (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[49] * a[5]
                    - a[50] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    - a[51] * a[6] + a[52] * a[7] - a[53] * a[8] - a[54] * a[9]
                    + a[55] * a[10] - a[56] * a[11] - a[57] * a[12] - a[58] * a[14]
                    - a[59] * a[15] - a[60] * a[16] + a[61] * a[17] - a[62] * a[18]
                    - a[63] * a[19];
                -(a[65] * minus_bxx + a[66] * minus_byy - a[67] * bxy + a[64])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_79: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[1] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f101;
                        out[7] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[8] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f102;
                        out[12] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[13] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f103;
                        out[15] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[16] = _f98;
                        out[17] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[18] = _f99;
                        out[19] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[20] = _f100;
                        out[21] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[22] = 1.0 / 2.0 * p[PLAN];
                        out[23] = 1.0 / 2.0 * p[BEND];
                        out[24] = 1.0 / 2.0 * _f101;
                        out[25] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[26] = 1.0 / 2.0 * p[TWIST];
                        out[27] = 1.0 / 2.0 * _f102;
                        out[28] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[29] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[30] = 1.0 / 2.0 * _f103;
                        out[31] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[32] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[33] = 1.0 / 2.0 * _f98;
                        out[34] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[35] = 1.0 / 2.0 * _f99;
                        out[36] = 1.0 / 2.0 * _f97;
                        out[37] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[38] = 1.0 / 2.0 * _f100;
                        out[39] = 1.0 / 2.0 * _f96;
                        out[40] = p[PRE_XY];
                        out[41] = _f105 * _f110 * _f113;
                        out[42] = _f105 * _f111 * _f113;
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let minus_bxx = a[20] * a[2]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[21] * (a[2] * a[11]) + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[4] + a[27] * a[5] + a[28] * (a[5] * a[14])
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[7] - a[32] * a[8] + a[33] * (a[8] * a[17])
                    + a[34] * a[10] + a[35] * a[11] + a[36] * a[13] + a[37] * a[14]
                    + a[38] * a[16] - a[39] * a[17] + a[40] * a[19];
                let bxy = a[41] * a[2]
                    - a[42] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    - a[43] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    - a[44] * a[3]
                    - (1.0 / 2.0)
                        * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                            + a[9] * a[19] + a[10] * a[18]) + a[45] * a[5]
                    - a[46] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    - a[47] * a[6] + a[48] * a[7] - a[49] * a[8] - a[50] * a[9]
                    + a[51] * a[10] - a[52] * a[11] - a[53] * a[12] - a[54] * a[14]
                    - a[55] * a[15] - a[56] * a[16] + a[57] * a[17] - a[58] * a[18]
                    - a[59] * a[19];
                -(a[61] * minus_bxx - a[62] * bxy + a[60])
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_80: Expression = Expression {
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
    pub const EXPRESSION_81: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -(p[B11] * p[PRE_XX] + p[B12] * p[PRE_YY]
                            + 2.0 * p[B16] * p[PRE_XY] - p[SN1] * p[DT]) / p[H];
                        out[48] = (2.0 * p[A16] * _f105 * _f110
                            + p[SA11] * f64::powi(_f105, 2)
                            + p[SA12] * f64::powi(_f110, 2)) / p[H];
                        out[49] = p[SA12] * f64::powi(_f111, 2) / p[H];
                        out[50] = 2.0 * _f111 * (p[A16] * _f105 + p[SA12] * _f110)
                            / p[H];
                        out[51] = _f113
                            * (p[B11] * f64::powi(_f105, 2)
                                + p[B12] * f64::powi(_f110, 2)
                                + 2.0 * p[B16] * _f105 * _f110) / p[H];
                        out[52] = p[B12] * f64::powi(_f111, 2) * _f113 / p[H];
                        out[53] = 2.0 * _f111 * _f113 * (p[B12] * _f110 + p[B16] * _f105)
                            / p[H];
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_82: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -(p[B12] * p[PRE_XX] + p[B22] * p[PRE_YY]
                            + 2.0 * p[B26] * p[PRE_XY] - p[SN2] * p[DT]) / p[H];
                        out[48] = (2.0 * p[A26] * _f105 * _f110
                            + p[SA12] * f64::powi(_f105, 2)
                            + p[SA22] * f64::powi(_f110, 2)) / p[H];
                        out[49] = p[SA22] * f64::powi(_f111, 2) / p[H];
                        out[50] = 2.0 * _f111 * (p[A26] * _f105 + p[SA22] * _f110)
                            / p[H];
                        out[51] = _f113
                            * (p[B12] * f64::powi(_f105, 2)
                                + p[B22] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * _f105 * _f110) / p[H];
                        out[52] = p[B22] * f64::powi(_f111, 2) * _f113 / p[H];
                        out[53] = 2.0 * _f111 * _f113 * (p[B22] * _f110 + p[B26] * _f105)
                            / p[H];
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_83: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -(p[B16] * p[PRE_XX] + p[B26] * p[PRE_YY]
                            + 2.0 * p[B66] * p[PRE_XY] - p[NT6] * p[DT]) / p[H];
                        out[48] = (p[A16] * f64::powi(_f105, 2)
                            + p[A26] * f64::powi(_f110, 2)
                            + 2.0 * p[SA66] * _f105 * _f110) / p[H];
                        out[49] = p[A26] * f64::powi(_f111, 2) / p[H];
                        out[50] = 2.0 * _f111 * (p[A26] * _f110 + p[SA66] * _f105)
                            / p[H];
                        out[51] = _f113
                            * (p[B16] * f64::powi(_f105, 2)
                                + p[B26] * f64::powi(_f110, 2)
                                + 2.0 * p[B66] * _f105 * _f110) / p[H];
                        out[52] = p[B26] * f64::powi(_f111, 2) * _f113 / p[H];
                        out[53] = 2.0 * _f111 * _f113 * (p[B26] * _f110 + p[B66] * _f105)
                            / p[H];
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_84: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -6.0
                            * (2.0 * p[D16] * p[PRE_XY] - p[MT1] * p[DT]
                                + p[SD11] * p[PRE_XX] + p[SD12] * p[PRE_YY]) / p[H].powi(2);
                        out[48] = 6.0
                            * (p[B11] * f64::powi(_f105, 2)
                                + p[B12] * f64::powi(_f110, 2)
                                + 2.0 * p[B16] * _f105 * _f110) / p[H].powi(2);
                        out[49] = 6.0 * p[B12] * f64::powi(_f111, 2) / p[H].powi(2);
                        out[50] = 12.0 * _f111 * (p[B12] * _f110 + p[B16] * _f105)
                            / p[H].powi(2);
                        out[51] = 6.0 * _f113
                            * (2.0 * p[D16] * _f105 * _f110
                                + p[SD11] * f64::powi(_f105, 2)
                                + p[SD12] * f64::powi(_f110, 2)) / p[H].powi(2);
                        out[52] = 6.0 * p[SD12] * f64::powi(_f111, 2) * _f113
                            / p[H].powi(2);
                        out[53] = 12.0 * _f111 * _f113
                            * (p[D16] * _f105 + p[SD12] * _f110) / p[H].powi(2);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_85: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -6.0
                            * (2.0 * p[D26] * p[PRE_XY] - p[MT2] * p[DT]
                                + p[SD12] * p[PRE_XX] + p[SD22] * p[PRE_YY]) / p[H].powi(2);
                        out[48] = 6.0
                            * (p[B12] * f64::powi(_f105, 2)
                                + p[B22] * f64::powi(_f110, 2)
                                + 2.0 * p[B26] * _f105 * _f110) / p[H].powi(2);
                        out[49] = 6.0 * p[B22] * f64::powi(_f111, 2) / p[H].powi(2);
                        out[50] = 12.0 * _f111 * (p[B22] * _f110 + p[B26] * _f105)
                            / p[H].powi(2);
                        out[51] = 6.0 * _f113
                            * (2.0 * p[D26] * _f105 * _f110
                                + p[SD12] * f64::powi(_f105, 2)
                                + p[SD22] * f64::powi(_f110, 2)) / p[H].powi(2);
                        out[52] = 6.0 * p[SD22] * f64::powi(_f111, 2) * _f113
                            / p[H].powi(2);
                        out[53] = 12.0 * _f111 * _f113
                            * (p[D26] * _f105 + p[SD22] * _f110) / p[H].powi(2);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_86: Expression = Expression {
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
            code: {
                fn write(p: &[f64], a: &[f64], out: &mut [f64]) {
                    let _f68 = Function::Sinc.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f81 = a[1] * _f68;
                    let _f82 = Function::Sinc.of(&[1.0 / 2.0 * p[K0] * a[1] / p[EPS]]);
                    let _f95 = 1.0 / 2.0 * p[K0] * a[1].powi(2) * f64::powi(_f82, 2)
                        / p[EPS];
                    let _f96 = Function::Sin.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f97 = Function::Cos.of(&[p[K0] * a[1] / p[EPS]]);
                    let _f98 = (1.0 - p[BEND] * _f95 - p[PLAN] * _f81);
                    let _f99 = -p[TWIST] * _f95;
                    let _f100 = p[TWIST] * _f81;
                    let _f101 = -(p[BEND] * _f97 - p[PLAN] * _f96);
                    let _f102 = -p[TWIST] * _f97;
                    let _f103 = -p[TWIST] * _f96;
                    let _f104 = Function::Sqrt
                        .of(
                            &[
                                (f64::powi(_f98, 2) + f64::powi(_f99, 2)
                                    + f64::powi(_f100, 2)),
                            ],
                        );
                    let _f105 = f64::recip(_f104);
                    let _f106 = (_f96 * _f100 + _f97 * _f99);
                    let _f107 = -(_f96 * _f99 - _f97 * _f100);
                    let _f108 = Function::Sqrt
                        .of(&[(f64::powi(_f98, 2) + f64::powi(_f107, 2))]);
                    let _f109 = f64::recip(_f108);
                    let _f110 = -_f105 * _f106 * _f109;
                    let _f111 = _f104 * _f109;
                    let _f112 = f64::recip(_f98);
                    let _f113 = _f108 * _f112;
                    {
                        out[0] = (p[BEND] * _f100 + p[PLAN] * _f99);
                        out[1] = 1.0 / 2.0 * (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[2] = p[BEND] * p[TWIST];
                        out[3] = p[PLAN];
                        out[4] = p[PLAN] * p[TWIST];
                        out[5] = p[BEND];
                        out[6] = _f98;
                        out[7] = -(p[PLAN] * _f98 - p[TWIST] * _f100);
                        out[8] = 1.0 / 2.0 * (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[9] = p[BEND] * p[PLAN];
                        out[10] = p[TWIST];
                        out[11] = _f99;
                        out[12] = (p[BEND] * _f98 + p[TWIST] * _f99);
                        out[13] = 1.0 / 2.0 * (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[14] = _f100;
                        out[15] = _f97;
                        out[16] = _f96;
                        out[17] = 1.0 / 2.0 * (p[BEND] * _f96 + p[PLAN] * _f97);
                        out[18] = 1.0 / 2.0 * p[PLAN];
                        out[19] = 1.0 / 2.0 * p[BEND];
                        out[20] = 1.0 / 2.0 * _f98;
                        out[21] = 1.0 / 2.0 * p[TWIST] * _f96;
                        out[22] = 1.0 / 2.0 * p[TWIST];
                        out[23] = 1.0 / 2.0 * _f99;
                        out[24] = 1.0 / 2.0 * _f97;
                        out[25] = 1.0 / 2.0 * p[TWIST] * _f97;
                        out[26] = 1.0 / 2.0 * _f100;
                        out[27] = 1.0 / 2.0 * _f96;
                        out[28] = (p[BEND] * _f103 + p[PLAN] * _f102);
                        out[29] = (p[BEND].powi(2) + p[PLAN].powi(2));
                        out[30] = _f101;
                        out[31] = -(p[PLAN] * _f101 - p[TWIST] * _f103);
                        out[32] = (p[PLAN].powi(2) + p[TWIST].powi(2));
                        out[33] = _f102;
                        out[34] = (p[BEND] * _f101 + p[TWIST] * _f102);
                        out[35] = (p[BEND].powi(2) + p[TWIST].powi(2));
                        out[36] = _f103;
                        out[37] = p[K0] * _f97 / p[EPS];
                        out[38] = p[K0] * _f96 / p[EPS];
                        out[39] = 1.0 / 2.0 * p[K0] * (p[BEND] * _f96 + p[PLAN] * _f97)
                            / p[EPS];
                        out[40] = 1.0 / 2.0 * _f101;
                        out[41] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f96 / p[EPS];
                        out[42] = 1.0 / 2.0 * _f102;
                        out[43] = 1.0 / 2.0 * p[K0] * _f97 / p[EPS];
                        out[44] = 1.0 / 2.0 * p[K0] * p[TWIST] * _f97 / p[EPS];
                        out[45] = 1.0 / 2.0 * _f103;
                        out[46] = 1.0 / 2.0 * p[K0] * _f96 / p[EPS];
                        out[47] = -6.0
                            * (p[D16] * p[PRE_XX] + p[D26] * p[PRE_YY] - p[MT6] * p[DT]
                                + 2.0 * p[SD66] * p[PRE_XY]) / p[H].powi(2);
                        out[48] = 6.0
                            * (p[B16] * f64::powi(_f105, 2)
                                + p[B26] * f64::powi(_f110, 2)
                                + 2.0 * p[B66] * _f105 * _f110) / p[H].powi(2);
                        out[49] = 6.0 * p[B26] * f64::powi(_f111, 2) / p[H].powi(2);
                        out[50] = 12.0 * _f111 * (p[B26] * _f110 + p[B66] * _f105)
                            / p[H].powi(2);
                        out[51] = 6.0 * _f113
                            * (p[D16] * f64::powi(_f105, 2)
                                + p[D26] * f64::powi(_f110, 2)
                                + 2.0 * p[SD66] * _f105 * _f110) / p[H].powi(2);
                        out[52] = 6.0 * p[D26] * f64::powi(_f111, 2) * _f113
                            / p[H].powi(2);
                        out[53] = 12.0 * _f111 * _f113
                            * (p[D26] * _f110 + p[SD66] * _f105) / p[H].powi(2);
                    }
                }
                write
            },
        },
        value: {
            fn value(p: &[f64], a: &[f64]) -> f64 {
                let exx = a[20] * a[2] + a[21] * (a[2] * a[2]) + a[22] * (a[2] * a[5])
                    + a[23] * (a[2] * a[7] - a[4] * a[5]) - a[24] * (a[2] * a[8])
                    + a[25] * (a[2] * a[10] - a[4] * a[8]) + a[26] * a[4]
                    + (1.0 / 2.0) * (a[4] * a[4] + a[7] * a[7] + a[10] * a[10])
                    + a[27] * a[5] + a[28] * (a[5] * a[5]) + a[29] * (a[5] * a[8])
                    + a[30] * (a[5] * a[10] - a[7] * a[8]) + a[31] * a[7] - a[32] * a[8]
                    + a[33] * (a[8] * a[8]) + a[34] * a[10];
                let eyy = (1.0 / 2.0) * (a[3] * a[3] + a[6] * a[6] + a[9] * a[9])
                    + a[35] * a[6] + a[36] * a[9];
                let exy = (1.0 / 2.0) * (a[3] * a[4] + a[6] * a[7] + a[9] * a[10])
                    + a[37] * a[2] + a[38] * (a[2] * a[6] - a[3] * a[5])
                    + a[39] * (a[2] * a[9] - a[3] * a[8]) + a[40] * a[3] + a[41] * a[5]
                    + a[42] * (a[5] * a[9] - a[6] * a[8]) + a[43] * a[6] + a[44] * a[7]
                    - a[45] * a[8] + a[46] * a[9] + a[47] * a[10];
                let minus_bxx = a[20] * a[11]
                    + (a[4] * a[13] + a[7] * a[16] + a[10] * a[19])
                    + a[22] * (a[2] * a[14] + a[5] * a[11])
                    + a[23] * (a[2] * a[16] - a[4] * a[14] - a[5] * a[13] + a[7] * a[11])
                    - a[24] * (a[2] * a[17] + a[8] * a[11])
                    + a[25]
                        * (a[2] * a[19] - a[4] * a[17] - a[8] * a[13] + a[10] * a[11])
                    + a[26] * a[13] + a[27] * a[14]
                    + a[29] * (a[5] * a[17] + a[8] * a[14])
                    + a[30]
                        * (a[5] * a[19] - a[7] * a[17] - a[8] * a[16] + a[10] * a[14])
                    + a[31] * a[16] - a[32] * a[17] + a[34] * a[19] + a[48] * a[2]
                    + a[49] * (a[2] * a[11]) + a[50] * a[4] + a[51] * a[5]
                    + a[52] * (a[5] * a[14]) + a[53] * a[7] - a[54] * a[8]
                    + a[55] * (a[8] * a[17]) + a[56] * a[10];
                let minus_byy = (a[3] * a[12] + a[6] * a[15] + a[9] * a[18])
                    + a[35] * a[15] + a[36] * a[18] - a[57] * a[6] - a[58] * a[9];
                let minus_bxy = (1.0 / 2.0)
                    * (a[3] * a[13] + a[4] * a[12] + a[6] * a[16] + a[7] * a[15]
                        + a[9] * a[19] + a[10] * a[18]) + a[37] * a[11]
                    + a[38] * (a[2] * a[15] - a[3] * a[14] - a[5] * a[12] + a[6] * a[11])
                    + a[39] * (a[2] * a[18] - a[3] * a[17] - a[8] * a[12] + a[9] * a[11])
                    + a[40] * a[12] + a[41] * a[14]
                    + a[42] * (a[5] * a[18] - a[6] * a[17] - a[8] * a[15] + a[9] * a[14])
                    + a[43] * a[15] + a[44] * a[16] - a[45] * a[17] + a[46] * a[18]
                    + a[47] * a[19] - a[59] * a[2] + a[60] * a[3] - a[61] * a[5]
                    + a[62] * a[6] - a[63] * a[7] + a[64] * a[8] + a[65] * a[9]
                    - a[66] * a[10];
                a[68] * exx + a[69] * eyy + a[70] * exy + a[71] * minus_bxx
                    + a[72] * minus_byy + a[73] * minus_bxy - a[67]
            }
            value
        },
        derivatives: None,
    };
    pub const EXPRESSION_87: Expression = Expression {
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
        (0, EXPRESSION),
        (1, EXPRESSION_2),
        (2, EXPRESSION_3),
        (3, EXPRESSION_4),
        (4, EXPRESSION_5),
        (5, EXPRESSION_6),
    ],
    judge_of_twisting: None,
    supports: &[
        Support {
            station: Station::Root,
            conditions: &[
                Condition {
                    source: "`u1` in the theory `curved`",
                    left: EXPRESSION_7,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`u2 = arc_y - Y0` in the theory `curved`",
                    left: EXPRESSION_8,
                    right: Some(|p, a| {
                        (a[1] * Function::Sinc.of(&[(p[K_ROOT] * a[1] / p[EPS])])
                            - a[1] * Function::Sinc.of(&[(p[K0] * a[1] / p[EPS])]))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`u3 = arc_z - Z0` in the theory `curved`",
                    left: EXPRESSION_9,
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
                    left: EXPRESSION_10,
                    right: None,
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`t2 = sin0 - sin(arc_angle)` in the theory `curved`",
                    left: EXPRESSION_11,
                    right: Some(|p, a| {
                        (Function::Sin.of(&[(p[K0] * a[1] / p[EPS])])
                            - Function::Sin.of(&[(p[K_ROOT] * a[1] / p[EPS])]))
                    }),
                    part: Part::Whole,
                    weights: None,
                },
                Condition {
                    source: "`t3 = cos(arc_angle) - cos0` in the theory `curved`",
                    left: EXPRESSION_12,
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
    rigid: RIGID,
    kernel: KERNEL,
    energies: ENERGIES,
    loads: &[
        Load {
            name: "force",
            work: Work::Point(Station::Tip, EXPRESSION_20),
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
            name: "moment",
            work: Work::Couple(
                Station::Tip,
                EXPRESSION_23,
                [EXPRESSION_25, EXPRESSION_27],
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
            work: Work::Area(EXPRESSION_28),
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
                EXPRESSION_29,
                [EXPRESSION_31, EXPRESSION_33],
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
            work: Work::Point(Station::Tip, EXPRESSION_35),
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
        EXPRESSION_36,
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
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_37)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_38)),
        (|p| p[TIP_MASS], Coordinate::Value(&EXPRESSION_39)),
        (|p| p[TIP_INERTIA], Coordinate::Angle(&[EXPRESSION_40, EXPRESSION_41])),
    ],
    running: &[],
    position: [EXPRESSION_58, EXPRESSION_59, EXPRESSION_60],
    profiles: &[
        ("v", EXPRESSION_42),
        ("chi", EXPRESSION_44),
        ("k", EXPRESSION_46),
        ("tau", EXPRESSION_48),
    ],
    maps: &[
        ("u", EXPRESSION_49),
        ("v", EXPRESSION_50),
        ("w", EXPRESSION_51),
        ("kappa_xx", EXPRESSION_52),
        ("kappa_yy", EXPRESSION_53),
        ("kappa_xy", EXPRESSION_54),
        ("Nxx", EXPRESSION_55),
        ("Nyy", EXPRESSION_56),
        ("Nxy", EXPRESSION_57),
    ],
    results: &[
        Output {
            name: "tip_ux",
            probes: &[Probe::Tip(&PROBED)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_uy",
            probes: &[Probe::Tip(&PROBED_2)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_uz",
            probes: &[Probe::Tip(&PROBED_3)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_slope",
            probes: &[Probe::Turn(&PROBED_4, &PROBED_5)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_deflection",
            probes: &[Probe::Tip(&PROBED_3)],
            value: |p, a| a[0],
        },
        Output {
            name: "tip_advance",
            probes: &[Probe::Tip(&PROBED)],
            value: |p, a| a[0],
        },
        Output {
            name: "left_corner_uz",
            probes: &[Probe::Tip(&PROBED_6)],
            value: |p, a| a[0],
        },
        Output {
            name: "right_corner_uz",
            probes: &[Probe::Tip(&PROBED_7)],
            value: |p, a| a[0],
        },
        Output {
            name: "mean_chi",
            probes: &[Probe::Integral(&PROBED_8)],
            value: |p, a| a[0] / p[ELL],
        },
        Output {
            name: "mean_tau",
            probes: &[Probe::Integral(&PROBED_9)],
            value: |p, a| a[0] / p[ELL],
        },
        Output {
            name: "chi_max",
            probes: &[Probe::Max(&PROBED_8)],
            value: |p, a| a[0],
        },
        Output {
            name: "chi_min",
            probes: &[Probe::Min(&PROBED_8)],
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
    at_stations_only: &[6, 7, 8, 10, 12, 13, 49, 50],
    of_mass: &[1, 2, 3, 4, 11, 14, 15, 16, 49, 50],
    prestress: &[17, 18, 19, 20],
    asymmetry: &[
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TORQUE)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(PLAN)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(TWIST)),
            functions: &[],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(1.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[34]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(1.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[35]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(1.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[31]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Number(1.0)),
            functions: &[Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[32]))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(FORCE)),
            functions: &[Tree::Leaf(Operand::Component(&FRAME, 5))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(LATERAL)),
            functions: &[Tree::Leaf(Operand::Component(&FRAME, 4))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(AXIAL)),
            functions: &[Tree::Leaf(Operand::Component(&FRAME, 3))],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(PRESSURE)),
            functions: &[
                Tree::Leaf(Operand::Component(&FRAME, 5)),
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
            factor: Tree::Leaf(Operand::Parameter(A16)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(A26)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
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
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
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
            factor: Tree::Leaf(Operand::Parameter(D16)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(D26)),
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
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(SA44)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(SA55)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(SA44)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(A45)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(B22)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(B16)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(B26)),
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
                        Tree::Leaf(Operand::Parameter(SN2)),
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
                        Tree::Leaf(Operand::Parameter(NT6)),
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
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Leaf(Operand::Parameter(A45)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Sum(
                Static(
                    &[
                        Tree::Leaf(Operand::Parameter(SA44)),
                        Tree::Leaf(Operand::Parameter(SA55)),
                    ],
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
            factor: Tree::Leaf(Operand::Parameter(SA44)),
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
        },
        Summand {
            factor: Tree::Sum(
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
        Summand {
            factor: Tree::Sum(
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
            functions: &[
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[37])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[39])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[40])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[42])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[43])),
                Tree::Leaf(Operand::Shared(&FUNCTIONS_OF_Y[45])),
            ],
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
    non_polynomial: NON_POLYNOMIAL,
    law: Some(UniformState {
        constants: 6,
        rates: RATES,
        variation: &[],
        energy: None,
    }),
    plies: Some(Plies {
        strains: &[
            EXPRESSION_74,
            EXPRESSION_75,
            EXPRESSION_76,
            EXPRESSION_77,
            EXPRESSION_78,
            EXPRESSION_79,
            EXPRESSION_80,
        ],
        thickness: Some(3),
        density: Some(11),
        replaces: &[5, 0, 21],
    }),
    stress: Some(
        &[
            EXPRESSION_81,
            EXPRESSION_82,
            EXPRESSION_83,
            EXPRESSION_84,
            EXPRESSION_85,
            EXPRESSION_86,
            EXPRESSION_87,
        ],
    ),
    panels: None,
    frame: Some(&FRAME),
};
/// The functions of x from `[varying]`, as they are written.
pub static VARYING: [Tree<Operand>; 0] = [];
