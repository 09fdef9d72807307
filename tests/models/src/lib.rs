//! Models that the tests need but that are not shipped.

rodsmith::include_models!();

/// One of them, with the given parameters.
pub fn case(name: &str, values: &[(&str, f64)]) -> rodsmith::Result<rodsmith::Case> {
    MODELS
        .iter()
        .find(|model| model.name() == name)
        .expect("a test model")
        .case(values)
}
