//! Solves a grid of cases on all cores, and takes the rows in order.

use std::ops::ControlFlow;

use rodsmith::{Axis, Options, Sweep};

fn main() -> rodsmith::Result<()> {
    let axes = [
        Axis::range("nu", -0.6, 0.6, 5),
        Axis::list("h", &[0.01, 0.05]),
    ];
    let sweep = Sweep::new(rodsmith::model("paper")?, &axes, &Options::default())?;
    let stopped = sweep.run(|row| match row.outcome {
        Err(error) => ControlFlow::Break(error),
        Ok(solution) => {
            let [nu, h] = ["nu", "h"].map(|name| solution.case().value(name).unwrap_or(f64::NAN));
            println!("nu {nu:4}, h {h}: energy {:.4e}", solution.energy());
            ControlFlow::Continue(())
        }
    });
    stopped.break_value().map_or(Ok(()), Err)
}
