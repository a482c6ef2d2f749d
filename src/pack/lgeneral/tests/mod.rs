mod campaigns;
mod faults;
pub mod fixture;
mod results;
mod side_by_side;

use crate::{
    art::PackSound,
    domain::*,
    pack::{PackSource, trial::Trial},
};
use fixture::*;

#[test]
fn a_sound_pack_gives_no_warning() {
    let pack = fixture().pack();
    assert_eq!(pack.warnings, []);
    assert_eq!(
        (pack.name.as_str(), pack.scenarios[0].id.as_str()),
        ("LGeneral: isle", "ford")
    );
}

#[test]
fn terrain_keeps_its_own_costs_and_the_ring_is_barred() {
    use {EntryCost::*, TerrainKind::*};
    let scenario = fixture().scenario();
    let tile = |col, row| &scenario.map[scenario.map.grid().hex(col, row).unwrap()];
    let costs = |tile: &Tile| {
        let on =
            |ground| tile.entry_cost(&scenario.catalog.move_types["leg"], Element::Land, ground);
        [Ground::Dry, Ground::Muddy, Ground::Frozen].map(on)
    };
    assert_eq!(
        costs(tile(2, 1)),
        [1, 2, 3].map(|points| Points(MovePoints(points)))
    );
    assert_eq!(costs(tile(3, 1)), [All, Barred, Points(MovePoints(2))]);
    assert_eq!(
        [costs(tile(0, 1)), costs(tile(6, 1)), costs(tile(2, 4))],
        [[Barred; 3]; 3]
    );
    assert!(tile(3, 1).is_unbridged_river());
    assert_eq!(
        [1, 2, 3].map(|row| tile(1, row).kind()),
        [City, Airfield, Ocean]
    );
    assert_eq!(
        [0, 1, 2].map(|col| tile(col, 1).name.as_deref()),
        [None, Some("Château"), None]
    );
}

#[test]
fn the_weather_and_the_calendar_are_the_scenarios() {
    use {Ground::*, Sky::*};
    let scenario = fixture().scenario();
    let turns = [
        (Fair, Dry),
        (Rain, Muddy),
        (Cloudy, Frozen),
        (Fair, Dry),
        (Fair, Dry),
    ];
    assert_eq!(
        scenario.weather,
        WeatherPlan::Fixed(turns.map(|(sky, ground)| Weather { sky, ground }).into())
    );
    assert_eq!(
        scenario.calendar.date(scenario.last_turn).to_string(),
        "1915-08-06"
    );
    assert_eq!(scenario.summary, "Cross the river.\nTake the town.");
    let message = Dispatch {
        side: Side::Second,
        turn: Turn::clamped(2),
        text: "Hold\non.".into(),
    };
    assert_eq!(scenario.dispatches, [message]);
}

#[test]
fn flags_decide_the_kind() {
    use Kind::*;
    for (flags, kind) in [
        ("infantry bridge_eng", Bridging),
        ("artillery suppr_fire", LightArtillery),
        ("recon tank", Recon),
        ("air_defense", TowedAirDefence),
        ("anti_tank", LightAntiTank),
        ("transporter", LandTransport),
        ("flying jet interceptor", JetFighter),
        ("flying recon", TacticalBomber),
        ("flying carpet_bombing bomber", StrategicBomber),
        ("swimming diving", Submarine),
        ("swimming suppr_fire", CapitalShip),
    ] {
        let pack = fixture()
            .edit(UNITS, "infantry ground_trsp_ok", flags)
            .pack();
        assert_eq!(pack.catalog.equipment["men"].kind, kind, "{flags}");
    }
    let fixed = fixture()
        .edit(UNITS, "infantry ground_trsp_ok", "suppr_fire")
        .edit(UNITS, "movement = 3", "movement = 0");
    assert_eq!(fixed.pack().catalog.equipment["men"].kind, Strongpoint);
}

