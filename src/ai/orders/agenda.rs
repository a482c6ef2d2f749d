//! The targets that are waiting to be attacked, best first.

use super::{
    claims::Claims,
    fire_plan::{FirePlanner, FirstAttack, Stage},
};
use crate::{ai::value::situation::Situation, rules::UnitId};
use std::collections::{BTreeMap, BTreeSet};

type Priority = (Stage, u32);

/// Plans go stale as units are used up. Only the one at the top is ever made afresh, so the work
/// for an attack does not grow with the size of the battle.
#[derive(Default)]
pub struct Agenda {
    unplanned: BTreeSet<UnitId>,
    queue: BTreeSet<(Priority, UnitId)>,
    queued: BTreeMap<UnitId, Priority>,
    claims: Claims,
    /// Those whose units other plans have claimed.
    outbid: BTreeSet<UnitId>,
    /// Set when the outbid are heard again. If they kept bidding, they could shut each other out for ever.
    is_last_round: bool,
}

impl Agenda {
    /// Something has changed that may make `target` worth more.
    pub fn review(&mut self, target: UnitId) {
        self.unplanned.insert(target);
    }

    pub fn next(&mut self, situation: Situation) -> Option<(UnitId, FirstAttack)> {
        let mut fresh = BTreeMap::new();
        self.is_last_round = false;
        loop {
            while let Some(target) = self.unplanned.pop_first() {
                // A plan may do better by other units once it has heard the later bids.
                if situation.doctrine.fire.rival_bids > 0.0 {
                    fresh.clear();
                }
                fresh.extend(self.plan(situation, target).map(|it| (target, it)));
            }
            let Some(&(_, target)) = self.queue.last() else {
                // The plans that outbid them may have left some units unused.
                self.claims = Claims::default();
                self.is_last_round = true;
                self.unplanned.append(&mut self.outbid);
                self.unplanned.first()?;
                continue;
            };
            if let Some(&first_attack) = fresh.get(&target) {
                self.withdraw(target);
                return Some((target, first_attack));
            }
            fresh.extend(self.plan(situation, target).map(|it| (target, it)));
        }
    }

    fn plan(&mut self, situation: Situation, target: UnitId) -> Option<FirstAttack> {
        self.withdraw(target);
        let planner = FirePlanner::new(situation, situation.view.unit(target)?, &self.claims)?;
        let Some((first_attack, bids)) = planner.plan() else {
            let bid = planner.losing_bid()?;
            // The winner may have another unit that would do as well.
            if !self.is_last_round {
                self.claims.stake(target, &bid);
            }
            self.outbid.insert(target);
            return None;
        };
        // Gains are above zero, where floats sort as their bits do.
        let priority = (first_attack.stage, first_attack.gain.to_bits());
        self.queue.insert((priority, target));
        self.queued.insert(target, priority);
        self.claims.stake(target, &bids);
        Some(first_attack)
    }

    fn withdraw(&mut self, target: UnitId) {
        self.claims.release(target);
        if let Some(priority) = self.queued.remove(&target) {
            self.queue.remove(&(priority, target));
        }
    }
}
