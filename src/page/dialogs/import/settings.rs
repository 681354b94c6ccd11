//! The controls that overrule how a file was read.

use std::sync::Arc;

use super::{Request, reread};
use crate::controls::{Kind, checkbox, choose, field, group, paragraph, segmented, select, text, when};
use crate::formats::{Options, Part, Preview, Shape};
use crate::page::state::{Control, Page};

const PARTS: [(Part, &str); 7] = [
    (Part::From, "from"),
    (Part::To, "to"),
    (Part::Number, "number"),
    (Part::Text, "text"),
    (Part::Direction, "direction"),
    (Part::Route, "both ends"),
    (Part::Skip, "leave out"),
];
const DIRECTIONS: [(Option<bool>, &str); 3] =
    [(None, "as the file has them"), (Some(false), "all two-way"), (Some(true), "all one-way")];
const SHAPES: [(Shape, &str); 3] = [
    (Shape::EdgeList, "one edge"),
    (Shape::Matrix, "a row of a matrix"),
    (Shape::AdjacencyList, "a vertex and its neighbours"),
];
const MAX_COLUMNS_SHOWN: usize = 40;

/// `parts` are those of all the columns, as they are shown.
fn set_part(options: &mut Options, parts: &[Part], column: usize, part: Part) {
    let before = parts[column];
    let alternative =
        parts.iter().position(|&other| other == part && matches!(part, Part::From | Part::To | Part::Direction));
    // Only one column can be each end, so the one that was trades parts or becomes text.
    let displaced = alternative
        .map(|alternative| (alternative, if matches!(before, Part::From | Part::To) { before } else { Part::Text }));
    (options.from_column, options.to_column) = (None, None);
    for (column, part) in displaced.into_iter().chain([(column, part)]) {
        options.parts.retain(|&(known, _)| known != column);
        options.parts.push((column, part));
    }
}

fn table(preview: &Preview) -> Control {
    let parts: Arc<[Part]> = preview.columns.iter().map(|&(_, part)| part).collect();
    let header = |(index, (name, part)): (usize, &(String, Part))| {
        let parts = parts.clone();
        let set =
            move |page: &mut Page, part| reread(page, |request| set_part(&mut request.options, &parts, index, part));
        let control = when(preview.parts_changeable, || choose(&format!("Part of {name}"), &PARTS, *part, set));
        Control::new(Kind::ColumnHeader, vec![text("", name), control], None)
    };
    let row = |cells: &Vec<String>| {
        cells.iter().take(MAX_COLUMNS_SHOWN).map(|cell| cell.chars().take(60).collect()).collect()
    };
    let headers = preview.columns.iter().enumerate().take(MAX_COLUMNS_SHOWN).map(header).collect();
    Control::new(Kind::FilePreview(preview.rows.iter().map(row).collect()), headers, None)
}

pub fn settings(preview: &Preview, options: &Options) -> Vec<Control> {
    let direction = when(preview.looks_one_way.is_none(), || {
        let set = |page: &mut Page, directed| reread(page, |request| request.options.directed = directed);
        field("Edges", choose("Direction", &DIRECTIONS, options.directed, set))
    });
    let shape = preview.shape.map(|shape| {
        let set = |page: &mut Page, shape| {
            reread(page, |Request { options, .. }| {
                (options.shape, options.parts, options.from_column, options.to_column) =
                    (Some(shape), vec![], None, None)
            })
        };
        field("Each row is", choose("Each row is", &SHAPES, shape, set))
    });
    let sheet = when(preview.sheets.len() > 1, || {
        let sheets = preview.sheets.clone();
        let chosen = preview.sheets.iter().position(|sheet| Some(sheet) == preview.sheet.as_ref());
        let set = move |page: &mut Page, index: usize| {
            reread(page, |Request { options, .. }| {
                (options.sheet, options.parts) = (Some(sheets[index].clone()), vec![])
            })
        };
        field("Sheet", select("Sheet", preview.sheets.clone(), chosen, set))
    });
    let header = preview.has_header.map(|has_header| {
        checkbox("The first row names the columns", has_header, |page, header| {
            reread(page, |request| request.options.header = Some(header))
        })
    });
    vec![direction, sheet, shape.unwrap_or_default(), header.unwrap_or_default(), table(preview)]
}

pub fn direction_question(sign: &str, options: &Options) -> Control {
    let set = |page: &mut Page, is_one_way| reread(page, |request| request.options.directed = Some(is_one_way));
    let question = format!("Does each row go one way only? The file does not say, but {sign}.");
    let answers = segmented(&[(true, "One-way"), (false, "Two-way")], options.directed != Some(false), set);
    group("asking", vec![paragraph("", &question), answers])
}
