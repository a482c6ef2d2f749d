//! A parsed file, read the way LGeneral reads one but with a word about whatever is odd.

use super::{
    encoding,
    syntax::{self, Node},
};
use crate::pack::{
    Folder, Problem, Report, limits,
    text::{TextError, quote},
    unknown,
};
use std::{
    borrow::Cow,
    cell::{Cell, RefCell},
    fmt::Display,
    ops::RangeInclusive,
};

const LONGEST_LABEL: usize = 200;

/// A pack's files, and the warnings that reading them gives.
pub struct Files<'a> {
    pub folder: &'a Folder,
    pub report: RefCell<Report>,
    text_read: Cell<u64>,
}

pub struct Document<'a> {
    files: &'a Files<'a>,
    path: String,
    root: Node,
}

/// A section of a file, or the file as a whole.
#[derive(Clone, Copy)]
pub struct Section<'a> {
    document: &'a Document<'a>,
    node: &'a Node,
}

impl<'a> Files<'a> {
    pub fn new(folder: &'a Folder) -> Self {
        Self {
            folder,
            report: RefCell::default(),
            text_read: Cell::new(0),
        }
    }

    pub fn warn(&self, file: impl ToString, cause: impl ToString) {
        self.report.borrow_mut().warn(file, cause);
    }

    pub fn open(&self, path: &str) -> Result<Document<'_>, Problem> {
        let (text, warning) = self.decode(path)?;
        self.parse(path, &text, warning)
    }

    /// `None` if it is some other kind of file, which sets none of `keys`.
    pub fn open_if_signed(
        &self,
        path: &str,
        keys: &[&str],
    ) -> Result<Option<Document<'_>>, Problem> {
        let bytes = self.bytes(path)?;
        let is_signed = |text: &str| syntax::has_signature(text, keys);
        match encoding::decode(&bytes) {
            Ok((text, warning)) if is_signed(&text) => self.parse(path, &text, warning).map(Some),
            Ok(_) => Ok(None),
            Err(TextError::Binary) if !is_signed(&String::from_utf8_lossy(&bytes)) => Ok(None),
            Err(error) => Err(Problem::new(path, error)),
        }
    }

    pub fn text(&self, path: &str) -> Result<String, Problem> {
        Ok(self.decode(path)?.0)
    }

    fn decode(&self, path: &str) -> Result<(String, Option<String>), Problem> {
        encoding::decode(&self.bytes(path)?).map_err(|error| Problem::new(path, error))
    }

    fn bytes(&self, path: &str) -> Result<Cow<'static, [u8]>, Problem> {
        let too_much = |what, limit: u64| {
            Problem::new(
                path,
                format!("{what} more text than the limit of {} MiB", limit >> 20),
            )
        };
        if self.text_read.get() > limits::PACK_TEXT_BYTES {
            return Err(too_much("the pack holds", limits::PACK_TEXT_BYTES));
        }
        let bytes = self.folder.bytes(path)?;
        self.text_read.update(|read| read + bytes.len() as u64);
        if bytes.len() as u64 > limits::TEXT_FILE_BYTES {
            return Err(too_much("it holds", limits::TEXT_FILE_BYTES));
        }
        if bytes.trim_ascii().is_empty() {
            return Err(Problem::new(path, "the file is empty"));
        }
        Ok(bytes)
    }

    fn parse(
        &self,
        path: &str,
        text: &str,
        warning: Option<String>,
    ) -> Result<Document<'_>, Problem> {
        if let Some(warning) = warning {
            self.warn(path, warning);
        }
        let (root, fault) = syntax::parse(text).map_err(|fault| Problem::new(path, fault))?;
        if let Some(fault) = fault {
            self.warn(path, fault);
        }
        Ok(Document {
            files: self,
            path: path.into(),
            root,
        })
    }
}

impl Document<'_> {
    pub fn root(&self) -> Section<'_> {
        Section {
            document: self,
            node: &self.root,
        }
    }
}

