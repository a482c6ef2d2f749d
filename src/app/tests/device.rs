//! The game with no window or renderer. Like a real device, it draws a frame only when the game
//! has asked for one or an event has come.

use crate::{
    app::{
        Opening, Start, assemble,
        platform::{Background, Clock, Redraw, Setting},
    },
    pack::{Pack, PackSource},
    save::{Speed, Store},
};
use bevy::{
    input::{
        ButtonState,
        keyboard::{Key, KeyboardInput},
        mouse::MouseButtonInput,
        touch::TouchPhase,
    },
    log::LogPlugin,
    prelude::*,
    render::{RenderPlugin, pipelined_rendering::PipelinedRenderingPlugin, settings::WgpuSettings},
    time::TimeUpdateStrategy,
    window::{PrimaryWindow, WindowEvent, WindowResized},
    winit::WinitPlugin,
};
use std::{
    path::Path,
    sync::Arc,
    time::{Duration, Instant},
};
use tempfile::TempDir;

const FRAME: Duration = Duration::from_millis(20);

pub struct TestDevice {
    pub app: App,
    /// The player's folder.
    pub home: Arc<TempDir>,
    window: Entity,
    /// `None` while the system's own clock runs.
    now: Option<Duration>,
    switched_on: Instant,
}

impl TestDevice {
    /// Goes straight into a built-in battle.
    pub fn playing(scenario: &str) -> Self {
        let pack = Pack::load(&PackSource::BuiltIn).unwrap();
        let opening = Opening::Scenario(pack.scenario(scenario).unwrap().clone());
        Self::start(Arc::new(TempDir::new().unwrap()), pack, opening)
    }

    /// On the title screen, past the welcome.
    pub fn with_pack(source: &PackSource) -> Self {
        let home = TempDir::new().unwrap();
        let store = Store::at(home.path().into());
        store
            .change_settings(|settings| settings.tutorial_offered = true)
            .unwrap();
        Self::start(Arc::new(home), Pack::load(source).unwrap(), Opening::Menu)
    }

    /// On the title screen, with the built-in pack.
    pub fn at_home(home: &Arc<TempDir>) -> Self {
        Self::start(
            home.clone(),
            Pack::load(&PackSource::BuiltIn).unwrap(),
            Opening::Menu,
        )
    }

    pub fn start(home: Arc<TempDir>, pack: Pack, opening: Opening) -> Self {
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
            .set(WindowPlugin {
                close_when_requested: false,
                ..default()
            })
            .disable::<WinitPlugin>()
            .disable::<LogPlugin>()
            .disable::<PipelinedRenderingPlugin>();
        app.add_plugins(engine);
        let start = Start {
            pack,
            opening,
            seed: Some(1),
            rules: default(),
            store: Store::at(home.path().into()),
        };
        assemble(&mut app, start);
        app.finish();
        let world = app.world_mut();
        let mut windows = world.query_filtered::<Entity, With<PrimaryWindow>>();
        let mut device = Self {
            window: windows.single(world).unwrap(),
            app,
            home,
            now: Some(Duration::ZERO),
            switched_on: Instant::now(),
        };
        device.frame();
        device.trigger(Setting::Speed(Speed::Instant));
        device
    }

    pub fn folder(&self) -> &Path {
        self.home.path()
    }

    pub fn store(&self) -> Store {
        Store::at(self.folder().into())
    }

    pub fn get<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    pub fn trigger(&mut self, event: impl Event<Trigger<'static>: Default>) {
        self.app.world_mut().trigger(event);
        self.app.world_mut().flush();
        self.frame();
        self.settle();
    }

    pub fn use_real_clock(&mut self) {
        self.now = None;
        self.app.insert_resource(Clock::default());
    }

