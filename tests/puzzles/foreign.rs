//! Boards as other programs draw them, and graphs.

use pegplan::Puzzle;

use super::{built_in, clean, offers, one_row};
use crate::common::Folder;

const ENGLISH: [&str; 7] = ["  xxx  ", "  xxx  ", "xxxxxxx", "xxx.xxx", "xxxxxxx", "  xxx  ", "  xxx  "];

/// The English board with these for a peg, an empty hole and no hole.
fn english([peg, hole, none]: [&str; 3], separator: &str) -> String {
    let symbol = |c| match c {
        'x' => peg,
        '.' => hole,
        _ => none,
    };
    ENGLISH.map(|row| row.chars().map(symbol).collect::<Vec<_>>().join(separator) + "\n").concat()
}

/// The start as `show` draws it, once the first advice has been followed, if there was any.
fn as_advised(text: &str) -> String {
    let folder = Folder::new();
    folder.write("board", text);
    let advice = offers(&folder.run("show board").stderr).into_iter().next().unwrap_or_default();
    folder.write("board", format!("{advice}{text}"));
    let run = folder.run("show board");
    assert_eq!((run.code, &*run.stderr), (0, ""), "\n{advice}{text}");
    run.stdout
}

#[test]
fn a_padded_board_is_read_rightly_or_the_first_advice_is_right() {
    let expected = as_advised(&english(["x", ".", " "], ""));
    let legends = [
        ["x", ".", "#"],
        ["o", ".", "#"],
        ["@", ".", "#"],
        ["1", "0", "#"],
        ["1", "0", "2"],
        ["1", "0", "-1"],
        ["1", "-1", "0"],
        ["2", "1", "0"],
        ["1", "2", "0"],
        ["1", "0", "0"],
        ["X", "O", "-"],
        ["o", ".", "x"],
        ["x", "o", "."],
        ["*", "o", "_"],
        ["P", "E", "N"],
        ["#", ".", " "],
        ["o", "x", " "],
        ["0", "1", " "],
    ];
    for legend in legends {
        for separator in ["", " ", ","].into_iter().filter(|&gap| !legend.contains(&"-1") || !gap.is_empty())
        {
            assert_eq!(as_advised(&english(legend, separator)), expected, "{legend:?} {separator:?}");
        }
    }
}

#[test]
fn arrays_and_size_lines_are_read_as_they_stand() {
    let digits = english(["1", "0", "-1"], ", ");
    let array: String = digits.lines().map(|row| format!("  [{row}],\n")).collect();
    let plain = english(["x", ".", " "], "");
    let strings: String = plain.lines().map(|row| format!("  \"{row}\",\n")).collect();
    let fenced = format!("```\n[\n{strings}]\n```\n");
    let sized = ["7", "7 7", "7x7"].map(|size| format!("{size}\n{plain}"));
    for text in
        [digits, fenced, format!("[\n{array}]\n"), english(["x", ".", "#"], "")].into_iter().chain(sized)
    {
        assert_eq!(clean(&format!("{text}finish: d4")), built_in("english"), "\n{text}");
    }
    assert_eq!(one_row("1 3\nx x ."), one_row("xx."));
}

#[test]
fn tables_are_read_as_programs_save_them() {
    let expected = clean("xxxx\nx.xx\nxxxx");
    let table = |peg: &str, hole: &str, separator: &str| {
        [[peg; 4], [peg, hole, peg, peg], [peg; 4]].map(|row| row.join(separator) + "\n").concat()
    };
    let nested = serde_json::json!([[1, 1, 1, 1], [1, 0, 1, 1], [1, 1, 1, 1]]);
    for text in [
        table("1.0", "0.0", ","),
        table("1.000000000000000000e+00", "0.000000000000000000e+00", " "),
        table("\"1\"", "\"0\"", ";"),
        table("[x]", "[.]", ""),
        format!("hole: -1\n{}", table("1", "-1", ", ")),
        format!("{nested}"),
        format!("{nested:#}"),
        "[[1. 1. 1. 1.]\n [1. 0. 1. 1.]\n [1. 1. 1. 1.]]".to_owned(),
        "['xxxx', 'x.xx', 'xxxx']".to_owned(),
    ] {
        assert_eq!(clean(&text), expected, "\n{text}");
    }
    let triangle = "[[0],[1,1],[1,1,1],[1,1,1,1],[1,1,1,1,1]]\nfinish: a1";
    assert_eq!(clean(triangle), built_in("triangle:5"));
}

#[test]
fn a_hash_is_padding_or_a_comment_and_never_costs_a_row() {
    assert_eq!(clean("peg: @\n#@#\n#@#\n@.."), clean(" x\n x\nx.."));
    assert_eq!(one_row("none: #\n#x\nxx."), one_row(" x\nxx."));
    assert_eq!(one_row("# a row\n########\nxx. # of three\n# ------\n# 1"), one_row("xx."));
    let folder = Folder::new();
    folder.write("p", "# x x\nx x .\nx x x");
    assert!(folder.run("show p").exits(0).stdout.contains("8 holes"));
    folder.write("p", "#xxxx\nxx.");
    folder.run("show p").exits(33).says("could be part of a row").says("none: #");
    for (row, cell) in
        [("#DIV/0!,1,1", "p:1:1: the cell `#DIV/0!`"), ("1\t1\t#N/A", "p:1:5: the cell `#N/A`")]
    {
        folder.write("p", format!("{row}\n1,0,1\n1,1,1"));
        folder.run("show p").exits(33).says(cell);
    }
    folder.write("p", "name: Puzzle #3 # the third\nxx.\nxxx\nxxx");
    folder.run("show p").exits(0).says("Puzzle #3: 9 holes");
}

#[test]
fn holes_have_numbers_in_reading_order() {
    let triangle = || Puzzle::load("triangle:5").unwrap();
    let [by_number, by_name] = ["5", "b3"].map(|hole| triangle().with_vacancy([hole]).unwrap().to_string());
    assert_eq!(by_number, by_name);
    assert_eq!(one_row("xx.\nfinish: 3"), one_row("xx.\nfinish: c1"));
    for off in ["0", "16"] {
        assert!(triangle().with_vacancy([off]).unwrap_err().to_string().contains("from 1 to 15"));
    }
}

#[test]
fn a_peg_jumps_along_any_path_of_a_graph() {
    let square_with_a_tail = "edges:\n a b\n b-c\n (c, d)\n d -- a\n d e\n b a\nvacancy: a";
    let lines = "holes: a b c d e\nlines:\na b c\nb c d\nc d a\nd a b\na d e\nc d e\nvacancy: a";
    assert_eq!(clean(square_with_a_tail), clean(lines));
}

/// A known result of peg solitaire on graphs: a cycle can be solved if it is even or a triangle.
#[test]
fn only_even_cycles_and_the_triangle_are_solvable() {
    let folder = Folder::new();
    for holes in 3..=9 {
        let edges: String = (0..holes).map(|hole| format!("{hole} {}\n", (hole + 1) % holes)).collect();
        folder.write("cycle", format!("edges:\n{edges}vacancy: 0"));
        folder.run("solve cycle").exits(if holes % 2 == 0 || holes == 3 { 0 } else { 11 });
    }
}
