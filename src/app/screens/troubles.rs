//! Telling the player what the lower layers report.

use super::prompt::{Prompt, Withdraw};
use crate::app::{
    content::{ArtMissing, OpenPack, PackBroken, PackReloaded},
    game::{BattleRequest, Discard, EditsDoNotFit, ExportRequest, RequestTrouble},
    platform::{IS_DESKTOP, StorageNews},
    ui::Toast,
};
use bevy::prelude::*;

const CRASHED: &str = "The game stopped unexpectedly";
const BROKEN: &str = "The pack has a mistake";

pub(super) fn plugin(app: &mut App) {
    app.add_observer(storage)
        .add_observer(request)
        .add_observer(pack_broken)
        .add_observer(pack_reloaded)
        .add_observer(edits_do_not_fit)
        .add_observer(art_missing);
}

fn storage(news: On<StorageNews>, mut commands: Commands) {
    match &*news {
        StorageNews::SettingsUnreadable(errors) => {
            let lines: Vec<_> = errors.iter().map(ToString::to_string).collect();
            let title = "Some of your settings could not be read";
            commands.trigger(Prompt::notice(title, lines.join("\n")));
        }
        StorageNews::SettingsNotSaved(error) => {
            commands.trigger(Toast::warning(format!(
                "The settings were not saved. {error}"
            )));
        }
        #[cfg(target_family = "wasm")]
        StorageNews::NotKept(reason) => {
            let text = format!(
                "Nothing new is being saved: {reason}.\nYou can play on. To keep a battle, choose Export in its menu."
            );
            commands.trigger(Prompt::notice("The browser cannot keep your games", text));
        }
        #[cfg(target_family = "wasm")]
        StorageNews::NotFetched(file) => commands.trigger(Toast::warning(format!(
            "{file} could not be fetched. It will appear once you are online."
        ))),
        // Phones and browsers show nobody their folders.
        StorageNews::Crashed(recording) if !IS_DESKTOP => {
            let text = "The battle was recorded up to that moment. Please export it, and send it with a bug report.";
            let export = ExportRequest::Recording(recording.clone());
            commands.trigger(Prompt::confirm(CRASHED, text, "Export", export).declined_by("Close"));
        }
        StorageNews::Crashed(recording) => {
            let path = recording.display();
            let text = format!(
                "A recording of the battle, up to that moment, is in\n{path}\n\nPlease send it with a bug report."
            );
            commands.trigger(Prompt::notice(CRASHED, text));
        }
    }
}

fn request(trouble: On<RequestTrouble>, mut commands: Commands) {
    commands.trigger(match &*trouble {
        RequestTrouble::NotSaved(error, request) => {
            let (title, yes) = match request {
                BattleRequest::Load(_) => ("Load without saving?", "Load"),
                BattleRequest::Quit => ("Quit without saving?", "Quit"),
                _ => ("Leave without saving?", "Leave"),
            };
            let text =
                format!("The battle could not be saved, so the latest moves will be lost unless you export it first.\n{error}");
            Prompt::confirm(title, text, yes, Discard(request.clone()))
                .or("Export", ExportRequest::OpenGame)
        }
        RequestTrouble::Unreadable(error) => Prompt::notice("That save cannot be opened", error),
        RequestTrouble::PackGone(pack) => Prompt::notice(
            "The pack was not found",
            format!(
                "This game was played on the pack in\n{pack}\nIt is neither there nor among your packs, so the battle is drawn with the built-in art."
            ),
        ),
        RequestTrouble::PackBroken(error) => Prompt::notice(
            BROKEN,
            format!("The battle is drawn with the built-in art until its pack is mended.\n{error}"),
        ),
        RequestTrouble::Outdated => Prompt::notice(
            "The game has moved on",
            "That save is not your latest of this game by file. A save cannot take moves back in such a game, so it has opened as it stands now.",
        ),
        RequestTrouble::Restored => Prompt::notice(
            "A game by file is restored",
            "It is now listed under Play by file. If you have sent a turn since this save was made, your friend's game will refuse any other moves for that turn.",
        ),
    });
}

fn pack_broken(broken: On<PackBroken>, mut commands: Commands) {
    commands.trigger(Prompt::notice(BROKEN, &broken.0));
}

fn pack_reloaded(_: On<PackReloaded>, pack: Res<OpenPack>, mut commands: Commands) {
    commands.trigger(Withdraw(BROKEN));
    commands.trigger(Toast::news(match pack.warnings.first() {
        None => format!("Reloaded {}.", pack.name),
        Some(warning) => format!("Reloaded {}, with warnings. {warning}", pack.name),
    }));
}

fn edits_do_not_fit(edited: On<EditsDoNotFit>, mut commands: Commands) {
    commands.trigger(Prompt::confirm(
        "The scenario has changed",
        "The moves played so far do not fit the edited scenario. Start it again to see the changes?",
        "Restart",
        BattleRequest::Resume(edited.0.clone()),
    ));
}

fn art_missing(missing: On<ArtMissing>, mut commands: Commands) {
    let error = &missing.0;
    commands.trigger(Toast::warning(format!(
        "A picture could not be read. {error}"
    )));
}
