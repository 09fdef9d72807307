//! Finds the states of the paper's laminate, and starts again from the second stable one.

use rodsmith::{Options, SavedSolution, Start};

fn main() -> rodsmith::Result<()> {
    let laminate = [
        ("nu", 0.851),
        ("alpha", 11.52),
        ("eps", 0.15),
        ("ell", 0.45),
        ("h", 0.001),
        ("k0", 1.0005),
    ];
    let case = rodsmith::model("paper")?.case(&laminate)?;
    let states = case.equilibria(&Options::default())?;
    for state in &states {
        println!(
            "energy {:.3e}, tip slope {:.3}, unstable modes {}",
            state.energy(),
            state.result("tip_slope")?,
            state.unstable_modes()
        );
    }

    let start = Options::default().start(Start::Saved(SavedSolution::from(&states[1])));
    let longer = case.with(&[("ell", 0.6)])?.solve_with(&start)?;
    println!(
        "the same state on a longer strip has tip slope {:.3}",
        longer.result("tip_slope")?
    );
    Ok(())
}
