//! `hexfront-slice`: cuts sprite sheets into one transparent PNG a cell.

use clap::Parser;
use hexfront::sheet::{CellSize, Sheet};
use std::{
    collections::{BTreeMap, BTreeSet},
    error::Error,
    fmt::Display,
    fs::{self, File},
    io::{self, Read, Write},
    path::{Path, PathBuf},
    process::ExitCode,
    str::FromStr,
};

/// Room for the largest sheet, uncompressed.
const MAX_FILE_BYTES: u64 = 5 * Sheet::MAX_PIXELS;
/// More tiles than this from one sheet is a mistake in `--cell`.
const MAX_TILES: usize = 65_536;

type Failure = Box<dyn Error>;

/// Cuts sprite sheets into transparent tiles named <stem><index>.png, numbered row by row.
#[derive(Parser)]
#[command(version)]
struct Args {
    /// PNG or BMP files
    #[arg(required = true, value_name = "SHEET")]
    sheets: Vec<PathBuf>,
    /// The folder for the tiles, made if it is missing
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The size of a tile in pixels
    #[arg(long, value_name = "WxH", default_value = "60x50")]
    cell: CellSize,
    /// The colour to make transparent
    #[arg(long, value_name = "RRGGBB|none", default_value = "ffe1e1")]
    key: Key,
}

#[derive(Clone, Copy)]
struct Key(Option<[u8; 3]>);

impl FromStr for Key {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let digits = text.strip_prefix('#').unwrap_or(text);
        match u32::from_str_radix(digits, 16).map(u32::to_be_bytes) {
            Ok([_, colour @ ..]) if digits.len() == 6 && !digits.starts_with('+') => {
                Ok(Self(Some(colour)))
            }
            _ if text.eq_ignore_ascii_case("none") => Ok(Self(None)),
            _ => Err("a key is six hexadecimal digits, such as ffe1e1, or none"),
        }
    }
}

impl Args {
    fn open(&self, path: &Path) -> Result<Sheet, Failure> {
        let mut bytes = Vec::new();
        let mut file = File::open(path)?.take(MAX_FILE_BYTES + 1);
        if file.read_to_end(&mut bytes)? as u64 > MAX_FILE_BYTES {
            return Err(format!("larger than the limit of {} MiB", MAX_FILE_BYTES >> 20).into());
        }
        let mut sheet = Sheet::decode(&bytes)?;
        if let Key(Some(key)) = self.key {
            sheet.key_out(key);
        }
        Ok(sheet)
    }

    fn tiles(&self, sheet: &Path) -> impl Iterator<Item = PathBuf> {
        let stem = stem(sheet);
        (0..).map(move |index| self.out.join(format!("{stem}{index}.png")))
    }

    /// Makes sure that a sheet can be cut, and claims its tiles' names in `claims`.
    fn check<'a>(
        &self,
        path: &'a Path,
        claims: &mut BTreeMap<PathBuf, &'a Path>,
    ) -> Result<(), Failure> {
        let sheet = self.open(path)?;
        let cell = self.cell;
        let count = sheet.cells(cell)?.len();
        if count > MAX_TILES {
            return Err(format!("{cell} makes {count} tiles; the limit is {MAX_TILES}").into());
        }
        let inputs: BTreeSet<_> = self.sheets.iter().flat_map(fs::canonicalize).collect();
        for tile in self.tiles(path).take(count) {
            if tile.canonicalize().is_ok_and(|tile| inputs.contains(&tile)) {
                return Err(format!("a tile would overwrite the sheet {tile:?}").into());
            }
            if let Some(other) = claims.insert(tile.clone(), path) {
                let clash = format!("it and {other:?} would both write {tile:?}; rename one");
                return Err(clash.into());
            }
        }
        let (right, bottom) = sheet.leftover(cell);
        for (pixels, edge) in [(right, "right"), (bottom, "bottom")] {
            if pixels > 0 {
                let strip = format!("a {pixels}-pixel strip is left over at the {edge}");
                complain("warning", path, strip);
            }
        }
        if stem(path).starts_with(|first: char| first.is_ascii_digit()) {
            let cause = "its tiles' names start with a digit, which Android does not allow";
            complain("warning", path, cause);
        }
        Ok(())
    }

    fn slice(&self, path: &Path) -> Result<(), Failure> {
        let sheet = self.open(path)?;
        let out = &self.out;
        fs::create_dir_all(out).map_err(|error| format!("cannot make {out:?}: {error}"))?;
        let cells = sheet.cells(self.cell)?;
        let count = cells.len();
        for (cell, tile) in cells.zip(self.tiles(path)) {
            let saved = cell.save(&tile);
            saved.map_err(|error| format!("cannot write {tile:?}: {error}"))?;
        }
        // A closed stdout is no error: the tiles have been written.
        let _ = writeln!(io::stdout(), "{path:?}: {count} tiles in {out:?}");
        Ok(())
    }
}

/// The file's name in lower-case letters and digits, or `sheet` if it has none.
fn stem(path: &Path) -> String {
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let stem: String = name.chars().filter(char::is_ascii_alphanumeric).collect();
    match stem.as_str() {
        "" => "sheet".into(),
        _ => stem.to_ascii_lowercase(),
    }
}

fn complain(label: &str, path: &Path, cause: impl Display) {
    let _ = writeln!(io::stderr(), "{label}: {path:?}: {cause}");
}

/// Whether `step` worked for every sheet. It is tried on them all, so that each fault is reported.
fn for_all<'a>(
    sheets: &'a [PathBuf],
    mut step: impl FnMut(&'a Path) -> Result<(), Failure>,
) -> bool {
    let mut worked = true;
    for path in sheets {
        if let Err(failure) = step(path) {
            complain("error", path, failure);
            worked = false;
        }
    }
    worked
}

fn main() -> ExitCode {
    let args = Args::parse();
    let mut claims = BTreeMap::new();
    // Nothing is written unless every sheet is sound.
    if for_all(&args.sheets, |path| args.check(path, &mut claims))
        && for_all(&args.sheets, |path| args.slice(path))
    {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
