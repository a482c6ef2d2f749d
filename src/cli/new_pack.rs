//! `hexfront new-pack`: a small working pack to build on.

use super::{Context, Failure};
use crate::pack::{PackError, native};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A new or empty folder
    dir: PathBuf,
}

pub fn run(args: Args, context: &Context) -> Result<(), Failure> {
    let files = native::starter();
    native::write_pack(&args.dir, &files).map_err(PackError::from)?;
    let folder = args.dir.display().to_string();
    let paths: Vec<_> = files.iter().map(|(path, _)| path).collect();
    let text = format!(
        "Wrote a pack to {folder}. Edit scenarios/bridge.json, then:\n  \
         hexfront check --pack \"{folder}\"\n  hexfront --pack \"{folder}\""
    );
    context.report(&json!({"folder": folder, "files": paths}), text)
}
