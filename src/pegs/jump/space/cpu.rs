//! Picks instructions at run time, so that one binary runs everywhere.
//!
//! The hot loops are plain Rust over fixed arrays. [`run`] compiles each of them
//! once for every level, and the compiler does the vectorising.

use std::sync::LazyLock;

use crate::base::system;

#[derive(Clone, Copy, Debug)]
enum Level {
    Portable,
    /// With POPCNT and BMI2.
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

/// The best level that this processor has, or a lower one that `PEGPLAN_CPU` names: `portable` or `avx2`.
static LEVEL: LazyLock<Level> = LazyLock::new(|| {
    let (wanted, levels) = (std::env::var("PEGPLAN_CPU").unwrap_or_default(), available_levels());
    let named = levels.iter().find(|level| format!("{level:?}").eq_ignore_ascii_case(&wanted));
    *named.unwrap_or(&levels[levels.len() - 1])
});

fn available_levels() -> Vec<Level> {
    #[cfg_attr(not(target_arch = "x86_64"), expect(unused_mut))]
    let mut levels = vec![Level::Portable];
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as has;
        if has!("popcnt") && has!("bmi1") && has!("bmi2") && has!("avx2") {
            levels.push(Level::Avx2);
            if has!("avx512f") && has!("avx512bw") && has!("avx512vl") && has!("avx512dq") {
                levels.push(Level::Avx512);
            }
        }
    }
    levels
}

/// Only what is inlined into `work` gains, so mark the closure `#[inline(always)]`.
#[inline(always)]
pub(in crate::pegs::jump) fn run<T>(work: impl FnOnce() -> T) -> T {
    match *LEVEL {
        Level::Portable => work(),
        // SAFETY: `available_levels` has seen that the processor has these features.
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 => unsafe { with_avx2(work) },
        // SAFETY: as above.
        #[cfg(target_arch = "x86_64")]
        Level::Avx512 => unsafe { with_avx512(work) },
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "popcnt,bmi1,bmi2,avx2")]
fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "popcnt,bmi1,bmi2,avx2,avx512f,avx512bw,avx512vl,avx512dq")]
fn with_avx512<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Starts fetching a value that will be needed soon.
#[inline(always)]
pub(super) fn prefetch<T>(value: &T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has SSE, and a prefetch has no effect on memory.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(
            std::ptr::from_ref(value).cast(),
        );
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = value;
}

/// A vector of default values, on huge pages if it is large: random access would miss the TLB every time.
pub(super) fn filled<T: Default>(length: usize) -> Vec<T> {
    let mut values = Vec::<T>::with_capacity(length);
    system::prefer_huge_pages(values.as_mut_ptr().cast(), length * size_of::<T>());
    values.resize_with(length, T::default);
    values
}
