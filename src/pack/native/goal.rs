//! From a goal's record to the goal.

use super::{
    army::UnitNumbers,
    document::Field,
    map,
    records::*,
    script::{Script, every, only_key},
};
use crate::{
    domain::*,
    pack::{limits, text::quote},
};
use std::collections::BTreeSet;

impl Script<'_> {
    pub fn goal(
        &self,
        record: &GoalRecord,
        numbers: &mut PerSide<UnitNumbers>,
        field: &Field,
    ) -> Option<Goal> {
        let side = Side::from(record.side);
        field.key("side").is_valid().then_some(())?;
        field
            .key("text")
            .require(!record.text.0.is_empty(), || "this is empty".into());
        let tasks = self.tasks(record, side, field);
        let reward = self.effects(
            record.reward.as_ref(),
            side,
            &mut numbers[side],
            &field.key("reward"),
        );
        Some(Goal {
            id: GoalId::new(&record.id),
            side,
            text: record.text.0.clone(),
            rank: match record.secondary {
                Some(true) => Rank::Secondary,
                _ => Rank::Primary,
            },
            needs: record.any.as_ref().map_or(Needs::All, |_| Needs::Any),
            tasks: tasks?,
            reward: reward?,
        })
    }

    fn tasks(&self, goal: &GoalRecord, side: Side, field: &Field) -> Option<Vec<Task>> {
        let mut keys = goal.task.verbs().to_vec();
        keys.extend([("all", goal.all.is_some()), ("any", goal.any.is_some())]);
        let key = only_key("a goal", &keys, field)?;
        let Some(listed) = goal.all.as_ref().or(goal.any.as_ref()) else {
            return Some(vec![self.task(&goal.task, side, field)?]);
        };
        for option in goal.task.options() {
            field
                .key(option)
                .error(format!("this belongs in one of the tasks under \"{key}\""));
        }
        let tasks = field.each(key, listed);
        every(tasks.map(|(field, task)| self.task(task, side, &field)))
    }

    fn task(&self, record: &TaskRecord, side: Side, field: &Field) -> Option<Task> {
        let verb = only_key("a task", &record.verbs(), field)?;
        let allowed: &[_] = match verb {
            "take" | "destroy" => &["count", "by"],
            "hold" => &["count", "until"],
            "exit" => &["tag", "count", "by"],
            "protect" => &["may_lose", "until"],
            "relieve" => &["by"],
            _ => &["until"],
        };
        for option in record.options().filter(|option| !allowed.contains(option)) {
            let allowed: Vec<_> = allowed.iter().map(|key| quote(key)).collect();
            field.key(option).error(format!(
                "this does not go with \"{verb}\", which takes {}",
                allowed.join(", ")
            ));
        }
        let [by, until] = [("by", record.by), ("until", record.until)]
            .map(|(key, turn)| Some(self.context.turn(turn?, &field.key(key))));
        let kind = self.task_kind(record, side, field, &field.key(verb))?;
        let deadline = if kind.is_standing() { until } else { by };
        Some(Task { kind, deadline })
    }

    /// `subject` is the field of the task's one verb.
    fn task_kind(
        &self,
        record: &TaskRecord,
        side: Side,
        field: &Field,
        subject: &Field,
    ) -> Option<TaskKind> {
        let count = |most: u16, what: &str| {
            let count = record.count.unwrap_or(most);
            field.key("count").require(count <= most, || {
                format!("{count} is more than the number of {what}, which is {most}")
            });
            (count <= most).then_some(count)
        };
        let tagged = |id: &Id, owner: Side, field: &Field| {
            let (tag, most) = self.tag(id, owner, field)?;
            let count = count(most, &format!("units with the tag \"{tag}\""))?;
            Some((tag, count))
        };
        if let Some(positions) = record.take.as_ref().or(record.hold.as_ref()) {
            let towns = self.towns(positions, subject)?;
            let count = count(towns.len() as u16, "towns listed")?;
            Some(match record.take {
                Some(_) => TaskKind::Take { towns, count },
                None => TaskKind::Hold { towns, count },
            })
        } else if let Some(areas) = &record.exit {
            let exits = map::areas(areas, self.context.grid, limits::EXITS, subject);
            let (tag, count) = match &record.tag {
                Some(id) => tagged(id, side, &field.key("tag")).unzip(),
                None => {
                    field.require(record.count.is_some(), || {
                        "an \"exit\" needs a \"tag\" or a \"count\"".into()
                    });
                    (None, record.count)
                }
            };
            let exits: Vec<_> = exits.into_iter().collect();
            let count = count.filter(|_| !exits.is_empty())?;
            Some(TaskKind::Exit { tag, exits, count })
        } else if let Some(id) = &record.destroy {
            let (tag, count) = tagged(id, side.enemy(), subject)?;
            Some(TaskKind::Destroy { tag, count })
        } else if let Some(id) = &record.protect {
            let (tag, _) = self.tag(id, side, subject)?;
            let may_lose = record.may_lose.unwrap_or_default();
            Some(TaskKind::Protect { tag, may_lose })
        } else if let Some(id) = &record.relieve {
            let (tag, _) = self.tag(id, side, subject)?;
            Some(TaskKind::Relieve { tag })
        } else {
            let may_lose = record.max_losses?;
            Some(TaskKind::LimitLosses { may_lose })
        }
    }

    fn towns(&self, positions: &[Position], list: &Field) -> Option<Vec<Hex>> {
        let mut seen = BTreeSet::new();
        every(positions.iter().enumerate().map(|(index, &at)| {
            let field = list.item(index);
            let hex = self.town(at, &field)?.hex;
            let is_first = seen.insert(hex);
            field.require(is_first, || format!("{hex} is listed twice"));
            is_first.then_some(hex)
        }))
    }
}

impl TaskRecord {
    /// The keys that say what kind of task it is, and whether each is given.
    fn verbs(&self) -> [(&'static str, bool); 7] {
        [
            ("take", self.take.is_some()),
            ("hold", self.hold.is_some()),
            ("exit", self.exit.is_some()),
            ("destroy", self.destroy.is_some()),
            ("protect", self.protect.is_some()),
            ("relieve", self.relieve.is_some()),
            ("max_losses", self.max_losses.is_some()),
        ]
    }

    /// The other keys that are given.
    fn options(&self) -> impl Iterator<Item = &'static str> {
        let keys = [
            self.tag.as_ref().map(|_| "tag"),
            self.count.map(|_| "count"),
            self.may_lose.map(|_| "may_lose"),
            self.by.map(|_| "by"),
            self.until.map(|_| "until"),
        ];
        keys.into_iter().flatten()
    }
}
