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
        "[('d2', 'd4'), ('f3', 'e3', 'd3')]",
        "[((3, 1), (3, 3)), ((5, 2), (3, 2))]",
        r#"[{"from": {"row": 1, "column": 3}, "to": {"row": 3, "column": 3}}, {"from": "f3", "to": [3, 2]}]"#,
        "(jump d2 d3 d4)\n(JUMP-BACK f3 e3 d3)\n; cost = 2 (unit cost)",
        "found legal plan as follows\nstep 0: JUMP D2 D3 D4\n1: JUMP-BACK F3 E3 D3\ntime spent: 0.1",
        "(take d2)\n(hop d4 d2)\n(leap e3 f3 d3)",
        "hop(d2, d4)\nhop(f3, d3)",
        "hop d2 d3 d4\nhop f3 e3 d3",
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
        "[(4, 2, 1), (6, 5, 4)]",
        "[[4,2,1],[6,5,4]]",
        "from,over,to\n4,2,1\n6,5,4",
        "My opening, in 2 jumps:\n4 jumps over 2 into 1\nPeg 6 jumps over peg 5 to hole 4",
        "{\"from\": 4, \"over\": 2, \"to\": 1}\n{\"from\": 6, \"to\": 4}",
        "{'moves': [{'from': 4, 'to': 1}, {'from': 6, 'to': 4}]}",
    ];
    assert_all_alike("triangle:5", "12 pegs", &numbered);
}

#[test]
fn what_solve_prints_is_a_list_of_jumps() {
    let folder = Folder::new();
    folder.write("printed", folder.run("solve triangle:5").exits(0).stdout);
    folder.run("show triangle:5 --after printed").exits(0).says("from 1 peg to 1 peg");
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

#[test]
fn a_list_that_counts_in_another_way_is_told_so() {
    let folder = Folder::new();
    for (puzzle, list, remark) in [
        ("hiq-cross", "(3,4)-(3,2)", "illegal"),
        (
            "hiq-cross",
            "(4,3)-(2,3) (4,5)-(4,3) (5,3)-(3,3) (2,3)-(4,3) (4,2)-(4,4)",
            "is a solution if rows and columns are counted from 1",
        ),
        ("triangle:5", "(2,0)-(0,0) (2,2)-(2,0)", "is legal if each row comes before its column"),
        ("triangle:5", "[(3, 1, 0), (5, 4, 3)]", "is legal if holes are numbered from 0"),
        ("triangle:5", "[(4, 1), (6, 4)]", "the numbers of two holes"),
        ("hiq-plus", "43-41, 45-43", "as (3,1)-(3,3) with the column and the row from 0"),
    ] {
        folder.write("list", list);
        folder.run(&format!("show {puzzle} --plan list")).exits(33).says(remark);
    }
}

#[test]
fn jumps_come_in_the_argument_or_on_standard_input() {
    let folder = Folder::new();
    folder.write("opening", "d2-d4 d5-d3");
    let expected = folder.run("show english --after opening").exits(0).stdout;
    assert_eq!(folder.run_args(&["show", "english", "--after", "d2-d4 d5-d3"]).exits(0).stdout, expected);
    let input = std::fs::File::open(folder.path().join("opening")).unwrap();
    let piped = folder.command().args(["show", "english", "--after", "-"]).stdin(input).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&piped.stdout), expected);
    folder.run_args(&["show", "english", "--after", ""]).exits(0).says("32 pegs");
    for missing in ["opening.txt", "openin", "games/first"] {
        folder.run(&format!("show english --after {missing}")).exits(33).says("no such file");
    }
}

#[test]
fn a_huge_list_is_refused_without_being_read() {
    let folder = Folder::new();
    std::fs::File::create(folder.path().join("zeros")).unwrap().set_len(300 << 20).unwrap();
    folder.run("show english --plan zeros").exits(33).says("64 MB");
}

#[test]
fn a_list_of_jumps_is_valid_for_a_task_with_a_name_of_its_own() {
    let folder = Folder::new();
    folder.run("suite satisficing --sizes 6 -o s").exits(0);
    folder.write("jumps", folder.run("solve s/puzzles/p01.txt").exits(0).stdout);
    folder.run("validate s/domain.pddl s/p01.pddl jumps").exits(0);
}
