//! Pictures.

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
fn weights_are_drawn_with_what_they_prove() {
    pegplan("show french --vacancy d4 --pagoda").exits(0).says("different position classes");
    pegplan("show army:5 --pagoda").exits(0).says("No solution: a pagoda function");
    pegplan("show english --pagoda").exits(0).says("no jump increases");
}

#[test]
fn a_name_stays_text() {
    let folder = Folder::new();
    folder.write("p", "name: <b>&{{ 1 }}</script>\nxx.");
    folder.write("plan", "a1-c1");
    for name in ["p.svg", "p.html"] {
        folder.run(&format!("show p --plan plan -o {name}")).exits(0);
        assert!(folder.read(name).contains("&lt;b&gt;&amp;{{ 1 }}") && !folder.read(name).contains("<b>"));
    }
}

#[test]
#[ignore = "needs rsvg-convert"]
fn every_kind_of_board_is_valid_svg() {
    let folder = Folder::new();
    folder.write("ring", "lines:\na b c\nc d e\ne f a\npegs: a b d");
    for puzzle in ["english", "hexagon:5", "army:2", "ring", "rect:1x1", "army:5 --pagoda"] {
        folder.run(&format!("show {puzzle} -o p.svg")).exits(0);
        tools::run("rsvg-convert", folder.path(), &["p.svg", "-o", "p.png"]).exits(0);
    }
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_answers_its_buttons_keys_and_slider() {
    let folder = with_solution("english");
    folder.run("show english --plan plan -o page.html").exits(0);
    let user = r##"<script>
      const seen = [];
      const look = () => seen.push(document.querySelectorAll("#pegs circle:not(.taken)").length);
      const press = (key) => document.dispatchEvent(new KeyboardEvent("keydown", { key }));
      look();
      for (const id of ["next", "back", "last", "next", "first", "play", "play"]) { document.getElementById(id).click(); look(); }
      for (const key of ["ArrowRight", "ArrowLeft", "End", "Home", " ", " "]) { press(key); look(); }
      const range = document.getElementById("slider");
      range.value = 20;
      range.dispatchEvent(new Event("input"));
      look();
      document.title = seen.join(" ");
    </script></body>"##;
    folder.write("used.html", folder.read("page.html").replace("</body>", user));
    let page = tools::rendered(&folder.path().join("used.html"), "#5");
    assert!(page.contains("<title>27 26 27 1 1 32 31 31 30 31 1 32 31 31 12</title>"), "{page}");
    assert!(page.contains("Jump 20 of 31"));
}
