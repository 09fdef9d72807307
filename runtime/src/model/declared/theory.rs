//! What a theory declares. It knows no ansatz.

use rodsmith_input::syntax::tree::Relation;

use super::expression::{Expression, Kernel};
use super::formulas::{Coefficient, Configuration, Formula, Products, Summands};
use super::outputs::Output;
use crate::model::coefficients::Coefficients;
use crate::model::tree::{Frame, Tree};

/// A part of the functional that depends on x, but neither on y nor on the unknowns.
pub struct Datum {
    /// Its text and its place, for messages.
    pub source: &'static str,
    pub tree: Tree,
    /// How often the functional differentiates it in x.
    pub derivatives: usize,
}

/// A small motion that the theory's own energies do not feel.
pub struct Rigid {
    pub name: &'static str,
    pub shape: Configuration,
    /// Its derivative in x.
    pub slope: Configuration,
    /// The stiffness against it of the energies that the model adds, such as a foundation's.
    pub stiffness: Summands,
}

pub struct Theory {
    pub parameters: &'static [Parameter],
    pub constants: &'static [(&'static str, Coefficient)],
    pub length: Coefficient,
    pub width: Coefficient,
    /// The true width at x, over `width`. All that follows is on a rectangle of that width.
    pub taper: Tree,
    /// The parameters that are functions of position.
    pub varying: &'static [usize],
    pub frame: Option<&'static Frame>,
    /// The coefficients that are integrated across the width, but are not polynomials in y.
    pub non_polynomial: Coefficients,
    /// The functions of y in them, each with its text.
    pub functions_of_y: &'static [(&'static str, Tree)],
    /// The parameters that act at stations only, as a force at the tip or the turn of a plate does.
    pub at_stations_only: &'static [usize],
    /// The parameters that the mass or its place at rest depends on, so that they cannot change in time.
    pub of_mass: &'static [usize],
    /// The parameters that prestress the strip. They grow from zero before the loads do.
    pub prestress: &'static [usize],
    pub law: Option<UniformState>,
    pub plies: Option<Plies>,
    pub panels: Option<PanelParameters>,
    /// The membrane stress and what bending adds to it on the top face, each as xx, yy and xy, and the thickness.
    pub stress: Option<&'static [Expression; 7]>,
    pub data: &'static [Datum],
    /// What the mirror y → −y changes in the energies, the loads and the inertia.
    pub asymmetry: Summands,
    /// The argument of every sine and cosine that does not depend on the unknowns.
    pub angles: &'static [Tree],
    /// Whether a support or a load between the ends acts on a slope that the energies let jump.
    pub acts_on_loose_slopes: bool,
    /// Whether the second derivatives in the maximised unknowns are the same in every state.
    pub is_quadratic_in_stresses: bool,
    /// The mass per area, which multiplies `inertia`.
    pub mass: Coefficient,
    /// The width, as a model file would write it.
    pub width_text: &'static str,
    pub unknowns: &'static [Unknown],
    /// The root, the tip, and then those in the span.
    pub supports: &'static [Support],
    /// The parameters that only prescribe values at the supports.
    pub drivers: &'static [usize],
    /// Those of them that grow from zero with the loads. A plate's motions have the load factor in
    /// them instead.
    pub ramped: &'static [usize],
    /// The turns and shifts of the plates.
    pub plate_motions: &'static [Tree],
    pub clamp: Option<Clamp>,
    pub rigid: &'static [Rigid],
    /// The expressions that must vanish on the long edges.
    pub edges: &'static [Expression],
    /// What is continuous in place of some unknowns' slopes, where the frame's rates jump.
    pub joint_slopes: &'static [(usize, Expression)],
    /// If no modes let this theory judge twisting, the model that can.
    pub judge_of_twisting: Option<&'static str>,
    pub rest: Option<Rest>,
    pub starts: &'static [(&'static str, Configuration)],
    pub kernel: Kernel,
    pub energies: &'static [Energy],
    pub loads: &'static [Load],
    /// The quadratic form of the mass matrix, per area and for a unit mass.
    pub inertia: (Expression, Products),
    /// The kinetic energy of a body at the tip is the sum of ½ mass × (rate of a coordinate)² over these.
    pub tip_body: &'static [(Coefficient, Coordinate)],
    /// What [`Input::Running`](super::Input::Running) integrates.
    pub running: &'static [Expression],
    pub position: [Expression; 3],
    pub profiles: &'static [(&'static str, Expression)],
    pub maps: &'static [(&'static str, Expression)],
    pub results: &'static [Output<f64>],
    /// Each is named by its message, and true when it applies.
    pub warnings: &'static [Output<bool>],
}

