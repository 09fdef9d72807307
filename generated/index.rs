// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_1649d83afaf4 { include!("theories/composite_1649d83afaf4.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_ab3c7a57e3c0 { include!("theories/composite_ab3c7a57e3c0.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod curved_d9e0a55d4680 { include!("theories/curved_d9e0a55d4680.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_582735373bef { include!("theories/deep_582735373bef.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_828fcda7bce0 { include!("theories/deep_828fcda7bce0.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_17318ac7b5e8 { include!("theories/elastica_17318ac7b5e8.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_8d8a4e97f5e7 { include!("theories/fvk_8d8a4e97f5e7.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_da937852f8eb { include!("theories/fvk_da937852f8eb.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_8293a9a068e9 { include!("theories/koiter_8293a9a068e9.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_97b56aa57776 { include!("theories/koiter_97b56aa57776.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_c8adea3effad { include!("theories/laminate_c8adea3effad.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_b383ab61e983 { include!("theories/naghdi_b383ab61e983.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_e6245cd0ded8 { include!("theories/naghdi_e6245cd0ded8.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_a49521194519 { include!("theories/welded_a49521194519.rs"); }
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
