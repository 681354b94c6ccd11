//! A link holds a question about an example as URL parameters. Opening the link gives the same question, or a warning.

use pathlens::document::{
    Document, Edit, Editor, LinkedQuestion, Panel, Settings, Table, from_question_link, to_question_link,
};
use pathlens::graph::Decimal;
use pathlens::query::near::Weights;
use pathlens::query::{Aim, Criterion, Ends};
use pathlens::render::Item;
use proptest::prelude::*;
use strum::VariantArray;

use crate::common::{number, seeded};

/// A link that a released version made. Never change it.
const LINK: &str = "panel=trade_offs&from=A&to=C&trade_offs.avoid.edges.0=3&trade_offs.avoid.values.0.0=operator\
    &trade_offs.avoid.values.0.1=West&trade_offs.avoid.vertices.0=1&trade_offs.criteria.0.aim=sum\
    &trade_offs.criteria.0.column=toll&trade_offs.criteria.0.stop_cost=demand&trade_offs.criteria.1.aim=hops\
    &trade_offs.criteria.1.column=&trade_offs.mode=sequential&trade_offs.swap_axes=true&rev=a2c83f657146";

fn towns() -> Document {
    Editor::new(Document::from_json(include_str!("../fixtures/version-1.pathlens.json")).unwrap()).document().clone()
}

fn revised(edit: Edit) -> Document {
    let mut editor = Editor::new(towns());
    editor.apply(edit).unwrap();
    editor.document().clone()
}

fn asked(fragment: &str, example: &Document) -> (Settings, String) {
    let LinkedQuestion { settings, caveat } = from_question_link(fragment, example).unwrap();
    (settings, caveat.unwrap_or_default())
}

#[test]
fn a_released_link_gives_its_question() {
    assert_eq!(asked(LINK, &towns()), (towns().settings, String::new()));
}

#[test]
fn a_link_does_not_depend_on_the_question_that_the_example_asks() {
    let mut other = towns().settings;
    (other.panel, other.from, other.to) = (Panel::Median, Some(1), None);
    (other.trade_offs.swap_axes, other.trade_offs.avoid.vertices) = (!other.trade_offs.swap_axes, vec![0]);
    other.trade_offs.criteria.reverse();
    assert_eq!(asked(LINK, &revised(Edit::Ask(Box::new(other)))), (towns().settings, String::new()));
}

#[test]
fn a_revised_example_is_asked_the_same_or_says_what_is_lost() {
    let cell = Edit::SetCell { table: Table::Edges, row: 0, column: "toll".into(), text: "9".into() };
    let (settings, caveat) = asked(LINK, &revised(cell));
    assert!(settings == towns().settings && caveat.contains("its answer may differ"), "{caveat}");

    let smaller = revised(Edit::Remove(vec![Item::Vertex(1)]));
    let (settings, caveat) = asked(LINK, &smaller);
    assert_eq!(settings.to.map(|end| smaller.graph.id(end)), Some("C"));
    assert!(settings.trade_offs.avoid.edges.is_empty() && caveat.contains("gives by number"), "{caveat}");

    let (_, caveat) = asked(&LINK.replace("column=toll", "column=fee"), &towns());
    assert!(caveat.contains("the column “fee”"), "{caveat}");
}

#[test]
fn a_link_written_by_hand_changes_only_what_it_names() {
    let mut expected = towns().settings;
    (expected.from, expected.to, expected.deviant.weight) = (Some(0), Some(1), "time".into());
    expected.deviant.method = Default::default();
    assert_eq!(asked("example=towns&from=Ashby&to=B&deviant.weight=time&step=2", &towns()), (expected, String::new()));
    assert!(from_question_link("example=towns&panel=near&step=2", &towns()).is_none());
    for broken in ["near.top=many", "panel=other&from=A", &format!("near{}=1", ".a".repeat(100_000))] {
        let (settings, caveat) = asked(broken, &towns());
        assert!(settings == towns().settings && caveat.contains("cannot be read"), "{caveat}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_question_comes_back_exactly(
        panel in prop::sample::select(Panel::VARIANTS),
        ends in [prop::option::of(0..3u32), prop::option::of(0..3u32)],
        value in r#"|null|12|true|\[\]|"a"|[ a&=#%+."\\ü東]{1,5}"#,
        within in prop::option::of(0..1_000_000_000_000_000_000i64),
        is_interval: bool,
    ) {
        let mut settings = towns().settings;
        (settings.panel, settings.from, settings.to) = (panel, ends[0], ends[1]);
        settings.trade_offs.avoid.values = vec![("toll".into(), value)];
        settings.trade_offs.criteria.push(Criterion::new(Aim::Hops, ""));
        settings.tolerances.more_pairs.push(Ends { from: 2, to: 0 });
        settings.near.within = within.map(|units| Decimal::new(units.into(), 18));
        settings.median.max_length = Some(number("1e30"));
        if is_interval {
            settings.near.weights = Weights::Interval { low: "time low".into(), high: "time high".into() };
        }
        let link = to_question_link(&settings, &towns()).unwrap();
        prop_assert!(link.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"&=%+*-._".contains(&byte)));
        prop_assert_eq!(asked(&link, &towns()), (settings, String::new()));
    }
}
