//! What a program that runs an answer does first.

use std::process::{Command, ExitCode};
use std::{env, io, thread};

use protocol::{lifeline, stack};

/// Polars allocates more stack when less than 128 KB is left. In a debug build
/// one step of a query takes more than that, so the stack would overflow first.
const STACK_IN_RESERVE: usize = 8 << 20;

/// Runs `main` with a large stack for every thread. The program ends early if
/// the runner does.
pub(crate) fn start(main: impl FnOnce() -> ExitCode + Send) -> ExitCode {
    // The runner has asked for large stacks already. `cargo test` has not.
    if !stack::is_large()
        && let Ok(code) = start_again()
    {
        return code;
    }
    lifeline::end_with_runner();
    recursive::set_minimum_stack_size(STACK_IN_RESERVE);
    recursive::set_stack_allocation_size(stack::BYTES);
    // The main thread's stack is the system's choice: 1 MB on Windows.
    let roomy = thread::Builder::new().stack_size(stack::BYTES);
    thread::scope(|scope| match roomy.spawn_scoped(scope, main) {
        Ok(worker) => worker.join().unwrap_or(ExitCode::FAILURE),
        Err(error) => {
            eprintln!("error: cannot start a thread: {error}");
            ExitCode::FAILURE
        }
    })
}

/// Panics are put in words as part of a verdict, and warnings are left out.
pub(crate) fn silence_polars() {
    std::panic::set_hook(Box::new(|_| {}));
    polars::error::set_warning_function(|_, _| {});
}

fn start_again() -> io::Result<ExitCode> {
    let mut program = Command::new(env::current_exe()?);
    hand_over(stack::enlarge(&mut program).args(env::args_os().skip(1)))
}

#[cfg(unix)]
fn hand_over(program: &mut Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(program))
}

#[cfg(not(unix))]
fn hand_over(program: &mut Command) -> io::Result<ExitCode> {
    let code = program.status()?.code().and_then(|n| u8::try_from(n).ok());
    Ok(code.map_or(ExitCode::FAILURE, ExitCode::from))
}
