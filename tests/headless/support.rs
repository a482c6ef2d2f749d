//! Running the binary, and finding the packs that live outside the repository.

use serde_json::Value;
use std::{
    path::{Path, PathBuf},
    process::Command,
};

/// What a run of the binary left behind.
#[derive(Debug)]
pub struct Run {
    /// `None` if a signal ended it.
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn binary() -> Command {
    Command::new(env!("CARGO_BIN_EXE_hexfront"))
}

pub fn hexfront(args: &[&str]) -> Run {
    let output = binary().args(args).output().unwrap();
    Run {
        code: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

impl Run {
    /// The stdout of a run that must have succeeded.
    #[track_caller]
    pub fn text(self) -> String {
        assert_eq!(self.code, Some(0), "{self:#?}");
        self.stdout
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.text()).unwrap()
    }

    #[track_caller]
    pub fn json_lines(self) -> Vec<Value> {
        let parse = |line| serde_json::from_str(line).unwrap();
        self.text().lines().map(parse).collect()
    }

    /// The stderr of a run that must have failed, and not by a panic.
    #[track_caller]
    pub fn error(self) -> String {
        assert!(matches!(self.code, Some(1 | 2)), "{self:#?}");
        self.stderr
    }
}

/// A path as an argument.
pub fn arg(path: &Path) -> &str {
    path.to_str().unwrap()
}

/// For tests marked `#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]`.
pub fn shared(path: &str) -> PathBuf {
    Path::new(env!("HEXFRONT_SHARED")).join(path)
}

/// For tests marked `#[cfg_attr(not(has_lgeneral), ignore = "needs LGeneral's data")]`.
pub fn lgeneral() -> PathBuf {
    env!("HEXFRONT_LGENERAL").into()
}
