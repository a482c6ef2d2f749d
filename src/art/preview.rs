//! A picture of a whole board, made without a graphics card.

use super::{HEX_SIZE, TileLayer};
use crate::domain::{Grid, Hex, Map};
use image::RgbaImage;

/// Premultiplied, from 0 to 255.
type Colour = [f32; 4];

const COLUMN_STEP: f32 = HEX_SIZE[0] * 0.75;

/// Draws `layers` into a picture `width` across that covers the map's bounding rectangle.
/// The notches along the map's edge are clear.
pub fn compose(map: &Map, layers: &[TileLayer], width: u32) -> RgbaImage {
    let mut composition = Composition::new(map.grid(), width);
    while composition.step(layers) {}
    composition.finish()
}

/// Does what [`compose`] does, a row of hexes at a time.
pub struct Composition {
    grid: Grid,
    scale: [f32; 2],
    picture: RgbaImage,
    /// A layer is drawn on this first.
    film: RgbaImage,
    /// What is drawn next.
    layer: usize,
    row: u8,
    /// That layer's cells, each made when it is first drawn.
    stamps: Vec<Option<Stamp>>,
}

impl Composition {
    pub fn new(grid: Grid, width: u32) -> Self {
        let width = width.max(1);
        let [across, down] = extent(grid);
        let height = ((down * width as f32 / across).round() as u32).max(1);
        Self {
            grid,
            scale: [width as f32 / across, height as f32 / down],
            picture: RgbaImage::new(width, height),
            film: RgbaImage::new(width, height),
            layer: 0,
            row: 0,
            stamps: Vec::new(),
        }
    }

    /// False once all of `layers`, the same at every step, are drawn.
    pub fn step(&mut self, layers: &[TileLayer]) -> bool {
        let Some(layer) = layers.get(self.layer) else {
            return false;
        };
        if self.row < self.grid.height() {
            self.draw_row(layer);
            self.row += 1;
        } else {
            self.lay_film();
            self.stamps.clear();
            self.layer += 1;
            self.row = 0;
        }
        true
    }

    fn draw_row(&mut self, layer: &TileLayer) {
        let scale = self.scale;
        let size = [0, 1].map(|axis| layer.span[axis] * scale[axis]);
        self.stamps.resize_with(layer.cells.len(), || None);
        let width = usize::from(self.grid.width());
        let tiles = self.grid.hexes().zip(&layer.tiles);
        for (hex, tile) in tiles.skip(usize::from(self.row) * width).take(width) {
            let Some(index) = tile
                .map(usize::from)
                .filter(|&index| index < layer.cells.len())
            else {
                continue;
            };
            let stamp =
                self.stamps[index].get_or_insert_with(|| Stamp::new(&layer.cells[index], size));
            let corner = [0, 1].map(|axis| centre(hex)[axis] * scale[axis] - size[axis] / 2.0);
            stamp.draw(&mut self.film, corner, scale[0].min(1.0));
        }
    }

    fn lay_film(&mut self) {
        for (below, above) in pixels(&mut self.picture)
            .iter_mut()
            .zip(pixels(&mut self.film))
        {
            if above[3] > 0 {
                let above = std::mem::take(above).map(f32::from);
                blend(below, above, 1.0 - above[3] / 255.0);
            }
        }
    }

    /// Leaves it empty.
    pub fn finish(&mut self) -> RgbaImage {
        let mut picture = std::mem::take(&mut self.picture);
        for pixel in pixels(&mut picture)
            .iter_mut()
            .filter(|pixel| (1..255).contains(&pixel[3]))
        {
            let [red, green, blue, _] =
                pixel.map(|channel| (u32::from(channel) * 255 / u32::from(pixel[3])) as u8);
            // Hexes that merely touch leave a trace of a gap once they are scaled.
            *pixel = [red, green, blue, pixel[3].saturating_mul(2)];
        }
        picture
    }
}

/// The board's width and height in art pixels.
pub fn extent(grid: Grid) -> [f32; 2] {
    [
        (f32::from(grid.width()) - 1.0) * COLUMN_STEP + HEX_SIZE[0],
        (f32::from(grid.height()) + 0.5) * HEX_SIZE[1],
    ]
}

pub(super) fn centre(hex: Hex) -> [f32; 2] {
    let row = f32::from(hex.row()) + f32::from(hex.col() % 2) / 2.0;
    [
        f32::from(hex.col()) * COLUMN_STEP + HEX_SIZE[0] / 2.0,
        (row + 0.5) * HEX_SIZE[1],
    ]
}

fn pixels(picture: &mut RgbaImage) -> &mut [[u8; 4]] {
    picture.as_chunks_mut().0
}

fn blend(below: &mut [u8; 4], above: Colour, kept: f32) {
    for channel in 0..4 {
        below[channel] = (above[channel] + f32::from(below[channel]) * kept + 0.5) as u8;
    }
}

/// A cell, averaged down to about the size it is drawn at, within a clear border.
struct Stamp {
    colours: Vec<Colour>,
    size: [usize; 2],
    /// How many of its pixels go to one of the picture's.
    density: [f32; 2],
}

