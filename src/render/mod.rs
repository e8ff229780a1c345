//! Pictures of boards: in the terminal, as SVG and as a page.

mod story;
pub(crate) mod terminal;
