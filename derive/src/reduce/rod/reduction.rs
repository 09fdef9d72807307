//! The theory with the ansatz put in, and integrated across the width.

use std::collections::{BTreeMap, BTreeSet};

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;

use super::ansatz;
use super::conditions::{Held, check_edges, held};
use crate::algebra::{Density, Jet};
use crate::limits::{MAX_MODE_PRODUCTS, MAX_PRODUCTS_OF_AN_ORDER};
use crate::reduce::reading::scope::Scope;
use crate::reduce::symbolic::formula::ExactParts;
use crate::reduce::symbolic::legendre::{self, Place, Series};
use crate::reduce::symbolic::width::{Mode, Provenance, Width};
use crate::reduce::theory::sections::{Configuration, Surface, Theory};
use crate::rig::Load;
use crate::sections::Named;
use crate::spec::Role;

/// An energy per length, in the fields.
pub(crate) struct Line {
    pub density: Density,
    pub provenance: Provenance,
}

pub(crate) struct Energy {
    /// Per area, in the unknowns, and in the fields where it takes a mean.
    pub surface: Density,
    /// `None` if it is too large to expand.
    pub line: Option<Line>,
}

/// The reduced model. Lists follow those of the [`Theory`].
pub(crate) struct Rod {
    /// By unknown.
    pub modes: Vec<Vec<Mode>>,
    /// Their linear parts, by field.
    pub series: Vec<Series>,
    /// What the solver needs besides, if those parts are not the whole ansatz.
    pub amplitudes: Option<BTreeMap<Place, Density>>,
    /// The terms of some unknowns that no Legendre coefficients make up: those with a function of the fields and y.
    pub sampled: Vec<(usize, Density)>,
    pub roles: Vec<Role>,
    /// At the root and at the tip.
    pub held: [Held; 2],
    pub energies: Vec<Energy>,
    /// Each strain of an energy that is not expanded, and its integral across the width if it is a
    /// polynomial in y.
    pub strains: Vec<(usize, Option<Density>)>,
    pub loads: Vec<Load<Density>>,
    /// `None` for one that is too large to expand.
    pub profiles: Vec<Option<Density>>,
    /// Set if the ansatz cannot represent the stress-free shape.
    pub rest_warning: Option<String>,
}

impl Rod {
    /// Every energy per length, if all are expanded.
    pub(crate) fn lines(&self) -> Option<Vec<&Density>> {
        self.energies
            .iter()
            .map(|energy| Some(&energy.line.as_ref()?.density))
            .collect()
    }
}

pub(crate) fn reduce(scope: &mut Scope<'_>, theory: &Theory) -> Result<Rod> {
    let spec = scope.spec;
    let modes = ansatz::modes(scope)?;
    let true_width = scope.cross_section(&spec.width.span)?.0.size.clone();
    let series = ansatz::series(scope, &modes, &true_width)?;
    ansatz::check_independence(scope, &modes, &series)?;
    let amplitudes = ansatz::amplitudes(scope, &modes, &series, &true_width);
    ansatz::check_continuity(scope, amplitudes.as_ref())?;
    let places = series.iter().flat_map(Series::keys);
    ansatz::check_other_shapes(
        scope,
        places.chain(amplitudes.iter().flat_map(BTreeMap::keys)),
    )?;
    let roles = ansatz::roles(scope, &modes)?;
    scope.width = Some(Width::new(true_width, modes.clone()));
    check_edges(scope, theory)?;

    let mut surfaces = Vec::new();
    for (entry, energy) in spec.energies.iter().zip(&theory.energies) {
        surfaces.push(scope.in_fields(&energy.density.expanded, &entry.value.density.span)?);
    }
    let (width, symbols) = scope.cross_section(&spec.width.span)?;
    let products = surfaces
        .iter()
        .flat_map(Density::terms)
        .map(|(jets, _)| width.count_products(symbols, jets))
        .fold(0, usize::saturating_add);
    let is_expanded = spec.order.is_none() || products <= MAX_PRODUCTS_OF_AN_ORDER;
    let energies: Vec<Energy> = surfaces
        .into_iter()
        .map(|surface| {
            let fits = is_expanded
                && symbols.strains_in(&surface).is_empty()
                // In a hierarchy, the means by quadrature would be too many to read.
                && (spec.order.is_none() || symbols.is_polynomial(&surface));
            let integral = fits.then(|| width.integrate(symbols, &surface));
            let line = integral
                .flatten()
                .filter(|(density, _)| !symbols.has_varying_mean(density))
                .map(|(density, provenance)| Line {
                    density,
                    provenance,
                });
            Energy { surface, line }
        })
        .collect();
    let mut loads = Vec::new();
    for (entry, load) in spec.loads.iter().zip(&theory.loads) {
        loads.push(scope.reduce_load(load, &entry.span)?);
    }
    // The solver needs none of these, so one that is too large is only left out of the audit.
    let mut profiles = Vec::new();
    for (entry, profile) in spec.profiles.iter().zip(&theory.profiles) {
        let is_plain = scope.is_polynomial(profile) && !scope.has_running(profile);
        let is_shown = is_plain && scope.count_products(profile, &entry.span)? <= MAX_MODE_PRODUCTS;
        profiles.push(
            is_shown
                .then(|| scope.substituted(profile, &entry.span))
                .transpose()?,
        );
    }
    let rod = Rod {
        held: [held(scope, theory, 0)?, held(scope, theory, 1)?],
        strains: strain_integrals(scope, theory, &energies)?,
        profiles,
        sampled: ansatz::sampled(&mut scope.symbols, &modes, &theory.taper),
        // Whether a nonlinear ansatz can take a shape is not a question of linear algebra.
        rest_warning: theory
            .rest
            .as_ref()
            .filter(|_| amplitudes.is_none())
            .and_then(|(_, shape)| rest_warning(scope, theory, &series, shape)),
        modes,
        series,
        amplitudes,
        roles,
        energies,
        loads,
    };
    for support in 2..theory.supports.len() {
        held(scope, theory, support)?;
    }
    check_all_fields_enter(scope, &rod)?;
    Ok(rod)
}

