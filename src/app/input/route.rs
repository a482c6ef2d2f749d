//! Giving each gesture to the interface or to the map, never both.

use super::gesture::{Device, Gesture};
use crate::app::{
    audio::Sound,
    board::Lens,
    platform::Awake,
    ui::{Hovered, Press, Role, Toast},
};
use bevy::{
    ecs::system::SystemParam,
    prelude::*,
    ui::{CalculatedClip, UiStack},
    window::PrimaryWindow,
};

const ZOOM_PER_NOTCH: f32 = 1.15;
const SCROLL_PER_NOTCH: f32 = 70.0;

/// Positions are on the board.
#[derive(Message, Clone, Copy, Debug)]
pub enum MapInput {
    Tap(Vec2, Device),
    Hold(Vec2),
    /// `None` over a panel.
    Hover(Option<Vec2>),
}

type Placed = (
    &'static Role,
    &'static ComputedNode,
    &'static UiGlobalTransform,
    Option<&'static CalculatedClip>,
);

#[derive(SystemParam)]
pub struct Interface<'w, 's> {
    window: Single<'w, 's, &'static Window, With<PrimaryWindow>>,
    stack: Res<'w, UiStack>,
    scale: Res<'w, UiScale>,
    nodes: Query<'w, 's, Placed>,
    parents: Query<'w, 's, &'static ChildOf>,
    buttons: Query<'w, 's, &'static Press>,
    scrolls: Query<'w, 's, &'static mut ScrollPosition>,
}

impl Interface<'_, '_> {
    /// The frontmost node that stops the pointer, and where in it `point` is, from 0 to 1.
    fn hit(&self, point: Vec2) -> Option<(Entity, Vec2)> {
        let point = point * self.window.scale_factor();
        self.stack.uinodes.iter().rev().find_map(|&entity| {
            let (role, node, place, clip) = self.nodes.get(entity).ok()?;
            let is_hit = matches!(role, Role::Solid | Role::Scroller)
                && clip.is_none_or(|clip| clip.clip.contains(point))
                && node.contains_point(*place, point);
            node.normalize_point(*place, point)
                .filter(|_| is_hit)
                .map(|within| (entity, within + 0.5))
        })
    }

    /// Scrolls the list that holds `entity`, if any does.
    fn scroll(&mut self, entity: Entity, by: f32) {
        let mut upwards = [entity]
            .into_iter()
            .chain(self.parents.iter_ancestors(entity));
        let list = upwards.find(|&it| {
            self.nodes
                .get(it)
                .is_ok_and(|(role, ..)| *role == Role::Scroller)
        });
        if let Some(list) = list
            && let (Ok((_, node, ..)), Ok(mut scroll)) =
                (self.nodes.get(list), self.scrolls.get_mut(list))
        {
            let most = (node.content_size.y - node.size.y).max(0.0) * node.inverse_scale_factor;
            scroll.y = (scroll.y - by / self.scale.0).clamp(0.0, most);
        }
    }
}

pub fn route(
    mut commands: Commands,
    mut gestures: MessageReader<Gesture>,
    mut interface: Interface,
    mut lens: ResMut<Lens>,
    mut hovered: ResMut<Hovered>,
    mut map: MessageWriter<MapInput>,
    mut awake: ResMut<Awake>,
) {
    for &gesture in gestures.read() {
        let (Gesture::Tap { at: start, .. }
        | Gesture::Hold { at: start }
        | Gesture::Drag { from: start, .. }
        | Gesture::Pinch { from: start, .. }
        | Gesture::Wheel { at: start, .. }
        | Gesture::Hover { at: start }) = gesture;
        if !matches!(gesture, Gesture::Hover { .. }) {
            awake.stay();
        }
        match (gesture, interface.hit(start)) {
            (Gesture::Hover { at }, hit) => {
                hovered.set_if_neq(Hovered(hit.map(|(entity, _)| entity)));
                map.write(MapInput::Hover(hit.is_none().then(|| lens.to_board(at))));
            }
            (Gesture::Tap { .. }, Some((entity, within))) => {
                if let Ok(press) = interface.buttons.get(entity).cloned() {
                    commands.queue(move |world: &mut World| activate(world, &press, within));
                }
            }
            (Gesture::Drag { by, .. }, Some((entity, _))) => interface.scroll(entity, by.y),
            (Gesture::Wheel { notches, .. }, Some((entity, _))) => {
                interface.scroll(entity, notches * SCROLL_PER_NOTCH)
            }
            (Gesture::Hold { .. } | Gesture::Pinch { .. }, Some(_)) => {}
            (Gesture::Tap { at, device }, None) => {
                _ = map.write(MapInput::Tap(lens.to_board(at), device))
            }
            (Gesture::Hold { at }, None) => _ = map.write(MapInput::Hold(lens.to_board(at))),
            (Gesture::Drag { by, .. }, None) => lens.pan(by),
            (Gesture::Pinch { about, factor, .. }, None) => lens.zoom_about(about, factor),
            (Gesture::Wheel { at, notches }, None) => {
                lens.zoom_about(at, ZOOM_PER_NOTCH.powf(notches))
            }
        }
    }
}

/// Does what a button does, or says why it cannot.
pub fn activate(world: &mut World, press: &Press, within: Vec2) {
    if let Some(reason) = &press.refusal {
        world.write_message(Toast::warning(reason));
    } else if let Some(effect) = &press.effect {
        world.write_message(Sound::Click);
        effect(world, within);
    }
}
