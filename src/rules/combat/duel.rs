//! A fight between two types of equipment, away from any battle.

use super::{Fight, Forecast, volley::Combatant};
use crate::{
    domain::*,
    rules::{Refusal, Unit, UnitId, check::require},
};
use std::sync::Arc;

/// Two full, supplied units, adjacent or overhead, in fair dry weather, with no support and room
/// to retreat. The attacker stands on clear ground.
#[derive(Clone, Debug)]
pub struct Duel {
    pub attacker: Arc<Equipment>,
    pub defender: Arc<Equipment>,
    /// The defender's.
    pub terrain: Arc<Terrain>,
    pub entrenchment: Entrenchment,
    pub attacker_stars: Stars,
    pub defender_stars: Stars,
}

impl Duel {
    pub fn forecast(&self) -> Result<Forecast, Refusal> {
        require(
            self.attacker.class() != Class::Transport,
            Refusal::TransportsDoNotAttack,
        )?;
        require(self.attacker.engages(&self.defender), Refusal::CannotHurt)?;
        require(self.attacker.weapons.ammo > Ammo::ZERO, Refusal::NoAmmo)?;

        let line: Vec<_> = Grid::new(1, 3).into_iter().flat_map(Grid::hexes).collect();
        let overhead = self.attacker.element().level() != self.defender.element().level();
        let attacker = unit(
            Side::First,
            &self.attacker,
            self.attacker_stars,
            line[usize::from(overhead)],
        );
        let mut defender = unit(Side::Second, &self.defender, self.defender_stars, line[1]);
        if defender.element() == Element::Land {
            defender.entrenchment = self.entrenchment;
        }
        let clear = Terrain {
            kind: TerrainKind::Clear,
            initiative_cap: None,
            ..(*self.terrain).clone()
        };
        let attacker = Combatant {
            unit: &attacker,
            tile: &Tile::plain(Arc::new(clear)),
        };
        let defender = Combatant {
            unit: &defender,
            tile: &Tile::plain(self.terrain.clone()),
        };
        Ok(Fight::new(attacker, defender, Ground::Dry, Some(line[2])).forecast())
    }
}

fn unit(side: Side, equipment: &Arc<Equipment>, stars: Stars, hex: Hex) -> Unit {
    let nation = Nation {
        id: NationId::new("duel"),
        name: String::new(),
        flag: IconId::new("neutral"),
    };
    let formation = Formation {
        experience: stars.into(),
        ..Formation::new(equipment.clone(), Arc::new(nation))
    };
    Unit::new(UnitId { side, number: 0 }, formation, hex)
}
