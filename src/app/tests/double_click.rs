//! No repeated or held click, tap or key acts on a screen that the player has not yet seen.

use super::{device::TestDevice, player::*};
use crate::{
    app::{
        game::{CurrentBattle, Selection, ShownBattle},
        screens::Screen,
    },
    domain::Side,
    rules::Command,
};
use bevy::{
    input::{ButtonState::*, touch::TouchPhase},
    prelude::*,
};
use std::time::Duration;

/// From the next frame to the slowest that a system would call a double click.
const GAPS: [u64; 5] = [0, 30, 100, 250, 450];

/// The menu is open, and under its Resume lies a hex that the selected tank can reach.
fn resume_over_reach() -> (TestDevice, Vec2) {
    let mut device = TestDevice::playing("tutorial");
    let (_, to) = device.select_tank();
    device.press("Menu");
    let resume = device.button("Resume");
    device.put_under(to, resume);
    (device, resume)
}

/// The question is up, and the answer will bring the curtain.
fn about_to_hand_over() -> TestDevice {
    let mut device = TestDevice::two_people();
    device.press("End turn");
    device.assert_says("End the turn?");
    device
}

fn assert_curtain_holds(device: &mut TestDevice) {
    device.settle();
    assert_eq!(device.screen(), Screen::Curtain);
    assert_eq!(device.commands(), [Command::EndTurn]);
    assert_eq!(device.get::<ShownBattle>().view().side(), Side::First);
}

#[test]
fn a_double_click_on_resume_moves_nothing_but_a_later_click_does() {
    let (mut device, resume) = resume_over_reach();
    for gap in GAPS {
        device.click(resume);
        device.pass(gap);
        device.click(resume + 2.0);
        device.settle();
        assert_eq!(
            (device.screen(), device.commands()),
            (Screen::Battle, &[][..]),
            "{gap} ms"
        );
        device.press("Menu");
    }
    device.press("Resume");
    device.click(resume);
    assert_eq!(device.commands().len(), 1);
}

#[test]
fn both_clicks_may_arrive_in_one_frame_or_either_side_of_a_slow_one() {
    let (mut device, resume) = resume_over_reach();
    device.post_mouse(resume, Pressed);
    device.post_mouse(resume, Released);
    device.click(resume);
    device.settle();
    device.press("Menu");
    device.click(resume);
    device.stall(Duration::from_secs(2));
    device.frame();
    device.stall(Duration::from_secs(2));
    device.click(resume);
    device.settle();
    assert_eq!(
        (device.screen(), device.commands()),
        (Screen::Battle, &[][..])
    );
}

#[test]
fn a_button_that_was_held_down_on_another_screen_does_nothing_when_let_go() {
    let (mut device, resume) = resume_over_reach();
    device.post_mouse(resume, Pressed);
    device.keys(&[ESCAPE]);
    device.pass(3000);
    device.post_mouse(resume, Released);
    device.frame();
    assert_eq!(
        (device.screen(), device.commands()),
        (Screen::Battle, &[][..])
    );
}

#[test]
fn no_burst_of_enter_gets_past_the_curtain() {
    for gap in GAPS {
        let mut device = about_to_hand_over();
        let presses = if gap < 280 { 20 } else { 2 };
        for _ in 0..presses {
            device.strike(&[ENTER]);
            device.pass(gap);
        }
        assert_curtain_holds(&mut device);
        device.keys(&[ENTER]);
        assert_eq!(device.get::<ShownBattle>().view().side(), Side::Second);
    }
}

#[test]
fn a_held_enter_does_not_get_past_the_curtain() {
    let mut device = about_to_hand_over();
    for repeat in 0..80 {
        device.post_key(&ENTER, Pressed, repeat > 0);
        device.frame();
        device.pass(if repeat == 0 { 700 } else { 15 });
    }
    assert_curtain_holds(&mut device);
}

#[test]
fn a_double_tap_on_the_question_does_not_lift_the_curtain_whose_button_lies_under_it() {
    let on_small_phone = || {
        let mut device = about_to_hand_over();
        device.resize(vec2(360.0, 640.0));
        device
    };
    let mut device = on_small_phone();
    let answer = device.area_of("End turn");
    device.press("End turn");
    let both = answer.intersect(device.area_of("I am ready"));
    assert!(!both.is_empty(), "the buttons do not overlap");
    for gap in GAPS {
        let mut device = on_small_phone();
        for _ in 0..2 {
            device.touch(0, TouchPhase::Started, both.center());
            device.touch(0, TouchPhase::Ended, both.center());
            device.pass(gap);
        }
        assert_curtain_holds(&mut device);
    }
}

#[test]
fn a_double_click_on_end_turn_does_not_skip_the_other_person() {
    for gap in GAPS {
        let mut device = TestDevice::with_pack(&raids());
        device.press_all(&[
            "Battles",
            "Set up",
            "Britain: Person",
            "Start",
            "I am ready",
        ]);
        device.move_tank();
        let end_turn = device.button("End turn");
        device.click(end_turn);
        device.pass(gap);
        device.click(end_turn);
        device.settle();
        assert_eq!(
            (device.screen(), device.commands().len()),
            (Screen::Curtain, 2),
            "{gap} ms"
        );
    }
}

#[test]
fn a_double_click_on_end_turn_ends_one_turn_however_quick_the_computer() {
    for gap in GAPS {
        let mut device = TestDevice::with_pack(&raids());
        device.press_all(&["Campaigns", "Begin", "To battle"]);
        let end_turn = device.button("End turn");
        device.move_tank();
        device.click(end_turn);
        device.pass(gap);
        device.click(end_turn);
        device.settle();
        assert!(!device.has_dialog(), "{gap} ms");
        assert_eq!(device.get::<CurrentBattle>().battle().turn().get(), 2);
    }
}

#[test]
fn a_double_click_on_a_unit_does_not_press_the_card_that_appears_over_it() {
    let mut device = TestDevice::playing("tutorial");
    let (tank, _) = device.select_tank();
    let details = device.button("Details");
    device.back();
    device.put_under(tank.hex, details);
    device.click(details);
    device.pass(150);
    device.click(details);
    device.settle();
    assert_eq!(device.screen(), Screen::Battle);
    assert_eq!(device.get::<Selection>().unit, Some(tank.id));
}

#[test]
fn quick_presses_of_a_button_that_stays_all_count() {
    let mut device = TestDevice::playing("tutorial");
    let next = device.button("Next");
    let mut selected = Vec::new();
    for _ in 0..3 {
        device.click(next);
        device.pass(100);
        selected.push(device.get::<Selection>().unit.unwrap());
    }
    assert!(
        selected.is_sorted_by(|one, other| one < other),
        "{selected:?}"
    );
}
