//! The theory's sections, evaluated and checked. Nothing here depends on the ansatz.

mod entries;

use super::law::Law;
use rodsmith_input::error::Result;

use super::hierarchy::{Clues, Family, families};
use super::supports::Support;
use crate::algebra::{Density, Scalar};
use crate::reduce::reading::scope::Scope;
use crate::reduce::symbolic::formula::{Formula, Inequality, Inputs, Probe};
use crate::reduce::symbolic::symbols::FIRST_PARAMETER;
use crate::reduce::symbolic::width::Width;
use crate::rig::{BodyInertia, Load};
use crate::sections::Named;
use crate::spec;

/// A polynomial in the unknowns, in the two forms that are needed.
#[derive(Clone)]
pub(crate) struct Surface {
    /// With the strains multiplied out, unless it has functions of y and would be too large.
    pub expanded: Density,
    /// In the strains, as the file writes it.
    pub in_strains: Density,
    /// Whether its value at a point depends on that point alone, and not on means across the width.
    pub is_local: bool,
}

impl From<Density> for Surface {
    fn from(value: Density) -> Self {
        Self {
            expanded: value.clone(),
            in_strains: value,
            is_local: false,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Energy {
    /// Per area.
    pub density: Surface,
    pub subtracted: bool,
    pub factor: Scalar,
}

/// How the theory takes a stack of plies. The indices are those of parameters.
#[derive(Clone)]
pub(crate) struct Plies {
    /// The membrane strain, the change of curvature, and the change of temperature.
    pub strains: Vec<Density>,
    pub thickness: Option<usize>,
    pub density: Option<usize>,
    pub replaces: Vec<usize>,
}

/// A formula in x and y for some of the unknowns; the others are zero.
pub(crate) type Configuration = Vec<(usize, Formula)>;

/// The theory, with what the model adds to it. Lists follow their sections in the [`spec::Spec`].
#[derive(Clone)]
pub(crate) struct Theory {
    /// A number, or a function of parameters whose own defaults are numbers.
    pub defaults: Vec<Scalar>,
    pub ranges: Vec<Vec<Inequality>>,
    pub length: Scalar,
    /// With the plain parameters.
    pub width: Scalar,
    /// The true width at x, over that.
    pub taper: Scalar,
    /// Per area, with the plain parameters.
    pub mass: Scalar,
    pub families: Vec<Family>,
    pub supports: Vec<Support>,
    /// The parameter that is the curvature which a clamp imposes.
    pub clamp: Option<usize>,
    pub rigid: Vec<Configuration>,
    pub edges: Vec<Density>,
    pub energies: Vec<Energy>,
    pub loads: Vec<Load<Surface>>,
    pub inertia: Density,
    pub tip_body: Vec<BodyInertia<Density>>,
    pub position: Vec<Density>,
    /// The parameter that curves the stress-free shape, and that shape.
    pub rest: Option<(usize, Configuration)>,
    pub starts: Vec<Configuration>,
    pub profiles: Vec<Density>,
    /// These, the stresses and the strains of the plies are only evaluated, so they stay in the strains.
    pub maps: Vec<Density>,
    pub results: Vec<(Formula, Vec<Probe>)>,
    pub range_warnings: Vec<Inequality>,
    pub law: Option<Law>,
    pub plies: Option<Plies>,
    /// The parameters under each key of `[panels]`, and the stiffness there.
    pub panels: Option<(Vec<Vec<usize>>, Scalar)>,
    pub stress: Option<Vec<Density>>,
    /// What stays continuous at a joint, in place of the slope of each of some unknowns.
    pub joint_slopes: Vec<(usize, Density)>,
}

fn each<T, U>(entries: &[Named<T>], mut read: impl FnMut(&T) -> Result<U>) -> Result<Vec<U>> {
    entries.iter().map(|entry| read(&entry.value)).collect()
}

impl Theory {
    /// The strains that the directions of its couples stay in.
    pub(crate) fn strains_of_couples(&self, scope: &Scope<'_>) -> Vec<usize> {
        let components = self.loads.iter().flat_map(|load| match load {
            Load::Couple { direction, .. } => &direction[..],
            _ => &[],
        });
        components
            .flat_map(|component| scope.strains_within(&component.expanded))
            .collect()
    }

    pub(crate) fn read(scope: &mut Scope<'_>) -> Result<Self> {
        let spec = scope.spec;
        check_output_names(spec)?;
        let length = scope.plainly(|scope| scope.nonzero_constant(&spec.length))?;
        let width = scope.plainly(|scope| scope.nonzero_constant(&spec.width))?;
        scope.width = Some(Width::new(width.clone(), Vec::new()));
        scope.plainly(Scope::read_frame)?;
        scope.plainly(Scope::read_definitions)?;
        scope.read_varying()?;
        scope.read_frame()?;
        let true_width = scope.nonzero_constant(&spec.width)?;
        let taper = scope
            .symbols
            .expanded(&true_width)
            .over(&scope.symbols.expanded(&width))
            .expect("the width is not zero");
        scope.width = Some(Width::new(true_width, Vec::new()));
        let (mass, inertia) = scope.mass_and_inertia()?;
        let energies = each(&spec.energies, |energy| scope.energy(energy))?;
        let position = spec
            .position
            .iter()
            .map(|expr| scope.bounded_order(expr, 2))
            .collect::<Result<Vec<_>>>()?;
        let edges = spec
            .edges
            .iter()
            .map(|edge| scope.edge_condition(edge))
            .collect::<Result<Vec<_>>>()?;
        let clamp = spec.rest.as_ref().and_then(|rest| rest.clamp.as_ref());
        let clues = Clues {
            energies: energies
                .iter()
                .map(|energy| &energy.density.expanded)
                .collect(),
            position: &position,
            edges: &edges,
        };
        Ok(Self {
            families: families(scope, &clues)?,
            defaults: scope.plainly(Scope::defaults)?,
            ranges: each(&spec.parameters, |parameter| {
                parameter
                    .valid
                    .iter()
                    .map(|range| scope.inequality(range, false))
                    .collect()
            })?,
            supports: spec
                .supports
                .iter()
                .map(|support| scope.support(support))
                .collect::<Result<_>>()?,
            clamp: clamp.map(|name| scope.parameter_named(name)).transpose()?,
            rigid: each(&spec.rigid, |motion| scope.exact_configuration(motion))?,
            loads: each(&spec.loads, |load| scope.load(load))?,
            tip_body: each(&spec.tip_body, |inertia| scope.body_inertia(inertia))?,
            inertia,
            mass,
            taper,
            rest: spec
                .rest
                .as_ref()
                .map(|rest| scope.rest(rest))
                .transpose()?,
            starts: each(&spec.starts, |start| scope.configuration(start))?,
            profiles: each(&spec.profiles, |expr| scope.profile(expr, 2))?,
            maps: each(&spec.maps, |expr| scope.map(expr))?,
            results: each(&spec.results, |expr| {
                let mut probes = Vec::new();
                Ok((
                    scope.formula(expr, &mut Inputs::Solution(&mut probes))?,
                    probes,
                ))
            })?,
            range_warnings: spec
                .warnings
                .iter()
                .map(|(_, when)| scope.inequality(when, true))
                .collect::<Result<_>>()?,
            law: spec.law.as_ref().map(|law| scope.law(law)).transpose()?,
            plies: spec
                .plies
                .as_ref()
                .map(|plies| scope.plies(plies))
                .transpose()?,
            stress: spec
                .stress
                .as_ref()
                .map(|parts| parts.iter().map(|expr| scope.map(expr)).collect())
                .transpose()?,
            panels: scope.panels()?,
            joint_slopes: scope.joint_slopes()?,
            length,
            width,
            edges,
            energies,
            position,
        })
    }

    /// The parameters that only prescribe values at the supports.
    pub(crate) fn drivers(&self, scope: &Scope<'_>) -> Vec<usize> {
        let symbols = &scope.symbols;
        let is_driver = |&parameter: &usize| {
            let mut conditions = self.supports.iter().flat_map(|support| &support.conditions);
            let shapes_strip =
                |value: &Density| symbols.depends_on(value, FIRST_PARAMETER + parameter);
            let sizes =
                [&self.length, &self.width, &self.taper].map(|size| Density::from(size.clone()));
            conditions.any(|condition| condition.uses(symbols, parameter))
                && self.clamp != Some(parameter)
                && !self
                    .energies
                    .iter()
                    .map(|energy| &energy.density.expanded)
                    .chain(&sizes)
                    .any(shapes_strip)
        };
        (0..self.defaults.len()).filter(is_driver).collect()
    }
}

/// Parameters, results and energies share one JSON object and one CSV row with the solver's keys.
fn check_output_names(spec: &spec::Spec) -> Result<()> {
    const SOLVER_KEYS: &str = "model parameters status message energy stable unstable_modes lowest_eigenvalue \
        twisting_examined snapped estimated_error iterations elements seconds warnings plies event";
    let energies: Vec<String> = spec
        .energies
        .iter()
        .map(|energy| format!("energy_{}", energy.name))
        .collect();
    let mut taken: Vec<&str> = SOLVER_KEYS
        .split(' ')
        .chain(energies.iter().map(String::as_str))
        .collect();
    let parameters = spec
        .parameters
        .iter()
        .map(|entry| (&entry.name, &entry.span));
    for (name, span) in
        parameters.chain(spec.results.iter().map(|entry| (&entry.name, &entry.span)))
    {
        if taken.contains(&name.as_str()) {
            return Err(span.error(
                format!("`{name}` is already a column of the results"),
                "choose another name",
            ));
        }
        taken.push(name);
    }
    match spec.starts.iter().find(|start| start.name == "flat") {
        Some(start) => Err(start
            .span
            .error("`flat` is the solver's own start", "choose another name")),
        None => Ok(()),
    }
}
