//! The controls and the rules, from the manual itself, and the way to the equipment browser.

use super::{Shop, WIDE};
use crate::app::ui::*;
use bevy::prelude::*;

const MANUAL: [&str; 2] = [
    include_str!("../../../docs/playing.md"),
    include_str!("../../../docs/rules.md"),
];

#[derive(Clone, Default)]
pub struct Help {
    topic: usize,
}

/// Each `##` section's heading and text.
fn topics() -> impl Iterator<Item = (&'static str, &'static str)> {
    MANUAL
        .into_iter()
        .flat_map(|page| page.split("\n## ").skip(1))
        .filter_map(|section| section.split_once('\n'))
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

impl Page for Help {
    fn draw(&self, world: &World) -> El {
        let list = topics().enumerate().map(|(topic, (name, _))| {
            entry(name, topic == self.topic)
                .shows(Self { topic })
                .child(text(name))
        });
        let (name, prose) = topics().nth(self.topic).unwrap_or_default();
        let prose = blocks(prose).into_iter().map(|(is_item, block)| {
            let bullet = is_item.then(|| text("•").colour(theme::BRASS).rigid());
            row()
                .align(AlignItems::Start)
                .pad(0.0, 2.0)
                .children(bullet)
                .child(text(block).grow())
        });
        let body = split(
            world,
            scroller(list),
            scroller([heading(name)].into_iter().chain(prose)).key(name),
            2.8,
        );
        sheet(
            world,
            "Help",
            WIDE,
            body,
            vec![button("hard", "Equipment").opens(Shop::browsing())],
        )
    }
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
