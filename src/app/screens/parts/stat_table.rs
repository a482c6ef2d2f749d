//! An equipment's values, alone or beside another's.

use super::unit::miniature;
use crate::{
    app::ui::*,
    domain::{Equipment, GroundRole, TargetType, Trait},
};
use bevy::prelude::*;
use std::{cmp::Ordering, sync::Arc};

const COLUMN: f32 = 92.0;

type Stat = (&'static str, &'static str, fn(&Equipment) -> u32);

const STATS: [Stat; 13] = [
    ("soft", "Soft attack", |equipment| {
        equipment.weapons.attack[TargetType::Soft].value.into()
    }),
    ("hard", "Hard attack", |equipment| {
        equipment.weapons.attack[TargetType::Hard].value.into()
    }),
    ("air", "Air attack", |equipment| {
        equipment.weapons.attack[TargetType::Air].value.into()
    }),
    ("naval", "Naval attack", |equipment| {
        equipment.weapons.attack[TargetType::Naval].value.into()
    }),
    ("shield", "Ground defence", |equipment| {
        equipment.defence.ground.into()
    }),
    ("shield", "Air defence", |equipment| {
        equipment.defence.air.into()
    }),
    ("shield", "Close defence", |equipment| {
        equipment.defence.close.into()
    }),
    ("initiative", "Initiative", |equipment| {
        equipment.weapons.initiative.into()
    }),
    ("range", "Range", |equipment| equipment.weapons.range.into()),
    ("move", "Movement", |equipment| {
        equipment.mobility.points().0.into()
    }),
    ("eye", "Spotting", |equipment| equipment.spotting.into()),
    ("ammo", "Ammunition", |equipment| {
        equipment.weapons.ammo.0.into()
    }),
    ("fuel", "Fuel", |equipment| {
        equipment
            .mobility
            .fuel_capacity()
            .unwrap_or_default()
            .0
            .into()
    }),
];

/// `subject`'s values are green where they beat `rival`'s, and red where they do not.
pub fn stat_table(subject: &Arc<Equipment>, rival: Option<&Arc<Equipment>>) -> Widget {
    let both = || rival.into_iter().chain([subject]);
    let cell = |content: Widget| {
        column()
            .gap(2.0)
            .rigid()
            .width(px(COLUMN))
            .align(AlignItems::Center)
            .child(content)
    };
    let centred = |words: String| {
        text(words)
            .small()
            .lines(TextLayout::justify(Justify::Center))
    };
    let line = |symbol, name: &str| {
        row()
            .gap(6.0)
            .pad(4.0, 1.0)
            .round(3.0)
            .child(icon(symbol, 15.0).muted())
            .child(text(name).muted().one_line().grow())
    };

    let heads = both().map(|equipment| {
        cell(miniature(equipment, COLUMN - 4.0))
            .child(centred(equipment.name.clone()).font(Typeface::Bold, theme::SMALL))
    });
    let head = row()
        .gap(6.0)
        .pad(4.0, 0.0)
        .align(AlignItems::Start)
        .child(text(about(subject)).small().muted().grow())
        .children(heads);
    let stats = STATS
        .iter()
        .zip(0..)
        .map(|(&(symbol, name, value), index)| {
            let (mark, colour) = match rival.map(|rival| value(subject).cmp(&value(rival))) {
                Some(Ordering::Greater) => (" ▲", theme::GOOD),
                Some(Ordering::Less) => (" ▼", theme::BAD),
                _ => ("", theme::PAPER),
            };
            line(symbol, name)
                .when(index % 2 == 0, |line| {
                    line.fill(theme::RAISED.with_alpha(0.35))
                })
                .children(rival.map(|rival| cell(text(value(rival)))))
                .child(cell(
                    text(format!("{}{mark}", value(subject)))
                        .bold()
                        .one_line()
                        .colour(colour),
                ))
        });
    let cost =
        line("prestige", "Cost").children(both().map(|equipment| cell(text(equipment.cost))));
    column().gap(1.0).child(head).children(stats).child(cost)
}

fn about(equipment: &Equipment) -> String {
    let talents = equipment.traits.iter().filter_map(|talent| match talent {
        Trait::IgnoresEntrenchment => Some("Ignores entrenchment"),
        Trait::Bridges => Some("Bridges rivers"),
        Trait::Paradrops => Some("Parachutes"),
        Trait::AirPortable => Some("Can be flown"),
        Trait::CarrierBased => Some("Carrier-based"),
        Trait::TruckPortable | Trait::SeaPortable => None,
    });
    let service = equipment
        .service
        .as_ref()
        .map(|service| format!("From {}", service.from.format("%b %Y")));
    let dual_purpose = equipment.ground_role.map(|GroundRole { soft, hard }| {
        format!("As a dual-purpose gun: soft {soft}, hard {hard}, at range 1")
    });
    let basics = [
        words(equipment.kind),
        format!(
            "{} · {} target",
            equipment.mobility.by().name,
            equipment.target
        ),
    ];
    basics
        .into_iter()
        .chain(service)
        .chain(talents.map(String::from))
        .chain(dual_purpose)
        .collect::<Vec<_>>()
        .join("\n")
}
