//! A solution on a grid of points.

use crate::elements::mesh::state::State;
use crate::elements::recovery::Recovered;
use crate::elements::section::projection::Projection;
use crate::error::{Error, Result};
use crate::results::extremes::on_grid;
use crate::results::fields::Map;
use crate::results::grid::Grid;
use crate::results::outputs::OutputEvaluator;
use crate::results::plies::{QUANTITIES, stacks};
use std::fmt::Write;

use super::tables::{csv_columns, csv_file, csv_number};
use crate::elements::mesh::nodes::just_before;
use crate::elements::section::functions::SectionFunction;
use crate::number::Number;
use crate::presentation::plot::scale::steps;
use crate::results::solution::Solution;

/// How each VTK file starts that rodsmith writes.
pub(super) const VTK_OPENING: &str = "# vtk DataFile Version 4.2\nrodsmith\n";

/// A curve is broken at this point.
const GAP: [f64; 3] = [f64::NAN; 3];

/// A solution sampled on a grid, with y running fastest.
pub(super) struct Surface {
    pub x: Vec<f64>,
    /// The points across the width, for a strip of constant width. `taper` scales them at each x.
    pub y: Vec<f64>,
    pub taper: Vec<f64>,
    /// The number of those points on each panel.
    counts: Vec<usize>,
    pub positions: Vec<[f64; 3]>,
    pub maps: Vec<(String, Vec<f64>)>,
}

impl Surface {
    /// From the root to the fraction `extent` of the length, finer where the mesh is.
    pub(super) fn new(solution: &Solution, extent: f64, intervals: [usize; 2]) -> Self {
        let (case, along) = (solution.case(), samples(solution, extent, intervals[0]));
        let of_panels = case.places_across(intervals[1]);
        let across = of_panels.concat();
        let sampled = |map: Map| {
            solution.with_outputs(|outputs| map.values(&case.rod, outputs, &along, &across))
        };
        let position = case
            .rod
            .theory()
            .position
            .each_ref()
            .map(|axis| sampled(Map::OfTheory(axis)));
        Self {
            positions: (0..position[0].len())
                .map(|point| [0, 1, 2].map(|axis| position[axis][point]))
                .collect(),
            maps: case
                .maps()
                .into_iter()
                .map(|(name, map)| (name, sampled(map)))
                .collect(),
            x: along.iter().map(|xi| xi * case.length()).collect(),
            taper: along
                .iter()
                .map(|xi| case.rod.values.taper(xi * case.length()))
                .collect(),
            y: across.iter().map(|s| s * case.width()).collect(),
            counts: of_panels.iter().map(Vec::len).collect(),
        }
    }

    /// The corners of each quadrilateral. None reaches from one panel to the next.
    pub(super) fn facets(&self) -> Vec<[usize; 4]> {
        let (across, mut first, mut facets) = (self.y.len(), 0, Vec::new());
        for count in self.counts.repeat(self.x.len() - 1) {
            let corners =
                |corner: usize| [corner, corner + across, corner + across + 1, corner + 1];
            facets.extend((first..first + count - 1).map(corners));
            first += count;
        }
        facets
    }

    /// Some `places`, one for each point of the grid, as a row for each x. A [`GAP`] parts the panels.
    pub(super) fn rows(&self, places: &[[f64; 3]]) -> Vec<Vec<[f64; 3]>> {
        let with_gaps = |row: &[[f64; 3]]| {
            let mut places = row.iter().copied();
            let on_panel = |&count: &usize| places.by_ref().take(count).collect::<Vec<_>>();
            self.counts
                .iter()
                .map(on_panel)
                .collect::<Vec<_>>()
                .join(&GAP)
        };
        places.chunks(self.y.len()).map(with_gaps).collect()
    }

    pub(super) fn csv(&self) -> Vec<u8> {
        let x = self
            .x
            .iter()
            .flat_map(|&x| std::iter::repeat_n(x, self.y.len()))
            .collect();
        csv_columns(
            &[
                vec![
                    ("x".to_owned(), x),
                    (
                        "y".to_owned(),
                        self.taper
                            .iter()
                            .flat_map(|taper| self.y.iter().map(move |y| y * taper))
                            .collect(),
                    ),
                ],
                self.maps.clone(),
            ]
            .concat(),
        )
    }

