//! The panels around the map.

mod banner;
mod chart;
mod command_bar;
mod forecast_card;
mod top_bar;
mod unit_card;

pub use chart::{battle_chart, scenario_chart};
pub use unit_card::{condition, identity};

use super::{
    Stage,
    gallery::Pic,
    pages::Pause,
    play::{Coach, Mode, Replay, Selection, Session, Shown},
    ui::{self, *},
};
use crate::domain::Sky;
use bevy::prelude::*;

const MINIMAP: Vec2 = Vec2::new(176.0, 150.0);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, chart::frame_viewfinders.after(Stage::Interface));
}

/// The page that is the battle itself.
pub struct Hud;

impl Page for Hud {
    fn draw(&self, world: &World) -> El {
        let layout = *world.resource::<Layout>();
        let margin = if layout.is_compact() { 4.0 } else { theme::GAP };
        // On the left of a short screen, a lesson would hide the units that it speaks of.
        let is_aside =
            layout.is_short() && !layout.is_narrow() && world.resource::<Coach>().lesson.is_some();
        let mut advice = banner::draw(world);
        let aside = advice
            .take_if(|_| is_aside)
            .map(|it| it.width(px(forecast_card::WIDTH)));
        let banner = Some(
            column()
                .gap(4.0)
                .align(AlignItems::Start)
                .children(advice)
                .children(bubble(world)),
        );
        let card = unit_card::draw(world);
        let (forecast, commands) = (forecast_card::draw(world), command_bar::draw(world));
        // Each panel has a slot of its own, so that one coming or going leaves the others be.
        let slot = |part: Option<El>| column().rigid().children(part);

        let field = if layout.is_narrow() {
            let bottom = column()
                .gap(0.0)
                .child(slot(forecast))
                .child(slot(card))
                .child(commands);
            column().child(slot(banner)).child(spacer()).child(bottom)
        } else {
            let minimap = (!layout.is_compact()).then(|| {
                panel()
                    .pad(3.0, 3.0)
                    .child(battle_chart(world, MINIMAP, false))
            });
            let left = column()
                .grow()
                .align(AlignItems::Start)
                .child(slot(banner))
                .child(spacer())
                .child(slot(card));
            let right = column()
                .gap(margin)
                .align(AlignItems::End)
                .child(slot(aside.or(minimap)))
                .child(spacer());
            row()
                .align(AlignItems::Stretch)
                .child(left)
                .child(right.child(slot(forecast)).child(commands))
        };
        let field = field
            .grow()
            .pad(margin, margin)
            .style(|node| node.min_height = px(0));
        layer().gap(0.0).child(top_bar::draw(world)).child(field)
    }

    fn backdrop(&self, world: &World) -> Option<El> {
        let falling = match world.get_resource::<Shown>()?.view().weather().sky {
            Sky::Rain => Some("rain.png"),
            Sky::Snow => Some("snow.png"),
            Sky::Fair | Sky::Cloudy => None,
        };
        let size = world.resource::<Layout>().window;
        let sheet = |file| {
            picture(Pic::File(file), Fit::Tile)
                .size(size.x, size.y)
                .colour(Color::WHITE.with_alpha(0.45))
        };
        Some(layer().children(falling.map(sheet)))
    }

    fn shows_toast(&self) -> bool {
        true
    }

    fn back(&self, world: &mut World) {
        let mut selection = world.resource_mut::<Selection>();
        if selection.mode != Mode::Orders {
            selection.enter(Mode::Orders);
        } else if selection.unit.is_some() {
            selection.select(None);
        } else if world.resource::<Session>().replay.is_some() {
            Replay::stop(world);
        } else {
            ui::open(world, Pause);
        }
    }
}
