//! A sheet of equal cells with a name for each: `NAME.png` and `NAME.json`.

use crate::art::{ASSETS, ArtError, embedded};
use image::{RgbaImage, imageops};
use serde::Deserialize;
use std::{
    collections::BTreeMap,
    num::NonZeroU32,
    sync::{Arc, Mutex, OnceLock, PoisonError},
};

static SHEETS: Mutex<BTreeMap<String, Arc<NamedSheet>>> = Mutex::new(BTreeMap::new());

#[derive(Debug)]
pub struct NamedSheet {
    layout: SheetLayout,
    png: &'static [u8],
    /// Decoded when the first cell is asked for.
    image: OnceLock<Option<RgbaImage>>,
}

#[derive(Debug, Deserialize)]
struct SheetLayout {
    cell: [u32; 2],
    columns: NonZeroU32,
    names: Vec<String>,
}

impl NamedSheet {
    /// One of the built-in sheets, such as `icons`. Each is read once and then shared.
    pub fn embedded(name: &str) -> Result<Arc<Self>, ArtError> {
        let mut sheets = SHEETS.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(sheet) = sheets.get(name) {
            return Ok(sheet.clone());
        }
        let file = format!("{name}.json");
        let layout = serde_json::from_slice(embedded(&file)?);
        let sheet = Arc::new(Self {
            layout: layout.map_err(|error| ArtError::new(file, error))?,
            png: embedded(&format!("{name}.png"))?,
            image: OnceLock::new(),
        });
        sheets.insert(name.into(), sheet.clone());
        Ok(sheet)
    }

    /// Frees the shared sheets, which are read again when next needed.
    pub fn free_all() {
        SHEETS
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clear();
    }

    /// The built-in sheet of that name, or all those in the folder of that name.
    pub fn group(name: &str) -> Result<Vec<Arc<Self>>, ArtError> {
        let Some(folder) = ASSETS.get_dir(name) else {
            return Ok(vec![Self::embedded(name)?]);
        };
        let files = folder
            .files()
            .filter_map(|file| file.path().file_name()?.to_str());
        let sheets = files.filter_map(|file| file.strip_suffix(".json"));
        sheets
            .map(|sheet| Self::embedded(&format!("{name}/{sheet}")))
            .collect()
    }

    pub fn names(&self) -> &[String] {
        &self.layout.names
    }

    pub fn cell(&self, name: &str) -> Option<RgbaImage> {
        let SheetLayout {
            cell: [width, height],
            columns,
            names,
        } = &self.layout;
        let index = names.iter().position(|cell| cell == name)? as u32;
        let decode = || Some(image::load_from_memory(self.png).ok()?.into_rgba8());
        let sheet = self.image.get_or_init(decode).as_ref()?;
        let x = index % *columns * width;
        let y = index / *columns * height;
        Some(imageops::crop_imm(sheet, x, y, *width, *height).to_image())
    }
}

#[cfg(test)]
mod tests {
    use super::NamedSheet;

    #[test]
    fn every_named_cell_has_a_picture() {
        let groups = ["flags", "icons", "units"].map(|name| NamedSheet::group(name).unwrap());
        for sheet in groups.concat() {
            for cell in sheet.names() {
                let image = sheet.cell(cell).unwrap();
                assert_eq!(<[u32; 2]>::from(image.dimensions()), sheet.layout.cell);
                assert!(image.pixels().any(|pixel| pixel[3] > 0), "{cell}");
            }
            assert_eq!(sheet.cell("no such cell"), None);
        }
    }
}
