// For the tests of rodsmith-runtime. Refresh with: RODSMITH_REFRESH=1 cargo test --test generated
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_7d82f882f700 { include!("theories/composite_7d82f882f700.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod composite_b6d2255cce65 { include!("theories/composite_b6d2255cce65.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod curved_b536fa7d3c0b { include!("theories/curved_b536fa7d3c0b.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_3b2f7764d508 { include!("theories/deep_3b2f7764d508.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod deep_5291eaf95c70 { include!("theories/deep_5291eaf95c70.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod elastica_35fdb43fdc1e { include!("theories/elastica_35fdb43fdc1e.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_1b3d06456fcd { include!("theories/fvk_1b3d06456fcd.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod fvk_23932ef2f103 { include!("theories/fvk_23932ef2f103.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_95a92a7b2184 { include!("theories/koiter_95a92a7b2184.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod koiter_f54c08453f2b { include!("theories/koiter_f54c08453f2b.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod laminate_fe1a5c68b072 { include!("theories/laminate_fe1a5c68b072.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_64077756330a { include!("theories/naghdi_64077756330a.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod naghdi_eb2151aed1b2 { include!("theories/naghdi_eb2151aed1b2.rs"); }
#[allow(unused, clippy::all, missing_docs, unreachable_pub)]
mod welded_1ec4c2b2922e { include!("theories/welded_1ec4c2b2922e.rs"); }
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
