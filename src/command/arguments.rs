//! What can be typed.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

/// Exact 1D rod models of thin curved strips.
#[derive(Parser)]
#[command(
    name = "rodsmith",
    version,
    after_help = "Exit status: 0 done; 1 no solution found, or a check failed; 2 bad input; 130 interrupted."
)]
pub(super) struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON object
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Find an equilibrium and judge its stability
    Solve(SolveRequest),
    /// List the models or one model's parameters, or describe a section of panels
    Models(ModelsRequest),
    /// Show how a model's coefficients were derived
    Audit(AuditRequest),
    /// Search for all equilibria, stable and unstable
    Equilibria(SolveRequest),
    /// Follow a branch as one parameter changes
    Trace {
        #[command(flatten)]
        trace: TraceRequest,
        #[command(flatten)]
        derivatives: Derivatives,
    },
    /// Find the first critical point in one parameter, and follow it as another changes
    Boundary {
        /// The other parameter, and its value at the end
        #[arg(long, value_name = "OTHER=TO")]
        along: String,
        #[command(flatten)]
        trace: TraceRequest,
    },
    /// Find the lowest natural frequencies about an equilibrium
    Modes {
        /// How many
        #[arg(
            long,
            value_name = "N",
            default_value_t = 5,
            allow_negative_numbers = true
        )]
        count: usize,
        #[command(flatten)]
        derivatives: Derivatives,
        #[command(flatten)]
        job: Job,
    },
    /// Follow the motion in time; any parameter may be an expression in t
    Simulate(SimulateRequest),
    /// Raise the order until the limit of the model's theory is known, and show how wrong the ansatz is
    Converge {
        #[command(flatten)]
        case: CaseArguments,
        #[command(flatten)]
        solver: SolverArguments,
    },
    /// Solve a grid of cases and print CSV; a value is an expression, FROM:TO:COUNT[:log], or a list A,B,C
    Sweep {
        #[command(flatten)]
        case: CaseArguments,
        #[command(flatten)]
        solver: SolverArguments,
    },
    /// Solve or trace one case with several models, and show how far each is from the last
    Compare(CompareRequest),
    /// Find the section's law: its energy, moment and torque at chi=… and tau=…, each a value, a list or a range
    Law(LawRequest),
    /// Print the model's equations as code that needs nothing of rodsmith; parameters become its defaults
    Emit {
        /// The language
        #[arg(value_enum)]
        language: EmitLanguage,
        #[command(flatten)]
        case: CaseArguments,
        /// Write it to this file, or as rod.py or rod.c into this folder
        #[arg(long, value_name = "FILE|DIR")]
        out: Option<PathBuf>,
    },
    /// Solve the inextensible rod
    Inextensible {
        #[command(flatten)]
        case: CaseArguments,
        /// Write the cone and the profiles here
        #[arg(long, value_name = "DIR")]
        out: Option<PathBuf>,
    },
    /// Redraw the paper's figures
    Figures {
        /// Write them here, with an index.html
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        /// Add the Naghdi shell's curves, which is slower
        #[arg(long)]
        naghdi: bool,
    },
    /// Print the licences of the crates that rodsmith links
    Notices,
}

#[derive(Args)]
pub(super) struct Job {
    #[command(flatten)]
    pub case: CaseArguments,
    #[command(flatten)]
    pub solver: SolverArguments,
    /// Write tables, plots and other files here
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct Derivatives {
    /// Also find the derivatives of the results in these parameters
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    pub sensitivities: Vec<String>,
}

#[derive(Args)]
pub(super) struct SolveRequest {
    /// The maps to draw in maps.svg, or `all` [default: the curvatures and the axial membrane force]
    #[arg(long, value_name = "A,B", value_delimiter = ',', requires = "out")]
    pub maps: Vec<String>,
    #[command(flatten)]
    pub derivatives: Derivatives,
    #[command(flatten)]
    pub job: Job,
}

#[derive(Args)]
pub(super) struct TraceRequest {
    /// The parameter to vary
    pub name: String,
    /// Its value at the end, or several to visit in turn
    #[arg(long, value_name = "A,B,…", allow_hyphen_values = true)]
    pub to: String,
    #[command(flatten)]
    pub how: TraceArguments,
    #[command(flatten)]
    pub job: Job,
}

#[derive(Args)]
pub(super) struct SimulateRequest {
    /// The time at the end
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    pub until: String,
    /// Report the state after each of N equal intervals [default: 100]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub frames: Option<usize>,
    /// At t = 0, let go of what this parameter prescribes, such as a plate's angle
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    pub release: Vec<String>,
    /// Add the force −A × mass × velocity
    #[arg(
        long,
        value_name = "A",
        allow_hyphen_values = true,
        default_value = "0"
    )]
    pub damping: String,
    /// Add B × the rate of the elastic stress to the stress, which resists no rigid motion
    #[arg(
        long,
        value_name = "B",
        allow_hyphen_values = true,
        default_value = "0"
    )]
    pub viscosity: String,
    #[command(flatten)]
    pub job: Job,
}

