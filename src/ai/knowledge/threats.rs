//! What the enemy in sight could do on its next turn, and where more of it may be.

use super::ranges::Ranges;
use crate::{
    ai::guidance::Suspect,
    domain::*,
    rules::{Reach, Unit, UnitId, View},
};
use std::cell::{OnceCell, RefCell, RefMut};

/// Distances beyond this are all the same to a player.
pub const FAR: u8 = 12;

/// The credence above which an enemy out of sight counts in the balance of forces.
const LIKELY: f32 = 0.4;

pub struct Threat {
    /// As it will start its turn.
    pub unit: Unit,
    /// The farthest from its hex that it could strike.
    pub radius: u16,
    /// Whether it has ammunition, and so need be feared.
    pub is_armed: bool,
    pub level: Level,
    /// For one that is out of sight, how much of its threat to allow for.
    credence: Option<f32>,
    stand_in: RefCell<Unit>,
    reach: OnceCell<Reach>,
    choices: OnceCell<f32>,
}

pub struct Threats {
    /// By unit number.
    known: Vec<Option<Threat>>,
    ranges: Ranges,
    /// The distance to the nearest enemy on land, or enemy town that may hide one.
    front: HexMap<u8>,
}

impl Threat {
    fn new(enemy: &Unit) -> Self {
        let unit = enemy.rested();
        let mut threat = Self {
            radius: unit.range().into(),
            is_armed: unit.has_ammo(),
            level: unit.level(),
            credence: None,
            stand_in: RefCell::new(unit.clone()),
            unit,
            reach: OnceCell::new(),
            choices: OnceCell::new(),
        };
        if threat.closes_in() {
            threat.radius += u16::from(threat.unit.equipment().mobility.points().0);
        }
        threat
    }

    pub fn is_suspected(&self) -> bool {
        self.credence.is_some()
    }

    /// 1 for an enemy in sight, and 0 for a suspect whose hex has been seen without it.
    pub fn credence(&self, view: View) -> f32 {
        match self.credence {
            Some(_) if view.sees(self.unit.hex) => 0.0,
            credence => credence.unwrap_or(1.0),
        }
    }

    fn closes_in(&self) -> bool {
        !self.unit.fires_before_moving()
    }

    /// A what-if copy.
    pub fn standing_on(&self, hex: Hex) -> RefMut<'_, Unit> {
        let mut copy = self.stand_in.borrow_mut();
        copy.hex = hex;
        copy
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
        let range = enemy.range_against(victim);
        if distance <= range.into() {
            return Some(enemy.hex);
        }
        if distance > self.radius || !self.closes_in() {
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
        view.grid().within(hex, range).find(|&from| {
            from != hex && reach.stop(from).is_some_and(|stop| !stop.mounted) && is_open(from)
        })
    }
}

impl Threats {
    pub fn new(view: View, suspects: &[Suspect]) -> Self {
        let mut threats = Self {
            known: Vec::new(),
            ranges: Ranges::new(view.side().enemy()),
            front: HexMap::filled(view.grid(), FAR),
        };
        for suspect in suspects {
            threats.add(Threat {
                credence: Some(suspect.credence),
                ..Threat::new(&suspect.unit)
            });
        }
        threats.look_again(view);
        threats
    }

    /// Takes in how the lines have shifted, which may have shut the enemy's ways or opened them.
    pub fn look_again(&mut self, view: View) {
        view.enemies().for_each(|enemy| self.note(enemy));
        let enemy = Some(view.side().enemy());
        let towns = view
            .towns()
            .iter()
            .filter(|it| it.side == enemy && !view.sees(it.hex));
        let troops = view
            .enemies()
            .chain(self.suspects(view))
            .filter(|it| it.element() == Element::Land);
        let sources = towns.map(|it| it.hex).chain(troops.map(|it| it.hex));
        self.front = distances(view.grid(), sources, FAR);
    }

    /// The enemies out of sight that are likely to be near where they are suspected.
    pub fn suspects(&self, view: View) -> impl Iterator<Item = &Unit> {
        let suspected = self
            .known
            .iter()
            .flatten()
            .filter(|threat| threat.is_suspected());
        suspected
            .filter(move |threat| threat.credence(view) > LIKELY)
            .map(|threat| &threat.unit)
    }

    pub fn note(&mut self, enemy: &Unit) {
        self.add(Threat::new(enemy));
    }

    fn add(&mut self, threat: Threat) {
        let enemy = &threat.unit;
        let number = usize::from(enemy.id.number);
        self.ranges.set(enemy.id, enemy.hex, threat.radius);
        self.known
            .resize_with(self.known.len().max(number + 1), || None);
        self.known[number] = Some(threat);
    }

    pub fn forget(&mut self, id: UnitId) {
        self.ranges.remove(id);
        if let Some(threat) = self.known.get_mut(usize::from(id.number)) {
            *threat = None;
        }
    }

    pub fn get(&self, id: UnitId) -> Option<&Threat> {
        self.known.get(usize::from(id.number))?.as_ref()
    }

    pub fn front(&self, hex: Hex) -> u8 {
        self.front[hex]
    }

    /// Those that could strike within `radius` of `hex`.
    pub fn around(&self, hex: Hex, radius: u16) -> impl Iterator<Item = &Threat> {
        self.ranges.near(hex, radius).filter_map(|id| self.get(id))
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
