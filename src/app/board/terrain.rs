//! The landscape and the grid, as tilemaps.

use super::{Depth, OnBoard, centre_of, geometry::HEX};
use crate::{
    app::{
        Stage,
        gallery::{Pictures, Shape, texture_array},
        platform::Awake,
        play::Shown,
        profile::Profile,
    },
    art::TileLayer,
    domain::{Grid, Ground, Map},
};
use bevy::prelude::*;
use bevy_ecs_tilemap::prelude::*;
use image::RgbaImage;
use std::{collections::BTreeSet, sync::Arc};

const GRID_COLOUR: Color = Color::srgba(0.08, 0.09, 0.05, 0.26);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (lay_terrain, show_grid)
            .chain()
            .run_if(resource_exists::<Shown>)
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
}

#[derive(Component)]
struct GridLines;

fn lay_terrain(
    mut commands: Commands,
    shown: Res<Shown>,
    laid: Option<Single<(Entity, &Landscape)>>,
    mut pictures: Pictures,
    // The tilemap renderer never lets go of a texture, so the same few are filled again.
    mut sheets: Local<Vec<Handle<Image>>>,
    mut awake: ResMut<Awake>,
) {
    let (map, ground, edition) = (
        &shown.battle.scenario().map,
        shown.view().weather().ground,
        pictures.edition(),
    );
    if let Some((entity, laid)) = laid.as_deref() {
        if Arc::ptr_eq(&laid.map, map) && (laid.ground, laid.edition) == (ground, edition) {
            return;
        }
        commands.entity(*entity).despawn();
    }
    let landscape = commands
        .spawn(Landscape {
            map: map.clone(),
            ground,
            edition,
        })
        .id();
    let tiles = map
        .iter()
        .map(|(_, tile)| tile.playable.then_some(0))
        .collect();
    let grid_lines = TileLayer {
        cells: vec![Shape::HexGrid.paint()],
        span: HEX.into(),
        tiles,
    };

    for (index, layer) in [grid_lines]
        .into_iter()
        .chain(pictures.board(map, ground))
        .enumerate()
    {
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
            continue;
        };
        while sheets.len() <= index {
            sheets.push(pictures.images.reserve_handle());
        }
        // A reserved handle is always a valid place to insert.
        let _ = pictures
            .images
            .insert(&sheets[index], texture_array(&cells));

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
            ChildOf(landscape),
        ));
        tilemap.insert_if(GridLines, || index == 0);
    }
    awake.stay();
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
        let (texture_index, color) = (TileTextureIndex(cell as u32), TileColor(colour));
        let tile = TileBundle {
            position,
            texture_index,
            color,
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
    profile: Res<Profile>,
    mut grid: Single<&mut Visibility, With<GridLines>>,
    mut awake: ResMut<Awake>,
) {
    if grid.set_if_neq(if profile.settings.grid {
        Visibility::Inherited
    } else {
        Visibility::Hidden
    }) {
        awake.stay();
    }
}
