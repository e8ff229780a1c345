//! Picks instructions at run time, so that one binary runs everywhere.
//!
//! The hot loops are plain Rust over fixed arrays. [`Cpu::run`] compiles each of them
//! once for every level, and the compiler does the vectorising.

use std::sync::LazyLock;

use crate::base::system;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Portable,
    /// With POPCNT and BMI2.
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

/// A level that this processor has. Only [`Cpu::available`] makes one.
#[derive(Clone, Copy, Debug)]
pub(in crate::pegs::jump) struct Cpu(Level);

impl Cpu {
    /// The best level, or the one that `PEGPLAN_CPU` names: `portable`, `avx2` or `avx512`.
    pub fn best() -> Self {
        static BEST: LazyLock<Cpu> = LazyLock::new(|| {
            let wanted = std::env::var("PEGPLAN_CPU").unwrap_or_default();
            let levels = Cpu::available();
            let named = levels.iter().find(|cpu| format!("{:?}", cpu.0).eq_ignore_ascii_case(&wanted));
            *named.unwrap_or(&levels[levels.len() - 1])
        });
        *BEST
    }

    fn available() -> Vec<Self> {
        #[cfg_attr(not(target_arch = "x86_64"), expect(unused_mut))]
        let mut levels = vec![Self(Level::Portable)];
        #[cfg(target_arch = "x86_64")]
        {
            use std::arch::is_x86_feature_detected as has;
            if has!("popcnt") && has!("bmi1") && has!("bmi2") && has!("avx2") {
                levels.push(Self(Level::Avx2));
                if has!("avx512f") && has!("avx512bw") && has!("avx512vl") && has!("avx512dq") {
                    levels.push(Self(Level::Avx512));
                }
            }
        }
        levels
    }

    /// Only what is inlined into `work` gains, so mark the closure `#[inline(always)]`.
    #[inline(always)]
    pub fn run<T>(self, work: impl FnOnce() -> T) -> T {
        match self.0 {
            Level::Portable => work(),
            // SAFETY: `available` has seen that the processor has these features.
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => unsafe { with_avx2(work) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => unsafe { with_avx512(work) },
        }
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
