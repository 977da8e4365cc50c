//! A configured copy of FLINT's source, and the commands that run in it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::{Result, at, entries, read};

/// An installation prefix, with the source and its objects in the folder `flint`.
pub(crate) struct Tree {
    prefix: PathBuf,
}

/// All that a second build depends on.
#[derive(Debug)]
pub(crate) struct Recipe {
    pub(crate) site: PathBuf,
    pub(crate) cflags: String,
    pub(crate) portable: bool,
    pub(crate) gmp_include: PathBuf,
    pub(crate) gmp_lib: PathBuf,
}

/// The output of a command that must succeed.
pub(crate) fn run(command: &mut Command) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(at(Path::new(&program)))?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{program} failed ({}):\n{errors}", output.status));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

impl Tree {
    /// flint3-sys builds beside the headers that it installs. That is no promise of its, which is
    /// why its version is pinned.
    pub(crate) fn of_bindings(include_dir: &Path) -> Result<Self> {
        let prefix = include_dir.parent().unwrap_or(include_dir).to_owned();
        let tree = Self { prefix };
        if !tree.path("Makefile").is_file() {
            return Err(format!(
                "FLINT's source is not beside {}, so its known faults cannot be mended.\n\
                 A system FLINT is not supported: turn off flint3-sys's feature `use-system-libs`.",
                include_dir.display()
            ));
        }
        Ok(tree)
    }

    pub(crate) fn path(&self, relative: impl AsRef<Path>) -> PathBuf {
        self.prefix.join("flint").join(relative)
    }

    pub(crate) fn include_dir(&self) -> PathBuf {
        self.prefix.join("include")
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.path(""));
        command
    }

    /// The command that these variables of the Makefile spell.
    pub(crate) fn tool(&self, variables: &[&str]) -> Result<Command> {
        let words = self.words(variables)?;
        let (program, arguments) = (words.split_first())
            .ok_or_else(|| format!("FLINT's Makefile does not set {}", variables[0]))?;
        let mut command = self.command(program);
        command.args(arguments);
        Ok(command)
    }

    /// The values of variables of the Makefile, split at spaces.
    pub(crate) fn words(&self, variables: &[&str]) -> Result<Vec<String>> {
        let mut words = Vec::new();
        for variable in variables {
            let mut make = self.command("make");
            // `-o` keeps make from configuring a tree that is not ours.
            make.args(["-s", "-o", "Makefile", &format!("print-{variable}")]);
            let line = run(make.env_remove("MAKEFLAGS"))?;
            let value = line.split_once('=').map_or("", |(_, value)| value);
            words.extend(value.split_whitespace().map(str::to_owned));
        }
        Ok(words)
    }

    pub(crate) fn predefined_macros(&self, flags: &[&str]) -> Result<String> {
        let mut compiler = self.tool(&["CC", "_CFLAGS"])?;
        run(compiler
            .args(flags)
            .args(["-dM", "-E", "-x", "c", "/dev/null"]))
    }

    /// The object of each source file, as a relative path.
    pub(crate) fn objects(&self) -> Result<Vec<PathBuf>> {
        let (root, mut objects) = (self.path(""), Vec::new());
        // The objects at the top are the modules' merged ones.
        let mut pending = entries(&self.path("build"))?;
        pending.retain(|path| path.is_dir());
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(entries(&path)?);
            } else if path.extension().is_some_and(|extension| extension == "o") {
                objects.push(path.strip_prefix(&root).map_err(at(&path))?.to_owned());
            }
        }
        Ok(objects)
    }

    /// A copy under `prefix`, without the objects. One made by the same recipe is kept as it is.
    pub(crate) fn configure_copy(&self, recipe: &Recipe, prefix: &Path) -> Result<Self> {
        let copy = Self {
            prefix: prefix.to_owned(),
        };
        let stamp = prefix.join("recipe");
        let wanted = format!("{recipe:?}\n{:?}\n{}", env::var("CC"), read(&recipe.site)?);
        if read(&stamp).is_ok_and(|made| made == wanted) {
            return Ok(copy);
        }
        crate::empty_folder(prefix)?;
        crate::empty_folder(&copy.path(""))?;
        let mut sources = entries(&self.path(""))?;
        sources.retain(|path| !path.ends_with("build") && !path.ends_with("libflint.a"));
        run(copy.command("cp").arg("-Rp").args(sources).arg("."))?;

        let mut configure = copy.command("sh");
        configure.args(["./configure", "--disable-shared"]);
        for (option, path) in [
            ("prefix", prefix),
            ("with-gmp-include", &recipe.gmp_include),
            ("with-gmp-lib", &recipe.gmp_lib),
        ] {
            configure.arg(format!("--{option}={}", path.display()));
        }
        configure.env("CONFIG_SITE", &recipe.site);
        configure.env("FLINTWORK_PORTABLE", u8::from(recipe.portable).to_string());
        run(configure.env("CFLAGS", &recipe.cflags))?;
        fs::write(&stamp, wanted).map_err(at(&stamp))?;
        Ok(copy)
    }

    pub(crate) fn compile(&self) -> Result<()> {
        let jobs = env::var_os("CARGO_MAKEFLAGS").unwrap_or_default();
        run(self.command("make").arg("install").env("MAKEFLAGS", jobs)).map(drop)
    }
}
