//! Lists of jumps, as `--after` and `show --plan` read them.

use crate::common::Folder;

fn assert_all_alike(puzzle: &str, pegs: &str, lists: &[&str]) {
    let folder = Folder::new();
    let position = |list: &str| {
        folder.write("opening", list);
        folder.run(&format!("show {puzzle} --after opening")).exits(0).says(pegs).stdout
    };
    let expected = position(lists[0]);
    lists.iter().for_each(|list| assert_eq!(position(list), expected, "{list}"));
}

#[test]
fn jumps_are_read_in_every_notation() {
    let lists = [
        "d2-d4 f3-d3",
        "# opening\n1. D2 - D4\n2. f3->d3",
        "3,1-3,3, 5,2-3,2",
        "(3,1) -> (3,3)\n(5, 2) => (3, 2)",
        "[3,1] [3,3]\n[5,2] [3,2]",
        "d2 to d4, then f3 to d3.",
        "d2xd4 f3 x d3",
        "d2d4 f3d3",
        "d2 d4\nf3 e3 d3",
        "Move 1: jump from d2 over d3 to d4\nMove 2: f3 → d3",
        "```text\n- `d2-d4`\n- (f3–d3)\n```",
        r#"["d2-d4", "f3-d3"]"#,
        r#"{"jumps": ["d2-d4", "f3-d3"]}"#,
        "(jump d2 d3 d4)\n(JUMP-BACK f3 e3 d3)\n; cost = 2 (unit cost)",
        "found legal plan as follows\nstep 0: JUMP D2 D3 D4\n1: JUMP-BACK F3 E3 D3\ntime spent: 0.1",
        "jump(d2, d3, d4)\njump-back(f3, e3, d3)",
    ];
    assert_all_alike("english", "30 pegs", &lists);
    let numbered = [
        "a3-a1 c3-a3",
        "4-1 6-4",
        "4-1,6-4",
        "1) 4 to 1\n2) 6 to 4",
        "4-2-1; 6-5-4",
        "4 1\n6 4",
        "4-1. 6-4.",
    ];
    assert_all_alike("triangle:5", "12 pegs", &numbered);
}

#[test]
fn what_solve_prints_is_a_list_of_jumps() {
    let folder = Folder::new();
    folder.write("printed", folder.run("solve triangle:5").exits(0).stdout);
    folder.run("show triangle:5 --after printed").exits(0).says("from 1 peg to one peg");
}

#[test]
fn a_wrong_jump_is_named_with_its_place() {
    let folder = Folder::new();
    for (list, fault) in [
        ("d2-d4\nd6-d4", "opening:2:1: jump 2 is illegal: d4 holds a peg"),
        ("5-17 29-17", "opening:1:6: jump 2 is illegal: 17 holds a peg"),
        ("d2-d5", "no jump leads from d2 to d5"),
        ("d2 over c3 to d4", "no jump leads from d2 over c3 to d4"),
        ("d2-d4 f3", "opening:1:7: this is a hole, not a jump"),
        ("d2-d4 f3-dd", "`dd` is not the name of a hole"),
        ("d2-d4 $ f3-d3", "opening:1:7: `$`"),
        ("(move loc1 loc2 loc3)", "is no jump on the board"),
    ] {
        folder.write("opening", list);
        folder.run("show english --after opening").exits(33).says(fault);
    }
}
