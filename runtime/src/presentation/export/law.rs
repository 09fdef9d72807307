//! The section's law as a table, a moment–curvature curve, and a map of its energy.

use std::path::Path;

use super::tables::{csv_file, csv_number};
use crate::analyses::common::options::Options;
use crate::analyses::law::result::Law;
use crate::analyses::law::surface::Surface;
use crate::error::Result;
use crate::numerics::hermite::Cubic;
use crate::presentation::files::text::export_files;
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::levels::Grid;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::svg::{COLOURS, Pen};

const WIDTH: f64 = 560.0;
/// Each step of the curve is drawn in so many straight pieces.
const PIECES: usize = 6;
/// The map has so many cells along the curvature, besides those of the curve, and so many along the twist.
const CELLS: [usize; 2] = [24, 32];
/// The twists of the map are up to this share of its greatest curvature.
const TWIST_SHOWN: f64 = 0.6;
/// Its colours span these shares of the greatest energy of the untwisted states.
const ENERGIES_SHOWN: [f64; 2] = [0.02, 5.0];
/// A gap in a line.
const GAP: [f64; 2] = [f64::NAN; 2];

impl Law {
    /// Writes `law.csv`, `moment.svg` and `energy.svg` into `folder`. A section of panels gets `sections.svg` in place of
    /// the last, whose thousands of states would take it too long.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        let (name, picture) = if self.case.rod.has_panels() {
            ("sections.svg", self.picture_of_sections())
        } else {
            ("energy.svg", self.energy_map()?)
        };
        export_files(
            folder.as_ref(),
            &[
                ("law.csv", self.csv().as_bytes()),
                ("moment.svg", self.picture().as_bytes()),
                (name, picture.as_bytes()),
            ],
        )
    }

    /// A row for each point.
    pub fn csv(&self) -> String {
        let header = ["chi", "tau", "energy", "moment", "torque"]
            .map(str::to_owned)
            .to_vec();
        let rows = self.points.iter().map(|point| {
            [
                point.chi,
                point.tau,
                point.energy,
                point.moment,
                point.torque,
            ]
            .map(csv_number)
            .to_vec()
        });
        String::from_utf8_lossy(&csv_file(header, rows)).into_owned()
    }

    /// An SVG of the moment against the curvature at zero twist, with Maxwell's lines.
    pub fn picture(&self) -> String {
        let mut chart = Chart::of("", "chi", "moment");
        let (mut rising, mut falling) = (Vec::new(), Vec::new());
        for run in self
            .curve
            .windows(2)
            .collect::<Vec<_>>()
            .chunk_by(|a, b| is_rising(a) == is_rising(b))
        {
            let line = if is_rising(run[0]) {
                &mut rising
            } else {
                &mut falling
            };
            line.extend(
                run.iter()
                    .flat_map(|step| pieces(step[0], step[1]))
                    .chain([GAP]),
            );
        }
        chart.add("rising", Pen::solid(COLOURS[0]), rising);
        if !falling.is_empty() {
            chart.add(
                "falling: unstable",
                Pen::solid(COLOURS[1]).dashed(),
                falling,
            );
            let lines = self.propagation.iter().flat_map(|line| {
                [
                    [line.chi_outside, line.moment],
                    [line.chi, line.moment],
                    GAP,
                ]
            });
            chart.add("Maxwell's line", Pen::solid(COLOURS[2]), lines);
            chart.add(
                "peak",
                Pen::solid(COLOURS[3]).markers(true),
                self.peaks.iter().map(|peak| [peak.chi, peak.moment]),
            );
        }
        self.mark_states(&mut chart, "#000000");
        figure(&[chart], 1, WIDTH)
    }

    /// An SVG of the contours of the energy over the curvature and the twist. The scale is logarithmic, so
    /// that a shallow well shows beside the steep walls.
    ///
    /// # Errors
    ///
    /// As for [`crate::Case::law`].
    pub fn energy_map(&self) -> Result<String> {
        let ends = [self.curve[0][0], self.curve[self.curve.len() - 1][0]];
        let mut surface = Surface::new(&self.case.rod, &Options::default(), &ends)?;
        let mut curvatures = steps(ends[0], ends[1], CELLS[0]);
        curvatures.extend(self.curve.iter().step_by(2).map(|point| point[0]));
        curvatures.sort_by(f64::total_cmp);
        curvatures.dedup();
        let reach = TWIST_SHOWN * ends[1].max(-ends[0]);
        let twists = steps(-reach, reach, CELLS[1]);

        let untwisted = || {
            surface
                .curve
                .samples
                .iter()
                .map(|sample| sample.response.energy)
        };
        let least = untwisted().fold(f64::MAX, f64::min);
        let rise = untwisted().fold(f64::MIN, f64::max) - least;
        let [lowest, highest] = ENERGIES_SHOWN.map(|share| share * rise);
        let responses = curvatures
            .iter()
            .flat_map(|&curvature| surface.across_twists(curvature, &twists));
        let above_least =
            responses.map(|response| response.map_or(highest, |response| response.energy - least));
        let values = above_least
            .map(|energy| energy.max(lowest).min(highest).log10())
            .collect();
        let chart = Chart::of("", "chi", "tau")
            .x_range(ends[0], ends[1])
            .y_range(-reach, reach);
        let mut chart = chart.map(
            "log10 of W less its least",
            vec![Grid {
                x: curvatures,
                y: twists,
                values,
                taper: Vec::new(),
            }],
        );
        self.mark_states(&mut chart, COLOURS[1]);
        Ok(figure(&[chart], 1, WIDTH))
    }

    fn mark_states(&self, chart: &mut Chart, colour: &'static str) {
        for (label, stable) in [("no moment, stable", true), ("no moment, unstable", false)] {
            let states = self.states.iter().filter(|state| state.stable == stable);
            let marks: Vec<[f64; 2]> = states.map(|state| [state.chi, 0.0]).collect();
            if !marks.is_empty() {
                chart.add(label, Pen::solid(colour).markers(stable), marks);
            }
        }
    }
}

fn is_rising(step: &[[f64; 3]]) -> bool {
    step[1][1] >= step[0][1]
}

/// The cubic between two points of the curve, each of which is a curvature, a moment and its derivative.
fn pieces(from: [f64; 3], to: [f64; 3]) -> impl Iterator<Item = [f64; 2]> {
    let length = to[0] - from[0];
    // The derivative is infinite where the section snaps. Within this limit the cubic does not overshoot.
    let steepest = 3.0 * (to[1] - from[1]).abs();
    let moment = Cubic {
        values: [from[1], to[1]],
        slopes: [from[2], to[2]].map(|slope| (length * slope).clamp(-steepest, steepest)),
    };
    steps(0.0, 1.0, PIECES)
        .into_iter()
        .map(move |t| [from[0] + t * length, moment.value(t)])
}
