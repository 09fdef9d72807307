//! The entry point for a `build.rs`.

use std::collections::BTreeMap;
use std::env;
use std::path::{Path, PathBuf};

use rodsmith_input::error::{Error, Result};
use rodsmith_input::files::{digest, listed_in};
use rodsmith_input::source::Source;

use crate::input::{Inputs, folder_of, model_files};
use crate::store::{self, Generated};

/// Derives model files in a build script, for `rodsmith::include_models!` to pick up.
///
/// ```no_run
/// rodsmith_derive::Builder::new().models("models").build();
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder {
    paths: Vec<PathBuf>,
    giving_way: Vec<PathBuf>,
    committed: Option<PathBuf>,
    texts: Option<Texts>,
}

/// A model whose files have been read already.
#[derive(Clone, Debug)]
struct Texts {
    path: PathBuf,
    model: String,
    /// The theory's files, by their paths from the model's folder.
    theories: Vec<(PathBuf, String)>,
}

impl Builder {
    /// A builder with no models.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a model file, or every model file in a folder. Each model is named by its file's stem.
    pub fn models(mut self, path: impl Into<PathBuf>) -> Self {
        self.paths.push(path.into());
        self
    }

    /// Adds the files and folders in an environment variable, separated like `PATH`.
    pub fn models_from_env(mut self, variable: &str) -> Self {
        println!("cargo::rerun-if-env-changed={variable}");
        self.paths.extend(listed_in(variable));
        self
    }

    /// Lets a model that is added later take the name of the one in this `file`.
    #[doc(hidden)]
    pub fn giving_way(mut self, file: impl Into<PathBuf>) -> Self {
        self.giving_way.push(file.into());
        self
    }

    /// Makes this the only model. It was read from `path`, and does not follow later changes of that file.
    #[doc(hidden)]
    pub fn texts(
        mut self,
        path: impl Into<PathBuf>,
        model: &str,
        theories: Vec<(PathBuf, String)>,
    ) -> Self {
        self.texts = Some(Texts {
            path: path.into(),
            model: model.to_owned(),
            theories,
        });
        self
    }

    /// Takes the generated code from `folder` instead of deriving it. A model whose files no longer
    /// match that code's hash stops the build.
    pub fn reuse(mut self, folder: impl Into<PathBuf>) -> Self {
        self.committed = Some(folder.into());
        self
    }

    /// Generates the code. On a mistake it prints the report and ends the build script.
    pub fn build(self) {
        let missing = || {
            Error::file(
                Path::new("OUT_DIR"),
                "it is not set",
                "call `build` from a build script",
            )
        };
        if let Err(error) = env::var_os("OUT_DIR")
            .ok_or_else(missing)
            .and_then(|out| self.build_into(out))
        {
            eprintln!("{error}");
            std::process::exit(1);
        }
    }

    /// Generates the code into `folder`. Only models that changed since the last call are derived.
    ///
    /// # Errors
    ///
    /// The first mistake in a model or theory, or a file that cannot be read or written.
    pub fn build_into(self, folder: impl AsRef<Path>) -> Result<()> {
        let folder = folder.as_ref();
        // By name, each module's file and origin. Names that do not depend on the other models keep their
        // compiled code valid.
        let mut modules = BTreeMap::new();
        let mut models = Vec::new();
        for (name, (file, inputs)) in self.read()? {
            let origin = origin(self.texts.is_none().then_some(&file), &inputs, folder)?;
            let Generated {
                theory_module,
                warnings,
            } = self.generate(inputs, &file, &folder.join("models"))?;
            warnings
                .lines()
                .for_each(|line| println!("cargo::warning={line}"));
            let module = format!("model_{}", store::digest(&name));
            models.push(format!("&{module}::MODEL"));
            modules.insert(module, (format!("models/{name}.rs"), origin));
            modules.insert(
                theory_module.clone(),
                (format!("models/theories/{theory_module}.rs"), String::new()),
            );
        }
        let mut index = String::new();
        for (module, (path, origin)) in modules {
            index += "#[allow(unused, clippy::all, missing_docs, unreachable_pub)]\n";
            index += &format!("mod {module} {{ include!({path:?}); {origin} }}\n");
        }
        index += &format!(
            "static MODELS: &[&::rodsmith::Model] = &[{}];\n",
            models.join(", ")
        );
        store::write(&folder.join("models.rs"), index.as_bytes())
    }

