//! Back, suspending, rotating, and handing over.

use super::device::TestDevice;
use crate::{
    app::{
        game::{CurrentBattle, Intent, Selection, ShownBattle},
        platform::{BeforeHiding, SafeArea},
        screens::Screen,
    },
    domain::{Class, Side},
    rules::Command,
    save,
};
use bevy::{
    input::touch::TouchPhase,
    prelude::*,
    window::{AppLifecycle, WindowEvent},
};

const SIZES: [Vec2; 4] = [
    vec2(1920.0, 1080.0),
    vec2(1280.0, 720.0),
    vec2(844.0, 390.0),
    vec2(390.0, 844.0),
];

#[test]
fn back_goes_up_one_level_at_a_time() {
    let mut phone = TestDevice::playing("tutorial");
    phone.select_tank();
    phone.back();
    assert!(phone.screen() == Screen::Battle && phone.get::<Selection>().unit.is_none());
    phone.back();
    phone.press("Settings");
    phone.back();
    assert!(phone.screen() == Screen::Pause);
    phone.back();
    assert!(phone.screen() == Screen::Battle);
}

#[test]
fn a_hidden_page_saves_with_no_frame_and_leaves_one_autosave() {
    let mut page = TestDevice::playing("tutorial");
    let before_hiding = BeforeHiding::default();
    page.app.insert_resource(before_hiding.clone());
    page.move_tank();
    page.pass(1100);
    // The first is saved at once, and the second would have to wait.
    for intent in [Intent::Undo, Intent::Order(Command::EndTurn)] {
        page.app.world_mut().trigger(intent);
        page.frame();
        page.pass(10);
    }
    let saved = |page: &TestDevice| -> Vec<_> {
        let listed = page.store().list().into_iter();
        listed
            .map(|listing| save::load(&listing.path).unwrap().journal)
            .collect()
    };
    let current = [page.get::<CurrentBattle>().game.journal.clone()];
    assert_ne!(saved(&page), current);
    before_hiding.run();
    // A desktop's lock keeps the older one for now. The browser's tests see it go at once.
    assert_eq!(saved(&page)[..1], current);

    page.pass(3000);
    assert_eq!(
        saved(&page),
        [page.get::<CurrentBattle>().game.journal.clone()]
    );
}

#[test]
fn suspending_saves_and_resuming_plays_on() {
    let mut phone = TestDevice::playing("tutorial");
    let (_, to) = phone.select_tank();
    phone.tap_hex(to);
    phone.tap_hex(to);
    phone.touch(7, TouchPhase::Started, vec2(600.0, 300.0));
    let world = phone.app.world_mut();
    world.write_message(AppLifecycle::Suspended);
    world.write_message(WindowEvent::AppLifecycle(AppLifecycle::Suspended));
    phone.frame();
    let saved = save::load(&phone.store().list()[0].path).unwrap();
    assert_eq!(
        (saved.journal.commands().len(), saved.journal.battle()),
        (1, phone.get::<CurrentBattle>().battle())
    );

    phone.app.world_mut().write_message(AppLifecycle::Running);
    let guns = phone.own(Class::Artillery);
    phone.tap_hex(guns.hex);
    assert_eq!(phone.get::<Selection>().unit, Some(guns.id));
}

#[test]
fn no_line_of_text_runs_into_the_next_at_any_width() {
    let mut phone = TestDevice::playing("poland");
    phone.press("Army");
    for width in 380..420 {
        let size = vec2(width as f32, 844.0);
        phone.resize(size);
        phone.assert_all_fits(Rect::from_corners(Vec2::ZERO, size), "Army");
    }
}

#[test]
fn every_button_and_word_fits_the_safe_area_at_every_size_and_after_rotating() {
    let mut phone = TestDevice::playing("poland");
    for size in SIZES {
        let area = if size.x > size.y {
            SafeArea {
                left: 47.0,
                right: 47.0,
                top: 0.0,
                bottom: 21.0,
            }
        } else {
            SafeArea {
                top: 47.0,
                bottom: 34.0,
                ..default()
            }
        };
        phone.app.insert_resource(area);
        phone.resize(size);
        let safe = Rect::new(
            area.left,
            area.top,
            size.x - area.right,
            size.y - area.bottom,
        );
        phone.tap_hex(phone.own(Class::Infantry).hex);
        phone.assert_all_fits(safe, "battle");
        let routes: [&[&str]; 9] = [
            &["Details"],
            &["Details", "Rename"],
            &["Details", "Upgrade"],
            &["Buy"],
            &["Army"],
            &["Objectives"],
            &["Menu", "Save"],
            &["Menu", "Settings"],
            &["Menu", "Help"],
        ];
        for route in routes {
            for label in route {
                phone.press(label);
                phone.assert_all_fits(safe, label);
            }
            route.iter().for_each(|_| phone.back());
        }
        phone.back();
    }
}

#[test]
fn a_curtain_falls_before_the_other_persons_view_is_shown() {
    let mut phone = TestDevice::two_people();
    phone.press("End turn");
    let confirm = phone.button("End turn");
    phone.touch(0, TouchPhase::Started, confirm);
    phone.touch(0, TouchPhase::Ended, confirm);
    for _ in 0..6 {
        assert!(
            phone.get::<ShownBattle>().view().side() == Side::First
                || phone.screen() == Screen::Curtain
        );
        phone.frame();
    }
    assert!(phone.screen() == Screen::Curtain);
    phone.settle();
    phone.back();
    phone.back();
    assert!(phone.screen() == Screen::Curtain);
    phone.press("I am ready");
    assert_eq!(phone.get::<ShownBattle>().view().side(), Side::Second);
    phone.end_turn();
    assert_eq!(phone.screen(), Screen::Curtain);
}
