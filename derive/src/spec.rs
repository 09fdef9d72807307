//! Stage 1: the two files as one typed description, with every expression parsed.
//!
//! A model may repeat a section of its theory. An entry then replaces the theory's entry of that
//! name, or is added to the section.

use rodsmith_input::error::Result;
use rodsmith_input::hints::nearest;
use rodsmith_input::source::Span;
use rodsmith_input::syntax::lexer::canonical_name;
use rodsmith_input::syntax::parser::{parse, parse_comparison};
use rodsmith_input::syntax::tree::{Comparison, Expr};
use rodsmith_input::table::{Node, Table, Text, Value};

use crate::input::Inputs;
use crate::limits::{MAX_ENTRIES, MAX_FIELDS, MAX_ORDER};

const THEORY_KEYS: [&str; 4] = ["format", "description", "unknowns", "domain"];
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
const SHARED_KEYS: [&str; 15] = [
    "parameters",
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

/// An entry of a section; `span` is that of its name.
#[derive(Clone)]
pub(crate) struct Named<T> {
    pub name: String,
    pub span: Span,
    pub value: T,
}

pub(crate) type Entries<T> = Vec<Named<T>>;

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

/// The work of a load.
pub(crate) enum Load<E> {
    Area(E),
    Tip(E),
    /// A moment that works on the angle of a vector at the tip.
    Couple {
        moment: E,
        direction: [E; 2],
    },
}

pub(crate) enum Shape {
    Explicit(Expr),
    Conditions(Vec<Comparison>),
}

pub(crate) struct Rest {
    pub curvature: Expr,
    pub shape: Entries<Expr>,
}

/// What a theory says of one unknown's modes in its hierarchy.
pub(crate) struct Family {
    pub degree: Option<Expr>,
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
    /// What vanishes at the root and at the tip.
    pub ends: [Vec<Expr>; 2],
    pub edges: Vec<Expr>,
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

        let unknowns = entries(
            theory
                .require("unknowns", "add [unknowns] with `w = \"minimise\"`")?
                .table()?,
            role,
        )?;
        let domain = theory
            .require("domain", "add [domain] with `length` and `width`")?
            .record(&["length", "width"])?;
        let conditions = section("conditions")?;
        conditions.allow(&["root", "tip", "edges"])?;
        let vanishing = |key| {
            conditions.get(key).map_or(Ok(Vec::new()), |node| {
                node.list().iter().map(expr).collect()
            })
        };
        let surface = section("surface")?;
        surface.allow(&["position", "inertia"])?;
        let energies = entries(&section("energies")?, energy)?;
        if energies.is_empty() {
            return Err(theory.span.error(
                "the theory has no energy",
                "add [energies] with `bending = \"...\"`",
            ));
        }
        let mut parameters = entries(&section("parameters")?, parameter)?;
        keep_declarations(theory, &mut parameters)?;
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
            ends: [vanishing("root")?, vanishing("tip")?],
            edges: vanishing("edges")?,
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

/// The index of the entry called `name`.
pub(crate) fn find<T>(entries: &[Named<T>], what: &str, name: &str, span: &Span) -> Result<usize> {
    entries
        .iter()
        .position(|entry| entry.name == name)
        .ok_or_else(|| {
            span.error(
                format!("there is no {what} `{name}`"),
                nearest(name, entries.iter().map(|entry| entry.name.as_str())),
            )
        })
}

fn check_format(file: &Table) -> Result<()> {
    match file.get("format") {
        Some(node) if node.text()?.value != "1" => Err(node
            .span
            .error("this version of rodsmith reads format 1", "update rodsmith")),
        _ => Ok(()),
    }
}

fn merged_section(inputs: &Inputs, key: &str) -> Result<Table> {
    let empty = || Table {
        entries: Vec::new(),
        span: inputs.theory.span.clone(),
    };
    let read = |file: &Table| {
        file.get(key)
            .map_or_else(|| Ok(empty()), |node| node.table().cloned())
    };
    let mut section = read(&inputs.theory)?;
    let inherited = section.entries.len();
    let spelling = |name: &Text| canonical_name(name).unwrap_or_else(|_| name.value.clone());
    for entry in read(&inputs.model)?.entries {
        match section.entries[..inherited]
            .iter_mut()
            .find(|(name, _)| spelling(name) == spelling(&entry.0))
        {
            Some(slot) => *slot = entry,
            None => section.entries.push(entry),
        }
    }
    Ok(section)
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

fn push_unique<T>(list: &mut Entries<T>, key: &Text, value: T) -> Result<()> {
    let name = canonical_name(key)?;
    if list.iter().any(|entry| entry.name == name) {
        return Err(key.span.error(
            format!("`{name}` is declared twice"),
            "remove or rename one",
        ));
    }
    list.push(Named {
        name,
        span: key.span.clone(),
        value,
    });
    Ok(())
}

fn entries<T>(table: &Table, read: impl Fn(&Node) -> Result<T>) -> Result<Entries<T>> {
    if let Some((key, _)) = table.entries.get(MAX_ENTRIES) {
        return Err(key.span.error(
            format!("more entries than the limit of {MAX_ENTRIES}"),
            "merge some of them",
        ));
    }
    let mut list = Vec::new();
    for (key, node) in &table.entries {
        push_unique(&mut list, key, read(node)?)?;
    }
    Ok(list)
}

fn unless_empty<T>(table: &Table, read: fn(&Table) -> Result<T>) -> Result<Option<T>> {
    (!table.entries.is_empty()).then(|| read(table)).transpose()
}

fn expr(node: &Node) -> Result<Expr> {
    parse(node.text()?)
}

fn comparison(node: &Node) -> Result<Comparison> {
    parse_comparison(node.text()?)
}

fn expressions(node: &Node) -> Result<Entries<Expr>> {
    entries(node.table()?, expr)
}

fn required(table: &Table, key: &str) -> Result<Expr> {
    expr(table.require(key, &format!("add `{key} = \"...\"`"))?)
}

fn array<const N: usize>(node: &Node) -> Result<[Expr; N]> {
    let list: Vec<Expr> = node.list().iter().map(expr).collect::<Result<_>>()?;
    list.try_into().map_err(|_| {
        node.span.error(
            format!("expected a list of {N} expressions"),
            "give one per component",
        )
    })
}

fn role(node: &Node) -> Result<Role> {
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

fn load(node: &Node) -> Result<Load<Expr>> {
    let table = node.record(&["area", "tip", "couple", "direction"])?;
    match (
        table.entries.len(),
        table.get("area"),
        table.get("tip"),
        table.get("couple").zip(table.get("direction")),
    ) {
        (1, Some(work), ..) => Ok(Load::Area(expr(work)?)),
        (1, _, Some(work), _) => Ok(Load::Tip(expr(work)?)),
        (2, .., Some((moment, direction))) => Ok(Load::Couple {
            moment: expr(moment)?,
            direction: array(direction)?,
        }),
        _ => Err(node.span.error(
            "a load is of one kind",
            "give `area`, or `tip`, or `couple` with `direction`",
        )),
    }
}

fn rest(table: &Table) -> Result<Rest> {
    table.allow(&["curvature", "shape"])?;
    let shape = expressions(table.require("shape", "add `shape = { w = \"w0\" }`")?)?;
    Ok(Rest {
        curvature: required(table, "curvature")?,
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
        .map(comparison)
        .collect::<Result<_>>()
        .map(Shape::Conditions)
}

fn family(node: &Node) -> Result<Family> {
    if !matches!(node.value, Value::Table(_)) {
        return Ok(Family {
            degree: Some(expr(node)?),
            odd: None,
        });
    }
    let table = node.record(&["degree", "parity"])?;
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
