//! Finding the line on which a field of a JSON file stands.

use super::strip;
use crate::pack::text::fold;
use std::{iter::Peekable, str::Chars};

/// A value's line, and those of the values within it.
#[derive(Debug, Default)]
pub struct Outline {
    line: usize,
    key: String,
    parts: Vec<Outline>,
}

impl Outline {
    /// `json` has been parsed, so it is well formed and not too deep.
    pub fn of(json: &str) -> Self {
        let strict = strip(json);
        let letters = strict.chars().peekable();
        Scanner { letters, line: 1 }.value().unwrap_or_default()
    }

    /// The line of a field such as `sides[0].name` or, if it is not there, of what should hold it.
    pub fn line_of(&self, field: &str) -> usize {
        let mut here = self;
        for step in field.split(['.', '[']) {
            let part = match step.strip_suffix(']') {
                Some(index) => index
                    .parse()
                    .ok()
                    .and_then(|index: usize| here.parts.get(index)),
                None => here.parts.iter().find(|part| part.key == step),
            };
            let Some(part) = part else { break };
            here = part;
        }
        here.line
    }
}

struct Scanner<'a> {
    letters: Peekable<Chars<'a>>,
    line: usize,
}

impl Scanner<'_> {
    /// `None` at the end of the list or object. Keys count as values.
    fn value(&mut self) -> Option<Outline> {
        let is_gap = |letter: &char| letter.is_whitespace() || matches!(letter, ',' | ':');
        while let Some(gap) = self.letters.next_if(is_gap) {
            self.line += usize::from(gap == '\n');
        }
        let mut outline = Outline {
            line: self.line,
            ..Outline::default()
        };
        match self.letters.next()? {
            ']' | '}' => return None,
            '[' => outline.parts.extend(std::iter::from_fn(|| self.value())),
            '{' => {
                while let Some(Outline { key, line, .. }) = self.value() {
                    let key = fold(&key);
                    let parts = self.value()?.parts;
                    outline.parts.push(Outline { line, key, parts });
                }
            }
            '"' => outline.key = self.rest_of_string(),
            _ => {
                while self
                    .letters
                    .next_if(|letter| letter.is_alphanumeric() || "+-.".contains(*letter))
                    .is_some()
                {}
            }
        }
        Some(outline)
    }

    fn rest_of_string(&mut self) -> String {
        let mut text = String::new();
        while let Some(letter) = self.letters.next().filter(|&letter| letter != '"') {
            text.extend(if letter == '\\' {
                self.letters.next()
            } else {
                Some(letter)
            });
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::Outline;

    #[test]
    fn fields_are_found_past_brackets_in_text() {
        let outline =
            Outline::of("{\"a\": \"]\\\"}\",\n\"B\": [-1.5e+3,\n{\"c\": true,\n\"d\": []}]}");
        let lines =
            ["a", "b[0]", "b[1].c", "b[1].d", "b[1].lost"].map(|path| outline.line_of(path));
        assert_eq!(lines, [1, 2, 3, 4, 3]);
    }
}
