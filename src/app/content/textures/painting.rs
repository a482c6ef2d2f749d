//! Painting a map's layers and its minimap, in steps short enough to fit between frames.

use crate::{
    art::{
        ArtError, Artwork, TileLayer,
        landscape::Assembly,
        preview::{self, Composition},
    },
    domain::{Ground, Map},
};
use image::RgbaImage;
use std::sync::Arc;

/// The longer side of a map's small picture.
const MINIMAP_SIZE: f32 = 1100.0;

/// A map in one state of its ground.
#[derive(Clone)]
pub struct BoardKey {
    pub map: Arc<Map>,
    pub ground: Ground,
}

impl PartialEq for BoardKey {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.map, &other.map) && self.ground == other.ground
    }
}

pub struct BoardPainting {
    pub key: BoardKey,
    step: PaintingStep,
    layers: Vec<TileLayer>,
}

enum PaintingStep {
    Begin,
    Landscape(Assembly),
    Minimap(Composition),
    Done(RgbaImage),
}

impl BoardPainting {
    pub fn new(key: BoardKey) -> Self {
        Self {
            key,
            step: PaintingStep::Begin,
            layers: Vec::new(),
        }
    }

    pub fn is_done(&self) -> bool {
        matches!(self.step, PaintingStep::Done(_))
    }

    /// After a fault it goes on with the built-in landscape, or else with none. A step that
    /// awaits a file is to be tried again.
    pub fn advance(&mut self, art: &dyn Artwork) -> Result<(), ArtError> {
        let BoardKey { map, ground } = &self.key;
        match &mut self.step {
            PaintingStep::Begin => match art.own_board(map, *ground) {
                Ok(Some(layers)) => self.begin_minimap(layers),
                none_or_fault => {
                    self.step = PaintingStep::Landscape(Assembly::new(map, *ground));
                    none_or_fault?;
                }
            },
            PaintingStep::Landscape(assembly) => match assembly.step() {
                Ok(None) => {}
                Ok(Some(layers)) => self.begin_minimap(layers),
                Err(error) => {
                    if !error.is_awaited {
                        self.begin_minimap(Vec::new());
                    }
                    return Err(error);
                }
            },
            PaintingStep::Minimap(composition) => {
                if !composition.step(&self.layers) {
                    self.step = PaintingStep::Done(composition.finish());
                }
            }
            PaintingStep::Done(_) => {}
        }
        Ok(())
    }

    fn begin_minimap(&mut self, layers: Vec<TileLayer>) {
        let grid = self.key.map.grid();
        let [across, down] = preview::extent(grid);
        let width = MINIMAP_SIZE * (across / down).min(1.0);
        self.layers = layers;
        self.step = PaintingStep::Minimap(Composition::new(grid, width as u32));
    }

    /// The layers and the minimap, once it is done.
    pub fn finish(self) -> Option<(Vec<TileLayer>, RgbaImage)> {
        match self.step {
            PaintingStep::Done(minimap) => Some((self.layers, minimap)),
            _ => None,
        }
    }
}
