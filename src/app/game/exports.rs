//! Handing the player a save, or their turn of a game by file.

use super::{
    autosave::{Autosave, not_saved},
    replay::OpenGame,
};
use crate::{
    app::{
        platform::{NamedFile, OfferFile, Storage},
        ui::Toast,
    },
    save::{Cause, Export, Game, Listing, SaveError},
};
use bevy::prelude::*;
use std::path::PathBuf;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(export);
}

#[derive(Event, Clone)]
pub enum ExportRequest {
    /// Straight from memory, so it works when nothing can be stored.
    OpenGame,
    Save(Box<Listing>),
    Recording(PathBuf),
    /// The latest turn of the open game by file.
    OwnTurn,
    /// The same, of a game that is not open.
    OwnTurnIn(PathBuf),
}

fn export(
    request: On<ExportRequest>,
    open: OpenGame,
    storage: Res<Storage>,
    mut autosave: ResMut<Autosave>,
    mut commands: Commands,
) {
    let file = match &*request {
        ExportRequest::OpenGame => Ok(open.get().map(Game::to_export)),
        ExportRequest::Save(listing) => listing.to_export().map(Some),
        ExportRequest::Recording(path) => storage.load(path).map(|game| Some(game.to_export())),
        ExportRequest::OwnTurn => save_before_sending(&mut autosave, &mut commands)
            .map(|()| open.get().and_then(Game::turn_to_send)),
        ExportRequest::OwnTurnIn(path) => storage.load(path).map(|game| game.turn_to_send()),
    };
    match file {
        Ok(Some(Export { name, bytes })) => commands.trigger(OfferFile(NamedFile {
            name,
            bytes: bytes.into(),
        })),
        Ok(None) => commands.trigger(Toast::warning("There is nothing to send just now.")),
        Err(error) => commands.trigger(Toast::warning(format!("Nothing was exported. {error}"))),
    }
}

/// A turn that has left must survive a kill. A full disk is no reason to hold it back, but another
/// try at the same turn is.
fn save_before_sending(autosave: &mut Autosave, commands: &mut Commands) -> Result<(), SaveError> {
    match autosave.flush() {
        Err(
            error @ SaveError::File {
                cause: Cause::Overtaken,
                ..
            },
        ) => return Err(error),
        Err(error) => commands.trigger(not_saved(&error)),
        Ok(()) => {}
    }
    Ok(())
}
