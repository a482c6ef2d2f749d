//! Finding, striking, laying and clearing mines; blowing and rebuilding bridges.

use super::Execution;
use crate::{
    domain::*,
    rules::{Event, Job, MineStatus, Minefield, UnitId},
};
use std::sync::Arc;

impl Execution<'_> {
    pub(super) fn work(&mut self, id: UnitId, job: Job, at: Hex) {
        self.state.units.update(id, |unit| {
            unit.set_ammo(unit.ammo().minus(Ammo(job.needs_ammo().into())));
            unit.activity.use_up_turn();
        });
        match job {
            Job::ClearMines => {
                let fields = self.state.minefields.iter_mut();
                for field in fields.filter(|field| field.hex == at && field.side != id.side) {
                    field.status = MineStatus::Cleared;
                }
            }
            Job::LayMines => self.state.minefields.push(Minefield {
                hex: at,
                side: id.side,
                status: MineStatus::Hidden,
            }),
            Job::BlowBridge => self.set_bridge(at, false),
            Job::RebuildBridge => self.set_bridge(at, true),
        }
        let unit = Some(id);
        self.events.push(Event::Worked { unit, job, at });
    }

    /// By a scenario's effect, and no unit's work.
    pub(super) fn demolish(&mut self, at: Hex) {
        let view = self.open_view();
        if view.has_bridge(at) && view.unit_at(at, Level::Surface).is_none() {
            self.set_bridge(at, false);
            self.events.push(Event::Worked {
                unit: None,
                job: Job::BlowBridge,
                at,
            });
        }
    }

    fn set_bridge(&mut self, at: Hex, stands: bool) {
        let mut blown = self.state.tables.blown_bridges.clone();
        if stands {
            blown.remove(&at);
        } else {
            blown.insert(at);
        }
        self.state.tables = Arc::new(self.state.tables.with_blown_bridges(blown));
    }

    /// The enemy's mines beneath a land unit, and beside one that spots them.
    pub(super) fn find_mines(&mut self, id: UnitId) {
        let unit = self.unit(id).ok();
        let Some(unit) = unit.filter(|unit| unit.element() == Element::Land) else {
            return;
        };
        let hex = unit.hex;
        let range = u16::from(unit.spots_mines());
        for field in &mut self.state.minefields {
            let is_unknown = field.side != id.side && field.status == MineStatus::Hidden;
            if is_unknown && field.hex.distance(hex) <= range {
                field.status = MineStatus::Found;
                self.events.push(Event::MinesFound {
                    side: id.side,
                    at: field.hex,
                });
            }
        }
    }

    /// What the enemy's mines, if there are any, do to a unit that has moved or landed on its hex.
    pub(super) fn enter_mines(&mut self, id: UnitId) {
        self.find_mines(id);
        let Ok(unit) = self.unit(id) else { return };
        let at = unit.hex;
        if unit.element() != Element::Land || !self.open_view().is_mined_by(id.side.enemy(), at) {
            return;
        }
        let losses = self.state.units.update(id, |unit| {
            unit.activity.done_moving = true;
            unit.activity.done_firing |= !unit.is_engineer();
            unit.lose_strength(unit.mine_loss())
        });
        self.events.push(Event::StruckMines {
            unit: id,
            at,
            losses: losses.unwrap_or_default(),
        });
    }
}
