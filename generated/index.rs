// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_8973e93963af { include!("theories/composite_8973e93963af.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_ed0f12391125 { include!("theories/composite_ed0f12391125.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod curved_c3000aa77860 { include!("theories/curved_c3000aa77860.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_1606aabf2dc5 { include!("theories/elastica_1606aabf2dc5.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_bbbe08fc14fa { include!("theories/fvk_bbbe08fc14fa.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_bebe408f3b38 { include!("theories/fvk_bebe408f3b38.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_9287fb5b2cf5 { include!("theories/laminate_9287fb5b2cf5.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_6187885a4d09 { include!("theories/naghdi_6187885a4d09.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_a6b6f3e8a0eb { include!("theories/naghdi_a6b6f3e8a0eb.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_7d8e6a358b13 { include!("theories/welded_7d8e6a358b13.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_0 { include!("composite.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_1 { include!("curved.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_2 { include!("elastica.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_3 { include!("foundation.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_4 { include!("free.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_5 { include!("laminate.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_6 { include!("naghdi.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_7 { include!("paper.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_8 { include!("quartic.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_9 { include!("shell.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_10 { include!("tape.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_11 { include!("twist.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod model_12 { include!("welded.rs"); mod origin { pub const SOURCE: &str = ""; pub const FILES: &[(&str, &str)] = &[]; } }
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
];
