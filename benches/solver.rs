//! The solver's own benchmarks. `benches/peers/run` sets it beside other programs.

use divan::Bencher;
use rodsmith::Options;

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

fn main() {
    divan::main();
}
