//! An airport or a city that is typed into a table of flights goes to its place on the map.

use crate::document::{Edit, NOT_PLACED, Table};
use crate::graph::VertexId;
use crate::page::model::queue::Purpose;
use crate::page::state::Page;
use crate::page::{editing, jobs};
use crate::protocol::jobs::FindPlace;
use crate::text::t;

/// A name that is not found stays marked as not placed. The user may go on typing meanwhile.
pub fn seek(page: &mut Page, vertex: VertexId) {
    let graph = page.graph().clone();
    let numbering = page.work.revisions.numbering;
    let (name, label) = (graph.id(vertex).to_owned(), graph.name(vertex).to_owned());
    if !label.ends_with(NOT_PLACED) || graph.vertex_column("city").is_none() {
        return;
    }
    let place = move |page: &mut Page, mut cells: Vec<(String, String)>| {
        if cells.is_empty() || page.work.revisions.numbering != numbering || page.graph().name(vertex) != label {
            return;
        }
        let found = |column| cells.iter().find(|cell| cell.0 == column).map_or("", |cell| &cell.1);
        let told = t!(
            "“{name}” was added at {city}, {country}.",
            name = graph.id(vertex),
            city = found("city"),
            country = found("country")
        );
        cells.retain(|(column, _)| page.graph().vertex_column(column).is_some());
        let (columns, cells): (Vec<_>, Vec<_>) = cells.into_iter().unzip();
        let edit = Edit::PasteCells { table: Table::Vertices, rows: vec![vertex], columns, text: cells.join("\t") };
        if editing::apply(page, edit) {
            page.tell(told);
        }
    };
    jobs::fetch(page, Purpose::Always, "airports.txt", move |page, airports| {
        if let Some(airports) = airports {
            jobs::run(page, Purpose::Always, &FindPlace(airports, name), place);
        }
    });
}