#[derive(Args)]
pub(super) struct CompareRequest {
    /// The models, and parameters as NAME=VALUE; with --to, also the name of the parameter to vary
    #[arg(required = true, value_name = "MODEL | NAME=VALUE")]
    pub words: Vec<String>,
    /// Trace each model to this value, or to several in turn, and compare the curves
    #[arg(long, value_name = "A,B,…", allow_hyphen_values = true)]
    pub to: Option<String>,
    /// The parameter to vary, if it is not among the words
    #[arg(long, value_name = "NAME", requires = "to")]
    pub trace: Option<String>,
    #[command(flatten)]
    pub how: TraceArguments,
    /// Read parameters from a TOML file
    #[arg(long, value_name = "FILE")]
    pub case: Option<PathBuf>,
    #[command(flatten)]
    pub solver: SolverArguments,
    /// Write the table and the overlaid profiles or curves here
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
}

impl CompareRequest {
    /// The parameter to vary, if there is one, and the words that name models.
    pub(super) fn parameter_and_models(&self) -> (Option<&String>, Vec<&String>) {
        let mut models: Vec<&String> = self
            .words
            .iter()
            .filter(|word| !word.contains('='))
            .collect();
        let is_parameter =
            |word: &&String| !rodsmith::own::is_file(word) && rodsmith::model(word).is_err();
        let place = models
            .iter()
            .position(is_parameter)
            .filter(|_| self.to.is_some() && self.trace.is_none());
        (
            place
                .map(|place| models.remove(place))
                .or(self.trace.as_ref()),
            models,
        )
    }
}

/// How a branch is followed and shown.
#[derive(Args)]
#[group(requires = "to", multiple = true)]
pub(super) struct TraceArguments {
    /// Stay on stable states, as a test machine does, and snap where stability is lost
    #[arg(long, conflicts_with = "switch")]
    pub snap: bool,
    /// The bounds of the parameter [default: the range of its start and its targets]
    #[arg(long, value_name = "LOW:HIGH", allow_hyphen_values = true)]
    pub within: Option<String>,
    /// Switch branches at the first bifurcation point, or with =N at the N-th
    #[arg(long, value_name = "N", num_args = 0..=1, require_equals = true, default_missing_value = "1")]
    pub switch: Option<usize>,
    /// Stop at the N-th event [default: 50]; for `boundary`, follow the N-th [default: 1]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub events: Option<usize>,
    /// Stop just after the N-th peak of a reaction
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub peaks: Option<usize>,
    /// The results to show and to plot [default: those that change]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    pub show: Vec<String>,
    /// What to plot on the horizontal axis: a result, or a parameter that is varied [default: that parameter]
    #[arg(long, value_name = "NAME", requires = "out")]
    pub x: Option<String>,
    /// What to plot on the vertical axis [default: the results that are shown, or the parameter if --x is a result]
    #[arg(long, value_name = "NAME", requires = "out")]
    pub y: Option<String>,
    /// Also write the state at each event and peak into --out
    #[arg(long, requires = "out")]
    pub save_events: bool,
}

