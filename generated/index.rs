// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_3f7fdf37064a { include!("theories/composite_3f7fdf37064a.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_7a5cff2e587c { include!("theories/composite_7a5cff2e587c.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_d42fbe5dd93a { include!("theories/elastica_d42fbe5dd93a.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_270689430685 { include!("theories/fvk_270689430685.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_f57bc2ba221d { include!("theories/fvk_f57bc2ba221d.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_3429f48882ee { include!("theories/laminate_3429f48882ee.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_34c3bdbf96fe { include!("theories/naghdi_34c3bdbf96fe.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_64af3fef4244 { include!("theories/naghdi_64af3fef4244.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_7ef6920e1a3b { include!("theories/welded_7ef6920e1a3b.rs"); }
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
