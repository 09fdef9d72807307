//! The theory's sections, evaluated and checked. Nothing here depends on the ansatz.

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::{Expr, Kind};

use super::formula::{Formula, Inequality, Inputs, Probe};
use super::hierarchy::{Clues, Family, families};
use super::scope::{Scope, Side};
use super::width::Width;
use crate::algebra::{Density, Jet, Scalar};
use crate::spec::{self, Load, Named, Role, find};

/// A polynomial in the unknowns, in the two forms that are needed.
pub(crate) struct Surface {
    pub expanded: Density,
    /// In the strains, as the file writes it.
    pub in_strains: Density,
}

impl Surface {
    /// Whether its value at a point depends on that point alone, and not on means across the width.
    pub(crate) fn is_local(&self) -> bool {
        self.expanded.jets().all(|jet| jet.unknown().is_some())
    }
}

impl From<Density> for Surface {
    fn from(value: Density) -> Self {
        Self {
            expanded: value.clone(),
            in_strains: value,
        }
    }
}

pub(crate) struct Energy {
    /// Per area.
    pub density: Surface,
    pub subtracted: bool,
    pub factor: Scalar,
}

/// A formula in x and y for some of the unknowns; the others are zero.
pub(crate) type Configuration = Vec<(usize, Formula)>;

/// The theory, with what the model adds to it. Lists follow their sections in the [`spec::Spec`].
pub(crate) struct Theory {
    pub defaults: Vec<Formula>,
    pub ranges: Vec<Vec<Inequality>>,
    pub length: Scalar,
    pub width: Scalar,
    pub families: Vec<Family>,
    /// What vanishes at the root and at the tip.
    pub ends: [Vec<Density>; 2],
    pub edges: Vec<Density>,
    pub energies: Vec<Energy>,
    pub loads: Vec<Load<Surface>>,
    pub inertia: Density,
    pub position: Vec<Density>,
    /// The parameter that curves the stress-free shape, and that shape.
    pub rest: Option<(usize, Configuration)>,
    pub starts: Vec<Configuration>,
    pub profiles: Vec<Density>,
    pub maps: Vec<Surface>,
    pub results: Vec<(Formula, Vec<Probe>)>,
    pub range_warnings: Vec<Inequality>,
}

fn each<T, U>(entries: &[Named<T>], mut read: impl FnMut(&T) -> Result<U>) -> Result<Vec<U>> {
    entries.iter().map(|entry| read(&entry.value)).collect()
}

impl Theory {
    pub(crate) fn read(scope: &mut Scope<'_>) -> Result<Self> {
        let spec = scope.spec;
        check_output_names(spec)?;
        let length = scope.nonzero_constant(&spec.length)?;
        let width = scope.nonzero_constant(&spec.width)?;
        scope.width = Some(Width::new(width.clone(), Vec::new()));
        for (index, definition) in spec.definitions.iter().enumerate() {
            scope.resolve(Side::Theory, index, &definition.span)?;
        }
        let energies = each(&spec.energies, |energy| scope.energy(energy))?;
        let position = spec
            .position
            .iter()
            .map(|expr| scope.bounded_order(expr, 2))
            .collect::<Result<Vec<_>>>()?;
        let edges = scope.conditions(&spec.edges)?;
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
            defaults: each(&spec.parameters, |parameter| {
                scope.default_value(&parameter.default)
            })?,
            ranges: each(&spec.parameters, |parameter| {
                parameter
                    .valid
                    .iter()
                    .map(|range| scope.inequality(range, false))
                    .collect()
            })?,
            ends: [
                scope.end_conditions(&spec.ends[0])?,
                scope.end_conditions(&spec.ends[1])?,
            ],
            loads: each(&spec.loads, |load| scope.load(load))?,
            inertia: scope.inertia()?,
            rest: spec
                .rest
                .as_ref()
                .map(|rest| scope.rest(rest))
                .transpose()?,
            starts: each(&spec.starts, |start| scope.configuration(start))?,
            profiles: each(&spec.profiles, |expr| scope.profile(expr, 2))?,
            maps: each(&spec.maps, |expr| scope.surface(expr))?,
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
            length,
            width,
            edges,
            energies,
            position,
        })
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

