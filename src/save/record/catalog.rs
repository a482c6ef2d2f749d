//! The records of nations, movement types, terrain and equipment.

use super::{Cause, Reader, RecordOf, Recorded, Writer};
use crate::domain::*;
use chrono::NaiveDate;
use enum_map::EnumMap;
use serde::{Deserialize, Serialize};
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

record!(Nation as NationRecord { id: NationId, name: String, flag: IconId });

record!(MoveType as MoveTypeRecord {
    id: MoveTypeId,
    name: String,
    gait: Gait,
    road: CostByGround,
    river: CostByGround,
});

record!(Terrain as TerrainRecord {
    id: TerrainId,
    name: String,
    kind: TerrainKind,
    costs: BTreeMap<MoveTypeId, CostByGround>,
} optional {
    initiative_cap: Option<u8>,
});

record!(Equipment as EquipmentRecord {
    id: EquipmentId,
    name: String,
    icon: IconId,
    kind: Kind,
    target: TargetType,
    mobility: Mobility,
    weapons: Weapons,
    defence: Defence,
    spotting: u8,
    cost: Prestige,
} optional {
    traits: BTreeSet<Trait>,
    service: Option<Service>,
    upgrades_to: Vec<EquipmentId>,
    ground_role: Option<GroundRole>,
});
record!(GroundRole as GroundRoleRecord { soft: u8, hard: u8 });

record!(Weapons as WeaponsRecord {
    attack: EnumMap<TargetType, Attack>,
    initiative: u8,
    range: u8,
    ammo: Ammo,
});

record!(Attack as AttackRecord {} optional { value: u8, answers_only: bool });

record!(Defence as DefenceRecord { ground: u8, air: u8, close: u8 });

record!(Service as ServiceRecord { nation: NationId, from: NaiveDate, until: NaiveDate });

#[derive(Serialize, Deserialize, PartialEq)]
#[serde(deny_unknown_fields)]
pub struct MobilityRecord {
    by: RecordOf<Arc<MoveType>>,
    points: u8,
    /// Zero if it needs none.
    fuel: u16,
}

impl Recorded for Mobility {
    type Record = MobilityRecord;

    fn record(&self, writer: &mut Writer) -> MobilityRecord {
        MobilityRecord {
            by: self.by().record(writer),
            points: self.points().0,
            fuel: self.fuel_capacity().unwrap_or_default().0,
        }
    }

    fn restore(record: MobilityRecord, reader: &Reader) -> Result<Self, Cause> {
        let by = Recorded::restore(record.by, reader)?;
        Self::new(by, MovePoints(record.points), Fuel(record.fuel)).map_err(Cause::damaged)
    }
}
