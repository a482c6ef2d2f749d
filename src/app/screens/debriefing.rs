//! Looking back in a campaign: the last battle, those before it, and the army that is left.

use super::parts::{honours, identity, in_full, medal, stars};
use crate::{
    app::ui::*,
    domain::{Formation, StepKind, Strength},
    rules::{CampaignRun, Debriefing},
};

pub(super) fn report(run: &CampaignRun, debriefing: Option<&Debriefing>) -> Vec<Widget> {
    let is_over = run
        .current()
        .is_none_or(|step| step.kind == StepKind::Ending);
    let mut parts = Vec::new();
    if let Some(debriefing) = debriefing {
        parts.extend(last_battle(debriefing, is_over));
        parts.push(caption("So far"));
        parts.extend(run.history.iter().map(|battle| {
            let result = in_full(&battle.result);
            text(format!("{}: {result}, turn {}", battle.name, battle.turns)).muted()
        }));
    }
    if !run.core.is_empty() {
        parts.push(caption(format!(
            "Core army{} · {}",
            if is_over { "" } else { ", refitted" },
            counted(run.core.len(), "unit")
        )));
        parts.extend(run.core.iter().map(veteran));
    }
    parts
}

fn last_battle(debriefing: &Debriefing, is_over: bool) -> Vec<Widget> {
    let mut parts = vec![caption("Debriefing")];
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
    let sums = sums.map(|(why, sum)| figure("prestige", format!("{why} {sum}")));
    parts.push(row().wrap().gap(12.0).children(sums));

    parts.extend((!debriefing.medals.is_empty()).then(|| caption("Medals")));
    parts.extend(debriefing.medals.iter().map(|(unit, won)| {
        remark("medal", format!("{unit}: {}", medal(*won))).colour(theme::BRASS)
    }));
    parts.extend((!debriefing.fallen.is_empty()).then(|| caption("Lost")));
    parts.extend(debriefing.fallen.iter().map(|lost| {
        let leader = lost.leader.as_ref();
        let leader = leader.map(|leader| format!(", with {}", leader.name));
        let words = format!(
            "{} ({}){}",
            lost.name,
            lost.equipment.name,
            leader.unwrap_or_default()
        );
        remark("close", words)
            .colour(theme::BAD)
            .child(stars(lost.stars()))
    }));
    parts
}

fn veteran(formation: &Formation) -> Widget {
    let head = row()
        .child(identity(formation, &formation.equipment, 54.0).grow())
        .child(figure("attack", formation.kills));
    // The survivors have been brought back to full strength.
    let cadre = (formation.strength < Strength::FULL).then(|| {
        let strength = formation.strength;
        let words = format!("A cadre of strength {strength}: it needs replacements.");
        remark("replacements", words).colour(theme::WARNING)
    });
    column()
        .gap(2.0)
        .child(head)
        .children(cadre)
        .children(honours(formation))
}
