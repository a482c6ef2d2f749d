//! The whole battle at a glance.

use crate::app::{hud::battle_chart, ui::*};
use bevy::prelude::*;

#[derive(Clone)]
pub struct StrategicMap;

impl Page for StrategicMap {
    fn draw(&self, world: &World) -> El {
        let layout = *world.resource::<Layout>();
        let frame = if layout.is_compact() {
            vec2(20.0, 74.0)
        } else {
            vec2(68.0, 124.0)
        };
        let body = row()
            .centre()
            .grow()
            .child(battle_chart(world, layout.size() - frame, true));
        sheet(world, "Strategic map", layout.size(), body, Vec::new())
    }
}
