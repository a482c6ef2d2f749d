//! The app icon: a tank against a sunset, framed by a brass hexagon.

use std::{io, path::Path};

use super::{
    pen::{Pen, circle, hexagon, linear, placed, polyline, solid, svg},
    silhouettes,
};
use crate::sheet::{to_image, write_png};

const SIDE: u32 = 1024;
const NIGHT: u32 = 0x12161f;

pub fn paint(assets: &Path) -> io::Result<()> {
    let mut pen = Pen::new(SIDE, SIDE);
    let down = |from, to| linear((0., 100.), (0., 924.), &[(0., from, 1.), (1., to, 1.)]);
    let tile = svg("M280 280h464v464H280z");
    pen.stroke(&tile, 432., &down(0x2b3647, NIGHT));
    pen.fill(&tile, &solid(NIGHT));

    let frame = polyline(hexagon(512., 512., 385.));
    let sunset = [(0., 0x8a3f45, 1.), (0.5, 0xe8853f, 1.), (1., 0xffd27a, 1.)];
    pen.fill(&frame, &linear((0., 180.), (0., 660.), &sunset));
    pen.fill(&circle(512., 500., 205.), &solid(0xffedb8));
    pen.fill(&svg("M205 650h614L704 845H320z"), &solid(NIGHT));
    let facing_right = placed((478., 654.), 0., 4.9).pre_scale(-1., 1.1);
    pen.within(facing_right, |pen| silhouettes::tank(pen, &solid(NIGHT)));
    pen.stroke(&frame, 36., &down(0xf6dc96, 0xb0802f));
    write_png(&assets.join("app-icon.png"), &to_image(&pen.pixmap))
}
