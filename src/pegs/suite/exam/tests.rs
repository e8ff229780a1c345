//! Replies as models write them, on puzzles that are small enough to follow by eye.

use super::*;
use crate::base::budget::Budget;
use crate::pegs::encode::Model;
use crate::pegs::puzzle::Puzzle;
use crate::pegs::suite::manifest::Status;
use crate::planning::pddl::Plan;

/// No peg ever reaches a1.
const ROW: &str = "start:\n xx.x.x\ngoal:\n x.....";
/// Solved by a1-c1, c1-e1, e1-e3.
const HOOK: &str = "start:\n xx.x.\n     x\n     .\ngoal:\n .....\n     .\n     x";

fn question(puzzle: &str, status: Status) -> Question {
    let lattice = if puzzle.contains("lines:") { "" } else { "lattice: square\n" };
    let puzzle: Puzzle = format!("{lattice}{puzzle}").parse().unwrap();
    let files = puzzle.to_pddl(Model::Typed).unwrap();
    Question::new(puzzle, files, status, None)
}

fn prompt(question: &Question) -> String {
    prompt::text(&question.puzzle)
}

fn marked(question: &Question, reply: &str) -> Mark {
    mark(question, reply, &Budget::unlimited()).unwrap()
}

#[test]
fn a_solution_is_found_however_it_is_written() {
    let question = question(HOOK, Status::Solvable);
    for reply in [
        "a1-c1, c1-e1, e1-e3",
        "A1 → C1 → E1 → E3.",
        "0,0-2,0 2,0-4,0 4,0-4,2",
        "a1-b1-c1; c1-d1-e1; e1-e2-e3",
        "a1-c1 -> c1-e1 -> e1-e3",
        r#"{"jumps": ["a1-c1", "c1-e1", "e1-e3"]}"#,
        "1. **a1**-**c1** (removes b1)\n2. `c1-e1` (removes d1)\n3. $e1 \\to e3$ (removes e2)",
        "- a1-c1\n- c1-e1\n- e1-e3",
        "Jump from a1 to c1 over b1. Then c1 jumps over d1 into e1. Last, move e1 over the peg at e2, landing in e3.",
        "a1-c1 (a1 over b1 to c1)\nc1-e1 (c1 over d1 to e1)\ne1-e3 (e1 over e2 to e3)",
        "I could try b1-d1, but d1 is full. So:\n```\na1-c1\nc1-e1\ne1-e3\n```\nNote that d1-b1 would fail.",
        "First a1-c1, which frees b1. Now c1-e1 works, and so does e1-e3. In short: a1-c1, c1-e1, e1-e3.",
        "First a1-c1, which frees b1. Now c1-e1 works, and so does e1-e3. The key was c1-e1.",
        "<think>a1-c1, d1-b1 is stuck. No solution.</think>a1-c1-e1-e3",
        "It looks impossible at first.\nAnswer: a1-c1, c1-e1, e1-e3",
        "a1-c1, c1-e1, e1-e3. No solution is shorter, and further jumps are impossible.",
        "a1-c1, c1-e1, e1-e3\nThat is my final answer.",
        "The plan:\n(jump a1 b1 c1)\n(JUMP c1 d1 e1) ; on\n(jump e1 e2 e3)\n(that is all)",
        "jump(a1, b1, c1), jump(c1, d1, e1), jump(e1, e2, e3)",
        "1. jump a1 b1 c1\n2. jump c1 d1 e1\n3. jump e1 e2 e3",
        "(lift a1)\n(hop c1 a1)\n(hop d1 c1 e1)\n(drop e1)\n(hop-down e1 e3)\n; cost = 5 (unit cost)",
        "0.000: (hop a1 c1) [1]\n1.001: (hop c1 e1) [1]\n2.002: (hop e1 e3) [1]",
        "Try b1-d1, a1-c1. It fails.\n**Final Answer**\n$$\\boxed{a1 \\to c1,\\ c1 \\to e1,\\ e1 \\to e3}$$",
        "Answer: $a_1-c_{1}, \\text{c1}\\text{-}e1, e_1 \\rightarrow e_3$",
        "| # | From | Over | To |\n|---|---|---|---|\n| 1 | a1 | b1 | c1 |\n| 2 | c1 | d1 | e1 |\n| 3 | e1 | e2 | e3 |",
        "| # | Jump | Takes |\n|---|---|---|\n| 1 | a1-c1 | b1 |\n| 2 | c1-e1 | d1 |\n| 3 | e1-e3 | e2 |",
        r#"{"moves": [{"to": "c1", "from": "a1"}, {"from": "c1", "to": "e1"}, "e1-e3"], "why": "d1-b1, b1-d1 loses"}"#,
        "[{'from': 'a1', 'to': 'c1'}, {'from': 'c1', 'to': 'e1'}, {'from': 'e1', 'to': 'e3'}]",
        r#"Answer: [["a1", "c1"], ["c1", "e1"], ["e1", "e3"]]"#,
        "Answer: b1-d1, a1-c1\n\nWait, that is wrong. Let me redo.\n\nAnswer: a1-c1, c1-e1, e1-e3",
        "Answer: no solution. Wait, here is a solution: a1-c1, c1-e1, e1-e3",
        "Answer: a1-c1, c1-e1, e1-e3\n\nCheck:\n1. a1-c1 takes b1\n2. c1-e1 takes d1\n3. e1-e3 takes e2",
        "Answer: a1-c1, c1-e1, e1-e3. Playing a1-c1, d1-b1 fails, and b1-d1 is impossible.",
        "1. a1-c1 (which prepares c1-e1)\n2. c1-e1\n3. e1-e3 (no peg is left in b1 or d1)",
        "Opening: a1-c1, c1-e1.\n\nEnding: e1-e3.",
    ] {
        let mark = marked(&question, reply);
        assert!(mark.correct && mark.cost == Some(3), "{reply}: {mark:?}");
    }
}

