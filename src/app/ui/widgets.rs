//! The parts that every screen is built from.

use super::{Draft, El, Fit, Layout, Role, column, go_back, layer, picture, row, text, theme::*};
use crate::{
    app::gallery::{Face, Pic},
    domain::{Equipment, Nation, Stars},
};
use bevy::prelude::*;
use std::{fmt::Display, sync::Arc};

pub fn icon(name: &'static str, size: f32) -> El {
    picture(Pic::Icon(name), Fit::Stretch)
        .size(size, size)
        .colour(PAPER)
}

pub fn flag(nation: &Arc<Nation>, height: f32) -> El {
    picture(Pic::Flag(nation.clone()), Fit::Stretch).size(height * 1.5, height)
}

pub fn miniature(equipment: &Arc<Equipment>, width: f32) -> El {
    let size = vec2(width, (width * 0.7).round());
    let model = picture(Pic::Miniature(equipment.clone()), Fit::Within).size(size.x, width * 0.75);
    row()
        .centre()
        .size(size.x, size.y)
        .fill(PALE_GROUND)
        .round(4.0)
        .child(model)
}

pub fn stars(stars: Stars) -> El {
    text("★".repeat(stars.get().into()))
        .small()
        .one_line()
        .rigid()
        .colour(BRASS)
}

pub fn heading(title: impl Display) -> El {
    text(title).font(Face::Heading, LARGE)
}

pub fn caption(label: impl Display) -> El {
    text(label.to_string().to_uppercase())
        .font(Face::Bold, SMALL)
        .colour(BRASS)
}

/// An icon with a figure beside it.
pub fn figure(symbol: &'static str, value: impl Display) -> El {
    row()
        .gap(4.0)
        .rigid()
        .child(icon(symbol, 16.0).muted())
        .child(text(value).one_line())
}

pub fn panel() -> El {
    column()
        .pad(GAP, GAP)
        .fill(PANEL)
        .edge(EDGE)
        .round(CORNER + 2.0)
        .role(Role::Solid)
}

fn key_cap(label: impl Display) -> El {
    let touchable = |node: &mut Node| (node.min_width, node.min_height) = (px(TOUCH), px(TOUCH));
    row()
        .centre()
        .rigid()
        .style(touchable)
        .fill(RAISED)
        .round(CORNER)
        .pressable(label)
}

pub fn button(symbol: &'static str, label: impl Display) -> El {
    key_cap(&label)
        .pad(14.0, 0.0)
        .child(icon(symbol, 20.0))
        .child(text(label).bold().one_line())
}

pub fn icon_button(symbol: &'static str, label: &str) -> El {
    key_cap(label).child(icon(symbol, 22.0))
}

/// A small button with its label under its icon.
pub fn tool(symbol: &'static str, label: impl Display) -> El {
    key_cap(&label)
        .style(|node| (node.flex_direction, node.min_width) = (FlexDirection::Column, px(54)))
        .gap(1.0)
        .pad(5.0, 4.0)
        .child(icon(symbol, 22.0))
        .child(text(label).small().one_line())
}

/// One of a set, of which one is chosen.
pub fn chip(label: impl Display, chosen: bool) -> El {
    key_cap(&label)
        .pad(12.0, 0.0)
        .chosen(chosen)
        .child(text(label).one_line())
}

/// A line of a list.
pub fn entry(label: impl Display, chosen: bool) -> El {
    key_cap(label)
        .justify(JustifyContent::Start)
        .pad(10.0, 5.0)
        .gap(10.0)
        .chosen(chosen)
}

/// A name with a smaller line under it, taking the rest of a row.
pub fn titled(title: impl Display, detail: impl Display) -> El {
    column()
        .gap(1.0)
        .grow()
        .clip()
        .child(
            text(title)
                .bold()
                .lines(TextLayout::linebreak(LineBreak::WordOrCharacter)),
        )
        .child(text(detail).small().muted())
}

/// A labelled set of chips.
pub fn choice(label: impl Display, chips: impl IntoIterator<Item = El>) -> El {
    column()
        .gap(5.0)
        .rigid()
        .child(caption(label))
        .child(row().gap(6.0).wrap().children(chips))
}

/// Shows what is being typed.
pub fn draft_field(world: &World) -> El {
    let draft = world.resource::<Draft>();
    let typed = row()
        .when(draft.untouched, |it| it.fill(CHOSEN))
        .child(text(&draft.text).one_line());
    let field = row()
        .gap(1.0)
        .pad(12.0, 0.0)
        .clip()
        .fill(NIGHT)
        .edge(BRASS)
        .round(CORNER)
        .rigid();
    field
        .style(|node| node.height = px(TOUCH))
        .child(typed)
        .child(El::default().size(2.0, 20.0).fill(BRASS))
}

