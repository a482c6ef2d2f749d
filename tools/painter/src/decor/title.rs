//! The title picture: a river valley at dusk, painted from the sky forwards.

use std::{io, path::Path};

use super::{
    dice::{Dice, clouds},
    pen::{
        Pen, Point, Rgb, circle, colour, ease, glow, hexagon, lerp, linear, placed, polyline, ramp,
        rectangle, solid, svg, tint,
    },
    silhouettes,
};
use crate::sheet::{to_image, write_png};

const WIDTH: f32 = 1920.;
const HEIGHT: f32 = 1080.;
const SUN: Point = (1540., 492.);
/// Where the valley floor would meet the sky.
const HORIZON: f32 = 570.;
/// Where the hills end and the valley floor begins.
const VALLEY: f32 = 650.;
const NIGHT: Rgb = 0x0b0f16;
const SUNLIGHT: Rgb = 0xffb35c;

pub fn paint(assets: &Path) -> io::Result<()> {
    let mut pen = Pen::new(WIDTH as u32, HEIGHT as u32);
    sky(&mut pen);
    hills(&mut pen);
    fields(&mut pen);
    river(&mut pen);
    woods(&mut pen);
    village(&mut pen);
    foreground(&mut pen);
    // The menu stands on the left.
    pen.glaze(|x, _| colour(NIGHT, 0.5 * ease(1400., 100., x)));
    write_png(&assets.join("title.png"), &to_image(&pen.pixmap))
}

/// How strongly the sun lights the air at a point, from 0 to 1.
fn sunlit(x: f32, y: f32) -> f32 {
    (-((x - SUN.0) / 1050.).hypot((y - SUN.1 - 30.) / 390.)).exp()
}

fn sky(pen: &mut Pen) {
    const AIR: [Rgb; 8] = [
        0x0e1728, 0x1c2b47, 0x46415e, 0x8f5560, 0xd47850, 0xf5a552, 0xffd07c, 0xffeab0,
    ];
    const CLOUD: [Rgb; 6] = [0x111a2b, 0x2b2d47, 0x5e3f55, 0xa5554c, 0xe08548, 0xffc070];
    pen.glaze(|x, y| {
        colour(
            ramp(&AIR, sunlit(x, y) * 0.9 + (y / HORIZON - 0.6) * 0.16),
            1.,
        )
    });
    pen.wash(&glow(SUN, (170., 150.), 0xfff0c0, 0.7));
    pen.fill(&circle(SUN.0, SUN.1, 46.), &solid(0xfff6d8));
    let density = |x: f32, y: f32| {
        let distance = 520. / (HORIZON + 130. - y);
        clouds(
            (x - SUN.0) * distance / 620. + 4.,
            distance * 5.5 + x / 1500.,
        )
    };
    pen.glaze(|x, y| {
        if y > HORIZON {
            return colour(NIGHT, 0.);
        }
        let here = density(x, y);
        let underside = ease(-0.02, 0.1, here - density(x + 4., y + 9.));
        let rgb = ramp(&CLOUD, sunlit(x, y) * (0.85 + 0.75 * underside));
        colour(rgb, 0.85 * ease(0.52, 0.66, here) * ease(520., 400., y))
    });
    for (at, scale) in [
        ((1440., 215.), 1.05),
        ((1610., 160.), 0.8),
        ((1665., 285.), 0.62),
    ] {
        pen.within(placed(at, 9., scale), |pen| {
            silhouettes::fighter(pen, &solid(0x1a1724))
        });
    }
}

/// Fills everything below a skyline.
fn land(pen: &mut Pen, skyline: impl Fn(f32) -> f32, ink: &tiny_skia::Paint) {
    let crest = (0..=WIDTH as u32 / 2)
        .map(|step| step as f32 * 2.)
        .map(|x| (x, skyline(x)));
    pen.fill(&polyline(crest.chain([(WIDTH, HEIGHT), (0., HEIGHT)])), ink);
}

