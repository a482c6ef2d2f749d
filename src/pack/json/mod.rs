//! JSON as people write it, read within limits, with no key lost to a later one of the same name.

mod comments;
mod flat;
mod outline;

pub use comments::{has_comments, strip};
pub use flat::{Entry, flat_object};
pub use outline::Outline;

use super::{
    limits,
    text::{fold, quote},
};
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value, error::Category};
use std::{cell::Cell, fmt};

/// Comments and trailing commas are allowed. The error opens with the line and column.
pub fn parse(text: &str) -> Result<Value, String> {
    let strict = strip(text);
    if strict.trim().is_empty() {
        return Err("the file is empty".into());
    }
    let mut reader = serde_json::Deserializer::from_str(&strict);
    let values = Cell::new(0);
    let root = Bounded {
        depth: 0,
        values: &values,
    };
    let value = root.deserialize(&mut reader);
    value
        .and_then(|value| reader.end().map(|()| value))
        .map_err(|error| explain(&error, text))
}

fn explain(error: &serde_json::Error, text: &str) -> String {
    let line = error.line();
    let column = error.column();
    let whole_line = text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
    let (before, rest) =
        whole_line.split_at(whole_line.floor_char_boundary(column.saturating_sub(1)));
    let message = error.to_string();
    let message = message.trim_end_matches(&format!(" at line {line} column {column}"));
    let cause = match error.classify() {
        Category::Eof => {
            "the file ends too soon; is it cut short, or a bracket, quote or comment left open?"
                .into()
        }
        Category::Syntax if rest.starts_with(['\'', '“', '”', '„', '‘']) => {
            format!(
                "text goes in straight double quotes, found {}",
                quote(rest.trim())
            )
        }
        Category::Syntax if message.starts_with("invalid escape") => {
            r"a \ within quotes is written \\; in a path, / will do".into()
        }
        Category::Syntax if message.starts_with("expected") || message.starts_with("key") => {
            format!("{message}, found {}", quote(rest.trim()))
        }
        _ => message.into(),
    };
    format!(
        "line {line}, column {}: {cause}",
        before.chars().count() + 1
    )
}

/// A whole number, quoted or not: `7`, `7.0` or `" 7 "`.
pub fn integer(value: &Value) -> Option<i64> {
    let whole =
        |number: f64| (number.fract() == 0.0 && number.abs() < 1e15).then_some(number as i64);
    match value {
        Value::Number(number) => number.as_i64().or_else(|| whole(number.as_f64()?)),
        // Not "1.000", which is a thousand in half of Europe.
        Value::String(text) => {
            let text = text.trim();
            let bare = text.strip_suffix(".0").or_else(|| text.strip_suffix(".00"));
            bare.unwrap_or(text).parse().ok()
        }
        _ => None,
    }
}

/// `true` or `false`, quoted or not.
pub fn boolean(value: &Value) -> Option<bool> {
    value
        .as_bool()
        .or_else(|| fold(value.as_str()?).parse().ok())
}

/// Removes the value of `key`, in whichever letter case the file has it.
pub fn take(fields: &mut Map<String, Value>, key: &str) -> Option<Value> {
    let spelling = fields.keys().find(|given| fold(given) == key)?.clone();
    fields.shift_remove(&spelling)
}

/// A value as a message shows it.
pub fn describe(value: &Value) -> String {
    match value {
        Value::String(text) => quote(text),
        Value::Array(items) => format!("a list of {}", items.len()),
        Value::Object(_) => "an object".into(),
        plain => plain.to_string(),
    }
}

#[derive(Clone, Copy)]
struct Bounded<'a> {
    depth: usize,
    values: &'a Cell<usize>,
}

impl Bounded<'_> {
    fn deeper<E: Error>(self) -> Result<Self, E> {
        let depth = self.depth + 1;
        if depth > limits::NESTING {
            let limit = limits::NESTING;
            return Err(E::custom(format!(
                "nested deeper than the limit of {limit}"
            )));
        }
        Ok(Self { depth, ..self })
    }
}

impl<'de> DeserializeSeed<'de> for Bounded<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Result<Value, D::Error> {
        let limit = limits::JSON_VALUES;
        if self.values.replace(self.values.get() + 1) >= limit {
            return Err(Error::custom(format!(
                "more values than the limit of {limit}"
            )));
        }
        reader.deserialize_any(self)
    }
}

macro_rules! plain_values {
    ($($visit:ident($type:ty)),*) => {$(
        fn $visit<E>(self, value: $type) -> Result<Value, E> {
            Ok(value.into())
        }
    )*};
}

impl<'de> Visitor<'de> for Bounded<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    plain_values!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_f64(f64),
        visit_str(&str)
    );

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let inner = self.deeper()?;
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(inner)? {
            items.push(item);
        }
        items.shrink_to_fit();
        Ok(Value::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Value, A::Error> {
        let inner = self.deeper()?;
        let mut fields = Map::new();
        while let Some(key) = object.next_key::<String>()? {
            if fields.contains_key(&key) {
                return Err(Error::custom(format!(
                    "the key {} is given twice",
                    quote(&key)
                )));
            }
            fields.insert(key, object.next_value_seed(inner)?);
        }
        Ok(Value::Object(fields))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    #[test]
    fn errors_name_the_line() {
        for (text, cause) in [
            ("[1,\n,2]", "line 2, column 1: expected value"),
            (
                "/* one\ntwo */ [1,\n/* Łódź */ x]",
                "line 3, column 12: expected value",
            ),
            (
                "[1, // one\n2 / 3]",
                "line 2, column 3: expected `,` or `]`, found \"/ 3]\"",
            ),
            ("[1 /* open\n]", "or a bracket, quote or comment left open"),
            ("// nothing else", "the file is empty"),
            (
                "{\n“a”: 1}",
                "line 2, column 1: text goes in straight double quotes",
            ),
            (r#"["art\icon.png"]"#, r"is written \\"),
            (
                "{\"a\": 1,\n\"a\": 2}",
                "line 2, column 3: the key \"a\" is given twice",
            ),
            ("[1,\n2", "line 2, column 1: the file ends too soon"),
            (
                "[\"Łódź\", NaN]",
                "line 1, column 10: expected value, found \"NaN]\"",
            ),
            ("{} {}", "line 1, column 4: trailing characters"),
            (&"[".repeat(100_000), "nested deeper than the limit of 32"),
        ] {
            let error = parse(text).unwrap_err();
            assert!(error.contains(cause), "{error}");
        }
    }

    #[test]
    fn comments_and_trailing_commas_are_allowed_but_not_sought_in_text() {
        let text =
            "// \"one\n{\"a\": [1, 2, /* ] **/ ], # two\n\"b\": \"\\\" // /* #,]\", } // end";
        assert_eq!(parse(text), Ok(json!({"a": [1, 2], "b": "\" // /* #,]"})));
        assert!(has_comments(text) && !has_comments("[\"//\",]"));
    }

    #[test]
    fn whole_numbers_may_be_quoted() {
        for seven in [
            json!(7),
            json!(7.0),
            json!(" 7 "),
            json!("+7"),
            json!("7.0"),
        ] {
            assert_eq!(integer(&seven), Some(7));
        }
        for unclear in [
            json!(7.5),
            json!("7.000"),
            json!("7,000"),
            json!(""),
            json!(1e99),
        ] {
            assert_eq!(integer(&unclear), None);
        }
    }
}
