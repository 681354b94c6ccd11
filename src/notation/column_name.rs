//! Guesses a column's meaning from its name. The name may be in any letter case, and may use spaces, `camelCase` or
//! `snake_case`. Use [`mentions`] or [`is_named`] to compare a name with the lists below.

use super::unit;
use super::words::{is_among, is_named, mentions, words};

pub const MONEY: &str = "fare fares price prices cost costs toll tolls fee fees";
pub const TIMES: &str = "time times duration hours hrs minutes mins seconds";
pub const DISTANCES: &str = "length distance dist km kilometres kilometers miles metres meters";
/// Quantities for which a path's value is the smallest value of its edges.
pub const CAPACITIES: &str = "baggage bags bag luggage allowance capacity bandwidth width diameter seats speed kg \
                              passengers pax count frequency traffic";
pub const DEMANDS: &str = "demand population load customers weight";
/// Labels of a row or a column of totals.
pub const TOTALS: &str = "all total totals grandtotal sum summe gesamt gesamtergebnis totalgénéral totalgeneral";
/// Vertex columns that name a place, or say where it is.
pub const PLACE_NAMES: &str = "name airport station city town state region country iata icao code";
pub const CARRIERS: &str = "airline airlines carrier operator";
/// Headings of a column whose cells hold both ends of an edge, such as `JFK-LAX`.
pub const ROUTES: &str = "route routes pair od leg sector segment edge link arc connection trip flight";
pub const LOWS: &str = "low lower lo min minimum optimistic";
pub const PEAKS: &str = "peak mode likely mid median typical";
pub const HIGHS: &str = "high upper hi max maximum pessimistic";
pub const LATITUDE: &str = "lat latitude";
pub const LONGITUDE: &str = "lon lng long longitude";
pub const STARTS: &str = "source from src origin orig start sender von quelle origen origine départ dÉpart departure";
pub const ENDS: &str = "target to dst dest destination tgt trg end finish sink receiver recipient nach ziel destino \
                        arrivée arrivÉe arrival";
/// A typed range in the column `time` has its ends in `time low` and `time high`. These are the suffixes.
pub const RANGE_SUFFIXES: [&str; 2] = [" low", " high"];
/// Rates and similar quantities, whose total along a path has no meaning.
const RATES: &str = "per rate ratio percent percentage pct share density speed grade gradient slope";
/// Numbers that give an edge's date or class, and measure nothing.
const DATES_AND_CLASSES: &str = "year quarter month week day date no num number code class type version stops";
const IDENTIFIERS: &str = "id ids key osmid uid suid index idx ref edgeid linkid idint";
const STYLING: &str = "color colour fill opacity penwidth fontsize arrowsize curvature";

/// What a column measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Money,
    Time,
    Distance,
    Capacity,
    Other,
}

impl Quantity {
    /// Guesses the quantity from the unit if possible, and otherwise from the name. So a `cost` in minutes is a time.
    /// `unit` may be empty.
    pub fn of(name: &str, unit: &str) -> Self {
        let unit = if unit.is_empty() { unit_in_name(name) } else { unit };
        let by_unit =
            [(unit::CURRENCY_SIGNS, Self::Money), (unit::TIMES, Self::Time), (unit::DISTANCES, Self::Distance)];
        // The order matters: a `baggage fee` is money, and a `speed in km per hour` is not a distance.
        let by_name =
            [(MONEY, Self::Money), (CAPACITIES, Self::Capacity), (TIMES, Self::Time), (DISTANCES, Self::Distance)];
        let named = by_name.iter().find(|(list, _)| mentions(name, list));
        // A width in metres is still a capacity.
        let is_capacity = matches!(named, Some((_, Self::Capacity)));
        let measured = by_unit.iter().find(|(list, _)| !is_capacity && is_among(unit, list));
        let by_code = (unit::is_currency(unit) && !is_capacity).then_some(Self::Money);
        by_code.or(measured.or(named).map(|&(_, quantity)| quantity)).unwrap_or(Self::Other)
    }
}

/// Which part of an interval or a triangular number a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RangePart {
    Low,
    Peak,
    High,
}

