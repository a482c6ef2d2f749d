//! How soon units could get somewhere, with no enemy in the way and the best weather possible.

use super::origin::Origin;
use crate::domain::*;
use chrono::Datelike;
use enum_map::EnumMap;
use std::{
    cell::{Cell, RefCell},
    cmp::Reverse,
    collections::{BTreeMap, BinaryHeap},
    rc::Rc,
};

/// Time is counted in such parts of a turn. Most numbers of movement points divide it.
const TURN: u32 = 2520;
/// Roughly in hexes searched. A scenario that needs more gets the benefit of the doubt.
const MOST_WORK: usize = 5_000_000;

/// A unit, and the first turn on which it could be in the battle.
#[derive(Clone, Copy)]
pub struct Traveller<'a> {
    pub unit: &'a ScenarioUnit,
    pub due: Turn,
    /// The effect that brings it, if it is not listed or bought.
    pub origin: Option<Origin>,
}

/// Hexes of which one must be entered, in one of the elements.
pub struct Destination<'a> {
    pub hexes: &'a [Hex],
    pub elements: &'a [Element],
}

/// What each hex costs at best, for each way of moving that has been asked about.
type CostTables = BTreeMap<(MoveTypeId, usize), Rc<HexMap<EntryCost>>>;

pub struct Travel<'a> {
    scenario: &'a Scenario,
    grounds: Vec<Ground>,
    has_bridging: PerSide<bool>,
    costs: RefCell<CostTables>,
    work: Cell<usize>,
}

/// What each hex costs it, and its movement points.
type Vehicle = (Rc<HexMap<EntryCost>>, MovePoints);

/// Units of one side that move alike.
struct Column {
    vehicles: EnumMap<Element, Vec<Vehicle>>,
    is_passenger: bool,
    jumps: bool,
}

impl<'a> Travel<'a> {
    pub fn new(scenario: &'a Scenario, recruits: &PerSide<Vec<ScenarioUnit>>) -> Self {
        Self {
            scenario,
            grounds: possible_grounds(scenario),
            has_bridging: PerSide::from_fn(|side| {
                let mut units = scenario.possible_units(side).chain(&recruits[side]);
                units.any(|unit| unit.formation.equipment.has(Trait::Bridges))
            }),
            costs: RefCell::default(),
            work: Cell::new(0),
        }
    }

    pub fn add_work(&self, work: usize) {
        self.work.set(self.work.get().saturating_add(work));
    }

    /// If so, it has stopped searching, and its answers mean nothing.
    pub fn is_exhausted(&self) -> bool {
        self.work.get() > MOST_WORK
    }

    /// The first turn on which one of the side's `travellers` could be there.
    pub fn earliest(&self, side: Side, travellers: &[Traveller], to: &Destination) -> Option<Turn> {
        if self.is_exhausted() {
            return None;
        }
        self.add_work(travellers.len());
        let mut alike = BTreeMap::<_, Vec<_>>::new();
        for &traveller in travellers {
            let formation = &traveller.unit.formation;
            let vehicles = formation.transport.iter().chain([&formation.equipment]);
            let paces =
                vehicles.map(|vehicle| (vehicle.mobility.points(), &vehicle.mobility.by().id));
            let lifts = [Lift::Sea, Lift::Air].map(|lift| formation.can_go_by(lift));
            let jumps = formation.equipment.has(Trait::Paradrops);
            let key = (paces.collect::<Vec<_>>(), lifts, jumps);
            alike.entry(key).or_default().push(traveller);
        }
        // The fastest go first, which cuts the other searches short.
        let best = alike.values().rev().fold(u32::MAX, |best, members| {
            self.search(side, members, to, best).unwrap_or(best)
        });
        (best < u32::MAX).then(|| Turn::clamped(best.div_ceil(TURN)))
    }

