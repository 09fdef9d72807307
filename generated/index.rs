// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_f3174874609f { include!("theories/composite_f3174874609f.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_ff9c3acd18ab { include!("theories/composite_ff9c3acd18ab.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod curved_ce2bd48bab90 { include!("theories/curved_ce2bd48bab90.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_0253ca527819 { include!("theories/deep_0253ca527819.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_5725d278aaa7 { include!("theories/deep_5725d278aaa7.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_cfb4a1cb67ef { include!("theories/elastica_cfb4a1cb67ef.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_52dc65afabba { include!("theories/fvk_52dc65afabba.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_f9db43288dd6 { include!("theories/fvk_f9db43288dd6.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_4390a9e868a4 { include!("theories/koiter_4390a9e868a4.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_8d573eb96606 { include!("theories/koiter_8d573eb96606.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_ef47b0f70300 { include!("theories/laminate_ef47b0f70300.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_5c0616becde9 { include!("theories/naghdi_5c0616becde9.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_95d05d2cc793 { include!("theories/naghdi_95d05d2cc793.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_ef72f8208cd4 { include!("theories/welded_ef72f8208cd4.rs"); }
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
