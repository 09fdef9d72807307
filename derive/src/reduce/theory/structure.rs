//! What the runtime is told about a theory, so that it need not guess it from samples.
//!
//! A fact that depends on the parameters is a list of coefficients: it holds unless they all vanish.

use std::collections::BTreeSet;

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::{Expr, Kind, Operation};

use super::mirror::Mirror;
use super::prestress;
use super::sections::{Surface, Theory};
use crate::algebra::{Density, Jet, Scalar};
use crate::reduce::reading::data::{Datum, Search};
use crate::reduce::reading::scope::Scope;
use crate::reduce::symbolic::elementary::Operator;
use crate::reduce::symbolic::formula::{ExactParts, Formula};
use crate::reduce::symbolic::symbols::FIRST_PARAMETER;
use crate::rig::{Load, Station};
use crate::spec::Role;

pub(crate) struct Structure {
    pub data: Vec<Datum>,
    /// For each unknown, the highest derivative in x that the energies have.
    pub orders: Vec<usize>,
    /// Whether a support or a load between the ends acts on a slope that the energies let jump.
    pub acts_on_loose_slopes: bool,
    /// The coefficients of what the mirror y → −y changes in the functional.
    pub asymmetry: Vec<Scalar>,
    /// The parameters that act at stations only, as a force at the tip or the turn of a plate does.
    pub at_stations_only: Vec<usize>,
    /// The parameters that the mass or its place at rest depends on, so that they cannot change in time.
    pub of_mass: Vec<usize>,
    /// The parameters that prestress the strip.
    pub prestress: Vec<usize>,
    /// For each rigid motion, the stiffness of each energy that has been added to the theory.
    pub rigid_stiffness: Vec<Vec<Scalar>>,
    /// The arguments of the sines and cosines, which a path must not pass in one step.
    pub angles: Vec<Formula>,
    /// For each unknown, whether it is a function of x alone that turns the section about the axis.
    pub twists: Vec<bool>,
    /// Whether the functional's second derivatives in the maximised unknowns are the same in every state.
    pub is_quadratic_in_stresses: bool,
}

impl Structure {
    pub(crate) fn of(scope: &mut Scope<'_>, theory: &Theory) -> Result<Self> {
        let mut orders = vec![0; scope.spec.unknowns.len()];
        for energy in &theory.energies {
            for jet in scope.unknown_jets(&energy.density.expanded) {
                if let Some(unknown) = jet.unknown() {
                    orders[unknown] = orders[unknown].max(jet.dx());
                }
            }
        }
        let data = data(scope)?;
        Ok(Self {
            at_stations_only: at_stations_only(scope, theory, &data),
            of_mass: of_mass(scope, theory),
            data,
            acts_on_loose_slopes: acts_on_loose_slopes(scope, theory, &orders),
            asymmetry: asymmetry(scope, theory),
            rigid_stiffness: rigid_stiffness(scope, theory),
            prestress: prestress::parameters(scope, theory),
            angles: angles(scope, theory),
            twists: twists(scope, theory),
            is_quadratic_in_stresses: is_quadratic_in_stresses(scope, theory),
            orders,
        })
    }
}

fn data(scope: &mut Scope<'_>) -> Result<Vec<Datum>> {
    let (spec, mut search) = (scope.spec, Search::default());
    if let Some(rest) = &spec.rest {
        let names = spec.varying.iter().map(|entry| &entry.name);
        let is_of_section = |name: &&String| {
            [&spec.width, &rest.curvature]
                .iter()
                .any(|expr| expr.mention(name).is_some())
        };
        search.section = names.filter(is_of_section).cloned().collect();
    }
    if let Some(joints) = &spec.joints {
        for datum in &joints.continuous {
            scope.find_data(datum, 1, &mut search)?;
        }
        for name in &joints.may_jump {
            search
                .jointed
                .push(spec.parameters[scope.parameter_named(name)?].name.clone());
        }
    }
    // The runtime ties the two sides together where the width jumps, so it need not be continuous.
    scope.find_data(&spec.width, 0, &mut search)?;
    let mut densities: Vec<&Expr> = spec
        .energies
        .iter()
        .map(|energy| &energy.value.density)
        .collect();
    for load in &spec.loads {
        if let Load::Area(work) = &load.value {
            densities.push(work);
        }
    }
    densities.extend(spec.inertia.iter().chain(&spec.mass).chain(&spec.ansatz));
    densities.extend(spec.frame.iter().flat_map(|frame| &frame.rates));
    for density in densities {
        scope.find_data(density, 0, &mut search)?;
    }
    let radius = curvature_of_section(scope, &search)?;
    search.found.extend(radius);
    Ok(search.found)
}

