//! Scalars and formulas as Rust closures over the parameters `p` and the arguments `a`.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use dashu_ratio::RBig;
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use rodsmith_input::functions::Function;
use rodsmith_input::syntax::tree::Relation;
use rodsmith_input::tree::Tree;

use super::identifiers::Identifiers;
use crate::algebra::{Factor, Printer, Scalar};
use crate::reduce::{
    Applied, FIRST_PARAMETER, Formula, Inequality, LOAD_FACTOR, Operand, Operator, SHARE_OF_WIDTH,
    Scope, Symbols,
};

#[derive(Clone)]
pub(super) struct Expressions<'a> {
    pub printer: &'a Printer,
    pub symbols: &'a Symbols,
    /// The constant that holds each parameter's or constant's place in `p`.
    pub places: HashMap<usize, Ident>,
    /// The symbols of the varying quantities whose values are in `a`, after x and y. Any other is
    /// worked out where it is used.
    pub given: Vec<usize>,
    /// The symbols of the functions of y whose trees the file declares.
    pub shared_trees: Vec<usize>,
    /// The functions that the closure being written uses by name; see [`Self::body`].
    named: RefCell<BTreeSet<usize>>,
}

pub(super) fn index(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub(super) fn list(items: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let items = items.into_iter();
    quote!(&[#(#items),*])
}

pub(super) fn source_text(file: TokenStream) -> String {
    prettyplease::unparse(&syn::parse2(file).expect("the generated code is Rust"))
}

/// A function of `p` and `a` with this `body`. Long code goes into one, and not into a closure: the compiler keeps all
/// closures in one unit, and compiles that again when any of them changes.
pub(super) fn value_function(body: &TokenStream) -> TokenStream {
    quote!({ fn value(p: &[f64], a: &[f64]) -> f64 #body value })
}

/// The same for a function that writes its values to `out`.
pub(super) fn writing_function(body: &TokenStream) -> TokenStream {
    quote!({ fn write(p: &[f64], a: &[f64], out: &mut [f64]) #body write })
}

/// `Function::Sin`, for example.
pub(super) fn function_path(function: Function) -> TokenStream {
    let variant = format_ident!("{function:?}");
    quote!(Function::#variant)
}

/// The code that applies `operator`.
pub(super) fn applied(operator: Operator, argument: &TokenStream) -> TokenStream {
    match operator {
        Operator::Function(function) => {
            let function = function_path(function);
            quote!(#function.of(&[#argument]))
        }
        Operator::Inverse => quote!(f64::recip(#argument)),
        Operator::Identity => argument.clone(),
        Operator::Pi => quote!(::std::f64::consts::PI),
        Operator::SincDerivative(order) => {
            let order = index(order);
            quote!(sinc_derivative(#order, #argument))
        }
        Operator::Mean => quote!(mean_across(|s| #argument)),
        Operator::Frame(component) => {
            let component = index(component);
            quote!(_frame[#component])
        }
        Operator::Varying {
            index: place,
            order,
        } => {
            let [place, order] = [place, order].map(index);
            quote!(derivative(&VARYING[#place], p, #argument, #order))
        }
    }
}

/// The tokens, in brackets unless they bind as tightly as a factor.
fn bracketed(tokens: TokenStream) -> TokenStream {
    let is_operator = |token: TokenTree| matches!(token, TokenTree::Punct(sign) if "+-*/".contains(sign.as_char()));
    if tokens.clone().into_iter().any(is_operator) {
        quote!((#tokens))
    } else {
        tokens
    }
}

/// A fraction stays one while both its parts are exact as floats.
pub(super) fn number(size: &RBig) -> TokenStream {
    let (literal, rounded) = (Literal::f64_unsuffixed, size.to_f64().value());
    let as_float = |part: u64| (part <= 1 << f64::MANTISSA_DIGITS).then_some(part as f64);
    let top = u64::try_from(size.numerator()).ok().and_then(as_float);
    match top.zip(u64::try_from(size.denominator()).ok().and_then(as_float)) {
        Some((top, 1.0)) => literal(top).into_token_stream(),
        Some((top, bottom)) => {
            let (top, bottom) = (literal(top), literal(bottom));
            quote!(#top / #bottom)
        }
        None if rounded.is_finite() => format!("{rounded:e}").parse().expect("a float literal"),
        // The runtime refuses a coefficient that is not finite.
        None => quote!(f64::INFINITY),
    }
}

impl<'a> Expressions<'a> {
    /// Also returns the constants that name the places in `p`.
    pub(super) fn declare(
        scope: &'a Scope<'_>,
        identifiers: &mut Identifiers,
    ) -> (Self, TokenStream) {
        let printer = &scope.symbols.printer;
        let parameters = (0..scope.spec.parameters.len()).map(|place| FIRST_PARAMETER + place);
        let constants = scope.symbols.constants.iter().map(|(symbol, _)| *symbol);
        let (mut places, mut items) = (HashMap::new(), TokenStream::new());
        for (place, symbol) in parameters.chain(constants).chain([LOAD_FACTOR]).enumerate() {
            let name = identifiers.constant(&printer.meaning(symbol).to_string());
            let (place, doc) = (index(place), format!(" {}", printer.meaning(symbol)));
            items.extend(quote!(#[doc = #doc] const #name: usize = #place;));
            places.insert(symbol, name);
        }
        (
            Self {
                printer,
                symbols: &scope.symbols,
                places,
                given: Vec::new(),
                shared_trees: Vec::new(),
                named: RefCell::default(),
            },
            items,
        )
    }

    /// A closure of `p`.
    pub(super) fn coefficient(&self, value: &Scalar) -> TokenStream {
        let body = self.scalar(value);
        quote!(|p| #body)
    }

    /// The value, fit to stand in a product.
    pub(super) fn factor(&self, value: &Scalar) -> TokenStream {
        bracketed(self.scalar(value))
    }

    pub(super) fn scalar(&self, value: &Scalar) -> TokenStream {
        arithmetic(&self.printer.factor(value), &|factor| match factor {
            Factor::Number(size) => number(size),
            Factor::Symbol(symbol) => self.symbol(*symbol),
        })
    }

    fn symbol(&self, symbol: usize) -> TokenStream {
        if let Some(place) = self.places.get(&symbol) {
            return quote!(p[#place]);
        }
        if let Some(place) = self.given.iter().position(|&given| given == symbol) {
            let place = index(2 + place);
            return quote!(a[#place]);
        }
        match self.symbols.function_with(symbol) {
            Some(applied)
                if applied.parity.is_some() || matches!(applied.operator, Operator::Frame(_)) =>
            {
                self.named.borrow_mut().insert(symbol);
                format_ident!("_f{symbol}").into_token_stream()
            }
            Some(applied) => self.function(applied),
            None if symbol == SHARE_OF_WIDTH => quote!(s),
            None => {
                let axis = index(symbol);
                quote!(a[#axis])
            }
        }
    }

    fn function(&self, call: &Applied) -> TokenStream {
        let argument = self.scalar(&call.argument.constant_term());
        applied(call.operator, &argument)
    }

    /// The body of a closure, from the `code` that has just been written for it. The functions of y and
    /// the frame come first, because they are costly and recur.
    pub(super) fn body(&self, code: TokenStream) -> TokenStream {
        let mut values = BTreeMap::new();
        let next = || self.named.borrow_mut().pop_last();
        while let Some(symbol) = next() {
            let applied = self
                .symbols
                .function_with(symbol)
                .expect("only functions are named");
            values
                .entry(symbol)
                .or_insert_with(|| self.function(applied));
        }
        if values.is_empty() {
            return code;
        }
        let is_of_frame = |&symbol: &usize| {
            self.symbols
                .function_with(symbol)
                .is_some_and(|applied| matches!(applied.operator, Operator::Frame(_)))
        };
        let frame = values
            .keys()
            .any(is_of_frame)
            .then(|| quote!(let _frame = FRAME.at(p, a[0]);));
        let (names, values) = (
            values.keys().map(|symbol| format_ident!("_f{symbol}")),
            values.values(),
        );
        quote!({ #frame #(let #names = #values;)* #code })
    }

    /// The same expressions, for closures that find the values of these symbols in `a`.
    pub(super) fn given(&self, given: Vec<usize>) -> Self {
        Self {
            given,
            named: RefCell::default(),
            ..self.clone()
        }
    }

    /// A formula as a closure of `p`, and of x and y in `a`.
    pub(super) fn closure(&self, formula: &Formula) -> TokenStream {
        let body = self.body(self.formula(formula));
        quote!(|p, a| #body)
    }

    /// A closure of `p`, and of x and y in `a`.
    pub(super) fn of_position(&self, value: &Scalar) -> TokenStream {
        let body = self.body(self.scalar(value));
        quote!(|p, a| #body)
    }

    pub(super) fn formula(&self, formula: &Formula) -> TokenStream {
        arithmetic(formula, &|operand| match operand {
            Operand::Exact(value) => self.factor(value),
            Operand::Probe(probe) => {
                let probe = index(*probe);
                quote!(a[#probe])
            }
        })
    }

    pub(super) fn inequality(&self, inequality: &Inequality) -> TokenStream {
        let (left, right) = (
            self.formula(&inequality.left),
            self.formula(&inequality.right),
        );
        let relation = match inequality.relation {
            Relation::Less => quote!(<),
            Relation::AtMost => quote!(<=),
            Relation::Equal => quote!(==),
            Relation::AtLeast => quote!(>=),
            Relation::Greater => quote!(>),
        };
        quote!(#left #relation #right)
    }
}

/// The code for a `tree`. That of a `leaf` binds as tightly as a factor, unless it is a fraction that leads a product.
fn arithmetic<L>(tree: &Tree<L>, leaf: &dyn Fn(&L) -> TokenStream) -> TokenStream {
    let code = |part: &Tree<L>| arithmetic(part, leaf);
    let factor = |part: &Tree<L>| match part {
        Tree::Leaf(_) => code(part),
        _ => bracketed(code(part)),
    };
    match tree {
        Tree::Leaf(value) => leaf(value),
        Tree::Call(function, _, arguments) => {
            let (function, arguments) =
                (function_path(*function), list(arguments.iter().map(code)));
            quote!(#function.of(#arguments))
        }
        Tree::Power(base, exponent) => {
            let (base, exponent) = (factor(base), index(*exponent));
            // Plain numbers have no type that a method could be looked up in.
            if base.to_string().contains('[') {
                quote!(#base.powi(#exponent))
            } else {
                quote!(f64::powi(#base, #exponent))
            }
        }
        Tree::Product(above, below) => {
            let product = above
                .iter()
                .map(factor)
                .reduce(|product, next| quote!(#product * #next));
            let (product, below) = (
                product.unwrap_or_else(|| quote!(1.0)),
                below.iter().map(factor),
            );
            quote!(#product #(/ #below)*)
        }
        Tree::Negative(size) => {
            let size = code(size);
            quote!(-#size)
        }
        Tree::Sum(terms) => {
            let signed = terms.iter().map(Tree::sign_and_size);
            sum(signed
                .map(|(is_negative, size)| (!is_negative, code(size)))
                .collect())
        }
        Tree::Applied(..) | Tree::Mean(_) => unreachable!("these are symbols in the deriver"),
    }
}

/// A bracketed sum. A long one is a list, since a deep chain of `+` overflows the compiler's stack.
fn sum(terms: Vec<(bool, TokenStream)>) -> TokenStream {
    let long = terms.len() > 32;
    let signed = terms
        .into_iter()
        .enumerate()
        .map(|(place, (added, term))| match added {
            false => quote!(-#term),
            true if place == 0 || long => term,
            true => quote!(+ #term),
        });
    if long {
        quote!([#(#signed),*].iter().sum::<f64>())
    } else {
        quote!((#(#signed)*))
    }
}
