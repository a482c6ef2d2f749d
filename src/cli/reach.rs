//! `reach`: where a unit can end its move in a scenario's opening position.

use super::{Context, Failure, RulesOption};
use crate::{domain::*, pack::text::fold, rules::Battle};
use serde::Serialize;
use std::sync::Arc;

#[derive(clap::Args)]
pub struct Args {
    /// The scenario whose opening position is used
    #[arg(long, value_name = "ID")]
    scenario: String,
    /// The unit's hex, counted from 0,0 at the top left
    #[arg(long, value_name = "COL,ROW", value_parser = position, allow_hyphen_values = true)]
    at: (i64, i64),
    /// The aircraft over that hex, not the unit on it
    #[arg(long)]
    air: bool,
    /// The state of the ground
    #[arg(long, value_name = "dry|muddy|frozen", value_parser = ground, default_value = "dry")]
    ground: Ground,
    #[command(flatten)]
    rules: RulesOption,
}

#[derive(Serialize)]
struct Answer {
    hexes: Vec<[u8; 2]>,
    /// What only its transport reaches.
    mounted: Vec<[u8; 2]>,
}

fn position(text: &str) -> Result<(i64, i64), &'static str> {
    let parts = text.split_once(',');
    parts
        .and_then(|(col, row)| Some((col.trim().parse().ok()?, row.trim().parse().ok()?)))
        .ok_or("a position is a column and a row, such as 3,12")
}

fn ground(text: &str) -> Result<Ground, &'static str> {
    fold(text)
        .parse()
        .or(Err("the ground is dry, muddy or frozen"))
}

pub fn run(args: Args, context: &Context) -> Result<(), Failure> {
    let pack = context.pack_with(&args.scenario)?;
    let scenario = pack.scenario(&args.scenario)?;
    let (grid, (col, row)) = (scenario.map.grid(), args.at);
    let hex = grid.hex(col, row).ok_or_else(|| {
        let right = grid.width() - 1;
        let bottom = grid.height() - 1;
        format!("{col},{row} is off the map, which runs from 0,0 to {right},{bottom}")
    })?;
    let weather = WeatherPlan::Fixed(vec![Weather {
        sky: Sky::Fair,
        ground: args.ground,
    }]);
    let battle = Battle::new(
        Arc::new(Scenario {
            weather,
            ..(**scenario).clone().with_rules(args.rules.get())
        }),
        0,
    );

    let view = battle.open_view(Side::First);
    let level = if args.air { Level::Air } else { Level::Surface };
    let unit = view.unit_at(hex, level).ok_or_else(|| {
        match (view.units_at(hex).next().is_some(), args.air) {
            (false, _) => format!("there is no unit at {hex}"),
            (true, false) => format!("there is only an aircraft at {hex}; add --air"),
            (true, true) => format!("there is no aircraft at {hex}; leave out --air"),
        }
    })?;
    let reach = battle.open_view(unit.side()).reach(unit);
    let stops = |mounted| {
        let stops = reach.stops().filter(|stop| stop.mounted == mounted);
        let mut hexes: Vec<_> = stops.map(|stop| [stop.hex.col(), stop.hex.row()]).collect();
        hexes.sort_unstable();
        hexes
    };
    let answer = Answer {
        hexes: stops(false),
        mounted: stops(true),
    };

    let name = &unit.equipment().name;
    let mut text = format!(
        "{name} at {hex} on {} ground reaches {}",
        args.ground,
        list(&answer.hexes)
    );
    if let Some(transport) = &unit.formation.transport {
        text += &format!("\nand by {} {}", transport.name, list(&answer.mounted));
    }
    context.report(&answer, text)
}

fn list(hexes: &[[u8; 2]]) -> String {
    let listed: String = hexes
        .iter()
        .map(|[col, row]| format!(" {col},{row}"))
        .collect();
    match hexes.len() {
        0 => "no hex".into(),
        1 => format!("1 hex:{listed}"),
        count => format!("{count} hexes:{listed}"),
    }
}
