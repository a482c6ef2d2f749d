//! What sets the levels apart. None of it touches the rules or the dice.

#[derive(Clone, Copy, Debug)]
pub struct Doctrine {
    /// How many attacks on one target are planned together.
    pub depth: usize,
    /// How many part-made plans for a target are kept at each step.
    pub breadth: usize,
    /// Clears the sky, then bombards, then assaults. Otherwise the best-looking blow comes first.
    pub softens_first: bool,
    /// Sends recon ahead for a look before anything else moves.
    pub scouts: bool,
    /// Pulls battered units out to be rebuilt.
    pub withdraws: bool,
    /// The share of the harm that the enemy could do to a unit which it expects to suffer.
    pub caution: f32,
    /// What a turn's march towards an objective is worth when time is ample, in units' worths.
    pub drive: f32,
    /// What is added to that when time is short.
    pub haste: f32,
    /// How far a worse position counts against the attack that leads to it.
    pub poise: f32,
    /// What a level of entrenchment is worth to a defender, in units' worths.
    pub spade: f32,
    /// How much dearer a blow is when it falls on the holder of an objective.
    pub focus: f32,
    /// What replacements are worth, as a share of the strength that they restore.
    pub upkeep: f32,
    /// What each friend that a unit stands by is worth, in units' worths.
    pub cohesion: f32,
}

impl Doctrine {
    pub const EASY: Self = Self {
        softens_first: false,
        scouts: false,
        withdraws: false,
        caution: 0.1,
        focus: 1.2,
        upkeep: 0.3,
        cohesion: 0.0,
        ..Self::NORMAL
    };

    pub const NORMAL: Self = Self {
        depth: 1,
        breadth: 1,
        softens_first: true,
        scouts: true,
        withdraws: true,
        caution: 0.4,
        drive: 0.15,
        haste: 0.3,
        poise: 0.5,
        spade: 0.03,
        focus: 1.8,
        upkeep: 0.7,
        cohesion: 0.01,
    };

    pub const HARD: Self = Self {
        depth: 5,
        breadth: 4,
        ..Self::NORMAL
    };
}
