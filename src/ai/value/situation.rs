//! All that a player knows and has worked out, part-way through its turn.

use super::{
    strategy::Strategy,
    worth::{Scale, Worth},
};
use crate::{
    ai::{
        doctrine::Doctrine,
        guidance::Guidance,
        knowledge::{
            airfields::Airfields,
            pace::stride,
            ranges::Ranges,
            routes::Routes,
            supply::SupplyLines,
            threats::{Threat, Threats},
        },
    },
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
    pub supply: Option<SupplyLines>,
    /// Where units are to stand in rings round the enemy, and what that is worth.
    pub ring_posts: BTreeMap<UnitId, (Hex, f32)>,
    pub guidance: Guidance,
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

/// The best that a unit can do without attacking.
#[derive(Clone, Copy, Debug)]
pub struct Prospects {
    /// `None` to stay, and take supplies or replacements if it needs them.
    pub destination: Option<Hex>,
    pub score: f32,
    /// The best score left to it once it has fired from where it stands.
    pub after_firing: f32,
}

#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub view: View<'a>,
    pub notes: &'a Notes,
}

impl Notes {
    pub fn new(view: View, doctrine: Doctrine) -> Self {
        Self::guided(view, doctrine, Guidance::default())
    }

    pub fn guided(view: View, doctrine: Doctrine, guidance: Guidance) -> Self {
        let scale = Scale::new(view, &doctrine);
        let threats = Threats::new(view, &guidance.suspects);
        let routes = Routes::default();
        let mut ranges = Ranges::new(view.side());
        view.own_units()
            .for_each(|it| ranges.set(it.id, it.hex, range_left(it)));
        Self {
            doctrine,
            ranges,
            guidance,
            strategy: Strategy::new(view, &doctrine, &scale, &threats, &routes),
            airfields: Airfields::default(),
            supply: SupplyLines::new(view),
            ring_posts: BTreeMap::new(),
            scale,
            threats,
            routes,
            options: RefCell::default(),
        }
    }

    /// Takes in the fighting so far, which may have won objectives or shown up new dangers.
    pub fn take_stock(&mut self, view: View) {
        self.threats.look_again(view);
        self.scale = Scale::new(view, &self.doctrine);
        self.supply = SupplyLines::new(view);
        self.strategy = Strategy::new(
            view,
            &self.doctrine,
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

    /// Notes `enemy` if this is the first sight of it, and says whether it was.
    pub fn sight(&mut self, enemy: &Unit) -> bool {
        let is_new = self.threats.get(enemy.id).is_none_or(Threat::is_suspected);
        if is_new {
            self.threats.note(enemy);
            self.disturb(enemy.hex, enemy.level());
        }
        is_new
    }

    /// Finds a new route for a unit that has changed its means of travel.
    pub fn replan(&mut self, view: View, id: UnitId) {
        self.strategy.replan(view, &self.routes, id);
    }

    /// Takes in a change to one of this side's units.
    pub fn reconsider(&mut self, view: View, id: UnitId) {
        match view.unit(id) {
            Some(unit) => self.ranges.set(id, unit.hex, range_left(unit)),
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
    pub fn within_range(self, hex: Hex) -> impl Iterator<Item = &'a Unit> {
        self.friends_near(hex, 0)
    }

    /// This side's units that are within `radius` of `hex`, or could come or fire that near.
    pub fn friends_near(self, hex: Hex, radius: u16) -> impl Iterator<Item = &'a Unit> {
        let near = self.notes.ranges.near(hex, radius);
        near.filter_map(move |id| self.view.unit(id))
    }

    /// What losing one of this side's own units would cost, with the objective that it holds.
    pub fn own_worth(self, unit: &Unit) -> Worth {
        let objective = self.strategy.objective(unit.hex);
        let is_holder = unit.level() == Level::Surface
            && objective.is_some_and(|objective| objective.risk >= 1.0);
        self.scale
            .worth(unit)
            .times(1.0 + self.doctrine.forces.holder * f32::from(is_holder))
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

    /// Works out the prospects of `unit` only if something has changed near it.
    pub fn cached_prospects(self, unit: &Unit, work_out: impl FnOnce() -> Prospects) -> Prospects {
        let known = self
            .options
            .borrow()
            .get(&unit.id)
            .and_then(|it| it.prospects);
        known.unwrap_or_else(|| {
            let prospects = work_out();
            if let Some(options) = self.options.borrow_mut().get_mut(&unit.id) {
                options.prospects = Some(prospects);
            }
            prospects
        })
    }

    /// The same for the hexes from which it might attack `target`.
    pub fn cached_stands(
        self,
        unit: &Unit,
        target: &Unit,
        work_out: impl FnOnce() -> Vec<(f32, Stop)>,
    ) -> Vec<(f32, Stop)> {
        let key = (target.id, target.hex);
        let known = self
            .options
            .borrow()
            .get(&unit.id)
            .and_then(|it| it.stands.get(&key).cloned());
        known.unwrap_or_else(|| {
            let stands = work_out();
            if let Some(options) = self.options.borrow_mut().get_mut(&unit.id) {
                options.stands.insert(key, stands.clone());
            }
            stands
        })
    }
}

fn range_left(unit: &Unit) -> u16 {
    stride(unit) + u16::from(unit.range())
}
