//! Each mistake gets its message, at its span.
#![cfg(feature = "symbolica")]

mod common;

use common::{DELTA, MODEL, PSI, THEORY, derive, derive_with, edited};
use rodsmith_derive::Error;

/// What to replace, by what, words of the report, and the text it underlines.
type Mistake<'a> = (&'a str, &'a str, &'a str, &'a str);

#[track_caller]
fn assert_reports(error: Option<Error>, file: &str, (_, new, words, underlined): Mistake<'_>) {
    let new = &new[..new.floor_char_boundary(80)];
    let error = error.unwrap_or_else(|| panic!("`{new}` was accepted"));
    let (report, place) = (error.to_string(), error.location().unwrap());
    assert!(
        report.contains(words) && report.contains("help:") && report.contains('^'),
        "`{new}`:\n{report}"
    );
    assert!(
        report.contains(&format!("{file}:{}:{}", place.line, place.column)),
        "{report}"
    );
    assert_eq!(place.text, underlined, "{report}");
}

#[track_caller]
fn check(mistakes: &[Mistake<'_>]) {
    for &mistake in mistakes {
        assert_reports(
            derive(edited(MODEL, mistake.0, mistake.1)).err(),
            "model.toml",
            mistake,
        );
    }
}

#[test]
fn a_report_has_the_cause_the_place_and_a_remedy() {
    let error = derive(edited(MODEL, "k*delta", "k*delat")).unwrap_err();
    let (report, place) = (error.to_string(), error.location().unwrap());
    assert_eq!(
        (error.cause(), place.line, place.column),
        ("unknown name `delat`", 9, 16)
    );
    assert!(
        report.contains("9 | w = \"v + eps*k*delat\"\n  |                ^^^^^\n")
            && report.contains("did you mean `delta`?"),
        "{report}"
    );
}

#[test]
fn syntax() {
    check(&[
        (DELTA, "(y/eps^2", "never closed", "("),
        (DELTA, "y^2)", "closes nothing", ")"),
        (DELTA, "y^2 +", "ends too early", "+"),
        (DELTA, "y^2 * / 3", "expected a number", "/"),
        (DELTA, "2y^2", "operator is missing", "y"),
        (DELTA, "0,5*y^2", "with a point", ","),
        (DELTA, "ε·y² # 3", "no meaning", "#"),
        (DELTA, "eps(y + 1)", "`eps*(...)`", "eps(y + 1)"),
        (DELTA, "legendre(2)", "wrong arguments", "legendre(2)"),
        (DELTA, "y ± 1", "belongs in a shape's conditions", "y ± 1"),
        (
            "\"f*psi\"",
            "true",
            "expected a number or an expression",
            "true",
        ),
        ("psi =", "delta =", "not valid TOML", "delta"),
        ("\"k\"", "\"k k\"", "is not a name", "k k"),
    ]);
}

#[test]
fn unknown_names_and_keys() {
    check(&[
        ("eps*k", "epz*k", "did you mean `eps`?", "epz"),
        ("eps*k", "εk", "`eps*k`", "εk"),
        ("[shapes]", "[shape]", "did you mean `shapes`?", "shape"),
        ("theory =", "theroy =", "did you mean `theory`?", "theroy"),
        ("\"fvk\"", "\"fkv\"", "did you mean `fvk`?", "\"fkv\""),
        ("phi =", "Phi =", "did you mean `phi`?", "Phi"),
        ("phi = \"f*psi\"", "", "no entry for `phi`", "[ansatz]"),
        ("\"k\"", "\"nu\"", "already a parameter", "nu"),
        ("\"k\"", "\"k\", \"k\"", "declared twice", "k"),
        ("psi =", "D = \"1\"\npsi =", "constant of the theory", "D"),
        ("[shapes]", "format = 2\n[shapes]", "reads format 1", "2"),
        (
            "[shapes]",
            "[parameters]\nstable = 1\n[shapes]",
            "already a column",
            "stable",
        ),
        (
            "[shapes]",
            "[[claims]]\nenergy = \"bendng\"\ndensity = \"0\"\n[shapes]",
            "did you mean `bending`?",
            "bendng",
        ),
        (
            "[shapes]",
            "[[claims]]\nenergy = \"membrane\"\nassume = { beta = 0 }\ndensity = \"0\"\n[shapes]",
            "division by zero",
            "beta",
        ),
    ]);
}

#[test]
fn shapes_that_cannot_be_integrated() {
    check(&[
        (DELTA, "y^0.5", "not a whole number", "0.5"),
        (DELTA, "2^y", "not a whole number", "y"),
        (
            DELTA,
            "abs(y)",
            "a jump or a kink across the width",
            "abs(y)",
        ),
        (DELTA, "cos(k*y)", "of y alone", "k"),
        (DELTA, "y^2*x", "of y alone", "x"),
        (DELTA, "y^2*k", "of y alone", "k"),
        (DELTA, "y^2/(eps - eps)", "division by zero", "(eps - eps)"),
        (DELTA, "y^2*0^-1", "division by zero", "0^-1"),
        (
            DELTA,
            "y^2/(12*D*(1 - nu^2/beta) - E*h^3)",
            "division by zero",
            "(12*D*(1 - nu^2/beta) - E*h^3)",
        ),
        (
            DELTA,
            "a\"\na = \"b\"\nb = \"y*delta",
            "delta → a → b → delta",
            "delta",
        ),
    ]);
}

#[test]
fn a_bad_ansatz() {
    check(&[
        ("eps*k*delta", "k^2*delta", "no linear part", "k"),
        (
            "eps*k*delta",
            "k'*delta",
            "differentiates a field",
            "k'*delta",
        ),
        (
            "eps*k*delta",
            "delta/k",
            "no derivative where all the fields are zero",
            "v + delta/k",
        ),
        ("\"f\"]", "\"f\", \"g\"]", "`g` is unused", "g"),
        (DELTA, "y - y", "mode of `k` is zero", "k"),
        (DELTA, "3", "the mode of `k` is that of 3*eps*v", "k"),
        (
            "f*psi",
            "(f + k)*psi",
            "both a minimised and a maximised",
            "k",
        ),
        (
            "15/8",
            "2",
            "at y = eps/2 the ansatz gives phi = 1/8*f",
            "f",
        ),
        (PSI, "\"1 - 4*(y/eps)^2\"", "gives phi_y = -4/eps*f", "f"),
        (PSI, "\"(1 - 2*y/eps)^2\"", "at y = -eps/2", "f"),
        (
            "[shapes]",
            "[varying]\nell = \"ell + x\"\n[shapes]",
            "cannot vary",
            "ell",
        ),
        (
            "[shapes]",
            "[plates]\ntip = { x = 1 }\n[shapes]",
            "no displacement along x",
            "1",
        ),
        (
            "[shapes]",
            "[conditions]\ntip = [\"w < 1\"]\n[shapes]",
            "is an equation",
            "w < 1",
        ),
        (
            "[shapes]",
            "[energies]\ne = \"abs(w)\"\n[shapes]",
            "a kink across the width",
            "abs(w)",
        ),
        (
            "[shapes]",
            "[energies]\ne = \"running(centre)\"\n[shapes]",
            "outputs only",
            "running(centre)",
        ),
        (
            "[shapes]",
            "[definitions]\nNyy = \"w*w_xxx\"\n[shapes]",
            "w_xxx",
            "Nyy",
        ),
        (
            "[shapes]",
            "[parameters]\nKxx = 1\n[shapes]",
            "already",
            "Kxx",
        ),
        (
            "[shapes]",
            "[definitions]\nc = \"(1+nu)^100\"\nb = \"(c+1)^100\"\na = \"(b+1)^100\"\nd = \"1/a\"\n[shapes]",
            "written out",
            "(c+1)^100",
        ),
    ]);
}

#[test]
fn bad_conditions_on_a_shape() {
    check(&[
        (
            PSI,
            "{ conditions = [\"psi(0) = 1\", \"mean(psi) = 1\", \"psi(0) = 2\"] }",
            "contradictory",
            "psi(0) = 2",
        ),
        (
            PSI,
            "{ conditions = [\"psi(±eps/2) = 0\", \"mean(psi') = 1\"] }",
            "contradictory",
            "mean(psi') = 1",
        ),
        (
            PSI,
            "{ conditions = [\"psi(±eps/2) = 0\"] }",
            "give `psi` = 0",
            "psi",
        ),
        (
            PSI,
            "{ conditions = [\"psi'(0) = 1\"] }",
            "leave `psi` open",
            "psi",
        ),
        (
            PSI,
            "{ conditions = [\"mean(psi^2) = 1\"] }",
            "not linear",
            "mean(psi^2) = 1",
        ),
    ]);
}

#[test]
fn limits() {
    let fields = (0..70)
        .map(|index| format!("\"g{index}\""))
        .collect::<Vec<_>>()
        .join(", ");
    check(&[
        (DELTA, "y^9^9^9", "beyond the limit of 100", "9^9"),
        (
            DELTA,
            &format!("{}y{}", "(".repeat(50_000), ")".repeat(50_000)),
            "nested deeper",
            "(",
        ),
        (
            DELTA,
            &format!("{}y", "-".repeat(50_000)),
            "nested deeper",
            "-",
        ),
        (DELTA, "y^41", "degree beyond the limit of 40", "k"),
        (DELTA, "(y^100)^100", "degree of this", "(y^100)^100"),
        (DELTA, "y*((9^99)^99)^99", "digits", "((9^99)^99)"),
        (DELTA, "y*1e999999999", "digits", "1e999999999"),
        (
            DELTA,
            "(y + nu + h + E + k0 + ell + eps)^99",
            "more terms",
            "(y + nu + h + E + k0 + ell + eps)^99",
        ),
        ("\"v\", \"k\", \"f\"", &fields, "limit of 64", "\"g64\""),
    ]);
    assert!(
        derive(format!("{MODEL}#{}", " ".repeat(1 << 20)))
            .unwrap_err()
            .cause()
            .contains("larger than the limit")
    );
    assert!(
        derive(b"theory = \"\xb5\"")
            .unwrap_err()
            .cause()
            .contains("neither UTF-8 nor UTF-16")
    );
}

#[test]
fn theory_files_get_the_same_reports() {
    let model = edited(MODEL, "\"fvk\"", "\"theory.toml\"");
    for mistake in [
        (
            "\"w_xx - w0_xx\"",
            "\"w_xx - wo_xx\"",
            "unknown name",
            "wo_xx",
        ),
        ("\"phi_yy\"", "\"Nxx\"", "circular definition", "Nxx"),
        (
            "\"maximise\"",
            "\"maximum\"",
            "did you mean `maximise`?",
            "\"maximum\"",
        ),
        ("[loads]", "[load]", "did you mean `loads`?", "load"),
        (
            "\"pressure*w\"",
            "\"pressure*w_xxx\"",
            "contains w_xxx",
            "pressure*w_xxx",
        ),
        (
            "\"pressure*w\"",
            "\"w^25\"",
            "the degree 25 in the unknowns",
            "w^25",
        ),
        ("\"pressure*w\"", "\"w'\"", "prime is ambiguous", "w'"),
        (
            "\"force*mean(w)\"",
            "\"force*w\"",
            "varies across the width",
            "force*w",
        ),
        ("\"w_x\"", "\"w^2 = 1\"", "must be linear", "w^2 = 1"),
        ("\"tip(centre)\"", "\"centre\"", "no single value", "centre"),
        (
            "\"tip(centre)\"",
            "\"tipp(centre)\"",
            "did you mean `tip`?",
            "tipp(centre)",
        ),
        ("\"h > 0\"", "\"h\"", "expected a comparison", "h"),
        (
            "default = 20",
            "default = \"20*ell\"",
            "a default is a number",
            "20*ell",
        ),
        ("sign = -1", "sign = 2", "1 or -1", "2"),
    ] {
        assert_reports(
            derive_with(&model, &edited(THEORY, mistake.0, mistake.1)).err(),
            "theory.toml",
            mistake,
        );
    }
}

#[test]
fn an_ansatz_that_misses_the_stress_free_shape_is_warned_of() {
    assert!(derive(MODEL).unwrap().warnings.is_empty());
    let warnings = derive(edited(MODEL, DELTA, "(y/eps)^4")).unwrap().warnings;
    assert!(
        warnings[0].contains("cannot represent the stress-free shape")
            && warnings[0].contains("model.toml:9:6"),
        "{warnings:?}"
    );
}

#[test]
fn a_mistake_that_shows_in_a_built_in_theory_is_placed_in_the_model() {
    check(&[(
        "[shapes]",
        "[definitions]\nspare = \"1\"\ncentre = \"w\"\n[shapes]",
        "in the theory `fvk` fails",
        "centre",
    )]);
}

#[test]
fn plus_or_minus_may_be_typed_in_ascii() {
    let rust = |sign: &str| {
        let conditions = format!(
            "{{ conditions = [\"psi({sign}eps/2) = 0\", \"psi'({sign}eps/2) = 0\", \"mean(psi) = 1\"] }}"
        );
        derive(edited(MODEL, PSI, &conditions)).unwrap().audit
    };
    assert!(rust("+-") == rust("±") && rust("+/-") == rust("±"));
    // Anywhere else it has always been a minus.
    assert_eq!(
        derive(edited(MODEL, "/2 - 1/24", "/2+-1/24"))
            .unwrap()
            .audit,
        derive(MODEL).unwrap().audit
    );
}

#[test]
fn the_remedy_for_a_mode_on_the_edges_works_when_pasted() {
    let report = derive(edited(MODEL, PSI, "\"1\"")).unwrap_err().to_string();
    let factor = report
        .split("each factor ")
        .nth(1)
        .unwrap()
        .split(" adds")
        .next()
        .unwrap();
    derive(edited(MODEL, PSI, &format!("\"{factor}^2\""))).unwrap();
}
