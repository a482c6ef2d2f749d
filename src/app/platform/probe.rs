//! Describes the screen in a file, so that a test or a screenshot script knows where to click.
//! It only reads: all input still comes through the window.

use super::{Awake, wake};
use crate::app::{
    Stage,
    board::{Lens, centre_of},
    play::{Selection, Shown},
    ui::{Lettering, Press},
};
use bevy::{prelude::*, ui::CalculatedClip, window::WindowEvent};
use serde_json::{Value, json};
use std::{fs, path::PathBuf, time::Instant};

pub(super) fn plugin(app: &mut App) {
    if let Some(path) = std::env::var_os("HEXFRONT_PROBE") {
        app.insert_resource(Probe {
            path: path.into(),
            inputs: 0,
            frame_began: Instant::now(),
            frame_costs: Vec::new(),
        })
        .add_systems(
            Update,
            (
                start_clock.before(Stage::Input),
                stop_clock.after(Stage::Interface),
            ),
        )
        .add_systems(
            Last,
            (count_inputs, describe)
                .chain()
                .before(wake::ask_for_next_frame),
        );
    }
}

#[derive(Resource)]
struct Probe {
    path: PathBuf,
    /// Buttons and keys released so far, by which a reader knows that its input has arrived.
    inputs: usize,
    frame_began: Instant,
    /// What the game's own systems took, in milliseconds, in each frame in which the camera moved.
    frame_costs: Vec<f32>,
}

fn start_clock(mut probe: ResMut<Probe>) {
    probe.frame_began = Instant::now();
}

fn stop_clock(mut probe: ResMut<Probe>, lens: Res<Lens>) {
    let cost = probe.frame_began.elapsed().as_secs_f32() * 1000.0;
    probe.frame_costs.extend(lens.is_changed().then_some(cost));
}

fn count_inputs(mut probe: ResMut<Probe>, mut events: MessageReader<WindowEvent>) {
    let is_release = |event: &&WindowEvent| match event {
        WindowEvent::MouseButtonInput(input) => !input.state.is_pressed(),
        WindowEvent::KeyboardInput(input) => !input.state.is_pressed(),
        _ => false,
    };
    probe.inputs += events.read().filter(is_release).count();
}

fn describe(
    probe: Res<Probe>,
    awake: Res<Awake>,
    lens: Res<Lens>,
    battle: (Option<Res<Shown>>, Res<Selection>),
    buttons: Query<(&Press, &UiGlobalTransform, Option<&CalculatedClip>)>,
    texts: Lettering,
) -> Result {
    let mut screen = json!({ "inputs": probe.inputs, "settled": awake.is_settled() });
    if awake.is_settled() {
        let button = |(press, place, clip): (
            &Press,
            &UiGlobalTransform,
            Option<&CalculatedClip>,
        )| {
            let visible = clip.is_none_or(|clip| clip.clip.contains(place.translation));
            json!({ "label": press.label, "at": place.translation.to_array(), "visible": visible })
        };
        screen["buttons"] = buttons.iter().map(button).collect();
        screen["window"] = (lens.middle() * 2.0).to_array().into();
        screen["panning_ms"] = probe.frame_costs.clone().into();
        screen["texts"] = texts.all().collect();
        screen["cramped"] = texts.cramped().into();
        if let (Some(shown), selection) = battle {
            screen["battle"] = describe_battle(&shown, &selection, &lens);
        }
    }
    let draft = probe.path.with_extension("draft");
    fs::write(&draft, screen.to_string())?;
    Ok(fs::rename(draft, &probe.path)?)
}

fn describe_battle(shown: &Shown, selection: &Selection, lens: &Lens) -> Value {
    let view = shown.view();
    let position = |hex: crate::domain::Hex| [hex.col(), hex.row()];
    let units = view.units().map(|unit| {
        json!({
            "name": *unit.formation.name, "side": unit.side().index(), "kind": unit.kind().to_string(),
            "at": position(unit.hex), "strength": unit.strength().get(), "ammo": unit.ammo().0,
            "selected": selection.unit == Some(unit.id),
        })
    });
    let first_hex = view
        .grid()
        .hexes()
        .next()
        .map(|hex| lens.to_screen(centre_of(hex)).to_array());
    json!({
        "turn": view.turn().get(), "side": view.active_side().index(), "prestige": view.prestige().0,
        "units": units.collect::<Value>(), "first_hex": first_hex, "zoom": lens.zoom(),
        "reach": selection.reach.stops().map(|stop| position(stop.hex)).collect::<Vec<_>>(),
        "sites": selection.sites.iter().map(|&hex| position(hex)).collect::<Vec<_>>(),
    })
}
