//! The `hexfront` program.

fn main() -> std::process::ExitCode {
    hexfront::run()
}