impl Stamp {
    fn new(cell: &RgbaImage, drawn: [f32; 2]) -> Self {
        let full = [cell.width() as usize, cell.height() as usize];
        let block = ((full[0] as f32 / drawn[0] + 0.3) as usize).clamp(1, full[0].max(1));
        let size = full.map(|side| side.div_ceil(block) + 2);
        let mut colours = vec![[0.0; 4]; size[0] * size[1]];
        let share = 1.0 / (block * block) as f32;
        for (y, row) in cell.as_chunks::<4>().0.chunks(full[0].max(1)).enumerate() {
            let sums = &mut colours[(y / block + 1) * size[0] + 1..];
            for (sum, run) in sums.iter_mut().zip(row.chunks(block)) {
                for &[red, green, blue, alpha] in run.iter().filter(|pixel| pixel[3] > 0) {
                    let weight = f32::from(alpha) * share / 255.0;
                    sum[0] += f32::from(red) * weight;
                    sum[1] += f32::from(green) * weight;
                    sum[2] += f32::from(blue) * weight;
                    sum[3] += 255.0 * weight;
                }
            }
        }
        let density = [0, 1].map(|axis| full[axis] as f32 / block as f32 / drawn[axis]);
        Self {
            colours,
            size,
            density,
        }
    }

    /// Along one axis: each pixel covered, the stamp's pixel before it, and how far past that it lies.
    fn taps(&self, axis: usize, corner: f32, limit: u32) -> Vec<(usize, usize, f32)> {
        let density = self.density[axis];
        let last = self.size[axis] as f32 - 1.0;
        let first = (corner - 0.5 / density - 0.5).max(0.0) as usize;
        let places = (first..limit as usize)
            .map(|pixel| (pixel, (pixel as f32 + 0.5 - corner) * density + 0.5));
        let places = places
            .skip_while(|&(_, place)| place < 0.0)
            .take_while(|&(_, place)| place < last);
        places
            .map(|(pixel, place)| (pixel, place as usize, place.fract()))
            .collect()
    }

    /// At a low `sharpness`, two cells that each half cover a pixel lie side by side in it and
    /// fill it. At 1 they are blended one over the other, as on the screen.
    fn draw(&self, film: &mut RgbaImage, corner: [f32; 2], sharpness: f32) {
        let (width, height) = film.dimensions();
        let columns = self.taps(0, corner[0], width);
        for (y, row, down) in self.taps(1, corner[1], height) {
            let line = &mut pixels(film)[y * width as usize..];
            let (upper, lower) = self.colours[row * self.size[0]..].split_at(self.size[0]);
            for &(x, col, right) in &columns {
                let colour = mix(
                    mix(upper[col], upper[col + 1], right),
                    mix(lower[col], lower[col + 1], right),
                    down,
                );
                if colour[3] > 0.5 {
                    let veiled = 1.0 - colour[3] / 255.0;
                    let beside = ((255.0 - colour[3]) / f32::from(line[x][3].max(1))).min(1.0);
                    blend(&mut line[x], colour, beside + (veiled - beside) * sharpness);
                }
            }
        }
    }
}

#[inline]
fn mix(a: Colour, b: Colour, t: f32) -> Colour {
    [
        a[0] + (b[0] - a[0]) * t,
        a[1] + (b[1] - a[1]) * t,
        a[2] + (b[2] - a[2]) * t,
        a[3] + (b[3] - a[3]) * t,
    ]
}

#[cfg(test)]
mod tests {
    use super::super::landscape::tests::drawn;
    use super::*;
    use image::Rgba;

    /// Hard-edged hexes of 60 by 50 pixels that only just touch, as in the classic packs.
    fn layer(colour: [u8; 4], tiles: Vec<Option<u16>>) -> TileLayer {
        let cell = RgbaImage::from_fn(60, 50, |x, y| {
            let x = (x as f32 - 29.5).abs();
            let y = (y as f32 - 24.5).abs();
            Rgba(if x + y * 0.6 <= 30.0 { colour } else { [0; 4] })
        });
        TileLayer {
            cells: vec![cell],
            span: HEX_SIZE,
            tiles,
        }
    }

    #[test]
    fn touching_hexes_leave_no_seam_at_any_size() {
        let map = drawn(&[". . . . . . . ."; 6]);
        let layers = [layer([200, 160, 80, 255], vec![Some(0); 48])];
        for width in [30, 47, 100, 233, 375, 750, 901] {
            let picture = compose(&map, &layers, width);
            assert_eq!(
                picture.dimensions(),
                (width, (width as f32 * 650.0 / 750.0).round() as u32)
            );
            let inner = |side: u32| side / 6..side * 5 / 6;
            for (x, y) in inner(width).flat_map(|x| inner(picture.height()).map(move |y| (x, y))) {
                let [red, _, _, alpha] = picture.get_pixel(x, y).0;
                assert!(
                    red.abs_diff(200) < 4 && alpha == 255,
                    "{x},{y} of {width}: {red} {alpha}"
                );
            }
        }
    }

    #[test]
    fn layers_lie_on_their_hexes_bottom_first() {
        let map = drawn(&[". ."]);
        let layers = [
            layer([255, 0, 0, 255], vec![Some(0); 2]),
            layer([0, 0, 255, 255], vec![None, Some(0)]),
        ];
        let picture = compose(&map, &layers, 210);
        let colours = [(60, 50), (150, 100), (150, 20)].map(|(x, y)| picture.get_pixel(x, y).0);
        assert_eq!(colours, [[255, 0, 0, 255], [0, 0, 255, 255], [0; 4]]);
    }
}
