//! Other planners and solvers, and the one way to run a process under limits.
