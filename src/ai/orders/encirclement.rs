//! Closing rings round the enemy, and keeping them closed.

use crate::{
    ai::{
        knowledge::rings::{Ring, RingFinder},
        value::{
            appraisal::{self, stay},
            situation::Situation,
            worth::best,
        },
    },
    domain::*,
    rules::{Stop, Unit, UnitId},
};
use std::collections::BTreeSet;

/// No ring is closed by more units moving than this.
const MOST_MOVES: usize = 3;
/// A set of a ring's hexes, one to a bit.
type Cover = u128;

pub struct Post {
    pub unit: UnitId,
    pub hex: Hex,
    /// What the unit's being there is worth.
    pub value: f32,
}

/// The posts of every ring that is worth what its units give up. No unit has two.
pub fn plan(situation: Situation) -> Vec<Post> {
    let view = situation.view;
    if situation.supply.is_none() || view.turns_left() == 0 {
        return Vec::new();
    }
    let mut finder = RingFinder::new(view);
    let mut posts = Vec::new();
    let mut tried = BTreeSet::new();
    for enemy in view
        .enemies()
        .filter(|unit| unit.element() == Element::Land)
    {
        if tried.contains(&enemy.id) {
            continue;
        }
        for ring in finder.around(enemy) {
            let closing = close(situation, &ring, &posts);
            if let Some(closing) = closing {
                posts.extend(closing);
                tried.extend(ring.trapped);
                break;
            }
            tried.extend(ring.trapped.iter().filter(|_| ring.hexes.len() > 6));
        }
    }
    posts
}

fn value(situation: Situation, ring: &Ring) -> f32 {
    let Situation { view, notes } = situation;
    let weights = &notes.doctrine.rules;
    let prize = |enemy: &Unit| {
        // One that holds an objective cannot walk out of the ring.
        let objective = notes.strategy.objective(enemy.hex);
        let held = objective.map_or(0.0, |objective| notes.scale.at_stake(objective.stake.rank));
        weights.ring * notes.scale.worth(enemy).whole * f32::from(enemy.strength().get()) / 10.0
            + weights.siege * held
    };
    ring.trapped
        .iter()
        .filter_map(|&id| view.unit(id))
        .map(prize)
        .sum()
}

/// Covers the ring greedily, with units that stay where they are if they can.
fn close(situation: Situation, ring: &Ring, taken: &[Post]) -> Option<Vec<Post>> {
    let mut open = Cover::MAX.checked_shr(Cover::BITS.checked_sub(ring.hexes.len() as u32)?)?;
    let cover = |hex: Hex| {
        let near = ring
            .hexes
            .iter()
            .enumerate()
            .filter(|(_, other)| other.distance(hex) <= 1);
        near.fold(0, |cover: Cover, (bit, _)| cover | 1 << bit)
    };
    let mut free: Vec<&Unit> = Vec::new();
    for unit in troops_near(situation, ring) {
        match taken.iter().find(|post| post.unit == unit.id) {
            Some(post) => open &= !cover(post.hex),
            None if unit.activity.done_moving => open &= !cover(unit.hex),
            None => free.push(unit),
        }
    }
    let options = options(situation, ring, &free, cover);
    if options.iter().fold(open, |open, option| open & !option.2) != 0 {
        return None;
    }
    let mut chosen: Vec<(&Unit, Stop)> = Vec::new();
    while open != 0 {
        let is_free = |unit: &Unit, hex| {
            chosen
                .iter()
                .all(|other| other.0.id != unit.id && other.1.hex != hex)
                && taken.iter().all(|post| post.hex != hex)
        };
        let useful = options
            .iter()
            .filter(|(unit, stop, cover)| cover & open != 0 && is_free(unit, stop.hex));
        let scored = useful.map(|option @ (unit, stop, cover)| {
            let effort = 1.1 * f32::from(stop.hex != unit.hex) + 0.01 * f32::from(stop.cost.0);
            ((cover & open).count_ones() as f32 - effort, option)
        });
        let &(unit, stop, cover) = best(scored)?.1;
        open &= !cover;
        chosen.push((unit, stop));
    }
    if chosen
        .iter()
        .filter(|(unit, stop)| unit.hex != stop.hex)
        .count()
        > MOST_MOVES
    {
        return None;
    }
    let mut surplus = value(situation, ring);
    let mut posts = Vec::new();
    for &(unit, stop) in &chosen {
        let value = cost(situation, unit, stop);
        surplus -= value;
        (surplus > 0.0).then_some(())?;
        posts.push(Post {
            unit: unit.id,
            hex: stop.hex,
            value,
        });
    }
    posts
        .iter_mut()
        .for_each(|post| post.value += surplus / chosen.len() as f32);
    Some(posts)
}

fn troops_near<'a>(situation: Situation<'a>, ring: &Ring) -> Vec<&'a Unit> {
    let Some(&first) = ring.hexes.first() else {
        return Vec::new();
    };
    let span = ring
        .hexes
        .iter()
        .map(|hex| hex.distance(first))
        .fold(0, u16::max);
    let near = situation.friends_near(first, span);
    near.filter(|unit| unit.element() == Element::Land)
        .collect()
}

/// Where each of `units` could stand, with the part of the ring that it would cover.
fn options<'a>(
    situation: Situation,
    ring: &Ring,
    units: &[&'a Unit],
    cover: impl Fn(Hex) -> Cover,
) -> Vec<(&'a Unit, Stop, Cover)> {
    let Situation { view, notes } = situation;
    let mut sites: Vec<_> = ring
        .hexes
        .iter()
        .flat_map(|&hex| view.grid().within(hex, 1))
        .collect();
    sites.sort_unstable();
    sites.dedup();
    // A hex out of sight may hide an enemy.
    sites.retain(|hex| view.sees(*hex) && !notes.strategy.works.mines.contains(hex));
    let sites: Vec<_> = sites.into_iter().map(|hex| (hex, cover(hex))).collect();
    let mut options = Vec::new();
    for &unit in units {
        options.push((unit, stay(unit), cover(unit.hex)));
        if unit.takes_towns() {
            let reach = situation.reach(unit);
            let reached = sites
                .iter()
                .filter_map(|&(hex, cover)| Some((unit, reach.stop(hex)?, cover)));
            options.extend(reached.filter(|(_, stop, _)| !stop.mounted && stop.hex != unit.hex));
        }
    }
    options
}

/// What `unit` gives up by taking a post, with its attack if there is nobody there to attack.
fn cost(situation: Situation, unit: &Unit, stop: Stop) -> f32 {
    let is_idle =
        !unit.activity.done_firing && stop.hex != unit.hex && situation.threats.front(stop.hex) > 1;
    let attack = situation.doctrine.rules.lost_attack * situation.scale.worth(unit).whole;
    appraisal::sacrifice(situation, unit, stop) + attack * f32::from(is_idle)
}
