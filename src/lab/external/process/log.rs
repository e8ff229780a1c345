//! A program's output, in bounded space.

/// How much of the beginning a log keeps, and again of the end.
const KEPT_BYTES: usize = 256 << 10;

/// The output, without its middle if it is long.
pub(in crate::lab::external) fn abridged(output: &str) -> String {
    abridge(output.as_bytes(), &[], 0)
}

/// `lost` bytes are already missing between `head` and `tail`.
fn abridge(head: &[u8], tail: &[u8], lost: u64) -> String {
    let whole = [head, tail].concat();
    let (start, end) = whole.split_at(whole.len().min(KEPT_BYTES));
    let (middle, end) = end.split_at(end.len().saturating_sub(KEPT_BYTES));
    let gap = match lost + middle.len() as u64 {
        0 => String::new(),
        bytes => format!("\n[pegplan left out {bytes} bytes of output]\n"),
    };
    String::from_utf8_lossy(&[start, gap.as_bytes(), end].concat()).into_owned()
}

/// The end of a log, indented and harmless to a terminal, for an error message.
pub(crate) fn last_lines(log: &str) -> String {
    let printable = |line: &str| line.chars().filter(|c| !c.is_control()).take(200).collect::<String>();
    let lines = log.lines().rev().filter(|line| !line.trim().is_empty()).take(12);
    let mut lines: Vec<_> = lines.map(|line| format!("  | {}", printable(line))).collect();
    lines.reverse();
    lines.join("\n")
}

/// What a running program has printed.
#[cfg(unix)]
#[derive(Default)]
pub(super) struct Output {
    head: Vec<u8>,
    tail: std::collections::VecDeque<u8>,
    lost: u64,
}

#[cfg(unix)]
impl Output {
    /// How much of the end is kept for reading statistics from.
    const TAIL_BYTES: usize = 64 << 20;

    pub fn push(&mut self, bytes: &[u8]) {
        let (early, late) = bytes.split_at(bytes.len().min(KEPT_BYTES - self.head.len()));
        self.head.extend(early);
        let excess = (self.tail.len() + late.len()).saturating_sub(Self::TAIL_BYTES);
        self.tail.drain(..excess);
        self.tail.extend(late);
        self.lost += excess as u64;
    }

    pub fn log(&mut self) -> String {
        abridge(&self.head, self.tail.make_contiguous(), self.lost)
    }

    /// The whole output, or only its end if some was lost: a match from before a gap might not be the last.
    pub fn unbroken(&mut self) -> [&[u8]; 2] {
        [if self.lost == 0 { &self.head } else { &[] }, self.tail.make_contiguous()]
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_long_log_keeps_both_ends() {
        let mut output = Output::default();
        output.push(b"first");
        (0..100).for_each(|_| output.push(&[b'.'; 10_000]));
        output.push(b"last");
        let text = output.log();
        assert!(text.starts_with("first") && text.ends_with("last"));
        assert!(text.contains(&format!("left out {} bytes", 1_000_009 - 2 * KEPT_BYTES)));
        assert_eq!(output.unbroken().concat().len(), 1_000_009);
    }
}
