//! Stage 1: the two files as one typed description, with every expression parsed.
//!
//! A model may repeat a section of its theory. An entry then replaces the theory's entry of that
//! name, or is added to the section.

mod entry;

use rodsmith_input::error::Result;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::tree::{Comparison, Expr};
use rodsmith_input::table::{Node, Table};

pub(crate) use self::entry::{Claim, Energy, Law, Order, Plies, Rest, Role, Shape};
use self::entry::{
    Family, Frame, Inextensible, Parameter, ansatz, claim, energy, family, fields, frame,
    inextensible, is_axial, law, order, parameter, plies, rest, role, shape,
};
use crate::input::Inputs;
use crate::later_names::added_names;
use crate::rig::{Condition, Load, Support, condition_list, load, supports};
use crate::sections::{
    Entries, Named, array, comparison, entries, expr, expressions, merged_section, required,
    unless_empty,
};

const THEORY_KEYS: [&str; 5] = ["format", "description", "added", "unknowns", "domain"];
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
const SHARED_KEYS: [&str; 23] = [
    "parameters",
    "varying",
    "supports",
    "plates",
    "plate",
    "rigid",
    "definitions",
    "energies",
    "loads",
    "conditions",
    "hierarchy",
    "rest",
    "starts",
    "surface",
    "profiles",
    "maps",
    "results",
    "warnings",
    "special_cases",
    "inextensible",
    "frame",
    "law",
    "plies",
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
    /// The start of the model's file.
    pub file: Span,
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
        let (theory, model) = (&inputs.theory, &inputs.model);
        check_format(theory)?;
        check_format(model)?;
        theory.allow(&[&THEORY_KEYS[..], &SHARED_KEYS].concat())?;
        model.allow(&[&MODEL_KEYS[..], &SHARED_KEYS].concat())?;
        let section = |key: &str| merged_section(inputs, key);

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
        let energies = entries(&section("energies")?, energy)?;
        if energies.is_empty() {
            return Err(theory.span.error(
                "the theory has no energy",
                "add [energies] with `bending = \"...\"`",
            ));
        }
        let mut parameters = entries(&section("parameters")?, parameter)?;
        keep_declarations(theory, &mut parameters)?;
        let added = added_names(theory)?;
        // Programs know parameters by their place too, so later ones follow the model's own.
        parameters.sort_by_key(|entry| added.contains(&entry.name));
        let warnings = section("warnings")?.entries;

        let mut spec = Self {
            description: model
                .get("description")
                .map_or(Ok(""), Node::string)?
                .to_owned(),
            theory: model.require("theory", "")?.string()?.to_owned(),
            length: required(domain, "length")?,
            width: required(domain, "width")?,
            parameters,
            definitions: entries(&section("definitions")?, expr)?,
            energies,
            loads: entries(&section("loads")?, load)?,
            supports: supports(
                &conditions,
                &section("plates")?,
                &section("plate")?,
                &section("supports")?,
            )?,
            edges: conditions
                .get("edges")
                .map_or(Ok(Vec::new()), condition_list)?,
            rigid: entries(&section("rigid")?, expressions)?,
            varying: entries(&section("varying")?, expr)?,
            axial: declared
                .entries
                .iter()
                .map(|(_, node)| is_axial(node))
                .collect::<Result<_>>()?,
            mass: surface.get("mass").map(expr).transpose()?,
            file: model.span.clone(),
            rest: unless_empty(&section("rest")?, rest)?,
            starts: entries(&section("starts")?, expressions)?,
            position: array(surface.require(
                "position",
                "add [surface] with `position = [\"x\", \"y\", \"w\"]`",
            )?)?,
            inertia: surface.get("inertia").map(expr).transpose()?,
            profiles: entries(&section("profiles")?, expr)?,
            maps: entries(&section("maps")?, expr)?,
            results: entries(&section("results")?, expr)?,
            warnings: warnings
                .iter()
                .map(|(text, node)| Ok((text.value.clone(), comparison(node)?)))
                .collect::<Result<_>>()?,
            special_cases: entries(&section("special_cases")?, expressions)?,
            inextensible: unless_empty(&section("inextensible")?, inextensible)?,
            frame: unless_empty(&section("frame")?, frame)?,
            law: unless_empty(&section("law")?, law)?,
            plies: unless_empty(&section("plies")?, plies)?,
            hierarchy: entries(&section("hierarchy")?, family)?,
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

    /// `wanted`, with underscores added until neither file uses it.
    pub(crate) fn unused_name(&self, wanted: &str) -> String {
        fn has<T>(entries: &[Named<T>], name: &str) -> bool {
            entries.iter().any(|entry| entry.name == name)
        }
        let mut name = wanted.to_owned();
        while has(&self.parameters, &name)
            || has(&self.definitions, &name)
            || has(&self.unknowns, &name)
            || has(&self.fields, &name)
            || has(&self.shapes, &name)
        {
            name.push('_');
        }
        name
    }
}

fn check_format(file: &Table) -> Result<()> {
    match file.get("format") {
        Some(node) if node.text()?.value != "1" => Err(node
            .span
            .error("this version of rodsmith reads format 1", "update rodsmith")),
        _ => Ok(()),
    }
}

/// A model that changes a parameter's default does not lose the theory's meaning or range.
fn keep_declarations(theory: &Table, parameters: &mut Entries<Parameter>) -> Result<()> {
    let Some(declared) = theory.get("parameters") else {
        return Ok(());
    };
    for (original, merged) in entries(declared.table()?, parameter)?
        .into_iter()
        .zip(parameters)
    {
        if merged.value.valid.is_empty() {
            merged.value.valid = original.value.valid;
        }
        if merged.value.meaning.is_empty() {
            merged.value.meaning = original.value.meaning;
        }
    }
    Ok(())
}
