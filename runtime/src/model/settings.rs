//! What a case is made from: numbers, expressions that follow other parameters, and a stack of plies.

use std::sync::Arc;

use rodsmith_input::source::{Source, Span};
use rodsmith_input::syntax::lexer::canonical_name;
use rodsmith_input::syntax::parser::parse;
use rodsmith_input::syntax::tree::{Expr, Kind};
use rodsmith_input::table::Text;

use super::ansatz::interned;
use super::arithmetic::{evaluate, tree_of};
use super::declared::Definition;
use super::lay_up::{self, Stack};
use super::material::Material;
use super::parameters::Stretch;
use super::plies::{NAMES, Ply};
use super::stack::{self, Angle};
use super::tree::{Evaluate, Operand, Region, Tree};
use crate::error::{Error, Result};
use crate::math::interval::Interval;
use crate::number::Number;

/// The name of the time, unless the model or a stack has that name for something else.
pub(crate) const TIME: &str = "t";

/// How one name gets its value.
#[derive(Clone, Debug)]
enum Setting {
    Default,
    Value(f64),
    Follows(Arc<Expr>),
    FromStack,
}

/// How the user gave a parameter its value.
pub(crate) enum Given<'a> {
    Number,
    Expression(&'a Expr),
}

/// Values for a model's parameters. Unlike plain numbers, an expression keeps following the
/// parameters that it names while a sweep, a trace or [`crate::Case::with`] changes them.
///
/// ```
/// let mut settings = rodsmith::model("paper")?.settings();
/// settings.set("h", "eps/50")?;
/// assert_eq!(settings.case()?.with(&[("eps", 2.0)])?.value("h"), Some(0.04));
/// # Ok::<(), rodsmith::Error>(())
/// ```
#[derive(Clone)]
pub struct Settings {
    pub(crate) definition: &'static Definition,
    /// The setting of each of the model's parameters, and then of each of the `angles`.
    entries: Vec<Setting>,
    /// The names that the stacks bring: in the plies' angles and properties, and in the places where stacks start. The time is
    /// among them too, once an expression has it.
    angles: Vec<&'static str>,
    /// From the root to the tip.
    stacks: Arc<Vec<Stack>>,
    /// The index of the time.
    time: Option<usize>,
}

/// Text that was typed, as if it were a file of one line.
fn typed(name: &str, text: &str) -> Text {
    let source = Source::new("the parameters".to_owned(), &format!("{name}={text}"));
    let span = Span::new(&source, name.len() + 1..source.text().len());
    Text {
        value: span.text().to_owned(),
        span,
    }
}

impl Settings {
    pub(crate) fn new(definition: &'static Definition) -> Self {
        Self {
            definition,
            entries: vec![Setting::Default; definition.theory.parameters.len()],
            angles: Vec::new(),
            stacks: Arc::default(),
            time: None,
        }
    }

