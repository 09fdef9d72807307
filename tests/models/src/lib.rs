//! Models that the tests need but that are not shipped.

pub mod rig;

rodsmith::include_models!();

/// One of them, with the given parameters.
pub fn case(name: &str, values: &[(&str, f64)]) -> rodsmith::Result<rodsmith::Case> {
    MODELS
        .iter()
        .find(|model| model.name() == name)
        .expect("a test model")
        .case(values)
}

/// The random rigs, each with its seed.
pub fn rigs() -> Vec<(&'static rodsmith::Model, u64)> {
    let seed = |model: &rodsmith::Model| model.name().strip_prefix("rig")?.parse().ok();
    MODELS
        .iter()
        .filter_map(|&model| Some((model, seed(model)?)))
        .collect()
}
