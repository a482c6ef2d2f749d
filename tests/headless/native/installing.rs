//! Packs in zip files, and in the folders that unzipping wraps round them.

use super::*;
use hexfront::pack::{installed, limits};
use std::io::{Cursor, Write};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

impl TestPack {
    fn within(self, folder: &str) -> Self {
        let moved = self
            .0
            .into_iter()
            .map(|(path, bytes)| (format!("{folder}/{path}"), bytes));
        Self(moved.collect())
    }

    fn write(&self, root: &Path) {
        for (path, bytes) in &self.0 {
            let path = root.join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, bytes).unwrap();
        }
    }

    fn zipped(&self, method: CompressionMethod) -> Vec<u8> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let options = SimpleFileOptions::default().compression_method(method);
        for (path, bytes) in &self.0 {
            zip.start_file(path, options).unwrap();
            zip.write_all(bytes).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }

    fn deflated(&self) -> Vec<u8> {
        self.zipped(CompressionMethod::Deflated)
    }
}

fn load_zip(bytes: &[u8]) -> Result<Pack, PackError> {
    let mut file = tempfile::Builder::new().suffix(".zip").tempfile().unwrap();
    file.write_all(bytes).unwrap();
    Pack::load(&PackSource::Folder(file.path().into()))
}

#[track_caller]
fn assert_refused(bytes: &[u8], cause: &str) {
    let error = load_zip(bytes).err().expect("the pack loads").to_string();
    assert!(error.contains(cause), "{error}");
}

#[track_caller]
fn assert_is_frozen(pack: &Pack) {
    let clean = TestPack::frozen().load().unwrap();
    assert_eq!((&pack.id, &pack.warnings), (&clean.id, &clean.warnings));
    assert!(pack.scenarios == clean.scenarios && pack.campaigns == clean.campaigns);
    let flag = pack
        .art
        .flag(&pack.catalog.nations["south"])
        .unwrap()
        .unwrap();
    assert_eq!(flag.get_pixel(0, 0).0, [0x20, 0x80, 0xc0, 255]);
}

/// `new` is as long as `old`, so that a zip file's offsets still hold.
fn patched(mut bytes: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    while let Some(start) = bytes.windows(old.len()).position(|window| window == old) {
        bytes[start..][..old.len()].copy_from_slice(new);
    }
    bytes
}

#[test]
fn a_zip_reads_as_its_folder_however_it_was_made() {
    let frozen = TestPack::frozen;
    let by_finder = (frozen().within("Mon été"))
        .with("Mon été/", "")
        .with("Mon été/scenarios/", "")
        .with("Mon été/scenarios/._strait.json", "\0\x05")
        .with("__MACOSX/Mon été/._pack.json", "\0\x05");
    let backslashed = frozen()
        .within("a")
        .0
        .into_iter()
        .map(|(path, bytes)| (path.replace('/', "\\"), bytes));
    for files in [
        frozen(),
        frozen().within("."),
        frozen()
            .within("a/b")
            .with("README.txt", "Read me")
            .with("a/shots/1.png", ""),
        by_finder,
        TestPack(backslashed.collect()),
    ] {
        assert_is_frozen(&load_zip(&files.deflated()).unwrap());
    }
    assert_is_frozen(&load_zip(&frozen().zipped(CompressionMethod::Stored)).unwrap());
}

#[test]
fn names_in_a_zip_may_be_in_a_dos_code_page() {
    for (name, saved, assumed) in [
        ("süd-købing", &b"s\x81d-k\x9bbing"[..], "code page 850"),
        ("łódź-west", b"\x88\xa2d\xab-west", "code page 852"),
        (
            "переправа",
            b"\xaf\xa5\xe0\xa5\xaf\xe0\xa0\xa2\xa0",
            "IBM866",
        ),
        ("ドイツ", b"\x83h\x83C\x83c", "Shift_JIS"),
        ("ソ連の旗", b"\x83\\\x98A\x82\xcc\x8a\xf8", "Shift_JIS"),
    ] {
        let filler = "Q".repeat(saved.len());
        let mut files = TestPack::frozen().edit("nations.json", "art/south", name);
        files
            .0
            .insert(format!("{filler}.png"), files.0["art/south.png"].clone());
        let pack = load_zip(&patched(files.deflated(), filler.as_bytes(), saved)).unwrap();
        assert!(pack.art.flag(&pack.catalog.nations["south"]).is_ok());
        let is_told = matches!(&pack.warnings[..], [only] if only.cause.contains(assumed));
        assert!(is_told, "{:?}", pack.warnings);
    }
}

