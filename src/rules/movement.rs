//! Where a unit can go, and by which way.

use super::{Carriage, Unit, View};
use crate::domain::*;
use pathfinding::prelude::dijkstra_reach;

/// A hex that a move enters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    pub hex: Hex,
    /// From the start of the move.
    pub cost: MovePoints,
    /// Only the unit's transport gets this far.
    pub mounted: bool,
    /// In a zone of control, or terrain that takes all movement.
    pub ends_move: bool,
}

/// Everywhere that a unit can end its move.
#[derive(Clone, Debug, Default)]
pub struct Reach {
    unaided: Option<Flood>,
    mounted: Option<Flood>,
}

impl Reach {
    pub fn stops(&self) -> impl Iterator<Item = Stop> {
        let on_foot = |hex| {
            self.unaided
                .as_ref()
                .is_some_and(|flood| flood.stop(hex).is_some())
        };
        let beyond = self
            .mounted
            .iter()
            .flat_map(Flood::stops)
            .filter(move |stop| !on_foot(stop.hex));
        self.unaided.iter().flat_map(Flood::stops).chain(beyond)
    }

    pub fn is_empty(&self) -> bool {
        self.stops().next().is_none()
    }

    pub fn stop(&self, hex: Hex) -> Option<Stop> {
        self.floods().find_map(|flood| flood.stop(hex))
    }

    /// The hexes entered on the way to `hex`, that one last.
    pub fn path(&self, hex: Hex) -> Option<Vec<Stop>> {
        self.floods()
            .find(|flood| flood.stop(hex).is_some())
            .map(|flood| flood.path(hex))
    }

    fn floods(&self) -> impl Iterator<Item = &Flood> {
        self.unaided.iter().chain(&self.mounted)
    }
}

impl View<'_> {
    /// The moves that `unit` has left this turn, going by the units that this side knows of.
    pub fn reach(self, unit: &Unit) -> Reach {
        if unit.activity.done_moving {
            return Reach::default();
        }
        let can_mount = unit.carriage == Carriage::Unaided && !unit.activity.moved;
        let transport = unit.formation.transport.as_ref().filter(|_| can_mount);
        Reach {
            unaided: self.flood(unit, unit.equipment(), false),
            mounted: transport.and_then(|transport| self.flood(unit, transport, true)),
        }
    }

    fn flood(self, unit: &Unit, vehicle: &Equipment, mounted: bool) -> Option<Flood> {
        let points = vehicle.mobility.points().minus(unit.activity.spent).0;
        let fuel = unit.fuel_for(vehicle).map_or(u16::MAX, |fuel| fuel.0);
        let budget = u16::from(points).min(fuel) as u8;
        if budget == 0 {
            return None;
        }
        let (grid, side, element) = (self.grid(), unit.side(), vehicle.element());
        let costs = self.entry_costs(vehicle);
        let road_cost = vehicle.mobility.by().road[self.weather().ground];

        // What entering a hex takes, and whether the unit could stay there.
        let entry = |hex: Hex| match self.occupant(hex, element.level()) {
            None => (costs[hex], true),
            Some(occupant) if occupant.id == unit.id => (costs[hex], true),
            Some(occupant) if occupant.id.side != side => (EntryCost::Barred, false),
            Some(_) if element == Element::Land && self.is_bridged(hex) => (road_cost, false),
            Some(_) => (costs[hex], false),
        };

        let mut flood = Flood::new(grid, unit.hex, budget, mounted);
        // Only steps that improve on the best known way are handed to the search.
        let steps_from = |&from: &Hex| {
            let mut steps = [None; 6];
            let here = flood.mark_mut(from);
            here.ends_move |= from != unit.hex && self.foes_around(from, side, element) > 0;
            let spent = here.cost;
            if !here.ends_move && spent < budget {
                for (slot, to) in steps.iter_mut().zip(grid.neighbours(from)) {
                    let mark = flood.mark_mut(to);
                    if mark.reached && mark.cost <= spent + 1 {
                        continue;
                    }
                    let (cost, free) = entry(to);
                    let (step, ends_move) = match cost {
                        EntryCost::Points(points) => (points.0.max(1), false),
                        EntryCost::All if spent == 0 && !unit.activity.moved => (budget, true),
                        EntryCost::All | EntryCost::Barred => continue,
                    };
                    if step <= budget - spent && (!mark.reached || spent + step < mark.cost) {
                        *mark = Mark {
                            reached: true,
                            cost: spent + step,
                            step,
                            free,
                            ends_move,
                        };
                        *slot = Some((to, u16::from(step)));
                    }
                }
            }
            steps.into_iter().flatten()
        };
        let hexes = dijkstra_reach(&unit.hex, steps_from)
            .map(|item| item.node)
            .collect();
        Some(Flood { hexes, ..flood }.sorted())
    }

    fn is_bridged(self, hex: Hex) -> bool {
        let bridges = |unit: &Unit| unit.equipment().has(Trait::Bridges);
        self.map()[hex].is_unbridged_river()
            && self.unit_at(hex, Level::Surface).is_some_and(bridges)
    }
}

