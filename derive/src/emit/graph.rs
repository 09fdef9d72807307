//! Straight-line arithmetic in which each distinct sum and product is computed once.

use std::collections::{BTreeMap, HashMap};

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::identifiers::Identifiers;
use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::Operator;

/// A node, or its negative. Keeping the sign apart lets a − b and b − a share a node.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Signed {
    node: usize,
    negative: bool,
}

/// `None` is zero.
pub(super) type Value = Option<Signed>;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Node {
    Input(usize),
    /// It does not depend on the unknowns.
    Constant(Scalar),
    Sum(Vec<Signed>),
    Product(usize, usize),
    Call(Operator, Signed),
    /// A section integral, from the symbols' table.
    Integral(usize),
}

/// How the code reads what it is given.
pub(super) trait Operands {
    fn input(&mut self, index: usize) -> TokenStream;
    /// The tokens must bind as tightly as a factor.
    fn constant(&mut self, value: &Scalar) -> TokenStream;
    fn call(&mut self, operator: Operator, argument: &TokenStream) -> TokenStream;
    fn integral(&mut self, index: usize) -> TokenStream;
}

/// `let` statements, and then an expression for each output.
pub(super) struct Code {
    pub statements: Vec<TokenStream>,
    pub outputs: Vec<TokenStream>,
    pub additions: usize,
    pub multiplications: usize,
}

#[derive(Default)]
pub(super) struct Graph {
    nodes: Vec<Node>,
    known: HashMap<Node, usize>,
    names: HashMap<usize, String>,
}

pub(super) fn negated(value: Value) -> Value {
    value.map(|Signed { node, negative }| Signed {
        node,
        negative: !negative,
    })
}

impl Graph {
    fn intern(&mut self, node: Node, negative: bool) -> Value {
        let index = *self.known.entry(node).or_insert_with_key(|node| {
            self.nodes.push(node.clone());
            self.nodes.len() - 1
        });
        Some(Signed {
            node: index,
            negative,
        })
    }

    pub(super) fn input(&mut self, index: usize) -> Value {
        self.intern(Node::Input(index), false)
    }

    pub(super) fn call(&mut self, operator: Operator, argument: Value) -> Value {
        self.intern(Node::Call(operator, argument?), false)
    }

    pub(super) fn integral(&mut self, index: usize) -> Value {
        self.intern(Node::Integral(index), false)
    }

    pub(super) fn one(&mut self) -> Value {
        self.constant(&Scalar::integer(1))
    }

    pub(super) fn constant(&mut self, value: &Scalar) -> Value {
        if value.is_zero() {
            return None;
        }
        let negative = value.leads_with_minus();
        self.intern(
            Node::Constant(if negative { -value } else { value.clone() }),
            negative,
        )
    }

    /// Gives the value a `let` of its own, unless it has one or that would mislead about its sign.
    pub(super) fn name(&mut self, value: Value, name: &str) {
        if let Some(Signed { node, negative }) = value
            && !matches!(self.nodes[node], Node::Constant(_))
        {
            let name = if negative {
                format!("minus_{name}")
            } else {
                name.to_owned()
            };
            self.names.entry(node).or_insert(name);
        }
    }

    /// Whether it is the same for all inputs.
    pub(super) fn is_constant(&self, value: Value) -> bool {
        value.is_none_or(|node| self.as_constant(node).is_some())
    }

    fn as_constant(&self, value: Signed) -> Option<Scalar> {
        match &self.nodes[value.node] {
            Node::Constant(size) if value.negative => Some(-size),
            Node::Constant(size) => Some(size.clone()),
            _ => None,
        }
    }

    pub(super) fn product(&mut self, a: Value, b: Value) -> Value {
        let (a, b) = (a?, b?);
        if let (Some(first), Some(second)) = (self.as_constant(a), self.as_constant(b)) {
            return self.constant(&(&first * &second));
        }
        let negative = a.negative != b.negative;
        match (&self.nodes[a.node], &self.nodes[b.node]) {
            (Node::Constant(size), _) if size.is_one() => Some(Signed {
                node: b.node,
                negative,
            }),
            (_, Node::Constant(size)) if size.is_one() => Some(Signed {
                node: a.node,
                negative,
            }),
            (Node::Constant(_), _) => self.intern(Node::Product(a.node, b.node), negative),
            (_, Node::Constant(_)) => self.intern(Node::Product(b.node, a.node), negative),
            _ => self.intern(
                Node::Product(a.node.min(b.node), a.node.max(b.node)),
                negative,
            ),
        }
    }

    pub(super) fn sum(&mut self, values: impl IntoIterator<Item = Value>) -> Value {
        let (constants, mut terms): (Vec<Signed>, Vec<Signed>) = values
            .into_iter()
            .flatten()
            .partition(|term| self.as_constant(*term).is_some());
        let constant = constants
            .into_iter()
            .filter_map(|term| self.as_constant(term))
            .reduce(|a, b| &a + &b);
        terms.sort_unstable();
        terms.extend(constant.and_then(|constant| self.constant(&constant)));
        if terms.len() <= 1 {
            return terms.pop();
        }
        let negative = terms[0].negative;
        terms.iter_mut().for_each(|term| term.negative ^= negative);
        self.intern(Node::Sum(terms), negative)
    }

