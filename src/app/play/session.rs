//! Starting, saving and leaving a battle.

use super::{Replay, Selection, director::Computer, log::Log};
use crate::{
    ai::Skill,
    app::{
        animation::Playback,
        board,
        hud::Hud,
        library::{self, Library},
        pages::{self, Confirm, Curtain, Notice},
        profile::Profile,
        ui::{self, Nav, Toast},
    },
    domain::{PerSide, Scenario, Side},
    rules::{Battle, Chronicle, Command, Event, Refusal, View},
    save::{self, Controller, Game, Slot},
};
use bevy::prelude::*;
use std::{
    hash::{BuildHasher, RandomState},
    path::Path,
    sync::Arc,
    time::Instant,
};

#[derive(Resource)]
pub struct Session {
    pub game: Game,
    /// Whose eyes the screen looks through.
    pub viewer: Side,
    pub replay: Option<Replay>,
    pub(super) log: Log,
    pub(super) computer: Computer,
    /// The screen has yet to catch up with the battle.
    pub(super) is_ahead: bool,
    /// The start of this turn, or the end of the battle, has been dealt with.
    pub(super) announced: bool,
    pub(super) unsaved_since: Option<Instant>,
}

/// The battle as it is drawn, which trails the real one while events are being animated.
#[derive(Resource)]
pub struct Shown {
    pub battle: Battle,
    viewer: Side,
    fog: bool,
}

/// The seed given on the command line.
#[derive(Resource)]
pub struct FixedSeed(pub Option<u64>);

impl Shown {
    pub fn view(&self) -> View<'_> {
        if self.fog {
            self.battle.view(self.viewer)
        } else {
            self.battle.open_view(self.viewer)
        }
    }
}

impl Session {
    pub(super) fn new(game: Game) -> Self {
        let active = game.chronicle.battle().active_side();
        let is_person = |side: &Side| game.players[*side] == Controller::Person;
        Self {
            viewer: [active, active.enemy()]
                .into_iter()
                .find(is_person)
                .unwrap_or(Side::First),
            log: Log::of(&game.chronicle),
            game,
            replay: None,
            computer: Computer::default(),
            is_ahead: false,
            announced: false,
            unsaved_since: None,
        }
    }

    pub fn battle(&self) -> &Battle {
        self.game.chronicle.battle()
    }

    pub fn people(&self) -> usize {
        self.game
            .players
            .values()
            .filter(|&&player| player == Controller::Person)
            .count()
    }

    /// Nobody's secrets need keeping in a replay, or when computers play each other.
    pub fn is_spectating(&self) -> bool {
        self.replay.is_some() || self.people() == 0
    }

    pub fn view(&self) -> View<'_> {
        if self.is_spectating() {
            self.battle().open_view(self.viewer)
        } else {
            self.battle().view(self.viewer)
        }
    }

    /// Whether the person at the screen may give orders now.
    pub fn takes_orders(&self) -> Result<(), Refusal> {
        if self.battle().verdict().is_some() || self.replay.is_some() {
            Err(Refusal::BattleOver)
        } else if self.is_spectating() || self.battle().active_side() != self.viewer {
            Err(Refusal::NotYourTurn)
        } else {
            Ok(())
        }
    }

    pub fn log(&self) -> impl DoubleEndedIterator<Item = &super::LogLine> {
        self.log.lines(self.viewer)
    }

    pub(super) fn shown(&self) -> Shown {
        Shown {
            battle: self.battle().clone(),
            viewer: self.viewer,
            fog: !self.is_spectating(),
        }
    }

    /// Carries out a command, and queues what the viewer would see of it.
    pub(super) fn apply(
        &mut self,
        command: Command,
        playback: &mut Playback,
    ) -> Result<(), Refusal> {
        let before = self.battle().clone();
        self.announced &= command != Command::EndTurn;
        let events = self.game.chronicle.apply(command)?;
        self.announced &= self.battle().verdict().is_none();
        let after = self.game.chronicle.battle();
        self.log.record(
            self.game.chronicle.commands().len(),
            &events,
            &before,
            after,
        );
        let seen: Vec<Event> = events
            .iter()
            .filter_map(|event| event.seen_by(self.view()))
            .collect();
        let is_own_doing = before.active_side() == self.viewer && !self.is_spectating();
        playback.queue(&seen, &before, self.battle(), !is_own_doing);
        self.is_ahead = true;
        self.unsaved_since.get_or_insert_with(Instant::now);
        Ok(())
    }

    pub(super) fn undo(&mut self) -> Option<Command> {
        let command = self.game.chronicle.undo()?;
        self.log.keep_first(self.game.chronicle.commands().len());
        self.is_ahead = true;
        self.unsaved_since.get_or_insert_with(Instant::now);
        Some(command)
    }
}

