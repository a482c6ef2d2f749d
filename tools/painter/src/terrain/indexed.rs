//! PNGs with a palette of their own, at a third of the size of full colour.

use glam::Vec4;
use std::collections::BTreeMap;
use std::io;
use tiny_skia::Pixmap;

/// Premultiplied, so that the colour of a faint pixel counts for little.
type Pixel = [u8; 4];

/// Like colours, each with its weight, that will become one entry of the palette.
struct Cluster {
    members: Vec<(Pixel, f32)>,
    mean: Vec4,
    scatter: Vec4,
}

impl Cluster {
    fn new(members: Vec<(Pixel, f32)>) -> Self {
        let weighted = || {
            members
                .iter()
                .map(|&(pixel, weight)| (Vec4::from(pixel.map(f32::from)), weight))
        };
        let total: f32 = weighted().map(|(_, weight)| weight).sum();
        let mean = weighted()
            .map(|(colour, weight)| colour * weight)
            .sum::<Vec4>()
            / total;
        let scatter = weighted()
            .map(|(colour, weight)| (colour - mean).powf(2.0) * weight)
            .sum();
        Self {
            members,
            mean,
            scatter,
        }
    }

    fn split(self) -> [Self; 2] {
        let channel = self.scatter.max_position();
        let is_low = |(pixel, _): &(Pixel, f32)| f32::from(pixel[channel]) < self.mean[channel];
        let (low, high) = self.members.iter().copied().partition(is_low);
        [Self::new(low), Self::new(high)]
    }
}

fn clusters(pixels: &[Pixel], most: usize) -> Vec<Cluster> {
    let mut counts = BTreeMap::new();
    for run in pixels.chunk_by(|a, b| a == b).filter(|run| run[0][3] > 0) {
        *counts.entry(run[0]).or_insert(0.0) += run.len() as f32;
    }
    // Rare colours are favoured: they are the roofs and the highlights.
    let members = counts
        .into_iter()
        .map(|(pixel, count)| (pixel, count.powf(0.75)));
    let mut clusters = vec![Cluster::new(members.collect())];
    while clusters.len() < most {
        clusters.sort_by(|a, b| a.scatter.element_sum().total_cmp(&b.scatter.element_sum()));
        match clusters.pop_if(|widest| widest.scatter.max_element() > 0.1) {
            Some(widest) => clusters.extend(widest.split()),
            None => break,
        }
    }
    clusters
}

/// Encodes `picture` in at most `colours` colours, and one more for clear pixels.
pub fn encode(picture: &Pixmap, colours: u8) -> io::Result<Vec<u8>> {
    let (pixels, _) = picture.data().as_chunks::<4>();
    let clusters = clusters(pixels, colours.into());
    let mut index_of = BTreeMap::from([([0; 4], 0)]);
    for (cluster, index) in clusters.iter().zip(1..=u8::MAX) {
        index_of.extend(cluster.members.iter().map(|&(pixel, _)| (pixel, index)));
    }
    let mut indices = Vec::with_capacity(pixels.len());
    for run in pixels.chunk_by(|a, b| a == b) {
        indices.resize(indices.len() + run.len(), index_of[&run[0]]);
    }

    let means = || clusters.iter().map(|cluster| cluster.mean);
    let straight = |colour: Vec4| {
        (colour.truncate() * 255.0 / colour.w)
            .to_array()
            .map(|v| v.round() as u8)
    };
    // Filtering mixes clear pixels into their neighbours, so they take the colour of the edges.
    let edges = means()
        .map(|mean| mean * (256.0 - mean.w).powi(2) / mean.w)
        .sum();
    let palette: Vec<u8> = [edges]
        .into_iter()
        .chain(means())
        .flat_map(straight)
        .collect();
    let alphas: Vec<u8> = [0]
        .into_iter()
        .chain(means().map(|mean| mean.w.round() as u8))
        .collect();

    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, picture.width(), picture.height());
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette);
    encoder.set_trns(alphas);
    encoder.set_compression(png::Compression::High);
    encoder.set_filter(png::Filter::NoFilter);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&indices)?;
    writer.finish()?;
    Ok(file)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_picture_of_few_colours_comes_back_unchanged() {
        let pixels = [[200, 10, 30, 255], [0, 90, 0, 255], [51, 0, 0, 51], [0; 4]];
        let mut picture = Pixmap::new(4, 1).unwrap();
        picture.data_mut().copy_from_slice(pixels.as_flattened());
        let read = image::load_from_memory(&encode(&picture, 8).unwrap())
            .unwrap()
            .into_rgba8();
        assert_eq!(
            read.as_raw()[..12],
            [200, 10, 30, 255, 0, 90, 0, 255, 255, 0, 0, 51]
        );
        assert_eq!(read.as_raw()[15], 0);
    }
}
