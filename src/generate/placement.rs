//! Where each unit starts: defenders round their objectives, and attackers in columns opposite.

use super::{
    Dice, Mission,
    region::{Plot, Region},
    towns::{self, TownSite},
};
use crate::domain::*;
use rand::RngExt;
use std::collections::BTreeSet;

pub struct Placer<'a> {
    region: &'a Region,
    map: &'a Map,
    ground: Ground,
    mission: Mission,
    /// Each side's units gather at these in turn.
    rally_points: PerSide<Vec<Hex>>,
    airfields: &'a [TownSite],
    objectives: Vec<Hex>,
    unguarded: Vec<Hex>,
    /// Where units must stand to close the ring round a pocket, the most needed first.
    cordon: Vec<Hex>,
    fortress: Option<Hex>,
    placed: PerSide<usize>,
    taken: BTreeSet<(Hex, Level)>,
}

impl<'a> Placer<'a> {
    pub fn new(
        region: &'a Region,
        map: &'a Map,
        ground: Ground,
        mission: Mission,
        towns: &[TownSite],
        airfields: &'a [TownSite],
    ) -> Self {
        let front = region.front;
        let mut objectives = towns::contested_objectives(towns, mission);
        objectives.sort_by(|&a, &b| front.depth(a).total_cmp(&front.depth(b)));
        let nearest_held = |side, goal: Hex| {
            let held = region.hexes(|plot| plot.holder == Some(side));
            held.min_by_key(|&hex| hex.distance(goal) * 2 + u16::from(!region.plots[hex].road) * 3)
        };
        let starts = |side| -> Vec<_> {
            objectives
                .iter()
                .filter_map(|&goal| nearest_held(side, goal))
                .collect()
        };
        let mut rally_points = PerSide::from_fn(starts);
        let mut unguarded = Vec::new();
        if mission.is_dug_in(Side::Second) {
            // Outposts face each of the attacker's columns, on the bank or the beach.
            let outposts: Vec<_> = rally_points[Side::First]
                .iter()
                .filter_map(|&column| nearest_held(Side::Second, column))
                .collect();
            rally_points[Side::Second] = objectives
                .iter()
                .copied()
                .chain(outposts.into_iter().step_by(2))
                .collect();
            unguarded.extend(objectives.iter().rev());
        }
        let fortress = towns::fortress(towns, mission);
        rally_points[Side::Second].extend(fortress);
        Self {
            region,
            map,
            ground,
            mission,
            rally_points,
            airfields,
            cordon: cordon(region, &objectives),
            fortress,
            objectives,
            unguarded,
            placed: PerSide::default(),
            taken: BTreeSet::new(),
        }
    }

    pub fn is_afloat(&self, side: Side) -> bool {
        side == Side::First && self.mission == Mission::Landing
    }

    /// A free hex that suits the formation, if its side has one.
    pub fn take(&mut self, side: Side, formation: &Formation, dice: &mut Dice) -> Option<Hex> {
        let equipment = &formation.equipment;
        let class = equipment.class();
        let element = equipment.element();
        if side == Side::Second
            && class.takes_towns()
            && let Some(post) = self.occupy(self.cordon.clone(), equipment)
        {
            return Some(post);
        }
        let is_garrison =
            side == Side::Second && class == Class::Infantry && !self.unguarded.is_empty();
        let hex = match is_garrison {
            true => self.unguarded.pop()?,
            false => self.best_hex(side, equipment, dice)?,
        };
        self.placed[side] += usize::from(!is_garrison);
        self.taken.insert((hex, element.level()));
        Some(hex)
    }

    /// A free hex in or next to the besieged town, if there is one.
    pub fn take_in_fortress(&mut self, equipment: &Equipment) -> Option<Hex> {
        let town = self.fortress?;
        let around = self.region.grid().neighbours(town);
        self.occupy([town].into_iter().chain(around).collect(), equipment)
    }

    /// The first of `hexes` that is free and dry, and that a land unit of `equipment` can stand on.
    fn occupy(&mut self, hexes: Vec<Hex>, equipment: &Equipment) -> Option<Hex> {
        hexes.into_iter().find(|&hex| {
            let tile = &self.map[hex];
            let cost = tile.entry_cost(equipment.mobility.by(), Element::Land, self.ground);
            cost != EntryCost::Barred && !tile.river && self.taken.insert((hex, Level::Surface))
        })
    }

    fn best_hex(&self, side: Side, equipment: &Equipment, dice: &mut Dice) -> Option<Hex> {
        let class = equipment.class();
        let element = equipment.element();
        let front = self.region.front;
        // A gun would be lost at an outpost.
        let stays_back = self.mission.is_dug_in(side) && class.fires_before_moving();
        let rally_points = if stays_back {
            &self.objectives
        } else {
            &self.rally_points[side]
        };
        let mut rally_point = *rally_points.get(self.placed[side] % rally_points.len().max(1))?;
        if element == Element::Air {
            let own = self
                .airfields
                .iter()
                .filter(|field| field.owner == Some(side));
            rally_point = own
                .map(|field| field.hex)
                .min_by_key(|field| field.distance(rally_point))?;
        }
        let can_stand = |&hex: &Hex| match (element, self.region.plots[hex]) {
            (Element::Air, _) => true,
            (_, plot) if self.is_afloat(side) => plot.is_sea(),
            (_, plot) => {
                let cost = self.map[hex].entry_cost(equipment.mobility.by(), element, self.ground);
                element == Element::Land
                    && cost != EntryCost::Barred
                    && !plot.river
                    && !self.unguarded.contains(&hex)
            }
        };
        let is_free = |&hex: &Hex| !self.taken.contains(&(hex, element.level()));
        // Guns stay behind the others, and dug-in foot soldiers look for cover.
        let forward = if class.fires_before_moving() {
            -1.0
        } else {
            0.6
        };
        let seeks_cover =
            self.mission.is_dug_in(side) && matches!(class, Class::Infantry | Class::AntiTank);
        let penalty = |&hex: &Hex| {
            let Plot { kind, .. } = self.region.plots[hex];
            let cover = f32::from(kind.base_entrenchment().get().min(2))
                * if seeks_cover { 0.4 } else { -0.2 };
            let ahead =
                (front.advance(side, hex) - front.advance(side, rally_point)) * front.length();
            ((f32::from(hex.distance(rally_point)) * 1.5 - ahead * forward - cover) * 10.0) as i32
                + dice.random_range(0..8)
        };
        let held = self.region.hexes(|plot| plot.holder == Some(side));
        held.filter(is_free).filter(can_stand).min_by_key(penalty)
    }
}

/// Few posts on the region's ring whose zones of control cover it, those nearest the exits first.
fn cordon(region: &Region, objectives: &[Hex]) -> Vec<Hex> {
    let front = region.front;
    let mut sites = region.ring.clone();
    sites.retain(|&hex| !region.plots[hex].river && !objectives.contains(&hex));
    sites.sort_by(|&a, &b| front.depth(a).total_cmp(&front.depth(b)));
    let mut gaps = region.ring.clone();
    let mut posts = Vec::new();
    loop {
        let closes = |site: &&Hex| gaps.iter().filter(|gap| gap.distance(**site) <= 1).count();
        let Some(&post) = sites
            .iter()
            .max_by_key(closes)
            .filter(|site| closes(site) > 0)
        else {
            return posts;
        };
        gaps.retain(|gap| gap.distance(post) > 1);
        posts.push(post);
    }
}
