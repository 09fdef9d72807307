//! Plots of solutions of any model.

use super::sampling::{self, Surface, samples};
use crate::number::Number;
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::levels::{Grid, Levels};
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::scene::Scene;
use crate::presentation::plot::svg::{COLOURS, GREY, Pen};
use crate::presentation::plot::symbols::label;
use crate::results::solution::Solution;

const PANEL: f64 = 440.0;

/// The fraction of the length in which anything happens, and at least three widths.
fn extent(solution: &Solution) -> f64 {
    let (case, places) = (solution.case(), steps(0.0, 1.0, 400));
    let (length, mut system) = (case.length(), solution.system_on(&solution.state));
    let first_energy = |&xi: &f64| {
        system
            .functional
            .densities(xi * length, &solution.state.jets(xi, length))[0]
    };
    let density: Vec<f64> = places.iter().map(first_energy).collect();
    let peak = density
        .iter()
        .fold(0.0, |peak: f64, value| peak.max(value.abs()));
    let last = density
        .iter()
        .rposition(|value| value.abs() > 1e-4 * peak)
        .map_or(1.0, |last| places[last]);
    last.max(3.0 / case.rod.slenderness()).min(1.0)
}

fn against_x(x: &[f64], values: &[f64]) -> Vec<[f64; 2]> {
    x.iter()
        .zip(values)
        .map(|(&x, &value)| [x, value])
        .collect()
}

/// A panel for each field of a solution's lowest mode. The first column is x.
pub(super) fn lowest_mode(solution: &Solution, columns: &[(String, Vec<f64>)]) -> String {
    let title = format!("the lowest mode; {}", verdict(solution));
    let panel = |(name, values): &(String, Vec<f64>)| {
        let mut chart = Chart::of(&title, "x", name).x_range(0.0, columns[0].1[values.len() - 1]);
        chart.add("", Pen::nth(0), against_x(&columns[0].1, values));
        chart
    };
    figure(
        &columns[1..].iter().map(panel).collect::<Vec<_>>(),
        if columns.len() > 5 { 3 } else { 2 },
        PANEL,
    )
}

/// The extents that are drawn, each with its caption: the whole length, and then the part near the
/// clamp if that is much shorter.
fn extents(near: f64, length: f64) -> Vec<(f64, String)> {
    let close_up = (near < 0.5).then(|| {
        (
            near,
            format!(
                "from the root to x = {:.3} of {:.3}",
                Number(near * length),
                Number(length)
            ),
        )
    });
    [(1.0, "the whole length".to_owned())]
        .into_iter()
        .chain(close_up)
        .collect()
}

fn verdict(solution: &Solution) -> &'static str {
    if solution.is_stable() {
        "stable"
    } else {
        "unstable"
    }
}

/// Whether the `solutions` are states of one model, which then go by their numbers.
fn are_numbered(solutions: &[&Solution]) -> bool {
    solutions.len() > 1
        && solutions
            .iter()
            .all(|solution| solution.case().name() == solutions[0].case().name())
}

fn legend(solutions: &[&Solution], index: usize) -> String {
    let verdict = verdict(solutions[index]);
    if are_numbered(solutions) {
        format!("{}, {verdict}", index + 1)
    } else {
        format!("{}, {verdict}", solutions[index].case().name())
    }
}

fn pen(solutions: &[&Solution], index: usize) -> Pen {
    let solid = Pen::solid(COLOURS[index % COLOURS.len()]);
    match (are_numbered(solutions), solutions[index].is_stable()) {
        (false, _) => Pen::nth(index),
        (true, true) => solid,
        (true, false) => solid.dashed(),
    }
}

/// The edges of several deformed strips in one view, to scale.
pub(super) fn overlaid(solutions: &[&Solution]) -> String {
    let mut scene = Scene::new("The edges of the deformed strips, to scale", -112.0, 24.0);
    for (index, solution) in solutions.iter().enumerate() {
        scene.add(
            &legend(solutions, index),
            pen(solutions, index),
            sampling::outline(solution, &solution.state, 1.0),
        );
    }
    scene.add(
        "at rest",
        Pen::solid(GREY).dotted(),
        solutions[0].outline_at_rest(),
    );
    figure(&[scene], 1, PANEL)
}

