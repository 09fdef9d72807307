//! Random test rigs. The seed chooses what a rig has; all its numbers are parameters.
//!
//! The strip is flat and has ν = 0, so it is a beam of length 10 with EI = 1 until its first step.

/// How one end is held.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum End {
    /// Nothing holds its deflection or its slope.
    Free,
    /// A line support that can settle.
    Hinged,
    /// A rigid plate that can settle and turn.
    Plate,
    /// A rigid plate that can turn, and slides freely along z.
    Guided,
}

/// What a rig has.
#[derive(Debug)]
pub struct Rig {
    /// The name of its theory.
    pub theory: &'static str,
    /// The root and the tip. End i settles by `e{i}`, and turns by `turn{i}`.
    pub ends: [End; 2],
    /// Support i is at `s{i}`, and settles by `d{i}`.
    pub supports: usize,
    /// Force i is `P{i}`, at `a{i}`.
    pub forces: usize,
    /// Moment i is `C{i}`, at `b{i}`.
    pub moments: usize,
    /// Patch i is the pressure `q{i}`, from `from{i}` to `to{i}`.
    pub patches: usize,
    /// At `j{i}` the thickness changes by the factor `r{i}`.
    pub steps: usize,
}

impl Rig {
    /// The rig for this seed.
    pub fn new(seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let kinds = [End::Free, End::Hinged, End::Plate, End::Guided];
        Self {
            theory: ["fvk", "welded", "naghdi"][seed as usize % 3],
            ends: [(); 2].map(|()| kinds[random.usize(..4)]),
            supports: random.usize(..3),
            forces: random.usize(1..3),
            moments: random.usize(..2),
            patches: random.usize(..3),
            steps: random.usize(..3),
        }
    }

    /// The parameters that prescribe a deflection or a slope. Each has the result `F_{name}`.
    pub fn prescribed(&self) -> Vec<String> {
        let mut names: Vec<String> = (0..self.supports).map(|i| format!("d{i}")).collect();
        for (i, end) in self.ends.iter().enumerate() {
            names.extend(matches!(end, End::Hinged | End::Plate).then(|| format!("e{i}")));
            names.extend(matches!(end, End::Guided | End::Plate).then(|| format!("turn{i}")));
        }
        names
    }

    /// Its model file. The result `deflection` is at `probe`.
    pub fn model_file(&self) -> String {
        let (u, w) = if self.theory == "naghdi" {
            ("u1", "u3")
        } else {
            ("u", "w")
        };
        let mut names = self.prescribed();
        let [mut conditions, mut plates, mut supports, mut loads] = [(); 4].map(|()| String::new());
        for (i, (end, name)) in self.ends.iter().zip(["root", "tip"]).enumerate() {
            // Only the root is held along x, so the whole strip carries the force `axial`.
            let (mut held, along) = match (self.theory, i) {
                ("fvk", _) => (vec!["phi".to_owned(), "phi_x".to_owned()], "free"),
                (_, 0) => (vec![format!("mean({u})")], "0"),
                _ => (Vec::new(), "free"),
            };
            match end {
                End::Free | End::Hinged => {
                    held.extend((*end == End::Hinged).then(|| format!("{w} = e{i}")));
                    conditions += &format!("{name} = {held:?}\n");
                }
                End::Plate | End::Guided => {
                    let z = if *end == End::Plate {
                        format!("e{i}")
                    } else {
                        "free".to_owned()
                    };
                    plates += &format!(
                        "{name} = {{ about_y = \"turn{i}\", x = \"{along}\", z = \"{z}\" }}\n"
                    );
                }
            }
        }
        for i in 0..self.supports {
            names.push(format!("s{i}"));
            supports +=
                &format!("support{i} = {{ at = \"s{i}\", conditions = [\"mean({w}) = d{i}\"] }}\n");
        }
        for i in 0..self.forces {
            names.extend([format!("a{i}"), format!("P{i}")]);
            loads += &format!("force{i} = {{ at = \"a{i}\", work = \"P{i}*mean({w})\" }}\n");
        }
        for i in 0..self.moments {
            names.extend([format!("b{i}"), format!("C{i}")]);
            let work = match self.theory {
                "naghdi" => format!("couple = \"C{i}\", direction = [\"mean(d3)\", \"-mean(t1)\"]"),
                _ => format!("work = \"C{i}*mean(w_x)\""),
            };
            loads += &format!("moment{i} = {{ at = \"b{i}\", {work} }}\n");
        }
        // The first patch is a varying parameter, and the second is a load of its own.
        let mut varying = String::new();
        for i in 0..self.patches {
            names.extend([format!("from{i}"), format!("to{i}"), format!("q{i}")]);
            let patch = format!("q{i}*step(x - from{i})*step(to{i} - x)");
            match i {
                0 => varying += &format!("pressure = \"{patch}\"\n"),
                _ => loads += &format!("patch{i} = {{ area = \"{patch}*{w}\" }}\n"),
            }
        }
        if self.steps > 0 {
            let factors: String = (0..self.steps)
                .map(|i| format!("*(1 + (r{i} - 1)*step(x - j{i}))"))
                .collect();
            names.extend((0..self.steps).flat_map(|i| [format!("j{i}"), format!("r{i}")]));
            varying += &format!("h = \"h{factors}\"\n");
        }
        let parameters: String = names.iter().map(|name| format!("{name} = 1\n")).collect();
        let reactions: String = self
            .prescribed()
            .iter()
            .map(|name| format!("F_{name} = \"reaction({name})\"\n"))
            .collect();
        format!(
            "theory = \"{}\"\norder = 1\n[parameters]\nk0 = 0\nnu = 0\nh = 1e-3\nE = 1.2e10\nell = 10\nprobe = 1\n{parameters}\
             [conditions]\n{conditions}[plates]\n{plates}[supports]\n{supports}[loads]\n{loads}[varying]\n{varying}\
             [results]\ndeflection = \"at_x(mean({w}), probe)\"\n{reactions}",
            self.theory
        )
    }
}
