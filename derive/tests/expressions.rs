//! Expressions mean what a mathematician expects, exactly.
#![cfg(feature = "symbolica")]

mod common;

use common::{DELTA, MODEL, PSI, derive, edited};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// Asserts that two expressions in y and the parameters are equal, by a model with a mode that is
/// their difference.
#[track_caller]
fn assert_equal(left: &str, right: &str) {
    let error = derive(edited(MODEL, DELTA, &format!("({left}) - ({right})")))
        .err()
        .map(|error| error.cause().to_owned());
    assert_eq!(
        error.as_deref(),
        Some("the mode of `k` is zero"),
        "{left} against {right}"
    );
}

#[test]
fn precedence_numbers_and_pasted_text() {
    for (left, right) in [
        ("-y^2", "0 - y*y"),
        ("3/2^2", "3/4"),
        ("3^-2*3", "1/3"),
        ("2^3^2", "512"),
        ("1/2*y^2", "y*y/2"),
        ("8/4/2 - 3 - 1", "-3"),
        ("y**2 + -y", "y*y - y"),
        ("0.1 + .25 + 1e-3 + 2.E2", "200351/1000"),
        (
            "123456789012345678901234567891/123456789012345678901234567890",
            "1 + 1/123456789012345678901234567890",
        ),
        ("ν·y²/ε³ − k₀×ℓ⁻¹", "nu*y*y/(eps*eps*eps) - k0/ell"),
        ("legendre(4, y)", "(35*y^4 - 30*y^2 + 3)/8"),
        ("mean(y^2) + at(y^3, 2) + (y^3)''", "eps^2/12 + 8 + 6*y"),
    ] {
        assert_equal(left, right);
    }
    assert!(derive(edited(MODEL, DELTA, "y^2*(0.1 - 0.10000000000000000001)")).is_ok());
}

#[test]
fn the_papers_conditions_give_its_psi() {
    let conditions = r#"{ conditions = ["psi(eps/2) = 0", "ψ(−ε/2) = 0", "psi'(±eps/2) = 0", "mean(psi) = 1"] }"#;
    assert_eq!(
        derive(edited(MODEL, PSI, conditions)).unwrap().audit,
        derive(MODEL).unwrap().audit
    );
}

#[test]
fn every_encoding_gives_the_same_bytes() {
    let (expected, windows) = (
        derive(MODEL).unwrap().rust,
        format!(
            "\u{feff}{}",
            MODEL.replace('\n', "\r\n").replace(" =", "\u{a0}=")
        ),
    );
    let [little, big] = [u16::to_le_bytes, u16::to_be_bytes]
        .map(|bytes| windows.encode_utf16().flat_map(bytes).collect::<Vec<u8>>());
    for bytes in [windows.as_bytes(), &little, &big, &little[2..]] {
        assert_eq!(derive(bytes).unwrap().rust, expected);
    }
}

/// One expression written twice: with only the brackets it needs, and with all of them.
#[derive(Clone, Debug)]
struct Written {
    sparing: String,
    explicit: String,
    /// How tightly `sparing` binds: sum 0, product 1, sign 2, power 3, atom 4.
    rank: u8,
}

impl Written {
    fn at_least(&self, rank: u8) -> String {
        if self.rank >= rank {
            self.sparing.clone()
        } else {
            format!("({})", self.sparing)
        }
    }
}

fn expression() -> impl Strategy<Value = Written> {
    let atoms = prop::sample::select(vec![
        ("y", "y"),
        ("ε", "eps"),
        ("3", "3"),
        ("0.5", "(1/2)"),
        ("2e-1", "(1/5)"),
    ]);
    let atom = atoms.prop_map(|(sparing, explicit)| Written {
        sparing: sparing.to_owned(),
        explicit: explicit.to_owned(),
        rank: 4,
    });
    atom.prop_recursive(4, 16, 2, |inner| {
        (inner.clone(), inner, 0..9).prop_map(|(a, b, choice)| {
            let (x, y) = (&a.explicit, &b.explicit);
            let (sparing, explicit, rank) = match choice {
                0 => (
                    format!("{} + {}", a.at_least(0), b.at_least(1)),
                    format!("({x} + {y})"),
                    0,
                ),
                1 => (
                    format!("{} − {}", a.at_least(0), b.at_least(1)),
                    format!("({x} + ((0 - 1)*{y}))"),
                    0,
                ),
                2 | 3 => (
                    format!("{}·{}", a.at_least(1), b.at_least(2)),
                    format!("({x}*{y})"),
                    1,
                ),
                4 => (format!("{}/7^-1", a.at_least(1)), format!("({x}*7)"), 1),
                5 => (format!("{}/4", a.at_least(1)), format!("({x}*0.25)"), 1),
                6 => (format!("-{}", a.at_least(2)), format!("(0 - {x})"), 2),
                7 => (format!("{}²", a.at_least(4)), format!("({x}*{x})"), 3),
                _ => (format!("{}**2", a.at_least(4)), format!("({x}*{x})"), 3),
            };
            Written {
                sparing,
                explicit,
                rank,
            }
        })
    })
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(2003), failure_persistence: None, ..Config::default() })]

    #[test]
    fn brackets_can_be_left_out(written in expression()) {
        assert_equal(&written.sparing, &written.explicit);
    }

    #[test]
    fn any_text_is_derived_or_reported_at_a_place_in_it(text in "(y|eps|ε|k|psi|mean|at|[0-9]|[-+*/^(),.'²±=_ e]){0,12}") {
        if let Err(error) = derive(edited(MODEL, DELTA, &text)) {
            prop_assert!(error.location().is_some_and(|place| [5, 9].contains(&place.line)), "{}", error);
        }
    }
}

#[test]
fn thirty_steps_add_only_their_own_formula_to_the_code() {
    let size = |count: usize| {
        let steps: String = (1..=count)
            .map(|n| format!(" + step(x - {n}*ell/31)/100 + exp(-(x - {n})^2)"))
            .collect();
        let model = format!("theory = \"welded\"\norder = 1\n[varying]\nh = \"h*(1{steps})\"\n");
        let derivation = common::derive(model).unwrap();
        derivation.rust.len() + derivation.theory_rust.len()
    };
    let (one, thirty) = (size(1), size(30));
    assert!(thirty < 2 * one, "{thirty} bytes against {one}");
}
