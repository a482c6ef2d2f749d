//! A scenario's players, gathered into our two sides.

use super::{
    databases::Sources,
    document::{Section, prose},
};
use crate::{
    domain::*,
    pack::{Problem, text::quote, unknown},
};

const KEYS: &str = "name nations allied_players orientation control strategy ai_module prestige \
    unit_limit core_unit_limit transporters";
const MOST_PLAYERS: usize = 32;

/// In the order in which they move.
pub struct Players<'a>(Vec<(Section<'a>, Side)>);

impl<'a> Players<'a> {
    /// The first player and its allies are one side, and all the rest the other.
    pub fn read(scenario: Section<'a>) -> Result<Self, Problem> {
        let all = scenario.listed("players", MOST_PLAYERS)?;
        let backs = |a: Section, b: Section| {
            a.list("allied_players")
                .iter()
                .any(|id| id.trim() == b.name().trim())
        };
        let are_allies = |a, b| backs(a, b) || backs(b, a);
        let mut players = vec![(all[0], Side::First)];
        for &player in &all[1..] {
            let side = if are_allies(all[0], player) {
                Side::First
            } else {
                Side::Second
            };
            let leader = players
                .iter()
                .find(|(_, own)| *own == side)
                .map(|&(leader, _)| leader);
            if let Some(leader) = leader.filter(|&leader| !are_allies(leader, player)) {
                let [name, leader] = [player, leader].map(|player| quote(player.name()));
                player.warn(format!(
                    "a battle has two sides, so {name} fights beside {leader}"
                ));
            }
            players.push((player, side));
        }
        for player in &all {
            player.expect_only(KEYS);
            if player.name() != player.name().trim() {
                player.warn(format!(
                    "the spaces in the player id {} are ignored",
                    quote(player.name())
                ));
            }
        }
        match players.iter().any(|&(_, side)| side == Side::Second) {
            true => Ok(Self(players)),
            false => Err(all[0].problem("the first player has nobody to fight")),
        }
    }

    pub fn side(&self, id: &str) -> Option<Side> {
        let found = self
            .0
            .iter()
            .find(|(player, _)| player.name().trim() == id.trim());
        found.map(|&(_, side)| side)
    }

    /// The side of the player that `key` names; `None`, with a warning, if there is no such player.
    pub fn named(&self, section: Section, key: &str) -> Result<Option<Side>, Problem> {
        let id = section.required(key)?;
        let side = self.side(id);
        if side.is_none() {
            let cause = unknown("player", id, self.0.iter().map(|(player, _)| player.name()));
            section.warn(format!(
                "{cause}, so {} does not count",
                quote(section.name())
            ));
        }
        Ok(side)
    }

    /// The side that a person is meant to play.
    pub fn human_side(&self) -> Side {
        let person = self
            .0
            .iter()
            .find(|(player, _)| player.word("control") != Some("cpu"));
        person.map_or(Side::First, |&(_, side)| side)
    }

    /// With no units yet.
    pub fn armies(&self, scenario: Section, sources: &Sources) -> Result<PerSide<Army>, Problem> {
        let mut armies = PerSide::from_fn(|side| {
            let members: Vec<_> = self
                .0
                .iter()
                .filter(|(_, own)| *own == side)
                .map(|&(player, _)| player)
                .collect();
            let names: Vec<_> = members.iter().map(|player| player.label()).collect();
            let faces_right = members[0].word("orientation") == Some("right");
            let limit = |player: &Section| {
                player
                    .optional("unit_limit", 0..=u16::MAX)
                    .filter(|&limit| limit > 0)
            };
            let limits: Option<Vec<_>> = members.iter().map(limit).collect();
            Army {
                briefing: prose(scenario.word("desc").unwrap_or_default()),
                unit_limit: limits.map(|limits| limits.into_iter().fold(0, u16::saturating_add)),
                ..Army::new(
                    names.join(" and "),
                    Vec::new(),
                    if faces_right {
                        Facing::Right
                    } else {
                        Facing::Left
                    },
                )
            }
        });
        for &(player, side) in &self.0 {
            let nations = &sources.catalog.nations;
            for id in player.list("nations") {
                match nations.get(id.as_str()) {
                    Some(nation)
                        if armies
                            .values()
                            .any(|army| army.nation(&nation.id).is_some()) => {}
                    Some(nation) => armies[side].nations.push(nation.clone()),
                    None => player.warn(format!("unknown nation {} is ignored", quote(id))),
                }
            }
            pay(&mut armies[side], player);
            add_pools(&mut armies[side], player, sources)?;
        }
        match armies.values().find(|army| army.nations.is_empty()) {
            Some(army) => Err(scenario.problem(format!("{} has no nation", quote(&army.name)))),
            None => Ok(armies),
        }
    }
}

/// The first payment is the opening purse, so that it can be spent while deploying.
fn pay(army: &mut Army, player: Section) {
    let Some(entry) = player.get("prestige") else {
        return;
    };
    let payments = player.list("prestige").iter().take(Turn::MAX.get().into());
    army.income
        .resize(army.income.len().max(payments.len()), Prestige::ZERO);
    for (turn, amount) in payments.enumerate() {
        let account = if turn == 0 {
            &mut army.purse
        } else {
            &mut army.income[turn]
        };
        *account = account.plus(Prestige(entry.convert(amount, 0..=u16::MAX).into()));
    }
}

fn add_pools(army: &mut Army, player: Section, sources: &Sources) -> Result<(), Problem> {
    for (name, lift, element) in [
        ("sea", Lift::Sea, Element::Sea),
        ("air", Lift::Air, Element::Air),
    ] {
        let Some(pool) = player.get("transporters").and_then(|pools| pools.get(name)) else {
            continue;
        };
        let count = pool.number("count", 0..=u16::MAX)?;
        match sources.units.named(pool, "unit") {
            Ok(equipment) if equipment.element() == element => {
                let pool = army.pools[lift].get_or_insert(Pool {
                    equipment: equipment.clone(),
                    spare: 0,
                });
                pool.spare = pool.spare.saturating_add(count);
            }
            _ => pool.warn(format!(
                "\"unit\" is no {name} transport, so the pool is ignored"
            )),
        }
    }
    Ok(())
}
