//! The solver's own benchmarks. `benches/peers/run` sets it beside other programs.

use divan::Bencher;
use rodsmith::{Boundary, Case, Options, Trace};

fn bench(bencher: Bencher<'_, '_>, model: &str, options: &Options) {
    let case = rodsmith::model(model)
        .and_then(|model| model.default_case())
        .expect("a shipped model");
    bencher.bench(|| {
        case.solve_with(options)
            .expect("the defaults have a solution")
    });
}

#[divan::bench(args = [40, 400, 4000])]
fn paper_on_a_fixed_mesh(bencher: Bencher<'_, '_>, elements: usize) {
    bench(bencher, "paper", &Options::default().elements(elements));
}

#[divan::bench]
fn shell_on_16_elements(bencher: Bencher<'_, '_>) {
    bench(bencher, "shell", &Options::default().elements(16));
}

#[divan::bench(args = ["paper", "shell", "welded", "naghdi"], max_time = 2)]
fn to_the_default_tolerance(bencher: Bencher<'_, '_>, model: &str) {
    bench(bencher, model, &Options::default());
}

fn short_tape() -> Case {
    let values = [("nu", 0.3), ("ell", 5.0), ("h", 0.016)];
    rodsmith::model("paper")
        .and_then(|model| model.case(&values))
        .expect("a shipped model")
}

#[divan::bench(max_time = 2)]
fn trace_to_the_first_limit_point() -> Trace {
    let trace = short_tape().trace("moment", 6e-7, &Options::default().events(1));
    trace.expect("there is a limit point")
}

#[divan::bench(max_time = 4)]
fn boundary_of_50_points_from_there() -> Boundary {
    let boundary = short_tape().boundary("moment", &[6e-7], ("h", 0.069), &Options::default());
    boundary.expect("there is a limit point")
}

fn main() {
    divan::main();
}
