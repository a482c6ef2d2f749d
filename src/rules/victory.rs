//! Deciding whether the battle is over.

use super::{Unit, View, state::State};
use crate::domain::*;

impl State {
    /// `time_up` once the second side has ended the last turn.
    pub fn verdict(&self, time_up: bool) -> Option<Verdict> {
        let victory = &self.scenario().victory;
        let is_met = |condition: &&Condition| {
            condition.all.iter().all(|test| self.holds(test, time_up))
                && (condition.any.is_empty()
                    || condition.any.iter().any(|test| self.holds(test, time_up)))
        };
        let met = victory
            .conditions
            .iter()
            .find(is_met)
            .filter(|_| time_up || !victory.only_at_end);
        self.verdict_by_goals()
            .or_else(|| met.map(|condition| condition.verdict.clone()))
            .or_else(|| self.annihilation())
            .or_else(|| time_up.then(|| victory.otherwise.clone()))
    }

    fn annihilation(&self) -> Option<Verdict> {
        let last_turn = self.scenario().last_turn;
        let is_spent = |side| {
            self.units.of(side).next().is_none()
                && self.forces[side]
                    .reserves
                    .iter()
                    .all(|reserve| reserve.due > last_turn)
        };
        let winner = match Side::BOTH.map(is_spent) {
            [false, false] => return None,
            [true, true] => None,
            [false, true] => Some(Side::First),
            [true, false] => Some(Side::Second),
        };
        // The pack's own word for that side's best result lets its campaign go on.
        let victory = &self.scenario().victory;
        let mut verdicts = victory
            .conditions
            .iter()
            .map(|condition| &condition.verdict)
            .chain([&victory.otherwise]);
        let word = verdicts
            .find(|verdict| verdict.winner == winner)
            .and_then(|verdict| verdict.word.clone());
        Some(Verdict {
            winner,
            grade: Grade::Major,
            word,
            message: None,
        })
    }

    fn holds(&self, test: &VictoryTest, time_up: bool) -> bool {
        let view = View {
            state: self,
            side: self.active,
            fog: false,
        };
        let tagged = |side: Side, tag: &Tag| -> Vec<&Unit> {
            self.units
                .of(side)
                .filter(|unit| unit.formation.tag.as_ref() == Some(tag))
                .collect()
        };
        let waiting = |side: Side, tag: &Tag| {
            let reserves = self.forces[side].reserves.iter();
            count_tagged(reserves.map(|reserve| &reserve.formation), tag)
        };
        let escaped = |side: Side, tag: &Tag| count_tagged(self.forces[side].escaped.iter(), tag);
        let counts_absent = self.scenario().victory.counts_absent_units;
        match test {
            VictoryTest::HoldsAll(side) => view
                .objectives()
                .all(|town| town.side == Some(*side) || town.is_neutral()),
            VictoryTest::HoldsAtLeast(side, count) => {
                view.objectives_held(*side) >= usize::from(*count)
            }
            VictoryTest::HoldsHex(side, hex) => {
                view.town(*hex).is_some_and(|town| town.side == Some(*side))
            }
            VictoryTest::TurnsLeft(count) => !time_up && view.turns_left() >= *count,
            VictoryTest::TimeUp => time_up,
            VictoryTest::Destroyed(side, tag) => {
                let enemy = side.enemy();
                let absent = waiting(enemy, tag) + escaped(enemy, tag);
                tagged(enemy, tag).is_empty() && (absent == 0 || !counts_absent)
            }
            VictoryTest::Preserved(side, tag) => {
                let scenario_units = self.scenario().armies[*side].units.iter();
                let listed = count_tagged(
                    scenario_units.map(|scenario_unit| &scenario_unit.formation),
                    tag,
                );
                let gone = if counts_absent {
                    escaped(*side, tag)
                } else {
                    0
                };
                tagged(*side, tag).len() + waiting(*side, tag) + gone >= listed
            }
            VictoryTest::Escaped(escape) => {
                let units = tagged(escape.side, &escape.tag);
                let arrived = units
                    .iter()
                    .filter(|unit| escape.exits.contains(&unit.hex))
                    .count();
                arrived + escaped(escape.side, &escape.tag) >= usize::from(escape.count)
            }
        }
    }

    /// Whether `unit` stands on an exit that takes it off the map.
    pub fn is_leaving(&self, unit: &Unit) -> bool {
        let view = View {
            state: self,
            side: unit.side(),
            fog: true,
        };
        if view.is_exit_for(unit, unit.hex) {
            return true;
        }
        let Some(tag) = &unit.formation.tag else {
            return false;
        };
        self.scenario().victory.tests().any(|test| {
            matches!(test, VictoryTest::Escaped(escape) if escape.leaves
                && (escape.side, &escape.tag) == (unit.side(), tag)
                && escape.exits.contains(&unit.hex))
        })
    }
}

fn count_tagged<'a>(formations: impl Iterator<Item = &'a Formation>, tag: &Tag) -> usize {
    formations
        .filter(|formation| formation.tag.as_ref() == Some(tag))
        .count()
}
