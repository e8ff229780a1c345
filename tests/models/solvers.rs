//! Each model with its real solver.

use super::{CP, IP, SAT, count, decides_small_puzzles, solved};
use crate::common::{Folder, pegplan, tools};

const ALL_SYMMETRY: &str = "--with symmetry,independence --sequences 3";

#[test]
#[ignore = "needs Fast Downward"]
fn the_pddl_models_with_fast_downward() {
    for model in ["strips", "typed", "adl"] {
        decides_small_puzzles(&format!("{model} --planner fast-downward:blind"));
    }
}

#[test]
#[ignore = "needs cadical"]
fn the_sat_models_with_cadical() {
    for model in SAT {
        decides_small_puzzles(&format!("{model} --planner cadical"));
    }
}

#[test]
#[ignore = "needs cbc"]
fn the_integer_programs_with_cbc() {
    for model in IP {
        decides_small_puzzles(&format!("{model} --planner cbc"));
    }
    decides_small_puzzles(&format!("ip-states --with pagodas {ALL_SYMMETRY}"));
    solved(&format!("hiq-plus --model ip-states --with pagodas {ALL_SYMMETRY}"));
}

#[test]
#[ignore = "needs minizinc"]
fn the_constraint_models_with_minizinc() {
    for model in CP {
        decides_small_puzzles(&format!("{model} --planner minizinc"));
    }
    decides_small_puzzles(&format!("cp-states --with pagodas,dead-ends {ALL_SYMMETRY}"));
}

#[test]
#[ignore = "needs HiGHS"]
fn the_integer_programs_with_highs() {
    for model in IP {
        decides_small_puzzles(&format!("{model} --planner highs"));
    }
}

#[test]
#[ignore = "needs minizinc"]
fn model_c_solves_the_central_game() {
    assert_eq!(count(&solved("english --model cp-hybrid --time-limit 30m")["jumps"]), 31);
}

/// Most of their pegs can never move, which MiniZinc finds out as it flattens the model.
#[test]
#[ignore = "needs minizinc"]
fn puzzles_that_flattening_nearly_settles() {
    let folder = Folder::new();
    folder.write("rows.txt", "lattice: diagonal\nstart:\n.xx. x\nxx. xx\ngoal:\nx..? x\n..? x?\n");
    folder.write("lines.txt", "lines:\na h e\na i c\nb a d\nb j h\nc b f\nd h j\nholes: a b c d e f g h i j\npegs: b c e f g i\nfinish: any\n");
    folder.run("solve rows.txt --model cp-hybrid --objective fewest-moves").exits(0).says("in 2 moves");
    folder.run("solve lines.txt --model cp-hybrid --with dead-ends").exits(11);
}

#[test]
#[ignore = "needs minizinc"]
fn a_value_order_picks_the_first_jump() {
    let folder = Folder::new();
    // Either jump wins. After c1-a1 both pegs are isolated and no jump is open; after b1-d1 one is open.
    folder.write("row.txt", "lattice: square\nstart:\n.xx.x.\ngoal:\n?..???\n");
    for (order, first) in
        [("fixed", "b1-d1"), ("most-moves", "b1-d1"), ("fewest-moves", "c1-a1"), ("fewest-isolated", "b1-d1")]
    {
        for model in CP {
            let run = folder.run(&format!("solve row.txt --json --model {model} --value-order {order}"));
            assert_eq!(run.exits(0).json()["jumps"][0], first, "{model} {order}");
        }
    }
    for order in ["corner-bias", "generate-packages", "highest-pagoda", "lowest-pagoda"] {
        solved(&format!("hiq-plus --model cp-hybrid --value-order {order}"));
    }
}

/// How many solutions MiniZinc finds for the arrow.
fn arrow_solutions(model: &str) -> usize {
    let folder = Folder::new();
    folder.run(&format!("generate arrow -o . --model {model}")).exits(0);
    let run =
        tools::run("minizinc", folder.path(), &["--all-solutions", "model.mzn"]).exits(0).says("==========");
    run.stdout.matches("play = ").count()
}

#[test]
#[ignore = "needs minizinc"]
fn the_constraint_models_count_the_arrows_solutions() {
    assert_eq!(arrow_solutions("cp-states"), 290);
    assert_eq!(arrow_solutions("cp-states --with symmetry"), 145);
    assert_eq!(arrow_solutions("cp-states --with pagodas,dead-ends --branch-from goal"), 290);
    assert_eq!(arrow_solutions("cp-states --with symmetry --branch-from both --branching sdf"), 145);
    assert_eq!(arrow_solutions("cp-states --with symmetry --branch-from goal --branching conflict"), 145);
    assert_eq!(arrow_solutions("cp-hybrid"), 290);
    assert_eq!(arrow_solutions("cp-moves"), 290);
}

#[track_caller]
fn optimum(arguments: &str) -> (usize, u64) {
    let answer = solved(arguments);
    assert_eq!(answer["optimal"], true, "{arguments}");
    (count(&answer["jumps"]), answer["moves"].as_u64().unwrap())
}

#[test]
#[ignore = "needs cbc and minizinc"]
fn solvers_find_the_optima_with_and_without_symmetry_breaking() {
    for options in ["", ALL_SYMMETRY] {
        for model in ["ip-states", "cp-hybrid"] {
            let fool = format!("triangle:5 --vacancy b3 --objective fool --model {model} {options}");
            assert_eq!(optimum(&fool).0, 4);
        }
        let fewest = format!("--objective fewest-moves --model cp-hybrid {options}");
        assert_eq!(optimum(&format!("hiq-plus {fewest}")).1, 6);
        assert_eq!(optimum(&format!("arrow --with pagodas {fewest}")).1, 11);
    }
    pegplan("solve triangle:5 --vacancy b3 --objective fool --model cp-hybrid --steps 3").exits(12);
}

#[test]
#[ignore = "needs cbc and minizinc"]
fn one_generated_file_holds_all_of_fools_solitaire() {
    let folder = Folder::new();
    let generate = |model| {
        folder.run(&format!("generate triangle:5 --vacancy b3 --objective fool -o . --model {model}"))
    };
    generate("ip-states --steps 6").exits(0);
    tools::run("cbc", folder.path(), &["model.lp", "solve", "solution", "answer"]).exits(0);
    assert!(folder.read("answer").starts_with("Optimal - objective value 4.0"));
    generate("cp-hybrid").exits(0);
    let answer = tools::run("minizinc", folder.path(), &["model.mzn"]).exits(0).says("==========").stdout;
    assert_eq!(answer.matches(", 0").count(), 13 - 4);
}

#[test]
#[ignore = "needs SymK and Fast Downward"]
fn optimal_planners_answer_both_objectives_in_strips() {
    for (vacancy, fool, moves) in [("a1", 6, 10), ("a2", 6, 11), ("a3", 7, 9)] {
        let symk = format!("triangle:5 --vacancy {vacancy} --model strips --planner symk --objective");
        assert_eq!(optimum(&format!("{symk} fool")).0, fool);
        assert_eq!(optimum(&format!("{symk} fewest-moves")).1, moves);
    }
    assert_eq!(optimum("english --model strips --objective fool --planner fast-downward:lmcut").0, 6);
}

#[test]
#[ignore = "needs a few seconds"]
fn sat_parallel_solves_the_central_game() {
    assert_eq!(count(&solved("english --model sat-parallel")["jumps"]), 31);
}
