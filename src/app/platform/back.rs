//! Android's Back as a key. From Android 16 the gesture is only a call to the activity, while a
//! button may be both a key and, as it is let go, a call.

use bevy::{
    input::{
        ButtonState,
        keyboard::{Key, KeyboardInput},
    },
    prelude::*,
    window::{PrimaryWindow, WindowEvent},
};

/// `is_called` says whether the activity has been told of Back since the last frame.
pub(super) fn press_key(
    In(is_called): In<bool>,
    mut keys: MessageReader<KeyboardInput>,
    mut is_button_down: Local<bool>,
    window: Single<Entity, With<PrimaryWindow>>,
    mut events: MessageWriter<WindowEvent>,
) {
    let mut came_as_key = *is_button_down;
    for key in keys.read() {
        if key.logical_key == Key::BrowserBack {
            *is_button_down = key.state.is_pressed();
            came_as_key |= *is_button_down;
        }
    }
    if is_called {
        // Even if its release never comes, a button accounts for only one call.
        *is_button_down = false;
        if !came_as_key {
            let stroke = [ButtonState::Pressed, ButtonState::Released];
            events.write_batch(stroke.map(|state| back_key(*window, state).into()));
        }
    }
}

fn back_key(window: Entity, state: ButtonState) -> KeyboardInput {
    KeyboardInput {
        key_code: KeyCode::BrowserBack,
        logical_key: Key::BrowserBack,
        state,
        text: None,
        repeat: false,
        window,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ButtonState::{Pressed, Released};

    /// How many presses are made up in each frame, given its real keys and whether it has a call.
    fn presses(frames: &[(&[ButtonState], bool)]) -> Vec<usize> {
        let mut world = World::new();
        world.init_resource::<Messages<KeyboardInput>>();
        world.init_resource::<Messages<WindowEvent>>();
        let window = world.spawn(PrimaryWindow).id();
        let press = WindowEvent::from(back_key(window, Pressed));
        let run = |&(keys, is_called): &(&[ButtonState], bool)| {
            world.write_message_batch(keys.iter().map(|&state| back_key(window, state)));
            world.run_system_cached_with(press_key, is_called).unwrap();
            let mut events = world.resource_mut::<Messages<WindowEvent>>();
            events.drain().filter(|event| *event == press).count()
        };
        frames.iter().map(run).collect()
    }

    #[test]
    fn each_gesture_is_one_press() {
        assert_eq!(
            presses(&[(&[], true), (&[], false), (&[], true)]),
            [1, 0, 1]
        );
    }

    #[test]
    fn a_button_that_came_as_a_key_is_not_pressed_again() {
        let gesture = (&[][..], true);
        let slow = [(&[Pressed][..], false), (&[Released], true), gesture];
        assert_eq!(presses(&slow), [0, 0, 1]);
        let quick = [(&[Pressed, Released][..], true), gesture];
        assert_eq!(presses(&quick), [0, 1]);
        let never_released = [(&[Pressed][..], false), (&[], true), gesture];
        assert_eq!(presses(&never_released), [0, 0, 1]);
    }
}
