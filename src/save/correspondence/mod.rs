//! Play by file: two people, each with a copy of the battle, send each other one file a turn.
//!
//! The files of a game are numbered from 1, and the two players write them in turn.

mod invitation;
mod kept;
mod receive;
mod refusal;
#[cfg(test)]
mod tests;
mod turn_file;

pub use invitation::Invitation;
pub use receive::{Joining, OpenedTurn};
pub use refusal::TurnRefusal;
pub use turn_file::TurnFile;

use super::{
    Controller, Game, envelope,
    record::{Recorded, Writer},
};
use crate::{
    domain::Side,
    rules::{Command, Journal},
};

/// What makes a [`Game`] one player's copy of a game by file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Correspondence {
    pub id: GameId,
    pub own_side: Side,
    /// How many commands the battle had at the end of each file, up to the friend's latest.
    pub(super) file_ends: Vec<usize>,
}

/// The same in both players' copies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GameId(pub u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Status {
    OwnMove,
    FriendsMove,
    /// The friend learns of it from the last file.
    EndedInOwnTurn,
    EndedInFriendsTurn,
}

/// How a game by file stands, as a save's summary has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Standing {
    pub id: GameId,
    /// The name of the player's own.
    pub army: String,
    pub status: Status,
    /// How many commands can no longer be taken back, and their digest.
    pub(super) settled: usize,
    pub(super) history: String,
}

impl GameId {
    /// Enough of it for a player to tell their games apart.
    pub fn short(self) -> String {
        format!("{:04x}", self.0 >> 48)
    }
}

impl Status {
    pub fn has_turn_to_send(self) -> bool {
        matches!(self, Self::FriendsMove | Self::EndedInOwnTurn)
    }
}

impl Correspondence {
    pub fn new(id: GameId, own_side: Side) -> Self {
        Self {
            id,
            own_side,
            file_ends: Vec::new(),
        }
    }

    /// Where the player's own commands begin, after the friend's latest.
    fn own_turn_start(&self) -> usize {
        self.file_ends.last().copied().unwrap_or(0)
    }

    /// Where the commands of the file with that number begin and end, if it is in the past.
    fn span_of(&self, number: usize) -> Option<std::ops::Range<usize>> {
        let (end, earlier) = self.file_ends.get(..number)?.split_last()?;
        Some(earlier.last().copied().unwrap_or(0)..*end)
    }

    fn status(&self, journal: &Journal) -> Status {
        let battle = journal.battle();
        let has_moved = journal.commands().len() > self.own_turn_start();
        match battle.verdict() {
            Some(_) if has_moved => Status::EndedInOwnTurn,
            Some(_) => Status::EndedInFriendsTurn,
            None if battle.active_side() == self.own_side => Status::OwnMove,
            None => Status::FriendsMove,
        }
    }

    /// The commands that are in a file, which the friend may have.
    fn settled<'a>(&self, journal: &'a Journal) -> &'a [Command] {
        match self.status(journal) {
            Status::OwnMove => &journal.commands()[..self.own_turn_start()],
            _ => journal.commands(),
        }
    }

    /// A digest of the first `count` commands, with the game and the dice that they belong to.
    fn history(&self, journal: &Journal, count: usize) -> String {
        let writer = &mut Writer::default();
        let id = self.id.record(writer);
        let commands = journal.commands().iter().take(count);
        let commands: Vec<_> = commands.map(|command| command.record(writer)).collect();
        let seed = journal.battle().dice().seed;
        envelope::digest(envelope::json(&(id, seed, commands)).as_bytes())
    }

    pub(super) fn standing(&self, journal: &Journal) -> Standing {
        let settled = self.settled(journal).len();
        Standing {
            id: self.id,
            army: journal.battle().scenario().armies[self.own_side]
                .name
                .clone(),
            status: self.status(journal),
            settled,
            history: self.history(journal, settled),
        }
    }

    /// What the methods here take for granted of a game that comes from a save.
    pub(super) fn fits(&self, game: &Game) -> bool {
        let mut players = game.players.values();
        self.file_ends.is_sorted()
            && self.own_turn_start() <= game.journal.commands().len()
            && players.all(|&player| player == Controller::Person)
            && game.campaign.is_none()
    }
}

impl Game {
    /// Whether a person at this device gives that side's orders.
    pub fn is_played_here(&self, side: Side) -> bool {
        let by_file = self.correspondence.as_ref();
        self.players[side] == Controller::Person
            && by_file.is_none_or(|correspondence| correspondence.own_side == side)
    }

    /// `None` unless it is a game by file.
    pub fn status(&self) -> Option<Status> {
        Some(self.correspondence.as_ref()?.status(&self.journal))
    }

    /// Whether this is the same player's copy of the same game by file as `earlier`, and has lost
    /// none of its progress.
    pub fn continues(&self, earlier: &Self) -> bool {
        let (Some(now), Some(then)) = (&self.correspondence, &earlier.correspondence) else {
            return false;
        };
        let commands = self.journal.commands();
        let was_settled = then.settled(&earlier.journal);
        // A finished turn counts for more than other moves that were only begun.
        let has_settled_more = now.settled(&self.journal).len() > was_settled.len()
            && commands.starts_with(was_settled);
        let battle = self.journal.battle();
        let earlier_battle = earlier.journal.battle();
        (now.id, now.own_side) == (then.id, then.own_side)
            && battle.dice().seed == earlier_battle.dice().seed
            && battle.scenario() == earlier_battle.scenario()
            && (commands.starts_with(earlier.journal.commands()) || has_settled_more)
    }

    /// The battle as it stood before the friend's latest turn, unless the player has moved since.
    pub fn before_friends_turn(&self) -> Option<Journal> {
        let correspondence = self.correspondence.as_ref()?;
        let span = correspondence.span_of(correspondence.file_ends.len())?;
        let commands = self.journal.commands();
        if span.is_empty() || span.end != commands.len() {
            return None;
        }
        let (earlier, turn) = commands.split_at(span.start);
        let mut before = self.restarted().journal;
        for command in earlier {
            before.apply(command.clone()).ok()?;
        }
        // A save opens even when its commands no longer lead to its state.
        let mut after = before.battle().clone();
        let all_fit = turn.iter().all(|command| after.apply(command).is_ok());
        (all_fit && after == *self.journal.battle()).then_some(before)
    }
}
