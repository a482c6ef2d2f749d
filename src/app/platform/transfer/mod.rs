//! Files that pass between the game and the rest of the device, through the system's own picker.

#[cfg(target_os = "android")]
mod android;
#[cfg(not(target_family = "wasm"))]
mod chosen;
#[cfg(any(target_os = "linux", target_os = "macos", target_os = "windows"))]
mod desktop;
#[cfg(not(target_family = "wasm"))]
mod dropped;
#[cfg(target_os = "ios")]
mod ios;
#[cfg(target_os = "linux")]
mod no_picker;
#[cfg(not(target_family = "wasm"))]
mod request;
#[cfg(target_family = "wasm")]
pub mod web;

use super::{
    background::{Background, EventLoop},
    redraw::Redraw,
    stage::Stage,
};
use bevy::prelude::*;
use std::sync::{
    Arc, Mutex,
    mpsc::{self, Receiver, Sender},
};

pub(super) fn plugin(app: &mut App) {
    let (sender, receiver) = mpsc::channel();
    let event_loop = app.world().resource::<Background>().event_loop();
    app.insert_resource(TransferReporter { sender, event_loop })
        .insert_resource(TransferInbox(Mutex::new(receiver)))
        .add_systems(PreUpdate, pass_on.in_set(Stage::Read));
    #[cfg(not(target_family = "wasm"))]
    app.add_plugins(dropped::plugin);
}

/// The system's own pickers, which need a real window.
pub(super) fn pickers(app: &mut App) {
    #[cfg(any(target_os = "linux", target_os = "macos", target_os = "windows"))]
    app.add_plugins((request::plugin, desktop::plugin));
    #[cfg(target_os = "android")]
    app.add_plugins((request::plugin, android::plugin));
    #[cfg(target_os = "ios")]
    app.add_plugins((request::plugin, ios::plugin));
    #[cfg(target_family = "wasm")]
    app.add_plugins(web::plugin);
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedFile {
    /// Without its folder.
    pub name: String,
    pub bytes: Arc<[u8]>,
}

impl NamedFile {
    /// A larger one is refused unread.
    pub const LARGEST: u64 = 256 << 20;
}

/// Asks the player for a file.
#[derive(Event, Clone, Copy)]
pub struct PickFile;

/// Lets the player put a file wherever they like.
#[derive(Event, Clone)]
pub struct OfferFile(pub NamedFile);

/// There is none for a picker that was cancelled.
#[derive(Event, Clone, Debug)]
pub enum TransferNews {
    /// It was picked, or dropped on the window.
    Received(NamedFile),
    /// An offered file has been handed over, under this name.
    Delivered(String),
    /// A sentence that names the file and the cause.
    Failed(String),
}

/// How a picker tells the game what came of it, from any thread.
#[derive(Resource, Clone)]
struct TransferReporter {
    sender: Sender<TransferNews>,
    event_loop: EventLoop,
}

impl TransferReporter {
    fn report(&self, news: TransferNews) {
        // It fails only when the game has closed.
        let _ = self.sender.send(news);
        self.event_loop.wake();
    }
}

#[derive(Resource)]
struct TransferInbox(Mutex<Receiver<TransferNews>>);

fn pass_on(mut inbox: ResMut<TransferInbox>, mut redraw: ResMut<Redraw>, mut commands: Commands) {
    // One a frame, so that each finds the game as the last one left it.
    if let Ok(inbox) = inbox.0.get_mut()
        && let Ok(news) = inbox.try_recv()
    {
        commands.trigger(news);
        redraw.request();
    }
}
