//! `hexfront map`: a scenario's opening position as a picture.

use super::{Context, Failure};
use crate::{
    art::{chart, preview},
    domain::Ground,
};
use image::ImageFormat;
use serde_json::json;
use std::path::PathBuf;

/// Holds the picture of the tallest map to a few hundred megabytes.
const MOST_PIXELS: f32 = 40e6;

#[derive(clap::Args)]
pub struct Args {
    /// The battle to draw
    #[arg(long, value_name = "ID")]
    scenario: String,
    /// The PNG to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// dry, muddy or frozen [default: as on the first turn]
    #[arg(long)]
    ground: Option<Ground>,
    /// In pixels; less if the picture would pass 40 megapixels
    #[arg(long, value_name = "PX", default_value_t = 1600, value_parser = clap::value_parser!(u32).range(64..=8192))]
    width: u32,
}

pub fn run(args: Args, context: &Context) -> Result<(), Failure> {
    let pack = context.pack_with(&args.scenario)?;
    let scenario = pack.scenario(&args.scenario)?;
    let [across, down] = preview::extent(scenario.map.grid());
    let width = args.width.min((MOST_PIXELS * across / down).sqrt() as u32);
    let ground = args.ground.unwrap_or(scenario.weather.opening_ground());
    let picture = chart::draw(scenario, &*pack.art, ground, width)?;
    let file = args.out.display().to_string();
    picture
        .save_with_format(&args.out, ImageFormat::Png)
        .map_err(|error| format!("{file}: cannot be written: {error}"))?;
    let (width, height) = picture.dimensions();
    let record = json!({"file": file, "width": width, "height": height});
    context.report(&record, format!("Wrote {file} ({width}×{height})"))
}
