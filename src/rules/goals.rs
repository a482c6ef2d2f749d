//! How far a scenario's goals have come, and when they decide the battle.

use super::{Unit, View, state::State};
use crate::domain::*;
use strum::{Display, EnumString};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum GoalStatus {
    /// No effect has given it yet.
    Waiting,
    Open,
    Met,
    Failed,
}

/// A [`Goal`] as it stands now. What is met or failed stays so.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GoalState {
    pub status: GoalStatus,
    pub tasks: Vec<GoalStatus>,
}

/// What a task counts: towns held, units brought out or destroyed, or losses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tally {
    pub now: u16,
    /// The least that is needed or, of losses, the most that are allowed.
    pub mark: u16,
}

/// When goals are being judged.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Moment {
    InTurn,
    /// The active side has ended its turn.
    EndOfTurn,
    /// The battle is over, with this winner.
    EndOfBattle(Option<Side>),
}

impl GoalState {
    pub(super) fn opening(goal: &Goal, scenario: &Scenario) -> Self {
        let status = if scenario.is_given_later(goal) {
            GoalStatus::Waiting
        } else {
            GoalStatus::Open
        };
        Self {
            status,
            tasks: vec![GoalStatus::Open; goal.tasks.len()],
        }
    }

    /// Whether nothing is left to do for it but to keep things up until the battle ends.
    fn is_in_hand(&self, goal: &Goal) -> bool {
        let mut in_hand = goal.tasks.iter().zip(&self.tasks).map(|(task, &status)| {
            let is_open_ended = task.kind.is_standing() && task.deadline.is_none();
            status == GoalStatus::Met || status == GoalStatus::Open && is_open_ended
        });
        match goal.needs {
            Needs::All => in_hand.all(|yes| yes),
            Needs::Any => in_hand.any(|yes| yes),
        }
    }
}

impl<'a> View<'a> {
    /// Those that have been given to this side, and the enemy's primary ones.
    pub fn goals(self) -> impl Iterator<Item = (&'a Goal, &'a GoalState)> + Clone {
        let given = self.state.given_goals();
        given.filter(move |(goal, _)| self.knows(goal))
    }

    pub(super) fn knows(self, goal: &Goal) -> bool {
        goal.side == self.side || goal.rank == Rank::Primary || !self.fog
    }

    /// The tasks of known goals that are still to be decided.
    pub fn open_tasks(self) -> impl Iterator<Item = (&'a Goal, &'a Task)> + Clone {
        let open = self.goals();
        let open = open.filter(|(_, state)| state.status == GoalStatus::Open);
        open.flat_map(|(goal, state)| {
            let tasks = goal.tasks.iter().zip(&state.tasks);
            let undecided = tasks.filter(|&(_, &status)| status == GoalStatus::Open);
            undecided.map(move |(task, _)| (goal, task))
        })
    }

    /// For a task of one of [`Self::goals`]. `None` for a relief, which counts nothing.
    pub fn tally(self, goal: &Goal, task: &Task) -> Option<Tally> {
        self.state.tally(goal.side, &task.kind)
    }

    /// Whether a goal would take `unit` off the map if it ended a move on `hex`.
    pub fn is_exit_for(self, unit: &Unit, hex: Hex) -> bool {
        self.open_tasks().any(|(goal, task)| {
            matches!(&task.kind, TaskKind::Exit { tag, exits, .. }
                if goal.side == unit.side() && exits.contains(&hex) && may_exit(&unit.formation, tag))
        })
    }
}

fn may_exit(formation: &Formation, tag: &Option<Tag>) -> bool {
    match tag {
        Some(_) => formation.tag == *tag,
        None => formation.equipment.element() != Element::Air,
    }
}

impl State {
    fn given_goals(&self) -> impl Iterator<Item = (&Goal, &GoalState)> + Clone {
        let all = self.scenario().goals.iter().zip(&self.goals);
        all.filter(|(_, state)| state.status != GoalStatus::Waiting)
    }

    pub fn tagged_losses(&self, side: Side, tag: &Tag) -> usize {
        let lost = self.forces[side].tagged_losses.iter();
        lost.filter(|lost| *lost == tag).count()
    }

    fn towns_held(&self, side: Side, towns: &[Hex]) -> usize {
        let indices = towns.iter().filter_map(|&hex| self.town_index(hex));
        indices
            .filter(|&index| self.towns[index].side == Some(side))
            .count()
    }

    fn tally(&self, side: Side, kind: &TaskKind) -> Option<Tally> {
        let force = &self.forces[side];
        let (now, &mark) = match kind {
            TaskKind::Take { towns, count } | TaskKind::Hold { towns, count } => {
                (self.towns_held(side, towns), count)
            }
            TaskKind::Exit { tag, count, .. } => {
                let out = force.escaped.iter();
                (out.filter(|unit| may_exit(unit, tag)).count(), count)
            }
            TaskKind::Destroy { tag, count } => (self.tagged_losses(side.enemy(), tag), count),
            TaskKind::Protect { tag, may_lose } => (self.tagged_losses(side, tag), may_lose),
            TaskKind::LimitLosses { may_lose } => {
                let left = self.units.of(side).count() + force.reserves.len() + force.escaped.len();
                let raised = usize::from(self.units.enlisted(side));
                (raised.saturating_sub(left), may_lose)
            }
            TaskKind::Relieve { .. } => return None,
        };
        let now = u16::try_from(now).unwrap_or(u16::MAX);
        Some(Tally { now, mark })
    }

