//! Each lesson has the agreed shape, and the numbers it quotes are the solvers'.

mod figures;

use pathlens::document::{Document, Panel};
use pathlens::graph::generate::Shape;
use pathlens::graph::{Decimal, Path};
use pathlens::problems::experiments::{self, Experiment};
use pathlens::problems::teacher;
use pathlens::problems::teaching::lesson::{Lesson, LessonPage, Slide};
use pathlens::query::{Criterion, Ends, deviant, median, multicriteria, near, pareto, sequential, tolerance};
use pathlens::render::{Item, Scene};
use pathlens::text::group_thousands;
use strum::VariantArray;

use crate::common::{all_paths, number, trade_offs};

fn lesson(panel: Panel) -> Lesson {
    teacher(panel).lesson.unwrap()()
}

#[track_caller]
fn says(page: &LessonPage, words: impl AsRef<str>) {
    assert!(page.text.contains(words.as_ref()), "“{}” is not in “{}”", words.as_ref(), page.text);
}

fn opening(page: &LessonPage) -> &Slide {
    let figure = page.figure.as_ref().unwrap();
    &figure.slides[figure.first]
}

fn ends(page: &LessonPage) -> Ends {
    page.document.settings.ends().unwrap()
}

fn names(page: &LessonPage, path: &Path) -> String {
    path.vertices.iter().map(|&vertex| page.document.graph.name(vertex)).collect::<Vec<_>>().join(" ")
}

/// A criterion's value on a route, which the page must draw.
fn drawn(page: &LessonPage, route: &str, criterion: &str) -> Decimal {
    let graph = &page.document.graph;
    let between = crate::common::ends(graph, route.split(' ').next().unwrap(), route.split(' ').next_back().unwrap());
    let path = all_paths(graph, between, &[]).into_iter().find(|path| names(page, path) == route).unwrap();
    let mut scenes = page.figure.as_ref().unwrap().slides.iter().filter_map(|slide| slide.scene.as_ref());
    let has = |scene: &Scene, edge| scene.highlights.marks.iter().any(|mark| mark.0 == Item::Edge(edge));
    assert!(scenes.any(|scene| path.edges.iter().all(|&edge| has(scene, edge))), "{route} is not drawn");
    trade_offs::value(graph, &criterion.parse().unwrap(), &path)
}

#[test]
fn every_page_is_short_and_asks_a_question_with_an_answer() {
    for &panel in Panel::VARIANTS {
        let lesson = lesson(panel);
        assert!((8..=9).contains(&lesson.pages.len()) && lesson.pages.iter().any(|page| page.steps));
        let (deeper, plain) = lesson.pages.split_last().unwrap();
        says(&plain[0], "Dijkstra's algorithm");
        for part in ["<h3>Definition", "<h3>Theorem", "<h3>Proof idea", "notation</h3>", "<math display"] {
            says(deeper, part);
        }
        assert!(plain.iter().all(|page| (40..=90).contains(&page.text.split(' ').count())));
        for LessonPage { heading, document, figure, steps, .. } in &lesson.pages {
            assert_ne!(figure.is_some(), *steps, "{heading} needs a picture or the steps");
            assert_eq!(
                (document.settings.panel, document.placement.points.len()),
                (panel, document.graph.vertex_count())
            );
            assert!(document.about.illustrative && (teacher(panel).exercises.unwrap().puzzle)(document).is_ok());
            assert_eq!(Document::from_json(&document.to_json()).as_ref(), Ok(document));
        }
        assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&lesson).unwrap()), Ok(lesson));
    }
}

#[test]
fn a_task_that_needs_a_mouse_has_wording_for_touch() {
    let mentions_clicks =
        |task: &Option<String>| task.as_ref().is_some_and(|task| task.to_lowercase().contains("click"));
    for page in Panel::VARIANTS.iter().flat_map(|&panel| lesson(panel).pages) {
        assert_eq!(page.touch_task.is_some(), mentions_clicks(&page.task), "{}", page.heading);
        assert!(!mentions_clicks(&page.touch_task), "{}", page.heading);
    }
}

#[test]
fn each_step_through_is_whole_and_short() {
    for page in Panel::VARIANTS.iter().flat_map(|&panel| lesson(panel).pages).filter(|page| page.steps) {
        let Document { graph, settings, .. } = &page.document;
        let recorded = (teacher(settings.panel).steps.unwrap().record)(graph, settings).unwrap();
        let steps = recorded.unwrap().finding.unwrap().steps.len();
        assert!((5..=100).contains(&steps), "{}: {steps} steps", page.heading);
    }
}

