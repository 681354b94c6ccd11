//! Where the browser is.

use crate::document::Panel;
use crate::problems::panel_with_slug;

#[derive(Clone, Debug, Default)]
pub struct Location {
    /// The whole address.
    pub url: String,
    /// The key of the record in storage that this entry of the history leads to.
    pub saved: Option<String>,
}

impl Location {
    /// The address without its fragment.
    pub fn page_url(&self) -> &str {
        self.url.split('#').next().unwrap_or_default()
    }

    pub fn fragment(&self) -> &str {
        self.url.split_once('#').map_or("", |(_, fragment)| fragment)
    }

    /// A value from the fragment, which holds pairs such as `example=pipeline&step=3`.
    pub fn get(&self, key: &str) -> Option<&str> {
        let mut pairs = self.fragment().split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        pairs.find(|&(name, _)| name == key).map(|(_, value)| value)
    }

    pub fn number(&self, key: &str) -> Option<u32> {
        self.get(key)?.parse().ok()
    }

    pub fn panel(&self, key: &str) -> Option<Panel> {
        panel_with_slug(self.get(key)?)
    }
}
