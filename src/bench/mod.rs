//! Experiments, their stored results, and reports on them.
