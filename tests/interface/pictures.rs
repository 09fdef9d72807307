//! What the pictures show, read back from their SVG.

use std::fs;

use crate::common::cli::run_in;

/// The contents of some files that a command writes.
fn drawn<const N: usize>(line: &str, files: [&str; N]) -> [String; N] {
    let folder = tempfile::tempdir().unwrap();
    let outcome = run_in(folder.path(), &format!("{line} --out out"));
    assert_eq!(outcome.status, 0, "{}", outcome.err);
    files.map(|file| fs::read_to_string(folder.path().join("out").join(file)).unwrap())
}

fn panels(svg: &str) -> impl Iterator<Item = &str> {
    svg.split("<g ").skip(1)
}

fn attribute<'a>(element: &'a str, name: &str) -> Option<&'a str> {
    element
        .split_once(&format!(" {name}=\""))?
        .1
        .split('"')
        .next()
}

fn numbers(text: &str) -> Vec<f64> {
    text.split(['M', 'L', ' ', '(', ')'])
        .filter_map(|word| word.parse().ok())
        .collect()
}

/// A text or a tick mark, with its least and greatest x and y.
#[derive(Debug)]
struct Mark<'a> {
    words: &'a str,
    spans: [[f64; 2]; 2],
}

impl Mark<'_> {
    fn touches(&self, other: &Self) -> bool {
        (self.spans.iter().zip(other.spans)).all(|(a, b)| a[0] <= b[1] && b[0] <= a[1])
    }
}

/// The room of each text in Helvetica of 13 points: a digit is 7.2 wide, and rises 9.4 above the line.
fn texts(panel: &str) -> Vec<Mark<'_>> {
    let elements = panel.lines().filter(|line| line.starts_with("<text"));
    elements
        .map(|element| {
            let words = element.split(['>', '<']).nth(2).unwrap();
            let width = 7.2 * words.chars().count() as f64;
            let before = match attribute(element, "text-anchor").unwrap() {
                "start" => 0.0,
                "middle" => 0.5 * width,
                _ => width,
            };
            let spans = if let Some(upright) = attribute(element, "transform") {
                let [x, y] = numbers(upright)[..2].try_into().unwrap();
                [[x - 9.4, x + 2.7], [y - before, y + before]]
            } else {
                let [x, y] = ["x", "y"].map(|name| numbers(attribute(element, name).unwrap())[0]);
                [[x - before, x - before + width], [y - 9.4, y]]
            };
            Mark { words, spans }
        })
        .collect()
}

fn ticks(panel: &str) -> Vec<Mark<'_>> {
    let rules = panel
        .lines()
        .filter(|line| attribute(line, "stroke") == Some("#000000"));
    rules
        .filter_map(|rule| <[f64; 4]>::try_from(numbers(attribute(rule, "d")?)).ok())
        .filter(|[x, y, to_x, to_y]| (to_x - x).hypot(to_y - y) < 6.0)
        .map(|[x, y, to_x, to_y]| Mark {
            words: "",
            spans: [[x.min(to_x), x.max(to_x)], [y.min(to_y), y.max(to_y)]],
        })
        .collect()
}

/// The number under the last tick mark of the x axis.
fn last_x(panel: &str) -> f64 {
    let ticks = ticks(panel);
    let last = ticks
        .iter()
        .rfind(|tick| tick.spans[0][0] == tick.spans[0][1])
        .unwrap();
    let is_under = |text: &&Mark<'_>| {
        (text.spans[0][0]..text.spans[0][1]).contains(&last.spans[0][0])
            && text.spans[1][0] > last.spans[1][1]
    };
    texts(panel)
        .iter()
        .find(is_under)
        .unwrap()
        .words
        .parse()
        .unwrap()
}

