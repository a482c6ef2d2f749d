//! The selected unit, and what it could do.

use super::{Meaning, Session, Shown, Spot};
use crate::{
    domain::{Element, Hex},
    rules::{Forecast, Outfit, Reach, Unit, UnitId, View},
};
use bevy::prelude::*;

#[derive(Resource, Default)]
pub struct Selection {
    /// Of either side.
    pub unit: Option<UnitId>,
    pub mode: Mode,
    /// Where the mouse is, or where a finger last tapped.
    pub focus: Option<Spot>,
    /// What a click, or a second tap, on the focus would do.
    pub preview: Option<Meaning>,
    /// A finger has tapped once, and the next tap there confirms.
    pub armed: bool,
    pub reach: Reach,
    /// Where an aircraft would have no way home.
    pub stranded: Vec<Hex>,
    pub targets: Vec<(UnitId, Forecast)>,
    /// Where something can be placed or landed.
    pub sites: Vec<Hex>,
    /// What the four fields above were worked out for.
    worked_out: Option<(Option<UnitId>, Mode)>,
}

/// What a tap on the map is for.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Orders,
    Landing,
    Buying(Outfit),
    Deploying(UnitId),
}

impl Selection {
    pub fn select(&mut self, unit: Option<UnitId>) {
        *self = Self {
            unit,
            focus: self.focus,
            ..default()
        };
    }

    pub fn enter(&mut self, mode: Mode) {
        let unit = self
            .unit
            .filter(|_| mode == Mode::Landing || mode == Mode::Orders);
        *self = Self {
            unit,
            mode,
            ..default()
        };
    }

    fn work_out(&mut self, view: View, takes_orders: bool) {
        (self.reach, self.stranded, self.targets, self.sites) = default();
        let unit = self.unit.and_then(|id| view.unit(id));
        self.unit = unit.map(|unit| unit.id);
        let own = unit.filter(|unit| unit.side() == view.side());
        match (&self.mode, own) {
            _ if !takes_orders => {}
            (Mode::Buying(outfit), _) => {
                self.sites = view
                    .equipment(&outfit.equipment)
                    .map(|it| view.sites(it))
                    .unwrap_or_default();
            }
            (Mode::Deploying(id), _) => self.sites = view.deployment_sites(*id),
            (_, None) => {}
            (_, Some(unit)) if view.is_deploying() => self.sites = view.deployment_sites(unit.id),
            (Mode::Landing, Some(unit)) => self.sites = view.landings(unit),
            (Mode::Orders, Some(unit)) => self.weigh_orders(view, unit),
        }
        self.worked_out = Some((self.unit, self.mode.clone()));
    }

    fn weigh_orders(&mut self, view: View, unit: &Unit) {
        self.reach = view.reach(unit);
        self.targets = view
            .targets(unit)
            .map(|target| (target.id, view.forecast(unit, target)))
            .collect();
        match unit.element() {
            // A ship cannot sail on to a beach, so a tap there can only mean landing.
            Element::Sea => {
                self.sites = view.landings(unit);
                self.sites
                    .retain(|&hex| hex != unit.hex && self.reach.stop(hex).is_none());
            }
            Element::Air => {
                let (bases, sky) = (view.air_bases(unit), view.weather().sky);
                let too_far = self
                    .reach
                    .stops()
                    .filter(|&stop| !view.has_way_home(&unit.moved_to(stop, sky), &bases));
                self.stranded = too_far.map(|stop| stop.hex).collect();
            }
            Element::Land => {}
        }
    }
}

/// Whether a unit still has a move, an attack or a landing worth reminding the player of.
pub fn can_act(view: View, unit: &Unit) -> bool {
    !view.reach(unit).is_empty()
        || view.targets(unit).next().is_some()
        || !view.landings(unit).is_empty()
}

pub(super) fn refresh(mut selection: ResMut<Selection>, shown: Res<Shown>, session: Res<Session>) {
    let is_current = selection
        .worked_out
        .as_ref()
        .is_some_and(|(unit, mode)| (unit, mode) == (&selection.unit, &selection.mode));
    if shown.is_changed() || session.is_changed() || !is_current {
        selection.work_out(
            shown.view(),
            session.takes_orders().is_ok() && !session.is_ahead,
        );
    }
    if selection.is_changed() {
        selection.preview = selection
            .focus
            .map(|spot| selection.meaning(shown.view(), spot));
    }
}
