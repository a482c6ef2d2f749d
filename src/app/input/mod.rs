//! Window events into gestures and keystrokes. It knows no screen.

mod gesture;
mod guard;
mod keyboard;

pub use gesture::{Device, Gesture};
pub use guard::{Guard, PageNumber};
pub use keyboard::Keystroke;

use super::platform::{Clock, Redraw, Stage};
use bevy::{prelude::*, window::WindowEvent};
use gesture::{Moment, Pointers};
use keyboard::Keyboard;
use std::collections::VecDeque;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Inputs>()
        .init_resource::<Guard>()
        .add_systems(PreUpdate, read_window.in_set(Stage::Read));
}

#[derive(Clone, Debug)]
pub enum Input {
    Gesture(Gesture),
    Key(Keystroke),
}

/// What has yet to be acted on, in order, each with the page that was seen when it began.
#[derive(Resource, Default, Deref, DerefMut)]
pub struct Inputs(VecDeque<(Input, Option<PageNumber>)>);

fn read_window(
    mut events: MessageReader<WindowEvent>,
    (mut pointers, mut keyboard): (Local<Pointers>, Local<Keyboard>),
    mut inputs: ResMut<Inputs>,
    mut guard: ResMut<Guard>,
    clock: Res<Clock>,
    mut redraw: ResMut<Redraw>,
) {
    guard.begin_frame(clock.now());
    let now = Moment {
        time: clock.now(),
        page: guard.seen_page(),
    };
    let wrap = |(gesture, page)| (Input::Gesture(gesture), page);
    for event in events.read() {
        inputs.extend(pointers.follow(event, now).into_iter().map(wrap));
        let keystroke = keyboard.follow(event, now.page);
        inputs.extend(keystroke.map(|(keystroke, page)| (Input::Key(keystroke), page)));
    }
    let long_press = pointers.long_press(|deadline| redraw.is_due(deadline, &clock));
    inputs.extend(long_press.map(wrap));
}
