//! What stands on the map at the start: flags, units and deployment areas.

use super::{databases::Sources, document::Section, map, players::Players};
use crate::{
    domain::*,
    pack::{PackError, Problem, limits, text::quote, unknown},
};
use chrono::NaiveDate;
use std::collections::{BTreeMap, BTreeSet};

/// A scenario with so many faulty units has some other fault, and more would not help to find it.
const LISTED_FAULTS: usize = 20;

pub fn places(
    scenario: Section,
    sources: &Sources,
    armies: &PerSide<Army>,
) -> Result<Vec<Place>, Problem> {
    let nations = &sources.catalog.nations;
    let map = &sources.map;
    let mut places = BTreeMap::new();
    for flag in scenario
        .section("flags")?
        .limited(limits::PLACES)?
        .entries()
    {
        flag.expect_only("x y nation obj");
        let Some(hex) = map::position(flag, map.grid())? else {
            continue;
        };
        let id = flag.required("nation")?;
        let Some(owner) = nations.get(id).cloned() else {
            flag.warn(format!(
                "the flag at {hex} is left out: unknown nation {}",
                quote(id)
            ));
            continue;
        };
        if !map[hex].playable {
            flag.warn(format!(
                "the flag at {hex} is on the border, where no unit can go"
            ));
        }
        // Any flag is somewhere to bring in new units.
        let place = Place {
            hex,
            owner: Some(owner),
            objective: flag.is_set("obj"),
            supply: true,
        };
        if places.insert(hex, place).is_some() {
            flag.warn(format!("the flag at {hex} replaces an earlier one"));
        }
    }
    let owners = places
        .values()
        .filter_map(|place| Some(&place.owner.as_ref()?.id));
    let is_neutral = |id: &&NationId| armies.values().all(|army| army.nation(id).is_none());
    let neutrals: BTreeSet<_> = owners.filter(is_neutral).map(NationId::as_str).collect();
    if !neutrals.is_empty() {
        let names = Vec::from_iter(neutrals).join(", ");
        scenario.warn(format!(
            "the flags of nations that no player lists cannot be captured: {names}"
        ));
    }
    Ok(places.into_values().collect())
}

pub fn post_units(
    scenario: Section,
    sources: &Sources,
    armies: &mut PerSide<Army>,
) -> Result<(), PackError> {
    let mut faults = Vec::new();
    for (number, unit) in (1..).zip(scenario.section("units")?.entries()) {
        faults.extend(post(number, unit, sources, armies).err());
        if faults.len() >= LISTED_FAULTS {
            break;
        }
    }
    if faults.is_empty() {
        Ok(())
    } else {
        Err(PackError(faults))
    }
}

fn post(
    number: usize,
    unit: Section,
    sources: &Sources,
    armies: &mut PerSide<Army>,
) -> Result<(), Problem> {
    unit.expect_only("id nation x y str entr exp trsp name tag core delay");
    let equipment = sources.units.named(unit, "id")?;
    let nations = &sources.catalog.nations;
    let id = unit.required("nation")?;
    let nation = nations
        .get(id)
        .ok_or_else(|| unit.problem(unknown("nation", id, nations.keys().map(NationId::as_str))))?;
    let army = armies
        .values_mut()
        .find(|army| army.nation(&nation.id).is_some());
    let army = army
        .ok_or_else(|| unit.problem(format!("no player lists the unit's nation {}", quote(id))))?;
    if army.units.len() >= limits::UNITS_A_SIDE {
        let cause = format!(
            "{} has more units than the limit of {}",
            quote(&army.name),
            limits::UNITS_A_SIDE
        );
        return Err(Problem::new(unit.file(), cause));
    }
    let Some(arrival) = arrival(unit, &sources.map)? else {
        return Ok(());
    };

    let usual_name = || format!("{} {}", ordinal(number), equipment.name).into();
    let formation = Formation {
        name: unit.word("name").map_or_else(usual_name, Into::into),
        strength: Strength::clamped(unit.number("str", 1..=Strength::MAX.get())?),
        experience: Stars::clamped(unit.number("exp", 0..=Stars::MAX.get())?).into(),
        // Those marked 2 must take the field whatever veterans come, as our auxiliaries do.
        core: unit.optional("core", 0..=2) == Some(1),
        tag: unit.word("tag").map(Tag::new),
        ..Formation::new(equipment.clone(), nation.clone())
    };
    let mut scenario_unit = ScenarioUnit::new(formation, arrival);
    scenario_unit.entrenchment =
        Entrenchment::clamped(unit.number("entr", 0..=Entrenchment::MAX.get())?);
    if unit.word("trsp").is_some_and(|id| id != "none") {
        let transport = sources.units.named(unit, "trsp")?.clone();
        if equipment.element() != Element::Land {
            unit.warn("a ship's or an aircraft's transport is ignored");
        } else if transport.element() == Element::Land {
            scenario_unit.formation.transport = Some(transport);
        } else {
            let pool = &mut army.pools[Lift::of(&transport)];
            pool.get_or_insert(Pool {
                equipment: transport.clone(),
                spare: 0,
            });
            scenario_unit.aboard = Some(transport);
        }
    }
    army.units.push(scenario_unit);
    Ok(())
}

