// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_72c1ba77bcd1 { include!("theories/composite_72c1ba77bcd1.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_f5f97a0bac18 { include!("theories/composite_f5f97a0bac18.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod curved_5c3824d0eb0f { include!("theories/curved_5c3824d0eb0f.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_0e5b6a87d1e3 { include!("theories/deep_0e5b6a87d1e3.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_4d7d90773e6d { include!("theories/deep_4d7d90773e6d.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_6be42b49439f { include!("theories/elastica_6be42b49439f.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_038fca370e89 { include!("theories/fvk_038fca370e89.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_066819f00ba7 { include!("theories/fvk_066819f00ba7.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_009a9a78923d { include!("theories/koiter_009a9a78923d.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_c05699a5fea8 { include!("theories/koiter_c05699a5fea8.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_dbb77ba975c2 { include!("theories/laminate_dbb77ba975c2.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_2155fe2fef45 { include!("theories/naghdi_2155fe2fef45.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_505124267fa3 { include!("theories/naghdi_505124267fa3.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_d2645642c36d { include!("theories/welded_d2645642c36d.rs"); }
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
