//! Everything about one solution, in a folder.

use std::path::Path;

use super::pictures;
use super::sampling::{Surface, outline_at_rest, plies_csv, profiles, samples};
use super::tables::csv_columns;
use crate::error::{Error, Result};
use crate::presentation::files::text::Batch;
use crate::results::saved::SavedSolution;
use crate::results::solution::Solution;

/// Every file of a solution. The one that marks the folder as ours is removed last.
const FILES: [&str; 12] = [
    "stress.svg",
    "plies.csv",
    "profiles.csv",
    "fields.csv",
    "lowest_mode.csv",
    "lowest_mode.svg",
    "surface.csv",
    "surface.vtk",
    "profiles.svg",
    "maps.svg",
    "strip.svg",
    "solution.json",
];

/// The maps in `stress.svg`.
const STRESS_MAPS: [&str; 4] = [
    "von_mises_top",
    "von_mises_bottom",
    "sigma_xx_top",
    "sigma_xx_bottom",
];

/// Removes the files of an earlier solution from `folder`, so that none is taken for a later one's. The folder goes too if
/// nothing else is in it.
fn remove_solution(folder: &Path, batch: &mut Batch) {
    if SavedSolution::read(folder.join("solution.json")).is_ok() {
        FILES
            .iter()
            .for_each(|name| batch.remove(folder.join(name)));
        batch.remove(folder.to_owned());
    }
}

impl Solution {
    /// Exports each of `solutions` into the folders `1`, `2`, … of `folder`, and overlays them in `profiles.svg` and
    /// `shapes.svg`. From folders with higher numbers it removes the files of an earlier export, and nothing else.
    ///
    /// # Errors
    ///
    /// If a file cannot be written or removed.
    pub fn export_all(solutions: &[Self], folder: impl AsRef<Path>) -> Result<()> {
        Batch::export(|batch| Self::add_all(solutions, folder.as_ref(), batch))
    }

    fn add_all(solutions: &[Self], folder: &Path, batch: &mut Batch) -> Result<()> {
        for (number, solution) in (1_usize..).zip(solutions) {
            solution.add_files(&folder.join(number.to_string()), batch)?;
        }
        if !solutions.is_empty() {
            let all: Vec<&Self> = solutions.iter().collect();
            batch.write(
                &folder.join("profiles.svg"),
                pictures::profiles(&all).as_bytes(),
            )?;
            batch.write(
                &folder.join("shapes.svg"),
                pictures::overlaid(&all).as_bytes(),
            )?;
        }
        for entry in std::fs::read_dir(folder).into_iter().flatten().flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            let is_beyond = name
                .parse::<usize>()
                .is_ok_and(|number| number > solutions.len() && number.to_string() == name);
            // A link leads to files that this export never wrote.
            if is_beyond && entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                remove_solution(&entry.path(), batch);
            }
        }
        Ok(())
    }

    /// Writes into `folder`: `solution.json` to start from; `profiles.csv`, `fields.csv`,
    /// `lowest_mode.csv` and `surface.csv`; `profiles.svg`, `lowest_mode.svg`, `maps.svg` and
    /// `strip.svg`; `surface.vtk`; for a laminate, `plies.csv`; and if stresses are reported, `stress.svg`.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        Batch::export(|batch| self.add_files(folder.as_ref(), batch))
    }

    fn add_files(&self, folder: &Path, batch: &mut Batch) -> Result<()> {
        remove_solution(folder, batch);
        let mut write = |name: &str, bytes: &[u8]| batch.write(&folder.join(name), bytes);
        write("solution.json", &SavedSolution::from(self).to_bytes())?;
        let profiles = profiles(self, &samples(self, 1.0, 400));
        let (_, x) = &profiles[0];
        let fields = |value: &dyn Fn(&str) -> Result<Vec<f64>>| -> Result<Vec<(String, Vec<f64>)>> {
            let columns = self
                .case()
                .fields()
                .iter()
                .map(|&name| Ok((name.to_owned(), value(name)?)));
            [Ok(profiles[0].clone())]
                .into_iter()
                .chain(columns)
                .collect()
        };
        write("profiles.csv", &csv_columns(&profiles))?;
        write(
            "fields.csv",
            &csv_columns(&fields(&|name| self.field(name, x))?),
        )?;
        if let Some(mode) = self.lowest_mode() {
            let columns = fields(&|name| mode.field(name, x))?;
            write("lowest_mode.csv", &csv_columns(&columns))?;
            write(
                "lowest_mode.svg",
                pictures::lowest_mode(self, &columns).as_bytes(),
            )?;
        }
        let surface = Surface::new(self, 1.0, [160, 24]);
        write("surface.csv", &surface.csv())?;
        plies_csv(self).map_or(Ok(()), |table| write("plies.csv", &table))?;

        write("profiles.svg", pictures::profiles(&[self]).as_bytes())?;
        write("maps.svg", self.picture("maps")?.as_bytes())?;
        if self.stress().is_some() {
            write(
                "stress.svg",
                pictures::maps(self, &STRESS_MAPS.map(str::to_owned)).as_bytes(),
            )?;
        }
        let strip = self.picture("strip")?;
        write(
            "surface.vtk",
            surface.vtk().expect("writing to a string").as_bytes(),
        )?;
        write("strip.svg", strip.as_bytes())
    }

    /// An SVG of the maps with these `names`, which are among [`crate::Case::map_names`].
    ///
    /// # Errors
    ///
    /// If the model has no such map.
    pub fn picture_of_maps(&self, names: &[String]) -> Result<String> {
        let known = self.case().map_names();
        match names.iter().find(|name| !known.contains(name)) {
            Some(name) => Err(Error::unknown(
                "map",
                name,
                known.iter().map(String::as_str),
            )),
            None => Ok(pictures::maps(self, names)),
        }
    }

    /// Points all round the edge of the stress-free strip. A point of NaN parts those of one panel from the next.
    pub fn outline_at_rest(&self) -> Vec<[f64; 3]> {
        outline_at_rest(self, 1.0)
    }

    /// An SVG of the deformed `strip`, of the `profiles`, or of the main `maps`.
    ///
    /// # Errors
    ///
    /// On another name, or if the strip's position is not finite.
    pub fn picture(&self, name: &str) -> Result<String> {
        let is_finite = || {
            Surface::new(self, 1.0, [160, 24])
                .positions
                .as_flattened()
                .iter()
                .all(|value| value.is_finite())
        };
        match name {
            "strip" if is_finite() => Ok(pictures::views(self)),
            "strip" => Err(Error::Input("the theory's `position` is not finite with these parameters, so the strip cannot be drawn".to_owned())),
            "profiles" => Ok(pictures::profiles(&[self])),
            "maps" => Ok(pictures::maps(self, &pictures::main_maps(self))),
            _ => Err(Error::unknown("picture", name, ["strip", "profiles", "maps"])),
        }
    }
}

/// Exports the `solutions` into `stem_1`, `stem_2`, … of `folder`, and removes any that follow from an earlier run.
pub(super) fn export_numbered<'a>(
    solutions: impl Iterator<Item = &'a Solution>,
    folder: &Path,
    stem: &str,
    batch: &mut Batch,
) -> Result<()> {
    let mut places = (1..).map(|number: usize| folder.join(format!("{stem}_{number}")));
    for (solution, place) in solutions.zip(&mut places) {
        solution.add_files(&place, batch)?;
    }
    places
        .take_while(|old| old.is_dir() && !old.is_symlink())
        .for_each(|old| remove_solution(&old, batch));
    Ok(())
}
