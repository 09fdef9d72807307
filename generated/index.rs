// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_3244369aedbd { include!("theories/composite_3244369aedbd.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_69f87a3724d2 { include!("theories/composite_69f87a3724d2.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_41f1c0c1f18e { include!("theories/elastica_41f1c0c1f18e.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_29588ee06249 { include!("theories/fvk_29588ee06249.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_f07fca42cfd6 { include!("theories/fvk_f07fca42cfd6.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_ba00ebfe6934 { include!("theories/laminate_ba00ebfe6934.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_31ee53cdaeb1 { include!("theories/naghdi_31ee53cdaeb1.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_652a7d20f4dc { include!("theories/naghdi_652a7d20f4dc.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_c98ed9fa4019 { include!("theories/welded_c98ed9fa4019.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_0 { include!("composite.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_1 { include!("elastica.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_2 { include!("foundation.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_3 { include!("free.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_4 { include!("laminate.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_5 { include!("naghdi.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_6 { include!("paper.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_7 { include!("quartic.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_8 { include!("shell.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_9 { include!("tape.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_10 { include!("twist.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_11 { include!("welded.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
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
];
