//! What a side has been told, and asked, by its scenario's events.

use super::View;
use crate::domain::ScenarioEvent;
use strum::{Display, EnumString};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum EventStatus {
    Waiting,
    /// It has happened, and its question is yet to be answered.
    Asking,
    Done,
}

impl<'a> View<'a> {
    /// This side's events that have happened, each with its position in the scenario.
    pub fn past_events(self) -> impl Iterator<Item = (usize, &'a ScenarioEvent)> {
        let all = self.state.scenario().events.iter().enumerate();
        all.filter(move |&(index, event)| {
            event.side == self.side && self.state.event_status[index] != EventStatus::Waiting
        })
    }

    /// The event that [`Command::Answer`](super::Command::Answer) would answer.
    pub fn question(self) -> Option<&'a ScenarioEvent> {
        Some(&self.state.scenario().events[self.open_question()?])
    }

    pub(super) fn open_question(self) -> Option<usize> {
        let mut past = self.past_events().map(|(index, _)| index);
        past.find(|&index| self.state.event_status[index] == EventStatus::Asking)
    }
}
