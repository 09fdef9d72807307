//! The inextensible rod as tables and a plot.

use std::f64::consts::PI;
use std::path::Path;

use super::tables::{csv_file, csv_number};
use crate::analyses::inextensible::Inextensible;
use crate::error::Result;
use crate::presentation::files::text::{Batch, starts_with};
use crate::presentation::plot::chart::Chart;
use crate::presentation::plot::panel::figure;
use crate::presentation::plot::scale::steps;
use crate::presentation::plot::svg::Pen;

const CONE_HEADER: &str = "theta,c_star,x,xi,eta,zeta,chi,kappa";
const PROFILES_HEADER: &str = "solution,x,chi,k";

impl Inextensible {
    /// Writes those of `cone.csv`, `profiles.csv` and `profiles.svg` that apply into `folder`, and
    /// removes those that an earlier call wrote there and that do not.
    ///
    /// # Errors
    ///
    /// If a file cannot be written.
    pub fn export(&self, folder: impl AsRef<Path>) -> Result<()> {
        Batch::export(|batch| self.add_files(folder.as_ref(), batch))
    }

    fn add_files(&self, folder: &Path, batch: &mut Batch) -> Result<()> {
        // A table of an earlier export is recognised by its header, and the plot by the table beside it.
        if starts_with(&folder.join("cone.csv"), CONE_HEADER) {
            batch.remove(folder.join("cone.csv"));
        }
        if starts_with(&folder.join("profiles.csv"), PROFILES_HEADER) {
            batch.remove(folder.join("profiles.svg"));
            batch.remove(folder.join("profiles.csv"));
        }
        let mut write = |name: &str, bytes: &[u8]| batch.write(&folder.join(name), bytes);
        let header = |names: &str| names.split(',').map(str::to_owned).collect();
        let Some(cone) = &self.cone else {
            return Ok(());
        };
        let rows = steps(0.0, PI, 180).into_iter().map(|angle| {
            let radius = cone.optimal_radius(angle);
            let place = [angle, radius, cone.position(angle).unwrap_or(f64::NAN)];
            place
                .into_iter()
                .chain(cone.point(radius, angle))
                .chain(cone.curvatures(radius, angle))
                .map(csv_number)
                .collect()
        });
        write("cone.csv", &csv_file(header(CONE_HEADER), rows))?;

        let both = [
            ("pointwise", &self.pointwise),
            ("first integral", &self.first_integral),
        ];
        let states: Vec<_> = both
            .into_iter()
            .filter_map(|(name, state)| Some((name, state.as_ref()?)))
            .collect();
        let Some(shown) = states
            .iter()
            .map(|(_, state)| 2.0 * state.d_star)
            .reduce(f64::max)
        else {
            return Ok(());
        };
        let rows = states.iter().flat_map(|(name, state)| {
            state.profile.iter().map(|point| {
                [(*name).to_owned()]
                    .into_iter()
                    .chain(point.map(csv_number))
                    .collect()
            })
        });
        write("profiles.csv", &csv_file(header(PROFILES_HEADER), rows))?;
        let panels = [(1, "chi"), (2, "k")].map(|(column, quantity)| {
            let mut chart = Chart::of("", "x", quantity).x_range(0.0, shown);
            for (index, (name, state)) in states.iter().enumerate() {
                chart.add(name, Pen::nth(index), state.curve(column, shown));
            }
            chart
        });
        write("profiles.svg", figure(&panels, 2, 440.0).as_bytes())
    }
}
