//! Choosing how hard the computer is to beat, and saying what a handicap changes.

use crate::{
    ai::{Difficulty, Skill},
    app::{platform::Setting, ui::*},
    domain::{Handicap, Scenario},
};
use bevy::prelude::*;

/// Those that a player may choose.
pub const SKILLS: [Skill; 5] = [
    Skill::Novice,
    Skill::Easy,
    Skill::Normal,
    Skill::Hard,
    Skill::Expert,
];

/// With no difficulty, the chips are grey and give the reason.
pub fn named_difficulties(chosen: Result<Difficulty, &str>) -> Widget {
    let chips = Difficulty::NAMED.map(|(name, named)| {
        chip(name, chosen == Ok(named))
            .sends(Setting::Difficulty(named))
            .only_if(chosen)
    });
    choice("Difficulty", chips)
}

/// Each is a level with no handicap.
pub fn plain_levels(chosen: Difficulty) -> Widget {
    let chips = SKILLS.map(|skill| {
        chip(words(skill), skill == chosen.skill).sends(Setting::Difficulty(skill.into()))
    });
    choice("The enemy's level", chips)
}

pub fn handicaps(chosen: Difficulty) -> Widget {
    let chips = Handicap::all().rev().map(|handicap| {
        chip(handicap, handicap == chosen.handicap)
            .pad(4.0, 0.0)
            .pressable(format!("Handicap {handicap}"))
            .sends(Setting::Difficulty(Difficulty { handicap, ..chosen }))
    });
    choice("Handicap · plus favours you", chips)
}

pub fn difficulty_in_words(difficulty: Difficulty) -> Widget {
    let skill = difficulty.skill;
    let steps = difficulty.handicap.get().abs();
    let sentence = match difficulty.handicap.get() {
        0 => format!("The enemy plays at {skill} level, with no handicap."),
        1.. => {
            format!("The enemy plays at {skill} level, with a handicap of {steps} in your favour.")
        }
        _ => format!("The enemy plays at {skill} level, with a handicap of {steps} against you."),
    };
    text(sentence).small().muted()
}

/// A line each, under a caption. Nothing if there is no handicap.
pub fn handicap_in_force(scenario: &Scenario) -> Vec<Widget> {
    let Some(terms) = scenario.handicap else {
        return Vec::new();
    };
    let favoured = terms.handicap.favoured();
    let favoured = favoured.map_or("", |side| &scenario.armies[side].name);
    let steps = terms.handicap.get().abs();
    let heading = caption(format!("Handicap · {steps} in favour of {favoured}")).pad(0.0, 4.0);
    let lines = terms.describe(scenario).into_iter();
    let lines = lines.map(|line| text(line).small());
    [heading].into_iter().chain(lines).collect()
}