/// A panel for each profile, with every solution that has it.
pub(super) fn profiles(solutions: &[&Solution]) -> String {
    let most = |value: &dyn Fn(&Solution) -> f64| {
        solutions
            .iter()
            .map(|solution| value(solution))
            .fold(0.0, f64::max)
    };
    let length = most(&|solution| solution.case().length());
    let extents = extents(
        most(&|solution| extent(solution) * solution.case().length()) / length,
        length,
    );
    let mut charts: Vec<((usize, usize), Chart)> = Vec::new();
    let mut names: Vec<String> = Vec::new();
    for (view, (extent, words)) in extents.iter().enumerate() {
        for (index, &solution) in solutions.iter().enumerate() {
            let places = samples(
                solution,
                (extent * length / solution.case().length()).min(1.0),
                300,
            );
            let profiles = sampling::profiles(solution, &places);
            for (name, values) in &profiles[1..] {
                if !names.contains(name) {
                    names.push(name.clone());
                }
                let key = (
                    names.iter().position(|known| known == name).unwrap_or(0),
                    view,
                );
                if charts.iter().all(|(known, _)| *known != key) {
                    charts.push((
                        key,
                        Chart::of(words, "x", name).x_range(0.0, extent * length),
                    ));
                }

                for (_, chart) in charts.iter_mut().filter(|(known, _)| *known == key) {
                    chart.add(
                        &legend(solutions, index),
                        pen(solutions, index),
                        against_x(&profiles[0].1, values),
                    );
                }
            }
        }
    }
    charts.sort_by_key(|(key, _)| *key);
    figure(
        &charts
            .into_iter()
            .map(|(_, chart)| chart)
            .collect::<Vec<_>>(),
        2,
        PANEL,
    )
}

/// The maps that are drawn unless others are asked for. A theory that has none of the usual ones shows its first.
pub(super) fn main_maps(solution: &Solution) -> Vec<String> {
    const USUAL: [&str; 3] = ["kappa_xx", "kappa_yy", "Nxx"];
    let (usual, others): (Vec<String>, _) = solution
        .case()
        .model()
        .map_names()
        .into_iter()
        .partition(|name| USUAL.contains(&name.as_str()));
    let chosen = if usual.is_empty() { others } else { usual };
    chosen.into_iter().take(USUAL.len()).collect()
}

/// A panel for each of the maps with these `names`, and one more near the clamp if that part is much shorter.
pub(super) fn maps(solution: &Solution, names: &[String]) -> String {
    let mut panels = Vec::new();
    for (extent, words) in extents(extent(solution), solution.case().length()) {
        let Surface {
            x, y, maps, taper, ..
        } = Surface::new(solution, extent, [120, 48]);
        let edge = y[y.len() - 1] * taper.iter().copied().fold(0.0, f64::max);
        for (name, values) in maps {
            let Some(index) = names.iter().position(|known| *known == name) else {
                continue;
            };
            let chart = if values.iter().all(|value| value.is_finite()) {
                let grid = Grid {
                    x: x.clone(),
                    y: y.clone(),
                    values,
                    taper: taper.clone(),
                };
                Chart::new(&format!("{words}; {}", verdict(solution)), "x", "y")
                    .x_range(0.0, x[x.len() - 1])
                    .y_range(-edge, edge)
                    .map(&label(&name), vec![grid])
            } else {
                Chart::new(
                    &format!("{name} is undefined with these parameters"),
                    "x",
                    "y",
                )
            };
            panels.push((index, chart));
        }
    }
    panels.sort_by_key(|(index, _)| *index);
    figure(
        &panels
            .into_iter()
            .map(|(_, chart)| chart)
            .collect::<Vec<_>>(),
        2,
        PANEL,
    )
}

/// The whole strip, and the part near the clamp if that is much shorter.
pub(super) fn views(solution: &Solution) -> String {
    let (near, length) = (extent(solution), solution.case().length());
    let mut scenes = vec![strip(
        solution,
        &format!("The deformed strip, to scale; {}", verdict(solution)),
        1.0,
        None,
    )];
    if near < 0.5 {
        scenes.push(strip(
            solution,
            &format!("From the clamp to x = {:.3}", Number(near * length)),
            near,
            None,
        ));
    }
    figure(&scenes, 1, 560.0)
}

/// The deformed surface up to the fraction `extent` of the length, coloured by its height, on a
/// scale that reaches `top` if that is given.
pub(crate) fn strip(solution: &Solution, title: &str, extent: f64, top: Option<f64>) -> Scene {
    let surface = Surface::new(solution, extent, [64, 10]);
    let (heights, across): (Vec<f64>, _) = (
        surface
            .positions
            .iter()
            .map(|position| position[2])
            .collect(),
        surface.y.len(),
    );
    let end = surface.x[surface.x.len() - 1];
    let mut scene = Scene::new(title, -112.0, 24.0);
    scene.surface(
        &surface.positions,
        &heights,
        surface.facets(),
        Levels::new("height z", heights.iter().copied().chain(top)),
    );
    scene.add(
        "root",
        Pen::solid(COLOURS[1]),
        surface.rows(&surface.positions).swap_remove(0),
    );
    let side = surface.positions[..across]
        .iter()
        .map(|position| position[1])
        .fold(f64::INFINITY, f64::min);
    scene.add(
        "at rest",
        Pen::solid(GREY).dotted(),
        sampling::outline_at_rest(solution, extent),
    );

    // A triad below the root, clear of the strip.
    let size = 0.1 * end;
    let lowest = surface.positions[..across]
        .iter()
        .map(|position| position[2])
        .fold(0.0, f64::min);
    let origin = [0.0, side, lowest - 2.6 * size];
    for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
        scene.axis(
            name,
            origin,
            std::array::from_fn(|other| origin[other] + if other == axis { size } else { 0.0 }),
        );
    }
    scene
}
