//! Each result as text and as JSON, for the command line and for Python alike.

mod boundary;
pub(super) mod cells;
mod compare;
mod converge;
mod inextensible;
mod law;
mod models;
mod modes;
mod motion;
mod plies;
mod section;
mod sensitivities;
mod solution;
mod trace;
