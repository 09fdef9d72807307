//! What can be asked of a [`crate::Case`], with a file or a folder for each question. Nothing here
//! reads or writes a file.

pub(crate) mod boundary;
pub(crate) mod common;
pub(crate) mod converge;
mod equilibria;
pub(crate) mod inextensible;
pub(crate) mod law;
pub(crate) mod modes;
mod programme;
pub(crate) mod sensitivities;
pub(crate) mod simulate;
mod solve;
pub(crate) mod sweep;
pub(crate) mod trace;

#[cfg(test)]
mod tests;
