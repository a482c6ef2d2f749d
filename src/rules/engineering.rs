//! Minefields and bridges: who knows of them, and who can work on them.

use super::{Carriage, Refusal, Unit, View, check::require};
use crate::domain::*;
use strum::{Display, EnumString, VariantArray};

/// The strength points that an enemy minefield takes from a unit that enters it.
pub const MINE_LOSS: u8 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Minefield {
    pub hex: Hex,
    /// Who laid it, and passes it freely.
    pub side: Side,
    pub status: MineStatus,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum MineStatus {
    Hidden,
    Found,
    Cleared,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Job {
    ClearMines,
    LayMines,
    BlowBridge,
    RebuildBridge,
}

impl Equipment {
    pub fn is_engineer(&self) -> bool {
        matches!(self.kind, Kind::Engineer | Kind::Bridging)
    }
}

impl Unit {
    /// Engineers are not, while they ride.
    pub fn is_engineer(&self) -> bool {
        self.equipment().is_engineer()
    }

    /// Whether it finds the mines next to it.
    pub fn spots_mines(&self) -> bool {
        self.is_engineer() || self.class() == Class::Recon
    }

    /// Engineers pick their way in unharmed, and mines never take a unit's last point.
    pub fn mine_loss(&self) -> u8 {
        if self.is_engineer() {
            0
        } else {
            MINE_LOSS.min(self.strength().get() - 1)
        }
    }
}

impl<'a> View<'a> {
    /// This side's own, and those of the enemy's that it has found. Its own all read as hidden,
    /// since it cannot know what the enemy has found.
    pub fn minefields(self) -> impl Iterator<Item = Minefield> + Clone + use<'a> {
        self.state.minefields.iter().filter_map(move |&field| {
            let is_own = field.side == self.side;
            match field.status {
                MineStatus::Cleared => None,
                _ if !self.fog => Some(field),
                _ if is_own => Some(Minefield {
                    status: MineStatus::Hidden,
                    ..field
                }),
                MineStatus::Found => Some(field),
                MineStatus::Hidden => None,
            }
        })
    }

    /// Whether a known minefield that `side` laid lies on `hex`.
    pub fn is_mined_by(self, side: Side, hex: Hex) -> bool {
        self.minefields()
            .any(|field| field.side == side && field.hex == hex)
    }

    /// Whether the enemy has laid any mines in this battle, which is no secret.
    pub fn suspects_mines(self) -> bool {
        let mut fields = self.state.minefields.iter();
        fields.any(|field| field.side != self.side)
    }

    /// Both sides always know. [`Self::map`] shows each as a river without a road.
    pub fn blown_bridges(self) -> impl Iterator<Item = Hex> + Clone + use<'a> {
        self.state.tables.blown_bridges.iter().copied()
    }

    /// Whether `hex` has a standing bridge, outside a town.
    pub fn has_bridge(self, hex: Hex) -> bool {
        self.map()[hex].is_bridge() && self.town(hex).is_none()
    }

    /// Whether `unit` can do `job` anywhere now.
    pub fn may_work(self, unit: &Unit, job: Job) -> Result<(), Refusal> {
        let is_on = self.rules().has(OptionalRule::Engineering);
        require(is_on, Refusal::RuleNotInUse)?;
        let is_demolition = job == Job::BlowBridge && unit.class() == Class::Infantry;
        let is_able = unit.carriage == Carriage::Unaided && (unit.is_engineer() || is_demolition);
        require(is_able, Refusal::NeedsEngineers)?;
        if !unit.is_engineer() || matches!(job, Job::LayMines | Job::RebuildBridge) {
            require(!unit.activity.has_acted(), Refusal::AlreadyActed)?;
        }
        require(!unit.activity.done_firing, Refusal::AlreadyFired)?;
        require(!job.needs_ammo() || unit.has_ammo(), Refusal::NoAmmo)
    }

    /// Where `unit` can do `job` now.
    pub fn work_sites(self, unit: &Unit, job: Job) -> Vec<Hex> {
        if self.may_work(unit, job).is_err() {
            return Vec::new();
        }
        let side = unit.side();
        let is_site = |&hex: &Hex| {
            let occupant = self.unit_at(hex, Level::Surface);
            let is_open = occupant.is_none_or(|other| other.side() == side);
            match job {
                Job::ClearMines => is_open && self.is_mined_by(side.enemy(), hex),
                Job::LayMines => {
                    hex == unit.hex
                        && self.town(hex).is_none()
                        && !self.minefields().any(|field| field.hex == hex)
                }
                Job::BlowBridge => occupant.is_none() && self.has_bridge(hex),
                Job::RebuildBridge => is_open && self.state.tables.blown_bridges.contains(&hex),
            }
        };
        self.grid().within(unit.hex, 1).filter(is_site).collect()
    }
}

impl Job {
    pub fn needs_ammo(self) -> bool {
        matches!(self, Self::LayMines | Self::BlowBridge)
    }
}
