mod faults;
pub mod fixture;
mod folders;

use crate::{domain::*, pack::PackError};
use fixture::fixture;

#[test]
fn the_only_warnings_are_for_what_has_no_map() {
    assert_eq!(
        PackError(fixture().pack().warnings).to_string(),
        "Scenario_Unit.json: units are skipped whose scenarios have no map (units: 1, scenarios: 1)\n\
         Campaign.json: skipped, for lack of a first battle of their own: \"Autumn\""
    );
}

#[test]
fn equipment_takes_its_kind_from_how_it_moves() {
    let catalog = fixture().pack().catalog;
    let men = &catalog.equipment["1"];
    let gun = &catalog.equipment["2"];
    assert!(!catalog.equipment.contains_key("0"));
    assert_eq!(
        (men.kind, men.mobility.fuel_capacity()),
        (Kind::Infantry, None)
    );
    assert_eq!(
        (gun.kind, gun.mobility.fuel_capacity()),
        (Kind::TankDestroyer, Some(Fuel(45)))
    );
    assert_eq!(
        gun.weapons
            .attack
            .map(|_, attack| attack.value)
            .into_array(),
        [4, 11, 0, 1]
    );
    assert_eq!(
        gun.defence,
        Defence {
            ground: 9,
            air: 5,
            close: 2
        }
    );
    let service = men.service.as_ref().unwrap();
    assert_eq!(
        format!("{} {} {}", service.nation, service.from, service.until),
        "germany 1938-03-01 1944-12-31"
    );
}

#[test]
fn the_map_has_its_costs_names_and_places() {
    let scenario = fixture().scenario();
    let at = |col, row| scenario.map.grid().hex(col, row).unwrap();
    let bridge = &scenario.map[at(1, 0)];
    let town = &scenario.map[at(2, 0)];
    assert!(bridge.road && bridge.river && bridge.name.is_none());
    assert_eq!(
        (town.name.as_deref(), town.terrain.initiative_cap),
        (Some("Köln"), Some(1))
    );
    let costs = [
        EntryCost::Points(MovePoints(2)),
        EntryCost::Barred,
        EntryCost::All,
    ];
    assert_eq!(town.terrain.costs["tracked"].into_array(), costs);
    let places: Vec<_> = scenario
        .places
        .iter()
        .map(|place| (place.hex, place.objective))
        .collect();
    assert_eq!(places, [(at(0, 0), false), (at(2, 0), true)]);
    assert_eq!(
        scenario.armies[Side::First].deployment,
        [at(0, 0), at(0, 1)].into()
    );
}

#[test]
fn armies_have_their_purses_limits_and_transports() {
    let scenario = fixture().scenario();
    let [red, blue] = scenario.armies.as_array();
    assert_eq!(
        (red.name.as_str(), red.purse, red.unit_limit),
        ("Reds", Prestige(250), Some(6))
    );
    assert_eq!((red.facing, blue.facing), (Facing::Right, Facing::Left));
    assert_eq!(blue.income, [40, 0, 45, 0, 0, 0].map(Prestige));
    assert_eq!(red.buys, [Class::Infantry, Class::AntiTank].into());
    assert_eq!(red.recruit_experience.get(), 100);
    assert_eq!(red.pools[Lift::Air].as_ref().unwrap().spare, 2);
    let rider = &red.units[0].formation;
    let flier = &red.units[1];
    assert!(rider.core && !flier.formation.core);
    assert_eq!(rider.transport.as_ref().unwrap().name, "Carrier");
    assert_eq!(flier.aboard.as_ref().unwrap().name, "Lifter");
    assert_eq!(
        (
            blue.units[0].formation.strength.get(),
            blue.units[0].entrenchment.get()
        ),
        (7, 4)
    );
}

