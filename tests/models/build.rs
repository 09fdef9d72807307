//! Derives the models in `models/`, the examples, seeded random remixes of the modes of `twist`, and
//! seeded random rigs.

#[path = "src/rig.rs"]
#[allow(dead_code, unreachable_pub)]
mod rig;

use std::path::{Path, PathBuf};

const EXAMPLES: &str = "../../examples/models";

/// The same three deflection modes as `twist`, mixed and rescaled over twelve decades.
fn remix(seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let modes = ["1", "(y/eps)^2", "y/eps"];
    let mut mixed = |dominant: usize| {
        // A dominant diagonal keeps the mix independent.
        let parts: Vec<String> = (0..3)
            .map(|other| {
                format!(
                    "({})*{}",
                    if other == dominant {
                        9
                    } else {
                        random.i32(-3..=3)
                    },
                    modes[other]
                )
            })
            .collect();
        format!(
            "({})*({})",
            format_args!(
                "{}e{}",
                random.i32(1..10) * [1, -1][random.usize(..2)],
                random.i32(-6..=6)
            ),
            parts.join(" + ")
        )
    };
    let w = format!("a*{} + b*{} + c*{}", mixed(0), mixed(1), mixed(2));
    let phi = format!("g*(-3e{})*(1 - 4*(y/eps)^2)^2", random.i32(-6..=6));
    let mut fields = ["a", "b", "c", "g"];
    random.shuffle(&mut fields);
    format!("theory = \"fvk\"\nfields = {fields:?}\n[ansatz]\nw = \"{w}\"\nphi = \"{phi}\"\n")
}

fn main() -> std::io::Result<()> {
    let count =
        std::env::var("RODSMITH_RANDOM_RIGS").map_or(12, |text| text.parse().expect("a count"));
    println!("cargo::rerun-if-env-changed=RODSMITH_RANDOM_RIGS");
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").expect("Cargo sets it"))
        .join(format!("random-{count}"));
    std::fs::create_dir_all(&folder)?;
    let remixes = (0..6).map(|seed| (format!("remix{seed}"), remix(seed)));
    let rigs = (0..count).map(|seed| (format!("rig{seed}"), rig::Rig::new(seed).model_file()));
    for (name, text) in remixes.chain(rigs) {
        let path = folder.join(format!("{name}.toml"));
        if std::fs::read_to_string(&path).ok().as_ref() != Some(&text) {
            std::fs::write(path, text)?;
        }
    }
    let mut builder = rodsmith_derive::Builder::new()
        .models("models")
        .models(folder);
    // `cargo package` builds a copy of this crate that has no workspace around it.
    if Path::new(EXAMPLES).is_dir() {
        builder = builder.models(EXAMPLES);
    }
    builder.build();
    Ok(())
}
