use super::*;
use crate::{
    domain::*,
    rules::{Battle, Command},
};
use pathfinding::prelude::bfs_reach;
use rand::{RngExt, seq::IndexedRandom};
use std::sync::Arc;
use strum::VariantArray;

fn recipe(seed: u64, width: u8, height: u8, mission: Mission) -> Recipe {
    let options = RecipeOptions {
        mission: Some(mission),
        ..RecipeOptions::default()
    };
    Recipe::draw(seed, Grid::new(width, height).unwrap(), options)
}

fn battle(recipe: &Recipe) -> Arc<Scenario> {
    let pack = pack(recipe).unwrap_or_else(|error| panic!("{recipe:?}: {error}"));
    assert_eq!(pack.warnings, [], "{recipe:?}");
    pack.scenario(SCENARIO).unwrap().clone()
}

fn spread(map: &Map, start: Hex, passes: impl Fn(&Tile) -> bool) -> Vec<Hex> {
    bfs_reach(start, |&hex| {
        map.grid()
            .neighbours(hex)
            .filter(|&near| passes(&map[near]))
            .collect::<Vec<_>>()
    })
    .collect()
}

#[test]
fn assorted_recipes_give_fair_packs_with_no_warning() {
    let nations: Vec<_> = native::built_in_catalog()
        .unwrap()
        .nations
        .keys()
        .cloned()
        .collect();
    for seed in 0..200 {
        let dice = &mut Dice::seed_from_u64(seed);
        let largest = [12, 24, 48][seed as usize % 3];
        let recipe = Recipe {
            seed,
            size: Grid::new(
                dice.random_range(8..=largest),
                dice.random_range(8..=largest),
            )
            .unwrap(),
            year: dice.random_range(Recipe::YEARS),
            climate: *Zone::VARIANTS.choose(dice).unwrap(),
            nations: nations.sample_array(dice).unwrap(),
            mission: *Mission::VARIANTS.choose(dice).unwrap(),
        };
        let battle = battle(&recipe);
        assert_eq!(battle.map.grid(), recipe.size);
        let [attack, defence] = Side::BOTH.map(|side| {
            let army = &battle.armies[side];
            assert_eq!(army.nations[0].id, recipe.nations[side.index()]);
            army.units
                .iter()
                .map(|scenario_unit| scenario_unit.formation.price().0)
                .sum::<u32>()
                + army.purse.0
        });
        assert!(
            (attack * 100 / defence).abs_diff(recipe.mission.value_ratio()) <= 5,
            "{recipe:?}: {attack} to {defence}"
        );
    }
}

#[test]
fn every_mission_fits_the_extreme_sizes() {
    let (least, most) = Recipe::SIDES.into_inner();
    for &mission in Mission::VARIANTS {
        for (width, height) in [(least, least), (least, most), (most, least), (most, most)] {
            assert!(
                battle(&recipe(1, width, height, mission))
                    .objectives()
                    .count()
                    > 0
            );
        }
    }
}

#[test]
fn the_seed_decides_the_battle() {
    let [first, again, other] =
        [5, 5, 6].map(|seed| files(&recipe(seed, 20, 16, Mission::Assault)).unwrap());
    assert_eq!(first, again);
    assert_ne!(first[1], other[1]);
}

#[test]
fn roads_join_all_towns_and_rivers_have_a_mouth() {
    for seed in 0..24 {
        let Scenario { map, places, .. } =
            &*battle(&recipe(seed, 32, 24, Mission::VARIANTS[seed as usize % 4]));
        let grid = map.grid();
        let network = spread(map, places[0].hex, |tile| tile.road);
        assert!(
            places.iter().all(|place| network.contains(&place.hex)
                || map[place.hex].kind() == TerrainKind::Airfield),
            "{seed}"
        );
        let is_mouth = |&hex: &Hex| {
            grid.is_edge(hex)
                || grid
                    .neighbours(hex)
                    .any(|near| map[near].kind() == TerrainKind::Ocean)
        };
        for source in grid.hexes().filter(|&hex| map[hex].river) {
            assert!(
                spread(map, source, |tile| tile.river).iter().any(is_mouth),
                "{seed}: {source}"
            );
        }
    }
}

#[test]
fn water_lies_between_the_attacker_and_every_objective() {
    for seed in 0..24 {
        let battle = battle(&recipe(
            seed,
            24,
            18,
            [Mission::RiverCrossing, Mission::Landing][seed as usize % 2],
        ));
        let is_dry = |tile: &Tile| !tile.river && tile.kind() != TerrainKind::Ocean;
        for scenario_unit in &battle.armies[Side::First].units {
            let Arrival::Present(hex) = scenario_unit.arrival else {
                panic!("{scenario_unit:?}")
            };
            let dry_shod = spread(&battle.map, hex, is_dry);
            assert!(
                battle
                    .objectives()
                    .all(|place| !dry_shod.contains(&place.hex)),
                "{seed}: {hex}"
            );
        }
    }
}

#[test]
fn what_cannot_be_made_is_refused() {
    let good = recipe(1, 20, 16, Mission::Assault);
    let between = |names: [&str; 2]| Recipe {
        nations: names.map(NationId::new),
        ..good.clone()
    };
    for (recipe, cause) in [
        (recipe(1, 7, 20, Mission::Assault), "from 8x8 to 128x128"),
        (recipe(1, 20, 129, Mission::Assault), "from 8x8 to 128x128"),
        (
            Recipe {
                year: 1914,
                ..good.clone()
            },
            "from 1939 to 1945",
        ),
        (between(["Germny", "usa"]), "nearest: \"germany\""),
        (between(["usa", " USA"]), "both sides"),
    ] {
        let error = files(&recipe).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_seed_alone_gives_no_mission_with_goals() {
    let size = Grid::new(28, 20).unwrap();
    let mut drawn = (0..100).map(|seed| Recipe::draw(seed, size, RecipeOptions::default()));
    assert!(drawn.all(|recipe| !recipe.mission.has_goals()));
}

#[test]
fn a_side_that_does_nothing_fails_its_mission() {
    let idlers = [
        (Mission::BreakOut, Side::First),
        (Mission::Rearguard, Side::Second),
        (Mission::Relief, Side::First),
    ];
    for (mission, idler) in idlers {
        let mut battle = Battle::new(battle(&recipe(3, 24, 18, mission)), 1);
        while battle.verdict().is_none() {
            battle.apply(&Command::EndTurn).unwrap();
        }
        assert_eq!(
            battle.verdict().unwrap().winner,
            Some(idler.enemy()),
            "{mission}"
        );
    }
}

#[test]
fn a_break_out_starts_in_a_pocket() {
    for seed in 0..8 {
        let battle = Battle::new(battle(&recipe(seed, 28, 20, Mission::BreakOut)), 1);
        let view = battle.open_view(Side::First);
        let supplied = view.supplied_hexes(Side::First);
        let mut troops = view
            .own_units()
            .filter(|unit| unit.element() == Element::Land);
        assert!(troops.all(|unit| !supplied[unit.hex]), "{seed}");
    }
}
