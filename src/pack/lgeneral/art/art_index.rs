//! Which picture and sound goes with what, noted as the databases are read.

use crate::{
    art::{HEX_SIZE, PackSound},
    domain::{Ground, IconId, Terrain},
    pack::{Problem, lgeneral::document::Section},
    sheet::CellSize,
};
use enum_map::EnumMap;
use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
};

/// In pixels, for a hex or a flag.
const LARGEST_CELL: i64 = 200;

#[derive(Default)]
pub struct ArtIndex {
    /// Two terrain dbs may use the same ids, so a terrain is known by its identity.
    pub tiles: Vec<(Arc<Terrain>, Tiles)>,
    pub(super) icons: BTreeMap<IconId, (IconSheet, u16)>,
    pub(super) flags: BTreeMap<IconId, (Strip, u16)>,
    pub(super) explosion: Option<Strip>,
    pub(super) sounds: HashMap<PackSound, String>,
}

/// A terrain's bitmap for each ground, unless it is missing.
pub struct Tiles(pub(super) EnumMap<Ground, Option<Strip>>);

/// A bitmap of cells of one size.
#[derive(Clone)]
pub struct Strip {
    pub(super) path: String,
    pub(super) shape: SheetShape,
}

#[derive(Clone, Copy)]
pub struct SheetShape {
    pub(super) cell: CellSize,
    /// What a cell covers on the board.
    pub(super) span: [f32; 2],
}

#[derive(Clone)]
pub struct IconSheet {
    pub(super) path: String,
    /// Each icon is followed by five more, for the other directions.
    pub(super) turns: bool,
}

fn cell_size(root: Section, width: &str, height: &str) -> Result<CellSize, Problem> {
    let across = root.integer(width)?;
    let down = root.integer(height)?;
    let side = |pixels| {
        (1..=LARGEST_CELL)
            .contains(&pixels)
            .then_some(pixels as u32)
    };
    let size = side(across)
        .zip(side(down))
        .and_then(|(across, down)| CellSize::new(across, down));
    size.ok_or_else(|| {
        root.problem(format!(
            "{width} and {height} are {across} and {down}, not 1 to {LARGEST_CELL}"
        ))
    })
}

impl Tiles {
    pub fn shape(db: Section) -> Result<SheetShape, Problem> {
        let cell = cell_size(db, "hex_width", "hex_height")?;
        let width = db.integer("hex_width")?;
        // Our columns are three quarters of a hex apart, whatever the pack's are.
        let step = db
            .optional("hex_x_offset", width / 2..=width)
            .unwrap_or_default();
        let stretch = if step > 0 {
            0.75 * width as f32 / step as f32
        } else {
            1.0
        };
        Ok(SheetShape {
            cell,
            span: [HEX_SIZE[0] * stretch, HEX_SIZE[1]],
        })
    }

    /// `typical` names the weather whose bitmap shows each ground, and `usual` the default one.
    pub fn read(
        terrain: Section,
        shape: SheetShape,
        typical: &EnumMap<Ground, &str>,
        usual: &str,
    ) -> Result<Self, Problem> {
        let images = terrain.section("image")?;
        let [dry, muddy, frozen] = typical.into_array().map(|weather| {
            let has_own = images.word(weather).is_some_and(|name| name != "default");
            let path = images.media(if has_own { weather } else { usual }, "gfx/terrain");
            path.map(|path| path.map(|path| Strip { path, shape }))
        });
        Ok(Self(EnumMap::from_array([dry?, muddy?, frozen?])))
    }
}

impl ArtIndex {
    pub fn icon_sheet(db: Section) -> Result<Option<IconSheet>, Problem> {
        let turns = !matches!(db.word("icon_type"), None | Some("single" | "fixed"));
        Ok(db
            .media("icons", "gfx/units")?
            .map(|path| IconSheet { path, turns }))
    }

    pub fn flag_sheet(db: Section) -> Result<Option<Strip>, Problem> {
        let shape = SheetShape {
            cell: cell_size(db, "icon_width", "icon_height")?,
            span: HEX_SIZE,
        };
        Ok(db
            .media("icons", "gfx/flags")?
            .map(|path| Strip { path, shape }))
    }

    pub fn add_icon(&mut self, sheet: Option<&IconSheet>, number: u16) -> IconId {
        let id = icon_id(sheet.map(|sheet| &sheet.path), number);
        self.icons
            .extend(sheet.map(|sheet| (id.clone(), (sheet.clone(), number))));
        id
    }

    pub fn add_flag(&mut self, sheet: Option<&Strip>, number: u16) -> IconId {
        let id = icon_id(sheet.map(|sheet| &sheet.path), number);
        self.flags
            .extend(sheet.map(|sheet| (id.clone(), (sheet.clone(), number))));
        id
    }

    pub fn add_explosion(&mut self, db: Section, shape: SheetShape) -> Result<(), Problem> {
        let found = db
            .media("explosion", "gfx/terrain")?
            .map(|path| Strip { path, shape });
        self.explosion = self.explosion.take().or(found);
        Ok(())
    }

    /// The first that is offered for each sound is kept.
    pub fn add_sound(
        &mut self,
        sound: PackSound,
        section: Section,
        key: &str,
    ) -> Result<(), Problem> {
        if let Some(path) = section.media(key, "sounds")? {
            self.sounds.entry(sound).or_insert(path);
        }
        Ok(())
    }
}

fn icon_id(sheet: Option<&String>, number: u16) -> IconId {
    IconId::new(format!("{}#{number}", sheet.map_or("", String::as_str)))
}
