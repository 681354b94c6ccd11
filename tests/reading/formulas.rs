//! Formulas that a workbook stores with no result, as libraries write them.

use proptest::prelude::*;

use super::support::*;

/// The weights, and the warnings, of a chain of edges with these cells.
fn weights(cells: &[&str]) -> (String, String) {
    let rows: String = cells.iter().enumerate().map(|(row, cell)| format!("v{row},v{},{cell}\n", row + 1)).collect();
    let import = open(workbook(&[("Notes", "=1+1"), ("Edges", &format!("from,to,weight\n{rows}"))], &[]));
    let column = import.graph.edge_column("weight").unwrap();
    ((0..cells.len()).map(|row| column.cell(row)).collect::<Vec<_>>().join("|"), warnings(&import))
}

#[test]
fn arithmetic_references_and_sums_are_worked_out_exactly() {
    let cells = ["100.1", "=C2-100", "=-(C3+0.2)*$C$6/4", "=SUM(C2:C3; 50%; 1)", "=2+3*4", "=Z9+1"];
    let (found, warnings) = weights(&cells);
    assert_eq!(found, "100.1|0.1|-1.05|101.7|14|1");
    assert!(warnings.starts_with("f, line 3: the formula in C3 has no value stored, and is worked out as 0.1\n"));
    assert!(!warnings.contains("rounded"), "{warnings}");
}

#[test]
fn a_quotient_that_does_not_end_is_rounded_aloud() {
    let (found, warnings) = weights(&["=2/3", "=C2*3"]);
    assert_eq!(found, "0.666666666666667|2");
    assert!(warnings.contains("rounded to the 15 digits"), "{warnings}");
}

#[test]
fn a_formula_that_was_filled_down_moves_its_references() {
    let first = r#"<c><f t="shared" si="0">C2*2+$C$2</f></c>"#;
    let later = r#"<c><f t="shared" si="0"/></c>"#;
    assert_eq!(weights(&["1", first, later, later]).0, "1|3|7|15");
}

#[test]
fn a_zero_stored_for_every_formula_is_no_result() {
    let with = |value: &str| format!("<c><f>2*3</f><v>{value}</v></c>");
    assert_eq!(weights(&["1", &with("0"), &with("0")]).0, "1|6|6");
    assert_eq!(weights(&["1", &with("0"), &with("7")]), ("1|0|7".to_owned(), String::new()));
}

#[test]
fn any_other_formula_is_left_blank_and_named() {
    for formula in ["=VLOOKUP(1;A1:B2;2)", "=C3", "=1/0", "=A2+1", "=Notes!A1", "=2^3", "=1 2", "=SUM(C1:C2)"] {
        let (found, warnings) = weights(&["5", formula]);
        assert_eq!(found, "5|", "{formula}");
        assert!(warnings.contains("the formula in C3 has no value stored; open the workbook"), "{warnings}");
    }
    let deep = format!("={}1{}", "(".repeat(10_000), ")".repeat(10_000));
    assert_eq!(weights(&["5", &deep]).0, "5|");
}

proptest! {
    #![proptest_config(crate::common::seeded(300))]

    #[test]
    fn no_formula_panics(formulas in proptest::collection::vec(r"=([-+*/()%:;$. é0-9]|C[2-5]|SUM\(|1e300|9{20}){0,12}", 3)) {
        let cells: Vec<_> = ["1"].into_iter().chain(formulas.iter().map(String::as_str)).collect();
        prop_assert!(!weights(&cells).0.is_empty());
    }
}
