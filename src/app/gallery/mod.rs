//! Every picture on screen, made into a texture when first needed.

mod shapes;
mod texture;

pub use shapes::Shape;
pub use texture::{texture, texture_array};

use super::{Stage, library::Library, play::Shown, ui::Toast};
use crate::{
    art::{
        self, ArtError, Artwork, Picture, TileLayer,
        built_in::{BuiltInArt, NamedSheet},
    },
    domain::{Equipment, EquipmentId, Ground, Map, Nation, NationId},
};
use bevy::{ecs::system::SystemParam, platform::collections::HashMap, prelude::*};
use image::RgbaImage;
use std::sync::Arc;

const CHART_WIDTH: u32 = 1100;
const CHARTS_KEPT: usize = 3;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Gallery>()
        .init_resource::<Fonts>()
        .add_systems(
            Update,
            (
                report_missing_art,
                free_backdrops.run_if(resource_added::<Shown>),
                free_miniatures.run_if(resource_removed::<Shown>),
            )
                .in_set(Stage::Input),
        );
}

#[derive(Clone)]
pub enum Pic {
    Icon(&'static str),
    Shape(Shape),
    Effect(&'static str, usize),
    /// A whole file of the built-in art.
    File(&'static str),
    Miniature(Arc<Equipment>),
    Flag(Arc<Nation>),
    /// A whole map, small.
    Chart(Arc<Map>, Ground),
}

#[derive(Clone, Default)]
pub struct Texture {
    pub image: Handle<Image>,
    /// What it covers on the board.
    pub span: Vec2,
}

#[derive(PartialEq, Eq, Hash)]
enum Key {
    Named(&'static str, usize),
    File(&'static str),
    Shape(Shape),
    Miniature(EquipmentId),
    Flag(NationId),
}

#[derive(Resource)]
pub struct Gallery {
    art: Arc<dyn Artwork>,
    /// Counts changes of art, so that what was drawn with the old can be drawn again.
    pub edition: u32,
    textures: HashMap<Key, Texture>,
    charts: Vec<(Arc<Map>, Ground, Texture)>,
    explosion: Option<Vec<Texture>>,
    troubles: Vec<ArtError>,
}

impl FromWorld for Gallery {
    fn from_world(world: &mut World) -> Self {
        Self::new(world.resource::<Library>().pack.art.clone(), 0)
    }
}

impl Gallery {
    fn new(art: Arc<dyn Artwork>, edition: u32) -> Self {
        let (textures, charts, explosion, troubles) = default();
        Self {
            art,
            edition,
            textures,
            charts,
            explosion,
            troubles,
        }
    }

    pub fn change_art(&mut self, art: Arc<dyn Artwork>) {
        *self = Self::new(art, self.edition + 1);
    }

    /// The pack's own picture, or else the built-in one.
    fn with_fallback<T>(
        &mut self,
        ask: impl Fn(&dyn Artwork) -> Result<Option<T>, ArtError>,
    ) -> Option<T> {
        let own = ask(&*self.art);
        self.noting(own)
            .flatten()
            .or_else(|| ask(&BuiltInArt).ok()?)
    }

    fn noting<T>(&mut self, result: Result<T, ArtError>) -> Option<T> {
        result.map_err(|error| self.troubles.push(error)).ok()
    }

    fn cell(&mut self, sheet: &'static str, name: &str) -> Option<RgbaImage> {
        let cell = self.noting(NamedSheet::embedded(sheet))?.cell(name);
        self.noting(cell.ok_or_else(|| ArtError::new(sheet, format!("no picture \"{name}\""))))
    }

    fn paint(&mut self, pic: &Pic) -> Option<Picture> {
        let image = match pic {
            Pic::Miniature(equipment) => return self.with_fallback(|art| art.miniature(equipment)),
            Pic::Flag(nation) => self.with_fallback(|art| art.flag(nation))?,
            Pic::Icon(name) => self.cell("icons", name)?,
            Pic::Effect(name, frame) => self.cell("effects", &format!("{name}-{frame}"))?,
            Pic::Shape(shape) => shape.paint(),
            Pic::File(name) => {
                let decode =
                    |bytes| image::load_from_memory(bytes).map_err(|it| ArtError::new(name, it));
                self.noting(art::embedded(name).and_then(decode))?
                    .into_rgba8()
            }
            Pic::Chart(..) => return None,
        };
        Some(Picture {
            span: [image.width() as f32, image.height() as f32],
            image,
        })
    }
}

/// What a system needs to ask for pictures.
#[derive(SystemParam)]
pub struct Pictures<'w> {
    gallery: ResMut<'w, Gallery>,
    pub images: ResMut<'w, Assets<Image>>,
    pub fonts: Res<'w, Fonts>,
}

impl Pictures<'_> {
    pub fn edition(&self) -> u32 {
        self.gallery.edition
    }

    pub fn get(&mut self, pic: &Pic) -> Texture {
        let key = match pic {
            Pic::Icon(name) => Key::Named(name, 0),
            Pic::File(name) => Key::File(name),
            Pic::Effect(name, frame) => Key::Named(name, frame + 1),
            Pic::Shape(shape) => Key::Shape(*shape),
            Pic::Miniature(equipment) => Key::Miniature(equipment.id.clone()),
            Pic::Flag(nation) => Key::Flag(nation.id.clone()),
            Pic::Chart(map, ground) => return self.chart(map, *ground),
        };
        if let Some(texture) = self.gallery.textures.get(&key) {
            return texture.clone();
        }
        let blank = || Picture {
            image: RgbaImage::new(1, 1),
            span: [1.0; 2],
        };
        let picture = self.gallery.paint(pic).unwrap_or_else(blank);
        let texture = self.upload(picture);
        self.gallery.textures.insert(key, texture.clone());
        texture
    }

    pub fn sprite(&mut self, pic: &Pic, size: impl Into<Vec2>, color: Color) -> Sprite {
        Sprite {
            image: self.get(pic).image,
            custom_size: Some(size.into()),
            color,
            ..default()
        }
    }

    /// The numbered frames of a built-in effect.
    pub fn frames(&mut self, effect: &'static str, count: usize) -> Vec<Texture> {
        (0..count)
            .map(|frame| self.get(&Pic::Effect(effect, frame)))
            .collect()
    }

    pub fn explosion(&mut self) -> Vec<Texture> {
        if self.gallery.explosion.is_none() {
            self.gallery.explosion =
                Some(match self.gallery.with_fallback(|art| art.explosion()) {
                    Some(frames) => frames.into_iter().map(|frame| self.upload(frame)).collect(),
                    None => self.frames("explosion", 12),
                });
        }
        self.gallery.explosion.clone().unwrap_or_default()
    }

    /// Makes the map's chart while the layers are at hand.
    pub fn board(&mut self, map: &Arc<Map>, ground: Ground) -> Vec<TileLayer> {
        let layers = self
            .gallery
            .with_fallback(|art| art.board(map, ground).map(Some))
            .unwrap_or_default();
        if self.kept_chart(map, ground).is_none() {
            let image = art::preview::compose(map, &layers, CHART_WIDTH);
            let chart = self.upload(Picture {
                span: [image.width() as f32, image.height() as f32],
                image,
            });
            self.gallery.charts.truncate(CHARTS_KEPT - 1);
            self.gallery.charts.insert(0, (map.clone(), ground, chart));
        }
        layers
    }

    fn kept_chart(&self, map: &Arc<Map>, ground: Ground) -> Option<Texture> {
        let kept = self
            .gallery
            .charts
            .iter()
            .find(|kept| Arc::ptr_eq(&kept.0, map) && kept.1 == ground);
        kept.map(|(.., chart)| chart.clone())
    }

    fn chart(&mut self, map: &Arc<Map>, ground: Ground) -> Texture {
        if self.kept_chart(map, ground).is_none() {
            self.board(map, ground);
        }
        self.kept_chart(map, ground).unwrap_or_default()
    }

    fn upload(&mut self, picture: Picture) -> Texture {
        Texture {
            image: self.images.add(texture(picture.image)),
            span: picture.span.into(),
        }
    }
}

/// The title picture is large, and a battle needs the room.
fn free_backdrops(mut gallery: ResMut<Gallery>) {
    gallery
        .textures
        .retain(|key, _| !matches!(key, Key::File(_)));
}

/// The next battle may be between other armies.
fn free_miniatures(mut gallery: ResMut<Gallery>) {
    gallery
        .textures
        .retain(|key, _| !matches!(key, Key::Miniature(_)));
    NamedSheet::free_all();
}

fn report_missing_art(mut gallery: ResMut<Gallery>, mut toasts: MessageWriter<Toast>) {
    if let Some(trouble) = std::mem::take(&mut gallery.troubles).first() {
        toasts.write(Toast::warning(format!(
            "A picture could not be read. {trouble}"
        )));
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Face {
    #[default]
    Plain,
    Bold,
    Italic,
    Heading,
}

#[derive(Resource)]
pub struct Fonts([Handle<Font>; 4]);

impl FromWorld for Fonts {
    fn from_world(world: &mut World) -> Self {
        use dejavu::{sans_condensed, serif_condensed};
        let files = [
            sans_condensed::regular(),
            sans_condensed::bold(),
            serif_condensed::italic(),
            serif_condensed::bold(),
        ];
        let mut fonts = world.resource_mut::<Assets<Font>>();
        Self(files.map(|file| fonts.add(Font::from_bytes(file.to_vec()))))
    }
}

impl Fonts {
    pub fn font(&self, face: Face, size: f32) -> TextFont {
        TextFont {
            font: self.0[face as usize].clone().into(),
            font_size: size.into(),
            ..default()
        }
    }
}
