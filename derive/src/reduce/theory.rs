//! Walks through the theory's sections and gathers their reduced forms into a [`Rod`].

use rodsmith_input::error::Result;
use rodsmith_input::syntax::tree::Expr;

use super::ansatz::{self, Column};
use super::conditions::{check_edges, fixed_jets};
use super::formula::{Formula, Inequality, Inputs, Probe};
use super::scope::{Scope, Side};
use super::width::{Mode, Provenance, Width};
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::limits::MAX_ENERGY_DEGREE;
use crate::spec::{self, Load, Named, Role, find};

pub(crate) struct Energy {
    /// Per area, in the unknowns.
    pub surface: Density,
    /// Per length, in the fields.
    pub line: Density,
    pub provenance: Provenance,
    pub subtracted: bool,
    pub factor: Scalar,
}

/// A formula in x and y for some of the unknowns; the others are zero.
pub(crate) type Configuration = Vec<(usize, Formula)>;

/// The reduced model. Lists follow the order of their sections in the [`spec::Spec`].
pub(crate) struct Rod {
    pub defaults: Vec<Formula>,
    pub ranges: Vec<Vec<Inequality>>,
    pub length: Scalar,
    pub width: Scalar,
    pub modes: Vec<Vec<Mode>>,
    pub roles: Vec<Role>,
    pub fixed: [Vec<Jet>; 2],
    pub energies: Vec<Energy>,
    pub loads: Vec<Load<Density>>,
    pub inertia: Density,
    pub position: Vec<Density>,
    pub can_twist: bool,
    /// The parameter that curves the stress-free shape, and that shape.
    pub rest: Option<(usize, Configuration)>,
    pub starts: Vec<Configuration>,
    pub profiles: Vec<Density>,
    pub maps: Vec<Density>,
    pub results: Vec<(Formula, Vec<Probe>)>,
    pub range_warnings: Vec<Inequality>,
    /// Set if the ansatz cannot represent the stress-free shape.
    pub rest_warning: Option<String>,
}

fn each<T, U>(entries: &[Named<T>], mut read: impl FnMut(&T) -> Result<U>) -> Result<Vec<U>> {
    entries.iter().map(|entry| read(&entry.value)).collect()
}

pub(crate) fn reduce(scope: &mut Scope<'_>) -> Result<Rod> {
    let spec = scope.spec;
    check_output_names(spec)?;
    let (length, width) = (
        scope.nonzero_constant(&spec.length)?,
        scope.nonzero_constant(&spec.width)?,
    );
    scope.width = Some(Width::new(width.clone(), Vec::new()));
    let modes = ansatz::modes(scope)?;
    let columns = ansatz::columns(spec, &modes);
    let roles = ansatz::roles(spec, &columns)?;
    scope.width = Some(Width::new(width.clone(), modes.clone()));
    for (index, definition) in spec.definitions.iter().enumerate() {
        scope.resolve(Side::Theory, index, &definition.span)?;
    }
    check_edges(scope)?;

    let energies = each(&spec.energies, |energy| scope.energy(energy))?;
    let idle = |field: &usize| {
        !energies
            .iter()
            .any(|energy| energy.line.jets().any(|jet| jet.field() == Some(*field)))
    };
    if let Some(Named { name, span, .. }) = (0..spec.fields.len())
        .find(idle)
        .map(|field| &spec.fields[field])
    {
        return Err(span.error(
            format!("the field `{name}` is unused: it enters no energy"),
            "remove it, or add an energy for it",
        ));
    }
    let position = spec
        .position
        .iter()
        .map(|expr| scope.map(expr))
        .collect::<Result<Vec<_>>>()?;
    let span = &spec.position[2].span;
    let deflection = scope
        .width_for(&position[2], span)?
        .substitute(&position[2], span)?;
    let rest = spec
        .rest
        .as_ref()
        .map(|rest| scope.rest(rest))
        .transpose()?;

    Ok(Rod {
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
        fixed: [
            fixed_jets(scope, &spec.ends[0])?,
            fixed_jets(scope, &spec.ends[1])?,
        ],
        loads: each(&spec.loads, |load| scope.load(load))?,
        inertia: scope.inertia()?,
        can_twist: ansatz::can_twist(scope, &deflection),
        rest_warning: rest
            .as_ref()
            .and_then(|(_, shape)| rest_warning(scope, columns, shape)),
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
        length,
        width,
        modes,
        roles,
        energies,
        position,
        rest,
    })
}

