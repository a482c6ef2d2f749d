//! The campaigns that the player has begun, as their saves tell of them.

use crate::{
    app::{
        game::BattleRequest,
        screens::{
            prompt::Prompt,
            saves::{DeleteSaves, SaveList, age, progress, slot_name},
        },
        ui::*,
    },
    save::{RunId, Slot, Summary},
};
use std::{path::Path, time::Duration};

/// Early saves have no id, and are told apart by the campaign's name alone.
pub(super) type RunKey = (String, Option<RunId>);

pub(super) struct Run<'a> {
    pub key: RunKey,
    /// Its place among all runs, counted from the one begun first.
    number: usize,
    /// Newest first, and never empty.
    saves: Vec<RunSave<'a>>,
}

struct RunSave<'a> {
    path: &'a Path,
    summary: &'a Summary,
    age: Duration,
}

/// The one played last comes first.
pub(super) fn runs(list: &SaveList) -> Vec<Run<'_>> {
    let mut runs: Vec<Run> = Vec::new();
    for (listing, age) in list.iter().rev() {
        let Ok(
            summary @ Summary {
                campaign: Some(name),
                ..
            },
        ) = &listing.summary
        else {
            continue;
        };
        let key = (name.clone(), summary.run);
        let mut run = match runs.iter().position(|run| run.key == key) {
            Some(index) => runs.remove(index),
            None => Run {
                key,
                number: runs.len() + 1,
                saves: Vec::new(),
            },
        };
        let save = RunSave {
            path: &listing.path,
            summary,
            age: *age,
        };
        run.saves.insert(0, save);
        runs.insert(0, run);
    }
    runs
}

impl Run<'_> {
    pub fn name(&self) -> String {
        format!("Run {}: {}", self.number, self.key.0)
    }

    pub fn latest_in_words(&self) -> String {
        let latest = &self.saves[0];
        format!("{} · {}", progress(latest.summary), age(latest.age))
    }

    pub fn details(&self) -> Vec<Widget> {
        let lines = self.saves.iter().enumerate().map(|(index, save)| {
            let name = match &save.summary.slot {
                Slot::BattleStart => format!("Start of {}", save.summary.scenario),
                Slot::Auto if index == 0 => "Latest".into(),
                slot => slot_name(slot).into(),
            };
            let detail = format!("{} · {}", progress(save.summary), age(save.age));
            entry(&name, false)
                .sends(BattleRequest::Load(save.path.into()))
                .child(titled(&name, detail))
        });
        let note = "Go back to any of these. Playing on from one leaves the others as they are.";
        let head = [heading(self.name()), text(note).small().muted()];
        head.into_iter().chain(lines).collect()
    }

    pub fn actions(&self) -> Vec<Widget> {
        let paths = self.saves.iter().map(|save| save.path.into()).collect();
        let count = counted(self.saves.len(), "save");
        let warning = format!("{}\nIts {count} will be gone for good.", self.name());
        let deletion = Prompt::confirm("Delete this run?", warning, "Delete", DeleteSaves(paths));
        vec![
            button("disband", "Delete").sends(deletion),
            button("play", "Continue")
                .confirming()
                .sends(BattleRequest::Load(self.saves[0].path.into())),
        ]
    }
}
