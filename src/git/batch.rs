//! A git process that answers many questions, and starts at the first.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStderr, ChildStdin, ChildStdout, Command};
use std::sync::{Mutex, PoisonError};
use std::thread::{self, JoinHandle};

use super::{VcsError, subprocess};

pub type Answers = BufReader<ChildStdout>;

/// The most bytes to ask at once. More could fill the pipe while git waits for its answers to be read.
pub const LONGEST_QUESTION: usize = 4096;

pub struct Batch(Mutex<(Command, Option<Process>)>);

struct Process {
    child: Child,
    /// git ends when this is closed.
    questions: Option<ChildStdin>,
    answers: Option<Answers>,
    /// Read all the while, so that git's warnings never fill the pipe.
    said: Option<JoinHandle<Vec<u8>>>,
}

impl Batch {
    pub fn new(mut command: Command) -> Batch {
        command.env("GIT_FLUSH", "1");
        Batch(Mutex::new((command, None)))
    }

    /// Lets git start up while the caller does other work. If it cannot, the first question says so.
    pub fn warm_up(&self) {
        let (command, running) = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        *running = running.take().or_else(|| Process::start(command).ok());
    }

    /// A process whose answer cannot be read is not asked again, and its last words are the error.
    pub fn ask<T>(&self, question: &[u8], read: impl FnOnce(&mut Answers) -> io::Result<T>) -> Result<T, VcsError> {
        let (command, running) = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut process = match running.take() {
            Some(process) => process,
            None => Process::start(command)?,
        };
        let answer = process.ask(question, read).map_err(|error| process.complaint(&error))?;
        *running = Some(process);
        Ok(answer)
    }
}

impl Process {
    fn start(command: &mut Command) -> Result<Process, VcsError> {
        let mut child = subprocess::start(command)?;
        let listen = |mut stderr: ChildStderr| {
            let mut said = Vec::new();
            let _ = stderr.read_to_end(&mut said);
            said
        };
        let said = child.stderr.take().and_then(|stderr| thread::Builder::new().spawn(move || listen(stderr)).ok());
        Ok(Process { questions: child.stdin.take(), answers: child.stdout.take().map(BufReader::new), said, child })
    }

    fn ask<T>(&mut self, question: &[u8], read: impl FnOnce(&mut Answers) -> io::Result<T>) -> io::Result<T> {
        let (questions, answers) =
            self.questions.as_mut().zip(self.answers.as_mut()).ok_or(io::ErrorKind::BrokenPipe)?;
        questions.write_all(question)?;
        read(answers)
    }

    fn complaint(&mut self, error: &io::Error) -> VcsError {
        (self.questions, self.answers) = (None, None);
        let said = self.said.take().and_then(|said| said.join().ok()).unwrap_or_default();
        let said = String::from_utf8_lossy(&said);
        let fatal = said.lines().find(|line| line.starts_with("fatal")).or(said.lines().last());
        let complaint = fatal.map_or_else(|| error.to_string(), str::to_owned);
        VcsError::Complained { program: "git".to_owned(), complaint }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        (self.questions, self.answers) = (None, None);
        let _ = self.child.wait();
    }
}

/// The bytes up to `end`, which is read too.
pub fn until(answers: &mut Answers, end: u8) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    answers.read_until(end, &mut bytes)?;
    if bytes.pop() == Some(end) { Ok(bytes) } else { Err(io::ErrorKind::UnexpectedEof.into()) }
}
