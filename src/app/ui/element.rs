//! A description of one node of the interface and all within it.

use super::{Nav, Page, Role, theme};
use crate::app::gallery::{Face, Pic};
use bevy::prelude::*;
use std::{fmt::Display, sync::Arc};

#[derive(Clone, Default)]
pub struct El {
    pub(super) node: Node,
    pub(super) fill: Option<Color>,
    pub(super) edge: Option<Color>,
    pub(super) content: Content,
    pub(super) role: Role,
    pub(super) press: Option<Press>,
    /// A node whose key changes is made anew, and so forgets how far it was scrolled.
    pub(super) key: String,
    pub(super) children: Vec<El>,
}

#[derive(Clone, Default)]
pub(super) enum Content {
    #[default]
    None,
    Text {
        text: String,
        face: Face,
        size: f32,
        colour: Color,
        layout: TextLayout,
    },
    Picture {
        pic: Pic,
        tint: Color,
        fit: Fit,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Stretch,
    /// As large as fits in the node's width and height, which are in pixels.
    Within,
    Tile,
}

/// What is done, given where the node was tapped, from 0 to 1 across and down.
pub type Effect = Arc<dyn Fn(&mut World, Vec2) + Send + Sync>;

/// Makes a node a button.
#[derive(Component, Clone, Default)]
pub struct Press {
    pub label: String,
    pub effect: Option<Effect>,
    /// Shown in place of the effect.
    pub refusal: Option<String>,
    /// A character, or `'\n'` for Enter.
    pub shortcut: Option<char>,
}

pub fn row() -> El {
    El::default()
        .style(|node| node.align_items = AlignItems::Center)
        .gap(theme::GAP)
}

pub fn column() -> El {
    El::default()
        .style(|node| node.flex_direction = FlexDirection::Column)
        .gap(theme::GAP)
}

/// Covers the whole of its parent.
pub fn layer() -> El {
    column().style(|node| {
        node.position_type = PositionType::Absolute;
        (node.left, node.right, node.top, node.bottom) = (px(0), px(0), px(0), px(0));
    })
}

pub fn spacer() -> El {
    El::default().grow()
}

pub fn text(text: impl Display) -> El {
    let (face, size, colour, layout) = (
        Face::Plain,
        theme::BODY,
        theme::PAPER,
        TextLayout::default(),
    );
    El {
        content: Content::Text {
            text: text.to_string(),
            face,
            size,
            colour,
            layout,
        },
        ..default()
    }
}

pub fn picture(pic: Pic, fit: Fit) -> El {
    El {
        content: Content::Picture {
            pic,
            tint: Color::WHITE,
            fit,
        },
        ..default()
    }
    .rigid()
}

impl El {
    pub fn style(mut self, change: impl FnOnce(&mut Node)) -> Self {
        change(&mut self.node);
        self
    }

