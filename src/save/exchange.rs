//! Files that the player brings in or takes out: saves, turns and zipped packs.

use super::{
    Cause, Game, Listing, SaveError, Slot, Store, Summary, TurnFile, atomic, load, series::slug,
};
use std::path::Path;

/// Of a save's name, in characters.
pub const LONGEST_SAVE_NAME: usize = 60;

/// A file for the player to put wherever they like.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Export {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// What a file from outside has turned out to be.
#[derive(Debug)]
pub enum Import {
    /// With the name that it was saved under.
    Save(Box<Game>, String),
    Turn(Box<TurnFile>),
    /// It has yet to be seen whether it holds a pack.
    Zip,
}

impl Import {
    /// Goes by the content. The name is only for the error.
    pub fn recognise(name: &Path, bytes: &[u8]) -> Result<Self, SaveError> {
        if bytes.starts_with(b"PK") {
            return Ok(Self::Zip);
        }
        let import = match TurnFile::decode(bytes) {
            Err(Cause::Foreign) => Self::save(bytes),
            turn => turn.map(|turn| Self::Turn(turn.into())),
        };
        import.map_err(|cause| match cause {
            Cause::Foreign => Cause::Unrecognised.at(name),
            cause => cause.at(name),
        })
    }

    fn save(bytes: &[u8]) -> Result<Self, Cause> {
        let game = Game::decode(bytes)?;
        let name = match Summary::decode(bytes)?.slot {
            Slot::Named(name) => name,
            Slot::Auto | Slot::BattleStart => game.suggested_name(),
        };
        let name = name.chars().take(LONGEST_SAVE_NAME).collect();
        Ok(Self::Save(game.into(), name))
    }
}

impl Game {
    pub fn suggested_name(&self) -> String {
        let battle = self.journal.battle();
        format!("{}, turn {}", battle.scenario().name, battle.turn())
    }

    /// Touches no disk, so it works when nothing can be stored.
    pub fn to_export(&self) -> Export {
        let name = self.suggested_name();
        Export {
            name: file_name_for(&name),
            bytes: self.encode(&Slot::Named(name)).into_bytes(),
        }
    }
}

impl Listing {
    /// The file as it is, even if this version cannot open it.
    pub fn to_export(&self) -> Result<Export, SaveError> {
        let name = match &self.summary {
            Ok(summary) => file_name_for(&match &summary.slot {
                Slot::Named(name) => name.clone(),
                _ => format!("{} turn {}", summary.scenario, summary.turn),
            }),
            Err(_) => atomic::file_name(&self.path).into(),
        };
        let bytes = atomic::read(&self.path).map_err(|cause| cause.at(&self.path))?;
        Ok(Export { name, bytes })
    }
}

fn file_name_for(save_name: &str) -> String {
    format!("hexfront-{}.json", slug(&format!("save {save_name}")))
}

impl Store {
    /// Adds a save under `name`, with a number if another game has that. Returns the name.
    pub fn import(&self, game: &Game, name: &str) -> Result<String, SaveError> {
        let saves = self.list();
        let mut candidate = name.to_owned();
        for number in 2.. {
            let slot = Slot::Named(candidate.clone());
            let has_slot =
                |save: &&Listing| save.summary.as_ref().is_ok_and(|held| held.slot == slot);
            match saves.iter().find(has_slot) {
                None => return self.save(&slot, game).map(|_| candidate),
                Some(save) if load(&save.path).is_ok_and(|held| held == *game) => break,
                Some(_) => candidate = format!("{name} ({number})"),
            }
        }
        Ok(candidate)
    }
}
