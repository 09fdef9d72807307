//! What decides whether a build runs on this machine. A home folder may be shared by several kinds of node.

use std::path::PathBuf;
use std::{env, fs};

use rodsmith_input::files::digest;

/// The target that rodsmith itself was compiled for. Cargo builds model files for the same, whatever its configuration says.
pub(super) const TARGET: &str = env!("RODSMITH_TARGET");

/// The compiler's flags, wherever Cargo takes them from.
fn flags() -> String {
    let sets_flags = |name: &str| name.ends_with("RUSTFLAGS") || name.starts_with("CARGO_PROFILE_");
    let variables = env::vars_os()
        .map(|(name, value)| (name.display().to_string(), value.display().to_string()));
    let mut settings: Vec<String> = variables
        .filter(|(name, _)| sets_flags(name))
        .map(|(name, value)| format!("{name}={value}"))
        .collect();
    settings.sort();
    let home = env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(dirs::home_dir()?.join(".cargo")));
    let files = home
        .iter()
        .flat_map(|home| ["config.toml", "config"].map(|name| fs::read_to_string(home.join(name))));
    settings.extend(files.flatten().filter(|text| text.contains("rustflags")));
    settings.join("\n")
}

/// A name for the target, the flags, and the system's release, which decides the version of its C library.
pub(super) fn name() -> String {
    let read = |path: &str| fs::read_to_string(path).unwrap_or_default();
    let mut facts = flags();
    // With `target-cpu=native`, the same flags give other instructions on another processor.
    if facts.contains("native") {
        let processor = read("/proc/cpuinfo");
        facts.extend(
            processor
                .lines()
                .find(|line| line.starts_with("flags") || line.starts_with("Features")),
        );
    }
    facts += &read("/etc/os-release");
    format!("{TARGET}-{}", &digest(&facts)[..8])
}
