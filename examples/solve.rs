//! Solves a steel tape in SI units, and reads its curvature along the length.

fn main() -> rodsmith::Result<()> {
    let steel = [
        ("nu", 0.3),
        ("E", 210e9),
        ("eps", 0.025),
        ("h", 0.12e-3),
        ("ell", 0.5),
        ("k0", 0.9),
    ];
    let solution = rodsmith::model("shell")?.case(&steel)?.solve()?;
    println!(
        "tip slope {:.5}, stable: {}",
        solution.result("tip_slope")?,
        solution.is_stable()
    );

    let x = [0.0, 0.01, 0.02, 0.05];
    for (x, chi) in x.iter().zip(solution.profile("chi", &x)?) {
        println!("curvature at {x:4} m: {chi:7.3} 1/m");
    }
    if let Some(mode) = solution.lowest_mode() {
        let mass_per_area = 7850.0 * 0.12e-3;
        println!(
            "lowest symmetric frequency {:.2} Hz",
            (mode.eigenvalue() / mass_per_area).sqrt() / std::f64::consts::TAU
        );
    }
    Ok(())
}
