//! Parameters that are functions of position.
//!
//! The exact reduction takes the strip as it is. The solver's kernel takes a rectangle of the plain
//! width instead: a point at y there is at y·ρ(x) on the strip, where ρ is the taper.

use std::collections::BTreeMap;

use rodsmith_input::error::Result;

use super::sections::{Surface, Theory};
use crate::algebra::{Density, Jet, Scalar, X, Y};
use crate::reduce::reading::scope::{Scope, Side};
use crate::reduce::symbolic::formula::{ExactParts, Formula, Probe};
use crate::reduce::symbolic::symbols::Symbols;
use crate::rig::Load;
use crate::sections::find;

impl Scope<'_> {
    pub(crate) fn read_varying(&mut self) -> Result<()> {
        let spec = self.spec;
        for entry in &spec.varying {
            let index = find(&spec.parameters, "parameter", &entry.name, &entry.span)?;
            let value = self.plainly(|scope| {
                let expr = scope.with_quantities(&entry.name, &entry.value)?;
                scope.evaluate(&expr, Side::Theory)
            })?;
            if value.degree() > 0 {
                return Err(entry.value.span.error(
                    "a parameter cannot depend on the unknowns",
                    "use only x, y and parameters here",
                ));
            }
            if spec.length.mention(&entry.name).is_some() {
                return Err(entry
                    .span
                    .error("the length of the strip cannot vary", "remove this entry"));
            }
            if spec.width.mention(&entry.name).is_some() && self.symbols.varies_across(&value) {
                return Err(entry.value.span.error(
                    "the width cannot vary across the width",
                    "use only x and parameters here",
                ));
            }
            self.varying[index] = Some(value.constant_term());
        }
        Ok(())
    }
}

/// The change from the strip to the rectangle.
struct Straightening<'a> {
    symbols: &'a Symbols,
    axial: &'a [bool],
    taper: &'a Scalar,
    /// y·ρ′/ρ
    drift: Density,
}

impl Straightening<'_> {
    fn scalar(&self, value: &Scalar) -> Scalar {
        value.at(&(&Scalar::symbol(Y) * self.taper))
    }

    fn density(&self, value: &Density) -> Density {
        let meanings: BTreeMap<Jet, Density> = value
            .distinct_jets()
            .into_iter()
            .filter_map(|jet| Some((jet, self.jet(jet)?)))
            .collect();
        value
            .map(|coefficient| self.scalar(coefficient))
            .replace(&meanings)
    }

    fn jet(&self, jet: Jet) -> Option<Density> {
        let index = jet.unknown().filter(|&unknown| !self.axial[unknown])?;
        let narrowing = Scalar::integer(1).over(self.taper)?;
        let across = self
            .symbols
            .jet(Jet::Unknown {
                index,
                dx: 0,
                dy: jet.dy(),
            })
            .scaled(&narrowing.pow(jet.dy()));
        Some((0..jet.dx()).fold(across, |value, _| {
            self.symbols
                .slope(&value)
                .minus(&value.derivative(Y).times(&self.drift))
        }))
    }

    fn surface(&self, value: &mut Surface) {
        value.expanded = self.density(&value.expanded);
        value.in_strains = self.density(&value.in_strains);
    }

    fn formula(&self, formula: &mut Formula) {
        *formula = formula.replaced(&|part| Some(Formula::exact(self.scalar(part.as_exact()?))));
    }

    fn probe(&self, probe: &mut Probe) {
        if let Probe::Over(_, map) = probe {
            *map = self.density(map);
        }
    }
}

/// Runs `write` on the theory as it is on the rectangle.
pub(crate) fn on_rectangle<T>(
    scope: &mut Scope<'_>,
    theory: &Theory,
    write: impl FnOnce(&Scope<'_>, &Theory) -> T,
) -> Result<T> {
    if theory.taper.is_one() {
        return Ok(write(scope, theory));
    }
    let (spec, symbols, taper) = (scope.spec, &scope.symbols, &theory.taper);
    let rate = Scalar::symbol(Y)
        .over(taper)
        .expect("the width is not zero");
    let change = Straightening {
        symbols,
        axial: &spec.axial,
        taper,
        drift: symbols.slope(&taper.clone().into()).scaled(&rate),
    };
    let (mut strains, mut across, mut theory) = (
        symbols.strains.clone(),
        scope.across.clone(),
        theory.clone(),
    );
    let blame = |cause: &str, remedy: &str| {
        let entry = spec
            .varying
            .iter()
            .find(|entry| spec.width.mention(&entry.name).is_some());
        entry
            .unwrap_or(&spec.varying[0])
            .value
            .span
            .error(cause, remedy)
    };
    strains
        .iter_mut()
        .for_each(|strain| strain.value = change.density(&strain.value));
    for operation in &mut across {
        operation.argument = change.density(&operation.argument);
        operation.place = operation.place.as_ref().and_then(|y| y.over(taper));
        if operation
            .place
            .as_ref()
            .is_some_and(|y| symbols.scalar_depends_on(y, X))
        {
            return Err(blame(
                "with a width that varies, at(..., y) must stay at one share of the width",
                "write its place as a multiple of the width",
            ));
        }
    }
    if theory
        .edges
        .iter()
        .any(|edge| edge.jets().any(|jet| jet.dx() > 0))
    {
        return Err(blame(
            "with a width that varies, a condition on the long edges cannot take a derivative in x",
            "hold the unknown and its derivative in y instead",
        ));
    }
    let conditions = theory
        .supports
        .iter_mut()
        .flat_map(|support| &mut support.conditions);
    for condition in conditions {
        condition.left = change.density(&condition.left);
        condition
            .right
            .iter_mut()
            .for_each(|right| change.formula(right));
    }
    for load in &mut theory.loads {
        if let Load::Area(work) | Load::Plate(_, work) = load {
            change.surface(work);
        }
    }
    for energy in &mut theory.energies {
        change.surface(&mut energy.density);
    }
    theory
        .edges
        .iter_mut()
        .chain(&mut theory.position)
        .chain(&mut theory.maps)
        .chain(theory.stress.iter_mut().flatten())
        .chain(theory.plies.iter_mut().flat_map(|plies| &mut plies.strains))
        .chain(theory.joint_slopes.iter_mut().map(|(_, slope)| slope))
        .for_each(|value| *value = change.density(value));
    theory.inertia = change.density(&theory.inertia).scaled(taper);
    let shapes = theory
        .starts
        .iter_mut()
        .chain(&mut theory.rigid)
        .chain(theory.rest.iter_mut().map(|(_, shape)| shape));
    shapes
        .flatten()
        .for_each(|(_, formula)| change.formula(formula));
    for range in theory.ranges.iter_mut().flatten() {
        change.formula(&mut range.left);
        change.formula(&mut range.right);
    }
    let probes = theory.results.iter_mut().flat_map(|(_, probes)| probes);
    probes
        .chain(
            theory
                .range_warnings
                .iter_mut()
                .flat_map(|warning| &mut warning.probes),
        )
        .for_each(|probe| change.probe(probe));

    let mut functions = symbols.functions.clone();
    for function in functions
        .iter_mut()
        .filter(|function| function.parity.is_some() || function.symbol.is_none())
    {
        function.argument = change.density(&function.argument);
    }

    let functions = std::mem::replace(&mut scope.symbols.functions, functions);
    let strains = std::mem::replace(&mut scope.symbols.strains, strains);
    let across = std::mem::replace(&mut scope.across, across);
    let written = write(scope, &theory);
    (scope.symbols.functions, scope.symbols.strains, scope.across) = (functions, strains, across);
    Ok(written)
}
