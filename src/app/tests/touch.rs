//! Taps, drags, pinches and long presses.

use super::phone::Phone;
use crate::{
    app::{
        board::Lens,
        pages::UnitDetails,
        play::{Selection, Shown},
    },
    domain::Class,
    rules::Command,
};
use bevy::{input::touch::TouchPhase, prelude::*};

#[test]
fn a_first_tap_previews_and_a_second_moves() {
    let mut phone = Phone::playing("tutorial");
    let (tank, to) = phone.select_tank();
    phone.tap_hex(to);
    assert_eq!(phone.commands(), []);
    phone.tap_hex(to);
    assert_eq!(phone.commands(), [Command::Move { unit: tank.id, to }]);
    assert_eq!(phone.get::<Shown>().view().unit(tank.id).unwrap().hex, to);
}

#[test]
fn a_drag_pans_and_never_selects_or_moves() {
    let mut phone = Phone::playing("tutorial");
    let start = phone.aim(phone.own(Class::Tank).hex);
    let grabbed = phone.get::<Lens>().to_board(start);
    phone.swipe(start, start + vec2(-20.0, 12.0));
    assert_eq!(phone.get::<Selection>().unit, None);
    assert!(
        phone
            .get::<Lens>()
            .to_screen(grabbed)
            .distance(start + vec2(-20.0, 12.0))
            < 0.1
    );

    let (_, to) = phone.select_tank();
    phone.tap_hex(to);
    let armed = phone.aim(to);
    phone.touch(0, TouchPhase::Started, armed);
    phone.touch(0, TouchPhase::Moved, armed + 40.0);
    phone.touch(0, TouchPhase::Ended, armed);
    phone.wait(4);
    assert_eq!(phone.commands(), []);
}

#[test]
fn a_pinch_zooms_and_never_selects() {
    let mut phone = Phone::playing("tutorial");
    let (thumb, zoom) = (
        phone.aim(phone.own(Class::Tank).hex),
        phone.get::<Lens>().zoom(),
    );
    phone.touch(0, TouchPhase::Started, thumb);
    phone.touch(1, TouchPhase::Started, thumb + vec2(100.0, 0.0));
    phone.touch(1, TouchPhase::Moved, thumb + vec2(125.0, 0.0));
    phone.touch(1, TouchPhase::Ended, thumb + vec2(125.0, 0.0));
    phone.touch(0, TouchPhase::Ended, thumb);
    phone.wait(4);
    assert!((phone.get::<Lens>().zoom() / zoom - 1.25).abs() < 0.001);
    assert_eq!(phone.get::<Selection>().unit, None);
}

#[test]
fn a_tap_on_a_panel_never_reaches_the_map() {
    let mut phone = Phone::playing("tutorial");
    let (tank, to) = phone.select_tank();
    phone.tap_hex(to);
    let on_card = phone.button("Supply") - vec2(0.0, 60.0);
    let start = phone.aim(to);
    phone
        .app
        .world_mut()
        .resource_mut::<Lens>()
        .pan(on_card - start);
    let focus = phone.get::<Selection>().focus;
    phone.tap(on_card);
    phone.tap(on_card);
    assert_eq!(phone.commands(), []);
    assert_eq!(
        (
            phone.get::<Selection>().unit,
            phone.get::<Selection>().focus
        ),
        (Some(tank.id), focus)
    );
}

#[test]
fn a_long_press_opens_details_and_does_not_select() {
    let mut phone = Phone::playing("tutorial");
    let at = phone.aim(phone.own(Class::Tank).hex);
    phone.touch(0, TouchPhase::Started, at);
    phone.wait(30);
    phone.touch(0, TouchPhase::Ended, at);
    assert!(phone.shows::<UnitDetails>());
    assert_eq!(phone.get::<Selection>().unit, None);
}

#[test]
fn dragging_a_list_scrolls_it_and_presses_nothing() {
    let mut phone = Phone::playing("poland");
    phone.resize(vec2(844.0, 390.0));
    phone.press("Army");
    let (label, rect) = phone
        .buttons()
        .into_iter()
        .max_by(|a, b| a.1.min.y.total_cmp(&b.1.min.y))
        .unwrap();
    phone.swipe(rect.center(), rect.center() - vec2(0.0, 70.0));
    assert_eq!(phone.button(&label), rect.center() - vec2(0.0, 70.0));
}
