//! Getting troops ashore, or down from the air.

use crate::{
    ai::value::{
        appraisal::{Appraisal, stay},
        situation::Situation,
        worth::{best, rank},
    },
    domain::*,
    rules::{Carriage, Unit},
};

/// How many places to land are weighed against the enemy's reply.
const SHORTLIST: usize = 12;

pub struct Landing {
    /// Where the transport must be.
    pub from: Hex,
    pub to: Hex,
}

/// `None` if `unit` does better to stay aboard.
pub fn choose(situation: Situation, unit: &Unit) -> Option<Landing> {
    let Situation { view, notes } = situation;
    let task = notes.strategy.task(unit.id).filter(|_| unit.is_aboard())?;
    let passenger = &unit.formation.equipment;
    let ashore = notes.routes.after_landing(view, passenger, task.objective);
    let reach = situation.reach(unit);
    let stops: Vec<_> = [stay(unit)].into_iter().chain(reach.stops()).collect();
    let soonest = stops
        .iter()
        .filter_map(|it| task.route.turns(it.hex))
        .reduce(f32::min)?;

    let mut troops = unit.clone();
    let mut options: Vec<(f32, Landing)> = Vec::new();
    for stop in stops {
        troops.hex = stop.hex;
        for to in view.landings(&troops) {
            let is_new = !options.iter().any(|it| it.1.to == to);
            let turns = ashore
                .turns(to)
                .filter(|&it| is_new && it <= soonest + notes.doctrine.march.landing_delay);
            options.extend(turns.map(|turns| (-turns, Landing { from: stop.hex, to })));
        }
    }
    rank(&mut options);
    troops.carriage = Carriage::Unaided;
    troops.activity.done_moving = true;
    let worth = notes.scale.worth(unit).whole;
    let weighed = options
        .into_iter()
        .take(SHORTLIST)
        .map(|(nearness, landing)| {
            troops.hex = landing.to;
            let score = Appraisal::with_task(situation, &troops, None).score(stay(&troops), None);
            // Troops whose transport is already in place come out fighting.
            let ready = 0.05 * f32::from(landing.from == unit.hex);
            (
                score + worth * (notes.doctrine.march.landing * nearness + ready),
                landing,
            )
        });
    best(weighed).map(|it| it.1)
}
