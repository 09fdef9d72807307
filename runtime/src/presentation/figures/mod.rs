//! The paper's figures, redrawn from computation.

mod bistability;
mod common;
mod comparison;
mod inextensible;

use std::path::Path;

use rayon::prelude::*;

use self::common::Shipped;
use super::files::text::Batch;
use super::plot::svg::escape;
use crate::analyses::common::options::Options;
use crate::error::{Error, Result};
use crate::model::catalogue::{Catalogue, Model};

/// Draws a figure. Its arguments are the shipped models, and the extra ones for the comparison.
type Draw = fn(Shipped<'_>, &[&Model]) -> Result<String>;

const FIGURES: [(&str, &str, Draw); 8] = [
    (
        "cone",
        "The cone of inextensible states at ν = 0.6, with the two localized solutions on it.",
        |models, _| inextensible::cone(models),
    ),
    (
        "inextensible-extremes",
        "The length that bends and the greatest curvature of the inextensible rod.",
        |models, _| inextensible::extremes(models),
    ),
    (
        "inextensible-profiles",
        "Axial and transverse curvature of the paper's pointwise solution.",
        |models, _| inextensible::profiles(models),
    ),
    (
        "extremes",
        "The length that bends and the extreme curvatures, for k₀ = 1, ε = 20 h and ℓ = 20 ε. Beyond the rod, k′ converges slowly near the \
         clamp. Below about ν = 0.3 it peaks there, and the shell's d* is then only a rough guide. \
         If Naghdi's is drawn, the same holds for it outside about 0.5 < ν < 0.7.",
        comparison::extremes,
    ),
    (
        "profiles",
        "Axial and transverse curvature at ν = 0.6.",
        |models, _| comparison::profiles(models),
    ),
    (
        "level-maps",
        "Gaussian curvature and membrane forces at ν = 0.6: the rod above the axis, the shell below.",
        |models, _| comparison::level_maps(models),
    ),
    (
        "bistability",
        "Where the uniform state is stable. Lines and shading: H > 0. Circles: where the extensible model `twist` loses stability, for \
         ε = 1000 h and ℓ = 3 ε.",
        |models, _| bistability::regions(models),
    ),
    (
        "laminate",
        "The two stable shapes of the paper's laminate, from the model `elastica`, each to scale, in metres.",
        |models, _| bistability::laminate(models),
    ),
];

/// What `rodsmith::write_figures` does, with the shipped `models`.
///
/// # Errors
///
/// If a figure cannot be computed or written.
pub fn write_figures(models: Catalogue, folder: &Path, extra: &[&Model]) -> Result<()> {
    write_figures_with(models, folder, extra, &Options::default())
}

/// What `rodsmith::write_figures_with` does, with the shipped models of the `catalogue`.
///
/// # Errors
///
/// If a figure cannot be computed or written.
pub fn write_figures_with(
    catalogue: Catalogue,
    folder: &Path,
    extra: &[&Model],
    options: &Options,
) -> Result<()> {
    let mut watched = Options::default();
    watched.watch = options.watch.clone();
    let models = Shipped {
        catalogue,
        options: &watched,
    };
    let drawn: Vec<Result<String>> = FIGURES
        .par_iter()
        .map(|(.., draw)| draw(models, extra))
        .collect();
    if drawn
        .iter()
        .any(|figure| matches!(figure, Err(Error::Interrupted)))
    {
        return Err(Error::Interrupted);
    }
    let mut page = String::from(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>rodsmith: the paper's figures</title>\n\
         <style>body { font: 16px sans-serif; max-width: 60em; margin: 2em auto } figure { margin: 2.5em 0 } img { max-width: 100% }</style>\n\
         <h1>The figures of arXiv:2003.09425, recomputed</h1>\n\
         <p>“Rod” is the model <code>paper</code>. “Shell” is the model <code>shell</code>, which stands in for the 2D theory.</p>\n",
    );
    let mut missing = Vec::new();
    Batch::export(|batch| {
        for ((name, caption, _), outcome) in FIGURES.iter().zip(drawn) {
            let caption = escape(caption);
            let picture = match outcome {
                Ok(svg) => batch
                    .write(&folder.join(format!("{name}.svg")), svg.as_bytes())
                    .map(|()| format!("<img src=\"{name}.svg\" alt=\"{caption}\">"))?,
                Err(error) => {
                    missing.push(format!("{name}: {error}"));
                    format!(
                        "<p><strong>Not drawn: {}</strong></p>",
                        escape(&error.to_string())
                    )
                }
            };
            page += &format!("<figure>{picture}<figcaption>{caption}</figcaption></figure>\n");
        }
        batch.write(&folder.join("index.html"), (page + "</html>\n").as_bytes())
    })?;
    if missing.is_empty() {
        Ok(())
    } else {
        Err(Error::NoSolution(format!(
            "some figures were not drawn\n{}",
            missing.join("\n")
        )))
    }
}
