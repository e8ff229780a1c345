//! The process that stands between pegplan and one program.
//!
//! Helper threads reap the children, drain the two output pipes and wait for pegplan's pipe to close. They
//! report on one channel. Between their events, the main thread samples the process tree against the limits.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::{Duration, Instant};

use rustix::io::Errno;
use rustix::process::{self, Pid, Resource, Rlimit, Signal, WaitOptions};

use super::job::{Ending, Finished, Job, Usage};
use super::log::Output;
use crate::base::cancel::CancelToken;
use crate::base::sync::lock;
use crate::base::system::{self, Descendants, of_reaped_children, own_cpu_time};
use crate::lab::external::Workspace;

/// Samples are this far apart, or so many times as long as one takes, up to the longest pause. Closer ones
/// enforce the limits more exactly, and take more of the processor from what is being measured.
const SAMPLE_EVERY: Duration = Duration::from_millis(10);
const PAUSE_PER_SAMPLE_TIME: u32 = 50;
const LONGEST_PAUSE: Duration = Duration::from_millis(200);
/// Each point of the timeline is this much later than the last: closer points time a first plan better, in a longer reply.
const TIMELINE_GROWTH: f64 = 1.05;
/// How long a program that is out of time has, after SIGTERM, to write its plan and its figures.
const GRACE: Duration = Duration::from_millis(400);
/// How long to wait for killed processes, which a dead file server can hold for ever.
const KILL_TIMEOUT: Duration = Duration::from_secs(30);
/// No more of standard output could be read back as an answer.
const MAX_STDOUT_BYTES: u64 = 256 << 20;
/// A copy must take little of the time and the disk that the program is allowed.
const MAX_SNAPSHOT_BYTES: u64 = 4 << 20;
/// The pipe of a dying process may close before its locks are let go.
const UNLOCK_DELAY: Duration = Duration::from_millis(50);

/// Reads a job from the first line of `orders`, runs it until `orders` closes at the latest, and replies.
pub(crate) fn supervise(
    orders: impl Read + Send + 'static,
    mut reply: impl Write,
    interrupt: &CancelToken,
) -> io::Result<()> {
    let mut orders = BufReader::new(orders);
    let mut line = String::new();
    orders.read_line(&mut line)?;
    if !line.ends_with('\n') {
        // pegplan was killed before it had given a job.
        thread::sleep(UNLOCK_DELAY);
        Workspace::remove_abandoned();
        return Ok(());
    }
    let job: Job = serde_json::from_str(&line)?;
    let finished = match Watch::start(&job, orders) {
        Ok(watch) => watch.finish(interrupt),
        Err(error) => Finished {
            ending: Ending::NotStarted(error.to_string()),
            usage: Usage::default(),
            timeline: Vec::new(),
            log: String::new(),
            programs: BTreeSet::new(),
        },
    };
    let delivered = writeln!(reply, "{}", serde_json::to_string(&finished)?).and_then(|()| reply.flush());
    if let Some(folder) = job.folder.filter(|_| delivered.is_err()) {
        fs::remove_dir_all(folder)?;
    }
    Ok(())
}

enum Event {
    Ended(Ending, Instant),
    /// Every descendant has been reaped, or one of the two output pipes is drained.
    HelperDone,
}

struct Watch<'a> {
    job: &'a Job,
    leader: Pid,
    started: Instant,
    events: Receiver<Event>,
    helpers_left: usize,
    output: Arc<Mutex<Output>>,
    programs: BTreeSet<PathBuf>,
    tree: Descendants,
    peak_memory: u64,
    last_cpu: Duration,
    timeline: Vec<(Duration, Duration)>,
}

