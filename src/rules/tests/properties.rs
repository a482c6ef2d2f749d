//! What must hold after any command, through whole battles of random ones.

use super::*;
use std::{
    collections::{BTreeSet, HashMap, HashSet},
    mem::discriminant,
    sync::Arc,
};

const KINDS_OF_COMMAND: usize = 16;
const KINDS_OF_EVENT: usize = 31;

/// The plain battle under that many seeds, then the scripted one under every combination of rules.
fn battles(plain: usize) -> impl Iterator<Item = (u64, Arc<Scenario>)> {
    let plain = std::iter::repeat_n(combined_arms(), plain);
    (0..).zip(plain.chain(every_combination_of_rules().map(scripted_arms)))
}

/// Nothing happens that belongs to a rule which is not in use.
fn assert_within_rules(event: &Event, rules: RuleSet) {
    let rule = match event {
        Event::CutOff { .. } | Event::Weakened { .. } | Event::SuppliesDropped { .. } => {
            OptionalRule::SupplyLines
        }
        Event::Overran { .. } => OptionalRule::Overrun,
        Event::MinesFound { .. }
        | Event::StruckMines { .. }
        | Event::Worked { unit: Some(_), .. } => OptionalRule::Engineering,
        _ => return,
    };
    assert!(rules.has(rule), "{event:?} under {rules:?}");
}

fn assert_sound(battle: &Battle) {
    let view = battle.open_view(First);
    let mut taken = BTreeSet::new();
    for unit in view.units() {
        assert!(
            taken.insert((unit.hex, unit.level())),
            "{unit:?} shares its hex"
        );
        assert_eq!(
            view.unit_at(unit.hex, unit.level())
                .map(|occupant| occupant.id),
            Some(unit.id)
        );
        assert!(unit.ammo() <= unit.max_ammo() && unit.fuel() <= unit.formation.fuel_capacity());
        assert_eq!(
            unit.fuel().is_some(),
            unit.formation.fuel_capacity().is_some()
        );
        assert!(unit.suppression <= unit.strength().get());
        assert!(unit.element() == Element::Land || !unit.is_cut_off());
        assert!(unit.element() == Element::Land || unit.entrenchment == Entrenchment::MIN);
        assert!(
            view.map()[unit.hex].kind() != TerrainKind::Ocean || unit.element() != Element::Land
        );
    }
    let restored = Battle::restore(battle.scenario().clone(), battle.snapshot());
    assert!(restored.unwrap() == *battle);
    assert!(battle.verdict().is_some() || battle.clone().apply(&Command::EndTurn).is_ok());
}

/// A purchase takes its whole price, so a purse can never have been overdrawn.
fn assert_paid_for(command: &Command, before: &Battle, after: &Battle) {
    let view = before.view(before.active_side());
    let price = match command {
        Command::Buy { loadout, .. } => view.recruit(loadout).unwrap().price(),
        Command::Upgrade { unit, loadout } => {
            view.upgrade(view.unit(*unit).unwrap(), loadout).unwrap().1
        }
        Command::Replace { unit, with } => {
            view.replacements(view.unit(*unit).unwrap(), *with)
                .unwrap()
                .cost
        }
        _ => return assert!(after.force(view.side()).prestige >= view.prestige()),
    };
    assert_eq!(
        after.force(view.side()).prestige.0 + price.0,
        view.prestige().0
    );
}

#[test]
fn random_commands_keep_every_battle_sound() {
    let mut happened = HashMap::new();
    let mut accepted = HashSet::new();
    let mut refused = HashSet::new();
    for (seed, scenario) in battles(16) {
        let mut battle = Battle::new(scenario.clone(), seed);
        let mut monkey = Monkey::new(seed);
        while battle.verdict().is_none() {
            let before = battle.clone();
            let view = before.view(before.active_side());
            let command = monkey.command(view);
            let result = battle.apply(&command).map(|events| {
                for event in &events {
                    assert_within_rules(event, scenario.rules);
                    happened
                        .entry(discriminant(event))
                        .or_insert_with(|| event.clone());
                }
            });
            assert_eq!(result, view.check(&command), "seed {seed}: {command:?}");
            if result.is_ok() {
                accepted.insert(discriminant(&command));
                assert_sound(&battle);
                assert_paid_for(&command, &before, &battle);
            } else {
                refused.insert(discriminant(&command));
                assert!(
                    battle == before,
                    "seed {seed}: {command:?} was refused, yet changed something"
                );
            }
        }
    }
    assert_eq!(accepted.len(), KINDS_OF_COMMAND);
    assert_eq!(happened.len(), KINDS_OF_EVENT, "{:?}", happened.values());
    assert_eq!(
        refused.len(),
        KINDS_OF_COMMAND - 1,
        "all but ending the turn"
    );
}

#[test]
fn undo_restores_the_state_and_what_stands_replays_to_the_same_end() {
    let mut undone = 0;
    for (seed, scenario) in battles(8) {
        let mut journal = Journal::new(scenario.clone(), seed);
        let mut monkey = Monkey::new(seed);
        let mut earlier = Vec::new();
        while journal.battle().verdict().is_none() {
            let before = journal.battle().clone();
            let side = before.active_side();
            if journal.apply(monkey.command(before.view(side))).is_ok() {
                earlier.push(before);
            }
            while monkey.below(12) == 0 && journal.can_undo() {
                let now = journal.battle().clone();
                journal.undo();
                let then = earlier.pop().unwrap();
                assert!(*journal.battle() == then, "seed {seed}");
                assert!(now.dice() == then.dice() && now.state.seen[side] == then.state.seen[side]);
                let found = |battle: &Battle| {
                    battle
                        .state
                        .minefields
                        .iter()
                        .filter(|field| field.status != MineStatus::Hidden)
                        .count()
                };
                assert_eq!(found(&now), found(&then));
                undone += 1;
            }
        }
        let mut replayed = Play(Battle::new(scenario.clone(), seed));
        journal
            .commands()
            .iter()
            .for_each(|command| _ = replayed.ok(command.clone()));
        assert!(replayed.0 == *journal.battle(), "seed {seed}");
    }
    assert!(undone > 100);
}

#[test]
fn the_dice_are_the_same_on_every_platform() {
    // ChaCha8 with a key of zeros starts 3e00ef2f 895f40d6 7f5bb8e8 1f09a5a1, in little-endian words.
    let mut dice = dice::Dice::new(0);
    assert_eq!([(); 4].map(|()| dice.roll(20)), [4, 17, 19, 13]);
}
