//! Restricts a question to paths whose connections a traveller can make in time.

use serde::{Deserialize, Serialize};

use super::times::{Moment, parse_moment, time_columns};
use super::{QueryError, Scope, find_column};
use crate::graph::{Column, EdgeId, Graph};
use crate::solve::pareto::Timetable;
use crate::text::group_thousands;

/// Allows a path only if each leg departs at least `layover` minutes after the previous leg arrives.
///
/// Cells are dates with the year first, such as `2030-05-01 14:05` or `2030-05-01T14:05+02:00`. Only times at one
/// vertex are compared, so local times need no zone. An edge with a blank time is left out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Connections {
    /// The edge column of departure times.
    pub departs: String,
    /// The edge column of arrival times.
    pub arrives: String,
    /// The shortest wait allowed, in minutes.
    pub layover: u32,
}

impl Connections {
    /// Uses these two columns, with no minimum layover.
    pub fn new(departs: impl Into<String>, arrives: impl Into<String>) -> Self {
        Self { departs: departs.into(), arrives: arrives.into(), layover: 0 }
    }

    /// Guesses the graph's departure and arrival columns from their names and their first cells.
    #[doc(hidden)]
    pub fn suggest(graph: &Graph) -> Option<Self> {
        time_columns(graph, |cell| parse_moment(cell).is_some()).map(|[departs, arrives]| Self::new(departs, arrives))
    }

    /// Reads the times, and removes the edges with a blank time from `scope`.
    pub(super) fn timetable(&self, graph: &Graph, scope: &mut Scope) -> Result<Timetable, QueryError> {
        let mut first = None;
        let departs = read_times(graph, &self.departs, &mut first, scope)?;
        let arrives = read_times(graph, &self.arrives, &mut first, scope)?;
        let two_way = (0..).zip(graph.edges()).filter(|&(id, edge)| !edge.one_way && scope.allows(id)).count();
        if two_way > 0 {
            let edges = if two_way == 1 { "edge is" } else { "edges are" };
            scope.note(format!(
                "{} {edges} two-way, and so can be taken in either direction at the same times. A timetable is \
                 usually one-way.",
                group_thousands(two_way)
            ));
        }
        Ok(Timetable { departs, arrives })
    }
}

/// Reads one column of times, as seconds. `first` holds the first time that was read from either column. Every other
/// time must agree with it: either all have a time zone, or none has.
fn read_times(
    graph: &Graph,
    name: &str,
    first: &mut Option<(String, Moment)>,
    scope: &mut Scope,
) -> Result<Vec<i64>, QueryError> {
    let column = find_column(graph.edge_columns(), name).ok_or_else(|| {
        let names: Vec<_> = graph.edge_columns().iter().map(Column::name).collect();
        let names = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
        QueryError::Unsuitable(format!("There is no edge column “{name}”. Columns: {names}."))
    })?;
    let read = |edge: EdgeId| {
        let cell = column.cell(edge as usize);
        if cell.is_empty() {
            scope.leave_out_blank(edge, name);
            return Ok(0);
        }
        let refuse = |fault: &str| {
            QueryError::Unsuitable(format!("Edge {edge} ({}) has {name} “{cell}”, {fault}", graph.edge_name(edge)))
        };
        let moment = parse_moment(&cell).ok_or_else(|| {
            refuse("which is not a date and time. Write it with the year first, as in 2030-05-01 14:05.")
        })?;
        match first.get_or_insert_with(|| (cell.clone(), moment)) {
            (_, first) if first.has_zone == moment.has_zone => Ok(moment.seconds),
            (other, _) => Err(refuse(&format!("but another time is “{other}”. Give all times a zone, or none."))),
        }
    };
    (0..graph.edges().len() as EdgeId).map(read).collect()
}
