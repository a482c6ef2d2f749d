//! Writing an export on a desktop, so that nobody ever finds half of it.

use super::{TransferNews, disk};
use std::{
    fs::{self, File},
    io::{self, Write},
    path::Path,
};
use tempfile::NamedTempFile;

pub(super) fn deliver(path: &Path, bytes: &[u8]) -> TransferNews {
    let name = disk::name_of(path);
    match replace(path, bytes) {
        Ok(()) => TransferNews::Delivered(name),
        Err(error) => disk::not_written(&name, error),
    }
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link is written through, and a device or a folder never swapped for a file.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let is_replaceable = path.is_file() || !path.exists();
    match path.parent() {
        Some(folder) if is_replaceable => {
            Ok(draft(folder, bytes)?.into_temp_path().persist(&path)?)
        }
        _ => Err(io::Error::other("it is not an ordinary file")),
    }
}

/// A hidden file that is safely on disk, and is removed unless it is given a name.
pub(super) fn draft(folder: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    // tempfile's own files can be read only by their owner.
    let mut draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    draft.as_file_mut().write_all(bytes)?;
    draft.as_file().sync_all()?;
    Ok(draft)
}

#[cfg(test)]
mod tests {
    use super::*;
    use tempfile::TempDir;

    #[test]
    fn an_export_replaces_the_file_and_leaves_nothing_beside_it() {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("kursk.json");
        fs::write(&path, "an older and longer save").unwrap();
        let link = folder.path().join("link");
        fs::hard_link(&path, &link).unwrap();
        let news = deliver(&path, b"new");
        assert!(matches!(news, TransferNews::Delivered(name) if name == "kursk.json"));
        assert_eq!(fs::read(&path).unwrap(), b"new");
        assert_eq!(folder.path().read_dir().unwrap().count(), 2);
        // It was swapped whole, never written into.
        assert_eq!(
            fs::read_to_string(link).unwrap(),
            "an older and longer save"
        );
    }

    #[test]
    fn a_failed_export_names_the_file_and_the_cause() {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("kursk.json");
        fs::create_dir(&path).unwrap();
        let expected = "kursk.json could not be written: it is not an ordinary file.";
        assert!(matches!(deliver(&path, b"new"), TransferNews::Failed(why) if why == expected));
    }
}
