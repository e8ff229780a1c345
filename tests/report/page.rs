//! The page, with a mouse and a keyboard.

use serde_json::{Value, json};

use super::{ODD, oddly_named, stored};
use crate::common::browser::Browser;
use crate::common::fakes::{DOMAIN, SHORT_PLAN, problem};
use crate::common::{Folder, tools};

fn opened(folder: &Folder) -> Browser {
    folder.run("report out").exits(0);
    let mut browser = Browser::new();
    browser.open(&folder.path().join("out/report.html"));
    browser
}

fn column(browser: &mut Browser, column: usize) -> Value {
    browser.eval(&format!(
        "[...document.querySelectorAll('#runs tbody tr')].map((row) => row.cells[{column}].textContent)"
    ))
}

/// Goes so far down a list.
fn choose(browser: &mut Browser, list: &str, option: usize) {
    browser.eval(&format!("document.querySelector('{list}').focus()"));
    browser.press("Home");
    (0..option).for_each(|_| browser.press("ArrowDown"));
}

#[test]
#[ignore = "needs Chromium"]
fn the_filter_and_the_order_outlast_a_visit_to_a_log() {
    let folder = stored("experiment-2");
    folder.write("out/runs/lucky/b/p3.pddl.log", "the log");
    let mut browser = opened(&folder);
    browser.click("nav a[href='#runs']");
    browser.click("#runs input");
    browser.type_text("LUCKY b/");
    (0..2).for_each(|_| browser.click("#runs th button"));
    let before = column(&mut browser, 0);
    assert_eq!(before, json!(["b/p3.pddl", "b/p3.pddl", "b/p2.pddl", "b/p2.pddl", "b/p1.pddl", "b/p1.pddl"]));
    browser.click("#runs tbody a[href$='.log']");
    browser.wait_until("document.body.textContent === 'the log'");
    browser.back();
    assert_eq!(column(&mut browser, 0), before);
    assert_eq!(browser.eval("document.querySelector('#runs input').value"), "LUCKY b/");
}

#[test]
#[ignore = "needs Chromium"]
fn lists_tell_a_name_from_a_longer_one_and_a_timeout_is_found() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("late", "exit 3", "[[outcomes]]\nstatus = 'time-limit'\nexit = [3]");
    let planners = ["--planner=pegplan:gbfs", "--planner=pegplan:gbfs --heuristic ff", "--planner=late.toml"];
    folder.run_args(&[&["bench", "walk", "arrow", "-o", "out"], &planners[..]].concat()).exits(0);
    let mut browser = opened(&folder);
    choose(&mut browser, "#planner", 1);
    assert_eq!(column(&mut browser, 1), json!(["pegplan:gbfs", "pegplan:gbfs"]));
    choose(&mut browser, "#planner", 0);
    choose(&mut browser, "#domain", 2);
    choose(&mut browser, "#status", 1);
    assert_eq!(column(&mut browser, 0), json!(["walk/p.pddl", "walk/p.pddl"]));
    choose(&mut browser, "#status", 0);
    browser.click("#runs input");
    browser.type_text("timeout");
    assert_eq!(column(&mut browser, 1), json!(["late"]));
}

#[test]
#[ignore = "needs Chromium"]
fn every_point_names_its_tasks_and_values() {
    let folder = Folder::new();
    for domain in ["a", "b"] {
        folder.write(&format!("all/{domain}/domain.pddl"), DOMAIN);
        (0..205).for_each(|task| folder.write(&format!("all/{domain}/p{task}.pddl"), problem("c")));
    }
    folder.fake_planner("fake", SHORT_PLAN, "");
    folder.run("bench all --planner x=fake.toml --planner y=fake.toml -o out --jobs 2").exits(0);
    let mut browser = opened(&folder);
    let named = "[...document.querySelectorAll('#scatters svg')].map((plot) =>
        new Set([...plot.querySelectorAll('title')].flatMap((title) => title.textContent.split('\\n'))).size)";
    assert_eq!(browser.eval(named), json!([410, 410]));
    browser.click("#scatters svg:last-child .mark");
    assert!(browser.text("#chosen").ends_with("b/p204.pddl: 1 against 1"));
}

#[test]
#[ignore = "needs Chromium"]
fn long_names_push_nothing_out_of_view_and_doubtful_scores_are_marked() {
    let (folder, long) = (Folder::new(), "Wm".repeat(50));
    folder.write(&format!("{long}/domain.pddl"), DOMAIN);
    folder.write(&format!("{long}/{long}.pddl"), problem("c"));
    folder.fake_planner("wordy", &format!(r#"echo '({long}{long} a)' > "$1""#), "");
    folder.fake_planner(
        "late",
        &format!("last() {{ {SHORT_PLAN}; }}; trap 'last \"$1\"' TERM; sleep 100 & wait"),
        "",
    );
    let bench = |more: String| folder.run(&format!("bench {more} --time-limit 8 -o out")).exits(0);
    bench(format!("{long} --planner {long}1=wordy.toml --planner {long}2=late.toml"));
    let mut browser = opened(&folder);
    let scores = browser.text("#scores tbody tr:last-child");
    assert!(scores.contains("1 run past the limit"), "{scores}");
    let hidden = "[...document.querySelectorAll('#scores td, #coverage td, #runs td a, svg text, .alert li')].filter((it) => {
        const [box, room] = [it, it.closest('svg, .scroll, section')].map((it) => it.getBoundingClientRect());
        return box.width && (box.right > Math.min(room.right, innerWidth) + 1 || box.left < room.left - 1
            || box.top < room.top - 1 || box.bottom > room.bottom + 1);
    }).map((it) => it.outerHTML)";
    for width in [1200, 800] {
        browser.resize(width, 900);
        assert_eq!(browser.eval(hidden), json!([]), "at {width} px");
    }
}

