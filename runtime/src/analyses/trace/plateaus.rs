//! Telling plateaus from limit points, once the branch has been followed.
//!
//! A *plateau* is a stretch on which the parameter stays within a narrow band, while either
//!
//! - it turns back twice, or
//! - the state travels a long way, as when a localized fold moves along the strip.
//!
//! Every turn that is on no plateau is a limit point. But two turns whose values hardly differ count
//! as none, because a step can pass such a pair unseen. These rules use only the recorded branch, and
//! read the same in both directions. They have no influence on the steps.
//!
//! A *position* on the branch is the index of a recorded point, plus the share of the next step.

use crate::numerics::hermite::Cubic;

/// What counts as a plateau.
pub(super) struct Settings {
    /// The width of the band, as a share of the parameter.
    pub band: f64,
    /// Two turns count as none if they differ by less than this share of the band. That is well above
    /// what a step can hide.
    pub least_swing: f64,
    /// A long way, in the measure of [`Step::travel`].
    long_way: f64,
    /// Each step is cut into this many straight pieces, to find where the parameter leaves a band.
    pieces: usize,
}

pub(super) const SETTINGS: Settings = Settings {
    band: 1e-4,
    least_swing: 0.1,
    long_way: 0.7,
    pieces: 16,
};

/// The branch between two recorded points.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub parameter: Cubic,
    /// How far the state travels, relative to its size, but no more than the angle by which its
    /// direction of travel turns. So a state that only grows or shrinks travels nowhere.
    pub travel: f64,
}

/// A place where the parameter turns back.
#[derive(Clone, Copy, Debug)]
pub(super) struct Turn {
    pub position: f64,
    pub value: f64,
}

/// The positions at which a plateau starts and ends.
pub(super) type Plateau = [f64; 2];

/// The difference between two values of the parameter, in bands.
pub(super) fn in_bands(a: f64, b: f64) -> f64 {
    (a - b).abs() / (0.5 * SETTINGS.band * (a + b).abs())
}

/// Whether two values of the parameter may be on one plateau, which can have a swing that is slightly wider than the band.
pub(super) fn is_on_same_level(a: f64, b: f64) -> bool {
    in_bands(a, b) <= 2.0
}

/// The indices of the `turns` that count. Pairs with too small a swing are taken out, the smallest first.
pub(super) fn distinct(turns: &[Turn]) -> Vec<usize> {
    let mut kept: Vec<usize> = Vec::new();
    let swing = |pair: &[usize]| in_bands(turns[pair[0]].value, turns[pair[1]].value);
    for index in 0..=turns.len() {
        // A pair goes once the swing after it is known to be no smaller.
        while let [.., a, b] = kept[..]
            && swing(&[a, b]) < SETTINGS.least_swing
            && (index == turns.len() || swing(&[a, b]) <= swing(&[b, index]))
        {
            kept.truncate(kept.len() - 2);
        }
        kept.extend((index < turns.len()).then_some(index));
    }
    kept
}

/// One corner of the polygon that stands for the branch.
#[derive(Clone, Copy)]
struct Corner {
    position: f64,
    value: f64,
    /// The sum of the travel from the start.
    way: f64,
}

/// The parameter along the whole branch, as a polygon.
pub(super) struct Polygon(Vec<Corner>);

impl Polygon {
    pub(super) fn new(steps: &[Step]) -> Self {
        let (mut corners, mut way) = (Vec::new(), 0.0);
        for (index, step) in steps.iter().enumerate() {
            let first = usize::from(index > 0);
            let mut shares: Vec<f64> = (first..=SETTINGS.pieces)
                .map(|piece| piece as f64 / SETTINGS.pieces as f64)
                .collect();
            shares.extend(step.parameter.turning_points());
            shares.sort_by(f64::total_cmp);
            corners.extend(shares.into_iter().map(|share| Corner {
                position: index as f64 + share,
                value: step.parameter.value(share),
                way: way + share * step.travel,
            }));
            way += step.travel;
        }
        Self(corners)
    }

