//! The values of one row, by column.

use super::{Id, Lookup, Table};
use crate::pack::json;
use serde_json::Value;
use std::{fmt::Display, ops::RangeInclusive};

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub(super) table: &'a Table<'a>,
    pub(super) index: usize,
}

impl<'a> Row<'a> {
    fn value(self, column: &str) -> &'a Value {
        let at = self.table.columns.iter().position(|&name| name == column);
        &self.table.rows[self.index][at.expect("the layout lists every column that is read")]
    }

    /// Reports a value that `read` makes nothing of. A missing one has been reported already.
    fn parse<T>(
        self,
        column: &str,
        expected: impl FnOnce() -> String,
        read: impl FnOnce(&Value) -> Option<T>,
    ) -> Option<T> {
        let value = Some(self.value(column)).filter(|value| !value.is_null())?;
        read(value).or_else(|| {
            self.error(format!(
                "{column} is {}, not {}",
                json::describe(value),
                expected()
            ));
            None
        })
    }

    pub fn id(self, column: &str) -> Option<Id> {
        self.within(column, -1..=Id::MAX)
    }

    pub fn within<T>(self, column: &str, range: RangeInclusive<T>) -> Option<T>
    where
        T: TryFrom<i64> + PartialOrd + Display,
    {
        self.parse(
            column,
            || format!("a whole number from {} to {}", range.start(), range.end()),
            |value| {
                T::try_from(json::integer(value)?)
                    .ok()
                    .filter(|number| range.contains(number))
            },
        )
    }

    pub fn byte(self, column: &str) -> u8 {
        self.within(column, 0..=u8::MAX).unwrap_or_default()
    }

    pub fn amount(self, column: &str) -> u16 {
        self.within(column, 0..=u16::MAX).unwrap_or_default()
    }

    /// Databases write "yes" as 1, -1 or true.
    pub fn flag(self, column: &str) -> bool {
        let read = |value: &Value| match plain(value)?.to_lowercase().as_str() {
            "true" => Some(true),
            "false" => Some(false),
            _ => json::integer(value)
                .filter(|number| (-1..=1).contains(number))
                .map(|number| number != 0),
        };
        self.parse(column, || "0 or 1".into(), read)
            .unwrap_or_default()
    }

    /// A chance from 0 to 1, in percent.
    pub fn percent(self, column: &str) -> u8 {
        let read = |value: &Value| {
            let chance: f64 = plain(value)?.replace(',', ".").parse().ok()?;
            (0.0..=1.0)
                .contains(&chance)
                .then(|| (chance * 100.0).round() as u8)
        };
        self.parse(column, || "a chance from 0 to 1".into(), read)
            .unwrap_or_default()
    }

    /// A name.
    pub fn text(self, column: &str) -> String {
        self.text_within(column, 200)
    }

    pub fn prose(self, column: &str) -> String {
        self.text_within(column, 10_000)
    }

    fn text_within(self, column: &str, most: usize) -> String {
        let read = |value: &Value| plain(value).filter(|text| text.chars().count() <= most);
        self.parse(column, || format!("text of up to {most} characters"), read)
            .unwrap_or_default()
    }

    /// The item of a list that the format fixes, which the column numbers from 0.
    pub fn pick<T: Copy>(self, column: &str, list: &[T]) -> Option<T> {
        self.within(column, 0..=list.len() - 1).map(|at| list[at])
    }

    /// What the column refers to.
    pub fn follow<'m, T>(self, column: &str, lookup: &'m Lookup<T>) -> Option<&'m T> {
        let id = self.id(column)?;
        if !lookup.is_broken && !lookup.things.contains_key(&id) {
            self.error(format!(
                "{column} is {id}, which {} does not list",
                lookup.file
            ));
        }
        lookup.get(id)
    }

    pub fn error(self, cause: impl Display) {
        self.table.error(self.locate(cause));
    }

    pub fn warn(self, cause: impl Display) {
        self.table.warn(self.locate(cause));
    }

    fn locate(self, cause: impl Display) -> String {
        let column = self.table.columns[0];
        let id = self.value(column);
        let id = json::integer(id).map_or_else(|| json::describe(id), |id| id.to_string());
        format!("row {} ({column} {id}): {cause}", self.index + 1)
    }
}

fn plain(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => {
            // Spreadsheets leave no-break spaces, and fixed-width exports zero bytes.
            let text = text.replace('\u{a0}', " ").replace("\r\n", "\n");
            Some(text.trim_end_matches('\0').trim().into())
        }
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}
