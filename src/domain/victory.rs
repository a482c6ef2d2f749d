//! What ends a battle, and in whose favour.

use super::{Hex, ResultWord, Side, Tag, Turn};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

/// Conditions are tried in order, and the first that is met ends the battle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Victory {
    pub conditions: Vec<Condition>,
    /// When the turns have run out and no condition is met.
    pub otherwise: Verdict,
    /// Conditions count only once the turns have run out.
    pub only_at_end: bool,
    /// Tagged units that are yet to arrive, or have left by an exit, count as alive in every test.
    pub counts_absent_units: bool,
    /// The last turn on which the attacker's primary goals bring a major victory; `None` for any.
    pub major_by: Option<Turn>,
}

/// Met when all of `all` hold and, unless it is empty, one of `any`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Condition {
    pub all: Vec<VictoryTest>,
    pub any: Vec<VictoryTest>,
    pub verdict: Verdict,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum VictoryTest {
    /// The side holds every objective.
    HoldsAll(Side),
    HoldsAtLeast(Side, u16),
    HoldsHex(Side, Hex),
    /// At least this many turns follow the current one.
    TurnsLeft(u16),
    /// The last turn has been played.
    TimeUp,
    /// The side's enemy has no unit with this tag left. See [`Victory::counts_absent_units`].
    Destroyed(Side, Tag),
    /// The side has lost none of its units with this tag.
    Preserved(Side, Tag),
    Escaped(Escape),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Escape {
    pub side: Side,
    pub tag: Tag,
    pub exits: Vec<Hex>,
    pub count: u16,
    /// Units leave the map as they arrive.
    pub leaves: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Grade {
    Major,
    Minor,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// `None` is a draw.
    pub winner: Option<Side>,
    pub grade: Grade,
    /// The pack's own word for this result, if it has one.
    pub word: Option<ResultWord>,
    pub message: Option<String>,
}

impl Verdict {
    pub fn won(winner: Side, grade: Grade) -> Self {
        Self {
            winner: Some(winner),
            grade,
            word: None,
            message: None,
        }
    }

    /// What a campaign played as `side` branches on.
    pub fn word_for(&self, side: Side) -> ResultWord {
        self.word.clone().unwrap_or_else(|| match self.winner {
            Some(winner) if winner == side => ResultWord::new(self.grade.to_string()),
            _ => ResultWord::new("defeat"),
        })
    }
}

/// The usual shape of a battle: one side must take the objectives in time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offensive {
    pub attacker: Side,
    /// Holding every objective by the end of this turn is a major victory.
    pub major_by: Turn,
    pub last_turn: Turn,
    /// Holding this many when time is up is a minor victory; `None` means all.
    pub minor_objectives: Option<u16>,
    pub objectives: u16,
    pub attacker_starts_with: u16,
    pub defender_starts_with: u16,
}

impl From<Offensive> for Victory {
    fn from(plan: Offensive) -> Self {
        use {Grade::*, VictoryTest::*};
        let attacker = plan.attacker;
        let defender = plan.attacker.enemy();
        let total = plan.objectives;
        let has_ground_to_take = plan.attacker_starts_with < total;
        let spare_turns = plan.last_turn.get().saturating_sub(plan.major_by.get());
        let when = |all, winner, grade| Condition {
            all,
            any: Vec::new(),
            verdict: Verdict::won(winner, grade),
        };

        let mut conditions = Vec::new();
        if has_ground_to_take {
            conditions.push(when(
                vec![HoldsAll(attacker), TurnsLeft(spare_turns)],
                attacker,
                Major,
            ));
            conditions.push(when(vec![HoldsAll(attacker)], attacker, Minor));
        }
        let needed = plan.minor_objectives.unwrap_or(total);
        if needed < total || !has_ground_to_take {
            conditions.push(when(
                vec![TimeUp, HoldsAtLeast(attacker, needed)],
                attacker,
                Minor,
            ));
        }
        if plan.attacker_starts_with > 0 {
            conditions.push(when(vec![HoldsAll(defender)], defender, Major));
        }
        let held = HoldsAtLeast(defender, plan.defender_starts_with);
        conditions.push(when(vec![TimeUp, held], defender, Major));
        Self {
            conditions,
            otherwise: Verdict::won(defender, Minor),
            only_at_end: false,
            counts_absent_units: false,
            major_by: None,
        }
    }
}

impl Victory {
    /// For a battle that primary goals decide, and the objectives only grade.
    pub fn by_goals(attacker: Side, major_by: Option<Turn>) -> Self {
        Self {
            conditions: Vec::new(),
            otherwise: Verdict::won(attacker.enemy(), Grade::Minor),
            only_at_end: false,
            counts_absent_units: false,
            major_by,
        }
    }

    pub fn tests(&self) -> impl Iterator<Item = &VictoryTest> {
        self.conditions
            .iter()
            .flat_map(|condition| condition.all.iter().chain(&condition.any))
    }

    /// The side that loses if nothing happens.
    pub fn attacker(&self) -> Side {
        self.otherwise.winner.map_or(Side::First, Side::enemy)
    }
}
