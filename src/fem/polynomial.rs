//! Generated terms with their coefficients evaluated for one case.

use crate::generated::Terms;

impl Terms {
    /// Visits the coefficient and the variables of each term that does not vanish for `p`.
    pub(crate) fn for_each(&self, p: &[f64], mut visit: impl FnMut(f64, &[u16])) {
        let mut unless_zero = |coefficient: f64, variables: &[u16]| {
            if coefficient != 0.0 {
                visit(coefficient, variables);
            }
        };
        match self {
            Self::Listed(terms) => terms
                .iter()
                .for_each(|(variables, coefficient)| unless_zero(coefficient(p), variables)),
            Self::Table { scales, rows } => {
                let scales: Vec<f64> = scales.iter().map(|scale| scale(p)).collect();
                let mut indices = Vec::new();
                for row in rows.lines().filter(|row| !row.is_empty()) {
                    let fraction =
                        read_row(row, &mut indices).expect("rodsmith-derive wrote this table");
                    unless_zero(fraction * scales[usize::from(indices[0])], &indices[1..]);
                }
            }
        }
    }

    pub(crate) fn at(&self, p: &[f64]) -> Polynomial {
        let mut polynomial = Polynomial::default();
        self.for_each(p, |coefficient, variables| {
            polynomial.push(coefficient, variables)
        });
        polynomial
    }
}

fn read_row(row: &str, indices: &mut Vec<u16>) -> Option<f64> {
    let mut words = row.split_ascii_whitespace();
    let fraction = words.next()?;
    let (top, bottom) = fraction.split_once('/').unwrap_or((fraction, "1"));
    indices.clear();
    for word in words {
        indices.push(word.parse().ok()?);
    }
    Some(top.parse::<f64>().ok()? / bottom.parse::<f64>().ok()?)
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Polynomial {
    /// Each coefficient, and where its variables start and end.
    terms: Vec<(f64, u32, u32)>,
    variables: Vec<u16>,
}

impl Polynomial {
    pub(crate) fn push(&mut self, coefficient: f64, variables: &[u16]) {
        let start = self.variables.len() as u32;
        self.variables.extend_from_slice(variables);
        self.terms
            .push((coefficient, start, self.variables.len() as u32));
    }

    /// Adds `weight` times `terms`.
    pub(crate) fn add(&mut self, weight: f64, terms: &Terms, p: &[f64]) {
        if weight != 0.0 {
            terms.for_each(p, |coefficient, variables| {
                self.push(weight * coefficient, variables)
            });
        }
    }

    #[inline]
    pub(crate) fn terms(&self) -> impl Iterator<Item = (f64, &[u16])> {
        self.terms.iter().map(|&(coefficient, start, end)| {
            (coefficient, &self.variables[start as usize..end as usize])
        })
    }

    pub(crate) fn degree(&self) -> usize {
        self.terms()
            .map(|(_, variables)| variables.len())
            .max()
            .unwrap_or(0)
    }

    pub(crate) fn constant(&self) -> f64 {
        self.terms()
            .filter(|(_, variables)| variables.is_empty())
            .map(|(coefficient, _)| coefficient)
            .sum()
    }

    pub(crate) fn value(&self, point: &[f64]) -> f64 {
        let term = |(coefficient, variables): (f64, &[u16])| {
            variables
                .iter()
                .fold(coefficient, |product, &v| product * point[usize::from(v)])
        };
        self.terms().map(term).sum()
    }

    /// How large the terms that vary can get, with variables of the given sizes.
    pub(crate) fn magnitude(&self, sizes: &[f64]) -> f64 {
        let varying = self.terms().filter(|(_, variables)| !variables.is_empty());
        varying
            .map(|(coefficient, variables)| {
                variables.iter().fold(coefficient.abs(), |product, &v| {
                    product * sizes[usize::from(v)]
                })
            })
            .sum()
    }
}
