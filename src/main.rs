//! The `tieline` command.

fn main() -> std::process::ExitCode {
    tieline::command_line()
}
