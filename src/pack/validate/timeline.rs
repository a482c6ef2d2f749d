//! The first turn on which each event could happen, and each goal be given and met.

use super::{
    origin::{self, Origin},
    travel::{Destination, Travel, Traveller},
};
use crate::{
    domain::*,
    pack::{nearest, text::quote},
};
use std::{
    cell::RefCell,
    collections::{BTreeMap, BTreeSet},
};

/// A turn, or why it never comes.
pub type Prospect = Result<Turn, Obstacle>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstacle {
    pub cause: String,
    /// If not, faster equipment or the enemy's own moves might get round it.
    pub is_certain: bool,
}

impl Obstacle {
    pub fn certain<T>(cause: String) -> Result<T, Self> {
        let is_certain = true;
        Err(Self { cause, is_certain })
    }

    pub fn likely<T>(cause: String) -> Result<T, Self> {
        let is_certain = false;
        Err(Self { cause, is_certain })
    }
}

pub struct Timeline<'a> {
    pub scenario: &'a Scenario,
    pub travel: Travel<'a>,
    /// The marks that a campaign may bring to the battle.
    inherited: &'a BTreeSet<MarkId>,
    effects: Vec<(Origin, Side, &'a Effect)>,
    /// One of each type that the side could buy.
    recruits: &'a PerSide<Vec<ScenarioUnit>>,
    fired: Vec<Option<Turn>>,
    met: Vec<Option<Turn>>,
    /// Answers that hold until an effect brings more units.
    captures: RefCell<BTreeMap<(usize, Hex), Option<Turn>>>,
}

impl<'a> Timeline<'a> {
    /// `None` if it is too much work to tell.
    pub fn of(
        scenario: &'a Scenario,
        recruits: &'a PerSide<Vec<ScenarioUnit>>,
        inherited: &'a BTreeSet<MarkId>,
    ) -> Option<Self> {
        let mut timeline = Self {
            scenario,
            travel: Travel::new(scenario, recruits),
            inherited,
            effects: origin::effects(scenario),
            recruits,
            fired: vec![None; scenario.events.len()],
            met: vec![None; scenario.goals.len()],
            captures: RefCell::default(),
        };
        // One thing leads to another, so turns only come forward, until none does.
        while timeline.advance()? {}
        Some(timeline)
    }

    /// Whether anything was found to come sooner.
    fn advance(&mut self) -> Option<bool> {
        let scenario = self.scenario;
        let mut has_changed = false;
        for (index, event) in scenario.events.iter().enumerate() {
            let turn = self.occasion(&event.when).ok();
            if turn != self.fired[index] {
                has_changed = true;
                self.fired[index] = turn;
                self.note_arrivals(event.possible_effects());
            }
            (!self.travel.is_exhausted()).then_some(())?;
        }
        // A goal that pays nothing leads to nothing.
        let goals = scenario.goals.iter().enumerate();
        for (index, goal) in goals.filter(|(_, goal)| !goal.reward.is_empty()) {
            let turn = self.first_met(goal);
            if turn != self.met[index] {
                has_changed = true;
                self.met[index] = turn;
                self.note_arrivals(goal.reward.iter());
            }
            (!self.travel.is_exhausted()).then_some(())?;
        }
        Some(has_changed)
    }

    fn note_arrivals(&mut self, mut effects: impl Iterator<Item = &'a Effect>) {
        if effects.any(|effect| !effect.units().is_empty()) {
            self.captures.get_mut().clear();
        }
    }

    fn first_met(&self, goal: &Goal) -> Option<Turn> {
        let given = self.given(goal)?;
        let turns = goal.tasks.iter();
        let turns = turns.map(|task| self.task(goal, task, given).ok());
        match goal.needs {
            Needs::All => turns.collect::<Option<Vec<_>>>()?.into_iter().max(),
            Needs::Any => turns.flatten().min(),
        }
    }

