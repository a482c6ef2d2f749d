//! The order of a turn for `easy`, `normal` and `hard`, and keeping up with what each order reveals.

use super::{
    agenda::Agenda,
    answers, deployment, encirclement, landing,
    manoeuvre::{self, Wave},
    missions::{self, Timing},
    purchase::Buyer,
};
use crate::{
    ai::{
        doctrine::Doctrine,
        guidance::Guidance,
        knowledge::{pace, routes::Routes},
        seat::Seat,
        value::{
            appraisal, logistics,
            situation::{Notes, Situation},
        },
    },
    domain::*,
    rules::{Command, Event, Job, UnitId},
};
use std::collections::BTreeSet;

struct Commander<'a, 'b> {
    seat: &'a mut Seat<'b>,
    notes: Notes,
    agenda: Agenda,
    /// Objectives that may be there for the taking.
    empty_objectives: BTreeSet<Hex>,
    /// Whether an event or a goal may have brought new units this turn.
    has_news: bool,
}

pub fn play(seat: &mut Seat, doctrine: Doctrine) {
    play_guided(seat, doctrine, Guidance::default());
}

pub fn play_guided(seat: &mut Seat, doctrine: Doctrine, guidance: Guidance) {
    let mut commander = Commander::new(seat, doctrine, guidance);
    commander.answer();
    commander.deploy();
    if !commander.seat.view().is_deploying() {
        commander.open_fire();
        commander.move_up();
        if commander.has_news {
            commander.deploy();
        }
    }
    commander.buy();
}

/// The first part of a turn only: scouting, and the attacks on what is then in sight.
pub fn attack(seat: &mut Seat, doctrine: Doctrine, guidance: Guidance) {
    let mut commander = Commander::new(seat, doctrine, guidance);
    commander.answer();
    commander.deploy();
    commander.open_fire();
}

impl<'a, 'b> Commander<'a, 'b> {
    fn new(seat: &'a mut Seat<'b>, doctrine: Doctrine, guidance: Guidance) -> Self {
        Self {
            notes: Notes::guided(seat.view(), doctrine, guidance),
            agenda: Agenda::default(),
            empty_objectives: BTreeSet::new(),
            has_news: false,
            seat,
        }
    }

