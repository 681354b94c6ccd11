//! The airports of `assets/airports.txt`, and the names that lead to them.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use crate::graph::Decimal;
use crate::layout::great_circle_km;
use crate::notation::fold::fold_into;
use crate::notation::place_names::usual_name;

/// Airports of one city's name that are further apart than this serve two cities.
const CITY_KM: f64 = 150.0;

pub struct Airport<'a> {
    pub code: &'a str,
    pub name: &'a str,
    pub city: &'a str,
    pub country: &'a str,
    /// Latitude and longitude.
    pub position: [Decimal; 2],
    pub routes: u32,
    regions: &'a str,
}

impl Airport<'_> {
    /// `Portland, Maine, United States`.
    pub fn whereabouts(&self) -> String {
        let state = self.regions.split('|').filter(|region| region.contains(char::is_lowercase));
        [self.city].into_iter().chain(state).chain([self.country]).collect::<Vec<_>>().join(", ")
    }

    fn is_near(&self, other: &Self) -> bool {
        great_circle_km(self.position.map(Decimal::to_f64), other.position.map(Decimal::to_f64)) < CITY_KM
    }
}

/// What a name could mean.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    /// The airport. For a city, this is its busiest airport.
    pub airport: &'a Airport<'a>,
    pub is_city: bool,
    pub is_by_code: bool,
    pub routes: u32,
}

/// The airports and their indexes. Every list has the busiest airport first.
#[derive(Default)]
pub struct Airports<'a> {
    all: Vec<Airport<'a>>,
    by_code: HashMap<&'a str, usize>,
    by_city_code: HashMap<&'a str, Vec<usize>>,
    by_city: HashMap<String, Vec<usize>>,
    by_name: HashMap<String, Vec<usize>>,
}

/// One spelling for `São Paulo` and `sao paulo`, and for `St. Louis` and `Saint Louis`.
fn folded(name: &str) -> String {
    let letters = name.nfd().flat_map(char::to_lowercase).filter(|letter| !matches!(letter, '\u{300}'..='\u{36F}'));
    let letters: String = letters.map(plain).collect();
    let words = letters.split(|letter: char| !letter.is_alphanumeric());
    let telling = words.filter(|word| !matches!(*word, "airport" | "international" | "intl" | "island"));
    telling.map(|word| if word == "saint" { "st" } else { word }).collect()
}

/// The folded name that the table has for `Bombay` or `UK`.
fn usual(name: &str) -> Option<String> {
    let mut key = String::new();
    fold_into(&mut key, name);
    usual_name(&key).map(folded)
}

/// Replaces a letter with a stroke, such as `ø`. Unicode does not treat the stroke as an accent.
fn plain(letter: char) -> char {
    "łøđı".chars().zip("lodi".chars()).find(|&(stroked, _)| stroked == letter).map_or(letter, |(_, plain)| plain)
}

impl<'a> Airports<'a> {
    /// `None` when the text is not that table.
    pub fn parse(text: &'a str) -> Option<Self> {
        let mut table = Self::default();
        for (index, line) in text.lines().enumerate() {
            let fields: Vec<_> = line.split('\t').collect();
            let &[code, icao, name, city, country, lat, lon, routes, regions, ref others @ ..] = &fields[..] else {
                return None;
            };
            let position = [lat.parse().ok()?, lon.parse().ok()?];
            let routes = routes.parse().ok()?;
            table.all.push(Airport { code, name, city, country, position, routes, regions });
            for code in [code, icao].into_iter().filter(|code| !code.is_empty()) {
                table.by_code.entry(code).or_insert(index);
            }
            table.by_name.entry(folded(name)).or_default().push(index);
            for city in [city].into_iter().chain(others.iter().flat_map(|others| others.split('|'))) {
                let is_code = city.len() == 3 && city.bytes().all(|letter| letter.is_ascii_uppercase());
                let airports = if is_code {
                    table.by_city_code.entry(city).or_default()
                } else {
                    table.by_city.entry(folded(city)).or_default()
                };
                if airports.last() != Some(&index) {
                    airports.push(index);
                }
            }
        }
        table.by_city.remove("");
        table.by_name.remove("");
        (!table.all.is_empty()).then_some(table)
    }

    /// Reads `LHR`, `EGLL`, `LON`, `London`, `London (LHR)`, `Portland, ME`, `Boston MA` and airports' own names.
    pub fn find(&self, name: &str) -> Vec<Place<'_>> {
        let (start, end) =
            name.trim_end_matches(')').rsplit_once([',', '(']).or(name.rsplit_once(' ')).unwrap_or_default();
        let (start, end) = (start.trim(), end.trim());
        let first_city = |name| str::split(name, '/').next().unwrap_or(name);
        let readings: [&dyn Fn() -> Vec<_>; 6] = [
            &|| self.coded(name),
            &|| self.named(name, ""),
            &|| self.named(first_city(start), end),
            &|| if name.ends_with(')') { self.coded(end) } else { vec![] },
            &|| if name.ends_with(')') { self.coded(start) } else { vec![] },
            &|| self.named(first_city(name), ""),
        ];
        readings.iter().map(|read| read()).find(|places| !places.is_empty()).unwrap_or_default()
    }

    fn airport(&self, index: usize, is_by_code: bool) -> Place<'_> {
        Place { airport: &self.all[index], is_city: false, is_by_code, routes: self.all[index].routes }
    }

    fn coded(&self, name: &str) -> Vec<Place<'_>> {
        // `Ash` is a word, though `ASH` and `ash` may be codes.
        let code = if name.contains(char::is_uppercase) { name.to_owned() } else { name.to_ascii_uppercase() };
        match (self.by_code.get(&*code), self.by_city_code.get(&*code)) {
            (Some(&index), _) => vec![self.airport(index, true)],
            (None, Some(airports)) => self.cities(airports.iter().copied(), true),
            (None, None) => vec![],
        }
    }

    /// `region` is a country, a state, or empty.
    fn named(&self, name: &str, region: &str) -> Vec<Place<'_>> {
        let name = usual(name).filter(|_| !self.by_city.contains_key(&folded(name))).unwrap_or_else(|| folded(name));
        let region = usual(region).unwrap_or_else(|| folded(region));
        let is_there = |&index: &usize| {
            let Airport { country, regions, .. } = self.all[index];
            region.is_empty() || regions.split('|').chain([country]).any(|known| folded(known) == region)
        };
        let by_city = self.by_city.get(&name).or_else(|| self.by_city.get(name.strip_suffix("city")?));
        match by_city.or_else(|| self.by_city.get(&format!("{name}city"))) {
            Some(airports) => self.cities(airports.iter().copied().filter(is_there), false),
            None => {
                let airports = self.by_name.get(&name).into_iter().flatten().copied();
                airports.filter(is_there).map(|index| self.airport(index, false)).collect()
            }
        }
    }

    fn cities(&self, airports: impl Iterator<Item = usize>, is_by_code: bool) -> Vec<Place<'_>> {
        let mut cities: Vec<Place> = vec![];
        for place in airports.map(|index| self.airport(index, is_by_code)) {
            match cities.iter_mut().find(|city| city.airport.is_near(place.airport)) {
                Some(city) => city.routes += place.routes,
                None => cities.push(Place { is_city: true, ..place }),
            }
        }
        cities
    }
}
