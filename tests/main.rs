//! Tests of the real binary. They share one test binary, which links once.

#[cfg(unix)]
mod bench;
mod common;
mod count;
mod docs;
#[cfg(unix)]
mod external;
mod generate;
mod language;
#[cfg(unix)]
mod limits;
mod models;
mod outputs;
mod pinned;
mod plan;
mod platforms;
mod puzzles;
mod report;
mod searches;
mod show;
mod solve;
mod suite;
mod validate;
