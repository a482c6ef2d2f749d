//! One exported table. A bad value is reported and read as a stand-in, so that one load finds
//! every fault.

mod row;

pub use row::Row;

use super::layout::{CORRECTIONS, OPTIONAL_TEXTS, TableLayout};
use crate::pack::{Folder, Problem, Report, json, unknown};
use serde_json::Value;
use std::{
    cell::RefCell,
    collections::{BTreeMap, BTreeSet},
    fmt::Display,
};

/// What rows refer to one another by.
pub type Id = i32;
/// Things by the id of the row that they were made from.
pub type ById<T> = BTreeMap<Id, T>;

pub struct Tables<'a> {
    pub folder: &'a Folder,
    /// Where in it the tables are: nothing, or a path that ends in `/`.
    pub directory: &'a str,
    pub report: RefCell<Report>,
}

pub struct Table<'a> {
    layout: &'static TableLayout,
    path: String,
    report: &'a RefCell<Report>,
    columns: Vec<&'static str>,
    /// In the order of `columns`; null where a row lacks one.
    rows: Vec<Vec<Value>>,
    /// Set if rows were lost, so that a reference to one of them is not a second fault.
    pub is_broken: bool,
}

impl Tables<'_> {
    pub fn has(&self, layout: &TableLayout) -> bool {
        self.folder.has(&self.path(layout))
    }

    fn path(&self, layout: &TableLayout) -> String {
        format!("{}{}", self.directory, layout.file)
    }

    /// Empty if it is missing or unreadable.
    pub fn read(&self, layout: &'static TableLayout) -> Table<'_> {
        let mut table = Table {
            layout,
            path: self.path(layout),
            report: &self.report,
            columns: layout.columns.split(' ').collect(),
            rows: Vec::new(),
            is_broken: false,
        };
        if !layout.required && !self.has(layout) {
            table.warn("the file is missing, so defaults apply");
            return table;
        }
        let rows = self.folder.json(&table.path).and_then(|export| {
            let expected = r#"expected {"dataroot": {"Table": [rows]}}, with one table"#;
            let shape = match &export {
                Value::Object(_) => expected.into(),
                other => format!("{expected}, but found {}", json::describe(other)),
            };
            let rows = rows_of(export).ok_or_else(|| Problem::new(&table.path, shape))?;
            match layout.most_rows {
                most if rows.len() > most => Err(Problem::new(
                    &table.path,
                    format!("more rows than the limit of {most}"),
                )),
                _ => Ok(rows),
            }
        });
        let rows = self.report.borrow_mut().take(rows);
        table.is_broken = rows.is_none();
        table.fill(rows.unwrap_or_default());
        table
    }
}

/// Exports may put attributes beside the table, and write a lone row without its list.
fn rows_of(export: Value) -> Option<Vec<Value>> {
    let only_nested = |value| {
        let Value::Object(fields) = value else {
            return None;
        };
        let nested = fields
            .into_iter()
            .filter(|(_, field)| field.is_array() || field.is_object());
        let [only] = nested.collect::<Vec<_>>().try_into().ok()?;
        Some(only)
    };
    let (name, root) = only_nested(export)?;
    match only_nested(root).filter(|_| name.trim().eq_ignore_ascii_case("dataroot"))? {
        (_, Value::Array(rows)) => Some(rows),
        (_, row) => Some(vec![row]),
    }
}

