//! A small WebAssembly module that unpacks the game's large one.
//!
//! Brotli is a quarter smaller than gzip, but a page cannot ask its browser to undo it, and few
//! servers would. The page uses an instance once, so nothing is freed.

use std::{io::Read, ptr};

/// Room for the page to put the packed bytes in.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(size: usize) -> *mut u8 {
    vec![0; size].leak().as_mut_ptr()
}

/// Gives `whole_size` bytes, or null if the packed ones are damaged.
///
/// # Safety
///
/// `packed` must have come from [`reserve`] with this `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn unpack(packed: *const u8, size: usize, whole_size: usize) -> *const u8 {
    // SAFETY: the caller has promised that much memory.
    let packed = unsafe { std::slice::from_raw_parts(packed, size) };
    let whole = vec![0; whole_size].leak();
    match brotli_decompressor::Decompressor::new(packed, 1 << 16).read_exact(whole) {
        Ok(()) => whole.as_ptr(),
        Err(_) => ptr::null(),
    }
}
