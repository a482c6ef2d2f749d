//! A surface to paint on, by shapes or pixel by pixel.

use super::noise::ramp;
use super::palette::Colour;
use glam::{Vec2, vec2};
use tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, PathBuilder, Pixmap, PremultipliedColorU8, Stroke,
    Transform,
};

/// The size of a cell: a hex, and 20 pixels all round for what overhangs it.
pub const CELL: [u32; 2] = [160, 140];
/// The way shadows fall.
pub const SHADE: Vec2 = vec2(0.75, 0.66);

/// A colour and its opacity.
pub type Ink = (Colour, f32);
pub const CLEAR: Ink = (Colour::ZERO, 0.0);

pub struct Canvas {
    pub pixmap: Pixmap,
    /// Where the top left corner lies.
    corner: Vec2,
}

impl Canvas {
    pub fn new([width, height]: [u32; 2], corner: Vec2) -> Self {
        let pixmap = Pixmap::new(width, height).expect("a canvas is never empty");
        Self { pixmap, corner }
    }

    /// A cell whose hex is centred on `centre`.
    pub fn cell_at(centre: Vec2) -> Self {
        Self::new(CELL, centre - vec2(CELL[0] as f32, CELL[1] as f32) / 2.0)
    }

    pub fn cell() -> Self {
        Self::cell_at(Vec2::ZERO)
    }

    fn each_pixel(&mut self, mut change: impl FnMut(Vec2, [f32; 4]) -> [f32; 4]) {
        let width = self.pixmap.width() as usize;
        let corner = self.corner;
        for (y, row) in self.pixmap.pixels_mut().chunks_mut(width).enumerate() {
            for (x, pixel) in row.iter_mut().enumerate() {
                let point = corner + vec2(x as f32 + 0.5, y as f32 + 0.5);
                let old = [pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()];
                let [r, g, b, a] = change(point, old.map(f32::from)).map(|v| (v + 0.5) as u8);
                *pixel = PremultipliedColorU8::from_rgba(r.min(a), g.min(a), b.min(a), a)
                    .expect("no channel exceeds alpha");
            }
        }
    }

    /// Lays ink over every pixel.
    pub fn wash(&mut self, mut ink: impl FnMut(Vec2) -> Ink) {
        self.each_pixel(|point, [r, g, b, a]| {
            let (colour, alpha) = ink(point);
            let alpha = alpha.clamp(0.0, 1.0);
            let over = |new: f32, old: f32| new * 255.0 * alpha + old * (1.0 - alpha);
            [
                over(colour.x, r),
                over(colour.y, g),
                over(colour.z, b),
                over(1.0, a),
            ]
        });
    }

    /// Thins the paint to this cell's share of it. Cells whose shares add up to 1 make the
    /// whole again, in whichever order they are drawn.
    pub fn keep_share(&mut self, share: impl Fn(Vec2) -> f32) {
        self.each_pixel(|point, pixel| {
            let alpha = pixel[3] / 255.0;
            if alpha == 0.0 {
                return pixel;
            }
            let thinned = 1.0 - (1.0 - alpha).max(0.001).powf(share(point));
            pixel.map(|channel| channel * thinned / alpha)
        });
    }

    fn fill(&mut self, path: PathBuilder, ink: Ink) {
        if let Some(path) = path.finish() {
            let place = self.placement();
            self.pixmap
                .fill_path(&path, &paint(ink), FillRule::Winding, place, None);
        }
    }

    fn placement(&self) -> Transform {
        Transform::from_translate(-self.corner.x, -self.corner.y)
    }

    pub fn disc(&mut self, centre: Vec2, radius: f32, ink: Ink) {
        self.discs([(centre, radius)], ink);
    }

    /// As one shape, so that overlaps are no darker.
    pub fn discs(&mut self, discs: impl IntoIterator<Item = (Vec2, f32)>, ink: Ink) {
        let mut path = PathBuilder::new();
        for (centre, radius) in discs {
            path.push_circle(centre.x, centre.y, radius.max(0.01));
        }
        self.fill(path, ink);
    }

    pub fn polygon(&mut self, corners: &[Vec2], ink: Ink) {
        self.fill(trace(corners), ink);
    }

    pub fn line(&mut self, points: &[Vec2], width: f32, ink: Ink) {
        self.stroke(points, width, LineCap::Round, ink);
    }

    /// A line with square-cut ends.
    pub fn band(&mut self, points: &[Vec2], width: f32, ink: Ink) {
        self.stroke(points, width, LineCap::Butt, ink);
    }

    fn stroke(&mut self, points: &[Vec2], width: f32, line_cap: LineCap, ink: Ink) {
        let stroke = Stroke {
            width,
            line_cap,
            line_join: LineJoin::Round,
            ..Stroke::default()
        };
        if let Some(path) = trace(points).finish() {
            let place = self.placement();
            self.pixmap
                .stroke_path(&path, &paint(ink), &stroke, place, None);
        }
    }
}

/// The share of a pixel that belongs to this cell, `beyond` a line where another takes over.
pub fn share_at(beyond: f32) -> f32 {
    ramp(2.5, -2.5, beyond)
}

pub fn moved(points: &[Vec2], by: Vec2) -> Vec<Vec2> {
    points.iter().map(|&point| point + by).collect()
}

fn trace(points: &[Vec2]) -> PathBuilder {
    let mut path = PathBuilder::new();
    for (index, point) in points.iter().enumerate() {
        match index {
            0 => path.move_to(point.x, point.y),
            _ => path.line_to(point.x, point.y),
        }
    }
    path
}

fn paint((colour, alpha): Ink) -> Paint<'static> {
    let [r, g, b, a] = colour
        .extend(alpha)
        .to_array()
        .map(|v| (v * 255.0 + 0.5) as u8);
    let mut paint = Paint::default();
    paint.set_color_rgba8(r, g, b, a);
    paint
}
