//! Making up a battle.

use super::{WIDE, battles, setup::Setup};
use crate::{
    app::{
        library::{self, Library},
        play::{self, FixedSeed},
        ui::{self, *},
    },
    domain::{Grid, Scenario},
    generate::{self, Mission, Recipe, Zone},
    pack::PackSource,
};
use bevy::prelude::*;
use std::sync::Arc;
use strum::VariantArray;

const SIZES: [(&str, u8, u8); 4] = [
    ("Small", 20, 16),
    ("Medium", 30, 22),
    ("Large", 44, 32),
    ("Huge", 60, 50),
];
/// Short enough to note down and give to `hexfront generate`.
const SEEDS: u64 = 100_000;

pub struct RandomBattle {
    recipe: Recipe,
    made: Result<Arc<Scenario>, String>,
}

impl RandomBattle {
    pub fn open(world: &mut World) {
        if library::switch(world, &PackSource::BuiltIn) {
            let seed = world.resource::<FixedSeed>().0.unwrap_or_else(fresh_seed);
            let size = Grid::new(SIZES[1].1, SIZES[1].2);
            size.inspect(|&size| ui::open(world, Self::new(Recipe::draw(seed, size, default()))));
        }
    }

    fn new(recipe: Recipe) -> Self {
        let pack = generate::pack(&recipe).map_err(|error| error.to_string());
        Self {
            made: pack.and_then(|pack| pack.scenarios.first().cloned().ok_or_else(String::new)),
            recipe,
        }
    }

    /// Makes the battle again, with a change, when `button` is pressed.
    fn varying(&self, button: El, change: impl Fn(&mut Recipe) + Send + Sync + 'static) -> El {
        let recipe = self.recipe.clone();
        button.does(move |world| {
            let mut recipe = recipe.clone();
            change(&mut recipe);
            world.resource_mut::<Nav>().replace(Self::new(recipe));
        })
    }

    fn options(&self, world: &World) -> Vec<El> {
        let now = &self.recipe;
        let sizes = SIZES
            .into_iter()
            .filter_map(|(name, width, height)| Some((name, Grid::new(width, height)?)));
        let sizes = sizes.map(|(name, size)| {
            self.varying(chip(name, size == now.size), move |it| it.size = size)
        });
        let years = Recipe::YEARS
            .map(|year| self.varying(chip(year, year == now.year), move |it| it.year = year));
        let missions = Mission::VARIANTS.iter().map(|&mission| {
            self.varying(chip(words(mission), mission == now.mission), move |it| {
                it.mission = mission
            })
        });
        let climates = Zone::VARIANTS.iter().map(|&zone| {
            self.varying(chip(name_of(zone), zone == now.climate), move |it| {
                it.climate = zone
            })
        });
        let nations = &world.resource::<Library>().pack.catalog.nations;
        let side = |index: usize, role: &str| {
            let flags = nations.values().map(|nation| {
                let id = nation.id.clone();
                let button = entry(format!("{role}: {}", nation.name), id == now.nations[index])
                    .pad(6.0, 0.0)
                    .child(flag(nation, 20.0));
                self.varying(button, move |it| {
                    if it.nations[1 - index] == id {
                        it.nations.swap(0, 1);
                    }
                    it.nations[index] = id.clone();
                })
            });
            choice(
                format!(
                    "{role}: {}",
                    nations
                        .get(&now.nations[index])
                        .map_or("", |nation| &nation.name)
                ),
                flags,
            )
        };
        vec![
            choice("Mission", missions),
            choice("Size", sizes),
            choice("Year", years),
            choice("Climate", climates),
            side(0, "Attacker"),
            side(1, "Defender"),
        ]
    }
}

fn fresh_seed() -> u64 {
    play::fresh_seed() % SEEDS
}

impl Page for RandomBattle {
    fn draw(&self, world: &World) -> El {
        let set_up = button("next", "Set up").confirming();
        let (preview, set_up) = match &self.made {
            Ok(scenario) => (
                battles::preview(world, scenario),
                set_up.opens(Setup::new(scenario.clone())),
            ),
            Err(cause) => (
                paragraphs(cause).collect(),
                set_up.only_if::<()>(Err(cause)),
            ),
        };
        let body = split(world, scroller(self.options(world)), scroller(preview), 1.6);
        let again = self.varying(button("dice", "Another"), |it| it.seed = fresh_seed());
        sheet(
            world,
            format!("Random battle {}", self.recipe.seed),
            WIDE,
            body,
            vec![again, set_up],
        )
    }
}

fn name_of(zone: Zone) -> &'static str {
    match zone {
        Zone::Desert => "Desert",
        Zone::Mediterranean => "Mediterranean",
        Zone::WesternEurope => "Western Europe",
        Zone::EasternEurope => "Eastern Europe",
        Zone::Nordic => "Nordic",
    }
}
