//! The real binary on real files.

use hexfront::sheet::{RgbaImage, Sheet};
use std::{fs, path::Path, process::Command};
use tempfile::TempDir;

const KEY: [u8; 3] = [0xff, 0xe1, 0xe1];

/// A folder of 120x51 sheets whose first pixel is the usual key and whose second is pure blue.
fn folder_with(names: &[&str]) -> TempDir {
    let folder = TempDir::new().unwrap();
    let mut sheet = RgbaImage::from_pixel(120, 51, [1, 2, 3, 200].into());
    sheet[(0, 0)].0 = [0xff, 0xe1, 0xe1, 255];
    sheet[(1, 0)].0 = [0, 0, 255, 255];
    for name in names {
        sheet.save(folder.path().join(name)).unwrap();
    }
    folder
}

/// The exit code, and all that was printed.
fn slice(folder: &TempDir, args: &[&str]) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hexfront-slice"));
    let output = command.current_dir(folder).args(args).output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), printed)
}

fn read(path: impl AsRef<Path>) -> RgbaImage {
    Sheet::decode(&fs::read(path).unwrap()).unwrap().into()
}

fn names(folder: impl AsRef<Path>) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn several_sheets_are_cut_and_a_leftover_strip_is_a_warning() {
    let sheets = ["Hex_Sides.png", "b-2.bmp", "地图.png"];
    let folder = folder_with(&sheets);
    let (code, printed) = slice(&folder, &[&sheets[..], &["--out", "a/b"]].concat());
    assert_eq!(code, 0);
    assert!(printed.contains(r#"warning: "b-2.bmp": a 1-pixel strip is left over at the bottom"#));
    assert_eq!(
        names(folder.path().join("a/b")).join(" "),
        "b20.png b21.png hexsides0.png hexsides1.png sheet0.png sheet1.png"
    );
}

#[test]
fn the_key_can_be_changed_or_dropped() {
    let folder = folder_with(&["a.png"]);
    for (key, alphas) in [
        ("FFE1E1", [0, 255, 200]),
        ("#0000ff", [255, 0, 200]),
        ("None", [255, 255, 200]),
    ] {
        assert_eq!(slice(&folder, &["a.png", "--out", "o", "--key", key]).0, 0);
        let tile = read(folder.path().join("o/a0.png"));
        assert_eq!([0, 1, 2].map(|x| tile[(x, 0)][3]), alphas, "{key}");
    }
}

#[test]
fn a_fault_is_named_and_nothing_is_written() {
    let folder = folder_with(&["a.png", "A_.bmp", "a1.png"]);
    fs::write(folder.path().join("notes.png"), "no picture").unwrap();
    let before = names(&folder);
    for (args, cause) in [
        (
            "a.png notes.png --out o",
            r#""notes.png": not a PNG or BMP"#,
        ),
        ("gone.png --out o", r#"error: "gone.png""#),
        ("a.png --out o --cell 60x52", "larger than the 120x51 sheet"),
        ("a.png --out o --cell 0x5", "such as 60x50"),
        ("a.png --out o --key fff", "six hexadecimal digits"),
        ("a.png A_.bmp --out o", "would both write"),
        ("a.png a1.png --out o --cell 10x50", "a10.png"),
        ("a.png a1.png --out .", "would overwrite the sheet"),
        ("a.png --out notes.png", "cannot make"),
    ] {
        let (code, printed) = slice(&folder, &args.split(' ').collect::<Vec<_>>());
        assert!(matches!(code, 1 | 2), "{args}: {printed}");
        assert!(printed.contains(cause), "{args}: {printed}");
        assert_eq!(names(&folder), before, "{args}");
    }
}

#[test]
fn it_has_help_and_a_version() {
    let folder = folder_with(&[]);
    assert!(slice(&folder, &["--help"]).1.contains("--cell <WxH>"));
    let version = format!("hexfront-slice {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(slice(&folder, &["--version"]), (0, version));
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn the_classic_terrain_sheets_give_240_keyed_tiles() {
    for ground in ["dry", "muddy"] {
        let path = Path::new(env!("CLASSIC_SHEETS")).join(format!("tacmap_{ground}.png"));
        let path = path.canonicalize().unwrap();
        let folder = folder_with(&[]);
        assert_eq!(slice(&folder, &[path.to_str().unwrap(), "--out", "."]).0, 0);
        assert_eq!(names(&folder).len(), 240);
        let sheet = read(path);
        for index in 0..240 {
            let tile = read(folder.path().join(format!("tacmap{ground}{index}.png")));
            let expected = RgbaImage::from_fn(60, 50, |x, y| {
                let mut pixel = sheet[(index % 20 * 60 + x, index / 20 * 50 + y)];
                pixel[3] = if pixel.0[..3] == KEY { 0 } else { pixel[3] };
                pixel
            });
            assert!(tile == expected, "{ground} {index}");
        }
    }
}