impl Scope<'_> {
    fn nonzero_constant(&mut self, expr: &Expr) -> Result<Scalar> {
        let value = self.constant(expr, Side::Theory)?;
        if self.symbols.vanishes(&value) {
            return Err(expr.span.error("this must not be zero", "use a parameter"));
        }
        Ok(value)
    }

    fn default_value(&mut self, expr: &Expr) -> Result<Formula> {
        let value = self.constant(expr, Side::Theory)?;
        if !value.is_number() {
            return Err(expr.span.error(
                "a default is a number",
                "make a value that follows from others a definition",
            ));
        }
        Ok(Formula::Exact(value))
    }

    fn surface(&mut self, expr: &Expr) -> Result<Surface> {
        Ok(Surface {
            expanded: self.bounded_order(expr, 2)?,
            in_strains: self.evaluate(expr, Side::Strains)?,
        })
    }

    fn energy(&mut self, energy: &spec::Energy) -> Result<Energy> {
        let density = self.surface(&energy.density)?;
        let factor = match &energy.factor {
            Some(factor) => self.nonzero_constant(factor)?,
            None => self.symbols.zero.integer(1),
        };
        Ok(Energy {
            density,
            subtracted: energy.subtracted,
            factor,
        })
    }

    fn load(&mut self, load: &Load<Expr>) -> Result<Load<Surface>> {
        Ok(match load {
            Load::Area(work) => Load::Area(self.surface(work)?),
            Load::Tip(work) => Load::Tip(self.profile(work, 1)?.into()),
            Load::Couple {
                moment,
                direction: [first, second],
            } => Load::Couple {
                moment: Density::from(self.constant(moment, Side::Theory)?).into(),
                direction: [
                    self.profile(first, 1)?.into(),
                    self.profile(second, 1)?.into(),
                ],
            },
        })
    }

    fn conditions(&mut self, list: &[Expr]) -> Result<Vec<Density>> {
        let mut conditions = Vec::new();
        for expr in list {
            let value = self.evaluate(expr, Side::Theory)?;
            if self.degree(&value) != 1
                || self.varies_along(&value)
                || value.coefficient(&[]).is_some()
            {
                return Err(expr.span.error(
                    "an essential condition must be linear in the unknowns",
                    "name what vanishes, such as `w_x`",
                ));
            }
            conditions.push(value);
        }
        Ok(conditions)
    }

    fn end_conditions(&mut self, list: &[Expr]) -> Result<Vec<Density>> {
        let conditions = self.conditions(list)?;
        for (expr, value) in list.iter().zip(&conditions) {
            if self.unknown_jets(value).iter().any(|jet| jet.dx() > 1) {
                return Err(expr.span.error(
                    "an essential condition holds values and first derivatives in x only",
                    "leave this one natural",
                ));
            }
        }
        Ok(conditions)
    }

    /// The quadratic form that eigenvalues are measured against.
    fn inertia(&mut self) -> Result<Density> {
        let spec = self.spec;
        if let Some(expr) = &spec.inertia {
            let value = self.bounded_order(expr, 2)?;
            let is_quadratic = |(jets, c): (&[Jet], &Scalar)| {
                self.degree(&Density::term(jets.to_vec(), c.clone())) == 2
            };
            if value.is_zero() || !value.terms().all(is_quadratic) {
                return Err(expr.span.error(
                    "the inertia must be quadratic in the unknowns",
                    "write it like `w^2`",
                ));
            }
            return Ok(value);
        }
        let minimised =
            (0..spec.unknowns.len()).filter(|&index| spec.unknowns[index].value == Role::Minimised);
        let square = |index: usize| {
            (
                vec![
                    Jet::Unknown {
                        index,
                        dx: 0,
                        dy: 0
                    };
                    2
                ],
                self.symbols.zero.integer(1),
            )
        };
        let squares: Density = minimised.map(square).collect();
        if squares.is_zero() {
            return Err(spec.width.span.error(
                "the theory minimises nothing",
                "mark the displacements \"minimise\" in [unknowns]",
            ));
        }
        Ok(squares)
    }

    fn configuration(&mut self, entries: &[Named<Expr>]) -> Result<Configuration> {
        let mut configuration = Vec::new();
        for entry in entries {
            let unknown = find(&self.spec.unknowns, "unknown", &entry.name, &entry.span)?;
            configuration.push((unknown, self.formula(&entry.value, &mut Inputs::Position)?));
        }
        Ok(configuration)
    }

    fn rest(&mut self, rest: &spec::Rest) -> Result<(usize, Configuration)> {
        let Expr { kind, span } = &rest.curvature;
        let name = if let Kind::Name(name) = kind {
            name
        } else {
            span.text()
        };
        Ok((
            find(&self.spec.parameters, "parameter", name, span)?,
            self.configuration(&rest.shape)?,
        ))
    }
}
