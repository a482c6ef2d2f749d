//! Choosing the whole army's doctrine for the last turns, by playing them out.

use super::{chance::Chance, evidence, lookahead::Lookahead, rollout::play_on, workers::Workers};
use crate::{
    ai::{Doctrine, value::worth::Scale},
    domain::{Rank, Side},
    rules::{Battle, Unit, View},
};

/// How many of this side's turns are played out.
const LAST_TURNS: u16 = 4;
const GUESSES: usize = 4;
/// What the armies that are left count for, against the towns.
const SURVIVORS: f32 = 0.5;
/// The least gain for which the usual doctrine is given up, in mean prices.
const MARGIN: f32 = 0.2;

pub fn has_begun(view: View) -> bool {
    view.turns_left() < LAST_TURNS
}

pub fn choose(
    lookahead: &Lookahead,
    usual: Doctrine,
    chance: &mut Chance,
    workers: Workers,
) -> Doctrine {
    let side = lookahead.view.side();
    let options = [
        usual,
        storming(usual, 2.0),
        storming(usual, 5.0),
        holding(usual),
    ];
    let guesses = lookahead.guesses(GUESSES, chance);
    let jobs: Vec<_> = guesses
        .iter()
        .flat_map(|guess| options.map(|doctrine| (guess, doctrine)))
        .collect();
    let scale = Scale::new(lookahead.view, &usual);
    let scores = workers.map(&jobs, |&(guess, doctrine)| {
        let mut battle = guess.clone();
        for _ in 0..LAST_TURNS {
            play_on(&mut battle, |_| doctrine);
            play_on(&mut battle, Doctrine::hard);
        }
        score(&scale, &battle, side) - score(&scale, &battle, side.enemy())
    });
    let trials: Vec<_> = scores.chunks(options.len()).map(<[_]>::to_vec).collect();
    options[evidence::choose(&trials, MARGIN * scale.unit)]
}

/// Goes for the enemy's objectives at that many times the usual price.
fn storming(mut doctrine: Doctrine, times: f32) -> Doctrine {
    doctrine.risk.attacking /= times;
    doctrine.risk.defending /= times;
    doctrine.risk.flying /= times;
    doctrine.fire.holder_loss *= times;
    doctrine.fire.clearing *= times;
    doctrine.march.advance *= times;
    doctrine.forces.counterattack /= times * times;
    doctrine.forces.upper_hand /= times;
    doctrine.forces.battered /= times;
    doctrine
}

/// Crowds round its own objectives, and stands there whatever it costs.
fn holding(mut doctrine: Doctrine) -> Doctrine {
    doctrine.risk.defending /= 3.0;
    doctrine.march.reinforce *= 2.0;
    doctrine.march.perimeter = 1;
    doctrine.forces.guard *= 2.0;
    doctrine.forces.garrisons = 1.0;
    doctrine.forces.odds /= 3.0;
    doctrine
}

fn score(scale: &Scale, battle: &Battle, side: Side) -> f32 {
    let view = battle.view(side);
    let held = view
        .towns()
        .iter()
        .filter(|town| town.side == Some(side) && scale.is_decisive(town));
    let towns: f32 = held.map(|town| scale.town(town)).sum();
    let worth = |unit: &Unit| scale.worth(unit).whole * f32::from(unit.strength().get()) / 10.0;
    let army: f32 = view.own_units().map(worth).sum();
    let has_won = battle
        .verdict()
        .is_some_and(|verdict| verdict.winner == Some(side));
    towns + SURVIVORS * army + scale.at_stake(Rank::Primary) * f32::from(has_won)
}
