//! Nations, terrain and equipment as they are written.

use super::{Id, Money, Name, Named};
use crate::{
    domain::{Gait, Kind, TargetType, TerrainKind, Trait},
    pack::limits,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use strum::{Display, VariantArray};

/// The nations that own places and units.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NationsFile {
    #[schemars(length(max = limits::NATIONS))]
    pub nations: Vec<NationRecord>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NationRecord {
    pub id: Id,
    pub name: Name,
    /// A built-in nation's id, or the path of a PNG in the pack. Defaults to the id.
    pub flag: Option<Name>,
}

/// Ways of moving, and the terrain that they move over.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TerrainFile {
    #[serde(default)]
    #[schemars(length(max = limits::TERRAINS))]
    pub movement: Vec<MovementRecord>,
    #[serde(default)]
    #[schemars(length(max = limits::TERRAINS))]
    pub terrain: Vec<TerrainRecord>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MovementRecord {
    pub id: Id,
    pub name: Name,
    /// Decides its sound, and whether it can have fuel.
    pub gait: Named<Gait>,
    /// What a road costs when dry, muddy and frozen.
    pub road: [Cost; 3],
    /// The least that a river without a bridge costs when dry, muddy and frozen.
    pub river: [Cost; 3],
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TerrainRecord {
    pub id: Id,
    pub name: Name,
    /// The one character that stands for it on a map.
    #[schemars(length(min = 1, max = 1))]
    pub symbol: String,
    /// What the rules and the art make of it.
    pub kind: Named<TerrainKind>,
    /// The most initiative that counts when land units fight for it.
    pub initiative_cap: Option<u8>,
    /// By movement type: the cost when dry, muddy and frozen. A type left out is barred.
    pub costs: BTreeMap<Id, [Cost; 3]>,
}

/// Movement points, "all" for a whole move, or "barred".
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Cost {
    Points(#[schemars(range(min = 1))] u8),
    Word(Named<CostWord>),
}

#[derive(Clone, Copy, Debug, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum CostWord {
    All,
    Barred,
}

/// Types of equipment.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EquipmentFile {
    #[schemars(length(max = limits::EQUIPMENT))]
    pub equipment: Vec<EquipmentRecord>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EquipmentRecord {
    pub id: Id,
    pub name: Name,
    /// Who can buy it.
    pub nation: Id,
    pub kind: Named<Kind>,
    /// Which of an enemy's attack values is used against it.
    pub target: Named<TargetType>,
    /// In prestige; 0 means that it is not for sale.
    pub cost: Money,
    /// The first month on sale, as "1939-10". Left out, it has always been.
    pub from: Option<Name>,
    /// The last month on sale. Left out, it stays on sale.
    pub until: Option<Name>,
    #[serde(rename = "move")]
    pub movement: MoveRecord,
    /// How many hexes it sees.
    #[schemars(range(max = 20))]
    pub spotting: u8,
    #[schemars(range(max = 99))]
    pub initiative: u8,
    /// In hexes; 0 and 1 both mean adjacent.
    #[serde(default)]
    #[schemars(range(max = 20))]
    pub range: u8,
    #[schemars(range(max = 99))]
    pub ammo: u8,
    pub attack: AttackRecord,
    /// For an anti-aircraft gun: its attack on adjacent land units, under "dual-purpose".
    pub ground_role: Option<GroundRoleRecord>,
    pub defence: DefenceRecord,
    #[serde(default)]
    pub traits: Vec<Named<Trait>>,
    /// The next types in its line, which cost less to upgrade to.
    #[serde(default)]
    pub upgrades_to: Vec<Id>,
    /// A built-in equipment id, or the path of a PNG in the pack. Defaults to the id.
    pub icon: Option<Name>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MoveRecord {
    /// A movement type, such as "tracked" or "foot".
    #[serde(rename = "type")]
    pub by: Id,
    #[schemars(range(max = 50))]
    pub points: u8,
    /// Left out, it needs none.
    #[serde(default)]
    #[schemars(range(max = 999))]
    pub fuel: u16,
}

/// Against each type of target; 0 means that it cannot attack it.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct AttackRecord {
    pub soft: Rating,
    pub hard: Rating,
    pub air: Rating,
    pub naval: Rating,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct GroundRoleRecord {
    pub soft: Rating,
    pub hard: Rating,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DefenceRecord {
    pub ground: Rating,
    pub air: Rating,
    /// Against infantry in towns, woods and other close terrain.
    pub close: Rating,
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[schemars(inline)]
pub struct Rating(#[schemars(range(max = 99))] pub u8);
