//! What is wrong with a pack, and where.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub file: String,
    pub cause: String,
}

impl Problem {
    pub fn new(file: impl ToString, cause: impl ToString) -> Self {
        Self {
            file: file.to_string(),
            cause: cause.to_string(),
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.file, self.cause)
    }
}

/// Every problem that keeps a pack from loading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackError(pub Vec<Problem>);

impl From<Problem> for PackError {
    fn from(problem: Problem) -> Self {
        Self(vec![problem])
    }
}

impl fmt::Display for PackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<_> = self.0.iter().map(Problem::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for PackError {}
