//! Between a campaign's battles: the debriefing, the refitted army, and what comes next.

use super::{
    navigation::{AddScreen, Go, Screen},
    parts::{SLIM, WIDE, identity, preview},
    prompt::Prompt,
};
use crate::{
    ai::Skill,
    app::{
        content::OpenPack,
        game::{BattleRequest, CurrentBattle, NewBattle},
        platform::random_number,
        ui::*,
    },
    domain::{Branch, Campaign, PerSide, ResultWord, Scenario, StepKind},
    pack::PackSource,
    rules::{CampaignRun, Debriefing},
    save::{Controller, RunId},
};
use bevy::prelude::*;
use std::sync::Arc;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::CampaignStep, view)
        .add_observer(begin)
        .add_observer(debrief)
        .add_observer(act);
}

/// Opens this screen on a new run, against an enemy of that skill.
#[derive(Event, Clone)]
pub struct BeginCampaign(pub Arc<Campaign>, pub Skill);

/// Opens this screen on what follows the open battle, which is a finished one of a campaign.
#[derive(Event, Clone, Copy)]
pub struct Debrief;

#[derive(Event, Clone)]
enum StepAction {
    Follow(Branch),
    ToBattle,
}

#[derive(Resource)]
struct CampaignProgress {
    run: CampaignRun,
    id: Option<RunId>,
    pack: PackSource,
    skill: Skill,
    debriefing: Option<Debriefing>,
}

fn begin(request: On<BeginCampaign>, pack: Res<OpenPack>, mut commands: Commands) {
    commands.insert_resource(CampaignProgress {
        run: CampaignRun::new(request.0.clone()),
        id: Some(RunId(random_number())),
        pack: pack.source.clone(),
        skill: request.1,
        debriefing: None,
    });
    commands.trigger(Go::To(Screen::CampaignStep));
}

fn debrief(_: On<Debrief>, current: Res<CurrentBattle>, mut commands: Commands) {
    let game = &current.game;
    let Some(mut run) = game.campaign.clone() else {
        return;
    };
    let skill = game.players.values().find_map(|player| match player {
        Controller::Computer(skill) => Some(*skill),
        Controller::Person => None,
    });
    commands.insert_resource(CampaignProgress {
        debriefing: run.conclude(current.battle()),
        run,
        id: game.run,
        pack: game.pack.clone(),
        skill: skill.unwrap_or(Skill::Normal),
    });
    commands.trigger(Go::To(Screen::CampaignStep));
}

fn act(
    action: On<StepAction>,
    mut progress: ResMut<CampaignProgress>,
    pack: Res<OpenPack>,
    mut commands: Commands,
) {
    match &*action {
        StepAction::Follow(branch) => progress.run.choose(branch),
        StepAction::ToBattle => match progress.next_battle(&pack) {
            Ok(battle) => commands.trigger(BattleRequest::Begin(battle)),
            Err(cause) => commands.trigger(Prompt::notice("The campaign cannot go on", cause)),
        },
    }
}

