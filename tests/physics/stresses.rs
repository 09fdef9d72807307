//! Stresses on the faces and in the plies, transverse shear, and the errors that are reported of them.

use crate::common::cli::{assert_has, run};
use crate::common::{assert_close, case, from_file, number};
use rodsmith::{Case, Options, Ply, Settings, Solution};

fn carbon() -> Ply {
    let ply = Ply::new([135e3, 9.5e3], 5e3, 0.3, 0.0, 0.125).expanding(-2e-8, 3e-5);
    ply.with_strengths([1500.0, 1200.0], [50.0, 250.0], 70.0)
}

fn from_data(model: &str, name: &str) -> Case {
    let path = format!("{}/tests/data/{name}.toml", env!("CARGO_MANIFEST_DIR"));
    Settings::read(path, rodsmith::model(model).unwrap())
        .unwrap()
        .case()
        .unwrap()
}

/// The sheet is flat, with E = 1 and ν = 0, so it is a beam: σ = 6Fℓ/(εh²) at the root.
#[test]
fn every_theory_has_the_stress_of_a_beam() {
    let (thickness, force) = (0.05_f64, 1e-12);
    let sheet = [("k0", 0.0), ("nu", 0.0), ("force", force)];
    let bending = thickness.powi(3) / 12.0;
    let matrices = [
        ("k0", 0.0),
        ("force", force),
        ("A11", thickness),
        ("A22", thickness),
        ("A12", 0.0),
        ("A66", thickness / 2.0),
        ("D11", bending),
        ("D22", bending),
        ("D12", 0.0),
        ("D66", bending / 2.0),
    ];
    let of_sheet = [
        "paper", "welded", "naghdi", "curved", "koiter", "elastica", "deep",
    ]
    .map(|model| case(model, &sheet));
    let of_matrices = ["laminate", "composite"].map(|model| case(model, &matrices));
    for strip in of_sheet.iter().chain(&of_matrices) {
        let solution = strip.solve_with(&Options::default().stress()).unwrap();
        let (greatest, at_root) = (
            solution.stress().unwrap(),
            6.0 * force * 20.0 / thickness.powi(2),
        );
        assert_close(greatest.value, at_root, 1e-3);
        assert_close(greatest.place[2].abs(), thickness / 2.0, 1e-9);
        assert!(greatest.place[0] < 0.01, "{strip:?}");
        // A force along z shortens the top face.
        for (map, sign) in [
            ("sigma_xx_top", -1.0),
            ("sigma_xx_bottom", 1.0),
            ("von_mises_top", 1.0),
        ] {
            assert_close(
                solution.map(map, &[10.0], &[0.2]).unwrap()[0],
                sign * at_root / 2.0,
                1e-3,
            );
        }
    }
}

#[test]
fn a_pulled_strip_has_its_force_over_its_area() {
    for model in ["welded", "naghdi", "curved", "koiter", "elastica", "deep"] {
        let pulled = case(model, &[("k0", 0.0), ("nu", 0.0), ("axial", 1e-7)]);
        let solution = pulled.solve_with(&Options::default().stress()).unwrap();
        assert_close(solution.result("von_mises").unwrap(), 1e-7 / 0.05, 1e-4);
    }
}

/// It is in a boundary layer along the edge, which takes a high order.
#[test]
fn the_rod_and_the_thin_shell_agree_on_the_stress_in_a_fold() {
    let [rod, shell] = [("deep-tape", 8), ("koiter-tape", 4)].map(|(model, order)| {
        let folded = from_file(model, "tape").with(&[("angle", -1.0)]).unwrap();
        let solution = folded
            .solve_with(&Options::default().order(order).tolerance(1e-3).stress())
            .unwrap();
        solution.result("von_mises").unwrap()
    });
    assert_close(rod, shell, 0.01);
}

#[test]
fn sweeps_and_traces_carry_the_stress_and_the_worst_indices() {
    let options =
        "--model composite --case cases/ply-drop.toml --order 1 --tol 1e-3 --stress --json";
    let solution = run(&format!("solve {options}")).json();
    assert_has(&solution["stress"], "error x y z at_corner");
    let worst = |key: &str, pick: fn(f64, f64) -> f64| {
        let plies = solution["plies"].as_array().unwrap().iter();
        plies
            .map(|ply| number(&ply[key]["value"]))
            .reduce(pick)
            .unwrap()
    };
    let force = number(&solution["parameters"]["force"]);
    let row = run(&format!("sweep force=0,{force} {options}")).json()["rows"][1].clone();
    let trace = run(&format!("trace force force=0 --to {force} {options}")).json();
    for found in [
        &solution,
        &row,
        trace["points"].as_array().unwrap().last().unwrap(),
    ] {
        assert_close(
            number(&found["von_mises"]),
            number(&solution["von_mises"]),
            1e-2,
        );
        assert_close(
            number(&found["max_stress"]),
            worst("max_stress", f64::max),
            1e-2,
        );
        assert_close(number(&found["tsai_wu"]), worst("tsai_wu", f64::max), 1e-2);
        assert_close(
            number(&found["strength_ratio"]),
            worst("strength_ratio", f64::min),
            1e-2,
        );
    }
    let csv = run("sweep nu=0.3,2 --stress").out;
    assert!(csv.lines().next().unwrap().contains(",von_mises,"), "{csv}");
    assert!(run("solve --json").json().get("von_mises").is_none());
}

