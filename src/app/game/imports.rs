//! Taking in a file that was picked or dropped, on whichever screen: a save, a turn or a pack.

use super::{replay::OpenGame, requests::BattleRequest};
use crate::{
    app::{
        content::OpenPack,
        platform::{NamedFile, Storage, TransferNews},
    },
    pack::{PackError, text::escape},
    save::{Game, Import, SaveError, ZippedPack},
};
use bevy::prelude::*;
use std::{path::PathBuf, sync::Arc};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(receive).add_observer(install);
}

/// What has come of a file.
#[derive(Event)]
pub enum ImportNews {
    Unreadable(SaveError),
    TurnRefused(SaveError),
    /// It is among the saves, under this name.
    SaveStored(String),
    /// It opens all the same.
    SaveNotStored(SaveError),
    /// With the file's name.
    NoPack(String, PackError),
    /// It is installed only if [`InstallPack`] follows.
    PackWouldReplace(ZippedPack),
    PackNotStored(SaveError),
    /// With the pack's name.
    PackInstalled(String),
}

#[derive(Event, Clone)]
pub struct InstallPack(pub ZippedPack);

fn receive(
    news: On<TransferNews>,
    open: OpenGame,
    pack: Res<OpenPack>,
    storage: Res<Storage>,
    mut commands: Commands,
) {
    let TransferNews::Received(file) = &*news else {
        return;
    };
    let name = PathBuf::from(escape(&file.name));
    match Import::recognise(&name, &file.bytes) {
        Ok(Import::Save(game, name)) => import_save(*game, &name, &storage, &mut commands),
        Ok(Import::Turn(turn)) => match storage.open_turn(&name, &turn, open.get(), &pack.source) {
            Ok(opened) => commands.trigger(BattleRequest::Receive(Arc::new(opened))),
            Err(error) => commands.trigger(ImportNews::TurnRefused(error)),
        },
        Ok(Import::Zip) => import_pack(file, &storage, &mut commands),
        Err(error) => commands.trigger(ImportNews::Unreadable(error)),
    }
}

fn import_save(game: Game, name: &str, storage: &Storage, commands: &mut Commands) {
    // A game by file is kept in a list of its own as it opens.
    let is_ordinary = game.correspondence.is_none();
    let stored = is_ordinary.then(|| storage.import(&game, name));
    commands.trigger(BattleRequest::Resume(Arc::new(game)));
    match stored {
        Some(Ok(name)) => commands.trigger(ImportNews::SaveStored(name)),
        Some(Err(error)) => commands.trigger(ImportNews::SaveNotStored(error)),
        None => {}
    }
}

fn import_pack(file: &NamedFile, storage: &Storage, commands: &mut Commands) {
    match storage.check_zip(&file.name, file.bytes.clone()) {
        Ok(zip) if zip.is_replacement => commands.trigger(ImportNews::PackWouldReplace(zip)),
        Ok(zip) => commands.trigger(InstallPack(zip)),
        Err(error) => commands.trigger(ImportNews::NoPack(escape(&file.name), error)),
    }
}

fn install(
    request: On<InstallPack>,
    storage: Res<Storage>,
    mut open: ResMut<OpenPack>,
    mut commands: Commands,
) {
    let zip = &request.0;
    if open.source == zip.source() {
        // So it is read again when it is next chosen, also where files cannot be watched.
        open.is_partial = true;
    }
    commands.trigger(match storage.install(zip) {
        Ok(()) => ImportNews::PackInstalled(zip.name.clone()),
        Err(error) => ImportNews::PackNotStored(error),
    });
}
