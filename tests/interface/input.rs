//! Input as people type it, and what they are told when it is wrong.

use std::fs;

use crate::common::cli::{command, run, run_in};
use rodsmith::{Format, Ply, Settings};

fn stack(text: &str) -> rodsmith::Result<Vec<(&'static str, f64)>> {
    let mut settings = rodsmith::model("composite").unwrap().settings();
    settings.set_stack(
        Ply::new([135e3, 9.5e3], 5e3, 0.3, 0.0, 0.125).expanding(0.0, 3e-5),
        text,
    )?;
    Ok(settings.case()?.parameters())
}

#[test]
fn values_are_expressions_that_follow_what_they_name() {
    let parameters =
        &run("solve ν = .3 k₀=pi/4 h=eps/50 eps=2 k_root=k0 --json").json()["parameters"];
    let values = ["nu", "k0", "h", "k_root"].map(|name| parameters[name].as_f64().unwrap());
    assert_eq!(
        values,
        [
            0.3,
            std::f64::consts::FRAC_PI_4,
            0.04,
            std::f64::consts::FRAC_PI_4
        ]
    );
    let sweep = run("sweep eps=1:100:3:log h=eps/50 ell=5*eps --json").json();
    let thickness: Vec<f64> = sweep["rows"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| row["parameters"]["h"].as_f64().unwrap())
        .collect();
    assert_eq!(thickness, [0.02, 0.2, 2.0]);
    let trace = run("trace k0 --to pi/2 k_root=k0 --json").json();
    assert!(
        trace["points"]
            .as_array()
            .unwrap()
            .iter()
            .all(|point| point["parameters"]["k_root"] == point["value"])
    );
    run("solve h=eps/50 eps=50*h").refused(2, "circle");
    run("sweep h=eps/50 eps=50*h nu=0,0.1").refused(2, "circle");
    run("sweep eps=1,2 h=eps/50,eps/20").refused(2, "swept too");
    run("sweep h=0:1:3:log").refused(2, "same sign");
    run("solve nu=0.3 ν=0.4").refused(2, "twice");
}

#[test]
fn a_case_file_takes_what_the_command_line_takes() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("c.toml"),
        "ν = .3 # typed\nh = eps/50\nk0 = \"pi/4\"\n\"ε\" = 2\n",
    )
    .unwrap();
    let parameters = &run_in(folder.path(), "solve --case c.toml --json").json()["parameters"];
    assert_eq!(
        (parameters["nu"].as_f64(), parameters["h"].as_f64()),
        (Some(0.3), Some(0.04))
    );
    fs::write(folder.path().join("c.toml"), "nu = 0.3\nh = esp/50\n").unwrap();
    run_in(folder.path(), "solve --case c.toml").refused(2, "2 | h = esp/50\n  |     ^^^");
}

#[test]
fn a_slip_gets_the_advice_that_was_meant() {
    for (line, advice) in [
        ("solve --nu 0.3", "`nu=0.3`"),
        ("solve --nu=0.3", "`nu=0.3`"),
        ("audit quartic", "`--model quartic`"),
        ("solve cases/tape.toml", "`--case cases/tape.toml`"),
        ("solve \\nu=0.3", "drop the backslash"),
        ("solve h=\\eps/50", "drop the backslash"),
        (
            "solve --model laminate --case cases/cross-ply.toml",
            "composite",
        ),
    ] {
        run(line).refused(2, advice);
    }
}

