//! Stage 1: the two files as one typed description, with every expression parsed.

mod ansatz;
mod entry;
mod panels;

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::{Comparison, Expr};
use rodsmith_input::table::{Node, Table};

use self::ansatz::{Family, ansatz, family, fields, order, shape};
pub(crate) use self::ansatz::{Order, Shape};
pub(crate) use self::entry::{Claim, Energy, Law, Plies, Rest, Role};
use self::entry::{
    Frame, Inextensible, Joints, Parameter, claim, energy, frame, inextensible, is_axial, joints,
    judge_of_twisting, law, parameter, plies, rest, role, stress, warning,
};
pub(crate) use self::panels::PANEL_KEYS;
use self::panels::{Panels, panels};
use crate::input::Inputs;
use crate::later_names::added_names;
use crate::layers::{SHARED, check_format, overlay};
use crate::rig::{
    BodyInertia, Condition, Load, Support, body_inertia, condition_list, load, supports,
};
use crate::sections::{Entries, Named, array, entries, expr, expressions, required, unless_empty};
use crate::theory_files::Origin;

const MODEL_KEYS: [&str; 9] = [
    "format",
    "description",
    "theory",
    "fields",
    "shapes",
    "ansatz",
    "order",
    "odd",
    "claims",
];

pub(crate) struct Spec {
    pub description: String,
    pub theory: String,
    pub unknowns: Entries<Role>,
    pub length: Expr,
    pub width: Expr,
    pub parameters: Entries<Parameter>,
    pub definitions: Entries<Expr>,
    pub energies: Entries<Energy>,
    pub loads: Entries<Load<Expr>>,
    /// The root, the tip, and then those in the span.
    pub supports: Vec<Support>,
    pub edges: Vec<Condition>,
    /// The motions that the theory's own energies do not feel.
    pub rigid: Entries<Entries<Expr>>,
    pub varying: Entries<Expr>,
    /// For each unknown, whether it is a function of x alone.
    pub axial: Vec<bool>,
    /// Per area.
    pub mass: Option<Expr>,
    pub tip_body: Entries<BodyInertia<Expr>>,
    /// The start of the model's file.
    pub file: Span,
    /// The start of each of the theory's files that is built in.
    built_in: Vec<Span>,
    pub joints: Option<Joints>,
    /// If the theory cannot judge twisting, the model that can.
    pub judge_of_twisting: Option<String>,
    pub hierarchy: Entries<Family>,
    pub rest: Option<Rest>,
    pub starts: Entries<Entries<Expr>>,
    pub position: [Expr; 3],
    pub inertia: Option<Expr>,
    pub profiles: Entries<Expr>,
    pub maps: Entries<Expr>,
    pub results: Entries<Expr>,
    pub warnings: Vec<(String, Comparison)>,
    pub special_cases: Entries<Entries<Expr>>,
    pub inextensible: Option<Inextensible>,
    pub frame: Option<Frame>,
    pub law: Option<Law>,
    pub plies: Option<Plies>,
    pub panels: Option<Panels>,
    /// The membrane stress, what bending adds to it on the top face, and the thickness.
    pub stress: Option<Vec<Expr>>,
    /// With this, the fields, shapes and ansatz are empty until they are spelt out.
    pub order: Option<Order>,
    pub fields: Entries<()>,
    pub shapes: Entries<Shape>,
    /// In the order of `unknowns`.
    pub ansatz: Vec<Expr>,
    /// The same, as the file writes them.
    pub ansatz_texts: Vec<String>,
    pub claims: Vec<Claim>,
}

