// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_2179206f0197 { include!("theories/composite_2179206f0197.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_d67ca6779651 { include!("theories/composite_d67ca6779651.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod curved_2cc181d74962 { include!("theories/curved_2cc181d74962.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_40f530311228 { include!("theories/deep_40f530311228.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_46fc29368f64 { include!("theories/deep_46fc29368f64.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_b648b9ccd39e { include!("theories/elastica_b648b9ccd39e.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_ae260e5111ac { include!("theories/fvk_ae260e5111ac.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_d62212e66696 { include!("theories/fvk_d62212e66696.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_4747f99af32c { include!("theories/koiter_4747f99af32c.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_97a82dbc607b { include!("theories/koiter_97a82dbc607b.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_3ce06f8b7252 { include!("theories/laminate_3ce06f8b7252.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_57612deb1925 { include!("theories/naghdi_57612deb1925.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_f30f3196a909 { include!("theories/naghdi_f30f3196a909.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_5f1627363d75 { include!("theories/welded_5f1627363d75.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_0 { include!("composite.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_1 { include!("curved.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_2 { include!("deep.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_3 { include!("deep-tape.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_4 { include!("elastica.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_5 { include!("foundation.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_6 { include!("free.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_7 { include!("koiter.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_8 { include!("koiter-tape.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_9 { include!("laminate.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_10 { include!("naghdi.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_11 { include!("paper.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_12 { include!("quartic.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_13 { include!("shell.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_14 { include!("tape.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_15 { include!("twist.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_16 { include!("welded.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
static MODELS: &[&Model] = &[
    &model_0::MODEL,
    &model_1::MODEL,
    &model_2::MODEL,
    &model_3::MODEL,
    &model_4::MODEL,
    &model_5::MODEL,
    &model_6::MODEL,
    &model_7::MODEL,
    &model_8::MODEL,
    &model_9::MODEL,
    &model_10::MODEL,
    &model_11::MODEL,
    &model_12::MODEL,
    &model_13::MODEL,
    &model_14::MODEL,
    &model_15::MODEL,
    &model_16::MODEL,
];
