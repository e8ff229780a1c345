//! Whether one planner's lead over another is more than noise.
//!
//! Both tests are paired permutation tests. Each task gives one difference between the two planners. If they were
//! alike, each difference would as likely have had the other sign.

/// The customary level.
pub(super) const LEVEL: f64 = 0.05;
/// A difference in coverage is counted in so many parts, which is exact for up to six seeds and near enough for more.
const PARTS: f64 = 60.0;
/// With more differences the normal approximation is close, and the exact count slow.
const MAX_EXACT: usize = 200;

/// For differences between -1 and 1, in the share of seeds solved. With one seed it is McNemar's exact test.
pub(super) fn p_value(differences: &[f64]) -> f64 {
    of_signs(differences.iter().map(|difference| (difference * PARTS).round() as i64))
}

/// Wilcoxon's signed-rank test, in which no single task can outweigh the rest. Gives the sum of the signed
/// ranks, doubled, and its p-value.
pub(super) fn signed_ranks(differences: &[f64]) -> (i64, f64) {
    let mut sorted: Vec<_> = differences.iter().copied().filter(|&difference| difference != 0.0).collect();
    sorted.sort_by(|one, other| one.abs().total_cmp(&other.abs()));
    let mut ranks = Vec::new();
    for ties in sorted.chunk_by(|one, other| one.abs() == other.abs()) {
        // Twice the mean of the ranks that they share, which is whole.
        let rank = (2 * ranks.len() + ties.len() + 1) as i64;
        ranks.extend(ties.iter().map(|difference| rank * difference.signum() as i64));
    }
    (ranks.iter().sum(), of_signs(ranks.into_iter()))
}

/// The chance, under random signs, of a sum as far from zero.
fn of_signs(differences: impl Iterator<Item = i64>) -> f64 {
    let differences: Vec<_> = differences.filter(|&difference| difference != 0).collect();
    let observed = differences.iter().sum::<i64>().unsigned_abs() as usize;
    let sizes: Vec<_> = differences.iter().map(|difference| difference.unsigned_abs() as usize).collect();
    let p = if sizes.len() <= MAX_EXACT { exact(&sizes, observed) } else { approximate(&sizes, observed) };
    p.min(1.0)
}

fn exact(sizes: &[usize], observed: usize) -> f64 {
    let total: usize = sizes.iter().sum();
    // The chance that the positive differences add up to each number.
    let mut chances = vec![0.0; total + 1];
    chances[0] = 1.0;
    for &size in sizes {
        for sum in (0..=total).rev() {
            chances[sum] = (chances[sum] + sum.checked_sub(size).map_or(0.0, |rest| chances[rest])) / 2.0;
        }
    }
    let extreme = chances.iter().enumerate().filter(|&(sum, _)| (2 * sum).abs_diff(total) >= observed);
    extreme.map(|(_, chance)| chance).sum()
}

fn approximate(sizes: &[usize], observed: usize) -> f64 {
    let variance: f64 = sizes.iter().map(|&size| (size * size) as f64).sum();
    // The sum moves in steps of twice a size, so half a step is taken off.
    let corrected = observed.saturating_sub(sizes.iter().copied().min().unwrap_or(0));
    libm::erfc(corrected as f64 / (2.0 * variance).sqrt())
}

pub(super) fn show(p: f64) -> String {
    if p < 0.001 { "<0.001".to_owned() } else { format!("{p:.3}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_p_value_is_the_share_of_all_choices_of_signs() {
        let differences = [1.0, 0.5, 0.25, -0.25, 0.75, 0.0, 1.0, -0.5, 1.0];
        let signed = |signs: u32| {
            (0..9).map(|at| differences[at] * [1.0, -1.0][signs as usize >> at & 1]).sum::<f64>()
        };
        let extreme = (0..512).filter(|&signs| signed(signs).abs() >= signed(0)).count();
        assert_eq!(p_value(&differences), extreme as f64 / 512.0);
        assert_eq!(p_value(&[0.0]), 1.0);
    }

    /// Darwin's maize, for which R's `wilcox.test` gives 0.04126.
    #[test]
    fn the_signed_rank_test_gives_the_published_value() {
        let heights = [49, -67, 8, 16, 6, 23, 28, 41, 14, 29, 56, 24, 75, 60, -48].map(f64::from);
        let (sum, p) = signed_ranks(&heights);
        assert!(sum > 0 && (p - 0.04126).abs() < 1e-5, "{p}");
    }

    #[test]
    fn the_approximation_is_near_the_exact_count() {
        for lead in [1, 15, 29, 41] {
            assert!((approximate(&[1; 201], lead) - exact(&[1; 201], lead)).abs() < 0.001);
        }
    }
}
