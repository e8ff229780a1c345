//! The descendants of this process, and what they use.
//!
//! On Linux this process adopts its orphans, so parents alone tell who descends from it. On macOS an
//! orphan goes to the system. It is still followed there, if it was seen before or is in the process
//! group of one that was.

use std::path::PathBuf;
use std::time::Duration;

use rustc_hash::{FxHashMap, FxHashSet};
use rustix::process::{Pid, Signal, getpgrp, kill_process};

/// Shared pages may swell the peak memory by one part in so many.
const TOLERATED_SHARE: u64 = 20;

#[derive(Default)]
pub(crate) struct Descendants {
    /// The descendants as they were at the last look, by process number.
    members: FxHashMap<i32, Process>,
    /// Processes known not to descend from this one, which need no second look.
    strangers: FxHashSet<i32>,
    /// The CPU time of orphans that have ended, which no parent of ours has inherited.
    orphans_cpu: Duration,
}

#[derive(Clone, Copy)]
pub(super) struct Process {
    pub parent: i32,
    pub group: i32,
    /// Its own CPU time, and that of the children it has reaped.
    pub cpu: Duration,
    pub resident_bytes: u64,
}

/// What the descendants use together, apart from those that this process has reaped.
pub(crate) struct Sample {
    pub memory: u64,
    pub cpu: Duration,
}

impl Descendants {
    /// `peak` is the most memory seen so far.
    pub fn sample(&mut self, peak: u64, limit: Option<u64>) -> Sample {
        self.look();
        let sizes = || self.members.values().map(|process| process.resident_bytes);
        let (sum, largest) = (sizes().sum::<u64>(), sizes().max().unwrap_or(0));
        // The sum counts a page once for each fork that shares it. The exact figure is slow to get for a
        // large process, so it is asked for only where the difference would show.
        let matters = sum - largest > sum / TOLERATED_SHARE || limit.is_some_and(|limit| sum > limit);
        let exact =
            |(&pid, process): (&i32, &Process)| super::proportional_bytes(pid, process.resident_bytes);
        let memory = match sum > peak && sum > largest && matters {
            true => self.members.iter().map(exact).sum::<u64>().max(largest),
            false => sum,
        };
        Sample { memory, cpu: self.orphans_cpu + self.members.values().map(|process| process.cpu).sum() }
    }

    /// What the processes of the last sample run: each one's executable, and its first argument if that is an
    /// absolute path, as a script's is.
    pub fn programs(&self) -> Vec<PathBuf> {
        let files = self.members.keys().flat_map(|&pid| super::executable_and_argument(pid));
        files.flatten().filter(|path| path.is_absolute()).collect()
    }

    pub fn kill(&mut self) {
        self.look();
        for pid in self.members.keys().copied().filter_map(Pid::from_raw) {
            let _ = kill_process(pid, Signal::KILL);
        }
    }

    fn look(&mut self) {
        let (own, own_group) = (std::process::id() as i32, getpgrp().as_raw_pid());
        let alive: FxHashSet<i32> = super::process_numbers().into_iter().collect();
        self.strangers.retain(|pid| alive.contains(pid));
        let unplaced = alive.into_iter().filter(|pid| *pid != own && !self.strangers.contains(pid));
        let mut unplaced: Vec<_> = unplaced.filter_map(|pid| Some((pid, super::process(pid)?))).collect();
        let known = std::mem::take(&mut self.members);
        let groups: FxHashSet<i32> =
            known.values().map(|process| process.group).filter(|&group| group != own_group).collect();
        // One whose parent has just ended stays unplaced until the next look, when it has a new one.
        let mut before = usize::MAX;
        while std::mem::replace(&mut before, unplaced.len()) > unplaced.len() {
            unplaced.retain(|&(pid, process)| {
                let is_child = process.parent == own || self.members.contains_key(&process.parent);
                if is_child || known.contains_key(&pid) || groups.contains(&process.group) {
                    self.members.insert(pid, process);
                } else if process.parent == 0 || self.strangers.contains(&process.parent) {
                    self.strangers.insert(pid);
                } else {
                    return true;
                }
                false
            });
        }
        let ended = known.iter().filter(|(pid, _)| !self.members.contains_key(pid));
        let orphans = ended.filter(|(_, process)| self.strangers.contains(&process.parent));
        self.orphans_cpu += orphans.map(|(_, process)| process.cpu).sum();
    }
}

#[cfg(test)]
mod tests {
    use std::io::{BufRead, BufReader};
    use std::os::unix::process::CommandExt;
    use std::process::{Command, Stdio};

    use super::*;

    /// This process adopts no orphans, so Linux behaves here as macOS does.
    #[test]
    fn an_orphan_is_still_followed() {
        let mut shell = Command::new("sh");
        // Linux counts resident pages in batches, so a small process may seem to have none.
        let script = "ballast=$(seq 500000); exec 3<&0; cat <&3 >/dev/null & echo $!; read line";
        shell.args(["-c", script]).process_group(0);
        let mut parent = shell.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (_open, output) = (parent.stdin.take(), BufReader::new(parent.stdout.take().unwrap()));
        let orphan: i32 = output.lines().next().unwrap().unwrap().parse().unwrap();
        let mut descendants = Descendants::default();
        assert!(descendants.sample(0, None).memory > 0);
        assert!(!descendants.programs().is_empty());
        parent.kill().and_then(|()| parent.wait()).unwrap();
        descendants.look();
        assert!(descendants.members.contains_key(&orphan));
        assert!(!descendants.members.contains_key(&(parent.id() as i32)));
    }
}
