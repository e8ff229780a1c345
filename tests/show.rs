//! Pictures.

mod replay;

use crate::common::{Folder, pegplan, tools};

fn with_solution(puzzle: &str) -> Folder {
    let folder = Folder::new();
    folder.run(&format!("solve {puzzle} --plan-file plan")).exits(0);
    folder
}

#[test]
fn the_terminal_shows_the_start_beside_the_goal() {
    let expected = "\
start         goal
1       .     1       x
2      x x    2      . .
3     x x x   3     . . .
     a b c         a b c
";
    let drawn = pegplan("show triangle:3").exits(0).stdout;
    let squeezed =
        |text: &str| text.lines().map(|line| line.split_whitespace().collect()).collect::<Vec<String>>();
    assert_eq!(squeezed(&drawn)[2..], squeezed(expected));
    assert!(!drawn.contains('\x1b'));
}

#[test]
fn a_sheet_has_a_board_for_each_move_and_a_step_has_one() {
    let folder = with_solution("triangle:5 --objective fewest-moves");
    folder.run("show triangle:5 --plan plan -o all.svg").exits(0);
    assert_eq!(folder.read("all.svg").matches("<use ").count(), 1 + 10);
    folder.run("show triangle:5 --plan plan --step 3 -o one.svg").exits(0);
    assert_eq!(folder.read("one.svg").matches("<use ").count(), 1);
    assert_eq!(folder.read("one.svg").matches("r=\"14\"").count(), 14 - 3);
    folder.run("show triangle:5 --plan plan --step 14").exits(33).says("13 jumps");
}

#[test]
fn a_plan_for_another_puzzle_is_not_drawn_as_a_solution() {
    let folder = with_solution("triangle:5");
    folder.run("show triangle:5 --finish c3 --plan plan").exits(0).says("does not solve the puzzle");
    folder.run("show triangle:5 --vacancy a5 --plan plan").exits(33).says("illegal");
    folder.run("show triangle:5 -o picture.png").exits(2).says(".svg or .html");
}

#[test]
fn a_plan_that_stops_short_is_marked_in_every_medium() {
    let folder = with_solution("triangle:5");
    folder.write("short", "4-1 6-4");
    for (plan, marks) in [("plan", 0), ("short", 1), ("short --step 2", 1), ("short --step 1", 0)] {
        let line = format!("show triangle:5 --plan {plan}");
        assert_eq!(folder.run(&line).exits(0).stdout.matches("stops short").count(), marks, "{line}");
        folder.run(&format!("{line} -o p.svg")).exits(0);
        assert_eq!(folder.read("p.svg").matches("stops short").count(), marks, "{line}");
    }
    for (plan, is_marked) in [("plan", false), ("short", true)] {
        folder.run(&format!("show triangle:5 --plan {plan} -o p.html")).exits(0);
        assert_eq!(folder.read("p.html").contains("stops short"), is_marked);
    }
}

#[test]
fn holes_can_be_labelled_with_their_numbers() {
    let folder = Folder::new();
    folder.write("plan", "(jump-back a3 a2 a1)");
    folder.run("show triangle:5 --numbers --plan plan").exits(0).says("11  12  13  14  15").says("1. 4-1");
    for name in ["p.svg", "p.html"] {
        folder.run(&format!("show triangle:5 --numbers -o {name}")).exits(0);
        assert!(folder.read(name).contains(">15</text>") && !folder.read(name).contains(">a</text>"));
    }
}

#[test]
fn weights_are_drawn_with_what_they_prove() {
    pegplan("show french --vacancy d4 --pagoda").exits(0).says("different position classes");
    pegplan("show army:5 --pagoda").exits(0).says("No solution: a pagoda function");
    pegplan("show english --pagoda").exits(0).says("no jump increases");
}

#[test]
fn a_name_stays_text() {
    let folder = Folder::new();
    folder.write("p", "name: <b>&{{ 1 }}</script>\u{ffff}\nlattice: square\nxx.");
    folder.write("plan", "a1-c1");
    for name in ["p.svg", "p.html"] {
        folder.run(&format!("show p --plan plan -o {name}")).exits(0);
        assert!(folder.read(name).contains("&lt;b&gt;&amp;{{ 1 }}") && !folder.read(name).contains("<b>"));
    }
    assert!(!folder.read("p.svg").contains('\u{ffff}'));
}

#[test]
#[ignore = "needs rsvg-convert"]
fn every_kind_of_board_is_valid_svg() {
    let folder = Folder::new();
    folder.write("ring", "name: \u{1}\u{fffe}\u{ffff}\nlines:\na b c\nc d e\ne f a\npegs: a b d");
    for puzzle in ["english", "hexagon:5", "army:2", "ring", "rect:1x1", "army:5 --pagoda", "arrow --numbers"]
    {
        folder.run(&format!("show {puzzle} -o p.svg")).exits(0);
        tools::run("rsvg-convert", folder.path(), &["p.svg", "-o", "p.png"]).exits(0);
    }
}

#[test]
fn a_title_holds_no_absolute_path() {
    let folder = Folder::new();
    folder.write("board.txt", "xxxx\nx.xx\nxxxx");
    let board = folder.path().join("board.txt");
    for name in ["p.svg", "p.html"] {
        folder.run_args(&["show", board.to_str().unwrap(), "-o", name]).exits(0);
        assert!(folder.read(name).contains("<title>board.txt"));
    }
}

#[test]
fn every_row_of_a_slanted_board_has_its_label() {
    let folder = Folder::new();
    folder.write("p", "lattice: triangular\n .x\n xx.\nxxx.\n .xx");
    folder.run("show p -o p.svg").exits(0);
    for label in ["1", "2", "3", "4", "a", "b", "c", "d"] {
        assert!(folder.read("p.svg").contains(&format!(">{label}</text>")), "{label}");
    }
}

#[test]
fn a_sparse_board_takes_no_more_text_than_its_holes_need() {
    let folder = Folder::new();
    folder.write("p", format!("lattice: square\nxx.{}x\n{}", " ".repeat(1_000_000), "x\n".repeat(30_000)));
    assert!(folder.run("show p").exits(0).stdout.len() < 5_000_000);
}
