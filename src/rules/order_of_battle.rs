//! The units on the map, findable by id and by hex.

use super::{Unit, UnitId};
use crate::domain::*;
use enum_map::EnumMap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct OrderOfBattle {
    /// By unit number; `None` for one that is dead or in reserve.
    units: PerSide<Vec<Option<Unit>>>,
    occupants: HexMap<EnumMap<Level, Option<Occupant>>>,
}

/// What movement needs to know of a unit, kept with its hex for speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Occupant {
    pub id: UnitId,
    pub element: Element,
}

impl OrderOfBattle {
    pub fn new(grid: Grid) -> Self {
        Self {
            units: PerSide::default(),
            occupants: HexMap::filled(grid, EnumMap::default()),
        }
    }

    /// How many ids `side` has used.
    pub fn enlisted(&self, side: Side) -> u16 {
        self.units[side].len() as u16
    }

    /// A fresh id, for a unit that is yet to be placed.
    pub fn enlist(&mut self, side: Side) -> UnitId {
        let number = self.enlisted(side);
        self.units[side].push(None);
        UnitId { side, number }
    }

    /// The caller has made sure that the unit's level of its hex is free.
    pub fn place(&mut self, unit: Unit) {
        let id = unit.id;
        let element = unit.element();
        let before = self.occupants[unit.hex][element.level()].replace(Occupant { id, element });
        debug_assert_eq!(before, None);
        self.units[id.side][usize::from(id.number)] = Some(unit);
    }

    pub fn remove(&mut self, id: UnitId) -> Option<Unit> {
        let unit = self.units[id.side]
            .get_mut(usize::from(id.number))?
            .take()?;
        self.occupants[unit.hex][unit.level()] = None;
        Some(unit)
    }

    /// Changes a unit, if it is on the map, and keeps its hex's record in step.
    pub fn update<T>(&mut self, id: UnitId, change: impl FnOnce(&mut Unit) -> T) -> Option<T> {
        let mut unit = self.remove(id)?;
        let result = change(&mut unit);
        self.place(unit);
        Some(result)
    }

    #[inline]
    pub fn get(&self, id: UnitId) -> Option<&Unit> {
        self.units[id.side].get(usize::from(id.number))?.as_ref()
    }

    #[inline]
    pub fn occupant(&self, hex: Hex, level: Level) -> Option<Occupant> {
        self.occupants[hex][level]
    }

    pub fn of(&self, side: Side) -> impl Iterator<Item = &Unit> + Clone {
        self.units[side].iter().flatten()
    }

    pub fn ids(&self, side: Side) -> Vec<UnitId> {
        self.of(side).map(|unit| unit.id).collect()
    }

    pub fn all(&self) -> impl Iterator<Item = &Unit> + Clone {
        self.of(Side::First).chain(self.of(Side::Second))
    }
}