    pub fn frame(&mut self) {
        if let Some(now) = self.now {
            self.app.world_mut().resource_mut::<Clock>().set(now);
        }
        self.app.update();
        // Bevy's own clock gives the next frame the time at which this one was drawn.
        let drawn = self
            .now
            .map_or_else(Instant::now, |now| self.switched_on + now);
        self.app
            .insert_resource(TimeUpdateStrategy::ManualInstant(drawn));
        self.stall(FRAME);
    }

    /// Time passes with no frame, as when one is slow.
    pub fn stall(&mut self, time: Duration) {
        self.now = self.now.map(|now| now + time);
    }

    /// Lets that long go by, with only the frames that the game asks for.
    pub fn pass(&mut self, milliseconds: u64) {
        let end = self.now.unwrap() + Duration::from_millis(milliseconds);
        loop {
            let now = self.now.unwrap();
            if self.get::<Background>().is_busy() {
                // Background work takes none of the test's time.
                std::thread::sleep(Duration::from_millis(3));
                self.frame();
                self.now = Some(now);
            } else if let Some(due) = self
                .get::<Redraw>()
                .next_frame()
                .filter(|&due| due.max(now) < end)
            {
                self.now = Some(due.max(now));
                self.frame();
            } else {
                return self.now = Some(end.max(now));
            }
        }
    }

    /// Waits for the screen to come to rest, and then long enough to have seen it.
    pub fn settle(&mut self) {
        for _ in 0..1000 {
            self.pass(100);
            if self.get::<Redraw>().next_frame() != Some(Duration::ZERO) {
                return self.pass(600);
            }
        }
        panic!("the game never stops drawing");
    }

    /// Queues an event for the next frame.
    pub fn post(&mut self, event: impl Into<WindowEvent>) {
        self.app.world_mut().write_message(event.into());
    }

    pub fn touch(&mut self, id: u64, phase: TouchPhase, position: Vec2) {
        self.post(TouchInput {
            phase,
            position,
            window: self.window,
            force: None,
            id,
        });
        self.frame();
    }

    pub fn post_mouse(&mut self, position: Vec2, state: ButtonState) {
        let window = self.window;
        self.post(CursorMoved {
            window,
            position,
            delta: None,
        });
        self.post(MouseButtonInput {
            button: MouseButton::Left,
            state,
            window,
        });
    }

    pub fn post_key(&mut self, (key_code, key): &(KeyCode, Key), state: ButtonState, repeat: bool) {
        self.post(KeyboardInput {
            key_code: *key_code,
            text: key.to_text().filter(|_| state.is_pressed()).map(Into::into),
            logical_key: key.clone(),
            state,
            repeat,
            window: self.window,
        });
    }

    pub fn resize(&mut self, size: Vec2) {
        let window = self.window;
        let world = self.app.world_mut();
        let mut component = world.get_mut::<Window>(window).unwrap();
        component.resolution.set(size.x, size.y);
        world.write_message(WindowResized {
            window,
            width: size.x,
            height: size.y,
        });
        self.frame();
        self.settle();
    }

    /// Ends it with no chance to tidy up, and returns its folder.
    pub fn kill(self) -> Arc<TempDir> {
        let copy = TempDir::new().unwrap();
        copy_folder(self.folder(), copy.path());
        Arc::new(copy)
    }
}

trait Typed {
    fn to_text(&self) -> Option<&str>;
}

impl Typed for Key {
    fn to_text(&self) -> Option<&str> {
        match self {
            Self::Character(text) => Some(text),
            Self::Space => Some(" "),
            Self::Enter => Some("\r"),
            Self::Tab => Some("\t"),
            _ => None,
        }
    }
}

/// Files keep their times, by which saves are ordered.
pub fn copy_folder(from: &Path, to: &Path) {
    std::fs::create_dir_all(to).unwrap();
    for entry in from.read_dir().unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &target);
        } else {
            std::fs::copy(entry.path(), &target).unwrap();
            let time = entry.metadata().unwrap().modified().unwrap();
            let file = std::fs::File::options().write(true).open(target);
            file.unwrap().set_modified(time).unwrap();
        }
    }
}
