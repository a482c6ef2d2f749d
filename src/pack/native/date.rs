//! Dates as packs write them: with the year first or the month by name, so that none can be read two ways.

use super::{document::Field, records::Name};
use crate::pack::text::quote;
use chrono::{Datelike, Months, NaiveDate};

/// "1939-09-01".
pub fn day(text: &Name, field: &Field) -> Option<NaiveDate> {
    checked(
        parse(&text.0),
        text,
        "year-month-day, such as \"1939-09-01\"",
        field,
    )
}

/// The first and last day of "1939-09", or of one day.
pub fn span(text: &Name, field: &Field) -> Option<[NaiveDate; 2]> {
    let month = || {
        let first = parse(&format!("{}-01", text.0)).or_else(|| parse(&format!("1 {}", text.0)))?;
        Some([first, first.checked_add_months(Months::new(1))?.pred_opt()?])
    };
    let span = parse(&text.0).map(|day| [day; 2]).or_else(month);
    checked(span, text, "year-month, such as \"1939-09\"", field)
}

fn parse(text: &str) -> Option<NaiveDate> {
    let parts: Vec<_> = text
        .split(['-', '/', '.', ',', ' '])
        .filter(|part| !part.is_empty())
        .collect();
    let (year, form) = match parts[..] {
        [year, _, _] if year.len() == 4 && year.parse::<u16>().is_ok() => (year, "%Y %m %d"),
        [month, _, year] if month.starts_with(char::is_alphabetic) => (year, "%B %d %Y"),
        [_, _, year] => (year, "%d %B %Y"),
        _ => return None,
    };
    let date = NaiveDate::parse_from_str(&parts.join(" "), form).ok()?;
    (format!("{:04}", date.year()) == year).then_some(date)
}

fn checked<T>(date: Option<T>, text: &Name, form: &str, field: &Field) -> Option<T> {
    field.require(date.is_some(), || {
        format!("{} is not a date; write {form}", quote(&text.0))
    });
    date
}
