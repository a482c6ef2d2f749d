//! Things that a scenario makes happen in the course of a battle.

use super::{GoalId, Ground, Hex, MarkId, Prestige, ScenarioUnit, Side, Sky, Tag, Turn};

/// Happens at most once, to one side, in that side's own turn.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ScenarioEvent {
    pub side: Side,
    pub when: Occasion,
    /// The dispatch that the side reads, or the question if there are answers.
    pub text: String,
    pub effects: Vec<Effect>,
    /// The player picks one. The first is taken if the turn ends without an answer.
    pub answers: Vec<Answer>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Occasion {
    Turn(Turn),
    /// That side has captured the town.
    Taken(Side, Hex),
    /// An enemy unit with this tag is in sight.
    Seen(Tag),
    /// That side has lost a unit with this tag.
    Lost(Side, Tag),
    /// An earlier battle of the campaign, or an effect in this one, has left this mark.
    Marked(MarkId),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    pub text: String,
    pub effects: Vec<Effect>,
}

/// What an event, an answer or a goal's reward does for its side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Effect {
    Gain(Prestige),
    /// As far as the purse goes.
    Pay(Prestige),
    /// They march in as the side's turn starts, or wait to be placed.
    Reinforce(Vec<ScenarioUnit>),
    /// From the next turn. Without a `ground`, that stays as it would have been.
    Weather {
        sky: Sky,
        ground: Option<Ground>,
        turns: u16,
    },
    /// A goal that an effect names does not count until then.
    Goal(GoalId),
    /// For the most experienced unit that has none.
    Leader,
    /// Unless a unit is on it.
    BlowBridge(Hex),
    /// Remembered for the rest of the campaign.
    Mark(MarkId),
}

impl ScenarioEvent {
    /// Its own effects, and those of every answer.
    pub fn possible_effects(&self) -> impl Iterator<Item = &Effect> {
        let answered = self.answers.iter().flat_map(|answer| &answer.effects);
        self.effects.iter().chain(answered)
    }

    pub(super) fn possible_effects_mut(&mut self) -> impl Iterator<Item = &mut Effect> {
        let answered = self.answers.iter_mut();
        let answered = answered.flat_map(|answer| &mut answer.effects);
        self.effects.iter_mut().chain(answered)
    }
}

impl Effect {
    /// The units that it brings.
    pub fn units(&self) -> &[ScenarioUnit] {
        match self {
            Self::Reinforce(units) => units,
            _ => &[],
        }
    }
}
