//! What holds for the command line as a whole.

use crate::support::hexfront;

#[test]
fn help_and_version_go_to_stdout() {
    assert!(hexfront(&["--help"]).text().contains("--pack <DIR>"));
    let version = format!("hexfront {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(hexfront(&["--version"]).text(), version);
}

#[test]
fn wrong_usage_names_the_argument() {
    assert!(hexfront(&["--nonsense"]).error().contains("--nonsense"));
    assert!(hexfront(&["--seed", "soon"]).error().contains("soon"));
}