    fn situation(&self) -> Situation<'_> {
        Situation {
            view: self.seat.view(),
            notes: &self.notes,
        }
    }

    fn deploy(&mut self) {
        for id in deployment::order(self.situation()) {
            if let Some(to) = deployment::site(self.situation(), id) {
                self.order(Command::Deploy { unit: id, to });
            }
        }
    }

    fn open_fire(&mut self) {
        for unit in self.seat.roster() {
            if let Some(to) = manoeuvre::scouting_move(self.situation(), unit) {
                self.order(Command::Move { unit, to });
            }
        }
        self.empty_objectives.extend(
            self.notes
                .strategy
                .objectives
                .iter()
                .map(|objective| objective.hex),
        );
        self.send_on_missions(Timing::BeforeFighting);
        self.encircle();
        self.review_all();
        self.fight();
    }

    fn move_up(&mut self) {
        self.notes.take_stock(self.seat.view());
        self.encircle();
        self.send_on_missions(Timing::AfterFighting);
        for wave in Wave::ALL {
            if wave == Wave::Guns {
                self.notes.take_stock(self.seat.view());
            }
            for id in wave.members(self.situation()) {
                self.manoeuvre(id);
                self.fight();
            }
        }
        self.review_all();
        self.fight();
        self.press_on();
        for unit in self.seat.roster() {
            let view = self.seat.view();
            if view
                .unit(unit)
                .is_some_and(|it| view.may_bomb_town(it).is_ok() && it.ammo() > Ammo(2))
            {
                self.order(Command::BombTown { unit });
            }
        }
    }

    fn answer(&mut self) {
        if let Some(answer) = answers::choose(self.situation()) {
            self.order(Command::Answer { answer });
        }
    }

    /// Moves a unit if it is not there already and still can, and says whether it got there.
    fn go(&mut self, unit: UnitId, to: Hex) -> bool {
        let is_there = |seat: &Seat| seat.view().unit(unit).is_some_and(|unit| unit.hex == to);
        if !is_there(self.seat) {
            self.order_if_allowed(Command::Move { unit, to });
        }
        is_there(self.seat)
    }

    /// For a plan that what has happened since may have spoilt.
    fn order_if_allowed(&mut self, command: Command) {
        if self.seat.view().check(&command).is_ok() {
            self.order(command);
        }
    }

    fn send_on_missions(&mut self, timing: Timing) {
        let rules = self.seat.view().rules();
        if !rules.has(OptionalRule::SupplyLines) && !rules.has(OptionalRule::Engineering) {
            return;
        }
        for unit in self.seat.roster() {
            if let Some(mission) = missions::choose(self.situation(), unit, timing)
                && self.go(unit, mission.from)
            {
                self.order_if_allowed(mission.command);
            }
        }
    }

    fn encircle(&mut self) {
        for (unit, _) in std::mem::take(&mut self.notes.ring_posts) {
            self.update(unit);
        }
        for post in encirclement::plan(self.situation()) {
            self.notes
                .ring_posts
                .insert(post.unit, (post.hex, post.value));
            self.update(post.unit);
            self.go(post.unit, post.hex);
        }
    }

    /// Units that have overrun an enemy, or that a raider leads, may have a move left after their wave.
    fn press_on(&mut self) {
        for id in self.seat.roster() {
            let unit = self
                .seat
                .view()
                .unit(id)
                .filter(|unit| !unit.activity.done_moving);
            if unit.is_some_and(|unit| unit.activity.overran || unit.has_talent(Talent::Raider)) {
                self.manoeuvre(id);
                self.fight();
            }
        }
    }

    /// The goals or the map have changed, so nothing that was worked out still holds.
    fn start_afresh(&mut self) {
        let ring_posts = std::mem::take(&mut self.notes.ring_posts);
        let guidance = std::mem::take(&mut self.notes.guidance);
        self.notes = Notes::guided(self.seat.view(), self.notes.doctrine, guidance);
        self.notes.ring_posts = ring_posts;
        self.review_all();
    }

    fn review_all(&mut self) {
        self.seat
            .view()
            .enemies()
            .for_each(|enemy| self.agenda.review(enemy.id));
    }

    /// Attacks until no attack is worth making, and takes each objective as it falls empty.
    fn fight(&mut self) {
        while !self.seat.is_over() {
            while let Some(to) = self.empty_objectives.pop_first() {
                if let Some(unit) = manoeuvre::best_to_capture(self.situation(), to) {
                    self.order(Command::Move { unit, to });
                }
            }
            let situation = Situation {
                view: self.seat.view(),
                notes: &self.notes,
            };
            let Some((target, first_attack)) = self.agenda.next(situation) else {
                return;
            };
            let (unit, to) = (first_attack.unit, first_attack.from);
            // After a move the attack is weighed again: guns behind the target may have shown up.
            let command = match self.seat.view().unit(unit) {
                Some(attacker) if attacker.hex != to => Command::Move { unit, to },
                _ => Command::Attack { unit, target },
            };
            let activity =
                |seat: &Seat| seat.view().unit(unit).map(|unit| (unit.hex, unit.activity));
            let before = activity(self.seat);
            let is_move = matches!(command, Command::Move { .. });
            if self.order(command) {
                self.agenda.review(target);
                // Unseen mines under a friend can stop a move before its first step, time after time.
                if is_move && activity(self.seat) == before {
                    return;
                }
            }
        }
    }

    fn manoeuvre(&mut self, id: UnitId) -> Option<()> {
        if let Some(lift) = manoeuvre::boarding(self.situation(), id) {
            self.order(Command::Embark { unit: id, lift });
            self.notes.replan(self.seat.view(), id);
        }
        let situation = self.situation();
        let unit = situation.view.unit(id)?;
        if let Some(landing) = landing::choose(situation, unit) {
            if landing.from != unit.hex {
                self.order(Command::Move {
                    unit: id,
                    to: landing.from,
                });
            }
            let situation = self.situation();
            let unit = situation.view.unit(id)?;
            let to = landing::choose(situation, unit)?.to;
            self.order(Command::Land { unit: id, to });
        } else if let Some(to) = appraisal::prospects(situation, unit).destination {
            self.order(Command::Move { unit: id, to });
        } else {
            self.order(logistics::refit(situation, unit)?);
        }
        Some(())
    }

    fn buy(&mut self) {
        let mut buyer = Buyer::new(self.situation());
        while let Some(command) = buyer.next(self.situation()) {
            if !self.order(command) {
                break;
            }
        }
    }

    /// Whether it was carried out.
    fn order(&mut self, command: Command) -> bool {
        if let Command::Attack { unit, .. } = command {
            self.update(unit);
        }
        let Some(events) = self.seat.order(command) else {
            return false;
        };
        events.iter().for_each(|event| self.observe(event));
        self.answer();
        true
    }

    fn look_round(&mut self) {
        for enemy in self.seat.view().enemies() {
            if self.notes.sight(enemy) {
                self.agenda.review(enemy.id);
            }
        }
    }

    /// Puts any enemy on `hex` on the agenda, if this is the first sight of it.
    fn look_at(&mut self, hex: Hex) {
        let view = self.seat.view();
        for enemy in view.units_at(hex).filter(|unit| unit.side() != view.side()) {
            if self.notes.sight(enemy) {
                self.agenda.review(enemy.id);
            }
        }
    }

    fn observe(&mut self, event: &Event) {
        match *event {
            Event::Moved { unit, ref path } => self.observe_move(unit, path),
            Event::Landed { unit, from, to, .. } | Event::Retreated { unit, from, to } => {
                self.notes.disturb(from, Level::Air);
                self.observe_move(unit, &[from, to]);
            }
            Event::Placed { unit, at } | Event::Embarked { unit, at, .. } => {
                self.notes.disturb(at, Level::Surface);
                self.observe_move(unit, &[at]);
            }
            Event::Fired {
                unit,
                from,
                target,
                at,
                ..
            } => {
                // A shot gives away whatever shares the shooter's hex.
                self.look_at(from);
                self.update(unit);
                self.update(target);
                self.review_around(at, 1);
            }
            Event::Removed { unit, at, .. } => {
                self.update(unit);
                self.observe_gap(at);
            }
            // A unit that is turned back has seen beyond its path.
            Event::Halted { .. } => self.look_round(),
            Event::Reinforced { unit, .. }
            | Event::LeaderEmerged { unit, .. }
            | Event::StruckMines { unit, .. }
            | Event::SuppliesDropped { unit, .. } => self.update(unit),
            Event::Overran { unit, at } => {
                self.update(unit);
                let stride = self.seat.view().unit(unit).map_or(0, pace::stride);
                self.review_around(at, u8::try_from(stride + 1).unwrap_or(u8::MAX));
            }
            Event::MinesFound { at, .. } => {
                self.notes.strategy.works.mines.insert(at);
                self.notes.disturb(at, Level::Surface);
            }
            Event::Worked {
                unit: Some(unit),
                job: Job::ClearMines | Job::LayMines,
                at,
            } => {
                self.notes.strategy.works.mines.remove(&at);
                self.notes.routes = Routes::default();
                self.notes.disturb(at, Level::Surface);
                self.update(unit);
            }
            Event::Worked { .. } => self.start_afresh(),
            Event::GoalChanged { .. } => {
                self.has_news = true;
                self.start_afresh();
            }
            Event::Happened { .. } | Event::Answered { .. } => self.has_news = true,
            _ => {}
        }
    }

    fn observe_move(&mut self, id: UnitId, path: &[Hex]) {
        self.update(id);
        let (Some(&from), Some(&to)) = (path.first(), path.last()) else {
            return;
        };
        let view = self.seat.view();
        let side = view.side();
        let grid = view.grid();
        let mover = view.unit(id).filter(|it| it.side() == view.side());
        let Some((level, sight, range)) =
            mover.map(|it| (it.level(), it.sight(view.weather().sky), it.range()))
        else {
            self.observe_gap(from);
            return self.observe_gap(to);
        };
        self.notes.disturb(from, level);
        self.notes.disturb(to, level);
        for hex in path.iter().flat_map(|&step| grid.within(step, sight)) {
            self.look_at(hex);
            if self.seat.view().town(hex).is_some_and(|it| {
                (it.objective || self.notes.scale.aims.towns.contains_key(&hex))
                    && it.side != Some(side)
            }) {
                self.empty_objectives.insert(hex);
            }
        }
        self.review_around(to, range);
    }

    /// A unit has gone from `hex`, which may open the way to others.
    fn observe_gap(&mut self, hex: Hex) {
        self.notes.disturb(hex, Level::Surface);
        self.notes.disturb(hex, Level::Air);
        self.empty_objectives.insert(hex);
        self.review_around(hex, 3);
    }

    fn update(&mut self, id: UnitId) {
        let view = self.seat.view();
        match view.unit(id) {
            _ if id.side == view.side() => self.notes.reconsider(view, id),
            Some(enemy) => {
                if self.notes.sight(enemy) {
                    self.agenda.review(enemy.id);
                }
                self.notes.threats.note(enemy);
            }
            None => self.notes.threats.forget(id),
        }
    }

    fn review_around(&mut self, hex: Hex, radius: u8) {
        let view = self.seat.view();
        let near = view
            .grid()
            .within(hex, radius)
            .flat_map(|it| view.units_at(it));
        near.filter(|it| it.side() != view.side())
            .for_each(|it| self.agenda.review(it.id));
    }
}