impl<'a> Watch<'a> {
    fn start(job: &'a Job, mut orders: impl Read + Send + 'static) -> io::Result<Self> {
        system::adopt_orphans()?;
        // An ignored SIGCHLD is inherited, and would have the kernel discard how each child ended.
        // SAFETY: this installs no handler.
        unsafe { libc::signal(libc::SIGCHLD, libc::SIG_DFL) };
        let stdout = job.stdout.as_ref().map(File::create).transpose()?;
        let started = Instant::now();
        let mut child = spawn(job)?;
        let leader = Pid::from_child(&child);
        let (sender, events) = mpsc::channel();
        let output = Arc::default();
        reap(leader, sender.clone());
        drain(child.stdout.take().expect("it was asked for"), stdout, Arc::clone(&output), sender.clone());
        drain(child.stderr.take().expect("it was asked for"), None, Arc::clone(&output), sender.clone());
        thread::spawn(move || {
            let _ = io::copy(&mut orders, &mut io::sink());
            let _ = sender.send(Event::Ended(Ending::Interrupted, Instant::now()));
        });
        Ok(Self {
            job,
            leader,
            started,
            events,
            helpers_left: 3,
            output,
            programs: BTreeSet::new(),
            tree: Descendants::default(),
            peak_memory: 0,
            last_cpu: Duration::ZERO,
            timeline: Vec::new(),
        })
    }

    fn finish(mut self, interrupt: &CancelToken) -> Finished {
        let (ending, ended) = self.wait(interrupt);
        if matches!(ending, Ending::OutOfTime | Ending::OutOfCpu) {
            self.job.snapshots.iter().for_each(|answer| snapshot(&answer.file, &answer.at_limit));
            let _ = process::kill_process_group(self.leader, Signal::TERM);
            self.wait_for_helpers(GRACE, |_| ());
        }
        let _ = process::kill_process_group(self.leader, Signal::KILL);
        self.wait_for_helpers(KILL_TIMEOUT, Descendants::kill);
        let (cpu, largest_process) = of_reaped_children();
        let usage =
            Usage { wall: ended - self.started, cpu, peak_memory: self.peak_memory.max(largest_process) };
        let mut output = lock(&self.output);
        if let Some(transcript) = &self.job.transcript {
            let file = File::options().create(true).append(true).open(transcript);
            let _ =
                file.and_then(|mut file| output.unbroken().iter().try_for_each(|part| file.write_all(part)));
        }
        Finished { ending, usage, timeline: self.timeline, log: output.log(), programs: self.programs }
    }

    /// Waits until the program ends or must be ended.
    fn wait(&mut self, interrupt: &CancelToken) -> (Ending, Instant) {
        let mut pause = SAMPLE_EVERY;
        loop {
            let left = self.job.time.map_or(pause, |limit| limit.saturating_sub(self.started.elapsed()));
            match self.events.recv_timeout(pause.min(left)) {
                Ok(Event::Ended(ending, when)) => return (ending, when),
                Ok(Event::HelperDone) => self.helpers_left -= 1,
                Err(_) => {
                    let spent = own_cpu_time();
                    if let Some(ending) = self.breach(interrupt) {
                        // The limit may pass during the sample, so an earlier time could lie within it.
                        return (ending, Instant::now());
                    }
                    self.job.snapshots.iter().for_each(|answer| snapshot(&answer.file, &answer.first));
                    pause = (own_cpu_time().saturating_sub(spent) * PAUSE_PER_SAMPLE_TIME)
                        .clamp(SAMPLE_EVERY, LONGEST_PAUSE);
                }
            }
        }
    }

    /// Takes a sample, and returns the limit that the program has passed, if any.
    fn breach(&mut self, interrupt: &CancelToken) -> Option<Ending> {
        let Job { time, cpu, memory, disk, folder, .. } = self.job;
        let (reaped, sample) = (of_reaped_children().0, self.tree.sample(self.peak_memory, *memory));
        self.peak_memory = self.peak_memory.max(sample.memory);
        // A process that ends during a sample can be counted twice, so two samples must agree.
        let (now, used) = (self.started.elapsed(), reaped + sample.cpu);
        let surely_used = used.min(std::mem::replace(&mut self.last_cpu, used));
        if self.timeline.last().is_none_or(|(then, _)| now > then.mul_f64(TIMELINE_GROWTH)) {
            self.timeline.push((now, used));
            self.programs.extend(self.tree.programs().into_iter().filter(|path| path.to_str().is_some()));
        }
        if interrupt.check().is_err() {
            Some(Ending::Interrupted)
        } else if memory.is_some_and(|limit| self.peak_memory > limit) {
            Some(Ending::OutOfMemory)
        } else if cpu.is_some_and(|limit| surely_used >= limit) {
            Some(Ending::OutOfCpu)
        } else if time.is_some_and(|limit| now >= limit) {
            Some(Ending::OutOfTime)
        } else {
            let (limit, folder) = disk.zip(folder.as_deref())?;
            (folder_bytes(folder) >= limit).then_some(Ending::OutOfDisk)
        }
    }

