//! Seeded boards in every style of symbol, padding, alignment and bracket.

use pegplan::Puzzle;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::{clean, offers};

/// The lengths of each board's centred rows. Where they step by one, the lattice is triangular.
const BOARDS: [&[usize]; 12] = [
    &[3, 3, 7, 7, 7, 3, 3],
    &[3, 5, 7, 7, 7, 5, 3],
    &[3, 3, 3, 9, 9, 9, 3, 3, 3],
    &[1, 3, 5, 7, 5, 3, 1],
    &[1, 3, 5, 3, 3],
    &[4, 4, 4, 4],
    &[6, 6, 6],
    &[4, 6, 6, 6, 4],
    &[1, 2, 3, 4, 5],
    &[1, 2, 3, 4, 5, 6],
    &[5, 4, 3, 2, 1],
    &[3, 4, 5, 4, 3],
];
/// A peg and an empty hole.
const SYMBOLS: [[&str; 2]; 12] = [
    ["x", "."],
    ["X", "O"],
    ["o", "."],
    ["o", "x"],
    ["1", "0"],
    ["0", "1"],
    ["1", "-1"],
    ["2", "1"],
    ["*", "o"],
    ["●", "○"],
    ["#", "."],
    ["P", "_"],
];
const PADDING: [&str; 8] = [" ", " ", "#", "-1", "0", "2", ".", "-"];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Alignment {
    Centred,
    FlushLeft,
    FlushRight,
    Unpadded,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Frame {
    Separated(&'static str),
    Array { brackets: [char; 2], between_rows: &'static str },
    QuotedFields,
    QuotedRows,
    Decimals,
}

fn frames() -> Vec<Frame> {
    let arrays = [['[', ']'], ['{', '}'], ['(', ')']]
        .into_iter()
        .flat_map(|brackets| [",\n", ", "].map(|between_rows| Frame::Array { brackets, between_rows }));
    let others = [Frame::QuotedFields, Frame::QuotedRows, Frame::Decimals];
    ["", " ", ",", "; ", "\t"].map(Frame::Separated).into_iter().chain(arrays).chain(others).collect()
}

fn is_triangular(board: &[usize]) -> bool {
    board[0].abs_diff(board[1]) == 1
}

/// Each place of each row holds a peg, an empty hole or nothing.
fn grid(board: &[usize], vacancy: usize, alignment: Alignment) -> Vec<Vec<Option<bool>>> {
    let (widest, mut pegs) = (*board.iter().max().unwrap(), (0..).map(|hole| Some(hole != vacancy)));
    let row = |&length: &usize| {
        let (holes, spare): (Vec<_>, _) = (pegs.by_ref().take(length).collect(), widest - length);
        let (holes, left, right) = match alignment {
            Alignment::Centred if is_triangular(board) => {
                (holes.chunks(1).collect::<Vec<_>>().join(&None), spare, spare)
            }
            Alignment::Centred => (holes, spare / 2, spare / 2),
            Alignment::FlushLeft => (holes, 0, spare),
            Alignment::FlushRight => (holes, spare, 0),
            Alignment::Unpadded => (holes, 0, 0),
        };
        [vec![None; left], holes, vec![None; right]].concat()
    };
    board.iter().map(row).collect()
}

fn written(grid: &[Vec<Option<bool>>], [peg, hole, none]: [&str; 3], frame: Frame) -> String {
    let row = |row: &Vec<Option<bool>>| {
        let fields = row.iter().map(|place| place.map_or(none, |is_peg| if is_peg { peg } else { hole }));
        let joined = |field: &dyn Fn(&str) -> String, separator| {
            fields.clone().map(field).collect::<Vec<_>>().join(separator)
        };
        match frame {
            Frame::Separated(separator) => joined(&str::to_owned, separator),
            Frame::Array { brackets: [open, close], .. } => {
                format!("{open}{}{close}", joined(&str::to_owned, ", "))
            }
            Frame::QuotedFields => joined(&|field| format!("\"{}\"", field.trim()), ","),
            Frame::QuotedRows => format!("'{}',", joined(&str::to_owned, "")),
            Frame::Decimals => {
                joined(&|field| field.parse::<f64>().map_or(field.into(), |it| format!("{it:.1}")), ",")
            }
        }
    };
    let rows: Vec<String> = grid.iter().map(row).collect();
    match frame {
        Frame::Array { brackets: [open, close], between_rows } => {
            format!("{open}{}{close}", rows.join(between_rows))
        }
        _ => rows.join("\n"),
    }
}

/// Whether some choice among the offered lines leads to the board, in a few refusals.
fn advice_leads_to(meant: &str, text: &str, refusals: usize) -> bool {
    match text.parse::<Puzzle>() {
        Ok(puzzle) => puzzle.to_string() == meant,
        Err(_) if refusals == 0 => false,
        Err(error) => offers(&error.to_string())
            .iter()
            .any(|lines| advice_leads_to(meant, &format!("{lines}{text}"), refusals - 1)),
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        max_global_rejects: 100_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn a_board_is_read_as_meant_or_the_advice_leads_to_it(
        board in select(&BOARDS[..]),
        vacancy: Index,
        [peg, hole] in select(&SYMBOLS[..]),
        none in select(&PADDING[..]),
        alignment in select(&[Alignment::Centred, Alignment::FlushLeft, Alignment::FlushRight, Alignment::Unpadded][..]),
        frame in select(frames()),
        is_flat in prop::bool::weighted(0.1),
    ) {
        let vacancy = vacancy.index(board.iter().sum());
        let meant = clean(&written(&grid(board, vacancy, Alignment::Centred), ["x", ".", " "], Frame::Separated("")));
        let is_known = ![BOARDS[4], BOARDS[7], BOARDS[10]].contains(&board);
        let is_glued = matches!(frame, Frame::Separated("") | Frame::QuotedRows);
        // Some styles lose what no reader could get back.
        prop_assume!(none != peg && !(is_glued && [hole, none].contains(&"-1")));
        prop_assume!(none != hole || is_known && (alignment == Alignment::Centred || board[1] == 2 && alignment == Alignment::FlushLeft));
        prop_assume!(is_triangular(board) || matches!(alignment, Alignment::Centred | Alignment::Unpadded));
        prop_assume!(!is_flat || is_known && (alignment == Alignment::Unpadded || alignment == Alignment::Centred && none != " "));
        let mut grid = grid(board, vacancy, alignment);
        if is_flat {
            grid = vec![grid.concat()];
        }
        let text = written(&grid, [peg, hole, none], frame);
        let outcome = text.parse::<Puzzle>().map_or_else(|error| error.to_string(), |puzzle| puzzle.to_string());
        prop_assert!(advice_leads_to(&meant, &text, 3), "\n{text}\ngave\n{outcome}");
    }
}
