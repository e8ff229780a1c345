//! Pictures for the terminal, SVG and HTML.
