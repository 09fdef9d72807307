//! Everything about one solution, in a folder.

use std::fmt::Write;
use std::path::Path;

use super::{csv_columns, pictures};
use crate::io::write_whole;
use crate::plot::steps;
use crate::{Number, Result, SavedSolution, Solution};

/// A solution sampled on a grid, with y running fastest.
pub(super) struct Surface {
    pub x: Vec<f64>,
    pub y: Vec<f64>,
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
        let (names, terms): (Vec<_>, Vec<_>) = case.model().maps().into_iter().unzip();
        let prober = solution.prober();
        let position = prober.surface(&case.definition().position.each_ref(), &along, &across);
        Self {
            positions: (0..position[0].len())
                .map(|point| [0, 1, 2].map(|axis| position[axis][point]))
                .collect(),
            maps: names
                .into_iter()
                .zip(prober.surface(&terms, &along, &across))
                .collect(),
            x: along.iter().map(|xi| xi * case.length()).collect(),
            y: across.iter().map(|s| s * case.width()).collect(),
        }
    }

    fn csv(&self) -> Vec<u8> {
        let x = self
            .x
            .iter()
            .flat_map(|&x| std::iter::repeat_n(x, self.y.len()))
            .collect();
        csv_columns(
            &[
                vec![
                    ("x".to_owned(), x),
                    ("y".to_owned(), self.y.repeat(self.x.len())),
                ],
                self.maps.clone(),
            ]
            .concat(),
        )
    }

    /// VTK's legacy format, which every reader takes.
    fn vtk(&self) -> std::result::Result<String, std::fmt::Error> {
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
        for (name, values) in &self.maps {
            writeln!(file, "SCALARS {name} double 1\nLOOKUP_TABLE default")?;
            values
                .iter()
                .try_for_each(|&value| writeln!(file, "{}", Number(value)))?;
        }
        Ok(file)
    }
}

/// Fractions of the length up to `extent`, spaced half evenly and half like the mesh.
pub(super) fn samples(solution: &Solution, extent: f64, intervals: usize) -> Vec<f64> {
    let mesh = &solution.state().mesh;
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
    places.dedup_by(|a, b| *a - *b < 1e-9 * extent);
    places
}

/// The theory's profiles at fractions of the length, after a column of x.
pub(super) fn profiles(solution: &Solution, along: &[f64]) -> Vec<(String, Vec<f64>)> {
    let (case, prober) = (solution.case(), solution.prober());
    let own = case.definition().profiles.iter().map(|(name, terms)| {
        (
            (*name).to_owned(),
            prober.line(&terms.at(case.values()), along),
        )
    });
    [(
        "x".to_owned(),
        along.iter().map(|xi| xi * case.length()).collect(),
    )]
    .into_iter()
    .chain(own)
    .collect()
}

impl Solution {
    /// Writes into `folder`: `solution.json` to start from; `profiles.csv`, `fields.csv`,
    /// `lowest_mode.csv` and `surface.csv`; `profiles.svg`, `lowest_mode.svg`, `maps.svg` and
    /// `strip.svg`; and `surface.vtk`.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        let folder = folder.as_ref();
        let write = |name: &str, bytes: &[u8]| write_whole(&folder.join(name), bytes);
        SavedSolution::from(self).write(folder.join("solution.json"))?;
        let profiles = profiles(self, &samples(self, 1.0, 400));
        let (_, x) = &profiles[0];
        let fields = |value: &dyn Fn(&str) -> Result<Vec<f64>>| -> Result<Vec<(String, Vec<f64>)>> {
            let own = self
                .case()
                .model()
                .fields()
                .into_iter()
                .map(|name| Ok((name.to_owned(), value(name)?)));
            [Ok(profiles[0].clone())].into_iter().chain(own).collect()
        };
        write("profiles.csv", &csv_columns(&profiles))?;
        write(
            "fields.csv",
            &csv_columns(&fields(&|name| self.field(name, x))?),
        )?;
        if let Some(mode) = self.lowest_mode() {
            let columns = fields(&|name| mode.field(name, x))?;
            write("lowest_mode.csv", &csv_columns(&columns))?;
            write("lowest_mode.svg", pictures::columns(&columns).as_bytes())?;
        }
        let surface = Surface::new(self, 1.0, [160, 24]);
        write("surface.csv", &surface.csv())?;
        write(
            "surface.vtk",
            surface.vtk().expect("writing to a string").as_bytes(),
        )?;
        write("profiles.svg", pictures::profiles(&[self]).as_bytes())?;
        write("maps.svg", pictures::maps(self).as_bytes())?;
        write("strip.svg", pictures::views(self).as_bytes())
    }
}
