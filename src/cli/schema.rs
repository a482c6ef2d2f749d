//! `hexfront schema`: the JSON Schemas of the pack format, for editors.

use super::{Context, Failure};
use crate::pack::native;
use serde_json::json;
use std::{fs, path::PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// The folder to write them to; schemas already there are replaced
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

pub fn run(args: Args, context: &Context) -> Result<(), Failure> {
    let schemas = native::schemas();
    let folder = args.out.display().to_string();
    let write = |(name, text): &(String, String)| fs::write(args.out.join(name), text);
    fs::create_dir_all(&args.out)
        .and_then(|()| schemas.iter().try_for_each(write))
        .map_err(|error| format!("{folder}: cannot be written: {error}"))?;
    let names: Vec<_> = schemas.iter().map(|(name, _)| name).collect();
    let text = format!("Wrote {} schemas to {folder}", names.len());
    context.report(&json!({"folder": folder, "files": names}), text)
}
