//! The page that replays a solution, used with a mouse and a keyboard in Chromium.

use serde_json::json;

use super::with_solution;
use crate::common::Folder;
use crate::common::browser::Browser;

const PEGS: &str = "document.querySelectorAll('#pegs circle:not(.taken)').length";

fn replay(fragment: &str) -> (Folder, Browser) {
    let (folder, mut browser) = (with_solution("english"), Browser::new());
    folder.run("show english --plan plan -o page.html").exits(0);
    browser.open(&folder.path().join(format!("page.html{fragment}")));
    (folder, browser)
}

/// Checks that the board and the slider are both at this jump.
#[track_caller]
fn assert_at(browser: &mut Browser, jump: u32) {
    assert_eq!(browser.eval(&format!("[{PEGS}, slider.valueAsNumber]")), json!([32 - jump, jump]));
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_answers_its_buttons_keys_and_slider() {
    let (_folder, mut browser) = replay("#5");
    assert_at(&mut browser, 5);
    for (button, jump) in [("#next", 6), ("#back", 5), ("#last", 31), ("#next", 31), ("#first", 0)] {
        browser.click(button);
        assert_at(&mut browser, jump);
    }
    for (key, jump) in [("ArrowRight", 1), ("End", 31), ("ArrowLeft", 30), ("Home", 0)] {
        browser.press(key);
        assert_at(&mut browser, jump);
    }
    browser.click("#slider");
    let middle = browser.eval("slider.valueAsNumber").as_u64().unwrap() as u32;
    assert!((15..=16).contains(&middle));
    browser.press("ArrowRight");
    assert_at(&mut browser, middle + 1);
}

#[test]
#[ignore = "needs Chromium"]
fn the_buttons_stay_under_the_pointer_at_every_width() {
    let (_folder, mut browser) = replay("");
    let places = "{ const places = new Set();
        for (let jump = 0; jump <= 31; jump++) {
          go(jump);
          places.add(JSON.stringify(['next', 'slider'].map((id) => element(id).getBoundingClientRect())));
        }
        places.size }";
    for width in (320..=720).step_by(20) {
        browser.resize(width, 700);
        assert_eq!(browser.eval(places), 1, "at {width} px");
    }
}

#[test]
#[ignore = "needs Chromium"]
fn the_keys_work_after_a_speed_is_chosen() {
    let (_folder, mut browser) = replay("");
    browser.eval("speed.focus()");
    browser.press("ArrowDown");
    for (key, jump) in [("ArrowRight", 1), ("Home", 0), ("End", 31), ("ArrowLeft", 30)] {
        browser.press(key);
        assert_at(&mut browser, jump);
    }
    assert_eq!(browser.text("#speed :checked"), "fast");
    browser.press(" ");
    browser.wait_until(&format!("{PEGS} === 1"));
}

#[test]
#[ignore = "needs Chromium"]
fn the_slider_and_the_board_agree_after_back() {
    let (folder, mut browser) = replay("");
    browser.click("#slider");
    folder.write("other.html", "<p>Another page</p>");
    browser.open(&folder.path().join("other.html"));
    browser.back();
    browser.wait_until(&format!("{PEGS} + slider.valueAsNumber === 32"));
}

#[test]
#[ignore = "needs Chromium"]
fn a_plan_that_stops_short_is_marked_at_its_end() {
    let (folder, mut browser) = (Folder::new(), Browser::new());
    folder.write("plan", "d2-d4 f3-d3");
    folder.run("show english --plan plan -o page.html").exits(0);
    browser.open(&folder.path().join("page.html"));
    for (key, visibility) in [("ArrowRight", "hidden"), ("End", "visible"), ("Home", "hidden")] {
        browser.press(key);
        assert_eq!(browser.eval("getComputedStyle(element('short')).visibility"), visibility);
    }
}

#[test]
#[ignore = "needs Chromium"]
fn a_second_click_hits_the_same_move_and_the_board_is_in_sight() {
    let (_folder, mut browser) = replay("");
    for (width, height) in [(1200, 500), (740, 360), (360, 640)] {
        browser.resize(width, height);
        for number in [14, 3, 9] {
            let button = format!("#moves li:nth-child({number}) button");
            browser.click(&button);
            let view = browser.eval(&format!(
                "{{ const [board, move] = ['#player svg', '{button}'].map((it) => document.querySelector(it));
                    const [box, place] = [board, move].map((it) => it.getBoundingClientRect());
                    [move.hasAttribute('aria-current'), box.top >= 0 && box.bottom <= innerHeight,
                     document.documentElement.scrollWidth <= innerWidth, place.x, place.y] }}"
            ));
            assert_eq!([&view[0], &view[1], &view[2]], [true; 3], "move {number} at {width} px");
            let (x, y) = (view[3].as_f64().unwrap() + 5.0, view[4].as_f64().unwrap() + 10.0);
            for _ in 0..2 {
                browser.click_at(x, y);
                assert_eq!(browser.text("[aria-current]"), browser.text(&button), "at {width} px");
            }
        }
    }
}

#[test]
#[ignore = "needs Chromium"]
fn every_control_works_by_keyboard_alone() {
    let (_folder, mut browser) = replay("");
    let tab_to = |browser: &mut Browser, selector: &str| {
        let is_there = format!("document.activeElement.matches('{selector}')");
        assert!((0..20).any(|_| {
            browser.press("Tab");
            browser.eval(&is_there) == true
        }));
    };
    tab_to(&mut browser, "#next");
    for (key, jump) in [(" ", 1), ("Enter", 2), ("Home", 0)] {
        browser.press(key);
        assert_at(&mut browser, jump);
    }
    tab_to(&mut browser, "#moves li:first-child button");
    for (key, number) in [(" ", 1), ("ArrowDown", 2), ("ArrowDown", 3), ("ArrowUp", 2)] {
        browser.press(key);
        assert!(browser.text("#status").contains(&format!("move {number} of")), "{key}");
    }
}

#[test]
#[ignore = "needs Chromium"]
fn the_position_outlasts_reload() {
    let (_folder, mut browser) = replay("#5");
    browser.click("#next");
    browser.reload();
    assert_at(&mut browser, 6);
}
