//! From a side's record to its army.

use super::{document::Field, map, records::*};
use crate::{domain::*, pack::limits};
use enum_map::EnumMap;
use std::{collections::BTreeMap, sync::Arc};
use strum::VariantArray;

/// What a side's record is read against.
pub struct ScenarioContext<'a> {
    pub catalog: &'a Catalog,
    pub grid: Grid,
    pub last_turn: Turn,
}

/// How many of a side's units of each class have been given a number for a name.
pub type UnitNumbers = BTreeMap<Class, usize>;

/// How a unit comes to be in the battle.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Joining {
    Listed,
    /// It is never on the map at the start.
    ByEffect,
}

impl ScenarioContext<'_> {
    pub fn turn(&self, turn: TurnNumber, field: &Field) -> Turn {
        let turn = Turn::clamped(turn.0);
        let last = self.last_turn;
        field.require(turn <= last, || {
            format!("turn {turn} is after the last, which is {last}")
        });
        turn
    }

    /// The army, and the field of each of its units. Faulty units are left out.
    pub fn army<'d>(
        &self,
        record: &SideRecord,
        side: Side,
        numbers: &mut UnitNumbers,
        field: &Field<'d>,
    ) -> (Army, Vec<Field<'d>>) {
        let nations = field.each("nations", &record.nations);
        let nations = nations
            .filter_map(|(field, id)| field.look_up_or_guess("nation", id, &self.catalog.nations));
        let usual_facing = [Facing::Right, Facing::Left][side.index()];
        let facing = record.facing.map_or(usual_facing, |facing| facing.0);
        let mut army = Army::new(&record.name.0, nations.collect(), facing);
        army.briefing = record.briefing.clone().unwrap_or_default().0;
        army.purse = Prestige(record.prestige.unwrap_or_default().0);
        army.income = self.income(record.income.as_ref(), &field.key("income"));
        army.unit_limit = record.unit_limit;
        if let Some(classes) = &record.buys {
            for (field, Named(class)) in field.each("buys", classes) {
                field.require(class.is_for_sale(), || {
                    format!("the class \"{class}\" is never for sale")
                });
            }
            army.buys = classes.iter().map(|class| class.0).collect();
        }
        army.pools = EnumMap::from_fn(|lift| self.pool(record, lift, field));
        let hexes = |key, areas: &Option<Vec<Area>>, limit| {
            let areas = areas.as_deref().unwrap_or_default();
            map::areas(areas, self.grid, limit, &field.key(key))
        };
        army.deployment = hexes("deployment", &record.deployment, usize::MAX);
        army.supply_sources = hexes("supply_sources", &record.supply_sources, usize::MAX);
        army.minefields = hexes("minefields", &record.minefields, limits::MINEFIELDS);

        let mut fields = Vec::new();
        for (unit_field, unit) in field.each("units", &record.units) {
            // The pool's own fault has been told.
            let is_stranded = unit.embarked.is_some_and(|Named(lift)| {
                let is_declared =
                    record.pool(lift).is_some() || !field.key(&pool_key(lift)).is_valid();
                is_declared && army.pools[lift].is_none()
            });
            if is_stranded {
                unit_field.key("embarked").mark_invalid();
            }
            if let Some(unit) = self.unit(unit, &army, Joining::Listed, numbers, &unit_field) {
                army.units.push(unit);
                fields.push(unit_field);
            }
        }
        (army, fields)
    }

    fn income(&self, income: Option<&Income>, field: &Field) -> Vec<Prestige> {
        let turns = usize::from(self.last_turn.get());
        match income {
            None => Vec::new(),
            Some(Income::Steady(sum)) => vec![Prestige(sum.0); turns],
            Some(Income::ByTurn(sums)) => self
                .by_turn(sums, field)
                .map(|sum| Prestige(sum.0))
                .collect(),
        }
    }

    /// A list with an item a turn, cut to the battle's length.
    pub fn by_turn<'l, T>(
        &self,
        list: &'l [T],
        field: &Field,
    ) -> impl Iterator<Item = &'l T> + use<'l, T> {
        let turns = usize::from(self.last_turn.get());
        if list.len() > turns {
            field.warn(format!(
                "it has {} items for {turns} turns; the rest are not used",
                list.len()
            ));
        }
        list.iter().take(turns)
    }

    fn pool(&self, side: &SideRecord, lift: Lift, field: &Field) -> Option<Pool> {
        let kind = match lift {
            Lift::Sea => Kind::SeaTransport,
            Lift::Air => Kind::AirTransport,
        };
        let record = side.pool(lift)?;
        let field = field.key(&pool_key(lift)).key("equipment");
        Some(Pool {
            equipment: self.transport(&record.equipment, kind, &field)?,
            spare: record.count,
        })
    }

    fn transport(&self, id: &Id, kind: Kind, field: &Field) -> Option<Arc<Equipment>> {
        let all = &self.catalog.equipment;
        if let Some(found) = all
            .get(id.as_ref())
            .filter(|equipment| equipment.kind == kind)
        {
            return Some(found.clone());
        }
        let of_kind = all
            .iter()
            .filter(|(_, equipment)| equipment.kind == kind)
            .map(|(id, equipment)| (id.as_str(), equipment.clone()));
        field.look_up_or_guess(&kind.to_string().replace('-', " "), id, &of_kind.collect())
    }

    pub fn unit(
        &self,
        unit: &UnitRecord,
        army: &Army,
        joining: Joining,
        numbers: &mut UnitNumbers,
        field: &Field,
    ) -> Option<ScenarioUnit> {
        if let Some(Named(lift)) = unit.embarked {
            field
                .key("embarked")
                .require(army.pools[lift].is_some(), || {
                    format!("this side has no \"{}\"", pool_key(lift))
                });
        }
        let equipment =
            field
                .key("equipment")
                .look_up("equipment", &unit.equipment, &self.catalog.equipment);
        let transport = unit.transport.as_ref();
        let transport = transport
            .and_then(|id| self.transport(id, Kind::LandTransport, &field.key("transport")));
        let arrival = self.arrival(unit, joining, field);
        let nation = nation(unit, equipment.as_deref(), army, &field.key("nation"));
        let mut formation = Formation {
            transport,
            strength: unit.strength.map_or(Strength::FULL, Strength::clamped),
            experience: unit.experience.map_or(Experience::MIN, Experience::clamped),
            core: unit.core.unwrap_or_default(),
            tag: unit.tag.as_ref().map(Tag::new),
            ..Formation::new(equipment?, nation?)
        };
        let class = formation.equipment.class();
        formation.leader = unit
            .leader
            .as_ref()
            .map(|record| leader(record, class, &field.key("leader")));
        formation.name = match &unit.name {
            Some(name) => name.0.as_str().into(),
            None => {
                let number = numbers.entry(class).or_default();
                *number += 1;
                format!("{} {}", ordinal(*number), formation.equipment.name).into()
            }
        };
        let id = &formation.equipment.id;
        let can_ride =
            formation.transport.is_none() || formation.equipment.has(Trait::TruckPortable);
        field
            .key("transport")
            .require(can_ride, || format!("\"{id}\" is not truck-portable"));
        let aboard = match unit.embarked {
            Some(Named(lift)) => {
                field
                    .key("embarked")
                    .require(formation.can_go_by(lift), || {
                        format!("\"{id}\" cannot go by {lift}")
                    });
                Some(army.pools[lift].as_ref()?.equipment.clone())
            }
            None => None,
        };
        field.key("embarked").is_valid().then_some(ScenarioUnit {
            formation,
            arrival: arrival?,
            entrenchment: unit
                .entrenchment
                .map_or(Entrenchment::MIN, Entrenchment::clamped),
            aboard,
        })
    }

    fn arrival(&self, unit: &UnitRecord, joining: Joining, field: &Field) -> Option<Arrival> {
        let turn = unit
            .arrives
            .map(|turn| self.turn(turn, &field.key("arrives")))
            .or((joining == Joining::ByEffect).then_some(Turn::FIRST));
        match (unit.at, turn) {
            (Some(at), None) => at.on(self.grid, &field.key("at")).map(Arrival::Present),
            (Some(at), Some(turn)) => {
                Some(Arrival::Marches(turn, at.on(self.grid, &field.key("at"))?))
            }
            (None, Some(turn)) => Some(Arrival::Reserve(turn)),
            (None, None) => {
                field.require(false, || {
                    "a unit needs \"at\", or \"arrives\" to be placed by its player".into()
                });
                None
            }
        }
        .filter(|_| field.key("arrives").is_valid())
    }
}

