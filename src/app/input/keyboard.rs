//! Keys: Back, typing, and short cuts to what is on screen.

use super::route::activate;
use crate::app::{
    board::Lens,
    hud::Hud,
    platform::Awake,
    profile,
    ui::{self, Draft, Nav, Press},
};
use bevy::{
    input::keyboard::{Key, KeyboardInput},
    prelude::*,
    window::WindowEvent,
};

const LONGEST_DRAFT: usize = 40;
const PAN_STEP: f32 = 90.0;
const ZOOM_STEP: f32 = 1.25;

pub fn read_keys(
    mut commands: Commands,
    mut events: MessageReader<WindowEvent>,
    mut awake: ResMut<Awake>,
) {
    for event in events.read() {
        if let WindowEvent::KeyboardInput(input) = event
            && input.state.is_pressed()
        {
            let input = input.clone();
            commands.queue(move |world: &mut World| press_key(world, &input));
            awake.stay();
        }
    }
}

fn press_key(world: &mut World, input: &KeyboardInput) {
    let nav = world.resource::<Nav>();
    let is_typing = nav
        .pages()
        .last()
        .is_some_and(|page| page.draft(world).is_some());
    let is_on_map = nav.top::<Hud>().is_some();
    match &input.logical_key {
        key if is_typing && type_key(&mut world.resource_mut::<Draft>(), key) => {}
        key if is_on_map && steer(&mut world.resource_mut::<Lens>(), key) => {}
        // A key held down must not end turn after turn.
        _ if input.repeat => {}
        Key::Escape | Key::BrowserBack | Key::GoBack => ui::go_back(world),
        Key::F11 => profile::adjust(world, |settings| settings.full_screen ^= true),
        Key::F1 => ui::open(world, crate::app::pages::Help::default()),
        Key::Enter => use_shortcut(world, '\n'),
        Key::Tab => use_shortcut(world, 'n'),
        Key::Space => use_shortcut(world, ' '),
        Key::Character(typed) => match typed.chars().flat_map(char::to_lowercase).next() {
            Some('g') if is_on_map => profile::adjust(world, |settings| settings.grid ^= true),
            Some('z') => use_shortcut(world, 'u'),
            Some(letter) => use_shortcut(world, letter),
            None => {}
        },
        _ => {}
    }
}

/// Whether the key was one that edits text.
fn type_key(draft: &mut Draft, key: &Key) -> bool {
    let typed = match key {
        Key::Character(typed) => typed.as_str(),
        Key::Space => " ",
        Key::Backspace => "",
        _ => return false,
    };
    if std::mem::take(&mut draft.untouched) {
        draft.text.clear();
    }
    if typed.is_empty() {
        draft.text.pop();
    } else if draft.text.chars().count() < LONGEST_DRAFT {
        draft
            .text
            .extend(typed.chars().filter(|letter| !letter.is_control()));
    }
    true
}

/// Whether the key was one that moves the camera.
fn steer(lens: &mut Lens, key: &Key) -> bool {
    match key {
        Key::ArrowLeft => lens.pan(Vec2::X * PAN_STEP),
        Key::ArrowRight => lens.pan(Vec2::NEG_X * PAN_STEP),
        Key::ArrowUp => lens.pan(Vec2::Y * PAN_STEP),
        Key::ArrowDown => lens.pan(Vec2::NEG_Y * PAN_STEP),
        Key::Character(sign) if matches!(sign.as_str(), "+" | "=") => {
            lens.zoom_about(lens.middle(), ZOOM_STEP)
        }
        Key::Character(sign) if sign == "-" => lens.zoom_about(lens.middle(), ZOOM_STEP.recip()),
        _ => return false,
    }
    true
}

fn use_shortcut(world: &mut World, key: char) {
    let button = world
        .query::<&Press>()
        .iter(world)
        .find(|press| press.shortcut == Some(key))
        .cloned();
    if let Some(press) = button {
        activate(world, &press, Vec2::splat(0.5));
    }
}
