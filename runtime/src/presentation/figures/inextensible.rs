//! The figures of the inextensible rod.

use std::f64::consts::{PI, TAU};

use super::common::Shipped;
use super::common::{PANEL, isotropic, localized};
use crate::analyses::inextensible::localized::Localized;
use crate::error::{Error, Result};
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::scene::Scene;
use crate::presentation::plot::svg::{COLOURS, Pen};

pub(super) fn cone(models: Shipped<'_>) -> Result<String> {
    let (rod, [_, minimiser]) = (
        isotropic(models.find("paper")?, 0.6)?.inextensible(),
        localized(models, 0.6)?,
    );
    let cone = rod
        .cone
        .ok_or_else(|| Error::NoSolution(rod.notes.join("; ")))?;
    // The cone's axis is drawn upright.
    let upright = |[xi, eta, zeta]: [f64; 3]| [eta, zeta, xi];
    let top = 1.25 * cone.rest_point()[0];
    let (mut scene, wire) = (Scene::new("", 68.0, 16.0), Pen::solid("#bbbbbb").thin());
    for radius in steps(0.0, top, 6) {
        scene.add(
            "",
            wire,
            steps(0.0, TAU, 72)
                .into_iter()
                .map(|angle| upright(cone.point(radius, angle))),
        );
    }
    for angle in steps(0.0, TAU, 16) {
        scene.add(
            "",
            wire,
            [0.0, top].map(|radius| upright(cone.point(radius, angle))),
        );
    }
    let optimal = |angle: f64| upright(cone.point(cone.optimal_radius(angle), angle));
    scene.add(
        "pointwise solution (paper)",
        Pen::solid(COLOURS[1]),
        steps(0.0, PI, 90).into_iter().map(optimal),
    );
    let on_cone = |&[_, chi, kappa]: &[f64; 3]| {
        let [radius, ..] = cone.coordinates(chi, kappa, 0.0);
        upright(cone.point(radius, ((kappa - chi) / (kappa + chi)).acos()))
    };
    scene.add(
        "first integral (lower energy)",
        Pen::solid(COLOURS[0]).dashed(),
        minimiser.profile.iter().map(on_cone),
    );
    scene.add(
        "stress-free state, ϑ = 0",
        Pen::solid("#000000").markers(true),
        [optimal(0.0)],
    );
    scene.add(
        "uniform state, ϑ = π",
        Pen::solid("#000000").markers(false),
        [optimal(PI)],
    );
    for (name, end) in [
        ("ξ", [1.25 * top, 0.0, 0.0]),
        ("η", [0.0, 0.5 * top, 0.0]),
        ("ζ", [0.0, 0.0, 0.5 * top]),
    ] {
        scene.axis(name, [0.0; 3], upright(end));
    }
    Ok(figure(&[scene], 1, 540.0))
}

pub(super) fn extremes(models: Shipped<'_>) -> Result<String> {
    // Closer together near zero, where d* goes as √ν.
    let ratios: Vec<f64> = steps(0.0, 0.9995, 60)
        .into_iter()
        .map(|root| root * root)
        .collect();
    let states: Vec<[Localized; 2]> = ratios
        .iter()
        .map(|&nu| localized(models, nu))
        .collect::<Result<_>>()?;
    let panel = |title: &str, quantity: &str, value: fn(&Localized) -> f64| {
        let mut chart = Chart::new(title, "Poisson ratio ν", quantity).x_range(0.0, 1.0);
        for (which, label) in ["pointwise (paper)", "first integral"]
            .into_iter()
            .enumerate()
        {
            chart.add(
                label,
                Pen::nth(which),
                ratios
                    .iter()
                    .zip(&states)
                    .map(|(&nu, both)| [nu, value(&both[which])]),
            );
        }
        chart
    };
    let panels = [
        panel("(a) length that bends", "d* / ε", |state| state.d_star),
        panel("(b) greatest axial curvature", "χ* ε / k₀", |state| {
            state.chi_max
        }),
    ];
    Ok(figure(&panels, 2, PANEL))
}

pub(super) fn profiles(models: Shipped<'_>) -> Result<String> {
    let mut panels = [
        ("(a) axial curvature", "χ ε / k₀"),
        ("(b) transverse curvature", "k / k₀"),
    ]
    .map(|(title, quantity)| Chart::new(title, "x / ε", quantity).x_range(0.0, 2.0));
    for (index, nu) in [0.0, 0.25, 0.5, 0.75, 0.95].into_iter().enumerate() {
        let [pointwise, _] = localized(models, nu)?;
        for (column, panel) in panels.iter_mut().enumerate() {
            panel.add(
                &format!("ν = {nu}"),
                Pen::nth(index),
                pointwise.curve(column + 1, 2.0),
            );
        }
    }
    Ok(figure(&panels, 2, PANEL))
}