#[test]
fn no_path_leads_out_of_a_zip() {
    let frozen = TestPack::frozen;
    assert_refused(
        &frozen().with("../x.json", "").deflated(),
        "\"../x.json\" leads outside",
    );
    let picture = frozen().0["art/south.png"].clone();
    let upward = frozen()
        .edit("nations.json", "art/south", "../south")
        .within("a");
    assert_refused(
        &upward.with("south.png", picture).deflated(),
        "outside the pack",
    );

    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.add_symlink("pack.json", "../pack.json", SimpleFileOptions::default())
        .unwrap();
    assert_refused(
        zip.finish().unwrap().get_ref(),
        "pack.json: it is a symbolic link",
    );
}

#[test]
fn a_zip_has_the_limits_of_a_folder() {
    let huge = vec![b' '; limits::TEXT_FILE_BYTES as usize + 1];
    let zipped = |files: TestPack| files.zipped(CompressionMethod::Stored);
    assert_refused(
        &zipped(TestPack::frozen().with(WAR, huge)),
        "war.json: it is larger than the limit of 16 MiB",
    );
    let crowded = |count| {
        let add = |files: TestPack, number| files.with(&format!("scenarios/{number}"), "");
        zipped((0..count).fold(TestPack::frozen(), add))
    };
    assert_refused(&crowded(limits::FOLDER_ENTRIES), "limit of 10000");
    assert_refused(&crowded(limits::ZIP_ENTRIES), "limit of 50000");
}

#[test]
fn a_zip_that_misstates_a_size_is_refused() {
    const SIZE: u32 = 0x01_2345;
    let mut padded = TestPack::frozen().0[WAR].clone();
    padded.resize(SIZE as usize, b' ');
    let zip = TestPack::frozen().with(WAR, padded).deflated();
    for (stated, cause) in [
        (1_000_u32, "war.json: the zip file is damaged"),
        (3 << 30, "limit of 2048 MiB"),
    ] {
        assert_refused(
            &patched(zip.clone(), &SIZE.to_le_bytes(), &stated.to_le_bytes()),
            cause,
        );
    }
}

#[test]
fn a_damaged_or_ambiguous_zip_is_refused() {
    let zip = TestPack::frozen().zipped(CompressionMethod::Stored);
    for length in [0, 3, zip.len() / 2, zip.len() - 30] {
        assert_refused(
            &zip[..length],
            ".zip: it is neither a folder nor a whole zip file",
        );
    }
    assert_refused(
        &patched(zip, b"The War", b"The Wax"),
        "war.json: the zip file is damaged",
    );
    let twice = TestPack::frozen().with("campaigns\\war.json", "{}");
    assert_refused(&twice.deflated(), "twice");
    let mut both = TestPack::frozen().within("a");
    both.0.extend(TestPack::starter().within("b").0);
    assert_refused(
        &both.deflated(),
        r#"more than one pack, such as "a" and "b""#,
    );
}

#[test]
fn wrapped_and_zipped_packs_are_listed() {
    let packs = tempfile::tempdir().unwrap();
    let frozen = TestPack::frozen;
    for folder in [
        "bundle/one",
        "bundle/two",
        "my-pack/my-pack",
        "my-pack/__MACOSX/my-pack",
        "mine.bak",
    ] {
        frozen().within(folder).write(packs.path());
    }
    let notes = TestPack(BTreeMap::new()).with("notes.txt", "");
    fs::write(packs.path().join("notes.zip"), notes.deflated()).unwrap();
    fs::write(
        packs.path().join("zipped.ZIP"),
        frozen().within("inner").deflated(),
    )
    .unwrap();

    let listed = installed(packs.path());
    let expected = ["bundle/one", "bundle/two", "my-pack", "zipped.ZIP"];
    assert_eq!(
        listed,
        expected.map(|path| PackSource::Folder(packs.path().join(path)))
    );
    for source in listed {
        assert_eq!(source.id().as_deref(), Some("frozen"));
        assert_is_frozen(&Pack::load(&source).unwrap());
    }
}

#[test]
fn a_pack_that_lost_its_manifest_is_not_replaced_by_a_copy_within_it() {
    let folder = tempfile::tempdir().unwrap();
    let files = TestPack::frozen().within("copy").with(STRAIT, "{}");
    files.write(folder.path());
    let error = Pack::load(&PackSource::Folder(folder.path().into()))
        .err()
        .unwrap();
    assert!(error.to_string().contains("not a pack"), "{error}");
}

#[test]
fn the_fingerprint_follows_a_zip() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("pack.zip");
    let [before, after] = [TestPack::frozen(), TestPack::starter()].map(|files| {
        fs::write(&path, files.deflated()).unwrap();
        PackSource::Folder(path.clone()).fingerprint()
    });
    assert_ne!(before, after);
}
