//! Choosing a campaign, and how good its enemy is.

use super::{WIDE, battles, chapter::Chapter, setup::SKILLS};
use crate::{
    ai::Skill,
    app::{library::Library, ui::*},
    rules::CampaignRun,
};
use bevy::prelude::*;

#[derive(Clone)]
pub struct Campaigns {
    chosen: usize,
    skill: Skill,
}

impl Default for Campaigns {
    fn default() -> Self {
        Self {
            chosen: 0,
            skill: Skill::Normal,
        }
    }
}

impl Page for Campaigns {
    fn draw(&self, world: &World) -> El {
        let pack = &world.resource::<Library>().pack;
        let Some(chosen) = pack.campaigns.get(self.chosen).or(pack.campaigns.first()) else {
            return sheet(
                world,
                "Campaigns",
                WIDE,
                text("This pack has no campaigns."),
                Vec::new(),
            );
        };
        let list = pack.campaigns.iter().enumerate().map(|(index, campaign)| {
            entry(&campaign.name, index == self.chosen)
                .shows(Self {
                    chosen: index,
                    ..*self
                })
                .child(icon("campaign", 22.0))
                .child(text(&campaign.name).bold())
        });
        let skills = choice(
            "The enemy's skill",
            SKILLS.map(|skill| {
                chip(words(skill), skill == self.skill).shows(Self { skill, ..*self })
            }),
        );
        let run = CampaignRun::new(chosen.clone());
        let first = run
            .next_battle()
            .and_then(|(id, _)| pack.scenario(id.as_str()).ok());
        let mut about: Vec<_> = paragraphs(&chosen.summary).collect();
        if let Some(scenario) = first {
            about.push(caption("It begins with"));
            about.extend(battles::preview(world, scenario));
        }
        let body = split(
            world,
            column().child(scroller(list)).child(skills),
            scroller(about).key(&chosen.id),
            1.7,
        );
        let begin = button("next", "Begin")
            .confirming()
            .opens(Chapter::first(run, self.skill));
        sheet(world, "Campaigns", WIDE, body, vec![begin])
    }
}