#[test]
fn a_wrong_answer_gets_its_first_illegal_jump() {
    let question = question(HOOK, Status::Solvable);
    for (reply, number, reason) in [
        ("a1-c1, e1-e3, c1-e1", Some(2), "jump 2, e1-e3, is illegal: e1 is empty"),
        ("b1-d1, a1-c1, c1-e1, e1-e3", Some(1), "c1 is empty"),
        ("a1-c1, c1-e1, e1-e3, e1-e3", Some(4), "e1 is empty"),
        ("a1-c1, c1-z9, c1-e1, e1-e3", Some(2), "no hole z9"),
        ("a1-d1", Some(1), "no such line"),
        (
            "a1-c1, c1-e1, e1-e3 was my first idea. Better is this: a1-c1, d1-b1, b1-d1",
            Some(3),
            "c1 is empty",
        ),
        ("a1-c1, c1-e1, e1-e3\nAnswer: a1-c1", None, "3 pegs are left"),
        ("(jump a1 b1 c1) (jump e1 e2 e3)", Some(2), "e1 is empty"),
        ("(jump a1 b1 c1)", None, "after 1 legal jump"),
        ("a1-c1, c1-e1, e1-e3. No, wait: there is no solution.", None, "but there is one"),
        ("(hop a1 c1) (hop c1 z9) (hop c1 e1) (hop e1 e3)", Some(2), "no such line"),
        ("<think>Let me try a1-c1, c1-e1, e1-e3 and check whether", None, "breaks off"),
        ("<think>a1-c1, c1-e1, e1-e3</think>I am not sure.", None, "found no jumps"),
        ("Answer: a1-c1, c1-e1, e1-e3\n\nActually that is wrong; I could not find it.", None, "back"),
        ("a1-c1, c1-e1, e1-e3 does not work.", None, "back"),
        ("Option A: a1-c1, d1-b1\nOption B: a1-c1, c1-e1, e1-e3", None, "more than one"),
        ("Answer: a1-c1, c1-e1, e1-e3 or b1-d1", None, "more than one"),
        ("Answer:\nb1-d1, a1-c1, e1-e3\n\na1-c1, c1-e1, e1-e3", None, "more than one"),
        ("Answer: no solution. Or possibly a1-c1, c1-e1, e1-e3", None, "more than one"),
        ("Answer: a1-c1, c1-e1, e1-e3, or maybe there is no solution", None, "more than one"),
        ("I like puzzles.", None, "found no jumps"),
        ("", None, "found no jumps"),
    ] {
        let mark = marked(&question, reply);
        assert!(!mark.correct && mark.reason.contains(reason), "{reply}: {mark:?}");
        assert_eq!(mark.first_illegal.map(|illegal| illegal.number), number, "{reply}");
    }
}