    /// The time at which the first of `members` gets there, if that is before `limit`.
    fn search(
        &self,
        side: Side,
        members: &[Traveller],
        to: &Destination,
        limit: u32,
    ) -> Option<u32> {
        let map = &self.scenario.map;
        let grid = map.grid();
        self.add_work(grid.area() / 8);
        let column = self.column(side, &members.first()?.unit.formation);
        let mut is_goal = HexMap::filled(grid, false);
        to.hexes.iter().for_each(|&hex| is_goal[hex] = true);
        let mut times = HexMap::filled(grid, EnumMap::<Element, _>::from_fn(|_| limit));
        let mut waiting = BinaryHeap::new();
        let mut onward = self.starts(side, members, &column);
        // Even a unit that starts there has to move, in the turn that then begins.
        for (time, hex, _) in &mut onward {
            *time += u32::from(is_goal[*hex]);
        }
        loop {
            for (time, hex, element) in onward.drain(..) {
                if time < times[hex][element] {
                    times[hex][element] = time;
                    waiting.push(Reverse((time, hex, element as usize)));
                }
            }
            let Reverse((time, hex, element)) = waiting.pop().filter(|_| !self.is_exhausted())?;
            let element = enum_map::Enum::from_usize(element);
            if is_goal[hex] && to.elements.contains(&element) {
                return Some(time);
            }
            self.add_work(1);
            onward.extend(grid.neighbours(hex).filter_map(|near| {
                let step = self.step(side, &column, near, element)?;
                let fits_in_turn = time % TURN + step <= TURN;
                let start = if fits_in_turn {
                    time
                } else {
                    time.next_multiple_of(TURN)
                };
                Some((start + step, near, element))
            }));
            if let Some((next, radius)) = column.transfer(element, map[hex].kind()) {
                let around = grid.within(hex, radius);
                let open = around.filter(|&near| self.step(side, &column, near, next).is_some());
                onward.extend(open.map(|near| (time, near, next)));
            }
        }
    }

    fn column(&self, side: Side, formation: &Formation) -> Column {
        let army = &self.scenario.armies[side];
        let lifts = army.pools.iter().filter_map(|(lift, pool)| {
            let pool = pool.as_ref().filter(|_| formation.can_go_by(lift))?;
            let mut units = self.scenario.possible_units(side);
            let exists =
                pool.spare > 0 || units.any(|unit| unit.aboard.as_ref() == Some(&pool.equipment));
            exists.then_some(&pool.equipment)
        });
        let mut vehicles = EnumMap::<Element, Vec<_>>::default();
        for vehicle in lifts
            .chain(&formation.transport)
            .chain([&formation.equipment])
        {
            vehicles[vehicle.element()].push((self.costs(vehicle), vehicle.mobility.points()));
        }
        Column {
            vehicles,
            is_passenger: formation.equipment.element() == Element::Land,
            jumps: formation.equipment.has(Trait::Paradrops),
        }
    }

    fn costs(&self, vehicle: &Equipment) -> Rc<HexMap<EntryCost>> {
        let map = &self.scenario.map;
        let by = vehicle.mobility.by();
        let element = vehicle.element();
        let cheapest = |hex| {
            let grounds = self.grounds.iter();
            let costs = grounds.map(|&ground| map[hex].entry_cost(by, element, ground));
            costs.min().unwrap_or(EntryCost::Barred)
        };
        let mut tables = self.costs.borrow_mut();
        let table = tables.entry((by.id.clone(), element as usize));
        table
            .or_insert_with(|| HexMap::from_fn(map.grid(), cheapest).into())
            .clone()
    }

    /// The time that it takes to enter `hex`.
    fn step(&self, side: Side, column: &Column, hex: Hex, element: Element) -> Option<u32> {
        let is_bridged =
            self.has_bridging[side] && element == Element::Land && self.scenario.map[hex].river;
        let moving = column.vehicles[element].iter();
        let moving = moving.filter(|(_, points)| *points > MovePoints::ZERO);
        let times = moving.filter_map(|(costs, points)| {
            let cost = match costs[hex] {
                _ if is_bridged => MovePoints(1),
                EntryCost::Points(cost) if cost <= *points => cost,
                EntryCost::All => *points,
                _ => return None,
            };
            Some(TURN * u32::from(cost.0) / u32::from(points.0))
        });
        times.min()
    }

