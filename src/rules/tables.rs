//! A scenario, with the look-up tables worked out from it.

use crate::domain::*;
use enum_map::EnumMap;
use std::{
    borrow::Cow,
    collections::{BTreeMap, BTreeSet},
    sync::{Arc, OnceLock},
};

type CostTables = EnumMap<Element, EnumMap<Ground, OnceLock<HexMap<EntryCost>>>>;

#[derive(Debug)]
pub(super) struct ScenarioTables {
    pub scenario: Arc<Scenario>,
    pub blown_bridges: BTreeSet<Hex>,
    /// The scenario's, without the roads over those.
    pub map: Arc<Map>,
    supply: OnceLock<SupplyNet>,
    /// For each hex, its position among the scenario's places.
    pub place_at: HexMap<Option<u16>>,
    pub objectives: Vec<usize>,
    costs: BTreeMap<MoveTypeId, CostTables>,
}

impl ScenarioTables {
    pub fn new(scenario: Arc<Scenario>) -> Self {
        let mut place_at = HexMap::filled(scenario.map.grid(), None);
        let mut objectives = Vec::new();
        for (index, place) in scenario.places.iter().enumerate() {
            place_at[place.hex] = Some(index as u16);
            objectives.extend(place.objective.then_some(index));
        }
        let move_types = scenario.catalog.move_types.keys();
        let costs = move_types
            .map(|id| (id.clone(), CostTables::default()))
            .collect();
        Self {
            blown_bridges: BTreeSet::new(),
            map: scenario.map.clone(),
            supply: OnceLock::new(),
            scenario,
            place_at,
            objectives,
            costs,
        }
    }

    pub fn with_blown_bridges(&self, blown_bridges: BTreeSet<Hex>) -> Self {
        let mut tables = Self::new(self.scenario.clone());
        for &hex in &blown_bridges {
            Arc::make_mut(&mut tables.map)[hex].road = false;
        }
        Self {
            blown_bridges,
            supply: self.supply.clone(),
            ..tables
        }
    }

    pub fn supply(&self) -> &SupplyNet {
        self.supply.get_or_init(|| SupplyNet::of(&self.scenario))
    }

    /// What each hex costs `equipment` to enter, leaving units aside.
    pub fn costs(&self, equipment: &Equipment, ground: Ground) -> Cow<'_, HexMap<EntryCost>> {
        let by = equipment.mobility.by();
        let element = equipment.element();
        let map = &self.map;
        let work_out =
            || HexMap::from_fn(map.grid(), |hex| map[hex].entry_cost(by, element, ground));
        match self.costs.get(&by.id) {
            Some(tables) => Cow::Borrowed(tables[element][ground].get_or_init(work_out)),
            None => Cow::Owned(work_out()),
        }
    }
}

/// The tables follow from the scenario and the blown bridges.
impl PartialEq for ScenarioTables {
    fn eq(&self, other: &Self) -> bool {
        self.scenario == other.scenario && self.blown_bridges == other.blown_bridges
    }
}

impl Eq for ScenarioTables {}
