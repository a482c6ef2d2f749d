//! Dropping files on the window.

use super::device::TestDevice;
use crate::{
    app::platform::{NamedFile, TransferNews},
    pack::PackSource,
};
use bevy::prelude::*;
use std::{fs, path::PathBuf};
use tempfile::TempDir;

#[derive(Resource, Default)]
struct Heard(Vec<TransferNews>);

/// What the game hears when these are dropped together.
fn drop_files(paths: &[PathBuf]) -> Vec<TransferNews> {
    let mut device = TestDevice::with_pack(&PackSource::BuiltIn);
    let world = device.app.world_mut();
    world.init_resource::<Heard>();
    world.add_observer(|news: On<TransferNews>, mut heard: ResMut<Heard>| {
        heard.0.push(news.event().clone());
    });
    world.write_message_batch(paths.iter().map(|path| FileDragAndDrop::DroppedFile {
        window: Entity::PLACEHOLDER,
        path_buf: path.clone(),
    }));
    device.frame();
    device.settle();
    device.get::<Heard>().0.clone()
}

#[test]
fn dropped_files_arrive_whole_and_in_order() {
    let folder = TempDir::new().unwrap();
    let files = [("Łódź.json", 3 << 20), ("empty.zip", 0)].map(|(name, size)| NamedFile {
        name: name.into(),
        bytes: vec![7; size].into(),
    });
    let paths = files.each_ref().map(|file| {
        let path = folder.path().join(&file.name);
        fs::write(&path, &file.bytes).unwrap();
        path
    });
    let news = drop_files(&paths);
    assert_eq!(news.len(), files.len());
    for (news, file) in news.iter().zip(&files) {
        let is_it = matches!(news, TransferNews::Received(received) if received == file);
        assert!(is_it, "{}", file.name);
    }
}

#[test]
fn a_folder_and_an_unreadable_or_oversized_file_are_refused_by_name() {
    let folder = TempDir::new().unwrap();
    let paths = ["my-pack", "gone.json", "film.zip"].map(|name| folder.path().join(name));
    fs::create_dir(&paths[0]).unwrap();
    let oversized = fs::File::create(&paths[2]).unwrap();
    oversized.set_len(NamedFile::LARGEST + 1).unwrap();
    let beginnings = [
        "my-pack is a folder.",
        "gone.json cannot be read: ",
        "film.zip is larger than 256 MB",
    ];
    let news = drop_files(&paths);
    assert_eq!(news.len(), beginnings.len());
    for (news, beginning) in news.iter().zip(beginnings) {
        let is_it = matches!(news, TransferNews::Failed(why) if why.starts_with(beginning));
        assert!(is_it, "{beginning}");
    }
}
