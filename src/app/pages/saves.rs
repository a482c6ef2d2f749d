//! Saving to a named slot, and loading.

use super::{Confirm, Notice, SLIM, show_title};
use crate::{
    app::{
        play::{self, Session},
        profile::Profile,
        ui::{self, *},
    },
    save::{Listing, Slot, Summary},
};
use bevy::prelude::*;
use std::path::{Path, PathBuf};

pub struct Saves {
    is_saving: bool,
    listings: Vec<Listing>,
}

impl Saves {
    fn read(world: &World, is_saving: bool) -> Self {
        Self {
            is_saving,
            listings: world.resource::<Profile>().store.list(),
        }
    }

    pub fn open_to_save(world: &mut World) {
        ui::open(world, Self::read(world, true));
    }

    pub fn open_to_load(world: &mut World) {
        ui::open(world, Self::read(world, false));
    }

    fn line(&self, Listing { path, summary }: &Listing) -> Option<El> {
        let (name, detail) = match summary {
            Ok(Summary {
                slot: Slot::Auto, ..
            })
            | Err(_)
                if self.is_saving =>
            {
                return None;
            }
            Ok(summary) => (
                slot_name(&summary.slot).to_owned(),
                format!("{} · {}", describe(summary), age(path)),
            ),
            Err(error) => ("Cannot be read".into(), error.to_string()),
        };
        let line = entry(&name, false).grow().child(titled(&name, detail));
        let (file, slot) = (path.clone(), name.clone());
        let line = if self.is_saving {
            line.opens(overwrite(slot))
        } else {
            line.does(move |world| play::resume(world, &file))
        };
        let delete = icon_button("disband", &format!("Delete {name}")).opens(deletion(
            path.clone(),
            &name,
            self.is_saving,
        ));
        Some(
            row()
                .gap(6.0)
                .align(AlignItems::Stretch)
                .child(line)
                .child(delete),
        )
    }
}

impl Page for Saves {
    fn draw(&self, world: &World) -> El {
        let mut lines: Vec<_> = self
            .listings
            .iter()
            .filter_map(|listing| self.line(listing))
            .collect();
        if lines.is_empty() {
            lines.push(text("There are no saved games yet.").muted());
        }
        if !self.is_saving {
            return sheet(world, "Load a game", SLIM, scroller(lines), Vec::new());
        }
        let name = world.resource::<Draft>().text.trim().to_owned();
        let is_taken = self.listings.iter().any(|it| {
            it.summary
                .as_ref()
                .is_ok_and(|it| it.slot == Slot::Named(name.clone()))
        });
        let save = button("save", "Save")
            .confirming()
            .only_if((!name.is_empty()).then_some(()).ok_or("Type a name first."));
        let save = if is_taken {
            save.opens(overwrite(name))
        } else {
            save.does(move |world| save_as(world, &name))
        };
        let field = row().rigid().child(draft_field(world).grow()).child(save);
        let body = column()
            .grow()
            .style(|node| node.min_height = px(0))
            .child(field)
            .child(caption("Or save over"))
            .child(scroller(lines));
        sheet(world, "Save the game", SLIM, body, Vec::new())
    }

    /// A name is always offered, since a phone may have no keyboard.
    fn draft(&self, world: &World) -> Option<String> {
        let battle = world
            .get_resource::<Session>()
            .filter(|_| self.is_saving)?
            .battle();
        Some(format!(
            "{}, turn {}",
            battle.scenario().name,
            battle.turn()
        ))
    }
}

fn slot_name(slot: &Slot) -> &str {
    match slot {
        Slot::Auto => "Autosave",
        Slot::Named(name) => name,
    }
}

fn describe(summary: &Summary) -> String {
    let campaign = summary
        .campaign
        .as_ref()
        .map(|name| format!("{name} · "))
        .unwrap_or_default();
    let progress = if summary.finished {
        "finished".into()
    } else {
        format!("turn {} of {}", summary.turn, summary.last_turn)
    };
    format!("{campaign}{} · {progress}", summary.scenario)
}

fn age(path: &Path) -> String {
    let age = path
        .metadata()
        .and_then(|file| file.modified())
        .ok()
        .and_then(|time| time.elapsed().ok());
    match age.unwrap_or_default().as_secs() as usize / 60 {
        0 => "just now".into(),
        minutes @ ..60 => format!("{} ago", counted(minutes, "minute")),
        minutes @ ..1440 => format!("{} ago", counted(minutes / 60, "hour")),
        minutes => format!("{} ago", counted(minutes / 1440, "day")),
    }
}

fn overwrite(name: String) -> Confirm {
    Confirm::new(
        "Save over it?",
        format!("\"{name}\" will be replaced."),
        "Replace",
        move |world| save_as(world, &name),
    )
}

fn save_as(world: &mut World, name: &str) {
    match world
        .resource::<Profile>()
        .store
        .save(&Slot::Named(name.into()), &world.resource::<Session>().game)
    {
        Ok(_) => {
            world.write_message(Toast::news(format!("Saved as \"{name}\".")));
            ui::close(world);
        }
        Err(error) => ui::open(
            world,
            Notice::new("The game was not saved", error.to_string()),
        ),
    }
}

fn deletion(path: PathBuf, name: &str, is_saving: bool) -> Confirm {
    Confirm::new(
        "Delete this save?",
        format!("\"{name}\" will be gone for good."),
        "Delete",
        move |world| delete(world, &path, is_saving),
    )
}

fn delete(world: &mut World, path: &Path, is_saving: bool) {
    if let Err(error) = world.resource::<Profile>().store.delete(path) {
        world.write_message(Toast::warning(error));
    }
    if world.contains_resource::<Session>() {
        ui::close(world);
    } else {
        // Its "Continue" may have led to that save.
        show_title(world);
    }
    ui::open(world, Saves::read(world, is_saving));
}
