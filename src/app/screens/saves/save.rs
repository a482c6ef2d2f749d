//! Saving under a name.

use super::list::{SaveList, line, or_empty, read_saves};
use crate::{
    app::{
        game::CurrentBattle,
        platform::Storage,
        screens::{
            navigation::{AddScreen, Go, Screen},
            parts::SLIM,
            prompt::Prompt,
        },
        ui::*,
    },
    save::{LONGEST_SAVE_NAME, Listing, Slot},
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Save, view)
        .add_systems(OnEnter(Screen::Save), (read_saves, suggest_name))
        .add_observer(act);
}

#[derive(Event, Clone)]
enum SaveAction {
    /// Asks first, if the name is taken.
    Save(String),
    Replace(String),
}

/// A name is always offered, since a phone may have no keyboard.
fn suggest_name(current: Res<CurrentBattle>, mut field: ResMut<TextField>) {
    field.suggest(&current.whole_game().suggested_name(), LONGEST_SAVE_NAME);
}

fn name_of(listing: &Listing) -> Option<&String> {
    match &listing.summary.as_ref().ok()?.slot {
        Slot::Named(name) => Some(name),
        Slot::Auto | Slot::BattleStart => None,
    }
}

fn act(
    action: On<SaveAction>,
    current: Res<CurrentBattle>,
    storage: Res<Storage>,
    mut commands: Commands,
) {
    // Read afresh, for another copy of the game may have taken it since.
    let is_taken = |name| {
        storage
            .saves()
            .iter()
            .any(|save| name_of(save) == Some(name))
    };
    match &*action {
        SaveAction::Save(name) if is_taken(name) => commands.trigger(Prompt::confirm(
            "Save over it?",
            format!("\"{name}\" will be replaced."),
            "Replace",
            SaveAction::Replace(name.clone()),
        )),
        SaveAction::Save(name) | SaveAction::Replace(name) => {
            match storage.save(&Slot::Named(name.clone()), current.whole_game()) {
                Ok(()) => {
                    commands.trigger(Go::Up);
                    commands.trigger(Toast::news(format!("Saved as \"{name}\".")));
                }
                Err(error) => commands.trigger(Prompt::notice("The game was not saved", error)),
            }
        }
    }
}

fn view(saves: Res<SaveList>, field: Res<TextField>, layout: Res<Layout>) -> Widget {
    let lines = saves.iter().filter_map(|(listing, age)| {
        Some(line(
            listing,
            *age,
            SaveAction::Save(name_of(listing)?.clone()),
        ))
    });
    let name = field.text().trim();
    let save = button("save", "Save")
        .confirming()
        .sends(SaveAction::Save(name.into()))
        .only_if((!name.is_empty()).then_some(()).ok_or("Type a name first."));
    let body = column()
        .grow()
        .style(|node| node.min_height = px(0))
        .child(row().rigid().child(text_field().grow()).child(save))
        .child(caption("Or save over"))
        .child(or_empty(
            lines.collect(),
            "You have saved no game under a name yet.",
        ));
    sheet(*layout, "Save the game", SLIM, body, Vec::new())
}
