//! The words and symbols of the paper, for the names that the built-in theories use.

use super::svg::{END_SUBSCRIPT, SUBSCRIPT};

/// Each name, what it is, and its symbol. What follows `_` in a symbol is a subscript.
const SYMBOLS: [(&str, &str, &str); 58] = [
    ("alpha", "shear ratio", "α"),
    ("angle", "angle", "ϑ"),
    ("axial", "axial force", "P"),
    ("beta", "modulus ratio", "β"),
    ("chi", "axial curvature", "χ"),
    ("chi_max", "greatest curvature", "χ_max"),
    ("chi_min", "least curvature", "χ_min"),
    ("d_star", "length that bends", "d*"),
    ("dT", "change of temperature", "ΔT"),
    ("E", "Young's modulus", "E"),
    ("ell", "length", "ℓ"),
    ("energy_bending", "bending energy", "E_b"),
    ("energy_kinetic", "kinetic energy", ""),
    ("energy_membrane", "membrane energy", "E_m"),
    ("energy_coupling", "coupling energy", ""),
    ("bending_density", "bending energy per area", ""),
    ("membrane_density", "membrane energy per area", ""),
    ("coupling_density", "coupling energy per area", ""),
    ("eps", "width", "ε"),
    ("force", "tip force", "F"),
    ("gaussian_curvature", "Gaussian curvature", "K_g"),
    ("h", "thickness", "h"),
    ("k", "transverse curvature", "k"),
    ("k0", "natural curvature", "k_0"),
    ("k_root", "curvature at the clamp", "k_root"),
    ("kappa_xx", "curvature", "κ_xx"),
    ("kappa_xy", "curvature", "κ_xy"),
    ("kappa_yy", "curvature", "κ_yy"),
    ("mean_gaussian_curvature", "mean Gaussian curvature", "K_g"),
    ("moment", "moment", "M"),
    ("nu", "Poisson ratio", "ν"),
    ("Nxx", "membrane force", "N_xx"),
    ("Nxy", "membrane force", "N_xy"),
    ("Nyy", "membrane force", "N_yy"),
    ("pressure", "pressure", "p"),
    ("reaction_moment", "reaction moment", "M"),
    ("reaction_root_angle", "moment at the root", ""),
    ("rho", "density", "ρ"),
    ("sigma_xx_bottom", "stress on the bottom face", "σ_xx"),
    ("sigma_xx_top", "stress on the top face", "σ_xx"),
    ("sigma_xy_bottom", "stress on the bottom face", "σ_xy"),
    ("sigma_xy_top", "stress on the top face", "σ_xy"),
    ("sigma_yy_bottom", "stress on the bottom face", "σ_yy"),
    ("sigma_yy_top", "stress on the top face", "σ_yy"),
    ("strength_ratio", "strength ratio", ""),
    ("t", "time", "t"),
    ("tau", "twist", "τ"),
    ("theta", "", "θ"),
    ("tip_advance", "tip advance", ""),
    ("tip_deflection", "tip deflection", "v(ℓ)"),
    ("tip_slope", "tip slope", "v′(ℓ)"),
    ("torque", "torque", "T"),
    ("v", "", "v"),
    ("von_mises", "greatest von Mises stress", ""),
    ("von_mises_bottom", "von Mises, bottom face", ""),
    ("von_mises_top", "von Mises, top face", ""),
    ("w", "", "w"),
    ("x", "", "x"),
];

/// What a quantity is called in a figure, and its symbol, in which `_` opens a subscript. Either may be empty. A name
/// that the built-in theories do not use stays as it is.
pub fn words_and_symbol(name: &str) -> (&str, &'static str) {
    let known = SYMBOLS.iter().find(|(known, ..)| *known == name);
    known.map_or((name, ""), |&(_, words, symbol)| (words, symbol))
}

/// The same as one text for an axis.
pub(crate) fn label(name: &str) -> String {
    let (words, symbol) = words_and_symbol(name);
    let symbol = match symbol.split_once('_') {
        Some((letter, below)) => format!("{letter}{SUBSCRIPT}{below}{END_SUBSCRIPT}"),
        None => symbol.to_owned(),
    };
    format!("{words} {symbol}").trim().to_owned()
}
