//! The requests that the page sends to its two workers. Each request names the type of its reply, so a mismatch does
//! not compile. The solver's questions are in [`crate::problems::panel::questions`], because the presenters use them.

#[cfg(feature = "files")]
mod archive;
pub mod jobs;
#[cfg(feature = "files")]
mod places;
#[cfg(feature = "files")]
mod qr_code;
#[cfg(feature = "files")]
mod reading;
mod solver;
#[cfg(feature = "files")]
mod toolbox;
#[cfg(feature = "files")]
mod vertex_data;

pub use solver::{Solver, solver_request};
#[cfg(feature = "files")]
pub use toolbox::{Environment, Toolbox};
