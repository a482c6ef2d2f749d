//! `hexfront sim`: the computer plays both sides.

use super::{Context, Failure, RulesOption, replay::Ending};
use crate::{
    ai::{self, Skill},
    domain::{Handicap, PerSide, Scenario, Side},
    rules::{Battle, Command, Journal},
    save::{self, Controller, Game},
};
use serde::Serialize;
use std::{
    ffi::OsString,
    path::{Path, PathBuf},
    sync::Arc,
    time::{Duration, Instant},
};

#[derive(clap::Args)]
pub struct Args {
    /// The battle to play
    #[arg(long, value_name = "ID")]
    scenario: String,
    /// The first game's seed; each further game takes the next
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How many games to play
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..))]
    games: u64,
    /// Who plays the first side and the second: idle, greedy, novice, easy, normal, hard or expert
    #[arg(long, value_name = "LEVEL,LEVEL", default_value = "normal,normal", value_parser = levels)]
    ai: PerSide<Skill>,
    #[command(flatten)]
    handicap: HandicapOption,
    /// Write a recording; with several games, battle.json becomes battle-seed-N.json
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    #[command(flatten)]
    rules: RulesOption,
}

#[derive(clap::Args)]
pub(super) struct HandicapOption {
    /// From -3 to 3: above 0 it favours the first side, below 0 the second
    #[arg(long, value_name = "N", default_value_t, allow_negative_numbers = true)]
    handicap: Handicap,
}

#[derive(Serialize)]
struct Report {
    seed: u64,
    #[serde(flatten)]
    ending: Ending,
    objectives: [usize; 2],
    value: [f64; 2],
    refused: u32,
    think_ms: ThinkTimes,
}

#[derive(Debug, PartialEq, Serialize)]
pub(super) struct ThinkTimes {
    pub median: f64,
    pub max: f64,
}

pub(super) struct PlayedGame {
    pub battle: Battle,
    pub commands: Vec<Command>,
    pub refused: PerSide<u32>,
    /// For each side's turn.
    pub times: PerSide<Vec<Duration>>,
}

pub fn run(args: Args, context: &Context) -> Result<(), Failure> {
    let last_seed = args.seed.checked_add(args.games - 1);
    let last_seed = last_seed.ok_or("--seed and --games run past the largest seed")?;
    let pack = context.pack_with(&args.scenario)?;
    let scenario = args.rules.added_to(pack.scenario(&args.scenario)?);
    let scenario = &args.handicap.given_to(&scenario);
    if let Some(terms) = scenario.handicap.filter(|_| !context.json) {
        let changes = terms.describe(scenario).join(" ");
        context.print(format!("Handicap {}. {changes}", terms.handicap))?;
    }
    let mut wins = PerSide::<u64>::default();
    for seed in args.seed..=last_seed {
        let played = PlayedGame::play(scenario, seed, args.ai);
        let report = played.report(seed);
        let mut text = report.describe(&played.battle);
        if let Some(winner) = played.battle.verdict().and_then(|verdict| verdict.winner) {
            wins[winner] += 1;
        }
        if let Some(file) = &args.record {
            let file = if args.games > 1 {
                numbered(file, seed)
            } else {
                file.clone()
            };
            let game = Game::new(
                Journal::resume(played.battle, played.commands),
                PerSide::from_fn(|side| Controller::Computer(args.ai[side])),
            )
            .with_pack(&pack);
            save::export(&file, &game)?;
            text += &format!("\n  recorded in {}", file.display());
        }
        context.report(&report, text)?;
    }
    if args.games > 1 && !context.json {
        let [first, second] = Side::BOTH.map(|side| {
            format!(
                "{} ({}) {}",
                scenario.armies[side].name, args.ai[side], wins[side]
            )
        });
        context.print(format!("Wins in {} games: {first}, {second}", args.games))?;
    }
    Ok(())
}

impl HandicapOption {
    pub(super) fn given_to(&self, scenario: &Scenario) -> Arc<Scenario> {
        Arc::new(scenario.clone().with_handicap(self.handicap.terms()))
    }
}

impl PlayedGame {
    pub(super) fn play(scenario: &Arc<Scenario>, seed: u64, levels: PerSide<Skill>) -> Self {
        let mut played = Self {
            battle: Battle::new(scenario.clone(), seed),
            commands: Vec::new(),
            refused: PerSide::default(),
            times: PerSide::default(),
        };
        while played.battle.verdict().is_none() {
            let side = played.battle.active_side();
            let start = Instant::now();
            let turn = ai::play_turn_after(levels[side], &mut played.battle, &played.commands);
            played.times[side].push(start.elapsed());
            played.commands.extend(turn.commands);
            played.refused[side] += turn.refused;
        }
        played
    }

    fn report(&self, seed: u64) -> Report {
        let battle = &self.battle;
        Report {
            seed,
            ending: Ending::of(battle),
            objectives: Side::BOTH.map(|side| battle.view(side).objectives_held(side)),
            value: Side::BOTH.map(|side| battle.value(side)),
            refused: self.refused.values().sum(),
            think_ms: ThinkTimes::over(&self.times.as_slice().concat()),
        }
    }
}

impl Report {
    fn describe(&self, battle: &Battle) -> String {
        let Self {
            seed,
            objectives: [held, conceded],
            value: [ours, theirs],
            refused,
            ..
        } = self;
        let ThinkTimes { median, max } = self.think_ms;
        format!(
            "seed {seed}: {}; objectives {held}:{conceded}, value {ours:.0}:{theirs:.0}, \
             {refused} refused, {median:.0} ms a turn (at most {max:.0}), hash {}",
            Ending::describe(battle),
            self.ending.hash,
        )
    }
}

impl ThinkTimes {
    pub(super) fn over(times: &[Duration]) -> Self {
        let mut times = times.to_vec();
        times.sort();
        let micros = |index: usize| times.get(index).map_or(0.0, |time| time.as_micros() as f64);
        let last = times.len().saturating_sub(1);
        Self {
            median: (micros(last / 2) + micros(times.len() / 2)) / 2000.0,
            max: micros(last) / 1000.0,
        }
    }
}

pub(super) fn levels(text: &str) -> Result<PerSide<Skill>, String> {
    let level = |name: &str| Skill::named(name.trim());
    match text.split(',').collect::<Vec<_>>()[..] {
        [first, second] => Ok(PerSide::from_array([level(first)?, level(second)?])),
        _ => Err("give two levels, one for each side, such as normal,greedy".into()),
    }
}

fn numbered(file: &Path, seed: u64) -> PathBuf {
    let mut name = OsString::from(file.file_stem().unwrap_or_default());
    name.push(format!("-seed-{seed}"));
    file.with_file_name(name)
        .with_added_extension(file.extension().unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinking_times_give_their_median_and_maximum() {
        let over = |millis: &[u64]| {
            let times: Vec<_> = millis.iter().copied().map(Duration::from_millis).collect();
            let ThinkTimes { median, max } = ThinkTimes::over(&times);
            (median, max)
        };
        assert_eq!(over(&[9, 1, 2]), (2.0, 9.0));
        assert_eq!(over(&[9, 1, 2, 5]), (3.5, 9.0));
        assert_eq!(over(&[]), (0.0, 0.0));
    }

    #[test]
    fn the_seed_goes_before_the_extension() {
        assert_eq!(
            numbered("out/a.b.json".as_ref(), 7),
            Path::new("out/a.b-seed-7.json")
        );
        assert_eq!(numbered("game".as_ref(), 7), Path::new("game-seed-7"));
    }
}