    /// VTK's legacy format, which every reader takes.
    pub(super) fn vtk(&self) -> std::result::Result<String, std::fmt::Error> {
        let (points, corners) = (self.positions.len(), self.facets());
        let mut file =
            format!("{VTK_OPENING}ASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS {points} double\n");
        self.positions.iter().try_for_each(|&[x, y, z]| {
            writeln!(file, "{} {} {}", Number(x), Number(y), Number(z))
        })?;
        writeln!(file, "CELLS {} {}", corners.len(), 5 * corners.len())?;
        corners
            .iter()
            .try_for_each(|[a, b, c, d]| writeln!(file, "4 {a} {b} {c} {d}"))?;
        write!(
            file,
            "CELL_TYPES {}\n{}POINT_DATA {points}\n",
            corners.len(),
            "9\n".repeat(corners.len())
        )?;
        // Readers of this format stop at a NaN, so a map that is undefined is left out.
        let maps: Vec<_> = self
            .maps
            .iter()
            .filter(|(_, values)| values.iter().all(|value| value.is_finite()))
            .collect();
        // Unless told otherwise, VTK's own reader takes only the first SCALARS, but every array of a FIELD.
        if !maps.is_empty() {
            writeln!(file, "FIELD maps {}", maps.len())?;
        }
        for (name, values) in maps {
            writeln!(file, "{name} 1 {points} double")?;
            values
                .iter()
                .try_for_each(|&value| writeln!(file, "{}", Number(value)))?;
        }
        Ok(file)
    }
}

/// Fractions of the length up to `extent`, spaced half evenly and half like the mesh.
pub(super) fn samples(solution: &Solution, extent: f64, intervals: usize) -> Vec<f64> {
    let mesh = &solution.state.mesh;
    let (last, part) = mesh.locate(extent);
    let graded = |share: f64| {
        let place = share * (last as f64 + part);
        let element = (place as usize).min(mesh.elements() - 1);
        mesh.nodes()[element] + (place - element as f64) * mesh.size(element)
    };
    let mut places: Vec<f64> = steps(0.0, 1.0, intervals / 2)[1..intervals / 2]
        .iter()
        .map(|&share| graded(share))
        .collect();
    places.extend(steps(0.0, extent, intervals / 2));
    places.sort_by(f64::total_cmp);
    // A result may jump at a station, so there is a point on each side of it.
    let stations = solution.case().rod.values.stations().places.iter();
    let stations: Vec<f64> = stations
        .copied()
        .filter(|&station| 0.0 < station && station < extent)
        .collect();
    places.dedup_by(|a, b| *a - *b < 1e-9 * extent);
    places.retain(|xi| {
        stations
            .iter()
            .all(|station| (station - xi).abs() > 1e-9 * extent)
    });
    places.extend(
        stations
            .iter()
            .flat_map(|&station| [just_before(station), station]),
    );
    places.sort_by(f64::total_cmp);
    places
}

/// The theory's profiles at fractions of the length, after a column of x.
pub(super) fn profiles(solution: &Solution, along: &[f64]) -> Vec<(String, Vec<f64>)> {
    let case = solution.case();
    let values = |profile| {
        solution.with_outputs(|outputs| {
            outputs.line(&SectionFunction::profile(&case.rod, profile), along)
        })
    };
    let profiles = case
        .rod
        .theory()
        .profiles
        .iter()
        .map(|(name, profile)| ((*name).to_owned(), values(profile)));
    [(
        "x".to_owned(),
        along.iter().map(|xi| xi * case.length()).collect(),
    )]
    .into_iter()
    .chain(profiles)
    .collect()
}

