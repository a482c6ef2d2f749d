//! A Linux desktop with neither a portal nor zenity, which rfd reports as if the player had
//! cancelled.

use super::{NamedFile, TransferNews, chosen};
use crate::disk;
use directories::UserDirs;
use std::{
    io,
    path::{Path, PathBuf},
    process::Command,
};

const PORTAL: &str = "org.freedesktop.portal.Desktop";
const PORTAL_PATH: &str = "/org/freedesktop/portal/desktop";
const CHOOSER: &str = "org.freedesktop.portal.FileChooser";

pub(super) fn is_missing() -> bool {
    !(succeeds("zenity --version") || has_portal())
}

/// Not every system has both of the programs that can ask.
fn has_portal() -> bool {
    succeeds(&format!(
        "busctl --user get-property {PORTAL} {PORTAL_PATH} {CHOOSER} version"
    )) || succeeds(&format!(
        "dbus-send --print-reply --dest={PORTAL} {PORTAL_PATH} org.freedesktop.DBus.Properties.Get string:{CHOOSER} string:version"
    ))
}

fn succeeds(command_line: &str) -> bool {
    let mut words = command_line.split(' ');
    let output = words
        .next()
        .and_then(|program| Command::new(program).args(words).output().ok());
    output.is_some_and(|output| output.status.success())
}

pub(super) fn advice() -> TransferNews {
    TransferNews::Failed(
        "This desktop has no file picker. Drop the file on the game's window, or install zenity."
            .into(),
    )
}

/// Puts `file` among the player's downloads, or else in their home folder.
pub(super) fn download(file: &NamedFile) -> TransferNews {
    let Some(folders) = UserDirs::new() else {
        return chosen::not_written(&file.name, "there is no file picker and no home folder");
    };
    let downloads = folders.download_dir().filter(|folder| folder.is_dir());
    match add_to(downloads.unwrap_or(folders.home_dir()), file) {
        // They did not choose the place, so they are told all of it.
        Ok(path) => TransferNews::Delivered(path.display().to_string()),
        Err(error) => chosen::not_written(&file.name, error),
    }
}

/// Numbers the name if it is taken, for nobody has agreed to replace anything.
fn add_to(folder: &Path, file: &NamedFile) -> io::Result<PathBuf> {
    let name = &file.name;
    let (stem, ending) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let mut path = folder.join(name);
    let mut number = 1;
    while path.symlink_metadata().is_ok() {
        number += 1;
        path = folder.join(format!("{stem}-{number}{ending}"));
    }
    disk::write(&path, &file.bytes).map(|()| path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_program_counts_only_if_it_is_there_and_agrees() {
        let answers = ["test a = a", "test a = b", "hexfront-no-such-program"].map(succeeds);
        assert_eq!(answers, [true, false, false]);
    }

    #[test]
    fn an_export_that_nobody_placed_replaces_nothing() {
        let folder = tempfile::TempDir::new().unwrap();
        let names = ["kursk.json", "kursk-2.json", "kursk-3.json"];
        for name in names {
            let file = NamedFile {
                name: "kursk.json".into(),
                bytes: name.as_bytes().into(),
            };
            assert_eq!(
                add_to(folder.path(), &file).unwrap(),
                folder.path().join(name)
            );
        }
        for name in names {
            assert_eq!(
                std::fs::read_to_string(folder.path().join(name)).unwrap(),
                name
            );
        }
        assert_eq!(folder.path().read_dir().unwrap().count(), names.len());
    }
}
