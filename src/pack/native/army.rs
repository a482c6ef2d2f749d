//! From a side's record to its army.

use super::{document::Field, map, records::*};
use crate::domain::*;
use enum_map::EnumMap;
use std::{collections::BTreeMap, sync::Arc};

/// What a side's record is read against.
pub struct ScenarioContext<'a> {
    pub catalog: &'a Catalog,
    pub grid: Grid,
    pub last_turn: Turn,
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
        record: SideRecord,
        side: Side,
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
        army.pools = EnumMap::from_fn(|lift| self.pool(&record, lift, field));
        army.deployment = map::deployment(
            record.deployment.as_deref().unwrap_or_default(),
            self.grid,
            field,
        );

        let mut fields = Vec::new();
        let mut numbers = BTreeMap::<Class, usize>::new();
        for (unit_field, unit) in field.each("units", &record.units) {
            if let Some(Named(lift)) = unit.embarked {
                let is_declared =
                    record.pool(lift).is_some() || !field.key(&pool_key(lift)).is_valid();
                unit_field.key("embarked").require(is_declared, || {
                    format!("this side has no \"{}\"", pool_key(lift))
                });
            }
            let Some(mut scenario_unit) = self.scenario_unit(unit, &army, &unit_field) else {
                continue;
            };
            let formation = &mut scenario_unit.formation;
            formation.name = match &unit.name {
                Some(name) => name.0.as_str().into(),
                None => {
                    let number = numbers.entry(formation.equipment.class()).or_default();
                    *number += 1;
                    format!("{} {}", ordinal(*number), formation.equipment.name).into()
                }
            };
            army.units.push(scenario_unit);
            fields.push(unit_field);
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

    fn scenario_unit(&self, unit: &UnitRecord, army: &Army, field: &Field) -> Option<ScenarioUnit> {
        let equipment =
            field
                .key("equipment")
                .look_up("equipment", &unit.equipment, &self.catalog.equipment);
        let transport = unit.transport.as_ref();
        let transport = transport
            .and_then(|id| self.transport(id, Kind::LandTransport, &field.key("transport")));
        let arrival = self.arrival(unit, field);
        let nation = nation(unit, equipment.as_deref(), army, &field.key("nation"));
        let formation = Formation {
            transport,
            strength: unit.strength.map_or(Strength::FULL, Strength::clamped),
            experience: unit.experience.map_or(Experience::MIN, Experience::clamped),
            core: unit.core.unwrap_or_default(),
            ..Formation::new(equipment?, nation?)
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

    fn arrival(&self, unit: &UnitRecord, field: &Field) -> Option<Arrival> {
        let turn = unit
            .arrives
            .map(|turn| self.turn(turn, &field.key("arrives")));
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
