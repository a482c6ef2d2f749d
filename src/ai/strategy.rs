//! Giving every unit a task, with an eye on the clock.

use super::{
    doctrine::ForceWeights,
    goals::{self, Goal},
    routes::{Route, Routes},
    situation::full_stride,
    threats::Threats,
    worth::{Scale, best, rank},
};
use crate::{
    domain::*,
    rules::{Unit, UnitId, View},
};
use std::collections::BTreeMap;

/// How many goals, or units, are timed by their real routes before one is chosen.
const SHORTLIST: usize = 3;
/// The turns to allow for the fight at the end of a march.
const SIEGE: f32 = 3.0;
/// No unit is called away to a goal that is farther than this, in hexes.
const CALL: u16 = 30;
/// The most hexes a turn that a unit is guessed to keep up.
const CROSS_COUNTRY: f32 = 5.0;
/// The same by road.
const LONGEST_MARCH: f32 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duty {
    Assault,
    /// Stand near the goal.
    Defend,
    /// Stand on it.
    Garrison,
    /// Get there, whatever else is going on.
    Escape,
}

#[derive(Clone)]
pub struct Task {
    pub duty: Duty,
    pub goal: Hex,
    pub route: Route,
    /// To get there from where the unit began this turn.
    pub turns: f32,
}

pub struct Strategy {
    pub goals: Vec<Goal>,
    pub attacking: bool,
    /// From 0, with time to spare, to 1, with none.
    pub pressure: f32,
    tasks: BTreeMap<UnitId, Task>,
    /// Where each goal is in `goals`.
    index: BTreeMap<Hex, usize>,
}

struct Planner<'a> {
    view: View<'a>,
    scale: &'a Scale,
    routes: &'a Routes,
    strategy: Strategy,
    /// The land units that can move and have no fixed post.
    free: Vec<&'a Unit>,
}

impl Strategy {
    pub fn new(
        view: View,
        weights: ForceWeights,
        scale: &Scale,
        threats: &Threats,
        routes: &Routes,
    ) -> Self {
        let is_mobile = |unit: &&Unit| {
            let own = &unit.formation.equipment;
            own.element() == Element::Land && !is_fixed(unit)
        };
        let goals = goals::survey(view, weights, scale, threats);
        let mut planner = Planner {
            view,
            scale,
            routes,
            strategy: Self {
                index: goals.iter().map(|it| it.hex).zip(0..).collect(),
                goals,
                attacking: view.victory().attacker() == view.side(),
                pressure: 0.0,
                tasks: BTreeMap::new(),
            },
            free: view.own_units().filter(is_mobile).collect(),
        };
        planner.send_off_escapers();
        planner.post_garrisons(weights.garrisons);
        planner.send_to_nearest();
        planner.read_clock();
        planner.reinforce();
        planner.strategy
    }

    pub fn task(&self, id: UnitId) -> Option<&Task> {
        self.tasks.get(&id)
    }

    pub fn replan(&mut self, view: View, routes: &Routes, id: UnitId) {
        if let Some((task, unit)) = self.tasks.get_mut(&id).zip(view.unit(id))
            && let Some(plan) = routes.plan(view, unit, task.goal)
        {
            (task.turns, task.route) = plan;
        }
    }

    pub fn goal(&self, hex: Hex) -> Option<&Goal> {
        self.index.get(&hex).map(|&index| &self.goals[index])
    }

    /// The goal at which a unit on `from` would be of most use, as the crow flies.
    pub fn focus(&self, from: Hex) -> Option<&Goal> {
        let appeal = |goal: &Goal| {
            let stake = match goal.held {
                true => goal.menace + goal.risk,
                false if goal.open => 1.0 + goal.menace + goal.assigned,
                false => 0.0,
            };
            (stake + 0.05) / f32::from(from.distance(goal.hex) + 6)
        };
        best(self.goals.iter().map(|goal| (appeal(goal), goal))).map(|it| it.1)
    }
}

