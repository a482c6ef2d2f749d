//! Buying, upgrading and placing units.

use super::{Carriage, Loadout, Refusal, Town, Unit, UnitId, View, check::require};
use crate::domain::*;
use std::sync::Arc;

impl Loadout {
    pub fn of(formation: &Formation) -> Self {
        Self {
            equipment: formation.equipment.id.clone(),
            transport: formation
                .transport
                .as_ref()
                .map(|transport| transport.id.clone()),
        }
    }
}

impl<'a> View<'a> {
    /// What this side can buy today, money aside.
    pub fn for_sale(self) -> impl Iterator<Item = &'a Arc<Equipment>> {
        self.catalog()
            .equipment
            .values()
            .filter(move |equipment| self.sells(equipment))
    }

    /// The land transports that this side can buy today for a unit of `equipment`.
    pub fn transports_for(
        self,
        equipment: &Equipment,
    ) -> impl Iterator<Item = &'a Arc<Equipment>> + use<'a> {
        let rides = equipment.has(Trait::TruckPortable);
        self.catalog()
            .equipment
            .values()
            .filter(move |transport| rides && self.sells_transport(transport))
    }

    fn seller(self, equipment: &Equipment) -> Option<&'a Arc<Nation>> {
        self.army().nation(equipment.seller_on(self.date())?)
    }

    fn sells(self, equipment: &Equipment) -> bool {
        let class = equipment.class();
        class.is_for_sale() && self.army().buys.contains(&class) && self.seller(equipment).is_some()
    }

    fn sells_transport(self, transport: &Equipment) -> bool {
        transport.kind == Kind::LandTransport && self.seller(transport).is_some()
    }

    /// How many more units this side may buy.
    pub fn vacancies(self) -> u16 {
        let unused_ids = u16::MAX - self.state.units.enlisted(self.side());
        let Some(limit) = self.army().unit_limit else {
            return unused_ids;
        };
        let serving = self.own_units().count() + self.ready_reserves().count();
        limit.saturating_sub(serving as u16).min(unused_ids)
    }

    /// The formation that buying `loadout` would raise.
    pub fn recruit(self, loadout: &Loadout) -> Result<Formation, Refusal> {
        let equipment = self
            .equipment(&loadout.equipment)
            .filter(|equipment| self.sells(equipment));
        let equipment = equipment.ok_or(Refusal::NotForSale)?;
        let nation = self.seller(equipment).ok_or(Refusal::NotForSale)?;
        let number = usize::from(self.state.units.enlisted(self.side())) + 1;
        let recruit = Formation {
            name: format!("{} {}", ordinal(number), equipment.name).into(),
            transport: self.chosen_transport(equipment, loadout, None)?,
            experience: self.army().recruit_experience,
            core: self
                .army()
                .units
                .iter()
                .any(|scenario_unit| scenario_unit.formation.core),
            ..Formation::new(equipment.clone(), nation.clone())
        };
        require(self.vacancies() > 0, Refusal::ArmyFull)?;
        self.afford(recruit.price())?;
        Ok(recruit)
    }

    fn chosen_transport(
        self,
        equipment: &Equipment,
        loadout: &Loadout,
        owned: Option<&Arc<Equipment>>,
    ) -> Result<Option<Arc<Equipment>>, Refusal> {
        let Some(id) = &loadout.transport else {
            return Ok(None);
        };
        require(equipment.has(Trait::TruckPortable), Refusal::WrongTransport)?;
        let bought = || {
            self.equipment(id)
                .filter(|transport| self.sells_transport(transport))
        };
        let transport = owned.filter(|owned| owned.id == *id).or_else(bought);
        Ok(Some(transport.ok_or(Refusal::NotForSale)?.clone()))
    }

    /// What `old` would become and what that costs, wherever it stands and whatever is in the purse.
    pub fn upgrade_quote(
        self,
        old: &Formation,
        loadout: &Loadout,
    ) -> Result<(Formation, Prestige), Refusal> {
        require(*loadout != Loadout::of(old), Refusal::NoUpgrade)?;
        let mut new = old.clone();
        let mut cost = Prestige::ZERO;
        if loadout.equipment != old.equipment.id {
            let equipment = self
                .equipment(&loadout.equipment)
                .filter(|equipment| self.sells(equipment));
            new.equipment = equipment.ok_or(Refusal::NotForSale)?.clone();
            require(
                new.equipment.class() == old.equipment.class(),
                Refusal::NoUpgrade,
            )?;
            let quarters = if old.equipment.upgrades_to.contains(&loadout.equipment) {
                3
            } else {
                2
            };
            let trade_in = Prestige(old.equipment.cost.0 / 4 * quarters);
            cost = new
                .equipment
                .cost
                .minus(trade_in)
                .max(Prestige(new.equipment.cost.0 / 10));
        }
        new.transport = self.chosen_transport(&new.equipment, loadout, old.transport.as_ref())?;
        if let Some(transport) = new
            .transport
            .as_ref()
            .filter(|_| new.transport != old.transport)
        {
            cost = cost.plus(transport.cost);
        }
        Ok((new, cost))
    }

    /// Whether `unit` is where and when it can be upgraded at all.
    pub fn may_upgrade(self, unit: &Unit) -> Result<(), Refusal> {
        require(
            unit.formation.equipment.class().is_for_sale(),
            Refusal::NotForSale,
        )?;
        if self.is_deploying() {
            return Ok(());
        }
        require(!unit.activity.has_acted(), Refusal::AlreadyActed)?;
        require(!unit.is_aboard(), Refusal::InTransit)?;
        require(!unit.is_cut_off(), Refusal::NoSupplyLine)?;
        match unit.element() {
            Element::Air => require(self.is_air_base(unit, unit.hex), Refusal::NeedsAirfield),
            _ => require(
                self.town(unit.hex).is_some_and(|town| self.serves(town)),
                Refusal::NeedsSupplyTown,
            ),
        }
    }

    pub fn upgrade(self, unit: &Unit, loadout: &Loadout) -> Result<(Formation, Prestige), Refusal> {
        self.may_upgrade(unit)?;
        let (new, cost) = self.upgrade_quote(&unit.formation, loadout)?;
        match &unit.carriage {
            Carriage::Aboard(transport) => {
                require(new.can_go_by(Lift::of(transport)), Refusal::WrongTransport)?
            }
            _ => require(self.can_stand(&new.equipment, unit.hex), Refusal::NoSite)?,
        }
        self.afford(cost)?;
        Ok((new, cost))
    }

    /// A supply town serves from the turn after its capture, while it has supply itself and no
    /// enemy stands in or by it.
    fn serves(self, town: &Town) -> bool {
        let occupier = self.unit_at(town.hex, Level::Surface);
        town.side == Some(self.side())
            && (town.supply || self.map()[town.hex].kind() == TerrainKind::Airfield)
            && town.taken_on != Some(self.turn())
            && !town.cut_off
            && occupier.is_none_or(|unit| unit.side() == self.side())
            && self.enemies_around(town.hex, self.side(), Element::Land) == 0
    }

    /// Whether a new unit of `equipment` can be placed on `hex`.
    pub fn is_site(self, equipment: &Equipment, hex: Hex) -> bool {
        let supplies = |town: &Town| match (equipment.element(), self.map()[town.hex].kind()) {
            (Element::Air, kind) => kind == TerrainKind::Airfield,
            (Element::Sea, kind) => kind == TerrainKind::Port,
            (Element::Land, _) => town.supply,
        };
        let mut towns = self
            .grid()
            .within(hex, 1)
            .filter_map(|near| self.town(near));
        let in_zone = self.is_deploying() && self.army().deployment.contains(&hex);
        let is_foreign_town = self
            .town(hex)
            .is_some_and(|town| town.side != Some(self.side()));
        (in_zone || towns.any(|town| supplies(town) && self.serves(town)))
            && !is_foreign_town
            && self.has_room(equipment, hex)
    }

    /// Every hex on which a new unit of `equipment` can be placed.
    pub fn sites(self, equipment: &Equipment) -> Vec<Hex> {
        self.possible_sites()
            .into_iter()
            .filter(|&hex| self.is_site(equipment, hex))
            .collect()
    }

    /// Every hex to which that unit or reserve can be deployed.
    pub fn deployment_sites(self, id: UnitId) -> Vec<Hex> {
        self.possible_sites()
            .into_iter()
            .filter(|&hex| self.deployed(id, hex).is_ok())
            .collect()
    }

    fn possible_sites(self) -> Vec<Hex> {
        let towns = self.towns().iter().filter(|town| self.serves(town));
        let zone = self
            .army()
            .deployment
            .iter()
            .copied()
            .filter(|_| self.is_deploying());
        let mut hexes: Vec<_> = towns
            .flat_map(|town| self.grid().within(town.hex, 1))
            .chain(zone)
            .collect();
        hexes.sort();
        hexes.dedup();
        hexes
    }

    pub fn may_redeploy(self, unit: &Unit) -> Result<(), Refusal> {
        let in_zone = self.is_deploying() && self.army().deployment.contains(&unit.hex);
        require(
            in_zone && unit.class() != Class::Emplacement,
            Refusal::CannotRedeploy,
        )
    }

    /// That unit or reserve as it would stand on `hex`.
    pub(super) fn deployed(self, id: UnitId, hex: Hex) -> Result<Unit, Refusal> {
        let in_zone = self.is_deploying() && self.army().deployment.contains(&hex);
        let mut unit = match self.reserves().iter().find(|reserve| reserve.id == id) {
            Some(reserve) => {
                require(
                    reserve.entry.is_none() && reserve.due <= self.turn(),
                    Refusal::NotDue,
                )?;
                reserve.as_unit(hex)
            }
            None => {
                let mut unit = self.own_unit(id)?.clone();
                self.may_redeploy(&unit)?;
                require(in_zone, Refusal::NoSite)?;
                unit.relocate(hex);
                unit
            }
        };
        // In a landing, troops put on water start in a transport, and those put ashore leave it.
        if in_zone && unit.level() == Level::Surface && unit.formation.can_go_by(Lift::Sea) {
            if self.map()[hex].kind() != TerrainKind::Ocean {
                unit.carriage = Carriage::Unaided;
            } else if let Some(pool) = &self.army().pools[Lift::Sea] {
                unit.carriage = Carriage::Aboard(pool.equipment.clone());
            }
        }
        require(self.is_site(unit.equipment(), hex), Refusal::NoSite)?;
        Ok(unit)
    }
}
