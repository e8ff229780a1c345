//! Calibration against made-up planners, whose times are known.

use super::*;
use crate::base::random::Random;
use crate::pegs::encode::Model;
use crate::pegs::puzzle::Puzzle;
use crate::pegs::suite::Suite;

const LIMIT: f64 = 10.0;

/// The usual time at this size, times up to 5 either way for the task and up to 1.3 for the order.
fn seconds(usual: fn(f64) -> f64, puzzle: &Puzzle, order: u64) -> f64 {
    let task =
        puzzle.to_string().bytes().fold(0_u64, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()));
    let luck = |most: f64, stream| most.powf(Random::stream(task, stream).below(201) as f64 / 100.0 - 1.0);
    0.1 + usual(puzzle.pegs() as f64) * luck(5.0, 0) * luck(1.3, order + 1)
}

type Planner = fn(f64) -> f64;

const EXPONENTIAL: Planner = |pegs| 1e-4 * 1.5f64.powf(pegs);
const POLYNOMIAL: Planner = |pegs| 1e-7 * pegs.powi(5);

/// Each planner's times on the calibrated suite, under an order that was not measured.
fn fresh_times(planners: &[Planner], tasks: usize) -> Vec<Vec<f64>> {
    let recipe = Recipe::new(Suite::Optimal, 1, Model::Strips.into(), Some(tasks)).unwrap();
    let times = |trial: &Trial| {
        planners
            .iter()
            .map(|&usual| Some(seconds(usual, trial.puzzle, trial.order)).filter(|&it| it < LIMIT))
            .collect()
    };
    let stopwatch = &mut |trials: &[Trial]| Ok(trials.iter().map(times).collect());
    let field =
        Field { planners: vec!["made-up".to_owned(); planners.len()], time_limit: LIMIT, clock: Clock::Cpu };
    let drawer = &mut Drawer::new(&recipe, false).unwrap();
    let (tasks, _) = calibrate(&recipe, &field, drawer, stopwatch, &Budget::unlimited()).unwrap();
    planners.iter().map(|&usual| tasks.iter().map(|task| seconds(usual, &task.puzzle, 9)).collect()).collect()
}

#[test]
fn times_grow_steadily_under_an_order_that_was_not_measured() {
    for usual in [EXPONENTIAL, POLYNOMIAL] {
        let times = &fresh_times(&[usual], 14)[0];
        let (solved, beyond) = times.split_at(9);
        assert!(solved.windows(2).all(|pair| (1.0..3.0).contains(&(pair[1] / pair[0]))), "{times:?}");
        assert!(solved[0] < 0.15 && solved[8] > 4.0, "{times:?}");
        assert!(beyond.len() == 5 && beyond.iter().all(|&time| time > solved[8]), "{times:?}");
    }
}

#[test]
fn a_ladder_for_two_planners_starts_within_reach_of_both_and_ends_past_both() {
    let strong: Planner = |pegs| 1e-9 * pegs.powi(5);
    for times in fresh_times(&[EXPONENTIAL, strong], 14) {
        assert!(
            times[..2].iter().all(|&time| time < LIMIT) && times[12..].iter().all(|&time| time > LIMIT),
            "{times:?}"
        );
        let places = times.iter().map(|&time| vec![Some(time).filter(|&time| time < LIMIT)]).collect();
        let timings = Timings { planner: String::new(), measured: Vec::new(), places };
        assert!(timings.rank_correlation() > Some(0.85), "{times:?}");
    }
}

#[test]
fn the_rank_correlation_is_spearmans() {
    let of = |times: &[f64]| {
        let places = times.iter().map(|&time| vec![Some(time)]).collect();
        Timings { planner: String::new(), measured: Vec::new(), places }.rank_correlation()
    };
    assert_eq!(
        [of(&[1.0, 2.0, 9.0]), of(&[3.0, 2.0, 1.0]), of(&[2.0, 1.0, 3.0])],
        [1.0, -1.0, 0.5].map(Some)
    );
}

#[test]
fn the_record_of_the_first_release_is_read() {
    let stored = r#"{"measured": [{"seconds": 0.1, "size": 6, "unfinished": 0}], "places": [[0.25], [null]],
        "planner": "symk", "time_limit": 10.0}"#;
    let record: Calibration = serde_json::from_str(stored).unwrap();
    assert_eq!((record.clock, record.planners().count(), record.first.solved().len()), (Clock::Wall, 1, 1));
}
