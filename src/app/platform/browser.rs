//! What only browsers have: a page that may be hidden or closed at any moment, and storage that
//! says later whether it has kept something. The page's half is in `tools/web/page`.

use super::{
    background::{Background, EventLoop},
    lifecycle::{BattleDrawn, BeforeHiding},
    preferences::StorageNews,
    redraw::Redraw,
    stage::Stage,
    window::SafeArea,
};
use bevy::prelude::*;
use std::sync::OnceLock;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./page.js")]
extern "C" {
    /// Left, right, top and bottom.
    #[wasm_bindgen(js_name = safeArea)]
    fn safe_area() -> Vec<f32>;
    /// Takes down the loading screen.
    fn reveal();
    /// Covers the game with the reason why it cannot go on.
    pub fn fail(reason: &str);
    #[wasm_bindgen(js_name = randomWord)]
    pub(super) fn random_word() -> u32;
    /// From the page's address.
    pub fn parameter(name: &str) -> Option<String>;
    /// Leaves a description of the screen where a test can read it.
    pub(super) fn describe(screen: &str);
}

#[wasm_bindgen(raw_module = "./disk.js")]
extern "C" {
    #[wasm_bindgen(js_name = takeTrouble)]
    fn take_storage_trouble() -> Option<String>;
}

#[wasm_bindgen(raw_module = "./art.js")]
extern "C" {
    #[wasm_bindgen(js_name = takeTrouble)]
    fn take_fetching_trouble() -> Option<String>;
    #[wasm_bindgen(js_name = fetchTheRest)]
    fn fetch_the_rest();
}

/// What the page reaches between frames.
static GAME: OnceLock<(EventLoop, BeforeHiding)> = OnceLock::new();

pub(super) fn plugin(app: &mut App) {
    let event_loop = app.world().resource::<Background>().event_loop();
    let (_, before_hiding) = GAME.get_or_init(|| (event_loop, default()));
    app.insert_resource(before_hiding.clone())
        .add_observer(|_: On<BattleDrawn>| fetch_the_rest())
        .add_systems(
            PreUpdate,
            (measure_safe_area, pass_on_troubles).in_set(Stage::Read),
        )
        .add_systems(Last, reveal_once_drawn);
}

/// Has a frame drawn.
#[wasm_bindgen]
pub fn wake() {
    GAME.get().inspect(|(event_loop, _)| event_loop.wake());
}

/// A hidden page is given no more frames, so this cannot wait for one.
#[wasm_bindgen]
pub fn hide() {
    GAME.get().inspect(|(_, before_hiding)| before_hiding.run());
}

fn measure_safe_area(mut area: ResMut<SafeArea>) {
    if let [left, right, top, bottom] = safe_area()[..] {
        area.set_if_neq(SafeArea {
            left,
            right,
            top,
            bottom,
        });
    }
}

fn pass_on_troubles(mut commands: Commands) {
    let news = [
        take_storage_trouble().map(StorageNews::NotKept),
        take_fetching_trouble().map(StorageNews::NotFetched),
    ];
    for news in news.into_iter().flatten() {
        commands.trigger(news);
    }
}

fn reveal_once_drawn(redraw: Res<Redraw>, mut is_revealed: Local<bool>) {
    if !*is_revealed && redraw.has_started() {
        *is_revealed = true;
        reveal();
    }
}
