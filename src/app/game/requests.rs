//! Beginning, loading and leaving a battle. None goes ahead until the open one has been saved.

use super::{
    autosave::Autosave,
    battle::{CurrentBattle, OpenAs, OpenBattle},
    new_battle::{NewBattle, Seeds},
    replay::{OpenGame, Replay},
    state::GameState,
};
use crate::{
    app::{
        content::{Packs, WatchPack},
        platform::{CloseRequested, Storage, random_number},
    },
    domain::Side,
    pack::{PackError, PackSource},
    rules::Journal,
    save::{Claim, Correspondence, Game, GameId, Joining, OpenedTurn, SaveError},
};
use bevy::{ecs::system::SystemParam, prelude::*};
use std::{path::PathBuf, sync::Arc};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(grant).add_observer(discard).add_observer(
        |_: On<CloseRequested>, mut commands: Commands| {
            commands.trigger(BattleRequest::Quit);
        },
    );
}

#[derive(Event, Clone)]
pub enum BattleRequest {
    Begin(NewBattle),
    /// One of the player's saves. If it is an autosave, playing on replaces it.
    Load(PathBuf),
    Resume(Arc<Game>),
    /// A game by file, with the friend's turn that has just been checked.
    Receive(Arc<OpenedTurn>),
    /// Back to the menus.
    Close,
    Quit,
}

/// Goes ahead with a request, at the cost of what could not be saved.
#[derive(Event, Clone)]
pub struct Discard(pub BattleRequest);

#[derive(Event)]
pub struct BattleClosed;

/// The open battle is a game by file that a friend has begun.
#[derive(Event)]
pub struct Joined(pub Joining);

#[derive(Event)]
pub enum RequestTrouble {
    /// The open battle could not be saved, so the request was not granted.
    NotSaved(SaveError, BattleRequest),
    Unreadable(SaveError),
    /// The save has opened, with the built-in art.
    PackGone(PackSource),
    /// The same, until its pack is mended.
    PackBroken(PackError),
    /// The save would take back moves of a game by file, which has opened as it stands instead.
    Outdated,
    /// The save is of a game by file that was not among the player's. It may lack a turn that was sent.
    Restored,
}

#[derive(SystemParam)]
struct Opener<'w, 's> {
    autosave: ResMut<'w, Autosave>,
    storage: Res<'w, Storage>,
    packs: Packs<'w, 's>,
    commands: Commands<'w, 's>,
}

fn grant(
    request: On<BattleRequest>,
    mut opener: Opener,
    (current, replay): (Option<Res<CurrentBattle>>, Option<Res<Replay>>),
    open: OpenGame,
    seeds: Res<Seeds>,
    mut state: ResMut<NextState<GameState>>,
    mut exit: MessageWriter<AppExit>,
) {
    if let (Some(current), None) = (current, replay) {
        opener.autosave.notice_deletion(current.whole_game());
    }
    // The answer to the open game holds all of it, so it is taken even where nothing can be stored.
    let loses_nothing = matches!(
        (&*request, open.get()),
        (BattleRequest::Receive(turn), Some(open)) if turn.game.continues(open)
    );
    if let Err(error) = opener.autosave.flush()
        && !loses_nothing
    {
        let trouble = RequestTrouble::NotSaved(error, request.clone());
        return opener.commands.trigger(trouble);
    }
    match request.clone() {
        BattleRequest::Begin(battle) => opener.begin(battle, seeds.draw()),
        BattleRequest::Load(path) => match opener.storage.load(&path) {
            Ok(game) => opener.load(game, opener.storage.claim(&path)),
            Err(error) => opener.commands.trigger(RequestTrouble::Unreadable(error)),
        },
        BattleRequest::Resume(game) => opener.load(Game::clone(&game), None),
        BattleRequest::Receive(turn) => opener.receive(&turn),
        BattleRequest::Close => {
            opener.close();
            state.set(GameState::Menus);
        }
        BattleRequest::Quit => _ = exit.write(AppExit::Success),
    }
}

fn discard(request: On<Discard>, mut autosave: ResMut<Autosave>, mut commands: Commands) {
    // The cause may have gone while the player was being asked.
    if autosave.flush().is_err() {
        autosave.discard();
    }
    commands.trigger(request.0.clone());
}

impl Opener<'_, '_> {
    fn begin(&mut self, battle: NewBattle, seed: u64) {
        // A run has one latest save, so its next battle takes the place of the one just fought.
        let is_sequel = battle
            .campaign
            .as_ref()
            .is_some_and(|run| !run.history.is_empty());
        let claim = self.autosave.take_claim().filter(|_| is_sequel);
        let by_file = |friend: Side| Correspondence::new(GameId(random_number()), friend.enemy());
        let game = Game {
            correspondence: battle.friend.map(by_file),
            campaign: battle.campaign,
            run: battle.run,
            ..Game::new(Journal::new(battle.scenario, seed), battle.players)
        };
        self.open(game.with_pack(self.packs.current()), claim);
    }

    /// No save takes back a move of a game by file.
    fn load(&mut self, game: Game, claim: Option<Claim>) {
        let Some(correspondence) = &game.correspondence else {
            return self.resume(game, claim);
        };
        match self.storage.kept_game(correspondence.id) {
            Ok(Some(kept)) if game.continues(&kept) => self.resume(game, None),
            Ok(Some(kept)) => {
                self.resume(kept, None);
                self.commands.trigger(RequestTrouble::Outdated);
            }
            Ok(None) | Err(_) => {
                self.resume(game, None);
                self.commands.trigger(RequestTrouble::Restored);
            }
        }
    }

    fn receive(&mut self, turn: &OpenedTurn) {
        self.resume(turn.game.clone(), None);
        self.autosave.ask_for_recording();
        if let Some(joining) = turn.joining {
            self.commands.trigger(Joined(joining));
        }
    }

    /// A save holds all but its art, so it opens whatever has become of its pack.
    fn resume(&mut self, mut game: Game, claim: Option<Claim>) {
        let found = self.storage.find_pack(&game);
        let trouble = match found.as_ref().map(|source| self.packs.try_open(source)) {
            Some(Ok(())) => return self.open(game.with_pack(self.packs.current()), claim),
            Some(Err(error)) => Some(RequestTrouble::PackBroken(error)),
            // A friend needs no pack, and is not reminded of it every turn.
            None if game.correspondence.is_some() => None,
            None => Some(RequestTrouble::PackGone(game.pack.clone())),
        };
        self.packs.open(&PackSource::BuiltIn);
        if let Some(source) = found {
            game.pack = source.clone();
            self.commands.trigger(WatchPack(source));
        }
        self.open(game, claim);
        if let Some(trouble) = trouble {
            self.commands.trigger(trouble);
        }
    }

    fn open(&mut self, game: Game, claim: Option<Claim>) {
        self.autosave.follow(&game, claim);
        self.commands.remove_resource::<Replay>();
        self.commands.trigger(OpenBattle(game, OpenAs::Fresh));
    }

    fn close(&mut self) {
        self.autosave.take_claim();
        self.commands.remove_resource::<Replay>();
        self.commands.trigger(BattleClosed);
        // The menus need the scenarios that a quick start left unread.
        let source = self.packs.current().source.clone();
        self.packs.open(&source);
    }
}