#[test]
fn stacks_are_read_in_the_usual_notation() {
    for (short, long) in [
        ("[±45/0]s", "[45/-45/0/0/-45/45]"),
        ("[+-45]2s", "[45/-45/45/-45/-45/45/-45/45]"),
        ("[0_2/90]T", "[0/0/90]"),
        ("[0, 45, -45]s", "[0/45/-45/-45/45/0]"),
        (
            r"$[0_{2}/(\mp30^\circ)_{2}]_{\mathrm{s}}$",
            "[0/0/-30/30/-30/30]s",
        ),
        ("[ (0₂/+/-30°)_2 / ∓15 ]", "[0/0/30/-30/0/0/30/-30/-15/15]"),
    ] {
        assert_eq!(stack(short).unwrap(), stack(long).unwrap(), "{short}");
    }
    for (text, words) in [
        ("[±45_2]", "ambiguous"),
        ("[02/90]", "ambiguous"),
        ("[(0/90)/(±45)]s", "woven"),
        ("[22,5/0]", "decimal"),
        ("[0,45/90]", "ambiguous"),
        ("[0/90]_{2s", "expected"),
        ("[0/90", "expected"),
        ("[0//90]", "angle"),
        ("[0/90]s2", "after"),
        ("[0_0]", "at least 1"),
        ("[t]", "no value"),
    ] {
        let error = stack(text).unwrap_err().to_string();
        assert!(
            error.contains(words) && error.contains('^'),
            "{text}: {error}"
        );
    }
}

#[test]
fn no_text_makes_a_reader_panic() {
    let pieces = [
        "[",
        "]",
        "(",
        ")",
        "/",
        "±",
        "+",
        "-",
        "_",
        "s",
        "0",
        "45",
        "999999999999",
        "1e999",
        ".",
        "₂",
        "ν",
        "eps",
        "h",
        "pi",
        "sin",
        "^",
        "*",
        "'",
        ",",
        " ",
        "=",
        "\n",
        "\"",
        "{",
        "}",
        "#",
        "\\",
        "\u{0}",
        "stack",
        "plies",
        "material",
        "h = ",
    ];
    let (mut random, folder) = (fastrand::Rng::with_seed(1), tempfile::tempdir().unwrap());
    let (model, file, mut accepted) = (
        rodsmith::model("paper").unwrap(),
        folder.path().join("c.toml"),
        [0; 3],
    );
    for _ in 0..6000 {
        let text: String = (0..random.usize(1..9))
            .map(|_| pieces[random.usize(..pieces.len())])
            .collect();
        let mut settings = model.settings();
        accepted[0] += usize::from(
            settings
                .set("k0", &text)
                .and_then(|()| settings.case())
                .is_ok(),
        );
        accepted[1] += usize::from(stack(&format!("[{text}]")).is_ok());
        fs::write(&file, format!("k0 = {text}")).unwrap();
        accepted[2] += usize::from(
            Settings::read(&file, model)
                .and_then(|settings| settings.case())
                .is_ok(),
        );
    }
    assert!(
        accepted.iter().all(|count| (20..3000).contains(count)),
        "{accepted:?}"
    );
}

#[test]
fn an_edited_or_new_model_says_to_build_again() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, paper) = (folder.path(), include_str!("../../models/paper.toml"));
    fs::create_dir(folder.join("models")).unwrap();
    fs::write(
        folder.join("models/paper.toml"),
        paper.replace('\n', "\r\n"),
    )
    .unwrap();
    // A case may share its model's name.
    fs::write(folder.join("paper.toml"), "nu = 0.3").unwrap();
    assert_eq!(run_in(folder, "solve --case paper.toml").err, "");
    fs::write(
        folder.join("models/paper.toml"),
        paper.replace("1/24", "1/25"),
    )
    .unwrap();
    assert!(run_in(folder, "solve").err.contains("build it again"));
    fs::write(folder.join("mine.toml"), paper).unwrap();
    let output = command(folder, "solve --model mine")
        .env("RODSMITH_MODELS", "mine.toml")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("mine.toml is not in this build"));

    let json = run_in(folder, "solve --json --out out").json();
    let saved: serde_json::Value =
        serde_json::from_slice(&fs::read(folder.join("out/solution.json")).unwrap()).unwrap();
    assert_eq!(
        (&json["model_hash"], &json["version"]),
        (&saved["model_hash"], &saved["rodsmith"])
    );
    assert_eq!(json["model_hash"], rodsmith::model("paper").unwrap().hash());
}

#[test]
fn the_latex_is_an_authors() {
    let audit = || {
        rodsmith::model("paper")
            .unwrap()
            .default_case()
            .unwrap()
            .audit()
    };
    let (whole, fragment) = (
        audit().render(Format::Latex),
        audit().functional_only().render(Format::Latex),
    );
    assert!(!whole.contains("penalty") && !whole.contains("\\new") && whole.contains("F_z"));
    assert!(
        fragment.contains("\\begin{align}")
            && fragment.contains("(k - k_{0})^{2}")
            && !fragment.contains("document"),
        "{fragment}"
    );
}

