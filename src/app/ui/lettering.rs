//! Text once it has been laid out: sharpening it, and finding any that does not fit.

use bevy::{
    ecs::system::SystemParam,
    prelude::*,
    text::TextLayoutInfo,
    ui::{CalculatedClip, widget::text_system},
    window::PrimaryWindow,
};

pub(super) fn plugin(app: &mut App) {
    // Text is measured before the layout is rounded. Rounded down, it could wrap on to a line
    // for which no room was left.
    app.register_required_components_with::<Text, _>(|| LayoutConfig {
        use_rounding: false,
    })
    .add_systems(PostUpdate, (snap_corners, snap_letters).after(text_system));
}

fn snap_corners(mut texts: Query<(&ComputedNode, &mut UiGlobalTransform), With<Text>>) {
    for (node, mut place) in &mut texts {
        let mut snapped = **place;
        let half = node.size / 2.0;
        snapped.translation = (snapped.translation - half).round() + half;
        place.set_if_neq(snapped.into());
    }
}

/// Between two pixels, the thin letters of small text would fade to half.
fn snap_letters(mut texts: Query<&mut TextLayoutInfo, (Changed<TextLayoutInfo>, With<Node>)>) {
    for mut text in &mut texts {
        for glyph in &mut text.bypass_change_detection().glyphs {
            let half = glyph.atlas_info.rect.size() / 2.0;
            glyph.position = (glyph.position - half).round() + half;
        }
    }
}

type TextNode = (
    &'static Text,
    &'static TextLayoutInfo,
    &'static ComputedNode,
    &'static UiGlobalTransform,
    Option<&'static CalculatedClip>,
);

#[derive(SystemParam)]
pub struct Lettering<'w, 's> {
    window: Single<'w, 's, &'static Window, With<PrimaryWindow>>,
    texts: Query<'w, 's, TextNode>,
}

impl Lettering<'_, '_> {
    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().map(|(text, ..)| text.as_str())
    }

    /// What runs into the line below, or is cut off at the side. Lists may scroll the rest.
    pub fn cramped(&self) -> Vec<String> {
        const SLACK: f32 = 2.0;
        let window = Rect::from_corners(Vec2::ZERO, self.window.physical_size().as_vec2());
        let mut cramped = Vec::new();
        for (text, layout, node, place, clip) in &self.texts {
            let size = layout.size * layout.scale_factor;
            let left = place.translation.x - node.size.x / 2.0;
            let room = clip.map_or(window, |clip| clip.clip).inflate(SLACK);
            let right = left + size.x;
            if size.y > node.size.y + SLACK
                || left < room.min.x.max(-SLACK)
                || right > room.max.x.min(window.max.x + SLACK)
            {
                cramped.push(text.0.clone());
            }
        }
        cramped
    }
}
