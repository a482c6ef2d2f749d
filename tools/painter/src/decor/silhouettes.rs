//! Outlines shared by the title picture and the app icon. Each stands on the origin.

use tiny_skia::Paint;

use super::pen::{Pen, circle, svg};

/// A medium tank facing left, 100 long.
pub fn tank(pen: &mut Pen, ink: &Paint) {
    let hull = "M-51-17l1-2.5 7-1 13-10h52l24 4 4 7 2 1v2l-5 1H-46z";
    let turret = "M-22-30l1-3-4-1.5v-6l5-1 3-3.5H3v-3.5h10v3.5h4l4 2h6v8h-6l-2 4.5z";
    let gun = "M-24-40l-14 .2v.6l-27 .3v-.8h-5v4h5v-.8l27 .3v.6l14 .2z";
    let stowage = "M27-29v-4.5h9l1 6zM39-27v-4h5v5z";
    for part in [hull, turret, gun, stowage] {
        pen.fill(&svg(part), ink);
    }
    pen.stroke(
        &svg("M-43-17c-7 1-7 8-2 10l12 6h65l13-6c5-2 5-9-2-10z"),
        2.2,
        ink,
    );
    for x in [-30., -18., -6., 6., 18., 30.] {
        pen.fill(&circle(x, -6.8, 5.5), ink);
        pen.fill(&circle(x + 6., -14.5, 2.4), ink);
    }
    for x in [-42.5, 42.5] {
        pen.fill(&circle(x, -12., 5.), ink);
    }
}

/// The commander in the hatch of [`tank`], and its aerial.
pub fn commander(pen: &mut Pen, ink: &Paint) {
    pen.fill(&svg("M4.5-48l.3-5.5 3-1.5 3.2 1.2.8 5.8z"), ink);
    pen.fill(&circle(7.5, -57., 2.1), ink);
    pen.stroke(&svg("M6-53l-3.5-1 2-3h-1.5"), 1.5, ink);
    pen.stroke(&svg("M24-42q0-18 5-34"), 0.35, ink);
}

/// A rifleman walking left, 30 tall.
pub fn soldier(pen: &mut Pen, ink: &Paint) {
    pen.fill(
        &svg(
            "M-4-27q.5-3.5 3-3.5t3 3.7l-1.3.3-.2 2 2 1h2.3l.6 6-2.4.5.4 4.5h-6l-.7-10 1.3-2-1-2.2z",
        ),
        ink,
    );
    pen.stroke(
        &svg("M-1-13l-3 6-.8 6h-1.5M1.5-13l.8 6 3.5 5-1 1M-1.5-21l-1.5 4-3 .5"),
        2.5,
        ink,
    );
    pen.stroke(&svg("M3-13l-15-7"), 0.9, ink);
}

/// A fighter seen from below as it banks to the left, 100 long.
pub fn fighter(pen: &mut Pen, ink: &Paint) {
    let fuselage = "M-50 0q6-6 26-6l8-1q5-6 13-2l6 3 34 3q4-13 9-12t4 17q-30 5-62 5T-50 0z";
    let wings = "M-26 0Q-20-30-4-42q8 0 3 42zM-27 2Q-22 34 2 52q10-4-2-50z";
    let tailplane = "M36 0q4 13 11 16q4-3 0-16z";
    for part in [fuselage, wings, tailplane] {
        pen.fill(&svg(part), ink);
    }
    pen.stroke(&svg("M-46-13v26"), 0.8, ink);
}

/// A poplar or, stretched, any broad-leaved tree: 10 tall.
pub fn tree(pen: &mut Pen, ink: &Paint) {
    pen.fill(&svg("M-.3 1v-2C-3-2-2-7 0-10C2-7 3-2 .3-1v2z"), ink);
}
