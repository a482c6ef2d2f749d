//! Finding places for labels, so that none covers another or what matters more.

use bevy::math::{Rect, Vec2, vec2};

/// What is taken so far, with y running down.
#[derive(Default)]
pub struct LabelSpace(Vec<Rect>);

impl LabelSpace {
    pub fn take(&mut self, area: Rect) {
        self.0.push(area);
    }

    pub fn is_free(&self, area: Rect) -> bool {
        self.0.iter().all(|taken| taken.intersect(area).is_empty())
    }

    /// Takes the first of `places` that is free.
    pub fn claim(&mut self, places: impl IntoIterator<Item = Rect>) -> Option<Rect> {
        let place = places.into_iter().find(|&place| self.is_free(place))?;
        self.take(place);
        Some(place)
    }
}

/// Places for a label of `size` that touch `subject`, in the order that a reader looks for it.
pub fn places_beside(subject: Rect, size: Vec2) -> [Rect; 8] {
    let clear = subject.half_size() + size / 2.0;
    let aside = size.x / 3.0;
    [
        vec2(0.0, clear.y),
        vec2(0.0, -clear.y),
        vec2(aside, clear.y),
        vec2(-aside, clear.y),
        vec2(clear.x, 0.0),
        vec2(-clear.x, 0.0),
        vec2(aside, -clear.y),
        vec2(-aside, -clear.y),
    ]
    .map(|offset| Rect::from_center_size(subject.center() + offset, size))
}
