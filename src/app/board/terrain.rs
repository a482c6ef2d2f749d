//! The landscape and the grid, as tilemaps.

use super::{
    geometry::{HEX, centre_of, extent},
    style::{Depth, OnBoard},
};
use crate::{
    app::{
        content::{PAINTING_TIME, Shape, TextureStack, Textures, texture_array},
        game::{GameState, ShownBattle},
        platform::{BattleDrawn, Clock, IS_BROWSER, Preferences, Redraw, Stage},
    },
    art::TileLayer,
    domain::{Grid, Ground, Map},
};
use bevy::prelude::*;
use bevy_ecs_tilemap::{FrustumCulling, prelude::*};
use image::RgbaImage;
use std::{
    collections::{BTreeSet, VecDeque},
    sync::Arc,
};

const GRID_COLOUR: Color = Color::srgba(0.08, 0.09, 0.05, 0.26);

const MARGIN: Color = Color::srgb_u8(139, 131, 106);
const INK: Color = Color::srgb_u8(62, 58, 46);
/// The sheet that the map is painted on: how far each band reaches beyond the hexes.
const BORDER: [(f32, Color); 5] = [
    (52.0, Color::srgb_u8(10, 12, 13)),
    (44.0, MARGIN),
    (22.0, INK),
    (17.0, MARGIN),
    (8.0, INK),
];

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Sheets>()
        .add_systems(OnExit(GameState::Battle), empty_sheets)
        .add_systems(
            Update,
            (plan_landscape, lay_layer, show_grid)
                .chain()
                .run_if(in_state(GameState::Battle))
                .in_set(Stage::Board),
        );
}

/// The parent of the tilemaps, with what they show.
#[derive(Component)]
#[require(OnBoard, Transform, Visibility)]
struct Landscape {
    map: Arc<Map>,
    ground: Ground,
    edition: u32,
    /// Bottom first, each with its number; the grid's is 0.
    unlaid: VecDeque<(usize, TileLayer)>,
    /// The texture of the first of those, while a browser is part of the way through it.
    unfinished: Option<TextureStack>,
}

#[derive(Component)]
struct GridLines;

/// The tilemap renderer never lets go of a texture, so the same few are filled again.
#[derive(Resource, Default, Deref, DerefMut)]
struct Sheets(Vec<Handle<Image>>);

/// A tilemap that shows nothing.
#[derive(Component)]
struct Blank {
    /// The frames until the renderer will have freed the texture that it replaces.
    wait: u8,
}

/// Frees a landscape's textures. The renderer notices a new texture only by drawing it.
fn empty_sheets(mut commands: Commands, sheets: Res<Sheets>, mut images: ResMut<Assets<Image>>) {
    let clear = RgbaImage::new(1, 1);
    let Some(grid) = Grid::new(1, 1) else { return };
    for sheet in sheets.iter() {
        let _ = images.insert(sheet, texture_array(&[&clear]));
        spawn_tiles(&mut commands, grid, [Some(0)].into_iter(), Color::NONE).insert((
            Blank { wait: 3 },
            FrustumCulling(false),
            TilemapTexture::TextureContainer(sheet.clone()),
            TilemapTileSize::from(Vec2::ONE),
        ));
    }
}

fn plan_landscape(
    mut commands: Commands,
    shown: Res<ShownBattle>,
    laid: Option<Single<(Entity, &Landscape)>>,
    mut blanks: Query<(Entity, &mut Blank)>,
    mut textures: Textures,
    mut redraw: ResMut<Redraw>,
) {
    if !blanks.is_empty() {
        for (entity, mut blank) in &mut blanks {
            match blank.wait.checked_sub(1) {
                Some(wait) => blank.wait = wait,
                None => commands.entity(entity).despawn(),
            }
        }
        return redraw.request();
    }
    let map = &shown.battle.scenario().map;
    let ground = shown.view().weather().ground;
    let edition = textures.edition();
    if let Some((entity, laid)) = laid.as_deref() {
        if Arc::ptr_eq(&laid.map, map) && (laid.ground, laid.edition) == (ground, edition) {
            return;
        }
        // Where painting takes a while, the old ground stays in sight meanwhile.
        let is_same_map = Arc::ptr_eq(&laid.map, map);
        if !(IS_BROWSER && is_same_map) || textures.is_board_ready(map, ground) {
            commands.entity(*entity).despawn();
            commands.run_system_cached(empty_sheets);
            redraw.request();
        }
        return;
    }
    let Some(painted) = textures.take_board(map, ground) else {
        return;
    };
    commands.trigger(BattleDrawn);
    let tiles = map
        .iter()
        .map(|(_, tile)| tile.playable.then_some(0))
        .collect();
    let grid_lines = TileLayer {
        cells: vec![Shape::HexGrid.paint()],
        span: HEX.into(),
        tiles,
    };

    let layers = [grid_lines].into_iter().chain(painted);
    commands
        .spawn(Landscape {
            map: map.clone(),
            ground,
            edition,
            unlaid: layers.enumerate().collect(),
            unfinished: None,
        })
        .with_children(|sheet| {
            let size = extent(map.grid());
            for ((margin, colour), layer) in BORDER.into_iter().zip(1_u8..) {
                let mut place = Depth::Sheet.at(size / 2.0);
                place.translation.z += f32::from(layer) * 0.1;
                sheet.spawn((Sprite::from_color(colour, size + 2.0 * margin), place));
            }
        });
}

