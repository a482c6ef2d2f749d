//! `hexfront arena`: two levels play each scenario twice on one seed, swapping sides.

use super::{
    Context, Failure, RulesOption,
    sim::{HandicapOption, PlayedGame, ThinkTimes, levels},
};
use crate::{
    ai::Skill,
    domain::{Element, PerSide, Scenario, Side},
    rules::{Battle, Event, Fate},
};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;
use std::{cmp::Ordering, collections::BTreeSet, sync::Arc, time::Duration};

#[derive(clap::Args)]
pub struct Args {
    /// The two levels to compare: idle, greedy, novice, easy, normal, hard or expert
    #[arg(long, value_name = "LEVEL,LEVEL", default_value = "normal,greedy", value_parser = levels)]
    ai: PerSide<Skill>,
    /// A battle to play; give it again for more [default: all in the pack]
    #[arg(long, value_name = "ID")]
    scenario: Vec<String>,
    /// The first pair's seed; each further pair on a scenario takes the next
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How many pairs to play on each scenario
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..))]
    seeds: u64,
    #[command(flatten)]
    rules: RulesOption,
    #[command(flatten)]
    handicap: HandicapOption,
}

/// Here and below, lists of two are by level, in the order of `--ai`.
#[derive(Serialize)]
struct Report {
    levels: [LevelReport; 2],
    drawn: usize,
    pairs: Vec<Pair>,
}

#[derive(Default, Serialize)]
struct Pair {
    scenario: String,
    seed: u64,
    winner: Option<usize>,
    objectives: [usize; 2],
    value: [f64; 2],
    victories: [u32; 2],
}

#[derive(Serialize)]
struct LevelReport {
    level: String,
    pairs: usize,
    share: f64,
    refused: u32,
    aircraft: usize,
    lost_to_fuel: usize,
    think_ms: ThinkTimes,
}

/// One level's totals over all its games.
#[derive(Default)]
struct LevelStats {
    refused: u32,
    aircraft: usize,
    lost_to_fuel: usize,
    times: Vec<Duration>,
}

pub fn run(args: Args, context: &Context) -> Result<(), Failure> {
    let last_seed = args.seed.checked_add(args.seeds - 1);
    let last_seed = last_seed.ok_or("--seed and --seeds run past the largest seed")?;
    let pack = context.pack()?;
    let scenarios: Vec<_> = match &args.scenario[..] {
        [] => pack.scenarios.iter().collect(),
        ids => ids
            .iter()
            .map(|id| pack.scenario(id))
            .collect::<Result<_, _>>()?,
    };
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} pairs, {eta} left")?;
    let bar = ProgressBar::new(args.seeds.saturating_mul(scenarios.len() as u64))
        .with_style(style)
        .with_finish(ProgressFinish::AndClear);
    bar.tick();
    let skills = args.ai.into_array();
    let mut pairs = Vec::new();
    let mut stats = <[LevelStats; 2]>::default();
    for scenario in scenarios {
        let scenario = &args.handicap.given_to(&args.rules.added_to(scenario));
        for seed in args.seed..=last_seed {
            let pair = Pair::play(scenario, seed, skills, &mut stats);
            if !context.json {
                bar.suspend(|| context.print(pair.describe(skills)))?;
            }
            pairs.push(pair);
            bar.inc(1);
        }
    }
    drop(bar);
    let report = Report::new(skills, pairs, &stats);
    context.report(&report, report.describe())
}

impl Pair {
    fn play(
        scenario: &Arc<Scenario>,
        seed: u64,
        skills: [Skill; 2],
        stats: &mut [LevelStats; 2],
    ) -> Self {
        let mut pair = Self {
            scenario: scenario.id.to_string(),
            seed,
            ..Self::default()
        };
        for seats in [[0, 1], [1, 0]].map(PerSide::from_array) {
            let played = PlayedGame::play(scenario, seed, seats.map(|_, level| skills[level]));
            let battle = &played.battle;
            let aircraft = aircraft_and_crashes(&played, seed);
            for (side, level) in seats {
                pair.objectives[level] += battle.view(side).objectives_held(side);
                pair.value[level] += battle.value(side);
                let has_won = battle
                    .verdict()
                    .is_some_and(|verdict| verdict.winner == Some(side));
                pair.victories[level] += u32::from(has_won);
                let stats = &mut stats[level];
                stats.refused += played.refused[side];
                stats.times.extend(&played.times[side]);
                stats.aircraft += aircraft[side].0;
                stats.lost_to_fuel += aircraft[side].1;
            }
        }
        // Values are whole tenths, but their sums in floating point need not be.
        pair.value = pair.value.map(|value| (value * 10.0).round() / 10.0);
        pair.winner = pair.judge();
        pair
    }

