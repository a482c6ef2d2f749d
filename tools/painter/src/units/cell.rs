//! Composes a finished cell: the shadow or wake, the outline, and the lit miniature.

use glam::{Affine3A, Vec2, Vec3, vec3};
use image::{GrayImage, Luma, imageops};
use tiny_skia::{ColorU8, Pixmap, PixmapPaint, PremultipliedColorU8, Transform};

use super::{
    CELL,
    assembly::Miniature,
    raster::Raster,
    shading::shade,
    stage::{Floor, bounds},
};

const OUTLINE: [u8; 3] = [20, 20, 17];
const OUTLINE_WIDTH: f32 = 1.35;
const SHADOW: [u8; 3] = [16, 18, 14];
const FOAM: [u8; 3] = [232, 243, 246];

/// Renders the miniature with `samples` by `samples` points to a pixel.
pub fn render(miniature: &Miniature, samples: u32) -> Pixmap {
    let frame = miniature.stage.frame(&miniature.facets);
    let lit = shade(miniature, frame, samples);
    let mut cell = match miniature.stage.floor {
        Floor::Ground => wash(
            &footprint(miniature, frame, vec3(0.22, 0.002, 0.1)),
            SHADOW,
            0.6,
        ),
        Floor::Water => wash(
            &footprint(miniature, frame, vec3(-0.1, 0.002, 0.0)),
            FOAM,
            0.8,
        ),
        Floor::Air => blank(),
    };
    let figure = reduce(&outlined(&lit, OUTLINE_WIDTH * samples as f32), samples);
    cell.draw_pixmap(
        0,
        0,
        figure.as_ref(),
        &PixmapPaint::default(),
        Transform::identity(),
        None,
    );
    cell
}

fn blank() -> Pixmap {
    Pixmap::new(CELL[0], CELL[1]).expect("a cell is not empty")
}

/// The miniature pressed softly on to the floor, with each unit of height carried along `fall`.
fn footprint(miniature: &Miniature, frame: Affine3A, fall: Vec3) -> GrayImage {
    let flatten = Affine3A::from_cols(
        Vec3::X.into(),
        fall.into(),
        (Vec3::Z * 1.25).into(),
        Vec3::ZERO.into(),
    );
    // Barrels and masts are left out: their thin shadows would read as stray marks.
    let low = bounds(&miniature.facets, Affine3A::IDENTITY).1.y * 0.38;
    let facets = miniature
        .facets
        .iter()
        .filter(|facet| facet.corners.iter().any(|corner| corner.point.y < low));
    let raster = Raster::new(facets, frame * flatten, CELL);
    let covered = |x: u32, y: u32| (0..3).any(|up| raster.at(x as i32, y as i32 - up).is_some());
    let sharp = GrayImage::from_fn(CELL[0], CELL[1], |x, y| {
        Luma([255 * u8::from(covered(x, y))])
    });
    imageops::fast_blur(&sharp, 1.8)
}

/// One colour through a mask, fading out before the sides of the cell.
fn wash(mask: &GrayImage, [red, green, blue]: [u8; 3], opacity: f32) -> Pixmap {
    let mut picture = blank();
    for (pixel, (x, _, &Luma([cover]))) in
        picture.pixels_mut().iter_mut().zip(mask.enumerate_pixels())
    {
        let fade = (x.min(CELL[0] - 1 - x) as f32 / 6.0).min(1.0);
        *pixel = ColorU8::from_rgba(red, green, blue, (f32::from(cover) * opacity * fade) as u8)
            .premultiply();
    }
    picture
}

/// The opaque picture with a dark line round it.
fn outlined(picture: &Pixmap, thickness: f32) -> Pixmap {
    let [red, green, blue] = OUTLINE;
    let ink = ColorU8::from_rgba(red, green, blue, 255).premultiply();
    let source = picture.pixels();
    let width = picture.width() as isize;
    let reach = thickness as isize;
    let nib: Vec<isize> = (-reach..=reach)
        .flat_map(|dy| (-reach..=reach).map(move |dx| (dx, dy)))
        .filter(|&(dx, dy)| Vec2::new(dx as f32, dy as f32).length() <= thickness)
        .map(|(dx, dy)| dy * width + dx)
        .collect();
    let is_clear = |index: isize| {
        source
            .get(index as usize)
            .is_some_and(|pixel| pixel.alpha() == 0)
    };
    let mut result = picture.clone();
    let pixels = result.pixels_mut();
    for index in (0..source.len() as isize).filter(|&index| !is_clear(index)) {
        if [-1, 1, -width, width]
            .iter()
            .any(|step| is_clear(index + step))
        {
            for under in nib
                .iter()
                .map(|step| index + step)
                .filter(|&under| is_clear(under))
            {
                pixels[under as usize] = ink;
            }
        }
    }
    result
}

/// Averages each square of samples into one pixel of a cell.
fn reduce(picture: &Pixmap, samples: u32) -> Pixmap {
    let mut sums = vec![[0; 4]; (CELL[0] * CELL[1]) as usize];
    for (index, pixel) in (0..)
        .zip(picture.pixels())
        .filter(|(_, pixel)| pixel.alpha() > 0)
    {
        let x = index % picture.width() / samples;
        let y = index / picture.width() / samples;
        let levels = [pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()];
        for (sum, level) in sums[(y * CELL[0] + x) as usize].iter_mut().zip(levels) {
            *sum += u32::from(level);
        }
    }
    let mut cell = blank();
    for (pixel, sum) in cell.pixels_mut().iter_mut().zip(sums) {
        let [red, green, blue, alpha] = sum.map(|sum| (sum / (samples * samples)) as u8);
        *pixel = PremultipliedColorU8::from_rgba(red, green, blue, alpha)
            .expect("no level exceeds alpha");
    }
    cell
}