fn check_all_fields_enter(scope: &Scope<'_>, rod: &Rod) -> Result<()> {
    let Some(lines) = rod.lines() else {
        return Ok(());
    };
    for (field, Named { name, span, .. }) in scope.spec.fields.iter().enumerate() {
        if !lines.iter().any(|line| {
            scope
                .symbols
                .variables(line)
                .iter()
                .any(|jet| jet.field() == Some(field))
        }) {
            return Err(span.error(
                format!("the field `{name}` is unused: it enters no energy"),
                "remove it, or add an energy for it",
            ));
        }
    }
    Ok(())
}

fn strain_integrals(
    scope: &mut Scope<'_>,
    theory: &Theory,
    energies: &[Energy],
) -> Result<Vec<(usize, Option<Density>)>> {
    let span = &scope.spec.width.span;
    let unexpanded = theory
        .energies
        .iter()
        .zip(energies)
        .filter(|(_, reduced)| reduced.line.is_none());
    let variables =
        unexpanded.flat_map(|(energy, _)| scope.symbols.all_variables(&energy.density.in_strains));
    let mut integrals = Vec::new();
    let strains = variables
        .filter_map(Jet::strain)
        .chain(theory.strains_of_couples(scope));
    for index in strains.collect::<BTreeSet<_>>() {
        let strain = scope.symbols.strains[index].value.clone();
        let is_plain = scope.is_polynomial(&strain) && scope.symbols.strains_in(&strain).is_empty();
        let is_shown = is_plain && scope.count_products(&strain, span)? <= MAX_MODE_PRODUCTS;
        let integral = is_shown
            .then(|| scope.integrated(&strain, span))
            .transpose()?;
        integrals.push((index, integral.map(|(density, _)| density)));
    }
    Ok(integrals)
}

fn rest_warning(
    scope: &mut Scope<'_>,
    theory: &Theory,
    modes: &[Series],
    rest: &Configuration,
) -> Option<String> {
    let (spec, symbols) = (scope.spec, &mut scope.symbols);
    let mut target = Vec::new();
    for (unknown, formula) in rest {
        // No polynomial ansatz represents a shape that is not polynomial, so that needs no warning.
        target.push((*unknown, symbols.expanded(formula.as_exact()?)));
    }
    let width = symbols.expanded(&(&theory.width * &theory.taper));
    let with_rest = [modes, &[legendre::series(symbols, &target, &width)]].concat();
    if legendre::echelon(&with_rest).len() == modes.len() {
        return None;
    }
    let parts: Vec<String> = target
        .iter()
        .map(|(unknown, shape)| {
            format!(
                "{} = {}",
                spec.unknowns[*unknown].name,
                symbols.polynomial_expr(shape)
            )
        })
        .collect();
    Some(spec.ansatz[target.last()?.0].span.warning(
        &format!("the ansatz cannot represent the stress-free shape {}", parts.join(", ")),
        "the rod will be stressed along its whole length; add a mode of that shape unless you mean this",
    ))
}

impl Scope<'_> {
    fn reduce_load(&mut self, load: &Load<Surface>, span: &Span) -> Result<Load<Density>> {
        let mut in_fields = |work: &Surface| {
            if self.strains_within(&work.expanded).is_empty() {
                self.substituted(&work.expanded, span)
            } else {
                Ok(work.expanded.clone())
            }
        };
        Ok(match load {
            Load::Area(work) => Load::Area(self.integrated(&work.expanded, span)?.0),
            Load::Plate(station, work) => {
                Load::Plate(station.try_map(&mut in_fields)?, in_fields(work)?)
            }
            Load::Point(station, work) => {
                Load::Point(station.try_map(&mut in_fields)?, in_fields(work)?)
            }
            Load::Couple {
                station,
                moment,
                direction: [first, second],
            } => Load::Couple {
                station: station.try_map(&mut in_fields)?,
                moment: in_fields(moment)?,
                direction: [in_fields(first)?, in_fields(second)?],
            },
        })
    }
}
