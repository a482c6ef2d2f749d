//! From records to equipment.

use super::{Reader, date, document::Field, pictures, records::*};
use crate::{domain::*, pack::limits};
use chrono::NaiveDate;
use enum_map::enum_map;
use std::{collections::BTreeSet, sync::Arc};

/// Whether all the equipment could be built. Unless the catalog `is_complete`, only form is checked.
pub fn read(reader: &Reader, catalog: &mut Catalog, mut is_complete: bool) -> bool {
    let can_look_up = is_complete;
    let mut files = Vec::new();
    let mut count = 0;
    for (_, path) in reader.files_in("equipment") {
        let file = reader.read::<EquipmentFile>(&path);
        is_complete &= file.is_some();
        count += file.as_ref().map_or(0, |(file, _)| file.equipment.len());
        if count > limits::EQUIPMENT {
            reader.error(
                path,
                format!(
                    "the pack has more types than the limit of {}",
                    limits::EQUIPMENT
                ),
            );
            return false;
        }
        files.extend(file);
    }
    if !can_look_up {
        return false;
    }
    // Inherited equipment follows a movement type that this pack has replaced.
    for inherited in catalog.equipment.values_mut() {
        let old = &inherited.mobility;
        if let Some(by) = catalog
            .move_types
            .get(&old.by().id)
            .filter(|&by| by != old.by())
        {
            Arc::make_mut(inherited).mobility =
                fuelled_if_able(by, old.points(), old.fuel_capacity().unwrap_or_default());
        }
    }
    let mut ids = BTreeSet::new();
    for (file, document) in &files {
        for (field, record) in document.root().each("equipment", &file.equipment) {
            let built = build(record, catalog, reader, &field);
            is_complete &= built.is_some();
            if field.key("id").is_first_use(&record.id, &mut ids) {
                catalog
                    .equipment
                    .extend(built.map(|equipment| (equipment.id.clone(), equipment.into())));
            }
        }
    }
    for (file, document) in files.iter().filter(|_| is_complete) {
        for (field, record) in document.root().each("equipment", &file.equipment) {
            for (field, next) in field.each("upgrades_to", &record.upgrades_to) {
                field.look_up("equipment", next, &catalog.equipment);
            }
        }
    }
    is_complete
}

fn build(
    record: &EquipmentRecord,
    catalog: &Catalog,
    reader: &Reader,
    field: &Field,
) -> Option<Equipment> {
    let kind = record.kind.0;
    let attack = &record.attack;
    let defence = &record.defence;
    let mut traits: BTreeSet<_> = record.traits.iter().map(|name| name.0).collect();
    if kind.element() == Element::Land && kind.class() != Class::Emplacement {
        traits.insert(Trait::SeaPortable);
    }
    let target = record.target.0;
    let is_fitting_target = match target {
        TargetType::Soft | TargetType::Hard => kind.element() == Element::Land,
        TargetType::Air => kind.element() == Element::Air,
        TargetType::Naval => kind.element() == Element::Sea,
    };
    if !is_fitting_target && field.key("kind").is_valid() {
        field.key("target").error(format!(
            "the kind \"{kind}\" cannot be the target \"{target}\""
        ));
    }
    Some(Equipment {
        id: EquipmentId::new(&record.id),
        name: record.name.0.clone(),
        icon: pictures::icon(
            record.icon.clone(),
            &record.id,
            "units",
            reader,
            &field.key("icon"),
        ),
        kind,
        target,
        weapons: Weapons {
            attack: enum_map! {
                TargetType::Soft => attack.soft.0.into(),
                TargetType::Hard => attack.hard.0.into(),
                TargetType::Air => attack.air.0.into(),
                TargetType::Naval => attack.naval.0.into(),
            },
            initiative: record.initiative,
            range: record.range,
            ammo: Ammo(record.ammo),
        },
        defence: Defence {
            ground: defence.ground.0,
            air: defence.air.0,
            close: defence.close.0,
        },
        spotting: record.spotting,
        traits,
        cost: Prestige(record.cost.0),
        service: service(record, catalog, field),
        upgrades_to: record.upgrades_to.iter().map(EquipmentId::new).collect(),
        ground_role: ground_role(record, field),
        mobility: mobility(record, catalog, field)?,
    })
}

fn ground_role(record: &EquipmentRecord, field: &Field) -> Option<GroundRole> {
    let GroundRoleRecord { soft, hard } = record.ground_role.as_ref()?;
    let kind = record.kind.0;
    let is_flak = matches!(kind.class(), Class::AirDefence | Class::AntiAir);
    if !is_flak && field.key("kind").is_valid() {
        field.key("ground_role").error(format!(
            "only an anti-aircraft gun has one, and this is of the kind \"{kind}\""
        ));
    }
    Some(GroundRole {
        soft: soft.0,
        hard: hard.0,
    })
}

fn service(record: &EquipmentRecord, catalog: &Catalog, field: &Field) -> Option<Service> {
    let span = |key, text: &Option<Name>| date::span(text.as_ref()?, &field.key(key));
    let from = span("from", &record.from).map_or(NaiveDate::MIN, |[first, _]| first);
    let until = span("until", &record.until).map_or(NaiveDate::MAX, |[_, last]| last);
    field.key("until").require(from <= until, || {
        format!("{until} is before \"from\", which is {from}")
    });
    let nation = field
        .key("nation")
        .look_up("nation", &record.nation, &catalog.nations)?;
    Some(Service {
        nation: nation.id.clone(),
        from,
        until,
    })
}

/// An unknown movement type is reported, and one that suits the kind stands in for it.
fn mobility(record: &EquipmentRecord, catalog: &Catalog, field: &Field) -> Option<Mobility> {
    let kind = record.kind.0;
    let MoveRecord { by, points, fuel } = &record.movement;
    let suits = |by: &&Arc<MoveType>| match by.gait {
        Gait::Wings => kind.element() == Element::Air,
        Gait::Hull => kind.element() == Element::Sea,
        _ => kind.element() == Element::Land,
    };
    let points = MovePoints(*points);
    let tank = Fuel(*fuel);
    let here = field.key("move");
    let Some(by) = here
        .key("type")
        .look_up("movement type", by, &catalog.move_types)
    else {
        return Some(fuelled_if_able(
            catalog.move_types.values().find(suits)?,
            points,
            tank,
        ));
    };
    if !suits(&&by) && field.key("kind").is_valid() {
        here.key("type")
            .error(format!("the kind \"{kind}\" cannot move as \"{}\"", by.id));
    }
    if let Err(cause) = Mobility::new(by.clone(), points, tank) {
        here.key("fuel").error(cause);
    }
    Some(fuelled_if_able(&by, points, tank))
}

fn fuelled_if_able(by: &Arc<MoveType>, points: MovePoints, tank: Fuel) -> Mobility {
    Mobility::new(by.clone(), points, tank)
        .unwrap_or_else(|_| Mobility::unfuelled(by.clone(), points))
}
