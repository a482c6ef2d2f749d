//! When a goal's task could first be done, or what stands in its way.

use super::{
    origin::Origin,
    timeline::{Obstacle, Prospect, Timeline},
    travel::{Destination, Traveller},
};
use crate::domain::*;
use std::collections::BTreeMap;

impl Timeline<'_> {
    /// `given` is the first turn on which the goal could count.
    pub fn task(&self, goal: &Goal, task: &Task, given: Turn) -> Prospect {
        let side = goal.side;
        let deadline = task.deadline.unwrap_or(self.scenario.last_turn);
        if given > deadline {
            return Err(Obstacle {
                cause: format!(
                    "it is given on turn {given} at the earliest, and ends on turn {deadline}"
                ),
                is_certain: !task.kind.is_standing(),
            });
        }
        let done = match &task.kind {
            TaskKind::Take { towns, count } => self.possession(side, towns, *count, deadline),
            TaskKind::Hold { towns, count } if self.scenario.is_given_later(goal) => self
                .possession(side, towns, *count, deadline)
                .and(Ok(deadline)),
            TaskKind::Hold { towns, count } => self.tenure(side, towns, *count).and(Ok(deadline)),
            TaskKind::Exit { tag, exits, count } => self.exit(side, tag, exits, *count, deadline),
            TaskKind::Destroy { tag, count } => self.destruction(side, tag, *count, deadline),
            TaskKind::Relieve { tag } => self.relief(side, tag, deadline),
            TaskKind::Protect { .. } | TaskKind::LimitLosses { .. } => Ok(deadline),
        };
        Ok(done?.max(given))
    }

    pub fn held_at_start(&self, side: Side, towns: &[Hex]) -> usize {
        let held = towns.iter().filter(|&&town| self.starts_with(side, town));
        held.count()
    }

    fn possession(&self, side: Side, towns: &[Hex], count: u16, deadline: Turn) -> Prospect {
        let prospect = |&town: &Hex| match self.starts_with(side, town) {
            true => Ok(Turn::FIRST),
            false if self.travel.is_exhausted() => Ok(Turn::FIRST),
            false => self.capture(side, town, deadline),
        };
        let mut prospects: Vec<_> = towns.iter().map(prospect).collect();
        prospects.sort_by_key(|prospect| prospect.clone().map_err(|obstacle| obstacle.is_certain));
        let decisive = prospects.into_iter().take(count.into()).next_back();
        decisive.unwrap_or(Ok(Turn::FIRST))
    }

    /// For towns that must be held from the first turn on.
    fn tenure(&self, side: Side, towns: &[Hex], count: u16) -> Result<(), Obstacle> {
        let held = self.held_at_start(side, towns);
        let lacking = towns.iter().find(|&&town| !self.starts_with(side, town));
        let Some(&town) = lacking.filter(|_| held < count.into()) else {
            return Ok(());
        };
        Err(Obstacle {
            cause: format!(
                "{} does not hold {} at the start, and so fails as its first turn ends; use \"take\"",
                self.army_name(side),
                self.town_name(town)
            ),
            is_certain: self.possession(side, towns, count, Turn::FIRST).is_err(),
        })
    }

    fn exit(
        &self,
        side: Side,
        tag: &Option<Tag>,
        exits: &[Hex],
        count: u16,
        deadline: Turn,
    ) -> Prospect {
        let (units, who) = match tag {
            Some(tag) => (self.tagged(side, tag), tagged_units(tag)),
            None => (
                self.units(side, |formation| {
                    formation.equipment.element() != Element::Air
                }),
                format!("units of {}", self.army_name(side)),
            ),
        };
        let destination = Destination {
            hexes: exits,
            elements: &[Element::Land, Element::Sea, Element::Air],
        };
        let search = |units: &[Traveller]| self.travel.earliest(side, units, &destination);
        let turns: Vec<_> = if tag.is_none() && self.can_buy(side) {
            // It can buy more of whatever gets there.
            vec![(search(&units), None); count.into()]
        } else {
            presence(&units, count, deadline, &who)?;
            let alone = |unit: &Traveller| (search(&[*unit]), unit.origin);
            units.iter().map(alone).collect()
        };
        match Muster::of(turns).turn_of(count) {
            Err(0) => Obstacle::certain(format!("none of the {who} can reach an exit")),
            Err(able) => Obstacle::certain(format!(
                "it needs {count} of the {who}, and only {able} can reach an exit"
            )),
            Ok(turn) if turn > deadline => Obstacle::likely(format!(
                "{count} of the {who} cannot reach an exit before turn {turn}, and have until turn {deadline}"
            )),
            Ok(turn) => Ok(turn),
        }
    }

    fn destruction(&self, side: Side, tag: &Tag, count: u16, deadline: Turn) -> Prospect {
        let targets = self.tagged(side.enemy(), tag);
        let who = tagged_units(tag);
        presence(&targets, count, deadline, &who)?;
        let exposures = self.exposures(side.enemy(), &targets).into_iter();
        let origins = targets.iter().map(|target| target.origin);
        let army = self.army_name(side);
        match Muster::of(exposures.zip(origins).collect()).turn_of(count) {
            Err(0) => Obstacle::certain(self.harmless(side.enemy(), tag)),
            Err(able) => Obstacle::certain(format!(
                "it needs {count} of the {who}, and {army} can attack only {able}"
            )),
            Ok(turn) if turn > deadline => Obstacle::certain(format!(
                "{army} has nothing to attack the {who} with before turn {turn}, and has until turn {deadline}"
            )),
            Ok(turn) => Ok(turn),
        }
    }

    fn relief(&self, side: Side, tag: &Tag, deadline: Turn) -> Prospect {
        let garrison = self.tagged(side, tag);
        let who = tagged_units(tag);
        let present = presence(&garrison, 1, deadline, &who)?;
        let army = self.army_name(side);
        let relief = self.units(side, |formation| {
            formation.equipment.element() == Element::Land && formation.tag.as_ref() != Some(tag)
        });
        if relief.iter().all(|unit| unit.due > deadline) {
            return Obstacle::certain(format!(
                "{army} has no other land unit by turn {deadline} to relieve the {who} with"
            ));
        }
        let Some(outskirts) = self.surroundings(&garrison) else {
            return Ok(present);
        };
        let search = |units: &[Traveller], hexes: &[Hex]| {
            let elements = &[Element::Land];
            self.travel
                .earliest(side, units, &Destination { hexes, elements })
        };
        match search(&relief, &outskirts) {
            Some(turn) if turn <= deadline => Ok(turn.max(present)),
            Some(turn) => Obstacle::likely(format!(
                "{army} cannot reach the {who} before turn {turn}, and has until turn {deadline}"
            )),
            None => {
                let stands = relief.iter().filter_map(|unit| self.surroundings(&[*unit]));
                let lines: Vec<_> = stands.flatten().collect();
                Err(Obstacle {
                    cause: format!(
                        "no other unit of {army} can reach the {who}, by land, sea or air"
                    ),
                    // They might come out to meet it.
                    is_certain: search(&garrison, &lines).is_none(),
                })
            }
        }
    }

    /// The hexes next to where the units start; `None` if their player places one of them.
    fn surroundings(&self, units: &[Traveller]) -> Option<Vec<Hex>> {
        let grid = self.scenario.map.grid();
        let mut hexes = Vec::new();
        for traveller in units {
            match traveller.unit.arrival {
                Arrival::Present(hex) | Arrival::Marches(_, hex) => {
                    hexes.extend(grid.neighbours(hex))
                }
                Arrival::Reserve(_) => return None,
            }
        }
        Some(hexes)
    }
}

