//! What a case is made from: numbers, expressions that follow other parameters, and a stack of plies.

use std::sync::Arc;

use rodsmith_input::source::{Source, Span};
use rodsmith_input::syntax::lexer::canonical_name;
use rodsmith_input::syntax::parser::parse;
use rodsmith_input::syntax::tree::{Expr, Kind};
use rodsmith_input::table::Text;

use super::ansatz::interned;
use super::declared::Definition;
use super::lay_up::Stack;
use super::panels::written::WrittenPanel;
use crate::error::{Error, Result};
use crate::number::Number;

/// The name of the time, unless the model or a stack has that name for something else.
pub(crate) const TIME: &str = "t";

/// How one name gets its value.
#[derive(Clone, Debug)]
pub(super) enum Setting {
    Default,
    Value(f64),
    Follows(Arc<Expr>),
    FromStack,
    FromPanels,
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
    pub(super) entries: Vec<Setting>,
    /// The names that the stacks and the panels bring: in the plies' angles and properties, in the places where stacks start,
    /// and in the panels' shapes. The time is among them too, once an expression has it.
    pub(super) angles: Vec<&'static str>,
    /// From the root to the tip.
    pub(super) stacks: Arc<Vec<Stack>>,
    /// It is empty for a plain strip.
    pub(super) panels: Arc<Vec<WrittenPanel>>,
    /// The index of the time.
    time: Option<usize>,
    /// A time. If there is one, each expression is continued smoothly from there, through its jumps and kinks.
    pub(super) smooth_from: Option<f64>,
}

/// Text that was typed, as if it were a file of one line.
pub(super) fn typed(name: &str, text: &str) -> Text {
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
            panels: Arc::default(),
            time: None,
            smooth_from: None,
        }
    }

    /// The model's parameters, then the names that its plies and its panels bring, and the time `t` if an expression has it.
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

    pub(crate) fn smooth_from(self, smooth_from: Option<f64>) -> Self {
        Self {
            smooth_from,
            ..self
        }
    }

    /// The index of the time, if an expression has it.
    pub(crate) fn time(&self) -> Option<usize> {
        self.time
    }

    /// Whether `text` is an expression that names a parameter.
    pub fn names_a_parameter(&self, text: &str) -> bool {
        let is_parameter =
            |kind: &Kind| matches!(kind, Kind::Name(name) if self.index(name).is_ok());
        parse(&typed("", text)).is_ok_and(|expr| expr.find(&is_parameter).is_some())
    }

    pub(crate) fn is_from_stack(&self, index: usize) -> bool {
        matches!(self.entries[index], Setting::FromStack)
    }

    /// Adds the names in an expression that are not known yet.
    pub(crate) fn add_names_in(&mut self, expr: &Expr) {
        let is_new = |this: &Self, kind: &Kind| matches!(kind, Kind::Name(name) if name != "pi" && this.index(name).is_err());
        while let Some(Expr {
            kind: Kind::Name(name),
            ..
        }) = expr.find(&|kind| is_new(self, kind))
        {
            self.add_name(name);
        }
    }

    pub(crate) fn add_name(&mut self, name: &str) {
        if self.index(name).is_err() {
            self.angles.push(interned(name));
            self.entries.push(Setting::Default);
        }
    }

    /// `None` if the parameter has its default, or comes from the plies or the panels.
    pub(crate) fn given(&self, index: usize) -> Option<Given<'_>> {
        match &self.entries[index] {
            Setting::Value(_) => Some(Given::Number),
            Setting::Follows(expr) => Some(Given::Expression(expr)),
            Setting::Default | Setting::FromStack | Setting::FromPanels => None,
        }
    }

    pub(crate) fn is_set(&self, index: usize) -> bool {
        !matches!(self.entries[index], Setting::Default)
    }
}

impl std::fmt::Debug for Settings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_map()
            .entries(self.names().into_iter().zip(self.known_values()))
            .finish()
    }
}

pub(super) fn read(name: &str, text: &Text) -> Result<Setting> {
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
