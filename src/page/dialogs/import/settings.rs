//! The controls that overrule how a file was read.

use std::sync::Arc;

use super::{Request, reread};
use crate::controls::{Kind, checkbox, choose, field, group, paragraph, segmented, select, text, when};
use crate::formats::{Options, Part, Preview, Shape};
use crate::page::state::{Control, Page};
use crate::text::{Message, message, t};

const PARTS: [(Part, Message); 7] = [
    (Part::From, message!(context = "part of a column", "from")),
    (Part::To, message!(context = "part of a column", "to")),
    (Part::Number, message!("number")),
    (Part::Text, message!("text")),
    (Part::Direction, message!("direction")),
    (Part::Route, message!("both ends")),
    (Part::Skip, message!("leave out")),
];
const DIRECTIONS: [(Option<bool>, Message); 3] = [
    (None, message!("as the file has them")),
    (Some(false), message!("all two-way")),
    (Some(true), message!("all one-way")),
];
const SHAPES: [(Shape, Message); 3] = [
    (Shape::EdgeList, message!("one edge")),
    (Shape::Matrix, message!("a row of a matrix")),
    (Shape::AdjacencyList, message!("a vertex and its neighbours")),
];
const MAX_COLUMNS_SHOWN: usize = 40;

/// `parts` are those of all the columns, as they are shown.
fn set_part(options: &mut Options, parts: &[Part], column: usize, part: Part) {
    let before = parts[column];
    let holder =
        parts.iter().position(|&other| other == part && matches!(part, Part::From | Part::To | Part::Direction));
    // Only one column can have this part, so the column that had it swaps parts with this one, or becomes text.
    let displaced =
        holder.map(|holder| (holder, if matches!(before, Part::From | Part::To) { before } else { Part::Text }));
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
        let control = when(preview.parts_changeable, || {
            choose(format!("part-{index}"), t!("Part of {name}", name), &PARTS, *part, set)
        });
        Control::holding(Kind::ColumnHeader, vec![text("", name.clone()), control])
    };
    let row = |cells: &Vec<String>| {
        cells.iter().take(MAX_COLUMNS_SHOWN).map(|cell| cell.chars().take(60).collect()).collect()
    };
    let headers = preview.columns.iter().enumerate().take(MAX_COLUMNS_SHOWN).map(header).collect();
    Control::holding(Kind::FilePreview(preview.rows.iter().map(row).collect()), headers)
}

pub fn settings(preview: &Preview, options: &Options) -> Vec<Control> {
    let direction = when(preview.looks_one_way.is_none(), || {
        let set = |page: &mut Page, directed| reread(page, |request| request.options.directed = directed);
        field(t!("Edges"), choose("direction", t!("Direction"), &DIRECTIONS, options.directed, set))
    });
    let shape = preview.shape.map(|shape| {
        let set = |page: &mut Page, shape| {
            reread(page, |Request { options, .. }| {
                (options.shape, options.parts, options.from_column, options.to_column) =
                    (Some(shape), vec![], None, None)
            })
        };
        field(t!("Each row is"), choose("table-shape", t!("Each row is"), &SHAPES, shape, set))
    });
    let sheet = when(preview.sheets.len() > 1, || {
        let sheets = preview.sheets.clone();
        let chosen = preview.sheets.iter().position(|sheet| Some(sheet) == preview.sheet.as_ref());
        let set = move |page: &mut Page, index: usize| {
            reread(page, |Request { options, .. }| {
                (options.sheet, options.parts) = (Some(sheets[index].clone()), vec![])
            })
        };
        field(t!("Sheet"), select("sheet", t!("Sheet"), preview.sheets.clone(), chosen, set))
    });
    let header = preview.has_header.map(|has_header| {
        checkbox("has-header", t!("The first row names the columns"), has_header, |page, header| {
            reread(page, |request| request.options.header = Some(header))
        })
    });
    vec![direction, sheet, shape.unwrap_or_default(), header.unwrap_or_default(), table(preview)]
}

pub fn direction_question(evidence: &str, options: &Options) -> Control {
    let set = |page: &mut Page, is_one_way| reread(page, |request| request.options.directed = Some(is_one_way));
    // Translators: {evidence} is a clause that says what makes the rows look one-way.
    let question = t!("Does each row go one way only? The file does not say, but {evidence}.", evidence);
    let answers = segmented(
        &[(true, "rows-one-way", message!("One-way")), (false, "rows-two-way", message!("Two-way"))],
        options.directed != Some(false),
        set,
    );
    group("asking", vec![paragraph("", question), answers])
}
