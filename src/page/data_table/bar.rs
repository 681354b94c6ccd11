//! The controls above the table: what to add, and which rows to show.

use super::show;
use crate::controls::{
    choose, group, live, paragraph, quiet_button, segmented, select, sign_button, text, text_field, when,
};
use crate::document::{Edit, Table, could_have_distance};
use crate::page::canvas::actions;
use crate::page::dialogs::column::ColumnForm;
use crate::page::dialogs::import::vertex_data;
use crate::page::dialogs::paste::PasteForm;
use crate::page::editing::apply;
use crate::page::effect::Effect;
use crate::page::jobs::pick_files;
use crate::page::model::table::filter::{Condition, Filter, Test};
use crate::page::model::table::{DataTable, Field};
use crate::page::state::{Control, Page};
use crate::render::Item;
use crate::text::{Message, group_thousands, message, t};

const TABLES: [(Table, &str, Message); 2] =
    [(Table::Edges, "table-edges", message!("Edges")), (Table::Vertices, "table-vertices", message!("Vertices"))];
const MOST_CONDITIONS: usize = 4;

fn change_filter(page: &mut Page, table: Table, change: impl FnOnce(&mut Filter)) {
    if let Some(state) = page.shell.table.as_mut().filter(|state| state.table == table) {
        change(&mut state.filter);
        state.scroll_top = 0.0;
        page.effect(Effect::ScrollToTop(".data-table .scroller"));
    }
}

fn change_condition(page: &mut Page, table: Table, index: usize, change: impl FnOnce(&mut Condition)) {
    change_filter(page, table, |filter| _ = filter.conditions.get_mut(index).map(change));
}

fn add_row(page: &mut Page, table: Table) {
    let added = match (table, page.document().settings.ends()) {
        (Table::Vertices, _) => actions::add_vertex(page, actions::free_spot(page, None)).map(Item::Vertex),
        (Table::Edges, Some(ends)) => {
            let edge = Item::Edge(page.graph().edges().len() as u32);
            apply(page, Edit::AddEdge { from: ends.from, to: ends.to, one_way: page.tools.draws_one_way })
                .then_some(edge)
        }
        (Table::Edges, None) => {
            page.open_dialog(PasteForm::appending());
            None
        }
    };
    page.interaction.selection = added.into_iter().collect();
    // The new row is blank, and would pass no filter.
    change_filter(page, table, |filter| *filter = Filter::default());
}

pub fn search(state: &DataTable) -> Control {
    let table = state.table;
    let set = move |page: &mut Page, search| change_filter(page, table, |filter| filter.search = search);
    text_field("table-search", t!("Search the table"), &state.filter.search, set)
}

fn fields(page: &Page, table: Table) -> Vec<Field> {
    Field::all(page.graph(), table).into_iter().filter(|field| *field != Field::OneWay).collect()
}

fn add_condition(page: &mut Page, table: Table) {
    let fields = fields(page, table);
    let field = fields.iter().find(|field| field.column().is_some()).unwrap_or(&fields[0]);
    let condition = Condition::on(field.clone(), page.graph(), table);
    change_filter(page, table, |filter| filter.conditions.push(condition));
    page.effect(Effect::FocusWhenShown(".data-table .condition:last-child select".into()));
}

fn condition(page: &Page, table: Table, index: usize, condition: &Condition) -> Control {
    let graph = page.graph();
    let fields = fields(page, table);
    let number = index + 1;
    let id = |part: &str| format!("table-filter-{number}-{part}");
    let titles = fields.iter().map(|field| field.title(graph, table)).collect();
    let chosen = fields.iter().position(|field| *field == condition.field);
    let set_field = move |page: &mut Page, chosen: usize| {
        let fresh = Condition::on(fields[chosen].clone(), page.graph(), table);
        change_condition(page, table, index, |condition| *condition = fresh);
    };
    let set_test = move |page: &mut Page, test| change_condition(page, table, index, |it| it.test = test);
    let set_value = move |page: &mut Page, value| change_condition(page, table, index, |it| it.value = value);
    let remove = move |page: &mut Page| {
        change_filter(page, table, |filter| {
            if index < filter.conditions.len() {
                filter.conditions.remove(index);
            }
        });
        page.effect(Effect::Focus(".data-table [type=search]"));
    };
    let parts = vec![
        select(id("column"), t!("Column of filter {number}", number), titles, chosen, set_field),
        choose(
            id("test"),
            t!("Test of filter {number}", number),
            condition.tests(graph, table),
            condition.test,
            set_test,
        ),
        when(condition.test != Test::IsBlank, || {
            text_field(id("value"), t!("Value of filter {number}", number), &condition.value, set_value)
        }),
        sign_button(id("remove"), '×', t!("Remove filter {number}", number), remove),
        condition.number(graph, table).err().map(|fault| text("problem", fault)).unwrap_or_default(),
    ];
    group("condition", parts)
}

pub fn controls(page: &Page, state: &DataTable) -> Vec<Control> {
    let table = state.table;
    let conditions = &state.filter.conditions;
    let document = page.document();
    let bring_in = match table {
        Table::Edges => quiet_button("table-paste", t!("Paste edges…"), |page: &mut Page| {
            _ = page.open_dialog(PasteForm::appending())
        }),
        Table::Vertices => {
            quiet_button("table-add-data", t!("Add vertex data…"), |page| pick_files(page, vertex_data::read))
        }
    };
    let offers_distance = table == Table::Edges && could_have_distance(&document.graph, document.placement.on_map);
    let additions = vec![
        segmented(&TABLES, table, show),
        quiet_button("table-add-row", t!("Add row"), move |page| add_row(page, table)),
        quiet_button("table-add-column", t!("Add column"), move |page| ColumnForm::open(page, table, None)),
        bring_in,
        when(offers_distance, || {
            quiet_button("table-add-distance", t!("Add distance"), |page| _ = apply(page, Edit::AddDistance))
        }),
    ];
    let size = match (state.order.len(), state.sorted.len()) {
        (shown, all) if shown == all => t!("{count} row" | "{count} rows", count = all),
        (shown, all) => {
            t!("{shown} of {count} row" | "{shown} of {count} rows", count = all, shown = group_thousands(shown))
        }
    };
    let rows = conditions.iter().enumerate().map(|(index, it)| condition(page, table, index, it)).collect();
    vec![
        group("additions", additions),
        when(conditions.len() < MOST_CONDITIONS, || {
            quiet_button("table-add-filter", t!("Filter"), move |page| add_condition(page, table))
        }),
        live(paragraph("hint", size)),
        when(!conditions.is_empty(), || group("conditions", rows)),
    ]
}
