//! Every picture on screen, made into a texture when first needed.

mod mipmaps;
mod shapes;

pub use mipmaps::texture_array;
pub use shapes::Shape;

use super::pack::OpenPack;
use crate::{
    app::platform::Stage,
    art::{
        self, ArtError, Artwork, Picture, TileLayer,
        built_in::{BuiltInArt, NamedSheet},
    },
    domain::{Equipment, EquipmentId, Ground, Map, Nation, NationId},
};
use bevy::{ecs::system::SystemParam, platform::collections::HashMap, prelude::*};
use image::RgbaImage;
use std::sync::Arc;

/// The longer side of a map's small picture.
const MINIMAP_SIZE: f32 = 1100.0;
const MINIMAPS_KEPT: usize = 3;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<TextureCache>().add_systems(
        Update,
        (
            change_art.run_if(resource_changed::<OpenPack>),
            report_missing_art,
        )
            .in_set(Stage::Prepare),
    );
}

/// A picture could not be read, and the built-in one stands in for it.
#[derive(Event)]
pub struct ArtMissing(pub ArtError);

#[derive(Clone)]
pub enum Graphic {
    Icon(&'static str),
    Shape(Shape),
    Effect(&'static str, usize),
    /// A whole file of the built-in art.
    File(&'static str),
    Miniature(Arc<Equipment>),
    Flag(Arc<Nation>),
    /// A whole map, small.
    Minimap(Arc<Map>, Ground),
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
pub struct TextureCache {
    art: Arc<dyn Artwork>,
    /// Counts changes of art, so that what was drawn with the old can be drawn again.
    edition: u32,
    textures: HashMap<Key, Texture>,
    minimaps: Vec<(Arc<Map>, Ground, Texture)>,
    explosion: Option<Vec<Texture>>,
    errors: Vec<ArtError>,
}

impl FromWorld for TextureCache {
    fn from_world(world: &mut World) -> Self {
        Self::new(world.resource::<OpenPack>().art.clone(), 0)
    }
}

impl TextureCache {
    fn new(art: Arc<dyn Artwork>, edition: u32) -> Self {
        Self {
            art,
            edition,
            textures: default(),
            minimaps: default(),
            explosion: None,
            errors: default(),
        }
    }

    /// The title picture is large, and a battle needs the room.
    pub fn free_backdrops(&mut self) {
        self.textures.retain(|key, _| !matches!(key, Key::File(_)));
    }

    /// The next battle may be between other armies.
    pub fn free_miniatures(&mut self) {
        self.textures
            .retain(|key, _| !matches!(key, Key::Miniature(_)));
        NamedSheet::free_all();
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
        result.map_err(|error| self.errors.push(error)).ok()
    }

    fn cell(&mut self, sheet: &'static str, name: &str) -> Option<RgbaImage> {
        let cell = self.noting(NamedSheet::embedded(sheet))?.cell(name);
        self.noting(cell.ok_or_else(|| ArtError::new(sheet, format!("no picture \"{name}\""))))
    }

    fn paint(&mut self, graphic: &Graphic) -> Option<Picture> {
        let image = match graphic {
            Graphic::Miniature(equipment) => {
                return self.with_fallback(|art| art.miniature(equipment));
            }
            Graphic::Flag(nation) => self.with_fallback(|art| art.flag(nation))?,
            Graphic::Icon(name) => self.cell("icons", name)?,
            Graphic::Effect(name, frame) => self.cell("effects", &format!("{name}-{frame}"))?,
            Graphic::Shape(shape) => shape.paint(),
            Graphic::File(name) => {
                let decode = |bytes| {
                    image::load_from_memory(bytes).map_err(|error| ArtError::new(name, error))
                };
                self.noting(art::embedded(name).and_then(decode))?
                    .into_rgba8()
            }
            Graphic::Minimap(..) => return None,
        };
        Some(Picture {
            span: [image.width() as f32, image.height() as f32],
            image,
        })
    }
}

/// What a system needs to ask for pictures.
#[derive(SystemParam)]
pub struct Textures<'w> {
    cache: ResMut<'w, TextureCache>,
    images: ResMut<'w, Assets<Image>>,
}

impl Textures<'_> {
    pub fn edition(&self) -> u32 {
        self.cache.edition
    }

    pub fn get(&mut self, graphic: &Graphic) -> Texture {
        let key = match graphic {
            Graphic::Icon(name) => Key::Named(name, 0),
            Graphic::File(name) => Key::File(name),
            Graphic::Effect(name, frame) => Key::Named(name, frame + 1),
            Graphic::Shape(shape) => Key::Shape(*shape),
            Graphic::Miniature(equipment) => Key::Miniature(equipment.id.clone()),
            Graphic::Flag(nation) => Key::Flag(nation.id.clone()),
            Graphic::Minimap(map, ground) => return self.minimap(map, *ground),
        };
        if let Some(texture) = self.cache.textures.get(&key) {
            return texture.clone();
        }
        let blank = || Picture {
            image: RgbaImage::new(1, 1),
            span: [1.0; 2],
        };
        let picture = self.cache.paint(graphic).unwrap_or_else(blank);
        let texture = self.upload(picture);
        self.cache.textures.insert(key, texture.clone());
        texture
    }

    pub fn sprite(&mut self, graphic: &Graphic, size: impl Into<Vec2>, color: Color) -> Sprite {
        Sprite {
            image: self.get(graphic).image,
            custom_size: Some(size.into()),
            color,
            ..default()
        }
    }

    /// The numbered frames of a built-in effect.
    pub fn frames(&mut self, effect: &'static str, count: usize) -> Vec<Texture> {
        (0..count)
            .map(|frame| self.get(&Graphic::Effect(effect, frame)))
            .collect()
    }

    pub fn explosion(&mut self) -> Vec<Texture> {
        if self.cache.explosion.is_none() {
            self.cache.explosion = Some(match self.cache.with_fallback(|art| art.explosion()) {
                Some(frames) => frames.into_iter().map(|frame| self.upload(frame)).collect(),
                None => self.frames("explosion", 12),
            });
        }
        self.cache.explosion.clone().unwrap_or_default()
    }

    /// Makes the map's minimap while the layers are at hand.
    pub fn board(&mut self, map: &Arc<Map>, ground: Ground) -> Vec<TileLayer> {
        let layers = self
            .cache
            .with_fallback(|art| art.board(map, ground).map(Some))
            .unwrap_or_default();
        if self.kept_minimap(map, ground).is_none() {
            let [across, down] = art::preview::extent(map.grid());
            let width = MINIMAP_SIZE * (across / down).min(1.0);
            let image = art::preview::compose(map, &layers, width as u32);
            let minimap = self.upload(Picture {
                span: [image.width() as f32, image.height() as f32],
                image,
            });
            self.cache.minimaps.truncate(MINIMAPS_KEPT - 1);
            self.cache
                .minimaps
                .insert(0, (map.clone(), ground, minimap));
        }
        layers
    }

    fn kept_minimap(&self, map: &Arc<Map>, ground: Ground) -> Option<Texture> {
        let kept = self
            .cache
            .minimaps
            .iter()
            .find(|kept| Arc::ptr_eq(&kept.0, map) && kept.1 == ground);
        kept.map(|(.., minimap)| minimap.clone())
    }

    fn minimap(&mut self, map: &Arc<Map>, ground: Ground) -> Texture {
        if self.kept_minimap(map, ground).is_none() {
            self.board(map, ground);
        }
        self.kept_minimap(map, ground).unwrap_or_default()
    }

    fn upload(&mut self, picture: Picture) -> Texture {
        Texture {
            image: self.images.add(mipmaps::texture(picture.image)),
            span: picture.span.into(),
        }
    }
}

fn change_art(pack: Res<OpenPack>, mut cache: ResMut<TextureCache>) {
    if !Arc::ptr_eq(&cache.art, &pack.art) {
        *cache = TextureCache::new(pack.art.clone(), cache.edition + 1);
    }
}

fn report_missing_art(mut cache: ResMut<TextureCache>, mut commands: Commands) {
    if let Some(error) = std::mem::take(&mut cache.errors).into_iter().next() {
        commands.trigger(ArtMissing(error));
    }
}
