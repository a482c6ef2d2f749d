//! Telling the player what has come of a file that went in or out.

use super::prompt::Prompt;
use crate::app::{
    game::{ImportNews, InstallPack},
    platform::TransferNews,
    ui::Toast,
};
use bevy::prelude::*;

const NOT_INSTALLED: &str = "The pack was not installed";

pub(super) fn plugin(app: &mut App) {
    app.add_observer(transferred).add_observer(imported);
}

fn transferred(news: On<TransferNews>, mut commands: Commands) {
    match &*news {
        TransferNews::Received(_) => {}
        TransferNews::Delivered(name) => {
            commands.trigger(Toast::news(format!("Exported \"{name}\".")));
        }
        TransferNews::Failed(why) => {
            commands.trigger(Prompt::notice("The file did not get through", why));
        }
    }
}

fn imported(news: On<ImportNews>, mut commands: Commands) {
    let prompt = match &*news {
        ImportNews::SaveStored(name) => {
            let text = format!("It is now among your saves, as \"{name}\".");
            return commands.trigger(Toast::news(text));
        }
        ImportNews::PackInstalled(name) => {
            let text = format!("Installed {name}. Choose it under Packs to play it.");
            return commands.trigger(Toast::news(text));
        }
        ImportNews::Unreadable(error) => Prompt::notice("That file cannot be opened", error),
        ImportNews::TurnRefused(error) => Prompt::notice(
            "That turn cannot be opened",
            format!("{error}\nNothing has been changed."),
        ),
        ImportNews::SaveNotStored(error) => Prompt::notice(
            "The save was not stored",
            format!("You can play it, and export it again to keep your moves.\n{error}"),
        ),
        ImportNews::NoPack(name, error) => Prompt::notice(
            NOT_INSTALLED,
            format!("\"{name}\" holds no pack that can be played.\n{error}"),
        ),
        ImportNews::PackNotStored(error) => Prompt::notice(NOT_INSTALLED, error),
        ImportNews::PackWouldReplace(zip) => Prompt::confirm(
            "Replace the pack?",
            format!(
                "{} is installed already. This zip file will take the place of the old one.",
                zip.name
            ),
            "Replace",
            InstallPack(zip.clone()),
        ),
    };
    commands.trigger(prompt);
}
