//! Everything about a battle that changes, but for the dice.

use super::{
    Carriage, EventStatus, GoalState, MineStatus, Minefield, Unit, UnitId,
    order_of_battle::OrderOfBattle, tables::ScenarioTables,
};
use crate::domain::*;
use enum_map::EnumMap;
use std::{collections::BTreeSet, sync::Arc};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct State {
    pub tables: Arc<ScenarioTables>,
    pub turn: Turn,
    pub active: Side,
    pub phase: Phase,
    /// For every turn, the coming ones too.
    pub weather: Arc<[Weather]>,
    pub units: OrderOfBattle,
    pub forces: PerSide<Force>,
    /// In the order of the scenario's places.
    pub towns: Vec<Town>,
    pub seen: PerSide<HexMap<bool>>,
    /// Every one that has been laid, the cleared ones too.
    pub minefields: Vec<Minefield>,
    /// In the order of the scenario's goals.
    pub goals: Vec<GoalState>,
    /// In the order of the scenario's events.
    pub event_status: Vec<EventStatus>,
    pub marks: BTreeSet<MarkId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Phase {
    Deployment,
    Fighting,
    Over(Verdict),
}

/// What a side has off the map.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Force {
    pub prestige: Prestige,
    pub spare_transports: EnumMap<Lift, u16>,
    pub reserves: Vec<Reserve>,
    /// Those that left the map by an exit.
    pub escaped: Vec<Formation>,
    pub units_lost: u16,
    /// The tag of each unit lost or disbanded, in a battle with goals or events.
    pub tagged_losses: Vec<Tag>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reserve {
    pub id: UnitId,
    pub formation: Formation,
    pub due: Turn,
    /// Where it marches in by itself; `None` if its owner places it.
    pub entry: Option<Hex>,
    pub aboard: Option<Arc<Equipment>>,
}

/// A [`Place`] as it stands now.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Town {
    pub hex: Hex,
    pub objective: bool,
    pub supply: bool,
    pub owner: Option<Arc<Nation>>,
    pub side: Option<Side>,
    pub taken_on: Option<Turn>,
    /// Prestige is paid only the first time that a side holds it.
    pub once_held: PerSide<bool>,
    /// Its holder's supply did not reach it as this turn began. Known only for the active side.
    pub cut_off: bool,
}

impl Town {
    pub fn new(place: &Place, scenario: &Scenario) -> Self {
        let side = scenario.holder(place);
        Self {
            hex: place.hex,
            objective: place.objective,
            supply: place.supply,
            owner: place.owner.clone(),
            side,
            taken_on: None,
            cut_off: false,
            once_held: PerSide::from_fn(|holder| side == Some(holder)),
        }
    }

    /// Owned by a nation that is not in the battle, and so never captured.
    pub fn is_neutral(&self) -> bool {
        self.owner.is_some() && self.side.is_none()
    }
}

impl Reserve {
    pub(super) fn new(id: UnitId, unit: &ScenarioUnit) -> Self {
        let (due, entry) = match unit.arrival {
            Arrival::Present(hex) => (Turn::FIRST, Some(hex)),
            Arrival::Marches(turn, hex) => (turn, Some(hex)),
            Arrival::Reserve(turn) => (turn, None),
        };
        Self {
            id,
            formation: unit.formation.clone(),
            due,
            entry,
            aboard: unit.aboard.clone(),
        }
    }

    pub fn as_unit(&self, hex: Hex) -> Unit {
        let mut unit = Unit::new(self.id, self.formation.clone(), hex);
        unit.carriage = self
            .aboard
            .clone()
            .map_or(Carriage::Unaided, Carriage::Aboard);
        unit
    }
}

impl State {
    /// The scenario's opening position, before anybody has looked around.
    pub fn opening(scenario: Arc<Scenario>, weather: Arc<[Weather]>) -> Self {
        let grid = scenario.map.grid();
        let mut state = Self {
            turn: Turn::FIRST,
            active: Side::First,
            phase: Phase::Deployment,
            weather,
            units: OrderOfBattle::new(grid),
            forces: PerSide::default(),
            towns: scenario
                .places
                .iter()
                .map(|place| Town::new(place, &scenario))
                .collect(),
            seen: PerSide::from_fn(|_| HexMap::filled(grid, false)),
            minefields: Vec::new(),
            goals: scenario
                .goals
                .iter()
                .map(|goal| GoalState::opening(goal, &scenario))
                .collect(),
            event_status: vec![EventStatus::Waiting; scenario.events.len()],
            marks: scenario.marks.clone(),
            tables: Arc::new(ScenarioTables::new(scenario.clone())),
        };
        for (side, army) in &scenario.armies {
            state.forces[side].prestige = army.purse;
            if scenario.rules.has(OptionalRule::Engineering) {
                let status = MineStatus::Hidden;
                let laid = army
                    .minefields
                    .iter()
                    .map(|&hex| Minefield { hex, side, status });
                state.minefields.extend(laid);
            }
            state.forces[side].spare_transports =
                EnumMap::from_fn(|lift| army.pools[lift].as_ref().map_or(0, |pool| pool.spare));
            army.units
                .iter()
                .for_each(|scenario_unit| state.add_unit(side, scenario_unit));
        }
        state
    }

    fn add_unit(&mut self, side: Side, scenario_unit: &ScenarioUnit) {
        let reserve = Reserve::new(self.units.enlist(side), scenario_unit);
        if let Arrival::Present(hex) = scenario_unit.arrival {
            let mut unit = reserve.as_unit(hex);
            // A unit whose hex is taken enters beside it as a reinforcement instead.
            if self.units.occupant(hex, unit.level()).is_none() {
                if unit.element() == Element::Land {
                    let base = self.map()[hex].kind().base_entrenchment();
                    unit.entrenchment = scenario_unit.entrenchment.max(base);
                }
                return self.units.place(unit);
            }
        }
        self.forces[side].reserves.push(reserve);
    }

    pub fn scenario(&self) -> &Arc<Scenario> {
        &self.tables.scenario
    }

    pub fn map(&self) -> &Map {
        &self.tables.map
    }

    pub fn grid(&self) -> Grid {
        self.seen[Side::First].grid()
    }

    pub fn weather_on(&self, index: usize) -> Weather {
        self.weather.get(index).copied().unwrap_or_default()
    }

    pub fn weather_now(&self) -> Weather {
        self.weather_on(self.turn.index())
    }

    pub fn town_index(&self, hex: Hex) -> Option<usize> {
        self.tables.place_at[hex].map(usize::from)
    }
}
