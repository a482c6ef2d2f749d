//! The figures of docs/performance.md. Gorlice needs LGeneral's data, and is left out without it.

use criterion::{BatchSize, Criterion, criterion_group, criterion_main};
use hexfront::{
    ai::{self, Skill},
    domain::*,
    generate::{self, Mission, Recipe, RecipeOptions},
    pack::{Pack, PackSource},
    rules::Battle,
};
use std::{collections::BTreeMap, hint::black_box, sync::Arc};

/// The largest battles: LGeneral's yardstick, and our own.
fn battles() -> Vec<(PackSource, &'static str)> {
    let lgeneral = PackSource::Folder(env!("HEXFRONT_LGENERAL").into());
    let gorlice = cfg!(has_lgeneral).then_some((lgeneral, "gorlice"));
    let barbarossa = (PackSource::BuiltIn, "barbarossa");
    gorlice.into_iter().chain([barbarossa]).collect()
}

fn scenario(source: &PackSource, id: &str) -> Arc<Scenario> {
    let pack = Pack::load_scenario(source, id).unwrap();
    pack.scenario(id).unwrap().clone()
}

/// At the start of the first side's turn, with both armies deployed.
fn at_turn(scenario: Arc<Scenario>, seed: u64, turn: u16) -> Battle {
    let mut battle = Battle::new(scenario, seed);
    while battle.view(Side::First).is_deploying() || battle.turn().get() < turn {
        ai::play_turn(Skill::Normal, &mut battle);
    }
    battle
}

/// Each iteration takes the next of `cases`, so the time is their mean.
fn each_in_turn<T, R>(criterion: &mut Criterion, name: &str, cases: &[T], work: impl Fn(&T) -> R) {
    let mut cases = cases.iter().cycle();
    criterion.bench_function(name, |bencher| bencher.iter(|| cases.next().map(&work)));
}

fn rules(criterion: &mut Criterion) {
    for (source, id) in battles() {
        let opening = Battle::new(scenario(&source, id), 1);
        let view = opening.open_view(Side::First);
        let units: Vec<_> = view.units().map(|unit| unit.rested()).collect();
        each_in_turn(criterion, &format!("reach/{id}"), &units, |unit| {
            view.reach(unit)
        });

        let joined = at_turn(scenario(&source, id), 1, 4);
        let view = joined.open_view(Side::First);
        let fights: Vec<_> = view
            .own_units()
            .flat_map(|unit| view.targets(unit).map(move |target| (unit, target)))
            .collect();
        assert!(!fights.is_empty(), "the armies of {id} have not met");
        each_in_turn(criterion, &format!("forecast/{id}"), &fights, |fight| {
            view.forecast(fight.0, fight.1)
        });
    }
}

/// Reach and `normal`'s fourth turn, with no optional rule and with all of them.
fn optional_rules(criterion: &mut Criterion) {
    for (source, id) in battles() {
        let plain = Scenario {
            rules: RuleSet::default(),
            ..Scenario::clone(&scenario(&source, id))
        };
        for (name, rules) in [
            ("no-rules", RuleSet::default()),
            ("all-rules", RuleSet::all()),
        ] {
            let scenario = Arc::new(plain.clone().with_rules(rules));
            let joined: Vec<_> = (1..=5)
                .map(|seed| at_turn(scenario.clone(), seed, 4))
                .collect();
            let view = joined[0].open_view(Side::First);
            let units: Vec<_> = view.units().map(|unit| unit.rested()).collect();
            each_in_turn(criterion, &format!("reach/{id}/{name}"), &units, |unit| {
                view.reach(unit)
            });
            each_in_turn(criterion, &format!("turn/{id}/{name}"), &joined, |battle| {
                ai::play_turn(Skill::Normal, &mut battle.clone())
            });
        }
    }
}

fn loading(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("load");
    for (source, id) in battles() {
        let load = || {
            let pack = Pack::load_scenario(&source, id).unwrap();
            let scenario = pack.scenario(id).unwrap();
            let ground = scenario.weather.opening_ground();
            black_box(pack.art.board(&scenario.map, ground).unwrap());
            let units = scenario.armies.values().flat_map(|army| &army.units);
            let types: BTreeMap<_, _> = units
                .map(|scenario_unit| (&scenario_unit.vehicle().id, scenario_unit.vehicle()))
                .collect();
            for equipment in types.into_values() {
                black_box(pack.art.miniature(equipment).unwrap());
            }
            for nation in scenario.armies.values().flat_map(|army| &army.nations) {
                black_box(pack.art.flag(nation).unwrap());
            }
            Battle::new(scenario.clone(), 1)
        };
        group
            .sample_size(10)
            .bench_function(id, |bencher| bencher.iter(load));
    }
}

/// A meeting battle, and ten copies of it laid side by side. Both are played on the same ten
/// seeds: the weather decides whether aircraft fly, and they take the computer longest.
fn scaling(criterion: &mut Criterion) {
    let options = RecipeOptions {
        mission: Some(Mission::Meeting),
        ..RecipeOptions::default()
    };
    let recipe = Recipe::draw(1, Grid::new(28, 20).unwrap(), options);
    let small = generate::pack(&recipe).unwrap().scenarios.remove(0);
    let mut group = criterion.benchmark_group("think");
    for (name, (across, down)) in [("small", (1, 1)), ("large", (2, 5))] {
        let scenario = Arc::new(tiled(&small, across, down));
        let battles: Vec<_> = (1..=10)
            .map(|seed| at_turn(scenario.clone(), seed, 3))
            .collect();
        for skill in [Skill::Normal, Skill::Hard] {
            let three_turns = |battles: Vec<Battle>| {
                for mut battle in battles {
                    (0..6).for_each(|_| _ = ai::play_turn(skill, &mut battle));
                }
            };
            group
                .sample_size(10)
                .bench_function(format!("{skill}/{name}"), |bencher| {
                    bencher.iter_batched(|| battles.clone(), three_turns, BatchSize::LargeInput);
                });
        }
    }
}

fn tiled(one: &Scenario, across: u8, down: u8) -> Scenario {
    let width = one.map.grid().width();
    let height = one.map.grid().height();
    let grid = Grid::new(width * across, height * down).unwrap();
    let copies = |hex: Hex| {
        (0..across * down).map(move |copy| {
            let col = copy % across * width;
            let row = copy / across * height;
            grid.hex(col + hex.col(), row + hex.row()).unwrap()
        })
    };
    let mut map = Map::filled(grid, one.map.iter().next().unwrap().1.clone());
    for (hex, tile) in one.map.iter() {
        copies(hex).for_each(|copy| map[copy] = tile.clone());
    }
    let mut many = Scenario {
        map: Arc::new(map),
        places: Vec::new(),
        ..one.clone()
    };
    for place in &one.places {
        many.places.extend(copies(place.hex).map(|hex| Place {
            hex,
            ..place.clone()
        }));
    }
    let count = across * down;
    for army in many.armies.values_mut() {
        for scenario_unit in std::mem::take(&mut army.units) {
            if let Arrival::Present(hex) = scenario_unit.arrival {
                army.units.extend(copies(hex).map(|copy| ScenarioUnit {
                    arrival: Arrival::Present(copy),
                    ..scenario_unit.clone()
                }));
            }
        }
        army.deployment.clear();
        army.unit_limit = army.unit_limit.map(|limit| limit * u16::from(count));
        for prestige in army.income.iter_mut().chain([&mut army.purse]) {
            prestige.0 *= u32::from(count);
        }
    }
    many
}

criterion_group!(benches, rules, optional_rules, loading, scaling);
criterion_main!(benches);
