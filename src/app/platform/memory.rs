//! Textures pass through several large buffers on their way to the graphics card. Left to
//! themselves, the allocators would keep those for good.

const GRAPHICS_BLOCK: u64 = 4 << 20;

/// With small blocks, a large buffer gets memory of its own, which goes when it does.
pub const GRAPHICS: wgpu::MemoryHints = wgpu::MemoryHints::Manual {
    suballocated_device_memory_block_size: GRAPHICS_BLOCK..GRAPHICS_BLOCK,
};

/// Does the same for glibc, whose threshold otherwise rises to the largest block yet freed.
pub fn return_large_blocks() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it only sets a number in the allocator, under the allocator's own lock.
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, 48 << 10);
    }
}
