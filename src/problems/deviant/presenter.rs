//! The least deviant path beside the shortest.

use super::methods;
use super::window::{Window, dim_outside};
use crate::controls::{Chart, line};
use crate::document::Table;
use crate::graph::{Graph, Path};
use crate::notation::column_name::Quantity;
use crate::problems::panel::questions::Shortest;
use crate::problems::panel::{Context, Found, Headline, Presentation, TotalKind, column_select, ends_line, legs_table};
use crate::query::deviant::Question;
use crate::render::charts::profile;
use crate::render::words::{amount, capitalised, route, weight};
use crate::render::{Item, Role, Scene};
use crate::text::{rich, sentences, t};

/// A total of speeds or slopes means nothing, so the shortest path uses a column of distances if there is one.
fn shortest_question(graph: &Graph, question: &Question) -> Shortest {
    let mut columns = graph.weights().map(|(column, _)| column);
    let lengths = columns.find(|column| Quantity::of(column.name(), column.unit()) == Quantity::Distance);
    Shortest { ends: question.ends, weight: lengths.map_or(&*question.weight, |column| column.name()).to_owned() }
}

pub fn present(context: &Context) -> Presentation {
    let column = &context.settings.deviant.weight;
    let weight_select =
        column_select(context, "weight", t!("Weight"), (Table::Edges, None), column, |panel, column| {
            panel.settings.deviant.weight = column
        });
    let sentence = vec![ends_line(context), line(rich!("keep {column} as steady as possible", column = weight_select))];
    let mut scene = context.base_scene(vec![column.clone()]);
    let Some(question) = context.settings.deviant_question() else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    let asked = context.answers.ask(Some(question.clone()));
    let shortest = context.answers.ask(Some(shortest_question(context.graph, &question))).found;
    let alternative_name = shortest.as_deref().map(|Found { graph, question, finding, .. }| {
        if finding.by_edge_count {
            t!("Fewest {edges}", edges = context.edge_noun().plural())
        } else {
            TotalKind::of(graph, &question.weight).best_path_legend()
        }
    });
    let alternative = shortest.as_ref().map(|shortest| &shortest.finding.path).zip(alternative_name.as_deref());
    let found = asked.found.as_deref();
    let window = Window::new(context, &question);
    let link = context.edge_link();
    let is_trying_window = window.highlight(&mut scene);
    if !is_trying_window && let Some(found) = found {
        highlight(found, alternative, &mut scene);
    }
    let profile = found.and_then(|Found { graph, question, finding, .. }| {
        let name = t!("Least deviant path");
        let paths: Vec<_> = [(&finding.path, name.as_str())].into_iter().chain(alternative).collect();
        profile::picture(graph.edge_column(&question.weight)?, &paths, link.marked.lit)
    });
    let legs = found.map(|Found { question, finding, .. }| {
        legs_table(context, t!("The path"), Some(&finding.path), std::slice::from_ref(&question.weight))
    });
    let body = vec![
        Chart::linked(&link).showing("profile", t!("{column} along the path", column = capitalised(column)), profile),
        found.and_then(|found| window.chart(found)).unwrap_or_default(),
        methods::comparison(context, &question, found, window.tried),
        legs.unwrap_or_default(),
    ];
    let headline = Headline::of(&asked, |found| headline(found).because(context.only_path_reason()));
    Presentation { sentence, headline, scene, body }
}

fn headline(Found { graph, question, finding, .. }: &Found<Question>) -> Headline {
    let [deviation, low, high] =
        [finding.deviation, finding.low, finding.high].map(|value| amount(graph, &question.weight, value));
    let route = route(graph, &finding.path);
    let column = &question.weight;
    let range = if low == high {
        t!("{route} keeps {column} at {value}.", route, column, value = low)
    } else {
        t!("{route} keeps {column} between {low} and {high}.", route, column, low, high)
    };
    let proof = match finding.path.edges.len() {
        1 => t!("One edge alone always has a range of 0."),
        _ => t!("No path is steadier."),
    };
    Headline::new(t!("The least deviant path has a range of {range}", range = deviation), sentences(&[&range, &proof]))
        .with_exact_values(&[finding.deviation, finding.low, finding.high])
}

fn highlight(
    Found { graph, question, finding, .. }: &Found<Question>,
    alternative: Option<(&Path, &str)>,
    scene: &mut Scene,
) {
    let is_dimmed = dim_outside(graph, &question.weight, [finding.low, finding.high], scene).is_some();
    let alternative = alternative.filter(|&(path, _)| *path != finding.path);
    if let Some((path, _)) = alternative {
        scene.highlights.edges(path.edges.iter().copied(), Role::Alternative);
    }
    scene.highlights.path(&finding.path, Role::Path);
    scene.key(Role::Path, t!("Least deviant path"));
    let column = &question.weight;
    for (value, role, note, legend) in [
        (finding.low, Role::Lightest, t!(context = "weight on a path", "lowest"), t!("Its lowest {column}", column)),
        (finding.high, Role::Critical, t!(context = "weight on a path", "highest"), t!("Its highest {column}", column)),
    ] {
        let edge = finding.path.edges.iter().copied().find(|&edge| weight(graph, column, edge) == Some(value));
        if let Some(edge) = edge.filter(|_| finding.low != finding.high) {
            scene.highlights.edges([edge], role);
            scene.highlights.notes.push((Item::Edge(edge), note));
            scene.key(role, legend);
        }
    }
    if let Some((_, name)) = alternative {
        scene.key(Role::Alternative, name);
    }
    if is_dimmed {
        scene.key(Role::Dimmed, t!("Outside the window"));
    }
}
