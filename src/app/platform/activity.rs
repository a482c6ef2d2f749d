//! What Android's activity reports that winit does not: the insets, and Back. The other side is
//! `GameActivity.java`, in `tools/mobile/android`.

use super::{
    back,
    background::{Background, EventLoop},
    stage::Stage,
};
use bevy::prelude::*;
use jni::{Env, NativeMethod, native_method, objects::JClass, sys::jint};
use std::sync::{
    Mutex, OnceLock, PoisonError,
    atomic::{AtomicBool, Ordering},
};

// Java calls from its own thread, and may do so before the game has started.
static INSETS: Mutex<[i32; 4]> = Mutex::new([0; 4]);
static IS_BACK_CALLED: AtomicBool = AtomicBool::new(false);
static EVENT_LOOP: OnceLock<EventLoop> = OnceLock::new();

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PreStartup, |background: Res<Background>| {
        EVENT_LOOP.get_or_init(|| background.event_loop());
    })
    .add_systems(
        PreUpdate,
        take_back_call.pipe(back::press_key).before(Stage::Read),
    );
}

/// How many pixels the bars and cut-outs cover at the left, top, right and bottom.
pub(super) fn insets() -> [i32; 4] {
    *INSETS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn take_back_call() -> bool {
    IS_BACK_CALLED.swap(false, Ordering::SeqCst)
}

fn wake() {
    if let Some(event_loop) = EVENT_LOOP.get() {
        event_loop.wake();
    }
}

const _: NativeMethod = native_method! {
    java_type = "org.hexfront.game.Native",
    static extern fn insets_changed(left: jint, top: jint, right: jint, bottom: jint),
};

fn insets_changed(
    _: &mut Env,
    _: JClass,
    left: jint,
    top: jint,
    right: jint,
    bottom: jint,
) -> jni::errors::Result<()> {
    *INSETS.lock().unwrap_or_else(PoisonError::into_inner) = [left, top, right, bottom];
    wake();
    Ok(())
}

const _: NativeMethod = native_method! {
    java_type = "org.hexfront.game.Native",
    static extern fn back_invoked(),
};

fn back_invoked(_: &mut Env, _: JClass) -> jni::errors::Result<()> {
    IS_BACK_CALLED.store(true, Ordering::SeqCst);
    wake();
    Ok(())
}
