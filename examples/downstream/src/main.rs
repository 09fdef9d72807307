//! Solves the model that this crate's `build.rs` derived from `bridge.toml`.

rodsmith::include_models!();

fn sag(k0: f64, pressure: f64) -> rodsmith::Result<f64> {
    MODELS[0]
        .case(&[("nu", 0.0), ("k0", k0), ("pressure", pressure)])?
        .solve()?
        .result("sag")
}

fn main() -> rodsmith::Result<()> {
    println!(
        "Curving the section makes the strip {:.2} times as stiff.",
        sag(0.0, 1e-10)? / sag(1.0, 1e-10)?
    );
    Ok(())
}

#[test]
fn a_flat_strip_sags_like_a_beam() {
    let (stiffness, length, pressure) = (0.05_f64.powi(3) / 12.0, 20.0_f64, 1e-10);
    let beam = 5.0 * pressure * length.powi(4) / (384.0 * stiffness);
    assert!((sag(0.0, pressure).unwrap() / beam - 1.0).abs() < 1e-6);
}
