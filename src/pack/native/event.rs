//! From the records of events and effects to the events and effects.

use super::{
    army::{Joining, UnitNumbers},
    document::Field,
    records::*,
    script::{Script, every, only_key},
};
use crate::domain::*;

impl Script<'_> {
    pub fn event(
        &self,
        record: &EventRecord,
        numbers: &mut PerSide<UnitNumbers>,
        field: &Field,
    ) -> Option<ScenarioEvent> {
        let side = Side::from(record.side);
        field.key("side").is_valid().then_some(())?;
        let when = self.occasion(&record.when, side, &field.key("when"));
        let text = record.text.clone().unwrap_or_default().0;
        let mut read = |effects: &Option<EffectsRecord>, field: &Field| {
            let field = field.key("effects");
            self.effects(effects.as_ref(), side, &mut numbers[side], &field)
        };
        let effects = read(&record.effects, field);
        let choices = field.each("choices", record.choices.iter().flatten());
        let answers = every(choices.map(|(field, choice)| {
            Some(Answer {
                text: choice.text.0.clone(),
                effects: read(&choice.effects, &field)?,
            })
        }));
        let event = ScenarioEvent {
            side,
            when: when?,
            text,
            effects: effects?,
            answers: answers?,
        };
        if event.text.is_empty() {
            field.key("text").require(event.answers.is_empty(), || {
                "this is missing; \"choices\" need a question".into()
            });
            field.require(
                !event.effects.is_empty() || !event.answers.is_empty(),
                || "an event needs a \"text\" or \"effects\"".into(),
            );
        }
        Some(event)
    }

    fn occasion(&self, record: &WhenRecord, side: Side, field: &Field) -> Option<Occasion> {
        let keys = [
            ("turn", record.turn.is_some()),
            ("taken", record.taken.is_some()),
            ("seen", record.seen.is_some()),
            ("lost", record.lost.is_some()),
            ("mark", record.mark.is_some()),
        ];
        let subject = field.key(only_key("\"when\"", &keys, field)?);
        field
            .key("by")
            .require(record.by.is_none() || record.taken.is_some(), || {
                "this goes only with \"taken\"".into()
            });
        if let Some(turn) = record.turn {
            Some(Occasion::Turn(self.context.turn(turn, &subject)))
        } else if let Some(at) = record.taken {
            let place = self.town(at, &subject)?;
            let usual = self.scenario.holder(place).map(Side::enemy);
            let captor = record.by.map(Side::from).or(usual);
            field.key("by").require(captor.is_some(), || {
                "this is missing; nobody holds the town at the start, so say who takes it".into()
            });
            Some(Occasion::Taken(captor?, place.hex))
        } else if let Some(id) = &record.seen {
            let (tag, _) = self.tag(id, side.enemy(), &subject)?;
            Some(Occasion::Seen(tag))
        } else if let Some(id) = &record.lost {
            Some(Occasion::Lost(self.tag_owner(id, &subject)?, Tag::new(id)))
        } else {
            Some(Occasion::Marked(MarkId::new(record.mark.as_ref()?)))
        }
    }

    pub fn effects(
        &self,
        record: Option<&EffectsRecord>,
        side: Side,
        numbers: &mut UnitNumbers,
        field: &Field,
    ) -> Option<Vec<Effect>> {
        let Some(record) = record else {
            return Some(Vec::new());
        };
        // Each is `None` if it is not asked for, and holds `None` if it is faulty.
        let prestige = record.prestige.filter(|&sum| sum != 0).map(|sum| {
            let effect = if sum > 0 { Effect::Gain } else { Effect::Pay };
            Some(effect(Prestige(sum.unsigned_abs())))
        });
        let units = record.units.as_ref().map(|units| {
            let army = &self.scenario.armies[side];
            let units = field.each("units", units).map(|(field, unit)| {
                self.context
                    .unit(unit, army, Joining::ByEffect, numbers, &field)
            });
            every(units).map(Effect::Reinforce)
        });
        let weather = record.weather.as_ref().map(|spell| {
            Some(Effect::Weather {
                sky: spell.sky.0,
                ground: spell.ground.map(|ground| ground.0),
                turns: spell.turns.map_or(1, |turns| turns.0),
            })
        });
        let goal = record.goal.as_ref().map(|id| {
            let found = field.key("goal").look_up("goal", id, &self.names.goals);
            found.map(Effect::Goal)
        });
        let leader = (record.leader == Some(true)).then_some(Some(Effect::Leader));
        let bridge = record.blow_bridge.map(|at| {
            let hex = at.on(self.context.grid, &field.key("blow_bridge"));
            hex.map(Effect::BlowBridge)
        });
        let mark = record.mark.as_ref();
        let mark = mark.map(|id| Some(Effect::Mark(MarkId::new(id))));
        let all = [prestige, units, weather, goal, leader, bridge, mark];
        all.into_iter().flatten().collect()
    }
}
