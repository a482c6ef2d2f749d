//! The one palette, and the sizes that every screen shares.

use bevy::prelude::Color;

pub const NIGHT: Color = Color::srgb_u8(16, 20, 23);
pub const PANEL: Color = Color::srgb_u8(28, 34, 38);
pub const RAISED: Color = Color::srgb_u8(47, 56, 62);
pub const CHOSEN: Color = Color::srgb_u8(84, 76, 50);
pub const SELECTED: Color = Color::srgb_u8(110, 94, 44);
pub const FOCUS: Color = Color::WHITE;
pub const EDGE: Color = Color::srgb_u8(72, 83, 89);
/// Behind a miniature, where its dark outline shows.
pub const PALE_GROUND: Color = Color::srgb_u8(180, 181, 150);
pub const SCRIM: Color = Color::srgba(0.02, 0.03, 0.04, 0.72);

pub const PAPER: Color = Color::srgb_u8(238, 232, 216);
pub const MUTED: Color = Color::srgb_u8(165, 173, 170);
pub const FAINT: Color = Color::srgb_u8(112, 122, 123);
pub const BRASS: Color = Color::srgb_u8(228, 187, 92);
pub const GOOD: Color = Color::srgb_u8(140, 208, 122);
pub const WARNING: Color = Color::srgb_u8(255, 166, 61);
pub const BAD: Color = Color::srgb_u8(255, 112, 94);

/// The least width and height of anything to be tapped.
pub const TOUCH: f32 = 44.0;
pub const GAP: f32 = 8.0;
pub const CORNER: f32 = 6.0;

pub const SMALL: f32 = 12.0;
pub const BODY: f32 = 15.0;
pub const LARGE: f32 = 20.0;
