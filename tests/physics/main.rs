//! The mechanics, against closed forms, published results and independent solvers.

#[path = "../common/mod.rs"]
mod common;

mod converge;
mod curved;
mod experiments;
mod folding;
mod inextensible;
mod law;
mod mechanics;
mod motion;
mod panels;
mod reference;
mod sensitivities;
mod stresses;