/// LGeneral grants either purchases or delayed units. A side that cannot buy keeps its own, and
/// a tagged one always comes, because a victory condition may be about it.
pub fn drop_delayed_units(armies: &mut PerSide<Army>, catalog: &Catalog, date: NaiveDate) {
    for army in armies.values_mut() {
        let funds = army.income.iter().copied().fold(army.purse, Prestige::plus);
        let can_buy = catalog.equipment.values().any(|equipment| {
            let seller = equipment.seller_on(date);
            equipment.cost <= funds
                && army.buys.contains(&equipment.class())
                && seller.is_some_and(|nation| army.nation(nation).is_some())
        });
        let is_delayed =
            |scenario_unit: &ScenarioUnit| matches!(scenario_unit.arrival, Arrival::Reserve(_));
        // A side with nothing on the map would lose before it could buy.
        if can_buy && !army.units.iter().all(is_delayed) {
            army.units.retain(|scenario_unit| {
                !is_delayed(scenario_unit) || scenario_unit.formation.tag.is_some()
            });
        }
    }
}

fn arrival(unit: Section, map: &Map) -> Result<Option<Arrival>, Problem> {
    if let Some(delay) = unit.optional("delay", 0..=Turn::MAX.get() - 1) {
        return Ok(Some(Arrival::Reserve(Turn::clamped(delay + 1))));
    }
    let hex = map::position(unit, map.grid())?;
    if let Some(hex) = hex.filter(|&hex| !map[hex].playable) {
        unit.warn(format!(
            "the unit at {hex} is on the border, and is left out"
        ));
        return Ok(None);
    }
    Ok(hex.map(Arrival::Present))
}

pub fn mark_deployment(
    scenario: Section,
    players: &Players,
    map: &Map,
    places: &[Place],
    armies: &mut PerSide<Army>,
) -> Result<(), Problem> {
    let mut by_default = PerSide::<bool>::default();
    for field in scenario.within("deployfields") {
        if let Some(side) = players.named(field, "id")?
            && !field.has_flag("coordinates", "none")
        {
            armies[side].deployment.extend(map::coordinates(field, map));
            by_default[side] |= field.has_flag("coordinates", "default");
        }
    }
    for (_, army) in armies.iter_mut().filter(|&(side, _)| by_default[side]) {
        let is_own = |place: &&Place| {
            place
                .owner
                .as_ref()
                .is_some_and(|owner| army.nation(&owner.id).is_some())
        };
        let around_flags = places
            .iter()
            .filter(is_own)
            .flat_map(|place| map.grid().within(place.hex, 1));
        let movable = army.units.iter().filter_map(|scenario_unit| {
            let vehicle = scenario_unit.vehicle();
            let can_move =
                vehicle.element() != Element::Sea && vehicle.mobility.points() > MovePoints::ZERO;
            match scenario_unit.arrival {
                Arrival::Present(hex) if can_move => Some(hex),
                _ => None,
            }
        });
        let hexes: Vec<_> = around_flags
            .chain(movable)
            .filter(|&hex| map[hex].playable)
            .collect();
        army.deployment.extend(hexes);
    }
    Ok(())
}
