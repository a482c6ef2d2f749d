//! A page has one thread. The computer thinks in a worker, which runs a second copy of the program;
//! other work is short, and is done at once.

use super::{Background, EventLoop};
use crate::{
    ai::{self, Skill},
    rules::Command,
    save::{Game, plan},
};
use bevy::prelude::*;
use std::{sync::Arc, time::Duration};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./background.js")]
extern "C" {
    #[wasm_bindgen(js_name = wakeAfter)]
    fn wake_after(milliseconds: Option<f64>);
    /// Gives the question a number.
    fn ask(skill: &str, question: &str) -> u32;
    /// Empty if the worker has failed.
    #[wasm_bindgen(js_name = takeAnswer)]
    fn take_answer(number: u32) -> Option<String>;
    #[wasm_bindgen(js_name = reportProgress)]
    fn report_progress(percent: u8);
    #[wasm_bindgen(js_name = readProgress)]
    fn read_progress() -> u8;
}

/// What the worker runs.
#[wasm_bindgen]
pub fn think(skill: &str, question: &str) -> Result<String, JsError> {
    let report = |percent: u8| report_progress(percent);
    Ok(plan::answer(skill.parse()?, question, &report)?)
}

/// Starts a frame later.
#[derive(Resource)]
pub struct Waker;

impl Waker {
    pub(super) fn new(_: EventLoop) -> Self {
        Self
    }

    /// Replaces the previous request; `None` only cancels it.
    pub fn wake_after(&self, delay: Option<Duration>) {
        wake_after(delay.map(|delay| (delay.as_secs_f64() * 1000.0).ceil()));
    }
}

pub struct Task<T> {
    result: Box<dyn FnMut() -> Option<T> + Send + Sync>,
    _share: Arc<()>,
}

/// How far the computer has got with its plan.
pub struct Progress;

/// Nothing but the game changes a browser's files, so there is nothing to watch.
pub struct Watch;

impl Background {
    /// A frame is drawn when `work` is done.
    pub fn spawn<T: Send + Sync + 'static>(&self, work: impl FnOnce() -> T) -> Task<T> {
        let mut result = Some(work());
        self.event_loop.wake();
        self.task(move || result.take())
    }

    /// What the computer will do in the rest of this turn.
    pub fn plan_turn(&self, skill: Skill, game: &Game) -> (Task<Vec<Command>>, Progress) {
        let number = ask(skill.into(), &plan::question(game));
        let journal = game.journal.clone();
        let task = self.task(move || {
            let planned = plan::read(&take_answer(number)?, journal.battle());
            // Without the worker the page stands still for a moment, but the game goes on.
            Some(planned.unwrap_or_else(|_| ai::rest_of_turn(skill, &journal)))
        });
        (task, Progress)
    }

    pub fn watch(&self, _interval: Duration, _look: impl Fn() -> u64) -> Watch {
        Watch
    }

    fn task<T>(&self, result: impl FnMut() -> Option<T> + Send + Sync + 'static) -> Task<T> {
        Task {
            result: Box::new(result),
            _share: self.tasks.clone(),
        }
    }
}

impl<T> Task<T> {
    /// The result, once.
    pub fn poll(&mut self) -> Option<T> {
        (self.result)()
    }

    /// A page cannot wait, so this is `None` for work that the worker has not finished.
    pub fn wait(mut self) -> Option<T> {
        self.poll()
    }
}

impl Progress {
    pub fn percent(&self) -> u8 {
        read_progress()
    }
}

impl Watch {
    pub fn has_changed(&self) -> bool {
        false
    }
}
