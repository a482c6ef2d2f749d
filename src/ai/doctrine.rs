//! What sets the levels apart. None of it touches the rules or the dice.
//!
//! Weights are shares of the worth of the unit concerned, unless they say otherwise.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Doctrine {
    /// How many attacks on one target are planned together.
    pub depth: usize,
    /// Clears the sky, then bombards, then assaults. Otherwise the best-looking blow comes first.
    pub softens_first: bool,
    /// Sends recon ahead for a look before anything else moves.
    pub scouts: bool,
    pub fire: FireWeights,
    pub risk: RiskWeights,
    pub march: MarchWeights,
    pub forces: ForceWeights,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct FireWeights {
    /// Destroying a unit, on top of the strength points that it loses.
    pub kill: f32,
    /// What is added to every unit's price, in mean prices: even a cheap one holds a hex.
    pub body: f32,
    /// How much more the enemy's losses count than its own, and those of an objective's holder.
    pub zeal: f32,
    pub focus: f32,
    /// How much more again that holder counts when time has run out.
    pub storm: f32,
    /// Clearing a town, as a share of the town's worth.
    pub clearing: f32,
    /// In strength points: a level of entrenchment worn away, and a point of a gun suppressed.
    pub wear: f32,
    pub silence: f32,
    /// How far a worse position counts against the attack that leads to it.
    pub poise: f32,
    /// What each further unit in a plan might have gained elsewhere.
    pub elsewhere: f32,
    /// How much of what other plans have bid for a unit counts against using it.
    pub rivalry: f32,
    /// Firing the last round.
    pub round: f32,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct RiskWeights {
    /// The share of the enemy's possible reply to expect: in attack, in defence and in the air.
    pub attacking: f32,
    pub defending: f32,
    pub flying: f32,
    /// How much each friend within an enemy's reach draws its fire.
    pub dilution: f32,
    /// Being in a truck, or a gun, next to where unseen enemies may be.
    pub mounted: f32,
    pub guns: f32,
    /// Ending a move on a hex near the front that nobody has seen.
    pub blind: f32,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct MarchWeights {
    /// A turn's progress towards an objective, and what is added when time is short.
    pub drive: f32,
    pub haste: f32,
    /// The same towards a threatened objective of its own, and towards a quiet one.
    pub rally: f32,
    pub drift: f32,
    /// A level of entrenchment to a defender, and ground that suits the unit.
    pub spade: f32,
    pub terrain: f32,
    /// Leaving the hexes round a defended town to the infantry.
    pub gangway: f32,
    /// Each friend alongside, and each friend that a gun covers.
    pub cohesion: f32,
    pub support: f32,
    /// A gun's having something in range.
    pub bearing: f32,
    /// A town that is no objective, in mean prices.
    pub town: f32,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct ForceWeights {
    /// At this strength or less a unit is pulled out to be rebuilt.
    pub battered: f32,
    /// Replacements, as a share of the strength that they restore.
    pub upkeep: f32,
    /// Filling empty racks or an empty tank.
    pub supplies: f32,
    /// The share of an attacker's units that may guard objectives not yet in danger.
    pub garrisons: f32,
    /// The power to send for each of the enemy's: to take an objective, and to hold one.
    pub odds: f32,
    pub guard: f32,
    /// The odds at which a defender sets out to retake an objective.
    pub counterattack: f32,
    /// What a place in the army is worth, in mean prices. The more, the dearer what it buys.
    pub place: f32,
    /// How many to buy of each class, against the usual mix.
    pub tanks: f32,
    pub artillery: f32,
    pub bombers: f32,
    pub air_cover: f32,
}

impl Doctrine {
    pub const EASY: Self = Self {
        softens_first: false,
        scouts: false,
        fire: FireWeights {
            focus: 1.2,
            ..Self::NORMAL.fire
        },
        risk: RiskWeights {
            attacking: 0.1,
            defending: 0.1,
            flying: 0.1,
            mounted: 0.08,
            guns: 0.05,
            ..Self::NORMAL.risk
        },
        march: MarchWeights {
            cohesion: 0.0,
            support: 0.0,
            terrain: 0.0,
            rally: 0.05,
            bearing: 0.08,
            ..Self::NORMAL.march
        },
        forces: ForceWeights {
            battered: 0.0,
            upkeep: 0.15,
            guard: 0.3,
            counterattack: 5.0,
            place: 0.0,
            tanks: 0.4,
            artillery: 0.3,
            air_cover: 0.2,
            ..Self::NORMAL.forces
        },
        ..Self::NORMAL
    };

    pub const NORMAL: Self = Self {
        depth: 1,
        softens_first: true,
        scouts: true,
        fire: FireWeights {
            kill: 0.35,
            body: 0.3,
            zeal: 1.0,
            focus: 1.8,
            storm: 0.0,
            clearing: 0.3,
            wear: 0.3,
            silence: 0.3,
            poise: 0.5,
            elsewhere: 0.04,
            rivalry: 0.0,
            round: 0.04,
        },
        risk: RiskWeights {
            attacking: 0.4,
            defending: 0.4,
            flying: 0.4,
            dilution: 0.0,
            mounted: 0.32,
            guns: 0.2,
            blind: 0.0,
        },
        march: MarchWeights {
            drive: 0.15,
            haste: 0.3,
            rally: 0.2,
            drift: 0.08,
            spade: 0.03,
            terrain: 0.03,
            gangway: 0.0,
            cohesion: 0.01,
            support: 0.04,
            bearing: 0.2,
            town: 0.45,
        },
        forces: ForceWeights {
            battered: 4.0,
            upkeep: 0.7,
            supplies: 0.6,
            garrisons: 0.25,
            odds: 1.5,
            guard: 1.0,
            counterattack: 1.2,
            place: 0.5,
            tanks: 1.0,
            artillery: 1.0,
            bombers: 1.0,
            air_cover: 1.0,
        },
    };

    /// The weights are the geometric mean of several runs of `tools/tuner`.
    pub const HARD: Self = Self {
        depth: 5,
        fire: FireWeights {
            kill: 0.16,
            body: 0.26,
            zeal: 1.1,
            focus: 0.76,
            storm: 4.8,
            clearing: 0.36,
            wear: 0.37,
            silence: 0.18,
            poise: 0.26,
            elsewhere: 0.024,
            rivalry: 0.7,
            round: 0.061,
        },
        risk: RiskWeights {
            attacking: 0.79,
            defending: 2.9,
            flying: 2.4,
            dilution: 0.23,
            mounted: 0.32,
            guns: 0.16,
            blind: 0.055,
        },
        march: MarchWeights {
            drive: 0.096,
            haste: 0.26,
            rally: 0.11,
            drift: 0.089,
            spade: 0.0054,
            terrain: 0.15,
            gangway: 0.11,
            cohesion: 0.0086,
            support: 0.0082,
            bearing: 0.25,
            town: 0.46,
        },
        forces: ForceWeights {
            battered: 5.4,
            upkeep: 1.4,
            supplies: 0.84,
            garrisons: 0.54,
            odds: 4.3,
            guard: 1.1,
            counterattack: 2.5,
            place: 0.99,
            tanks: 1.9,
            artillery: 0.35,
            bombers: 3.0,
            air_cover: 0.42,
        },
        ..Self::NORMAL
    };
}
