//! The files of the built-in art, by their paths within `assets/`. They are part of the program,
//! but a browser fetches each when it is first asked for.

#[cfg(not(target_family = "wasm"))]
pub use embedded::{exists, names_in, read};
#[cfg(target_family = "wasm")]
pub use fetched::{exists, names_in, read};

use super::ArtError;
use image::{ImageFormat, RgbaImage};

pub fn picture(name: &str) -> Result<RgbaImage, ArtError> {
    let picture = image::load_from_memory_with_format(&read(name)?, ImageFormat::Png);
    Ok(picture
        .map_err(|cause| ArtError::new(name, cause))?
        .into_rgba8())
}

fn missing(name: &str) -> ArtError {
    ArtError::new(name, "not part of the built-in art")
}

#[cfg(not(target_family = "wasm"))]
mod embedded {
    use super::{ArtError, missing};
    use include_dir::{Dir, include_dir};
    use std::borrow::Cow;

    static ASSETS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets");

    pub fn read(name: &str) -> Result<Cow<'static, [u8]>, ArtError> {
        let file = ASSETS.get_file(name).ok_or_else(|| missing(name))?;
        Ok(file.contents().into())
    }

    pub fn exists(name: &str) -> bool {
        ASSETS.contains(name)
    }

    pub fn names_in(folder: &str) -> Vec<String> {
        let files = ASSETS.get_dir(folder).into_iter().flat_map(Dir::files);
        let names = files.filter_map(|file| file.path().file_name()?.to_str());
        names.map(String::from).collect()
    }
}

#[cfg(target_family = "wasm")]
mod fetched {
    use super::{ArtError, missing};
    use std::borrow::Cow;
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(raw_module = "./art.js")]
    extern "C" {
        pub fn exists(name: &str) -> bool;
        /// Begins to fetch it if it is not here.
        fn take(name: &str) -> Option<Vec<u8>>;
        #[wasm_bindgen(js_name = namesIn)]
        pub fn names_in(folder: &str) -> Vec<String>;
    }

    pub fn read(name: &str) -> Result<Cow<'static, [u8]>, ArtError> {
        if !exists(name) {
            return Err(missing(name));
        }
        let on_its_way = || ArtError {
            is_awaited: true,
            ..ArtError::new(name, "it has not been fetched yet")
        };
        take(name).map(Cow::Owned).ok_or_else(on_its_way)
    }
}
