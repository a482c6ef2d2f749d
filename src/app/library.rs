//! The pack that is open, and reloading it when its files change.

use super::{
    Stage,
    gallery::Gallery,
    pages::Notice,
    platform::Waker,
    play,
    ui::{self, Nav, Toast},
};
use crate::pack::{Pack, PackError, PackSource};
use bevy::prelude::*;
use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::Duration,
};

const POLL_INTERVAL: Duration = Duration::from_millis(700);
const BROKEN: &str = "The pack has a mistake";

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (keep_watch, reload).chain().in_set(Stage::Input));
}

#[derive(Resource)]
pub struct Library {
    pub pack: Pack,
    /// The open pack's folder, or that of one which is waiting to be mended.
    watched: PackSource,
    watch: Option<Watch>,
    /// To start quickly, only one of its scenarios may have been read.
    pub is_partial: bool,
}

/// Its thread ends when this is dropped.
struct Watch {
    changed: Arc<AtomicBool>,
}

impl Library {
    pub fn new(pack: Pack) -> Self {
        Self {
            watched: pack.source.clone(),
            pack,
            watch: None,
            is_partial: false,
        }
    }
}

/// Makes `source` the open pack. If it does not load, says why and leaves the old one open.
pub fn switch(world: &mut World, source: &PackSource) -> bool {
    let library = world.resource::<Library>();
    if library.pack.source == *source && !library.is_partial {
        return true;
    }
    let loaded = Pack::load(source);
    if let Err(error) = &loaded {
        show_mistakes(world, error);
    }
    loaded.map(|pack| install(world, pack)).is_ok()
}

/// Reads the rest of the open pack, for the menus.
pub fn complete(world: &mut World) {
    let source = world.resource::<Library>().pack.source.clone();
    switch(world, &source);
}

/// Shows what is wrong with a pack, and opens it once its files have been put right.
pub fn await_repair(world: &mut World, source: PackSource, error: &PackError) {
    let mut library = world.resource_mut::<Library>();
    (library.watched, library.watch) = (source, None);
    show_mistakes(world, error);
}

fn install(world: &mut World, pack: Pack) {
    world.resource_mut::<Gallery>().change_art(pack.art.clone());
    world.insert_resource(Library::new(pack));
}

fn show_mistakes(world: &mut World, error: &PackError) {
    ui::open(world, Notice::new(BROKEN, error.to_string()));
}

fn keep_watch(mut library: ResMut<Library>, waker: Res<Waker>) {
    if library.watch.is_some() || library.watched == PackSource::BuiltIn {
        return;
    }
    let changed = Arc::new(AtomicBool::new(false));
    let (flag, source, waker) = (
        Arc::downgrade(&changed),
        library.watched.clone(),
        waker.clone(),
    );
    let mut last = source.fingerprint();
    thread::spawn(move || {
        loop {
            thread::sleep(POLL_INTERVAL);
            let Some(changed) = flag.upgrade() else {
                return;
            };
            let now = source.fingerprint();
            if std::mem::replace(&mut last, now) != now {
                changed.store(true, Ordering::Relaxed);
                waker.wake();
            }
        }
    });
    library.watch = Some(Watch { changed });
}

fn reload(world: &mut World) {
    let library = world.resource::<Library>();
    if !library
        .watch
        .as_ref()
        .is_some_and(|watch| watch.changed.swap(false, Ordering::Relaxed))
    {
        return;
    }
    let loaded = Pack::load(&library.watched);
    if world
        .resource::<Nav>()
        .top::<Notice>()
        .is_some_and(|notice| notice.title == BROKEN)
    {
        ui::close(world);
    }
    match loaded {
        Ok(pack) => {
            let text = match pack.warnings.first() {
                None => format!("Reloaded {}.", pack.name),
                Some(warning) => format!("Reloaded {}, with warnings. {warning}", pack.name),
            };
            world.write_message(Toast::news(text));
            install(world, pack);
            play::adopt_edits(world);
        }
        Err(error) => show_mistakes(world, &error),
    }
}
