//! Reads the model files: named lists of steps, and the insignia that steps can apply.

use std::{collections::BTreeMap, fs, io, path::Path};

use serde::Deserialize;

use super::markings::Insignia;

type Scripts = BTreeMap<String, Vec<String>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ModelFile {
    /// Layers of a colour and an SVG path, in a square from -10 to 10.
    #[serde(default)]
    insignia: BTreeMap<String, Vec<(String, String)>>,
    #[serde(default)]
    parts: Scripts,
    #[serde(default)]
    models: Scripts,
}

/// A part or a model, and the file that it came from.
pub struct Script {
    pub file: String,
    pub steps: Vec<String>,
}

/// Everything in the models folder.
#[derive(Default)]
pub struct ModelSet {
    /// The names that get a cell, in the order of the sheet.
    pub models: Vec<String>,
    pub scripts: BTreeMap<String, Script>,
    pub insignia: BTreeMap<String, Insignia>,
}

impl ModelSet {
    pub fn load(folder: &Path) -> io::Result<Self> {
        let named =
            |path: &Path, cause: String| io::Error::other(format!("{}: {cause}", path.display()));
        let mut paths = fs::read_dir(folder)
            .and_then(|entries| {
                entries
                    .map(|entry| Ok(entry?.path()))
                    .collect::<io::Result<Vec<_>>>()
            })
            .map_err(|error| named(folder, error.to_string()))?;
        paths.retain(|path| path.extension().is_some_and(|end| end == "json"));
        paths.sort();
        let mut model_set = Self::default();
        for path in paths {
            let file = path.file_name().unwrap_or_default().to_string_lossy();
            fs::read_to_string(&path)
                .map_err(|error| error.to_string())
                .and_then(|text| model_set.add(&file, &text))
                .map_err(|cause| named(&path, cause))?;
        }
        Ok(model_set)
    }

    /// Adds the contents of one model file.
    pub fn add(&mut self, file: &str, text: &str) -> Result<(), String> {
        let contents: ModelFile = serde_json::from_str(text).map_err(|error| error.to_string())?;
        self.models.extend(contents.models.keys().cloned());
        for (name, steps) in contents.parts.into_iter().chain(contents.models) {
            let file = file.to_owned();
            if let Some(earlier) = self.scripts.insert(name.clone(), Script { file, steps }) {
                return Err(format!("`{name}` is also in {}", earlier.file));
            }
        }
        for (name, layers) in contents.insignia {
            let insignia = Insignia::draw(&layers).map_err(|cause| format!("`{name}`: {cause}"))?;
            self.insignia.insert(name, insignia);
        }
        Ok(())
    }
}
