//! The novice's mistakes, and their limits.

use super::Lapses;
use crate::{
    ai::{Skill, play_turn},
    domain::*,
    pack::{Pack, PackSource},
    rules::{Battle, Command, tests::*},
};
use std::sync::Arc;

#[test]
fn it_makes_each_mistake_now_and_then_but_uses_most_of_its_units() {
    let pack = Pack::load(&PackSource::BuiltIn).unwrap();
    let mut battle = Battle::new(pack.scenario("poland").unwrap().clone(), 1);
    let [
        mut units,
        mut forgotten,
        mut poor_attacks,
        mut hoards,
        mut whims,
    ] = [0; 5];
    while battle.verdict().is_none() {
        let mut replay = battle.clone();
        let side = battle.active_side();
        let lapses = Lapses::draw(battle.view(side));
        units += battle.view(side).own_units().count();
        forgotten += lapses.forgotten.len();
        hoards += usize::from(lapses.hoards);
        whims += usize::from(lapses.whim.is_some());
        let played = play_turn(Skill::Novice, &mut battle);
        assert_eq!(played.refused, 0);
        for command in played.commands {
            assert!(!lapses.prevent(&command), "{command:?}");
            if let Command::Attack { unit, target } = command {
                let view = replay.view(side);
                let odds = view.forecast(view.unit(unit).unwrap(), view.unit(target).unwrap());
                poor_attacks += usize::from(odds.attacker.mean() > odds.defender.mean() + 1.0);
            }
            replay.apply(&command).unwrap();
        }
    }
    assert!(
        [forgotten, poor_attacks, hoards, whims]
            .iter()
            .all(|&count| count > 0)
    );
    assert!(forgotten < units / 2, "{forgotten} of {units}");
}

#[test]
fn neither_the_dice_nor_a_hidden_enemy_change_its_lapses() {
    let field = (0..8).fold(Field::open(), |field, row| field.ours("rifles", (1, row)));
    let usual = Lapses::draw(field.clone().start().view());
    assert_ne!(usual, Lapses::default());
    for play in field.theirs("tank", (9, 4)).seeds(8) {
        assert_eq!(Lapses::draw(play.view()), usual);
    }
}

#[test]
fn no_order_is_refused_at_sea_in_the_air_or_under_the_optional_rules() {
    let scenario = Arc::new(Scenario::clone(&combined_arms()).with_rules(RuleSet::all()));
    for seed in 0..4 {
        let mut battle = Battle::new(scenario.clone(), seed);
        while battle.verdict().is_none() {
            assert_eq!(play_turn(Skill::Novice, &mut battle).refused, 0);
        }
    }
}
