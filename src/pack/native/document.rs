//! One file being read, and the fields within it that problems refer to.

use crate::pack::{Report, json::Outline, nearest, text::quote, unknown, validate::Finding};
use std::{
    borrow::Borrow,
    cell::{Cell, OnceCell, RefCell},
    collections::{BTreeMap, BTreeSet},
    fmt::Display,
};

pub struct Document<'a> {
    file: String,
    text: String,
    outline: OnceCell<Outline>,
    /// Fields whose faults are reported, and which now hold placeholders.
    invalid: RefCell<BTreeSet<String>>,
    has_errors: Cell<bool>,
    report: &'a RefCell<Report>,
}

impl<'a> Document<'a> {
    pub fn new(file: String, text: String, report: &'a RefCell<Report>) -> Self {
        Self {
            file,
            text,
            outline: OnceCell::new(),
            invalid: RefCell::default(),
            has_errors: Cell::new(false),
            report,
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn has_errors(&self) -> bool {
        self.has_errors.get()
    }

    pub fn root(&self) -> Field<'_> {
        Field {
            document: self,
            path: String::new(),
        }
    }
}

/// A field of a document, such as `sides[0].units[3].at`.
#[derive(Clone)]
pub struct Field<'a> {
    document: &'a Document<'a>,
    path: String,
}

impl Field<'_> {
    #[must_use]
    pub fn key(&self, key: &str) -> Self {
        const LONGEST: usize = 64;
        let dot = if self.path.is_empty() { "" } else { "." };
        let path = format!("{}{dot}{key:.LONGEST$}", self.path);
        Self { path, ..*self }
    }

    #[must_use]
    pub fn item(&self, index: usize) -> Self {
        let path = format!("{}[{index}]", self.path);
        Self { path, ..*self }
    }

    /// The list under `key`, each item with its field.
    pub fn each<T>(
        &self,
        key: &str,
        items: impl IntoIterator<Item = T>,
    ) -> impl Iterator<Item = (Self, T)> {
        let list = self.key(key);
        items
            .into_iter()
            .enumerate()
            .map(move |(index, item)| (list.item(index), item))
    }

    /// Says nothing of a placeholder, whose fault has been told already.
    pub fn error(&self, cause: impl Display) {
        self.document.has_errors.set(true);
        if !self.is_placeholder() && !self.is_report_full() {
            self.document
                .report
                .borrow_mut()
                .error(&self.document.file, self.locate(cause));
        }
    }

    pub fn warn(&self, cause: impl Display) {
        self.document
            .report
            .borrow_mut()
            .warn(&self.document.file, self.locate(cause));
    }

    pub fn note(&self, finding: &Finding) {
        match finding.spoils {
            true => self.error(&finding.cause),
            false => self.warn(&finding.cause),
        }
    }

    /// An error unless `holds`, or unless a placeholder within this field may be to blame.
    pub fn require(&self, holds: bool, cause: impl FnOnce() -> String) {
        if !holds && self.is_valid() {
            self.error(cause());
        }
    }

    pub fn unknown<S: AsRef<str>>(
        &self,
        what: &str,
        name: &str,
        valid: impl IntoIterator<Item = S>,
    ) {
        if !self.is_report_full() {
            self.error(unknown(what, name, valid));
        }
    }

    /// What `id` names among `known`, or else an error.
    pub fn look_up<K: Borrow<str> + Ord, V: Clone>(
        &self,
        what: &str,
        id: impl AsRef<str>,
        known: &BTreeMap<K, V>,
    ) -> Option<V> {
        let found = known.get(id.as_ref()).cloned();
        if found.is_none() {
            self.unknown(what, id.as_ref(), known.keys().map(Borrow::<str>::borrow));
        }
        found
    }

    /// As [`Self::look_up`], but goes on with the nearest, so that a slip causes no further errors.
    pub fn look_up_or_guess<K: Borrow<str> + Ord, V: Clone>(
        &self,
        what: &str,
        id: impl AsRef<str>,
        known: &BTreeMap<K, V>,
    ) -> Option<V> {
        self.look_up(what, &id, known).or_else(|| {
            let names = known
                .keys()
                .map(Borrow::<str>::borrow)
                .take_while(|_| !self.is_report_full());
            known.get(nearest(id.as_ref(), names)?).cloned()
        })
    }

    /// Notes `id` among those `seen`. It is an error if it was there already.
    pub fn is_first_use(&self, id: impl AsRef<str>, seen: &mut BTreeSet<String>) -> bool {
        let is_first = seen.insert(id.as_ref().into());
        self.require(is_first, || format!("{} is used twice", quote(id.as_ref())));
        is_first && self.is_valid()
    }

    /// Marks this field as holding a placeholder.
    pub fn mark_invalid(&self) {
        self.document.invalid.borrow_mut().insert(self.path.clone());
    }

    /// Whether this field, and all within it, is as the file has it.
    pub fn is_valid(&self) -> bool {
        let invalid = self.document.invalid.borrow();
        let holds_one = |opening| {
            let prefix = format!("{}{opening}", self.path);
            invalid
                .range(prefix.clone()..)
                .next()
                .is_some_and(|path| path.starts_with(&prefix))
        };
        invalid.is_empty()
            || !(self.path.is_empty() || self.is_placeholder() || holds_one('.') || holds_one('['))
    }

    /// Whether so much is wrong with the pack that no more will be listed.
    pub fn is_report_full(&self) -> bool {
        self.document.report.borrow().is_full()
    }

    fn is_placeholder(&self) -> bool {
        let ends = self.path.match_indices(['.', '[']).map(|(end, _)| end);
        let invalid = self.document.invalid.borrow();
        ends.chain([self.path.len()])
            .any(|end| invalid.contains(&self.path[..end]))
    }

    fn locate(&self, cause: impl Display) -> String {
        let Document { outline, text, .. } = self.document;
        let line = outline
            .get_or_init(|| Outline::of(text))
            .line_of(&self.path);
        match self.path.as_str() {
            "" => cause.to_string(),
            path => format!("line {line}, {path}: {cause}"),
        }
    }
}
