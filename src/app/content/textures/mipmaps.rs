//! Images into textures, with the mipmaps that keep them smooth when the map is zoomed out.

use bevy::{
    asset::RenderAssetUsages,
    image::Image,
    render::render_resource::{
        Extent3d, TextureDimension, TextureFormat, TextureUsages, TextureViewDescriptor,
        TextureViewDimension,
    },
};
use image::{Rgba, RgbaImage};

/// Down to an eighth, which is as far as the map zooms out.
const MOST_LEVELS: u32 = 4;

pub fn texture(image: RgbaImage) -> Image {
    let mut stack = TextureStack::with_room_for(1, &image);
    stack.push(&image);
    stack.into_image()
}

/// One layer a cell. The cells are all of one size.
pub fn texture_array(cells: &[&RgbaImage]) -> Image {
    let mut stack = TextureStack::with_room_for(cells.len(), cells[0]);
    cells.iter().for_each(|cell| stack.push(cell));
    stack.into_array()
}

/// A texture's layers so far, each with its mipmaps.
pub struct TextureStack {
    size: (u32, u32),
    levels: u32,
    layers: usize,
    data: Vec<u8>,
}

impl TextureStack {
    /// For that many layers of this one's size.
    pub fn with_room_for(count: usize, sample: &RgbaImage) -> Self {
        let (width, height) = sample.dimensions();
        let bytes = (count + usize::from(count > 1)) * sample.len();
        Self {
            size: (width, height),
            levels: (width.min(height).max(1).ilog2() + 1).min(MOST_LEVELS),
            layers: 0,
            // Mipmaps add a third.
            data: Vec::with_capacity(bytes + bytes / 3),
        }
    }

    pub fn layers(&self) -> usize {
        self.layers
    }

    pub fn push(&mut self, layer: &RgbaImage) {
        self.data.extend_from_slice(layer);
        let smaller = std::iter::successors(Some(halved(layer)), |level| Some(halved(level)));
        for level in smaller.take(self.levels as usize - 1) {
            self.data.extend_from_slice(&level);
        }
        self.layers += 1;
    }

    pub fn into_array(mut self) -> Image {
        // OpenGL takes one layer for a plain texture, and a multiple of six for cubes.
        if self.layers == 1 || self.layers.is_multiple_of(6) {
            self.data
                .extend_from_within(..self.data.len() / self.layers.max(1));
            self.layers += 1;
        }
        let view = TextureViewDescriptor {
            dimension: Some(TextureViewDimension::D2Array),
            ..Default::default()
        };
        Image {
            texture_view_descriptor: Some(view),
            ..self.into_image()
        }
    }

    fn into_image(self) -> Image {
        let Self {
            size: (width, height),
            levels,
            layers,
            data,
        } = self;
        let size = Extent3d {
            width,
            height,
            depth_or_array_layers: layers as u32,
        };
        let format = TextureFormat::Rgba8UnormSrgb;
        let mut image = Image::new_uninit(
            size,
            TextureDimension::D2,
            format,
            RenderAssetUsages::RENDER_WORLD,
        );
        image.texture_descriptor.mip_level_count = levels;
        // Bevy would refill a writable texture in place, and in doing so ignores mipmaps.
        image
            .texture_descriptor
            .usage
            .remove(TextureUsages::COPY_DST);
        Image {
            data: Some(data),
            ..image
        }
    }
}

/// Colours are weighted by their alpha, so that clear pixels do not darken an edge.
fn halved(image: &RgbaImage) -> RgbaImage {
    let (width, height) = image.dimensions();
    RgbaImage::from_fn(width / 2, height / 2, |x, y| {
        let mut sum = [0_u32; 4];
        for (dx, dy) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
            let [red, green, blue, alpha] =
                image.get_pixel(2 * x + dx, 2 * y + dy).0.map(u32::from);
            let weight = alpha + 1;
            sum = [
                sum[0] + red * weight,
                sum[1] + green * weight,
                sum[2] + blue * weight,
                sum[3] + weight,
            ];
        }
        Rgba(
            [
                sum[0] / sum[3],
                sum[1] / sum[3],
                sum[2] / sum[3],
                sum[3] / 4 - 1,
            ]
            .map(|part| part as u8),
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::art::TileLayer;

    #[test]
    fn an_array_has_a_number_of_layers_that_webgl_can_use() {
        let cell = RgbaImage::new(2, 2);
        for count in 1..=TileLayer::MAX_CELLS {
            let array = texture_array(&vec![&cell; count]);
            let layers = array.texture_descriptor.array_layer_count() as usize;
            assert!((count.max(2)..=TileLayer::MAX_CELLS).contains(&layers));
            assert_ne!(layers % 6, 0);
        }
    }
}
