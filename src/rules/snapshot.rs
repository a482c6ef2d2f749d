//! A battle's state as plain fields for saving, which are checked when it is restored.

use super::{
    Battle, Carriage, DiceState, EventStatus, Force, GoalState, Minefield, Phase, Town, Unit,
    UnitId, dice::Dice, order_of_battle::OrderOfBattle, state::State, tables::ScenarioTables,
};
use crate::domain::*;
use std::{collections::BTreeSet, sync::Arc};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Snapshot {
    pub dice: DiceState,
    pub turn: Turn,
    pub active: Side,
    pub phase: Phase,
    /// One for each turn of the scenario.
    pub weather: Vec<Weather>,
    /// How many unit numbers each side has used.
    pub enlisted: PerSide<u16>,
    pub units: Vec<Unit>,
    pub forces: PerSide<Force>,
    /// One for each of the scenario's places, in their order.
    pub towns: Vec<Town>,
    pub seen: PerSide<HexMap<bool>>,
    pub minefields: Vec<Minefield>,
    pub blown_bridges: BTreeSet<Hex>,
    /// One for each of the scenario's goals.
    pub goals: Vec<GoalState>,
    /// One for each of the scenario's events.
    pub event_status: Vec<EventStatus>,
    pub marks: BTreeSet<MarkId>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BrokenSnapshot {
    #[error("its {0} do not match its scenario")]
    Mismatch(&'static str),
    #[error("unit {0} is listed twice or was never raised")]
    BadId(UnitId),
    #[error("unit {0} is off the map, or shares its hex with another")]
    BadPosition(UnitId),
    #[error("unit {0} is in a state that the rules cannot produce")]
    BadUnit(UnitId),
}

impl Battle {
    pub fn snapshot(&self) -> Snapshot {
        let state = &self.state;
        Snapshot {
            dice: self.dice.state(),
            turn: state.turn,
            active: state.active,
            phase: state.phase.clone(),
            weather: state.weather.to_vec(),
            enlisted: PerSide::from_fn(|side| state.units.enlisted(side)),
            units: state.units.all().cloned().collect(),
            forces: state.forces.clone(),
            towns: state.towns.clone(),
            seen: state.seen.clone(),
            minefields: state.minefields.clone(),
            blown_bridges: state.tables.blown_bridges.clone(),
            goals: state.goals.clone(),
            event_status: state.event_status.clone(),
            marks: state.marks.clone(),
        }
    }

    pub fn restore(scenario: Arc<Scenario>, snapshot: Snapshot) -> Result<Self, BrokenSnapshot> {
        snapshot.fits(&scenario)?;
        let units = snapshot.order_of_battle(scenario.map.grid())?;
        let Snapshot {
            dice,
            turn,
            active,
            phase,
            weather,
            forces,
            towns,
            seen,
            minefields,
            blown_bridges,
            goals,
            event_status,
            marks,
            ..
        } = snapshot;
        let tables = Arc::new(ScenarioTables::new(scenario).with_blown_bridges(blown_bridges));
        let weather = weather.into();
        let state = State {
            tables,
            turn,
            active,
            phase,
            weather,
            units,
            forces,
            towns,
            seen,
            minefields,
            goals,
            event_status,
            marks,
        };
        let blind = |unit: &&Unit| {
            let mut around = state.grid().within(unit.hex, 1);
            state.phase == Phase::Fighting && around.any(|hex| !state.seen[unit.side()][hex])
        };
        if let Some(unit) = state.units.all().find(blind) {
            return Err(BrokenSnapshot::BadUnit(unit.id));
        }
        Ok(Self {
            state,
            dice: Dice::resume(dice),
        })
    }
}

impl Snapshot {
    fn fits(&self, scenario: &Scenario) -> Result<(), BrokenSnapshot> {
        let require = |holds: bool, part| holds.then_some(()).ok_or(BrokenSnapshot::Mismatch(part));
        let grid = scenario.map.grid();
        let last_turn = scenario.last_turn;
        require(
            self.turn <= last_turn && self.weather.len() == usize::from(last_turn.get()),
            "turns",
        )?;
        // No battle rolls so often that the count could run out.
        require(self.dice.rolls < u64::MAX / 2, "dice")?;
        require(
            self.seen.values().all(|seen| seen.grid() == grid),
            "sightings",
        )?;
        let towns = self.towns.iter();
        let places = scenario.places.iter();
        require(
            towns.map(|town| town.hex).eq(places.map(|place| place.hex)),
            "towns",
        )?;
        require(
            self.minefields.iter().all(|field| grid.contains(field.hex)),
            "minefields",
        )?;
        let is_bridge = |&hex: &Hex| grid.contains(hex) && scenario.map[hex].is_bridge();
        require(self.blown_bridges.iter().all(is_bridge), "bridges")?;
        let tasks = self.goals.iter().map(|goal| goal.tasks.len());
        require(
            tasks.eq(scenario.goals.iter().map(|goal| goal.tasks.len())),
            "goals",
        )?;
        let asks_nothing = |(&status, event): (&EventStatus, &ScenarioEvent)| {
            status == EventStatus::Asking && event.answers.is_empty()
        };
        require(
            self.event_status.len() == scenario.events.len()
                && !self
                    .event_status
                    .iter()
                    .zip(&scenario.events)
                    .any(asks_nothing),
            "events",
        )?;
        // Sight always covers the hexes on which a side may place units.
        let placeable = |side: Side| {
            let towns = self
                .towns
                .iter()
                .filter(move |town| town.side == Some(side));
            let deploying = self.phase == Phase::Deployment && self.active == side;
            let zone = scenario.armies[side]
                .deployment
                .iter()
                .copied()
                .filter(move |_| deploying);
            towns
                .flat_map(move |town| grid.within(town.hex, 1))
                .chain(zone)
        };
        require(
            Side::BOTH
                .iter()
                .all(|&side| placeable(side).all(|hex| self.seen[side][hex])),
            "sightings",
        )
    }

    fn order_of_battle(&self, grid: Grid) -> Result<OrderOfBattle, BrokenSnapshot> {
        let mut units = OrderOfBattle::new(grid);
        let mut ids = BTreeSet::new();
        let mut claim = |id: UnitId| {
            let is_new = id.number < self.enlisted[id.side] && ids.insert(id);
            is_new.then_some(()).ok_or(BrokenSnapshot::BadId(id))
        };
        for (side, force) in &self.forces {
            (0..self.enlisted[side]).for_each(|_| _ = units.enlist(side));
            for reserve in &force.reserves {
                claim(reserve.id)?;
                if reserve.id.side != side || reserve.entry.is_some_and(|hex| !grid.contains(hex)) {
                    return Err(BrokenSnapshot::BadPosition(reserve.id));
                }
            }
        }
        for unit in &self.units {
            claim(unit.id)?;
            if !grid.contains(unit.hex) || units.occupant(unit.hex, unit.level()).is_some() {
                return Err(BrokenSnapshot::BadPosition(unit.id));
            }
            let rides_nothing =
                unit.carriage == Carriage::Mounted && unit.formation.transport.is_none();
            if rides_nothing || unit.suppression > unit.strength().get() {
                return Err(BrokenSnapshot::BadUnit(unit.id));
            }
            units.place(unit.clone());
        }
        Ok(units)
    }
}