#[test]
#[ignore = "needs Chromium and rsvg-convert"]
fn names_stay_text_and_links_lead_to_the_logs() {
    let folder = oddly_named();
    let mut browser = opened(&folder);
    let task = format!("{ODD}/{ODD}.pddl");
    assert_eq!([browser.text("#runs td"), browser.text("#coverage tbody th")], [&task, ODD]);
    assert!(browser.text("#scatters title").starts_with(&task));
    let links =
        browser.eval("[...document.querySelectorAll('#runs a')].map((link) => link.getAttribute('href'))");
    let files =
        links.as_array().unwrap().iter().map(|link| folder.path().join("out").join(link.as_str().unwrap()));
    assert_eq!(files.filter(|file| file.is_file()).count(), 4);
    tools::run("rsvg-convert", folder.path(), &["out/cactus.svg", "-o", "cactus.png"]).exits(0);
}

#[test]
#[ignore = "needs Chromium"]
fn a_second_click_hits_what_the_first_did() {
    let folder = stored("experiment-2");
    let mut browser = opened(&folder);
    let places = "[...document.querySelectorAll('#runs th, #runs .controls > *')].map((it) => {
        const { x, y, width } = it.getBoundingClientRect();
        return [x, y, width];
    })";
    for width in [1200, 360] {
        browser.resize(width, 700);
        browser.eval("document.querySelector('#runs .controls').scrollIntoView()");
        let [x, y] = browser.middle_of("#runs th:nth-child(7) button");
        let before = browser.eval(places);
        for order in ["ascending", "descending"] {
            browser.click_at(x, y);
            assert_eq!(browser.eval("document.querySelector('#runs th:nth-child(7)').ariaSort"), order);
        }
        browser.click("#runs input");
        browser.type_text("zz");
        assert_eq!((browser.text("#runs output"), browser.eval(places)), ("no runs".to_owned(), before));
        (0..2).for_each(|_| browser.press("Backspace"));
    }
}

#[test]
#[ignore = "needs Chromium"]
fn a_saved_filter_does_not_hide_the_runs_of_another_report() {
    let folder = stored("experiment-2");
    folder.run("report out --planner lucky").exits(0);
    let mut browser = Browser::new();
    browser.open(&folder.path().join("out/report.html"));
    choose(&mut browser, "#planner", 1);
    browser.reload();
    assert_eq!(browser.eval("document.querySelector('#planner').value"), "lucky");
    folder.run("report out --planner sure").exits(0);
    browser.reload();
    assert_eq!(browser.text("#runs output"), "1–12 of 12");
}

#[test]
#[ignore = "needs Chromium"]
fn the_keyboard_reaches_pairs_points_and_contradictions() {
    let folder = Folder::with_walks(&["p"]);
    folder.fake_planner("denier", "true", "[[outcomes]]\nstatus = 'unsolvable'\nexit = [0]");
    folder.run("bench walk --planner a=pegplan --planner b=pegplan --planner denier.toml -o out").exits(0);
    let mut browser = opened(&folder);
    browser.click("#pairs tbody tr");
    ["Tab", "Tab", "Enter", "Tab", "ArrowRight"].iter().for_each(|key| browser.press(key));
    let named = browser.text("#chosen");
    assert!(named.starts_with("wall-clock time: b against denier\nwalk/p.pddl: "), "{named}");
    browser.press("Escape");
    assert_eq!(browser.text("#chosen"), "");
    choose(&mut browser, "#status", 3);
    assert_eq!(column(&mut browser, 1), json!(["denier"]));
    assert_eq!(browser.eval("document.querySelector('#status').value"), "contradiction");
}

#[test]
#[ignore = "needs Chromium"]
fn a_phone_shows_readable_plots_whole_words_and_names_beside_their_point() {
    let folder = stored("experiment-2");
    let mut browser = opened(&folder);
    browser.resize(360, 640);
    let heights = "[...document.querySelectorAll('#cactus text')].map((it) => it.getBoundingClientRect())
        .filter((box) => box.width).map((box) => Math.min(box.width * 2, box.height))";
    assert_eq!(browser.eval(&format!("Math.min(...{heights}) >= 10 && {heights}.length > 5")), true);
    assert_eq!(browser.eval("document.documentElement.scrollWidth <= innerWidth"), true);
    let broken = r"[...document.querySelectorAll('th, td')].flatMap((cell) => {
        const texts = document.createNodeIterator(cell, NodeFilter.SHOW_TEXT), broken = [];
        for (let text; (text = texts.nextNode()); ) {
            for (const { 0: word, index } of text.data.matchAll(/\w+/g)) {
                const range = new Range();
                range.setStart(text, index), range.setEnd(text, index + word.length);
                if (range.getClientRects().length > 1) broken.push(word);
            }
        }
        return broken;
    })";
    assert_eq!(browser.eval(broken), json!([]));

    let [x, y] = browser.middle_of("#scatters svg:last-child .mark");
    browser.click_at(x, y);
    let is_beside = format!(
        "{{ const {{ left, right, top, bottom }} = document.querySelector('#chosen').getBoundingClientRect();
            left >= 0 && right <= innerWidth && top >= 0 && bottom <= innerHeight
                && Math.min(Math.abs(top - {y}), Math.abs(bottom - {y})) < 30 }}"
    );
    assert_eq!(browser.eval(&is_beside), true);
}
