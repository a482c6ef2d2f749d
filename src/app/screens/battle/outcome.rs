//! How the battle ended.

use crate::{
    app::{
        content::Sound,
        game::{BattlePhase, BattleRequest, ExportRequest, PlayerView, ReplayControl},
        screens::{
            campaign_step::Debrief,
            navigation::{AddScreen, Go, Screen},
            parts::{GoalCard, flag},
        },
        ui::*,
    },
    domain::{Side, Verdict},
    rules::Battle,
    save::Status,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Outcome, view)
        .add_systems(OnEnter(BattlePhase::Over), announce);
}

fn announce(player: PlayerView, mut commands: Commands) {
    let winner = player
        .current
        .battle()
        .verdict()
        .and_then(|verdict| verdict.winner);
    let is_lost = player.current.people() == 1 && winner != Some(player.viewer.side);
    commands.trigger(if is_lost {
        Sound::Defeat
    } else {
        Sound::Victory
    });
    commands.trigger(Go::To(Screen::Outcome));
}

fn view(player: PlayerView, layout: Res<Layout>) -> Widget {
    let battle = player.current.battle();
    let Some(verdict) = battle.verdict() else {
        return Widget::default();
    };
    let scenario = battle.scenario();
    let (headline, colour) = headline(&player, verdict);
    let when = format!(
        "{}, turn {} of {}",
        scenario.name,
        battle.turn(),
        scenario.last_turn
    );
    let mut body = vec![
        text(headline).font(Typeface::Heading, 30.0).colour(colour),
        text(when).muted(),
    ];
    body.extend(
        verdict
            .message
            .iter()
            .flat_map(|message| paragraphs(message)),
    );
    let is_news_to_friend = player.current.game.status() == Some(Status::EndedInOwnTurn);
    body.extend(
        is_news_to_friend
            .then(|| text("Send this last turn, so that your friend sees the end too.").bold()),
    );
    body.push(tally(battle));
    let side = player.viewer.side;
    let goals = match player.current.people() {
        1 => GoalCard::in_battle(scenario, battle.view(side), Some(side)),
        _ => GoalCard::in_battle(scenario, battle.open_view(side), None),
    };
    body.extend(goals.iter().map(GoalCard::draw));

    let onward = match player.current.game.campaign {
        Some(_) => button("campaign", "Continue").sends(Debrief),
        None => button("menu", "Main menu").sends(BattleRequest::Close),
    };
    let mut actions = vec![
        button("map", "Map").sends(Back),
        button("replay", "Replay").sends(ReplayControl::Start),
        button("log", "Export").sends(ExportRequest::OpenGame),
        onward.when(!is_news_to_friend, Widget::confirming),
    ];
    let send = button("end-turn", "Send turn").sends(ExportRequest::OwnTurn);
    actions.extend(is_news_to_friend.then(|| send.confirming()));
    dialog(*layout, "The battle is over", body, actions)
}

fn headline(player: &PlayerView, verdict: &Verdict) -> (String, Color) {
    let grade = verdict.grade;
    match verdict.winner {
        None => ("A draw".into(), theme::PAPER),
        Some(side) if player.current.people() != 1 => (
            format!(
                "{}: a {grade} victory",
                player.current.battle().scenario().armies[side].name
            ),
            theme::BRASS,
        ),
        Some(side) if side == player.viewer.side => {
            (format!("{} victory", words(grade)), theme::BRASS)
        }
        Some(_) => ("Defeat".into(), theme::BAD),
    }
}

fn tally(battle: &Battle) -> Widget {
    let line = |name: &str, cell: &dyn Fn(Side) -> Widget| {
        row().child(text(name).muted().grow()).children(
            Side::BOTH.map(|side| column().gap(3.0).width(px(92)).centre().child(cell(side))),
        )
    };
    let army = |side: Side| {
        let army = &battle.scenario().armies[side];
        let name = text(&army.name)
            .small()
            .lines(TextLayout::justify(Justify::Center));
        column()
            .gap(3.0)
            .centre()
            .children(army.nations.first().map(|nation| flag(nation, 20.0)))
            .child(name)
    };
    let objectives = line("Objectives", &|side| {
        text(battle.view(side).objectives_held(side)).bold()
    });
    let escaped = |side| battle.force(side).escaped.len();
    let got_away = line("Got away", &|side| text(escaped(side)).bold());
    column()
        .gap(3.0)
        .child(line("", &army))
        .children(battle.scenario().objectives().next().map(|_| objectives))
        .children((Side::BOTH.map(escaped) != [0; 2]).then_some(got_away))
        .child(line("Units left", &|side| {
            text(battle.view(side).own_units().count()).bold()
        }))
        .child(line("Units lost", &|side| {
            text(battle.force(side).units_lost).bold()
        }))
}
