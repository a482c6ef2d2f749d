//! What every subcommand shares: the chosen pack, and a safe way to print.

use crate::pack::{Pack, PackSource};
use serde::Serialize;
use std::{
    error::Error,
    fmt::Display,
    io::{self, Write},
};

/// Any error that ends a command. It is only ever printed.
pub type Failure = Box<dyn Error + Send + Sync>;

/// The reader has gone, as in `hexfront sim | head -1`. The command stops, and has not failed.
#[derive(Debug, thiserror::Error)]
#[error("standard output is closed")]
pub struct StdoutClosed;

pub struct Context {
    pub source: PackSource,
    pub json: bool,
}

impl Context {
    pub fn pack(&self) -> Result<Pack, Failure> {
        Ok(Pack::load(&self.source)?)
    }

    /// For a command that needs one scenario and nothing else of the pack.
    pub fn pack_with(&self, scenario: &str) -> Result<Pack, Failure> {
        Ok(Pack::load_scenario(&self.source, scenario)?)
    }

    /// Prints `record` as one line of JSON under `--json`, and else `text`.
    pub fn report(&self, record: &impl Serialize, text: impl Display) -> Result<(), Failure> {
        if self.json {
            self.print(serde_json::to_string(record)?)
        } else {
            self.print(text)
        }
    }

    /// Prints `text` and a line end to stdout.
    pub fn print(&self, text: impl Display) -> Result<(), Failure> {
        match writeln!(io::stdout(), "{}", printable(&text.to_string())) {
            Ok(()) => Ok(()),
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(StdoutClosed.into()),
            Err(error) => Err(format!("cannot write to standard output: {error}").into()),
        }
    }

    pub fn warn(&self, warning: impl Display) {
        complain("warning", &warning);
    }
}

pub fn complain(label: &str, text: &impl Display) {
    // With stderr closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{label}: {}", printable(&text.to_string()));
}

/// Keeps a name from a pack or a save from steering the terminal. The escapes are valid JSON.
fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for letter in text.chars() {
        if letter.is_control() && letter != '\n' {
            safe.push_str(&format!("\\u{:04x}", u32::from(letter)));
        } else {
            safe.push(letter);
        }
    }
    safe
}

#[cfg(test)]
mod tests {
    use super::printable;

    #[test]
    fn control_characters_are_escaped() {
        assert_eq!(
            printable("Łódź\x1b[2J\r\n\u{9b}"),
            "Łódź\\u001b[2J\\u000d\n\\u009b"
        );
    }
}
