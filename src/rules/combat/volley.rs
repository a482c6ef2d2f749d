//! One unit firing at another: attack against defence, and what each roll then does.

use crate::{
    domain::*,
    rules::{Role, Unit, UnitId},
};
use enum_map::{Enum, EnumMap};

/// Why a volley is stronger or weaker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Enum, strum::Display)]
pub enum Reason {
    #[strum(to_string = "Attack")]
    Weapon,
    #[strum(to_string = "Experience")]
    ShooterStars,
    #[strum(to_string = "Target in a river")]
    TargetInRiver,
    #[strum(to_string = "Firing from rugged defence")]
    ShooterRugged,
    #[strum(to_string = "Ground defence")]
    GroundDefence,
    #[strum(to_string = "Air defence")]
    AirDefence,
    #[strum(to_string = "Close defence")]
    CloseDefence,
    #[strum(to_string = "Target's experience")]
    TargetStars,
    #[strum(to_string = "Entrenchment")]
    Entrenchment,
    #[strum(to_string = "Rugged defence")]
    TargetRugged,
    #[strum(to_string = "Firing from river or swamp")]
    ShooterWading,
    #[strum(to_string = "Out of fuel")]
    ShooterOutOfFuel,
    #[strum(to_string = "Land guns against a ship")]
    ShoreAgainstShip,
    #[strum(to_string = "Artillery hampered")]
    ArtilleryHampered,
    #[strum(to_string = "Anti-tank against infantry")]
    AntiTankAgainstInfantry,
    #[strum(to_string = "Flanking")]
    Flanking,
    #[strum(to_string = "Target cut off")]
    TargetCutOff,
    #[strum(to_string = "Firing while cut off")]
    ShooterCutOff,
}

/// What adds to the attack is positive, and what adds to the defence negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modifier {
    pub reason: Reason,
    pub value: i16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Volley {
    pub shooter: UnitId,
    pub fire: Fire,
    terms: EnumMap<Reason, i16>,
}

/// How many faces of the d20 have each effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Faces {
    pub kill: u8,
    pub suppress: u8,
}

/// A unit and the tile that it fights from.
#[derive(Clone, Copy)]
pub(super) struct Combatant<'a> {
    pub unit: &'a Unit,
    pub tile: &'a Tile,
}

impl<'a> Combatant<'a> {
    pub fn on(map: &'a Map, unit: &'a Unit) -> Self {
        Self {
            unit,
            tile: &map[unit.hex],
        }
    }
}

pub(super) const DIE: u8 = 20;
/// Being cut off for longer than this many turns is no worse in a fight.
const WORST_ISOLATION: u8 = 3;

impl Volley {
    pub(super) fn new(shooter: Combatant, target: Combatant, role: Role, ground: Ground) -> Self {
        use Reason::*;
        let own = shooter.unit.equipment();
        let enemy = target.unit.equipment();
        let from_land = own.element() == Element::Land;
        let on_land = enemy.element() == Element::Land;
        let by_infantry = own.class() == Class::Infantry;
        let defenders_tile = if role == Role::Attack {
            target.tile
        } else {
            shooter.tile
        };

        let mut terms = EnumMap::<Reason, i16>::default();
        terms[Weapon] = own.attack_against(enemy).value.into();
        terms[ShooterStars] = shooter.unit.stars().get().into();
        terms[TargetStars] = -i16::from(target.unit.stars().get());
        terms[TargetCutOff] = 2 * i16::from(target.unit.isolation.min(WORST_ISOLATION));
        terms[ShooterCutOff] = -i16::from(shooter.unit.isolation.min(WORST_ISOLATION));
        let at_close_quarters = by_infantry
            && on_land
            && enemy.class() != Class::Infantry
            && defenders_tile.kind().is_close();
        let (armour, value) = match own.element() {
            Element::Air => (AirDefence, enemy.defence.air),
            _ if at_close_quarters => (CloseDefence, enemy.defence.close),
            _ => (GroundDefence, enemy.defence.ground),
        };
        terms[armour] = -i16::from(value);
        if role == Role::Attack && !shooter.unit.ignores_entrenchment() {
            terms[Entrenchment] =
                -i16::from(target.unit.entrenchment.get()) / if by_infantry { 2 } else { 1 };
        }

        let wading = shooter.tile.kind() == TerrainKind::Swamp || shooter.tile.is_unbridged_river();
        let hampered = role == Role::Answer || ground != Ground::Dry;
        let situations = [
            (
                TargetInRiver,
                4,
                on_land && target.tile.is_unbridged_river(),
            ),
            (
                ShooterWading,
                -4,
                from_land && wading && enemy.element() != Element::Air,
            ),
            (ShooterOutOfFuel, -4, shooter.unit.is_out_of_fuel()),
            (
                ShoreAgainstShip,
                -8,
                from_land && enemy.class() == Class::Ship,
            ),
            (
                ArtilleryHampered,
                -3,
                own.class() == Class::Artillery && hampered,
            ),
            (
                AntiTankAgainstInfantry,
                -2,
                own.class() == Class::AntiTank && enemy.class() == Class::Infantry,
            ),
        ];
        for (reason, value, applies) in situations {
            terms[reason] = if applies { value } else { 0 };
        }
        Self {
            shooter: shooter.unit.id,
            fire: own.kind.fire(),
            terms,
        }
    }

    /// The same volley when the fight's defender has gone into rugged defence.
    pub(super) fn against_rugged_defence(mut self, role: Role) -> Self {
        match role {
            Role::Attack => self.terms[Reason::TargetRugged] = -4,
            Role::Answer => self.terms[Reason::ShooterRugged] = 4,
            Role::Support => {}
        }
        self
    }

    pub(super) fn flanking(mut self, bonus: u8) -> Self {
        self.terms[Reason::Flanking] = bonus.into();
        self
    }

    pub fn modifiers(&self) -> impl Iterator<Item = Modifier> {
        let terms = self.terms.iter().filter(|&(_, &value)| value != 0);
        terms.map(|(reason, &value)| Modifier { reason, value })
    }

    /// What is added to each d20.
    pub fn margin(&self) -> i16 {
        match self.terms.values().sum::<i16>() {
            lead @ 5.. => 4 + 2 * (lead - 4) / 5,
            lead => lead.max(-7),
        }
    }

    /// By how much the margin differs from the sum of the modifiers.
    pub fn margin_correction(&self) -> i16 {
        self.margin() - self.terms.values().sum::<i16>()
    }

    pub(super) fn faces(&self) -> Faces {
        let margin = self.margin();
        let die = i16::from(DIE);
        let reaching = |total: i16| (die + 1 + margin - total).clamp(0, die) as u8;
        let kill = reaching(match self.fire {
            Fire::Direct => 13,
            Fire::Suppressive => 19,
        });
        Faces {
            kill,
            suppress: reaching(11) - kill,
        }
    }
}