fn hills(pen: &mut Pen) {
    let ranges = [
        (560., 230., 0x2c3450, 0xc97a58, 0.),
        (592., 170., 0x232c45, 0x965850, 0.),
        (622., 115., 0x1b253a, 0x644048, 7.),
        (VALLEY + 8., 70., 0x151f2f, 0x40303d, 11.),
    ];
    for (foot, height, shaded, lit, trees) in ranges {
        let skyline = |x: f32| {
            let gap = 1. - 0.55 * ease(520., 0., (x - SUN.0).abs());
            let canopy = trees * clouds(x / 9., foot) * ease(0.4, 0.55, clouds(x / 170., height));
            foot - height * gap * clouds(x / 330., foot).powf(1.3) - canopy
        };
        let light = [
            (0., shaded, 1.),
            (0.35, shaded, 1.),
            (0.8, lit, 1.),
            (1., ramp(&[lit, shaded], 0.3), 1.),
        ];
        land(pen, skyline, &linear((0., 0.), (WIDTH, 0.), &light));
        pen.wash(&glow((SUN.0, foot + 6.), (1100., 55.), SUNLIGHT, 0.2));
    }
}

/// Where a point of the valley floor appears, given how far to the right and how far off it is.
fn project((right, away): Point) -> Point {
    (1250. + 900. * right / away, HORIZON + 1000. / away)
}

/// Farmland whose hedges make a hex grid.
fn fields(pen: &mut Pen) {
    const RADIUS: f32 = 0.36;
    let floor = [(0., 0x262633, 1.), (0.25, 0x2b3134, 1.), (1., 0x141c20, 1.)];
    land(pen, |_| VALLEY, &linear((0., VALLEY), (0., HEIGHT), &floor));
    let mut dice = Dice::new(2);
    for column in -34..20 {
        for row in 3..20 {
            let away = (row as f32 + 0.5 * (column & 1) as f32) * RADIUS * 3_f32.sqrt();
            let right = column as f32 * RADIUS * 1.5;
            let field = polyline(hexagon(right, away, RADIUS).map(project));
            let (x, y) = project((right, away));
            let light = 0.25 + ease(1100., 0., (x - SUN.0).abs());
            let crop = ramp(&[0x101c1c, 0x39482f, 0xa8803f], dice.between(0., 1.));
            pen.fill(&field, &tint(crop, 0.3 * light));
            pen.stroke(
                &field,
                6. / away,
                &tint(SUNLIGHT, 0.13 * light * ease(VALLEY, 760., y)),
            );
        }
    }
}

/// The middle of the river and its half width, at a height in the picture.
fn river_at(y: f32) -> (f32, f32) {
    let near = (y - VALLEY) / (HEIGHT - VALLEY);
    let bends = (near.sqrt() * 11.5).sin() * (35. + 190. * near);
    (1530. - 800. * near + bends, 9. + 190. * near)
}

fn river(pen: &mut Pen) {
    let bank = |side: f32| {
        (VALLEY as u32..=HEIGHT as u32).map(move |y| {
            let (middle, half) = river_at(y as f32);
            (
                middle + side * half * (0.8 + 0.4 * clouds(y as f32 / 14., side)),
                y as f32,
            )
        })
    };
    let water = polyline(bank(-1.).chain(bank(1.).rev()));
    pen.stroke(&water, 5., &tint(NIGHT, 0.45));
    let sky = [
        (0., 0xffdc96, 1.),
        (0.2, 0xf0a058, 1.),
        (0.5, 0x9a5d5c, 1.),
        (1., 0x262f4a, 1.),
    ];
    pen.fill(&water, &linear((0., VALLEY), (0., HEIGHT), &sky));
    let mut dice = Dice::new(8);
    for _ in 0..150 {
        let y = dice.between(VALLEY + 30., HEIGHT);
        let (middle, half) = river_at(y);
        let x = middle + half * dice.between(-0.6, 0.3);
        let length = half * dice.between(0.1, 0.35);
        pen.stroke(
            &polyline([(x, y), (x + length, y)]),
            1.2,
            &tint(0xffd9a0, 0.18),
        );
    }
}

