//! The derivatives of some quantities in one parameter, on one mesh.

use crate::results::sensitivity::Sensitivity;

/// Why there is no derivative, as a clause.
pub(super) type Obstacle = &'static str;

pub(super) const SINGULAR: Obstacle = "the tangent stiffness is singular";
pub(super) const REPEATED: Obstacle = "the eigenvalue is repeated";
const KINK: Obstacle = "the slopes on the two sides differ, as where an extreme changes its place";

#[derive(Clone, Copy)]
pub(super) struct Rate {
    pub value: f64,
    /// Its round-off.
    pub noise: f64,
    pub has_kink: bool,
}

impl Rate {
    /// The sum of two, each with its weight.
    pub(super) fn combined([(a, first), (b, second)]: [(f64, Self); 2]) -> Self {
        Self {
            value: a * first.value + b * second.value,
            noise: a.abs() * first.noise + b.abs() * second.noise,
            has_kink: first.has_kink || second.has_kink,
        }
    }
}

/// One for each quantity.
pub(super) type Rates = Result<Vec<Rate>, Obstacle>;

/// The rates on the mesh with elements twice as long, for each parameter, and the relative error of the quantities themselves.
pub(super) struct Coarse {
    pub rates: Vec<Rates>,
    pub least_error: f64,
}

/// The sensitivity of each of the quantities with these `names` to each of the `parameters`, from its rates on the `fine` mesh.
pub(super) fn sensitivities(
    names: &[String],
    parameters: &[&str],
    fine: &[Rates],
    coarse: Option<&Coarse>,
) -> Vec<Sensitivity> {
    let mut found = Vec::new();
    for (column, parameter) in parameters.iter().enumerate() {
        for (row, name) in names.iter().enumerate() {
            let rate = fine[column]
                .as_ref()
                .map(|rates| rates[row])
                .map_err(|obstacle| *obstacle);
            let rate = rate.and_then(|rate| if rate.has_kink { Err(KINK) } else { Ok(rate) });
            let error = |rate: Rate| {
                let Coarse { rates, least_error } = coarse?;
                let change = rate.value - rates[column].as_ref().ok()?[row].value;
                Some(change.abs() + least_error * rate.value.abs() + rate.noise)
                    .filter(|error| error.is_finite())
            };
            let defined = rate.ok().filter(|rate| rate.value.is_finite());
            found.push(Sensitivity {
                of: name.clone(),
                parameter: (*parameter).to_owned(),
                value: defined.map(|rate| rate.value + 0.0),
                error: defined.and_then(error),
                obstacle: rate.err().map(str::to_owned),
            });
        }
    }
    found
}
