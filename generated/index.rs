// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_461d7c9eddd0 { include!("theories/composite_461d7c9eddd0.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_dff33b6b2ad3 { include!("theories/composite_dff33b6b2ad3.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod curved_65b3f0eca498 { include!("theories/curved_65b3f0eca498.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_a6585095faef { include!("theories/deep_a6585095faef.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_c57f17133a93 { include!("theories/deep_c57f17133a93.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_e02e372ce3fb { include!("theories/elastica_e02e372ce3fb.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_6d0faf33a0be { include!("theories/fvk_6d0faf33a0be.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_c3d54d566645 { include!("theories/fvk_c3d54d566645.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_755f4f943b01 { include!("theories/koiter_755f4f943b01.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_97762c216e65 { include!("theories/koiter_97762c216e65.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_989a954a8a76 { include!("theories/laminate_989a954a8a76.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_158dba04a745 { include!("theories/naghdi_158dba04a745.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_f8cada7a085b { include!("theories/naghdi_f8cada7a085b.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_575c7e4df4a7 { include!("theories/welded_575c7e4df4a7.rs"); }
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