fn nation(
    unit: &UnitRecord,
    equipment: Option<&Equipment>,
    army: &Army,
    field: &Field,
) -> Option<Arc<Nation>> {
    let first = army.nations.first()?;
    let Some(id) = &unit.nation else {
        let maker = equipment?
            .service
            .as_ref()
            .and_then(|service| army.nation(&service.nation));
        return Some(maker.unwrap_or(first).clone());
    };
    let found = army.nation(&NationId::new(id));
    if found.is_none() {
        field.unknown(
            "nation for this side",
            id.as_ref(),
            army.nations.iter().map(|nation| nation.id.as_str()),
        );
    }
    Some(found.unwrap_or(first).clone())
}

fn leader(record: &LeaderRecord, class: Class, field: &Field) -> Arc<Leader> {
    let Named(talent) = record.talent;
    field.key("trait").require(talent.suits(class), || {
        let suited = Talent::VARIANTS.iter().filter(|talent| talent.suits(class));
        let suited: Vec<_> = suited.map(|talent| format!("\"{talent}\"")).collect();
        let advice = match suited.is_empty() {
            true => "none does".into(),
            false => format!("choose from {}", suited.join(", ")),
        };
        format!("\"{talent}\" does not suit the class \"{class}\"; {advice}")
    });
    Arc::new(Leader {
        name: record.name.0.clone(),
        talent,
    })
}

fn pool_key(lift: Lift) -> String {
    format!("{lift}_transports")
}

impl SideRecord {
    fn pool(&self, lift: Lift) -> Option<&PoolRecord> {
        match lift {
            Lift::Sea => self.sea_transports.as_ref(),
            Lift::Air => self.air_transports.as_ref(),
        }
    }
}
