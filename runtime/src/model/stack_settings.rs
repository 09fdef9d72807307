//! The stacks of plies among the [settings](Settings).

use std::sync::Arc;

use rodsmith_input::error::Result as Report;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::parser::parse;
use rodsmith_input::syntax::tree::Kind;
use rodsmith_input::table::Text;

use super::lay_up::{self, Stack};
use super::material::Material;
use super::plies::{NAMES, Ply};
use super::settings::{Setting, Settings, typed};
use super::stack::{self, Angle};
use crate::error::Result;

impl Settings {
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

    fn set_stack_text(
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
        self.add_names_of(&stack);
        if let Some(Kind::Name(name)) = stack.from.as_ref().map(|start| &start.kind) {
            self.add_name(name);
        }
        Ok(())
    }

    /// Adds the names in the properties and the angles of a `stack`.
    pub(super) fn add_names_of(&mut self, stack: &Stack) {
        let materials = stack.plies.iter().map(|(material, _)| material);
        for (_, expr) in materials.flat_map(Material::expressions) {
            self.add_names_in(expr);
        }
        for (_, angle) in &stack.plies {
            if let Angle::Named(_, name) = angle {
                self.add_name(name);
            }
        }
    }

    /// `span` is that of the last of the `stacks`.
    pub(super) fn check_stacks(&self, stacks: &[Stack], span: &Span) -> Report<()> {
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

    /// Those along the strip, and then those of single panels.
    pub(super) fn all_stacks(&self) -> impl Iterator<Item = &Stack> {
        let of_panels = self.panels.iter().flat_map(|panel| &panel.stack);
        self.stacks.iter().chain(of_panels)
    }

    pub(super) fn materials(&self) -> impl Iterator<Item = &Material> {
        let plies = self.all_stacks().flat_map(|stack| &stack.plies);
        plies.map(|(material, _)| material)
    }

    /// The parameters that the stacks along the strip set.
    pub(super) fn set_by_stacks(&self) -> Vec<usize> {
        let first = self.stacks.first();
        first.map_or_else(Vec::new, |stack| stack.parameters(self.definition.theory))
    }

    pub(crate) fn has_stack(&self) -> bool {
        self.all_stacks().next().is_some()
    }

    /// Whether some ply has strengths.
    pub(crate) fn has_strengths(&self) -> bool {
        self.materials().any(Material::has_strengths)
    }

    /// Whether it has plies, but neither their density nor the mass per area.
    pub(crate) fn lacks_density(&self) -> bool {
        self.materials().any(|material| !material.has_density())
            && lay_up::mass_parameter(self.definition.theory)
                .is_some_and(|index| !self.is_set(index))
    }
}