impl RangePart {
    /// Words for the high and low ends are tested before words for the peak, so `peak hour max` is a high end.
    pub fn of(name: &str) -> Option<Self> {
        let parts = [(HIGHS, Self::High), (LOWS, Self::Low), (PEAKS, Self::Peak)];
        parts.iter().find(|(list, _)| mentions(name, list)).map(|&(_, part)| part)
    }
}

/// Returns true if two names are equal except for words such as "low", "peak" and "high".
pub fn are_of_one_range(name: &str, other: &str) -> bool {
    let stem = |name| words(name).filter(|word| RangePart::of(word).is_none());
    stem(name).eq(stem(other))
}

/// Returns true if this is a common name for a column of weights.
pub fn is_weight(name: &str) -> bool {
    let lists = ["weight weights value capacity speed bandwidth flow", MONEY, TIMES, DISTANCES];
    lists.iter().any(|list| mentions(name, list)) || is_named(name, "w linkspeedraw")
}

/// Returns true if the column's total along a path can have a meaning.
pub fn has_meaningful_total(name: &str, unit: &str) -> bool {
    !mentions(name, RATES) && !unit.contains(['/', '%']) && !is_date_or_class(name)
}

pub fn is_date_or_class(name: &str) -> bool {
    mentions(name, DATES_AND_CLASSES) && Quantity::of(name, "") == Quantity::Other
}

/// Returns true if the column holds a coordinate of the vertices.
pub fn is_position(name: &str) -> bool {
    [LATITUDE, LONGITUDE, "x y z"].iter().any(|list| is_named(name, list))
}

/// Returns true if the column holds ids or drawing styles, which measure nothing.
pub fn is_never_a_quantity(name: &str) -> bool {
    let is_qualified_id = words(name).skip(1).last().is_some_and(|last| is_among(last, "id key osmid"));
    is_qualified_id || is_named(name, IDENTIFIERS) || is_named(name, STYLING)
}

/// Returns true if a numeric column with this name measures something. Coordinates, ids and styles do not.
pub fn is_measure(name: &str) -> bool {
    !is_position(name) && !is_never_a_quantity(name)
}

pub fn is_vertex_key(name: &str) -> bool {
    is_named(name, "id node vertex nodeid vertexid osmid")
}

/// Reads the heading `Fare ($)` as a name and a unit. The unit is empty when there is none.
pub fn name_and_unit(heading: &str) -> (&str, &str) {
    let split = heading.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    split.map_or((heading, ""), |(name, unit)| (name.trim(), unit))
}

/// Returns the unit in a heading such as `toll (€)` or `km`, or the empty string.
pub fn unit_in_name(name: &str) -> &str {
    match name_and_unit(name) {
        (_, unit) if unit::is_known(unit) => unit,
        _ if is_among(name, "km kg miles hours minutes") => name,
        _ => "",
    }
}

/// Returns `name` if it is not taken, or else the first of `name 2`, `name 3`, … that is not taken.
pub fn unique(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut candidates = std::iter::once(name.to_owned()).chain((2..).map(|count| format!("{name} {count}")));
    candidates.find(|candidate| !is_taken(candidate)).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::Quantity::*;
    use super::*;

    #[test]
    fn a_quantity_comes_from_the_unit_or_a_whole_word() {
        for (name, unit, quantity) in [
            ("baggageFee", "", Money),
            ("w", "€", Money),
            ("cost", "min", Time),
            ("free_flow_time", "", Time),
            ("DIST_KM", "", Distance),
            ("district", "", Other),
            ("width", "m", Capacity),
            ("speed (km/h)", "", Capacity),
        ] {
            assert_eq!(Quantity::of(name, unit), quantity, "{name}");
        }
    }

    #[test]
    fn the_parts_of_a_range_are_whole_words() {
        let parts = ["flow", "minutes", "highway", "timeLow", "max_time", "time mode"].map(RangePart::of);
        assert_eq!(parts, [None, None, None, Some(RangePart::Low), Some(RangePart::High), Some(RangePart::Peak)]);
        assert!(are_of_one_range("time_min", "time") && !are_of_one_range("time low", "fare high"));
    }

    #[test]
    fn positions_and_ids_measure_nothing() {
        assert_eq!(
            ["Latitude", "z", "stopId", "key", "grid", "fare"].map(is_measure),
            [false, false, false, false, true, true]
        );
        assert_eq!(name_and_unit("Fare ($)"), ("Fare", "$"));
    }
}
