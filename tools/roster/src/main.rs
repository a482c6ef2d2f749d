//! Writes `data/equipment` from the historical figures in `tools/roster/facts`.

mod derive;
mod equipment;
mod facts;
mod price;
mod roster;
#[cfg(test)]
mod tests;

use std::process::ExitCode;

use roster::{Error, Roster};

fn main() -> ExitCode {
    if std::env::args_os().len() > 1 {
        eprintln!("hexfront-roster takes no arguments: it rewrites data/equipment from its facts");
        return ExitCode::FAILURE;
    }
    match rewrite() {
        Ok(count) => {
            println!("Wrote {count} types to data/equipment");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

/// Derives every nation before writing any, so a bad fact leaves the pack as it was.
fn rewrite() -> Result<usize, Error> {
    let rosters = Roster::derive_all(&roster::facts_folder())?;
    for roster in &rosters {
        roster.write()?;
    }
    Ok(rosters.iter().map(|roster| roster.equipment.len()).sum())
}