    /// Terms with the same coefficient are added before they are multiplied by it.
    pub(super) fn polynomial(
        &mut self,
        density: &Density,
        variables: &BTreeMap<Jet, Value>,
    ) -> Value {
        let mut groups: BTreeMap<usize, Vec<Value>> = BTreeMap::new();
        for (jets, coefficient) in density.terms() {
            let Some(Signed { node, negative }) = self.constant(coefficient) else {
                continue;
            };
            let mut product = self.constant(&Scalar::integer(if negative { -1 } else { 1 }));
            for jet in jets {
                product = self.product(product, variables[jet]);
            }
            groups.entry(node).or_default().push(product);
        }
        let mut terms = Vec::new();
        for (node, products) in groups {
            let sum = self.sum(products);
            terms.push(self.product(
                Some(Signed {
                    node,
                    negative: false,
                }),
                sum,
            ));
        }
        self.sum(terms)
    }

    /// The code for `outputs`. What is named or used twice gets a `let`.
    pub(super) fn code(&self, outputs: &[Value], operands: &mut dyn Operands) -> Code {
        let mut uses = vec![0_usize; self.nodes.len()];
        outputs
            .iter()
            .flatten()
            .for_each(|output| uses[output.node] += 1);
        let mut code = Code {
            statements: Vec::new(),
            outputs: Vec::new(),
            additions: 0,
            multiplications: 0,
        };
        // A node comes after its operands, so one pass from the end counts every use.
        for (index, node) in self.nodes.iter().enumerate().rev() {
            match node {
                _ if uses[index] == 0 => {}
                Node::Sum(terms) => {
                    terms.iter().for_each(|term| uses[term.node] += 1);
                    code.additions += terms.len() - 1;
                }
                Node::Product(a, b) => {
                    uses[*a] += 1;
                    uses[*b] += 1;
                    code.multiplications += 1;
                }
                Node::Call(_, argument) => uses[argument.node] += 1,
                Node::Input(_) | Node::Constant(_) | Node::Integral(_) => {}
            }
        }

        let mut identifiers = Identifiers::new();
        let mut written: HashMap<usize, Written> = HashMap::new();
        for (index, node) in self
            .nodes
            .iter()
            .enumerate()
            .filter(|(index, _)| uses[*index] > 0)
        {
            let text = match node {
                Node::Input(input) => Written::Factor(operands.input(*input)),
                Node::Constant(value) => Written::Factor(operands.constant(value)),
                Node::Call(operator, argument) => {
                    Written::Product(operands.call(*operator, &sum(&[*argument], &written)))
                }
                Node::Integral(place) => Written::Product(operands.integral(*place)),
                Node::Sum(terms) => Written::Sum(sum(terms, &written)),
                Node::Product(a, b) => {
                    let (a, b) = (written[a].as_factor(), written[b].as_factor());
                    Written::Product(quote!(#a * #b))
                }
            };
            let is_shared = uses[index] > 1 && !matches!(text, Written::Factor(_));
            let name: Ident = match self.names.get(&index) {
                Some(name) => identifiers.local(name),
                None if is_shared => identifiers.local(&format!("s{}", code.statements.len())),
                None => {
                    written.insert(index, text);
                    continue;
                }
            };
            let value = text.bare();
            code.statements.push(quote!(let #name = #value;));
            written.insert(index, Written::Factor(quote!(#name)));
        }
        let output = |value: &Value| {
            value.map_or_else(
                || quote!(0.0),
                |value| {
                    if value.negative {
                        sum(&[value], &written)
                    } else {
                        written[&value.node].bare()
                    }
                },
            )
        };
        code.outputs = outputs.iter().map(output).collect();
        code
    }
}

/// Tokens, by how tightly they bind.
enum Written {
    Factor(TokenStream),
    Product(TokenStream),
    Sum(TokenStream),
}

impl Written {
    fn bare(&self) -> TokenStream {
        let (Self::Factor(tokens) | Self::Product(tokens) | Self::Sum(tokens)) = self;
        tokens.clone()
    }

    fn as_term(&self) -> TokenStream {
        match self {
            Self::Sum(tokens) => quote!((#tokens)),
            _ => self.bare(),
        }
    }

    fn as_factor(&self) -> TokenStream {
        match self {
            Self::Factor(tokens) => tokens.clone(),
            Self::Product(tokens) | Self::Sum(tokens) => quote!((#tokens)),
        }
    }
}

/// A longer chain of `+` is cut in halves, since a deep one overflows the compiler's stack.
const LONGEST_CHAIN: usize = 32;

fn sum(terms: &[Signed], written: &HashMap<usize, Written>) -> TokenStream {
    if terms.len() > LONGEST_CHAIN {
        let (first, second) = terms.split_at(terms.len() / 2);
        let (first, second) = (sum(first, written), sum(second, written));
        return quote!((#first) + (#second));
    }
    let mut tokens = TokenStream::new();
    for (place, term) in terms.iter().enumerate() {
        if term.negative {
            tokens.extend(quote!(-));
        } else if place > 0 {
            tokens.extend(quote!(+));
        }
        tokens.extend(written[&term.node].as_term());
    }
    tokens
}
