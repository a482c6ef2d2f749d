//! The real systems, with no window or renderer, fed the events that a phone would send.

use super::{
    Opening, Start, assemble,
    board::{Lens, centre_of},
    hud::Hud,
    pages::{Curtain, Pause, UnitDetails},
    platform::SafeArea,
    play::{self, Selection, Session, Shown},
    profile::{self, Profile},
    ui::{Nav, Page, Press, theme},
};
use crate::{
    domain::{Class, Hex, PerSide, Side},
    pack::{Pack, PackSource},
    rules::{Command, Unit},
    save::{self, Controller, Speed, Store},
};
use bevy::{
    input::{
        ButtonState,
        keyboard::{Key, KeyboardInput},
        touch::TouchPhase,
    },
    log::LogPlugin,
    prelude::*,
    render::{RenderPlugin, pipelined_rendering::PipelinedRenderingPlugin, settings::WgpuSettings},
    time::TimeUpdateStrategy,
    ui::CalculatedClip,
    window::{AppLifecycle, PrimaryWindow, WindowEvent, WindowResized},
    winit::WinitPlugin,
};
use std::time::Duration;

const FRAME: Duration = Duration::from_millis(20);
const SIZES: [Vec2; 4] = [
    vec2(1920.0, 1080.0),
    vec2(1280.0, 720.0),
    vec2(844.0, 390.0),
    vec2(390.0, 844.0),
];

struct Phone {
    app: App,
    window: Entity,
    _home: tempfile::TempDir,
}

impl Phone {
    fn playing(scenario: &str) -> Self {
        let home = tempfile::tempdir().unwrap();
        let pack = Pack::load(&PackSource::BuiltIn).unwrap();
        let opening = Opening::Scenario(pack.scenario(scenario).unwrap().clone());
        let no_renderer = RenderPlugin {
            render_creation: WgpuSettings {
                backends: None,
                ..default()
            }
            .into(),
            ..default()
        };
        let mut app = App::new();
        let engine = DefaultPlugins
            .set(no_renderer)
            .disable::<WinitPlugin>()
            .disable::<LogPlugin>();
        app.add_plugins(engine.disable::<PipelinedRenderingPlugin>())
            .insert_resource(TimeUpdateStrategy::ManualDuration(FRAME));
        assemble(
            &mut app,
            Start {
                pack,
                opening,
                seed: Some(1),
                store: Store::at(home.path().into()),
            },
        );
        app.finish();
        let world = app.world_mut();
        profile::adjust(world, |settings| settings.speed = Speed::Instant);
        let window = world
            .query_filtered::<Entity, With<PrimaryWindow>>()
            .single(world)
            .unwrap();
        let mut phone = Self {
            app,
            window,
            _home: home,
        };
        phone.wait(4);
        phone
    }

    fn wait(&mut self, frames: u32) {
        (0..frames).for_each(|_| self.app.update());
    }

    fn get<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    fn shows<P: Page>(&self) -> bool {
        self.get::<Nav>().top::<P>().is_some()
    }

    fn touch(&mut self, id: u64, phase: TouchPhase, position: Vec2) {
        let touch = TouchInput {
            phase,
            position,
            window: self.window,
            force: None,
            id,
        };
        self.app
            .world_mut()
            .write_message(WindowEvent::TouchInput(touch));
        self.wait(1);
    }

    fn tap(&mut self, at: Vec2) {
        self.swipe(at, at);
    }

    fn swipe(&mut self, from: Vec2, to: Vec2) {
        self.touch(0, TouchPhase::Started, from);
        self.touch(0, TouchPhase::Moved, to);
        self.touch(0, TouchPhase::Ended, to);
        self.wait(4);
    }

    /// Brings `hex` to the middle of the screen, and returns that point.
    fn aim(&mut self, hex: Hex) -> Vec2 {
        let mut lens = self.app.world_mut().resource_mut::<Lens>();
        lens.jump_to(centre_of(hex));
        lens.middle()
    }

    fn tap_hex(&mut self, hex: Hex) {
        let at = self.aim(hex);
        self.tap(at);
    }

    /// Those that are not scrolled out of sight.
    fn buttons(&mut self) -> Vec<(String, Rect)> {
        let world = self.app.world_mut();
        let mut query = world.query::<(
            &Press,
            &ComputedNode,
            &UiGlobalTransform,
            Option<&CalculatedClip>,
        )>();
        let buttons = query.iter(world).map(|(press, node, place, clip)| {
            (
                press,
                Rect::from_center_size(place.translation, node.size),
                clip,
            )
        });
        let in_sight = buttons.filter(|(_, rect, clip)| {
            clip.is_none_or(|clip| clip.clip.min.y <= rect.min.y && rect.max.y <= clip.clip.max.y)
        });
        in_sight
            .map(|(press, rect, _)| (press.label.clone(), rect))
            .collect()
    }

    fn button(&mut self, label: &str) -> Vec2 {
        let buttons = self.buttons();
        buttons
            .iter()
            .find(|(name, _)| name == label)
            .unwrap_or_else(|| panic!("no {label} among {buttons:?}"))
            .1
            .center()
    }

