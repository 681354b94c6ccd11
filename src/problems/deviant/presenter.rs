//! The least deviant path beside the shortest.

use super::methods;
use super::window::{Window, dim_outside};
use crate::controls::{Chart, line, word};
use crate::document::{Settings, Table};
use crate::graph::{Graph, Path};
use crate::notation::column_name::Quantity;
use crate::problems::panel::questions::Shortest;
use crate::problems::panel::{
    Context, Found, Headline, Presentation, Vocabulary, chosen, column_select, ends_line, legs_table,
};
use crate::query::deviant::Question;
use crate::render::charts::profile;
use crate::render::words::{amount, capitalised, route, weight};
use crate::render::{Item, Role, Scene};

pub fn question(settings: &Settings) -> Option<Question> {
    let mut question = Question::new(settings.ends()?, chosen(&settings.deviant.weight)?);
    question.method = settings.deviant.method;
    Some(question)
}

/// A total of speeds or slopes means nothing, so "shortest" goes by a column of lengths where there is one.
fn shortest_question(graph: &Graph, question: &Question) -> Shortest {
    let mut columns = graph.weights().map(|(column, _)| column);
    let lengths = columns.find(|column| Quantity::of(column.name(), column.unit()) == Quantity::Distance);
    Shortest { ends: question.ends, weight: lengths.map_or(&*question.weight, |column| column.name()).to_owned() }
}

pub fn present(context: &Context) -> Presentation {
    let column = &context.settings.deviant.weight;
    let weight_select = column_select(context, "Weight", (Table::Edges, None), column, |panel, column| {
        panel.settings.deviant.weight = column
    });
    let sentence = vec![ends_line(context), line(vec![word("keep"), weight_select, word("as steady as possible")])];
    let mut scene = context.base_scene(vec![column.clone()]);
    let Some(question) = question(context.settings) else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    let asked = context.answers.ask(Some(question.clone()));
    let shortest = context.answers.ask(Some(shortest_question(context.graph, &question))).found;
    let rival_name = shortest.as_deref().map(|Found { graph, question, finding, .. }| {
        if finding.by_edge_count {
            format!("Fewest {}s", context.edge_noun())
        } else {
            capitalised(&Vocabulary::of(graph, &question.weight).best_path())
        }
    });
    let rival = shortest.as_ref().map(|shortest| &shortest.finding.path).zip(rival_name.as_deref());
    let found = asked.found.as_deref();
    let window = Window::new(context, &question);
    let link = context.edge_link();
    if let (false, Some(found)) = (window.highlight(&mut scene), found) {
        highlight(found, rival, &mut scene);
    }
    let profile = found.and_then(|Found { graph, question, finding, .. }| {
        let paths: Vec<_> = [(&finding.path, "Least deviant path")].into_iter().chain(rival).collect();
        profile::picture(graph.edge_column(&question.weight)?, &paths, link.marked.lit)
    });
    let legs = found.map(|Found { question, finding, .. }| {
        legs_table(context, "The path", Some(&finding.path), std::slice::from_ref(&question.weight))
    });
    let body = vec![
        Chart::linked(&link).showing(&format!("{} along the path", capitalised(column)), profile),
        found.and_then(|found| window.chart(found)).unwrap_or_default(),
        methods::comparison(context, &question, found, window.tried),
        legs.unwrap_or_default(),
    ];
    let headline = Headline::of(&asked, |found| headline(found).because(context.no_choice()));
    Presentation { sentence, headline, scene, body }
}

fn headline(Found { graph, question, finding, .. }: &Found<Question>) -> Headline {
    let [deviation, low, high] =
        [finding.deviation, finding.low, finding.high].map(|value| amount(graph, &question.weight, value));
    let stays = if low == high { format!("at {low}") } else { format!("between {low} and {high}") };
    let proof = match finding.path.edges.len() {
        1 => "One edge alone always has a range of 0.",
        _ => "No path is steadier.",
    };
    Headline::new(
        format!("The least deviant path has a range of {deviation}"),
        format!("{} keeps {} {stays}. {proof}", route(graph, &finding.path), question.weight),
    )
    .quoting(&[finding.deviation, finding.low, finding.high])
}

fn highlight(
    Found { graph, question, finding, .. }: &Found<Question>,
    rival: Option<(&Path, &str)>,
    scene: &mut Scene,
) {
    let is_dimmed = dim_outside(graph, &question.weight, [finding.low, finding.high], scene).is_some();
    let rival = rival.filter(|&(path, _)| *path != finding.path);
    if let Some((path, _)) = rival {
        scene.highlights.edges(path.edges.iter().copied(), Role::Alternative);
    }
    scene.highlights.path(&finding.path, Role::Path);
    scene.key(Role::Path, "Least deviant path");
    for (value, role, note, key) in [
        (finding.low, Role::Lightest, "lowest", "Its lowest"),
        (finding.high, Role::Critical, "highest", "Its highest"),
    ] {
        let edge =
            finding.path.edges.iter().copied().find(|&edge| weight(graph, &question.weight, edge) == Some(value));
        if let Some(edge) = edge.filter(|_| finding.low != finding.high) {
            scene.highlights.edges([edge], role);
            scene.highlights.notes.push((Item::Edge(edge), note.to_owned()));
            scene.key(role, format!("{key} {}", question.weight));
        }
    }
    if let Some((_, name)) = rival {
        scene.key(Role::Alternative, name);
    }
    if is_dimmed {
        scene.key(Role::Dimmed, "Outside the window");
    }
}
