//! The adviser's suggestion, with a button that carries it out.

use super::sources::Hud;
use crate::app::{
    game::{Intent, TapMode},
    ui::*,
};
use bevy::{input::keyboard::Key, prelude::*};

pub(super) fn draw(hud: &Hud) -> Option<Widget> {
    let advice = hud.selection.advice.as_ref()?;
    let accept = tool("check", "Do it")
        .primary()
        .sends(Intent::Order(advice.command.clone()))
        // Once the keys have steered the cursor, Enter is for what lies under it.
        .when(!hud.selection.is_keyed, |button| {
            button.shortcut(Key::Enter)
        });
    let decline = tool("close", "No").sends(Intent::Enter(TapMode::Orders));
    let reason = text(&advice.reason).when(hud.layout.is_compact(), Widget::small);
    let words = column()
        .gap(2.0)
        .grow()
        .child(caption("Advice"))
        .child(reason);
    let line = row().gap(6.0).child(words).child(accept).child(decline);
    let banner = panel().pad(10.0, 7.0).edge(theme::BRASS).child(line);
    Some(banner.width(match hud.layout.is_narrow() {
        true => percent(100),
        false => px(500.0_f32.min(hud.layout.size().x - 360.0)),
    }))
}