    fn press(&mut self, label: &str) {
        let at = self.button(label);
        self.tap(at);
    }

    fn back(&mut self) {
        let (key_code, logical_key, state) =
            (KeyCode::BrowserBack, Key::BrowserBack, ButtonState::Pressed);
        let key = KeyboardInput {
            key_code,
            logical_key,
            state,
            text: None,
            repeat: false,
            window: self.window,
        };
        self.app
            .world_mut()
            .write_message(WindowEvent::KeyboardInput(key));
        self.wait(4);
    }

    fn resize(&mut self, size: Vec2) {
        let (world, window) = (self.app.world_mut(), self.window);
        world
            .get_mut::<Window>(window)
            .unwrap()
            .resolution
            .set(size.x, size.y);
        world.write_message(WindowResized {
            window,
            width: size.x,
            height: size.y,
        });
        self.wait(4);
    }

    fn own(&self, class: Class) -> Unit {
        self.get::<Session>()
            .view()
            .own_units()
            .find(|unit| unit.class() == class)
            .unwrap()
            .clone()
    }

    fn commands(&self) -> &[Command] {
        self.get::<Session>().game.chronicle.commands()
    }

    /// Selects the tank, and returns it with a hex that it can reach.
    fn select_tank(&mut self) -> (Unit, Hex) {
        let tank = self.own(Class::Tank);
        self.tap_hex(tank.hex);
        assert_eq!(self.get::<Selection>().unit, Some(tank.id));
        let stop = self.get::<Selection>().reach.stops().next().unwrap();
        (tank, stop.hex)
    }

    fn assert_buttons_fit(&mut self, area: Rect, page: &str) {
        let buttons = self.buttons();
        assert!(!buttons.is_empty(), "{page}");
        for (index, (label, rect)) in buttons.iter().enumerate() {
            assert_eq!(
                area.inflate(0.5).union(*rect),
                area.inflate(0.5),
                "{page}: {label} leaves {area:?}"
            );
            assert!(
                rect.size().min_element() >= theme::TOUCH - 0.5,
                "{page}: {label} is only {}",
                rect.size()
            );
            let overlaps = buttons[..index]
                .iter()
                .find(|(_, other)| !other.intersect(rect.inflate(-0.5)).is_empty());
            assert_eq!(overlaps, None, "{page}: {label} at {rect:?} in {area:?}");
        }
    }
}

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

#[test]
fn back_goes_up_one_level_at_a_time() {
    let mut phone = Phone::playing("tutorial");
    phone.select_tank();
    phone.back();
    assert!(phone.shows::<Hud>() && phone.get::<Selection>().unit.is_none());
    phone.back();
    phone.press("Settings");
    phone.back();
    assert!(phone.shows::<Pause>());
    phone.back();
    assert!(phone.shows::<Hud>());
}

#[test]
fn suspending_saves_and_resuming_plays_on() {
    let mut phone = Phone::playing("tutorial");
    let (_, to) = phone.select_tank();
    phone.tap_hex(to);
    phone.tap_hex(to);
    phone.touch(7, TouchPhase::Started, vec2(600.0, 300.0));
    let world = phone.app.world_mut();
    world.write_message(AppLifecycle::Suspended);
    world.write_message(WindowEvent::AppLifecycle(AppLifecycle::Suspended));
    phone.wait(1);
    let saved = save::load(&phone.get::<Profile>().store.list()[0].path).unwrap();
    assert_eq!(
        (saved.chronicle.commands().len(), saved.chronicle.battle()),
        (1, phone.get::<Session>().battle())
    );

    phone.app.world_mut().write_message(AppLifecycle::Running);
    let guns = phone.own(Class::Artillery);
    phone.tap_hex(guns.hex);
    assert_eq!(phone.get::<Selection>().unit, Some(guns.id));
}

#[test]
fn every_button_fits_the_safe_area_at_every_size_and_after_rotating() {
    let mut phone = Phone::playing("poland");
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
        phone.assert_buttons_fit(safe, "battle");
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
                phone.assert_buttons_fit(safe, label);
            }
            route.iter().for_each(|_| phone.back());
        }
        phone.back();
    }
}

#[test]
fn a_curtain_falls_before_the_other_persons_view_is_shown() {
    let mut phone = Phone::playing("tutorial");
    let mut game = phone.get::<Session>().game.clone();
    game.players = PerSide::from_fn(|_| Controller::Person);
    play::begin(phone.app.world_mut(), game);
    phone.wait(4);
    phone.press("I am ready");
    phone.press("End turn");
    let confirm = phone.button("End turn");
    phone.touch(0, TouchPhase::Started, confirm);
    phone.touch(0, TouchPhase::Ended, confirm);
    for _ in 0..6 {
        assert!(phone.get::<Shown>().view().side() == Side::First || phone.shows::<Curtain>());
        phone.wait(1);
    }
    assert!(phone.shows::<Curtain>());
    phone.back();
    phone.back();
    assert!(phone.shows::<Curtain>());
    phone.press("I am ready");
    assert_eq!(
        phone
            .get::<Session>()
            .takes_orders()
            .map(|()| phone.get::<Shown>().view().side()),
        Ok(Side::Second)
    );
}
