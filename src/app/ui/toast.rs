//! A line of news that goes away by itself.

use super::{
    controls::icon,
    layout::Layout,
    theme,
    widget::{Widget, row, text},
};
use crate::app::{
    content::Sound,
    platform::{Clock, Redraw, Stage},
};
use bevy::prelude::*;
use std::time::Duration;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<CurrentToast>()
        .add_observer(show)
        .add_systems(Update, expire.in_set(Stage::Animate));
}

#[derive(Event, Clone, Debug)]
pub struct Toast {
    text: String,
    is_warning: bool,
}

/// With when it came.
#[derive(Resource, Default)]
pub struct CurrentToast(Option<(Toast, Duration)>);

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

impl CurrentToast {
    pub fn dismiss(&mut self) {
        self.0 = None;
    }

    pub fn bubble(&self, layout: Layout) -> Option<Widget> {
        let (toast, _) = self.0.as_ref()?;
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
}

fn show(
    toast: On<Toast>,
    mut current: ResMut<CurrentToast>,
    clock: Res<Clock>,
    mut commands: Commands,
) {
    // Of several at once, a warning matters most.
    let is_fresh_warning = |(old, since): &(Toast, _)| old.is_warning && *since == clock.now();
    if toast.is_warning {
        commands.trigger(Sound::Refuse);
    } else if current.0.as_ref().is_some_and(is_fresh_warning) {
        return;
    }
    current.0 = Some((toast.clone(), clock.now()));
}

fn expire(mut current: ResMut<CurrentToast>, clock: Res<Clock>, mut redraw: ResMut<Redraw>) {
    if let Some((toast, since)) = &current.0
        && redraw.is_due(*since + toast.reading_time(), &clock)
    {
        current.dismiss();
    }
}
