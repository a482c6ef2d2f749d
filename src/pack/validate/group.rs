//! Where a side's troops could get to by land, sea and air, given time and no enemy.

use super::forces::depots;
use crate::domain::*;
use enum_map::EnumMap;
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

/// A side with more ways of travelling than this gets the benefit of the doubt.
pub const MOST_GROUPS: usize = 64;

pub type Reached = HexMap<EnumMap<Element, bool>>;

/// Units that can take towns and that travel alike, with everywhere that they may start.
pub struct TravelGroup<'a> {
    map: &'a Map,
    grounds: Vec<Ground>,
    has_bridging: bool,
    jumps: bool,
    vehicles: EnumMap<Element, Vec<Arc<Equipment>>>,
    starts: Vec<(Hex, Element)>,
}

pub fn travel_groups(scenario: &Scenario, side: Side) -> Vec<TravelGroup<'_>> {
    let army = &scenario.armies[side];
    let grid = scenario.map.grid();
    let depots: Vec<_> = depots(scenario, side).collect();
    let own = scenario.possible_units(side).cloned();
    let scenario_units: Vec<_> = own.chain(recruits(scenario, side)).collect();
    let has_bridging = scenario_units
        .iter()
        .any(|scenario_unit| scenario_unit.formation.equipment.has(Trait::Bridges));
    let fleet = EnumMap::<Lift, _>::from_fn(|lift| {
        let spare = army.pools[lift]
            .as_ref()
            .filter(|pool| pool.spare > 0)
            .map(|pool| &pool.equipment);
        spare.or_else(|| {
            scenario_units
                .iter()
                .filter_map(|scenario_unit| scenario_unit.aboard.as_ref())
                .find(|transport| Lift::of(transport) == lift)
        })
    });

    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for scenario_unit in scenario_units
        .iter()
        .filter(|scenario_unit| scenario_unit.formation.equipment.class().takes_towns())
    {
        let Formation {
            equipment,
            transport,
            ..
        } = &scenario_unit.formation;
        let rides = transport
            .as_ref()
            .map(|transport| &transport.mobility.by().id);
        let lifts = [Lift::Sea, Lift::Air].map(|lift| scenario_unit.formation.can_go_by(lift));
        let key = (
            &equipment.mobility.by().id,
            rides,
            lifts,
            equipment.has(Trait::Paradrops),
        );
        groups.entry(key).or_default().push(scenario_unit);
    }
    let form = |members: Vec<&ScenarioUnit>| {
        let fastest = &members
            .iter()
            .max_by_key(|scenario_unit| scenario_unit.formation.equipment.mobility.points())?
            .formation;
        let lift = |lift| {
            fleet[lift]
                .filter(|_| fastest.can_go_by(lift))
                .cloned()
                .into_iter()
                .collect()
        };
        let mut group = TravelGroup {
            map: &scenario.map,
            grounds: grounds(scenario),
            has_bridging,
            jumps: fastest.equipment.has(Trait::Paradrops),
            vehicles: EnumMap::from_fn(|element| match element {
                Element::Land => [&fastest.equipment]
                    .into_iter()
                    .chain(&fastest.transport)
                    .cloned()
                    .collect(),
                Element::Sea => lift(Lift::Sea),
                Element::Air => lift(Lift::Air),
            }),
            starts: Vec::new(),
        };
        let mut deploys = EnumMap::<Element, bool>::default();
        let mut is_placed = false;
        for scenario_unit in members {
            let element = scenario_unit.vehicle().element();
            match scenario_unit.arrival {
                Arrival::Present(hex) => {
                    group.starts.push((hex, element));
                    deploys[element] |= army.deployment.contains(&hex);
                }
                Arrival::Marches(_, hex) => {
                    let around = grid
                        .within(hex, Arrival::ENTRY_RADIUS)
                        .filter(|&near| group.can_enter(near, element));
                    group.starts.extend(
                        around
                            .min_by_key(|near| near.distance(hex))
                            .map(|near| (near, element)),
                    );
                }
                Arrival::Reserve(turn) => {
                    is_placed = true;
                    deploys[element] |= turn == Turn::FIRST;
                }
            }
        }
        let zone = deploys.into_iter().filter(|&(_, deploys)| deploys);
        let zone =
            zone.flat_map(|(element, _)| army.deployment.iter().map(move |&hex| (hex, element)));
        let depots = depots
            .iter()
            .filter(|_| is_placed)
            .map(|&hex| (hex, Element::Land));
        let placed: Vec<_> = zone
            .chain(depots)
            .filter(|&(hex, element)| group.can_enter(hex, element))
            .collect();
        group.starts.extend(placed);
        Some(group)
    };
    groups
        .into_values()
        .take(MOST_GROUPS + 1)
        .filter_map(form)
        .collect()
}