    fn wait_for_helpers(&mut self, patience: Duration, urge: fn(&mut Descendants)) {
        let deadline = Instant::now() + patience;
        while self.helpers_left > 0 && Instant::now() < deadline {
            match self.events.recv_timeout(Duration::from_millis(5)) {
                Ok(Event::HelperDone) => self.helpers_left -= 1,
                Ok(Event::Ended(..)) => {}
                Err(_) => urge(&mut self.tree),
            }
        }
    }
}

/// Even an empty file takes a block, so endless small files reach the limit too.
fn folder_bytes(folder: &Path) -> u64 {
    let entries = walkdir::WalkDir::new(folder).min_depth(1).into_iter().flatten();
    entries.filter_map(|entry| Some(entry.metadata().ok()?.len().max(4096))).sum()
}

fn snapshot(file: &Path, copy: &Path) {
    let written = |about: fs::Metadata| about.is_file() && (1..=MAX_SNAPSHOT_BYTES).contains(&about.len());
    if !copy.exists() && file.metadata().is_ok_and(written) {
        let _ = fs::read(file).and_then(|bytes| fs::write(copy, bytes));
    }
}

fn spawn(job: &Job) -> io::Result<Child> {
    let (program, arguments) = job.command.split_first().ok_or(io::ErrorKind::InvalidInput)?;
    let mut command = Command::new(program);
    job.hidden.iter().for_each(|variable| _ = command.env_remove(variable));
    command.args(arguments).envs(job.environment.iter().cloned()).process_group(0);
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    if let Some(folder) = &job.folder {
        command.current_dir(folder);
    }
    let disk = job.disk;
    let confine = move || {
        // These fail only where the user's own limit is lower.
        if disk.is_some() {
            let _ = process::setrlimit(Resource::Fsize, Rlimit { current: disk, maximum: disk });
            let _ = process::setrlimit(Resource::Core, Rlimit { current: Some(0), maximum: Some(0) });
        }
        system::die_with_parent()
    };
    // SAFETY: `confine` makes only system calls, which are safe between fork and exec.
    unsafe { command.pre_exec(confine) }.spawn()
}

/// Waits in a thread of its own, so that the end is timed to the microsecond.
fn reap(leader: Pid, events: Sender<Event>) {
    thread::spawn(move || {
        loop {
            match process::wait(WaitOptions::empty()) {
                Ok(Some((pid, status))) if pid == leader => {
                    let signal = Ending::Signal(status.terminating_signal().unwrap_or(0));
                    let ending = status.exit_status().map_or(signal, Ending::Exit);
                    let _ = events.send(Event::Ended(ending, Instant::now()));
                }
                Ok(_) | Err(Errno::INTR) => {}
                Err(_) => return events.send(Event::HelperDone),
            }
        }
    });
}

fn drain(
    mut pipe: impl Read + Send + 'static,
    mut copy: Option<File>,
    output: Arc<Mutex<Output>>,
    events: Sender<Event>,
) {
    thread::spawn(move || {
        let (mut buffer, mut total) = (vec![0; 1 << 16], 0);
        while let Ok(length @ 1..) = pipe.read(&mut buffer) {
            let bytes = &buffer[..length];
            lock(&output).push(bytes);
            total += length as u64;
            if copy.take_if(|file| total > MAX_STDOUT_BYTES || file.write_all(bytes).is_err()).is_some() {
                let _ = events.send(Event::Ended(Ending::OutOfDisk, Instant::now()));
            }
        }
        events.send(Event::HelperDone)
    });
}
