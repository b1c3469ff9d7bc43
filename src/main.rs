//! The `runner` command.

fn main() -> std::process::ExitCode {
    reliability_runner::command_line()
}
