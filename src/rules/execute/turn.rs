//! What happens by itself as turns begin and end.

use super::Execution;
use crate::{
    domain::*,
    rules::{Event, Fate, Phase, Reserve, Unit, goals::Moment},
};

/// Work, in turns times dig rate, that adds one level of entrenchment.
const WORK_PER_LEVEL: u8 = 3;
const LEVELS_ABOVE_BASE: u8 = 5;

impl Execution<'_> {
    pub fn open(&mut self) {
        self.state.reset_sight();
        self.deploy_next(&Side::BOTH);
    }

    /// Hands over to the first of `sides` that may deploy, or starts the battle.
    fn deploy_next(&mut self, sides: &[Side]) {
        let scenario = self.state.scenario().clone();
        match sides
            .iter()
            .find(|&&side| !scenario.armies[side].deployment.is_empty())
        {
            Some(&side) => {
                self.state.active = side;
                scenario.armies[side]
                    .deployment
                    .iter()
                    .for_each(|&hex| self.state.reveal(side, hex, 0));
                self.events.push(Event::DeploymentBegan { side });
            }
            None => {
                self.state.phase = Phase::Fighting;
                self.begin_turn(Side::First);
            }
        }
    }

    pub(super) fn end_turn(&mut self) {
        let side = self.state.active;
        if self.state.phase == Phase::Deployment {
            return self.deploy_next(&Side::BOTH[side.index() + 1..]);
        }
        // A question that is left open gets its first answer.
        while self.answer(0) {}
        for id in self.state.units.ids(side) {
            // Units that have not acted resupply by themselves. The others are refused, so ignore the error.
            let _ = self.resupply(id);
            let Ok(unit) = self.unit(id) else { continue };
            let burns_fuel = unit.element() == Element::Air && !unit.is_aboard();
            if burns_fuel && !self.view().is_air_base(unit, unit.hex) {
                self.state
                    .units
                    .update(id, |unit| unit.burn(unit.loiter_fuel()));
                if self.unit(id).is_ok_and(Unit::is_out_of_fuel) {
                    self.remove(id, Fate::Crashed);
                }
            }
        }
        for id in Side::BOTH
            .into_iter()
            .flat_map(|side| self.state.units.ids(side))
            .collect::<Vec<_>>()
        {
            self.state.units.update(id, |unit| unit.suppression = 0);
        }
        self.weaken_pockets(side);
        if self.settle_goals(Moment::EndOfTurn) && self.state.verdict_by_goals().is_some() {
            return self.end_if_decided(false);
        }
        if side == Side::Second {
            if self.state.turn >= self.state.scenario().last_turn {
                return self.end_if_decided(true);
            }
            self.state.turn = Turn::clamped(self.state.turn.get() + 1);
        }
        self.begin_turn(side.enemy());
    }

    fn begin_turn(&mut self, side: Side) {
        let turn = self.state.turn;
        let scenario = self.state.scenario().clone();
        self.state.active = side;
        self.earn(
            side,
            scenario.armies[side]
                .income
                .get(turn.index())
                .copied()
                .unwrap_or_default(),
        );
        for id in self.state.units.ids(side) {
            self.state.units.update(id, |unit| {
                let stayed_put = turn > Turn::FIRST && !unit.activity.moved && !unit.is_cut_off();
                unit.rest();
                unit.dig_in(scenario.map[unit.hex].kind(), stayed_put);
            });
        }
        self.events.push(Event::TurnBegan { side, turn });
        if !scenario.events.is_empty() {
            // Events go by what the side sees now, and what they send marches in at once.
            self.state.reset_sight();
            self.run_script();
        }
        for reserve in std::mem::take(&mut self.state.forces[side].reserves) {
            match self.entrance(&reserve).filter(|_| reserve.due <= turn) {
                Some(hex) => self.place(reserve.as_unit(hex)),
                None => self.state.forces[side].reserves.push(reserve),
            }
        }
        self.state.reset_sight();
        for id in self.state.units.ids(side) {
            self.find_mines(id);
        }
        self.close_pockets(side);
    }

    /// The nearest hex with room to where a reinforcement marches in.
    fn entrance(&self, reserve: &Reserve) -> Option<Hex> {
        let entry = reserve.entry?;
        let view = self.open_view();
        let equipment = reserve
            .aboard
            .as_ref()
            .unwrap_or(&reserve.formation.equipment);
        let is_foreign_town = |hex| {
            view.town(hex)
                .is_some_and(|town| town.side != Some(reserve.id.side))
        };
        let around = view.grid().within(entry, Arrival::ENTRY_RADIUS);
        around
            .filter(|&hex| view.has_room(equipment, hex) && !is_foreign_town(hex))
            .min_by_key(|hex| hex.distance(entry))
    }
}

impl Unit {
    fn dig_in(&mut self, terrain: TerrainKind, stayed_put: bool) {
        if self.element() != Element::Land {
            return;
        }
        let base = terrain.base_entrenchment().get();
        let mut level = self.entrenchment.get();
        if stayed_put && level < base + LEVELS_ABOVE_BASE {
            let work = self.digging.saturating_add(self.class().dig_rate());
            level += u8::from(work >= WORK_PER_LEVEL);
            self.digging = work % WORK_PER_LEVEL;
        }
        self.entrenchment = Entrenchment::clamped(level.max(base));
    }
}
