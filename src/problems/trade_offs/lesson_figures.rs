//! The pictures in the lesson on trade-offs.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::document::Document;
use crate::graph::Path;
use crate::problems::teaching::diagrams::{Shape, Strip, bars, scatter, strips};
use crate::problems::teaching::lesson::{Diagram, Figure, Slide};
use crate::problems::teaching::staging::{ends_of, found, through, weights};
use crate::query::{Aim, Criterion, near, pareto};
use crate::render::words::whole_route;
use crate::render::{Role, Scene};
use crate::text::{and_list, t};

/// Beyond either axis.
const FAR: i64 = 10_000;

#[derive(PartialEq)]
struct Route {
    path: Path,
    fare: i64,
    baggage: i64,
}

impl Route {
    fn new(flights: &Document, path: Path) -> Self {
        let fare = weights(flights, "fare", &path.edges).iter().sum();
        Self { fare, baggage: weights(flights, "baggage", &path.edges).into_iter().min().unwrap_or_default(), path }
    }

    fn dominates(&self, other: &Self) -> bool {
        self.fare <= other.fare && self.baggage >= other.baggage && self.values() != other.values()
    }

    fn values(&self) -> String {
        format!("${} with {} kg", self.fare, self.baggage)
    }

    fn scene(&self, flights: &Document) -> Scene {
        let is_bottleneck = |&edge: &u32| weights(flights, "baggage", &[edge]) == [self.baggage];
        let scene = Scene::default().with_path(&self.path, Role::Path, "This route");
        scene.with_edges(self.path.edges.iter().copied().filter(is_bottleneck), Role::Critical, "Its bottleneck")
    }
}

/// The cheapest first.
fn every_route(flights: &Document) -> Vec<Route> {
    let question = near::Question::new(ends_of(flights), near::Weights::Plain("fare".to_owned()));
    let paths = found(near::answer(&flights.graph, &question, &mut |_| {})).paths;
    paths.into_iter().map(|ranked| Route::new(flights, ranked.path)).collect()
}

fn plot(routes: &[Route], role: impl Fn(&Route) -> Role, shaded: Option<[[i64; 2]; 2]>) -> Diagram {
    let points: Vec<_> = routes.iter().map(|route| ([route.fare, route.baggage], role(route))).collect();
    scatter(["fare ($)", "baggage (kg)"], &points, shaded)
}

fn choosing(chosen: &Route) -> impl Fn(&Route) -> Role {
    move |route| if route == chosen { Role::Path } else { Role::Candidate }
}

pub fn dominance(flights: &Document) -> Figure {
    let routes = every_route(flights);
    let slide = |(number, route): (usize, &Route)| {
        let verdict = match routes.iter().find(|other| other.dominates(route)) {
            Some(better) => format!("It is dominated: {} lies in the shaded corner.", better.values()),
            None => "No other route lies in the shaded corner, so none dominates it.".to_owned(),
        };
        let diagram = plot(&routes, choosing(route), Some([[route.fare, route.baggage], [-FAR, FAR]]));
        let caption = format!("{}. {verdict}", route.values());
        Slide::new(format!("{number} of {}", routes.len()), diagram, caption).drawing(route.scene(flights))
    };
    Figure::new("Route", (1..).zip(&routes).map(slide))
}

pub fn both_orders(flights: &Document) -> Figure {
    let routes = every_route(flights);
    let slide = |label, best: &Route, shaded, caption: String| {
        Slide::new(label, plot(&routes, choosing(best), Some(shaded)), caption).drawing(best.scene(flights))
    };
    let cheapest = &routes[0];
    let widest = routes.iter().min_by_key(|route| Reverse(route.baggage)).unwrap_or(cheapest);
    let as_cheap = routes.iter().filter(|route| route.fare == cheapest.fare).count();
    let as_wide = routes.iter().filter(|route| route.baggage == widest.baggage).count();
    let fare_first = t!(
        "The lowest fare, shaded, leaves {count} route, so there is no tie to break: {best}."
            | "The lowest fare, shaded, leaves {count} routes, and the second wish picks one: {best}.",
        count = as_cheap,
        best = cheapest.values()
    );
    let baggage_first = t!(
        "The most baggage, shaded, leaves {count} route, so there is no tie to break: {best}."
            | "The most baggage, shaded, leaves {count} routes, and the second wish picks one: {best}.",
        count = as_wide,
        best = widest.values()
    );
    let slides = [
        slide("Fare first", cheapest, [[cheapest.fare - 12, -FAR], [cheapest.fare + 12, FAR]], fare_first),
        slide("Baggage first", widest, [[-FAR, widest.baggage - 1], [FAR, widest.baggage + 1]], baggage_first),
    ];
    Figure::new("Every route", slides)
}