/// The curvature k0/width of the section at rest, if it has a break that would tear the stress-free surface.
///
/// There is no such surface if k0 only sets the curvatures that bending prefers. Two sections that differ are then
/// simply joined, and stress each other.
fn curvature_of_section(scope: &mut Scope<'_>, search: &Search) -> Result<Option<Datum>> {
    let (spec, derivatives) = (scope.spec, search.derivatives_of_section);
    let Some(rest) = spec.rest.as_ref().filter(|_| derivatives > 0) else {
        return Ok(None);
    };
    let (mut energies, mut followed) = (spec.energies.iter(), BTreeSet::new());
    if !energies.any(|energy| {
        scope.has_outside_curvatures(&energy.value.density, &rest.curvature, &mut followed)
    }) {
        return Ok(None);
    }
    let mut entries = spec
        .varying
        .iter()
        .filter(|entry| search.section.contains(&entry.name));
    let span = entries
        .next_back()
        .expect("one of them was differentiated")
        .value
        .span
        .clone();
    let factors = vec![
        (Operation::Multiply, rest.curvature.clone()),
        (Operation::Divide, spec.width.clone()),
    ];
    let formula = scope.as_written(&Expr {
        kind: Kind::Product(factors),
        span: span.clone(),
    })?;
    Ok(formula.is_piecewise().then_some(Datum {
        span,
        formula,
        derivatives,
    }))
}

/// The densities that a load's work is a function of.
fn parts(load: &Load<Surface>) -> Vec<&Density> {
    match load {
        Load::Area(work) | Load::Point(_, work) | Load::Plate(_, work) => vec![&work.expanded],
        Load::Couple { direction, .. } => direction
            .iter()
            .map(|component| &component.expanded)
            .collect(),
    }
}

fn at_stations_only(scope: &Scope<'_>, theory: &Theory, data: &[Datum]) -> Vec<usize> {
    let mut densities: Vec<&Density> = theory
        .energies
        .iter()
        .map(|energy| &energy.density.in_strains)
        .collect();
    densities.push(&theory.inertia);
    densities.extend(
        theory
            .edges
            .iter()
            .chain(theory.joint_slopes.iter().map(|(_, slope)| slope)),
    );
    for load in &theory.loads {
        if let Load::Area(of_strip)
        | Load::Point(Station::At(of_strip), _)
        | Load::Couple {
            station: Station::At(of_strip),
            ..
        } = load
        {
            densities.push(&of_strip.in_strains);
        }
    }
    let mut of_strip: Vec<&Scalar> = densities
        .into_iter()
        .flat_map(|density| scope.coefficients(density))
        .collect();
    of_strip.extend([&theory.length, &theory.width, &theory.taper, &theory.mass]);
    of_strip.extend(scope.across.iter().flat_map(|across| &across.place));
    for support in &theory.supports {
        if let Station::At(x) = &support.station {
            of_strip.push(x);
        }
    }
    let shapes = theory.rigid.iter().flatten().map(|(_, shape)| shape);
    let formulas = shapes
        .chain(&scope.symbols.frame_rates)
        .chain(data.iter().map(|datum| &datum.formula));
    of_strip.extend(formulas.flat_map(Formula::exact_parts));
    let used = scope.symbols.symbols_within(of_strip);
    (0..theory.defaults.len())
        .filter(|parameter| !used.contains(&(FIRST_PARAMETER + parameter)))
        .collect()
}

fn of_mass(scope: &Scope<'_>, theory: &Theory) -> Vec<usize> {
    let of_body = theory
        .tip_body
        .iter()
        .flat_map(|inertia| inertia.coordinate.iter().chain([&inertia.mass]));
    let mut values: Vec<&Scalar> = of_body
        .chain([&theory.inertia])
        .flat_map(|density| scope.coefficients(density))
        .collect();
    values.extend([&theory.length, &theory.width, &theory.taper, &theory.mass]);
    values.extend(
        scope
            .symbols
            .frame_rates
            .iter()
            .flat_map(Formula::exact_parts),
    );
    let used = scope.symbols.symbols_within(values);
    (0..theory.defaults.len())
        .filter(|parameter| used.contains(&(FIRST_PARAMETER + parameter)))
        .collect()
}

fn acts_on_loose_slopes(scope: &Scope<'_>, theory: &Theory, orders: &[usize]) -> bool {
    let is_inner = |load: &&Load<Surface>| {
        matches!(
            load,
            Load::Point(Station::At(_), _)
                | Load::Couple {
                    station: Station::At(_),
                    ..
                }
        )
    };
    let loads = theory.loads.iter().filter(is_inner).flat_map(parts);
    let conditions = theory.supports[2..]
        .iter()
        .flat_map(|support| &support.conditions);
    let mut jets = loads
        .chain(conditions.map(|condition| &condition.left))
        .flat_map(|density| scope.unknown_jets(density));
    jets.any(|jet| jet.dx() == 1 && jet.unknown().is_some_and(|unknown| orders[unknown] < 2))
}