impl Theory {
    /// Whether any support, load or break can be between the ends.
    pub(crate) fn has_inner_stations(&self) -> bool {
        let is_inner = |load: &Load| matches!(load.work.station(), Some(Station::At(_)));
        self.supports.len() > 2 || !self.data.is_empty() || self.loads.iter().any(is_inner)
    }

    /// Whether the functional has a function of the unknowns that varies across the width.
    pub(crate) fn has_functions_across(&self) -> bool {
        let is_rough =
            |load: &Load| matches!(&load.work, Work::Area(work) if work.has_functions_across);
        self.energies
            .iter()
            .any(|energy| energy.density.has_functions_across)
            || self.loads.iter().any(is_rough)
    }

    /// Whether a density of the functional or the inertia takes a mean across the width, or a value at another y.
    pub(crate) fn takes_means(&self) -> bool {
        let is_local = |load: &Load| !matches!(&load.work, Work::Area(work) if !work.is_local());
        let mut densities = self
            .energies
            .iter()
            .map(|energy| &energy.density)
            .chain([&self.inertia.0]);
        !(densities.all(Expression::is_local) && self.loads.iter().all(is_local))
    }

    /// The sign with which each energy, and then the work of the loads, enters the functional.
    pub(crate) fn signs(&self) -> Vec<f64> {
        let sign = |energy: &Energy| if energy.subtracted { -1.0 } else { 1.0 };
        self.energies.iter().map(sign).chain([-1.0]).collect()
    }
}

/// A number that can be set at run time.
#[derive(Debug)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name.
    pub name: &'static str,
    /// Its value unless it is set.
    pub default: f64,
    /// What it stands for.
    pub meaning: &'static str,
    pub(crate) ranges: &'static [Range],
    /// How it follows other parameters unless it is set, as written and as code.
    pub(crate) rule: Option<Rule>,
}

/// An inequality between parameters.
#[derive(Debug)]
pub struct Range {
    pub text: &'static str,
    pub left: Tree,
    pub relation: Relation,
    pub right: Tree,
}

/// A cross-section of the strip.
#[derive(Clone, Copy)]
pub enum Station {
    Root,
    Tip,
    /// At an x.
    At(Coefficient),
}

pub struct Support {
    pub station: Station,
    pub conditions: &'static [Condition],
    /// The parameters that they use.
    pub parameters: &'static [usize],
}

pub struct Condition {
    /// Its text and its place, for messages.
    pub source: &'static str,
    /// The left side, which is linear in the unknowns.
    pub left: Expression,
    /// The right side, where `None` stands for zero.
    pub right: Option<Formula>,
    pub part: Part,
    /// The unknown whose modes it is weighted with, if not with all that its left side can be.
    pub weights: Option<usize>,
}

/// Which part of the two sides of a condition must be equal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Whole,
    /// What is left after the mean over the width.
    Variation,
    Mean,
}

/// The parameter that is the curvature which a clamp imposes.
#[derive(Clone, Copy)]
pub struct Clamp {
    pub parameter: usize,
    /// Whether any condition uses it.
    pub acts: bool,
}

/// How a parameter's default follows other parameters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    pub text: &'static str,
    /// The indices of the parameters that it uses.
    pub inputs: &'static [usize],
    pub value: Coefficient,
}

impl Parameter {
    #[doc(hidden)]
    pub const fn new(
        name: &'static str,
        default: f64,
        meaning: &'static str,
        ranges: &'static [Range],
    ) -> Self {
        Self {
            name,
            default,
            meaning,
            ranges,
            rule: None,
        }
    }

    #[doc(hidden)]
    pub const fn following(
        self,
        text: &'static str,
        inputs: &'static [usize],
        value: Coefficient,
    ) -> Self {
        Self {
            rule: Some(Rule {
                text,
                inputs,
                value,
            }),
            ..self
        }
    }

    /// The expression in other parameters that it follows unless it is set, if there is one.
    pub fn follows(&self) -> Option<&'static str> {
        self.rule.map(|rule| rule.text)
    }

    /// The inequalities that must hold, as the theory writes them.
    pub fn valid(&self) -> Vec<&'static str> {
        self.ranges.iter().map(|range| range.text).collect()
    }
}

