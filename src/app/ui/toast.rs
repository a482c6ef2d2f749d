//! A line of news that goes away by itself.

use super::{El, Layout, icon, row, text, theme};
use crate::app::{Stage, audio::Sound, platform::Waker};
use bevy::prelude::*;
use std::time::{Duration, Instant};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Toast>()
        .init_resource::<Showing>()
        .add_systems(Update, show.in_set(Stage::Animate));
}

#[derive(Message, Clone, Debug)]
pub struct Toast {
    text: String,
    is_warning: bool,
}

#[derive(Resource, Default)]
pub(super) struct Showing(Option<(Toast, Instant)>);

impl Toast {
    pub fn news(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            is_warning: false,
        }
    }

    pub fn warning(text: impl ToString) -> Self {
        Self {
            text: text.to_string(),
            is_warning: true,
        }
    }

    fn reading_time(&self) -> Duration {
        Duration::from_millis(2000 + 45 * self.text.len().min(200) as u64)
    }
}

fn show(
    mut toasts: MessageReader<Toast>,
    mut showing: ResMut<Showing>,
    waker: Res<Waker>,
    mut sounds: MessageWriter<Sound>,
) {
    // Of several at once, a warning matters most.
    if let Some(toast) = toasts.read().max_by_key(|toast| toast.is_warning) {
        showing.0 = Some((toast.clone(), Instant::now() + toast.reading_time()));
        waker.wake_after(toast.reading_time());
        sounds.write_batch(toast.is_warning.then_some(Sound::Refuse));
    } else if showing
        .0
        .as_ref()
        .is_some_and(|(_, until)| Instant::now() >= *until)
    {
        showing.0 = None;
    }
}

/// What was said of one page would only be in the way on the next.
pub(super) fn dismiss(world: &mut World) {
    world.resource_mut::<Showing>().0 = None;
}

pub fn bubble(world: &World) -> Option<El> {
    let (toast, _) = world.resource::<Showing>().0.as_ref()?;
    let layout = *world.resource::<Layout>();
    let (symbol, colour) = if toast.is_warning {
        ("warning", theme::WARNING)
    } else {
        ("info", theme::BRASS)
    };
    let bubble = row()
        .pad(14.0, 9.0)
        .fill(theme::NIGHT)
        .edge(colour)
        .round(theme::CORNER)
        .style(|node| node.max_width = px((layout.size().x - 8.0).min(460.0)))
        .child(icon(symbol, 20.0).colour(colour))
        .child(text(&toast.text));
    Some(bubble)
}
