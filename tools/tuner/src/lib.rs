//! What the tuner and the trials share.

pub mod game;
pub mod opponent;

use hexfront::{
    domain::{Grid, Scenario},
    generate::{self, Recipe, RecipeOptions},
};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use std::{error::Error, num::NonZeroUsize, sync::Arc, thread};

pub fn random_battles(
    count: u64,
    dice: &mut ChaCha8Rng,
) -> Result<Vec<Arc<Scenario>>, Box<dyn Error>> {
    let size = Grid::new(28, 20).ok_or("no such size")?;
    let mut scenarios = Vec::new();
    for _ in 0..count {
        let recipe = Recipe::draw(dice.random(), size, RecipeOptions::default());
        scenarios.extend(generate::pack(&recipe)?.scenarios);
    }
    Ok(scenarios)
}

/// The results are in the order of `items`.
pub fn in_parallel<T: Sync, R: Copy + Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let threads = thread::available_parallelism().map_or(1, NonZeroUsize::get);
    let share = |first| items.iter().skip(first).step_by(threads).map(&work);
    let shares: Vec<Vec<R>> = thread::scope(|scope| {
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
