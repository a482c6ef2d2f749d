//! Tunes a doctrine by simultaneous perturbation: all weights are nudged at once, the nudged
//! doctrine plays a pair of games against its opposite, and the weights follow the winner.

mod pair;

use clap::Parser;
use hexfront::{
    ai::Doctrine,
    domain::{Grid, Scenario},
    generate::{self, Recipe, RecipeOptions},
    pack::{Pack, PackSource},
};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::Value;
use std::{error::Error, fs, num::NonZeroUsize, path::PathBuf, sync::Arc, thread};

/// How far a weight is nudged, as a logarithm.
const NUDGE: f64 = 0.35;

type Contest = fn(&Arc<Scenario>, u64, [Doctrine; 2]) -> f64;

#[derive(Parser)]
#[command(about)]
struct Args {
    /// Holds the doctrine, and is rewritten after each round; a new one starts from `hard`
    file: PathBuf,
    /// A pack to play on, besides the built-in one
    #[arg(long, value_name = "DIR")]
    pack: Vec<PathBuf>,
    /// How many random battles to add, new in each round
    #[arg(long, default_value_t = 24)]
    random: u64,
    /// A round is one pair on every battle, and a race against `idle` on each built-in one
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
        false => Doctrine::HARD,
    };
    let mut dice = ChaCha8Rng::seed_from_u64(args.seed);
    for round in 1..=args.rounds {
        let scenarios = [packs.clone(), random_battles(args.random, &mut dice)?].concat();
        let pairs = scenarios
            .iter()
            .map(|scenario| (pair::margin as Contest, scenario));
        let races = built_in
            .iter()
            .map(|scenario| (pair::race as Contest, scenario));
        let trials: Vec<_> = pairs
            .chain(races)
            .map(|trial| (trial, dice.random()))
            .collect();
        let margins = in_parallel(&trials, |&((contest, scenario), seed)| {
            let rivals = [NUDGE, -NUDGE].map(|by| nudged(doctrine, seed, by));
            contest(scenario, seed, rivals)
        });
        for (&(_, seed), margin) in trials.iter().zip(margins) {
            doctrine = nudged(doctrine, seed, args.rate * margin);
        }
        fs::write(&args.file, serde_json::to_string_pretty(&doctrine)?)?;
        eprintln!("round {round} of {}", args.rounds);
    }
    let scenarios = [packs, random_battles(args.random, &mut dice)?].concat();
    let margins = in_parallel(&scenarios, |scenario| {
        pair::margin(scenario, args.seed, [doctrine, Doctrine::NORMAL])
    });
    let won = margins.iter().filter(|&&margin| margin > 0.0).count();
    println!("{doctrine:#.3?}");
    println!("takes {won} of {} pairs from normal", margins.len());
    for scenario in &built_in {
        if pair::beats_idle(scenario, args.seed, doctrine).is_none() {
            println!("fails to beat idle in {}", scenario.id);
        }
    }
    Ok(())
}

fn random_battles(count: u64, dice: &mut ChaCha8Rng) -> Result<Vec<Arc<Scenario>>, Box<dyn Error>> {
    let size = Grid::new(28, 20).ok_or("no such size")?;
    let mut scenarios = Vec::new();
    for _ in 0..count {
        let recipe = Recipe::draw(dice.random(), size, RecipeOptions::default());
        scenarios.extend(generate::pack(&recipe)?.scenarios);
    }
    Ok(scenarios)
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

fn in_parallel<T: Sync>(items: &[T], work: impl Fn(&T) -> f64 + Sync) -> Vec<f64> {
    let threads = thread::available_parallelism().map_or(1, NonZeroUsize::get);
    let share = |first| items.iter().skip(first).step_by(threads).map(&work);
    let shares: Vec<Vec<f64>> = thread::scope(|scope| {
        let workers: Vec<_> = (0..threads)
            .map(|first| scope.spawn(move || share(first).collect()))
            .collect();
        let finished = workers.into_iter().map(|worker| worker.join());
        finished
            .map(|share| share.expect("a game panicked"))
            .collect()
    });
    let result = |index: usize| shares[index % threads][index / threads];
    (0..items.len()).map(result).collect()
}