#[test]
fn least_deviant_numbers() {
    let [motive, patched, pieces, window, _, bound, _, _] = &lesson(Panel::Deviant).pages[..] else { panic!() };
    let solve = |page: &LessonPage, ends| {
        let mut question = deviant::Question::new(ends, &page.document.settings.deviant.weight);
        question.method = page.document.settings.deviant.method;
        deviant::answer(&page.document.graph, &question, &mut |_| {}).unwrap().finding.unwrap()
    };
    let belts = &motive.document.graph;
    let best = solve(motive, ends(motive));
    says(motive, format!("between {} and {}, a range of {}", best.low, best.high, best.deviation));
    let obvious = names(motive, &deviant::shortest(belts, ends(motive), "speed").unwrap().finding.unwrap().path);
    let [sum, low, high, range] =
        ["sum", "widest", "minimax", "range"].map(|aim| drawn(motive, &obvious, &format!("{aim}:speed")));
    says(motive, format!("only {sum}, but its weights run from {low} to {high}, a range of {range}"));
    let kept = names(patched, &trade_offs::dijkstra(belts, ends(patched), &trade_offs::parse(["range:speed"])));
    let range = drawn(patched, &kept, "range:speed");
    says(patched, format!("ends with a range of {range}, and misses the path with {}", best.deviation));

    let range = |from, to| solve(pieces, crate::common::ends(&pieces.document.graph, from, to)).deviation;
    assert_eq!([range("u", "w"), range("w", "v")], [drawn(pieces, "u a w", "range:weight"); 2]);
    says(pieces, format!("a range of {}", range("u", "w")));
    says(pieces, format!("they have a range of {}", drawn(pieces, "u a w b v", "range:weight")));
    says(pieces, format!("skips w, and its range is {}", range("u", "v")));

    let table = deviant::table(belts, ends(window), "speed", &mut |_| {}).unwrap().finding.unwrap();
    says(window, format!("{} weights give only {} windows", table.weights.len(), table.runs[1].tests));

    let m = bound.document.graph.edges().len();
    let tests = solve(bound, ends(bound)).tests.unwrap();
    says(bound, format!("there are {m} weights, and it makes {tests} tests, not about {:.0}", (m as f64).powf(0.793)));
    let row = experiments::run(Experiment::DeviantTests, 0, 7, &|| 0.0);
    let [m, tests, claim] = [1, 5, 7].map(|column| group_thousands(&row[column].text));
    says(bound, format!("With {m} it makes {tests}, not about {claim}"));
}

#[test]
fn trade_off_numbers() {
    let [motive, order, greedy, prune, sweep, look_up, cost, limits, _] = &lesson(Panel::TradeOffs).pages[..] else {
        panic!()
    };
    let pair: [Criterion; 2] = trade_offs::parse(["sum:fare", "widest:baggage"]);
    let curve = |page: &LessonPage| {
        let question = pareto::Question::new(ends(page), pair.clone());
        pareto::answer(&page.document.graph, &question, &mut |_| {}).unwrap().finding.unwrap()
    };
    let stages = |page: &LessonPage| {
        let question = sequential::Question::new(ends(page), page.document.settings.trade_offs.criteria.clone());
        sequential::answer(&page.document.graph, &question, &mut |_| {}).unwrap().finding.unwrap()
    };
    let found = curve(motive);
    let [cheap, light] = found.front[0].values;
    let [dear, heavy] = found.front.last().unwrap().values;
    says(motive, format!("costs ${cheap} and allows {light} kg"));
    says(motive, format!("Carrying {heavy} kg costs ${dear}"));
    assert_eq!([stages(order).stages[0].value, stages(prune).stages[0].value], [cheap, heavy]);
    says(order, format!("gives ${cheap} with {light} kg. Baggage first gives {heavy} kg for ${dear}"));
    says(greedy, format!("with {} kg", drawn(greedy, "Home Hub", "widest:baggage")));
    says(greedy, format!("costs ${}", drawn(greedy, "Home Hub Coast", "sum:fare")));
    let criteria = &greedy.document.settings.trade_offs.criteria;
    assert_eq!(names(greedy, &trade_offs::dijkstra(&greedy.document.graph, ends(greedy), criteria)), "Home Hub Coast");
    says(greedy, format!("as much for ${dear}"));
    let pruned = stages(prune);
    let [all, widest, both] =
        [&pruned.walks, &pruned.stages[0].walks, &pruned.stages[1].walks].map(|walks| walks.clone().unwrap());
    says(prune, format!("{all} at the start, then {widest}, then {both}"));
    says(sweep, format!("gives {} points", found.front.len()));
    let within = |bounded, limit: i64| found.front[found.best_within(&pair, bounded, limit.into()).unwrap()].values;
    says(look_up, format!("budget: {} kg, for ${}", within(0, 500)[1], within(0, 500)[0]));
    says(look_up, format!("allows it: ${}", within(1, 23)[0]));
    says(cost, format!("{} flights give {}", cost.document.graph.edges().len(), curve(cost).front.len()));

    let limited = |edges: i64| {
        let mut question = multicriteria::Question::new(ends(limits), pair.to_vec());
        question.limits = vec![multicriteria::Limit::new("hops".parse().unwrap(), edges.into())];
        multicriteria::answer(&limits.document.graph, &question, &mut |_| {}).unwrap().finding.unwrap().front
    };
    let [only] = &limited(2)[..] else { panic!() };
    says(limits, format!("only route costs ${} for {} kg", only.values[0], only.values[1]));
    assert!(found.front.iter().all(|point| point.path.edges.len() > 2));
    for (slide, edges) in limits.figure.as_ref().unwrap().slides.iter().zip([9, 3, 2]) {
        let front = limited(edges);
        assert_eq!(slide.caption.matches('$').count(), front.len());
        assert!(
            front.iter().all(|point| slide.caption.contains(&format!("${} with {}", point.values[0], point.values[1])))
        );
    }
    let is_undominated = |slide: &&Slide| slide.caption.contains("none dominates");
    assert_eq!(motive.figure.as_ref().unwrap().slides.iter().filter(is_undominated).count(), found.front.len());
}

