//! The tasks of a scenario's goals in words, and the places and units that they are about.

use crate::{
    app::ui::{capitalised, counted, listed, words},
    domain::*,
    rules::{Tally, Unit, View},
};

/// More towns than this are counted, not named.
const MOST_NAMED: usize = 2;

/// An order to the goal's side; or, for its enemy, what that side must do.
pub fn describe_task(task: &Task, map: &Map, is_enemys: bool) -> String {
    let marked = |tag: &Tag| format!("marked “{}”", words(tag).to_lowercase());
    let units = |count: u16| counted(count.into(), "unit");
    let what = match &task.kind {
        TaskKind::Take { towns, count } => format!("take {}", some_of(towns, *count, map)),
        TaskKind::Hold { towns, count } => format!("hold {}", some_of(towns, *count, map)),
        TaskKind::Exit { tag, count, .. } => match tag {
            Some(tag) => format!("get {} {} to the exits", units(*count), marked(tag)),
            None => format!("get {} to the exits", units(*count)),
        },
        TaskKind::Destroy { tag, count } => format!("destroy {} {}", units(*count), marked(tag)),
        TaskKind::Protect { tag, may_lose: 0 } => format!("lose no unit {}", marked(tag)),
        TaskKind::Protect { tag, may_lose } => {
            format!("lose at most {} {}", units(*may_lose), marked(tag))
        }
        TaskKind::Relieve { tag } => format!("relieve the troops {}", marked(tag)),
        TaskKind::LimitLosses { may_lose: 0 } => "lose no unit".into(),
        TaskKind::LimitLosses { may_lose } => format!("lose at most {}", units(*may_lose)),
    };
    let when = match (task.deadline, task.kind.is_standing()) {
        (Some(turn), true) => format!(" until the end of turn {turn}"),
        (Some(turn), false) => format!(" by turn {turn}"),
        (None, _) => String::new(),
    };
    if is_enemys {
        format!("They must {what}{when}")
    } else {
        capitalised(&(what + &when))
    }
}

fn some_of(towns: &[Hex], count: u16, map: &Map) -> String {
    let is_all = usize::from(count) == towns.len();
    let names = towns.iter().map(|&hex| map.name_of(hex).to_owned());
    match (towns.len() <= MOST_NAMED, is_all) {
        (true, true) => listed(names, "and"),
        (true, false) => listed(names, "or"),
        (false, true) => format!("all {count} marked towns"),
        (false, false) => format!("{count} of the {} marked towns", towns.len()),
    }
}

/// The names of a task's towns, if [`describe_task`] only counts them.
pub fn unnamed_towns(task: &Task, map: &Map) -> Option<String> {
    let (TaskKind::Take { towns, .. } | TaskKind::Hold { towns, .. }) = &task.kind else {
        return None;
    };
    let names = towns.iter().map(|&hex| map.name_of(hex).to_owned());
    (towns.len() > MOST_NAMED).then(|| listed(names, "and"))
}

pub fn describe_tally(task: &Task, Tally { now, mark }: Tally) -> String {
    match task.kind {
        TaskKind::Take { .. } | TaskKind::Hold { .. } => format!("{now} held, {mark} needed"),
        TaskKind::Protect { .. } | TaskKind::LimitLosses { .. } => {
            format!("{now} lost, {mark} allowed")
        }
        TaskKind::Exit { .. } => format!("{now} of {mark} out"),
        TaskKind::Destroy { .. } | TaskKind::Relieve { .. } => format!("{now} of {mark} destroyed"),
    }
}

/// Whether one of the viewer's own tasks fails unless something is done about it this turn.
pub fn is_at_stake(view: View, goal: &Goal, task: &Task) -> bool {
    let is_short = view
        .tally(goal, task)
        .is_some_and(|tally| tally.now < tally.mark);
    let is_due = task.deadline.unwrap_or(view.last_turn()) <= view.turn();
    goal.side == view.side()
        && match &task.kind {
            TaskKind::Hold { .. } => is_short,
            kind => !kind.is_standing() && is_due,
        }
}

/// The open task of a primary goal that matters most: one at stake, or else the soonest of the
/// viewer's own, and one to be done before one to be kept up.
pub fn pressing_task(view: View<'_>) -> Option<(&Goal, &Task)> {
    let primary = view
        .open_tasks()
        .filter(|(goal, _)| goal.rank == Rank::Primary);
    primary.min_by_key(|(goal, task)| {
        let deadline = task.deadline.unwrap_or(view.last_turn());
        (
            !is_at_stake(view, goal, task),
            goal.side != view.side(),
            task.kind.is_standing(),
            deadline,
        )
    })
}

/// A known goal, still open, that names `unit` by its tag.
pub fn goal_about<'a>(view: View<'a>, unit: &Unit) -> Option<&'a Goal> {
    let tagged = Some((unit.side(), unit.formation.tag.as_ref()?));
    view.open_tasks()
        .find(|(goal, task)| task.kind.tagged(goal.side) == tagged)
        .map(|(goal, _)| goal)
}

/// A hex that an open goal names.
#[derive(Clone, Copy, PartialEq)]
pub struct GoalSite {
    pub hex: Hex,
    pub side: Side,
    pub rank: Rank,
    /// If not, it is a town.
    pub is_exit: bool,
}

/// Each hex once, for the most important goal that names it.
pub fn goal_sites<'a>(tasks: impl Iterator<Item = (&'a Goal, &'a Task)>) -> Vec<GoalSite> {
    let sites = tasks.flat_map(|(goal, task)| {
        task.kind.hexes().iter().map(|&hex| GoalSite {
            hex,
            side: goal.side,
            rank: goal.rank,
            is_exit: matches!(task.kind, TaskKind::Exit { .. }),
        })
    });
    let mut sites: Vec<_> = sites.collect();
    sites.sort_by_key(|site| (site.hex, site.is_exit, site.rank != Rank::Primary));
    sites.dedup_by_key(|site| (site.hex, site.is_exit));
    sites
}

/// Those that count from the start and that `reader` would know of. With none, the primary ones.
pub fn opening_goals(scenario: &Scenario, reader: Option<Side>) -> impl Iterator<Item = &Goal> {
    scenario.goals.iter().filter(move |goal| {
        let is_known = goal.rank == Rank::Primary || Some(goal.side) == reader;
        is_known && !scenario.is_given_later(goal)
    })
}
