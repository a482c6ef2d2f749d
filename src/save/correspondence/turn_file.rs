//! One player's turn, and its way to and from a file.

use super::{GameId, Invitation, invitation::rules_digest};
use crate::{
    domain::Side,
    rules::{Battle, Command},
    save::{
        Cause, Export, Game,
        envelope::{self, FileKind},
        hash,
        record::{Reader, Recorded, Writer},
        series::slug,
    },
};
use serde::{Deserialize, Serialize};

pub(super) const TURN: FileKind = FileKind {
    mark: "turn",
    format: 1,
};

/// This version of Hexfront.
pub(super) const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Nothing in it is believed until its commands have been played again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TurnFile {
    pub(in crate::save) game: GameId,
    /// Its place among the files of both players.
    pub(in crate::save) number: usize,
    /// The sender's.
    pub(in crate::save) side: Side,
    /// Of the Hexfront that wrote it.
    pub(in crate::save) version: String,
    /// A digest of the scenario.
    pub(in crate::save) rules: String,
    /// A digest of every command before these.
    pub(in crate::save) history: String,
    pub(in crate::save) commands: Vec<Command>,
    /// A digest of the other fields, and of the battle after the last command.
    pub(in crate::save) proof: String,
    /// In the first file only.
    pub(in crate::save) invitation: Option<Invitation>,
}

#[derive(Serialize, Deserialize)]
struct Content {
    turn: <TurnFile as Recorded>::Record,
}

impl TurnFile {
    /// The player's latest turn, from its end until the friend's answer has been opened.
    pub(super) fn of(game: &Game) -> Option<Self> {
        let correspondence = game.correspondence.as_ref()?;
        let journal = &game.journal;
        if !correspondence.status(journal).has_turn_to_send() {
            return None;
        }
        let start = correspondence.own_turn_start();
        let number = correspondence.file_ends.len() + 1;
        let mut file = Self {
            game: correspondence.id,
            number,
            side: correspondence.own_side,
            version: VERSION.into(),
            rules: rules_digest(journal.battle().scenario()),
            history: correspondence.history(journal, start),
            commands: journal.commands()[start..].to_vec(),
            proof: String::new(),
            invitation: (number == 1).then(|| Invitation::to(game)),
        };
        file.proof = file.proof_for(journal.battle());
        Some(file)
    }

    /// Whoever edits a file must play its commands to work this out.
    pub(super) fn proof_for(&self, after: &Battle) -> String {
        let unproved = Self {
            proof: String::new(),
            ..self.clone()
        };
        let record = unproved.record(&mut Writer::default());
        envelope::digest(envelope::json(&(record, hash(after))).as_bytes())
    }

    pub(super) fn encode(&self) -> String {
        let turn = self.record(&mut Writer::default());
        TURN.seal(&Content { turn })
    }

    pub(in crate::save) fn decode(bytes: &[u8]) -> Result<Self, Cause> {
        Self::restore(TURN.open::<Content>(bytes)?.turn, &Reader::for_any_map())
    }
}

impl Game {
    /// The file for the friend, which is the same however often it is asked for.
    pub fn turn_to_send(&self) -> Option<Export> {
        let file = TurnFile::of(self)?;
        let scenario = slug(self.journal.battle().scenario().id.as_str());
        let game = file.game.short();
        Some(Export {
            name: format!("hexfront-{scenario}-{game}-{:02}.json", file.number),
            bytes: file.encode().into_bytes(),
        })
    }
}
