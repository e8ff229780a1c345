//! Families of puzzles of growing difficulty.