#[test]
fn tolerance_numbers() {
    let [motive, guess, off_path, tree, _, correction, _, shared, _] = &lesson(Panel::Tolerances).pages[..] else {
        panic!()
    };
    let question = |page: &LessonPage| tolerance::Question::new(Some(ends(page)), "capacity");
    let solve = |page: &LessonPage| {
        tolerance::answer(&page.document.graph, &question(page), &mut |_| {}).unwrap().finding.unwrap()
    };
    let edge = |page: &LessonPage, name| (0..).find(|&edge| page.document.graph.edge_name(edge) == name).unwrap();
    let capacity = |page: &LessonPage, edge| crate::common::weight(&page.document.graph, "capacity", edge).unwrap();
    let limit = |page: &LessonPage, name| solve(page).limits.into_iter().find(|limit| limit.edge == edge(page, name));
    let lowest =
        |name| capacity(motive, edge(motive, name)).checked_sub(limit(motive, name).unwrap().down.unwrap()).unwrap();
    let replacement = |page: &LessonPage, name| {
        let forest =
            tolerance::Cache::default().forest(&page.document.graph, &question(page)).unwrap().finding.unwrap();
        (forest.edges.len(), forest.replacements[edge(page, name) as usize].unwrap())
    };
    says(motive, format!("carries {}", solve(motive).value));
    says(motive, format!("C – F may fall to {}", lowest("C – F")));
    says(guess, format!("carries {}", drawn(guess, "Plant B C F Town", "widest:capacity")));
    says(guess, format!("from {} all the way to {}", capacity(guess, edge(guess, "A – C")), lowest("A – C")));
    let rise = limit(off_path, "D – F").unwrap().up.unwrap();
    says(off_path, format!("passes {}", capacity(off_path, edge(off_path, "D – F")).checked_add(rise).unwrap()));
    assert_eq!(limit(off_path, "B – C"), None);
    let (kept, by) = replacement(tree, "C – F");
    says(tree, format!("The {kept} you keep"));
    says(tree, format!("that is {}", tree.document.graph.edge_name(by)));

    assert_eq!(names(shared, &solve(shared).path.unwrap()), "s b t");
    says(shared, format!("both paths carry {}", drawn(shared, "s a b t", "widest:capacity")));
    says(shared, format!("could carry {}", drawn(shared, "s a b", "widest:capacity")));
    let rise = limit(shared, "b – t").unwrap().up.unwrap();
    says(shared, format!("rise only to {}", solve(shared).value.checked_add(rise).unwrap()));

    assert_eq!(names(correction, &solve(correction).path.unwrap()), "s a t");
    let [own, other] =
        [edge(correction, "a – t"), replacement(correction, "a – t").1].map(|edge| capacity(correction, edge));
    says(correction, format!("has {own} and its replacement, b – t, has {other}"));
    says(correction, format!("a fall of {}", own.checked_sub(other).unwrap()));
    says(correction, format!("may fall by {}", limit(correction, "a – t").unwrap().down.unwrap()));
}

