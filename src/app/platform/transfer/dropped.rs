//! Files that are dropped on the window.

use super::{TransferNews, TransferReporter, chosen, pass_on};
use crate::app::platform::{Background, Stage, Task};
use bevy::prelude::*;
use std::{collections::VecDeque, path::PathBuf};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PreUpdate, read_dropped.in_set(Stage::Read).before(pass_on));
}

/// Several that are dropped together are read one after another, and so arrive in order.
fn read_dropped(
    mut drops: MessageReader<FileDragAndDrop>,
    mut waiting: Local<VecDeque<PathBuf>>,
    mut reading: Local<Option<Task<TransferNews>>>,
    background: Res<Background>,
    reporter: Res<TransferReporter>,
) {
    for event in drops.read() {
        if let FileDragAndDrop::DroppedFile { path_buf, .. } = event {
            waiting.push_back(path_buf.clone());
        }
    }
    if let Some(news) = reading.as_mut().and_then(Task::poll) {
        *reading = None;
        reporter.report(news);
    }
    if reading.is_none()
        && let Some(path) = waiting.pop_front()
    {
        *reading = Some(background.spawn(move || chosen::receive(&path)));
    }
}
