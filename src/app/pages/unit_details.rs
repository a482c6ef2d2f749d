//! All about one unit, with upgrading, renaming and disbanding.

use super::{Confirm, SLIM, Shop, stat_table::stat_table};
use crate::{
    app::{
        hud::{condition, identity},
        play::{Intent, Session, Shown},
        ui::{self, *},
    },
    rules::{Command, UnitId},
};
use bevy::prelude::*;

/// For a player with no keyboard.
const NICKNAMES: [&str; 8] = [
    "Vanguard",
    "Old Guard",
    "Ironsides",
    "Anvil",
    "Hammer",
    "Foxes",
    "Lancers",
    "Rearguard",
];

#[derive(Clone)]
pub struct UnitDetails(pub UnitId);

impl Page for UnitDetails {
    fn draw(&self, world: &World) -> El {
        let (view, id) = (world.resource::<Shown>().view(), self.0);
        let Some(unit) = view.unit(id) else {
            return sheet(
                world,
                "Unit",
                SLIM,
                text("That unit is out of sight."),
                Vec::new(),
            );
        };
        let formation = &unit.formation;
        let standing = if formation.core && id.side == view.side() {
            " · core unit"
        } else {
            ""
        };
        let record = format!(
            "Experience {} · {} destroyed{standing}",
            formation.experience,
            counted(formation.kills as usize, "enemy point")
        );
        let career = vec![
            identity(formation, unit.equipment(), 84.0),
            condition(unit),
            text(record).muted(),
        ];
        let mut tables = vec![stat_table(&formation.equipment, None)];
        if let Some(transport) = formation
            .transport
            .as_ref()
            .filter(|_| !unit.is_aboard())
            .or(Some(unit.equipment()).filter(|_| unit.is_aboard()))
        {
            tables.extend([
                caption("Its transport").pad(0.0, 6.0),
                stat_table(transport, None),
            ]);
        }

        let body = match world.resource::<Layout>().is_short() {
            true => split(world, scroller(career), scroller(tables), 1.3),
            false => scroller([career, tables].concat()),
        };

        let allowed = world.resource::<Session>().takes_orders();
        let disband = Confirm::new(
            "Disband this unit?",
            format!(
                "{} leaves the battle, and no prestige comes back.",
                formation.name
            ),
            "Disband",
            move |world| {
                ui::close(world);
                world.write_message(Intent::Order(Command::Disband { unit: id }));
            },
        );
        let actions = [
            tool("disband", "Disband").opens(disband).only_if(allowed),
            tool("rename", "Rename").opens(Rename(id)).only_if(allowed),
            tool("upgrade", "Upgrade")
                .opens(Shop::upgrading(unit))
                .only_if(allowed.and(view.may_upgrade(unit))),
        ];
        let actions = actions
            .into_iter()
            .filter(|_| id.side == view.side())
            .map(|it| it.width(px(88)))
            .collect();
        sheet(world, &formation.name, SLIM.with_x(520.0), body, actions)
    }
}

#[derive(Clone)]
struct Rename(UnitId);

impl Page for Rename {
    fn draw(&self, world: &World) -> El {
        let suggest = |name: &'static str| {
            chip(name, false).does(move |world| {
                world.insert_resource(Draft {
                    text: name.into(),
                    untouched: true,
                })
            })
        };
        let command = Command::Rename {
            unit: self.0,
            name: world.resource::<Draft>().text.clone(),
        };
        let rename = button("check", "Rename")
            .confirming()
            .only_if(world.resource::<Shown>().view().check(&command))
            .does(move |world| {
                ui::close(world);
                world.write_message(Intent::Order(command.clone()));
            });
        let body = [
            draft_field(world),
            choice("Type a name, or pick one", NICKNAMES.map(suggest)),
        ];
        dialog(
            world,
            "Rename",
            body,
            vec![button("close", "Cancel").does(ui::close), rename],
        )
    }

    fn draft(&self, world: &World) -> Option<String> {
        Some(
            world
                .resource::<Shown>()
                .view()
                .unit(self.0)?
                .formation
                .name
                .to_string(),
        )
    }
}