impl CampaignProgress {
    fn next_scenario<'a>(&self, pack: &'a OpenPack) -> Result<&'a Arc<Scenario>, String> {
        // Another pack's battle of the same id would be the wrong one.
        if pack.source != self.pack {
            return Err(format!(
                "Its next battle is in the pack {}, which is missing or has a mistake. Put that right, and load this game again.",
                self.pack
            ));
        }
        let (id, _) = self.run.next_battle().ok_or("No battle is due.")?;
        pack.scenario(id.as_str())
            .map_err(|error| error.to_string())
    }

    fn next_battle(&self, pack: &OpenPack) -> Result<NewBattle, String> {
        let mut run = self.run.clone();
        let scenario = Arc::new(run.prepare_battle(self.next_scenario(pack)?));
        let own_side = run.next_battle().map(|(_, side)| side);
        let players = PerSide::from_fn(|side| match Some(side) == own_side {
            true => Controller::Person,
            false => Controller::Computer(self.skill),
        });
        Ok(NewBattle {
            campaign: Some(run),
            run: self.id,
            ..NewBattle::new(scenario, players)
        })
    }

    fn report(&self) -> Vec<Widget> {
        let mut parts = Vec::new();
        let is_over = self
            .run
            .current()
            .is_none_or(|step| step.kind == StepKind::Ending);
        if let Some(debriefing) = &self.debriefing {
            parts.push(caption("Debriefing"));
            parts.extend(paragraphs(if debriefing.repeats {
                "The battle must be fought again."
            } else {
                &debriefing.text
            }));
            let sums = [
                ("Awarded", debriefing.award),
                ("For speed", debriefing.speed_bonus),
                ("Saved", debriefing.savings),
            ];
            let sums = sums.into_iter().filter(|(_, sum)| sum.0 > 0 && !is_over);
            parts.push(
                row()
                    .wrap()
                    .gap(12.0)
                    .children(sums.map(|(why, sum)| figure("prestige", format!("{why} {sum}")))),
            );
            parts.push(caption("So far"));
            let battles = self.run.history.iter();
            parts.extend(battles.map(|battle| {
                text(format!(
                    "{}: {}, turn {}",
                    battle.name,
                    in_full(&battle.result),
                    battle.turns
                ))
                .muted()
            }));
        }
        if !self.run.core.is_empty() {
            parts.push(caption(format!(
                "Core army{} · {}",
                if is_over { "" } else { ", refitted" },
                counted(self.run.core.len(), "unit")
            )));
            parts.extend(self.run.core.iter().map(|veteran| {
                row()
                    .child(identity(veteran, &veteran.equipment, 54.0).grow())
                    .child(figure("attack", veteran.kills))
            }));
        }
        parts
    }
}

/// A pack may have words of its own, which are left as they are.
fn in_full(result: &ResultWord) -> String {
    match result.as_str() {
        "major" | "minor" => format!("{result} victory"),
        _ => result.to_string(),
    }
}

fn view(progress: Res<CampaignProgress>, pack: Res<OpenPack>, layout: Res<Layout>) -> Widget {
    let step = progress.run.current();
    let mut ahead: Vec<_> = step
        .iter()
        .flat_map(|step| paragraphs(&step.briefing))
        .collect();
    let mut title = step
        .map(|step| step.title.clone())
        .filter(|title| !title.is_empty());
    let mut actions = Vec::new();
    match step.map(|step| &step.kind) {
        Some(StepKind::Battle { .. }) => {
            if let Ok(scenario) = progress.next_scenario(&pack) {
                title = title.or(Some(scenario.name.clone()));
                let grant = progress.run.enemy_grant(scenario);
                ahead.extend((grant.0 > 0).then(|| {
                    let news =
                        format!("Your successes draw enemy reserves, worth {grant} prestige.");
                    text(news).colour(theme::WARNING)
                }));
                ahead.extend(preview(scenario, *layout));
            }
            actions.push(
                button("battle", "To battle")
                    .confirming()
                    .sends(StepAction::ToBattle),
            );
        }
        Some(StepKind::Choice(branches)) => ahead.extend(branches.iter().map(|branch| {
            entry(&branch.text, false)
                .sends(StepAction::Follow(branch.clone()))
                .child(icon("next", 20.0))
                .child(text(&branch.text).grow())
        })),
        Some(StepKind::Ending) | None => {
            ahead.push(text("The campaign is over.").bold());
            actions.push(
                button("menu", "Main menu")
                    .confirming()
                    .sends(BattleRequest::Close),
            );
        }
    }
    let report = progress.report();
    let ahead = scroller(ahead);
    let (body, size) = if report.is_empty() {
        (ahead, SLIM.with_x(720.0))
    } else {
        (split(*layout, scroller(report), ahead, 1.6), WIDE)
    };
    sheet(
        *layout,
        title.as_ref().unwrap_or(&progress.run.campaign.name),
        size,
        body,
        actions,
    )
    .key(&progress.run.step)
}
