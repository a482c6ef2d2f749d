//! Sharing work among the cores, so that the results do not depend on how many there are.

use std::sync::atomic::{AtomicUsize, Ordering};
#[cfg(not(target_family = "wasm"))]
use std::{panic, thread};

/// Is told how far the thinking has got, in percent, from any thread.
pub type ProgressReport<'a> = &'a (dyn Fn(u8) + Sync);

/// Progress is reported in steps of this many percent, as each report costs a frame.
const STEP: usize = 5;

#[derive(Clone, Copy)]
pub struct Workers<'a> {
    threads: usize,
    report: ProgressReport<'a>,
    /// The part of the turn's thinking that they are given, in percent.
    from: usize,
    to: usize,
}

impl<'a> Workers<'a> {
    pub fn new(threads: usize, report: ProgressReport<'a>) -> Self {
        Self {
            threads,
            report,
            from: 0,
            to: 100,
        }
    }

    pub fn on_every_core(report: ProgressReport<'a>) -> Self {
        Self::new(cores(), report)
    }

    #[must_use]
    pub fn between(self, from: usize, to: usize) -> Self {
        Self { from, to, ..self }
    }

    /// The result of `work` on each job, in their order.
    pub fn map<J: Sync, T: Send>(self, jobs: &[J], work: impl Fn(&J) -> T + Sync) -> Vec<T> {
        let claimed = AtomicUsize::new(0);
        let finished = AtomicUsize::new(0);
        let percent =
            |done: usize| (self.from + (self.to - self.from) * done / jobs.len()) / STEP * STEP;
        let share = || {
            let mut results = Vec::new();
            loop {
                let index = claimed.fetch_add(1, Ordering::Relaxed);
                let Some(job) = jobs.get(index) else {
                    return results;
                };
                results.push((index, work(job)));
                let before = finished.fetch_add(1, Ordering::Relaxed);
                if percent(before + 1) > percent(before) {
                    (self.report)(percent(before + 1) as u8);
                }
            }
        };
        let mut results = gather(self.threads.min(jobs.len()), &share);
        results.sort_by_key(|&(index, _)| index);
        results.into_iter().map(|(_, result)| result).collect()
    }
}

#[cfg(not(target_family = "wasm"))]
fn cores() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

#[cfg(not(target_family = "wasm"))]
fn gather<T: Send>(threads: usize, share: &(impl Fn() -> Vec<T> + Sync)) -> Vec<T> {
    thread::scope(|scope| {
        // If the system has no thread to spare, the others do its share.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, share).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        let mut results = share();
        for other in others {
            results.extend(
                other
                    .join()
                    .unwrap_or_else(|cause| panic::resume_unwind(cause)),
            );
        }
        results
    })
}

#[cfg(target_family = "wasm")]
fn cores() -> usize {
    1
}

#[cfg(target_family = "wasm")]
fn gather<T: Send>(_threads: usize, share: &(impl Fn() -> Vec<T> + Sync)) -> Vec<T> {
    share()
}