#[test]
fn a_load_times_the_strength_ratio_brings_the_index_to_one() {
    let pulled = |force: f64| {
        let mut settings = case(
            "composite",
            &[("k0", 0.0), ("eps", 20.0), ("ell", 100.0), ("axial", force)],
        )
        .settings();
        settings.set_stack(carbon(), "[0/90]s").unwrap();
        settings
            .case()
            .unwrap()
            .solve_with(&Options::default().order(1).stress())
            .unwrap()
    };
    let ratio = pulled(100.0).result("strength_ratio").unwrap();
    assert_close(pulled(100.0 * ratio).result("tsai_wu").unwrap(), 1.0, 1e-5);
}

#[test]
fn a_greatest_stress_at_a_corner_is_said_to_be_there() {
    let options = Options::default().order(6).tolerance(1e-4).stress();
    let pulled = |nu: f64| {
        case("welded", &[("k0", 0.0), ("nu", nu), ("axial", 1e-7)])
            .solve_with(&options)
            .unwrap()
    };
    assert!(
        pulled(0.4).stress().unwrap().at_corner
            && pulled(0.4).warnings().concat().contains("corner")
    );
    let folded = from_file("deep-tape", "tape")
        .with(&[("angle", -1.0)])
        .unwrap();
    assert!(
        !folded
            .solve_with(&options.tolerance(1e-3))
            .unwrap()
            .stress()
            .unwrap()
            .at_corner
    );
}

#[test]
fn stiffnesses_that_no_one_material_has_get_a_warning() {
    let warnings = |values: &[(&str, f64)]| {
        case("laminate", values)
            .solve_with(&Options::default().stress())
            .unwrap()
            .warnings()
            .concat()
    };
    assert!(
        warnings(&[("D22", 1e-5)]).contains("one material")
            && !warnings(&[]).contains("one material")
    );
}

/// The deflection is from CalculiX, with solid elements.
#[test]
fn a_sandwich_shears_in_its_core_and_theories_without_shear_warn() {
    let options = Options::default().tolerance(1e-4);
    let solution = from_data("curved", "sandwich")
        .solve_with(&options)
        .unwrap();
    assert_close(solution.result("tip_uz").unwrap(), 0.01186, 0.04);
    assert!(!solution.warnings().concat().contains("transverse shear"));
    for model in ["laminate", "composite", "deep", "koiter"] {
        let warnings = from_data(model, "sandwich")
            .solve_with(&options)
            .unwrap()
            .warnings();
        assert!(
            warnings.concat().contains("leaves out transverse shear"),
            "{model}"
        );
    }
    let solid = from_file("composite", "ply-drop")
        .solve_with(&options)
        .unwrap();
    assert!(!solid.warnings().concat().contains("transverse shear"));
}

#[test]
fn one_ply_has_five_sixths_of_its_shear_stiffness() {
    let mut settings = case("curved", &[]).settings();
    settings
        .set_stack(carbon().with_transverse_shear(5e3, 3e3), "[30_4]")
        .unwrap();
    let strip = settings.case().unwrap();
    for (name, modulus) in [
        ("A55", 4.5e3),
        ("A44", 3.5e3),
        ("A45", 500.0 * 3.0_f64.sqrt()),
    ] {
        assert_close(strip.value(name).unwrap(), 0.5 * modulus, 1e-9);
    }
}

#[test]
fn the_boundary_layer_at_a_ply_drop_is_resolved() {
    let values = [
        ("force", 0.0),
        ("axial", 100.0),
        ("ell", 1200.0),
        ("drop", 600.0),
    ];
    let pulled = from_file("composite", "ply-drop")
        .with(&values)
        .unwrap()
        .solve()
        .unwrap();
    assert_close(pulled.plies()[0].extremes[6].value, 0.018845, 2e-4);
    let [coarse, fine] = [1e-3, 1e-8].map(|tolerance| {
        let options = Options::default().order(1).tolerance(tolerance);
        from_data("curved", "twisted-drop")
            .solve_with(&options)
            .unwrap()
            .plies()[0]
            .extremes[0]
    });
    assert!(
        (coarse.value - fine.value).abs() <= coarse.error.unwrap(),
        "{coarse:?}"
    );
    assert_close(coarse.value, fine.value, 1e-4);
}