impl Planner<'_> {
    fn task(&self, unit: &Unit, duty: Duty, goal: Hex) -> Option<Task> {
        let (turns, route) = self.routes.plan(self.view, unit, goal)?;
        Some(Task {
            duty,
            goal,
            route,
            turns,
        })
    }

    fn task_at(&self, unit: &Unit, goal: &Goal) -> Option<Task> {
        self.task(
            unit,
            if goal.held {
                Duty::Defend
            } else {
                Duty::Assault
            },
            goal.hex,
        )
    }

    fn assign(&mut self, unit: &Unit, task: Task) {
        let (power, new) = (self.scale.power(unit), task.goal);
        let old = self
            .strategy
            .tasks
            .insert(unit.id, task)
            .map(|old| old.goal);
        for (hex, change) in [(old, -power), (Some(new), power)] {
            if let Some(&index) = hex.and_then(|it| self.strategy.index.get(&it)) {
                self.strategy.goals[index].assigned += change;
            }
        }
    }

    fn post(&mut self, unit: &Unit, task: Task) {
        self.assign(unit, task);
        self.free.retain(|other| other.id != unit.id);
    }

    /// The moves that a unit has left in the battle.
    fn time(&self) -> f32 {
        f32::from(self.view.turns_left()) + 1.0
    }

    fn send_off_escapers(&mut self) {
        for test in self.view.victory().tests() {
            let VictoryTest::Escaped(escape) = test else {
                continue;
            };
            let is_meant = |unit: &&Unit| {
                unit.side() == escape.side && unit.formation.tag.as_ref() == Some(&escape.tag)
            };
            for unit in self.view.own_units().filter(is_meant) {
                let is_free = |exit: &&Hex| {
                    self.view
                        .unit_at(**exit, unit.level())
                        .is_none_or(|it| it.id == unit.id)
                };
                let exit = escape
                    .exits
                    .iter()
                    .filter(is_free)
                    .min_by_key(|it| it.distance(unit.hex));
                if let Some(task) = exit.and_then(|&exit| self.task(unit, Duty::Escape, exit)) {
                    self.post(unit, task);
                }
            }
        }
    }

    fn post_garrisons(&mut self, attackers_share: f32) {
        let exposed = self.strategy.goals.iter().filter(|goal| goal.risk > 0.0);
        let mut posts: Vec<_> = exposed.map(|goal| (goal.risk, goal.hex)).collect();
        rank(&mut posts);
        let has_ground_to_take = self.strategy.goals.iter().any(|goal| !goal.held);
        let field_army = match self.strategy.attacking && has_ground_to_take {
            true => (self.free.len() as f32 * (1.0 - attackers_share)) as usize,
            false => 0,
        };
        for (risk, hex) in posts {
            let holder = self.view.unit_at(hex, Level::Surface);
            let is_fort = holder.is_some_and(is_fixed);
            if is_fort || risk < 1.0 && self.free.len() <= field_army {
                continue;
            }
            let allowed = self.time().min(if field_army > 0 { 2.0 } else { 5.0 });
            // A unit that holds one objective is not taken away for another.
            let is_spare = |unit: &&&Unit| {
                let is_post = || self.strategy.goal(unit.hex).is_some_and(|it| it.risk > 0.0);
                unit.hex.distance(hex) <= CALL.min((allowed * LONGEST_MARCH) as u16)
                    && !unit.is_aboard()
                    && (unit.hex == hex || !is_post())
            };
            let fitness = |unit: &Unit, turns: f32| {
                f32::from(unit.hex == hex) - turns - unfitness_for_garrison(unit)
            };
            let spare = self.free.iter().filter(is_spare);
            let guess = spare.map(|&unit| (fitness(unit, crow_turns(unit, hex)), unit));
            let timed = shortlist(guess, SHORTLIST).into_iter().filter_map(|unit| {
                let task = self.task(unit, Duty::Garrison, hex)?;
                let in_time = task.turns <= allowed;
                in_time.then(|| (fitness(unit, task.turns), (unit, task)))
            });
            if let Some((_, (unit, task))) = best(timed) {
                self.post(unit, task);
            }
        }
    }

    fn send_to_nearest(&mut self) {
        for unit in self.free.clone() {
            let appeal = |goal: &Goal, turns: f32| {
                let lateness = if turns > self.time() { 10.0 } else { 0.0 };
                let reluctance = match (goal.held, self.strategy.attacking) {
                    (false, _) => 0.0,
                    (true, true) => 40.0,
                    (true, false) if goal.menace > 0.0 => 0.0,
                    (true, false) => 3.0,
                };
                -turns - lateness - reluctance
            };
            let open = self.strategy.goals.iter().filter(|goal| goal.open);
            let speed = top_speed(unit);
            let at_speed = |goal: &Goal, speed: f32| {
                appeal(goal, f32::from(unit.hex.distance(goal.hex)) / speed)
            };
            let guess = open.map(|goal| (at_speed(goal, speed.min(CROSS_COUNTRY)), goal));
            let mut timed: Vec<(f32, Task)> = Vec::new();
            for goal in shortlist(guess, 4 * SHORTLIST) {
                // Timing a far goal is dear, and needless if it could not win even by road.
                let at_best = at_speed(goal, speed);
                if timed.len() < SHORTLIST && timed.iter().all(|it| it.0 < at_best) {
                    let task = self.task_at(unit, goal);
                    timed.extend(task.map(|task| (appeal(goal, task.turns), task)));
                }
            }
            if let Some((_, task)) = best(timed) {
                self.assign(unit, task);
            }
        }
    }

    /// The turns that the nearest unit that takes towns would need, allowing for opposition.
    fn time_to_take(&self, goal: &Goal) -> f32 {
        let takers = self
            .free
            .iter()
            .filter(|it| it.formation.equipment.class().takes_towns());
        let nearest = takers.map(|it| it.hex.distance(goal.hex)).min();
        f32::from(nearest.unwrap_or(0)) / 2.5 + SIEGE
    }

    fn read_clock(&mut self) {
        let wanted = self
            .strategy
            .goals
            .iter()
            .filter(|goal| goal.open && !goal.held);
        let needed = wanted
            .map(|goal| self.time_to_take(goal))
            .fold(0.0, f32::max);
        self.strategy.pressure = (needed / self.time()).min(1.0);
    }

    /// Draws units from goals that have more than they need to those that have less.
    fn reinforce(&mut self) {
        for index in 0..self.strategy.goals.len() {
            let goal = &self.strategy.goals[index];
            if !goal.open || goal.assigned >= goal.need {
                continue;
            }
            // The army stays together for as long as the clock allows.
            let can_wait = !goal.held && self.time_to_take(goal) * 2.0 < self.time();
            let (kept, farthest) = match (goal.held, can_wait) {
                (true, _) if self.strategy.attacking => (1.0, 1.5),
                (true, _) => (1.0, 5.0),
                (false, true) => (2.0, self.time()),
                (false, false) => (0.8, self.time()),
            };
            let call = CALL.min((farthest * CROSS_COUNTRY) as u16);
            let near = self
                .free
                .iter()
                .filter(|it| it.hex.distance(goal.hex) <= call);
            let detours = near.filter_map(|&unit| {
                let saved = self.strategy.task(unit.id).map_or(0.0, |task| task.turns);
                let turns = crow_turns(unit, goal.hex);
                (turns <= farthest).then_some((saved / 2.0 - turns, unit))
            });
            for unit in shortlist(detours, 6 * SHORTLIST) {
                let goal = &self.strategy.goals[index];
                let leads = goal.assigned > 0.0 || unit.formation.equipment.class().takes_towns();
                let from = self
                    .strategy
                    .task(unit.id)
                    .and_then(|it| self.strategy.goal(it.goal));
                let is_surplus = from.is_none_or(|from| {
                    from.hex != goal.hex
                        && from.assigned - self.scale.power(unit) >= kept * from.need
                });
                if goal.assigned < goal.need
                    && leads
                    && is_surplus
                    && let Some(task) = self.task_at(unit, goal).filter(|it| it.turns <= farthest)
                {
                    self.assign(unit, task);
                }
            }
        }
    }
}