    /// When, where and in which element they could set out.
    fn starts(
        &self,
        side: Side,
        members: &[Traveller],
        column: &Column,
    ) -> Vec<(u32, Hex, Element)> {
        let scenario = self.scenario;
        let grid = scenario.map.grid();
        let zone = &scenario.armies[side].deployment;
        let is_open = |hex, element| self.step(side, column, hex, element).is_some();
        let mut starts = Vec::new();
        let mut deploys = EnumMap::<Element, bool>::default();
        // By their element, and whether they may wait for a town to be captured.
        let mut placed = EnumMap::<Element, EnumMap<bool, Option<u32>>>::default();
        for &Traveller { unit, due, origin } in members {
            let time = TURN * u32::from(due.get() - 1);
            let element = unit.vehicle().element();
            let may_deploy = match unit.arrival {
                Arrival::Present(hex) => {
                    starts.push((time, hex, element));
                    zone.contains(&hex)
                }
                Arrival::Marches(_, hex) => {
                    let around = grid.within(hex, Arrival::ENTRY_RADIUS);
                    let open = around.filter(|&near| is_open(near, element));
                    let entry = open.min_by_key(|near| near.distance(hex));
                    starts.push((time, entry.unwrap_or(hex), element));
                    false
                }
                Arrival::Reserve(_) => {
                    let first = &mut placed[element][unit.formation.tag.is_some()];
                    *first = Some(first.map_or(time, |other| other.min(time)));
                    due == Turn::FIRST && origin.is_none()
                }
            };
            deploys[element] |= may_deploy;
            deploys[unit.formation.equipment.element()] |= may_deploy;
            deploys[Element::Sea] |= may_deploy;
        }
        for (element, _) in deploys.into_iter().filter(|&(_, deploys)| deploys) {
            let open = zone.iter().filter(|&&hex| is_open(hex, element));
            starts.extend(open.map(|&hex| (0, hex, element)));
        }
        for (element, times) in placed {
            for (may_wait, time) in times
                .into_iter()
                .filter_map(|(key, time)| Some((key, time?)))
            {
                let depots = scenario.places.iter().filter(|place| {
                    let serves = place.supply || element != Element::Land;
                    serves && (may_wait || scenario.holder(place) == Some(side))
                });
                let sites = depots.flat_map(|place| grid.within(place.hex, 1));
                // A unit acts from the turn after it is placed.
                let open = sites.filter(|&hex| is_open(hex, element));
                starts.extend(open.map(|hex| (time + TURN, hex, element)));
            }
        }
        self.add_work(starts.len());
        starts
    }
}

impl Column {
    /// The element into which it can embark or land from such a hex, and how far off.
    fn transfer(&self, from: Element, terrain: TerrainKind) -> Option<(Element, u8)> {
        match (from, terrain) {
            _ if !self.is_passenger => None,
            (Element::Land, TerrainKind::Port) => Some((Element::Sea, 0)),
            (Element::Land, TerrainKind::Airfield) => Some((Element::Air, 0)),
            (Element::Sea, _) => Some((Element::Land, 1)),
            (Element::Air, _) if self.jumps => Some((Element::Land, 1)),
            (Element::Air, TerrainKind::Airfield) => Some((Element::Land, 0)),
            _ => None,
        }
    }
}

/// Every state of the ground that the battle might see.
fn possible_grounds(scenario: &Scenario) -> Vec<Ground> {
    let mut is_possible = EnumMap::<Ground, bool>::default();
    is_possible[scenario.weather.opening_ground()] = true;
    let mut may_change = |may_snow: bool| {
        is_possible[Ground::Dry] = true;
        is_possible[Ground::Muddy] = true;
        is_possible[Ground::Frozen] |= may_snow;
    };
    let mut listed = Vec::new();
    match &scenario.weather {
        WeatherPlan::Fixed(list) => listed.extend(list.iter().map(|weather| weather.ground)),
        WeatherPlan::Skies { skies, .. } => may_change(skies.contains(&Sky::Snow)),
        WeatherPlan::Climate { months, .. } => {
            let turns = (1..=scenario.last_turn.get()).map(Turn::clamped);
            let mut dates = turns.map(|turn| scenario.calendar.date(turn));
            may_change(dates.any(|date| months[date.month0() as usize].snow));
        }
    }
    listed.extend(
        scenario
            .possible_effects()
            .filter_map(|(_, effect)| match effect {
                Effect::Weather { ground, .. } => *ground,
                _ => None,
            }),
    );
    let grounds = is_possible.into_iter();
    let possible = grounds.filter(|(ground, is_possible)| *is_possible || listed.contains(ground));
    possible.map(|(ground, _)| ground).collect()
}