pub fn kept_and_lost(flights: &Document) -> Figure {
    let slide = |label, stops: [&str; 2], caption| {
        let [kept, lost] = stops.map(|stops| Route::new(flights, through(flights, stops)));
        let rows = [(&kept, Role::Critical), (&lost, Role::Path)].map(|(route, role)| {
            Strip::new(whole_route(&flights.graph, &route.path), role, Shape::Bar(route.baggage), route.values())
        });
        let scene = Scene::default().with_path(&lost.path, Role::Alternative, "What it loses");
        Slide::new(label, strips([0, 40], &rows, None), caption).drawing(scene.with_path(
            &kept.path,
            Role::Critical,
            "What the search keeps",
        ))
    };
    let slides = [
        slide(
            "At Hub",
            ["Home Hub", "Home B Hub"],
            "The direct flight allows more, so the cheaper way is thrown away.",
        ),
        slide(
            "At Coast",
            ["Home Hub Coast", "Home B Hub Coast"],
            "Now they allow the same, and only the fare differs.",
        ),
    ];
    Figure::new("Baggage on two routes", slides)
}

pub fn budgets(flights: &Document) -> Figure {
    let routes = every_route(flights);
    let slide = |budget: i64| {
        let best = routes.iter().filter(|route| route.fare <= budget).min_by_key(|route| Reverse(route.baggage));
        let role = |route: &Route| {
            if routes.iter().any(|other| other.dominates(route)) {
                Role::Dimmed
            } else if Some(route) == best {
                Role::Path
            } else {
                Role::Plain
            }
        };
        let caption = best.map_or("No route is that cheap.".to_owned(), |best| {
            format!("The highest point within the budget is {}.", best.values())
        });
        Slide::new(format!("${budget}"), plot(&routes, role, Some([[-FAR, -FAR], [budget, FAR]])), caption)
            .drawing(best.map(|best| best.scene(flights)).unwrap_or_default())
    };
    Figure::new("Budget", (300..=650).step_by(25).map(slide)).opening_on("$500")
}

pub fn costs(cities: &Document) -> Figure {
    let edges: Vec<_> = (0..cities.graph.edges().len() as u32).collect();
    let allowances = BTreeSet::from_iter(weights(cities, "baggage", &edges));
    let criteria = [Criterion::new(Aim::Sum, "fare"), Criterion::new(Aim::Widest, "baggage")];
    let front =
        found(pareto::answer(&cities.graph, &pareto::Question::new(ends_of(cities), criteria), &mut |_| {})).front;
    let rows = [
        ("Flights", Role::Candidate, edges.len() as i64),
        ("Distinct allowances", Role::Candidate, allowances.len() as i64),
        ("Points on the front", Role::Path, front.len() as i64),
    ];
    Figure::new("The size of the front", [Slide::new("", bars(&rows), "Each count is at most the one above it.")])
}

pub fn limits(flights: &Document) -> Figure {
    let routes = every_route(flights);
    let slide = |(label, stops): (&str, usize)| {
        let is_allowed = |route: &Route| route.path.edges.len() - 1 <= stops;
        let is_on_front = |route: &Route| {
            is_allowed(route) && !routes.iter().any(|other| is_allowed(other) && other.dominates(route))
        };
        let role = |route: &Route| {
            if is_on_front(route) {
                Role::Path
            } else if is_allowed(route) {
                Role::Plain
            } else {
                Role::Dimmed
            }
        };
        let front = || routes.iter().filter(|route| is_on_front(route));
        let values = and_list(&front().map(Route::values).collect::<Vec<_>>());
        let scene =
            Scene::default().with_edges(front().flat_map(|route| route.path.edges.clone()), Role::Path, "On the front");
        Slide::new(label, plot(&routes, role, None), format!("The front, filled in: {values}.")).drawing(scene)
    };
    Figure::new("Routes within a limit", [("No limit", usize::MAX), ("2 stops", 2), ("1 stop", 1)].map(slide))
}

pub fn front(flights: &Document) -> Figure {
    Figure::new("The Pareto front", limits(flights).slides.into_iter().take(1))
}
