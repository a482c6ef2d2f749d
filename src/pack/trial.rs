//! For the importers' tests: a pack in memory, and ways to edit and damage it.

use super::{Folder, Pack, PackError, PackSource};
use crate::{
    domain::*,
    rules::{Battle, Command},
    sheet::RgbaImage,
};
use image::ImageFormat;
use proptest::{prelude::*, sample::Index, test_runner::RngSeed};
use std::{collections::BTreeMap, io::Cursor, sync::Arc};
use strum::VariantArray;

#[derive(Clone, Default)]
pub struct Trial(pub BTreeMap<String, Vec<u8>>);

impl Trial {
    pub fn with(mut self, path: &str, bytes: impl Into<Vec<u8>>) -> Self {
        self.0.insert(path.into(), bytes.into());
        self
    }

    pub fn with_image(self, path: &str, image: &RgbaImage) -> Self {
        let mut bytes = Cursor::new(Vec::new());
        image
            .write_to(&mut bytes, ImageFormat::from_path(path).unwrap())
            .unwrap();
        self.with(path, bytes.into_inner())
    }

    #[track_caller]
    pub fn without(mut self, path: &str) -> Self {
        self.0.remove(path).unwrap();
        self
    }

    pub fn text(&self, path: &str) -> &str {
        str::from_utf8(&self.0[path]).unwrap()
    }

    /// Replaces the first `old` in a text file.
    #[track_caller]
    pub fn edit(self, path: &str, old: &str, new: &str) -> Self {
        assert!(self.text(path).contains(old), "{path} has no {old}");
        let text = self.text(path).replacen(old, new, 1);
        self.with(path, text)
    }

    pub fn folder(&self) -> Folder {
        Folder::in_memory(self.0.clone())
    }

    pub fn load(&self) -> Result<Pack, PackError> {
        Pack::read(&self.folder(), &PackSource::BuiltIn)
    }

    #[track_caller]
    pub fn pack(&self) -> Pack {
        self.load().unwrap_or_else(|error| panic!("{error}"))
    }

    #[track_caller]
    pub fn scenario(&self) -> Arc<Scenario> {
        self.pack().scenarios[0].clone()
    }

    #[track_caller]
    pub fn assert_warns(&self, expected: &str) {
        let warnings = PackError(self.pack().warnings).to_string();
        assert!(warnings.contains(expected), "no {expected} in:\n{warnings}");
    }

    #[track_caller]
    pub fn assert_fails(&self, expected: &str) {
        let error = self
            .load()
            .err()
            .map(|error| error.to_string())
            .unwrap_or_default();
        assert!(error.contains(expected), "no {expected} in:\n{error}");
    }

    /// Whatever still loads can be drawn and played, and whatever does not is told why.
    pub fn assert_survives(mut self, damage: &[Damage]) {
        for (file, mutation) in damage {
            let file = file.index(self.0.len());
            mutation.apply(self.0.values_mut().nth(file).unwrap());
        }
        match self.load() {
            Ok(pack) => pack
                .scenarios
                .iter()
                .for_each(|scenario| exercise(&pack, scenario)),
            Err(PackError(problems)) => {
                assert!(!problems.is_empty());
                assert!(
                    problems
                        .iter()
                        .all(|problem| !problem.file.is_empty() && !problem.cause.is_empty())
                );
            }
        }
    }
}

fn exercise(pack: &Pack, scenario: &Arc<Scenario>) {
    for &ground in Ground::VARIANTS {
        for layer in pack.art.board(&scenario.map, ground).into_iter().flatten() {
            assert_eq!(layer.tiles.len(), scenario.map.grid().area());
            assert!(
                layer
                    .tiles
                    .iter()
                    .flatten()
                    .all(|&cell| usize::from(cell) < layer.cells.len())
            );
        }
    }
    let _ = pack.art.explosion();
    scenario
        .catalog
        .equipment
        .values()
        .for_each(|equipment| drop(pack.art.miniature(equipment)));
    scenario
        .catalog
        .nations
        .values()
        .for_each(|nation| drop(pack.art.flag(nation)));
    let mut battle = Battle::new(scenario.clone(), 1);
    while battle.verdict().is_none() {
        let view = battle.view(battle.active_side());
        view.own_units().for_each(|unit| drop(view.reach(unit)));
        battle.apply(&Command::EndTurn).unwrap();
    }
}

/// Which file, and what is done to it.
pub type Damage = (Index, Mutation);

#[derive(Clone, Debug)]
pub enum Mutation {
    Cut(Index),
    Byte(Index, u8),
    Number(Index, &'static str),
    DropLine(Index),
    CopyLine(Index, Index),
}

impl Mutation {
    fn apply(&self, bytes: &mut Vec<u8>) {
        let mut lines: Vec<_> = bytes.split_inclusive(|&byte| byte == b'\n').collect();
        let mut runs: Vec<_> = bytes
            .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit())
            .collect();
        match self {
            _ if bytes.is_empty() => {}
            Self::Cut(at) => bytes.truncate(at.index(bytes.len())),
            Self::Byte(at, byte) => *at.get_mut(bytes) = *byte,
            Self::Number(at, number) => {
                let mut numbers: Vec<_> = runs
                    .iter_mut()
                    .filter(|run| run[0].is_ascii_digit())
                    .collect();
                if !numbers.is_empty() {
                    **at.get_mut(&mut numbers) = number.as_bytes();
                    *bytes = runs.concat();
                }
            }
            Self::DropLine(at) => {
                lines.remove(at.index(lines.len()));
                *bytes = lines.concat();
            }
            Self::CopyLine(from, to) => {
                lines.insert(to.index(lines.len()), *from.get(&lines));
                *bytes = lines.concat();
            }
        }
    }
}

pub fn damage() -> impl Strategy<Value = Vec<Damage>> {
    const NUMBERS: &[&str] = &[
        "",
        "-1",
        "0",
        "1",
        "2",
        "3",
        "15",
        "99",
        "254",
        "255",
        "256",
        "999",
        "65535",
        "2147483647",
        "-9223372036854775808",
        "99999999999999999999999",
    ];
    let at = any::<Index>;
    let mutation = prop_oneof![
        1 => at().prop_map(Mutation::Cut),
        1 => (at(), any::<u8>()).prop_map(|(at, byte)| Mutation::Byte(at, byte)),
        6 => (at(), prop::sample::select(NUMBERS)).prop_map(|(at, number)| Mutation::Number(at, number)),
        1 => at().prop_map(Mutation::DropLine),
        1 => (at(), at()).prop_map(|(from, to)| Mutation::CopyLine(from, to)),
    ];
    prop::collection::vec((at(), mutation), 1..4)
}

/// The same cases every time. `PROPTEST_CASES` asks for more of them.
pub fn seeded() -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}