/// Every `RandomState` is keyed from the system's own source of randomness.
pub fn fresh_seed() -> u64 {
    // Within 32 bits, so that it is short enough to type after `--seed`.
    RandomState::new().hash_one(()) >> 32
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

/// A battle from the open pack, not yet begun.
pub fn new_game(world: &World, scenario: Arc<Scenario>, players: PerSide<Controller>) -> Game {
    let seed = world.resource::<FixedSeed>().0.unwrap_or_else(fresh_seed);
    let pack = world.resource::<Library>().pack.source.clone();
    Game {
        pack,
        chronicle: Chronicle::new(scenario, seed),
        players,
        campaign: None,
    }
}

/// Puts `game` on screen. Its pack is the open one.
pub fn begin(world: &mut World, game: Game) {
    let mut session = Session::new(game);
    session.unsaved_since = session.battle().verdict().is_none().then(Instant::now);
    let needs_curtain = session.people() == 2 && session.battle().verdict().is_none();
    install(world, session);
    board::look_at_army(world);
    if needs_curtain {
        ui::open(world, Curtain);
    }
}

pub(super) fn install(world: &mut World, session: Session) {
    world.insert_resource(session.shown());
    world.insert_resource(session);
    world.insert_resource(Selection::default());
    world.insert_resource(Playback::default());
    world.resource_mut::<Nav>().reset(Hud);
    board::clear_pieces(world);
}

/// Opens a save, with the pack that it was played on, or says why it cannot.
pub fn resume(world: &mut World, path: &Path) {
    match save::load(path) {
        Ok(game) if library::switch(world, &game.pack) => {
            autosave(world);
            begin(world, game);
        }
        Ok(_) => {}
        Err(error) => ui::open(
            world,
            Notice::new("That save cannot be opened", error.to_string()),
        ),
    }
}

/// Saves what has not been saved. False, once the player has been told, if that failed.
pub fn autosave(world: &mut World) -> bool {
    let store = world.resource::<Profile>().store.clone();
    let session = world.get_resource_mut::<Session>();
    let Some(mut session) = session.filter(|it| it.unsaved_since.is_some() && it.replay.is_none())
    else {
        return true;
    };
    // A campaign has a slot of its own too, or a few other battles would roll it away.
    let own_slot = session
        .game
        .campaign
        .as_ref()
        .map(|run| Slot::Named(format!("Campaign: {}", run.campaign.name)));
    let saved = own_slot
        .into_iter()
        .chain([Slot::Auto])
        .try_for_each(|slot| store.save(&slot, &session.game).map(drop));
    // After a failure the next try waits as long as after a change.
    session.bypass_change_detection().unsaved_since = saved.is_err().then(Instant::now);
    if let Err(error) = &saved {
        world.write_message(Toast::warning(format!("The game was not saved. {error}")));
    }
    saved.is_ok()
}

/// Back to the title. If the battle cannot be saved, the player is asked first.
pub fn leave(world: &mut World) {
    let abandon = |world: &mut World| {
        world.remove_resource::<Session>();
        world.remove_resource::<Shown>();
        world.insert_resource(Selection::default());
        world.insert_resource(Playback::default());
        pages::show_title(world);
        library::complete(world);
    };
    if autosave(world) {
        abandon(world);
    } else {
        let text = "The battle could not be saved, so the latest moves will be lost.";
        ui::open(
            world,
            Confirm::new("Leave without saving?", text, "Leave", abandon),
        );
    }
}

/// After the pack has been reloaded: moves the battle on to its edited scenario.
pub fn adopt_edits(world: &mut World) {
    let Some(session) = world.get_resource::<Session>() else {
        return;
    };
    let (old, pack) = (
        session.battle().scenario(),
        &world.resource::<Library>().pack,
    );
    let is_ordinary = session.game.campaign.is_none()
        && session.replay.is_none()
        && session.game.pack == pack.source;
    let Some(edited) = pack
        .scenario(old.id.as_str())
        .ok()
        .filter(|new| is_ordinary && *new != old)
    else {
        return;
    };

    let restarted = Game {
        chronicle: Chronicle::new(edited.clone(), session.battle().dice().seed),
        ..session.game.clone()
    };
    let mut carried = restarted.clone();
    let mut commands = session.game.chronicle.commands().iter();
    if commands.all(|command| carried.chronicle.apply(command.clone()).is_ok()) {
        let (viewer, unsaved_since) = (session.viewer, Some(Instant::now()));
        install(
            world,
            Session {
                viewer,
                unsaved_since,
                announced: false,
                ..Session::new(carried)
            },
        );
    } else {
        let text = "The moves played so far do not fit the edited scenario. Start it again to see the changes?";
        let restart = move |world: &mut World| begin(world, restarted.clone());
        ui::open(
            world,
            Confirm::new("The scenario has changed", text, "Restart", restart),
        );
    }
}
