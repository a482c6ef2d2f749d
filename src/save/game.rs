//! A game as a whole, and its way to and from a file.

use super::{
    Cause, SaveError, atomic, envelope,
    record::{GameRecord, Reader, Recorded, Writer},
};
use crate::{
    ai::Skill,
    domain::{PerSide, Turn},
    pack::PackSource,
    rules::{CampaignRun, Chronicle},
};
use serde::{Deserialize, Serialize, de::IgnoredAny};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Controller {
    Person,
    Computer(Skill),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Game {
    /// Where the art and a campaign's later battles come from. The rest is in the save.
    pub pack: PackSource,
    pub chronicle: Chronicle,
    pub players: PerSide<Controller>,
    pub campaign: Option<CampaignRun>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slot {
    Auto,
    Named(String),
}

/// What a list of saves shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Summary {
    pub slot: Slot,
    /// Its name.
    pub scenario: String,
    pub turn: Turn,
    pub last_turn: Turn,
    pub finished: bool,
    /// Its name.
    pub campaign: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Content<G> {
    summary: <Summary as Recorded>::Record,
    game: G,
}

/// Opens a save or a recording, and makes sure that its pack is still there.
pub fn load(path: &Path) -> Result<Game, SaveError> {
    let game = load_without_pack(path)?;
    match &game.pack {
        PackSource::Folder(pack) if !pack.exists() => Err(Cause::PackGone(pack.clone()).at(path)),
        _ => Ok(game),
    }
}

/// For a caller that needs no art, or knows where the pack has gone.
pub fn load_without_pack(path: &Path) -> Result<Game, SaveError> {
    let game = atomic::read(path).and_then(|bytes| Game::decode(&bytes));
    game.map_err(|cause| cause.at(path))
}

/// Writes a recording to a file of the caller's choice.
pub fn export(path: &Path, game: &Game) -> Result<(), SaveError> {
    // The name that it is listed under, should it be put among the saves.
    let slot = Slot::Named("Recording".into());
    atomic::write(path, game.encode(&slot).as_bytes())
}

impl Game {
    pub(super) fn encode(&self, slot: &Slot) -> String {
        let battle = self.chronicle.battle();
        let summary = Summary {
            slot: slot.clone(),
            scenario: battle.scenario().name.clone(),
            turn: battle.turn(),
            last_turn: battle.scenario().last_turn,
            finished: battle.verdict().is_some(),
            campaign: self.campaign.as_ref().map(|run| run.campaign.name.clone()),
        };
        envelope::seal(&Content {
            summary: summary.record(&mut Writer::default()),
            game: GameRecord::of(self),
        })
    }

    pub(super) fn decode(bytes: &[u8]) -> Result<Self, Cause> {
        envelope::open::<Content<GameRecord>>(bytes)?.game.restore()
    }
}

impl Summary {
    /// Checks the whole file against its checksum, but builds none of the game.
    pub(super) fn read(path: &Path) -> Result<Self, SaveError> {
        atomic::read(path)
            .and_then(|bytes| envelope::open::<Content<IgnoredAny>>(&bytes))
            .and_then(|content| Self::restore(content.summary, &Reader::default()))
            .map_err(|cause| cause.at(path))
    }
}
