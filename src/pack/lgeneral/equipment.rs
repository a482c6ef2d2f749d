//! The unit db: movement types and unit types.

use super::{
    art::ArtIndex,
    document::{Section, meaning},
    kind,
};
use crate::{
    art::PackSound,
    domain::*,
    pack::{Problem, limits, text::quote, unknown},
};
use chrono::NaiveDate;
use enum_map::EnumMap;
use std::{collections::BTreeMap, sync::Arc};
use strum::VariantArray;

const KEYS: &str = "name class target_type move_type icon_id move_sound initiative spotting movement \
    ammo fuel def_ground def_air def_close attack range nation cost start_year start_month last_year flags";

#[derive(Default)]
pub struct UnitDb {
    pub move_types: BTreeMap<MoveTypeId, Arc<MoveType>>,
    pub equipment: BTreeMap<EquipmentId, Arc<Equipment>>,
}

/// Things by id, of which the first stands in for an unknown one.
struct Category<'a, T> {
    key: &'static str,
    members: Vec<(&'a str, T)>,
}

impl<'a, T> Category<'a, T> {
    fn read(
        root: Section<'a>,
        (name, key): (&str, &'static str),
        mut make: impl FnMut(usize, Section<'a>) -> Result<T, Problem>,
    ) -> Result<Self, Problem> {
        let entries = root.listed(name, limits::TERRAINS)?.into_iter().enumerate();
        let members = entries.map(|(index, section)| Ok((section.name(), make(index, section)?)));
        Ok(Self {
            key,
            members: members.collect::<Result<_, Problem>>()?,
        })
    }

    fn of(&self, unit: Section) -> Result<&T, Problem> {
        let id = unit.required(self.key)?;
        let found = self
            .members
            .iter()
            .find(|(known, _)| *known == id)
            .unwrap_or_else(|| {
                let cause = unknown(self.key, id, self.members.iter().map(|&(known, _)| known));
                unit.warn(format!("{cause} is read as {}", quote(self.members[0].0)));
                &self.members[0]
            });
        Ok(&found.1)
    }
}

/// What only the main db defines.
struct Categories<'a> {
    targets: Category<'a, TargetType>,
    move_types: Category<'a, Arc<MoveType>>,
    is_for_sale: Category<'a, bool>,
}

impl UnitDb {
    /// `additions` bring more unit types, with icons of their own.
    pub fn read(
        main: Section,
        additions: &[Section],
        art_index: &mut ArtIndex,
    ) -> Result<Self, Problem> {
        let categories = Categories {
            targets: Category::read(main, ("target_types", "target_type"), |index, section| {
                Ok(target(index, section))
            })?,
            move_types: Category::read(main, ("move_types", "move_type"), |_, section| {
                let by = move_type(section, main);
                art_index.add_sound(PackSound::Move(by.gait), section, "sound")?;
                Ok(Arc::new(by))
            })?,
            is_for_sale: Category::read(main, ("unit_classes", "class"), |_, class| {
                Ok(matches!(class.word("purchase"), Some("normal" | "trsp")))
            })?,
        };
        let move_types = categories.move_types.members.iter().rev();
        let mut db = Self {
            move_types: move_types
                .map(|(_, by)| (by.id.clone(), by.clone()))
                .collect(),
            ..Self::default()
        };
        for &root in [main].iter().chain(additions) {
            let sheet = ArtIndex::icon_sheet(root)?;
            for unit in root.section("unit_lib")?.entries() {
                if db.equipment.len() >= limits::EQUIPMENT {
                    return Err(unit.problem(format!(
                        "more unit types than the limit of {}",
                        limits::EQUIPMENT
                    )));
                } else if db.equipment.contains_key(unit.name()) {
                    unit.warn(format!(
                        "a second unit type {} is ignored",
                        quote(unit.name())
                    ));
                } else {
                    let icon =
                        art_index.add_icon(sheet.as_ref(), unit.number("icon_id", 0..=u16::MAX)?);
                    let equipment = equipment(unit, icon, &categories)?;
                    db.equipment
                        .insert(equipment.id.clone(), Arc::new(equipment));
                }
            }
        }
        Ok(db)
    }

