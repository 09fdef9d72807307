//! A model beside the limit of its theory's hierarchy.

use std::fmt;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::cells::{heading, known, result_cells, stability, table, twisting, verdict};
use crate::analyses::converge::Convergence;
use crate::analyses::converge::limit::Limit;
use crate::analyses::converge::suggestion::Suggestion;
use crate::model::hierarchy::Order;
use crate::model::rod::Modes;
use crate::number::Number;
use crate::setup::case::Case;

impl Convergence {
    /// The warnings of the model's own solution, and one more if the limit disagrees about
    /// stability.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.model.warnings();
        if self.overturns_verdict() {
            warnings.push(format!(
                "{} overturns the model's verdict on stability",
                self.model.case().limit_in_words()
            ));
        }
        warnings
    }
}

/// What `rodsmith converge` prints.
impl fmt::Display for Convergence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text(self))
    }
}

/// The object that `rodsmith converge --json` prints.
impl Serialize for Convergence {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        object(self).serialize(serializer)
    }
}

fn text(convergence: &Convergence) -> String {
    let orders: Vec<String> = convergence
        .orders
        .iter()
        .filter_map(|solution| solution.case().order())
        .map(|order| order.to_string())
        .collect();
    format!(
        "{}\n{}\nThe limit is from the orders {} of the theory's hierarchy.\n{}{}",
        heading(convergence.model.case()),
        results(convergence),
        orders.join(", "),
        verdicts(convergence),
        advice(convergence),
    )
}

/// An error as a percentage, with no more digits than the error of the limit allows.
fn percent(error: f64, limit_error: f64) -> String {
    // The first digit of the error is printed in any case, or it would read as zero.
    let decimals = [
        (-(100.0 * limit_error).log10()).floor().min(3.0),
        (-(100.0 * error.abs()).log10()).ceil(),
    ];
    let decimals = f64::max(decimals[0], decimals[1]).clamp(0.0, 15.0) as usize;
    if error == 0.0 {
        "0".to_owned()
    } else if error.abs() <= limit_error {
        format!("below {:.1}%", Number(200.0 * limit_error))
    } else {
        format!("{:+.decimals$}%", 100.0 * error)
    }
}

/// A percentage of the limit, or if that is zero, the difference itself.
fn ansatz_error(result: &Limit, limit: f64, limit_error: f64) -> String {
    match result.model.zip(result.ansatz_error) {
        None => String::new(),
        Some((model, _)) if result.is_zero() && model != limit => {
            format!("{:.1} (absolute)", Number((model - limit).abs()))
        }
        Some((_, error)) => percent(error, limit_error),
    }
}

fn results(convergence: &Convergence) -> String {
    let mut rows = vec![
        [
            "",
            "model",
            &format!("limit of `{}`", convergence.model.case().model().theory()),
            "its relative error",
            "ansatz's error",
            "",
        ]
        .map(str::to_owned)
        .to_vec(),
    ];
    for (result, cell) in convergence
        .results
        .iter()
        .zip(result_cells(&convergence.model))
    {
        let mut row = vec![result.name.clone(), cell];
        match (result.limit.zip(result.limit_error), result.highest) {
            (Some((limit, error)), _) => row.extend([
                known(Some(limit), result.absolute_limit_error),
                if result.is_zero() {
                    String::new()
                } else {
                    format!("{:.1}", Number(error))
                },
                ansatz_error(result, limit, error),
                if result.converged {
                    ""
                } else {
                    "not converged to the tolerance"
                }
                .to_owned(),
            ]),
            (None, Some(last)) => row.extend(
                ["none", "", ""]
                    .map(str::to_owned)
                    .into_iter()
                    .chain([format!(
                        "does not converge: {:.3} at the highest order",
                        Number(last)
                    )]),
            ),
            (None, None) => row.push("undefined".to_owned()),
        }
        rows.push(row);
    }
    table(&rows)
}

fn verdicts(convergence: &Convergence) -> String {
    let of_model = stability(&convergence.model);
    let comparison = if convergence.overturns_verdict()
        && convergence.is_stable() == convergence.model.is_stable()
    {
        "This overturns the model, which buckles into a twist that the limit does not have"
            .to_owned()
    } else if convergence.overturns_verdict() {
        format!("This overturns the model, which calls it {of_model}")
    } else {
        format!("The model calls it {of_model}")
    };
    let (case, state) = (
        convergence.model.case(),
        verdict(convergence.unstable_modes, convergence.neutral_modes),
    );
    let (limit, odd) = (
        case.limit_in_words(),
        Order {
            value: 1,
            odd: true,
        },
    );
    match case.rod.with_modes(Modes::Hierarchy(odd)).map(Case::from) {
        Ok(odd) if !odd.can_twist() => format!(
            "In {limit} the state is {state}. {comparison}.\n{}",
            twisting(&odd)
        ),
        _ => format!("In {limit}, twisting included, the state is {state}. {comparison}.\n"),
    }
}

fn advice(convergence: &Convergence) -> String {
    let Some(Suggestion {
        description,
        lines,
        ansatz_errors,
        stable,
        ..
    }) = &convergence.suggestion
    else {
        return String::new();
    };
    let changes = convergence
        .results
        .iter()
        .zip(ansatz_errors)
        .take(2)
        .filter_map(|(result, after)| {
            let (before, after) = (result.ansatz_error?, (*after)?);
            let [from, to] = [before, after].map(|error| Number(100.0 * error));
            (result.converged && !result.is_zero() && (after - before).abs() > 0.01 * before.abs())
                .then(|| format!("\n  {}: from {from:.2}% to {to:.2}%", result.name))
        });
    let effect: String = changes.collect();
    let effect = if effect.is_empty() {
        effect
    } else {
        format!(" It would change the ansatz's error in{effect}")
    };
    let mended = if convergence.model.is_stable() != *stable && *stable == convergence.is_stable() {
        " The verdict would be right."
    } else {
        ""
    };
    let lines: String = lines.iter().map(|line| format!("{line}\n")).collect();
    format!(
        "\nWhat would help most is {description}.{mended}{effect}\nIn the model's file, put these lines in place of those with the same keys:\n\n{lines}"
    )
}

fn object(convergence: &Convergence) -> Value {
    let result = |result: &Limit| {
        let entry = json!({
            "model": result.model,
            "limit": result.limit,
            "limit_error": result.limit_error,
            "ansatz_error": result.ansatz_error,
            "converged": result.converged,
            "absolute_limit_error": result.absolute_limit_error,
            "limit_is_zero": result.is_zero(),
        });
        (result.name.clone(), entry)
    };
    let suggestion = convergence.suggestion.as_ref().map(|suggestion| {
        let names = convergence.results.iter().map(|result| result.name.clone());
        json!({
            "description": suggestion.description,
            "lines": suggestion.lines,
            "ansatz_errors": names.zip(suggestion.ansatz_errors.iter().copied()).collect::<Value>(),
            "stable": suggestion.stable,
        })
    });
    json!({
        "model": convergence.model.case().name(),
        "parameters": convergence.model.case().parameters().into_iter().collect::<Value>(),
        "results": convergence.results.iter().map(result).collect::<Value>(),
        "stable": convergence.is_stable(),
        "unstable_modes": convergence.unstable_modes,
        "neutral_modes": convergence.neutral_modes,
        "model_stable": convergence.model.is_stable(),
        "overturned": convergence.overturns_verdict(),
        "suggestion": suggestion,
        "orders": convergence.orders,
    })
}
