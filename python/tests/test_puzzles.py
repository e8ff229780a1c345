"""Puzzles, counts and suites. The counts and the optimum are Bell's, for the triangle of side 5."""

import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pegplan
import pytest
from pegplan import Puzzle


def test_counts_are_the_published_ones() -> None:
    report = pegplan.count(Puzzle.load("triangle:5", finish="any"), reachable=True, list=2)
    assert (report.solutions, report.reachable_positions, len(report.list), report.by_jump) == (29_760, 3_016, 2, None)


def test_the_fewest_moves_are_the_published_ones() -> None:
    puzzle = Puzzle.load("triangle:5", objective="fewest-moves")
    report = pegplan.solve(puzzle, optimal=True)
    assert (report.moves, report.optimal, puzzle.after(report.jumps).pegs) == (10, True, 1)
    assert pegplan.Task.parse(*puzzle.to_pddl()).validate(report.plan) == report.cost


def test_a_hint_finds_the_jump_that_lost() -> None:
    puzzle = Puzzle.load("hiq-cross")
    blunder = pegplan.hint(puzzle).losing[0]
    assert pegplan.hint(puzzle, after=[blunder]).lost_at == 1
    assert pegplan.solve(puzzle.after(blunder)).status == "unsolvable"


def test_a_puzzle_prints_as_its_file() -> None:
    puzzle = Puzzle.random("random:20", 8, seed=7)
    again = Puzzle.parse(str(puzzle))
    assert (again.holes, again.pegs, pegplan.solve(again).status) == (20, 8, "solved")
    assert str(Puzzle.load("triangle:5", vacancy=[4, "b2"])) == str(Puzzle.load("triangle:5", vacancy=["a3", 3]))


def test_a_puzzle_draws_itself() -> None:
    picture = ElementTree.fromstring(Puzzle.load("english")._repr_svg_())
    assert picture.tag == "{http://www.w3.org/2000/svg}svg"
    assert "d2-d4" in Puzzle.load("english").to_html(["d2-d4"])


def test_bad_puzzles_raise() -> None:
    assert "english" in [board["name"] for board in pegplan.boards()]
    with pytest.raises(pegplan.Error, match="did you mean `english`"):
        Puzzle.load("englsh")
    with pytest.raises(pegplan.Error, match="z9"):
        Puzzle.load("english", vacancy="z9")
    with pytest.raises(pegplan.Error, match="d4"):
        Puzzle.load("english").after("d4-d2")
    with pytest.raises(pegplan.Error):
        Puzzle.load("english").to_pddl("sat-board")
    with pytest.raises(pegplan.Error):
        Puzzle.random("english", 1000)


def test_a_suite_has_the_optima_that_the_planner_finds(tmp_path: Path) -> None:
    report = pegplan.suite("optimal", tmp_path, sizes=[6, 8], seed=3, model="typed")
    assert len(report.tasks) == report.proved == 2
    for entry in report.tasks:
        task = pegplan.Task.read(tmp_path / "domain.pddl", tmp_path / entry["problem"])
        assert pegplan.plan(task, search="astar").cost == entry["optimum"]["upper"]


def test_exported_lines_are_enough_to_score(tmp_path: Path) -> None:
    pegplan.suite("agile", tmp_path, sizes=[5, 6], seed=1, solutions=(1, None))
    for line in pegplan.export(tmp_path):
        right, short = (pegplan.score(line, f"Answer: {', '.join(line['solution'][:end])}") for end in (None, -1))
        assert (right.correct, short["correct"], pegplan.score(line, None).correct) == (True, False, False)
    with pytest.raises(pegplan.Error):
        pegplan.score({"id": "p01"}, "Answer: a1-a3")


def test_a_suite_of_ones_own_puzzles_is_written_again_and_plays_them(tmp_path: Path) -> None:
    first = pegplan.suite("custom", tmp_path / "one", puzzles=["hiq-cross"])
    assert pegplan.suite(None, tmp_path / "two", from_=tmp_path / "one" / "manifest.json").tasks == first.tasks
    files = tmp_path / "two" / "domain.pddl", tmp_path / "two" / first.tasks[0]["problem"]
    verdicts = [pegplan.check(*files, puzzle=Puzzle.load(name)).conformance for name in ("hiq-cross", "hiq-plus")]
    assert verdicts == ["same", "differs"]


def test_a_plan_never_replaces_a_file_of_the_model(tmp_path: Path) -> None:
    subprocess.run([sys.executable, "-m", "pegplan", "generate", "--template", "-o", str(tmp_path)], check=True)
    with pytest.raises(pegplan.Error, match="would overwrite"):
        pegplan.solve(Puzzle.load("hiq-cross"), model=tmp_path, plan_file=tmp_path / "domain.pddl", force=True)
