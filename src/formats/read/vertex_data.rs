//! Tables of vertices for a graph that is already open.

use super::draft::Draft;
use super::report::{Audience, Report, Result, WHOLE_FILE};
use super::table::vertex_table::UnknownVertices;
use super::{archive, columns, detect, files, finish};
use crate::formats::{Options, Source, Warning};
use crate::graph::{Column, Graph, LABEL};

/// The tables' columns, with a row for each vertex of `graph`. Rows for other vertices are left out.
pub fn read_vertex_data(graph: &Graph, files: &[Source], options: &Options) -> Result<(Vec<Column>, Vec<Warning>)> {
    let mut report = Report::for_audience(Audience::Addition, options);
    let columns = read(graph, files, &mut report).map_err(|error| report.add_file_name(error))?;
    Ok((columns, report.warnings))
}

fn read(graph: &Graph, files: &[Source], report: &mut Report) -> Result<Vec<Column>> {
    let mut draft = Draft::default();
    let labels = graph.vertex_column(LABEL).and_then(Column::texts);
    for id in graph.ids.iter() {
        let vertex = draft.vertex(id, WHOLE_FILE)?;
        if let Some(labels) = labels {
            draft.vertex_fields.set(LABEL, vertex, labels.get(vertex as usize), WHOLE_FILE)?;
        }
    }
    for mut file in archive::unpack(files, report)? {
        report.set_file(&file.name);
        file.to_mut().is_vertex_table = true;
        files::add_vertex_table(&detect::table(&file, report)?, UnknownVertices::Skipped, &mut draft, report)?;
    }
    // The graph's own labels were there only to find rows by.
    draft.vertex_fields.columns.retain(|_, field| field.file.is_some());
    draft.vertex_fields.drop_unused();
    if labels.is_none() {
        finish::name_the_label(&mut draft.vertex_fields);
    }
    let mut columns = columns::finish(draft.vertex_fields, graph.vertex_count(), false, report)?;
    finish::name_the_positions(&mut columns, false, report);
    Ok(columns)
}
