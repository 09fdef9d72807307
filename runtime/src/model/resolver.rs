//! From the [settings](Settings) to numbers: expressions are worked out, and stacks give their stiffnesses.

use rodsmith_input::error::Result as Report;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::{Expr, Kind};
use rodsmith_input::table::Text;

use super::arithmetic::{evaluate, tree_of};
use super::lay_up::{self, Stack};
use super::material::Material;
use super::panels::section::panel_parameters;
use super::parameters::Stretch;
use super::plies::Ply;
use super::settings::{Setting, Settings, TIME, read, typed};
use super::stack::Angle;
use super::tree::{Evaluate, Operand, Region, Tree};
use crate::error::{Error, Result};
use crate::math::interval::Interval;
use crate::number::Number;

impl Settings {
    /// The value of each of [`Self::names`].
    pub(crate) fn values(&self) -> Result<Vec<f64>> {
        // With one stack, a stiffness may still be changed by hand. With several, it could not say which it is meant for.
        let is_replaced =
            |index: &usize| lay_up::replaced(self.definition.theory).any(|other| other == *index);
        let mut overridden = self
            .set_by_stacks()
            .into_iter()
            .filter(|&index| !self.is_from_stack(index));
        if let Some(index) = overridden.find(|index| self.stacks.len() > 1 || is_replaced(index)) {
            let why = if is_replaced(&index) {
                "the stack of plies takes its place"
            } else {
                "each stretch of the strip takes its own from its stack of plies"
            };
            return Err(Error::Input(format!(
                "{} is set, but {why}: change the plies instead",
                self.names()[index]
            )));
        }
        let mut resolver = Resolver::new(self);
        (0..self.entries.len())
            .map(|index| Ok(resolver.value(index)?))
            .collect()
    }

    /// The same as `values`, with NaN for each that cannot be worked out.
    pub(crate) fn known_values(&self) -> Vec<f64> {
        self.values().unwrap_or_else(|_| {
            (0..self.entries.len())
                .map(|index| Resolver::new(self).value(index).unwrap_or(f64::NAN))
                .collect()
        })
    }

    /// The value of an expression in the parameters as they now are. Messages call it `name`.
    ///
    /// # Errors
    ///
    /// If `text` cannot be read, or its value is not finite.
    pub fn evaluate(&self, name: &str, text: &str) -> Result<f64> {
        self.evaluate_text(name, &typed(name, text))
    }

    fn evaluate_text(&self, name: &str, text: &Text) -> Result<f64> {
        match read(name, text)? {
            Setting::Follows(expr) => Ok(Resolver::new(self).expression(&expr)?),
            _ => Number::parse(name, &text.value),
        }
    }

    /// Each name that follows the time, with its expression as a tree in which that is replaced by `time`.
    pub(super) fn functions_of_time(&self, time: &Tree) -> Result<Vec<(&'static str, Tree)>> {
        let (mut resolver, mut functions) = (Resolver::new(self), Vec::new());
        for (name, entry) in self.names().into_iter().zip(&self.entries) {
            if let Setting::Follows(expr) = entry
                && self.follows_time(expr)
            {
                functions.push((name, resolver.tree(expr, time)?));
            }
        }
        Ok(functions)
    }

    /// Whether an expression has the time in it, or a name that follows the time. It must not lead round in a circle.
    fn follows_time(&self, expr: &Expr) -> bool {
        let follows = |index: usize| {
            self.time() == Some(index)
                || matches!(&self.entries[index], Setting::Follows(inner) if self.follows_time(inner))
        };
        let is_of_time = |kind: &Kind| matches!(kind, Kind::Name(name) if name != "pi" && self.index(name).is_ok_and(follows));
        self.time().is_some() && expr.find(&is_of_time).is_some()
    }

    /// The x at which each stack starts, and its plies.
    pub(crate) fn stacks(&self) -> Result<Vec<(f64, Vec<Ply>)>> {
        let mut resolver = Resolver::new(self);
        let resolved = |stack: &Stack| {
            let from = stack
                .from
                .as_ref()
                .map_or(Ok(0.0), |from| resolver.expression(from))?;
            Ok((from, resolver.plies(stack)?))
        };
        self.stacks.iter().map(resolved).collect()
    }