/// Parameters, results and energies share one JSON object and one CSV row with the solver's keys.
fn check_output_names(spec: &spec::Spec) -> Result<()> {
    #[rustfmt::skip]
    const SOLVER_KEYS: [&str; 17] = [
        "model", "parameters", "status", "message", "energy", "stable", "unstable_modes", "lowest_eigenvalue", "twisting_examined",
        "snapped", "estimated_error", "iterations", "elements", "seconds", "warnings", "plies", "event",
    ];
    let energies: Vec<String> = spec
        .energies
        .iter()
        .map(|energy| format!("energy_{}", energy.name))
        .collect();
    let mut taken: Vec<&str> = SOLVER_KEYS
        .into_iter()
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

fn rest_warning(
    scope: &Scope<'_>,
    mut columns: Vec<Column>,
    rest: &Configuration,
) -> Option<String> {
    // No polynomial ansatz represents a shape that is not polynomial, so that needs no warning.
    let exact = |(unknown, formula): &(usize, Formula)| match formula {
        Formula::Exact(polynomial) => Some((*unknown, polynomial.clone())),
        _ => None,
    };
    let target: Column = rest.iter().map(exact).collect::<Option<_>>()?;
    let fields = columns.len();
    columns.push(target.clone());
    if ansatz::echelon(scope, &columns).len() == fields {
        return None;
    }
    let spec = scope.spec;
    let parts = target.iter().map(|(unknown, shape)| {
        format!(
            "{} = {}",
            spec.unknowns[*unknown].name,
            scope.symbols.polynomial_text(shape)
        )
    });
    Some(spec.ansatz[target.last()?.0].span.warning(
        &format!("the ansatz cannot represent the stress-free shape {}", parts.collect::<Vec<_>>().join(", ")),
        "the rod will be stressed along its whole length; add a mode of that shape unless you mean this",
    ))
}

impl Scope<'_> {
    fn nonzero_constant(&mut self, expr: &Expr) -> Result<Scalar> {
        let value = self.constant(expr, Side::Theory)?;
        if self.symbols.vanishes(&value) {
            Err(expr.span.error("this must not be zero", "use a parameter"))
        } else {
            Ok(value)
        }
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

    /// A polynomial in x, y and what the elements can represent.
    fn bounded_order(&mut self, expr: &Expr, most_dx: usize) -> Result<Density> {
        let value = self.evaluate(expr, Side::Theory)?;
        if let Some(jet) = value.jets().find(|jet| jet.dx() > most_dx) {
            let cause = format!(
                "this contains {}, but only derivatives in x up to order {most_dx} exist here",
                self.symbols.jet_name(jet)
            );
            return Err(expr
                .span
                .error(cause, "lower the order, by parts or with another unknown"));
        }
        if value.degree() > MAX_ENERGY_DEGREE {
            let cause = format!(
                "the degree of this in the unknowns is beyond the limit of {MAX_ENERGY_DEGREE}"
            );
            return Err(expr.span.error(cause, "lower its degree"));
        }
        Ok(value)
    }

    fn map(&mut self, expr: &Expr) -> Result<Density> {
        self.bounded_order(expr, 2)
    }

    fn uniform(&mut self, expr: &Expr, most_dx: usize) -> Result<Density> {
        let value = self.bounded_order(expr, most_dx)?;
        if value.contains(X) {
            return Err(expr
                .mention("x")
                .unwrap_or(expr)
                .span
                .error("the strip must be uniform along x", "remove x from this"));
        }
        Ok(value)
    }

    /// A function of x alone, in the fields.
    pub(crate) fn profile(&mut self, expr: &Expr, most_dx: usize) -> Result<Density> {
        let value = self.uniform(expr, most_dx)?;
        if value.has_unknowns() || value.contains(Y) {
            return Err(expr.span.error(
                "this varies across the width",
                "take mean(...) of it, or its value at(..., y)",
            ));
        }
        Ok(value)
    }

    fn integrate(&mut self, expr: &Expr) -> Result<(Density, Density, Provenance)> {
        let surface = self.uniform(expr, 2)?;
        let (line, provenance) = self
            .width_for(&surface, &expr.span)?
            .integrate(&surface, &expr.span)?;
        Ok((surface, line, provenance))
    }

    fn energy(&mut self, energy: &spec::Energy) -> Result<Energy> {
        let (surface, line, provenance) = self.integrate(&energy.density)?;
        let one = self.symbols.zero.integer(1);
        let factor = energy
            .factor
            .as_ref()
            .map_or(Ok(one), |factor| self.nonzero_constant(factor))?;
        Ok(Energy {
            surface,
            line,
            provenance,
            subtracted: energy.subtracted,
            factor,
        })
    }

    fn load(&mut self, load: &Load<Expr>) -> Result<Load<Density>> {
        Ok(match load {
            Load::Area(work) => Load::Area(self.integrate(work)?.1),
            Load::Tip(work) => Load::Tip(self.profile(work, 1)?),
            Load::Couple {
                moment,
                direction: [first, second],
            } => Load::Couple {
                moment: self.constant(moment, Side::Theory)?.into(),
                direction: [self.profile(first, 1)?, self.profile(second, 1)?],
            },
        })
    }

    /// The quadratic form that eigenvalues are measured against.
    fn inertia(&mut self) -> Result<Density> {
        let spec = self.spec;
        if let Some(expr) = &spec.inertia {
            let (surface, line, _) = self.integrate(expr)?;
            if surface.is_zero() || surface.terms().any(|(jets, _)| jets.len() != 2) {
                return Err(expr.span.error(
                    "the inertia must be quadratic in the unknowns",
                    "write it like `w^2`",
                ));
            }
            return Ok(line);
        }
        let minimised =
            (0..spec.unknowns.len()).filter(|&index| spec.unknowns[index].value == Role::Minimised);
        let squares: Density = minimised
            .map(|index| {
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
            })
            .collect();
        if squares.is_zero() {
            return Err(spec.width.span.error(
                "the theory minimises nothing",
                "mark the displacements \"minimise\" in [unknowns]",
            ));
        }
        Ok(self
            .width_for(&squares, &spec.width.span)?
            .integrate(&squares, &spec.width.span)?
            .0)
    }

    fn configuration(&mut self, entries: &[Named<Expr>]) -> Result<Configuration> {
        let unknowns = &self.spec.unknowns;
        let entry = |entry: &Named<Expr>| {
            Ok((
                find(unknowns, "unknown", &entry.name, &entry.span)?,
                self.formula(&entry.value, &mut Inputs::Position)?,
            ))
        };
        entries.iter().map(entry).collect()
    }

    fn rest(&mut self, rest: &spec::Rest) -> Result<(usize, Configuration)> {
        let Expr { kind, span } = &rest.curvature;
        let name = if let rodsmith_input::syntax::tree::Kind::Name(name) = kind {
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
