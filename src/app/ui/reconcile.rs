//! Keeping Bevy's nodes the same as what the top page describes.

use super::{
    Draft, El, Fit, Layout, Nav, Press,
    element::Content,
    layer,
    toast::{self, Showing},
};
use crate::app::{
    gallery::Pictures,
    library::Library,
    platform::Awake,
    play::{Coach, Selection, Session, Shown},
    profile::Profile,
};
use bevy::{prelude::*, ui::widget::NodeImageMode};
use std::mem::{Discriminant, discriminant};

/// What a node is to the pointer, or to a system that moves it.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    /// The pointer passes through.
    #[default]
    Clear,
    Solid,
    Scroller,
    ScrollThumb,
    /// The part of a chart that the camera sees.
    Viewfinder,
}

/// The button under the mouse.
#[derive(Resource, Default, PartialEq)]
pub struct Hovered(pub Option<Entity>);

/// A node's colour when the mouse is elsewhere.
#[derive(Component)]
pub(super) struct Fill(Color);

/// A node as it was last described.
pub(super) struct Mounted {
    entity: Entity,
    identity: (String, Role, Discriminant<Content>),
    node: Node,
    text: Option<(Text, TextFont)>,
    children: Vec<Mounted>,
}

pub(super) fn is_stale(
    interface: (Res<Nav>, Res<Layout>, Res<Draft>, Res<Showing>),
    player: (Res<Profile>, Res<Library>, Res<Selection>, Res<Coach>),
    battle: (Option<Res<Session>>, Option<Res<Shown>>),
) -> bool {
    let ((nav, layout, draft, toast), (profile, library, selection, coach)) = (interface, player);
    let always: [&dyn DetectChanges; 8] = [
        &nav, &layout, &draft, &toast, &profile, &library, &selection, &coach,
    ];
    always.iter().any(|resource| resource.is_changed())
        || battle.0.is_some_and(|session| session.is_changed())
        || battle.1.is_some_and(|shown| shown.is_changed())
}

pub(super) fn describe(world: &mut World) -> El {
    let (pages, layout) = (world.resource::<Nav>().pages(), *world.resource::<Layout>());
    let safe_layer = || {
        layer()
            .at(px(layout.safe.min.x), px(layout.safe.min.y))
            .size(layout.size().x, layout.size().y)
    };
    let backdrop = pages.iter().rev().find_map(|page| page.backdrop(world));
    // Any page above the bottom one keeps the pointer from what is behind it.
    let scrim = (pages.len() > 1).then(|| layer().fill(super::theme::SCRIM).role(Role::Solid));
    let page = pages.last().map(|page| page.draw(world).key(page.name()));
    let toast =
        toast::bubble(world).filter(|_| !pages.last().is_some_and(|page| page.shows_toast()));
    // Clear of a page's buttons, which on a short screen may come right down to the bottom.
    let (edge, margin) = match (layout.is_short(), layout.is_narrow()) {
        (true, _) => (JustifyContent::Start, 10.0),
        (false, true) => (JustifyContent::End, 76.0),
        (false, false) => (JustifyContent::End, 100.0),
    };
    layer()
        .child(layer().children(backdrop))
        .child(layer().children(scrim))
        .child(safe_layer().children(page))
        .child(
            safe_layer()
                .align(AlignItems::Center)
                .justify(edge)
                .pad(12.0, margin)
                .children(toast),
        )
}

pub(super) fn update_nodes(
    In(root): In<El>,
    mut mounted: Local<Option<Mounted>>,
    mut commands: Commands,
    mut pictures: Pictures,
    mut awake: ResMut<Awake>,
) {
    *mounted = Some(mount(root, mounted.take(), &mut commands, &mut pictures));
    awake.stay();
}

fn mount(
    mut el: El,
    old: Option<Mounted>,
    commands: &mut Commands,
    pictures: &mut Pictures,
) -> Mounted {
    let identity = (el.key, el.role, discriminant(&el.content));
    let (is_new, mut mounted) = match old {
        Some(old) if old.identity == identity => (false, old),
        stale => {
            stale.inspect(|stale| commands.entity(stale.entity).despawn());
            let entity = commands.spawn(el.role).id();
            (
                true,
                Mounted {
                    entity,
                    identity,
                    node: Node::DEFAULT,
                    text: None,
                    children: Vec::new(),
                },
            )
        }
    };

    let mut entity = commands.entity(mounted.entity);
    match el.content {
        Content::None => {}
        // Text and layout are costly to redo, so they are touched only when they differ.
        Content::Text {
            text,
            face,
            size,
            colour,
            layout,
        } => {
            let text = (Text(text), pictures.fonts.font(face, size));
            if mounted.text.as_ref() != Some(&text) {
                entity.insert((mounted.text.insert(text).clone(), layout));
            }
            entity.insert(TextColor(colour));
        }
        Content::Picture { pic, tint, fit } => {
            let texture = pictures.get(&pic);
            if let (Fit::Within, Val::Px(width), Val::Px(height)) =
                (fit, el.node.width, el.node.height)
            {
                let room = vec2(width, height);
                let size = texture.span * (room / texture.span).min_element();
                let spare = (room - size) / 2.0;
                (el.node.width, el.node.height) = (px(size.x), px(size.y));
                el.node.margin = UiRect::axes(px(spare.x), px(spare.y));
            }
            let image_mode = match fit {
                Fit::Tile => NodeImageMode::Tiled {
                    tile_x: true,
                    tile_y: true,
                    stretch_value: 1.0,
                },
                Fit::Stretch | Fit::Within => NodeImageMode::Stretch,
            };
            entity.insert(ImageNode {
                image: texture.image,
                color: tint,
                image_mode,
                ..default()
            });
        }
    }
    if is_new || mounted.node != el.node {
        mounted.node = el.node.clone();
        entity.insert(el.node);
    }
    let (fill, edge) = (
        el.fill.unwrap_or(Color::NONE),
        el.edge.unwrap_or(Color::NONE),
    );
    entity.insert((Fill(fill), BackgroundColor(fill), BorderColor::all(edge)));
    match el.press {
        Some(press) => entity.insert(press),
        None => entity.remove::<Press>(),
    };

    let before: Vec<_> = mounted.children.iter().map(|child| child.entity).collect();
    let mut old = std::mem::take(&mut mounted.children).into_iter();
    mounted.children = el
        .children
        .into_iter()
        .map(|child| mount(child, old.next(), commands, pictures))
        .collect();
    old.for_each(|surplus| commands.entity(surplus.entity).despawn());
    let after: Vec<_> = mounted.children.iter().map(|child| child.entity).collect();
    if after != before && !after.is_empty() {
        commands.entity(mounted.entity).replace_children(&after);
    }
    mounted
}

pub(super) fn light_hovered(
    hovered: Res<Hovered>,
    mut buttons: Query<(Entity, &Fill, &Press, &mut BackgroundColor)>,
) {
    for (entity, fill, press, mut background) in &mut buttons {
        let is_lit = hovered.0 == Some(entity) && press.refusal.is_none();
        background.set_if_neq(BackgroundColor(if is_lit {
            fill.0.mix(&Color::WHITE, 0.1)
        } else {
            fill.0
        }));
    }
}
