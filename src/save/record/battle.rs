//! The records of a battle's state and of the commands that led to it.

use super::{Cause, Reader, RecordOf, Recorded, Writer, is_default};
use crate::{domain::*, rules::*};
use enum_map::EnumMap;
use serde::{Deserialize, Serialize};
use std::{collections::BTreeSet, sync::Arc};

record!(Snapshot as StateRecord {
    dice: DiceState,
    turn: Turn,
    active: Side,
    phase: Phase,
    weather: Vec<Weather>,
    enlisted: PerSide<u16>,
    units: Vec<Unit>,
    forces: PerSide<Force>,
    towns: Vec<Town>,
    seen: PerSide<HexMap<bool>>,
} optional {
    minefields: Vec<Minefield>,
    blown_bridges: BTreeSet<Hex>,
    goals: Vec<GoalState>,
    event_status: Vec<EventStatus>,
    marks: BTreeSet<MarkId>,
});
record!(Minefield as MinefieldRecord { hex: Hex, side: Side, status: MineStatus });
record!(GoalState as GoalStateRecord { status: GoalStatus, tasks: Vec<GoalStatus> });

record!(DiceState as DiceRecord { seed: u64, rolls: u64 });

variants!(Phase as PhaseRecord { Deployment, Fighting, Over(verdict: Verdict) });

record!(Force as ForceRecord {
    prestige: Prestige,
    spare_transports: EnumMap<Lift, u16>,
} optional {
    reserves: Vec<Reserve>,
    escaped: Vec<Formation>,
    units_lost: u16,
    tagged_losses: Vec<Tag>,
});

record!(Reserve as ReserveRecord {
    id: UnitId,
    formation: Formation,
    due: Turn,
} optional {
    entry: Option<Hex>,
    aboard: Option<Arc<Equipment>>,
});

record!(Town as TownRecord {
    hex: Hex,
    once_held: PerSide<bool>,
} optional {
    objective: bool,
    supply: bool,
    owner: Option<Arc<Nation>>,
    side: Option<Side>,
    taken_on: Option<Turn>,
    cut_off: bool,
});

variants!(Carriage as CarriageRecord { Unaided, Mounted, Aboard(transport: Arc<Equipment>) });

record!(Activity as ActivityRecord {} optional {
    spent: MovePoints,
    moved: bool,
    done_moving: bool,
    done_firing: bool,
    intercepted: bool,
    overran: bool,
    got_air_drop: bool,
});

variants!(Command as CommandRecord {
    Move[unit: UnitId, to: Hex],
    Attack[unit: UnitId, target: UnitId],
    BombTown[unit: UnitId],
    Resupply[unit: UnitId],
    Replace[unit: UnitId, with: Replacements],
    Embark[unit: UnitId, lift: Lift],
    Land[unit: UnitId, to: Hex],
    Buy[loadout: Loadout, at: Hex],
    Upgrade[unit: UnitId, loadout: Loadout],
    Deploy[unit: UnitId, to: Hex],
    Disband[unit: UnitId],
    Rename[unit: UnitId, name: String],
    DropSupplies[unit: UnitId],
    Work[unit: UnitId, job: Job, at: Hex],
    Answer[answer: usize],
    EndTurn,
});

record!(Loadout as LoadoutRecord {
    equipment: EquipmentId,
} optional {
    transport: Option<EquipmentId>,
});

#[derive(Serialize, Deserialize, PartialEq)]
#[serde(deny_unknown_fields)]
pub struct UnitRecord {
    id: RecordOf<UnitId>,
    formation: RecordOf<Formation>,
    hex: RecordOf<Hex>,
    carriage: CarriageRecord,
    activity: ActivityRecord,
    ammo: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    fuel: Option<u16>,
    #[serde(default, skip_serializing_if = "is_default")]
    entrenchment: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    digging: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    suppression: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    isolation: u8,
}

impl Recorded for Unit {
    type Record = UnitRecord;

    fn record(&self, writer: &mut Writer) -> UnitRecord {
        UnitRecord {
            id: self.id.record(writer),
            formation: self.formation.record(writer),
            hex: self.hex.record(writer),
            carriage: self.carriage.record(writer),
            activity: self.activity.record(writer),
            ammo: self.ammo().0,
            fuel: self.fuel().record(writer),
            entrenchment: self.entrenchment.get(),
            digging: self.digging,
            suppression: self.suppression,
            isolation: self.isolation,
        }
    }

    fn restore(record: UnitRecord, reader: &Reader) -> Result<Self, Cause> {
        let mut unit = Self::new(
            Recorded::restore(record.id, reader)?,
            Recorded::restore(record.formation, reader)?,
            Recorded::restore(record.hex, reader)?,
        );
        unit.carriage = Recorded::restore(record.carriage, reader)?;
        unit.activity = Recorded::restore(record.activity, reader)?;
        unit.entrenchment = Recorded::restore(record.entrenchment, reader)?;
        unit.digging = record.digging;
        unit.suppression = record.suppression;
        unit.isolation = record.isolation;
        let ammo = Ammo(record.ammo);
        let fuel = record.fuel.map(Fuel);
        unit.set_ammo(ammo);
        unit.set_fuel(fuel.unwrap_or_default());
        if (unit.ammo(), unit.fuel()) != (ammo, fuel) {
            return Err(Cause::damaged(BrokenSnapshot::BadUnit(unit.id)));
        }
        Ok(unit)
    }
}
