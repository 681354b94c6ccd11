//! A seeded random graph, grid or tree.

use super::whole_number::WholeNumber;
use crate::controls::{button, choose, field, group, line, when, word};
use crate::graph::generate::{RandomColumn, Recipe, Shape};
use crate::page::jobs::or_warn;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::opening;
use crate::protocol::jobs::Generate;
use crate::render::words::capitalised;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    TwoWay,
    OneWay,
    Grid,
    Tree,
}

const KINDS: [(Kind, &str); 4] =
    [(Kind::TwoWay, "two-way graph"), (Kind::OneWay, "one-way graph"), (Kind::Grid, "grid"), (Kind::Tree, "tree")];
const COLUMNS: [&str; 3] = ["weight", "capacity", "demand"];

pub struct RandomGraphForm {
    kind: Kind,
    vertices: WholeNumber,
    edges: WholeNumber,
    rows: WholeNumber,
    columns: WholeNumber,
    seed: WholeNumber,
    /// The lowest and highest value of each of [`COLUMNS`].
    ranges: [[WholeNumber; 2]; 3],
}

impl Default for RandomGraphForm {
    fn default() -> Self {
        let [vertices, edges, rows, columns, seed] =
            [("Vertices", 10), ("Edges", 18), ("Rows", 4), ("Columns", 6), ("Seed", 1)]
                .map(|(name, value)| WholeNumber::new(name, value));
        let ranges = [
            ("Lowest weight", "Highest weight", 20),
            ("Lowest capacity", "Highest capacity", 20),
            ("Lowest demand", "Highest demand", 9),
        ];
        let ranges = ranges.map(|(low, high, most)| [WholeNumber::new(low, 1), WholeNumber::new(high, most)]);
        Self { kind: Kind::TwoWay, vertices, edges, rows, columns, seed, ranges }
    }
}

impl RandomGraphForm {
    fn recipe(&self) -> Result<Recipe, String> {
        let shape = match self.kind {
            Kind::Grid => Shape::Grid { rows: self.rows.get()?, columns: self.columns.get()? },
            Kind::Tree => Shape::Tree { vertices: self.vertices.get()? },
            kind => Shape::Random {
                vertices: self.vertices.get()?,
                edges: self.edges.get()?,
                one_way: kind == Kind::OneWay,
            },
        };
        let column = |index: usize| {
            let [low, high] = self.ranges[index];
            Ok::<_, String>(RandomColumn::new(COLUMNS[index], low.get()?, high.get()?))
        };
        Ok(Recipe {
            shape,
            edge_columns: vec![column(0)?, column(1)?],
            vertex_columns: vec![column(2)?],
            seed: self.seed.get()?,
        })
    }
}

fn generate(page: &mut Page) {
    match page.dialog::<RandomGraphForm>().map(|form| form.recipe()) {
        Some(Ok(recipe)) => {
            opening::run(page, "the random graph", &Generate(recipe), vec![], or_warn(Box::new(opening::open_graph)))
        }
        Some(Err(complaint)) => page.warn(complaint),
        None => {}
    }
}

impl Dialog for RandomGraphForm {
    fn title(&self) -> &'static str {
        "Random graph"
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        let number =
            |number: WholeNumber, find: fn(&mut Self) -> &mut WholeNumber| field(number.name(), number.input(find));
        let shape = choose("Shape", &KINDS, self.kind, |page: &mut Page, kind| {
            page.change_dialog(|form: &mut Self| form.kind = kind)
        });
        let mut parts = vec![
            field("Shape", shape),
            when(self.kind != Kind::Grid, || number(self.vertices, |form| &mut form.vertices)),
            when(matches!(self.kind, Kind::TwoWay | Kind::OneWay), || number(self.edges, |form| &mut form.edges)),
            when(self.kind == Kind::Grid, || number(self.rows, |form| &mut form.rows)),
            when(self.kind == Kind::Grid, || number(self.columns, |form| &mut form.columns)),
        ];
        for (index, name) in COLUMNS.into_iter().enumerate() {
            let [low, high] =
                [0, 1].map(|end| self.ranges[index][end].input(move |form: &mut Self| &mut form.ranges[index][end]));
            parts.push(field(&capitalised(name), line(vec![low, word("to"), high])));
        }
        parts.extend([
            number(self.seed, |form| &mut form.seed),
            group("actions", vec![button("primary", "Generate", generate)]),
        ]);
        parts
    }
}