    /// More objectives in total, then more surviving value.
    fn judge(&self) -> Option<usize> {
        let by_value = self.value[0].total_cmp(&self.value[1]);
        match self.objectives[0].cmp(&self.objectives[1]).then(by_value) {
            Ordering::Greater => Some(0),
            Ordering::Equal => None,
            Ordering::Less => Some(1),
        }
    }

    fn describe(&self, skills: [Skill; 2]) -> String {
        let Self {
            scenario,
            seed,
            objectives: [held, conceded],
            value: [ours, theirs],
            ..
        } = self;
        let winner = self.winner.map_or("drawn", |level| skills[level].into());
        format!(
            "{scenario}, seed {seed}: {winner}; objectives {held}:{conceded}, value {ours:.0}:{theirs:.0}"
        )
    }
}

/// For each side, how many aircraft it had in the battle and how many of them ran out of fuel.
fn aircraft_and_crashes(played: &PlayedGame, seed: u64) -> PerSide<(usize, usize)> {
    let mut battle = Battle::new(played.battle.scenario().clone(), seed);
    let mut aircraft = BTreeSet::new();
    let mut crashes = PerSide::<usize>::default();
    let mut count = |battle: &Battle| {
        let units = battle.open_view(Side::First).units();
        let flying = units.filter(|unit| unit.formation.equipment.element() == Element::Air);
        aircraft.extend(flying.map(|unit| unit.id));
    };
    count(&battle);
    for command in &played.commands {
        for event in battle.apply(command).unwrap_or_default() {
            match event {
                Event::Placed { .. } => count(&battle),
                Event::Removed {
                    unit,
                    fate: Fate::Crashed,
                    ..
                } => crashes[unit.side] += 1,
                _ => {}
            }
        }
    }
    crashes.map(|side, crashed| {
        (
            aircraft.iter().filter(|id| id.side == side).count(),
            crashed,
        )
    })
}

impl Report {
    fn new(skills: [Skill; 2], pairs: Vec<Pair>, stats: &[LevelStats; 2]) -> Self {
        let won_by = |winner| pairs.iter().filter(|pair| pair.winner == winner).count();
        let level_report = |level: usize| LevelReport {
            level: skills[level].to_string(),
            pairs: won_by(Some(level)),
            share: won_by(Some(level)) as f64 / pairs.len().max(1) as f64,
            refused: stats[level].refused,
            aircraft: stats[level].aircraft,
            lost_to_fuel: stats[level].lost_to_fuel,
            think_ms: ThinkTimes::over(&stats[level].times),
        };
        Self {
            levels: [0, 1].map(level_report),
            drawn: won_by(None),
            pairs,
        }
    }

    fn describe(&self) -> String {
        let line = |level_report: &LevelReport| {
            let LevelReport {
                level,
                pairs,
                refused,
                aircraft,
                lost_to_fuel,
                ..
            } = level_report;
            let ThinkTimes { median, max } = level_report.think_ms;
            format!(
                "{level}: {pairs} of {} pairs ({:.0}%), {refused} refused, {lost_to_fuel} of {aircraft} \
                 aircraft lost to fuel ({:.1}%), {median:.1} ms a turn (at most {max:.0})",
                self.pairs.len(),
                100.0 * level_report.share,
                100.0 * *lost_to_fuel as f64 / (*aircraft).max(1) as f64,
            )
        };
        self.levels.each_ref().map(line).join("\n")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn objectives_decide_a_pair_and_then_value() {
        let judge = |objectives, value| {
            Pair {
                objectives,
                value,
                ..Pair::default()
            }
            .judge()
        };
        assert_eq!(judge([5, 4], [1.0, 900.0]), Some(0));
        assert_eq!(judge([4, 5], [900.0, 1.0]), Some(1));
        assert_eq!(judge([4, 4], [10.0, 10.1]), Some(1));
        assert_eq!(judge([4, 4], [10.0, 10.0]), None);
    }
}
