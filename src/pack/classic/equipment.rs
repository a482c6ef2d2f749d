//! Nations and their equipment.

use super::{
    layout,
    table::{Id, Lookup, Row, Tables},
};
use crate::domain::*;
use chrono::NaiveDate;
use enum_map::EnumMap;
use std::sync::Arc;
use strum::VariantArray;

/// The row that stands for "no equipment".
pub const PLACEHOLDER: Id = 0;
/// The row that stands for "no nation".
pub const UNOWNED: Id = -1;

/// By `EquipmentClassId`, each as its plainest kind.
pub const CLASSES: [Kind; 18] = {
    use Kind::*;
    [
        Infantry,
        Tank,
        Recon,
        HeavyAntiTank,
        HeavyArtillery,
        AntiAir,
        TowedAirDefence,
        Fort,
        Fighter,
        TacticalBomber,
        StrategicBomber,
        Submarine,
        Destroyer,
        CapitalShip,
        Carrier,
        LandTransport,
        AirTransport,
        SeaTransport,
    ]
};

const TRAITS: [(&str, Trait); 6] = [
    ("IgnoresEntrenchment", Trait::IgnoresEntrenchment),
    ("CanBridgeRivers", Trait::Bridges),
    ("CanParadrop", Trait::Paradrops),
    ("CanHaveOrganicTransport", Trait::TruckPortable),
    ("CanHaveSeaTransport", Trait::SeaPortable),
    ("CanHaveAirTransport", Trait::AirPortable),
];

/// A nation, and the side it takes unless a scenario says otherwise.
pub struct AlignedNation {
    pub nation: Arc<Nation>,
    pub side: Option<Side>,
}

/// `SideId` is 0 for the Axis, 1 for the Allies and 2 for neither.
pub fn side(row: Row) -> Option<Side> {
    Side::from_index(row.within("SideId", 0..=2)?)
}

pub fn nations(tables: &Tables) -> Lookup<AlignedNation> {
    let nations = tables.read(&layout::NATION).by_id(|number, row| {
        let id = match number {
            2 => "other-allies",
            3 => "bulgaria",
            7 => "france",
            8 => "germany",
            9 => "greece",
            10 => "usa",
            11 => "hungary",
            13 => "italy",
            15 => "norway",
            16 => "poland",
            18 => "romania",
            20 => "soviet-union",
            23 => "britain",
            24 => "yugoslavia",
            _ => &number.to_string(),
        };
        let nation = Arc::new(Nation {
            id: NationId::new(id),
            name: row.text("NationDescription"),
            flag: IconId::new(number.to_string()),
        });
        Some(AlignedNation {
            nation,
            side: side(row),
        })
    });
    nations.without(UNOWNED)
}

struct SubClass {
    class: Kind,
    /// In lower case.
    name: String,
}

pub fn equipment(
    tables: &Tables,
    move_types: &Lookup<Arc<MoveType>>,
    nations: &Lookup<AlignedNation>,
) -> Lookup<Arc<Equipment>> {
    let sub_classes = tables.read(&layout::SUB_CLASS).by_id(|_, row| {
        Some(SubClass {
            class: row.pick("EquipmentClassId", &CLASSES)?,
            name: row.text("EquipmentSubClassDescription").to_lowercase(),
        })
    });
    let equipment = tables.read(&layout::EQUIPMENT).by_id(|number, row| {
        let row = Some(row).filter(|_| number != PLACEHOLDER)?;
        let sub_class = row.follow("EquipmentSubClassId", &sub_classes);
        let by = row.follow("MovementTypeId", move_types);
        read(number, row, sub_class?, by?, nations).map(Arc::new)
    });
    equipment.without(PLACEHOLDER)
}

fn read(
    number: Id,
    row: Row,
    sub_class: &SubClass,
    by: &Arc<MoveType>,
    nations: &Lookup<AlignedNation>,
) -> Option<Equipment> {
    let kind = kind(row, sub_class, by.gait);
    let points = MovePoints(row.byte("Movement"));
    // A few rows give fuel to men and towed guns.
    let mobility = Mobility::new(by.clone(), points, Fuel(row.amount("MaxFuel")))
        .unwrap_or_else(|_| Mobility::unfuelled(by.clone(), points));
    let attacks = ["SoftAttack", "HardAttack", "AirAttack", "NavalAttack"];
    let traits = TRAITS
        .iter()
        .filter(|(column, _)| row.flag(column))
        .map(|&(_, ability)| ability);
    // For strategic bombers the column means something else.
    let lands_on_carriers = row.byte("BomberSpecial") == 1
        && kind.element() == Element::Air
        && kind != Kind::StrategicBomber;
    Some(Equipment {
        id: EquipmentId::new(number.to_string()),
        name: row.text("EquipmentDescription"),
        icon: IconId::new(row.amount("Icon").to_string()),
        kind,
        mobility,
        weapons: Weapons {
            attack: EnumMap::from_array(attacks.map(|column| row.byte(column).into())),
            initiative: row.byte("Initiative"),
            range: row.byte("Range"),
            ammo: Ammo(row.byte("MaxAmmo")),
        },
        defence: Defence {
            ground: row.byte("GroundDefense"),
            air: row.byte("AirDefense"),
            close: row.byte("CloseDefense"),
        },
        spotting: row.byte("Spotting"),
        traits: traits
            .filter(|&ability| {
                ability != Trait::TruckPortable || kind.class() != Class::Emplacement
            })
            .chain(lands_on_carriers.then_some(Trait::CarrierBased))
            .collect(),
        cost: Prestige(row.amount("Cost").into()),
        service: service(row, nations),
        upgrades_to: Vec::new(),
        target: row.pick("TargetTypeId", TargetType::VARIANTS)?,
        ground_role: None,
    })
}

/// The sub-class calls many self-propelled guns towed, so there the movement type decides.
fn kind(row: Row, sub_class: &SubClass, gait: Gait) -> Kind {
    use Kind::*;
    let is = |word| sub_class.name.contains(word);
    let name = row.text("EquipmentDescription").to_lowercase();
    match sub_class.class {
        Infantry if is("bridg") => Bridging,
        Infantry if is("engineer") => Engineer,
        Infantry if name.contains("ranger") => Ranger,
        Infantry if is("airborne") => Airborne,
        Infantry if name.split(' ').any(|word| word == "hw") => HeavyWeapon,
        HeavyAntiTank if gait.has_engine() => TankDestroyer,
        HeavyAntiTank if is("light") => LightAntiTank,
        HeavyArtillery if gait.has_engine() => SelfPropelledArtillery,
        HeavyArtillery if is("light") => LightArtillery,
        TowedAirDefence if gait.has_engine() => SelfPropelledAirDefence,
        Fort if is("strongpoint") => Strongpoint,
        Fighter if row.flag("Jet") || is("jet") => JetFighter,
        plain => plain,
    }
}

fn service(row: Row, nations: &Lookup<AlignedNation>) -> Option<Service> {
    let from = NaiveDate::from_ymd_opt(year(row, "Year")?, row.within("Month", 1..=12)?, 1)?;
    let until = NaiveDate::from_ymd_opt(year(row, "LastYear")?, 12, 31)?;
    let nation = nations.get(row.id("NationId")?)?.nation.id.clone();
    (from <= until).then_some(Service {
        nation,
        from,
        until,
    })
}

/// Written with two digits or four.
pub fn year(row: Row, column: &str) -> Option<i32> {
    let year = row.within(column, 0..=9999)?;
    Some(if year < 100 { 1900 + year } else { year })
}