/// The cheapest way to each hex in the box that one move can span.
#[derive(Clone, Debug)]
struct Flood {
    grid: Grid,
    origin: Hex,
    mounted: bool,
    corner: (usize, usize),
    size: (usize, usize),
    marks: Vec<Mark>,
    hexes: Vec<Hex>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Mark {
    reached: bool,
    cost: u8,
    /// What the last step cost.
    step: u8,
    free: bool,
    ends_move: bool,
}

impl Flood {
    fn new(grid: Grid, origin: Hex, budget: u8, mounted: bool) -> Self {
        let span = |centre: u8, length: u8| {
            let (first, last) = (centre.saturating_sub(budget), centre.saturating_add(budget));
            (
                usize::from(first),
                usize::from(last.min(length - 1) - first) + 1,
            )
        };
        let (left, width) = span(origin.col(), grid.width());
        let (top, height) = span(origin.row(), grid.height());
        let marks = vec![Mark::default(); width * height];
        let (corner, size) = ((left, top), (width, height));
        let mut flood = Self {
            grid,
            origin,
            mounted,
            corner,
            size,
            marks,
            hexes: Vec::new(),
        };
        flood.mark_mut(origin).reached = true;
        flood
    }

    /// The search's own order among equal costs must not reach the game.
    fn sorted(mut self) -> Self {
        self.hexes
            .sort_unstable_by_key(|hex| u16::from_be_bytes([hex.col(), hex.row()]));
        self
    }

    #[inline]
    fn offset(&self, hex: Hex) -> (usize, usize) {
        let (col, row) = (usize::from(hex.col()), usize::from(hex.row()));
        (
            col.wrapping_sub(self.corner.0),
            row.wrapping_sub(self.corner.1),
        )
    }

    #[inline]
    fn mark_mut(&mut self, hex: Hex) -> &mut Mark {
        let (x, y) = self.offset(hex);
        &mut self.marks[y * self.size.0 + x]
    }

    fn mark(&self, hex: Hex) -> Option<Mark> {
        let (x, y) = self.offset(hex);
        let inside = x < self.size.0 && y < self.size.1;
        inside
            .then(|| self.marks[y * self.size.0 + x])
            .filter(|mark| mark.reached)
    }

    fn entering(&self, hex: Hex, mark: Mark) -> Stop {
        Stop {
            hex,
            cost: MovePoints(mark.cost),
            mounted: self.mounted,
            ends_move: mark.ends_move,
        }
    }

    fn stop(&self, hex: Hex) -> Option<Stop> {
        self.mark(hex)
            .filter(|mark| mark.free)
            .map(|mark| self.entering(hex, mark))
    }

    fn stops(&self) -> impl Iterator<Item = Stop> {
        self.hexes.iter().filter_map(|&hex| self.stop(hex))
    }

    /// Walks back from `end`, taking the most direct of the cheapest ways.
    fn path(&self, end: Hex) -> Vec<Stop> {
        let previous = |&(hex, mark): &(Hex, Mark)| {
            let around = self
                .grid
                .neighbours(hex)
                .filter_map(|near| Some((near, self.mark(near)?)));
            around
                .filter(|(_, near)| !near.ends_move && near.cost == mark.cost - mark.step)
                .min_by_key(|(near, _)| near.distance(self.origin))
                .filter(|(near, _)| *near != self.origin)
        };
        let back = std::iter::successors(self.mark(end).map(|mark| (end, mark)), previous);
        let mut path: Vec<_> = back.map(|(hex, mark)| self.entering(hex, mark)).collect();
        path.reverse();
        path
    }
}
