//! The settings, which are written as they are changed.

use crate::{
    app::{
        platform::IS_PHONE,
        profile::{self, Profile},
        ui::*,
    },
    save::{Settings, Speed},
};
use bevy::prelude::*;
use strum::VariantArray;

#[derive(Clone)]
pub struct Preferences;

impl Page for Preferences {
    fn draw(&self, world: &World) -> El {
        let now = &world.resource::<Profile>().settings;
        let switch = || [(false, "Off".into()), (true, "On".into())];
        let shares = |values: [u8; 5]| values.map(|value| (value, format!("{value}%")));
        let mut parts = vec![
            setting(
                now,
                "Animation speed",
                |it| &mut it.speed,
                Speed::VARIANTS.iter().map(|&speed| (speed, words(speed))),
            ),
            setting(now, "Hex grid", |it| &mut it.grid, switch()),
            setting(
                now,
                "Volume",
                |it| &mut it.volume,
                shares([0, 25, 50, 75, 100]),
            ),
            setting(
                now,
                "Interface size",
                |it| &mut it.interface_size,
                shares([75, 100, 115, 130, 150]),
            ),
        ];
        parts.extend(
            (!IS_PHONE).then(|| setting(now, "Full screen", |it| &mut it.full_screen, switch())),
        );
        sheet(
            world,
            "Settings",
            vec2(440.0, 520.0),
            scroller([row()
                .wrap()
                .gap(14.0)
                .children(parts.into_iter().map(|part| part.width(px(350))))]),
            Vec::new(),
        )
    }
}

fn setting<T: Copy + PartialEq + Send + Sync + 'static>(
    now: &Settings,
    name: &str,
    field: fn(&mut Settings) -> &mut T,
    options: impl IntoIterator<Item = (T, String)>,
) -> El {
    let current = *field(&mut now.clone());
    let chips = options.into_iter().map(|(value, label)| {
        let chip = chip(&label, value == current).pressable(format!("{name}: {label}"));
        chip.does(move |world| profile::adjust(world, |settings| *field(settings) = value))
    });
    choice(name, chips)
}
