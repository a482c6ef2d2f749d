//! Draws shapes given as SVG path data.

use std::f32::consts::PI;

use svgtypes::{SimplePathSegment as Segment, SimplifyingPathParser};
use tiny_skia::{
    Color, FillRule, GradientStop, LineCap, LineJoin, LinearGradient, Paint, Path, PathBuilder,
    Pixmap, RadialGradient, Rect, Shader, SpreadMode, Stroke, Transform,
};

/// A colour written 0xRRGGBB.
pub type Rgb = u32;
/// A gradient's colour and opacity at a fraction of its length.
pub type ColourStop = (f32, Rgb, f32);
pub type Point = (f32, f32);

pub const WHITE: Rgb = 0xffffff;

/// A picture, and the transform that places whatever is drawn next.
pub struct Pen {
    pub pixmap: Pixmap,
    pub transform: Transform,
}

impl Pen {
    pub fn new(width: u32, height: u32) -> Self {
        Self {
            pixmap: Pixmap::new(width, height).expect("pictures have an area"),
            transform: Transform::identity(),
        }
    }

    pub fn fill(&mut self, path: &Path, paint: &Paint) {
        self.pixmap
            .fill_path(path, paint, FillRule::Winding, self.transform, None);
    }

    /// Fills the whole picture.
    pub fn wash(&mut self, paint: &Paint) {
        let width = self.pixmap.width() as f32;
        let height = self.pixmap.height() as f32;
        self.fill(&rectangle(0., 0., width, height), paint);
    }

    /// Outlines a path, with round ends and corners.
    pub fn stroke(&mut self, path: &Path, width: f32, paint: &Paint) {
        let stroke = Stroke {
            width,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            ..Stroke::default()
        };
        self.pixmap
            .stroke_path(path, paint, &stroke, self.transform, None);
    }

    /// Draws with a further transform in force.
    pub fn within(&mut self, transform: Transform, draw: impl FnOnce(&mut Self)) {
        let outer = self.transform;
        self.transform = outer.pre_concat(transform);
        draw(self);
        self.transform = outer;
    }

    /// Lays over each pixel the colour that `shade` gives for its centre.
    pub fn glaze(&mut self, shade: impl Fn(f32, f32) -> Color) {
        let width = self.pixmap.width() as usize;
        for (index, under) in self.pixmap.data_mut().chunks_exact_mut(4).enumerate() {
            let x = (index % width) as f32;
            let y = (index / width) as f32;
            let over = shade(x + 0.5, y + 0.5);
            // Rounding that differs between neighbours hides the bands in a slow gradient.
            let dither = [0.125, 0.625, 0.875, 0.375][index % 2 + index / width % 2 * 2];
            let channels = [over.red(), over.green(), over.blue(), 1.];
            for (under, channel) in under.iter_mut().zip(channels) {
                *under = (lerp(f32::from(*under), channel * 255., over.alpha()) + dither) as u8;
            }
        }
    }
}

/// Moves the origin to a point, then turns clockwise and scales about it.
pub fn placed((x, y): Point, degrees: f32, scale: f32) -> Transform {
    Transform::from_translate(x, y)
        .pre_rotate(degrees)
        .pre_scale(scale, scale)
}

pub fn svg(data: &str) -> Path {
    parse_svg(data).unwrap_or_else(|cause| panic!("path `{data}`: {cause}"))
}

/// As [`svg`], for path data that comes from a file.
pub fn parse_svg(data: &str) -> Result<Path, String> {
    let mut path = PathBuilder::new();
    for segment in SimplifyingPathParser::from(data) {
        match segment.map_err(|error| error.to_string())? {
            Segment::MoveTo { x, y } => path.move_to(x as f32, y as f32),
            Segment::LineTo { x, y } => path.line_to(x as f32, y as f32),
            Segment::Quadratic { x1, y1, x, y } => {
                path.quad_to(x1 as f32, y1 as f32, x as f32, y as f32);
            }
            #[rustfmt::skip]
            Segment::CurveTo { x1, y1, x2, y2, x, y } => {
                path.cubic_to(x1 as f32, y1 as f32, x2 as f32, y2 as f32, x as f32, y as f32);
            }
            Segment::ClosePath => path.close(),
        }
    }
    path.finish().ok_or_else(|| "a path draws nothing".into())
}

