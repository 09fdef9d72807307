//! Derives every model in `models/`, and those that `RODSMITH_MODELS` names.

use rodsmith_derive::Builder;

fn main() {
    let builder = Builder::new()
        .models("models")
        .models_from_env("RODSMITH_MODELS");
    if cfg!(feature = "derive") {
        builder.build()
    } else {
        builder.reuse("generated").build()
    }
}
