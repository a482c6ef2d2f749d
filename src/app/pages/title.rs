//! The first screen.

use super::{
    Confirm, Help, battles::Battles, campaigns::Campaigns, packs::Packs, preferences::Preferences,
    random_battle::RandomBattle, saves::Saves,
};
use crate::{
    ai::Skill,
    app::{
        gallery::{Face, Pic},
        library::{self, Library},
        platform::IS_PHONE,
        play::{self, TUTORIAL},
        profile::{self, Profile},
        ui::{self, *},
    },
    domain::PerSide,
    pack::PackSource,
    save::{Controller, Listing},
};
use bevy::prelude::*;
use std::path::PathBuf;

const PICTURE: Vec2 = Vec2::new(1920.0, 1080.0);

struct Title {
    /// The newest save, and what it holds.
    latest: Option<(PathBuf, String)>,
}

pub fn show_title(world: &mut World) {
    let describe = |Listing { path, summary }| {
        let about = summary.map_or("a save that cannot be read".into(), |it| {
            format!("{}, turn {}", it.scenario, it.turn)
        });
        (path, about)
    };
    let latest = world
        .resource::<Profile>()
        .store
        .list()
        .into_iter()
        .next()
        .map(describe);
    world.resource_mut::<Nav>().reset(Title { latest });
}

/// Offers the tutorial, the first time only.
pub fn greet(world: &mut World) {
    if !world.resource::<Profile>().settings.tutorial_offered
        && world.resource::<Library>().pack.source == PackSource::BuiltIn
    {
        profile::adjust(world, |settings| settings.tutorial_offered = true);
        let text = "A short first battle teaches moving, fighting and supply. It stays on the menu if you would rather look around.";
        ui::open(
            world,
            Confirm::new(
                "Welcome to Hexfront",
                text,
                "Play the tutorial",
                start_tutorial,
            )
            .declined_by("Not now"),
        );
    }
}

fn start_tutorial(world: &mut World) {
    if library::switch(world, &PackSource::BuiltIn)
        && let Ok(scenario) = world.resource::<Library>().pack.scenario(TUTORIAL).cloned()
    {
        let players = PerSide::from_array([Controller::Person, Controller::Computer(Skill::Idle)]);
        let game = play::new_game(world, scenario, players);
        play::begin(world, game);
    }
}

fn quit(world: &mut World) {
    world.write_message(AppExit::Success);
}

impl Page for Title {
    fn draw(&self, world: &World) -> El {
        let (layout, pack) = (
            *world.resource::<Layout>(),
            &world.resource::<Library>().pack,
        );
        let resume = match self.latest.clone() {
            Some((path, _)) => button("play", "Continue")
                .confirming()
                .does(move |world| play::resume(world, &path)),
            None => button("play", "Continue").only_if::<()>(Err("There is no saved game yet.")),
        };
        let has_campaigns = pack.campaigns.first().ok_or("This pack has no campaigns.");
        let mut buttons = vec![
            resume,
            button("campaign", "Campaigns")
                .opens(Campaigns::default())
                .only_if(has_campaigns),
            button("battle", "Battles").opens(Battles::default()),
            button("dice", "Random battle").does(RandomBattle::open),
            button("tutorial", "Tutorial").does(start_tutorial),
            button("load", "Load").does(Saves::open_to_load),
            button("pack", "Packs").does(Packs::open),
            button("settings", "Settings").opens(Preferences),
            button("help", "Help").opens(Help::default()),
        ];
        buttons.extend((!IS_PHONE).then(|| button("quit", "Quit").does(quit)));
        let buttons = buttons
            .into_iter()
            .map(|it| it.width(px(168)).justify(JustifyContent::Start));

        let name = column()
            .gap(2.0)
            .when(layout.is_narrow(), |it| it.align(AlignItems::Center))
            .child(
                text("HEXFRONT").font(Face::Heading, if layout.is_compact() { 52.0 } else { 76.0 }),
            )
            .child(
                text(&pack.name)
                    .font(Face::Italic, 19.0)
                    .colour(theme::BRASS),
            );
        let note = self
            .latest
            .as_ref()
            .map(|(_, about)| text(format!("Last played: {about}")).small());
        let menu = column()
            .width(px(344))
            .children(note)
            .child(row().wrap().children(buttons));
        match (layout.is_narrow(), layout.is_short()) {
            (true, _) => layer()
                .centre()
                .justify(JustifyContent::SpaceEvenly)
                .child(name)
                .child(menu),
            (false, true) => layer()
                .centre()
                .justify(JustifyContent::SpaceEvenly)
                .style(|node| node.flex_direction = FlexDirection::Row)
                .child(name)
                .child(menu),
            (false, false) => layer()
                .justify(JustifyContent::Center)
                .gap(28.0)
                .pad(84.0, 0.0)
                .child(name)
                .child(menu),
        }
    }

    fn backdrop(&self, world: &World) -> Option<El> {
        let window = world.resource::<Layout>().window;
        let size = PICTURE * (window / PICTURE).max_element();
        let corner = (window - size) * vec2(0.67, 0.5);
        Some(
            picture(Pic::File("title.png"), Fit::Stretch)
                .size(size.x, size.y)
                .at(px(corner.x), px(corner.y)),
        )
    }

    fn back(&self, world: &mut World) {
        ui::open(
            world,
            Confirm::new(
                "Leave Hexfront?",
                "Continue will take up your latest game next time.",
                "Quit",
                quit,
            ),
        );
    }
}
