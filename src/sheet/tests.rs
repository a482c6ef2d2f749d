use super::*;
use image::{DynamicImage, Rgba};
use proptest::{prelude::*, sample::Index, test_runner::RngSeed};

fn gradient() -> RgbaImage {
    RgbaImage::from_fn(7, 5, |x, y| Rgba([x as u8, y as u8, 9, 255]))
}

fn encode(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    image.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

/// One row of pixels under the plain 40-byte header.
fn plain_bmp(width: u32, bits: u32, palette: &[u8], row: &[u8]) -> Vec<u8> {
    let start = 54 + palette.len() as u32;
    let colours = palette.len() as u32 / 4;
    let fields = [
        0,
        0,
        start,
        40,
        width,
        1,
        1 | bits << 16,
        0,
        0,
        0,
        0,
        colours,
        0,
    ];
    [
        b"BM",
        &fields.map(u32::to_le_bytes).concat()[..],
        palette,
        row,
    ]
    .concat()
}

fn samples() -> Vec<Vec<u8>> {
    let rgb = DynamicImage::from(gradient()).into_rgb8();
    [ImageFormat::Png, ImageFormat::Bmp]
        .into_iter()
        .flat_map(|format| [encode(gradient(), format), encode(rgb.clone(), format)])
        .collect()
}

#[test]
fn rgb_and_rgba_read_alike_in_both_formats() {
    for bytes in samples() {
        assert_eq!(Sheet::decode(&bytes), Ok(gradient().into()));
    }
}

#[test]
fn a_palette_is_looked_up() {
    let bytes = plain_bmp(2, 8, &[3, 2, 1, 0, 6, 5, 4, 0], &[1, 0, 0, 0]);
    let sheet = Sheet::decode(&bytes).unwrap();
    assert_eq!(sheet.image().as_raw(), &[4, 5, 6, 255, 1, 2, 3, 255]);
}

#[test]
fn a_bmps_fourth_byte_is_alpha_only_if_declared_and_used() {
    let undeclared = Sheet::decode(&plain_bmp(2, 32, &[], &[3, 2, 1, 0, 6, 5, 4, 77])).unwrap();
    assert_eq!(undeclared.image().as_raw(), &[1, 2, 3, 255, 4, 5, 6, 255]);
    for (saved, read) in [(0, 255), (77, 77)] {
        let pixel = |alpha| RgbaImage::from_pixel(1, 1, Rgba([1, 2, 3, alpha]));
        let bytes = encode(pixel(saved), ImageFormat::Bmp);
        assert_eq!(Sheet::decode(&bytes), Ok(pixel(read).into()));
    }
}

#[test]
fn keying_changes_only_the_alpha_of_the_key() {
    let mut sheet = Sheet::from(gradient());
    sheet.key_out([2, 3, 9]);
    let mut expected = gradient();
    expected[(2, 3)][3] = 0;
    assert_eq!(sheet.image(), &expected);
}

#[test]
fn cells_run_row_by_row_and_leave_the_rest() {
    let sheet = Sheet::from(gradient());
    let size = "3x2".parse().unwrap();
    let cells = sheet.cells(size).unwrap();
    let corners: Vec<_> = cells
        .map(|cell| (cell[(0, 0)][0], cell[(0, 0)][1]))
        .collect();
    assert_eq!(corners, [(0, 0), (3, 0), (0, 2), (3, 2)]);
    assert_eq!(sheet.leftover(size), (1, 1));
    assert_eq!(sheet.cell(size, 3).unwrap().dimensions(), (3, 2));
    assert_eq!(sheet.cell(size, 4), None);
}

#[test]
fn refusals_say_why() {
    let sheet = Sheet::from(gradient());
    let error = sheet.cells("8x1".parse().unwrap()).err().unwrap();
    assert_eq!(
        error.to_string(),
        "the 8x1 cell is larger than the 7x5 sheet"
    );
    assert_eq!(Sheet::decode(b"hello"), Err(SheetError::NotAnImage));
    let wide = plain_bmp(40_000, 24, &[], &[]);
    assert_eq!(
        Sheet::decode(&wide),
        Err(SheetError::TooLarge(40_000, 1, Sheet::MAX_SIDE))
    );
    for text in ["", "60", "0x50", "60x-1", "60x50x2"] {
        assert_eq!(text.parse::<CellSize>(), Err(SheetError::BadCellSize));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(2000)
    })]

    #[test]
    fn a_damaged_sheet_is_read_within_the_limits_or_refused(
        sample: Index,
        changes in prop::collection::vec(any::<(Index, u8)>(), 0..4),
        cut: Option<Index>,
    ) {
        let mut bytes = sample.get(&samples()).clone();
        for (at, byte) in changes {
            *at.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(cut.map_or(usize::MAX, |at| at.index(bytes.len())));
        match Sheet::decode(&bytes) {
            Ok(sheet) => prop_assert!(sheet.image().len() as u64 <= 4 * Sheet::MAX_PIXELS),
            Err(error) => prop_assert!(!error.to_string().is_empty()),
        }
    }
}