#[derive(Args)]
pub(super) struct LawRequest {
    #[command(flatten)]
    pub case: CaseArguments,
    /// The same as chi=…, for a model that has a parameter of that name
    #[arg(long, value_name = "VALUES", allow_hyphen_values = true)]
    pub chi: Option<String>,
    /// The same as tau=…, for a model that has a parameter of that name
    #[arg(long, value_name = "VALUES", allow_hyphen_values = true)]
    pub tau: Option<String>,
    /// Replace the ansatz by this order of the theory's Legendre hierarchy
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub order: Option<usize>,
    /// Have the antisymmetric width modes at zero twist too
    #[arg(long, visible_alias = "antisymmetric")]
    pub odd: bool,
    /// Write the table, the moment–curvature curve and the contours of the energy here
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct ModelsRequest {
    /// The model to describe
    pub name: Option<String>,
    /// Parameters of the section
    #[arg(value_name = "NAME=VALUE", requires = "case")]
    pub words: Vec<String>,
    /// Describe the panels in this case file, for the model `koiter` unless another is named
    #[arg(long, value_name = "FILE")]
    pub case: Option<PathBuf>,
    /// Draw them here
    #[arg(long, value_name = "DIR", requires = "case")]
    pub out: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct CaseArguments {
    /// Parameters; `rodsmith models NAME` lists them
    #[arg(value_name = "NAME=VALUE")]
    pub words: Vec<String>,
    /// A model of this build, or your own model file, which is built on first use
    #[arg(long, value_name = "NAME|FILE", default_value = "paper")]
    pub model: String,
    /// Read parameters from a TOML file; words override it
    #[arg(long, value_name = "FILE")]
    pub case: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct SolverArguments {
    /// `flat` to clamp and load gradually, one of the theory's shapes such as `uniform`, or a saved solution
    #[arg(long, value_name = "flat|uniform|FILE", default_value = "flat")]
    pub start: PathBuf,
    /// Use a fixed graded mesh, with no control of the error
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub elements: Option<usize>,
    /// Refine the mesh to this relative error [default: 1e-6]; for `converge` and `simulate`, the whole error [default: 1e-3]
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    pub tol: Option<String>,
    /// Replace the ansatz by this order of the theory's Legendre hierarchy
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub order: Option<usize>,
    /// Add the antisymmetric width modes, which twist
    #[arg(long, visible_alias = "antisymmetric")]
    pub odd: bool,
    /// Report the greatest von Mises stress, the plies' worst failure indices, and maps of the stresses on both faces
    #[arg(long)]
    pub stress: bool,
}

#[derive(Args)]
pub(super) struct AuditRequest {
    #[command(flatten)]
    pub case: CaseArguments,
    /// How to write it
    #[arg(long, value_enum)]
    pub format: Option<AuditFormat>,
    /// Show the terms added, removed and changed since another model
    #[arg(long, value_name = "MODEL")]
    pub against: Option<String>,
    /// Show the verdicts on the model's claims, and exit 1 if one fails
    #[arg(long)]
    pub check: bool,
    /// Show the reduced functional alone, with the given parameters substituted; in LaTeX, as a fragment to \input
    #[arg(long, conflicts_with_all = ["against", "check", "tensors"])]
    pub functional: bool,
    /// Round the coefficients to so many significant digits
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=17))]
    pub digits: Option<u8>,
    /// Also show the element tensors
    #[arg(long)]
    pub tensors: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum AuditFormat {
    Text,
    Markdown,
    Latex,
    Sympy,
    Json,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum EmitLanguage {
    /// A Python module that solves the boundary value problem
    Scipy,
    /// One element's energy, residual and tangent stiffness, in C99
    C,
}

impl Command {
    /// Each word that names a model.
    pub(super) fn model_words(&self) -> Vec<&str> {
        let words: Vec<&String> = match self {
            Self::Solve(SolveRequest { job, .. })
            | Self::Equilibria(SolveRequest { job, .. })
            | Self::Simulate(SimulateRequest { job, .. })
            | Self::Modes { job, .. } => {
                vec![&job.case.model]
            }
            Self::Trace { trace, .. } | Self::Boundary { trace, .. } => vec![&trace.job.case.model],
            Self::Converge { case, .. }
            | Self::Sweep { case, .. }
            | Self::Emit { case, .. }
            | Self::Inextensible { case, .. } => vec![&case.model],
            Self::Law(request) => vec![&request.case.model],
            Self::Audit(request) => [&request.case.model]
                .into_iter()
                .chain(&request.against)
                .collect(),
            Self::Compare(request) => request.parameter_and_models().1,
            Self::Models(request) => request.name.iter().collect(),
            Self::Figures { .. } | Self::Notices => Vec::new(),
        };
        words.into_iter().map(String::as_str).collect()
    }
}
