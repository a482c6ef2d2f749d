//! On a desktop or a phone, background work has threads of its own.

use super::{Background, EventLoop};
use crate::{
    ai::{self, Skill},
    rules::Command,
    save::Game,
};
use bevy::prelude::*;
use std::{
    panic::{self, AssertUnwindSafe},
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, AtomicU8, Ordering},
        mpsc::{self, Receiver, RecvTimeoutError, Sender},
    },
    thread,
    time::Duration,
};

/// Starts a frame later.
#[derive(Resource)]
pub struct Waker(Sender<Option<Duration>>);

impl Waker {
    pub(super) fn new(event_loop: EventLoop) -> Self {
        let (sender, delays) = mpsc::channel::<Option<Duration>>();
        thread::spawn(move || {
            let mut delay = None;
            loop {
                match delays.recv_timeout(delay.take().unwrap_or(Duration::MAX)) {
                    Ok(next) => delay = next,
                    Err(RecvTimeoutError::Timeout) => event_loop.wake(),
                    Err(RecvTimeoutError::Disconnected) => return,
                }
            }
        });
        Self(sender)
    }

    /// Replaces the previous request; `None` only cancels it.
    pub fn wake_after(&self, delay: Option<Duration>) {
        // The thread lives as long as the sender does.
        let _ = self.0.send(delay);
    }
}

pub struct Task<T> {
    result: Mutex<Receiver<thread::Result<T>>>,
    _share: Arc<()>,
}

/// How far the computer has got with its plan.
pub struct Progress(Arc<AtomicU8>);

/// Looks at something now and then, until it is dropped.
pub struct Watch(Arc<AtomicBool>);

impl Background {
    /// A frame is drawn when `work` is done.
    pub fn spawn<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> Task<T> {
        let (sender, result) = mpsc::channel();
        let event_loop = self.event_loop.clone();
        thread::spawn(move || {
            // Nobody wants the result of a task that has been dropped.
            let _ = sender.send(panic::catch_unwind(AssertUnwindSafe(work)));
            event_loop.wake();
        });
        Task {
            result: Mutex::new(result),
            _share: self.tasks.clone(),
        }
    }

    /// What the computer will do in the rest of this turn.
    pub fn plan_turn(&self, skill: Skill, game: &Game) -> (Task<Vec<Command>>, Progress) {
        let journal = game.journal.clone();
        let done = Arc::new(AtomicU8::new(0));
        let progress = Progress(done.clone());
        let event_loop = self.event_loop.clone();
        let report = move |percent: u8| {
            done.fetch_max(percent, Ordering::Relaxed);
            event_loop.wake();
        };
        let task = self.spawn(move || ai::rest_of_turn_reporting(skill, &journal, &report));
        (task, progress)
    }

    /// A frame is drawn when `look` gives something new.
    pub fn watch(&self, interval: Duration, look: impl Fn() -> u64 + Send + 'static) -> Watch {
        let has_changed = Arc::new(AtomicBool::new(false));
        let flag = Arc::downgrade(&has_changed);
        let event_loop = self.event_loop.clone();
        let mut last = look();
        thread::spawn(move || {
            loop {
                thread::sleep(interval);
                let Some(flag) = flag.upgrade() else { return };
                let now = look();
                if std::mem::replace(&mut last, now) != now {
                    flag.store(true, Ordering::Relaxed);
                    event_loop.wake();
                }
            }
        });
        Watch(has_changed)
    }
}

impl<T> Task<T> {
    /// The result, once. A panic in the task is passed on.
    pub fn poll(&mut self) -> Option<T> {
        let result = self.result.get_mut().ok()?.try_recv().ok()?;
        Some(result.unwrap_or_else(|cause| panic::resume_unwind(cause)))
    }

    /// Blocks until the task is done. `None` if it panicked.
    pub fn wait(self) -> Option<T> {
        self.result.into_inner().ok()?.recv().ok()?.ok()
    }
}

impl Progress {
    pub fn percent(&self) -> u8 {
        self.0.load(Ordering::Relaxed)
    }
}

impl Watch {
    /// Says so once for each change.
    pub fn has_changed(&self) -> bool {
        self.0.swap(false, Ordering::Relaxed)
    }
}
