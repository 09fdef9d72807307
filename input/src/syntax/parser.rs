//! Recursive descent, with a mathematician's precedence: `-y^2` is `-(y^2)`, `2^3^2` is `2^9`, and
//! `3^-2*3` is `(3^-2)*3`.

use super::lexer::{Token, tokens};
use super::tree::{Comparison, Expr, Kind, Operation, Sign};
use crate::error::{Error, Result};
use crate::limits::{MAX_DERIVATIVES, MAX_NESTING};
use crate::source::Span;
use crate::table::Text;

pub fn parse(text: &Text) -> Result<Expr> {
    let mut parser = Parser {
        tokens: tokens(text)?,
        at: 0,
        depth: 0,
    };
    let expr = parser.sum()?;
    parser.end().map(|()| expr)
}

pub fn parse_comparison(text: &Text) -> Result<Comparison> {
    comparison(text, tokens(text)?)
}

/// The same for a shape's condition, where `+-` and `+/-` stand for `±`.
pub fn parse_condition(text: &Text) -> Result<Comparison> {
    let mut merged: Vec<(Token, Span)> = Vec::new();
    for (token, span) in tokens(text)? {
        let plus = match &merged[..] {
            _ if token != Token::Sign(Sign::Minus) => None,
            [
                ..,
                (Token::Sign(Sign::Plus), _),
                (Token::Operation(Operation::Divide), _),
            ] => Some(merged.len() - 2),
            // With a space between them, as in `a + -b`, they are two signs.
            [.., (Token::Sign(Sign::Plus), plus)] if !plus.to(&span).text().starts_with("+ ") => {
                Some(merged.len() - 1)
            }
            _ => None,
        };
        let Some(plus) = plus else {
            merged.push((token, span));
            continue;
        };
        let whole = merged[plus].1.to(&span);
        merged.truncate(plus);
        merged.push((Token::Sign(Sign::Both), whole));
    }
    comparison(text, merged)
}

fn comparison(text: &Text, tokens: Vec<(Token, Span)>) -> Result<Comparison> {
    let mut parser = Parser {
        tokens,
        at: 0,
        depth: 0,
    };
    let left = parser.sum()?;
    let Token::Relation(relation) = *parser.peek() else {
        parser.end()?;
        return Err(text.span.error(
            "expected a comparison",
            "write two sides with one of < <= = >= > between them",
        ));
    };
    parser.at += 1;
    let right = parser.sum()?;
    parser.end().map(|()| Comparison {
        left,
        relation,
        right,
        span: text.span.clone(),
    })
}

struct Parser {
    tokens: Vec<(Token, Span)>,
    at: usize,
    depth: usize,
}

impl Parser {
    fn peek(&self) -> &Token {
        &self.tokens[self.at].0
    }

    fn here(&self) -> &Span {
        &self.tokens[self.at].1
    }

    fn eat(&mut self, token: &Token) -> bool {
        let found = self.peek() == token;
        self.at += usize::from(found);
        found
    }

    /// A node that spans from token `first` to the last one taken.
    fn node(&self, first: usize, kind: Kind) -> Expr {
        Expr {
            kind,
            span: self.tokens[first].1.to(&self.tokens[self.at - 1].1),
        }
    }

    fn end(&self) -> Result<()> {
        if *self.peek() == Token::End {
            Ok(())
        } else {
            Err(self.stray())
        }
    }

    /// The error for a token that follows a complete operand.
    fn stray(&self) -> Error {
        let (cause, remedy) = match self.peek() {
            Token::Number { .. } | Token::Name(_) | Token::Open => (
                "an operator is missing before this",
                "write every product with `*`, as in `2*y`",
            ),
            Token::Close => (
                "this `)` closes nothing",
                "remove it, or add the `(` it belongs to",
            ),
            Token::Comma => (
                "a comma cannot stand here",
                "write decimals with a point, as in `0.5`",
            ),
            Token::Caret | Token::Superscript { .. } => (
                "two exponents in a row",
                "add brackets to say which comes first",
            ),
            Token::Primes(_) => (
                "a prime cannot stand here",
                "put it straight after a name or a closing bracket",
            ),
            _ => (
                "a comparison cannot stand here",
                "write one expression, or one comparison where one is asked for",
            ),
        };
        self.here().error(cause, remedy)
    }

