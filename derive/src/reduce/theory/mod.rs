//! A theory, evaluated and checked before any ansatz is put in.

pub(super) mod hierarchy;
pub(super) mod law;
pub(super) mod mass;
mod mirror;
pub(super) mod prestress;
pub(super) mod rigid;
pub(super) mod sections;
pub(super) mod structure;
pub(super) mod supports;
pub(super) mod varying;
