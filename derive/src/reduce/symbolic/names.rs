//! Jets and densities as a reader sees them.

use rodsmith_input::functions::Function;
use rodsmith_input::tree::Expr;

use super::elementary::Operator;
use super::symbols::Symbols;
use crate::algebra::{Density, Jet, Scalar, Y};

impl Symbols {
    /// `k''` or `w_xy`.
    pub(crate) fn jet_expr(&self, jet: Jet) -> Expr {
        match jet {
            Jet::Across { index } => self.names.across[index].clone(),
            Jet::Running { index } => Expr::name(&format!("running{index}")),
            Jet::Function { index } => {
                let function = &self.functions[index];
                self.applied_expr(function.operator, &function.argument)
            }
            Jet::Integral { index } => {
                let fields = self.variables(&self.jet(jet)).into_iter();
                let name = format!("{}{}", self.names.integral, index + 1);
                Expr::applied(&name, 0, fields.map(|field| self.jet_expr(field)).collect())
            }
            Jet::Strain { index } => Expr::name(&self.strains[index].name),
            Jet::Field { index, dx } => Expr::primed(&self.names.fields[index], dx),
            Jet::Unknown { index, dx, dy } => {
                let suffix = ["x".repeat(dx), "y".repeat(dy)].concat();
                let mark = if suffix.is_empty() { "" } else { "_" };
                Expr::name(&format!("{}{mark}{suffix}", self.names.unknowns[index]))
            }
        }
    }

    pub(crate) fn jet_name(&self, jet: Jet) -> String {
        self.jet_expr(jet).to_string()
    }

    /// `sin(2*x)` or `h'(x)`.
    pub(crate) fn applied_expr(&self, operator: Operator, argument: &Density) -> Expr {
        let argument = self.density_expr(argument);
        match operator {
            Operator::Function(function) => Expr::call(function, vec![argument]),
            Operator::Inverse => argument.signed_power(-1),
            Operator::Identity => argument,
            Operator::Pi => Expr::name("pi"),
            Operator::SincDerivative(order) => {
                Expr::Call(Function::Sinc, order, vec![argument].into())
            }
            Operator::Mean => Expr::applied("mean", 0, vec![argument]),
            Operator::Frame(component) => Expr::along(&self.names.frame[component]),
            Operator::Varying { index, order } => {
                Expr::applied(&self.quantities[index].name, order, vec![argument])
            }
        }
    }

    /// A polynomial in y, power by power.
    pub(crate) fn polynomial_expr(&self, value: &Scalar) -> Expr {
        let term = |(power, coefficient): (usize, Scalar)| {
            self.printer
                .expr(&(&coefficient * &Scalar::symbol(Y).pow(power)))
        };
        Expr::sum(value.powers(Y).into_iter().rev().map(term).collect())
    }

    pub(crate) fn density_expr(&self, density: &Density) -> Expr {
        let term = |(jets, coefficient): (&[Jet], &Scalar)| {
            let repeats = jets.chunk_by(|a, b| a == b);
            let factors = repeats.map(|same| self.jet_expr(same[0]).power(same.len()));
            let coefficient = self.printer.expr(coefficient);
            Expr::product([coefficient].into_iter().chain(factors).collect())
        };
        Expr::sum(density.terms().map(term).collect())
    }
}
