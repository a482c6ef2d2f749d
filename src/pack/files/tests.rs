use super::*;
use std::{
    fs::{self, File},
    io::Cursor,
};

fn cause<T: std::fmt::Debug>(result: Result<T, Problem>) -> String {
    result.unwrap_err().cause
}

#[test]
fn names_match_in_any_case_unless_two_do() {
    let folder = Folder::in_memory([("Maps/É.TXT", "found"), ("a", ""), ("A", "")]);
    assert_eq!(folder.text("maps\\é.txt").unwrap(), "found");
    assert_eq!(folder.list("MAPS").unwrap()[0].name, "É.TXT");
    assert!(cause(folder.text("a")).contains("differ only in letter case"));
    assert!(cause(folder.text("b")).contains("missing"));
}

#[test]
fn no_path_leads_outside() {
    let folder = Folder::in_memory([("a/b", "")]);
    for path in ["../x", "a/../../x", "/x", "..\\x", "C:\\x"] {
        assert!(
            cause(folder.text(path)).contains("outside the pack"),
            "{path}"
        );
    }
}

#[cfg(unix)]
#[test]
fn links_may_lead_only_within_the_pack() {
    use std::os::unix::fs::symlink;
    let scratch = tempfile::tempdir().unwrap();
    let at = |path| scratch.path().join(path);
    fs::create_dir(at("pack")).unwrap();
    fs::write(at("pack/real"), "inside").unwrap();
    fs::write(at("other"), "outside").unwrap();
    for (target, link) in [
        ("pack", "root"),
        ("real", "pack/near"),
        ("../other", "pack/far"),
        ("..", "pack/up"),
    ] {
        symlink(target, at(link)).unwrap();
    }
    let folder = Folder::open(&at("root")).unwrap();
    assert_eq!(folder.text("near").unwrap(), "inside");
    for path in ["far", "up/other"] {
        assert!(
            cause(folder.text(path)).contains("outside the pack"),
            "{path}"
        );
    }
}

#[test]
fn only_ordinary_files_within_the_limit_are_read() {
    let scratch = tempfile::tempdir().unwrap();
    fs::create_dir(scratch.path().join("folder")).unwrap();
    let huge = File::create(scratch.path().join("huge")).unwrap();
    huge.set_len(limits::TEXT_FILE_BYTES + 1).unwrap();
    let folder = Folder::open(scratch.path()).unwrap();
    assert!(cause(folder.text("huge")).contains("limit of 16 MiB"));
    assert_eq!(cause(folder.text("folder")), NOT_A_FILE);
}

#[test]
fn an_oversized_picture_is_refused() {
    let mut png = Cursor::new(Vec::new());
    let strip = image::GrayImage::new(Sheet::MAX_SIDE + 1, 1);
    strip.write_to(&mut png, image::ImageFormat::Png).unwrap();
    let folder = Folder::in_memory([("wide.png", png.into_inner())]);
    assert!(cause(folder.image("wide.png")).contains("over the limit"));
}

#[test]
fn leftovers_are_not_listed_but_can_be_named() {
    let leftovers = "a.json.bak a.BAK1 a.json~ #a.json# .a.json.swp a.swp a.json.orig a.rej Makefile \
        Makefile.am Thumbs.db Desktop.ini ._a.json .DS_Store ~$a.json __MACOSX/a a.json:Zone.Identifier";
    let real = ["#1.json", "Bak", "Old", "a.bak.json", "makefile.json"];
    let names = leftovers.split(' ').chain(real);
    let folder = Folder::in_memory(names.map(|name| (name, "text")));
    let listed = folder.list("").unwrap().into_iter().map(|entry| entry.name);
    assert_eq!(listed.collect::<Vec<_>>(), real);
    assert_eq!(folder.text("a.json.bak").unwrap(), "text");
}

#[test]
fn a_subfolder_is_a_root_of_its_own() {
    let folder = Folder::in_memory([("Pack/a/b", "inner"), ("Pack 2/c", ""), ("c", "outer")]);
    let inner = folder.subfolder("pack").unwrap();
    assert_eq!(inner.list("").unwrap().len(), 1);
    assert_eq!(inner.text("a/b").unwrap(), "inner");
    assert!(cause(inner.text("../c")).contains("outside the pack"));
}
