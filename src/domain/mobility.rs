//! How equipment moves.

use super::{CostByGround, Fuel, MovePoints, MoveTypeId};
use std::sync::Arc;
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

/// What a movement type is like, whatever a pack calls it.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Gait {
    Tracks,
    Wheels,
    Feet,
    Towed,
    Wings,
    Hull,
}

impl Gait {
    pub fn has_engine(self) -> bool {
        !matches!(self, Self::Feet | Self::Towed)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MoveType {
    pub id: MoveTypeId,
    pub name: String,
    pub gait: Gait,
    pub road: CostByGround,
    pub river: CostByGround,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mobility {
    by: Arc<MoveType>,
    points: MovePoints,
    tank: Option<Fuel>,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("equipment that moves as \"{0}\" has no engine, so it cannot have fuel")]
pub struct FuelWithoutEngine(MoveTypeId);

impl Mobility {
    /// Needs no fuel: men, horses, towed guns, and transports whose fuel is not counted.
    pub fn unfuelled(by: Arc<MoveType>, points: MovePoints) -> Self {
        Self {
            by,
            points,
            tank: None,
        }
    }

    /// A `tank` of zero means that no fuel is needed.
    pub fn new(
        by: Arc<MoveType>,
        points: MovePoints,
        tank: Fuel,
    ) -> Result<Self, FuelWithoutEngine> {
        let tank = (tank > Fuel::ZERO).then_some(tank);
        if tank.is_some() && !by.gait.has_engine() {
            return Err(FuelWithoutEngine(by.id.clone()));
        }
        Ok(Self { by, points, tank })
    }

    pub fn by(&self) -> &Arc<MoveType> {
        &self.by
    }

    pub fn points(&self) -> MovePoints {
        self.points
    }

    pub fn fuel_capacity(&self) -> Option<Fuel> {
        self.tank
    }
}