pub struct Unknown {
    pub name: &'static str,
    /// The lowest degree that its modes have in the hierarchy.
    pub lowest: usize,
    pub maximised: bool,
    /// Whether it is odd in y while the strip is symmetric about its axis.
    pub odd: bool,
    /// Whether it moves the surface along z.
    pub deflects: bool,
    /// Whether it is a function of x alone that turns the section about the axis.
    pub twists: bool,
    /// The highest derivative in x that the energies have of it.
    pub order_in_x: usize,
    /// The a and b of its degree a·N + b at order N of the hierarchy.
    pub degree: [i32; 2],
}

/// The stress-free shape, which is flat when the parameter `curvature` is zero.
#[derive(Clone, Copy)]
pub struct Rest {
    pub curvature: usize,
    /// The parameter that gives the shape another curvature, as a closing clamp does.
    pub varied: usize,
    pub shape: Configuration,
}

#[derive(Clone, Copy)]
pub struct Energy {
    pub name: &'static str,
    pub subtracted: bool,
    /// The constant factors in its coefficients, which must be within the range of floating point.
    pub factors: &'static [Tree],
    /// The energy per area.
    pub density: Expression,
}

pub struct Load {
    pub name: &'static str,
    pub work: Work,
    /// Unless they vanish, the load acts.
    pub coefficients: Summands,
    /// Whether it is the work of a plate on a stress function. That has the load factor in the plate's motions.
    pub is_of_plate: bool,
}

pub enum Work {
    Area(Expression),
    Point(Station, Expression),
    /// A moment, and the two components of the vector whose angle it works on.
    Couple(Station, Expression, [Expression; 2]),
}

impl Work {
    pub(crate) fn station(&self) -> Option<Station> {
        match *self {
            Self::Area(_) => None,
            Self::Point(station, _) | Self::Couple(station, ..) => Some(station),
        }
    }
}

/// A function of the unknowns on one cross-section.
pub enum Coordinate {
    Value(&'static Expression),
    /// The angle of the vector with these two components.
    Angle(&'static [Expression; 2]),
}

/// How the uniform state follows from one cross-section and some constants. Those are the curvature, the
/// twist, and then the ones that are free.
#[derive(Clone, Copy)]
pub struct UniformState {
    pub constants: usize,
    pub rates: &'static [Rate],
    /// The coefficients of the energies that depend on x. Unless they vanish, no state is uniform.
    pub variation: Summands,
    /// What an integration by parts adds to the density.
    pub energy: Option<(Expression, Products)>,
}

/// One term of an unknown's derivative of some `order` in x. It is the product of the `coefficient`, the
/// `constants`, and the unknown `source` if there is one.
pub struct Rate {
    pub unknown: usize,
    pub order: usize,
    pub constants: &'static [usize],
    pub source: Option<usize>,
    pub coefficient: Formula,
}

/// How a theory takes a stack of plies. The indices are those of parameters.
#[derive(Clone, Copy)]
pub struct Plies {
    /// The membrane strain and the change of curvature, each as xx, yy and xy, and the change of temperature.
    pub strains: &'static [Expression; 7],
    pub thickness: Option<usize>,
    /// The mass per volume.
    pub density: Option<usize>,
    /// Those that a stack sets to zero.
    pub replaces: &'static [usize],
}

/// How a theory is told of a panel. The indices are those of parameters, and the theory `koiter` says what each means.
#[derive(Clone, Copy)]
pub struct PanelParameters {
    pub width: usize,
    pub middle: [usize; 2],
    pub tangent: [usize; 2],
    pub facing: usize,
    pub lever: [usize; 3],
    pub flange: usize,
    pub torsion: [usize; 2],
    /// The stiffness in bending across the width.
    pub stiffness: Coefficient,
    /// Whether a user's file has added energies or loads. Those may tell the two faces of a panel apart.
    pub is_extended: bool,
}

impl PanelParameters {
    /// Those that mean nothing without panels.
    pub(crate) fn of_placement(&self) -> Vec<usize> {
        [
            &self.middle[..],
            &self.tangent,
            &self.lever,
            &self.torsion,
            &[self.facing, self.flange],
        ]
        .concat()
    }
}
