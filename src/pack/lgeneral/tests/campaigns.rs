//! States, choices and `@` references.

use super::fixture::*;
use crate::{domain::*, pack::trial::Trial};
use std::collections::BTreeMap;

fn steps(trial: &Trial) -> BTreeMap<StepId, Step> {
    trial.pack().campaigns[0].steps.clone()
}

/// Whether it takes in the core army, and its branches.
fn battle(step: &Step) -> (bool, &BTreeMap<ResultWord, Branch>) {
    match &step.kind {
        StepKind::Battle {
            carries_core, next, ..
        } => (*carries_core, next),
        other => panic!("{other:?}"),
    }
}

#[test]
fn states_become_battles_choices_and_endings() {
    let steps = steps(&fixture());
    assert_eq!(
        [battle(&steps["first"]).0, battle(&steps["again"]).0],
        [false, true]
    );
    assert_eq!(battle(&steps["again"]).1["major"].text, "Well done.");
    assert_eq!(
        (
            steps["pick"].title.as_str(),
            steps["pick"].briefing.as_str()
        ),
        ("Choose", "Go.")
    );
    let StepKind::Choice(options) = &steps["pick"].kind else {
        panic!()
    };
    let options: Vec<_> = options
        .iter()
        .map(|option| (option.text.as_str(), option.to.as_str()))
        .collect();
    assert_eq!(options, [("The ford again", "again"), ("far", "far")]);
    assert_eq!(steps["lost"].kind, StepKind::Ending);
}

#[test]
fn a_circle_of_references_is_a_warning() {
    let trial = fixture().edit(CAMPAIGN, r#""Go.""#, "@pick");
    trial.assert_warns("leads to no text");
    assert_eq!(steps(&trial)["first"].briefing, "");
}

#[test]
fn references_cannot_multiply_a_text_without_limit() {
    let trial = fixture().edit(CAMPAIGN, "Go.", &"Go. ".repeat(100_000));
    trial.assert_warns("its texts come to more than the limit");
}

#[test]
fn a_campaign_goes_as_far_as_its_files() {
    let later = fixture().edit(
        CAMPAIGN,
        "far { scenario = isle/Ford",
        "far { scenario = isle/Fjord",
    );
    later.assert_warns(
        r#"unknown scenario "isle/Fjord" (nearest: "isle/ford") ends the campaign there"#,
    );
    assert_eq!(steps(&later)["far"].kind, StepKind::Ending);
    let first = fixture().edit(CAMPAIGN, "isle/Ford", "pg/Poland");
    first.assert_warns(r#"the campaign is left out: it cannot start without "pg/Poland""#);
    assert!(first.pack().campaigns.is_empty());
}

#[test]
fn the_core_army_may_come_from_one_scenario_only() {
    for (source, carries) in [("from:isle/Ford", true), ("from:isle/Other", false)] {
        let steps = steps(&fixture().edit(CAMPAIGN, "allowed", source));
        let second = &steps[&battle(&steps["first"]).1["minor"].to];
        assert_eq!(battle(second).0, carries, "{source}");
    }
}

#[test]
fn a_choice_on_the_way_does_not_let_the_core_army_in() {
    for (source, carries) in [("from:isle/Ford", true), ("from:isle/Other", false)] {
        let steps = steps(&fixture().edit(CAMPAIGN, "allowed", source));
        let choice = &steps[&battle(&steps["first"]).1["major"].to];
        let StepKind::Choice(options) = &choice.kind else {
            panic!()
        };
        assert_eq!(battle(&steps[&options[0].to]).0, carries, "{source}");
        assert_eq!(options[1].to.as_str(), "far");
    }
}

#[test]
fn an_army_that_is_denied_a_battle_is_disbanded() {
    assert!(fixture().pack().campaigns[0].disbands_idle_core);
    let without_transfers = fixture().edit(CAMPAIGN, "allowed", "denied");
    assert!(!without_transfers.pack().campaigns[0].disbands_idle_core);
}

#[test]
fn a_state_with_one_way_on_is_a_pause() {
    let steps = steps(&fixture().edit(CAMPAIGN, "near = again far", "next"));
    let StepKind::Choice(options) = &steps["pick"].kind else {
        panic!()
    };
    assert_eq!(options[0].text, "Continue");
}
