//! What a workbook's number formats mean for its cells.

use super::support::*;

/// A chain of edges. Each has a number in the column `value`, with a format code or the id of a built-in format.
fn formatted(cells: &[(&str, &str)]) -> Vec<u8> {
    let mut codes = String::new();
    let mut styles = String::new();
    let mut rows = "from,to,value\n".to_owned();
    for (index, (number, code)) in cells.iter().enumerate() {
        let id = code.strip_prefix("id ").map_or((164 + index).to_string(), str::to_owned);
        if !code.starts_with("id ") {
            let code = code.replace('"', "&quot;").replace('>', "&gt;");
            codes += &format!(r#"<numFmt numFmtId="{id}" formatCode="{code}"/>"#);
        }
        styles += &format!(r#"<xf numFmtId="{id}"/>"#);
        rows += &format!("v{index},v{},<c s=\"{}\"><v>{number}</v></c>\n", index + 1, index + 1);
    }
    let styles =
        format!(r#"<styleSheet><numFmts>{codes}</numFmts><cellXfs><xf numFmtId="0"/>{styles}</cellXfs></styleSheet>"#);
    workbook(&[("Edges", &rows)], &[("xl/styles.xml", styles.as_bytes())])
}

#[test]
fn a_format_gives_its_unit_and_never_rounds() {
    for (number, code, value, unit) in [
        ("12.345", r#"0.0" km""#, "12.345", "km"),
        ("23", r"0\ \k\g", "23", "kg"),
        ("23", r#"General" lb""#, "23", "lb"),
        ("1234.5", r##""$"#,##0"##, "1234.5", "$"),
        ("-7", r##"_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)"##, "-7", "$"),
        ("1.234", r"#,##0.00\ [$€-407];[Red]\-#,##0.00\ [$€-407]", "1.234", "€"),
        ("9", "[$$-1009]#,##0", "9", "CAD"),
        ("9", "[$RD$-1C0A]#,##0", "9", "RD"),
        ("9", r##""RM"#,##0.00"##, "9", "RM"),
        ("9", "id 7", "9", "$"),
        ("0.07", "id 9", "7", "%"),
        ("0.1234", "0.0%", "12.34", "%"),
        ("7", r#"0"%""#, "7", "%"),
        ("1500.5", "#,##0.00_);(#,##0.00)", "1500.5", ""),
        ("1500", "0.00E+00", "1500", ""),
        ("1.5", "# ?/?", "1.5", ""),
        ("1500", "[$-409]0", "1500", ""),
    ] {
        let import = open(formatted(&[(number, code)]));
        let column = &import.graph.edge_columns()[0];
        assert_eq!((column.cell(0).as_str(), column.unit(), warnings(&import).as_str()), (value, unit, ""), "{code}");
    }
}

#[test]
fn a_format_that_is_not_applied_is_named_once() {
    for code in [r#"0.0," km""#, r#""N"000"#, "00-00", r#"[>999]0.0," km";0" m""#] {
        let import = check(formatted(&[("1500", code), ("20", code)]), "value: v0-v1 1500, v1-v2 20");
        let expected =
            format!("f, line 2: cell C2 is read as “1500”; its number format “{code}” shows it differently\n");
        assert_eq!((import.graph.edge_columns()[0].unit(), warnings(&import)), ("", expected));
    }
}

#[test]
fn different_currencies_are_never_added_together() {
    for other in ["[$¥-411]#,##0", r#"0" €""#, "[$$-C09]0", "[$$-en-CA]0", "[$CHF] 0", r##""R"#,##0"##] {
        check_refused(formatted(&[("100", r#""$"0"#), ("150", other)]), "mixes units");
    }
    check(formatted(&[("1", "0 [$€-407]"), ("2", "[$€-1809]0")]), "value: v0-v1 1, v1-v2 2");
}

#[test]
fn ids_keep_their_leading_zeros() {
    let styles = br#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>"#;
    let rows = r#"from,to,km
<c s="1"><v>7</v></c>,<c s="1"><v>1234</v></c>,<c s="1"><v>5</v></c>"#;
    check(workbook(&[("Edges", rows)], &[("xl/styles.xml", styles)]), "km: 007-1234 5");
}

#[test]
fn every_five_minutes_of_a_day_keeps_its_time() {
    // A spreadsheet writes 15 digits, so many of these are a little less than the exact time.
    let days: Vec<_> = (1..288).map(|step| format!("{:.10}", 47_849.0 + f64::from(step) / 288.0)).collect();
    let graph = open(formatted(&days.iter().map(|day| (day.as_str(), "id 22")).collect::<Vec<_>>())).graph;
    for step in 1..288 {
        let expected = format!("2031-01-01 {:02}:{:02}:00", step / 12, step % 12 * 5);
        assert_eq!(graph.edge_columns()[0].cell(step - 1), expected);
    }
}

#[test]
fn dates_are_text_in_every_calendar_format() {
    for code in ["id 14", "id 31", "id 57", r#"yyyy"年"m"月"d"日""#, r#"[$-411]ggge"年""#] {
        let graph = open(formatted(&[("47849", code), ("47849.9999999", code)])).graph;
        assert_eq!([0, 1].map(|row| graph.edge_columns()[0].cell(row)), ["2031-01-01", "2031-01-02"], "{code}");
    }
}