fn asymmetry(scope: &Scope<'_>, theory: &Theory) -> Vec<Scalar> {
    let mut mirror = Mirror::new(
        scope,
        theory.families.iter().map(|family| family.odd).collect(),
    );
    let mut densities: Vec<&Density> = theory
        .energies
        .iter()
        .map(|energy| &energy.density.expanded)
        .collect();
    densities.push(&theory.inertia);
    let mut changes: Vec<Density> = densities
        .iter()
        .map(|density| mirror.change(density))
        .collect();
    // Two loads at one place may be each other's image, as on the two corners of the tip.
    let mut at_places: Vec<(Option<Station<Density>>, Density)> = Vec::new();
    for load in &theory.loads {
        let (place, work) = match load {
            Load::Area(work) => (None, work),
            Load::Point(station, work) | Load::Plate(station, work) => {
                (station.try_map(|x| Ok(x.expanded.clone())).ok(), work)
            }
            Load::Couple { moment, .. } => {
                for part in parts(load) {
                    changes.push(mirror.change(part).times(&moment.expanded));
                }
                continue;
            }
        };
        let change = mirror.change(&work.expanded);
        match at_places.iter_mut().find(|(other, _)| *other == place) {
            Some((_, sum)) => *sum = change.plus(sum),
            None => at_places.push((place, change)),
        }
    }
    changes.extend(at_places.into_iter().map(|(_, sum)| sum));
    changes.append(&mut mirror.conditions);
    densities.extend(theory.loads.iter().flat_map(parts));
    let mut coefficients = scope.symbols.parity_conditions(
        densities
            .into_iter()
            .flat_map(|density| scope.coefficients(density)),
    );
    coefficients.extend(
        changes
            .iter()
            .flat_map(Density::terms)
            .map(|(_, coefficient)| coefficient.clone()),
    );
    coefficients
}

fn rigid_stiffness(scope: &mut Scope<'_>, theory: &Theory) -> Vec<Vec<Scalar>> {
    let spec = scope.spec;
    // A file that lists the rigid motions knows its own energies.
    let is_added = |span: &Span| {
        let mut motions = spec.rigid.iter();
        span.is_in_file_of(&spec.file)
            || !(spec.is_built_in(span) || motions.any(|motion| motion.span.is_in_file_of(span)))
    };
    let energies = spec.energies.iter().zip(&theory.energies);
    let added: Vec<&Density> = energies
        .filter(|(entry, _)| is_added(&entry.span))
        .map(|(_, energy)| &energy.density.in_strains)
        .collect();
    let of_motion = |motion| {
        added
            .iter()
            .map(|density| scope.rigid_stiffness(density, motion))
            .collect()
    };
    theory.rigid.iter().map(of_motion).collect()
}

fn angles(scope: &Scope<'_>, theory: &Theory) -> Vec<Formula> {
    let mut angles = Vec::new();
    for applied in &scope.symbols.functions {
        if matches!(applied.operator, Operator::Function(function) if function.is_periodic())
            && applied.symbol.is_some()
        {
            angles.push(Formula::exact(applied.argument.constant_term()));
        }
    }
    let conditions = theory
        .supports
        .iter()
        .flat_map(|support| &support.conditions);
    for part in conditions
        .flat_map(|condition| &condition.right)
        .flat_map(Formula::parts)
    {
        if let Formula::Call(function, _, arguments) = part
            && function.is_periodic()
        {
            angles.push(arguments[0].clone());
        }
    }
    angles
}

fn twists(scope: &mut Scope<'_>, theory: &Theory) -> Vec<bool> {
    let height = scope
        .symbols
        .linear_part(&theory.position[2])
        .unwrap_or_default();
    let twists = |(index, &is_axial): (usize, &bool)| {
        let rate = height.coefficient(&[Jet::Unknown {
            index,
            dx: 0,
            dy: 0,
        }]);
        is_axial && rate.is_some_and(|rate| scope.symbols.reflected(rate) != *rate)
    };
    scope.spec.axial.iter().enumerate().map(twists).collect()
}

fn is_quadratic_in_stresses(scope: &Scope<'_>, theory: &Theory) -> bool {
    let is_stress = |jet: &Jet| {
        jet.unknown()
            .is_some_and(|unknown| scope.spec.unknowns[unknown].value == Role::Maximised)
    };
    let energies = theory
        .energies
        .iter()
        .map(|energy| &energy.density.expanded);
    let mut terms = energies
        .chain(theory.loads.iter().flat_map(parts))
        .flat_map(Density::terms);
    terms.all(|(jets, _)| {
        let degrees = jets.iter().map(|&jet| {
            let factor = scope.symbols.jet(jet);
            let degree = scope.degree(&factor);
            (
                degree,
                if scope.unknown_jets(&factor).iter().any(is_stress) {
                    degree
                } else {
                    0
                },
            )
        });
        let (all, of_stresses) =
            degrees.fold((0, 0), |(a, b), (all, of_stress)| (a + all, b + of_stress));
        let has_function = jets.iter().any(|jet| jet.is_function());
        of_stresses < 2 || (all == 2 && !has_function)
    })
}
