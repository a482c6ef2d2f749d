//! Finding a native pack's files, and reading each as a record.

use super::{conform::conform, document::Document, records::FORMAT, schema::File};
use crate::pack::{Entry, Folder, Problem, Report, json, limits, nearest, text::fold};
use serde_json::Value;
use std::{cell::RefCell, collections::BTreeSet};

const PARTS: [&str; 6] = [
    "pack.json",
    "nations.json",
    "terrain.json",
    "equipment",
    "scenarios",
    "campaigns",
];

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub folder: &'a Folder,
    /// Tells the files of another pack from those of the one being loaded.
    pub prefix: &'a str,
    pub report: &'a RefCell<Report>,
    /// The pictures already found to be valid.
    pub pictures: &'a RefCell<BTreeSet<String>>,
}

impl<'a> Reader<'a> {
    /// Gives a record even if some fields are faulty, so that the rest can be checked too.
    pub fn read<T: File>(self, path: &str) -> Option<(T, Document<'a>)> {
        let is_full = || self.report.borrow().is_full();
        if is_full() {
            return None;
        }
        let file = format!("{}{path}", self.prefix);
        let text = self.report.borrow_mut().take(self.folder.text(path))?;
        let document = Document::new(file.clone(), text, self.report);
        let record = record(&document).map_err(|cause| self.error(file, cause));
        Some((record.ok()?, document)).filter(|_| !is_full())
    }

    pub fn error(self, file: impl ToString, cause: impl ToString) {
        self.report.borrow_mut().error(file, cause);
    }

    /// Decodes a picture, once however many records name it.
    pub fn check_picture(self, path: &str) -> Result<(), Problem> {
        let found = self.folder.find(path)?.unwrap_or_else(|| path.into());
        if !self.pictures.borrow().contains(&found) {
            self.folder.image_within(path, limits::ICON_SIDE)?;
            self.pictures.borrow_mut().insert(found);
        }
        Ok(())
    }

    /// The id and the path of each JSON file in `part`.
    pub fn files_in(self, part: &str) -> Vec<(String, String)> {
        let mut report = self.report.borrow_mut();
        let mut files = Vec::new();
        for Entry { name, is_folder } in report.take(self.folder.list(part)).unwrap_or_default() {
            let path = format!("{part}/{name}");
            let lower = name.to_lowercase();
            match lower.strip_suffix(".json") {
                Some(id) => files.push((fold(id), path)),
                None if is_folder => {
                    report.warn(path, format!("folders within {part}/ are not read"))
                }
                None if lower.ends_with(".json.txt") || !lower.contains('.') => {
                    report.warn(
                        path,
                        "it is not read, because its name does not end in .json",
                    );
                }
                None => {}
            }
        }
        if files.len() > limits::SCENARIOS {
            report.error(
                part,
                format!(
                    "it holds more files than the limit of {}",
                    limits::SCENARIOS
                ),
            );
            files.clear();
        }
        files.sort();
        for pair in files.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
            report.error(
                &pair[1].1,
                format!(
                    "it has the same id as {}; letter case and spaces do not count",
                    pair[0].1
                ),
            );
        }
        files.dedup_by(|second, first| first.0 == second.0);
        files
    }

    /// A misspelt file or folder would be left unread without a word.
    pub fn warn_of_unknown_files(self) {
        for entry in self.folder.list("").unwrap_or_default() {
            let name = entry.name.to_lowercase();
            let Some(meant) = nearest(&name, PARTS).filter(|&meant| meant != name) else {
                continue;
            };
            if name.contains(".json") || strsim::osa_distance(&name, meant) <= 2 {
                let cause = format!(
                    "a pack has no part of this name, so it is not read (nearest: \"{meant}\")"
                );
                self.report.borrow_mut().warn(entry.name, cause);
            }
        }
    }
}

fn record<T: File>(document: &Document) -> Result<T, String> {
    let mut fields = match json::parse(document.text())? {
        Value::Object(fields) => fields,
        other => {
            return Err(format!(
                "expected an object in {{ }}, found {}",
                json::describe(&other)
            ));
        }
    };
    json::take(&mut fields, "$schema");
    let format = json::take(&mut fields, "format");
    let field = document.root().key("format");
    match format.as_ref().map(|given| (json::integer(given), given)) {
        Some((Some(FORMAT), _)) => {}
        Some((Some(newer), _)) if newer > FORMAT => {
            return Err(format!(
                "it is in format {newer}, and this Hexfront reads up to format {FORMAT}; a newer Hexfront is needed"
            ));
        }
        Some((_, given)) => field.error(format!(
            "expected {FORMAT}, found {}",
            json::describe(given)
        )),
        None => field.error(format!("this is missing; add \"format\": {FORMAT}")),
    }
    let value = conform(fields.into(), T::schema(), &document.root());
    serde_json::from_value(value.unwrap_or_default()).map_err(|error| error.to_string())
}
