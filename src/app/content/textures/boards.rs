//! The boards and minimaps that have been asked for. A browser paints them over several frames,
//! as their files arrive; elsewhere each is ready at once.

use super::{
    Texture, Textures, mipmaps,
    painting::{BoardKey, BoardPainting},
};
use crate::{
    app::platform::{Clock, IS_BROWSER, Redraw},
    art::TileLayer,
    domain::{Ground, Map},
};
use bevy::prelude::*;
use image::RgbaImage;
use std::{sync::Arc, time::Duration};

const MINIMAPS_KEPT: usize = 3;
/// How long a browser may go on painting in one frame.
pub const PAINTING_TIME: Duration = Duration::from_millis(20);

#[derive(Default)]
pub(super) struct Boards {
    /// The last is the one most lately asked for, and is painted first.
    paintings: Vec<BoardPainting>,
    /// Newest first. One that is still being painted is clear.
    minimaps: Vec<(BoardKey, Texture)>,
    /// The board that a battle waits for, and its layers once they are painted.
    wanted: Option<(BoardKey, Option<Vec<TileLayer>>)>,
}

impl Textures<'_> {
    /// Begins to paint it, with its minimap, if that is still to do.
    pub fn is_board_ready(&mut self, map: &Arc<Map>, ground: Ground) -> bool {
        let map = map.clone();
        let key = BoardKey { map, ground };
        let wanted = &mut self.cache.boards.wanted;
        if wanted.as_ref().is_none_or(|(old, _)| *old != key) {
            *wanted = Some((key.clone(), None));
            self.begin_painting(key);
        }
        matches!(self.cache.boards.wanted, Some((_, Some(_))))
    }

    /// `None` until it is ready.
    pub fn take_board(&mut self, map: &Arc<Map>, ground: Ground) -> Option<Vec<TileLayer>> {
        let is_ready = self.is_board_ready(map, ground);
        self.cache.boards.wanted.take_if(|_| is_ready)?.1
    }

    pub(super) fn minimap(&mut self, map: &Arc<Map>, ground: Ground) -> Texture {
        let map = map.clone();
        let key = BoardKey { map, ground };
        self.kept_minimap(&key)
            .unwrap_or_else(|| self.begin_painting(key))
    }

    fn kept_minimap(&self, key: &BoardKey) -> Option<Texture> {
        let mut minimaps = self.cache.boards.minimaps.iter();
        let kept = minimaps.find(|(kept, _)| kept == key);
        kept.map(|(_, minimap)| minimap.clone())
    }

    /// Returns the minimap that it will fill.
    fn begin_painting(&mut self, key: BoardKey) -> Texture {
        let minimap = self.kept_minimap(&key).unwrap_or_else(|| Texture {
            image: self.images.add(mipmaps::texture(RgbaImage::new(1, 1))),
            span: crate::art::preview::extent(key.map.grid()).into(),
        });
        let Boards {
            paintings,
            minimaps,
            wanted,
        } = &mut self.cache.boards;
        minimaps.retain(|(kept, _)| *kept != key);
        minimaps.truncate(MINIMAPS_KEPT - 1);
        minimaps.insert(0, (key.clone(), minimap.clone()));
        // A player who runs down the list of battles does not wait for those they have passed.
        let needed = minimaps.iter().map(|(kept, _)| kept);
        let needed = needed.chain(wanted.iter().map(|(wanted, _)| wanted));
        paintings.retain(|painting| needed.clone().any(|key| *key == painting.key));
        if paintings.iter().all(|painting| painting.key != key) {
            paintings.push(BoardPainting::new(key));
        }
        while !IS_BROWSER && self.paint_step() {}
        minimap
    }

    /// False if there is nothing to do, or nothing until a file has arrived.
    fn paint_step(&mut self) -> bool {
        let cache = &mut *self.cache;
        let paintings = &mut cache.boards.paintings;
        let stepped = paintings.iter_mut().rev().any(|painting| {
            let fault = painting.advance(&*cache.art).err();
            let is_awaited = fault.as_ref().is_some_and(|fault| fault.is_awaited);
            cache.errors.extend(fault.filter(|_| !is_awaited));
            !is_awaited
        });
        let done = paintings
            .extract_if(.., |painting| painting.is_done())
            .next();
        if let Some(painting) = done {
            self.deliver(painting);
        }
        stepped
    }

    fn deliver(&mut self, painting: BoardPainting) {
        let key = painting.key.clone();
        let Some((layers, picture)) = painting.finish() else {
            return;
        };
        if let Some(minimap) = self.kept_minimap(&key) {
            self.refill(&minimap, picture);
        }
        if let Some((wanted, painted)) = &mut self.cache.boards.wanted
            && *wanted == key
        {
            *painted = Some(layers);
        }
    }
}

impl Boards {
    pub(super) fn is_painting(&self) -> bool {
        !self.paintings.is_empty()
    }
}

/// It comes last in a frame, so that what has just been asked for is begun.
pub(super) fn paint(mut textures: Textures, clock: Res<Clock>, mut redraw: ResMut<Redraw>) {
    let deadline = clock.spent() + PAINTING_TIME;
    while textures.cache.boards.is_painting() && textures.paint_step() {
        redraw.request();
        if clock.spent() > deadline {
            return;
        }
    }
}
