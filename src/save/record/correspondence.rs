//! The records of play by file: a save's part in it, and the turn file.

use crate::{
    domain::Side,
    rules::Command,
    save::{Correspondence, GameId, Standing, Status, TurnFile, correspondence::Invitation},
};

value!(GameId as String => |id| format!("{:016x}", id.0), |raw| u64::from_str_radix(raw, 16).ok().map(Self));

record!(Correspondence as CorrespondenceRecord {
    id: GameId,
    own_side: Side,
    file_ends: Vec<usize>,
});

record!(Standing as StandingRecord {
    id: GameId,
    army: String,
    status: Status,
    settled: usize,
    history: String,
});

value!(Status as String => |status| status.to_string(), |raw| raw.parse().ok());

record!(TurnFile as TurnRecord {
    game: GameId,
    number: usize,
    side: Side,
    version: String,
    rules: String,
    history: String,
    commands: Vec<Command>,
    proof: String,
} optional {
    invitation: Option<Invitation>,
});

record!(Invitation as InvitationRecord {
    seed: u64,
    scenario: String,
} optional {
    pack_id: Option<String>,
});
