//! Stage 1: the two files as one typed description, with every expression parsed.
//!
//! A model may repeat a section of its theory. An entry then replaces the theory's entry of that
//! name, or is added to the section.

use rodsmith_input::error::Result;
use rodsmith_input::hints::nearest;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::parser::parse_condition;
use rodsmith_input::syntax::tree::{Comparison, Expr};
use rodsmith_input::table::{Node, Table, Text, Value};

use crate::input::Inputs;
use crate::later_names::added_names;
use crate::limits::{MAX_FIELDS, MAX_ORDER};
use crate::rig::{Condition, Load, Support, condition_list, load, supports};
use crate::sections::{
    Entries, Named, array, comparison, entries, expr, expressions, find, merged_section,
    push_unique, required, unless_empty,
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
const SHARED_KEYS: [&str; 20] = [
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
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Minimised,
    Maximised,
}

pub(crate) struct Parameter {
    pub default: Expr,
    pub meaning: String,
    pub valid: Vec<Comparison>,
}

pub(crate) struct Energy {
    pub density: Expr,
    pub subtracted: bool,
    /// What the audit takes out in front of the integral.
    pub factor: Option<Expr>,
}

pub(crate) enum Shape {
    Explicit(Expr),
    Conditions(Vec<Comparison>),
}

pub(crate) struct Rest {
    pub curvature: Expr,
    /// The parameter that is the curvature which a clamp imposes.
    pub clamp: Option<Expr>,
    pub shape: Entries<Expr>,
}

/// What a theory says of one unknown's modes in its hierarchy.
pub(crate) struct Family {
    pub degree: Option<Expr>,
    pub lowest: Option<Expr>,
    pub odd: Option<bool>,
}

/// A model's `order = N`, and its `odd`.
#[derive(Clone)]
pub(crate) struct Order {
    pub value: usize,
    pub odd: bool,
    pub span: Span,
}

pub(crate) struct Claim {
    pub name: String,
    pub energy: Text,
    pub assume: Entries<Expr>,
    pub density: Expr,
    /// What the claim adds at the tip, and subtracts at the root.
    pub boundary: Option<Expr>,
}

pub(crate) struct Inextensible {
    pub energy: Text,
    pub constraint: Expr,
    pub axial: Expr,
    pub transverse: Expr,
}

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

fn is_axial(node: &Node) -> Result<bool> {
    let Some(of) = node.table().ok().and_then(|table| table.get("of")) else {
        return Ok(false);
    };
    match of.string()?.replace(' ', "").as_str() {
        "x" => Ok(true),
        "x,y" => Ok(false),
        _ => Err(of.span.error(
            "an unknown is a function of x, or of x and y",
            "write `of = \"x\"`, or leave it out",
        )),
    }
}

fn role(node: &Node) -> Result<Role> {
    if matches!(node.value, Value::Table(_)) {
        return role(
            node.record(&["role", "of"])?
                .require("role", "add `role = \"minimise\"`")?,
        );
    }
    match node.string()? {
        "minimise" | "minimize" => Ok(Role::Minimised),
        "maximise" | "maximize" => Ok(Role::Maximised),
        other => Err(node.span.error(
            format!("unknown role `{other}`"),
            nearest(other, ["minimise", "maximise"]),
        )),
    }
}

fn parameter(node: &Node) -> Result<Parameter> {
    if !matches!(node.value, Value::Table(_)) {
        return Ok(Parameter {
            default: expr(node)?,
            meaning: String::new(),
            valid: Vec::new(),
        });
    }
    let table = node.record(&["default", "meaning", "valid"])?;
    Ok(Parameter {
        default: required(table, "default")?,
        meaning: table
            .get("meaning")
            .map_or(Ok(""), Node::string)?
            .to_owned(),
        valid: table.get("valid").map_or(Ok(Vec::new()), |node| {
            node.list().iter().map(comparison).collect()
        })?,
    })
}

fn energy(node: &Node) -> Result<Energy> {
    if !matches!(node.value, Value::Table(_)) {
        return Ok(Energy {
            density: expr(node)?,
            subtracted: false,
            factor: None,
        });
    }
    let table = node.record(&["density", "sign", "factor"])?;
    let subtracted = match table.get("sign").map(Node::text).transpose()? {
        None => false,
        Some(sign) if matches!(sign.value.as_str(), "1" | "+1" | "-1") => sign.value == "-1",
        Some(sign) => {
            return Err(sign
                .span
                .error("a sign is 1 or -1", "put any other factor in the density"));
        }
    };
    Ok(Energy {
        density: required(table, "density")?,
        subtracted,
        factor: table.get("factor").map(expr).transpose()?,
    })
}

fn rest(table: &Table) -> Result<Rest> {
    table.allow(&["curvature", "clamp", "shape"])?;
    let shape = expressions(table.require("shape", "add `shape = { w = \"w0\" }`")?)?;
    Ok(Rest {
        curvature: required(table, "curvature")?,
        clamp: table.get("clamp").map(expr).transpose()?,
        shape,
    })
}

fn energy_name(table: &Table) -> Result<Text> {
    table
        .require("energy", "add `energy = \"bending\"`")?
        .text()
        .cloned()
}

fn inextensible(table: &Table) -> Result<Inextensible> {
    table.allow(&["energy", "constraint", "axial", "transverse"])?;
    Ok(Inextensible {
        energy: energy_name(table)?,
        constraint: required(table, "constraint")?,
        axial: required(table, "axial")?,
        transverse: required(table, "transverse")?,
    })
}

fn fields(node: &Node) -> Result<Entries<()>> {
    if let Some(extra) = node.list().get(MAX_FIELDS) {
        return Err(extra.span.error(
            format!("more fields than the limit of {MAX_FIELDS}"),
            "use fewer modes",
        ));
    }
    let mut list = Vec::new();
    for item in node.list() {
        push_unique(&mut list, item.text()?, ())?;
    }
    if list.is_empty() {
        return Err(node
            .span
            .error("the model has no fields", "list the unknown functions of x"));
    }
    Ok(list)
}

fn shape(node: &Node) -> Result<Shape> {
    if !matches!(node.value, Value::Table(_)) {
        return expr(node).map(Shape::Explicit);
    }
    let list = node
        .record(&["conditions"])?
        .require("conditions", "add `conditions = [\"mean(psi) = 1\"]`")?
        .list();
    list.iter()
        .map(|node| parse_condition(node.text()?))
        .collect::<Result<_>>()
        .map(Shape::Conditions)
}

fn family(node: &Node) -> Result<Family> {
    if !matches!(node.value, Value::Table(_)) {
        return Ok(Family {
            degree: Some(expr(node)?),
            lowest: None,
            odd: None,
        });
    }
    let table = node.record(&["degree", "lowest", "parity"])?;
    let is_odd = |node: &Node| match node.string()? {
        "even" => Ok(false),
        "odd" => Ok(true),
        other => Err(node.span.error(
            format!("unknown parity `{other}`"),
            nearest(other, ["even", "odd"]),
        )),
    };
    Ok(Family {
        degree: table.get("degree").map(expr).transpose()?,
        lowest: table.get("lowest").map(expr).transpose()?,
        odd: table.get("parity").map(is_odd).transpose()?,
    })
}

fn order(model: &Table) -> Result<Option<Order>> {
    let Some(node) = model.get("order") else {
        return match model.get("odd") {
            Some(odd) => Err(odd
                .span
                .error("`odd` goes with `order`", "add `order = 2`, or remove this")),
            None => Ok(None),
        };
    };
    if let Some((key, _)) = model
        .entries
        .iter()
        .find(|(key, _)| ["fields", "shapes", "ansatz"].contains(&key.value.as_str()))
    {
        return Err(key.span.error(
            format!("`order` stands in place of `{}`", key.value),
            "remove one or the other",
        ));
    }
    let value = node
        .text()?
        .value
        .trim()
        .parse()
        .ok()
        .filter(|value| (1..=MAX_ORDER).contains(value));
    let value = value.ok_or_else(|| {
        node.span.error(
            format!("an order is a whole number from 1 to {MAX_ORDER}"),
            "write it like `order = 4`",
        )
    })?;
    let odd = model.get("odd").map_or(Ok(false), Node::boolean)?;
    Ok(Some(Order {
        value,
        odd,
        span: node.span.clone(),
    }))
}

/// Each unknown's entry, parsed and as written.
fn ansatz(node: &Node, unknowns: &Entries<Role>) -> Result<Vec<(Expr, String)>> {
    let mut ordered = vec![None; unknowns.len()];
    for entry in entries(node.table()?, |node| {
        Ok((expr(node)?, node.text()?.value.clone()))
    })? {
        ordered[find(unknowns, "unknown", &entry.name, &entry.span)?] = Some(entry.value);
    }
    let missing = |name: &str| {
        node.span.error(
            format!("the ansatz has no entry for `{name}`"),
            format!("add `{name} = \"...\"`; \"0\" leaves it out"),
        )
    };
    ordered
        .into_iter()
        .zip(unknowns)
        .map(|(entry, unknown)| entry.ok_or_else(|| missing(&unknown.name)))
        .collect()
}

fn claim(node: &Node) -> Result<Claim> {
    let table = node.record(&["name", "energy", "assume", "density", "boundary"])?;
    let energy = energy_name(table)?;
    Ok(Claim {
        name: table
            .get("name")
            .map_or(Ok(energy.value.as_str()), Node::string)?
            .to_owned(),
        assume: table.get("assume").map_or(Ok(Vec::new()), expressions)?,
        density: required(table, "density")?,
        boundary: table.get("boundary").map(expr).transpose()?,
        energy,
    })
}