    pub fn child(mut self, child: Self) -> Self {
        self.children.push(child);
        self
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub fn when(self, condition: bool, change: impl FnOnce(Self) -> Self) -> Self {
        if condition { change(self) } else { self }
    }

    pub fn key(self, key: impl Display) -> Self {
        Self {
            key: key.to_string(),
            ..self
        }
    }

    pub fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub fn gap(self, gap: f32) -> Self {
        self.style(|node| (node.row_gap, node.column_gap) = (px(gap), px(gap)))
    }

    pub fn pad(self, across: f32, down: f32) -> Self {
        self.style(|node| node.padding = UiRect::axes(px(across), px(down)))
    }

    pub fn width(self, width: Val) -> Self {
        self.style(|node| node.width = width)
    }

    pub fn size(self, width: f32, height: f32) -> Self {
        self.style(|node| (node.width, node.height) = (px(width), px(height)))
            .rigid()
    }

    /// Takes an equal share of the room along its parent, however much it holds.
    pub fn grow(self) -> Self {
        self.style(|node| {
            (node.flex_grow, node.flex_shrink, node.flex_basis) = (1.0, 1.0, px(0));
            (node.min_width, node.min_height) = (px(0), node.min_height);
        })
    }

    pub fn rigid(self) -> Self {
        self.style(|node| node.flex_shrink = 0.0)
    }

    pub fn wrap(self) -> Self {
        self.style(|node| node.flex_wrap = FlexWrap::Wrap)
    }

    pub fn clip(self) -> Self {
        self.style(|node| node.overflow = Overflow::clip())
    }

    pub fn align(self, align: AlignItems) -> Self {
        self.style(|node| node.align_items = align)
    }

    pub fn justify(self, justify: JustifyContent) -> Self {
        self.style(|node| node.justify_content = justify)
    }

    pub fn centre(self) -> Self {
        self.align(AlignItems::Center)
            .justify(JustifyContent::Center)
    }

    /// Out of the flow, at that distance from its parent's top left corner.
    pub fn at(self, left: Val, top: Val) -> Self {
        self.style(|node| {
            (node.position_type, node.left, node.top) = (PositionType::Absolute, left, top)
        })
    }

    pub fn fill(self, colour: Color) -> Self {
        Self {
            fill: Some(colour),
            ..self
        }
    }

    pub fn round(self, radius: f32) -> Self {
        self.style(|node| node.border_radius = BorderRadius::all(px(radius)))
    }

    pub fn edge(self, colour: Color) -> Self {
        Self {
            edge: Some(colour),
            ..self
        }
        .style(|node| node.border = UiRect::all(px(1)))
    }

    /// Colours its text or picture, and those of everything within it.
    pub fn colour(mut self, new: Color) -> Self {
        if let Content::Text { colour, .. } | Content::Picture { tint: colour, .. } =
            &mut self.content
        {
            *colour = new;
        }
        self.children = self
            .children
            .into_iter()
            .map(|child| child.colour(new))
            .collect();
        self
    }

    pub fn font(mut self, new_face: Face, new_size: f32) -> Self {
        if let Content::Text { face, size, .. } = &mut self.content {
            (*face, *size) = (new_face, new_size);
        }
        self
    }

    pub fn bold(self) -> Self {
        self.font(Face::Bold, theme::BODY)
    }

    pub fn small(self) -> Self {
        self.font(Face::Plain, theme::SMALL)
    }

    pub fn muted(self) -> Self {
        self.colour(theme::MUTED)
    }

    pub fn lines(mut self, new: TextLayout) -> Self {
        if let Content::Text { layout, .. } = &mut self.content {
            *layout = new;
        }
        self
    }

    pub fn one_line(self) -> Self {
        self.lines(TextLayout::no_wrap())
    }

    /// Makes it a button; `label` names it to tests and scripts.
    pub fn pressable(mut self, label: impl Display) -> Self {
        self.press.get_or_insert_default().label = label.to_string();
        self.role(Role::Solid)
    }

    pub fn does_at(mut self, effect: impl Fn(&mut World, Vec2) + Send + Sync + 'static) -> Self {
        self.press.get_or_insert_default().effect = Some(Arc::new(effect));
        self
    }

    pub fn does(self, effect: impl Fn(&mut World) + Send + Sync + 'static) -> Self {
        self.does_at(move |world, _| effect(world))
    }

    pub fn sends(self, message: impl Message + Clone) -> Self {
        self.does(move |world| _ = world.write_message(message.clone()))
    }

    /// Opens `page` on top of the current one.
    pub fn opens(self, page: impl Page + Clone) -> Self {
        self.does(move |world| super::open(world, page.clone()))
    }

    /// Puts `page` in place of the current one, which is how a page changes its own state.
    pub fn shows(self, page: impl Page + Clone) -> Self {
        self.does(move |world| world.resource_mut::<Nav>().replace(page.clone()))
    }

    pub fn shortcut(mut self, key: char) -> Self {
        self.press.get_or_insert_default().shortcut = Some(key);
        self
    }

    /// Greys the button out if `allowed` is an error, which a tap then shows.
    pub fn only_if<T>(mut self, allowed: Result<T, impl Display>) -> Self {
        let Err(reason) = allowed else { return self };
        self.press.get_or_insert_default().refusal = Some(reason.to_string());
        self.fill(theme::PANEL)
            .edge(theme::RAISED)
            .colour(theme::FAINT)
    }
}
