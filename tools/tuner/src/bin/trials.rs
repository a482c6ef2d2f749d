//! Plays a doctrine against the levels and against players with one trick, to find its bad habits.

use clap::{Parser, ValueEnum};
use hexfront::{
    ai::Doctrine,
    domain::{RuleSet, Scenario},
    pack::{Pack, PackSource},
};
use hexfront_tuner::{
    game::{Game, Guarded},
    in_parallel,
    opponent::Opponent,
    random_battles,
};

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use serde_json::Value;
use std::{error::Error, sync::Arc};

#[derive(Parser)]
#[command(about = "Plays `hard` against the levels and against players with one trick")]
struct Args {
    /// Whom to play [default: all]
    #[arg(long, value_delimiter = ',')]
    against: Vec<Opponent>,
    /// Put `normal` on trial instead
    #[arg(long)]
    normal: bool,
    /// Changes a weight of the doctrine on trial, as in `risk.defending=1.5`
    #[arg(long, value_name = "WEIGHT=VALUE", value_delimiter = ',')]
    set: Vec<String>,
    /// The built-in battles to play [default: all]
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    scenario: Vec<String>,
    /// How many random battles to add
    #[arg(long, default_value_t = 0)]
    random: u64,
    /// How many pairs to play on each battle
    #[arg(long, default_value_t = 1)]
    seeds: u64,
    #[arg(long, default_value_t = 1000)]
    seed: u64,
    /// Play with every optional rule
    #[arg(long)]
    all_rules: bool,
    /// Print a line for each battle as well
    #[arg(long)]
    each: bool,
}

/// The doctrine on trial attacks, and then defends.
type Pair = [Game; 2];

fn main() -> Result<(), Box<dyn Error>> {
    let args = Args::parse();
    let [attacking, defending] = match args.normal {
        true => [Doctrine::NORMAL; 2],
        false => [Doctrine::HARD, Doctrine::HARD_DEFENDING],
    };
    let attacking = changed(attacking, &args.set)?;
    let defending = changed(defending, &args.set)?;
    let pack = Pack::load(&PackSource::BuiltIn)?;
    let mut scenarios = Vec::new();
    for id in &args.scenario {
        scenarios.push(pack.scenario(id)?.clone());
    }
    if scenarios.is_empty() {
        scenarios.clone_from(&pack.scenarios);
    }
    scenarios.extend(random_battles(
        args.random,
        &mut ChaCha8Rng::seed_from_u64(args.seed),
    )?);
    if args.all_rules {
        for scenario in &mut scenarios {
            *scenario = Arc::new(Scenario::clone(scenario).with_rules(RuleSet::all()));
        }
    }
    let seeds = || (0..args.seeds).map(|index| args.seed.wrapping_add(index));
    let trials: Vec<_> = scenarios
        .iter()
        .flat_map(|scenario| seeds().map(move |seed| (scenario, seed)))
        .collect();
    let opponents = match &args.against[..] {
        [] => Opponent::value_variants(),
        chosen => chosen,
    };
    for &opponent in opponents {
        let pairs = in_parallel(&trials, |&(scenario, seed)| {
            let attacker = scenario.victory.attacker();
            [(attacker, attacking), (attacker.enemy(), defending)]
                .map(|(side, doctrine)| Game::play(scenario, seed, side, doctrine, opponent))
        });
        if args.each {
            for (scenario, pairs) in scenarios
                .iter()
                .zip(pairs.chunks(args.seeds.max(1) as usize))
            {
                println!("  {}: {}", scenario.id, summary(pairs));
            }
        }
        println!("{opponent:?}: {}", summary(&pairs));
    }
    Ok(())
}

fn changed(doctrine: Doctrine, changes: &[String]) -> Result<Doctrine, Box<dyn Error>> {
    let mut fields = serde_json::to_value(doctrine)?;
    for change in changes {
        let fault = |cause| format!("--set {change}: {cause}");
        let (name, value) = change.split_once('=').ok_or_else(|| fault("no `=`"))?;
        let field = fields.pointer_mut(&format!("/{}", name.replace('.', "/")));
        *field.ok_or_else(|| fault("no such weight"))? =
            serde_json::from_str::<Value>(value).map_err(|_| fault("not a number"))?;
    }
    Ok(serde_json::from_value(fields).map_err(|error| format!("--set: {error}"))?)
}

fn summary(pairs: &[Pair]) -> String {
    let totals = |games: &[Game], player: usize| {
        let objectives: usize = games.iter().map(|game| game.objectives[player]).sum();
        let value: f64 = games.iter().map(|game| game.value[player]).sum();
        (objectives, value)
    };
    let taken = pairs
        .iter()
        .filter(|pair| totals(*pair, 0) > totals(*pair, 1));
    let [attacking, defending] =
        [0, 1].map(|role| pairs.iter().filter(|pair| pair[role].has_won).count());

    let empty = |which: fn(&Game) -> Guarded| {
        let counts = || pairs.iter().map(|pair| which(&pair[0]));
        100 * counts().map(|count| count.empty).sum::<usize>()
            / counts().map(|count| count.all).sum::<usize>().max(1)
    };
    let [attack, defence] = [0, 1].map(|role| {
        pairs.iter().map(|pair| pair[role].score()).sum::<f64>() / pairs.len().max(1) as f64
    });
    format!(
        "{} of {} pairs. Attacking: {attacking} wins, score {attack:.2}, {}% of objectives empty, {}% near the enemy, \
 {} given away. Defending: {defending} wins, score {defence:.2}",
        taken.count(),
        pairs.len(),
        empty(|game| game.held),
        empty(|game| game.threatened),
        pairs.iter().map(|pair| pair[0].given_away).sum::<usize>(),
    )
}
