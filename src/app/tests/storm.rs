//! Seeded storms of input, of the kind that a cat or a pocket makes.

use super::{device::TestDevice, player::*};
use crate::{
    app::{
        game::{CurrentBattle, Replay},
        platform::{CloseRequested, Setting},
    },
    save::{self, Speed},
};
use bevy::{input::keyboard::Key, prelude::*};
use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;

const INPUTS: usize = 500;
const SEEDS: u64 = 4;

fn storm(device: &mut TestDevice, seed: u64) {
    let mut dice = ChaCha8Rng::seed_from_u64(seed);
    let mut keys = vec![ENTER, ENTER, ESCAPE, TAB, LEFT, RIGHT, RIGHT, UP, DOWN];
    keys.extend("entvudbas".chars().map(typing));
    keys.extend([(KeyCode::F1, Key::F1), (KeyCode::F6, Key::F6)]);
    for _ in 0..INPUTS {
        let mut buttons = device.buttons();
        // These leave the little pack, whose battles are short enough to be finished.
        buttons.retain(|(label, _)| !["Packs", "Random battle", "Tutorial"].contains(&&**label));
        buttons.sort_by_key(|(_, area)| area.min.as_ivec2().to_array());
        let anywhere = vec2(
            dice.random_range(0.0..1280.0),
            dice.random_range(0.0..720.0),
        );
        match (dice.random_range(0..10), buttons.choose(&mut dice)) {
            (..4, Some((_, area))) => device.click(area.center()),
            (..5, _) => device.click(anywhere),
            _ => device.strike(&[keys.choose(&mut dice).unwrap().clone()]),
        }
        device.pass(*[0, 0, 40, 600, 600].choose(&mut dice).unwrap());
    }
}

#[test]
fn no_storm_of_input_panics_or_leaves_the_open_battle_unsaved() {
    for seed in 0..SEEDS {
        let mut device = TestDevice::with_pack(&raids());
        device.trigger(Setting::Speed(Speed::Fast));
        device.press_all(match seed % 2 {
            0 => &["Campaigns", "Begin", "To battle"],
            _ => &["Battles", "Set up", "Britain: Person", "Start"],
        });
        storm(&mut device, seed);
        device.trigger(CloseRequested);
        let mut saves = device.store().list();
        saves.extend(device.store().games_by_file());
        let games: Vec<_> = saves
            .iter()
            .map(|save| save::load(&save.path).unwrap())
            .collect();
        let world = device.app.world();
        let open = world.get_resource::<CurrentBattle>();
        if let Some(open) = open.filter(|_| !world.contains_resource::<Replay>()) {
            let is_it = |game: &save::Game| game.journal.battle() == open.battle();
            assert!(games.iter().any(is_it), "seed {seed}");
        }
    }
}
