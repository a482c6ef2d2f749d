//! Who may attack, answer and support whom.

use crate::{
    domain::*,
    rules::{Refusal, Unit, View, check::require},
};

impl Unit {
    /// The farthest that it can fire on a unit of its own level.
    pub fn range(&self) -> u8 {
        if self.element() == Element::Air {
            1
        } else {
            let bonus = self.has_talent(Talent::Marksman).into();
            self.equipment().weapons.range.max(1).saturating_add(bonus)
        }
    }

    /// The farthest that it can fire on `target`. A dual-purpose gun must be next to a land unit.
    pub fn range_against(&self, target: &Self) -> u8 {
        match (self.level(), target.level()) {
            (Level::Air, Level::Surface) => 0,
            (_, Level::Surface) if self.equipment().ground_role.is_some() => 1,
            _ => self.range(),
        }
    }

    pub(super) fn can_hurt(&self, target: &Unit) -> bool {
        self.has_ammo() && self.equipment().attack_against(target.equipment()).value > 0
    }

    pub(super) fn answers(&self, attacker: &Unit) -> bool {
        let duels_at_range = |unit: &Unit| unit.class() == Class::Ship || unit.kind() == Kind::Fort;
        let reach = if duels_at_range(self) && duels_at_range(attacker) {
            self.range()
        } else {
            1
        };
        self.can_hurt(attacker)
            && attacker.class() != Class::Artillery
            && (self.element() != Element::Air || attacker.element() == Element::Air)
            && self.hex.distance(attacker.hex) <= reach.into()
    }

    /// Whether it fires in aid of a neighbouring `defender`.
    pub(super) fn supports(&self, defender: &Unit, attacker: &Unit) -> bool {
        let applies = match self.class() {
            Class::Artillery => {
                attacker.element() == Element::Land
                    && attacker.class() != Class::Artillery
                    && attacker.hex.distance(defender.hex) <= 1
            }
            Class::AirDefence => {
                attacker.element() == Element::Air && defender.level() == Level::Surface
            }
            Class::Fighter => {
                attacker.element() == Element::Air
                    && defender.class() != Class::Fighter
                    && !self.activity.intercepted
            }
            _ => false,
        };
        applies
            && self.side() == defender.side()
            && self.id != defender.id
            && self.can_hurt(attacker)
    }
}

impl Equipment {
    /// Whether it has a weapon to start a fight with `target`, at any distance and in any weather.
    pub fn engages(&self, target: &Self) -> bool {
        let is_tactical_bomber = self.kind == Kind::TacticalBomber;
        let suited = if target.element() == Element::Air {
            is_tactical_bomber
                || matches!(
                    self.class(),
                    Class::Fighter | Class::AntiAir | Class::AirDefence
                )
        } else {
            target.kind != Kind::Submarine || is_tactical_bomber || self.kind == Kind::Destroyer
        };
        let attack = self.attack_against(target);
        suited && attack.value > 0 && !attack.answers_only && self.class() != Class::Transport
    }
}

impl<'a> View<'a> {
    pub fn may_attack(self, unit: &Unit, target: &Unit) -> Result<(), Refusal> {
        require(unit.side() != target.side(), Refusal::NoSuchTarget)?;
        require(
            unit.class() != Class::Transport,
            Refusal::TransportsDoNotAttack,
        )?;
        require(!unit.activity.done_firing, Refusal::AlreadyFired)?;
        require(unit.has_ammo(), Refusal::NoAmmo)?;
        require(
            unit.equipment().engages(target.equipment()),
            Refusal::CannotHurt,
        )?;
        require(
            !self.is_grounded(unit) && !self.is_hidden_by_weather(target),
            Refusal::Grounded,
        )?;
        let range = unit.range_against(target);
        require(
            unit.hex.distance(target.hex) <= range.into(),
            Refusal::OutOfRange,
        )
    }

    /// Whether the weather keeps `unit` from attacking.
    pub fn is_grounded(self, unit: &Unit) -> bool {
        self.is_hidden_by_weather(unit) && !unit.has_talent(Talent::AllWeather)
    }

    /// Whether the weather keeps `unit` from being attacked.
    pub fn is_hidden_by_weather(self, unit: &Unit) -> bool {
        unit.element() == Element::Air && self.weather().sky.is_foul()
    }

    /// The known enemies that `unit` can attack from where it stands.
    pub fn targets(self, unit: &Unit) -> impl Iterator<Item = &'a Unit> {
        let near = self
            .grid()
            .within(unit.hex, unit.range())
            .flat_map(move |hex| self.units_at(hex));
        near.filter(move |target| self.may_attack(unit, target).is_ok())
    }

    pub fn may_bomb_town(self, unit: &Unit) -> Result<(), Refusal> {
        let over_enemy = self
            .town(unit.hex)
            .is_some_and(|town| town.side == Some(unit.side().enemy()));
        require(
            unit.kind() == Kind::StrategicBomber && over_enemy,
            Refusal::NothingToBomb,
        )?;
        require(!unit.activity.done_firing, Refusal::AlreadyFired)?;
        require(unit.has_ammo(), Refusal::NoAmmo)?;
        require(!self.is_grounded(unit), Refusal::Grounded)
    }

    /// Where `defender` would fall back to: away from the attacker, and out of contact if it can.
    pub fn line_of_retreat(self, defender: &Unit, attacker: Hex) -> Option<Hex> {
        let equipment = defender.equipment();
        let side = defender.side();
        let costs = self.entry_costs(equipment);
        self.grid()
            .neighbours(defender.hex)
            .filter(|&hex| hex.distance(attacker) > 1 && costs[hex] != EntryCost::Barred)
            .filter(|&hex| self.occupant(hex, Level::Surface).is_none())
            .min_by_key(|&hex| (self.enemies_around(hex, side, Element::Land), costs[hex]))
    }
}
