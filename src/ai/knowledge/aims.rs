//! What the battle asks of this side: its own goals, and spoiling the enemy's primary ones.

use crate::{
    domain::*,
    rules::{Town, Unit, UnitId, View},
};
use std::collections::BTreeMap;

/// Of a row of exits or a group of units, at most this many become places to make for,
const MOST_POINTS: usize = 3;
/// and they are at least this many hexes apart.
const SPACING: u16 = 4;
/// More units than this are a part of the front, and cannot be taken out of it.
const MOST_SHELTERED: usize = 4;
/// The turns for which a search keeps to one part of the map.
const SEARCH_TURNS: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct Stake {
    pub rank: Rank,
    /// The moves that a unit has until the deadline.
    pub time: f32,
    /// Whether it is to be attacked whatever the odds.
    pub is_pressing: bool,
}

/// A hex that matters for what is on it or near it, and not for who owns it.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub hex: Hex,
    pub purpose: Purpose,
    pub stake: Stake,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Fight through to it.
    Reach,
    /// The same, to a friend that stands there.
    Relieve,
    /// Stand on it.
    Block,
    /// Stand round it.
    Guard,
}

/// Units of this side that have to leave the map.
pub struct Withdrawal {
    pub tag: Option<Tag>,
    pub exits: Vec<Hex>,
    /// How many more.
    pub count: u16,
    pub stake: Stake,
}

#[derive(Default)]
pub struct Aims {
    /// The towns that goals name.
    pub towns: BTreeMap<Hex, Stake>,
    pub points: Vec<Point>,
    pub withdrawals: Vec<Withdrawal>,
    /// This side's units that are to keep out of harm's way, and those that wait to be relieved.
    pub sheltered: Vec<UnitId>,
    pub besieged: Vec<UnitId>,
    /// How many more units each side can lose without failing a goal.
    pub spare_losses: PerSide<Option<(Rank, u16)>>,
    /// Whether a primary goal has this side hold a town.
    pub is_holding_on: bool,
    prized: Vec<(Side, Tag, Rank)>,
    /// Hexes that a victory condition names, objectives or not.
    named: Vec<Hex>,
    /// `None` if the map's objectives are nothing to this side.
    objectives: Option<Stake>,
}

impl Aims {
    pub fn new(view: View) -> Self {
        let attacking = view.victory().attacker() == view.side();
        let has_primary = view.goals().any(|(goal, _)| goal.rank == Rank::Primary);
        let only_grade = has_primary && view.victory().conditions.is_empty();
        let usual = Stake {
            rank: if only_grade {
                Rank::Secondary
            } else {
                Rank::Primary
            },
            time: f32::from(view.turns_left()) + 1.0,
            is_pressing: false,
        };
        let mut aims = Self {
            objectives: (!(only_grade && attacking)).then_some(usual),
            ..Self::default()
        };
        aims.read_conditions(view);
        // An enemy that has only to keep things as they are wins unless it is attacked.
        let mut theirs = view
            .open_tasks()
            .filter(|(goal, _)| goal.side != view.side());
        let must_act = attacking || only_grade && theirs.all(|(_, task)| task.kind.is_standing());
        for (goal, task) in view.open_tasks() {
            let deadline = task
                .deadline
                .unwrap_or(view.last_turn())
                .min(view.last_turn());
            let stake = Stake {
                rank: goal.rank,
                time: f32::from(deadline.get().saturating_sub(view.turn().get())) + 1.0,
                is_pressing: goal.side == view.side() || must_act,
            };
            let left = view
                .tally(goal, task)
                .map_or(0, |tally| tally.mark.abs_diff(tally.now));
            if let Some((side, tag)) = task.kind.tagged(goal.side) {
                aims.prized.push((side, tag.clone(), goal.rank));
            }
            if let TaskKind::LimitLosses { .. } = task.kind {
                let spare = &mut aims.spare_losses[goal.side];
                *spare = spare
                    .filter(|known| known.1 < left)
                    .or(Some((goal.rank, left)));
            }
            match goal.side == view.side() {
                true => aims.pursue(view, &task.kind, stake, left),
                false => aims.oppose(view, &task.kind, stake),
            }
        }
        let is_free_to_go = |unit: &&Unit| unit.is_cut_off() && !aims.besieged.contains(&unit.id);
        let pockets: Vec<_> = view
            .own_units()
            .filter(is_free_to_go)
            .map(|unit| unit.hex)
            .collect();
        let in_passing = Stake {
            rank: Rank::Secondary,
            ..usual
        };
        aims.add_points(pockets, Purpose::Relieve, in_passing);
        aims
    }

