//! From a scenario's record to the scenario.

use super::{army::Setting, catalog::Vocabulary, date, document::Site, map, records::*};
use crate::{
    domain::*,
    pack::validate::{self, Subject},
};
use std::{collections::BTreeSet, num::NonZeroU8, sync::Arc};

/// With faults reported, this gives as much of the scenario as could be built.
pub fn build(
    id: &str,
    file: ScenarioFile,
    vocabulary: &Vocabulary,
    site: &Site,
) -> Option<Scenario> {
    let start = date::day(&file.date, &site.key("date")).unwrap_or_default();
    let map::Sketch { mut map, is_sound } = map::read(&file.map, vocabulary, &site.key("map"))?;
    let setting = Setting {
        catalog: &vocabulary.catalog,
        grid: map.grid(),
        last_turn: if site.key("turns").is_sound() {
            Turn::clamped(file.turns.0)
        } else {
            Turn::MAX
        },
    };
    let has_objective = file
        .places
        .iter()
        .any(|place| place.objective == Some(true));
    site.key("places").require(has_objective, || {
        "no place is an \"objective\", so nobody can win".into()
    });
    let (places, place_sites): (Vec<_>, Vec<_>) =
        places(&file.places, &mut map, setting.catalog, site)
            .into_iter()
            .unzip();

    let mut nations = BTreeSet::new();
    for (side_site, side) in site.each("sides", &file.sides) {
        for (site, id) in side_site.each("nations", &side.nations) {
            site.is_first_use(id, &mut nations);
        }
    }
    let side_site = |side: Side| site.key("sides").item(side.index());
    let unit_count: usize = file.sides.iter().map(|side| side.units.len()).sum();
    let [first, second] = file.sides;
    let (first, first_sites) = setting.army(first, Side::First, &side_site(Side::First));
    let (second, second_sites) = setting.army(second, Side::Second, &side_site(Side::Second));
    let has_all_units = first.units.len() + second.units.len() == unit_count;
    let (armies, unit_sites) = (
        PerSide::from_array([first, second]),
        [first_sites, second_sites],
    );

    let dispatches = site
        .each("dispatches", file.dispatches.unwrap_or_default())
        .map(|(site, record)| Dispatch {
            side: record.side.into(),
            turn: setting.turn(record.turn, &site.key("turn")),
            text: record.text.0,
        });
    let days = file
        .days_per_turn
        .and_then(NonZeroU8::new)
        .unwrap_or(NonZeroU8::MIN);
    let ground = file.ground.map(|it| it.0).unwrap_or_default();
    let victory_record = file.victory.unwrap_or_default();
    let scenario = Scenario {
        id: ScenarioId::new(id),
        name: file.name.0,
        summary: file.summary.unwrap_or_default().0,
        catalog: vocabulary.catalog.clone(),
        calendar: Calendar {
            start,
            pace: Pace::DaysPerTurn(days),
        },
        last_turn: setting.last_turn,
        weather: weather(file.weather, ground, &setting, &site.key("weather")),
        victory: victory(&victory_record, &places, &armies, &setting, site),
        dispatches: dispatches.collect(),
        map: Arc::new(map),
        places,
        armies,
    };
    if is_sound {
        for finding in validate::scenario(&scenario) {
            let site = match finding.subject {
                // What is said of a whole side may be due only to the units that were left out.
                Subject::Units(_) if !has_all_units => continue,
                Subject::Units(side) => side_site(side).key("units"),
                Subject::Unit(side, index) => unit_sites[side.index()][index].clone(),
                Subject::Deployment(side) => side_site(side).key("deployment"),
                Subject::Place(index) => place_sites[index].clone(),
                Subject::Step(_) => site.clone(),
            };
            site.note(&finding);
        }
    }
    Some(scenario)
}

impl From<SideNumber> for Side {
    fn from(number: SideNumber) -> Self {
        Self::from_index(number.0.into()).unwrap_or(Self::First)
    }
}

/// Names the map's hexes, and gives those that fly a flag.
fn places<'d>(
    records: &[PlaceRecord],
    map: &mut Map,
    catalog: &Catalog,
    site: &Site<'d>,
) -> Vec<(Place, Site<'d>)> {
    let (mut places, mut taken) = (Vec::new(), BTreeSet::new());
    for (site, record) in site.each("places", records) {
        let owner = record.owner.as_ref().and_then(|id| {
            site.key("owner")
                .look_up_or_guess("nation", id, &catalog.nations)
        });
        let Some(hex) = record.at.on(map.grid(), &site.key("at")) else {
            continue;
        };
        if !taken.insert(hex) {
            site.key("at")
                .error(format!("there is another place at {hex}"));
            continue;
        }
        map[hex].name = record.name.as_ref().map(|name| name.0.as_str().into());
        let is_town = matches!(
            map[hex].kind(),
            TerrainKind::City | TerrainKind::Port | TerrainKind::Airfield
        );
        let objective = record.objective.unwrap_or_default();
        let supply = record.supply.unwrap_or(is_town && owner.is_some());
        if owner.is_some() || objective || supply {
            places.push((
                Place {
                    hex,
                    owner,
                    objective,
                    supply,
                },
                site,
            ));
        }
    }
    places
}

fn weather(
    record: Option<WeatherRecord>,
    ground: Ground,
    setting: &Setting,
    site: &Site,
) -> WeatherPlan {
    let opening = Weather {
        sky: Sky::Fair,
        ground,
    };
    match record.map(|it| (it.zone, it.list)) {
        Some((Some(Named(zone)), None)) => WeatherPlan::Climate {
            months: zone.months(),
            opening,
        },
        Some((None, Some(list))) => {
            let skies = setting
                .by_turn(&list, &site.key("list"))
                .map(|it| it.0)
                .collect();
            WeatherPlan::Skies { skies, ground }
        }
        given => {
            site.require(given.is_none(), || {
                "give either a \"zone\" or a \"list\"".into()
            });
            WeatherPlan::Fixed(vec![opening; setting.last_turn.get().into()])
        }
    }
}

fn victory(
    record: &VictoryRecord,
    places: &[Place],
    armies: &PerSide<Army>,
    setting: &Setting,
    root: &Site,
) -> Victory {
    let (attacker, site) = (Side::from(record.attacker), root.key("victory"));
    let objectives = places.iter().filter(|place| place.objective);
    let held_by = |side: Side| {
        let owners = objectives.clone().filter_map(|place| place.owner.as_ref());
        owners
            .filter(|nation| armies[side].nation(&nation.id).is_some())
            .count() as u16
    };
    let total = objectives.clone().count() as u16;
    if let Some(needed) = record
        .minor_objectives
        .filter(|&it| it > total && root.key("places").is_sound())
    {
        site.key("minor_objectives").error(format!(
            "{needed} is more than the {total} objectives on the map"
        ));
    }
    let major_by = record
        .major_by_turn
        .map(|turn| setting.turn(turn, &site.key("major_by_turn")));
    Victory::from(Offensive {
        attacker,
        major_by: major_by.unwrap_or(setting.last_turn),
        last_turn: setting.last_turn,
        minor_objectives: record.minor_objectives,
        objectives: total,
        attacker_starts_with: held_by(attacker),
        defender_starts_with: held_by(attacker.enemy()),
    })
}
