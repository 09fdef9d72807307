//! The list of symbols that each of Symbolica's polynomials carries.
//!
//! A derivation meets new symbols as it goes, and each one in the list slows all arithmetic. So a polynomial's list
//! ends with the last block of symbols that it uses.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use symbolica::prelude::{IntegerRing, MultivariatePolynomial, PolyVariable, Z};
use symbolica::symbol;

pub(super) type Polynomial = MultivariatePolynomial<IntegerRing, u16>;

/// Most theories need one block, and so never change a list.
const BLOCK: usize = 32;

/// The length of the shortest list that has this `symbol`.
pub(super) fn length_with(symbol: usize) -> usize {
    (symbol + 1).next_multiple_of(BLOCK)
}

/// Zero, with a list of this `length`.
pub(super) fn zero(length: usize) -> Polynomial {
    thread_local! {
        static LISTS: RefCell<BTreeMap<usize, Arc<Vec<PolyVariable>>>> = RefCell::default();
    }
    let named = |index: usize| PolyVariable::from(symbol!(format!("s{index}")));
    let list = LISTS.with_borrow_mut(|lists| {
        let list = lists.entry(length);
        Arc::clone(list.or_insert_with(|| Arc::new((0..length).map(named).collect())))
    });
    Polynomial::new(&Z, None, list)
}

/// The length of the shortest list that the `polynomial` can have.
pub(super) fn length_needed(polynomial: &Polynomial) -> usize {
    let mut length = polynomial.nvars();
    let is_unused = |length: usize| {
        let mut terms = polynomial.exponents.chunks_exact(polynomial.nvars());
        terms.all(|exponents| exponents[length - BLOCK..length] == [0; BLOCK])
    };
    while length > BLOCK && is_unused(length) {
        length -= BLOCK;
    }
    length.max(BLOCK)
}

/// The same polynomial with a list of this `length`. Its terms keep their order.
pub(super) fn with_length(polynomial: &Polynomial, length: usize) -> Polynomial {
    let (mut changed, kept) = (zero(length), length.min(polynomial.nvars()));
    changed.coefficients = polynomial.coefficients.clone();
    changed.exponents = vec![0; length * polynomial.nterms()];
    for (term, exponents) in changed.exponents.chunks_exact_mut(length).enumerate() {
        exponents[..kept]
            .copy_from_slice(&polynomial.exponents[term * polynomial.nvars()..][..kept]);
    }
    changed
}
