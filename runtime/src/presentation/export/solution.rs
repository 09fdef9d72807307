//! Everything about one solution, in a folder.

use std::path::Path;

use super::pictures;
use super::sampling::{Surface, outline_at_rest, plies_csv, profiles, samples};
use super::tables::csv_columns;
use crate::error::{Error, Result};
use crate::presentation::files::text::{remove, write_whole};
use crate::results::saved::SavedSolution;
use crate::results::solution::Solution;

/// Every file of a solution. The one that marks the folder as ours is removed last.
const FILES: [&str; 11] = [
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

/// Removes the files of a solution from `folder`, and the folder if nothing else is in it.
pub(super) fn remove_solution(folder: &Path) -> Result<()> {
    if SavedSolution::read(folder.join("solution.json")).is_ok() {
        FILES
            .iter()
            .try_for_each(|name| remove(&folder.join(name)))?;
        // This fails, as it should, if the user has put something there.
        drop(std::fs::remove_dir(folder));
    }
    Ok(())
}

/// Removes the files of an earlier solution's lowest mode and plies, which must not be taken for this
/// one's if it has none.
fn remove_optional_files(folder: &Path) -> Result<()> {
    if SavedSolution::read(folder.join("solution.json")).is_ok() {
        remove(&folder.join("lowest_mode.csv"))?;
        remove(&folder.join("lowest_mode.svg"))?;
        remove(&folder.join("plies.csv"))?;
    }
    Ok(())
}

impl Solution {
    /// Exports each of `solutions` into the folders `1`, `2`, … of `folder`, and overlays them in `profiles.svg` and
    /// `shapes.svg`. From folders with higher numbers it removes the files of an earlier export, and nothing else.
    ///
    /// # Errors
    ///
    /// If a file cannot be written or removed.
    pub fn export_all(solutions: &[Self], folder: impl AsRef<Path>) -> Result<()> {
        let folder = folder.as_ref();
        for (number, solution) in (1_usize..).zip(solutions) {
            solution.export(folder.join(number.to_string()))?;
        }
        if !solutions.is_empty() {
            let all: Vec<&Self> = solutions.iter().collect();
            write_whole(
                &folder.join("profiles.svg"),
                pictures::profiles(&all).as_bytes(),
            )?;
            write_whole(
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
                remove_solution(&entry.path())?;
            }
        }
        Ok(())
    }

    /// Writes into `folder`: `solution.json` to start from; `profiles.csv`, `fields.csv`,
    /// `lowest_mode.csv` and `surface.csv`; `profiles.svg`, `lowest_mode.svg`, `maps.svg` and
    /// `strip.svg`; `surface.vtk`; and for a laminate, `plies.csv`.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        let folder = folder.as_ref();
        let write = |name: &str, bytes: &[u8]| write_whole(&folder.join(name), bytes);
        remove_optional_files(folder)?;
        SavedSolution::from(self).write(folder.join("solution.json"))?;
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
        let strip = self.picture("strip")?;
        write(
            "surface.vtk",
            surface.vtk().expect("writing to a string").as_bytes(),
        )?;
        write("strip.svg", strip.as_bytes())
    }

    /// An SVG of the maps with these `names`, which are among [`crate::Model::map_names`].
    ///
    /// # Errors
    ///
    /// If the model has no such map.
    pub fn picture_of_maps(&self, names: &[String]) -> Result<String> {
        let known = self.case().model().map_names();
        match names.iter().find(|name| !known.contains(name)) {
            Some(name) => Err(Error::unknown(
                "map",
                name,
                known.iter().map(String::as_str),
            )),
            None => Ok(pictures::maps(self, names)),
        }
    }

    /// Points all round the edge of the stress-free strip.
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
) -> Result<()> {
    let mut places = (1..).map(|number: usize| folder.join(format!("{stem}_{number}")));
    for (solution, place) in solutions.zip(&mut places) {
        solution.export(place)?;
    }
    places
        .take_while(|old| old.is_dir() && !old.is_symlink())
        .try_for_each(|old| remove_solution(&old))
}
