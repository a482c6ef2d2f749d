//! The game with no window or renderer, and a finger to play it with.

use crate::{
    app::{
        Opening, Start, assemble,
        board::{Lens, centre_of},
        play::{Selection, Session},
        profile,
        ui::{Lettering, Nav, Page, Press, theme},
    },
    domain::{Class, Hex},
    pack::{Pack, PackSource},
    rules::{Command, Unit},
    save::{Speed, Store},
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
    window::{PrimaryWindow, WindowEvent, WindowResized},
    winit::WinitPlugin,
};
use std::time::Duration;

const FRAME: Duration = Duration::from_millis(20);

pub struct Phone {
    pub app: App,
    window: Entity,
    _home: tempfile::TempDir,
}

impl Phone {
    pub fn playing(scenario: &str) -> Self {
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

    pub fn wait(&mut self, frames: u32) {
        (0..frames).for_each(|_| self.app.update());
    }

    pub fn get<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    pub fn shows<P: Page>(&self) -> bool {
        self.get::<Nav>().top::<P>().is_some()
    }

    pub fn touch(&mut self, id: u64, phase: TouchPhase, position: Vec2) {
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

    pub fn tap(&mut self, at: Vec2) {
        self.swipe(at, at);
    }

    pub fn swipe(&mut self, from: Vec2, to: Vec2) {
        self.touch(0, TouchPhase::Started, from);
        self.touch(0, TouchPhase::Moved, to);
        self.touch(0, TouchPhase::Ended, to);
        self.wait(4);
    }

    /// Brings `hex` to the middle of the screen, and returns that point.
    pub fn aim(&mut self, hex: Hex) -> Vec2 {
        let mut lens = self.app.world_mut().resource_mut::<Lens>();
        lens.jump_to(centre_of(hex));
        lens.middle()
    }

    pub fn tap_hex(&mut self, hex: Hex) {
        let at = self.aim(hex);
        self.tap(at);
    }

    /// Those that are not scrolled out of sight.
    pub fn buttons(&mut self) -> Vec<(String, Rect)> {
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

    pub fn button(&mut self, label: &str) -> Vec2 {
        let buttons = self.buttons();
        buttons
            .iter()
            .find(|(name, _)| name == label)
            .unwrap_or_else(|| panic!("no {label} among {buttons:?}"))
            .1
            .center()
    }

    pub fn press(&mut self, label: &str) {
        let at = self.button(label);
        self.tap(at);
    }

    pub fn back(&mut self) {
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

    pub fn resize(&mut self, size: Vec2) {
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

    pub fn own(&self, class: Class) -> Unit {
        self.get::<Session>()
            .view()
            .own_units()
            .find(|unit| unit.class() == class)
            .unwrap()
            .clone()
    }

    pub fn commands(&self) -> &[Command] {
        self.get::<Session>().game.chronicle.commands()
    }

    /// Selects the tank, and returns it with a hex that it can reach.
    pub fn select_tank(&mut self) -> (Unit, Hex) {
        let tank = self.own(Class::Tank);
        self.tap_hex(tank.hex);
        assert_eq!(self.get::<Selection>().unit, Some(tank.id));
        let stop = self.get::<Selection>().reach.stops().next().unwrap();
        (tank, stop.hex)
    }

    pub fn assert_all_fits(&mut self, area: Rect, page: &str) {
        let buttons = self.buttons();
        assert!(!buttons.is_empty(), "{page}");
        let cramped = self
            .app
            .world_mut()
            .run_system_cached(|it: Lettering| it.cramped());
        assert_eq!(cramped.unwrap(), [""; 0], "{page} in {area:?}");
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
