//! What was probably meant by words that the command line cannot take.

use std::ffi::OsString;
use std::path::Path;

/// For a word that stands where only `NAME=VALUE` can.
pub(super) fn for_word(word: &str) -> String {
    if rodsmith::model(word).is_ok() {
        format!("to choose that model, write `--model {word}`")
    } else if word.ends_with(".json") || Path::new(word).is_dir() {
        format!("to start from a saved solution, write `--start {word}`")
    } else if word.ends_with(".toml") || Path::new(word).is_file() {
        format!(
            "to read parameters from that file, write `--case {word}`; if it is a model, `--model {word}`"
        )
    } else {
        "write it like nu=0.3".to_owned()
    }
}

/// For an unknown option that is the name of a parameter, as in `--nu 0.3`.
pub(super) fn for_option(option: &str, words: &[String]) -> Option<String> {
    let name = option.trim_start_matches('-');
    rodsmith::models()
        .iter()
        .find(|model| model.settings().spelling(name).is_ok())?;
    let place = words.iter().position(|word| word.starts_with(option))?;
    let value = words[place]
        .split_once('=')
        .map(|(_, value)| value)
        .or(words.get(place + 1).map(String::as_str));
    Some(format!(
        "`{option}` is not an option; a parameter is set like `{name}={}`",
        value.unwrap_or("VALUE")
    ))
}

/// The words, with `nu = .3`, `nu= .3` and `nu =.3` each joined into one.
pub(super) fn joined(words: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut joined: Vec<OsString> = Vec::new();
    for word in words {
        let text = word.to_string_lossy();
        let continues = |last: &&mut OsString| {
            let last = last.to_string_lossy();
            !last.starts_with('-')
                && (text.starts_with('=')
                    || (last.ends_with('=') && !text.contains('=') && !text.starts_with("--")))
        };
        match joined.last_mut().filter(continues) {
            Some(last) => last.push(&word),
            None => joined.push(word.clone()),
        }
    }
    joined
}
