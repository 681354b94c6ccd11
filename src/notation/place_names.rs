//! Other names of well-known places: local, former and short ones.

/// Each entry has a place's name as the table of airports has it, and then its other names. All names are normalised
/// for searching.
const NAMES: &str = "united kingdom,uk,britain,great britain|united states,us,usa|united arab emirates,uae|\
    netherlands,holland|new york,nyc,new york city|mumbai,bombay|kolkata,calcutta|chennai,madras|bengaluru,bangalore|\
    delhi,new delhi|beijing,peking|guangzhou,canton|ho chi minh city,saigon|yangon,rangoon|denpasar,bali|\
    kyiv,kiev|moscow,moskva|munich,munchen,muenchen|cologne,koln,koeln|nuremberg,nurnberg,nuernberg|vienna,wien|\
    zurich,zuerich|dusseldorf,duesseldorf|geneva,geneve,genf|rome,roma|milan,milano|naples,napoli|venice,venezia|\
    florence,firenze|turin,torino|lisbon,lisboa|seville,sevilla|prague,praha|warsaw,warszawa|krakow,cracow|\
    copenhagen,kobenhavn|gothenburg,goteborg|brussels,bruxelles,brussel|athens,athina|bucharest,bucuresti|\
    belgrade,beograd|mexico city,ciudad de mexico|havana,la habana";

/// If `folded` is another name of a place, returns the usual name. Both names are in the form that [`fold_into`] gives.
///
/// [`fold_into`]: super::fold::fold_into
pub fn usual_name(folded: &str) -> Option<&'static str> {
    let mut places = NAMES.split('|').filter_map(|names| names.split_once(','));
    places.find(|(_, others)| others.split(',').any(|other| other == folded)).map(|(usual, _)| usual)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::fold::fold_into;

    #[test]
    fn each_usual_name_is_a_city_or_a_country_of_the_airports() {
        let mut known = std::collections::HashSet::new();
        let mut folded = String::new();
        for name in include_str!("../../assets/airports.txt").lines().flat_map(|line| line.split('\t').skip(3).take(2))
        {
            fold_into(&mut folded, name);
            known.insert(folded.clone());
        }
        for names in NAMES.split('|') {
            assert!(known.contains(usual_name(names.rsplit(',').next().unwrap()).unwrap()), "{names}");
        }
    }
}
