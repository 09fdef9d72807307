//! The kinds of node, and the arithmetic that builds trees of them.

use super::link::Link;
use crate::functions::Function;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Tree<L: 'static> {
    Leaf(L),
    /// A function that a leaf stands for, such as a varying thickness; the order of its derivative; and its arguments.
    Applied(L, usize, Link<[Self]>),
    /// The same for one of the users' functions. Only sinc has derivatives that stand as they are.
    Call(Function, usize, Link<[Self]>),
    /// The mean across the width.
    Mean(Link<Self>),
    Power(Link<Self>, usize),
    /// The factors above the line, and those below it.
    Product(Link<[Self]>, Link<[Self]>),
    Negative(Link<Self>),
    Sum(Link<[Self]>),
}

/// A leaf of a tree that is built by arithmetic, which leaves out zeros and ones.
pub trait Leaf: Clone + PartialEq {
    fn zero() -> Self;
    fn one() -> Self;
}

impl<L> Tree<L> {
    /// Calls `visit` on each tree that stands directly in this one.
    pub fn for_each_operand<'a>(&'a self, mut visit: impl FnMut(&'a Self)) {
        match self {
            Self::Leaf(_) => {}
            Self::Mean(inner) | Self::Power(inner, _) | Self::Negative(inner) => visit(inner),
            Self::Applied(_, _, inner) | Self::Call(_, _, inner) | Self::Sum(inner) => {
                inner.iter().for_each(visit)
            }
            Self::Product(above, below) => above.iter().chain(below.iter()).for_each(visit),
        }
    }

    /// It, and all the trees within it.
    pub fn parts(&self) -> Vec<&Self> {
        let (mut parts, mut next) = (vec![self], 0);
        while let Some(&part) = parts.get(next) {
            part.for_each_operand(|operand| parts.push(operand));
            next += 1;
        }
        parts
    }

    /// Whether it has a minus sign in front, and what follows that.
    pub fn sign_and_size(&self) -> (bool, &Self) {
        match self {
            Self::Negative(size) => (true, size),
            other => (false, other),
        }
    }

    /// Whether it calls a function that has a jump or a kink.
    pub fn is_piecewise(&self) -> bool {
        let is_switch =
            |part: &Self| matches!(part, Self::Call(function, ..) if function.is_piecewise());
        self.parts().into_iter().any(is_switch)
    }

    pub fn call(function: Function, arguments: Vec<Self>) -> Self {
        Self::Call(function, 0, arguments.into())
    }

    /// The same arithmetic on other leaves. `meaning` gives each leaf, and any other part that it has a meaning for.
    pub fn translated<M: Leaf>(&self, meaning: &dyn Fn(&Self) -> Option<Tree<M>>) -> Tree<M> {
        let each = |parts: &[Self]| -> Vec<Tree<M>> {
            parts.iter().map(|part| part.translated(meaning)).collect()
        };
        meaning(self).unwrap_or_else(|| match self {
            Self::Leaf(_) | Self::Applied(..) => unreachable!("every leaf has a meaning"),
            Self::Call(function, order, arguments) => {
                Tree::Call(*function, *order, each(arguments).into())
            }
            Self::Mean(inner) => Tree::mean(inner.translated(meaning)),
            Self::Power(base, exponent) => base.translated(meaning).power(*exponent),
            Self::Product(above, below) => Tree::quotient(each(above), each(below)),
            Self::Negative(size) => size.translated(meaning).negated(),
            Self::Sum(terms) => Tree::sum(each(terms)),
        })
    }
}

impl<L: Leaf> Tree<L> {
    pub fn zero() -> Self {
        Self::Leaf(L::zero())
    }

    pub fn one() -> Self {
        Self::Leaf(L::one())
    }

    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Leaf(leaf) if *leaf == L::zero())
    }

    pub fn is_one(&self) -> bool {
        matches!(self, Self::Leaf(leaf) if *leaf == L::one())
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Negative(size) => (*size).clone(),
            zero if zero.is_zero() => zero,
            other => Self::Negative(other.into()),
        }
    }

    pub fn negated_if(self, is_negative: bool) -> Self {
        if is_negative { self.negated() } else { self }
    }

    pub fn power(self, exponent: usize) -> Self {
        match exponent {
            0 => Self::one(),
            _ if exponent == 1 || self.is_zero() => self,
            _ => Self::Power(self.into(), exponent),
        }
    }

    /// The same for an exponent of either sign.
    pub fn signed_power(self, exponent: i64) -> Self {
        let power = self.power(exponent.unsigned_abs() as usize);
        if exponent < 0 {
            Self::quotient(Vec::new(), vec![power])
        } else {
            power
        }
    }

    pub fn mean(inner: Self) -> Self {
        if inner.is_zero() {
            inner
        } else {
            Self::Mean(inner.into())
        }
    }

    /// The sum of the `terms` that are not zero.
    pub fn sum(mut terms: Vec<Self>) -> Self {
        terms.retain(|term| !term.is_zero());
        match terms.len() {
            0 => Self::zero(),
            1 => terms.remove(0),
            _ => Self::Sum(terms.into()),
        }
    }

    pub fn product(factors: Vec<Self>) -> Self {
        Self::quotient(factors, Vec::new())
    }

    /// A quotient with its sign in front, and with no factor that is one.
    pub fn quotient(above: Vec<Self>, below: Vec<Self>) -> Self {
        let mut is_negative = false;
        let [mut above, below] = [above, below].map(|mut factors| {
            for factor in &mut factors {
                if let Self::Negative(size) = factor {
                    *factor = (**size).clone();
                    is_negative = !is_negative;
                }
            }
            factors.retain(|size| !size.is_one());
            factors
        });
        let size = match (above.len(), below.len()) {
            _ if above.iter().any(Self::is_zero) => Self::zero(),
            (0, 0) => Self::one(),
            (1, 0) => above.remove(0),
            _ => Self::Product(above.into(), below.into()),
        };
        size.negated_if(is_negative)
    }

    /// The same tree, with each part that has a `meaning` replaced by it.
    pub fn replaced(&self, meaning: &dyn Fn(&Self) -> Option<Self>) -> Self {
        self.translated(&|part| {
            meaning(part).or_else(|| match part {
                Self::Leaf(_) => Some(part.clone()),
                Self::Applied(function, order, arguments) => {
                    let arguments = arguments.iter().map(|argument| argument.replaced(meaning));
                    let arguments: Vec<Self> = arguments.collect();
                    Some(Self::Applied(function.clone(), *order, arguments.into()))
                }
                _ => None,
            })
        })
    }
}