    /// A unit that is cut off itself, or has only just been placed, relieves nobody.
    fn is_relieved(&self, side: Side, tag: &Tag) -> bool {
        let is_garrison = |unit: &&Unit| unit.formation.tag.as_ref() == Some(tag);
        let relief = self.units.of(side).filter(|unit| {
            let is_outsider = !is_garrison(unit) && !unit.is_cut_off();
            is_outsider && unit.element() == Element::Land && unit.activity.spent.0 > 0
        });
        let mut garrison = self.units.of(side).filter(is_garrison);
        garrison.any(|held| relief.clone().any(|unit| unit.hex.distance(held.hex) == 1))
    }

    /// Whether too few of the units that it is about are left, or could still come.
    fn is_hopeless(&self, side: Side, kind: &TaskKind) -> bool {
        let (tag, needed) = match kind {
            TaskKind::Exit {
                tag: Some(tag),
                count,
                ..
            } => (tag, usize::from(*count)),
            TaskKind::Relieve { tag } => (tag, 1),
            _ => return false,
        };
        self.scenario().count_tagged(side, tag) < self.tagged_losses(side, tag) + needed
    }

    fn judge_task(&self, side: Side, task: &Task, moment: Moment) -> GoalStatus {
        let deadline = task.deadline.unwrap_or(self.scenario().last_turn);
        let ends_turn = moment == Moment::EndOfTurn;
        let is_due = ends_turn && self.active == Side::Second && self.turn >= deadline;
        let is_over = matches!(moment, Moment::EndOfBattle(_));
        let is_true = match (&task.kind, self.tally(side, &task.kind)) {
            (TaskKind::Relieve { tag }, _) => self.is_relieved(side, tag),
            (TaskKind::Protect { .. } | TaskKind::LimitLosses { .. }, Some(losses)) => {
                losses.now <= losses.mark
            }
            (_, tally) => tally.is_some_and(|tally| tally.now >= tally.mark),
        };
        let (is_met, is_failed) = if task.kind.is_standing() {
            // A lost town may be taken back before the holder ends its turn.
            let has_grace = matches!(task.kind, TaskKind::Hold { .. })
                && !(is_due || ends_turn && self.active == side);
            let has_won = moment == Moment::EndOfBattle(Some(side));
            (is_true && (is_due || has_won), !is_true && !has_grace)
        } else {
            (is_true, is_due || self.is_hopeless(side, &task.kind))
        };
        if is_met {
            GoalStatus::Met
        } else if is_failed || is_over {
            GoalStatus::Failed
        } else {
            GoalStatus::Open
        }
    }

    /// That goal's state, brought up to date.
    pub fn judge_goal(&self, index: usize, moment: Moment) -> GoalState {
        let goal = &self.scenario().goals[index];
        let before = goal.tasks.iter().zip(&self.goals[index].tasks);
        let judge = |(task, &status)| match status {
            GoalStatus::Open => self.judge_task(goal.side, task, moment),
            settled => settled,
        };
        let tasks: Vec<_> = before.map(judge).collect();
        let [by_one, by_all] = match goal.needs {
            Needs::All => [GoalStatus::Failed, GoalStatus::Met],
            Needs::Any => [GoalStatus::Met, GoalStatus::Failed],
        };
        let status = if tasks.contains(&by_one) {
            by_one
        } else if tasks.iter().all(|&status| status == by_all) {
            by_all
        } else {
            GoalStatus::Open
        };
        GoalState { status, tasks }
    }

    /// The result, if primary goals have decided the battle.
    pub fn verdict_by_goals(&self) -> Option<Verdict> {
        let primary = |side: Side| {
            let given = self.given_goals();
            given.filter(move |(goal, _)| goal.side == side && goal.rank == Rank::Primary)
        };
        let has_won = |&side: &Side| {
            primary(side).all(|(goal, state)| state.is_in_hand(goal))
                && primary(side).any(|(_, state)| state.tasks.contains(&GoalStatus::Met))
        };
        let has_failed = |side| primary(side).any(|(_, state)| state.status == GoalStatus::Failed);
        let victory = &self.scenario().victory;
        // The defender comes first, and so wins if both sides succeed or fail together.
        let sides = [victory.attacker().enemy(), victory.attacker()];
        let by_default = || sides.into_iter().find(|side| has_failed(side.enemy()));
        let winner = sides.into_iter().find(has_won).or_else(by_default)?;
        let is_major = if winner == victory.attacker() {
            victory.major_by.is_none_or(|turn| self.turn <= turn)
        } else {
            let scenario = self.scenario();
            let first_held = scenario.objectives();
            let first_held = first_held.filter(|place| scenario.holder(place) == Some(winner));
            let objectives = self.towns.iter().filter(|town| town.objective);
            objectives.filter(|town| town.side == Some(winner)).count() >= first_held.count()
        };
        let grade = if is_major { Grade::Major } else { Grade::Minor };
        Some(Verdict::won(winner, grade))
    }
}