#[test]
fn profiles_and_maps_show_the_whole_length_and_name_their_close_ups() {
    for svg in drawn("solve", ["profiles.svg", "maps.svg"]) {
        let (whole, close): (Vec<_>, Vec<_>) =
            panels(&svg).partition(|panel| panel.contains("the whole length"));
        assert!(whole.len() > 1 && whole.len() == close.len());
        assert!(whole.iter().all(|panel| last_x(panel) == 20.0));
        assert!(close.iter().all(|panel| {
            last_x(panel) < 10.0
                && panel.contains("from the root to x = ")
                && panel.contains(" of 20")
        }));
    }
}

#[test]
fn labels_touch_neither_tick_marks_nor_each_other() {
    let pictures = [
        &drawn("solve", ["profiles.svg", "maps.svg"])[..],
        &drawn(
            "solve eps=1e-3 h=2e-5 ell=0.0123 nu=-0.7 E=2e11",
            ["profiles.svg", "maps.svg"],
        ),
        &drawn("trace moment --to 6e-7 nu=0.3 h=0.02 ell=5", ["trace.svg"]),
        &drawn("trace nu --to 0.30003 nu=0.3", ["trace.svg"]),
    ]
    .concat();
    for panel in pictures.iter().flat_map(|svg| panels(svg)) {
        let (texts, ticks) = (texts(panel), ticks(panel));
        assert!(ticks.len() >= 4 && texts.len() > ticks.len());
        for (index, text) in texts.iter().enumerate() {
            let touched = ticks
                .iter()
                .chain(&texts[..index])
                .find(|other| text.touches(other));
            assert!(touched.is_none(), "{text:?} touches {touched:?}");
        }
    }
}

#[test]
fn each_picture_of_an_equilibrium_says_whether_it_is_stable() {
    let folder = tempfile::tempdir().unwrap();
    let line = "equilibria nu=0.3 h=0.02 ell=3 moment=4.8e-7 --out out --json";
    let found = run_in(folder.path(), line).json();
    let states = found["equilibria"].as_array().unwrap();
    let verdicts: Vec<bool> = states.iter().map(|state| state["stable"] == true).collect();
    assert!(verdicts.contains(&true) && verdicts.contains(&false));
    for (index, is_stable) in verdicts.into_iter().enumerate() {
        for file in ["profiles", "maps", "strip", "lowest_mode"] {
            let path = format!("out/{}/{file}.svg", index + 1);
            let svg = fs::read_to_string(folder.path().join(&path)).unwrap();
            assert_eq!(
                (svg.contains(" stable<"), svg.contains(" unstable<")),
                (is_stable, !is_stable),
                "{path}"
            );
        }
    }
}

#[test]
fn the_axes_are_the_users_choice_and_have_the_papers_symbols() {
    let line = "trace moment --to 6e-7 nu=0.3 h=0.02 ell=5";
    let [svg] = drawn(&format!("{line} --x tip_deflection"), ["trace.svg"]);
    let [panel] = panels(&svg).collect::<Vec<_>>()[..] else {
        panic!("one panel")
    };
    let upright = panel
        .lines()
        .find(|line| line.contains("rotate(-90)"))
        .unwrap();
    assert!(upright.contains("moment M") && panel.contains(">tip deflection v(ℓ)<"));
    let folder = tempfile::tempdir().unwrap();
    run_in(folder.path(), &format!("{line} --x slope --out out")).refused(2, "slope");
}

#[test]
fn a_spike_in_the_length_that_bends_is_cut_off() {
    let [svg] = drawn("trace k_root --to 1.5 nu=0.3 --show d_star", ["trace.svg"]);
    assert!(svg.contains("cut off"));
}

#[test]
fn a_few_maps_are_drawn_and_the_rest_on_request() {
    let count =
        |words: &str| panels(&drawn(&format!("solve ell=3{words}"), ["maps.svg"])[0]).count();
    assert_eq!(["", " --maps w,Nxy", " --maps all"].map(count), [3, 2, 11]);
}

#[test]
fn equilibria_are_overlaid() {
    for svg in drawn(
        "equilibria nu=0.3 h=0.02 ell=3 moment=4.8e-7",
        ["profiles.svg", "shapes.svg"],
    ) {
        assert!(svg.contains(">1, stable<") && svg.contains(">3, unstable<"));
    }
}
