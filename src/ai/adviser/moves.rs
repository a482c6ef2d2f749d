//! Saying what a move is for. A move may serve several ends, and the weightiest is the one given.

use crate::{
    ai::{
        doctrine::Doctrine,
        value::{situation::Notes, strategy::Duty},
    },
    domain::*,
    rules::{Job, Stop, Unit, View},
};

struct Move<'a> {
    view: View<'a>,
    name: &'a str,
    before: &'a Unit,
    after: Unit,
}

pub fn explain(view: View, unit: &Unit, stop: Stop) -> String {
    let step = Move {
        view,
        name: &unit.formation.name,
        before: unit,
        after: unit.moved_to(stop, view.weather().sky),
    };
    let purposes = [
        Move::leaves,
        Move::captures,
        Move::cuts_off,
        Move::brings_supplies,
        Move::closes_in,
        Move::nears_mines,
        Move::guards,
        Move::flies_home,
        Move::scouts,
        Move::brings_guns_up,
        Move::advances,
        Move::withdraws,
    ];
    let purpose = purposes.into_iter().find_map(|purpose| purpose(&step));
    purpose.unwrap_or_else(|| {
        let name = step.name;
        format!("Move {name}: for cover, support and danger together, that hex is the better.")
    })
}

/// What the forecast expects of an attack.
pub fn losses(view: View, attacker: &Unit, target: &Unit) -> String {
    let odds = view.forecast(attacker, target);
    let theirs = odds.defender.mean();
    let ours = odds.attacker.mean();
    let suppressed = odds.suppressed;
    if attacker.kind().fire() == Fire::Suppressive {
        format!(
            "expect it to lose {theirs:.1} and have {suppressed:.1} suppressed, and you {ours:.1}"
        )
    } else {
        format!("expect it to lose {theirs:.1} strength, and you {ours:.1}")
    }
}

impl Move<'_> {
    fn leaves(&self) -> Option<String> {
        let name = self.name;
        (self.view.is_exit_for(self.before, self.after.hex))
            .then(|| format!("Take {name} off the map: it counts towards your goal."))
    }

    fn captures(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        let town = view.town(self.after.hex)?;
        let place = view.map().name_of(town.hex);
        if town.side == Some(view.side()) || town.is_neutral() || !self.after.takes_towns() {
            return None;
        }
        Some(match (view.sees(town.hex), town.objective) {
            (true, true) => {
                format!("Take {place} with {name}: it is an objective, and undefended.")
            }
            (true, false) => format!("Take {place} with {name}: it is undefended."),
            (false, _) => format!("Try for {place} with {name}: no defender has been seen there."),
        })
    }

    fn cuts_off(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        if !view.rules().has(OptionalRule::SupplyLines) {
            return None;
        }
        let enemy = view.side().enemy();
        let on_land = view.units().filter(|unit| unit.element() == Element::Land);
        let positions = on_land.clone().map(|unit| match unit.id == self.after.id {
            true => (unit.side(), self.after.hex),
            false => (unit.side(), unit.hex),
        });
        let now = view.supplied_hexes(enemy);
        let then = view.supplied_hexes_with(enemy, positions);
        let mut enemies = on_land.filter(|unit| unit.side() == enemy);
        let victim = &enemies
            .find(|unit| now[unit.hex] && !then[unit.hex])?
            .formation
            .name;
        Some(format!(
            "Close the ring with {name}: as far as you can see, it cuts {victim} off from supply."
        ))
    }

    fn brings_supplies(&self) -> Option<String> {
        let name = self.name;
        let friend = &self.view.drop_target(&self.after).ok()?.formation.name;
        Some(format!(
            "Fly {name} over {friend}, which is cut off: it can drop supplies there."
        ))
    }

    fn nears_mines(&self) -> Option<String> {
        let name = self.name;
        let sites = self.view.work_sites(&self.after, Job::ClearMines);
        (!sites.is_empty())
            .then(|| format!("Move {name} up to the mines: it can clear them from there."))
    }

    fn closes_in(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        let margins = view.targets(&self.after).map(|target| {
            let odds = view.forecast(&self.after, target);
            let harm = odds.defender.mean() + odds.suppressed / 2.0;
            (harm - odds.attacker.mean(), target)
        });
        let (margin, target) = margins.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let enemy = &target.formation.name;
        let losses = losses(view, &self.after, target);
        (margin > 0.0).then(|| format!("Move {name} to where it can attack {enemy}: {losses}."))
    }

    fn guards(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        let town = view.town(self.after.hex)?;
        let place = view.map().name_of(town.hex);
        let is_own_objective = town.objective && town.side == Some(view.side());
        (is_own_objective && self.after.element() == Element::Land)
            .then(|| format!("Guard {place} with {name}: it is an objective, and stands empty."))
    }

    fn flies_home(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        let is_aircraft = self.after.element() == Element::Air && !self.after.is_aboard();
        (is_aircraft && view.is_air_base(&self.after, self.after.hex))
            .then(|| format!("Fly {name} to a base: it can refuel and rearm there."))
    }

    fn scouts(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        let sight = self.after.sight(view.weather().sky);
        let mut around = view.grid().within(self.after.hex, sight);
        (self.after.class() == Class::Recon && around.any(|hex| !view.sees(hex)))
            .then(|| format!("Scout with {name}: from there it sees ground that is now hidden."))
    }

    fn brings_guns_up(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        let gun = self.after.rested();
        let target = view.targets(&gun).next()?;
        let enemy = &target.formation.name;
        (gun.class() == Class::Artillery)
            .then(|| format!("Move {name} now, to fire next turn: {enemy} is in range from there."))
    }

    fn advances(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        let notes = Notes::new(view, Doctrine::hard(view));
        let task = notes.strategy.task(self.after.id);
        let on_route = task
            .filter(|task| {
                task.route
                    .turns(self.after.hex)
                    .is_some_and(|turns| turns < task.turns)
            })
            .map(|task| task.objective);
        let objectives = view.objectives().map(|town| town.hex);
        let nearer = objectives
            .filter(|hex| {
                task.is_none() && hex.distance(self.after.hex) < hex.distance(self.before.hex)
            })
            .min_by_key(|hex| hex.distance(self.after.hex));
        let end = on_route.or(nearer)?;
        let place = view.map().name_of(end);
        Some(match view.town(end) {
            _ if task.is_some_and(|task| task.duty == Duty::Escape) => {
                format!("Hurry {name} on: a goal needs it to get through.")
            }
            _ if task.is_some_and(|task| task.duty == Duty::Shelter) => {
                format!("Move {name} towards safety: a goal depends on it.")
            }
            Some(town) if town.side == Some(view.side()) => {
                format!("Send {name} towards {place}, which is yours to hold.")
            }
            Some(_) => format!("Send {name} towards {place}, which you have yet to take."),
            None => format!("Send {name} on its way to {end}, where it is needed."),
        })
    }

    fn withdraws(&self) -> Option<String> {
        let Self { view, name, .. } = *self;
        let gap = |unit: &Unit| {
            view.enemies()
                .map(|enemy| enemy.hex.distance(unit.hex))
                .min()
        };
        let strength = self.after.strength();
        (gap(&self.after) > gap(self.before)).then(|| {
            format!(
                "Pull {name} back: at strength {strength}, it is better farther from the enemy."
            )
        })
    }
}