/// One of each type that the side could afford to buy, if it has a town to place them at.
pub fn recruits(scenario: &Scenario, side: Side) -> Vec<ScenarioUnit> {
    if depots(scenario, side).next().is_none() {
        return Vec::new();
    }
    let army = &scenario.armies[side];
    let grants = scenario
        .possible_effects()
        .filter_map(|effect| match effect {
            (receiver, &Effect::Gain(sum)) if receiver == side => Some(sum),
            _ => None,
        });
    let income = army.income.iter().copied().chain(grants);
    let funds = income.fold(army.purse, Prestige::plus);
    let affordable = scenario
        .catalog
        .equipment
        .values()
        .filter(move |equipment| equipment.cost <= funds && army.buys.contains(&equipment.class()));
    let units = affordable.filter_map(|equipment| {
        let nation = army.nation(equipment.seller_on(scenario.calendar.start)?)?;
        Some(ScenarioUnit::new(
            Formation::new(equipment.clone(), nation.clone()),
            Arrival::Reserve(Turn::MAX),
        ))
    });
    units.collect()
}

/// The grounds that the battle is sure to see.
fn grounds(scenario: &Scenario) -> Vec<Ground> {
    let mut grounds = vec![scenario.weather.opening_ground()];
    if let WeatherPlan::Fixed(list) = &scenario.weather {
        grounds.extend(list.iter().map(|weather| weather.ground));
    }
    grounds.sort_by_key(|&ground| ground as u8);
    grounds.dedup();
    grounds
}

impl TravelGroup<'_> {
    pub fn is_mobile(&self) -> bool {
        self.vehicles[Element::Land]
            .iter()
            .any(|vehicle| vehicle.mobility.points() > MovePoints::ZERO)
    }

    pub fn reach(&self) -> Reached {
        self.flood(self.starts.clone())
    }

    /// Had it started in `zone`: on land, or aboard if some of it does.
    pub fn reach_from(&self, zone: &BTreeSet<Hex>) -> Reached {
        let elements = [Element::Land, Element::Sea, Element::Air].into_iter();
        let used = elements.filter(|&element| {
            element == Element::Land || self.starts.iter().any(|start| start.1 == element)
        });
        let starts = used.flat_map(|element| zone.iter().map(move |&hex| (hex, element)));
        self.flood(
            starts
                .filter(|&(hex, element)| self.can_enter(hex, element))
                .collect(),
        )
    }

    fn can_enter(&self, hex: Hex, element: Element) -> bool {
        let tile = &self.map[hex];
        let is_bridged =
            self.has_bridging && tile.river && tile.playable && element == Element::Land;
        let passes = |Equipment { mobility, .. }: &Equipment, ground| match tile.entry_cost(
            mobility.by(),
            element,
            ground,
        ) {
            EntryCost::Points(cost) => cost <= mobility.points(),
            EntryCost::All => mobility.points() > MovePoints::ZERO,
            EntryCost::Barred => false,
        };
        is_bridged
            || self.vehicles[element]
                .iter()
                .any(|vehicle| self.grounds.iter().any(|&ground| passes(vehicle, ground)))
    }

    fn flood(&self, mut waiting: Vec<(Hex, Element)>) -> Reached {
        let grid = self.map.grid();
        let mut reached = HexMap::filled(grid, EnumMap::<Element, bool>::default());
        waiting
            .iter()
            .for_each(|&(hex, element)| reached[hex][element] = true);
        while let Some((hex, element)) = waiting.pop() {
            let changes = match (element, self.map[hex].kind()) {
                (Element::Land, TerrainKind::Port) => Some((Element::Sea, 0)),
                (Element::Land, TerrainKind::Airfield) => Some((Element::Air, 0)),
                (Element::Sea, _) => Some((Element::Land, 1)),
                (Element::Air, kind) if self.jumps || kind == TerrainKind::Airfield => {
                    Some((Element::Land, 0))
                }
                _ => None,
            };
            let changed = changes
                .into_iter()
                .flat_map(|(to, radius)| grid.within(hex, radius).map(move |near| (near, to)));
            for (near, element) in grid
                .neighbours(hex)
                .map(|near| (near, element))
                .chain(changed)
            {
                if !reached[near][element] && self.can_enter(near, element) {
                    reached[near][element] = true;
                    waiting.push((near, element));
                }
            }
        }
        reached
    }
}
