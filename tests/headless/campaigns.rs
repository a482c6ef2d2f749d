//! The built-in campaigns, from start to every ending.

use hexfront::{
    ai::{self, Skill},
    domain::*,
    pack::{Pack, PackSource},
    rules::{Battle, CampaignRun, Command, Journal, Phase},
    save::{self, Controller, Game, Slot, Store},
};
use std::{collections::BTreeSet, sync::Arc};
use tempfile::TempDir;

/// Kills that mark a formation as having been through an earlier battle.
const MARK: u32 = 1000;

fn begin(pack: &Pack, run: &mut CampaignRun) -> Option<(Battle, Side)> {
    let (id, side) = run.next_battle()?;
    let scenario = pack.scenario(id.as_str()).unwrap();
    Some((Battle::new(Arc::new(run.prepare_battle(scenario)), 1), side))
}

fn saved_and_loaded(battle: Battle, run: CampaignRun) -> (Battle, CampaignRun) {
    let home = TempDir::new().unwrap();
    let game = Game {
        campaign: Some(run),
        ..Game::new(
            Journal::resume(battle, Vec::new()),
            PerSide::from_fn(|_| Controller::Person),
        )
    };
    let path = Store::at(home.path().into())
        .save(&Slot::Auto, &game)
        .unwrap();
    let loaded = save::load(&path).unwrap();
    assert!(loaded == game);
    (loaded.journal.battle().clone(), loaded.campaign.unwrap())
}

/// The battle as if it had ended so, with a name, experience and kills for each of the side's units.
fn decided(battle: &Battle, side: Side, verdict: Verdict) -> Battle {
    let mut snapshot = battle.snapshot();
    let on_map = snapshot
        .units
        .iter_mut()
        .filter(|unit| unit.side() == side)
        .map(|unit| &mut unit.formation);
    let waiting = snapshot.forces[side]
        .reserves
        .iter_mut()
        .map(|reserve| &mut reserve.formation);
    for (number, formation) in on_map
        .chain(waiting)
        .enumerate()
        .filter(|(_, formation)| formation.kills < MARK)
    {
        formation.name = format!("{} {number}", battle.scenario().id).into();
        formation.experience = Experience::clamped(150 + number as u16);
        formation.kills = MARK + number as u32;
    }
    snapshot.phase = Phase::Over(verdict);
    Battle::restore(battle.scenario().clone(), snapshot).unwrap()
}

fn careers<'a>(
    formations: impl Iterator<Item = &'a Formation>,
) -> BTreeSet<(Arc<str>, Experience, u32)> {
    let veterans = formations.filter(|formation| formation.kills >= MARK);
    veterans
        .map(|formation| {
            (
                formation.name.clone(),
                formation.experience,
                formation.kills,
            )
        })
        .collect()
}

/// Every veteran is in the battle or waiting for a later one, and each in reserve finds a hex.
fn assert_veterans_arrive(before: &CampaignRun, now: &CampaignRun, battle: &Battle, side: Side) {
    let view = battle.view(side);
    let step = &now.step;
    let serving = view
        .own_units()
        .map(|unit| &unit.formation)
        .chain(view.reserves().iter().map(|reserve| &reserve.formation));
    let arrived = careers(serving);
    assert_eq!(
        &arrived | &careers(now.core.iter()),
        careers(before.core.iter()),
        "{step}"
    );
    assert_eq!(arrived.is_empty(), now.history.is_empty(), "{step}");

    let mut battle = battle.clone();
    while battle.active_side() != side {
        battle.apply(&Command::EndTurn).unwrap();
    }
    for reserve in view.ready_reserves() {
        let sites = battle.view(side).deployment_sites(reserve.id);
        assert!(
            !sites.is_empty(),
            "{step}: no room for {}",
            reserve.formation.equipment.id
        );
        battle
            .apply(&Command::Deploy {
                unit: reserve.id,
                to: sites[0],
            })
            .unwrap();
    }
}

/// Takes every branch from the run's step, and walks on from each step that is new.
fn walk(pack: &Pack, before: &CampaignRun, visited: &mut BTreeSet<StepId>) {
    let mut run = before.clone();
    let begun = begin(pack, &mut run);
    if let Some((battle, side)) = &begun {
        assert_veterans_arrive(before, &run, battle, *side);
    }
    if !visited.insert(run.step.clone()) {
        return;
    }
    if let StepKind::Choice(branches) = &run.current().unwrap().kind {
        for branch in branches {
            let mut run = run.clone();
            run.choose(branch);
            walk(pack, &run, visited);
        }
    }
    let Some((battle, side)) = begun else { return };
    for (winner, grade) in [
        (side, Grade::Major),
        (side, Grade::Minor),
        (side.enemy(), Grade::Minor),
    ] {
        let ended = decided(&battle, side, Verdict::won(winner, grade));
        let (ended, mut run) = saved_and_loaded(ended, run.clone());
        assert!(
            !run.conclude(&ended).unwrap().repeats,
            "{} lacks a branch",
            run.step
        );
        walk(pack, &saved_and_loaded(ended, run).1, visited);
    }
}

