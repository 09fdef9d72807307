//! Each result as text and as JSON, for the command line and for Python alike.

mod cells;
mod compare;
mod converge;
mod inextensible;
mod models;
mod modes;
mod solution;
mod trace;
