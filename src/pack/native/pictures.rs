//! A native pack's art: its own PNGs, and the built-in art for all else.

use super::{
    Reader,
    document::Field,
    records::{Id, Name},
};
use crate::{
    art::{
        ArtError, Artwork, Picture,
        built_in::{BuiltInArt, MINIATURE_SPAN, NamedSheet},
    },
    domain::{Equipment, IconId, Nation},
    pack::{Folder, limits, text::fold},
};
use image::RgbaImage;

pub struct NativeArt(pub Folder);

fn is_path(icon: &str) -> bool {
    icon.contains(['.', '/', '\\'])
}

/// Checks the picture that a record asks for: a cell of the built-in `sheet`, or a file.
pub fn icon(given: Option<Name>, id: &Id, sheet: &str, reader: &Reader, field: &Field) -> IconId {
    let Some(Name(given)) = given else {
        // Under an id that the sheet lacks, a plain picture stands in.
        return IconId::new(id.as_ref().replace(['.', '/', '\\'], "-"));
    };
    if is_path(&given) {
        if !field.is_report_full()
            && let Err(problem) = reader.check_picture(&given)
        {
            field.error(problem);
        }
        return IconId::new(given);
    }
    let name = fold(&given);
    let sheets = NamedSheet::group(sheet).unwrap_or_default();
    let known = || sheets.iter().flat_map(|sheet| sheet.names());
    if !known().any(|known| *known == name) {
        field.unknown("picture", &given, known());
    }
    IconId::new(name)
}

impl NativeArt {
    fn own(&self, icon: &IconId) -> Result<Option<RgbaImage>, ArtError> {
        let path = Some(icon.as_str()).filter(|icon| is_path(icon));
        Ok(path
            .map(|path| self.0.image_within(path, limits::ICON_SIDE))
            .transpose()?)
    }
}

impl Artwork for NativeArt {
    fn miniature(&self, equipment: &Equipment) -> Result<Option<Picture>, ArtError> {
        let Some(image) = self.own(&equipment.icon)? else {
            return BuiltInArt.miniature(equipment);
        };
        let size = [image.width() as f32, image.height() as f32];
        let scale = (MINIATURE_SPAN[0] / size[0]).min(MINIATURE_SPAN[1] / size[1]);
        let span = size.map(|side| side * scale);
        Ok(Some(Picture { image, span }))
    }

    fn flag(&self, nation: &Nation) -> Result<Option<RgbaImage>, ArtError> {
        match self.own(&nation.flag)? {
            None => BuiltInArt.flag(nation),
            own => Ok(own),
        }
    }
}