    /// `None` if it does not bear on the result.
    pub fn stake(&self, town: &Town) -> Option<Stake> {
        let is_objective = town.objective || self.named.contains(&town.hex);
        let as_objective = self.objectives.filter(|_| is_objective);
        let stake = match (self.towns.get(&town.hex).copied(), as_objective) {
            (Some(named), Some(usual)) => Some(named.with(usual)),
            (named, usual) => named.or(usual),
        };
        stake.filter(|_| !town.is_neutral())
    }

    /// The rank of the foremost goal or condition that names `unit`.
    pub fn prize(&self, unit: &Unit) -> Option<Rank> {
        let tag = unit.formation.tag.as_ref()?;
        let naming = self
            .prized
            .iter()
            .filter(|(side, prized, _)| *side == unit.side() && prized == tag);
        naming
            .map(|prize| prize.2)
            .min_by_key(|&rank| rank == Rank::Secondary)
    }

    fn read_conditions(&mut self, view: View) {
        for test in view.victory().tests() {
            match test {
                VictoryTest::Destroyed(side, tag) => {
                    self.prized.push((side.enemy(), tag.clone(), Rank::Primary));
                }
                VictoryTest::Preserved(side, tag)
                | VictoryTest::Escaped(Escape { side, tag, .. }) => {
                    self.prized.push((*side, tag.clone(), Rank::Primary));
                }
                VictoryTest::HoldsHex(_, hex) => self.named.push(*hex),
                _ => {}
            }
        }
    }

    /// `left` is how far the task's tally is from its mark.
    fn pursue(&mut self, view: View, task: &TaskKind, stake: Stake, left: u16) {
        match task {
            TaskKind::Take { towns, .. } => self.add_towns(towns, stake),
            TaskKind::Hold { towns, .. } => {
                self.is_holding_on |= stake.rank == Rank::Primary;
                self.add_towns(towns, stake);
            }
            TaskKind::Exit { tag, exits, .. } => {
                // The rest of an attacker's army clears the way.
                if view.victory().attacker() == view.side() && stake.rank == Rank::Primary {
                    let nearest =
                        nearest_first(exits.clone(), tagged(view.own_units(), tag.as_ref()));
                    self.add_points(nearest.into_iter().take(1), Purpose::Reach, stake);
                }
                self.withdrawals.push(Withdrawal {
                    tag: tag.clone(),
                    exits: exits.clone(),
                    count: left,
                    stake,
                });
            }
            TaskKind::Destroy { tag, .. } => self.hunt(view, Some(tag), stake),
            TaskKind::Protect { tag, .. } => self.protect(view, tag, stake),
            TaskKind::Relieve { tag } => {
                let garrison = tagged(view.own_units(), Some(tag));
                self.besieged.extend(garrison.clone().map(|unit| unit.id));
                let others = view
                    .own_units()
                    .filter(|unit| !self.besieged.contains(&unit.id));
                let mut nearest = nearest_first(garrison.map(|unit| unit.hex).collect(), others);
                // A town is left to be an objective in its own right.
                nearest.sort_by_key(|&hex| view.town(hex).is_some());
                self.add_points(nearest.into_iter().take(1), Purpose::Relieve, stake);
            }
            TaskKind::LimitLosses { .. } => {}
        }
    }

    fn oppose(&mut self, view: View, task: &TaskKind, stake: Stake) {
        match task {
            TaskKind::Take { towns, .. } | TaskKind::Hold { towns, .. } => {
                self.add_towns(towns, stake)
            }
            TaskKind::Exit { tag, exits, .. } => {
                let runners = tagged(view.enemies(), tag.as_ref());
                let nearest = nearest_first(exits.clone(), runners.clone());
                let purpose = if stake.is_pressing {
                    Purpose::Reach
                } else {
                    Purpose::Block
                };
                self.add_points(nearest, purpose, stake);
                let to_go = |unit: &&Unit| exits.iter().map(|exit| exit.distance(unit.hex)).min();
                let foremost = runners.min_by_key(to_go).map(|unit| unit.hex);
                self.add_points(foremost, Purpose::Reach, stake);
            }
            TaskKind::Destroy { tag, .. } => self.protect(view, tag, stake),
            TaskKind::Relieve { tag } => {
                let garrison = tagged(view.enemies(), Some(tag)).map(|unit| unit.hex);
                let purpose = if stake.is_pressing {
                    Purpose::Reach
                } else {
                    Purpose::Guard
                };
                self.add_points(garrison, purpose, stake);
            }
            TaskKind::Protect { tag, .. } if stake.is_pressing => self.hunt(view, Some(tag), stake),
            TaskKind::LimitLosses { .. } if stake.is_pressing => {
                self.hunt(
                    view,
                    None,
                    Stake {
                        rank: Rank::Secondary,
                        ..stake
                    },
                );
            }
            TaskKind::Protect { .. } | TaskKind::LimitLosses { .. } => {}
        }
    }