    /// The stretches beyond the first stack, on a strip of the given `length`.
    pub(crate) fn stretches(&self, length: impl FnOnce() -> f64) -> Result<Vec<Stretch>> {
        if self.stacks.len() < 2 {
            return Ok(Vec::new());
        }
        let (length, mut stretches, resolved) = (length(), Vec::new(), self.stacks()?);
        for (stack, pair) in self.stacks[1..].iter().zip(resolved.windows(2)) {
            let ((before, _), (from, plies)) = (&pair[0], &pair[1]);
            if !(before < from && *from < length) {
                let cause = format!(
                    "this stack starts at x = {}, which is not between {} and the tip at {}",
                    Number(*from),
                    Number(*before),
                    Number(length)
                );
                return Err(stack
                    .from
                    .as_ref()
                    .map_or(&stack.span, |start| &start.span)
                    .error(cause, "list the stretches from the root to the tip")
                    .into());
            }
            let values = values_of(self, stack, plies)?.into_iter().enumerate();
            stretches.push(Stretch {
                start: from / length,
                changes: values
                    .filter(|(index, _)| matches!(self.entries[*index], Setting::FromStack))
                    .collect(),
            });
        }
        Ok(stretches)
    }

    /// Whether the model can take the plies, if their angles are all numbers.
    pub(crate) fn check_plies(&self) -> Result<()> {
        if !self.stacks.is_empty() && self.angles.is_empty() {
            Resolver::new(self).of_stack(0)?;
        }
        Ok(())
    }
}

/// Works out each value once, in whatever order they need each other.
pub(super) struct Resolver<'a> {
    settings: &'a Settings,
    known: Vec<Option<f64>>,
    pending: Vec<usize>,
    /// The place of the expression that is being worked out, at which a circular definition is
    /// reported.
    place: Option<Span>,
    /// What the first stack gives each parameter.
    of_stack: Option<Vec<f64>>,
}

impl<'a> Resolver<'a> {
    pub(super) fn new(settings: &'a Settings) -> Self {
        Self {
            settings,
            known: vec![None; settings.entries.len()],
            pending: Vec::new(),
            place: None,
            of_stack: None,
        }
    }

    fn value(&mut self, index: usize) -> Report<f64> {
        let (settings, parameters) = (self.settings, self.settings.definition.theory.parameters);
        if let Some(value) = self.known[index] {
            return Ok(value);
        }
        if let (Some(first), Some(place)) = (
            self.pending.iter().position(|&waiting| waiting == index),
            &self.place,
        ) {
            let circle: Vec<&str> = self.pending[first..]
                .iter()
                .chain([&index])
                .map(|&waiting| settings.names()[waiting])
                .collect();
            return Err(place.error(
                format!(
                    "these follow each other in a circle: {}",
                    circle.join(" → ")
                ),
                "give one of them a number",
            ));
        }
        self.pending.push(index);
        let value = match (&settings.entries[index], parameters.get(index)) {
            (Setting::Value(value), _) => *value,
            (Setting::Follows(expr), _) => self.expression(expr)?,
            (Setting::FromStack, _) => self.of_stack(index)?,
            (Setting::FromPanels, _) => self.of_panels(index)?,
            (Setting::Default, Some(parameter)) => match parameter.rule {
                None => parameter.default,
                Some(rule) => {
                    let mut values = vec![f64::NAN; parameters.len()];
                    for &input in rule.inputs {
                        values[input] = self.value(input)?;
                    }
                    (rule.value)(&values)
                }
            },
            (Setting::Default, None) if settings.time() == Some(index) => 0.0,
            (Setting::Default, None) => {
                let name = settings.names()[index];
                let has_angle = |stack: &&Stack| {
                    let mut angles = stack.plies.iter().map(|(_, angle)| angle);
                    angles.any(|angle| matches!(angle, Angle::Named(_, angle) if angle == name))
                };
                let properties = settings.materials().flat_map(Material::expressions);
                let of_panels = settings.panels.iter().flat_map(|panel| panel.expressions());
                let mut expressions = properties.map(|(_, expr)| expr).chain(of_panels);
                let in_expression = expressions.find_map(|expr| expr.mention(name));
                let (what, span) = match (settings.all_stacks().find(has_angle), in_expression) {
                    (Some(stack), _) => ("angle", &stack.span),
                    (None, Some(used)) => ("name", &used.span),
                    (None, None) => ("place", &settings.stacks[settings.stacks.len() - 1].span),
                };
                return Err(span.error(
                    format!("the {what} `{name}` has no value"),
                    format!("add `{name} = …` to the file, or `{name}=…` to the command"),
                ));
            }
        };
        self.pending.pop();
        self.known[index] = Some(value);
        Ok(value)
    }