impl Table<'_> {
    fn fill(&mut self, rows: Vec<Value>) {
        let mut unknown_columns = BTreeSet::new();
        let mut lacking = BTreeMap::<usize, Vec<usize>>::new();
        for (number, row) in (1..).zip(rows) {
            let Value::Object(fields) = row else {
                self.error(format!(
                    "row {number} is {}, not an object",
                    json::describe(&row)
                ));
                self.is_broken = true;
                return;
            };
            let mut values = vec![Value::Null; self.columns.len()];
            for (key, value) in fields {
                match self.column(&key) {
                    Some(at) if values[at].is_null() => values[at] = value,
                    Some(at) => {
                        self.error(format!("row {number} gives {} twice", self.columns[at]))
                    }
                    None if self.ignores(&key) => {}
                    None => drop(unknown_columns.insert(key)),
                }
            }
            for at in (0..values.len()).filter(|&at| values[at].is_null()) {
                if !OPTIONAL_TEXTS.contains(&self.columns[at]) {
                    lacking.entry(at).or_default().push(number);
                }
            }
            self.rows.push(values);
        }
        self.report_columns(&unknown_columns, &lacking);
    }

    fn report_columns(
        &mut self,
        unknown_columns: &BTreeSet<String>,
        lacking: &BTreeMap<usize, Vec<usize>>,
    ) {
        const NAMED: usize = 20;
        for key in unknown_columns.iter().take(NAMED) {
            let known = self
                .columns
                .iter()
                .copied()
                .chain(self.layout.ignored.split_whitespace());
            let cause = unknown("column", key, known);
            // Beside a missing column it is most likely the cause, and warnings would not be seen.
            match lacking.is_empty() {
                true => self.warn(format!("{cause} is ignored")),
                false => self.error(cause),
            }
        }
        for (&at, rows) in lacking {
            let more = match rows.len() {
                1 => String::new(),
                count => format!(" and {} more", count - 1),
            };
            self.error(format!(
                "{} is missing from row {}{more}",
                self.columns[at], rows[0]
            ));
            self.is_broken = true;
        }
    }

    fn column(&self, key: &str) -> Option<usize> {
        let key = key.trim();
        let corrected = CORRECTIONS
            .iter()
            .find(|(_, right)| right.eq_ignore_ascii_case(key));
        let key = corrected.map_or(key, |&(published, _)| published);
        self.columns
            .iter()
            .position(|column| column.eq_ignore_ascii_case(key))
    }

    fn ignores(&self, key: &str) -> bool {
        let mut ignored = self.layout.ignored.split_whitespace();
        ignored.any(|column| column.eq_ignore_ascii_case(key.trim()))
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        (0..self.rows.len()).map(|index| Row { table: self, index })
    }

    /// The rows by their value in a column that must not repeat.
    pub fn unique(&self, column: &str) -> ById<Row<'_>> {
        let mut rows = ById::new();
        for row in self.rows() {
            if let Some(id) = row.id(column)
                && let Some(earlier) = rows.insert(id, row)
            {
                row.error(format!(
                    "{column} {id} is also that of row {}",
                    earlier.index + 1
                ));
            }
        }
        rows
    }

    /// What `make` gives for each row, by the row's own id.
    pub fn by_id<T>(&self, mut make: impl FnMut(Id, Row) -> Option<T>) -> Lookup<T> {
        let rows = self.unique(self.columns[0]).into_iter();
        Lookup {
            file: self.layout.file,
            is_broken: self.is_broken,
            things: rows.map(|(id, row)| (id, make(id, row))).collect(),
        }
    }

    pub fn grouped(&self, column: &str) -> ById<Vec<Row<'_>>> {
        let mut groups = ById::<Vec<_>>::new();
        for row in self.rows() {
            if let Some(id) = row.id(column) {
                groups.entry(id).or_default().push(row);
            }
        }
        groups
    }

    pub fn error(&self, cause: impl Display) {
        self.report.borrow_mut().error(&self.path, cause);
    }

    pub fn warn(&self, cause: impl Display) {
        self.report.borrow_mut().warn(&self.path, cause);
    }
}

/// What was made of a table, for other tables to refer to.
pub struct Lookup<T> {
    file: &'static str,
    is_broken: bool,
    /// `None` for a row that gave nothing, whose fault has been told.
    things: ById<Option<T>>,
}

impl<T> Lookup<T> {
    pub fn get(&self, id: Id) -> Option<&T> {
        self.things.get(&id)?.as_ref()
    }

    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.things.values().flatten()
    }

    /// Forgets a row that stands for nothing, so that a reference to it is a fault.
    #[must_use]
    pub fn without(mut self, id: Id) -> Self {
        self.things.remove(&id);
        self
    }
}
