//! What only desktops have: a window to fit to the monitor, and to remember.

use super::{clock::Clock, redraw::Redraw, stage::Stage, storage::Storage, window::LEAST_SIDE};
use crate::save::WindowPlace;
use bevy::{
    ecs::system::NonSendMarker,
    prelude::*,
    window::{Monitor, PrimaryMonitor, PrimaryWindow, WindowMode},
    winit::WINIT_WINDOWS,
};
use std::time::Duration;

/// How much of the monitor a first window takes, and the size below which it takes more.
const SHARE: f32 = 0.8;
const COMFORTABLE: Vec2 = Vec2::new(1280.0, 720.0);
/// A window that is being dragged is written down only once it rests.
const REST: Duration = Duration::from_millis(400);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, place_window).add_systems(
        Update,
        (insist.run_if(resource_exists::<Placement>), remember)
            .chain()
            .in_set(Stage::Draw),
    );
}

/// A window manager may ignore what was asked of a hidden window, so it is asked again once shown.
#[derive(Resource)]
struct Placement {
    frames_to_wait: u8,
    corner: Option<IVec2>,
    /// Only the window manager knows what its bars leave of a monitor that is filled.
    maximise: bool,
}

/// A monitor, in the desktop's physical pixels.
#[derive(Clone, Copy, Debug)]
struct MonitorArea {
    bounds: IRect,
    scale: f32,
}

impl MonitorArea {
    /// The window's logical size, and its physical corner. All of it is on this monitor.
    fn fit(self, remembered: Option<WindowPlace>) -> (Vec2, IVec2) {
        let room = self.bounds.size().as_vec2() / self.scale;
        let wanted = remembered.map_or((room * SHARE).max(COMFORTABLE), |place| {
            UVec2::from(place.size).as_vec2()
        });
        let size = wanted.max(Vec2::splat(LEAST_SIDE)).min(room).floor();
        let spare = (self.bounds.size() - (size * self.scale).as_ivec2()).max(IVec2::ZERO);
        let first = self.bounds.min;
        let corner = corner_of(remembered).filter(|&corner| self.bounds.contains(corner));
        (
            size,
            corner.map_or(first + spare / 2, |corner| corner.min(first + spare)),
        )
    }
}

fn corner_of(place: Option<WindowPlace>) -> Option<IVec2> {
    place?.corner.map(IVec2::from)
}

fn place_window(
    mut window: Single<&mut Window, With<PrimaryWindow>>,
    monitors: Query<(&Monitor, Has<PrimaryMonitor>)>,
    storage: Res<Storage>,
    mut commands: Commands,
) {
    window.visible = true;
    let remembered = storage.store.window_place();
    let areas = monitors.iter().map(|(monitor, is_primary)| {
        let corner = monitor.physical_position;
        let area = MonitorArea {
            bounds: IRect::from_corners(corner, corner + monitor.physical_size().as_ivec2()),
            scale: monitor.scale_factor as f32,
        };
        let had_it = corner_of(remembered).is_some_and(|corner| area.bounds.contains(corner));
        (area, (had_it, is_primary))
    });
    let usable = areas.filter(|(area, _)| !area.bounds.is_empty());
    if let Some((area, _)) = usable.max_by_key(|&(_, preference)| preference) {
        let (size, corner) = area.fit(remembered);
        window.resolution.set(size.x, size.y);
        window.position = WindowPosition::At(corner);
        let filled = (size * area.scale + area.scale).cmpge(area.bounds.size().as_vec2());
        commands.insert_resource(Placement {
            frames_to_wait: 3,
            corner: corner_of(remembered).and(Some(corner)),
            maximise: filled.all(),
        });
    }
}

fn insist(
    mut window: Single<&mut Window, With<PrimaryWindow>>,
    mut placement: ResMut<Placement>,
    mut commands: Commands,
) {
    placement.frames_to_wait -= 1;
    if placement.frames_to_wait > 0 {
        return;
    }
    commands.remove_resource::<Placement>();
    if placement.maximise {
        window.set_maximized(true);
    } else if let Some(corner) = placement.corner {
        window.position = WindowPosition::At(corner);
    }
}

/// The place last seen, and when it is to be written.
type Pending = Option<(WindowPlace, Option<Duration>)>;

fn remember(
    window: Single<(Entity, &Window), With<PrimaryWindow>>,
    storage: Res<Storage>,
    clock: Res<Clock>,
    mut redraw: ResMut<Redraw>,
    mut pending: Local<Pending>,
    _: NonSendMarker,
) {
    let (entity, window) = *window;
    // A minimised window has no size.
    if window.mode != WindowMode::Windowed || window.size().min_element() < 1.0 {
        return;
    }
    let place = WindowPlace {
        size: window.size().round().as_uvec2().into(),
        corner: match window.position {
            WindowPosition::At(corner) => Some(corner.into()),
            _ => None,
        },
    };
    let (seen, due) = pending.get_or_insert((place, None));
    if std::mem::replace(seen, place) != place {
        *due = Some(clock.now() + REST);
    }
    if due.take_if(|due| redraw.is_due(*due, &clock)).is_some() {
        // X11 does not report a move that comes with a change of size.
        let asked =
            WINIT_WINDOWS.with_borrow(|windows| windows.get_window(entity)?.outer_position().ok());
        let corner = asked.map(|corner| [corner.x, corner.y]).or(place.corner);
        // If it cannot be written, the next window is fitted afresh.
        let _ = storage
            .store
            .save_window_place(WindowPlace { corner, ..place });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn monitor(width: i32, height: i32, scale: f32) -> MonitorArea {
        let bounds = IRect::new(0, 0, width, height);
        MonitorArea { bounds, scale }
    }

    #[test]
    fn a_first_window_suits_the_monitor_and_its_scale() {
        for (area, size) in [
            (monitor(1024, 600, 1.0), [1024.0, 600.0]),
            (monitor(1366, 768, 1.0), [1280.0, 720.0]),
            (monitor(1920, 1080, 1.0), [1536.0, 864.0]),
            (monitor(1920, 1080, 2.0), [960.0, 540.0]),
            (monitor(3840, 2160, 1.5), [2048.0, 1152.0]),
        ] {
            assert_eq!(area.fit(None).0.to_array(), size, "{area:?}");
        }
    }

    #[test]
    fn a_remembered_window_comes_back_where_it_was() {
        let place = WindowPlace {
            size: [900, 500],
            corner: Some([40, 70]),
        };
        let fitted = monitor(1920, 1080, 1.0).fit(Some(place));
        assert_eq!(fitted, (vec2(900.0, 500.0), ivec2(40, 70)));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..default() })]

        #[test]
        fn whatever_was_remembered_the_window_is_on_the_monitor(
            size: [u32; 2],
            corner in prop::option::of([-4000..4000, -4000..4000]),
            scale in 1.0_f32..3.0,
        ) {
            let area = monitor(2560, 1440, scale);
            let (size, corner) = area.fit(Some(WindowPlace { size, corner }));
            let far = corner + (size * scale).as_ivec2();
            prop_assert!(area.bounds.contains(corner) && area.bounds.contains(far));
        }
    }
}
