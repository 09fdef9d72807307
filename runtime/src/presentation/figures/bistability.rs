//! The figures on the second stable state.

use rayon::prelude::*;

use super::common::PANEL;
use super::common::Shipped;
use crate::analyses::common::options::{Options, Start};
use crate::analyses::trace::result::Ending;
use crate::error::{Error, Result};
use crate::presentation::export::pictures::strip;
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::svg::{COLOURS, GREY, Pen};
use crate::setup::case::Case;

const RATIOS: [f64; 3] = [0.5, 0.7, 0.851];
const MOST_ALPHA: f64 = 14.0;
const MOST_BETA: f64 = 2.0;

/// The paper's example, in metres.
fn laminate_case(models: Shipped<'_>, name: &str) -> Result<Case> {
    models.find(name)?.case(&[
        ("nu", 0.851),
        ("alpha", 11.52),
        ("beta", 1.0),
        ("eps", 0.15),
        ("ell", 0.45),
        ("h", 0.001),
        ("k0", 1.0005),
    ])
}

fn uniform_start(models: Shipped<'_>) -> Options {
    models
        .options
        .clone()
        .start(Start::Named("uniform".to_owned()))
}

/// H, in units of (k₀/ε)².
fn hessian(models: Shipped<'_>, nu: f64, alpha: f64, beta: f64) -> Result<f64> {
    let rod = models.find("paper")?.case(&[
        ("nu", nu),
        ("alpha", alpha),
        ("beta", beta),
        ("k0", 1.0),
        ("eps", 1.0),
    ])?;
    rod.uniform_state()
        .map(|uniform| uniform.hessian)
        .ok_or_else(|| Error::NoSolution(rod.inextensible().notes.join("; ")))
}

/// The α at which H changes sign.
fn threshold(models: Shipped<'_>, nu: f64, beta: f64) -> Result<f64> {
    let (mut unstable, mut stable) = (0.0, 10.0 * MOST_ALPHA);
    for _ in 0..24 {
        let middle = 0.5 * (unstable + stable);
        if hessian(models, nu, middle, beta)? > 0.0 {
            stable = middle
        } else {
            unstable = middle
        }
    }
    Ok(stable)
}

/// The α at which the extensible rod's uniform state, followed down from well inside, first turns unstable.
fn extensible_threshold(models: Shipped<'_>, nu: f64, beta: f64) -> Result<f64> {
    let estimate = threshold(models, nu, beta)?;
    let case = laminate_case(models, "twist")?.with(&[
        ("nu", nu),
        ("beta", beta),
        ("alpha", 2.0 * estimate),
    ])?;
    // At a small ν only a very thin strip has a uniform state at all.
    let case = case.with(&[("h", case.width() / 1000.0)])?;
    let trace = case.trace("alpha", 0.6 * estimate, &uniform_start(models).elements(32))?;
    if trace.ending == Ending::Interrupted {
        return Err(Error::Interrupted);
    }
    let first = trace.events.first().filter(|_| trace.points[0].is_stable());
    first.map(|event| event.value).ok_or_else(|| {
        Error::NoSolution(format!(
            "`twist` has no loss of stability at nu = {nu}, beta = {beta}"
        ))
    })
}

/// The (α, β) plane at one Poisson ratio.
fn plane(models: Shipped<'_>, index: usize, nu: f64) -> Result<Chart> {
    let (title, least) = (
        format!("({}) ν = {nu}: stable where shaded", ["a", "b", "c"][index]),
        nu * nu + 1e-6,
    );
    let mut plane = Chart::new(&title, "shear ratio α", "modulus ratio β")
        .x_range(0.0, MOST_ALPHA)
        .y_range(0.0, MOST_BETA);
    let boundary: Vec<[f64; 2]> = steps(least, MOST_BETA, 12)
        .into_iter()
        .map(|beta| Ok([threshold(models, nu, beta)?, beta]))
        .collect::<Result<_>>()?;
    plane.shade(
        COLOURS[index],
        [
            &boundary[..],
            &[[MOST_ALPHA, MOST_BETA], [MOST_ALPHA, least]],
        ]
        .concat(),
    );
    plane.add("H = 0", Pen::nth(index), boundary);
    let betas = steps(0.2, 1.8, 8)
        .into_par_iter()
        .filter(|&beta| beta > least + 0.1);
    let circles: Vec<[f64; 2]> = betas
        .map(|beta| Ok([extensible_threshold(models, nu, beta)?, beta]))
        .collect::<Result<_>>()?;
    plane.add(
        "extensible rod",
        Pen::solid(COLOURS[index]).markers(false),
        circles,
    );
    plane.add(
        "β = ν²",
        Pen::solid(GREY).thin(),
        [[0.0, least], [MOST_ALPHA, least]],
    );
    plane.add(
        "isotropic",
        Pen::solid(COLOURS[3]).markers(true),
        [[1.0, 1.0]],
    );
    let laminate = laminate_case(models, "paper")?;
    if let [Some(poisson), Some(alpha), Some(beta)] =
        ["nu", "alpha", "beta"].map(|name| laminate.value(name))
        && poisson == nu
    {
        plane.add(
            "laminate",
            Pen::solid("#000000").markers(true),
            [[alpha, beta]],
        );
    }
    Ok(plane)
}

pub(super) fn regions(models: Shipped<'_>) -> Result<String> {
    let mut panels: Vec<Chart> = RATIOS
        .into_iter()
        .enumerate()
        .map(|(index, nu)| plane(models, index, nu))
        .collect::<Result<_>>()?;
    let mut section =
        Chart::new("(d) H at β = 1", "shear ratio α", "H ε² / k₀²").x_range(0.0, MOST_ALPHA);
    for (index, nu) in RATIOS.into_iter().enumerate() {
        let curve = steps(1e-6, MOST_ALPHA, 14)
            .into_iter()
            .map(|alpha| Ok([alpha, hessian(models, nu, alpha, 1.0)?]));
        section.add(
            &format!("ν = {nu}"),
            Pen::nth(index),
            curve.collect::<Result<Vec<_>>>()?,
        );
    }
    section.add(
        "",
        Pen::solid("#000000").thin(),
        [[0.0, 0.0], [MOST_ALPHA, 0.0]],
    );
    panels.push(section);
    Ok(figure(&panels, 2, PANEL))
}

pub(super) fn laminate(models: Shipped<'_>) -> Result<String> {
    let case = laminate_case(models, "elastica")?;
    let states = [
        ("(a) localized", case.solve_with(models.options)?),
        ("(b) uniform", case.solve_with(&uniform_start(models))?),
    ];
    let top = states[1].1.result("tip_deflection")?;
    let scenes = states.map(|(title, solution)| {
        strip(
            &solution,
            &format!(
                "{title}, {}",
                if solution.is_stable() {
                    "stable"
                } else {
                    "unstable"
                }
            ),
            1.0,
            Some(top),
        )
    });
    Ok(figure(&scenes, 2, PANEL))
}
