//! Changing what a side cannot see changes nothing that it is told.

use super::*;
use std::fmt::Write;
use strum::VariantArray;

/// The view's units, and every answer that a player can get out of it.
fn told(view: View, seed: u64) -> String {
    let mut text = String::new();
    let mut tell = |what: &dyn std::fmt::Debug| write!(text, "{what:?}").unwrap();
    for hex in view.grid().hexes() {
        tell(&(
            view.sees(hex),
            Vec::from_iter(view.units_at(hex).map(|unit| unit.id)),
        ));
    }
    for unit in view.units() {
        tell(&(
            unit.id,
            unit.hex,
            unit.strength(),
            unit.ammo(),
            view.supplies(unit),
        ));
        tell(&(
            view.landings(unit),
            view.deployment_sites(unit.id),
            view.air_bases(unit),
        ));
        tell(&(
            view.drop_target(unit).map(|target| target.id),
            Vec::from_iter(Job::VARIANTS.iter().map(|&job| view.work_sites(unit, job))),
        ));
        let reach = view.reach(unit);
        tell(&Vec::from_iter(reach.stops().map(|stop| {
            (stop, reach.path(stop.hex).map(|path| path.len()))
        })));
        let moved = reach
            .stops()
            .step_by(9)
            .map(|stop| unit.moved_to(stop, view.weather().sky));
        for attacker in moved.chain([unit.clone()]) {
            for target in view.targets(&attacker) {
                let odds = view.forecast(&attacker, target);
                tell(&(
                    target.id,
                    odds.attacker,
                    odds.defender,
                    odds.retreat,
                    odds.surrender,
                    odds.overrun,
                    odds.support.len(),
                ));
            }
        }
    }
    tell(&(
        view.sites(&kit("tank")),
        view.sites(&kit("fighter")),
        view.vacancies(),
        view.prestige(),
    ));
    tell(&Side::BOTH.map(|side| view.supplied_hexes(side)));
    tell(&(Vec::from_iter(view.minefields()), view.suspects_mines()));
    tell(&Vec::from_iter(
        view.goals().map(|(goal, state)| (&goal.id, state)),
    ));
    tell(&Vec::from_iter(view.past_events().map(|(index, _)| index)));
    let mut monkey = Monkey::new(seed);
    for _ in 0..200 {
        tell(&view.check(&monkey.command(view)));
    }
    text
}

/// Removes, weakens or shifts each hidden enemy, adds some, and changes the enemy's purse and the dice.
fn with_other_secrets(battle: &Battle, monkey: &mut Monkey) -> Battle {
    let view = battle.view(battle.active_side());
    let enemy = view.side().enemy();
    let mut other = battle.clone();
    let units = &mut other.state.units;
    let mut hidden = units.ids(enemy);
    hidden.retain(|&id| view.unit(id).is_none());
    let mut loose: Vec<_> = hidden
        .into_iter()
        .filter_map(|id| units.remove(id))
        .collect();
    loose.retain(|_| monkey.below(4) > 0);
    for id in ["howitzer", "flak", "fighter", "tank", "carrier"] {
        loose.push(Unit::new(
            units.enlist(enemy),
            Formation::new(kit(id), nation("grey")),
            hex(CENTRE),
        ));
    }
    for mut unit in loose {
        // The edge of sight is where a leak would show.
        let is_edge =
            |&hex: &Hex| !view.sees(hex) && view.grid().neighbours(hex).any(|near| view.sees(near));
        let free = view
            .grid()
            .hexes()
            .filter(is_edge)
            .filter(|&hex| units.occupant(hex, unit.level()).is_none());
        let free: Vec<_> = free.collect();
        if !free.is_empty() {
            unit.hex = free[monkey.below(free.len())];
            unit.formation.strength = Strength::clamped(monkey.below(15) as u8);
            unit.suppression = 0;
            units.place(unit);
        }
    }
    other.state.forces[enemy] = Force {
        prestige: Prestige(7777),
        ..Force::default()
    };
    change_secret_plans(&mut other, enemy, monkey);
    other.dice = dice::Dice::new(u64::MAX);
    other
}

/// Shifts the enemy's hidden mines, and changes which mines it has found and how its own goals
/// and events stand.
fn change_secret_plans(battle: &mut Battle, enemy: Side, monkey: &mut Monkey) {
    let scenario = battle.scenario().clone();
    let state = &mut battle.state;
    for field in &mut state.minefields {
        match (field.side == enemy, field.status) {
            (true, MineStatus::Hidden) => {
                field.hex = hex((monkey.below(16) as u8, monkey.below(12) as u8))
            }
            (false, MineStatus::Hidden) => field.status = MineStatus::Found,
            _ => {}
        }
    }
    for (goal, state) in scenario.goals.iter().zip(&mut state.goals) {
        if goal.side == enemy {
            state.status = GoalStatus::Failed;
        }
    }
    for (event, status) in scenario.events.iter().zip(&mut state.event_status) {
        if event.side == enemy {
            *status = EventStatus::Asking;
        }
    }
}

#[test]
fn hidden_units_change_no_view_move_forecast_or_check() {
    let mut compared = 0;
    let scenarios = [combined_arms(), scripted_arms(RuleSet::all())];
    for (seed, scenario) in scenarios
        .iter()
        .flat_map(|scenario| (0..6).map(move |seed| (seed, scenario)))
    {
        let mut journal = Journal::new(scenario.clone(), seed);
        let mut monkey = Monkey::new(seed);
        while journal.battle().verdict().is_none() {
            let battle = journal.battle();
            let side = journal.battle().active_side();
            let other = with_other_secrets(battle, &mut monkey);
            assert!(
                told(battle.view(side), seed) == told(other.view(side), seed),
                "seed {seed}"
            );

            assert!(
                battle
                    .open_view(side)
                    .enemies()
                    .ne(other.open_view(side).enemies())
            );
            compared += 1;
            monkey.play(&mut journal, 120);
        }
    }
    assert!(compared > 60);
}

#[test]
fn a_forecast_leaves_out_support_that_has_not_been_seen() {
    let mut play = Field::duel("at-gun", "tank")
        .theirs("howitzer", SOUTH)
        .start();
    assert_eq!(
        play.view()
            .forecast(play.unit(our(0)), play.unit(their(0)))
            .support,
        []
    );
    assert_eq!(salvos(&play.strike())[0].unit, their(1));
}