    /// The plateaus in order, given all the `turns` in order.
    pub(super) fn plateaus(&self, turns: &[Turn]) -> Vec<Plateau> {
        let mut stretches = self.long_stretches();
        for pair in turns.windows(2) {
            if in_bands(pair[0].value, pair[1].value) <= 1.0 {
                stretches.push([pair[0].position, pair[1].position]);
            }
        }
        stretches.sort_by(|a, b| a[0].total_cmp(&b[0]));

        let mut plateaus: Vec<Plateau> = Vec::new();
        for [start, end] in stretches {
            match plateaus.last_mut() {
                Some(last) if self.continues(*last, start, turns) => last[1] = last[1].max(end),
                _ => plateaus.push([start, end]),
            }
        }
        plateaus
    }

    /// Whether a stretch that begins at `start` is part of the `earlier` plateau. One swing that is
    /// slightly wider than the band does not cut a plateau in two.
    fn continues(&self, earlier: Plateau, start: f64, turns: &[Turn]) -> bool {
        let gap = [earlier[1], start];
        let has_turn = turns
            .iter()
            .any(|turn| gap[0] < turn.position && turn.position < gap[1]);
        let [before, after] = gap.map(|position| self.corner_at(position).value);
        start <= earlier[1] || (!has_turn && is_on_same_level(before, after))
    }

    /// The stretches in which the state travels a long way within one band. Each corner is tried as
    /// the top of a band, and as its bottom.
    fn long_stretches(&self) -> Vec<Plateau> {
        let mut stretches: Vec<Plateau> = Vec::new();
        for (index, corner) in self.0.iter().enumerate() {
            if stretches
                .last()
                .is_some_and(|last| corner.position <= last[1])
            {
                continue;
            }
            let width = SETTINGS.band * corner.value.abs();
            for band in [
                [corner.value - width, corner.value],
                [corner.value, corner.value + width],
            ] {
                let start = exit(self.0[..=index].iter().rev(), band);
                let end = exit(self.0[index..].iter(), band);
                if end.way - start.way >= SETTINGS.long_way {
                    stretches.push([start.position, end.position]);
                }
            }
        }
        stretches
    }

    fn corner_at(&self, position: f64) -> Corner {
        let index = self.0.partition_point(|corner| corner.position < position);
        self.0[index.min(self.0.len() - 1)]
    }

    /// The position of a plateau's middle, and the most that the parameter differs from its value
    /// there within the central half. Any wiggles die out from both ends towards the middle.
    pub(super) fn middle(&self, plateau: Plateau) -> (f64, f64) {
        let [start, end] = plateau.map(|position| self.corner_at(position));
        let at_share = |share: f64| {
            // Where the state only grows it travels nowhere, so the steps stand in for the way.
            if end.way - start.way < SETTINGS.long_way {
                return self.corner_at(start.position + share * (end.position - start.position));
            }
            let way = start.way + share * (end.way - start.way);
            self.0[self.0.partition_point(|corner| corner.way < way)]
        };
        let [first, middle, last] = [0.25, 0.5, 0.75].map(at_share);
        let central = self
            .0
            .iter()
            .filter(|corner| (first.position..=last.position).contains(&corner.position));
        let spread = central
            .map(|corner| (corner.value - middle.value).abs())
            .fold(0.0, f64::max);
        (middle.position, spread)
    }
}

/// Where the polygon through `corners` first leaves the band from `low` to `high`, or else its end.
fn exit<'a>(mut corners: impl Iterator<Item = &'a Corner>, [low, high]: [f64; 2]) -> Corner {
    let mut inside = *corners.next().expect("it starts at a corner");
    for next in corners {
        let value = next.value.clamp(low, high);
        if value != next.value {
            let share = (value - inside.value) / (next.value - inside.value);
            return Corner {
                position: inside.position + share * (next.position - inside.position),
                way: inside.way + share * (next.way - inside.way),
                value,
            };
        }
        inside = *next;
    }
    inside
}

#[cfg(test)]
mod tests;