    /// When the effects there could take place.
    pub fn turn_of(&self, origin: Origin) -> Option<Turn> {
        match origin {
            Origin::Reward(goal) => self.met[goal],
            Origin::Event(event) | Origin::Answer(event, _) => self.fired[event],
        }
    }

    /// The origins of the effects that are equal to `wanted`.
    pub fn origins(&self, wanted: &Effect) -> Vec<Origin> {
        self.travel.add_work(self.effects.len() / 8 + 1);
        let equal = self.effects.iter().filter(|(.., effect)| *effect == wanted);
        equal.map(|&(origin, ..)| origin).collect()
    }

    fn first_of(&self, origins: &[Origin]) -> Option<Turn> {
        let turns = origins.iter().filter_map(|&origin| self.turn_of(origin));
        turns.min()
    }

    pub fn given(&self, goal: &Goal) -> Option<Turn> {
        match &self.origins(&Effect::Goal(goal.id.clone()))[..] {
            [] => Some(Turn::FIRST),
            origins => self.first_of(origins),
        }
    }

    /// The side's listed units, those that effects can bring, and those that it can buy.
    pub fn units(&self, side: Side, wanted: impl Fn(&Formation) -> bool) -> Vec<Traveller<'a>> {
        let join = |unit: &'a ScenarioUnit, from: Turn, origin| Traveller {
            unit,
            origin,
            due: match unit.arrival {
                Arrival::Present(_) => from,
                Arrival::Marches(turn, _) | Arrival::Reserve(turn) => turn.max(from),
            },
        };
        let listed = self.scenario.armies[side].units.iter();
        let mut units: Vec<_> = listed.map(|unit| join(unit, Turn::FIRST, None)).collect();
        for &(origin, receiver, effect) in &self.effects {
            if let Some(turn) = self.turn_of(origin).filter(|_| receiver == side) {
                let brought = effect.units().iter();
                units.extend(brought.map(|unit| join(unit, turn, Some(origin))));
            }
        }
        units.extend(self.recruits[side].iter().map(|unit| Traveller {
            unit,
            due: Turn::FIRST,
            origin: None,
        }));
        self.travel.add_work(units.len() + self.effects.len() / 8);
        units.retain(|traveller| wanted(&traveller.unit.formation));
        units
    }

    pub fn can_buy(&self, side: Side) -> bool {
        !self.recruits[side].is_empty()
    }

    pub fn tagged(&self, side: Side, tag: &Tag) -> Vec<Traveller<'a>> {
        self.units(side, |formation| formation.tag.as_ref() == Some(tag))
    }

    pub fn army_name(&self, side: Side) -> String {
        quote(&self.scenario.armies[side].name)
    }

    pub fn town_name(&self, hex: Hex) -> String {
        format!("{} at {hex}", quote(self.scenario.map.name_of(hex)))
    }

    pub fn starts_with(&self, side: Side, town: Hex) -> bool {
        let mut places = self.scenario.places.iter();
        places.any(|place| place.hex == town && self.scenario.holder(place) == Some(side))
    }

    /// When the side could first move into the town with a unit that takes it.
    pub fn capture(&self, side: Side, town: Hex, deadline: Turn) -> Prospect {
        let takers = self.units(side, |formation| formation.equipment.class().takes_towns());
        let army = self.army_name(side);
        let name = self.town_name(town);
        if takers.is_empty() {
            return Obstacle::certain(format!(
                "{army} has no infantry, tank, recon or anti-tank unit to take {name} with"
            ));
        }
        if takers.iter().all(|taker| taker.due > deadline) {
            return Obstacle::certain(format!(
                "the units of {army} that could take {name} all arrive after turn {deadline}"
            ));
        }
        let destination = Destination {
            hexes: &[town],
            elements: &[Element::Land, Element::Sea],
        };
        let mut known = self.captures.borrow_mut();
        let search = || self.travel.earliest(side, &takers, &destination);
        match *known.entry((side.index(), town)).or_insert_with(search) {
            None => Obstacle::certain(format!(
                "no unit of {army} that takes towns can reach {name}, by land, sea or air"
            )),
            Some(turn) if turn > deadline => Obstacle::likely(format!(
                "{army} cannot reach {name} before turn {turn}, and has until turn {deadline}"
            )),
            Some(turn) => Ok(turn),
        }
    }

    /// When the enemy of `owner` could first attack each of these units.
    pub fn exposures(&self, owner: Side, targets: &[Traveller]) -> Vec<Option<Turn>> {
        let mut shooters = self.units(owner.enemy(), |formation| {
            formation.equipment.weapons.ammo > Ammo::ZERO
        });
        shooters.sort_by_key(|shooter| shooter.due);
        let exposure = |Traveller { unit, due, .. }: &Traveller| {
            let Formation {
                equipment,
                transport,
                ..
            } = &unit.formation;
            let guises = transport.iter().chain(&unit.aboard).chain([equipment]);
            let shooter = shooters.iter().find(|shooter| {
                self.travel.add_work(1);
                let weapon = &shooter.unit.formation.equipment;
                guises.clone().any(|guise| weapon.engages(guise))
            });
            Some(shooter?.due.max(*due))
        };
        targets.iter().map(exposure).collect()
    }

    pub fn occasion(&self, occasion: &Occasion) -> Prospect {
        let last_turn = self.scenario.last_turn;
        let absent = |tag: &Tag| {
            format!("the units with the tag \"{tag}\" come only by effects that cannot happen")
        };
        self.travel.add_work(1);
        match occasion {
            Occasion::Turn(turn) => Ok(*turn),
            &Occasion::Taken(side, town) if self.starts_with(side, town) => self
                .capture(side.enemy(), town, last_turn)
                .map_err(|obstacle| Obstacle {
                    cause: format!(
                        "{} would have to lose the town first, and {}",
                        self.army_name(side),
                        obstacle.cause
                    ),
                    ..obstacle
                }),
            &Occasion::Taken(side, town) => self.capture(side, town, last_turn),
            Occasion::Seen(tag) => {
                let units = Side::BOTH
                    .into_iter()
                    .flat_map(|side| self.tagged(side, tag));
                let first = units.map(|unit| unit.due).min();
                first.map_or_else(|| Obstacle::certain(absent(tag)), Ok)
            }
            Occasion::Lost(side, tag) => {
                let units = self.tagged(*side, tag);
                match self.exposures(*side, &units).into_iter().flatten().min() {
                    Some(turn) => Ok(turn),
                    None if units.is_empty() => Obstacle::certain(absent(tag)),
                    None => Obstacle::likely(self.harmless(*side, tag)),
                }
            }
            Occasion::Marked(mark) => self.marked(mark),
        }
    }

    pub fn harmless(&self, owner: Side, tag: &Tag) -> String {
        let enemy = self.army_name(owner.enemy());
        format!("nothing that {enemy} has or can buy can attack the units with the tag \"{tag}\"")
    }

    fn marked(&self, mark: &MarkId) -> Prospect {
        if self.inherited.contains(mark) {
            return Ok(Turn::FIRST);
        }
        let origins = self.origins(&Effect::Mark(mark.clone()));
        if let Some(turn) = self.first_of(&origins) {
            return Ok(turn);
        }
        if !origins.is_empty() {
            return Obstacle::certain(format!(
                "the mark \"{mark}\" is left only by effects that cannot happen"
            ));
        }
        let own = super::marks::left_by(self.scenario);
        let known = own.chain(self.inherited).map(MarkId::as_str);
        let hint = nearest(mark.as_str(), known).map(|name| format!(" (nearest: {})", quote(name)));
        Obstacle::certain(format!(
            "no effect, and no earlier step of a campaign, leaves the mark \"{mark}\"{}",
            hint.unwrap_or_default()
        ))
    }
}
