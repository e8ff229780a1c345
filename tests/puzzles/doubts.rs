//! Pictures that could mean two boards.

use pegplan::Puzzle;

use super::{clean, offers};
use crate::common::Folder;

const TRIANGLE: &str = "    .\n   x x\n  x x x\n x x x x\nx x x x x";
const ENGLISH: &str = "  xxx\n  xxx\nxxxxxxx\nxxx.xxx\nxxxxxxx\n  xxx\n  xxx";
const FRENCH: &str = "  .xx\n xxxxx\nxxxxxxx\nxxxxxxx\nxxxxxxx\n xxxxx\n  xxx";

fn refusal(text: &str) -> String {
    text.parse::<Puzzle>().expect_err(text).to_string()
}

fn padded(picture: &str, padding: &str) -> String {
    picture.lines().map(|row| format!("{row:7}\n").replace(' ', padding)).collect()
}

#[test]
fn the_first_advice_gives_the_likely_board_and_the_last_the_literal_one() {
    let upside_down: String = TRIANGLE.lines().rev().map(|row| format!("{row}\n")).collect();
    let cross = "  ...\n  .x.\n..xxx..\n...x...\n...x...\n  ...\n  ...";
    let cases = [
        (".\nxx\nxxx\nxxxx\nxxxxx".to_owned(), TRIANGLE, 15),
        ("lattice: triangular\n    .\n   xx\n  xxx\n xxxx\nxxxxx".to_owned(), TRIANGLE, 15),
        ("lattice: triangular\nxxxxx\nxxxx\nxxx\nxx\n.".to_owned(), &upside_down, 15),
        ("011111111111111".to_owned(), TRIANGLE, 15),
        (".....\nxx...\nxxx..\nxxxx.\nxxxxx".to_owned(), TRIANGLE, 25),
        (ENGLISH.replace(' ', ""), ENGLISH, 33),
        (ENGLISH.trim().to_owned(), ENGLISH, 33),
        (ENGLISH.replace('x', "o").replace('.', "x"), ENGLISH, 33),
        (ENGLISH.replace('.', " "), ENGLISH, 32),
        (padded(ENGLISH, "."), ENGLISH, 49),
        (padded(ENGLISH, ".").replace('\n', ""), ENGLISH, 49),
        (padded(FRENCH, "."), FRENCH, 49),
        (padded(cross, "."), cross, 49),
        ("1, 1, 1\n-1, 1, 1\n1, 1, 1".to_owned(), "xxx\n.xx\nxxx", 8),
    ];
    for (text, meant, literal_holes) in cases {
        let message = refusal(&text);
        let offers = offers(&message);
        assert_eq!(clean(&format!("{}{text}", offers[0])), clean(meant), "{message}");
        let literal = format!("{}{text}", offers[offers.len() - 1]).parse::<Puzzle>();
        let literal = literal.or_else(|_| format!("lattice: square\n{text}").parse());
        assert_eq!(literal.unwrap().holes(), literal_holes, "{message}");
    }
}

#[test]
fn an_odd_board_needs_its_lattice() {
    for (text, cause) in [
        ("xx.x", "only one row"),
        ("x\nx\n.", "only one column"),
        ("xx\nx.", "no line of three"),
        ("xxx\nxxx\nxxx", "no empty hole"),
        ("xx.x\nxxxx", "no line joins"),
    ] {
        assert!(refusal(text).contains(cause), "{}", refusal(text));
        assert_eq!(offers(&refusal(text)).last().unwrap(), "  lattice: square\n");
        clean(&format!("lattice: square\n{text}"));
    }
}

#[test]
fn a_start_beside_its_goal_is_offered_as_two_pictures() {
    let offered = &offers(&refusal("x.xx   ..x.\nxxxx   ....\nxxxx   ...."))[0];
    assert_eq!(clean(offered), clean("x.xx\nxxxx\nxxxx\nfinish: c1"));
}

#[test]
fn two_numbers_are_no_hole_without_their_comma() {
    let message = refusal(&format!("{ENGLISH}\nfinish: 3 2"));
    assert!(message.contains("`finish: 3,2`") && message.contains("`finish: e1 d1`"), "{message}");
}

#[test]
fn no_command_answers_for_a_doubtful_picture() {
    let folder = Folder::new();
    folder.write("padded", padded(ENGLISH, "."));
    for command in
        ["show", "solve --json", "count", "hint", "generate -o out", "suite single-vacancy -o s --board"]
    {
        assert_eq!(folder.run(&format!("{command} padded")).exits(33).says("none: .").stdout, "");
    }
}

#[test]
fn a_file_that_pegplan_wrote_opens_however_odd_its_board_is() {
    for text in [
        "lattice: triangular\nstart:\n  xxxx\n  xxx\n  xx\n  .\nfinish: any\n",
        "lattice: triangular\nstart:\n  x...\n  xx..\n  x.x.\n  xxxx\nfinish: any\n",
        "objective: fool\nlattice: square\nstart:\n  x..\n",
    ] {
        assert_eq!(clean(text), text);
        assert_eq!(clean(&text.replace('\n', " \r\n")), text);
    }
}

#[test]
fn another_vacancy_keeps_a_stated_goal_and_needs_no_empty_hole() {
    let folder = Folder::new();
    folder.write("any", format!("{TRIANGLE}\nfinish: any"));
    folder.run("solve any --vacancy b3").exits(0);
    folder.write("shape", TRIANGLE.replace('.', "x"));
    folder.run("show shape --vacancy b3").exits(0).says("to 1 peg in b3");
    folder.run("show shape").exits(33).says("no empty hole");
}
