//! Models that users might write, which are derived for these tests alone.

mod beam;
mod common;

mod curved;
mod engine;
mod faults;
mod folding;
mod joints;
mod models;
mod motion;
mod paths;
mod random_rigs;
mod rigs;
mod sensitivities;
mod ties;
mod varying;
mod verdicts;
