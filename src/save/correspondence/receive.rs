//! Checking a friend's turn, by playing it again. Nothing is written here, so a refusal costs nothing.

use super::{
    Correspondence, Invitation, Status, TurnFile, TurnRefusal, invitation::rules_digest,
    refusal::Discrepancy, turn_file::VERSION,
};
use crate::{
    domain::PerSide,
    pack::{Pack, PackSource, text::quote},
    rules::Journal,
    save::{Cause, Controller, Game, SaveError, Store, series::slug},
};
use std::{path::Path, sync::Arc};

/// Undo keeps a battle for each command of a turn, so an endless one would fill the memory.
const MOST_COMMANDS: usize = 10_000;

/// A game with the friend's turn played to its end.
#[derive(Clone, Debug)]
pub struct OpenedTurn {
    pub game: Game,
    /// For the first file of a game.
    pub joining: Option<Joining>,
}

/// What is known of the scenario that the first file has brought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joining {
    /// It is the same as the player's own.
    Compared,
    /// It is a random battle, or from a pack that the player lacks.
    OnTrust,
}

impl Store {
    /// `open` is the game on screen, which may be further on than its save. `find_pack` is given a
    /// pack's id, or `None` for the built-in one.
    pub fn open_turn(
        &self,
        name: &Path,
        file: &TurnFile,
        open: Option<&Game>,
        find_pack: impl FnOnce(Option<&str>) -> Option<Pack>,
    ) -> Result<OpenedTurn, SaveError> {
        let opened = match (self.latest(file.game, open)?, &file.invitation) {
            (Some(game), _) => file.answer(game),
            (None, Some(invitation)) => {
                let pack = find_pack(invitation.pack_id.as_deref());
                file.join(invitation, pack.as_ref(), &self.packs_folder())
            }
            (None, None) => Err(TurnRefusal::OtherGame),
        };
        opened.map_err(|refusal| Cause::Turn(refusal).at(name))
    }
}

impl TurnFile {
    fn join(
        &self,
        invitation: &Invitation,
        pack: Option<&Pack>,
        packs_folder: &Path,
    ) -> Result<OpenedTurn, TurnRefusal> {
        let unplayable = |cause: Cause| self.blame(Discrepancy::Unplayable(cause.to_string()));
        let scenario = invitation.scenario().map_err(unplayable)?;
        let rules = rules_digest(&scenario);
        let own = pack.and_then(|pack| pack.scenario(scenario.id.as_str()).ok());
        // Whoever begins a game may add optional rules to it.
        let joining = match own.map(|own| own.as_ref().clone().with_rules(scenario.rules)) {
            Some(own) if rules_digest(&own) == rules => Joining::Compared,
            Some(_) => return Err(TurnRefusal::OtherRules),
            None => Joining::OnTrust,
        };
        if rules != self.rules {
            return Err(self.blame(Discrepancy::Scenario));
        }
        if self.number != 1 {
            return Err(self.blame(Discrepancy::Number));
        }
        let source = match (pack, &invitation.pack_id) {
            (Some(pack), _) => pack.source.clone(),
            // Should it be installed later, its id will find it.
            (None, Some(id)) => PackSource::Folder(packs_folder.join(slug(id) + ".zip")),
            (None, None) => PackSource::BuiltIn,
        };
        let journal = Journal::new(Arc::new(scenario), invitation.seed);
        let game = Game {
            pack: source,
            pack_id: invitation.pack_id.clone(),
            ..Game::new(journal, PerSide::from_fn(|_| Controller::Person))
        };
        let correspondence = Correspondence::new(self.game, self.side.enemy());
        Ok(OpenedTurn {
            game: self.play(game, correspondence)?,
            joining: Some(joining),
        })
    }

    fn answer(&self, mut game: Game) -> Result<OpenedTurn, TurnRefusal> {
        let mut correspondence = game.correspondence.take().ok_or(TurnRefusal::OtherGame)?;
        self.check_is_next(&correspondence, &game.journal)?;
        correspondence.file_ends.push(game.journal.commands().len());
        Ok(OpenedTurn {
            game: self.play(game, correspondence)?,
            joining: None,
        })
    }

    fn check_is_next(&self, held: &Correspondence, journal: &Journal) -> Result<(), TurnRefusal> {
        if self.side == held.own_side {
            return Err(TurnRefusal::Own);
        }
        if self.rules != rules_digest(journal.battle().scenario()) {
            return Err(TurnRefusal::OtherRules);
        }
        let found = self.number;
        let latest = held.file_ends.len();
        if found % 2 != latest % 2 || found == 0 {
            return Err(self.blame(Discrepancy::Number));
        }
        let skipped = |missing| Err(TurnRefusal::Skipped { found, missing });
        match (held.span_of(found), held.status(journal)) {
            (Some(span), _) if journal.commands()[span.clone()] != self.commands => {
                Err(TurnRefusal::Replayed)
            }
            (Some(_), _) if found == latest => Err(TurnRefusal::Repeated),
            (Some(_), _) => Err(TurnRefusal::Older { found, latest }),
            (None, Status::EndedInOwnTurn | Status::EndedInFriendsTurn) => {
                Err(TurnRefusal::BattleOver)
            }
            (None, Status::OwnMove) => skipped(latest + 1),
            (None, Status::FriendsMove) if found > latest + 2 => skipped(latest + 2),
            (None, Status::FriendsMove) => Ok(()),
        }
    }

    fn play(&self, mut game: Game, mut held: Correspondence) -> Result<Game, TurnRefusal> {
        let journal = &mut game.journal;
        if self.history != held.history(journal, journal.commands().len()) {
            return Err(TurnRefusal::OtherHistory);
        }
        self.replay(journal).map_err(|why| self.blame(why))?;
        held.file_ends.push(journal.commands().len());
        game.correspondence = Some(held);
        Ok(game)
    }

    fn replay(&self, journal: &mut Journal) -> Result<(), Discrepancy> {
        let is_senders_turn = |journal: &Journal| {
            journal.battle().verdict().is_none() && journal.battle().active_side() == self.side
        };
        if self.commands.len() > MOST_COMMANDS {
            return Err(Discrepancy::TooLong);
        }
        for (command, number) in self.commands.iter().zip(1..) {
            if !is_senders_turn(journal) {
                return Err(Discrepancy::OutOfTurn(number));
            }
            let applied = journal.apply(command.clone());
            applied.map_err(|refusal| Discrepancy::Illegal(number, refusal))?;
        }
        if is_senders_turn(journal) {
            return Err(Discrepancy::Unfinished);
        }
        let is_proved = self.proof == self.proof_for(journal.battle());
        is_proved.then_some(()).ok_or(Discrepancy::Proof)
    }

    /// Another version may honestly disagree with this one. The same version cannot.
    fn blame(&self, why: Discrepancy) -> TurnRefusal {
        if self.version == VERSION {
            return TurnRefusal::Edited(why);
        }
        TurnRefusal::OtherVersion {
            theirs: quote(&self.version),
            ours: VERSION,
            why,
        }
    }
}