/// The `most` that score highest, in order; ties keep theirs.
fn shortlist<T>(scored: impl Iterator<Item = (f32, T)>, most: usize) -> Vec<T> {
    let mut list: Vec<(f32, T)> = Vec::with_capacity(most + 1);
    for next in scored {
        if list.get(most - 1).is_none_or(|last| next.0 > last.0) {
            list.insert(list.partition_point(|it| it.0 >= next.0), next);
            list.truncate(most);
        }
    }
    list.into_iter().map(|it| it.1).collect()
}

fn crow_turns(unit: &Unit, to: Hex) -> f32 {
    f32::from(unit.hex.distance(to)) / top_speed(unit).min(CROSS_COUNTRY)
}

/// In hexes a turn.
fn top_speed(unit: &Unit) -> f32 {
    full_stride(unit).max(1).into()
}

/// In turns of marching that are better spent fetching another unit.
fn unfitness_for_garrison(unit: &Unit) -> f32 {
    match unit.class() {
        Class::Infantry => 0.0,
        Class::AntiTank => 0.7,
        Class::AntiAir | Class::AirDefence => 1.5,
        Class::Tank | Class::Recon => 2.2,
        _ => 3.0,
    }
}

fn is_fixed(unit: &Unit) -> bool {
    unit.equipment().mobility.points() == MovePoints::ZERO && unit.formation.transport.is_none()
}
