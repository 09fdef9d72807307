//! Each kind of entry, and how it is read.

use rodsmith_input::error::Result;
use rodsmith_input::hints::nearest;
use rodsmith_input::syntax::tree::{Comparison, Expr};
use rodsmith_input::table::{Node, Table, Text, Value};

use crate::rig::Support;
use crate::sections::{Entries, array, comparison, expr, expressions, push_unique, required};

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

pub(crate) struct Rest {
    pub curvature: Expr,
    /// The parameter that is the curvature which a clamp imposes.
    pub clamp: Option<Expr>,
    pub shape: Entries<Expr>,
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

/// An orthonormal frame that turns along the centre line.
pub(crate) struct Frame {
    /// Its rates of turning about its own three axes.
    pub rates: [Expr; 3],
    /// The names of the components along x, y and z: of each axis in turn, and then of the centre line.
    pub names: Entries<()>,
}

/// How the uniform state of the strip is formed.
pub(crate) struct Law {
    /// The derivative in x of each unknown that changes along the strip.
    pub rates: Entries<Expr>,
    /// The constants in those rates that take the values which leave no force.
    pub free: Entries<()>,
    /// What an integration by parts adds to the density.
    pub energy: Option<Expr>,
}

/// How a theory takes a stack of plies.
pub(crate) struct Plies {
    /// The membrane strain, the change of curvature, and the change of temperature.
    pub strains: Vec<Expr>,
    pub thickness: Option<Expr>,
    pub density: Option<Expr>,
    /// The parameters that a stack sets to zero.
    pub replaces: Vec<Expr>,
}

/// What holds where a parameter jumps that the energies differentiate.
pub(crate) struct Joints {
    /// What is continuous there, in place of the slope of each of some unknowns.
    pub slopes: Entries<Expr>,
    /// The parameters that may jump, and the functions of x that still may not.
    pub may_jump: Vec<Expr>,
    pub continuous: Vec<Expr>,
}

pub(super) fn joints(table: &Table) -> Result<Joints> {
    table.allow(&["slopes", "may_jump", "continuous"])?;
    let list = |key: &str| -> Result<Vec<Expr>> {
        table
            .get(key)
            .map_or(&[][..], Node::list)
            .iter()
            .map(expr)
            .collect()
    };
    Ok(Joints {
        slopes: expressions(table.require(
            "slopes",
            "add `slopes`, with what is continuous in place of each",
        )?)?,
        may_jump: list("may_jump")?,
        continuous: list("continuous")?,
    })
}

pub(super) fn judge_of_twisting(table: &Table) -> Result<String> {
    table.allow(&["judged_by"])?;
    let name = table.require("judged_by", "add `judged_by = \"koiter\"`")?;
    Ok(name.string()?.replace(char::is_control, " "))
}

/// When a warning is given. `None` if it is about conditions that the `root` does not have.
pub(super) fn warning(node: &Node, root: &Support) -> Result<Option<Comparison>> {
    if !matches!(node.value, Value::Table(_)) {
        return comparison(node).map(Some);
    }
    let table = node.record(&["when", "root"])?;
    let mut applies = true;
    for held in table.get("root").map_or(&[][..], Node::list) {
        let (name, mut conditions) = (held.string()?, root.conditions.iter());
        applies &= conditions
            .any(|condition| condition.right.is_none() && condition.left.span.text() == name);
    }
    let when = comparison(table.require("when", "add `when = \"h > eps/10\"`")?)?;
    Ok(applies.then_some(when))
}

pub(super) fn names<'a>(nodes: impl IntoIterator<Item = &'a Node>) -> Result<Entries<()>> {
    let mut list = Vec::new();
    for node in nodes {
        push_unique(&mut list, node.text()?, ())?;
    }
    Ok(list)
}

pub(super) fn frame(table: &Table) -> Result<Frame> {
    table.allow(&["rates", "axes", "centre"])?;
    let axes = table.require(
        "axes",
        "add `axes`, with a list of three names for each of the three axes",
    )?;
    let centre = table.require("centre", "add `centre`, with a list of three names")?;
    let vectors: Vec<&Node> = axes.list().iter().chain([centre]).collect();
    if vectors.len() != 4 || vectors.iter().any(|vector| vector.list().len() != 3) {
        return Err(axes.span.error(
            "a frame has three axes and a centre, with three components each",
            "name the components along x, y and z of each",
        ));
    }
    Ok(Frame {
        rates: array(table.require("rates", "add `rates`, about the frame's three axes")?)?,
        names: names(vectors.into_iter().flat_map(Node::list))?,
    })
}

pub(super) fn law(table: &Table) -> Result<Law> {
    table.allow(&["rates", "free", "energy"])?;
    Ok(Law {
        rates: expressions(table.require("rates", "add `rates = { w = \"chi*x + tau*y\" }`")?)?,
        free: names(table.get("free").map_or(&[][..], Node::list))?,
        energy: table.get("energy").map(expr).transpose()?,
    })
}

fn components(table: &Table, key: &str) -> Result<[Expr; 3]> {
    array(table.require(
        key,
        &format!("add `{key}`, with its components xx, yy and xy"),
    )?)
}

/// The membrane stress, what bending adds to it on the top face, and the thickness.
pub(super) fn stress(table: &Table) -> Result<Vec<Expr>> {
    table.allow(&["membrane", "bending", "thickness"])?;
    Ok([
        &components(table, "membrane")?[..],
        &components(table, "bending")?,
        &[required(table, "thickness")?],
    ]
    .concat())
}

pub(super) fn plies(table: &Table) -> Result<Plies> {
    table.allow(&[
        "strain",
        "curvature",
        "temperature",
        "thickness",
        "density",
        "replaces",
    ])?;
    let replaces = table.get("replaces").map_or(&[][..], Node::list);
    Ok(Plies {
        strains: [
            &components(table, "strain")?[..],
            &components(table, "curvature")?,
            &[required(table, "temperature")?],
        ]
        .concat(),
        thickness: table.get("thickness").map(expr).transpose()?,
        density: table.get("density").map(expr).transpose()?,
        replaces: replaces.iter().map(expr).collect::<Result<_>>()?,
    })
}

pub(super) fn is_axial(node: &Node) -> Result<bool> {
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

pub(super) fn role(node: &Node) -> Result<Role> {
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

pub(super) fn parameter(node: &Node) -> Result<Parameter> {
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

pub(super) fn energy(node: &Node) -> Result<Energy> {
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

pub(super) fn rest(table: &Table) -> Result<Rest> {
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

pub(super) fn inextensible(table: &Table) -> Result<Inextensible> {
    table.allow(&["energy", "constraint", "axial", "transverse"])?;
    Ok(Inextensible {
        energy: energy_name(table)?,
        constraint: required(table, "constraint")?,
        axial: required(table, "axial")?,
        transverse: required(table, "transverse")?,
    })
}

pub(super) fn claim(node: &Node) -> Result<Claim> {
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
