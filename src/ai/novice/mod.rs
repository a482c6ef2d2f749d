//! `novice`: the commander with a careless doctrine, and the lapses of somebody new to the game.

mod impulse;
mod lapses;
#[cfg(test)]
mod tests;

use super::{
    doctrine::{Doctrine, FireWeights, ForceWeights, RiskWeights},
    orders::commander,
    seat::Seat,
};
use lapses::Lapses;

/// It overrates its blows, thinks little of the reply, and is slow to rebuild a unit.
const DOCTRINE: Doctrine = Doctrine {
    fire: FireWeights {
        enemy_loss: 1.3,
        ..Doctrine::EASY.fire
    },
    risk: RiskWeights {
        attacking: 0.03,
        defending: 0.03,
        mounted: 0.0,
        guns: 0.0,
        ..Doctrine::EASY.risk
    },
    forces: ForceWeights {
        upkeep: 0.05,
        garrisons: 0.0,
        ..Doctrine::EASY.forces
    },
    ..Doctrine::EASY
};

pub fn play(seat: &mut Seat) {
    let lapses = Lapses::draw(seat.view());
    for &unit in &lapses.rash {
        impulse::charge(seat, unit);
    }
    if let Some(whim) = lapses.whim {
        impulse::splurge(seat, whim);
    }
    seat.hold_back(move |_, command| lapses.prevent(command));
    commander::play(seat, DOCTRINE);
}
