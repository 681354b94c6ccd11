//! A seeded random graph, grid or tree.

use super::whole_number::WholeNumber;
use crate::controls::{choose, field, group, line, primary_button, when};
use crate::graph::generate::{RandomColumn, Recipe, Shape};
use crate::page::jobs::or_warn;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::opening;
use crate::protocol::jobs::Generate;
use crate::text::{Message, message, rich, t};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    TwoWay,
    OneWay,
    Grid,
    Tree,
}

const KINDS: [(Kind, Message); 4] = [
    (Kind::TwoWay, message!("two-way graph")),
    (Kind::OneWay, message!("one-way graph")),
    (Kind::Grid, message!("grid")),
    (Kind::Tree, message!("tree")),
];
/// The name of each column in the graph, and its label in the form.
const COLUMNS: [(&str, Message); 3] =
    [("weight", message!("Weight")), ("capacity", message!("Capacity")), ("demand", message!("Demand"))];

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
        let range = |[low, high]: [(&'static str, Message); 2], most| {
            [WholeNumber::new(low.0, low.1, 1), WholeNumber::new(high.0, high.1, most)]
        };
        Self {
            kind: Kind::TwoWay,
            vertices: WholeNumber::new("vertices", message!("Vertices"), 10),
            edges: WholeNumber::new("edges", message!("Edges"), 18),
            rows: WholeNumber::new("rows", message!("Rows"), 4),
            columns: WholeNumber::new("columns", message!("Columns"), 6),
            seed: WholeNumber::new("seed", message!("Seed"), 1),
            ranges: [
                range(
                    [("lowest-weight", message!("Lowest weight")), ("highest-weight", message!("Highest weight"))],
                    20,
                ),
                range(
                    [
                        ("lowest-capacity", message!("Lowest capacity")),
                        ("highest-capacity", message!("Highest capacity")),
                    ],
                    20,
                ),
                range(
                    [("lowest-demand", message!("Lowest demand")), ("highest-demand", message!("Highest demand"))],
                    9,
                ),
            ],
        }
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
            Ok::<_, String>(RandomColumn::new(COLUMNS[index].0, low.get()?, high.get()?))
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
        Some(Ok(recipe)) => opening::run(
            page,
            message!("the random graph"),
            &Generate(recipe),
            vec![],
            or_warn(Box::new(opening::open_graph)),
        ),
        Some(Err(error_text)) => page.warn(error_text),
        None => {}
    }
}

impl Dialog for RandomGraphForm {
    fn title(&self) -> String {
        t!("Random graph")
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        let number =
            |number: WholeNumber, find: fn(&mut Self) -> &mut WholeNumber| field(number.name(), number.input(find));
        let shape = choose("shape", t!("Shape"), &KINDS, self.kind, |page: &mut Page, kind| {
            page.change_dialog(|form: &mut Self| form.kind = kind)
        });
        let mut parts = vec![
            field(t!("Shape"), shape),
            when(self.kind != Kind::Grid, || number(self.vertices, |form| &mut form.vertices)),
            when(matches!(self.kind, Kind::TwoWay | Kind::OneWay), || number(self.edges, |form| &mut form.edges)),
            when(self.kind == Kind::Grid, || number(self.rows, |form| &mut form.rows)),
            when(self.kind == Kind::Grid, || number(self.columns, |form| &mut form.columns)),
        ];
        for (index, (_, label)) in COLUMNS.into_iter().enumerate() {
            let [low, high] =
                [0, 1].map(|end| self.ranges[index][end].input(move |form: &mut Self| &mut form.ranges[index][end]));
            parts.push(field(label.text(), line(rich!("{low} to {high}", low, high))));
        }
        parts.extend([
            number(self.seed, |form| &mut form.seed),
            group("actions", vec![primary_button("generate", t!("Generate"), generate)]),
        ]);
        parts
    }
}
