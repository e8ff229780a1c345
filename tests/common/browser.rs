//! Headless Chromium with a mouse and a keyboard, driven over the DevTools protocol on a pipe.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::tools;

const PATIENCE: Duration = Duration::from_secs(180);
/// The keys that have no character, with the codes that Chromium knows them by.
const KEYS: [(&str, u32); 11] = [
    ("Backspace", 8),
    ("Tab", 9),
    ("Enter", 13),
    ("Escape", 27),
    (" ", 32),
    ("End", 35),
    ("Home", 36),
    ("ArrowLeft", 37),
    ("ArrowUp", 38),
    ("ArrowRight", 39),
    ("ArrowDown", 40),
];

pub struct Browser {
    chromium: Child,
    replies: BufReader<ChildStdout>,
    session: Option<Value>,
    calls: u64,
    _profile: tempfile::TempDir,
}

impl Browser {
    pub fn new() -> Self {
        let profile = tempfile::tempdir().unwrap();
        // Chromium wants its pipes as descriptors 3 and 4.
        let mut chromium = Command::new("sh")
            .args(["-c", r#"exec "$0" "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#])
            .arg(tools::find("chromium"))
            .args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"])
            .args([
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-dev-shm-usage",
            ])
            .args(["--host-resolver-rules=MAP * ~NOTFOUND", "--remote-debugging-pipe"])
            .arg(format!("--user-data-dir={}", profile.path().display()))
            // Its sandbox refuses to run as root, and it opens only our own pages.
            .arg("--no-sandbox")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let replies = BufReader::new(chromium.stdout.take().unwrap());
        let mut browser = Self { chromium, replies, session: None, calls: 0, _profile: profile };
        let tab = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attached =
            browser.call("Target.attachToTarget", json!({ "targetId": tab["targetId"], "flatten": true }));
        browser.session = Some(attached["sessionId"].clone());
        browser.resize(1200, 900);
        browser
    }

    /// Opens a file. Its name may end in a `#fragment`.
    pub fn open(&mut self, page: &Path) {
        let address = format!("file://{}", page.display());
        self.call("Page.navigate", json!({ "url": address }));
        self.wait_until("location.protocol === 'file:' && document.readyState === 'complete'");
    }

    /// The browser's own Back button.
    pub fn back(&mut self) {
        let history = self.call("Page.getNavigationHistory", json!({}));
        let entry = &history["entries"][history["currentIndex"].as_u64().unwrap() as usize - 1];
        self.call("Page.navigateToHistoryEntry", json!({ "entryId": entry["id"] }));
        self.wait_until(&format!("location.href === {} && document.readyState === 'complete'", entry["url"]));
        // Forms get their old values back after the page has loaded.
        self.eval("new Promise((done) => setTimeout(done, 100))");
    }

    pub fn resize(&mut self, width: u32, height: u32) {
        let metrics = json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": false });
        self.call("Emulation.setDeviceMetricsOverride", metrics);
        self.wait_until(&format!("innerWidth === {width}"));
    }

    /// Clicks the middle of the first element that the selector finds.
    #[track_caller]
    pub fn click(&mut self, selector: &str) {
        let [x, y] = self.middle_of(selector);
        self.click_at(x, y);
    }

    /// Scrolls the first element that the selector finds into view, and says where its middle is.
    #[track_caller]
    pub fn middle_of(&mut self, selector: &str) -> [f64; 2] {
        let middle = self.eval(&format!(
            "{{ const element = document.querySelector({});
                element.scrollIntoView({{ block: 'nearest', inline: 'nearest' }});
                const box = element.getBoundingClientRect();
                [box.x + box.width / 2, box.y + box.height / 2] }}",
            json!(selector)
        ));
        [0, 1].map(|at| middle[at].as_f64().unwrap())
    }

    /// Clicks a point of the window, whatever is there by now.
    pub fn click_at(&mut self, x: f64, y: f64) {
        for kind in ["mousePressed", "mouseReleased"] {
            let event = json!({ "type": kind, "x": x, "y": y, "button": "left", "clickCount": 1 });
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    /// The browser's own Reload button.
    pub fn reload(&mut self) {
        self.eval("window.isStale = true");
        self.call("Page.reload", json!({}));
        self.wait_until("!window.isStale && document.readyState === 'complete'");
    }

    /// Presses a key, named as in `KeyboardEvent.key`.
    pub fn press(&mut self, key: &str) {
        let code = KEYS.iter().find(|&&(name, _)| name == key).map_or(0, |&(_, code)| code);
        let text = match key {
            "Enter" => "\r",
            _ if key.chars().count() == 1 => key,
            _ => "",
        };
        for kind in ["keyDown", "keyUp"] {
            let event = json!({ "type": kind, "key": key, "text": text, "windowsVirtualKeyCode": code });
            self.call("Input.dispatchKeyEvent", event);
        }
    }

    pub fn type_text(&mut self, text: &str) {
        text.chars().for_each(|key| self.press(&key.to_string()));
    }

    #[track_caller]
    pub fn text(&mut self, selector: &str) -> String {
        let text = self.eval(&format!("document.querySelector({}).textContent", json!(selector)));
        text.as_str().unwrap().to_owned()
    }

    #[track_caller]
    pub fn eval(&mut self, script: &str) -> Value {
        let reply = self.evaluate(script);
        assert!(
            reply["error"].is_null() && reply["result"]["exceptionDetails"].is_null(),
            "{script}: {reply}"
        );
        reply["result"]["result"]["value"].clone()
    }

    /// A condition that fails while a page is being left counts as false.
    #[track_caller]
    pub fn wait_until(&mut self, condition: &str) {
        let started = Instant::now();
        while self.evaluate(&format!("Boolean({condition})"))["result"]["result"]["value"] != true {
            assert!(started.elapsed() < PATIENCE, "waited in vain for {condition}");
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    fn evaluate(&mut self, script: &str) -> Value {
        self.send(
            "Runtime.evaluate",
            json!({ "expression": script, "returnByValue": true, "awaitPromise": true }),
        )
    }

    #[track_caller]
    fn call(&mut self, method: &str, parameters: Value) -> Value {
        let reply = self.send(method, parameters);
        assert!(reply["error"].is_null(), "{method}: {reply}");
        reply["result"].clone()
    }

    /// Each message is JSON that ends in a zero byte.
    fn send(&mut self, method: &str, parameters: Value) -> Value {
        self.calls += 1;
        let mut message = json!({ "id": self.calls, "method": method, "params": parameters });
        if let Some(session) = &self.session {
            message["sessionId"] = session.clone();
        }
        self.chromium.stdin.as_ref().unwrap().write_all(format!("{message}\0").as_bytes()).unwrap();
        let messages = (&mut self.replies).split(0);
        let mut messages = messages.map(|bytes| serde_json::from_slice::<Value>(&bytes.unwrap()).unwrap());
        messages.find(|reply| reply["id"] == self.calls).expect("Chromium has ended")
    }
}

impl Drop for Browser {
    /// Chromium ends when its pipe is closed, which waiting does.
    fn drop(&mut self) {
        let _ = self.chromium.wait();
    }
}
