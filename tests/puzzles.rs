//! Built-in boards, puzzle files and the options that change a puzzle.

mod doubts;
mod foreign;
mod jumps;
mod styles;

use pegplan::{Model, Puzzle};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::common::{Folder, pegplan};

const ARROW: &str = "start:\n  x\n xxx\nxx.xx\n xxx\n xxx\ngoal:\n  .\n ...\n.....\n .x.\n ...\n";
const STAR: &str = "lines:\n  top b c\n  c d e\n  e f top\npegs: top b d\nfinish: e\n";

fn clean(text: &str) -> String {
    text.parse::<Puzzle>().unwrap_or_else(|error| panic!("{error}\nin\n{text}")).to_string()
}

fn one_row(text: &str) -> String {
    clean(&format!("lattice: square\n{text}"))
}

/// The lines that a message offers, for each reading in turn.
fn offers(message: &str) -> Vec<String> {
    let lines = |advice: &str| {
        let lines = advice.lines().skip(1).take_while(|line| line.starts_with("  "));
        lines.map(|line| format!("{line}\n")).collect::<String>()
    };
    let advice = message.split("\nhelp: ").skip(1).flat_map(|advice| advice.split("\nor"));
    advice.map(lines).filter(|lines| !lines.is_empty()).collect()
}

fn built_in(name: &str) -> String {
    Puzzle::load(name).unwrap().to_string()
}

/// Rewrites each row of the pictures.
fn redraw(text: &str, row: impl Fn(&str) -> String) -> String {
    text.lines().map(|line| if line.contains(':') { line.to_owned() } else { row(line) } + "\n").collect()
}

fn joined(text: &str, separator: &str) -> String {
    redraw(text, |row| row.chars().map(String::from).collect::<Vec<_>>().join(separator))
}

fn with_symbols(text: &str, peg: &str, hole: &str) -> String {
    redraw(text, |row| row.replace('x', peg).replace('.', hole))
}

#[test]
fn built_in_boards_have_their_holes_and_pegs() {
    let sizes = [
        ("english", 33, 32),
        ("European", 37, 36),
        ("wiegleb", 45, 44),
        ("arrow", 15, 14),
        ("rect:200x200", 40_000, 39_999),
        ("diamond:5", 41, 40),
        ("triangle:5", 15, 14),
        ("hexagon:3", 19, 18),
        ("army:2", 30, 20),
        ("hiq-cross", 33, 6),
        ("pattern-10", 33, 32),
    ];
    let listed = pegplan("boards").exits(0).stdout;
    for (name, holes, pegs) in sizes {
        let puzzle = Puzzle::load(name).unwrap();
        assert_eq!((puzzle.holes(), puzzle.pegs()), (holes, pegs), "{name}");
        assert!(listed.contains(&name.split(':').next().unwrap().to_lowercase()), "{name}");
    }
}

#[test]
fn a_name_alone_is_a_solvable_problem() {
    let rects =
        (3..=7).flat_map(|height| (height.max(4)..=8).map(move |width| format!("rect:{width}x{height}")));
    let triangles = (4..=10).map(|side| format!("triangle:{side}"));
    let others =
        "french wiegleb arrow hexagon:4 hexagon:5 rect:8x1 rect:3x5 army:3".split(' ').map(String::from);
    for name in rects.chain(triangles).chain(others) {
        assert_eq!(pegplan(&format!("solve {name} --json --time-limit 10m")).code, 0, "{name}");
    }
}

#[test]
fn pictures_as_people_type_them_read_the_same() {
    let mut forms = vec![
        ARROW.to_owned(),
        ARROW.to_uppercase().replace('\n', "\r\n"),
        format!("\u{feff}# note: an arrow\n\nLattice = Square # the default\n{ARROW}\n\n"),
        redraw(ARROW, |row| format!("\t{row}  ")),
        redraw(ARROW, |row| format!("{row}\n")),
        joined(ARROW, ",").replace(" ,", ","),
        joined(ARROW, ",").replace(" ,", "  "),
        joined(ARROW, "\t").replace(" \t", "\t"),
        format!("peg: P\nhole: h\n{}", with_symbols(ARROW, "p", "h")),
        format!("peg: x\nhole: o\n{}", redraw(&with_symbols(ARROW, "x", "o"), |row| row.replace(' ', "."))),
        "  x\n xxx\nxx.xx\n xxx\n xxx\nfinish: 2,3".to_owned(),
    ];
    forms.extend([" ", "  ", ",", ", ", ";"].map(|separator| joined(ARROW, separator)));
    let symbols = [
        ("X", "O"),
        ("o", "."),
        ("1", "0"),
        ("*", "."),
        ("*", "o"),
        ("●", "○"),
        ("⚫\u{fe0f}", "⚪\u{fe0f}"),
    ];
    forms.extend(symbols.map(|(peg, hole)| with_symbols(ARROW, peg, hole)));
    for form in forms {
        assert_eq!(clean(&form), built_in("arrow"), "\n{form}");
    }
}

#[test]
fn staggered_rows_are_triangular_and_rows_without_gaps_are_taken_as_they_stand() {
    let triangle =
        ["    .\n   x x\n  x x x\n x x x x\nx x x x x", "lattice: triangular\n.\nxx\nxxx\nxxxx\nxxxxx"];
    for picture in triangle {
        assert_eq!(clean(&format!("{picture}\nfinish: a1")), built_in("triangle:5"));
    }
    let hexagon = Puzzle::load("hexagon:2").unwrap().with_vacancy(["b2"]).unwrap().with_any_finish();
    assert_eq!(clean(" x x\nx . x\n x x"), hexagon.to_string());
    assert!(clean("  x\n x.x\nxxxxx").contains("square"));
}

