//! Between a campaign's battles: the debriefing, the refitted army, and what comes next.

use super::{
    debriefing::report,
    navigation::{AddScreen, Go, Screen},
    parts::{
        AddedRules, GoalCard, SLIM, WIDE, difficulty_in_words, dispatch, handicap_in_force,
        handicaps, named_difficulties, plain_levels, preview, rules_in_force, scenario_minimap,
    },
    prompt::Prompt,
};
use crate::{
    ai::{Difficulty, Skill},
    app::{
        content::OpenPack,
        game::{BattleRequest, CurrentBattle, NewBattle},
        platform::{Setting, random_number},
        ui::*,
    },
    domain::{Branch, Campaign, Occasion, PerSide, Scenario, Side, StepKind},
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
        .add_observer(act)
        .add_observer(set_difficulty.run_if(in_state(Screen::CampaignStep)));
}

/// Opens this screen on a new run, at that difficulty.
#[derive(Event, Clone)]
pub struct BeginCampaign(pub Arc<Campaign>, pub Difficulty);

/// Opens this screen on what follows the open battle, which is a finished one of a campaign.
#[derive(Event, Clone, Copy)]
pub struct Debrief;

#[derive(Event, Clone)]
enum StepAction {
    Follow(Branch),
    Customise,
    ToBattle,
}

#[derive(Resource)]
struct CampaignProgress {
    run: CampaignRun,
    id: Option<RunId>,
    pack: PackSource,
    skill: Skill,
    /// Whether the level and the handicap are offered one by one.
    is_customising: bool,
    debriefing: Option<Debriefing>,
}

fn begin(
    request: On<BeginCampaign>,
    pack: Res<OpenPack>,
    added: Res<AddedRules>,
    mut commands: Commands,
) {
    commands.insert_resource(CampaignProgress {
        run: CampaignRun {
            rules: added.0,
            handicap: request.1.handicap,
            ..CampaignRun::new(request.0.clone())
        },
        id: Some(RunId(random_number())),
        pack: pack.source.clone(),
        skill: request.1.skill,
        is_customising: false,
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
        is_customising: false,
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
        StepAction::Customise => progress.is_customising ^= true,
        StepAction::ToBattle => match progress.next_battle(&pack) {
            Ok(battle) => commands.trigger(BattleRequest::Begin(battle)),
            Err(cause) => commands.trigger(Prompt::notice("The campaign cannot go on", cause)),
        },
    }
}

fn set_difficulty(setting: On<Setting>, mut progress: ResMut<CampaignProgress>) {
    if let Setting::Difficulty(difficulty) = *setting {
        progress.skill = difficulty.skill;
        progress.run.handicap = difficulty.handicap;
    }
}

impl CampaignProgress {
    fn difficulties(&self) -> Vec<Widget> {
        let chosen = Difficulty {
            skill: self.skill,
            handicap: self.run.handicap,
        };
        let custom = chip("Custom", self.is_customising).sends(StepAction::Customise);
        let line = row()
            .child(difficulty_in_words(chosen).grow())
            .child(custom);
        let mut parts = vec![named_difficulties(Ok(chosen)), line.rigid()];
        if self.is_customising {
            parts.extend([plain_levels(chosen), handicaps(chosen)]);
        }
        parts
    }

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

    /// The due battle as this army will find it.
    fn outlook(&self, listed: &Scenario, layout: Layout) -> Vec<Widget> {
        let scenario = self.run.clone().prepare_battle(listed);
        let side = self.run.next_battle().map(|(_, side)| side);
        let grant = self.run.enemy_grant(listed);
        let news = format!("Your successes draw enemy reserves, worth {grant} prestige.");
        let mut parts = Vec::from_iter((grant.0 > 0).then(|| text(news).colour(theme::WARNING)));
        parts.extend(consequences(&scenario, side));
        parts.extend(preview(listed, layout));
        let goals = GoalCard::before_battle(&scenario, side);
        parts.extend(goals.iter().map(GoalCard::draw));
        parts.extend(handicap_in_force(&scenario));
        parts.extend(rules_in_force(scenario.rules));
        parts
    }

    /// One way on from a choice, with the battle that it leads to.
    fn option(&self, branch: &Branch, pack: &OpenPack) -> Widget {
        let mut run = self.run.clone();
        run.choose(branch);
        let next = run.next_battle().filter(|_| pack.source == self.pack);
        let next = next.and_then(|(id, _)| pack.scenario(id.as_str()).ok());
        let battle = next.map(|scenario| {
            let date = scenario.calendar.start.format("%B %Y");
            remark("battle", format!("{} · {date}", scenario.name)).muted()
        });
        let award = remark("prestige", format!("+{} prestige", branch.prestige));
        let words = column()
            .gap(3.0)
            .grow()
            .child(text(&branch.text).bold())
            .children(battle)
            .children((branch.prestige.0 > 0).then(|| award.colour(theme::BRASS)));
        entry(&branch.text, false)
            .sends(StepAction::Follow(branch.clone()))
            .children(next.map(|scenario| scenario_minimap(scenario, vec2(110.0, 80.0))))
            .child(words)
            .child(icon("next", 20.0))
    }
}

/// What earlier results and choices mean for a battle. The enemy's part in that stays secret.
fn consequences(scenario: &Scenario, side: Option<Side>) -> Vec<Widget> {
    let answered = scenario.events.iter().filter(
        |event| matches!(&event.when, Occasion::Marked(mark) if scenario.marks.contains(mark)),
    );
    let (own, enemys): (Vec<_>, Vec<_>) = answered.partition(|event| Some(event.side) == side);
    let mut parts: Vec<_> = own
        .into_iter()
        .flat_map(|event| dispatch(scenario, event))
        .collect();
    parts.extend((!enemys.is_empty()).then(|| {
        text("What has gone before makes a difference to the enemy here.").colour(theme::WARNING)
    }));
    if !parts.is_empty() {
        parts.insert(0, caption("From earlier battles"));
    }
    parts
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
                ahead.extend(progress.difficulties());
                ahead.extend(progress.outlook(scenario, *layout));
            }
            actions.push(
                button("battle", "To battle")
                    .confirming()
                    .sends(StepAction::ToBattle),
            );
        }
        Some(StepKind::Choice(branches)) => {
            ahead.push(caption("Choose where to go next"));
            ahead.extend(branches.iter().map(|branch| progress.option(branch, &pack)));
        }
        Some(StepKind::Ending) | None => {
            ahead.push(text("The campaign is over.").bold());
            actions.push(
                button("menu", "Main menu")
                    .confirming()
                    .sends(BattleRequest::Close),
            );
        }
    }
    let report = report(&progress.run, progress.debriefing.as_ref());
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