    /// Makes for the quarry if it is in sight, and else for where it may be.
    fn hunt(&mut self, view: View, tag: Option<&Tag>, stake: Stake) {
        let on_surface = view.enemies().filter(|unit| unit.level() == Level::Surface);
        let seen: Vec<_> = tagged(on_surface.clone(), tag)
            .map(|unit| unit.hex)
            .collect();
        // A secondary goal is not worth a search of the whole map.
        if !seen.is_empty() || tag.is_some() && stake.rank == Rank::Secondary {
            return self.add_points(nearest_first(seen, view.own_units()), Purpose::Reach, stake);
        }
        // A town that has been taken has been searched, which makes up for having no memory.
        let hostile = view
            .towns()
            .iter()
            .filter(|town| town.side == Some(view.side().enemy()));
        let mut towns = nearest_first(hostile.map(|town| town.hex).collect(), view.own_units());
        towns.truncate(MOST_POINTS);
        self.add_towns(&towns, stake);
        if towns.is_empty() {
            let others = nearest_first(on_surface.map(|unit| unit.hex).collect(), view.own_units());
            self.add_points(
                others.into_iter().take(1).chain(place_to_search(view)),
                Purpose::Reach,
                stake,
            );
        }
    }

    fn protect(&mut self, view: View, tag: &Tag, stake: Stake) {
        let wards = tagged(view.own_units(), Some(tag));
        // If they are much of the army, it cannot fight without them.
        let count = wards.clone().count();
        if count <= MOST_SHELTERED && count * 3 <= view.own_units().count() {
            self.sheltered.extend(wards.clone().map(|unit| unit.id));
            let on_land = wards.filter(|unit| unit.element() == Element::Land);
            self.add_points(on_land.map(|unit| unit.hex), Purpose::Guard, stake);
        }
    }

    fn add_towns(&mut self, towns: &[Hex], stake: Stake) {
        for &hex in towns {
            let known = self.towns.entry(hex).or_insert(stake);
            *known = known.with(stake);
        }
    }

    fn add_points(&mut self, hexes: impl IntoIterator<Item = Hex>, purpose: Purpose, stake: Stake) {
        let first = self.points.len();
        for hex in hexes {
            let added = &self.points[first..];
            if added.len() < MOST_POINTS
                && added.iter().all(|point| point.hex.distance(hex) >= SPACING)
            {
                self.points.push(Point {
                    hex,
                    purpose,
                    stake,
                });
            }
        }
    }
}

impl Stake {
    /// For a place that is wanted for both reasons.
    fn with(self, other: Self) -> Self {
        let is_pressing = self.is_pressing || other.is_pressing;
        match (self.rank, other.rank) {
            (Rank::Primary, Rank::Secondary) => Self {
                is_pressing,
                ..self
            },
            (_, rank) => Self {
                rank,
                time: self.time.min(other.time),
                is_pressing,
            },
        }
    }
}

/// With no tag, all but aircraft.
pub fn tagged<'a>(
    units: impl Iterator<Item = &'a Unit> + Clone,
    tag: Option<&Tag>,
) -> impl Iterator<Item = &'a Unit> + Clone {
    units.filter(move |unit| match tag {
        Some(_) => unit.formation.tag.as_ref() == tag,
        None => unit.formation.equipment.element() != Element::Air,
    })
}

/// By the sum of their distances from those of `units` that are not aircraft.
fn nearest_first<'a>(
    mut hexes: Vec<Hex>,
    units: impl Iterator<Item = &'a Unit> + Clone,
) -> Vec<Hex> {
    let troops = tagged(units, None);
    hexes.sort_by_cached_key(|&hex| {
        troops
            .clone()
            .map(|unit| u32::from(unit.hex.distance(hex)))
            .sum::<u32>()
    });
    hexes
}

/// Each quarter of the map in turn, starting with the farthest from where this side began.
fn place_to_search(view: View) -> Option<Hex> {
    let grid = view.grid();
    let seeker = tagged(view.own_units(), None).next()?;
    let start = view
        .army()
        .units
        .iter()
        .find_map(|unit| match unit.arrival {
            Arrival::Present(hex) => Some(hex),
            _ => None,
        });
    let middle = |(across, down): (u16, u16)| {
        grid.hex(
            u16::from(grid.width()) * across / 4,
            u16::from(grid.height()) * down / 4,
        )
    };
    let mut quarters: Vec<_> = [(1, 1), (3, 1), (3, 3), (1, 3)]
        .into_iter()
        .filter_map(middle)
        .collect();
    quarters.sort_by_key(|&hex| std::cmp::Reverse(start.map(|start| start.distance(hex))));
    let quarter = *quarters.get(view.turn().index() / SEARCH_TURNS % 4)?;
    let costs = view.entry_costs(&seeker.formation.equipment);
    let unseen = grid
        .hexes()
        .filter(|&hex| !view.sees(hex) && costs[hex] != EntryCost::Barred);
    unseen.min_by_key(|hex| hex.distance(quarter))
}
