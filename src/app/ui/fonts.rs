//! The typefaces. A letter that they lack, as in Chinese or Japanese, comes from the system's fonts.

use bevy::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Typeface {
    #[default]
    Plain,
    Bold,
    Italic,
    Heading,
}

#[derive(Resource)]
pub struct Fonts([Handle<Font>; 4]);

impl FromWorld for Fonts {
    fn from_world(world: &mut World) -> Self {
        use dejavu::{sans_condensed, serif_condensed};
        let files = [
            sans_condensed::regular(),
            sans_condensed::bold(),
            serif_condensed::italic(),
            serif_condensed::bold(),
        ];
        let mut fonts = world.resource_mut::<Assets<Font>>();
        Self(files.map(|file| fonts.add(Font::from_bytes(file.to_vec()))))
    }
}

impl Fonts {
    pub fn font(&self, face: Typeface, size: f32) -> TextFont {
        TextFont {
            font: self.0[face as usize].clone().into(),
            font_size: size.into(),
            ..default()
        }
    }
}