/// A point for each of the `solutions`, whose coordinates have these `names`. Each is one of the `parameters` or a result.
pub(super) fn points_of<'a>(
    names: [&str; 2],
    parameters: &[&str],
    solutions: impl IntoIterator<Item = &'a Solution>,
) -> Result<Vec<[f64; 2]>> {
    let coordinate = |solution: &Solution, name: &str| {
        let (case, results) = (solution.case(), solution.case().result_names());
        let value = match results.iter().position(|known| known == name) {
            _ if parameters.contains(&name) => case.value(name),
            Some(index) => solution.reported()[index],
            None => {
                return Err(Error::unknown(
                    "axis",
                    name,
                    parameters
                        .iter()
                        .copied()
                        .chain(results.iter().map(String::as_str)),
                ));
            }
        };
        Ok(value.unwrap_or(f64::NAN))
    };
    let point = |solution| {
        Ok([
            coordinate(solution, names[0])?,
            coordinate(solution, names[1])?,
        ])
    };
    solutions.into_iter().map(point).collect()
}

/// The edge of the stress-free strip, up to the fraction `extent` of the length.
pub(super) fn outline_at_rest(solution: &Solution, extent: f64) -> Vec<[f64; 3]> {
    let (rod, mesh) = (&solution.case().rod, &solution.state.mesh);
    let unknowns = match &rod.theory().rest {
        Some(rest) => Projection::rest(rod, rest, rod.p()[rest.curvature]).on(mesh),
        None => vec![0.0; solution.state.unknowns.len()],
    };
    let state = State {
        mesh: mesh.clone(),
        unknowns,
    };
    outline(solution, &state, extent)
}

/// The edge of each panel in a `state` of the solution's rod, up to the fraction `extent` of the length.
pub(super) fn outline(solution: &Solution, state: &State, extent: f64) -> Vec<[f64; 3]> {
    let rod = &solution.case().rod;
    let fields = Recovered::new(state, rod.length());
    let outputs = OutputEvaluator::new(rod, &fields);
    let along = samples(solution, extent, 180);
    let positions = |(along, across): (&[f64], &[f64])| {
        let [x, y, z] = rod
            .theory()
            .position
            .each_ref()
            .map(|axis| outputs.surface(axis, along, across));
        (0..x.len()).map(move |point| [x[point], y[point], z[point]])
    };
    let around = |across: Vec<f64>| {
        let [back, return_across] =
            [&along, &across].map(|places| places.iter().rev().copied().collect::<Vec<f64>>());
        let sides: [(&[f64], &[f64]); 4] = [
            (&along, &across[..1]),
            (&[extent], &across),
            (&back, &return_across[..1]),
            (&[0.0], &return_across),
        ];
        sides.into_iter().flat_map(positions).collect::<Vec<_>>()
    };
    rod.even_places(16)
        .into_iter()
        .map(around)
        .collect::<Vec<_>>()
        .join(&GAP)
}

/// The stresses and strains on both faces of every ply, if there are plies.
pub(super) fn plies_csv(solution: &Solution) -> Option<Vec<u8>> {
    let (case, stacks) = (solution.case(), stacks(&solution.case().rod));
    let plies = case
        .rod
        .theory()
        .plies
        .as_ref()
        .filter(|_| !stacks.is_empty())?;
    let (whole, mut rows) = (
        Grid {
            along: samples(solution, 1.0, 80),
            across: case.places_across(12).concat(),
        },
        Vec::new(),
    );
    for stack in stacks {
        let grid = stack.patch.part_of(&case.rod, &whole);
        let all = solution.with_outputs(|outputs| on_grid(outputs, plies.strains, &grid));
        for (layer, z) in stack
            .layers
            .iter()
            .flat_map(|layer| layer.faces.map(|z| (layer, z)))
        {
            let points = grid
                .along
                .iter()
                .flat_map(|xi| grid.across.iter().map(move |s| (xi * case.length(), s)));
            for ((x, s), &at_point) in points.zip(&all) {
                let place = [
                    layer.number as f64,
                    layer.ply.degrees,
                    x,
                    s * case.width_at(x),
                    z,
                ];
                rows.push(
                    place
                        .into_iter()
                        .chain(layer.response(at_point, z))
                        .map(csv_number)
                        .collect(),
                );
            }
        }
    }
    let header = ["ply", "angle", "x", "y", "z"]
        .into_iter()
        .chain(QUANTITIES);
    Some(csv_file(header.map(str::to_owned).collect(), rows))
}