/// One a frame: a texture is copied twice on its way to the graphics card, and this way each
/// layer's copies can have the memory of the last one's.
fn lay_layer(
    mut commands: Commands,
    landscape: Single<(Entity, &mut Landscape)>,
    mut images: ResMut<Assets<Image>>,
    mut sheets: ResMut<Sheets>,
    clock: Res<Clock>,
    mut redraw: ResMut<Redraw>,
) {
    let (parent, mut landscape) = landscape.into_inner();
    let Some((index, layer)) = landscape.unlaid.pop_front() else {
        return;
    };
    redraw.request();
    let map = landscape.map.clone();
    let used: Vec<u16> = layer
        .tiles
        .iter()
        .flatten()
        .copied()
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect();
    let cells: Option<Vec<&RgbaImage>> = used
        .iter()
        .map(|&cell| layer.cells.get(usize::from(cell)))
        .collect();
    let Some(cells) = cells.filter(|cells| !cells.is_empty()) else {
        return;
    };
    let begun = landscape.unfinished.take();
    let mut stack = begun.unwrap_or_else(|| TextureStack::with_room_for(cells.len(), cells[0]));
    let deadline = clock.spent() + PAINTING_TIME;
    while let Some(cell) = cells.get(stack.layers()) {
        stack.push(cell);
        if IS_BROWSER && clock.spent() > deadline {
            landscape.unfinished = Some(stack);
            return landscape.unlaid.push_front((index, layer));
        }
    }
    while sheets.len() <= index {
        sheets.push(images.reserve_handle());
    }
    // A reserved handle is always a valid place to insert.
    let _ = images.insert(&sheets[index], stack.into_array());

    let (depth, colour) = if index == 0 {
        (Depth::Grid, GRID_COLOUR)
    } else {
        (Depth::Terrain, Color::WHITE)
    };
    let tiles = layer
        .tiles
        .iter()
        .map(|cell| used.binary_search(cell.as_ref()?).ok());
    let mut tilemap = spawn_tiles(&mut commands, map.grid(), tiles, colour);
    let bottom_left = map
        .grid()
        .hex(0, map.grid().height() - 1)
        .map_or(Vec2::ZERO, centre_of);
    let mut place = depth.at(bottom_left);
    place.translation.z += index as f32 * 0.5;
    let texture = TilemapTexture::TextureContainer(sheets[index].clone());
    tilemap.insert((
        place,
        texture,
        TilemapTileSize::from(Vec2::from(layer.span)),
        ChildOf(parent),
    ));
    tilemap.insert_if(GridLines, || index == 0);
}

/// `cells` runs row by row from the top.
fn spawn_tiles<'a>(
    commands: &'a mut Commands,
    grid: Grid,
    cells: impl Iterator<Item = Option<usize>>,
    colour: Color,
) -> EntityCommands<'a> {
    let size = TilemapSize::new(grid.width().into(), grid.height().into());
    let mut storage = TileStorage::empty(size);
    let tilemap = commands.spawn_empty().id();
    for (hex, cell) in grid
        .hexes()
        .zip(cells)
        .filter_map(|(hex, cell)| Some((hex, cell?)))
    {
        // Tilemaps count rows from the bottom.
        let position = TilePos::new(hex.col().into(), size.y - 1 - u32::from(hex.row()));
        let tile = TileBundle {
            position,
            texture_index: TileTextureIndex(cell as u32),
            color: TileColor(colour),
            tilemap_id: TilemapId(tilemap),
            ..default()
        };
        storage.set(&position, commands.spawn((tile, ChildOf(tilemap))).id());
    }
    let map_type = TilemapType::Hexagon(HexCoordSystem::ColumnEven);
    let mut tilemap = commands.entity(tilemap);
    tilemap.insert(TilemapBundle {
        grid_size: HEX.into(),
        map_type,
        size,
        storage,
        ..default()
    });
    tilemap
}

fn show_grid(
    preferences: Res<Preferences>,
    mut grid: Single<&mut Visibility, With<GridLines>>,
    mut redraw: ResMut<Redraw>,
) {
    if grid.set_if_neq(if preferences.grid {
        Visibility::Inherited
    } else {
        Visibility::Hidden
    }) {
        redraw.request();
    }
}
