//! Whether each side's units have somewhere to stand and to land.

use super::{Finding, Subject};
use crate::{domain::*, pack::text::quote};
use std::collections::BTreeMap;

fn can_stand(scenario: &Scenario, equipment: &Equipment, hex: Hex) -> bool {
    let by = equipment.mobility.by();
    let ground = scenario.weather.opening_ground();
    scenario.map[hex].entry_cost(by, equipment.element(), ground) != EntryCost::Barred
}

/// Units on barred terrain, or on a hex that another has.
pub fn placement(scenario: &Scenario) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut occupants = BTreeMap::new();
    for (side, army) in &scenario.armies {
        for (index, scenario_unit) in army.units.iter().enumerate() {
            let name = quote(&scenario_unit.formation.name);
            let vehicle = scenario_unit.vehicle();
            let mut spoils = |cause| findings.push(Subject::Unit(side, index).spoils(cause));
            let by = &vehicle.mobility.by().id;
            match scenario_unit.arrival {
                Arrival::Present(hex) => {
                    // An emplacement is built where it stands, and never has to enter.
                    let is_built = vehicle.class() == Class::Emplacement
                        && scenario.map[hex].kind() != TerrainKind::Ocean;
                    if !is_built && !can_stand(scenario, vehicle, hex) {
                        spoils(format!(
                            "{name} stands at {hex} on {}, which is barred to \"{by}\" movement",
                            terrain(scenario, hex)
                        ));
                    }
                    if let Some(other) =
                        occupants.insert((hex, vehicle.element().level()), name.clone())
                    {
                        spoils(format!("{name} and {other} are both at {hex}"));
                    }
                }
                _ => findings.extend(entry(
                    scenario,
                    side,
                    scenario_unit,
                    Subject::Unit(side, index),
                )),
            }
        }
    }
    findings
}

/// Whether a unit that joins the battle later has anywhere to do so.
pub fn entry(
    scenario: &Scenario,
    side: Side,
    unit: &ScenarioUnit,
    subject: Subject,
) -> Option<Finding> {
    let name = quote(&unit.formation.name);
    let vehicle = unit.vehicle();
    match unit.arrival {
        Arrival::Present(_) => None,
        Arrival::Marches(_, hex) => {
            let by = &vehicle.mobility.by().id;
            let mut around = scenario.map.grid().within(hex, Arrival::ENTRY_RADIUS);
            let cause =
                format!("{name} arrives at {hex}, where all around is barred to \"{by}\" movement");
            (!around.any(|near| can_stand(scenario, vehicle, near))).then(|| subject.spoils(cause))
        }
        Arrival::Reserve(turn) => {
            let is_listed = matches!(subject, Subject::Unit(..));
            let deploys =
                is_listed && turn == Turn::FIRST && !scenario.armies[side].deployment.is_empty();
            let cause =
                format!("{name} must be placed at a supply point, and its side starts with none");
            (!deploys && depots(scenario, side).next().is_none()).then(|| subject.odd(cause))
        }
    }
}

/// The supply points that the side starts with.
pub fn depots(scenario: &Scenario, side: Side) -> impl Iterator<Item = Hex> {
    let places = scenario.places.iter();
    let held = places.filter(move |place| place.supply && scenario.holder(place) == Some(side));
    held.map(|place| place.hex)
}

/// The side's units that start on land, each with its position in the list and its hex.
pub fn on_land(
    scenario: &Scenario,
    side: Side,
) -> impl Iterator<Item = (usize, &ScenarioUnit, Hex)> {
    let units = scenario.armies[side].units.iter().enumerate();
    units.filter_map(|(index, unit)| match unit.arrival {
        Arrival::Present(hex) if unit.vehicle().element() == Element::Land => {
            Some((index, unit, hex))
        }
        _ => None,
    })
}

fn terrain(scenario: &Scenario, hex: Hex) -> String {
    match &scenario.map[hex] {
        tile if !tile.playable => "the map's border".into(),
        tile if tile.is_unbridged_river() => format!("a river in \"{}\"", tile.terrain.id),
        tile => format!("\"{}\"", tile.terrain.id),
    }
}

pub fn presence(scenario: &Scenario, side: Side) -> Option<Finding> {
    let army = &scenario.armies[side];
    let cause = format!("{} has no units, and so loses at once", quote(&army.name));
    army.units
        .is_empty()
        .then(|| Subject::Units(side).spoils(cause))
}

pub fn air_bases(scenario: &Scenario, side: Side) -> Option<Finding> {
    let mut airfields = scenario
        .places
        .iter()
        .filter(|place| scenario.map[place.hex].kind() == TerrainKind::Airfield);
    if airfields
        .clone()
        .any(|place| scenario.holder(place) == Some(side))
    {
        return None;
    }
    let units = &scenario.armies[side].units;
    let has_carrier = units
        .iter()
        .any(|scenario_unit| scenario_unit.formation.equipment.kind == Kind::Carrier);
    let index = units.iter().position(|scenario_unit| {
        let equipment = &scenario_unit.formation.equipment;
        equipment.element() == Element::Air
            && equipment.mobility.fuel_capacity().is_some()
            && !(has_carrier && equipment.has(Trait::CarrierBased))
    })?;
    let subject = Subject::Unit(side, index);
    let name = quote(&units[index].formation.name);
    let cause =
        format!("{name} cannot refuel: its side owns no airfield, and no carrier that serves it");
    Some(match airfields.next() {
        Some(_) => subject.odd(cause + ", until it takes one"),
        None => subject.spoils(cause),
    })
}

/// Whether the deployment area can hold the core army, and all else that starts in it.
pub fn room(scenario: &Scenario, side: Side) -> Option<Finding> {
    let army = &scenario.armies[side];
    army.deployment.first()?;
    let deploys = |scenario_unit: &&ScenarioUnit| match scenario_unit.arrival {
        Arrival::Present(hex) => scenario_unit.formation.core || army.deployment.contains(&hex),
        Arrival::Reserve(turn) => turn == Turn::FIRST,
        Arrival::Marches(..) => false,
    };
    [(Level::Surface, "surface"), (Level::Air, "air")].into_iter().find_map(|(level, word)| {
        let mut vehicles: Vec<_> = army.units.iter().filter(deploys).map(ScenarioUnit::vehicle).collect();
        vehicles.retain(|vehicle| vehicle.element().level() == level);
        let needed = vehicles.len();
        vehicles.sort_by_key(|vehicle| &vehicle.mobility.by().id);
        vehicles.dedup_by_key(|vehicle| vehicle.mobility.by().id.clone());
        let is_usable = |&&hex: &&Hex| vehicles.iter().any(|vehicle| vehicle.class() == Class::Emplacement || can_stand(scenario, vehicle, hex));
        let room = army.deployment.iter().filter(is_usable).take(needed).count();
        (room < needed).then(|| {
            let name = quote(&army.name);
            Subject::Deployment(side).spoils(format!(
                "the deployment area of {name} is too small: it has room for {room} of {needed} {word} units"
            ))
        })
    })
}