pub fn polyline(points: impl IntoIterator<Item = Point>) -> Path {
    let mut path = PathBuilder::new();
    for (x, y) in points {
        if path.is_empty() {
            path.move_to(x, y);
        } else {
            path.line_to(x, y);
        }
    }
    path.finish().expect("a line has two points")
}

pub fn rectangle(x: f32, y: f32, width: f32, height: f32) -> Path {
    PathBuilder::from_rect(Rect::from_xywh(x, y, width, height).expect("sides are positive"))
}

pub fn circle(x: f32, y: f32, radius: f32) -> Path {
    PathBuilder::from_circle(x, y, radius).expect("radii are positive")
}

/// A five-pointed star, point upwards.
pub fn star(x: f32, y: f32, radius: f32) -> Path {
    polyline((0..10).map(|corner| {
        let reach = radius * if corner % 2 == 0 { 1. } else { 0.43 };
        let (sin, cos) = (corner as f32 * PI / 5.).sin_cos();
        (x + reach * sin, y - reach * cos)
    }))
}

/// The corners of a flat-topped hexagon, with the first repeated to close it.
pub fn hexagon(x: f32, y: f32, radius: f32) -> impl Iterator<Item = Point> {
    (0..=6).map(move |corner| {
        let (sin, cos) = (corner as f32 * PI / 3.).sin_cos();
        (x + radius * cos, y + radius * sin)
    })
}

pub fn lerp(from: f32, to: f32, fraction: f32) -> f32 {
    from + (to - from) * fraction
}

/// Rises smoothly from 0 at `from` to 1 at `to`.
pub fn ease(from: f32, to: f32, value: f32) -> f32 {
    let fraction = ((value - from) / (to - from)).clamp(0., 1.);
    fraction * fraction * (3. - 2. * fraction)
}

pub fn colour(rgb: Rgb, opacity: f32) -> Color {
    let [_, red, green, blue] = rgb.to_be_bytes();
    let mut colour = Color::from_rgba8(red, green, blue, 255);
    colour.set_alpha(opacity);
    colour
}

/// The colour at a fraction of the way along evenly spaced colours.
pub fn ramp(colours: &[Rgb], fraction: f32) -> Rgb {
    let position = fraction.clamp(0., 0.9999) * (colours.len() - 1) as f32;
    let [from, to] = [0, 1].map(|step| colours[position as usize + step].to_be_bytes());
    Rgb::from_be_bytes(std::array::from_fn(|channel| {
        lerp(from[channel].into(), to[channel].into(), position.fract()).round() as u8
    }))
}

pub fn solid(rgb: Rgb) -> Paint<'static> {
    tint(rgb, 1.)
}

pub fn tint(rgb: Rgb, opacity: f32) -> Paint<'static> {
    paint(Some(Shader::SolidColor(colour(rgb, opacity))))
}

pub fn linear(from: Point, to: Point, stops: &[ColourStop]) -> Paint<'static> {
    let stops = gradient(stops);
    let plain = Transform::identity();
    paint(LinearGradient::new(
        from.into(),
        to.into(),
        stops,
        SpreadMode::Pad,
        plain,
    ))
}

/// A gradient from a centre out to an ellipse with the given radii.
pub fn radial((x, y): Point, (across, down): Point, stops: &[ColourStop]) -> Paint<'static> {
    let origin = (0., 0.).into();
    let stops = gradient(stops);
    let ellipse = Transform::from_row(across, 0., 0., down, x, y);
    paint(RadialGradient::new(
        origin,
        0.,
        origin,
        1.,
        stops,
        SpreadMode::Pad,
        ellipse,
    ))
}

/// A colour that fades from a centre out to nothing.
pub fn glow(centre: Point, radii: Point, rgb: Rgb, opacity: f32) -> Paint<'static> {
    let fade = [0., 0.2, 0.4, 0.6, 0.8, 1.].map(|at| (at, rgb, opacity * ease(1., 0., at)));
    radial(centre, radii, &fade)
}

fn gradient(stops: &[ColourStop]) -> Vec<GradientStop> {
    let stop = |&(at, rgb, opacity): &ColourStop| GradientStop::new(at, colour(rgb, opacity));
    stops.iter().map(stop).collect()
}

fn paint(shader: Option<Shader>) -> Paint {
    Paint {
        shader: shader.expect("gradients have a length"),
        force_hq_pipeline: true,
        ..Paint::default()
    }
}
