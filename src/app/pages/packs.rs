//! Choosing the pack to play.

use super::{SLIM, show_title};
use crate::{
    app::{
        library::{self, Library},
        profile::Profile,
        ui::{self, *},
    },
    pack::{self, PackSource},
};
use bevy::prelude::*;

/// Where Linux distributions install LGeneral's data.
const SYSTEM_FOLDERS: &[&str] = if cfg!(target_os = "linux") {
    &["/usr/share/games", "/usr/local/share/games"]
} else {
    &[]
};

pub struct Packs {
    sources: Vec<PackSource>,
}

impl Packs {
    pub fn open(world: &mut World) {
        let mut sources = vec![PackSource::BuiltIn];
        sources.extend(pack::installed(
            &world.resource::<Profile>().store.packs_folder(),
        ));
        sources.extend(
            SYSTEM_FOLDERS
                .iter()
                .flat_map(|folder| pack::installed(folder.as_ref())),
        );
        let current = &world.resource::<Library>().pack.source;
        if !sources.contains(current) {
            sources.push(current.clone());
        }
        ui::open(world, Self { sources });
    }
}

impl Page for Packs {
    fn draw(&self, world: &World) -> El {
        let open = &world.resource::<Library>().pack;
        let list = self.sources.iter().cloned().map(|source| {
            let name = match &source {
                _ if source == open.source => open.name.clone(),
                PackSource::BuiltIn => "Hexfront".into(),
                PackSource::Folder(path) => path
                    .file_name()
                    .unwrap_or(path.as_os_str())
                    .to_string_lossy()
                    .into_owned(),
            };
            let line = entry(&name, source == open.source)
                .child(icon("pack", 22.0))
                .child(titled(&name, &source));
            line.does(move |world| {
                if library::switch(world, &source) {
                    show_title(world);
                }
            })
        });
        let folder = world.resource::<Profile>().store.packs_folder();
        let note = format!(
            "To add a pack, in Hexfront's, the classic or LGeneral's format, put its folder in\n{}",
            folder.display()
        );
        let mut parts: Vec<_> = list.chain(paragraphs(&note).map(El::muted)).collect();
        if !open.warnings.is_empty() {
            parts.push(caption(format!(
                "{} in the open pack",
                counted(open.warnings.len(), "warning")
            )));
            let warnings: Vec<_> = open.warnings.iter().map(ToString::to_string).collect();
            parts.extend(paragraphs(&warnings.join("\n")).map(|line| line.small().muted()));
        }
        sheet(world, "Packs", SLIM, scroller(parts), Vec::new())
    }
}
