//! The mended archive: FLINT's objects, with those that a correction touches compiled again.
//!
//! The tree is only read. Edited files go to a folder that comes first in the include path.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use crate::correction::Correction;
use crate::tree::{Tree, run};
use crate::{Result, at, empty_folder, entries, read};

/// Each source to compile again, with the edited files that it must come to include.
type Units<'a> = BTreeMap<&'a str, Vec<&'a str>>;

pub(crate) fn write_archive(
    tree: &Tree,
    corrections: &[Correction],
    strip: bool,
    archive: &Path,
) -> Result<()> {
    let stage = archive.with_file_name("mended");
    empty_folder(&stage)?;
    let units = write_edited_files(tree, corrections, &stage)?;

    // One object for each source, unlike FLINT's own archive, so a program gets only what it calls.
    let mut objects = tree.objects()?;
    for (unit, edited) in &units {
        let original = Path::new("build")
            .join(below_src(unit)?)
            .with_extension("o");
        // A module that this processor has no use for was not compiled.
        if let Some(object) = objects.iter_mut().find(|object| **object == original) {
            *object = compile_unit(tree, &stage, unit, edited)?;
        } else if tree.path(&original).parent().is_some_and(Path::is_dir) {
            return Err(format!(
                "{unit} is corrected, but FLINT does not compile it"
            ));
        }
    }
    objects.push(compile_roll(tree, &stage, &objects)?);

    // Made aside, since `q` appends. It keeps objects of one name, which `r` may not.
    let fresh = stage.join("libflint.a");
    run(tree.tool(&["AR"])?.arg("qc").arg(&fresh).args(objects))?;
    if strip {
        run(tree.tool(&["STRIP"])?.arg("-S").arg(&fresh))?;
    }
    run(tree.tool(&["AR"])?.arg("s").arg(&fresh))?;
    fs::rename(&fresh, archive).map_err(at(archive))
}

fn write_edited_files<'a>(
    tree: &Tree,
    corrections: &'a [Correction],
    stage: &Path,
) -> Result<Units<'a>> {
    // A header looks for other headers beside itself first.
    for header in entries(&tree.path("src"))? {
        if let Some(name) = header.file_name().and_then(|name| name.to_str())
            && name.ends_with(".h")
        {
            write(&stage.join("src").join(name), &read(&header)?)?;
        }
    }
    let (mut units, mut seen) = (Units::new(), BTreeSet::new());
    for correction in corrections {
        for file in &correction.files {
            let (name, path) = (&correction.name, &file.path);
            let failed = |why| format!("The correction {name} does not apply to {path}: {why}.");
            if !seen.insert(path) {
                return Err(failed("another one edits that file".to_owned()));
            }
            let edited = read(&tree.path(path)).and_then(|text| file.apply(&text));
            let (edited, mark) = (edited.map_err(failed)?, mark("EDITED", path));
            write(&stage.join(path), &format!("{edited}\n#define {mark}\n"))?;
            for unit in file.units() {
                units.entry(unit).or_default().push(path);
            }
        }
    }
    Ok(units)
}

/// Compiles a source with a symbol that its original lacks, and checks that it saw its edits.
fn compile_unit(tree: &Tree, stage: &Path, unit: &str, edited: &[&str]) -> Result<PathBuf> {
    let (relative, name) = (below_src(unit)?, mark("corrected", unit));
    let mut text = format!("#include <{}>\n", relative.display());
    for path in edited {
        let mark = mark("EDITED", path);
        _ = writeln!(text, "#ifndef {mark}\n#error {path} is unmended\n#endif");
    }
    _ = writeln!(text, "const char {name} = 1;");
    let module = relative.parent().unwrap_or(relative);
    compile(tree, stage, module, &name, &text)
}

/// Compiles the function through which the shim refers to every corrected object.
fn compile_roll(tree: &Tree, stage: &Path, objects: &[PathBuf]) -> Result<PathBuf> {
    let corrected = objects.iter().filter(|object| object.starts_with(stage));
    let (mut declarations, mut sum) = (String::new(), String::new());
    for name in corrected.filter_map(|object| object.file_stem()?.to_str()) {
        _ = writeln!(declarations, "extern const char {name};");
        _ = write!(sum, " + {name}");
    }
    let name = "flintwork_corrected_objects";
    let head = format!("int {name}(void)");
    let text = format!("{declarations}{head};\n{head} {{ return 0{sum}; }}\n");
    compile(tree, stage, Path::new(""), name, &text)
}

/// Compiles `text` as FLINT's Makefile would in `module`.
fn compile(tree: &Tree, stage: &Path, module: &Path, name: &str, text: &str) -> Result<PathBuf> {
    let source = stage.join(name).with_extension("c");
    let object = source.with_extension("o");
    write(&source, text)?;
    let mut compiler = tree.tool(&["CC", "_CFLAGS"])?;
    compiler.arg("-I").arg(stage.join("src"));
    compiler.arg("-iquote").arg(Path::new("src").join(module));
    let module_flags = format!("{}_CFLAGS", module.display());
    compiler.args(tree.words(&[&module_flags, "CPPFLAGS", "LIB_CPPFLAGS"])?);
    run(compiler.arg("-c").arg(source).arg("-o").arg(&object))?;
    Ok(object)
}

fn below_src(path: &str) -> Result<&Path> {
    let path = Path::new(path);
    path.strip_prefix("src").map_err(at(path))
}

/// A C identifier for a file.
fn mark(kind: &str, path: &str) -> String {
    format!("flintwork_{kind}_{}", path.replace(['/', '.', '-'], "_"))
}

fn write(path: &Path, text: &str) -> Result<()> {
    let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
    folder
        .and_then(|()| fs::write(path, text))
        .map_err(at(path))
}
