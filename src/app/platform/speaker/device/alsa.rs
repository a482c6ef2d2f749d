//! Linux's sound, loaded at run time so that building needs no -dev package.

use super::playback::{Output, OutputLost};
use libloading::Library;
use std::{
    ffi::{c_char, c_int, c_long, c_uint, c_ulong, c_void},
    ptr,
    sync::OnceLock,
};

const RATE: u32 = 44_100;
const LATENCY_MICROSECONDS: c_uint = 80_000;
const STREAM_PLAYBACK: c_int = 0;
const FORMAT_S16: c_int = if cfg!(target_endian = "little") { 2 } else { 3 };
const ACCESS_RW_INTERLEAVED: c_int = 3;

type Pcm = *mut c_void;
type Control = unsafe extern "C" fn(Pcm) -> c_int;
type ErrorHandler =
    extern "C" fn(*const c_char, c_int, *const c_char, c_int, *const c_char, *mut c_void);

struct Alsa {
    set_error_handler: unsafe extern "C" fn(ErrorHandler) -> *const c_void,
    open: unsafe extern "C" fn(*mut Pcm, *const c_char, c_int, c_int) -> c_int,
    set_params: unsafe extern "C" fn(Pcm, c_int, c_int, c_uint, c_uint, c_int, c_uint) -> c_int,
    write: unsafe extern "C" fn(Pcm, *const c_void, c_ulong) -> c_long,
    recover: unsafe extern "C" fn(Pcm, c_int, c_int) -> c_int,
    drain: Control,
    prepare: Control,
    close: Control,
    /// The functions last as long as this does.
    _library: Library,
}

impl Alsa {
    fn load() -> Option<Self> {
        // SAFETY: it is the system's own library, and the fields have its functions' signatures.
        unsafe {
            let library = Library::new("libasound.so.2").ok()?;
            Some(Self {
                set_error_handler: *library.get(b"snd_lib_error_set_local").ok()?,
                open: *library.get(b"snd_pcm_open").ok()?,
                set_params: *library.get(b"snd_pcm_set_params").ok()?,
                write: *library.get(b"snd_pcm_writei").ok()?,
                recover: *library.get(b"snd_pcm_recover").ok()?,
                drain: *library.get(b"snd_pcm_drain").ok()?,
                prepare: *library.get(b"snd_pcm_prepare").ok()?,
                close: *library.get(b"snd_pcm_close").ok()?,
                _library: library,
            })
        }
    }
}

pub fn open() -> Option<impl Output> {
    static ALSA: OnceLock<Option<Alsa>> = OnceLock::new();
    let alsa = ALSA.get_or_init(Alsa::load).as_ref()?;
    let mut pcm = ptr::null_mut();
    // SAFETY: the name ends in a nul, and `pcm` is used only after it has been opened.
    unsafe {
        (alsa.set_error_handler)(keep_quiet);
        if (alsa.open)(&raw mut pcm, c"default".as_ptr(), STREAM_PLAYBACK, 0) < 0 {
            return None;
        }
        let device = Device { alsa, pcm };
        let status = (alsa.set_params)(
            pcm,
            FORMAT_S16,
            ACCESS_RW_INTERLEAVED,
            1,
            RATE,
            1,
            LATENCY_MICROSECONDS,
        );
        (status >= 0).then_some(device)
    }
}

struct Device {
    alsa: &'static Alsa,
    /// Open until this is dropped.
    pcm: Pcm,
}

impl Output for Device {
    fn rate(&self) -> u32 {
        RATE
    }

    fn write(&mut self, samples: &[f32]) -> Result<(), OutputLost> {
        let whole = |sample: &f32| (sample * f32::from(i16::MAX)) as i16;
        let frames: Vec<i16> = samples.iter().map(whole).collect();
        // SAFETY: `pcm` is open, and `frames` holds as many mono 16-bit frames as ALSA is told.
        let is_working = unsafe {
            let count = frames.len() as c_ulong;
            let written = (self.alsa.write)(self.pcm, frames.as_ptr().cast(), count);
            written >= 0 || (self.alsa.recover)(self.pcm, written as c_int, 1) >= 0
        };
        is_working.then_some(()).ok_or(OutputLost)
    }

    /// If this fails, so does the next write.
    fn flush(&mut self) {
        // SAFETY: `pcm` is open.
        unsafe {
            (self.alsa.drain)(self.pcm);
            (self.alsa.prepare)(self.pcm);
        }
    }

    /// The sound server behind `default` moves an open stream by itself.
    fn is_default(&self) -> bool {
        true
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        // SAFETY: `pcm` is open, and is not used again.
        unsafe { (self.alsa.close)(self.pcm) };
    }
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
