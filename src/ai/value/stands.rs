//! Where a unit might stand to attack.

use super::{
    appraisal::{self, Appraisal, stay},
    situation::Situation,
    worth::rank,
};
use crate::{
    domain::Element,
    rules::{Stop, Unit},
};

const MOST_HEXES: usize = 3;

/// The best few hexes for `unit` to attack `target` from, each with what is lost by standing there.
pub fn choose(situation: Situation, unit: &Unit, target: &Unit) -> Vec<(f32, Stop)> {
    situation.cached_stands(unit, target, || work_out(situation, unit, target))
}

fn work_out(situation: Situation, unit: &Unit, target: &Unit) -> Vec<(f32, Stop)> {
    let view = situation.view;
    let range = unit.range_against(target);
    let mut stops: Vec<Stop> = Vec::new();
    if !unit.fires_before_moving() {
        let reach = situation.reach(unit);
        let around = view
            .grid()
            .within(target.hex, range)
            .filter_map(|hex| reach.stop(hex));
        // Mines would cost it its attack.
        let fears_mines = unit.element() == Element::Land && !unit.is_engineer();
        let is_mined = |hex| fears_mines && situation.strategy.works.mines.contains(&hex);
        stops.extend(around.filter(|stop| !stop.mounted && !is_mined(stop.hex)));
    }
    stops.extend(view.may_attack(unit, target).is_ok().then(|| stay(unit)));
    if stops.is_empty() {
        return Vec::new();
    }
    let prospects = appraisal::prospects(situation, unit);
    let mut appraisal = Appraisal::new(situation, unit);
    let mut scored: Vec<_> = stops
        .into_iter()
        .map(|it| (appraisal.promise(it), it))
        .collect();
    rank(&mut scored);
    scored.truncate(4 * MOST_HEXES);
    let mut kept: Vec<(f32, Stop)> = Vec::new();
    for (promise, stop) in scored {
        // Danger is dear to work out, and can only lower a score.
        let is_outdone = kept.get(MOST_HEXES - 1).is_some_and(|it| it.0 >= promise);
        let score = match stop.hex == unit.hex {
            true => appraisal
                .score(stop, Some(target.id))
                .max(prospects.after_firing),
            false if is_outdone => continue,
            false => appraisal.score(stop, Some(target.id)),
        };
        kept.insert(kept.partition_point(|it| it.0 >= score), (score, stop));
    }
    let sacrifice = |(score, stop): (f32, Stop)| ((prospects.score - score).max(0.0), stop);
    kept.into_iter().take(MOST_HEXES).map(sacrifice).collect()
}
