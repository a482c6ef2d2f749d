//! Everything that a pack's scenarios are made from.

use super::{Equipment, EquipmentId, MoveType, MoveTypeId, Nation, NationId, Terrain, TerrainId};
use std::{collections::BTreeMap, sync::Arc};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Catalog {
    pub nations: BTreeMap<NationId, Arc<Nation>>,
    pub move_types: BTreeMap<MoveTypeId, Arc<MoveType>>,
    pub terrain: BTreeMap<TerrainId, Arc<Terrain>>,
    pub equipment: BTreeMap<EquipmentId, Arc<Equipment>>,
}
