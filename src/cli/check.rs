//! `hexfront check`: what a pack holds, or all that is wrong with it.

use super::{Context, Failure};
use crate::{domain::Scenario, pack::text::escape};
use serde::Serialize;

#[derive(Serialize)]
struct Contents {
    equipment: usize,
    nations: usize,
    campaigns: usize,
    scenarios: Vec<Battle>,
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct Battle {
    id: String,
    width: u8,
    height: u8,
    turns: u16,
    units: [usize; 2],
    objectives: usize,
}

impl Battle {
    fn of(scenario: &Scenario) -> Self {
        Self {
            id: scenario.id.to_string(),
            width: scenario.map.grid().width(),
            height: scenario.map.grid().height(),
            turns: scenario.last_turn.get(),
            units: scenario
                .armies
                .as_array()
                .each_ref()
                .map(|army| army.units.len()),
            objectives: scenario.objectives().count(),
        }
    }
}

pub fn run(context: &Context) -> Result<(), Failure> {
    let pack = context.pack()?;
    pack.warnings
        .iter()
        .for_each(|warning| context.warn(warning));
    let contents = Contents {
        equipment: pack.catalog.equipment.len(),
        nations: pack.catalog.nations.len(),
        campaigns: pack.campaigns.len(),
        scenarios: pack
            .scenarios
            .iter()
            .map(|scenario| Battle::of(scenario))
            .collect(),
        warnings: pack.warnings.iter().map(ToString::to_string).collect(),
    };
    context.report(&contents, contents.table(&pack.name))
}

impl Contents {
    fn table(&self, name: &str) -> String {
        let row = |[id, size, turns, units, objectives]: [&str; 5]| {
            format!("{id:<24} {size:>7} {turns:>5} {units:>9} {objectives:>10}\n")
        };
        let mut text = format!("{}\n\n", escape(name));
        text += &row(["scenario", "size", "turns", "units", "objectives"]);
        for battle in &self.scenarios {
            let size = format!("{}×{}", battle.width, battle.height);
            let units = format!("{} + {}", battle.units[0], battle.units[1]);
            text += &row([
                &escape(&battle.id),
                &size,
                &battle.turns.to_string(),
                &units,
                &battle.objectives.to_string(),
            ]);
        }
        let Self {
            equipment,
            nations,
            campaigns,
            ..
        } = self;
        let warnings = self.warnings.len();
        text + &format!(
            "\nequipment: {equipment}, nations: {nations}, campaigns: {campaigns}, warnings: {warnings}"
        )
    }
}
