//! Keeping a repeated or held click, tap or key from acting on what the player has not yet seen.

use bevy::prelude::*;
use std::time::Duration;

/// The longest that systems commonly allow for a double click.
const DOUBLE_CLICK: Duration = Duration::from_millis(500);
/// Presses that follow each other faster than this are one burst, however long it lasts.
const BURST: Duration = Duration::from_millis(300);
/// In logical pixels. A finger comes down less exactly than a mouse.
const SAME_PLACE: f32 = 30.0;
/// A page is drawn in the frame that makes it, and the next frame reads what was pressed meanwhile.
const FRAMES_UNSEEN: u8 = 2;

/// Counts the pages that have been shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PageNumber(u32);

#[derive(Resource, Default)]
pub struct Guard {
    page: PageNumber,
    frames_unseen: u8,
    shown_at: Duration,
    now: Duration,
    last: Option<Press>,
}

/// The latest press that was let through.
struct Press {
    kind: PressKind,
    page: PageNumber,
    /// Until when another like it counts as its echo.
    echoes_until: Duration,
}

enum PressKind {
    Key(KeyCode),
    /// With the label of the button under it, if any.
    Pointer(Vec2, Option<String>),
}

impl Guard {
    /// Call when something else takes the screen.
    pub fn turn_page(&mut self) {
        self.page.0 += 1;
        self.frames_unseen = FRAMES_UNSEEN;
    }

    pub(super) fn begin_frame(&mut self, now: Duration) {
        self.now = now;
        if self.frames_unseen > 0 {
            self.frames_unseen -= 1;
            self.shown_at = now;
        }
    }

    pub(super) fn seen_page(&self) -> Option<PageNumber> {
        (self.frames_unseen == 0).then_some(self.page)
    }

    /// Whether something that began on that page still belongs to the one on screen.
    pub fn is_current(&self, began_on: Option<PageNumber>) -> bool {
        began_on == Some(self.page)
    }

    pub fn admits_key(&mut self, key: KeyCode, began_on: Option<PageNumber>) -> bool {
        self.admits(PressKind::Key(key), began_on)
    }

    pub fn admits_tap(
        &mut self,
        at: Vec2,
        button: Option<String>,
        began_on: Option<PageNumber>,
    ) -> bool {
        self.admits(PressKind::Pointer(at, button), began_on)
    }

    fn admits(&mut self, kind: PressKind, began_on: Option<PageNumber>) -> bool {
        let is_current = self.is_current(began_on);
        if let Some(last) = &mut self.last {
            let is_new_page = last.page != self.page;
            let would_misfire = match (&last.kind, &kind) {
                (PressKind::Key(before), PressKind::Key(key)) => before == key && is_new_page,
                (PressKind::Pointer(before, was_under), PressKind::Pointer(at, under)) => {
                    before.distance(*at) < SAME_PLACE && (is_new_page || was_under != under)
                }
                _ => false,
            };
            // A page that was slow to come has been seen for less time than has passed.
            let is_soon = self.now < last.echoes_until
                || is_new_page && self.now < self.shown_at + DOUBLE_CLICK;
            if would_misfire && is_soon {
                last.echoes_until = last.echoes_until.max(self.now + BURST);
                return false;
            }
        }
        if is_current {
            self.last = Some(Press {
                kind,
                page: self.page,
                echoes_until: self.now + DOUBLE_CLICK,
            });
        }
        is_current
    }

    /// From when any press will be let through.
    pub fn wary_until(&self) -> Duration {
        let Some(last) = &self.last else {
            return Duration::ZERO;
        };
        match last.kind {
            _ if last.page != self.page => last.echoes_until.max(self.shown_at + DOUBLE_CLICK),
            PressKind::Pointer(..) => last.echoes_until,
            PressKind::Key(_) => Duration::ZERO,
        }
    }
}