    pub(super) fn expression(&mut self, expr: &Expr) -> Report<f64> {
        let names = self.settings.names();
        let mut value = evaluate(expr, &names, &mut |name, used| {
            self.place = Some(used.span.clone());
            names
                .iter()
                .position(|known| *known == name)
                .map(|index| self.value(index))
                .transpose()
        })?;
        if let Some(index) = self
            .settings
            .time()
            .filter(|_| self.settings.follows_time(expr))
        {
            // Where it jumps, it has the value from just before.
            let time = self.value(index)?;
            let just_before = time - (4.0 * f64::EPSILON * time.abs()).max(1e-100);
            let instant = Region {
                pieces_at: Some(self.settings.smooth_from.unwrap_or(just_before)),
                ..Region::smooth(Interval::point(time))
            };
            value = self
                .tree(expr, &Tree::Leaf(Operand::X))?
                .bounds(&[], instant)
                .middle();
        }
        if !value.is_finite() {
            return Err(expr.span.error(
                "this is not a finite number",
                "check for a division by zero, or a root of a negative number",
            ));
        }
        Ok(value)
    }

    /// An expression as a tree, with the tree `time` in place of the time.
    fn tree(&mut self, expr: &Expr, time: &Tree) -> Report<Tree> {
        let settings = self.settings;
        tree_of(expr, &mut |part| match &part.kind {
            _ if !settings.follows_time(part) => {
                Ok(Some(Tree::Leaf(Operand::Number(self.expression(part)?))))
            }
            Kind::Name(name) => {
                match &settings.entries[settings.index(name).expect("it follows the time")] {
                    Setting::Follows(inner) if name != TIME => self.tree(inner, time).map(Some),
                    _ => Ok(Some(time.clone())),
                }
            }
            _ => Ok(None),
        })
    }

    /// The plies of a stack, each at its angle.
    pub(super) fn plies(&mut self, stack: &Stack) -> Report<Vec<Ply>> {
        let mut turned = Vec::new();
        for (material, angle) in &stack.plies {
            let ply = material.ply(|expr| self.expression(expr))?;
            self.place = Some(stack.span.clone());
            let degrees = match angle {
                Angle::Fixed(degrees) => *degrees,
                Angle::Named(sign, name) => {
                    sign * self.value(self.settings.index(name).expect("it was added"))?
                }
            };
            turned.push(ply.turned(ply.degrees + degrees));
        }
        Ok(turned)
    }

    /// The value that the panels give a parameter. Their width is the sum of theirs, and each has its own curvature.
    fn of_panels(&mut self, index: usize) -> Report<f64> {
        let settings = self.settings;
        if index != panel_parameters(settings.definition.theory).width {
            return Ok(0.0);
        }
        settings
            .panels
            .iter()
            .map(|panel| self.expression(&panel.width))
            .sum()
    }

    /// The value that the first stack gives a parameter.
    fn of_stack(&mut self, index: usize) -> Report<f64> {
        let values = match self.of_stack.take() {
            Some(values) => values,
            None => values_of(
                self.settings,
                &self.settings.stacks[0],
                &self.plies(&self.settings.stacks[0])?,
            )?,
        };
        Ok(self.of_stack.insert(values)[index])
    }
}

pub(super) fn values_of(settings: &Settings, stack: &Stack, plies: &[Ply]) -> Report<Vec<f64>> {
    lay_up::values(settings.definition.theory, plies)
        .map_err(|cause| stack.span.error(cause.to_string(), "check the plies"))
}
