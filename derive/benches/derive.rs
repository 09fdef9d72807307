//! Times the derivation of the model files given as arguments, and prints `seconds path` for each.
//!
//! Run it with `--profile dev` to time what a build script does: Cargo does not optimise those.

use std::time::Instant;

fn main() -> Result<(), rodsmith_derive::Error> {
    for path in std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
    {
        let clock = Instant::now();
        rodsmith_derive::derive(&path)?;
        println!("{} {path}", clock.elapsed().as_secs_f64());
    }
    Ok(())
}
