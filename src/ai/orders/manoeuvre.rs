//! Who moves when, and the moves with a purpose of their own: scouting, capturing, embarking.

use crate::{
    ai::value::{
        appraisal::{Appraisal, stay},
        logistics,
        situation::Situation,
        strategy::Duty,
        worth::{best, rank},
    },
    domain::*,
    rules::{Stop, Unit, UnitId},
};

/// Those that find the enemy go first, so that those behind them still have their shots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wave {
    Line,
    Guns,
    Bombers,
    Escorts,
}

impl Wave {
    pub const ALL: [Self; 4] = [Self::Line, Self::Guns, Self::Bombers, Self::Escorts];

    fn of(unit: &Unit) -> Self {
        match unit.class() {
            Class::Artillery | Class::AirDefence | Class::AntiAir | Class::Emplacement => {
                Self::Guns
            }
            Class::Bomber => Self::Bombers,
            Class::Fighter => Self::Escorts,
            _ => Self::Line,
        }
    }

    /// The foremost first, which makes room for the rest.
    pub fn members(self, situation: Situation) -> Vec<UnitId> {
        let ready = |unit: &&Unit| {
            Self::of(unit) == self && (!unit.activity.done_moving || unit.is_aboard())
        };
        let precedence = |unit: &Unit| {
            let task = situation.strategy.task(unit.id);
            let is_soft = !unit.formation.equipment.class().takes_towns();
            let to_go = task.map_or(0, |task| task.objective.distance(unit.hex));
            // Engineers find the mines for those behind them.
            let leads = unit.is_engineer() && situation.view.suspects_mines();
            -f32::from(to_go) - 100.0 * f32::from(is_soft && unit.is_aboard())
                + 3.0 * f32::from(leads)
        };
        let units = situation.view.own_units().filter(ready);
        let mut members: Vec<_> = units.map(|unit| (precedence(unit), unit.id)).collect();
        rank(&mut members);
        members.into_iter().map(|it| it.1).collect()
    }
}

/// The first leg of a move by recon or a raider: the best view that leaves it the points to get away.
pub fn scouting_move(situation: Situation, id: UnitId) -> Option<Hex> {
    let Situation { view, notes } = situation;
    let scouts = |unit: &&Unit| {
        unit.class() == Class::Recon && notes.doctrine.scouts || unit.has_talent(Talent::Raider)
    };
    let unit = view.unit(id).filter(scouts)?;
    let task = notes
        .strategy
        .task(id)
        .filter(|task| task.objective != unit.hex && task.duty != Duty::Shelter)?;
    if logistics::value_of_rest(situation, unit)
        > notes.doctrine.forces.scout_rest * notes.scale.worth(unit).whole
    {
        return None;
    }
    let (sight, half) = (
        unit.sight(view.weather().sky),
        unit.equipment().mobility.points().0 / 2,
    );
    let discovery = |stop: Stop| {
        let unseen = view
            .grid()
            .within(stop.hex, sight)
            .filter(|&hex| !view.sees(hex));
        let near_enemy = unseen.filter(|&hex| notes.threats.front(hex) <= 4).count() as f32;
        let progress = task.turns - task.route.turns(stop.hex)?;
        (near_enemy > 0.0 && progress >= 0.0).then_some(near_enemy + 10.0 * progress)
    };
    let reach = situation.reach(unit);
    let safe = reach.stops().filter(|it| {
        it.cost.0 <= half && !it.ends_move && !view.is_exit_for(unit, it.hex) && view.sees(it.hex)
    });
    best(safe.filter_map(|stop| Some((discovery(stop)?, stop.hex)))).map(|it| it.1)
}

/// The unit best placed to take the objective on `hex`, if it is seen to be empty.
pub fn best_to_capture(situation: Situation, hex: Hex) -> Option<UnitId> {
    let view = situation.view;
    let town = view
        .town(hex)
        .filter(|town| situation.scale.is_decisive(town))?;
    if town.side == Some(view.side())
        || !view.sees(hex)
        || view.unit_at(hex, Level::Surface).is_some()
    {
        return None;
    }
    let near = situation.within_range(hex).filter(|it| it.takes_towns());
    let offers = near.filter_map(|unit| {
        let stop = situation.reach(unit).stop(hex)?;
        let mut appraisal = Appraisal::new(situation, unit);
        let gain = appraisal.score(stop, None) - appraisal.score(stay(unit), None);
        // One that has fired already has nothing better to do.
        let is_idle = f32::from(unit.activity.done_firing);
        let strength = f32::from(unit.strength().get());
        (gain > 0.0).then_some((
            gain + situation.scale.unit * (0.1 * is_idle + 0.03 * strength),
            unit.id,
        ))
    });
    best(offers).map(|it| it.1)
}

/// The lift that a unit should board where it stands.
pub fn boarding(situation: Situation, id: UnitId) -> Option<Lift> {
    let unit = situation.view.unit(id)?;
    let lift = situation.strategy.task(id)?.route.boarding(unit.hex)?;
    situation
        .view
        .transport_for(unit, lift)
        .is_ok()
        .then_some(lift)
}
