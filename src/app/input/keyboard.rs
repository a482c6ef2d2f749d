//! Keys, with their modifiers, under any layout.

use super::guard::PageNumber;
use bevy::{input::keyboard::Key, platform::collections::HashMap, prelude::*, window::WindowEvent};

#[rustfmt::skip]
const LETTER_KEYS: [KeyCode; 26] = {
    use KeyCode::*;
    [
        KeyA, KeyB, KeyC, KeyD, KeyE, KeyF, KeyG, KeyH, KeyI, KeyJ, KeyK, KeyL, KeyM,
        KeyN, KeyO, KeyP, KeyQ, KeyR, KeyS, KeyT, KeyU, KeyV, KeyW, KeyX, KeyY, KeyZ,
    ]
};

#[derive(Clone, Debug)]
pub struct Keystroke {
    pub code: KeyCode,
    /// A letter is Latin and small, whatever the layout. A phone's Back is Escape.
    pub key: Key,
    /// What it types into a text field.
    pub text: Option<String>,
    pub shift: bool,
    /// Control, or Command or the Windows key.
    pub command: bool,
    pub alt: bool,
    /// The key is being held down.
    pub is_repeat: bool,
}

impl Keystroke {
    /// The key, if no modifier is held. A sign such as `+` may need Shift to be typed at all.
    pub fn unmodified(&self) -> Option<&Key> {
        let is_sign = matches!(&self.key, Key::Character(_)) && self.letter().is_none();
        (!self.command && !self.alt && (!self.shift || is_sign)).then_some(&self.key)
    }

    /// Whether that key has just gone down, by itself.
    pub fn is(&self, key: &Key) -> bool {
        !self.is_repeat && self.unmodified() == Some(key)
    }

    /// The key, if Shift and no other modifier is held.
    pub fn shifted(&self) -> Option<&Key> {
        (self.shift && !self.command && !self.alt).then_some(&self.key)
    }

    pub fn letter(&self) -> Option<char> {
        let Key::Character(typed) = &self.key else {
            return None;
        };
        typed.chars().next().filter(char::is_ascii_lowercase)
    }

    /// Where an arrow key points, with y running down.
    pub fn arrow(&self) -> Option<IVec2> {
        match self.key {
            Key::ArrowLeft => Some(IVec2::NEG_X),
            Key::ArrowRight => Some(IVec2::X),
            Key::ArrowUp => Some(IVec2::NEG_Y),
            Key::ArrowDown => Some(IVec2::Y),
            _ => None,
        }
    }
}

/// The keys that are down, each with the page that was seen when it went down.
#[derive(Default)]
pub(super) struct Keyboard(HashMap<KeyCode, (Key, Option<PageNumber>)>);

impl Keyboard {
    pub fn follow(
        &mut self,
        event: &WindowEvent,
        page: Option<PageNumber>,
    ) -> Option<(Keystroke, Option<PageNumber>)> {
        let input = match event {
            WindowEvent::KeyboardInput(input) => input,
            // A key that is let go in another window is never seen to rise.
            WindowEvent::WindowFocused(focus) if !focus.focused => {
                self.0.clear();
                return None;
            }
            _ => return None,
        };
        let code = input.key_code;
        if !input.state.is_pressed() {
            self.0.remove(&code);
            return None;
        }
        if !input.repeat {
            self.0.insert(code, (input.logical_key.clone(), page));
        }
        let is_down = |modifier: Key| self.0.values().any(|(key, _)| *key == modifier);
        let keystroke = Keystroke {
            code,
            key: latin(&input.logical_key, code),
            text: input.text.as_deref().map(String::from),
            shift: is_down(Key::Shift),
            command: is_down(Key::Control) || is_down(Key::Super),
            // With Shift down, X11 calls the Alt key Meta.
            alt: is_down(Key::Alt) || is_down(Key::Meta) || is_down(Key::AltGraph),
            is_repeat: input.repeat,
        };
        Some((keystroke, self.0.get(&code).and_then(|(_, page)| *page)))
    }
}

/// A Latin layout's own letter, wherever it lies. In any other script, the US layout's.
fn latin(key: &Key, code: KeyCode) -> Key {
    let mut by_place = LETTER_KEYS.into_iter().zip('a'..='z');
    match (key, by_place.find(|(place, _)| *place == code)) {
        (Key::BrowserBack | Key::GoBack, _) => Key::Escape,
        (Key::Character(typed), Some((_, letter))) if !typed.is_ascii() => {
            Key::Character(letter.to_string().into())
        }
        (Key::Character(typed), _) => Key::Character(typed.to_ascii_lowercase().into()),
        _ => key.clone(),
    }
}