/// The name, the value and the error of each number that a solution prints, in the order in which it does.
fn printed_numbers(solution: &Solution) -> Vec<(String, f64, f64)> {
    let results = solution
        .case()
        .model()
        .result_names()
        .into_iter()
        .zip(solution.results())
        .zip(solution.errors());
    let results = results
        .map(|((name, value), error)| (name, value.unwrap_or(f64::NAN), error.unwrap_or(f64::NAN)));
    let plies = solution.plies();
    let extremes = plies.iter().flat_map(|ply| {
        ply.extremes
            .iter()
            .map(|extreme| (format!("{} of ply {}", extreme.name, ply.number), extreme))
    });
    // Where a stress takes both signs with the same size, either may be reported.
    let extremes =
        extremes.map(|(name, extreme)| (name, extreme.value.abs(), extreme.error.unwrap()));
    results.chain(extremes).collect()
}

/// The cells of the table of results, and then of the tables of plies.
fn printed_cells(solution: &Solution) -> Vec<String> {
    let text = solution.to_string();
    let rows = text
        .lines()
        .filter(|line| line.starts_with("  "))
        .take_while(|line| !line.contains(" worst "));
    let cells = |row: &str| {
        let cells: Vec<String> = row
            .split("  ")
            .map(str::trim)
            .filter(|cell| !cell.is_empty())
            .map(str::to_owned)
            .collect();
        match cells[0].as_str() {
            "ply" => Vec::new(),
            first if first.parse::<usize>().is_ok() => cells[2..].to_vec(),
            _ => cells[1..].to_vec(),
        }
    };
    rows.flat_map(cells).collect()
}

/// The size of the number in a `cell`, and how far that may be from the truth: one in its last place, or thrice a stated error.
fn size_and_leeway(cell: &str) -> Option<(f64, f64)> {
    if let Some((value, error)) = cell.split_once(" ± ") {
        return Some((
            value.parse::<f64>().ok()?.abs(),
            3.0 * error.parse::<f64>().ok()?,
        ));
    }
    let (digits, exponent) = cell.split_once('e').unwrap_or((cell, "0"));
    let decimals = digits
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    Some((
        cell.parse::<f64>().ok()?.abs(),
        10_f64.powi(exponent.parse::<i32>().ok()? - decimals as i32),
    ))
}

fn random_laminate(seed: u64) -> Case {
    let mut random = fastrand::Rng::with_seed(seed);
    let angles: Vec<String> = (0..random.usize(3..6))
        .map(|_| (15 * random.i32(-5..7)).to_string())
        .collect();
    let mut between = |from: f64, to: f64| from + (to - from) * random.f64();
    let (width, is_curved) = (between(10.0, 35.0), seed.is_multiple_of(2));
    let length = width * between(3.0, 30.0);
    let force = 100.0 * width / length.powi(2);
    let mut values = vec![
        ("eps", width),
        ("ell", length),
        ("k0", 0.0),
        ("force", force * between(-1.0, 1.0)),
        ("axial", between(0.0, 3.0).powi(4)),
        ("torque", force * width * between(-1.0, 1.0)),
    ];
    if is_curved {
        values.extend(["bend", "twist", "plan"].map(|name| (name, between(-0.8, 0.8) / length)));
    }
    let mut settings = case(if is_curved { "curved" } else { "composite" }, &values).settings();
    settings
        .set_stack(carbon(), &format!("[{}]", angles.join("/")))
        .unwrap();
    let drop = (length * between(0.2, 0.8)).to_string();
    settings
        .add_stack(&drop, carbon(), &format!("[{}]", angles[1..].join("/")))
        .unwrap();
    settings.case().unwrap()
}

fn assert_errors_are_honest(seeds: std::ops::Range<u64>) {
    let mut faults = Vec::new();
    for seed in seeds {
        let solved = |tolerance: f64| {
            random_laminate(seed)
                .solve_with(&Options::default().order(1).tolerance(tolerance))
                .unwrap()
        };
        let truth = printed_numbers(&solved(1e-8));
        for tolerance in [1e-3, 1e-5] {
            let solution = solved(tolerance);
            let (numbers, cells) = (printed_numbers(&solution), printed_cells(&solution));
            assert_eq!(numbers.len(), cells.len());
            for (((name, value, error), cell), (_, right, doubt)) in
                numbers.iter().zip(cells).zip(&truth)
            {
                let is_wrong_digit = size_and_leeway(&cell)
                    .is_some_and(|(size, leeway)| (size - right.abs()).abs() > leeway + doubt);
                if (value - right).abs() > 3.0 * error + doubt || is_wrong_digit {
                    faults.push(format!("seed {seed} at {tolerance}: {name} is {value} ± {error:.1e}, printed as {cell}, for {right} ± {doubt:.1e}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_errors_of_a_few_random_laminates_are_honest() {
    assert_errors_are_honest(0..4);
}

#[test]
#[ignore = "slow"]
fn the_errors_of_many_random_laminates_are_honest() {
    assert_errors_are_honest(4..24);
}
