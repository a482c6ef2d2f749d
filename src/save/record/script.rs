//! The records of a scenario's goals and events.

use crate::domain::*;

record!(Goal as GoalRecord {
    id: GoalId,
    side: Side,
    text: String,
    rank: Rank,
    needs: Needs,
    tasks: Vec<Task>,
} optional {
    reward: Vec<Effect>,
});
record!(Task as TaskRecord {
    kind: TaskKind,
} optional {
    deadline: Option<Turn>,
});
variants!(TaskKind as TaskKindRecord {
    Take { towns: Vec<Hex>, count: u16 },
    Hold { towns: Vec<Hex>, count: u16 },
    Exit { tag: Option<Tag>, exits: Vec<Hex>, count: u16 },
    Destroy { tag: Tag, count: u16 },
    Protect { tag: Tag, may_lose: u16 },
    Relieve { tag: Tag },
    LimitLosses { may_lose: u16 },
});

record!(ScenarioEvent as ScenarioEventRecord {
    side: Side,
    when: Occasion,
} optional {
    text: String,
    effects: Vec<Effect>,
    answers: Vec<Answer>,
});
record!(Answer as AnswerRecord { text: String, effects: Vec<Effect> });
variants!(Occasion as OccasionRecord {
    Turn(turn: Turn),
    Taken(side: Side, hex: Hex),
    Seen(tag: Tag),
    Lost(side: Side, tag: Tag),
    Marked(mark: MarkId),
});
variants!(Effect as EffectRecord {
    Gain(amount: Prestige),
    Pay(amount: Prestige),
    Reinforce(units: Vec<ScenarioUnit>),
    Weather { sky: Sky, ground: Option<Ground>, turns: u16 },
    Goal(goal: GoalId),
    Leader,
    BlowBridge(hex: Hex),
    Mark(mark: MarkId),
});
