//! A motion as a table, as pictures and for ParaView.

use std::path::Path;

use serde_json::json;

use super::sampling::{Surface, VTK_OPENING, outline};
use super::tables::csv_columns;
use crate::analyses::simulate::result::Motion;
use crate::error::Result;
use crate::number::Number;
use crate::presentation::files::text::{Batch, starts_with};
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::levels::Grid;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::scene::Scene;
use crate::presentation::plot::svg::{COLOURS, Pen};
use crate::presentation::plot::symbols::label;

/// The intervals along and across the strip in a frame for ParaView.
const VTK_GRID: [usize; 2] = [80, 12];
/// The map of the curvature has so many intervals along the strip, and at most so many in time.
const MAP_GRID: [usize; 2] = [160, 400];

/// The indices of at most `intervals` + 1 of so many `frames`, from the first to the last.
fn spread(frames: usize, intervals: usize) -> impl Iterator<Item = usize> {
    let intervals = intervals.min(frames - 1);
    (0..=intervals).map(move |index| index * (frames - 1) / intervals.max(1))
}

impl Motion {
    /// Writes `motion.csv`, `motion.svg`, `shapes.svg` and `curvature.svg` into `folder`. It also writes a VTK file for each
    /// frame into its folder `frames`, and `motion.vtk.series`, which ParaView plays.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        Batch::export(|batch| self.add_files(folder.as_ref(), batch))
    }

    fn add_files(&self, folder: &Path, batch: &mut Batch) -> Result<()> {
        batch.write(&folder.join("motion.csv"), self.csv().as_bytes())?;
        batch.write(&folder.join("motion.svg"), self.picture(&[])?.as_bytes())?;
        batch.write(
            &folder.join("shapes.svg"),
            self.picture_of_shapes()?.as_bytes(),
        )?;
        if let Some(map) = self.map_of_curvature()? {
            batch.write(&folder.join("curvature.svg"), map.as_bytes())?;
        }
        let name = |frame: usize| format!("frames/frame_{frame}.vtk");
        for frame in 0..self.times.len() {
            let text = Surface::new(&self.shape(frame)?, 1.0, VTK_GRID)
                .vtk()
                .expect("writing to a string");
            batch.write(&folder.join(name(frame)), text.as_bytes())?;
        }
        let later = (self.times.len()..).map(|frame| folder.join(name(frame)));
        later
            .take_while(|path| starts_with(path, VTK_OPENING))
            .for_each(|stale| batch.remove(stale));
        let files: Vec<_> = self
            .times
            .iter()
            .enumerate()
            .map(|(frame, time)| json!({ "name": name(frame), "time": time }))
            .collect();
        let series = json!({ "file-series-version": "1.0", "files": files });
        batch.write(
            &folder.join("motion.vtk.series"),
            format!("{series:#}\n").as_bytes(),
        )
    }

    /// A row for each frame: the time, and then each history.
    pub fn csv(&self) -> String {
        let histories = self
            .histories
            .iter()
            .map(|history| (history.name.clone(), history.values.clone()));
        let columns: Vec<_> = [("t".to_owned(), self.times.clone())]
            .into_iter()
            .chain(histories)
            .collect();
        String::from_utf8_lossy(&csv_columns(&columns)).into_owned()
    }

    /// An SVG with a diagram for each of the `results`. If none is named, it has those that change, and the energies.
    ///
    /// # Errors
    ///
    /// If there is no such result.
    pub fn picture(&self, results: &[String]) -> Result<String> {
        let shown = if results.is_empty() {
            &self.changing_results()
        } else {
            results
        };
        let mut panels = Vec::new();
        for name in shown {
            let mut chart = self.chart(&label(name));
            chart.add("", Pen::nth(0), self.against_time(name)?);
            // An extreme that lies between two frames, as a shock does, would not show otherwise.
            let extremes = self.history(name)?.extremes.into_iter().flatten();
            chart.add(
                "extremes",
                Pen::solid(COLOURS[1]).markers(false),
                extremes.map(|extreme| [extreme.t, extreme.value]),
            );
            panels.push(chart);
        }
        if results.is_empty() {
            let mut chart = self.chart("energy");
            let energies = [
                ("potential", "energy"),
                ("kinetic", "energy_kinetic"),
                ("dissipated", "energy_dissipated"),
                ("supplied", "energy_supplied"),
            ];
            for (index, (legend, name)) in energies.into_iter().enumerate() {
                chart.add(legend, Pen::nth(index), self.against_time(name)?);
            }
            panels.push(chart);
        }
        Ok(figure(&panels, panels.len().min(3), 440.0))
    }

    fn chart(&self, quantity: &str) -> Chart {
        let chart = Chart::new("", "time t", quantity);
        match self.times[..] {
            [_, .., end] => chart.x_range(0.0, end),
            _ => chart,
        }
    }

    fn against_time(&self, name: &str) -> Result<Vec<[f64; 2]>> {
        Ok(self
            .times
            .iter()
            .zip(&self.history(name)?.values)
            .map(|(&time, &value)| [time, value])
            .collect())
    }

    /// The edges of the strip at a few of the times.
    fn picture_of_shapes(&self) -> Result<String> {
        let mut scene = Scene::new("The edges of the moving strip, to scale", -100.0, 16.0);
        for (colour, frame) in COLOURS
            .into_iter()
            .zip(spread(self.times.len(), COLOURS.len() - 1))
        {
            let shape = self.shape(frame)?;
            scene.add(
                &format!("t = {:.3}", Number(self.times[frame])),
                Pen::solid(colour),
                outline(&shape, &shape.state, 1.0),
            );
        }
        Ok(figure(&[scene], 1, 560.0))
    }

    /// The curvature of the axis over x and t. A theory that has no profile `chi` shows its first, if it has any.
    fn map_of_curvature(&self) -> Result<Option<String>> {
        let profiles = self.case.model().profile_names();
        let Some(name) = profiles
            .iter()
            .find(|name| **name == "chi")
            .or(profiles.first())
            .filter(|_| self.times.len() > 1)
        else {
            return Ok(None);
        };
        let (along, frames) = (
            steps(0.0, self.case.length(), MAP_GRID[0]),
            Vec::from_iter(spread(self.times.len(), MAP_GRID[1])),
        );
        let rows = frames
            .iter()
            .map(|&frame| self.profile(frame, name, &along))
            .collect::<Result<Vec<_>>>()?;
        let grid = Grid {
            x: frames.iter().map(|&frame| self.times[frame]).collect(),
            y: along,
            values: rows.concat(),
            taper: Vec::new(),
        };
        let is_defined = grid.values.iter().all(|value| value.is_finite());
        Ok(is_defined.then(|| {
            figure(
                &[self
                    .chart("x")
                    .y_range(0.0, self.case.length())
                    .map(&label(name), vec![grid])],
                1,
                640.0,
            )
        }))
    }
}