impl Spec {
    pub(crate) fn read(inputs: &Inputs) -> Result<Self> {
        let (mut merged, model) = (inputs.theory.clone(), &inputs.model);
        check_format(model)?;
        model.allow(&[&MODEL_KEYS[..], &SHARED].concat())?;
        overlay(&mut merged, model, &SHARED)?;
        let theory = &merged;
        let empty = Table {
            entries: Vec::new(),
            span: theory.span.clone(),
        };
        let section = |key: &str| theory.get(key).map_or(Ok(&empty), Node::table);

        let declared = theory
            .require("unknowns", "add [unknowns] with `w = \"minimise\"`")?
            .table()?;
        let unknowns = entries(declared, role)?;
        let domain = theory
            .require("domain", "add [domain] with `length` and `width`")?
            .record(&["length", "width"])?;
        let conditions = section("conditions")?;
        conditions.allow(&["root", "tip", "edges"])?;
        let surface = section("surface")?;
        surface.allow(&["position", "inertia", "mass"])?;
        let energies = entries(section("energies")?, energy)?;
        if energies.is_empty() {
            return Err(theory.span.error(
                "the theory has no energy",
                "add [energies] with `bending = \"...\"`",
            ));
        }
        let mut parameters = entries(section("parameters")?, parameter)?;
        let added = added_names(theory)?;
        // Programs know parameters by their place too, so later ones follow the model's own.
        parameters.sort_by_key(|entry| added.contains(&entry.name));
        let supports = supports(
            conditions,
            section("plates")?,
            section("plate")?,
            section("supports")?,
        )?;
        let mut loads = entries(section("loads")?, load)?;
        loads.extend(
            supports
                .iter()
                .filter_map(|support| support.work_of_plate.clone()),
        );
        let mut warnings = Vec::new();
        for (text, node) in &section("warnings")?.entries {
            warnings.extend(warning(node, &supports[0])?.map(|when| (text.value.clone(), when)));
        }
        let built_in = inputs
            .files
            .iter()
            .filter(|file| matches!(file.origin, Origin::BuiltIn(_)));

        let mut spec = Self {
            description: model
                .get("description")
                .map_or(Ok(""), Node::string)?
                .to_owned(),
            theory: model.require("theory", "")?.string()?.to_owned(),
            length: required(domain, "length")?,
            width: required(domain, "width")?,
            parameters,
            definitions: entries(section("definitions")?, expr)?,
            energies,
            loads,
            supports,
            edges: conditions
                .get("edges")
                .map_or(Ok(Vec::new()), condition_list)?,
            rigid: entries(section("rigid")?, expressions)?,
            varying: entries(section("varying")?, expr)?,
            axial: declared
                .entries
                .iter()
                .map(|(_, node)| is_axial(node))
                .collect::<Result<_>>()?,
            mass: surface.get("mass").map(expr).transpose()?,
            tip_body: entries(section("tip_body")?, body_inertia)?,
            file: model.span.clone(),
            rest: unless_empty(section("rest")?, rest)?,
            starts: entries(section("starts")?, expressions)?,
            position: array(surface.require(
                "position",
                "add [surface] with `position = [\"x\", \"y\", \"w\"]`",
            )?)?,
            inertia: surface.get("inertia").map(expr).transpose()?,
            profiles: entries(section("profiles")?, expr)?,
            maps: entries(section("maps")?, expr)?,
            results: entries(section("results")?, expr)?,
            warnings,
            built_in: built_in.map(|file| file.table.span.clone()).collect(),
            joints: unless_empty(section("joints")?, joints)?,
            judge_of_twisting: unless_empty(section("twisting")?, judge_of_twisting)?,
            special_cases: entries(section("special_cases")?, expressions)?,
            inextensible: unless_empty(section("inextensible")?, inextensible)?,
            frame: unless_empty(section("frame")?, frame)?,
            law: unless_empty(section("law")?, law)?,
            plies: unless_empty(section("plies")?, plies)?,
            panels: unless_empty(section("panels")?, panels)?,
            stress: unless_empty(section("stress")?, stress)?,
            hierarchy: entries(section("hierarchy")?, family)?,
            order: order(model)?,
            fields: Vec::new(),
            shapes: Vec::new(),
            ansatz: Vec::new(),
            ansatz_texts: Vec::new(),
            claims: model.get("claims").map_or(Ok(Vec::new()), |node| {
                node.list().iter().map(claim).collect()
            })?,
            unknowns,
        };
        if spec.order.is_none() {
            spec.read_ansatz(model)?;
        }
        Ok(spec)
    }

    fn read_ansatz(&mut self, model: &Table) -> Result<()> {
        let remedy = "list the unknown functions of x, as in `fields = [\"v\", \"k\"]`, or write `order = 2`";
        self.fields = fields(model.require("fields", remedy)?)?;
        if let Some(node) = model.get("shapes") {
            self.shapes = entries(node.table()?, shape)?;
        }
        let node = model.require(
            "ansatz",
            "add [ansatz], with one entry per unknown of the theory",
        )?;
        (self.ansatz, self.ansatz_texts) = ansatz(node, &self.unknowns)?.into_iter().unzip();
        Ok(())
    }

    /// Whether a `span` is in a file that users cannot edit.
    pub(crate) fn is_built_in(&self, span: &Span) -> bool {
        self.built_in.iter().any(|file| span.is_in_file_of(file))
    }

    /// Every name that an expression may have.
    fn names(&self) -> impl Iterator<Item = &str> {
        fn of<T>(entries: &[Named<T>]) -> impl Iterator<Item = &str> {
            entries.iter().map(|entry| entry.name.as_str())
        }
        let of_theory = of(&self.parameters)
            .chain(of(&self.definitions))
            .chain(of(&self.unknowns));
        of_theory.chain(of(&self.fields)).chain(of(&self.shapes))
    }

    /// `wanted`, with underscores added until no file uses it.
    pub(crate) fn unused_name(&self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.names().any(|taken| taken == name) {
            name.push('_');
        }
        name
    }

    /// `wanted`, repeated until no file has a name that is it and a number.
    pub(crate) fn unused_prefix(&self, wanted: &str) -> String {
        let mut prefix = wanted.to_owned();
        while self.names().any(|name| {
            name.strip_prefix(&prefix)
                .is_some_and(|rest| rest.parse::<usize>().is_ok())
        }) {
            prefix += wanted;
        }
        prefix
    }
}
