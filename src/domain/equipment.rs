//! A type of equipment: the values that all units of that type share.

use super::{Ammo, Class, Element, EquipmentId, IconId, Kind, Mobility, NationId, Prestige};
use chrono::NaiveDate;
use enum_map::{Enum, EnumMap};
use std::{collections::BTreeSet, sync::Arc};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equipment {
    pub id: EquipmentId,
    pub name: String,
    pub icon: IconId,
    pub kind: Kind,
    pub target: TargetType,
    pub mobility: Mobility,
    pub weapons: Weapons,
    pub defence: Defence,
    /// In hexes.
    pub spotting: u8,
    pub traits: BTreeSet<Trait>,
    pub cost: Prestige,
    /// Who can buy it and when; `None` if nobody can.
    pub service: Option<Service>,
    /// The next types in its line, which cost less to upgrade to.
    pub upgrades_to: Vec<EquipmentId>,
    /// What an anti-aircraft gun can do to land units, under the rule for dual-purpose guns.
    pub ground_role: Option<GroundRole>,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Enum, Display, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum TargetType {
    Soft,
    Hard,
    Air,
    Naval,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weapons {
    pub attack: EnumMap<TargetType, Attack>,
    pub initiative: u8,
    /// In hexes; 0 and 1 both mean adjacent.
    pub range: u8,
    pub ammo: Ammo,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Attack {
    pub value: u8,
    /// Fires back when attacked, but never starts a fight.
    pub answers_only: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GroundRole {
    pub soft: u8,
    pub hard: u8,
}

impl From<u8> for Attack {
    fn from(value: u8) -> Self {
        Self {
            value,
            answers_only: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Defence {
    pub ground: u8,
    pub air: u8,
    pub close: u8,
}

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Display,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Trait {
    IgnoresEntrenchment,
    /// Its river hex counts as a road for its friends.
    Bridges,
    Paradrops,
    /// May own a land transport.
    TruckPortable,
    SeaPortable,
    AirPortable,
    /// An aircraft that a carrier can serve.
    CarrierBased,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Service {
    pub nation: NationId,
    pub from: NaiveDate,
    /// The last day on sale.
    pub until: NaiveDate,
}

impl Equipment {
    pub fn class(&self) -> Class {
        self.kind.class()
    }

    pub fn element(&self) -> Element {
        self.kind.element()
    }

    pub fn has(&self, wanted: Trait) -> bool {
        self.traits.contains(&wanted)
    }

    pub fn attack_against(&self, target: &Self) -> Attack {
        self.weapons.attack[target.target]
    }

    /// As it is under the rule for dual-purpose guns.
    #[must_use]
    pub fn in_ground_role(self: &Arc<Self>) -> Arc<Self> {
        let mut armed = self.clone();
        if let Some(GroundRole { soft, hard }) = self.ground_role {
            let attack = &mut Arc::make_mut(&mut armed).weapons.attack;
            attack[TargetType::Soft] = soft.into();
            attack[TargetType::Hard] = hard.into();
        }
        armed
    }

    /// The nation that sells it on `date`, if any does.
    pub fn seller_on(&self, date: NaiveDate) -> Option<&NationId> {
        let service = self.service.as_ref()?;
        (self.cost > Prestige::ZERO && (service.from..=service.until).contains(&date))
            .then_some(&service.nation)
    }
}
