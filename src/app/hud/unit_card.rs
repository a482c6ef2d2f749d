//! The selected unit, with what it can be told to do.

use crate::{
    app::{
        pages::UnitDetails,
        play::{Intent, Mode, Selection, Session, Shown},
        ui::*,
    },
    domain::*,
    rules::{Command, Refusal, Replacements, Unit, View},
};
use bevy::prelude::*;

const WIDTH: f32 = 382.0;

pub(super) fn draw(world: &World) -> Option<El> {
    let (view, selection) = (
        world.resource::<Shown>().view(),
        world.resource::<Selection>(),
    );
    let layout = *world.resource::<Layout>();
    let unit = view.unit(selection.unit?)?;
    let is_commanded =
        unit.side() == view.side() && world.resource::<Session>().takes_orders().is_ok();
    let mut tools = if is_commanded {
        orders(view, unit)
    } else {
        Vec::new()
    };
    tools.push(
        tool("info", "Details")
            .opens(UnitDetails(unit.id))
            .shortcut('d'),
    );

    let about = if layout.is_compact() {
        let name = row()
            .gap(6.0)
            .clip()
            .child(flag(&unit.formation.nation, 12.0))
            .child(text(&unit.formation.name).bold().one_line());
        let lines = column()
            .gap(1.0)
            .grow()
            .child(name.child(stars(unit.stars())))
            .child(condition(unit));
        row().child(miniature(unit.equipment(), 54.0)).child(lines)
    } else {
        column()
            .gap(6.0)
            .child(identity(&unit.formation, unit.equipment(), 84.0))
            .child(condition(unit))
    };
    let tools = row().gap(4.0).children(
        tools
            .into_iter()
            .map(|tool| tool.style(|node| (node.flex_grow, node.min_width) = (1.0, px(46)))),
    );
    let card = panel()
        .gap(if layout.is_compact() { 4.0 } else { 8.0 })
        .when(layout.is_compact(), |it| it.pad(4.0, 4.0));
    Some(
        card.when(!layout.is_narrow(), |it| {
            it.width(px(WIDTH.min(layout.size().x - 345.0)))
        })
        .child(about)
        .child(tools),
    )
}

/// Picture, name, flag, type and stars.
pub fn identity(
    formation: &Formation,
    shown: &std::sync::Arc<Equipment>,
    picture_width: f32,
) -> El {
    let own = &formation.equipment;
    let kind = match &formation.transport {
        _ if shown != own => format!("{} · in {}", own.name, shown.name),
        Some(transport) => format!("{} · {}", own.name, transport.name),
        None => format!("{} · {}", own.name, words(own.kind)),
    };
    let name = row()
        .gap(6.0)
        .child(flag(&formation.nation, 13.0))
        .child(text(&formation.name).bold().grow());
    let lines = column()
        .gap(2.0)
        .grow()
        .clip()
        .child(name.child(stars(formation.stars())))
        .child(text(kind).small().muted());
    row()
        .gap(10.0)
        .child(miniature(shown, picture_width))
        .child(lines)
}

/// Strength, stores and entrenchment.
pub fn condition(unit: &Unit) -> El {
    let pinned = if unit.suppression > 0 {
        format!(" ({} pinned)", unit.suppression)
    } else {
        String::new()
    };
    let fuel = unit.fuel().zip(unit.formation.tank());
    row()
        .gap(12.0)
        .clip()
        .child(figure("strength", format!("{}{pinned}", unit.strength())))
        .child(figure(
            "ammo",
            format!("{}/{}", unit.ammo(), unit.max_ammo()),
        ))
        .children(fuel.map(|(fuel, tank)| figure("fuel", format!("{fuel}/{tank}"))))
        .children((unit.element() == Element::Land).then(|| figure("entrench", unit.entrenchment)))
}

fn orders(view: View, unit: &Unit) -> Vec<El> {
    let id = unit.id;
    let order = |button: El, command: Command| {
        button
            .only_if(view.check(&command))
            .sends(Intent::Order(command))
    };
    let replace = |symbol, name: &str, with| {
        let label = view
            .replacements(unit, with)
            .map_or(name.into(), |offer| format!("{name} {}", offer.cost));
        order(
            tool(symbol, label).pressable(name),
            Command::Replace { unit: id, with },
        )
    };
    if unit.is_aboard() {
        let is_jump =
            unit.element() == Element::Air && unit.formation.equipment.has(Trait::Paradrops);
        let can_land = match view.landings(unit).is_empty() {
            _ if view.is_deploying() => Err(Refusal::StillDeploying.to_string()),
            true if unit.activity.done_firing => {
                Err("It has only just embarked; it can land next turn.".into())
            }
            true => Err("There is nowhere to land from here.".into()),
            false => Ok(()),
        };
        let land = if is_jump {
            tool("parachute", "Drop")
        } else {
            tool("land", "Land")
        };
        return vec![land.sends(Intent::Enter(Mode::Landing)).only_if(can_land)];
    }

    let mut tools = vec![
        order(
            tool("supply", "Supply").shortcut('s'),
            Command::Resupply { unit: id },
        ),
        replace("replacements", "Green", Replacements::Green).shortcut('r'),
        replace("elite", "Elite", Replacements::Elite),
    ];
    for (lift, symbol, label) in [
        (Lift::Sea, "embark-sea", "Embark"),
        (Lift::Air, "embark-air", "Fly"),
    ] {
        if view.army().pools[lift].is_some() && unit.formation.can_go_by(lift) {
            tools.push(order(
                tool(symbol, label),
                Command::Embark { unit: id, lift },
            ));
        }
    }
    if unit.kind() == Kind::StrategicBomber {
        tools.push(order(tool("bomb", "Bomb"), Command::BombTown { unit: id }));
    }
    tools
}
