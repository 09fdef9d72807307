//! Expressions as a mathematician writes them, parsed into trees with spans.

pub mod lexer;
pub mod parser;
pub mod tree;
