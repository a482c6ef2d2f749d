//! The combat log: what each side has witnessed, in words.

use super::battle::{BattleOpened, CurrentBattle};
use crate::{
    domain::{PerSide, Side},
    rules::{Battle, Event, Fate, Journal, Role, UnitId},
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<CombatLog>().add_observer(
        |_: On<BattleOpened>, current: Res<CurrentBattle>, mut log: ResMut<CombatLog>| {
            *log = CombatLog::of(&current.game.journal);
        },
    );
}

#[derive(Resource, Default)]
pub struct CombatLog(PerSide<Vec<(usize, LogLine)>>);

#[derive(Clone)]
pub struct LogLine {
    pub text: String,
    /// Who did it, or to whom it happened; `None` for the heading of a turn.
    pub side: Option<Side>,
}

impl CombatLog {
    /// A loaded game's log comes from playing its commands again.
    fn of(journal: &Journal) -> Self {
        let mut battle = Battle::new(
            journal.battle().scenario().clone(),
            journal.battle().dice().seed,
        );
        let mut log = Self::default();
        for (command, count) in journal.commands().iter().zip(1..) {
            let before = battle.clone();
            let Ok(events) = battle.apply(command) else {
                break;
            };
            log.record(count, &events, &before, &battle);
        }
        log
    }

    /// `count` is how many commands there have been, this one included.
    pub(super) fn record(
        &mut self,
        count: usize,
        events: &[Event],
        before: &Battle,
        after: &Battle,
    ) {
        for (side, lines) in &mut self.0 {
            let seen = events
                .iter()
                .filter_map(|event| event.seen_by(after.view(side)));
            lines.extend(
                seen.filter_map(|event| describe(&event, before, after))
                    .map(|line| (count, line)),
            );
        }
    }

    pub(super) fn keep_first(&mut self, commands: usize) {
        self.0
            .values_mut()
            .for_each(|lines| lines.retain(|(count, _)| *count <= commands));
    }

    pub fn lines(&self, side: Side) -> impl DoubleEndedIterator<Item = &LogLine> {
        self.0[side].iter().map(|(_, line)| line)
    }
}

fn describe(event: &Event, before: &Battle, after: &Battle) -> Option<LogLine> {
    let name = |id: UnitId| {
        let unit = [before, after]
            .into_iter()
            .find_map(|battle| battle.view(id.side).unit(id));
        unit.map_or("A unit", |unit| &unit.formation.name)
    };
    let scenario = after.scenario();
    let place = |hex| scenario.map.name_of(hex);
    let (unit, what) = match *event {
        Event::TurnBegan { side, turn } => {
            return Some(LogLine {
                text: format!("Turn {turn} · {}", scenario.armies[side].name),
                side: None,
            });
        }
        Event::Captured { side, at, prestige } => {
            let reward = if prestige.0 > 0 {
                format!(" (+{prestige} prestige)")
            } else {
                String::new()
            };
            let text = format!(
                "{} falls to {}{reward}.",
                place(at),
                scenario.armies[side].name
            );
            return Some(LogLine {
                text,
                side: Some(side),
            });
        }
        Event::Fired {
            unit,
            role,
            target,
            kills,
            suppressed,
            ..
        } => {
            let verb = match role {
                Role::Support => "fires in support on",
                Role::Attack => "attacks",
                Role::Answer => "fires back at",
            };
            (
                unit,
                format!(
                    "{verb} {}: {kills} lost, {suppressed} suppressed",
                    name(target)
                ),
            )
        }
        Event::Halted {
            unit,
            ambushed: true,
            ..
        } => (unit, "is ambushed".into()),
        Event::Halted { unit, .. } => (unit, "runs into the enemy and halts".into()),
        Event::RuggedDefence { unit, .. } => (unit, "puts up a rugged defence".into()),
        Event::Evaded { unit, .. } => (unit, "dives and evades".into()),
        Event::Retreated { unit, .. } => (unit, "retreats".into()),
        Event::Removed { unit, fate, .. } => (unit, fate_words(fate).into()),
        Event::TownBombed { unit, at } => (unit, format!("bombs {}", place(at))),
        Event::Reinforced { unit, points, .. } => {
            (unit, format!("takes on replacements (+{points})"))
        }
        Event::Embarked { unit, at, .. } => (unit, format!("embarks at {}", place(at))),
        Event::Landed {
            unit,
            drifted: true,
            ..
        } => (unit, "lands, blown off its mark".into()),
        Event::Landed { unit, .. } => (unit, "lands".into()),
        Event::Placed { unit, .. } if !after.view(unit.side).is_deploying() => {
            (unit, "arrives".into())
        }
        _ => return None,
    };
    Some(LogLine {
        text: format!("{} {what}.", name(unit)),
        side: Some(unit.side),
    })
}

fn fate_words(fate: Fate) -> &'static str {
    match fate {
        Fate::Destroyed => "is destroyed",
        Fate::Surrendered => "surrenders",
        Fate::Crashed => "runs out of fuel and crashes",
        Fate::Disbanded => "is disbanded",
        Fate::Escaped => "gets away",
    }
}
