//! A theory's file of Rust. It holds nothing of the ansatz, so models share it, and an edit to an
//! ansatz leaves it as it is.

mod functional;
mod outputs;
mod parameters;
mod supports;
mod writer;

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::quote;

use self::writer::Writer;
use crate::emit::expression::{Expressions, index, source_text};
use crate::emit::identifiers::Identifiers;
use crate::emit::kernel::kernel;
use crate::reduce::{LOAD_FACTOR, Scope, Structure, Theory};

/// The code that declares `THEORY`. Users' text enters it only as string literals.
pub(crate) fn theory_rust(scope: &Scope<'_>, theory: &Theory, structure: &Structure) -> String {
    let mut identifiers = Identifiers::new();
    let (mut expressions, places) = Expressions::declare(scope, &mut identifiers);
    let functions_of_y = scope.symbols.functions_of_y().map(|(_, function)| function);
    let shared_trees = expressions.share_trees(&Vec::from_iter(functions_of_y));
    let (arithmetic, kernel) = kernel(&scope.symbols, &expressions, theory);
    let mut writer = Writer {
        scope,
        theory,
        structure,
        expressions: &expressions,
        identifiers,
        across: HashMap::new(),
        probed: Vec::new(),
        items: Vec::new(),
    };
    let sections = [
        writer.parameters(),
        writer.unknowns(),
        writer.supports(),
        writer.shapes(),
        writer.functional(),
        writer.outputs(),
        writer.structure(),
        writer.quadrature(),
        writer.law(),
        writer.plies(),
        writer.stress(),
        writer.panels(),
    ];
    let items = writer.items;
    let quantities = &scope.symbols.quantities;
    let (count, varying) = (
        index(quantities.len()),
        quantities
            .iter()
            .map(|quantity| expressions.tree(&quantity.formula)),
    );
    let (frame_item, frame) = frame(&expressions);
    let everything = quote!(*);
    // Code that moves to another line is compiled again. So what takes longest comes first, and what is edited most comes last.
    source_text(quote! {
        use ::rodsmith::generated::*;
        #arithmetic
        #places
        #shared_trees
        #frame_item
        use self::parts::*;
        /// The compiler reuses the code of a module in which nothing has changed.
        mod parts {
            use super::#everything;
            #kernel
            #(#items)*
        }
        pub static THEORY: Theory = Theory { #(#sections)* frame: #frame };
        /// The functions of x from `[varying]`, as they are written.
        pub static VARYING: [Tree<Operand>; #count] = [#(#varying),*];
    })
}

/// The item that declares `FRAME`, and the value of `Theory::frame`.
fn frame(expressions: &Expressions<'_>) -> (TokenStream, TokenStream) {
    let rates = &expressions.symbols.frame_rates;
    if rates.is_empty() {
        return (TokenStream::new(), quote!(None));
    }
    let (rates, last) = (
        rates.iter().map(|rate| expressions.shared_tree(rate)),
        &expressions.places[&LOAD_FACTOR],
    );
    (
        quote!(pub static FRAME: Frame = Frame { rates: [#(#rates),*], table: #last + 1 };),
        quote!(Some(&FRAME)),
    )
}
