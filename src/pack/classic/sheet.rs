//! A classic sheet, whole or sliced into one file a cell, read when first asked for.

use crate::{
    art::ArtError,
    pack::{Folder, Problem, limits, text::fold},
    sheet::{CellSize, RgbaImage, Sheet},
};
use std::{collections::BTreeMap, sync::OnceLock};

const CELL: CellSize = CellSize::new(60, 50).unwrap();
const KEY: [u8; 3] = [255, 225, 225];
/// The published slices are PNGs named `.jpeg`, so a file is judged by its content.
const SLICE_EXTENSIONS: [&str; 4] = ["png", "bmp", "jpeg", "jpg"];

pub struct LazySheet {
    folder: Folder,
    /// Of the sheet, or of the folder of slices.
    path: String,
    cells: Cells,
}

enum Cells {
    Whole(OnceLock<Result<Sheet, ArtError>>),
    /// The file of each cell.
    Sliced(BTreeMap<u32, String>),
}

impl LazySheet {
    /// `tacmap_dry.png`, or else slices such as `tacmap_dry/tacmapdry12.png`, in `images`.
    pub fn find(folder: &Folder, images: &str, name: &str) -> Result<Self, Problem> {
        let sheet = |path, cells| Self {
            folder: folder.clone(),
            path,
            cells,
        };
        let whole = ["png", "bmp"].map(|extension| format!("{images}{name}.{extension}"));
        if let Some(path) = whole.iter().find(|path| folder.has(path)) {
            return Ok(sheet(path.clone(), Cells::Whole(OnceLock::new())));
        }
        for path in [name, &name.replace('_', "")].map(|name| format!("{images}{name}")) {
            let entries = folder.list(&path)?;
            let slices: BTreeMap<_, _> = entries
                .iter()
                .filter_map(|entry| {
                    Some((
                        slice_number(&entry.name, name)?,
                        format!("{path}/{}", entry.name),
                    ))
                })
                .collect();
            if let Some(first) = slices.values().next() {
                folder.image_within(first, limits::ICON_SIDE)?;
                return Ok(sheet(path, Cells::Sliced(slices)));
            }
        }
        Err(Problem::new(&whole[0], "the file is missing"))
    }

    pub fn cell(&self, index: u32) -> Result<RgbaImage, ArtError> {
        let cell = match &self.cells {
            Cells::Whole(sheet) => self.whole(sheet)?.cell(CELL, index),
            Cells::Sliced(slices) => slices
                .get(&index)
                .map(|path| self.slice(path))
                .transpose()?,
        };
        cell.ok_or_else(|| {
            ArtError::new(&self.path, format!("it has no {CELL} cell number {index}"))
        })
    }

    /// The first cells, up to `most`.
    pub fn cells(&self, most: usize) -> Result<Vec<RgbaImage>, ArtError> {
        match &self.cells {
            Cells::Whole(sheet) => {
                let cells = self.whole(sheet)?.cells(CELL);
                let cells = cells.map_err(|error| ArtError::new(&self.path, error))?;
                Ok(cells.take(most).collect())
            }
            Cells::Sliced(slices) => slices
                .values()
                .take(most)
                .map(|path| self.slice(path))
                .collect(),
        }
    }

    fn whole<'a>(
        &self,
        sheet: &'a OnceLock<Result<Sheet, ArtError>>,
    ) -> Result<&'a Sheet, ArtError> {
        let sheet = sheet.get_or_init(|| Ok(keyed(self.folder.image(&self.path)?)));
        sheet.as_ref().map_err(Clone::clone)
    }

    fn slice(&self, path: &str) -> Result<RgbaImage, ArtError> {
        let slice = keyed(self.folder.image_within(path, limits::ICON_SIDE)?);
        let (width, height) = slice.image().dimensions();
        match CellSize::new(width, height) == Some(CELL) {
            true => Ok(slice.into()),
            false => Err(ArtError::new(
                path,
                format!("it is {width}x{height}, not {CELL}"),
            )),
        }
    }
}

fn keyed(image: RgbaImage) -> Sheet {
    let mut sheet = Sheet::from(image);
    sheet.key_out(KEY);
    sheet
}

/// The number in a slice's name, which the name of its sheet may come before.
fn slice_number(file: &str, sheet: &str) -> Option<u32> {
    let file = fold(file).replace('_', "");
    let (stem, extension) = file.rsplit_once('.')?;
    let number = stem.strip_prefix(&sheet.replace('_', "")).unwrap_or(stem);
    SLICE_EXTENSIONS
        .contains(&extension)
        .then(|| number.parse().ok())?
}
