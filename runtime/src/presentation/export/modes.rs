//! Modes of vibration as a table, as pictures and for ParaView.

use std::path::Path;

use super::sampling::{Surface, VTK_OPENING, outline};
use super::tables::{csv_file, csv_number};
use crate::analyses::modes::{Spectrum, Vibration};
use crate::error::Result;
use crate::math::vectors::plus_scaled;
use crate::number::Number;
use crate::presentation::files::text::{Batch, starts_with};
use crate::presentation::plot::levels::Levels;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scene::Scene;
use crate::presentation::plot::svg::{COLOURS, GREY, Pen};

/// A mode is drawn with this share of the length as its greatest displacement, or a third of the width.
const DRAWN: f64 = 0.08;
/// The intervals along and across the strip in a picture. More would only make the file heavy.
const DRAWN_GRID: [usize; 2] = [56, 8];

impl Spectrum {
    /// Writes `modes.csv`, `modes.svg`, and `mode_1.vtk`, `mode_2.vtk`, … into `folder`. Each VTK
    /// file has the equilibrium's surface, and the mode's displacement with a greatest size of one.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        Batch::export(|batch| self.add_files(folder.as_ref(), batch))
    }

    fn add_files(&self, folder: &Path, batch: &mut Batch) -> Result<()> {
        let row = |(index, mode): (usize, &Vibration)| {
            let numbers = [Some(mode.eigenvalue), mode.frequency, mode.error]
                .map(|value| csv_number(value.unwrap_or(f64::NAN)));
            [vec![(index + 1).to_string()], numbers.to_vec()].concat()
        };
        let header = ["mode", "eigenvalue", "frequency", "error"]
            .map(str::to_owned)
            .to_vec();
        batch.write(
            &folder.join("modes.csv"),
            &csv_file(header, self.modes.iter().enumerate().map(row)),
        )?;

        let file = |number: usize| folder.join(format!("mode_{number}.vtk"));
        for (number, mode) in (1..).zip(&self.modes) {
            let (mut surface, motion) = self.motion(mode, [120, 20]);
            surface.maps.clear();
            let mut text =
                surface.vtk().expect("writing to a string") + "VECTORS displacement double\n";
            text.extend(
                motion
                    .iter()
                    .map(|&[x, y, z]| format!("{} {} {}\n", Number(x), Number(y), Number(z))),
            );
            batch.write(&file(number), text.as_bytes())?;
        }
        let stale = (self.modes.len() + 1..)
            .map(file)
            .take_while(|path| starts_with(path, VTK_OPENING));
        stale.for_each(|path| batch.remove(path));
        batch.write(&folder.join("modes.svg"), self.picture().as_bytes())
    }

    /// An SVG with the shape of each mode.
    pub fn picture(&self) -> String {
        let scene = |(number, mode)| self.scene(number, mode);
        figure(
            &(1..).zip(&self.modes).map(scene).collect::<Vec<_>>(),
            2,
            440.0,
        )
    }

    /// The strip as it is drawn in the mode with this `index`: a row of points across the width for each of some places
    /// along it. A point of NaN parts two panels. `None` if there is no such mode.
    pub fn displaced(&self, index: usize) -> Option<Vec<Vec<[f64; 3]>>> {
        let (surface, motion) = self.motion(self.modes.get(index)?, DRAWN_GRID);
        let places = self.places(&surface, &motion);
        Some(surface.rows(&places))
    }

    fn places(&self, surface: &Surface, motion: &[[f64; 3]]) -> Vec<[f64; 3]> {
        let case = self.solution.case();
        let amplitude = (DRAWN * case.length())
            .min(case.width() / 3.0)
            .max(0.25 * DRAWN * case.length());
        let pairs = surface.positions.iter().zip(motion);
        pairs
            .map(|(at, by)| [0, 1, 2].map(|axis| at[axis] + amplitude * by[axis]))
            .collect()
    }

    /// The equilibrium's surface, and the mode's displacement there.
    fn motion(&self, mode: &Vibration, intervals: [usize; 2]) -> (Surface, Vec<[f64; 3]>) {
        let case = self.solution.case();
        let moved = |amplitude: f64| {
            let mut solution = self.solution.clone();
            solution.state = self.state.clone();
            solution.state.unknowns =
                plus_scaled(&self.state.unknowns, amplitude, &mode.shape.shape.unknowns);
            Surface::new(&solution, 1.0, intervals)
        };
        // A mode has an inertia of one, so this moves the surface by about a millionth of the width.
        let (still, beside) = (
            moved(0.0),
            moved(1e-6 * case.width() * (case.width() * case.length()).sqrt()),
        );
        let motion = still
            .positions
            .iter()
            .zip(&beside.positions)
            .map(|(a, b)| [0, 1, 2].map(|axis| b[axis] - a[axis]));
        let greatest = motion.clone().map(size).fold(f64::MIN_POSITIVE, f64::max);
        let motion = motion
            .map(|of_point| of_point.map(|part| part / greatest))
            .collect();
        (still, motion)
    }

    fn scene(&self, number: usize, mode: &Vibration) -> Scene {
        let (surface, motion) = self.motion(mode, DRAWN_GRID);
        let title = mode.frequency.map_or_else(
            || format!("Mode {number}: unstable"),
            |frequency| format!("Mode {number}: frequency {:.4}", Number(frequency)),
        );
        let places = self.places(&surface, &motion);
        let sizes: Vec<f64> = motion.iter().copied().map(size).collect();
        let mut scene = Scene::new(&title, -112.0, 24.0);
        scene.surface(
            &places,
            &sizes,
            surface.facets(),
            Levels::new("displacement", [0.0, 1.0].into_iter()),
        );
        scene.add(
            "root",
            Pen::solid(COLOURS[1]),
            surface.rows(&places).swap_remove(0),
        );
        scene.add(
            "equilibrium",
            Pen::solid(GREY).dotted(),
            outline(&self.solution, &self.state, 1.0),
        );
        scene
    }
}

fn size([x, y, z]: [f64; 3]) -> f64 {
    x.hypot(y).hypot(z)
}
