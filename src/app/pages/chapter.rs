//! Between a campaign's battles: the debriefing, the refitted army, and what comes next.

use super::{Notice, WIDE, battles};
use crate::{
    ai::Skill,
    app::{
        hud::identity,
        library::Library,
        play::{self, Session},
        ui::{self, *},
    },
    domain::{PerSide, ResultWord, StepKind},
    rules::{CampaignRun, Debriefing},
    save::{Controller, Game},
};
use bevy::prelude::*;
use std::sync::Arc;

#[derive(Clone)]
pub struct Chapter {
    run: CampaignRun,
    skill: Skill,
    debriefing: Option<Debriefing>,
}

impl Chapter {
    pub fn first(run: CampaignRun, skill: Skill) -> Self {
        Self {
            run,
            skill,
            debriefing: None,
        }
    }

    /// What follows the battle on screen, if it is a finished one of a campaign.
    pub fn after(session: &Session) -> Option<Self> {
        let mut run = session.game.campaign.clone()?;
        let debriefing = run.conclude(session.battle())?;
        let skill = session
            .game
            .players
            .values()
            .find_map(|player| match player {
                Controller::Computer(skill) => Some(*skill),
                Controller::Person => None,
            });
        Some(Self {
            run,
            skill: skill.unwrap_or(Skill::Normal),
            debriefing: Some(debriefing),
        })
    }

    fn march(&self, world: &mut World) {
        let mut run = self.run.clone();
        let Some((id, side)) = self.run.next_battle() else {
            return;
        };
        let scenario = match world.resource::<Library>().pack.scenario(id.as_str()) {
            Ok(scenario) => Arc::new(run.muster(scenario)),
            Err(error) => {
                return ui::open(
                    world,
                    Notice::new("The campaign cannot go on", error.to_string()),
                );
            }
        };
        let players = PerSide::from_fn(|it| {
            if it == side {
                Controller::Person
            } else {
                Controller::Computer(self.skill)
            }
        });
        let game = Game {
            campaign: Some(run),
            ..play::new_game(world, scenario, players)
        };
        play::begin(world, game);
    }

    fn report(&self) -> Vec<El> {
        let mut parts = Vec::new();
        let is_over = self
            .run
            .current()
            .is_none_or(|it| it.kind == StepKind::Ending);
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
            parts.extend(battles.map(|it| {
                text(format!(
                    "{}: {}, turn {}",
                    it.name,
                    in_full(&it.result),
                    it.turns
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

impl Page for Chapter {
    fn draw(&self, world: &World) -> El {
        let step = self.run.current();
        let mut ahead: Vec<_> = step
            .iter()
            .flat_map(|step| paragraphs(&step.briefing))
            .collect();
        let mut title = step
            .map(|step| step.title.clone())
            .filter(|title| !title.is_empty());
        let mut actions = Vec::new();
        match step.map(|step| &step.kind) {
            Some(StepKind::Battle { scenario, .. }) => {
                if let Ok(scenario) = world.resource::<Library>().pack.scenario(scenario.as_str()) {
                    title = title.or(Some(scenario.name.clone()));
                    let grant = self.run.enemy_grant(scenario);
                    ahead.extend((grant.0 > 0).then(|| {
                        let news =
                            format!("Your successes draw enemy reserves, worth {grant} prestige.");
                        text(news).colour(theme::WARNING)
                    }));
                    ahead.extend(battles::preview(world, scenario));
                }
                let chapter = self.clone();
                actions.push(
                    button("battle", "To battle")
                        .confirming()
                        .does(move |world| chapter.march(world)),
                );
            }
            Some(StepKind::Choice(branches)) => ahead.extend(branches.iter().map(|branch| {
                let mut next = self.clone();
                next.run.choose(branch);
                entry(&branch.text, false)
                    .shows(next)
                    .child(icon("next", 20.0))
                    .child(text(&branch.text).grow())
            })),
            Some(StepKind::Ending) | None => {
                ahead.push(text("The campaign is over.").bold());
                actions.push(button("menu", "Main menu").confirming().does(play::leave));
            }
        }
        let (report, ahead) = (self.report(), scroller(ahead).key(&self.run.step));
        let (body, size) = if report.is_empty() {
            (ahead, super::SLIM.with_x(720.0))
        } else {
            (split(world, scroller(report), ahead, 1.6), WIDE)
        };
        sheet(
            world,
            title.as_ref().unwrap_or(&self.run.campaign.name),
            size,
            body,
            actions,
        )
    }
}
