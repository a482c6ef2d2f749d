//! All that a player knows and has worked out, part-way through its turn.

use super::{
    agenda::Agenda,
    air::Airfields,
    appraisal::{Appraisal, Prospects},
    doctrine::Doctrine,
    ranges::Ranges,
    routes::Routes,
    stands,
    strategy::Strategy,
    threats::Threats,
    worth::Scale,
};
use crate::{
    domain::*,
    rules::{Reach, Stop, Unit, UnitId, View},
};
use std::{cell::RefCell, collections::BTreeMap, ops::Deref, rc::Rc};

/// The part that outlasts an order.
pub struct Notes {
    pub doctrine: Doctrine,
    pub scale: Scale,
    pub threats: Threats,
    pub routes: Routes,
    pub strategy: Strategy,
    pub airfields: Airfields,
    /// How far this side's units could still move and fire.
    ranges: Ranges,
    options: RefCell<BTreeMap<UnitId, Options>>,
}

/// What has been worked out for one unit, until something changes near it.
struct Options {
    level: Level,
    reach: Rc<Reach>,
    prospects: Option<Prospects>,
    /// By the target and its hex.
    stands: BTreeMap<(UnitId, Hex), Vec<(f32, Stop)>>,
}

#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub view: View<'a>,
    pub notes: &'a Notes,
}

impl Notes {
    pub fn new(view: View, doctrine: Doctrine) -> Self {
        let (scale, threats, routes) = (
            Scale::new(view, doctrine),
            Threats::new(view),
            Routes::default(),
        );
        let mut ranges = Ranges::new(view.side());
        view.own_units()
            .for_each(|it| ranges.set(it.id, it.hex, grasp(it)));
        Self {
            doctrine,
            ranges,
            strategy: Strategy::new(view, doctrine.forces, &scale, &threats, &routes),
            airfields: Airfields::default(),
            scale,
            threats,
            routes,
            options: RefCell::default(),
        }
    }

    /// Takes in the fighting so far, which may have won objectives or shown up new dangers.
    pub fn take_stock(&mut self, view: View) {
        self.threats.look_again(view);
        self.strategy = Strategy::new(
            view,
            self.doctrine.forces,
            &self.scale,
            &self.threats,
            &self.routes,
        );
        self.airfields = Airfields::default();
        self.options.get_mut().clear();
    }

    /// Drops what was worked out for the units that a change on `hex` could affect.
    pub fn disturb(&mut self, hex: Hex, level: Level) {
        let options = self.options.get_mut();
        for id in self.ranges.near(hex, 1) {
            if options.get(&id).is_some_and(|it| it.level == level) {
                options.remove(&id);
            }
        }
    }

    /// Puts `enemy` on the agenda if this is the first sight of it.
    pub fn sight(&mut self, enemy: &Unit, agenda: &mut Agenda) {
        if self.threats.get(enemy.id).is_none() {
            self.threats.note(enemy);
            self.disturb(enemy.hex, enemy.level());
            agenda.review(enemy.id);
        }
    }

    /// Sights any enemy on `hex`.
    pub fn look_at(&mut self, view: View, hex: Hex, agenda: &mut Agenda) {
        for enemy in view.units_at(hex).filter(|it| it.side() != view.side()) {
            self.sight(enemy, agenda);
        }
    }

    /// Finds a new route for a unit that has changed its means of travel.
    pub fn replan(&mut self, view: View, id: UnitId) {
        self.strategy.replan(view, &self.routes, id);
    }

    /// Takes in a change to one of this side's units.
    pub fn reconsider(&mut self, view: View, id: UnitId) {
        match view.unit(id) {
            Some(unit) => self.ranges.set(id, unit.hex, grasp(unit)),
            None => self.ranges.remove(id),
        }
        self.options.get_mut().remove(&id);
    }
}

impl Deref for Situation<'_> {
    type Target = Notes;

    fn deref(&self) -> &Notes {
        self.notes
    }
}

impl<'a> Situation<'a> {
    /// This side's units that might yet enter `hex` or fire on it this turn.
    pub fn within_grasp(self, hex: Hex) -> impl Iterator<Item = &'a Unit> {
        self.friends_near(hex, 0)
    }

    /// This side's units that are within `radius` of `hex`, or could come or fire that near.
    pub fn friends_near(self, hex: Hex, radius: u16) -> impl Iterator<Item = &'a Unit> {
        let near = self.notes.ranges.near(hex, radius);
        near.filter_map(move |id| self.view.unit(id))
    }

    pub fn reach(self, unit: &Unit) -> Rc<Reach> {
        let work_out = || Options {
            level: unit.level(),
            reach: Rc::new(self.view.reach(unit)),
            prospects: None,
            stands: BTreeMap::new(),
        };
        let mut known = self.notes.options.borrow_mut();
        let reach = known.entry(unit.id).or_insert_with(work_out).reach.clone();
        #[cfg(test)]
        assert!(
            reach.stops().eq(self.view.reach(unit).stops()),
            "the reach of {} is stale",
            unit.id
        );
        reach
    }

    /// The best that `unit` can do without attacking.
    pub fn prospects(self, unit: &Unit) -> Prospects {
        let known = self
            .options
            .borrow()
            .get(&unit.id)
            .and_then(|it| it.prospects);
        known.unwrap_or_else(|| {
            let prospects = Appraisal::new(self, unit).prospects(&self.reach(unit));
            if let Some(options) = self.options.borrow_mut().get_mut(&unit.id) {
                options.prospects = Some(prospects);
            }
            prospects
        })
    }

    /// As [`stands::choose`].
    pub fn stands(self, unit: &Unit, target: &Unit) -> Vec<(f32, Stop)> {
        let key = (target.id, target.hex);
        let known = self
            .options
            .borrow()
            .get(&unit.id)
            .and_then(|it| it.stands.get(&key).cloned());
        known.unwrap_or_else(|| {
            let stands = stands::choose(self, unit, target);
            if let Some(options) = self.options.borrow_mut().get_mut(&unit.id) {
                options.stands.insert(key, stands.clone());
            }
            stands
        })
    }
}

/// The most hexes that `unit` could still move this turn.
pub fn stride(unit: &Unit) -> u16 {
    if unit.activity.done_moving {
        0
    } else {
        full_stride(unit)
    }
}

/// The most hexes that it moves in a whole turn, by its quickest means.
pub fn full_stride(unit: &Unit) -> u16 {
    let vehicles = unit.formation.transport.iter().chain([unit.equipment()]);
    let points = vehicles.map(|it| it.mobility.points().0);
    points.fold(0, u8::max).into()
}

/// Whether it has stood long enough to improve on the cover that its hex gives.
pub fn has_dug_in(view: View, unit: &Unit) -> bool {
    unit.entrenchment > view.map()[unit.hex].kind().base_entrenchment()
}

fn grasp(unit: &Unit) -> u16 {
    stride(unit) + u16::from(unit.range())
}
