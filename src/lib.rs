//! Path questions beyond "shortest" on weighted graphs, answered in exact decimals.
//!
//! The supported surface is [`graph`], [`query`] and [`formats`]. The hidden modules serve this package's own
//! programs and may change in any release.
//!
//! ```
//! use pathlens::formats::{Options, Source, read};
//! use pathlens::query::{Ends, deviant, find_vertex};
//!
//! let table = "from,to,speed\nA,B,30\nB,D,80\nA,C,50\nC,D,60\n";
//! let file = Source::new("roads.csv", table.into());
//! let graph = read(&[file], &Options::default())?.graph;
//!
//! let ends = Ends { from: find_vertex(&graph, "A")?, to: find_vertex(&graph, "D")? };
//! let question = deviant::Question::new(ends, "speed");
//! let steadiest = deviant::answer(&graph, &question, &mut |_progress| {})?.finding?;
//!
//! let stops: Vec<_> = steadiest.path.vertices.iter().map(|&vertex| graph.name(vertex)).collect();
//! assert_eq!(stops, ["A", "C", "D"]);
//! assert_eq!(steadiest.deviation.to_string(), "10");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![deny(missing_docs)]

pub mod formats;
pub mod graph;
pub mod query;

#[doc(hidden)]
pub mod controls;
#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod notation;
// The workers do not use the page, and build sooner without it.
#[cfg(any(feature = "app", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub mod page;
#[doc(hidden)]
pub mod problems;
#[doc(hidden)]
pub mod protocol;
#[doc(hidden)]
pub mod render;
#[doc(hidden)]
pub mod text;

mod solve;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
