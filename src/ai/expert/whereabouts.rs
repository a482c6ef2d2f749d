//! Where the enemies that are out of sight can be.

use super::{
    chance::Chance,
    memory::{Memory, Sighting},
};
use crate::{
    ai::{
        guidance::Suspect,
        knowledge::{pace::full_stride, threats::distances},
        value::worth::best,
    },
    domain::*,
    rules::{Unit, UnitId, View},
};
use std::collections::BTreeSet;

/// No unit is looked for farther than this from where it was last seen, in hexes.
const WIDEST_SEARCH: u16 = 7;
/// How fast a sighting loses credence with each turn.
const FADING: f32 = 0.15;
/// In hexes: how far a guess may stray from the likeliest place, for a sighting with no credence.
const SPREAD: f32 = 8.0;
/// What a hex nearer to this side counts for, against a hex farther from where a unit was seen:
/// above 1 for an attacker, which is expected to come on, and below for a defender.
const ATTACKER_PULL: f32 = 1.2;
const DEFENDER_PULL: f32 = 0.3;
/// The size to expect of the enemy's army, against this side's at the start.
const ENEMY_SIZE: f32 = 0.7;

pub struct Whereabouts<'a> {
    view: View<'a>,
    memory: &'a Memory,
    /// The distance to this side's nearest land unit or objective.
    front: HexMap<u8>,
}

/// Hexes that a guess has filled, each with whether that is in the air.
type Taken = BTreeSet<(Hex, bool)>;

fn slot(unit: &Unit, hex: Hex) -> (Hex, bool) {
    (hex, unit.level() == Level::Air)
}

impl<'a> Whereabouts<'a> {
    pub fn new(view: View<'a>, memory: &'a Memory) -> Self {
        let troops = view
            .own_units()
            .filter(|unit| unit.element() == Element::Land);
        let held = view
            .objectives()
            .filter(|town| town.side == Some(view.side()));
        let ours = troops.map(|unit| unit.hex).chain(held.map(|town| town.hex));
        Self {
            view,
            memory,
            front: distances(view.grid(), ours, u8::MAX - 1),
        }
    }

    /// Each remembered enemy on its likeliest hex.
    pub fn suspects(&self) -> Vec<Suspect> {
        let mut taken = Taken::new();
        let suspect = |sighting: &Sighting| {
            let unit = self.locate(sighting, &mut taken, || 0.0)?;
            Some(Suspect {
                unit,
                credence: self.credence(sighting),
            })
        };
        self.lost().into_iter().filter_map(suspect).collect()
    }

    /// One way that the fog could be filled: with the remembered enemies, and some never seen.
    pub fn sample(&self, seed: u64) -> Vec<Unit> {
        let mut chance = Chance::new(seed);
        let mut taken = Taken::new();
        let mut units = Vec::new();
        for sighting in self.lost() {
            let doubt = SPREAD * (1.0 - self.credence(sighting));
            units.extend(self.locate(sighting, &mut taken, || doubt * chance.fraction()));
        }
        units.extend(self.strangers(&mut taken, &mut chance));
        units
    }

    /// Those that may not have moved come first, to keep their hexes.
    fn lost(&self) -> Vec<&'a Sighting> {
        let mut lost: Vec<_> = self.memory.out_of_sight(self.view).collect();
        lost.sort_by_key(|sighting| (sighting.has_left, sighting.age(self.view)));
        lost
    }

    /// How far its likeliest hex can be trusted.
    fn credence(&self, sighting: &Sighting) -> f32 {
        if full_stride(&sighting.unit) == 0 {
            return 1.0;
        }
        let turns = sighting.age(self.view) + u16::from(sighting.has_left);
        1.0 / (1.0 + FADING * f32::from(turns))
    }

    fn locate(
        &self,
        sighting: &Sighting,
        taken: &mut Taken,
        mut doubt: impl FnMut() -> f32,
    ) -> Option<Unit> {
        let view = self.view;
        let mut unit = sighting.unit.rested();
        let age = sighting.age(view);
        let last = unit.hex;
        let range = full_stride(&unit).saturating_mul(age.max(1));
        let is_advancing = view.victory().attacker() != view.side();
        let pull = if is_advancing {
            ATTACKER_PULL
        } else {
            DEFENDER_PULL
        };
        let is_possible = |&hex: &Hex| {
            !view.sees(hex)
                && view.can_stand(unit.equipment(), hex)
                && !taken.contains(&slot(&unit, hex))
        };
        let likelihood = |hex: Hex| {
            let is_vacated = hex == last && sighting.has_left;
            let strayed = f32::from(hex.distance(last)) + 2.0 * f32::from(is_vacated);
            (doubt() - strayed - pull * f32::from(self.front[hex]), hex)
        };
        let around = view.grid().within(last, range.min(WIDEST_SEARCH) as u8);
        let (_, hex) = best(around.filter(is_possible).map(likelihood))?;
        taken.insert(slot(&unit, hex));
        if hex != last || sighting.has_left {
            unit.hex = hex;
            unit.entrenchment = self.cover(&unit);
        }
        // It has had time to refit.
        if age >= 2 {
            unit.formation.strength = unit.strength().max(Strength::clamped(8));
            unit.set_ammo(unit.max_ammo());
            unit.set_fuel(unit.formation.fuel_capacity().unwrap_or_default());
        }
        Some(unit)
    }

    fn cover(&self, unit: &Unit) -> Entrenchment {
        match unit.element() {
            Element::Land => self.view.map()[unit.hex].kind().base_entrenchment(),
            _ => Entrenchment::MIN,
        }
    }

    /// Enemies that have never been seen. They are much like those that have, and stand near them
    /// or on the objectives in the fog.
    fn strangers(&self, taken: &mut Taken, chance: &mut Chance) -> Vec<Unit> {
        let view = self.view;
        let known = self.memory.sightings().map(|sighting| &sighting.unit);
        let is_mobile = |unit: &&Unit| unit.element() == Element::Land && full_stride(unit) > 0;
        let models: Vec<_> = known.clone().filter(is_mobile).collect();
        let first_number = known.map(|unit| unit.id.number).max().unwrap_or(0);
        let mut numbers = (first_number..u16::MAX).skip(1);
        let hidden = view
            .objectives()
            .filter(|town| town.side == Some(view.side().enemy()) && !view.sees(town.hex));
        let posts: Vec<_> = hidden.map(|town| town.hex).collect();
        let anchors: Vec<_> = models
            .iter()
            .map(|unit| unit.hex)
            .chain(posts.iter().copied())
            .collect();
        let expected = (ENEMY_SIZE * view.army().units.len() as f32) as usize;
        let mut hexes = posts;
        for _ in self.memory.met() + hexes.len()..expected {
            let around = chance
                .pick(&anchors)
                .into_iter()
                .flat_map(|anchor| view.grid().within(anchor, 4));
            let fog: Vec<_> = around.filter(|&hex| !view.sees(hex)).collect();
            hexes.extend(chance.pick(&fog));
        }
        let stranger = |hex: Hex| {
            let model = chance.pick(&models)?;
            let id = UnitId {
                side: model.side(),
                number: numbers.next()?,
            };
            let formation = Formation::new(
                model.formation.equipment.clone(),
                model.formation.nation.clone(),
            );
            let mut unit = Unit::new(id, formation, hex);
            unit.entrenchment = self.cover(&unit);
            (view.can_stand(unit.equipment(), hex) && taken.insert(slot(&unit, hex)))
                .then_some(unit)
        };
        hexes.into_iter().filter_map(stranger).collect()
    }
}
