//! The corrections in `vendor/corrections`. `vendor/README.md` has the format.

use serde::Deserialize;
use sha2::{Digest, Sha256};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Correction {
    #[serde(skip)]
    pub(crate) name: String,
    pub(crate) summary: String,
    reason: String,
    upstream: String,
    #[serde(rename = "file")]
    pub(crate) files: Vec<FileEdits>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FileEdits {
    pub(crate) path: String,
    sha256: String,
    #[serde(default)]
    included_by: Vec<String>,
    #[serde(rename = "edit")]
    edits: Vec<Edit>,
}

/// An edit names lines by number, so that it holds none of FLINT's text.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Edit {
    line: usize,
    remove: usize,
    insert: String,
}

impl Correction {
    pub(crate) fn parse(name: &str, text: &str) -> Result<Self, String> {
        let mut correction: Self = toml::from_str(text).map_err(|error| error.to_string())?;
        correction.name = name.to_owned();
        let texts = [
            &correction.summary,
            &correction.reason,
            &correction.upstream,
        ];
        if texts.iter().any(|text| text.trim().is_empty()) || correction.files.is_empty() {
            return Err("it needs a summary, a reason, its state upstream and a file".to_owned());
        }
        if correction.summary.contains(['\n', '\t']) {
            return Err("the summary must be one line".to_owned());
        }
        Ok(correction)
    }
}

impl FileEdits {
    /// The sources to compile again.
    pub(crate) fn units(&self) -> &[String] {
        match &self.included_by[..] {
            [] => std::slice::from_ref(&self.path),
            units => units,
        }
    }

    /// The edited text, if `original` is the very file that the edits were written for.
    pub(crate) fn apply(&self, original: &str) -> Result<String, String> {
        let digest = Sha256::digest(original);
        let digest: String = digest.iter().map(|byte| format!("{byte:02x}")).collect();
        if digest != self.sha256 {
            let expected = &self.sha256;
            return Err(format!("its digest is {digest}, and not {expected}"));
        }
        let lines: Vec<_> = original.split_inclusive('\n').collect();
        let (mut edited, mut next) = (String::new(), 0);
        for edit in &self.edits {
            let misplaced = || format!("the edit at line {} is out of place", edit.line);
            let start = edit.line.checked_sub(1).ok_or_else(misplaced)?;
            if start < next || start + edit.remove > lines.len() {
                return Err(misplaced());
            }
            edited.extend(lines[next..start].iter().copied());
            edited.extend(edit.insert.lines().flat_map(|line| [line, "\n"]));
            next = start + edit.remove;
        }
        edited.extend(lines[next..].iter().copied());
        if edited == original {
            return Err("the edits change nothing".to_owned());
        }
        Ok(edited)
    }
}
