//! The panels among the [settings](Settings), and the section that they give.

use std::sync::Arc;

use rodsmith_input::error::Result as Report;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::Expr;

use super::declared::Wording;
use super::lay_up::Stack;
use super::panels::arc::{CircularArc, Point};
use super::panels::junctions::Fault;
use super::panels::modes::AXES;
use super::panels::section::{CrossSection, thickness_parameter, turn_parameters};
use super::panels::written::WrittenPanel;
use super::plies::Ply;
use super::resolver::{Resolver, values_of};
use super::settings::{Setting, Settings};
use crate::error::{Error, Result};
use crate::number::Number;

impl Settings {
    /// Fails at `span` if the model cannot take panels.
    pub(crate) fn check_takes_panels(&self, span: &Span) -> Report<()> {
        let (model, theory) = (self.definition.name, self.definition.theory);
        let is_shell = theory.panels.is_some()
            && theory.unknowns.len() == AXES
            && theory.edges.is_empty()
            && theory.frame.is_some()
            && theory.plies.is_some_and(|plies| plies.thickness.is_some());
        let (cause, remedy) = if !is_shell {
            ("", "use the model `koiter` or `koiter-tape`")
        } else if !matches!(self.definition.wording, Wording::Order(..)) {
            (
                ", for it lists its width modes",
                "give it an `order` instead",
            )
        } else if !theory.varying.is_empty() || self.stacks.len() > 1 {
            (
                " while the strip varies along x",
                "remove [varying] and `stretches`",
            )
        } else {
            return Ok(());
        };
        Err(span.error(
            format!("the model `{model}` cannot take panels{cause}"),
            remedy,
        ))
    }

    /// Makes the section of these `panels`. A new name in them can be set like a parameter.
    pub(crate) fn set_panels(&mut self, panels: Vec<WrittenPanel>) -> Report<()> {
        for panel in &panels {
            if let Some(thickness) = &panel.thickness
                && (panel.stack.is_some() || !self.stacks.is_empty())
            {
                return Err(thickness.span.error(
                    "h is set, but the stack of plies takes its place",
                    "remove it, and give the panel a stack of the thickness that you want",
                ));
            }
            panel.expressions().for_each(|expr| self.add_names_in(expr));
            if let Some(stack) = &panel.stack {
                self.check_stacks(std::slice::from_ref(stack), &stack.span)?;
                self.add_names_of(stack);
            }
        }
        self.panels = Arc::new(panels);
        for index in self.set_by_panels() {
            self.entries[index] = Setting::FromPanels;
        }
        Ok(())
    }

    pub(crate) fn has_panels(&self) -> bool {
        !self.panels.is_empty()
    }

    /// The parameters that the panels take the place of.
    pub(crate) fn set_by_panels(&self) -> Vec<usize> {
        let theory = self.definition.theory;
        let places = theory.panels.filter(|_| self.has_panels());
        let shape = |width: usize| turn_parameters(theory).chain([width]).collect();
        places.map_or_else(Vec::new, |places| shape(places.width))
    }

    /// The section, if it is given as panels. The `values` are those of the model's parameters.
    pub(crate) fn section(&self, values: &[f64]) -> Result<Option<Arc<CrossSection>>> {
        self.check_left_to_panels(values)?;
        if let Some(first) = self.panels.first() {
            self.check_takes_panels(&first.span)?;
        } else {
            return Ok(None);
        }
        let (mut resolver, mut arcs, mut materials) = (Resolver::new(self), Vec::new(), Vec::new());
        for panel in self.panels.iter() {
            arcs.push(arc_of(panel, arcs.last(), &mut resolver)?);
            materials.push(self.material_of(panel, &mut resolver)?);
        }
        match CrossSection::new(arcs, materials) {
            Ok(section) => Ok(Some(Arc::new(section))),
            Err(Fault {
                panel,
                cause,
                remedy,
            }) => Err(self.panels[panel].span.error(cause, remedy).into()),
        }
    }

    /// Fails if a parameter has been given that only the panels may set.
    fn check_left_to_panels(&self, values: &[f64]) -> Result<()> {
        let theory = self.definition.theory;
        let mut replaced = self.set_by_panels().into_iter();
        if let Some(index) = replaced.find(|&index| self.given(index).is_some()) {
            return Err(Error::Input(format!(
                "{} is set, but the panels give the section's shape: change the panels instead",
                theory.parameters[index].name
            )));
        }
        let mut of_placement = theory
            .panels
            .iter()
            .flat_map(|places| places.of_placement());
        match of_placement.find(|&index| values[index] != theory.parameters[index].default) {
            Some(index) => Err(Error::Input(format!(
                "{} cannot be set, for each panel has its own: give [[panels]] in a case file",
                theory.parameters[index].name
            ))),
            None => Ok(()),
        }
    }

    /// The parameters that a `panel` has its own values of, through its thickness or its stack.
    fn material_of(
        &self,
        panel: &WrittenPanel,
        resolver: &mut Resolver<'_>,
    ) -> Report<Vec<(usize, f64)>> {
        let theory = self.definition.theory;
        if let Some(stack) = &panel.stack {
            let values = values_of(self, stack, &resolver.plies(stack)?)?;
            let indices = stack.parameters(theory).into_iter();
            return Ok(indices.map(|index| (index, values[index])).collect());
        }
        let Some(thickness) = &panel.thickness else {
            return Ok(Vec::new());
        };
        match resolver.expression(thickness)? {
            h if h > 0.0 => Ok(vec![(thickness_parameter(theory), h)]),
            h => Err(thickness.span.error(
                format!("the thickness is {}", Number(h)),
                "give a positive one",
            )),
        }
    }

    /// The plies of each panel that has any, whether they are its own or the case's.
    pub(crate) fn plies_of_panels(&self) -> Result<Vec<(usize, Vec<Ply>)>> {
        let (mut resolver, mut all) = (Resolver::new(self), Vec::new());
        for (index, panel) in self.panels.iter().enumerate() {
            let stack: Option<&Stack> = panel.stack.as_ref().or(self.stacks.first());
            if let Some(stack) = stack {
                all.push((index, resolver.plies(stack)?));
            }
        }
        Ok(all)
    }
}

/// The arc of a `panel`. By default it goes on from the one `before`, and the first starts along y from the origin.
fn arc_of(
    panel: &WrittenPanel,
    before: Option<&CircularArc>,
    resolver: &mut Resolver<'_>,
) -> Report<CircularArc> {
    let mut value = |given: Option<&Expr>, default: f64| {
        given.map_or(Ok(default), |expr| resolver.expression(expr))
    };
    let last_edge = before.map_or_else(Point::zeros, |arc| arc.point(1.0));
    let [y, z] =
        [0, 1].map(|axis| value(panel.from.as_ref().map(|from| &from[axis]), last_edge[axis]));
    Ok(CircularArc {
        from: Point::new(y?, z?),
        direction: value(
            panel.direction.as_ref(),
            before.map_or(0.0, |arc| arc.direction + arc.turn),
        )?,
        width: value(Some(&panel.width), 0.0)?,
        turn: value(panel.turn.as_ref(), 0.0)?,
    })
}
