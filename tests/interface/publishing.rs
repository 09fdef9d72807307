//! The functional as it goes into a paper, and the equations as code. `.ci/outputs` typesets and runs them.

use crate::common::cli::run;

fn functional(words: &str) -> String {
    let outcome = run(&format!("audit --functional {words}"));
    assert_eq!(outcome.status, 0, "{}", outcome.err);
    outcome.out
}

#[test]
fn the_isotropic_values_give_the_isotropic_functional() {
    let (fragment, audit) = (functional("alpha=1 beta=1.0"), run("audit").out);
    let isotropic = audit.split("Reduced functional, isotropic").nth(1).unwrap();
    let energies =
        &fragment[fragment.find("  bending =").unwrap()..fragment.find("The work").unwrap()];
    assert!(isotropic.contains(energies), "{energies}");
}

#[test]
fn values_are_substituted_exactly() {
    // No special case of the theory has beta = 1 alone.
    assert!(functional("beta=1").contains("+ 240/7*(1 + nu)/(alpha*eps^2)*f'^2"));
    let text = functional("nu=0.3 beta=1 h=eps/50 k0=1/3 force=0");
    assert!(
        text.contains("D = E*eps^3/1365000")
            && text.contains("(k - 1/3)^2")
            && !text.contains("force*"),
        "{text}"
    );
}

#[test]
fn the_fragment_has_integrals_numbers_and_symbols() {
    let fragment = functional("--format latex alpha=1 beta=1");
    assert!(
        fragment.contains(r"\frac{D \varepsilon}{2} \int_{0}^{\ell}")
            && fragment.contains(r"\begin{align}")
    );
    let symbols = fragment.split("The symbols are").nth(1).unwrap();
    assert!(
        symbols.contains(r"$\nu$: Poisson ratio")
            && !symbols.contains(r"\alpha")
            && !symbols.contains(r"\rho")
    );
}

#[test]
fn the_audit_has_the_essential_conditions() {
    let audit = run("audit --json").json();
    assert_eq!(
        audit["essential_conditions"]["root"]["k"][0]["coefficient"],
        "k_root"
    );
    assert_eq!(
        audit["essential_conditions"]["tip"]
            .as_object()
            .unwrap()
            .len(),
        2
    );
}

#[test]
fn given_parameters_are_the_defaults_of_the_code() {
    assert!(
        run("emit c nu=0.25")
            .out
            .contains("parameters[ROD_PARAMETER_nu] = 0.25;")
    );
    assert!(
        run("emit scipy h=eps/50")
            .out
            .contains(r#"p["h"] = p["eps"] / 50"#)
    );
}

#[test]
fn what_cannot_be_written_is_refused_with_the_reason() {
    run("emit scipy --model naghdi").refused(2, "not quadratic in the highest derivatives");
    run("emit c --model curved").refused(2, "no polynomial in y");
    run("emit c --model composite").refused(2, "too large to expand");
}

#[test]
fn section_integrals_are_named_and_coefficients_can_be_rounded() {
    let audit = run("audit --model deep --json").json();
    assert!(
        audit["integrals"].to_string().contains("sin("),
        "{}",
        audit["integrals"]
    );
    let (exact, rounded) = (functional("beta=1"), functional("beta=1 --digits 3"));
    assert!(
        exact.contains("1/720") && rounded.contains("0.00139") && !rounded.contains("1/720"),
        "{rounded}"
    );
    run("audit --functional --digits 0").refused(2, "--digits");
}
