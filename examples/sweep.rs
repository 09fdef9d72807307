//! Solves a grid of cases on all cores, and takes the rows in order.

use std::ops::ControlFlow;

use rodsmith::{Axis, Options, Sweep};

fn main() -> rodsmith::Result<()> {
    let axes = [Axis::range("nu", -0.6, 0.6, 5), Axis::list("h", &[0.01, 0.05])];
    let sweep = Sweep::new(rodsmith::model("paper")?, &axes, &Options::default())?;
    let stopped = sweep.run(|row| match row.outcome {
        Err(error) => ControlFlow::Break(error),
        Ok(solution) => {
            let [nu, h] = ["nu", "h"].map(|name| solution.case().value(name));
            println!("nu {nu:?}, h {h:?}: tip slope {:.4?}", solution.result("tip_slope"));
            ControlFlow::Continue(())
        }
    });
    stopped.break_value().map_or(Ok(()), Err)
}