#[test]
fn a_trace_shows_what_changes_and_saves_its_events() {
    let folder = tempfile::tempdir().unwrap();
    let line = "trace moment --to 6e-7 nu=0.3 h=0.02 ell=5 --events 1 --out out --save-events";
    let text = run_in(folder.path(), &format!("{line} --show chi_max")).out;
    assert!(
        text.contains("chi_max") && !text.contains("tip_slope"),
        "{text}"
    );
    assert!(folder.path().join("out/event_1/solution.json").exists());
    run_in(folder.path(), &format!("{line} --show slope")).refused(2, "unknown result");
    assert!(!run("trace E --to 2").out.contains("tip_slope"));
    let modes = run_in(
        folder.path(),
        "modes --count 2 --order 2 --odd --out out --json",
    )
    .json();
    assert!(modes["modes"][1]["frequency"].as_f64() > modes["modes"][0]["frequency"].as_f64());
    assert!(
        folder.path().join("out/mode_2.vtk").exists()
            && folder.path().join("out/modes.svg").exists()
    );
}

const MATERIAL: &str =
    "material = { E1 = 135000, E2 = 9500, G12 = 5000, nu12 = 0.3, thickness = 0.125 }\n";

/// Runs a command with a case file that has this `text`.
fn with_case(text: &str, line: &str) -> crate::common::cli::Run {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("case.toml"), text).unwrap();
    crate::common::cli::run_in(folder.path(), &format!("{line} --case case.toml"))
}

#[test]
fn a_stack_may_be_pasted_from_latex() {
    let stiffness = |stack: &str| {
        let outcome = with_case(
            &format!("{MATERIAL}stack = \"{stack}\"\n"),
            "solve --model composite --order 1 --elements 8 --json",
        );
        outcome.json()["parameters"]["D16"].clone()
    };
    assert_eq!(stiffness(r"[0/\pm45]_{2s}"), stiffness("[0/45/-45]2s"));
    assert_eq!(stiffness(r"[30/\bar{90}]_s"), stiffness("[30/90/30]"));
}

#[test]
fn a_property_of_a_ply_follows_a_named_parameter() {
    let file = format!(
        "{}stack = \"[0_4]\"\nt = 0.125\nk0 = 0\neps = 10\n",
        MATERIAL.replace("0.125", "\"t\"")
    );
    let rows = with_case(&file, "sweep t=0.1,0.2 --model laminate --json").json()["rows"].clone();
    let [thin, thick] = [0, 1].map(|row| rows[row]["parameters"]["D11"].as_f64().unwrap());
    assert!((thick / thin - 8.0).abs() < 1e-12);
    with_case(&file.replace("t = 0.125\n", ""), "solve --model laminate")
        .refused(2, "`t` has no value");
    with_case(&file, "solve t=-1 --model laminate").refused(2, "positive");
}

#[test]
fn what_a_stack_sets_is_not_set_beside_it() {
    run("solve --model curved --case cases/ply-drop.toml D11=5685.712").refused(2, "each stretch");
    let file = format!("{MATERIAL}stack = \"[0/90]s\"\n");
    with_case(&format!("{file}h = 0.5\n"), "solve --model curved")
        .refused(2, "h is set, but the stack of plies takes its place");
    let many = "{ from = 1, stack = \"[0]\" },\n".repeat(5000);
    with_case(
        &format!("{file}stretches = [\n{many}]\n"),
        "solve --model curved",
    )
    .refused(2, "the limit of 1000");
}

#[test]
fn heat_without_expansion_is_warned_of() {
    for model in ["composite", "curved"] {
        let outcome = with_case(
            &format!("{MATERIAL}stack = \"[0/90]\"\nk0 = 0\neps = 10\n"),
            &format!("solve dT=-50 --model {model}"),
        );
        assert!(outcome.err.contains("dT does nothing"), "{}", outcome.err);
    }
}