    fn sum(&mut self) -> Result<Expr> {
        let first = self.at;
        let head = self.product()?;
        if !matches!(self.peek(), Token::Sign(_)) {
            return Ok(head);
        }
        let mut terms = vec![(Sign::Plus, head)];
        while let Token::Sign(sign) = *self.peek() {
            self.at += 1;
            terms.push((sign, self.product()?));
        }
        Ok(self.node(first, Kind::Sum(terms)))
    }

    fn product(&mut self) -> Result<Expr> {
        let first = self.at;
        let head = self.signed()?;
        if !matches!(self.peek(), Token::Operation(_)) {
            return Ok(head);
        }
        let mut factors = vec![(Operation::Multiply, head)];
        while let Token::Operation(operation) = *self.peek() {
            self.at += 1;
            factors.push((operation, self.signed()?));
        }
        Ok(self.node(first, Kind::Product(factors)))
    }

    /// Every recursion passes through here, so this is where depth is counted.
    fn signed(&mut self) -> Result<Expr> {
        if self.depth > MAX_NESTING {
            let cause = format!("the expression is nested deeper than the limit of {MAX_NESTING}");
            return Err(self.here().error(cause, "split it into named parts"));
        }
        self.depth += 1;
        let first = self.at;
        let expr = if let Token::Sign(sign) = *self.peek() {
            self.at += 1;
            let operand = self.signed()?;
            self.node(first, Kind::Sum(vec![(sign, operand)]))
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(expr)
    }

    fn power(&mut self) -> Result<Expr> {
        let first = self.at;
        let base = self.operand()?;
        let exponent = if self.eat(&Token::Caret) {
            self.signed()?
        } else if let Token::Superscript { negative, digits } = self.peek().clone() {
            self.at += 1;
            let size = self.node(
                self.at - 1,
                Kind::Number {
                    digits,
                    exponent: 0,
                },
            );
            self.node(
                self.at - 1,
                Kind::Sum(vec![(
                    if negative { Sign::Minus } else { Sign::Plus },
                    size,
                )]),
            )
        } else {
            return Ok(base);
        };
        Ok(self.node(first, Kind::Power(Box::new(base), Box::new(exponent))))
    }

    fn operand(&mut self) -> Result<Expr> {
        let first = self.at;
        let (token, span) = self.tokens[first].clone();
        self.at += 1;
        let kind = match token {
            Token::Number { digits, exponent } => {
                return Ok(self.node(first, Kind::Number { digits, exponent }));
            }
            Token::Name(name) => Kind::Name(name),
            Token::Open => {
                let inner = self.sum()?;
                self.close(&span)?;
                inner.kind
            }
            Token::End => {
                let last = &self.tokens[first.saturating_sub(1)].1;
                return Err(last.error(
                    "the expression ends too early",
                    "add a number, a name or a bracket",
                ));
            }
            _ => {
                return Err(span.error(
                    "expected a number, a name or `(`",
                    "add the missing operand, or remove this",
                ));
            }
        };
        let operand = self.node(first, kind);
        let primes = self.primes()?;
        match (&self.tokens[first].0, self.peek()) {
            (Token::Name(name), Token::Open) => {
                let (name, arguments) = (name.clone(), self.arguments()?);
                Ok(self.node(
                    first,
                    Kind::Call {
                        name,
                        primes,
                        arguments,
                    },
                ))
            }
            _ if primes > 0 => Ok(self.node(first, Kind::Primes(Box::new(operand), primes))),
            _ => Ok(operand),
        }
    }

    fn primes(&mut self) -> Result<usize> {
        let mut count = 0;
        while let Token::Primes(more) = *self.peek() {
            count += more;
            if count > MAX_DERIVATIVES {
                let cause = format!("more derivatives than the limit of {MAX_DERIVATIVES}");
                return Err(self.here().error(cause, "remove some primes"));
            }
            self.at += 1;
        }
        Ok(count)
    }

    fn arguments(&mut self) -> Result<Vec<Expr>> {
        let open = self.here().clone();
        self.at += 1;
        let mut arguments = vec![self.sum()?];
        while self.eat(&Token::Comma) {
            arguments.push(self.sum()?);
        }
        self.close(&open).map(|()| arguments)
    }

    fn close(&mut self, open: &Span) -> Result<()> {
        if self.eat(&Token::Close) {
            Ok(())
        } else if *self.peek() == Token::End {
            Err(open.error("this `(` is never closed", "add the matching `)`"))
        } else {
            Err(self.stray())
        }
    }
}
