//! Dates as packs write them: year first, so that none can be read two ways.

use super::{document::Field, records::Name};
use crate::pack::text::quote;
use chrono::{Months, NaiveDate};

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
        let first = parse(&format!("{}-01", text.0))?;
        Some([first, first.checked_add_months(Months::new(1))?.pred_opt()?])
    };
    let span = parse(&text.0).map(|day| [day; 2]).or_else(month);
    checked(span, text, "year-month, such as \"1939-09\"", field)
}

fn parse(text: &str) -> Option<NaiveDate> {
    let (year, _) = text.split_once('-')?;
    let is_whole_year = year.len() == 4 && year.bytes().all(|byte| byte.is_ascii_digit());
    NaiveDate::parse_from_str(text, "%Y-%m-%d")
        .ok()
        .filter(|_| is_whole_year)
}

fn checked<T>(date: Option<T>, text: &Name, form: &str, field: &Field) -> Option<T> {
    field.require(date.is_some(), || {
        format!("{} is not a date; write {form}", quote(&text.0))
    });
    date
}
