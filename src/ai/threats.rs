//! What the enemy in sight could do on its next turn, and where more of it may be.

use crate::{
    domain::*,
    rules::{Reach, Unit, UnitId, View},
};
use std::{cell::OnceCell, collections::BTreeMap};

/// Distances beyond this are all the same to a player.
pub const FAR: u8 = 12;

pub struct Threat {
    /// As it will start its turn.
    pub unit: Unit,
    /// The farthest from its hex that it could strike.
    pub radius: u16,
    reach: OnceCell<Reach>,
    choices: OnceCell<f32>,
}

pub struct Threats {
    known: BTreeMap<UnitId, Threat>,
    /// The distance to the nearest enemy on land, or enemy town that may hide one.
    front: HexMap<u8>,
}

impl Threat {
    fn new(enemy: &Unit) -> Self {
        let unit = enemy.rested();
        let mut threat = Self {
            radius: unit.range().into(),
            unit,
            reach: OnceCell::new(),
            choices: OnceCell::new(),
        };
        if threat.closes_in() {
            threat.radius += u16::from(threat.unit.equipment().mobility.points().0);
        }
        threat
    }

    fn closes_in(&self) -> bool {
        !self.unit.class().fires_before_moving()
    }

    /// How many of this side's units it has to choose from.
    pub fn choices(&self, view: View) -> f32 {
        *self.choices.get_or_init(|| {
            let near = view
                .grid()
                .within(self.unit.hex, self.radius.min(5) as u8)
                .flat_map(|hex| view.units_at(hex));
            let prey = near.filter(|it| it.side() == view.side());
            prey.filter(|it| self.unit.equipment().engages(it.equipment()))
                .count() as f32
        })
    }

    /// A hex from which it could attack `victim`, were that to stand on `hex`.
    pub fn approach(&self, view: View, victim: &Unit, hex: Hex) -> Option<Hex> {
        let (enemy, distance) = (&self.unit, self.unit.hex.distance(hex));
        if distance <= enemy.range().into() {
            return Some(enemy.hex);
        }
        if distance > self.radius {
            return None;
        }
        if enemy.level() == Level::Air {
            return view.grid().neighbours(hex).next();
        }
        let reach = self.reach.get_or_init(|| view.reach(enemy));
        let is_open = |from| {
            view.unit_at(from, Level::Surface)
                .is_none_or(|it| it.id == victim.id)
        };
        view.grid().within(hex, enemy.range()).find(|&from| {
            from != hex && reach.stop(from).is_some_and(|stop| !stop.mounted) && is_open(from)
        })
    }
}

impl Threats {
    pub fn new(view: View) -> Self {
        let mut threats = Self {
            known: BTreeMap::new(),
            front: HexMap::filled(view.grid(), FAR),
        };
        threats.look_again(view);
        threats
    }

    /// Takes in how the lines have shifted, which may have shut the enemy's ways or opened them.
    pub fn look_again(&mut self, view: View) {
        self.known = view.enemies().map(|it| (it.id, Threat::new(it))).collect();
        let enemy = Some(view.side().enemy());
        let towns = view
            .towns()
            .iter()
            .filter(|it| it.side == enemy && !view.sees(it.hex));
        let troops = view.enemies().filter(|it| it.element() == Element::Land);
        let sources = towns.map(|it| it.hex).chain(troops.map(|it| it.hex));
        self.front = distances(view.grid(), sources, FAR);
    }

    pub fn note(&mut self, enemy: &Unit) {
        self.known.insert(enemy.id, Threat::new(enemy));
    }

    pub fn forget(&mut self, id: UnitId) {
        self.known.remove(&id);
    }

    pub fn knows(&self, id: UnitId) -> bool {
        self.known.contains_key(&id)
    }

    pub fn front(&self, hex: Hex) -> u8 {
        self.front[hex]
    }

    /// Those that could strike within `radius` of `hex`.
    pub fn around(&self, hex: Hex, radius: u16) -> impl Iterator<Item = &Threat> {
        let near = move |it: &&Threat| it.unit.hex.distance(hex) <= it.radius + radius;
        self.known.values().filter(near)
    }
}

/// The distance in hexes to the nearest of `sources`, but at most `limit`.
pub fn distances(grid: Grid, sources: impl Iterator<Item = Hex>, limit: u8) -> HexMap<u8> {
    let mut map = HexMap::filled(grid, limit);
    let mut queue: Vec<_> = sources.collect();
    queue.iter().for_each(|&hex| map[hex] = 0);
    let mut next = 0;
    while let Some(&hex) = queue.get(next) {
        let onward = map[hex] + 1;
        for near in grid.neighbours(hex) {
            if onward < map[near] {
                map[near] = onward;
                queue.push(near);
            }
        }
        next += 1;
    }
    map
}
