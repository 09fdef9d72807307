//! The derived coefficients, locked. After changing an ansatz on purpose, read the differences and
//! accept them with `INSTA_UPDATE=always cargo test --release --test snapshots`.

use rodsmith::Format;

fn audit() -> String {
    rodsmith::model("paper")
        .unwrap()
        .default_case()
        .unwrap()
        .audit()
        .with_tensors()
        .render(Format::Text)
}

/// The part of the audit under a heading, up to the next one of the same rank.
fn section(heading: &str) -> String {
    let audit = audit();
    let mut sections = audit
        .split("\n\n")
        .skip_while(|block| !block.starts_with(&format!("{heading}\n=")));
    let title = sections
        .next()
        .unwrap_or_else(|| panic!("the audit has no section `{heading}`"));
    [title]
        .into_iter()
        .chain(sections.take_while(|block| !block.contains("\n==")))
        .collect::<Vec<_>>()
        .join("\n\n")
}

fn lock(name: &str, text: &str) {
    insta::with_settings!({ snapshot_path => "../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}

#[test]
fn isotropic_functional() {
    lock(
        "isotropic_functional",
        &section("Reduced functional, isotropic"),
    );
}

#[test]
fn orthotropic_functional() {
    lock(
        "orthotropic_functional",
        &section("Reduced functional, general"),
    );
}

#[test]
fn width_integrals() {
    lock(
        "width_integrals",
        &section("Where each coefficient comes from"),
    );
}

#[test]
fn equations() {
    lock("equations", &section("Euler-Lagrange equations, isotropic"));
}

#[test]
fn gaussian_curvature_and_bistability() {
    lock(
        "gaussian_curvature_and_bistability",
        &format!("{}\n\n{}", section("Profiles"), section("Inextensible rod")),
    );
}

#[test]
fn law() {
    lock("law", &section("The section's law"));
}

#[test]
fn elastica_functional() {
    let audit = rodsmith::model("elastica")
        .unwrap()
        .default_case()
        .unwrap()
        .audit();
    lock(
        "elastica_functional",
        &audit.functional_only().render(Format::Text),
    );
}

#[test]
fn deep_functional() {
    let audit = rodsmith::model("deep")
        .unwrap()
        .default_case()
        .unwrap()
        .audit();
    lock(
        "deep_functional",
        &audit.functional_only().render(Format::Text),
    );
}

#[test]
fn element_tensors() {
    lock("element_tensors", &section("Element tensors"));
}

#[test]
fn generated_rust() {
    // Without the hashes, which change with every comment.
    let (_, code) = include_str!(concat!(env!("OUT_DIR"), "/models/paper.rs"))
        .split_once("\n\n")
        .unwrap();
    let lines: Vec<&str> = code
        .lines()
        .filter(|line| !line.trim_start().starts_with("hash:"))
        .collect();
    lock("generated_rust", &lines.join("\n"));
}
