//! Hides the map while two people change places.

use crate::app::{
    game::{BattlePhase, CurrentBattle, TakeSeat},
    screens::{
        navigation::{AddScreen, Go, Screen},
        parts::flag,
    },
    ui::*,
};
use bevy::{input::keyboard::Key, prelude::*};

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Curtain, view).add_systems(
        OnEnter(BattlePhase::HandOver),
        |mut commands: Commands| {
            commands.trigger(Go::Only(Screen::Curtain));
        },
    );
}

fn view(current: Res<CurrentBattle>) -> Widget {
    let battle = current.battle();
    let view = battle.view(battle.active_side());
    let turn = if view.is_deploying() {
        "Deployment".into()
    } else {
        format!("Turn {} of {}", view.turn(), view.last_turn())
    };
    let flags = view.army().nations.iter().map(|nation| flag(nation, 48.0));
    let advice = text("Hand over the screen. Your opponent should look away.");
    let ready = button("eye", "I am ready")
        .confirming()
        .sends(TakeSeat)
        .sends(Go::Only(Screen::Battle));
    layer()
        .centre()
        .gap(14.0)
        .pad(16.0, 0.0)
        .child(row().wrap().centre().children(flags))
        .child(text(&view.army().name).font(Typeface::Heading, 32.0))
        .child(text(turn).muted())
        .child(advice.lines(TextLayout::justify(Justify::Center)))
        .child(ready)
        .hotkey(Key::Escape, Go::To(Screen::Pause))
}