#[test]
fn each_fault_in_a_file_is_named_with_a_way_out() {
    let faults = [
        ("xx.\nx%x", "puzzle:2:2: stray symbol `%`", "peg: %"),
        ("xxo\nx.x", "can be read in two ways", "peg: x"),
        ("Oo\nOO", "can be read in two ways", "peg: O\n  hole: o"),
        ("...\n.o.", "can be read in two ways", "peg: .\n  hole: o"),
        ("peg: 1\nhole: 0\n2 1 2\n2 1 2\n1 0 0", "stray symbol `2`", "with\n  none: 2"),
        (".x.\nx#x\n.x.", "can be read in two ways", "with\n  peg: x\n  hole: #\n  none: ."),
        ("edges:\na b c\npegs: a", "this has 3", "`lines:`"),
        ("edges:\na a\npegs: a", "two different holes", "puzzle:2:1"),
        ("name:\nxx.\nxxx", "`name:` has no value", "puzzle:1:1"),
        ("none: \nxxx\nx.x\nxxx", "`none:` has no value", "puzzle:1:1"),
        ("format:\nxx.\nxxx", "unknown format", "one of 1"),
        ("format = 2\nxx.", "format 2", "later release"),
        ("xx.\ngoal: c1", "stray symbol `c`", "`finish:`"),
        ("xx?", "`?` belongs in the goal", "a peg"),
        ("lattice: square\nstart:\nxx.\ngoal:\n..x.", "the start has no hole d1", "the same holes"),
        ("xx.\n\n..x", "cuts the picture in two", "`goal:`"),
        ("x x x\n x x\n x . x", "does not line up", "half a step"),
        ("lattice: square\n x x\nx . x", "staggered", "lattice: triangular"),
        ("lattice: hex\nxx.", "unknown lattice", "triangular"),
        ("strat:\nxx.", "unknown key", "`start:`"),
        ("start:\nxx.\nstart:\n.xx", "given twice", "one puzzle"),
        ("lattice: square\nxx.\nfinish: d1", "`d1` is off the board", "nearest hole is c1"),
        ("lines:\na b c d\npegs: a", "this has 4", "overlapping"),
        ("lines:\nleft mid right\npegs: lfet", "not a hole", "`left`"),
        ("lines:\na b c", "no start", "`pegs:`"),
        ("# nothing", "has no board", "draw the start"),
        ("format: 2\ncolours: 3", "format 2", "later release"),
        ("(define (problem p))", "is PDDL", "pegplan plan"),
    ];
    for (text, cause, advice) in faults {
        let message = text.parse::<Puzzle>().expect_err(text).to_string();
        assert!(message.contains(cause) && message.contains(advice), "{text}\ngave\n{message}");
    }
}

#[test]
fn wrong_names_and_sizes_are_refused() {
    pegplan("show englsh").exits(33).says("did you mean `english`");
    pegplan("show triangel:6").exits(33).says("`triangle:6`");
    pegplan("show rect:5").exits(33).says("rect:WxH");
    pegplan("show triangle:0").exits(33).says("from 1");
    pegplan("show english --vacancy a1").exits(33).says("off the board");
    pegplan("show triangle:5 --diagonal").exits(33).says("square lattice");
    pegplan("show english --finish any --finish d4").exits(2);
    for huge in ["rect:201x200", "hexagon:2000000000", "army:2000000000", "triangle:99999999999999999999"] {
        pegplan(&format!("show {huge}")).exits(33).says("40,000");
    }
    assert!("x".repeat(40_001).parse::<Puzzle>().unwrap_err().to_string().contains("40,000"));
}

#[test]
fn a_board_of_lines_is_solved_in_its_own_names() {
    let folder = Folder::new();
    let awkward =
        STAR.replace("top", "top-left").replace(" b", " and").replace(" c", " 7").replace(" f", " D");
    for (text, first) in [(STAR, "top-c"), (&awkward, "top-left-7")] {
        folder.write("star", text);
        let run = folder.run("solve star --json").exits(0);
        assert_eq!(run.json()["jumps"][0], first);
        folder.write("answer.json", run.stdout);
        folder.run("show star --after answer.json").exits(0).says("from 1 peg to 1 peg");
        assert_eq!(clean(&clean(text)), clean(text));
    }
}

#[test]
fn the_stored_format_still_opens() {
    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/puzzle-1.txt");
    assert_eq!(Puzzle::load(sample).unwrap().to_string(), built_in("arrow"));
}

#[test]
fn regular_gaps_are_not_read_back_as_spacing() {
    for rows in ["x-x-.", "x-x-x\n-x-.", "x--x\n---.", "xx.\n-\nxxx\n-\n-xx"] {
        let puzzle: Puzzle = format!("lattice: square\nhole: .\n{rows}").parse().unwrap();
        let again: Puzzle = puzzle.to_string().parse().unwrap();
        assert_eq!(again.to_pddl(Model::Strips).unwrap(), puzzle.to_pddl(Model::Strips).unwrap(), "{rows}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text_is_refused_or_reads_back(
        text in r"((start:|goal:|lines:|edges:|a b|none: #|hole: \.|pegs: a|peg: o|finish: a1|lattice: triangular|a b c|[xo.? ,#\t●-]{0,6})\n){0,7}"
    ) {
        if let Ok(puzzle) = text.parse::<Puzzle>() {
            let again: Puzzle = puzzle.to_string().parse().unwrap();
            prop_assert_eq!(again.to_pddl(Model::Strips).unwrap(), puzzle.to_pddl(Model::Strips).unwrap());
        }
    }
}