impl<'a> Section<'a> {
    pub fn name(self) -> &'a str {
        &self.node.name
    }

    pub fn file(self) -> &'a str {
        &self.document.path
    }

    /// Sections and keys alike, in file order.
    pub fn entries(self) -> impl Iterator<Item = Self> + Clone {
        self.node
            .children
            .iter()
            .map(move |node| Self { node, ..self })
    }

    /// The first entry of that name.
    pub fn get(self, name: &str) -> Option<Self> {
        self.entries().find(|entry| entry.name() == name)
    }

    pub fn section(self, name: &str) -> Result<Self, Problem> {
        self.get(name).ok_or_else(|| self.lacks(name))
    }

    /// The entries of a section that may be absent.
    pub fn within(self, name: &str) -> impl Iterator<Item = Self> + Clone + use<'a> {
        self.get(name).into_iter().flat_map(Self::entries)
    }

    /// The entries of a section that must have at least one.
    pub fn listed(self, name: &str, most: usize) -> Result<Vec<Self>, Problem> {
        let entries: Vec<_> = self.section(name)?.limited(most)?.entries().collect();
        if entries.is_empty() {
            Err(self.lacks(name))
        } else {
            Ok(entries)
        }
    }

    /// Itself, unless it has more entries than `most`.
    pub fn limited(self, most: usize) -> Result<Self, Problem> {
        match self.node.children.len() > most {
            true => Err(self.problem(format!(
                "{} has more entries than the limit of {most}",
                quote(self.name())
            ))),
            false => Ok(self),
        }
    }

    /// This entry's own first value.
    pub fn value(self) -> Option<&'a str> {
        self.node.values.first().map(String::as_str)
    }

    pub fn list(self, key: &str) -> &'a [String] {
        self.get(key).map_or(&[], |entry| &entry.node.values)
    }

    pub fn word(self, key: &str) -> Option<&'a str> {
        self.get(key)?.value()
    }

    pub fn required(self, key: &str) -> Result<&'a str, Problem> {
        self.word(key).ok_or_else(|| self.lacks(key))
    }

    /// The `name` to show, for which the section's own will do.
    pub fn label(self) -> &'a str {
        let label = self.word("name").unwrap_or(self.name()).trim();
        // Every unit's name repeats its type's.
        &label[..label.floor_char_boundary(LONGEST_LABEL)]
    }

    pub fn has_flag(self, key: &str, flag: &str) -> bool {
        self.list(key).iter().any(|listed| listed == flag)
    }

    /// A value outside `range` is brought within it, with a warning.
    pub fn optional<T>(self, key: &str, range: RangeInclusive<T>) -> Option<T>
    where
        T: Copy + Into<i64> + TryFrom<i64>,
    {
        let entry = self.get(key)?;
        Some(entry.convert(entry.value()?, range))
    }

    pub fn number<T>(self, key: &str, range: RangeInclusive<T>) -> Result<T, Problem>
    where
        T: Copy + Into<i64> + TryFrom<i64>,
    {
        self.optional(key, range).ok_or_else(|| self.lacks(key))
    }

    pub fn integer(self, key: &str) -> Result<i64, Problem> {
        self.number(key, i64::MIN..=i64::MAX)
    }

    pub fn is_set(self, key: &str) -> bool {
        self.integer(key).is_ok_and(|number| number != 0)
    }

    /// Reads `text`, a value of this entry, as LGeneral does: a sign and the leading digits.
    pub fn convert<T>(self, text: &str, range: RangeInclusive<T>) -> T
    where
        T: Copy + Into<i64> + TryFrom<i64>,
    {
        let number = leading_integer(text).clamp((*range.start()).into(), (*range.end()).into());
        if text.trim().parse() != Ok(number) {
            self.warn(format!(
                "{} is {}, which is read as {number}",
                self.name(),
                quote(text)
            ));
        }
        T::try_from(number).unwrap_or(*range.start())
    }

    /// The path of the picture or sound that `key` names, unless it is missing.
    pub fn media(self, key: &str, folder: &str) -> Result<Option<String>, Problem> {
        let Some(name) = self.word(key) else {
            return Ok(None);
        };
        let files = self.document.files;
        let path = format!("{folder}/{name}");
        let found = files.folder.find(&path);
        let found = found
            .map_err(|problem| self.problem(format!("{key} {}: {}", quote(name), problem.cause)))?;
        if found.is_none() {
            files.warn(path, "the file is missing, so the built-in art stands in");
        }
        Ok(found)
    }

    /// Warns of each entry that is not among the space-separated `keys`.
    pub fn expect_only(self, keys: &str) {
        const NAMED: usize = 10;
        let unexpected = self
            .entries()
            .filter(|entry| keys.split(' ').all(|key| key != entry.name()));
        for entry in unexpected.take(NAMED) {
            entry.warn(unknown("key", entry.name(), keys.split(' ')) + " is ignored");
        }
    }

    pub fn problem(self, cause: impl Display) -> Problem {
        match self.node.line {
            0 => Problem::new(self.file(), cause),
            line => Problem::new(self.file(), format!("line {line}: {cause}")),
        }
    }

    pub fn warn(self, cause: impl Display) {
        let Problem { file, cause } = self.problem(cause);
        self.document.files.warn(file, cause);
    }

    fn lacks(self, key: &str) -> Problem {
        match self.node.line {
            0 => self.problem(format!("\"{key}\" is missing")),
            _ => self.problem(format!("\"{key}\" is missing from {}", quote(self.name()))),
        }
    }
}

pub fn leading_integer(text: &str) -> i64 {
    let text = text.trim_start();
    let digits = text
        .strip_prefix(['-', '+'])
        .unwrap_or(text)
        .bytes()
        .take_while(u8::is_ascii_digit);
    let size = digits.fold(0_i64, |size, digit| {
        size.saturating_mul(10)
            .saturating_add((digit - b'0').into())
    });
    if text.starts_with('-') { -size } else { size }
}

/// Text for display, in which `#` breaks the line.
pub fn prose(text: &str) -> String {
    let lines = text
        .split('#')
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    lines.collect::<Vec<_>>().join("\n")
}

/// The first meaning whose stem begins a word of the section's id or name. Ids are the pack's
/// own, so this is how one is told to be, say, a mountain.
pub fn meaning<T: Copy>(section: Section, stems: &[(&str, T)]) -> Option<T> {
    let names = format!("{} {}", section.name(), section.label()).to_lowercase();
    let words = || names.split(|letter: char| !letter.is_alphabetic());
    let fits = |stems: &str| {
        stems
            .split(' ')
            .any(|stem| words().any(|word| word.starts_with(stem)))
    };
    stems
        .iter()
        .find(|(stems, _)| fits(stems))
        .map(|&(_, meaning)| meaning)
}
