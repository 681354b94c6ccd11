//! What a panel shows belongs to the graph on the page.

use pathlens::controls::{Input, Kind};
use pathlens::document::Panel;
use pathlens::graph::generate::{RandomColumn, Recipe, Shape};
use pathlens::layout::Point;
use pathlens::page::Control;
use pathlens::problems::presenter;
use pathlens::render::Item;
use strum::VariantArray;

use super::browser::Tab;
use super::user::SHIFT;
use crate::common::{number, sketch};

fn tab_of(panel: Panel) -> String {
    presenter(panel).title.text()
}

/// With the key of its last row.
fn legs(tab: &Tab) -> Option<(Control, u32)> {
    tab.widgets().into_iter().find_map(|widget| match widget.kind() {
        Kind::Table { title, rows, .. } if title.to_lowercase().contains("leg") => {
            let (key, _) = rows.0.first(usize::MAX).pop()?;
            Some((widget.clone(), key))
        }
        _ => None,
    })
}

#[test]
fn a_row_of_the_old_legs_selects_nothing_after_a_deletion() {
    let edge_columns = ["time", "toll"].map(|name| RandomColumn::new(name, 1, 1)).to_vec();
    let recipe = Recipe { shape: Shape::Grid { rows: 70, columns: 70 }, edge_columns, vertex_columns: vec![], seed: 1 };
    let mut tab = Tab::showing(recipe.generate().unwrap());
    tab.press(&tab_of(Panel::TradeOffs)).settle();
    let (old_table, old_row) = legs(&tab).unwrap();
    tab.operate(&old_table, Input::Pick(old_row));
    assert!(matches!(tab.page.selection(), [Item::Edge(_)]));

    tab.keys("Escape").drag_with(Point::new(20.0, 300.0), Point::new(600.0, 400.0), SHIFT).keys("Delete");
    assert!(tab.graph().vertex_count() < 4_900 && legs(&tab).is_none());
    tab.operate(&old_table, Input::Pick(old_row)).press("Avoid, and pay at stops");
    assert_eq!(tab.page.selection(), []);
    tab.settle();
    assert!(legs(&tab).is_some());
}

#[test]
fn an_edit_keeps_the_last_answer_up_only_for_a_moment() {
    let mut tab = Tab::showing(sketch("a-b 1, b-c 5"));
    let before = tab.headline().to_owned();
    tab.click("a").keys("Escape ArrowRight e 3").enter("3");
    assert!(tab.screen.is_held && tab.headline() == before);
    tab.wait(100);
    assert_eq!((tab.headline(), tab.panel().is_busy), ("", true));
    tab.settle();
    assert!(![&before, ""].contains(&tab.headline()));
}

#[test]
fn demands_are_found_beside_an_edge_column_called_z() {
    let mut tab = Tab::at("");
    tab.import(&[
        ("edges.csv", "from,to,z\na,b,2\nb,c,3\nb,d,4\n"),
        ("vertices.csv", "id,demand\na,5\nb,1\nc,7\nd,2\n"),
    ]);
    tab.press(&tab_of(Panel::Median)).settle();
    assert_eq!(tab.headline(), "The median path costs 8");
}

#[test]
fn counting_each_vertex_once_writes_over_no_column() {
    let mut tab = Tab::at("");
    tab.import(&[("edges.csv", "from,to,km\na,b,2\nb,c,3\n"), ("vertices.csv", "id,demand\na,high\nb,low\nc,low\n")]);
    tab.press(&tab_of(Panel::Median)).settle();
    tab.press("Use 1 per vertex").settle();
    let columns = tab.graph().vertex_columns();
    assert_eq!((columns[0].texts().unwrap().get(0), columns[1].numbers().unwrap().get(0)), ("high", Some(number("1"))));
    assert_eq!(tab.headline(), "The median path costs 0");
}

#[test]
fn changing_panels_holds_on_to_no_memory() {
    let mut tab = Tab::at("example=pipeline");
    let mut tour = || {
        for &panel in Panel::VARIANTS {
            tab.press(&tab_of(panel)).settle();
        }
    };
    tour();
    tour();
    let kept = allocation_counter::measure(|| (0..10).for_each(|_| tour())).bytes_current;
    assert_eq!(kept, 0);
}

#[test]
fn a_window_typed_the_wrong_way_round_draws_no_negative_width() {
    let mut tab = Tab::at("example=steady-route");
    tab.give("Window low", Input::Number(Some(number("15")))).settle();
    let charts = tab.widgets().into_iter().filter_map(|widget| match widget.kind() {
        Kind::Chart { picture, .. } => Some(picture.markup()),
        _ => None,
    });
    let markup: String = charts.collect();
    assert!(
        markup.contains("<rect class=\"area candidate\"")
            && markup.contains("curve broken")
            && !markup.contains("width=\"-"),
        "{markup}"
    );
}
