//! CSV for spreadsheets and Gephi: the edge table, the vertex table, or a table of results.

use std::fmt::{self, Display, Formatter};

use super::tables::{Cell, Field, Names, Tables};
use crate::graph::{Decimal, Graph};
use crate::notation::column_name::name_and_unit;
use crate::text::{group_thousands, t};

pub const NAMES: Names = Names { vertex_reserved: "id", edge_reserved: "source target type", ..Names::ANY };

/// Without it, Excel reads a CSV file in the local code page.
#[doc(hidden)]
pub const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// Rows of results as CSV. No cell can run as a formula.
#[doc(hidden)]
pub fn write_table(rows: &[Vec<String>]) -> String {
    let line = |row: &Vec<String>| row.iter().map(|cell| Csv(cell).to_string()).collect::<Vec<_>>().join(",") + "\n";
    rows.iter().map(line).collect()
}

pub fn write_edges(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    header(out, "source,target,type", &tables.edge_fields, tables.is_for_spreadsheet)?;
    for (row, edge, [from, to]) in tables.edges() {
        write!(out, "{},{},{}", Csv(from), Csv(to), if edge.one_way { "Directed" } else { "Undirected" })?;
        rest_of_row(out, &tables.edge_fields, row)?;
    }
    Ok(())
}

pub fn write_vertices(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    header(out, "id", &tables.vertex_fields, tables.is_for_spreadsheet)?;
    for (row, id) in tables.graph.ids.iter().enumerate() {
        Csv(id).fmt(out)?;
        rest_of_row(out, &tables.vertex_fields, row)?;
    }
    Ok(())
}

/// Warnings about what only the vertex table can hold.
pub fn caveats(graph: &Graph) -> Vec<String> {
    let mut is_isolated = vec![true; graph.vertex_count()];
    graph.edges().iter().flat_map(|edge| [edge.from, edge.to]).for_each(|end| is_isolated[end as usize] = false);
    let isolated = is_isolated.into_iter().filter(|&isolated| isolated).count();
    let columns: Vec<_> = graph.vertex_columns().iter().map(|column| column.name()).collect();
    let missing = [
        (isolated > 0).then(|| format!("isolated vertices ({})", group_thousands(isolated))),
        (!columns.is_empty()).then(|| format!("vertex columns ({})", columns.join(", "))),
    ];
    let caveat = |missing| format!("An edge list cannot hold {missing}; the vertex table, vertex-csv, does.");
    missing.into_iter().flatten().map(caveat).collect()
}

/// Many programs would read a line of credit as a row, so the user has to pass it on.
pub fn credit_caveat(credit: &str) -> Option<String> {
    (!credit.is_empty()).then(|| t!("CSV has no place for the data's credit. Keep it with the file: {credit}", credit))
}

fn header(out: &mut Formatter, start: &str, fields: &[Field], is_for_spreadsheet: bool) -> fmt::Result {
    write!(out, "{}{start}", if is_for_spreadsheet { BYTE_ORDER_MARK } else { "" })?;
    for Field { name, column } in fields {
        let unit = column.unit();
        let needs_unit = is_for_spreadsheet && !unit.is_empty() && name_and_unit(name).1 != unit;
        write!(out, ",{}", Csv(&if needs_unit { format!("{name} ({unit})") } else { name.clone() }))?;
    }
    writeln!(out)
}

fn rest_of_row(out: &mut Formatter, fields: &[Field], row: usize) -> fmt::Result {
    fields.iter().try_for_each(|field| match field.cell(row) {
        Some(Cell::Number(number)) => write!(out, ",{number}"),
        Some(Cell::Text(text)) => write!(out, ",{}", Csv(text)),
        None => out.write_str(","),
    })?;
    writeln!(out)
}

struct Csv<'a>(&'a str);

impl Display for Csv<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let text = self.0;
        // Text that already starts with the guard gets another, so that a reader can always take one off.
        let looks_like_formula = text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r']);
        let is_negative_number = text.starts_with('-') && text.parse::<Decimal>().is_ok();
        let guard = if looks_like_formula && !is_negative_number { "'" } else { "" };
        // Other separators and comment signs are quoted too, for programs that guess the dialect.
        if text.contains([',', ';', '|', '"', '\t', '\r', '\n'])
            || text.starts_with(['#', '%', '/'])
            || text != text.trim()
        {
            write!(out, "\"{guard}{}\"", text.replace('"', "\"\""))
        } else {
            write!(out, "{guard}{text}")
        }
    }
}