    /// The model's parameters, and then the names of ply angles, and the time `t` if an expression has it.
    pub fn names(&self) -> Vec<&'static str> {
        let parameters = self
            .definition
            .theory
            .parameters
            .iter()
            .map(|parameter| parameter.name);
        parameters.chain(self.angles.iter().copied()).collect()
    }

    /// The place of a name among [`Self::names`]. Greek letters and subscripts are spelt out.
    pub(crate) fn index(&self, name: &str) -> Result<usize> {
        let names = self.names();
        let place = |name: &str| names.iter().position(|known| *known == name);
        let spelt = || place(&canonical_name(&typed("", name.trim())).ok()?);
        place(name).or_else(spelt).ok_or_else(|| {
            match name.strip_prefix('\\').filter(|bare| place(bare).is_some()) {
                Some(bare) => Error::Input(format!(
                    "`{name}` is not a name: drop the backslash, and write `{bare}`"
                )),
                None if name == TIME => Error::Input(format!(
                    "`{}` has no parameter t, and none of its parameters follows the time t, as in force=\"2*t\"",
                    self.definition.name
                )),
                None => Error::unknown(
                    &format!("parameter of `{}`:", self.definition.name),
                    name,
                    names.iter().copied(),
                ),
            }
        })
    }

    /// The one of [`Self::names`] that `name` stands for, as `ν` does for `nu`.
    ///
    /// # Errors
    ///
    /// If there is none.
    pub fn spelling(&self, name: &str) -> Result<&'static str> {
        Ok(self.names()[self.index(name)?])
    }

    /// Gives `name` a number.
    ///
    /// # Errors
    ///
    /// If the model has no such parameter.
    pub fn set_value(&mut self, name: &str, value: f64) -> Result<()> {
        self.put(self.index(name)?, value);
        Ok(())
    }

    pub(crate) fn put(&mut self, index: usize, value: f64) {
        self.entries[index] = Setting::Value(value);
    }

    /// Gives `name` a number or an expression, such as `0.3`, `pi/4` or `eps/50`.
    ///
    /// # Errors
    ///
    /// If the model has no such parameter, or `text` cannot be read.
    pub fn set(&mut self, name: &str, text: &str) -> Result<()> {
        self.set_text(self.index(name)?, &typed(name, text))
    }

    /// The `text` of a ply's property with this `key`, as an expression.
    pub(crate) fn property(key: &str, text: &Text) -> Result<Expr> {
        read(key, text)?;
        Ok(parse(text)?)
    }

    pub(crate) fn set_text(&mut self, index: usize, text: &Text) -> Result<()> {
        self.entries[index] = read(self.names()[index], text)?;
        if matches!(&self.entries[index], Setting::Follows(expr) if expr.mention(TIME).is_some())
            && self.index(TIME).is_err()
        {
            self.time = Some(self.entries.len());
            self.add_name(TIME);
        }
        Ok(())
    }

    /// The index of the time, if an expression has it.
    pub(crate) fn time(&self) -> Option<usize> {
        self.time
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
            self.time == Some(index)
                || matches!(&self.entries[index], Setting::Follows(inner) if self.follows_time(inner))
        };
        let is_of_time = |kind: &Kind| matches!(kind, Kind::Name(name) if name != "pi" && self.index(name).is_ok_and(follows));
        self.time.is_some() && expr.find(&is_of_time).is_some()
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

    /// Whether `text` is an expression that names a parameter.
    pub fn names_a_parameter(&self, text: &str) -> bool {
        let is_parameter =
            |kind: &Kind| matches!(kind, Kind::Name(name) if self.index(name).is_ok());
        parse(&typed("", text)).is_ok_and(|expr| expr.find(&is_parameter).is_some())
    }

    /// Takes the stiffnesses from plies of one `material` at the angles of `stack`, such as
    /// `[±theta/0]s`. A name in it can then be set like a parameter.
    ///
    /// # Errors
    ///
    /// If `stack` is malformed or ambiguous, or the model takes no stiffness matrices.
    pub fn set_stack(&mut self, material: Ply, stack: &str) -> Result<()> {
        self.set_stack_text(&Material::Fixed(material), &typed("stack", stack), None)
    }

    /// Gives the strip another `stack` from the place `from` on, as at a ply drop. That place is a number or an
    /// expression, and lies beyond those of the earlier stacks. A new name in it can be set like a parameter.
    ///
    /// # Errors
    ///
    /// As for [`Self::set_stack`], and if that has not been called.
    pub fn add_stack(&mut self, from: &str, material: Ply, stack: &str) -> Result<()> {
        self.set_stack_text(
            &Material::Fixed(material),
            &typed("stack", stack),
            Some(&typed("from", from)),
        )
    }

    pub(crate) fn set_stack_text(
        &mut self,
        material: &Material,
        text: &Text,
        from: Option<&Text>,
    ) -> Result<()> {
        let angles = stack::parse(text)?;
        self.set_plies(
            angles
                .into_iter()
                .map(|angle| (material.clone(), angle))
                .collect(),
            &text.span,
            from,
        )
    }

    /// Without a place to start `from`, the plies replace all earlier stacks.
    pub(crate) fn set_plies(
        &mut self,
        plies: Vec<(Material, Angle)>,
        span: &Span,
        from: Option<&Text>,
    ) -> Result<()> {
        let stack = Stack {
            plies,
            from: from.map(parse).transpose()?.map(Arc::new),
            span: span.clone(),
        };
        let mut stacks = if from.is_some() {
            self.stacks.to_vec()
        } else {
            Vec::new()
        };
        stacks.push(stack.clone());
        self.check_stacks(&stacks, span)?;
        self.stacks = Arc::new(stacks);

        for index in self.set_by_stacks() {
            self.entries[index] = Setting::FromStack;
        }
        let properties = stack
            .plies
            .iter()
            .flat_map(|(material, _)| material.expressions());
        for (_, expr) in properties {
            let is_new = |this: &Self, kind: &Kind| matches!(kind, Kind::Name(name) if name != "pi" && this.index(name).is_err());
            while let Some(Expr {
                kind: Kind::Name(name),
                ..
            }) = expr.find(&|kind| is_new(self, kind))
            {
                self.add_name(name);
            }
        }
        for (_, angle) in &stack.plies {
            if let Angle::Named(_, name) = angle {
                self.add_name(name);
            }
        }
        if let Some(Kind::Name(name)) = stack.from.as_ref().map(|start| &start.kind) {
            self.add_name(name);
        }
        Ok(())
    }

    fn materials(&self) -> impl Iterator<Item = &Material> {
        self.stacks
            .iter()
            .flat_map(|stack| &stack.plies)
            .map(|(material, _)| material)
    }

    /// The parameters that the stacks set.
    fn set_by_stacks(&self) -> Vec<usize> {
        let theory = self.definition.theory;
        let Some(first) = self.materials().next() else {
            return Vec::new();
        };
        let mass = lay_up::mass_parameter(theory).filter(|_| first.has_density());
        lay_up::parameters(theory).into_iter().chain(mass).collect()
    }

    pub(crate) fn has_stack(&self) -> bool {
        !self.stacks.is_empty()
    }

    /// Whether some ply has strengths.
    pub(crate) fn has_strengths(&self) -> bool {
        self.materials().any(Material::has_strengths)
    }

    pub(crate) fn is_from_stack(&self, index: usize) -> bool {
        matches!(self.entries[index], Setting::FromStack)
    }

    fn add_name(&mut self, name: &str) {
        if self.index(name).is_err() {
            self.angles.push(interned(name));
            self.entries.push(Setting::Default);
        }
    }

    /// `span` is that of the last of the `stacks`.
    fn check_stacks(&self, stacks: &[Stack], span: &Span) -> Report<()> {
        let (model, theory) = (self.definition.name, self.definition.theory);
        if let Some(name) = NAMES.iter().find(|name| {
            name.starts_with(['A', 'D']) && !lay_up::twists(name) && self.index(name).is_err()
        }) {
            return Err(span.error(
                format!("plies give {name}, which `{model}` does not take"),
                "use a model such as `laminate` or `composite`",
            ));
        }
        if let Some(index) =
            lay_up::replaced(theory).find(|replaced| theory.varying.contains(replaced))
        {
            let cause = format!(
                "`{model}` lets {} vary, but a stack takes the place of that parameter",
                theory.parameters[index].name
            );
            return Err(span.error(
                cause,
                "give a stack for each stretch of the strip, under `stretches`",
            ));
        }
        if stacks[0].from.is_some() {
            return Err(span.error(
                "no stack starts at the root",
                "give one before those of the later stretches",
            ));
        }
        if stacks.len() > lay_up::MOST_STRETCHES + 1 {
            return Err(span.error(
                format!(
                    "more stretches than the limit of {}",
                    lay_up::MOST_STRETCHES
                ),
                "merge neighbours that differ little",
            ));
        }
        // The earlier stacks agree with the first already.
        let mut materials = stacks[0]
            .plies
            .iter()
            .chain(&stacks[stacks.len() - 1].plies);
        if materials
            .clone()
            .any(|(material, _)| material.has_density())
            && materials.any(|(material, _)| !material.has_density())
        {
            return Err(span.error(
                "a ply has no positive density",
                "give every ply a density, or none",
            ));
        }
        Ok(())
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

    /// Whether it has plies, but neither their density nor the mass per area.
    pub(crate) fn lacks_density(&self) -> bool {
        !self.stacks.is_empty()
            && lay_up::mass_parameter(self.definition.theory)
                .is_some_and(|index| !self.is_set(index))
    }

    /// `None` if the parameter has its default, or comes from the plies.
    pub(crate) fn given(&self, index: usize) -> Option<Given<'_>> {
        match &self.entries[index] {
            Setting::Value(_) => Some(Given::Number),
            Setting::Follows(expr) => Some(Given::Expression(expr)),
            Setting::Default | Setting::FromStack => None,
        }
    }

    pub(crate) fn is_set(&self, index: usize) -> bool {
        !matches!(self.entries[index], Setting::Default)
    }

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
}

