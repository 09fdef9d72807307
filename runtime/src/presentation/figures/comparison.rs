//! The figures that set the rods beside the shell.

use rayon::prelude::*;

use super::common::Shipped;
use super::common::{PANEL, isotropic, localized};

use crate::error::Result;
use crate::model::catalogue::Model;
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::levels::Grid;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::svg::{COLOURS, GREY, Pen};
use crate::results::solution::Solution;

/// The stretch next to the clamp that is shown, in widths.
const SHOWN: f64 = 2.5;

fn rod_and_shell(models: Shipped<'_>) -> Result<[(&'static str, &'static str, &'static Model); 2]> {
    Ok([
        ("rod", COLOURS[1], models.find("paper")?),
        ("shell", "#000000", models.find("shell")?),
    ])
}

pub(super) fn extremes(models: Shipped<'_>, extra: &[&Model]) -> Result<String> {
    let chart = |title: &str, quantity: &str| {
        Chart::new(title, "Poisson ratio ν", quantity).x_range(-1.0, 1.0)
    };
    let mut length = chart("(a) length that bends", "d* / ε");
    let mut curvature = chart(
        "(b) greatest (solid) and least (dashed) curvature",
        "χ* ε / k₀,  χ** ε / k₀",
    );
    let mut add = |label: &str, colour: &'static str, rows: Vec<[f64; 4]>| {
        length.add(
            label,
            Pen::solid(colour),
            rows.iter().map(|row| [row[0], row[1]]),
        );
        curvature.add(
            label,
            Pen::solid(colour),
            rows.iter().map(|row| [row[0], row[2]]),
        );
        curvature.add(
            "",
            Pen::solid(colour).dashed(),
            rows.iter().map(|row| [row[0], row[3]]),
        );
    };
    let closed_form = steps(0.0, 0.995, 40).into_iter().map(|root| {
        localized(models, root * root)
            .map(|[state, _]| [root * root, state.d_star, state.chi_max, state.chi_min])
    });
    add("inextensible", GREY, closed_form.collect::<Result<_>>()?);

    let slow = extra
        .iter()
        .zip([COLOURS[0], COLOURS[2], COLOURS[3]].into_iter().cycle())
        .map(|(&model, colour)| ((model.name(), colour, model), 16));
    for ((label, colour, model), intervals) in rod_and_shell(models)?
        .map(|entry| (entry, 48))
        .into_iter()
        .chain(slow)
    {
        let row = |nu: f64| {
            let solution =
                isotropic(model, nu)?.solve_with(&models.options.clone().tolerance(1e-4))?;
            Ok([
                nu,
                solution.result("d_star")?,
                solution.result("chi_max")?,
                solution.result("chi_min")?,
            ])
        };
        add(
            label,
            colour,
            steps(-0.96, 0.96, intervals)
                .into_par_iter()
                .map(row)
                .collect::<Result<_>>()?,
        );
    }
    Ok(figure(&[length, curvature], 2, PANEL))
}

pub(super) fn profiles(models: Shipped<'_>) -> Result<String> {
    let mut panels = [
        ("(a) axial curvature", "χ ε / k₀"),
        ("(b) transverse curvature", "k / k₀"),
    ]
    .map(|(title, quantity)| Chart::new(title, "x / ε", quantity).x_range(0.0, SHOWN));
    let ([pointwise, minimiser], x) = (localized(models, 0.6)?, steps(0.0, SHOWN, 400));
    for (column, panel) in panels.iter_mut().enumerate() {
        panel.add(
            "inextensible",
            Pen::solid(GREY),
            pointwise.curve(column + 1, SHOWN),
        );
        panel.add(
            "inextensible, first integral",
            Pen::solid(GREY).dotted(),
            minimiser.curve(column + 1, SHOWN),
        );
    }
    for ((label, colour, model), dashed) in rod_and_shell(models)?.into_iter().zip([false, true]) {
        let (solution, pen) = (
            isotropic(model, 0.6)?.solve_with(models.options)?,
            Pen::solid(colour),
        );
        for (name, panel) in ["chi", "k"].into_iter().zip(&mut panels) {
            let points = x
                .iter()
                .zip(solution.profile(name, &x)?)
                .map(|(&x, value)| [x, value]);
            panel.add(label, if dashed { pen.dashed() } else { pen }, points);
        }
    }
    Ok(figure(&panels, 2, PANEL))
}

pub(super) fn level_maps(models: Shipped<'_>) -> Result<String> {
    let solutions: Vec<Solution> = rod_and_shell(models)?
        .iter()
        .map(|(.., model)| isotropic(model, 0.6)?.solve_with(models.options))
        .collect::<Result<_>>()?;
    let stiffness = solutions[0].case().value("D").unwrap_or(1.0);
    let x: Vec<f64> = steps(0.0, 1.0, 140)
        .into_iter()
        .map(|root| 2.0 * root * root)
        .collect();
    let panel = |&(name, title, quantity, unit): &(&str, &str, &str, f64)| {
        let half = |(solution, from): (&Solution, f64)| {
            let y = steps(from, from + 0.5, 40);
            Ok(Grid {
                taper: Vec::new(),
                values: solution
                    .map(name, &x, &y)?
                    .iter()
                    .map(|value| value / unit)
                    .collect(),
                x: x.clone(),
                y,
            })
        };
        let grids = solutions
            .iter()
            .zip([0.0, -0.5])
            .map(half)
            .collect::<Result<_>>()?;
        let title = format!("{title}: rod above, shell below");
        let mut chart = Chart::new(&title, "x / ε", "y / ε")
            .x_range(0.0, 2.0)
            .y_range(-0.5, 0.5)
            .map(quantity, grids);
        chart.add("", Pen::solid("#000000").thin(), [[0.0, 0.0], [2.0, 0.0]]);
        Ok(chart)
    };
    let maps = [
        (
            "gaussian_curvature",
            "(a) Gaussian curvature",
            "Kg ε² / k₀²",
            1.0,
        ),
        ("Nxx", "(b) axial force", "Nxx ε² / D", stiffness),
        ("Nyy", "(c) transverse force", "Nyy ε² / D", stiffness),
    ];
    Ok(figure(
        &maps.iter().map(panel).collect::<Result<Vec<_>>>()?,
        1,
        510.0,
    ))
}
