//! The Web Worker that answers questions.

#[path = "common/serve.rs"]
mod serve;

fn main() {
    let mut solver = pathlens::protocol::Solver::default();
    serve::serve(move |request, _files, progress| solver.serve(request, progress));
}
