//! Bends a tape by a moment at its tip, through the folds where it snaps.

fn main() -> rodsmith::Result<()> {
    let tape = rodsmith::model("paper")?.case(&[("nu", 0.3), ("h", 0.02), ("ell", 5.0)])?;
    let branch = tape.trace("moment", 6e-7, &rodsmith::Options::default())?;
    for event in &branch.events {
        println!("{} at moment {:.4e}", event.kind.name(), event.value);
    }
    println!("{:?} after {} points", branch.ending, branch.points.len());
    Ok(())
}
