//! Tunes a doctrine by simultaneous perturbation: all weights are nudged at once, the nudged
//! doctrine and its opposite each play the same game, and the weights follow the one that does better.

use clap::Parser;
use hexfront::{
    ai::Doctrine,
    pack::{Pack, PackSource},
};
use hexfront_tuner::{
    game::{Game, beats_idle},
    in_parallel,
    opponent::Opponent,
    random_battles,
};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::Value;
use std::{error::Error, fs, path::PathBuf};

/// How far a weight is nudged, as a logarithm.
const NUDGE: f64 = 0.35;

/// One of these is drawn for each game.
const OPPONENTS: [Opponent; 6] = [
    Opponent::Hard,
    Opponent::Hard,
    Opponent::Normal,
    Opponent::BestTank,
    Opponent::Rush,
    Opponent::Turtle,
];

#[derive(Parser)]
#[command(about)]
struct Args {
    /// Holds the doctrine, and is rewritten after each round; a new one starts from `hard`
    file: PathBuf,
    /// Tune the defender's doctrine instead of the attacker's
    #[arg(long)]
    defending: bool,
    /// A pack to play on, besides the built-in one
    #[arg(long, value_name = "DIR")]
    pack: Vec<PathBuf>,
    /// How many random battles to add, new in each round
    #[arg(long, default_value_t = 24)]
    random: u64,
    /// A round is two games on every battle and, for the attacker, a race against `idle` on each built-in one
    #[arg(long, default_value_t = 20)]
    rounds: u64,
    /// How far the weights follow a clear win, as a logarithm
    #[arg(long, default_value_t = 0.02)]
    rate: f64,
    #[arg(long, default_value_t = 1000)]
    seed: u64,
}

fn main() -> Result<(), Box<dyn Error>> {
    let args = Args::parse();
    let built_in = Pack::load(&PackSource::BuiltIn)?.scenarios;
    let mut packs = built_in.clone();
    for folder in &args.pack {
        packs.extend(Pack::load(&PackSource::Folder(folder.clone()))?.scenarios);
    }
    let mut doctrine = match args.file.exists() {
        true => serde_json::from_slice(&fs::read(&args.file)?)
            .map_err(|error| format!("{}: {error}", args.file.display()))?,
        false if args.defending => Doctrine::HARD_DEFENDING,
        false => Doctrine::HARD,
    };
    let mut dice = ChaCha8Rng::seed_from_u64(args.seed);
    for round in 1..=args.rounds {
        let scenarios = [packs.clone(), random_battles(args.random, &mut dice)?].concat();
        let games = scenarios.iter().map(|scenario| {
            (
                scenario,
                Some(OPPONENTS[dice.random_range(0..OPPONENTS.len())]),
            )
        });
        // Against players that fight back, too much caution goes unpunished.
        let races = built_in
            .iter()
            .filter(|_| !args.defending)
            .map(|scenario| (scenario, None));
        let contests: Vec<_> = games.chain(races).collect();
        let trials: Vec<_> = contests
            .into_iter()
            .map(|contest| (contest, dice.random()))
            .collect();
        let margins = in_parallel(&trials, |&((scenario, opponent), seed)| {
            let attacker = scenario.victory.attacker();
            let side = if args.defending {
                attacker.enemy()
            } else {
                attacker
            };
            let score = |doctrine| match opponent {
                Some(opponent) => Game::play(scenario, seed, side, doctrine, opponent).score(),
                None => beats_idle(scenario, seed, doctrine).map_or(-1.0, |turn| {
                    0.07 * f64::from(scenario.last_turn.get() - turn.get())
                }),
            };
            let [up, down] = [NUDGE, -NUDGE].map(|by| score(nudged(doctrine, seed, by)));
            (up - down).clamp(-1.0, 1.0)
        });
        for (&(_, seed), margin) in trials.iter().zip(margins) {
            doctrine = nudged(doctrine, seed, args.rate * margin);
        }
        fs::write(&args.file, serde_json::to_string_pretty(&doctrine)?)?;
        eprintln!("round {round} of {}", args.rounds);
    }
    println!("{doctrine:#.3?}");
    for scenario in built_in.iter().filter(|_| !args.defending) {
        if beats_idle(scenario, args.seed, doctrine).is_none() {
            println!("fails to beat idle in {}", scenario.id);
        }
    }
    Ok(())
}

/// Each weight goes up or down at random, by `seed`. Switches and whole numbers stay as they are.
fn nudged(doctrine: Doctrine, seed: u64, by: f64) -> Doctrine {
    fn nudge(value: &mut Value, dice: &mut ChaCha8Rng, by: f64) {
        if let Some(group) = value.as_object_mut() {
            group.values_mut().for_each(|field| nudge(field, dice, by));
        } else if let Some(weight) = value.as_f64().filter(|_| value.is_f64()) {
            *value = (weight * if dice.random() { by } else { -by }.exp()).into();
        }
    }
    let mut fields = serde_json::to_value(doctrine).expect("a doctrine is plain data");
    nudge(&mut fields, &mut ChaCha8Rng::seed_from_u64(seed), by);
    serde_json::from_value(fields).expect("only its numbers have changed")
}
