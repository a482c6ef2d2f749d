//! The title, summary and orders of a random battle.

use super::Mission;
use crate::domain::{Nation, PerSide};
use chrono::NaiveDate;
use std::sync::Arc;

pub struct Briefing {
    pub title: String,
    pub summary: String,
    pub orders: PerSide<String>,
}

pub struct BriefingFacts<'a> {
    pub nations: &'a PerSide<Arc<Nation>>,
    pub date: NaiveDate,
    pub objectives: Vec<String>,
    pub river: Option<String>,
    /// The town that a relief must reach.
    pub fortress: Option<String>,
    pub total: u16,
    /// How many objectives the attacker must hold at the end.
    pub needed: u16,
}

impl Mission {
    pub(super) fn briefing(self, facts: &BriefingFacts) -> Option<Briefing> {
        let (last, others) = facts.objectives.split_last()?;
        let towns = if others.is_empty() {
            last.clone()
        } else {
            format!("{} and {last}", others.join(", "))
        };
        let town = facts.objectives.first()?;
        let needed = facts.needed;
        let river = facts.river.as_deref().unwrap_or("river");
        let (title, kind, [attack, defence]) = match self {
            Self::Assault => (
                format!("Assault on {town}"),
                "an attack on prepared positions",
                ["The enemy is dug in. Bring up the guns, and break through.".into(), "A stronger force is about to attack. Make it pay for each town.".into()],
            ),
            Self::Meeting => (
                format!("Race for {town}"),
                "two forces on the march meet head on",
                ["The enemy is on the march too. Be there first, and guard your base."; 2].map(String::from),
            ),
            Self::RiverCrossing => (
                format!("Crossing the {river}"),
                "a river line must be forced",
                [format!("The {river} bars the way. Seize a bridge, or ford it under cover of the guns."), format!("Stand on the {river}. The enemy is weakest while in the water.")],
            ),
            Self::Landing => (
                format!("Landing at {town}"),
                "a landing on a defended coast",
                ["Your troops are at sea, and helpless until they are ashore. Find a quiet beach.".into(), "A convoy lies off the coast. Strike before the beachhead grows.".into()],
            ),
            Self::BreakOut => (
                format!("Break-out at {town}"),
                "an encircled force makes for its own lines",
                [format!("You are cut off, and weaken until the ring is open. Break it towards {town}, and run for the exits."), format!("The enemy is in the bag, and will try to get out by way of {town}. Keep it from the exits.")],
            ),
            Self::Rearguard => (
                format!("Rearguard at {town}"),
                "a rearguard buys time, and then must get away",
                [format!("Only a rearguard holds {towns}. Take them quickly, or cut it off from the exits."), format!("The army needs time. Fight for {towns} until you are ordered back, and keep enough alive to withdraw.")],
            ),
            Self::Relief => {
                let fortress = facts.fortress.as_ref()?;
                (
                    format!("Relief of {fortress}"),
                    "a column fights through to a besieged town",
                    [format!("The garrison of {fortress} cannot last. Hold the town, clear the way through {towns}, and bring a land unit up to the defenders."), format!("{fortress} is besieged, and help is on its way. Storm the town, or stop the relief at {towns}.")],
                )
            }
        };
        let [attacker, defender] = facts
            .nations
            .as_array()
            .each_ref()
            .map(|nation| &nation.name);
        let total = facts.total;
        let denied = facts.total + 1 - needed;
        let orders = match self.has_goals() {
            true => [attack, defence],
            false => [
                format!(
                    "{attack} Make for {towns}. To win, hold {needed} of the {total} objectives when time is up, or take them all sooner."
                ),
                format!(
                    "{defence} The fight is for {towns}. To win, hold {denied} of the {total} objectives when time is up."
                ),
            ],
        };
        Some(Briefing {
            title,
            summary: format!(
                "{}. {attacker} against {defender}: {kind}.",
                facts.date.format("%B %Y")
            ),
            orders: PerSide::from_array(orders),
        })
    }
}