fn tagged_units(tag: &Tag) -> String {
    format!("units with the tag \"{tag}\"")
}

/// When `count` of the units could be in the battle.
fn presence(units: &[Traveller], count: u16, deadline: Turn, who: &str) -> Prospect {
    let arrivals = units.iter().map(|unit| (Some(unit.due), unit.origin));
    match Muster::of(arrivals.collect()).turn_of(count) {
        Err(most) => Obstacle::certain(format!(
            "it needs {count} of the {who}, and only {most} can ever be in the battle"
        )),
        Ok(turn) if turn > deadline => Obstacle::certain(format!(
            "it needs {count} of the {who} by turn {deadline}, and there are too few until turn {turn}"
        )),
        Ok(turn) => Ok(turn),
    }
}

/// The turn by which there could be one unit, two units and so on.
struct Muster(Vec<Turn>);

impl Muster {
    /// From each unit's turn and origin. Of an event's answers, only the most generous counts.
    fn of(mut units: Vec<(Option<Turn>, Option<Origin>)>) -> Self {
        units.sort();
        let mut by_answer = BTreeMap::<_, usize>::new();
        let mut by_event = BTreeMap::<_, usize>::new();
        let turns = units.into_iter().filter_map(|(turn, origin)| {
            let turn = turn?;
            if let Some(Origin::Answer(event, answer)) = origin {
                let brought = by_answer.entry((event, answer)).or_default();
                *brought += 1;
                let most = by_event.entry(event).or_default();
                (*brought > *most).then(|| *most = *brought)?;
            }
            Some(turn)
        });
        Self(turns.collect())
    }

    /// Or else how many there can be.
    fn turn_of(&self, count: u16) -> Result<Turn, usize> {
        let index = usize::from(count).saturating_sub(1);
        self.0.get(index).copied().ok_or(self.0.len())
    }
}
