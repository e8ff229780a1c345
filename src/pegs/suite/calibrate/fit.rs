//! Chooses, among measured candidates, the ladder that follows the wanted times best.

/// The mean squared distance of a candidate's times from the wanted time, all as logarithms.
/// So a task whose time swings with the order of its objects fits no place well.
pub(super) fn misfit(logs: &[f64], target: f64) -> f64 {
    logs.iter().map(|log| (log - target).powi(2)).sum::<f64>() / logs.len() as f64
}

/// A candidate for each place, in the order of `by_time`, with the least total of `misfit(candidate, place)`.
/// There must be at least as many candidates as places.
pub(super) fn best_ladder(
    by_time: &[usize],
    places: usize,
    misfit: impl Fn(usize, usize) -> f64,
) -> Vec<usize> {
    // The best way to fill the first so many places with the candidates so far, and its misfit.
    let mut best = vec![(f64::INFINITY, Vec::new()); places + 1];
    best[0].0 = 0.0;
    for &candidate in by_time {
        for place in (0..places).rev() {
            let total = best[place].0 + misfit(candidate, place);
            if total < best[place + 1].0 {
                best[place + 1] = (total, [&best[place].1[..], &[candidate]].concat());
            }
        }
    }
    best.swap_remove(places).1
}
