//! What the user probably meant.

/// The known name that `name` is most likely a slip for.
pub fn closest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    let distance = |other: &str| strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase());
    let is_close =
        |other: &&str| distance(other) <= name.len().div_ceil(3) && distance(other) < name.len();
    known
        .iter()
        .copied()
        .filter(is_close)
        .min_by_key(|other| (distance(other), other.len().abs_diff(name.len())))
}

/// The remedy for an unknown name: the nearest known one, or else all of them.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    match closest(name, &known) {
        Some(other) => format!("did you mean `{other}`?"),
        None => format!("the choices here are: {}", known.join(", ")),
    }
}
