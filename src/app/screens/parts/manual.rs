//! The manual's pages, in the little Markdown that they use.

use crate::app::ui::*;
use bevy::prelude::*;

/// Each `##` section's heading and text.
pub fn sections(page: &str) -> impl Iterator<Item = (&str, &str)> {
    let sections = page.split("\n## ").skip(1);
    sections.filter_map(|section| section.split_once('\n'))
}

pub fn prose(markdown: &str) -> impl Iterator<Item = Widget> + use<> {
    blocks(markdown).into_iter().map(|(is_item, block)| {
        let bullet = is_item.then(|| text("•").colour(theme::BRASS).rigid());
        row()
            .align(AlignItems::Start)
            .pad(0.0, 2.0)
            .children(bullet)
            .child(text(block).grow())
    })
}

/// Paragraphs and list items, each joined into one line, and whether it is a list item.
fn blocks(markdown: &str) -> Vec<(bool, String)> {
    let mut blocks: Vec<(bool, String)> = Vec::new();
    let mut continues = false;
    for line in markdown.lines().map(str::trim) {
        match (line.strip_prefix("- "), blocks.last_mut()) {
            _ if line.is_empty() => {}
            (None, Some((_, block))) if continues => *block = format!("{block} {line}"),
            (item, _) => blocks.push((item.is_some(), item.unwrap_or(line).into())),
        }
        continues = !line.is_empty();
    }
    blocks
}

#[cfg(test)]
mod tests {
    #[test]
    fn wrapped_lines_join_and_items_stay_apart() {
        let blocks = super::blocks("One\ntwo.\n\n- Three\n  four.\n- Five.\n\nSix.");
        let expected = [
            (false, "One two."),
            (true, "Three four."),
            (true, "Five."),
            (false, "Six."),
        ];
        assert_eq!(
            blocks,
            expected.map(|(is_item, text)| (is_item, text.to_owned()))
        );
    }
}
