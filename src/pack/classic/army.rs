//! A scenario's two armies: who is in them, and what they have to spend.

use super::{
    Definitions,
    equipment::{CLASSES, PLACEHOLDER, side},
    map::ScenarioMap,
    table::Row,
};
use crate::{domain::*, pack::limits};
use std::{collections::BTreeSet, sync::Arc};

/// One scenario's rows of each table.
pub struct Rows<'a> {
    pub units: &'a [Row<'a>],
    pub sides: &'a [Row<'a>],
    pub nations: &'a [Row<'a>],
    pub purchases: &'a [Row<'a>],
    pub income: &'a [Row<'a>],
}

pub fn read(
    rows: &Rows,
    map: &ScenarioMap,
    last_turn: Turn,
    definitions: &Definitions,
) -> PerSide<Army> {
    let mut armies = PerSide::from_fn(|side: Side| {
        let (name, facing) = [("Axis", Facing::Right), ("Allies", Facing::Left)][side.index()];
        let name = definitions
            .side_names
            .get(side as i32)
            .map_or(name, String::as_str);
        Army {
            deployment: map.deployment[side].clone(),
            ..Army::new(name, Vec::new(), facing)
        }
    });
    for &row in rows.nations {
        if let Some(aligned) = row.follow("FlagId", &definitions.nations)
            && let Some(side) = side(row)
        {
            add_nation(&mut armies, side, &aligned.nation, row);
        }
    }
    for &row in rows.units {
        post(&mut armies, row, map, definitions);
    }
    // A nation that only holds towns takes its usual side.
    for owner in map.places.iter().filter_map(|place| place.owner.as_ref()) {
        let aligned = definitions
            .nations
            .values()
            .find(|aligned| aligned.nation == *owner);
        if let Some(side) = aligned.and_then(|aligned| aligned.side)
            && armies.values().all(|army| army.nation(&owner.id).is_none())
        {
            armies[side].nations.push(owner.clone());
        }
    }

    let mut sides_read = BTreeSet::new();
    for &row in rows.sides {
        match side(row) {
            Some(side) if sides_read.insert(side) => read_side(&mut armies[side], row, definitions),
            Some(_) => row.error("its scenario already has a row for this side"),
            None => {}
        }
    }
    for (side, army) in &mut armies {
        army.income = income(rows.income, side, last_turn);
        restrict(army, rows.purchases);
    }
    armies
}

fn add_nation(armies: &mut PerSide<Army>, side: Side, nation: &Arc<Nation>, row: Row) {
    if armies[side.enemy()].nation(&nation.id).is_some() {
        row.error(format!("this puts {} on both sides", nation.id));
    } else if armies[side].nation(&nation.id).is_none() {
        armies[side].nations.push(nation.clone());
    }
}

fn post(
    armies: &mut PerSide<Army>,
    row: Row,
    map: &ScenarioMap,
    definitions: &Definitions,
) -> Option<()> {
    let side = row.pick("SideId", &Side::BOTH);
    let equipment = row.follow("EquipmentId", &definitions.equipment);
    let aligned = row.follow("FlagId", &definitions.nations);
    let tile = row.id("StartingScenarioTileId")?;
    let Some(&hex) = map.hexes.get(&tile) else {
        row.error(format!(
            "StartingScenarioTileId {tile} is not on its scenario's map"
        ));
        return None;
    };
    let side = side?;
    let equipment = equipment?;
    let nation = &aligned?.nation;
    add_nation(armies, side, nation, row);
    let units = &mut armies[side].units;
    if units.len() >= limits::UNITS_A_SIDE {
        row.error(format!(
            "its side has more units than the limit of {}",
            limits::UNITS_A_SIDE
        ));
        return None;
    }
    if row.amount("Fuel") > 0 || row.amount("Ammo") > 0 {
        row.warn("Fuel and Ammo are ignored: every unit starts full");
    }
    let formation = Formation {
        name: format!("{} {}", ordinal(units.len() + 1), equipment.name).into(),
        strength: Strength::clamped(row.within("Strength", 1..=Strength::MAX.get())?),
        experience: experience(row, "Experience"),
        core: !row.flag("AuxiliaryInd"),
        ..Formation::new(equipment.clone(), nation.clone())
    };
    let mut scenario_unit = ScenarioUnit::new(formation, Arrival::Present(hex));
    scenario_unit.entrenchment =
        Entrenchment::clamped(row.within("Entrenchment", 0..=Entrenchment::MAX.get())?);
    match optional_equipment(row, "TransportId", definitions) {
        Some(_) if equipment.element() != Element::Land => {
            row.warn("TransportId is ignored: only land units are carried");
        }
        Some(truck) if truck.element() == Element::Land => {
            scenario_unit.formation.transport = Some(truck)
        }
        lift => scenario_unit.aboard = lift,
    }
    units.push(scenario_unit);
    Some(())
}

fn optional_equipment(row: Row, column: &str, definitions: &Definitions) -> Option<Arc<Equipment>> {
    row.id(column).filter(|&id| id > PLACEHOLDER)?;
    row.follow(column, &definitions.equipment).cloned()
}

fn experience(row: Row, column: &str) -> Experience {
    Experience::clamped(
        row.within(column, 0..=Experience::MAX.get())
            .unwrap_or_default(),
    )
}

fn read_side(army: &mut Army, row: Row, definitions: &Definitions) {
    army.purse = Prestige(row.amount("Prestige").into());
    army.unit_limit = Some(
        row.amount("CoreLimit")
            .saturating_add(row.amount("AuxLimit")),
    );
    army.facing = if row.flag("Orientation") {
        Facing::Left
    } else {
        Facing::Right
    };
    army.recruit_experience = experience(row, "NewUnitExperience");
    for (lift, count, kind) in [
        (Lift::Sea, "SeaTransports", "SeaTransportTypeId"),
        (Lift::Air, "AirTransports", "AirTransportTypeId"),
    ] {
        let spare = row.amount(count);
        army.pools[lift] =
            optional_equipment(row, kind, definitions).map(|equipment| Pool { equipment, spare });
    }
}

fn income(rows: &[Row], side: Side, last_turn: Turn) -> Vec<Prestige> {
    let column = ["AxisPrestige", "AlliedPrestige"][side.index()];
    let mut income = vec![Prestige::ZERO; last_turn.get().into()];
    for row in rows {
        let turn = row.within("TurnId", 1..=usize::from(Turn::MAX.get()));
        if let Some(paid) = turn.and_then(|turn| income.get_mut(turn - 1)) {
            *paid = paid.plus(Prestige(row.amount(column).into()));
        }
    }
    income
}

/// The table names no side, so it binds both.
fn restrict(army: &mut Army, rows: &[Row]) {
    if !rows.is_empty() {
        let allowed = rows
            .iter()
            .filter(|row| row.amount("CanPurchaseAmount") > 0);
        let classes = allowed
            .filter_map(|row| row.pick("ClassId", &CLASSES))
            .map(Kind::class);
        army.buys = classes.filter(|class| class.is_for_sale()).collect();
    }
}
