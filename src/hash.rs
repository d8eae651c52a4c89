//! A fixed 64-bit hash. The standard library's differs between wasm and native builds, and between releases.

/// FNV-1a.
pub(crate) fn of_bytes(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

/// SplitMix64's finaliser.
pub(crate) fn scramble(mut x: u64) -> u64 {
    x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}

/// Folds one more value into a hash. The order matters.
pub(crate) fn combine(hash: u64, value: u64) -> u64 {
    scramble(hash.rotate_left(23).wrapping_add(0x9e37_79b9_7f4a_7c15) ^ value)
}
