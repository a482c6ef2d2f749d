//! The text field, and letters that the game's own fonts lack.

use super::{device::TestDevice, player::*};
use crate::{
    app::{game::Intent, ui::TextField},
    domain::Class,
    rules::Command,
};
use bevy::{
    input::keyboard::Key,
    prelude::*,
    text::{EditableText, TextLayoutInfo},
};

const HOME: Keycap = (KeyCode::Home, Key::Home);
const DELETE: Keycap = (KeyCode::Delete, Key::Delete);

fn renaming() -> TestDevice {
    let mut device = TestDevice::playing("tutorial");
    device.select_tank();
    device.press_all(&["Details", "Rename"]);
    device
}

fn type_in(device: &mut TestDevice, text: &str) {
    for letter in text.chars() {
        device.strike(&[typing(letter)]);
    }
}

#[test]
fn typing_replaces_the_suggestion_and_goes_in_at_the_caret() {
    let mut device = renaming();
    type_in(&mut device, "Волки");
    device.keys(&[LEFT, LEFT]);
    type_in(&mut device, "ч");
    device.keys(&[DELETE, HOME]);
    type_in(&mut device, "3 ");
    assert_eq!(device.get::<TextField>().text(), "3 Волчи");
    device.keys(&[ENTER]);
    assert_eq!(&*device.own(Class::Tank).formation.name, "3 Волчи");
}

#[test]
fn shift_and_the_pointer_select_and_the_caret_shows() {
    let mut device = renaming();
    type_in(&mut device, "Old Guard");
    (0..5).for_each(|_| device.chord(&[SHIFT, LEFT]));
    type_in(&mut device, "Foxes");
    assert_eq!(device.get::<TextField>().text(), "Old Foxes");

    device.pass(5000);
    let world = device.app.world_mut();
    let mut fields = world
        .query_filtered::<(&TextLayoutInfo, &ComputedNode, &UiGlobalTransform), With<EditableText>>(
        );
    let (layout, node, place) = fields.single(world).unwrap();
    assert!(layout.cursor.is_some_and(|(is_shown, _)| is_shown));
    let start = place.translation - Vec2::X * (node.size.x / 2.0 - 4.0);
    device.tap(start);
    type_in(&mut device, "1 ");
    assert_eq!(device.get::<TextField>().text(), "1 Old Foxes");
    device.swipe(start, start + Vec2::X * 300.0);
    type_in(&mut device, "x");
    assert_eq!(device.get::<TextField>().text(), "x");
}

#[test]
fn a_name_stops_at_the_length_that_the_rules_allow() {
    let mut device = renaming();
    type_in(&mut device, &"ab".repeat(30));
    device.keys(&[ENTER]);
    assert_eq!(*device.own(Class::Tank).formation.name, "ab".repeat(20));
}

#[test]
#[ignore = "needs a Chinese or Japanese system font"]
fn chinese_and_japanese_names_are_drawn_with_system_fonts() {
    let mut device = TestDevice::playing("tutorial");
    let (tank, _) = device.select_tank();
    for name in ["第三装甲师", "せんしゃ隊", "シャーマン"] {
        let unit = tank.id;
        device.trigger(Intent::Order(Command::Rename {
            unit,
            name: name.into(),
        }));
        let world = device.app.world_mut();
        let mut texts = world.query::<(&Text, &TextLayoutInfo)>();
        let (_, layout) = texts.iter(world).find(|(text, _)| text.0 == name).unwrap();
        // Boxes would all be one picture.
        let mut pictures: Vec<_> = layout
            .glyphs
            .iter()
            .map(|glyph| glyph.atlas_info.rect)
            .collect();
        pictures.dedup();
        assert_eq!(pictures.len(), name.chars().count(), "{name}");
    }
}
