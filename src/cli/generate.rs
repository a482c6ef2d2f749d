//! `hexfront generate`: a random battle, written as an ordinary pack.

use super::{Context, Failure};
use crate::{
    domain::{Grid, NationId},
    generate::{self, Mission, Recipe, RecipeOptions, Zone},
    pack::{PackError, PackSource, native, text::fold},
};
use serde_json::json;
use std::{fmt::Display, path::PathBuf};
use strum::VariantArray;

#[derive(clap::Args)]
pub struct Args {
    /// The same seed and options give the same battle; options left out are drawn from it
    #[arg(long, value_name = "N")]
    seed: u64,
    /// In hexes, from 8x8 to 128x128
    #[arg(long, value_name = "WxH", default_value = "28x20", value_parser = size)]
    size: Grid,
    /// A new or empty folder
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// From 1939 to 1945
    #[arg(long)]
    year: Option<u16>,
    /// desert, mediterranean, western-europe, eastern-europe or nordic
    #[arg(long, value_parser = named::<Zone>)]
    climate: Option<Zone>,
    /// The attacker and the defender, such as germany,poland
    #[arg(long, value_name = "A,B", value_parser = nations)]
    nations: Option<[NationId; 2]>,
    /// assault, meeting, river-crossing or landing; or, only when asked for, break-out, rearguard or relief
    #[arg(long, value_parser = named::<Mission>)]
    mission: Option<Mission>,
}

fn size(text: &str) -> Result<Grid, String> {
    let side = |text: &str| text.trim().parse::<u8>().ok();
    let sides = text.split_once(['x', 'X', '×']);
    sides
        .and_then(|(width, height)| Grid::new(side(width)?, side(height)?))
        .ok_or_else(|| Recipe::size_error(text))
}

fn named<T: VariantArray + Display + Copy>(text: &str) -> Result<T, String> {
    let names: Vec<_> = T::VARIANTS.iter().map(T::to_string).collect();
    let index = names
        .iter()
        .position(|name| *name == fold(text).replace(' ', "-"));
    index
        .map(|index| T::VARIANTS[index])
        .ok_or_else(|| format!("choose from {}", names.join(", ")))
}

fn nations(text: &str) -> Result<[NationId; 2], String> {
    let ids: Vec<_> = text.split(',').map(|id| NationId::new(fold(id))).collect();
    ids.try_into()
        .map_err(|_| "name two nations, such as germany,poland".into())
}

pub fn run(args: Args, context: &Context) -> Result<(), Failure> {
    if context.source != PackSource::BuiltIn {
        context.warn("random battles use the built-in roster, so --pack has no effect");
    }
    let Args {
        seed,
        size,
        out,
        year,
        climate,
        nations,
        mission,
    } = args;
    let recipe = Recipe::draw(
        seed,
        size,
        RecipeOptions {
            year,
            climate,
            nations,
            mission,
        },
    );
    native::write_pack(&out, &generate::files(&recipe)?).map_err(PackError::from)?;
    let Recipe {
        year,
        climate,
        nations: [attacker, defender],
        mission,
        ..
    } = recipe;
    let folder = out.display().to_string();
    let scenario = generate::SCENARIO;
    let record = json!({
        "folder": folder, "scenario": scenario, "seed": seed, "width": size.width(), "height": size.height(),
        "year": year, "climate": climate.to_string(), "mission": mission.to_string(),
        "nations": [attacker.as_str(), defender.as_str()],
    });
    let text = format!(
        "{attacker} against {defender}, {mission}, {climate}, {year}. To play it:\n  \
         hexfront --pack \"{folder}\" --scenario {scenario}"
    );
    context.report(&record, text)
}
