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
    stack(&[&image])
}

/// One layer a cell. The cells are all of one size.
pub fn texture_array(cells: &[&RgbaImage]) -> Image {
    let view = TextureViewDescriptor {
        dimension: Some(TextureViewDimension::D2Array),
        ..Default::default()
    };
    let spare = cells.first().filter(|_| needs_spare_layer(cells.len()));
    let layers: Vec<_> = cells.iter().chain(spare).copied().collect();
    Image {
        texture_view_descriptor: Some(view),
        ..stack(&layers)
    }
}

/// OpenGL takes one layer for a plain texture, and a multiple of six for cubes.
fn needs_spare_layer(count: usize) -> bool {
    count == 1 || count.is_multiple_of(6)
}

fn stack(layers: &[&RgbaImage]) -> Image {
    let (width, height) = layers.first().map_or((1, 1), |layer| layer.dimensions());
    let levels = (width.min(height).max(1).ilog2() + 1).min(MOST_LEVELS);
    // Mipmaps add a third.
    let bytes: usize = layers.iter().map(|layer| layer.len()).sum();
    let mut data = Vec::with_capacity(bytes + bytes / 3);
    for &layer in layers {
        data.extend_from_slice(layer);
        let smaller = std::iter::successors(Some(halved(layer)), |level| Some(halved(level)));
        smaller
            .take(levels as usize - 1)
            .for_each(|level| data.extend_from_slice(&level));
    }
    let size = Extent3d {
        width,
        height,
        depth_or_array_layers: layers.len() as u32,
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
