//! The targets that are waiting to be attacked, best first.

use super::{
    fire_plan::{self, Opening, Stage},
    situation::Situation,
};
use crate::rules::UnitId;
use std::collections::{BTreeMap, BTreeSet};

type Priority = (Stage, u32);

/// Plans go stale as units are used up. Only the one at the top is ever made afresh, so the work
/// for an attack does not grow with the size of the battle.
#[derive(Default)]
pub struct Agenda {
    unplanned: BTreeSet<UnitId>,
    queue: BTreeSet<(Priority, UnitId)>,
    queued: BTreeMap<UnitId, Priority>,
}

impl Agenda {
    /// Something has changed that may make `target` worth more.
    pub fn review(&mut self, target: UnitId) {
        self.unplanned.insert(target);
    }

    pub fn next(&mut self, situation: Situation) -> Option<(UnitId, Opening)> {
        let mut fresh = BTreeMap::new();
        loop {
            while let Some(target) = self.unplanned.pop_first() {
                self.withdraw(target);
                let unit = situation.view.unit(target);
                if let Some(opening) = unit.and_then(|it| fire_plan::plan(situation, it)) {
                    // Gains are above zero, where floats sort as their bits do.
                    let priority = (opening.stage, opening.gain.to_bits());
                    self.queue.insert((priority, target));
                    self.queued.insert(target, priority);
                    fresh.insert(target, opening);
                }
            }
            let &(_, target) = self.queue.last()?;
            if let Some(&opening) = fresh.get(&target) {
                self.withdraw(target);
                return Some((target, opening));
            }
            self.review(target);
        }
    }

    fn withdraw(&mut self, target: UnitId) {
        if let Some(priority) = self.queued.remove(&target) {
            self.queue.remove(&(priority, target));
        }
    }
}
