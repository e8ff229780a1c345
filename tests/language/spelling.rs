//! Other ways to write the sample, which all mean the same.

use super::{DOMAIN, PLAN, PROBLEM, Task};

#[track_caller]
fn means_the_sample(task: &Task) {
    assert_eq!(task.least_cost(), 5);
    task.validate(PLAN).exits(0).says("cost 9");
}

#[track_caller]
fn survives<T: AsRef<[u8]>>(respell: impl Fn(&str) -> T) {
    let task = Task::new(respell(DOMAIN), respell(PROBLEM));
    means_the_sample(&task);
    task.validate(respell(PLAN)).exits(0).says("cost 9");
}

#[test]
fn the_sample_earns_no_warning() {
    assert_eq!(Task::new(DOMAIN, PROBLEM).validate(PLAN).exits(0).stderr, "");
}

#[test]
fn sections_stand_in_any_order() {
    let reversed = |text: &str| {
        let mut sections: Vec<_> = text.trim_end().strip_suffix(')').unwrap().split("\n  (:").collect();
        sections[1..].reverse();
        sections.join("\n  (:") + ")"
    };
    means_the_sample(&Task::new(reversed(DOMAIN), reversed(PROBLEM)));
}

#[test]
fn a_constant_repeated_as_an_object_is_one_object() {
    means_the_sample(&Task::edited("(:objects hill", "(:objects depot hill"));
}

#[test]
fn case_does_not_matter() {
    survives(str::to_uppercase);
    survives(|text| text.replace("depot", "DePot").replace("(and", "(AND"));
}

#[test]
fn comments_hide_anything() {
    survives(|text| format!("; )) ( \n{}; (:goal (at hill)", text.replace('\n', " ; (:goal (at hill)) )\n")));
}

#[test]
fn encodings_and_spaces_do_not_matter() {
    survives(|text| format!("\u{feff}{text}"));
    survives(|text| text.replace('\n', "\r\n"));
    survives(|text| text.replace(' ', "\t"));
    survives(|text| text.replace(' ', "\u{a0}"));
    survives(|text| [b"; caf\xe9\n", text.as_bytes()].concat());
    survives(|text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    survives(|text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
}

#[test]
fn requirements_need_not_be_declared() {
    means_the_sample(&Task::edited(":adl :action-costs", ":strips"));
    means_the_sample(&Task::edited("(:requirements :adl :action-costs)", ""));
}

#[test]
fn spaces_may_be_missing() {
    survives(|text| text.replace("- town", "-town").replace(" ?", "?"));
}

#[test]
fn total_cost_need_not_be_declared() {
    means_the_sample(&Task::edited("(total-cost) - number", ""));
}

#[test]
fn init_may_repeat_and_deny() {
    means_the_sample(&Task::edited("(:init (at depot)", "(:init (at depot) (not (at hill)) (at depot)"));
}

#[test]
fn steps_may_have_times_durations_and_comments() {
    let task = Task::new(DOMAIN, PROBLEM);
    for (fraction, after) in [("", ""), (".000", " [1]"), (".001", " [1.000] ; why\n")] {
        let steps =
            PLAN.lines().take(5).enumerate().map(|(time, step)| format!("{time}{fraction}: {step}{after}\n"));
        task.validate(steps.collect::<String>()).exits(0).says("cost 9");
    }
}

#[test]
fn typographic_dashes_are_read_as_hyphens() {
    for dash in ["–", "—", "−", "‑"] {
        survives(|text| text.replace('-', dash));
    }
    Task::edited("card - letter", "card – letter").plan("").exits(0).says("dashes are read as `-`");
}

#[test]
fn a_code_fence_and_the_prose_around_it_are_skipped() {
    for fence in ["```", "~~~"] {
        let pasted = |text| format!("Here it is (at last) :)\n{fence}pddl\n{text}{fence}\n1) Good luck!");
        let task = Task::new(pasted(DOMAIN), pasted(PROBLEM));
        means_the_sample(&task);
        task.plan("").says("inside the code fence");
        Task::new(pasted(DOMAIN) + "\n" + &pasted(DOMAIN), PROBLEM).plan("").exits(33).says("a second block");
    }
}

#[test]
fn a_negative_number_may_name_an_object() {
    let domain =
        "(:types floor) (:predicates (at ?f - floor)) (:action go :parameters (?f -floor) :effect (at ?f))";
    Task::of(domain, "(:objects 0 -1 -2 - floor) (:goal (at -2))").plan("").exits(0).says("(go -2)");
}

#[test]
fn a_parent_of_object_holds_everything() {
    let domain =
        "(:types object - thing) (:predicates (p ?x)) (:action a :parameters (?x - thing) :effect (p ?x))";
    Task::of(domain, "(:objects cup - object) (:goal (p cup))").plan("").exits(0).says("(a cup)");
}
