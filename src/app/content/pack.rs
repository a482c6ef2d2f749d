//! The pack that is open, and reloading it when its files change.

use crate::{
    app::platform::{Background, Stage, Storage, Watch},
    pack::{Pack, PackError, PackSource},
};
use bevy::{ecs::system::SystemParam, prelude::*};
use std::time::Duration;

const POLL_INTERVAL: Duration = Duration::from_millis(700);

pub(super) fn plugin(app: &mut App) {
    let source = app.world().resource::<OpenPack>().source.clone();
    app.init_resource::<Watched>()
        .add_observer(watch)
        .add_systems(PreStartup, move |mut commands: Commands| {
            commands.trigger(WatchPack(source.clone()));
        })
        .add_systems(PreUpdate, reload.in_set(Stage::Read));
}

#[derive(Resource, Deref)]
pub struct OpenPack {
    #[deref]
    pack: Pack,
    /// To start quickly, only one of its scenarios may have been read.
    pub is_partial: bool,
}

impl OpenPack {
    pub fn new(pack: Pack) -> Self {
        Self {
            pack,
            is_partial: false,
        }
    }
}

/// The open pack's folder, or that of one which is waiting to be mended.
#[derive(Resource, Default)]
struct Watched(Option<(PackSource, Watch)>);

/// Opens that pack whenever its files have changed and it loads.
#[derive(Event)]
pub struct WatchPack(pub PackSource);

#[derive(Event)]
pub struct PackReloaded;

/// A pack did not load, and the one that was open still is.
#[derive(Event)]
pub struct PackBroken(pub PackError);

/// What a system needs to open another pack.
#[derive(SystemParam)]
pub struct Packs<'w, 's> {
    open: ResMut<'w, OpenPack>,
    storage: Res<'w, Storage>,
    commands: Commands<'w, 's>,
}

impl Packs<'_, '_> {
    pub fn current(&self) -> &Pack {
        &self.open
    }

    /// If it does not load, the old one stays open.
    pub fn try_open(&mut self, source: &PackSource) -> Result<(), PackError> {
        if self.open.source != *source || self.open.is_partial {
            *self.open = OpenPack::new(self.storage.load_pack(source)?);
        }
        self.commands.trigger(WatchPack(source.clone()));
        Ok(())
    }

    /// Whether it loaded. If not, the player is told why.
    pub fn open(&mut self, source: &PackSource) -> bool {
        let opened = self.try_open(source);
        let report = |error| self.commands.trigger(PackBroken(error));
        opened.map_err(report).is_ok()
    }
}

fn watch(request: On<WatchPack>, mut watched: ResMut<Watched>, background: Res<Background>) {
    let source = request.0.clone();
    if watched.0.as_ref().is_none_or(|(old, _)| *old != source) {
        watched.0 = (source != PackSource::BuiltIn).then(|| {
            let folder = source.clone();
            let watch = background.watch(POLL_INTERVAL, move || folder.fingerprint());
            (source, watch)
        });
    }
}

fn reload(
    watched: Res<Watched>,
    storage: Res<Storage>,
    mut open: ResMut<OpenPack>,
    mut commands: Commands,
) {
    let Some((source, _)) = watched.0.as_ref().filter(|(_, watch)| watch.has_changed()) else {
        return;
    };
    match storage.load_pack(source) {
        Ok(pack) => {
            *open = OpenPack::new(pack);
            commands.trigger(PackReloaded);
        }
        Err(error) => commands.trigger(PackBroken(error)),
    }
}
