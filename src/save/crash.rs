//! Rescuing the battle when the program panics.

use super::{Game, Store, atomic};
use crate::disk;
use std::{
    io::{self, Write},
    panic,
    path::PathBuf,
    sync::{Mutex, PoisonError},
};

static WATCHED: Mutex<Option<Game>> = Mutex::new(None);

/// From now on a panic, on any thread, records the watched game after the usual message.
pub fn install(store: Store) {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        usual(info);
        // Taken, so that the panics which follow from the first write nothing more.
        if let Some(game) = swap(None) {
            let _ = writeln!(io::stderr(), "{}", store.rescue(&game));
        }
    }));
}

/// Keeps a copy of `game` for the hook. Call it whenever the game has changed.
pub fn watch(game: &Game) {
    swap(Some(game.clone()));
}

/// Nothing that can panic runs under the lock, so the hook can always take it.
fn swap(game: Option<Game>) -> Option<Game> {
    let mut watched = WATCHED.lock().unwrap_or_else(PoisonError::into_inner);
    std::mem::replace(&mut watched, game)
}

impl Store {
    /// The recording that the last run wrote as it crashed. Each is told of only once.
    pub fn take_crash_notice(&self) -> Option<PathBuf> {
        let name = String::from_utf8(atomic::read(&self.crash_notice()).ok()?).ok()?;
        // If it stays the player is told again, which does no harm.
        let _ = disk::remove(&self.crash_notice());
        atomic::files_in(&self.replays_folder()).find(|path| atomic::file_name(path) == name)
    }

    fn crash_notice(&self) -> PathBuf {
        self.home.join("crash-notice")
    }

    /// Returns what to tell the player.
    fn rescue(&self, game: &Game) -> String {
        match self.record_as("crash", game) {
            Ok(path) => {
                // Without the notice there is still this message.
                let _ = atomic::write(&self.crash_notice(), atomic::file_name(&path).as_bytes());
                format!(
                    "Hexfront has crashed. The battle is recorded in {}\n\
                     Open it with --load to play on, and please attach it to a bug report.",
                    path.display()
                )
            }
            Err(error) => format!("Hexfront has crashed, and could not record the battle. {error}"),
        }
    }
}