fn woods(pen: &mut Pen) {
    let mut dice = Dice::new(4);
    for step in 0..9000 {
        let near = (step as f32 / 9000.).powi(2);
        let x = dice.between(0., WIDTH);
        let y = lerp(VALLEY, 900., near);
        let (middle, half) = river_at(y);
        let size = (y - HORIZON) / 110. * dice.between(0.7, 1.3);
        let is_wooded =
            clouds(x / 210., (y - HORIZON).ln() * 7.) > 0.63 - 0.3 * ease(VALLEY + 14., VALLEY, y);
        if is_wooded && (x - middle).abs() > half + 40. {
            let haze = ramp(&[0x121b20, 0x4a3640], sunlit(x, y) * (1.3 - near * 1.5));
            let place = placed((x, y), 0., size).pre_scale(dice.between(1.2, 2.4), 1.);
            pen.within(place, |pen| silhouettes::tree(pen, &solid(haze)));
        }
    }
    pen.wash(&glow((SUN.0, VALLEY + 10.), (900., 70.), SUNLIGHT, 0.22));
}

fn village(pen: &mut Pen) {
    const STREET: f32 = 722.;
    let walls = solid(0x211d29);
    let (bridge, _) = river_at(STREET);
    pen.within(placed((bridge, STREET), 0., 1.), |pen| {
        let arch = "h7a11 12 0 0 1 22 0";
        pen.fill(
            &svg(&format!("M-76 6{}h7l14-12Q0-18-90-6z", arch.repeat(5))),
            &walls,
        );
    });
    let mut dice = Dice::new(6);
    for house in 0..15 {
        let at = (
            bridge - 100. - house as f32 * 19.,
            STREET - 6. + (house % 3) as f32 * 7.,
        );
        pen.within(placed(at, 0., dice.between(0.8, 1.25)), |pen| {
            let gable = "M-11 2v-15h-2L0-28l5 6v-5h3v8l5 6h-2V2z";
            let eaves = "M-17 2v-12h-2l6-11h4v-4h3v4h19l6 11h-2V2z";
            pen.fill(&svg(if house % 2 == 0 { gable } else { eaves }), &walls);
            pen.fill(
                &rectangle(dice.between(-6., 4.), -9., 3., 4.),
                &solid(0xffc86a),
            );
        });
    }
    pen.within(placed((bridge - 215., STREET - 12.), 0., 1.), |pen| {
        pen.fill(&svg("M-9 0v-58h-2L0-108l11 50H9v18h34l9 15V0z"), &walls);
        pen.fill(&svg("M-2-44v-6q2-4 4 0v6z"), &solid(0xe89a55));
    });
    for poplar in 0..7 {
        let at = (bridge + 100. + poplar as f32 * 24., STREET + poplar as f32);
        let place = placed(at, 0., dice.between(3.6, 4.8)).pre_scale(0.7, 1.);
        pen.within(place, |pen| silhouettes::tree(pen, &walls));
    }
}

/// The near ridge, with a tank and its infantry against the light.
fn foreground(pen: &mut Pen) {
    let ridge = |x: f32| {
        1040.
            - 150. * ease(700., 1750., x)
            - 90. * ease(650., -100., x)
            - 14. * clouds(x / 120., 0.)
    };
    pen.wash(&glow((1600., 830.), (520., 130.), 0xe08a50, 0.42));
    for (offset, ink) in [(-1.8, tint(SUNLIGHT, 0.75)), (0., solid(NIGHT))] {
        let stand = |x: f32, degrees, scale| {
            placed((x - offset / 2., ridge(x) + 4. + offset), degrees, scale)
        };
        pen.within(stand(1650., -3., 3.3), |pen| {
            silhouettes::tank(pen, &ink);
            silhouettes::commander(pen, &ink);
        });
        for x in [1290., 1375., 1868.] {
            pen.within(stand(x, -3., 3.1), |pen| silhouettes::soldier(pen, &ink));
        }
    }
    land(pen, ridge, &solid(NIGHT));
    let mut dice = Dice::new(9);
    for _ in 0..1500 {
        let x = dice.between(0., WIDTH);
        let height = dice.between(4., 34.) * clouds(x / 40., 3.);
        let root = ridge(x) + 2.;
        let lean = dice.between(-7., 4.);
        let blade = [(x - 1.2, root), (x + lean, root - height), (x + 1.2, root)];
        pen.fill(&polyline(blade), &solid(NIGHT));
    }
}