impl std::fmt::Debug for Settings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_map()
            .entries(self.names().into_iter().zip(self.known_values()))
            .finish()
    }
}

fn read(name: &str, text: &Text) -> Result<Setting> {
    let not_a_number = match Number::parse(name, &text.value) {
        Ok(value) => return Ok(Setting::Value(value)),
        Err(error) => error,
    };
    // A decimal comma or an overflow is better told as such.
    if text
        .value
        .trim()
        .replacen(',', ".", 1)
        .replace('−', "-")
        .parse::<f64>()
        .is_ok()
    {
        return Err(text
            .span
            .error(
                not_a_number.to_string(),
                "give a finite number such as 0.3, or an expression",
            )
            .into());
    }
    Ok(Setting::Follows(Arc::new(parse(text)?)))
}

type Report<T> = rodsmith_input::error::Result<T>;

/// Works out each value once, in whatever order they need each other.
struct Resolver<'a> {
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
    fn new(settings: &'a Settings) -> Self {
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
            (Setting::Default, None) if settings.time == Some(index) => 0.0,
            (Setting::Default, None) => {
                let name = settings.names()[index];
                let has_angle = |stack: &&Stack| {
                    let mut angles = stack.plies.iter().map(|(_, angle)| angle);
                    angles.any(|angle| matches!(angle, Angle::Named(_, angle) if angle == name))
                };
                let mut properties = settings.materials().flat_map(Material::expressions);
                let in_property = properties.find_map(|(_, expr)| expr.mention(name));
                let (what, span) = match (settings.stacks.iter().find(has_angle), in_property) {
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

    fn expression(&mut self, expr: &Expr) -> Report<f64> {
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
            .time
            .filter(|_| self.settings.follows_time(expr))
        {
            // Where it jumps, it has the value from just before.
            let time = self.value(index)?;
            let just_before = time - (4.0 * f64::EPSILON * time.abs()).max(1e-100);
            let instant = Region {
                pieces_at: Some(just_before),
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
    fn plies(&mut self, stack: &Stack) -> Report<Vec<Ply>> {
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

fn values_of(settings: &Settings, stack: &Stack, plies: &[Ply]) -> Report<Vec<f64>> {
    lay_up::values(settings.definition.theory, plies)
        .map_err(|cause| stack.span.error(cause.to_string(), "check the plies"))
}