fn built_in() -> Pack {
    let pack = Pack::load(&PackSource::BuiltIn).unwrap();
    assert!(pack.campaigns.len() >= 2);
    pack
}

#[test]
fn every_branch_can_be_walked_with_saves_between_and_the_veterans_arrive() {
    let pack = built_in();
    for campaign in &pack.campaigns {
        let mut visited = BTreeSet::new();
        walk(&pack, &CampaignRun::new(campaign.clone()), &mut visited);
        assert!(
            visited.iter().eq(campaign.steps.keys()),
            "{}: {visited:?}",
            campaign.id
        );
    }
}

#[test]
fn the_computer_plays_each_campaign_to_an_ending() {
    let pack = built_in();
    for campaign in &pack.campaigns {
        let mut run = CampaignRun::new(campaign.clone());
        loop {
            // The first choice is always to fight, so this is the longest way through.
            while let StepKind::Choice(branches) = run.current().unwrap().kind.clone() {
                run.choose(&branches[0]);
            }
            let Some((mut battle, side)) = begin(&pack, &mut run) else {
                break;
            };
            let levels = PerSide::from_fn(|player| {
                if player == side {
                    Skill::Normal
                } else {
                    Skill::Greedy
                }
            });
            while battle.verdict().is_none() {
                let played = ai::play_turn(levels[battle.active_side()], &mut battle);
                assert_eq!(played.refused, 0, "{}", run.step);
            }
            run.conclude(&battle).unwrap();
            run = saved_and_loaded(battle, run).1;
            assert!(
                run.history.len() <= campaign.steps.len(),
                "{} goes round in circles",
                campaign.id
            );
        }
        assert_eq!(run.current().unwrap().kind, StepKind::Ending);
        println!("{}: {:?}", campaign.id, run.history);
    }
}

#[test]
fn every_mark_that_can_be_left_is_answered_in_a_battle() {
    let pack = built_in();
    let steps = pack
        .campaigns
        .iter()
        .flat_map(|campaign| campaign.steps.values());
    let branches = steps.flat_map(|step| match &step.kind {
        StepKind::Battle { next, .. } => next.values().collect(),
        StepKind::Choice(branches) => branches.iter().collect(),
        _ => Vec::new(),
    });
    let effects = pack
        .scenarios
        .iter()
        .flat_map(|scenario| scenario.possible_effects());
    let left: BTreeSet<_> = effects
        .filter_map(|(_, effect)| match effect {
            Effect::Mark(mark) => Some(mark.clone()),
            _ => None,
        })
        .chain(branches.filter_map(|branch| branch.mark.clone()))
        .collect();

    let mut answered = BTreeSet::new();
    for scenario in &pack.scenarios {
        for (index, event) in scenario.events.iter().enumerate() {
            let Occasion::Marked(mark) = &event.when else {
                continue;
            };
            let mut marked = Scenario::clone(scenario);
            marked.marks.insert(mark.clone());
            let mut battle = Battle::new(Arc::new(marked), 1);
            while battle.view(event.side).is_deploying() || battle.active_side() != event.side {
                battle.apply(&Command::EndTurn).unwrap();
            }
            let view = battle.view(event.side);
            assert!(view.past_events().any(|(past, _)| past == index), "{mark}");
            for sent in event.effects.iter().flat_map(Effect::units) {
                let mut names = view.own_units().map(|unit| &unit.formation.name);
                assert!(names.any(|name| *name == sent.formation.name), "{mark}");
            }
            answered.insert(mark.clone());
        }
    }
    assert!(!left.is_empty());
    assert_eq!(left, answered);
}

#[test]
fn no_fresh_troops_can_be_raised_among_the_paratroops_at_arnhem() {
    let pack = built_in();
    let scenario = pack.scenario("arnhem").unwrap();
    let battle = Battle::new(scenario.clone(), 1);
    let view = battle.view(Side::First);
    let own = view
        .towns()
        .iter()
        .filter(|town| town.side == Some(Side::First));
    let depots: Vec<_> = own
        .filter(|town| town.supply)
        .map(|town| view.map().name_of(town.hex))
        .collect();
    assert_eq!(depots, ["Neerpelt", "Leopoldsburg", "Kleine-Brogel"]);
}