#[test]
fn only_a_plain_claim_that_there_is_no_solution_counts() {
    let question = question(ROW, Status::Unsolvable);
    for (reply, correct) in [
        ("Answer: no solution", true),
        ("UNSOLVABLE", true),
        ("None.", true),
        ("This puzzle can’t be solved.", true),
        ("No valid sequence of jumps exists.", true),
        ("It is impossible: the only jump is a1-c1, and little follows.", true),
        ("I tried a1-c1, d1-b1 and others. The puzzle is not solvable.", true),
        ("There is no\nsolution.", true),
        ("There is no\u{a0} solution.", true),
        ("\\boxed{\\text{no solution}}", true),
        ("I think that there is no solution.", true),
        ("A full search found nothing, so the goal cannot be reached. Every line fails.", true),
        ("It is not unsolvable.", false),
        ("I found no solution so far, but one probably exists.", false),
        ("No solution so far.", false),
        ("It is not true that there is no solution.", false),
        ("I cannot tell whether it is solvable or unsolvable.", false),
        ("It is solvable or unsolvable.", false),
        ("Answer: no solution. Actually, that is wrong.", false),
        ("<think>There is no solution. Let me try a1-c1, then", false),
        ("Is it impossible? I do not know.", false),
        ("I could not find a solution.", false),
        ("It seems impossible, but it is solvable.", false),
        ("It looks impossible. Still: a1-c1, d1-b1, f1-d1, b1-d1", false),
    ] {
        assert_eq!(marked(&question, reply).correct, correct, "{reply}");
    }
    assert!(!marked(&Question { status: Status::Unknown, ..question }, "no solution").correct);
}

#[test]
fn a_longer_solution_is_wrong_where_the_fewest_are_asked_for() {
    let mut question = question("objective: fool\nstart:\n xx.x.xx", Status::Solvable);
    question.most_allowed = Some(2);
    assert!(marked(&question, "a1-c1, g1-e1, d1-f1").reason.contains("the best known is 2"));
    assert!(marked(&question, "a1-c1").reason.contains("still possible"));
    question.most_allowed = None;
    assert!(marked(&question, "a1-c1, g1-e1, d1-f1").correct);
}

#[test]
fn holes_may_have_any_names() {
    let puzzle = "lines:\n top-left 2 é\n é 10 b\npegs: top-left 2 10\nfinish: b";
    let question = question(puzzle, Status::Solvable);
    assert!(prompt(&question).contains("top-left, 2, é\n"), "{}", prompt(&question));
    assert!(marked(&question, "1. top-left-é\n2. é to b").correct);
}

#[test]
fn the_prompt_draws_the_start_and_names_the_goal() {
    let prompt = prompt(&question(HOOK, Status::Solvable));
    assert!(prompt.contains("\n  a b c d e\n1 x x . x .\n2         x\n3         .\n"), "{prompt}");
    assert!(prompt.contains("Holes with a peg: a1, b1, d1, e2\n") && prompt.contains("one peg, in e3"));
}

#[test]
fn an_echo_of_the_prompt_is_no_answer_and_hides_none() {
    let question = question(ROW, Status::Unsolvable);
    for prompt in [prompt(&question), prompt::of_pddl(&question.obfuscated().files, false)] {
        assert!(marked(&question, &prompt).reason.contains("found no jumps"));
        assert!(marked(&question, &format!("{prompt}Answer: no solution")).correct);
    }
}

#[test]
fn an_exported_line_is_enough_to_validate_an_obfuscated_plan() {
    let question = question(HOOK, Status::Solvable);
    let mut plan = Plan::parse("(jump a1 b1 c1)\n(jump c1 d1 e1)\n(jump e1 e2 e3)").unwrap();
    question.obfuscated().rename(&mut plan);
    let line = serde_json::to_value(question.statement(true)).unwrap();
    let question = serde_json::from_value::<Statement>(line).unwrap().into_question().unwrap();
    let reply = |plan: &Plan| plan.steps().collect::<Vec<_>>().join("\n");
    assert_eq!(marked(&question, &reply(&plan)).cost, Some(3));
    plan.steps[1].arguments.reverse();
    assert_eq!(marked(&question, &reply(&plan)).first_illegal.unwrap().number, 2);
}