#[test]
fn near_shortest_numbers() {
    let [motive, spread, sure, deleting, search, test, revisit, cost, deeper] = &lesson(Panel::Near).pages[..] else {
        panic!()
    };
    let solve = |page: &LessonPage| {
        let mut question = near::Question::new(ends(page), page.document.settings.near.weights.clone());
        question.within = page.document.settings.near.within;
        near::answer(&page.document.graph, &question, &mut |_| {}).unwrap().finding.unwrap()
    };
    let near::Finding { paths, bound: Some(bound), .. } = solve(motive) else { panic!() };
    let [bridge, tunnel, market, missed @ ..] = &paths[..] else { panic!() };
    says(motive, format!("takes {} minutes", bridge.centre));
    says(motive, format!("the bound is {bound} minutes, and {} paths", paths.len()));
    says(spread, format!("tie on {}. The bridge takes {} to {}", tunnel.centre, bridge.low, bridge.high));
    says(spread, format!("the tunnel {} to {}", tunnel.low, tunnel.high));
    let near::Acceptability { gap, spread, .. } = near::acceptability(bridge, market);
    assert_eq!(spread, (6 + 7).into());
    says(sure, format!("Station {}", market.centre));
    says(
        sure,
        format!("centres, {gap}, by the spreads that face each other, 6 and 7. That gives {:.2}", gap.to_f64() / 13.0),
    );
    for found in [bridge, tunnel, market] {
        assert_eq!(drawn(deleting, &names(deleting, &found.path), "sum:time"), found.centre);
    }
    says(deleting, format!("misses {} paths of {} minutes", missed.len(), missed[1].centre));
    says(search, format!("the bound of {bound}"));
    says(test, format!("scores {} against a bound of {bound}", bridge.centre));
    says(test, format!("none of these {} paths", paths.len()));
    says(revisit, format!("the bound is {}", solve(revisit).bound.unwrap()));
    let legs = ["Home Park Market", "Market Park Bridge Office"].map(|leg| drawn(revisit, leg, "sum:time"));
    says(revisit, format!("takes {}", legs[0].checked_add(legs[1]).unwrap()));
    let counts = [3, 4, 5].map(|side| {
        let grid = trade_offs::generated(Shape::Grid { rows: side, columns: side }, 0, 0);
        let every = near::Question::new(Ends { from: 0, to: side * side - 1 }, near::Weights::Plain("a".into()));
        group_thousands(near::answer(&grid, &every, &mut |_| {}).unwrap().finding.unwrap().paths.len())
    });
    says(cost, &counts[2]);
    assert!(counts.iter().all(|count| opening(cost).diagram.svg.contains(&format!(">{count}<"))));
    assert!(opening(sure).caption.starts_with(&format!("{gap} ÷ (6 + 7) ≈ 0.15. The bridge dominates partially")));
    says(deeper, format!("our ({}, {}, {})", bridge.low, bridge.centre, bridge.high));
}

#[test]
fn median_numbers() {
    let [motive, longest, savings, _, gap, two, cost, _] = &lesson(Panel::Median).pages[..] else { panic!() };
    let valley = &motive.document.graph;
    let mut question = median::Question::new("length", "residents");
    question.top = 100;
    let all = median::answer(valley, &question, &mut |_| {}).unwrap().finding.unwrap().paths;
    says(cost, format!("That is {} here", all.len()));
    question.max_length = motive.document.settings.median.max_length;
    let fitting: Vec<_> = all.iter().filter(|line| Some(line.length) <= question.max_length).collect();
    let price = |route: &str| {
        let reversed = route.rsplit(' ').collect::<Vec<_>>().join(" ");
        all.iter().find(|line| [route, &reversed].contains(&&*names(motive, &line.path))).unwrap().cost
    };
    let (best, second) = (fitting[0], fitting[1]);
    assert_eq!([best.cost, second.cost], [price("Ford Mill Fell Crag"), price("Tarn Mill Fell Crag")]);
    says(motive, format!("Crag to Ford and costs {}", best.cost));
    assert_eq!(drawn(longest, "Crag Fell Mill Tarn", "sum:length"), number("10"));
    says(longest, format!("costs {}. A line of only {} km costs {}", second.cost, best.length, best.cost));
    let costs = ["Ford", "Ford Mill", "Ford Mill Fell", "Ford Mill Fell Crag"].map(price);
    let [mill, fell, crag] = [0, 1, 2].map(|step| costs[step].checked_sub(costs[step + 1]).unwrap());
    says(savings, format!("which costs {}", costs[0]));
    says(savings, format!("saving {mill}. Fell then saves {fell} more, and Crag {crag}, leaving {}", best.cost));
    let through_ford = fitting.iter().filter(|line| names(gap, &line.path).contains("Ford")).nth(1).unwrap();
    says(gap, format!("runner-up costs {}", through_ford.cost));
    says(gap, format!("Crag to Tarn, costs {}", second.cost));

    let visitors = two.document.settings.median.second_demand.as_ref().unwrap();
    let points = median::front(valley, &question, visitors, &mut |_| {}).unwrap().finding.unwrap().points;
    says(two, format!("{} sensible lines", points.len()));
    let hidden: Vec<_> = points.iter().filter(|point| !point.supported).map(|point| names(two, &point.path)).collect();
    assert_eq!(hidden, ["Tarn Mill Ford Kiln"]);
}
