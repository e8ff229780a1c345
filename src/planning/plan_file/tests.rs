use super::*;

/// The steps on one line and the warnings, or the error.
fn read(text: &str) -> Result<(String, Vec<String>), String> {
    let task = PddlTask::parse(
        "(define (domain d) (:predicates (at ?x)) (:action rest :effect ())
         (:action go :parameters (?x ?y) :precondition (at ?x) :effect (and (at ?y) (not (at ?x)))))",
        "(define (problem p) (:domain d) (:objects a b c) (:init (at a)) (:goal (at c)))",
    );
    let (task, budget) = (task.unwrap(), Budget::unlimited());
    let file =
        PlanFile::new(LineSource::new("f", text), &task, &budget).map_err(|error| error.to_string())?;
    let steps = file.to_plan().unwrap().steps.iter().map(Step::to_string).collect();
    Ok((steps, file.warnings.iter().map(|warning| warning.message.clone()).collect()))
}

const PLAN: &str = "(go a b)(go b c)";

#[test]
fn every_spelling_gives_the_same_steps() {
    for text in [
        "(go a b) (GO B C) ; done",
        "(go a ; from\n  b)\n(go\nb\nc)",
        "1.5: (go b c) [1]\n0:\n(go a b) [D:1.00; C:1.00]",
        "step    0: GO A B\n        1: GO B C\n        2: REACH-GOAL",
        "STEP 0.9: go(a,b)\nSTEP 0.10: go(b,c)",
        "STEP 0: go(a,b) go(b,c)\nSTEP 1:",
        "    go(a, b)\n    go(b, c)",
        "[go(a, b), go(b, c)]",
        "['(go a b)', '(go b c)']",
        "(go a b) [(go b c)]",
        "go a b (1)\ngo b c (1)",
        "go a b\rgo b c",
        "```pddl\n1. (go a b)\n2) `(go b c)` # there\n```",
        "((go a b) (go b c))",
        "(\n (go a b)\n (go b c)\n)",
        "(go a b)\n(go b c)\n(reach-goal)",
        "go(a:place,b:place)\ngo(b:place, c:place)",
        "1. (go a b) - go on to b (halfway)\n2. **(go b c)**: there",
        "| 1 | `(go a b)` | halfway |\n|---|---|---|\n| 2 | go | b, c | there |",
        r#"[{"action": "go", "args": ["a", "b"]}, {"step": 2, "name": "(go b c)"}]"#,
        "{\"action\": \"go a b\"}\n{\"action\": \"go b c\"}",
        r#"[["go", "a", "b"], "go b c"]"#,
        r#"{"result": {"output": {"sas_plan": "(go a b)\n(go b c)\n; cost = 2"}}}"#,
        r#"{"plans": [{"cost": 2, "actions": ["go a b", "go b c"]}]}"#,
        "- (go a b)\n* **(go b c)**",
        r#"{"plan": ["(go a b)", "(go b c)"], "steps": [["(go a b)"], ["(go b c)"]]}"#,
    ] {
        assert_eq!(read(text), Ok((PLAN.to_owned(), vec![])), "{text}");
    }
    assert_eq!(read("go(a, b)\nrest").unwrap().0, "(go a b)(rest)");
    assert_eq!(read("[rest, rest, go(a, b), rest]").unwrap().0, "(rest)(rest)(go a b)(rest)");
}

#[test]
fn a_log_around_the_plan_is_skipped_with_a_warning() {
    let log =
        "[t=0.01s, 9 KB] Solution found!\nastar(lmcut())\ngo a b (1)\ngo b c (1)\n\n0.00 seconds total time";
    let warning = "skipped 3 lines with no step, starting here".to_owned();
    assert_eq!(read(log), Ok((PLAN.to_owned(), vec![warning])));
    assert!(read("No plan exists.").is_err());
}

#[test]
fn of_an_anytime_planners_plans_the_last_is_taken() {
    let (steps, warnings) = read("go a c (9)\nPlan length: 1 step(s).\ngo a b (1)\ngo b c (1)").unwrap();
    assert_eq!((&*steps, &*warnings[1]), (PLAN, "f holds 2 plans; the last is taken, from line 3"));
    for heading in ["Found Plan:", "; Plan found with metric 2", ";;;; Solution Found"] {
        assert_eq!(read(&format!("0: (go a c)\n{heading}\n0: (go a b)\n1: (go b c)")).unwrap().0, PLAN);
    }
    let unknown = read("0: (go a b)\n1: (go b c)\nAnd now:\n0: (go a c)");
    assert!(unknown.unwrap_err().contains("the times start again"));
}

#[test]
fn a_line_that_may_be_a_step_is_never_skipped() {
    for slip in
        ["go b c", "go b c)", "(go b c", "og b c", "walk b c", "{go b c}", "then go b c!", "2. go, please!"]
    {
        let error = read(&format!("(go a b)\n{slip}\n(go c a)")).unwrap_err();
        assert!(error.starts_with("f:2:"), "{slip}: {error}");
    }
    assert!(read("(go a b) [1 (go b c) [1]").is_err());
    assert_eq!(read("0: GO A B\n1: FLY X Y\nrst").unwrap().0, "(go a b)(fly x y)(rst)");
}

#[test]
fn a_line_that_is_shaped_like_its_neighbours_is_a_step_or_an_error() {
    assert_eq!(read("go a b\nteleport home\ngo b c").unwrap().0, "(go a b)(teleport home)(go b c)");
    assert_eq!(read("go(a, b)\nteleport(home)\ngo(b, c)").unwrap().0, "(go a b)(teleport home)(go b c)");
    assert!(read("go a b\nteleport home").unwrap_err().starts_with("f:2:"));
    assert!(read("teleport home\ngo a b").unwrap_err().starts_with("f:1:"));
    assert!(read("(go a b) - then (go b c)").is_err());
    assert!(read(r#"[{"action": "go", "to": "b", "from": "a"}]"#).is_err());
}
