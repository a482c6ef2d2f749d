//! Choosing among the answers to a scenario's question.

use crate::{
    ai::value::{situation::Situation, worth::best},
    domain::*,
    rules::Unit,
};

/// `None` if nothing is being asked.
pub fn choose(situation: Situation) -> Option<usize> {
    let answers = situation.view.question()?.answers.iter().enumerate();
    let valued = answers.map(|(index, answer)| (total(situation, &answer.effects), index));
    best(valued).map(|answer| answer.1)
}

/// In prestige.
fn total(situation: Situation, effects: &[Effect]) -> f32 {
    effects.iter().map(|effect| value(situation, effect)).sum()
}

fn value(situation: Situation, effect: &Effect) -> f32 {
    let Situation { view, notes } = situation;
    let mean_price = notes.scale.unit;
    // Whatever slows the battle down helps the defender.
    let delay = if notes.strategy.attacking {
        -mean_price
    } else {
        mean_price
    };
    match effect {
        // Money is of less use to an army with no room to grow.
        Effect::Gain(amount) => amount.0 as f32 * if view.vacancies() > 0 { 1.0 } else { 0.5 },
        Effect::Pay(amount) => -((*amount).min(view.prestige()).0 as f32),
        Effect::Reinforce(units) => {
            let worth = |unit: &ScenarioUnit| {
                let formation = &unit.formation;
                let seasoning =
                    1.0 + notes.doctrine.worth.star * f32::from(formation.stars().get());
                formation.price().0 as f32 * seasoning * f32::from(formation.strength.get()) / 10.0
            };
            units.iter().map(worth).sum()
        }
        Effect::Weather { sky, ground, turns } => {
            let flies = |unit: &&Unit| unit.level() == Level::Air;
            let lead = view.own_units().filter(flies).count() as f32
                - view.enemies().filter(flies).count() as f32;
            let flying = if sky.is_foul() { -lead } else { lead } * mean_price;
            let mud = delay * f32::from(*ground == Some(Ground::Muddy));
            (0.1 * flying + 0.3 * mud) * f32::from((*turns).min(view.turns_left()))
        }
        // It is not told beforehand what a new goal asks or pays.
        Effect::Goal(_) | Effect::Mark(_) => 0.0,
        Effect::Leader => 0.5 * mean_price,
        Effect::BlowBridge(hex) => {
            notes.doctrine.rules.bridge * delay * f32::from(view.has_bridge(*hex))
        }
    }
}
