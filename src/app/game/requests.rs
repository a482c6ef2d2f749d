//! Beginning, loading and leaving a battle. None goes ahead until the open one has been saved.

use super::{
    autosave::Autosave,
    battle::{CurrentBattle, OpenAs, OpenBattle},
    replay::Replay,
    state::GameState,
};
use crate::{
    ai::Skill,
    app::{
        content::{Packs, WatchPack},
        platform::{CloseRequested, Storage, random_number},
    },
    domain::{PerSide, Scenario},
    pack::{PackError, PackSource},
    rules::{CampaignRun, Journal},
    save::{Claim, Controller, Game, RunId, SaveError},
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
    /// Back to the menus.
    Close,
    Quit,
}

/// Goes ahead with a request, at the cost of what could not be saved.
#[derive(Event, Clone)]
pub struct Discard(pub BattleRequest);

#[derive(Event)]
pub struct BattleClosed;

#[derive(Event)]
pub enum RequestTrouble {
    /// The open battle could not be saved, so the request was not granted.
    NotSaved(SaveError, BattleRequest),
    Unreadable(SaveError),
    /// The save has opened, with the built-in art.
    PackGone(PackSource),
    /// The same, until its pack is mended.
    PackBroken(PackError),
}

/// A battle from the open pack, not yet begun.
#[derive(Clone)]
pub struct NewBattle {
    pub scenario: Arc<Scenario>,
    pub players: PerSide<Controller>,
    pub campaign: Option<CampaignRun>,
    pub run: Option<RunId>,
}

impl NewBattle {
    pub fn new(scenario: Arc<Scenario>, players: PerSide<Controller>) -> Self {
        Self {
            scenario,
            players,
            campaign: None,
            run: None,
        }
    }

    pub fn against_computer(scenario: Arc<Scenario>) -> Self {
        let players = usual_players(&scenario);
        Self::new(scenario, players)
    }
}

/// A person attacks, and the computer defends.
pub fn usual_players(scenario: &Scenario) -> PerSide<Controller> {
    let attacker = scenario.victory.attacker();
    PerSide::from_fn(|side| {
        if side == attacker {
            Controller::Person
        } else {
            Controller::Computer(Skill::Normal)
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

    fn draw(&self) -> u64 {
        // Within 32 bits, so that it is short enough to type after `--seed`.
        self.fixed.unwrap_or_else(|| random_number() >> 32)
    }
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
    seeds: Res<Seeds>,
    mut state: ResMut<NextState<GameState>>,
    mut exit: MessageWriter<AppExit>,
) {
    if let (Some(current), None) = (current, replay) {
        opener.autosave.notice_deletion(&current.game);
    }
    if let Err(error) = opener.autosave.flush() {
        let trouble = RequestTrouble::NotSaved(error, request.clone());
        return opener.commands.trigger(trouble);
    }
    match request.clone() {
        BattleRequest::Begin(battle) => opener.begin(battle, seeds.draw()),
        BattleRequest::Load(path) => match opener.storage.load(&path) {
            Ok(game) => opener.resume(game, opener.storage.claim(&path)),
            Err(error) => opener.commands.trigger(RequestTrouble::Unreadable(error)),
        },
        BattleRequest::Resume(game) => opener.resume(Game::clone(&game), None),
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
        let game = Game {
            campaign: battle.campaign,
            run: battle.run,
            ..Game::new(Journal::new(battle.scenario, seed), battle.players)
        };
        self.open(game.with_pack(self.packs.current()), claim);
    }

    /// A save holds all but its art, so it opens whatever has become of its pack.
    fn resume(&mut self, mut game: Game, claim: Option<Claim>) {
        let found = self.storage.find_pack(&game);
        let trouble = match found.as_ref().map(|source| self.packs.try_open(source)) {
            Some(Ok(())) => return self.open(game.with_pack(self.packs.current()), claim),
            Some(Err(error)) => RequestTrouble::PackBroken(error),
            None => RequestTrouble::PackGone(game.pack.clone()),
        };
        self.packs.open(&PackSource::BuiltIn);
        if let Some(source) = found {
            game.pack = source.clone();
            self.commands.trigger(WatchPack(source));
        }
        self.open(game, claim);
        self.commands.trigger(trouble);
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
