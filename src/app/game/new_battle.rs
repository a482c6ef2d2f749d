//! A battle that is about to begin: who plays it, and with which dice.

use crate::{
    ai::Skill,
    app::platform::random_number,
    domain::{PerSide, Scenario, Side},
    rules::CampaignRun,
    save::{Controller, RunId},
};
use bevy::prelude::*;
use std::sync::Arc;

/// A battle from the open pack, not yet begun.
#[derive(Clone)]
pub struct NewBattle {
    pub scenario: Arc<Scenario>,
    pub players: PerSide<Controller>,
    pub campaign: Option<CampaignRun>,
    pub run: Option<RunId>,
    /// The side that a friend plays by file.
    pub friend: Option<Side>,
}

impl NewBattle {
    pub fn new(scenario: Arc<Scenario>, players: PerSide<Controller>) -> Self {
        Self {
            scenario,
            players,
            campaign: None,
            run: None,
            friend: None,
        }
    }

    pub fn against_computer(scenario: Arc<Scenario>) -> Self {
        let players = usual_players(&scenario, Skill::Normal);
        Self::new(scenario, players)
    }
}

/// A person attacks, and the computer defends.
pub fn usual_players(scenario: &Scenario, skill: Skill) -> PerSide<Controller> {
    let attacker = scenario.victory.attacker();
    PerSide::from_fn(|side| {
        if side == attacker {
            Controller::Person
        } else {
            Controller::Computer(skill)
        }
    })
}

/// Where new battles get their dice.
#[derive(Resource)]
pub struct Seeds {
    /// The one given on the command line.
    pub fixed: Option<u64>,
}

impl Seeds {
    pub fn new(fixed: Option<u64>) -> Self {
        Self { fixed }
    }

    pub(super) fn draw(&self) -> u64 {
        // Within 32 bits, so that it is short enough to type after `--seed`.
        self.fixed.unwrap_or_else(|| random_number() >> 32)
    }
}
