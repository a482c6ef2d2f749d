//! Panzer General's battles as `lgc-pg` converts them, alone and beside Debian's pack.

use crate::support::{arg, hexfront, lgeneral, shared};
use hexfront::{
    domain::*,
    pack::{Pack, PackSource},
    rules::{Battle, CampaignRun, Phase},
};
use std::{collections::BTreeSet, fs, path::Path, sync::Arc};
use tempfile::TempDir;

/// No other state of the campaign file names these.
const UNUSED_STATES: [&str; 2] = ["budapest", "middleeast_selection"];

fn load(path: &Path) -> Pack {
    Pack::load(&PackSource::Folder(path.into())).unwrap_or_else(|error| panic!("{error}"))
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn all_38_battles_load_and_the_five_with_damaged_weather_are_fair() {
    let pack = load(&shared("lgeneral-pg"));
    assert_eq!((pack.scenarios.len(), pack.campaigns.len()), (38, 1));
    let warnings = pack.warnings.iter();
    let damaged: Vec<_> = warnings
        .filter(|warning| warning.cause.contains("the weather list is damaged"))
        .map(|warning| warning.file.trim_start_matches("scenarios/pg/"))
        .collect();
    assert_eq!(
        damaged,
        ["NorthAfrica", "MiddleEast", "ElAlamein", "Torch", "D-Day"]
    );
    for id in damaged {
        let scenario = pack.scenario(id).unwrap();
        let fair = vec![Weather::default(); scenario.last_turn.get().into()];
        assert_eq!(scenario.weather, WeatherPlan::Fixed(fair), "{id}");
    }
}

/// Ends the due battle in each way that it can end, and goes on from every step that is new.
fn follow(pack: &Pack, run: &CampaignRun, visited: &mut BTreeSet<StepId>) {
    if !visited.insert(run.step.clone()) {
        return;
    }
    match &run.current().unwrap().kind {
        StepKind::Battle { scenario, .. } => {
            let mut run = run.clone();
            let scenario = Arc::new(run.prepare_battle(pack.scenario(scenario.as_str()).unwrap()));
            let battle = Battle::new(scenario.clone(), 1);
            let conditions = scenario.victory.conditions.iter();
            let verdicts = conditions.map(|condition| &condition.verdict);
            for verdict in verdicts.chain([&scenario.victory.otherwise]) {
                let mut snapshot = battle.snapshot();
                snapshot.phase = Phase::Over(verdict.clone());
                let ended = Battle::restore(scenario.clone(), snapshot).unwrap();
                let mut run = run.clone();
                assert!(!run.conclude(&ended).unwrap().repeats, "{}", run.step);
                follow(pack, &run, visited);
            }
        }
        StepKind::Choice(branches) => {
            for branch in branches {
                let mut run = run.clone();
                run.choose(branch);
                follow(pack, &run, visited);
            }
        }
        StepKind::Ending => {}
    }
}

/// The steps that no results lead to.
fn unreached_steps(pack: &Pack, id: &str) -> Vec<String> {
    let mut campaigns = pack.campaigns.iter();
    let campaign = campaigns
        .find(|campaign| campaign.id.as_str() == id)
        .unwrap();
    let mut visited = BTreeSet::new();
    follow(pack, &CampaignRun::new(campaign.clone()), &mut visited);
    let endings = campaign
        .steps
        .values()
        .filter(|step| step.kind == StepKind::Ending);
    assert_eq!(
        endings.count(),
        6,
        "a missing battle would be one more ending"
    );
    let unreached = campaign.steps.keys().filter(|id| !visited.contains(*id));
    unreached.map(StepId::to_string).collect()
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn the_campaign_leads_from_poland_to_every_ending() {
    let pack = load(&shared("lgeneral-pg"));
    assert_eq!(unreached_steps(&pack, "pg"), UNUSED_STATES);
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn each_result_goes_to_the_side_that_its_word_speaks_of() {
    for scenario in load(&shared("lgeneral-pg")).scenarios {
        let conditions = scenario.victory.conditions.iter();
        let verdicts = conditions.map(|condition| &condition.verdict);
        for verdict in verdicts.chain([&scenario.victory.otherwise]) {
            let is_defeat = verdict.word_for(Side::First).as_str() == "defeat";
            assert_eq!(
                verdict.winner == Some(Side::Second),
                is_defeat,
                "{}",
                scenario.id
            );
        }
    }
}

/// Leaves out the pictures and sounds, which only cost a warning each.
fn copy_text_files(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if !entry.path().is_dir() {
            fs::write(target, fs::read(entry.path()).unwrap()).unwrap();
        } else if !["gfx", "sounds", "convdata"]
            .iter()
            .any(|name| target.ends_with(name))
        {
            copy_text_files(&entry.path(), &target);
        }
    }
}

#[test]
#[cfg_attr(
    not(all(has_shared, has_lgeneral)),
    ignore = "needs the packs in HEXFRONT_SHARED and LGeneral's data"
)]
fn beside_debians_pack_each_keeps_its_own_equipment() {
    let home = TempDir::new().unwrap();
    let sources = [lgeneral(), shared("lgeneral-pg")];
    sources
        .iter()
        .for_each(|source| copy_text_files(source, home.path()));
    let both = load(home.path());
    assert_eq!((both.scenarios.len(), both.campaigns.len()), (60, 2));
    assert_eq!(unreached_steps(&both, "pg"), UNUSED_STATES);

    let odds = |pack: &Path, more: &[&str]| {
        let command = [
            "odds",
            "--attacker",
            "105",
            "--defender",
            "118",
            "--pack",
            arg(pack),
        ];
        hexfront(&[&command, more].concat())
    };
    let error = odds(home.path(), &[]).error();
    assert!(
        error.contains(r#"the equipment "105" is ambiguous"#),
        "{error}"
    );
    for (source, scenario) in sources.iter().zip(["kukgen/balkans", "pg/balkans"]) {
        let chosen = odds(home.path(), &["--scenario", scenario]);
        assert_eq!(chosen.text(), odds(source, &[]).text());
    }
}
