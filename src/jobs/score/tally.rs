//! The accuracy on a set of tasks, and how far it can be trusted.

use serde::Serialize;

/// The normal quantile for a two-sided interval of 95%.
const Z: f64 = 1.959_963_984_540_054;

#[derive(Serialize)]
pub(crate) struct Tally {
    /// How many of the answers are correct.
    pub correct: usize,
    /// How many answers there are.
    pub total: usize,
    pub tasks: usize,
    /// The mean over the tasks of their share of correct answers, so that answering one task again adds no weight.
    /// A task with no answer has the share 0.
    pub accuracy: f64,
    /// Wilson's interval, with each task as one trial.
    pub interval: [f64; 2],
}

impl Tally {
    /// Each item says which of one task's answers are correct.
    pub(super) fn of<'a>(marks: impl Iterator<Item = &'a [bool]>) -> Self {
        let (mut correct, mut total, mut tasks, mut shares) = (0, 0, 0, 0.0);
        for marks in marks {
            let right = marks.iter().filter(|&&is_correct| is_correct).count();
            (correct, total, tasks) = (correct + right, total + marks.len(), tasks + 1);
            shares += right as f64 / marks.len().max(1) as f64;
        }
        let trials = tasks.max(1) as f64;
        let accuracy = shares / trials;
        let centre = (shares + Z * Z / 2.0) / (trials + Z * Z);
        let radius = Z * (shares * (1.0 - accuracy) + Z * Z / 4.0).sqrt() / (trials + Z * Z);
        let interval = [(centre - radius).clamp(0.0, accuracy), (centre + radius).clamp(accuracy, 1.0)];
        Self { correct, total, tasks, accuracy, interval }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Newcombe (1998) gives 0.2553 to 0.3662 for 81 of 263.
    #[test]
    fn the_interval_is_the_published_one() {
        let tally = Tally::of((0..263).map(|task| if task < 81 { &[true][..] } else { &[] }));
        assert_eq!(tally.interval.map(|end| (end * 1e4).round()), [2553.0, 3662.0]);
    }
}
