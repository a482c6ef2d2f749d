//! Saving the open battle soon after every change, in the background.

use super::battle::CurrentBattle;
use crate::{
    app::{
        platform::{Background, BeforeHiding, Clock, Redraw, Stage, Storage, Suspending, Task},
        ui::Toast,
    },
    save::{Claim, Game, SaveError, Slot, crash},
};
use bevy::prelude::*;
use std::time::Duration;

/// The least time between two autosaves, and so the most that a kill can cost.
const INTERVAL: Duration = Duration::from_secs(1);
const RETRY_AFTER: Duration = Duration::from_secs(20);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Autosave>()
        .add_observer(save_now)
        .add_observer(|_: On<Suspending>, mut commands: Commands| commands.trigger(SaveNow))
        .add_systems(
            Update,
            (
                save_when_due,
                prepare_for_hiding.run_if(resource_exists::<BeforeHiding>),
            )
                .chain()
                .in_set(Stage::Board),
        );
}

/// Writes what is unsaved before anything else happens.
#[derive(Event)]
pub struct SaveNow;

#[derive(Resource)]
pub(super) struct Autosave {
    storage: Storage,
    /// It is away with the task while that runs.
    files: BattleFiles,
    writing: Option<Task<Written>>,
    unsaved: Option<Game>,
    not_before: Duration,
}

/// What the open battle has on disk, and what it still lacks.
#[derive(Default)]
struct BattleFiles {
    claim: Option<Claim>,
    lacks_start: bool,
    lacks_recording: bool,
    recording_error: Option<SaveError>,
}

struct Written {
    files: BattleFiles,
    game: Game,
    result: Result<(), SaveError>,
}

impl FromWorld for Autosave {
    fn from_world(world: &mut World) -> Self {
        Self {
            storage: world.resource::<Storage>().clone(),
            files: default(),
            writing: None,
            unsaved: None,
            not_before: Duration::ZERO,
        }
    }
}

/// Cmd+Q on macOS, and the end of a session, clear the world without another frame.
impl Drop for Autosave {
    fn drop(&mut self) {
        if let Err(error) = self.flush() {
            eprintln!("error: the game was not saved. {error}");
        }
    }
}

impl Autosave {
    /// Turns to another game, whose saves will replace the one that `claim` holds.
    pub fn follow(&mut self, game: &Game, claim: Option<Claim>) {
        let is_under_way = game.journal.battle().verdict().is_none();
        self.files = BattleFiles {
            claim,
            lacks_start: game.campaign.is_some(),
            lacks_recording: is_under_way,
            recording_error: None,
        };
        let is_by_file = game.correspondence.is_some();
        self.unsaved = (is_under_way || is_by_file).then(|| game.clone());
        self.not_before = Duration::ZERO;
    }

    /// For a battle that ended elsewhere, in a friend's turn.
    pub fn ask_for_recording(&mut self) {
        self.files.lacks_recording = true;
    }

    pub fn take_claim(&mut self) -> Option<Claim> {
        self.files.claim.take()
    }

    /// A battle whose autosave has been deleted while it was open counts as unsaved.
    pub fn notice_deletion(&mut self, game: &Game) {
        if self
            .files
            .claim
            .take_if(|claim| claim.is_deleted())
            .is_some()
        {
            self.unsaved.get_or_insert_with(|| game.clone());
        }
    }

    pub fn discard(&mut self) {
        self.unsaved = None;
    }

    /// Returns once everything is on disk, or cannot be put there.
    pub fn flush(&mut self) -> Result<(), SaveError> {
        if let Some(written) = self.writing.take().and_then(Task::wait) {
            // What failed is tried again below.
            let _ = self.take_back(written);
        }
        match self.unsaved.take() {
            Some(game) => {
                let written = std::mem::take(&mut self.files).write(&self.storage, game);
                self.take_back(written)
            }
            None => Ok(()),
        }
    }

    fn take_back(&mut self, written: Written) -> Result<(), SaveError> {
        self.files = written.files;
        if written.result.is_err() {
            self.unsaved.get_or_insert(written.game);
        }
        written.result
    }
}

impl BattleFiles {
    fn write(mut self, storage: &Storage, game: Game) -> Written {
        let result = self.save(storage, &game);
        if self.lacks_recording && game.journal.battle().verdict().is_some() {
            self.lacks_recording = false;
            self.recording_error = storage.record(&game).err();
        }
        Written {
            files: self,
            game,
            result,
        }
    }

    fn save(&mut self, storage: &Storage, game: &Game) -> Result<(), SaveError> {
        if self.lacks_start {
            storage.save(&Slot::BattleStart, &game.restarted())?;
            self.lacks_start = false;
        }
        storage.autosave(game, &mut self.claim)
    }
}

pub(super) fn note_changes(current: Res<CurrentBattle>, mut autosave: ResMut<Autosave>) {
    if current.is_changed() {
        crash::watch(current.whole_game());
        if current.revision > 0 {
            autosave.unsaved = Some(current.whole_game().clone());
        }
    }
}

fn save_when_due(
    mut autosave: ResMut<Autosave>,
    background: Res<Background>,
    clock: Res<Clock>,
    mut redraw: ResMut<Redraw>,
    mut commands: Commands,
) {
    if let Some(written) = autosave.writing.as_mut().and_then(Task::poll) {
        autosave.writing = None;
        if let Err(error) = autosave.take_back(written) {
            autosave.not_before = clock.now() + RETRY_AFTER;
            commands.trigger(not_saved(&error));
        }
    }
    if let Some(error) = autosave.files.recording_error.take() {
        commands.trigger(Toast::warning(format!(
            "The battle was not recorded. {error}"
        )));
    }
    let not_before = autosave.not_before;
    if autosave.writing.is_none()
        && let Some(game) = autosave
            .unsaved
            .take_if(|_| redraw.is_due(not_before, &clock))
    {
        let files = std::mem::take(&mut autosave.files);
        let storage = autosave.storage.clone();
        autosave.writing = Some(background.spawn(move || files.write(&storage, game)));
        autosave.not_before = clock.now() + INTERVAL;
    }
}

/// If the page comes back, the next autosave finds this one written and takes it over.
fn prepare_for_hiding(autosave: Res<Autosave>, before_hiding: Res<BeforeHiding>) {
    let Some(game) = autosave.unsaved.clone() else {
        before_hiding.replace(None);
        return;
    };
    let storage = autosave.storage.clone();
    let replaced = autosave
        .files
        .claim
        .as_ref()
        .map(|claim| claim.path().to_owned());
    before_hiding.replace(Some(Box::new(move || {
        let mut claim = replaced.and_then(|path| storage.claim(&path));
        // Nobody is looking. The next autosave meets the same fault, and reports it.
        let _ = storage.autosave(&game, &mut claim);
    })));
}

fn save_now(_: On<SaveNow>, mut autosave: ResMut<Autosave>, mut commands: Commands) {
    if let Err(error) = autosave.flush() {
        commands.trigger(not_saved(&error));
    }
}

pub(super) fn not_saved(error: &SaveError) -> Toast {
    Toast::warning(format!("The game was not saved. {error}"))
}