#[test]
fn the_calendar_and_the_climate_are_read() {
    let scenario = fixture().scenario();
    assert_eq!(
        (scenario.id.as_str(), scenario.name.as_str()),
        ("old ford", "Old Ford")
    );
    assert_eq!(
        scenario.calendar.date(scenario.last_turn).to_string(),
        "1940-05-20"
    );
    let WeatherPlan::Climate { months, opening } = scenario.weather else {
        panic!()
    };
    assert_eq!(
        (opening.sky, months[4].precipitation, months[11].snow),
        (Sky::Cloudy, 25, true)
    );
}

#[test]
fn victory_is_graded_by_turns_or_by_objectives_held() {
    use {Side::*, VictoryTest::*};
    let attack = fixture().scenario().victory.clone();
    assert_eq!(attack.conditions[0].all, [HoldsAll(First), TurnsLeft(2)]);
    assert_eq!(attack.conditions[1].all, [HoldsAll(First)]);
    assert_eq!(attack.attacker(), First);

    let defence = fixture().edit(
        "VictoryCondition_Campaign.json",
        r#"ToHold":"0","ObjectiveTypeId":"0""#,
        r#"ToHold":"1","ObjectiveTypeId":"1""#,
    );
    let defence = defence.scenario().victory.clone();
    assert_eq!(defence.conditions[2].all, [TimeUp, HoldsAtLeast(First, 1)]);
    assert_eq!(
        defence.conditions[2].verdict,
        Verdict::won(First, Grade::Minor)
    );
    assert_eq!(defence.attacker(), Second);
}

#[test]
fn the_campaign_ends_where_the_maps_do() {
    let campaign = fixture().pack().campaigns[0].clone();
    let first = &campaign.steps[&campaign.start];
    assert_eq!(first.briefing, "Take the ford.");
    let StepKind::Battle { next, .. } = &first.kind else {
        panic!()
    };
    assert_eq!(
        (next["major"].text.as_str(), next["major"].prestige),
        ("Splendid.", Prestige(300))
    );
    let after = |result: &str| &campaign.steps[&next[result].to];
    assert_eq!(
        (after("major").title.as_str(), &after("major").kind),
        ("Far Hills", &StepKind::Ending)
    );
    assert_eq!(after("defeat").kind, StepKind::Ending);
    let StepKind::Choice(options) = &after("minor").kind else {
        panic!()
    };
    assert_eq!(
        (options[1].text.as_str(), options[1].prestige),
        ("Marsh", Prestige(150))
    );
}

#[test]
fn art_is_cut_from_the_sheets_and_faces_right() {
    let pack = fixture().pack();
    let layers = pack
        .art
        .board(&pack.scenarios[0].map, Ground::Muddy)
        .unwrap();
    let cell = |hex: usize| &layers[0].cells[usize::from(layers[0].tiles[hex].unwrap())];
    assert_eq!([0, 1, 3].map(|hex| cell(hex)[(10, 20)][0]), [1, 2, 0]);
    assert_eq!(cell(0)[(0, 0)][3], 0);

    let icon = |id: &str| {
        pack.art
            .miniature(&pack.catalog.equipment[id])
            .unwrap()
            .unwrap()
            .image
    };
    assert_eq!(icon("1")[(10, 20)].0, [0, 0, 0, 255]);
    assert_eq!(
        icon("2")[(49, 20)].0,
        [1, 0, 0, 255],
        "Allied icons are mirrored"
    );
    let flag = pack
        .art
        .flag(&pack.catalog.nations["poland"])
        .unwrap()
        .unwrap();
    assert_eq!((flag.dimensions(), flag[(0, 0)][0]), ((4, 2), 15));
    assert_eq!(pack.art.explosion().unwrap().unwrap().len(), 5);
}

#[test]
fn missing_sheets_leave_the_built_in_art() {
    let trial = fixture()
        .without("Images/tacicons.png")
        .without("Images/tacmap_dry.png");
    trial.assert_warns("Images/tacicons.png: the file is missing");
    let pack = trial.pack();
    assert_eq!(pack.art.miniature(&pack.catalog.equipment["1"]), Ok(None));
    assert!(
        !pack
            .art
            .board(&pack.scenarios[0].map, Ground::Dry)
            .unwrap()
            .is_empty()
    );
}