#[test]
fn a_negative_attack_only_answers_and_only_some_types_are_sold() {
    let catalog = fixture().pack().catalog;
    let against_air = catalog.equipment["men"].weapons.attack[TargetType::Air];
    assert_eq!(
        against_air,
        Attack {
            value: 1,
            answers_only: true
        }
    );
    let date = "1916-12-31".parse().unwrap();
    let sold = catalog
        .equipment
        .values()
        .filter(|equipment| equipment.seller_on(date).is_some());
    assert_eq!(
        sold.map(|equipment| equipment.id.as_str())
            .collect::<Vec<_>>(),
        ["men"]
    );
}

#[test]
fn units_ride_embark_and_wait() {
    let scenario = fixture().scenario();
    let [north, south] = scenario.armies.as_array();
    let guards = &north.units[0].formation;
    assert_eq!(
        (&*guards.name, guards.strength.get(), guards.stars().get()),
        ("Guards", 12, 3)
    );
    assert_eq!(guards.transport.as_ref().unwrap().name, "Cart");
    assert!(guards.core && !north.units[1].formation.core);
    assert_eq!(north.units[1].vehicle().kind, Kind::SeaTransport);
    assert_eq!(north.pools[Lift::Sea].as_ref().unwrap().spare, 2);
    assert_eq!(&*south.units[0].formation.name, "4th Men");
    assert_eq!(south.units[1].arrival, Arrival::Reserve(Turn::clamped(3)));
    assert_eq!(
        (north.purse, &north.income[..]),
        (Prestige(100), &[0, 0, 30].map(Prestige)[..])
    );
    assert_eq!((north.unit_limit, south.unit_limit), (Some(8), None));
}

#[test]
fn a_side_that_can_buy_gets_no_delayed_units_but_the_tagged() {
    let late = "unit { id = men nation = red delay = 1 str = 10 entr = 0 exp = 0";
    let units = format!("units {{ {late} name = Plain }} {late} name = Marked tag = relief }}");
    let trial = fixture().edit(SCENARIO, "units {", &units);
    let waiting = |trial: Trial| {
        let scenario = trial.scenario();
        let scenario_units = scenario.armies[Side::First].units.iter();
        let late = scenario_units
            .filter(|scenario_unit| scenario_unit.arrival == Arrival::Reserve(Turn::clamped(2)));
        Vec::from_iter(late.map(|scenario_unit| scenario_unit.formation.name.to_string()))
    };
    assert_eq!(waiting(trial.clone()), ["Marked"]);
    let poor = trial.clone().edit(SCENARIO, "( 100 0 30 )", "( 20 0 30 )");
    let nothing_for_sale = trial.edit(UNITS, "purchase = normal", "purchase = none");
    assert_eq!(
        [poor, nothing_for_sale].map(waiting),
        [["Plain", "Marked"]; 2]
    );
}

#[test]
fn the_default_deployment_is_round_the_flags() {
    let scenario = fixture().scenario();
    let zone = |side| {
        Vec::from_iter(scenario.armies[side].deployment.iter().map(Hex::to_string)).join(" ")
    };
    assert_eq!(Side::BOTH.map(zone), ["1,1 1,2 1,3 2,1 2,2 2,3 4,3", ""]);
}

#[test]
fn allies_share_a_side() {
    let ally = "east { name = East nations = grey allied_players = north prestige = 5 unit_limit = 2 } south {";
    let scenario = fixture().edit(SCENARIO, "south {", ally).scenario();
    let army = &scenario.armies[Side::First];
    assert_eq!(
        (army.name.as_str(), army.nations.len()),
        ("North and East", 2)
    );
    assert_eq!((army.purse, army.unit_limit), (Prestige(105), Some(10)));
}

