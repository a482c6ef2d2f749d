//! Linux's sound, loaded at run time so that building needs no -dev package.

use super::mixer::Mixer;
use libloading::Library;
use std::{
    ffi::{c_char, c_int, c_long, c_uint, c_ulong, c_void},
    ptr,
};

const RATE: u32 = 44_100;
const LATENCY_MICROSECONDS: c_uint = 80_000;
const STREAM_PLAYBACK: c_int = 0;
const FORMAT_S16: c_int = if cfg!(target_endian = "little") { 2 } else { 3 };
const ACCESS_RW_INTERLEAVED: c_int = 3;

type Pcm = *mut c_void;
type Open = unsafe extern "C" fn(*mut Pcm, *const c_char, c_int, c_int) -> c_int;
type SetParams = unsafe extern "C" fn(Pcm, c_int, c_int, c_uint, c_uint, c_int, c_uint) -> c_int;
type Write = unsafe extern "C" fn(Pcm, *const c_void, c_ulong) -> c_long;
type Recover = unsafe extern "C" fn(Pcm, c_int, c_int) -> c_int;
type Control = unsafe extern "C" fn(Pcm) -> c_int;
type ErrorHandler =
    extern "C" fn(*const c_char, c_int, *const c_char, c_int, *const c_char, *mut c_void);
type SetErrorHandler = unsafe extern "C" fn(ErrorHandler) -> *const c_void;

/// Returns `None` at once if there is no library or no device.
pub fn play_forever(mut mixer: Mixer) -> Option<()> {
    // SAFETY: the types above are ALSA's own signatures, `pcm` is used only after it has been
    // opened, and `samples` holds as many mono 16-bit frames as ALSA is told.
    unsafe {
        let alsa: &Library = Box::leak(Box::new(Library::new("libasound.so.2").ok()?));
        let write = alsa.get::<Write>(b"snd_pcm_writei").ok()?;
        let recover = alsa.get::<Recover>(b"snd_pcm_recover").ok()?;
        let drain = alsa.get::<Control>(b"snd_pcm_drain").ok()?;
        let prepare = alsa.get::<Control>(b"snd_pcm_prepare").ok()?;
        let set_params = alsa.get::<SetParams>(b"snd_pcm_set_params").ok()?;
        alsa.get::<SetErrorHandler>(b"snd_lib_error_set_local")
            .ok()?(keep_quiet);

        let mut pcm = ptr::null_mut();
        if alsa.get::<Open>(b"snd_pcm_open").ok()?(
            &raw mut pcm,
            c"default".as_ptr(),
            STREAM_PLAYBACK,
            0,
        ) < 0
            || set_params(
                pcm,
                FORMAT_S16,
                ACCESS_RW_INTERLEAVED,
                1,
                RATE,
                1,
                LATENCY_MICROSECONDS,
            ) < 0
        {
            return None;
        }
        let mut mixed = [0.0; 1024];
        while mixer.wait_for_sound() {
            prepare(pcm);
            let mut more = true;
            while more {
                more = mixer.mix(&mut mixed, RATE);
                let samples = mixed.map(|sample| (sample * f32::from(i16::MAX)) as i16);
                let written = write(pcm, samples.as_ptr().cast(), samples.len() as c_ulong);
                if written < 0 && recover(pcm, written as c_int, 1) < 0 {
                    return None;
                }
            }
            drain(pcm);
        }
    }
    Some(())
}

/// ALSA would otherwise print a page of complaints on a machine with no sound card.
extern "C" fn keep_quiet(
    _: *const c_char,
    _: c_int,
    _: *const c_char,
    _: c_int,
    _: *const c_char,
    _: *mut c_void,
) {
}
