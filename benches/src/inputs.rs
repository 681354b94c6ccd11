//! Seeded graphs, as files that every contestant reads. Each runs from vertex `1` to the vertex of the highest number.

use std::fs;
use std::path::{Path, PathBuf};

use pathlens::formats::{self, Options, Source, Target};
use pathlens::graph::generate::{Recipe, Rng, Shape};
use pathlens::graph::{Column, Edge, Graph};

use crate::Fallible;

const SEED: u64 = 7;

pub fn read(file: &Path) -> Fallible<Graph> {
    let files = [file.to_owned()].into_iter().chain(Some(vertex_file(file)).filter(|table| table.exists()));
    let source = |file: PathBuf| Ok(Source::new(file.to_string_lossy(), fs::read(&file)?));
    Ok(formats::read(&files.map(source).collect::<Fallible<Vec<_>>>()?, &Options::default())?.graph)
}

/// Writes an edge table with the columns `cost` and `width`, and for a tree a vertex table with `demand`.
pub fn write(file: &Path, weights: &str, shape: &str, sizes: &[u32]) -> Fallible<()> {
    let rng = &mut Rng::new(SEED);
    let edges = edges(shape, sizes, rng)?;
    let vertex_count = edges.iter().map(|edge| edge.from.max(edge.to) as usize + 1).max().unwrap_or_default();
    let mut columns = vec![];
    for name in ["cost", "width"] {
        columns.push(Column::of_integers(name, &draw(weights, edges.len(), rng)?));
    }
    let is_tree = edges.len() + 1 == vertex_count;
    let demand = Column::of_integers("demand", &draw("tied", vertex_count, rng)?);
    let graph = Graph::new((1..=vertex_count).map(|id| id.to_string()).collect(), edges, vec![demand], columns)?;
    if is_tree {
        fs::write(vertex_file(file), formats::write(&graph, Target::VertexCsv))?;
    }
    Ok(fs::write(file, formats::write(&graph, Target::Csv))?)
}

/// Writes a grid as another program might, with its rows in no order.
pub fn write_shuffled(file: &Path, ids: &str, side: u32) -> Fallible<()> {
    let rng = &mut Rng::new(SEED);
    let mut edges = edges("grid", &[side], rng)?;
    shuffle(&mut edges, rng);
    let mut rows = vec!["from,to,distance\n".to_owned()];
    for Edge { from, to, .. } in edges {
        let length = rng.between(1, 99_999);
        rows.push(match ids {
            "numbers" => format!("{from},{to},{length}\n"),
            "places" => format!("{},{},{}.{:02}\n", place(from), place(to), length / 100, length % 100),
            _ => return Err(format!("There are no ids called {ids}.").into()),
        });
    }
    Ok(fs::write(file, rows.concat())?)
}

/// A name of its own for each of 640,000 vertices, such as `Kelomira Springs`. One in seven has an accent.
fn place(vertex: u32) -> String {
    const STARTS: &str = "Al Bar Cas Dor El Fen Gra Hol Ing Jas Ke Lin Mar Nor Os Pen Quin Ros San Tor";
    const MIDDLES: &str = "ba ce di fo gu ha ki lo mi na pe ra sa te vi wo ya zu len ré";
    const ENDS: [&str; 4] = ["", "ton", "ville", " Springs"];
    let mut rest = vertex as usize;
    let syllables = [STARTS, MIDDLES, MIDDLES, MIDDLES].map(|list| {
        let syllable = list.split(' ').nth(rest % 20).unwrap_or_default();
        rest /= 20;
        syllable
    });
    syllables.concat() + ENDS[rest]
}

fn shuffle<T>(items: &mut [T], rng: &mut Rng) {
    (1..items.len()).for_each(|last| items.swap(last, rng.below(last as u64 + 1) as usize));
}

fn vertex_file(file: &Path) -> PathBuf {
    file.with_extension("vertices.csv")
}

fn edges(shape: &str, sizes: &[u32], rng: &mut Rng) -> Fallible<Vec<Edge>> {
    let generate = |shape| -> Fallible<Vec<Edge>> {
        Ok(Recipe { shape, edge_columns: vec![], vertex_columns: vec![], seed: SEED }.generate()?.edges().to_vec())
    };
    let grid = |side| generate(Shape::Grid { rows: side, columns: side });
    let two_way = |from, to| Edge { from, to, one_way: false };
    let one_way = |from, to| Edge { from, to, one_way: true };
    Ok(match (shape, sizes) {
        ("grid", &[side]) => grid(side)?,
        ("downhill", &[side]) => grid(side)?.iter().map(|edge| one_way(edge.from, edge.to)).collect(),
        ("streets", &[side]) => {
            let street = |edge: Edge| match rng.below(6) {
                0 => one_way(edge.from, edge.to),
                1 => one_way(edge.to, edge.from),
                _ => edge,
            };
            grid(side)?.into_iter().map(street).collect()
        }
        ("ladder", &[rungs]) => generate(Shape::Grid { rows: rungs, columns: 2 })?,
        ("dense", &[vertices]) => (0..vertices).flat_map(|to| (0..to).map(move |from| two_way(from, to))).collect(),
        ("random", &[vertices, edges]) => generate(Shape::Random { vertices, edges, one_way: true })?,
        ("fan", &[routes]) => {
            (1..=routes).map(|via| one_way(0, via)).chain((1..=routes).map(|via| one_way(via, routes + 1))).collect()
        }
        ("tree", &[vertices]) => generate(Shape::Tree { vertices })?,
        ("chain", &[vertices]) => (1..vertices).map(|to| two_way(to - 1, to)).collect(),
        ("star", &[vertices]) => (1..vertices).map(|to| two_way(0, to)).collect(),
        _ => return Err(format!("There is no shape {shape} of size {sizes:?}.").into()),
    })
}

fn draw(weights: &str, count: usize, rng: &mut Rng) -> Fallible<Vec<i64>> {
    let mut values: Vec<i64> = (1..=count as i64).collect();
    match weights {
        "rising" => {}
        "equal" => values.fill(1),
        "tied" => values.fill_with(|| rng.between(1, 100)),
        "distinct" => shuffle(&mut values, rng),
        _ => return Err(format!("There are no {weights} weights.").into()),
    }
    Ok(values)
}