    fn read(&self) -> Result<BTreeMap<String, (PathBuf, Inputs)>> {
        if let Some(Texts {
            path,
            model,
            theories,
        }) = &self.texts
        {
            let source = Source::new(path.display().to_string(), model);
            let inputs = Inputs {
                is_alone: true,
                ..Inputs::parse(path, source, theories)?
            };
            return Ok(BTreeMap::from([(
                inputs.name.clone(),
                (path.clone(), inputs),
            )]));
        }
        let watch = |path: &Path| println!("cargo::rerun-if-changed={}", path.display());
        let mut models: BTreeMap<String, (PathBuf, Inputs)> = BTreeMap::new();
        self.committed.as_deref().inspect(|folder| watch(folder));
        for path in &self.paths {
            watch(path);
            for file in model_files(path)? {
                let inputs = Inputs::read(&file)?;
                for (theory, _) in inputs.users_files() {
                    watch(&folder_of(&file).join(theory));
                }
                // Names that differ only in case would share their generated files on some systems.
                match models
                    .iter()
                    .find(|(name, _)| name.eq_ignore_ascii_case(&inputs.name))
                {
                    Some((_, (other, _)))
                        if other.canonicalize().ok() == file.canonicalize().ok() => {}
                    Some((name, (other, _))) if self.giving_way.contains(other) => {
                        models.remove(&name.clone());
                        models.insert(inputs.name.clone(), (file, inputs));
                    }
                    Some((name, (other, _))) => {
                        let cause = format!(
                            "a model named `{name}` already comes from {}",
                            other.display()
                        );
                        return Err(Error::file(&file, cause, "rename one of the files"));
                    }
                    None => drop(models.insert(inputs.name.clone(), (file, inputs))),
                }
            }
        }
        Ok(models)
    }

    fn generate(&self, inputs: Inputs, file: &Path, folder: &Path) -> Result<Generated> {
        match &self.committed {
            Some(committed) => store::reuse(&inputs, file, committed, folder),
            #[cfg(feature = "symbolica")]
            None => store::refresh(inputs, folder, crate::pipeline::run),
            #[cfg(not(feature = "symbolica"))]
            None => Err(Error::file(
                file,
                "deriving needs Symbolica",
                "turn on the `symbolica` feature of rodsmith-derive",
            )),
        }
    }
}

/// A module with a model's text, and with its files if they are to be watched, so that a program can tell when they have
/// changed. It stays out of the model's own code, which is the same on every machine.
fn origin(file: Option<&Path>, inputs: &Inputs, folder: &Path) -> Result<String> {
    let source = format!("models/{}.source", inputs.name);
    store::write(
        &folder.join(&source),
        inputs.model.span.file_text().as_bytes(),
    )?;
    let theories = inputs.users_files();
    let theories =
        theories.map(|(path, table)| (file.map(|file| folder_of(file).join(path)), table));
    let files: Vec<(String, String)> = [(file.map(Path::to_owned), &inputs.model)]
        .into_iter()
        .chain(theories)
        .filter_map(|(path, table)| {
            let path = std::path::absolute(path?).ok()?;
            Some((
                path.to_string_lossy().into_owned(),
                digest(table.span.file_text()),
            ))
        })
        .collect();
    Ok(format!(
        "mod origin {{ pub const SOURCE: &str = include_str!({source:?}); pub const FILES: &[(&str, &str)] = &{files:?}; }}"
    ))
}
