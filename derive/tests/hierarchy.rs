//! `order = N` in a model file, and `[hierarchy]` in a theory file.
#![cfg(feature = "symbolica")]

mod common;

use common::{MODEL, THEORY, derive, derive_with};

#[test]
fn a_bad_order_is_reported_at_its_place() {
    for (lines, words, underlined) in [
        ("order = 0", "from 1 to", "0"),
        ("order = 2.5", "from 1 to", "2.5"),
        ("order = 2\nfields = [\"v\"]", "stands in place", "fields"),
        ("order = 2\nodd = \"yes\"", "true", "\"yes\""),
    ] {
        let error = derive(format!("theory = \"fvk\"\n{lines}\n")).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
        assert_eq!(error.location().unwrap().text, underlined);
    }
    assert!(
        derive(format!("odd = true\n{MODEL}"))
            .unwrap_err()
            .cause()
            .contains("goes with `order`")
    );
}

#[test]
fn a_bad_hierarchy_is_reported_at_its_place() {
    for (line, words) in [
        ("w = \"N^2\"", "grows evenly"),
        ("w = \"N/2\"", "grows evenly"),
        ("w = \"2*M\"", "`M`"),
        ("z = \"2*N\"", "`z`"),
        ("w = { degree = \"2*N\", parity = \"evn\" }", "even"),
    ] {
        let theory = format!("{THEORY}\n[hierarchy]\n{line}\n");
        let error = derive_with("theory = \"theory.toml\"\norder = 1\n", &theory).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
        assert_eq!(error.location().unwrap().line, theory.lines().count());
    }
}