#[test]
fn a_scenario_may_hold_its_own_map_and_unit_db() {
    let whole =
        fixture()
            .edit(SCENARIO, "trsp = cart", "")
            .edit(SCENARIO, "add = ( extra.udb )", "");
    let parts = format!("{}{}", whole.text(MAP), whole.text(UNITS));
    let inline = whole.clone().without(MAP).without(UNITS).edit(
        SCENARIO,
        "unit_db { main = isle.udb  }",
        "",
    );
    assert!(inline.edit(SCENARIO, "map = isle/ford", &parts).scenario() == whole.scenario());
}

#[test]
fn scenarios_follow_their_order_and_share_what_they_read() {
    let text = fixture().text(SCENARIO).to_owned();
    let trial = ["isle/Alpha", "isle/Zeta", "other/alpha"]
        .into_iter()
        .fold(fixture(), |trial, path| {
            trial.with(&format!("scenarios/{path}"), text.clone())
        });
    let scenarios = trial
        .with("scenarios/isle/.order", "Zeta\nFord\n")
        .pack()
        .scenarios;
    let ids: Vec<_> = scenarios
        .iter()
        .map(|scenario| scenario.id.as_str())
        .collect();
    assert_eq!(ids, ["zeta", "ford", "isle/alpha", "other/alpha"]);
    assert!(std::sync::Arc::ptr_eq(
        &scenarios[0].catalog,
        &scenarios[3].catalog
    ));
}

#[test]
fn one_scenario_loads_without_the_others() {
    let trial = fixture().with("scenarios/isle/Broken", "turns = (");
    let only = |id| super::load_scenario(&trial.folder(), &PackSource::BuiltIn, id);
    let pack = only(" FORD").unwrap_or_else(|error| panic!("{error}"));
    assert!(pack.warnings.is_empty() && pack.scenarios == trial.pack().scenarios);
    assert!(
        only("broken")
            .err()
            .unwrap()
            .to_string()
            .starts_with("scenarios/isle/Broken: line 1")
    );
    assert!(
        only("frod")
            .err()
            .unwrap()
            .to_string()
            .ends_with(r#"(nearest: "ford")"#)
    );
    trial.assert_warns("scenarios/isle/Broken: it cannot be played, and is left out");
}

#[test]
fn art_is_keyed_and_cut() {
    let pack = fixture().pack();
    let layers = pack
        .art
        .board(&pack.scenarios[0].map, Ground::Muddy)
        .unwrap();
    let cell = |hex: usize| &layers[0].cells[usize::from(layers[0].tiles[hex].unwrap())];
    assert_eq!(
        [0, 1].map(|hex| cell(hex)[(5, 5)].0),
        [[1, 0, 0, 255], [2, 0, 0, 255]]
    );
    assert_eq!((cell(0)[(0, 0)][3], layers[0].span), (0, [120.0, 100.0]));

    let icon = |id: &str| {
        pack.art
            .miniature(&pack.catalog.equipment[id])
            .unwrap()
            .unwrap()
    };
    let visible = |id| {
        Vec::from_iter(
            icon(id)
                .image
                .pixels()
                .filter(|pixel| pixel[3] > 0)
                .map(|pixel| pixel[0]),
        )
    };
    assert_eq!(
        [icon("men").span, icon("plane").span],
        [[8.0, 6.0], [12.0, 8.0]]
    );
    assert_eq!(
        ["men", "plane", "cart"].map(visible),
        [vec![1; 2], vec![2; 6], vec![2]]
    );

    let flag = pack
        .art
        .flag(&pack.catalog.nations["blue"])
        .unwrap()
        .unwrap();
    assert_eq!((flag.dimensions(), flag[(0, 0)][0]), ((4, 3), 2));
    assert_eq!(pack.art.explosion().unwrap().unwrap().len(), 2);
    assert_eq!(
        pack.art.sound(PackSound::Move(Gait::Feet)).as_deref(),
        Some(&b"boots"[..])
    );
    assert_eq!(pack.art.sound(PackSound::Select), None);
}