    /// The unit type that `key` names.
    pub fn named(&self, section: Section, key: &str) -> Result<&Arc<Equipment>, Problem> {
        let id = section.required(key)?;
        let known = self.equipment.keys().map(EquipmentId::as_str);
        self.equipment
            .get(id)
            .ok_or_else(|| section.problem(unknown("unit type", id, known)))
    }
}

fn target(index: usize, section: Section) -> TargetType {
    use TargetType::*;
    let names = [
        ("soft", Soft),
        ("hard", Hard),
        ("air", Air),
        ("naval sea ship sub", Naval),
    ];
    meaning(section, &names).unwrap_or_else(|| {
        let guess = TargetType::VARIANTS.get(index).copied().unwrap_or(Hard);
        section.warn(format!(
            "the target type {} is played as {guess}",
            quote(section.name())
        ));
        guess
    })
}

fn move_type(section: Section, db: Section) -> MoveType {
    use Gait::*;
    let names = [
        ("track half", Tracks),
        ("wheel all train rail", Wheels),
        ("leg foot climb walk horse cav ski", Feet),
        ("tow none static", Towed),
        ("air fly", Wings),
        ("naval sea water inland river ship", Hull),
    ];
    let burns_fuel =
        |unit: Section| unit.word("move_type") == Some(section.name()) && unit.is_set("fuel");
    let points = |points| EnumMap::from_fn(|_| EntryCost::Points(MovePoints(points)));
    MoveType {
        id: MoveTypeId::new(section.name()),
        name: section.label().into(),
        gait: meaning(section, &names).unwrap_or_else(|| {
            if db.within("unit_lib").any(burns_fuel) {
                Wheels
            } else {
                Feet
            }
        }),
        // Roads and rivers are terrains with costs of their own. This road is a bridging unit's.
        road: points(1),
        river: points(0),
    }
}

fn equipment(unit: Section, icon: IconId, categories: &Categories) -> Result<Equipment, Problem> {
    unit.expect_only(KEYS);
    let byte = |key| unit.number(key, 0..=u8::MAX);
    let by = categories.move_types.of(unit)?;
    let points = MovePoints(byte("movement")?);
    let tank = Fuel(unit.number("fuel", 0..=u16::MAX)?);
    let mobility = Mobility::new(by.clone(), points, tank).unwrap_or_else(|_| {
        unit.warn(format!(
            "{} has no engine, so its fuel is ignored",
            quote(unit.label())
        ));
        Mobility::unfuelled(by.clone(), points)
    });
    let weapons = Weapons {
        attack: attacks(unit.section("attack")?, &categories.targets)?,
        initiative: byte("initiative")?,
        range: byte("range")?,
        ammo: Ammo(byte("ammo")?),
    };
    let kind = kind::of(unit, &mobility, &weapons);
    let is_for_sale = *categories.is_for_sale.of(unit)?;
    Ok(Equipment {
        id: EquipmentId::new(unit.name()),
        name: unit.label().into(),
        icon,
        kind,
        target: *categories.targets.of(unit)?,
        mobility,
        weapons,
        defence: Defence {
            ground: byte("def_ground")?,
            air: byte("def_air")?,
            close: byte("def_close")?,
        },
        spotting: byte("spotting")?,
        traits: kind::traits(unit, kind),
        cost: Prestige(
            unit.optional("cost", 0..=u16::MAX)
                .unwrap_or_default()
                .into(),
        ),
        service: service(unit).filter(|_| is_for_sale),
        upgrades_to: Vec::new(),
        ground_role: None,
    })
}

/// Where several of the pack's target types are one of ours, the first counts.
fn attacks(
    section: Section,
    targets: &Category<TargetType>,
) -> Result<EnumMap<TargetType, Attack>, Problem> {
    let mut attacks = EnumMap::default();
    for &(id, target) in targets.members.iter().rev() {
        let value = section.number(id, -i8::MAX..=i8::MAX)?;
        attacks[target] = Attack {
            value: value.unsigned_abs(),
            answers_only: value < 0,
        };
    }
    Ok(attacks)
}

fn service(unit: Section) -> Option<Service> {
    let year = |key, usual| unit.optional(key, 0..=9999).unwrap_or(usual);
    let month = unit.optional("start_month", 0..=12).unwrap_or(1).max(1);
    let service = Service {
        nation: NationId::new(unit.word("nation").filter(|&nation| nation != "none")?),
        from: NaiveDate::from_ymd_opt(year("start_year", 0), month, 1)?,
        until: NaiveDate::from_ymd_opt(year("last_year", 9999), 12, 31)?,
    };
    (service.from <= service.until).then_some(service)
}