/// Takes the room that is left, and scrolls what does not fit.
pub fn scroller(items: impl IntoIterator<Item = El>) -> El {
    // Unclipped, an item counts for as tall as its text was when tried at its narrowest.
    let item = |it: El| {
        it.rigid()
            .style(|node| node.overflow.y = OverflowAxis::Clip)
    };
    let list = column()
        .gap(6.0)
        .grow()
        .role(Role::Scroller)
        .children(items.into_iter().map(item));
    let list =
        list.style(|node| (node.overflow, node.padding.right) = (Overflow::scroll_y(), px(8)));
    let thumb = El::default()
        .role(Role::ScrollThumb)
        .fill(FAINT)
        .round(2.0)
        .style(|node| {
            (node.position_type, node.right, node.width) = (PositionType::Absolute, px(0), px(4));
        });
    column()
        .grow()
        .style(|node| node.min_height = px(0))
        .child(list)
        .child(thumb)
}

/// Two parts that share the room: side by side, or on an upright phone one above the other.
pub fn split(world: &World, first: El, second: El, second_share: f32) -> El {
    let is_narrow = world.resource::<Layout>().is_narrow();
    let part = |part: El, share| {
        part.grow()
            .style(|node| (node.flex_grow, node.min_height) = (share, px(0)))
    };
    let both = if is_narrow {
        column()
    } else {
        row().align(AlignItems::Stretch)
    };
    part(both, 1.0)
        .gap(if is_narrow { 5.0 } else { 12.0 })
        .child(part(first, 1.0))
        .children(is_narrow.then(rule))
        .child(part(second, second_share))
}

/// Shows where one list ends and the next begins.
fn rule() -> El {
    El::default()
        .rigid()
        .fill(EDGE)
        .style(|node| node.height = px(2))
}

/// A page of its own: the whole screen of a phone, or a panel of at most `most` on a larger one.
pub fn sheet(world: &World, title: impl Display, most: Vec2, body: El, actions: Vec<El>) -> El {
    let layout = *world.resource::<Layout>();
    let size = if layout.is_compact() {
        layout.size()
    } else {
        most.min(layout.size() - 32.0)
    };
    let header = row()
        .rigid()
        .gap(12.0)
        .child(icon_button("back", "Back").does(go_back));
    let header = header.child(row().grow().clip().child(heading(title).one_line()));
    let actions =
        (!actions.is_empty()).then(|| row().rigid().justify(JustifyContent::End).children(actions));
    // With little height to spare, the actions share the title's line.
    let (header, footer) = if layout.is_short() {
        (header.children(actions), None)
    } else {
        (header, actions.map(El::wrap))
    };
    let margin = if layout.is_compact() { GAP } else { 16.0 };
    let panel = panel()
        .size(size.x, size.y)
        .pad(margin, margin)
        .gap(margin.min(12.0));
    let panel = panel.when(layout.is_compact(), |it| it.round(0.0).edge(PANEL));
    layer()
        .centre()
        .child(panel.child(header).child(body).children(footer))
}

/// A small panel that is as tall as what it holds.
pub fn dialog(
    world: &World,
    title: impl Display,
    body: impl IntoIterator<Item = El>,
    actions: Vec<El>,
) -> El {
    let layout = *world.resource::<Layout>();
    let room = layout.size() - 16.0;
    let stretched = |it: El| it.style(|node| node.flex_grow = f32::from(layout.is_narrow()));
    let actions = actions.into_iter().map(stretched);
    let body = scroller(body).style(|node| node.flex_basis = Val::Auto);
    let body = El {
        children: body
            .children
            .into_iter()
            .map(|it| it.style(|node| node.flex_basis = Val::Auto))
            .collect(),
        ..body
    };
    let panel = panel()
        .width(px(room.x.min(520.0)))
        .style(|node| node.max_height = px(room.y))
        .pad(18.0, 16.0)
        .gap(12.0)
        .child(heading(title).rigid())
        .child(body)
        .child(
            row()
                .rigid()
                .wrap()
                .justify(JustifyContent::End)
                .children(actions),
        );
    layer().centre().child(panel)
}

impl El {
    /// The button that a player most likely wants.
    pub fn primary(self) -> Self {
        self.fill(BRASS).colour(NIGHT)
    }

    /// The primary button, which Enter presses too.
    pub fn confirming(self) -> Self {
        self.primary().shortcut('\n')
    }

    pub fn chosen(self, chosen: bool) -> Self {
        if chosen {
            self.fill(CHOSEN).edge(BRASS)
        } else {
            self.edge(RAISED)
        }
    }
}

/// One piece of text a line, which wraps even within a long file name.
pub fn paragraphs(prose: &str) -> impl Iterator<Item = El> {
    let lines = prose
        .lines()
        .filter(|line| !line.trim().is_empty())
        .take(MOST_PARAGRAPHS);
    lines.map(|line| {
        text(line)
            .lines(TextLayout::linebreak(LineBreak::WordOrCharacter))
            .style(|node| node.margin.bottom = px(3))
    })
}

const MOST_PARAGRAPHS: usize = 200;
