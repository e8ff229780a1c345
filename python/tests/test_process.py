"""The command, child processes, threads and Ctrl-C."""

import json
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pegplan
import pytest
from samples import DETOUR, ENDLESS, ROADS, TRIP

COMMAND = Path(sys.executable).with_name("pegplan")


def run(*words: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run([COMMAND, *words], capture_output=True, text=True, timeout=120, check=False)


def test_the_command_and_the_module_give_the_same_report() -> None:
    printed = json.loads(run("solve", "triangle:5", "--json").stdout)
    returned = vars(pegplan.solve(pegplan.Puzzle.load("triangle:5")))
    assert printed.keys() == returned.keys()
    assert printed["jumps"] == returned["jumps"]


def test_the_command_keeps_its_exit_codes() -> None:
    assert run("--version").stdout == f"pegplan {pegplan.__version__}\n"
    assert [run("solve", *words).returncode for words in (["english", "--finish", "c3"], ["englsh"], [])] == [11, 33, 2]


def test_the_supervisor_is_pegplan_whatever_the_environment(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "pegplan.py").write_text("raise SystemExit('not pegplan')")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    result = pegplan.plan(pegplan.Task.parse(ROADS, TRIP), planner="pegplan", optimal=True, time_limit=60)
    assert (result.plan, result.optimal) == (DETOUR, True)


def test_the_command_runs_an_experiment(tmp_path: Path) -> None:
    pegplan.suite("optimal", tmp_path / "suite", sizes=[5, 6])
    assert run("bench", tmp_path / "suite", "--planner", "pegplan", "-o", tmp_path / "runs").returncode == 0
    assert run("report", tmp_path / "runs").returncode == 0
    assert (tmp_path / "runs" / "runs.csv").read_text().count(",solved,") == 2


@pytest.mark.parametrize("options", [ENDLESS, {"planner": "pegplan --search astar --heuristic blind"}])
def test_ctrl_c_from_another_thread_stops_a_search(options: dict[str, str]) -> None:
    """The other thread can run only if the search has let go of the GIL."""
    task = pegplan.Task.parse(*pegplan.Puzzle.load("english").to_pddl())
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
    reports = []
    with pytest.raises(KeyboardInterrupt):
        reports.append(pegplan.plan(task, **options, time_limit=120))
    assert not reports
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)


def test_ctrl_c_ends_the_command_with_no_traceback() -> None:
    words = [COMMAND, "solve", "english", "--search", "astar", "--heuristic", "blind", "--time-limit", "120"]
    with subprocess.Popen(words, stderr=subprocess.PIPE, text=True) as process:
        # A second thread means that Python has handed over to the command.
        while process.poll() is None and len(os.listdir(f"/proc/{process.pid}/task")) < 2:
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert (process.communicate()[1], process.returncode) == ("error: interrupted\n", 130)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_worker_can_plan_after_its_parent_has() -> None:
    task = pegplan.Task.parse(*pegplan.Puzzle.load("english").to_pddl())
    expected = pegplan.plan(task).plan
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(pegplan.plan, [task]).get(timeout=120).plan == expected


CRAMPED = """
import resource, pegplan
task = pegplan.Task.parse(*pegplan.Puzzle.load("english").to_pddl())
mapped = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (mapped + (250 << 20), resource.RLIM_INFINITY))
try:
    print({call})
except MemoryError:
    print("memory-limit")
"""


@pytest.mark.parametrize(
    "call",
    [
        "task.state_space(threads=1)",
        "pegplan.plan(task, search='bfs', threads=1).status",
        "pegplan.Task.parse(' ' * (90 << 20) + '(' * (40 << 20), '')",
    ],
)
def test_the_interpreter_outlives_a_lack_of_memory(call: str) -> None:
    script = CRAMPED.format(call=call)
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=300, check=False)
    assert (done.stdout, done.returncode) == ("memory-limit\n", 0), done.stderr


def test_a_planner_that_crashes_is_reduced(tmp_path: Path) -> None:
    for name, text in [("domain.pddl", ROADS), ("problem.pddl", TRIP), ("broken", "#!/bin/sh\nkill -ABRT $$\n")]:
        (tmp_path / name).write_text(text)
    (tmp_path / "broken").chmod(0o755)
    files = tmp_path / "domain.pddl", tmp_path / "problem.pddl"
    report = pegplan.reduce(*files, planner=str(tmp_path / "broken"), output=tmp_path / "small")
    assert report.failure == "crash" and report.objects["after"] < report.objects["before"] == 3
