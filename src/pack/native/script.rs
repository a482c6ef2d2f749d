//! What a scenario's goals and events are read against: its tags, its towns and its goals' ids.

use super::{army::ScenarioContext, document::Field, records::*};
use crate::{
    domain::*,
    pack::{limits, text::quote},
};
use std::collections::{BTreeMap, BTreeSet};

pub struct Script<'a> {
    pub context: &'a ScenarioContext<'a>,
    /// Without goals and events.
    pub scenario: &'a Scenario,
    pub names: &'a ScriptNames,
    /// If not, a town may be missing or neutral only because of a fault that has been told.
    pub has_sound_places: bool,
}

/// The names that goals and events may use, taken from the records so that a faulty unit counts.
pub struct ScriptNames {
    /// How many units of each side have the tag.
    tags: BTreeMap<Tag, PerSide<u16>>,
    pub goals: BTreeMap<GoalId, GoalId>,
}

impl ScriptNames {
    pub fn of(file: &ScenarioFile, root: &Field) -> Self {
        let mut tags = BTreeMap::<_, PerSide<u16>>::new();
        for side in Side::BOTH {
            let effects = file.effects();
            let effects = effects.filter(|&(receiver, _)| Side::from(receiver) == side);
            let later = effects.flat_map(|(_, effects)| effects.units.iter().flatten());
            let units = file.sides[side.index()].units.iter().chain(later);
            let total = units.fold(0, |total, unit| {
                if let Some(tag) = &unit.tag {
                    let count = &mut tags.entry(Tag::new(tag)).or_default()[side];
                    *count = count.saturating_add(1);
                }
                total + 1
            });
            let limit = limits::UNITS_A_SIDE;
            let field = root.key("sides").item(side.index()).key("units");
            field.require(total <= limit, || {
                format!(
                    "with those that effects bring it has {total} units, over the limit of {limit}"
                )
            });
        }
        for (tag, counts) in &tags {
            let is_shared = counts.values().all(|&count| count > 0);
            root.key("sides").require(!is_shared, || {
                format!("both sides have units with the tag \"{tag}\"; give each a tag of its own")
            });
        }
        let mut seen = BTreeSet::new();
        let goals = root.each("goals", file.goals.iter().flatten());
        let goals = goals.map(|(field, goal)| {
            field.key("id").is_first_use(&goal.id, &mut seen);
            (GoalId::new(&goal.id), GoalId::new(&goal.id))
        });
        Self {
            tags,
            goals: goals.collect(),
        }
    }
}

impl Script<'_> {
    pub fn army_name(&self, side: Side) -> String {
        quote(&self.scenario.armies[side].name)
    }

    /// The side whose units have the tag.
    pub fn tag_owner(&self, id: &Id, field: &Field) -> Option<Side> {
        let counts = field.look_up("tag", id, &self.names.tags)?;
        Side::BOTH.into_iter().find(|&side| counts[side] > 0)
    }

    /// The tag, and how many units have it. They must belong to `owner`.
    pub fn tag(&self, id: &Id, owner: Side, field: &Field) -> Option<(Tag, u16)> {
        let tag = Tag::new(id);
        let count = field.look_up("tag", id, &self.names.tags)?[owner];
        field.require(count > 0, || {
            format!(
                "the units with the tag \"{tag}\" belong to {}, and here they must belong to {}",
                self.army_name(owner.enemy()),
                self.army_name(owner)
            )
        });
        (count > 0).then_some((tag, count))
    }

    /// The place at `at`, which must be one that can change hands.
    pub fn town(&self, at: Position, field: &Field) -> Option<&Place> {
        let hex = at.on(self.context.grid, field)?;
        let places = &self.scenario.places;
        let Some(place) = places.iter().find(|place| place.hex == hex) else {
            field.require(!self.has_sound_places, || {
                let hexes = places.iter().map(|place| place.hex);
                let nearest = hexes.min_by_key(|town| town.distance(hex));
                let name = |town| quote(self.scenario.map.name_of(town));
                let hint = nearest.map(|town| format!(" (nearest: {} at {town})", name(town)));
                let hint = hint.unwrap_or_default();
                format!("no place at {hex} has an \"owner\" or is an \"objective\"{hint}")
            });
            return None;
        };
        match &place.owner {
            Some(owner) if self.scenario.holder(place).is_none() => {
                field.require(!self.has_sound_places, || {
                    format!(
                        "{} at {hex} never changes hands: its owner \"{}\" is on neither side",
                        quote(self.scenario.map.name_of(hex)),
                        owner.id
                    )
                });
                None
            }
            _ => Some(place),
        }
    }
}

/// The one of the `keys` that is given. None, or several, is an error.
pub fn only_key<'k>(what: &str, keys: &[(&'k str, bool)], field: &Field) -> Option<&'k str> {
    let given = keys.iter().filter(|(_, is_given)| *is_given);
    match given.map(|&(key, _)| key).collect::<Vec<_>>()[..] {
        [only] => return Some(only),
        [] => field.require(false, || {
            let keys: Vec<_> = keys.iter().map(|(key, _)| quote(key)).collect();
            format!("{what} needs one of {}", keys.join(", "))
        }),
        [first, second, ..] => field.error(format!(
            "{what} has either \"{first}\" or \"{second}\", and not both"
        )),
    }
    None
}

/// Every item, if all could be built. Each is tried, so that each fault is reported.
pub fn every<T>(items: impl Iterator<Item = Option<T>>) -> Option<Vec<T>> {
    let tried: Vec<_> = items.collect();
    tried.into_iter().collect()
}
