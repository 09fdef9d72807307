//! A solution on a grid of points.

use std::fmt::Write;

use super::tables::csv_columns;
use crate::elements::mesh::nodes::just_before;
use crate::elements::section::functions::SectionFunction;
use crate::number::Number;
use crate::presentation::plot::scale::steps;
use crate::results::solution::Solution;

/// A solution sampled on a grid, with y running fastest.
pub(super) struct Surface {
    pub x: Vec<f64>,
    /// The points across the width, for a strip of constant width. `taper` scales them at each x.
    pub y: Vec<f64>,
    pub taper: Vec<f64>,
    pub positions: Vec<[f64; 3]>,
    pub maps: Vec<(String, Vec<f64>)>,
}

impl Surface {
    /// From the root to the fraction `extent` of the length, finer where the mesh is.
    pub(super) fn new(solution: &Solution, extent: f64, intervals: [usize; 2]) -> Self {
        let (case, along, across) = (
            solution.case(),
            samples(solution, extent, intervals[0]),
            steps(-0.5, 0.5, intervals[1]),
        );
        let on_grid = |map| solution.with_outputs(|outputs| outputs.surface(map, &along, &across));
        let position = case.rod.theory().position.each_ref().map(on_grid);
        Self {
            positions: (0..position[0].len())
                .map(|point| [0, 1, 2].map(|axis| position[axis][point]))
                .collect(),
            maps: case
                .model()
                .maps()
                .into_iter()
                .map(|(name, map)| (name, on_grid(map)))
                .collect(),
            x: along.iter().map(|xi| xi * case.length()).collect(),
            taper: along
                .iter()
                .map(|xi| case.rod.values.taper(xi * case.length()))
                .collect(),
            y: across.iter().map(|s| s * case.width()).collect(),
        }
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
        let (points, across) = (self.positions.len(), self.y.len());
        let corners: Vec<usize> = (0..points - across)
            .filter(|first| (first + 1) % across != 0)
            .collect();
        let mut file = format!(
            "# vtk DataFile Version 4.2\nrodsmith\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS {points} double\n"
        );
        self.positions.iter().try_for_each(|&[x, y, z]| {
            writeln!(file, "{} {} {}", Number(x), Number(y), Number(z))
        })?;
        writeln!(file, "CELLS {} {}", corners.len(), 5 * corners.len())?;
        corners.iter().try_for_each(|first| {
            writeln!(
                file,
                "4 {first} {} {} {}",
                first + across,
                first + across + 1,
                first + 1
            )
        })?;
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
        .filter(|&own| 0.0 < own && own < extent)
        .collect();
    places.dedup_by(|a, b| *a - *b < 1e-9 * extent);
    places.retain(|xi| stations.iter().all(|own| (own - xi).abs() > 1e-9 * extent));
    places.extend(stations.iter().flat_map(|&own| [just_before(own), own]));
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
    let own = case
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
    .chain(own)
    .collect()
}
